import { Repo } from "../repo.js";
import type { GitHubState } from "./state.js";

export interface CommitInput {
  branch: { branchName: string };
  expectedHeadOid: string;
  message: { headline: string };
  fileChanges: { additions: { path: string; contents: string }[] };
}

/** Makes the commit in the bare origin, for real. */
export function landCommit(
  { origin, mistakes }: GitHubState,
  { branch, expectedHeadOid: parent, message, fileChanges }: CommitInput,
) {
  const scratch = new Repo();
  const indexed = Object.assign(new Repo(origin.root), { env: { GIT_INDEX_FILE: scratch.path("index") } });
  indexed.git("read-tree", parent);
  for (const { path, contents } of fileChanges.additions) {
    const id = origin.git("hash-object", "-w", scratch.write({ blob: Buffer.from(contents, "base64") }).path("blob"));
    indexed.git("update-index", "--add", "--cacheinfo", "100644", id, path);
  }
  const tree = indexed.git("write-tree");
  if (tree === origin.git("rev-parse", `${parent}^{tree}`)) mistakes.push("an empty commit");
  const commit = origin.git("commit-tree", tree, "-p", parent, "-m", message.headline);
  origin.git("update-ref", `refs/heads/${branch.branchName}`, commit, parent);
  return commit;
}
