import * as z from "zod/mini";
import { type KeyPath, showPath } from "../../../../parse/key-path.js";
import type { SchemaIssue } from "../../../../parse/schema-issues.js";
import { asObject, valueAt } from "../../../../support/values.js";
import { filled, issuesIn, stringMap, strings } from "../../fields.js";

const local = z.object({ command: filled, args: strings, env: stringMap });
/** An empty one is the usual way to leave a server for its user to set up. */
const address = z
  .string()
  .check(
    z.refine(
      (text) => text === "" || text.includes("${") || URL.canParse(text),
      "must be a whole address, such as https://example.com",
    ),
  );
const remote = z.object({ url: address, headers: stringMap });
const typed = z.object({ type: z.optional(z.enum(["stdio", "http", "streamable-http", "sse", "ws"])) });

/** What is wrong with the server at `path`. */
export function serverIssues(data: unknown, path: KeyPath): SchemaIssue[] {
  const { type, url: given, command } = asObject(valueAt(data, path));
  if (type === undefined && command === undefined && given !== undefined)
    return [{ path, message: `${showPath(path)} has a url, so it needs a type such as http` }];
  const wrongType = issuesIn(data, path, typed);
  return wrongType.length > 0 ? wrongType : issuesIn(data, path, (type ?? "stdio") === "stdio" ? local : remote);
}
