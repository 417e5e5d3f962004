import { lstatSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { treePath } from "@pmf/core/parse/paths";
import type { Repository } from "@pmf/core/run/repository";
import { writeWhole } from "@pmf/core/run/write";
import { UserError } from "@pmf/core/support/errors";
import {
  CHAINING_HOOK,
  type Installation,
  isShellScript,
  NEW_HOOK,
  SET_ASIDE,
  withBlock,
  withoutBlock,
} from "./script.js";

export interface HookChange {
  readonly path: string;
  readonly outcome: "installed" | "unchanged" | "removed" | "absent";
  /** Where a hook that could not be added to was moved. It still runs, after pmf. */
  readonly setAside?: string;
}

/** git knows about core.hooksPath and linked worktrees. */
function hookPath(repository: Repository): string {
  return resolve(
    repository.root,
    repository.git.bytes(["rev-parse", "--git-path", "hooks/pre-commit"]).toString().trim(),
  );
}

const statsOf = (path: string): ReturnType<typeof lstatSync> => lstatSync(path, { throwIfNoEntry: false });

export function installHook(repository: Repository, installation: Installation, dryRun = false): HookChange {
  const { git, top, commonFolder, prefix } = repository.requireCheckout();
  const path = hookPath(repository);
  const stats = statsOf(path);
  const existing = stats?.isFile() ? readFileSync(path, "utf8") : undefined;
  // A link's target may be a tracked file, and a hook that is not executable is switched off. Neither is edited.
  const isEditable =
    existing !== undefined &&
    isShellScript(existing) &&
    (process.platform === "win32" || (Number(stats?.mode) & 0o100) !== 0);
  const setAside = stats && !isEditable ? join(dirname(path), SET_ASIDE) : undefined;
  if (setAside && statsOf(setAside))
    throw new UserError(
      `${path} is no shell script, and ${setAside} is taken. Remove one of them, or call pmf check --staged from your hook.`,
    );

  const lies = (folder: string): boolean => treePath(relative(folder, path)) !== undefined;
  const mayBeCommitted = lies(top) && !lies(commonFolder);
  const hook = withBlock(
    isEditable ? existing : setAside ? CHAINING_HOOK : NEW_HOOK,
    prefix,
    mayBeCommitted ? undefined : installation,
  );
  if (!dryRun) {
    if (mayBeCommitted) {
      git.bytes(["config", "--local", "pmf.node", installation.node]);
      git.bytes(["config", "--local", "pmf.script", installation.script]);
    }
    if (setAside) renameSync(path, setAside);
    if (hook !== existing) writeWhole(path, hook, isEditable ? undefined : 0o755);
  }
  return { path, outcome: hook === existing ? "unchanged" : "installed", setAside };
}

export function uninstallHook(repository: Repository): HookChange {
  const { git, prefix } = repository.requireCheckout();
  const path = hookPath(repository);
  const existing = statsOf(path)?.isFile() ? readFileSync(path, "utf8") : "";
  const rest = withoutBlock(existing, prefix);
  if (rest === existing) return { path, outcome: "absent" };

  const setAside = join(dirname(path), SET_ASIDE);
  if (rest === CHAINING_HOOK && statsOf(setAside)) renameSync(setAside, path);
  else if (rest === NEW_HOOK || rest === CHAINING_HOOK) rmSync(path);
  else writeWhole(path, rest);
  if (!rest.includes("pmf.script")) git.attempt(["config", "--local", "--remove-section", "pmf"]);
  return { path, outcome: "removed" };
}
