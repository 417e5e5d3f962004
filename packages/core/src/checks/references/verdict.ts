import type { Context } from "../../engine/rule.js";
import type { SourceFile } from "../../parse/source-file.js";
import type { Mention } from "./mentions.js";
import type { Page } from "./pages.js";
import type { Region } from "./region.js";
import type { Bases, Reading } from "./resolve.js";
import type { Wording } from "./wording.js";

/** What is wrong with a mention. */
export interface PathFault {
  readonly severity: "error" | "warning";
  /** The end of a sentence that starts with the path. */
  readonly predicate: string;
  readonly hint: string;
  /** What to write instead, where that is certain. */
  readonly replacement?: string;
  /** The fault holds only if history has one of these paths. */
  readonly ifFormerly?: readonly string[];
}

/** A mention that names nothing, with all that its verdict follows from. */
export interface Suspect {
  readonly mention: Mention;
  readonly readings: readonly Reading[];
  readonly page: Page;
  readonly file: SourceFile;
  readonly bases: Bases;
  readonly context: Context;
  /** Both cost a parse or many patterns, so they are asked last. */
  readonly region: () => Region;
  readonly wording: () => Wording;
}

/** Folders that most projects have, so that in a shipped page they are its user's. */
export const USUAL_FOLDER =
  /^(?:\.\/)?(?:\.[\w-]+|src|docs?|lib|app|tests?|spec|specs|scripts|config|public|bin|examples|tools|data|assets|templates|hooks|agents|commands|rules|plans)(?:\/|$)/;

/** Whether a reading is only a chance likeness between this repository and the project of the page's user. */
export function mayBeUsers({ page, bases, mention }: Suspect, { base }: Reading): boolean {
  const isUsual = USUAL_FOLDER.test(mention.written) || !mention.written.includes("/");
  return (
    page.isShipped &&
    mention.from === undefined &&
    mention.form !== "link" &&
    isUsual &&
    (!bases.own.includes(base) || /^\.\w/.test(mention.written))
  );
}

export interface Verdict {
  readonly suspect: Suspect;
  /** A fault, or why the path cannot be checked. */
  readonly outcome: PathFault | string;
}

export interface PageVerdicts {
  readonly verdicts: readonly Verdict[];
  readonly liveLinks: number;
}
