import { Skip } from "../../../../engine/rule.js";
import { definePackRule } from "../../scopes.js";
import { versions } from "./versions.js";

export const versionTagMismatch = definePackRule({
  code: "VERSION_TAG_MISMATCH",
  severity: "warning",
  summary: "The version file agrees with the latest tag.",
  details:
    "The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",
  appliesTo: versions,
  check: ({ file, version }, { host }) => {
    const tag = host.history?.latestTag();
    if (tag === undefined) return new Skip("there is no version tag");
    const message = `${file.path} is ${version}, but the latest tag is ${tag}`;
    return /\d+\.\d+\.\d+.*/.exec(tag)?.[0] === version
      ? []
      : [{ at: file.at(0), message, hint: "Tag the release, or correct the file." }];
  },
});
