import { testRule } from "../../../testing/rule-tester.js";
import { workflowExpressionNotInEnv } from "./workflow-expression-not-in-env.js";

const running = (command: string) => ({
  files: {
    ".github/workflows/ci.yml": `on: [pull_request, release]\njobs:\n  a:\n    steps:\n      - run: ${command}\n`,
  },
  config: "rules: { WORKFLOW_EXPRESSION_NOT_IN_ENV: on }",
});

testRule(workflowExpressionNotInEnv, {
  valid: { "what the other rule reports": running("a ${{ github.head_ref }}") },
  invalid: {
    "a harmless value": [running("a ${{ github.sha }}"), { severity: "warning", line: 5 }],
    "each text that the other rule sums up in an advisory": [
      running("a ${{ github.event.release.body }} ${{ github.event.release.name }}"),
      { item: "github.event.release.body" },
      { item: "github.event.release.name" },
    ],
  },
});
