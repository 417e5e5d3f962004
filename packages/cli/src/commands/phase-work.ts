import { DOCUMENT_KINDS, type DocumentKind, PLACEHOLDER } from "@pmf/core/checks/features/documents";
import { UserError } from "@pmf/core/support/errors";
import { planDraft } from "@pmf/lifecycle/work/draft";
import { planPause, planResume } from "@pmf/lifecycle/work/pause";
import { commitmentsOf, DECISIONS, planReview, type Verdict } from "@pmf/lifecycle/work/review";
import { planApproval, planWaiver } from "@pmf/lifecycle/work/sign-off";
import { Argument, type Command, Option } from "commander";
import { examples, recordCommand, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, table } from "../terminal.js";

export function register(program: Command, session: Session): void {
  const command = (name: string, description: string): Command =>
    recordCommand(program, name, description).argument("<name>", "the feature");

  command("draft", "start a feature's research page, PRD or design spec")
    .addArgument(new Argument("<kind>", "the document").choices(DOCUMENT_KINDS))
    .action((name: string, kind: DocumentKind, flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        const { path } = await store.change(() => planDraft(store, name, kind));
        printData(flags, { feature: name, path }, [`Wrote ${path}. Replace each "${PLACEHOLDER}" in it.`]);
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

  command("review", "hold a launched feature against its PRD, and record whether to keep it")
    .option("--value <value>", "what the primary metric is now", someText)
    .addOption(new Option("--decision <decision>", "what happens to the feature").choices(DECISIONS))
    .option("--criteria-met", "the kill criteria are met, so any decision but kill needs a reason")
    .option("--reason <text>", "why", someText)
    .option("--next <date>", "when to look again")
    .addHelpText(
      "after",
      examples({
        "pmf review search": "what the PRD promised",
        'pmf review search --value "41%" --decision keep': "record the outcome",
      }),
    )
    .action((name: string, flags: StoreFlags & Partial<Verdict>) =>
      withRecordStore(session, flags, async (store) => {
        const { value, decision, criteriaMet, reason, next } = flags;
        const commitments = commitmentsOf(store, store.feature(name));
        const promised = table(
          Object.entries(commitments).map(([key, text]) => [key.replace("_", " "), text ?? "not stated in a PRD"]),
        );
        if ((value ?? decision ?? criteriaMet ?? reason ?? next) === undefined) {
          printData(flags, { feature: name, ...commitments }, [
            ...promised,
            `Record the outcome with pmf review ${name} --value VALUE --decision ${DECISIONS.join("|")}`,
          ]);
          return;
        }
        if (value === undefined || decision === undefined)
          throw new UserError("a review needs both --value and --decision. Give both.");
        await store.change(() => planReview(store, name, { ...flags, value, decision }));
        printData(flags, { feature: name, ...commitments, value, decision }, [
          ...promised,
          `${name}: recorded ${value}, and the decision to ${decision}.`,
        ]);
      }),
    );
}
