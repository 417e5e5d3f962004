import { setOutput } from "@actions/core";
import { newFindings, passes } from "@pmf/core/engine/report";
import { FORMATS } from "@pmf/core/report/formats";
import { checkRange, checkWhole } from "@pmf/core/run/check-range";
import { textInput } from "@pmf/github/action/inputs";
import { MAX_SUMMARY_BYTES } from "@pmf/github/action/output";
import type { Step } from "@pmf/github/action/step";
import { commitsOf, WHOLE_TREE_NOTE } from "@pmf/github/range/range";

export async function run(step: Step): Promise<boolean> {
  const { event, runOptions, output } = step;
  const { base, head, target } = await commitsOf(event, step.remote(), {
    base: textInput("base"),
    head: textInput("head"),
  });
  const configCommit = event.name === "pull_request_target" ? target : undefined;
  // Both can bring squash merges, which carry the merge's date.
  const trustsAddedEvents = event.name === "push" || event.name === "merge_group";
  const report =
    base === head
      ? { ...(await checkWhole(runOptions, head)), notes: [WHOLE_TREE_NOTE] }
      : await checkRange(runOptions, { base, head, configCommit, trustsAddedEvents });

  const options = {
    failOn: "error",
    linkTo: step.linksAt(() => head),
    runUrl: step.runUrl,
    maxBytes: MAX_SUMMARY_BYTES,
  } as const;
  const passed = passes(report, options.failOn);
  setOutput("status", passed ? "success" : "failure");
  setOutput("new-findings", newFindings(report).length);
  output.log(FORMATS.text(report, options));
  output.summary(FORMATS.markdown(report, options));
  output.annotate(report, step.prefix);
  return passed;
}
