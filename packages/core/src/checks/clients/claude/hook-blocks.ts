import { type Context, each, type Scope, type Target } from "../../../engine/rule.js";
import { frontMatterOf } from "../../../parse/front-matter.js";
import { jsonPlace, parseJson } from "../../../parse/json.js";
import type { KeyPath } from "../../../parse/key-path.js";
import type { Place, SourceFile } from "../../../parse/source-file.js";
import { memo } from "../../../support/memo.js";
import { asObject, isObject, type JsonObject, valueAt } from "../../../support/values.js";
import type { Pack } from "../../packs/packs.js";
import { definitions, packsIn, settings } from "../../packs/scopes.js";
import { type Handler, handlersIn } from "./settings.js";

/** A map of hook events, wherever it is declared. */
export interface HookBlock extends Target {
  readonly pack: Pack;
  /** The whole JSON file or front matter, and the keys that lead to the map. */
  readonly data: JsonObject;
  readonly keyPath: KeyPath;
  readonly placeOf: (path: KeyPath) => Place;
}

export const inJson = (file: SourceFile): Pick<HookBlock, "subject" | "path" | "data" | "placeOf"> => ({
  subject: file.path,
  path: file.path,
  data: parseJson(file).data ?? {},
  placeOf: (path) => jsonPlace(file, path),
});

/** The objects under a key of a plugin's manifest or entries, which holds a path, an object or a list of both. */
export function inlineParts(pack: Pack, key: "hooks" | "mcpServers"): HookBlock[] {
  return (pack.plugin?.declarations ?? []).flatMap(({ file, keyPath, data }) => {
    const value = data[key];
    const paths = Array.isArray(value) ? value.map((_item, n) => [...keyPath, key, n]) : [[...keyPath, key]];
    const source = inJson(file);
    return paths
      .filter((path) => isObject(valueAt(source.data, path)))
      .map((path) => ({ ...source, pack, keyPath: path }));
  });
}

const inFiles = each(settings, ({ file, pack }): HookBlock[] => [{ ...inJson(file), pack, keyPath: ["hooks"] }]);

const inFrontMatter = each(definitions, ({ subject, path, file, pack, kind }): HookBlock[] => {
  const frontMatter = frontMatterOf(file);
  // Claude Code ignores the hooks of a plugin's agent.
  if (frontMatter?.data.hooks === undefined || frontMatter.error || (kind === "agent" && pack.plugin)) return [];
  // Other tools have a `hooks` key of their own.
  const isOurs = Object.keys(asObject(frontMatter.data.hooks)).some((key) => /^[A-Z]/.test(key) || key === "hooks");
  return isOurs
    ? [{ subject, path, pack, data: frontMatter.data, keyPath: ["hooks"], placeOf: (keys) => frontMatter.at(...keys) }]
    : [];
});

export const hookBlocks: Scope<HookBlock> = memo((context: Context) => [
  ...inFiles(context),
  ...packsIn(context).flatMap((pack) => inlineParts(pack, "hooks")),
  ...inFrontMatter(context),
]);

export type PlacedHandler = HookBlock & { readonly handler: Handler };

export const handlers = each(hookBlocks, (block): PlacedHandler[] =>
  handlersIn(valueAt(block.data, block.keyPath), block.keyPath).map((handler) => ({ ...block, handler })),
);
