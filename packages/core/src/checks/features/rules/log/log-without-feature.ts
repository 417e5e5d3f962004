import { defineRule } from "../../../../engine/rule.js";
import { folderOf } from "../../../../parse/paths.js";
import { lineIn } from "../../../../parse/source-file.js";
import { didYouMean, quote } from "../../../../support/words.js";
import { featureOfLog } from "../../log.js";
import { statePath } from "../../record-paths.js";
import { recordsOf } from "../../records.js";
import { logFiles } from "../../scopes.js";

export const logWithoutFeature = defineRule({
  code: "LOG_WITHOUT_FEATURE",
  severity: "warning",
  layers: ["write", "pr", "cycle"],
  summary: "Every log belongs to a feature.",
  details:
    "A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",
  appliesTo: (context) => logFiles(context).map(({ path }) => ({ subject: featureOfLog(path), path })),
  check: ({ subject, path }, { project, config }) =>
    project.tree.has(folderOf(statePath(config, subject)))
      ? []
      : [
          {
            at: lineIn(path),
            message: `there is no feature ${quote(subject)} for this log`,
            hint: `If the feature has another name now, run pmf rename ${subject} NAME. If it is gone, remove the log.${didYouMean(subject, recordsOf(project).featureNames())}`,
          },
        ],
});
