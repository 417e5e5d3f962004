import type { RecordFile, Scope } from "../../engine/rule.js";
import type { Checks } from "../../engine/subject.js";
import { duplicateKey } from "./rules/duplicate-key.js";
import { fileNotChecked } from "./rules/file-not-checked.js";

/** The rules that hold for the files of every subject. */
export const checksForAnyFile = (jsonFiles: Scope<RecordFile>): Checks => ({
  rules: { "JSON files": [duplicateKey(jsonFiles)], "Any file": [fileNotChecked] },
});
