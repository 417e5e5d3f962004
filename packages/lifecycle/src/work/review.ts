import { documentPath, prdField } from "@pmf/core/checks/features/documents";
import type { Feature } from "@pmf/core/checks/features/feature";
import { readDate, timestamp } from "@pmf/core/parse/dates";
import { frontMatterOf } from "@pmf/core/parse/front-matter";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { asText } from "@pmf/core/support/values";
import { quote } from "@pmf/core/support/words";
import type { Figure } from "../ingest/figures.js";
import { withEvent } from "../records/log-entry.js";
import type { RecordStore } from "../records/record-store.js";

export const DECISIONS = ["keep", "iterate", "kill"] as const;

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
