import { CYCLE_TRIGGERS } from "@pmf/core/ledgers/triggers";
import { type Command, Option } from "commander";
import type { CycleFlags } from "../cycle/flags.js";
import { configOption, examples, jsonOption, offlineOption } from "../options.js";
import type { Session } from "../session.js";

export function register(program: Command, session: Session): void {
  program
    .command("cycle")
    .description("check the working tree, and compare it with the last snapshot")
    .option("--snapshot [file]", "write a snapshot; without a file, beside the stored ones")
    .option("--compare-to <file>", "compare with this snapshot, and exit 1 on a regression")
    .addOption(
      new Option("--snapshot-trigger <name>", "what started this run; the dashboard's trend shows only scheduled_cycle")
        .choices(CYCLE_TRIGGERS)
        .default("manual"),
    )
    .option("--findings-only", "print the findings; neither compare nor write")
    .option("--strict", "exit 1 on any error, be it old or new")
    .addOption(jsonOption())
    .addOption(offlineOption())
    .addOption(configOption())
    .addHelpText("after", examples({ "pmf cycle --snapshot": "compare with the last snapshot, and store a new one" }))
    .action(async (flags: CycleFlags) => {
      // git lists the files while the rules load.
      const [tree, { cycle }] = await Promise.all([session.repository().workingTree(), import("../cycle/cycle.js")]);
      await cycle(session, tree, flags);
    });
}
