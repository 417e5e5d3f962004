import { type Cycle, isDisappearance } from "../ledgers/cycle-regressions.js";
import type { CycleRegression } from "../ledgers/snapshot-schema.js";
import type { JsonObject } from "../support/values.js";
import { count } from "../support/words.js";
import { markdown } from "./escape.js";
import type { Paint } from "./format.js";
import { reportData } from "./json.js";
import { findingRows, footer, type MarkdownOptions, skipRows } from "./markdown.js";
import { markdownDocument, type Row } from "./markdown-document.js";
import { verdictDetail } from "./summary.js";
import { textReport } from "./text.js";

function regressionDetail({ fresh, open }: Cycle): string {
  const earlier = open.length - fresh.length;
  const parts = [
    ...(fresh.length > 0 ? [count(fresh.length, "new regression")] : []),
    ...(earlier > 0 ? [`${count(earlier, "regression")} still open`] : []),
  ];
  return parts.join(", ") || "no regression";
}

export function cycleText(cycle: Cycle, passed: boolean, paint?: Paint): string {
  const line = ({ file, message, code }: Pick<CycleRegression, "file" | "message" | "code">): string =>
    `${file}: ${message}  ${code}`;
  const fresh = new Set(cycle.fresh);
  const sections = {
    "New regressions": cycle.fresh.map(line),
    "Regressions that are still open": cycle.open.filter((regression) => !fresh.has(regression)).map(line),
    "Newly checked, and so no regressions": cycle.newlyChecked.map(line),
    "Carried over, since they could not be checked": cycle.carriedOver.map(line),
  };
  return textReport(
    cycle.report,
    { sections, passed, detail: `${regressionDetail(cycle)}; ${verdictDetail(cycle.report)}` },
    paint,
  );
}

export function cycleData(cycle: Cycle, passed: boolean, snapshotPath: string | undefined): JsonObject {
  const brief = ({ code, subject, file, line, message }: Omit<CycleRegression, "since" | "tolerated">): JsonObject => ({
    code,
    subject,
    file,
    line,
    message,
  });
  return {
    ...reportData(cycle.report, { failOn: "error" }),
    passed,
    regression: cycle.fresh.length > 0,
    regressions: cycle.fresh.map(brief),
    open_regressions: cycle.open.map((regression) => ({ ...brief(regression), since: regression.since })),
    newly_checked: cycle.newlyChecked.map(brief),
    carried_over: cycle.carriedOver.map(brief),
    compared_to: cycle.comparedTo ?? null,
    snapshot_path: snapshotPath ?? null,
  };
}

export function cycleMarkdown(cycle: Cycle, { linkTo, runUrl, maxBytes }: Omit<MarkdownOptions, "failOn">): string {
  const { report, open, newlyChecked, carriedOver } = cycle;
  const regressionRows = open.flatMap((regression): Row[] => {
    const { code, file, message, hint, since } = regression;
    const dated = `${message} (since ${since.slice(0, 10)})`;
    // What has disappeared has no line to link.
    if (isDisappearance(code))
      return [{ group: `**${markdown(file)}**`, text: `- \`${code}\`: ${markdown(dated)}.<br>${markdown(hint)}` }];
    return findingRows([{ ...regression, severity: "error", message: dated }], linkTo);
  });
  return markdownDocument(
    [`### ${open.length > 0 ? "❌" : "✅"} Integrity cycle: ${regressionDetail(cycle)}`, ...report.notes.map(markdown)],
    [
      { title: "Open regressions", rows: regressionRows },
      { title: "Newly checked, and so no regressions", rows: findingRows(newlyChecked, linkTo) },
      { title: "Reasons for skipped checks", rows: skipRows(report), folded: true },
      { title: "Carried over, since they could not be checked", rows: findingRows(carriedOver, linkTo), folded: true },
      { title: "All findings", rows: findingRows(report.findings, linkTo), folded: true },
    ],
    [footer(report, runUrl)],
    maxBytes,
  );
}
