import { nextPhase } from "@pmf/core/checks/features/phase-order";
import { COMPLETE, WORK_TYPES } from "@pmf/core/checks/features/vocabulary";
import type { Finding } from "@pmf/core/engine/finding";
import { listed } from "@pmf/core/support/words";
import { passGates } from "@pmf/lifecycle/records/gate";
import type { RecordStore } from "@pmf/lifecycle/records/record-store";
import { type Reason, Refusal } from "@pmf/lifecycle/records/refusal";
import { gatedAdvance, type Move } from "@pmf/lifecycle/work/advance";
import { planFinish } from "@pmf/lifecycle/work/finish";
import type { MoveDetails } from "@pmf/lifecycle/work/move-details";
import { planFeature } from "@pmf/lifecycle/work/new-feature";
import { planPullRequest } from "@pmf/lifecycle/work/sign-off";
import { type Command, Option } from "commander";
import { remindOfHook } from "../installation.js";
import { examples, offlineOption, recordCommand, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, remark } from "../terminal.js";
import { nextLine, skillsLine } from "../whats-next.js";

/** commander takes --no-x for the opposite of --x. These take a reason instead. */
function waiver(flags: string, description: string): Option {
  return Object.assign(new Option(flags, description).argParser(someText), { negate: false });
}

function withDetails(command: Command): Command {
  return command
    .option("--pr <number>", "its pull request")
    .option("--case-study <path>", "its case study, from the repository's root")
    .addOption(waiver("--no-case-study <reason>", "why it needs no study").conflicts("caseStudy"))
    .addOption(waiver("--no-cache-hits <reason>", "why it has no cache entry"))
    .addOption(offlineOption());
}

function warnOf(warnings: readonly Finding[]): Reason[] {
  for (const { code, message, hint } of warnings) remark(`pmf: warning: ${code}: ${message}. ${hint}`);
  return warnings.map(({ code, message, hint }) => ({ code, message, hint }));
}

/** Earlier releases' skills record the number with advance in any phase, so a gate of that phase must not lose it. */
async function keepPullNumber(store: RecordStore, name: string, { pr }: Move, error: unknown): Promise<unknown> {
  const feature = store.feature(name);
  const isEarly = feature.phase !== "merge" && nextPhase(feature, store.config) !== COMPLETE;
  if (!(error instanceof Refusal) || pr === undefined || !isEarly) return error;
  await store.change(() => passGates(store, planPullRequest(store, name, pr)));
  return new Refusal(error.reasons, "the pull request's number was recorded, and the move was refused");
}

async function advance(store: RecordStore, name: string, flags: StoreFlags & Move): Promise<void> {
  const { from, to, skipped, writes, warnings } = await store
    .change(() => gatedAdvance(store, name, flags))
    .catch(async (error: unknown) => {
      throw await keepPullNumber(store, name, flags, error);
    });
  remindOfHook(store);
  const data = {
    feature: name,
    from: from ?? null,
    to,
    skipped,
    files: [...writes.keys()],
    warnings: warnOf(warnings),
  };
  printData(flags, data, [
    `${name}: ${from ?? "no phase"} → ${to}${skipped.length > 0 ? `, skipping ${listed(skipped, "and")}` : ""}. Commit its state and log.`,
    ...skillsLine(store, name),
    ...(await nextLine(store, name)),
  ]);
}

async function finish(store: RecordStore, name: string, flags: StoreFlags & MoveDetails): Promise<void> {
  const { from, to, missing, writes, warnings } = await store.change(() => planFinish(store, name, flags));
  remindOfHook(store);
  const [finished, files] = [missing.length === 0, [...writes.keys()]];
  if (!finished) process.exitCode = 1;
  printData(flags, { feature: name, from, to, finished, missing, files, warnings: warnOf(warnings) }, [
    `${name}: ${from === to ? `stays in ${to}` : `${from} → ${to}`}.${files.length > 0 ? ` Commit ${listed(files, "and")}.` : ""}`,
    ...(finished
      ? await nextLine(store, name)
      : [
          ...skillsLine(store, name),
          "To finish, it still lacks:",
          ...missing.map(({ phase, message, hint }) => `  ${phase}: ${message}. ${hint}`),
        ]),
  ]);
}

export function register(program: Command, session: Session): void {
  recordCommand(program, "new", "start a feature, with its state and its log")
    .argument("<name>", "the feature's folder name")
    .option("--type <type>", listed(WORK_TYPES), "feature")
    .addHelpText(
      "after",
      examples({
        "pmf new guest-checkout --type enhancement":
          "an enhancement needs no research or PRD, so it starts with its tasks",
      }),
    )
    .action((name: string, flags: StoreFlags & { type: string }) =>
      withRecordStore(session, flags, async (store) => {
        const { phase, writes } = await store.change(() => planFeature(store, name, flags.type));
        remindOfHook(store);
        printData(flags, { feature: name, phase, files: [...writes.keys()] }, [
          `Started ${name} in ${phase}. Commit ${listed([...writes.keys()], "and")}.`,
          ...skillsLine(store, name),
          ...(await nextLine(store, name)),
        ]);
      }),
    );

  withDetails(recordCommand(program, "advance", "move a feature to its next phase, unless that would add an error"))
    .argument("<name>", "the feature")
    .option("--to <phase>", "another phase than the next")
    .option("--reason <text>", "why phases are skipped, or the feature goes back", someText)
    .option("--waive <reason>", "why the phase that it leaves needs no output", someText)
    .addOption(
      new Option("--cancel <reason>", "end the feature without finishing it").argParser(someText).conflicts("to"),
    )
    .addHelpText(
      "after",
      examples({
        "pmf advance search": "the next phase",
        'pmf advance search --to implement --reason "no screens"': "skip some",
      }),
    )
    .action((name: string, flags: StoreFlags & Move) =>
      withRecordStore(session, flags, (store) => advance(store, name, flags)),
    );

  withDetails(
    recordCommand(
      program,
      "finish",
      "take a feature as far as its evidence allows, and say all that is missing; exit 1 until it is complete",
    ),
  )
    .argument("<name>", "the feature")
    .action((name: string, flags: StoreFlags & MoveDetails) =>
      withRecordStore(session, flags, (store) => finish(store, name, flags)),
    );

  recordCommand(program, "pr", "record a feature's pull request, in any phase and with no move")
    .argument("<name>", "the feature")
    .argument("<number>", "the pull request")
    .addOption(offlineOption())
    .action((name: string, given: string, flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        const { number } = await store.change(() => passGates(store, planPullRequest(store, name, given)));
        printData(flags, { feature: name, pr_number: number }, [`${name}: its pull request is number ${number}.`]);
      }),
    );
}
