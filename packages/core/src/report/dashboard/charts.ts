import { html, type Html } from "./html.js";

export interface Series {
  readonly name: string;
  /** A class of the style sheet, which gives the colour. */
  readonly tone: "accent" | "good" | "bad" | "warn";
  readonly values: readonly number[];
}

/** Lines over days. The drawing stretches to any width, and the labels are HTML, so they stay readable on a phone. */
export function trendChart(days: readonly string[], series: readonly Series[]): Html {
  const top = series.flatMap(({ values }) => values).reduce((highest, value) => Math.max(highest, value), 1);
  const moments = days.map((day) => Date.parse(day) || 0);
  const [first = 0, last = 0] = [moments[0], moments.at(-1)];
  const x = (n: number): number =>
    last > first ? (((moments[n] ?? first) - first) / (last - first)) * 100 : (n / Math.max(days.length - 1, 1)) * 100;
  const y = (value: number): number => 100 - (value / top) * 100;
  const lines = series.map(({ tone, values }) => {
    const points = values.map((value, n) => `${x(n).toFixed(2)},${y(value).toFixed(2)}`);
    // A line of no length with round caps is a dot that stays round.
    return html`<polyline class="${tone}" points="${points.join(" ")}" /><path class="${tone} dot" d="M${points.at(-1) ?? ""}h0" />`;
  });
  const summary = series
    .map(({ name, values }) => `${name} from ${values[0] ?? 0} to ${values.at(-1) ?? 0}`)
    .join(", ");
  return html`<div class="chart">
      <div class="scale"><span>${top}</span><span>0</span></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${summary}">${lines}</svg>
      <div class="days"><span>${days[0]?.slice(0, 10) ?? ""}</span><span>${days.at(-1)?.slice(0, 10) ?? ""}</span></div>
    </div>
    <p class="legend">${series.map(({ name, tone, values }) => html`<span><i class="${tone}"></i>${name} <b>${values.at(-1) ?? 0}</b></span>`)}</p>`;
}

export interface Bar {
  readonly label: string | Html;
  /** A line that explains the label. */
  readonly note?: string | Html;
  /** From 0 to 1. */
  readonly share: number;
  readonly figure: string;
  readonly tone?: Series["tone"];
}

export function barChart(bars: readonly Bar[]): Html {
  const rows = bars.map(
    ({ label, note, share, figure, tone = "accent" }) =>
      html`<li><span>${label}</span> <b>${figure}</b><span class="track"><i class="${tone}" style="width:${(share * 100).toFixed(1)}%"></i></span>${note ? html`<small>${note}</small>` : ""}</li>`,
  );
  return rows.length > 0 ? html`<ul class="bars">${rows}</ul>` : html``;
}
