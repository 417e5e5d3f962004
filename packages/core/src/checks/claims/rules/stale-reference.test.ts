import { expect } from "vitest";
import { marketplace, plugin, skill } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { staleReference } from "./stale-reference.js";

const beside = (...names: string[]) => Object.fromEntries(names.map((name) => [`.claude/skills/deploy/${name}`, ""]));
const agents = (text: string, ...paths: string[]) => ({
  "AGENTS.md": text,
  ...Object.fromEntries(paths.map((path) => [path, ""])),
});
const meaning = (path: string) => ({
  severity: "warning" as const,
  hint: expect.stringContaining(`Did you mean "${path}"`),
});
const SAMPLE = '```ts\nload("src/gate.ts");\n```';

testRule(staleReference, {
  valid: {
    "a volume whose host file exists": {
      ...skill("Mount `scripts/init.sql:/docker-entrypoint-initdb.d/init.sql` and `./assets/db:/data/a.db`."),
      ...beside("scripts/init.sql"),
    },
    "a path that starts with the skill that has it": marketplace({
      "plugins/ops/skills/deploy/SKILL.md": "Compare with `lint/references/a.yml`.",
      "plugins/dev/skills/lint/SKILL.md": "",
      "plugins/dev/skills/lint/references/a.yml": "",
    }),
    "a script that a command only speaks of": plugin(
      {},
      { "commands/a.md": "Is `scripts/a.sh` there?", "scripts/b.sh": "" },
    ),
    "what is an error already": skill("`references/a.md` and references/a.md"),
    "a link in a document that is only shown": skill("```markdown\n[first](0001-first.md)\n```"),
    "the user's script": marketplace({ "plugins/ops/skills/deploy/SKILL.md": "Run `scripts/build.sh`." }),
    "a comment and an indented block": skill("<!-- See references/a.md -->\n\n    See references/b.md"),
    "a line that tells of a move": agents("`src/gate.ts` has moved.", "src/core/gate.ts"),
    "the user's project, from a plugin": marketplace({
      "plugins/ops/skills/deploy/SKILL.md": "Edit `src/gate.ts`.",
      "src/core/gate.ts": "",
    }),
  },
  invalid: {
    "a file that lies elsewhere": [agents("See `src/gate.ts`.", "src/core/gate.ts"), meaning("src/core/gate.ts")],
    "one of many namesakes, by its folders": [
      agents("See `old/rules/web/index.md`.", "new/rules/web/index.md", "new/rules/api/index.md"),
      meaning("new/rules/web/index.md"),
    ],
    "a letter case that may be the user's, without a fix": [
      plugin({}, { "skills/a/SKILL.md": "Run `Scripts/a.sh`.", "skills/a/scripts/a.sh": "" }),
      { fix: undefined, hint: expect.stringContaining("scripts/a.sh") },
    ],
    "a script that is only spoken of": [{ ...skill("The hook is `scripts/a.sh`."), ...beside("scripts/d.sh") }, "a.sh"],
    "a shipped skill's link to the repository that it came from": [
      plugin({}, { "skills/a/SKILL.md": "[it](../../docs/notes.md)" }),
      "notes.md",
    ],
    "a variable's path in a prompt, whose file lies elsewhere": [
      plugin({}, { "skills/a/SKILL.md": "```\nRead ${CLAUDE_PLUGIN_ROOT}/tasks/b.md\n```", "kit/tasks/b.md": "" }),
      meaning("kit/tasks/b.md"),
    ],
    "a folder under the wrong parent": [
      agents("See `libs/site/widgets/base`.", "apps/site/widgets/base/a.ts", "libs/a.ts"),
      meaning("apps/site/widgets/base"),
    ],
    "a data file in a folder that the skill has": [
      { ...skill("Read `assets/a.json`."), ...beside("assets/b.svg") },
      "a.json",
    ],
    "one in a folder that it lacks, to which the reader is pointed": [
      plugin({}, { "skills/a/SKILL.md": "Start here.\n\nSee `assets/a.yml`." }),
      "a.yml",
    ],
    ...Object.fromEntries(
      ["notes.txt", "Basket/Row.tsx", "Dockerfile"].map((name) => [
        `${name}, which the change removes`,
        [
          { before: agents(`Mind \`${name}\`.`, `src/${name}`), files: agents(`Mind \`${name}\`.`) },
          `removes src/${name}`,
        ],
      ]),
    ),
    "a folder for files to come, whose last one the change removes": [
      {
        before: agents("Plans go in `plans/<name>.md`.", "plans/a.md"),
        files: agents("Plans go in `plans/<name>.md`."),
      },
      "removes it",
    ],
    "a link that only fitted from the root": [
      { before: { "web/AGENTS.md": "[a](docs/a.md)", "docs/a.md": "" }, files: { "web/AGENTS.md": "[a](docs/a.md)" } },
      "removes it",
    ],
    "a folder of the user's that the pack moves, without a fix": [
      {
        before: plugin({}, { "skills/a/SKILL.md": "See `notes/choices/`.", "notes/choices/a.md": "One." }),
        files: plugin({}, { "skills/a/SKILL.md": "See `notes/choices/`.", "own/choices/a.md": "One." }),
      },
      { fix: undefined },
    ],
    "a link that climbs too high": [agents("[it](../docs/a.md)", "docs/a.md"), meaning("docs/a.md")],
    "a bare name in another letter case": [{ ...skill("`Guide.md`"), ...beside("guide.md") }, "Guide.md"],
    "only the host side of a volume": [
      { ...skill("```sh\nmount scripts/init.sql:/data/init.sql\n```"), ...beside("scripts/a.sh") },
      { item: "scripts/init.sql" },
    ],
    "sample code whose file the change deletes": [
      { before: agents(SAMPLE, "src/gate.ts"), files: agents(SAMPLE) },
      "this change removes it",
    ],
    "a link out of its plugin": [
      marketplace({ "plugins/ops/skills/deploy/SKILL.md": "[a](../../../../docs/a.md)", "docs/a.md": "" }),
      "lies outside the plugin",
    ],
  },
  skipped: {
    "a namesake with a name that many projects have": [
      agents("See `.claude/settings.json`.", ".claude/a.txt", ".vscode/settings.json"),
      "history",
    ],
    "a path that only history could judge": [agents("See `src/gate.ts`.", "src/a.ts"), "history"],
  },
  fixed: { "a bare name in another letter case": skill("`guide.md`") },
});
