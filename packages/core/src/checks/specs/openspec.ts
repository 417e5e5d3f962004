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

const IN_CHANGE = /^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//;

export const specChangesOf = memo(({ tree }: Project): SpecChange[] => {
  const paths = unique(tree.foldersNamed("openspec").flatMap((root) => tree.filesUnder(`${root}/changes`)))
    .filter(isMarkdown)
    .sort();
  return [...groupBy(paths, (path) => IN_CHANGE.exec(path)?.[0] ?? "")].flatMap(([start, files]): SpecChange | [] => {
    const [, root, archive, folderName = ""] = IN_CHANGE.exec(start) ?? [];
    if (root === undefined || whyLeftOut(tree, root) !== undefined) return [];
    const name = archive ? folderName.replace(/^\d{4}-\d\d-\d\d-/, "") : folderName;
    const folder = start.slice(0, -1);
    const taskPaths = taskPathsAmong(files, tree, root, folder);
    return {
      subject: `${root}/${name}`,
      path: taskPaths[0] ?? files[0] ?? start,
      isKnownBySubject: true,
      name,
      root,
      folder,
      isArchived: archive !== undefined,
      files,
      taskPaths,
    };
  });
});

/** A change's delta files, each with the present spec that it applies to. */
export function deltasOf({ root, folder, files }: SpecChange): { path: string; specPath: string }[] {
  return files
    .filter((path) => path.startsWith(`${folder}/specs/`) && nameOf(path) === "spec.md")
    .map((path) => ({ path, specPath: root + path.slice(folder.length) }));
}
