import type { Expr } from "@actions/expressions";
import { parseCondition } from "../../parse/expressions.js";
import { asText } from "../../support/values.js";
import type { Calls } from "./calls.js";
import { type Facts, known, truthOf, UNKNOWN, type Value } from "./conditions.js";
import { type Author, eventsWith, type Field } from "./event-fields.js";
import { jobAt, keyOfSite, type Site, stepAt, textsIn } from "./jobs.js";
import { openEventsBefore, type Trigger } from "./triggers.js";

const OUTSIDERS_ASSOCIATIONS = ["NONE", "CONTRIBUTOR", "FIRST_TIME_CONTRIBUTOR", "FIRST_TIMER"].map(known);
const THEIRS: readonly Value[] = [{ kind: "theirs" }];
const ACTOR = ["actor", "actor_id", "triggering_actor"];
/** Where the part of an event that its author wrote tells of the author, or of the author's fork. */
const ACCOUNTS = ["user", "head.user", "head.repo.owner", "actor", "triggering_actor", "head_repository.owner"];
const FORKS = ["head.repo", "head_repository"];
const OURS = [
  "vars",
  "github.repository",
  "github.repository_id",
  "github.repository_owner",
  "github.repository_owner_id",
  "github.event.repository",
  "github.event.organization",
  "github.event.pull_request.base",
  "github.event.workflow_run.repository",
];
/** The events that are about a comment or review, and so are not started by the author of what it is on. */
const STARTED_BY: ReadonlyMap<string, Author> = new Map([
  ["issue_comment", "comment"],
  ["discussion_comment", "comment"],
  ["pull_request_review_comment", "comment"],
  ["pull_request_review", "review"],
]);
/** The activities of an author, unlike `labeled` or `closed`. */
const AUTHORS_TYPES = ["opened", "reopened", "created", "edited", "synchronize", "submitted", "completed", "requested"];
/** An `if` without one of these also needs `success()`. */
const STATUS_FUNCTION = /\b(?:always|cancelled|failure|success)\s*\(/i;

/** A run in which one field of the event holds code. It tells which jobs and steps the `if` keys let through. */
export class Run {
  readonly #reached = new Map<string, boolean>();

  constructor(
    readonly trigger: Trigger,
    private readonly field: Field,
    /** Whether the field's author is an outsider. */
    private readonly isByOutsider: boolean,
    private readonly calls: Calls,
  ) {}

  /** False only when the job or step is certain to be skipped. */
  reaches(site: Site): boolean {
    const key = keyOfSite(site);
    // Set first, so that a circle of calls or `needs` ends the search.
    if (!this.#reached.has(key)) this.#reached.set(key, false).set(key, this.#reaches(site));
    return this.#reached.get(key) ?? false;
  }

  truthOf(node: Expr, site: Site): boolean | undefined {
    return truthOf(node, this.#factsAt(site, false));
  }

  #reaches(site: Site): boolean {
    const { file, job, step } = site;
    if (step !== undefined)
      return this.reaches({ file, job }) && (stepAt(site)?.conditions ?? []).every((one) => this.#allows(one, site));
    if (job === undefined)
      return file === this.trigger.file || this.calls.to(file).some((call) => this.reaches(call.site));
    const data = jobAt(site)?.data ?? {};
    const isAfterSkip = textsIn(data.needs).some((needed) => !this.reaches({ file, job: needed }));
    return this.reaches({ file }) && this.#allows(data.if, site, isAfterSkip);
  }

  #allows(condition: unknown, site: Site, isAfterSkip = false): boolean {
    const text = typeof condition === "boolean" ? String(condition) : (asText(condition) ?? "true");
    if (isAfterSkip && !STATUS_FUNCTION.test(text)) return false;
    const tree = parseCondition(text);
    return !tree || truthOf(tree, this.#factsAt(site, isAfterSkip)) !== false;
  }

  #factsAt(site: Site, isAfterSkip: boolean): Facts {
    return { isAfterSkip, valuesAt: (path) => this.#valuesAt(path, site) };
  }

  #valuesAt(path: readonly string[], { file }: Site): readonly Value[] {
    const [context, job, part] = path;
    if (path.includes("*")) return [UNKNOWN];
    if (context === "needs" && job !== undefined && !this.reaches({ file, job }))
      return [known(part === "result" ? "skipped" : null)];
    const isOutsiders = this.isByOutsider && context === "github";
    return (
      this.#eventsValuesAt(path) ?? (isOutsiders ? this.#outsidersValuesAt(path.slice(1)) : undefined) ?? [UNKNOWN]
    );
  }

  /** What follows from the event alone. */
  #eventsValuesAt(path: readonly string[]): readonly Value[] | undefined {
    const { event, filters } = this.trigger;
    const name = path.join(".");
    if (name === "github.event_name") return [known(event)];
    // Only once a pull request is merged is the ref its base's.
    if (name === "github.ref" && event === "pull_request" && !textsIn(filters.types).includes("closed"))
      return [known("refs/pull/1/merge")];
    if (eventsWith(path)?.includes(event) === false) return [known(null)];
    if (isUnder(fullName(this.field.name), fullName(name))) return [{ kind: "text" }];
    return OURS.some((ours) => isUnder(name, ours)) ? [{ kind: "ours" }] : undefined;
  }

  /** What follows for a path under `github` from the author's being an outsider. */
  #outsidersValuesAt([first = "", part, ...keys]: readonly string[]): readonly Value[] | undefined {
    if (ACTOR.includes(first)) return this.#isAuthorTheActor() ? THEIRS : undefined;
    const key = keys.at(-1) ?? "";
    const owner = keys.slice(0, -1).join(".");
    const ofAccount = ["login", "id"].includes(key) ? THEIRS : key === "type" ? [known("User")] : undefined;
    if (part === "sender") return this.#isAuthorTheActor() ? ofAccount : undefined;
    if (part !== this.field.author) return undefined;
    if (ACCOUNTS.includes(owner)) return ofAccount;
    if (FORKS.includes(owner))
      return key === "fork" ? [known(true)] : ["full_name", "id", "html_url", "url"].includes(key) ? THEIRS : undefined;
    if (key === "author_association") return OUTSIDERS_ASSOCIATIONS;
    // A pull request can give any workflow a trigger of its own.
    if (key === "event") return ["pull_request", ...openEventsBefore(this.trigger, this.calls)].map(known);
    return undefined;
  }

  #isAuthorTheActor(): boolean {
    const { event, filters } = this.trigger;
    const types = textsIn(filters.types);
    return (
      (STARTED_BY.get(event) ?? this.field.author) === this.field.author &&
      (types.length === 0 || types.some((type) => AUTHORS_TYPES.includes(type)))
    );
  }
}

const isUnder = (path: string, outer: string): boolean => `${path}.`.startsWith(`${outer}.`);

/** A pull request's branch goes by two names. */
const fullName = (path: string): string => (path === "github.head_ref" ? "github.event.pull_request.head.ref" : path);
