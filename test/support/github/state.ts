import { appendFileSync } from "node:fs";
import { Repo } from "../repo.js";

export const TOKEN = "token-of-the-test";
export const BOT = "github-actions[bot]";

export interface Comment {
  id: number;
  issue: number;
  body: string;
  user: { login: string };
}

export interface Issue {
  number: number;
  title: string;
  body: string;
  labels: string[];
  state: "open" | "closed";
  user: { login: string };
  pull_request?: object;
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Fault {
  /** Tested against "METHOD /path body". */
  on: RegExp;
  /** Absent, the request is never answered. */
  reply?: Reply;
  times?: number;
  /** The request takes effect before the reply goes wrong. */
  afterEffect?: boolean;
}

/** All that the stand-in knows, for tests to arrange and inspect. Its own repository is acme/shop. */
export class GitHubState {
  readonly origin: Repo;
  /** What git can reach, by OWNER/NAME. */
  readonly repositories = new Map<string, Repo>();
  /** The repositories that the token can see, with their pull request numbers. */
  readonly pullRequests: Record<string, number[]> = { "acme/shop": [] };
  readonly comments: Comment[] = [];
  readonly statuses: Record<string, string>[] = [];
  readonly issues: Issue[] = [];
  /** Branches that refuse a commit, each with the error that GitHub gives. */
  readonly protections: Record<string, { type: string; message: string }> = {};
  readonly faults: Fault[] = [];
  /** "METHOD /path" of every API request. */
  readonly requests: string[] = [];
  /** The Authorization header of each of those. */
  readonly authorizations: (string | undefined)[] = [];
  /** As `faults`, for git's requests. */
  readonly gitFaults: Fault[] = [];
  /** The Authorization header of each of git's requests. */
  readonly gitAuthorizations: (string | undefined)[] = [];
  /** The body of each request in which git asks for objects. */
  readonly fetches: string[] = [];
  /** Requests that the real GitHub would not understand. Any of them fails the test. */
  readonly mistakes: string[] = [];
  /** Whose the token is. */
  login = BOT;
  readOnly = false;
  hasIssues = true;
  /** The public changelog of Claude Code. */
  changelog = "";
  /** Runs before a commit is attempted, so that a test can move the branch under it. */
  beforeCommit?: () => unknown;

  constructor(private readonly objectFormat: string) {
    this.origin = this.addRepository("acme/shop");
  }

  addRepository(name: string) {
    const repository = Repo.create(undefined, "--bare", `--object-format=${this.objectFormat}`);
    appendFileSync(repository.path("config"), "[uploadpack]\nallowAnySHA1InWant = true\nallowFilter = true\n");
    this.repositories.set(name, repository);
    return repository;
  }

  addIssue(fields: Partial<Issue>) {
    const issue: Issue = {
      number: 100 + this.issues.length,
      title: "",
      body: "",
      labels: [],
      state: "open",
      user: { login: this.login },
      ...fields,
    };
    this.issues.push(issue);
    return issue;
  }

  addComment(body: string, login: string, issue = 7) {
    const comment = { id: this.comments.length + 1, issue, body, user: { login } };
    this.comments.push(comment);
    return comment;
  }
}
