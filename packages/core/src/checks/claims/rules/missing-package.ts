import { defineClaimRule } from "../claim-rule.js";
import { packageKind } from "../kinds/package.js";

export const missingPackage = defineClaimRule(packageKind, {
  code: "MISSING_PACKAGE",
  severity: "warning",
  summary: "No change removes or renames a workspace package that a page still names.",
  details:
    "It fires when a package.json, Cargo.toml or pyproject.toml gives up its name, and the name is left in no code or manifest. `--fix` follows a rename within one manifest. A manifest that does not parse is a counted skip.",
});
