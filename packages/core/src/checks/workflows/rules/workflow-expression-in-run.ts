import { defineRule, type Problem } from "../../../engine/rule.js";
import type { Origin } from "../origins.js";
import { originsOf, pastedProblem, workflows } from "../scopes.js";

const DANGERS: Readonly<Record<Origin["risk"], string>> = {
  outsider: "an outsider controls its text",
  traced: "it is an output that can hold code",
  writer: "anyone with write access can put code in it",
};

export const workflowExpressionInRun = defineRule({
  code: "WORKFLOW_EXPRESSION_IN_RUN",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  revision: 2,
  summary: "No workflow pastes text that can hold code into a script.",
  details:
    "GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for an outsider's text (titles, bodies, branch names, commit messages), directly or through `env`, a matrix, or an input that a caller in this repository fills with it. It is a warning for free text that takes write access, such as a `workflow_dispatch` input, and for an output of a step or job that can be traced to an outsider's text or a pull request's file names. What GitHub fixes, literals, numbers, choices and other outputs are fine.",
  appliesTo: workflows,
  check: ({ file, pasted }, { project }) =>
    pasted.flatMap((expression): Problem | [] => {
      const origin = originsOf(project).of(expression.sources ?? [], { ...expression, file });
      if (!origin) return [];
      const from = expression.text.toLowerCase().endsWith(origin.source.replace("the input ", ""))
        ? ""
        : ` (from ${origin.source})`;
      return {
        ...pastedProblem(file, expression, `, and ${DANGERS[origin.risk]}${from}`),
        severity: origin.risk === "outsider" ? undefined : "warning",
      };
    }),
});
