import type { Context, Target } from "../../../../engine/rule.js";
import { lineIn } from "../../../../parse/source-file.js";
import { settingsFault } from "../../claude-settings.js";
import { definePackRule, type PackFile, packsIn, settingsFiles } from "../../scopes.js";

/** A layout that is installed from a manifest ships its first settings file. For any other, settings are optional. */
function absentSettings(context: Context): Target[] {
  return packsIn(context).flatMap(({ layout: { manifest, settings: [path] = [] } }) =>
    manifest === undefined || path === undefined || context.project.tree.hasFile(path) ? [] : { subject: path, path },
  );
}

export const settingsInvalid = definePackRule<PackFile | Target>({
  code: "SETTINGS_INVALID",
  severity: "error",
  label: "CRITICAL",
  summary: "Every settings and hooks file parses, and its hooks and permissions have the right shape.",
  details:
    "Each event under `hooks` is a list of groups, each with a list of `hooks`; the permission lists hold text. A hook needs no matcher, and may be of any type. A file gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",
  appliesTo: (context) => [...settingsFiles(context), ...absentSettings(context)],
  check: (item) =>
    "file" in item
      ? [settingsFault(item.file) ?? []].flat()
      : [
          {
            at: lineIn(item.path),
            message: "the settings file does not exist",
            hint: "Restore it, or change the layout's `settings`.",
          },
        ],
});
