import type { Checks } from "../../engine/subject.js";
import { duplicateKey } from "./rules/duplicate-key.js";

/** The files belong to the subjects that read them. */
export const checks: Checks = { rules: { "JSON files": [duplicateKey] }, owns: () => false };
