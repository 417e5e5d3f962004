import * as z from "zod/mini";
import { isInCodeOrComment } from "../../parse/code-regions.js";
import type { FrontMatter } from "../../parse/front-matter.js";
import { markdownOf } from "../../parse/markdown.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import type { Span } from "../../parse/span.js";
import { memo } from "../../support/memo.js";
import { asText } from "../../support/values.js";
import { escapeRegExp } from "../../support/words.js";
import type { Pack } from "./packs.js";

/** A place where one skill names another. */
export interface SkillCall {
  readonly name: string;
  /** The plugin that it is said to be in. */
  readonly namespace?: string;
  readonly offset: number;
}

// A name that runs on as a placeholder, a file or a path is none.
const NAME = String.raw`[a-z\d]+(?:-[a-z\d]+)*(?![\w{<[/-]|\*(?!\*)|[.:]\w)`;
const STAND_IN = /(?:^|-)(?:foo|bar|baz|x+|name|(?:my|your|some|other|example)-.*)$/;
// It starts at the colon and looks back, which is many times quicker than starting at every word.
const NAMESPACED = new RegExp(String.raw`:(?=[a-z\d])(?<=(?<![\w./:@-])(/?)([a-z\d][\w-]{0,63}):)(${NAME})`, "g");

const NAMESPACED_WORDS: Cacheable<string> = { name: "words with a colon", schema: z.string() };

/** A plugin may be named after a tool that has its own use for a colon, as in `node:fs` and `npm run test:unit`. */
const MODULE_SCHEMES = ["node", "bun", "deno", "npm", "jsr", "cloudflare", "astro", "virtual", "dart", "java"];
const RUNS_TASK = /\b(?:(?:npm|bun|mise) run|pnpm(?: run)?|yarn|rake|rails|artisan|mvn|task) $/;

/** The sections on which skills come before and after this one. */
function relatedSections(file: SourceFile): Span[] {
  const title = /(?:Before|After) This Skill/i;
  if (!title.test(file.text)) return [];
  const { headings } = markdownOf(file);
  return headings.flatMap(({ text, start }, n) =>
    title.test(text) ? { start, end: headings[n + 1]?.start ?? file.text.length } : [],
  );
}

const prefixedLayouts = memo((packs: readonly Pack[]) =>
  packs.flatMap(({ layout: { prefix, skills = [] } }) => (prefix === undefined ? [] : { prefix, skills })),
);

/** The names with one of the layouts' prefixes: as a slash command, as a path, or in a section on what comes before and after. */
export function prefixedCalls(file: SourceFile, packs: readonly Pack[]): SkillCall[] {
  const calls = prefixedLayouts(packs).flatMap(({ prefix, skills }) => {
    const name = `(${escapeRegExp(prefix)}${NAME})`;
    const find = (pattern: string, text = file.text, start = 0): SkillCall[] =>
      [...text.matchAll(new RegExp(pattern, "g"))].map(({ index, 1: found = "" }) => ({
        name: found,
        offset: start + index,
      }));
    return [
      ...find(String.raw`(?<![\w./}>~\]-]|/\*{1,2})/${name}`),
      ...skills.flatMap((folder) =>
        find(String.raw`${escapeRegExp(folder)}/(${escapeRegExp(prefix)}[a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[*-])`),
      ),
      ...relatedSections(file).flatMap(({ start, end }) =>
        find(String.raw`(?<![\w./-])${name}`, file.text.slice(start, end), start),
      ),
    ];
  });
  return calls.filter(({ name }) => !STAND_IN.test(name));
}

/** `plugin:name`. Another plugin's namespace counts only after a slash, since `word:word` has many uses. */
export function namespacedCalls(file: SourceFile, own: readonly string[], all: ReadonlySet<string>): SkillCall[] {
  if (all.size === 0) return [];
  const isCall = (namespace: string, colon: number): boolean =>
    !MODULE_SCHEMES.includes(namespace) &&
    !RUNS_TASK.test(file.text.slice(Math.max(colon - namespace.length - 12, 0), colon - namespace.length)) &&
    !isInCodeOrComment(file, colon);
  const found = file.derive(NAMESPACED_WORDS, () =>
    [...file.text.matchAll(NAMESPACED)]
      .map(({ index, 1: slash = "", 2: namespace = "", 3: name = "" }) => [index, slash, namespace, name].join(" "))
      .join("\n"),
  );
  return found.split("\n").flatMap((line): SkillCall | [] => {
    const [index, slash, namespace = "", name = ""] = line.split(" ");
    const offset = Number(index);
    const isOurs = slash ? all.has(namespace) : own.includes(namespace) && isCall(namespace, offset);
    return isOurs && !STAND_IN.test(name) ? { name, namespace, offset } : [];
  });
}

/** The skills that an agent's front matter preloads. */
export function preloadsOf({ data, plainFields }: FrontMatter): string[] {
  return plainFields.includes("skills")
    ? []
    : [data.skills].flat().flatMap(
        (value) =>
          asText(value)
            ?.split(/[\s,]+/)
            .filter(Boolean) ?? [],
      );
}
