import { statePath } from "../checks/features/record-paths.js";
import { recordsOf } from "../checks/features/records.js";
import { featureSettings } from "../checks/features/settings.js";
import type { Project } from "../engine/project.js";
import { type FolderRecord, Renames } from "../engine/renames.js";
import { isMarkdownOrMdx } from "../parse/paths.js";
import type { Tree } from "../tree/tree.js";
import type { Snapshot } from "./snapshot-schema.js";
import { fitsStateHash } from "./state-hash.js";

/** Past this many pairs of a lost and a new feature, hashing each pair would take too long. */
const MAX_PAIRS = 10_000;

/**
 * Where the files of a snapshot are now. Comparing with the snapshot's own commit is the most reliable way. Without it, a feature is known by its
 * hash under its old name, and a study by its size.
 */
export async function renamesSince(
  previous: Snapshot,
  project: Project,
  folderRecords: readonly FolderRecord[],
  treeAt: (commit: string) => Promise<Tree | undefined>,
): Promise<(path: string) => string> {
  const { tree, config } = project;
  const studies = [...previous.case_studies, ...previous.nested_case_studies];
  const paths = [
    ...previous.features.map(({ name }) => statePath(config, name)),
    ...studies.map(({ path }) => path),
    ...previous.findings.map(({ origin }) => origin),
  ];
  if (paths.every((path) => tree.has(path))) return (path) => path;

  const then = previous.commit_head ? await treeAt(previous.commit_head) : undefined;
  const byCommit = then && new Renames(then, tree, folderRecords);
  const moves = new Map(paths.map((path) => [path, byCommit?.newPathOf(path) ?? path]));
  const isLost = (path: string): boolean => !tree.has(moves.get(path) ?? path);
  const taken = new Set(moves.values());
  const move = (from: string, to: string | undefined): void => {
    if (to !== undefined) taken.add(moves.set(from, to).get(from) ?? to);
  };

  const lostFeatures = previous.features.filter(({ name }) => isLost(statePath(config, name)));
  const newFeatures = recordsOf(project)
    .features()
    .filter(({ path }) => !taken.has(path));
  for (const { name, state_hash } of lostFeatures.length * newFeatures.length > MAX_PAIRS ? [] : lostFeatures) {
    const match = newFeatures.find(({ path, subject, file }) => {
      const texts = [
        file.bytes,
        file.text.replaceAll(`"${subject}"`, () => `"${name}"`),
        file.text.replaceAll(subject, () => name),
      ];
      return !taken.has(path) && texts.some((text) => fitsStateHash(Buffer.from(text), state_hash));
    });
    move(statePath(config, name), match?.path);
  }
  const newStudies = tree.readAll(
    tree.filesUnder(featureSettings(config).paths.studies).filter((path) => isMarkdownOrMdx(path) && !taken.has(path)),
  );
  for (const { path, size_bytes } of studies.filter((study) => isLost(study.path) && !then?.has(study.path))) {
    move(path, newStudies.find((file) => !taken.has(file.path) && file.bytes.length === size_bytes)?.path);
  }
  return (path) => moves.get(path) ?? path;
}
