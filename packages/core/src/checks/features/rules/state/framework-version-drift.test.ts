import { testRule } from "../../../../testing/rule-tester.js";
import { frameworkVersionDrift } from "./framework-version-drift.js";

const manifest = (structure: object) => ({
  ".claude/shared/framework-manifest.json": { framework_version: "7.7", structure },
});
const skills = { ".claude/skills/hub/SKILL.md": "", ".claude/skills/dev/SKILL.md": "" };

const agreeing = {
  ...manifest({}),
  ...skills,
  "CLAUDE.md": "## Data Integrity Framework v7.7",
  "docs/skills/evolution.md": "> **Status:** v7.7",
};

testRule(frameworkVersionDrift, {
  valid: {
    "the last version of the heading": { ...agreeing, "CLAUDE.md": "## Data Integrity Framework (v7.5 → v7.6 → v7.7)" },
    "a patch release": { ...agreeing, "docs/skills/evolution.md": "> **Status:** v7.7.1" },
    "the right counts": { ...agreeing, ...manifest({ total_skills: 2, spoke_skills: 1 }) },
  },
  invalid: {
    "a surface that is ahead": [
      { ...manifest({}), "CLAUDE.md": "# Rules\n## Data Integrity Framework (v7.7 → v7.10)" },
      { file: "CLAUDE.md", line: 2 },
    ],
    "a configured surface": [
      {
        files: { ...manifest({}), "README.md": "Framework 7.6" },
        config: "version_surfaces: [{ file: README.md, pattern: 'Framework ([\\d.]+)' }]",
      },
      "says version 7.6",
    ],
    "a wrong count": [{ ...manifest({ total_skills: 11 }), ...skills }, { hint: "Set it to 2." }],
  },
  skipped: { "the counts without skills": [manifest({ total_skills: 11 }), "no skills"] },
});
