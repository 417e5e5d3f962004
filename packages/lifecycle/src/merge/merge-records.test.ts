import { bytesOf } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { mergeRecords } from "./merge-records.js";

const merge = (base: object | string, ours: object | Buffer, theirs: object | string, path = "state.json") =>
  mergeRecords(path, { base: bytesOf(base), ours: bytesOf(ours), theirs: bytesOf(theirs) });

/** The merged data, which must be the same from either side. */
function merged(base: object | string, ours: object, theirs: object, path?: string) {
  const [one, other] = [merge(base, ours, theirs, path), merge(base, theirs, ours, path)].map((result) =>
    result.outcome === "merged" ? JSON.parse(result.bytes.toString()) : result,
  );
  expect(other).toEqual(one);
  return one;
}

const at = (minute: number) => `2026-05-01T10:0${minute}:00Z`;
const log = (...minutes: number[]) => ({
  updated_at: at(Math.max(...minutes)),
  events: minutes.map((minute) => ({ timestamp: at(minute), summary: `at ${minute}` })),
});
const task = (id: string, title: string, fields = {}) => ({ id, title, status: "pending", ...fields });
const tasks = (...list: object[]) => ({ tasks: list });

describe("events", () => {
  test("are joined in time order", () => {
    expect(merged(log(1), log(1, 2, 5), log(1, 3, 4))).toEqual(log(1, 2, 3, 4, 5));
  });
  test("that both sides add count once, and equal ones of one side all stay", () => {
    expect(merged(log(1), log(1, 2, 2), log(1, 2, 3))).toEqual(log(1, 2, 2, 3));
  });
  test("keep their place when they were logged after the fact", () => {
    expect(merged(log(5, 1), log(5, 1, 7), log(5, 1, 6))).toEqual(log(5, 1, 6, 7));
  });
  test("stay out after a revert", () => {
    expect(merged(log(1, 2), log(1, 2, 3), log(1))).toEqual(log(1, 3));
  });
  test("of a log that both sides start are joined", () => {
    expect(merged("", { started_at: at(2), ...log(2) }, { started_at: at(1), ...log(1) })).toEqual({
      started_at: at(1),
      ...log(1, 2),
    });
  });
});

describe("tasks", () => {
  const one = task("T1", "one");
  test("with one new id are renumbered, with what refers to them", () => {
    const theirs = {
      ...tasks(one, task("T2", "pay"), task("T3", "ship", { depends_on: ["T1", "T2"] })),
      next_task: "T2",
    };
    expect(merged(tasks(one), tasks(one, task("T2", "cart")), theirs)).toEqual({
      ...tasks(one, task("T2", "cart"), task("T4", "pay"), task("T3", "ship", { depends_on: ["T1", "T4"] })),
      next_task: "T4",
    });
  });
  test("are followed to their new id in the next step of a rebase", () => {
    const [cart, done] = [task("T1", "cart"), { status: "done" }];
    expect(
      merged(
        tasks(task("T1", "pay")),
        tasks(cart, task("T2", "pay")),
        tasks(task("T1", "pay", done), task("T2", "ship")),
      ),
    ).toEqual(tasks(cart, task("T2", "pay", done), task("T3", "ship")));
  });
  test("merge field by field, also when one side changes the title", () => {
    expect(merged(tasks(one), tasks(task("T1", "first")), tasks({ ...one, status: "done" }))).toEqual(
      tasks(task("T1", "first", { status: "done" })),
    );
  });
  test("keep the counts beside them right", () => {
    const counted = (...task_list: object[]) => ({ tasks: { total: task_list.length, completed: 0, task_list } });
    expect(
      merged(counted(one), counted(one, task("T2", "a")), counted(one, task("T2", "b"), task("T3", "c"))).tasks.total,
    ).toBe(4);
  });
});

test("a history has each day once, from its later run, and a ledger is the later one", () => {
  const row = (date: string, minute: number) => ({ date, generated_at: at(minute), summary: { n: minute } });
  expect(
    merged({ snapshots: [] }, { snapshots: [row("a", 1), row("c", 2)] }, { snapshots: [row("b", 1), row("c", 3)] }),
  ).toEqual({
    snapshots: [row("a", 1), row("b", 1), row("c", 3)],
  });
  const later = { updated: at(3), features: ["b"] };
  expect(merged({}, { updated: at(2), features: ["a"] }, later, "measurement-adoption.json")).toEqual(later);
});

test("our encoding, layout and unknown keys stay as they are", () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
  expect(
    merge({ z: 1, a: [1] }, utf16('{\r\n\t"z": 2.0,\r\n\t"a": [1]\r\n}'), { z: 1, a: [1], é: true }),
  ).toMatchObject({
    bytes: utf16('{\r\n\t"z": 2.0,\r\n\t"a": [1],\r\n\t"é": true\r\n}'),
  });
});

test.each([
  ["current_phase", { current_phase: "a" }, { current_phase: "b" }, { current_phase: "c" }],
  [
    "tasks.T1.status",
    tasks(task("T1", "a")),
    tasks(task("T1", "a", { status: "done" })),
    tasks(task("T1", "a", { status: "deferred" })),
  ],
  ["tasks.T1", tasks(task("T1", "a")), tasks(), tasks(task("T1", "a", { status: "done" }))],
])("a true disagreement names %s", (field, base, ours, theirs) => {
  expect(merge(base, ours, theirs)).toMatchObject({ outcome: "conflict", fields: [field] });
});

test.each(["{", '{"a":1,"a":2}', '{"a":12345678901234567890}'])(
  "%s is not merged, since something would be lost",
  (theirs) => {
    expect(merge({}, { b: 1 }, theirs)).toMatchObject({
      outcome: "unreadable",
      why: expect.stringContaining("their side"),
    });
  },
);
