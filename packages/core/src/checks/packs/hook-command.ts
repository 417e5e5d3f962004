import parseShell from "shell-quote/parse.js";
import { nameOf } from "../../parse/paths.js";
import { asList, asText, type JsonObject } from "../../support/values.js";

/** A file that a hook's command would run. */
export interface CommandScript {
  /** What the path counts from. A bare relative path counts from wherever the session runs. */
  readonly from: "plugin" | "project" | "session";
  readonly path: string;
  /** True when the command tests for the file first, and so works without it. */
  readonly isOptional: boolean;
}

// Private-use characters stand for what the shell would expand.
const [PLUGIN, PROJECT, UNKNOWN] = ["\ue000", "\ue001", "\ue002"];
const INTERPRETER =
  /^(?:(?:ba|z|da)?sh|source|\.|python[\d.]*|py|node|bun|deno|tsx|ts-node|ruby|perl|php|pwsh|powershell|uv|npx)(?:\.exe)?$/;
const WRAPPER = /^(?:env|exec|nohup|time|timeout|then|else|do|\{|!|\d+s?|\w+=.*)$/s;
const INLINE_CODE = /^-(?:l?c|e|m|p|-eval|Command)$/;
const FOLDER_OPTION = /^--(?:directory|cwd)(?:=(.*))?$/s;
export const SCRIPT_ENDING = /\.(?:py|sh|bash|zsh|[cm]?[jt]s|rb|pl|php|ps1|cmd|bat)$/i;

function expand(variable: string): string {
  if (variable.startsWith("CLAUDE_PLUGIN_ROOT")) return PLUGIN;
  return variable.startsWith("CLAUDE_PROJECT_DIR") ? PROJECT : UNKNOWN;
}

/** What `$(…)` or backticks give is not known, and the quotes inside them would confuse the split. */
function withoutSubstitutions(line: string): string {
  let kept = "";
  let depth = 0;
  for (const part of line.replace(/`[^`]*`/g, UNKNOWN).split(/(\$\(|[()])/)) {
    if (depth === 0) kept += part === "$(" ? UNKNOWN : part;
    if (part === "$(" || (depth > 0 && part === "(")) depth++;
    else if (depth > 0 && part === ")") depth--;
  }
  return kept;
}

/** Each simple command's words, without redirections. Undefined when the text cannot be split. */
function simpleCommands(line: string): string[][] | undefined {
  let tokens;
  try {
    tokens = parseShell(withoutSubstitutions(line).replaceAll("\\\n", " ").replaceAll("\n", " ; "), expand);
  } catch {
    return undefined;
  }
  const commands: string[][] = [[]];
  let isRedirection = false;
  for (const token of tokens) {
    const word = typeof token === "string" ? token : "pattern" in token ? UNKNOWN : undefined;
    if (word !== undefined && !isRedirection) commands.at(-1)?.push(word);
    isRedirection = typeof token !== "string" && "op" in token && /[<>]/.test(token.op);
    if (word === undefined && !isRedirection) commands.push([]);
  }
  return commands;
}

/** A word as seen from outside the folder in which it is run. */
function within(folder: string, word: string): string {
  return folder === "" || /^(?:[\ue000-\ue002/~]|[A-Za-z]:)/.test(word) ? word : `${folder}/${word}`;
}

function scriptWords(command: readonly string[]): string[] {
  const start = command.findIndex((word) => !WRAPPER.test(word));
  const [program = "", ...args] = start < 0 ? [] : command.slice(start);
  const isOwnScript = (word: string): boolean =>
    (word.startsWith(PLUGIN) || word.startsWith(PROJECT)) && SCRIPT_ENDING.test(word);
  // A wrapper script is often handed the real one.
  if (!INTERPRETER.test(nameOf(program)))
    return program.includes("/")
      ? [program, ...args.filter((word) => word.startsWith(PLUGIN) && isOwnScript(word))]
      : [];
  let folder = "";
  for (const [n, word] of args.entries()) {
    // uv and bun can change folder before they look for the script.
    const option = FOLDER_OPTION.exec(word);
    if (option) folder = option[1] ?? args[n + 1] ?? UNKNOWN;
    if (INLINE_CODE.test(word) && !(program.endsWith("sh") && word === "-e")) {
      return program.endsWith("sh") ? (simpleCommands(args[n + 1] ?? "") ?? []).flatMap(scriptWords) : [];
    }
    const isFile = SCRIPT_ENDING.test(word) || (word.includes("/") && program.endsWith("sh"));
    if (!word.startsWith("-") && isFile)
      return [within(folder, word), ...args.slice(n + 1).filter((arg) => arg.startsWith(PLUGIN) && isOwnScript(arg))];
    // npx runs a package, and what follows belongs to that.
    if (program === "npx" && !word.startsWith("-") && !INTERPRETER.test(word)) return [];
  }
  return [];
}

/** The scripts of the repository that a handler runs, found as a shell would. `~/`, absolute paths and programs on PATH are none. */
export function scriptsRunBy(handler: JsonObject): CommandScript[] {
  const line = asText(handler.command);
  if (line === undefined || (handler.type ?? "command") !== "command") return [];
  const args = asList(handler.args).flatMap((arg) => asText(arg) ?? []);
  // With `args` no shell is involved, so each text is one word.
  const asWord = (text: string): string =>
    text.replace(/\$\{?(\w+)\}?/g, (_match, variable: string) => expand(variable));
  const commands = args.length > 0 ? [[line, ...args].map(asWord)] : (simpleCommands(line) ?? []);
  const tested = new Set(
    commands
      .filter(
        (words) => words.some((word) => /^-[efrsx]$/.test(word)) && words.some((word) => /^(?:\[\[?|test)$/.test(word)),
      )
      .flat(),
  );

  let folder = "";
  return commands.flatMap((words) => {
    if (words[0] === "cd" || words[0] === "pushd") folder = words[1] ?? UNKNOWN;
    if (words[0] === "popd") folder = UNKNOWN;
    return scriptWords(words).flatMap((word): CommandScript | [] => {
      const full = within(folder, word);
      const from = full.startsWith(PLUGIN) ? "plugin" : full.startsWith(PROJECT) ? "project" : "session";
      const path = from === "session" ? full : `.${full.slice(1)}`;
      return /[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(path) ? [] : { from, path, isOptional: tested.has(word) };
    });
  });
}
