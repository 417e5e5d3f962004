import type { Feature } from "@pmf/core/checks/features/feature";
import { fold, type WorkType } from "@pmf/core/checks/features/vocabulary";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { sum } from "@pmf/core/support/lists";
import { asList, asNumber, asObject, asText, type JsonObject, valueAt } from "@pmf/core/support/values";

export interface Factor {
  readonly factor: string;
  readonly value: number;
}

/** Framework work has no weight of its own, and takes a refactor's. */
const WEIGHTS: Readonly<Record<WorkType, number>> = {
  feature: 1,
  enhancement: 0.8,
  fix: 0.5,
  chore: 0.3,
  refactor: 0.9,
  framework: 0.9,
};
const ROUNDS = [
  [/redesign|full/, 0.25],
  [/interaction/, 0.2],
  [/layout/, 0.15],
  [/text|copy/, 0.1],
] as const;
const USUAL_ROUND = 0.15;
const FLAGS = [
  { factor: "auth_external", value: 0.5, names: /(?:^|_)(?:auth|external)(?:_|$)/ },
  { factor: "runtime_testing", value: 0.4, names: /runtime/ },
  { factor: "cross_feature", value: 0.2, names: /cross_feature/ },
  { factor: "architectural_novelty", value: 0.2, names: /novel|first_of_kind/ },
];

function declaredFactor(entry: unknown): Factor | undefined {
  const [, name, digits] = /^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec(asText(entry) ?? "") ?? [];
  const value = digits === undefined ? asNumber(asObject(entry).value) : Number(digits);
  const factor = name?.trim() ?? asText(asObject(entry).factor) ?? "unnamed";
  return value === undefined || fold(factor) === "base" ? undefined : { factor, value };
}

function derivedFactors(complexity: JsonObject): Factor[] {
  const stepped = (count: unknown, steps: readonly (readonly [from: number, value: number])[]): number =>
    steps.findLast(([from]) => (asNumber(count) ?? 0) >= from)?.[1] ?? 0;
  const details = asList(complexity.design_iteration_details).map((round) => {
    const { scope, type, kind } = asObject(round);
    return (
      ROUNDS.find(([name]) => name.test(fold(asText(round) ?? asText(scope ?? type ?? kind) ?? "")))?.[1] ?? USUAL_ROUND
    );
  });
  const raised = [
    ...Object.keys(complexity).filter((key) => complexity[key] === true),
    ...asList(complexity.factors_applied).flatMap((name) => asText(name) ?? []),
  ].map(fold);
  return [
    {
      factor: "ui",
      value: stepped(complexity.view_count, [
        [1, 0.15],
        [2, 0.3],
        [4, 0.45],
      ]),
    },
    {
      factor: "design_iteration",
      value: details.length > 0 ? sum(details) : (asNumber(complexity.design_iteration_rounds) ?? 0) * USUAL_ROUND,
    },
    {
      factor: "new_model",
      value: stepped(complexity.new_types_count, [
        [1, 0.1],
        [3, 0.2],
        [6, 0.3],
      ]),
    },
    ...FLAGS.filter(({ names }) => raised.some((name) => names.test(name))).map(({ factor, value }) => ({
      factor,
      value,
    })),
  ].filter(({ value }) => value > 0);
}

/** The declared factors where there are any, and otherwise those that the counts and flags give. Never both: they overlap. */
export function factorsOf({ data }: Feature): Factor[] {
  const complexity = asObject(data.complexity);
  const declared = asList(complexity.factors_applied).flatMap((entry) => declaredFactor(entry) ?? []);
  return declared.length > 0 ? declared : derivedFactors(complexity);
}

export function taskCountOf(feature: Feature): number {
  return feature.tasks.length || (asNumber(valueAt(feature.data, ["tasks", "total"])) ?? 0);
}

/** Tasks × the work type's weight × (1 + the factors), or why that cannot be computed. */
export function complexityUnits(feature: Feature): number | { readonly reason: string } {
  if (!feature.workType) return { reason: "the feature has no known work type" };
  if (taskCountOf(feature) <= 0) return { reason: "the feature has no tasks" };
  const units =
    taskCountOf(feature) * WEIGHTS[feature.workType] * (1 + sum(factorsOf(feature).map(({ value }) => value)));
  return units > 0 ? units : { reason: "the factors add up to -1 or less" };
}

/** Declares a factor, or replaces the one of that name. A flag's name needs no value. */
export function planFactor(
  feature: Feature,
  name: string,
  given: number | undefined,
  reason: string,
): { writes: Writes; factor: Factor } {
  const value = given ?? FLAGS.find(({ factor }) => factor === fold(name))?.value;
  if (value === undefined)
    throw new UserError(
      `the factor ${name} needs a value, such as 0.3. Only ${FLAGS.map(({ factor }) => factor).join(", ")} have a fixed one.`,
    );
  const list = ["complexity", "factors_applied"];
  const entries = asList(valueAt(feature.data, list));
  const index = entries.findIndex((entry) => fold(declaredFactor(entry)?.factor ?? "") === fold(name));
  const document = new JsonDocument(feature.file.bytes);
  // The first declared factor takes the place of those that the counts give, so they are written down with it.
  const derived = entries.some((entry) => declaredFactor(entry))
    ? []
    : derivedFactors(asObject(feature.data.complexity));
  for (const one of derived.filter(({ factor }) => factor !== fold(name)))
    document.add(list, { ...one, reason: "From the feature's counts and flags." });
  if (valueAt(feature.data, ["complexity", "cu_version"]) === undefined) document.set(["complexity", "cu_version"], 2);
  const entry = { factor: name, value, reason };
  return {
    factor: entry,
    writes: new Map([
      [feature.path, (index < 0 ? document.add(list, entry) : document.set([...list, index], entry)).bytes],
    ]),
  };
}
