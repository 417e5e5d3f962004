import { FORMATS } from "@pmf/core/report/formats";
import { checkFiles } from "@pmf/core/testing/memory";
import { hookOn, SETTINGS, SKILL, skillText } from "@pmf/core/testing/packs";
import { feature, type Files, LOG, STATE, STUDY } from "@pmf/core/testing/records";
import fc from "fast-check";
import { expect, test } from "vitest";
import { treesOf } from "./support/in-process.js";
import { Repo } from "./support/repo.js";

const oneOf = (words: string) => fc.constantFrom(...words.split(" "));
const word = oneOf(
  `complete Done implement pending fix 2026-05-01 04/05/2026 #7 % ../a constructor __proto__ ${STUDY}`,
);
const innerKey = oneOf(
  "id status commit phases merge implement pr_number pr_repo started_at ended_at task_list factors total tier_class " +
    "case_study_path total_wall_time_minutes factors_applied constructor toString __proto__",
);
const stateKey = oneOf(
  "current_phase phase name work_type created phases tasks timing complexity cu_v2 cache_hits case_study " +
    "case_study_type v2_file_path partial_ship pr_repo",
);
const { value } = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(word, fc.jsonValue({ maxDepth: 1 })),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(innerKey, tie("value"), { maxKeys: 5 }),
  ),
}));
const state = fc.oneof(
  fc.json(),
  fc.dictionary(stateKey, value).map((fields) => JSON.stringify(fields)),
  fc.dictionary(stateKey, value).map((fields) => JSON.stringify({ ...fields, current_phase: "complete" })),
);

const piece = fc.oneof(
  fc.constantFrom("\n", "\r\n", "\r", "---\n", "```\n", "> ", "- ", "| ", ": ", "[", "]", "&a ", "*a ", "!!binary "),
  fc.constantFrom(
    "date: ",
    "pr_citation_exempt: ",
    "**Date:** ",
    "2026-05-01",
    "PR #101 ",
    "PRs #1, #",
    "[T1] 5% debt",
  ),
  fc.string({ unit: "binary", maxLength: 4 }),
);
const text = fc.array(piece, { maxLength: 30, size: "max" }).map((pieces) => pieces.join(""));
const study = fc.oneof(
  text,
  fc.tuple(text, text).map(([fields, body]) => `---\ndate: 2026-05-01\n${fields}\n---\n${body}`),
  fc.uint8Array().map((bytes) => Buffer.from(bytes)),
);

async function expectSoundReports(files: Files) {
  for (const layer of ["write", "pr", "cycle"] as const) {
    const report = await checkFiles({ layer, files, before: layer === "cycle" ? undefined : feature() });
    for (const { file, line, message } of report.findings) {
      expect(Object.keys(files)).toContain(file);
      expect(line).toBeGreaterThanOrEqual(1);
      expect(message).not.toMatch(/\[object Object\]|\bundefined\b/);
    }
    expect(JSON.parse(FORMATS.json(report, { failOn: "error" })).findings).toHaveLength(report.findings.length);
  }
}

test("any JSON as a state gives a report", async () => {
  await fc.assert(
    fc.asyncProperty(state, (json) => expectSoundReports({ [STATE]: json })),
    { numRuns: 200 },
  );
});

test("any text or bytes as a study give a report", async () => {
  await fc.assert(
    fc.asyncProperty(study, (content) => expectSoundReports({ [STUDY]: content })),
    { numRuns: 200 },
  );
});

const records = fc.record(
  {
    [STATE]: state,
    ".claude/features/ödeme sayfası/state.json": state,
    [LOG]: state,
    [STUDY]: study,
    "docs/case-studies/old ones/Café.MD": study,
    [SKILL]: text.map((body) => skillText("deploy", `[a](references/a.md)\n${body}`)),
    ".claude/skills/deploy/references/a.md": text,
    [SETTINGS]: fc.oneof(state, fc.constant(hookOn("Stop", "node tools/a.js"))),
    "tools/a.js": fc.constantFrom("", "const"),
  },
  { requiredKeys: [] },
);
/** With one certain finding, so that agreeing on nothing is no pass. */
const project = records.map((files): Files => ({ ...files, ...feature({ current_phase: "done" }, "unlinked") }));

test("the working folder, the index and a commit agree on the same content", async () => {
  await fc.assert(
    fc.asyncProperty(project, async (files) => {
      const { working, index, commit, check } = await treesOf(Repo.create(files));
      const outputs: string[] = [];
      for (const head of [working, index, commit])
        outputs.push(FORMATS.json(await check({ layer: "cycle", head }), { failOn: "error" }));
      expect(outputs[0]).toContain("NO_CS_LINK");
      expect(outputs).toEqual(outputs.map(() => outputs[0]));

      for (const head of [working, index]) {
        const { findings, resolved } = await check({ layer: "pr", head, base: commit });
        expect(new Set(findings.map(({ status }) => status))).toEqual(new Set(["existing"]));
        expect(resolved).toEqual([]);
      }
    }),
    { numRuns: 12 },
  );
});

test("a tree compared with itself has nothing new and nothing resolved", async () => {
  await fc.assert(
    fc.asyncProperty(project, fc.constantFrom("write", "pr"), async (files, layer) => {
      const { findings, resolved } = await checkFiles({ layer, files, before: files });
      expect(findings.filter(({ status }) => status !== "existing")).toEqual([]);
      expect(resolved).toEqual([]);
    }),
  );
});
