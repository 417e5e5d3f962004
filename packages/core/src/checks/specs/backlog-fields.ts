import { type FrontMatter, frontMatterOf } from "../../parse/front-matter.js";
import { lineIn, type SourceFile } from "../../parse/source-file.js";
import { type ParsedYaml, parseYaml } from "../../parse/yaml.js";
import { memo } from "../../support/memo.js";
import { asObject } from "../../support/values.js";

/** A task's front matter, as Backlog.md reads it. */
export type TaskFields = Pick<FrontMatter, "data" | "error" | "at">;

const FENCE = "---";
/** Each costs a parse of its own. */
const MAX_INDENTED = 30;
const QUOTED_FIELD = /^([ \t]*(?:assignee:|reporter:|(["']?)due_date\2 *:)[ \t]*)(\S.*)/gm;

/** Backlog.md puts quotes around the names on these two fields' own lines, and around a due date, before it parses. */
function withQuotes(yaml: string): string {
  return yaml.replace(QUOTED_FIELD, (line: string, key: string, _quote: unknown, written: string) => {
    const value = written.trimEnd();
    if (/^["']/.test(value)) return line;
    if (key.includes("due_date")) {
      const date = value.split(/\s#/, 1).join().trim();
      return /^(?:null|~)$/i.test(date) ? line : key + JSON.stringify(date);
    }
    if (value.startsWith("[")) return key + value.replace(/(?<=(?:^\[|,) *)@[^,\]]*/g, (name) => JSON.stringify(name));
    return value.startsWith("-") ? line : key + JSON.stringify(value);
  });
}

/** Backlog.md's YAML reader passes over tabs in the indentation, and lets a quoted or bracketed value go on at the margin. */
function parseLoosely(yaml: string, indented = 0): ParsedYaml & { readonly errorLine: number } {
  const lines = yaml.replace(/^( *)\t[ \t]*/gm, "$1").split("\n");
  const text = lines.join("\n");
  const parsed = parseYaml(text);
  const errorLine = text.slice(0, Math.min(parsed.error?.offset ?? 0, text.length - 1)).split("\n").length - 1;
  if (parsed.error?.reason !== "deficient indentation" || indented >= MAX_INDENTED) return { ...parsed, errorLine };
  const retried = parseLoosely(lines.with(errorLine, `    ${lines[errorLine] ?? ""}`).join("\n"), indented + 1);
  return retried.error ? { ...parsed, errorLine } : retried;
}

/** Undefined when the file does not start with front matter. */
export const taskFieldsOf = memo((file: SourceFile): TaskFields | undefined => {
  const written = frontMatterOf(file);
  const text = file.textThrough(`\n${FENCE}`);
  if (!written || !text.startsWith(FENCE)) return undefined;
  if (!/^---[ \t]*(?:ya?ml)?[ \t]*\n/i.test(text)) return written;
  // Only dashes close it. Without them, the whole file is taken for YAML.
  const close = text.indexOf(`\n${FENCE}`);
  const block = text.slice(written.start, close < 0 ? undefined : close + 1);
  const yaml = close >= 0 && text.startsWith(`${FENCE}\n`) ? withQuotes(block) : block;
  if (!written.error && yaml === text.slice(written.start, written.end)) return written;
  const { value, error, errorLine } = parseLoosely(yaml);
  if (!error) return { data: asObject(value), at: written.at };
  // Backlog.md makes text of a key that is a list or a map, as in `title: {{name}}`.
  if (error.reason.includes("complex keys")) return { data: written.data, at: written.at };
  const fault =
    close < 0
      ? { reason: `it has no closing ${FENCE}`, at: file.at(0) }
      : { reason: error.reason, at: lineIn(file.path, file.lineAt(written.start) + errorLine) };
  return { data: written.data, error: fault, at: written.at };
});
