import type { Checks } from "../../engine/subject.js";
import { workflowPathsOf } from "./paths.js";
import { workflowExpressionInRun } from "./rules/workflow-expression-in-run.js";
import { workflowExpressionNotInEnv } from "./rules/workflow-expression-not-in-env.js";

export const checks: Checks = {
  rules: { Workflows: [workflowExpressionInRun, workflowExpressionNotInEnv] },
  inventory: (project) => [{ key: "workflows", noun: "workflow", value: workflowPathsOf(project).length }],
};
