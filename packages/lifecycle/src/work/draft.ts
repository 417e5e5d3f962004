import { type DocumentKind, documentPath, PLACEHOLDER, PRD_FIELDS } from "@pmf/core/checks/features/documents";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import type { RecordStore } from "../records/record-store.js";

/** Each section with the question that it answers. */
const TEMPLATES: Readonly<Record<DocumentKind, { title: string; sections: Readonly<Record<string, string>> }>> = {
  research: {
    title: "research",
    sections: {
      Problem: "Who has it, when, and what do they do about it today?",
      Evidence: "How do you know? Give each source, and say what is only assumed.",
      Alternatives: "At least two ways, and doing nothing: what does each cost and risk?",
      Recommendation: "Which one, and what would change your mind?",
    },
  },
  prd: {
    title: "requirements",
    sections: {
      Problem: "Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",
      Scope: "What is in, and what is left out on purpose?",
      Requirements: "Number them. A stranger must be able to test each.",
      Risks: "What could go wrong, and what must not get worse?",
    },
  },
  design: {
    title: "design",
    sections: {
      Flow: "The steps of a user or a caller, from start to end.",
      States: "Empty, waiting, failed and done: what is shown or returned in each?",
      Interfaces: "The screens, commands or calls that are added or changed.",
      Accessibility: "Keyboard, screen reader and contrast, or why none of them applies.",
    },
  },
};

export const section = (heading: string, question: string): string =>
  `## ${heading}\n\n<!-- ${question} -->\n\n${PLACEHOLDER}`;

export function planDraft(store: RecordStore, name: string, kind: DocumentKind): { writes: Writes; path: string } {
  const path = documentPath(store.config, kind, store.feature(name).subject);
  if (store.read(path))
    throw new UserError(`${path} exists already, and was left as it is. Edit it, or remove it to start again.`);
  const { title, sections } = TEMPLATES[kind];
  const blocks = [
    ...(kind === "prd" ? [["---", ...PRD_FIELDS.map((field) => `${field}: "${PLACEHOLDER}"`), "---"].join("\n")] : []),
    `# ${name}: ${title}`,
    ...Object.entries(sections).map(([heading, question]) => section(heading, question)),
  ];
  return { path, writes: new Map([[path, Buffer.from(`${blocks.join("\n\n")}\n`)]]) };
}
