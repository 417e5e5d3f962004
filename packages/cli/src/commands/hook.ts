import { clearClone, setUpClone } from "@pmf/lifecycle/hook/clone-setup";
import { RecordStore } from "@pmf/lifecycle/record-store";
import type { Command } from "commander";
import { describeHookChange, thisInstallation } from "../installation.js";
import type { Session } from "../session.js";
import { printLines } from "../terminal.js";

export function register(program: Command, session: Session): void {
  // The hook is what reports a broken configuration, so that must not keep it from being installed or removed.
  const openStore = (): Promise<RecordStore> =>
    RecordStore.open(session.runOptions({})).catch(() => RecordStore.withDefaults(session.runOptions({})));
  const hook = program.command("hook").description("install or remove this clone's commit hook and merge driver");
  hook
    .command("install")
    .description("check each commit, and merge records by meaning; a hook that is already there keeps running")
    .action(async () => {
      const change = setUpClone(await openStore(), thisInstallation());
      printLines([...describeHookChange(change), "States, logs and ledgers now merge by meaning in this clone."]);
    });
  hook
    .command("uninstall")
    .description("take pmf out of the hook and git's settings, and leave the rest as it was")
    .action(async () => {
      printLines(describeHookChange(clearClone(await openStore())));
    });
}
