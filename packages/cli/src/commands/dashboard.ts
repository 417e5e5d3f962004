import { dashboardPage } from "@pmf/core/report/dashboard/page";
import { inThisClone, openRecords } from "@pmf/core/run/stored-records";
import { UserError } from "@pmf/core/support/errors";
import { gatherDashboard } from "@pmf/lifecycle/dashboard";
import type { Command } from "commander";
import { userFile } from "../files.js";
import { configOption, jsonOption } from "../options.js";
import type { Session } from "../session.js";
import { printData } from "../terminal.js";

export function register(program: Command, session: Session): void {
  program
    .command("dashboard")
    .description("write one self-contained HTML page of features, findings and trends")
    .requiredOption("--output <file>", "where to write it (required)")
    .addOption(jsonOption())
    .addOption(configOption())
    .action(async (flags: { output: string; json?: boolean; config?: string }) => {
      const file = userFile(session, flags.output, flags.output);
      if (!/\.html?$/i.test(file.name) && /^\s*[^\s<]/.test(file.read()?.text ?? ""))
        throw new UserError(
          `${file.name} exists and is no HTML page, so it was left as it is. Name a file such as dashboard.html.`,
        );
      const options = session.runOptions(flags);
      const dashboard = await gatherDashboard(
        options.repository,
        await openRecords(options, inThisClone(options.repository)),
      );
      file.write(Buffer.from(dashboardPage(dashboard)));
      printData(flags, { path: flags.output }, [`Wrote ${flags.output}.`]);
    });
}
