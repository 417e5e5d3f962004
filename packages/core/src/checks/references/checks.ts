import type { Checks } from "../../engine/subject.js";
import { packsOf } from "../packs/packs.js";
import { brokenReference } from "./rules/broken-reference.js";
import { staleReference } from "./rules/stale-reference.js";

export const checks: Checks = {
  rules: { References: [brokenReference, staleReference] },
  owns: (path, project) => packsOf(project).owns(path),
};
