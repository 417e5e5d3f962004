import type { Source } from "../../parse/expressions.js";

/** The part of an event whose author wrote a field. */
export type Author = "pull_request" | "issue" | "comment" | "review" | "discussion" | "workflow_run" | "other";

/** Free text that comes with an event. */
export interface Field {
  /** Its path, such as `github.event.issue.title`, or words for a message. */
  readonly name: string;
  readonly events: readonly string[];
  /** Absent when it takes write access to set the text. */
  readonly author?: Author;
}

export function keyOfField({ name, author }: Field): string {
  return `${name} ${author ?? ""}`;
}

export const PULL_REQUEST_EVENTS = [
  "pull_request",
  "pull_request_target",
  "pull_request_review",
  "pull_request_review_comment",
];
export const ISSUE_EVENTS = ["issues", "issue_comment"];

/** The events that have each part of `github.event`. In any other, the part is empty. */
const EVENTS_BY_PART: ReadonlyMap<string, readonly string[]> = new Map([
  ["answer", ["discussion"]],
  ["check_run", ["check_run"]],
  ["check_suite", ["check_suite"]],
  ["client_payload", ["repository_dispatch"]],
  ["comment", ["issue_comment", "pull_request_review_comment", "discussion_comment", "commit_comment"]],
  ["commit", ["status"]],
  ["commits", ["push"]],
  ["deployment", ["deployment", "deployment_status"]],
  ["deployment_status", ["deployment_status"]],
  ["discussion", ["discussion", "discussion_comment"]],
  ["forkee", ["fork"]],
  ["head_commit", ["push"]],
  ["issue", ISSUE_EVENTS],
  ["label", ["label", "issues", "discussion", "pull_request", "pull_request_target"]],
  ["merge_group", ["merge_group"]],
  ["milestone", ["milestone", "issues", "pull_request", "pull_request_target"]],
  ["old_answer", ["discussion"]],
  ["pages", ["gollum"]],
  ["pull_request", PULL_REQUEST_EVENTS],
  ["release", ["release"]],
  ["review", ["pull_request_review"]],
  ["workflow", ["workflow_run", "workflow_dispatch"]],
  ["workflow_run", ["workflow_run"]],
]);

const HEAD_REF_EVENTS = ["pull_request", "pull_request_target"];

/** The events in which a context's value can be set. Undefined when that is not known. */
export function eventsWith([context, key, part = ""]: readonly string[]): readonly string[] | undefined {
  if (context !== "github") return undefined;
  if (key === "head_ref") return HEAD_REF_EVENTS;
  return key === "event" ? EVENTS_BY_PART.get(part) : undefined;
}

/** The fields under one path of `github.event`. */
function fields(author: Author | undefined, path: string, keys: readonly string[], events?: string[]): Field[] {
  return keys.map((key) => {
    const name = `github.event.${path}.${key}`;
    return { name, author, events: events ?? eventsWith(name.split(".")) ?? [] };
  });
}

const POST = ["title", "body"];
const EDITED_POST = ["title.from", "body.from"];
const COMMIT = ["message", "author.name", "author.email", "committer.name", "committer.email"];
const REPOSITORY = ["description", "homepage", "default_branch"];
const TRIAGE = ["labels.*.name", "labels.*.description", "milestone.title", "milestone.description"];

export const HEAD_REF: Field = { name: "github.head_ref", author: "pull_request", events: HEAD_REF_EVENTS };

const FIELDS: readonly Field[] = [
  ...fields("pull_request", "pull_request", [...POST, "head.ref", "head.label"]),
  ...fields("pull_request", "pull_request.head.repo", REPOSITORY),
  ...fields("pull_request", "pull_request.auto_merge", ["commit_title", "commit_message"]),
  ...fields("pull_request", "changes", [...EDITED_POST, "head.ref.from"], HEAD_REF_EVENTS),
  ...fields("pull_request", "comment", ["diff_hunk", "path"], ["pull_request_review_comment"]),
  HEAD_REF,
  ...fields("issue", "issue", POST),
  ...fields("issue", "changes", EDITED_POST, ["issues"]),
  ...fields("issue", "changes.new_issue", POST, ["issues"]),
  ...fields("issue", "changes.old_issue", POST, ["issues"]),
  ...fields("comment", "comment", ["body"]),
  ...fields(
    "comment",
    "changes",
    ["body.from"],
    ["issue_comment", "pull_request_review_comment", "discussion_comment"],
  ),
  ...fields("review", "review", ["body"]),
  ...fields("review", "changes", ["body.from"], ["pull_request_review"]),
  ...fields("discussion", "discussion", POST),
  ...fields("discussion", "changes", EDITED_POST, ["discussion"]),
  ...fields("discussion", "changes.new_discussion", POST, ["discussion"]),
  ...fields("workflow_run", "workflow_run", ["display_title", "head_branch", "path", "referenced_workflows.*.path"]),
  ...fields("workflow_run", "workflow_run", ["head_repository.description", "pull_requests.*.head.ref"]),
  ...fields("workflow_run", "workflow_run.head_commit", COMMIT),
  ...fields("workflow_run", "workflow", ["path"], ["workflow_run"]),
  // A merged commit keeps what its author wrote.
  ...fields("other", "head_commit", COMMIT),
  ...fields("other", "commits.*", COMMIT),
  ...fields("other", "merge_group.head_commit", COMMIT),
  ...fields("other", "check_suite.head_commit", COMMIT),
  ...fields("other", "commit.commit", COMMIT),
  ...fields("other", "answer", ["body"]),
  ...fields("other", "old_answer", ["body"]),
  ...fields("other", "pages.*", ["page_name", "title", "summary"]),
  ...fields("other", "forkee", REPOSITORY),

  ...fields(undefined, "release", ["name", "body", "assets.*.name", "assets.*.label"]),
  ...fields(undefined, "client_payload", ["*"]),
  ...fields(undefined, "label", ["name", "description"]),
  ...fields(undefined, "milestone", ["title", "description"]),
  ...fields(undefined, "issue", TRIAGE),
  ...fields(undefined, "pull_request", TRIAGE),
  ...fields(undefined, "deployment", ["description", "payload"]),
  ...fields(undefined, "deployment_status", ["description"]),
  // GitHub leaves a check's branch empty when it is a fork's.
  ...fields(undefined, "check_suite", ["head_branch", "pull_requests.*.head.ref"]),
  ...fields(undefined, "check_run", ["check_suite.head_branch", "pull_requests.*.head.ref"]),
  ...fields(undefined, "check_run.output", ["title", "summary", "text"]),
];

/** Text that a step gets for itself from the pull request or issue of the event. */
export function fetchedFields(name: string): Field[] {
  return [
    { name, author: "pull_request", events: PULL_REQUEST_EVENTS },
    { name, author: "issue", events: ISSUE_EVENTS },
    { name, author: "workflow_run", events: ["workflow_run"] },
  ];
}

/** Whether a key of a source's path can mean this name. */
export function isKey(key: string, name: string | undefined): boolean {
  return key === "*" || key === name?.toLowerCase();
}

const PATHS = FIELDS.map((field) => ({ field, keys: field.name.split(".") }));

/** The fields that a source holds. A path that goes on past a field reads a part of its text, by `fromJSON`. */
export function fieldsIn({ path, isWhole }: Source): Field[] {
  return PATHS.filter(({ keys }) =>
    keys.every((name, n) => {
      const key = path[n];
      return key === undefined ? isWhole : name === "*" || isKey(key, name);
    }),
  ).map(({ field }) => field);
}
