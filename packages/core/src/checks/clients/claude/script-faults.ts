import type { Problem } from "../../../engine/rule.js";
import { isInside, joinPath, SCRIPT_ENDING, treePath } from "../../../parse/paths.js";
import { asObject, type JsonObject } from "../../../support/values.js";
import { isIgnored } from "../../../tree/ignored.js";
import { missingPathHint } from "../../../tree/missing-path.js";
import type { Tree } from "../../../tree/tree.js";
import { LOOSE_LAYOUT, PROJECT_LAYOUT } from "../../packs/layouts.js";
import type { Pack } from "../../packs/packs.js";
import type { CommandScript } from "../scripts/hook-command.js";
import { GENERATED, unsetVariableIn, whyNotStarted } from "../scripts/scripts.js";
import { isDeclared } from "./plugins.js";

/** With one of these, Claude Code installs a plugin's npm packages. */
const LOCK_FILES = ["package-lock.json", "npm-shrinkwrap.json", "bun.lock", "bun.lockb"];

/** The file of the repository that a hook or a server means, unless that is its user's or is made by a build. */
export function scriptPath(
  { from, path: written }: CommandScript,
  { plugin, root, layout }: Pack,
  tree: Tree,
): string | undefined {
  const path = treePath(written, root);
  if (path === undefined) return undefined;
  if (from === "plugin") {
    const isInstalled =
      isInside(path, joinPath(root, "node_modules")) && LOCK_FILES.some((name) => tree.hasFile(joinPath(root, name)));
    // Without a manifest the root is a guess, and an installer may mean the hooks' own folder by it.
    const beside = isDeclared(plugin) || tree.has(path) ? undefined : treePath(written, joinPath(root, "hooks"));
    if (beside !== undefined && tree.hasFile(beside)) return beside;
    return isInstalled || layout.name === LOOSE_LAYOUT ? undefined : path;
  }
  if (!tree.has(path) && (GENERATED.test(path) || (!plugin && isIgnored(tree, path)))) return undefined;
  if (!plugin)
    return layout.name === LOOSE_LAYOUT
      ? undefined
      : ([path, treePath(written)].find((one) => one !== undefined && tree.has(one)) ?? path);
  // A plugin runs in its user's project. A relative script there was most likely meant to be the plugin's own.
  return from === "session" && SCRIPT_ENDING.test(path) && !/^(?:\.\/)?\.claude\//.test(written) ? path : undefined;
}

/** For a script that is not there. One that git ignores may be added by a release, so that is milder. */
export function missingScript(what: string, path: string, tree: Tree): Omit<Problem, "at"> {
  return isIgnored(tree, path)
    ? {
        item: path,
        severity: "warning",
        message: `git ignores ${what} ${path}, so a plugin that is installed from git does not have it`,
        hint: "Commit the file, or publish the plugin as a package that has it.",
      }
    : {
        item: path,
        message: `${what} ${path} does not exist`,
        hint: missingPathHint(tree, path, "Restore the script, or stop naming it."),
      };
}

/** Why a script that exists would not start. */
export function whyNotRunnable(
  command: CommandScript,
  path: string,
  { plugin, root }: Pack,
  tree: Tree,
): Omit<Problem, "at"> | undefined {
  if (plugin && isDeclared(plugin) && command.from === "session" && !command.isOptional)
    return {
      item: path,
      message: `${command.path} is looked for in the user's project, not in the plugin`,
      hint: `Write "\${CLAUDE_PLUGIN_ROOT}/${treePath(command.path) ?? command.path}".`,
    };
  if (plugin && !isInside(path, root))
    return {
      item: path,
      message: `${path} lies outside the plugin, so an installed copy does not have it`,
      hint: `Move the script into ${root}.`,
    };
  const complaint = whyNotStarted(command, path, tree);
  return (
    complaint && { item: complaint.item, message: complaint.reason, hint: complaint.hint, severity: complaint.atMost }
  );
}

/** For a hook in this file whose script's path starts with a variable that Claude Code does not set there. */
export function unsetVariable(
  handler: JsonObject,
  path: string,
  data: JsonObject,
  { layout }: Pack,
): Omit<Problem, "at"> | undefined {
  const isInSettings = layout.name === PROJECT_LAYOUT.name && path.endsWith(".json");
  const unset = ["CLAUDE_SKILL_DIR", ...(isInSettings ? ["CLAUDE_PLUGIN_ROOT"] : [])];
  const item = unsetVariableIn(
    handler,
    unset.filter((name) => asObject(data.env)[name] === undefined),
  );
  if (item === undefined) return undefined;
  const where = item === "CLAUDE_SKILL_DIR" ? "in a skill's text, and not for a hook" : "only for a plugin's hooks";
  return {
    item,
    message: `Claude Code sets ${item} ${where}, so the script is not found`,
    hint: 'Count the path from "${CLAUDE_PROJECT_DIR}", or in a plugin from "${CLAUDE_PLUGIN_ROOT}".',
  };
}
