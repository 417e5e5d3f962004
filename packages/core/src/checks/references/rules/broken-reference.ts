import { defineRule } from "../../../engine/rule.js";
import { pagesWith, problemsOf } from "../dead-paths.js";

export const brokenReference = defineRule({
  code: "BROKEN_REFERENCE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "MISSING",
  revision: 2,
  summary: "Every file that an agent is sent to exists.",
  details:
    "Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that an untouched line names, and `--fix` then writes the new path. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, and on a missing file in a skill's own `references/`, `templates/`, `assets/` or `scripts/`. A path that git ignores, or that lies in a submodule, is a counted skip.",
  appliesTo: pagesWith("error"),
  check: problemsOf,
});
