import { count } from "../../support/words.js";
import { STALLED_AFTER_DAYS } from "./data.js";
import { findingItem } from "./findings.js";
import { html, type Html } from "./html.js";
import { link, note, section, shortList, type View, words } from "./parts.js";

const SHOWN = 3;

function queue(title: string, tone: "bad" | "warn", explanation: string, items: readonly Html[]): Html {
  return html`<div><h3><b class="${items.length > 0 ? tone : "good"}">${items.length}</b> ${title}</h3>${note(explanation)}${shortList(items, SHOWN)}</div>`;
}

function newErrors(view: View): Html {
  const items = view.newErrors.map((finding) => findingItem(view, finding));
  const explanation =
    view.snapshotDay === undefined
      ? "There is no stored snapshot to compare with, so every error counts as new."
      : `Not in the snapshot of ${view.snapshotDay}, which is the latest one.`;
  return queue(items.length === 1 ? "new error" : "new errors", "bad", explanation, items);
}

function stalled(view: View): Html {
  const items = view.features
    .filter(({ isStalled }) => isStalled)
    .sort((a, b) => (b.idleDays ?? 0) - (a.idleDays ?? 0))
    .map(
      ({ name, path, phase, idleDays }) =>
        html`<li>${link(view, name, path)}<small>${idleDays === undefined ? "No dated activity" : `Quiet for ${count(idleDays, "day")}`}${phase === null ? "" : `, in ${words(phase)}`}</small></li>`,
    );
  const explanation = `Open and not paused, with nothing logged and no phase begun for ${STALLED_AFTER_DAYS} days.`;
  return queue(items.length === 1 ? "stalled feature" : "stalled features", "warn", explanation, items);
}

function reviews(view: View): Html {
  const items = view.reviews.map(
    ({ feature, path, due }) =>
      html`<li>${link(view, feature, path)}<small>Due since ${due}. Run <code>pmf review ${feature}</code></small></li>`,
  );
  const explanation = "Launched features whose day has come to keep, iterate or kill.";
  return queue(items.length === 1 ? "review due" : "reviews due", "warn", explanation, items);
}

export function attention(view: View): Html {
  const queues = [newErrors(view), ...(view.features.length > 0 ? [stalled(view), reviews(view)] : [])];
  return section("Needs someone", "What to take up first.", html`<div class="queues">${queues}</div>`);
}
