import { type Context, Skip, type Target } from "../../../../engine/rule.js";
import { parseJson } from "../../../../parse/json.js";
import { folderOf, isInside, nameOf } from "../../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../../parse/source-file.js";
import { asList, asObject, asText } from "../../../../support/values.js";
import type { Plugin } from "../../../clients/claude/plugins.js";
import { type Definition, packsOf } from "../../packs.js";
import { definePackRule, packsIn } from "../../scopes.js";
import { INVALID_MANIFEST, manifested, orphanProblems } from "../listings.js";

/** A plugin or skill in a repository that is a marketplace. */
interface MarketplaceItem extends Target {
  readonly what: string;
  readonly marketplace: string;
  readonly isListed: boolean;
}

const homeOf = ({ path }: SourceFile): string => folderOf(folderOf(path));

/** Entries whose source is the marketplace's own folder install only the skills that they name. Elsewhere the list adds to skills/. */
function listsSkillsOneByOne({ root, manifest, entries }: Plugin): boolean {
  return (
    !manifest &&
    entries.length > 0 &&
    entries.every(({ file, data }) => homeOf(file) === root && Array.isArray(data.skills))
  );
}

function marketplaceItems(context: Context): (MarketplaceItem | Skip)[] {
  return packsIn(context).flatMap(({ plugin, skills }): (MarketplaceItem | Skip)[] => {
    const path = plugin?.manifest?.path ?? skills[0]?.path;
    if (!plugin || path === undefined) return [];
    const nearest = packsOf(context.project).plugins.marketplaces.findLast((file) =>
      isInside(plugin.root, homeOf(file)),
    );
    if (!nearest) return [];
    const data = parseJson(nearest).data;
    if (!data || !Array.isArray(data.plugins)) return [new Skip(INVALID_MANIFEST)];
    const marketplace = nearest.path;
    if (!listsSkillsOneByOne(plugin)) {
      // An entry of its name may fetch it by its address, or offer a built copy of it.
      const isListed =
        plugin.entries.length > 0 ||
        asList(data.plugins).some((entry) => plugin.names.includes(asText(asObject(entry).name) ?? ""));
      const isOtherTools = context.project.tree.children(plugin.root).some((name) => /^\.\w+-plugin$/.test(name));
      const isPlugin = plugin.manifest !== undefined || (plugin.root !== homeOf(nearest) && !isOtherTools);
      return isPlugin || isListed
        ? [{ subject: nameOf(plugin.root) || path, path, what: "plugin", marketplace, isListed }]
        : [];
    }
    const isNamed = (skill: Definition): boolean =>
      plugin.declared.some((part) => part.path !== undefined && isInside(folderOf(skill.path), part.path));
    return skills.map((skill) => ({
      subject: skill.subject,
      path: skill.path,
      what: "skill",
      marketplace,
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
    const message = `the ${item.what} is not listed in ${item.marketplace}`;
    return item.isListed
      ? []
      : [{ severity: "warning", at: lineIn(item.path), message, hint: "List it there, so that it can be installed." }];
  },
});
