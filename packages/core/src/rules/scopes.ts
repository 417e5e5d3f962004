import type { Config } from "../config/config.js";
import { type Context, each, type Scope, Skip, type Target, where } from "../engine/rule.js";
import type { Feature } from "../model/feature.js";
import { studyIn } from "../model/project.js";
import { sharedPaths, statePath } from "../model/record-paths.js";
import type { Study } from "../model/study.js";
import { folderOf, nameOf } from "../read/paths.js";
import type { SourceFile } from "../read/source-file.js";
import { memo } from "../support/memo.js";

export interface RecordFile extends Target {
  readonly file: SourceFile;
}

export function fileTarget(file: SourceFile): RecordFile {
  return { subject: file.path, path: file.path, file };
}

function readStates({ project, config }: Context, wanted: (path: string) => boolean): RecordFile[] {
  const paths = project.featureNames().map((name) => statePath(config, name));
  return project.tree
    .readAll(paths.filter(wanted))
    .map((file) => ({ ...fileTarget(file), subject: nameOf(folderOf(file.path)) }));
}

function parseStates(states: readonly RecordFile[], { project }: Context): (Feature | Skip)[] {
  return states.map(({ path, subject }) => project.featureAt(path) ?? new Skip("the state does not parse", subject));
}

const stateFiles = memo((context: Context) => readStates(context, context.concerns));

export const features: Scope<Feature> = memo((context) => parseStates(stateFiles(context), context));

/** Untouched features too, for a rule that reads the content of other files. */
export const everyFeature: Scope<Feature> = memo((context) =>
  parseStates(
    readStates(context, () => true),
    context,
  ),
);

export const finishedFeatures = where(features, (feature) => feature.isFinished);

/** States, logs, ledgers, the registry and the manifest. */
export const jsonRecords: Scope<RecordFile> = (context) => {
  const { project, config, concerns } = context;
  const others = [...project.logPaths(), ...sharedPaths(config)].filter(concerns);
  return [...stateFiles(context), ...project.tree.readAll(others).map(fileTarget)];
};

export const studyFiles: Scope<RecordFile> = memo(({ project, concerns }) =>
  project.tree.readAll(project.studyPaths().filter(concerns)).map(fileTarget),
);

export const studies = each(studyFiles, ({ file }) => [
  file.unreadable ? new Skip("the study cannot be read", file.path) : studyIn(file),
]);

/** The studies written on or after one of the cutoff days. */
export function studiesSince(cutoff: keyof Config["cutoffs"]): Scope<Study> {
  return each(studies, (study, { config }): (Study | Skip)[] => {
    const { date } = study;
    const first = config.cutoffs[cutoff];
    if (!date) return [new Skip("the study has no date", study.subject)];
    if (date.day >= first) return [study];
    return (date.otherDay ?? "") >= first ? [new Skip("the study's date is ambiguous", study.subject)] : [];
  });
}

export interface Transition extends Target {
  readonly feature: Feature;
  /** The new phase, by its standard name. */
  readonly to: string;
  /** Absent for a new feature. */
  readonly from: string | undefined;
}

/** The features whose phase the change alters. A respelled phase and a renamed folder are no transitions. */
export const transitions: Scope<Transition> = memo((context) => {
  const { change } = context;
  if (!change) return [];
  const oldPathOf = ({ path }: Target): string => change.renames.oldPathOf(path);
  change.before.tree.readAll(stateFiles(context).map(oldPathOf));
  return each(features, (feature): (Transition | Skip)[] => {
    const { subject, path, phase: to } = feature;
    const from = change.before.featureAt(oldPathOf(feature))?.phase;
    if (to === undefined || from === to) return [];
    if (from === undefined && change.before.tree.has(oldPathOf(feature)))
      return [new Skip("the earlier state has no readable phase", subject)];
    return [{ subject, path, feature, from, to }];
  })(context);
});
