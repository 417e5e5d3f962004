import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { debtLedger } from "@pmf/core/ledgers/debt";
import { ADOPTION_TRIGGERS, type AdoptionTrigger } from "@pmf/core/ledgers/triggers";
import { parseJson } from "@pmf/core/parse/json";
import { jsonBytes } from "@pmf/core/parse/json-document";
import { adoptionLines, debtLines } from "@pmf/core/report/digest";
import { measureAdoption } from "@pmf/core/run/adoption";
import { withLock } from "@pmf/core/run/lock";
import { inThisClone, openRecords, type StoredRecords } from "@pmf/core/run/stored-records";
import { UserError } from "@pmf/core/support/errors";
import { type Command, Option } from "commander";
import { type UserFile, userFile } from "../files.js";
import { configOption, jsonOption } from "../options.js";
import type { Session } from "../session.js";
import { printData, remark } from "../terminal.js";

interface Flags {
  readonly output?: string;
  readonly json?: boolean;
  readonly config?: string;
}

interface AdoptionFlags extends Flags {
  readonly historyOutput?: string;
  readonly snapshotTrigger: AdoptionTrigger;
}

export function register(program: Command, session: Session): void {
  const open = (flags: Flags): Promise<StoredRecords> =>
    openRecords(session.runOptions(flags), inThisClone(session.repository()));

  program
    .command("adoption")
    .description(
      "write the ledger of which features record their times, cache hits and size, and add today's row to its history",
    )
    .option("--output <file>", "write the ledger here instead")
    .option("--history-output <file>", "keep the history here instead")
    .addOption(
      new Option("--snapshot-trigger <name>", "what started this run, as stored in the history")
        .choices(ADOPTION_TRIGGERS)
        .default("manual"),
    )
    .addOption(jsonOption())
    .addOption(configOption())
    .action(async (flags: AdoptionFlags) => {
      const records = await open(flags);
      const ledgerFile = ledgerTarget(session, flags.output, sharedPath(records.project.config, "adoption"));
      const historyFile = userFile(session, flags.historyOutput, sharedPath(records.project.config, "history"));
      if (session.resolve(ledgerFile.name) === session.resolve(historyFile.name))
        throw new UserError("the ledger and the history cannot share a file. Give each its own.");
      const adoption = await withLock(session.repository(), () => {
        const history = historyFile.read();
        const measured = measureAdoption({
          records,
          trigger: flags.snapshotTrigger,
          history,
          ledger: ledgerFile.read(),
        });
        historyFile.write(measured.appendTo(history));
        ledgerFile.write(jsonBytes(measured.ledger));
        return measured;
      });
      printData(
        flags,
        { ...adoption.ledger, regression: adoption.fresh.length > 0, open_regressions: adoption.open },
        adoptionLines(adoption),
      );
      remark(`Wrote ${ledgerFile.name} and ${historyFile.name}.`);
    });

  program
    .command("debt")
    .description("write the ledger of fields that case studies lack, and of features without a study")
    .option("--output <file>", "write the ledger here instead")
    .addOption(jsonOption())
    .addOption(configOption())
    .action(async (flags: Flags) => {
      const { project, snapshots } = await open(flags);
      const ledger = debtLedger(project, snapshots, Date.now());
      const file = ledgerTarget(session, flags.output, sharedPath(project.config, "debt"));
      file.write(jsonBytes(ledger));
      printData(flags, ledger, debtLines(ledger));
      remark(`Wrote ${file.name}.`);
    });
}

/** A ledger can be computed again at any time, but a history that it overwrote could not. */
function ledgerTarget(session: Session, given: string | undefined, usual: string): UserFile {
  const target = userFile(session, given, usual);
  const existing = target.read();
  if (existing && parseJson(existing).data?.snapshots)
    throw new UserError(`${target.name} holds a history, which the ledger would replace. Name another file.`);
  return target;
}
