import * as z from "zod/mini";
import { lazy } from "../../../support/memo.js";
import { string, strings } from "./fields.js";

const keysOf = (keys: string, shape: z.ZodMiniType): Record<string, z.ZodMiniType> =>
  Object.fromEntries(keys.split(" ").map((key) => [key, z.nullish(shape)]));

/** The types of the known keys. Claude Code ignores a whole settings file in which one is wrong. Lists of values grow, so none is held. */
export const settingsShape = lazy(() =>
  z.object({
    ...keysOf(
      "$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode",
      z.string(),
    ),
    ...keysOf(
      "alwaysThinkingEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showTurnDuration spinnerTipsEnabled",
      z.boolean(),
    ),
    ...keysOf(
      "availableModels claudeMdExcludes companyAnnouncements enabledMcpjsonServers disabledMcpjsonServers allowedHttpHookUrls",
      z.array(z.string()),
    ),
    ...keysOf("cleanupPeriodDays feedbackSurveyRate autoCompactWindow", z.number()),
    ...keysOf("sandbox worktree attribution spinnerVerbs", z.object({})),
    ...keysOf(
      "statusLine subagentStatusLine fileSuggestion",
      z.object({ type: z.enum(["command"]), command: z.string() }),
    ),
    ...keysOf("env", z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]))),
    ...keysOf("enabledPlugins", z.record(z.string(), z.union([z.boolean(), z.array(z.string())]))),
    ...keysOf("extraKnownMarketplaces", z.record(z.string(), z.object({ source: z.object({}) }))),
    permissions: z.optional(z.object({ additionalDirectories: strings, defaultMode: string })),
  }),
);
