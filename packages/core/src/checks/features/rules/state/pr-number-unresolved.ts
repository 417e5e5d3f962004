import { defineRule, each } from "../../../../engine/rule.js";
import { mergeCitations } from "../../citations.js";
import { recordsOf } from "../../records.js";
import { features } from "../../scopes.js";
import { citationCheck } from "../citation-check.js";

export const prNumberUnresolved = defineRule({
  code: "PR_NUMBER_UNRESOLVED",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "INCONSISTENT",
  summary: "The pull request that merged a feature exists.",
  details:
    "`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",
  appliesTo: each(features, (feature, { config }) => mergeCitations(feature, config)),
  ...citationCheck((project, path) => {
    const feature = recordsOf(project).featureAt(path);
    return feature ? mergeCitations(feature, project.config) : [];
  }, "Correct the number, or set pr_repo beside it if it belongs to another repository."),
});
