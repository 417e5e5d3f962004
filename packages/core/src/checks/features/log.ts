import type { Config } from "../../engine/config.js";
import type { Project } from "../../engine/project.js";
import { readTime } from "../../parse/dates.js";
import { parseJson } from "../../parse/json.js";
import { nameOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy } from "../../support/lists.js";
import { asList, asText, isObject, type JsonObject } from "../../support/values.js";
import { logPath } from "./record-paths.js";
import { phaseNamesOf } from "./settings.js";
import { fold } from "./vocabulary.js";

export interface LogEvent {
  /** What tells it from other events, whatever fields a tool adds to it later. */
  readonly key: string;
  readonly data: JsonObject;
  readonly time: number | undefined;
  /** Folded. */
  readonly type: string;
  /** By its standard name. */
  readonly phase: string | undefined;
  readonly isRetroactive: boolean;
  readonly retroactiveReason: string | undefined;
}

/** A feature's events, in the order of the file. There are none when the log is absent or does not parse. */
export function eventsOf({ tree, config }: Project, feature: string): LogEvent[] {
  return eventsIn(tree.read(logPath(config, feature)), config);
}

export function eventsIn(file: SourceFile | undefined, config: Config): LogEvent[] {
  return asList(file && parseJson(file).data?.events)
    .filter(isObject)
    .map((event) => {
      const phase = asText(event.phase);
      return {
        key: JSON.stringify([readTime(event.timestamp) ?? event.timestamp, event.event_type, event.summary]),
        data: event,
        time: readTime(event.timestamp),
        type: fold(asText(event.event_type) ?? ""),
        phase: phase && phaseNamesOf(config).standardName(phase),
        isRetroactive: fold(asText(event.recording_mode) ?? "") === "retroactive" || event.retroactive === true,
        retroactiveReason: asText(event.retroactive_reason),
      };
    });
}

/** The events of the first list that the second lacks. Of equal ones, each counts. */
export function eventsNotIn(events: readonly LogEvent[], others: readonly LogEvent[]): LogEvent[] {
  const spare = groupBy(others, ({ key }) => key);
  return events.filter(({ key }) => spare.get(key)?.pop() === undefined);
}

export const featureOfLog = (path: string): string => nameOf(path).replace(/\.log\.json$/, "");
