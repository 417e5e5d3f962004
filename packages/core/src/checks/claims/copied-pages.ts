import type { Project } from "../../engine/project.js";
import { isInside, nameOf } from "../../parse/paths.js";
import { groupBy, unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import type { Claim, Page, Site, Unknown } from "./claim.js";
import { claimsIn } from "./extract.js";
import { pathKind } from "./kinds/path.js";
import { pagesOf, sitesOf } from "./pages.js";
import { readingsOf, tailOf } from "./paths/resolve.js";

// Skills often carry pages of another project's manual. Their links lead to pages that were left behind, and nobody mends them.

/** So many dead links in one skill's pages are no slip. */
const MIN_OF_A_COPY = 3;

/** A dead link that no file of the skill accounts for. */
function isUnexplained(claim: Claim, site: Site): boolean {
  const { page, project } = site;
  if (claim.form !== "link" || claim.rest !== undefined || pathKind.lookUp(claim, site).is !== "missing") return false;
  return (
    claim.written.startsWith("../") ||
    !project.tree.filesNamed(nameOf(tailOf(claim))).some((path) => isInside(path, page.skillFolder ?? ""))
  );
}

const supportPages = memo((project: Project) =>
  groupBy(
    pagesOf(project).pages.filter(({ role, isSample }) => role === "support" && !isSample),
    ({ skillFolder }) => skillFolder,
  ),
);

const isCopy = memo((project: Project) =>
  memo((pages: Page[]): boolean => {
    const dead = sitesOf(project, pages).flatMap((site) =>
      unique(
        claimsIn(site.file, pathKind)
          .filter((claim) => isUnexplained(claim, site))
          .map(pathKind.itemOf),
      ),
    );
    return dead.length >= MIN_OF_A_COPY;
  }),
);

/** Sets a dead link aside where its page seems to come from elsewhere: it leaves the skill, or is one of many. */
export function copiedLink(claim: Claim, site: Site): Unknown | undefined {
  const { page, project } = site;
  if (page.role !== "support" || !isUnexplained(claim, site)) return undefined;
  const leavesSkill =
    !claim.written.endsWith("SKILL.md") && !isInside(readingsOf(claim, site)[0]?.place ?? "", page.skillFolder ?? "");
  return leavesSkill || isCopy(project)(supportPages(project).get(page.skillFolder) ?? [])
    ? { is: "unknown", reason: "the page seems to be copied from elsewhere, with its links" }
    : undefined;
}
