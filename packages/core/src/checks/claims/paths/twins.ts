import { folderOf, isInside, joinPath, nameOf } from "../../../parse/paths.js";
import { nearest } from "../../../support/words.js";
import { closestTails } from "../../../tree/tails.js";
import { isTemplate, whyFileLeftOut } from "../../packs/left-out.js";
import { type Broken, type Claim, isLoaded, type Site } from "../claim.js";
import { foldersOf, hasVariable, isBare, readingsOf, spell, tailOf } from "./resolve.js";
import { hasEnding } from "./words.js";

const MAX_TYPOS = 3;
const MAX_NAMESAKES = 500;
/** People write these in any letter case, and mean no file of the repository by it. */
const CONVENTIONAL = ["skill.md", "readme.md", "claude.md", "agents.md", "gemini.md", "changelog.md"];

/** A file or folder differs from the path only in letter case. */
export function caseTwin(claim: Claim, site: Site): Broken | undefined {
  const { written, form } = claim;
  const tail = tailOf(claim);
  const [first = ""] = tail.split("/");
  // SCRIPTS/run.py stands for a folder, and Next.js and a name at the start of a sentence have their capital by right.
  const isStyled = isBare(claim)
    ? CONVENTIONAL.includes(tail.toLowerCase()) || (tail.slice(1) === tail.slice(1).toLowerCase() && form === "prose")
    : first !== tail && first === first.toUpperCase() && first !== first.toLowerCase();
  if (form !== "link" && (isStyled || !(hasEnding(written) || (written.endsWith("/") && first !== tail))))
    return undefined;
  for (const { place: meant, fit } of readingsOf(claim, site)) {
    const place = fit === "users" ? undefined : site.project.tree.otherCase(meant);
    const text = place && written.replace(tail, () => place.slice(-tail.length));
    if (!place || !text || text === written || text.toLowerCase() !== written.toLowerCase()) continue;
    // A command's neighbour is another command, and a page is not its own subject.
    if (isBare(claim) && (site.page.role === "command" || place === site.page.path)) return undefined;
    // A shipped skill's user may well have a Scripts/ or a NOTES.md of their own.
    const isAnothers =
      isBare(claim) || (first !== tail && !text.includes(`${first}/`) && first.toLowerCase() !== "references");
    const mayBeUsers = site.page.isShipped && !isLoaded(claim) && !hasVariable(claim) && isAnothers;
    return {
      is: "broken",
      evidence: "twin",
      severity: isBare(claim) || mayBeUsers ? "warning" : "error",
      predicate: "does not exist",
      hint: `Correct the letter case: it is ${text}.`,
      place: meant,
      successor: { place, text, isProven: !mayBeUsers },
    };
  }
  return undefined;
}

/** Only one file or folder has the path's last names. Folders in common make up for a first folder that is not there. */
export function tailTwin(claim: Claim, site: Site): Broken | undefined {
  const { tree } = site.project;
  const tail = tailOf(claim);
  const { paths, shared } = closestTails(tree, tail);
  const [place] = paths;
  const [first = "", ...rest] = tail.split("/");
  if (place === undefined || paths.length > 1 || rest.length === 0 || whyFileLeftOut(place) || isTemplate(tree, place))
    return undefined;
  const readings = readingsOf(claim, site).filter(({ fit }) => fit === "exact");
  const rooted = readings.find((reading) => tree.hasFolder(reading.place.slice(0, -tail.length) + first));
  const isBelow = rooted && isInside(place, rooted.place.slice(0, -tail.length) + first);
  const needed = (isBelow ? 1 : rooted ? 2 : 3) + Number(!hasEnding(tail));
  const text = spell(claim, site, place, rooted?.base);
  // A path that ends another one in full is right from some folder, unless a link or a variable says from which.
  const isMeant =
    shared > rest.length
      ? claim.form === "link" || hasVariable(claim)
      : shared >= needed && (rooted !== undefined || !site.page.isShipped);
  if (!isMeant || claim.written.includes(" ") || text === undefined || (readings.length === 0 && claim.form !== "link"))
    return undefined;
  return {
    is: "broken",
    evidence: "twin",
    severity: "warning",
    predicate: "does not exist",
    hint: `Correct the path. Did you mean "${text}"?`,
    place: (rooted ?? readings[0])?.place,
    successor: { place, text, isProven: false },
  };
}

/** From the one file of that name in the page's own folders or elsewhere, or one of a like name in the same folder. */
export function suggest(claim: Claim, site: Site): string {
  const { tree } = site.project;
  const { paths, shared } = closestTails(tree, tailOf(claim));
  const all = tree.filesNamed(nameOf(tailOf(claim)));
  const near = foldersOf(site).own.map((folder) =>
    folder && all.length <= MAX_NAMESAKES ? all.filter((path) => isInside(path, folder)) : [],
  );
  const [namesake, second] = near.find(({ length }) => length > 0) ?? (shared > 1 || all.length === 1 ? paths : []);
  const home = readingsOf(claim, site).find(({ place }) => tree.hasFolder(folderOf(place)));
  const like =
    home && nearest(nameOf(home.place), tree.children(folderOf(home.place)).slice(0, MAX_NAMESAKES), MAX_TYPOS);
  const place =
    second === undefined && namesake !== undefined ? namesake : home && like && joinPath(folderOf(home.place), like);
  if (!place || place === site.page.path) return "";
  const text = spell(claim, site, place);
  return text === undefined ? ` There is ${place}, which the path cannot reach.` : ` Did you mean "${text}"?`;
}
