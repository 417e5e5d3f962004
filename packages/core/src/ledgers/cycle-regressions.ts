import { statePath } from "../checks/features/record-paths.js";
import { featureSettings } from "../checks/features/settings.js";
import { compare, findingKey } from "../engine/compare.js";
import { uncheckedIn } from "../engine/evaluate.js";
import { type Finding, fingerprintOf } from "../engine/finding.js";
import type { Project } from "../engine/project.js";
import { followRename } from "../engine/renames.js";
import type { Report } from "../engine/report.js";
import { folderOf, isInside, nameOf } from "../parse/paths.js";
import { groupBy, uniqueBy } from "../support/lists.js";
import { type Regressions, stillOpen } from "./regressions.js";
import type { SnapshotContents } from "./snapshot.js";
import type { CycleRegression, Snapshot } from "./snapshot-schema.js";
import { fitsStateHash } from "./state-hash.js";

const FEATURE_GONE = "FEATURE_DISAPPEARED";
const STUDY_GONE = "CASE_STUDY_DISAPPEARED";

export interface CycleComparison extends Regressions<CycleRegression> {
  /** Errors that the earlier snapshot could not have had, and that are therefore no regressions. */
  readonly newlyChecked: readonly Finding[];
  readonly carriedOver: readonly Finding[];
}

export interface CycleInputs {
  readonly project: Project;
  readonly contents: SnapshotContents;
  readonly report: Report;
  readonly previous: Snapshot;
  readonly newPathOf: (path: string) => string;
  readonly time: string;
  readonly acceptedUntil?: string;
}

export function compareWithSnapshot(inputs: CycleInputs): CycleComparison {
  const { project, report, previous, newPathOf, time, acceptedUntil } = inputs;
  const earlier = previous.findings.flatMap(({ feature, pmf_severity, ...finding }): Finding[] =>
    pmf_severity ? [followRename({ ...finding, subject: feature, severity: pmf_severity }, newPathOf)] : [],
  );
  const { added, gone } = compare(report.findings, earlier, findingKey);
  const earlierOpen = stillOpen(previous.open_regressions, acceptedUntil);
  const vanished = disappeared(inputs);
  // A record that is restored brings its old findings back, and they are not new.
  const awaited = new Set(
    [...earlierOpen, ...vanished].flatMap(({ code, subject, origin }) =>
      isDisappearance(code) && !project.tree.has(origin) ? subject : [],
    ),
  );
  const isUnchecked = uncheckedIn(report.tallies);
  const carriedOver = gone.filter((finding) => isUnchecked(finding) || awaited.has(finding.subject));
  const errorsByKey = (findings: readonly Finding[]): Map<string, Finding[]> =>
    groupBy(findings.filter(isError), findingKey);
  const [errorsBefore, errorsNow] = [errorsByKey(earlier), errorsByKey([...report.findings, ...carriedOver])];

  const skipped = new Set(previous.unchecked);
  const isInChangedRecord = inChangedRecord(inputs);
  const revisions = new Map(report.tallies.map(({ code, revision }) => [code, revision]));
  // The original scripts, and an earlier revision of a rule, passed faults that are found now.
  const wasChecked = (finding: Finding): boolean => {
    const { code } = finding;
    if (previous.rules_run && (!previous.rules_run.includes(code) || skipped.has(fingerprintOf(finding)))) return false;
    return (previous.rules_run && previous.rule_revisions[code] === revisions.get(code)) || isInChangedRecord(finding);
  };
  const newErrors = [...added]
    .filter(isError)
    .filter((finding) => previous.rules_run !== undefined || !isStoredByOriginal(finding, inputs));
  const fresh = [
    ...newErrors.filter(wasChecked).map(({ severity, status, commit, fix, ...finding }) => ({
      ...finding,
      since: time,
      tolerated: errorsBefore.get(findingKey(finding))?.length ?? 0,
    })),
    ...vanished,
  ];

  const carried = earlierOpen.flatMap((stored) => {
    if (isDisappearance(stored.code)) return project.tree.has(stored.origin) ? [] : stored;
    const regression = followRename(stored, newPathOf);
    const current = errorsNow.get(findingKey(regression))?.[regression.tolerated];
    return current ? { ...regression, file: current.file, line: current.line, message: current.message } : [];
  });
  return {
    fresh,
    open: [...carried, ...fresh],
    newlyChecked: newErrors.filter((finding) => !wasChecked(finding)),
    carriedOver,
  };
}

export function isDisappearance(code: string): boolean {
  return code === FEATURE_GONE || code === STUDY_GONE;
}

function isError({ severity }: Finding): boolean {
  return severity === "error";
}

/** The earlier name of a feature or study. */
function oldSubjects({ previous, project: { config }, newPathOf }: CycleInputs): Map<string, string> {
  const features = previous.features.map(({ name }): [string, string] => [
    nameOf(folderOf(newPathOf(statePath(config, name)))),
    name,
  ]);
  return new Map([...features, ...previous.case_studies.map(({ path }): [string, string] => [newPathOf(path), path])]);
}

function isStoredByOriginal({ code, subject }: Finding, inputs: CycleInputs): boolean {
  const stored = inputs.previous.findings.filter((finding) => finding.code === code);
  const old = stored.length > 0 ? (oldSubjects(inputs).get(subject) ?? subject) : subject;
  return stored.some(({ feature }) => feature === old || feature === nameOf(old));
}

/** Tells whether a finding's feature has changed since the snapshot, or its study is new. */
function inChangedRecord(inputs: CycleInputs): (finding: Finding) => boolean {
  const { previous, contents, project } = inputs;
  const oldSubject = oldSubjects(inputs);
  const hashBefore = new Map(previous.features.map(({ name, state_hash }) => [name, state_hash ?? null]));
  const hashNow = new Map(contents.features.map(({ name, state_hash }) => [name, state_hash]));
  const listed = new Set(contents.topStudies.map(({ path }) => path));
  return ({ subject, origin }) => {
    if (!isInside(origin, featureSettings(project.config).paths.features))
      return listed.has(subject) && !oldSubject.has(subject);
    const before = hashBefore.get(oldSubject.get(subject) ?? subject);
    if (before === hashNow.get(subject)) return false;
    const file = project.tree.read(statePath(project.config, subject));
    return !file || !fitsStateHash(file.bytes, before);
  };
}

function disappeared({ project: { tree, config }, previous, newPathOf, time }: CycleInputs): CycleRegression[] {
  const records = [
    ...previous.features.map(({ name }) => ({
      code: FEATURE_GONE,
      subject: name,
      file: statePath(config, name),
      origin: folderOf(statePath(config, name)),
      what: `feature ${name}`,
    })),
    ...[...previous.case_studies, ...previous.nested_case_studies].map(({ path }) => ({
      code: STUDY_GONE,
      subject: path,
      file: path,
      origin: path,
      what: "case study",
    })),
  ];
  return uniqueBy(records, ({ origin }) => origin)
    .filter(({ file, origin }) => !tree.has(origin) && !tree.has(newPathOf(file)))
    .map(({ what, ...record }) => ({
      ...record,
      item: "",
      line: 1,
      message: `the ${what} has disappeared`,
      hint: "Restore it, or close the issue to accept that it is gone.",
      since: time,
      tolerated: 0,
    }));
}

export interface Cycle extends CycleComparison {
  readonly report: Report;
  /** The moment of the run, to the millisecond. */
  readonly time: string;
  readonly comparedTo: string | undefined;
  readonly snapshot: Buffer | undefined;
}
