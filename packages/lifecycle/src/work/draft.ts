import { type DocumentKind, documentPath, PLACEHOLDER, PRD_FIELDS } from "@pmf/core/checks/features/documents";
import { sectionsOf, type TemplateKind } from "@pmf/core/checks/features/templates";
import type { Config } from "@pmf/core/engine/config";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import type { RecordStore } from "../records/record-store.js";

const TITLES = { research: "research", prd: "requirements", design: "design" };
const PRD_FRONT_MATTER = [
  "---",
  ...PRD_FIELDS.map((field) => `${field}: "${PLACEHOLDER}"`),
  "# Optional. The figure of pmf ingest that pmf review takes as the metric.",
  "# metric_source: ga4.activeUsers",
  "# Optional. The test gate then asks that each of these tests has passed, by the JUnit XML of a run.",
  "# behaviours:",
  "#   What a user can do: the name of its test",
  "---",
].join("\n");

export const blankSections = (kind: TemplateKind, config: Config): string[] =>
  sectionsOf(kind, config).map(
    ({ heading, question }) =>
      `## ${heading}\n\n${question === undefined ? "" : `<!-- ${question} -->\n\n`}${PLACEHOLDER}`,
  );

function draftOf(store: RecordStore, name: string, kind: DocumentKind): [path: string, bytes: Buffer] {
  const path = documentPath(store.config, kind, store.feature(name).subject);
  if (store.read(path))
    throw new UserError(`${path} exists already, and was left as it is. Edit it, or remove it to start again.`);
  const blocks = [
    ...(kind === "prd" ? [PRD_FRONT_MATTER] : []),
    `# ${name}: ${TITLES[kind]}`,
    ...blankSections(kind, store.config),
  ];
  return [path, Buffer.from(`${blocks.join("\n\n")}\n`)];
}

export function planDrafts(store: RecordStore, name: string, kinds: readonly DocumentKind[]): { writes: Writes } {
  return { writes: new Map(kinds.map((kind) => draftOf(store, name, kind))) };
}
