import { spawnSync } from "node:child_process";
import { SETTINGS } from "@pmf/core/testing/packs";
import { feature, STATE } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { Repo } from "../support/repo.js";

const ENTRY = ".claude/cache/dev/build.json";
const THEIRS = '{\n\t"hooks": {\n\t\t"Stop": [{ "hooks": [{ "type": "command", "command": "true" }] }]\n\t}\n}\n';

async function hooked(files = {}) {
  const repo = Repo.create({
    ...feature({ current_phase: "tasks" }),
    [SETTINGS]: THEIRS,
    "AGENTS.md": "[old](old.md)\n",
    ...files,
  });
  await repo.pmf("hook", "install", "--claude");
  repo.commit();
  return repo;
}

/** Runs the installed command as Claude Code does. */
function fire(repo: Repo, hook_event_name: string, fields: object | string = {}) {
  const { command } = repo.json(SETTINGS).hooks[hook_event_name].at(-1).hooks[0];
  const input =
    typeof fields === "string"
      ? fields
      : JSON.stringify({ session_id: "a", cwd: repo.root, hook_event_name, ...fields });
  const { status, stdout } = spawnSync("sh", ["-c", command], {
    input,
    encoding: "utf8",
    env: { ...process.env, CLAUDE_PROJECT_DIR: repo.root },
  });
  expect(status).toBe(0);
  return stdout ? JSON.parse(stdout) : undefined;
}

test("install can be repeated, raises no finding, and uninstall restores every byte", async () => {
  const repo = await hooked({ "AGENTS.md": "" });
  await repo.pmf("hook", "install", "--claude");
  expect([repo.git("status", "--porcelain"), await repo.findings()]).toEqual(["", []]);
  await repo.pmf("hook", "uninstall");
  expect(repo.read(SETTINGS)).toBe(THEIRS);
});

test("the agent learns its next step, and a read of the cache is recorded", async () => {
  const repo = await hooked({ [ENTRY]: { key: "build", value: "make" } });
  expect(fire(repo, "SessionStart", { source: "startup" }).hookSpecificOutput).toEqual({
    hookEventName: "SessionStart",
    additionalContext: "The active feature is checkout, in tasks. Next: Add one with pmf task add checkout TITLE.",
  });
  for (const path of [ENTRY, "AGENTS.md"])
    fire(repo, "PostToolUse", { tool_name: "Read", tool_input: { file_path: repo.path(path) } });
  expect(repo.json(STATE).cache_hits).toMatchObject([{ key: "build", level: "L1", skill: "dev" }]);
});

test("a stop is blocked for the agent's own errors alone, and three times at most", async () => {
  const repo = (await hooked()).write({ "CLAUDE.md": "[earlier](earlier.md)" });
  fire(repo, "SessionStart");
  expect(fire(repo, "Stop", { stop_hook_active: false })).toBeUndefined();
  repo.write({ "AGENTS.md": "[old](old.md) [new](new.md)" });
  const answers = [false, true, true, true].map((stop_hook_active) => fire(repo, "Stop", { stop_hook_active }));
  expect(answers.map(({ decision }) => decision)).toEqual(["block", "block", "block", undefined]);
  expect(answers[0].reason).toMatch(/1 new error[^]*new\.md/);
});

test("pmf's own failure blocks nothing", async () => {
  const repo = await hooked();
  expect([fire(repo, "Stop", "{"), fire(repo.write({ ".pmf.yml": "rulez: 1" }), "Stop")]).toEqual([
    undefined,
    undefined,
  ]);
});

test("a stop is blocked when the agent renames a function that AGENTS.md names", async () => {
  const cart = (name: string) => ({ "src/cart.ts": `export function ${name}(cart) {\n  return cart.sum;\n}\n` });
  const repo = await hooked({ "AGENTS.md": "Call `priceOf()`.\n", ...cart("priceOf") });
  fire(repo, "SessionStart");
  expect(fire(repo.write(cart("totalOf")), "Stop")).toMatchObject({
    decision: "block",
    reason: expect.stringContaining("renames it to totalOf"),
  });
});
