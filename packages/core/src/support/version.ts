export const VERSION = "7.7.0";
