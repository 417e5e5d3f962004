import { appendFileSync } from "node:fs";
import { newFindings, type Report } from "@pmf/core/engine/report";
import { plain } from "@pmf/core/report/escape";
import {
  annotation,
  ANNOTATION_LEVELS,
  type AnnotationLevel,
  findingAnnotation,
  MAX_ANNOTATIONS,
} from "@pmf/core/report/github";
import { gravestFirst } from "@pmf/core/report/summary";

/** GitHub drops a job summary of more than 1 MiB whole. */
export const MAX_SUMMARY_BYTES = 1_000_000;

/** Everything that a step shows: log, annotations and summary. Whatever passes through here stays text. */
export class Output {
  readonly #annotations = { error: 0, warning: 0, notice: 0 };

  constructor(private readonly summaryFile: string | undefined) {}

  /** For a report whose own line ends are all that it has. */
  log(text: string): void {
    this.logLines(text.trimEnd().split("\n"));
  }

  logLines(lines: readonly string[]): void {
    process.stdout.write(lines.map((line) => `${plain(line)}\n`).join(""));
  }

  say(level: AnnotationLevel, message: string): void {
    if (!this.#annotate(level, annotation(level, message))) this.log(`${level}: ${plain(message)}`);
  }

  /** Call this last, so that findings do not use up the annotations that pmf's own warnings need. */
  annotate(report: Report, prefix: string): void {
    for (const finding of gravestFirst(newFindings(report))) {
      this.#annotate(ANNOTATION_LEVELS[finding.severity], findingAnnotation(finding, prefix));
    }
  }

  summary(markdown: string): void {
    if (this.summaryFile) appendFileSync(this.summaryFile, markdown);
  }

  #annotate(level: AnnotationLevel, command: string): boolean {
    if (++this.#annotations[level] > MAX_ANNOTATIONS) return false;
    process.stdout.write(`${command}\n`);
    return true;
  }
}
