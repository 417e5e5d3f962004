import type { Project } from "../../engine/project.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";

/** A workflow, or a local action. */
function isWorkflowPath(path: string): boolean {
  return /^\.github\/workflows\/[^/]+\.ya?ml$|^(?!.*(?:node_modules|fixtures?|testdata|vendor)\/)(?:.*\/)?action\.ya?ml$/.test(
    path,
  );
}

export const workflowPathsOf = memo(({ tree }: Project): string[] =>
  unique([...tree.filesUnder(".github"), ...tree.filesNamed("action.yml"), ...tree.filesNamed("action.yaml")])
    .filter(isWorkflowPath)
    .sort(),
);
