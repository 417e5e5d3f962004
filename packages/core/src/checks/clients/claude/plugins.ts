import { frontMatterOf } from "../../../parse/front-matter.js";
import { jsonPlace, parseJson } from "../../../parse/json.js";
import type { KeyPath } from "../../../parse/key-path.js";
import { folderOf, isInside, isMarkdown, isUrl, joinPath, nameOf, treePath } from "../../../parse/paths.js";
import type { Place, SourceFile } from "../../../parse/source-file.js";
import { groupBy, unique } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { asList, asObject, asText, isObject, type JsonObject, valueAt } from "../../../support/values.js";
import type { Tree } from "../../../tree/tree.js";
import { isSample, whyLeftOut } from "../../packs/left-out.js";
import { faultIn, MANIFEST_SHAPES } from "../../packs/manifest.js";
import type { Layout } from "../../packs/settings.js";

const MARKETPLACE = ".claude-plugin/marketplace.json";
const PLUGIN_MANIFEST = ".claude-plugin/plugin.json";
export const PART_KINDS = [
  "skills",
  "agents",
  "commands",
  "hooks",
  "mcpServers",
  "lspServers",
  "outputStyles",
  "workflows",
  "types",
  "monitors",
  "themes",
] as const;
const EXPERIMENTAL_KINDS: readonly string[] = ["monitors", "themes"];

/** A plugin's own manifest, or its entry in the marketplace. */
export interface Declaration {
  readonly file: SourceFile;
  readonly keyPath: KeyPath;
  readonly data: JsonObject;
}

/** A path that a declaration names. `path` is undefined when it leaves the repository. */
export interface DeclaredPath {
  readonly kind: (typeof PART_KINDS)[number] | "source";
  readonly written: string;
  readonly path: string | undefined;
  readonly at: Place;
}

export interface Plugin {
  readonly root: string;
  /** The namespaces under which its skills are called. */
  readonly names: readonly string[];
  readonly manifest: SourceFile | undefined;
  readonly entries: readonly Declaration[];
  /** The manifest and the entries. */
  readonly declarations: readonly Declaration[];
  readonly declared: readonly DeclaredPath[];
}

export interface Plugins {
  readonly marketplaces: readonly SourceFile[];
  /** The sources of the marketplace's local entries. */
  readonly sources: readonly DeclaredPath[];
  readonly plugins: readonly Plugin[];
}

/** Whether a broken manifest may hide parts of these plugins. A broken marketplace may hide parts of any, or whole plugins. */
export function mayHideParts({ marketplaces }: Plugins, plugins: readonly (Plugin | undefined)[]): boolean {
  return (
    marketplaces.some(isBrokenMarketplace) ||
    plugins.some((plugin) => plugin?.manifest && !parseJson(plugin.manifest).data)
  );
}

const isBrokenMarketplace = memo(
  (file: SourceFile): boolean => faultIn(file, MANIFEST_SHAPES.marketplace) !== undefined,
);

/** Many projects have an agents/ folder of code or notes. Only an agent's front matter makes it a plugin's. */
export function hasAgents(tree: Tree, root: string): boolean {
  return tree.readAll(tree.filesUnder(joinPath(root, "agents")).filter(isMarkdown)).some((file) => {
    const { name, title, description, tools, model } = frontMatterOf(file)?.data ?? {};
    return title === undefined && (name ?? (description === undefined ? undefined : (tools ?? model))) !== undefined;
  });
}

export function findPlugins(tree: Tree): Plugins {
  const rootsWith = (manifest: string): string[] =>
    tree
      .filesNamed(nameOf(manifest))
      .filter((path) => `/${path}`.endsWith(`/${manifest}`) && !isSample(tree, path))
      .map((path) => folderOf(folderOf(path)))
      .filter((root) => whyLeftOut(tree, root) === undefined)
      .sort();
  const marketplaces = tree.readAll(unique(["", ...rootsWith(MARKETPLACE)]).map((root) => joinPath(root, MARKETPLACE)));
  const entries = marketplaces.flatMap(localEntries);
  const entriesByRoot = groupBy(entries, ({ source }) => source.path && tree.realPath(source.path));
  const hasParts = (root: string): boolean =>
    [PLUGIN_MANIFEST, "hooks/hooks.json", "SKILL.md"].some((file) => tree.hasFile(joinPath(root, file))) ||
    tree.hasFolder(joinPath(root, "skills")) ||
    hasAgents(tree, root);
  const candidates = ["", ...tree.children("plugins").map((name) => `plugins/${name}`), ...rootsWith(PLUGIN_MANIFEST)];
  // A marketplace's own folder is a plugin only if it has parts, but a folder that it lists is one in any case.
  const roots = unique([
    ...candidates.filter(hasParts).map((root) => tree.realPath(root)),
    ...entriesByRoot.keys(),
  ]).filter((root) => root !== undefined);
  tree.readAll(roots.map((root) => joinPath(root, PLUGIN_MANIFEST)));

  const plugins = roots.map((root): Plugin => {
    const manifest = tree.read(joinPath(root, PLUGIN_MANIFEST));
    const listings = entriesByRoot.get(root) ?? [];
    const declarations = [
      ...(manifest ? [{ file: manifest, keyPath: [], data: parseJson(manifest).data ?? {} }] : []),
      ...listings,
    ];
    const names = unique(declarations.flatMap(({ data }) => asText(data.name) ?? []));
    return {
      root,
      names: names.length > 0 || root === "" ? names : [nameOf(root)],
      manifest,
      entries: listings,
      declarations,
      declared: declarations.flatMap((declaration) => declaredPaths(declaration, root)),
    };
  });
  return { marketplaces, sources: entries.map(({ source }) => source), plugins };
}

function localEntries(file: SourceFile): (Declaration & { source: DeclaredPath })[] {
  const data = parseJson(file).data ?? {};
  const base = asText(valueAt(data, ["metadata", "pluginRoot"])) ?? "";
  return asList(data.plugins).flatMap((entry, n) => {
    const written = asText(asObject(entry).source);
    if (written === undefined || isUrl(written)) return [];
    const home = folderOf(folderOf(file.path));
    const path = treePath(written, written.startsWith(".") ? home : treePath(base, home));
    return {
      file,
      keyPath: ["plugins", n],
      data: asObject(entry),
      source: { kind: "source", written, path, at: jsonPlace(file, ["plugins", n, "source"]) },
    };
  });
}

function declaredPaths({ file, keyPath, data }: Declaration, root: string): DeclaredPath[] {
  return PART_KINDS.flatMap((kind) => {
    const key = EXPERIMENTAL_KINDS.includes(kind) && data[kind] === undefined ? ["experimental", kind] : [kind];
    const value = valueAt(data, key);
    const places: KeyPath[] =
      kind === "commands" && isObject(value)
        ? Object.keys(value).map((name) => [kind, name, "source"])
        : Array.isArray(value)
          ? value.map((_item, n) => [...key, n])
          : [key];
    return places.flatMap((place) => {
      const written = asText(valueAt(data, place));
      if (written === undefined || written.includes("*") || isUrl(written)) return [];
      const path = treePath(written.replace("${CLAUDE_PLUGIN_ROOT}", "."), root);
      return { kind, written, path, at: jsonPlace(file, [...keyPath, ...place]) };
    });
  });
}

/** The commands that a plugin declares by name, as the keys of a map. */
export function mappedCommands({ declarations }: Plugin): string[] {
  return declarations.flatMap(({ data }) => Object.keys(asObject(data.commands)));
}

export function layoutOf({ root, declared }: Plugin, tree: Tree): Layout {
  const parts = (kind: DeclaredPath["kind"], ...usual: string[]): string[] =>
    unique([
      ...usual.map((path) => joinPath(root, path)),
      ...declared.flatMap((part) => (part.kind === kind ? (part.path ?? []) : [])),
    ]);
  return {
    name: "plugin",
    skills: parts(
      "skills",
      tree.hasFolder(joinPath(root, "skills")) || declared.some(({ kind }) => kind === "skills")
        ? "skills"
        : "SKILL.md",
    ),
    agents: parts("agents", "agents"),
    commands: parts("commands", "commands"),
    settings: parts("hooks", "hooks/hooks.json"),
    counts: [joinPath(root, "README.md")],
  };
}

/** Whether a manifest or a marketplace says that it is a plugin. Otherwise only its folders suggest so. */
export function isDeclared(plugin: Plugin | undefined): boolean {
  return (plugin?.manifest ?? plugin?.entries[0]) !== undefined;
}

/** Whether a plugin's manifest names a place that holds this path, as a part of one kind. */
export const declares = (plugin: Plugin | undefined, path: string, kind?: string): boolean =>
  plugin?.declared.some(
    (part) => (kind ?? part.kind) === part.kind && part.path !== undefined && isInside(path, part.path),
  ) === true;
