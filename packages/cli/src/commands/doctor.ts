import { UserError } from "@pmf/core/support/errors";
import { RecordStore } from "@pmf/lifecycle/records/record-store";
import { diagnose, type Diagnosis } from "@pmf/lifecycle/setup/doctor";
import type { Command } from "commander";
import { starterFolder } from "../installation.js";
import { configOption, jsonOption } from "../options.js";
import type { StoreFlags } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, table } from "../terminal.js";

async function diagnosesOf(session: Session, flags: StoreFlags): Promise<Diagnosis[]> {
  const options = session.runOptions(flags);
  options.repository.requireCheckout();
  try {
    return diagnose(await RecordStore.open(options), starterFolder());
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return diagnose(RecordStore.withDefaults(options), starterFolder()).map((one) =>
      one.part === "configuration"
        ? { ...one, state: "broken", detail: error.message.replace(/\.$/, ""), mend: "Correct it there." }
        : one,
    );
  }
}

export function register(program: Command, session: Session): void {
  program
    .command("doctor")
    .description(
      "say what is missing or out of date among the hook, the merge driver, the skills, the workflows and the configuration",
    )
    .addOption(jsonOption())
    .addOption(configOption())
    .action(async (flags: StoreFlags) => {
      const parts = await diagnosesOf(session, flags);
      printData(
        flags,
        { parts },
        table(
          parts.map(({ part, state, detail, mend }) => [
            state,
            part,
            mend === undefined ? detail : `${detail}. ${mend}`,
          ]),
        ),
      );
      if (parts.some(({ state }) => state !== "ok")) process.exitCode = 1;
    });
}
