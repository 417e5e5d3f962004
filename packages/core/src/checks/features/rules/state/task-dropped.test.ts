import { feature, type Files, STATE } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { taskDropped } from "./task-dropped.js";

const cart = { id: "T1", title: "Cart", status: "pending", added_at: "2026-05-01T10:00:00.001Z" };
const pay = { id: "T2", title: "Pay", status: "pending", added_at: "2026-05-01T10:00:00.002Z" };
const before = feature({ tasks: [cart, pay] });
const leaving = (files: Files) => ({ before, files });
const withTasks = (...tasks: object[]) => leaving(feature({ tasks }));

// Merges and reverts need git, so test/cli/merges.test.ts has them.
testRule(taskDropped, {
  valid: {
    "a task with a new title and a new id": withTasks(cart, { ...pay, id: "T7", title: "Charge" }),
    "a state that a tool has written again without the moments": withTasks(
      { id: "T1", title: "Cart" },
      { id: "T2", title: "Pay by card" },
    ),
    "an id that is an object with a key of JavaScript's own": withTasks(cart, { ...pay, id: { toString: 1 } }),
    "the removal of a task that was written by hand": {
      before: feature({ tasks: [{ id: "T1", title: "Cart" }] }),
      files: feature({ tasks: [] }),
    },
  },
  unaffected: { "a feature that goes": leaving({}) },
  invalid: {
    "a deleted task": [withTasks(pay), 'loses the task T1 "Cart"'],
    "another task under its id": [
      withTasks(cart, { ...pay, title: "Ship", added_at: "2026-05-02T10:00:00.000Z" }),
      { item: "Pay", severity: "error" },
    ],
    "a task that is left out of a rename": [
      leaving(feature({ previous_names: ["checkout"], tasks: [cart] }, "basket")),
      { subject: "basket", item: "Pay" },
    ],
  },
  skipped: { "a state that does not parse": [leaving({ [STATE]: "{" }), "does not parse"] },
});
