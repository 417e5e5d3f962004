import { Repo } from "../repo.js";

export const TOKEN = "token-of-the-test";
export const BOT = "github-actions[bot]";

export interface Comment {
  id: number;
  issue: number;
  body: string;
  user: { login: string };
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
  /** The repositories that the token can see, with their pull request numbers. */
  readonly pullRequests: Record<string, number[]> = { "acme/shop": [] };
  readonly comments: Comment[] = [];
  readonly statuses: Record<string, string>[] = [];
  readonly faults: Fault[] = [];
  /** "METHOD /path" of every API request. */
  readonly requests: string[] = [];
  /** Requests that the real GitHub would not understand. Any of them fails the test. */
  readonly mistakes: string[] = [];
  /** Whose the token is. */
  login = BOT;
  readOnly = false;

  constructor(objectFormat: string) {
    this.origin = Repo.create(undefined, "--bare", `--object-format=${objectFormat}`);
  }

  addComment(body: string, login: string, issue = 7) {
    const comment = { id: this.comments.length + 1, issue, body, user: { login } };
    this.comments.push(comment);
    return comment;
  }
}
