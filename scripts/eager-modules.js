import { parse } from "acorn";

/**
 * V8 parses a function twice, as its file loads and as it is first called, unless it is written as `(function(){})`.
 * Nearly every module of a chunk runs as soon as the chunk is loaded, so each is written that way.
 * @param {string} chunk
 */
export function withEagerModules(chunk) {
  const modules = parse(chunk, { ecmaVersion: "latest" }).body.flatMap((statement) => {
    const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    const table = expression?.type === "AssignmentExpression" ? expression.right : undefined;
    return table?.type === "ObjectExpression" ? table.properties : [];
  });
  if (modules.length === 0) throw new Error("A chunk has no table of modules: has ncc changed its format?");
  /** @param {import("acorn").Node} node */
  const textOf = ({ start, end }) => chunk.slice(start, end);
  return modules.reduceRight((text, property) => {
    const module = property.type === "Property" ? property.value : undefined;
    if (module?.type !== "ArrowFunctionExpression" || module.body.type !== "BlockStatement") return text;
    const eager = `(function(${module.params.map(textOf).join()})${textOf(module.body)})`;
    return text.slice(0, module.start) + eager + text.slice(module.end);
  }, chunk);
}
