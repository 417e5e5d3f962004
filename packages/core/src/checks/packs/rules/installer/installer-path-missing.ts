import { type Context, Skip, type Target } from "../../../../engine/rule.js";
import { folderOf, treePath } from "../../../../parse/paths.js";
import { lineIn } from "../../../../parse/source-file.js";
import { definePackRule, type PackFile, packsIn } from "../../scopes.js";
import { installerSources } from "./installer-syntax.js";

const MODULE_ENDINGS = ["", ".js", ".json", ".cjs", ".mjs", "/index.js"];

/** A pack need not have every installer of its layout, so only losing one is a finding. */
function deletedInstallers(context: Context): Target[] {
  const {
    project: { tree },
    change,
  } = context;
  return packsIn(context).flatMap(({ layout: { installers = [] } }) => {
    // One that another installer requires is reported there.
    const required = installers.flatMap(({ file, requires = [] }) => (tree.hasFile(file) ? requires : []));
    return installers
      .filter(({ file }) => change?.before.tree.hasFile(file) && !tree.hasFile(file) && !required.includes(file))
      .map(({ file }) => ({ subject: file, path: file }));
  });
}

export const installerPathMissing = definePackRule<PackFile | Target>({
  code: "INSTALLER_PATH_MISSING",
  severity: "error",
  label: "MISSING",
  summary: "Every path that an installer needs exists.",
  details:
    "Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",
  appliesTo: (context) => [...installerSources(context), ...deletedInstallers(context)],
  prepare: (items, { host }) => host.scripts.load(items.flatMap((item) => ("file" in item ? item.file : []))),
  check: (item, { project: { tree }, host }) => {
    if (!("file" in item))
      return [
        {
          at: lineIn(item.path),
          message: "the change deletes this installer",
          hint: "Restore it, or take it out of the layout's `installers`.",
        },
      ];
    const { file, pack } = item;
    const required = pack.layout.installers?.find((installer) => installer.file === file.path)?.requires ?? [];
    const summary = host.scripts.summaryOf(file);
    if (typeof summary === "string" && required.length === 0) return new Skip(summary);
    const imported = (typeof summary === "string" ? [] : summary.imports).map(({ text, line }) => ({
      path: treePath(text, folderOf(file.path)) ?? text,
      line,
    }));
    const absentImports = imported.filter(({ path }) => !MODULE_ENDINGS.some((ending) => tree.hasFile(path + ending)));
    const isImported = (path: string): boolean =>
      absentImports.some((module) => MODULE_ENDINGS.some((ending) => module.path + ending === path));
    return [
      ...absentImports,
      ...required.filter((path) => !tree.has(path) && !isImported(path)).map((path) => ({ path, line: 1 })),
    ].map(({ path, line }) => ({
      item: path,
      at: lineIn(file.path, line),
      message: `the installer needs ${path}, which does not exist`,
      hint: "Restore it, or change the installer and the layout.",
    }));
  },
});
