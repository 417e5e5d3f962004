import { isAside } from "../../../parse/code-files.js";
import { quote } from "../../../support/words.js";
import { editedFiles } from "../../../tree/edited-files.js";
import type { Tree } from "../../../tree/tree.js";
import { type Claim, type Kind, type Lookup, MISSING, type Site } from "../claim.js";
import { dataOf, manifestsNamed, PACKAGE_MANIFESTS, packageNameIn, unparsed } from "../manifests/packages.js";
import { lookUpInCode, searchFor } from "../names/search.js";
import type { Passage } from "../passages.js";

const SCOPED = /(?<![\w/.-])@[\w.-]+\/[\w.-]*\w(?![\w*<{-])/g;
/** A name without a scope must have a joint, since `web` and `docs` are words too. */
const JOINED = /^[a-z][a-z\d]*(?:[-_][a-z\d]+)+$/;
const CHOOSES_PACKAGE = ["-p", "--package", "--filter", "-F", "-w", "--workspace", "workspace"];

function find(passages: readonly Passage[]): Claim[] {
  const claims = passages.flatMap(({ form, text, offset, command = [] }): Claim[] => [
    ...(form === "link" || form === "entry" ? [] : [...text.matchAll(SCOPED)]).map(({ 0: written, index }) => ({
      written,
      offset: offset + index,
      form,
    })),
    ...(form === "code" && JOINED.test(text) ? [{ written: text, offset, form }] : []),
    ...command.flatMap((word, n) =>
      CHOOSES_PACKAGE.includes(command[n - 1]?.text ?? "") && JOINED.test(word.text)
        ? { written: word.text, offset: word.offset, form }
        : [],
    ),
  ]);
  return [...new Map(claims.map((claim) => [claim.offset, claim])).values()];
}

const manifestsOf = (tree: Tree): string[] => manifestsNamed(tree, PACKAGE_MANIFESTS).filter((path) => !isAside(path));

function manifestOf(name: string, tree: Tree): string | undefined {
  return tree.readAll(manifestsOf(tree)).find((file) => file.includes(name) && packageNameIn(file) === name)?.path;
}

function lookUpManifest({ written }: Claim, { page, project }: Site): Lookup {
  const place = manifestOf(written, project.tree);
  return place === undefined ? MISSING : { is: "found", place, base: "", fit: page.isShipped ? "users" : "exact" };
}

/** A package of the workspace, whose manifest a change removes or renames while the name is left in no code. */
export const packageKind: Kind = {
  name: "package",
  reads: ({ isSample }) => !isSample,
  find,
  itemOf: ({ written }) => written,
  describe: (item) => `the package ${quote(item)}`,
  stakesOf: (before, after) => ({
    words: editedFiles(before, after, manifestsOf(before)).flatMap((file) => {
      const [name, now] = [packageNameIn(file), after.read(file.path)];
      return name === undefined || (now && packageNameIn(now) === name) ? [] : name;
    }),
  }),
  prepare: searchFor,
  lookUp: (claim, site) => {
    const own = lookUpManifest(claim, site);
    return own.is === "found" ? own : lookUpInCode(claim, site);
  },
  lookUpBefore: lookUpManifest,
  isEvident: (claim, site) => lookUpManifest(claim, site).is === "found" || claim.written.startsWith("@"),
  fateOf: ({ written }, { project: { tree } }, now, { place }, { renames }) => {
    const manifest = tree.read(renames.newPathOf(place));
    if (manifest && !dataOf(manifest)) return unparsed(manifest.path);
    if (now.is === "unknown") return now;
    // A name without a scope often stands for the package's folder.
    if (now.is !== "missing" || tree.foldersNamed(written).length > 0) return undefined;
    const text = manifest && packageNameIn(manifest);
    return {
      cause: text === undefined ? `removes ${place}` : `renames it to ${text} in ${manifest?.path ?? place}`,
      isArguable: true,
      successor: text === undefined ? undefined : { text, isProven: manifest?.path === place },
    };
  },
};
