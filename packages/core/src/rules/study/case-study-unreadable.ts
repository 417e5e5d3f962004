import { defineRule } from "../../engine/rule.js";
import { studyFiles } from "../scopes.js";

export const caseStudyUnreadable = defineRule({
  code: "CASE_STUDY_UNREADABLE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "CRITICAL",
  summary: "Every case study can be read.",
  details:
    "Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it.",
  appliesTo: studyFiles,
  check: ({ file }) =>
    file.unreadable
      ? [
          {
            at: file.at(0),
            message: `the study ${file.unreadable}`,
            hint: "Make it an ordinary Markdown file, or list it under exempt_studies.",
          },
        ]
      : [],
});
