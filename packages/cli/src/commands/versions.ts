import { listed } from "@pmf/core/support/words";
import { planFrameworkVersion, planVerifiedVersion } from "@pmf/lifecycle/setup/versions";
import { type Command, InvalidArgumentError } from "commander";
import { recordCommand, repeated } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData } from "../terminal.js";

const versionLike =
  (form: RegExp, example: string) =>
  (text: string): string => {
    if (!form.test(text)) throw new InvalidArgumentError(`Write it like ${example}.`);
    return text.replace(/^v/, "");
  };

export function register(program: Command, session: Session): void {
  recordCommand(
    program,
    "framework-version",
    "set the framework's version in the manifest and the documents that state it",
  )
    .argument("<version>", "such as 7.8", versionLike(/^v?\d+(?:\.\d+){1,2}$/, "7.8"))
    .option("--capability <name>", "a capability that it adds; can be repeated", repeated)
    .action((version: string, flags: StoreFlags & { capability?: string[] }) =>
      withRecordStore(session, flags, async (store) => {
        const files = [
          ...(await store.change(() => planFrameworkVersion(store, version, flags.capability ?? []))).writes.keys(),
        ];
        printData(flags, { version, files }, [`Wrote ${version} to ${listed(files, "and")}.`]);
      }),
    );

  recordCommand(program, "verified", "store the Claude Code version with which you last checked your skills")
    .argument("<version>", "such as 2.1.240", versionLike(/^v?\d+\.\d+\.\d+$/, "2.1.240"))
    .action((version: string, flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        const project = await store.project();
        const files = [...(await store.change(() => planVerifiedVersion(store, project, version))).writes.keys()];
        printData(flags, { version, files }, [`Wrote ${version} to ${listed(files, "and")}.`]);
      }),
    );
}
