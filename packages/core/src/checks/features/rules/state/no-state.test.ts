import { feature } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { noState } from "./no-state.js";

const registry = (...ids: string[]) => ({
  ".claude/shared/feature-registry.json": { features: ids.map((id) => ({ id })) },
});

testRule(noState, {
  valid: {
    "a registered feature": { ...feature(), ...registry("checkout") },
  },
  unaffected: {
    "a loose file among the folders": { ".claude/features/README.md": "" },
  },
  invalid: {
    "a folder without a state": [
      { ".claude/features/search/prd.md": "" },
      { subject: "search", severity: "error", file: ".claude/features/search/prd.md" },
    ],
    "a registry id without a folder": [
      { ...feature(), ...registry("checkout", "search") },
      { subject: "search", severity: "warning", line: 7 },
    ],
  },
  skipped: { "a broken registry": [{ ".claude/shared/feature-registry.json": "{" }, "does not parse"] },
});
