import { isatty } from "node:tty";
import { json, plain } from "@pmf/core/report/escape";
import type { Paint } from "@pmf/core/report/format";
import colours from "picocolors";

export function paint(): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : isatty(1) && TERM !== "dumb";
  return colours.createColors(isWanted && !NO_COLOR);
}

/** For text that a report format has already made safe. */
export function print(text: string): void {
  process.stdout.write(text);
}

export function printLines(lines: readonly string[]): void {
  print(lines.map((line) => `${plain(line)}\n`).join(""));
}

export function printJson(data: unknown): void {
  print(json(data));
}

/** The data under `--json`, and otherwise the lines. */
export function printData(flags: { json?: boolean }, data: unknown, lines: readonly string[]): void {
  if (flags.json) printJson(data);
  else printLines(lines);
}

/** For everything that is no result. */
export function remark(text: string): void {
  process.stderr.write(`${plain(text)}\n`);
}

/** Lines whose cells stand in columns. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, n) => (widths[n] = Math.max(widths[n] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, n) => cell.padEnd(widths[n] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}
