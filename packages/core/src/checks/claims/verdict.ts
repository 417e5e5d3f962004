import { atFile } from "../../engine/crash.js";
import type { Change, Context } from "../../engine/rule.js";
import { memo } from "../../support/memo.js";
import { isIgnored } from "../../tree/ignored.js";
import { isAtStake, sitesFor, stakesIn } from "./affected.js";
import { brokenByChange, earlierSite } from "./change.js";
import type { Claim, Excused, Kind, Lookup, Outcome, Site, Verdict } from "./claim.js";
import { unlessCopied } from "./copied-pages.js";
import { excuseOf, narrationIn } from "./cues.js";
import { claimsIn } from "./extract.js";
import { loadHistory, outcomesByHistory, removedFor } from "./history.js";
import { mayHaveFault } from "./screen.js";
import { sentenceOf } from "./sentence.js";

const NO_TRACE: Excused = { is: "excused", reason: "the repository has no trace of it", lacksEvidence: true };

function outcomeInTree(kind: Kind, claim: Claim, site: Site, lookup: Lookup): Outcome {
  const judged = kind.judge?.(claim, site, lookup);
  if (judged?.is === "broken") {
    const { successor } = judged;
    const namesTwin =
      successor && claim.form !== "link" && narrationIn(sentenceOf(site.file, claim), [], successor.text);
    return excuseOf(claim, site, judged.evidence) ?? (namesTwin || unlessCopied(judged, kind, claim, site));
  }
  if (lookup.is === "found") return { is: "holds", place: lookup.place };
  return judged ?? (lookup.is === "unknown" ? lookup : NO_TRACE);
}

function unlessIgnored(outcome: Outcome, { page, project }: Site): Outcome {
  // A file that has moved was no generated one.
  const place =
    outcome.is === "broken" && !(outcome.evidence === "change" && outcome.successor) ? outcome.place : undefined;
  return place !== undefined && isIgnored(project.tree, place, project.tree.realPath(page.path))
    ? {
        is: "unknown",
        reason: "git ignores the path",
        isOfWarning: outcome.is === "broken" && outcome.severity === "warning",
      }
    : outcome;
}

/** The strongest evidence comes first: the change, then the tree. */
export function verdictOn(kind: Kind, claim: Claim, site: Site, change: Change | undefined): Verdict {
  const lookup = kind.lookUp(claim, site);
  const earlier = change && earlierSite(kind, claim, site, change);
  const byChange = earlier && brokenByChange({ kind, claim, site, lookup, earlier }, change);
  const outcome = unlessIgnored(byChange ?? outcomeInTree(kind, claim, site, lookup), site);
  return { kind, claim, site, lookup, outcome, earlier, isByChange: byChange !== undefined };
}

function isOpenToHistory({ kind, site, lookup, outcome }: Verdict): boolean {
  if (site.page.isSample || !kind.placesAmong) return false;
  if (
    (outcome.is === "unknown" && lookup.is !== "missing") ||
    (outcome.is === "broken" && outcome.evidence === "change")
  )
    return false;
  return lookup.is === "missing" || (lookup.is === "found" && lookup.fit === "tail");
}

/** Leaves out the words that turned out to be no claims, and the shorter readings of a text whose longer one is settled. */
function realClaims(verdicts: readonly Verdict[], isScreened: boolean): Verdict[] {
  let settledUntil = 0;
  return verdicts.filter(({ kind, claim, site, outcome, isByChange }) => {
    if (claim.offset < settledUntil) return false;
    // What a shipped page says of its user's project is not counted, since most such pages are never parsed.
    if (isScreened && outcome.is === "excused" && outcome.lacksEvidence) return false;
    if (outcome.is !== "holds" && outcome.is !== "broken" && !isByChange) return kind.isEvident(claim, site);
    if (claim.form !== "field") settledUntil = claim.offset + claim.written.length;
    return true;
  });
}

export interface JudgedPage {
  readonly site: Site;
  readonly verdicts: readonly Verdict[];
}

const isTraced = ({ page }: Site, { traced }: Context): boolean => traced?.includes(page.path) === true;
const isScreened = (site: Site, context: Context): boolean => site.page.isShipped && !isTraced(site, context);

/** The claims that can fail in this run. A trace has them all. */
function claimsToJudge(kind: Kind, site: Site, context: Context): readonly Claim[] {
  const { file } = site;
  if (kind.stakesOf) {
    const { words } = stakesIn(context)(kind);
    if (words === "all") return claimsIn(file, kind);
    const isShown = isTraced(site, context) && !context.isBaseline;
    if (!isShown && !words.some((word) => file.includes(word))) return [];
    return claimsIn(file, kind).filter(
      (claim) => words.includes(claim.written) || (isShown && kind.isEvident(claim, site)),
    );
  }
  const isSafe =
    isScreened(site, context) && !isAtStake(context)(site) && !mayHaveFault(site)(removedFor(site, context));
  return isSafe ? [] : claimsIn(file, kind);
}

const chosenClaims = memo((context: Context) =>
  memo((kind: Kind) =>
    sitesFor(context.project)(kind).map((site) => ({
      site,
      claims: atFile(site.page.path, () => claimsToJudge(kind, site, context)),
    })),
  ),
);

/** To be awaited before a kind's pages are judged. */
export const loadFor = memo((context: Context) =>
  memo(async (kind: Kind): Promise<void> => {
    // A shipped page is screened against history for every kind.
    if (!kind.stakesOf) await loadHistory(context);
    await kind.prepare?.(
      chosenClaims(context)(kind).flatMap(({ claims }) => claims),
      context.project.tree,
      context.change?.before.tree,
    );
  }),
);

function judgePages(kind: Kind, context: Context): JudgedPage[] {
  const { change } = context;
  const pages = chosenClaims(context)(kind).map(({ site, claims }) => {
    const judge = (claim: Claim): Verdict =>
      verdictOn(kind, claim, site, change && (!kind.needsRemoval || isAtStake(context)(site)) ? change : undefined);
    return { site, verdicts: atFile(site.page.path, () => claims.map(judge)) };
  });
  const byHistory = outcomesByHistory(
    pages.flatMap(({ verdicts }) => verdicts.filter(isOpenToHistory)),
    context,
  );
  const withHistory = (verdict: Verdict): Verdict => {
    const outcome = byHistory.get(verdict);
    // A want of history matters only where nothing else has spoken.
    if (!outcome || (outcome.is === "unknown" && verdict.outcome !== NO_TRACE)) return verdict;
    return { ...verdict, outcome: unlessIgnored(outcome, verdict.site) };
  };
  return pages.map(({ site, verdicts }) => ({
    site,
    verdicts: realClaims(verdicts.map(withHistory), isScreened(site, context)),
  }));
}

/** Every page with its claims of one kind. Whether a thing exists is asked anew in every run. */
export const judgedPages = memo((context: Context) => memo((kind: Kind) => judgePages(kind, context)));
