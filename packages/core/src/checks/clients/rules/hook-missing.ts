import { type Context, each, type Problem, Skip, type Target } from "../../../engine/rule.js";
import { isInCodeOrComment } from "../../../parse/code-regions.js";
import { joinPath, nameOf } from "../../../parse/paths.js";
import { lineIn, type Place } from "../../../parse/source-file.js";
import { unique, uniqueBy } from "../../../support/lists.js";
import { escapeRegExp } from "../../../support/words.js";
import {
  INSTALLED_HOOKS,
  installerFiles,
  mappingOf,
  sourceOfInstalled,
  summaryOf,
  wiredScripts,
} from "../../packs/hook-scripts.js";
import type { Pack } from "../../packs/packs.js";
import { declaredPaths, type ListedPart } from "../../packs/rules/listings.js";
import { packFiles, packsIn, skills } from "../../packs/scopes.js";
import { missingScript } from "../claude/script-faults.js";
import { defineClientRule } from "../client-rule.js";

function missing(path: string, at: Place, { project: { tree } }: Context): Problem[] {
  return tree.hasFile(path) ? [] : [{ ...missingScript("the hook", path, tree), at }];
}

/** Something that names hooks. */
interface HookSource extends Target {
  readonly pack?: Pack;
  readonly problems: (context: Context) => Problem[] | Skip;
}

const byCommands = each(wiredScripts, ({ script, command: { isOptional }, at, ...target }): HookSource[] => [
  {
    ...target,
    problems: (context) =>
      isOptional
        ? []
        : missing(
            "path" in script ? script.path : sourceOfInstalled(script.installedAs, target.pack, context),
            at,
            context,
          ),
  },
]);

const byInstallers = each(
  packFiles(({ hooks, installers }) => (hooks === undefined ? [] : installers?.map(({ file }) => file))),
  ({ file, ...target }): HookSource[] => {
    const { pack } = target;
    const { hooks = "", prefix } = pack.layout;
    const problems = (context: Context): Problem[] | Skip => {
      const summary = summaryOf(file, context);
      if (summary instanceof Skip) return summary;
      const mapped = mappingOf(pack, file, context)?.names;
      // Without a mapping, a name is taken for a hook's if it has the prefix and stands on a line about hooks.
      const isHook = ({ text, line }: { text: string; line: number }): boolean =>
        mapped
          ? mapped.has(text)
          : text.startsWith(prefix ?? "") &&
            /hook/i.test(file.text.slice(file.offsetOf(line), file.offsetOf(line + 1)));
      const named = uniqueBy(summary.scriptNames.filter(isHook), ({ line, text }) => (mapped ? text : String(line)));
      return named.flatMap(({ text, line }) =>
        missing(joinPath(hooks, nameOf(text)), lineIn(file.path, line), context),
      );
    };
    return [{ ...target, problems }];
  },
);

const bySkills = each(skills, ({ subject, path, file, pack }): HookSource[] => {
  if (pack.layout.hooks === undefined) return [];
  const hookPath = new RegExp(
    String.raw`(?:${escapeRegExp(INSTALLED_HOOKS)}|${escapeRegExp(pack.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,
    "g",
  );
  const mentions = uniqueBy(
    [...file.text.matchAll(hookPath)].filter(({ index }) => !isInCodeOrComment(file, index)),
    ([, name = ""]) => name,
  );
  return mentions.map(({ index, 1: name = "" }) => ({
    subject,
    path,
    pack,
    problems: (context) => missing(sourceOfInstalled(name, pack, context), file.at(index), context),
  }));
});

const BARE_HOOK = /\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi;

/** "The `guard.py` hook", in a skill of a pack that has a folder of hooks. */
const byBareNames = each(skills, ({ subject, path, file, pack }, { project: { tree } }): HookSource[] => {
  const folder = pack.layout.hooks ?? joinPath(pack.root, pack.plugin ? "hooks" : INSTALLED_HOOKS);
  if (!tree.hasFolder(folder) || !file.includes("ook")) return [];
  const mentions = [...file.text.matchAll(BARE_HOOK)].map(({ index, 1: after, 2: before = "" }) => ({
    index,
    name: after ?? before,
  }));
  return uniqueBy(
    mentions.filter(({ index }) => !isInCodeOrComment(file, index)),
    ({ name }) => name,
  ).map(({ index, name }) => ({
    subject,
    path,
    pack,
    problems: (context) => {
      if (tree.filesNamed(name).length > 0) return [];
      const script = pack.layout.hooks === undefined ? joinPath(folder, name) : sourceOfInstalled(name, pack, context);
      // Without the layout's prefix it may be a hook of the user's, unless the change has just removed it.
      const isOurs = name.startsWith(pack.layout.prefix ?? "\0") || context.change?.before.tree.hasFile(script);
      return missing(script, file.at(index), context).map((problem) =>
        isOurs ? problem : { ...problem, severity: "warning" },
      );
    },
  }));
});

function byConfiguration(context: Context): HookSource[] {
  const at = context.config.at("layouts");
  const paths = packsIn(context).flatMap(({ layout: { hooks = "", required_hooks = [] } }) =>
    required_hooks.map((name) => joinPath(hooks, name)),
  );
  return paths.map((path) => ({ subject: path, path, problems: () => missing(path, at, context) }));
}

const asHookSource = ({ subject, path, problem }: ListedPart): HookSource => ({
  subject,
  path,
  problems: (context) => [problem(context) ?? []].flat(),
});

export const hookMissing = defineClientRule(["hook"], {
  code: "HOOK_MISSING",
  severity: "error",
  label: "MISSING",
  revision: 3,
  summary: "Every hook script that something names exists.",
  details:
    "A script is required when a hook's command in any client, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",
  appliesTo: (context) => [
    ...byCommands(context),
    ...byInstallers(context),
    ...bySkills(context),
    ...byBareNames(context),
    ...byConfiguration(context),
    ...declaredPaths(context, "hooks").map(asHookSource),
  ],
  prepare: (sources: readonly HookSource[], context) =>
    context.host.scripts.load(
      unique(sources.map(({ pack }) => pack)).flatMap((pack) => (pack ? installerFiles(pack, context) : [])),
    ),
  check: ({ problems }, context) => problems(context),
});
