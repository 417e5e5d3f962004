import type { Context } from "../../engine/rule.js";
import { isInside } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy, unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { type Page, pagesOf } from "./pages.js";
import { closestNamesakes, isGeneric } from "./resolve.js";
import type { PageVerdicts, Verdict } from "./verdict.js";

// Skills often carry pages of another project's documentation. Their links lead to pages that were left behind, and nobody mends them.

type Judge = (page: Page, file: SourceFile) => PageVerdicts;

/** So many links of one page, or pages of one skill, are no slip. */
const MIN_OF_A_COPY = 3;
const COPIED = "the page seems to be copied from elsewhere, with its links";

/** A dead link that no file of the repository accounts for. */
function isUnexplained({ suspect: { mention, context }, outcome }: Verdict): boolean {
  if (mention.form !== "link" || typeof outcome === "string" || outcome.predicate !== "does not exist") return false;
  const { sharedNames } = closestNamesakes(context.project.tree, mention.written);
  return sharedNames < (isGeneric(mention.written) || mention.written.startsWith("../") ? 2 : 1);
}

function leavesSkill({ suspect: { mention, readings, page } }: Verdict): boolean {
  return !mention.written.endsWith("SKILL.md") && !readings.some(({ path }) => isInside(path, page.skillFolder ?? ""));
}

const supportPages = memo(({ project }: Context) =>
  groupBy(
    pagesOf(project).pages.filter(({ role }) => role === "support"),
    ({ skillFolder }) => skillFolder,
  ),
);
const copiedSkills = memo<Context, Map<string | undefined, boolean>>(() => new Map());

function isInCopiedSkill({ skillFolder }: Page, context: Context, judge: Judge): boolean {
  const known = copiedSkills(context);
  if (!known.has(skillFolder)) {
    const pages = supportPages(context).get(skillFolder) ?? [];
    const { tree } = context.project;
    tree.readAll(pages.map(({ path }) => path));
    const withDeadLinks = pages.filter((page) => {
      const file = tree.read(page.path);
      return file && judge(page, file).verdicts.some(isUnexplained);
    });
    known.set(skillFolder, withDeadLinks.length >= MIN_OF_A_COPY);
  }
  return known.get(skillFolder) === true;
}

/** A page's verdicts, with the links that only a copy explains turned into skips. */
export function withoutCopiedLinks(page: Page, file: SourceFile, context: Context, judge: Judge): readonly Verdict[] {
  const { verdicts, liveLinks } = judge(page, file);
  const unexplained = new Set(page.role === "support" ? verdicts.filter(isUnexplained) : []);
  if (unexplained.size === 0) return verdicts;
  const targets = unique([...unexplained].map(({ suspect }) => suspect.mention.written)).length;
  const isCopy = (targets >= MIN_OF_A_COPY && targets > liveLinks) || isInCopiedSkill(page, context, judge);
  return verdicts.map((verdict) =>
    unexplained.has(verdict) && (isCopy || leavesSkill(verdict)) ? { ...verdict, outcome: COPIED } : verdict,
  );
}
