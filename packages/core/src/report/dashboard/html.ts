/** Markup that is safe to put in a page. Only `html` makes it, so any plain string is escaped on the way in. */
export class Html {
  constructor(readonly markup: string) {}
}

type Part = string | number | Html | readonly Html[];

function markupOf(part: Part): string {
  if (part instanceof Html) return part.markup;
  return typeof part === "object"
    ? part.map(markupOf).join("")
    : String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(template: TemplateStringsArray, ...parts: readonly Part[]): Html {
  return new Html(template.map((text, n) => text.replace(/\n\s+/g, "\n") + markupOf(parts[n] ?? "")).join(""));
}
