import type { TracedClaim } from "../api/types.js";
import type { Place, SourceFile } from "../parse/source-file.js";
import type { Tree } from "../tree/tree.js";
import type { Config } from "./config.js";
import { atFile, type RuleCrash } from "./crash.js";
import type { Fix } from "./fix.js";
import type { Host } from "./host.js";
import type { Layer } from "./layer.js";
import type { Project } from "./project.js";
import type { Renames } from "./renames.js";
import type { Label, Severity } from "./severity.js";

/** Something that a rule checks. */
export interface Target {
  /** The feature's or skill's folder name, or else the file's path. */
  readonly subject: string;
  /** The file that stands for it, by which a rename is followed. */
  readonly path: string;
  /** For a record that its subject alone tells from all others, so that no move of its file makes a finding new. */
  readonly isKnownBySubject?: boolean;
}

/** One offending item. */
export interface Problem {
  /** What tells this problem from the target's others, such as a task id. Never a line number. */
  readonly item?: string;
  readonly at: Place;
  readonly message: string;
  readonly hint: string;
  /** For a case that is milder than the rule. */
  readonly severity?: Severity;
  readonly fix?: Fix;
  /** The target of the base that had this very problem, when the change has only moved it here. */
  readonly movedFrom?: Target;
}

/** A check that could not be made. It is counted and shown, and is neither a pass nor a finding. */
export class Skip {
  constructor(
    readonly reason: string,
    /** Absent when it concerns every subject. */
    readonly subject?: string,
    /** Absent when it concerns every item of the subject. */
    readonly item?: string,
  ) {}

  /** For a rule that has nothing to check here. Only the JSON report counts it, and no earlier finding is carried over. */
  static notApplicable(reason: string): Skip {
    return new Skip(reason, "");
  }

  get isNotApplicable(): boolean {
    return this.subject === "";
  }

  /** For a `check` that leaves one item open. The engine fills the subject in. */
  static ofItem(reason: string, item: string): Skip {
    return new Skip(reason, undefined, item);
  }
}

/** The change that led to the tree being checked. */
export interface Change {
  readonly before: Project;
  readonly renames: Renames;
  /** Present while one commit of a range is replayed. */
  readonly replay?: Replay;
}

export interface Replay {
  readonly authored: number;
  readonly committed: number;
  /** A squash merge carries the merge's date, so on a push the events that a commit adds count whatever their age. */
  readonly trustsAddedEvents: boolean;
  /** By path, the versions that earlier commits of the range replaced, oldest first. */
  readonly replaced: ReadonlyMap<string, readonly SourceFile[]>;
  /** The end of the range, where a finding can be repaired without rewriting history. */
  readonly end: Project;
  readonly renamesToEnd: Renames;
}

export interface Context {
  readonly project: Project;
  readonly config: Config;
  readonly layer: Layer;
  readonly host: Host;
  /** Present only while the newer of two trees is checked. */
  readonly change?: Change;
  /** True while the older of two trees is checked. */
  readonly isBaseline?: boolean;
  /** The other tree of a comparison. */
  readonly comparedWith?: Tree;
  /** The page whose every claim is wanted, under each of its names. */
  readonly traced?: readonly string[];
  /** Of the files that are judged apart from each other, the only ones to look at. Absent for all. */
  readonly focus?: readonly string[];
  /** Which targets the report counts. All by default. */
  readonly isCounted?: (path: string) => boolean;
  /** For each file of this tree that was set aside, the crash that it caused. */
  readonly crashes: readonly RuleCrash[];
  /** For a rule that runs last, the positions of the ignore entries that matched no finding. */
  readonly unusedIgnores?: ReadonlySet<number>;
}

/** Picks what a rule checks. The `& object` makes TypeScript infer `Item` before it types a rule's `check`. */
export type Scope<Item extends Target> = ((context: Context) => readonly (Item | Skip)[]) & object;

export interface RuleInfo {
  readonly code: string;
  readonly severity: Severity;
  readonly layers: readonly Layer[];
  readonly label?: Label;
  readonly offByDefault?: boolean;
  /** In a range, the rule checks each commit and not the two ends. */
  readonly perCommit?: boolean;
  /** Runs after the others, and after the ignore entries were applied. */
  readonly runsLast?: boolean;
  /** Runs whenever a file was set aside, even if the run is narrowed to other rules. */
  readonly reportsCrashes?: boolean;
  /** True for a rule that a program passes in. */
  readonly isExtra?: boolean;
  /** Raised when the rule starts to find what it used to pass, so that old faults do not count as regressions. */
  readonly revision?: number;
  /** One of the few rules that `--quick` runs. */
  readonly isQuick?: boolean;
  /** What holds when the rule finds nothing. */
  readonly summary: string;
  /** When exactly it fires, and how to mend it. Markdown. */
  readonly details: string;
}

export interface RuleDefinition<Item extends Target> extends RuleInfo {
  /** Waits for what `appliesTo` needs of another program. It is called before any rule runs, and again before this one. */
  readonly load?: (context: Context) => Promise<void>;
  readonly appliesTo: Scope<Item>;
  /** Puts all of the rule's questions to the host in one batch, before any `check`. */
  readonly prepare?: (items: readonly Item[], context: Context) => Promise<void> | void;
  /** Starts `prepare` before any rule runs, for one that waits for another program and may be called twice. */
  readonly preparesEarly?: boolean;
  readonly check: (item: Item, context: Context) => readonly Problem[] | Skip;
  /** Figures for the report, about all items together. */
  readonly tally?: (items: readonly Item[], context: Context) => Figures;
  /** For a rule that weighs a page's claims: the reason for each that it lets pass, and all of them for `--trace`. */
  readonly claims?: {
    readonly excusesOf: (item: Item) => readonly string[];
    readonly traceOf: (item: Item) => readonly TracedClaim[];
  };
}

export interface Figures {
  readonly title: string;
  readonly figures: Readonly<Record<string, number | string>>;
}

export interface Outcome {
  readonly checked: number;
  /** What the rule looked at. */
  readonly targets: readonly Target[];
  readonly tally?: Figures;
  readonly excuses?: readonly string[];
  /** Present when the rule has read the page that is traced. */
  readonly trace?: readonly TracedClaim[];
  readonly skips: readonly Skip[];
  readonly problems: readonly { readonly target: Target; readonly problem: Problem }[];
}

export interface Rule extends RuleInfo {
  readonly weighsClaims: boolean;
  readonly run: (context: Context) => Promise<Outcome>;
  /** Sets slow work going, without waiting for it. */
  readonly start: (context: Context) => void;
}

export function defineRule<Item extends Target>({
  load,
  appliesTo,
  prepare,
  preparesEarly,
  check,
  tally,
  claims,
  ...info
}: RuleDefinition<Item>): Rule {
  return {
    ...info,
    weighsClaims: claims !== undefined,
    start: (context) => {
      const begin = async (): Promise<void> => {
        const items = appliesTo(context).filter((item): item is Item => !(item instanceof Skip));
        if (items.length > 0) await prepare?.(items, context);
      };
      // A failure is reported when `run` asks again.
      load?.(context).catch(() => undefined);
      if (preparesEarly) begin().catch(() => undefined);
    },
    run: async (context) => {
      await load?.(context);
      const items: Item[] = [];
      const skips: Skip[] = [];
      for (const item of appliesTo(context)) {
        if (item instanceof Skip) skips.push(item);
        else items.push(item);
      }
      if (items.length > 0) await prepare?.(items, context);

      let checked = 0;
      const isCounted = ({ path }: Target): boolean => info.isExtra === true || (context.isCounted?.(path) ?? true);
      const problems: { target: Target; problem: Problem }[] = [];
      for (const target of items) {
        const result = atFile(target.path, () => check(target, context));
        if (result instanceof Skip) skips.push(new Skip(result.reason, target.subject, result.item));
        else {
          if (isCounted(target)) checked++;
          for (const problem of result) problems.push({ target, problem });
        }
      }
      const targets = context.isCounted ? items.filter(isCounted) : items;
      const figures = targets.length > 0 ? tally?.(targets, context) : undefined;
      const traced = context.traced && items.find(({ path }) => context.traced?.includes(path));
      const excuses = claims && targets.flatMap(claims.excusesOf);
      const trace = traced && claims?.traceOf(traced);
      return { checked, targets, skips, problems, tally: figures, excuses, trace };
    },
  };
}

/** Narrows a scope. Its skips stay, since nobody knows whether they would have fitted. */
export function where<Item extends Target>(
  scope: Scope<Item>,
  fits: (item: Item, context: Context) => boolean,
): Scope<Item> {
  return (context) =>
    scope(context).filter((item) => item instanceof Skip || atFile(item.path, () => fits(item, context)));
}

/** Turns each item of a scope into its parts, such as a study into its citations. */
export function each<Item extends Target, Part extends Target>(
  scope: Scope<Item>,
  partsOf: (item: Item, context: Context) => readonly (Part | Skip)[],
): Scope<Part> {
  return (context) =>
    scope(context).flatMap((item) => (item instanceof Skip ? [item] : atFile(item.path, () => partsOf(item, context))));
}

export interface RecordFile extends Target {
  readonly file: SourceFile;
}

export function fileTarget(file: SourceFile): RecordFile {
  return { subject: file.path, path: file.path, file };
}
