import type { LogEvent } from "@pmf/core/checks/features/log";
import { testsCountedIn } from "@pmf/core/checks/features/test-runs";
import { unique } from "@pmf/core/support/lists";
import { asList, asObject, asText } from "@pmf/core/support/values";
import { storedName, type TestCase } from "./junit.js";

/**
 * The tests that failed in an earlier run, have not passed since, and that this run skips or goes without. One that is
 * absent counts only if the run has shrunk, since a test may be renamed, and a file that does not load fails as a test.
 */
export function droppedTests(events: readonly LogEvent[], cases: readonly TestCase[]): string[] {
  const last = events.findLast((event) => testsCountedIn(event) > 0);
  if (!last || cases.length === 0) return [];
  const { failed_tests, dropped_tests } = asObject(last.data.measured);
  const namesIn = (list: unknown): string[] => asList(list).flatMap((name) => asText(name) ?? []);
  const droppedBefore = namesIn(dropped_tests);
  return unique([...namesIn(failed_tests), ...droppedBefore]).filter((name) => {
    const present = cases.filter((one) => storedName(one) === name);
    return present.length > 0
      ? present.every(({ result }) => result === "skipped")
      : cases.length < testsCountedIn(last) || droppedBefore.includes(name);
  });
}
