import { posix } from "node:path";
import * as late from "../support/late.cjs";

/** Most paths need no work. */
const IS_TIDY = /^\.?[\w-][\w.-]*(?:\/\.?[\w-][\w.-]*)*$/;

/** A path as a person wrote it, in the form that trees use. Undefined when it is absolute or leaves the repository. */
export function treePath(written: string, from = ""): string | undefined {
  if (IS_TIDY.test(written)) return from ? `${from}/${written}` : written;
  const slashed = written.trim().replaceAll("\\", "/");
  if (/^(?:\/|[A-Za-z]:\/)/.test(slashed)) return undefined;
  const path = posix.join(from, slashed).replace(/\/$/, "");
  if (path === ".." || path.startsWith("../")) return undefined;
  return path === "." ? "" : path;
}

export function joinPath(...parts: string[]): string {
  let path = "";
  for (const part of parts) if (part) path = path ? `${path}/${part}` : part;
  return path;
}

/** The folder of a path; "" for the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function isInside(path: string, folder: string): boolean {
  return folder === "" || path === folder || (path.startsWith(folder) && path[folder.length] === "/");
}

export function isMarkdown(path: string): boolean {
  return /\.md$/i.test(path);
}

export function isUrl(text: string): boolean {
  return /^(?:[a-z][a-z\d+.-]{1,30}:\/\/|mailto:|\/\/|www\.)/i.test(text);
}

/** The paths that a link may mean: as written, and without its `#anchor` and percent escapes. */
export function linkTargets(link: string): string[] {
  if (!/[#%]/.test(link)) return [link];
  const bare = link.split("#", 1).join();
  try {
    return [...new Set([decodeURIComponent(bare), bare, link])];
  } catch {
    return [bare, link];
  }
}

/** Matches a path that is one of the patterns, lies inside one, or fits one as a glob. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const paths = patterns.map((pattern) => treePath(pattern) ?? pattern);
  const globs = paths.filter((path) => /[*?[{]/.test(path));
  const fits = globs.length > 0 ? late.picomatch()(globs, { dot: true, noextglob: true }) : undefined;
  return (path) => paths.some((folder) => isInside(path, folder)) || fits?.(path) === true;
}
