import { blockersOf } from "@pmf/core/checks/features/dependencies";
import { UserError } from "@pmf/core/support/errors";
import { listed } from "@pmf/core/support/words";
import { planFactor } from "@pmf/lifecycle/measure/complexity";
import { passGates } from "@pmf/lifecycle/records/gate";
import { planEach, planTask, planTaskEnd, planTaskReopening, type TaskDetails } from "@pmf/lifecycle/work/tasks";
import { type Command, InvalidArgumentError } from "commander";
import { configOption, examples, jsonOption, repeated, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, remark, table } from "../terminal.js";

function share(text: string): number {
  if (!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(text)) throw new InvalidArgumentError("Give a number from 0 to 1.");
  return Number(text);
}

type AddFlags = StoreFlags & Omit<TaskDetails, "check"> & { readonly check?: string[] };

const someTexts = (text: string, earlier: readonly string[] | undefined): string[] => repeated(someText(text), earlier);

function newTasks(titles: readonly string[], { id, after, check = [] }: AddFlags): (TaskDetails & { title: string })[] {
  if (titles.length > 1 && id !== undefined)
    throw new UserError("--id is for one task. Leave it out, or add them one by one.");
  if (titles.length > 1 && check.length > 0 && check.length !== titles.length)
    throw new UserError(
      `there are ${titles.length} titles and ${check.length} of --check. Give one for each, and put each title in quotes.`,
    );
  return titles.map((title, n) => ({ title, id, after, check: check.at(n - titles.length) }));
}

function report(name: string, ids: readonly string[], status: string, flags: StoreFlags): void {
  printData(flags, { feature: name, id: ids[0], ids, status }, [
    `${name}: ${listed(ids, "and")} ${ids.length > 1 ? "are" : "is"} ${status}.`,
  ]);
}

export function register(program: Command, session: Session): void {
  const task = program.command("task").description("add, finish, defer or reopen a feature's tasks");
  const subcommand = (name: string, description: string): Command =>
    task
      .command(name)
      .description(description)
      .argument("<name>", "the feature")
      .addOption(jsonOption())
      .addOption(configOption());
  const end = (
    name: string,
    given: string[],
    flags: StoreFlags,
    change: Parameters<typeof planTaskEnd>[2],
  ): Promise<void> =>
    withRecordStore(session, flags, async (store) => {
      const { ids } = await store.change(() =>
        planEach(store, name, given, (feature, id) => planTaskEnd(feature, id, change)),
      );
      const { tasks } = store.feature(name);
      for (const one of change.status === "done" ? tasks.filter(({ id }) => ids.includes(id)) : []) {
        const awaited = blockersOf(one, tasks);
        if (awaited.length > 0)
          remark(`pmf: warning: ${one.id} was to wait for ${listed(awaited, "and")}, which is still open.`);
      }
      report(name, ids, change.status, flags);
    });

  subcommand("add", "add pending tasks")
    .argument("<title...>", "what is to be done, in quotes; one for each task", someTexts)
    .option("--id <id>", "instead of the next T number", someText)
    .option("--check <text>", "how to tell that it is done; for several tasks, one each, in their order", someTexts)
    .option("--after <id>", "a task that each of them waits for; can be repeated", repeated)
    .addHelpText(
      "after",
      examples({ 'pmf task add search "Rank results" "Page results" --after T1': "two that wait for T1" }),
    )
    .action((name: string, titles: string[], flags: AddFlags) =>
      withRecordStore(session, flags, async (store) => {
        const tasks = newTasks(titles, flags);
        const { ids } = await store.change(() =>
          passGates(
            store,
            planEach(store, name, tasks, (feature, one) => planTask(feature, one.title, one)),
          ),
        );
        printData(flags, { feature: name, id: ids[0], ids, status: "pending" }, [
          `${name}: added ${listed(ids, "and")}.`,
          ...(ids.length > 1 ? table(ids.map((id, n) => [`  ${id}`, titles[n] ?? ""])) : []),
        ]);
      }),
    );
  subcommand("done", "mark tasks done")
    .argument("<id...>", "the tasks")
    .option("--commit <id>", "the commit that did it", someText)
    .action((name: string, ids: string[], flags: StoreFlags & { commit?: string }) =>
      end(name, ids, flags, { status: "done", commit: flags.commit }),
    );
  subcommand("defer", "leave tasks for later, so that the feature can finish")
    .argument("<id...>", "the tasks")
    .option("--reason <text>", "why", someText)
    .action((name: string, ids: string[], flags: StoreFlags & { reason?: string }) =>
      end(name, ids, flags, { status: "deferred", reason: flags.reason }),
    );
  subcommand("reopen", "make done or deferred tasks pending again")
    .argument("<id...>", "the tasks")
    .action((name: string, given: string[], flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        const { ids } = await store.change(() => passGates(store, planEach(store, name, given, planTaskReopening)));
        report(name, ids, "pending", flags);
      }),
    );

  program
    .command("factor")
    .description("declare what makes a feature harder, which raises its size in pmf measure")
    .argument("<name>", "the feature")
    .argument("<factor>", "such as ui, new_model, auth_external, runtime_testing or cross_feature", someText)
    .argument("[value]", "what it adds, from 0 to 1", share)
    .requiredOption("--reason <text>", "why it applies", someText)
    .addOption(jsonOption())
    .addOption(configOption())
    .addHelpText("after", examples({ 'pmf factor search ui 0.3 --reason "two screens"': "adds 30% to its units" }))
    .action((name: string, factorName: string, value: number | undefined, flags: StoreFlags & { reason: string }) =>
      withRecordStore(session, flags, async (store) => {
        const { factor } = await store.change(() => planFactor(store.feature(name), factorName, value, flags.reason));
        printData(flags, { feature: name, ...factor }, [`${name}: ${factor.factor} adds ${factor.value}.`]);
      }),
    );
}
