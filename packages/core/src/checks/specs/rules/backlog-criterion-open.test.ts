import { testRule } from "../../../testing/rule-tester.js";
import { backlog, task } from "../../../testing/specs.js";
import { backlogCriterionOpen } from "./backlog-criterion-open.js";

const OPEN = "- [x] #1 Cards work\n- [ ] #2 Wallets work";
const done = (criteria: string, more = {}) => task("TASK-1", { status: "Done", criteria, ...more });

testRule(backlogCriterionOpen, {
  valid: {
    "criteria that are met or set aside, and boxes elsewhere": backlog(
      done("- [X] #1 a\n- [ ] #2 ~~b~~\n- [ ] #3 c (deferred to TASK-2)"),
    ),
  },
  unaffected: {
    "a last status for giving up": backlog(
      task("TASK-1", { status: "Wontfix", criteria: OPEN }),
      "[To Do, Done, Wontfix]",
    ),
  },
  invalid: {
    "an open one": [backlog(done(OPEN)), 'TASK-1 is Done, but has 1 open criterion: #2 "Wallets work"'],
    "a last status in another language": [backlog(done(OPEN, { status: "Fertig" }), "[Offen, Fertig]"), "is Fertig"],
    "what finishing makes a fault": [
      { before: backlog(done(OPEN, { status: "To Do" })), files: backlog(done(OPEN)) },
      { status: "new" },
    ],
    "an old one, which completing leaves old": [
      { before: backlog(done(OPEN)), files: backlog(done(OPEN, { folder: "completed" })) },
      { status: "existing" },
    ],
  },
  skipped: { "a task that cannot be read": [backlog(done(OPEN, { title: "a: b" })), "cannot be read"] },
});
