import { each, Skip } from "../../../engine/rule.js";
import { wiredScripts } from "../../packs/hook-scripts.js";
import { handlers } from "../claude/hook-blocks.js";
import { unsetVariable, whyNotRunnable } from "../claude/script-faults.js";
import { defineClientRule } from "../client-rule.js";

const byScripts = each(wiredScripts, ({ script, command, pack, at, subject, path }, { project: { tree } }) =>
  "path" in script && tree.hasFile(script.path)
    ? [{ subject, path, at, fault: whyNotRunnable(command, script.path, pack, tree) }]
    : [],
);

const byVariables = each(handlers, ({ subject, path, pack, data, handler, placeOf }) => {
  const fault = unsetVariable(handler.data, path, data, pack);
  return fault ? [{ subject, path, at: placeOf([...handler.keyPath, "command"]), fault }] : [];
});

export const hookNotRunnable = defineClientRule(["hook"], {
  code: "HOOK_NOT_RUNNABLE",
  severity: "error",
  revision: 2,
  summary: "Every hook's script can be started where the hook runs.",
  details:
    "The script exists, but it is run directly, and git has it without the executable bit or with CRLF line ends; or its path starts with a variable that is not set there, such as `CLAUDE_SKILL_DIR`, or `CLAUDE_PLUGIN_ROOT` outside a plugin; or a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it. A shell script with CRLF line ends that is handed to a shell is a warning.",
  appliesTo: (context) => [...byScripts(context), ...byVariables(context).filter((item) => !(item instanceof Skip))],
  check: ({ at, fault }) => (fault ? [{ ...fault, at }] : []),
});
