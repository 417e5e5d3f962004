import { respondTo } from "@pmf/lifecycle/setup/agent/respond";
import type { Command } from "commander";
import { text } from "node:stream/consumers";
import { thisInstallation } from "../installation.js";
import type { Session } from "../session.js";
import { printJson } from "../terminal.js";

export function register(program: Command, session: Session): void {
  program
    .command("agent-hook", { hidden: true })
    .description("answer the hook event of Claude Code that is on standard input")
    .action(async () => {
      const input = await text(process.stdin);
      const answer = await respondTo(input, () => session.runOptions({ offline: true }), thisInstallation());
      if (answer) printJson(answer);
    });
}
