import { posix } from "node:path";
import { Project } from "../../engine/project.js";
import type { Context } from "../../engine/rule.js";
import { frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { asText } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import type { Page, Site } from "./claim.js";
import { affectsEveryPage, isPage } from "./page-paths.js";
import { isEdited, pagesOf, sitesOf } from "./pages.js";

/** Past this many, looking for each name takes longer than judging every page. */
const MAX_NAMES = 200;

const mayDeclareName = (path: string): boolean =>
  isPage(path) && (nameOf(path) === "SKILL.md" || path.includes("commands/") || path.includes("agents/"));

/** The names of the files, folders and skills that one tree has and the other lacks. */
const namesLost = memo((from: Tree) =>
  memo((to: Tree): string[] => {
    const names: string[] = [];
    const otherwise: string[] = [];
    from.source.entries.forEach(({ id, kind }, path) => {
      const other = to.source.entries.get(path);
      const mayDiffer = other && (id === undefined || id !== other.id);
      if (other && !mayDiffer && kind === other.kind) return;
      if (!other) {
        // A link may leave a page's ending out, and a command is called without it.
        names.push(isPage(path) && nameOf(path) !== "SKILL.md" ? posix.parse(path).name : nameOf(path));
        for (let folder = folderOf(path); !to.has(folder); folder = folderOf(folder)) names.push(nameOf(folder));
        if (nameOf(path) === "SKILL.md") names.push(nameOf(folderOf(path)));
      }
      if (mayDeclareName(path) || kind !== "file" || affectsEveryPage(path)) otherwise.push(path);
    });
    to.readAll(otherwise);
    for (const file of from.readAll(otherwise)) {
      const now = to.read(file.path);
      const name = now === file || !mayDeclareName(file.path) ? undefined : asText(frontMatterOf(file)?.data.name);
      if (name !== undefined && name !== (now && frontMatterOf(now)?.data.name)) names.push(name);
    }
    const isEverything = otherwise.some(
      (path) =>
        (affectsEveryPage(path) || from.source.entries.get(path)?.kind !== "file") &&
        (to.realPath(path) !== from.realPath(path) ||
          (affectsEveryPage(path) && to.read(path)?.id !== from.read(path)?.id)),
    );
    // A link may escape the other characters. Every page has the empty name.
    const plain = unique(names.map((name) => /[\w.-]*/.exec(name)?.[0] ?? ""));
    return isEverything || plain.length > MAX_NAMES ? [""] : plain;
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
    (isEdited(site, comparedWith) || namesAtStake(context).some((name) => site.file.includes(name)))
  );
}

/** Every page, or where only a change is looked at, those that it can have affected. */
export const affectedSites = memo((context: Context): Site[] => {
  const { project, config, changed, comparedWith, traced } = context;
  const { paths } = changed;
  if (paths && !traced && !changed.removesFiles && !paths.some((path) => isPage(path) || affectsEveryPage(path)))
    return [];
  const { pages } = pagesOf(project);
  if (!paths || !comparedWith || paths.some(affectsEveryPage)) return sitesOf(project, pages);
  // An import can bring in a page that is not new itself.
  const others = paths.some(isPage) ? pagesOf(Project.of(comparedWith, config)).byPath : undefined;
  const isTouched = ({ path }: Page): boolean =>
    changed.includes(path) || others?.has(path) === false || traced?.includes(path) === true;
  const candidates = namesAtStake(context).length > 0 ? pages : pages.filter(isTouched);
  return sitesOf(project, candidates).filter((site) => isTouched(site.page) || isAtStake(site, context));
});
