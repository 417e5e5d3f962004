import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "./support/process.js";
import { Repo } from "./support/repo.js";
import { workOn } from "./support/team.js";

const commands = fc.array(fc.constantFrom("log", "hit", "add", "add", "finish", "advance", "rename"), {
  minLength: 1,
  maxLength: 3,
});
const way = fc.constantFrom("merge", "rebase", "squash");
const plan = fc.record({
  work: fc.tuple(commands, commands, commands),
  /** What a branch goes on to do after a squash merge. */
  later: commands,
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  ways: fc.tuple(way, way, way),
  /** Two new names for one feature would be a true dispute. */
  renamer: fc.nat(2),
});
type Plan = typeof plan extends fc.Arbitrary<infer Value> ? Value : never;
const EVERY_WAY: Plan = {
  work: [
    ["add", "log"],
    ["advance", "rename", "log"],
    ["advance", "advance", "add"],
  ],
  later: ["finish", "advance", "log"],
  order: [0, 1, 2],
  ways: ["squash", "rebase", "merge"],
  renamer: 1,
};

/** git takes the squashed rename for one, and the branch's, which has gone on, for a removal. */
const SQUASHED_RENAME: Plan = {
  work: [["log"], ["advance", "rename"], ["add"]],
  later: ["advance", "log", "add"],
  order: [1, 0, 2],
  ways: ["squash", "squash", "merge"],
  renamer: 1,
};

const nameIn = (repo: Repo) => (repo.has(".claude/features/pay/state.json") ? "pay" : "checkout");
const stateOf = (repo: Repo) => repo.json(`.claude/features/${nameIn(repo)}/state.json`);
const recordsOf = (repo: Repo) => [stateOf(repo), repo.json(`.claude/logs/${nameIn(repo)}.log.json`)];

/** Only a rename that git cannot see may stop it, and pmf resolve must settle that with no editing. */
async function join(repo: Repo, command: string, ...args: string[]) {
  const git = (...given: string[]) => run("git", given, repo.root, { GIT_EDITOR: "true", PMF_OFFLINE: "1" });
  for (let result = await git(command, ...args); result.code !== 0; result = await git(command, "--continue")) {
    expect(result.stdout + result.stderr).toMatch(/\((?:modify|rename)\/delete\)/);
    expect(await repo.pmf("resolve")).toMatchObject({ code: 0 });
  }
}

test("three clones that merge, rebase, squash and rename in any order lose and double nothing", async () => {
  await fc.assert(
    fc.asyncProperty(plan, async ({ work, later, order, ways, renamer }) => {
      const shared = Repo.create();
      await (await workOn(shared)).start();
      const base = shared.commit();
      const made = {
        log: new Array<string>(),
        hit: new Array<string>(),
        add: new Array<string>(),
        done: new Set<string>(),
      };
      let count = 0;
      const perform = async (clone: Repo, steps: string[], mayRename: boolean) => {
        for (const command of steps) {
          const [text, own] = [`${command} ${++count}`, await workOn(clone, nameIn(clone))];
          const { tasks, current_phase } = stateOf(clone);
          if (command === "advance" && current_phase !== "merge") await own.advance();
          else if (command === "rename" && mayRename && nameIn(clone) === "checkout")
            await clone.pmf("rename", "checkout", "pay");
          else if (command === "finish" && tasks.length > 0) {
            await own.finishTask(tasks.at(-1).id);
            made.done.add(tasks.at(-1).title);
          } else {
            const kind = command === "hit" || command === "add" ? command : "log";
            await { log: own.log, hit: own.hit, add: own.addTask }[kind](text);
            made[kind].push(text);
          }
          clone.commit();
        }
      };
      const clones: Repo[] = [];
      for (const [n, steps] of work.entries()) {
        const clone = new Repo();
        clone.git("clone", "--quiet", shared.root, ".");
        await clone.pmf("hook", "install");
        await perform(clone, steps, n === renamer);
        clones.push(clone);
      }

      for (const [n, clone] of order.flatMap((index) => clones[index] ?? []).entries()) {
        clone.git("fetch", "--quiet");
        if (ways[n] === "rebase") await join(clone, "rebase", "origin/main");
        else {
          clone.git("checkout", "--quiet", "--detach", "origin/main");
          await join(clone, "merge", "main");
          const fromTheOtherSide = recordsOf(clone);
          clone.git("checkout", "--quiet", "main");
          await join(clone, "merge", "origin/main");
          expect(recordsOf(clone)).toEqual(fromTheOtherSide);
        }
        if (ways[n] === "squash") {
          shared.git("pull", "--quiet", "--squash", "--ff", "--no-rebase", clone.root, "main");
          shared.commit();
          await perform(clone, later, clone === clones[renamer]);
          clone.git("fetch", "--quiet");
          await join(clone, "merge", "origin/main");
        }
        shared.git("pull", "--quiet", "--ff-only", clone.root, "main");
      }

      const [{ tasks, cache_hits }, { events }] = recordsOf(shared);
      const all = (
        list: Record<string, string>[],
        key: string,
        fits: (item: Record<string, string>) => boolean = () => true,
      ) =>
        list
          .filter(fits)
          .map((item) => item[key])
          .sort();
      expect(["features", "logs"].map((folder) => readdirSync(shared.path(`.claude/${folder}`)).length)).toEqual([
        1, 1,
      ]);
      expect(all(tasks, "title")).toEqual(made.add.sort());
      expect(new Set(all(tasks, "id")).size).toBe(tasks.length);
      expect(all(tasks, "title", ({ status }) => status === "done")).toEqual([...made.done].sort());
      expect(all(cache_hits, "key")).toEqual(made.hit.sort());
      expect(all(events, "summary", ({ event_type }) => event_type === "code_change")).toEqual(made.log.sort());
      // Phases were left without their output, which is only a warning.
      const findings = await shared.findings("--range", `${base}..HEAD`);
      expect(findings.filter((finding) => !finding.startsWith("PHASE_OUTPUT_MISSING"))).toEqual([]);
    }),
    {
      seed: Number(process.env.SEED ?? 11),
      numRuns: Number(process.env.RUNS ?? 2),
      examples: [[EVERY_WAY], [SQUASHED_RENAME]],
      endOnFailure: true,
    },
  );
}, 3_600_000);
