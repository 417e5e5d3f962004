import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode, encode } from "@pmf/core/parse/encoding";
import { clip, listed } from "@pmf/core/support/words";
import type { Git } from "@pmf/core/tree/git/git";
import { mergeRecords } from "./merge-records.js";
import type { Choice, Sides } from "./three-way.js";

export interface MergedFile {
  /** With conflict markers, unless it is clean. */
  readonly bytes: Buffer;
  readonly isClean: boolean;
  readonly remarks: readonly string[];
}

function withMarkers(git: Git, versions: Sides<Buffer>, label: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "pmf-merge-"));
  try {
    // git takes UTF-16 for binary, so it is given UTF-8.
    const files = (["ours", "base", "theirs"] as const).map((side) => {
      writeFileSync(join(folder, side), decode(versions[side]).text);
      return join(folder, side);
    });
    const labels = ["ours", "base", "theirs"].flatMap((side) => ["-L", `${side}${label}`]);
    const { stdout } = git.attempt(["-c", "merge.conflictStyle=merge", "merge-file", "-p", ...labels, ...files]);
    return stdout.length > 0
      ? encode({ text: stdout.toString(), encoding: decode(versions.ours).encoding })
      : versions.ours;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** What belongs in the working tree after a merge of one record. */
export function mergeFile(git: Git, path: string, versions: Sides<Buffer>, choice?: Choice): MergedFile {
  const merge = mergeRecords(path, versions, choice);
  if (merge.outcome === "merged")
    return { bytes: merge.bytes, isClean: true, remarks: merge.notes.map((note) => `${path}: task ${note}.`) };
  if (merge.outcome === "unreadable")
    return {
      // Without a base, every difference is shown with both its sides.
      bytes: withMarkers(git, { ...versions, base: Buffer.alloc(0) }, ""),
      isClean: false,
      remarks: [`${path} cannot be merged: ${merge.why}. Both sides are between its conflict markers.`],
    };
  const fields = listed(merge.fields, "and");
  return {
    bytes: withMarkers(git, merge.versions, `: ${clip(fields, 100).replace(/\s/g, " ")}`),
    isClean: false,
    remarks: [
      `${path}: the sides disagree on ${fields}. All else is merged. Settle that with pmf resolve --ours or --theirs, or choose between the markers and git add it.`,
    ],
  };
}
