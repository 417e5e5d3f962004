import { treePath } from "@pmf/core/parse/paths";
import { describeFailure, UserError } from "@pmf/core/support/errors";
import { activeFeature } from "@pmf/lifecycle/records/active-feature";
import { CACHE_LEVELS, type CacheLevel } from "@pmf/lifecycle/records/cache-levels";
import { type CacheHit, planCacheHit } from "@pmf/lifecycle/records/log-entry";
import type { RecordStore } from "@pmf/lifecycle/records/record-store";
import { cacheEntries, lookUpEntry, planCacheEntry } from "@pmf/lifecycle/routing/knowledge-cache";
import { type Command, Option } from "commander";
import { relative } from "node:path";
import { text as readAll } from "node:stream/consumers";
import { configOption, examples, jsonOption, repeated, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { print, printData, printJson, remark, table } from "../terminal.js";

interface Flags extends StoreFlags {
  readonly skill?: string;
  readonly layer?: CacheLevel;
  readonly file?: string[];
  readonly feature?: string;
}

/** The answer matters more than its record, so a failure here is only a warning. Gives the feature that got it. */
async function record(store: RecordStore, feature: string | undefined, hit: CacheHit): Promise<string | null> {
  try {
    const name = feature ?? activeFeature(store);
    await store.change(() => planCacheHit(store, name, hit));
    return name;
  } catch (error) {
    remark(`pmf: warning: the look-up was not recorded: ${describeFailure(error)}`);
    return null;
  }
}

export function register(program: Command, session: Session): void {
  const cache = program
    .command("cache")
    .description("store and look up notes that agents can reuse")
    .addHelpText(
      "after",
      examples({
        'pmf cache put test-command "npm test" --file package.json': "stale once that file changes",
        "pmf cache get test-command": "prints it, and records the hit",
      }),
    );
  const subcommand = (name: string, description: string): Command =>
    cache.command(name).description(description).addOption(jsonOption()).addOption(configOption());

  subcommand("put", "store an entry")
    .argument("<key>", "a stable name for it", someText)
    .argument("[value]", "its text; standard input by default")
    .addOption(
      new Option(
        "--layer <level>",
        "L1 is one skill's, L2 is shared by skills, L3 is the project's; L1 with --skill, else L3",
      ).choices(CACHE_LEVELS),
    )
    .option("--skill <skill>", "the skill that it belongs to")
    .option("--file <path>", "a file that it was worked out from; can be repeated", repeated)
    .option("--feature <name>", "the feature that had to work it out, for which that counts as a miss")
    .action((key: string, given: string | undefined, flags: Flags) =>
      withRecordStore(session, flags, async (store) => {
        const value = given ?? (process.stdin.isTTY ? "" : await readAll(process.stdin));
        if (value.trim() === "")
          throw new UserError("the entry has no text. Give it after the key, or on standard input.");
        const files = (flags.file ?? []).map((file) => {
          const path = treePath(relative(store.repository.root, session.resolve(file)));
          if (!path)
            throw new UserError(`${file} is not a file inside ${store.repository.root}. Name files of the repository.`);
          return path;
        });
        const level = flags.layer ?? (flags.skill === undefined ? "L3" : "L1");
        const { path } = await store.change(() =>
          planCacheEntry(store, { key, value, level, skill: flags.skill, files }),
        );
        if (flags.feature !== undefined)
          await record(store, flags.feature, { key, level, type: "miss", skill: flags.skill });
        printData(flags, { key, level, path }, [`Stored ${key} in ${level}, as ${path}.`]);
      }),
    );

  subcommand("get", "print an entry, and record the hit or miss for the active feature; a miss is exit 1")
    .argument("<key>", "its name", someText)
    .option("--skill <skill>", "look among this skill's own entries first")
    .option("--feature <name>", "record the hit for this feature, not the active one")
    .action((key: string, flags: Flags) =>
      withRecordStore(session, flags, async (store) => {
        const { hit, stale } = lookUpEntry(store, key, flags.skill);
        const recordedIn = await record(store, flags.feature, {
          key,
          level: hit?.level ?? "L3",
          type: hit ? "exact" : "miss",
          skill: flags.skill,
        });
        for (const entry of stale) remark(`The ${entry.level} entry is stale: ${entry.stale ?? ""}.`);
        process.exitCode = hit ? 0 : 1;
        if (flags.json)
          printJson({
            key,
            hit: hit !== undefined,
            level: hit?.level ?? null,
            value: hit?.value ?? null,
            stale: stale.map((entry) => ({ level: entry.level, reason: entry.stale })),
            recorded_in: recordedIn,
          });
        else if (hit) print(hit.value.endsWith("\n") ? hit.value : `${hit.value}\n`);
        else remark(`Nothing is cached for ${key}.`);
      }),
    );

  subcommand("list", "list the entries, and say which are stale").action((flags: Flags) =>
    withRecordStore(session, flags, (store) => {
      const entries = cacheEntries(store).map(({ key, level, skill = null, path, stale }) => ({
        key,
        level,
        skill,
        path,
        stale: stale !== undefined,
        reason: stale,
      }));
      const rows = entries.map(({ key, level, skill, reason }) => [
        level,
        skill ?? "",
        key,
        reason === undefined ? "" : `stale: ${reason}`,
      ]);
      printData(flags, { entries }, rows.length > 0 ? table(rows) : ["The cache is empty."]);
    }),
  );
}
