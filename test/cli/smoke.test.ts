import { feature } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { testTheBundle } from "../support/entry-points.js";
import { IS_WINDOWS } from "../support/process.js";
import { Repo } from "../support/repo.js";

testTheBundle();

const EVIDENCE = ".claude/integrity/smoke/local.json";
const withProfile = (local: object) =>
  Repo.create({
    ...feature({ current_phase: "review" }),
    ".pmf.yml": { smoke: { profiles: { local }, before_merge: ["local"] } },
  });
const advance = async (repo: Repo, ...flags: string[]) =>
  (await repo.pmf("advance", "checkout", "--offline", ...flags)).code;

// The commands of the skipped tests are written for sh, and on Windows a profile runs in cmd.
test.skipIf(IS_WINDOWS)(
  "each outcome is stored, only pmf smoke runs anything, and only a pass opens merge",
  async () => {
    const repo = withProfile({
      command: 'touch ran; echo "key $KEY"; test -f ok',
      requires: { env: ["KEY"], commands: ["sh"] },
    });
    const smoke = async (...flags: string[]) => [
      (await repo.pmf("smoke", "local", ...flags)).code,
      repo.json(EVIDENCE).runs.at(-1).status,
      repo.has("ran"),
    ];
    expect(await smoke()).toEqual([1, "blocked", false]);
    repo.env = { KEY: "not-for-the-record" };
    expect(await smoke("--dry-run")).toEqual([0, "planned", false]);
    expect([
      await advance(repo),
      await advance(repo, "--to", "docs", "--reason", "hurry"),
      await repo.findings(),
      repo.has("ran"),
    ]).toEqual([1, 1, [], false]);
    expect([await smoke(), await advance(repo)]).toEqual([[1, "failed", true], 1]);
    repo.write({ ok: "" });
    expect(await smoke()).toEqual([0, "passed", true]);
    expect(repo.json(EVIDENCE).runs.at(-1)).toMatchObject({
      commit: repo.git("rev-parse", "HEAD"),
      output_tail: "key ***\n",
    });
    await smoke("--dry-run");
    expect(await advance(repo)).toBe(0);
  },
);

test.each([
  [71, 0],
  [73, 1],
])("a pass from %i hours ago gives exit %i", async (hours, code) => {
  const runs = [{ status: "passed", timestamp: new Date(Date.now() - hours * 3_600_000).toISOString() }];
  expect(await advance(withProfile({ command: "true" }).write({ [EVIDENCE]: { runs } }))).toBe(code);
});

test.skipIf(IS_WINDOWS)("the time limit ends the command and what it started", async () => {
  const repo = withProfile({ command: "sleep 1000 & sleep 1000", timeout_seconds: 0.3 });
  expect(await repo.pmfJson("smoke", "local")).toMatchObject({ status: "failed", timed_out: true });
});

test("an unknown profile suggests the nearest", async () => {
  expect(await withProfile({ command: "true" }).pmf("smoke", "locl")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "local"?'),
  });
});

test("a pass of another command does not count", async () => {
  const runs = [{ status: "passed", timestamp: new Date().toISOString(), command: "true" }];
  expect(await advance(withProfile({ command: "false" }).write({ [EVIDENCE]: { runs } }))).toBe(1);
});
