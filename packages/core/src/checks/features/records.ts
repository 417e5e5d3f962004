import type { Config } from "../../engine/config.js";
import type { Project } from "../../engine/project.js";
import type { FolderRecord } from "../../engine/renames.js";
import { pathMatcher } from "../../parse/globs.js";
import { parseJson } from "../../parse/json.js";
import { isMarkdownOrMdx, joinPath, nameOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { lazy, memo } from "../../support/memo.js";
import { asText } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import { Feature } from "./feature.js";
import { statePath } from "./record-paths.js";
import { featureSettings } from "./settings.js";
import { Study } from "./study.js";

export const featureIn = memo((config: Config) =>
  memo((file: SourceFile): Feature | undefined => {
    const { data } = parseJson(file);
    return data && new Feature(file, data, config);
  }),
);

export const studyIn = memo((file: SourceFile): Study => new Study(file));

/** A tree's features and studies. Listing them reads no file, and each is parsed when first asked for. */
class Records {
  readonly featureNames = lazy(() => {
    const folder = featureSettings(this.config).paths.features;
    const names = this.tree.children(folder).filter((name) => !name.startsWith("."));
    if (this.tree.isPlain(folder)) {
      const real = this.tree.ownPath(folder);
      return names.filter((name) => !this.tree.isListed(joinPath(real, name)));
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
    const { paths, exempt_studies } = featureSettings(this.config);
    const isExempt = pathMatcher(exempt_studies.map((pattern) => pattern.toLowerCase()));
    return this.tree.filesUnder(paths.studies).filter((path) => {
      const lower = path.toLowerCase();
      return (
        isMarkdownOrMdx(path) &&
        ![lower, lower.slice(paths.studies.length + 1), nameOf(lower), nameOf(lower).replace(/x$/, "")].some(isExempt)
      );
    });
  });

  readonly logPaths = lazy(() =>
    this.tree.filesUnder(featureSettings(this.config).paths.logs).filter((path) => path.endsWith(".log.json")),
  );

  private readonly tree: Tree;
  private readonly config: Config;

  constructor({ tree, config }: Project) {
    this.tree = tree;
    this.config = config;
  }

  /** Undefined when the state is absent or does not parse. */
  featureAt(path: string): Feature | undefined {
    const file = this.tree.read(path);
    return file && featureIn(this.config)(file);
  }

  /** Every feature whose state parses. */
  features(): Feature[] {
    const states = this.tree.readAll(this.featureNames().map((name) => statePath(this.config, name)));
    return states.flatMap((file) => this.featureAt(file.path) ?? []);
  }

  studies(): Study[] {
    return this.tree.readAll(this.studyPaths()).map(studyIn);
  }
}

export const recordsOf = memo((project: Project): Records => new Records(project));

export const createdIn = (state: SourceFile): string | undefined =>
  asText(parseJson(state).data?.created ?? parseJson(state).data?.created_at);

export const STATE_RECORD: FolderRecord = {
  fileName: "state.json",
  // Two young features look alike, but a rename keeps the moment of creation.
  identityOf: createdIn,
};
