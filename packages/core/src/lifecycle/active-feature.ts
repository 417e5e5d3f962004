import { readTime } from "../read/dates.js";
import { parseJson } from "../read/json.js";
import { nameOf } from "../read/paths.js";
import { UserError } from "../support/errors.js";
import { asList, asObject } from "../support/values.js";
import type { Desk } from "./desk.js";
import { phaseStartOf } from "./status.js";

const MARKER_FILE = ".claude/active-feature";

/** The unfinished feature that the marker file names, else the one that the branch is named after, else the one worked on last. */
export function activeFeature(desk: Desk): string {
  const open = desk.features().filter((feature) => !feature.hasEnded);
  const hints = [
    desk.read(MARKER_FILE)?.text.trim(),
    nameOf(desk.repository.checkout?.git.ask(["symbolic-ref", "--quiet", "--short", "HEAD"]) ?? ""),
  ];
  const named = hints.find((hint) => open.some(({ subject }) => subject === hint));
  if (named !== undefined) return named;

  const touched = open.map((feature) => {
    const log = desk.log(feature.subject);
    const lastEvent = readTime(asObject(asList(log && parseJson(log).data?.events).at(-1)).timestamp);
    return {
      name: feature.subject,
      time: Math.max(lastEvent ?? 0, phaseStartOf(feature) ?? 0),
      changed: desk.modifiedAt(feature.path),
    };
  });
  const name = touched.sort((a, b) => b.time - a.time || b.changed - a.changed)[0]?.name;
  if (name === undefined)
    throw new UserError("no feature is in progress. Name one with --feature, or start one with pmf new.");
  return name;
}
