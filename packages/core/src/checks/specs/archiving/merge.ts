import { groupBy } from "../../../support/lists.js";
import { didYouMean, quote } from "../../../support/words.js";
import type { Delta } from "./delta.js";
import { firstFew, type Obstacle } from "./obstacle.js";
import { type Named, type Requirement, withoutClosingMarks } from "./outline.js";

export interface Merged {
  readonly requirements: readonly Requirement[];
  readonly obstacles: readonly Obstacle[];
}

const textOf = ({ sections }: Requirement): string =>
  sections
    .map(({ text }) => text)
    .join("")
    .trim();

const scenariosOf = ({ sections }: Requirement): string[] =>
  sections.flatMap(({ level, title }) => (level === 4 ? withoutClosingMarks(title).replace(/^Scenario:\s*/i, "") : []));

/** A name that occurs twice must be kept twice. */
function droppedScenarios(present: Requirement, modified: Requirement): string[] {
  const kept = groupBy(scenariosOf(modified), (name) => name);
  return scenariosOf(present).filter((name) => kept.get(name)?.pop() === undefined);
}

function withName({ sections: [head, ...rest], at }: Requirement, { name, folded }: Named): Requirement {
  const text = head.text.replace(/.*/, () => `### Requirement: ${name}`);
  return { name, folded, at, sections: [{ ...head, text, isHeading: true }, ...rest] };
}

/**
 * Applies a delta in OpenSpec's order, and goes on past each obstacle. What has been applied already is none. `present`
 * is undefined where the spec does not exist. `others` are the deltas that other active changes have for that spec:
 * one of them may be meant to be archived first.
 */
export function merge(
  delta: Delta,
  present: readonly Requirement[] | undefined,
  specPath: string,
  others: readonly Delta[],
): Merged {
  const requirements = [...(present ?? [])];
  const obstacles: Obstacle[] = [];
  const namesIn = (pick: (other: Delta) => readonly Named[]): Set<string> =>
    new Set(others.flatMap(pick).map(({ name }) => name));
  const coming = namesIn(({ added, renamed }) => [...added, ...renamed.map(({ to }) => to)]);
  const going = namesIn(({ removed, renamed }) => [...removed, ...renamed.map(({ from }) => from)]);
  const exactly = ({ name }: Named): Requirement | undefined => requirements.find((one) => one.name === name);
  const alike = ({ folded }: Named, except?: Requirement): Requirement | undefined =>
    requirements.find((one) => one.folded === folded && one !== except);
  const replace = (old: Requirement, ...replacement: Requirement[]): void => {
    requirements.splice(requirements.indexOf(old), 1, ...replacement);
  };
  const missing = (verb: string, { name, at }: Named): void => {
    if (coming.has(name)) return;
    const known = requirements.map((one) => one.name);
    obstacles.push({
      kind: "missing",
      item: name,
      name,
      at,
      message: `the change ${verb} ${quote(name)}, but ${specPath} ${present ? "has no such requirement" : "does not exist"}`,
      hint: `Use the spec's own name for it${verb === "removes" ? "" : ", or move it under ADDED Requirements"}.${didYouMean(name, known)}`,
    });
  };
  const taken = (verb: string, { name, at }: Named, holder: Requirement, hint: string): void => {
    if (going.has(holder.name)) return;
    const owner = holder.at.file === at.file ? "it also adds" : `${specPath} already has`;
    const message = `the change ${verb} ${quote(name)}, but ${owner} ${holder.name === name ? "a requirement of that name" : quote(holder.name)}`;
    obstacles.push({ kind: "conflict", item: `taken ${name}`, name, at, message, hint });
  };

  for (const { from, to } of delta.renamed) {
    const old = exactly(from);
    if (old) {
      const holder = exactly(to) ?? alike(to, old);
      if (holder) taken("renames a requirement to", to, holder, "Choose a name that the spec does not have.");
      replace(old, withName(old, to));
    } else if (!exactly(to) || alike(from, exactly(to))) {
      missing("renames", from);
      // A use of the new name is no second fault.
      coming.add(to.name);
    }
  }
  for (const removed of delta.removed) {
    const old = exactly(removed);
    if (old) replace(old);
    else if (alike(removed)) missing("removes", removed);
  }
  for (const modified of delta.modified) {
    const { name, at } = modified;
    // What one other change adds is what this one will meet.
    const [awaited, rival] = others.flatMap(({ added }) => added.filter((one) => one.name === name));
    if (awaited && !rival && !exactly(modified)) requirements.push(awaited);
    const old = exactly(modified);
    const dropped = old ? droppedScenarios(old, modified) : [];
    if (old) replace(old, modified);
    else missing("modifies", modified);
    if (dropped.length > 0)
      obstacles.push({
        kind: "conflict",
        item: `scenarios ${name}`,
        name,
        at,
        message: `the change modifies ${quote(name)}, but leaves out its ${dropped.length > 1 ? "scenarios" : "scenario"} ${firstFew(dropped.map(quote))}`,
        hint: `A MODIFIED block replaces the whole requirement: copy every scenario from ${specPath}, under the same name.`,
      });
  }
  for (const added of delta.added) {
    const holder = exactly(added) ?? alike(added);
    if (!holder) requirements.push(added);
    else if (textOf(holder) !== textOf(added))
      taken(
        "adds",
        added,
        holder,
        "Move it under MODIFIED Requirements, or give it another name. If the spec has this change already, archive with --skip-specs.",
      );
  }
  return { requirements, obstacles };
}
