import { type Context, defineRule } from "../../../engine/rule.js";
import { lineIn } from "../../../parse/source-file.js";
import type { SpecChange } from "../openspec.js";
import { specChanges } from "../scopes.js";
import { withFirstTwin } from "../twins.js";

function archived(context: Context): (SpecChange & { first: SpecChange })[] {
  return withFirstTwin(
    context,
    specChanges(context).filter(({ isArchived }) => isArchived),
    ({ subject }) => subject,
    ({ folder }) => folder,
  );
}

export const specArchivedTwice = defineRule({
  code: "SPEC_ARCHIVED_TWICE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "An OpenSpec change is archived once.",
  details:
    "Two folders in the archive differ only in their date, as when two branches archive the same change on different days.",
  appliesTo: archived,
  check: ({ name, path, folder, first }) =>
    folder === first.folder
      ? []
      : [
          {
            at: lineIn(path),
            message: `${name} is archived twice: here and in ${first.folder}`,
            hint: "Remove one of them, or rename it if it is another change.",
          },
        ],
});
