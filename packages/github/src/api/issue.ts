import { unique } from "@pmf/core/support/lists";
import { clip } from "@pmf/core/support/words";
import type { RepositoryName } from "../server.js";
import { type Client, retrying } from "./client.js";
import { oursAmong } from "./comment.js";

export interface IssueContent {
  readonly title: string;
  readonly body: string;
  readonly isRegression: boolean;
  /** The moment of the run. Closing the issue accepts every regression first seen up to then. */
  readonly time: string;
}

interface Issue {
  readonly number: number;
  readonly state: string;
  readonly body?: string | null;
  readonly labels: readonly (string | { name?: string })[];
}

const REGRESSION = "regression";
const AS_OF = /^<!-- as of (\d{4}-[\d:.TZ-]+) -->/m;

/** The one issue that mirrors an action's open regressions. It is found by the marker that starts its body. */
export class StandingIssue {
  constructor(
    private readonly client: Client,
    private readonly repository: RepositoryName,
    private readonly marker: string,
    private readonly label: string,
  ) {}

  /** pmf itself closes an issue only once all that it listed is mended, so it does not matter who closed it. */
  async acceptedUntil(): Promise<string | undefined> {
    // Closed issues are too many to list without the label.
    const closed = await this.#list("closed", this.label);
    return closed
      .flatMap(({ body }) => AS_OF.exec(body ?? "")?.[1] ?? [])
      .sort()
      .at(-1);
  }

  /** Opens the issue, or brings the open one up to date. */
  async keep({ title, body, isRegression, time }: IssueContent): Promise<void> {
    const { issues } = this.client.octokit.rest;
    const content = {
      ...this.repository,
      title: clip(title, 256),
      body: `${this.marker}\n<!-- as of ${time} -->\n${body}`,
    };
    const labels = isRegression ? [this.label, REGRESSION] : [this.label];
    // Each attempt lists again, since a create that answered 502 may have taken effect.
    await retrying(async () => {
      const [ours] = await this.#list("open");
      const others = (ours?.labels ?? [])
        .flatMap((label) => (typeof label === "string" ? label : (label.name ?? [])))
        .filter((name) => name !== REGRESSION);
      if (ours) await issues.update({ ...content, issue_number: ours.number, labels: unique([...labels, ...others]) });
      else await issues.create({ ...content, labels });
    });
  }

  async close(comment: string): Promise<void> {
    const { issues } = this.client.octokit.rest;
    for (const { number } of await this.#list("open")) {
      const thread = { ...this.repository, issue_number: number };
      await retrying(async () => {
        const comments = await this.client.octokit.paginate(issues.listComments, { ...thread, per_page: 100 });
        if (!comments.some(({ body }) => body === comment)) await issues.createComment({ ...thread, body: comment });
      });
      await issues.update({ ...thread, state: "closed", state_reason: "completed" });
    }
  }

  async #list(state: "open" | "closed", labels?: string): Promise<Issue[]> {
    const { octokit } = this.client;
    const listed = await octokit.paginate(octokit.rest.issues.listForRepo, {
      ...this.repository,
      state,
      ...(labels && { labels }),
      per_page: 100,
    });
    // The list of issues includes pull requests.
    return oursAmong(
      this.client,
      listed.filter((issue) => !issue.pull_request),
      this.marker,
    );
  }
}
