import { testRule } from "../../../../testing/rule-tester.js";
import { adapterInvalid } from "./adapter-invalid.js";

const HOME = ".claude/integrations/till";
const SCHEMA = { properties: { data: { properties: { rows: { items: { properties: { sum: {} } } }, free: {} } } } };
const FIELD = { source_path: "data.rows[0].sum", target_file: "sales.json", target_path: "till.sum" };
const adapter = (field = {}, files = {}) => ({
  [`${HOME}/adapter.md`]: "Ask the till.",
  [`${HOME}/schema.json`]: SCHEMA,
  [`${HOME}/mapping.json`]: { field_mappings: [{ ...FIELD, ...field }] },
  ...files,
});
const warning = { severity: "warning" } as const;

testRule(adapterInvalid, {
  valid: {
    "a plain one": adapter(),
    "a path below what the schema describes": adapter({ source_path: "data.free.any" }),
    "a match on a literal": adapter({ target_path: "metrics[].now", match_on: "metrics[].id == 'sum'" }),
    "a match on the source": adapter({
      source_path: "data.rows[]",
      target_file: "feature-registry.json",
      target_path: "features[].sum",
      match_on: "features[].id == source.name",
      transform: "custom",
    }),
    "a target that spells the shared folder": adapter({ target_file: ".claude/shared/sales.json" }),
  },
  unaffected: {
    "a template": { ".claude/integrations/_template/mapping.json": { field_mappings: 1 } },
    "another tool's folder": { [`${HOME}/README.md`]: "Notes.", [`${HOME}/mapping.json`]: "[]" },
  },
  invalid: {
    "a target outside the shared folder": [adapter({ target_file: "../settings.json" }), "leads out of .claude/shared"],
    "an absolute target": [adapter({ target_file: "/tmp/sales.json" }), "leads out"],
    "a target that is no JSON": [adapter({ target_file: "run.sh" }), "no JSON file"],
    "one of pmf's own files": [adapter({ target_file: "skill-routing.json" }), "keeps itself"],
    "an entry without its target": [adapter({ target_path: undefined }), "target_path"],
    "a schema that does not parse": [adapter({}, { [`${HOME}/schema.json`]: "{" }), "not valid JSON"],
    "a mapping that does not parse": [adapter({}, { [`${HOME}/mapping.json`]: "{" }), "not valid JSON"],
    "no page": [adapter({}, { [`${HOME}/adapter.md`]: null }), warning],
    "an unknown transform": [adapter({ transform: "percent" }), warning],
    "a list with nothing to pick its item": [adapter({ target_path: "metrics[].now" }), "no single place"],
    "a source that is no path": [adapter({ source_path: "data..rows" }), "is no path"],
    "a source that the schema lacks": [adapter({ source_path: "data.rows[].total" }), "not in schema.json"],
  },
});
