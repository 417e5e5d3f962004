import { featureOfLog } from "@pmf/core/checks/features/log";
import { logPath, statePath } from "@pmf/core/checks/features/record-paths";
import { newNameOf } from "@pmf/core/checks/features/renamed";
import { pathMatcher } from "@pmf/core/parse/globs";
import { folderOf, nameOf } from "@pmf/core/parse/paths";
import { SourceFile } from "@pmf/core/parse/source-file";
import { withLock } from "@pmf/core/run/lock";
import { writeProjectFiles } from "@pmf/core/run/project-files";
import { groupBy, unique } from "@pmf/core/support/lists";
import type { Git } from "@pmf/core/tree/git/git";
import { type Operation, operationOf } from "@pmf/core/tree/git/operation";
import { literal } from "@pmf/core/tree/git/raw-changes";
import { filesAt } from "@pmf/core/tree/git/removals";
import type { RecordStore } from "../records/record-store.js";
import { withLatestCommon } from "./latest-common.js";
import { mergeFile } from "./merge-file.js";
import { mergedPaths } from "./merged-paths.js";
import type { Choice, Sides } from "./three-way.js";

export interface Resolution {
  readonly path: string;
  readonly resolved: boolean;
  readonly remarks: readonly string[];
}

type Stages = Sides<Buffer | undefined>;

const CONFLICT = /^<{7}(?: .*)?\n([^]*?)(?:^\|{7}(?: .*)?\n([^]*?))?^={7}\n([^]*?)^>{7}(?: .*)?(?:\n|$(?![^]))/gm;
const NOTHING = Buffer.alloc(0);

/** The versions that conflict markers hold, for a conflict that was staged or committed as it stood. */
function versionsInMarkers(text: string): Sides<Buffer> {
  const side = (group: number): Buffer =>
    Buffer.from(text.replace(CONFLICT, (...found: unknown[]) => String(found[group])));
  const hasBase = [...text.matchAll(CONFLICT)].every((found) => found[2] !== undefined);
  return { ours: side(1), base: hasBase ? side(2) : NOTHING, theirs: side(3) };
}

function unmergedIn(git: Git, isRecord: (path: string) => boolean): Map<string, Stages> {
  // Each record is "MODE ID STAGE<tab>PATH".
  const byPath = groupBy(git.records(["ls-files", "--unmerged", "-z"]), (record) =>
    record.slice(record.indexOf("\t") + 1),
  );
  const stagesOf = (records: readonly string[]): Stages => {
    const [base, ours, theirs] = ["1", "2", "3"].map((stage) => {
      const id = records.map((record) => record.split(/[ \t]/)).find((fields) => fields[2] === stage)?.[1];
      return id === undefined ? undefined : git.bytes(["cat-file", "blob", id]);
    });
    return { base, ours, theirs };
  };
  return new Map([...byPath].flatMap(([path, records]) => (isRecord(path) ? [[path, stagesOf(records)]] : [])));
}

/** Where a state or a log is now, if the side that lacks it has renamed its feature. */
function renamedRecord(
  store: RecordStore,
  path: string,
  { head, merged, squashed, picked }: Operation,
): SourceFile | undefined {
  const { config, repository } = store;
  const isLog = path === logPath(config, featureOfLog(path));
  const name = isLog ? featureOfLog(path) : nameOf(folderOf(path));
  const pathOf = isLog ? logPath : statePath;
  if (pathOf(config, name) !== path) return undefined;
  const commits = [head, ...merged, squashed, picked].flatMap((commit) => commit ?? []);
  const oldState = filesAt(
    repository.git,
    commits.map((commit) => ({ commit, path: statePath(config, name) })),
  ).find(Boolean);
  const now = newNameOf(
    name,
    oldState,
    store.features().filter(({ subject }) => subject !== name),
  );
  return now === undefined ? undefined : store.read(pathOf(config, now));
}

/** Merges each record that is in conflict, and stages those that come out clean. `choice` settles the fields in dispute. */
export function resolveConflicts(store: RecordStore, choice?: Choice): Promise<Resolution[]> {
  const { repository, config } = store;
  const { git, gitFolder } = repository.requireCheckout();
  const isRecord = pathMatcher(mergedPaths(config));
  const write = (path: string, versions: Sides<Buffer>): Resolution => {
    const { bytes, isClean, remarks } = mergeFile(git, path, versions, choice);
    writeProjectFiles(repository, new Map([[path, bytes]]));
    if (isClean) git.bytes(["add", "--", literal(path)]);
    return { path, resolved: isClean, remarks };
  };
  const leave = (path: string, why: string): Resolution => ({ path, resolved: false, remarks: [`${path} ${why}.`] });

  const followRename = (path: string, { base = NOTHING, ours, theirs }: Stages, operation: Operation): Resolution => {
    const remove = (): Buffer => git.bytes(["rm", "--quiet", "--force", "--", literal(path)]);
    if (!ours && !theirs) {
      remove();
      return { path, resolved: true, remarks: ["Neither side has it under that name any more."] };
    }
    const heir = renamedRecord(store, path, operation);
    if (!heir) return leave(path, "was removed or moved on one side. Keep it with git add, or let it go with git rm");
    const versions = { base, ours: ours ?? heir.bytes, theirs: theirs ?? heir.bytes };
    // Markers in the new file would leave git with no record of what is in dispute.
    if (!mergeFile(git, heir.path, versions, choice).isClean)
      return leave(
        path,
        `is ${heir.path} on one side, and the two disagree. Choose with pmf resolve --ours or --theirs`,
      );
    const { remarks } = write(heir.path, versions);
    remove();
    return {
      path,
      resolved: true,
      remarks: [`It is part of ${heir.path} now, since one side has renamed the feature.`, ...remarks],
    };
  };

  return withLock(repository, () => {
    const operation = operationOf(git, gitFolder);
    const unmerged = unmergedIn(git, isRecord);
    const marked = git
      .attempt(["grep", "-l", "-z", "-E", "^<{7}( |\r?$)", "--", "*.json"])
      .stdout.toString()
      .split("\0");
    const isOneSided = (path: string): boolean =>
      unmerged.has(path) && !(unmerged.get(path)?.ours && unmerged.get(path)?.theirs);
    const paths = unique([...unmerged.keys(), ...marked]).filter((path) => path !== "" && isRecord(path));
    // A feature's new name is in its state, which must be readable first.
    return paths
      .sort((a, b) => Number(isOneSided(a)) - Number(isOneSided(b)))
      .map((path): Resolution => {
        const [stages, onDisk] = [unmerged.get(path), store.read(path)];
        if (!stages) return write(path, versionsInMarkers(onDisk?.text ?? ""));
        const { base = NOTHING, ours, theirs } = stages;
        if (!ours || !theirs) return followRename(path, stages, operation);
        const versions = withLatestCommon(git, path, operation.merged[0] ?? operation.squashed, { base, ours, theirs });
        // Where git sees a rename on one side alone, it reports a conflict although the driver has merged the file.
        const isAsGitLeftIt = (): boolean =>
          [ours, mergeFile(git, path, versions).bytes].some(
            (bytes) => new SourceFile(path, bytes).text === onDisk?.text,
          );
        return marked.includes(path) || isAsGitLeftIt()
          ? write(path, versions)
          : leave(
              path,
              "has been edited since the conflict, and was left as it is. Stage it with git add, or start again with git checkout --merge",
            );
      });
  });
}
