import { existsSync, lstatSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { treePath } from "@pmf/core/parse/paths";
import type { Repository } from "@pmf/core/run/repository";
import { writeWhole } from "@pmf/core/run/write";
import { UserError } from "@pmf/core/support/errors";
import { callsPmf, type HookManager, hookManagerOf, linesFor, withCall, withoutCall } from "./managers.js";
import {
  blockState,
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
  readonly manager?: HookManager["name"];
  /** What is left for a person to do before the hook runs. */
  readonly steps?: readonly string[];
}

/** git knows about core.hooksPath and linked worktrees. */
function hookPath(repository: Repository): string {
  return resolve(
    repository.root,
    repository.git.bytes(["rev-parse", "--git-path", "hooks/pre-commit"]).toString().trim(),
  );
}

const statsOf = (path: string): ReturnType<typeof lstatSync> => lstatSync(path, { throwIfNoEntry: false });

const textOf = (path: string): string => (statsOf(path)?.isFile() ? readFileSync(path, "utf8") : "");

function installInGitsHook(repository: Repository, installation: Installation, dryRun: boolean): HookChange {
  const { top, commonFolder, prefix } = repository.requireCheckout();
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
    if (setAside) renameSync(path, setAside);
    if (hook !== existing) writeWhole(path, hook, isEditable ? undefined : 0o755);
  }
  return { path, outcome: hook === existing ? "unchanged" : "installed", setAside };
}

function removeFrom(path: string, prefix: string): HookChange {
  const existing = textOf(path);
  const rest = withoutBlock(existing, prefix);
  if (rest === existing) return { path, outcome: "absent" };

  const setAside = join(dirname(path), SET_ASIDE);
  if (rest === CHAINING_HOOK && statsOf(setAside)) renameSync(setAside, path);
  else if (["", NEW_HOOK, CHAINING_HOOK].includes(rest)) rmSync(path);
  else writeWhole(path, rest);
  return { path, outcome: "removed" };
}

/** Whether git's own hook hands over to the manager yet. */
function isActive(repository: Repository, { name }: HookManager): boolean {
  return name === "husky"
    ? /[/\\]_[/\\]pre-commit$/.test(hookPath(repository)) && existsSync(hookPath(repository))
    : textOf(hookPath(repository)).includes(name === "lefthook" ? name : "pre-commit.com");
}

function installThrough(manager: HookManager, repository: Repository, dryRun: boolean): HookChange {
  const { top, prefix } = repository.requireCheckout();
  const [path, configPath] = [resolve(top, manager.script), resolve(top, manager.config ?? manager.script)];
  const [script, config] = [textOf(path), textOf(configPath)];
  const activation = isActive(repository, manager) ? [] : [`Run ${manager.activation}, or git will not call it.`];
  const hasOwnCall =
    callsPmf(withoutBlock(config, prefix)) && !config.includes(manager.script) && !config.includes("# >>> pmf");
  if (hasOwnCall) return { path: configPath, outcome: "unchanged", manager: manager.name, steps: activation };

  const hook = withBlock(script || (manager.config === undefined ? "" : NEW_HOOK), prefix, undefined);
  const calling = manager.config === undefined || callsPmf(config) ? config : withCall(config, manager);
  if (!dryRun) {
    if (hook !== script) writeWhole(path, hook);
    if (calling !== undefined && calling !== config) writeWhole(configPath, calling);
    // An earlier release put its block where the manager will erase it. Until then it would run twice.
    if (activation.length === 0) removeFrom(hookPath(repository), prefix);
  }
  const byHand =
    calling === undefined ? [`Add this to ${manager.config ?? ""}:`, ...linesFor(manager).trimEnd().split("\n")] : [];
  const isNew = hook !== script || calling !== config;
  return { path, outcome: isNew ? "installed" : "unchanged", manager: manager.name, steps: [...byHand, ...activation] };
}

export function installHook(repository: Repository, installation: Installation, dryRun = false): HookChange {
  const manager = hookManagerOf(repository);
  if (!dryRun) {
    repository.git.bytes(["config", "--local", "pmf.node", installation.node]);
    repository.git.bytes(["config", "--local", "pmf.script", installation.script]);
  }
  return manager ? installThrough(manager, repository, dryRun) : installInGitsHook(repository, installation, dryRun);
}

export function uninstallHook(repository: Repository): HookChange {
  const { top, prefix } = repository.requireCheckout();
  const manager = hookManagerOf(repository);
  const inGitsHook = removeFrom(hookPath(repository), prefix);
  if (!manager) return inGitsHook;
  const change = removeFrom(resolve(top, manager.script), prefix);
  if (manager.config !== undefined && !existsSync(change.path)) {
    const config = textOf(resolve(top, manager.config));
    if (config.includes(manager.script)) writeWhole(resolve(top, manager.config), withoutCall(config));
  }
  return change.outcome === "removed" ? change : inGitsHook;
}

/** Whether a commit in this clone runs pmf, and with today's block. */
export function hookState(repository: Repository): "current" | "outdated" | "missing" {
  const { top, prefix } = repository.requireCheckout();
  const manager = hookManagerOf(repository);
  const stateOf = (path: string): ReturnType<typeof blockState> => {
    const state = blockState(textOf(path), prefix);
    return state === "missing" && callsPmf(textOf(path)) && !textOf(path).includes("# >>> pmf") ? "current" : state;
  };
  const own = stateOf(hookPath(repository));
  if (!manager || !isActive(repository, manager)) return own;
  const config = manager.config === undefined ? undefined : textOf(resolve(top, manager.config));
  if (config !== undefined && !config.includes(manager.script))
    return callsPmf(config) ? "current" : own === "missing" ? own : "outdated";
  return stateOf(resolve(top, manager.script));
}
