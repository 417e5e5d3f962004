import * as z from "zod/mini";
import { LAYERS } from "../engine/layer.js";
import { defineRule, fileTarget, type RecordFile, type Rule, Skip } from "../engine/rule.js";
import { ruleCode } from "../engine/rule-settings.js";
import { SEVERITIES } from "../engine/severity.js";
import { pathMatcher } from "../parse/globs.js";
import { treePath } from "../parse/paths.js";
import { oneOrMore, text } from "../parse/schema-fields.js";
import { closedObject, explainIssues } from "../parse/schema-issues.js";
import { lineIn } from "../parse/source-file.js";
import { listed } from "../support/words.js";
import type * as Api from "./types.js";

const definitionSchema = closedObject({
  code: ruleCode,
  summary: text,
  severity: z.optional(z.enum(SEVERITIES)),
  files: oneOrMore(
    text.check(z.refine((glob) => !glob.startsWith("!"), "cannot leave files out with !. Skip them in check")),
  ),
  check: z.custom((value) => typeof value === "function", "must be a function"),
});

const resultSchema = z.union([
  z.array(
    z.object({
      message: text,
      hint: z.optional(z.string()),
      line: z.optional(z.int().check(z.positive())),
      item: z.optional(z.string()),
      severity: z.optional(z.enum(SEVERITIES)),
    }),
  ),
  z.object({ skip: text }),
]);

/** A caller in JavaScript has had no help from the types. */
export function requireShape(schema: z.ZodMiniType, value: unknown, name: string): void {
  const named = { [name]: value };
  const [issue] = explainIssues(schema.safeParse(value).error?.issues ?? [], named, [name]);
  if (issue) throw new TypeError(issue.message);
}

export function completeRule(definition: Api.RuleDefinition): Api.Rule {
  requireShape(definitionSchema, definition, "rule");
  return { ...definition, severity: definition.severity ?? "error" };
}

/** A caller's rule as the engine runs it. */
export function engineRule(definition: Api.RuleDefinition): Rule {
  const { code, summary, severity, files, check } = completeRule(definition);
  const matches = pathMatcher([files].flat());
  return defineRule({
    code,
    severity,
    layers: LAYERS,
    isExtra: true,
    summary,
    details: summary,
    appliesTo: ({ project: { tree } }) => {
      const found = tree.readAll(tree.filesUnder("").filter(matches)).map(fileTarget);
      return found.length > 0 ? found : [new Skip(`no file matches ${listed([files].flat())}`, code)];
    },
    check: ({ file }: RecordFile, { project: { tree } }) => {
      if (file.unreadable) return new Skip(`the file ${file.unreadable}`);
      const result = check(
        { path: file.path, text: file.text },
        {
          has: (path) => tree.has(treePath(path) ?? path),
          read: (path) => {
            const other = tree.read(treePath(path) ?? path);
            return other?.unreadable ? undefined : other?.text;
          },
          list: (folder) => tree.filesUnder(treePath(folder) ?? folder),
        },
      );
      if (result instanceof Promise) throw new TypeError("check returned a promise, and must not be async");
      requireShape(resultSchema, result, "result");
      if ("skip" in result) return new Skip(result.skip);
      return result.map(({ message, hint = "", line, item = message, severity: milder }) => ({
        item,
        severity: milder && SEVERITIES.indexOf(milder) > SEVERITIES.indexOf(severity) ? milder : undefined,
        at: lineIn(file.path, line),
        message,
        hint,
      }));
    },
  });
}
