import ignore from "ignore";
import { folderOf, joinPath } from "../parse/paths.js";
import type { SourceFile } from "../parse/source-file.js";
import { memo } from "../support/memo.js";
import type { Tree } from "./tree.js";

const rulesIn = memo((file: SourceFile) => ignore({ ignorecase: false }).add(file.text));

/** Whether the tree's own .gitignore files cover a path, be it a file or a folder. A nearer file overrules a higher one. */
export function isIgnored(tree: Tree, path: string): boolean {
  for (let folder = path; folder !== "";) {
    folder = folderOf(folder);
    const file = tree.read(joinPath(folder, ".gitignore"));
    const inside = path.slice(folder ? folder.length + 1 : 0);
    if (!file || !ignore.isPathValid(inside)) continue;
    const [asFile, asFolder] = [rulesIn(file).test(inside), rulesIn(file).test(`${inside}/`)];
    if (asFile.unignored) return false;
    if (asFile.ignored || asFolder.ignored) return true;
  }
  return false;
}
