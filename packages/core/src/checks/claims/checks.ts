import type { Checks } from "../../engine/subject.js";
import { pagesOf } from "./pages.js";
import { brokenAnchor } from "./rules/broken-anchor.js";
import { brokenReference } from "./rules/broken-reference.js";
import { deadRuleGlobs } from "./rules/dead-rule-globs.js";
import { missingConstant } from "./rules/missing-constant.js";
import { missingPackage } from "./rules/missing-package.js";
import { missingScript } from "./rules/missing-script.js";
import { missingSymbol } from "./rules/missing-symbol.js";
import { staleDrawing } from "./rules/stale-drawing.js";
import { staleReference } from "./rules/stale-reference.js";
import { staleVersion } from "./rules/stale-version.js";
import { unknownSkillReference } from "./rules/unknown-skill-reference.js";

export const checks: Checks = {
  rules: {
    References: [
      brokenReference,
      staleReference,
      unknownSkillReference,
      missingScript,
      missingSymbol,
      missingConstant,
      missingPackage,
      staleDrawing,
      staleVersion,
      deadRuleGlobs,
      brokenAnchor,
    ],
  },
  inventory: (project) => [
    {
      key: "instructions",
      noun: "instruction file",
      value: pagesOf(project).pages.filter(({ role }) => role === "instructions").length,
    },
  ],
};
