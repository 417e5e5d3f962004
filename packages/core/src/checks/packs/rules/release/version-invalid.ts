import { quote } from "../../../../support/words.js";
import { definePackRule } from "../../scopes.js";
import { versionFiles, versionIn } from "./versions.js";

export const versionInvalid = definePackRule({
  code: "VERSION_INVALID",
  severity: "error",
  summary: "The version file holds a semantic version.",
  details:
    "White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",
  appliesTo: versionFiles,
  check: ({ file }) =>
    versionIn(file)
      ? []
      : [
          {
            at: file.at(0),
            message: `${quote(file.text.trim())} is no semantic version`,
            hint: "Write it like 1.3.0.",
          },
        ],
});
