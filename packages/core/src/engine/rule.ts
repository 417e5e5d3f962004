import type { Config } from "../config/config.js";
import type { Project } from "../model/project.js";
import type { Place } from "../read/source-file.js";
import type { Renames } from "./renames.js";
import type { Label, Layer, Severity } from "./terms.js";
import type { World } from "./world.js";

/** Something that a rule judges. */
export interface Target {
  /** The feature's or skill's folder name, or else the file's path. */
  readonly subject: string;
  /** The file that stands for it, by which a rename is followed. */
  readonly path: string;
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
}

/** A check that could not be made. It is counted and shown, and is neither a pass nor a finding. */
export class Skip {
  constructor(
    readonly reason: string,
    /** Absent when it concerns every subject. */
    readonly subject?: string,
  ) {}
}

/** How the judged tree came about. */
export interface Change {
  readonly before: Project;
  readonly renames: Renames;
}

export interface Context {
  readonly project: Project;
  readonly config: Config;
  readonly layer: Layer;
  readonly world: World;
  /** Present only while the newer of two trees is judged. */
  readonly change?: Change;
  /** False for a file that the write layer can leave unread, since the change cannot have affected it. */
  readonly concerns: (path: string) => boolean;
}

/** Picks what a rule judges. The `& object` makes TypeScript infer `Item` before it types a rule's `check`. */
export type Scope<Item extends Target> = ((context: Context) => readonly (Item | Skip)[]) & object;

export interface RuleInfo {
  readonly code: string;
  readonly severity: Severity;
  readonly layers: readonly Layer[];
  readonly label?: Label;
  readonly offByDefault?: boolean;
  /** What holds when the rule finds nothing. */
  readonly summary: string;
  /** When exactly it fires, and how to mend it. Markdown. */
  readonly details: string;
}

export interface RuleDefinition<Item extends Target> extends RuleInfo {
  readonly appliesTo: Scope<Item>;
  /** Puts all of the rule's questions to the world in one batch, before any `check`. */
  readonly prepare?: (items: readonly Item[], context: Context) => Promise<void> | void;
  readonly check: (item: Item, context: Context) => readonly Problem[] | Skip;
}

export interface Outcome {
  readonly checked: number;
  readonly skips: readonly Skip[];
  readonly problems: readonly { readonly target: Target; readonly problem: Problem }[];
}

export interface Rule extends RuleInfo {
  readonly run: (context: Context) => Promise<Outcome>;
}

export function defineRule<Item extends Target>({ appliesTo, prepare, check, ...info }: RuleDefinition<Item>): Rule {
  return {
    ...info,
    run: async (context) => {
      const items: Item[] = [];
      const skips: Skip[] = [];
      for (const item of appliesTo(context)) {
        if (item instanceof Skip) skips.push(item);
        else items.push(item);
      }
      if (items.length > 0) await prepare?.(items, context);

      let checked = 0;
      const problems: { target: Target; problem: Problem }[] = [];
      for (const target of items) {
        const result = check(target, context);
        if (result instanceof Skip) skips.push(new Skip(result.reason, target.subject));
        else {
          checked++;
          for (const problem of result) problems.push({ target, problem });
        }
      }
      return { checked, skips, problems };
    },
  };
}

/** Narrows a scope. Its skips stay, since nobody knows whether they would have fitted. */
export function where<Item extends Target>(
  scope: Scope<Item>,
  fits: (item: Item, context: Context) => boolean,
): Scope<Item> {
  return (context) => scope(context).filter((item) => item instanceof Skip || fits(item, context));
}

/** Turns each item of a scope into its parts, such as a study into its citations. */
export function each<Item extends Target, Part extends Target>(
  scope: Scope<Item>,
  partsOf: (item: Item, context: Context) => readonly (Part | Skip)[],
): Scope<Part> {
  return (context) => scope(context).flatMap((item) => (item instanceof Skip ? [item] : partsOf(item, context)));
}
