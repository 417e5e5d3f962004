import { clip, listed } from "@pmf/core/support/words";
import { type Overlap, overlapsOf } from "@pmf/lifecycle/measure/parallel";
import {
  type Baseline,
  describeVelocity,
  historicalLabel,
  measureAll,
  type Measurement,
  velocityOf,
} from "@pmf/lifecycle/measure/velocity";
import { type Route, routeOf } from "@pmf/lifecycle/routing/route";
import { starterSkillsIn } from "@pmf/lifecycle/setup/starter";
import { type Command, InvalidArgumentError } from "commander";
import { availableParallelism, totalmem } from "node:os";
import { cell, readableFeatures } from "../feature-list.js";
import { starterFolder } from "../installation.js";
import { recordCommand } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, table } from "../terminal.js";

function measurementLines(
  { feature, tasks, factors, cu, minutes, minutes_per_cu, baselines, reasons }: Measurement,
  overlap: Overlap | undefined,
): string[] {
  const figure = (key: string, value: number | null): string[] => [
    key,
    value === null ? `none: ${reasons[key] ?? ""}` : String(value),
  ];
  const against = ([key, baseline]: [string, Baseline | null]): string[] => {
    const change = baseline?.change_percent ?? null;
    return change === null
      ? figure(key, baseline?.minutes_per_cu ?? null)
      : [
          key,
          `${cell(baseline?.minutes_per_cu ?? null)} minutes per unit (this took ${Math.abs(change)}% ${change > 0 ? "longer" : "less"})`,
        ];
  };
  const applied = factors.map(({ factor, value }) => `${factor} ${value}`).join(", ") || "none";
  return table([
    ["feature", feature],
    ["tasks", String(tasks)],
    ["factors", applied],
    figure("cu", cu),
    figure("minutes", minutes),
    figure("minutes_per_cu", minutes_per_cu),
    ["parallel_gain", overlap ? describeOverlap(overlap) : "none: it is not finished, or has no timed work"],
    ...Object.entries(baselines)
      .map(against)
      .map(([key = "", text = ""]) => [
        key,
        key === "historical" ? `${text}, ${historicalLabel(baselines.historical?.minutes_per_cu ?? 0)}` : text,
      ]),
  ]);
}

function describeOverlap({
  features,
  gain,
  summed_minutes,
  wall_minutes,
  serial_cu_per_hour,
  parallel_cu_per_hour,
}: Overlap): string {
  if (features.length === 1) return "1, since nothing else was worked on at the time";
  const speeds =
    serial_cu_per_hour === null ? "" : `, or ${cell(parallel_cu_per_hour)} units an hour for ${serial_cu_per_hour}`;
  return `${gain}: ${summed_minutes} minutes of work in ${wall_minutes} on the clock${speeds} (${clip(listed(features, "and"), 200)})`;
}

function routeLines({
  feature,
  phase,
  model_tier,
  skills,
  tool_budget: { limit, used, needed, allowed },
  preload,
  batches,
  held,
  outputs,
}: Route): string[] {
  return [
    `${feature} is in ${phase ?? "no phase"}. ${skills.length > 0 ? `Model tier: ${model_tier ?? "any"}.` : "The routing file loads no skill for it."}`,
    ...skills.flatMap(({ name, load, path, compressed_view, teams_own }) => [
      `Load ${load}${load === name ? "" : `, this machine's variant of ${name}`} (${path ?? "not in .claude/skills"})${teams_own ? ". It is your own skill of that name, not pmf's: check that it fits this phase" : ""}`,
      ...(compressed_view ? [`  ${compressed_view}`] : []),
    ]),
    limit === null
      ? "No tool budget is configured."
      : `Tool budget: ${needed} needed, ${limit - used} of ${limit} left${allowed ? "." : ". That is too little: start a new session."}`,
    ...preload.map(({ level, key }) => `Preload ${level} ${key}`),
    ...outputs.map(
      ({ phase: earlier, files, summary }) =>
        `From ${earlier}: ${[...files, ...(summary === null ? [] : [summary])].join(", ")}`,
    ),
    ...batches.map(
      (ids, n) => `Batch ${n + 1}: ${listed(ids, "and")}${ids.length > 1 ? ", which can run together" : ""}`,
    ),
    ...(held.length > 0 ? [`Held up: ${listed(held, "and")}`] : []),
  ];
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

export function register(program: Command, session: Session): void {
  recordCommand(
    program,
    "measure",
    "show each feature's size in complexity units (tasks, weighted by type and factors), its minutes per unit, and the gain from work in parallel",
  )
    .argument("[name]", "a feature")
    .action((name: string | undefined, flags: StoreFlags) =>
      withRecordStore(session, flags, (store) => {
        if (name !== undefined) store.feature(name);
        const { features, unreadable } = readableFeatures(store);
        const overlaps = overlapsOf(features);
        const overlapOf = new Map(
          overlaps.flatMap((overlap) => overlap.features.map((one) => [one, overlap] as const)),
        );
        const all = measureAll(features, store.config).map((one) => ({
          ...one,
          parallel_gain: overlapOf.get(one.feature)?.gain ?? null,
        }));
        const one = all.find(({ feature }) => feature === name);
        const rows = all.map(({ feature, cu, minutes, minutes_per_cu, parallel_gain, reasons }) => [
          feature,
          cell(cu),
          cell(minutes),
          cell(minutes_per_cu),
          cell(parallel_gain),
          reasons.minutes_per_cu ?? "",
        ]);
        const parallel = overlaps.filter((overlap) => overlap.features.length > 1);
        if (one)
          printData(
            flags,
            { ...one, parallel: overlapOf.get(one.feature) ?? null },
            measurementLines(one, overlapOf.get(one.feature)),
          );
        else
          printData(flags, { features: all, parallel, unreadable }, [
            ...table([["FEATURE", "CU", "MINUTES", "MIN/CU", "GAIN"], ...rows]),
            ...parallel.map((overlap) => `Parallel gain ${describeOverlap(overlap)}.`),
            describeVelocity(velocityOf(features, store.config)),
          ]);
      }),
    );

  recordCommand(
    program,
    "route",
    "say which skills, cache entries and earlier outputs a phase needs, and which tasks can run together",
  )
    .argument("<name>", "the feature")
    .option("--tools-used <number>", "how many tool calls this session has made", wholeNumber, 0)
    .action((name: string, flags: StoreFlags & { toolsUsed: number }) =>
      withRecordStore(session, flags, (store) => {
        const route = routeOf(
          store,
          name,
          { arch: process.arch, cores: availableParallelism(), memory_gb: Math.round(totalmem() / 2 ** 30) },
          flags.toolsUsed,
          starterSkillsIn(starterFolder()),
        );
        printData(flags, route, routeLines(route));
      }),
    );
}
