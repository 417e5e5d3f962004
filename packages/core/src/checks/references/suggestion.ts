import { folderOf, isInside, joinPath, nameOf } from "../../parse/paths.js";
import { nearest } from "../../support/words.js";
import { closestNamesakes, isGeneric, rewritten } from "./resolve.js";
import type { PathFault, Suspect } from "./verdict.js";

const MAX_TYPOS = 3;

/** The files of the path's name. Of several, those in the page's own skill or plugin. */
export function namesakesOf({ mention, bases, context }: Suspect): readonly string[] {
  const all = context.project.tree.filesNamed(nameOf(mention.written));
  const near = bases.own
    .map((base) => all.filter((path) => base !== "" && isInside(path, base)))
    .find((paths) => paths.length > 0);
  return near ?? closestNamesakes(context.project.tree, mention.written).paths;
}

/** ` Did you mean "x"?`, from a file of the same name elsewhere or one of a like name in the same folder. */
export function suggestionFor(suspect: Suspect): string {
  const {
    mention,
    readings,
    bases,
    context: {
      project: { tree },
    },
  } = suspect;
  const [namesake, second] = namesakesOf(suspect).filter(
    (path) => !isGeneric(path) || nameOf(folderOf(path)) === nameOf(folderOf(mention.written)),
  );
  const home = readings.find(({ path }) => tree.hasFolder(folderOf(path)));
  const like = home && nearest(nameOf(home.path), tree.children(folderOf(home.path)).slice(0, 500), MAX_TYPOS);
  const path =
    namesake !== undefined && second === undefined ? namesake : home && like && joinPath(folderOf(home.path), like);
  if (!path || path === suspect.page.path) return "";
  const base =
    mention.form === "link" ? bases.folder : (bases.of(mention).find((folder) => isInside(path, folder)) ?? "");
  return ` Did you mean "${rewritten(mention, path, base, bases.folder) ?? path}"?`;
}

export const missing = (suspect: Suspect, severity: PathFault["severity"], advice: string): PathFault => ({
  severity,
  predicate: "does not exist",
  hint: advice + suggestionFor(suspect),
});
