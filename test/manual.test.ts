import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { markdownOf } from "@pmf/core/parse/markdown";
import { parseShell } from "@pmf/core/parse/shell";
import { SourceFile } from "@pmf/core/parse/source-file";
import { skill } from "@pmf/core/testing/packs";
import { expect, test } from "vitest";
import { PROJECT } from "./support/process.js";
import { Repo } from "./support/repo.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(PROJECT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
/** In the order in which their commands build on each other. */
const LIFECYCLE_PAGES = [
  "lifecycle",
  "agents",
  "measures",
  "ingest",
  "teams",
  "write-time",
  "framework-status-weekly",
].map((name) => `docs/${name}.md`);

const GA4_REPLY = { metricHeaders: [{ name: "activeUsers" }], rows: [{ metricValues: [{ value: "3" }] }] };

const read = (page: string) => new SourceFile(page, readFileSync(join(PROJECT, page)));

function blocksIn(page: string, language: string) {
  const file = read(page);
  return markdownOf(file)
    .codeBlocks.filter((block) => block.language === language)
    .map(({ start, end }) => file.text.slice(start, end).trimEnd().split("\n").slice(1, -1).join("\n"));
}

function commandsIn(page: string) {
  return blocksIn(page, "sh").flatMap((block) => {
    const parsed = parseShell(block);
    if (typeof parsed === "string") throw new Error(`A block of ${page} ${parsed}`);
    return parsed.commands.flatMap(({ words: [program, ...args] }) => (program === "pmf" ? [args] : []));
  });
}

async function expectToPass(repo: Repo, args: string[]) {
  repo.env = { PMF_OFFLINE: "1" };
  const { code, stdout, stderr } = await repo.pmf(...args);
  expect(code, `pmf ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
}

test("every link leads to a file, and to a heading that it has", () => {
  const anchorsOf = (page: string) =>
    markdownOf(read(page)).headings.map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = PAGES.flatMap((page) => markdownOf(read(page)).links.map(({ target }) => ({ page, target })));
  const dead = links.filter(({ page, target }) => {
    const [path, anchor] = target.split("#");
    const file = path ? join(dirname(page), path) : page;
    return (
      !target.startsWith("https:") &&
      !(existsSync(join(PROJECT, file)) && (!anchor || anchorsOf(file).includes(anchor)))
    );
  });
  expect([links.length > 100, dead]).toEqual([true, []]);
});

test.each(PAGES.filter((page) => !LIFECYCLE_PAGES.includes(page) && commandsIn(page).length > 0))(
  "the commands of %s run in a repository with no set-up",
  async (page) => {
    const repo = Repo.create({ "AGENTS.md": "# Shop\n", ...skill() });
    for (const args of commandsIn(page)) await expectToPass(repo, args);
  },
);

test("the commands of the lifecycle's pages take a feature to complete", async () => {
  const [repo, study] = [
    Repo.create({ "app.js": "", "package.json": { scripts: { test: "node app.js" } }, "reply.json": GA4_REPLY }),
    "docs/case-studies/search-case-study.md",
  ];
  for (const args of LIFECYCLE_PAGES.flatMap(commandsIn)) {
    await expectToPass(repo, args);
    if (args[0] === "case-study")
      repo.write({ [study]: repo.read(study).replaceAll("Not stated yet.", "It went well.") });
  }
  expect(repo.json(".claude/features/search/state.json").current_phase).toBe("complete");
  expect(await repo.findings()).toEqual([]);
});

test("every example of a configuration is valid", async () => {
  const examples = PAGES.flatMap((page) => blocksIn(page, "yaml")).filter((block) => !block.includes("jobs:"));
  expect(examples.length).toBeGreaterThan(5);
  for (const example of examples) await expectToPass(new Repo().write({ ".pmf.yml": example }), ["rules"]);
});
