import * as z from "zod/mini";
import type { Config } from "../../engine/config.js";
import { defineSettings } from "../../engine/settings.js";
import { day, path, repositoryName, text } from "../../parse/schema-fields.js";
import { closedObject, described } from "../../parse/schema-issues.js";
import { memo } from "../../support/memo.js";
import { didYouMean, listed, quote } from "../../support/words.js";
import { customRuleSchema } from "./custom-rule-settings.js";
import { gatesSchema, smokeSchema, testSchema, workTypesSchema } from "./lifecycle-settings.js";
import { PhaseNames } from "./vocabulary.js";

const EXEMPT_STUDIES = [
  "meta-analysis/",
  "README.md",
  "case-study-template.md",
  "data-quality-tiers.md",
  "normalization-framework.md",
  "pm-workflow-skill.md",
  "pm-workflow-evolution-v1-to-v4.md",
  "fittracker-evolution-walkthrough.md",
];

const VERSION_SURFACES = [
  { file: "CLAUDE.md", pattern: String.raw`^## Data Integrity Framework.*\bv(\d+(?:\.\d+)+)` },
  { file: "docs/skills/evolution.md", pattern: String.raw`^> \*\*Status:\*\* v(\d+(?:\.\d+)+)` },
];

export const featureSettings = defineSettings({
  paths: {
    features: z._default(path, ".claude/features"),
    logs: z._default(path, ".claude/logs"),
    studies: z._default(path, "docs/case-studies"),
    shared: described(
      "The ledgers, the registry, the manifest and the routing file.",
      z._default(path, ".claude/shared"),
    ),
    cache: described("What pmf cache keeps.", z._default(path, ".claude/cache")),
    smoke: described("The evidence of smoke runs.", z._default(path, ".claude/integrity/smoke")),
    integrations: described("The adapters of pmf ingest.", z._default(path, ".claude/integrations")),
    skill_pages: described("A page for people about each routed skill.", z._default(path, "docs/skills")),
  },
  keys: {
    cutoffs: described(
      "The first day to which each dated rule applies.",
      z.prefault(
        closedObject({
          measurement: z._default(day, "2026-04-16"),
          tier_tags: z._default(day, "2026-04-21"),
          study_fields: z._default(day, "2026-04-28"),
        }),
        {},
      ),
    ),
    freshness_minutes: described(
      "How old a log event may be to vouch for a phase change.",
      z._default(z.number().check(z.positive()), 15),
    ),
    phase_aliases: described(
      "Your own spellings, each with the phase that it means.",
      z._default(z.record(z.string(), text), {}),
    ),
    exempt_studies: described(
      "Files and folders under paths.studies that are no case studies: names, paths or globs. Replaces the default list.",
      z._default(z.array(text), EXEMPT_STUDIES),
    ),
    repository: described("The OWNER/NAME in which pull request numbers are looked up.", z.optional(repositoryName)),
    repository_aliases: described(
      "Words that stand for another repository before a citation, each with its OWNER/NAME.",
      z._default(z.record(z.string(), repositoryName), {}),
    ),
    version_surfaces: described(
      "Files that state the framework's version, each with a regular expression (RE2) whose first group is that version.",
      z._default(z.array(closedObject({ file: path, pattern: text })), VERSION_SURFACES),
    ),
    work_types: described(
      "The phases that pmf advance takes each work type through. A name of your own becomes a phase.",
      z._default(workTypesSchema, {}),
    ),
    baseline_minutes_per_cu: described(
      "A figure from elsewhere for pmf measure to compare with. The default is that of the project where the framework began.",
      z._default(z.number().check(z.positive()), 15.2),
    ),
    gates: described("What a phase must leave behind, and where its documents are.", z.prefault(gatesSchema, {})),
    test: described("What pmf test runs, and what opens the test gate.", z.prefault(testSchema, {})),
    smoke: described("Commands for pmf smoke.", z.prefault(smokeSchema, {})),
    custom_rules: described("Rules of your own about features.", z._default(z.array(customRuleSchema), [])),
  },
  patterns: ({ custom_rules, version_surfaces }) => [
    ...custom_rules.flatMap(({ require: { pattern } }, n) =>
      pattern ? { keyPath: ["custom_rules", n, "require", "pattern"], text: pattern } : [],
    ),
    ...version_surfaces.flatMap(({ pattern }, n) =>
      VERSION_SURFACES.some((own) => own.pattern === pattern)
        ? []
        : { keyPath: ["version_surfaces", n, "pattern"], text: pattern },
    ),
  ],
  expectedPaths: ({ paths, version_surfaces }) => [
    ...(["features", "logs", "studies", "shared"] as const).map((key) => ({
      keyPath: ["paths", key],
      text: paths[key],
    })),
    ...version_surfaces.map(({ file }, n) => ({ keyPath: ["version_surfaces", n, "file"], text: file })),
  ],
  mistakes: (settings) => {
    const names = new PhaseNames(settings.phase_aliases, Object.values(settings.work_types).flat());
    const uses = [
      ...Object.entries(settings.phase_aliases).map(([alias, phase]) => ({ path: ["phase_aliases", alias], phase })),
      ...settings.custom_rules.flatMap(({ when }, n) =>
        [when.phase ?? []].flat().map((phase) => ({ path: ["custom_rules", n, "when", "phase"], phase })),
      ),
    ];
    return uses
      .filter(({ phase }) => !names.knows(phase))
      .map(({ path, phase }) => ({
        path,
        message: `${quote(phase)} is no phase.${didYouMean(phase, names.standard) || ` Use ${listed(names.standard)}`}`,
      }));
  },
});

export type FeatureSettings = ReturnType<typeof featureSettings>;

export const phaseNamesOf = memo((config: Config): PhaseNames => {
  const { phase_aliases, work_types } = featureSettings(config);
  return new PhaseNames(phase_aliases, Object.values(work_types).flat());
});
