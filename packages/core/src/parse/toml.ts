import { parse, TomlError } from "smol-toml";
import { memo } from "../support/memo.js";
import type { JsonObject } from "../support/values.js";
import { MAX_NESTING } from "./limits.js";
import type { SourceFile } from "./source-file.js";

/** Undefined for a file that cannot be read or is not valid. */
export const parseToml = memo((file: SourceFile): JsonObject | undefined => {
  try {
    return file.unreadable ? undefined : parse(file.text, { maxDepth: MAX_NESTING, integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
});
