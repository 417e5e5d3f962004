import { setOutput } from "@actions/core";
import { newFindings, passes } from "@pmf/core/engine/report";
import { cautionsOf } from "@pmf/core/report/accounts";
import { FORMATS } from "@pmf/core/report/formats";
import { verdictDetail } from "@pmf/core/report/summary";
import { writeWhole } from "@pmf/core/run/write";
import { describeFailure } from "@pmf/core/support/errors";
import { MAX_SUMMARY_BYTES } from "@pmf/github/action/output";
import { failureMarkdown, type Step } from "@pmf/github/action/step";
import { MAX_BODY_BYTES } from "@pmf/github/api/comment";
import { postStatus, type Status } from "@pmf/github/api/status";
import { statusCommit } from "@pmf/github/range/event";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkEvent } from "./check-event.js";
import { setComment } from "./comment.js";
import { readInputs, statusContext } from "./inputs.js";

async function setStatus(
  step: Step,
  state: Status["state"],
  description: string,
  head = step.env.GITHUB_SHA,
): Promise<void> {
  const sha = statusCommit(step.event) ?? head;
  if (sha === undefined) return;
  const status = { sha, state, description, context: statusContext(), url: step.runUrl };
  await step.tryTo("set the commit status", "statuses: write", (client) => postStatus(client, step.name, status));
}

async function checkAndReport(step: Step): Promise<boolean> {
  const inputs = readInputs();
  const { report, head, linkTo } = await checkEvent(step, inputs);
  const passed = passes(report, inputs.failOn);
  const options = { failOn: inputs.failOn, prefix: step.prefix, linkTo, runUrl: step.runUrl, rulesUrl: step.rulesUrl };

  const reportPath = join(mkdtempSync(join(step.env.RUNNER_TEMP ?? tmpdir(), "pmf-")), "report.json");
  writeWhole(reportPath, FORMATS.json(report, options));
  if (inputs.sarifFile) writeWhole(step.inWorkspace(inputs.sarifFile), FORMATS.sarif(report, options));
  setOutput("status", passed ? "success" : "failure");
  setOutput("new-findings", newFindings(report).length);
  setOutput("resolved-findings", report.resolved?.length ?? 0);
  setOutput("report-path", reportPath);
  step.output.log(FORMATS.text(report, options));
  step.output.summary(FORMATS.markdown(report, { ...options, maxBytes: MAX_SUMMARY_BYTES }));

  await setStatus(step, passed ? "success" : "failure", verdictDetail(report), head);
  const isWorthComment =
    inputs.comment === "always" ||
    newFindings(report).length + report.silenced > 0 ||
    cautionsOf(report.accounts ?? []).length > 0;
  await setComment(step, FORMATS.markdown(report, { ...options, maxBytes: MAX_BODY_BYTES }), isWorthComment);
  step.warnOfPermissions();
  step.output.annotate(report, step.prefix);
  return passed;
}

export async function run(step: Step): Promise<boolean> {
  try {
    return await checkAndReport(step);
  } catch (error) {
    // Without a status a merge queue waits for ever, and an earlier comment would go on saying "passed".
    setOutput("status", "failure");
    await setStatus(step, "error", describeFailure(error));
    await setComment(step, failureMarkdown(error), false);
    throw error;
  }
}
