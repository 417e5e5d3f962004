import type { Project } from "../../../engine/project.js";
import { keyOf, showRef } from "../../../engine/pull-requests.js";
import { type Context, type RuleDefinition, Skip } from "../../../engine/rule.js";
import { groupBy } from "../../../support/lists.js";
import type { Citation } from "../citations.js";

type CitationsAt = (project: Project, path: string) => readonly Citation[];

/** The look-up and the verdict that the two rules about pull request numbers share. */
export function citationCheck(
  citationsAt: CitationsAt,
  hint: string,
): Pick<RuleDefinition<Citation>, "prepare" | "check"> {
  return {
    prepare: (citations, context) => {
      const wanted = context.layer === "write" ? added(citations, citationsAt, context) : citations;
      return context.host.pullRequests.ask(wanted.map(({ ref }) => ref));
    },
    check: ({ ref, at }, { host }) => {
      const answer = host.pullRequests.answer(ref);
      if (answer.is === "unknown") return Skip.ofItem(answer.reason, keyOf(ref));
      return answer.is === "exists" ? [] : [{ item: keyOf(ref), at, message: `${showRef(ref)} does not exist`, hint }];
    },
  };
}

/** A commit waits for the network only over the numbers that it adds. */
function added(
  citations: readonly Citation[],
  citationsAt: CitationsAt,
  { change, isBaseline }: Context,
): readonly Citation[] {
  if (!change) return isBaseline ? [] : citations;
  const byFile = groupBy(citations, ({ path }) => change.renames.oldPathOf(path));
  change.before.tree.readAll([...byFile.keys()]);
  return [...byFile].flatMap(([oldPath, cited]) => {
    const known = new Set(citationsAt(change.before, oldPath).map(({ ref }) => keyOf(ref)));
    return cited.filter(({ ref }) => !known.has(keyOf(ref)));
  });
}
