import { defineRule, each, Skip, where } from "../../../../engine/rule.js";
import { isUrl, linkTargets } from "../../../../parse/paths.js";
import { missingPathHint, rootedPath } from "../../../../tree/missing-path.js";
import { features, isFinished } from "../../scopes.js";

const studyLinks = each(where(features, isFinished), (feature) =>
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
    if (isUrl(text)) return Skip.ofItem("the link is a URL", text);
    const paths = linkTargets(text).map(rootedPath);
    if (paths.some((path) => path !== undefined && tree.hasFile(path))) return [];
    const hint = missingPathHint(tree, paths[0], "Restore or write the study, or correct the path.");
    return [{ item: paths[0] ?? text, at, message: `${key} names ${text}, which does not exist`, hint }];
  },
});
