import { folderOf, isInside, joinPath, nameOf } from "../../parse/paths.js";
import { groupBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { type Packs, packsOf } from "../packs/packs.js";
import { hasEnding } from "./mentions.js";
import { followsCd, isArgument } from "./region.js";
import { isGeneric, readingsOf } from "./resolve.js";
import { missing, namesakesOf } from "./suggestion.js";
import type { PathFault, Suspect } from "./verdict.js";
import { keepsFilesElsewhere, teachesAuthoring } from "./wording.js";

export const SKILL_FOLDER = /^(?:\.\/)?(references?|templates|assets|scripts)\/./;
export const OTHER_SKILLS_FOLDER = /^(?:[\w.-]+\/){0,3}?([\w-]+)\/(?:references|templates|assets|scripts)\/./;
/** What a skill ships in a folder that it has not even made. Pictures, styles and code there are more often its user's. */
const DOCUMENT = /\.(?:md|txt|json|ya?ml|toml|template|tex|csv)$/i;
export const USERS_OWN =
  /(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private|env)(?:[._-](?:key))?\.(?!md$)\w+$|\.env$/i;

const skillsByName = memo((packs: Packs) => groupBy(packs.skills, ({ name }) => name));

/** Whether the page, or the skill that it supports, teaches how to write skills. */
export function isLesson({ file, page, context }: Suspect): boolean {
  const entry =
    page.role === "support" ? context.project.tree.read(joinPath(page.skillFolder ?? "", "SKILL.md")) : undefined;
  return teachesAuthoring(file) || (entry !== undefined && teachesAuthoring(entry));
}

/** A path into a skill's own folders, or into those of a skill that it names. */
export function inSkillFolder(suspect: Suspect): PathFault | undefined {
  const {
    mention: { written, form, from },
    page,
    file,
    bases,
    context: { project },
  } = suspect;
  const { tree } = project;
  if (from !== undefined || form === "prefix" || form === "link" || !hasEnding(written) || !page.pack) return undefined;
  const skills = skillsByName(packsOf(project));
  const [, folder] = SKILL_FOLDER.exec(written) ?? [];
  const [, owner = ""] = folder === undefined ? (OTHER_SKILLS_FOLDER.exec(written) ?? []) : [];
  const isOwnersFolder =
    written.includes("/references/") &&
    (skills.has(owner) || (page.pack.layout.shared ?? []).some((path) => nameOf(path) === owner));
  if (folder === undefined && (!isOwnersFolder || /^\.\w/.test(written))) return undefined;
  const hasFolder = folder === undefined || bases.own.some((base) => tree.hasFolder(joinPath(base, folder)));
  if (!hasFolder && page.skillFolder === undefined) return undefined;

  const hasNamesake = namesakesOf(suspect).some(
    (path) => !isGeneric(path) && bases.own.some((base) => isInside(path, base)),
  );
  const isLikely =
    hasFolder ||
    folder.startsWith("reference") ||
    (folder !== "scripts" && DOCUMENT.test(written) && (page.role === "entry" || suspect.wording().sendsReader));
  if (USERS_OWN.test(written) || (!isLikely && !hasNamesake && folder === "scripts")) return undefined;

  if (suspect.region() === "sample") return undefined;

  const { nearby, sendsReader } = suspect.wording();
  const words = nearby.match(/[\w-]+/g) ?? [];
  const named = words.flatMap((word) => skills.get(word) ?? []).map(({ path }) => folderOf(path));
  const isInNamedFolder = (path: string): boolean =>
    path.endsWith(`/${written}`) && words.some((word) => word.includes("-") && `/${path}`.includes(`/${word}/`));
  // assets/scripts/a.sh becomes scripts/a.sh in the user's project.
  const isShippedForCopying = (path: string): boolean =>
    path.endsWith(`/${written}`) &&
    ["assets", "templates"].some((name) => isInside(path, joinPath(page.skillFolder ?? "\0", name)));
  if (
    readingsOf(written, named).some(({ path }) => tree.has(path)) ||
    tree.filesNamed(nameOf(written)).some((path) => isInNamedFolder(path) || isShippedForCopying(path)) ||
    keepsFilesElsewhere(file)
  )
    return undefined;
  if (isLesson(suspect) && !sendsReader) return undefined;

  const region = suspect.region() === "text" && isArgument(file, suspect.mention.offset) ? "command" : suspect.region();
  // Most kinds of project have templates of their own.
  if (folder === "templates" && !hasFolder && !hasNamesake && !sendsReader && !/\.md\b/.test(written)) return undefined;
  if (region === "command" && (followsCd(file, suspect.mention.offset) || !(hasFolder || hasNamesake)))
    return undefined;
  const advice =
    sendsReader && !/\bsee\b/i.test(nearby)
      ? "The skill loads it: create the file, or correct the path."
      : "Create the file, or remove the reference if the page has the content itself.";
  // scripts/ is also the user's, and the repository's where the skill is not shipped.
  const isSure =
    region === "text" &&
    (folder === "scripts"
      ? hasFolder && page.role === "entry"
      : isLikely || (page.role === "entry" && bases.own.some((base) => tree.hasFolder(joinPath(base, "references")))));
  return isSure || hasNamesake || (hasFolder && page.role === "entry")
    ? missing(suspect, isSure ? "error" : "warning", advice)
    : undefined;
}
