import { type Dimension, DIMENSIONS } from "../../ledgers/adoption.js";
import { barChart, trendChart } from "./charts.js";
import { html, type Html } from "./html.js";
import { note, section, type View } from "./parts.js";

const MAX_SPEEDS = 10;

const MEASUREMENTS: Readonly<Record<Dimension, { label: string; note: string }>> = {
  timing_wall_time: { label: "Total time", note: "The minutes that the whole feature took." },
  per_phase_timing: { label: "Time in each phase", note: "When at least one phase began and ended." },
  cache_hits: { label: "Reuse of earlier work", note: "Which stored notes the agent drew on." },
  cu_v2: { label: "Size of the work", note: "What made it harder, so that speeds can be compared." },
};

export function measurements({ adoption, adoptionTrend: rows }: View): Html {
  const all = adoption.summary.features_total;
  const bars = DIMENSIONS.map((dimension) => {
    const present = adoption.dimension_coverage[dimension]?.overall_present ?? 0;
    return { ...MEASUREMENTS[dimension], share: present / all, figure: `${present} of ${all}` };
  });
  const chart = trendChart(
    rows.map(({ date }) => date),
    [
      { name: "Features with any of them", tone: "accent", values: rows.map((row) => row.any_adopted) },
      { name: "With all four", tone: "good", values: rows.map((row) => row.fully_adopted) },
    ],
  );
  return section("What is measured", "How many features record each of four measurements.", [
    barChart(bars),
    rows.length > 1 ? chart : note("The trend starts with the first weekly run."),
  ]);
}

export function speed({ velocity }: View): Html {
  const latest = velocity.measured.slice(-MAX_SPEEDS).reverse();
  const slowest = Math.max(...latest.map(({ minutes_per_cu }) => minutes_per_cu));
  const bars = latest.map(({ feature, minutes_per_cu }) => ({
    label: feature,
    share: minutes_per_cu / slowest,
    figure: `${minutes_per_cu} min`,
  }));
  return section(
    "Speed",
    "Minutes for each complexity unit, which is a task weighted by the kind and difficulty of the work. Lower is faster, and the latest feature comes first.",
    html`<p>${velocity.sentence}</p>${barChart(bars)}`,
  );
}
