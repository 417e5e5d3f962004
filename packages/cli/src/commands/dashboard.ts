import { dashboardPage } from "@pmf/core/report/dashboard/page";
import { urlPath } from "@pmf/core/report/escape";
import type { LinkTo } from "@pmf/core/report/markdown";
import { inThisClone, openRecords } from "@pmf/core/run/stored-records";
import { UserError } from "@pmf/core/support/errors";
import { gatherDashboard } from "@pmf/lifecycle/status/dashboard";
import type { Command } from "commander";
import { mkdirSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { userFile } from "../files.js";
import { configOption, jsonOption } from "../options.js";
import type { Session } from "../session.js";
import { printData } from "../terminal.js";

/** Relative links, which survive a move of the checkout with the page in it. A browser has no anchor for a file's line. */
function linksFrom(page: string, root: string): LinkTo {
  // The root is a real path, so the page's folder must be one too, and must exist for that.
  mkdirSync(dirname(page), { recursive: true });
  const folder = realpathSync(dirname(page));
  return (file) => {
    const path = relative(folder, join(root, file));
    // No relative path leads to another Windows drive.
    return isAbsolute(path) ? pathToFileURL(path).href : urlPath(path.replaceAll(sep, "/"));
  };
}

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
      const linkTo = linksFrom(session.resolve(flags.output), options.repository.root);
      file.write(Buffer.from(dashboardPage(dashboard, linkTo)));
      printData(flags, { path: flags.output }, [`Wrote ${flags.output}.`]);
    });
}
