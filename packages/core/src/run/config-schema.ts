import * as z from "zod/mini";
import { SUBJECTS } from "../checks/index.js";
import { ruleSettings } from "../engine/rule-settings.js";
import { defineSettings, type SettingsPart } from "../engine/settings.js";
import { ledgerSettings } from "../ledgers/settings.js";
import { path } from "../parse/schema-fields.js";
import { closedObject, described } from "../parse/schema-issues.js";
import { lazy } from "../support/memo.js";

export const cacheSettings = defineSettings({
  paths: {
    check_cache: described(
      "Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",
      z.optional(path),
    ),
  },
  keys: {},
});

export const SETTINGS_PARTS: readonly SettingsPart[] = [
  ...[...SUBJECTS.values()].flatMap(({ settings }) => settings ?? []),
  ledgerSettings,
  cacheSettings,
  ruleSettings,
];

/** The whole configuration file. */
export const configSchema = lazy(() => {
  const merged = (part: "keys" | "paths"): SettingsPart["keys"] =>
    Object.fromEntries(SETTINGS_PARTS.flatMap((settings) => Object.entries(settings[part])));
  return closedObject({
    paths: described("Where the records are.", z.prefault(closedObject(merged("paths")), {})),
    ...merged("keys"),
  });
});
