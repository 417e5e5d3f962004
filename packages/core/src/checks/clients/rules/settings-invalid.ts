import { type Context, Skip, type Target } from "../../../engine/rule.js";
import { lineIn } from "../../../parse/source-file.js";
import { uniqueBy } from "../../../support/lists.js";
import { type PackFile, packsIn, settingsFiles } from "../../packs/scopes.js";
import { type HookBlock, hookBlocks } from "../claude/hook-blocks.js";
import { settingsFaults } from "../claude/settings-faults.js";
import { hookIssues } from "../claude/shapes/hooks.js";
import { defineClientRule } from "../client-rule.js";
import { asProblem } from "../fields.js";
import { loadingsOf } from "../loading.js";

/** A layout that is installed from a manifest ships its first settings file. For any other, settings are optional. */
function absentSettings(context: Context): Target[] {
  return packsIn(context).flatMap(({ layout: { manifest, settings: [path] = [] } }) =>
    manifest === undefined || path === undefined || context.project.tree.hasFile(path) ? [] : { subject: path, path },
  );
}

/** The other clients' configuration that pmf cannot read. A page in Markdown is BROKEN_REFERENCE's. */
function unreadFiles({ project }: Context): Skip[] {
  const files = loadingsOf(project).flatMap(({ unread }) =>
    unread.filter(({ path }) => /\.(?:jsonc?|toml)$/.test(path)),
  );
  return uniqueBy(files, ({ path }) => path).map(
    ({ path, unreadable = "" }) => new Skip(`${path} ${unreadable}`, path),
  );
}

export const settingsInvalid = defineClientRule<PackFile | HookBlock | Target>(["settings"], {
  code: "SETTINGS_INVALID",
  severity: "error",
  label: "CRITICAL",
  revision: 3,
  summary: "Every client accepts its configuration, and hooks have the right shape wherever they are declared.",
  details:
    "Each file is read as [its client](clients.md) reads it: as strict JSON, with comments, or as TOML. One that does not parse gets one finding, and the rules that need it skip. The known keys must have the right type. An unknown value, or a key that a client refuses, may be newer than pmf and only warns; but an unknown `permissions.defaultMode` is an error, since Claude Code then skips the whole file with its `deny` rules. Claude Code's hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups inside `hooks`; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file may have `modules` instead. In a layout with a `manifest`, the first settings file must exist.",
  appliesTo: (context) => [
    ...settingsFiles(context),
    ...hookBlocks(context).filter((block) => !(block instanceof Skip)),
    ...absentSettings(context),
    ...unreadFiles(context),
  ],
  check: (item, context) => {
    if ("file" in item)
      return settingsFaults(item.file, item.pack, context.project.tree).map(({ item, at, reason, hint, atMost }) => {
        return { item, at, message: reason, hint, severity: atMost };
      });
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
