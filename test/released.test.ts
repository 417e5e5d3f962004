import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { asObject } from "@pmf/core/support/values";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { testTheBundle } from "./support/entry-points.js";
import { PROJECT } from "./support/process.js";
import { Repo } from "./support/repo.js";

testTheBundle();

// Each folder of test/released holds what that release wrote, and the names that it offered.
const project = new Repo(PROJECT);

describe.each(readdirSync(join(PROJECT, "test/released")))("release %s", (version) => {
  const contract = project.json(`test/released/${version}/contract.json`);
  const stored = () => {
    const repo = Repo.create();
    cpSync(project.path(`test/released/${version}/records`), repo.root, { recursive: true });
    repo.commit();
    repo.env = { PMF_OFFLINE: "1" };
    return repo;
  };

  test.each(Object.entries<string>(contract.commands))("%s keeps its flags", async (command, flags) => {
    const { stdout } = await project.pmf(...command.split(" ").slice(1), "--help");
    expect(stdout).toContain(`Usage: ${command} `);
    expect(stdout.split(/[\s,]+/)).toEqual(expect.arrayContaining(flags.split(" ").filter(Boolean)));
  });

  test.each(Object.entries<Record<string, string>>(contract.actions))(
    "%s keeps its inputs and outputs",
    (action, names) => {
      const definition = asObject(load(project.read(`${action}/action.yml`)));
      for (const [kind, kept] of Object.entries(names))
        expect(Object.keys(asObject(definition[kind]))).toEqual(expect.arrayContaining(kept.split(" ")));
    },
  );

  test("its rule codes are still known", async () => {
    expect((await project.pmfJson("rules")).map(({ code }: { code: string }) => code)).toEqual(
      expect.arrayContaining(contract.rules),
    );
  });

  test("its snapshot and configuration open, and a stricter rule raises no regression until the record changes", async () => {
    const repo = stored();
    expect(await repo.pmfJson("cycle")).toMatchObject({
      compared_to: expect.stringContaining("snapshots/"),
      regression: false,
      ignored: 1,
      newly_checked: [{ code: "TASK_LIE", message: expect.stringContaining("T1 is failed") }],
    });
    repo.write({
      ".claude/features/export/state.json": {
        ...repo.json(".claude/features/export/state.json"),
        current_phase: "shipped",
      },
    });
    expect((await repo.pmfJson("cycle")).regressions).toMatchObject([{ code: "STATE_INVALID", subject: "export" }]);
  });

  test("its states, logs, cache, evidence and history are added to, and lose nothing", async () => {
    const repo = stored();
    const paths = [
      ".claude/logs/search.log.json",
      ".claude/integrity/smoke/local.json",
      ".claude/shared/measurement-adoption-history.json",
    ];
    const read = () => paths.map((path) => repo.json(path));
    const [log, smoke, history] = read();
    expect(await repo.pmfJson("measure", "search")).toMatchObject({ tasks: 1, cu: 0.65, finished: true });
    expect(await repo.pmfJson("cache", "get", "test-command", "--feature", "export")).toMatchObject({
      value: "npm test",
    });
    for (const command of ["log --feature search --event-type note --summary Later", "smoke local", "adoption", "debt"])
      expect(await repo.pmf(...command.split(" "))).toMatchObject({ code: 0 });
    const [laterLog, laterSmoke, laterHistory] = read();
    expect(laterLog.events).toEqual([...log.events, expect.objectContaining({ summary: "Later" })]);
    expect(laterSmoke.runs.slice(0, -1)).toEqual(smoke.runs);
    expect(laterHistory.snapshots).toContainEqual(
      expect.objectContaining({ date: history.snapshots[0].date, summary: history.snapshots[0].summary }),
    );
  });
});
