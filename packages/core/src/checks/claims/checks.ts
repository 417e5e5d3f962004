import type { Checks } from "../../engine/subject.js";
import { pagesOf } from "./pages.js";
import { brokenReference } from "./rules/broken-reference.js";
import { staleReference } from "./rules/stale-reference.js";
import { unknownSkillReference } from "./rules/unknown-skill-reference.js";

export const checks: Checks = {
  rules: { References: [brokenReference, staleReference, unknownSkillReference] },
  inventory: (project) => [
    {
      key: "instructions",
      noun: "instruction file",
      value: pagesOf(project).pages.filter(({ role }) => role === "instructions").length,
    },
  ],
};
