import { markdownOf } from "../../parse/markdown.js";
import { folderOf } from "../../parse/paths.js";
import { isDeclared } from "../packs/plugins.js";
import { isLesson, SKILL_FOLDER, USERS_OWN } from "./in-skill-folder.js";
import { hasEnding } from "./mentions.js";
import { missing, namesakesOf } from "./suggestion.js";
import type { PathFault, Suspect } from "./verdict.js";

const WEB_ADDRESS = /^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i;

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
    if (from === "project" ? page.isShipped : page.role === "instructions" && from === "skill") return undefined;
    if (!hasEnding(written) || USERS_OWN.test(written)) return undefined;
    // Claude Code does not fill {baseDir} in, and some authors mean the user's project by it.
    const mayBeProject =
      file.text.startsWith("{baseDir}/", suspect.mention.offset - "{baseDir}/".length) &&
      written.includes("/") &&
      !written.endsWith(".md") &&
      !SKILL_FOLDER.test(written);
    if (mayBeProject && !suspect.readings.some(({ path }) => tree.hasFolder(folderOf(path)))) return undefined;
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
  // A skill that is copied into other projects may link to their code.
  const mayBeHosts =
    page.skillFolder !== undefined &&
    written.startsWith("../../") &&
    hasEnding(written) &&
    !/\.mdx?$/i.test(written) &&
    page.isShipped;
  return missing(suspect, mayBeHosts ? "warning" : "error", "Correct the link, or add the file.");
}

/** A link that climbs out of the repository can be checked only if what follows the climb is a file in it. */
export function climbsTooHigh(suspect: Suspect): PathFault | undefined {
  const path = suspect.mention.written.replace(/^(?:\.\.\/)+/, "");
  const isThere = path.includes("/") && suspect.context.project.tree.hasFile(path);
  return isThere && !suspect.page.isSample && suspect.region() === "text"
    ? { ...missing(suspect, "warning", "Correct the link."), predicate: "leads out of the repository" }
    : undefined;
}
