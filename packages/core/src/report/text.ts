import type { Finding } from "../engine/finding.js";
import { newFindings, passes, type Report } from "../engine/report.js";
import { groupBy } from "../support/lists.js";
import { ACCOUNTS_TITLE, namedAccountLines } from "./accounts.js";
import { plain } from "./escape.js";
import type { Format, Paint } from "./format.js";
import { applicable, coverage, inventoryLine, skipGroups, tallyLines, verdictDetail } from "./summary.js";

const same = (text: string): string => text;
const NO_PAINT: Paint = { red: same, yellow: same, green: same, cyan: same, dim: same, bold: same };

function findingBlocks(findings: readonly Finding[], paint: Paint): string[][] {
  const colours = { error: paint.red, warning: paint.yellow, advisory: paint.cyan };
  return [...groupBy(findings, (finding) => finding.file)].map(([file, group]) => [
    paint.bold(plain(file)),
    ...group.flatMap(({ line, severity, code, message, hint }, n) => [
      `${String(line).padStart(6)}  ${colours[severity](severity.padEnd(8))}  ${plain(message)}  ${paint.dim(code)}`,
      // A run of findings with one mend states it once.
      ...(!hint || group[n + 1]?.hint === hint ? [] : [`${" ".repeat(18)}${paint.dim(plain(hint))}`]),
    ]),
  ]);
}

function traceLines({ trace }: Report): string[] {
  if (trace?.length === 0) return ["The page names no path and no skill."];
  return (trace ?? []).map(
    ({ line, outcome, kind, target, reason }) =>
      `${String(line).padStart(4)}  ${outcome.padEnd(8)}  ${kind} ${target}: ${reason}`,
  );
}

/** What a command adds to the findings, and its own verdict. */
export interface Ending {
  readonly sections: Readonly<Record<string, readonly string[]>>;
  readonly passed: boolean;
  readonly detail: string;
}

export const textFormat: Format = (report, { failOn, paint }) => {
  if (report.isUnrelated && newFindings(report).length === 0) return "";
  return textReport(report, { sections: {}, passed: passes(report, failOn), detail: verdictDetail(report) }, paint);
};

export function textReport(report: Report, { sections, passed, detail }: Ending, paint: Paint = NO_PAINT): string {
  const { resolved = [], notes } = report;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [paint.bold(title), ...lines.map((line) => `  ${plain(line)}`)] : [];
  const verdict = passed ? paint.green("PASS") : paint.red("FAIL");
  const isLenient = passed && newFindings(report).some(({ severity }) => severity === "error");
  const blocks = [
    [`Found ${plain(inventoryLine(report))}.`, ...notes.map(plain)],
    section("Claims", traceLines(report)),
    ...findingBlocks(newFindings(report), paint),
    section(ACCOUNTS_TITLE, namedAccountLines(report.accounts ?? [])),
    section(
      "Resolved",
      resolved.map(({ file, message, code }) => `${file}: ${message}  ${code}`),
    ),
    section("Tallies", tallyLines(report)),
    section(
      "Skipped",
      skipGroups(applicable(report)).map(
        ({ reason, count, codes }) =>
          `${count} × ${reason} (${codes.length > 4 ? `${codes.length} rules` : codes.join(", ")})`,
      ),
    ),
    ...Object.entries(sections).map(([title, lines]) => section(title, lines)),
    [
      paint.dim(`${coverage(report)}.${isLenient ? " This run only reports, so errors do not fail it." : ""}`),
      `${paint.bold(verdict)}: ${detail}`,
    ],
  ];
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join("\n"))
    .join("\n\n")}\n`;
}
