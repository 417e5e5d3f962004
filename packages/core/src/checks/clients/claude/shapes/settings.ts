import * as z from "zod/mini";
import { lazy } from "../../../../support/memo.js";
import type { Choices } from "../../documents.js";
import { keysOf, type Shape, string, strings } from "../../fields.js";

const nullable = (keys: string, shape: Shape): Record<string, Shape> => keysOf(keys, z.nullable(shape));
const command = (): Shape => z.object({ type: z.enum(["command"]), command: z.string() });

/** The types of the known keys. Claude Code ignores a whole settings file in which one is wrong. */
export const settingsShape = lazy(() =>
  z.object({
    ...nullable(
      "$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode",
      z.string(),
    ),
    ...nullable(
      "alwaysThinkingEnabled autoCompactEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showThinkingSummaries showTurnDuration spinnerTipsEnabled verbose",
      z.boolean(),
    ),
    ...nullable("availableModels claudeMdExcludes companyAnnouncements allowedHttpHookUrls", z.array(z.string())),
    ...nullable("feedbackSurveyRate autoCompactWindow", z.number()),
    ...nullable("cleanupPeriodDays", z.number().check(z.positive())),
    ...nullable("worktree spinnerVerbs modelOverrides autoMode", z.object({})),
    ...nullable("sandbox", z.object(keysOf("enabled", z.boolean()))),
    ...nullable("attribution", z.union([z.boolean(), z.object({ commit: string })])),
    ...nullable("statusLine fileSuggestion", command()),
    ...nullable("env", z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]))),
    ...nullable("enabledPlugins", z.record(z.string(), z.union([z.boolean(), z.array(z.string())]))),
    permissions: z.optional(
      z.object({
        additionalDirectories: strings,
        // This list could grow too, but a slip here switches every deny rule off.
        defaultMode: z.optional(
          z.enum(["acceptEdits", "auto", "bypassPermissions", "default", "dontAsk", "manual", "plan"]),
        ),
        disableBypassPermissionsMode: string,
      }),
    ),
  }),
);

/** Where one of these is wrong, only that key is lost. */
export const separateKeysShape = lazy(() =>
  z.object({
    ...nullable("enabledMcpjsonServers disabledMcpjsonServers", z.array(z.string())),
    ...nullable("subagentStatusLine", command()),
    ...nullable("extraKnownMarketplaces", z.record(z.string(), z.object({ source: z.object({}) }))),
  }),
);

/** An unknown value of one of these costs the whole file too. */
export const SETTINGS_CHOICES: Choices = {
  "permissions.disableBypassPermissionsMode": "disable",
  defaultShell: "bash powershell",
  autoUpdatesChannel: "latest stable rc",
  tui: "default fullscreen",
  "spinnerVerbs.mode": "append replace",
  "worktree.baseRef": "fresh head",
};
