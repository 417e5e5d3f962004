import { preloadTogether, type Tree } from "../tree/tree.js";
import { ALL_PATHS, changedBetween } from "./changed-paths.js";
import { compare, findingKey } from "./compare.js";
import type { Config } from "./config.js";
import { activeRules } from "./configured-rules.js";
import { evaluate, type Evaluation, uncheckedIn } from "./evaluate.js";
import type { Finding } from "./finding.js";
import type { Host } from "./host.js";
import type { Layer } from "./layer.js";
import { Project } from "./project.js";
import { followRename, Renames } from "./renames.js";
import type { Report } from "./report.js";
import type { Context, Replay, RuleInfo } from "./rule.js";
import type { Checks } from "./subject.js";
import { traceOf } from "./trace.js";

export interface RunRequest {
  readonly checks: Required<Checks>;
  readonly layer: Layer;
  readonly head: Tree;
  /** With a base, only what the head adds to it counts as new. */
  readonly base?: Tree;
  readonly config: Config;
  readonly host: Host;
  /** For the base, when the change moves the records to other folders. */
  readonly baseConfig?: Config;
  /** Narrows the layer's rules. */
  readonly only?: (rule: RuleInfo) => boolean;
  readonly replay?: Replay;
  /** A page whose every claim is wanted. */
  readonly trace?: string;
  /** Whether to look only at what the change can have affected. The write layer does by default. */
  readonly onlyChanged?: boolean;
}

/** Runs a layer's rules on a tree, and compares the findings with those of the base. */
export async function runRules({
  checks,
  layer,
  head,
  base,
  config,
  baseConfig = config,
  host,
  only = () => true,
  replay,
  trace,
  onlyChanged = layer === "write",
}: RunRequest): Promise<Report> {
  const rules = activeRules(checks, config, layer).filter(only);
  const project = Project.of(head, config);
  const changed = base && onlyChanged ? changedBetween(base, head) : ALL_PATHS;
  if (base && changed.paths)
    preloadTogether(
      [head, base],
      changed.paths.filter((path) => /\.(?:json|md)$/.test(path)),
    );
  const traced = trace === undefined ? undefined : head.namesOf(head.realPath(trace) ?? trace);
  const context: Context = { project, config, layer, host, changed, traced };
  const report = (evaluation: Evaluation): Report => ({
    ...evaluation,
    trace: traceOf(evaluation),
    layer,
    found: checks.inventory(project, onlyChanged),
    silenced: 0,
    notes: [],
  });
  const start = (...contexts: Context[]): void => {
    for (const one of contexts) for (const rule of rules) rule.start(one);
  };
  if (!base) {
    start(context);
    return report(await evaluate(rules, context));
  }

  const before = Project.of(base, baseConfig);
  const renames = new Renames(base, head, checks.folderRecords);
  const headContext = { ...context, change: { before, renames, replay }, comparedWith: base };
  const baseContext = { ...context, project: before, config: baseConfig, isBaseline: true, comparedWith: head };
  start(headContext, baseContext);
  const now = await evaluate(rules, headContext);
  const then = await evaluate(rules, baseContext);

  const renamed = (finding: Finding): Finding => followRename(finding, (path) => renames.newPathOf(path));
  const { added, gone } = compare(now.findings, then.findings.map(renamed), (finding) =>
    findingKey(finding.movedFrom ? renamed({ ...finding, ...finding.movedFrom }) : finding),
  );
  const isUnchecked = uncheckedIn(now.tallies);
  return {
    ...report(now),
    findings: now.findings.map((finding) => ({ ...finding, status: added.has(finding) ? "new" : "existing" })),
    resolved: gone.filter((finding) => !isUnchecked(finding)),
    isUnrelated: changed.paths?.every((path) => !checks.owns(path, project) && !checks.owns(path, before)),
  };
}

/** Checks a merge against each of its parents. What it takes over from any of them is not new. */
export async function runRulesOnMerge(request: RunRequest, otherParents: readonly Tree[]): Promise<Report> {
  let report = await runRules(request);
  for (const base of otherParents) {
    const alsoNew = (await runRules({ ...request, base })).findings.filter(({ status }) => status === "new");
    const inherited = compare(
      report.findings.filter(({ status }) => status === "new"),
      alsoNew,
      findingKey,
    ).added;
    report = {
      ...report,
      findings: report.findings.map((finding) =>
        inherited.has(finding) ? { ...finding, status: "existing" } : finding,
      ),
    };
  }
  return report;
}
