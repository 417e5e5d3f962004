import type { Change, Context } from "../../engine/rule.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { pagesOf } from "./pages.js";
import { Bases, readingsOf, rewritten } from "./resolve.js";
import { suggestionFor } from "./suggestion.js";
import { mayBeUsers, type PathFault, type Suspect } from "./verdict.js";

/** Where a file or folder went. A folder has moved when most of its files have, to one place. */
function newPlaceOf(path: string, { before, renames }: Change, tree: Tree): string | undefined {
  const files = before.tree.hasFolder(path) ? before.tree.filesUnder(path) : [path];
  const places = files.flatMap((file) => {
    const [moved, rest] = [renames.newPathOf(file), file.slice(path.length)];
    return tree.has(moved) && moved.endsWith(rest) ? moved.slice(0, moved.length - rest.length) : [];
  });
  return [...groupBy(places, (place) => place)].find(([, same]) => same.length * 2 > files.length)?.[0];
}

const trimmedLinesOf = memo(({ text }: SourceFile) => new Set(text.split("\n").map((line) => line.trim())));

function fixCommandFor({ layer, project }: Context): string {
  return layer === "write" && project.tree.source.commit === undefined
    ? "pmf check --fix --base HEAD does that, and git add stages it"
    : "pmf check --fix --base BRANCH does that, given the branch that you merge into";
}

/** The line was there before, its path existed, and the change has taken that path away. */
export function stranded(suspect: Suspect): PathFault | undefined {
  const { mention, page, file, bases, context } = suspect;
  const {
    change,
    project: { tree },
  } = context;
  if (!change) return undefined;
  const oldPagePath = change.renames.oldPathOf(page.path);
  const oldPage =
    oldPagePath === page.path ? page : pagesOf(change.before).pages.find(({ path }) => path === oldPagePath);
  const oldBases = oldPage === page ? bases : oldPage && new Bases(oldPage, change.before.tree);
  const old =
    oldBases &&
    (oldBases === bases ? suspect.readings : readingsOf(mention.written, oldBases.of(mention))).find(({ path }) =>
      change.before.tree.has(path),
    );
  const oldFile = old && change.before.tree.read(oldPagePath);
  const line = file.lineAt(mention.offset);
  if (
    !old ||
    !oldFile ||
    !trimmedLinesOf(oldFile).has(file.text.slice(file.offsetOf(line), file.offsetOf(line + 1)).trim())
  )
    return undefined;

  const isBareWord =
    !mention.written.includes("/") &&
    mention.from === undefined &&
    mention.form !== "link" &&
    mention.form !== "import";
  // A name without a folder stays true wherever its file goes.
  if (isBareWord && tree.filesNamed(mention.written).length > 0 && suspect.region() !== "command") return undefined;
  const isUsers = mayBeUsers({ ...suspect, bases: oldBases }, old);
  if (
    (isBareWord && (isUsers || mention.form === "prefix")) ||
    (mention.form !== "link" && suspect.wording().tellsOfRemoval)
  )
    return undefined;

  const severity = suspect.region() === "sample" || isUsers || page.isSample ? "warning" : "error";
  const place = tree.has(old.path) ? old.path : newPlaceOf(old.path, change, tree);
  const base = old.base === oldBases.folder ? bases.folder : old.base;
  const replacement = place === undefined ? undefined : rewritten(mention, place, base, bases.folder);
  const subject = old.path === mention.written.replace(/^\.\/|\/$/g, "") ? "it" : old.path;
  const cause =
    place === undefined
      ? `removes ${subject}`
      : place === old.path
        ? `moves this file from ${oldPagePath}`
        : `moves ${subject} to ${place}`;
  return {
    severity,
    predicate: `does not exist any more: this change ${cause}`,
    hint:
      replacement === undefined
        ? `Update or remove the line.${suggestionFor(suspect)}`
        : `Write ${replacement}${isUsers ? ", if the line means this repository's" : `; ${fixCommandFor(context)}`}.`,
    replacement: isUsers ? undefined : replacement,
  };
}
