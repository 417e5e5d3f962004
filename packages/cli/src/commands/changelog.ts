import { configOnDisk } from "@pmf/core/run/load-config";
import { readProjectFile, writeProjectFiles } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import type { Command } from "commander";
import { configOption, jsonOption } from "../options.js";
import type { Session } from "../session.js";
import { printData } from "../terminal.js";

export function register(program: Command, session: Session): void {
  program
    .command("changelog")
    .description("refresh this repository's copy of Claude Code's changelog")
    .addOption(jsonOption())
    .addOption(configOption())
    .action(async (flags: { json?: boolean; config?: string; offline?: boolean }) => {
      if (flags.offline)
        throw new UserError("the changelog cannot be downloaded offline. Leave --offline and PMF_OFFLINE out.");
      const { repository, configFile } = session.runOptions(flags);
      const config = await configOnDisk(repository, configFile);
      const { freshChangelog } = await import("@pmf/github/api/changelog");
      const { writes, meta, summary } = await freshChangelog(process.env, config, (path) =>
        readProjectFile(repository, path),
      );
      writeProjectFiles(repository, writes);
      printData(flags, meta, [summary]);
    });
}
