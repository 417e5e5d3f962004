import { posix } from "node:path";
import type { Project } from "../../engine/project.js";
import type { Context } from "../../engine/rule.js";
import { frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { asText } from "../../support/values.js";
import { editedFiles } from "../../tree/edited-files.js";
import type { Tree } from "../../tree/tree.js";
import type { Kind, Page, Site, Stakes } from "./claim.js";
import { isPage, markdownPathsOf } from "./page-paths.js";
import { allSitesOf, isEdited, pagesOf } from "./pages.js";

/** Past this many, looking for each name takes longer than judging every page. */
const MAX_NAMES = 200;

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

/** Whether the change edits a page, or takes away a file or a skill whose name the page spells. */
export const isAtStake = memo((context: Context) =>
  memo((site: Site): boolean => {
    const { comparedWith } = context;
    return (
      comparedWith !== undefined &&
      (namesAtStake(context).some((name) => site.file.includes(name)) || isEdited(site, comparedWith))
    );
  }),
);

export const sitesFor = memo((project: Project) =>
  memo((kind: Kind): Site[] => allSitesOf(project).filter(({ page }) => kind.reads?.(page) ?? true)),
);

/** For a kind that only a change can break. The base asks too, so that the commit hook learns what concerns the kind. */
export const stakesIn = memo(({ project, comparedWith, change }: Context) =>
  memo((kind: Kind): Stakes => {
    const pagesIn = (one: Project): Page[] => pagesOf(one).pages.filter((page) => kind.reads?.(page) ?? true);
    const pages = comparedWith ? pagesIn(change?.before ?? project) : [];
    if (!comparedWith || !kind.stakesOf || pages.length === 0) return { words: [] };
    if (change) return kind.stakesOf(change.before.tree, project.tree, pages);
    kind.stakesOf(project.tree, comparedWith, pages);
    return { words: [] };
  }),
);
