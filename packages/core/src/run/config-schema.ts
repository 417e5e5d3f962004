import * as z from "zod/mini";
import { smokeSchema, workTypesSchema } from "../checks/features/lifecycle-settings.js";
import { WORK_TYPES } from "../checks/features/vocabulary.js";
import { claudeCodeSchema, layoutSchema } from "../checks/packs/settings.js";
import { LAYERS } from "../engine/layer.js";
import { SEVERITIES } from "../engine/severity.js";
import { treePath } from "../parse/paths.js";
import { day, oneOrMore, path, repositoryName, text } from "../parse/schema-fields.js";
import { closedObject, described } from "../parse/schema-issues.js";
import { DEFAULTS } from "./defaults.js";

const layers = z.array(z.enum(LAYERS));

const ruleSetting = z.union([
  z.enum([...SEVERITIES, "on", "off"]),
  closedObject({ severity: z.optional(z.enum([...SEVERITIES, "off"])), layers: z.optional(layers) }),
]);

const ignoreEntry = closedObject({
  code: described("The rule's code.", text),
  path: described("A file, a folder or a glob.", text),
  reason: described("Why the finding is accepted.", text),
});

const customRule = closedObject({
  code: z.string().check(z.regex(/^[A-Z][A-Z0-9_]*$/, "must be in capitals, such as MISSING_METRIC_BASELINE")),
  summary: z.optional(text),
  hint: described("What the author should do about a finding.", z.optional(text)),
  severity: z._default(z.enum(SEVERITIES), "error"),
  layers: z._default(layers, ["pr", "cycle"]),
  when: described(
    "Which features the rule judges. Absent, all of them.",
    z.prefault(
      closedObject({ phase: z.optional(oneOrMore(text)), work_type: z.optional(oneOrMore(z.enum(WORK_TYPES))) }),
      {},
    ),
  ),
  require: closedObject({
    field: described("A field of the state that must not be empty, with dots between the keys.", z.optional(text)),
    file: described(
      "A file that must exist. {name} stands for the feature's name.",
      z.optional(text.check(z.refine((file) => treePath(file) !== undefined, "must be a path inside the repository"))),
    ),
    pattern: described("A regular expression (RE2) that the file must match.", z.optional(text)),
  }).check(
    z.refine(({ field, file }) => field !== undefined || file !== undefined, "must name a field or a file"),
    z.refine(
      ({ file, pattern }) => pattern === undefined || file !== undefined,
      "has a pattern, so it must name a file",
    ),
  ),
});

export const settingsSchema = closedObject({
  paths: described(
    "Where the records are.",
    z.prefault(
      closedObject({
        features: z._default(path, DEFAULTS.paths.features),
        logs: z._default(path, DEFAULTS.paths.logs),
        studies: z._default(path, DEFAULTS.paths.studies),
        shared: described(
          "The ledgers, the registry, the manifest and the routing file.",
          z._default(path, DEFAULTS.paths.shared),
        ),
        snapshots: z._default(path, DEFAULTS.paths.snapshots),
        cache: described("What pmf cache keeps.", z._default(path, DEFAULTS.paths.cache)),
        smoke: described("The evidence of smoke runs.", z._default(path, DEFAULTS.paths.smoke)),
        changelog: described("The copy of Claude Code's changelog.", z._default(path, DEFAULTS.paths.changelog)),
        check_cache: described(
          "Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",
          z.optional(path),
        ),
      }),
      {},
    ),
  ),
  cutoffs: described(
    "The first day to which each dated rule applies.",
    z.prefault(
      closedObject({
        measurement: z._default(day, DEFAULTS.cutoffs.measurement),
        tier_tags: z._default(day, DEFAULTS.cutoffs.tier_tags),
        study_fields: z._default(day, DEFAULTS.cutoffs.study_fields),
      }),
      {},
    ),
  ),
  freshness_minutes: described(
    "How old a log event may be to vouch for a phase change.",
    z._default(z.number().check(z.positive()), DEFAULTS.freshness_minutes),
  ),
  phase_aliases: described(
    "Your own spellings, each with the phase that it means.",
    z._default(z.record(z.string(), text), {}),
  ),
  exempt_studies: described(
    "Files and folders under paths.studies that are no case studies: names, paths or globs. Replaces the default list.",
    z._default(z.array(text), DEFAULTS.exempt_studies),
  ),
  repository: described("The OWNER/NAME in which pull request numbers are looked up.", z.optional(repositoryName)),
  repository_aliases: described(
    "Words that stand for another repository before a citation, each with its OWNER/NAME.",
    z._default(z.record(z.string(), repositoryName), {}),
  ),
  version_surfaces: described(
    "Files that state the framework's version, each with a regular expression (RE2) whose first group is that version.",
    z._default(z.array(closedObject({ file: path, pattern: text })), DEFAULTS.version_surfaces),
  ),
  ledger_branch: described(
    "The branch that takes the ledgers when the checked-out one is protected.",
    z._default(text, DEFAULTS.ledger_branch),
  ),
  work_types: described(
    "The phases that pmf advance takes each work type through. A name of your own becomes a phase.",
    z._default(workTypesSchema, {}),
  ),
  baseline_minutes_per_cu: described(
    "The historical baseline of pmf measure.",
    z._default(z.number().check(z.positive()), DEFAULTS.baseline_minutes_per_cu),
  ),
  smoke: described("Commands for pmf smoke.", z.prefault(smokeSchema, {})),
  layouts: described(
    "Skill layouts of your own, and changes to the built-in ones.",
    z._default(z.array(layoutSchema), []),
  ),
  claude_code: described("Additions to what pmf knows about Claude Code.", z.prefault(claudeCodeSchema, {})),
  rules: described("Each rule's severity and layers, by code.", z._default(z.record(z.string(), ruleSetting), {})),
  ignore: described("Findings that are accepted.", z._default(z.array(ignoreEntry), [])),
  custom_rules: described("Rules of your own about features.", z._default(z.array(customRule), [])),
});

export type Settings = z.output<typeof settingsSchema>;
export type CustomRuleSettings = Settings["custom_rules"][number];
