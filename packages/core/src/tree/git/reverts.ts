import type { Git } from "./git.js";
import { NO_FETCHING } from "./partial-clone.js";
import { findCommit } from "./revisions.js";

/** How far back a revert without git's own message is recognised, in commits that touch the records. */
const MAX_DEPTH = 200;

/** By path, the ids of a file before and after. One that is absent has an id of zeros. */
type Edits = ReadonlyMap<string, { readonly from: string; readonly to: string }>;

/** The commits that a message says it reverts, as git and GitHub word it. Undefined for one that cannot be found. */
function namedIn(git: Git, message: string): (string | undefined)[] {
  const named = [...message.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([, id = ""]) =>
    findCommit(git, id),
  );
  return named.length === 0 && /^Revert "|^Reverts \S*#\d/m.test(message) ? [undefined] : named;
}

const RAW = ["-z", "--raw", "--no-abbrev", "--no-renames"];

/** Each commit's edits. The fields are a commit's id, then ":MODE MODE FROM TO STATUS" and PATH for each file. */
function editsIn(output: string): Map<string, Edits> {
  const commits = new Map<string, Edits>();
  let edits = new Map<string, { from: string; to: string }>();
  commits.set("", edits);
  const fields = output.split("\0").reverse();
  for (let field; (field = fields.pop()?.trim());) {
    const [, , from = "", to = ""] = field.split(" ");
    if (field.startsWith(":")) edits.set(fields.pop() ?? "", { from, to });
    else commits.set(field, (edits = new Map()));
  }
  return commits;
}

function logOf(git: Git, folders: readonly string[], ...revisions: string[]): [string, Edits][] {
  const paths = folders.map((folder) => `:(literal)${folder || "."}`);
  const args = ["log", ...RAW, "--format=%H", "--full-diff", "--no-merges", ...revisions, "--", ...paths];
  return [...editsIn(git.ask(args, { env: NO_FETCHING }) ?? "")].filter(([id]) => id !== "");
}

/**
 * The commits that a change undoes, whatever its message: it touches every file that they touched, and puts one back byte
 * for byte, or it goes back past them to an earlier commit that it undoes.
 */
function undoneBy(change: Edits, newestFirst: readonly [string, Edits][]): string[] {
  const covered = newestFirst.filter(([, edits]) => [...edits.keys()].every((path) => change.has(path)));
  const last = covered.findLastIndex(([, edits]) => {
    const restored = [...edits].filter(([path, { from }]) => change.get(path)?.to === from);
    // Removing one of the files that a commit added is no undoing of the rest.
    return restored.length === edits.size || restored.some(([, { from }]) => /[^0]/.test(from));
  });
  return covered.slice(0, last + 1).map(([id]) => id);
}

const takesBack = (git: Git, change: Edits, parent: string, folders: readonly string[]): string[] =>
  undoneBy(change, logOf(git, folders, `--max-count=${MAX_DEPTH}`, parent));

/** The commits that those after `base` up to `head` revert, as far as they touch these folders. */
export function revertedBetween(
  git: Git,
  base: string,
  head: string,
  folders: readonly string[],
): (string | undefined)[] {
  const messages = git.ask(["log", "-z", "--format=%B", "-i", "--grep=revert", head, `^${base}`, "--"]) ?? "";
  const commits = logOf(git, folders, head, `^${base}`);
  const history = logOf(git, folders, "--topo-order", `--max-count=${commits.length + MAX_DEPTH}`, head);
  const before = (id: string): [string, Edits][] => history.slice(history.findIndex(([other]) => other === id) + 1);
  return [
    ...messages.split("\0").flatMap((message) => namedIn(git, message)),
    ...commits.flatMap(([id, edits]) => undoneBy(edits, before(id))),
  ];
}

/** The commits that the index reverts, while `git revert` is under way. It names only the last of several. */
export function revertedByIndex(git: Git, named: string, folders: readonly string[]): string[] {
  const staged = editsIn(git.ask(["diff-index", ...RAW, "--cached", "HEAD", "--"]) ?? "").get("");
  return [named, ...(staged ? takesBack(git, staged, "HEAD", folders) : [])];
}
