import { installHook, uninstallHook } from "@pmf/lifecycle/hook/install";
import type { Command } from "commander";
import { describeHookChange, thisInstallation } from "../installation.js";
import type { Session } from "../session.js";
import { printLines } from "../terminal.js";

export function register(program: Command, session: Session): void {
  const hook = program.command("hook").description("install or remove the commit hook");
  hook
    .command("install")
    .description("run pmf check --staged before each commit; a hook that is already there keeps running")
    .action(() => {
      printLines(describeHookChange(installHook(session.repository(), thisInstallation())));
    });
  hook
    .command("uninstall")
    .description("take pmf out of the hook, and leave the rest as it was")
    .action(() => {
      printLines(describeHookChange(uninstallHook(session.repository())));
    });
}
