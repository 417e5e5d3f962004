import { DOCUMENT_KINDS, documentPath } from "@pmf/core/checks/features/documents";
import { logPath, MARKER_FILE, sharedPath, statePath } from "@pmf/core/checks/features/record-paths";
import { frontMatterOf } from "@pmf/core/parse/front-matter";
import { parseJson } from "@pmf/core/parse/json";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { KeyPath } from "@pmf/core/parse/key-path";
import { folderOf, treePath } from "@pmf/core/parse/paths";
import type { SourceFile } from "@pmf/core/parse/source-file";
import { locate } from "@pmf/core/run/locate";
import { withLock } from "@pmf/core/run/lock";
import { writeProjectFiles } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { unique } from "@pmf/core/support/lists";
import { asList, asObject, isObject, type JsonObject } from "@pmf/core/support/values";
import { escapeRegExp, quote } from "@pmf/core/support/words";
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { mergeRecords } from "../merge/merge-records.js";
import { rewritten } from "../merge/rewrite.js";
import { type RecordStore, requireName } from "../records/record-store.js";

export interface Rename {
  readonly moved: readonly (readonly [from: string, to: string])[];
  readonly edited: readonly string[];
}

const NAMES_A_FEATURE = /^(?:(?:parent|predecessor|successor|related|child)_features?|feature(?:_name)?)$/;

/** A JSON record with the new name wherever a field holds the old one, or a path that moves. Events are history, and stay. */
function withNewName(
  file: SourceFile,
  from: string,
  to: string,
  moves: Rename["moved"],
  ownKeys: readonly string[],
): Buffer {
  const renamed = (value: unknown, key: string, isTop: boolean): unknown => {
    if (Array.isArray(value))
      return key === "events" ? value : value.map((item) => renamed(item, key, isTop && key === "features"));
    if (isObject(value))
      return Object.fromEntries(
        Object.entries(value).map(([name, child]) => [
          name,
          renamed(child, name, isTop && (!isObject(child) || name === "features")),
        ]),
      );
    if (value === from && (NAMES_A_FEATURE.test(key) || (isTop && ownKeys.includes(key)))) return to;
    const move = moves.find(([old]) => value === old || (typeof value === "string" && value.startsWith(`${old}/`)));
    return move ? move[1] + String(value).slice(move[0].length) : value;
  };
  const { data } = parseJson(file);
  return data ? rewritten(file.bytes, data, renamed(data, "", true)) : file.bytes;
}

/** So that a merge can follow the rename. */
function withFormerName(bytes: Buffer, at: KeyPath, data: JsonObject, from: string, to: string): Buffer {
  const names = unique([...asList(data.previous_names), from]).filter((name) => name !== to);
  return new JsonDocument(bytes).set([...at, "previous_names"], names).bytes;
}

function joinedWith(other: SourceFile | undefined, log: Buffer, path: string): Buffer {
  if (!other) return log;
  const merge = mergeRecords(path, { base: Buffer.alloc(0), ours: other.bytes, theirs: log }, "ours");
  if (merge.outcome === "merged") return merge.bytes;
  throw new UserError(`${path} cannot be joined with ${other.path}, since one is not valid. pmf check says why.`);
}

/** Moves a feature with its log, and corrects what names it. It also finishes a rename whose folder was moved by hand. */
export function renameFeature(store: RecordStore, from: string, to: string): Promise<Rename> {
  const { repository, config } = store;
  const exists = (path: string): boolean => existsSync(locate(repository, path));
  return withLock(repository, () => {
    const [oldFolder, newFolder] = [
      folderOf(statePath(config, requireName(from, "a feature"))),
      folderOf(statePath(config, requireName(to, "a feature"))),
    ];
    const names = store.featureNames();
    const leftovers = [logPath(config, from), ...DOCUMENT_KINDS.map((kind) => documentPath(config, kind, from))];
    const isHalfDone = !names.includes(from) && names.includes(to) && leftovers.some(exists);
    const feature = store.feature(isHalfDone ? to : from);
    const wanted: [string, string][] = [
      [oldFolder, newFolder],
      [logPath(config, from), logPath(config, to)],
      ...DOCUMENT_KINDS.map((kind): [string, string] => [
        documentPath(config, kind, from),
        documentPath(config, kind, to),
      ]),
    ];
    const moved = wanted.filter(([old]) => exists(old) && !(old.startsWith(`${oldFolder}/`) && exists(oldFolder)));
    // On macOS and Windows, two names that differ in case are one folder.
    const isOnlyCase = from !== to && from.toLowerCase() === to.toLowerCase() && !names.includes(to);
    // After a merge, a feature may have a log under each name.
    const secondLog = isHalfDone ? store.log(to) : undefined;
    const taken = moved.find(([, path]) => exists(path) && !isOnlyCase && path !== secondLog?.path);
    if (taken)
      throw new UserError(`${taken[1]} exists already, so ${quote(from)} was left as it is. Choose another name.`);

    const edits = new Map<string, Buffer>();
    const edit = (file: SourceFile | undefined, change: (file: SourceFile) => Buffer): void => {
      const bytes = file && change(file);
      if (file && bytes && !bytes.equals(file.bytes)) edits.set(file.path, bytes);
    };
    const inJson =
      (...ownKeys: string[]) =>
      (file: SourceFile): Buffer =>
        withNewName(file, from, to, wanted, ownKeys);
    for (const { file, subject } of store.features())
      edit(
        file,
        subject === feature.subject
          ? (own) => withFormerName(inJson("name")(own), [], feature.data, from, to)
          : inJson(),
      );
    edit(store.log(from), (file) => joinedWith(secondLog, inJson()(file), file.path));
    edit(store.read(sharedPath(config, "registry")), (file) => {
      const entries = asList(parseJson(file).data?.features).map(asObject);
      const n = entries.findIndex(({ id }) => id === from);
      return n < 0
        ? inJson("id")(file)
        : withFormerName(inJson("id")(file), ["features", n], entries[n] ?? {}, from, to);
    });
    edit(store.read(sharedPath(config, "monitoring")), inJson());
    edit(store.read(MARKER_FILE), (file) => (file.text.trim() === from ? Buffer.from(`${to}\n`) : file.bytes));
    const field = new RegExp(`^(feature: *["']?)${escapeRegExp(from)}(?=["']?\\r?$)`, "m");
    for (const path of feature.studyLinks.flatMap(({ text }) => treePath(text) ?? []))
      edit(store.read(path), (file) =>
        frontMatterOf(file)?.data.feature === from &&
        file.bytes.toString().includes(from) &&
        !file.bytes.toString().includes("\ufffd")
          ? Buffer.from(file.bytes.toString().replace(field, `$1${to}`))
          : file.bytes,
      );

    writeProjectFiles(repository, edits);
    for (const [old, path] of moved) {
      mkdirSync(dirname(locate(repository, path)), { recursive: true });
      renameSync(locate(repository, old), locate(repository, path));
    }
    return { moved, edited: [...edits.keys()].filter((path) => !moved.some(([old]) => path.startsWith(old))) };
  });
}
