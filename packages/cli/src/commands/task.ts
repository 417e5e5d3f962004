import { blockersOf } from "@pmf/core/checks/features/dependencies";
import { listed } from "@pmf/core/support/words";
import { planFactor } from "@pmf/lifecycle/measure/complexity";
import { passGates } from "@pmf/lifecycle/records/gate";
import { planTask, planTaskEnd, planTaskReopening, type TaskDetails } from "@pmf/lifecycle/work/tasks";
import { type Command, InvalidArgumentError } from "commander";
import { configOption, examples, jsonOption, repeated, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, remark } from "../terminal.js";

function share(text: string): number {
  if (!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(text)) throw new InvalidArgumentError("Give a number from 0 to 1.");
  return Number(text);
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
    given: string,
    flags: StoreFlags,
    change: Parameters<typeof planTaskEnd>[2],
  ): Promise<void> =>
    withRecordStore(session, flags, async (store) => {
      const { id } = await store.change(() => planTaskEnd(store.feature(name), given, change));
      const { tasks } = store.feature(name);
      const awaited =
        change.status === "done" ? tasks.flatMap((one) => (one.id === id ? blockersOf(one, tasks) : [])) : [];
      if (awaited.length > 0)
        remark(`pmf: warning: ${id} was to wait for ${listed(awaited, "and")}, which is still open.`);
      printData(flags, { feature: name, id, status: change.status }, [`${name}: ${id} is ${change.status}.`]);
    });

  subcommand("add", "add a pending task")
    .argument("<title>", "what is to be done", someText)
    .option("--id <id>", "instead of the next T number", someText)
    .option("--check <text>", "how to tell that it is done", someText)
    .option("--after <id>", "a task that it waits for; can be repeated", repeated)
    .action((name: string, title: string, flags: StoreFlags & TaskDetails) =>
      withRecordStore(session, flags, async (store) => {
        const { id } = await store.change(() => passGates(store, planTask(store.feature(name), title, flags)));
        printData(flags, { feature: name, id, status: "pending" }, [`${name}: added ${id}.`]);
      }),
    );
  subcommand("done", "mark a task done")
    .argument("<id>", "the task")
    .option("--commit <id>", "the commit that did it", someText)
    .action((name: string, id: string, flags: StoreFlags & { commit?: string }) =>
      end(name, id, flags, { status: "done", commit: flags.commit }),
    );
  subcommand("defer", "leave a task for later, so that the feature can finish")
    .argument("<id>", "the task")
    .option("--reason <text>", "why", someText)
    .action((name: string, id: string, flags: StoreFlags & { reason?: string }) =>
      end(name, id, flags, { status: "deferred", reason: flags.reason }),
    );
  subcommand("reopen", "make a done or deferred task pending again")
    .argument("<id>", "the task")
    .action((name: string, given: string, flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        const { id } = await store.change(() => passGates(store, planTaskReopening(store.feature(name), given)));
        printData(flags, { feature: name, id, status: "pending" }, [`${name}: ${id} is pending.`]);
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
