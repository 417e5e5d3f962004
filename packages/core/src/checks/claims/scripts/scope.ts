import { pathMatcher } from "../../../parse/globs.js";
import { folderOf, joinPath, nameOf, treePath } from "../../../parse/paths.js";
import { unique } from "../../../support/lists.js";
import type { Claim, Site } from "../claim.js";
import { manifestsNamed, packageNameIn } from "../manifests/packages.js";
import { basesOf } from "../paths/resolve.js";
import { ANY_PACKAGE } from "./calls.js";
import { FORMATS } from "./manifests.js";
import { type Family, RUNNERS } from "./runners.js";

/** A script's `from` is its program, followed by these marks. */
export const MAY_BE_PROGRAM = " or a program";
export const MAY_BE_ARGUMENT = " or an argument";
export const WITHOUT_RUN = " without run";
export const IN_FOLDER = " in a folder";

export const programOf = ({ from = "" }: Claim): string => from.split(" ", 1).join();
export const familyOf = (claim: Claim): Family => RUNNERS.get(programOf(claim))?.family ?? "package";

/** Whether the command itself says which manifest it means. */
export const isPinned = ({ from, within = ANY_PACKAGE }: Claim): boolean =>
  within !== ANY_PACKAGE || from?.includes(IN_FOLDER) === true;

export const allManifests = (claim: Claim, { project }: Site): string[] =>
  manifestsNamed(project.tree, FORMATS[familyOf(claim)].fileNames);

/** A filter is a name, with or without its scope, a folder or a glob. Dots add the packages around it. */
function chosenBy(filter: string, claim: Claim, site: Site): string[] {
  const all = allManifests(claim, site);
  if (filter === ANY_PACKAGE || !/^[\w@.*/-]+$/.test(filter) || /\.\.\.|__/.test(filter)) return all;
  const fits = pathMatcher([filter]);
  const fitsWhole = (text: string | undefined): boolean =>
    text !== undefined && (filter.includes("*") ? fits(text) : text === treePath(filter));
  return site.project.tree.readAll(all).flatMap((file) => {
    const name = packageNameIn(file);
    return [name, name && nameOf(name), folderOf(file.path)].some(fitsWhole) ? file.path : [];
  });
}

/** The manifests that a command would read, from where its page or a `cd` stands. */
export function meantManifests(claim: Claim, site: Site): string[] {
  if (claim.within !== undefined) return chosenBy(claim.within, claim, site);
  const { tree } = site.project;
  const family = familyOf(claim);
  const { exact } = basesOf({ ...claim, from: isPinned(claim) ? "cd" : undefined }, site);
  const nearest = (folder: string): string[] => {
    const here = FORMATS[family].fileNames.map((name) => joinPath(folder, name)).filter((path) => tree.hasFile(path));
    // All but make go up until they find one.
    return here.length > 0 || folder === "" || family === "make" ? here : nearest(folderOf(folder));
  };
  return unique(exact.filter((folder) => tree.hasFolder(folder)).flatMap(nearest));
}
