import { joinPath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import { type Broken, type Claim, type Excused, isLoaded, type Site } from "./claim.js";
import { introductionOf, type Sentence, sentenceOf, wordsOf } from "./sentence.js";

// Wording never makes a finding, and never overrules a change. So a language that is missing here loses little.

interface Cue {
  readonly reason: string;
  /** Each pattern reads one thing: the claim, its clause up to it, the words after it, or the line that introduces its list. */
  readonly written?: RegExp;
  readonly before?: RegExp;
  readonly after?: RegExp;
  readonly introduction?: RegExp;
  /** Whether `before` also reads an introduction of one word, such as "Bad:". */
  readonly readsLabels?: true;
  /** One of these is the nearest word on either side that is no filler. */
  readonly words?: readonly string[];
  /** Names that the page, or the SKILL.md that it supports, uses again and again. */
  readonly topic?: RegExp;
  /** The cue does not govern a claim whose clause has this. */
  readonly unless?: RegExp;
  /** Nor one whose path has this, as "Examples:" before examples/auth.md labels a real file. */
  readonly unlessNamed?: string;
  /** A link, an import or a field is followed whatever its sentence says, unless this is set. */
  readonly excusesLinks?: true;
  /** Whether it also speaks for a claim that history has seen hold. */
  readonly lowersHistory?: true;
}

const SENDS_READER = /\b(?:see|read|load|follow(?:ing)?|consult|refer to)\b/i;

const FILLERS = new Set([
  ..."was were is are has have been got now no since also and or which that it".split(" "),
  ..."file folder directory script the old legacy in at from".split(" "),
  ..."a été est wurde ist fue foi ha sido был были 已 经 被 は を が 는 은".split(" "),
]);

const REMOVAL: Cue = {
  reason: "the sentence tells of its removal",
  words: [
    ..."removed deleted retired dropped replaced replacing superseded renamed moved relocated migrated former formerly previously longer gone".split(
      " ",
    ),
    ..."eliminado removido movido supprimé déplacé entfernt gelöscht verschoben удалён удален 删 除 削 廃 废 삭".split(
      " ",
    ),
  ],
  unless: SENDS_READER,
};

const CUES: readonly Cue[] = [
  {
    reason: "its name is a stand-in",
    written:
      /(?:^|[/:])(?:foo|bar|baz|[xyz]|file-?(?:name)?\d?|name|script|topic|something|path\/to|(?:my|your|some|other|new|example)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|\w+[-_]name)(?:[./]|$)|yyyy|\bX\.Y\b|(?<![a-z])(?:nn+|xx+)(?![a-z])|[[$…]|\.\.\./i,
    excusesLinks: true,
  },
  {
    reason: "such a file is each user's own",
    written: /(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private)(?:[._-]key)?\.(?!md$)\w+$|\.(?:env|local)$/i,
    excusesLinks: true,
    lowersHistory: true,
  },
  {
    reason: "it is given as an example",
    before:
      /\b(?:e\.g\b|for (?:example|instance)\b|such as\b|(?:names?|paths?|files?|something) like\b)|^\W*(?:examples?|good|bad|allowed|forbidden|avoid|wrong|right|(?:in)?correct|before|after)\W{0,2}:|\bexample\W{0,2}:|[✓✗❌]|例如|比如|例[:：]|예시?:/i,
    introduction: /(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**$/i,
    unless: SENDS_READER,
    readsLabels: true,
    unlessNamed: "example",
    excusesLinks: true,
    lowersHistory: true,
  },
  {
    reason: "the reader is to make it",
    before:
      /\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|add)\b(?:(?: [\w-]+){0,2}|.* (?:to|into|as|at|in|named|called))[*:]{0,3} \W*$|(?:\S >>?| -o| --out[\w-]*|\b(?:tee|touch|mkdir(?: -p)?|(?:cp|mv) (?:-\w+ )*[^\s-]\S*))[ =]"?$/i,
    introduction: /\b(?:create|move|put|split)\b.*\/(?![\w.]).*:\**$/i,
    unless:
      /\b(?:see|read|load|follow(?:ing)?|(?:refer|according) to|from|using|with|per|format|(?:described|defined|shown) in)\W*$/i,
    lowersHistory: true,
  },
  {
    reason: "the sentence allows that it is absent",
    before:
      /(?:\b(?:not|no|never|instead of|rather than)(?: use| create| an?)?|\bif(?: an?| the)?|(?:\[|\btest) -[def]) \W*$/i,
    after:
      /^\W*(?:file )?(?:(?:if|when) (?:it |one )?(?:exists?|(?:is )?(?:present|available))|2>|exists\b|does not exist|optional|would be|to be (?:created|written|added)|planned|coming soon|not yet|future|pending|generated|TBD\b|如果?存在|可选|待[补创建]|예정|予定)/i,
    excusesLinks: true,
    lowersHistory: true,
  },
  {
    reason: "the page teaches how to write skills, so the path is its reader's",
    topic: /(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g,
    unless: SENDS_READER,
  },
  REMOVAL,
];

const MIN_TOPIC_USES = 4;
const usesOf = memo((topic: RegExp) => memo(({ text }: SourceFile): number => text.match(topic)?.length ?? 0));

function isTopicOf({ page, file, project }: Site, topic: RegExp): boolean {
  const skill = page.role === "support" ? project.tree.read(joinPath(page.skillFolder ?? "", "SKILL.md")) : undefined;
  return [file, skill ?? file].some((one) => usesOf(topic)(one) >= MIN_TOPIC_USES);
}

function nearestWords({ before, after }: Sentence): string[] {
  const sides = [wordsOf({ before, after: "" }).reverse(), wordsOf({ before: "", after })];
  return sides.flatMap((words) => words.find((word) => !FILLERS.has(word)) ?? []);
}

/** The part of a sentence that leads to the claim. A link's text, a closed aside, another cell and a variable are none of it. */
function clauseOf({ before }: Sentence): string {
  return before.slice(before.lastIndexOf("|") + 1).replace(/\[[^[]*\]\($|\([^()]*\)|\$?\{?[\w}"]+\/$/g, "");
}

/** The paths that directly follow "see", which is said of no output. */
export const pointedTo = memo(
  ({ text }: SourceFile) => new Set([...text.matchAll(/\bsee:?[\s`*]+([\w./-]*\w)/gi)].map(([, path]) => path)),
);

/** The first cue that governs a claim against which there is this evidence. */
export function excuseOf(claim: Claim, site: Site, evidence: Broken["evidence"]): Excused | undefined {
  const { file, project } = site;
  const sentence = sentenceOf(file, claim);
  const [clause, introduction, words] = [clauseOf(sentence), introductionOf(file, claim), nearestWords(sentence)];
  // A folder that exists is no stand-in, whatever its name.
  const names = claim.written.split("/").filter((name) => project.tree.foldersNamed(name).length === 0);
  const isLabel = wordsOf({ before: introduction, after: "" }).length === 1;
  const isOfPack = evidence === "own file" || claim.from === "PLUGIN_ROOT" || claim.from === "SKILL_DIR";
  const applies = ({ excusesLinks, lowersHistory, unlessNamed }: Cue): boolean =>
    (excusesLinks ?? !isLoaded(claim)) &&
    (lowersHistory ?? evidence !== "history") &&
    !(unlessNamed && claim.written.includes(unlessNamed));
  const governs = (cue: Cue): boolean =>
    cue.written?.test(names.join("/")) === true ||
    cue.after?.test(sentence.after) === true ||
    (cue.words?.some((word) => words.includes(word)) === true && !cue.unless?.test(clause)) ||
    (cue.before?.test(clause) === true && !cue.unless?.test(clause)) ||
    ((cue.introduction?.test(introduction) === true ||
      (cue.readsLabels && isLabel && cue.before?.test(introduction) === true)) &&
      !cue.unless?.test(introduction + clause)) ||
    (cue.topic !== undefined && isOfPack && isTopicOf(site, cue.topic) && !cue.unless?.test(clause));
  const cue = CUES.find((one) => applies(one) && governs(one));
  return cue && { is: "excused", reason: cue.reason };
}

/** Excuses a sentence that has been rewritten to tell of the removal, or to name what took the thing's place. */
export function narrationIn(sentence: Sentence, earlier: readonly Sentence[], successor?: string): Excused | undefined {
  const known = new Set(earlier.flatMap(nearestWords));
  const names = ({ before, after }: Sentence): boolean =>
    successor !== undefined && `${before} ${after}`.includes(successor);
  const isTold =
    nearestWords(sentence).some((word) => !known.has(word) && REMOVAL.words?.includes(word)) ||
    (names(sentence) && !earlier.some(names));
  return isTold ? { is: "excused", reason: REMOVAL.reason } : undefined;
}
