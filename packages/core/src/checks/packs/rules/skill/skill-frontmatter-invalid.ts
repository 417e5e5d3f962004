import * as z from "zod/mini";
import { textFix } from "../../../../engine/fix.js";
import type { Problem } from "../../../../engine/rule.js";
import { encodingFault } from "../../../../parse/encoding.js";
import { type FrontMatter, frontMatterOf } from "../../../../parse/front-matter.js";
import { folderOf } from "../../../../parse/paths.js";
import { unquotedValues } from "../../../../parse/unquoted-values.js";
import { parseYaml } from "../../../../parse/yaml.js";
import { asText } from "../../../../support/values.js";
import { quote } from "../../../../support/words.js";
import type { Tree } from "../../../../tree/tree.js";
import { MAX_SKILL_DESCRIPTION, MAX_SKILL_NAME, SKILL_NAME_FORM } from "../../claude-code.js";
import { agentFiles, commandFiles, definePackRule, type Document, skillFiles } from "../../scopes.js";
import { asProblem, issuesIn } from "../../shapes/fields.js";

function* breachesOfSpec(
  { name: folder, file, path, pack }: Document,
  frontMatter: FrontMatter | undefined,
): Generator<Problem> {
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
    } else if (folder && folder !== "skills" && text !== folder && folderOf(path) !== pack.root)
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

/** A SKILL.md inside another skill is only a page of that one. */
function isPartOfSkill({ path }: Document, tree: Tree): boolean {
  let folder = folderOf(folderOf(path));
  while (folder !== "" && !tree.hasFile(`${folder}/SKILL.md`)) folder = folderOf(folder);
  return folder !== "";
}

const fieldsShape = z.object({
  name: z.nullish(z.union([z.string(), z.number()])),
  description: z.nullish(z.union([z.string(), z.number(), z.boolean()])),
  "allowed-tools": z.nullish(z.union([z.string(), z.array(z.string())])),
  shell: z.nullish(z.enum(["bash", "powershell"])),
});

/** Claude Code reads on past a repeated key and a tab, and quotes the values of top-level keys itself. */
function syntaxProblems(
  { file, kind }: Document,
  frontMatter: FrontMatter,
  error: NonNullable<FrontMatter["error"]>,
): Problem[] {
  // Other tools read skills too, and most of them are stricter.
  const tolerated = kind === "skill" ? "warning" : "advisory";
  // Quotes would get a value past pmf's limits too, but that is no slip of the pen.
  const unquoted = /limit|maxDepth|alias.* (?:itself|expand)/.test(error.reason)
    ? undefined
    : unquotedValues(file, frontMatter);
  if (!unquoted) {
    const yaml = file.text
      .slice(frontMatter.start, frontMatter.end)
      .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
    const isRead = /^duplicated mapping key|^tab characters/.test(error.reason) && !parseYaml(yaml, true).error;
    const loss = isRead ? "" : ", so Claude Code drops all of its fields";
    return [
      {
        severity: isRead ? "warning" : undefined,
        at: error.at,
        message: `the front matter is not valid YAML${loss}: ${error.reason}`,
        hint: "Correct the syntax there. A text of several lines needs | after its key, and each line indented.",
      },
    ];
  }
  return unquoted.map(({ key, value, offset, isNested }) => ({
    item: key,
    severity: isNested ? undefined : tolerated,
    at: file.at(offset),
    message: `${key} is not valid YAML without quotes, so ${isNested ? "Claude Code drops" : "stricter tools drop"} the whole front matter`,
    hint: "Put the value in quotes.",
    fix: textFix(file, [offset], value, JSON.stringify(value)),
  }));
}

export const skillFrontmatterInvalid = definePackRule({
  code: "SKILL_FRONTMATTER_INVALID",
  severity: "error",
  revision: 2,
  summary: "The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",
  details:
    "An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. What Claude Code tolerates is milder: a repeated key, a tab, and a top-level value that needs quotes, which `--fix` adds and which is only an advisory outside a skill. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",
  appliesTo: (context) => [...skillFiles(context), ...agentFiles(context), ...commandFiles(context)],
  check: (document: Document, { project: { tree } }) => {
    const { file, kind } = document;
    if (file.unreadable)
      return [{ at: file.at(0), message: `the file ${file.unreadable}`, hint: "Make it an ordinary Markdown file." }];
    const misread = encodingFault(file);
    if (misread) return [{ at: file.at(0), message: `the file ${misread}`, hint: "Save it as UTF-8." }];
    const frontMatter = frontMatterOf(file);
    const problems = frontMatter?.error
      ? syntaxProblems(document, frontMatter, frontMatter.error)
      : issuesIn(frontMatter?.data ?? {}, [], fieldsShape).map((issue) =>
          asProblem(
            issue,
            (keys) => frontMatter?.at(...keys) ?? file.at(0),
            "Correct the value. Text that starts with a bracket needs quotes.",
          ),
        );
    // A repeated key or a tab leaves no fields to hold to the spec.
    const isUsable = problems.every(({ severity, item }) => severity !== undefined && item !== undefined);
    return [
      ...problems,
      ...(kind === "skill" && isUsable && !isPartOfSkill(document, tree) ? breachesOfSpec(document, frontMatter) : []),
    ];
  },
});
