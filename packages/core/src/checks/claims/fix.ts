import type { Edit } from "../../engine/fix.js";
import { nameOf } from "../../parse/paths.js";
import { SourceFile } from "../../parse/source-file.js";
import { escapeRegExp } from "../../support/words.js";
import { type Broken, isRun, type Kind, type Site, type Successor, type Verdict } from "./claim.js";
import { claimsIn } from "./extract.js";

const NEEDS_QUOTES = /[^\w./@%+,:=\x80-\uffff-]/;

function editOf({ claim, site: { file } }: Verdict, { text }: Successor): Edit {
  const { offset, written } = claim;
  const isBareArgument = isRun(claim) && " \t".includes(file.text.charAt(offset - 1));
  const quoted = isBareArgument && NEEDS_QUOTES.test(text) ? `'${text}'` : text;
  return { start: offset, end: offset + written.length, text: quoted };
}

/** A link's text that repeats its target, its path or its file's name changes with it. */
function labelEdits(
  { claim: { label, offset, written }, site }: Verdict,
  old: Broken,
  { text, place = text }: Successor,
): Edit[] {
  const spellings = [
    [written, text.replaceAll("%20", " ")],
    [old.place ?? written, place],
    [nameOf(written), nameOf(place)],
  ];
  for (const [from = "", to = ""] of label === undefined ? [] : spellings) {
    const whole = new RegExp(String.raw`(?<![\w./-])${escapeRegExp(from)}(?![\w./-])`);
    const at = from.includes(".") || from.includes("/") ? site.file.text.slice(label, offset).search(whole) : -1;
    if (at >= 0) return [{ start: (label ?? 0) + at, end: (label ?? 0) + at + from.length, text: to }];
  }
  return [];
}

/**
 * The edits that have proof. They are made on a copy of the page, which is then read again: an edit stands only if its
 * new text is a claim that leads to the new place, and to no other.
 */
export function provenEdits(kind: Kind, site: Site, verdicts: readonly Verdict[]): Map<Verdict, Edit[]> {
  const { file } = site;
  let [text, at] = ["", 0];
  const tried = verdicts.flatMap((verdict) => {
    const { claim, outcome } = verdict;
    const successor = outcome.is === "broken" ? outcome.successor : undefined;
    if (outcome.is !== "broken" || !successor?.isProven || !file.text.startsWith(claim.written, claim.offset))
      return [];
    const edit = editOf(verdict, successor);
    const offset = text.length + (edit.start - at) + edit.text.indexOf(successor.text);
    [text, at] = [text + file.text.slice(at, edit.start) + edit.text, edit.end];
    return { verdict, successor, offset, edits: [...labelEdits(verdict, outcome, successor), edit] };
  });
  if (tried.length === 0) return new Map();

  const edited = new SourceFile(file.path, Buffer.from(text + file.text.slice(at)));
  const claims = new Map(claimsIn(edited, kind).map((claim) => [`${claim.offset} ${claim.written}`, claim]));
  const stands = ({ verdict, successor, offset }: (typeof tried)[number]): boolean => {
    if (successor.place === undefined) return true;
    const claim = claims.get(`${offset} ${successor.text}`);
    const found = claim?.form === verdict.claim.form ? kind.lookUp(claim, site) : undefined;
    return found?.is === "found" && found.place === successor.place;
  };
  return new Map(tried.filter(stands).map(({ verdict, edits }) => [verdict, edits]));
}
