import * as z from "zod/mini";
import type { Cacheable } from "./parse-cache.js";
import type { SourceFile } from "./source-file.js";

const located = z.object({ text: z.string(), line: z.number() });

const summarySchema = z.object({
  /** A syntax error. With one, the rest is empty. */
  error: z.optional(z.object({ message: z.string(), line: z.number() })),
  /** The string literals that name a script. */
  scriptNames: z.array(located),
  /** Relative paths that the file requires or imports. */
  imports: z.array(located),
  /** Whether it copies a hooks folder whole, so that it need not name each hook. */
  copiesHookFolder: z.boolean(),
  /** What each top-level constant holds, or function returns. `value` has the literal parts, `gaps` the key paths of the others. */
  values: z.record(z.string(), z.object({ value: z.unknown(), gaps: z.array(z.string()), line: z.number() })),
});

/** What a script's syntax tree says. It is never run. */
export type ScriptSummary = z.output<typeof summarySchema>;
export const SCRIPT_SUMMARY: Cacheable<ScriptSummary> = { name: "script", schema: summarySchema };
export const EMPTY_SUMMARY: ScriptSummary = { scriptNames: [], imports: [], copiesHookFolder: false, values: {} };

export function languageOf({ path, text }: SourceFile): "python" | "javascript" | undefined {
  const interpreter = /\.[^./]+$/.test(path) ? "" : (/^#!.*/.exec(text)?.[0] ?? "");
  if (/\.py$/i.test(path) || interpreter.includes("python")) return "python";
  return /\.[cm]?js$/i.test(path) || interpreter.includes("node") ? "javascript" : undefined;
}
