import { textFix } from "../../../engine/fix.js";
import type { Context, Problem } from "../../../engine/rule.js";
import { folderOf, nameOf } from "../../../parse/paths.js";
import { unique } from "../../../support/lists.js";
import { listed, nearest } from "../../../support/words.js";
import { definePackRule, type Document, skills } from "../../packs/scopes.js";
import { type MissingFile, missingFilesOf } from "../missing-files.js";

/** Whether to write the file or drop the reference depends on how the skill uses it. */
function triage(
  { target, cue, isRelied, rightCase }: MissingFile,
  skill: Document,
  { project: { tree } }: Context,
): string {
  if (rightCase !== undefined) return `Correct the letter case: it is ${rightCase}.`;
  const own = tree
    .filesUnder(folderOf(skill.path))
    .filter((path) => path !== skill.path)
    .slice(0, 500)
    .map((path) => path.slice(folderOf(skill.path).length).replace(/^\//, ""));
  const named = (name: string | undefined): string | undefined => own.find((path) => nameOf(path) === name);
  const similar = named(nameOf(target)) ?? named(nearest(nameOf(target), own.map(nameOf)));
  const suggestion = similar === undefined ? "" : ` The skill does have ${similar}.`;
  if (!isRelied) return `It is only mentioned: remove the mention, or add the file.${suggestion}`;
  if (cue === "load") return `The skill loads it: create the file, or correct the path.${suggestion}`;
  return `It is there for information: remove the reference if the skill has the content inline, and otherwise create the file.${suggestion}`;
}

export function referenceProblems(skill: Document, context: Context, isRelied: boolean): Problem[] {
  const { file } = skill;
  return missingFilesOf(context)(skill)
    .filter((missing) => missing.isRelied === isRelied)
    .map((missing) => {
      const { target, mentions, rightCase } = missing;
      const [{ offset, written }] = mentions;
      const lines = unique(mentions.map((mention) => file.lineAt(mention.offset)))
        .slice(1, 6)
        .map(String);
      return {
        item: target,
        at: file.at(offset),
        message: `${target} does not exist${lines.length > 0 ? ` (also named on line ${listed(lines, "and")})` : ""}`,
        hint: triage(missing, skill, context),
        fix:
          rightCase === undefined
            ? undefined
            : textFix(
                file,
                mentions.map((mention) => mention.offset),
                written,
                rightCase,
              ),
      };
    });
}

export const brokenReference = definePackRule({
  code: "BROKEN_REFERENCE",
  severity: "error",
  label: "MISSING",
  revision: 2,
  summary: "Every file that a skill sends its reader to exists.",
  details:
    "Reads SKILL.md for Markdown links, for paths after `${CLAUDE_SKILL_DIR}`, `${CLAUDE_PLUGIN_ROOT}` or `{baseDir}`, and for paths under `references/`, `templates/` and `assets/` that stand in backticks or after See, Read or Load. A file counts if it exists from the skill's folder, its plugin's root, a shared root or the repository's root, or in a skill that is named beside it. Letter case must match, and `--fix` corrects it. A change that deletes any file which a skill names in backticks is reported too. Stand-in names, placeholders, URLs, examples and files that the reader is told to create are left alone.",
  appliesTo: skills,
  check: (skill, context) => referenceProblems(skill, context, true),
});
