import { posix } from "node:path";
import { pathMatcher } from "../../../parse/globs.js";
import { linkTargets, nameOf } from "../../../parse/paths.js";
import type { Tree } from "../../../tree/tree.js";
import { whyFileLeftOut } from "../../packs/left-out.js";
import { type Claim, type Found, isRun, type Kind, type Lookup, type Site, wordFor } from "../claim.js";
import { judge } from "../paths/evidence.js";
import { movesOf } from "../paths/moves.js";
import { hasVariable, isBare, readingsOf, spell, tailOf, tailsOf } from "../paths/resolve.js";
import { sentenceOf } from "../sentence.js";
import { suggest } from "../paths/twins.js";
import { hasEnding, isWellKnownName, pathsIn } from "../paths/words.js";

/** A file may have moved once. A tail that more have had is the name of a kind of file, such as tasks.md. */
const MAX_FORMER_TAILS = 2;

const MAX_NAMESAKES = 50;

function itemOf({ written }: Claim): string {
  const path = (linkTargets(written)[0] ?? written).replaceAll("\\", "/");
  return path.startsWith("./") ? path.slice("./".length) : path;
}

/** A name without a folder stays true wherever its file goes, unless it is run. */
const isNameOnly = (claim: Claim): boolean => isBare(claim) && !isRun(claim) && claim.rest === undefined;

function lookUp(claim: Claim, site: Site): Lookup {
  const { tree } = site.project;
  const { written, form } = claim;
  const tail = tailOf(claim);
  // Most words are no path of this repository. Only a first name can lead into a submodule.
  const isKnown = tree.hasNameLike(nameOf(tail)) || tree.hasNameLike(tail.slice(0, Math.max(tail.indexOf("/"), 0)));
  const [found] = isKnown || form === "link" ? readingsOf(claim, site, tree) : [];
  if (!found) {
    const isOutside = written.startsWith("../") && readingsOf(claim, site).length === 0;
    if (isOutside) return { is: "unknown", reason: "the path leads out of the repository" };
    return (isKnown ? tailsOf(claim, site, tree, 1)[0] : undefined) ?? { is: "missing" };
  }
  if (tree.realPath(found.place) === undefined)
    return { is: "unknown", reason: "the path lies in a submodule, or behind a link that leaves the repository" };
  // A tool looks for its dotfile in one place.
  return found.fit === "exact" && isNameOnly(claim) && !written.startsWith(".") ? { ...found, fit: "loose" } : found;
}

const fateOf: Kind["fateOf"] = (claim, site, now, was, change) => {
  const { tree } = site.project;
  const hasPageMoved = was.site.page.path !== site.page.path;
  if (!hasPageMoved && tree.has(was.place)) return undefined;
  const mayBeAnywhere = was.fit === "tail" || isNameOnly(claim);
  if (now.is === "unknown" || (now.is === "found" && (mayBeAnywhere || (hasPageMoved && now.fit !== "tail"))))
    return undefined;
  // After a `cd` into a folder that is gone, that folder is the one fault.
  if ((claim.folder !== undefined && !tree.has(was.base)) || (was.fit === "users" && isBare(claim))) return undefined;
  if (was.fit === "tail" && whyFileLeftOut(was.place)) return undefined;
  // `git -C web` or "in web/" makes a namesake there the one that is meant.
  const { before, after } = sentenceOf(site.file, claim);
  const named = `${before} ${after}`.split(/[^\w.-]+/);
  const isMeant = ({ place, base }: Found): boolean =>
    named.includes(nameOf(base)) && base !== "" && change.before.tree.has(place);
  if (tailsOf(claim, site, tree, MAX_NAMESAKES).some(isMeant)) return undefined;

  const move = tree.has(was.place) ? { place: was.place, isProven: true } : movesOf(change)(tree).of(was.place);
  if (now.is === "found" && now.fit !== "tail" && now.place === move?.place) return undefined;
  const subject = wordFor(was.place, itemOf(claim));
  if (!move) return { cause: `removes ${subject}` };
  const { place } = move;
  const text = spell(claim, site, place, hasPageMoved ? undefined : was.base);
  const globMatches = (within: Tree, folder: string): boolean =>
    within
      .filesUnder(folder)
      .map((file) => file.slice(folder.length + 1))
      .some(pathMatcher([claim.rest ?? ""]));
  const isProven =
    move.isProven &&
    was.fit !== "users" &&
    !(was.fit === "loose" && isRun(claim)) &&
    !(was.fit === "tail" && tailsOf(claim, was.site, change.before.tree, 2).length > 1) &&
    (claim.rest === undefined || globMatches(tree, place) || !globMatches(change.before.tree, was.place));
  const moved = place === was.place ? `moves this line from ${was.site.page.path}` : `moves ${subject} to ${place}`;
  return {
    cause: move.isProven ? moved : `removes ${subject}`,
    successor: text === undefined ? undefined : { place, text, isProven },
  };
};

function placesAmong(claim: Claim, site: Site, lookup: Lookup, removed: Tree): Found[] {
  const { written, form } = claim;
  const names = tailOf(claim).split("/");
  if (!removed.hasNameLike(names.at(-1) ?? "")) return [];
  // A lone name in prose, in sample code or after a slash is too often a product, an entry of a drawn tree or a web page.
  const isVague = form === "sample" || (form === "prose" && !written.endsWith("/")) || written.startsWith("/");
  if (names.length === 1 && isVague) return [];
  // A user's project seldom shares a file that lies two folders deep, unless a tool keeps it in a hidden one.
  const isSpecific = hasEnding(written) && names.length > 2 && !written.startsWith(".");
  const exact = readingsOf(claim, site, removed).filter(({ fit }) => fit !== "users" || isSpecific);
  if (lookup.is === "found") return names.length === 1 ? [] : exact;
  const mayBeTail = form !== "sample" && (names.length > 1 || (hasEnding(written) && !site.page.isShipped));
  const tails = exact.length > 0 || !mayBeTail ? [] : tailsOf(claim, site, removed, MAX_FORMER_TAILS + 1);
  return tails.length > MAX_FORMER_TAILS ? [] : [...exact, ...tails.filter(({ place }) => !whyFileLeftOut(place))];
}

/** A file or a folder. */
export const pathKind: Kind = {
  name: "path",
  find: (passages) => passages.flatMap(pathsIn),
  itemOf,
  needsRemoval: true,
  lookUp,
  isEvident: (claim, { project: { tree } }) => {
    const { written, form, rest } = claim;
    if (form === "link" || hasVariable(claim)) return true;
    if (rest !== undefined || written.includes(" ") || !(hasEnding(written) || written.endsWith("/")))
      return isWellKnownName(written);
    return written.includes("/") || tree.hasEnding(posix.extname(written));
  },
  judge,
  fateOf,
  placesAmong,
  spell,
  suggest,
};
