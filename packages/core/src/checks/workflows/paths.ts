import type { Project } from "../../engine/project.js";
import { memo } from "../../support/memo.js";

/** A workflow, or a composite action under .github. */
export function isWorkflowPath(path: string): boolean {
  return /^\.github\/(?:workflows\/[^/]+|.+\/action)\.ya?ml$/.test(path);
}

export const workflowPathsOf = memo(({ tree }: Project): string[] => tree.filesUnder(".github").filter(isWorkflowPath));
