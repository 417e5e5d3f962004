import { parseYaml } from "@pmf/core/parse/yaml";
import type { Repository } from "@pmf/core/run/repository";
import { asList, asObject, type JsonObject, valueAt } from "@pmf/core/support/values";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";

/** A tool that owns git's hook file, and would erase what pmf adds to it. */
export interface HookManager {
  readonly name: "husky" | "lefthook" | "pre-commit";
  /** The committed shell script that takes pmf's block, from the top of the repository. */
  readonly script: string;
  /** Where the tool is told to run that script. husky runs it unasked. */
  readonly config?: string;
  readonly activation: string;
}

const SCRIPT = ".pmf-hook.sh";
const COMMAND = `sh ${SCRIPT} # pmf check --staged`;
const LEFTHOOK_FILES = ["lefthook", ".lefthook", ".config/lefthook"].flatMap((stem) =>
  ["yml", "yaml", "toml", "json"].map((ending) => `${stem}.${ending}`),
);

export function hookManagerOf(repository: Repository): HookManager | undefined {
  const { git, top } = repository.requireCheckout();
  const has = (path: string): boolean => existsSync(join(top, path));
  // husky sets the clone's own, which goes before the user's.
  const hooksPath = git.ask(["config", "--local", "core.hooksPath"]) ?? "";
  const isHuskys =
    hooksPath === ""
      ? has(".husky") && has("package.json") && readFileSync(join(top, "package.json"), "utf8").includes("husky")
      : /\/_\/?$/.test(hooksPath);
  if (isHuskys)
    return {
      name: "husky",
      script: `${hooksPath.replace(/\/_\/?$/, "") || ".husky"}/pre-commit`,
      activation: "npx husky",
    };
  const lefthook = LEFTHOOK_FILES.find(has);
  if (lefthook !== undefined)
    return { name: "lefthook", script: SCRIPT, config: lefthook, activation: "lefthook install" };
  return has(".pre-commit-config.yaml")
    ? { name: "pre-commit", script: SCRIPT, config: ".pre-commit-config.yaml", activation: "pre-commit install" }
    : undefined;
}

const indented = (text: string, margin: string): string => text.replace(/^(?=.)/gm, margin);
const LEFTHOOK_COMMAND = `pmf:\n  run: ${COMMAND}\n`;
const PRE_COMMIT_REPO = `- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${COMMAND}\n      language: system\n      pass_filenames: false\n      always_run: true\n`;

/** What a person adds to the tool's configuration where pmf cannot. */
export function linesFor({ name }: HookManager): string {
  return name === "lefthook"
    ? `pre-commit:\n  commands:\n${indented(LEFTHOOK_COMMAND, "    ")}`
    : `repos:\n${indented(PRE_COMMIT_REPO, "  ")}`;
}

export const callsPmf = (config: string): boolean =>
  /^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(config);

function withLefthookCommand(text: string, manager: HookManager): string {
  const hook = /^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(text);
  if (!hook) return text + linesFor(manager);
  const [margin = "", start] = [hook[1], hook.index + hook[0].indexOf("\n") + 1];
  const section = text
    .slice(start)
    .split(/^[^\s#]/m, 1)
    .join();
  const commands = new RegExp(`^${margin}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`, "m").exec(section);
  const [at, lines] = commands
    ? [start + commands.index + commands[0].length, indented(LEFTHOOK_COMMAND, commands[1] ?? "")]
    : [start, indented(`commands:\n${indented(LEFTHOOK_COMMAND, "  ")}`, margin)];
  return text.slice(0, at) + lines + text.slice(at);
}

function withPreCommitRepo(text: string): string {
  return text.replace(
    /^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,
    (line, margin: string) => line + indented(PRE_COMMIT_REPO, margin),
  );
}

/** The configuration with a call of the script. Undefined unless reading it back shows that nothing else has changed. */
export function withCall(config: string, manager: HookManager): string | undefined {
  if (!/\.ya?ml$/.test(manager.config ?? "") || config.includes("\r")) return undefined;
  const text = config.replace(/(?<=[^\n])$/, "\n");
  const edited = manager.name === "lefthook" ? withLefthookCommand(text, manager) : withPreCommitRepo(text);
  const [before, after] = [parseYaml(text), parseYaml(edited)];
  const [old, now] = [asObject(before.value), asObject(after.value)];
  const expected: JsonObject =
    manager.name === "lefthook"
      ? {
          ...old,
          "pre-commit": {
            ...asObject(old["pre-commit"]),
            commands: { ...asObject(valueAt(old, ["pre-commit", "commands"])), pmf: { run: `sh ${SCRIPT}` } },
          },
        }
      : { ...old, repos: [...asList(parseYaml(PRE_COMMIT_REPO).value), ...asList(old.repos)] };
  return !before.error && isDeepStrictEqual(JSON.parse(JSON.stringify(now)), JSON.parse(JSON.stringify(expected)))
    ? edited
    : undefined;
}

/** The configuration without the call that `withCall` wrote. */
export function withoutCall(config: string): string {
  const anyMargin = (lines: string): RegExp =>
    new RegExp(lines.replace(/[.]/g, "\\.").replace(/^ *(?=.)/gm, "^ *"), "m");
  return config
    .replace(anyMargin(PRE_COMMIT_REPO), "")
    .replace(anyMargin(LEFTHOOK_COMMAND), "")
    .replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m, "")
    .replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m, "");
}
