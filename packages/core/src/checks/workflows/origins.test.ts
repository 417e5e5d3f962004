import { describe, expect, test } from "vitest";
import { checkFiles } from "../../testing/memory.js";
import { workflowExpressionInRun } from "./rules/workflow-expression-in-run.js";

type Documents = Record<string, object>;

const CI = ".github/workflows/ci.yml";
const SHARED = ".github/workflows/shared.yml";
const ACTION = ".github/actions/say/action.yml";
const TITLE = "github.event.pull_request.title";
const SAME_REPOSITORY = "github.event.pull_request.head.repo.full_name == github.repository";

const value = (expression: string): string => `\${{ ${expression} }}`;
const pasting = (expression: string): object => ({ run: `echo "${value(expression)}"` });
const jobs = (on: unknown, all: object): Documents => ({ [CI]: { on, jobs: all } });
const job = (on: unknown, fields: object): Documents => jobs(on, { a: fields });
const steps = (...list: object[]): Documents => job("pull_request", { steps: list });
const action = (fields: object, ...list: object[]): object => ({
  ...fields,
  runs: { using: "composite", steps: list },
});

async function findingsIn(documents: Documents) {
  const { findings, tallies } = await checkFiles({
    // JSON is YAML too.
    files: Object.fromEntries(Object.entries(documents).map(([path, data]) => [path, JSON.stringify(data, null, 1)])),
    layer: "cycle",
    only: ({ code }) => code === workflowExpressionInRun.code,
  });
  expect(tallies.flatMap(({ skips }) => skips)).toEqual([]);
  return findings;
}

async function verdictOn(documents: Documents): Promise<string> {
  return (await findingsIn(documents)).map(({ severity }) => severity).join() || "nothing";
}

describe("a field of the event", () => {
  test.each([
    ["issues", "github.event.changes.title.from", "error"],
    ["issue_comment", "github.event.changes.body.from", "error"],
    ["pull_request_review_comment", "github.event.comment.diff_hunk", "error"],
    ["discussion", "github.event.answer.body", "error"],
    ["fork", "github.event.forkee.description", "error"],
    ["gollum", "github.event.pages[0].summary", "error"],
    ["status", "github.event.commit.commit.author.name", "error"],
    ["workflow_run", "github.event.workflow_run.head_repository.description", "error"],
    ["workflow_run", "toJSON(github.event.workflow_run.head_commit.author)", "error"],
    ["pull_request", "toJSON(github.event.pull_request.head)", "error"],
    ["push", "toJSON(github.event.commits[0])", "error"],
    ["push", "toJSON(github)", "error"],
    ["push", "join(github.event.commits.*.message, ', ')", "error"],
    ["issues", "join(github.event.*.body)", "error"],
    ["issues", "fromJSON(toJSON(github.event.issue)).title", "error"],
    ["issues", "fromJSON(github.event.issue.body).version", "error"],
    ["issues", "(github.event.pull_request || github.event.issue)['TITLE']", "error"],
    ["release", "github.event.release.body", "advisory"],
    ["repository_dispatch", "github.event.client_payload.version", "advisory"],
    ["pull_request", "toJSON(github.event.pull_request.labels)", "advisory"],
    ["issues", "github.event.issue.milestone.title", "advisory"],
    ["check_suite", "github.event.check_suite.head_branch", "advisory"],
    ["issues", "fromJSON(toJSON(github.event.issue)).number", "nothing"],
    ["issues", "toJSON(github.event.issue.user)", "nothing"],
    ["push", "toJSON(github.event.commits.*.id)", "nothing"],
    ["merge_group", "github.event.merge_group.head_ref", "nothing"],
    ["push", "github.head_ref || github.ref_name", "nothing"],
    ["push", TITLE, "nothing"],
    ["schedule", "toJSON(github.event)", "nothing"],
    ["pull_request", "github.event_name == 'push' && github.head_ref || 'main'", "nothing"],
    ["pull_request", "case(github.event_name == 'pull_request', 'pr', github.head_ref)", "nothing"],
    ["pull_request", "case(github.event_name == 'push', 'main', github.head_ref)", "error"],
    ["pull_request", `${SAME_REPOSITORY} && github.head_ref || 'fork'`, "advisory"],
  ])("on %s, %s is %s", async (on, expression, verdict) => {
    expect(await verdictOn(job(on, { steps: [pasting(expression)] }))).toBe(verdict);
  });
});

describe("an if", () => {
  const MEMBER = `contains(fromJSON('["OWNER", "MEMBER"]'), github.event.comment.author_association)`;
  const COMMENT = "github.event.comment.body";
  const BRANCH = "github.event.workflow_run.head_branch";
  const onLabel = { issues: { types: ["labeled"] } };

  test.each<[unknown, unknown, string, string]>([
    ["pull_request", SAME_REPOSITORY, TITLE, "advisory"],
    ["pull_request", value("!github.event.pull_request.head.repo.fork && always()"), TITLE, "advisory"],
    ["pull_request", "github.event.pull_request.head.repo.fork == false", TITLE, "advisory"],
    ["pull_request", "github.event.pull_request.user.login == 'dependabot[bot]'", TITLE, "advisory"],
    ["pull_request", "startsWith(github.event.pull_request.head.repo.full_name, 'acme/')", TITLE, "advisory"],
    ["pull_request", "github.actor == github.repository_owner", TITLE, "advisory"],
    ["pull_request", `github.event_name == 'push' || ${SAME_REPOSITORY}`, TITLE, "advisory"],
    ["pull_request", `github.event.action == 'opened' || ${SAME_REPOSITORY}`, TITLE, "error"],
    ["pull_request", `!(${SAME_REPOSITORY})`, TITLE, "error"],
    ["pull_request", `${value(SAME_REPOSITORY)} && true`, TITLE, "error"],
    ["pull_request", "github.actor != 'dependabot[bot]'", TITLE, "error"],
    ["pull_request", "github.repository == 'acme/shop'", TITLE, "error"],
    ["pull_request", "github.event.pull_request.merged", TITLE, "error"],
    ["pull_request", "contains(github.event.pull_request.labels.*.name, 'safe')", TITLE, "error"],
    ["pull_request", "startsWith(github.head_ref, 'release/')", "github.head_ref", "error"],
    ["pull_request", "github.head_ref == 'release'", TITLE, "error"],
    ["pull_request", "github.event.pull_request.head.ref == 'release'", "github.head_ref", "nothing"],
    ["pull_request", false, TITLE, "nothing"],
    [["push", "pull_request"], "github.event_name != 'pull_request'", TITLE, "nothing"],
    [["push", "pull_request"], "!github.event.pull_request", TITLE, "nothing"],
    [["push", "pull_request"], "startsWith(github.ref, 'refs/tags/')", TITLE, "nothing"],
    ["pull_request_target", "github.ref == 'refs/heads/main'", TITLE, "error"],
    ["issue_comment", MEMBER, COMMENT, "advisory"],
    ["issue_comment", `${MEMBER} == true`, COMMENT, "advisory"],
    ["issue_comment", MEMBER, "github.event.issue.title", "error"],
    ["issue_comment", "github.actor == 'ada'", "github.event.issue.title", "error"],
    ["issue_comment", "github.event.comment.author_association != 'NONE'", COMMENT, "error"],
    ["issue_comment", "github.event.comment.user.login == github.event.issue.user.login", COMMENT, "error"],
    ["pull_request_review_comment", SAME_REPOSITORY, COMMENT, "error"],
    [onLabel, "github.actor == 'ada'", "github.event.issue.title", "error"],
    ["workflow_run", "github.event.workflow_run.event == 'push'", BRANCH, "advisory"],
    ["workflow_run", "github.event.workflow_run.head_repository.full_name == github.repository", BRANCH, "advisory"],
    ["workflow_run", "github.event.workflow_run.conclusion == 'success'", BRANCH, "error"],
    [{ workflow_run: { branches: ["main"] } }, true, BRANCH, "nothing"],
    [{ workflow_run: { branches: ["release/*"] } }, true, BRANCH, "error"],
    [{ workflow_run: { branches: ["main"] } }, true, "github.event.workflow_run.head_commit.message", "error"],
  ])("on %j, under %j, %s is %s", async (on, condition, expression, verdict) => {
    expect(await verdictOn(job(on, { if: condition, steps: [pasting(expression)] }))).toBe(verdict);
    expect(await verdictOn(job(on, { steps: [{ if: condition, ...pasting(expression) }] }))).toBe(verdict);
  });

  test.each([
    [undefined, "advisory"],
    ["always()", "error"],
    ["!cancelled() && needs.build.result == 'success'", "advisory"],
    ["always() && needs.build.result != 'failure'", "error"],
  ])("of a job that is needed, with %s, gives %s", async (condition, verdict) => {
    const all = {
      gate: { if: SAME_REPOSITORY },
      build: { needs: "gate" },
      ship: { needs: ["build"], if: condition, steps: [pasting(TITLE)] },
    };
    expect(await verdictOn(jobs("pull_request", all))).toBe(verdict);
  });

  test.each([
    ["pull_request", "error"],
    ["push", "warning"],
  ])("is not needed after a workflow on %s for an %s", async (on, verdict) => {
    const following = job({ workflow_run: { workflows: ["Test"] } }, { steps: [pasting(BRANCH)] });
    expect(await verdictOn({ ...following, [SHARED]: { name: "Test", on } })).toBe(verdict);
  });
});

describe("a value's way", () => {
  const say = action({ inputs: { text: {} } }, pasting("inputs.text"));
  const sayTitle = action({ inputs: { text: { default: value(TITLE) } } }, pasting("inputs.text"));
  const saying = (text: string, more: object = {}): object => ({
    uses: "$/.github/actions/say",
    with: { TEXT: text },
    ...more,
  });
  const shared = (input: object): Documents => ({
    [SHARED]: { on: { workflow_call: { inputs: { text: input } } }, jobs: { a: { steps: [pasting("inputs.text")] } } },
  });
  const inMatrix = (matrix: object, expression: string): Documents =>
    job(["pull_request", "push"], { strategy: { matrix }, steps: [pasting(expression)] });
  const withEnv = (expression: string, pasted: string): Documents =>
    steps({ env: { A: value(expression) }, ...pasting(pasted) });
  const writing = (run: string, more: object = {}): object => ({ id: "a", env: { T: value(TITLE) }, run, ...more });
  const WRITE = 'echo "v=$T" >> "$GITHUB_OUTPUT"';
  const READ = pasting("steps.a.outputs.v");
  const targets = { target: [{ os: "linux", ref: value("github.head_ref") }] };

  test.each<[string, string, Documents]>([
    ["nested parallel groups", "error", steps({ parallel: [{ run: "a" }, { parallel: [pasting(TITLE)] }] })],
    ["a parallel group's if", "advisory", steps({ if: SAME_REPOSITORY, parallel: [pasting(TITLE)] })],
    ["an output from a parallel group", "warning", steps({ parallel: [{ run: "a" }, writing(WRITE)] }, READ)],
    ["a call in a parallel group", "error", { [ACTION]: say, ...steps({ parallel: [saying(value(TITLE))] }) }],
    ["a script input", "error", steps({ uses: "Azure/CLI@v2", with: { inlinescript: value(TITLE) } })],
    ["another input of that action", "nothing", steps({ uses: "azure/cli@v2", with: { azcliversion: value(TITLE) } })],
    ["a like name", "nothing", steps({ uses: "actions/github-script-kit@v1", with: { script: value(TITLE) } })],

    ["a default with no caller", "error", { [ACTION]: sayTitle }],
    ["a default that a caller leaves", "error", { [ACTION]: sayTitle, ...steps({ uses: "./.github/actions/say" }) }],
    ["a default that each caller replaces", "nothing", { [ACTION]: sayTitle, ...steps(saying("hello")) }],
    [
      "a published action's default",
      "error",
      { "action.yml": sayTitle, ...steps({ uses: "./", with: { text: "a" } }) },
    ],
    ["a reusable workflow's default", "error", shared({ type: "string", default: value(TITLE) })],
    ["a reusable workflow's number", "nothing", shared({ type: "number", default: value(TITLE) })],
    [
      "a reusable workflow behind $/",
      "error",
      { ...shared({ type: "string" }), ...job("pull_request", { uses: `$/${SHARED}`, with: { text: value(TITLE) } }) },
    ],
    ["a caller's if", "advisory", { [ACTION]: say, ...steps(saying(value(TITLE), { if: SAME_REPOSITORY })) }],
    [
      "a guarded caller beside an open one",
      "error",
      { [ACTION]: say, ...steps(saying(value(TITLE), { if: SAME_REPOSITORY }), saying(value(TITLE))) },
    ],
    [
      "a guarded caller beside one with a literal",
      "advisory",
      { [ACTION]: say, ...steps(saying(value(TITLE), { if: SAME_REPOSITORY }), saying("hello")) },
    ],
    [
      "an action that only a push uses",
      "nothing",
      { [ACTION]: action({}, pasting(TITLE)), ...job("push", { steps: [saying("hello")] }) },
    ],
    [
      "an action that uses itself",
      "error",
      {
        [ACTION]: action({ inputs: { text: {} } }, pasting("inputs.text"), saying(value("fromJSON(inputs.text).next"))),
        ...steps(saying(value(TITLE))),
      },
    ],
    [
      "a caller's env",
      "error",
      { [ACTION]: action({}, pasting("env.A")), ...steps(saying("hello", { env: { A: value(TITLE) } })) },
    ],

    ["a whole env", "error", withEnv(TITLE, "toJSON(env)")],
    ["a title from an object in env", "error", withEnv("toJSON(github.event)", "fromJSON(env.A).pull_request.title")],
    ["a number from an object in env", "nothing", withEnv("toJSON(github.event)", "fromJSON(env.A).number")],
    [
      "a step's env that repeats the job's",
      "error",
      job("pull_request", { env: { A: value(TITLE) }, steps: [{ env: { A: value("env.A") }, ...pasting("env.A") }] }),
    ],
    [
      "a step's env that replaces the job's",
      "nothing",
      job("pull_request", { env: { A: value(TITLE) }, steps: [{ env: { A: "a" }, ...pasting("env.A") }] }),
    ],
    ["a key of a matrix's object", "error", inMatrix(targets, "matrix.target.ref")],
    ["its other key", "nothing", inMatrix(targets, "matrix.target.os")],
    ["a whole matrix", "error", inMatrix({ include: targets.target }, "toJSON(matrix)")],
    ["a matrix of commits", "error", inMatrix({ commit: value("github.event.commits") }, "matrix.commit.message")],
    ["their ids", "nothing", inMatrix({ commit: value("github.event.commits") }, "matrix.commit.id")],

    ["GITHUB_ENV", "warning", steps(writing('echo "B=$T" >> "$GITHUB_ENV"'), pasting("env.B"))],
    ["all outputs", "warning", steps(writing(WRITE), pasting("toJSON(steps)"))],
    ["a step's outcome", "nothing", steps(writing(WRITE), pasting("toJSON(steps.*.outcome)"))],
    ["an output of a guarded step", "nothing", steps(writing(WRITE, { if: SAME_REPOSITORY }), READ)],
    ["the result of a test", "nothing", steps(writing(WRITE.replace("$T", '$([ -n "$T" ] && echo y)')), READ)],
    ["the result of [[ ]]", "nothing", steps(writing(WRITE.replace("$T", "$([[ $T ]] && echo y)")), READ)],
    ["the text after a test", "warning", steps(writing(WRITE.replace("$T", "$([[ $T ]] && echo $T)")), READ)],
    [
      "an output of github-script",
      "warning",
      steps(
        {
          id: "a",
          uses: "Actions/GitHub-Script@v8",
          with: { script: "core.setOutput('v', context.payload.pull_request.body)" },
        },
        READ,
      ),
    ],
    [
      "a list of changed files",
      "warning",
      steps({ id: "a", uses: "TJ-Actions/Changed-Files@v47" }, pasting("steps.a.outputs.all_changed_files")),
    ],
    [
      "a job's output",
      "warning",
      jobs("pull_request", {
        a: { outputs: { v: value("steps.a.outputs.v") }, steps: [writing(WRITE)] },
        b: { needs: "a", steps: [pasting("join(needs.*.outputs.v)")] },
      }),
    ],
    [
      "a local action's output",
      "warning",
      {
        [ACTION]: action({ outputs: { v: { value: value("steps.a.outputs.v") } } }, writing(WRITE)),
        ...steps(saying("hello", { id: "a" }), READ),
      },
    ],
  ])("through %s is %s", async (_name, verdict, documents) => {
    expect(await verdictOn(documents)).toBe(verdict);
  });
});

test("a file's free text from writers is one advisory, whose item outlasts its first expression", async () => {
  const on = { workflow_dispatch: { inputs: { note: {}, tag: {}, dry: { type: "boolean" } } } };
  const all = ["inputs.dry", "inputs.note", "github.event.inputs.tag", "toJSON(inputs)"].map(pasting);
  const before = await findingsIn(job(on, { steps: all }));
  expect(before).toMatchObject([{ severity: "advisory", message: expect.stringMatching(/inputs\.note.* 2 more/) }]);
  expect(await findingsIn(job(on, { steps: all.slice(2) }))).toMatchObject([{ item: before[0]?.item }]);
});
