import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { writeWhole } from "@pmf/core/run/write";
import { existsSync, rmSync } from "node:fs";
import { installDriver, uninstallDriver } from "../../merge/driver.js";
import type { RecordStore } from "../../records/record-store.js";
import { actionRepoIn } from "../workflow-files.js";
import { type HookChange, type HookOptions, hookState, installHook, uninstallHook } from "./install.js";
import { hookPlaceOf } from "./place.js";
import type { Installation } from "./script.js";

// Git copies neither hooks nor merge drivers, so each clone needs them anew.

/** Left by `pmf hook uninstall`, so that pmf does not go on reminding. */
const declinedMark = ({ repository }: RecordStore): string => repository.privatePath("no-hook") ?? "";

export function setUpClone(store: RecordStore, installation: Installation, options: HookOptions): HookChange {
  const { repository } = store;
  const change = installHook(repository, installation, { actionRepo: actionRepoIn(repository), ...options });
  if (!options.dryRun) {
    installDriver(store);
    rmSync(declinedMark(store), { force: true });
  }
  return change;
}

export function clearClone(store: RecordStore, options: HookOptions): HookChange {
  const change = uninstallHook(store.repository, options);
  if (!uninstallDriver(store)) store.repository.git.attempt(["config", "--local", "--remove-section", "pmf"]);
  writeWhole(declinedMark(store), "");
  return change;
}

/** Whether the repository was set up with `pmf init`, and this clone is still without its hook. */
export function lacksHook(store: RecordStore): boolean {
  return (
    store.repository.checkout !== undefined &&
    store.config.isFromFile &&
    store.read(sharedPath(store.config, "manifest")) !== undefined &&
    !existsSync(declinedMark(store)) &&
    hookPlaceOf(store.repository).is !== "off" &&
    hookState(store.repository) === "missing"
  );
}
