import { distance } from "fastest-levenshtein";

export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number} ${number === 1 ? singular : plural}`;
}

/** "a, b or c". */
export function listed(words: readonly string[], conjunction = "or"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1) ?? ""}`;
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** A user's value, quoted and short enough for a message. */
export function quote(text: string): string {
  return `"${clip(text, 120)}"`;
}

/** The known word that a mistyped one most likely stands for. */
export function nearest(word: string, known: Iterable<string>, maxEdits = Infinity): string | undefined {
  const typed = word.slice(0, 200).toLowerCase();
  let best: string | undefined;
  let shortest = Math.min(Math.max(2, Math.floor(typed.length / 3)), maxEdits) + 1;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const edits = Math.min(distance(typed, lower), typed.length > 3 && lower.startsWith(typed) ? 2 : Infinity);
    if (edits < shortest) [best, shortest] = [candidate, edits];
  }
  return best;
}

/** ` Did you mean "x"?`, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const best = nearest(word, known);
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
