import type { Rule } from "../engine/rule.js";
import { type Checks, combineChecks, type Subject } from "../engine/subject.js";
import { compareText } from "../support/lists.js";
import { configurationSubject } from "./configuration/index.js";
import * as subjects from "./subjects.js";

const NAMED: readonly (readonly [string, Subject])[] = Object.entries(subjects).sort(([a], [b]) => compareText(a, b));

export const SUBJECTS: ReadonlyMap<string, Subject> = new Map([
  ...NAMED,
  ["configuration", configurationSubject(NAMED.map(([, subject]) => subject))],
]);

/** Loads the subjects' rules. `extraRules` are those that a program passes in. */
export async function loadChecks(
  extraRules: readonly Rule[] = [],
  wanted: readonly Subject[] = [...SUBJECTS.values()],
): Promise<Required<Checks>> {
  const [{ checksForAnyFile }, ...modules] = await Promise.all([
    import("./any-file/checks.js"),
    ...wanted.map(({ load }) => load()),
  ]);
  const loaded = modules.map(({ checks }) => checks);
  const extra = extraRules.length > 0 ? [{ rules: { "Your own": extraRules } }] : [];
  return combineChecks([...loaded, checksForAnyFile(combineChecks(loaded).jsonFiles), ...extra]);
}
