import type { Project } from "../../engine/project.js";
import type { Target } from "../../engine/rule.js";
import { pathMatcher } from "../../parse/globs.js";
import { folderOf, treePath } from "../../parse/paths.js";
import { uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { LOOSE_LAYOUT, PROJECT_LAYOUT } from "../packs/layouts.js";
import { type LeftOut, whyFileLeftOut } from "../packs/left-out.js";
import { type Definition, type Pack, packsOf } from "../packs/packs.js";
import { INSTRUCTION_FILE, isPage } from "./page-paths.js";
import { referenceSettings } from "./settings.js";

/** A Markdown file that an agent is given. */
export interface Page extends Target {
  /** An entry is a SKILL.md, an agent or a command, and a support page lies in a skill's folder. */
  readonly role: "instructions" | "entry" | "support";
  readonly skillFolder?: string;
  readonly pack?: Pack;
  /** The folder of the project that it belongs to. */
  readonly projectFolder: string;
  /** True when it is used in other people's projects, so that `src/` and the like are theirs. */
  readonly isShipped: boolean;
  /** True for a template or an example, whose paths count from wherever it is copied to. */
  readonly isSample: boolean;
}

export interface Pages {
  readonly pages: readonly Page[];
  readonly leftOut: readonly { readonly path: string; readonly why: LeftOut }[];
}

const TEMPLATE = /(?:^|[/._-])(?:templates?|samples?|starters?|scaffolds?|boilerplates?|skeletons?)(?:[/._-])/i;
const SUPPORT_SAMPLE = /(?:^|[/._-])(?:examples?|assets|tests?|evals?|changelog)(?:[/._-])/i;
/** Claude Code follows imports this far. */
const MAX_IMPORT_DEPTH = 5;

function definitionPage({ kind, subject, path, pack }: Definition): Page {
  return {
    subject,
    path,
    pack,
    role: "entry",
    skillFolder: kind === "skill" ? folderOf(path) : undefined,
    projectFolder: pack.plugin ? "" : pack.root,
    isShipped: pack.layout.name !== PROJECT_LAYOUT.name && !(pack.layout.name === LOOSE_LAYOUT && path.startsWith(".")),
    isSample: false,
  };
}

function instructionPage(path: string): Page {
  const isSample =
    TEMPLATE.test(`${folderOf(path)}/`) && !/(?:^|\/)\.(?:claude|cursor|github)\/.*(?:templ|sampl)/.test(path);
  const projectFolder = path.slice(0, Math.max(path.search(INSTRUCTION_FILE), 0));
  return { subject: path, path, role: "instructions", projectFolder, isShipped: isSample, isSample };
}

/** The page as part of the nearest skill above it. A skill at the root owns only its usual folders, not the whole repository. */
function supportPage(path: string, skills: ReadonlyMap<string | undefined, Page>): Page | undefined {
  let folder = folderOf(path);
  while (folder !== "" && !skills.has(folder)) folder = folderOf(folder);
  const skill = skills.get(folder);
  if (!skill || (folder === "" && !/^references?\//.test(path))) return undefined;
  const inside = path.slice(folder.length);
  return whyFileLeftOut(inside)
    ? undefined
    : {
        ...skill,
        subject: path,
        path,
        role: "support",
        isSample: TEMPLATE.test(inside) || SUPPORT_SAMPLE.test(inside),
      };
}

function importedBy(tree: Tree, pages: readonly Page[]): Page[] {
  tree.readAll(pages.map(({ path }) => path));
  return pages.flatMap((page) =>
    [...(tree.read(page.path)?.text ?? "").matchAll(/(?<=^|\s)@([^\s@]{1,300}\.md)\b/g)].flatMap(([, written = ""]) => {
      const path = treePath(written, folderOf(page.path));
      return path !== undefined && tree.hasFile(path) ? { ...page, subject: path, path } : [];
    }),
  );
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
  const others = [...tree.source.entries.keys()]
    .filter(isPage)
    .sort()
    .flatMap((path): Page | [] => {
      const isInstructions = INSTRUCTION_FILE.test(path);
      if (!isIncluded(path) && isInLeftOutSkill(path)) return [];
      const support = supportPage(path, skills);
      if (support || !(isInstructions || isIncluded(path))) return support ?? [];
      const why = isIncluded(path) ? undefined : whyFileLeftOut(path);
      if (why) leftOut.push({ path, why });
      return why ? [] : instructionPage(path);
    });

  const realPathOf = ({ path }: Page): string => tree.realPath(path) ?? path;
  // Of a file and a link to it, the file's own name stays.
  const found = [...entries, ...others.filter((page) => realPathOf(page) === page.path), ...others];
  const pages = new Map(uniqueBy(found, realPathOf).map((page) => [realPathOf(page), page]));
  let importers = [...pages.values()].filter(({ path }) => /(?:^|\/)(?:CLAUDE|AGENTS|GEMINI)[^/]*$/.test(path));
  for (let depth = 0; depth < MAX_IMPORT_DEPTH && importers.length > 0; depth++) {
    importers = uniqueBy(importedBy(tree, importers), realPathOf).filter((page) => !pages.has(realPathOf(page)));
    for (const page of importers) pages.set(realPathOf(page), page);
  }
  return { pages: [...pages.values()].filter(({ path }) => !isExcluded(path)), leftOut };
});
