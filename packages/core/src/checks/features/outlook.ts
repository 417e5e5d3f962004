import type { Project } from "../../engine/project.js";
import { ruleSettings } from "../../engine/rule-settings.js";
import { type Day, readDate, readTime, timestamp } from "../../parse/dates.js";
import { asList, asObject, asText } from "../../support/values.js";
import { listed } from "../../support/words.js";
import { readyTasks } from "./dependencies.js";
import { documentPath, prdField } from "./documents.js";
import type { Feature } from "./feature.js";
import { nextPhase } from "./phase-order.js";
import { lackOf, phaseData } from "./phase-outputs.js";
import { recordsOf } from "./records.js";
import { COMPLETE } from "./vocabulary.js";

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

/** What the last advance would be refused for, under the rules that the team has left as they are. */
function owedToFinish(feature: Feature, { config }: Project): string[] {
  const { subject, lacksStudy, lacksCacheUse, data } = feature;
  const owed: [code: string, isOwed: boolean, what: string][] = [
    ["STATE_NO_CASE_STUDY_LINK", lacksStudy, `a case study (pmf case-study ${subject}, or --no-case-study REASON)`],
    [
      "CACHE_HITS_EMPTY_POST_V6",
      "cache_hits" in data && lacksCacheUse,
      "a recorded use of the cache (pmf cache get, or --no-cache-hits REASON)",
    ],
  ];
  return owed.flatMap(([code, isOwed, what]) => (isOwed && !(code in ruleSettings(config).rules) ? what : []));
}

/** What to do now, as a sentence without its full stop. Undefined when nothing is left. */
export function nextStep(feature: Feature, project: Project): string | undefined {
  const { subject, phase, pause } = feature;
  if (feature.hasEnded) {
    const day = reviewDay(feature, project);
    return day && `From ${day}, run pmf review ${subject}`;
  }
  if (pause)
    return `Run pmf resume ${subject}${pause.reason === undefined ? "" : `. It is paused: ${pause.reason.replace(/\.$/, "")}`}`;
  const isLastPhase = nextPhase(feature, project.config) === COMPLETE;
  const needsPull = isLastPhase && phaseData(feature, "merge").pr_number === undefined;
  const [ready] = phase === "implement" ? readyTasks(feature) : [];
  if (ready) return `Do ${ready.id}, then pmf task done ${subject} ${ready.id}`;
  const step =
    lackOf(feature, phase ?? "", project)?.step ??
    `When ${phase ?? "this phase"} is done, run pmf advance ${subject}${needsPull ? " --pr NUMBER" : ""}`;
  const owed = isLastPhase ? owedToFinish(feature, project) : [];
  return owed.length > 0 ? `${step}. Before that it needs ${listed(owed, "and")}` : step;
}
