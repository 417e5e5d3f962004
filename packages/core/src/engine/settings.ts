import * as z from "zod/mini";
import type { KeyPath } from "../parse/key-path.js";
import type { SchemaIssue } from "../parse/schema-issues.js";
import { memo } from "../support/memo.js";
import { asObject, valueAt } from "../support/values.js";
import type { Config } from "./config.js";

type Shape = Readonly<Record<string, z.ZodMiniType>>;

/** A text in the configuration, and the keys that lead to it. */
export interface Setting {
  readonly keyPath: KeyPath;
  readonly text: string;
}

/** Some keys of the configuration file. The parts of all subjects together are its schema. */
export interface SettingsPart {
  readonly keys: Shape;
  /** The keys under `paths`, which all parts share. */
  readonly paths: Shape;
  /** The user's regular expressions, which are compiled when the file is read. */
  readonly patterns: (config: Config) => readonly Setting[];
  /** Mistakes that no single key shows. */
  readonly mistakes: (config: Config) => readonly SchemaIssue[];
  /** The configured files, folders and globs that should match something. */
  readonly expectedPaths: (config: Config) => readonly Setting[];
}

type Values<Keys extends Shape, Paths extends Shape> = z.output<z.ZodMiniObject<Keys>> & {
  readonly paths: z.output<z.ZodMiniObject<Paths>>;
};

interface Definition<Keys extends Shape, Paths extends Shape> {
  readonly keys: Keys;
  readonly paths: Paths;
  readonly patterns?: (values: Values<Keys, Paths>) => readonly Setting[];
  readonly mistakes?: (values: Values<Keys, Paths>) => readonly SchemaIssue[];
  readonly expectedPaths?: (values: Values<Keys, Paths>) => readonly Setting[];
}

/** Declares keys of the configuration. The result is called with a configuration, and gives their values. */
export function defineSettings<Keys extends Shape, Paths extends Shape>(
  definition: Definition<Keys, Paths>,
): SettingsPart & ((config: Config) => Values<Keys, Paths>) {
  const { keys, paths } = definition;
  const valuesIn = memo(({ written }: Config) => ({
    ...z.object(keys).parse(written),
    paths: z.object(paths).parse(asObject(written.paths)),
  }));
  const isWritten = ({ written }: Config, { keyPath }: Setting): boolean => valueAt(written, keyPath) !== undefined;
  return Object.assign(valuesIn, {
    keys,
    paths,
    patterns: (config: Config) => definition.patterns?.(valuesIn(config)) ?? [],
    mistakes: (config: Config) => definition.mistakes?.(valuesIn(config)) ?? [],
    expectedPaths: (config: Config) =>
      definition.expectedPaths?.(valuesIn(config)).filter((setting) => isWritten(config, setting)) ?? [],
  });
}
