import { readFileSync } from "node:fs";
import { join } from "node:path";
import { marksIn } from "./tree.js";
/** @import { ClientContext, ContextItem } from "../../packages/core/src/checks/clients/context.js" */
/** @import { SmallTree } from "./tree.js" */

/** The events that a session with one prompt and one read of a file sets off. */
const FIRED =
  /^(?:plugin|sessionStart|sessionEnd|userPromptSubmit(?:ted)?|(?:pre|post)ToolUse|(?:agent)?Stop|BeforeAgent)$/i;
/** These tell the model of their commands. The others only run one that the user calls. */
const LISTING_COMMANDS = ["claude", "copilot"];

/**
 * The marks that a client should show, by what `pmf context` says of a tree on disk.
 * @param {ClientContext | undefined} context
 * @param {string} root
 * @param {SmallTree} tree
 */
export function predict(context, root, { starts }) {
  /** @param {string} path */
  const read = (path) => readFileSync(join(root, path));
  /** @param {ContextItem} item */
  const shownOf = ({ kind, path, name = "", description = "", text, cap, command = "", scripts = [], loaded_when }) => {
    if (kind === "settings" || loaded_when !== undefined || (kind === "hook" && !FIRED.test(name))) return [];
    if (kind === "instructions" || kind === "rule") return [text ?? read(path).subarray(0, cap?.kept_bytes)];
    if (kind === "hook" || kind === "server") return [command, ...scripts.map(read)];
    if (name === starts) return [read(path)];
    return kind !== "command" || LISTING_COMMANDS.includes(context?.client ?? "") ? [name, description] : [];
  };
  // Copilot lists the rules for other files too.
  const waiting = context?.client === "copilot" ? context.not_loaded.filter(({ globs }) => globs) : [];
  return marksIn([...(context?.loaded.flatMap(shownOf) ?? []), ...waiting.map((rule) => rule.description)].join("\n"));
}
