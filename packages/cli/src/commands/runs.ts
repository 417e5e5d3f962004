import { NOT_FOUND } from "@pmf/core/checks/features/test-runs";
import { UserError } from "@pmf/core/support/errors";
import { clip, listed, quote } from "@pmf/core/support/words";
import type { RecordStore } from "@pmf/lifecycle/records/record-store";
import { describeExit } from "@pmf/lifecycle/runs/execute";
import { runSmoke } from "@pmf/lifecycle/runs/smoke";
import { evidencePath, planEvidence, type SmokeRun } from "@pmf/lifecycle/runs/smoke-evidence";
import { commandLineOf, findTestCommand, JUNIT_VARIABLE, lineOf, shellWord } from "@pmf/lifecycle/runs/test-command";
import { planTestRecord, runTests, type TestRecord, type TestRun } from "@pmf/lifecycle/runs/test-run";
import type { Command } from "commander";
import { realpathSync } from "node:fs";
import { relative } from "node:path";
import { examples, positiveInteger, recordCommand, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, remark } from "../terminal.js";
import { nextLine } from "../whats-next.js";

interface TestFlags extends StoreFlags {
  readonly junit?: string;
  readonly timeout?: number;
}

type ChosenCommand = ReturnType<typeof findTestCommand>;

const VERDICTS = { passed: "the tests passed", failed: "the tests failed", ran_nothing: "no test ran" };

function detailOf(run: SmokeRun): string {
  if (run.status === "blocked") return `it lacks ${listed(run.missing ?? [], "and")}`;
  return run.status === "planned" ? `it would run ${run.command}` : describeExit(run);
}

/** A command that the user types runs where they stand. */
function givenCommand(words: readonly string[], folder: string): ChosenCommand {
  if (words[0]?.trim() === "") throw new UserError("the command is empty. Name one after --, or leave that out.");
  const command = commandLineOf(words);
  return { command: folder ? `cd ${shellWord(folder)} && ${command}` : command, origin: "the command line" };
}

function testLines(
  name: string,
  { edited, exit }: TestRun,
  { status, summary, counts, failed_tests, dropped_tests, uncovered }: TestRecord,
): string[] {
  const isPass = status === "passed";
  const whyUncovered = (test: string | undefined): string => {
    if (test === undefined) return "the PRD names no test";
    return counts ? `no test called ${quote(test)} passed` : "no JUnit XML names the tests that passed";
  };
  return [
    `${name}: ${VERDICTS[status]} (${summary}).`,
    ...(exit.timed_out ? ["If they need longer, raise --timeout, or test.timeout_seconds in .pmf.yml."] : []),
    ...(exit.exit_code === NOT_FOUND
      ? ["Install it, give another command after --, or set test.command in .pmf.yml."]
      : []),
    ...failed_tests.map((test) => `  Failed: ${test}`),
    ...dropped_tests.map((test) => `  Failed earlier, and did not run: ${test}`),
    ...uncovered.map(({ behaviour, test }) => `  Not covered: ${behaviour}, since ${whyUncovered(test)}`),
    ...(isPass && !counts
      ? [
          `For counts and names, set test.command in .pmf.yml to one that writes JUnit XML to $${JUNIT_VARIABLE}, or test.junit to the report that it writes already.`,
        ]
      : []),
    ...(isPass && edited.length > 0
      ? [
          `${clip(listed(edited, "and"), 200)} changed during the run, so the pass is not for the present code. If the tests write there, have git ignore it.`,
        ]
      : []),
  ];
}

async function test(store: RecordStore, name: string, chosen: ChosenCommand, flags: TestFlags): Promise<void> {
  remark(`Running ${lineOf(chosen)} (from ${chosen.origin})`);
  // Under --json, standard output is for the result alone.
  const run = await runTests(store, name, { ...flags, ...chosen }, (chunk, stream) =>
    process[flags.json ? "stderr" : stream].write(chunk),
  );
  const { writes, ...record } = await store.change(() => planTestRecord(store, name, run));
  if (record.status !== "passed" || record.uncovered.length > 0) process.exitCode = 1;
  printData(
    flags,
    { feature: name, command: run.command, ...record, ...run.exit, edited: run.edited, files: [...writes.keys()] },
    [...testLines(name, run, record), ...(await nextLine(store, name))],
  );
}

export function register(program: Command, session: Session): void {
  recordCommand(program, "test", "run the project's tests, and store the result with the code that it ran on")
    .argument("<name>", "the feature")
    .argument("[command...]", "after --, the command; otherwise test.command in .pmf.yml, or the project's usual one")
    .option("--junit <glob>", "the JUnit XML that the command writes, from the project's root", someText)
    .option("--timeout <seconds>", "when to give up", positiveInteger)
    .addHelpText(
      "after",
      examples({ "pmf test search": "finds the command", "pmf test search -- ./run-tests --all": "runs this one" }),
    )
    .action((name: string, words: string[], flags: TestFlags) =>
      withRecordStore(session, flags, (store) => {
        store.feature(name);
        const folder = relative(store.repository.root, realpathSync(session.resolve(".")));
        return test(store, name, words.length > 0 ? givenCommand(words, folder) : findTestCommand(store, name), flags);
      }),
    );

  recordCommand(program, "smoke", "run a smoke test from .pmf.yml and store its result")
    .argument("<profile>", "a name under smoke.profiles in .pmf.yml")
    .option("--dry-run", "check the prerequisites and run nothing")
    .action((profile: string, flags: StoreFlags & { dryRun?: boolean }) =>
      withRecordStore(session, flags, async (store) => {
        const run = await runSmoke(store, profile, flags.dryRun ?? false, (chunk) => process.stderr.write(chunk));
        await store.change(() => planEvidence(store, profile, run));
        const path = evidencePath(store, profile);
        printData(flags, { profile, ...run, path }, [
          `${profile}: ${run.status}; ${detailOf(run)}. The evidence is in ${path}.`,
        ]);
        process.exitCode = run.status === "passed" || run.status === "planned" ? 0 : 1;
      }),
    );
}
