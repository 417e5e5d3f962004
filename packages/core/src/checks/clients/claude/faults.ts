import type { Fault } from "../client.js";

export const neverLoads = (
  item: string,
  at: Fault["at"],
  reason: string,
  hint: string,
  more?: Partial<Fault>,
): Fault => {
  return { code: "NEVER_LOADED", item, at, reason, hint, ...more };
};
export const WARNING = { atMost: "warning" } as const;
export const IN_PART = { ...WARNING, loses: "some of it" } as const;
