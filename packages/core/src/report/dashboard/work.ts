import type { OpenWork } from "../../checks/specs/open-work.js";
import { groupBy } from "../../support/lists.js";
import { clip, count } from "../../support/words.js";
import type { FeatureRow } from "./data.js";
import { html, type Html } from "./html.js";
import { fold, link, list, note, section, shortList, type View, words } from "./parts.js";

const SHOWN = 20;
const TASKS_SHOWN = 3;
const MAX_REASON = 160;

function progress({ tasks_done, tasks_total }: FeatureRow | OpenWork): string {
  return tasks_total > 0 ? `, ${tasks_done} of ${count(tasks_total, "task")} done` : "";
}

function age(days: number | undefined): string {
  if (days === undefined) return "Age unknown";
  return days === 0 ? "Less than a day old" : `${count(days, "day")} old`;
}

function outlook({ name, paused, paused_reason, next }: FeatureRow): Html {
  // Some pauses are meant to last, so the reason leads and resuming is only offered.
  if (paused)
    return html`<span class="soft">Paused:</span> ${clip(paused_reason ?? "no reason is recorded", MAX_REASON)}<small>To go on, run <code>pmf resume ${name}</code></small>`;
  if (!next) return html``;
  const command = next.command === undefined ? "" : html`<small><code>${next.command}</code></small>`;
  return html`<span class="soft">Next:</span> ${next.step}${command}`;
}

function featureItem(view: View, feature: FeatureRow): Html {
  const { name, path, phase, paused, isStalled, ageDays } = feature;
  const stalled = isStalled ? html` <span class="badge warn">Stalled</span>` : "";
  return html`<li class="work">
    <div>${link(view, name, path)}${paused ? html` <span class="badge soft">Paused</span>` : stalled}</div>
    <div><span class="soft">Phase:</span> ${words(phase ?? "none")}<small>${age(ageDays)}${progress(feature)}</small></div>
    <div>${outlook(feature)}</div>
  </li>`;
}

export function openFeatures(view: View): Html {
  const open = view.features
    .filter(({ ended }) => !ended)
    .sort((a, b) => Number(a.paused) - Number(b.paused) || (b.ageDays ?? 0) - (a.ageDays ?? 0));
  const items = open.map((feature) => featureItem(view, feature));
  const ended = groupBy(
    view.features.filter((feature) => feature.ended),
    ({ phase }) => phase ?? "ended",
  );
  const folds = [...ended].map(([phase, features]) => {
    const names = features.map(({ name, path }) => html`<li>${link(view, name, path)}</li>`);
    return fold(count(names.length, `${phase} feature`), list(names, "chips"));
  });
  return section(
    "Open features",
    `${open.length} of ${count(view.features.length, "feature")}: the oldest first, and paused ones last. A name links to its state file.`,
    [items.length > 0 ? shortList(items, SHOWN) : note("None is open. pmf new starts one."), ...folds],
  );
}

function otherItem(view: View, work: OpenWork): Html {
  const tasks = work.open_tasks.map(({ id, title }) => html`<li><span class="soft">${id}</span> ${title}</li>`);
  const listed = html`<ul>${tasks}</ul>`;
  const shown = tasks.length > TASKS_SHOWN ? fold(count(tasks.length, "open task"), listed) : listed;
  return html`<li class="work">
    <div>${link(view, work.name, work.path)}</div>
    <div>${work.kind}<small>${work.status}${progress(work)}</small></div>
    <div>${tasks.length > 0 ? shown : html`<span class="soft">No open task</span>`}</div>
  </li>`;
}

export function otherWork(view: View): Html {
  const items = view.otherWork.map((work) => otherItem(view, work));
  return section(
    "Other open work",
    "Unfinished OpenSpec changes and Backlog.md tasks, with what is left in each.",
    shortList(items, SHOWN),
  );
}
