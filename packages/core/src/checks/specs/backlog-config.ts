import { folderOf, joinPath, nameOf, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { parseYaml } from "../../parse/yaml.js";
import { uniqueBy } from "../../support/lists.js";
import { asList, asObject, asText } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";

export interface BacklogConfig {
  readonly folder: string;
  readonly config: SourceFile;
  /** In lower case. */
  readonly prefix: string;
  readonly statuses: readonly string[];
}

const ROOT_CONFIG = "backlog.config.yml";
/** In the order in which Backlog.md looks for them. */
const FOLDER_CONFIGS = ["backlog/config.yml", "backlog/config.yaml", ".backlog/config.yml", ".backlog/config.yaml"];

/** Backlog.md reads its configuration key by key, so one bad line hides no other, and the last of two counts. */
function setting({ text }: SourceFile, ...keys: string[]): unknown {
  const block = text.split(/^(?=\w)/m).findLast((one) => keys.some((key) => one.startsWith(`${key}:`)));
  return block && Object.values(asObject(parseYaml(block).value))[0];
}

const isRoot = ({ path }: SourceFile): boolean => nameOf(path) === ROOT_CONFIG;
const projectOf = (config: SourceFile): string => folderOf(isRoot(config) ? config.path : folderOf(config.path));

function folderNamedBy(config: SourceFile, tree: Tree): string {
  if (!isRoot(config)) return folderOf(config.path);
  const inProject = (path: string): string => joinPath(projectOf(config), path);
  const named = treePath(asText(setting(config, "backlog_directory", "backlogDirectory")) ?? "");
  const usual = [...FOLDER_CONFIGS, "backlog", ".backlog"].find((path) => tree.has(inProject(path)));
  return inProject(named || (usual?.split("/")[0] ?? "backlog"));
}

/** The one configuration that Backlog.md takes for each project. One at the root comes first, if it names the project. */
export function backlogConfigsIn(tree: Tree): BacklogConfig[] {
  const atRoots = tree.readAll(tree.filesNamed(ROOT_CONFIG));
  const inFolders = tree.readAll(
    FOLDER_CONFIGS.flatMap((end) => tree.filesNamed(nameOf(end)).filter((path) => `/${path}`.endsWith(`/${end}`))),
  );
  const named = atRoots.filter((config) => /^(?:project_name|projectName): *[^\s#]/m.test(config.text));
  const configs = uniqueBy([...named, ...inFolders, ...atRoots], projectOf).map((config) => ({
    folder: folderNamedBy(config, tree),
    config,
    prefix: asText(setting(config, "task_prefix"))?.toLowerCase() ?? "task",
    statuses: asList(setting(config, "statuses")).flatMap((status) => asText(status) ?? []),
  }));
  return uniqueBy(configs, ({ folder }) => folder);
}
