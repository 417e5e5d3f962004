import * as z from "zod/mini";
import { frontMatterOf } from "../../parse/front-matter.js";
import { markdownOf } from "../../parse/markdown.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import { folderOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { spanAt } from "../../parse/span.js";
import { uniqueBy } from "../../support/lists.js";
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
const ANY_SIGN = /\/|\.[A-Za-z]/g;
/** Leaves out the bare names, such as `self.name`, that are a file's only if a change has just removed one of that name. */
const PATH_SIGN = /\/|\.(?:mdc?|txt|json|ya?ml|toml|sh|py)\b/g;
/** What stands where a link's target would. Only the parser tells whether it is one. */
const LINK_TARGET = /(?:\]\(\s*|^[ >]*\[[^\]\n]{1,200}\]:\s*)(?!https?:|#)([^\s)#]{1,300})/gm;
const [WORD_BEFORE, WORD_AFTER] = [
  /(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]…+-]{0,300}))/y,
  /[\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]…+-]{0,300}/y,
];
/** The rest of a code span that is one path with spaces in its last name. */
const SPACED_REST = /(?: \w[\w-]{0,40}){1,5}\.\w{1,5}(?=`)/y;

export function hasEnding(path: string): boolean {
  return /[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(path);
}

/** Whether a word looks enough like a path to be judged when no change has removed it. */
export function isPathLike(written: string, form: Mention["form"]): boolean {
  return form !== "prefix" && (hasEnding(written) || written.endsWith("/"));
}

const linksSchema = z.array(
  z.object({ target: z.string(), targetOffset: z.number(), start: z.number(), end: z.number() }),
);
const LINKS: Cacheable<z.output<typeof linksSchema>> = { name: "links", schema: linksSchema };

const linksIn = memo((file: SourceFile): z.output<typeof linksSchema> =>
  scanOf(file).linkTargets.length === 0
    ? []
    : file.derive(LINKS, () =>
        markdownOf(file)
          .links.flatMap(({ target, targetOffset, start, end }) =>
            /^https?:/.test(target) ? [] : { target, targetOffset, start, end },
          )
          .sort((a, b) => a.start - b.start),
      ),
);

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

function wordsIn(file: SourceFile, signs: RegExp): Mention[] {
  const { text } = file;
  const mentions: Mention[] = [];
  signs.lastIndex = frontMatterOf(file)?.bodyStart ?? 0;
  for (let sign; (sign = signs.exec(text));) {
    WORD_BEFORE.lastIndex = WORD_AFTER.lastIndex = sign.index;
    let start = sign.index - (WORD_BEFORE.exec(text)?.[1]?.length ?? 0);
    WORD_AFTER.test(text);
    const end = (signs.lastIndex = WORD_AFTER.lastIndex);
    // A call such as res.json() names no file.
    if (text[end] === "(" && text[end - 1] !== "]" && /[^/]\.\w+$/.test(text.slice(start, end))) continue;
    if (text[start] === "/" && text[start - 1] === '"')
      start -= /\$\{?\w+\}?"$/.exec(text.slice(Math.max(start - 30, 0), start))?.[0].length ?? 0;
    // After a colon comes the rest of a URL, or a path in a container, a commit or another repository.
    if (text[start - 1] === ":" && text[start] !== "*") continue;
    if (text.startsWith("](", start - 2) || (text[start - 1] === "<" && text[start - 2] === "(")) continue;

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

export const allWordsIn = memo((file: SourceFile): Mention[] => wordsIn(file, ANY_SIGN));

interface Scan {
  readonly paths: readonly Mention[];
  readonly linkTargets: readonly string[];
}

const FORMS: readonly Mention["form"][] = ["word", "import", "prefix"];
const FROMS: readonly Mention["from"][] = [undefined, "skill", "plugin", "project"];
/** One text for each page, since checking thousands of stored objects would take longer than finding them anew. */
const SCAN: Cacheable<[string, string]> = { name: "paths", schema: z.tuple([z.string(), z.string()]) };

/** The words of a page that look like paths, and what may be the targets of links. */
export const scanOf = memo((file: SourceFile): Scan => {
  const [paths, targets] = file.derive(SCAN, () => [
    wordsIn(file, PATH_SIGN)
      .filter(({ written, form, from }) => from !== undefined || isPathLike(written, form))
      .map(({ written, offset, form, from }) => `${FORMS.indexOf(form)}${FROMS.indexOf(from)}${offset} ${written}`)
      .join("\n"),
    [...file.text.matchAll(LINK_TARGET)].flatMap(([, target = ""]) => (/[/.]/.test(target) ? target : [])).join("\n"),
  ]);
  const lines = (text: string): string[] => (text ? text.split("\n") : []);
  return {
    paths: lines(paths).map((line) => ({
      written: line.slice(line.indexOf(" ") + 1),
      offset: Number.parseInt(line.slice(2)),
      form: FORMS[Number(line[0])] ?? "word",
      from: FROMS[Number(line[1])],
    })),
    linkTargets: lines(targets),
  };
});

export function linkMentionsIn(file: SourceFile): Mention[] {
  return uniqueBy(linksIn(file), ({ targetOffset }) => String(targetOffset)).flatMap(
    ({ target, targetOffset }) => mentionOf(target, targetOffset, "link") ?? [],
  );
}

/** Whether a word is part of a link. A path in a link's text only repeats or describes the target. */
export function isInLink(file: SourceFile, { offset, form }: Mention): boolean {
  return form !== "link" && (labelsUrl(file, offset) || spanAt(linksIn(file), offset) !== undefined);
}

const REST_OF_LABEL = /[^[\]\n]{0,200}\]\(https?:/y;

/** In `[src/a.ts](https://…)` the path is another repository's, or a fixed commit's. */
function labelsUrl({ text }: SourceFile, offset: number): boolean {
  REST_OF_LABEL.lastIndex = offset;
  return REST_OF_LABEL.test(text);
}
