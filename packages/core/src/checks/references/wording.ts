import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import type { Mention } from "./mentions.js";

// Wording can hide a mention or lower a finding. It never makes one, so a language that is not known here loses nothing else.

const SENDS_READER = /\b(?:see|read|load|follow|consult|refer to)\b/i;
const EXAMPLE =
  /\bexamples?(?:\*\*)?:|\be\.g\b|\bfor (?:example|instance)\b|\bsuch as\b|\b(?:names?|paths?|files?|something) like\b|例如|比如|示例[:：]|例[:：]|예시?:/i;
const EXAMPLES_FOLLOW = /(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i;
const VERDICT_LABEL =
  /^\W*(?:good|bad|allowed|forbidden|avoid|wrong|right|correct|incorrect|instead of|before|after)\W{0,2}:|[✓✗❌]/iu;
const LIST_ITEM = /^\s*(?:[-*+]|\d+\.) /;
const MAKES =
  /\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|mkdir(?: -p)?|touch)\b(?: [\w-]+){0,5}[*:]{0,3} [`*"(]*$|\badd (?:an? |new )*[`*]*$/i;
const NEGATED =
  /\b(?:not|never|instead of|rather than) (?:(?!forget|skip|edit|modify|change|touch|delete|remove)\w+ )?[`*"]*$/i;
const REDIRECTS = /(?:(?<=\S )>>?|(?<= )(?:-o|--out(?:put)?(?:-\w+)?|tee))[ =]"?$|\b(?:cp|mv) (?:-\w+ )*[^\s-]\S* "?$/;
const INPUT =
  /\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i;
const FILLS_A_FOLDER = /\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i;
const MAY_BE_ABSENT =
  /\bif (?:it |they |one |this file |the file )?(?:exists?|(?:is |are )?(?:present|available|missing|needed|any))\b|\bif\b.{0,80}\b(?:exists?|is present)\b|\(optional\)|\bwould be (?:helpful|useful)|\[ -[def] |\btest -[def] |\bcat\b.*2> ?|\bto be (?:created|written|added)|\b(?:planned|coming soon|not yet|TODO|TBD)\b|\((?:future|later|upcoming|pending|generated)\b|未来|将来|待[补创建]|如果?存在|可选|예정|予定/i;
const REMOVAL =
  /\b(?:removed|deleted|retired|deprecated|dropped|replaced|superseded|renamed|moved|relocated|migrated|archived|legacy|former(?:ly)?|previous(?:ly)?|obsolete|no longer|used to|there (?:is no|was)|was \d|(?:does|do)(?: not|n't) exist|(?:do not|don't|never) (?:re-?)?(?:create|add|introduce))\b|~~|\bthe old\b/i;

export interface Wording {
  /** The path illustrates something, and sends the reader nowhere. */
  readonly isExample: boolean;
  /** The reader is to make the file, or is told that it may be absent. */
  readonly isNotExpected: boolean;
  readonly isToBeMade: boolean;
  readonly tellsOfRemoval: boolean;
  readonly sendsReader: boolean;
  /** The mention's line and the one before it, where the skill or folder that it counts from may be named. */
  readonly nearby: string;
}

/** In "Write the report from `a.md`" the verb makes something else, and the file is its input. */
function isToBeMade(sentence: string): boolean {
  const phrase = MAKES.exec(sentence)?.[0];
  return (phrase !== undefined && !INPUT.test(phrase)) || REDIRECTS.test(sentence);
}

/** The nearest text above a line that is no item of the same list. */
function introductionOf(line: number, lineText: (line: number) => string): string {
  const own = lineText(line);
  for (let number = line - 1; number > Math.max(line - 20, 0); number--) {
    const above = lineText(number);
    const isSibling = LIST_ITEM.test(own) && LIST_ITEM.test(above) && above.search(/\S/) >= own.search(/\S/);
    if (above.trim() && !isSibling) return above.trim();
  }
  return "";
}

export function wordingOf(file: SourceFile, { offset, written, form }: Mention): Wording {
  const { text } = file;
  const line = file.lineAt(offset);
  const lineText = (number: number): string =>
    text.slice(file.offsetOf(number), Math.min(file.offsetOf(number + 1), file.offsetOf(number) + 500));
  const before = text.slice(Math.max(file.offsetOf(line), offset - 300), offset).replace(/\$\{?\w+\}?"?\/$/, "");
  const after = text.slice(offset + written.length, Math.min(file.offsetOf(line + 1), offset + written.length + 300));
  const sentence = before.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1) ?? "";
  // Other paths on the line are no words of the sentence.
  const whole = `${sentence} ${after.split(/[.!?] /, 1).join()}`.replace(/[\w./-]*[./]\w[\w./-]*/g, "");
  const introduction = introductionOf(line, lineText);
  const sendsReader = SENDS_READER.test(sentence);
  // A link's own text, a closed aside and another cell of the table do not bring the path in.
  const lead =
    sentence
      .replace(/\[[^[]*$|\([^()]*\)/g, "")
      .split("|")
      .at(-1) ?? "";
  const followsExample = EXAMPLES_FOLLOW.test(introduction.slice(-60)) && !SENDS_READER.test(introduction);
  const isMade = !sendsReader && form !== "link" && (isToBeMade(sentence) || FILLS_A_FOLDER.test(introduction));
  return {
    // "Examples:" before examples/auth.md labels a real file.
    isExample:
      !sendsReader &&
      !/example|sample/i.test(written) &&
      (EXAMPLE.test(lead) ||
        /\(e\.g\.[^()]*(?:\]\()?$/.test(before) ||
        followsExample ||
        (form !== "link" && VERDICT_LABEL.test(before))),
    isNotExpected: isMade || MAY_BE_ABSENT.test(whole) || (form !== "link" && NEGATED.test(sentence)),
    isToBeMade: isMade,
    tellsOfRemoval: REMOVAL.test(whole) || (LIST_ITEM.test(lineText(line)) && REMOVAL.test(introduction.slice(-80))),
    sendsReader,
    nearby: `${line > 1 ? lineText(line - 1) : ""} ${before} ${after}`,
  };
}

const STAND_IN_NAME =
  /^(?:foo|bar|baz|[xyz]|x{2,}|y{3,}|N{3,}|file-?(?:name)?\d?|name|script|topic|something|(?:my|your|some|other|new)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|(?:skill|plugin|feature|agent|command|file|project|component|module|package)[-_]?name)$/i;

/** A stand-in is a whole name, such as foo.md. other-languages.md is a real one. */
export function standInsIn(written: string): string[] {
  if (/(?:^|\/)path\/to\/|YYYY|\bX\.Y\b|(?:^|[/_-])(?:NN+|XX+)(?:[/_.-]|$)/.test(written)) return [written];
  return written.split("/").filter((name) => STAND_IN_NAME.test(name.replace(/(?<=.)\..*/, "")));
}

/** Whether a page teaches how to write skills or plugins, so that the paths in it belong to the reader's. */
export const teachesAuthoring = memo(
  ({ text }: SourceFile): boolean =>
    (text.match(/(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g)?.length ??
      0) >= 4,
);

/** Whether the skill says that its files are in another repository, where pmf cannot look. */
export const keepsFilesElsewhere = memo(({ text }: SourceFile): boolean =>
  /\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(text),
);
