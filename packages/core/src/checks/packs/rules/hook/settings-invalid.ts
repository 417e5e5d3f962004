import { type Context, type Problem, Skip, type Target } from "../../../../engine/rule.js";
import { folderOf, treePath } from "../../../../parse/paths.js";
import { lineIn } from "../../../../parse/source-file.js";
import { asList } from "../../../../support/values.js";
import { settingsFault } from "../../claude-settings.js";
import { type HookBlock, hookBlocks, inJson } from "../../hook-blocks.js";
import { definePackRule, type PackFile, packsIn, settingsFiles } from "../../scopes.js";
import { asProblem, issuesIn } from "../../shapes/fields.js";
import { hookIssues, hooksFileIssues } from "../../shapes/hooks.js";
import { settingsShape } from "../../shapes/settings.js";

/** A layout that is installed from a manifest ships its first settings file. For any other, settings are optional. */
function absentSettings(context: Context): Target[] {
  return packsIn(context).flatMap(({ layout: { manifest, settings: [path] = [] } }) =>
    manifest === undefined || path === undefined || context.project.tree.hasFile(path) ? [] : { subject: path, path },
  );
}

function fileProblems({ file, pack }: PackFile, { project: { tree } }: Context): Problem[] {
  const fault = settingsFault(file);
  if (fault) return [fault];
  const { data, placeOf } = inJson(file);
  const modules = asList(data.modules).flatMap((written, n) =>
    typeof written === "string" && !tree.hasFile(treePath(written, folderOf(file.path)) ?? "")
      ? { path: ["modules", n], message: `the module ${written} does not exist` }
      : [],
  );
  const issues = pack.plugin ? [...hooksFileIssues(data), ...modules] : issuesIn(data, [], settingsShape());
  return issues.map((issue) => asProblem(issue, placeOf, "Correct it, or Claude Code ignores the whole file."));
}

export const settingsInvalid = definePackRule<PackFile | HookBlock | Target>({
  code: "SETTINGS_INVALID",
  severity: "error",
  label: "CRITICAL",
  revision: 2,
  summary: "Every settings and hooks file parses, and hooks have the right shape wherever they are declared.",
  details:
    "Hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file wraps its events in `hooks`, or has `modules`, and nothing else has that wrapper twice. The known keys of a settings file must have the right type. A file that does not parse gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",
  appliesTo: (context) => [
    ...settingsFiles(context),
    ...hookBlocks(context).filter((block) => !(block instanceof Skip)),
    ...absentSettings(context),
  ],
  check: (item, context) => {
    if ("file" in item) return fileProblems(item, context);
    if ("keyPath" in item)
      return hookIssues(item.data, item.keyPath).map((issue) =>
        asProblem(issue, item.placeOf, "Correct it, or the hook does not run."),
      );
    return [
      {
        at: lineIn(item.path),
        message: "the settings file does not exist",
        hint: "Restore it, or change the layout's `settings`.",
      },
    ];
  },
});
