import { LOG, STATE } from "@pmf/core/testing/records";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Repo } from "./support/repo.js";
import { workOn } from "./support/team.js";

const commands = fc.array(fc.constantFrom("log", "hit", "add", "add", "finish", "advance"), {
  minLength: 1,
  maxLength: 3,
});
const plan = fc.record({
  work: fc.tuple(commands, commands, commands),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  rebases: fc.tuple(fc.boolean(), fc.boolean(), fc.boolean()),
});
const recordsOf = (repo: Repo) => [repo.json(STATE), repo.json(LOG)];

test("three clones that merge or rebase in any order lose and double nothing", { timeout: 120_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(plan, async ({ work, order, rebases }) => {
      const shared = Repo.create();
      await (await workOn(shared)).start();
      const base = shared.commit();
      const made = {
        log: new Array<string>(),
        hit: new Array<string>(),
        add: new Array<string>(),
        done: new Set<string>(),
      };
      const clones: Repo[] = [];
      for (const [n, steps] of work.entries()) {
        const clone = new Repo();
        clone.git("clone", "--quiet", shared.root, ".");
        await clone.pmf("hook", "install");
        const own = await workOn(clone);
        for (const [step, command] of steps.entries()) {
          const text = `${command} ${n}.${step}`;
          const { tasks, current_phase } = clone.json(STATE);
          if (command === "advance" && current_phase === "tasks") await own.advance();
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
        clones.push(clone);
      }

      for (const [n, clone] of order.flatMap((index) => clones[index] ?? []).entries()) {
        clone.git("fetch", "--quiet");
        if (rebases[n]) clone.git("rebase", "--quiet", "origin/main");
        else {
          clone.git("checkout", "--quiet", "--detach", "origin/main");
          clone.git("merge", "--quiet", "--no-edit", "main");
          const fromTheOtherSide = recordsOf(clone);
          clone.git("checkout", "--quiet", "main");
          clone.git("merge", "--quiet", "--no-edit", "origin/main");
          expect(recordsOf(clone)).toEqual(fromTheOtherSide);
        }
        shared.git("pull", "--quiet", "--ff-only", clone.root, "main");
      }

      const [{ tasks, cache_hits }, { events }] = recordsOf(shared);
      const all = (list: Record<string, string>[], key: string) => list.map((item) => item[key]).sort();
      expect(all(tasks, "title")).toEqual(made.add.sort());
      expect(new Set(all(tasks, "id")).size).toBe(tasks.length);
      expect(
        all(
          tasks.filter(({ status }: Record<string, string>) => status === "done"),
          "title",
        ),
      ).toEqual([...made.done].sort());
      expect(all(cache_hits, "key")).toEqual(made.hit.sort());
      expect(
        all(
          events.filter(({ event_type }: Record<string, string>) => event_type === "code_change"),
          "summary",
        ),
      ).toEqual(made.log.sort());
      expect(await shared.findings("--range", `${base}..HEAD`)).toEqual([]);
    }),
    { seed: Number(process.env.SEED ?? 11), numRuns: Number(process.env.RUNS ?? 2), endOnFailure: true },
  );
});
