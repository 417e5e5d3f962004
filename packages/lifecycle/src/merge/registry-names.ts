import { asList, asObject, type JsonObject } from "@pmf/core/support/values";
import { mapSides, type Sides } from "./three-way.js";

/** Three versions of the registry, in which a feature that one side has renamed has its new id throughout. */
export function withAgreedNames(registries: Sides<JsonObject>): Sides<JsonObject> {
  const lists = mapSides(registries, ({ features }) => asList(features).map(asObject));
  const has = (list: readonly JsonObject[], id: unknown): boolean => list.some((entry) => entry.id === id);
  const newIds = new Map(
    [lists.ours, lists.theirs].flatMap((list) =>
      list.flatMap(({ id, previous_names }) =>
        asList(previous_names).flatMap((old) => (has(list, old) ? [] : [[old, id] as const])),
      ),
    ),
  );
  return mapSides(registries, (registry) => {
    const list = asList(registry.features).map(asObject);
    const isBehind = ({ id }: JsonObject): boolean => newIds.has(id) && !has(list, newIds.get(id));
    return list.some(isBehind)
      ? {
          ...registry,
          features: list.map((entry) => (isBehind(entry) ? { ...entry, id: newIds.get(entry.id) } : entry)),
        }
      : registry;
  });
}
