// Cursor has no client that runs without an account, so all of this is from its documentation.
import * as z from "zod/mini";
import { frontMatterOf } from "../../parse/front-matter.js";
import type { SourceFile } from "../../parse/source-file.js";
import { lazy } from "../../support/memo.js";
import { asText } from "../../support/values.js";
import type { Client, Fault, Part, Scene } from "./client.js";
import { JSONC, readJson, settingsPart, shapeFaults, syntaxFaults, WHOLE_FILE } from "./documents.js";
import { string, strings, words } from "./fields.js";
import { lateFrontMatterIn } from "./front-matter-flaws.js";
import { type HookHabits, hooksIn } from "./hooks.js";
import { globsIn, guidesAtRoot, guidesCalled, scopeByName, wrongScopeFaults } from "./instructions.js";
import { definitionIn, filesIn, readIn, straysIn, within, wrongEndingsIn } from "./places.js";
import { BAD_SERVER, serversFilePart, serversIn, strayServersIn } from "./servers.js";

const HOOKS: HookHabits = {
  events: words(
    "sessionStart sessionEnd preToolUse postToolUse postToolUseFailure subagentStart subagentStop beforeShellExecution afterShellExecution beforeMCPExecution afterMCPExecution beforeReadFile afterFileEdit beforeSubmitPrompt preCompact stop afterAgentResponse afterAgentThought beforeTabFileRead afterTabFileEdit workspaceOpen",
  ),
  renamed: { UserPromptSubmit: "beforeSubmitPrompt" },
  takesBareHandlers: true,
  projectVariables: ["CURSOR_PROJECT_DIR"],
  alsoFrom: ".cursor",
  handler: lazy(() => z.object({ command: string })),
};
const serverShape = lazy(() => z.object({ command: string, args: strings }));

function ruleFaults(file: SourceFile): Fault[] {
  const frontMatter = frontMatterOf(file);
  const fault = (item: string, reason: string, hint: string): Fault[] => {
    return [
      { code: "PARTLY_LOADED", item, at: frontMatter?.at(item) ?? file.at(0), reason, hint, loses: "some of it" },
    ];
  };
  const manual = "so it is applied only when somebody names it";
  if (!frontMatter)
    return lateFrontMatterIn(file) === undefined
      ? fault("front matter", `it has no front matter, ${manual}`, "Add one with alwaysApply, globs or description.")
      : fault(
          "front matter",
          `its front matter is not on the first line, ${manual}`,
          "Move what stands above it below it.",
        );
  const { alwaysApply, globs, description } = frontMatter.data;
  if (alwaysApply === "true")
    return fault("alwaysApply", '"true" in quotes is a text, and does not count', "Remove the quotes.");
  const wrongScope = wrongScopeFaults(file, "globs", "no file brings it in");
  return wrongScope.length > 0 || [alwaysApply, globs, description].some((value) => value !== undefined)
    ? wrongScope
    : fault("front matter", `it has no alwaysApply, globs or description, ${manual}`, "Add one of them.");
}

function rule({ root }: Scene, file: SourceFile): Part {
  const { alwaysApply, globs: written, description } = frontMatterOf(file)?.data ?? {};
  const globs = globsIn(written);
  const onRequest = asText(description) ? "when the agent finds its description apt" : "when somebody names it";
  return {
    kind: "rule",
    path: file.path,
    folder: root,
    description: asText(description),
    scope: alwaysApply === true ? undefined : scopeByName(globs, root),
    loadedWhen: alwaysApply === true || globs.length > 0 ? undefined : onRequest,
    faults: ruleFaults(file),
  };
}

function read(scene: Scene): Part[] {
  const isForCursor = ({ path }: SourceFile): boolean => !path.endsWith("/RULE.md");
  return [
    ...guidesCalled(scene, ["AGENTS.md"]),
    ...guidesAtRoot(scene, ".cursorrules"),
    ...filesIn(scene, [".cursor/rules"], ".mdc").map((file) => rule(scene, file)),
    ...filesIn(scene, [".cursor/commands"], ".md").map((file) => definitionIn("command", scene, file)),
    ...filesIn(scene, [".cursor/agents"], ".md").map((file) => definitionIn("agent", scene, file)),
    ...readIn(scene, ".cursor/hooks.json").flatMap((file): Part[] => {
      const document = readJson(file, JSONC);
      return [settingsPart(scene, document, syntaxFaults(document, WHOLE_FILE)), ...hooksIn(scene, document, HOOKS)];
    }),
    ...readIn(scene, ".cursor/mcp.json").flatMap((file): Part[] => {
      const document = readJson(file, JSONC);
      return [
        serversFilePart(scene, document),
        ...serversIn(scene, document, {
          key: ["mcpServers"],
          projectVariables: ["workspaceFolder"],
          isOff: ({ disabled }) => disabled === true,
          splitsCommand: true,
          faultsOf: (_document, keyPath) => shapeFaults(document, keyPath, serverShape(), BAD_SERVER),
        }),
        ...strayServersIn(scene, document, [["mcpServers"]], "mcpServers"),
      ];
    }),
    ...wrongEndingsIn(scene, [
      { kind: "rule", folder: ".cursor/rules", wrong: [".md"], right: ".mdc", isMeant: isForCursor },
    ]),
    ...straysIn(scene, [{ kind: "hook", paths: [".cursor/hooks/hooks.json"], right: ".cursor/hooks.json" }]),
  ];
}

export const cursor: Client = {
  id: "cursor",
  title: "Cursor",
  signs: [...within(".cursor", "rules commands agents skills mcp.json hooks.json hooks/hooks.json"), ".cursorrules"],
  alsoReads: ["AGENTS.md", ".agents/skills"],
  pages: [
    { path: ".cursor/rules/", role: "rule", scopeField: "globs" },
    { path: ".cursorrules", role: "rule" },
    { path: ".cursor/commands/", role: "command" },
    { path: ".cursor/agents/", role: "agent" },
  ],
  skills: {
    folders: [".cursor/skills", ".agents/skills", ".claude/skills", ".codex/skills"],
    depth: 6,
    drops: ["other name"],
    hides: true,
  },
  read,
};
