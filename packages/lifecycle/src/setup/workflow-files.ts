import type { Repository } from "@pmf/core/run/repository";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const PLACEHOLDER_REPO = "org/pmf";

/** The text of each workflow on disk, by its path from the top of the git repository. */
export function workflowTexts(repository: Repository): Map<string, string> {
  const folder = join(repository.requireCheckout().top, ".github/workflows");
  const isWorkflow = (name: string): boolean =>
    /\.ya?ml$/.test(name) && statSync(join(folder, name), { throwIfNoEntry: false })?.isFile() === true;
  const names = existsSync(folder) ? readdirSync(folder).filter(isWorkflow).sort() : [];
  return new Map(names.map((name) => [`.github/workflows/${name}`, readFileSync(join(folder, name), "utf8")]));
}

const USE =
  /^[^#\n]*uses: *["']?([\w.-]+\/[\w.-]+)\/(?:pr-integrity|write-time-check|integrity-cycle|framework-status-weekly)@/m;

/** Where the workflows that are there take pmf from. */
export function actionRepoIn(repository: Repository): string | undefined {
  return USE.exec([...workflowTexts(repository).values()].join("\n"))?.[1];
}
