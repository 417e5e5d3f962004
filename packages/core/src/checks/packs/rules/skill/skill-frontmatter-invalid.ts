import { textFix } from "../../../../engine/fix.js";
import type { Problem } from "../../../../engine/rule.js";
import { encodingFault } from "../../../../parse/encoding.js";
import { type FrontMatter, frontMatterOf } from "../../../../parse/front-matter.js";
import { unquotedValues } from "../../../../parse/unquoted-values.js";
import { asText } from "../../../../support/values.js";
import { quote } from "../../../../support/words.js";
import { MAX_SKILL_DESCRIPTION, MAX_SKILL_NAME, SKILL_NAME_FORM } from "../../claude-code.js";
import { agentFiles, definePackRule, type Document, skillFiles } from "../../scopes.js";

function* breachesOfSpec({ name: folder, file }: Document, frontMatter: FrontMatter | undefined): Generator<Problem> {
  const breach = (key: string, message: string, hint: string): Problem => ({
    item: `${key} spec`,
    severity: "warning",
    at: frontMatter?.at(key) ?? file.at(0),
    message,
    hint,
  });
  const { name, description } = frontMatter?.data ?? {};
  if (name !== undefined) {
    const text = typeof name === "number" ? String(name) : (asText(name) ?? "");
    if (!SKILL_NAME_FORM.test(text) || text.length > MAX_SKILL_NAME) {
      yield breach(
        "name",
        `the name ${quote(text)} breaks the Agent Skills spec`,
        `Use 1 to ${MAX_SKILL_NAME} lower-case letters, digits and single inner hyphens.`,
      );
    } else if (folder && text !== folder)
      yield breach("name", `the name is ${quote(text)}, but the folder is ${quote(folder)}`, "Make them the same.");
  }
  const length = (asText(description) ?? "").replace(/[\u{10000}-\u{10ffff}]/gu, " ").length;
  if (length === 0)
    yield breach(
      "description",
      "the skill has no description",
      "Say in the front matter what it does and when to use it.",
    );
  if (length > MAX_SKILL_DESCRIPTION)
    yield breach("description", `the description has ${length} characters`, `Shorten it to ${MAX_SKILL_DESCRIPTION}.`);
}

export const skillFrontmatterInvalid = definePackRule({
  code: "SKILL_FRONTMATTER_INVALID",
  severity: "error",
  revision: 2,
  summary: "A skill's or agent's front matter parses, and a skill's follows the Agent Skills spec.",
  details:
    "An error when the file cannot be read or its front matter does not parse. A warning for an unquoted `: ` or `argument-hint`, which Claude Code tolerates and `--fix` quotes. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",
  appliesTo: (context) => [...skillFiles(context), ...agentFiles(context)],
  check: (document: Document) => {
    const { file, kind } = document;
    if (file.unreadable)
      return [{ at: file.at(0), message: `the file ${file.unreadable}`, hint: "Make it an ordinary Markdown file." }];
    const misread = encodingFault(file);
    if (misread) return [{ at: file.at(0), message: `the file ${misread}`, hint: "Save it as UTF-8." }];
    const frontMatter = frontMatterOf(file);
    const error = frontMatter?.error;
    const unquoted = frontMatter && error ? unquotedValues(file, frontMatter) : [];
    if (error && !unquoted)
      return [
        {
          at: error.at,
          message: `the front matter is not valid YAML: ${error.reason}`,
          hint: "Correct the syntax there.",
        },
      ];
    const warnings = (unquoted ?? []).map(({ key, value, offset, isOneLine }): Problem => ({
      item: key,
      severity: "warning",
      at: file.at(offset),
      message: `${key} is not valid YAML without quotes, so stricter tools drop the whole front matter`,
      hint: "Put the value in quotes.",
      fix: isOneLine ? textFix(file, [offset], value, JSON.stringify(value)) : undefined,
    }));
    return [...warnings, ...(kind === "skill" ? breachesOfSpec(document, frontMatter) : [])];
  },
});
