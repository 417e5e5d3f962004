import type { ReportData } from "../api/types.js";
import { type Finding, fingerprintOf } from "../engine/finding.js";
import { newFindings, passes, type Report } from "../engine/report.js";
import { json } from "./escape.js";
import type { Format, FormatOptions } from "./format.js";
import { excuseGroups, severityCounts, skipGroups } from "./summary.js";

function publicFinding({
  code,
  severity,
  subject,
  item,
  file,
  line,
  message,
  hint,
  status,
  commit,
  fix,
}: Finding): ReportData["findings"][number] {
  return {
    code,
    severity,
    subject,
    item: item || undefined,
    file,
    line,
    message,
    hint,
    fingerprint: fingerprintOf({ code, subject, item }),
    status,
    commit,
    fixable: fix && true,
  };
}

/** The public JSON report. Keys may be added, but never changed or removed. */
export function reportData(report: Report, { failOn }: FormatOptions): ReportData {
  return {
    version: 1,
    layer: report.layer,
    passed: passes(report, failOn),
    found: Object.fromEntries(report.found.map(({ key, value }) => [key, value])),
    summary: severityCounts(report.findings),
    new: report.resolved && severityCounts(newFindings(report)),
    ignored: report.ignored.length,
    silenced: report.silenced,
    notes: report.notes,
    findings: report.findings.map(publicFinding),
    resolved: report.resolved?.map(publicFinding),
    rules: report.tallies.map((tally) => ({
      code: tally.code,
      checked: tally.checked,
      skipped: tally.skips.length,
      tally: tally.tally?.figures,
      reasons: skipGroups([tally]).map(({ reason, count }) => ({ reason, count })),
      excuses: tally.excuses && excuseGroups([tally]),
    })),
    trace: report.trace,
    features: report.accounts?.length ? report.accounts : undefined,
  };
}

export const jsonFormat: Format = (report, options) => json(reportData(report, options));
