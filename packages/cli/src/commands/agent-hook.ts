import { text } from "node:stream/consumers";
import { describeFailure } from "@pmf/core/support/errors";
import { respondTo } from "@pmf/lifecycle/agent/respond";
import { RecordStore } from "@pmf/lifecycle/record-store";
import type { Command } from "commander";
import type { Session } from "../session.js";
import { printJson, remark } from "../terminal.js";

export function register(program: Command, session: Session): void {
  program
    .command("agent-hook", { hidden: true })
    .description("answer the hook event of Claude Code that is on standard input")
    .action(async () => {
      // Exit 2 would block the agent, so no failure of pmf's own may get out.
      try {
        const event: unknown = JSON.parse(await text(process.stdin));
        const answer = await respondTo(await RecordStore.open(session.runOptions({ offline: true })), event);
        if (answer) printJson(answer);
      } catch (error) {
        remark(`pmf: warning: the hook did nothing: ${describeFailure(error)}`);
      }
    });
}
