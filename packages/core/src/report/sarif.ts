import { fingerprintOf } from "../engine/finding.js";
import { newFindings, oldFindings } from "../engine/report.js";
import { VERSION } from "../support/version.js";
import { clip } from "../support/words.js";
import { json, urlPath } from "./escape.js";
import type { Format } from "./format.js";
import { applicable, gravestFirst, skipGroups } from "./summary.js";

const RULES_URL = `https://github.com/org/pmf/blob/v${VERSION}/docs/rules.md`;
const MAX_RESULTS = 25_000;
/** What GitHub takes of a description. The help has the whole text. */
const MAX_DESCRIPTION = 1024;
const LEVELS = { error: "error", warning: "warning", advisory: "note" };

/** In every message string, a rule's descriptions included, a single brace belongs to a placeholder such as {0}. */
const doubled = (text: string): string => text.replace(/[{}]/g, "$&$&");

/** For a message that holds users' text, in which brackets would also start a link. */
const sarifMessage = (text: string): { text: string } => ({ text: doubled(text).replace(/[\\[\]]/g, "\\$&") });

/** The limit counts doubled braces, and a cut must not part a pair. */
function description(text: string): { text: string } {
  const extra = doubled(text.slice(0, MAX_DESCRIPTION)).length - text.slice(0, MAX_DESCRIPTION).length;
  return { text: doubled(clip(text, Math.max(MAX_DESCRIPTION - extra, MAX_DESCRIPTION / 2))) };
}

export const sarifFormat: Format = (report, { prefix = "", rulesUrl = RULES_URL }) => {
  const findings = [...gravestFirst(newFindings(report)), ...gravestFirst(oldFindings(report))];
  const rules = report.tallies.map(({ code, summary, details }) => ({
    id: code,
    shortDescription: description(summary),
    fullDescription: description(details || summary),
    helpUri: `${rulesUrl}#${code.toLowerCase()}`,
    help: { text: doubled(details), markdown: doubled(details) },
  }));
  const notes = [
    ...report.notes,
    ...skipGroups(applicable(report)).map(
      ({ reason, count, codes }) => `Skipped ${count} of ${codes.join(", ")}: ${reason}`,
    ),
    ...(findings.length > MAX_RESULTS
      ? [`Only ${MAX_RESULTS} of ${findings.length} findings fit into a SARIF run.`]
      : []),
  ];
  const results = findings
    .slice(0, MAX_RESULTS)
    .map(({ code, severity, message, hint, file, line, subject, item, status }) => ({
      ruleId: code,
      level: LEVELS[severity],
      message: sarifMessage(`${message}. ${hint}`),
      locations: [
        { physicalLocation: { artifactLocation: { uri: urlPath(prefix + file) }, region: { startLine: line } } },
      ],
      partialFingerprints: { "pmf/v1": fingerprintOf({ code, subject, item }) },
      baselineState: status && (status === "new" ? "new" : "unchanged"),
    }));
  const invocations = [
    {
      executionSuccessful: true,
      toolExecutionNotifications: notes.map((text) => ({ level: "note", message: sarifMessage(text) })),
    },
  ];
  return json({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "pmf", version: VERSION, rules } }, invocations, results }],
  });
};
