import { definePackRule } from "../../scopes.js";
import { skillsWithArtifacts } from "./artifact-migration-candidate.js";

export const artifactConventionMissing = definePackRule({
  code: "ARTIFACT_CONVENTION_MISSING",
  severity: "warning",
  summary: "A skill that writes JSON follows the pack's convention for it.",
  details:
    "Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",
  appliesTo: skillsWithArtifacts,
  check: ({ file, artifacts, convention: { schema } }) =>
    artifacts
      .filter(({ kind }) => kind === "without convention")
      .map(({ path, offset }) => ({
        item: path,
        at: file.at(offset),
        message: `the skill writes ${path} without the convention`,
        hint: `Give the file "$schema": "${schema}", and say so in the skill.`,
      })),
});
