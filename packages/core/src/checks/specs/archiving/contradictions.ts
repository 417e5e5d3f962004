import { groupBy } from "../../../support/lists.js";
import { quote } from "../../../support/words.js";
import type { Delta } from "./delta.js";
import type { Obstacle } from "./obstacle.js";
import type { Named } from "./outline.js";

type Operation = "adds" | "modifies" | "removes" | "renames" | "renames another to";

/** Renames are applied first, so these pairs may name one requirement. No other two operations may. */
const COMPATIBLE: Partial<Record<Operation, readonly Operation[]>> = {
  renames: ["adds", "renames another to"],
  "renames another to": ["modifies", "removes"],
};

/** Each entry of a delta that names the same requirement as an earlier one. */
export function contradictionsIn({ added, modified, removed, renamed }: Delta): Obstacle[] {
  const operations: [Operation, readonly Named[]][] = [
    ["renames", renamed.map(({ from }) => from)],
    ["renames another to", renamed.map(({ to }) => to)],
    ["adds", added],
    ["modifies", modified],
    ["removes", removed],
  ];
  const uses = operations.flatMap(([operation, names]) => names.map((one) => ({ ...one, operation })));
  return [...groupBy(uses, ({ folded }) => folded).values()].flatMap((alike) =>
    alike.flatMap((use): Obstacle | [] => {
      const { name, operation, at } = use;
      const first = alike.find(
        (other) =>
          !COMPATIBLE[other.operation]?.includes(operation) &&
          (other.name === name || (other.operation === "renames" && operation === "removes")),
      );
      if (!first || first === use) return [];
      const isOldName = first.operation === "renames" && operation === "modifies";
      return {
        kind: "delta",
        item: `twice ${name}`,
        name,
        at,
        message: `the change ${first.operation} ${quote(first.name)}${first.operation === operation ? " twice" : ` and also ${operation} it`}`,
        hint: isOldName ? "Use the new name under MODIFIED." : "Keep one entry, which says how it ends up.",
      };
    }),
  );
}
