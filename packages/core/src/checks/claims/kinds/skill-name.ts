import { frontMatterOf } from "../../../parse/front-matter.js";
import { markdownOf } from "../../../parse/markdown.js";
import { folderOf, isInside } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { spanAt } from "../../../parse/span.js";
import { didYouMean, nearest, quote } from "../../../support/words.js";
import { pathsEndingIn } from "../../../tree/tails.js";
import type { Tree } from "../../../tree/tree.js";
import { pagePlaceOf } from "../../clients/catalogue.js";
import { BUILT_IN_COMMANDS, BUNDLED_SKILLS } from "../../clients/claude/facts.js";
import { packsOf } from "../../packs/packs.js";
import { INVALID_MANIFEST } from "../../packs/rules/listings.js";
import { namespaceOf, prefixesOf, preloadsOf } from "../../packs/skill-names.js";
import type { Broken, Claim, Found, Kind, Lookup, Site } from "../claim.js";
import type { Passage } from "../passages.js";

// A name that runs on as a placeholder, a file or a path is none.
const NAME = String.raw`([a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[/-]|\*(?!\*)|[.:]\w)`;
const NOT_AFTER = String.raw`(?<![\w./:@<>}~\]-]|/\*\*?)`;
/** `/name`, `/plugin:name` or `plugin:name`. It starts at the sign and looks back, which is many times quicker. */
const CALL = new RegExp(
  String.raw`(?:/(?=[a-z\d])(?<=${NOT_AFTER}/)(?:([a-z][\w-]*):)?|:(?=[a-z\d])(?<=${NOT_AFTER}([a-z][\w-]*):))${NAME}`,
  "g",
);
/** What only a layout's prefix shows to be a skill's name: a folder among the skills, or a word in a section on other skills. */
const FOLDER = /(?<=skills\/)[a-z\d]+(?:-[a-z\d]+)+(?![\w{<[*-])/g;
const HYPHENATED = new RegExp(String.raw`(?<![\w./-])(?=\w+-)${NAME}`, "g");
const OTHER_SKILLS = ["Before This Skill", "After This Skill"];
/** In `from`, for those two and for a call with a slash. */
const BY_PREFIX = "prefix";
export const BY_SLASH = "slash";

/** Whether a skill's folder or a command's file may have this name. */
export const hasFileFor = (name: string, tree: Tree): boolean =>
  tree.hasNameLike(name) || tree.hasNameLike(`${name}.md`);

export function callsIn(text: string): { name: string; start: number; hasSlash: boolean }[] {
  return [...text.matchAll(CALL)].map(({ index, 0: fromSign, 2: plugin }) =>
    plugin === undefined
      ? { name: fromSign.slice("/".length), start: index + "/".length, hasSlash: true }
      : { name: plugin + fromSign, start: index - plugin.length, hasSlash: false },
  );
}

function find(passages: readonly Passage[], file: SourceFile): Claim[] {
  const { headings } = markdownOf(file);
  const related = headings.flatMap(({ text, start }, n) =>
    OTHER_SKILLS.some((title) => text.includes(title)) ? { start, end: headings[n + 1]?.start ?? Infinity } : [],
  );
  const inText = passages.flatMap(({ form, text, offset }): Claim[] => {
    // `GET /users` and `npm run test:unit` call no skill.
    const calls = (form === "link" || form === "command" || form === "entry" ? [] : callsIn(text))
      .filter(({ start, hasSlash }) => (form === "code" ? start === Number(hasSlash) : hasSlash || form === "prose"))
      .map(({ name, start, hasSlash }) => ({
        written: name,
        offset: offset + start,
        form,
        from: hasSlash ? BY_SLASH : undefined,
      }));
    const others = [
      ...(text.includes("skills/") ? text.matchAll(FOLDER) : []),
      ...(spanAt(related, offset) ? text.matchAll(HYPHENATED) : []),
    ];
    return [
      ...calls,
      ...others.map(({ index, 0: written }) => ({ written, offset: offset + index, form, from: BY_PREFIX })),
    ];
  });
  const frontMatter = frontMatterOf(file);
  const inField = (frontMatter ? preloadsOf(frontMatter) : []).map((written): Claim => ({
    written,
    offset: file.offsetOf(frontMatter?.at("skills").line() ?? 1),
    form: "field",
  }));
  return [...inText, ...inField];
}

function partsOf({ written }: Claim): { name: string; plugin: string | undefined } {
  const [name = "", plugin] = written.split(":").reverse();
  return { name, plugin };
}

const hasPrefix = ({ written }: Claim, { project }: Site): boolean =>
  prefixesOf(project).some((prefix) => written.startsWith(prefix));

/** A shipped page can count only on what is shipped with it. */
function foundAt(place: string, { page: { isShipped, pack } }: Site): Found {
  const isUsers = isShipped && (place.startsWith(".") || !isInside(place, pack?.root ?? ""));
  return { is: "found", place, base: "", fit: isUsers ? "users" : "exact" };
}

/** Only Claude Code's agents preload skills. */
const preloadsSkills = ({ page }: Site): boolean => page.role === "agent" && page.place === undefined;

/** The file with which another client answers to a name. */
function otherClientsCommand(name: string, { project: { tree } }: Site): string | undefined {
  return [".md", ".prompt.md", ".toml"]
    .flatMap((ending) => tree.filesNamed(name + ending))
    .find((path) => pagePlaceOf(path)?.role === "command");
}

function lookUp(claim: Claim, site: Site): Lookup {
  const { name, plugin } = partsOf(claim);
  const isField = claim.form === "field";
  if (isField ? !preloadsSkills(site) : claim.from === BY_PREFIX && !hasPrefix(claim, site)) return { is: "missing" };
  const namespace = namespaceOf(site.project, plugin);
  if (!namespace) return isField ? { is: "unknown", reason: "the skill is in another plugin" } : { is: "missing" };
  const place =
    namespace.placeOf(name) ?? (plugin === undefined && !isField ? otherClientsCommand(name, site) : undefined);
  if (place !== undefined)
    return plugin === undefined ? foundAt(place, site) : { is: "found", place, base: "", fit: "exact" };
  if (plugin === undefined && (BUNDLED_SKILLS.includes(name) || (!isField && BUILT_IN_COMMANDS.includes(name))))
    return { is: "found", place: "Claude Code", base: "", fit: "loose" };
  if (isField && packsOf(site.project).skills.length === 0)
    return { is: "unknown", reason: "the repository has no skills" };
  return namespace.mayHideNames ? { is: "unknown", reason: INVALID_MANIFEST } : { is: "missing" };
}

function isEvident(claim: Claim, site: Site): boolean {
  const { plugin } = partsOf(claim);
  if (claim.form === "field") return preloadsSkills(site);
  return plugin === undefined ? hasPrefix(claim, site) : namespaceOf(site.project, plugin) !== undefined;
}

const suggest = (claim: Claim, { project }: Site): string =>
  didYouMean(partsOf(claim).name, namespaceOf(project, partsOf(claim).plugin)?.names ?? []);

function judge(claim: Claim, site: Site, lookup: Lookup): Broken | undefined {
  if (lookup.is !== "missing" || !isEvident(claim, site)) return undefined;
  const { name, plugin } = partsOf(claim);
  const { role, pack } = site.page;
  const twin = name.length > 4 ? nearest(name, namespaceOf(site.project, plugin)?.names ?? [], 2) : undefined;
  const isElsewhere = plugin !== undefined && namespaceOf(site.project, undefined)?.placeOf(name) !== undefined;
  const isCalled = plugin === undefined || claim.from === BY_SLASH || pack?.plugin?.names.includes(plugin);
  if (
    claim.form !== "field" &&
    (role !== "skill" || !isCalled || (plugin !== undefined && twin === undefined && !isElsewhere))
  )
    return undefined;
  // A project's agent may preload a skill that each of its users has installed.
  const mayBePersonal =
    claim.form === "field" &&
    plugin === undefined &&
    pack &&
    !pack.plugin &&
    pack.layout.prefix === undefined &&
    !name.includes("/");
  return {
    is: "broken",
    evidence: claim.form === "field" || plugin === undefined ? "syntax" : "twin",
    severity:
      claim.form === "sample" || claim.form === "shell block" || (mayBePersonal && twin === undefined)
        ? "warning"
        : "error",
    predicate: "does not exist",
    hint: `Correct the name, or remove the reference.${suggest(claim, site)}`,
    successor: plugin !== undefined && twin !== undefined ? { text: `${plugin}:${twin}`, isProven: false } : undefined,
  };
}

/** A skill, a command or an agent, called by its name. */
export const skillKind: Kind = {
  name: "skill",
  find,
  itemOf: ({ written }) => written,
  describe: (item) => `the skill ${quote(item)}`,
  needsRemoval: true,
  lookUp,
  isEvident,
  judge,
  fateOf: (_claim, site, lookup, { place }, { renames }) => {
    if (lookup.is !== "missing") return undefined;
    const now = renames.newPathOf(place);
    return {
      cause:
        now !== place ? `moves ${place} to ${now}` : `${site.project.tree.has(place) ? "renames" : "removes"} ${place}`,
    };
  },
  placesAmong: (claim, site, _lookup, removed) => {
    const { name, plugin } = partsOf(claim);
    if (!hasFileFor(name, removed)) return [];
    const roots =
      claim.from === BY_PREFIX || claim.form === "field" ? [] : (namespaceOf(site.project, plugin)?.roots ?? []);
    return [`skills/${name}/SKILL.md`, `commands/${name}.md`]
      .flatMap((tail) => pathsEndingIn(removed, tail))
      .filter((place) => roots.some((root) => isInside(folderOf(place), root)))
      .map((place) => foundAt(place, site))
      .filter(({ fit }) => fit === "exact");
  },
  suggest,
};
