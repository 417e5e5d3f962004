import { type Context, each, type Scope, Skip, type Target } from "../../engine/rule.js";
import { memo } from "../../support/memo.js";
import type { Feature } from "./feature.js";
import { featureIn, recordsOf } from "./records.js";
import { features } from "./scopes.js";

export interface Transition extends Target {
  readonly feature: Feature;
  /** The new phase, by its standard name. */
  readonly to: string;
  /** Absent for a new feature. */
  readonly from: string | undefined;
}

/** Otherwise a commit that breaks a state, and a later one that mends it, could change the phase unseen. */
function lastReadablePhase(path: string, { change, config }: Context): string | undefined {
  return change?.replay?.replaced
    .get(path)
    ?.flatMap((file) => featureIn(config)(file)?.phase ?? [])
    .at(-1);
}

/** The features whose phase the change alters. A respelled phase and a renamed folder are no transitions. */
export const transitions: Scope<Transition> = memo((context) => {
  const { change } = context;
  // Listed for one tree too, which is how the commit hook learns that a state matters.
  const all = features(context);
  if (!change) return [];
  const oldPathOf = ({ path }: Target): string => change.renames.oldPathOf(path);
  change.before.tree.readAll(all.flatMap((feature) => (feature instanceof Skip ? [] : oldPathOf(feature))));
  return each(features, (feature): (Transition | Skip)[] => {
    const { subject, path, phase: to } = feature;
    const from =
      recordsOf(change.before).featureAt(oldPathOf(feature))?.phase ?? lastReadablePhase(oldPathOf(feature), context);
    if (to === undefined || from === to) return [];
    if (from === undefined && change.before.tree.has(oldPathOf(feature)))
      return [new Skip("the earlier state has no readable phase", subject)];
    return [{ subject, path, feature, from, to }];
  })(context);
});

/** The feature as the end of a replayed range has it, and otherwise as it is. Undefined when it is gone by then. */
export function latestOf({ feature }: Transition, { change }: Context): Feature | undefined {
  const replay = change?.replay;
  return replay ? recordsOf(replay.end).featureAt(replay.renamesToEnd.newPathOf(feature.path)) : feature;
}

export function describeMove({ from, to }: Transition): string {
  return from === undefined ? `the feature starts in ${to}` : `the phase changes from ${from} to ${to}`;
}
