/** From the gravest to the mildest. */
export const SEVERITIES = ["error", "warning", "advisory"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FAIL_ON = ["error", "warning", "never"] as const;
export type FailOn = (typeof FAIL_ON)[number];

/** What a snapshot stores as the severity of an error. */
export type Label = "CRITICAL" | "INCONSISTENT" | "MISSING" | "WARN" | "ADVISORY";
