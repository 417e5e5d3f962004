import type { Project } from "../../engine/project.js";
import { isInside, nameOf } from "../../parse/paths.js";
import { groupBy, unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { LOOSE_LAYOUT } from "../packs/layouts.js";
import type { Broken, Claim, Kind, Outcome, Page, Site, Unknown } from "./claim.js";
import { claimsIn } from "./extract.js";
import { anchorKind } from "./kinds/anchor.js";
import { pathKind } from "./kinds/path.js";
import { pagesOf, sitesOf } from "./pages.js";
import { readingsOf, tailOf } from "./paths/resolve.js";

// Skills often carry text from elsewhere: another project's manual, or a translation. Its paths were right there, and nobody mends them.

/** So many dead paths are no slip. */
const MIN_OF_A_COPY = 3;
const COPIED: Unknown = { is: "unknown", reason: "the page seems to be copied from elsewhere, with its links" };

/** A dead link that no file of the skill accounts for. */
function isUnexplained(claim: Claim, site: Site): boolean {
  if (claim.form !== "link" || claim.rest !== undefined || pathKind.lookUp(claim, site).is !== "missing") return false;
  const namesakes = claim.written.startsWith("../") ? [] : site.project.tree.filesNamed(nameOf(tailOf(claim)));
  return !namesakes.some((path) => isInside(path, site.page.skillFolder ?? ""));
}

const unexplainedIn = (site: Site): string[] =>
  unique(
    claimsIn(site.file, pathKind)
      .filter((claim) => isUnexplained(claim, site))
      .map(pathKind.itemOf),
  );

/** By name, the skills, and by folder, their other pages. */
const skillPages = memo((project: Project) =>
  groupBy(
    pagesOf(project).pages.filter(({ skillFolder, isSample }) => skillFolder !== undefined && !isSample),
    ({ role, subject, skillFolder }) => (role === "skill" ? subject : `${skillFolder}/`),
  ),
);

const hasManyDeadLinks = memo((project: Project) =>
  memo((pages: Page[]) => sitesOf(project, pages).flatMap(unexplainedIn).length >= MIN_OF_A_COPY),
);

const hasManyDeadAnchors = memo(
  (site: Site): boolean =>
    claimsIn(site.file, anchorKind).filter((claim) => anchorKind.judge?.(claim, site, anchorKind.lookUp(claim, site)))
      .length >= MIN_OF_A_COPY,
);

/** What a fault that the tree alone shows comes to, where its page seems to have been written for another place. */
export function unlessCopied(fault: Broken, kind: Kind, claim: Claim, site: Site): Outcome {
  const { page, project } = site;
  const folder = page.skillFolder ?? "";
  // A skill's own pages lie one folder deep, as the Agent Skills spec asks.
  const isDeep = page.path.slice(folder ? folder.length + 1 : 0).split("/").length > 2;
  if (kind === anchorKind && page.role === "support" && (isDeep || hasManyDeadAnchors(site))) return COPIED;
  if (kind !== pathKind) return fault;
  if (page.role === "support" && isUnexplained(claim, site)) {
    const leavesSkill =
      !claim.written.endsWith("SKILL.md") && !isInside(readingsOf(claim, site)[0]?.place ?? "", folder);
    if (leavesSkill || isDeep || hasManyDeadLinks(project)(skillPages(project).get(`${folder}/`) ?? [])) return COPIED;
  }
  // Where no layout looks, a second skill of one name is a translation or a mirror.
  const others =
    page.role === "skill" && page.pack?.layout.name === LOOSE_LAYOUT ? skillPages(project).get(page.subject) : [];
  const original = sitesOf(project, others ?? []).find(
    (other) => other !== site && pathKind.lookUp(claim, other).is === "found",
  );
  if (original) return { is: "excused", reason: "it holds in the skill of which this one is a copy" };
  // A skill that was taken from another repository still links to that one's files.
  const isLoose = page.isShipped || page.pack?.layout.name === LOOSE_LAYOUT;
  const isStray =
    claim.form === "link" && claim.written.startsWith("../../") && !project.tree.hasNameLike(nameOf(tailOf(claim)));
  return page.role === "skill" && isLoose && isStray ? { ...fault, severity: "warning" } : fault;
}
