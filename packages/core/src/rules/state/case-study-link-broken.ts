import { defineRule, each, Skip } from "../../engine/rule.js";
import { isUrl, linkTargets } from "../../read/paths.js";
import { missingPathHint, rootedPath } from "../missing-path.js";
import { finishedFeatures } from "../scopes.js";

const studyLinks = each(finishedFeatures, (feature) =>
  feature.studyLinks.map(({ key, text }) => ({
    subject: feature.subject,
    path: feature.path,
    key,
    text,
    at: feature.at(key),
  })),
);

export const caseStudyLinkBroken = defineRule({
  code: "CASE_STUDY_LINK_BROKEN",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "MISSING",
  summary: "The case study that a finished feature links exists.",
  details:
    "The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",
  appliesTo: studyLinks,
  check: ({ key, text, at }, { project: { tree } }) => {
    if (isUrl(text)) return new Skip("the link is a URL");
    const paths = linkTargets(text).map(rootedPath);
    if (paths.some((path) => path !== undefined && tree.hasFile(path))) return [];
    const hint = missingPathHint(tree, paths[0], "Restore or write the study, or correct the path.");
    return [{ item: paths[0] ?? text, at, message: `${key} names ${text}, which does not exist`, hint }];
  },
});
