import * as z from "zod/mini";
import type { History, Removals } from "../engine/host.js";
import { unique } from "../support/lists.js";
import { memo } from "../support/memo.js";
import { isTextList } from "../support/values.js";
import { prefetchFiles, prefetchHistory, prefetchRenames, prefetchVersions } from "../tree/git/prefetch.js";
import { blame, filesAt, removalsSince, renamesIn, uncommittedRemoval } from "../tree/git/removals.js";
import { findMergeBase, isCommitId } from "../tree/git/revisions.js";
import type { Removal } from "../tree/removal.js";
import type { Tree } from "../tree/tree.js";
import type { Repository } from "./repository.js";

const commitId = z.string().check(z.refine(isCommitId));
const LOG = z.object({
  tip: commitId,
  /** The first tip from which history has only grown since, so that what was written when is as it was. */
  since: commitId,
  removals: z.array(
    z.object({
      commit: z.object({ id: commitId, day: z.string(), time: z.number() }),
      parent: commitId,
      paths: z.custom<string[]>(isTextList),
    }),
  ),
});
const RENAMES = z.array(z.tuple([z.string(), z.string()]));

/** What a repository's history says of files that are gone. Only the commits that no earlier run has seen are read. */
export const removalHistory = memo(
  (repository: Repository): Pick<History, "removals" | "filesAt" | "blame" | "remembered" | "renamesIn"> => {
    const { git, prefix } = repository.requireCheckout();
    let log: { tip: string; since: string; removals: readonly Removal[] } | undefined;

    const readUpTo = async (tip: string): Promise<readonly Removal[] | undefined> => {
      log ??= LOG.safeParse(repository.historyCache?.get(`removals ${prefix}`)).data;
      if (log?.tip === tip) return log.removals;
      if (repository.pool.fetchesFreely) prefetchHistory(git, tip);
      // The known commit may have been pruned since.
      const step = log && (await removalsSince(git, log.tip, tip));
      const kept = step ? (log?.removals.filter(({ commit }) => !step.dropped.has(commit?.id ?? "")) ?? []) : [];
      const added = (step ?? (await removalsSince(git, undefined, tip)))?.added;
      if (!added) return undefined;
      const hasGrown = step && log && findMergeBase(git, log.tip, tip) === log.tip;
      log = {
        tip,
        since: (hasGrown && log?.since) || tip,
        removals: [...added, ...kept].sort((a, b) => (b.commit?.time ?? 0) - (a.commit?.time ?? 0)),
      };
      repository.historyCache?.set(`removals ${prefix}`, log);
      return log.removals;
    };

    // One tree waits for another's answer, so that it reads only the commits between them.
    let latest: ReturnType<typeof readUpTo> | undefined;
    const removalsUpTo: typeof readUpTo = (tip) => (latest = latest ? latest.then(() => readUpTo(tip)) : readUpTo(tip));

    return {
      removals: async ({ commit }: Tree): Promise<Removals> => {
        const [shallow, tip] =
          git.ask(["rev-parse", "--is-shallow-repository", `${commit ?? "HEAD"}^{commit}`])?.split("\n") ?? [];
        if (shallow === "true") return { is: "unknown", reason: "this clone is shallow" };
        if (tip === undefined) return { is: "known", removals: [] };
        const [removals, uncommitted] = await Promise.all([
          removalsUpTo(tip),
          commit === undefined ? uncommittedRemoval(git, tip) : undefined,
        ]);
        if (!removals) return { is: "unknown", reason: "this clone lacks a part of it" };
        return { is: "known", removals: uncommitted ? [uncommitted, ...removals] : removals };
      },
      filesAt: (wanted) => {
        if (wanted.length === 0) return [];
        if (repository.pool.fetchesFreely) prefetchFiles(git, wanted);
        return filesAt(git, wanted);
      },
      blame: ({ commit }, path, lines) => {
        if (repository.pool.fetchesFreely) prefetchVersions(git, commit ?? "HEAD", path);
        return new Map(blame(git, commit, path, unique(lines)));
      },
      remembered: (questions, keyOf, ask) => {
        const key = (question: (typeof questions)[number]): string =>
          `answer ${log?.since ?? ""} ${prefix}${keyOf(question)}`;
        const known = questions.flatMap((question) => {
          const answer = repository.historyCache?.get(key(question));
          return typeof answer === "boolean" ? [[question, answer] as const] : [];
        });
        const answers = new Map(known);
        for (const [question, answer] of ask(questions.filter((one) => !answers.has(one)))) {
          answers.set(question, answer);
          repository.historyCache?.set(key(question), answer);
        }
        return answers;
      },
      renamesIn: (commits) => {
        const key = (commit: string): string => `renames ${commit} ${prefix}`;
        const known = new Map(commits.map((id) => [id, RENAMES.safeParse(repository.historyCache?.get(key(id))).data]));
        const open = commits.filter((id) => !known.get(id));
        if (repository.pool.fetchesFreely && open.length > 0) prefetchRenames(git, ["--no-walk", ...open]);
        for (const [id, pairs] of (open.length > 0 && renamesIn(git, open)) || []) {
          known.set(id, pairs);
          repository.historyCache?.set(key(id), pairs);
        }
        return new Map([...known].map(([id, pairs]) => [id, new Map(pairs)]));
      },
    };
  },
);
