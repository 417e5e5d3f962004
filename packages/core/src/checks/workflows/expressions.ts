import * as z from "zod/mini";
import type { KeyPath } from "../../parse/key-path.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { parseYaml } from "../../parse/yaml.js";
import { asList, asObject, asText, type JsonObject, valueAt } from "../../support/values.js";

const expressionsSchema = z.nullable(
  z.array(z.object({ expression: z.string(), offset: z.number(), key: z.string(), isOutsiders: z.boolean() })),
);
/** Null when the workflow does not parse. */
type ScriptExpressions = z.output<typeof expressionsSchema>;
const EXPRESSIONS: Cacheable<ScriptExpressions> = { name: "expressions in scripts", schema: expressionsSchema };

const EXPRESSION = /\$\{\{((?:[^}]|\}(?!\})){0,1000})\}\}/g;
const OUTSIDERS_FIELD =
  /^github\.(?:head_ref|event\.(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/;
const HOLDS_OUTSIDERS_FIELDS =
  /^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?$/;
const CLOSED_INPUT_TYPES = ["boolean", "number", "choice", "environment"];

/** Every `${{ }}` that GitHub would paste into a `run:` or into github-script's `script:`. */
export function expressionsInScripts(file: SourceFile): ScriptExpressions {
  return mayHaveOne(file.text) ? file.derive(EXPRESSIONS, () => findExpressions(file.text)) : [];
}

/** Most workflows have none, and this is far quicker than parsing them. It errs only towards yes. */
function mayHaveOne(text: string): boolean {
  let scriptIndent = Infinity;
  for (const line of text.split("\n")) {
    const indent = line.search(/\S/);
    if (indent >= 0 && indent <= scriptIndent)
      scriptIndent = line.search(/\b(?:run|script)["']? *:/) < 0 ? Infinity : line.search(/[^\s-]/);
    if (scriptIndent < Infinity && /\$\{\{|: +\*/.test(line)) return true;
  }
  return false;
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
      return [...(asText(valueAt(step, keys)) ?? "").matchAll(EXPRESSION)].map(([whole, inner = ""]) => {
        from ??= offsetOf([...path, "steps", n, ...keys]);
        const offset = Math.max(text.indexOf(whole, from), from);
        from = offset + 1;
        return {
          expression: inner.trim(),
          offset,
          key: keys.at(-1) ?? "",
          isOutsiders: yieldsOutsidersText(inner, workflow, env),
        };
      });
    }),
  );
}

function yieldsOutsidersText(expression: string, workflow: JsonObject, env: JsonObject): boolean {
  // A test gives only true or false, whatever it looks at.
  const yielded = expression
    .replace(/\[\s*'([\w-]+)'\s*\]/g, ".$1")
    .replace(/\[[^[\]]*\]/g, ".*")
    .replace(/'[^']*'/g, "''")
    .replace(
      /\b(?:contains|startsWith|endsWith|hashFiles)\((?:[^()]|\([^()]*\))*\)|[\w.*'-]+\s*(?:[=!]=|[<>]=?)\s*[\w.*'-]+|![\w.*-]+|[\w.*-]+\s*&&/gi,
      "",
    );
  return (yielded.match(/[A-Za-z][\w.*-]*/g) ?? []).some((name) => {
    const input = /^(?:github\.event\.)?inputs\.([\w-]+)$/.exec(name)?.[1];
    if (input !== undefined) return isFreeText(input, workflow);
    if (name.startsWith("env."))
      return [...(asText(env[name.slice(4)]) ?? "").matchAll(EXPRESSION)].some(([, inner = ""]) =>
        yieldsOutsidersText(inner, workflow, {}),
      );
    return OUTSIDERS_FIELD.test(name.toLowerCase()) || (HOLDS_OUTSIDERS_FIELDS.test(name) && /tojson/i.test(yielded));
  });
}

function isFreeText(input: string, workflow: JsonObject): boolean {
  const declarations = ["workflow_dispatch", "workflow_call"].map((event) =>
    valueAt(workflow, ["on", event, "inputs", input]),
  );
  return [...declarations, valueAt(workflow, ["inputs", input])].some(
    (declared) => declared !== undefined && !CLOSED_INPUT_TYPES.includes(asText(asObject(declared).type) ?? ""),
  );
}
