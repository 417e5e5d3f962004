import { type AnyNode, parse, type Program } from "acorn";
import { messageOf } from "../support/errors.js";
import { asNumber, valueAt } from "../support/values.js";
import { SCRIPT_ENDING } from "./paths.js";
import { EMPTY_SUMMARY, type ScriptSummary } from "./script-summary.js";

const FOLDER_COPY = /readdir|cpSync|\bcp$|copy(?:Dir|Folder|Tree)|glob/i;

/** Reads JavaScript from its syntax tree. */
export function summariseJavaScript(source: string): ScriptSummary {
  const program = parseEitherWay(source);
  if (!("type" in program)) return { ...EMPTY_SUMMARY, error: program };
  const summary: ScriptSummary = { scriptNames: [], imports: [], copiesHookFolder: false, values: {} };
  const textOf = (node: AnyNode): string => source.slice(node.start, node.end);
  const noteImport = (target: AnyNode | null | undefined): void => {
    if (target?.type === "Literal" && typeof target.value === "string" && target.value.startsWith("."))
      summary.imports.push({ text: target.value, line: lineOf(target) });
  };

  // A require inside `try` is allowed to fail.
  const optional: AnyNode[] = [];
  for (const node of nodesOf(program)) {
    if (node.type === "TryStatement") optional.push(node.block);
    else if (node.type === "ImportDeclaration") noteImport(node.source);
    else if (
      node.type === "Literal" &&
      typeof node.value === "string" &&
      /^\S+$/.test(node.value) &&
      SCRIPT_ENDING.test(node.value)
    ) {
      summary.scriptNames.push({ text: node.value, line: lineOf(node) });
    } else if (node.type === "CallExpression" && node.arguments[0] && node.callee.end - node.callee.start < 100) {
      const callee = textOf(node.callee);
      if (callee === "require" && !optional.some(({ start, end }) => start < node.start && node.end < end))
        noteImport(node.arguments[0]);
      summary.copiesHookFolder ||=
        FOLDER_COPY.test(callee) &&
        /hook/i.test(textOf(node.arguments[0])) &&
        !/dest|target/i.test(textOf(node.arguments[0]));
    }
  }
  summary.scriptNames.sort((a, b) => a.line - b.line);
  summary.values = Object.fromEntries(
    topLevelValues(program).map(([name, node]) => {
      const gaps: string[] = [];
      return [name, { value: literalOf(node, "", gaps), gaps, line: lineOf(node) }];
    }),
  );
  return summary;
}

function parseEitherWay(source: string): Program | NonNullable<ScriptSummary["error"]> {
  let furthest = { message: "", line: 1, offset: -1 };
  for (const sourceType of ["module", "script"] as const) {
    try {
      return parse(source, {
        ecmaVersion: "latest",
        sourceType,
        locations: true,
        allowHashBang: true,
        allowReturnOutsideFunction: true,
      });
    } catch (error) {
      const offset = asNumber(valueAt(error, ["pos"])) ?? 0;
      const line = asNumber(valueAt(error, ["loc", "line"])) ?? 1;
      if (offset > furthest.offset) furthest = { message: messageOf(error).replace(/ \(\d+:\d+\)$/, ""), line, offset };
    }
  }
  return { message: furthest.message, line: furthest.line };
}

function lineOf(node: AnyNode): number {
  return node.loc?.start.line ?? 1;
}

function isNode(value: unknown): value is AnyNode {
  return typeof valueAt(value, ["type"]) === "string";
}

/** Parents come before their children. */
function* nodesOf(root: AnyNode): Generator<AnyNode> {
  const waiting = [root];
  for (let node; (node = waiting.pop());) {
    yield node;
    for (const child of Object.values(node).flat()) if (isNode(child)) waiting.push(child);
  }
}

function topLevelValues({ body }: Program): [string, AnyNode][] {
  const resultOf = (node: AnyNode): AnyNode => {
    if (
      node.type !== "FunctionDeclaration" &&
      node.type !== "FunctionExpression" &&
      node.type !== "ArrowFunctionExpression"
    )
      return node;
    if (node.body.type !== "BlockStatement") return node.body;
    const [only, ...others] = node.body.body.filter((statement) => statement.type === "ReturnStatement");
    return (others.length === 0 ? only?.argument : undefined) ?? node;
  };
  return body.flatMap((statement): [string, AnyNode][] => {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "FunctionDeclaration") return [[node.id.name, resultOf(node)]];
    if (node?.type !== "VariableDeclaration") return [];
    return node.declarations.flatMap(({ id, init }): [string, AnyNode][] =>
      id.type === "Identifier" && init ? [[id.name, resultOf(init)]] : [],
    );
  });
}

/** The literal parts of an expression. The key path of every other part goes to `gaps`. */
function literalOf(node: AnyNode, path: string, gaps: string[]): unknown {
  const gap = (): [] => (gaps.push(path), []);
  if (node.type === "Literal" && !node.regex && !node.bigint) return node.value;
  if (node.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
  if (node.type === "ArrayExpression") {
    return node.elements.flatMap((element) =>
      !element || element.type === "SpreadElement" ? gap() : [literalOf(element, `${path}[]`, gaps)],
    );
  }
  if (node.type === "ObjectExpression") {
    const entries = node.properties.flatMap((property): [string, unknown][] => {
      if (property.type === "SpreadElement" || property.computed) return gap();
      const key = property.key.type === "Identifier" ? property.key.name : String(literalOf(property.key, path, gaps));
      return [[key, literalOf(property.value, path ? `${path}.${key}` : key, gaps)]];
    });
    return Object.fromEntries(entries);
  }
  gap();
  return null;
}
