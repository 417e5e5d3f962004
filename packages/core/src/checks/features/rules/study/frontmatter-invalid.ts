import { defineRule, where } from "../../../../engine/rule.js";
import { studies } from "../../scopes.js";

export const frontmatterInvalid = defineRule({
  code: "FRONTMATTER_INVALID",
  severity: "warning",
  layers: ["write", "pr", "cycle"],
  label: "WARN",
  summary: "A case study's front matter is valid YAML.",
  details:
    "The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",
  appliesTo: where(studies, (study) => study.frontMatter !== undefined),
  check: ({ frontMatter }) => {
    const error = frontMatter?.error;
    return error
      ? [
          {
            at: error.at,
            message: `the front matter is not valid YAML: ${error.reason}`,
            hint: 'Correct it. A value that holds ": " needs quotes.',
          },
        ]
      : [];
  },
});
