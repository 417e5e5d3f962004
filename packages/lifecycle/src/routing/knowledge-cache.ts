import { featureSettings } from "@pmf/core/checks/features/settings";
import { timestamp } from "@pmf/core/parse/dates";
import { parseJson } from "@pmf/core/parse/json";
import { jsonBytes } from "@pmf/core/parse/json-document";
import { joinPath, treePath } from "@pmf/core/parse/paths";
import type { SourceFile } from "@pmf/core/parse/source-file";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { shortHash } from "@pmf/core/support/hash";
import { asObject, asText } from "@pmf/core/support/values";
import type { CacheLevel } from "../records/cache-levels.js";
import { type RecordStore, requireName } from "../records/record-store.js";

const FOLDERS = { L2: "_shared", L3: "_project" };

/** Something that an agent worked out once, kept so that it need not again. */
export interface CacheEntry {
  readonly key: string;
  readonly level: CacheLevel;
  /** The owner of an L1 entry. */
  readonly skill: string | undefined;
  readonly path: string;
  /** For a file that pmf did not write, all of its text. */
  readonly value: string;
  readonly compressedView: string | undefined;
  /** Why the entry cannot be trusted any more. */
  readonly stale: string | undefined;
}

/** By its text, so that line ends and a BOM, which differ between checkouts, do not count as changes. */
const hashOf = (file: SourceFile): string => shortHash(file.text);

function entryIn(store: RecordStore, folder: string, name: string): CacheEntry[] {
  const file = store.read(joinPath(featureSettings(store.config).paths.cache, folder, name));
  if (!file) return [];
  const { data, fault } = parseJson(file);
  const changed = Object.entries(asObject(data?.files)).find(([path, hash]) => {
    const inside = treePath(path);
    const named = inside === undefined ? undefined : store.read(inside);
    return !named || hashOf(named) !== hash;
  });
  const level = folder === FOLDERS.L2 ? "L2" : folder === FOLDERS.L3 ? "L3" : "L1";
  return [
    {
      key: asText(data?.key) ?? name.replace(/\.json$/, ""),
      level,
      skill: level === "L1" ? folder : undefined,
      path: file.path,
      value: typeof data?.value === "string" ? data.value : file.text,
      compressedView: asText(data?.compressed_view),
      stale: fault ? "it does not parse" : changed && `${changed[0]} has changed`,
    },
  ];
}

/** The entries of these skills, or of all, and then the shared and the project's. */
export function cacheEntries(store: RecordStore, skills?: readonly string[]): CacheEntry[] {
  const root = featureSettings(store.config).paths.cache;
  const owners = store
    .namesIn(root)
    .filter((name) => !name.startsWith("_") && !name.endsWith(".json") && (skills?.includes(name) ?? true));
  return [...owners, FOLDERS.L2, FOLDERS.L3].flatMap((folder) =>
    store
      .namesIn(joinPath(root, folder))
      .flatMap((name) => (name.endsWith(".json") && !name.startsWith("_") ? entryIn(store, folder, name) : [])),
  );
}

/** Looks from the skill's L1 outward, past any entry that is stale. */
export function lookUpEntry(
  store: RecordStore,
  key: string,
  skill: string | undefined,
): { hit: CacheEntry | undefined; stale: CacheEntry[] } {
  const entries = cacheEntries(store, skill === undefined ? [] : [skill]).filter((entry) => entry.key === key);
  return {
    hit: entries.find(({ stale }) => stale === undefined),
    stale: entries.filter(({ stale }) => stale !== undefined),
  };
}

export interface NewEntry {
  readonly key: string;
  readonly value: string;
  readonly level: CacheLevel;
  readonly skill?: string;
  /** The files that it was worked out from, from the project's root. */
  readonly files: readonly string[];
}

export function planCacheEntry(
  store: RecordStore,
  { key, value, level, skill, files }: NewEntry,
): { writes: Writes; path: string } {
  if (level === "L1" && skill === undefined)
    throw new UserError("an L1 entry belongs to one skill. Name it with --skill.");
  const folder = level === "L1" ? requireName(skill ?? "", "a skill") : FOLDERS[level];
  const slug = key
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const path = joinPath(
    featureSettings(store.config).paths.cache,
    folder,
    `${slug === key ? slug : `${slug || "entry"}-${shortHash(key).slice(0, 8)}`}.json`,
  );
  const existing = store.read(path);
  if (existing && parseJson(existing).data?.key !== key)
    throw new UserError(
      `${path} ${parseJson(existing).fault ? "does not parse" : "was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`,
    );

  const hashes = files.map((named): [string, string] => {
    const file = store.read(named);
    if (!file || file.unreadable)
      throw new UserError(`${named} ${file?.unreadable ?? "does not exist"}. Name files of the repository.`);
    return [named, hashOf(file)];
  });
  return {
    path,
    writes: new Map([
      [
        path,
        jsonBytes({ key, level, skill, created: timestamp(Date.now()), files: Object.fromEntries(hashes), value }),
      ],
    ]),
  };
}
