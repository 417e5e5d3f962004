import type { Include, ScriptList } from "./script-list.js";

// Make has no grammar apart from running it, and no kept parser. Whatever is computed is left open.

const ASSIGNMENT = /^(?:(?:export|override) +)*([\w.-]+) *(?::{1,3}|[?+!])?= *(.*)/;
const RULE = /^((?:[^:=#\\]|\\.)+?)&?::?(?![:=])(.*)/;
const INCLUDE = /^(?:-|s)?include +([^#]+)/;
const REFERENCE = /\$[({]([\w.-]+)[)}]/g;
/** Settings and a compiler's lists of headers. */
const HAS_NO_TARGETS = /\.env\b|\.d\b|\bDEPS?\b|ENV/;
const MAX_DEPTH = 5;
const MAX_VALUE = 5000;

/** The words of a computed text, as patterns. `$(addprefix test-,$(PARTS))` may give any `test-*`. */
function patternsIn(text: string): string[] {
  return text
    .replace(/\$[({][\w.-]+[)}]|\$\w|%/g, "*")
    .replace(/\$[({][\w-]+ /g, " ")
    .split(/[\s,(){}$:=]+/)
    .map((word) => word.replace(/[-_]$/, "$&*").replace(/^[-_]/, "*$&"))
    .filter((word) => /\w/.test(word));
}

export function readMakefile(text: string): ScriptList {
  const lines = text.replace(/[ \t]*\\\n\s*/g, " ").split("\n");
  const variables = new Map<string, string>();
  for (const line of lines) {
    const [, name, value = ""] = ASSIGNMENT.exec(line.replace(/^ +/, "")) ?? [];
    if (name !== undefined) variables.set(name, `${variables.get(name) ?? ""} ${value.replace(/#.*/, "")}`.trim());
  }
  const expand = (given: string, depth = 0): string =>
    depth === MAX_DEPTH || given.length > MAX_VALUE
      ? given
      : given.replace(REFERENCE, (all, name: string) =>
          variables.has(name) ? expand(variables.get(name) ?? "", depth + 1) : all,
        );

  const scripts = new Map<string, string>();
  const [patterns, includes]: [string[], Include[]] = [[], []];
  let computesNames = false;
  let current: string[] = [];
  for (const line of lines) {
    const statement = line.trim();
    if (line.startsWith("\t") || statement === "" || statement.startsWith("#")) {
      if (!statement.startsWith("#"))
        for (const name of current) scripts.set(name, `${scripts.get(name) ?? ""}\n${statement}`.trim());
      continue;
    }
    const [, included] = INCLUDE.exec(statement) ?? [];
    // The colon of `$(FILES:.c=.o)` ends no list of targets.
    const masked = statement.replace(/(\$[({][\w.-]+):[^()]*([)}])/g, "$1$2");
    const [, targets, rest = ""] = ASSIGNMENT.test(statement) ? [] : (RULE.exec(masked) ?? []);
    if (included !== undefined && !HAS_NO_TARGETS.test(included)) {
      const paths = expand(included)
        .replace(/\$\(wildcard ([^()]*)\)/g, "$1")
        .trim();
      for (const path of paths.includes("$") ? [undefined] : paths.split(/\s+/)) includes.push({ path, prefix: "" });
    } else if (targets !== undefined && !/^\$[({](?:info|warning|error) /.test(targets)) {
      const names = expand(targets).replaceAll("\\", "").trim();
      current = /[$%]/.test(names) ? names.split(/\s+/).filter((name) => !/[$%(),]/.test(name)) : names.split(/\s+/);
      for (const name of current)
        scripts.set(name, `${scripts.get(name) ?? ""}\n${rest.replace(/#.*/, "").trim()}`.trim());
      if (/[$%]/.test(names)) patterns.push(...patternsIn(names));
      computesNames ||= names.includes("$");
      // A rule for every name that only does nothing is there to let a target take arguments.
      if (names === "%" || names === ".DEFAULT") current = ["*"];
    } else if (statement.includes("$(eval")) {
      patterns.push(...patternsIn(expand(statement)));
      computesNames = true;
    }
  }
  if (!["", "@:", ":", "@true"].includes(scripts.get("*") ?? "")) patterns.push("*");
  return { scripts, patterns, computesNames, includes };
}
