// The scripts of the repository that a hook or a server starts, and why one would not start.
import { treePath } from "../../../parse/paths.js";
import type { Place } from "../../../parse/source-file.js";
import { asList, asText, type JsonObject } from "../../../support/values.js";
import { isIgnored } from "../../../tree/ignored.js";
import { missingPathHint } from "../../../tree/missing-path.js";
import type { Tree } from "../../../tree/tree.js";
import type { Fault, Part, Scene } from "../client.js";
import { type CommandScript, scriptsRunBy } from "./hook-command.js";

/** Folders that a project builds or installs, and so does not commit. */
export const GENERATED = /(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//;

type Complaint = Pick<Fault, "item" | "reason" | "hint" | "atMost">;

/** Why the system would not start a script that exists. */
export function whyNotStarted(
  command: CommandScript,
  path: string,
  tree: Tree,
  needsMode = true,
): Complaint | undefined {
  if (/\.(?:cmd|bat|ps1|exe)$/i.test(path)) return undefined;
  if (needsMode && command.isRunDirectly && tree.entryOf(path)?.isExecutable === false)
    return {
      item: path,
      reason: `${path} is run directly, but git does not have it as executable`,
      hint: `Run chmod +x ${path} and git add --chmod=+x ${path}, or name its interpreter in the command.`,
    };
  const file = command.isRunDirectly || /\.(?:ba)?sh$/.test(path) ? tree.read(path) : undefined;
  const firstLine = file?.bytes.toString("latin1", 0, file.bytes.indexOf("\n") + 1) ?? "";
  const isStartedByIt = command.isRunDirectly && firstLine.startsWith("#!");
  if (!firstLine.endsWith("\r\n") || !(isStartedByIt || /sh$/.test(path)) || !tree.isAsStored(path)) return undefined;
  return {
    item: `${path} line ends`,
    reason: `${path} has CRLF line ends, ${isStartedByIt ? "so the system does not find its interpreter" : "which a shell takes for part of each command"}`,
    hint: `Convert them to LF, and put "${path} text eol=lf" in .gitattributes.`,
    atMost: isStartedByIt ? undefined : "warning",
  };
}

const textsOf = ({ command, args }: JsonObject): string[] =>
  [command, ...asList(args)].flatMap((one) => asText(one) ?? []);

function withFolders(handler: JsonObject, replace: (text: string) => string): JsonObject {
  const args = Array.isArray(handler.args) ? { args: handler.args.map((arg) => replace(String(arg))) } : {};
  return { ...handler, command: replace(asText(handler.command) ?? ""), ...args };
}

const withValue = (text: string, name: string, value: string): string =>
  text.replace(new RegExp(String.raw`\$\{${name}\}|\$${name}\b`, "g"), () => value);

/** The first of these variables from which a handler takes a script's folder, with no value to fall back on. */
export function unsetVariableIn(handler: JsonObject, names: readonly string[]): string | undefined {
  const text = textsOf(handler).join(" ");
  return names.find((name) => {
    // After `cd "$NAME"` the shell stays where it is, which may be the right place.
    if (!["/", "}/", '"/', '}"/'].some((end) => text.includes(name + end)) || text.includes(`${name}=`)) return false;
    // The variable's own name stands in for the folder, so that it shows in the path of a script.
    const scripts = scriptsRunBy(withFolders(handler, (word) => withValue(word, name, `./${name}`)));
    return typeof scripts !== "string" && scripts.some(({ path, isOptional }) => path.includes(name) && !isOptional);
  });
}

/** How a client starts a command. */
export interface Starting {
  /** What stands for the project's folder. */
  readonly projectVariables?: readonly string[];
  /** Other clients' variables, which it leaves empty. */
  readonly unset?: readonly string[];
  /** Where else a relative path may count from. */
  readonly alsoFrom?: string;
  readonly ignoresMode?: boolean;
}

const PROJECT = "${CLAUDE_PROJECT_DIR}";

/** Commands are read with Claude Code's name for the project's folder. */
const asProjectFolder = (text: string, names: readonly string[]): string =>
  names.reduce(
    (line, name) => withValue(line, name, PROJECT),
    text.replaceAll("$(git rev-parse --show-toplevel)", PROJECT),
  );

/** A handler's command and scripts, and why they would not start. With `args`, no shell reads the command. */
export function started(
  { tree, root }: Scene,
  kind: "hook" | "server",
  handler: JsonObject,
  at: Place,
  { projectVariables = [], unset = [], alsoFrom, ignoresMode }: Starting,
): Pick<Part, "command" | "scripts" | "faults"> {
  const command = textsOf(handler).join(" ");
  const fault = (complaint: Complaint, isMissing = false): Fault => {
    return {
      ...complaint,
      at,
      code: kind === "server" ? "MCP_SERVER_INVALID" : isMissing ? "HOOK_MISSING" : "HOOK_NOT_RUNNABLE",
    };
  };
  const variable = unsetVariableIn(handler, unset);
  if (variable !== undefined) {
    const instead = projectVariables[0] === undefined ? "$(git rev-parse --show-toplevel)" : `$${projectVariables[0]}`;
    const reason = `it does not set ${variable}, so the script is not found`;
    return { command, faults: [fault({ item: variable, reason, hint: `Count the path from "${instead}".` })] };
  }
  const inProject = (text: string): string => asProjectFolder(text, projectVariables);
  const found = scriptsRunBy(withFolders(handler, inProject));
  const cwd = inProject(asText(handler.cwd) ?? ".").replace(PROJECT, ".");
  const [scripts, faults]: [string[], Fault[]] = [[], []];
  for (const script of typeof found === "string" ? [] : found) {
    if (script.from === "plugin" || (script.from === "session" && /[$~]/.test(cwd))) continue;
    const folders = script.from === "project" ? [root, ""] : [cwd, alsoFrom].map((one) => one && treePath(one, root));
    const paths = folders.flatMap((folder) => (folder === undefined ? [] : (treePath(script.path, folder) ?? [])));
    const [first, path] = [paths[0], paths.find((one) => tree.has(one))];
    if (path !== undefined) {
      scripts.push(path);
      const complaint = tree.hasFile(path) ? whyNotStarted(script, path, tree, !ignoresMode) : undefined;
      if (complaint) faults.push(fault(complaint));
    } else if (first !== undefined && !script.isOptional && !GENERATED.test(first) && !isIgnored(tree, first)) {
      const hint = missingPathHint(tree, first, "Restore the script, or stop naming it.");
      faults.push(fault({ item: first, reason: `its script ${first} does not exist`, hint }, true));
    }
  }
  return { command, scripts, faults };
}
