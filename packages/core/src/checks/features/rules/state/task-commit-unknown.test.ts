import { feature } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { taskCommitUnknown } from "./task-commit-unknown.js";

const naming = (commit: string) => ({
  files: feature({ tasks: [{ id: "T1", status: "done", commit }] }),
  config: "rules: { TASK_COMMIT_UNKNOWN: on }",
  host: { history: { latestTag: () => undefined, absentCommits: () => new Set(["bad0000"]) } },
});

testRule(taskCommitUnknown, {
  valid: {
    "a known commit": naming("abc1234"),
  },
  unaffected: {
    "a placeholder": naming("tbd"),
  },
  invalid: { "the unknown one of several": [naming("abc1234+bad0000"), "names the commit bad0000"] },
  skipped: { "a folder outside git": [{ ...naming("bad0000"), host: {} }, "full clone"] },
});
