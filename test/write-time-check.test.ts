import { feature, LOG, moved, STATE } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { Repo } from "./support/repo.js";
import { Hosted } from "./support/runner.js";

const LONG_AGO = "2026-05-01T10:00:00Z";
const unlogged = feature({ current_phase: "test" });
const retroactive = (retroactive_reason?: string) => ({
  ...moved("implement", "test", LONG_AGO),
  [LOG]: {
    events: [
      {
        timestamp: LONG_AGO,
        event_type: "phase_transition",
        phase: "test",
        recording_mode: "retroactive",
        retroactive_reason,
      },
    ],
  },
});

describe("the action", () => {
  test("names the commit that went past the hook, with a token that cannot write, until a later one repairs it", async () => {
    const hosted = await Hosted.start(feature());
    hosted.github.readOnly = true;
    const atFault = hosted.push(unlogged, "topic").sha.slice(0, 8);
    const result = await hosted.run("write-time-check", hosted.pullRequest({ "a.txt": "" }));
    expect(result).toMatchObject({ code: 1, outputs: { status: "failure", "new-findings": "3" }, warnings: [] });
    expect(result.errors).toEqual(Array(3).fill(expect.stringContaining(`in commit ${atFault}`)));
    expect((await hosted.run("write-time-check", hosted.pullRequest(retroactive()))).outputs["new-findings"]).toBe("1");
    expect(
      (await hosted.run("write-time-check", hosted.pullRequest(retroactive("committed with --no-verify")))).code,
    ).toBe(0);
    expect(hosted.github.requests).toEqual([]);
  });

  test("counts an old event that the commit adds on a push, but not on a pull request", async () => {
    const hosted = await Hosted.start(feature());
    const squashed = { ...moved("implement", "test"), [LOG]: moved("implement", "test", LONG_AGO)[LOG] ?? null };
    expect((await hosted.run("write-time-check", hosted.pullRequest(squashed))).code).toBe(1);
    expect((await hosted.run("write-time-check", hosted.push(squashed))).code).toBe(0);
    expect((await hosted.run("write-time-check", hosted.push(feature({ current_phase: "review" })))).code).toBe(1);
  });

  test("takes the range from base and head, and judges the whole tree when there is none", async () => {
    const hosted = await Hosted.start(feature());
    const [base, head] = [hosted.tip(), hosted.push(unlogged).sha];
    hosted.push(retroactive("forgot"));
    const trigger = hosted.on("workflow_dispatch");
    expect((await hosted.run("write-time-check", trigger, { inputs: { base, head } })).code).toBe(1);
    expect((await hosted.run("write-time-check", trigger, { inputs: { base } })).code).toBe(0);
    expect(await hosted.run("write-time-check", trigger)).toMatchObject({
      code: 0,
      summary: expect.stringContaining("the whole tree was judged"),
    });
  });
});

describe("pmf check --range", () => {
  test("judges freshness by the commit's own dates", async () => {
    const repo = Repo.create(feature());
    repo.env = { GIT_AUTHOR_DATE: "2026-05-01T10:10:00Z", GIT_COMMITTER_DATE: "2026-05-03T00:00:00Z" };
    repo.commit(moved("implement", "test", LONG_AGO));
    const backdated = { timestamp: "2026-05-01T09:50:00Z", event_type: "phase_transition", phase: "review" };
    const events = [...repo.json(LOG).events, backdated];
    const late = repo.commit({ ...moved("test", "review", backdated.timestamp), [LOG]: { events } });
    expect((await repo.pmfJson("check", "--offline", "--range", "HEAD~2..")).findings).toMatchObject([
      { code: "PHASE_TRANSITION_NO_LOG", commit: late },
    ]);
  });

  test("compares only the two ends for the other rules", async () => {
    const repo = Repo.create(feature());
    repo.commit({ [STATE]: "{" });
    repo.commit(feature());
    expect(await repo.findings("--range", "HEAD~2..HEAD")).toEqual([]);
    expect(await repo.findings("--range", "HEAD~2..HEAD~1")).toEqual(["INVALID_JSON checkout"]);
  });

  test("does not blame a merge for what it takes from the base", async () => {
    const repo = Repo.create(feature());
    repo.git("branch", "topic");
    repo.commit(unlogged);
    repo.git("checkout", "--quiet", "topic");
    repo.commit({ "a.txt": "" });
    repo.git("merge", "--quiet", "--no-edit", "main");
    expect(await repo.findings("--range", "main..topic")).toEqual([]);
  });

  test("follows a later rename to the repair", async () => {
    const repo = Repo.create(feature());
    const state = moved("implement", "test")[STATE] ?? null;
    repo.commit({ [STATE]: state });
    repo.commit({ [STATE]: null, ".claude/features/pay/state.json": state });
    expect(await repo.findings("--range", "HEAD~2..")).toEqual(["PHASE_TRANSITION_NO_LOG checkout"]);
    repo.commit({ ".claude/logs/pay.log.json": retroactive("forgot")[LOG] });
    expect(await repo.findings("--range", "HEAD~3..")).toEqual([]);
  });

  test("sees a phase change through a commit that does not parse", async () => {
    const repo = Repo.create(feature());
    repo.commit({ [STATE]: "{" });
    repo.commit(unlogged);
    expect(await repo.findings("--range", "HEAD~2..")).toContain("PHASE_TRANSITION_NO_LOG checkout");
  });

  test("takes no old retroactive event for a repair", async () => {
    const repo = Repo.create({ ...retroactive("long ago"), ...feature() });
    repo.commit(retroactive("long ago"));
    expect(await repo.findings("--range", "HEAD~1..")).toEqual(["PHASE_TRANSITION_NO_LOG checkout"]);
  });

  test("refuses what is no range", async () => {
    expect(await Repo.create(feature()).pmf("check", "--offline", "--range", "main")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("FROM..TO"),
    });
  });
});
