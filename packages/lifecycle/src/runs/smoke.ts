import { type FeatureSettings, featureSettings } from "@pmf/core/checks/features/settings";
import { timestamp } from "@pmf/core/parse/dates";
import { workingCode } from "@pmf/core/run/code-version";
import { UserError } from "@pmf/core/support/errors";
import { isExecutable } from "@pmf/core/support/programs";
import { didYouMean, quote } from "@pmf/core/support/words";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { RecordStore } from "../records/record-store.js";
import { execute, type Show } from "./execute.js";
import { runsOf, type SmokeRun } from "./smoke-evidence.js";
import { headOf, testedCode } from "./tested-code.js";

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

export async function runSmoke(store: RecordStore, name: string, dryRun: boolean, show: Show): Promise<SmokeRun> {
  const { profiles } = featureSettings(store.config).smoke;
  const profile = Object.hasOwn(profiles, name) ? profiles[name] : undefined;
  if (!profile)
    throw new UserError(
      `there is no smoke profile ${quote(name)}.${didYouMean(name, Object.keys(profiles)) || " Add it under smoke.profiles in .pmf.yml."}`,
    );
  // Better to learn now that the evidence cannot be stored.
  runsOf(store, name);

  const { root } = store.repository;
  const details = { timestamp: timestamp(Date.now()), commit: headOf(store), command: profile.command };
  const missing = missingFor(profile, root);
  if (missing.length > 0) return { status: "blocked", ...details, missing };
  if (dryRun) return { status: "planned", ...details };

  const before = workingCode(store);
  let tail = "";
  const job = { command: profile.command, cwd: root, timeoutSeconds: profile.timeout_seconds };
  const exit = await execute(job, (chunk, stream) => {
    show(chunk, stream);
    tail = (tail + chunk).slice(-2 * TAIL_CHARACTERS);
  });
  // The evidence gets committed, and what a profile requires from the environment is often a secret.
  const secrets = profile.requires.env
    .flatMap((variable) => process.env[variable] ?? [])
    .filter((value) => value.length >= 4);
  const output_tail = secrets
    .reduce((text, secret) => text.replaceAll(secret, "***"), stripVTControlCharacters(tail))
    .slice(-TAIL_CHARACTERS);
  const status = exit.exit_code === 0 ? "passed" : "failed";
  return { status, ...details, ...testedCode(store, before).version, ...exit, output_tail };
}
