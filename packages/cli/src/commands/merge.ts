import { readFileSync } from "node:fs";
import { writeWhole } from "@pmf/core/run/write";
import { Git } from "@pmf/core/tree/git/git";
import { CONFLICT_WRITTEN } from "@pmf/lifecycle/merge/driver";
import { mergedCommitIn, withLatestCommon } from "@pmf/lifecycle/merge/latest-common";
import { mergeFile } from "@pmf/lifecycle/merge/merge-file";
import { resolveConflicts } from "@pmf/lifecycle/merge/resolve";
import { mapSides } from "@pmf/lifecycle/merge/three-way";
import { type Command, Option } from "commander";
import { configOption, jsonOption } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, remark } from "../terminal.js";

export function register(program: Command, session: Session): void {
  program
    .command("resolve")
    .description("merge the states, logs and ledgers that are in conflict, and stage them")
    .addOption(new Option("--ours", "take our value of each field in dispute, and merge all else").conflicts("theirs"))
    .option("--theirs", "take their value of it")
    .addOption(jsonOption())
    .addOption(configOption())
    .action((flags: StoreFlags & { ours?: boolean; theirs?: boolean }) =>
      withRecordStore(session, flags, async (store) => {
        const files = await resolveConflicts(store, flags.ours ? "ours" : flags.theirs ? "theirs" : undefined);
        const lines = files.flatMap(({ path, resolved, remarks }) => [
          ...(resolved ? [`Merged ${path}.`] : []),
          ...remarks,
        ]);
        printData(flags, { files }, files.length > 0 ? lines : ["No record is in conflict."]);
        if (files.some(({ resolved }) => !resolved)) process.exitCode = 1;
      }),
    );

  program
    .command("merge-driver", { hidden: true })
    .description("what git runs to merge one record")
    .argument("<base>")
    .argument("<ours>")
    .argument("<theirs>")
    .argument("<path>")
    .action((base: string, ours: string, theirs: string, path: string) => {
      const git = new Git(".");
      const versions = mapSides({ base, ours, theirs }, (file) => readFileSync(file));
      const merged = mergeFile(git, path, withLatestCommon(git, path, mergedCommitIn(process.env), versions));
      writeWhole(ours, merged.bytes);
      for (const line of merged.remarks) remark(`pmf: ${line}`);
      process.exitCode = merged.isClean ? 0 : CONFLICT_WRITTEN;
    });
}
