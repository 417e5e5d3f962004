// What pmf knows about Claude Code. `claude_code` in the configuration adds to it.
import { words } from "../fields.js";

/** The version whose documentation these facts follow. */
export const KNOWN_VERSION = "2.1.240";

export const HOOK_EVENTS: readonly string[] = [
  "SessionStart",
  "Setup",
  "InstructionsLoaded",
  "UserPromptSubmit",
  "UserPromptExpansion",
  "MessageDisplay",
  "PreToolUse",
  "PermissionRequest",
  "PermissionDenied",
  "PostToolUse",
  "PostToolUseFailure",
  "PostToolBatch",
  "Notification",
  "SubagentStart",
  "SubagentStop",
  "TaskCreated",
  "TaskCompleted",
  "Stop",
  "StopFailure",
  "TeammateIdle",
  "ConfigChange",
  "CwdChanged",
  "DirectoryAdded",
  "FileChanged",
  "WorktreeCreate",
  "WorktreeRemove",
  "PreCompact",
  "PostCompact",
  "SessionEnd",
  "Elicitation",
  "ElicitationResult",
  "PreModelSwitch",
  "PostModelSwitch",
  "Interrupt",
  "PreSkillShellCommand",
];

/** The events whose matcher names a tool, and the only ones on which a handler's `if` works. */
export const TOOL_EVENTS = words("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied");

/** The events whose matcher is held against a few known values. */
export const MATCHER_VALUES: ReadonlyMap<string, readonly string[]> = new Map([
  ["SessionStart", words("startup resume clear compact fork")],
  ["SessionEnd", words("clear resume logout prompt_input_exit bypass_permissions_disabled other")],
  ["PreCompact", words("manual auto")],
  ["PostCompact", words("manual auto")],
  ["Setup", words("init maintenance")],
]);

/** A hook of the wrong shape on one of these costs the whole settings file, and on any other only itself. */
export const GUARDING_EVENTS = words("PreToolUse PermissionRequest");

const PROMPT_EVENTS = words(
  "PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion",
);

/** Each type of handler, with the events on which it runs. */
export const HANDLER_EVENTS: ReadonlyMap<string, readonly string[]> = new Map([
  ["command", HOOK_EVENTS],
  ["mcp_tool", HOOK_EVENTS.filter((event) => event !== "Setup")],
  ["http", HOOK_EVENTS.filter((event) => event !== "Setup" && event !== "SessionStart")],
  ["prompt", [...PROMPT_EVENTS, "PermissionRequest"]],
  ["agent", PROMPT_EVENTS],
]);

/** Not all there are: a name is only held against these for its letter case. */
export const TOOLS = words(
  "Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write",
);

/** A permission rule on a tool's main parameter is ignored, since the bare specifier already means that. */
export const MAIN_PARAMETER =
  /^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/;

export const BUNDLED_SKILLS = words(
  "batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring",
);

/** Claude Code answers to these itself, whether or not a repository has a command of that name. */
export const BUILT_IN_COMMANDS = words(
  "add-dir agents bug clear compact config context cost diff exit export fast feedback help hooks ide init login logout mcp memory model permissions plan plugin pr-comments release-notes rename resume rewind sandbox skills stats status statusline tasks theme todos upgrade usage vim",
);

/** The validator refuses these for a plugin that is not Anthropic's. */
export const RESERVED_PLUGIN_NAME = /^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i;

export const SKILL_NAME_FORM = /^[a-z\d]+(?:-[a-z\d]+)*$/;

export interface Deprecation {
  readonly what: string;
  readonly since: string;
  readonly pattern: RegExp;
  readonly hint: string;
}

export const DEPRECATIONS: readonly Deprecation[] = [
  {
    what: "options in .claude.json",
    since: "2.0.8",
    pattern:
      /\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,
    hint: "Put them in settings.json.",
  },
  {
    what: "the old SDK entry point",
    since: "2.0.25",
    pattern: /(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,
    hint: "Use the Claude Agent SDK.",
  },
  {
    what: "includeCoAuthoredBy",
    since: "2.0.62",
    pattern: /includeCoAuthoredBy/,
    hint: "Use the attribution setting.",
  },
  { what: "$ARGUMENTS.0", since: "2.1.19", pattern: /\$ARGUMENTS\.\d/, hint: "Write $ARGUMENTS[0]." },
  {
    what: "a path rule on Write, Glob or NotebookEdit",
    since: "2.1.210",
    pattern:
      /^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,
    hint: "Use Edit(path) or Read(path), which cover those tools.",
  },
];

/** Every deprecation has one of these texts in it. Most files have none, which spares them the patterns. */
export const DEPRECATION_CLUES = [
  ".claude.json",
  "@anthropic-ai/",
  "_code_sdk",
  "CoAuthoredBy",
  "$ARGUMENTS.",
  "Write(",
  "Glob(",
  "NotebookEdit(",
];

/** Newer features that a pack may use, by a field of its skills' or agents' front matter. */
export const FEATURES: readonly {
  name: string;
  of: readonly ("skills" | "agents")[];
  field: string;
  isUsed: (value: unknown) => boolean;
}[] = [
  { name: "agent memory", of: ["agents"], field: "memory", isUsed: Boolean },
  { name: "a forked context", of: ["skills"], field: "context", isUsed: (value) => value === "fork" },
  { name: "hooks in front matter", of: ["skills", "agents"], field: "hooks", isUsed: Boolean },
  { name: "allowed-tools as a list", of: ["skills"], field: "allowed-tools", isUsed: Array.isArray },
];
