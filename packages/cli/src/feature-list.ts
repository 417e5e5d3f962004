import type { Feature } from "@pmf/core/checks/features/feature";
import type { RecordStore } from "@pmf/lifecycle/records/record-store";
import { remark } from "./terminal.js";

export const cell = (value: string | number | null): string => String(value ?? "-");

/** Every feature whose state parses. The others are named, so that none is left out silently. */
export function readableFeatures(store: RecordStore): { features: Feature[]; unreadable: string[] } {
  const features = store.features();
  const readable = new Set(features.map(({ subject }) => subject));
  const unreadable = store.featureNames().filter((name) => !readable.has(name));
  for (const name of unreadable)
    remark(`pmf: warning: the state of ${name} does not parse, so it is left out. pmf check says where.`);
  return { features, unreadable };
}
