import { nameOf } from "../../parse/paths.js";
import { count } from "../../support/words.js";
import { type Bar, barChart } from "./charts.js";
import { html, type Html } from "./html.js";
import { link, section, shortList, type View } from "./parts.js";

const SHOWN = 3;

export function debt(view: View): Html {
  const { coverage, debt_items } = view.debt;
  // The ledger also lists a shortage of snapshots, which has no coverage and is no documentation.
  const bars = debt_items.flatMap(({ id, title, recommended_next_step }): Bar | [] => {
    const topic = coverage[id];
    if (!topic) return [];
    const all = topic.present + topic.missing;
    const figure = `${topic.missing} of ${all}`;
    return { label: title, note: recommended_next_step, share: topic.missing / all, figure, tone: "warn" };
  });
  const studies = view.unfinishedStudies.map(
    ({ path, line, gaps }) =>
      html`<li>${link(view, nameOf(path), path, line)}${gaps.map((gap) => html`<small>${gap}</small>`)}</li>`,
  );
  const title = `${count(studies.length, "case study", "case studies")} with a part that is missing or not filled in`;
  return section("Documentation debt", "What the case studies leave unsaid, and which features link none.", [
    barChart(bars),
    ...(studies.length > 0 ? [html`<p>${title}:</p>`, shortList(studies, SHOWN)] : []),
    ...(bars.length + studies.length === 0 ? [html`<p>Nothing is owed.</p>`] : []),
  ]);
}
