import * as z from "zod/mini";
import { text } from "../parse/schema-fields.js";
import { closedObject, described } from "../parse/schema-issues.js";
import { LAYERS } from "./layer.js";
import { defineSettings } from "./settings.js";
import { SEVERITIES } from "./severity.js";

export const layers = z.array(z.enum(LAYERS));

const ruleSetting = z.union([
  z.enum([...SEVERITIES, "on", "off"]),
  closedObject({ severity: z.optional(z.enum([...SEVERITIES, "off"])), layers: z.optional(layers) }),
]);

const ignoreEntry = closedObject({
  code: described("The rule's code.", text),
  path: described("A file, a folder or a glob.", text),
  item: described("Only the finding with this item, such as one dead path or one task's id.", z.optional(text)),
  reason: described("Why the finding is accepted.", text),
});

/** The keys that apply to every rule. */
export const ruleSettings = defineSettings({
  keys: {
    rules: described("Each rule's severity and layers, by code.", z._default(z.record(z.string(), ruleSetting), {})),
    ignore: described("Findings that are accepted.", z._default(z.array(ignoreEntry), [])),
  },
  paths: {},
});

export const ruleCode = z
  .string()
  .check(z.regex(/^[A-Z][A-Z0-9_]*$/, "must be in capitals, such as MISSING_METRIC_BASELINE"));
