import { realpathSync } from "node:fs";
import { relative, resolve } from "node:path";
import { dueReviews, nextStep } from "@pmf/core/checks/features/outlook";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { findingKey } from "@pmf/core/engine/compare";
import type { Finding } from "@pmf/core/engine/finding";
import { isInside, treePath } from "@pmf/core/parse/paths";
import { plain } from "@pmf/core/report/escape";
import { readCache, writeCache } from "@pmf/core/run/private-cache";
import { shortHash } from "@pmf/core/support/hash";
import type { JsonObject } from "@pmf/core/support/values";
import { clip, count, listed } from "@pmf/core/support/words";
import { findCommit } from "@pmf/core/tree/git/revisions";
import { emptyTree } from "@pmf/core/tree/overlay";
import * as z from "zod/mini";
import { activeFeature } from "../active-feature.js";
import { addedFindings } from "../gate.js";
import { cacheEntries } from "../knowledge-cache.js";
import { planCacheHit } from "../log-entry.js";
import type { RecordStore } from "../record-store.js";

const MAX_ROUNDS = 3;
const MAX_SHOWN = 20;

/** What Claude Code sends a hook, as far as pmf reads it. */
const inputSchema = z.object({
  hook_event_name: z.string(),
  session_id: z._default(z.string(), ""),
  cwd: z.optional(z.string()),
  source: z.optional(z.string()),
  stop_hook_active: z.optional(z.boolean()),
  tool_name: z.optional(z.string()),
  tool_input: z.optional(z.object({ file_path: z.optional(z.string()) })),
});
type Input = z.output<typeof inputSchema>;

const sessionSchema = z.object({ rounds: z.number(), old: z.array(z.string()) });
const sessionPath = ({ repository }: RecordStore, { session_id }: Input): string =>
  repository.privatePath(`sessions/${shortHash(repository.root + session_id)}.json`) ?? "";

const hasOpenFeature = (store: RecordStore): boolean => store.features().some(({ hasEnded }) => !hasEnded);

/** The errors of the working tree that the last commit does not have. */
async function uncommittedErrors(store: RecordStore): Promise<Finding[]> {
  const { repository } = store;
  if (repository.git.ask(["status", "--porcelain", "--", "."]) === "") return [];
  const commit = findCommit(repository.git, "HEAD");
  const base = commit === undefined ? emptyTree : await repository.commitTree(commit);
  return (await addedFindings(store, base, await repository.workingTree())).filter(
    ({ severity }) => severity === "error",
  );
}

async function atStart(store: RecordStore, input: Input): Promise<JsonObject | undefined> {
  // What was wrong before the agent began is not the agent's to mend. A compaction goes on with the same work.
  if (!readCache(sessionPath(store, input), sessionSchema))
    writeCache(sessionPath(store, input), { rounds: 0, old: (await uncommittedErrors(store)).map(findingKey) });
  const project = await store.project();
  const feature = hasOpenFeature(store) ? store.feature(activeFeature(store)) : undefined;
  const due = dueReviews(project, Date.now()).map(({ feature: name }) => name);
  const lines = [
    ...(feature
      ? [
          `The active feature is ${feature.subject}, in ${feature.phase ?? "no phase"}. Next: ${nextStep(feature, project) ?? ""}.`,
        ]
      : []),
    ...(due.length > 0 ? [`A review after launch is due for ${listed(due, "and")}.`] : []),
  ];
  const additionalContext = lines.map((line) => plain(clip(line, 500))).join("\n");
  return lines.length > 0 ? { hookSpecificOutput: { hookEventName: "SessionStart", additionalContext } } : undefined;
}

async function afterRead(store: RecordStore, { tool_name, tool_input, cwd = "." }: Input): Promise<undefined> {
  if (tool_name !== "Read" || tool_input?.file_path === undefined) return;
  const path = treePath(relative(store.repository.root, realpathSync(resolve(cwd, tool_input.file_path))));
  if (path === undefined || !isInside(path, featureSettings(store.config).paths.cache) || !hasOpenFeature(store))
    return;
  const entry = cacheEntries(store).find((one) => one.path === path && one.stale === undefined);
  if (entry)
    await store.change(() =>
      planCacheHit(store, activeFeature(store), {
        level: entry.level,
        key: entry.key,
        type: "exact",
        skill: entry.skill,
      }),
    );
}

async function atStop(store: RecordStore, input: Input): Promise<JsonObject | undefined> {
  const session = readCache(sessionPath(store, input), sessionSchema);
  const { old = [], rounds: earlier = 0 } = session ?? {};
  const errors = (await uncommittedErrors(store)).filter((finding) => !old.includes(findingKey(finding)));
  const rounds = errors.length === 0 ? 0 : (input.stop_hook_active ? earlier : 0) + 1;
  writeCache(sessionPath(store, input), { rounds, old });
  if (errors.length === 0) return undefined;
  // Rounds that cannot be counted might never end.
  if (rounds > MAX_ROUNDS || readCache(sessionPath(store, input), sessionSchema)?.rounds !== rounds)
    return {
      systemMessage: `pmf: ${count(errors.length, "new error")} left unmended. pmf check --base HEAD shows them.`,
    };
  const lines = errors
    .slice(0, MAX_SHOWN)
    .map(({ file, line, code, message, hint }) => plain(clip(`${file}:${line} ${code}: ${message}. ${hint}`, 400)));
  return {
    decision: "block",
    reason: [
      `pmf found ${count(errors.length, "new error")} in the working tree. Mend what is listed, then stop (round ${rounds} of ${MAX_ROUNDS}):`,
      ...lines,
    ].join("\n"),
  };
}

/** The answer to one hook event of Claude Code, if there is anything to say. */
export function respondTo(store: RecordStore, event: unknown): Promise<JsonObject | undefined> {
  const input = inputSchema.safeParse(event).data;
  if (input?.hook_event_name === "SessionStart") return atStart(store, input);
  if (input?.hook_event_name === "PostToolUse") return afterRead(store, input);
  return input?.hook_event_name === "Stop" ? atStop(store, input) : Promise.resolve(undefined);
}
