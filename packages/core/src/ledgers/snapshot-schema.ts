import * as z from "zod/mini";
import { SEVERITIES } from "../engine/severity.js";

const text = z._default(z.string(), "");

/** The first four keys are all that the original scripts store. */
const finding = z.object({
  feature: z.string(),
  severity: z.string(),
  code: z.string(),
  message: text,
  pmf_severity: z.optional(z.enum(SEVERITIES)),
  item: text,
  origin: text,
  file: text,
  line: z._default(z.number(), 1),
  hint: text,
  carried_over: z.optional(z.boolean()),
});

const regression = z.object({
  /** A rule's code, FEATURE_DISAPPEARED or CASE_STUDY_DISAPPEARED. */
  code: z.string(),
  subject: z.string(),
  item: text,
  origin: text,
  file: text,
  line: z._default(z.number(), 1),
  message: text,
  hint: text,
  since: z.string(),
  /** How many identical errors there were before. It is open while there are more. */
  tolerated: z._default(z.number(), 0),
});
export type CycleRegression = z.output<typeof regression>;

/** What pmf reads of a snapshot, be it its own or the original scripts'. */
export const snapshotSchema = z.object({
  timestamp: text,
  commit_head: z.nullish(z.string()),
  snapshot_context: z.optional(z.object({ counts_for_trend: z.optional(z.boolean()) })),
  finding_count: z.optional(z.number()),
  features: z.array(z.object({ name: z.string(), state_hash: z.nullish(z.string()) })),
  case_studies: z._default(z.array(z.object({ path: z.string(), size_bytes: z.optional(z.number()) })), []),
  findings: z._default(z.array(finding), []),
  /** Absent from the original scripts' snapshots, like the keys after it. */
  rules_run: z.optional(z.array(z.string())),
  /** Of the rules that are past their first revision. */
  rule_revisions: z._default(z.record(z.string(), z.number()), {}),
  /** The fingerprints of single items that a rule had to skip. */
  unchecked: z._default(z.array(z.string()), []),
  nested_case_studies: z._default(z.array(z.object({ path: z.string(), size_bytes: z.optional(z.number()) })), []),
  open_regressions: z._default(z.array(regression), []),
});
export type Snapshot = z.output<typeof snapshotSchema>;
