import type { Project } from "../../engine/project.js";
import { readTime } from "../../parse/dates.js";
import { parseJson } from "../../parse/json.js";
import { asList, asText, isObject } from "../../support/values.js";
import { logPath } from "./record-paths.js";
import { phaseNamesOf } from "./settings.js";
import { fold } from "./vocabulary.js";

export interface LogEvent {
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
  const file = tree.read(logPath(config, feature));
  return asList(file && parseJson(file).data?.events)
    .filter(isObject)
    .map((event) => {
      const phase = asText(event.phase);
      return {
        time: readTime(event.timestamp),
        type: fold(asText(event.event_type) ?? ""),
        phase: phase && phaseNamesOf(config).standardName(phase),
        isRetroactive: fold(asText(event.recording_mode) ?? "") === "retroactive" || event.retroactive === true,
        retroactiveReason: asText(event.retroactive_reason),
      };
    });
}
