import { type Context, each, type Problem, Skip, type Target } from "../../../../engine/rule.js";
import { isFenced } from "../../../../parse/code-regions.js";
import { frontMatterOf } from "../../../../parse/front-matter.js";
import { jsonPlace, parseJson } from "../../../../parse/json.js";
import { joinPath } from "../../../../parse/paths.js";
import type { Place } from "../../../../parse/source-file.js";
import { uniqueBy } from "../../../../support/lists.js";
import { memo } from "../../../../support/memo.js";
import { didYouMean, nearest, quote } from "../../../../support/words.js";
import { sharedPath } from "../../../features/record-paths.js";
import { phaseRoutes } from "../../../features/routing.js";
import { BUNDLED_SKILLS } from "../../claude-code.js";
import { type Definition, packsOf } from "../../packs.js";
import { mappedCommands, mayHideParts } from "../../plugins.js";
import { affectsPacks, agents, definePackRule, skills } from "../../scopes.js";
import { namespacedCalls, prefixedCalls, preloadsOf } from "../../skill-calls.js";
import { INVALID_MANIFEST } from "../listings.js";

interface Use extends Target {
  readonly name: string;
  readonly namespace?: string;
  readonly at: Place;
  readonly isFenced?: boolean;
  /** A project's agent may preload a skill that each of its users has installed. */
  readonly mayBePersonal?: boolean;
}

const namespacesOf = memo(
  ({ project }: Context) => new Set(packsOf(project).plugins.plugins.flatMap(({ names }) => names)),
);

const inSkills = each(skills, ({ subject, path, file, pack }, context): Use[] => {
  const calls = [
    ...prefixedCalls(file, packsOf(context.project).all),
    ...namespacedCalls(file, pack.plugin?.names ?? [], namespacesOf(context)),
  ];
  const uses = calls.map(({ name, namespace, offset }) => ({
    subject,
    path,
    name,
    namespace,
    at: file.at(offset),
    isFenced: isFenced(file, offset),
  }));
  return uniqueBy(
    uses.toSorted((a, b) => Number(a.isFenced) - Number(b.isFenced)),
    ({ namespace = "", name }) => `${namespace}:${name}`,
  );
});

const inAgents = each(agents, ({ subject, path, file, pack }, context): (Use | Skip)[] => {
  const frontMatter = frontMatterOf(file);
  if (!frontMatter) return [];
  return preloadsOf(frontMatter).map((text) => {
    const [name = "", namespace] = text.split(":").reverse();
    if (namespace !== undefined && !namespacesOf(context).has(namespace))
      return new Skip("the skill is in another plugin", subject, text);
    return {
      subject,
      path,
      name,
      namespace,
      at: frontMatter.at("skills"),
      mayBePersonal: namespace === undefined && !pack.plugin && pack.layout.prefix === undefined && !name.includes("/"),
    };
  });
});

function inRouting(context: Context): (Use | Skip)[] {
  const path = sharedPath(context.config, "routing");
  const file = affectsPacks(context) || context.changed.includes(path) ? context.project.tree.read(path) : undefined;
  if (!file) return [];
  const { data } = parseJson(file);
  if (!data) return [new Skip("the routing file does not parse", path)];
  return phaseRoutes(data).flatMap((route) =>
    route.skills.map(({ name, keyPath }) => ({ subject: path, path, name, at: jsonPlace(file, keyPath) })),
  );
}

function unknownUse(
  { name, namespace, at, isFenced, mayBePersonal }: Use,
  { project, change }: Context,
): Problem[] | Skip {
  const packs = packsOf(project);
  if (packs.skills.length === 0) return new Skip("the repository has no skills");
  const pool = namespace === undefined ? [packs] : packs.all.filter(({ plugin }) => plugin?.names.includes(namespace));
  const known = pool.flatMap((pack): Definition[] => [...pack.skills, ...pack.commands, ...pack.agents]);
  if (known.some((definition) => definition.name === name)) return [];
  if (namespace === undefined && BUNDLED_SKILLS.includes(name)) return [];
  if (
    packs.plugins.plugins.some(
      (plugin) => plugin.names.includes(namespace ?? "") && mappedCommands(plugin).includes(name),
    )
  )
    return [];
  // Claude Code calls a skill by the name in its front matter, where that differs.
  if (project.tree.readAll(known.map(({ path }) => path)).some((file) => frontMatterOf(file)?.data.name === name))
    return [];
  const scripts = packs.all.flatMap(({ plugin }) =>
    plugin?.names.includes(namespace ?? "") ? project.tree.filesUnder(joinPath(plugin.root, "workflows")) : [],
  );
  // A plugin's workflow scripts are called in its namespace too, by the name in their `meta`.
  if (project.tree.readAll(scripts).some(({ text }) => /\bname\s*:\s*["'`]([\w-]+)/.exec(text)?.[1] === name))
    return [];
  const written = namespace === undefined ? name : `${namespace}:${name}`;
  const searched = packs.plugins.plugins.filter(({ names }) => namespace === undefined || names.includes(namespace));
  if (mayHideParts(packs.plugins, searched)) return Skip.ofItem(INVALID_MANIFEST, written);
  const wasOurs =
    nearest(
      name,
      known.map((one) => one.name),
      2,
    ) !== undefined ||
    (change && packsOf(change.before).skills.some((skill) => skill.name === name));
  const hint = `Correct the name, or remove the reference.${didYouMean(
    name,
    known.map((definition) => definition.name),
  )}`;
  return [
    {
      item: written,
      severity: isFenced || (mayBePersonal && !wasOurs) ? "warning" : undefined,
      at,
      message: `there is no skill ${quote(written)}`,
      hint,
    },
  ];
}

export const unknownSkillReference = definePackRule({
  code: "UNKNOWN_SKILL_REFERENCE",
  severity: "error",
  label: "MISSING",
  summary: "Every skill that a skill, an agent or the routing file names exists.",
  details:
    "Checks the names that must be the repository's own: those with the layout's prefix (as `/name`, as a path, or under Before or After This Skill), those in a plugin's namespace (`plugin:name`), an agent's `skills:`, and the routing file's `phase_skills`. A name that stands only in a fenced block is a warning, and so is one that a project's agent preloads, unless it is a near miss or the change removes it: it may be a personal skill. Claude Code's bundled skills are known. A repository without skills is a counted skip, and so is a name that a broken manifest may declare.",
  appliesTo: (context) => [...inSkills(context), ...inAgents(context), ...inRouting(context)],
  check: unknownUse,
});
