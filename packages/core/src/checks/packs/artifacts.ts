import { pathMatcher } from "../../parse/globs.js";
import { markdownOf } from "../../parse/markdown.js";
import { folderOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { uniqueBy } from "../../support/lists.js";
import { escapeRegExp } from "../../support/words.js";
import type { Tree } from "../../tree/tree.js";
import type { Layout } from "./settings.js";

export interface Artifact {
  readonly path: string;
  readonly offset: number;
  readonly kind: "migrated" | "without convention" | "candidate" | "narrative";
}

/** Names of Markdown files that hold lists, states or counts, which are better off as JSON. */
const STRUCTURED = /status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i;

/** The files that a skill says it writes, under the convention's heading and in its folder. */
export function artifactsOf(
  file: SourceFile,
  { folder, heading, schema, migrated = [] }: NonNullable<Layout["artifacts"]>,
  tree: Tree,
): Artifact[] {
  const { headings } = markdownOf(file);
  const title = headings.find(({ text }) => text.toLowerCase().startsWith(heading.toLowerCase()));
  if (!title) return [];
  const start = title.end;
  const section = file.text.slice(
    start,
    headings.find((next) => next.start >= start && next.headingLevel <= title.headingLevel)?.start,
  );
  // The schema is often spelled out in one of the skill's references.
  const followsConvention = (): boolean =>
    [file, ...tree.readAll(tree.filesUnder(folderOf(file.path)))].some(({ text }) => text.includes(schema));
  const kindOf = (path: string): Artifact["kind"] => {
    if (path.endsWith(".md")) return STRUCTURED.test(path) ? "candidate" : "narrative";
    return pathMatcher(migrated)(path) || followsConvention() ? "migrated" : "without convention";
  };
  const paths = [
    ...section.matchAll(new RegExp(String.raw`${escapeRegExp(folder)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`, "g")),
  ];
  // Hidden and local files are working state, and a glob names other skills' files.
  const outputs = paths.filter(([path]) => !/\/\.|\.local\.|\/\*\./.test(path.slice(folder.length)));
  return uniqueBy(outputs, ([path]) => path).map(({ index, 0: path }) => ({
    path,
    offset: start + index,
    kind: kindOf(path),
  }));
}
