import { judge } from "../engine/judge.js";
import { newFindings } from "../report/report.js";
import { worldOf } from "../run/world.js";
import type { Writes } from "../store/project-files.js";
import { uniqueBy } from "../support/lists.js";
import { overlay } from "../tree/overlay.js";
import type { Desk } from "./desk.js";
import { Refusal } from "./refusal.js";

/** Judges the writes by the commit hook's and the pull request's rules, before they are made. */
export async function passGates<Plan extends { readonly writes: Writes }>(
  { options, config }: Desk,
  plan: Plan,
): Promise<Plan> {
  const base = await options.repository.workingTree();
  const trial = {
    head: overlay(base, plan.writes),
    base,
    config,
    world: worldOf(options.repository, options.lookUpFor(config)),
    isFocused: true,
  };
  const reports = [await judge({ ...trial, layer: "write" }), await judge({ ...trial, layer: "pr" })];
  const errors = reports.flatMap(newFindings).filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Refusal(uniqueBy(errors, ({ message }) => message));
  return plan;
}
