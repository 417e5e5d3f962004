import type { Report } from "../engine/report.js";
import type { FailOn } from "../engine/severity.js";

export const FORMAT_NAMES = ["text", "json", "sarif", "github", "markdown"] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export type Paint = Readonly<Record<"red" | "yellow" | "green" | "cyan" | "dim" | "bold", (text: string) => string>>;

export interface FormatOptions {
  readonly failOn: FailOn;
  /** The path from the top of the git repository to the checked folder, ending in a slash. GitHub needs it. */
  readonly prefix?: string;
  readonly paint?: Paint;
  /** The address of docs/rules.md, where this pmf is hosted. */
  readonly rulesUrl?: string;
}

export type Format = (report: Report, options: FormatOptions) => string;
