import { featureSettings } from "@pmf/core/checks/features/settings";
import type { Config } from "@pmf/core/engine/config";
import type { Answer, LookUp, PullRequestRef } from "@pmf/core/engine/pull-requests";
import { readCache, writeCache } from "@pmf/core/run/private-cache";
import type { Repository } from "@pmf/core/run/repository";
import { groupBy, unique } from "@pmf/core/support/lists";
import { lazy } from "@pmf/core/support/memo";
import { Git } from "@pmf/core/tree/git/git";
import * as z from "zod/mini";
import { serverFrom } from "../server.js";
import { askGit } from "./by-git.js";
import { type Location, locator } from "./locate.js";
import { findToken } from "./token.js";

export interface LookUpOptions {
  readonly repository: Repository;
  readonly config: Config;
  readonly env: NodeJS.ProcessEnv;
  /** Comes before the environment's. */
  readonly token?: string;
  /** How long all look-ups together may take. */
  readonly patienceMs?: number;
}

/** GraphQL's numbers have 32 bits, so no pull request has a larger one. */
const MAX_NUMBER = 2 ** 31 - 1;
const GIT_TIMEOUT_MS = 30_000;
const knownNumbers = z.record(z.string(), z.array(z.number()));

/** Looks pull requests up on GitHub. It does nothing until it is first asked. */
export function gitHubLookUp({ repository, config, env, token: givenToken, patienceMs }: LookUpOptions): LookUp {
  const server = lazy(() => serverFrom(env));
  const deadline = lazy(() => (patienceMs === undefined ? undefined : AbortSignal.timeout(patienceMs)));
  const token = lazy(() => givenToken || findToken(env, server()));
  const locate = lazy(() =>
    locator(server(), repository.checkout?.git, featureSettings(config).repository ?? env.GITHUB_REPOSITORY),
  );
  const cacheFile = repository.privatePath("pull-requests.json");

  const ask = async ({ name, remote }: Location, numbers: readonly number[]): Promise<Map<number, Answer>> => {
    const signal = deadline();
    const secret = name && token();
    if (!name || !secret)
      return askGit(new Git(repository.root), remote, numbers, signal ?? AbortSignal.timeout(GIT_TIMEOUT_MS));
    // Octokit is slow to load, and most runs never get here.
    const [{ Client }, { askGraphql }] = await Promise.all([import("../api/client.js"), import("./by-graphql.js")]);
    return askGraphql(new Client(secret, server(), signal), name, numbers);
  };

  return async (refs) => {
    // A pull request is never deleted, so only "exists" is worth keeping.
    const known = new Map(
      Object.entries(readCache(cacheFile, knownNumbers) ?? {}).map(([key, numbers]) => [key, new Set(numbers)]),
    );
    const answers = new Map<PullRequestRef, Answer>();
    const open: { ref: PullRequestRef; location: Location }[] = [];
    for (const ref of refs) {
      const location = locate()(ref);
      if (typeof location === "string") answers.set(ref, { is: "unknown", reason: location });
      else if (ref.number < 1 || ref.number > MAX_NUMBER) answers.set(ref, { is: "missing" });
      else if (known.get(location.key)?.has(ref.number)) answers.set(ref, { is: "exists" });
      else open.push({ ref, location });
    }

    for (const [key, group] of groupBy(open, ({ location }) => location.key)) {
      const found = group[0] && (await ask(group[0].location, unique(group.map(({ ref }) => ref.number))));
      for (const { ref } of group) {
        const answer = found?.get(ref.number);
        if (answer) answers.set(ref, answer);
        if (answer?.is === "exists") known.set(key, (known.get(key) ?? new Set<number>()).add(ref.number));
      }
    }
    if (open.some(({ ref }) => answers.get(ref)?.is === "exists")) {
      writeCache(cacheFile, Object.fromEntries([...known].map(([key, numbers]) => [key, [...numbers]])));
    }
    return refs.map((ref) => answers.get(ref) ?? { is: "unknown", reason: "the look-up gave no answer" });
  };
}
