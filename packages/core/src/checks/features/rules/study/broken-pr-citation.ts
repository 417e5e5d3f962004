import { defineRule, each } from "../../../../engine/rule.js";
import { citationsIn } from "../../citations.js";
import { studyIn } from "../../records.js";
import { studies } from "../../scopes.js";
import { citationCheck } from "../citation-check.js";

export const brokenPrCitation = defineRule({
  code: "BROKEN_PR_CITATION",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "INCONSISTENT",
  revision: 2,
  summary: "Every pull request that a case study cites exists.",
  details:
    "Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",
  appliesTo: each(studies, (study, { config }) => citationsIn(config)(study)),
  ...citationCheck((project, path) => {
    const file = project.tree.read(path);
    return file ? citationsIn(project.config)(studyIn(file)) : [];
  }, "Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter."),
});
