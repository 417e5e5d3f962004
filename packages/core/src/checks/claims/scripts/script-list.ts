/** What one manifest lets a user run, without the files that it includes. */
export interface ScriptList {
  /** By name, what it runs. */
  readonly scripts: ReadonlyMap<string, string>;
  /** Names that it may supply besides, in which `*` stands for any text. */
  readonly patterns?: readonly string[];
  /** True when some of its names are computed, perhaps from those of files. */
  readonly computesNames?: boolean;
  readonly includes?: readonly Include[];
}

export interface Include {
  /** A file, a folder or a glob. Undefined when only the running program could tell. */
  readonly path: string | undefined;
  /** What goes before each of its names. */
  readonly prefix: string;
}
