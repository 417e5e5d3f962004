import { defineRule, type Problem } from "../../../engine/rule.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { count } from "../../../support/words.js";
import type { Pasted } from "../expressions.js";
import type { Origin } from "../origins.js";
import { originsOf, pastedProblem, workflows } from "../scopes.js";

const DANGERS: Readonly<Record<Origin["risk"], string>> = {
  outsider: "an outsider controls its text",
  output: "it is an output that can hold code",
  followed: "an outsider controls its text if a pull request adds a trigger to the workflow that this one follows",
  writer: "anyone with write access can put code in it",
};

function problemOf(file: SourceFile, expression: Pasted, { risk, field, caller }: Origin, more = ""): Problem {
  const isNamed = !caller && expression.text.toLowerCase().endsWith(field.name.replace("the input ", "").toLowerCase());
  const from = isNamed ? "" : ` (from ${field.name}${caller ? `, passed by ${caller}` : ""})`;
  return {
    ...pastedProblem(file, expression, `, and ${DANGERS[risk]}${from}${more}`),
    severity: risk === "outsider" ? undefined : "warning",
  };
}

export const workflowExpressionInRun = defineRule({
  code: "WORKFLOW_EXPRESSION_IN_RUN",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  revision: 3,
  summary: "No workflow pastes text that can hold code into a script.",
  details:
    "GitHub replaces `${{ }}` before a `run` or an action's script sees the text, so the value can become code. It is an error for an outsider's text (titles, bodies, branch names, commit messages, a diff), also inside `toJSON`, directly or through `env`, a matrix, an input's default or a caller in this repository. It is a warning for an output of a step or job that can be traced to an outsider's text or a pull request's file names. Free text that takes write access, such as a `workflow_dispatch` input, is one advisory for each file. What GitHub fixes, literals, numbers, choices and other outputs are fine. A field counts only in the events that have it, and where an `if` rules outsiders out, the text takes write access. Pass the value through `env`, and read the variable in the script.",
  appliesTo: workflows,
  check: ({ file, pasted }, { project }) => {
    const found = pasted.flatMap((expression) => {
      const origin = originsOf(project).of(file, expression);
      return origin ? { expression, origin } : [];
    });
    const problems = found.flatMap(({ expression, origin }) =>
      origin.risk === "writer" ? [] : problemOf(file, expression, origin),
    );
    const [first, ...others] = found.filter(({ origin }) => origin.risk === "writer");
    if (!first) return problems;
    const more = others.length > 0 ? `; the file has ${count(others.length, "more such expression")}` : "";
    const advisory = problemOf(file, first.expression, first.origin, more);
    return [...problems, { ...advisory, item: "write access", severity: "advisory" }];
  },
});
