import type { Rule } from "../engine/rule.js";
import { type Checks, combineChecks, type Subject } from "../engine/subject.js";
import { compareText } from "../support/lists.js";
import { configurationSubject } from "./configuration/index.js";
import * as subjects from "./subjects.js";

const NAMED: readonly Subject[] = Object.entries(subjects)
  .sort(([a], [b]) => compareText(a, b))
  .map(([, subject]) => subject);

export const SUBJECTS: readonly Subject[] = [...NAMED, configurationSubject(NAMED)];

/** Loads the subjects' rules. `extraRules` are those that a program passes in. */
export async function loadChecks(extraRules: readonly Rule[] = [], wanted = SUBJECTS): Promise<Required<Checks>> {
  const [{ duplicateKey }, ...modules] = await Promise.all([
    import("./json/rules/duplicate-key.js"),
    ...wanted.map(({ load }) => load()),
  ]);
  const loaded = modules.map(({ checks }) => checks);
  const json = { rules: { "JSON files": [duplicateKey(combineChecks(loaded).jsonFiles)] }, owns: () => false };
  const extra = extraRules.length > 0 ? [{ rules: { "Your own": extraRules }, owns: () => true }] : [];
  return combineChecks([...loaded, json, ...extra]);
}
