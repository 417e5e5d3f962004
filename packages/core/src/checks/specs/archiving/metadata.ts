import * as z from "zod/mini";
import type { Place, SourceFile } from "../../../parse/source-file.js";
import { parseYaml } from "../../../parse/yaml.js";
import { asObject } from "../../../support/values.js";

export const METADATA_FILE = ".openspec.yaml";

const filled = z.string().check(z.minLength(1));
const metadataSchema = z.object({
  schema: filled,
  created: z.optional(z.string().check(z.regex(/^\d{4}-\d\d-\d\d$/))),
  goal: z.optional(filled),
  affected_areas: z.optional(z.array(filled)),
  skip_specs: z.optional(z.boolean()),
  retire_capabilities: z.optional(z.boolean()),
});

export type Switch =
  | { readonly is: "off" }
  | { readonly is: "on"; readonly at: Place }
  | { readonly is: "refused"; readonly at: Place; readonly reason: string };

/** OpenSpec honours a switch of a change's metadata only when the whole file is valid. */
export function switchIn(file: SourceFile | undefined, key: "skip_specs" | "retire_capabilities"): Switch {
  const offset = file?.text.search(new RegExp(`^ *["']?${key}\\b`, "m")) ?? -1;
  if (!file || offset < 0) return { is: "off" };
  const at = file.at(offset);
  const { value, error } = parseYaml(file.text);
  if (error) return { is: "refused", at, reason: `the file is not valid YAML: ${error.reason}` };
  if ([false, undefined].some((off) => asObject(value)[key] === off)) return { is: "off" };
  const [issue] = metadataSchema.safeParse(value).error?.issues ?? [];
  return issue ? { is: "refused", at, reason: `the file has no valid ${String(issue.path[0])}` } : { is: "on", at };
}
