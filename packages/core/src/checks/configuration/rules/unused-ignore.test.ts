import { finished, openTasks, STATE } from "../../../testing/records.js";
import { testRule } from "../../../testing/rule-tester.js";
import { unusedIgnore } from "./unused-ignore.js";

const config = "ignore:\n  - { code: TASK_LIE, path: .claude/features/check*/**, reason: migrating }";

testRule(unusedIgnore, {
  valid: {
    "an entry that matches": { files: finished(openTasks("T1")), config },
    "an entry whose rule had to skip": { files: { [STATE]: "{" }, config },
    "an entry whose rule is off": { files: finished(), config: `${config}\nrules: { TASK_LIE: off }` },
  },
  invalid: {
    "an entry for another item": [
      { files: finished(openTasks("T1")), config: config.replace("reason", "item: T2, reason") },
      { message: "the ignore entry for TASK_LIE of T2 in .claude/features/check*/** matches no finding" },
    ],
    "an entry whose rule has nothing to check": [
      { files: finished(), config: config.replace("TASK_LIE", "HOOK_MISSING") },
      { line: 2 },
    ],
    "an entry that matches nothing": [
      { files: finished(), config },
      { file: ".pmf.yml", line: 2, severity: "warning" },
    ],
  },
});
