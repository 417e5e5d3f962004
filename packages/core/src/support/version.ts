export const VERSION = "7.7.0";

/** Tells two builds of one version apart, so that neither uses the other's cache. Bundling replaces it with a hash. */
export const BUILD = "no build of its own";
