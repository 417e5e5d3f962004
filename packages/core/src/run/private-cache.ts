import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type * as z from "zod/mini";

/** A cache only saves time, so one that is absent or damaged is simply empty. */
export function readCache<Data>(location: string | undefined, schema: z.ZodMiniType<Data>): Data | undefined {
  try {
    return location === undefined ? undefined : schema.safeParse(JSON.parse(readFileSync(location, "utf8"))).data;
  } catch {
    return undefined;
  }
}

export function writeCache(location: string | undefined, data: unknown): void {
  if (location === undefined) return;
  try {
    // Not writeWhole: waiting for the disk would cost more than losing a cache does.
    const temporary = `${location}.${process.pid}`;
    mkdirSync(dirname(location), { recursive: true });
    writeFileSync(temporary, JSON.stringify(data), { flag: "wx" });
    renameSync(temporary, location);
  } catch {
    // A read-only .git costs the next run some time, and nothing else.
  }
}
