import { advisory, CODEX, COPILOT, error, warning } from "../../../testing/clients.js";
import { skillText } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { partlyLoaded } from "./partly-loaded.js";

const guide = (bytes: number) => `# Guide\n\n${"x".repeat(bytes - 35)}\n\n## Releasing\n\nNot late.\n`;
const LONG = { "AGENTS.md": guide(40_000) };
const rule = (fields: string) => `---\n${fields}\n---\nBe brief.\n`;

testRule(partlyLoaded, {
  valid: {
    "a file of just the cap's size": { ...CODEX, "AGENTS.md": guide(32_768) },
    "a raised cap": { ...LONG, ".codex/config.toml": "project_doc_max_bytes = 65536" },
    "a long file that another client accounts for": { ...LONG, "opencode.json": {} },
    "a long page of a skill": {
      "AGENTS.md": "",
      "skills/a/SKILL.md": skillText("a"),
      "skills/a/AGENTS.md": guide(40_000),
    },
    "another client's field on a rule for all files": { ".claude/rules/a.md": rule('globs: "**/*"') },
    "both clients' fields": { ".claude/rules/a.md": rule("globs: src/**\npaths: src/**") },
    "a Cursor rule that is meant to be named": { ".cursor/rules/a.mdc": rule("globs:\nalwaysApply: false") },
    "Cursor's unquoted glob": { ".cursor/rules/a.mdc": rule("globs: *.ts") },
    "an import that only one of two clients follows": { "AGENTS.md": "@a.md", "CLAUDE.md": "@AGENTS.md", "a.md": "" },
    "a package's name, and a path in code": { "CLAUDE.md": "Use @acme/ui and `@docs/`.", "docs/a.md": "" },
  },
  invalid: {
    "an import that starts with a digit": [{ "GEMINI.md": "@1.md", "1.md": "" }, { hint: "Write @./1.md." }],
    "a Windsurf rule for no globs": [{ ".windsurf/rules/a.md": rule("trigger: glob") }, warning("no globs")],
    "an import of a glob": [{ "CLAUDE.md": "- @docs/*.md", "docs/a.md": "" }, warning("a folder or a glob")],
    "a space in an import": [{ "CLAUDE.md": "@our style.md", "our style.md": "" }, warning("its first space")],
    "a file past the cap, with the section that is lost": [
      { ...CODEX, ...LONG },
      error('everything from "Releasing" on'),
    ],
    "the same where Codex is only presumed": [LONG, warning("stops at 32768 bytes")],
    "the same where another client loads it all": [{ ...CODEX, ...COPILOT, ...LONG }, warning("Codex")],
    "a lower file that no longer fits": [
      { ...CODEX, "AGENTS.md": guide(20_000), "web/AGENTS.md": guide(20_000) },
      { ...error("after 20000 from the folders above"), file: "web/AGENTS.md" },
    ],
    "a long Windsurf rule": [{ ".windsurf/rules/a.md": guide(13_000) }, warning("12000 characters")],
    "globs for paths": [{ ".claude/rules/a.md": rule("globs: src/**") }, warning("loads in every session")],
    "paths below a blank line": [
      { ".claude/rules/a.md": `\n${rule("paths: src/**")}` },
      warning("not on the first line"),
    ],
    "a list under applyTo": [
      { ".github/instructions/a.instructions.md": rule("applyTo: [src/**]") },
      warning("VS Code"),
    ],
    "a quoted true": [{ ".cursor/rules/a.mdc": rule('alwaysApply: "true"') }, warning("in quotes")],
    "a Cursor rule without front matter": [{ ".cursor/rules/a.mdc": "Be brief." }, warning("no front matter")],
    "an import of a folder": [
      { "CLAUDE.md": "@docs/", "docs/a.md": "" },
      warning("a folder or a glob imports nothing"),
    ],
    "a folder that is only mentioned": [
      { "CLAUDE.md": "Pages are in @docs/ now.", "docs/a.md": "" },
      advisory("a folder"),
    ],
    "a rule's import from the root": [
      { ".claude/rules/a.md": "@docs/a.md", "docs/a.md": "" },
      { severity: "warning", hint: "Write @../../docs/a.md." },
    ],
    "a full stop after an import": [{ "GEMINI.md": "Follow @a.md.", "a.md": "" }, warning("takes all of a.md.")],
    "an import that no client follows": [
      { ...CODEX, "AGENTS.md": "@a.md", "a.md": "" },
      warning("follows no @ import"),
    ],
  },
});
