import { frontMatterOf } from "../../parse/front-matter.js";
import type { SourceFile } from "../../parse/source-file.js";
import { asText, isEmpty, isObject } from "../../support/values.js";

/** Something that a PRD promises, with the name of the test that shows it. */
export interface Behaviour {
  readonly behaviour: string;
  readonly test: string | undefined;
}

function behavioursIn(entry: unknown): Behaviour[] {
  if (!isObject(entry))
    return isEmpty(entry) ? [] : [{ behaviour: JSON.stringify(entry).replaceAll('"', ""), test: undefined }];
  const behaviour = asText(entry.behaviour ?? entry.behavior ?? entry.name);
  return behaviour === undefined
    ? Object.entries(entry).map(([key, test]) => ({ behaviour: key, test: asText(test) }))
    : [{ behaviour, test: asText(entry.test) }];
}

/** From the front matter: a map from behaviour to test, or a list of objects with both. */
export function behavioursOf(prd: SourceFile | undefined): Behaviour[] {
  const data = prd && frontMatterOf(prd)?.data;
  return [data?.behaviours ?? data?.behaviors].flat().flatMap(behavioursIn);
}

export const uncoveredOf = (behaviours: readonly Behaviour[], passedTests: readonly unknown[]): Behaviour[] =>
  behaviours.filter(({ test }) => test === undefined || !passedTests.includes(test));
