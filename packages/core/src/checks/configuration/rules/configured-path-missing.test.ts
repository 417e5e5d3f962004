import { feature } from "../../../testing/records.js";
import { testRule } from "../../../testing/rule-tester.js";
import { configuredPathMissing } from "./configured-path-missing.js";

testRule(configuredPathMissing([]), {
  valid: {
    "a folder": { files: { "work/a/state.json": {} }, config: "paths: { features: work }" },
    "a glob": { files: { "tools/a.py": "" }, config: "layouts: [{ name: mine, installer_sources: ['tools/*.py'] }]" },
  },
  unaffected: {
    "the defaults": feature(),
    "a folder that pmf only writes to": { files: feature(), config: "paths: { snapshots: out }" },
  },
  invalid: {
    "a mistyped folder": [
      { files: feature(), config: "paths:\n  features: .claude/feature" },
      { line: 2, item: ".claude/feature", hint: 'Correct the path, or remove the setting. Did you mean "features"?' },
    ],
    "a layout's folder and list": [
      { files: {}, config: "layouts: [{ name: mine, skills: [pack], lists: [{ file: all.md }] }]" },
      "all.md",
      "layouts[0].skills[0]",
    ],
    "a version surface": [{ files: {}, config: "version_surfaces: [{ file: V.md, pattern: (.) }]" }, "V.md"],
  },
});
