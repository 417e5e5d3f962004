import { decode } from "../parse/encoding.js";
import { overlay } from "../tree/overlay.js";
import type { Tree } from "../tree/tree.js";
import type { Finding } from "./finding.js";
import { applyEdits, type Edit, overlap } from "./fix.js";
import { newFindings, type Report } from "./report.js";

const MAX_RETRIES = 10;

export interface Repair {
  /** The findings that remain. */
  readonly report: Report;
  readonly fixed: readonly Finding[];
  /** The new content of each file that changed. */
  readonly writes: ReadonlyMap<string, Buffer>;
}

/** The first fixes that overlap no earlier one, by the real path of their file. The others have to wait. */
function compatibleFixes(
  tree: Tree,
  findings: readonly Finding[],
): { taken: Finding[]; edits: Map<string, Edit[]>; hasWaiting: boolean } {
  const edits = new Map<string, Edit[]>();
  const taken: Finding[] = [];
  let hasWaiting = false;
  for (const finding of findings) {
    const { fix } = finding;
    const path = fix && tree.realPath(fix.file);
    if (!fix || path === undefined) continue;
    const earlier = edits.get(path) ?? [];
    if (fix.edits.some((edit) => earlier.some((other) => overlap(edit, other)))) hasWaiting = true;
    else {
      edits.set(path, [...earlier, ...fix.edits]);
      taken.push(finding);
    }
  }
  return { taken, edits, hasWaiting };
}

/** Applies the fixes of the findings that can fail, and checks again, until a round changes nothing or `rounds` is reached. All of it happens in memory. */
export async function repair(original: Tree, rounds: number, check: (tree: Tree) => Promise<Report>): Promise<Repair> {
  const writes = new Map<string, Buffer>();
  const fixed: Finding[] = [];
  let tree = original;
  let report = await check(tree);
  for (let round = 0, retries = 0; round < rounds;) {
    const { taken, edits, hasWaiting } = compatibleFixes(tree, newFindings(report));
    if (taken.length === 0) break;
    for (const [path, inFile] of edits) writes.set(path, applyEdits(tree.read(path)?.bytes ?? Buffer.alloc(0), inFile));
    fixed.push(...taken);
    tree = overlay(original, new Map(writes));
    report = await check(tree);
    // A fix that had to wait still belongs to this round.
    if (!hasWaiting || ++retries > MAX_RETRIES) round++;
  }
  return { report, fixed, writes };
}

/** The writes as a unified diff. */
export async function diffOf(tree: Tree, writes: Repair["writes"]): Promise<string[]> {
  const { structuredPatch } = await import("diff");
  return [...writes].flatMap(([path, bytes]) => {
    const { hunks } = structuredPatch(
      path,
      path,
      tree.read(path)?.text ?? "",
      decode(bytes).text.replace(/\r\n?/g, "\n"),
      "",
      "",
      { context: 2 },
    );
    return [
      `--- a/${path}`,
      `+++ b/${path}`,
      ...hunks.flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
      ]),
    ];
  });
}
