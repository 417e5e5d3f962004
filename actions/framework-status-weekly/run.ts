import { setOutput } from "@actions/core";
import { dueReviews } from "@pmf/core/checks/features/outlook";
import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { recordsOf } from "@pmf/core/checks/features/records";
import { debtLedger } from "@pmf/core/ledgers/debt";
import { jsonBytes } from "@pmf/core/parse/json-document";
import type { SourceFile } from "@pmf/core/parse/source-file";
import { dashboardPage } from "@pmf/core/report/dashboard/page";
import { adoptionHeadline, adoptionLines, debtLines, digestMarkdown } from "@pmf/core/report/digest";
import { measureAdoption } from "@pmf/core/run/adoption";
import { readProjectFile, writeProjectFiles, type Writes } from "@pmf/core/run/project-files";
import { writeWhole } from "@pmf/core/run/write";
import { requireCommit } from "@pmf/core/tree/git/revisions";
import { booleanInput, textInput } from "@pmf/github/action/inputs";
import { LedgerJob } from "@pmf/github/action/ledger-job";
import { MAX_SUMMARY_BYTES } from "@pmf/github/action/output";
import type { Step } from "@pmf/github/action/step";
import { MAX_BODY_BYTES } from "@pmf/github/api/comment";
import { describeVelocity, velocityOf } from "@pmf/lifecycle/measure/velocity";
import { gatherDashboard } from "@pmf/lifecycle/status/dashboard";
import { changelogWrites } from "./changelog.js";

export async function run(step: Step): Promise<boolean> {
  const alwaysOpensIssue = booleanInput("open-issue-on-no-regression", false);
  const job = new LedgerJob(step, "framework-status");
  const repository = step.repository();
  const records = await job.open();
  const { config } = records.project;
  const [ledgerPath, historyPath] = [sharedPath(config, "adoption"), sharedPath(config, "history")];
  // A sparse checkout may leave the ledgers off the disk.
  const stored = (path: string): SourceFile | undefined =>
    readProjectFile(repository, path) ?? records.project.tree.read(path);
  const history = stored(historyPath);
  const adoption = measureAdoption({
    records,
    trigger: step.event.name === "schedule" ? "weekly_status" : "manual",
    history,
    ledger: stored(ledgerPath),
    acceptedUntil: await job.acceptedUntil(),
  });
  const { ledger, time, open, fresh } = adoption;
  const digest = {
    adoption,
    debt: debtLedger(records.project, records.snapshots, Date.parse(time)),
    velocity: describeVelocity(velocityOf(recordsOf(records.project).features(), config)),
    reviews: dueReviews(records.project, Date.parse(time)),
  };
  const changelog = await changelogWrites(step, config, stored);
  const filesWith = (version: SourceFile | undefined): Writes =>
    new Map([
      [historyPath, adoption.appendTo(version)],
      [ledgerPath, jsonBytes(ledger)],
      [sharedPath(config, "debt"), jsonBytes(digest.debt)],
      ...changelog,
    ]);

  writeProjectFiles(repository, filesWith(history));
  setOutput("regression", fresh.length > 0);
  setOutput("fully-adopted", ledger.summary.fully_adopted);
  setOutput("any-adopted", ledger.summary.any_adopted);
  step.output.logLines([...adoptionLines(adoption), ...debtLines(digest.debt)]);
  step.output.summary(digestMarkdown(digest, { runUrl: step.runUrl, maxBytes: MAX_SUMMARY_BYTES }));

  const dashboardPath = textInput("dashboard-path");
  if (dashboardPath) {
    const commit = requireCommit(repository.git, "HEAD");
    const linkTo = step.linksAt(() => commit);
    writeWhole(step.inWorkspace(dashboardPath), dashboardPage(await gatherDashboard(repository, records), linkTo));
  }

  await job.commit(config, {
    message: `Update the ledgers for ${time.slice(0, 10)}`,
    filesOn: (tip) => filesWith(tip.read(historyPath)),
  });

  const isRegression = open.length > 0;
  const title = `${isRegression ? "Adoption fell" : "Framework status"}: ${adoptionHeadline(adoption)}`;
  const body = digestMarkdown(digest, { runUrl: step.runUrl, maxBytes: MAX_BODY_BYTES });
  await job.mirror(isRegression || alwaysOpensIssue ? { title, body, isRegression, time } : undefined);
  job.finish();
  return true;
}
