import { plain } from "@pmf/core/report/escape";
import { VERSION } from "@pmf/core/support/version";
import { Command } from "commander";
import { examples, offlineOption } from "./options.js";
import { Session } from "./session.js";

type Register = (program: Command, session: Session) => void;

/** Each module with the commands that it defines, in the order of the help. */
const MODULES: readonly { commands: readonly string[]; load: () => Promise<{ register: Register }> }[] = [
  { commands: ["init"], load: () => import("./commands/init.js") },
  { commands: ["check"], load: () => import("./commands/check.js") },
  { commands: ["rules", "explain"], load: () => import("./commands/rules.js") },
  { commands: ["hook"], load: () => import("./commands/hook.js") },
  { commands: ["doctor"], load: () => import("./commands/doctor.js") },
  { commands: ["resolve", "merge-driver"], load: () => import("./commands/merge.js") },
  { commands: ["new", "advance", "rename", "case-study"], load: () => import("./commands/lifecycle.js") },
  { commands: ["task", "factor"], load: () => import("./commands/task.js") },
  { commands: ["log", "cache-hit"], load: () => import("./commands/log.js") },
  { commands: ["cache"], load: () => import("./commands/cache.js") },
  { commands: ["status", "measure", "route"], load: () => import("./commands/status.js") },
  { commands: ["smoke"], load: () => import("./commands/smoke.js") },
  { commands: ["dashboard"], load: () => import("./commands/dashboard.js") },
  { commands: ["cycle"], load: () => import("./commands/cycle.js") },
  { commands: ["adoption", "debt"], load: () => import("./commands/ledgers.js") },
  { commands: ["changelog"], load: () => import("./commands/changelog.js") },
];

export async function createProgram(args: readonly string[]): Promise<Command> {
  // Only the command that runs is loaded, which keeps start-up short. Help and typos need them all.
  const name = args.find((arg, n) => !arg.startsWith("-") && args[n - 1] !== "-C") ?? "";
  const wanted = MODULES.filter(({ commands }) => commands.includes(name));
  const program = new Command("pmf")
    .description("Checks that what a repository says about itself is true.")
    .version(VERSION)
    .option("-C <dir>", "run as if started in this folder")
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => {
        const line = text
          .trim()
          .replace(/^error: /, "")
          .replaceAll("\n", " ");
        write(
          `pmf: ${plain(line)}${/[.)]$/.test(line) ? "" : "."} See pmf ${wanted.length > 0 ? `${name} ` : ""}--help.\n`,
        );
      },
    })
    .addHelpText(
      "after",
      `${examples({
        "pmf init": "set a repository up",
        "pmf check": "every finding in the working tree",
        "pmf check --base main": "what this branch adds, as pr-integrity would report it",
        "pmf explain TASK_LIE": "what a finding means",
      })}\n\nExit codes: 0 passed, 1 findings, 2 could not run.`,
    );

  const session = new Session(() => program.opts<{ C?: string }>().C);
  for (const { load } of wanted.length > 0 ? wanted : MODULES) (await load()).register(program, session);
  // A script may pass --offline to every command, also to those that use no network anyway.
  for (const command of program.commands.flatMap((parent) => [parent, ...parent.commands])) {
    if (!command.options.some(({ long }) => long === "--offline")) command.addOption(offlineOption().hideHelp());
  }
  return program;
}
