import type { Finding } from "../engine/finding.js";
import { newFindings, passes } from "../engine/report.js";
import { groupBy } from "../support/lists.js";
import { plain } from "./escape.js";
import type { Format } from "./format.js";
import { coverage, gravestFirst, verdictDetail } from "./summary.js";

export type AnnotationLevel = "error" | "warning" | "notice";

/** GitHub shows no more than this many annotations of one level for a step. */
export const MAX_ANNOTATIONS = 10;
export const ANNOTATION_LEVELS = { error: "error", warning: "warning", advisory: "notice" } as const;

/** A workflow command that makes an annotation. */
export function annotation(
  level: AnnotationLevel,
  message: string,
  properties: Readonly<Record<string, string>> = {},
): string {
  const data = (text: string): string => plain(text).replaceAll("%", "%25");
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${data(value).replaceAll(":", "%3A").replaceAll(",", "%2C")}`,
  );
  return `::${level}${pairs.length > 0 ? " " : ""}${pairs.join(",")}::${data(message)}`;
}

export function findingAnnotation({ severity, message, hint, file, line, code }: Finding, prefix = ""): string {
  return annotation(ANNOTATION_LEVELS[severity], `${message}. ${hint}`, {
    file: prefix + file,
    line: String(line),
    title: code,
  });
}

export const githubFormat: Format = (report, { failOn, prefix = "" }) => {
  const levels = [...groupBy(gravestFirst(newFindings(report)), (finding) => finding.severity).values()];
  const lines = [
    ...levels.flatMap((findings) =>
      findings.slice(0, MAX_ANNOTATIONS).map((finding) => findingAnnotation(finding, prefix)),
    ),
    ...levels
      .flatMap((findings) => findings.slice(MAX_ANNOTATIONS))
      .map(({ severity, file, line, message, code }) =>
        plain(`${severity} ${prefix}${file}:${line}: ${message}  ${code}`),
      ),
    ...report.notes.map(plain),
    `${coverage(report)}.`,
    `${passes(report, failOn) ? "PASS" : "FAIL"}: ${verdictDetail(report)}`,
  ];
  return `${lines.join("\n")}\n`;
};
