import * as z from "zod/mini";
import { frontMatterOf } from "../../parse/front-matter.js";
import { markdownOf } from "../../parse/markdown.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import { folderOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { spanAt } from "../../parse/span.js";
import { groupBy, uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";

/** A place where a page seems to name a file or folder. */
export interface Mention {
  /** As it is written, without a variable or `@` in front, and without an anchor. */
  readonly written: string;
  readonly offset: number;
  /** A prefix is the fixed start of a glob or of a path with a placeholder, as `src/old` is of `src/old/*.ts`. */
  readonly form: "link" | "import" | "word" | "prefix";
  /** What a variable in front says it counts from. */
  readonly from?: "skill" | "plugin" | "project";
}

const VARIABLE = /^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\//;
const ORIGINS: Readonly<Record<string, Mention["from"]>> = {
  SKILL_DIR: "skill",
  baseDir: "skill",
  PLUGIN_ROOT: "plugin",
  PROJECT_DIR: "project",
};
const PLACEHOLDER = /[{}<>*$[\]…]|\.\.\./;
/** A slash, or a dot before an ending. Starting from these is many times quicker than trying every word. */
const PATH_SIGN = /\/|\.[A-Za-z]/g;
const [WORD_BEFORE, WORD_AFTER] = [
  /(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]…+-]{0,300}))/y,
  /[\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]…+-]{0,300}/y,
];
/** The rest of a code span that is one path with spaces in its last name. */
const SPACED_REST = /(?: \w[\w-]{0,40}){1,5}\.\w{1,5}(?=`)/y;

export function hasEnding(path: string): boolean {
  return /[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(path);
}

const linksSchema = z.array(
  z.object({ target: z.string(), targetOffset: z.number(), start: z.number(), end: z.number() }),
);
const LINKS: Cacheable<z.output<typeof linksSchema>> = { name: "links", schema: linksSchema };

function linksIn(file: SourceFile): z.output<typeof linksSchema> {
  if (!/\](?:\(|: *\n? *)(?!https?:|#)\S/.test(file.text)) return [];
  return file.derive(LINKS, () =>
    markdownOf(file).links.flatMap(({ target, targetOffset, start, end }) =>
      /^https?:/.test(target) ? [] : { target, targetOffset, start, end },
    ),
  );
}

function mentionOf(text: string, offset: number, form: Mention["form"]): Mention | undefined {
  const variable = VARIABLE.exec(text);
  const skipped = variable?.[0].length ?? 0;
  const path = form === "link" ? text.slice(skipped).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s, "") : text.slice(skipped);
  const placeholder = path.search(PLACEHOLDER);
  const written = placeholder < 0 ? path : folderOf(path.slice(0, placeholder));
  if (
    !/[^./\\]/.test(written) ||
    /^(?:~|\/\/|[a-z][\w+.-]*:)/i.test(written) ||
    (written.startsWith("/") && form !== "link")
  )
    return undefined;
  return {
    written,
    offset: offset + skipped,
    form: placeholder < 0 ? form : "prefix",
    from: ORIGINS[variable?.[1] ?? variable?.[2] ?? ""],
  };
}

/** Takes off the markup and punctuation around a word, and the words of a script that has no spaces. */
function trimmed(word: string): { lead: number; path: string } {
  const lead =
    /^(?:<\w+>|\*\*(?!\/)|[*[](?=[\w.$@])|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/.exec(word)?.[0].length ?? 0;
  const path = word
    .slice(lead)
    .replace(/(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|[\]\\]){1,8}$/, "");
  return { lead, path };
}

function wordsIn({ text }: SourceFile, from: number): Mention[] {
  const mentions: Mention[] = [];
  PATH_SIGN.lastIndex = from;
  for (let sign; (sign = PATH_SIGN.exec(text));) {
    WORD_BEFORE.lastIndex = WORD_AFTER.lastIndex = sign.index;
    let start = sign.index - (WORD_BEFORE.exec(text)?.[1]?.length ?? 0);
    WORD_AFTER.test(text);
    const end = (PATH_SIGN.lastIndex = WORD_AFTER.lastIndex);
    // A call such as res.json() names no file.
    if (text[end] === "(" && text[end - 1] !== "]" && /[^/]\.\w+$/.test(text.slice(start, end))) continue;
    if (text[start] === "/" && text[start - 1] === '"')
      start -= /\$\{?\w+\}?"$/.exec(text.slice(Math.max(start - 30, 0), start))?.[0].length ?? 0;
    // After a colon comes the rest of a URL, or a path in a container, a commit or another repository.
    if (text[start - 1] === ":" && text[start] !== "*") continue;

    const { lead, path } = trimmed(text.slice(start, end));
    SPACED_REST.lastIndex = end;
    const rest =
      text[start - 1] === "`" && /^(?:references?|templates|assets)\/[^.]+$/.test(path)
        ? (SPACED_REST.exec(text)?.[0] ?? "")
        : "";
    const isImport = path.startsWith("@");
    const mention = mentionOf(
      path.slice(Number(isImport)) + rest,
      start + lead + Number(isImport),
      isImport ? "import" : "word",
    );
    if (mention) mentions.push(mention);
  }
  return mentions;
}

export interface Mentions {
  readonly mentions: readonly Mention[];
  /** The paths in the text of links, which only repeat or describe the target. */
  readonly labels: readonly Mention[];
}

export const mentionsIn = memo((file: SourceFile): Mentions => {
  const links = linksIn(file);
  const taken = links.toSorted((a, b) => a.start - b.start);
  const words = groupBy(
    wordsIn(file, frontMatterOf(file)?.bodyStart ?? 0),
    ({ offset }) => spanAt(taken, offset) !== undefined || labelsUrl(file, offset),
  );
  const linked = uniqueBy(links, ({ targetOffset }) => String(targetOffset)).flatMap(
    ({ target, targetOffset }) => mentionOf(target, targetOffset, "link") ?? [],
  );
  return {
    mentions: [...linked, ...(words.get(false) ?? [])].sort((a, b) => a.offset - b.offset),
    labels: words.get(true) ?? [],
  };
});

const REST_OF_LABEL = /[^[\]\n]{0,200}\]\(https?:/y;

/** In `[src/a.ts](https://…)` the path is another repository's, or a fixed commit's. */
function labelsUrl({ text }: SourceFile, offset: number): boolean {
  REST_OF_LABEL.lastIndex = offset;
  return REST_OF_LABEL.test(text);
}
