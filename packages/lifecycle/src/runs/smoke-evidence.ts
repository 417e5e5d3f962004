import { featureSettings } from "@pmf/core/checks/features/settings";
import { ranOn } from "@pmf/core/checks/features/test-runs";
import { readTime } from "@pmf/core/parse/dates";
import { jsonBytes, JsonDocument } from "@pmf/core/parse/json-document";
import { joinPath } from "@pmf/core/parse/paths";
import { readStored } from "@pmf/core/parse/stored";
import { presentCodeOf } from "@pmf/core/run/code-version";
import type { Writes } from "@pmf/core/run/project-files";
import type { JsonObject } from "@pmf/core/support/values";
import * as z from "zod/mini";
import type { RecordStore } from "../records/record-store.js";
import type { Reason } from "../records/refusal.js";
import type { Exit } from "./execute.js";
import type { CodeVersion } from "./tested-code.js";

const VALID_HOURS = 72;
const CLOCK_SKEW_MS = 5 * 60_000;

export interface SmokeRun extends Partial<Exit>, CodeVersion {
  readonly status: "planned" | "blocked" | "passed" | "failed";
  readonly timestamp: string;
  readonly commit: string | null;
  readonly command: string;
  /** What a blocked run lacked. */
  readonly missing?: readonly string[];
  readonly output_tail?: string;
}

const evidenceSchema = z.object({
  runs: z.array(
    z.object({
      status: z.string(),
      timestamp: z.string(),
      command: z.optional(z.unknown()),
      commit: z.optional(z.unknown()),
      code_hash: z.optional(z.unknown()),
      left_behind: z.optional(z.unknown()),
    }),
  ),
});

export function evidencePath({ config }: RecordStore, profile: string): string {
  return joinPath(featureSettings(config).paths.smoke, `${profile}.json`);
}

/** Oldest first. A corrupt file is an error. */
export function runsOf(store: RecordStore, profile: string): z.output<typeof evidenceSchema>["runs"] {
  const file = store.read(evidencePath(store, profile));
  return file ? readStored(file, evidenceSchema).runs : [];
}

export function planEvidence(store: RecordStore, profile: string, run: SmokeRun): { writes: Writes } {
  runsOf(store, profile);
  const path = evidencePath(store, profile);
  const bytes = store.read(path)?.bytes ?? jsonBytes({ version: "1.0", profile, runs: [] });
  return { writes: new Map([[path, new JsonDocument(bytes).add(["runs"], run).bytes]]) };
}

/** A run that has no hash of its code is taken to have run on its commit. With neither, nothing speaks against it. */
function ranOnPresentCode(store: RecordStore, run: JsonObject): boolean {
  const { commit, code_hash = typeof commit === "string" ? (presentCodeOf(store, commit)() ?? "") : undefined } = run;
  return ranOn({ ...run, code_hash }, store.presentCode) ?? true;
}

/** Each profile that the configuration wants before a merge must have passed lately with its present command on the present code, and not have failed since. */
export function smokeLacks(store: RecordStore): Reason[] {
  return featureSettings(store.config).smoke.before_merge.flatMap((profile) => {
    const wanted = featureSettings(store.config).smoke.profiles[profile]?.command;
    const last = runsOf(store, profile).findLast(
      ({ status, command = wanted }) => command === wanted && (status === "passed" || status === "failed"),
    );
    const age = Date.now() - (readTime(last?.timestamp) ?? 0);
    const isRecent = last?.status === "passed" && age <= VALID_HOURS * 3_600_000 && age >= -CLOCK_SKEW_MS;
    if (isRecent && ranOnPresentCode(store, last)) return [];
    const fault =
      last?.status === "failed" ? "failed in its last run" : `has no pass from the last ${VALID_HOURS} hours`;
    const message = `the smoke profile ${profile} ${isRecent ? "passed on other code than there is now" : fault}`;
    return { code: "SMOKE_PASS_MISSING", message, hint: `Run pmf smoke ${profile}.` };
  });
}
