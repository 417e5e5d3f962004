import type { Transform } from "@pmf/core/checks/features/adapters/mapping";
import { readTime, timestamp } from "@pmf/core/parse/dates";
import { asList, asObject, type JsonObject, valueAt } from "@pmf/core/support/values";

/** Services write numbers as text too, always with a point. */
function numberIn(value: unknown): number | undefined {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

/** One figure for each row and column, named as in `activeUsers (country=Japan)`. Undefined if two rows differ under one name. */
function figuresOf(rows: readonly { by: [string, unknown][]; values: [string, unknown][] }[]): JsonObject | undefined {
  const entries = rows.flatMap(({ by, values }) => {
    const group = by.map(([name, value]) => `${name}=${String(value)}`).join(", ");
    return values.flatMap(([name, value]) => {
      const number = numberIn(value);
      return number === undefined ? [] : [[group ? `${name} (${group})` : name, number] as const];
    });
  });
  const figures = Object.fromEntries(entries);
  return entries.every(([name, value]) => figures[name] === value) ? figures : undefined;
}

function ga4Report(report: unknown): JsonObject | undefined {
  const { dimensionHeaders, metricHeaders, rows, totals } = asObject(report);
  const named = (headers: unknown, cells: unknown): [string, unknown][] =>
    asList(headers).map((header, n) => [String(valueAt(header, ["name"])), valueAt(cells, [n, "value"])]);
  return figuresOf(
    [...asList(rows), ...asList(totals)].map(asObject).map(({ dimensionValues, metricValues }) => ({
      by: named(dimensionHeaders, dimensionValues).filter(
        ([, value]) => value !== "RESERVED_TOTAL" && value !== undefined,
      ),
      values: named(metricHeaders, metricValues),
    })),
  );
}

const sentryGroups = (groups: unknown): JsonObject | undefined =>
  figuresOf(
    asList(groups)
      .map(asObject)
      .map(({ by, totals }) => ({ by: Object.entries(asObject(by)), values: Object.entries(asObject(totals)) })),
  );

/** Each gives undefined for a value that it cannot take. */
export const TRANSFORMERS: Readonly<Record<Exclude<Transform, "custom">, (value: unknown) => unknown>> = {
  direct: (value) => value,
  percentage: (value) => {
    const share = numberIn(value);
    // 0.997 times 100 is not quite 99.7 in binary.
    return share === undefined ? undefined : Number((share * 100).toPrecision(12));
  },
  timestamp: (value) => {
    const time = readTime(value);
    return time === undefined ? undefined : timestamp(time);
  },
  count: (value) => (Array.isArray(value) ? value.length : undefined),
  ga4_report: ga4Report,
  sentry_groups: sentryGroups,
};
