import { plain } from "@pmf/core/report/escape";
import { VERSION } from "@pmf/core/support/version";
import { Command } from "commander";
import { examples, offlineOption } from "./options.js";
import { Session } from "./session.js";

type Register = (program: Command, session: Session) => void;

interface Module {
  readonly commands: readonly string[];
  readonly load: () => Promise<{ register: Register }>;
}

/** Each module with the commands that it defines, under its heading and in the order of the help. */
const GROUPS: Readonly<Record<string, readonly Module[]>> = {
  "Check:": [
    { commands: ["check"], load: () => import("./commands/check.js") },
    { commands: ["context"], load: () => import("./commands/context.js") },
    { commands: ["rules", "explain"], load: () => import("./commands/rules.js") },
  ],
  "Set up:": [
    { commands: ["init"], load: () => import("./commands/init.js") },
    { commands: ["hook"], load: () => import("./commands/hook.js") },
    { commands: ["doctor"], load: () => import("./commands/doctor.js") },
    { commands: ["agent-hook"], load: () => import("./commands/agent-hook.js") },
  ],
  "Work on a feature:": [
    { commands: ["new", "advance", "finish", "pr"], load: () => import("./commands/lifecycle.js") },
    { commands: ["test", "smoke"], load: () => import("./commands/runs.js") },
    {
      commands: ["draft", "case-study", "approve", "waive", "pause", "resume", "rename"],
      load: () => import("./commands/phase-work.js"),
    },
    { commands: ["task", "factor"], load: () => import("./commands/task.js") },
    { commands: ["log", "cache-hit"], load: () => import("./commands/log.js") },
    { commands: ["cache"], load: () => import("./commands/cache.js") },
    { commands: ["ingest", "review"], load: () => import("./commands/launch.js") },
    { commands: ["resolve", "merge-driver"], load: () => import("./commands/merge.js") },
  ],
  "See where things stand:": [
    { commands: ["status", "history"], load: () => import("./commands/status.js") },
    { commands: ["measure", "route"], load: () => import("./commands/measure.js") },
    { commands: ["dashboard"], load: () => import("./commands/dashboard.js") },
  ],
  "Keep ledgers and versions:": [
    { commands: ["cycle"], load: () => import("./commands/cycle.js") },
    { commands: ["adoption", "debt"], load: () => import("./commands/ledgers.js") },
    { commands: ["changelog"], load: () => import("./commands/changelog.js") },
    { commands: ["framework-version", "verified"], load: () => import("./commands/versions.js") },
  ],
};
const MODULES = Object.entries(GROUPS).flatMap(([heading, modules]) =>
  modules.map((module) => ({ ...module, heading })),
);

export async function createProgram(args: readonly string[]): Promise<{ program: Command; session: Session }> {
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
        "pmf check": "every finding in the working tree",
        "pmf init --gates-only": "check each commit and pull request",
        "pmf check --base main": "what this branch adds, as pr-integrity would report it",
        "pmf explain TASK_LIE": "what a finding means",
      })}\n\nExit codes: 0 passed, 1 findings, 2 could not run.`,
    );

  const session = new Session(() => program.opts<{ C?: string }>().C);
  for (const { load, heading } of wanted.length > 0 ? wanted : MODULES)
    (await load()).register(program.commandsGroup(heading), session);
  // A script may pass --offline to every command, also to those that use no network anyway.
  for (const command of program.commands.flatMap((parent) => [parent, ...parent.commands])) {
    if (!command.options.some(({ long }) => long === "--offline")) command.addOption(offlineOption().hideHelp());
  }
  return { program, session };
}
