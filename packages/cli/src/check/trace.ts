import { narrowedTo } from "@pmf/core/engine/report";
import { UserError } from "@pmf/core/support/errors";
import type { Session } from "../session.js";
import type { CheckFlags } from "./flags.js";
import { pathInTree, present } from "./present.js";
import { runCheck } from "./run-check.js";

/** Checks as usual, and reports on one page: each of its claims, and its findings. */
export async function trace(
  session: Session,
  given: string,
  paths: readonly string[],
  flags: CheckFlags,
): Promise<void> {
  if (paths.length > 0) throw new UserError(`--trace takes one page. Leave ${paths.join(" ")} out.`);
  if (flags.format !== "text" && flags.format !== "json")
    throw new UserError(`--trace has no ${flags.format} form. Leave --format out, or use --json.`);
  const path = pathInTree(session, given);
  const report = await runCheck(session, [path], flags, path);
  if (!report?.trace)
    throw new UserError(
      `pmf reads no claims in ${given}: it is no instruction file, skill, agent or command, or it is left out. Name it under instructions.include in .pmf.yml.`,
    );
  // A page that is a link is reported under its own name.
  present(session, narrowedTo(report, [path, ...report.trace.slice(0, 1).map(({ file }) => file)]), flags);
}
