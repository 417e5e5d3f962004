import { isInside, joinPath, nameOf, treePath } from "../../parse/paths.js";
import { whyFileLeftOut } from "../packs/left-out.js";
import { isPathLike } from "./mentions.js";
import { followsCd, isInProgram } from "./region.js";
import { closestNamesakes, endsSomePath, isGeneric, withoutLeadingDots } from "./resolve.js";
import { missing } from "./suggestion.js";
import { mayBeUsers, type PathFault, type Suspect, USUAL_FOLDER } from "./verdict.js";

/** Whether a shipped skill names its own file by the path that it will have where it is installed. */
function isInstalledPath({ mention, page, context }: Suspect): boolean {
  const [, inside] = `/${mention.written}`.split(`/${nameOf(page.skillFolder ?? "\0")}/`);
  return page.isShipped && inside !== undefined && context.project.tree.has(joinPath(page.skillFolder ?? "", inside));
}

/** Any other path is only known to be wrong when its file lies elsewhere, or once lay there. */
export function moved(suspect: Suspect): PathFault | undefined {
  const {
    mention: { written, form, from },
    page,
    file,
    context: {
      project: { tree },
    },
  } = suspect;
  const [first = "", ...rest] = withoutLeadingDots(written).split("/");
  if (from !== undefined || rest.join("") === "" || !isPathLike(written, form)) return undefined;
  const readings = suspect.readings.filter((reading) => !mayBeUsers(suspect, reading));
  const isRooted = readings.some(({ base }) =>
    tree.hasFolder(treePath(written.slice(0, written.indexOf(`${first}/`) + first.length), base) ?? first),
  );
  if (readings.length === 0 || !(isRooted || (!page.isShipped && rest.length > 1))) return undefined;
  if (endsSomePath(tree, written) && !isRooted) return undefined;

  if (isInstalledPath(suspect)) return undefined;

  const { paths, sharedNames } = closestNamesakes(tree, written);
  const isTemplate = paths.some((path) => /\/(?:templates|assets)\//.test(path));
  const isOnlyOne =
    tree.filesNamed(nameOf(written)).length === 1 &&
    !isGeneric(written) &&
    !(page.isShipped && USUAL_FOLDER.test(written)) &&
    !paths.some(
      (path) =>
        whyFileLeftOut(path) !== undefined ||
        (/\/(?:references|examples)\//.test(path) && !isInside(path, page.skillFolder ?? "\0")),
    );
  // Folders in common make up for a name that many files have, or a first folder that is gone.
  const isSameFile = paths.length === 1 && !isTemplate && sharedNames >= (isRooted ? (isOnlyOne ? 1 : 2) : 3);
  const isMeant = (): boolean =>
    suspect.region() !== "sample" ||
    (sharedNames > 1 && suspect.wording().sendsReader && !isInProgram(file, suspect.mention.offset));
  const otherwise =
    isSameFile && !endsSomePath(tree, written) && isMeant() && !followsCd(file, suspect.mention.offset)
      ? missing(suspect, "warning", "Correct the path.")
      : undefined;
  return (
    otherwise ?? {
      severity: "warning",
      predicate: "does not exist any more",
      hint: "",
      ifFormerly: readings.map(({ path }) => path),
    }
  );
}
