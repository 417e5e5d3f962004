import { isAside } from "../../../parse/code-files.js";
import { parseJson } from "../../../parse/json.js";
import { folderOf, joinPath, nameOf } from "../../../parse/paths.js";
import { seenFrom } from "../../../parse/shell.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { didYouMean, quote } from "../../../support/words.js";
import {
  type Claim,
  type Found,
  isOwnPage,
  type Kind,
  type Lookup,
  MISSING,
  type Site,
  type Successor,
} from "../claim.js";
import { dependenciesIn } from "../manifests/packages.js";
import type { Passage } from "../passages.js";
import { hasEnding } from "../paths/words.js";
import { callIn } from "../scripts/calls.js";
import { FORMATS, type Manifest, manifestAt } from "../scripts/manifests.js";
import {
  allManifests,
  familyOf,
  IN_FOLDER,
  isPinned,
  MAY_BE_ARGUMENT,
  MAY_BE_PROGRAM,
  meantManifests,
  programOf,
  WITHOUT_RUN,
} from "../scripts/scope.js";

/** Beside one of these, the Makefile is written by a program. */
const MAKES_MAKEFILE = ["CMakeLists.txt", "Makefile.am", "Makefile.in", "Makefile.PL", "configure"];

const STAND_INS = ["command", "cmd", "target", "recipe", "task", "script"];

function find(passages: readonly Passage[], file: SourceFile): Claim[] {
  return passages.flatMap(({ form, command, cd, offset: label }) => {
    const call = command && callIn(command);
    if (!call) return [];
    const marks =
      (call.mayBeProgram ? MAY_BE_PROGRAM : "") +
      (call.lacksRun ? WITHOUT_RUN : "") +
      (call.folder !== undefined || cd?.isOnLine ? IN_FOLDER : "");
    const folder = call.folder === undefined ? cd?.folder : seenFrom(cd?.isOnLine ? cd.folder : "", call.folder);
    // A placeholder reaches the shell as underscores.
    return call.names
      .filter(({ text, offset }) => file.text.startsWith(text, offset))
      .map(({ text, offset }, n) => ({
        written: text,
        offset,
        form,
        from: call.program + marks + (n > 0 ? MAY_BE_ARGUMENT : ""),
        folder,
        within: call.workspace,
        label,
      }));
  });
}

const manifestOf = (path: string, claim: Claim, site: Site): Manifest =>
  manifestAt(site.project.tree, path, familyOf(claim));
const mayBeProgram = ({ from, written }: Claim): boolean =>
  from?.includes(MAY_BE_PROGRAM) === true && !written.includes(":");

/** The `base` is the manifest, and the `place` the file in which the script stands. */
function foundIn(paths: readonly string[], fit: Found["fit"], claim: Claim, site: Site): Found | undefined {
  site.project.tree.readAll(paths);
  for (const base of paths) {
    const place = manifestOf(base, claim, site).scripts.get(claim.written)?.place;
    if (place !== undefined) return { is: "found", place, base, fit };
  }
  return undefined;
}

/** What the tool would run although no manifest names it. */
function fallbackFor(claim: Claim, site: Site, meant: readonly string[]): Found | undefined {
  const { tree } = site.project;
  if (familyOf(claim) !== "package") return undefined;
  const place = tree.readAll(meant).find((file) => {
    if (claim.written === "start") return tree.hasFile(joinPath(folderOf(file.path), "server.js"));
    const { data = {} } = parseJson(file);
    return mayBeProgram(claim) && Object.keys(dependenciesIn(data)).some((name) => nameOf(name) === claim.written);
  })?.path;
  return place === undefined ? undefined : { is: "found", place, base: place, fit: "exact" };
}

function lookUp(claim: Claim, site: Site): Lookup {
  const meant = meantManifests(claim, site);
  const found = foundIn(meant, "exact", claim, site) ?? fallbackFor(claim, site, meant);
  if (found) return found;
  const reason = meant.map((path) => manifestOf(path, claim, site).doubtAbout(claim.written)).find(Boolean);
  if (reason !== undefined) return { is: "unknown", reason };
  return foundIn(allManifests(claim, site), "loose", claim, site) ?? MISSING;
}

/** The one new script that runs what the old one ran. */
function successorOf(claim: Claim, before: Manifest, now: Manifest): Successor | undefined {
  const body = before.scripts.get(claim.written)?.body ?? "";
  const added = [...now.scripts].filter(([name]) => !before.scripts.has(name));
  const [same, rival] = added.filter(([, script]) => script.body === body && body !== "");
  if (same) return { text: same[0], place: same[1].place, isProven: !rival };
  const removed = [...before.scripts.keys()].filter((name) => !now.scripts.has(name));
  const [only] = added.length === 1 && removed.length === 1 ? added : [];
  return only && { text: only[0], isProven: false };
}

/** Whether a command without `run` would take this name for something else than a script. */
function needsRun(claim: Claim, name: string): boolean {
  const words = [programOf(claim), name].map((text) => ({ text, offset: 0 }));
  return claim.from?.includes(WITHOUT_RUN) === true && callIn(words)?.names.length === 0;
}

const fateOf: Kind["fateOf"] = (claim, site, now, was, { renames }) => {
  if (now.is === "unknown") return now;
  if (now.is === "found" && (now.fit === "exact" || was.fit !== "exact")) return undefined;
  const { tree } = site.project;
  const path = renames.newPathOf(was.base);
  const [old, manifest] = [
    manifestOf(was.base, claim, was.site),
    tree.hasFile(path) ? manifestOf(path, claim, site) : undefined,
  ];
  // Only the line has moved, or another manifest has come between, and the command never said where it runs.
  if (!isPinned(claim) && path === was.base && manifest?.scripts.has(claim.written)) return undefined;
  const reason = manifest?.doubtAbout(claim.written);
  if (reason !== undefined && now.is === "missing") return { is: "unknown", reason };
  if (
    !manifest &&
    familyOf(claim) === "make" &&
    MAKES_MAKEFILE.some((name) => tree.hasFile(joinPath(folderOf(path), name)))
  )
    return { is: "unknown", reason: "a program may now write the Makefile" };
  // `"tsc": "tsc -b"` only repeated a dependency's program.
  if (
    mayBeProgram(claim) &&
    `${old.scripts.get(claim.written)?.body ?? claim.written} `.startsWith(`${claim.written} `)
  )
    return { is: "excused", reason: "it may be a dependency's program" };

  const meant = meantManifests(claim, site);
  // After a `cd` into a folder that is gone, that folder is the one fault.
  if (isPinned(claim) && claim.within === undefined && was.fit === "exact" && !tree.has(folderOf(was.base)))
    return undefined;
  const next = manifest && successorOf(claim, old, manifest);
  const cause = next?.isProven ? `renames it to ${next.text} in ${next.place ?? path}` : `removes it from ${was.place}`;
  const successor = next?.isProven && needsRun(claim, next.text) ? { text: `run ${next.text}`, isProven: false } : next;
  if (now.is === "missing") {
    const isAnothers = claim.folder !== undefined || site.page.role !== "instructions" || isAside(was.base);
    return { cause, successor, isArguable: was.fit !== "exact" && isAnothers };
  }
  const isSure = isPinned(claim) && meant.includes(was.base);
  return {
    state: "is no longer where the command looks",
    cause: manifest?.scripts.has(claim.written)
      ? `leaves it only in ${path}, which the command does not choose`
      : `${cause}, though ${now.place} has one`,
    isArguable: !isSure,
    successor: successor && { ...successor, isProven: successor.isProven && isSure },
  };
};

function suggest(claim: Claim, site: Site): string {
  const names = meantManifests(claim, site).flatMap((path) => [...manifestOf(path, claim, site).scripts.keys()]);
  return didYouMean(claim.written, names);
}

/** A package's script, or a target of make, just or task. */
export const scriptKind: Kind = {
  name: "script",
  reads: isOwnPage,
  find,
  // `make lint` and `pnpm lint` are two things.
  itemOf: (claim) => (familyOf(claim) === "package" ? claim.written : `${familyOf(claim)} ${claim.written}`),
  describe: (_item, claim) => `the ${FORMATS[familyOf(claim)].noun} ${quote(claim.written)}`,
  lookUp,
  isEvident: (claim, site) =>
    !mayBeProgram(claim) &&
    !claim.from?.includes(MAY_BE_ARGUMENT) &&
    !hasEnding(claim.written) &&
    !STAND_INS.includes(claim.written) &&
    meantManifests(claim, site).length > 0,
  judge: (claim, site, lookup) => {
    if (lookup.is !== "missing" || !scriptKind.isEvident(claim, site)) return undefined;
    if (claim.form === "sample" || site.page.role !== "instructions" || site.page.place?.role === "rule")
      return { is: "excused", reason: "it may be an example, a plan or another project's" };
    const { tree } = site.project;
    if (tree.links().some((path) => tree.realPath(path) === undefined && site.file.text.includes(nameOf(path))))
      return { is: "excused", reason: "it may be that of a submodule which the page names" };
    return {
      is: "broken",
      evidence: "manifest",
      severity: "warning",
      predicate: `is not in ${meantManifests(claim, site)[0] ?? ""} or any other manifest`,
      hint: `Correct the command, or remove the line.${suggest(claim, site)}`,
    };
  },
  fateOf,
  suggest,
};
