import { isInside, joinPath, nameOf } from "../../../parse/paths.js";
import { unique } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { pathsEndingIn } from "../../../tree/tails.js";
import type { Tree } from "../../../tree/tree.js";
import { type Claim, type Found, type Kind, MISSING, type Site, wordFor } from "../claim.js";
import type { Passage } from "../passages.js";
import { movesOf } from "../paths/moves.js";
import { foldersOf } from "../paths/resolve.js";

/** So many of a drawing's first names tell where it starts. */
const MAX_BRANCHES = 12;
const MAX_NAMESAKES = 20;
/** Routers name real folders with brackets. */
const PLACEHOLDER = /[{}<>*,~]|\.\.\.(?!\w+\])/;
/** A top line that stands for any folder of its sort. */
const STAND_IN = /^(?:my|your|new|some|example)[-_]|[-_]name$|^\[.*\]$/i;

/** `folder` is an entry's path as drawn, `from` the top line, `within` the names below that, and `label` the drawing's start. */
function find(passages: readonly Passage[]): Claim[] {
  return passages.flatMap(({ text, offset, form, entry }) => {
    if (!entry || PLACEHOLDER.test(entry.path.slice(entry.drawing.top?.length ?? 0))) return [];
    const { top, branches } = entry.drawing;
    const within = branches
      .filter((name) => !PLACEHOLDER.test(name))
      .slice(0, MAX_BRANCHES)
      .join(" ");
    return { written: text, offset, form, folder: entry.path, from: top, within, label: entry.drawing.offset };
  });
}

/** The folder that a drawing's top line stands for: the one in which most of the names below it are found. */
function rootOf({ from: top = "", within = "" }: Claim, site: Site, trees: readonly Tree[]): string | undefined {
  const { page } = site;
  const has = (path: string): boolean => trees.some((tree) => tree.has(path));
  const { own, all } = foldersOf(site);
  const homes = page.isShipped ? own.filter(Boolean) : all;
  const names = within.split(" ").filter(Boolean);
  const scoreOf = (folder: string): number => names.filter((name) => has(joinPath(folder, name))).length;
  const best = (folders: readonly string[], share: number): string | undefined => {
    const scored = folders.map((folder) => ({ folder, score: scoreOf(folder) })).sort((a, b) => b.score - a.score);
    return scored.find(({ score }) => score >= names.length * share)?.folder;
  };
  if (top === "") return names.length > 0 ? best(homes, 0.5) : undefined;
  // The top line is a folder here, the end of a deeper one, or else a name for the page's own folder.
  const direct = homes.map((home) => joinPath(home, top)).filter(has);
  const deeper = unique(trees.flatMap((tree) => pathsEndingIn(tree, top).slice(0, MAX_NAMESAKES))).filter((path) =>
    homes.some((home) => isInside(path, home)),
  );
  const isNamedFreely = !page.isShipped && !STAND_IN.test(nameOf(top)) && names.length > 1;
  const beyond = isNamedFreely ? homes : [];
  if (names.length === 0) return direct[0];
  return best([...direct, ...deeper, ...beyond], 0.5) ?? direct[0];
}

const rootsOn = memo<Site, Map<string, string | undefined>>(() => new Map());

function placeOf(claim: Claim, root: string | undefined): Found | undefined {
  const { folder: path = "", from: top = "" } = claim;
  if (root === undefined) return undefined;
  return { is: "found", place: joinPath(root, path.slice(top ? top.length + 1 : 0)), base: root, fit: "exact" };
}

function meantBy(claim: Claim, site: Site): Found | undefined {
  const [known, key] = [rootsOn(site), `${claim.from ?? ""} ${claim.within ?? ""}`];
  if (!known.has(key)) known.set(key, rootOf(claim, site, [site.project.tree]));
  return placeOf(claim, known.get(key));
}

/** An entry of a drawn directory tree, read as its full path. */
export const drawingKind: Kind = {
  name: "drawing",
  reads: ({ isSample }) => !isSample,
  find,
  itemOf: ({ folder = "" }) => folder,
  needsRemoval: true,
  lookUp: (claim, site) => {
    const meant = meantBy(claim, site);
    return meant && site.project.tree.has(meant.place) ? meant : MISSING;
  },
  isEvident: (claim, site) => !site.page.isShipped && meantBy(claim, site) !== undefined,
  fateOf: (claim, site, now, was, change) => {
    const { tree } = site.project;
    // A drawing whose folder has moved as a whole is still right, if its top line still fits.
    const isCarried =
      now.is === "found" && (was.site.page.path !== site.page.path || !change.before.tree.has(now.place));
    if (tree.has(was.place) || isCarried) return undefined;
    const move = movesOf(change)(tree).of(was.place);
    const subject = wordFor(was.place, claim.folder ?? "");
    return { cause: move?.isProven ? `moves ${subject} to ${move.place}` : `removes ${subject}`, isArguable: true };
  },
  placesAmong: (claim, site, _lookup, removed) => {
    const isAsked = !site.page.isShipped && removed.hasNameLike(nameOf(claim.folder ?? ""));
    const meant = isAsked
      ? (meantBy(claim, site) ?? placeOf(claim, rootOf(claim, site, [site.project.tree, removed])))
      : undefined;
    return meant && removed.has(meant.place) ? [meant] : [];
  },
};
