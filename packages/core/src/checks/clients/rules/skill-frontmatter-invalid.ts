import * as z from "zod/mini";
import { textFix } from "../../../engine/fix.js";
import type { Project } from "../../../engine/project.js";
import type { Problem } from "../../../engine/rule.js";
import type { Severity } from "../../../engine/severity.js";
import { encodingFault } from "../../../parse/encoding.js";
import { type FrontMatter, frontMatterOf } from "../../../parse/front-matter.js";
import { folderOf } from "../../../parse/paths.js";
import { asText } from "../../../support/values.js";
import { listed, quote } from "../../../support/words.js";
import type { Tree } from "../../../tree/tree.js";
import { agentFiles, commandFiles, definePackRule, type Document, skillFiles } from "../../packs/scopes.js";
import { CLIENTS } from "../catalogue.js";
import { SKILL_NAME_FORM } from "../claude/facts.js";
import type { SkillFlaw } from "../client.js";
import { asProblem, issuesIn } from "../fields.js";
import { syntaxFlawOf, valuesToQuoteIn } from "../front-matter-flaws.js";
import { flawsOf, MAX_SKILL_DESCRIPTION, MAX_SKILL_NAME } from "../skill-flaws.js";
import { weighFlaw } from "../verdicts.js";

/**
 * How grave a flaw is, and who drops the file for it. A project's skill is held to the clients in use. One that is
 * shipped to others is held to every client that was run.
 */
function weigh({ path, kind }: Document, flaw: SkillFlaw, project: Project): { severity: Severity; loss: string } {
  const weighed = kind === "skill" ? weighFlaw(project, path, flaw) : undefined;
  if (weighed)
    return { severity: weighed.severity, loss: weighed.outcome === undefined ? "" : `, so ${weighed.outcome}` };
  const droppers = CLIENTS.filter(({ checkedAgainst, skills }) => checkedAgainst && skills?.drops.includes(flaw));
  const titles = listed(
    droppers.map(({ title }) => title),
    "and",
  );
  return droppers.length > 0
    ? { severity: "warning", loss: `, so ${titles} would not load it` }
    : { severity: "advisory", loss: "" };
}

function* breachesOfSpec(
  document: Document,
  frontMatter: FrontMatter | undefined,
  project: Project,
): Generator<Problem> {
  const { name: folder, file, path, pack } = document;
  const breach = (flaw: SkillFlaw | undefined, key: string, message: string, hint: string): Problem => {
    const { severity = "advisory", loss = "" } = flaw ? weigh(document, flaw, project) : {};
    return { item: `${key} spec`, severity, at: frontMatter?.at(key) ?? file.at(0), message: message + loss, hint };
  };
  const flawAmong = (...wanted: SkillFlaw[]): SkillFlaw | undefined =>
    flawsOf(file).find(({ item }) => wanted.includes(item))?.item;
  const { name, description } = frontMatter?.data ?? {};
  if (name !== undefined) {
    const text = typeof name === "number" ? String(name) : (asText(name) ?? "");
    if (!SKILL_NAME_FORM.test(text) || text.length > MAX_SKILL_NAME) {
      yield breach(
        flawAmong("long name", "odd name", "other name"),
        "name",
        `the name ${quote(text)} breaks the Agent Skills spec`,
        `Use 1 to ${MAX_SKILL_NAME} lower-case letters, digits and single inner hyphens.`,
      );
    } else if (folder && folder !== "skills" && text !== folder && folderOf(path) !== pack.root)
      yield breach(
        "other name",
        "name",
        `the name is ${quote(text)}, but the folder is ${quote(folder)}`,
        "Make them the same.",
      );
  }
  const { length } = asText(description) ?? "";
  if (length === 0) {
    const problem = breach(
      frontMatter ? "no description" : "no front matter",
      "description",
      "the skill has no description",
      "Say in the front matter what it does and when to use it.",
    );
    // A client that lists it all the same cannot tell when to use it.
    yield problem.severity === "advisory" ? { ...problem, severity: "warning" } : problem;
  }
  if (length > MAX_SKILL_DESCRIPTION)
    yield breach(
      "long description",
      "description",
      `the description has ${length} characters`,
      `Shorten it to ${MAX_SKILL_DESCRIPTION}.`,
    );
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
  document: Document,
  frontMatter: FrontMatter,
  error: NonNullable<FrontMatter["error"]>,
  project: Project,
): Problem[] {
  const { file, path, kind, pack } = document;
  const flaw = syntaxFlawOf(file, frontMatter);
  const isBroken = flaw === "broken YAML";
  const weighed = kind === "skill" ? weighFlaw(project, path, flaw) : undefined;
  const { severity, loss } =
    isBroken && !weighed?.isSeenToLoad
      ? { severity: undefined, loss: `, so ${weighed?.outcome ?? "Claude Code drops all of its fields"}` }
      : kind === "skill" || pack.plugin
        ? weigh(document, flaw, project)
        : ({ severity: "advisory", loss: "" } as const);
  const unquoted = valuesToQuoteIn(file, frontMatter);
  if (!unquoted) {
    const hint = "Correct the syntax there. A text of several lines needs | after its key, and each line indented.";
    return [{ severity, at: error.at, message: `the front matter is not valid YAML${loss}: ${error.reason}`, hint }];
  }
  return unquoted.map(({ key, value, offset, isNested }) => {
    // Brackets around a command's hint are how Claude Code's own examples write it.
    const isUsual = isBroken ? !isNested : kind !== "skill" && key !== "description";
    return {
      item: key,
      severity: isUsual ? "advisory" : severity,
      at: file.at(offset),
      message: `${key} is not valid YAML without quotes${isUsual ? "" : loss}`,
      hint: "Put the value in quotes.",
      fix: textFix(file, [offset], value, JSON.stringify(value)),
    };
  });
}

export const skillFrontmatterInvalid = definePackRule({
  code: "SKILL_FRONTMATTER_INVALID",
  severity: "error",
  revision: 3,
  summary: "The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",
  details:
    "An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. It also fires for a repeated key, a tab, a top-level value that needs quotes, which `--fix` adds, and front matter below the first line; for a `name` that is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder; and for a `description` that is not 1 to 1,024 characters. In a project's skill those are weighed by [the clients in use](clients.md#how-grave-a-finding-is), so what they all load is an advisory. A skill that is shipped to others gets a warning for what any client that was run drops.",
  appliesTo: (context) => [...skillFiles(context), ...agentFiles(context), ...commandFiles(context)],
  check: (document: Document, { project }) => {
    const { file, kind } = document;
    if (file.unreadable)
      return [{ at: file.at(0), message: `the file ${file.unreadable}`, hint: "Make it an ordinary Markdown file." }];
    const misread = encodingFault(file);
    if (misread) return [{ at: file.at(0), message: `the file ${misread}`, hint: "Save it as UTF-8." }];
    const late = kind === "skill" ? flawsOf(file).find(({ item }) => item === "late front matter") : undefined;
    if (late && !isPartOfSkill(document, project.tree)) {
      const { severity, loss } = weigh(document, late.item, project);
      const message = `the front matter is not on the first line${loss}`;
      return [
        { item: "description spec", severity, at: late.at, message, hint: "Move what stands above it below it." },
      ];
    }
    const frontMatter = frontMatterOf(file);
    const problems = frontMatter?.error
      ? syntaxProblems(document, frontMatter, frontMatter.error, project)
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
      ...(kind === "skill" && isUsable && !isPartOfSkill(document, project.tree)
        ? breachesOfSpec(document, frontMatter, project)
        : []),
    ];
  },
});
