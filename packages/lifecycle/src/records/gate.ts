import { featureSubject } from "@pmf/core/checks/features/index";
import { loadChecks } from "@pmf/core/checks/index";
import type { Finding } from "@pmf/core/engine/finding";
import { newFindings } from "@pmf/core/engine/report";
import { runRules } from "@pmf/core/engine/run-rules";
import { hostOf } from "@pmf/core/run/host";
import type { Writes } from "@pmf/core/run/project-files";
import { uniqueBy } from "@pmf/core/support/lists";
import { overlay } from "@pmf/core/tree/overlay";
import type { RecordStore } from "./record-store.js";
import { Refusal } from "./refusal.js";

/** What the commit hook and a pull request would find new in some writes. Only the records among them are judged. */
export async function addedFindings(store: RecordStore, writes: Writes): Promise<Finding[]> {
  const { options, repository, config, presentCode } = store;
  const base = await repository.workingTree();
  const request = {
    checks: await loadChecks([], [featureSubject]),
    head: overlay(base, writes),
    base,
    config,
    host: { ...hostOf(repository, options.lookUpFor(config)), presentCode },
    focus: [...writes.keys()],
  };
  const reports = [await runRules({ ...request, layer: "write" }), await runRules({ ...request, layer: "pr" })];
  return uniqueBy(reports.flatMap(newFindings), ({ file, message }) => `${file} ${message}`);
}

/** Checks the writes before they are made. An error refuses them, and the warnings come back. */
export async function passGates<Plan extends { readonly writes: Writes }>(
  store: RecordStore,
  plan: Plan,
): Promise<Plan & { warnings: Finding[] }> {
  const findings = await addedFindings(store, plan.writes);
  const errors = findings.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Refusal(errors);
  return { ...plan, warnings: findings.filter(({ severity }) => severity === "warning") };
}
