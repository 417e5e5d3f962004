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
const RESEARCH = "docs/product/research/checkout.md";
const page = (...headings: string[]) => headings.map((heading) => `## ${heading}\n\nText.\n\n`).join("");
const PASS = { status: "passed", measured: { command: "npm test", passed_evals: ["pays"] } };
const moved = (phase: string) => ({ event_type: "phase_transition", phase });
const promising = (behaviours: string, ...runs: object[]) => {
  const { files, ...change } = tested(...runs);
  return { ...change, files: { ...files, [PRD]: `---\nbehaviours: ${behaviours}\n---\n` } };
};
const measuredOnly = (...runs: object[]) => ({ ...tested(...runs), config: "test: { measured_only: true }" });
const marked = (fields = {}) =>
  feature({ current_phase: "test", phases: { implement: { output_missing: true } }, ...fields });

testRule(phaseOutputMissing, {
  valid: {
    "a PRD in its own words": leaving("prd", "tasks", {
      [PRD]: `| Primary metric | Baseline | Target |\n|-|-|-|\n| Orders | 10 | 15 |\n\n## Kill criteria\n\nBelow 10.\n\n**Review date:** 1 July 2026\n\n${page("1. Problem statement", "SCOPE", "Functional requirements")}## Risk\n\n### Fraud\n\n    code`,
    }),
    "a document at a configured path, with configured headings": {
      ...leaving("research", "prd", { "notes/checkout.md": page("Why") }),
      config: "gates: { research: 'notes/{name}.md', sections: { research: [Why] } }",
    },
    "a failure that a later run mends": tested(
      { metrics: { failed: 2 } },
      { summary: "The 2 failed tests pass now", metrics: { failed: 0 } },
    ),
    "a run in implement, before the feature has ever left it": tested(
      moved("implement"),
      { phase: "implement" },
      moved("test"),
    ),
    "a run after the rework": tested(moved("test"), { status: "failed" }, moved("implement"), {}, moved("test")),
    "a failure after the phase was left": tested(moved("test"), PASS, moved("review"), { status: "failed" }),
    "a measured pass where only those count, whatever is declared after it": measuredOnly(PASS, { summary: "green" }),
    "behaviours whose tests passed": promising("{ A guest pays: pays }", PASS),
    "the same as a list": promising("[{ behavior: A guest pays, test: pays }]", PASS),
    "a study from elsewhere, in its own shape": leaving(
      "docs",
      "complete",
      { "all.md": "It went well." },
      { case_study: "all.md" },
    ),
    "a full study under headings of its own": leaving(
      "docs",
      "complete",
      { "docs/case-studies/checkout-case-study.md": page("Why", "How", "Costs", "Results", "Lessons") },
      { case_study: "docs/case-studies/checkout-case-study.md" },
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
    "a page that says x": [
      leaving("research", "prd", { [RESEARCH]: "x" }),
      "heading Problem, Evidence, Alternatives or Recommendation",
    ],
    "a section with only its question, and one that is only the title": [
      leaving("research", "prd", {
        [RESEARCH]: `# Problem\n\n${page("Evidence", "Alternatives")}## Recommendation\n\n<!-- which -->\n\nTODO`,
      }),
      "heading Problem or Recommendation",
    ],
    "pmf's own study, emptied": [
      leaving(
        "docs",
        "complete",
        { "docs/case-studies/checkout-case-study.md": "x" },
        { case_study: "docs/case-studies/checkout-case-study.md" },
      ),
      "The problem, What was done",
    ],
    "a pass from before the rework": [
      tested(moved("test"), PASS, moved("implement"), moved("test")),
      "before the return",
    ],
    "a pass from before a return to the plan": [
      tested({ phase: "test" }, moved("prd"), moved("test")),
      "before the return",
    ],
    "a run of nothing": [tested({ metrics: { passed: 0, failed: 0 } }), "ran no test"],
    "a declared pass where only measured ones count": [measuredOnly({ summary: "green" }), "test.measured_only"],
    "a declared failure after a measured pass": [measuredOnly(PASS, { status: "failed" }), "has a failure"],
    "a behaviour that was listed after the run": [
      promising("{ A guest pays: pays, A refund: refunds }", PASS),
      'covers "A refund"',
    ],
    "a behaviour without a test": [promising("[A guest pays]", PASS), 'covers "A guest pays"'],
    "behaviours with a declared run": [promising("{ A guest pays: pays }", {}), "need a measured one"],
    "evals that the state itself calls uncovered": [
      leaving(
        "test",
        "review",
        { [LOG]: { events: [{ event_type: "test_run" }] } },
        {
          phases: { testing: { min_eval_coverage_met: false, eval_results: { uncovered_behaviors: ["tone"] } } },
        },
      ),
      'covers "tone"',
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
