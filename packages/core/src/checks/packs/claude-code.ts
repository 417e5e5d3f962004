// What pmf knows about Claude Code. `claude_code` in the configuration adds to it.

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
];

/** `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`. */
export const PERMISSION_FORM = /^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.-]+\*?)$/;

export const SKILL_NAME_FORM = /^[a-z\d]+(?:-[a-z\d]+)*$/;
export const MAX_SKILL_NAME = 64;
export const MAX_SKILL_DESCRIPTION = 1024;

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
      /^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|.{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,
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
