import { type Context, defineRule, Skip } from "../../../engine/rule.js";
import { jsonPlace, parseJson } from "../../../parse/json.js";
import { sharedPath } from "../../features/record-paths.js";
import { phaseRoutes } from "../../features/routing.js";
import type { Site } from "../claim.js";
import { type CheckedPage, checkedPages, excusesOf, problemsOf, tracedClaims, withSkips } from "../findings.js";
import { loadHistory } from "../history.js";
import { skillKind } from "../kinds/skill-name.js";
import { verdictOn } from "../verdict.js";

/** The routing file loads skills by name, as an agent's front matter does. */
function routing({ project, config }: Context): (CheckedPage | Skip)[] {
  const path = sharedPath(config, "routing");
  const file = project.tree.read(path);
  if (!file) return [];
  const { data } = parseJson(file);
  if (!data) return [new Skip("the routing file does not parse", path)];
  const page = { subject: path, path, role: "agent", projectFolder: "", isShipped: false, isSample: false } as const;
  const site: Site = { page, file, project };
  const verdicts = phaseRoutes(data).flatMap(({ skills }) =>
    skills.map(({ name, keyPath }) => {
      const claim = { written: name, offset: 0, form: "field" } as const;
      const verdict = verdictOn(skillKind, claim, site, undefined);
      const offset = file.offsetOf(jsonPlace(file, keyPath).line());
      return { ...verdict, claim: { ...claim, offset } };
    }),
  );
  return withSkips({ subject: path, path, kind: skillKind, site, verdicts });
}

export const unknownSkillReference = defineRule({
  code: "UNKNOWN_SKILL_REFERENCE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "MISSING",
  revision: 2,
  summary: "Every skill that a page, an agent or the routing file calls by name exists.",
  details:
    "It fires when the change removes or renames a skill or a command that a page calls as `/name` or `plugin:name`, and nothing else answers to the name. Without a change, it fires on an agent's `skills:` and the routing file's `phase_skills`, and in a SKILL.md on a name with the layout's prefix, and on a `plugin:name` whose skill is there under a like name or in another plugin. It is a warning in a code block, where only history shows that the skill was there, and where a project's agent may preload a personal skill. Claude Code's own commands and skills are known. A name that a broken manifest may declare is a counted skip.",
  load: loadHistory,
  appliesTo: (context) =>
    [...checkedPages(context, skillKind), ...routing(context)].filter(
      (page) => page instanceof Skip || !page.site.file.unreadable,
    ),
  check: problemsOf,
  claims: { excusesOf, traceOf: tracedClaims },
});
