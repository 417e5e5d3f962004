import { closingLacks, isSmall, keepsCache, NO_CACHE, TOO_SMALL_FOR_STUDY } from "@pmf/core/checks/features/closing";
import type { Feature } from "@pmf/core/checks/features/feature";
import { describeStep, type Lack } from "@pmf/core/checks/features/lack";
import { routeThrough } from "@pmf/core/checks/features/phase-order";
import { GATED_PHASES, isApproved, lacksOf } from "@pmf/core/checks/features/phase-outputs";
import { phaseOutputMissing } from "@pmf/core/checks/features/rules/transition/phase-output-missing";
import { COMPLETE } from "@pmf/core/checks/features/vocabulary";
import type { Finding } from "@pmf/core/engine/finding";
import type { Project } from "@pmf/core/engine/project";
import { JsonDocument } from "@pmf/core/parse/json-document";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { uniqueBy } from "@pmf/core/support/lists";
import { addedFindings, passGates } from "../records/gate.js";
import { requirePhase } from "../records/phases.js";
import type { RecordStore } from "../records/record-store.js";
import type { Reason } from "../records/refusal.js";
import { withSharedFiles } from "../records/shared-files.js";
import { smokeLacks } from "../runs/smoke-evidence.js";
import { planMove } from "./advance.js";
import { type MoveDetails, recordDetails } from "./move-details.js";

/** Something that keeps a feature in a phase. */
export interface Obstacle extends Reason {
  readonly phase: string;
}

export interface Finish {
  readonly writes: Writes;
  readonly from: string;
  readonly to: string;
  /** Empty once the feature is complete. */
  readonly missing: readonly Obstacle[];
  readonly warnings: readonly Finding[];
}

const asReason = (lack: Lack & { code?: string }): Reason => ({
  code: lack.code ?? phaseOutputMissing.code,
  message: lack.what,
  hint: `${describeStep(lack)}.`,
});

/** pmf cannot see the work of a team's own phase, so someone has to say that it is done. */
function unjudged(feature: Feature, phase: string): Lack[] {
  if (GATED_PHASES.includes(phase) || isApproved(feature, phase) || feature.waiverOf(phase) !== undefined) return [];
  const command = `pmf approve ${feature.subject} --phase ${phase} --by WHO`;
  return [{ what: `nothing shows that ${phase} is done`, step: "Get a person's approval", command }];
}

/** What each of the phases that are left lacks, in their order. */
function obstaclesIn(store: RecordStore, feature: Feature, project: Project, phases: readonly string[]): Obstacle[] {
  const lacksIn = (phase: string): Lack[] => [
    ...lacksOf(feature, phase, project, store.presentCode),
    ...unjudged(feature, phase),
  ];
  const obstacles = phases.flatMap((phase, n) => {
    const closing = n === phases.length - 1 ? [...lacksIn("docs"), ...closingLacks(feature, project)] : [];
    const smoke = phases[n + 1] === "merge" ? smokeLacks(store) : [];
    return [...[...lacksIn(phase), ...closing].map(asReason), ...smoke].map((reason) => ({ ...reason, phase }));
  });
  return uniqueBy(obstacles, ({ message }) => message);
}

function exemptionsOf(feature: Feature, project: Project): MoveDetails {
  return {
    noCaseStudy: isSmall(feature) && feature.lacksStudy ? TOO_SMALL_FOR_STUDY : undefined,
    noCacheHits: feature.lacksCacheUse && !keepsCache(project) ? NO_CACHE : undefined,
  };
}

/** Moves a feature through each phase whose output is there, whether or not the gates are enforced. */
export async function planFinish(store: RecordStore, name: string, details: MoveDetails): Promise<Finish> {
  const stored = store.feature(name);
  if (stored.hasEnded)
    throw new UserError(
      `${name} is ${stored.phase ?? ""} already. pmf pr records a pull request, and pmf advance --to PHASE --reason reopens it.`,
    );
  if (stored.phase === undefined) throw new UserError(`${name} has no phase. Give it one with pmf advance --to PHASE.`);
  const from = requirePhase(stored.phase, store.config);
  const document = new JsonDocument(stored.file.bytes);
  recordDetails(document, stored, details);
  const start = store.after(new Map(document.bytes.equals(stored.file.bytes) ? [] : [[stored.path, document.bytes]]));
  const [feature, project] = [start.feature(name), await start.project()];
  const route = routeThrough(feature, store.config, from);
  const phases = route.slice(route.indexOf(from), route.indexOf(COMPLETE));

  const movingTo = (to: string): Writes => {
    const now = Date.now();
    let records = start;
    for (const phase of route.slice(route.indexOf(from) + 1, route.indexOf(to) + 1))
      records = records.after(
        planMove(records, name, phase === COMPLETE ? exemptionsOf(feature, project) : {}, now).writes,
      );
    return withSharedFiles(store, name, records.pending);
  };
  let missing = obstaclesIn(start, feature, project, phases);
  if (missing.length === 0) {
    const writes = movingTo(COMPLETE);
    const findings = await addedFindings(store, writes);
    const [errors, warnings] = [ofSeverity(findings, "error"), ofSeverity(findings, "warning")];
    if (errors.length === 0) return { writes, from, to: COMPLETE, missing, warnings };
    missing = errors.map(({ code, message, hint }) => ({ code, message, hint, phase: phases.at(-1) ?? from }));
  }
  const to = missing[0]?.phase ?? from;
  return passGates(store, { writes: movingTo(to), from, to, missing });
}

const ofSeverity = (findings: readonly Finding[], wanted: Finding["severity"]): Finding[] =>
  findings.filter(({ severity }) => severity === wanted);
