import type { Project } from "../../engine/project.js";
import type { Change, Target } from "../../engine/rule.js";
import type { SourceFile } from "../../parse/source-file.js";
import type { Tree } from "../../tree/tree.js";
import type { PagePlace } from "../clients/client.js";
import type { Pack } from "../packs/packs.js";
import type { Passage } from "./passages.js";

/** A Markdown file that an agent is given. */
export interface Page extends Target {
  /** A support page lies in a skill's folder. */
  readonly role: "instructions" | "skill" | "agent" | "command" | "support";
  /** What makes a client load it, for a page that it finds by its name or folder. */
  readonly place?: PagePlace;
  readonly skillFolder?: string;
  readonly pack?: Pack;
  /** The folder of the project that it belongs to. */
  readonly projectFolder: string;
  /** True when it is used in other people's projects, so that `src/` and the like are theirs. */
  readonly isShipped: boolean;
  /** True for a template or an example, whose paths count from wherever it is copied to. */
  readonly isSample: boolean;
  /** True when a client that follows `@` imports loads it. */
  readonly hasImports?: boolean;
}

/** A page in one tree. */
export interface Site {
  readonly page: Page;
  readonly file: SourceFile;
  readonly project: Project;
}

/** A place where a page says that something exists. It follows from the page's content alone. */
export interface Claim {
  readonly written: string;
  readonly offset: number;
  readonly form: Passage["form"];
  /** What marks it, in its kind's own words: for a path a variable's name, or "cd" on the same line. */
  readonly from?: string;
  /** The folder that a `cd` has entered, or an entry's path in its drawing. */
  readonly folder?: string;
  /** The glob or placeholder that follows, as `*.ts` does in `src/*.ts`. */
  readonly rest?: string;
  /** What narrows the look-up, in its kind's own words: a script's workspace, or the page that has an anchor. */
  readonly within?: string;
  /** True for the first word of a command. */
  readonly isProgram?: true;
  /** Where the text of its link starts, or its command, or its drawing. */
  readonly label?: number;
}

/** Whether a client follows the claim, whatever the sentence around it says. */
export const isLoaded = ({ form }: Claim): boolean => form === "link" || form === "import" || form === "field";

/** Whether the claim is a word of a command. */
export const isRun = ({ form }: Pick<Claim, "form">): boolean => form === "command" || form === "shell block";

/** Whether a page speaks of the repository that it lies in. */
export const isOwnPage = ({ isShipped, isSample }: Page): boolean => !isShipped && !isSample;

/** What a message that starts with an item calls a place. */
export const wordFor = (place: string, item: string): string => (item === place || item === `${place}/` ? "it" : place);

export interface Found {
  readonly is: "found";
  /** The file or folder that bears the claim out, and the folder from which the claim leads there. */
  readonly place: string;
  readonly base: string;
  /** Only an exact fit can become an error. A `users` fit may be a chance likeness to the project of a skill's user. */
  readonly fit: "exact" | "loose" | "tail" | "users";
}

export interface Unknown {
  readonly is: "unknown";
  readonly reason: string;
  /** True when knowing more could only have given a warning. */
  readonly isOfWarning?: boolean;
}

export const MISSING = { is: "missing" } as const;

export type Lookup = Found | Unknown | typeof MISSING;

export interface Broken {
  readonly is: "broken";
  readonly evidence: "change" | "history" | "syntax" | "twin" | "own file" | "manifest";
  readonly severity: "error" | "warning";
  /** The end of a sentence that starts with the claim's item. */
  readonly predicate: string;
  readonly hint: string;
  /** Where the thing should be. If git ignores that path, nothing is proved. */
  readonly place?: string;
  readonly successor?: Successor;
}

/** What a claim should name instead. */
export interface Successor {
  /** Where the new text must lead. Absent when the kind has read the new text there itself. */
  readonly place?: string;
  readonly text: string;
  /** Only a proven one is written by `--fix`. */
  readonly isProven: boolean;
}

export interface Excused {
  readonly is: "excused";
  readonly reason: string;
  /** True when nothing spoke against the claim in the first place. */
  readonly lacksEvidence?: true;
}

export type Outcome = { readonly is: "holds"; readonly place: string } | Broken | Excused | Unknown;

/** What a change has done to the thing that a claim named. */
export interface Fate {
  /** The end of a sentence that starts with "this change". */
  readonly cause: string;
  /** What is now wrong with the thing, if not that it "does not exist any more". */
  readonly state?: string;
  /** Whether two careful readers could disagree, which makes it a warning. By default they could unless the fit was exact. */
  readonly isArguable?: boolean;
  readonly successor?: Successor;
}

/** One kind of claim. Severity, history, excuses and fixes are the same for all. */
export interface Kind {
  readonly name: string;
  /** The pages on which it is looked for. All by default. */
  readonly reads?: (page: Page) => boolean;
  readonly find: (passages: readonly Passage[], file: SourceFile) => Claim[];
  /** What tells a claim from the page's others, in every tree. */
  readonly itemOf: (claim: Claim) => string;
  /** How a message starts, if not with the item. */
  readonly describe?: (item: string, claim: Claim) => string;
  /** For a kind that only a change can break: the words that it puts at stake on these pages. No other is looked up. */
  readonly stakesOf?: (before: Tree, after: Tree, pages: readonly Page[]) => Stakes;
  /** True when a change can break it only by removing a file or a skill that the page names. */
  readonly needsRemoval?: true;
  /** Asks at once what `lookUp` will need for these claims. */
  readonly prepare?: (claims: readonly Claim[], tree: Tree, before: Tree | undefined) => Promise<void>;
  readonly lookUp: (claim: Claim, site: Site) => Lookup;
  /** For the base of a change, where that asks more than `lookUp` does. */
  readonly lookUpBefore?: (claim: Claim, site: Site, after: Tree) => Lookup;
  /** Whether it is a claim even if it never held. `self.name` and `/users` are none. */
  readonly isEvident: (claim: Claim, site: Site) => boolean;
  /** What this tree proves on its own. */
  readonly judge?: (claim: Claim, site: Site, lookup: Lookup) => Broken | Excused | undefined;
  /** For a claim that held before a change. Undefined when it still does. */
  readonly fateOf: (
    claim: Claim,
    site: Site,
    now: Lookup,
    was: Found & { site: Site },
    change: Change,
  ) => Fate | Excused | Unknown | undefined;
  /** What among the files that history has removed would have borne the claim out. Without it, history is not asked. */
  readonly placesAmong?: (claim: Claim, site: Site, lookup: Lookup, removed: Tree) => Found[];
  /** How the claim would name another place, if it can. */
  readonly spell?: (claim: Claim, site: Site, place: string, base?: string) => string | undefined;
  /** ` Did you mean "x"?`, or nothing. */
  readonly suggest?: (claim: Claim, site: Site) => string;
}

export interface Stakes {
  readonly words: readonly string[] | "all";
  /** Why there may be more. */
  readonly fault?: string;
}

export interface Verdict {
  readonly kind: Kind;
  readonly claim: Claim;
  readonly site: Site;
  readonly lookup: Lookup;
  readonly outcome: Outcome;
  /** The page of the base that made the same claim. */
  readonly earlier?: Site;
  /** True when it held there, and the change has decided the outcome. */
  readonly isByChange?: boolean;
}
