import { testRule } from "../../../testing/rule-tester.js";
import { workflowExpressionInRun } from "./workflow-expression-in-run.js";

const steps = (yaml: string) => ({
  ".github/workflows/ci.yml": `on:\n  workflow_dispatch:\n    inputs: { note: {}, strict: { type: boolean } }\njobs:\n  build:\n    steps:\n${yaml.replace(/^/gm, "      ")}\n`,
});

testRule(workflowExpressionInRun, {
  valid: {
    "env and with": steps(
      '- env: { TITLE: "${{ github.event.issue.title }}" }\n  run: echo "$TITLE"\n- uses: a/b@v1\n  with: { script: "${{ github.head_ref }}" }',
    ),
  },
  invalid: {
    "a script after a comment": [
      steps("- run:\n  # greet\n    echo ${{ github.head_ref }}"),
      { severity: "error", line: 9 },
    ],
    "braces in a string": [steps("- run: a ${{ format('}}}}{0}', GITHUB.Head_Ref) }}"), { severity: "error" }],

    "each line of a block": [
      steps("- run: |\n    echo ${{ github.sha }}\n    echo ${{ github.event.pull_request.title }}"),
      { line: 8, severity: "warning" },
      { line: 9, severity: "error" },
    ],
    "github-script": [
      steps("- uses: actions/github-script@v8\n  with:\n    script: say('${{ github.event.commits[0].message }}')"),
      { severity: "error" },
    ],
    "a free-text input, but not a switch": [
      steps("- run: a ${{ inputs.note }}\n- run: b ${{ inputs.strict }}"),
      { severity: "error" },
      { severity: "warning" },
    ],
    "a test of an outsider's text, as a warning": [
      steps("- run: a ${{ contains(github.event.issue.body, 'x') }} ${{ github.head_ref == 'main' }}"),
      { severity: "warning" },
      { severity: "warning" },
    ],
    "the same text by other ways": [
      steps(
        "- env: { A: '${{ github.head_ref }}' }\n  run: a ${{ env.A }}\n- run: b ${{ toJSON(github.event) }}\n- run: c ${{ github.event['issue']['title'] || 'none' }}",
      ),
      { severity: "error" },
      { severity: "error" },
      { severity: "error" },
    ],
    "a composite action": [
      { ".github/actions/a/action.yml": "runs:\n  steps:\n    - { run: '${{ github.head_ref }}' }" },
      { line: 3 },
    ],
  },
  skipped: {
    "an expression that does not parse": [steps("- run: a ${{ github. }}"), "expression does not parse"],
    "a workflow that does not parse": [steps("- run: ${{ a }}\n [x"), "does not parse"],
  },
});
