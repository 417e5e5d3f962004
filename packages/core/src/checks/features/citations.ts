import type { Config } from "../../engine/config.js";
import type { PullRequestRef } from "../../engine/pull-requests.js";
import type { Target } from "../../engine/rule.js";
import { isFenced } from "../../parse/code-regions.js";
import type { KeyPath } from "../../parse/key-path.js";
import type { Place } from "../../parse/source-file.js";
import { lazy, memo } from "../../support/memo.js";
import { asText, isObject } from "../../support/values.js";
import { escapeRegExp } from "../../support/words.js";
import type { Feature } from "./feature.js";
import { featureSettings } from "./settings.js";
import type { Study } from "./study.js";

/** A record's claim that a pull request exists. */
export interface Citation extends Target {
  readonly ref: PullRequestRef;
  readonly at: Place;
}

interface Mention {
  readonly ref: PullRequestRef;
  readonly offset: number;
}

// A number that runs on as a date, a version, a hash or a share is something else.
const NUMBER = String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`;
// Looking behind only after the letters have matched lets the search skip ahead.
const AT_WORD_START = String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`;
const SINGLE = new RegExp(
  String.raw`(?:[Pp][Rr]${AT_WORD_START}\s?[*_[]{0,2}#|PR${AT_WORD_START}[ \xa0](?!\d+/\d))${NUMBER}`,
  "g",
);
const PLURAL = new RegExp(String.raw`PR${AT_WORD_START}s\s?(?=#\d)`, "g");
const NEXT_IN_LIST = new RegExp(
  String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${NUMBER}(?: \([^()\n]{0,80}\))?`,
  "y",
);
const PULL_PATH = /pull\/(\d{1,15})(?![^\W_])/g;
const URL_BEFORE = /(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/;
const LINK_TO_PULL = /^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/;

const aliasesOf = memo((config: Config) => {
  const repositories = new Map(
    Object.entries(featureSettings(config).repository_aliases).map(([alias, repository]) => [
      alias.toLowerCase(),
      repository,
    ]),
  );
  if (repositories.size === 0) return undefined;
  const alias = String.raw`(?<![\w-])(${[...repositories.keys()].map(escapeRegExp).join("|")})`;
  return {
    repositoryOf: (written = ""): string | undefined => repositories.get(written.toLowerCase()),
    before: new RegExp(`${alias}(?:['’]s)?[*_\`]{0,2} [*_\`[]{0,2}$`, "i"),
    attached: new RegExp(`${alias}#${NUMBER}`, "gi"),
  };
});

function* mentionsIn(text: string, config: Config): Generator<Mention> {
  const aliases = aliasesOf(config);
  const repositoryAt = (offset: number): string | undefined =>
    aliases?.repositoryOf(aliases.before.exec(text.slice(Math.max(offset - 120, 0), offset))?.[1]);
  // In `[PR #8](…/pull/8)` the URL knows the repository, so it alone counts.
  const labelsItsUrl = ({ index, 0: written }: RegExpExecArray, number = ""): boolean =>
    LINK_TO_PULL.exec(text.slice(index + written.length, index + 600))?.[1] === number;

  for (const match of text.matchAll(SINGLE)) {
    if (!labelsItsUrl(match, match[1]))
      yield { ref: { number: Number(match[1]), repository: repositoryAt(match.index) }, offset: match.index };
  }
  for (const { index, 0: word } of text.matchAll(PLURAL)) {
    const list = new RegExp(NEXT_IN_LIST);
    list.lastIndex = index + word.length;
    for (let match; (match = list.exec(text));)
      yield {
        ref: { number: Number(match[1]), repository: repositoryAt(index) },
        offset: match.index + match[0].indexOf("#"),
      };
  }
  for (const match of aliases ? text.matchAll(aliases.attached) : []) {
    if (!labelsItsUrl(match, match[2]))
      yield { ref: { number: Number(match[2]), repository: aliases?.repositoryOf(match[1]) }, offset: match.index };
  }
  for (const { index, 1: digits } of text.matchAll(PULL_PATH)) {
    const before = text.slice(Math.max(index - 250, 0), index);
    const url = before.endsWith("/") ? URL_BEFORE.exec(before) : null;
    if (url) yield { ref: { number: Number(digits), host: url[1]?.toLowerCase(), repository: url[2] }, offset: index };
    else if (!/(?:[\w-]|\w\/)$/.test(before))
      yield { ref: { number: Number(digits), repository: repositoryAt(index) }, offset: index };
  }
}

function exemptNumbers(study: Study): Set<number> {
  const entries: unknown[] = [study.frontMatter?.data.pr_citation_exempt].flat();
  return new Set(
    entries.flatMap((entry) => {
      const written = isObject(entry) ? (entry.pr_number ?? Object.keys(entry)[0]) : entry;
      if (typeof written !== "string") return typeof written === "number" ? written : [];
      // A list that is not valid YAML comes as one text, with an item on each line.
      return written.split("\n").flatMap((line) => {
        const digits = /#(\d+)/.exec(line.split("(", 1).join())?.[1] ?? /\d+/.exec(line)?.[0];
        return digits === undefined ? [] : Number(digits);
      });
    }),
  );
}

export const citationsIn = memo((config: Config) =>
  memo((study: Study): Citation[] => {
    const { file, subject, path } = study;
    const exempt = lazy(() => exemptNumbers(study));
    return [...mentionsIn(file.text, config)]
      .filter(({ ref, offset }) => !exempt().has(ref.number) && !isFenced(file, offset))
      .map(({ ref, offset }) => ({ subject, path, ref, at: file.at(offset) }));
  }),
);

/** `phases.merge.pr_number` as it is written, wherever it is set. */
export function mergeNumbers(feature: Feature): { value: unknown; keyPath: KeyPath; repository: string | undefined }[] {
  return feature.phases
    .filter(({ phase, data }) => phase === "merge" && (data.pr_number ?? "") !== "")
    .map(({ key, data }) => ({
      value: data.pr_number,
      keyPath: ["phases", key, "pr_number"],
      repository: asText(data.pr_repo) ?? asText(feature.data.pr_repo),
    }));
}

/** Reads 12, "12" and "#12". */
export function readPullNumber(value: unknown): number | undefined {
  const digits =
    typeof value === "string" || typeof value === "number"
      ? /^#?(\d{1,15})$/.exec(String(value).trim())?.[1]
      : undefined;
  return digits === undefined ? undefined : Number(digits);
}

export const pullNumberOf = (feature: Feature): number | undefined =>
  readPullNumber(feature.phaseData("merge").pr_number);

export function mergeCitations(feature: Feature, config: Config): Citation[] {
  return mergeNumbers(feature).flatMap(({ value, keyPath, repository }) => {
    const number = readPullNumber(value);
    if (number === undefined) return [];
    const ref = { number, repository: aliasesOf(config)?.repositoryOf(repository) ?? repository };
    return { subject: feature.subject, path: feature.path, ref, at: feature.at(...keyPath) };
  });
}
