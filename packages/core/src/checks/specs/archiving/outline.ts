import type { Place, SourceFile } from "../../../parse/source-file.js";
import { memo } from "../../../support/memo.js";

export interface Line {
  /** Trimmed. */
  readonly text: string;
  readonly at: Place;
}

/** A heading, with what follows it up to the next one of any level. */
export interface Section {
  readonly level: number;
  readonly title: string;
  /** False for `###Requirement:`, which starts a requirement, but is plain text when the merged spec is validated. */
  readonly isHeading: boolean;
  readonly at: Place;
  /** As written, from the heading on. */
  readonly text: string;
  /** The lines under the heading, without blank ones and fenced code. */
  readonly lines: readonly Line[];
}

export interface Named {
  readonly name: string;
  /** The name without the differences that OpenSpec takes for a typo: letter case and spacing. */
  readonly folded: string;
  readonly at: Place;
}

export interface Requirement extends Named {
  /** Its own heading, and every other up to the next requirement or part. */
  readonly sections: readonly [Section, ...Section[]];
}

/** A `##` heading with all under it. The first part, whose title is empty, is what precedes those. */
export interface Part {
  readonly title: string;
  /** Its own heading, and every other before its first requirement. */
  readonly intro: readonly Section[];
  readonly requirements: readonly Requirement[];
}

const HEADING = /^(?:(#{1,6})\s|###(?=Requirement:))/i;
const FENCE = /^(?:`{3,}|~{3,})/;

/**
 * OpenSpec reads lines, not CommonMark, and only its reading says what archiving does: a heading counts at the margin
 * alone, even in a comment, and a fence counts at any indentation and outlasts its list.
 */
function sectionsIn(file: SourceFile): Section[] {
  const found: (Omit<Section, "text"> & { lines: Line[]; start: number })[] = [];
  let fence: string | undefined;
  let start = 0;
  for (const line of file.text.split("\n")) {
    const text = line.trim();
    const marks = FENCE.exec(text)?.[0];
    const heading = HEADING.exec(line);
    if (fence !== undefined) fence = marks === text && text.startsWith(fence) ? undefined : fence;
    else if (marks !== undefined) fence = marks;
    else if (heading) {
      const [level, isHeading] = heading[1] ? [heading[1].length, true] : [3, false];
      found.push({ level, isHeading, title: line.slice(level).trim(), at: file.at(start), lines: [], start });
    } else if (text !== "") found.at(-1)?.lines.push({ text, at: file.at(start) });
    start += line.length + 1;
  }
  return found.map((section, n) => ({ ...section, text: file.text.slice(section.start, found[n + 1]?.start) }));
}

export const withoutClosingMarks = (title: string): string => title.replace(/(?<=[ \t])#+$/, "").trim();

export function named(written: string, at: Place): Named {
  const name = withoutClosingMarks(written.trim());
  return { name, folded: name.toLowerCase().replace(/\s+/g, " "), at };
}

export const requirementNameOf = ({ level, title }: Section): string | undefined =>
  level === 3 ? /^Requirement:\s*(.+)/i.exec(title)?.[1] : undefined;

export const hasBody = ({ text }: Section): boolean => text.trimEnd().includes("\n");

export const partsOf = memo((file: SourceFile): Part[] => {
  type OpenRequirement = Named & { sections: [Section, ...Section[]] };
  let part: { title: string; intro: Section[]; requirements: OpenRequirement[] } = {
    title: "",
    intro: [],
    requirements: [],
  };
  const parts = [part];
  for (const section of sectionsIn(file)) {
    const name = requirementNameOf(section);
    if (section.level === 2) parts.push((part = { title: section.title, intro: [section], requirements: [] }));
    else if (name !== undefined) part.requirements.push({ ...named(name, section.at), sections: [section] });
    else (part.requirements.at(-1)?.sections ?? part.intro).push(section);
  }
  return parts;
});
