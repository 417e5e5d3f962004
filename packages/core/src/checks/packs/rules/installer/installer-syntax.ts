import { syntaxProblems } from "../../hook-scripts.js";
import { filesMatching } from "../../packs.js";
import { definePackRule, packFiles } from "../../scopes.js";

export const installerSources = packFiles(
  ({ installers = [], installer_sources, hooks_copy, permissions_copy }, _pack, { project }) => [
    ...installers.map(({ file }) => file),
    hooks_copy?.file,
    permissions_copy?.file,
    ...filesMatching(project.tree, installer_sources),
  ],
);

export const installerSyntax = definePackRule({
  code: "INSTALLER_SYNTAX",
  severity: "error",
  summary: "Every file of an installer parses.",
  details:
    "The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",
  appliesTo: installerSources,
  prepare: (items, { host }) => host.scripts.load(items.map(({ file }) => file)),
  check: ({ file }, context) => syntaxProblems(file, context),
});
