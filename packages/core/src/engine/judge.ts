import type { Config } from "../config/config.js";
import { Project } from "../model/project.js";
import type { Report } from "../report/report.js";
import type { Tree } from "../tree/tree.js";
import { activeRules } from "./active-rules.js";
import { compare } from "./compare.js";
import { evaluate, type Evaluation, uncheckedIn } from "./evaluate.js";
import type { Finding } from "./finding.js";
import { Renames } from "./renames.js";
import type { Context } from "./rule.js";
import type { Layer } from "./terms.js";
import type { World } from "./world.js";

export interface Case {
  readonly layer: Layer;
  readonly head: Tree;
  /** With a base, only what the head adds to it counts as new. */
  readonly base?: Tree;
  readonly config: Config;
  readonly world: World;
}

/** Runs a layer's rules on a tree, and compares the findings with those of the base. */
export async function judge({ layer, head, base, config, world }: Case): Promise<Report> {
  const rules = activeRules(config, layer);
  const project = new Project(head, config);
  const context: Context = { project, config, layer, world, concerns: () => true };
  const report = ({ findings, ignored, tallies }: Evaluation): Report => ({
    layer,
    found: project.inventory(),
    findings,
    ignored,
    tallies,
    silenced: 0,
    notes: [],
  });
  if (!base) return report(await evaluate(rules, context));

  const before = new Project(base, config);
  const renames = new Renames(base, head);
  const now = await evaluate(rules, { ...context, change: { before, renames } });
  const then = await evaluate(rules, { ...context, project: before });

  const subjectNow = ({ subject, origin }: Finding): string => renames.newSubjectOf(subject, origin);
  // Two plugins may each have a skill of one name, so the file is part of the key.
  const key = (finding: Finding, subject: string, origin: string): string =>
    JSON.stringify([finding.code, subject, finding.item, origin]);
  const { added, gone } = compare(
    now.findings,
    then.findings,
    (finding) => key(finding, finding.subject, finding.origin),
    (finding) => key(finding, subjectNow(finding), renames.newPathOf(finding.origin)),
  );
  const isUnchecked = uncheckedIn(now.tallies);
  return {
    ...report(now),
    findings: now.findings.map((finding) => ({ ...finding, status: added.has(finding) ? "new" : "existing" })),
    resolved: gone.filter((finding) => !isUnchecked(finding.code, subjectNow(finding))),
  };
}
