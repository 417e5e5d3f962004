import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { type FeatureSettings, featureSettings } from "@pmf/core/checks/features/settings";
import { timestamp } from "@pmf/core/parse/dates";
import { UserError } from "@pmf/core/support/errors";
import { isExecutable, runProgram, startUsersCommand } from "@pmf/core/support/programs";
import { didYouMean, quote } from "@pmf/core/support/words";
import { findCommit } from "@pmf/core/tree/git/revisions";
import { hashOfCode, workingCode } from "./code-version.js";
import type { RecordStore } from "../records/record-store.js";
import { runsOf, type SmokeRun } from "./smoke-evidence.js";

type Profile = FeatureSettings["smoke"]["profiles"][string];

const TAIL_CHARACTERS = 4000;
const IS_WINDOWS = process.platform === "win32";

function missingFor({ requires }: Profile, root: string): string[] {
  const endings = IS_WINDOWS ? ["", ".exe", ".cmd", ".bat"] : [""];
  const places = (command: string): string[] =>
    command.includes("/")
      ? [resolve(root, command)]
      : (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));
  return [
    ...requires.env.filter((name) => !process.env[name]).map((name) => `the variable ${name}`),
    ...requires.files.filter((path) => !existsSync(join(root, path))).map((path) => `the file ${path}`),
    ...requires.commands
      .filter((command) => !places(command).some((path) => endings.some((ending) => isExecutable(path + ending))))
      .map((command) => `the command ${command}`),
  ];
}

function execute(
  { command, timeout_seconds }: Profile,
  cwd: string,
  show: (chunk: string) => void,
): Promise<{ code: number | null; timedOut: boolean; tail: string }> {
  return new Promise((settle, fail) => {
    const child = startUsersCommand(command, cwd);
    let [tail, timedOut] = ["", false];
    // What the command has started ends with it.
    const stop = (): void => {
      try {
        if (child.pid === undefined) return;
        if (!IS_WINDOWS) process.kill(-child.pid, "SIGKILL");
        else if (child.exitCode === null) runProgram("taskkill", ["/PID", String(child.pid), "/T", "/F"]);
      } catch {
        // Nothing of it is left.
      }
    };
    const timer = setTimeout(() => {
      timedOut = true;
      stop();
    }, timeout_seconds * 1000);
    process.once("SIGINT", stop).once("SIGTERM", stop);
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (chunk: string) => {
        show(chunk);
        tail = (tail + chunk).slice(-2 * TAIL_CHARACTERS);
      });
    }
    const finish = (): void => {
      settle({ code: child.exitCode, timedOut, tail });
    };
    child.on("error", fail).on("close", finish);
    child.on("exit", () => {
      clearTimeout(timer);
      process.off("SIGINT", stop).off("SIGTERM", stop);
      stop();
      // A daemon that left the group may hold the pipes open for ever.
      setTimeout(finish, 1000).unref();
    });
  });
}

/** Runs a configured command. This is the only place where pmf runs anything of the repository's. */
export async function runSmoke(
  store: RecordStore,
  name: string,
  dryRun: boolean,
  show: (chunk: string) => void,
): Promise<SmokeRun> {
  const { profiles } = featureSettings(store.config).smoke;
  const profile = Object.hasOwn(profiles, name) ? profiles[name] : undefined;
  if (!profile)
    throw new UserError(
      `there is no smoke profile ${quote(name)}.${didYouMean(name, Object.keys(profiles)) || " Add it under smoke.profiles in .pmf.yml."}`,
    );
  // Better to learn now that the evidence cannot be stored.
  runsOf(store, name);

  const { root, checkout } = store.repository;
  const started = Date.now();
  const details = {
    timestamp: timestamp(started),
    commit: (checkout && findCommit(checkout.git, "HEAD")) ?? null,
    command: profile.command,
  };
  const missing = missingFor(profile, root);
  if (missing.length > 0) return { status: "blocked", ...details, missing };
  if (dryRun) return { status: "planned", ...details };

  const before = workingCode(store);
  const { code, timedOut, tail } = await execute(profile, root, show);
  // Files that the run itself leaves behind do not make it a run of other code.
  const after = workingCode(store);
  const tested = before && after && [...before].every(([path, id]) => after.get(path) === id) ? after : before;
  // The evidence gets committed, and what a profile requires from the environment is often a secret.
  const secrets = profile.requires.env
    .flatMap((variable) => process.env[variable] ?? [])
    .filter((value) => value.length >= 4);
  const output_tail = secrets
    .reduce((text, secret) => text.replaceAll(secret, "***"), stripVTControlCharacters(tail))
    .slice(-TAIL_CHARACTERS);
  return {
    status: code === 0 ? "passed" : "failed",
    ...details,
    code_hash: tested && hashOfCode(tested),
    exit_code: code,
    timed_out: timedOut,
    seconds: (Date.now() - started) / 1000,
    output_tail,
  };
}
