import type { Files } from "./records.js";

export const SKILL = ".claude/skills/deploy/SKILL.md";
export const SETTINGS = ".claude/settings.json";

export const skillText = (name: string, body = "", fields = "") =>
  `---\nname: ${name}\ndescription: Does one thing.\n${fields}---\n${body}\n`;

/** A project's own skill. Its body starts on line 5. */
export const skill = (body = ""): Files => ({ [SKILL]: skillText("deploy", body) });

export const hookOn = (event: string, handler: string | object) => ({
  hooks: { [event]: [{ hooks: [typeof handler === "string" ? { type: "command", command: handler } : handler] }] },
});

/** A marketplace with the plugin "ops", which has the skill "deploy". */
export function marketplace(files: Files = {}, entry: object = {}): Files {
  return {
    ".claude-plugin/marketplace.json": {
      name: "acme",
      owner: { name: "Acme" },
      plugins: [{ name: "ops", source: "./plugins/ops", ...entry }],
    },
    "plugins/ops/.claude-plugin/plugin.json": { name: "ops", version: "1.0.0" },
    "plugins/ops/skills/deploy/SKILL.md": skillText("deploy"),
    ...files,
  };
}

export const KIT_MANIFEST = "install/profiles/shipkit.manifest.json";
export const KIT_SETTINGS = "install/settings/shipkit.settings.json";
export const KIT_SKILL = "install/skills/shipkit-plan/SKILL.md";

export const kitManifest = (names: string[], agents: unknown = [{ name: "shipkit-lead" }]): Files => ({
  [KIT_MANIFEST]: { skills: { mandatory: names, optional: {} }, agents },
});

export const kitSettings = (allow: string[], command = "python -X utf8 .claude/hooks/start.py"): Files => ({
  [KIT_SETTINGS]: { permissions: { allow }, ...hookOn("SessionStart", command) },
});

/** An install/ tree with one skill, agent and hook, and two installers. Nothing is wrong unless `files` makes it so. */
export function kit(files: Files = {}): Files {
  const empty = [
    "install/claude-md/a.md",
    "docs/generated/a.txt",
    "cli/bin/shipkit.js",
    "cli/src/index.js",
    "cli/src/update.js",
    "cli/src/settings.js",
  ];
  return {
    ...Object.fromEntries(empty.map((path) => [path, ""])),
    ...kitManifest(["shipkit-plan"]),
    ...kitSettings(["Read", "Skill(shipkit-plan)"]),
    [KIT_SKILL]: skillText("shipkit-plan"),
    "install/agents/shipkit-lead.md": "---\nname: lead\n---\n",
    "install/agents/README.md": "",
    "install/shared/hooks/shipkit-start.py": "print('hello')\n",
    "installers/install.py": 'import shutil\nshutil.copy2(hooks / "shipkit-start.py", target / "start.py")\n',
    "cli/src/init.js": "const HOOK_FILES = { 'shipkit-start.py': 'start.py' };\n",
    VERSION: "1.2.0\n",
    "package.json": { version: "1.2.0" },
    ...files,
  };
}

/** The plugin "ops" at the root, with more keys in its manifest. */
export const plugin = (manifest: object = {}, files: Files = {}): Files => ({
  ".claude-plugin/plugin.json": { name: "ops", ...manifest },
  ...files,
});

export const agentText = (name: string, fields = "") => `---\nname: ${name}\ndescription: Leads.\n${fields}---\n`;
