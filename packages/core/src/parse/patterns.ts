/** Finds the first match in a text: its offset, and its first group or else all of it. `^` and `$` match at lines. */
export type Pattern = (text: string) => { readonly offset: number; readonly captured: string } | undefined;

/** Only for pmf's own patterns, which are known not to backtrack. */
export function nativePattern(source: string): Pattern {
  const expression = new RegExp(source, "m");
  return (text) => {
    const match = expression.exec(text);
    return match ? { offset: match.index, captured: match[1] ?? match[0] } : undefined;
  };
}

/** For a user's pattern. RE2 matches in linear time, so none can hang a run. Throws on bad syntax. */
export async function linearPattern(source: string): Promise<Pattern> {
  const { RE2JS } = await import("re2js");
  const expression = RE2JS.compile(source, RE2JS.MULTILINE);
  return (text) => {
    const matcher = expression.matcher(text);
    if (!matcher.find()) return undefined;
    return { offset: matcher.start(), captured: matcher.group(Math.min(matcher.groupCount(), 1)) ?? "" };
  };
}
