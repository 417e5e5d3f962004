import type { History } from "../../engine/host.js";
import type { Context } from "../../engine/rule.js";
import { folderOf, joinPath, nameOf } from "../../parse/paths.js";
import { groupBy, unique, uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { emptyTree, treeOfNames } from "../../tree/overlay.js";
import type { Removal } from "../../tree/removal.js";
import { pathsEndingIn } from "../../tree/tails.js";
import type { Tree } from "../../tree/tree.js";
import { sentencesIn } from "./change.js";
import { type Found, type Outcome, type Site, type Unknown, type Verdict, wordFor } from "./claim.js";
import { excuseOf, narrationIn } from "./cues.js";
import { allSitesOf, isEdited } from "./pages.js";
import { commonPlace } from "./paths/moves.js";
import { isEditOf, sentenceOf } from "./sentence.js";

// A claim is broken by history when its sentence stood on the page just before the commit that removed what it names.
// That is the test of a change, made afterwards. Only the rest is asked of git blame, which a line wrapped anew misleads.

/** A file may have been moved this often since. */
const MAX_MOVES = 5;
const MAX_PLACES = 3;
const INSTRUCTION_NAMES = ["AGENTS.md", "CLAUDE.md", ".claude/CLAUDE.md", ".github/copilot-instructions.md"];

/** Every file that history has removed, and the last removal of each file and folder. */
class Removed {
  readonly tree: Tree;
  readonly #last = new Map<string, Removal>();

  constructor(removals: readonly Removal[]) {
    this.tree = treeOfNames(removals.flatMap(({ paths }) => paths));
    for (const removal of removals)
      for (const file of removal.paths)
        for (let path = file; path !== "" && !this.#last.has(path); path = folderOf(path))
          this.#last.set(path, removal);
  }

  lastRemovalOf(path: string): Removal | undefined {
    return this.#last.get(path);
  }
}

/** A removal that may have broken a claim. */
interface Lead {
  readonly verdict: Verdict;
  readonly was: Found;
  readonly removal: Removal;
}

/** The names that a page, or the paragraph on it, may have had. */
function formerNames({ site: { page }, earlier }: Verdict, removed: Tree): string[] {
  const tail = page.role === "skill" ? joinPath(nameOf(folderOf(page.path)), nameOf(page.path)) : nameOf(page.path);
  const neighbours = page.role === "instructions" ? [page.projectFolder, ""] : [];
  return unique([
    page.path,
    earlier?.page.path ?? page.path,
    ...neighbours.flatMap((folder) => INSTRUCTION_NAMES.map((name) => joinPath(folder, name))),
    ...pathsEndingIn(removed, tail).slice(0, MAX_PLACES),
  ]);
}

/** Where each file or folder is now, by git's renames. */
function whereabouts(leads: readonly Lead[], removed: Removed, tree: Tree, history: History): Map<string, string> {
  const found = new Map<string, string>();
  let open = new Map(leads.map(({ was: { place } }) => [place, place]));
  for (let moves = 0; moves < MAX_MOVES && open.size > 0; moves++) {
    const commitOf = (path: string): string | undefined => removed.lastRemovalOf(path)?.commit?.id;
    const renames = history.renamesIn(unique([...open.values()].flatMap((path) => commitOf(path) ?? [])));
    const next = new Map<string, string>();
    for (const [first, path] of open) {
      const renamed = renames.get(commitOf(path) ?? "");
      const files = removed.tree.filesUnder(path).filter((file) => commitOf(file) === commitOf(path));
      const place = renamed?.get(path) ?? commonPlace(path, files, (file) => renamed?.get(file));
      if (place !== undefined) (tree.has(place) ? found : next).set(first, place);
    }
    open = next;
  }
  return found;
}

function brokenBy({ verdict: { kind, claim, site, outcome }, was, removal }: Lead, place: string | undefined): Outcome {
  const text = place === undefined ? undefined : kind.spell?.(claim, site, place, was.base);
  const subject = wordFor(was.place, kind.itemOf(claim));
  const deed = place === undefined ? `removed ${subject}` : `moved ${subject}, and it is now ${place}`;
  const { commit } = removal;
  const cause = commit
    ? `commit ${commit.id.slice(0, 8)} of ${commit.day} ${deed}`
    : `${subject} is gone since the last commit`;
  const proved = outcome.is === "broken" ? outcome : undefined;
  return {
    ...proved,
    is: "broken",
    evidence: proved?.severity === "error" ? proved.evidence : "history",
    severity: proved?.severity ?? "warning",
    predicate: `does not exist any more: ${cause}`,
    hint: `Update or remove the line.${text === undefined ? (kind.suggest?.(claim, site) ?? "") : ` Did you mean "${text}"?`}`,
    place: proved ? proved.place : was.place,
  };
}

const unknown = (why: string): Unknown => ({
  is: "unknown",
  reason: `only history could tell whether it once existed, and ${why}`,
  isOfWarning: true,
});

const WRITTEN_LATER: Outcome = { is: "excused", reason: "the sentence was written after its removal" };

/** A line may come from a branch that still had the file, and then no page before the removal shows it. */
function heldWhenWritten(leads: readonly Lead[], tree: Tree, history: History): Lead[] {
  const written = [...groupBy(leads, ({ verdict }) => verdict.site.file)].flatMap(([file, own]) => {
    const lines = own.map(({ verdict }) => file.lineAt(verdict.claim.offset));
    const commits = history.blame(tree, file.path, lines);
    return own.flatMap((lead, n) => {
      const commit = commits.get(lines[n] ?? 0);
      return commit === undefined ? [] : { lead, commit, path: lead.was.place };
    });
  });
  return history.filesAt(written).flatMap((file, n) => (file && written[n]?.lead) ?? []);
}

/** Whether each lead's claim held. One that this clone cannot tell is left out. */
function investigate(leads: readonly Lead[], removed: Removed, tree: Tree, history: History): Map<Lead, boolean> {
  const versionsOf = memo(({ verdict, removal: { parent } }: Lead) =>
    formerNames(verdict, removed.tree).map((path) => ({ commit: parent, path, key: `${parent} ${path}` })),
  );
  const wanted = uniqueBy(leads.flatMap(versionsOf), ({ key }) => key);
  const files = new Map(history.filesAt(wanted).map((file, n) => [wanted[n]?.key, file]));
  const answers = new Map<Lead, boolean>();
  for (const lead of leads) {
    const { kind, claim, site } = lead.verdict;
    const pages = versionsOf(lead).flatMap(({ key }) => files.get(key) ?? []);
    const sentence = sentenceOf(site.file, claim);
    const stood = pages.some((file) => {
      const old = file.text.includes(claim.written) ? sentencesIn(file, kind, claim) : [];
      return old.some((earlier) => isEditOf(sentence, earlier)) && !narrationIn(sentence, old);
    });
    if (stood || !pages.some((file) => file.unreadable)) answers.set(lead, stood);
  }
  const doubted = leads.filter((lead) => answers.get(lead) === false);
  for (const lead of heldWhenWritten(doubted, tree, history)) answers.set(lead, true);
  return answers;
}

function replay(open: readonly Verdict[], removed: Removed, tree: Tree, history: History): Map<Verdict, Outcome> {
  const leads = open.flatMap((verdict) =>
    (verdict.kind.placesAmong?.(verdict.claim, verdict.site, verdict.lookup, removed.tree) ?? [])
      .slice(0, MAX_PLACES)
      .flatMap((was): Lead | [] => {
        const removal = removed.lastRemovalOf(was.place);
        return removal && !tree.has(was.place) ? { verdict, was, removal } : [];
      }),
  );
  const keyOf = ({ verdict: { site, claim, earlier }, was, removal }: Lead): string =>
    [removal.parent, was.place, site.page.path, earlier?.page.path, site.file.id, claim.offset].join(" ");
  const answers = history.remembered(leads, keyOf, (rest) => investigate(rest, removed, tree, history));
  const held = leads.filter((lead) => answers.get(lead));
  const places = whereabouts(held, removed, tree, history);

  const outcomes = new Map<Verdict, Outcome>();
  for (const [verdict, own] of groupBy(leads, (lead) => lead.verdict)) {
    const lead = own.find((one) => answers.get(one));
    const isBroken = verdict.outcome.is === "broken";
    const excuse = lead && !isBroken ? excuseOf(verdict.claim, verdict.site, "history") : undefined;
    if (lead) outcomes.set(verdict, excuse ?? brokenBy(lead, places.get(lead.was.place)));
    else if (!isBroken && verdict.lookup.is === "missing")
      outcomes.set(
        verdict,
        own.every((one) => answers.has(one))
          ? WRITTEN_LATER
          : unknown("this clone lacks an earlier version of the page"),
      );
  }
  return outcomes;
}

/** A comparison asks history only about the pages that it edits, unless its base is its head. */
function isAsked(site: Site, { project, comparedWith }: Context): boolean {
  const { commit } = project.tree;
  return !comparedWith || (commit !== undefined && commit === comparedWith.commit) || isEdited(site, comparedWith);
}

const pasts = new WeakMap<Context, Removed | Unknown>();

/** Has git list the removed files while other rules run. */
export const loadHistory = memo(async (context: Context): Promise<void> => {
  const { layer, host, project } = context;
  if (layer === "write" || !allSitesOf(project).some((site) => isAsked(site, context))) return;
  const answer = await host.history?.removals(project.tree);
  pasts.set(
    context,
    answer?.is === "known" ? new Removed(answer.removals) : unknown(answer?.reason ?? "this is no git checkout"),
  );
});

function pastFor(site: Site, context: Context): Removed | Unknown {
  if (context.layer === "write") return unknown("a commit's check does not ask it");
  return (isAsked(site, context) ? pasts.get(context) : undefined) ?? unknown("the change leaves the page alone");
}

/** The files that history has removed, as far as it is asked about this page. */
export function removedFor(site: Site, context: Context): Tree {
  const past = pastFor(site, context);
  return past instanceof Removed ? past.tree : emptyTree;
}

/** What history adds to these verdicts. It is asked once for all. */
export function outcomesByHistory(open: readonly Verdict[], context: Context): Map<Verdict, Outcome> {
  const { history } = context.host;
  return new Map<Verdict, Outcome>(
    [...groupBy(open, ({ site }) => pastFor(site, context))].flatMap(([past, verdicts]): [Verdict, Outcome][] => {
      if (!(past instanceof Removed)) return verdicts.map((verdict) => [verdict, past]);
      return history ? [...replay(verdicts, past, context.project.tree, history)] : [];
    }),
  );
}
