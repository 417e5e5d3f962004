import { changelogPaths } from "@pmf/core/checks/clients/claude/changelog";
import type { Config } from "@pmf/core/engine/config";
import type { SourceFile } from "@pmf/core/parse/source-file";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { booleanInput, textInput } from "@pmf/github/action/inputs";
import type { Step } from "@pmf/github/action/step";
import { freshChangelog } from "@pmf/github/api/changelog";

/** A new copy of Claude Code's changelog, for a repository that keeps one. A failure must not cost the ledgers. */
export async function changelogWrites(
  step: Step,
  config: Config,
  read: (path: string) => SourceFile | undefined,
): Promise<Writes> {
  const keepsCopy = Object.values(changelogPaths(config)).some(read);
  if (!booleanInput("refresh-changelog", true) || !keepsCopy) return new Map();
  try {
    const { writes, summary } = await freshChangelog({ ...step.env, GH_TOKEN: textInput("token") }, config, read);
    step.output.logLines([summary]);
    return writes;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    step.output.say("warning", `Claude Code's changelog was not refreshed: ${error.message}`);
    return new Map();
  }
}
