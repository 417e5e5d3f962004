import { type Behaviour, behavioursOf, uncoveredOf } from "@pmf/core/checks/features/behaviours";
import type { Outcome } from "@pmf/core/checks/features/declared-runs";
import { documentPath } from "@pmf/core/checks/features/documents";
import { eventsIn } from "@pmf/core/checks/features/log";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { timestamp } from "@pmf/core/parse/dates";
import { JsonDocument } from "@pmf/core/parse/json-document";
import { workingCode } from "@pmf/core/run/code-version";
import type { Writes } from "@pmf/core/run/project-files";
import { groupBy, unique } from "@pmf/core/support/lists";
import { clip, count } from "@pmf/core/support/words";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { requireSoundLog, withEvent } from "../records/log-entry.js";
import { spellingIn } from "../records/phases.js";
import type { RecordStore } from "../records/record-store.js";
import { droppedTests } from "./dropped-tests.js";
import { describeExit, execute, type Exit, type Show } from "./execute.js";
import { type Results, resultsIn, watchReports } from "./junit-files.js";
import { isCalled, storedName, type TestCase } from "./junit.js";
import { lineOf, reportVariables, type TestCommand } from "./test-command.js";
import { headOf, type TestedCode, testedCode } from "./tested-code.js";

const MAX_FAILED_NAMES = 20;

export interface TestOptions extends TestCommand {
  readonly junit?: string;
  readonly timeout?: number;
}

export interface TestRun extends TestedCode {
  readonly command: string;
  readonly commit: string | null;
  readonly exit: Exit;
  readonly results: Results;
}

export async function runTests(store: RecordStore, name: string, options: TestOptions, show: Show): Promise<TestRun> {
  // Better to learn now that the result cannot be stored.
  requireSoundLog(store, name);
  const settings = featureSettings(store.config).test;
  const { command, junit = settings.junit, timeout = settings.timeout_seconds } = options;
  const { root } = store.repository;
  const [commit, before, writtenReports] = [headOf(store), workingCode(store), watchReports(root, junit)];
  const scratch = mkdtempSync(join(tmpdir(), "pmf-test-"));
  try {
    const offered = join(scratch, "junit.xml");
    const exit = await execute(
      { command: lineOf(options), cwd: root, timeoutSeconds: timeout, env: reportVariables(options, offered) },
      show,
    );
    const reports = writtenReports();
    const results = existsSync(offered)
      ? resultsIn(root, [offered], true)
      : resultsIn(root, reports, junit !== undefined);
    return { command, commit, exit, results, ...testedCode(store, before, reports) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

type Counts = Readonly<Record<TestCase["result"], number>>;

/** What is stored of a run, and shown. */
export interface TestRecord {
  readonly status: Outcome;
  readonly summary: string;
  /** Absent without JUnit XML. */
  readonly counts: Counts | undefined;
  readonly failed_tests: readonly string[];
  readonly dropped_tests: readonly string[];
  readonly uncovered: readonly Behaviour[];
}

function countsOf(cases: readonly TestCase[]): Counts {
  const having = (wanted: TestCase["result"]): number => cases.filter(({ result }) => result === wanted).length;
  return { passed: having("passed"), failed: having("failed"), skipped: having("skipped") };
}

function outcomeOf({ exit, results }: TestRun, counts: Counts | undefined): Outcome {
  if (exit.exit_code !== 0 || results.is === "unreadable" || counts?.failed) return "failed";
  return counts?.passed === 0 ? "ran_nothing" : "passed";
}

function summaryOf({ command, exit, results }: TestRun, counts: Counts | undefined, coverage: string): string {
  const figures = counts ? `${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped` : "no counts";
  return `${results.is === "unreadable" ? results.why : figures}${coverage}; ${describeExit(exit)}; ${clip(command, 200)}`;
}

function resultOfEval(cases: readonly TestCase[], test: string): TestCase["result"] {
  const { passed, failed, skipped } = countsOf(cases.filter((one) => isCalled(one, test)));
  return failed > 0 ? "failed" : passed > 0 && skipped === 0 ? "passed" : "skipped";
}

/** The run as an event of the log, and in the state what it shows of the PRD's behaviours. */
export function planTestRecord(store: RecordStore, name: string, run: TestRun): TestRecord & { writes: Writes } {
  const { command, commit, exit, results, version } = run;
  const feature = store.feature(name);
  const cases = results.is === "read" ? results.cases : [];
  const counts = results.is === "read" ? countsOf(cases) : undefined;
  const failed_tests = cases
    .flatMap((one) => (one.result === "failed" && one.name ? storedName(one) : []))
    .slice(0, MAX_FAILED_NAMES);
  const dropped_tests = droppedTests(eventsIn(store.log(name), store.config), cases).slice(0, MAX_FAILED_NAMES);

  const behaviours = behavioursOf(store.read(documentPath(store.config, "prd", name)));
  const evals = unique(behaviours.flatMap(({ test }) => test ?? []));
  const evalsByResult = groupBy(evals, (test) => resultOfEval(cases, test));
  const passed_evals = evalsByResult.get("passed") ?? [];
  const uncovered = uncoveredOf(behaviours, passed_evals);
  const document = new JsonDocument(feature.file.bytes);
  const evalResults = {
    total_evals: evals.length,
    passing: passed_evals.length,
    failing: evalsByResult.get("failed")?.length ?? 0,
    uncovered_behaviors: uncovered.map(({ behaviour }) => behaviour),
    min_eval_coverage_met: uncovered.length === 0,
    generated_at: timestamp(Date.now()),
  };
  if (behaviours.length > 0)
    for (const [key, value] of Object.entries(evalResults))
      document.set(["phases", spellingIn(feature, "test"), "eval_results", key], value);

  const coverage =
    behaviours.length > 0
      ? `; ${behaviours.length - uncovered.length} of ${count(behaviours.length, "behaviour")} covered`
      : "";
  const [status, summary] = [outcomeOf(run, counts), summaryOf(run, counts, coverage)];
  const measured = {
    command,
    commit,
    ...version,
    ...exit,
    ...(failed_tests.length > 0 && { failed_tests }),
    ...(dropped_tests.length > 0 && { dropped_tests }),
    ...(behaviours.length > 0 && { passed_evals }),
  };
  const { writes } = withEvent(store, feature, document, {
    eventType: "test_run",
    status,
    summary,
    metrics: counts,
    measured,
  });
  return { writes, status, summary, counts, failed_tests, dropped_tests, uncovered };
}
