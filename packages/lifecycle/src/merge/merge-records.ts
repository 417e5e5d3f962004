import { isDone } from "@pmf/core/checks/features/task-status";
import { fold } from "@pmf/core/checks/features/vocabulary";
import { duplicateKeysIn } from "@pmf/core/parse/duplicate-keys";
import { parseJson } from "@pmf/core/parse/json";
import { nameOf } from "@pmf/core/parse/paths";
import { SourceFile } from "@pmf/core/parse/source-file";
import { asObject, asText, isObject, type JsonObject } from "@pmf/core/support/values";
import { sideAhead, withLateTasks } from "./progress.js";
import { withAgreedNames } from "./registry-names.js";
import { rewritten } from "./rewrite.js";
import { taskListOf, withAgreedIds } from "./task-ids.js";
import { type Choice, mapSides, mergeValues, newerOf, type OnConflict, type Sides } from "./three-way.js";

export type RecordMerge =
  | { readonly outcome: "merged"; readonly bytes: Buffer; readonly notes: readonly string[] }
  /** The three versions differ in nothing but these fields. */
  | { readonly outcome: "conflict"; readonly versions: Sides<Buffer>; readonly fields: readonly string[] }
  | { readonly outcome: "unreadable"; readonly why: string };

/** Worked out anew from the states by each run, so the later one holds all that the earlier did. */
const GENERATED = new Set(["measurement-adoption.json", "documentation-debt.json"]);
/** Unlike any value of either side, so that git sees both as changes. */
const DISPUTED = "\0disputed";

function whyUnreadable(file: SourceFile): string | undefined {
  const { data, fault } = parseJson(file);
  if (fault) return fault.message;
  if (duplicateKeysIn(file, data).length > 0) return "a key is written twice";
  // JavaScript would round such a number.
  return /[:,[]\s*-?\d{16}/.test(file.text.replace(/"(?:[^"\\]|\\.)*"/g, '""'))
    ? "a number has too many digits"
    : undefined;
}

/** Counts beside the list are set after the merge: two sides that each add a task both write the same new total. */
function recounted(merged: JsonObject, { base }: Sides<JsonObject>): JsonObject {
  const counts = {
    total: (state: JsonObject): number => taskListOf(state).length,
    completed: (state: JsonObject): number =>
      taskListOf(state).filter(({ status }) => isDone({ status: fold(asText(status) ?? "") })).length,
  };
  const changes = Object.entries(counts).flatMap(([key, countIn]): [string, number][] => {
    const before = asObject(base.tasks)[key];
    return typeof before === "number" ? [[key, before + countIn(merged) - countIn(base)]] : [];
  });
  return isObject(merged.tasks) && Array.isArray(merged.tasks.task_list)
    ? { ...merged, tasks: { ...merged.tasks, ...Object.fromEntries(changes) } }
    : merged;
}

/** Merges a state, a log, a ledger or the like. An empty base stands for a file that both sides add. */
export function mergeRecords(path: string, versions: Sides<Buffer>, choice?: Choice): RecordMerge {
  const files = mapSides(versions, (bytes) => new SourceFile(path, bytes));
  for (const [side, label] of [
    ["ours", "our side"],
    ["theirs", "their side"],
    ["base", "the common version"],
  ] as const) {
    const why = side === "base" && versions.base.length === 0 ? undefined : whyUnreadable(files[side]);
    if (why !== undefined) return { outcome: "unreadable", why: `on ${label}, ${why}` };
  }
  const data = mapSides(files, (file) => parseJson(file).data ?? {});
  if (GENERATED.has(nameOf(path)))
    return {
      outcome: "merged",
      bytes: newerOf(data.ours, data.theirs) === data.ours ? versions.ours : versions.theirs,
      notes: [],
    };

  const { states, renumbered } = withAgreedIds(withAgreedNames(data));
  const fields = new Set<string>();
  const taking = (side: keyof Sides): Buffer => {
    const onConflict: OnConflict = (keys, sides) => {
      const field = keys.join(".");
      const isCount =
        /^tasks\.(?:total|completed)$/.test(field) &&
        typeof sides.base === "number" &&
        taskListOf(states.ours).length > 0;
      const isCacheDate = field === "created" && "key" in data.ours;
      if (isCount || isCacheDate) return [sides.ours, sides.theirs].sort()[0];
      const winner = sideAhead(states, keys) ?? choice;
      if (winner) return sides[winner];
      fields.add(field);
      return side === "base" ? DISPUTED : sides[side];
    };
    const merged = asObject(mergeValues(states, [], onConflict));
    return rewritten(
      versions.ours,
      data.ours,
      recounted(fields.size === 0 ? withLateTasks(merged, states) : merged, states),
    );
  };
  const ours = taking("ours");
  return fields.size === 0
    ? { outcome: "merged", bytes: ours, notes: renumbered }
    : { outcome: "conflict", versions: { base: taking("base"), ours, theirs: taking("theirs") }, fields: [...fields] };
}
