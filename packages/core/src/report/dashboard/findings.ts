import type { Finding } from "../../engine/finding.js";
import { groupBy } from "../../support/lists.js";
import { count } from "../../support/words.js";
import { applicable, coverage, gravestFirst, severityCounts, skipGroups } from "../summary.js";
import { barChart, trendChart } from "./charts.js";
import { html, type Html } from "./html.js";
import { fold, link, list, note, section, type View, withCode } from "./parts.js";

const ruleOf = (view: View, code: string): Html => withCode(view.ruleSummaries.get(code) ?? code);

export function findingItem(view: View, { file, line, message, hint }: Finding): Html {
  return html`<li>${message}<small>${link(view, `${file}:${line}`, file, line)}</small><small>${hint}</small></li>`;
}

export function openFindings(view: View): Html {
  const { findings } = view.report;
  const { errors, warnings, advisories } = severityCounts(findings);
  const groups = [...groupBy(gravestFirst(findings), ({ severity, code }) => `${severity} ${code}`).values()];
  const folds = groups.flatMap((group) => {
    if (!group[0]) return [];
    const { severity, code } = group[0];
    const figure = count(group.length, severity, severity === "advisory" ? "advisories" : undefined);
    return fold(
      html`<b class="${severity}">${figure}</b> against the rule: ${ruleOf(view, code)}<small><code>${code}</code></small>`,
      list(group.map((finding) => findingItem(view, finding))),
    );
  });
  const counts = `${count(errors, "error")}, ${count(warnings, "warning")} and ${count(advisories, "advisory", "advisories")}`;
  return section(
    "All findings",
    `What the checks find now, old or new: ${folds.length > 0 ? counts : "nothing"}.`,
    folds,
  );
}

export function findingTrend({ findingTrend: rows }: View): Html {
  const chart = trendChart(
    rows.map(({ date }) => date),
    [
      { name: "Warnings and advisories", tone: "warn", values: rows.map(({ milder }) => milder) },
      { name: "Errors", tone: "bad", values: rows.map(({ errors }) => errors) },
    ],
  );
  return section(
    "Findings over time",
    "The count at each scheduled snapshot, and today.",
    rows.length > 1 ? chart : note("The trend starts with the first scheduled snapshot."),
  );
}

export function checksMade(view: View): Html {
  const tallies = applicable(view.report)
    .map(({ code, checked, skips }) => ({ code, checked, all: checked + skips.length }))
    .filter(({ all }) => all > 0);
  const rules = (isWhole: boolean, what: string): Html[] => {
    const bars = tallies
      .filter(({ checked, all }) => (checked === all) === isWhole)
      .map(({ code, checked, all }) => ({
        label: ruleOf(view, code),
        share: checked / all,
        figure: `${checked} of ${all}`,
        tone: isWhole ? ("good" as const) : ("warn" as const),
      }));
    return bars.length > 0 ? [fold(`${count(bars.length, "rule")} ${what}`, barChart(bars))] : [];
  };
  const reasons = skipGroups(applicable(view.report)).map(
    ({ reason, count: skipped }) => html`<li>${skipped} × ${reason}</li>`,
  );
  return section("What was checked", `${coverage(view.report)}. A rule skips what it cannot judge.`, [
    ...rules(false, "skipped something"),
    ...rules(true, "checked everything"),
    ...(reasons.length > 0 ? [fold("Reasons for skipping", list(reasons))] : []),
  ]);
}
