import { statePath } from "../checks/features/record-paths.js";
import { recordsOf } from "../checks/features/records.js";
import { featureSettings } from "../checks/features/settings.js";
import { isDone } from "../checks/features/task-status.js";
import { type Finding, fingerprintOf } from "../engine/finding.js";
import type { Project } from "../engine/project.js";
import type { RuleInfo } from "../engine/rule.js";
import type { Label } from "../engine/severity.js";
import { folderOf, isMarkdownOrMdx, joinPath, nameOf } from "../parse/paths.js";
import { asText, type JsonObject } from "../support/values.js";
import type { CycleRegression } from "./snapshot-schema.js";
import { stateHash } from "./state-hash.js";
import type { CycleTrigger } from "./triggers.js";

export interface FeatureRecord extends JsonObject {
  readonly name: string;
  readonly state_hash: string | null;
}

export interface StudyRecord {
  readonly path: string;
  readonly size_bytes: number;
}

/** What a snapshot lists of a project, besides its findings. */
export interface SnapshotContents {
  readonly features: readonly FeatureRecord[];
  /** The folder's own Markdown files, as the original scripts list them. */
  readonly topStudies: readonly StudyRecord[];
  readonly nestedStudies: readonly StudyRecord[];
}

const UNLISTED = new Set(["readme.md", "readme.mdx", "case-study-template.md", "case-study-template.mdx"]);

export function contentsOf(project: Project): SnapshotContents {
  const { tree, config } = project;
  const folder = featureSettings(config).paths.studies;
  const records = (paths: string[]): StudyRecord[] =>
    tree.readAll(paths).map(({ path, bytes }) => ({ path, size_bytes: bytes.length }));
  const top = tree.children(folder).map((name) => joinPath(folder, name));
  return {
    features: recordsOf(project)
      .featureNames()
      .map((name) => {
        const file = tree.read(statePath(config, name));
        const feature = recordsOf(project).featureAt(statePath(config, name));
        const tasks = feature?.tasks ?? [];
        return {
          name,
          phase: feature?.writtenPhase?.text ?? null,
          case_study: feature?.studyLinks[0]?.text ?? null,
          case_study_type: asText(feature?.data.case_study_type) ?? null,
          task_total: tasks.length,
          task_completed: tasks.filter(isDone).length,
          state_hash: file && !file.unreadable ? stateHash(file.bytes) : null,
        };
      }),
    topStudies: records(top.filter((path) => isMarkdownOrMdx(path) && !UNLISTED.has(nameOf(path).toLowerCase()))),
    nestedStudies: records(
      recordsOf(project)
        .studyPaths()
        .filter((path) => folderOf(path) !== folder),
    ),
  };
}

export interface SnapshotParts {
  readonly rules: readonly Pick<RuleInfo, "code" | "label" | "revision">[];
  readonly contents: SnapshotContents;
  readonly time: string;
  readonly commit: string | undefined;
  readonly trigger: CycleTrigger;
  readonly findings: readonly Finding[];
  /** Earlier findings that could not be checked this time. */
  readonly carriedOver: readonly Finding[];
  readonly rulesRun: readonly string[];
  readonly unchecked: readonly string[];
  readonly citationsChecked: boolean;
  readonly openRegressions: readonly CycleRegression[];
  readonly firstCommitDays: ReadonlyMap<string, string>;
}

/** A snapshot as it is stored. It has every key that the original scripts write, with the same meaning. */
export function snapshotData({ contents, trigger, carriedOver, ...parts }: SnapshotParts): JsonObject {
  const labels = new Map(parts.rules.map(({ code, label }) => [code, label]));
  const stored = (finding: Finding, carried?: true): JsonObject & { severity: Label } => {
    const { subject, severity, code, message, item, origin, file, line, hint } = finding;
    const label = severity === "error" ? (labels.get(code) ?? "INCONSISTENT") : "ADVISORY";
    return {
      feature: subject,
      severity: label,
      code,
      message,
      pmf_severity: severity,
      fingerprint: fingerprintOf(finding),
      item,
      origin,
      file,
      line,
      hint,
      carried_over: carried,
    };
  };
  const findings = [
    ...parts.findings.map((finding) => stored(finding)),
    ...carriedOver.map((finding) => stored(finding, true)),
  ];
  const bySeverity: Record<Label, number> = { CRITICAL: 0, INCONSISTENT: 0, MISSING: 0, WARN: 0, ADVISORY: 0 };
  for (const { severity } of findings) bySeverity[severity]++;
  return {
    timestamp: parts.time,
    commit_head: parts.commit ?? null,
    snapshot_context: { trigger, counts_for_trend: trigger === "scheduled_cycle" },
    feature_count: contents.features.length,
    case_study_count: contents.topStudies.length,
    finding_count: findings.length - bySeverity.ADVISORY,
    advisory_finding_count: bySeverity.ADVISORY,
    findings_by_severity: bySeverity,
    // pmf asks by number, so it never learns how many pull requests there are.
    auditor_agent: { citation_check_ran: parts.citationsChecked, known_pr_count: null },
    features: contents.features,
    case_studies: contents.topStudies.map((study) => ({
      ...study,
      first_commit_date: parts.firstCommitDays.get(study.path) ?? null,
    })),
    findings,
    nested_case_studies: contents.nestedStudies,
    rules_run: parts.rulesRun,
    rule_revisions: Object.fromEntries(
      parts.rules.flatMap(({ code, revision }) => (revision === undefined ? [] : [[code, revision]])),
    ),
    unchecked: parts.unchecked,
    open_regressions: parts.openRegressions,
  };
}
