/** From the nearest to the furthest: one skill's, shared between skills, and the project's. */
export const CACHE_LEVELS = ["L1", "L2", "L3"] as const;
export type CacheLevel = (typeof CACHE_LEVELS)[number];

export const CACHE_HIT_TYPES = ["exact", "adapted", "miss"] as const;
export type CacheHitType = (typeof CACHE_HIT_TYPES)[number];
