import { offline } from "@pmf/core/engine/pull-requests";
import { Repository } from "@pmf/core/run/repository";
import { feature, type Files, LOG, STATE } from "@pmf/core/testing/records";
import { RecordStore } from "@pmf/lifecycle/records/record-store";
import { findTestCommand, lineOf } from "@pmf/lifecycle/runs/test-command";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { installed, IS_WINDOWS } from "../support/process.js";
import { Repo } from "../support/repo.js";

const report = (...cases: string[]) => `<testsuite>${cases.join("")}</testsuite>`;
const passing = (name: string) => `<testcase name="${name}"/>`;
const having = (name: string, mark: string) => `<testcase name="${name}"><${mark}/></testcase>`;
const writing = (path: string, text: string) => `require("fs").writeFileSync(${path}, ${JSON.stringify(text)});`;
const OFFERED = "process.env.PMF_JUNIT";

/** A fix in its test phase, whose tests are this script. */
function tested(script: string, files: Files = {}) {
  const repo = Repo.create({
    ".pmf.yml": { gates: { enforce: true }, test: { command: "node t.js" } },
    "t.js": script,
    ...feature({ work_type: "fix", current_phase: "test" }),
    ...files,
  });
  repo.env = { PMF_OFFLINE: "1" };
  return repo;
}
const lastRun = (repo: Repo) => repo.json(LOG).events.at(-1);
const missing = async (repo: Repo): Promise<string> =>
  (await repo.pmfJson("finish", "checkout")).missing.map(({ message }: { message: string }) => message).join();
const declare = (repo: Repo) =>
  repo.pmf("log", "--feature", "checkout", "--event-type", "test_run", "--summary", "Green");

describe("the command", () => {
  const script = (text: string, fields = {}) => ({ "package.json": { scripts: { test: text }, ...fields } });
  const found = async (files: Files) => {
    const options = { repository: Repository.at(new Repo().write(files).root), lookUpFor: () => offline };
    return lineOf(findTestCommand(await RecordStore.open(options), "checkout"));
  };

  test.each<[RegExp, Files]>([
    [/^mine$/, { ".pmf.yml": "test: { command: mine }", ...script("jest") }],
    [/^npm test$/, script("jest")],
    [/^pnpm test$/, { ...script("jest"), "pnpm-lock.yaml": "" }],
    [/^yarn test$/, { ...script("jest", { packageManager: "yarn@4.1.0" }), "pnpm-lock.yaml": "" }],
    [/^bun run test$/, { ...script("jest"), "bun.lock": "" }],
    [/^npm test -- --reporter=default .*PMF_JUNIT/, script("vitest run")],
    [/^npm test$/, script("vitest run && tsc")],
    [/^npm test$/, script("node --test test/")],
    [/^make test$/, { ...script('echo "Error: no test specified" && exit 1'), Makefile: "test:\n\ttrue\n" }],
    [/^cargo test$/, { Makefile: "all:\n", "Cargo.toml": "[package]" }],
    [/^cargo test --workspace$/, { "Cargo.toml": "[workspace]" }],
    [/^go test .\/...$/, { "go.mod": "module shop" }],
    [/^uv run python -m pytest --junitxml=/, { "pyproject.toml": "", "uv.lock": "" }],
  ])("is %s for %j", async (command, files) => {
    expect(await found(files)).toMatch(command);
  });

  test("that cannot be found is bad input, and nothing is stored", async () => {
    const repo = Repo.create(feature());
    expect([await repo.pmf("test", "checkout"), repo.has(LOG)]).toMatchObject([
      { code: 2, stderr: expect.stringContaining("Set test.command") },
      false,
    ]);
  });

  test("is shown, with its output, and Node's own runner gives its counts", async () => {
    const repo = Repo.create({
      ...feature(),
      ...script("node --test"),
      "a.test.js": 'require("node:test")("pays", () => {})',
    });
    expect(await repo.pmf("test", "checkout")).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^Running npm test .*from package.json/),
      stdout: expect.stringMatching(/pays[^]*1 passed, 0 failed/),
    });
  });

  test.each([[[]], [["--", "node", "--test", "a.test.js"]]])(
    "of Node with a path shows that no test ran: %j",
    async (words) => {
      const repo = Repo.create({
        ...feature(),
        ...script("node --test a.test.js"),
        "a.test.js": 'require("node:test").skip("pays", () => {})',
      });
      expect((await repo.pmf("test", "checkout", ...words)).code).toBe(1);
      expect(lastRun(repo)).toMatchObject({ status: "ran_nothing", metrics: { skipped: 1 } });
    },
  );

  test.skipIf(IS_WINDOWS)("keeps each of its words as text, and runs where the user stands", async () => {
    const repo = tested("", { "a b/show.js": "console.log(process.argv.slice(2))" });
    const { stdout } = await repo.pmf(
      "-C",
      "a b",
      "test",
      "checkout",
      "--",
      "node",
      "show.js",
      "it's $HOME; x",
      "--json",
    );
    expect(stdout).toContain(`[ "it's $HOME; x", '--json' ]`);
  });
});

test.each([
  ["a pass without a report", "", "passed", {}],
  ["a failure without one", "process.exit(3)", "failed", {}],
  [
    "counts",
    writing(OFFERED, report(passing("a"), having("b", "skipped"))),
    "passed",
    { passed: 1, failed: 0, skipped: 1 },
  ],
  [
    "a failure that the exit code hides",
    writing('"junit.xml"', report(having("a", "failure"))),
    "failed",
    { passed: 0, failed: 1, skipped: 0 },
  ],
  [
    "an exit code that the report hides",
    `${writing(OFFERED, report(passing("a")))} process.exit(1)`,
    "failed",
    { passed: 1, failed: 0, skipped: 0 },
  ],
  ["no test", writing(OFFERED, report()), "ran_nothing", { passed: 0, failed: 0, skipped: 0 }],
  ["a report that is none", writing(OFFERED, "All fine"), "failed", {}],
  ["a report that is cut off", writing(OFFERED, "<testsuite><testcase"), "failed", {}],
])("%s is stored as it was, and an earlier run's report is not read", async (_what, script, status, metrics) => {
  const repo = tested(script, { "reports/old.xml": report(passing("old")) });
  expect((await repo.pmf("test", "checkout")).code).toBe(status === "passed" ? 0 : 1);
  expect([lastRun(repo).status, lastRun(repo).metrics, lastRun(repo).measured.command]).toEqual([
    status,
    metrics,
    "node t.js",
  ]);
  expect((await missing(repo)) === "").toBe(status === "passed");
});

describe("a pass", () => {
  test("holds across a commit, but not across an edit or a new file, in advance as in finish", async () => {
    const repo = tested("").write({ "app.js": "1" });
    await repo.pmf("test", "checkout");
    repo.commit({ "app.js": "2" });
    expect((await repo.pmf("advance", "checkout", "--no-case-study", "x")).stderr).toContain("on other code");
    expect(await missing(repo.write({ "app.js": "1", "new.js": "" }))).toContain("on other code");
    expect(await missing(repo.write({ "new.js": null }))).toBe("");
  });

  test.skipIf(IS_WINDOWS)("is not for a link that leads elsewhere now", async () => {
    const repo = tested("");
    await repo.pmf("test", "checkout");
    symlinkSync("t.js", repo.path("app.js"));
    expect(await missing(repo)).toContain("on other code");
    await repo.pmf("test", "checkout");
    repo.commit();
    expect(await missing(repo)).toBe("");
  });

  test("is not voided by what each run writes, be it a committed report", async () => {
    const script =
      'for (const path of ["junit.xml", "run.log"]) require("fs").writeFileSync(path, `<testsuite tests="1" time="${Math.random()}"/>`)';
    const repo = tested(script, { "junit.xml": "" }).write({ "run.log": "" });
    await repo.pmf("test", "checkout");
    expect(await missing(repo.write({ "run.log": null }))).toBe("");
  });

  test("is not for code that changed while it ran", async () => {
    const repo = tested(writing('"app.js"', "2")).write({ "app.js": "1" });
    expect((await repo.pmf("test", "checkout")).stdout).toContain("app.js changed during the run");
    expect(await missing(repo)).toContain("on other code");
  });

  test("must hold until the merge, though documentation may change", async () => {
    const repo = tested("", feature({ work_type: "feature", current_phase: "test" }));
    await repo.pmf("test", "checkout");
    await repo.pmf("approve", "checkout", "--by", "the lead");
    await repo.pmf("finish", "checkout");
    expect(await repo.write({ "app.js": "" }).pmfJson("finish", "checkout", "--pr", "7")).toMatchObject({
      to: "merge",
    });
    await repo.pmf("test", "checkout");
    await repo.write({ "CHANGELOG.md": "" }).pmf("finish", "checkout");
    expect(await missing(repo.write({ "later.js": "" }))).toBe("no case study is linked");
  });

  test("cannot be declared over a measured failure of the same code", async () => {
    const repo = tested("process.exit(1)");
    await repo.pmf("test", "checkout");
    await declare(repo);
    expect(await missing(repo)).toContain("pmf test did not pass on this very code");
    expect(await missing(repo.write({ "t.js": "" }))).toBe("");
  });

  test("of an easier command does not hide that the project's own failed", async () => {
    const repo = tested("process.exit(1)");
    await repo.pmf("test", "checkout");
    await repo.pmf("test", "checkout", "--", "node", "--version");
    expect((await repo.pmf("check", "--base", "HEAD", "--format", "markdown")).stdout).toMatch(
      /For the reviewer:.. 1 thing not done[^]*Missing a pass after this failure.*node t.js/,
    );
  });
});

test.each([
  ["skipped", [[passing("a"), having("b", "skipped")]], true],
  ["deleted, and the rest is run twice", [[passing("a")], [passing("a")]], true],
  ["deleted, and then no test is run", [[passing("a")], []], true],
  ["renamed", [[passing("a"), passing("c")]], false],
  ["left out once, and then mended", [[passing("a")], [passing("a"), passing("b")], [passing("a")]], false],
])("whether the reviewer hears of a failing test that is %s", async (_what, laterRuns, isTold) => {
  const repo = tested("");
  for (const cases of [[passing("a"), having("b", "failure")], ...laterRuns])
    await repo.write({ "t.js": writing(OFFERED, report(...cases)) }).pmf("test", "checkout");
  expect((await repo.pmfJson("status", "checkout")).not_done).toEqual(
    isTold ? [{ how: "skipped", what: 'the test "b"', reason: "it failed, and has not run since" }] : [],
  );
});

test("each behaviour of the PRD needs its test to pass, and the state has the result", async () => {
  const prd = "---\nbehaviours: { Paying: pays, Refunds: refunds, Receipts: mails }\n---\n";
  const repo = tested(writing(OFFERED, report(passing("pays"), having("refunds", "skipped"))), {
    "docs/product/prd/checkout.md": prd,
    ...feature({ work_type: "fix", current_phase: "testing" }),
  });
  expect(await repo.pmf("test", "checkout")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Not covered: Refunds"),
  });
  expect(repo.json(STATE).phases.testing.eval_results).toMatchObject({
    total_evals: 3,
    passing: 1,
    failing: 0,
    uncovered_behaviors: ["Refunds", "Receipts"],
    min_eval_coverage_met: false,
  });
  expect(await missing(repo)).toBe('no passing test covers "Refunds" and "Receipts"');
  await repo
    .write({ "t.js": writing(OFFERED, report(...["pays", "refunds", "mails"].map(passing))) })
    .pmf("test", "checkout");
  expect([await missing(repo), repo.json(STATE).phases.testing.eval_results.min_eval_coverage_met]).toEqual(["", true]);
});

// The commands are written for sh.
describe.skipIf(IS_WINDOWS)("no pass is stored, and no process is left, when the command", () => {
  const HANGS = "trap 'exit 0' INT TERM; sleep 1000 & echo $! >pid; wait";
  const expectToEnd = (repo: Repo) =>
    vi.waitFor(
      () => {
        // Where nothing reaps orphans, an ended one stays as a zombie.
        const pid = Number(repo.read("pid"));
        expect(() => {
          process.kill(pid, 0);
          if (process.platform === "linux" && readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z"))
            throw new Error("ended");
        }).toThrow();
      },
      { timeout: 10_000 },
    );

  test("is missing", async () => {
    const repo = tested("");
    expect((await repo.pmf("test", "checkout", "--", "no-such-runner")).stdout).toContain("a program was not found");
    expect(lastRun(repo).status).toBe("failed");
  });

  test("hangs", async () => {
    const repo = tested("");
    expect(await repo.pmf("test", "checkout", "--timeout", "1", "--", HANGS)).toMatchObject({ code: 1 });
    expect(lastRun(repo)).toMatchObject({ status: "failed", measured: { timed_out: true } });
    await expectToEnd(repo);
  });

  test("hangs, and has a chance to tidy up that it does not end with", async () => {
    const repo = tested("");
    await repo.pmf(
      "test",
      "checkout",
      "--timeout",
      "2",
      "--",
      "trap 'echo yes >tidied; wait' INT; sleep 1000 & echo $! >pid; wait",
    );
    expect([repo.read("tidied"), lastRun(repo).measured.timed_out]).toEqual(["yes\n", true]);
    await expectToEnd(repo);
  });

  test.runIf(process.platform === "linux")("hangs, with an orphan in a session of its own", async () => {
    const repo = tested("");
    await repo.pmf("test", "checkout", "--timeout", "2", "--", "(setsid sleep 1000 & echo $! >pid); sleep 1000");
    await expectToEnd(repo);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"] as const)("is interrupted by %s", async (signal) => {
    const repo = tested("");
    const args = [
      join(installed(), "dist/pmf/index.js"),
      "test",
      "checkout",
      "--offline",
      "--",
      HANGS.replace("wait", "echo up; wait"),
    ];
    const child = spawn(process.execPath, args, { cwd: repo.root, env: { ...process.env, TMPDIR: new Repo().root } });
    await once(child.stdout, "data");
    child.kill(signal);
    await once(child, "exit");
    await expectToEnd(repo);
    expect(repo.has(LOG) && lastRun(repo).status).toBe(signal === "SIGKILL" ? false : "failed");
  });
});
