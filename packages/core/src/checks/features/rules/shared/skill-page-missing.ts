import { type Context, defineRule, fileTarget, type RecordFile } from "../../../../engine/rule.js";
import { jsonPlace, parseJson } from "../../../../parse/json.js";
import { joinPath } from "../../../../parse/paths.js";
import { uniqueBy } from "../../../../support/lists.js";
import { sharedPath } from "../../record-paths.js";
import { phaseRoutes } from "../../routing.js";
import { featureSettings } from "../../settings.js";

function routingWithPages({ project: { tree }, config }: Context): RecordFile[] {
  const file = tree.hasFolder(featureSettings(config).paths.skill_pages) && tree.read(sharedPath(config, "routing"));
  return file ? [fileTarget(file)] : [];
}

export const skillPageMissing = defineRule({
  code: "SKILL_PAGE_MISSING",
  severity: "warning",
  layers: ["pr", "cycle"],
  label: "WARN",
  summary: "Each routed skill has its page for people.",
  details:
    "Only for a repository that has the folder `paths.skill_pages`. Each skill that the routing file loads in some phase needs NAME.md or NAME.mdx there, or a folder of its name.",
  appliesTo: routingWithPages,
  check: ({ file }, { project: { tree }, config }) => {
    const pageOf = (name: string): string => joinPath(featureSettings(config).paths.skill_pages, name);
    const routed = phaseRoutes(parseJson(file).data ?? {}).flatMap(({ skills }) => skills);
    return uniqueBy(routed, ({ name }) => name)
      .filter(({ name }) => ![".md", ".mdx", ""].some((ending) => tree.has(pageOf(name) + ending)))
      .map(({ name, keyPath }) => ({
        item: name,
        at: jsonPlace(file, keyPath),
        message: `the skill ${name} is routed, but has no page at ${pageOf(name)}.md`,
        hint: "Write one that says what it does and when it is loaded.",
      }));
  },
});
