import { existsSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { featureSettings } from "../checks/features/settings.js";
import { type Config, CONFIG_FILE, CONFIG_NAMES, DEFAULT_CONFIG } from "../engine/config.js";
import type { Rule } from "../engine/rule.js";
import { MAX_FILE_BYTES, TOO_LARGE } from "../parse/limits.js";
import { treePath } from "../parse/paths.js";
import { SourceFile } from "../parse/source-file.js";
import { UserError } from "../support/errors.js";
import { memo } from "../support/memo.js";
import { asObject } from "../support/values.js";
import { emptyTree } from "../tree/overlay.js";
import { readFromDisk } from "../tree/sources/disk-file.js";
import type { Tree } from "../tree/tree.js";
import type { Repository } from "./repository.js";

const RECORD_FOLDERS = ["features", "logs", "studies", "shared"] as const;

/**
 * A tree's configuration file. `chosen` is the absolute path of a file that the user named: the trees' own versions of it
 * count where `head` or `tree` has it, and otherwise it is read from disk.
 */
export function configFileOf(
  repository: Repository,
  tree: Tree,
  chosen?: string,
  head: Tree = tree,
): SourceFile | undefined {
  if (chosen === undefined) return tree.readAll(CONFIG_NAMES)[0];
  const inside = treePath(relative(repository.root, chosen));
  if (inside !== undefined && (tree.hasFile(inside) || head.hasFile(inside))) return tree.read(inside);
  if (!statSync(chosen, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(
      `the configuration file ${chosen} does not exist. Correct the path, or leave it out to use ${CONFIG_FILE}.`,
    );
  }
  if (statSync(chosen).size > MAX_FILE_BYTES) return SourceFile.unreadable(inside ?? chosen, TOO_LARGE);
  return repository.pool.fromBytes(inside ?? chosen, readFileSync(chosen));
}

const parsed = memo(async (file: SourceFile) => (await import("./parse-config.js")).parseConfig(file));

export async function configIn(file: SourceFile | undefined, extraRules?: readonly Rule[]): Promise<Config> {
  if (!file) return DEFAULT_CONFIG;
  return extraRules ? (await import("./parse-config.js")).parseConfig(file, extraRules) : parsed(file);
}

/** The working folder's configuration, for a command that needs no list of the files. */
export async function configOnDisk(repository: Repository, chosen?: string): Promise<Config> {
  if (chosen !== undefined) return configIn(configFileOf(repository, emptyTree, chosen));
  const name = CONFIG_NAMES.find((candidate) => existsSync(join(repository.root, candidate)));
  return configIn(name === undefined ? undefined : readFromDisk(repository.root, name, repository.pool));
}

/**
 * Both trees are judged under one configuration, but where a change moves the records and says so in it, the base
 * still has them in the old place. Without this, every old finding would look new.
 */
export async function configForBase(
  config: Config,
  base: Tree,
  baseFile: () => SourceFile | undefined,
): Promise<Config> {
  const moved = RECORD_FOLDERS.filter((key) => config.isFromFile && !base.has(featureSettings(config).paths[key]));
  const old = moved.length > 0 ? await configIn(baseFile()).catch(() => config) : config;
  const found = moved
    .map((key) => [key, featureSettings(old).paths[key]] as const)
    .filter(([, path]) => base.has(path));
  const paths = { ...asObject(config.written.paths), ...Object.fromEntries(found) };
  return found.length > 0 ? { ...config, written: { ...config.written, paths } } : config;
}
