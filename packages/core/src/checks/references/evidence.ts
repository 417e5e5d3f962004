import { markdownOf } from "../../parse/markdown.js";
import { folderOf, isInside, joinPath, nameOf, treePath } from "../../parse/paths.js";
import { groupBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { nearest } from "../../support/words.js";
import { whyFileLeftOut } from "../packs/left-out.js";
import { type Packs, packsOf } from "../packs/packs.js";
import { isDeclared } from "../packs/plugins.js";
import { hasEnding } from "./mentions.js";
import { followsCd, isInProgram } from "./region.js";
import { closestNamesakes, endsSomePath, isGeneric, readingsOf, rewritten } from "./resolve.js";
import { mayBeUsers, type PathFault, type Suspect, USUAL_FOLDER } from "./verdict.js";
import { keepsFilesElsewhere, teachesAuthoring } from "./wording.js";

const SKILL_FOLDER = /^(?:\.\/)?(references?|templates|assets|scripts)\/./;
const OTHER_SKILLS_FOLDER = /^(?:[\w.-]+\/){0,3}?([\w-]+)\/(?:references|templates|assets|scripts)\/./;
/** What a skill ships in a folder that it has not even made. Pictures, styles and code there are more often its user's. */
const DOCUMENT = /\.(?:md|txt|json|ya?ml|toml|template|tex|csv)$/i;
const USERS_OWN = /(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private|env)(?:[._-](?:key))?\.(?!md$)\w+$/i;
const WEB_ADDRESS = /^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i;

const MAX_TYPOS = 3;

const skillsByName = memo((packs: Packs) => groupBy(packs.skills, ({ name }) => name));

/** The files of the path's name. Of several, those in the page's own skill or plugin. */
function namesakesOf({ mention, bases, context }: Suspect): readonly string[] {
  const all = context.project.tree.filesNamed(nameOf(mention.written));
  const near = bases.own
    .map((base) => all.filter((path) => base !== "" && isInside(path, base)))
    .find((paths) => paths.length > 0);
  return near ?? closestNamesakes(context.project.tree, mention.written).paths;
}

/** ` Did you mean "x"?`, from a file of the same name elsewhere or one of a like name in the same folder. */
export function suggestionFor(suspect: Suspect): string {
  const {
    mention,
    readings,
    bases,
    context: {
      project: { tree },
    },
  } = suspect;
  const [namesake, second] = namesakesOf(suspect).filter(
    (path) => !isGeneric(path) || nameOf(folderOf(path)) === nameOf(folderOf(mention.written)),
  );
  const home = readings.find(({ path }) => tree.hasFolder(folderOf(path)));
  const like = home && nearest(nameOf(home.path), tree.children(folderOf(home.path)).slice(0, 500), MAX_TYPOS);
  const path =
    namesake !== undefined && second === undefined ? namesake : home && like && joinPath(folderOf(home.path), like);
  if (!path || path === suspect.page.path) return "";
  const base =
    mention.form === "link" ? bases.folder : (bases.of(mention).find((folder) => isInside(path, folder)) ?? "");
  return ` Did you mean "${rewritten(mention, path, base, bases.folder) ?? path}"?`;
}

/** Whether the page, or the skill that it supports, teaches how to write skills. */
function isLesson({ file, page, context }: Suspect): boolean {
  const entry =
    page.role === "support" ? context.project.tree.read(joinPath(page.skillFolder ?? "", "SKILL.md")) : undefined;
  return teachesAuthoring(file) || (entry !== undefined && teachesAuthoring(entry));
}

const missing = (suspect: Suspect, severity: PathFault["severity"], advice: string): PathFault => ({
  severity,
  predicate: "does not exist",
  hint: advice + suggestionFor(suspect),
});

/** A file exists that differs only in letter case. */
export function wrongCase(suspect: Suspect): PathFault | undefined {
  const {
    mention: { written, form },
    readings,
    context: {
      project: { tree },
    },
  } = suspect;
  const isBare = form === "word" && !written.includes("/");
  // "and/or" is no path, people write the conventional names in any case, and SCRIPTS/ stands for a folder.
  if (
    (form === "word" && /^[A-Z_]{3,}\/.*[a-z]/.test(written)) ||
    form === "prefix" ||
    (form !== "link" && !hasEnding(written) && !/.\/.+\/$/.test(written)) ||
    (isBare && /^(?:skill|readme|claude|agents|gemini)\.md$|^[A-Z][a-z]+\.js$/i.test(written))
  )
    return undefined;
  const real = readings.flatMap((reading) =>
    mayBeUsers(suspect, reading) ? [] : (tree.otherCase(reading.path) ?? []),
  )[0];
  if (isBare && real === suspect.page.path) return undefined;
  const tail = written.replace(/^(?:\.{0,2}[/\\])+|\/$/g, "");
  const replacement = real && written.replace(tail, () => real.slice(-tail.length));
  if (replacement?.toLowerCase() !== written.toLowerCase() || replacement === written) return undefined;
  // A name may get a capital from its place in a sentence or a heading.
  if (
    isBare &&
    replacement === written.charAt(0).toLowerCase() + written.slice(1) &&
    !markdownOf(suspect.file).codeSpanAt(suspect.mention.offset)
  )
    return undefined;
  if (suspect.region() === "sample" || suspect.wording().isExample || (isBare && tree.filesNamed(written).length > 0))
    return undefined;
  return {
    severity: isBare ? "warning" : "error",
    predicate: "does not exist",
    hint: `Correct the letter case: it is ${replacement}.`,
    replacement,
  };
}

/** A link, an import or a path after a variable says by its form that the file is there. */
export function declared(suspect: Suspect): PathFault | undefined {
  const {
    mention: { written, form, from },
    page,
    file,
    context: {
      project: { tree },
    },
  } = suspect;
  if (form === "prefix") return undefined;
  if (from !== undefined) {
    if (from === "project" && page.isShipped) return undefined;
    if (!hasEnding(written)) return undefined;
    const isRootGuessed = from === "plugin" && !isDeclared(page.pack?.plugin);
    if (isRootGuessed || suspect.region() === "sample" || isLesson(suspect))
      return namesakesOf(suspect).length === 1 && !isLesson(suspect)
        ? missing(suspect, "warning", "Correct the path.")
        : undefined;
    return missing(suspect, "error", "Correct the path, or add the file.");
  }
  if (form === "import") {
    const isImport =
      page.role === "instructions" &&
      /\.(?:mdc?|txt|json|ya?ml|toml)$/i.test(written) &&
      /^\s?$/.test(file.text.charAt(suspect.mention.offset - 2));
    return isImport && suspect.region() === "text" && !markdownOf(file).codeSpanAt(suspect.mention.offset)
      ? missing(suspect, "error", "Nothing is imported: correct the path, or remove the import.")
      : undefined;
  }
  if (form !== "link" || !/[/.]/.test(written) || suspect.region() === "sample") return undefined;
  if (WEB_ADDRESS.test(written))
    return {
      severity: "error",
      predicate: "is a link without https://, so it leads to a file that does not exist",
      hint: "Put https:// in front.",
      replacement: `https://${written}`,
    };
  // A web site's own path, or a hidden folder of the user's project.
  if (
    written.startsWith("/") &&
    !(hasEnding(written) && tree.hasFolder(written.split("/")[1] ?? "") && !page.isShipped)
  )
    return undefined;
  if (page.isShipped && /^(?:\.\/)?\.\w/.test(written)) return undefined;
  return missing(suspect, "error", "Correct the link, or add the file.");
}

/** A link that climbs out of the repository can be checked only if what follows the climb is a file in it. */
export function climbsTooHigh(suspect: Suspect): PathFault | undefined {
  const path = suspect.mention.written.replace(/^(?:\.\.\/)+/, "");
  const isThere = path.includes("/") && suspect.context.project.tree.hasFile(path);
  return isThere && !suspect.page.isSample && suspect.region() === "text"
    ? { ...missing(suspect, "warning", "Correct the link."), predicate: "leads out of the repository" }
    : undefined;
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
  if (
    folder === undefined
      ? !isOwnersFolder || /^\.\w/.test(written)
      : page.skillFolder === undefined && !bases.own.some((base) => tree.hasFolder(joinPath(base, folder)))
  )
    return undefined;

  const hasFolder = folder === undefined || bases.own.some((base) => tree.hasFolder(joinPath(base, folder)));
  const hasNamesake = namesakesOf(suspect).some(
    (path) => !isGeneric(path) && bases.own.some((base) => isInside(path, base)),
  );
  const isLikely =
    hasFolder ||
    folder.startsWith("reference") ||
    (folder !== "scripts" && DOCUMENT.test(written) && (page.role === "entry" || suspect.wording().sendsReader));
  if (USERS_OWN.test(written) || (!isLikely && !hasNamesake && folder === "scripts")) return undefined;

  const { nearby, sendsReader } = suspect.wording();
  const words = nearby.match(/[\w-]+/g) ?? [];
  const named = words.flatMap((word) => skills.get(word) ?? []).map(({ path }) => folderOf(path));
  const isInNamedFolder = (path: string): boolean =>
    path.endsWith(`/${written}`) && words.some((word) => word.includes("-") && `/${path}`.includes(`/${word}/`));
  if (
    readingsOf(written, named).some(({ path }) => tree.has(path)) ||
    tree.filesNamed(nameOf(written)).some(isInNamedFolder) ||
    keepsFilesElsewhere(file)
  )
    return undefined;
  if (isLesson(suspect) && !sendsReader) return undefined;

  const region = suspect.region();
  if (
    region === "sample" ||
    (region === "command" && (followsCd(file, suspect.mention.offset) || !(hasFolder || hasNamesake)))
  )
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

/** Any other path is only known to be wrong when its file lies elsewhere, or once lay there. */
export function moved(suspect: Suspect): PathFault | undefined {
  const {
    mention: { written, form, from },
    page,
    file,
    context: {
      project: { tree },
    },
  } = suspect;
  const [first = "", ...rest] = written.replace(/^(?:\.{1,2}\/)+/, "").split("/");
  if (from !== undefined || form === "prefix" || rest.join("") === "" || !(hasEnding(written) || written.endsWith("/")))
    return undefined;
  const readings = suspect.readings.filter((reading) => !mayBeUsers(suspect, reading));
  const isRooted = readings.some(({ base }) =>
    tree.hasFolder(treePath(written.slice(0, written.indexOf(`${first}/`) + first.length), base) ?? first),
  );
  if (readings.length === 0 || !(isRooted || (!page.isShipped && rest.length > 1))) return undefined;
  if (endsSomePath(tree, written) && !isRooted) return undefined;

  const { paths, sharedNames } = closestNamesakes(tree, written);
  const isOnlyOne =
    tree.filesNamed(nameOf(written)).length === 1 &&
    !isGeneric(written) &&
    !(page.isShipped && USUAL_FOLDER.test(written)) &&
    !paths.some(
      (path) =>
        whyFileLeftOut(path) !== undefined ||
        (/\/(?:references|examples)\//.test(path) && !isInside(path, page.skillFolder ?? "\0")),
    );
  // Folders in common make up for a name that many files have, or a first folder that is gone.
  const isSameFile = paths.length === 1 && sharedNames >= (isRooted ? (isOnlyOne ? 1 : 2) : 3);
  const isMeant = (): boolean =>
    suspect.region() !== "sample" ||
    (sharedNames > 1 && suspect.wording().sendsReader && !isInProgram(file, suspect.mention.offset));
  const otherwise =
    isSameFile && !endsSomePath(tree, written) && isMeant() && !followsCd(file, suspect.mention.offset)
      ? missing(suspect, "warning", "Correct the path.")
      : undefined;
  return (
    otherwise ?? {
      severity: "warning",
      predicate: "does not exist any more",
      hint: "",
      ifFormerly: readings.map(({ path }) => path),
    }
  );
}
