import { PLACEHOLDER } from "@pmf/core/checks/features/documents";
import { WORK_TYPES } from "@pmf/core/checks/features/vocabulary";
import { listed } from "@pmf/core/support/words";
import { gatedAdvance, type Move } from "@pmf/lifecycle/work/advance";
import { planStudy, type StudyFields } from "@pmf/lifecycle/work/case-study";
import { planFeature } from "@pmf/lifecycle/work/new-feature";
import { renameFeature } from "@pmf/lifecycle/work/rename";
import { type Command, Option } from "commander";
import { remindOfHook } from "../installation.js";
import { configOption, examples, jsonOption, offlineOption, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, remark } from "../terminal.js";

/** commander takes --no-x for the opposite of --x. These take a reason instead. */
function waiver(flags: string, description: string): Option {
  return Object.assign(new Option(flags, description).argParser(someText), { negate: false });
}

export function register(program: Command, session: Session): void {
  program
    .command("new")
    .description("start a feature, with its state and its log")
    .argument("<name>", "the feature's folder name")
    .option("--type <type>", listed(WORK_TYPES), "feature")
    .addOption(jsonOption())
    .addOption(configOption())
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
        ]);
      }),
    );

  program
    .command("advance")
    .description("move a feature to its next phase, unless that would add an error")
    .argument("<name>", "the feature")
    .option("--to <phase>", "another phase than the next")
    .option("--reason <text>", "why phases are skipped, or the feature goes back", someText)
    .option("--waive <reason>", "why the phase that it leaves needs no output", someText)
    .option("--pr <number>", "the pull request that merged it")
    .option("--case-study <path>", "its case study, from the repository's root")
    .addOption(waiver("--no-case-study <reason>", "why it needs no study").conflicts("caseStudy"))
    .addOption(waiver("--no-cache-hits <reason>", "why it has no cache entry"))
    .addOption(
      new Option("--cancel <reason>", "end the feature without finishing it").argParser(someText).conflicts("to"),
    )
    .addOption(jsonOption())
    .addOption(offlineOption())
    .addOption(configOption())
    .addHelpText(
      "after",
      examples({
        "pmf advance search": "the next phase",
        'pmf advance search --to implement --reason "no screens"': "skip some",
      }),
    )
    .action((name: string, flags: StoreFlags & Move) =>
      withRecordStore(session, flags, async (store) => {
        const {
          from = null,
          to,
          skipped,
          writes,
          warnings,
        } = await store.change(() => gatedAdvance(store, name, flags));
        remindOfHook(store);
        for (const { code, message, hint } of warnings) remark(`pmf: warning: ${code}: ${message}. ${hint}`);
        const findings = warnings.map(({ code, message, hint }) => ({ code, message, hint }));
        printData(flags, { feature: name, from, to, skipped, files: [...writes.keys()], warnings: findings }, [
          `${name}: ${from ?? "no phase"} → ${to}${skipped.length > 0 ? `, skipping ${listed(skipped, "and")}` : ""}. Commit its state and log.`,
        ]);
      }),
    );

  program
    .command("rename")
    .description("give a feature another name, with its log and what links to it")
    .argument("<name>", "the feature")
    .argument("<new-name>", "its new name")
    .addOption(jsonOption())
    .addOption(configOption())
    .action((from: string, to: string, flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        const { moved, edited } = await renameFeature(store, from, to);
        printData(flags, { from, to, moved, edited }, [
          ...moved.map(([old, path]) => `Moved ${old} to ${path}`),
          ...edited.map((path) => `Updated ${path}`),
        ]);
      }),
    );

  program
    .command("case-study")
    .description("start a feature's case study from its measured figures, and link it")
    .argument("<name>", "the feature")
    .option("--success-metrics <text>", "what would show that it worked", someText)
    .option("--kill-criteria <text>", "what would show that it should be undone", someText)
    .option("--dispatch-pattern <text>", "how the work was shared out, such as serial", someText)
    .addOption(jsonOption())
    .addOption(configOption())
    .action((name: string, flags: StoreFlags & StudyFields) =>
      withRecordStore(session, flags, async (store) => {
        const { path } = await store.change(() => planStudy(store, name, flags));
        printData(flags, { feature: name, path }, [`Wrote ${path}. Replace each "${PLACEHOLDER}" in it.`]);
      }),
    );
}
