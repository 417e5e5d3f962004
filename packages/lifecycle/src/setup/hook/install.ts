import type { Repository } from "@pmf/core/run/repository";
import { writeWhole } from "@pmf/core/run/write";
import { UserError } from "@pmf/core/support/errors";
import { existsSync, lstatSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { callsPmf, type HookManager, hookManagerOf, linesFor, withCall, withoutCall } from "./managers.js";
import { hookPlaceOf, obstacleTo } from "./place.js";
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

export interface HookOptions {
  readonly dryRun?: boolean;
  /** Allows pmf to edit a hook that all of the user's repositories run. */
  readonly shared?: boolean;
  /** Where the team's pmf is hosted, for a teammate who has the hook and no pmf. */
  readonly actionRepo?: string;
}

export interface HookChange {
  readonly path: string;
  readonly outcome: "installed" | "unchanged" | "removed" | "absent" | "not installed" | "left";
  /** Where a hook that could not be added to was moved. It still runs, after pmf. */
  readonly setAside?: string;
  readonly manager?: HookManager["name"];
  /** What is left for a person to do before the hook runs. */
  readonly steps?: readonly string[];
}

const hookPath = (repository: Repository): string => hookPlaceOf(repository).path;

/** Other repositories may run a hook that lies outside this one. */
const isOutside = (repository: Repository): boolean => ["outside", "shared"].includes(hookPlaceOf(repository).is);

const statsOf = (path: string): ReturnType<typeof lstatSync> =>
  statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()
    ? lstatSync(path, { throwIfNoEntry: false })
    : undefined;

const textOf = (path: string): string => (statsOf(path)?.isFile() ? readFileSync(path, "utf8") : "");

function installInGitsHook(repository: Repository, installation: Installation, options: HookOptions): HookChange {
  const { dryRun, shared } = options;
  const { prefix } = repository.requireCheckout();
  const { path, is } = hookPlaceOf(repository);
  // A block that is there already is renewed, since an earlier release's acts in every repository.
  const isAllowed = is === "shared" && (shared === true || blockState(textOf(path), prefix, true) !== "missing");
  const obstacle = isAllowed ? undefined : obstacleTo(repository);
  if (obstacle !== undefined) return { path, outcome: "not installed", steps: [obstacle] };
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

  const hook = withBlock(isEditable ? existing : setAside ? CHAINING_HOOK : NEW_HOOK, {
    prefix,
    actionRepo: options.actionRepo,
    installation: is === "clone" ? installation : undefined,
    isGuarded: isOutside(repository),
  });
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

function installThrough(manager: HookManager, repository: Repository, { dryRun, actionRepo }: HookOptions): HookChange {
  const { top, prefix } = repository.requireCheckout();
  const [path, configPath] = [resolve(top, manager.script), resolve(top, manager.config ?? manager.script)];
  const [script, config] = [textOf(path), textOf(configPath)];
  const activation = isActive(repository, manager) ? [] : [`Run ${manager.activation}, or git will not call it.`];
  const hasOwnCall =
    callsPmf(withoutBlock(config, prefix)) && !config.includes(manager.script) && !config.includes("# >>> pmf");
  if (hasOwnCall) return { path: configPath, outcome: "unchanged", manager: manager.name, steps: activation };

  const hook = withBlock(script || (manager.config === undefined ? "" : NEW_HOOK), { prefix, actionRepo });
  const calling = manager.config === undefined || callsPmf(config) ? config : withCall(config, manager);
  if (!dryRun) {
    if (hook !== script) writeWhole(path, hook);
    if (calling !== undefined && calling !== config) writeWhole(configPath, calling);
    // An earlier release put its block where the manager will erase it. Until then it would run twice.
    if (activation.length === 0 && hookPlaceOf(repository).is !== "shared") removeFrom(hookPath(repository), prefix);
  }
  const byHand =
    calling === undefined ? [`Add this to ${manager.config ?? ""}:`, ...linesFor(manager).trimEnd().split("\n")] : [];
  const isNew = hook !== script || calling !== config;
  return { path, outcome: isNew ? "installed" : "unchanged", manager: manager.name, steps: [...byHand, ...activation] };
}

export function installHook(repository: Repository, installation: Installation, options: HookOptions): HookChange {
  const manager = hookManagerOf(repository);
  if (!options.dryRun) {
    repository.git.bytes(["config", "--local", "pmf.node", installation.node]);
    repository.git.bytes(["config", "--local", "pmf.script", installation.script]);
  }
  return manager ? installThrough(manager, repository, options) : installInGitsHook(repository, installation, options);
}

export function uninstallHook(repository: Repository, { shared }: HookOptions): HookChange {
  const { top, prefix } = repository.requireCheckout();
  const manager = hookManagerOf(repository);
  const { path, is } = hookPlaceOf(repository);
  // Other repositories may need the shared block, and it does nothing here once this clone's settings are gone.
  const isLeft = is === "shared" && !shared && blockState(textOf(path), prefix, true) === "current";
  const inGitsHook: HookChange = isLeft ? { path, outcome: "left" } : removeFrom(path, prefix);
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
  const callsOwn = (path: string): boolean => callsPmf(textOf(path)) && !textOf(path).includes("# >>> pmf");
  const stateOf = (path: string): ReturnType<typeof blockState> => {
    const isGuarded = path === hookPath(repository) && isOutside(repository);
    if (isGuarded && repository.git.ask(["config", "--local", "pmf.script"]) === undefined && !callsOwn(path))
      return "missing";
    const state = blockState(textOf(path), prefix, isGuarded);
    return state === "missing" && callsOwn(path) ? "current" : state;
  };
  const own = stateOf(hookPath(repository));
  if (!manager || !isActive(repository, manager)) return own;
  const config = manager.config === undefined ? undefined : textOf(resolve(top, manager.config));
  if (config !== undefined && !config.includes(manager.script))
    return callsPmf(config) ? "current" : own === "missing" ? own : "outdated";
  return stateOf(resolve(top, manager.script));
}
