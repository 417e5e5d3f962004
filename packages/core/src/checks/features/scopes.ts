import { ALL_PATHS, type ChangedPaths } from "../../engine/changed-paths.js";
import { type Context, each, fileTarget, type RecordFile, type Scope, Skip, where } from "../../engine/rule.js";
import { encodingFault } from "../../parse/encoding.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import { memo } from "../../support/memo.js";
import type { Feature } from "./feature.js";
import { sharedPaths, statePath } from "./record-paths.js";
import { recordsOf, studyIn } from "./records.js";
import { featureSettings, type FeatureSettings } from "./settings.js";
import type { Study } from "./study.js";

function readStates({ project, config }: Context, changed: ChangedPaths): RecordFile[] {
  const paths = changed.among(featureSettings(config).paths.features, () =>
    recordsOf(project)
      .featureNames()
      .map((name) => statePath(config, name)),
  );
  return project.tree.readAll(paths).map((file) => ({ ...fileTarget(file), subject: nameOf(folderOf(file.path)) }));
}

function parseStates(states: readonly RecordFile[], { project }: Context): (Feature | Skip)[] {
  return states.map(
    ({ path, subject }) => recordsOf(project).featureAt(path) ?? new Skip("the state does not parse", subject),
  );
}

const stateFiles = memo((context: Context) => readStates(context, context.changed));

export const features: Scope<Feature> = memo((context) => parseStates(stateFiles(context), context));

/** Untouched features too, for a rule that reads the content of other files. */
export const everyFeature: Scope<Feature> = memo((context) => parseStates(readStates(context, ALL_PATHS), context));

/** For a rule about whether the files that a feature names exist. Removing one can break an untouched feature. */
export const featuresNamingFiles: Scope<Feature> = (context) =>
  (context.changed.removesFiles ? everyFeature : features)(context);

export const isFinished = (feature: Feature): boolean => feature.isFinished;
export const finishedFeatures = where(features, isFinished);

/** States, logs, ledgers, the registry, the routing file and the manifest. */
export const jsonRecords: Scope<RecordFile> = (context) => {
  const { project, config, changed } = context;
  const others = [
    ...changed.among(featureSettings(config).paths.logs, recordsOf(project).logPaths),
    ...sharedPaths(config).filter(changed.includes),
  ];
  return [...stateFiles(context), ...project.tree.readAll(others).map(fileTarget)];
};

export const studyFiles = memo(({ project, config, changed }: Context): RecordFile[] =>
  project.tree
    .readAll(changed.among(featureSettings(config).paths.studies, recordsOf(project).studyPaths))
    .map(fileTarget),
);

export const studies = each(studyFiles, ({ file }) => [
  (file.unreadable ?? encodingFault(file)) ? new Skip("the study cannot be read", file.path) : studyIn(file),
]);

/** The studies written on or after one of the cutoff days. */
export function studiesSince(cutoff: keyof FeatureSettings["cutoffs"]): Scope<Study> {
  return each(studies, (study, { config }): (Study | Skip)[] => {
    const { date } = study;
    const first = featureSettings(config).cutoffs[cutoff];
    if (!date) return [new Skip("the study has no date", study.subject)];
    if (date.day >= first) return [study];
    return (date.otherDay ?? "") >= first ? [new Skip("the study's date is ambiguous", study.subject)] : [];
  });
}
