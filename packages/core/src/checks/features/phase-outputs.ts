import type { Project } from "../../engine/project.js";
import { readDate } from "../../parse/dates.js";
import { isUrl, treePath } from "../../parse/paths.js";
import { asBoolean, asNumber, asObject, asText, type JsonObject } from "../../support/values.js";
import { clip, listed } from "../../support/words.js";
import { readPullNumber } from "./citations.js";
import {
  type DocumentKind,
  documentPath,
  hasText,
  PLACEHOLDER,
  PRD_FIELDS,
  prdField,
  unfilledParts,
} from "./documents.js";
import type { Feature, Task } from "./feature.js";
import { eventsOf, type LogEvent } from "./log.js";
import { isSettled } from "./task-status.js";
import { fold } from "./vocabulary.js";

/** What a phase still owes, and the step that supplies it. */
export interface Lack {
  readonly what: string;
  readonly step: string;
}

type Output = (feature: Feature, project: Project) => Lack | undefined;

export function phaseData({ phases }: Feature, phase: string): JsonObject {
  return phases.find((entry) => entry.phase === phase)?.data ?? {};
}

function unfilled(path: string, parts: readonly string[]): Lack | undefined {
  return parts.length === 0
    ? undefined
    : {
        what: `${path} is not filled in: ${clip(listed(parts, "and"), 200)}`,
        step: `Replace each "${PLACEHOLDER}" in ${path}`,
      };
}

function document(kind: DocumentKind): Output {
  return ({ subject }, { tree, config }) => {
    const path = documentPath(config, kind, subject);
    const file = tree.read(path);
    if (!file) return { what: `${path} does not exist`, step: `Start ${path} with pmf draft ${subject} ${kind}` };
    return (
      unfilled(path, unfilledParts(file)) ??
      (hasText(file) ? undefined : { what: `${path} has no text`, step: `Write ${path}` })
    );
  };
}

const prd: Output = (feature, project) => {
  const lack = document("prd")(feature, project);
  const file = project.tree.read(documentPath(project.config, "prd", feature.subject));
  if (lack || !file) return lack;
  const absent = PRD_FIELDS.filter((field) => {
    const text = prdField(file, field);
    return text === undefined || (field === "review_date" && !readDate(text));
  });
  return absent.length === 0
    ? undefined
    : {
        what: `${file.path} states no ${listed(absent)}`,
        step: `Add ${listed(absent, "and")} to the front matter of ${file.path}`,
      };
};

function hasFailed({ status, metrics, summary }: JsonObject): boolean {
  const counts = Object.entries(asObject(metrics)).flatMap(([key, value]) =>
    /^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test(fold(key))
      ? (asNumber(value) ?? Number(asBoolean(value) ?? false))
      : [],
  );
  if (/^(?:fail|error|red$|broken)/.test(fold(asText(status) ?? ""))) return true;
  // The summary speaks only where no figure does.
  return counts.length > 0
    ? counts.some((count) => count > 0)
    : /\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test(asText(summary) ?? "");
}

const testRun: Output = ({ subject, phase }, project) => {
  const events = eventsOf(project, subject).sort((a, b) => (a.time ?? 0) - (b.time ?? 0));
  const isRun = ({ type }: LogEvent): boolean => type === "test_run";
  const entered = events.findLastIndex((event) => event.type === "phase_transition" && event.phase === "test");
  const left = events.findIndex((event, n) => n > entered && event.type === "phase_transition");
  // A run that fails in a later phase does not undo the pass with which this one was left.
  const lastThen = phase === "test" || entered < 0 || left < 0 ? undefined : events.slice(0, left).findLast(isRun);
  const last = lastThen && !hasFailed(lastThen.data) ? lastThen : events.findLast(isRun);
  const step = `Run the tests, then pmf log --feature ${subject} --event-type test_run --summary TEXT --metric failed=N`;
  if (!last) return { what: "no test run is logged", step };
  return hasFailed(last.data) ? { what: "the last test run has a failure", step } : undefined;
};

/** Whether a study is linked at all is STATE_NO_CASE_STUDY_LINK's to say. */
const filledStudy: Output = ({ studyLinks }, { tree }) =>
  studyLinks.flatMap(({ key, text }) => {
    const path = isUrl(text) || key === "parent_case_study" ? undefined : treePath(text.split("#", 1).join());
    const file = path === undefined ? undefined : tree.read(path);
    return (file && unfilled(file.path, unfilledParts(file))) ?? [];
  })[0];

const OUTPUTS = new Map<string, Output>([
  ["research", document("research")],
  ["prd", prd],
  [
    "tasks",
    ({ tasks, subject }) =>
      tasks.length > 0 ? undefined : { what: "there is no task", step: `Add one with pmf task add ${subject} TITLE` },
  ],
  ["ux_or_integration", document("design")],
  [
    "implement",
    ({ tasks, subject, phase }) => {
      // Work that turned up in a later phase was not open when this one was left.
      const isLate = ({ data }: Task): boolean => phase !== "implement" && asText(data.opened_in) !== undefined;
      const open = tasks.filter((task) => !isSettled(task) && !isLate(task)).map(({ id }) => id);
      const what = `${clip(listed(open, "and"), 200)} ${open.length > 1 ? "are" : "is"} open`;
      return open.length === 0 ? undefined : { what, step: `Finish each task, then pmf task done ${subject} ID` };
    },
  ],
  ["test", testRun],
  [
    "review",
    (feature) => {
      const { gate_passed, approved_by } = phaseData(feature, "review");
      return asBoolean(gate_passed) === true && asText(approved_by) !== undefined
        ? undefined
        : {
            what: "no approval is recorded",
            step: `Once a person has approved, run pmf approve ${feature.subject} --by WHO`,
          };
    },
  ],
  [
    "merge",
    (feature) =>
      readPullNumber(phaseData(feature, "merge").pr_number) === undefined
        ? {
            what: "no pull request is recorded",
            step: `Open the pull request, then pmf advance ${feature.subject} --pr NUMBER`,
          }
        : undefined,
  ],
  ["docs", filledStudy],
]);

export const GATED_PHASES: readonly string[] = [...OUTPUTS.keys()];

function isWaived(feature: Feature, phase: string): boolean {
  return asText(phaseData(feature, phase).waived_reason) !== undefined;
}

/** What a phase lacks for the feature to leave it. A team's own phase, and one that is waived, lack nothing. */
export function lackOf(feature: Feature, phase: string, project: Project): Lack | undefined {
  return isWaived(feature, phase) ? undefined : OUTPUTS.get(phase)?.(feature, project);
}
