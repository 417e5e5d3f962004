import { type Context, defineRule, Skip, type Target } from "../../../engine/rule.js";
import { groupBy } from "../../../support/lists.js";
import { aborts, firstFew } from "../archiving/obstacle.js";
import { type TriedDelta, triedDeltas } from "../archiving/tried-deltas.js";

type ChangedSpec = Target & { readonly deltas: readonly TriedDelta[] };

/** A spec's fault is one finding, however many changes it holds up. */
function changedSpecs(context: Context): (ChangedSpec | Skip)[] {
  const tried = triedDeltas(context);
  const bySpec = groupBy(
    tried.flatMap((delta) => (delta instanceof Skip || !context.project.tree.has(delta.specPath) ? [] : delta)),
    ({ specPath }) => specPath,
  );
  return [
    ...tried.filter((delta) => delta instanceof Skip),
    ...[...bySpec].map(([path, deltas]) => ({ subject: path, path, deltas })),
  ];
}

export const specInvalid = defineRule({
  code: "SPEC_INVALID",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "A present spec that an active OpenSpec change applies to is well formed.",
  details:
    "`openspec archive` aborts when the spec has a requirement outside `## Requirements`, a delta's heading, one name twice or no Purpose, or when a requirement lacks its text or a scenario with a body. It is fine when an active change rewrites or removes that requirement. A spec that no active change applies to is not checked.",
  appliesTo: changedSpecs,
  check: ({ deltas }) => {
    const faults = deltas.flatMap(({ obstacles, change }) =>
      obstacles.filter(({ kind }) => kind === "spec").map((fault) => ({ ...fault, change })),
    );
    return [...groupBy(faults, ({ item }) => item).values()].flatMap((same) =>
      same.slice(0, 1).map(({ item, at, message, hint }) => ({
        item,
        at,
        message: `${aborts(message)} for ${firstFew(same.map(({ change }) => change.name))}`,
        hint,
      })),
    );
  },
});
