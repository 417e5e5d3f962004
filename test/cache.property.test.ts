import { offline } from "@pmf/core/engine/pull-requests";
import { FORMATS } from "@pmf/core/report/formats";
import { check } from "@pmf/core/run/check";
import { Repository } from "@pmf/core/run/repository";
import { hookOn, SETTINGS, skillText } from "@pmf/core/testing/packs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Repo } from "./support/repo.js";

const PATHS = [
  ".claude/skills/deploy/SKILL.md",
  ".claude/skills/undo/SKILL.md",
  ".claude/skills/deploy/references/guide.md",
  ".claude/agents/lead.md",
  "docs/case-studies/a.md",
  "tools/a.js",
  "tools/b.py",
  ".github/workflows/ci.yml",
];
const CONTENTS = [
  skillText("deploy", "Read `references/guide.md`."),
  skillText("undo", "See deploy's `references/guide.md`."),
  "---\ndescription: when: now\nskills: undo\n---\n",
  "---\ndate: 2026-05-01\nwork_type: .inf\nkill_criteria: [open\n---\n",
  "const a = 1;",
  "def a(): pass",
  "jobs: { a: { steps: [{ run: '${{ github.head_ref }}' }] } }",
];
const path = fc.constantFrom(...PATHS);
const step = fc.oneof(
  fc.record({ write: path, content: fc.constantFrom(...CONTENTS) }),
  fc.record({ remove: path }),
  fc.record({ rename: path, to: path }),
);

async function reportOf(root: string, full: boolean) {
  const repository = Repository.at(root);
  const options = { repository, lookUpFor: () => offline, cache: full ? undefined : { isCi: false } };
  return FORMATS.json(await check(options, { layer: "cycle", head: await repository.workingTree() }), {
    failOn: "error",
  });
}

test("a cached run and a full run agree after any edit, deletion or rename", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 8 }), async (steps) => {
      const repo = Repo.create().write({
        ...Object.fromEntries(PATHS.map((name, n) => [name, CONTENTS[Math.max(n - 1, 0)] ?? ""])),
        [SETTINGS]: hookOn("Stop", "node tools/a.js; python3 tools/b.py"),
      });
      await reportOf(repo.root, false);
      for (const action of steps) {
        if ("write" in action) repo.write({ [action.write]: action.content });
        else if ("remove" in action && repo.has(action.remove)) repo.write({ [action.remove]: null });
        else if ("rename" in action && repo.has(action.rename))
          repo.write({ [action.rename]: null, [action.to]: repo.read(action.rename) });
        expect(await reportOf(repo.root, false)).toBe(await reportOf(repo.root, true));
      }
      expect(repo.has(".git/pmf/facts.json")).toBe(true);
    }),
    { numRuns: 10 },
  );
});
