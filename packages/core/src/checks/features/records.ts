import { type Config, CONFIG_FILE } from "../../engine/config.js";
import { parseJson } from "../../parse/json.js";
import { isInside, isMarkdown, joinPath, nameOf, pathMatcher } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { sum, unique } from "../../support/lists.js";
import { lazy, memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { settingsIn } from "../packs/claude-settings.js";
import { Packs } from "../packs/packs.js";
import { Feature } from "./feature.js";
import { statePath } from "./record-paths.js";
import { Study } from "./study.js";

/** How many records of each kind a tree has. */
export interface Inventory {
  readonly features: number;
  readonly studies: number;
  readonly layouts: readonly string[];
  readonly skills: number;
  readonly agents: number;
  /** Absent at write time, where it would cost a read of the settings. */
  readonly hooks?: number;
  readonly workflows: number;
}

const featureReader = memo((config: Config) =>
  memo((file: SourceFile): Feature | undefined => {
    const { data } = parseJson(file);
    return data && new Feature(file, data, config);
  }),
);

export const studyIn = memo((file: SourceFile): Study => new Study(file));

/** A tree's records. Listing them reads no file, and each is parsed when first asked for. */
export class Project {
  readonly featureNames = lazy(() => {
    const folder = this.config.paths.features;
    const names = this.tree.children(folder).filter((name) => !name.startsWith("."));
    if (this.tree.isPlain(folder)) {
      const real = this.tree.realPath(folder) ?? folder;
      return names.filter((name) => !this.tree.source.entries.has(joinPath(real, name)));
    }
    const isLink = (name: string): boolean =>
      this.tree.realPath(joinPath(folder, name)) !== joinPath(this.tree.realPath(folder) ?? "", name);
    const isSecondName = (name: string): boolean =>
      isLink(name) && this.tree.realPath(joinPath(folder, name))?.startsWith(`${folder}/`) === true;
    return names
      .filter((name) => !isSecondName(name))
      .filter((name) => this.tree.hasFolder(joinPath(folder, name)) || this.tree.hasFile(statePath(this.config, name)));
  });

  readonly studyPaths = lazy(() => {
    const { paths, exempt_studies } = this.config;
    const isExempt = pathMatcher(exempt_studies.map((pattern) => pattern.toLowerCase()));
    return this.tree.filesUnder(paths.studies).filter((path) => {
      const lower = path.toLowerCase();
      return isMarkdown(path) && ![lower, lower.slice(paths.studies.length + 1), nameOf(lower)].some(isExempt);
    });
  });

  readonly logPaths = lazy(() =>
    this.tree.filesUnder(this.config.paths.logs).filter((path) => path.endsWith(".log.json")),
  );

  readonly workflowPaths = lazy(() =>
    this.tree.filesUnder(".github").filter((path) => /^\.github\/(?:workflows\/[^/]+|.+\/action)\.ya?ml$/.test(path)),
  );

  readonly packs = lazy(() => new Packs(this.tree, this.config));

  private constructor(
    readonly tree: Tree,
    readonly config: Config,
  ) {}

  static readonly #shared = memo((config: Config) => memo((tree: Tree) => new Project(tree, config)));

  /** One for each tree and configuration, so that a run lists the records and finds the packs only once. */
  static of(tree: Tree, config: Config): Project {
    return Project.#shared(config)(tree);
  }

  /** Undefined when the state is absent or does not parse. */
  featureAt(path: string): Feature | undefined {
    const file = this.tree.read(path);
    return file && featureReader(this.config)(file);
  }

  /** Every feature whose state parses. */
  features(): Feature[] {
    const states = this.tree.readAll(this.featureNames().map((name) => statePath(this.config, name)));
    return states.flatMap((file) => this.featureAt(file.path) ?? []);
  }

  studies(): Study[] {
    return this.tree.readAll(this.studyPaths()).map(studyIn);
  }

  /** Whether a path is one that rules read. */
  owns(path: string): boolean {
    const { features, logs, studies, shared } = this.config.paths;
    const isRecord = [features, logs, studies, shared].some((folder) => isInside(path, folder));
    return isRecord || path === CONFIG_FILE || this.workflowPaths().includes(path) || this.packs().owns(path);
  }

  hasRecords(): boolean {
    return this.featureNames().length > 0 || this.studyPaths().length > 0 || !this.packs().isEmpty;
  }

  inventory(countsHooks: boolean): Inventory {
    const packs = this.packs();
    const handlers = (): number =>
      sum(
        this.tree
          .readAll(unique(packs.all.flatMap((pack) => pack.settingsPaths)))
          .map((file) => settingsIn(file)?.handlers.length ?? 0),
      );
    return {
      features: this.featureNames().length,
      studies: this.studyPaths().length,
      layouts: packs.layoutNames,
      skills: packs.skills.length,
      agents: packs.agents.length,
      hooks: countsHooks ? handlers() : undefined,
      workflows: this.workflowPaths().length,
    };
  }
}
