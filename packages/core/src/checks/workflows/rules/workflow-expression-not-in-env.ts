import { defineRule } from "../../../engine/rule.js";
import { originsOf, pastedProblem, workflows } from "../scopes.js";

export const workflowExpressionNotInEnv = defineRule({
  code: "WORKFLOW_EXPRESSION_NOT_IN_ENV",
  severity: "warning",
  layers: ["write", "pr", "cycle"],
  offByDefault: true,
  revision: 2,
  summary: "No workflow pastes any expression into a script.",
  details:
    "The stricter habit: every value goes through `env`, so that nobody has to work out which are safe. It reports each expression that is no error or warning of WORKFLOW_EXPRESSION_IN_RUN. Turn it on with `WORKFLOW_EXPRESSION_NOT_IN_ENV: on` under `rules`.",
  appliesTo: workflows,
  check: ({ file, pasted }, { project }) =>
    pasted
      .filter((expression) => (originsOf(project).of(file, expression)?.risk ?? "writer") === "writer")
      .map((expression) => pastedProblem(file, expression)),
});
