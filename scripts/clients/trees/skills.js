// The same SKILL.md before all five clients.
/** @import { SmallTree } from "../tree.js" */

export const clients = ["claude", "codex", "copilot", "gemini", "opencode"];

const CONFIG = { ".pmf.yml": `clients: [${clients.join(", ")}]\n` };
const DEPLOY = ".agents/skills/deploy/SKILL.md";
const NAME = "name: deploy";
const DESCRIPTION = "description: Deploys the site (zqdeploy). Use when asked to release.";

/** @param {string[]} lines The front matter. */
const skill = (...lines) => `---\n${lines.join("\n")}\n---\n\nBuild the site, then upload it.\n`;
const PLAIN = skill(NAME, DESCRIPTION);

/** @param {number} length */
const descriptionOf = (length) =>
  `description: ${"Deploys the site (zqdeploy).".padEnd(length - 9, " Use when asked to release.")} (zqend).`;

/**
 * Skills in .agents/skills, which reach Claude Code through a link.
 * @param {SmallTree["files"]} files
 * @returns {SmallTree}
 */
const shared = (files) => ({ files: { ...CONFIG, ".claude/skills": { link: "../.agents/skills" }, ...files } });

/** @param {SmallTree["files"]} files */
const sound = (files) => ({ ...shared(files), isSound: true });

/** @type {import("../tree.js").Collection["trees"]} */
export const trees = {
  "linked-skills-folder": sound({ [DEPLOY]: PLAIN }),
  "linked-skill-folder": sound({
    ".agents/skills/deploy": { link: "../../tools/deploy" },
    "tools/deploy/SKILL.md": PLAIN,
  }),
  crlf: sound({ [DEPLOY]: PLAIN.replaceAll("\n", "\r\n") }),
  "colon-in-folded-description": sound({
    [DEPLOY]: skill(NAME, "description: >", "  Deploys the site (zqdeploy).", "  Use when: asked to release."),
  }),
  "description-of-1024": sound({ [DEPLOY]: skill(NAME, descriptionOf(1024)) }),
  "name-is-not-the-folders": sound({ [DEPLOY]: skill("name: deploy-site", DESCRIPTION) }),
  "quoted-argument-hint": sound({ [DEPLOY]: skill(NAME, DESCRIPTION, 'argument-hint: "[stage] [tag]"') }),
  "tool-list-and-nested-metadata": sound({
    [DEPLOY]: skill(NAME, DESCRIPTION, "allowed-tools: [Read, Grep]", "metadata:", "  owners:", "    web: [site]"),
  }),

  "only-in-dot-agents": { files: { ...CONFIG, [DEPLOY]: PLAIN } },
  "only-in-dot-claude": { files: { ...CONFIG, ".claude/skills/deploy/SKILL.md": PLAIN } },
  "byte-order-mark": shared({ [DEPLOY]: `\uFEFF${PLAIN}` }),
  "comment-above-front-matter": shared({ [DEPLOY]: `<!-- Generated. Do not edit. -->\n${PLAIN}` }),
  "file-is-a-link": shared({ [DEPLOY]: { link: "../../../docs/deploy.md" }, "docs/deploy.md": PLAIN }),
  "no-name": shared({ [DEPLOY]: skill(DESCRIPTION) }),
  "no-description": shared({ [DEPLOY]: `---\n${NAME}\n---\n\nDeploys the site (zqdeploy).\n` }),
  "unquoted-colon-in-description": shared({
    [DEPLOY]: skill(NAME, "description: Deploys the site (zqdeploy). Use when: asked to release."),
  }),
  "argument-hint-of-one-bracket": shared({ [DEPLOY]: skill(NAME, DESCRIPTION, "argument-hint: [stage]") }),
  "argument-hint-of-two-brackets": shared({ [DEPLOY]: skill(NAME, DESCRIPTION, "argument-hint: [stage] [tag]") }),
  "metadata-as-text": shared({ [DEPLOY]: skill(NAME, DESCRIPTION, "metadata: internal") }),
  "description-of-1100": shared({ [DEPLOY]: skill(NAME, descriptionOf(1100)) }),
  "one-folder-deeper": shared({ ".agents/skills/web/deploy/SKILL.md": PLAIN }),
  "lower-case-file-name": shared({ ".agents/skills/deploy/skill.md": PLAIN }),
  "file-directly-in-skills-folder": shared({
    ".agents/skills/SKILL.md": skill("name: review", "description: Reviews a change (zqreview). Use before a merge."),
    [DEPLOY]: PLAIN,
  }),
};
