import type { SourceFile } from "../../../parse/source-file.js";
import { quote } from "../../../support/words.js";
import { deltaOf } from "./delta.js";
import type { Obstacle } from "./obstacle.js";
import { hasBody, type Requirement } from "./outline.js";
import { withoutScenario, withoutText } from "./requirement-faults.js";

const hasScenario = ({ sections }: Requirement): boolean =>
  sections.some((section, n) => section.level === 4 && (hasBody(section) || (sections[n + 1]?.level ?? 0) > 4));

/** The entries of a delta that are not written as OpenSpec wants them. */
export function deltaFaults(file: SourceFile): Obstacle[] {
  const delta = deltaOf(file);
  const blocks = [...delta.added, ...delta.modified];
  if (blocks.length + delta.removed.length + delta.renamed.length + delta.unpaired.length === 0)
    return [
      {
        kind: "delta",
        item: "empty",
        at: file.at(0),
        message: delta.hasParts
          ? "the delta names no requirement in a form that OpenSpec reads"
          : "the delta has no heading ## ADDED, MODIFIED, REMOVED or RENAMED Requirements",
        hint: 'Put each requirement as "### Requirement: NAME" under a heading such as "## ADDED Requirements", or move the file out of specs/.',
      },
    ];
  return [
    ...delta.unpaired.map(({ name, at, label }): Obstacle => ({
      kind: "delta",
      item: `unpaired ${name}`,
      at,
      message: `the rename ${label === "FROM" ? `of ${quote(name)} has no TO` : `to ${quote(name)} has no FROM`}`,
      hint: "Write each rename as two lines: - FROM: `### Requirement: OLD` and - TO: `### Requirement: NEW`.",
    })),
    ...blocks.flatMap((block) => {
      const [head] = block.sections;
      return [
        ...(head.lines.length > 0 ? [] : [withoutText(head, "delta")]),
        ...(hasScenario(block) ? [] : [withoutScenario(head, "delta")]),
      ];
    }),
  ];
}
