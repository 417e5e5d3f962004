import { lineIn } from "../../../../parse/source-file.js";
import { definePackRule, packsIn } from "../../scopes.js";

export const versionMissing = definePackRule({
  code: "VERSION_MISSING",
  severity: "error",
  label: "MISSING",
  summary: "The layout's version file exists.",
  details: "Where a layout has a `version_file`, its installers read the version from there, and fail without it.",
  appliesTo: (context) =>
    packsIn(context).flatMap(({ layout: { version_file: path } }) =>
      path === undefined ? [] : { subject: path, path },
    ),
  check: ({ path }, { project }) =>
    project.tree.hasFile(path)
      ? []
      : [{ at: lineIn(path), message: `${path} does not exist`, hint: "Add it, with a version such as 1.3.0." }],
});
