import { type Context, defineRule, fileTarget, type RecordFile, Skip } from "../../../../engine/rule.js";
import { linkTargets } from "../../../../parse/paths.js";
import { unique, uniqueBy } from "../../../../support/lists.js";
import { rootedPath } from "../../../../tree/missing-path.js";
import { finishedFeatures, studyFiles } from "../../scopes.js";

/** A finished feature may link a study that lies outside the folder, or is exempt from the other rules. */
function studiesAndLinked(context: Context): RecordFile[] {
  const linked = finishedFeatures(context).flatMap((feature) =>
    feature instanceof Skip
      ? []
      : feature.studyLinks.flatMap(({ text }) => linkTargets(text).flatMap((target) => rootedPath(target) ?? [])),
  );
  const files = [...studyFiles(context), ...context.project.tree.readAll(unique(linked)).map(fileTarget)];
  return uniqueBy(files, ({ path }) => path);
}

export const caseStudyEmpty = defineRule({
  code: "CASE_STUDY_EMPTY",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "MISSING",
  summary: "A case study has something in it.",
  details:
    "An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",
  appliesTo: studiesAndLinked,
  check: ({ file }) => {
    if (file.unreadable) return new Skip("the study cannot be read");
    return /\S/.test(file.text)
      ? []
      : [{ at: file.at(0), message: "the study is empty", hint: "Write it, or remove it and the links to it." }];
  },
});
