import { offline } from "@pmf/core/engine/pull-requests";
import { check } from "@pmf/core/run/check";
import { Repository } from "@pmf/core/run/repository";
import { skillText } from "@pmf/core/testing/packs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Repo } from "./support/repo.js";

const SKILL = "plugins/ops/skills/deploy";
const PAGES = [`${SKILL}/SKILL.md`, `${SKILL}/references/guide.md`, "plugins/ops/commands/ship.md"];
const REMOVED = [`${SKILL}/notes.md`, `${SKILL}/old/a.md`, "plugins/ops/commands/undo.md", "lib/core/gate.ts"];

const PATHS = [
  ..."references/guide.md references/gone.md references/Guide.md guide.md Guide.md scripts/gone.sh".split(" "),
  ..."notes.md old/ old/a.md commands/undo.md lib/core/gate.ts src/main.ts ../lint/SKILL.md ../gone/SKILL.md".split(
    " ",
  ),
  ..."lint/references/gone.md ${CLAUDE_PLUGIN_ROOT}/gone.sh ${CLAUDE_SKILL_DIR}/gone.md {baseDir}/gone.md".split(" "),
  ..."#steps ../lint/SKILL.md#gone references/guide.md#steps".split(" "),
  ..."/undo /ship /ops:undo ops:deploys ops:deploy /ops:lints".split(" "),
];
const FORMS = [
  (path: string) => `Read ${path} first.`,
  (path: string) => `Read \`${path}\`.`,
  (path: string) => `Read **${path}**.`,
  (path: string) => `Run \`bash ${path}\`.`,
  (path: string) => `\`\`\`sh\ncat "${path}"\n\`\`\``,
  (path: string) => `Read [it](${path}).`,
  (path: string) => `Read [it](<${path}> "It").`,
  (path: string) => `Read [it][1].\n\n[1]: ${path}`,
];
const line = fc.tuple(fc.constantFrom(...FORMS), fc.constantFrom(...PATHS)).map(([form, path]) => form(path));

test("a shipped page has the same findings whether it is screened, or parsed for a trace", async () => {
  const everyLine = FORMS.flatMap((form) => PATHS.map(form)).join("\n\n");
  const repo = Repo.create({
    "plugins/ops/.claude-plugin/plugin.json": { name: "ops" },
    "plugins/ops/skills/lint/SKILL.md": skillText("lint", "Lint."),
    [`${SKILL}/scripts/run.sh`]: "",
    "plugins/ops/scripts/run.sh": "",
    "plugins/ops/references/plan.md": "",
    ...Object.fromEntries([...PAGES.map((page) => [page, everyLine]), ...REMOVED.map((path) => [path, path])]),
  });
  repo.write(Object.fromEntries([...REMOVED.map((path) => [path, null]), ...PAGES.map((page) => [page, ""])])).commit();
  const repository = Repository.at(repo.root);
  let failing = 0;

  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...PAGES), line, async (page, text) => {
      repo.write({ [page]: text });
      const head = await repository.workingTree();
      const findings = async (trace?: string) => {
        const only = ({ code }: { code: string }) => code.endsWith("_REFERENCE") || code === "BROKEN_ANCHOR";
        const report = await check({ repository, lookUpFor: () => offline, trace }, { layer: "cycle", head, only });
        return report.findings.filter(({ file }) => file === page).map(({ message }) => message);
      };
      const parsed = await findings(page);
      failing += Math.min(parsed.length, 1);
      expect(await findings()).toEqual(parsed);
    }),
    { numRuns: 60 },
  );
  expect(failing).toBeGreaterThan(10);
});
