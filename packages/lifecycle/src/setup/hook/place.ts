import { treePath } from "@pmf/core/parse/paths";
import type { Repository } from "@pmf/core/run/repository";
import { memo } from "@pmf/core/support/memo";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";

export interface HookPlace {
  readonly path: string;
  /**
   * `clone`: under .git. `tree`: among the files, where it may be committed. `outside`: where this clone's own setting or link leads.
   * `shared`: where the user's setting sends every repository. `off`: nowhere, as with /dev/null.
   */
  readonly is: "clone" | "tree" | "outside" | "shared" | "off";
}

/** Where git looks for the commit hook. It knows about core.hooksPath and linked worktrees. */
export const hookPlaceOf = memo((repository: Repository): HookPlace => {
  const { git, top, commonFolder } = repository.requireCheckout();
  const path = resolve(repository.root, git.bytes(["rev-parse", "--git-path", "hooks/pre-commit"]).toString().trim());
  const [scope, setting] = git.ask(["config", "--show-scope", "core.hooksPath"])?.split("\t") ?? [];
  const isNoFolder = statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory() === false;
  if (isNoFolder || (scope !== undefined && /^(?:|nul|\/dev\/null)$/i.test(setting ?? ""))) return { path, is: "off" };
  // The folder may be a link to one that other repositories use.
  const real = (folder: string): string =>
    existsSync(folder) ? realpathSync(folder) : join(real(dirname(folder)), basename(folder));
  const liesIn = (other: string): boolean => treePath(relative(real(other), real(dirname(path)))) !== undefined;
  if (liesIn(commonFolder)) return { path, is: "clone" };
  if (liesIn(top)) return { path, is: "tree" };
  return { path, is: scope === undefined || scope === "local" || scope === "worktree" ? "outside" : "shared" };
});

/** Why pmf does not install its hook unasked, and what the user can do. */
export function obstacleTo(repository: Repository): string | undefined {
  const { path, is } = hookPlaceOf(repository);
  const own = `git config core.hooksPath ${JSON.stringify(resolve(repository.requireCheckout().commonFolder, "hooks"))}`;
  if (is === "off")
    return `core.hooksPath switches git's hooks off. To have them in this clone, run ${own}, then pmf hook install.`;
  return is === "shared"
    ? `core.hooksPath sends all of your repositories to ${dirname(path)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`
    : undefined;
}
