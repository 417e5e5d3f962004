import { availableParallelism, totalmem } from "node:os";
import type { Feature } from "@pmf/core/checks/features/feature";
import type { RecordStore } from "@pmf/lifecycle/record-store";
import { type Route, routeOf } from "@pmf/lifecycle/route";
import { statusOf } from "@pmf/lifecycle/status";
import { type Baseline, describeVelocity, measureAll, type Measurement, velocityOf } from "@pmf/lifecycle/velocity";
import { type Command, InvalidArgumentError } from "commander";
import { remindOfHook } from "../installation.js";
import { configOption, jsonOption } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, remark, table } from "../terminal.js";

const cell = (value: string | number | null): string => String(value ?? "-");

/** Every feature whose state parses. The others are named, so that none is left out silently. */
function readableFeatures(store: RecordStore): { features: Feature[]; unreadable: string[] } {
  const features = store.features();
  const readable = new Set(features.map(({ subject }) => subject));
  const unreadable = store.featureNames().filter((name) => !readable.has(name));
  for (const name of unreadable)
    remark(`pmf: warning: the state of ${name} does not parse, so it is left out. pmf check says where.`);
  return { features, unreadable };
}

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
          `${cell(baseline?.minutes_per_cu ?? null)} (this took ${Math.abs(change)}% ${change > 0 ? "longer" : "less"})`,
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
    ...Object.entries(baselines).map(against),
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
    ...skills.flatMap(({ name, load, path, compressed_view }) => [
      `Load ${load}${load === name ? "" : `, this machine's variant of ${name}`} (${path ?? "not in .claude/skills"})`,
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
  const command = (name: string, description: string): Command =>
    program.command(name).description(description).addOption(jsonOption()).addOption(configOption());

  command("status", "show where each feature stands, or one with its open tasks")
    .argument("[name]", "a feature")
    .action((name: string | undefined, flags: StoreFlags) =>
      withRecordStore(session, flags, (store) => {
        remindOfHook(store);
        const { features, unreadable } =
          name === undefined ? readableFeatures(store) : { features: [store.feature(name)], unreadable: [] };
        const statuses = features
          .map((feature) => statusOf(feature, store.config))
          .sort((a, b) => Number(a.ended) - Number(b.ended));
        const rows = statuses.map((one) => [
          one.name,
          cell(one.work_type),
          cell(one.phase),
          cell(one.since?.slice(0, 10) ?? null),
          `${one.tasks_done}/${one.tasks_total}`,
          cell(one.next_phase),
        ]);
        const tasks =
          name === undefined
            ? []
            : statuses.flatMap(({ open_tasks }) =>
                open_tasks.map(({ id, status, title }) => [`  ${id}`, status, title]),
              );
        const lines =
          rows.length > 0
            ? [...table([["FEATURE", "TYPE", "PHASE", "SINCE", "TASKS", "NEXT"], ...rows]), ...table(tasks)]
            : unreadable.length > 0
              ? []
              : ["There is no feature yet. pmf new starts one."];
        printData(flags, name === undefined ? { features: statuses, unreadable } : statuses[0], lines);
      }),
    );

  command(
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

  command("route", "say which skills, model tier and cache entries a feature's phase needs")
    .argument("<name>", "the feature")
    .option("--tools-used <number>", "how many tool calls this session has made", wholeNumber, 0)
    .action((name: string, flags: StoreFlags & { toolsUsed: number }) =>
      withRecordStore(session, flags, (store) => {
        const route = routeOf(
          store,
          name,
          { arch: process.arch, cores: availableParallelism(), memory_gb: Math.round(totalmem() / 2 ** 30) },
          flags.toolsUsed,
        );
        printData(flags, route, routeLines(route));
      }),
    );
}
