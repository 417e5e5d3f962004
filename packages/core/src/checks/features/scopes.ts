import type { Project } from "../../engine/project.js";
import { type Context, each, fileTarget, type RecordFile, type Scope, Skip, where } from "../../engine/rule.js";
import { type SeparateFiles, separateFiles } from "../../engine/separate-files.js";
import { encodingFault } from "../../parse/encoding.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import { groupBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import type { Feature } from "./feature.js";
import { sharedPaths, statePath } from "./record-paths.js";
import { featureIn, recordsOf, studyIn } from "./records.js";
import { featureSettings, type FeatureSettings } from "./settings.js";
import type { Study } from "./study.js";

type FolderKey = "features" | "logs" | "shared" | "studies";

const LISTS: Readonly<Record<FolderKey, (project: Project) => readonly string[]>> = {
  features: (project) =>
    recordsOf(project)
      .featureNames()
      .map((name) => statePath(project.config, name)),
  logs: (project) => recordsOf(project).logPaths(),
  shared: ({ config }) => sharedPaths(config),
  studies: (project) => recordsOf(project).studyPaths(),
};

/** The records to look at, by their folder. git is asked for all of them at once. */
const recordFiles = memo((context: Context): Record<FolderKey, RecordFile[]> => {
  const listed = (key: FolderKey): SeparateFiles =>
    separateFiles(context, featureSettings(context.config).paths[key], LISTS[key]);
  const all = [listed("features"), listed("logs"), listed("shared"), listed("studies")];
  for (const [tree, lists] of groupBy(all, (list) => list.tree)) tree.readAll(lists.flatMap(({ paths }) => paths));
  const [features = [], logs = [], shared = [], studies = []] = all.map(({ tree, paths }) =>
    paths.flatMap((path) => tree.read(path) ?? []).map(fileTarget),
  );
  return {
    features: features.map((state) => ({ ...state, subject: nameOf(folderOf(state.path)) })),
    logs,
    shared,
    studies,
  };
});

export const features: Scope<Feature> = memo((context) =>
  recordFiles(context).features.map(
    ({ file, subject }) => featureIn(context.config)(file) ?? new Skip("the state does not parse", subject),
  ),
);

export const logFiles = (context: Context): RecordFile[] => recordFiles(context).logs;

export const isFinished = (feature: Feature): boolean => feature.isFinished;
export const finishedFeatures = where(features, isFinished);

/** States, logs, and the shared files that pmf writes or reads. */
export const jsonRecords: Scope<RecordFile> = (context) => {
  const { features: states, logs, shared } = recordFiles(context);
  return [...states, ...logs, ...shared];
};

export const studyFiles = (context: Context): RecordFile[] => recordFiles(context).studies;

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
