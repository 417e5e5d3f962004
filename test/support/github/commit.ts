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
  const ref = `refs/heads/${branch.branchName}`;
  const data = (bytes: Buffer) => [`data ${bytes.length}\n`, bytes, "\n"];
  const stream = [
    `commit ${ref}\nmark :1\ncommitter test <test@example.com> now\n`,
    ...data(Buffer.from(`${message.headline}\n`)),
    `from ${parent}\n`,
    ...fileChanges.additions.flatMap(({ path, contents }) => [
      `M 100644 inline ${path}\n`,
      ...data(Buffer.from(contents, "base64")),
    ]),
    "\nget-mark :1\n",
  ];
  const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
  const commit = origin.gitReading(input, "-c", "fastimport.unpackLimit=0", "fast-import", "--date-format=now");
  if (origin.git("diff-tree", "--name-only", parent, commit) === "") mistakes.push("an empty commit");
  return commit;
}
