import { writeProjectFiles } from "@pmf/core/run/project-files";
import { RecordStore } from "@pmf/lifecycle/records/record-store";
import { SETTINGS, withAgentHooks, withoutAgentHooks } from "@pmf/lifecycle/setup/agent/settings";
import { clearClone, setUpClone } from "@pmf/lifecycle/setup/hook/clone-setup";
import type { Command } from "commander";
import { describeHookChange, thisInstallation } from "../installation.js";
import type { Session } from "../session.js";
import { printLines } from "../terminal.js";

interface Flags {
  readonly claude?: boolean;
  readonly shared?: boolean;
}

export function register(program: Command, session: Session): void {
  // The hook is what reports a broken configuration, so that must not keep it from being installed or removed.
  const openStore = (): Promise<RecordStore> =>
    RecordStore.open(session.runOptions({})).catch(() => RecordStore.withDefaults(session.runOptions({})));
  const hook = program.command("hook").description("install or remove this clone's commit hook and merge driver");
  hook
    .command("install")
    .description("check each commit, and merge records by meaning; a hook that is already there keeps running")
    .option("--claude", `also tell Claude Code of its next step and its new errors, through ${SETTINGS}`)
    .option("--shared", "use the hook that a global core.hooksPath gives all your repositories, for this one alone")
    .action(async ({ claude, shared }: Flags) => {
      const store = await openStore();
      const settings = claude ? withAgentHooks(store) : undefined;
      const change = setUpClone(store, thisInstallation(), { shared });
      if (change.outcome === "not installed") process.exitCode = 1;
      if (settings) writeProjectFiles(store.repository, new Map([[SETTINGS, settings]]));
      printLines([
        ...(settings ? [`${SETTINGS} has pmf's hooks for Claude Code. Commit it.`] : []),
        ...describeHookChange(change),
        "Registered the merge driver in this clone. It only touches the lifecycle's states, logs and ledgers.",
      ]);
    });
  hook
    .command("uninstall")
    .description("take pmf out of the hook, git's settings and Claude Code's, and leave the rest as it was")
    .option("--claude", "remove only the hooks for Claude Code")
    .option("--shared", "also take pmf out of the hook that all your repositories run")
    .action(async ({ claude, shared }: Flags) => {
      const store = await openStore();
      const settings = withoutAgentHooks(store);
      if (settings) writeProjectFiles(store.repository, new Map([[SETTINGS, settings]]));
      printLines([
        ...(claude ? [] : describeHookChange(clearClone(store, { shared }))),
        ...(settings ? [`Removed pmf from ${SETTINGS}.`] : claude ? [`pmf is not in ${SETTINGS}.`] : []),
      ]);
    });
}
