import picomatch from "picomatch/posix";
import { lazy } from "../support/memo.js";
import { folderOf, treePath } from "./paths.js";

/** Matches a path that is one of the patterns, lies inside one, or fits one as a glob. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const paths = patterns.map((pattern) => treePath(pattern) ?? pattern);
  const globs = paths.filter((path) => /[*?[{]/.test(path));
  const fits = globs.length > 0 ? picomatch(globs, { dot: true, noextglob: true }) : undefined;
  const plain = new Set(paths);
  const isListed = (path: string): boolean => plain.has(path) || (path !== "" && isListed(folderOf(path)));
  return (path) => isListed(path) || fits?.(path) === true;
}

/** Matches a path that fits one of the globs as a whole. Round brackets are part of a name, as in app/(shop). */
export function globMatcher(globs: readonly string[], ignoresCase = false): (path: string) => boolean {
  const usable = globs
    .filter((glob) => glob !== "" && !glob.startsWith("!"))
    .map((glob) => glob.replace(/[()|]/g, "\\$&"));
  const fits = lazy(() => picomatch(usable, { dot: true, noextglob: true, nocase: ignoresCase }));
  return (path) => fits()(path);
}
