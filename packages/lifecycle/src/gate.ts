import { loadChecks } from "@pmf/core/checks/index";
import { newFindings } from "@pmf/core/engine/report";
import { runRules } from "@pmf/core/engine/run-rules";
import { hostOf } from "@pmf/core/run/host";
import type { Writes } from "@pmf/core/run/project-files";
import { uniqueBy } from "@pmf/core/support/lists";
import { overlay } from "@pmf/core/tree/overlay";
import type { RecordStore } from "./record-store.js";
import { Refusal } from "./refusal.js";

/** Checks the writes with the commit hook's and the pull request's rules, before they are made. */
export async function passGates<Plan extends { readonly writes: Writes }>(
  { options, config }: RecordStore,
  plan: Plan,
): Promise<Plan> {
  const base = await options.repository.workingTree();
  const request = {
    checks: await loadChecks(),
    head: overlay(base, plan.writes),
    base,
    config,
    host: hostOf(options.repository, options.lookUpFor(config)),
    onlyChanged: true,
  };
  const reports = [await runRules({ ...request, layer: "write" }), await runRules({ ...request, layer: "pr" })];
  const errors = reports.flatMap(newFindings).filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Refusal(uniqueBy(errors, ({ message }) => message));
  return plan;
}
