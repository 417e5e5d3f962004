import type { Git } from "./git.js";
import { NO_FETCHING } from "./partial-clone.js";

export interface FileChange {
  readonly path: string;
  readonly status: string;
  readonly isLink: boolean;
  /** The file's blob before and after. Undefined where it is absent, or a submodule. */
  readonly from: string | undefined;
  readonly to: string | undefined;
}

export interface CommitChanges {
  readonly id: string;
  readonly files: readonly FileChange[];
}

const RAW = ["-z", "--raw", "--no-abbrev", "--no-renames", "--relative"];

export const literal = (path: string): string => `:(literal)${path || "."}`;

/** The fields are a commit's id, then ":MODE MODE ID ID STATUS" and PATH for each of its changes. */
function commitsIn(fields: readonly string[]): CommitChanges[] {
  const commits: { id: string; files: FileChange[] }[] = [];
  const blobOf = (mode = "", id?: string): string | undefined => (/^1[02]/.test(mode) ? id : undefined);
  for (let at = 0; at < fields.length; at++) {
    const [oldMode = "", newMode, oldId, newId, status] = (fields[at] ?? "").replace(/^\n?:/, "").split(" ");
    if (status === undefined) commits.push({ id: oldMode, files: [] });
    else
      commits.at(-1)?.files.push({
        path: fields[++at] ?? "",
        status,
        isLink: [oldMode, newMode].includes("120000"),
        from: blobOf(oldMode, oldId),
        to: blobOf(newMode, newId),
      });
  }
  return commits;
}

/** The changes of each commit that `git log` lists, as far as this clone has their trees. It needs no blob. */
export function changesIn(git: Git, revisions: readonly string[], paths: readonly string[]): CommitChanges[] {
  const args = ["log", ...RAW, "--format=%H", ...revisions, "--", ...paths.map(literal)];
  return commitsIn(git.attempt(args, { env: NO_FETCHING }).stdout.toString().split("\0").filter(Boolean));
}

export function stagedChanges(git: Git): readonly FileChange[] {
  return commitsIn(["index", ...git.records(["diff-index", ...RAW, "--cached", "HEAD", "--"])])[0]?.files ?? [];
}
