import { documentPath, prdField } from "@pmf/core/checks/features/documents";
import type { Feature } from "@pmf/core/checks/features/feature";
import { readDate, readTime, timestamp } from "@pmf/core/parse/dates";
import { frontMatterOf } from "@pmf/core/parse/front-matter";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { asList, asObject, asText } from "@pmf/core/support/values";
import { quote } from "@pmf/core/support/words";
import type { Figure } from "../ingest/figures.js";
import { withEvent } from "../records/log-entry.js";
import type { RecordStore } from "../records/record-store.js";
import { phaseStartOf } from "../status/status.js";

export const DECISIONS = ["keep", "iterate", "kill"] as const;

export const EARLY_FIGURE = "The figure is from before the feature was complete.";

export interface Verdict {
  readonly value: string;
  /** Present where the value was ingested, and not typed. */
  readonly figure?: Figure;
  readonly decision: (typeof DECISIONS)[number];
  readonly criteriaMet?: boolean;
  readonly reason?: string;
  readonly next?: string;
}

export type Commitments = Readonly<Record<"metric" | "baseline" | "target" | "kill_criteria", string | null>>;

/** What the PRD promised. */
export function commitmentsOf(store: RecordStore, { subject }: Feature): Commitments {
  const file = store.read(documentPath(store.config, "prd", subject));
  const [metric = null, baseline = null, target = null, kill_criteria = null] = (
    ["primary_metric", "baseline", "target", "kill_criteria"] as const
  ).map((field) => file && prdField(file, field));
  return { metric, baseline, target, kill_criteria };
}

/** The ingested figure that the PRD names as its metric, if it names one. */
export function metricSourceOf(store: RecordStore, { subject }: Feature): string | undefined {
  const file = store.read(documentPath(store.config, "prd", subject));
  return asText(file && frontMatterOf(file)?.data.metric_source);
}

/** Whether a figure is too old to say anything of the feature. */
export function isFromBeforeEnd(feature: Feature, time: unknown): boolean {
  const [taken, ended] = [readTime(time), feature.isFinished ? phaseStartOf(feature) : undefined];
  return taken !== undefined && ended !== undefined && taken < ended;
}

/** One line for each review that a feature has had. */
export const reviewLines = (feature: Feature): string[] =>
  asList(feature.data.reviews)
    .map(asObject)
    .map(({ timestamp: time, value, value_source, figure, decision, kill_criteria_met, reason }) =>
      [
        `Reviewed on ${String(time).slice(0, 10)}: ${String(value)}${value_source === "measured" ? " (measured)" : ""}, ${String(decision)}.`,
        ...(isFromBeforeEnd(feature, asObject(figure).timestamp) ? [EARLY_FIGURE] : []),
        ...(kill_criteria_met === true ? ["The kill criteria were met."] : []),
        asText(reason) ?? [],
      ]
        .flat()
        .join(" "),
    );

/** The record holds the criteria as they stood, so that a later edit of the PRD cannot change what was judged. */
export function planReview(
  store: RecordStore,
  name: string,
  { value, figure, decision, criteriaMet = false, reason, next }: Verdict,
): { writes: Writes } {
  const feature = store.feature(name);
  if (!feature.isFinished)
    throw new UserError(
      `${name} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`,
    );
  if (criteriaMet && decision !== "kill" && reason === undefined)
    throw new UserError(`the kill criteria are met, so to ${decision} needs a reason. Add --reason.`);
  const now = timestamp(Date.now());
  const next_review = next === undefined ? undefined : readDate(next)?.day;
  if (next !== undefined && (next_review ?? "") <= now.slice(0, 10))
    throw new UserError(`${quote(next)} is no day in the future. Write it as YYYY-MM-DD.`);
  const commitments = commitmentsOf(store, feature);
  const review = {
    timestamp: now,
    ...commitments,
    value,
    value_source: figure && !figure.is_estimate ? "measured" : "declared",
    figure: figure && { name: figure.name, file: figure.file, source: figure.source, timestamp: figure.timestamp },
    kill_criteria_met: criteriaMet,
    decision,
    reason,
    next_review,
    by: store.actor(),
  };
  const summary = `${commitments.metric ?? "The metric"} is ${value}: ${decision}.${reason === undefined ? "" : ` ${reason}`}`;
  return withEvent(store, feature, new JsonDocument(feature.file.bytes).add(["reviews"], review), {
    eventType: "launch_review",
    summary,
  });
}
