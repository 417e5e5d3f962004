import type { PresentCode } from "../../engine/host.js";
import type { Project } from "../../engine/project.js";
import { asBoolean, asList, asObject } from "../../support/values.js";
import { clip, listed, quote } from "../../support/words.js";
import { type Behaviour, behavioursOf, uncoveredOf } from "./behaviours.js";
import { documentPath } from "./documents.js";
import type { Feature } from "./feature.js";
import type { Lack } from "./lack.js";
import { featureSettings } from "./settings.js";
import { type HashKey, ranOn, type TestRun, testRunsOf } from "./test-runs.js";

const FAULTS = { failed: "the last test run has a failure", ran_nothing: "the last test run ran no test" };

const noEval = (names: readonly string[]): string =>
  `no passing test covers ${clip(listed(names.map(quote), "and"), 300)}`;

/** Why the runs since the last rework do not open the gate. */
function faultOf(
  runs: readonly TestRun[],
  last: TestRun,
  code: PresentCode | undefined,
  key: HashKey,
): string | undefined {
  if (last.outcome !== "passed") return FAULTS[last.outcome];
  if (ranOn(last.measured, code, key) === false) return "the tests passed on other code than there is now";
  const lastMeasured = runs.findLast(({ measured }) => measured);
  return lastMeasured?.outcome !== "passed" && ranOn(lastMeasured?.measured, code)
    ? "a pass was logged, but pmf test did not pass on this very code"
    : undefined;
}

/** Results that pmf test did not write, and so has no PRD to hold against. */
function declaredUncovered(feature: Feature): string[] {
  const data = feature.phaseData("test");
  const results = asObject(data.eval_results);
  const isUnmet = asBoolean(results.min_eval_coverage_met ?? data.min_eval_coverage_met) === false;
  return isUnmet && results.generated_at === undefined ? asList(results.uncovered_behaviors).map(String) : [];
}

function evalFault(feature: Feature, behaviours: readonly Behaviour[], { measured }: TestRun): string | undefined {
  const uncovered =
    behaviours.length > 0
      ? uncoveredOf(behaviours, asList(measured?.passed_evals)).map(({ behaviour }) => behaviour)
      : declaredUncovered(feature);
  return uncovered.length > 0 ? noEval(uncovered) : undefined;
}

/** What keeps a feature from leaving test. `code` is given where a measured pass must be of the present code. */
export function testLack(
  feature: Feature,
  project: Project,
  code?: PresentCode,
  key: HashKey = "code_hash",
): Lack | undefined {
  const { tree, config } = project;
  const lack = (what: string | undefined, step = "Run the tests"): Lack | undefined =>
    what === undefined ? undefined : { what, step, command: `pmf test ${feature.subject}` };
  const all = testRunsOf(feature, project);
  const fresh = all.filter(({ isBeforeRework }) => !isBeforeRework);
  if (fresh.length === 0)
    return lack(all.length > 0 ? "the last test run is from before the return to implement" : "no test run is logged");

  const behaviours = behavioursOf(tree.read(documentPath(config, "prd", feature.subject)));
  const needsMeasured = featureSettings(config).test.measured_only || behaviours.length > 0;
  const runs = fresh.filter(
    ({ measured, outcome }) => !needsMeasured || measured !== undefined || outcome !== "passed",
  );
  // Seen from afterwards, a run that fails in a later phase does not undo the pass with which this one was left.
  const lastThen = code ? undefined : runs.findLast(({ isAfterGate }) => !isAfterGate);
  const last = lastThen?.outcome === "passed" ? lastThen : runs.at(-1);
  if (!last)
    return lack(
      `the test run is declared, and ${behaviours.length > 0 ? "the PRD's behaviours need" : "test.measured_only asks for"} a measured one`,
    );
  return (
    lack(faultOf(runs, last, code, key), last.outcome === "failed" ? "Make the tests pass" : undefined) ??
    lack(evalFault(feature, behaviours, last), "Cover each behaviour with a test that the JUnit XML names")
  );
}
