import { readFileSync } from "node:fs";
import { eventsOf } from "@pmf/core/checks/features/log";
import { applyEdits } from "@pmf/core/engine/fix";
import { Project } from "@pmf/core/engine/project";
import type { Report } from "@pmf/core/engine/report";
import { checkFiles, configOf, NOW, treeOf } from "@pmf/core/testing/memory";
import { SETTINGS, SKILL, skill, skillText } from "@pmf/core/testing/packs";
import { bytesOf, feature, type Files, finished, LOG, moved, STATE, STUDY, study } from "@pmf/core/testing/records";
import { describe, expect, test } from "vitest";
import { treesOf } from "./support/in-process.js";
import { Repo } from "./support/repo.js";

const json = (value: object) => bytesOf(value).toString();
const crlf = (text: string) => text.replaceAll("\n", "\r\n");
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
// Not pmf's own encoder, so that a mistake there cannot cancel itself out.
const windows1252 = (text: string) => Buffer.from(text.replaceAll("’", "\x92").replaceAll("€", "\x80"), "latin1");

const SAVED: Record<string, (text: string) => Buffer> = {
  "a UTF-8 BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": utf16,
  "UTF-16 BE": (text) => utf16(text).swap16(),
  CRLF: (text) => Buffer.from(crlf(text)),
  "UTF-16 and CRLF": (text) => utf16(crlf(text)),
  "Windows-1252 and CRLF": (text) => windows1252(crlf(text)),
  "no last newline": (text) => Buffer.from(text.trimEnd()),
};
const saveAll = (files: Record<string, string>, save: (text: string) => Buffer) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)]));

const MANIFEST = ".claude-plugin/plugin.json";
/** Each file has a finding, or changes one, that follows only from reading it right. */
const CLEAN = {
  [STATE]: json({ current_phase: "complete", case_study: STUDY, tasks: [{ id: "Zoë’s €5", status: "pending" }] }),
  [STUDY]: "---\ndate: 2026-05-02\nwork_type: fix\nsuccess_metrics: Café’s sales\ndispatch_pattern: serial\n---\n# A\n",
  [SKILL]: skillText("deploy", "# Deploy\n\n\nRead [the café’s guide](references/café.md)."),
  ".claude/skills/deploy/references/other.md": "Other.\n",
  [SETTINGS]: json({ hooks: { Arrêt: [{ hooks: [{ type: "command", command: "true" }] }] } }),
  [MANIFEST]: json({ name: "shop", version: "1.0.0", commands: "./bêta" }),
  ".pmf.yml": "# Zoë’s rules\nrules:\n  TASK_LIE: warning\n",
};

const resultOf = ({ findings, tallies }: Report) => ({
  findings: findings.map(({ code, severity, file, line, message }) => ({ code, severity, file, line, message })),
  tallies: tallies.map(({ targets, ...tally }) => ({ ...tally, paths: targets.map(({ path }) => path) })),
});
const codesIn = async (files: Files, before?: Files) =>
  (await checkFiles({ files, before })).findings.map(({ code }) => code);

async function resultOnDisk(files: Files) {
  const { working, check } = await treesOf(Repo.create().write(files));
  return resultOf(await check({ layer: "cycle", head: working }));
}

describe("encodings and line ends", () => {
  test("the clean files have findings", async () => {
    expect((await resultOnDisk(CLEAN)).findings).toEqual(
      expect.arrayContaining(
        [
          { code: "TASK_LIE", severity: "warning", message: expect.stringContaining("Zoë’s €5") },
          { code: "CASE_STUDY_MISSING_FIELDS", message: "the front matter has no kill_criteria" },
          { code: "BROKEN_REFERENCE", line: 8, message: expect.stringContaining("café.md") },
          { code: "UNKNOWN_HOOK_EVENT", message: expect.stringContaining("Arrêt") },
          { file: MANIFEST, message: expect.stringContaining("bêta") },
        ].map((finding) => expect.objectContaining(finding)),
      ),
    );
  });

  test.each(Object.entries(SAVED))("files with %s give the clean result", async (_name, save) => {
    expect(await resultOnDisk(saveAll(CLEAN, save))).toEqual(await resultOnDisk(CLEAN));
  });

  test.each(Object.entries(SAVED))("a log with %s vouches for a phase change", async (_name, save) => {
    const files = moved("implement", "test", new Date(NOW).toISOString());
    const codesWith = async (phase: string) => {
      const event = { timestamp: new Date(NOW), event_type: "Phase Transition", phase, actor: "Zoë" };
      const log = save(json({ events: [event] }));
      const { findings } = await checkFiles({ layer: "write", before: feature(), files: { ...files, [LOG]: log } });
      return findings.map(({ code }) => code);
    };
    expect(await codesWith("Testing")).toEqual([]);
    expect(await codesWith("review")).toEqual(["PHASE_TRANSITION_NO_LOG"]);
  });

  test("blank lines before the front matter of a study only move the lines", async () => {
    const messagesIn = async (files: Files) =>
      (await checkFiles({ files })).findings.map(({ message }) => message).sort();
    expect(await messagesIn({ ...CLEAN, [STUDY]: `\r\n \r\n${CLEAN[STUDY]}` })).toEqual(await messagesIn(CLEAN));
  });

  test.each([
    [STATE, "INVALID_JSON"],
    [STUDY, "CASE_STUDY_UNREADABLE"],
  ] as const)("%s in UTF-16 without a BOM is reported", async (path, code) => {
    const { findings } = await checkFiles({ files: { [path]: Buffer.from(CLEAN[path], "utf16le") } });
    expect(findings).toMatchObject([{ code, message: expect.stringContaining("UTF-16") }]);
  });

  test.each(["", "\ufeff"])("a stray byte does not garble the accents of UTF-8 (%j first)", async (mark) => {
    const mixed = Buffer.concat([Buffer.from(mark + CLEAN[SKILL]), windows1252("It’s pasted.\n")]);
    expect(await resultOnDisk({ ...CLEAN, [SKILL]: mixed })).toEqual(await resultOnDisk(CLEAN));
  });

  test("a second BOM does not hide a state", async () => {
    expect(await codesIn({ [STATE]: `\ufeff\ufeff${CLEAN[STATE]}`, [STUDY]: "It worked." })).toEqual(["TASK_LIE"]);
  });
});

describe("words and paths", () => {
  test.each(["Complete", "done ", " COMPLETED"])("the phase %j is finished", async (current_phase) => {
    expect(await codesIn(feature({ current_phase }))).toEqual(["NO_CS_LINK"]);
  });

  test.each(["In Progress", "in-progress", "IN_PROGRESS ", "In\xa0Progress"])("%j is open", async (status) => {
    const [tasks, phases] = [[status, "Done "].map((one) => ({ id: one, status: one })), { Testing: { status } }];
    expect((await codesIn(finished({ tasks, phases }))).sort()).toEqual(["PHASE_LIE", "TASK_LIE"]);
  });

  test.each([
    ["docs/case-studies/my study.md", "docs/case-studies/my study.md"],
    ["docs/case-studies/my%20study.md", "docs/case-studies/my study.md"],
    ["docs\\case-studies\\a.md", "docs/case-studies/a.md"],
    [".\\docs\\case-studies\\a.md", "docs/case-studies/a.md"],
    ["./docs/case-studies/a.md ", "docs/case-studies/a.md"],
    ["docs/case-studies/ödeme-結帳.md", "docs/case-studies/ödeme-結帳.md"],
    ["docs/case-studies/cafe\u0301.md", "docs/case-studies/café.md"],
    ["docs/case-studies/A.MD", "docs/case-studies/A.MD"],
  ])("the link %j finds its study, which is judged", async (case_study, path) => {
    const state = feature({ current_phase: "complete", case_study }, "ödeme sayfası");
    expect(await codesIn(state)).toEqual(["CASE_STUDY_LINK_BROKEN"]);
    const { commit, check } = await treesOf(Repo.create({ ...state, [path]: "**Date:** 2026-04-22\n" }));
    expect((await check({ layer: "cycle", head: commit })).findings).toMatchObject([
      { code: "CASE_STUDY_MISSING_TIER_TAGS", file: path },
    ]);
  });

  test.each(["./references/a.md", "references\\a.md", "<references/a b.md>", "references/a%20b.md"])(
    "a skill's link %s is followed",
    async (link) => {
      const files = { ...skill(`[a](${link})`), ".claude/skills/deploy/references/other.md": "" };
      const targets = { ".claude/skills/deploy/references/a.md": "", ".claude/skills/deploy/references/a b.md": "" };
      expect(await codesIn(files)).toEqual(["BROKEN_REFERENCE"]);
      expect(await codesIn({ ...files, ...targets })).toEqual([]);
    },
  );

  test.each([".\\my notes\\études\\", "./my notes/études/"])("the configured folder %s is read", async (folder) => {
    const files = { "my notes/études/a.md": "**Date:** 2026-04-22\n" };
    const { findings } = await checkFiles({ files, config: `paths:\n  studies: ${folder}\n` });
    expect(findings).toMatchObject([{ code: "CASE_STUDY_MISSING_TIER_TAGS" }]);
  });
});

describe("dates", () => {
  const SPELLINGS = [
    "2026/04/DD",
    "April DD, 2026",
    "April\xa0DD,  2026",
    "Apr DD,2026",
    "DD April 2026",
    "DDth of April, 2026",
    "DD.04.2026",
    "2026–04–DD",
    "2026-04-DDT23:30:00-11:00",
    "2026-04-DDT00:30:00+14:00",
  ];

  test.each(SPELLINGS)("a study dated %s falls on the right side of the cutoff", async (spelling) => {
    for (const form of ["---\ndate: DATE\n---\n[T1]", "**Date:** DATE\n\n[T1]", "| Date | DATE |\n\n[T1]"]) {
      const codesOn = (day: string) => codesIn({ [STUDY]: form.replace("DATE", spelling.replace("DD", day)) });
      expect(await codesOn("27")).toEqual([]);
      expect(new Set(await codesOn("28"))).toEqual(new Set(["CASE_STUDY_MISSING_FIELDS"]));
    }
  });

  test.each(SPELLINGS)("a state created %s falls on the right side of the cutoff", async (spelling) => {
    const codesOn = (day: string) => codesIn(finished({ created: spelling.replace("DD", day) }), feature());
    expect(await codesOn("15")).toEqual([]);
    expect(await codesOn("16")).toEqual(["CACHE_HITS_EMPTY_POST_V6"]);
  });

  test.each([
    "2026-06-02T01:00:00+13:00",
    "2026-06-01 07:00:00 -05:00",
    "2026/06/01 12:00",
    "June 1, 2026 at 12:00\u202fPM",
    "Mon Jun 01 2026 14:00:00 GMT+0200 (Central European Summer Time)",
    "2026-06-01 14:00 UTC+2",
  ])("an event at %s has its moment", async (timestamp) => {
    const project = Project.of(treeOf({ [LOG]: { events: [{ timestamp }] } }), await configOf());
    expect(eventsOf(project, "checkout")).toMatchObject([{ time: NOW }]);
  });

  const ambiguous = { message: expect.stringContaining("ambiguous: it can mean 2026-04-05 or 2026-05-04") };
  const skipsOf = ({ tallies }: Report, rule: string) => tallies.find(({ code }) => code === rule)?.skips;

  test("an ambiguous study date is a finding and a counted skip", async () => {
    const report = await checkFiles({ files: study("", "04/05/2026") });
    expect(report.findings).toMatchObject([ambiguous]);
    expect(skipsOf(report, "CASE_STUDY_MISSING_TIER_TAGS")).toMatchObject([
      { reason: "the study's date is ambiguous" },
    ]);
  });

  test("an ambiguous creation date is a finding and a counted skip", async () => {
    const report = await checkFiles({ files: finished({ created: "04/05/2026" }), before: feature() });
    expect(report.findings).toMatchObject([ambiguous]);
    expect(skipsOf(report, "CACHE_HITS_EMPTY_POST_V6")).toMatchObject([
      { reason: "the feature's creation date is ambiguous" },
    ]);
  });
});

describe.each([STATE, LOG, SETTINGS, MANIFEST])("what JSON forbids, in %s", (path) => {
  test.each([
    ["a comment", '{\r\n  // why\r\n  "a": 1\r\n}'],
    ["a comment", '{\n  "a": 1 /* why */\n}'],
    ["a trailing comma", '{\n  "a": 1,\n}'],
    ["a trailing comma", '{\n  "a": [1, ]\n}'],
    ["a single backslash", '{\n  "a": "docs\\case-studies\\a.md"\n}'],
    ["a single backslash", '{\n  "a": "docs\\ux.md"\n}'],
    ["a curly quote", "{\n  “a”: 1\n}"],
    ["a no-break space", '{\n\xa0 "a": 1\n}'],
  ])("%s is named", async (cause, text) => {
    expect((await checkFiles({ files: { ...skill(), [path]: text } })).findings).toContainEqual(
      expect.objectContaining({ file: path, line: 2, message: expect.stringContaining(cause) }),
    );
  });
});

test("the result is the same in any time zone and locale", async () => {
  const repo = Repo.create().write({
    ...CLEAN,
    ...feature({ current_phase: "IMPLEMENTATION", work_type: "FIX", created: "April 16, 2026" }, "Işık"),
    ...finished({ tasks: [{ id: "I", status: "IN PROGRESS" }] }, "ırmak"),
    "docs/case-studies/early.md": "**DATE WRITTEN:** APRIL 21, 2026\n",
    "docs/case-studies/late.md": "**Date:** 2026-04-20 23:59\n",
  });
  const outputIn = (TZ: string, LANG: string) => {
    repo.env = { TZ, LANG, LC_ALL: LANG };
    return repo.pmfJson("check", "--offline", "--full");
  };
  const plain = await outputIn("UTC", "C");
  const subjects = plain.findings.map(({ subject }: { subject: string }) => subject);
  expect(subjects).toEqual(expect.arrayContaining(["ırmak", "docs/case-studies/early.md"]));
  expect(await outputIn("Pacific/Kiritimati", "tr_TR.UTF-8")).toEqual(plain);
  expect(await outputIn("Pacific/Pago_Pago", "de_DE.UTF-8")).toEqual(plain);
});

describe("writers", () => {
  const RECORDS = {
    [STATE]: json({
      note: "Zoë’s €5",
      phase: "implement",
      work_type: "feature",
      tasks: [{ id: "T1", status: "done" }],
    }),
    [LOG]: json({ note: "Zoë’s €5", events: [] }),
  };
  const decoded = (encoding: string) => (bytes: Buffer) => new TextDecoder(encoding).decode(bytes);
  const from1252 = (bytes: Buffer) => bytes.toString("latin1").replaceAll("\x92", "’").replaceAll("\x80", "€");

  test.each([
    ["a UTF-8 BOM", (text: string) => Buffer.from(`\ufeff${text.trimEnd()}`), decoded("utf-8")],
    ["UTF-16 LE", (text: string) => utf16(crlf(text)), decoded("utf-16le")],
    ["UTF-16 BE", (text: string) => utf16(text).swap16(), decoded("utf-16be")],
    ["Windows-1252", (text: string) => windows1252(crlf(text)), from1252],
  ])("keep %s and the line ends", async (_name, save, read) => {
    const repo = Repo.create().write(saveAll(RECORDS, save));
    repo.env = { PMF_OFFLINE: "1" };
    for (const command of [
      ["check", "--offline", "--fix"],
      ["task", "add", "checkout", "Café → 結帳", "--id", "T2"],
      ["log", "--feature", "checkout", "--event-type", "note", "--summary", "Café → 結帳"],
      ["advance", "checkout"],
    ])
      expect(await repo.pmf(...command)).toMatchObject({ code: 0 });

    const [state, log] = [STATE, LOG].map((path) => {
      const bytes = readFileSync(repo.path(path));
      expect(bytes).toEqual(save(`${read(bytes).replaceAll("\r", "").trimEnd()}\n`));
      return JSON.parse(read(bytes));
    });
    expect(state).toMatchObject({ note: "Zoë’s €5", current_phase: "test", tasks: [{}, { title: "Café → 結帳" }] });
    expect(state).not.toHaveProperty("phase");
    expect(log.note).toBe("Zoë’s €5");
    expect(log.events).toContainEqual(expect.objectContaining({ summary: "Café → 結帳" }));
  });

  test.each(Object.entries(SAVED))("a fix of a SKILL.md with %s changes only its line", async (_name, save) => {
    const textWith = (description: string) => `---\nname: deploy\ndescription: ${description}\n---\nZoë’s.\n`;
    const bytes = save(textWith("Café: use it"));
    const { findings } = await checkFiles({ files: { [SKILL]: bytes } });
    expect(applyEdits(bytes, findings[0]?.fix?.edits ?? [])).toEqual(save(textWith('"Café: use it"')));
  });

  test("an edit keeps Windows-1252 accents that follow a UTF-8 BOM", async () => {
    const save = (text: string) => Buffer.concat([Buffer.from("\ufeff"), windows1252(text)]);
    const bytes = save(RECORDS[STATE]);
    const { findings } = await checkFiles({ files: { [STATE]: bytes } });
    expect(applyEdits(bytes, findings[0]?.fix?.edits ?? [])).toEqual(
      save(RECORDS[STATE].replace("phase", "current_phase")),
    );
  });
});
