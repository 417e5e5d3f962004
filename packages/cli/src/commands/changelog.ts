import { changelogPaths, releasesIn } from "@pmf/core/checks/clients/claude/changelog";
import { timestamp } from "@pmf/core/parse/dates";
import { parseJson } from "@pmf/core/parse/json";
import { jsonBytes } from "@pmf/core/parse/json-document";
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
      const paths = changelogPaths(await configOnDisk(repository, configFile));
      const { CHANGELOG, downloadChangelog } = await import("@pmf/github/api/changelog");
      const text = await downloadChangelog(process.env);
      const [latest] = releasesIn(text);
      if (!latest)
        throw new UserError("what was downloaded has no release headings. The old copy is unchanged; try again later.");

      const old = readProjectFile(repository, paths.meta);
      const meta = {
        ...(old && parseJson(old).data),
        fetchedAt: timestamp(Date.now()),
        latestVersion: latest.version,
        source: `${CHANGELOG.owner}/${CHANGELOG.repo}`,
      };
      writeProjectFiles(
        repository,
        new Map([
          [paths.copy, Buffer.from(text)],
          [paths.meta, jsonBytes(meta)],
        ]),
      );
      printData(flags, meta, [`Wrote ${paths.copy}, up to Claude Code ${latest.version}.`]);
    });
}
