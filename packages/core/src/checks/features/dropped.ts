import type { Config } from "../../engine/config.js";
import type { Project } from "../../engine/project.js";
import type { Renames } from "../../engine/renames.js";
import type { Context, Target } from "../../engine/rule.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy, unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { recordFolders, statePath } from "./record-paths.js";
import { recordsOf } from "./records.js";
import { newNameOf } from "./renamed.js";
import { jsonRecords } from "./scopes.js";
import { featureSettings } from "./settings.js";

// What the rules about a log's events and a state's tasks share: following a record through a change, a merge and a rename.

/** One file of each feature, whose items are only ever added to. */
export interface Guard<Item> {
  readonly pathOf: (config: Config, feature: string) => string;
  readonly featureOf: (path: string) => string;
  readonly itemsIn: (file: SourceFile | undefined, config: Config) => Item[];
  /** The items of the first list that the second lacks. `rivals` are the other side's, which one of the second may stand for. */
  readonly notIn: (items: readonly Item[], others: readonly Item[], rivals?: readonly Item[]) => Item[];
}

export interface GuardedRecord extends Target {
  /** Its paths in the base, and on the sides of a merge. */
  readonly oldPaths: readonly string[];
}

const sidesIn = memo(
  ({ host, project, config }: Context) => host.history?.mergedSides(project.tree, recordFolders(config)) ?? [],
);

const revertedIn = memo(
  ({ host, change, project, config }: Context) =>
    (change && host.history?.revertedIn(change.before.tree, project.tree, recordFolders(config))) ?? [],
);

/** The name that a feature has in a later tree. Undefined when it is gone with its record. */
function nameIn<Item>(
  later: Project,
  guard: Guard<Item>,
  name: string,
  renames: Renames,
  oldState: () => SourceFile | undefined,
): string | undefined {
  const { tree, config } = later;
  const state = statePath(config, name);
  if (tree.hasFile(guard.pathOf(config, name)) || tree.hasFile(state)) return name;
  const moved = renames.newPathOf(state);
  return (
    newNameOf(name, oldState(), recordsOf(later).features()) ?? (moved === state ? undefined : nameOf(folderOf(moved)))
  );
}

/** The records that the change or a side of its merge has altered. `inBase` are those of the base that may be among them. */
export function changedRecords<Item>(
  guard: Guard<Item>,
  context: Context,
  inBase: (base: Project) => readonly string[],
): GuardedRecord[] {
  const { project, config, host, change, focus } = context;
  // Listed for one tree too, which is how the commit hook learns that the records matter.
  jsonRecords(context);
  if (!change) return [];
  const { before, renames } = change;
  const wanted = focus && new Set(focus);
  const isAltered = (path: string): boolean =>
    wanted?.has(path) !== false && (project.tree.entryOf(path)?.id ?? "") !== before.tree.entryOf(path)?.id;
  // A merge that keeps our side of a record changes nothing, and still drops what the other side has added.
  const sides = project.tree.hasFolder(featureSettings(config).paths.features) ? sidesIn(context) : [];
  const isRecord = (path: string): boolean => guard.pathOf(config, guard.featureOf(path)) === path;
  const paths = unique([...inBase(before).filter(isAltered), ...sides.flatMap(({ paths }) => paths.filter(isRecord))]);
  before.tree.readAll(paths);
  const pathNow = (path: string): string | undefined => {
    if (project.tree.hasFile(path)) return path;
    const state = statePath(config, guard.featureOf(path));
    const oldState = (): SourceFile | undefined =>
      before.tree.read(state) ?? sides.flatMap(({ commit }) => host.history?.fileAt(commit, state) ?? [])[0];
    const name = nameIn(project, guard, guard.featureOf(path), renames, oldState);
    return name === undefined ? undefined : guard.pathOf(config, name);
  };
  return [...groupBy(paths, pathNow)].flatMap(([path, oldPaths]) =>
    path === undefined ? [] : { subject: guard.featureOf(path), path, oldPaths },
  );
}

export interface Dropped<Item> {
  readonly items: Item[];
  /** Those of them that a side of the merge had added. */
  readonly byMerge: ReadonlySet<Item>;
}

/** What a record loses, less what a revert or a side's own commit took out, and what the end of a range has again. */
export function droppedFrom<Item>(
  guard: Guard<Item>,
  { subject, path, oldPaths }: GuardedRecord,
  context: Context,
): Dropped<Item> {
  const { project, config, host, change } = context;
  const { notIn } = guard;
  const itemsBy = (read: (path: string) => SourceFile | undefined): Item[] =>
    unique([...oldPaths, path]).reduce<Item[]>(
      (all, one) => [...all, ...notIn(guard.itemsIn(read(one), config), all)],
      [],
    );
  const at = (commit: string): Item[] => itemsBy((one) => host.history?.fileAt(commit, one));
  const [before, after] = [
    itemsBy((one) => change?.before.tree.read(one)),
    guard.itemsIn(project.tree.read(path), config),
  ];
  const sides = sidesIn(context)
    .filter(({ paths }) => oldPaths.some((one) => paths.includes(one)))
    .map(({ commit, fork }) => ({ own: at(commit), shared: at(fork) }));
  const added = sides.map(({ own, shared }) => notIn(own, shared));
  const byMerge = added.flatMap((own) => notIn(own, after, added.filter((other) => other !== own).flat()));
  const lost = [...byMerge, ...notIn(notIn(before, after), byMerge)];
  const none = { items: [], byMerge: new Set<Item>() };
  if (lost.length === 0) return none;

  const reverted = revertedIn(context);
  const replay = change?.replay;
  const oldState = (): SourceFile | undefined => project.tree.read(statePath(config, subject));
  const nameAtEnd = replay && nameIn(replay.end, guard, subject, replay.renamesToEnd, oldState);
  if (reverted.includes(undefined) || (replay && nameAtEnd === undefined)) return none;
  const atEnd = nameAtEnd === undefined ? undefined : replay?.end.tree.read(guard.pathOf(config, nameAtEnd));
  const excused = [
    ...reverted.flatMap((commit = "") => notIn(at(commit), at(`${commit}^`))),
    // A side that took an item out was judged for that when it did.
    ...sides.flatMap(({ own, shared }) => notIn(shared, own)),
    ...notIn(guard.itemsIn(atEnd, config), after),
  ];
  return { items: notIn(lost, excused), byMerge: new Set(byMerge) };
}
