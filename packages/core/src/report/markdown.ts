import type { Finding } from "../engine/finding.js";
import { newFindings, oldFindings, passes, type Report } from "../engine/report.js";
import { listed } from "../support/words.js";
import { accountLines, ACCOUNTS_TITLE, cautionsOf } from "./accounts.js";
import { markdown } from "./escape.js";
import type { FormatOptions } from "./format.js";
import { markdownDocument, type Row } from "./markdown-document.js";
import { applicable, coverage, gravestFirst, inventoryLine, skipGroups, tallyLines, verdictDetail } from "./summary.js";

/** The address of a line of a checked file. */
export type LinkTo = (file: string, line: number) => string;

export interface MarkdownOptions extends FormatOptions {
  readonly linkTo?: LinkTo;
  readonly runUrl?: string;
  readonly maxBytes?: number;
}

export function findingRows(
  findings: readonly Pick<Finding, "severity" | "code" | "file" | "line" | "message" | "hint">[],
  linkTo?: LinkTo,
): Row[] {
  return gravestFirst(findings).map(({ severity, code, file, line, message, hint }) => {
    const place = linkTo ? `[line ${line}](${linkTo(file, line)})` : `line ${line}`;
    const mend = hint && `<br>${markdown(hint)}`;
    return {
      group: `**${markdown(file)}**`,
      text: `- ${severity} \`${code}\` at ${place}: ${markdown(message)}.${mend}`,
    };
  });
}

export function skipRows(report: Report): Row[] {
  return skipGroups(applicable(report)).map(({ reason, count, codes }) => ({
    text: `- ${count} × ${markdown(reason)} (${codes.map((code) => `\`${code}\``).join(", ")})`,
  }));
}

export function footer(report: Report, runUrl?: string): string {
  return `<sub>${markdown(inventoryLine(report))}; ${coverage(report)}.${runUrl ? ` [Run](${runUrl})` : ""}</sub>`;
}

export function markdownFormat(report: Report, { failOn, linkTo, runUrl, maxBytes }: MarkdownOptions): string {
  const verdict = passes(report, failOn) ? "✅ pmf passed" : "❌ pmf failed";
  const resolved = (report.resolved ?? []).map(({ code, file, message }) => ({
    text: `- \`${code}\` in ${markdown(file)}: ${markdown(message)}.`,
  }));
  const accounts = (report.accounts ?? []).flatMap((account) =>
    accountLines(account).map((line) => ({ group: `**${markdown(account.feature)}**`, text: `- ${markdown(line)}` })),
  );
  const cautions = cautionsOf(report.accounts ?? []);
  return markdownDocument(
    [
      `### ${verdict}: ${verdictDetail(report)}`,
      ...(cautions.length > 0 ? [`⚠️ **For the reviewer:** ${listed(cautions, "and")}.`] : []),
      ...report.notes.map(markdown),
    ],
    [
      { title: report.resolved ? "New findings" : "Findings", rows: findingRows(newFindings(report), linkTo) },
      { title: ACCOUNTS_TITLE, rows: accounts },
      { title: "Resolved", rows: resolved },
      { title: "Tallies", rows: tallyLines(report).map((line) => ({ text: `- ${markdown(line)}` })), folded: true },
      { title: "Reasons for skipped checks", rows: skipRows(report), folded: true },
      { title: "Existing findings, which block nothing", rows: findingRows(oldFindings(report), linkTo), folded: true },
    ],
    [footer(report, runUrl)],
    maxBytes,
  );
}
