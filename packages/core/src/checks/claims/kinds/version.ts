import { isAside } from "../../../parse/code-files.js";
import { folderOf, isInside } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { unique } from "../../../support/lists.js";
import { editedFiles } from "../../../tree/edited-files.js";
import type { Tree } from "../../../tree/tree.js";
import { type Claim, isOwnPage, type Kind, type Lookup, MISSING, type Site } from "../claim.js";
import { manifestsNamed, unparsed } from "../manifests/packages.js";
import { type Pin, PIN_FILES, pinsIn, toolKey } from "../manifests/pins.js";
import type { Passage } from "../passages.js";
import { sentenceOf } from "../sentence.js";

const NUMBER = /(?<![\d.,/-])\d{1,4}(?:\.\d{1,4}){0,2}(?![\w%]|[.-]\d(?!\d*\.\d))/g;
/** The one or two words before a number, with the markup and the words of a label between. */
const NAME_BEFORE =
  /(?<![\w@./-])(?:(?<first>[A-Za-z]+) )?(?<last>@?[A-Za-z][\w./-]*?)(?<gap>(?:[\s*_`:(|^~>=≥@：（]|\bv(?=$)|\b[Vv]ersion\b)+)$/;
/** These tell when something came, which stays true. */
const DATES_A_FEATURE =
  /\b(?:since|until|before|after|than|from|pre|(?:added|introduced|new|deprecated|removed|fixed|available|changed) in)\W*$/i;
const OPEN_ENDED = /^(?:\.x)?[*`]*(?: ?\+| or (?:later|newer|higher|above)|\s?以上)/;
/** Another number of a range or a list stands next to it. */
const IN_A_LIST = /^[+*`]*\s*(?:[-–/,]|to|or|and|through)\s*v?\d/;
/** The sentence says what is true of that version, and might be false of the next. */
const DESCRIBES_IT =
  /compatib|feature|syntax|introduc|\b(?:lacks?|adds?|added|bugs?|because|workaround|not|no|LTS|20\d\d)\b/i;
const REACH = 80;

/** `from` is the tool as written, and `within` is "+" after a version that is only the oldest. */
function find(passages: readonly Passage[], { text }: SourceFile): Claim[] {
  return passages.flatMap(({ form, text: own, offset: start }) =>
    (form === "prose" || form === "code" ? [...own.matchAll(NUMBER)] : []).flatMap(({ 0: written, index }) => {
      const offset = start + index;
      const lead = text.slice(Math.max(offset - REACH, text.lastIndexOf("\n", offset) + 1), offset);
      const { first, last, gap = "" } = NAME_BEFORE.exec(lead)?.groups ?? {};
      if (last === undefined) return [];
      const isOpen =
        gap.includes(">") || gap.includes("≥") || OPEN_ENDED.test(text.slice(offset + written.length, offset + REACH));
      return (first === undefined ? [last] : [`${first} ${last}`, last])
        .filter((name) => !DATES_A_FEATURE.test(lead.slice(0, lead.lastIndexOf(name))))
        .map((from): Claim => ({ written, offset, form, from, within: isOpen ? "+" : undefined }));
    }),
  );
}

const pinFilesOf = (tree: Tree): string[] => manifestsNamed(tree, PIN_FILES);

/** The pins that a page speaks of: those nearest above it, or else all below. */
function pinsFor({ from = "", within }: Claim, { page, project: { tree } }: Site): (Pin & { place: string })[] {
  const tool = toolKey(from);
  const pinsAt = (paths: readonly string[]): (Pin & { place: string })[] =>
    tree.readAll(paths).flatMap((file) =>
      // "React 18+" stays true when the project moves on to 19.
      (pinsIn(file) ?? []).flatMap((pin) =>
        pin.tool === tool && (pin.isFloor || !within) ? { ...pin, place: file.path } : [],
      ),
    );
  const all = pinFilesOf(tree);
  for (let folder = page.projectFolder; ; folder = folderOf(folder)) {
    const own = pinsAt(all.filter((path) => folderOf(path) === folder));
    if (own.length > 0) return own;
    if (folder === "") return pinsAt(all.filter((path) => isInside(path, page.projectFolder) && !isAside(path)));
  }
}

/** To as many digits as both give. */
function agrees(stated: string, pinned: string): boolean {
  const digits = pinned.split(".");
  return stated.split(".").every((digit, n) => n >= digits.length || Number(digit) === Number(digits[n]));
}

function lookUp(claim: Claim, site: Site): Lookup {
  const pin = pinsFor(claim, site).find(({ version }) => agrees(claim.written, version));
  return pin ? { is: "found", place: pin.place, base: "", fit: "exact" } : MISSING;
}

/** The version of a language, a tool or a dependency, as prose states it. */
export const versionKind: Kind = {
  name: "version",
  reads: (page) => isOwnPage(page) && page.role === "instructions",
  find,
  itemOf: ({ from = "", written }) => `${from} ${written}`,
  stakesOf: (before, after) => ({ words: editedFiles(before, after, pinFilesOf(before)).length > 0 ? "all" : [] }),
  lookUp,
  isEvident: (claim, site) => pinsFor(claim, site).length > 0,
  judge: (claim, site, lookup) => {
    const [pin] = lookup.is === "missing" ? pinsFor(claim, site) : [];
    return pin && { is: "excused", reason: "it differs from the pin, but no change shows that it meant that one" };
  },
  fateOf: (claim, site, now, was, { renames }) => {
    if (now.is !== "missing") return undefined;
    const file = site.project.tree.read(renames.newPathOf(was.place));
    if (file && !pinsIn(file)) return unparsed(file.path);
    const pins = pinsFor(claim, site).filter(({ place }) => place === file?.path);
    const [text, rival] = unique(
      pins.map(({ version }) => version.split(".", claim.written.split(".").length).join(".")),
    );
    if (!file || text === undefined) return undefined;
    const { before, after } = sentenceOf(site.file, claim);
    const isAlone =
      rival === undefined &&
      !IN_A_LIST.test(after) &&
      !DESCRIBES_IT.test(before + after) &&
      !`${before} ${after}`.match(/\d+(?:\.\d+)*/g)?.some((other) => other === text || other === claim.written);
    return {
      state: "is out of date",
      cause: `makes it ${text} in ${file.path}`,
      isArguable: true,
      successor: { text, isProven: isAlone },
    };
  },
};
