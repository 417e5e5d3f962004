import type { RuleInfo } from "../engine/rule.js";
import type { Checks } from "../engine/subject.js";
import { OTHER_CODES } from "./other-codes.js";

const INTRODUCTION = [
  "`pmf rules` lists these as your configuration has them, and `pmf explain CODE` prints one.",
  "Each has a [severity, and the layers](command.md#findings-and-layers) in which it runs; [configuration](configuration.md) changes both.",
  "The rules about features, phases, logs and case studies concern only [the lifecycle](lifecycle.md).",
].join(" ");
const OTHERS_HEADING = "Codes that no rule has";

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
  const contents = [...Object.keys(checks.rules), OTHERS_HEADING].map(
    (heading) =>
      `- [${heading}](#${heading
        .toLowerCase()
        .replace(/[^\w ]/g, "")
        .replaceAll(" ", "-")})`,
  );
  return `${["<!-- Generated from the rules' metadata by `npm run docs`. -->", "# Rules", INTRODUCTION, contents.join("\n"), ...groups, `## ${OTHERS_HEADING}`, ...others].join("\n\n")}\n`;
}
