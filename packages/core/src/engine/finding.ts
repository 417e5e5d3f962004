import { shortHash } from "../support/hash.js";
import { compareText } from "../support/lists.js";
import { clip } from "../support/words.js";
import type { Fix } from "./fix.js";
import type { Problem, Target } from "./rule.js";
import type { Severity } from "./severity.js";

export interface Finding {
  readonly code: string;
  readonly severity: Severity;
  readonly subject: string;
  readonly item: string;
  /** The file that stands for the subject. */
  readonly origin: string;
  readonly file: string;
  readonly line: number;
  readonly message: string;
  readonly hint: string;
  readonly fix?: Fix;
  /** Where the base had it, when the change has only moved it to this file. */
  readonly movedFrom?: Pick<Finding, "subject" | "origin">;
  /** Present when two trees were compared. */
  readonly status?: "new" | "existing";
  /** The commit at fault, when a range was replayed. */
  readonly commit?: string;
}

const MAX_SENTENCE = 600;

/** The same for the same fault, whatever its line or wording. */
export function fingerprintOf({ code, subject, item }: Pick<Finding, "code" | "subject" | "item">): string {
  return shortHash(JSON.stringify([code, subject, item]));
}

export function toFinding(
  code: string,
  severity: Severity,
  { subject, path, isKnownBySubject }: Target,
  { item = "", at, message, hint, fix, movedFrom }: Problem,
): Finding {
  return {
    code,
    severity,
    subject,
    item,
    origin: isKnownBySubject ? subject : path,
    file: at.file,
    line: at.line(),
    message: clip(message, MAX_SENTENCE),
    hint: clip(hint, MAX_SENTENCE),
    fix,
    ...(movedFrom && { movedFrom: { subject: movedFrom.subject, origin: movedFrom.path } }),
  };
}

export function byPlace(a: Finding, b: Finding): number {
  return compareText(a.file, b.file) || a.line - b.line || compareText(a.code, b.code) || compareText(a.item, b.item);
}
