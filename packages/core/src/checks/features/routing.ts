import type { KeyPath } from "../../parse/key-path.js";
import { asList, asObject, asText, isObject, type JsonObject } from "../../support/values.js";

export interface PhaseRoute {
  /** The phase as the routing file spells it. */
  readonly key: string;
  readonly skills: readonly { readonly name: string; readonly keyPath: KeyPath }[];
  readonly modelTier: string | undefined;
}

/** `phase_skills` in both shapes: a list of skills, or an object with `skills` and `model_tier`. */
export function phaseRoutes(routing: JsonObject): PhaseRoute[] {
  return Object.entries(asObject(routing.phase_skills))
    .filter(([key, route]) => !key.startsWith("_") && typeof route === "object")
    .map(([key, route]) => {
      const path = isObject(route) ? ["phase_skills", key, "skills"] : ["phase_skills", key];
      const skills = asList(isObject(route) ? route.skills : route).flatMap((skill, n) => {
        const name = asText(skill);
        return name === undefined ? [] : { name, keyPath: [...path, n] };
      });
      return { key, skills, modelTier: asText(asObject(route).model_tier) };
    });
}
