// Copilot CLI was run. What only VS Code does is second-hand, and what VS Code may still load only warns.
import { frontMatterOf } from "../../../parse/front-matter.js";
import { folderOf, joinPath } from "../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../parse/source-file.js";
import { isEmpty } from "../../../support/values.js";
import { type Client, type Part, type Scene, unreported, withFaults } from "../client.js";
import { readJson } from "../documents.js";
import { words } from "../fields.js";
import { withImports, withoutPunctuation } from "../imports.js";
import { guidesAtRoot, guidesCalled } from "../instructions.js";
import {
  definitionIn,
  filesIn,
  hasFrontMatter,
  isAside,
  misplaced,
  readIn,
  straysIn,
  wrongEndingsIn,
} from "../places.js";
import { fromHooksFile, fromSettingsFile, HOOKS } from "./hooks.js";
import { agentIn, claudesCommandIn, ruleIn } from "./pages.js";
import { serversOf } from "./servers.js";

const MAIN = ".github/copilot-instructions.md";
const MISNAMED = words(
  "copilot-instructions.md .github/copilot_instructions.md .github/copilot-instruction.md .github/copilot.instructions.md .github/copilot/instructions.md .copilot/copilot-instructions.md .vscode/copilot-instructions.md",
);

function read(scene: Scene): Part[] {
  const guides = guidesCalled(scene, [MAIN, "AGENTS.md", "CLAUDE.md", "GEMINI.md", ".claude/CLAUDE.md"]);
  const atRoot = guidesAtRoot(scene, "agents.md", "claude.md");
  const meantForCopilot = (file: SourceFile): boolean =>
    ["mode", "agent", "tools", "description"].some((key) => frontMatterOf(file)?.data[key] !== undefined);
  const importing = { hops: 6, pathIn: withoutPunctuation, readsTables: true };
  return [
    ...[...guides, ...atRoot].flatMap((guide) => {
      if (guide.path === ".claude/CLAUDE.md")
        return withFaults(guide, [
          { item: "place", at: lineIn(guide.path), reason: "it reads that file only below the root", hint: "" },
        ]);
      const parts = guide.path.endsWith("GEMINI.md") ? [guide] : withImports(scene, [guide], importing);
      return guide.path.endsWith(MAIN) ? parts : parts.map(unreported);
    }),
    ...filesIn(scene, [".github/instructions"], ".instructions.md").map((file) => ruleIn(scene, file)),
    ...filesIn(scene, [".claude/rules"], ".md").map((file) => unreported(ruleIn(scene, file))),
    ...filesIn(scene, [".github/agents"], ".md").flatMap((file) =>
      isAside(file.path) || (!hasFrontMatter(file) && !folderOf(file.path).endsWith(".github/agents"))
        ? []
        : agentIn(scene, file),
    ),
    ...filesIn(scene, [".claude/agents"], ".md").map((file) => unreported(agentIn(scene, file))),
    ...filesIn(scene, [".github/prompts"], ".prompt.md").map((file) => ({
      ...definitionIn("command", scene, file),
      loadedWhen: "in VS Code",
    })),
    ...filesIn(scene, [".github/chatmodes"], ".chatmode.md").map((file) => ({
      ...definitionIn("agent", scene, file),
      loadedWhen: "in VS Code",
    })),
    ...filesIn(scene, [".claude/commands"], ".md")
      .filter(({ path }) => folderOf(path) === joinPath(scene.root, ".claude/commands"))
      .map((file) => claudesCommandIn(scene, file)),
    ...filesIn(scene, [".github/hooks"], ".json")
      .map((file) => readJson(file))
      // The folder may also hold git's hooks, with their data.
      .filter(({ file, data }) => file.includes('"hooks"') || HOOKS.events.some((event) => !isEmpty(data[event])))
      .flatMap((document) => fromHooksFile(scene, document)),
    ...readIn(scene, ".github/copilot/settings.json").flatMap((file) => fromSettingsFile(scene, readJson(file))),
    ...readIn(scene, ".claude/settings.json").flatMap((file) =>
      fromSettingsFile(scene, readJson(file)).map(unreported),
    ),
    ...serversOf(scene),
    ...wrongEndingsIn(scene, [
      {
        kind: "rule",
        folder: ".github/instructions",
        wrong: [".instruction.md", ".md", ".mdc"],
        right: ".instructions.md",
      },
      {
        kind: "command",
        folder: ".github/prompts",
        wrong: [".prompts.md", ".md"],
        right: ".prompt.md",
        isMeant: meantForCopilot,
        atMost: "warning",
      },
    ]),
    ...scene.tree
      .children(joinPath(scene.root, ".github"))
      .filter((name) => name.endsWith(".instructions.md") && !MISNAMED.includes(`.github/${name}`))
      .map((name) =>
        misplaced("rule", scene, joinPath(scene.root, ".github", name), {
          reason: "it looks for such files in .github/instructions",
          hint: "Move it there.",
          atMost: "warning",
        }),
      ),
    ...straysIn(scene, [
      { kind: "instructions", paths: MISNAMED, right: MAIN },
      { kind: "hook", paths: [".github/hooks.json"], right: ".github/hooks/hooks.json", clue: '"hooks"' },
    ]),
  ];
}

export const copilot: Client = {
  id: "copilot",
  title: "Copilot",
  checkedAgainst: "1.0.102",
  signs: [
    MAIN,
    ...words(
      ".github/instructions .github/skills .github/chatmodes .github/mcp.json .github/copilot/settings.json .vscode/mcp.json .github/prompts/*.prompt.md .github/agents/*.md .github/hooks/*.json",
    ),
  ],
  hints: [...MISNAMED, ".github/prompts", ".github/hooks.json"],
  alsoReads: ["AGENTS.md", "agents.md", "claude.md", ".agents/skills", ".mcp.json"],
  pages: [
    { path: MAIN, role: "guide" },
    { path: ".github/instructions/", role: "rule", scopeField: "applyTo" },
    { path: ".github/prompts/", role: "command" },
    { path: ".github/agents/", role: "agent" },
  ],
  skills: {
    folders: [".github/skills", ".agents/skills", ".claude/skills"],
    depth: 6,
    drops: [
      "no front matter",
      "late front matter",
      "broken YAML",
      "unquoted colon",
      "unquoted value",
      "repeated key",
      "tab",
      "long name",
      "odd name",
      "long description",
      "description type",
      "field type",
    ],
    stopsAtTop: true,
    fallsBack: true,
    hides: true,
  },
  takesFromBelow: ["instructions", "rule"],
  read,
};
