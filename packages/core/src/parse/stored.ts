import type * as z from "zod/mini";
import { UserError } from "../support/errors.js";
import { parseAsMeant } from "./as-meant.js";
import { jsonPlace, parseJson } from "./json.js";
import { explainIssues } from "./schema-issues.js";
import type { SourceFile } from "./source-file.js";

/** Reads a JSON file that a command cannot do without, or says in one sentence why it cannot. */
export function tryStored<Data>(
  file: SourceFile,
  schema: z.ZodMiniType<Data>,
): { data: Data } | { data?: never; why: string } {
  const { data, fault } = parseJson(file);
  if (fault) return { why: `${file.path}:${fault.at.line()}: ${fault.message}` };
  const parsed = schema.safeParse(parseAsMeant(schema, data).meant);
  if (parsed.success) return { data: parsed.data };
  const [{ path, message } = { path: [], message: "it has the wrong shape" }] = explainIssues(
    parsed.error.issues,
    data,
  );
  return { why: `${file.path}:${jsonPlace(file, path).line()}: ${message}` };
}

export function readStored<Data>(file: SourceFile, schema: z.ZodMiniType<Data>): Data {
  const result = tryStored(file, schema);
  if ("why" in result)
    throw new UserError(`${result.why}. The file was left as it is: mend it, or restore it from git.`);
  return result.data;
}
