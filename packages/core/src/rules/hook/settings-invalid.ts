import { settingsFault } from "../../pack/settings.js";
import { definePackRule, settingsFiles } from "../pack-scopes.js";

export const settingsInvalid = definePackRule({
  code: "SETTINGS_INVALID",
  severity: "error",
  label: "CRITICAL",
  summary: "Every settings and hooks file parses, and its hooks and permissions have the right shape.",
  details:
    "Each event under `hooks` is a list of groups, each with a list of `hooks`; the permission lists hold text. A hook needs no matcher, and may be of any type. A file gets one finding, and the rules that need it skip.",
  appliesTo: settingsFiles,
  check: ({ file }) => [settingsFault(file) ?? []].flat(),
});
