import { parseJson } from "../../../parse/json.js";
import { nameOf } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { parseToml } from "../../../parse/toml.js";
import { asObject, asText, type JsonObject, valueAt } from "../../../support/values.js";
import type { Tree } from "../../../tree/tree.js";
import { whyFileLeftOut } from "../../packs/left-out.js";
import type { Unknown } from "../claim.js";

export const PACKAGE_MANIFESTS = ["package.json", "Cargo.toml", "pyproject.toml"];

/** The repository's own files of these names, without those of fixtures and of other people's code. */
export function manifestsNamed(tree: Tree, names: readonly string[]): string[] {
  return names
    .flatMap((name) => tree.filesNamed(name))
    .filter((path) => !whyFileLeftOut(path))
    .sort();
}

/** Undefined for one that does not parse. */
export function dataOf(file: SourceFile): JsonObject | undefined {
  return nameOf(file.path) === "package.json" ? parseJson(file).data : parseToml(file);
}

export const unparsed = (path: string): Unknown => ({ is: "unknown", reason: `${path} does not parse` });

export function packageNameIn(file: SourceFile): string | undefined {
  const places = [["name"], ["package", "name"], ["project", "name"], ["tool", "poetry", "name"]];
  return places.map((keys) => asText(valueAt(dataOf(file), keys))).find((name) => name !== undefined);
}

/** By name, what a package.json asks for. */
export function dependenciesIn(data: JsonObject): JsonObject {
  const lists = ["peerDependencies", "optionalDependencies", "devDependencies", "dependencies"];
  return Object.fromEntries(lists.flatMap((list) => Object.entries(asObject(data[list]))));
}
