import type { Subject } from "../../engine/subject.js";
import { configuredPathMissing } from "./rules/configured-path-missing.js";
import { unusedIgnore } from "./rules/unused-ignore.js";

/** The configuration file itself, with the keys that the other subjects bring. */
export function configurationSubject(others: readonly Subject[]): Subject {
  const parts = others.flatMap(({ settings }) => settings ?? []);
  return {
    load: () =>
      Promise.resolve({
        checks: { rules: { Configuration: [configuredPathMissing(parts), unusedIgnore] } },
      }),
  };
}
