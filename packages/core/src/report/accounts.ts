import type { FeatureAccount, Omission, TestResult } from "../api/types.js";
import { clip, count } from "../support/words.js";

export const ACCOUNTS_TITLE = "Tests, and what was not done";

const MAX_CHARACTERS = 400;
const SOURCES = { measured: "measured by pmf", declared: "declared, not run by pmf" };
const OUTCOMES = { passed: "passed", failed: "failed", ran_nothing: "ran nothing" };

const omissionLine = ({ how, what, reason }: Omission): string =>
  `${how.charAt(0).toUpperCase()}${how.slice(1)} ${what}: ${reason ?? "no reason is recorded"}`;

const testLine = ({ source, outcome, summary, is_current }: TestResult): string =>
  `Tests ${OUTCOMES[outcome]}${is_current === false ? " on earlier code" : ""} (${SOURCES[source]}): ${summary}`;

export function accountLines({ not_done, approved_by, tests }: FeatureAccount): string[] {
  return [
    ...(tests ? [testLine(tests)] : []),
    ...not_done.map(omissionLine),
    ...(approved_by === null ? [] : [`Recorded as approved by ${approved_by}`]),
  ].map((line) => clip(line, MAX_CHARACTERS));
}

/** What a passing verdict must not hide, in a few words each. */
export function cautionsOf(accounts: readonly FeatureAccount[]): string[] {
  const tests = accounts.flatMap((account) => account.tests ?? []);
  const omissions = accounts.flatMap(({ not_done }) => not_done);
  const cautions: [boolean, string][] = [
    [tests.some(({ outcome }) => outcome !== "passed"), "the last test run did not pass"],
    [tests.some(({ is_current }) => is_current === false), "the code changed after its tests"],
    [omissions.length > 0, `${count(omissions.length, "thing")} not done`],
  ];
  return cautions.flatMap(([holds, words]) => (holds ? words : []));
}

/** Each line with its feature's name in front. */
export const namedAccountLines = (accounts: readonly FeatureAccount[]): string[] =>
  accounts.flatMap((account) => accountLines(account).map((line) => `${account.feature}: ${line}`));
