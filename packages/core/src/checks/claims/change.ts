import type { Change } from "../../engine/rule.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy } from "../../support/lists.js";
import { lazy, memo } from "../../support/memo.js";
import { mayDiffer } from "../../tree/edited-files.js";
import type { Tree } from "../../tree/tree.js";
import {
  type Broken,
  type Claim,
  type Excused,
  isLoaded,
  type Kind,
  type Site,
  type Unknown,
  type Verdict,
} from "./claim.js";
import { narrationIn } from "./cues.js";
import { claimsIn } from "./extract.js";
import { isEdited, pagesOf, sitesOf } from "./pages.js";
import { isEditOf, type Sentence, sentenceOf } from "./sentence.js";

/** A page that says one thing a thousand times is compared by its first few sentences. */
const MAX_SENTENCES = 50;

const claimsByItem = memo((kind: Kind) => memo((file: SourceFile) => groupBy(claimsIn(file, kind), kind.itemOf)));
const sentencesOf = memo((claims: Claim[]) =>
  memo((file: SourceFile) => claims.slice(0, MAX_SENTENCES).map((claim) => sentenceOf(file, claim))),
);

/** The sentences in which another version of a page makes a claim. */
export function sentencesIn(file: SourceFile, kind: Kind, claim: Claim): Sentence[] {
  const claims = claimsByItem(kind)(file).get(kind.itemOf(claim));
  return claims ? sentencesOf(claims)(file) : [];
}

const editedSites = memo(({ before }: Change) =>
  memo((head: Tree): Site[] => {
    const doubtful = pagesOf(before).pages.filter(({ path }) => mayDiffer(before.tree, head, path));
    return sitesOf(before, doubtful).filter((site) => isEdited(site, head));
  }),
);

/** By item, the pages of the base from which the change takes a claim away. */
const lostClaims = memo((change: Change) =>
  memo((head: Tree) =>
    memo((kind: Kind) => {
      const lost = editedSites(change)(head).flatMap((site) => {
        const now = head.read(change.renames.newPathOf(site.page.path));
        return [...claimsByItem(kind)(site.file).keys()]
          .filter((item) => !now || !claimsByItem(kind)(now).has(item))
          .map((item) => ({ item, site }));
      });
      return groupBy(lost, ({ item }) => item);
    }),
  ),
);

const oldSiteOf = memo((change: Change) =>
  memo(({ page }: Site): Site | undefined => {
    const old = pagesOf(change.before).byPath.get(change.renames.oldPathOf(page.path));
    return old && sitesOf(change.before, [old])[0];
  }),
);

/** The page of the base that made a claim: the same page, or the one from which its sentence has come. */
export function earlierSite(kind: Kind, claim: Claim, site: Site, change: Change): Site | undefined {
  const [own, item] = [oldSiteOf(change)(site), kind.itemOf(claim)];
  if (own && (own.file === site.file || claimsByItem(kind)(own.file).has(item))) return own;
  const sentence = lazy(() => sentenceOf(site.file, claim));
  return lostClaims(change)(site.project.tree)(kind)
    .get(item)
    ?.find((lost) => sentencesIn(lost.site.file, kind, claim).some((old) => isEditOf(sentence(), old)))?.site;
}

/** The outcome of a claim that held in the base, if the change has taken away what it names. */
export function brokenByChange(
  { kind, claim, site, lookup, earlier }: Required<Omit<Verdict, "outcome" | "isByChange">>,
  change: Change,
): Broken | Excused | Unknown | undefined {
  const was = kind.lookUpBefore?.(claim, earlier, site.project.tree) ?? kind.lookUp(claim, earlier);
  const fate = was.is === "found" ? kind.fateOf(claim, site, lookup, { ...was, site: earlier }, change) : undefined;
  if (!fate || was.is !== "found") return undefined;
  if ("is" in fate) return fate;

  let isSameStatement = true;
  if (!isLoaded(claim) && earlier.file.contentId !== site.file.contentId) {
    const [sentence, old] = [sentenceOf(site.file, claim), sentencesIn(earlier.file, kind, claim)];
    const narration = narrationIn(sentence, old, fate.successor?.text);
    if (narration) return narration;
    // A new sentence may tell of the move in words that no cue knows, and would be false with the new name.
    isSameStatement = old.some((one) => isEditOf(sentence, one));
  }
  const successor = fate.successor && { ...fate.successor, isProven: fate.successor.isProven && isSameStatement };
  // `plans/<name>.md` says where files go, and git drops a folder with its last file.
  const mayBeEmpty = claim.rest !== undefined && !claim.rest.includes("*") && !successor;
  const isSure =
    !(fate.isArguable ?? was.fit !== "exact") && claim.form !== "sample" && !site.page.isSample && !mayBeEmpty;
  // Whoever removes a name from the code and writes a new sentence about it in one change is seldom unaware.
  const mayBeTold = kind.stakesOf !== undefined && !isSameStatement;
  const doubt = was.fit === "users" ? ", if the line means this repository's" : "";
  return {
    is: "broken",
    evidence: "change",
    severity: isSure && !mayBeTold ? "error" : "warning",
    predicate: `${fate.state ?? "does not exist any more"}: this change ${fate.cause}`,
    hint: successor?.isProven
      ? `Write ${successor.text}.`
      : `Update or remove the line${doubt}.${successor ? ` Did you mean "${successor.text}"?` : (kind.suggest?.(claim, site) ?? "")}`,
    place: site.project.tree.has(was.place) ? undefined : was.place,
    successor,
  };
}
