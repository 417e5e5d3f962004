import type { Config } from "@pmf/core/engine/config";
import { ledgerSettings } from "@pmf/core/ledgers/settings";
import { type CommitFinder, openRecords, type StoredRecords } from "@pmf/core/run/stored-records";
import { messageOf, UserError } from "@pmf/core/support/errors";
import { shortHash } from "@pmf/core/support/hash";
import { unique } from "@pmf/core/support/lists";
import { lazy } from "@pmf/core/support/memo";
import { requireCommit } from "@pmf/core/tree/git/revisions";
import { BranchProtected, CommitForbidden, type CommitPlan, Committer } from "../api/commit.js";
import { isForbidden, statusOf } from "../api/failures.js";
import { type IssueContent, StandingIssue } from "../api/issue.js";
import { booleanInput, textInput } from "./inputs.js";
import { runRefOf } from "./run-ref.js";
import type { Step } from "./step.js";

/**
 * What the two scheduled actions share: reading the stored records, committing, and keeping one issue. A failure of
 * the commit or the issue is held back until `finish`, so that neither loses the other or the report.
 */
export class LedgerJob {
  readonly commitFinder: CommitFinder;
  readonly #commits = booleanInput("commit", true);
  readonly #failures: string[] = [];
  readonly #ref = lazy(() => runRefOf(this.step));
  #isIssueOutOfReach = false;

  constructor(
    private readonly step: Step,
    /** The issue's label. Absent for a job that keeps no issue. */
    private readonly label: string | undefined,
  ) {
    const remote = step.remote();
    this.commitFinder = {
      ledgerTips: async (config) => {
        const ref = await this.#ref();
        // Against later runs' records, all that was added since would seem lost.
        if (ref.is === "stray") return [];
        // Until another branch has a ledger branch of its own, it starts from the default branch's.
        for (const branch of unique([ledgerBranch(config, ref.aside), sharedLedgerBranch(config)])) {
          const tip = await remote.existingBranch(branch);
          if (tip !== undefined) return [tip];
        }
        return [];
      },
      commit: (id) => (remote.otherOrigin ?? remote).commit(id),
    };
  }

  async open(): Promise<StoredRecords> {
    const ref = await this.#ref();
    if (ref.is === "stray" && (this.#commits || this.label !== undefined))
      this.step.output.say("warning", `Nothing was committed and no issue was changed, since ${ref.reason}.`);
    return openRecords(this.step.runOptions, this.commitFinder);
  }

  /** When this fails, nothing counts as accepted, and the issue is left alone until the next run. */
  async acceptedUntil(): Promise<string | undefined> {
    return this.#withIssue((issue) => issue.acceptedUntil());
  }

  async commit(config: Config, plan: CommitPlan): Promise<void> {
    const ref = await this.#ref();
    if (!this.#commits || ref.is === "stray") return;
    const { step } = this;
    const { git } = step.repository();
    const { branch, aside } = ref;
    if (branch === undefined) {
      step.output.say("warning", "Nothing was committed, since this run is not on a branch.");
      return;
    }
    const fallback = ledgerBranch(config, aside);
    try {
      const committer = new Committer(step.client(), step.name, step.repository(), step.remote());
      await committer.commit(branch, plan).catch(async (error: unknown) => {
        if (!(error instanceof BranchProtected)) throw error;
        await committer.ensureBranch(fallback, requireCommit(git, "HEAD"));
        await committer.commit(fallback, plan);
        step.remark(
          `${branch} is protected (${oneLine(error)}), so the files went to the branch ${fallback}, where the next run reads them.`,
        );
      });
    } catch (error) {
      this.#failures.push(
        `the commit failed (${oneLine(error)}); the files are in the workspace. ${mendFor(error, fallback)}, or set commit to false`,
      );
    }
  }

  /** Keeps the issue open with this content, or closes it when there is none. */
  async mirror(content: IssueContent | undefined): Promise<void> {
    const closing = `Everything that this issue listed is mended, or no longer counts under the configuration.${this.step.runUrl ? ` [Run](${this.step.runUrl})` : ""}`;
    const advice = "Closing this issue accepts what it lists. pmf closes it itself once all of that is mended.";
    await this.#withIssue((issue, aside) => {
      if (!content) return issue.close(closing);
      const title = aside === undefined ? content.title : `[${aside}] ${content.title}`;
      return issue.keep({
        ...content,
        title,
        body: content.isRegression ? `${content.body}\n${advice}\n` : content.body,
      });
    });
  }

  /** Throws what was held back. */
  finish(): void {
    if (this.#failures.length > 0) throw new UserError(`${this.#failures.join("; and ")}.`);
  }

  async #withIssue<Result>(
    call: (issue: StandingIssue, aside: string | undefined) => Promise<Result>,
  ): Promise<Result | undefined> {
    const { step, label } = this;
    const ref = await this.#ref();
    if (label === undefined || this.#isIssueOutOfReach || ref.is === "stray") return undefined;
    // Each project of a monorepo has its own issue, and so has each branch. The default branch's marker names none.
    const { aside } = ref;
    const project = step.prefix && `-${shortHash(step.prefix)}`;
    const marker = `<!-- pmf-${label}${project}${aside === undefined ? "" : ` on ${shortHash(aside)}`} -->`;
    try {
      return await call(new StandingIssue(step.client(), step.name, marker, label), aside);
    } catch (error) {
      this.#isIssueOutOfReach = true;
      if (statusOf(error) === 410)
        step.output.say("warning", "Issues are switched off in this repository. The job summary has the report.");
      else if (isForbidden(error)) step.lacks("issues: write");
      else
        this.#failures.push(
          `the issue could not be brought up to date (${messageOf(error)}); the next run makes that good`,
        );
      return undefined;
    }
  }
}

/** Another branch's snapshots must not become what the default branch is next compared with. */
function ledgerBranch(config: Config, aside: string | undefined): string {
  return aside === undefined ? sharedLedgerBranch(config) : `${sharedLedgerBranch(config)}-${aside}`;
}

function sharedLedgerBranch(config: Config): string {
  return textInput("ledger-branch") ?? ledgerSettings(config).ledger_branch;
}

/** GitHub lists the broken rules on lines of their own. */
function oneLine(error: unknown): string {
  return messageOf(error).trim().replace(/\s+/g, " ");
}

function mendFor(error: unknown, fallback: string): string {
  if (error instanceof BranchProtected) return `Exempt the branch ${fallback} from that rule`;
  return error instanceof CommitForbidden || isForbidden(error) ? "The job needs contents: write" : "Start a new run";
}
