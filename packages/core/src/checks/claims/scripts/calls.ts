import { UNKNOWN } from "../../../parse/shell.js";
import type { Word } from "../passages.js";
import { type Runner, RUNNERS } from "./runners.js";

/** The scripts or targets that one command runs. */
export interface Call {
  readonly program: string;
  readonly names: readonly Word[];
  /** True when the name could also be a dependency's program. */
  readonly mayBeProgram: boolean;
  /** True for `npm test` and `pnpm lint`. */
  readonly lacksRun: boolean;
  readonly folder?: string;
  readonly workspace?: string;
}

/** In `workspace`, for a choice of several packages, or one that only the running program could make. */
export const ANY_PACKAGE = "*";

/** These run the rest of their command. */
const WRAPPERS = ["sudo", "time", "env", "nohup", "timeout", "corepack", "xvfb-run", "cross-env", "npx"];
const NAME = /^[\p{L}_][\p{L}\p{N}_:.+-]*(?<![:.])$/u;
/** "make sure to run the tests" is a sentence. */
const MAX_TARGETS = 3;

const isSetting = ({ text }: Word): boolean => /^\w+=|^\d+\w?$/.test(text);

interface Arguments {
  readonly plain: readonly Word[];
  readonly folder?: string;
  readonly workspace?: string;
}

/** The words that are no flags, and what the flags choose. Undefined when they leave nothing to check. */
function readFlags(
  args: readonly Word[],
  runner: Runner,
  isDone: (plain: readonly Word[]) => boolean,
): Arguments | undefined {
  const plain: Word[] = [];
  const chosen: { folder?: string; workspace?: string } = {};
  for (let n = 0; n < args.length && args[n]?.text !== "--" && !isDone(plain); n++) {
    const word = args[n] ?? { text: "", offset: 0 };
    const [flag = "", ...joined] = word.text.split("=");
    const role = Object.hasOwn(runner.values, flag) ? runner.values[flag] : undefined;
    if (role === "file" || runner.runsNothing?.includes(flag)) return undefined;
    const value = role && (joined.length > 0 ? joined.join("=") : (args[++n]?.text ?? UNKNOWN));
    if (role === "folder") chosen.folder = value;
    else if (role === "workspace") chosen.workspace = chosen.workspace === undefined ? value : ANY_PACKAGE;
    else if (runner.inAnyPackage?.includes(flag)) chosen.workspace ??= ANY_PACKAGE;
    else if (!role && !flag.startsWith("-") && !isSetting(word)) plain.push(word);
  }
  return { plain, ...chosen };
}

export function callIn(command: readonly Word[]): Call | undefined {
  const start = command.findIndex((word) => !WRAPPERS.includes(word.text) && !isSetting(word));
  const program = command[start]?.text ?? "";
  const runner = RUNNERS.get(program);
  if (!runner) return undefined;
  const { family, run = [], builtIns, shortcuts = [], findsPrograms } = runner;
  const hasRun = ([first]: readonly Word[]): boolean => run.includes(first?.text ?? "");
  // npm, make and task read flags anywhere. For the others, what follows the name is the script's.
  const takesMany = family === "make" || family === "task";
  const isDone = (plain: readonly Word[]): boolean =>
    program !== "npm" && !takesMany && plain.length > Number(hasRun(plain));
  const read = readFlags(command.slice(start + 1), runner, isDone);
  if (!read) return undefined;

  const { plain, ...chosen } = read;
  const isExplicit = hasRun(plain);
  const isScript = ({ text }: Word): boolean =>
    NAME.test(text) && (isExplicit || (builtIns ? !builtIns.includes(text) : shortcuts.includes(text)));
  const named = takesMany ? plain : plain.slice(Number(isExplicit)).slice(0, 1);
  return {
    ...chosen,
    program,
    names: named.length > MAX_TARGETS ? [] : named.filter(isScript),
    lacksRun: run.length > 0 && !isExplicit,
    mayBeProgram: findsPrograms === "always" || (findsPrograms !== undefined && !isExplicit),
  };
}
