// Controls, line separators, and the marks that reorder text on the screen.
const INVISIBLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** One line of text that neither a terminal nor GitHub's runner takes for a command. */
export function plain(text: string): string {
  return text
    .replace(INVISIBLE, (character) => (character === "\n" ? "\\n" : unicodeEscape(character)))
    .replaceAll("##[", "## [")
    .replace(/^(\s*):(?=:)/, "$1\\:");
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text that GitHub shows as it is: no markup, no HTML, no link, no mention. */
export function markdown(text: string): string {
  return html(
    plain(text).replace(
      /[\\`*[\]|~$]|(?<![^\W_])_|_(?![^\W_])|:(?=\/\/)|(?<=www)\.|^[#+=-]|(?<=^\d{1,9})[.)]/gi,
      "\\$&",
    ),
  ).replaceAll("@", "@\u200b");
}

function html(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A path as part of a URL, fit also for the brackets of a Markdown link. */
export function urlPath(path: string): string {
  const wellFormed = Buffer.from(path).toString();
  return encodeURIComponent(wellFormed).replaceAll("%2F", "/").replaceAll("(", "%28").replaceAll(")", "%29");
}

/** JSON whose lines are safe in a log. It parses to the same value. */
export function json(value: unknown): string {
  const text = JSON.stringify(value, null, 2);
  return `${text.replace(INVISIBLE, (character) => (character === "\n" ? character : unicodeEscape(character))).replaceAll("##[", "#\\u0023[")}\n`;
}
