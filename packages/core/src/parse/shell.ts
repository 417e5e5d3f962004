import { type Command, forEachChild, parse, type SyntaxNode, type Word, type WordPart } from "unbash";
import { clip } from "../support/words.js";
import { MAX_NESTING, MAX_SHELL_CHARACTERS } from "./limits.js";
import type { Span } from "./span.js";

/** Stands in a word for what only a running shell would know. It is a private-use character. */
export const UNKNOWN = "\ue000";

export interface SimpleCommand {
  /** The program and its arguments, with quotes removed and variables expanded. */
  readonly words: readonly string[];
  /** Where each word is written. */
  readonly spans: readonly Span[];
  /** The folder that an earlier `cd` has entered, or "". */
  readonly folder: string;
}

export interface ShellLine {
  readonly commands: readonly SimpleCommand[];
  /** The files whose existence the line tests. */
  readonly testedFiles: ReadonlySet<string>;
  /** The arguments of `chmod`. */
  readonly madeExecutable: ReadonlySet<string>;
}

/** What a subshell has for itself. */
interface ShellState {
  folder: string;
  variables: ReadonlyMap<string, string>;
}

const FILE_TEST = /^-[defrsx]$/;
const SUBSHELLS = new Set<SyntaxNode["type"]>(["Subshell", "CommandExpansion", "ProcessSubstitution"]);
/** Each assignment can double a value, and copies the variables. */
const [MAX_VALUE, MAX_VARIABLES] = [1000, 100];

/** A path as seen from outside the folder in which it is used. An expanded variable may be absolute. */
export function seenFrom(folder: string, path: string): string {
  return folder === "" || /^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(path) ? path : `${folder}/${path}`;
}

/** Reads a command line from its syntax tree, with these variables set. Gives a reason when it cannot. */
export function parseShell(line: string, variables: Readonly<Record<string, string>> = {}): ShellLine | string {
  if (line.length > MAX_SHELL_CHARACTERS) return `is longer than the limit of ${MAX_SHELL_CHARACTERS} characters`;
  const script = parse(line);
  if (script.errors?.[0]) return `is not valid shell (${clip(script.errors[0].message, 80)})`;

  const commands: SimpleCommand[] = [];
  const madeExecutable = new Set<string>();
  const testedFiles = new Set<string>();
  const run = (command: Command, state: ShellState): void => {
    const written = [command.name, ...command.args].filter((word) => word?.type === "Word");
    const [program, ...args] = written.map((word) => expand(word, state));
    for (const item of program === undefined ? command.prefix : command.args)
      if (item.type === "Assignment" && item.value.type === "Word" && state.variables.size < MAX_VARIABLES)
        state.variables = new Map([...state.variables, [item.name, expand(item.value, state)]]);
    if (program === undefined) return;
    const spans = written.map(({ pos, end }) => ({ start: pos, end }));
    commands.push({ words: [program, ...args], spans, folder: state.folder });
    if (program === "cd" || program === "pushd")
      state.folder = bounded(seenFrom(state.folder, args.find((arg) => !arg.startsWith("-")) ?? UNKNOWN));
    else if (program === "popd") state.folder = UNKNOWN;
    else if (program === "chmod") for (const arg of args) madeExecutable.add(arg);
    else if (program === "[" || program === "test")
      for (const arg of args.filter((_arg, n) => FILE_TEST.test(args[n - 1] ?? ""))) testedFiles.add(arg);
  };
  const visit = (node: SyntaxNode, state: ShellState, depth: number): void => {
    const isPipe = node.type === "Pipeline" && node.commands.length > 1;
    const inner = SUBSHELLS.has(node.type) ? { ...state } : state;
    if (depth < MAX_NESTING)
      forEachChild(node, (child) => {
        visit(child, isPipe ? { ...inner } : inner, depth + 1);
      });
    if (node.type === "Command") run(node, state);
    else if (node.type === "TestUnary" && FILE_TEST.test(node.operator)) testedFiles.add(expand(node.operand, state));
  };
  visit(script, { folder: "", variables: new Map(Object.entries(variables)) }, 0);
  return { commands, testedFiles, madeExecutable };
}

const bounded = (value: string): string => (value.length > MAX_VALUE ? UNKNOWN : value);

function expand(word: Word, { variables }: ShellState): string {
  const valueOf = (part: WordPart): string => {
    switch (part.type) {
      case "Literal":
      case "SingleQuoted":
      case "AnsiCQuoted":
        return part.value;
      case "DoubleQuoted":
        return part.parts.map(valueOf).join("");
      case "SimpleExpansion":
        return bounded(variables.get(part.text.slice(1)) ?? UNKNOWN);
      case "ParameterExpansion": {
        const { parameter, prefix, operation } = part;
        const isPlain = !prefix && (!operation || (operation.type === "Default" && !operation.operator.endsWith("+")));
        return bounded((isPlain ? variables.get(parameter) : undefined) ?? UNKNOWN);
      }
      default:
        return UNKNOWN;
    }
  };
  return word.parts ? word.parts.map(valueOf).join("") : word.value;
}

/** A variable, and the source text from which it gets its value. */
export interface Flow {
  readonly name: string;
  readonly text: string;
}

/** How values move through a script: by assignments, loops and `read`. The text of each command comes with them. */
export function flowsIn(script: string): { flows: Flow[]; commands: string[] } {
  const flows: Flow[] = [];
  const commands: string[] = [];
  const textOf = (node: SyntaxNode): string => textWithoutTests(script, node);
  const visit = (node: SyntaxNode, input: string, depth: number): void => {
    if (node.type === "Assignment") flows.push({ name: node.name, text: textOf(node.value) });
    else if (node.type === "For")
      flows.push({ name: node.name.value, text: (node.wordlist ?? []).map(textOf).join(" ") });
    else if (node.type === "Command") {
      commands.push(textOf(node));
      if (/^(?:read|mapfile|readarray)$/.test(node.name?.value ?? ""))
        for (const arg of node.args)
          flows.push({ name: arg.text, text: `${input} ${node.redirects.map(textOf).join(" ")}` });
    }
    const given =
      node.type === "Redirected" ? node.redirects : node.type === "Pipeline" ? node.commands.slice(0, -1) : [];
    const inner = given.length > 0 ? given.map(textOf).join(" ") : input;
    if (depth < MAX_NESTING)
      forEachChild(node, (child) => {
        visit(child, inner, depth + 1);
      });
  };
  if (script.length <= MAX_SHELL_CHARACTERS) visit(parse(script), "", 0);
  return { flows, commands };
}

/** A test prints nothing of what it looks at, as in `$([ -n "$A" ] && echo yes)`. */
function textWithoutTests(script: string, root: SyntaxNode): string {
  let [text, from] = ["", root.pos];
  const visit = (node: SyntaxNode, depth: number): void => {
    if (node.type === "TestCommand" || (node.type === "Command" && ["[", "test"].includes(node.name?.value ?? ""))) {
      text += script.slice(from, node.pos);
      from = Math.max(from, node.end);
    } else if (depth < MAX_NESTING)
      forEachChild(node, (child) => {
        visit(child, depth + 1);
      });
  };
  visit(root, 0);
  return text + script.slice(from, root.end);
}
