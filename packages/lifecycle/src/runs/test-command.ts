import { readMakefile } from "@pmf/core/checks/claims/scripts/makefile";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { parseJson } from "@pmf/core/parse/json";
import { parseShell } from "@pmf/core/parse/shell";
import type { SourceFile } from "@pmf/core/parse/source-file";
import { UserError } from "@pmf/core/support/errors";
import { shellQuote } from "@pmf/core/support/programs";
import { asText, valueAt } from "@pmf/core/support/values";
import { listed } from "@pmf/core/support/words";
import type { RecordStore } from "../records/record-store.js";

export interface TestCommand {
  readonly command: string;
  /** What the command runs, where that is a script of package.json. */
  readonly script?: string;
  /** What pmf adds, to have JUnit XML written. */
  readonly reportFlags?: string;
}

export const lineOf = ({ command, reportFlags }: TestCommand): string =>
  reportFlags === undefined ? command : `${command} ${reportFlags}`;

/** Names a file outside the repository, to which the command may write its JUnit XML. */
export const JUNIT_VARIABLE = "PMF_JUNIT";

const IS_WINDOWS = process.platform === "win32";
const JUNIT_FILE = IS_WINDOWS ? `"%${JUNIT_VARIABLE}%"` : `"$${JUNIT_VARIABLE}"`;
const LOCKS = { pnpm: ["pnpm-lock.yaml"], yarn: ["yarn.lock"], bun: ["bun.lock", "bun.lockb"] };

type Finder = (file: SourceFile, has: (path: string) => boolean) => TestCommand | undefined;

/** The words of a line that is one plain call, and chooses no reporter of its own. */
function plainCall(script: string): readonly string[] {
  const line = parseShell(script);
  const [only, ...others] = typeof line === "string" ? [] : line.commands;
  return only && others.length === 0 && !only.words.some((word) => /reporter|outputFile/.test(word)) ? only.words : [];
}

const junitFlags = (script: string): string | undefined =>
  plainCall(script)[0] === "vitest"
    ? `--reporter=default --reporter=junit --outputFile.junit=${JUNIT_FILE}`
    : undefined;

/** What tells a run where to write its report. Node gets no flags, since it takes what follows a path for a path. */
export function reportVariables({ command, script = command }: TestCommand, file: string): Record<string, string> {
  const [program, ...args] = plainCall(script);
  const { NODE_OPTIONS: own = "" } = process.env;
  const reporters = `--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=${JSON.stringify(file)}`;
  const isNodesRunner = program === "node" && args.includes("--test") && !own.includes("--test-reporter");
  return { [JUNIT_VARIABLE]: file, ...(isNodesRunner && { NODE_OPTIONS: `${own} ${reporters}` }) };
}

const inPackage: Finder = (file, has) => {
  const { data, fault } = parseJson(file);
  if (fault) throw new UserError(`${file.path}: ${fault.message}. ${fault.hint}`);
  const script = asText(valueAt(data, ["scripts", "test"]));
  // npm init writes a script that only says this.
  if (script === undefined || script.includes("no test specified")) return undefined;
  const named = asText(data.packageManager);
  const [manager = "npm"] =
    Object.entries(LOCKS).find(([name, locks]) => named?.startsWith(`${name}@`) ?? locks.some(has)) ?? [];
  const command = manager === "bun" ? "bun run test" : `${manager} test`;
  const flags = junitFlags(script);
  return { command, script, reportFlags: flags && (manager === "npm" ? `-- ${flags}` : flags) };
};

const inMakefile: Finder = ({ text }) => {
  const { scripts } = readMakefile(text);
  const target = ["test", "tests", "check"].find((name) => scripts.has(name));
  return target === undefined ? undefined : { command: `make ${target}` };
};

const inPyproject: Finder = (_file, has) => {
  const runner = has("uv.lock") ? "uv run python" : has("poetry.lock") ? "poetry run python" : undefined;
  return {
    command: `${runner ?? (IS_WINDOWS ? "python" : "python3")} -m pytest`,
    reportFlags: `--junitxml=${JUNIT_FILE}`,
  };
};

const FINDERS: Readonly<Record<string, Finder>> = {
  "package.json": inPackage,
  GNUmakefile: inMakefile,
  Makefile: inMakefile,
  makefile: inMakefile,
  "Cargo.toml": ({ text }) => ({ command: /^\[workspace\]/m.test(text) ? "cargo test --workspace" : "cargo test" }),
  "go.mod": () => ({ command: "go test ./..." }),
  "pyproject.toml": inPyproject,
};

export function findTestCommand(store: RecordStore, feature: string): TestCommand & { readonly origin: string } {
  const { command: configured } = featureSettings(store.config).test;
  if (configured !== undefined) return { command: configured, origin: store.config.at().file };
  for (const [origin, find] of Object.entries(FINDERS)) {
    const file = store.read(origin);
    const found = file && find(file, (path) => store.read(path) !== undefined);
    if (found) return { ...found, origin };
  }
  const places = listed(Object.keys(FINDERS).filter((name) => !name.endsWith("makefile")));
  throw new UserError(
    `no test command was found in ${places}. Set test.command in .pmf.yml, or run pmf test ${feature} -- COMMAND.`,
  );
}

export function shellWord(word: string): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  return IS_WINDOWS ? `"${word.replaceAll('"', '""')}"` : shellQuote(word);
}

/** One word is a line for the shell. Several are a program and its arguments, each taken as it is. */
export const commandLineOf = (words: readonly string[]): string =>
  words.length === 1 ? words.join() : words.map(shellWord).join(" ");
