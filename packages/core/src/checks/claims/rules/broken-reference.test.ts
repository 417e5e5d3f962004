import { expect } from "vitest";
import { kit, KIT_SKILL, marketplace, plugin, skill } from "../../../testing/packs.js";
import type { Files } from "../../../testing/records.js";
import { testRule } from "../../../testing/rule-tester.js";
import { brokenReference } from "./broken-reference.js";

const beside = (...names: string[]) => Object.fromEntries(names.map((name) => [`.claude/skills/deploy/${name}`, ""]));

const agents = (text: string, files: Files = {}) => ({ "AGENTS.md": text, "src/other.ts": "", ...files });
const GATE = "export const gate = 1;\n";
/** A change that moves src/gate.ts and leaves the page as it is. */
const moving = (text: string, to: string | null = "src/core/gate.ts") => ({
  before: agents(text, { "src/gate.ts": GATE }),
  files: agents(text, to ? { [to]: GATE } : {}),
});
const PLACES = [
  "CLAUDE.md",
  "web/AGENTS.md",
  "GEMINI.md",
  ".claude/rules/a.md",
  ".cursor/rules/a.mdc",
  ".github/copilot-instructions.md",
  ".github/instructions/a.instructions.md",
  ".claude/agents/a.md",
  ".claude/commands/a.md",
  ".agents/skills/a/SKILL.md",
  "web/.claude/skills/a/SKILL.md",
  "packages/web/skills/a/SKILL.md",
];

testRule(brokenReference, {
  valid: {
    "a skill that is a plugin of its own": {
      "skills/a/.claude-plugin/plugin.json": { name: "a" },
      "skills/a/SKILL.md": "`${CLAUDE_PLUGIN_ROOT}/a.py`",
      "skills/a/a.py": "",
      ".claude-plugin/plugin.json": { name: "all" },
    },

    "a file that is still to come": skill("- `references/a.md` (future)"),
    "where an asset is copied to": {
      ...skill("Run `scripts/a.sh`."),
      ...beside("assets/scripts/a.sh", "scripts/b.sh"),
    },

    "{baseDir} for the user's project": skill("`{baseDir}/terraform/main.tf`, `{baseDir}/keys.env`"),

    "a folder's name in a heading": { ...skill("## References/ in short"), ...beside("references/a.md") },
    "a path that is warned against": skill("Do not use `references/a.md`. Add `references/b.md` later."),
    "code that spills out of a nested fence": skill("```md\n```sh\nls\n```\n[a](references/a.md)\n```"),

    "a second sample with a nested fence": skill("```md\n```sh\nls\n```\n```\n\n```md\n```sh\nls\n```\n[a](a.md)\n```"),
    "a bare fence in a sample": skill("```md\n```sh\nls\n```\n```\nok\n```\n[a](a.md)\n```sh\nls\n```\n```"),
    "a file of the skill that introduces the list": {
      ...skill("Use the lint skill. It has:\n- rules\n- tips\n- a template (`references/a.md`)"),
      ".claude/skills/lint/SKILL.md": "",
      ".claude/skills/lint/references/a.md": "",
    },

    "a folder in capitals, which stands for one": { ...skill("Run `SCRIPTS/a.py`."), ...beside("scripts/a.py") },
    "a file with a template beside it": { ...skill("`assets/team.json`"), ...beside("assets/team.example.json") },
    "where a command copies to": skill("```sh\ncp a.md ${CLAUDE_SKILL_DIR}/b.md\n```"),

    "an agent's {baseDir}, which its skill fills in": plugin(
      {},
      { "agents/a.md": "Run `{baseDir}/tools/a.sh`.", "skills/b/SKILL.md": "", "skills/b/tools/a.sh": "" },
    ),
    "the caption of a block": skill("## templates/a.yaml\n\n```yaml\na: 1\n```"),
    "a file that an earlier line makes": skill("It saves to `assets/a.json`.\n\nThen `assets/a.json` has the list."),

    "a path from the file's package": {
      "web/package.json": {},
      "web/docs/AGENTS.md": "[a](src/a.ts)",
      "web/src/a.ts": "",
    },
    "a mention of a package or a person": agents("Use @acme/tools, and ask @lead."),
    "a line that the change rewrites to tell of the removal": {
      ...moving("The gate is `src/gate.ts`.", null),
      files: agents("`src/gate.ts` was removed in May."),
    },
    "a line that it rewrites to name the new place too, in any language": {
      ...moving("La serrure est dans `src/gate.ts`."),
      files: agents("`src/gate.ts` est maintenant `src/core/gate.ts`.", { "src/core/gate.ts": GATE }),
    },
    "a path after cd whose namesake at the root moves": {
      before: agents("`cd web && node a/b.js`", { "a/b.js": GATE, "web/a/b.js": "" }),
      files: agents("`cd web && node a/b.js`", { "c/b.js": GATE, "web/a/b.js": "" }),
    },
    "a skill that is renamed with its files": {
      before: { ".claude/skills/a/SKILL.md": "Run `tools/a.sh`.", ".claude/skills/a/tools/a.sh": "1" },
      files: { ".claude/skills/b/SKILL.md": "Run `tools/a.sh`.", ".claude/skills/b/tools/a.sh": "2" },
    },
    "a data file in a folder that the skill lacks": skill("- `references/seeds.json`: the seeds."),
    "a quotation of another text": skill('Word it so: "For AWS, read `references/aws.md` or [this](a.md)."'),
    "a skill that is named by its last word": {
      ...skill("See the navigator's `references/a.md`."),
      ".claude/skills/guide-navigator/SKILL.md": "",
      ".claude/skills/guide-navigator/references/a.md": "",
    },
    "a file that the pack copies into its user's project": plugin(
      {},
      { "commands/go.md": "[it](docs/a.md)", "skills/b/SKILL.md": "", "skills/b/templates/docs/a.md": "" },
    ),
    "a template whose longer path the page gives": skill("Open `~/vault/templates/a.md`.\n\nFill `templates/a.md` in."),
    "a list under a verdict": agents("**Bad**:\n- `src/Other.ts`"),
    "a translation that no layout loads, where the skill itself has the file": {
      "skills/a/SKILL.md": "`references/a.md`",
      "skills/a/references/a.md": "",
      "i18n/es/a/SKILL.md": "`references/a.md`",
    },
    "a page on writing skills": skill(`${"A SKILL.md is short. ".repeat(4)}Keep tables in \`references/schema.md\`.`),
    "an import from the root in a file whose clients follow none": { "web/AGENTS.md": "@docs/a.md", "docs/a.md": "" },
    "a bare name whose file moves": moving("The check is in gate.ts."),
    "a file that the configuration leaves out": {
      files: agents("", { "docs/CLAUDE.md": "[a](a.md)" }),
      config: "instructions: { exclude: [docs/**] }",
    },

    "a stand-in for a skill": skill("See `other-skill/references/a.md`"),
    "examples as links, on the next line and in a list": skill(
      "Example: [a](references/a.md)\n\nDocs, e.g. [b](references/b.md)\n\nExample:\n`references/c.md`\n\n**Examples:**\n\n- `references/d.md`\n- [e](references/e.md)",
    ),
    "a comment and an indented block": skill("<!--\nSee references/a.md\n-->\n\n    See `references/b.md`"),
    "files to make, whatever from": skill(
      "Write the template to `templates/a.md`.\nSave results from it to `assets/b.json`.\nOutput: `assets/c.md`",
    ),
    "commands and aliases": {
      ...skill("`scripts/build out.txt` `@assets/a.png` `@acme/references/b.md`"),
      ...beside("scripts/build"),
    },
    "fences of each kind": skill(
      "```\n`references/a.md`\n```\n~~~\nSee references/b.md\n~~~\n1. Step\n\n   ```\n   [c](references/c.md)\n   ```",
    ),
    "stand-ins and placeholders": skill(
      "`references/filename.md` `references/foo.md` `templates/X.md` `references/{name}.md` `references/<id>.md` `references/*.md` [a](url) `{skill}/references/a.md`",
    ),
    URLs: skill(
      "[a](https://example.com/references/a.md) See https://example.com/references/b.md [c](#part) [d](mailto:a@example.com)",
    ),
    "the user's project": skill(
      "Read `package.json`, `.shipkit/references/a.md`, `~/references/a.md` and `src/templates/a.html`.",
    ),
    examples: skill(
      "Example: `references/a.md`\n\nAny file (e.g. `references/b.md`).\n\nA `references/c.md` would be helpful.\n\nCreate `assets/d.png`.",
    ),
    "a list of files to make": skill(
      "Create a `references/` folder and move these there:\n- Rubrics → `references/rubrics.md`",
    ),
    "each root": marketplace({
      "plugins/ops/skills/deploy/SKILL.md": "`references/a.md` `references/b.md` `references/c.md`",
      "plugins/ops/skills/deploy/references/a.md": "",
      "plugins/ops/references/b.md": "",
      "references/c.md": "",
    }),
    "the shared root and another skill": kit({
      [KIT_SKILL]: "`shared/references/a.md` `shipkit-spec/references/b.md`",
      "install/shared/references/a.md": "",
      "install/skills/shipkit-spec/references/b.md": "",
    }),
    "a skill that is named beside it": {
      ...skill("See `undo`'s\n`references/a.md`."),
      ".claude/skills/undo/SKILL.md": "",
      ".claude/skills/undo/references/a.md": "",
    },
    "variables, escapes and anchors": {
      ...skill(
        "`${CLAUDE_SKILL_DIR}/a.md` [x]({baseDir}/a.md) [y](a%20b.md) [z](a.md#part) [w](<a b.md>) `references\\a.md`",
      ),
      ...beside("a.md", "a b.md", "references/a.md"),
    },
    "a link's text": { ...skill("[`references/old.md`](a.md)"), ...beside("a.md") },
  },
  invalid: {
    "an import that counts from the root": [
      { ".claude/CLAUDE.md": "@docs/a.md", "docs/a.md": "" },
      { hint: "Write @../docs/a.md." },
    ],
    "a script that a plugin's command runs": [
      marketplace({ "plugins/ops/commands/a.md": "Start `bash scripts/gone.sh`.", "plugins/ops/scripts/b.sh": "" }),
      "gone.sh",
    ],
    ...Object.fromEntries(PLACES.map((file) => [`a link in ${file}`, [{ [file]: "[a](gone.md)" }, { file }]])),
    "a page of a skill": [{ ...skill(), ".claude/skills/deploy/references/a.md": "[b](b.md)" }, { item: "b.md" }],
    "an import, and a link in an imported file": [
      { "CLAUDE.md": "@docs/gone.md\n@docs/style.md", "docs/style.md": "[a](a.md)" },
      { file: "CLAUDE.md", item: "docs/gone.md" },
      { file: "docs/style.md" },
    ],
    "a file that the configuration adds": [
      { files: { "prompts/a.md": "[b](b.md)" }, config: "instructions: { include: [prompts/*.md] }" },
      "b.md",
    ],
    "a path after the plugin's root": [plugin({}, { "commands/go.md": "**${CLAUDE_PLUGIN_ROOT}/c.sh**" }), "c.sh"],
    "a skill in Korean": [skill("자세한 내용은 `references/setup.md`를 참고하세요."), { item: "references/setup.md" }],
    "a name that only starts like a stand-in": [skill("`references/my-setup.md`"), "my-setup.md"],
    "a web address without its scheme": [agents("[docs](example.com/guide)"), "without https://"],
    "a moved file, in prose and in a command": [
      moving("The gate is `src/gate.ts`.\n```sh\nnode ./src/gate.ts\n```"),
      {
        status: "new",
        message: "src/gate.ts does not exist any more: this change moves it to src/core/gate.ts (also named on line 3)",
      },
    ],
    "a moved folder": [
      {
        before: { "AGENTS.md": "Gates are in `src/gates/`.", "src/gates/a.ts": GATE },
        files: { "AGENTS.md": "Gates are in `src/gates/`.", "lib/gates/a.ts": GATE },
      },
      "moves it to lib/gates",
    ],
    "a deleted file": [moving("Mind src/gate.ts.", null), "this change removes it"],

    "a real skill whose name reads like a stand-in": [
      {
        ...skill("See `other-skill/references/a.md`, `other-skill/references/foo.md`"),
        ".claude/skills/other-skill/SKILL.md": "",
      },
      "other-skill/references/a.md",
    ],
    "what only stands near an example": [
      skill(
        "Auth (e.g. OAuth): [a](references/a.md)\n\nExamples: [b](examples/b.md)\n\nExample:\n- one\n\nUse `references/c.md`.",
      ),
      "a.md",
      "b.md",
      "c.md",
    ],
    "what only looks like a block or a comment": [
      skill("- Step\n\n    See `references/a.md`\n\nOpen with `<!--`, use `references/b.md`, close with `-->`."),
      "a.md",
      "b.md",
    ],
    "the input of a verb that makes something else": [
      skill(
        "Write the report following `references/a.md`.\nGenerate it from `templates/b.md`.\nCreate the project using `references/c.md`.\nSave time with `references/d.md`.\nOutput format: `references/e.md`",
      ),
      "a.md",
      "b.md",
      "c.md",
      "d.md",
      "e.md",
    ],
    "a name with a space": [skill("Read `references/my guide.md`"), { item: "references/my guide.md" }],
    "an included file": [
      skill("Read @references/a.md and load @templates/b.md"),
      { item: "references/a.md" },
      { item: "templates/b.md" },
    ],
    backticks: [
      skill("Steps: `references/setup.md`"),
      { subject: "deploy", line: 5, message: "references/setup.md does not exist" },
    ],
    "a link": [skill("[setup](setup.md#part)"), { item: "setup.md" }],
    "a link definition": [skill("[setup]: docs/setup.md"), "docs/setup.md"],
    "a cue without backticks": [
      skill("See references/setup.md."),
      { hint: expect.stringContaining("remove the reference") },
    ],
    "a cue after an example": [skill("Example: read `references/setup.md`"), "setup.md"],
    "words that do not govern the path": [
      agents("Read [the TODO list](docs/todo.md) if needed, and [the old API](docs/api.md)."),
      "docs/api.md",
      "docs/todo.md",
    ],
    "a link to a file without an ending": [agents("[the image](Dockerfile)"), "Dockerfile"],
    "a link of Cursor's": [{ ".cursor/rules/a.mdc": "[a](mdc:src/a.ts) [b](mdc:b.ts)", "b.ts": "" }, "src/a.ts"],
    "an import with any ending": [{ "CLAUDE.md": "@src/types.ts" }, "src/types.ts"],
    "an import that fits only from another folder": [
      { ".claude/CLAUDE.md": "@docs/a.md", "docs/a.md": "" },
      "docs/a.md",
    ],
    "the skill's variable before a file of the plugin": [
      plugin({}, { "skills/a/SKILL.md": "`${CLAUDE_SKILL_DIR}/references/a.md`", "references/a.md": "" }),
      { hint: expect.stringContaining("There is references/a.md") },
    ],
    "a dead link under an allow list": [
      agents("[a](docs/a.md)", { ".gitignore": "/*\n!/src\n!/AGENTS.md" }),
      "docs/a.md",
    ],
    "a removal, whatever the untouched line says": [
      moving("`src/gate.ts` replaced the deprecated API.", null),
      "removes it",
    ],
    "a removal whose line is edited and wrapped anew": [
      {
        ...moving("The gate is in `src/gate.ts`.", null),
        files: agents("The old-style gate\nis in `src/gate.ts`, still."),
      },
      "removes it",
    ],
    "a removal whose line gains a word about something else": [
      { ...moving("Call `src/gate.ts`.", null), files: agents("Call `src/gate.ts` to purge deleted users.") },
      "removes it",
    ],
    "a removal whose paragraph moves to another page": [
      {
        ...moving("The gate is in `src/gate.ts`."),
        files: agents("", { "CLAUDE.md": "The gate is in `src/gate.ts`." }),
      },
      { file: "CLAUDE.md", status: "new" },
    ],
    "an old dead link that moves to another page, as old": [
      {
        before: agents("Be brief.\n\nRead [it](a.md)."),
        files: agents("Be brief.", { "CLAUDE.md": "Read [it](a.md)." }),
      },
      { file: "CLAUDE.md", status: "existing" },
    ],
    "one that is copied there, as new": [
      { before: agents("Read [it](a.md)."), files: agents("Read [it](a.md).", { "CLAUDE.md": "Read [it](a.md)." }) },
      { file: "AGENTS.md", status: "existing" },
      { file: "CLAUDE.md", status: "new" },
    ],
    "a removal that another reading would hide": [
      {
        before: { "web/AGENTS.md": "`src/a.ts`", "web/src/a.ts": "1", "src/a.ts": "2" },
        files: { "web/AGENTS.md": "`src/a.ts`", "src/a.ts": "2" },
      },
      "removes web/src/a.ts",
    ],
    ...Object.fromEntries(
      Object.entries({
        "`.env.sample`": ".env.sample",
        "`docs/`": "docs/a.md",
        "`app/(auth)/[id]/page.tsx`": "app/(auth)/[id]/page.tsx",
        "`routes/$slug.tsx`": "routes/$slug.tsx",
        "`docs/My Notes/a b.md`": "docs/My Notes/a b.md",
        "`python manage.py <app>`": "manage.py",
        "`cd web && node tools/a.js`": "web/tools/a.js",
        "`lib/old/*.ts`": "lib/old/a.ts",
        "見てください：src/gate.tsを": "src/gate.ts",
      }).map(([text, path]) => [
        `the removal of ${text}`,
        [
          { before: agents(text, { [path]: GATE, "web/b.js": "" }), files: agents(text, { "web/b.js": "" }) },
          "removes",
        ],
      ]),
    ),
    "each variable": [skill("`${CLAUDE_SKILL_DIR}/a.md`\n{baseDir}/b.md"), "a.md", "b.md"],
    "a file once, however often it is named": [
      skill("```\nreferences/a.md\n```\n`references/a.md`\n`./references/a.md`"),
      { line: 8, message: "references/a.md does not exist (also named on line 9)" },
    ],
    "shared and cross-skill paths": [
      kit({
        [KIT_SKILL]: "`shared/references/a.md`\n`shipkit-spec/references/b.md`",
        "install/skills/shipkit-spec/SKILL.md": "",
      }),
      "shared/",
      "shipkit-spec/",
    ],
    "the wrong letter case": [
      { ...skill("[it](Guide.md)"), ...beside("guide.md") },
      { hint: "Correct the letter case: it is guide.md; pmf check --fix does that." },
    ],
    "a script beside others": [
      { ...skill("Run `scripts/deplyo.sh`."), ...beside("scripts/deploy.sh") },
      { hint: expect.stringContaining('Did you mean "scripts/deploy.sh"') },
    ],
    "a skill's script that the change deletes": [
      {
        before: { ...skill("`notes.txt`, `scripts/a.sh`"), ...beside("notes.txt", "scripts/a.sh") },
        files: skill("`notes.txt`, `scripts/a.sh`"),
      },
      { item: "scripts/a.sh", status: "new" },
    ],
  },
  skipped: {
    "pages that were copied without their neighbours": [
      {
        ...skill(),
        ...Object.fromEntries(
          ["a", "b", "c"].map((name) => [`.claude/skills/deploy/references/${name}.md`, "[up](tool.md)"]),
        ),
      },
      "copied from elsewhere",
    ],

    "a link on a page that lies deep in a skill": [
      { ...skill(), ".claude/skills/deploy/references/site/a.md": "[b](b.md)" },
      "copied from elsewhere",
    ],
    "an archived skill": [agents("", { "archive/skills/a/SKILL.md": "[a](a.md)" }), "archived"],

    "a path that git ignores": [agents("[a](build/a.md)", { ".gitignore": "build/" }), "git ignores"],
    "a link out of the repository": [agents("[issues](../../issues)"), "leads out"],
    "a fixture": [agents("", { "test/fixtures/a/CLAUDE.md": "[a](a.md)" }), "left out"],
  },
  fixed: {
    "a moved file, in prose and in a command": {
      "AGENTS.md": "The gate is `src/core/gate.ts`.\n```sh\nnode ./src/core/gate.ts\n```",
    },
    "a moved folder": { "AGENTS.md": "Gates are in `lib/gates/`." },

    "the wrong letter case": skill("[it](guide.md)"),
  },
});
