import type { SourceFile } from "../../../parse/source-file.js";
import { memo } from "../../../support/memo.js";
import { type Line, type Named, named, type Part, partsOf, type Requirement } from "./outline.js";

/** What one delta file asks for. */
export interface Delta {
  readonly hasParts: boolean;
  readonly added: readonly Requirement[];
  readonly modified: readonly Requirement[];
  readonly removed: readonly Named[];
  readonly renamed: readonly { readonly from: Named; readonly to: Named }[];
  /** Each FROM that no TO follows, and each TO that follows no FROM. */
  readonly unpaired: readonly ListedName[];
}

interface ListedName extends Named {
  readonly label: string | undefined;
}

const LISTED_NAME = /^(?:[-*+]\s*|(?=FROM:|TO:))(?:(FROM|TO):\s*)?`?###\s*Requirement:\s*(.+?)`?$/;

const linesOf = ({ intro, requirements }: Part): Line[] =>
  [...intro, ...requirements.flatMap(({ sections }) => sections)].flatMap(({ lines }) => lines);

/** The requirements that a part names in a list, as in "- FROM: `### Requirement: Pay`". */
function listedIn(part: Part): ListedName[] {
  return linesOf(part).flatMap(({ text, at }) => {
    const [, label, name] = LISTED_NAME.exec(text) ?? [];
    return name === undefined ? [] : { ...named(name, at), label };
  });
}

export const deltaOf = memo((file: SourceFile): Delta => {
  const [added = [], modified = [], removed = [], renamed = []] = ["added", "modified", "removed", "renamed"].map(
    (operation) => partsOf(file).filter(({ title }) => title.toLowerCase() === `${operation} requirements`),
  );
  const ends = renamed.map((part) => listedIn(part).filter(({ label }) => label !== undefined));
  const pairs = ends.flatMap((list) =>
    list.flatMap((from, n) => {
      const to = list[n + 1];
      return from.label === "FROM" && to?.label === "TO" ? { from, to } : [];
    }),
  );
  const paired = new Set(pairs.flatMap(({ from, to }) => [from, to]));
  return {
    hasParts: [added, modified, removed, renamed].flat().length > 0,
    added: added.flatMap(({ requirements }) => requirements),
    modified: modified.flatMap(({ requirements }) => requirements),
    removed: removed.flatMap((part) => [
      ...part.requirements,
      ...listedIn(part).filter(({ label }) => label === undefined),
    ]),
    renamed: pairs,
    unpaired: ends.flat().filter((end) => !paired.has(end)),
  };
});
