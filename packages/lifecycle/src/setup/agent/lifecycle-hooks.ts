import { dueReviews } from "@pmf/core/checks/features/outlook";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { isInside, treePath } from "@pmf/core/parse/paths";
import { plain } from "@pmf/core/report/escape";
import type { RunOptions } from "@pmf/core/run/options";
import type { JsonObject } from "@pmf/core/support/values";
import { clip, listed } from "@pmf/core/support/words";
import { realpathSync } from "node:fs";
import { relative, resolve } from "node:path";
import { activeFeature } from "../../records/active-feature.js";
import { planCacheHit } from "../../records/log-entry.js";
import { RecordStore } from "../../records/record-store.js";
import { cacheEntries } from "../../routing/knowledge-cache.js";
import { statusOf } from "../../status/status.js";
import type { HookEvent } from "./event.js";

const hasOpenFeature = (store: RecordStore): boolean => store.features().some(({ hasEnded }) => !hasEnded);

/** The active feature's next step, and the reviews that are due. */
export async function briefing(
  options: RunOptions,
  runnable: (text: string) => string,
): Promise<JsonObject | undefined> {
  const store = await RecordStore.open(options);
  if (store.featureNames().length === 0) return undefined;
  const project = await store.project();
  const feature = hasOpenFeature(store) ? store.feature(activeFeature(store)) : undefined;
  const due = dueReviews(project, Date.now()).map(({ feature: name }) => name);
  const lines = [
    ...(feature
      ? [
          `The active feature is ${feature.subject}, in ${feature.phase ?? "no phase"}. Next: ${statusOf(feature, project, store.presentCode).next_step ?? ""}.`,
        ]
      : []),
    ...(due.length > 0 ? [`A review after launch is due for ${listed(due, "and")}.`] : []),
  ];
  const additionalContext = lines.map((line) => runnable(plain(clip(line, 500)))).join("\n");
  return lines.length > 0 ? { hookSpecificOutput: { hookEventName: "SessionStart", additionalContext } } : undefined;
}

export async function recordCacheRead(
  options: RunOptions,
  { tool_name, tool_input, cwd }: HookEvent,
): Promise<undefined> {
  if (tool_name !== "Read" || tool_input?.file_path === undefined) return;
  const store = await RecordStore.open(options);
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
