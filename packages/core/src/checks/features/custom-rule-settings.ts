import * as z from "zod/mini";
import { layers, ruleCode } from "../../engine/rule-settings.js";
import { SEVERITIES } from "../../engine/severity.js";
import { treePath } from "../../parse/paths.js";
import { oneOrMore, text } from "../../parse/schema-fields.js";
import { closedObject, described } from "../../parse/schema-issues.js";
import { WORK_TYPES } from "./vocabulary.js";

export const customRuleSchema = closedObject({
  code: ruleCode,
  summary: z.optional(text),
  hint: described("What the author should do about a finding.", z.optional(text)),
  severity: z._default(z.enum(SEVERITIES), "error"),
  layers: z._default(layers, ["pr", "cycle"]),
  when: described(
    "Which features the rule checks. Absent, all of them.",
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

export type CustomRuleSettings = z.output<typeof customRuleSchema>;
