import type { Project } from "../../engine/project.js";
import type { Target } from "../../engine/rule.js";
import { isMarkdown, nameOf } from "../../parse/paths.js";
import { groupBy, unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { whyLeftOut } from "../packs/left-out.js";
import { taskPathsAmong } from "./task-files.js";

/** A folder under openspec/changes. Its subject has no date, so that archiving keeps its findings old. */
export interface SpecChange extends Target {
  readonly name: string;
  /** The openspec folder. */
  readonly root: string;
  readonly folder: string;
  readonly isArchived: boolean;
  readonly files: readonly string[];
  readonly taskPaths: readonly string[];
}

const DATES = /^(?:\d{4}-\d\d-\d\d-)+/;
/** Archiving puts the date before a change's name, unless that starts with one. */
export const isDated = (name: string): boolean => DATES.test(name);

const IN_CHANGE = /^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//;

export const specChangesOf = memo(({ tree }: Project): SpecChange[] => {
  const paths = unique(tree.foldersNamed("openspec").flatMap((root) => tree.filesUnder(`${root}/changes`)))
    .filter(isMarkdown)
    .sort();
  return [...groupBy(paths, (path) => IN_CHANGE.exec(path)?.[0] ?? "")].flatMap(([start, files]): SpecChange | [] => {
    const [, root, archive, folderName = ""] = IN_CHANGE.exec(start) ?? [];
    if (root === undefined || whyLeftOut(tree, root) !== undefined) return [];
    const undated = folderName.replace(DATES, "");
    const folder = start.slice(0, -1);
    const taskPaths = taskPathsAmong(files, tree, root, folder);
    return {
      subject: `${root}/${undated}`,
      path: taskPaths[0] ?? files[0] ?? start,
      isKnownBySubject: true,
      name: archive ? undated : folderName,
      root,
      folder,
      isArchived: archive !== undefined,
      files,
      taskPaths,
    };
  });
});

/** Whether a path is in a change's specs folder, and not hidden. */
export const isReadInSpecs = (path: string, { folder }: SpecChange): boolean =>
  path.startsWith(`${folder}/specs/`) && !path.includes("/.", folder.length);

/** A change's delta files, each with the present spec that it applies to. */
export function deltasOf(change: SpecChange): { path: string; specPath: string }[] {
  const { root, folder, files } = change;
  return files
    .filter((path) => isReadInSpecs(path, change) && nameOf(path) === "spec.md" && path !== `${folder}/specs/spec.md`)
    .map((path) => ({ path, specPath: root + path.slice(folder.length) }));
}
