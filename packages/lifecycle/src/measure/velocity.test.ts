import { recordsOf } from "@pmf/core/checks/features/records";
import { DEFAULT_CONFIG } from "@pmf/core/engine/config";
import { Project } from "@pmf/core/engine/project";
import { treeOf } from "@pmf/core/testing/memory";
import { type Files, finished } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { measureAll } from "./velocity.js";

const measure = (files: Files) =>
  measureAll(recordsOf(Project.of(treeOf(files), DEFAULT_CONFIG)).features(), DEFAULT_CONFIG);
const work = (
  tasks: number,
  work_type: string,
  minutes: number | undefined,
  complexity: object,
  name = "checkout",
  created = "2026-05-01",
) =>
  finished(
    {
      work_type,
      created,
      tasks: Array.from({ length: tasks }, () => ({ status: "done" })),
      timing: { total_wall_time_minutes: minutes },
      complexity,
    },
    name,
  );
const ui = { factor: "Has UI", value: 0.3, reason: "two views" };

test.each([
  [22, "refactor", 390, [ui], { view_count: 2 }, 25.74, 15.15],
  [16, "refactor", 300, [ui], { view_count: 3 }, 18.72, 16.03],
  [7, "enhancement", 150, [ui, "model:0.2"], { view_count: 2, new_types_count: 3 }, 8.4, 17.86],
  [13, "feature", 120, ["base: 1.0", "ui: +0.3 (why)"], { view_count: 2, factors_applied: ["base: 1.0"] }, 16.9, 7.1],
  [
    18,
    "feature",
    100,
    [ui, "auth:0.5", "runtime:0.4", "rounds:0.45"],
    { view_count: 2, auth_external: true, runtime_testing: true, design_iteration_rounds: 3 },
    47.7,
    2.1,
  ],
  [
    20,
    "feature",
    90,
    ["cross_feature:0.20", "architectural_novelty:0.20"],
    { cross_feature: true, is_first_of_kind: true, architectural_novelty: true },
    28,
    3.21,
  ],
])(
  "%i tasks of a %s in %i minutes, by declared factors, by counts, and never by both",
  (tasks, type, minutes, factors_applied, counts, cu, minutes_per_cu) => {
    for (const complexity of [{ factors_applied }, counts, { ...counts, factors_applied }]) {
      expect(measure(work(tasks, type, minutes, complexity))).toMatchObject([{ cu, minutes_per_cu }]);
    }
  },
);

test("design rounds count by their kind", () => {
  expect(
    measure(work(10, "feature", 1, { design_iteration_details: ["text", { scope: "full redesign" }] }))[0]?.cu,
  ).toBe(13.5);
});

test.each([
  [work(0, "fix", 10, {}), { cu: null, minutes_per_cu: null, reasons: { cu: "the feature has no tasks" } }],
  [work(2, "", 10, {}), { cu: null, reasons: { cu: "the feature has no known work type" } }],
  [
    work(2, "fix", 0, {}),
    {
      cu: 1,
      minutes: null,
      minutes_per_cu: null,
      reasons: { minutes_per_cu: "timing.total_wall_time_minutes is not set" },
    },
  ],
])("what cannot be computed is null, with the reason (%#)", (files, expected) => {
  expect(measure(files)).toMatchObject([
    { ...expected, baselines: { historical: { change_percent: null }, rolling: null } },
  ]);
});

test("the baselines are the last five and the last three of the type that finished before", () => {
  const files = [1, 2, 3, 4, 5, 6, 7, 8].map((n) =>
    work(10, n % 2 ? "feature" : "fix", n * (n % 2 ? 10 : 5), {}, `f${9 - n}`, `2026-05-0${n}`),
  );
  expect(measure(Object.assign({}, ...files)).at(-1)).toMatchObject({
    minutes_per_cu: 8,
    baselines: {
      historical: { minutes_per_cu: 15.2 },
      rolling: { minutes_per_cu: 5, change_percent: 60 },
      same_type: { minutes_per_cu: 4, features: ["f7", "f5", "f3"] },
    },
  });
});
