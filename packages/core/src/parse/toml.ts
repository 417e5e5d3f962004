import { parse, TomlError } from "smol-toml";
import { memo } from "../support/memo.js";
import type { JsonObject } from "../support/values.js";
import type { Fault } from "./json.js";
import type { KeyPath } from "./key-path.js";
import { MAX_NESTING } from "./limits.js";
import { lineIn, type Place, type SourceFile } from "./source-file.js";

const parsed = memo((file: SourceFile): { data?: JsonObject; fault?: Fault } => {
  try {
    return file.unreadable ? {} : { data: parse(file.text, { maxDepth: MAX_NESTING, integersAsBigInt: "asNeeded" }) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n", 1).join().replace("Invalid TOML document: ", "");
    const at = lineIn(file.path, error.line);
    return { fault: { message: `not valid TOML: ${cause}`, hint: "Correct the syntax there.", at } };
  }
});

/** Undefined for a file that cannot be read or is not valid. */
export const parseToml = (file: SourceFile): JsonObject | undefined => parsed(file).data;

export const tomlFault = (file: SourceFile): Fault | undefined => parsed(file).fault;

/** The parser keeps no positions, so this is the first line that starts to spell the path's keys in their order. */
export function tomlPlace(file: SourceFile, path: KeyPath): Place {
  const line = (): number => {
    const lines = file.text.split("\n").map((text) => text.replace(/[=#].*/, "").split(/[^\w-]+/));
    return (
      path.reduce<number>((from, key) => {
        const found = lines.findIndex((words, n) => n >= from && typeof key === "string" && words.includes(key));
        return Math.max(found, from);
      }, 0) + 1
    );
  };
  return { file: file.path, line };
}
