/** What a snapshot or a history row says started it. */
export const CYCLE_TRIGGERS = ["manual", "scheduled_cycle", "local_baseline"] as const;
export type CycleTrigger = (typeof CYCLE_TRIGGERS)[number];

export const ADOPTION_TRIGGERS = ["manual", "scheduled_cycle", "pr_bot", "weekly_status"] as const;
export type AdoptionTrigger = (typeof ADOPTION_TRIGGERS)[number];
