import { type Context, each, type Problem, type Scope, Skip } from "../../../engine/rule.js";
import { decode } from "../../../parse/encoding.js";
import { folderOf, nameOf } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { groupBy, uniqueBy } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { activeDeltas, type DeltaFile, whyUnreadable } from "../scopes.js";
import { contradictionsIn } from "./contradictions.js";
import { deltaFaults } from "./delta-faults.js";
import { deltaOf } from "./delta.js";
import { merge } from "./merge.js";
import { mergedFaults } from "./merged-faults.js";
import { METADATA_FILE, switchIn } from "./metadata.js";
import { aborts, type Obstacle } from "./obstacle.js";
import { specOf } from "./spec.js";

/** A delta, with all that keeps it from being archived. */
export type TriedDelta = DeltaFile & { readonly obstacles: readonly Obstacle[] };

const bySpec = memo((context: Context) => groupBy(activeDeltas(context), ({ specPath }) => specPath));

/** A spec may end up without requirements only if the change retires it, and nothing else would be deleted with it. */
function emptied({ file, specPath, change }: DeltaFile, spec: SourceFile | undefined, context: Context): Obstacle[] {
  const [removed] = deltaOf(file).removed;
  if (!removed) return [];
  const about = { kind: "conflict", item: "emptied", at: removed.at } as const;
  if (switchIn(context.project.tree.read(`${change.folder}/${METADATA_FILE}`), "retire_capabilities").is !== "on")
    return [
      {
        ...about,
        message: spec
          ? `the change leaves ${specPath} without requirements`
          : `the change only removes requirements, and ${specPath} does not exist`,
        hint: `To retire the capability, put retire_capabilities: true beside schema in the change's ${METADATA_FILE}.`,
      },
    ];
  const { parts = [], home, requirements = [] } = spec ? specOf(spec) : {};
  const hasOtherText = parts.some((part) =>
    part === home
      ? part.intro.length > 1 || part.intro.some(({ lines }) => lines.length > 0)
      : part.title.toLowerCase() !== "purpose" && part.intro.some(({ level, lines }) => level > 1 || lines.length > 0),
  );
  return hasOtherText || (spec && requirements.length === 0)
    ? [
        {
          ...about,
          message: `the change retires ${specPath}, but that has ${hasOtherText ? "text besides its Purpose and requirements" : "no requirement to remove"}`,
          hint: "Delete the spec by hand.",
        },
      ]
    : [];
}

function inUtf16(file: SourceFile | undefined, kind: Obstacle["kind"]): Obstacle[] {
  if (!file || !decode(file.bytes.subarray(0, 2)).encoding.startsWith("utf-16")) return [];
  return [{ kind, item: "encoding", at: file.at(0), message: "the file is in UTF-16", hint: "Save it as UTF-8." }];
}

function obstaclesTo(target: DeltaFile, spec: SourceFile | undefined, context: Context): Obstacle[] {
  const { file, specPath } = target;
  const others = (bySpec(context).get(specPath) ?? []).flatMap((other) =>
    other === target ? [] : deltaOf(other.file),
  );
  const contradictions = contradictionsIn(deltaOf(file));
  const { requirements, obstacles } = merge(deltaOf(file), spec && specOf(spec).requirements, specPath, others);
  const contradicted = new Set(contradictions.map(({ name }) => name));
  // Another change may be meant to be archived first: one that rewrites a faulty requirement, or adds to an emptied spec.
  const rewritten = new Set<string | undefined>(
    others.flatMap(({ modified, removed }) => [...modified, ...removed]).map(({ name }) => name),
  );
  const isEmptied = requirements.length === 0 && others.every(({ added }) => added.length === 0);
  return uniqueBy(
    [
      ...inUtf16(file, "delta"),
      ...inUtf16(spec, "spec"),
      ...deltaFaults(file),
      ...contradictions,
      ...obstacles.filter(({ name }) => !contradicted.has(name)),
      ...(spec ? specOf(spec).faults : []),
      ...mergedFaults(file, spec, requirements).filter(({ kind, name }) => kind !== "spec" || !rewritten.has(name)),
      ...(isEmptied && obstacles.length === 0 ? emptied(target, spec, context) : []),
    ],
    ({ kind, item }) => `${kind} ${item}`,
  );
}

export const triedDeltas: Scope<TriedDelta> = memo(
  each(activeDeltas, (target, context) => {
    const spec = context.project.tree.read(target.specPath);
    return (whyUnreadable(target.file) ?? (spec && whyUnreadable(spec)))
      ? [new Skip("the spec cannot be read", target.subject)]
      : [{ ...target, obstacles: obstaclesTo(target, spec, context) }];
  }),
);

/** A rule's `check`, for the obstacles of one kind. */
export const problemsOfKind =
  (wanted: Obstacle["kind"]) =>
  ({ obstacles, specPath }: TriedDelta): Problem[] =>
    obstacles
      .filter(({ kind }) => kind === wanted)
      .map(({ item, at, message, hint }) => ({
        item: `${nameOf(folderOf(specPath))} ${item}`,
        at,
        message: aborts(message),
        hint,
      }));
