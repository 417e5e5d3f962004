import { frontMatterOf } from "../../parse/front-matter.js";
import { markdownOf } from "../../parse/markdown.js";
import { isUrl } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";

/** A place where a skill seems to name a file. */
export interface Mention {
  /** As it is written, without an anchor or a variable in front. */
  readonly written: string;
  readonly offset: number;
  readonly form: "link" | "code" | "bare";
  /** What a variable in front says it counts from. */
  readonly from?: "skill" | "plugin";
  /**
   * How sure it is that the file should be part of the pack. `references/a.md` is; `scripts/a.sh` may be the user's own;
   * and `notes.md` could be anything, so it matters only if it once existed or differs from a file by letter case.
   */
  readonly claim: "sure" | "likely" | "loose";
  /** A folder in the path that reads like a stand-in. The mention counts only if a skill has that name. */
  readonly ifSkill?: string;
}

const VARIABLE = /^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT)\}?|\{(baseDir)\})\//;
const ENDING = /\.[A-Za-z][A-Za-z\d]{0,9}(?![\w/{<-]|\.\w)/g;
const PATH_BEFORE = /(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@:[\]…-]{0,200}))/y;
const PACK_FOLDER = /^(?:\.{1,2}\/)*(?:(?:references?|templates|assets)|(?:[\w.-]+\/)?[\w-]+\/references)\//;
const MAYBE_PACK_FOLDER = /^(?:\.{1,2}\/)*(?:scripts|examples|resources)\//;
/** A whole code span that is one path with spaces in its last name. */
const SPACED_BEFORE = /(?<=`((?:[\w.${}-]{1,60}\/){1,6}[\w-]{1,40}(?: \w[\w-]{0,40}){1,5}))/y;
/** Claude Code's way to include a file. `@assets/a.png` without a verb is more often a bundler's alias. */
const INCLUDED = /@(?:(?=(?:\.\/)?references?\/)|(?<=\b(?:see|read|load):? `?@)(?=(?:\.\/)?(?:templates|assets)\/))/iy;
const STAND_IN =
  /(?:^|\/)(?:file-?name|foo|bar|baz|[XYZ]|xxx+|path\/to|(?:your|my|some|other)-[\w-]*|(?:skill|plugin)-name)(?:[./]|$)|[{}<>*$[\]…]|\.\.\./;

export const mentionsIn = memo((file: SourceFile): Mention[] => {
  const { text } = file;
  const start = frontMatterOf(file)?.end ?? 0;
  const mentions: Mention[] = [];
  const add = (target: string, offset: number, form: Mention["form"]): void => {
    const variable = VARIABLE.exec(target);
    const written = target.slice(variable?.[0].length).replace(/[#?].*/s, "");
    const isStandIn = STAND_IN.test(written);
    const ifSkill = isStandIn
      ? written
          .split("/")
          .slice(0, -1)
          .find((name) => STAND_IN.test(name))
      : undefined;
    if (
      offset < start ||
      !written ||
      (isStandIn && (ifSkill === undefined || STAND_IN.test(written.replace(ifSkill, "skill")))) ||
      isUrl(written) ||
      /^(?:[/~@]|[a-z][\w+.-]*:)/i.test(written)
    )
      return;
    const slashed = written.replaceAll("\\", "/");
    const isSure = variable !== null || (form === "link" ? /[/.]/.test(slashed) : PACK_FOLDER.test(slashed));
    const claim = isSure ? "sure" : MAYBE_PACK_FOLDER.test(slashed) ? "likely" : "loose";
    const from = variable ? (variable[1] === "PLUGIN_ROOT" ? "plugin" : "skill") : undefined;
    mentions.push({ written, offset: offset + (variable?.[0].length ?? 0), form, from, claim, ifSkill });
  };

  // A link's text often repeats its path, so all of a link is taken by its target.
  const taken = new Uint8Array(text.length);
  for (const { start: from, end, target, targetOffset } of /\][(:]/.test(text) ? markdownOf(file).links : []) {
    taken.fill(1, from, end).fill(1, targetOffset, targetOffset + target.length);
    add(target, targetOffset, "link");
  }
  for (const { index, 0: ending } of text.matchAll(ENDING)) {
    if (taken[index]) continue;
    PATH_BEFORE.lastIndex = index;
    const word = PATH_BEFORE.exec(text)?.[1] ?? "";
    // Emphasis and a label in front are no part of the path.
    let stem = word.replace(/^(?:\**\w+:\*\*|\*\*|[[*](?=[\w.$]))/, "");
    if (stem.startsWith("@")) {
      INCLUDED.lastIndex = index - stem.length;
      if (INCLUDED.test(text)) stem = stem.slice(1);
    } else if (text[index + ending.length] === "`" && text[index - stem.length - 1] === " ") {
      SPACED_BEFORE.lastIndex = index;
      const spaced = SPACED_BEFORE.exec(text)?.[1] ?? "";
      // CommitFinder, as in `scripts/build out.txt`, it is a command and its argument.
      if (PACK_FOLDER.test(spaced.replace(VARIABLE, ""))) stem = spaced;
    }
    // With a colon it is a pair, such as a volume's host and container paths. The first has its own ending.
    if (stem && !stem.includes(":") && text[index + ending.length] !== "(")
      add(stem + ending, index - stem.length, markdownOf(file).codeSpanAt(index) ? "code" : "bare");
  }
  return mentions.sort((a, b) => a.offset - b.offset);
});

export function namesPackFolder(written: string): boolean {
  return PACK_FOLDER.test(written);
}

/** Whether the skill says that its files are in another repository, where pmf cannot look. */
export const keepsFilesElsewhere = memo(({ text }: SourceFile): boolean =>
  /\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(text),
);

/** What the words around a mention say about it. */
export interface Wording {
  /** The verb that sends the reader to the file. */
  readonly cue: "see" | "load" | undefined;
  /** The file is only an example, or one that the reader is told to make. */
  readonly isIllustration: boolean;
  /** The mention's line and the one before it, where the skill that owns the file may be named. */
  readonly nearby: string;
}

const CUE = /\b(see|read|load)\b/i;
const EXAMPLE = /\bexamples?(?:\*\*)?:|\be\.g\.|\bfor (?:example|instance)\b|\bsuch as\b/i;
const EXAMPLES_FOLLOW = /(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i;
const LIST_ITEM = /^\s*(?:[-*+]|\d+\.) /;
const TO_BE_MADE = /\b(?:creates?|generates?|writes?|saves?|outputs?|produces?)\b(?: [\w-]+){0,4}:? [`*"]*$/i;
const INPUT =
  /\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i;
const FILLS_A_FOLDER = /\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i;

/** In "Write the report from `a.md`" the verb makes something else, and the file is its input. */
function isToBeMade(sentence: string): boolean {
  const phrase = TO_BE_MADE.exec(sentence)?.[0];
  return phrase !== undefined && !INPUT.test(phrase);
}

/** Whether "Example:" ends the text above a line, or above the list that the line is an item of. */
function followsExample(line: number, lineText: (line: number) => string): boolean {
  const own = lineText(line);
  for (let number = line - 1; number > Math.max(line - 20, 0); number--) {
    const above = lineText(number);
    const isSibling = LIST_ITEM.test(own) && LIST_ITEM.test(above) && above.search(/\S/) >= own.search(/\S/);
    if (above.trim() && !isSibling) return EXAMPLES_FOLLOW.test(above.trim().slice(-60)) && !CUE.test(above);
  }
  return false;
}

export function wordingOf(file: SourceFile, { offset, written, form }: Mention): Wording {
  const { text } = file;
  const line = file.lineAt(offset);
  const lineText = (number: number): string =>
    text.slice(file.offsetOf(number), Math.min(file.offsetOf(number + 1), file.offsetOf(number) + 500));
  const before = text.slice(Math.max(file.offsetOf(line), offset - 300), offset);
  const after = text.slice(offset + written.length, Math.min(file.offsetOf(line + 1), offset + written.length + 300));
  const sentence = before.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1) ?? "";
  const verb = CUE.exec(sentence)?.[1]?.toLowerCase();

  let introduction = line;
  while (introduction > Math.max(line - 20, 1) && LIST_ITEM.test(lineText(introduction))) introduction--;
  const isImaginedList = (): boolean =>
    FILLS_A_FOLDER.test(lineText(introduction)) ||
    /`[^`]{0,40} would be (?:helpful|useful)/.test(text.slice(file.offsetOf(introduction + 1), offset));
  // "Examples:" before examples/auth.md labels a real file.
  const holdsExamples = /example|sample/i.test(written);
  // A link's own text, a closed aside and another cell of the table do not bring the link in.
  const leadToLink = (): string =>
    sentence
      .replace(/\[[^[]*$|\([^()]*\)/g, "")
      .split("|")
      .at(-1) ?? "";
  const isExample = (): boolean =>
    !holdsExamples && ((form === "link" && EXAMPLE.test(leadToLink())) || followsExample(line, lineText));
  const isImagined = (): boolean =>
    form !== "link" &&
    (EXAMPLE.test(sentence) ||
      isToBeMade(sentence) ||
      /^[^.]*\bwould\b/.test(after.replace(/`[^` ]+`/g, "")) ||
      (introduction < line && isImaginedList()));
  return {
    cue: verb === undefined ? undefined : verb === "see" ? "see" : "load",
    isIllustration: verb === undefined && (isExample() || isImagined()),
    nearby: `${line > 1 ? lineText(line - 1) : ""} ${before} ${after}`,
  };
}
