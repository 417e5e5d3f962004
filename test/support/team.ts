import { offline } from "@pmf/core/engine/pull-requests";
import { Repository } from "@pmf/core/run/repository";
import { planCacheHit, planEntry } from "@pmf/lifecycle/records/log-entry";
import { RecordStore } from "@pmf/lifecycle/records/record-store";
import { planAdvance } from "@pmf/lifecycle/work/advance";
import { planFeature } from "@pmf/lifecycle/work/new-feature";
import { planTask, planTaskEnd } from "@pmf/lifecycle/work/tasks";
import type { Repo } from "./repo.js";

/** What the commands do to a feature, without starting a process for each. */
export async function workOn({ root }: Repo, name = "checkout") {
  const store = await RecordStore.open({ repository: Repository.at(root), lookUpFor: () => offline });
  return {
    start: () => store.change(() => planFeature(store, name, "enhancement")),
    advance: (to?: string) => store.change(() => planAdvance(store, name, { to, reason: to && "planned" })),
    log: (summary: string) => store.change(() => planEntry(store, name, { eventType: "code_change", summary })),
    hit: (key: string) => store.change(() => planCacheHit(store, name, { level: "L1", key, type: "exact" })),
    addTask: (title: string) => store.change(() => planTask(store.feature(name), title)),
    finishTask: (id: string) => store.change(() => planTaskEnd(store.feature(name), id, { status: "done" })),
  };
}
