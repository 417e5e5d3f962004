import { offline } from "@pmf/core/engine/pull-requests";
import { markdownOf } from "@pmf/core/parse/markdown";
import { parseShell } from "@pmf/core/parse/shell";
import { SourceFile } from "@pmf/core/parse/source-file";
import { Repository } from "@pmf/core/run/repository";
import { feature, type Files } from "@pmf/core/testing/records";
import { RecordStore } from "@pmf/lifecycle/records/record-store";
import { diagnose } from "@pmf/lifecycle/setup/doctor";
import { filesIn, starterHash } from "@pmf/lifecycle/setup/starter";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installed, PROJECT } from "../support/process.js";
import { Repo } from "../support/repo.js";

const STARTER = join(PROJECT, "starter");
const PAGES = filesIn(STARTER)
  .filter((path) => path.endsWith(".md"))
  .map((path) => new SourceFile(path, readFileSync(join(STARTER, path))));

/** What an agent would put for each placeholder. */
const VALUES: Record<string, string> = {
  NAME: "guest-checkout",
  OLD: "guest-checkout",
  NEW: "guest-orders",
  PHASE: "review",
  ID: "T1",
  N: "7",
  DATE: "2026-01-01",
  FACTOR: "ui",
  VALUE: "0.3",
  KEY: "components",
  SOURCE: "t.js",
  PROFILE: "local",
  SERVICE: "ga4",
  FILE: "reply.json",
  FIGURE: "ga4.activeUsers",
};

function commandsIn(file: SourceFile) {
  const markdown = markdownOf(file);
  const spans = [
    ...markdown.codeBlocks.flatMap(({ language, content }) => (language === "sh" ? content : [])),
    ...markdown.textBlocks.flatMap((block) => markdown.inlineOf(block).codeSpans),
  ];
  return spans
    .map(({ start, end }) => file.text.slice(start, end))
    .filter((text) => /^pmf /m.test(text))
    .flatMap((text) => {
      const parsed = parseShell(text);
      if (typeof parsed === "string") throw new Error(`${text} in ${file.path} ${parsed}`);
      return parsed.commands.flatMap(({ words: [program, ...args] }) => (program === "pmf" ? [args] : []));
    });
}

const SHOWN = new Map(
  PAGES.flatMap(commandsIn).map((args) => [args.join(" "), args.map((word) => VALUES[word] ?? word)]),
);
/** A command's name alone, in a sentence about it. */
const MENTIONS = new Set(["finish", "test"]);

const REPLIES: Record<string, object> = {
  ga4: { metricHeaders: [{ name: "activeUsers" }], rows: [{ metricValues: [{ value: "3" }] }] },
  axe: { url: "x", timestamp: "2026-05-01T00:00:00Z", violations: [] },
  sentry: { start: "2026-05-01T00:00:00Z", end: "2026-05-02T00:00:00Z", groups: [{ by: {}, totals: { n: 1 } }] },
};

/** A project at the point where a skill would run the command. */
function readyFor([command, second = "", ...rest]: string[]): Files {
  const state = {
    work_type: "chore",
    tasks: ["T1", "T2"].map((id) => ({ id, status: "done" })),
    case_study_type: "no_case_study_required",
    cache_hits_exempt_reason: "None.",
    paused: command === "resume",
    ...(command === "review" && { current_phase: "complete" }),
    ...(rest.includes("implement") && { current_phase: "test" }),
  };
  return {
    ".pmf.yml": { test: { command: "node t.js" }, smoke: { profiles: { local: { command: "node t.js" } } } },
    "t.js": "",
    "reply.json": REPLIES[second] ?? {},
    ".claude/shared/skill-routing.json": {},
    ".claude/shared/metric-status.json": { _ingested: { "ga4.activeUsers": { value: 3 } } },
    ".claude/cache/_project/components.json": { key: "components", value: "Button" },
    ...(command !== "new" && { ...feature(state, "guest-checkout"), ...feature(state, "missing-receipt") }),
  };
}

test("the skills show the commands of the short path, and each ends by learning", () => {
  expect([...SHOWN.keys()]).toEqual(
    expect.arrayContaining(["new NAME --type fix", "test NAME", "finish NAME", "ingest SERVICE FILE"]),
  );
  const skills = PAGES.filter(({ path }) => path.endsWith("SKILL.md"));
  expect(skills.filter(({ text }) => /\n## Learn\n\n.*pmf cache put.*\n$/.test(text))).toHaveLength(11);
});

test.each([...SHOWN].filter(([shown]) => !MENTIONS.has(shown)))("pmf %s runs", async (_shown, args) => {
  const repo = Repo.create(readyFor(args));
  repo.env = { PMF_OFFLINE: "1" };
  expect(await repo.pmf(...args)).toMatchObject({ code: 0 });
});

test("a team can remove its cache and its adapters, which the skills only mention", async () => {
  const repo = Repo.create({ ".claude/cache/dev/a.json": {}, ".claude/integrations/till/adapter.md": "" });
  await repo.pmf("init", "--action-repo", "acme/pmf");
  repo.commit();
  expect(await repo.stage({ ".claude/cache": null, ".claude/integrations": null }).findings("--staged")).toEqual([]);
});

test("doctor tells a skill that an earlier release wrote from one that the team has edited", async () => {
  const repo = Repo.create();
  await repo.pmf("init", "--action-repo", "acme/pmf");
  // A later release, whose qa skill differs from the one that is installed.
  const later = new Repo();
  cpSync(join(installed(), "dist/pmf/starter"), later.root, { recursive: true });
  const store = await RecordStore.open({ repository: Repository.at(repo.root), lookUpFor: () => offline });
  const skills = () => diagnose(store, later.root).find(({ part }) => part === "skills");
  expect(skills()?.state).toBe("ok");
  later.write({
    "skills/qa/SKILL.md": "Newer.",
    "released.json": { old: [starterHash(repo.read(".claude/skills/qa/SKILL.md"))] },
  });
  repo.write({ ".claude/skills/dev/SKILL.md": "Run pmf test our way." });
  expect(skills()).toMatchObject({
    state: "outdated",
    detail: expect.stringMatching(/release wrote qa; you have edited dev/),
    mend: "Run pmf init --update.",
  });
});
