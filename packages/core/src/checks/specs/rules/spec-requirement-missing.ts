import { type Context, defineRule, type Problem, Skip } from "../../../engine/rule.js";
import { folderOf, nameOf } from "../../../parse/paths.js";
import { groupBy } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { didYouMean, quote } from "../../../support/words.js";
import { requirementsIn } from "../requirements.js";
import { activeDeltas, whyUnreadable } from "../scopes.js";

const bySpec = memo((context: Context) => groupBy(activeDeltas(context), ({ specPath }) => specPath));

export const specRequirementMissing = defineRule({
  code: "SPEC_REQUIREMENT_MISSING",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "Every requirement that an active OpenSpec change modifies or renames exists.",
  details:
    "`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. It is fine when an active change adds the requirement, or renames another to it.",
  appliesTo: activeDeltas,
  check: ({ file, specPath }, context) => {
    const spec = context.project.tree.read(specPath);
    if (whyUnreadable(file) ?? (spec && whyUnreadable(spec))) return new Skip("the spec cannot be read");
    const own = requirementsIn(file);
    const needed = own.filter(({ operation }) => operation === "modified" || operation === "from");
    if (needed.length === 0) return [];
    const present = spec ? requirementsIn(spec).map(({ name }) => name) : [];
    const coming = (bySpec(context).get(specPath) ?? []).flatMap((delta) =>
      requirementsIn(delta.file).filter(({ operation }) => operation === "added" || operation === "to"),
    );
    const known = new Set([...present, ...coming.map(({ name }) => name)]);
    return needed.flatMap((requirement): Problem | [] => {
      const { name, offset, operation } = requirement;
      // A rename that has been applied already is one that OpenSpec passes over.
      const isApplied = operation === "from" && present.includes(own[own.indexOf(requirement) + 1]?.name ?? "");
      if (known.has(name) || isApplied) return [];
      return {
        item: `${nameOf(folderOf(specPath))} ${name}`,
        at: file.at(offset),
        message: `the change ${operation === "from" ? "renames" : "modifies"} ${quote(name)}, but ${specPath} ${spec ? "has no such requirement" : "does not exist"}, so archiving will abort`,
        hint: `Use the spec's own name for it, or move it under ADDED Requirements.${didYouMean(name, present)}`,
      };
    });
  },
});
