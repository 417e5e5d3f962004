import { nameOf } from "../../../parse/paths.js";
import { words } from "../fields.js";

/** How a program's arguments lead to what it runs. */
export interface Program {
  /** A runner is handed another command, and an interpreter a script. */
  readonly kind: "runner" | "interpreter" | "shell";
  /** The words after which the command or script comes. A runner that has some runs nothing without one. */
  readonly verbs?: readonly string[];
  /** The options that take the next word as their value. */
  readonly valued?: readonly string[];
  /** Those of them that change folder, and those that load a script first. */
  readonly folder?: readonly string[];
  readonly preload?: readonly string[];
  /** The options with which code or a module is run, and no script. */
  readonly inline?: RegExp;
  /** True for a runner whose command is the name of a package. */
  readonly installs?: boolean;
  /** How many arguments of its own come first. */
  readonly operands?: number;
}

const RUN: Program = {
  kind: "runner",
  verbs: ["run"],
  valued: words("-e -n -p --env --name --project"),
  folder: words("-C --directory"),
};
const NODE: Program = {
  kind: "interpreter",
  valued: words("-C --conditions --env-file --input-type --tsconfig --project -P"),
  preload: words("-r --require --import --loader --experimental-loader --preload"),
  inline: /^(?:-[ep]+|--eval|--print|--run)$/,
};

const PROGRAMS: readonly (readonly [RegExp, Program])[] = [
  [/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/, { kind: "runner", inline: /^-[vV]$/ }],
  [/^env$/, { kind: "runner", valued: words("-u --unset"), folder: words("-C --chdir") }],
  [/^(?:nice|sudo)$/, { kind: "runner", valued: words("-n -u") }],
  [/^g?timeout$/, { kind: "runner", valued: words("-k -s --kill-after --signal"), operands: 1 }],
  [
    /^uv$/,
    {
      kind: "runner",
      verbs: ["run"],
      valued: words(
        "-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file",
      ),
      folder: ["--directory"],
      inline: /^(?:-m|--module)$/,
    },
  ],
  [/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/, RUN],
  [
    /^(?:npx|bunx|pnpx|uvx|yarn)$/,
    { kind: "runner", installs: true, valued: words("-p --package --from --with"), folder: ["--cwd"] },
  ],
  [
    /^(?:npm|pnpm|bundle|mise)$/,
    {
      kind: "runner",
      installs: true,
      verbs: words("exec dlx x"),
      valued: words("--package --prefix"),
      folder: words("-C --dir"),
    },
  ],
  [/^(?:(?:ba|z|da|k)?sh|source|\.)$/, { kind: "shell", valued: words("-o -O --rcfile"), inline: /^-[a-z]*c[a-z]*$/ }],
  [/^(?:python[\d.]*|py|pypy3?)$/, { kind: "interpreter", valued: words("-X -W"), inline: /^-[A-Za-z]*[cm]$/ }],
  [/^(?:node|tsx|ts-node)(?:@.*)?$/, NODE],
  [/^bun$/, { ...NODE, verbs: ["run"], folder: ["--cwd"] }],
  [/^deno$/, { kind: "interpreter", verbs: ["run"], valued: words("-c --config --import-map") }],
  [/^(?:ruby|perl|php)$/, { kind: "interpreter", valued: words("-I -d"), inline: /^-(?:[a-z]*e|E|r)$/ }],
  [
    /^(?:pwsh|powershell)$/i,
    {
      kind: "interpreter",
      valued: words("-executionpolicy -ep -windowstyle -workingdirectory"),
      inline: /^-(?:c|command|encodedcommand)$/i,
    },
  ],
];

export function programNamed(word: string): Program | undefined {
  const name = nameOf(word).replace(/\.(?:exe|cmd)$/i, "");
  return PROGRAMS.find(([names]) => names.test(name))?.[1];
}
