import { folderOf, isInside, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy } from "../../support/lists.js";
import { lazy } from "../../support/memo.js";
import { asText, type JsonObject } from "../../support/values.js";
import { eventsIn, jobsIn, type Site } from "./jobs.js";
import { isActionPath } from "./paths.js";

/** A job or step that uses a local action or a reusable workflow. */
export interface Call {
  readonly site: Site;
  readonly data: JsonObject;
}

const LOCAL_PREFIXES = ["./", "$/"];

/** Which of a repository's workflows and local actions use which. */
export class Calls {
  readonly #byUsedPath: ReadonlyMap<string, SourceFile>;

  constructor(readonly files: readonly SourceFile[]) {
    this.#byUsedPath = new Map(files.map((file) => [isActionPath(file.path) ? folderOf(file.path) : file.path, file]));
  }

  /** The local action or reusable workflow that a job or step uses. */
  usedBy({ uses }: JsonObject): SourceFile | undefined {
    const name = asText(uses) ?? "";
    const path = LOCAL_PREFIXES.includes(name.slice(0, 2)) ? treePath(`./${name.slice(2)}`) : undefined;
    return path === undefined ? undefined : this.#byUsedPath.get(path);
  }

  to(file: SourceFile): readonly Call[] {
    return isCallable(file) ? (this.#byUsedFile().get(file) ?? []) : [];
  }

  /** Whether other repositories are taken to use the file: nothing here does, or it is an action outside .github. */
  isPublished(file: SourceFile): boolean {
    return isCallable(file) && (!isInside(file.path, ".github") || this.to(file).length === 0);
  }

  readonly #byUsedFile = lazy(() =>
    groupBy(
      this.files
        .filter((file) => LOCAL_PREFIXES.some((prefix) => file.includes(prefix)))
        .flatMap((file) =>
          jobsIn(file).flatMap(({ name: job, data, steps }): Call[] => [
            { data, site: { file, job } },
            ...steps.map(({ data }, step) => ({ data, site: { file, job, step } })),
          ]),
        ),
      ({ data }) => this.usedBy(data),
    ),
  );
}

function isCallable(file: SourceFile): boolean {
  return isActionPath(file.path) || "workflow_call" in eventsIn(file);
}
