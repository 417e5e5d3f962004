import { expect, test } from "vitest";
import { testTheBundle } from "./support/entry-points.js";
import { Repo } from "./support/repo.js";
import { Hosted } from "./support/runner.js";

testTheBundle();

const WORKFLOW = ".github/workflows/triage.yml";
const ACTION = ".github/actions/note/action.yml";

const BEFORE = {
  [WORKFLOW]: "on: issues\njobs:\n  triage:\n    steps:\n      - run: echo hello\n",
  [ACTION]: "inputs: { text: {} }\nruns:\n  using: composite\n  steps:\n    - run: echo '${{ inputs.text }}'\n",
};
const UNSAFE = {
  [WORKFLOW]: `on: issues
jobs:
  triage:
    steps:
      - parallel:
          - run: echo hello
          - run: echo '\${{ github.event.issue.title }}'
      - uses: $/.github/actions/note
        with:
          text: \${{ github.event.issue.body }}
      - uses: Actions/GitHub-Script@v8
        with:
          script: core.info('\${{ github.event.issue.body }}')
`,
};

test("the command reads steps under parallel, $/ and an action's name in any letter case", async () => {
  const repo = Repo.create({ ...BEFORE, ...UNSAFE });
  // The second run reads the cache.
  for (let run = 0; run < 2; run++)
    expect((await repo.pmfJson("check", "--offline")).findings).toMatchObject([
      { file: ACTION, line: 5, severity: "error" },
      { file: WORKFLOW, line: 7, severity: "error" },
      { file: WORKFLOW, line: 13, severity: "error" },
    ]);
});

test("so does pr-integrity", async () => {
  const hosted = await Hosted.start(BEFORE);
  expect(await hosted.run("pr-integrity", hosted.pullRequest(UNSAFE))).toMatchObject({
    code: 1,
    outputs: { status: "failure", "new-findings": "3" },
  });
});

test("a repository with workflows alone has something to check", async () => {
  expect(await Repo.create(BEFORE).pmf("check", "--offline")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Found 2 workflows."),
  });
});
