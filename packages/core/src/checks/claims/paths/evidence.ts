import { posix } from "node:path";
import type { Project } from "../../../engine/project.js";
import { folderOf, isInside, isMarkdown, joinPath, nameOf, SCRIPT_ENDING, treePath } from "../../../parse/paths.js";
import { groupBy } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { pathsEndingIn } from "../../../tree/tails.js";
import { isDeclared } from "../../clients/claude/plugins.js";
import { isTemplate } from "../../packs/left-out.js";
import { packsOf } from "../../packs/packs.js";
import type { Broken, Claim, Excused, Found, Lookup, Site } from "../claim.js";
import { pointedTo } from "../cues.js";
import { introductionOf, lineOf, sentenceOf, wordsOf } from "../sentence.js";
import { foldersOf, hasVariable, readingsOf, SKILL_FOLDERS, tailOf } from "./resolve.js";
import { caseTwin, suggest, tailTwin } from "./twins.js";
import { hasEnding, isWellKnownName } from "./words.js";

/** A step may write such a file, so its absence proves less than that of a page or a script. */
const DATA_ENDINGS = ".json .jsonl .yaml .yml .toml .csv .tsv .txt .log .db .sqlite .xml".split(" ");
const IMPORT_ENDINGS = [".md", ".mdc", ".txt", ".json", ".yaml", ".yml", ".toml"];
const RUNS = ["run", "runs", "execute", "call", "use"];
const WEB_ADDRESS = /^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i;

const excused = (reason: string): Excused => ({ is: "excused", reason });
const unproved = (reason: string): Excused => ({ is: "excused", reason, lacksEvidence: true });
const USERS = unproved("a shipped page speaks of its user's project");

function missing(
  claim: Claim,
  site: Site,
  found: Pick<Broken, "evidence" | "severity" | "place">,
  advice: string,
): Broken {
  return { ...found, is: "broken", predicate: "does not exist", hint: advice + suggest(claim, site) };
}

/** A link, an import or a path after a variable says by its form that the file is there. */
function bySyntax(claim: Claim, site: Site): Broken | Excused | undefined {
  const { written, form, from } = claim;
  const { page, project, file } = site;
  const [reading] = form === "link" || form === "import" || from !== undefined ? readingsOf(claim, site) : [];
  const error = (advice: string): Broken =>
    missing(claim, site, { evidence: "syntax", severity: "error", place: reading?.place }, advice);
  if (!reading) return undefined;
  if (hasVariable(claim) && from !== "mdc") {
    if (from === "PROJECT_DIR" ? page.isShipped : page.role === "instructions") return USERS;
    if (from === "PLUGIN_ROOT" && !isDeclared(page.pack?.plugin))
      return excused("no manifest says where the plugin's root is");
    const isPackFile = isMarkdown(written) || SCRIPT_ENDING.test(written);
    if (isPackFile && (from !== "baseDir" || isMarkdown(written) || project.tree.hasFolder(folderOf(reading.place))))
      return error("Correct the path, or add the file.");
    return hasEnding(written) ? byOwnFolder(claim, site) : undefined;
  }
  if (form === "import") {
    const isFile = IMPORT_ENDINGS.includes(posix.extname(written)) || (hasEnding(written) && written.includes("/"));
    const isImport = page.role === "instructions" && isFile && file.text.charAt(claim.offset - 2).trim() === "";
    const fromRoot = isImport && page.hasImports ? treePath(written, page.projectFolder) : undefined;
    if (fromRoot !== undefined && project.tree.hasFile(fromRoot))
      return {
        ...error(""),
        predicate: "is not imported, since an import counts from the folder of its own file",
        hint: `Write @${posix.relative(`/${folderOf(page.path)}`, `/${fromRoot}`)}.`,
      };
    return isImport ? error("Nothing is imported: correct the path, or remove the import.") : undefined;
  }
  if (form !== "link" || !(written.includes("/") || hasEnding(written) || isWellKnownName(written))) return undefined;
  if (
    written.startsWith("/") &&
    (page.isShipped || !hasEnding(written) || !project.tree.hasFolder(written.split("/")[1] ?? ""))
  )
    return excused("it may be a page of a web site");
  if (page.isShipped && tailOf(claim).startsWith(".")) return USERS;
  const isWebAddress = WEB_ADDRESS.test(written) && project.tree.filesNamed(written).length === 0;
  if (!isWebAddress) return error("Correct the link, or add the file.");
  const predicate = "is a link without https://, so it leads to a file that does not exist";
  return { ...error("If it is a web address, put https:// in front."), predicate };
}

/** By name, the folders of the skills and those that they share. */
const ownersOf = memo((project: Project) => {
  const { skills, all } = packsOf(project);
  return groupBy(
    [...skills.map(({ path }) => folderOf(path)), ...all.flatMap(({ layout }) => layout.shared ?? [])],
    nameOf,
  );
});

/** A page or a script in a skill's own folders, or in those of a skill that the path names. */
function byOwnFolder(claim: Claim, site: Site): Broken | Excused | undefined {
  const { page, project } = site;
  const { tree } = project;
  const names = tailOf(claim).split("/");
  const at = names.findIndex((name) => SKILL_FOLDERS.includes(name));
  const [owner, folder = ""] = [names[at - 1], names[at]];
  if (at < 0 || at === names.length - 1 || !page.pack || !hasEnding(claim.written) || claim.folder !== undefined)
    return undefined;
  const homes =
    at === 0 ? foldersOf(site).own : claim.written.startsWith(".") ? [] : (ownersOf(project).get(owner ?? "") ?? []);
  const home = homes.find((path) => (path !== "" || page.skillFolder === "") && tree.hasFolder(joinPath(path, folder)));
  const start = home ?? (at === 0 ? page.skillFolder : homes[0]);
  if (start === undefined) return undefined;

  const place = joinPath(start, ...names.slice(at));
  const isPage = isMarkdown(claim.written) && folder !== "scripts" && (folder !== "assets" || home !== undefined);
  // Without the folder, any other file may be an output or the user's, unless the reader is sent to look at it.
  if (!isPage && home === undefined && (folder === "scripts" || !pointedTo(site.file).has(claim.written)))
    return undefined;
  if (
    home === undefined &&
    folder === "templates" &&
    !hasVariable(claim) &&
    site.file.text.includes(`/${claim.written}`)
  )
    return excused("the page gives a longer path for it");
  if (namesHolder(claim, site, start)) return excused("the line names the skill that has it");
  // The folders in front may be those of an installed copy.
  if (tree.has(place) && (at === 1 || (page.isShipped && names[at - 2] === "skills")))
    return excused("the skill that it names has the file");

  // A script that is only spoken of is as often the user's, or a plan.
  const isRunHere =
    claim.form === "command" || RUNS.includes(wordsOf({ ...sentenceOf(site.file, claim), after: "" }).at(-1) ?? "");
  const isScript = folder === "scripts" && SCRIPT_ENDING.test(place) && page.role !== "support" && isRunHere;
  const isSource = folder.startsWith("reference") && home !== undefined && !DATA_ENDINGS.includes(posix.extname(place));
  const isSure = (isPage || isScript || isSource) && claim.form !== "shell block";
  if (!isSure && (page.role === "support" || (page.role !== "skill" && !hasVariable(claim)))) return undefined;
  const advice = "Add the file or correct the path, or remove the reference if the page has the content itself.";
  return missing(
    claim,
    site,
    { evidence: "own file", severity: isSure && !tree.has(place) ? "error" : "warning", place },
    advice,
  );
}

/** Whether a claim's line, or what introduces it, has the name of another skill that has the file, or that name's last word. */
function namesHolder(claim: Claim, { file, project }: Site, own: string): boolean {
  const tail = tailOf(claim);
  const nearby = `${introductionOf(file, claim)} ${lineOf(file, claim)}`.replaceAll(claim.written, "");
  const words = wordsOf({ before: nearby, after: "" });
  return pathsEndingIn(project.tree, tail)
    .map((path) => nameOf(path.slice(0, -tail.length - 1)))
    .filter((name) => name !== "" && name !== nameOf(own))
    .some((name) => nearby.includes(name) || words.includes(name.slice(name.lastIndexOf("-") + 1)));
}

/** An installed plugin has only its own folder. */
function leavesPlugin({ written, form, from }: Claim, { page }: Site, { place }: Found): Broken | undefined {
  const plugin = page.pack?.plugin;
  const isLoaded = (form === "link" || from !== undefined) && written.startsWith("../") && page.role !== "support";
  if (!plugin || plugin.entries.length === 0 || !isLoaded || isInside(place, plugin.root)) return undefined;
  return {
    is: "broken",
    evidence: "syntax",
    severity: "warning",
    predicate: `lies outside the plugin, so an installed copy of ${plugin.root} does not have it`,
    hint: "Move the file into the plugin, or link to its web address.",
  };
}

/** Beside config.example.json, a config.json is each user's to make. */
function hasTemplate(place: string, { project: { tree } }: Site): boolean {
  const ending = posix.extname(place);
  return [".example", ".sample", ".template"].some(
    (mark) => tree.hasFile(place + mark) || tree.hasFile(place.slice(0, place.length - ending.length) + mark + ending),
  );
}

/** What one tree proves of a path, with no change and no history. */
export function judge(claim: Claim, site: Site, lookup: Lookup): Broken | Excused | undefined {
  if (claim.rest !== undefined) return undefined;
  if (site.page.isSample) return unproved("its page is a template or an example");
  // A block may be a prompt for another agent, and then a variable in it is filled in.
  const twin =
    claim.form === "sample" && lookup.is === "missing" && hasVariable(claim) ? tailTwin(claim, site) : undefined;
  if (claim.form === "sample") return twin ?? unproved("it stands in sample code, a comment or a quotation");
  if (lookup.is === "found") return lookup.fit === "exact" ? leavesPlugin(claim, site, lookup) : undefined;
  if (lookup.is === "unknown") return claim.written.startsWith("../") ? tailTwin(claim, site) : undefined;
  const hasNamesake = site.project.tree.hasNameLike(nameOf(tailOf(claim)));
  const fault =
    (hasNamesake ? caseTwin(claim, site) : undefined) ??
    bySyntax(claim, site) ??
    byOwnFolder(claim, site) ??
    (hasNamesake ? tailTwin(claim, site) : undefined);
  if (fault?.is === "broken" && fault.place !== undefined && hasTemplate(fault.place, site))
    return excused("a template for it lies beside it");
  // skills/a/templates/b.md itself is another skill's, but templates/app/docs/b.md becomes the user's docs/b.md.
  const isCopiedOut = (path: string): boolean =>
    isTemplate(site.project.tree, path.slice(0, -tailOf(claim).length) + nameOf(path));
  if (
    fault &&
    site.page.isShipped &&
    !claim.written.startsWith("../") &&
    pathsEndingIn(site.project.tree, tailOf(claim)).some(isCopiedOut)
  )
    return excused("the pack has a template of it for its user's project");
  return fault ?? (site.page.isShipped ? USERS : undefined);
}
