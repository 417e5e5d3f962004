import * as z from "zod/mini";
import type { Config } from "../../../engine/config.js";
import { jsonPlace, parseJson } from "../../../parse/json.js";
import type { KeyPath } from "../../../parse/key-path.js";
import { isInside, treePath } from "../../../parse/paths.js";
import { text } from "../../../parse/schema-fields.js";
import { explainIssues } from "../../../parse/schema-issues.js";
import type { Place, SourceFile } from "../../../parse/source-file.js";
import { didYouMean, listed, quote } from "../../../support/words.js";
import { sharedPath, sharedPaths } from "../record-paths.js";
import { featureSettings } from "../settings.js";
import { type PathStep, readDataPath } from "./data-path.js";

export const ADAPTER_FILES = { page: "adapter.md", schema: "schema.json", mapping: "mapping.json" } as const;
export const TRANSFORMS = [
  "direct",
  "percentage",
  "timestamp",
  "count",
  "ga4_report",
  "sentry_groups",
  "custom",
] as const;
export type Transform = (typeof TRANSFORMS)[number];

const entrySchema = z.object({
  source_path: text,
  target_file: text,
  target_path: text,
  match_on: z.nullish(text),
  transform: z.nullish(text),
  transform_note: z.optional(z.unknown()),
  data_type: z.optional(z.unknown()),
});
const mappingSchema = z.object({ time_path: z.optional(text), field_mappings: z.array(entrySchema) });

/** `list[].key == 'text'`, or `list[].key == source.key`. */
const MATCH = /\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/;

export interface FieldMapping {
  readonly written: z.output<typeof entrySchema>;
  readonly keyPath: KeyPath;
  readonly source: readonly PathStep[];
  /** From the project's root. */
  readonly file: string;
  /** With `pairing` it has one `[]`, and otherwise none. */
  readonly target: readonly PathStep[];
  /** Each item of the source goes to the item of the target whose `key` is its `sourceKey`. */
  readonly pairing?: { readonly key: string; readonly sourceKey: string };
  readonly transform: Transform;
}

export interface MappingFault {
  readonly item: string;
  readonly at: Place;
  readonly message: string;
  readonly hint: string;
  /** True where nothing may be ingested. Otherwise only one field is left out. */
  readonly isFatal: boolean;
}

export interface Mapping {
  readonly fields: readonly FieldMapping[];
  /** Where a reply says when it was made. */
  readonly time: readonly PathStep[] | undefined;
  readonly faults: readonly MappingFault[];
}

function targetFileOf(written: string, config: Config): { path: string } | { why: string } {
  const { shared } = featureSettings(config).paths;
  const path = written.startsWith(`${shared}/`) ? treePath(written) : treePath(written, shared);
  if (path === undefined || /^[/\\~]|^\w:/.test(written) || !isInside(path, shared))
    return { why: `leads out of ${shared}` };
  if (!path.endsWith(".json")) return { why: "is no JSON file" };
  const isOwn = path !== sharedPath(config, "registry") && sharedPaths(config).includes(path);
  return isOwn ? { why: "is a file that pmf keeps itself" } : { path };
}

/** The target with its `[]` settled by `match_on`. Undefined where the two do not fit. */
function targetOf({
  target_path,
  match_on,
}: FieldMapping["written"]): Pick<FieldMapping, "target" | "pairing"> | undefined {
  const steps = readDataPath(target_path);
  if (steps?.[0]?.is !== "key") return undefined;
  const lists = steps.filter(({ is }) => is === "each").length;
  if (!match_on)
    return lists === 0 || (lists === 1 && steps.at(-1)?.is === "each")
      ? { target: steps.filter(({ is }) => is !== "each") }
      : undefined;
  const { key, sourceKey, literal = "" } = MATCH.exec(match_on)?.groups ?? {};
  if (key === undefined || lists !== 1) return undefined;
  return sourceKey === undefined
    ? { target: steps.map((step) => (step.is === "each" ? { is: "where", key, value: literal } : step)) }
    : { target: steps, pairing: { key, sourceKey } };
}

function readEntry(
  written: FieldMapping["written"],
  keyPath: KeyPath,
  from: SourceFile,
  config: Config,
): FieldMapping | MappingFault {
  const fault = (key: keyof typeof written, why: string, hint: string, isFatal = false): MappingFault => ({
    item: `${key} of ${written.source_path} to ${written.target_path}`,
    at: jsonPlace(from, [...keyPath, key]),
    message: `the ${key} ${quote(String(written[key]))} ${why}`,
    hint,
    isFatal,
  });
  const [file, source, target] = [
    targetFileOf(written.target_file, config),
    readDataPath(written.source_path),
    targetOf(written),
  ];
  const transform = TRANSFORMS.find((name) => name === (written.transform ?? "direct"));
  if ("why" in file) return fault("target_file", file.why, "Name a JSON file of your own in the shared folder.", true);
  if (!source) return fault("source_path", "is no path", "Write it as data.rows[0].value.");
  if (!target || (target.pairing && !source.some(({ is }) => is === "each")))
    return fault(
      "target_path",
      "names no single place",
      "Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.",
    );
  if (!transform)
    return fault(
      "transform",
      "is unknown",
      didYouMean(written.transform ?? "", TRANSFORMS).trim() || `Use ${listed(TRANSFORMS)}.`,
    );
  return { written, keyPath, source, file: file.path, ...target, transform };
}

export function readMapping(file: SourceFile, config: Config): Mapping {
  const failed = (faults: Omit<MappingFault, "isFatal">[]): Mapping => ({
    fields: [],
    time: undefined,
    faults: faults.map((fault) => ({ ...fault, isFatal: true })),
  });
  const { data, fault } = parseJson(file);
  if (fault) return failed([{ ...fault, item: ADAPTER_FILES.mapping }]);
  const parsed = mappingSchema.safeParse(data);
  if (!parsed.success) {
    const hint = "field_mappings is a list, and each entry has a source_path, a target_file and a target_path.";
    return failed(
      explainIssues(parsed.error.issues, data).map(({ path, message }) => ({
        item: message,
        at: jsonPlace(file, path),
        message,
        hint,
      })),
    );
  }
  const { field_mappings, time_path = "_meta.timestamp" } = parsed.data;
  const entries = field_mappings.map((entry, n) => readEntry(entry, ["field_mappings", n], file, config));
  return {
    fields: entries.filter((entry) => "source" in entry),
    time: readDataPath(time_path),
    faults: entries.filter((entry) => "isFatal" in entry),
  };
}
