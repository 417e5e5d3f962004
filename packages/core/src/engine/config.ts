import type { KeyPath } from "../parse/key-path.js";
import { nativePattern, type Pattern } from "../parse/patterns.js";
import { lineIn, type Place } from "../parse/source-file.js";
import type { JsonObject } from "../support/values.js";

export const CONFIG_FILE = ".pmf.yml";
export const CONFIG_NAMES = [CONFIG_FILE, ".pmf.yaml"];

/** A valid configuration. Each subject reads its own keys from it, with `defineSettings`. */
export interface Config {
  /** The keys as the file has them, without defaults. */
  readonly written: JsonObject;
  readonly isFromFile: boolean;
  /** The compiled form of one of the settings' patterns. */
  readonly pattern: (source: string) => Pattern;
  readonly at: (...path: KeyPath) => Place;
}

export const DEFAULT_CONFIG: Config = {
  written: {},
  isFromFile: false,
  pattern: nativePattern,
  at: () => lineIn(CONFIG_FILE),
};
