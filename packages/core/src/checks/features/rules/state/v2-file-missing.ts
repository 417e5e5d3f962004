import { defineRule, where } from "../../../../engine/rule.js";
import { missingPathHint, rootedPath } from "../../../../tree/missing-path.js";
import { features, isFinished } from "../../scopes.js";

export const v2FileMissing = defineRule({
  code: "V2_FILE_MISSING",
  severity: "error",
  layers: ["pr", "cycle"],
  label: "MISSING",
  summary: "The file that a finished refactor names exists.",
  details:
    "Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",
  appliesTo: where(features, isFinished),
  check: (feature, { project: { tree } }) =>
    feature.fields("v2_file_path").flatMap(({ key, text }) => {
      const path = rootedPath(text);
      if (path !== undefined && tree.has(path)) return [];
      const hint = missingPathHint(tree, path, "Correct the path, or restore the file.");
      return { item: path ?? text, at: feature.at(key), message: `${key} names ${text}, which does not exist`, hint };
    }),
});
