import { pathMatcher } from "../../parse/globs.js";
import type { SourceFile } from "../../parse/source-file.js";
import { parseYaml } from "../../parse/yaml.js";
import { memo } from "../../support/memo.js";
import { asList, asObject, asText, type JsonObject } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import { METADATA_FILE } from "./archiving/metadata.js";

/** picomatch throws on a very long pattern. */
const MAX_GLOB = 1000;

const dataOf = memo((file: SourceFile): JsonObject => asObject(parseYaml(file.text).value));

/** In one batch, since a commit's files are otherwise asked of git one by one. */
const preloadMetadata = memo((tree: Tree): SourceFile[] => tree.readAll(tree.filesNamed(METADATA_FILE)));

/** The fields of one of OpenSpec's YAML files, or none. */
export function yamlAt(tree: Tree, path: string): JsonObject {
  const file = tree.read(path);
  return file ? dataOf(file) : {};
}

/** The name or glob under which a change's own schema keeps its tasks. */
function trackedBySchema(tree: Tree, root: string, folder: string): string | undefined {
  preloadMetadata(tree);
  const [name = "spec-driven"] = [`${folder}/${METADATA_FILE}`, `${root}/config.yaml`, `${root}/config.yml`].flatMap(
    (path) => asText(yamlAt(tree, path).schema) ?? [],
  );
  const { apply, artifacts } = yamlAt(tree, `${root}/schemas/${name}/schema.yaml`);
  const tasks = asList(artifacts)
    .map(asObject)
    .find(({ id }) => id === "tasks");
  return asText(asObject(apply).tracks) ?? asText(tasks?.generates);
}

/** Those of a change's files that hold its tasks. As in OpenSpec, tasks.md stands in where a schema selects none. */
export function taskPathsAmong(files: readonly string[], tree: Tree, root: string, folder: string): string[] {
  const tracked = tree.hasFolder(`${root}/schemas`) ? trackedBySchema(tree, root, folder) : undefined;
  const isTracked = tracked === undefined || tracked.length > MAX_GLOB ? undefined : pathMatcher([tracked]);
  const selected = isTracked ? files.filter((path) => isTracked(path.slice(folder.length + 1))) : [];
  return selected.length > 0 ? selected : files.filter((path) => path === `${folder}/tasks.md`);
}
