import { type PathStep, showDataPath } from "@pmf/core/checks/features/adapters/data-path";
import type { FieldMapping } from "@pmf/core/checks/features/adapters/mapping";
import { UserError } from "@pmf/core/support/errors";
import { asList, asObject, asText, isObject, type JsonObject, kindOf, valueAt } from "@pmf/core/support/values";
import { valueIn } from "./reply.js";
import { TRANSFORMERS } from "./transforms.js";

/** A value and its place in a shared file. */
export interface Placement {
  readonly target: readonly PathStep[];
  readonly value: unknown;
}

export type Placements =
  { readonly is: "found"; readonly placements: readonly Placement[] } | { readonly is: "left"; readonly why: string };

/** An object goes in key by key, so that the other keys there stay. */
const leavesOf = ({ target, value }: Placement): Placement[] =>
  isObject(value)
    ? Object.entries(value).flatMap(([key, inner]) =>
        leavesOf({ target: [...target, { is: "key", key }], value: inner }),
      )
    : [{ target, value }];

/** Each item of the source with the item of the target that it belongs to. */
function paired(
  { source, target }: FieldMapping,
  { key, sourceKey }: NonNullable<FieldMapping["pairing"]>,
  reply: unknown,
  data: JsonObject,
): Placement[] {
  const [from, to] = [source.findLastIndex(({ is }) => is === "each") + 1, target.findIndex(({ is }) => is === "each")];
  const last = target.at(-1);
  // A list whose items are known by something else, or that is the registry's features, is not for a reply to add to.
  const present = asList(valueIn(data, target.slice(0, to)));
  const takesNew =
    showDataPath(target.slice(0, to)) !== "features" && present.every((item) => valueAt(item, [key]) !== undefined);
  return asList(valueIn(reply, source.slice(0, from))).flatMap((item): Placement | [] => {
    const name = valueAt(item, [sourceKey]);
    if (typeof name !== "string" && typeof name !== "number") return [];
    const place = target.with(to, { is: "where", key, value: String(name) });
    if (!takesNew && asList(valueIn(data, place.slice(0, to + 1))).length === 0) return [];
    const namesake = last?.is === "key" ? valueAt(item, [last.key]) : undefined;
    return { target: place, value: from < source.length ? valueIn(item, source.slice(from)) : (namesake ?? item) };
  });
}

/** What one field mapping takes from a reply, for a shared file that holds `data`. */
export function placementsOf(field: FieldMapping, reply: unknown, data: JsonObject): Placements {
  const { source, target, pairing, transform, written } = field;
  const whole = valueIn(reply, source) ?? undefined;
  if (whole === undefined) return { is: "left", why: "the reply does not have it" };
  if (transform === "custom")
    return {
      is: "left",
      why: `a custom transform is the agent's to apply${asText(written.transform_note) === undefined ? "" : `: ${String(written.transform_note)}`}`,
    };
  const raw = (pairing ? paired(field, pairing, reply, data) : [{ target, value: whole }]).filter(
    ({ value }) => value !== undefined,
  );
  if (raw.length === 0) return { is: "left", why: `nothing in ${field.file} has ${written.match_on ?? ""}` };
  const placements = raw.flatMap((one) => {
    const value = TRANSFORMERS[transform](one.value);
    if (value === undefined)
      throw new UserError(
        `${written.source_path} is ${kindOf(one.value)} that the transform ${transform} cannot take. Correct the reply or the mapping. Nothing was written.`,
      );
    return leavesOf({ ...one, value });
  });
  return placements.length > 0 ? { is: "found", placements } : { is: "left", why: "it is empty" };
}

/** A copy of `data` with the value in its place. What is there is replaced only by something of its own kind. */
export function withPlacement(data: JsonObject, { target, value }: Placement, file: string): JsonObject {
  const put = (present: unknown, depth: number): unknown => {
    const step = target[depth];
    const wanted = step ? (step.is === "key" ? {} : []) : value;
    const isPlain = (one: unknown): boolean => typeof one !== "object" || one === null;
    const fits =
      present === undefined ||
      present === null ||
      kindOf(present) === kindOf(wanted) ||
      (isPlain(present) && isPlain(wanted));
    if (!fits || (step?.is === "index" && step.index > asList(present).length))
      throw new UserError(
        `${file} has ${kindOf(present)} at ${showDataPath(target.slice(0, depth))}, where ${showDataPath(target)} does not fit. Give the mapping another target_path. Nothing was written.`,
      );
    if (!step) return value;
    if (step.is === "key") return { ...asObject(present), [step.key]: put(valueAt(present, [step.key]), depth + 1) };
    const list = asList(present);
    const index =
      step.is === "index"
        ? step.index
        : list.findIndex((item) => step.is === "where" && String(valueAt(item, [step.key])) === step.value);
    return index >= 0 && index < list.length
      ? list.with(index, put(list[index], depth + 1))
      : [...list, put(step.is === "where" ? { [step.key]: step.value } : undefined, depth + 1)];
  };
  return asObject(put(data, 0));
}
