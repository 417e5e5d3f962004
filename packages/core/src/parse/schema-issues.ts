import * as z from "zod/mini";
import { kindOf, valueAt } from "../support/values.js";
import { didYouMean, listed, quote } from "../support/words.js";
import { type KeyPath, showPath } from "./key-path.js";

export interface SchemaIssue {
  readonly path: KeyPath;
  /** A sentence without its full stop, which starts with the key. */
  readonly message: string;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

/** An object that allows only these keys, and answers any other with a "did you mean". */
export function closedObject<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape);
  const help = (key = ""): string => didYouMean(key, keys) || ` Use ${listed(keys)}`;
  return z.strictObject(shape, {
    error: (issue) => (issue.code === "unrecognized_keys" ? help(issue.keys[0]) : undefined),
  });
}

/** Gives a schema the text that editors show for it. */
export function described<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  // A copy, since many keys share one schema.
  const copy = schema.clone();
  z.globalRegistry.add(copy, { description });
  return copy;
}

/** Puts zod's issues in plain words. */
export function explainIssues(
  issues: readonly z.core.$ZodIssue[],
  input: unknown,
  parent: KeyPath = [],
): SchemaIssue[] {
  return issues.flatMap((issue): SchemaIssue[] => {
    const path = [...parent, ...issue.path.filter((key) => typeof key !== "symbol")];
    const value = valueAt(input, path);
    const say = (predicate: string): SchemaIssue[] => [
      { path, message: `${showPath(path) || "the file"} ${predicate}` },
    ];
    switch (issue.code) {
      case "unrecognized_keys": {
        const unknown = [...path, ...issue.keys.slice(0, 1)];
        return [{ path: unknown, message: `${showPath(unknown)} is not a known key.${issue.message}` }];
      }
      case "invalid_key":
        return say(issue.issues[0]?.message ?? issue.message);
      case "invalid_union": {
        // A branch that accepted the value's type knows better what is wrong with it.
        const branch = issue.errors.find((errors) => !errors.some((error) => rejectsType(error, value)));
        return branch ? explainIssues(branch, input, path) : say(mismatch(issue.errors.flat(), value));
      }
      case "invalid_type":
      case "invalid_value":
        return say(mismatch([issue], value));
      case "too_small":
        return say(
          issue.origin === "number"
            ? `must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}`
            : "must not be empty",
        );
      default:
        return say(issue.message);
    }
  });
}

function rejectsType(issue: z.core.$ZodIssue, value: unknown): boolean {
  if (issue.path.length > 0) return false;
  return issue.code === "invalid_type" || (issue.code === "invalid_value" && typeof issue.values[0] !== typeof value);
}

function mismatch(issues: readonly z.core.$ZodIssue[], value: unknown): string {
  const expected = issues.flatMap((issue) => {
    if (issue.code === "invalid_value") return issue.values.map(String);
    return issue.code === "invalid_type" ? (TYPE_NAMES[issue.expected] ?? issue.expected) : [];
  });
  if (value === undefined) return `is missing; it must be ${listed(expected)}`;
  return `must be ${listed(expected)}, not ${typeof value === "string" ? quote(value) : kindOf(value)}`;
}
