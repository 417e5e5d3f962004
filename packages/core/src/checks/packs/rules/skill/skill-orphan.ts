import { type Context, Skip, type Target } from "../../../../engine/rule.js";
import { parseJson } from "../../../../parse/json.js";
import { folderOf, isInside, nameOf } from "../../../../parse/paths.js";
import { lineIn } from "../../../../parse/source-file.js";
import { type Definition, packsOf } from "../../packs.js";
import { MARKETPLACE, type Plugin } from "../../plugins.js";
import { definePackRule, packsIn } from "../../scopes.js";
import { INVALID_MANIFEST, manifested, orphanProblems } from "../listings.js";

/** A plugin or skill in a repository that is a marketplace. */
interface MarketplaceItem extends Target {
  readonly what: string;
  readonly isListed: boolean;
}

/** Entries that define their plugin alone, and name its skills one by one, install no others. */
function listsSkillsOneByOne({ manifest, entries }: Plugin): boolean {
  return !manifest && entries.length > 0 && entries.every(({ data }) => Array.isArray(data.skills));
}

function marketplaceItems(context: Context): (MarketplaceItem | Skip)[] {
  const marketplace = packsOf(context.project).plugins.marketplaces.find(({ path }) => path === MARKETPLACE);
  if (!marketplace) return [];
  if (!parseJson(marketplace).data) return [new Skip(INVALID_MANIFEST)];
  return packsIn(context).flatMap(({ plugin, skills }): MarketplaceItem[] => {
    const path = plugin?.manifest?.path ?? skills[0]?.path;
    if (!plugin || path === undefined) return [];
    if (!listsSkillsOneByOne(plugin))
      return [{ subject: nameOf(plugin.root) || path, path, what: "plugin", isListed: plugin.entries.length > 0 }];
    const isNamed = (skill: Definition): boolean =>
      plugin.declared.some((part) => part.path !== undefined && isInside(folderOf(skill.path), part.path));
    return skills.map((skill) => ({
      subject: skill.subject,
      path: skill.path,
      what: "skill",
      isListed: isNamed(skill),
    }));
  });
}

export const skillOrphan = definePackRule<Definition | MarketplaceItem>({
  code: "SKILL_ORPHAN",
  severity: "error",
  isQuick: true,
  summary: "Every skill on disk is in the manifest.",
  details:
    "A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",
  appliesTo: (context) => [...manifested("skills")(context), ...marketplaceItems(context)],
  check: (item, context) => {
    if ("pack" in item) return orphanProblems(item, context);
    const message = `the ${item.what} is not listed in ${MARKETPLACE}`;
    return item.isListed
      ? []
      : [{ severity: "warning", at: lineIn(item.path), message, hint: "List it there, so that it can be installed." }];
  },
});
