import { MARKER_FILE } from "@pmf/core/checks/features/record-paths";
import { readTime } from "@pmf/core/parse/dates";
import { parseJson } from "@pmf/core/parse/json";
import { nameOf } from "@pmf/core/parse/paths";
import { UserError } from "@pmf/core/support/errors";
import { asList, asObject } from "@pmf/core/support/values";
import { phaseStartOf } from "../status/status.js";
import type { RecordStore } from "./record-store.js";

/** The unfinished feature that the marker file names, else the one that the branch is named after, else the one worked on last. */
export function activeFeature(store: RecordStore): string {
  const open = store.features().filter((feature) => !feature.hasEnded);
  const hints = [
    store.read(MARKER_FILE)?.text.trim(),
    nameOf(store.repository.checkout?.git.ask(["symbolic-ref", "--quiet", "--short", "HEAD"]) ?? ""),
  ];
  const named = hints.find((hint) => open.some(({ subject }) => subject === hint));
  if (named !== undefined) return named;

  const touched = open.map((feature) => {
    const log = store.log(feature.subject);
    const lastEvent = readTime(asObject(asList(log && parseJson(log).data?.events).at(-1)).timestamp);
    return {
      name: feature.subject,
      time: Math.max(lastEvent ?? 0, phaseStartOf(feature) ?? 0),
      changed: store.modifiedAt(feature.path),
    };
  });
  const name = touched.sort((a, b) => b.time - a.time || b.changed - a.changed)[0]?.name;
  if (name === undefined)
    throw new UserError("no feature is in progress. Name one with --feature, or start one with pmf new.");
  return name;
}
