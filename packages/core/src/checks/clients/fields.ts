import * as z from "zod/mini";
import type { Problem } from "../../engine/rule.js";
import { itemOfPath, type KeyPath } from "../../parse/key-path.js";
import { explainIssues, type SchemaIssue } from "../../parse/schema-issues.js";
import type { Place } from "../../parse/source-file.js";
import { valueAt } from "../../support/values.js";

export const string = z.optional(z.string());
export const boolean = z.optional(z.boolean());
export const strings = z.optional(z.array(z.string()));
export const object = z.optional(z.object({}));
export const stringMap = z.optional(z.record(z.string(), z.string()));
export const filled = z.string().check(z.minLength(1));
export const url = z
  .string()
  .check(z.refine((text) => URL.canParse(text), "must be a whole address, such as https://example.com"));

export type Shape = z.ZodMiniType;

export const words = (text: string): readonly string[] => text.split(" ");

/** One optional shape for several keys, which are written with spaces between them. */
export const keysOf = (keys: string, shape: Shape): Record<string, Shape> =>
  Object.fromEntries(words(keys).map((key) => [key, z.optional(shape)]));

const MAX_FAULTS = 20;

/** Every way in which a value breaks a shape. `parent` leads from `data` to the value. */
export function issuesIn(data: unknown, parent: KeyPath, shape: z.ZodMiniType): SchemaIssue[] {
  return explainIssues(shape.safeParse(valueAt(data, parent)).error?.issues ?? [], data, parent).slice(0, MAX_FAULTS);
}

export function asProblem(
  { path, message }: SchemaIssue,
  placeOf: (path: KeyPath) => Place,
  hint = "Correct the value.",
): Problem {
  return { item: itemOfPath(path), at: placeOf(path), message, hint };
}
