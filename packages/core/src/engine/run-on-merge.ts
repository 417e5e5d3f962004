import type { Tree } from "../tree/tree.js";
import { compare, findingKey } from "./compare.js";
import type { Finding } from "./finding.js";
import { followRename, Renames } from "./renames.js";
import { newFindings, oldFindings, type Report } from "./report.js";
import { type RunRequest, runRules } from "./run-rules.js";

/** The other side of a merge, a cherry-pick or the like. */
export interface Incoming {
  readonly tree: Tree;
  /** The tree from which that side set out, where it is known. */
  readonly start?: Tree;
}

/** Those of the findings that a side brings with it. */
async function takenOver(findings: Finding[], request: RunRequest, { tree, start }: Incoming): Promise<Finding[]> {
  const notIn = (some: readonly Finding[], others: readonly Finding[]): Finding[] => [
    ...compare(some, others, findingKey).added,
  ];
  const report = await runRules({ ...request, base: tree });
  const notNew = notIn(findings, newFindings(report));
  // Only a change shows some faults, such as a stranded line. If one side has the line and the other the move, neither has the fault.
  const perCommit = new Set(report.tallies.flatMap(({ code, perCommit }) => (perCommit ? code : [])));
  const doubtful = notIn(notNew, oldFindings(report)).filter(({ code }) => !perCommit.has(code));
  if (!start || doubtful.length === 0) return notNew;

  const own = await runRules({ ...request, head: tree, base: start });
  const renames = new Renames(tree, request.head, request.checks.folderRecords);
  const had = own.findings.map((finding) => followRename(finding, (path) => renames.newPathOf(path)));
  const byMerge = new Set(notIn(doubtful, had));
  return notNew.filter((finding) => !byMerge.has(finding));
}

/** Checks a merge against its first parent. What it takes over from another side is not new. */
export async function runRulesOnMerge(
  request: RunRequest,
  otherSides: () => Promise<readonly Incoming[]>,
): Promise<Report> {
  const report = await runRules(request);
  const open = new Set(newFindings(report));
  const whole = { ...request, listsUntouched: true };
  for (const side of open.size > 0 ? await otherSides() : [])
    for (const finding of await takenOver([...open], whole, side)) open.delete(finding);
  return {
    ...report,
    findings: report.findings.map((finding) => (open.has(finding) ? finding : { ...finding, status: "existing" })),
  };
}
