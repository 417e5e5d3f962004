import type { Problem } from "../../../engine/rule.js";
import { folderOf } from "../../../parse/paths.js";
import { groupBy } from "../../../support/lists.js";
import { listed } from "../../../support/words.js";
import { defineClaimRule } from "../claim-rule.js";
import type { CheckedPage } from "../findings.js";
import { drawingKind } from "../kinds/drawing.js";

const MAX_LISTED = 12;

/** One problem for what the change has removed from a drawing, and one for what was gone before. */
function check({ site: { file }, verdicts }: CheckedPage): Problem[] {
  const broken = verdicts.flatMap(({ claim, outcome }) => (outcome.is === "broken" ? { claim, outcome } : []));
  const groups = groupBy(broken, ({ claim, outcome }) => `${claim.label ?? 0} ${outcome.evidence}`);
  return [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const { claim, outcome } = first;
    const path = drawingKind.itemOf(claim);
    const paths = new Set([path, ...rest.map((other) => drawingKind.itemOf(other.claim))]);
    // Below a folder that is gone, everything is.
    const others = [...paths].slice(1).filter((other) => !paths.has(folderOf(other)));
    const shown =
      others.length > MAX_LISTED ? [...others.slice(0, MAX_LISTED), `${others.length - MAX_LISTED} more`] : others;
    return {
      // Mending one old entry must not make the next a new finding.
      item: outcome.evidence === "change" ? path : `${claim.from ?? ""}/`,
      at: file.at(claim.offset),
      message: `the drawn ${path} ${outcome.predicate}${others.length > 0 ? `. Gone too: ${listed(shown, "and")}` : ""}`,
      hint: "Update the drawing.",
    };
  });
}

export const staleDrawing = defineClaimRule(
  drawingKind,
  {
    code: "STALE_DRAWING",
    severity: "warning",
    summary: "A drawn directory tree lists nothing that has moved or was deleted.",
    details:
      "Reads trees in code blocks, drawn with box characters, ASCII or indentation. Each entry counts by its full path. It fires once for a drawing whose entries the change removes, and once for one whose entries history removed while they were drawn. An entry that never existed may be a plan, and gives nothing.",
  },
  check,
);
