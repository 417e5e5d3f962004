import * as z from "zod/mini";
import { asBoolean, asNumber, valueAt } from "../support/values.js";

/** What a text stands for where a number, a switch or one of some words is expected, if it can be read in one way. */
function meaningOf(text: string, issue: z.core.$ZodIssue): unknown {
  const word = text.trim().toLowerCase();
  if (issue.code === "invalid_value") return issue.values.find((value) => String(value).toLowerCase() === word);
  if (issue.code !== "invalid_type") return undefined;
  return issue.expected === "number" ? asNumber(text) : issue.expected === "boolean" ? asBoolean(text) : undefined;
}

function mend(root: unknown, issues: readonly z.core.$ZodIssue[], parent: readonly PropertyKey[] = []): void {
  for (const issue of issues) {
    const path = [...parent, ...issue.path];
    if (issue.code === "invalid_union") mend(root, issue.errors.flat(), path);
    const [holder, text] = [valueAt(root, path.slice(0, -1)), valueAt(root, path)];
    const meant = typeof text === "string" ? meaningOf(text, issue) : undefined;
    if (meant !== undefined && typeof holder === "object" && holder !== null)
      Reflect.set(holder, path.at(-1) ?? "", meant);
  }
}

/** Checks a value that a person typed, after reading `"60"` as 60 and `Warning` as warning. It leaves `written` as it is. */
export function parseAsMeant(
  schema: z.ZodMiniType,
  written: unknown,
): { meant: unknown; issues: readonly z.core.$ZodIssue[] } {
  const first = schema.safeParse(written).error?.issues;
  if (!first) return { meant: written, issues: [] };
  const meant = structuredClone(written);
  mend(meant, first);
  return { meant, issues: schema.safeParse(meant).error?.issues ?? [] };
}
