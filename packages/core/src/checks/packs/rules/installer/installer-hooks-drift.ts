import { Skip } from "../../../../engine/rule.js";
import { lineIn } from "../../../../parse/source-file.js";
import { unique } from "../../../../support/lists.js";
import { asNumber, asText } from "../../../../support/values.js";
import { type Handler, handlersIn } from "../../../clients/claude/settings.js";
import { definePackRule } from "../../scopes.js";
import { copiesOf, literalIn } from "./copies.js";

function describe({ matcher, data }: Handler): string {
  const timeout = asNumber(data.timeout);
  const what = asText(data.command) ?? asText(data.prompt) ?? asText(data.url) ?? asText(data.type) ?? "";
  return `"${what}"${matcher && ` on ${matcher}`}${timeout === undefined ? "" : ` with timeout ${timeout}`}`;
}

export const installerHooksDrift = definePackRule({
  code: "INSTALLER_HOOKS_DRIFT",
  severity: "error",
  summary: "An installer's copy of the hooks matches the settings.",
  details:
    "The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",
  appliesTo: copiesOf("hooks_copy"),
  prepare: (copies, { host }) => host.scripts.load(copies.map(({ file }) => file)),
  check: (copy, context) => {
    const literal = literalIn(copy, context, () => true);
    if (literal instanceof Skip) return literal;
    const [ours, theirs] = [handlersIn(literal.value), copy.original.handlers];
    return unique([...theirs, ...ours].map(({ event }) => event)).flatMap((event) => {
      const [here = [], there = []] = [ours, theirs].map((handlers) =>
        handlers.filter((handler) => handler.event === event).map(describe),
      );
      const differences = [
        ...there.filter((one) => !here.includes(one)).map((one) => `lacks ${one}`),
        ...here.filter((one) => !there.includes(one)).map((one) => `adds ${one}`),
      ];
      const message = `for ${event}, ${copy.name} ${differences.join(" and ")}`;
      return differences.length > 0
        ? {
            item: event,
            at: lineIn(copy.path, literal.line),
            message,
            hint: `Make it match ${copy.original.file.path}.`,
          }
        : [];
    });
  },
});
