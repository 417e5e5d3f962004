import { each } from "../../../../engine/rule.js";
import { wiredScripts } from "../../hook-scripts.js";
import { definePackRule } from "../../scopes.js";
import { whyNotRunnable } from "../../script-faults.js";

export const hookNotRunnable = definePackRule({
  code: "HOOK_NOT_RUNNABLE",
  severity: "error",
  summary: "Every hook's script can be started where the hook runs.",
  details:
    "The script exists, but a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it; or it is run directly, and git has it without the executable bit.",
  appliesTo: each(wiredScripts, ({ script, ...wired }, { project }) =>
    "path" in script && project.tree.hasFile(script.path) ? [{ ...wired, script }] : [],
  ),
  check: ({ command, script, pack, at }, { project }) => {
    const fault = whyNotRunnable(command, script.path, pack, project.tree);
    return fault ? [{ ...fault, at }] : [];
  },
});
