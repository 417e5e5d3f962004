import type { DueReview } from "../checks/features/outlook.js";
import { type Adoption, describeFall, describeLoss } from "../ledgers/adoption-regressions.js";
import type { DebtLedger } from "../ledgers/debt.js";
import { clip, count, listed } from "../support/words.js";
import { markdown } from "./escape.js";
import { markdownDocument, type Row } from "./markdown-document.js";

/** Half a year of weekly rows. More labels than this overlap. */
const CHART_ROWS = 26;

export function adoptionHeadline({ ledger: { summary } }: Adoption): string {
  return `${summary.fully_adopted} of ${count(summary.features_total, "feature")} fully adopted, ${summary.any_adopted} with any measurement`;
}

function unreadableNote({ ledger: { unreadable_features: names } }: Adoption): string[] {
  return names.length > 0
    ? [`Left out, since their state is absent or does not parse: ${clip(listed(names, "and"), 1000)}.`]
    : [];
}

export function adoptionLines(adoption: Adoption): string[] {
  return [
    `${adoptionHeadline(adoption)}.`,
    ...Object.entries(adoption.ledger.dimension_coverage).map(
      ([name, { overall_present, overall_percent }]) => `  ${name}: ${overall_present} (${overall_percent}%)`,
    ),
    ...unreadableNote(adoption),
    ...adoption.open.flatMap((regression) => [
      `Regression: ${describeFall(regression)}.`,
      ...regression.lost.map((loss) => `  ${describeLoss(loss)}`),
    ]),
  ];
}

export function debtLines({ summary, coverage, debt_items }: DebtLedger): string[] {
  return [
    `${count(summary.open_debt_items, "debt item")} in ${count(summary.case_studies_scanned, "case study", "case studies")} and ${count(summary.features_scanned, "feature")}.`,
    ...Object.entries(coverage).map(([name, { present, percent }]) => `  ${name}: ${present} (${percent}%)`),
    ...debt_items.map(
      ({ severity, title, count: missing, recommended_next_step }) =>
        `${severity}: ${title} (${missing} missing). ${recommended_next_step}`,
    ),
  ];
}

function trendChart({ trend }: Adoption): string {
  const rows = trend.slice(-CHART_ROWS);
  const series = (metric: "any_adopted" | "fully_adopted"): string => `[${rows.map((row) => row[metric]).join(", ")}]`;
  return [
    "```mermaid",
    "xychart-beta",
    '  title "Features with any measurement (bars) and fully adopted (line)"',
    `  x-axis [${rows.map(({ date }) => `"${date.replace(/[^\d-]/g, "").slice(2, 10)}"`).join(", ")}]`,
    `  y-axis "Features" 0 --> ${Math.max(1, ...rows.map((row) => row.any_adopted))}`,
    `  bar ${series("any_adopted")}`,
    `  line ${series("fully_adopted")}`,
    "```",
  ].join("\n");
}

export interface Digest {
  readonly adoption: Adoption;
  readonly debt: DebtLedger;
  /** A sentence on the speed of finished features. */
  readonly velocity: string;
  readonly reviews: readonly DueReview[];
}

/** The weekly report, for the job summary and the issue. */
export function digestMarkdown(
  { adoption, debt, velocity, reviews }: Digest,
  { runUrl, maxBytes }: { runUrl?: string; maxBytes?: number },
): string {
  const dimensions = Object.entries(adoption.ledger.dimension_coverage).map(
    ([name, coverage]) =>
      `| ${name} | ${coverage.overall_present} (${coverage.overall_percent}%) | ${coverage.post_v6_present} (${coverage.post_v6_percent}%) |`,
  );
  const losses = adoption.open.flatMap((regression): Row[] => {
    const lines =
      regression.lost.length > 0
        ? regression.lost.map(describeLoss)
        : ["the stored ledger does not say which features"];
    return lines.map((line) => ({ group: `**${markdown(describeFall(regression))}**`, text: `- ${markdown(line)}.` }));
  });
  const debts = debt.debt_items.map(({ severity, title, count: missing, recommended_next_step }) => ({
    text: `- ${severity}: ${title} (${missing} missing). ${recommended_next_step}`,
  }));
  return markdownDocument(
    [
      `### ${adoption.open.length > 0 ? "❌ Adoption fell" : "✅ Framework status"}: ${adoptionHeadline(adoption)}`,
      ...unreadableNote(adoption).map(markdown),
    ],
    [
      { title: "Losses", rows: losses },
      {
        title: "Reviews due",
        rows: reviews.map(({ feature, due }) => ({ text: `- ${markdown(feature)}, since ${due}` })),
      },
      { title: "Documentation debt", rows: debts },
    ],
    [
      "#### Adoption",
      [
        `| Dimension | All features | Since ${adoption.ledger.v6_ship_date} |`,
        "| --- | --- | --- |",
        ...dimensions,
      ].join("\n"),
      trendChart(adoption),
      "#### Velocity",
      velocity,
      ...(runUrl ? [`<sub>[Run](${runUrl})</sub>`] : []),
    ],
    maxBytes,
  );
}
