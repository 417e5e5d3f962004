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
  /** Undefined when the expression does not parse. */
  readonly tree: Expr | undefined;
}

/** A value of a context, whose text can end up in the value of an expression. */
export interface Source {
  /** In lower case. A filter, a list position and a computed key are all `*`, as in `github.event.commits.*.message`. */
  readonly path: readonly string[];
  /** Whether an object is written out with all that it holds, as by `toJSON`. */
  readonly isWhole: boolean;
}

/** Whether an expression is true or false, where that is certain. */
export type TruthOf = (node: Expr) => boolean | undefined;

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
    found.push({ text, offset, end: end + "}}".length, tree: end < value.length ? parseExpression(text) : undefined });
    offset = value.indexOf("${{", end);
  }
  return found;
}

export function parseExpression(text: string): Expr | undefined {
  try {
    return new Parser(new Lexer(text).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse();
  } catch {
    return undefined;
  }
}

/** An `if`, with or without its `${{ }}`. Undefined too when other text stands beside them, which makes it always true. */
export function parseCondition(text: string): Expr | undefined {
  const [first] = expressionsIn(text);
  if (!first) return parseExpression(text);
  return first.offset === 0 && first.end === text.length ? first.tree : undefined;
}

/** The path of a plain access to a context, such as `github.event['action']`. */
export function pathOf(node: Expr): string[] | undefined {
  if (node instanceof ContextAccess) return [node.name.lexeme.toLowerCase()];
  if (!(node instanceof IndexAccess)) return undefined;
  return pathOf(node.expr)?.concat(keyOf(node));
}

function keyOf({ index }: IndexAccess): string {
  const key = index instanceof Literal ? index.literal.coerceString().toLowerCase() : "*";
  return /^\d+$/.test(key) ? "*" : key;
}

/** A comparison, a negation and a test give only true or false, whatever they look at. */
export function sourcesOf(node: Expr | undefined, truthOf: TruthOf = () => undefined): Source[] {
  const within = (inner: Expr | undefined): Source[] => sourcesOf(inner, truthOf);
  if (node instanceof ContextAccess) return [{ path: [node.name.lexeme.toLowerCase()], isWhole: false }];
  if (node instanceof Grouping) return within(node.group);
  if (node instanceof IndexAccess)
    return within(node.expr).map(({ path }) => ({ path: [...path, keyOf(node)], isWhole: false }));
  if (node instanceof Logical) {
    // The left side of && is the result only when it is empty or false.
    if (node.operator.lexeme === "&&") return truthOf(node) === false ? [] : within(node.args.at(-1));
    const last = node.args.findIndex((arg) => truthOf(arg) === true);
    return node.args.slice(0, last < 0 ? undefined : last + 1).flatMap(within);
  }
  if (!(node instanceof FunctionCall)) return [];
  switch (node.functionName.lexeme.toLowerCase()) {
    case "tojson":
      return within(node.args[0]).map(({ path }) => ({ path, isWhole: true }));
    case "join":
      // A list's items are written out, and a text stays as it is.
      return node.args.flatMap(within).flatMap((source) => [source, ...itemsOf(source)]);
    case "format":
    case "fromjson":
      return node.args.flatMap(within);
    case "case":
      return branchesOf(node.args, truthOf).flatMap(within);
    default:
      return [];
  }
}

function itemsOf({ path }: Source): Source[] {
  return path.includes("*") ? [] : [{ path: [...path, "*"], isWhole: false }];
}

/** The values that `case(test, value, …, default)` can give. */
function branchesOf(args: readonly Expr[], truthOf: TruthOf): Expr[] {
  const [test, value, ...others] = args;
  if (!test || !value) return [...args];
  const truth = truthOf(test);
  return [...(truth === false ? [] : [value]), ...(truth === true ? [] : branchesOf(others, truthOf))];
}
