import type { Project } from "../../engine/project.js";
import { folderOf } from "../../parse/paths.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";

/** A workflow, or a local action. */
function isWorkflowPath(path: string): boolean {
  return /^\.github\/workflows\/[^/]+\.ya?ml$|^(?!.*(?:node_modules|fixtures?|test-?data|vendor)\/)(?:.*\/)?action\.ya?ml$/.test(
    path,
  );
}

/** Tells the local actions among those. */
export function isActionPath(path: string): boolean {
  return folderOf(path) !== ".github/workflows";
}

export const workflowPathsOf = memo(({ tree }: Project): string[] =>
  unique([...tree.filesUnder(".github"), ...tree.filesNamed("action.yml"), ...tree.filesNamed("action.yaml")])
    .filter(isWorkflowPath)
    .sort(),
);
