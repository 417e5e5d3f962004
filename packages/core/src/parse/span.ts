/** A part of a file's text, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The position of the last span that starts at or before an offset, or -1. The spans are in order. */
function lastStartingBy(spans: readonly Span[], offset: number): number {
  let [low, high] = [-1, spans.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? Infinity) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** The span that holds an offset. The spans are in order, and do not overlap. */
export function spanAt<Item extends Span>(spans: readonly Item[], offset: number): Item | undefined {
  const span = spans[lastStartingBy(spans, offset)];
  return span && offset < span.end ? span : undefined;
}
