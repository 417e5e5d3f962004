import type { RecordFile } from "../../../../engine/rule.js";
import { definePackRule, definitions, settings } from "../../../packs/scopes.js";
import { packSettings } from "../../../packs/settings.js";
import { DEPRECATION_CLUES, DEPRECATIONS } from "../facts.js";

export const deprecatedPattern = definePackRule<RecordFile>({
  code: "DEPRECATED_PATTERN",
  severity: "warning",
  summary: "Skills, agents, commands and settings use nothing that Claude Code has retired.",
  details: `pmf knows of ${DEPRECATIONS.map(({ what, since }) => `${what.replace("$", "\\$")} (${since})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,
  appliesTo: (context) => [...definitions(context), ...settings(context)],
  check: ({ file }, { config }) => {
    const builtIn = (DEPRECATION_CLUES.some((clue) => file.includes(clue)) ? DEPRECATIONS : []).map(
      ({ what, since, pattern, hint }) => ({
        item: what,
        offset: file.text.search(pattern),
        message: `deprecated since Claude Code ${since}: ${what}`,
        hint,
      }),
    );
    const configured = packSettings(config).claude_code.deprecated.map(({ pattern, hint }) => ({
      item: pattern,
      offset: config.pattern(pattern)(file.text)?.offset ?? -1,
      message: `deprecated: ${pattern}`,
      hint,
    }));
    return [...builtIn, ...configured]
      .filter(({ offset }) => offset >= 0)
      .map(({ offset, ...problem }) => ({ ...problem, at: file.at(offset) }));
  },
});
