import { describeFailure, UserError } from "@pmf/core/support/errors";
import type { JsonObject } from "@pmf/core/support/values";
import { activeFeature } from "@pmf/lifecycle/records/active-feature";
import { CACHE_HIT_TYPES, CACHE_LEVELS, type CacheHitType, type CacheLevel } from "@pmf/lifecycle/records/cache-levels";
import { type Entry, planCacheHit, planEntry } from "@pmf/lifecycle/records/log-entry";
import { type Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { configOption, examples, jsonOption, repeated, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, printJson, remark } from "../terminal.js";

interface LogFlags
  extends StoreFlags, Pick<Entry, "eventType" | "summary" | "phase" | "actor" | "status" | "retroactiveReason"> {
  readonly feature: string;
  readonly artifact?: string[];
  readonly metric?: JsonObject;
  readonly timestamp?: string;
  readonly retroactive?: boolean;
  readonly cacheHit?: CacheLevel;
  readonly cacheKey?: string;
  readonly cacheHitType?: CacheHitType;
  readonly cacheSkill?: string;
}

interface HitFlags extends StoreFlags {
  readonly key: string;
  readonly layer: CacheLevel;
  readonly hitType: CacheHitType;
  readonly skill?: string;
  readonly feature?: string;
}

function metric(text: string, earlier: JsonObject | undefined): JsonObject {
  const [, key, value = ""] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError("Write it as KEY=VALUE.");
  // Only a number that reads back the same becomes one, so 007 and 1.10 stay text.
  const typed =
    String(Number(value)) === value && Number.isFinite(Number(value))
      ? Number(value)
      : value === "true" || value === "false"
        ? value === "true"
        : value;
  return { ...earlier, [key]: typed };
}

function entryFrom({
  retroactive,
  cacheHit: level,
  cacheKey: key,
  cacheHitType: type,
  cacheSkill: skill,
  ...flags
}: LogFlags): Entry {
  if (Boolean(retroactive) !== (flags.retroactiveReason !== undefined))
    throw new UserError("--retroactive and --retroactive-reason go together. Give both.");
  if ((level ?? key ?? type ?? skill) !== undefined && (level === undefined || key === undefined)) {
    throw new UserError("a cache hit needs both --cache-hit LEVEL and --cache-key. Give both.");
  }
  return {
    ...flags,
    artifacts: flags.artifact,
    metrics: flags.metric,
    cacheHit: level && key !== undefined ? { level, key, type: type ?? "exact", skill } : undefined,
  };
}

export function register(program: Command, session: Session): void {
  program
    .command("log")
    .description("add an event to a feature's log")
    .requiredOption("--feature <name>", "the feature")
    .requiredOption("--event-type <type>", "such as code_change, test_run or phase_transition", someText)
    .requiredOption("--summary <text>", "what happened", someText)
    .option("--phase <phase>", "its phase; the feature's current one by default")
    .option("--artifact <path>", "a file or id that it produced; can be repeated", repeated)
    .option("--metric <key=value>", "a figure; can be repeated", metric)
    .option("--actor <name>", "who did it; git's user by default")
    .option("--status <status>", 'the event\'s status; "recorded" by default')
    .option("--timestamp <time>", "when it happened; now by default")
    .option("--retroactive", "mark it as recorded after the fact; needed when --timestamp is before the last event")
    .option("--retroactive-reason <text>", "why it was not logged at the time", someText)
    .addOption(new Option("--cache-hit <level>", "record a cache hit in the log and the state").choices(CACHE_LEVELS))
    .option("--cache-key <key>", "what was reused", someText)
    .addOption(new Option("--cache-hit-type <type>", "exact by default").choices(CACHE_HIT_TYPES))
    .option("--cache-skill <skill>", "where it came from")
    .addOption(jsonOption())
    .addOption(configOption())
    .addHelpText(
      "after",
      examples({ 'pmf log --feature search --event-type test_run --summary "All green" --metric failed=0': "" }),
    )
    .action((flags: LogFlags) =>
      withRecordStore(session, flags, async (store) => {
        const { event, writes } = await store.change(() =>
          planEntry(store, flags.feature, entryFrom(flags), flags.timestamp),
        );
        printData(flags, event, [`Logged ${flags.eventType} in ${[...writes.keys()].join(" and ")}.`]);
      }),
    );

  // Agents call this in passing, so no failure of it may stop their work.
  program
    .command("cache-hit")
    .description("record a cache hit for the active feature; it warns, but never fails")
    .requiredOption("--key <key>", "what was reused", someText)
    .addOption(new Option("--layer <level>", "where it was found").choices(CACHE_LEVELS).makeOptionMandatory())
    .addOption(new Option("--hit-type <type>", "how well it fitted").choices(CACHE_HIT_TYPES).default("exact"))
    .option("--skill <skill>", "the skill that looked")
    .option("--feature <name>", "the feature; the active one by default")
    .addOption(jsonOption())
    .addOption(configOption())
    .exitOverride(({ code, message }) => {
      throw new CommanderError(0, code, message);
    })
    .action((flags: HitFlags) =>
      withRecordStore(session, flags, async (store) => {
        const name = flags.feature ?? activeFeature(store);
        const { event } = await store.change(() =>
          planCacheHit(store, name, { level: flags.layer, key: flags.key, type: flags.hitType, skill: flags.skill }),
        );
        printData(flags, { feature: name, ...event }, [`Recorded for ${name}.`]);
      }).catch((error: unknown) => {
        remark(`pmf: warning: the cache hit was not recorded: ${describeFailure(error)}`);
        if (flags.json) printJson({ feature: null, error: describeFailure(error) });
      }),
    );
}
