import type { Project } from "../../engine/project.js";
import { pathMatcher } from "../../parse/globs.js";
import { folderOf, nameOf, treePath } from "../../parse/paths.js";
import { SourceFile } from "../../parse/source-file.js";
import { uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { PAGE_PLACES, pagePlaceOf } from "../clients/catalogue.js";
import { configuredPagesOf } from "../clients/in-use.js";
import { LOOSE_LAYOUT, PROJECT_LAYOUT } from "../packs/layouts.js";
import { type LeftOut, whyFileLeftOut } from "../packs/left-out.js";
import { type Definition, packsOf } from "../packs/packs.js";
import type { Page, Site } from "./claim.js";
import { claimsIn } from "./extract.js";
import { pathKind } from "./kinds/path.js";
import { isPage, markdownPathsOf } from "./page-paths.js";
import { referenceSettings } from "./settings.js";

export interface Pages {
  readonly pages: readonly Page[];
  readonly byPath: ReadonlyMap<string, Page>;
  readonly leftOut: readonly { readonly path: string; readonly why: LeftOut }[];
}

const TEMPLATE_WORDS = ["template", "sample", "starter", "scaffold", "boilerplate", "skeleton"];
const SAMPLE_WORDS = [...TEMPLATE_WORDS, "example", "asset", "test", "eval", "changelog"];
/** Claude Code follows imports this far. */
const MAX_IMPORT_DEPTH = 5;

function hasWord(path: string, words: readonly string[]): boolean {
  const own = path.toLowerCase().split(/[/._-]/);
  return words.some((word) => own.includes(word) || own.includes(`${word}s`));
}

function definitionPage({ kind, subject, path, pack }: Definition): Page {
  return {
    subject,
    path,
    pack,
    role: kind,
    skillFolder: kind === "skill" ? folderOf(path) : undefined,
    projectFolder: pack.plugin ? "" : pack.root,
    isShipped: pack.layout.name !== PROJECT_LAYOUT.name && !(pack.layout.name === LOOSE_LAYOUT && path.startsWith(".")),
    isSample: false,
  };
}

function placedPage(path: string, isConfigured: boolean): Page {
  const place = pagePlaceOf(path) ?? (isConfigured ? ({ path, role: "rule", projectFolder: "" } as const) : undefined);
  const projectFolder = place?.projectFolder ?? "";
  const isSample = hasWord(place ? projectFolder : folderOf(path), TEMPLATE_WORDS);
  const role = place?.role === "agent" || place?.role === "command" ? place.role : "instructions";
  return { subject: path, path, role, place, projectFolder, isShipped: isSample, isSample };
}

/** The page as part of the nearest skill above it. A skill at the root owns only its usual folders, not the whole repository. */
function supportPage(path: string, skills: ReadonlyMap<string | undefined, Page>): Page | undefined {
  let folder = folderOf(path);
  while (folder !== "" && !skills.has(folder)) folder = folderOf(folder);
  const skill = skills.get(folder);
  if (!skill || (folder === "" && !path.startsWith("references/") && !path.startsWith("reference/"))) return undefined;
  const inside = path.slice(folder.length);
  return whyFileLeftOut(inside)
    ? undefined
    : {
        ...skill,
        subject: path,
        path,
        role: "support",
        isSample: hasWord(inside, SAMPLE_WORDS) || inside.includes("/."),
      };
}

/** The pages that these import with `@`. */
function importsOf(tree: Tree, importers: readonly Page[]): Page[] {
  tree.readAll(importers.map(({ path }) => path));
  return importers.flatMap((page) => {
    const file = tree.read(page.path);
    return (file?.includes("@") ? claimsIn(file, pathKind) : []).flatMap(({ form, written }) => {
      const path = form === "import" && isPage(written) ? treePath(written, folderOf(page.path)) : undefined;
      return path !== undefined && tree.hasFile(path) ? { ...page, subject: path, path, place: pagePlaceOf(path) } : [];
    });
  });
}

/** Every file that an agent is given, each once however many links lead to it. */
export const pagesOf = memo((project: Project): Pages => {
  const { tree, config } = project;
  const { include, exclude } = referenceSettings(config).instructions;
  const [isIncluded, isExcluded] = [pathMatcher(include), pathMatcher(exclude)];
  const packs = packsOf(project);
  const entries = [...packs.skills, ...packs.agents, ...packs.commands].map(definitionPage);
  const skills = new Map(
    entries.map((page) => [page.skillFolder === undefined ? undefined : tree.realPath(page.skillFolder), page]),
  );
  const isInLeftOutSkill = pathMatcher(
    packs.leftOut.map(({ path, why }) => (why.startsWith("a copy") ? path : folderOf(path))),
  );

  const leftOut = packs.leftOut.filter(({ path }) => !isIncluded(path));
  const configured = new Set(configuredPagesOf(project).filter(isPage));
  // Below the root, a file such as .cursorrules is a copy for users to take.
  const withoutEnding = PAGE_PLACES.map(({ path }) => path).filter((path) => !isPage(path) && tree.isListed(path));
  const others = [...markdownPathsOf(tree), ...withoutEnding].sort().flatMap((path): Page | [] => {
    const role = pagePlaceOf(path)?.role;
    const isReadme = (role === "agent" || role === "command") && nameOf(path).toLowerCase() === "readme.md";
    const isInstructions = (role !== undefined && !isReadme) || configured.has(path);
    if (!isIncluded(path) && isInLeftOutSkill(path)) return [];
    const support = supportPage(path, skills);
    if (support || !(isInstructions || isIncluded(path))) return support ?? [];
    const why = isIncluded(path) ? undefined : whyFileLeftOut(path);
    if (why) leftOut.push({ path, why });
    return why ? [] : placedPage(path, configured.has(path));
  });

  const realPathOf = ({ path }: Page): string => tree.ownPath(path);
  // Of a file and a link to it, the file's own name stays.
  const found = [...entries, ...others.filter((page) => realPathOf(page) === page.path), ...others];
  const pages = new Map(uniqueBy(found, realPathOf).map((page) => [realPathOf(page), page]));
  const isNamed =
    (...starts: string[]) =>
    (page: Page): boolean =>
      page.role === "instructions" && starts.some((start) => nameOf(page.path).startsWith(start));
  // Codex and others read AGENTS.md but follow no import, so there an import may count from the root as well.
  const roots = [...pages.values()].filter(isNamed("CLAUDE", "GEMINI")).map((page) => ({ ...page, hasImports: true }));
  for (const page of roots) pages.set(realPathOf(page), page);
  let importers = [...roots, ...[...pages.values()].filter(isNamed("AGENTS"))];
  for (let depth = 0; depth < MAX_IMPORT_DEPTH && importers.length > 0; depth++) {
    importers = uniqueBy(importsOf(tree, importers), realPathOf).filter((page) => !pages.has(realPathOf(page)));
    for (const page of importers) pages.set(realPathOf(page), page);
  }
  const wanted = [...pages.values()].filter(({ path }) => !isExcluded(path));
  return { pages: wanted, byPath: new Map(wanted.map((page) => [page.path, page])), leftOut };
});

const siteOf = memo((project: Project) =>
  memo((page: Page): Site => {
    const file = project.tree.read(page.path) ?? SourceFile.unreadable(page.path, "is a link that leads nowhere");
    return { page, file, project };
  }),
);

/** Reads pages in one batch. */
export function sitesOf(project: Project, pages: readonly Page[]): Site[] {
  project.tree.readAll(pages.map(({ path }) => path));
  return pages.map(siteOf(project));
}

export const allSitesOf = memo((project: Project): Site[] => sitesOf(project, pagesOf(project).pages));

/** Whether another tree has the page otherwise, or not at all. */
export function isEdited({ page, file }: Site, other: Tree): boolean {
  return other.entryOf(page.path)?.id !== file.id && other.read(page.path)?.contentId !== file.contentId;
}
