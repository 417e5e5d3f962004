import type { Config } from "../../engine/config.js";
import { markdownOf, type TextBlock } from "../../parse/markdown.js";
import type { SourceFile } from "../../parse/source-file.js";
import { type DocumentKind, isProse } from "./documents.js";
import { featureSettings } from "./settings.js";

export type TemplateKind = DocumentKind | "study";

/** Each section with the question that it answers. */
const TEMPLATES: Readonly<Record<TemplateKind, Readonly<Record<string, string>>>> = {
  research: {
    Problem: "Who has it, when, and what do they do about it today?",
    Evidence: "How do you know? Give each source, and say what is only assumed.",
    Alternatives: "At least two ways, and doing nothing: what does each cost and risk?",
    Recommendation: "Which one, and what would change your mind?",
  },
  prd: {
    Problem: "Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",
    Scope: "What is in, and what is left out on purpose?",
    Requirements: "Number them. A stranger must be able to test each.",
    Risks: "What could go wrong, and what must not get worse?",
  },
  design: {
    Flow: "The steps of a user or a caller, from start to end.",
    States: "Empty, waiting, failed and done: what is shown or returned in each?",
    Interfaces: "The screens, commands or calls that are added or changed.",
    Accessibility: "Keyboard, screen reader and contrast, or why none of them applies.",
  },
  study: {
    "The problem": "Who had it, and how you knew.",
    "What was done": "The approach, and what was tried and dropped.",
    Outcome: "The success metrics against their baselines. Tag each figure with its tier.",
    "What to do differently": "What the next feature should take from this one.",
  },
};

export interface Section {
  readonly heading: string;
  /** A team's own heading has none. */
  readonly question: string | undefined;
}

export function sectionsOf(kind: TemplateKind, config: Config): Section[] {
  const questions = new Map(Object.entries(TEMPLATES[kind]));
  return (featureSettings(config).gates.sections[kind] ?? [...questions.keys()]).map((heading) => ({
    heading,
    question: questions.get(heading),
  }));
}

/** So that "2. User flows" has the words of "Flow". */
function wordsOf(heading: string): string {
  const words = heading.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return ` ${words.flatMap((word) => (word === "the" ? [] : word.replace(/s$/, ""))).join(" ")} `;
}

/** The sections of its template that a document lacks, or has nothing in. */
export function absentSections(file: SourceFile, kind: TemplateKind, config: Config): string[] {
  const { headings, textBlocks, codeBlocks } = markdownOf(file);
  const content = [...textBlocks.filter(isProse), ...codeBlocks];
  const hasContent = ({ end, headingLevel }: TextBlock): boolean => {
    const next = headings.find((other) => other.start >= end && other.headingLevel <= headingLevel);
    return content.some(({ start }) => start >= end && start < (next?.start ?? Infinity));
  };
  // A title stands over everything, and is no section.
  const hasTitle = headings.slice(1).every(({ headingLevel }) => headingLevel > (headings[0]?.headingLevel ?? 0));
  const filled = (hasTitle && headings[0]?.headingLevel === 1 ? headings.slice(1) : headings).filter(hasContent);
  const wanted = sectionsOf(kind, config).map(({ heading }) => heading);
  // Teams wrote studies before pmf had a template, so one with more sections than that is in a shape of their own.
  if (kind === "study" && !featureSettings(config).gates.sections.study && filled.length > wanted.length) return [];
  return wanted.filter((heading) => !filled.some(({ text }) => wordsOf(text).includes(wordsOf(heading))));
}
