import type { SourceFile } from "../../../parse/source-file.js";
import type { Obstacle } from "./obstacle.js";
import { hasBody, type Requirement, type Section } from "./outline.js";
import { withoutScenario, withoutText } from "./requirement-faults.js";
import { specOf } from "./spec.js";

interface Node {
  readonly section: Section;
  readonly children: Node[];
  hasContent: boolean;
}

/** Every heading in order, each with those directly under it. */
function nested(sections: readonly Section[]): Node[] {
  const open: Node[] = [];
  return sections.flatMap((section) => {
    while (section.isHeading && (open.at(-1)?.section.level ?? 0) >= section.level) open.pop();
    const parent = open.at(-1);
    if (parent) parent.hasContent = true;
    if (!section.isHeading) return [];
    const node: Node = { section, children: [], hasContent: hasBody(section) };
    parent?.children.push(node);
    open.push(node);
    return node;
  });
}

/** The headings of the spec as archiving would write it. One without a Requirements section gets it at its end. */
function mergedSections(file: SourceFile | undefined, requirements: readonly Requirement[], blank: Section): Section[] {
  const { parts = [], home } = file ? specOf(file) : {};
  const blocks = requirements.flatMap(({ sections }) => sections);
  const kept = parts.flatMap((part) => (part === home ? [...part.intro, ...blocks] : part.intro));
  return home ? kept : [...kept, blank, ...blocks];
}

/** OpenSpec validates a spec after the merge, so a fault in a requirement that the delta leaves alone counts too. */
export function mergedFaults(
  delta: SourceFile,
  spec: SourceFile | undefined,
  requirements: readonly Requirement[],
): Obstacle[] {
  const blank: Section = { level: 2, title: "Requirements", isHeading: true, at: delta.at(0), text: "", lines: [] };
  const nodes = nested(mergedSections(spec, requirements, blank));
  const titled = (title: string): Node | undefined =>
    nodes.find(({ section }) => section.title.toLowerCase() === title);
  const kindOf = ({ at }: Section): Obstacle["kind"] => (at.file === delta.path ? "delta" : "spec");
  const [purpose, list] = [titled("purpose"), titled("requirements")];
  const faults = [
    ...requirements.flatMap(({ sections: [head] }) => (head.lines.length > 0 ? [] : withoutText(head, kindOf(head)))),
    ...(list?.children ?? []).flatMap(({ section, children }) =>
      children.some(({ hasContent }) => hasContent) ? [] : withoutScenario(section, kindOf(section)),
    ),
  ];
  if (spec && !purpose?.hasContent)
    faults.push({
      kind: "spec",
      item: "purpose",
      at: purpose?.section.at ?? spec.at(0),
      message: purpose ? "the spec's Purpose is empty" : "the spec has no Purpose",
      hint: 'Say what the capability is for, under "## Purpose".',
    });
  if (list?.children.length === 0 && requirements.length > 0)
    faults.push({
      kind: kindOf(list.section),
      item: "requirements",
      at: list.section.at,
      message: "OpenSpec looks for the requirements under the first heading of that name, and finds none",
      hint: 'Keep one heading "## Requirements", with "### Requirement: NAME" directly under it.',
    });
  return faults;
}
