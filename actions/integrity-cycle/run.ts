import { realpathSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { setOutput } from "@actions/core";
import { passes } from "@pmf/core/engine/report";
import { StoredSnapshots } from "@pmf/core/ledgers/snapshot-store";
import { cycleMarkdown, cycleText } from "@pmf/core/report/cycle";
import { runCycle } from "@pmf/core/run/cycle";
import { writeProjectFiles } from "@pmf/core/run/project-files";
import { count } from "@pmf/core/support/words";
import { requireCommit } from "@pmf/core/tree/git/revisions";
import type { Tree } from "@pmf/core/tree/tree";
import { booleanInput } from "@pmf/github/action/inputs";
import { LedgerJob } from "@pmf/github/action/ledger-job";
import { MAX_SUMMARY_BYTES } from "@pmf/github/action/output";
import type { Step } from "@pmf/github/action/step";
import { MAX_BODY_BYTES } from "@pmf/github/api/comment";

export async function run(step: Step): Promise<boolean> {
  const strict = booleanInput("strict", false);
  const job = new LedgerJob(step, booleanInput("issue", true) ? "integrity-cycle" : undefined);
  const repository = step.repository();
  const records = await job.open();
  const { config } = records.project;
  const trigger = step.event.name === "schedule" ? "scheduled_cycle" : "manual";
  const cycle = await runCycle(step.runOptions, {
    records,
    commitFinder: job.commitFinder,
    trigger,
    acceptedUntil: await job.acceptedUntil(),
  });
  const { time, open, fresh, snapshot = Buffer.alloc(0) } = cycle;

  let path = records.snapshots.nextPath(Date.parse(time));
  writeProjectFiles(repository, new Map([[path, snapshot]]));
  setOutput("regression", fresh.length > 0);
  const fromWorkspace = relative(realpathSync(step.inWorkspace(".")), join(repository.root, path));
  setOutput("snapshot-path", fromWorkspace.replaceAll(sep, "/"));
  const passed = !strict || (passes(cycle.report, "error") && fresh.length === 0);
  const head = requireCommit(repository.git, "HEAD");
  const links = { linkTo: step.linksAt(() => head), runUrl: step.runUrl };
  step.output.log(cycleText(cycle, passed));
  step.output.summary(cycleMarkdown(cycle, { ...links, maxBytes: MAX_SUMMARY_BYTES }));

  const filesOn = (tip: Tree): Map<string, Buffer> => {
    // A job that started in the same second may have taken the name.
    if (tip.read(path)?.bytes.equals(snapshot) === false)
      path = new StoredSnapshots([tip], config).nextPath(Date.parse(time));
    return new Map([[path, snapshot]]);
  };
  await job.commit(config, { message: `Add the integrity snapshot of ${time.slice(0, 10)}`, filesOn });

  const title = `Integrity cycle: ${count(open.length, "open regression")}`;
  await job.mirror(
    open.length > 0
      ? { title, body: cycleMarkdown(cycle, { ...links, maxBytes: MAX_BODY_BYTES }), isRegression: true, time }
      : undefined,
  );
  job.finish();
  return passed;
}
