import { availableParallelism, totalmem } from "node:os";
import { type Route, routeOf } from "@pmf/lifecycle/routing/route";
import { starterSkillsIn } from "@pmf/lifecycle/setup/starter";
import {
  type Baseline,
  describeVelocity,
  historicalLabel,
  measureAll,
  type Measurement,
  velocityOf,
} from "@pmf/lifecycle/measure/velocity";
import { type Command, InvalidArgumentError } from "commander";
import { cell, readableFeatures } from "../feature-list.js";
import { starterFolder } from "../installation.js";
import { recordCommand } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, table } from "../terminal.js";

function measurementLines({
  feature,
  tasks,
  factors,
  cu,
  minutes,
  minutes_per_cu,
  baselines,
  reasons,
}: Measurement): string[] {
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
    ...Object.entries(baselines)
      .map(against)
      .map(([key = "", text = ""]) => [
        key,
        key === "historical" ? `${text}, ${historicalLabel(baselines.historical?.minutes_per_cu ?? 0)}` : text,
      ]),
  ]);
}

function routeLines({
  feature,
  phase,
  model_tier,
  skills,
  tool_budget: { limit, used, needed, allowed },
  preload,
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
    "show each feature's size in complexity units (tasks, weighted by type and factors), and its minutes per unit",
  )
    .argument("[name]", "a feature")
    .action((name: string | undefined, flags: StoreFlags) =>
      withRecordStore(session, flags, (store) => {
        if (name !== undefined) store.feature(name);
        const { features, unreadable } = readableFeatures(store);
        const all = measureAll(features, store.config);
        const one = all.find(({ feature }) => feature === name);
        const rows = all.map(({ feature, cu, minutes, minutes_per_cu, reasons }) => [
          feature,
          cell(cu),
          cell(minutes),
          cell(minutes_per_cu),
          reasons.minutes_per_cu ?? "",
        ]);
        if (one) printData(flags, one, measurementLines(one));
        else
          printData(flags, { features: all, unreadable }, [
            ...table([["FEATURE", "CU", "MINUTES", "MIN/CU"], ...rows]),
            describeVelocity(velocityOf(features, store.config)),
          ]);
      }),
    );

  recordCommand(program, "route", "say which skills, model tier and cache entries a feature's phase needs")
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
