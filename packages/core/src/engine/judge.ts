import type { Config } from "../config/config.js";
import { Project } from "../model/project.js";
import { isInside } from "../read/paths.js";
import type { Report } from "../report/report.js";
import { preloadTogether, type Tree } from "../tree/tree.js";
import { activeRules } from "./active-rules.js";
import { compare, findingKey } from "./compare.js";
import { evaluate, type Evaluation, uncheckedIn } from "./evaluate.js";
import { EVERYTHING, focusOnChange } from "./focus.js";
import { followRename, Renames } from "./renames.js";
import type { Context, Replay, RuleInfo } from "./rule.js";
import type { Layer } from "./terms.js";
import type { World } from "./world.js";

export interface Case {
  readonly layer: Layer;
  readonly head: Tree;
  /** With a base, only what the head adds to it counts as new. */
  readonly base?: Tree;
  readonly config: Config;
  readonly world: World;
  /** For the base, when the change moves the records to other folders. */
  readonly baseConfig?: Config;
  /** Narrows the layer's rules. */
  readonly only?: (rule: RuleInfo) => boolean;
  readonly replay?: Replay;
  /** Whether to look only at what the change can have affected. The write layer does by default. */
  readonly isFocused?: boolean;
}

/** Runs a layer's rules on a tree, and compares the findings with those of the base. */
export async function judge({
  layer,
  head,
  base,
  config,
  baseConfig = config,
  world,
  only = () => true,
  replay,
  isFocused = layer === "write",
}: Case): Promise<Report> {
  const rules = activeRules(config, layer).filter(only);
  const project = Project.of(head, config);
  const focus = base && isFocused ? focusOnChange(base, head) : EVERYTHING;
  if (base && focus.changed)
    preloadTogether(
      [head, base],
      focus.changed.filter((path) => isInside(path, config.paths.features) || isInside(path, config.paths.logs)),
    );
  const context: Context = { project, config, layer, world, focus };
  const report = (evaluation: Evaluation): Report => ({
    ...evaluation,
    layer,
    found: project.inventory(!isFocused),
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
  const renames = new Renames(base, head);
  const headContext = { ...context, change: { before, renames, replay } };
  const baseContext = { ...context, project: before, config: baseConfig, isBaseline: true };
  start(headContext, baseContext);
  const now = await evaluate(rules, headContext);
  const then = await evaluate(rules, baseContext);

  const earlier = then.findings.map((finding) => followRename(finding, (path) => renames.newPathOf(path)));
  const { added, gone } = compare(now.findings, earlier, findingKey);
  const isUnchecked = uncheckedIn(now.tallies);
  return {
    ...report(now),
    findings: now.findings.map((finding) => ({ ...finding, status: added.has(finding) ? "new" : "existing" })),
    resolved: gone.filter((finding) => !isUnchecked(finding)),
    isUnrelated: focus.changed?.every((path) => !project.owns(path) && !before.owns(path)),
  };
}

/** Judges a merge against each of its parents. What it takes over from any of them is not new. */
export async function judgeMerge(trial: Case, otherParents: readonly Tree[]): Promise<Report> {
  let report = await judge(trial);
  for (const base of otherParents) {
    const alsoNew = (await judge({ ...trial, base })).findings.filter(({ status }) => status === "new");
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
