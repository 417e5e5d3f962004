import { pathMatcher } from "../../../parse/globs.js";
import { parseJson } from "../../../parse/json.js";
import { folderOf, joinPath, nameOf, treePath } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { parseYaml } from "../../../parse/yaml.js";
import { memo } from "../../../support/memo.js";
import { asList, asObject, asText, isObject } from "../../../support/values.js";
import { escapeRegExp } from "../../../support/words.js";
import { isIgnored } from "../../../tree/ignored.js";
import type { Tree } from "../../../tree/tree.js";
import { readJustfile } from "./justfile.js";
import { readMakefile } from "./makefile.js";
import type { Family } from "./runners.js";
import type { Include, ScriptList } from "./script-list.js";

function readPackage(file: SourceFile): ScriptList | undefined {
  const { data } = parseJson(file);
  return (
    data && {
      scripts: new Map(Object.entries(asObject(data.scripts)).map(([name, text]) => [name, asText(text) ?? ""])),
    }
  );
}

function readTaskfile({ text }: SourceFile): ScriptList | undefined {
  const { value } = parseYaml(text, true);
  if (!isObject(value)) return undefined;
  const namesOf = (name: string, entry: unknown): string[] => [name, ...asList(asObject(entry).aliases).map(String)];
  const tasks = Object.entries(asObject(value.tasks)).flatMap(([key, task]) => {
    const { cmds, cmd, deps } = asObject(task);
    return namesOf(key, task).map((name): [string, string] => [
      name,
      JSON.stringify(isObject(task) ? [cmds, cmd, deps] : task),
    ]);
  });
  const includes = Object.entries(asObject(value.includes)).flatMap(([key, entry]) => {
    const path = asText(entry) ?? asText(asObject(entry).taskfile);
    return namesOf(key, entry).map((name): Include => ({
      path: path?.includes("{{") || path?.includes("://") ? undefined : path,
      prefix: asObject(entry).flatten === true ? "" : `${name}:`,
    }));
  });
  // A namespace alone runs its default task.
  const namespaces = includes.flatMap(({ prefix }): [string, string][] => (prefix ? [[prefix.slice(0, -1), ""]] : []));
  return {
    scripts: new Map([...namespaces, ...tasks]),
    patterns: tasks.flatMap(([name]) => (name.includes("*") ? name : [])),
    includes,
  };
}

interface Format {
  readonly noun: string;
  readonly fileNames: readonly string[];
  /** Undefined for a file that does not parse. */
  readonly read: (file: SourceFile) => ScriptList | undefined;
}

const hasConflict = ({ text }: SourceFile): boolean => /^<{7} /m.test(text);

export const FORMATS: Readonly<Record<Family, Format>> = {
  package: { noun: "script", fileNames: ["package.json"], read: memo(readPackage) },
  make: {
    noun: "make target",
    fileNames: ["GNUmakefile", "makefile", "Makefile"],
    read: memo((file: SourceFile) => (hasConflict(file) ? undefined : readMakefile(file.text))),
  },
  just: {
    noun: "just recipe",
    fileNames: ["justfile", "Justfile", "JUSTFILE", ".justfile"],
    read: memo((file: SourceFile) => (hasConflict(file) ? undefined : readJustfile(file.text))),
  },
  task: {
    noun: "task",
    fileNames: ["Taskfile", "taskfile"].flatMap((name) =>
      [".yml", ".yaml", ".dist.yml", ".dist.yaml"].map((ending) => name + ending),
    ),
    read: memo(readTaskfile),
  },
};

/** A manifest with all that it includes. */
export interface Manifest {
  /** By name, what it runs and the file that says so. */
  readonly scripts: ReadonlyMap<string, { readonly body: string; readonly place: string }>;
  /** Why it may supply a name that is not among those. */
  readonly doubtAbout: (name: string) => string | undefined;
}

const MAX_FILES = 100;

const fits = (name: string, pattern: string): boolean =>
  new RegExp(`^${pattern.split(/\*+/, 4).map(escapeRegExp).join(".*")}$`).test(name);

function filesOf(tree: Tree, place: string, { fileNames }: Format): string[] {
  if (place.includes("*"))
    return tree.filesUnder(folderOf(place.slice(0, place.indexOf("*")))).filter(pathMatcher([place]));
  return tree.hasFolder(place)
    ? fileNames.map((name) => joinPath(place, name)).filter((path) => tree.hasFile(path))
    : [place];
}

function load(tree: Tree, top: string, format: Format): Manifest {
  const scripts = new Map<string, { body: string; place: string }>();
  const doubts: { applies: (name: string) => boolean; reason: string }[] = [];
  const queue = [{ place: top, prefix: "" }];
  for (const { place, prefix } of queue) {
    const leaveOpen = (patterns: readonly string[], reason: string): void => {
      doubts.push({ applies: (name) => patterns.some((pattern) => fits(name, prefix + pattern)), reason });
    };
    const file = tree.read(place);
    const list = file && !file.unreadable ? format.read(file) : undefined;
    if (!list) {
      // A file that git ignores holds one user's own settings.
      if (file) leaveOpen(["*"], `${place} ${file.unreadable ?? "does not parse"}`);
      else if (!isIgnored(tree, place) || !/local|override/i.test(nameOf(place)))
        leaveOpen(["*"], `${top} includes ${place}, which the repository does not have`);
      continue;
    }
    for (const [name, body] of list.scripts)
      if (!scripts.has(prefix + name)) scripts.set(prefix + name, { body, place });
    const reason = `a pattern or a computed name in ${place} may supply it`;
    leaveOpen(list.patterns ?? [], reason);
    if (list.computesNames) doubts.push({ applies: (name) => tree.hasNameLike(name), reason });
    for (const include of list.includes ?? []) {
      // Make counts from where it runs, and the others from the file.
      const path = include.path && treePath(include.path, folderOf(format === FORMATS.make ? top : place));
      if (!path || queue.length > MAX_FILES)
        leaveOpen([`${include.prefix}*`], `${place} includes a file that cannot be followed`);
      for (const next of path && queue.length <= MAX_FILES ? filesOf(tree, path, format) : [])
        if (!queue.some((one) => one.place === next && one.prefix === prefix + include.prefix))
          queue.push({ place: next, prefix: prefix + include.prefix });
    }
  }
  return { scripts, doubtAbout: (name) => doubts.find(({ applies }) => applies(name))?.reason };
}

const loadedIn = memo<Tree, Map<string, Manifest>>(() => new Map());

export function manifestAt(tree: Tree, path: string, family: Family): Manifest {
  const known = loadedIn(tree).get(path) ?? load(tree, path, FORMATS[family]);
  loadedIn(tree).set(path, known);
  return known;
}
