import { type Context, Skip, type Target } from "../../../../engine/rule.js";
import { frontMatterOf } from "../../../../parse/front-matter.js";
import { lineIn } from "../../../../parse/source-file.js";
import { agents, definePackRule, type Document, packsIn, skills } from "../../../packs/scopes.js";
import { FEATURES } from "../facts.js";

interface Use extends Target {
  readonly name: string;
  readonly field: string;
  readonly using: number;
  readonly able: number;
  readonly isSuggested: boolean;
}

function uses(context: Context): Use[] {
  const documents = { skills: skills(context), agents: agents(context) };
  return FEATURES.flatMap(({ name, of, field, isUsed }) => {
    const able = of.flatMap((kind) => documents[kind]).filter((item): item is Document => !(item instanceof Skip));
    const asking = able.find(({ pack }) => pack.layout.suggest_features);
    const path = asking?.pack.layout.manifest ?? (asking ?? able[0])?.path;
    const using = able.filter(({ file }) => isUsed(frontMatterOf(file)?.data[field])).length;
    return path === undefined
      ? []
      : { subject: path, path, name, field, using, able: able.length, isSuggested: asking !== undefined };
  });
}

export const featureOpportunity = definePackRule({
  code: "FEATURE_OPPORTUNITY",
  severity: "advisory",
  summary: "The pack makes use of Claude Code's newer features.",
  details:
    "The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",
  appliesTo: uses,
  check: ({ path, name, field, using, isSuggested }) =>
    isSuggested && using === 0
      ? [
          {
            item: field,
            at: lineIn(path),
            message: `nothing in the pack uses ${name}`,
            hint: `See whether the ${field} field would help.`,
          },
        ]
      : [],
  tally: (items, context) => ({
    title: "How many skills and agents use each optional feature of Claude Code",
    figures: {
      ...Object.fromEntries(items.map(({ name, using, able }) => [name, `${using} of ${able}`])),
      "packaged as a plugin": packsIn(context).some(({ plugin }) => plugin?.manifest ?? plugin?.entries[0])
        ? "yes"
        : "no",
    },
  }),
});
