import { DOCUMENT_KINDS, type DocumentKind, PLACEHOLDER } from "@pmf/core/checks/features/documents";
import { planStudy, type StudyFields } from "@pmf/lifecycle/work/case-study";
import { planDrafts } from "@pmf/lifecycle/work/draft";
import { planPause, planResume } from "@pmf/lifecycle/work/pause";
import { renameFeature } from "@pmf/lifecycle/work/rename";
import { planApproval, planWaiver } from "@pmf/lifecycle/work/sign-off";
import { Argument, type Command } from "commander";
import { recordCommand, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData } from "../terminal.js";

const toFillIn = (path: string): string => `Wrote ${path}. Replace each "${PLACEHOLDER}" in it.`;

export function register(program: Command, session: Session): void {
  const command = (name: string, description: string): Command =>
    recordCommand(program, name, description).argument("<name>", "the feature");

  command("draft", "start a feature's research page, PRD or design spec")
    .addArgument(new Argument("<kind...>", "the documents").choices(DOCUMENT_KINDS))
    .action((name: string, kinds: DocumentKind[], flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        const paths = [...(await store.change(() => planDrafts(store, name, kinds))).writes.keys()];
        printData(flags, { feature: name, path: paths[0], paths }, paths.map(toFillIn));
      }),
    );

  command("approve", "record that a person has approved a feature's work")
    .requiredOption("--by <who>", "who approved it", someText)
    .option("--phase <phase>", "the phase that is approved", "review")
    .action((name: string, flags: StoreFlags & { by: string; phase: string }) =>
      withRecordStore(session, flags, async (store) => {
        await store.change(() => planApproval(store, name, flags.by, flags.phase));
        printData(flags, { feature: name, phase: flags.phase, approved_by: flags.by }, [
          `${name}: ${flags.by} approved ${flags.phase}.`,
        ]);
      }),
    );

  command("waive", "record why a phase needs no output")
    .argument("<phase>", "the phase")
    .requiredOption("--reason <text>", "why", someText)
    .action((name: string, phase: string, flags: StoreFlags & { reason: string }) =>
      withRecordStore(session, flags, async (store) => {
        await store.change(() => planWaiver(store, name, phase, flags.reason));
        printData(flags, { feature: name, phase, reason: flags.reason }, [`${name}: ${phase} is waived.`]);
      }),
    );

  command("pause", "stop a feature's clock")
    .requiredOption("--reason <text>", "what it waits for", someText)
    .action((name: string, flags: StoreFlags & { reason: string }) =>
      withRecordStore(session, flags, async (store) => {
        await store.change(() => planPause(store, name, flags.reason));
        printData(flags, { feature: name, paused: true }, [`${name} is paused.`]);
      }),
    );

  command("resume", "start a paused feature's clock again").action((name: string, flags: StoreFlags) =>
    withRecordStore(session, flags, async (store) => {
      await store.change(() => planResume(store, name));
      printData(flags, { feature: name, paused: false }, [`${name} is resumed.`]);
    }),
  );

  command("case-study", "start a feature's case study from its measured figures, and link it")
    .option("--success-metrics <text>", "what would show that it worked", someText)
    .option("--kill-criteria <text>", "what would show that it should be undone", someText)
    .option("--dispatch-pattern <text>", "how the work was shared out, such as serial", someText)
    .action((name: string, flags: StoreFlags & StudyFields) =>
      withRecordStore(session, flags, async (store) => {
        const { path } = await store.change(() => planStudy(store, name, flags));
        printData(flags, { feature: name, path }, [toFillIn(path)]);
      }),
    );

  command("rename", "give a feature another name, with its log and what links to it")
    .argument("<new-name>", "its new name")
    .action((from: string, to: string, flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        const { moved, edited } = await renameFeature(store, from, to);
        printData(flags, { from, to, moved, edited }, [
          ...moved.map(([old, path]) => `Moved ${old} to ${path}`),
          ...edited.map((path) => `Updated ${path}`),
        ]);
      }),
    );
}
