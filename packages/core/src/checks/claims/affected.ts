import { posix } from "node:path";
import type { Context } from "../../engine/rule.js";
import { frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { asText } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import type { Site } from "./claim.js";
import { isPage, markdownPathsOf } from "./page-paths.js";
import { isEdited } from "./pages.js";

/** Past this many, looking for each name takes longer than judging every page. */
const MAX_NAMES = 200;

/** True unless git's ids show that two trees have the same file. */
export function mayDiffer(one: Tree, other: Tree, path: string): boolean {
  const id = one.entryOf(path)?.id;
  return id === undefined || id !== other.entryOf(path)?.id;
}

/** Those of the files that one tree has otherwise than the other, as the first has them. */
function editedFiles(from: Tree, to: Tree, paths: readonly string[]): SourceFile[] {
  const doubtful = paths.filter((path) => mayDiffer(from, to, path));
  to.readAll(doubtful);
  return from.readAll(doubtful).filter((file) => to.read(file.path)?.contentId !== file.contentId);
}

function removedNames(from: Tree, to: Tree): string[] {
  return from.pathsNotIn(to).flatMap((path) => {
    // A link may leave a page's ending out, and a command is called without it.
    const names = [isPage(path) && nameOf(path) !== "SKILL.md" ? posix.parse(path).name : nameOf(path)];
    for (let folder = folderOf(path); !to.has(folder); folder = folderOf(folder)) names.push(nameOf(folder));
    return nameOf(path) === "SKILL.md" ? [...names, nameOf(folderOf(path))] : names;
  });
}

/** The names that skills, commands and agents no longer give themselves. */
function withdrawnNames(from: Tree, to: Tree): string[] {
  const definitions = markdownPathsOf(from).filter(
    (path) => nameOf(path) === "SKILL.md" || path.includes("commands/") || path.includes("agents/"),
  );
  return editedFiles(from, to, definitions).flatMap((file) => {
    const [name, now] = [asText(frontMatterOf(file)?.data.name), to.read(file.path)];
    return name === undefined || name === (now && frontMatterOf(now)?.data.name) ? [] : name;
  });
}

/** A plugin's manifest or a link can take away things of any name. */
function mayLoseAnyName(from: Tree, to: Tree): boolean {
  const manifests = from.foldersNamed(".claude-plugin").flatMap((folder) => from.filesUnder(folder));
  return (
    from.links().some((path) => to.realPath(path) !== from.realPath(path)) ||
    editedFiles(from, to, manifests).length > 0
  );
}

/** The names of the files, folders and skills that one tree has and the other lacks. Every page has the empty name. */
const namesLost = memo((from: Tree) =>
  memo((to: Tree): string[] => {
    // A link may escape the other characters.
    const plain = (name: string): string => /[\w.-]*/.exec(name)?.[0] ?? "";
    const names = unique([...removedNames(from, to), ...withdrawnNames(from, to)].map(plain));
    return names.length > MAX_NAMES || mayLoseAnyName(from, to) ? [""] : names;
  }),
);

function namesAtStake({ project: { tree }, comparedWith, isBaseline }: Context): string[] {
  if (!comparedWith) return [];
  return isBaseline ? namesLost(tree)(comparedWith) : namesLost(comparedWith)(tree);
}

/** Whether the change edits a page, or takes away something whose name the page spells. */
export function isAtStake(site: Site, context: Context): boolean {
  const { comparedWith } = context;
  return (
    comparedWith !== undefined &&
    (namesAtStake(context).some((name) => site.file.includes(name)) || isEdited(site, comparedWith))
  );
}
