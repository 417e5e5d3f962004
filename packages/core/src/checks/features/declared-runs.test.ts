import { expect, test } from "vitest";
import { declaredOutcome } from "./declared-runs.js";

test.each([
  ["FAILED (failures=2)", {}, "failed"],
  ["FAILED (errors=1)", { failed: 0 }, "failed"],
  ["FAIL example.com/shop 0.01s", {}, "failed"],
  ["test result: FAILED. 4 passed; 1 failed; 0 ignored", {}, "failed"],
  ["Tests run: 5, Failures: 0, Errors: 2, Skipped: 0", {}, "failed"],
  ["5 examples, 1 failure", {}, "failed"],
  ["3 passing, 2 failing", {}, "failed"],
  ["# pass 3 # fail 1", {}, "failed"],
  ["2 failed 0 skipped", {}, "failed"],
  ["the login test still fails", {}, "failed"],
  ["ERROR collecting tests/test_pay.py", {}, "failed"],
  ["Done", { exit_code: 2 }, "failed"],
  ["Done", { tests_failed: "3" }, "failed"],
  ["Done", { passed: false }, "failed"],
  ["Ran 0 tests in 0.000s OK", { failed: 0 }, "ran_nothing"],
  ["no tests ran in 0.01s", {}, "ran_nothing"],
  ["0 passed, 0 failed", {}, "ran_nothing"],
  ["Green", { total: 0 }, "ran_nothing"],
  ["Green", { passed: 0, skipped: 9 }, "ran_nothing"],
  ["All green", { failed: 0 }, "passed"],
  ["All green", {}, "passed"],
  ["OK (expected failures=1)", {}, "passed"],
  ["test result: ok. 10 passed; 0 failed; 0 ignored", {}, "passed"],
  ["Tests run: 5, Failures: 0, Errors: 0", {}, "passed"],
  ["pass 12 fail 0", {}, "passed"],
  ["0 failed 12 passed", {}, "passed"],
  ["No failures, and no test failed", {}, "passed"],
  ["Green, with new tests of error handling and failure paths", {}, "passed"],
  ["3 passed, 1 xfailed", {}, "passed"],
  ["The 2 failed tests pass now", { passed: 9, failed: 0 }, "passed"],
])("%s with %o is %s", (summary, metrics, outcome) => {
  expect(declaredOutcome({ summary, metrics })).toBe(outcome);
});
