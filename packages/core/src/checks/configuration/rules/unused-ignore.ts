import { defineRule } from "../../../engine/rule.js";
import { ruleSettings } from "../../../engine/rule-settings.js";

export const unusedIgnore = defineRule({
  code: "UNUSED_IGNORE",
  severity: "warning",
  layers: ["pr", "cycle"],
  runsLast: true,
  summary: "Every ignore entry of the configuration matches a finding.",
  details:
    "An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",
  appliesTo: ({ config }) =>
    ruleSettings(config).ignore.map((entry, index) => ({
      subject: config.at().file,
      path: config.at().file,
      entry,
      index,
    })),
  check: ({ entry: { code, path, item }, index }, { config, unusedIgnores }) =>
    unusedIgnores?.has(index)
      ? [
          {
            item: [code, path, item ?? []].flat().join(" "),
            at: config.at("ignore", index),
            message: `the ignore entry for ${code}${item === undefined ? "" : ` of ${item}`} in ${path} matches no finding`,
            hint: "Remove the entry, or correct it: its path is that of the file in which the finding stands.",
          },
        ]
      : [],
});
