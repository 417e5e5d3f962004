import { readFileSync } from "node:fs";
import type * as z from "zod/mini";

/** A cache only saves time, so one that is absent or damaged is simply empty. */
export function readCache<Data>(location: string | undefined, schema: z.ZodMiniType<Data>): Data | undefined {
  try {
    return location === undefined ? undefined : schema.safeParse(JSON.parse(readFileSync(location, "utf8"))).data;
  } catch {
    return undefined;
  }
}

export async function writeCache(location: string | undefined, data: unknown): Promise<void> {
  if (location === undefined) return;
  const { writeWhole } = await import("./write.js");
  try {
    writeWhole(location, JSON.stringify(data));
  } catch {
    // A read-only .git costs the next run some time, and nothing else.
  }
}
