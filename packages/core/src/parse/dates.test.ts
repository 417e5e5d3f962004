import { expect, test } from "vitest";
import { readDate, readTime } from "./dates.js";

test.each([
  "2026-04-28",
  "2026/04/28",
  "2026.4.28",
  "April 28, 2026",
  "Apr 28th 2026",
  "Tuesday, 28 April 2026",
  "28/04/2026",
  "4/28/2026",
  "2026-04-28T23:30:00-11:00",
  "2026-04-28T00:30:00+14:00",
  " 2026-04-28 (after launch)",
])("reads the day of %s", (text) => {
  expect(readDate(text)).toEqual({ day: "2026-04-28" });
});

test.each(["", "soon", "2026-13-01", "2026-02-30", "Smarch 1, 2026"])("finds no day in %j", (text) => {
  expect(readDate(text)).toBeUndefined();
});

test.each([
  "2026-04-28T14:30:00Z",
  "2026-04-28 14:30",
  "2026-04-28T16:30:00.000+02:00",
  "2026-04-28T09:30:00-0500",
  "April 28, 2026 2:30 PM UTC",
])("reads the moment of %s", (text) => {
  expect(readTime(text)).toBe(Date.parse("2026-04-28T14:30:00Z"));
});

test.each([
  null,
  5,
  "now",
  "2026-04-28T09:30:99Z",
  "2026-04-28T09:30:00+77:00",
  "2026-04-28T09:30:00+01:88",
  "2026-04-28 13:30 PM",
  "2026-04-28T25:00:00Z",
  "04/05/2026 10:00",
])("finds no moment in %j", (value) => {
  expect(readTime(value)).toBeUndefined();
});
