import * as z from "zod/mini";
import { parseJson } from "../parse/json.js";
import { jsonBytes, JsonDocument } from "../parse/json-document.js";
import type { SourceFile } from "../parse/source-file.js";
import { readStored } from "../parse/stored.js";
import { compareText, uniqueBy } from "../support/lists.js";
import { asList } from "../support/values.js";

const adoptionRegression = z.object({
  metric: z.enum(["fully_adopted", "any_adopted"]),
  from: z.number(),
  to: z.number(),
  since: z.string(),
  /** A feature that is gone, or does not parse, has `gone`. */
  lost: z.array(z.object({ feature: z.string(), dimensions: z.array(z.string()), gone: z.optional(z.boolean()) })),
});
export type AdoptionRegression = z.output<typeof adoptionRegression>;

const row = z.object({
  date: z.string(),
  summary: z.object({
    fully_adopted: z.number(),
    partial_adopted: z._default(z.number(), 0),
    features_total: z.optional(z.number()),
  }),
  open_regressions: z._default(z.array(adoptionRegression), []),
});
const historySchema = z.object({ snapshots: z.array(row) });

export interface HistoryRow {
  readonly date: string;
  readonly fully_adopted: number;
  readonly any_adopted: number;
  readonly openRegressions: readonly AdoptionRegression[];
  /** The row as it is stored, with every key. */
  readonly stored: unknown;
}

function rowsIn(file: SourceFile): HistoryRow[] {
  const stored = asList(parseJson(file).data?.snapshots);
  return readStored(file, historySchema).snapshots.map(({ date, summary, open_regressions }, n) => ({
    date,
    fully_adopted: summary.fully_adopted,
    any_adopted: summary.fully_adopted + summary.partial_adopted,
    openRegressions: open_regressions,
    stored: stored[n],
  }));
}

/** The rows of several versions of the history, oldest first. The first version wins a tie. A corrupt one is an error. */
export function historyRows(versions: readonly (SourceFile | undefined)[]): HistoryRow[] {
  const rows = versions.flatMap((file) => (file ? rowsIn(file).reverse() : []));
  return uniqueBy(rows, ({ date }) => date).sort((a, b) => compareText(a.date, b.date));
}

/**
 * The history with today's row, and with any known row that this version lacks. A second run on one day replaces
 * that day's row; the text of every other row stays as it is.
 */
export function withRow(
  file: SourceFile | undefined,
  known: readonly HistoryRow[],
  today: { date: string; generated_at: string },
): Buffer {
  const empty = {
    version: "1.0",
    description: "Measurement adoption over time, with at most one row a day.",
    snapshots: [],
  };
  const document = new JsonDocument(file?.bytes ?? jsonBytes(empty));
  const dates = file ? rowsIn(file).map(({ date }) => date) : [];
  const insert = (date: string, stored: unknown): void => {
    const index = dates.findLastIndex((other) => other < date) + 1;
    document.add(["snapshots"], stored, index);
    dates.splice(index, 0, date);
  };
  for (const { date, stored } of known) if (!dates.includes(date)) insert(date, stored);
  if (dates.includes(today.date)) document.set(["snapshots", dates.lastIndexOf(today.date)], today);
  else insert(today.date, today);
  return document.set(["updated"], today.generated_at).bytes;
}
