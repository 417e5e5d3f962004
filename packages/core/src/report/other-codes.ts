import type { RuleInfo } from "../engine/rule.js";

export interface OtherCode extends Pick<RuleInfo, "code" | "summary" | "details"> {
  /** What prints it. */
  readonly printedBy: string;
}

/** The codes that pmf prints although no rule has them, so that the configuration cannot change them. */
export const OTHER_CODES: readonly OtherCode[] = [
  {
    code: "FEATURE_DISAPPEARED",
    printedBy: "pmf cycle and integrity-cycle",
    summary: "A feature of the last snapshot is still there.",
    details:
      "Its folder is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone.",
  },
  {
    code: "CASE_STUDY_DISAPPEARED",
    printedBy: "pmf cycle and integrity-cycle",
    summary: "A case study of the last snapshot is still there.",
    details:
      "Its file is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone.",
  },
  {
    code: "SMOKE_PASS_MISSING",
    printedBy: "pmf advance",
    summary: "A feature enters merge only after its smoke profiles have passed.",
    details:
      "Each profile under `smoke.before_merge` must have passed in the last 72 hours with its present command, on the code as it is now, and not have failed since. Run `pmf smoke PROFILE`.",
  },
];
