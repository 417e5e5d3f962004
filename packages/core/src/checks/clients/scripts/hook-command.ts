import { SCRIPT_ENDING } from "../../../parse/paths.js";
import { parseShell, seenFrom, UNKNOWN } from "../../../parse/shell.js";
import { asList, asText, type JsonObject } from "../../../support/values.js";
import { programNamed } from "./programs.js";

/** A file that a hook's command would run. */
export interface CommandScript {
  /** What the path counts from. A bare relative path counts from wherever the session runs. */
  readonly from: "plugin" | "project" | "session";
  readonly path: string;
  /** True when the command tests for the file first, and so works without it. */
  readonly isOptional: boolean;
  /** True when no interpreter is named, so that the file must be executable. */
  readonly isRunDirectly: boolean;
}

type Run = Pick<CommandScript, "path" | "isOptional" | "isRunDirectly">;

// Private-use characters stand for the two folders until a word has been found to be a script.
const [PLUGIN, PROJECT] = ["\ue001", "\ue002"];
const VARIABLES: Readonly<Record<string, string>> = { CLAUDE_PLUGIN_ROOT: PLUGIN, CLAUDE_PROJECT_DIR: PROJECT };
/** How many runners and inner shells may stand before a script. */
const MAX_DEPTH = 10;

const isOwnScript = (word: string): boolean => word.startsWith(PLUGIN) && SCRIPT_ENDING.test(word);

function runsOfLine(line: string, folder: string, depth: number): Run[] | string {
  const parsed = parseShell(line, VARIABLES);
  if (typeof parsed === "string") return parsed;
  return parsed.commands.flatMap((command) =>
    runsOf(command.words, command.folder ? seenFrom(folder, command.folder) : folder, depth).map((run) => ({
      ...run,
      isRunDirectly: run.isRunDirectly && !parsed.madeExecutable.has(run.path),
      isOptional:
        run.isOptional ||
        [...parsed.testedFiles].some((tested) => [tested, seenFrom(command.folder, tested)].includes(run.path)),
    })),
  );
}

function runsOf([name = "", ...args]: readonly string[], start: string, depth: number, isDirect = true): Run[] {
  let folder = start;
  const run = (word: string, isRunDirectly = false): Run => ({
    path: seenFrom(folder, word),
    isOptional: false,
    isRunDirectly,
  });
  // A wrapper script is often handed the real one.
  const handedOn = (rest: readonly string[]): Run[] => rest.filter(isOwnScript).map((word) => run(word));
  const program = programNamed(name);
  if (!program) {
    const isScript = name.includes("/") || (!isDirect && SCRIPT_ENDING.test(name));
    return isScript ? [run(name, isDirect), ...handedOn(args)] : [];
  }
  if (depth > MAX_DEPTH) return [];

  const preloads: Run[] = [];
  let [needsVerb, operands] = [program.verbs !== undefined, program.operands ?? 0];
  for (let n = 0; n < args.length; n++) {
    const word = args[n] ?? "";
    if (word.startsWith("-")) {
      const [option = "", attached] = word.split(/=(.*)/s);
      if (program.inline?.test(option)) {
        const inner = program.kind === "shell" ? runsOfLine(args[n + 1] ?? "", folder, depth + 1) : [];
        return typeof inner === "string" ? preloads : [...preloads, ...inner];
      }
      const value = (): string => attached ?? args[++n] ?? UNKNOWN;
      if (program.folder?.includes(option)) folder = seenFrom(folder, value());
      else if (program.preload?.includes(option))
        preloads.push(...[value()].filter(isLocalModule).map((path) => run(path)));
      else if ([option, option.toLowerCase()].some((form) => program.valued?.includes(form))) value();
    } else if (needsVerb && program.verbs?.includes(word)) needsVerb = false;
    else if (program.kind !== "runner") {
      const isScript = SCRIPT_ENDING.test(word) || (word.includes("/") && program.kind === "shell");
      return isScript ? [...preloads, run(word), ...handedOn(args.slice(n + 1))] : preloads;
    } else if (needsVerb) return [];
    else if (!/^\w+=/.test(word) && operands-- <= 0) {
      // A package runner is given names such as @scope/tool, which are no paths.
      if (program.installs && !programNamed(word) && !isLocalModule(word)) return [];
      return runsOf(args.slice(n), folder, depth + 1, isDirect && !program.verbs && !program.installs);
    }
  }
  return preloads;
}

function isLocalModule(word: string): boolean {
  return /^[.\ue001\ue002]/.test(word) && SCRIPT_ENDING.test(word);
}

/** Claude Code replaces `${NAME}` itself, before any shell sees the text, so quotes do not protect it. */
function withFolders(text: string, form = /\$\{(\w+)\}/g, otherwise?: string): string {
  return text.replace(
    form,
    (whole, name: string) => (Object.hasOwn(VARIABLES, name) ? VARIABLES[name] : otherwise) ?? whole,
  );
}

/** Where PowerShell only calls a script, it differs from a POSIX shell in its variables, slashes and call operator. */
function fromPowerShell(line: string): string {
  return withFolders(line, /\$\{?env:(\w+)\}?/gi, UNKNOWN)
    .replaceAll("\\", "/")
    .replace(/(^|;)\s*&\s*/g, "$1pwsh ");
}

/**
 * The scripts of the repository that a handler runs, found as a shell would. `~/`, absolute paths and programs on PATH
 * are none. Gives a reason when the command cannot be read.
 */
export function scriptsRunBy(handler: JsonObject): CommandScript[] | string {
  const line = asText(handler.command);
  if (line === undefined) return [];
  // With `args` no shell is involved, so each text is one word.
  const runs = Array.isArray(handler.args)
    ? runsOf(
        [line, ...asList(handler.args)].map((word) =>
          withFolders(typeof word === "string" ? word : JSON.stringify(word), /\$\{?(\w+)(?::-[^{}]*)?\}?/g, UNKNOWN),
        ),
        "",
        0,
      )
    : runsOfLine(withFolders(handler.shell === "powershell" ? fromPowerShell(line) : line), "", 0);
  if (typeof runs === "string") return `the command ${runs}`;
  return runs.flatMap(({ path: full, ...run }): CommandScript | [] => {
    const from = full.startsWith(PLUGIN) ? "plugin" : full.startsWith(PROJECT) ? "project" : "session";
    const path = from === "session" ? full : `.${full.slice(1)}`;
    return /[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(path) ? [] : { ...run, from, path };
  });
}
