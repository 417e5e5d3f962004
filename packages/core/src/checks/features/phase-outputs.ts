import type { Config } from "../../engine/config.js";
import type { PresentCode } from "../../engine/host.js";
import type { Project } from "../../engine/project.js";
import { readDate } from "../../parse/dates.js";
import { isUrl, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { asBoolean, asText } from "../../support/values.js";
import { clip, listed } from "../../support/words.js";
import { pullNumberOf } from "./citations.js";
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
import type { Lack } from "./lack.js";
import { studyPath } from "./record-paths.js";
import { isSettled } from "./task-status.js";
import { absentSections, type TemplateKind } from "./templates.js";
import { testLack } from "./test-gate.js";
import { testRunsOf } from "./test-runs.js";

type Output = (feature: Feature, project: Project, code?: PresentCode) => Lack | undefined;

export const DOCUMENT_OF_PHASE: ReadonlyMap<string, DocumentKind> = new Map([
  ["research", "research"],
  ["prd", "prd"],
  ["ux_or_integration", "design"],
]);
const TITLES = { research: "research page", prd: "PRD", design: "design spec" };

/** `template` is absent for a document that may have any shape. */
function unfilled(file: SourceFile, template: TemplateKind | undefined, config: Config): Lack | undefined {
  const { path } = file;
  const lack = (parts: string, step: string): Lack => ({ what: `${path} is not filled in: ${clip(parts, 200)}`, step });
  const placeholders = unfilledParts(file);
  if (placeholders.length > 0) return lack(listed(placeholders, "and"), `Replace each "${PLACEHOLDER}" in ${path}`);
  if (template === undefined) return undefined;
  if (!hasText(file)) return { what: `${path} has no text`, step: `Write ${path}` };
  const absent = absentSections(file, template, config);
  return absent.length === 0
    ? undefined
    : lack(`it has nothing under a heading ${listed(absent)}`, `Add ${listed(absent, "and")} to ${path}`);
}

function document(kind: DocumentKind): Output {
  return ({ subject }, { tree, config }) => {
    const path = documentPath(config, kind, subject);
    const file = tree.read(path);
    return file
      ? unfilled(file, kind, config)
      : { what: `${path} does not exist`, step: `Write the ${TITLES[kind]}`, command: `pmf draft ${subject} ${kind}` };
  };
}

const prdFields: Output = ({ subject }, { tree, config }) => {
  const file = tree.read(documentPath(config, "prd", subject));
  if (!file || unfilledParts(file).length > 0) return undefined;
  const absent = PRD_FIELDS.filter((field) => {
    const text = prdField(file, field);
    return text === undefined || (field === "review_date" && !readDate(text));
  });
  return absent.length === 0
    ? undefined
    : {
        what: `${file.path} states no ${listed(absent)}`,
        step: `State ${listed(absent, "and")} in the front matter of ${file.path}`,
      };
};

const someTask: Output = ({ tasks, subject }) =>
  tasks.length > 0
    ? undefined
    : { what: "there is no task", step: "List the tasks", command: `pmf task add ${subject} TITLE` };

const noOpenTask: Output = ({ tasks, subject, phase }) => {
  // Work that turned up in a later phase was not open when this one was left.
  const isLate = ({ data }: Task): boolean => phase !== "implement" && asText(data.opened_in) !== undefined;
  const open = tasks.filter((task) => !isSettled(task) && !isLate(task)).map(({ id }) => id);
  const what = `${clip(listed(open, "and"), 200)} ${open.length > 1 ? "are" : "is"} open`;
  return open.length === 0 ? undefined : { what, step: "Finish each task", command: `pmf task done ${subject} ID` };
};

export function isApproved(feature: Feature, phase: string): boolean {
  return asBoolean(feature.phaseData(phase).gate_passed) === true && feature.approverOf(phase) !== undefined;
}

const approval: Output = (feature) =>
  isApproved(feature, "review")
    ? undefined
    : {
        what: "no approval is recorded",
        step: "Get a person's approval",
        command: `pmf approve ${feature.subject} --by WHO`,
      };

const pullRequest: Output = (feature) =>
  pullNumberOf(feature) === undefined
    ? {
        what: "no pull request is recorded",
        step: "Open the pull request",
        command: `pmf finish ${feature.subject} --pr NUMBER`,
      }
    : undefined;

/** The code goes on changing in review, so a measured pass must hold until the merge. */
const stillTested: Output = (feature, project, code) =>
  code &&
  feature.waiverOf("test") === undefined &&
  !feature.skipOf("test") &&
  testRunsOf(feature, project).at(-1)?.measured
    ? testLack(feature, project, code, "code_hash_without_docs")
    : undefined;

/** Whether a study is linked at all is STATE_NO_CASE_STUDY_LINK's to say. One from elsewhere may have any shape. */
const filledStudy: Output = ({ studyLinks, subject }, { tree, config }) =>
  studyLinks.flatMap(({ key, text }) => {
    const path = isUrl(text) || key === "parent_case_study" ? undefined : treePath(text.split("#", 1).join());
    const file = path === undefined ? undefined : tree.read(path);
    return (file && unfilled(file, path === studyPath(config, subject) ? "study" : undefined, config)) ?? [];
  })[0];

const OUTPUTS = new Map<string, readonly Output[]>([
  ["research", [document("research")]],
  ["prd", [prdFields, document("prd")]],
  ["tasks", [someTask]],
  ["ux_or_integration", [document("design")]],
  ["implement", [noOpenTask]],
  ["test", [testLack]],
  ["review", [stillTested, approval]],
  ["merge", [stillTested, pullRequest]],
  ["docs", [filledStudy]],
]);

export const GATED_PHASES: readonly string[] = [...OUTPUTS.keys()];

/** What a phase lacks for the feature to leave it. A team's own phase, and one that is waived, lack nothing. */
export function lacksOf(feature: Feature, phase: string, project: Project, code?: PresentCode): Lack[] {
  const outputs = feature.waiverOf(phase) === undefined ? OUTPUTS.get(phase) : undefined;
  return (outputs ?? []).flatMap((output) => output(feature, project, code) ?? []);
}
