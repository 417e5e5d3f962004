import { Lexer, Parser } from "@actions/expressions";
import {
  ContextAccess,
  type Expr,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
} from "@actions/expressions/ast";

export interface Expression {
  /** What stands between `${{` and `}}`, trimmed. */
  readonly text: string;
  readonly offset: number;
  readonly end: number;
  /**
   * The contexts whose text can end up in its value, in lower case, as in `github.event.commits.*.message`. One that
   * ends in `.**` is written out whole. Undefined when the expression does not parse.
   */
  readonly sources: string[] | undefined;
}

const CONTEXTS = [
  "github",
  "env",
  "vars",
  "job",
  "jobs",
  "steps",
  "runner",
  "secrets",
  "strategy",
  "matrix",
  "needs",
  "inputs",
];
const RUNNER_FUNCTIONS = ["success", "failure", "always", "cancelled", "hashFiles"].map((name) => ({
  name,
  minArgs: 0,
  maxArgs: 255,
}));

/** The `${{ }}` in a workflow's text value. As on GitHub, `}}` inside a string literal does not end one. */
export function expressionsIn(value: string): Expression[] {
  const found: Expression[] = [];
  for (let offset = value.indexOf("${{"); offset >= 0;) {
    let end = offset + "${{".length;
    for (let isInString = false; end < value.length && (isInString || !value.startsWith("}}", end)); end++)
      if (value[end] === "'") isInString = !isInString;
    const text = value.slice(offset + "${{".length, end).trim();
    found.push({ text, offset, end: end + "}}".length, sources: end < value.length ? parseSources(text) : undefined });
    offset = value.indexOf("${{", end);
  }
  return found;
}

function parseSources(text: string): string[] | undefined {
  try {
    return sourcesOf(new Parser(new Lexer(text).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse());
  } catch {
    return undefined;
  }
}

/** A comparison, a negation and a test give only true or false, whatever they look at. */
function sourcesOf(node: Expr | undefined): string[] {
  if (node instanceof ContextAccess) return [node.name.lexeme.toLowerCase()];
  if (node instanceof Grouping) return sourcesOf(node.group);
  if (node instanceof IndexAccess) {
    const key =
      node.index instanceof Literal && node.index.token.lexeme.match(/\D/) ? node.index.literal.coerceString() : "*";
    return sourcesOf(node.expr).map((path) => `${path.replace(/\.\*\*$/, "")}.${key.toLowerCase()}`);
  }
  // The left side of && is the result only when it is empty or false.
  if (node instanceof Logical)
    return (node.operator.lexeme === "&&" ? node.args.slice(-1) : node.args).flatMap(sourcesOf);
  if (!(node instanceof FunctionCall)) return [];
  switch (node.functionName.lexeme.toLowerCase()) {
    case "tojson":
      return sourcesOf(node.args[0]).map((path) => `${path}.**`);
    case "format":
    case "join":
    case "fromjson":
      return node.args.flatMap(sourcesOf);
    case "case":
      return node.args.filter((_arg, n) => n % 2 === 1 || n === node.args.length - 1).flatMap(sourcesOf);
    default:
      return [];
  }
}
