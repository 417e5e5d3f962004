import { eventsOf, featureOfLog } from "@pmf/core/checks/features/log";
import { recordsOf } from "@pmf/core/checks/features/records";
import { fold } from "@pmf/core/checks/features/vocabulary";
import type { Project } from "@pmf/core/engine/project";
import { parseJson } from "@pmf/core/parse/json";
import type { JsonObject } from "@pmf/core/support/values";

export interface HistoryFilter {
  readonly since?: number;
  readonly feature?: string;
  readonly type?: string;
}

/** The events of all logs, oldest first, each with its feature. */
export function historyOf(
  project: Project,
  { since, feature: only, type }: HistoryFilter,
): { events: JsonObject[]; unreadable: string[] } {
  const logs = project.tree.readAll(
    recordsOf(project)
      .logPaths()
      .filter((path) => only === undefined || featureOfLog(path) === only),
  );
  const events = logs
    .flatMap(({ path }) =>
      eventsOf(project, featureOfLog(path)).map((event) => ({ ...event, feature: featureOfLog(path) })),
    )
    .filter(
      (event) =>
        (since === undefined || (event.time ?? -Infinity) >= since) &&
        (type === undefined || event.type === fold(type)),
    )
    .sort((a, b) => (a.time ?? 0) - (b.time ?? 0));
  return {
    events: events.map(({ data, feature }) => ({ ...data, feature })),
    unreadable: logs.filter((file) => !parseJson(file).data).map(({ path }) => path),
  };
}
