import { unique } from "../support/lists.js";

/** A calendar day as YYYY-MM-DD, which sorts and compares as text. */
export type Day = string;

export interface WrittenDate {
  /** The day as its author saw it. For an ambiguous date, the earlier reading. */
  readonly day: Day;
  /** The later reading of a date such as 04/05/2026. */
  readonly otherDay?: Day;
}

/** Longer than any spelling of a moment. */
const MAX_LENGTH = 200;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?!\d)/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})(?!\d)/;
const MONTH_FIRST = /^([a-z]{3,9})\.? (\d{1,2})(?:st|nd|rd|th)?(?:, ?| )(\d{4})(?!\d)/i;
const DAY_FIRST = /^(\d{1,2})(?:st|nd|rd|th|\.)?(?: of)?[ -]([a-z]{3,9})\.?,?[ -](\d{4})(?!\d)/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? /i;
const CLOCK =
  /^,?(?:T| at | )(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d|\d(?!\d)):?(\d\d)?(?: \([^()]*\))?)?$/i;

/** The date at the start of a text, in any common spelling. */
export function readDate(text: string): WrittenDate | undefined {
  const [day, otherDay] = split(text).days;
  return day === undefined ? undefined : { day, otherDay };
}

/** A moment, in milliseconds. A time with no zone is UTC, so that no result depends on the machine. */
export function readTime(value: unknown): number | undefined {
  if (typeof value !== "string") return undefined;
  const { days, rest } = split(value);
  if (days.length !== 1) return undefined;
  const midnight = Date.parse(`${days.join()}T00:00:00Z`);
  if (rest === "") return midnight;
  const clock = CLOCK.exec(rest);
  if (!clock) return undefined;
  const [, hours, minutes, seconds = "0", half, sign, zoneHours = "0", zoneMinutes = "0"] = clock;
  // A minute may have a leap second, and no zone is more than 14 hours from UTC.
  const limits: [string | undefined, number][] = [
    [hours, half ? 13 : 24],
    [minutes, 60],
    [seconds, 61],
    [zoneHours, 15],
    [zoneMinutes, 60],
  ];
  if (limits.some(([digits = "", limit]) => parseInt(digits) >= limit)) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return midnight + ((hour * 60 + Number(minutes) - zone) * 60 + Number(seconds.replace(",", "."))) * 1000;
}

/** As the stored formats write a moment: UTC, to the second. */
export function timestamp(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+Z$/, "Z");
}

/** Why a written date cannot be relied on, as the end of a sentence about it. */
export function dateFault(text: string): string | undefined {
  const date = readDate(text);
  if (!date) return "is not a date";
  if (!date.otherDay && CLOCK.test(split(text).rest) && readTime(text) === undefined)
    return "has an impossible time of day";
  return date.otherDay && `is ambiguous: it can mean ${date.day} or ${date.otherDay}`;
}

function split(written: string): { days: Day[]; rest: string } {
  // Word processors and Intl put in no-break spaces and typographic dashes.
  const text = written
    .trim()
    .slice(0, MAX_LENGTH)
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(WEEKDAY, "");
  const found = (match: RegExpExecArray, ...readings: (Day | undefined)[]): { days: Day[]; rest: string } => ({
    days: unique(readings.filter((day) => day !== undefined)).sort(),
    rest: text.slice(match[0].length),
  });
  let match;
  if ((match = YEAR_FIRST.exec(text))) return found(match, dayOf(match[1], match[2], match[3]));
  if ((match = MONTH_FIRST.exec(text))) return found(match, dayOf(match[3], match[1], match[2]));
  if ((match = DAY_FIRST.exec(text))) return found(match, dayOf(match[3], match[2], match[1]));
  if ((match = YEAR_LAST.exec(text)))
    return found(match, dayOf(match[3], match[1], match[2]), dayOf(match[3], match[2], match[1]));
  return { days: [], rest: text };
}

function dayOf(year = "", month = "", day = ""): Day | undefined {
  const monthIndex = /\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month.slice(0, 3).toLowerCase());
  const date = new Date(Date.UTC(Number(year), monthIndex, Number(day)));
  return date.getUTCMonth() === monthIndex && date.getUTCFullYear() === Number(year)
    ? date.toISOString().slice(0, 10)
    : undefined;
}
