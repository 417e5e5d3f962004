import { existsSync, realpathSync } from "node:fs";
import { relative } from "node:path";
import { narrowedTo, passes, type Report } from "@pmf/core/engine/report";
import { isInside, treePath } from "@pmf/core/parse/paths";
import { FORMATS } from "@pmf/core/report/formats";
import { UserError } from "@pmf/core/support/errors";
import type { Session } from "../session.js";
import { paint, print } from "../terminal.js";
import type { CheckFlags } from "./flags.js";

/** Prints the report and sets the exit code. */
export function present(session: Session, report: Report, flags: CheckFlags): void {
  const isIdle = flags.quick && report.tallies.every(({ checked }) => checked === 0);
  const notes = isIdle
    ? [...report.notes, "--quick found no manifest or count to compare, so nothing was checked."]
    : report.notes;
  print(
    FORMATS[flags.format](
      { ...report, notes },
      {
        failOn: flags.failOn,
        prefix: session.repository().checkout?.prefix,
        paint: paint(),
        rulesUrl: process.env.PMF_RULES_URL || undefined,
      },
    ),
  );
  process.exitCode = passes(report, flags.failOn) ? 0 : 1;
}

/** Narrows a report to the paths on the command line, if there are any. */
export function narrower(session: Session, paths: readonly string[]): (report: Report) => Report {
  return (report) =>
    paths.length > 0
      ? narrowedTo(
          report,
          paths.map((path) => pathInTree(session, path, report)),
        )
      : report;
}

/** A mistyped path would match no finding and so pass. */
export function pathInTree(session: Session, given: string, report?: Report): string {
  const { findings = [], resolved = [] } = report ?? {};
  const { root } = session.repository();
  const location = session.resolve(given.replaceAll("\\", "/"));
  const exists = existsSync(location);
  const path =
    treePath(relative(root, location)) ?? (exists ? treePath(relative(root, realpathSync(location))) : undefined);
  if (path === undefined) throw new UserError(`${given} is outside ${root}. Use -C to check another folder.`);
  if (exists || [...findings, ...resolved].some(({ file }) => isInside(file, path))) return path;
  throw new UserError(`${given} does not exist. Name a file or folder of the repository.`);
}
