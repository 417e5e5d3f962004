import { feature, type Files, LOG, openTasks } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { phaseOutputMissing } from "./phase-output-missing.js";

const PRD = "docs/product/prd/checkout.md";
const leaving = (from: string, to: string, files: Files = {}, fields = {}) => ({
  layer: "pr" as const,
  before: feature({ current_phase: from }),
  files: { ...feature({ current_phase: to, ...fields }), ...files },
});
const tested = (...runs: object[]) =>
  leaving("test", "review", { [LOG]: { events: runs.map((run) => ({ event_type: "test_run", ...run })) } });
const marked = (fields = {}) =>
  feature({ current_phase: "test", phases: { implement: { output_missing: true } }, ...fields });

testRule(phaseOutputMissing, {
  valid: {
    "a PRD in its own words": leaving("prd", "tasks", {
      [PRD]:
        "| Primary metric | Baseline | Target |\n|-|-|-|\n| Orders | 10 | 15 |\n\n## Kill criteria\n\nBelow 10.\n\n**Review date:** 1 July 2026",
    }),
    "a document at a configured path": {
      ...leaving("research", "prd", { "notes/checkout.md": "Guests leave." }),
      config: "gates: { research: 'notes/{name}.md' }",
    },
    "a failure that a later run mends": tested(
      { metrics: { failed: 2 } },
      { summary: "The 2 failed tests pass now", metrics: { failed: 0 } },
    ),
    "a marked phase whose output has come": marked(),
  },
  unaffected: {
    "old features, which nothing has marked": feature(openTasks("T1")),
    "a cancellation": leaving("research", "cancelled"),
  },
  invalid: {
    "a hand edit, as a warning": [leaving("research", "prd"), { severity: "warning", item: "research" }],
    "the same when gates are enforced": [
      { ...leaving("research", "prd"), config: "gates: { enforce: true }" },
      { severity: "error" },
    ],
    "a page of headings": [
      leaving("research", "prd", { "docs/product/research/checkout.md": "# Problem\n<!-- who -->" }),
      "has no text",
    ],
    "a PRD without a target or a real date": [
      leaving("prd", "tasks", {
        [PRD]: "---\nprimary_metric: a\nbaseline: 0\ntarget: TBD\nkill_criteria: [b]\nreview_date: soon\n---\nText.",
      }),
      "no target or review_date",
    ],
    "a failure in the status": [tested({ status: "failed" }), "has a failure"],
    "a failure in the summary": [tested({ summary: "46 passed, 2 failed" }), "has a failure"],
    "an approval by nobody": [
      leaving("review", "merge", {}, { phases: { review: { gate_passed: true } } }),
      "no approval",
    ],
    "a marked phase, in a check of the whole tree": [
      { files: marked(openTasks("T1")), config: "gates: { enforce: true }" },
      { severity: "warning" },
    ],
  },
});
