import { applyEdits, type Edit } from "../engine/fix.js";
import { SourceFile } from "../parse/source-file.js";
import { UserError } from "../support/errors.js";
import type { Tree } from "../tree/tree.js";
import { readProjectFile, type Writes } from "./project-files.js";
import type { Repository } from "./repository.js";

/** Fixes of staged files as writes to the working folder, where those files may have further edits. All of those stay. */
export async function carriedOver(repository: Repository, index: Tree, writes: Writes): Promise<Writes> {
  const { applyPatch, diffLines, structuredPatch } = await import("diff");
  const editsBetween = (from: string, to: string): Edit[] => {
    let at = 0;
    return diffLines(from, to).flatMap(({ added, removed, value }) => {
      const start = at;
      at += added ? 0 : value.length;
      return added || removed ? { start, end: at, text: added ? value : "" } : [];
    });
  };
  const carry = (path: string, bytes: Buffer): Buffer => {
    const [staged, fixed] = [index.read(path)?.text ?? "", new SourceFile(path, bytes).text];
    const working = readProjectFile(repository, path);
    if (working?.text === fixed) return working.bytes;
    // Lines of context tell equal lines apart, but an unstaged edit may have changed them.
    const patched = (context: number): string | false =>
      working !== undefined &&
      applyPatch(working.text, structuredPatch(path, path, staged, fixed, "", "", { context }));
    const text = patched(2) || patched(0);
    if (working && text !== false) return applyEdits(working.bytes, editsBetween(working.text, text));
    throw new UserError(
      `${path} has changes that are not staged, where a fix belongs. Stage or stash them, and run this again. Nothing was written.`,
    );
  };
  return new Map([...writes].map(([path, bytes]) => [path, carry(path, bytes)]));
}
