import { IN_LFS } from "../parse/source-file.js";
import { lazy } from "../support/memo.js";
import { differenceOf } from "../tree/difference.js";
import { withUnreadable } from "../tree/overlay.js";
import type { Reads } from "../tree/reads.js";
import { preloadTogether, type Tree } from "../tree/tree.js";
import { WatchedTree } from "../tree/watched-tree.js";
import { aboutChange, touchedBy } from "./about-change.js";
import { compare, findingKey } from "./compare.js";
import type { Config } from "./config.js";
import { activeRules } from "./configured-rules.js";
import { CRASHED, RuleCrash } from "./crash.js";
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
  /** Of the files that are judged apart from each other, the only ones to look at. */
  readonly focus?: readonly string[];
  /** Where to note what the rules ask of the base. */
  readonly reads?: Reads;
  /** Keeps the old findings of untouched files in the write layer's report. */
  readonly listsUntouched?: boolean;
}

/** Runs a layer's rules on a tree, and compares the findings with those of the base. A file that crashes one is set aside. */
export async function runRules(request: RunRequest): Promise<Report> {
  const crashes: RuleCrash[] = [];
  for (let { head, base } = request; ;) {
    try {
      return await runOnce({ ...request, head, base }, crashes);
    } catch (error) {
      if (!(error instanceof RuleCrash) || !error.file) throw error;
      const { path, id } = error.file;
      const setAside = (tree: Tree): Tree => (tree.read(path)?.id === id ? withUnreadable(tree, path, CRASHED) : tree);
      const [otherHead, otherBase] = [setAside(head), base && setAside(base)];
      if (otherHead === head && otherBase === base) throw error;
      [head, base] = [otherHead, otherBase];
      crashes.push(error);
      request.reads?.note("everything");
    }
  }
}

async function runOnce(request: RunRequest, crashes: readonly RuleCrash[]): Promise<Report> {
  const { checks, layer, head, base, config, baseConfig = config, host, only, replay, trace, focus, reads } = request;
  const rules = activeRules(checks, config, layer).filter(
    (rule) => !only || only(rule) || (rule.reportsCrashes && crashes.length > 0),
  );
  const project = Project.of(head, config);
  const traced = trace === undefined ? undefined : head.namesOf(head.ownPath(trace));
  const crashesIn = (tree: Tree): RuleCrash[] =>
    crashes.filter(({ file }) => file && tree.read(file.path)?.unreadable === CRASHED);
  const context: Context = { project, config, layer, host, focus, traced, crashes: crashesIn(head) };
  const isCommit = base !== undefined && layer === "write" && !request.listsUntouched;
  const report = (evaluation: Evaluation): Report => ({
    ...evaluation,
    trace: traceOf(evaluation),
    layer,
    found: checks.inventory(project, layer === "write"),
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

  const isChanged = lazy(() => touchedBy(base, head));
  const isTouched = (path: string): boolean => isChanged()(path) || traced?.includes(path) === true;
  if (isCommit)
    preloadTogether(
      [head, base],
      (focus ?? differenceOf(base, head).paths).filter((path) => /\.(?:json|md)$/.test(path)),
    );
  const renames = new Renames(base, head, checks.folderRecords);
  const headContext: Context = {
    ...context,
    change: { before: Project.of(base, baseConfig), renames, replay },
    comparedWith: base,
    isCounted: isCommit ? isTouched : undefined,
  };
  const baseContext: Context = {
    ...context,
    project: Project.of(reads ? new WatchedTree(base, reads) : base, baseConfig),
    config: baseConfig,
    isBaseline: true,
    comparedWith: head,
    crashes: crashesIn(base),
  };
  start(headContext, baseContext);
  const now = await evaluate(rules, headContext);
  const then = await evaluate(rules, baseContext);
  if (reads) for (const { targets } of then.tallies) for (const { path } of targets) reads.noteChecked(path);

  const renamed = (finding: Finding): Finding => followRename(finding, (path) => renames.newPathOf(path));
  const { added, gone } = compare(now.findings, then.findings.map(renamed), (finding) =>
    findingKey(finding.movedFrom ? renamed({ ...finding, ...finding.movedFrom }) : finding),
  );
  const isUnchecked = uncheckedIn(now.tallies);
  // Where the base has only a pointer to the file, nothing shows that the change brought the fault.
  const isNew = (finding: Finding): boolean =>
    added.has(finding) && base.whyUnread(renames.oldPathOf(finding.file)) !== IN_LFS;
  const compared: Report = {
    ...report(now),
    findings: now.findings.map((finding) => ({ ...finding, status: isNew(finding) ? "new" : "existing" })),
    resolved: gone.filter((finding) => !isUnchecked(finding)),
  };
  return isCommit ? aboutChange(compared, then, isTouched) : compared;
}
