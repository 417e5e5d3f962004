import * as z from "zod/mini";
import type { Cacheable } from "../../parse/parse-cache.js";
import { folderOf, joinPath, nameOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { isTextList } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import { namespaceOf, prefixesOf } from "../packs/skill-names.js";
import type { Claim, Kind, Site } from "./claim.js";
import { anchorKind } from "./kinds/anchor.js";
import { pathKind } from "./kinds/path.js";
import { BY_SLASH, callsIn, hasFileFor, skillKind } from "./kinds/skill-name.js";
import { SKILL_FOLDERS } from "./paths/resolve.js";
import { claimsOf, hasEnding, SURE_WORD, wordsIn } from "./paths/words.js";

// A large pack has megabytes of pages, nearly all about its users' projects, and parsing them would take seconds.
// So each word of a shipped page is first judged as if it were a claim. Only if one could fail is the page parsed.
// A kind that only a change can break needs no words here: a page that the change concerns is always parsed.

/** What may be the target of a link or of a link's definition. */
const TARGET = /\](?:\(|:(?<=^[ >]*\[[^\]\n]+\]:))\s*(?![a-z]+:)(?:<([^>\n]+)|([^\s)]+))/gm;
/** What shows that a path is the pack's own, whatever files there are. */
const OWN_MARK = new RegExp(String.raw`(?:${SKILL_FOLDERS.join("|")})/|CLAUDE_|^\{`);

/** A page's links, its other paths and its calls, with one word on each line. */
const WORDS: Cacheable<string[]> = { name: "words", schema: z.custom<string[]>(isTextList) };

function scan({ text }: SourceFile): string[] {
  const links = [...text.matchAll(TARGET)].map((match) => match[1] ?? match[2]);
  const paths = wordsIn(text, SURE_WORD).flatMap(({ word }) => (word.startsWith("/") ? [] : word));
  return [links, paths, callsIn(text).map(({ name }) => name)].map((list) => unique(list).join("\n"));
}

/** In the gravest form that a word may have. */
const claimsAs = (form: "link" | "command", text: string): Claim[] => claimsOf(text, 0, { form, text, offset: 0 });
const liesBeside = (path: string, { page, project }: Site): boolean =>
  project.tree.isListed(joinPath(folderOf(page.path), path));

/** Outside a link, evidence needs a variable, a skill's folder, or a file that has or had the word's last name. */
function pathClaims(word: string, site: Site, removed: Tree): Claim[] {
  const { tree } = site.project;
  const isFolder = word.endsWith("/");
  const name = nameOf(isFolder ? word.slice(0, -1) : word);
  // A page's name may go on after a space.
  if (name !== word && OWN_MARK.test(word))
    return liesBeside(word, site) ? [] : claimsAs("command", hasEnding(word) || isFolder ? word : `${word}.md`);
  // A bare name or a folder is the page's own only within a skill.
  if (site.page.skillFolder === undefined && (name === word || isFolder) && !word.startsWith("../")) return [];
  const mayHaveTwin = tree.hasNameLike(name) && (name !== word || tree.filesNamed(name).length === 0);
  return (mayHaveTwin || removed.hasNameLike(name)) && !liesBeside(word, site) ? claimsAs("command", word) : [];
}

function mayFail(kind: Kind, claim: Claim, site: Site, removed: Tree): boolean {
  const lookup = kind.lookUp(claim, site);
  const judged = kind.judge?.(claim, site, lookup);
  if (judged && !(judged.is === "excused" && judged.lacksEvidence)) return true;
  return lookup.is === "missing"
    ? kind.placesAmong?.(claim, site, lookup, removed)[0] !== undefined
    : lookup.is === "unknown";
}

/** A name can fail only in a plugin of this repository, or if a skill's folder or a command's file had it. */
function skillClaims(written: string, { project }: Site, removed: Tree): Claim[] {
  const [first = "", second] = written.split(":");
  const isKnown = second === undefined ? hasFileFor(first, removed) : namespaceOf(project, first);
  return isKnown ? [{ written, offset: 0, form: "code", from: BY_SLASH }] : [];
}

/** Whether the tree or its history may have something against a claim of this page. */
export const mayHaveFault = memo((site: Site) =>
  memo((removed: Tree): boolean => {
    const { file, page, project } = site;
    // Where a prefix marks the names of skills, any word may be one.
    if (prefixesOf(project).length > 0 || (page.role === "agent" && file.includes("\nskills:"))) return true;
    const [links, paths, calls] = file.derive(WORDS, () => scan(file));
    const anyFails = (kind: Kind, words: string | undefined, claimsIn: (word: string) => Claim[]): boolean => {
      for (const word of words ? words.split("\n") : [])
        for (const claim of claimsIn(word)) if (mayFail(kind, claim, site, removed)) return true;
      return false;
    };
    return (
      anyFails(pathKind, links, (word) => (liesBeside(word, site) ? [] : claimsAs("link", word))) ||
      anyFails(anchorKind, links, (text) => anchorKind.find([{ form: "link", text, offset: 0 }], file)) ||
      anyFails(pathKind, paths, (word) => pathClaims(word, site, removed)) ||
      anyFails(skillKind, calls, (word) => skillClaims(word, site, removed))
    );
  }),
);
