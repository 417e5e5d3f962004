import { pathMatcher } from "../../parse/globs.js";
import type { SourceFile } from "../../parse/source-file.js";
import { parseYaml } from "../../parse/yaml.js";
import { memo } from "../../support/memo.js";
import { asList, asObject, asText, type JsonObject } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";

/** picomatch throws on a very long pattern. */
const MAX_GLOB = 1000;

const dataOf = memo((file: SourceFile): JsonObject => asObject(parseYaml(file.text).value));

/** In one batch, since a commit's files are otherwise asked of git one by one. */
const preloadChoices = memo((tree: Tree): SourceFile[] => tree.readAll(tree.filesNamed(".openspec.yaml")));

/** The name or glob under which a change's own schema keeps its tasks. */
function trackedBySchema(tree: Tree, root: string, folder: string): string | undefined {
  preloadChoices(tree);
  const read = (path: string): JsonObject => {
    const file = tree.read(path);
    return file ? dataOf(file) : {};
  };
  const [name = "spec-driven"] = [`${folder}/.openspec.yaml`, `${root}/config.yaml`, `${root}/config.yml`].flatMap(
    (path) => asText(read(path).schema) ?? [],
  );
  const { apply, artifacts } = read(`${root}/schemas/${name}/schema.yaml`);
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
