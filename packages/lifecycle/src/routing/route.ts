import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { type PhaseRoute, phaseRoutes } from "@pmf/core/checks/features/routing";
import { featureSettings, phaseNamesOf } from "@pmf/core/checks/features/settings";
import { frontMatterOf } from "@pmf/core/parse/front-matter";
import { parseJson } from "@pmf/core/parse/json";
import { joinPath, treePath } from "@pmf/core/parse/paths";
import { readStored } from "@pmf/core/parse/stored";
import { UserError } from "@pmf/core/support/errors";
import { sum, unique } from "@pmf/core/support/lists";
import { asList, asNumber, asObject, asText, type JsonObject, valueAt } from "@pmf/core/support/values";
import * as z from "zod/mini";
import type { RecordStore } from "../records/record-store.js";
import { isTeamsOwn } from "../setup/starter.js";
import { type Batches, batchesOf, outputsBefore, type PhaseOutput } from "./hand-over.js";
import { cacheEntries } from "./knowledge-cache.js";

const HUB = "pm-workflow";
const limit = z.optional(z.number());

const variantSchema = z.object({
  skill: z.string(),
  arch: z.optional(z.string()),
  min_cores: limit,
  max_cores: limit,
  min_memory_gb: limit,
  max_memory_gb: limit,
});
const routingSchema = z.object({
  compressed_views: z._default(z.record(z.string(), z.string()), {}),
  model_tiering: z.optional(z.object({ fallback: z.optional(z.string()) })),
  tool_budget: z.optional(
    z.object({
      session: z.number(),
      default_cost: z._default(z.number(), 0),
      costs: z._default(z.record(z.string(), z.number()), {}),
    }),
  ),
  skill_variants: z._default(z.record(z.string(), z.array(variantSchema)), {}),
});
type Routing = z.output<typeof routingSchema>;

export interface Machine {
  readonly arch: string;
  readonly cores: number;
  readonly memory_gb: number;
}

export interface Route extends Batches {
  readonly feature: string;
  readonly phase: string | null;
  readonly hub: string;
  readonly model_tier: string | null;
  /** `load` is the skill's variant for this machine, or else the skill itself. */
  readonly skills: readonly {
    readonly name: string;
    readonly load: string;
    readonly path: string | null;
    readonly compressed_view: string | null;
    /** True for a skill of the team's that has the name of one of pmf's. */
    readonly teams_own: boolean;
  }[];
  /** `allowed` is null when no budget is configured. */
  readonly tool_budget: {
    readonly limit: number | null;
    readonly used: number;
    readonly needed: number;
    readonly allowed: boolean | null;
  };
  readonly machine: Machine;
  readonly preload: readonly { readonly key: string; readonly level: string; readonly path: string }[];
  readonly outputs: readonly PhaseOutput[];
}

function suits(
  {
    arch,
    min_cores = 0,
    max_cores = Infinity,
    min_memory_gb = 0,
    max_memory_gb = Infinity,
  }: z.output<typeof variantSchema>,
  machine: Machine,
): boolean {
  const nodeName =
    arch
      ?.toLowerCase()
      .replace(/^(?:x86_64|amd64)$/, "x64")
      .replace("aarch64", "arm64") ?? machine.arch;
  return (
    nodeName === machine.arch &&
    machine.cores >= min_cores &&
    machine.cores <= max_cores &&
    machine.memory_gb >= min_memory_gb &&
    machine.memory_gb <= max_memory_gb
  );
}

/** The routing file's budget, or else the one that the original framework's dispatch file gives this model. */
function budgetLimit(store: RecordStore, routing: Routing, tier: string | undefined): number | undefined {
  const file = store.read(joinPath(featureSettings(store.config).paths.shared, "dispatch-intelligence.json"));
  const lanes = Object.values(asObject(file && parseJson(file).data?.model_routing)).map(asObject);
  return routing.tool_budget?.session ?? asNumber(lanes.find(({ model }) => model === tier)?.tool_budget);
}

/** The skills whose cache is worth loading because they are likely to come next. */
function likelyNext(data: JsonObject, names: readonly string[], phase: string): string[] {
  const keys = names.flatMap((name) => [name, `${name}:${phase}`]);
  const wanted = keys.flatMap((key) => asList(valueAt(data, ["speculative_preload", "successor_map", key, "preload"])));
  return wanted.flatMap((entry) => /^L1:(.+)/.exec(asText(entry) ?? "")?.[1] ?? []);
}

const routeFor = ({ config }: RecordStore, routing: JsonObject, phase: string | undefined): PhaseRoute | undefined =>
  phaseRoutes(routing).find(({ key }) => phaseNamesOf(config).standardName(key) === phase);

/** The names alone. There are none without a routing file that parses. */
export function routedSkills(store: RecordStore, phase: string | undefined): string[] {
  const file = store.read(sharedPath(store.config, "routing"));
  return routeFor(store, (file && parseJson(file).data) ?? {}, phase)?.skills.map(({ name }) => name) ?? [];
}

/** What the hub should load for a feature's current phase. */
export function routeOf(
  store: RecordStore,
  name: string,
  machine: Machine,
  toolsUsed: number,
  starterSkills: readonly string[],
): Route {
  const feature = store.feature(name);
  const { phase } = feature;
  const path = sharedPath(store.config, "routing");
  const file = store.read(path);
  if (!file) throw new UserError(`${path} does not exist. pmf init writes one.`);
  const [routing, data] = [readStored(file, routingSchema), parseJson(file).data ?? {}];
  const route = routeFor(store, data, phase);
  const names = route?.skills.map((skill) => skill.name) ?? [];
  const tier = route && (route.modelTier ?? routing.model_tiering?.fallback);
  const own = <Value>(record: Record<string, Value>, key: string): Value | undefined =>
    Object.hasOwn(record, key) ? record[key] : undefined;
  const entries = route
    ? cacheEntries(store, unique([...names, ...likelyNext(data, names, phase ?? "")])).filter(
        ({ stale }) => stale === undefined,
      )
    : [];

  const hub = store.read(`.claude/skills/${HUB}/SKILL.md`);
  const isStarterRouting = hub !== undefined && !isTeamsOwn(hub);
  const skills = names.map((skill) => {
    const load = own(routing.skill_variants, skill)?.find((variant) => suits(variant, machine))?.skill ?? skill;
    const skillPath = treePath(`.claude/skills/${load}/SKILL.md`);
    const text = skillPath === undefined ? undefined : store.read(skillPath);
    const cached = entries.find((entry) => entry.skill === skill && entry.compressedView)?.compressedView;
    const description = asText(text && frontMatterOf(text)?.data.description);
    const routed = own(routing.compressed_views, load) ?? own(routing.compressed_views, skill);
    // The starter's routing file describes the starter's skill, which this one has only the name of.
    const teams_own = text !== undefined && isTeamsOwn(text) && starterSkills.includes(load) && isStarterRouting;
    const view = (teams_own ? undefined : routed) ?? cached ?? description;
    return { name: skill, load, path: text?.path ?? null, compressed_view: view ?? null, teams_own };
  });
  const budget = budgetLimit(store, routing, tier);
  const needed = sum(
    names.map((skill) => own(routing.tool_budget?.costs ?? {}, skill) ?? routing.tool_budget?.default_cost ?? 0),
  );
  return {
    feature: name,
    phase: phase ?? null,
    hub: HUB,
    model_tier: tier ?? null,
    skills,
    tool_budget: {
      limit: budget ?? null,
      used: toolsUsed,
      needed,
      allowed: budget === undefined ? null : toolsUsed + needed <= budget,
    },
    machine,
    preload: entries.map(({ key, level, path: entryPath }) => ({ key, level, path: entryPath })),
    ...batchesOf(feature),
    outputs: outputsBefore(store, feature),
  };
}
