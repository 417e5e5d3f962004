import { expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const CHANGES = ".claude/shared/change-log.json";
const CASES = ".claude/shared/case-study-monitoring.json";
const OLD_EVENT = { timestamp: "2026-04-01T00:00:00Z", title: "Ours", impact: { kept: true } };
const OLD_CASE = {
  case_id: "tidy-2026-04",
  status: "planned",
  process_metrics: { files: 3 },
  snapshots: [{ label: "Ours" }],
};

function keeping() {
  const repo = Repo.create({
    [CHANGES]: { updated: "2026-04-01T00:00:00Z", events: [OLD_EVENT], rules: {} },
    [CASES]: { updated: "2026-04-01T00:00:00Z", cases: [OLD_CASE] },
  });
  repo.env = { PMF_OFFLINE: "1" };
  return repo;
}

async function work(repo: Repo, ...commands: string[]) {
  for (const command of commands) expect(await repo.pmf(...command.split(" ")), command).toMatchObject({ code: 0 });
  return repo.commit();
}

test("a merged change gets one event, and a case that was written by hand follows its feature", async () => {
  const repo = keeping();
  await work(repo, "new tidy --type chore", "finish tidy", "pr tidy 7", "rename tidy neat");
  expect(repo.json(CHANGES).events).toMatchObject([
    OLD_EVENT,
    { event_type: "merge", change_type: "chore", title: "tidy", summary: expect.any(String), pr_number: 7 },
  ]);
  expect(repo.json(CASES).cases).toMatchObject([
    {
      ...OLD_CASE,
      feature: "neat",
      status: "complete",
      snapshots: [{ label: "Ours" }, { label: "implement" }, { label: "complete" }],
    },
  ]);
});

test("a feature's event is written as it leaves merge, and a cancelled one has none", async () => {
  const repo = keeping();
  await work(repo, "new a", "advance a --cancel No", "new b", "advance b --to merge --reason Done", "advance b --pr 3");
  const events = () => repo.json(CHANGES).events.slice(1);
  expect(events()).toMatchObject([{ feature: "b", pr_number: 3 }]);
  await work(repo, "finish b --no-case-study Small");
  expect([events().length, repo.json(CASES).cases[1].status]).toEqual([1, "cancelled"]);
  await work(repo, "pr b 4");
  expect(events()).toMatchObject([{ pr_number: 3 }, { pr_number: 4 }]);
});

test("neither file is started in a project that has none", async () => {
  const repo = Repo.create();
  await work(repo, "new tidy --type chore", "finish tidy --offline");
  expect(repo.has(".claude/shared")).toBe(false);
});

test("two branches' events and cases merge by meaning", async () => {
  const repo = keeping();
  const fork = await work(repo, "hook install");
  await work(repo, "new a --type chore", "finish a", "new tidy --type chore");
  repo.git("checkout", "--quiet", "-b", "other", fork);
  await work(repo, "new b --type chore", "finish b");
  repo.write({ [CASES]: repo.read(CASES).replace('"planned"', '"complete"') }).commit();
  repo.git("merge", "--quiet", "--no-verify", "--no-edit", "main");
  expect(
    repo
      .json(CHANGES)
      .events.map(({ title }: Record<string, string>) => title)
      .sort(),
  ).toEqual(["Ours", "a", "b"]);
  expect(
    repo
      .json(CASES)
      .cases.map(({ case_id, status }: Record<string, string>) => `${case_id} ${status}`)
      .sort(),
  ).toEqual(["a complete", "b complete", "tidy-2026-04 complete"]);
});
