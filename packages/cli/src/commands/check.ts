import { FAIL_ON } from "@pmf/core/engine/severity";
import { FORMAT_NAMES } from "@pmf/core/report/format";
import { type Command, Option } from "commander";
import type { CheckFlags } from "../check/flags.js";
import { underPreCommit } from "../check/pre-commit.js";
import { runCheck } from "../check/run-check.js";
import { configOption, examples, offlineOption, positiveInteger } from "../options.js";
import type { Session } from "../session.js";

/** A commit cannot be fixed, and a trace would be of the page as it was. */
const NOT_WITH_FIX = ["head", "range", "trace"];

export function register(program: Command, session: Session): void {
  program
    .command("check")
    .description("check the working tree, or what a change adds")
    .argument("[paths...]", "report only the findings in these files and folders")
    .option("--base <ref>", "report what is new since the merge base with this ref")
    .option("--head <ref>", "with --base, check this commit instead of the working tree")
    .addOption(
      new Option("--staged", "check what is staged, as the commit hook does").conflicts([
        "base",
        "head",
        "range",
        "configFrom",
      ]),
    )
    .addOption(
      new Option("--range <from..to>", "replay these commits through the commit hook's rules").conflicts([
        "base",
        "head",
        "configFrom",
      ]),
    )
    .addOption(
      new Option("--config-from <tree>", "with --base, take .pmf.yml from the head or from the base")
        .choices(["head", "base"])
        .default("head"),
    )
    .addOption(new Option("--format <name>", "the form of the report").choices(FORMAT_NAMES).default("text"))
    .addOption(new Option("--json", "the same as --format json").implies({ format: "json" }))
    .addOption(
      new Option("--fail-on <severity>", "fail on findings of this severity or worse")
        .choices(FAIL_ON)
        .default("error"),
    )
    .addOption(new Option("--strict", "the same as --fail-on warning").implies({ failOn: "warning" }))
    .addOption(
      new Option("--trace <file>", "list each claim of this page, with its outcome and the reason").conflicts("quick"),
    )
    .option("--full", "ignore the cache")
    .addOption(
      new Option("--quick", "only compare the manifests and counts with the disk").conflicts([
        "staged",
        "range",
        "full",
      ]),
    )
    .addOption(new Option("--fix", "correct what can be corrected safely, in the working tree").conflicts(NOT_WITH_FIX))
    .addOption(
      new Option("--loop [rounds]", "fix and check again until nothing changes, 3 times by default")
        .argParser(positiveInteger)
        .conflicts(NOT_WITH_FIX),
    )
    .option("--dry-run", "with --fix or --loop, show the diff and write nothing")
    .addOption(offlineOption())
    .addOption(configOption())
    .addHelpText(
      "after",
      examples({
        "pmf check --offline": "the working tree, without the network",
        "pmf check --base origin/main": "what this branch adds",
        "pmf check --range main..HEAD": "commits that were made with --no-verify",
        "pmf check --fix --dry-run": "what --fix would change",
        "pmf check --trace AGENTS.md": "why each path there passes or fails",
        "pmf check --json docs/case-studies": "the studies' findings, for a program",
      }),
    )
    .action(async (paths: string[], flags: CheckFlags) => {
      if (flags.fix ?? flags.loop ?? flags.dryRun) return (await import("../check/fix.js")).fix(session, paths, flags);
      if (flags.trace !== undefined)
        return (await import("../check/trace.js")).trace(session, flags.trace, paths, flags);
      const report = await runCheck(session, paths, underPreCommit(session, flags, process.env));
      if (!report) return;
      const { narrower, present } = await import("../check/present.js");
      present(session, narrower(session, paths)(report), flags);
    });
}
