// Copilot CLI was run. What only VS Code does is second-hand, and what VS Code may still load only warns.
import * as z from "zod/mini";
import { frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, joinPath, nameOf } from "../../parse/paths.js";
import { lineIn, type SourceFile } from "../../parse/source-file.js";
import { lazy } from "../../support/memo.js";
import { asObject, asText, isEmpty } from "../../support/values.js";
import { type Client, type Fault, type Part, type Scene, unreported, withFaults } from "./client.js";
import {
  type Cost,
  type Document,
  faultAt,
  JSONC,
  readFrontMatter,
  readJson,
  shapeFaults,
  syntaxFaults,
} from "./documents.js";
import { boolean, filled, keysOf, object, string, stringMap, strings, words } from "./fields.js";
import { type HookHabits, hooksIn } from "./hooks.js";
import { withImports, withoutPunctuation } from "./imports.js";
import { globsIn, guidesCalled, scopeByName, wrongScopeFaults } from "./instructions.js";
import {
  definitionIn,
  filesIn,
  firstLineOf,
  hasFrontMatter,
  isAside,
  misplaced,
  readIn,
  straysIn,
  wrongEndingsIn,
} from "./places.js";
import { BAD_SERVER, type ServerHabits, serversIn, strayServersIn } from "./servers.js";
import { isOn } from "./skills.js";

const MAIN = ".github/copilot-instructions.md";
const MISNAMED = words(
  "copilot-instructions.md .github/copilot_instructions.md .github/copilot-instruction.md .github/copilot.instructions.md .github/copilot/instructions.md .copilot/copilot-instructions.md .vscode/copilot-instructions.md",
);
const COMMAND_KEYS = words("bash command linux exec powershell windows osx");
const WHOLE_FILE: Cost = { code: "SETTINGS_INVALID", loses: "file" };
const textOrList = z.optional(z.union([z.string(), z.array(z.string())]));

const agentShape = lazy(() =>
  z.object({
    name: string,
    description: z.string(),
    tools: textOrList,
    "mcp-servers": object,
    "user-invocable": boolean,
  }),
);
const commandShape = lazy(() => z.object({ description: string, "argument-hint": string }));
const serverShape = lazy(() =>
  z.object({ command: string, args: strings, env: stringMap, tools: strings, timeout: z.optional(z.number()) }),
);

const HOOKS: HookHabits = {
  events: words(
    "sessionStart sessionEnd userPromptSubmitted userPromptTransformed preToolUse preMcpToolCall postToolUse postToolUseFailure agentStop subagentStart subagentStop errorOccurred preCompact permissionRequest notification SessionStart SessionEnd UserPromptSubmit PreToolUse PreMcpToolCall PostToolUse PostToolUseFailure Stop PreCompact SubagentStart SubagentStop PermissionRequest ErrorOccurred Notification",
  ),
  renamed: {
    stop: "agentStop",
    userPromptSubmit: "userPromptSubmitted",
    AgentStop: "Stop",
    UserPromptSubmitted: "UserPromptSubmit",
  },
  takesBareHandlers: true,
  commandKeys: COMMAND_KEYS,
  ignoresMode: true,
  handler: lazy(() =>
    z
      .looseObject({ ...keysOf("timeout timeoutSec", z.number()), ...keysOf("bash command", filled), env: stringMap })
      .check(
        z.refine(
          (handler) =>
            (handler.type ?? "command") !== "command" || COMMAND_KEYS.some((key) => handler[key] !== undefined),
          "has no command under bash or command",
        ),
      ),
  ),
};
const hooksShape = lazy(() =>
  z.object({
    version: z.optional(z.number()),
    hooks: z.optional(z.object(keysOf(HOOKS.events.join(" "), z.array(z.unknown())))),
  }),
);

const serverHabits = (key: readonly string[], cost: Cost = BAD_SERVER): ServerHabits => ({
  key,
  projectVariables: ["workspaceFolder"],
  isOff: ({ disabled }) => disabled === true,
  faultsOf: (document, keyPath) => shapeFaults(document, keyPath, serverShape(), cost),
});

const secondHand = (part: Part): Part => ({
  ...part,
  faults: part.faults?.map((one) => ({ atMost: "warning", ...one })),
});

function rule(scene: Scene, file: SourceFile): Part {
  const frontMatter = frontMatterOf(file);
  const { applyTo, paths, description, excludeAgent } = frontMatter?.data ?? {};
  const scope = scopeByName(globsIn(applyTo ?? paths), "");
  const at = frontMatter?.at("applyTo") ?? file.at(0);
  const faults: Fault[] =
    paths === undefined ? wrongScopeFaults(file, "applyTo", "the CLI loads it in every session") : [];
  if (Array.isArray(applyTo)) {
    const [reason, hint] = ["VS Code takes one text under applyTo, and drops a list", "Join the globs with commas."];
    faults.push({ code: "PARTLY_LOADED", item: "scope", at, reason, hint, loses: "some of it", atMost: "warning" });
  }
  if ([excludeAgent].flat().includes("coding-agent"))
    faults.push({ item: "off", at, reason: "excludeAgent leaves it out", hint: "" });
  return { kind: "rule", path: file.path, folder: scene.root, description: asText(description), scope, faults };
}

function agent(scene: Scene, file: SourceFile): Part {
  const document = readFrontMatter(file);
  const cost = {
    code: "NEVER_LOADED",
    atMost: hasFrontMatter(file) || file.path.endsWith(".agent.md") ? "warning" : "advisory",
  } as const;
  const faults = shapeFaults(document, [], agentShape(), cost).map((one) => ({
    ...one,
    reason: `in the CLI, ${one.reason}`,
  }));
  const isHidden = isOn(document.data["disable-model-invocation"]) || document.data.infer === false;
  return { ...definitionIn("agent", scene, file, faults), loadedWhen: isHidden ? "when the user calls it" : undefined };
}

function claudesCommand(scene: Scene, file: SourceFile): Part {
  const faults = hasFrontMatter(file)
    ? shapeFaults(readFrontMatter(file), [], commandShape(), { code: "NEVER_LOADED" })
    : [];
  const part = definitionIn("command", scene, file, faults);
  return unreported({ ...part, description: part.description ?? firstLineOf(file) });
}

function hooksFile(scene: Scene, document: Document): Part[] {
  const faults = shapeFaults(document, [], hooksShape(), WHOLE_FILE);
  if (typeof document.data.version === "number" && document.data.version !== 1)
    faults.push(faultAt(document, ["version"], { ...WHOLE_FILE, atMost: "warning" }, "version must be 1", "Write 1."));
  return [
    { kind: "settings", path: document.file.path, folder: scene.root, faults },
    ...hooksIn(scene, document, HOOKS),
  ];
}

/** In a file of settings one hook that it refuses costs all, and it refuses some that Claude Code runs. */
function settingsFile(scene: Scene, document: Document): Part[] {
  const { text } = document.file;
  const hasEmptyMatcher = words("PreToolUse PostToolUse Notification PreCompact SubagentStart PermissionRequest").some(
    (event) => [asObject(document.data.hooks)[event]].flat().some((group) => asObject(group).matcher === ""),
  );
  const reason = "it refuses an empty matcher on some events, and a hook of type prompt or agent";
  const isRefused = hasEmptyMatcher || /"type": *"(?:prompt|agent)"/.test(text);
  const faults = isRefused
    ? [faultAt(document, ["hooks"], WHOLE_FILE, reason, "Leave those out.")]
    : syntaxFaults(document, WHOLE_FILE);
  return [
    { kind: "settings", path: document.file.path, folder: scene.root, faults },
    ...hooksIn(scene, document, HOOKS),
  ];
}

function servers(scene: Scene): Part[] {
  const [first, ...hidden] = readIn(scene, ".mcp.json", ".github/mcp.json");
  const forCli = [first ?? []].flat().flatMap((file) => {
    const document = readJson(file);
    const key = (document.data.mcpServers ?? document.data.servers) ? ["mcpServers"] : [];
    const parts: Part[] = [
      {
        kind: "settings",
        path: file.path,
        folder: scene.root,
        faults: syntaxFaults(document, { ...BAD_SERVER, loses: "file" }),
      },
      ...serversIn(scene, document, serverHabits(key)),
      ...strayServersIn(scene, document, [["mcpServers"]], "mcpServers"),
    ];
    return nameOf(file.path) === ".mcp.json" && scene.uses("claude") ? parts.map(unreported) : parts;
  });
  const forEditor = readIn(scene, ".vscode/mcp.json").flatMap((file): Part[] => {
    const document = readJson(file, JSONC);
    const own = serversIn(scene, document, serverHabits(["servers"]));
    return [
      {
        kind: "settings",
        path: file.path,
        folder: scene.root,
        faults: syntaxFaults(document, { ...BAD_SERVER, loses: "file" }),
      },
      ...own.map((part) => ({ ...part, loadedWhen: "in VS Code" })),
      ...(own.length > 0 ? [] : strayServersIn(scene, document, [["servers"]], "servers")),
    ];
  });
  const fault = {
    reason: "it takes .mcp.json instead",
    hint: "Keep the servers in one file.",
    atMost: "warning",
  } as const;
  return [
    ...forCli,
    ...hidden.map(({ path }) => misplaced("server", scene, path, fault)),
    ...forEditor.map(secondHand),
  ];
}

function read(scene: Scene): Part[] {
  const guides = guidesCalled(scene, [MAIN, "AGENTS.md", "CLAUDE.md", "GEMINI.md", ".claude/CLAUDE.md"]);
  const atRoot = readIn(scene, "agents.md", "claude.md").map(({ path }): Part => ({
    kind: "instructions",
    path,
    folder: scene.root,
  }));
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
    ...filesIn(scene, [".github/instructions"], ".instructions.md").map((file) => rule(scene, file)),
    ...filesIn(scene, [".claude/rules"], ".md").map((file) => unreported(rule(scene, file))),
    ...filesIn(scene, [".github/agents"], ".md").flatMap((file) =>
      isAside(file.path) || (!hasFrontMatter(file) && !folderOf(file.path).endsWith(".github/agents"))
        ? []
        : agent(scene, file),
    ),
    ...filesIn(scene, [".claude/agents"], ".md").map((file) => unreported(agent(scene, file))),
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
      .map((file) => claudesCommand(scene, file)),
    ...filesIn(scene, [".github/hooks"], ".json")
      .map((file) => readJson(file))
      // The folder may also hold git's hooks, with their data.
      .filter(({ file, data }) => file.includes('"hooks"') || HOOKS.events.some((event) => !isEmpty(data[event])))
      .flatMap((document) => hooksFile(scene, document)),
    ...readIn(scene, ".github/copilot/settings.json").flatMap((file) => settingsFile(scene, readJson(file))),
    ...readIn(scene, ".claude/settings.json").flatMap((file) => settingsFile(scene, readJson(file)).map(unreported)),
    ...servers(scene),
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
