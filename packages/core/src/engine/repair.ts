import { decode } from "../parse/encoding.js";
import { overlay } from "../tree/overlay.js";
import type { Tree } from "../tree/tree.js";
import type { Finding } from "./finding.js";
import type { Report } from "./report.js";

export interface Repair {
  /** The findings that remain. */
  readonly report: Report;
  readonly fixed: readonly Finding[];
  /** The new content of each file that changed. */
  readonly writes: ReadonlyMap<string, Buffer>;
}

/** Applies the fixes and checks again, until a round changes nothing or `rounds` is reached. All of it happens in memory. */
export async function repair(tree: Tree, rounds: number, check: (tree: Tree) => Promise<Report>): Promise<Repair> {
  const writes = new Map<string, Buffer>();
  const fixed: Finding[] = [];
  let report = await check(tree);
  for (let round = 0; round < rounds; round++) {
    const before = fixed.length;
    // From the end, so that an edit does not move the place of the next.
    const isText = ({ fix }: Finding): boolean => fix?.file.endsWith(".json") === false;
    for (const finding of [
      ...report.findings.filter(isText).reverse(),
      ...report.findings.filter((one) => !isText(one)),
    ]) {
      const path = finding.fix && tree.realPath(finding.fix.file);
      const bytes = path === undefined ? undefined : (writes.get(path) ?? tree.read(path)?.bytes);
      const mended = bytes && finding.fix?.apply(bytes);
      if (path === undefined || !bytes || !mended || mended.equals(bytes)) continue;
      writes.set(path, mended);
      fixed.push(finding);
    }
    if (fixed.length === before) break;
    report = await check(overlay(tree, writes));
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
