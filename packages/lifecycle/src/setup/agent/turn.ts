import { readCache, writeCache } from "@pmf/core/run/private-cache";
import { Repository } from "@pmf/core/run/repository";
import { shortHash } from "@pmf/core/support/hash";
import { unique } from "@pmf/core/support/lists";
import { lazy } from "@pmf/core/support/memo";
import { branchesOf, movesOfHead } from "@pmf/core/tree/git/reflog";
import { findCommit } from "@pmf/core/tree/git/revisions";
import { commitWorkingFolder } from "@pmf/core/tree/git/working-commit";
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import * as z from "zod/mini";
import type { HookEvent } from "./event.js";

/** Each worktree that is noted at a prompt costs a `git status`. */
const MAX_NOTED = 10;
const KEPT_MS = 14 * 86_400_000;

const commitId = z.string().check(z.regex(/^[0-9a-f]+$/));
const stateSchema = z.object({
  files: commitId,
  head: z.optional(commitId),
  moves: z.number(),
  seconds: z.number(),
  branches: z.array(commitId),
});
/** A worktree at one moment: its files as a commit, its HEAD, how often that had moved, and where the branches stood. */
export type State = z.output<typeof stateSchema>;

const progressSchema = z.object({ start: stateSchema, rounds: z.number(), isVisited: z.boolean() });
type Progress = z.output<typeof progressSchema>;

const turnSchema = z.object({ worktrees: z.array(z.string()), isPaused: z.boolean() });

export function stateOf(repository: Repository): State {
  const { git, gitFolder } = repository.requireCheckout();
  const head = findCommit(git, "HEAD");
  return {
    files: commitWorkingFolder(git, gitFolder, head),
    head,
    moves: movesOfHead(git).length,
    seconds: Math.floor(Date.now() / 1000),
    branches: unique(branchesOf(git).map(({ commit }) => commit)),
  };
}

/**
 * An agent's work between a prompt and its stop, and how each worktree stood before it. Every worktree has a file of
 * its own, since subagents stop side by side.
 */
export class Turn {
  readonly #sessions: string;
  readonly #folder: string;

  /** The project's folder in each worktree of the repository. */
  readonly #roots = lazy((): string[] => {
    const { git, prefix } = this.project.requireCheckout();
    const tops = (git.ask(["worktree", "list", "--porcelain"]) ?? "")
      .split("\n")
      .flatMap((line) => (line.startsWith("worktree ") ? line.slice("worktree ".length) : []));
    const others = tops.filter((top) => existsSync(join(top, ".git")) && existsSync(join(top, prefix)));
    return unique([this.project.root, ...others.map((top) => realpathSync(join(top, prefix)))]);
  });

  constructor(
    private readonly project: Repository,
    private readonly event: HookEvent,
  ) {
    this.#sessions = join(project.requireCheckout().commonFolder, "pmf", "sessions");
    this.#folder = join(this.#sessions, shortHash(project.root + event.session_id));
  }

  /** The worktree in which the agent stands. */
  get here(): string {
    const cwd = existsSync(this.event.cwd) ? realpathSync(this.event.cwd) + sep : "";
    const upwards = "../".repeat(this.project.requireCheckout().prefix.split("/").length - 1);
    const around = this.#roots().filter((root) => cwd.startsWith(resolve(root, upwards) + sep));
    return around.sort((a, b) => b.length - a.length)[0] ?? this.project.root;
  }

  get hasBegun(): boolean {
    return this.#record() !== undefined;
  }

  /** True while the agent waits for a subagent. The prompt that wakes it goes on with the same work. */
  get isPaused(): boolean {
    return this.#record()?.isPaused === true;
  }

  begin(): void {
    for (const root of this.#roots()) rmSync(this.#fileOf(root), { force: true });
    for (const root of unique([this.here, ...this.#roots()]).slice(0, MAX_NOTED)) {
      const progress = { start: stateOf(Repository.at(root)), rounds: 0, isVisited: root === this.here };
      this.note(root, progress);
    }
    this.mark(false, this.#roots());
  }

  mark(isPaused: boolean, worktrees = this.#record()?.worktrees ?? this.#roots()): void {
    writeCache(join(this.#folder, "turn.json"), { worktrees, isPaused });
  }

  /** The worktrees that are the agent's to answer for. A person or another session may be at work in the others. */
  workedIn(): string[] {
    const transcript = lazy(() => {
      const path = this.event.transcript_path;
      return path && existsSync(path) ? readFileSync(path) : undefined;
    });
    const isMadeByAgent = (root: string): boolean =>
      this.#isNew(root) && (transcript()?.includes(basename(Repository.at(root).requireCheckout().top)) ?? true);
    return this.#roots().filter((root) => root === this.here || (this.#noted(root)?.isVisited ?? isMadeByAgent(root)));
  }

  /** Of a worktree that was not noted, the last commit stands for its start, or the first if the turn has made it. */
  progressIn({ root, git }: Repository, now: State): Progress {
    const noted = this.#noted(root);
    if (noted && findCommit(git, noted.start.files) !== undefined) return noted;
    const first = this.#isNew(root) ? movesOfHead(git)[0]?.commit : undefined;
    const start = first === undefined ? { files: now.head ?? now.files } : { files: first, head: first, moves: 1 };
    return { start: { ...now, ...start }, rounds: 0, isVisited: true };
  }

  /** False where that cannot be stored. */
  note(root: string, progress: Progress): boolean {
    writeCache(this.#fileOf(root), progress);
    return this.#noted(root)?.rounds === progress.rounds;
  }

  forgetOldSessions(): void {
    for (const name of existsSync(this.#sessions) ? readdirSync(this.#sessions) : []) {
      const path = join(this.#sessions, name);
      const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (Date.now() - changed > KEPT_MS) rmSync(path, { recursive: true, force: true });
    }
  }

  #isNew(root: string): boolean {
    return this.#record()?.worktrees.includes(root) === false;
  }

  #fileOf(root: string): string {
    return join(this.#folder, `${shortHash(root)}.json`);
  }

  #noted(root: string): Progress | undefined {
    return readCache(this.#fileOf(root), progressSchema);
  }

  #record(): z.output<typeof turnSchema> | undefined {
    return readCache(join(this.#folder, "turn.json"), turnSchema);
  }
}
