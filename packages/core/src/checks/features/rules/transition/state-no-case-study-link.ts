import { defineRule } from "../../../../engine/rule.js";
import { finishedFeatures } from "../../scopes.js";
import { missingStudyLink, noCsLink } from "../state/no-cs-link.js";

export const stateNoCaseStudyLink = defineRule({
  code: "STATE_NO_CASE_STUDY_LINK",
  severity: "error",
  layers: ["write"],
  summary: "A feature is not committed as finished without a case study, or a reason for having none.",
  details: `The same test as NO_CS_LINK, at commit time. ${noCsLink.details}`,
  appliesTo: finishedFeatures,
  check: missingStudyLink,
});
