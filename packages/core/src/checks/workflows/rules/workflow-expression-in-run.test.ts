import { expect } from "vitest";
import { testRule } from "../../../testing/rule-tester.js";
import { workflowExpressionInRun } from "./workflow-expression-in-run.js";

const steps = (yaml: string) => ({
  ".github/workflows/ci.yml": `on: { push: {}, issues: {}, pull_request: {},\n  workflow_dispatch: {\n    inputs: { note: {}, strict: { type: boolean } } } }\njobs:\n  build:\n    steps:\n${yaml.replace(/^/gm, "      ")}\n`,
});

const ACTION = {
  ".github/actions/say/action.yml": "inputs: { text: {} }\nruns:\n  steps:\n    - run: echo ${{ inputs.text }}",
};
const calling = (text: string) => ({
  ...ACTION,
  ...steps(`- uses: ./.github/actions/say\n  with: { text: "${text}" }`),
});
const output = (value: string) =>
  steps(
    `- id: a\n  env: { V: "${value}" }\n  run: echo "v=$V" >> "$GITHUB_OUTPUT"\n- run: b \${{ steps.a.outputs.v }}`,
  );

testRule(workflowExpressionInRun, {
  valid: {
    "a test of an outsider's text": steps(
      "- run: a ${{ contains(github.event.issue.body, 'x') }} ${{ github.head_ref == 'main' }}",
    ),
    "what GitHub fixes": steps("- run: a ${{ github.sha }} ${{ github.event.pull_request.number }} ${{ runner.os }}"),
    "an action whose caller gives a literal": calling("hello"),
    "an output with no trace": output("${{ github.sha }}"),

    "env and with": steps(
      '- env: { TITLE: "${{ github.event.issue.title }}" }\n  run: echo "$TITLE"\n- uses: a/b@v1\n  with: { script: "${{ github.head_ref }}" }',
    ),
  },
  invalid: {
    "an action whose caller gives an outsider's text": [
      calling("${{ github.head_ref }}"),
      { file: ".github/actions/say/action.yml", severity: "error" },
    ],
    "a reusable workflow whose caller does": [
      {
        ".github/workflows/say.yml":
          "on: { workflow_call: { inputs: { text: { type: string } } } }\njobs:\n  a:\n    steps:\n      - run: a ${{ inputs.text }}",
        ".github/workflows/ci.yml":
          "on: issues\njobs:\n  a:\n    uses: ./.github/workflows/say.yml\n    with: { text: '${{ github.event.issue.title }}' }",
      },
      { file: ".github/workflows/say.yml", severity: "error" },
    ],
    "a matrix": [
      {
        ".github/workflows/ci.yml":
          "on: pull_request\njobs:\n  a:\n    strategy: { matrix: { ref: ['${{ github.head_ref }}'], os: [a] } }\n    steps:\n      - run: a ${{ matrix.ref }} ${{ matrix.os }}",
      },
      { item: "matrix.ref", severity: "error" },
    ],
    "an output that carries an outsider's text": [output("${{ github.event.issue.title }}"), { severity: "warning" }],

    "a script after a comment": [
      steps("- run:\n  # greet\n    echo ${{ github.head_ref }}"),
      { severity: "error", line: 9 },
    ],
    "braces in a string": [steps("- run: a ${{ format('}}}}{0}', GITHUB.Head_Ref) }}"), { severity: "error" }],

    "each line of a block": [
      steps("- run: |\n    echo ${{ github.sha }}\n    echo ${{ github.event.pull_request.title }}"),
      { line: 9, severity: "error" },
    ],
    "github-script": [
      steps("- uses: actions/github-script@v8\n  with:\n    script: say('${{ github.event.commits[0].message }}')"),
      { severity: "error" },
    ],
    "a free-text input, but not a switch": [
      steps("- run: a ${{ inputs.note }}\n- run: b ${{ inputs.strict }}"),
      { severity: "advisory", message: expect.stringContaining("inputs.note") },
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
