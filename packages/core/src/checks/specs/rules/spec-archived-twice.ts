import { type Context, defineRule } from "../../../engine/rule.js";
import { nameOf } from "../../../parse/paths.js";
import { lineIn } from "../../../parse/source-file.js";
import { asText } from "../../../support/values.js";
import type { Tree } from "../../../tree/tree.js";
import { METADATA_FILE } from "../archiving/metadata.js";
import type { SpecChange } from "../openspec.js";
import { specChanges } from "../scopes.js";
import { yamlAt } from "../task-files.js";
import { withEarlierTwins } from "../twins.js";

/** Of the shorter text's lines. Two changes that were written from one template share fewer. */
const MIN_SHARED = 0.75;

function archived(context: Context): (SpecChange & { earlier: SpecChange[] })[] {
  return withEarlierTwins(
    context,
    specChanges(context).filter(({ isArchived }) => isArchived),
    ({ subject }) => subject,
    ({ folder }) => folder,
  );
}

/** The lines of a change's proposal, or else of all its pages, without headings and ticks. */
function linesOf({ folder, files }: SpecChange, tree: Tree, isProposalOnly: boolean): Set<string> {
  const lines = tree
    .readAll(isProposalOnly ? [`${folder}/proposal.md`] : files)
    .flatMap(({ text }) => text.split("\n"));
  return new Set(lines.map((line) => line.replace(/\[.\]/, "").trim()).filter((line) => /^[^#]/.test(line)));
}

/** The names cannot tell: one that starts with a date is kept in the archive, and any may be used again. */
function isOneChange(a: SpecChange, b: SpecChange, { project: { tree }, change }: Context): boolean {
  if ([a, b].some(({ root, folder }) => change?.before.tree.has(`${root}/changes/${nameOf(folder)}`))) return false;
  const [created, otherCreated] = [a, b].map(({ folder }) =>
    asText(yamlAt(tree, `${folder}/${METADATA_FILE}`).created),
  );
  if (created && otherCreated && created !== otherCreated) return false;
  const haveProposals = [a, b].every(({ folder }) => tree.has(`${folder}/proposal.md`));
  const [ours, theirs] = [linesOf(a, tree, haveProposals), linesOf(b, tree, haveProposals)];
  return [...ours].filter((line) => theirs.has(line)).length >= MIN_SHARED * Math.min(ours.size, theirs.size);
}

export const specArchivedTwice = defineRule({
  code: "SPEC_ARCHIVED_TWICE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "An OpenSpec change is archived once.",
  details:
    "Two folders in the archive differ only in their date and hold much the same proposal, as when two branches archive the same change on different days. With another proposal, or another `created` date in `.openspec.yaml`, they are two changes.",
  appliesTo: archived,
  check: (change, context) => {
    const first = change.earlier.find((other) => isOneChange(other, change, context));
    return first
      ? [
          {
            at: lineIn(change.path),
            message: `${change.name} is archived twice: here and in ${first.folder}`,
            hint: "Remove one of them, or rename it if it is another change.",
          },
        ]
      : [];
  },
});
