import { data, type Expr, wellKnownFunctions } from "@actions/expressions";
import { Binary, FunctionCall, Grouping, Literal, Logical, Unary } from "@actions/expressions/ast";
import { equals, truthy } from "@actions/expressions/result";
import { pathOf } from "../../parse/expressions.js";

/** A value that an expression can have. Only a `known` one is known exactly. */
export type Value =
  | { readonly kind: "known"; readonly data: data.ExpressionData }
  /** Text that holds code, or the object around it, so it equals no literal. */
  | { readonly kind: "text" }
  /** The name or id of an outsider's account or repository. */
  | { readonly kind: "theirs" }
  /** What the repository's owners have chosen, such as its name or a variable. */
  | { readonly kind: "ours" }
  /** Anything that counts as true. */
  | { readonly kind: "set" }
  | { readonly kind: "unknown" };

/** What is assumed of a run. */
export interface Facts {
  /** The values that a context's path can have. */
  readonly valuesAt: (path: readonly string[]) => readonly Value[];
  /** Whether a job that this one needs is skipped, which makes `success()` false. */
  readonly isAfterSkip: boolean;
}

export function known(value: string | boolean | null): Value {
  if (value === null) return { kind: "known", data: new data.Null() };
  return { kind: "known", data: typeof value === "string" ? new data.StringData(value) : new data.BooleanData(value) };
}

export const UNKNOWN: Value = { kind: "unknown" };

/** Whether an expression is true or false, where the facts settle it. */
export function truthOf(node: Expr, facts: Facts): boolean | undefined {
  return agreed(valuesOf(node, facts).map(isSet));
}

function valuesOf(node: Expr, facts: Facts): readonly Value[] {
  if (node instanceof Literal) return [{ kind: "known", data: node.literal }];
  if (node instanceof Grouping) return valuesOf(node.group, facts);
  if (node instanceof Unary) return ofTruth(not(truthOf(node.expr, facts)));
  if (node instanceof Logical) return ofLogical(node, facts);
  if (node instanceof Binary) {
    const truth = forEachPair(valuesOf(node.left, facts), valuesOf(node.right, facts), areEqual);
    return ofTruth(node.operator.lexeme === "==" ? truth : node.operator.lexeme === "!=" ? not(truth) : undefined);
  }
  if (node instanceof FunctionCall) return ofCall(node, facts);
  const path = pathOf(node);
  return path ? facts.valuesAt(path) : [UNKNOWN];
}

/** `a || b` is the first operand that is set, and `a && b` the first that is not; or else the last. */
function ofLogical({ operator, args }: Logical, facts: Facts): Value[] {
  const endsAt = operator.lexeme === "||";
  const results: Value[] = [];
  for (const arg of args) {
    const values = valuesOf(arg, facts);
    if (arg === args.at(-1) || values.every((value) => isSet(value) === endsAt)) return [...results, ...values];
    if (values.some((value) => isSet(value) !== !endsAt)) results.push(endsAt ? { kind: "set" } : known(false));
  }
  return results;
}

function ofCall({ functionName, args }: FunctionCall, facts: Facts): readonly Value[] {
  const name = functionName.lexeme.toLowerCase();
  const [first = [], second = []] = args.map((arg) => valuesOf(arg, facts));
  if (name === "success" && facts.isAfterSkip) return [known(false)];
  if (name === "fromjson") return first.map(fromJson);
  const isSearch = ["contains", "startswith", "endswith"].includes(name);
  return ofTruth(isSearch ? forEachPair(first, second, (whole, part) => search(name, whole, part)) : undefined);
}

const ofTruth = (truth: boolean | undefined): Value[] => [truth === undefined ? UNKNOWN : known(truth)];

const not = (truth: boolean | undefined): boolean | undefined => (truth === undefined ? undefined : !truth);

const agreed = (truths: readonly (boolean | undefined)[]): boolean | undefined =>
  truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;

function forEachPair(
  left: readonly Value[],
  right: readonly Value[],
  test: (a: Value, b: Value) => boolean | undefined,
): boolean | undefined {
  return agreed(left.map((a) => agreed(right.map((b) => test(a, b)))));
}

const isForeign = ({ kind }: Value): boolean => kind === "text" || kind === "theirs";
const isChosen = ({ kind }: Value): boolean => kind === "known" || kind === "ours";

function isSet(value: Value): boolean | undefined {
  if (value.kind === "known") return truthy(value.data);
  return value.kind === "set" || isForeign(value) ? true : undefined;
}

function fromJson(value: Value): Value {
  if (value.kind !== "known") return value.kind === "ours" ? value : UNKNOWN;
  try {
    const parsed = wellKnownFunctions.fromjson?.call(value.data);
    return parsed ? { kind: "known", data: parsed } : UNKNOWN;
  } catch {
    return UNKNOWN;
  }
}

function areEqual(a: Value, b: Value): boolean | undefined {
  if (a.kind === "known" && b.kind === "known") return equals(a.data, b.data);
  return (isForeign(a) && isChosen(b)) || (isChosen(a) && isForeign(b)) ? false : undefined;
}

function search(name: string, whole: Value, part: Value): boolean | undefined {
  if (whole.kind === "known" && part.kind === "known") {
    const result = wellKnownFunctions[name]?.call(whole.data, part.data);
    return result && truthy(result);
  }
  if (isChosen(whole) && isForeign(part)) return false;
  // An outsider can choose a name that is much like another, but not one under "owner/" or with "[bot]".
  const isReserved = part.kind === "known" && /.\/|\[bot\]/.test(part.data.coerceString());
  return whole.kind === "theirs" && isReserved ? false : undefined;
}
