/** What a flag's value is: a package of the workspace, the folder to work in, another manifest, or of no concern. */
type Value = "workspace" | "folder" | "file" | "other";

export type Family = "package" | "make" | "just" | "task";

/** A program that runs what a manifest names. */
export interface Runner {
  readonly family: Family;
  /** The flags that take a value. */
  readonly values: Readonly<Record<string, Value>>;
  /** Flags that run it in every package, or in the root from anywhere. */
  readonly inAnyPackage?: readonly string[];
  /** After one of these flags, no word needs to be a script. */
  readonly runsNothing?: readonly string[];
  /** The commands that a script's name follows. */
  readonly run?: readonly string[];
  /** Its own commands, where any other first word is a script. Absent where only `shortcuts` are. */
  readonly builtIns?: readonly string[];
  /** The scripts that it runs without `run`. */
  readonly shortcuts?: readonly string[];
  /** When a name that is no script may be a dependency's program. */
  readonly findsPrograms?: "without run" | "always";
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const flags = (value: Value, names: string): Record<string, Value> =>
  Object.fromEntries(words(names).map((name) => [name, value]));

const COMMON = words(`
  add audit bin cache config create dedupe dlx exec help i import info init install licenses link list login logout
  outdated owner pack patch patch-commit publish rebuild remove search set team unlink up upgrade version why`);

export const RUNNERS: ReadonlyMap<string, Runner> = new Map<string, Runner>([
  [
    "npm",
    {
      family: "package",
      values: {
        ...flags("workspace", "-w --workspace"),
        ...flags("folder", "--prefix -C"),
        ...flags("other", "--loglevel"),
      },
      inAnyPackage: words("--workspaces --ws -ws"),
      runsNothing: ["--if-present"],
      run: ["run", "run-script"],
      shortcuts: ["test", "start", "stop"],
    },
  ],
  [
    "pnpm",
    {
      family: "package",
      values: {
        ...flags("workspace", "--filter -F --filter-prod"),
        ...flags("folder", "--dir -C --prefix"),
        ...flags("other", "--reporter --loglevel --workspace-concurrency"),
      },
      inAnyPackage: words("-r --recursive -w --workspace-root"),
      runsNothing: ["--if-present"],
      run: ["run", "run-script"],
      builtIns: [
        ...COMMON,
        ...words(`
          access adduser approve-builds bugs ci deploy deprecate dist-tag docs doctor edit env fetch get install-test it ll ln ls
          patch-remove ping pkg prefix profile prune rb recursive repo rm root self-update server setup star store t token un
          uninstall unpublish update view whoami`),
      ],
      findsPrograms: "without run",
    },
  ],
  [
    "yarn",
    {
      family: "package",
      values: {
        ...flags("workspace", "workspace"),
        ...flags("folder", "--cwd"),
        ...flags("other", "--from --include --exclude -j --jobs"),
      },
      inAnyPackage: words("workspaces foreach -T --top-level"),
      run: ["run"],
      builtIns: [
        ...COMMON,
        ...words(
          "autoclean constraints explain focus global node npm plugin policies stage tag unplug upgrade-interactive versions",
        ),
      ],
      findsPrograms: "always",
    },
  ],
  [
    "bun",
    {
      family: "package",
      values: {
        ...flags("workspace", "--filter -F"),
        ...flags("folder", "--cwd"),
        ...flags("other", "--env-file --preload -r --config -c --port --elide-lines --shell"),
      },
      inAnyPackage: ["--workspaces"],
      runsNothing: words("--if-present -e --eval -p --print"),
      run: ["run"],
      builtIns: [
        ...COMMON.filter((name) => !["cache", "config", "import", "pack", "set", "up", "version"].includes(name)),
        ...words("a build c pm repl rm test update x"),
      ],
      findsPrograms: "always",
    },
  ],
  [
    "make",
    {
      family: "make",
      values: {
        ...flags("folder", "-C --directory"),
        ...flags("file", "-f --file --makefile"),
        ...flags("other", "-I -o -W"),
      },
      builtIns: [],
    },
  ],
  [
    "just",
    {
      family: "just",
      values: {
        ...flags("file", "-f --justfile"),
        ...flags("other", "-d --working-directory --color --shell --dotenv-path -E"),
      },
      runsNothing: words("-g --global-justfile -l --list -s --show --set --evaluate --completions -c --command"),
      builtIns: [],
    },
  ],
  [
    "task",
    {
      family: "task",
      values: {
        ...flags("folder", "-d --dir"),
        ...flags("file", "-t --taskfile"),
        ...flags("other", "-C --concurrency -o --output"),
      },
      runsNothing: words("-g --global -i --init --completion"),
      builtIns: [],
    },
  ],
]);
