import { testRule } from "../../../testing/rule-tester.js";
import { workflowExpressionNotInEnv } from "./workflow-expression-not-in-env.js";

const running = (command: string) => ({
  files: { ".github/workflows/ci.yml": `on: push\njobs:\n  a:\n    steps:\n      - run: ${command}\n` },
  config: "rules: { WORKFLOW_EXPRESSION_NOT_IN_ENV: on }",
});

testRule(workflowExpressionNotInEnv, {
  valid: { "what the other rule reports": running("a ${{ github.head_ref }}") },
  invalid: { "a harmless value": [running("a ${{ github.sha }}"), { severity: "warning", line: 5 }] },
});
