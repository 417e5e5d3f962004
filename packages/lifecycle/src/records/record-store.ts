import { Feature } from "@pmf/core/checks/features/feature";
import { logPath, statePath } from "@pmf/core/checks/features/record-paths";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { stateSchema } from "@pmf/core/checks/features/state-schema";
import { type Config, DEFAULT_CONFIG } from "@pmf/core/engine/config";
import { Project } from "@pmf/core/engine/project";
import { parseJson } from "@pmf/core/parse/json";
import { SourceFile } from "@pmf/core/parse/source-file";
import { readStored } from "@pmf/core/parse/stored";
import { presentCodeOf } from "@pmf/core/run/code-version";
import { configOnDisk } from "@pmf/core/run/load-config";
import { locate } from "@pmf/core/run/locate";
import { withLock } from "@pmf/core/run/lock";
import type { RunOptions } from "@pmf/core/run/options";
import { readProjectFile, writeProjectFiles, type Writes } from "@pmf/core/run/project-files";
import type { Repository } from "@pmf/core/run/repository";
import { UserError } from "@pmf/core/support/errors";
import { lazy } from "@pmf/core/support/memo";
import { didYouMean, quote } from "@pmf/core/support/words";
import { literal } from "@pmf/core/tree/git/raw-changes";
import { overlay } from "@pmf/core/tree/overlay";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** A name becomes part of a path, so it must be one plain word. */
export function requireName(name: string, what: string): string {
  if (/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(name) && !name.includes("..") && !name.endsWith(".")) return name;
  throw new UserError(
    `${quote(name)} cannot be ${what}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`,
  );
}

/** A project's records on disk, for the commands that read and write them. It reads only the folders that it is asked for. */
export class RecordStore {
  private constructor(
    readonly options: RunOptions,
    readonly config: Config,
    /** Planned, and read as if they were made. */
    readonly pending: Writes = new Map(),
    /** Who is working: git's user. */
    readonly actor = lazy(() => options.repository.checkout?.git.ask(["config", "user.name"]) || "human_or_agent"),
    readonly presentCode = presentCodeOf({ repository: options.repository, config }),
  ) {}

  static async open(options: RunOptions): Promise<RecordStore> {
    return new RecordStore(options, await configOnDisk(options.repository, options.configFile));
  }

  static withDefaults(options: RunOptions): RecordStore {
    return new RecordStore(options, DEFAULT_CONFIG);
  }

  /** The records as they would be after some writes, for a plan of several steps. */
  after(writes: Writes): RecordStore {
    const pending = new Map([...this.pending, ...writes]);
    return new RecordStore(this.options, this.config, pending, this.actor, this.presentCode);
  }

  get repository(): Repository {
    return this.options.repository;
  }

  /** The working tree, for what needs more than a few known files. */
  async project(): Promise<Project> {
    const tree = await this.repository.workingTree();
    return Project.of(this.pending.size > 0 ? overlay(tree, this.pending) : tree, this.config);
  }

  read(path: string): SourceFile | undefined {
    const bytes = this.pending.get(path);
    return bytes ? new SourceFile(path, bytes) : readProjectFile(this.repository, path);
  }

  modifiedAt(path: string): number {
    return statSync(locate(this.repository, path)).mtimeMs;
  }

  namesIn(folder: string): string[] {
    const location = locate(this.repository, folder);
    return statSync(location, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(location)
          .filter((name) => !name.startsWith("."))
          .sort()
      : [];
  }

  featureNames(): string[] {
    return this.namesIn(featureSettings(this.config).paths.features).filter((name) =>
      existsSync(join(this.repository.root, statePath(this.config, name))),
    );
  }

  /** Throws for an unknown feature, and for a state that is not safe to edit. */
  feature(name: string): Feature {
    const names = this.featureNames();
    const file = names.includes(name) ? this.read(statePath(this.config, name)) : undefined;
    if (!file) {
      requireName(name, "a feature");
      throw new UserError(
        `there is no feature ${quote(name)} in ${featureSettings(this.config).paths.features}.${didYouMean(name, names) || " pmf status lists them, and pmf new starts one."}`,
      );
    }
    readStored(file, stateSchema);
    return new Feature(file, parseJson(file).data ?? {}, this.config);
  }

  /** Those whose state parses. */
  features(): Feature[] {
    return this.featureNames().flatMap((name) => {
      const file = this.read(statePath(this.config, name));
      const data = file && parseJson(file).data;
      return file && data ? new Feature(file, data, this.config) : [];
    });
  }

  log(name: string): SourceFile | undefined {
    return this.read(logPath(this.config, name));
  }

  /** A file that a sparse checkout leaves out looks new, and writing it would replace all that it holds. */
  #refuseHidden(newPaths: readonly string[]): void {
    const git = newPaths.length > 0 ? this.repository.checkout?.git : undefined;
    const hidden = git
      ?.records(["ls-files", "-z", "-t", "--", ...newPaths.map(literal)])
      .find((record) => record.startsWith("S "));
    if (hidden !== undefined)
      throw new UserError(
        `git has ${hidden.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`,
      );
  }

  /** Reads, plans and writes under the project's lock. A plan that throws writes nothing. */
  change<Plan extends { readonly writes: Writes }>(plan: () => Promise<Plan> | Plan): Promise<Plan> {
    return withLock(this.repository, async () => {
      const planned = await plan();
      this.#refuseHidden([...planned.writes.keys()].filter((path) => !this.read(path)));
      writeProjectFiles(this.repository, planned.writes);
      return planned;
    });
  }
}
