import type { FeatureAccount, Omission, TestResult } from "../api/types.js";
import { clip } from "../support/words.js";

export const ACCOUNTS_TITLE = "Tests, and what was not done";

const MAX_CHARACTERS = 400;
const SOURCES = { measured: "measured by pmf", declared: "declared, not run by pmf" };
const OUTCOMES = { passed: "passed", failed: "failed", ran_nothing: "ran nothing" };

const omissionLine = ({ how, what, reason }: Omission): string =>
  `${how.charAt(0).toUpperCase()}${how.slice(1)} ${what}: ${reason ?? "no reason is recorded"}`;

const testLine = ({ source, outcome, summary, is_current }: TestResult): string =>
  `Tests ${OUTCOMES[outcome]}${is_current === false ? " on earlier code" : ""} (${SOURCES[source]}): ${summary}`;

export function accountLines({ not_done, tests }: FeatureAccount): string[] {
  return [...(tests ? [testLine(tests)] : []), ...not_done.map(omissionLine)].map((line) => clip(line, MAX_CHARACTERS));
}

/** Each line with its feature's name in front. */
export const namedAccountLines = (accounts: readonly FeatureAccount[]): string[] =>
  accounts.flatMap((account) => accountLines(account).map((line) => `${account.feature}: ${line}`));
