import { defineClaimRule } from "../claim-rule.js";
import { versionKind } from "../kinds/version.js";

export const staleVersion = defineClaimRule(versionKind, {
  code: "STALE_VERSION",
  severity: "warning",
  summary: "No change moves a pinned version away from the one that an instruction file states.",
  details:
    "It fires when prose such as `Go 1.24` agreed with a pin in package.json, go.mod, Cargo.toml, pyproject.toml or a version file, to as many digits as it gives, and the change leaves no pin that agrees. `--fix` writes the new version. Without a change it finds nothing. A manifest that does not parse is a counted skip.",
});
