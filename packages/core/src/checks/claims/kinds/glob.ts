import { frontMatterOf } from "../../../parse/front-matter.js";
import { pathMatcher } from "../../../parse/globs.js";
import { joinPath } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { unique } from "../../../support/lists.js";
import { asBoolean } from "../../../support/values.js";
import { PAGE_PLACES } from "../../clients/catalogue.js";
import { globsIn } from "../../clients/instructions.js";
import { type Claim, type Kind, MISSING, type Site } from "../claim.js";
import { movesOf } from "../paths/moves.js";

const FIELDS = unique(PAGE_PLACES.flatMap(({ scopeField }) => scopeField ?? []));
const MAX_MOVES_TRIED = 20;

/** One claim for each field, since the cache does not know a page's folder. `within` has the globs, one on each line. */
function find(file: SourceFile): Claim[] {
  const frontMatter = frontMatterOf(file);
  if (!frontMatter || asBoolean(frontMatter.data.alwaysApply)) return [];
  return FIELDS.flatMap((field) => {
    const globs = globsIn(frontMatter.data[field]).filter((glob) => !glob.startsWith("!"));
    const offset = file.offsetOf(frontMatter.at(field).line());
    return globs.length > 0 ? { written: field, offset, form: "field", within: globs.join("\n") } : [];
  });
}

/** Clients differ in where a glob starts, so any reading keeps a rule alive. */
function matchesOf({ written, within = "" }: Claim, { page, project }: Site): string[] {
  if (written !== page.place?.scopeField) return [];
  const globs = within.split("\n").map((glob) => glob.replace(/^\.?\//, ""));
  const readings = globs.flatMap((glob) => [
    glob,
    joinPath(page.projectFolder, glob),
    ...(glob.includes("/") ? [] : [`**/${glob}`]),
  ]);
  return project.tree.paths().filter(pathMatcher(readings));
}

/** The globs by which a rule is loaded. All of them together are one claim. */
export const globKind: Kind = {
  name: "glob",
  reads: ({ place, isSample }) => !isSample && place?.scopeField !== undefined,
  find: (_passages, file) => find(file),
  itemOf: ({ written }) => written,
  describe: (item, { within = "" }) => `${item} (${within.replaceAll("\n", ", ")})`,
  stakesOf: (before, after) => ({ words: before.pathsNotIn(after).length > 0 ? "all" : [] }),
  lookUp: (claim, site) => {
    const [place] = matchesOf(claim, site);
    return place === undefined ? MISSING : { is: "found", place, base: "", fit: "exact" };
  },
  isEvident: ({ written }, { page }) => written === page.place?.scopeField,
  // A rule for files that are deleted, or yet to come, costs nothing while it waits.
  fateOf: (claim, site, now, was, change) => {
    const moves = movesOf(change)(site.project.tree);
    const matched = now.is === "missing" ? matchesOf(claim, was.site).slice(0, MAX_MOVES_TRIED) : [];
    const moved = matched.find((path) => moves.of(path) !== undefined);
    if (moved === undefined) return undefined;
    return {
      state: "matches no file any more, so the rule never loads",
      cause: `moves ${moved} to ${moves.of(moved)?.place ?? ""}`,
      isArguable: true,
    };
  },
};
