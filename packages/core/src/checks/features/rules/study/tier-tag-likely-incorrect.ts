import type { Project } from "../../../../engine/project.js";
import { defineRule, each, Skip } from "../../../../engine/rule.js";
import { parseJson } from "../../../../parse/json.js";
import { memo } from "../../../../support/memo.js";
import { sharedPath } from "../../record-paths.js";
import { studiesSince } from "../../scopes.js";
import { ledgerClaims } from "../../tier-tags.js";

const TOLERANCE = 0.05;

function collectNumbers(value: unknown, numbers: Set<number>): void {
  if (typeof value === "number") numbers.add(value);
  else if (typeof value === "object" && value !== null)
    for (const child of Object.values(value)) collectNumbers(child, numbers);
}

const ledgerNumbers = memo(({ tree, config }: Project): number[] => {
  const ledgers = tree.readAll([
    sharedPath(config, "adoption"),
    sharedPath(config, "debt"),
    sharedPath(config, "history"),
  ]);
  const numbers = new Set<number>();
  for (const file of ledgers) collectNumbers(parseJson(file).data, numbers);
  return [...numbers];
});

export const tierTagLikelyIncorrect = defineRule({
  code: "TIER_TAG_LIKELY_INCORRECT",
  severity: "advisory",
  layers: ["cycle"],
  summary: "A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",
  details:
    "T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",
  appliesTo: each(studiesSince("tier_tags"), (study) =>
    ledgerClaims(study).map((claim) => ({
      ...claim,
      subject: study.subject,
      path: study.path,
      at: study.file.at(claim.offset),
    })),
  ),
  check: ({ written, value, at }, { project }) => {
    const numbers = ledgerNumbers(project);
    if (numbers.length === 0) return new Skip("there is no ledger to compare with");
    if (numbers.some((number) => Math.abs(number - value) <= TOLERANCE * Math.max(number, value))) return [];
    return [
      {
        item: written,
        at,
        message: `${written} is tagged T1, but no ledger has a number near it`,
        hint: "Correct the figure, or tag it T2 or T3.",
      },
    ];
  },
});
