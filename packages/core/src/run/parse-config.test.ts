import { expect, test } from "vitest";
import { featureSettings } from "../checks/features/settings.js";
import { DEFAULT_CONFIG } from "../engine/config.js";
import { ruleSettings } from "../engine/rule-settings.js";
import { configOf } from "../testing/memory.js";

test.each([
  ["freshness_minute: 3", '.pmf.yml:1: freshness_minute is not a known key. Did you mean "freshness_minutes"?'],
  ["paths:\n  logs: a\n  feature: b", '.pmf.yml:3: paths.feature is not a known key. Did you mean "features"?'],
  ["rules:\n  TASK_LIES: off", '.pmf.yml:2: "TASK_LIES" is no rule\'s code. Did you mean "TASK_LIE"?'],
  ["rules: { TASK_LIE: loud }", 'rules.TASK_LIE must be error, warning, advisory, on or off, not "loud"'],
  ["rules: { TASK_LIE: { layer: [pr] } }", 'Did you mean "layers"?'],
  ["ignore: [{ code: TASK_LIE, path: a }]", "ignore[0].reason is missing"],
  ["ignore: [{ code: TASK_LIE, path: a, reason: ' ' }]", "ignore[0].reason must not be empty"],
  ["paths: { features: ../other }", "must be a path inside the repository"],
  ["cutoffs: { tier_tags: 04/05/2026 }", "cutoffs.tier_tags is ambiguous"],
  ["phase_aliases: { build: implemnt }", 'Did you mean "implement"?'],
  ["custom_rules: [{ code: TASK_LIE, require: { field: a } }]", "the code TASK_LIE is taken"],
  ["custom_rules: [{ code: A, require: {} }]", "must name a field or a file"],
  ["custom_rules: [{ code: A, require: { file: a, pattern: '(' } }]", "is not an RE2 pattern"],
  ["paths:\n  features:\xa0work", ".pmf.yml:2: not valid YAML: a no-break space"],
  ["paths:\n  features: work\xa0# ours", "no-break space"],
  ["freshness_minutes\xa0: 60", "no-break space"],
  ["```yaml\nrules: {}\n```", "Markdown code fence"],
  ["a: [", "not valid YAML"],
  ["- a", "the file must be an object, not a list"],
])("refuses %j", async (yaml, message) => {
  await expect(configOf(yaml)).rejects.toThrow(message);
});

test.each(["", "# only a comment\n", "rules:\nignore:\n"])("reads %j as the defaults", async (yaml) => {
  const config = await configOf(yaml);
  expect([featureSettings(config), ruleSettings(config)]).toEqual([
    featureSettings(DEFAULT_CONFIG),
    { rules: {}, ignore: [], paths: {} },
  ]);
});

test("normalises paths and dates", async () => {
  const config = await configOf("paths: { features: '.\\work\\' }\ncutoffs: { tier_tags: 'April 28, 2026' }");
  expect([featureSettings(config).paths.features, featureSettings(config).cutoffs.tier_tags]).toEqual([
    "work",
    "2026-04-28",
  ]);
});

test("reads a number in quotes and a word in any letter case as they are meant", async () => {
  const config = await configOf(
    'freshness_minutes: "60"\nrules: { TASK_LIE: Warning, NO_PHASE: { severity: OFF, layers: [PR] } }',
  );
  expect(featureSettings(config).freshness_minutes).toBe(60);
  expect(ruleSettings(config).rules).toEqual({ TASK_LIE: "warning", NO_PHASE: { severity: "off", layers: ["pr"] } });
});
