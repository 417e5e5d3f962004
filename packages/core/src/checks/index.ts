import type { Rule } from "../engine/rule.js";
import { type Checks, combineChecks, type Subject } from "../engine/subject.js";
import { compareText } from "../support/lists.js";
import { configurationSubject } from "./configuration/index.js";
import * as subjects from "./subjects.js";

const NAMED: readonly Subject[] = Object.entries(subjects)
  .sort(([a], [b]) => compareText(a, b))
  .map(([, subject]) => subject);

export const SUBJECTS: readonly Subject[] = [...NAMED, configurationSubject(NAMED)];

/** Loads every subject's rules. `extraRules` are those that a program passes in. */
export async function loadChecks(extraRules: readonly Rule[] = []): Promise<Required<Checks>> {
  const modules = await Promise.all(SUBJECTS.map(({ load }) => load()));
  const extra = extraRules.length > 0 ? [{ rules: { "Your own": extraRules }, owns: () => true }] : [];
  return combineChecks([...modules.map(({ checks }) => checks), ...extra]);
}
