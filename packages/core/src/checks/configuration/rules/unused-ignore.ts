import type { Config } from "../../../engine/config.js";
import { defineRule, type Problem } from "../../../engine/rule.js";

/** Its findings depend on those of all other rules, so the engine reports them, with `unusedIgnoreProblem`. */
export const unusedIgnore = defineRule({
  code: "UNUSED_IGNORE",
  severity: "warning",
  layers: ["pr", "cycle"],
  summary: "Every ignore entry of the configuration matches a finding.",
  details:
    "An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",
  appliesTo: ({ config }) => config.ignore.map(() => ({ subject: config.at().file, path: config.at().file })),
  check: () => [],
});

export function unusedIgnoreProblem(config: Config, index: number): Problem {
  const { code = "", path = "" } = config.ignore[index] ?? {};
  return {
    item: `${code} ${path}`,
    at: config.at("ignore", index),
    message: `the ignore entry for ${code} in ${path} matches no finding`,
    hint: "Remove the entry.",
  };
}
