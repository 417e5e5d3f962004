import type { PresentCode } from "../../engine/host.js";
import type { Project } from "../../engine/project.js";
import { type Day, readDate, readTime, timestamp } from "../../parse/dates.js";
import { asList, asObject, asText } from "../../support/values.js";
import { closingLacks } from "./closing.js";
import { readyTasks } from "./dependencies.js";
import { documentPath, prdField } from "./documents.js";
import type { Feature } from "./feature.js";
import type { Lack, Step } from "./lack.js";
import { routeThrough } from "./phase-order.js";
import { GATED_PHASES, lacksOf } from "./phase-outputs.js";
import { recordsOf } from "./records.js";
import { testRunsOf } from "./test-runs.js";

/** The day on which a launched feature is next to be held against its PRD. */
function reviewDay(feature: Feature, { tree, config }: Project): Day | undefined {
  if (!feature.isFinished) return undefined;
  const prd = tree.read(documentPath(config, "prd", feature.subject));
  const planned = readDate(asText(feature.data.review_date) ?? (prd && prdField(prd, "review_date")) ?? "")?.day;
  const last = asList(feature.data.reviews).map(asObject).at(-1);
  if (!last) return planned;
  // An early look does not replace the planned review, unless it ends the feature or sets another day.
  const wasEarly =
    planned !== undefined && last.decision !== "kill" && timestamp(readTime(last.timestamp) ?? 0) < planned;
  return readDate(asText(last.next_review) ?? "")?.day ?? (wasEarly ? planned : undefined);
}

export interface DueReview {
  readonly feature: string;
  readonly due: Day;
}

/** The longest overdue first. */
export function dueReviews(project: Project, now: number): DueReview[] {
  const features = recordsOf(project)
    .features()
    .filter(({ isFinished }) => isFinished);
  project.tree.readAll(features.map(({ subject }) => documentPath(project.config, "prd", subject)));
  return features
    .flatMap((feature) => {
      const due = reviewDay(feature, project);
      return due !== undefined && due <= timestamp(now) ? { feature: feature.subject, due } : [];
    })
    .sort((a, b) => a.due.localeCompare(b.due));
}

/** What to do now. Undefined when nothing is left. */
export function nextStep(feature: Feature, project: Project, code?: PresentCode): Step | undefined {
  const { subject, phase = "", pause } = feature;
  if (feature.hasEnded) {
    const day = reviewDay(feature, project);
    return day === undefined ? undefined : { step: `Review it from ${day}`, command: `pmf review ${subject}` };
  }
  if (pause) {
    const why = pause.reason === undefined ? "" : ` (${pause.reason.replace(/\.$/, "")})`;
    return { step: `End the pause${why}`, command: `pmf resume ${subject}` };
  }
  const [ready] = phase === "implement" ? readyTasks(feature) : [];
  if (ready) return { step: `Do ${ready.id}`, command: `pmf task done ${subject} ${ready.id}` };
  const [lack] = lacksOf(feature, phase, project, code);
  if (lack) return lack;
  if (!GATED_PHASES.includes(phase))
    return { step: `Move on when ${phase || "this phase"} is done`, command: `pmf advance ${subject}` };

  const route = routeThrough(feature, project.config, phase);
  const later = route.slice(route.indexOf(phase) + 1, -1);
  const lacksIn = (other: string): Lack[] => lacksOf(feature, other, project, code);
  const isUnbegun = phase === "implement" && feature.tasks.length === 0 && testRunsOf(feature, project).length === 0;
  const [untested] = phase === "implement" && later[0] === "test" ? lacksIn("test") : [];
  if (untested) return isUnbegun ? { ...untested, step: "Make the change, and test it" } : untested;
  const command = `pmf finish ${subject}`;
  if (later.some((other) => lacksIn(other).length > 0)) return { step: "Move on", command };
  return (
    closingLacks(feature, project)[0] ?? { step: isUnbegun ? "Make the change, and finish" : "Finish it", command }
  );
}
