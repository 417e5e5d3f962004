import { jsonFix } from "../../../../engine/fix.js";
import { type Context, each, fileTarget, type Problem, type Skip, type Target } from "../../../../engine/rule.js";
import { jsonPlace, parseJson } from "../../../../parse/json.js";
import { folderOf, joinPath } from "../../../../parse/paths.js";
import { asText } from "../../../../support/values.js";
import { definePackRule, packsIn } from "../../scopes.js";
import { versions } from "./versions.js";

/** Two places that state one version. */
interface Pair extends Target {
  readonly stated: string | undefined;
  readonly expected: string;
  readonly problem: Problem;
}

const packagePairs = each(versions, ({ path, version }, { project }): (Pair | Skip)[] => {
  const file = project.tree.read(joinPath(folderOf(path), "package.json"));
  if (!file) return [];
  const { data, fault } = parseJson(file);
  const stated = asText(data?.version);
  const problem: Problem = fault ?? {
    at: jsonPlace(file, ["version"]),
    message: `the package's version is ${stated ?? ""}, but ${path} is ${version}`,
    hint: `Set it to ${version}.`,
    fix: jsonFix(file, (document) => document.set(["version"], version)),
  };
  return fault || stated !== undefined ? [{ ...fileTarget(file), stated, expected: version, problem }] : [];
});

function marketplacePairs(context: Context): Pair[] {
  return packsIn(context).flatMap(({ plugin }) => {
    const expected = asText(plugin?.manifest && parseJson(plugin.manifest).data?.version);
    if (!plugin?.manifest || expected === undefined) return [];
    const { path } = plugin.manifest;
    return plugin.entries.flatMap(({ file, keyPath, data }): Pair | [] => {
      const stated = asText(data.version);
      const message = `the marketplace says version ${stated ?? ""}, but ${path} says ${expected}`;
      const problem: Problem = {
        item: path,
        severity: "warning",
        at: jsonPlace(file, [...keyPath, "version"]),
        message,
        hint: "Make them the same, or keep the version in plugin.json alone.",
      };
      return stated === undefined ? [] : { ...fileTarget(file), stated, expected, problem };
    });
  });
}

export const versionMismatch = definePackRule({
  code: "VERSION_MISMATCH",
  severity: "error",
  summary: "The version is the same wherever it is stated.",
  details:
    "A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",
  appliesTo: (context) => [...packagePairs(context), ...marketplacePairs(context)],
  check: ({ stated, expected, problem }: Pair) => (stated === expected ? [] : [problem]),
});
