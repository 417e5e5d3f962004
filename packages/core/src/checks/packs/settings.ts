import * as z from "zod/mini";
import { defineSettings, type Setting } from "../../engine/settings.js";
import { path, text } from "../../parse/schema-fields.js";
import { closedObject, described } from "../../parse/schema-issues.js";

const paths = z.array(path);

const layoutFields = {
  skills: described("Folders that hold one folder for each skill.", paths),
  agents: described("Folders that hold one Markdown file for each agent.", paths),
  commands: described("Folders that hold one Markdown file for each command.", paths),
  prefix: described("What every skill's name starts with, so that /PREFIXname can be checked.", text),
  shared: described("Further folders from which a skill's references may count.", paths),
  manifest: described("A JSON file that lists every skill and agent.", path),
  partial_manifests: described("Files or globs for manifests that list only some.", paths),
  settings: described("Settings and hooks files.", paths),
  skill_permissions: described("Whether the settings must allow Skill(NAME) for every skill.", z.boolean()),
  hooks: described("The folder of hook scripts that the installers copy to .claude/hooks.", path),
  required_hooks: described("Scripts that this folder must have.", z.array(text)),
  installers: described(
    "The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",
    z.array(
      closedObject({
        file: path,
        mapping: z.optional(text),
        requires: z.optional(paths),
        only_updates: z.optional(z.boolean()),
      }),
    ),
  ),
  installer_sources: described("Further files or globs whose syntax is checked.", paths),
  hooks_copy: described(
    "A JavaScript function that returns a copy of the settings' hooks.",
    closedObject({ file: path, name: text }),
  ),
  permissions_copy: described(
    "A JavaScript function that returns a copy of the settings, with their permissions.",
    closedObject({ file: path, name: text }),
  ),
  version_file: described("A file that holds the version.", path),
  lists: described(
    "Files that must name every skill, in a form such as /{name}.",
    z.array(closedObject({ file: path, form: z.optional(text), except: z.optional(z.array(text)) })),
  ),
  counts: described("Files whose totals of skills and agents must be right.", paths),
  uncounted: described("Skills that such a total may leave out.", z.array(text)),
  artifacts: described(
    "The convention for the files that skills write.",
    closedObject({ folder: path, heading: text, schema: text, migrated: z.optional(z.array(text)) }),
  ),
  verified_state: described(
    "A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",
    path,
  ),
  suggest_features: described("Whether to point out features of Claude Code that the pack does not use.", z.boolean()),
};

const layoutSchema = closedObject({
  name: described("A built-in layout's name changes that layout; any other adds one.", text),
  ...z.partial(z.object(layoutFields)).shape,
});

/** Where a repository keeps its skills, and what else must agree with them. */
export type Layout = z.output<typeof layoutSchema>;

const claudeCodeSchema = closedObject({
  verified_version: described("The Claude Code version that the pack was last checked with.", z.optional(text)),
  hook_events: described("Hook events that pmf does not know yet.", z._default(z.array(text), [])),
  deprecated: described(
    "Further patterns (RE2) to warn of.",
    z._default(z.array(closedObject({ pattern: text, hint: text })), []),
  ),
});

/** An absent manifest or version file, and a manifest's absent settings, have rules of their own. */
function pathsIn(layout: Layout): Setting[] {
  const lists = [
    "skills",
    "agents",
    "commands",
    "shared",
    "partial_manifests",
    "settings",
    "installer_sources",
    "counts",
  ] as const;
  return [
    ...lists.flatMap((key) => (layout[key] ?? []).map((text, n) => ({ keyPath: [key, n], text }))),
    ...(["installers", "lists"] as const).flatMap((key) =>
      (layout[key] ?? []).map(({ file }, n) => ({ keyPath: [key, n, "file"], text: file })),
    ),
    ...(["hooks_copy", "permissions_copy"] as const).flatMap((key) =>
      layout[key] ? { keyPath: [key, "file"], text: layout[key].file } : [],
    ),
    ...(["hooks", "verified_state"] as const).flatMap((key) =>
      layout[key] === undefined ? [] : { keyPath: [key], text: layout[key] },
    ),
  ].filter(({ text }) => layout.manifest === undefined || text !== layout.settings?.[0]);
}

export const packSettings = defineSettings({
  paths: {
    changelog: described(
      "The copy of Claude Code's changelog.",
      z._default(path, "docs/development/claude-code-changelog.md"),
    ),
  },
  keys: {
    layouts: described(
      "Skill layouts of your own, and changes to the built-in ones.",
      z._default(z.array(layoutSchema), []),
    ),
    claude_code: described("Additions to what pmf knows about Claude Code.", z.prefault(claudeCodeSchema, {})),
  },
  expectedPaths: ({ paths, layouts }) => [
    { keyPath: ["paths", "changelog"], text: paths.changelog },
    ...layouts.flatMap((layout, n) =>
      pathsIn(layout).map(({ keyPath, text }) => ({ keyPath: ["layouts", n, ...keyPath], text })),
    ),
  ],
  patterns: ({ claude_code }) =>
    claude_code.deprecated.map(({ pattern }, n) => ({
      keyPath: ["claude_code", "deprecated", n, "pattern"],
      text: pattern,
    })),
});
