import ignore, { type Ignore } from "ignore";
import { folderOf, isInside, joinPath } from "../parse/paths.js";
import type { SourceFile } from "../parse/source-file.js";
import { memo } from "../support/memo.js";
import type { Tree } from "./tree.js";

/** To git, a range such as [z-a] matches nothing. The library throws on it. */
function isUsable(line: string): boolean {
  try {
    if (line.includes("[") || line.includes("\\")) ignore({ ignorecase: false }).add(line).test("a");
    return true;
  } catch {
    return false;
  }
}

const linesIn = memo((file: SourceFile) => file.text.split("\n").filter(isUsable));

const rulesIn = memo((file: SourceFile) => ignore({ ignorecase: false }).add(linesIn(file)));

const eachRuleIn = memo((file: SourceFile) =>
  linesIn(file).map((line) => ({ line, rule: ignore({ ignorecase: false }).add(line) })),
);

function rulesThatSpare(file: SourceFile, tracked: string | undefined): Ignore {
  const folder = folderOf(file.path);
  if (tracked === undefined || !isInside(tracked, folder)) return rulesIn(file);
  const inside = tracked.slice(folder ? folder.length + 1 : 0);
  const kept = eachRuleIn(file).filter(({ rule }) => !ignore.isPathValid(inside) || !rule.ignores(inside));
  return kept.length === eachRuleIn(file).length
    ? rulesIn(file)
    : ignore({ ignorecase: false }).add(kept.map(({ line }) => line));
}

/**
 * Whether the tree's own .gitignore files cover a path, be it a file or a folder. A nearer file overrules a higher one.
 * A pattern that also covers the file `tracked` does not count: it opens an allow list, and marks nothing as generated.
 */
export function isIgnored(tree: Tree, path: string, tracked?: string): boolean {
  if (tracked !== undefined && !isIgnored(tree, path)) return false;
  for (let folder = path; folder !== "";) {
    folder = folderOf(folder);
    const file = tree.read(joinPath(folder, ".gitignore"));
    const inside = path.slice(folder ? folder.length + 1 : 0);
    if (!file || !ignore.isPathValid(inside)) continue;
    const rules = rulesThatSpare(file, tracked);
    const [asFile, asFolder] = [rules.test(inside), rules.test(`${inside}/`)];
    if (asFile.unignored) return false;
    if (asFile.ignored || asFolder.ignored) return true;
  }
  return false;
}
