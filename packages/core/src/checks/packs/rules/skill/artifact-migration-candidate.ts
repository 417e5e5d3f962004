import { each } from "../../../../engine/rule.js";
import { type Artifact, artifactsOf } from "../../artifacts.js";
import { definePackRule, skills } from "../../scopes.js";

export const skillsWithArtifacts = each(skills, (skill, { project }) => {
  const convention = skill.pack.layout.artifacts;
  return convention ? [{ ...skill, convention, artifacts: artifactsOf(skill.file, convention, project.tree) }] : [];
});

export const artifactMigrationCandidate = definePackRule({
  code: "ARTIFACT_MIGRATION_CANDIDATE",
  severity: "warning",
  summary: "Skills write structured data as JSON, not as Markdown.",
  details:
    "Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",
  appliesTo: skillsWithArtifacts,
  check: ({ file, artifacts }) =>
    artifacts
      .filter(({ kind }) => kind === "candidate")
      .map(({ path, offset }) => ({
        item: path,
        at: file.at(offset),
        message: `${path} looks like structured data in Markdown`,
        hint: "Write it as a JSON artifact, which tools can read.",
      })),
  tally: (items) => {
    // A skill counts once, under the first kind of output that it has.
    const order: Artifact["kind"][] = ["candidate", "without convention", "migrated", "narrative"];
    const kinds = items.map(({ artifacts }) =>
      order.find((kind) => artifacts.some((artifact) => artifact.kind === kind)),
    );
    const having = (kind?: Artifact["kind"]): number => kinds.filter((one) => one === kind).length;
    return {
      title: "JSON artifact migration, in skills",
      figures: {
        migrated: having("migrated"),
        candidates: having("candidate"),
        "without the convention": having("without convention"),
        "right as Markdown": having("narrative"),
        "no output": having(),
      },
    };
  },
});
