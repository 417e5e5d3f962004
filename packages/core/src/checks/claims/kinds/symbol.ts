import { isGenerated, looksLikeCode, wholeWord } from "../../../parse/code-files.js";
import { definedIn, isConstantName } from "../../../parse/definitions.js";
import { markdownOf } from "../../../parse/markdown.js";
import { isInside } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { memo } from "../../../support/memo.js";
import { type Definition, lostDefinitions } from "../../../tree/lost-definitions.js";
import type { Tree } from "../../../tree/tree.js";
import { type Claim, type Kind, MISSING, type Site } from "../claim.js";
import { newNameOf } from "../names/new-name.js";
import { lookUpInCode, searchFor } from "../names/search.js";
import { isTiedTo } from "../names/tie.js";
import type { Passage } from "../passages.js";
import { lineOf } from "../sentence.js";

/** An identifier that is no part of a path, a flag, a placeholder or a pattern. */
const IDENTIFIER =
  /(?<![\w/-]|(?<!\w)<(?=[a-z_]))[A-Za-z_]\w{2,}(?![\w/*]|-(?!>)|\.(?:md|json|ya?ml|toml|txt|html|css|[jt]sx?|py|go|rs|rb)\b)/g;
/** `Store`, `store.flush` or `@cached`. */
const ONE_NAME = /^[@#.:]?\w+(?:(?:\.|::|#|->)\w+)*[?!]?$/;

function find(passages: readonly Passage[], file: SourceFile, isWanted: (name: string) => boolean): Claim[] {
  const claims = new Map<number, Claim>();
  for (const { form, text, offset } of passages) {
    if (form !== "code" && form !== "sample" && form !== "shell block") continue;
    for (const { 0: written, index } of text.matchAll(IDENTIFIER)) {
      const isCalled = file.text[offset + index + written.length] === "(";
      const isName = looksLikeCode(written) || (form === "code" && (isCalled || ONE_NAME.test(text)));
      const at = offset + index;
      // The words of a code span come again as those of a command, or as its remains.
      if (isName && isWanted(written) && !claims.has(at)) claims.set(at, { written, offset: at, form });
    }
  }
  return [...claims.values()];
}

/** One of each family, since a block's language is often left out. */
const LANGUAGES = ["ts", "py", "cs"];

/** What the page's own sample code declares. Without its indentation, a local variable counts too. */
const definedOn = memo((file: SourceFile): Set<string> => {
  const blocks = markdownOf(file).codeBlocks.map(({ content }) => file.text.slice(content.start, content.end));
  const lines = blocks.flatMap((text) => text.split("\n").map((line) => line.trim().replace(":=", "=")));
  // `PORT=80` sets a variable that the code reads.
  const code = lines.filter((line) => !/^(?:export )?[A-Z_\d]+[=:]/.test(line));
  return new Set(code.flatMap((line) => LANGUAGES.flatMap((language) => definedIn(line, language))));
});

const isPlainWord = ({ written, offset }: Claim, { text }: SourceFile): boolean =>
  /^(?:[a-z]+|[A-Z]+)$/.test(written) && text[offset + written.length] !== "(";

/** Why a page may have a name by chance, and not mean the definition at this place. */
function whyNotMeant(claim: Claim, { page, file }: Site, place: string): string | undefined {
  const { written, form } = claim;
  const isGeneral = page.role !== "instructions";
  if (isGeneral && form !== "code") return "the sample code of a skill is seldom the repository's";
  if (isGeneral && isPlainWord(claim, file)) return "a skill may mean any such word";
  const home = page.pack?.plugin ? page.pack.root : page.skillFolder;
  if (isGeneral && /(?:^|\/)(?:skills|plugins)\//.test(place) && !isInside(place, home ?? ""))
    return "the definition was another skill's";
  return (isGeneral || form !== "code") && definedOn(file).has(written) ? "the page defines it itself" : undefined;
}

const hasAsCode = (name: string, claim: Claim, { file }: Site): boolean =>
  lineOf(file, claim)
    .split("`")
    .some((part, n) => n % 2 === 1 && wholeWord(name).test(part));

const definitionsOf = ({ written }: Claim, before: Tree, after: Tree): readonly Definition[] =>
  lostDefinitions(before.source)(after.source).byName.get(written) ?? [];

function namedKind(name: string, isOwn: (name: string) => boolean): Kind {
  return {
    name,
    reads: ({ isSample }) => !isSample,
    find: (passages, file) => find(passages, file, isOwn),
    itemOf: ({ written }) => written,
    stakesOf: (before, after, pages) => {
      const { byName, fault } = before.definitionsNotIn(
        after,
        pages.map(({ path }) => path),
      );
      return {
        words: [...byName.keys()].filter(isOwn),
        fault: fault && `not all changed code could be read: ${fault}`,
      };
    },
    prepare: searchFor,
    lookUp: lookUpInCode,
    lookUpBefore: (claim, { page, project }, after) => {
      const [first] = definitionsOf(claim, project.tree, after);
      return first
        ? { is: "found", place: first.file.path, base: "", fit: page.isShipped ? "users" : "exact" }
        : MISSING;
    },
    isEvident: ({ written, form }) => form === "code" && looksLikeCode(written),
    fateOf: (claim, site, now, { place }, change) => {
      if (now.is !== "missing") return now.is === "unknown" ? now : undefined;
      const { written, form } = claim;
      const excuse = whyNotMeant(claim, site, place);
      if (excuse !== undefined) return { is: "excused", reason: excuse };
      const { tree } = site.project;
      const definitions = definitionsOf(claim, change.before.tree, tree);
      const successor = newNameOf(definitions)(change)(tree);
      return {
        cause: successor?.isProven
          ? `renames it to ${successor.text} in ${change.renames.newPathOf(place)}`
          : `removes it from ${place}`,
        isArguable:
          form !== "code" ||
          site.page.isShipped ||
          isPlainWord(claim, site.file) ||
          isConstantName(written) ||
          !(successor?.isProven === true || isTiedTo(definitions, claim, site)) ||
          definitions.every(({ file }) => isGenerated(file)),
        // "Never call `old()`; use `new()`" would be spoilt by a fix.
        successor: successor && {
          ...successor,
          isProven: successor.isProven && !hasAsCode(successor.text, claim, site),
        },
      };
    },
  };
}

/** A function, a type or the like, whose definition a change removes while the word is left in no code. */
export const symbolKind = namedKind("symbol", (name) => !isConstantName(name));

/** The same for a name in capitals. A library or the system may still read such a variable, so it is never an error. */
export const constantKind = namedKind("constant", isConstantName);
