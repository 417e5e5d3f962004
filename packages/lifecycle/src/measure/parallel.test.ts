import { recordsOf } from "@pmf/core/checks/features/records";
import { DEFAULT_CONFIG } from "@pmf/core/engine/config";
import { Project } from "@pmf/core/engine/project";
import { treeOf } from "@pmf/core/testing/memory";
import { finished } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { overlapsOf } from "./parallel.js";

const at = (hour: number) => new Date(Date.UTC(2026, 4, 1, hour)).toISOString();
const work = (name: string, from: number, to: number, fields = {}) =>
  finished(
    {
      work_type: "feature",
      tasks: [{ status: "done" }, { status: "done" }],
      timing: { phases: { implement: { started_at: at(from), ended_at: at(to) }, complete: { started_at: at(to) } } },
      ...fields,
    },
    name,
  );
const overlaps = (...features: object[]) =>
  overlapsOf(recordsOf(Project.of(treeOf(Object.assign({}, ...features)), DEFAULT_CONFIG)).features());

test("features that overlap, also through a third, share one gain, and one that only touches them has 1", () => {
  expect(overlaps(work("a", 0, 2), work("b", 1, 3), work("c", 2, 4), work("d", 4, 5))).toMatchObject([
    {
      features: ["a", "b", "c"],
      summed_minutes: 360,
      wall_minutes: 240,
      serial_cu_per_hour: 1,
      parallel_cu_per_hour: 1.5,
      gain: 1.5,
    },
    { features: ["d"], gain: 1 },
  ]);
});

test("work during another's pause is not parallel, and neither is work that was cancelled", () => {
  const paused = work("a", 0, 3, { pauses: [{ paused_at: at(1), resumed_at: at(2) }] });
  expect(overlaps(paused, work("b", 1, 2), work("c", 0, 3, { current_phase: "cancelled" }))).toMatchObject([
    { features: ["a"], summed_minutes: 120, gain: 1 },
    { features: ["b"], gain: 1 },
  ]);
});

test("a session stands in for phases, and a feature without a size leaves the gain but no speed", () => {
  const session = work("b", 0, 0, { tasks: [], timing: { session_start: at(0), session_end: at(1) } });
  expect(overlaps(work("a", 0, 1), session)).toMatchObject([{ gain: 2, serial_cu_per_hour: null }]);
});
