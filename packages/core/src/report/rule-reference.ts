import type { RuleInfo } from "../engine/rule.js";
import type { Checks } from "../engine/subject.js";
import { OTHER_CODES } from "./other-codes.js";

function defaultsOf({ severity, offByDefault, layers }: RuleInfo): string {
  return `${offByDefault ? `off by default, ${severity} when on` : severity}; layers: ${layers.join(", ")}`;
}

/** The text of docs/rules.md. */
export function ruleReference(checks: Checks): string {
  const groups = Object.entries(checks.rules).flatMap(([heading, rules]) => [
    `## ${heading}`,
    ...rules.flatMap((rule) => [`### ${rule.code}`, `**${rule.summary}** (${defaultsOf(rule)})`, rule.details]),
  ]);
  const others = OTHER_CODES.flatMap(({ code, summary, printedBy, details }) => [
    `### ${code}`,
    `**${summary}** (printed by ${printedBy})`,
    details,
  ]);
  const introduction =
    "`pmf rules` lists these as your configuration has them, and `pmf explain CODE` prints one. Only errors fail by default, and advisories never do. [Configuration](configuration.md) changes a rule's severity and layers.";
  return `${["<!-- Generated from the rules' metadata by `npm run docs`. -->", "# Rules", introduction, ...groups, "## Codes that no rule has", ...others].join("\n\n")}\n`;
}
