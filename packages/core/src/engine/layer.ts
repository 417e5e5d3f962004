/** When a check runs: at a commit, on a pull request, or on the whole tree. */
export const LAYERS = ["write", "pr", "cycle"] as const;
export type Layer = (typeof LAYERS)[number];
