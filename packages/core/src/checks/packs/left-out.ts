import { frontMatterOf } from "../../parse/front-matter.js";
import { parseJson } from "../../parse/json.js";
import { folderOf, joinPath, nameOf } from "../../parse/paths.js";
import { memo } from "../../support/memo.js";
import { asObject } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";

export type LeftOut = "a test fixture" | "vendored" | "archived" | "a copy that its plugin does not load";

const FIXTURES = /(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i;
/** A folder of tests, but not a skill, plugin or group of commands that is called "test". */
const TESTS = /(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i;
const VENDORED = /(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//;
const ARCHIVED = /(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i;

/** The skills that `npx skills` has copied from elsewhere, by their folders. */
const installedSkills = memo((tree: Tree): Set<string> => {
  const folders = tree
    .readAll(tree.filesNamed("skills-lock.json"))
    .flatMap((lock) =>
      Object.entries(asObject(parseJson(lock).data?.skills)).flatMap(([name, entry]) =>
        asObject(entry).sourceType === "local"
          ? []
          : [".agents", ".claude"].map((home) => joinPath(folderOf(lock.path), home, "skills", name)),
      ),
    );
  return new Set(folders);
});

/** Why a skill, a plugin or a project in this folder is not the repository's own to mend. */
export function whyLeftOut(tree: Tree, folder: string): LeftOut | undefined {
  const above = `${folderOf(folder)}/`;
  if (VENDORED.test(above) || installedSkills(tree).has(folder)) return "vendored";
  if (ARCHIVED.test(above)) return "archived";
  return FIXTURES.test(above) || TESTS.test(above) ? "a test fixture" : undefined;
}

/** As `whyLeftOut`, for an instruction file. One in a folder of tests is usually about those tests. */
export function whyFileLeftOut(path: string): LeftOut | undefined {
  if (VENDORED.test(path)) return "vendored";
  return ARCHIVED.test(path) ? "archived" : FIXTURES.test(path) ? "a test fixture" : undefined;
}

/** Whether a file is there to be copied or shown: it lies among a skill's templates or examples, in a folder such as _template, or loose among templates. */
export function isSample(tree: Tree, path: string): boolean {
  for (let folder = folderOf(path); folder !== ""; folder = folderOf(folder)) {
    const name = nameOf(folder);
    if (/^_(?!_)/.test(name)) return true;
    if (
      /^templates?$/.test(name) &&
      nameOf(folderOf(folder)) !== "skills" &&
      !/^\/(?:skills|\.claude)\//.test(path.slice(folder.length))
    )
      return true;
    if (
      /^(?:templates?|assets|examples?|references?|resources)$/.test(name) &&
      tree.hasFile(joinPath(folderOf(folder), "SKILL.md"))
    )
      return true;
  }
  return false;
}

/** Whether a SKILL.md is only a page of the skill around it, such as a translation: it has no front matter, and lies in no folder of skills. */
export function isPageOfSkill(tree: Tree, path: string): boolean {
  const hasSkillAbove = (folder: string): boolean =>
    folder !== "" && (tree.hasFile(joinPath(folderOf(folder), "SKILL.md")) || hasSkillAbove(folderOf(folder)));
  const file = hasSkillAbove(folderOf(path)) && !path.split("/").includes("skills") ? tree.read(path) : undefined;
  return file !== undefined && !file.unreadable && frontMatterOf(file) === undefined;
}

/** Whether a file is a sample to be copied, and no page to look things up in. */
export function isTemplate(tree: Tree, path: string): boolean {
  return isSample(tree, path) && !path.includes("/reference");
}
