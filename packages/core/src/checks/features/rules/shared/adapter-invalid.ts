import { type Context, defineRule, type Problem, type Target } from "../../../../engine/rule.js";
import { jsonPlace, parseJson } from "../../../../parse/json.js";
import { joinPath } from "../../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../../parse/source-file.js";
import { asObject, isEmpty, valueAt } from "../../../../support/values.js";
import { quote } from "../../../../support/words.js";
import type { PathStep } from "../../adapters/data-path.js";
import { ADAPTER_FILES, readMapping } from "../../adapters/mapping.js";
import { featureSettings } from "../../settings.js";

interface Adapter extends Target {
  readonly folder: string;
  readonly mapping: SourceFile | undefined;
  readonly schema: SourceFile | undefined;
}

/** Other tools keep other things in such a folder, so one file of the three makes no adapter, unless it maps fields. */
function adapters({ project: { tree }, config }: Context): Adapter[] {
  const { integrations } = featureSettings(config).paths;
  return tree.children(integrations).flatMap((name): Adapter | [] => {
    const folder = joinPath(integrations, name);
    const [path, ...others] = Object.values(ADAPTER_FILES)
      .map((file) => joinPath(folder, file))
      .filter((one) => tree.hasFile(one));
    if (path === undefined || /^[_.]/.test(name)) return [];
    const [mapping, schema] = [ADAPTER_FILES.mapping, ADAPTER_FILES.schema].map((file) =>
      tree.read(joinPath(folder, file)),
    );
    const isAdapter = others.length > 0 || mapping?.includes("field_mappings") === true;
    return isAdapter ? { subject: folder, path: mapping?.path ?? path, folder, mapping, schema } : [];
  });
}

/** Whether a schema lists the properties at some step of a path, and not that one. */
function lacksPath(schema: unknown, [step, ...rest]: readonly PathStep[]): boolean {
  const { properties, items, additionalProperties, patternProperties, allOf, anyOf, oneOf, $ref } = asObject(schema);
  if (!step || [additionalProperties, patternProperties, allOf, anyOf, oneOf, $ref].some(Boolean)) return false;
  if (step.is !== "key") return lacksPath(items, rest);
  const inner = valueAt(properties, [step.key]);
  return inner === undefined ? !isEmpty(properties) : lacksPath(inner, rest);
}

export const adapterInvalid = defineRule({
  code: "ADAPTER_INVALID",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "INCONSISTENT",
  summary: "`pmf ingest` can follow each integration adapter.",
  details:
    "An adapter is a folder under `paths.integrations` with adapter.md, schema.json and mapping.json. One whose name starts with `_` is a template. It is an error when a JSON file does not parse, the mapping has the wrong shape, or a `target_file` leads out of `paths.shared`, is no JSON or is one of pmf's own. It is a warning when one of the three is missing, a path or a transform cannot be read, or a `source_path` is not in the schema.",
  appliesTo: adapters,
  check: ({ path, folder, mapping, schema }, { project: { tree }, config }) => {
    const absent = Object.values(ADAPTER_FILES)
      .filter((name) => !tree.hasFile(joinPath(folder, name)))
      .map((name): Problem => ({
        item: `no ${name}`,
        severity: "warning",
        at: lineIn(path),
        message: `the adapter has no ${name}`,
        hint: "Add it.",
      }));
    const { data, fault } = schema ? parseJson(schema) : {};
    const { fields = [], faults = [] } = mapping ? readMapping(mapping, config) : {};
    const unknown = fields
      .filter(({ source }) => lacksPath(data, source))
      .map(({ written: { source_path }, keyPath }): Problem => ({
        item: source_path,
        severity: "warning",
        at: mapping ? jsonPlace(mapping, [...keyPath, "source_path"]) : lineIn(path),
        message: `the source_path ${quote(source_path)} is not in ${ADAPTER_FILES.schema}`,
        hint: "Correct the path, or describe it there.",
      }));
    return [
      ...absent,
      ...(fault ? [{ ...fault, item: ADAPTER_FILES.schema }] : []),
      ...faults.map(({ isFatal, ...one }): Problem => ({ ...one, severity: isFatal ? undefined : "warning" })),
      ...unknown,
    ];
  },
});
