import { defineRule } from "../../../../engine/rule.js";
import { encodingFault } from "../../../../parse/encoding.js";
import { studyFiles } from "../../scopes.js";

export const caseStudyUnreadable = defineRule({
  code: "CASE_STUDY_UNREADABLE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "CRITICAL",
  revision: 2,
  summary: "Every case study can be read.",
  details:
    "Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",
  appliesTo: studyFiles,
  check: ({ file }) => {
    const misread = encodingFault(file);
    if (misread) return [{ at: file.at(0), message: `the study ${misread}`, hint: "Save it as UTF-8." }];
    return file.unreadable
      ? [
          {
            at: file.at(0),
            message: `the study ${file.unreadable}`,
            hint: "Make it an ordinary Markdown file, or list it under exempt_studies.",
          },
        ]
      : [];
  },
});
