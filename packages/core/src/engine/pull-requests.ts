import { uniqueBy } from "../support/lists.js";

export interface PullRequestRef {
  readonly number: number;
  /** OWNER/NAME, or a bare name under our owner. Absent for our own repository. */
  readonly repository?: string;
  /** The server, when a URL named one. */
  readonly host?: string;
}

export type Answer = { readonly is: "exists" | "missing" } | { readonly is: "unknown"; readonly reason: string };

/** Answers for many pull requests at once, in their order. A failure is an unknown answer, never an exception. */
export type LookUp = (refs: readonly PullRequestRef[]) => Promise<readonly Answer[]>;

export const offline: LookUp = (refs) =>
  Promise.resolve(refs.map(() => ({ is: "unknown", reason: "offline, so no pull request is looked up" })));

export function keyOf({ host = "", repository = "", number }: PullRequestRef): string {
  return `${host}/${repository}#${number}`.toLowerCase();
}

export function showRef({ repository, number }: PullRequestRef): string {
  return `pull request #${number}${repository === undefined ? "" : ` of ${repository}`}`;
}

/** Asks about each pull request once, so that both trees of a comparison get the same answer. */
export class PullRequests {
  readonly #answers = new Map<string, Answer | undefined>();

  constructor(private readonly lookUp: LookUp) {}

  async ask(refs: readonly PullRequestRef[]): Promise<void> {
    const open = uniqueBy(refs, keyOf).filter((ref) => !this.#answers.has(keyOf(ref)));
    if (open.length === 0) return;
    const answers = await this.lookUp(open);
    open.forEach((ref, n) => this.#answers.set(keyOf(ref), answers[n]));
  }

  answer(ref: PullRequestRef): Answer {
    return (
      this.#answers.get(keyOf(ref)) ?? { is: "unknown", reason: "a commit looks up only the numbers that it adds" }
    );
  }
}
