import type { Report } from "@pmf/core/engine/report";
import type { LinkTo } from "@pmf/core/report/markdown";
import { check } from "@pmf/core/run/check";
import { lazy } from "@pmf/core/support/memo";
import type { Step } from "@pmf/github/action/step";
import { rangeOf, WHOLE_TREE_NOTE } from "@pmf/github/range/range";
import type { Inputs } from "./inputs.js";

export interface EventReport {
  readonly report: Report;
  readonly head: string;
  readonly linkTo: LinkTo;
}

export async function checkEvent(step: Step, inputs: Inputs): Promise<EventReport> {
  const repository = step.repository();
  const range = await rangeOf(step.event, step.remote(), inputs.base);
  const head = await repository.commitTree(range.head);
  const base = range.base === range.head ? undefined : await repository.commitTree(range.base);
  // An outsider's pull request must not choose the rules that it is judged by.
  const isUnderBase = inputs.configFrom === "base" || step.event.name === "pull_request_target";
  const configTree = isUnderBase ? await repository.commitTree(range.target) : head;

  const { pull_request } = step.event;
  const authoredCommit = lazy(async () => pull_request && step.remote().commit(pull_request.head.sha));
  const report = await check(step.runOptions, { layer: "pr", head, base, configTree, authoredCommit });
  const notes = base ? report.notes : [WHOLE_TREE_NOTE, ...report.notes];

  // GitHub may discard a trial merge, so links go to the author's commit wherever that has the same lines.
  const authored = report.findings.length > 0 && (await authoredCommit());
  const authoredFiles = authored ? (await repository.commitTree(authored)).source.entries : undefined;
  const commitOf = (file: string): string =>
    authored && authoredFiles?.get(file)?.id === head.source.entries.get(file)?.id ? authored : range.head;
  return { report: { ...report, notes }, head: range.head, linkTo: step.linksAt(commitOf) };
}
