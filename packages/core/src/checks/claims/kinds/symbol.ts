import { isGenerated } from "../../../parse/code-files.js";
import { isConstantName } from "../../../parse/definitions.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { escapeRegExp } from "../../../support/words.js";
import { type Definition, lostDefinitions } from "../../../tree/lost-definitions.js";
import type { Tree } from "../../../tree/tree.js";
import { type Claim, type Kind, MISSING, type Site } from "../claim.js";
import { newNameOf } from "../names/new-name.js";
import { lookUpInCode, searchFor } from "../names/search.js";
import type { Passage } from "../passages.js";

/** An identifier that is no part of a path, a flag, a placeholder or a pattern. */
const IDENTIFIER =
  /(?<![\w/-]|(?<!\w)<(?=[a-z_]))[A-Za-z_]\w{2,}(?![\w/*]|-(?!>)|\.(?:md|json|ya?ml|toml|txt|html|css|[jt]sx?|py|go|rs|rb)\b)/g;
/** An English word has no capital or underscore inside. */
const looksLikeCode = (name: string): boolean => /[a-z\d][A-Z_]|[A-Z]{2}[a-z_]|^_/.test(name);

function find(passages: readonly Passage[], file: SourceFile, isWanted: (name: string) => boolean): Claim[] {
  const claims = new Map<number, Claim>();
  for (const { form, text, offset } of passages) {
    if (form !== "code" && form !== "sample" && form !== "shell block") continue;
    for (const { 0: written, index } of text.matchAll(IDENTIFIER)) {
      const isCalled = file.text[offset + index + written.length] === "(";
      const isName = looksLikeCode(written) || (form === "code" && (isCalled || !text.includes(" ")));
      const at = offset + index;
      // The words of a code span come again as those of a command, or as its remains.
      if (isName && isWanted(written) && !claims.has(at)) claims.set(at, { written, offset: at, form });
    }
  }
  return [...claims.values()];
}

/** Whether the page's own sample code declares the name, or binds it to a value or a parameter. */
function isDefinedOnPage({ written }: Claim, { file }: Site): boolean {
  const name = escapeRegExp(written);
  return new RegExp(
    String.raw`^(?![ \t]*(?:[-*|#>]|import\b))[^\x60\n]*(?:\b(?:function|def|fn|func|fun|class|struct|interface|const|let|var|val) +${name}\b|^[ \t]*${name} *:?=[^=])`,
    "m",
  ).test(file.text);
}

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
      if (now.is !== "missing") return undefined;
      const { written, form } = claim;
      if (
        (form !== "code" || site.page.role !== "instructions") &&
        !isConstantName(written) &&
        isDefinedOnPage(claim, site)
      )
        return { is: "excused", reason: "the page defines it itself" };
      const { tree } = site.project;
      const definitions = definitionsOf(claim, change.before.tree, tree);
      const successor = newNameOf(definitions)(change)(tree);
      const isWord =
        written === written.toLowerCase() &&
        !looksLikeCode(written) &&
        site.file.text[claim.offset + written.length] !== "(";
      return {
        cause: successor?.isProven
          ? `renames it to ${successor.text} in ${change.renames.newPathOf(place)}`
          : `removes it from ${place}`,
        isArguable:
          form !== "code" ||
          site.page.isShipped ||
          isWord ||
          isConstantName(written) ||
          definitions.every(({ file }) => isGenerated(file)),
        successor,
      };
    },
  };
}

/** A function, a type or the like, whose definition a change removes while the word is left in no code. */
export const symbolKind = namedKind("symbol", (name) => !isConstantName(name));

/** The same for a name in capitals. A library or the system may still read such a variable, so it is never an error. */
export const constantKind = namedKind("constant", isConstantName);
