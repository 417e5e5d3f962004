import { unique } from "../support/lists.js";

/** Most paths need no work. */
const IS_TIDY = /^\.?[\w-][\w.-]*(?:\/\.?[\w-][\w.-]*)*$/;

/** A path as a person wrote it, in the form that trees use. Undefined when it is absolute or leaves the repository. */
export function treePath(written: string, from = ""): string | undefined {
  if (IS_TIDY.test(written)) return from ? `${from}/${written}` : written;
  const slashed = written.trim().replaceAll("\\", "/");
  if (/^(?:\/|[A-Za-z]:\/)/.test(slashed)) return undefined;
  // Node's posix.join takes quadratic time over a run of "../".
  const names: string[] = [];
  for (const name of `${from}/${slashed}`.split("/")) {
    if (name === "..") {
      if (names.pop() === undefined) return undefined;
    } else if (name !== "" && name !== ".") names.push(name);
  }
  return names.join("/");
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

export function isMarkdownOrMdx(path: string): boolean {
  return /\.mdx?$/i.test(path);
}

export function isUrl(text: string): boolean {
  return /^(?:[a-z][a-z\d+.-]{1,30}:\/\/|mailto:|\/\/|www\.)/i.test(text);
}

/** The paths that a link may mean: as written, without its `#anchor` and percent escapes, and with composed accents. */
export function linkTargets(link: string): string[] {
  const targets = unescaped(link);
  // A name copied from the macOS Finder has its accents apart, while git stores them composed.
  return /[\u0300-\uffff]|%/.test(link) ? unique(targets.flatMap((path) => [path, path.normalize()])) : targets;
}

function unescaped(link: string): string[] {
  if (!/[#%]/.test(link)) return [link];
  const bare = link.split("#", 1).join();
  try {
    return unique([decodeURIComponent(bare), bare, link]);
  } catch {
    return [bare, link];
  }
}

export const SCRIPT_ENDING = /\.(?:py|sh|bash|zsh|[cm]?[jt]s|rb|pl|php|ps1|cmd|bat)$/i;
