import { isCode } from "../parse/code-files.js";
import { unique } from "../support/lists.js";
import { memo } from "../support/memo.js";
import type { Search, TreeSource } from "./tree-source.js";

const startedIn = memo<TreeSource, Map<string, Promise<Search>>>(() => new Map());

const codePathsOf = memo(({ entries }: TreeSource): string[] =>
  [...entries.keys()].filter((path) => entries.get(path)?.kind === "file" && isCode(path)),
);

/** The code files that may have one of the names. Those that no earlier call has asked for are searched for at once. */
export async function searchCode(source: TreeSource, names: readonly string[]): Promise<Search> {
  const started = startedIn(source);
  const open = names.filter((name) => !started.has(name));
  if (open.length > 0) {
    const paths = codePathsOf(source);
    const search = source.search?.(open, paths) ?? Promise.resolve({ candidates: paths, lacking: [] });
    for (const name of open) started.set(name, search);
  }
  const searches = await Promise.all(unique(names.flatMap((name) => started.get(name) ?? [])));
  return {
    candidates: unique(searches.flatMap(({ candidates }) => candidates)),
    lacking: searches.flatMap(({ lacking }) => lacking),
  };
}
