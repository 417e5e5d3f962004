import { type Context, defineRule, each, fileTarget, type RecordFile, Skip } from "../../../engine/rule.js";
import { clip } from "../../../support/words.js";
import { expressionsInScripts } from "../expressions.js";
import { workflowPathsOf } from "../paths.js";

function workflows({ project, changed }: Context): RecordFile[] {
  return project.tree.readAll(workflowPathsOf(project).filter(changed.includes)).map(fileTarget);
}

export const workflowExpressionInRun = defineRule({
  code: "WORKFLOW_EXPRESSION_IN_RUN",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  revision: 2,
  summary: "No workflow pastes an expression into a script.",
  details:
    "GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for text that an outsider controls (titles, bodies, branch names, commit messages and free-text inputs, also by way of `env`), and a warning for any other expression. Workflows and the composite actions under `.github/` are read.",
  appliesTo: each(workflows, (workflow): (RecordFile | Skip)[] => {
    const unread = workflow.file.unreadable
      ? []
      : (expressionsInScripts(workflow.file) ?? []).filter(({ isOutsiders }) => isOutsiders === undefined);
    return [
      workflow,
      ...unread.map(({ expression }) => new Skip("the expression does not parse", workflow.subject, expression)),
    ];
  }),
  check: ({ file }) =>
    (file.unreadable ? undefined : expressionsInScripts(file))
      ?.filter(({ isOutsiders }) => isOutsiders !== undefined)
      .map(({ expression, offset, key, isOutsiders }) => ({
        item: expression,
        severity: isOutsiders ? undefined : "warning",
        at: file.at(offset),
        message: `\${{ ${clip(expression, 120)} }} is pasted into the ${key === "run" ? "command" : "script"}${isOutsiders ? ", and an outsider controls its text" : ""}`,
        hint: "Pass it through env:, and read the variable in the script.",
      })) ?? new Skip("the workflow does not parse"),
});
