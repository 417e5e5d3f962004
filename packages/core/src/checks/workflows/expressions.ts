import * as z from "zod/mini";
import { expressionsIn } from "../../parse/expressions.js";
import type { KeyPath } from "../../parse/key-path.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { parseYaml } from "../../parse/yaml.js";
import { asList, asObject, asText, type JsonObject, valueAt } from "../../support/values.js";

const expressionsSchema = z.nullable(
  z.array(
    z.object({ expression: z.string(), offset: z.number(), key: z.string(), isOutsiders: z.optional(z.boolean()) }),
  ),
);
/** Null when the workflow does not parse. An expression that does not parse has no `isOutsiders`. */
type ScriptExpressions = z.output<typeof expressionsSchema>;
const EXPRESSIONS: Cacheable<ScriptExpressions> = { name: "expressions in scripts", schema: expressionsSchema };

const OUTSIDERS_FIELD =
  /^github\.(?:head_ref|event\.(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/;
const HOLDS_OUTSIDERS_FIELDS =
  /^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?\.\*\*$/;
const CLOSED_INPUT_TYPES = ["boolean", "number", "choice", "environment"];

/** Every `${{ }}` that GitHub would paste into a `run:` or into github-script's `script:`. */
export function expressionsInScripts(file: SourceFile): ScriptExpressions {
  return file.includes("${{") ? file.derive(EXPRESSIONS, () => findExpressions(file.text)) : [];
}

function findExpressions(text: string): ScriptExpressions {
  const { value, error, offsetOf } = parseYaml(text);
  if (error) return null;
  const workflow = asObject(value);
  const jobs = Object.entries(asObject(workflow.jobs)).map(([id, job]): [KeyPath, unknown] => [["jobs", id], job]);
  return [...jobs, [["runs"], workflow.runs] satisfies [KeyPath, unknown]].flatMap(([path, job]) =>
    asList(asObject(job).steps).flatMap((step, n) => {
      const keys = asText(asObject(step).uses)?.startsWith("actions/github-script") ? ["with", "script"] : ["run"];
      const env = { ...asObject(workflow.env), ...asObject(asObject(job).env), ...asObject(asObject(step).env) };
      let from: number | undefined;
      return expressionsIn(asText(valueAt(step, keys)) ?? "").map(({ text: expression, sources }) => {
        from ??= offsetOf([...path, "steps", n, ...keys]);
        const offset = Math.max(text.indexOf("${{", from), from);
        from = offset + 1;
        return {
          expression,
          offset,
          key: keys.at(-1) ?? "",
          isOutsiders: sources?.some((source) => isOutsidersText(source, workflow, env)),
        };
      });
    }),
  );
}

function isOutsidersText(source: string, workflow: JsonObject, env: JsonObject): boolean {
  const name = source.replace(/\.\*\*$/, "");
  const input = /^(?:github\.event\.)?inputs\.([\w-]+)$/.exec(name)?.[1];
  if (input !== undefined) return isFreeText(input, workflow);
  if (!name.startsWith("env.")) return OUTSIDERS_FIELD.test(name) || HOLDS_OUTSIDERS_FIELDS.test(source);
  return expressionsIn(asText(inAnyCase(env, name.slice("env.".length))) ?? "").some(({ sources }) =>
    sources?.some((inner) => isOutsidersText(inner, workflow, {})),
  );
}

/** GitHub ignores letter case in the names of a context. */
function inAnyCase(values: unknown, name: string): unknown {
  return Object.entries(asObject(values)).find(([key]) => key.toLowerCase() === name)?.[1];
}

function isFreeText(input: string, workflow: JsonObject): boolean {
  const declarations = ["workflow_dispatch", "workflow_call"].map((event) =>
    inAnyCase(valueAt(workflow, ["on", event, "inputs"]), input),
  );
  return [...declarations, inAnyCase(workflow.inputs, input)].some(
    (declared) => declared !== undefined && !CLOSED_INPUT_TYPES.includes(asText(asObject(declared).type) ?? ""),
  );
}
