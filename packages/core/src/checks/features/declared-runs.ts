import { asBoolean, asNumber, asObject, asText, type JsonObject } from "../../support/values.js";
import { fold } from "./vocabulary.js";

// What a logged test run says of itself. Its figures count first, and its summary speaks where they do not.

export type Outcome = "passed" | "failed" | "ran_nothing";

const FAILED_KEY = /^(?:(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?|exit_code)$/;
const RAN_KEY = /^(?:tests?_)?(?:pass(?:ed|ing|es)?|tests?|total|run|ran)(?:_tests?|_count)?$/;

/** A word for failure, with the word before it and the number after it. */
const FAILURE_WORD =
  /(?:\b(?<before>\w+) (?:tests? |suites? )?)?\b(?<word>fail(?:ed|ing|s|ures?)?|errors?)\b(?:(?<sign>[=:]?) ?(?<after>\d+))?/gi;
const DENIAL = /^(?:no|none|not|nothing|never|zero|without|expected)$/i;
/** Without a number these are as often the subject of a test as its result. */
const NOUN = /^(?:failures?|errors?)$/;
const NOTHING_RAN =
  /\b(?:ran|collected|running) 0\b|\b(?:no|0) (?:tests? )?(?:ran|run|found|collected|passed|passing)\b|^(?:no|0) tests?\W*$/i;

/** Each word of a summary that tells of a failure, and whether it stands as a runner prints it. */
function failuresIn(summary: string): { isRunners: boolean }[] {
  return [...summary.matchAll(FAILURE_WORD)].flatMap(({ groups = {} }) => {
    const { before = "", word = "", sign, after } = groups;
    // "2 failed 0 skipped" has the number first, and "pass 2 fail 0" has it last.
    const number = (sign || word === "fail" ? after : undefined) ?? /^\d+$/.exec(before)?.[0];
    const tells = number === undefined ? !NOUN.test(word.toLowerCase()) || word === "ERROR" : Number(number) > 0;
    return tells && !DENIAL.test(before) ? { isRunners: sign === "=" || word === word.toUpperCase() } : [];
  });
}

export function declaredOutcome({ status, metrics, summary }: JsonObject): Outcome {
  const countsOf = (name: RegExp): number[] =>
    Object.entries(asObject(metrics)).flatMap(([key, value]) => {
      const count = asNumber(value) ?? asBoolean(value);
      return name.test(fold(key)) && count !== undefined ? Number(count) : [];
    });
  const [failed, ran, text] = [countsOf(FAILED_KEY), countsOf(RAN_KEY), asText(summary) ?? ""];
  const hasFailed =
    /^(?:fail|error|red$|broken)/.test(fold(asText(status) ?? "")) ||
    asBoolean(asObject(metrics).passed) === false ||
    failed.some((count) => count !== 0) ||
    failuresIn(text).some(({ isRunners }) => isRunners || failed.length === 0);
  if (hasFailed) return "failed";
  return (ran.length > 0 ? ran.includes(0) : NOTHING_RAN.test(text)) ? "ran_nothing" : "passed";
}
