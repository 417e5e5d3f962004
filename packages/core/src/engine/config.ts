import { PhaseNames } from "../checks/features/vocabulary.js";
import { nativePattern, type Pattern } from "../parse/patterns.js";
import { lineIn, type Place } from "../parse/source-file.js";
import type { Settings } from "../run/config-schema.js";
import { DEFAULTS } from "../run/defaults.js";
import { lazy } from "../support/memo.js";

export const CONFIG_FILE = ".pmf.yml";

/** The settings, with what is worked out from them. */
export interface Config extends Settings {
  /** Whether a file supplied the settings. */
  readonly isFromFile: boolean;
  readonly phaseNames: PhaseNames;
  /** The compiled form of one of the settings' patterns. */
  readonly pattern: (source: string) => Pattern;
  readonly at: (...path: (string | number)[]) => Place;
}

export function configFrom(settings: Settings, file?: Pick<Config, "pattern" | "at">): Config {
  return {
    ...settings,
    isFromFile: file !== undefined,
    phaseNames: new PhaseNames(settings.phase_aliases, Object.values(settings.work_types).flat()),
    pattern: file?.pattern ?? nativePattern,
    at: file?.at ?? (() => lineIn(CONFIG_FILE)),
  };
}

export const defaultConfig = lazy(() => configFrom(DEFAULTS));
