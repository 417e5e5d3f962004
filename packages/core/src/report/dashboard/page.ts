import type { Finding } from "../../engine/finding.js";
import { groupBy, unique } from "../../support/lists.js";
import { count } from "../../support/words.js";
import { applicable, coverage, gravestFirst, inventoryLine, severityCounts, skipGroups } from "../summary.js";
import { barChart, trendChart } from "./charts.js";
import type { Dashboard } from "./data.js";
import { html, type Html } from "./html.js";
import { STYLE } from "./style.js";

/** Longer lists are cut, and groups this large start folded. */
const MAX_LISTED = 500;
const MAX_UNFOLDED = 12;
const MAX_VELOCITIES = 10;

const nothing = (text: string): Html => html`<p class="soft">${text}</p>`;
const words = (key: string): string => key.replaceAll("_", " ");

function fold(summary: Html, items: readonly Html[], isOpen: boolean, listClass = ""): Html {
  const more = items.length > MAX_LISTED ? [html`<li class="soft">and ${items.length - MAX_LISTED} more</li>`] : [];
  return html`<details ${isOpen && items.length <= MAX_UNFOLDED ? "open" : ""}><summary>${summary}<b>${items.length}</b></summary><ul class="${listClass}">${items.slice(0, MAX_LISTED)}${more}</ul></details>`;
}

function tiles({ features, report, adoption, velocity }: Dashboard): Html[] {
  const { errors, warnings } = severityCounts(report.findings);
  const tile = (figure: string | number, label: string, tone = ""): Html =>
    html`<div class="tile"><b class="${tone}">${figure}</b><span class="soft">${label}</span></div>`;
  return [
    tile(features.filter(({ ended }) => !ended).length, `in progress, of ${count(features.length, "feature")}`),
    tile(
      errors,
      `${errors === 1 ? "error" : "errors"}, and ${count(warnings, "warning")}`,
      errors > 0 ? "bad" : "good",
    ),
    tile(adoption.summary.fully_adopted, "fully measured"),
    tile(velocity.rolling ?? "–", "minutes per unit, lately"),
  ];
}

function featuresByPhase({ features, phases }: Dashboard): Html | Html[] {
  const byPhase = groupBy(features, ({ phase }) => phase ?? "no phase");
  if (features.length === 0) return nothing("There is no feature yet. pmf new starts one.");
  return unique([...phases, ...byPhase.keys()]).flatMap((phase) => {
    const chips = byPhase
      .get(phase)
      ?.map(
        ({ name, ended, tasks_done, tasks_total }) =>
          html`<li>${name}${ended || tasks_total === 0 ? "" : html` <small>${tasks_done}/${tasks_total} tasks</small>`}</li>`,
      );
    return chips ? fold(html`${words(phase)}`, chips, true, "chips") : [];
  });
}

function openFindings({ report }: Dashboard): Html | Html[] {
  const item = ({ file, line, message, hint }: Finding): Html =>
    html`<li>${message}<small><code>${file}:${line}</code></small><small>${hint}</small></li>`;
  if (report.findings.length === 0) return nothing("There is none.");
  return [...groupBy(gravestFirst(report.findings), ({ severity, code }) => `${severity} ${code}`).values()].flatMap(
    (group) =>
      group[0]
        ? fold(
            html`<span class="${group[0].severity}">${group[0].severity}</span> <code>${group[0].code}</code>`,
            group.map(item),
            report.findings.length <= 4,
          )
        : [],
  );
}

function findingTrend({ findingTrend: rows }: Dashboard): Html {
  if (rows.length < 2) return nothing("The trend starts with the first scheduled snapshot.");
  return trendChart(
    rows.map(({ date }) => date),
    [
      { name: "Warnings and advisories", tone: "warn", values: rows.map(({ milder }) => milder) },
      { name: "Errors", tone: "bad", values: rows.map(({ errors }) => errors) },
    ],
  );
}

function adoptionTrend({ adoptionTrend: rows }: Dashboard): Html {
  if (rows.length < 2) return nothing("The trend starts with the first weekly row.");
  return trendChart(
    rows.map(({ date }) => date),
    [
      { name: "Any measurement", tone: "accent", values: rows.map((row) => row.any_adopted) },
      { name: "All four", tone: "good", values: rows.map((row) => row.fully_adopted) },
    ],
  );
}

function adoptionBars({ adoption }: Dashboard): Html {
  return barChart(
    Object.entries(adoption.dimension_coverage).map(([name, { overall_percent }]) => ({
      label: words(name),
      share: overall_percent / 100,
      figure: `${overall_percent}%`,
    })),
  );
}

function debt({ debt: { coverage: topics, debt_items } }: Dashboard): Html {
  const bars = Object.entries(topics)
    .filter(([, { present, missing }]) => present + missing > 0)
    .map(([name, { percent, missing }]) => ({
      label: words(name),
      share: percent / 100,
      figure: `${percent}%`,
      tone: missing > 0 ? ("warn" as const) : ("good" as const),
    }));
  const items = debt_items.map(
    ({ title, count: missing, severity, recommended_next_step }) =>
      html`<li>${title}: ${missing} <small>${severity}. ${recommended_next_step}</small></li>`,
  );
  return html`${barChart(bars)}${items.length > 0 ? fold(html`Debt items`, items, false) : nothing("Nothing is owed.")}`;
}

function velocity({ velocity: figures }: Dashboard): Html {
  const latest = figures.measured.slice(-MAX_VELOCITIES).reverse();
  const slowest = Math.max(...latest.map(({ minutes_per_cu }) => minutes_per_cu));
  return html`${nothing(figures.sentence)}${barChart(latest.map(({ feature, minutes_per_cu }) => ({ label: feature, share: minutes_per_cu / slowest, figure: String(minutes_per_cu) })))}`;
}

function gateCoverage({ report }: Dashboard): Html {
  const busy = report.tallies
    .map(({ code, checked, skips }) => ({
      code,
      checked,
      all: checked + skips.filter((skip) => !skip.isNotApplicable).length,
    }))
    .filter(({ all }) => all > 0);
  const bars = (tallies: typeof busy): Html =>
    barChart(
      tallies.map(({ code, checked, all }) => ({
        label: words(code.toLowerCase()),
        share: checked / all,
        figure: `${checked} of ${all}`,
        tone: checked < all ? "warn" : "good",
      })),
    );
  const whole = busy.filter(({ checked, all }) => checked === all);
  const reasons = skipGroups(applicable(report)).map(
    ({ reason, count: skipped }) => html`<li>${skipped} × ${reason}</li>`,
  );
  return html`${nothing(`${coverage(report)}.`)}${bars(busy.filter((tally) => !whole.includes(tally)))}
    <details><summary>Rules that checked everything<b>${whole.length}</b></summary>${bars(whole)}</details>
    ${reasons.length > 0 ? fold(html`Reasons for skipping`, reasons, false) : ""}`;
}

/** One page that needs nothing else: no script, no font and no request. */
export function dashboardPage(data: Dashboard): string {
  const section = (title: string, body: Html | Html[], wide = false): Html =>
    html`<section class="${wide ? "wide" : ""}"><h2>${title}</h2>${body}</section>`;
  return `${
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
          <title>${data.title} · pmf</title>
          <style>${STYLE}</style>
        </head>
        <body>
          <header><h1>${data.title}</h1><p class="soft">${inventoryLine(data.report)}, as of ${data.time.slice(0, 16).replace("T", " ")} UTC.</p></header>
          <div class="tiles">${tiles(data)}</div>
          <main>
            ${section("Features by phase", featuresByPhase(data))}${section("Open findings", openFindings(data))}
            ${section("Findings over time", findingTrend(data))}${section("Adoption over time", html`${adoptionTrend(data)}${adoptionBars(data)}`)}
            ${section("Documentation debt", debt(data))}${section("Velocity", velocity(data))}${section("Gate coverage", gateCoverage(data), true)}
          </main>
        </body>
      </html>`.markup
  }\n`;
}
