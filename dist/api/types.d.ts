export type Severity = "error" | "warning" | "advisory";
export interface Finding {
    readonly code: string;
    readonly severity: Severity;
    /** The feature's or skill's folder name, or else the file's path. */
    readonly subject: string;
    /** What tells it from the subject's other findings of this rule, such as a dead path or a task's id. */
    readonly item?: string;
    readonly file: string;
    readonly line: number;
    readonly message: string;
    readonly hint: string;
    /** The same for the same fault, whatever its line or wording. */
    readonly fingerprint: string;
    /** Present when two trees were compared. */
    readonly status?: "new" | "existing";
    /** The commit at fault, for a phase change in a range. */
    readonly commit?: string;
    /** Present when `pmf check --fix` can mend it. */
    readonly fixable?: true;
}
export interface Counts {
    readonly errors: number;
    readonly warnings: number;
    readonly advisories: number;
}
export interface RuleResult {
    readonly code: string;
    readonly checked: number;
    readonly skipped: number;
    readonly tally?: Readonly<Record<string, number | string>>;
    readonly reasons: readonly {
        readonly reason: string;
        readonly count: number;
    }[];
    /** For a rule about claims, why it let those pass that do not hold. */
    readonly excuses?: readonly {
        readonly reason: string;
        readonly count: number;
    }[];
}
/** One thing that a page says exists, and what became of the question. */
export interface TracedClaim {
    readonly file: string;
    readonly line: number;
    readonly kind: string;
    readonly target: string;
    readonly outcome: "holds" | "broken" | "excused" | "unknown";
    readonly reason: string;
}
/** What `pmf check --json` prints. */
export interface ReportData {
    readonly version: 1;
    readonly layer: "write" | "pr" | "cycle";
    readonly passed: boolean;
    readonly found: Readonly<Record<string, number | readonly string[] | undefined>>;
    readonly summary: Counts;
    /** Present, like `resolved`, when two trees were compared. */
    readonly new?: Counts;
    readonly ignored: number;
    readonly silenced: number;
    readonly notes: readonly string[];
    readonly findings: readonly Finding[];
    readonly resolved?: readonly Finding[];
    readonly rules: readonly RuleResult[];
    /** Present with `--trace`. */
    readonly trace?: readonly TracedClaim[];
    /** Present when a pull request's change waives, skips, defers or tests something in a feature. */
    readonly features?: readonly FeatureAccount[];
}
/** Something that a feature has gone without. */
export interface Omission {
    readonly how: "waived" | "skipped" | "deferred" | "missing" | "cancelled";
    /** A phase, a task, the case study or the like. */
    readonly what: string;
    readonly reason: string | null;
}
/** A feature's last test run. */
export interface TestResult {
    /** Measured by `pmf test`, or declared with `pmf log`. */
    readonly source: "measured" | "declared";
    readonly outcome: "passed" | "failed" | "ran_nothing";
    readonly summary: string;
    /** False once the code has changed or the feature has gone back to implement. Null where nobody can tell. */
    readonly is_current: boolean | null;
}
/** What a reviewer should know of a feature, though it is no finding. */
export interface FeatureAccount {
    readonly feature: string;
    readonly not_done: readonly Omission[];
    /** Who is recorded to have approved its review. */
    readonly approved_by: string | null;
    readonly tests: TestResult | null;
}
export interface Report extends ReportData {
    readonly format: (name: "text" | "json" | "sarif" | "github" | "markdown") => string;
}
export interface TextFile {
    /** From the checked folder, with forward slashes. */
    readonly path: string;
    /** Decoded, with every line end as `\n`. */
    readonly text: string;
}
/** The working folder or the commit that is being checked. A rule that reads the disk instead is wrong about commits. */
export interface Tree {
    /** Whether a file or folder is there. */
    readonly has: (path: string) => boolean;
    readonly read: (path: string) => string | undefined;
    /** Every file below a folder. "" is the root. */
    readonly list: (folder: string) => readonly string[];
}
export interface Problem {
    readonly message: string;
    /** What the author should do. */
    readonly hint?: string;
    /** From 1. */
    readonly line?: number;
    /** What tells this problem from the file's others, such as an id. It decides whether a finding is new, and is the message by default. */
    readonly item?: string;
    /** For a case that is milder than the rule. */
    readonly severity?: Severity;
}
export interface RuleDefinition {
    /** In capitals, and unlike any built-in one. */
    readonly code: string;
    /** What holds when the rule finds nothing. */
    readonly summary: string;
    /** "error" by default. */
    readonly severity?: Severity;
    /** The files, folders or globs that the rule is given. */
    readonly files: string | readonly string[];
    /** The file's problems, or why it could not be checked. */
    readonly check: (file: TextFile, tree: Tree) => readonly Problem[] | {
        readonly skip: string;
    };
}
/** What `defineRule` gives. */
export type Rule = Readonly<Required<RuleDefinition>>;
export interface CheckOptions {
    /** A folder of the project. The current one by default. */
    readonly folder?: string;
    /** Only what is new since the merge base with this ref can fail. */
    readonly base?: string;
    /** With `base`, the commit to check instead of the working tree. */
    readonly head?: string;
    /** FROM..TO: the commits to replay through the commit hook's rules. */
    readonly range?: string;
    /** A configuration file other than .pmf.yml, from `folder`. */
    readonly config?: string;
    /** The mildest finding that fails. "error" by default. */
    readonly failOn?: "error" | "warning" | "never";
    readonly rules?: readonly Rule[];
}
