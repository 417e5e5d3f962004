import { testRule } from "../../../testing/rule-tester.js";
import { backlog, task } from "../../../testing/specs.js";
import { backlogCriterionOpen } from "./backlog-criterion-open.js";

const OPEN = "- [x] #1 Cards work\n- [ ] #2 Wallets work";
const done = (criteria: string, more = {}) => task("TASK-1", { status: "Done", criteria, ...more });
const written = (body: string) =>
  backlog({ "backlog/tasks/task-1 - Pay.md": `---\nid: TASK-1\nstatus: Done\n---\n${body}` });
const marked = (name: string, text: string) => `<!-- ${name}:BEGIN -->\n${text}\n<!-- ${name}:END -->\n`;
const TITLE = "## Acceptance Criteria\n";
const QUOTED = marked("SECTION:DESCRIPTION", TITLE + marked("AC", OPEN));
const inLast = (status: string) => backlog(done(OPEN, { status }), `[To Do, Done, ${status}]`);

testRule(backlogCriterionOpen, {
  valid: {
    "boxes outside the marks": written(
      `### Acceptance Criteria\n${OPEN}\n${TITLE}${marked("AC", "- [x] #1 a")}${OPEN}`,
    ),
    "criteria that the description quotes": written(`${QUOTED}${TITLE}- [x] a`),
    "criteria that are met or set aside, and boxes elsewhere": backlog(
      done("- [X] #1 a\n- [ ] #2 ~~b~~\n- [ ] #3 c (deferred to TASK-2)"),
    ),
  },
  unaffected: {
    "a last status for what is put aside": inLast("Parked"),
    "a last status for work under way": inLast("In Review"),
    "a last status for giving up": backlog(
      task("TASK-1", { status: "Wontfix", criteria: OPEN }),
      "[To Do, Done, Wontfix]",
    ),
  },
  invalid: {
    "a status after Done": [inLast("Released"), { severity: "error" }],
    "Done, before such a status": [backlog(done(OPEN), "[To Do, Done, Released]"), { severity: "error" }],
    "criteria without marks": [written(TITLE + OPEN), { severity: "error", line: 7 }],
    "criteria after a fence that is left open": [
      written(`~~~\n${TITLE}${marked("AC", OPEN)}`),
      { severity: "error", line: 9 },
    ],
    "a nested box, which Backlog.md does not count": [backlog(done("- [x] #1 a\n  - [ ] b")), { severity: "warning" }],
    "criteria that only the description has": [written(QUOTED), { severity: "warning" }],
    "marks that do not pair": [written(`${TITLE}<!-- AC:BEGIN -->\n${OPEN}`), { severity: "warning" }],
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
