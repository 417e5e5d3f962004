import { CONFIG_NAMES } from "../../engine/config.js";
import type { Subject } from "../../engine/subject.js";
import { configuredPathMissing } from "./rules/configured-path-missing.js";
import { unusedIgnore } from "./rules/unused-ignore.js";

const isConfigFile = (path: string): boolean => CONFIG_NAMES.includes(path);

/** The configuration file itself, with the keys that the other subjects bring. */
export function configurationSubject(others: readonly Subject[]): Subject {
  const parts = others.flatMap(({ settings }) => settings ?? []);
  return {
    mayRead: isConfigFile,
    load: () =>
      Promise.resolve({
        checks: { rules: { Configuration: [configuredPathMissing(parts), unusedIgnore] }, owns: isConfigFile },
      }),
  };
}
