import { Skip } from "../../engine/rule.js";
import { folderOf, treePath } from "../../read/paths.js";
import { lineIn } from "../../read/source-file.js";
import { definePackRule } from "../pack-scopes.js";
import { installerSources } from "./installer-syntax.js";

const MODULE_ENDINGS = ["", ".js", ".json", ".cjs", ".mjs", "/index.js"];

export const installerPathMissing = definePackRule({
  code: "INSTALLER_PATH_MISSING",
  severity: "error",
  label: "MISSING",
  summary: "Every path that an installer needs exists.",
  details:
    "Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path.",
  appliesTo: installerSources,
  prepare: (items, { world }) => world.scripts.load(items.map(({ file }) => file)),
  check: ({ file, pack }, { project: { tree }, world }) => {
    const required = pack.layout.installers?.find((installer) => installer.file === file.path)?.requires ?? [];
    const facts = world.scripts.factsOf(file);
    if (typeof facts === "string" && required.length === 0) return new Skip(facts);
    const imported = (typeof facts === "string" ? [] : facts.imports).map(({ text, line }) => ({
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
