import type { LinkTo } from "../markdown.js";
import type { Dashboard } from "./data.js";
import { html, type Html } from "./html.js";

/** What each section is drawn from. */
export interface View extends Dashboard {
  readonly linkTo: LinkTo;
}

/** Longer lists are cut, to keep the page small. */
const MAX_LISTED = 500;

export const note = (text: string): Html => html`<p class="soft">${text}</p>`;
export const words = (key: string): string => key.replaceAll("_", " ");

export function section(title: string, explanation: string, body: Html | readonly Html[]): Html {
  return html`<section><h2>${title}</h2>${note(explanation)}${body}</section>`;
}

export function link({ linkTo }: View, text: string, file: string, line = 1): Html {
  return html`<a href="${linkTo(file, line)}">${text}</a>`;
}

export function list(items: readonly Html[], style: "rows" | "chips" = "rows"): Html {
  if (items.length === 0) return html``;
  const more = items.length > MAX_LISTED ? html`<li class="soft">and ${items.length - MAX_LISTED} more</li>` : "";
  return html`<ul class="${style}">${items.slice(0, MAX_LISTED)}${more}</ul>`;
}

export function fold(summary: string | Html, body: Html): Html {
  return html`<details><summary>${summary}</summary>${body}</details>`;
}

/** The first items, with the others folded, so that one long list does not bury what follows it. */
export function shortList(items: readonly Html[], shown: number): Html {
  if (items.length <= shown + 1) return list(items);
  return html`${list(items.slice(0, shown))}<details class="more"><summary>${items.length - shown} more</summary>${list(items.slice(shown))}</details>`;
}

/** A rule's summary marks code with backticks. */
export function withCode(text: string): Html {
  return html`${text.split("`").map((part, n) => (n % 2 === 1 ? html`<code>${part}</code>` : html`${part}`))}`;
}
