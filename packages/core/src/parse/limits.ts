/** Both are far above real use, where a large state has tens of kilobytes and ten levels. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const MAX_NESTING = 200;
/** The YAML parser needs hundreds of bytes of memory for each value. */
export const MAX_YAML_MIB = 1;
/** How many values YAML aliases may expand to. */
export const MAX_YAML_VALUES = 1_000_000;

export const TOO_LARGE = `is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB`;

/** Real hook commands have a few hundred. */
export const MAX_SHELL_CHARACTERS = 20_000;
