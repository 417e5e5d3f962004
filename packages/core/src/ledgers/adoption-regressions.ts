import * as z from "zod/mini";
import type { SourceFile } from "../parse/source-file.js";
import { tryStored } from "../parse/stored.js";
import { compareText } from "../support/lists.js";
import { listed } from "../support/words.js";
import { type AdoptionLedger, DIMENSIONS } from "./adoption.js";
import type { AdoptionRegression, HistoryRow } from "./history.js";
import { type Regressions, stillOpen } from "./regressions.js";

const METRICS = ["fully_adopted", "any_adopted"] as const;

const storedLedger = z.object({
  updated: z._default(z.string(), ""),
  features: z.array(
    z.object({
      feature: z.string(),
      adoption: z.record(z.string(), z.boolean()),
      fully_adopted: z.boolean(),
      any_adopted: z.boolean(),
    }),
  ),
});

export interface AdoptionPast {
  readonly lastRow: HistoryRow | undefined;
  /** The stored versions of the ledger. A row has only counts, so the newest of these tells which features lost what. */
  readonly ledgers: readonly SourceFile[];
  readonly acceptedUntil?: string;
}

export function adoptionRegressions(
  ledger: AdoptionLedger,
  { lastRow, ledgers, acceptedUntil }: AdoptionPast,
  since: string,
): Regressions<AdoptionRegression> {
  if (!lastRow) return { fresh: [], open: [] };
  const [earlier] = ledgers
    .flatMap((file) => tryStored(file, storedLedger).data ?? [])
    .sort((a, b) => compareText(b.updated, a.updated));
  const present = new Map(ledger.features.map((feature) => [feature.feature, feature]));
  const losers = (metric: (typeof METRICS)[number]): AdoptionRegression["lost"] =>
    (earlier?.features ?? [])
      .filter((old) => old[metric] && !present.get(old.feature)?.[metric])
      .map(({ feature, adoption }) => ({
        feature,
        dimensions: DIMENSIONS.filter((dimension) => adoption[dimension] && !present.get(feature)?.adoption[dimension]),
        gone: present.has(feature) ? undefined : true,
      }));

  const { summary } = ledger;
  const fresh = METRICS.filter((metric) => summary[metric] < lastRow[metric]).map((metric) => ({
    metric,
    from: lastRow[metric],
    to: summary[metric],
    since,
    lost: losers(metric),
  }));
  const carried = stillOpen(lastRow.openRegressions, acceptedUntil).filter(
    ({ metric, from }) => summary[metric] < from,
  );
  return { fresh, open: [...carried, ...fresh] };
}

export function describeFall({ metric, from, to, since }: AdoptionRegression): string {
  return `${metric.replace("_", " ")} fell from ${from} to ${to} on ${since.slice(0, 10)}`;
}

export function describeLoss({ feature, dimensions, gone }: AdoptionRegression["lost"][number]): string {
  return `${feature} lost ${listed(dimensions, "and")}${gone ? ": it is gone, renamed, or does not parse" : ""}`;
}

export interface Adoption extends Regressions<AdoptionRegression> {
  readonly ledger: AdoptionLedger;
  readonly time: string;
  /** Every row, with today's last. */
  readonly trend: readonly Pick<HistoryRow, "date" | "fully_adopted" | "any_adopted">[];
  /** Any version of the history with today's row added, so that the append can be redone on a branch that moved. */
  readonly appendTo: (history: SourceFile | undefined) => Buffer;
}
