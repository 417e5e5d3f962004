import type { Include, ScriptList } from "./script-list.js";

// just has no parser for JavaScript. Each of its statements starts a line, and a recipe's body is indented.

const ALIAS = /^alias +([\w-]+) *:= *(.*)/;
const IMPORT = /^import\?? +['"]([^'"]+)/;
const MODULE = /^mod\?? +([\w-]+)[^:]*$/;
const RECIPE = /^(?:\[[^\]]*\] *)*@?([A-Za-z_][\w-]*)((?: +(?:[^:'"]|'[^']*'|"[^"]*")*)?:(?!=).*)/;

export function readJustfile(text: string): ScriptList {
  const scripts = new Map<string, string>();
  const [patterns, includes]: [string[], Include[]] = [[], []];
  let current: string | undefined;
  for (const line of text.replace(/\\\n\s*/g, " ").split("\n")) {
    if (!/^\S/.test(line)) {
      if (current !== undefined) scripts.set(current, `${scripts.get(current) ?? ""}\n${line.trim()}`.trim());
      continue;
    }
    const [path, module] = [IMPORT.exec(line)?.[1], MODULE.exec(line)?.[1]];
    const [, name, rest = ""] = ALIAS.exec(line) ?? RECIPE.exec(line) ?? [];
    current = name;
    if (path !== undefined) includes.push({ path, prefix: "" });
    else if (module !== undefined) {
      scripts.set(module, "");
      patterns.push(`${module}::*`);
    } else if (name !== undefined) scripts.set(name, rest === ":" ? "" : rest);
  }
  return { scripts, patterns, includes };
}
