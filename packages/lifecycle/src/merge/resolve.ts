import { pathMatcher } from "@pmf/core/parse/globs";
import { withLock } from "@pmf/core/run/lock";
import { writeProjectFiles } from "@pmf/core/run/project-files";
import { groupBy } from "@pmf/core/support/lists";
import type { RecordStore } from "../record-store.js";
import { mergeFile } from "./merge-file.js";
import { mergedPaths } from "./merged-paths.js";
import type { Sides } from "./three-way.js";

export interface Resolution {
  readonly path: string;
  readonly resolved: boolean;
  readonly remarks: readonly string[];
}

const CONFLICT = /^<{7}(?: .*)?\n([^]*?)(?:^\|{7}(?: .*)?\n([^]*?))?^={7}\n([^]*?)^>{7}(?: .*)?(?:\n|$(?![^]))/gm;

/** The versions that conflict markers hold, for a conflict that was staged or committed as it stood. */
function versionsInMarkers(text: string): Sides<Buffer> {
  const side = (group: number): Buffer =>
    Buffer.from(text.replace(CONFLICT, (...found: unknown[]) => String(found[group])));
  const hasBase = [...text.matchAll(CONFLICT)].every((found) => found[2] !== undefined);
  return { ours: side(1), base: hasBase ? side(2) : Buffer.alloc(0), theirs: side(3) };
}

/** Merges each record that is in conflict, and stages those that come out clean. */
export function resolveConflicts(store: RecordStore): Promise<Resolution[]> {
  const { repository, config } = store;
  const { git } = repository;
  const isRecord = pathMatcher(mergedPaths(config));
  return withLock(repository, () => {
    // Each record is "MODE ID STAGE<tab>PATH".
    const unmerged = groupBy(git.records(["ls-files", "--unmerged", "-z"]), (record) =>
      record.slice(record.indexOf("\t") + 1),
    );
    const marked = git.attempt(["grep", "-l", "-z", "-E", "^<{7}( |$)", "--", "*.json"]).stdout.toString().split("\0");
    const paths = [...new Set([...unmerged.keys(), ...marked])].filter((path) => path !== "" && isRecord(path));
    return paths.map((path): Resolution => {
      const left = (why: string): Resolution => ({ path, resolved: false, remarks: [`${path} ${why}.`] });
      const stage = (number: number): Buffer | undefined => {
        const id = unmerged
          .get(path)
          ?.map((record) => record.split(/[ \t]/))
          .find((fields) => fields[2] === String(number))?.[1];
        return id === undefined ? undefined : git.bytes(["cat-file", "blob", id]);
      };
      const onDisk = store.read(path);
      const [base = Buffer.alloc(0), ours, theirs] = [1, 2, 3].map(stage);
      if (unmerged.has(path) && !(ours && theirs))
        return left("was removed or moved on one side. Keep it with git add, or let it go with git rm");
      if (!marked.includes(path) && !(ours && onDisk?.bytes.equals(ours)))
        return left(
          "has been edited since the conflict, and was left as it is. Stage it with git add, or start again with git checkout --merge",
        );
      const merged = mergeFile(
        git,
        path,
        ours && theirs ? { base, ours, theirs } : versionsInMarkers(onDisk?.text ?? ""),
      );
      writeProjectFiles(repository, new Map([[path, merged.bytes]]));
      if (merged.isClean) git.bytes(["add", "--", `:(literal)${path}`]);
      return { path, resolved: merged.isClean, remarks: merged.remarks };
    });
  });
}
