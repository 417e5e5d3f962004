import { runSmoke } from "@pmf/core/lifecycle/smoke";
import { evidencePath, planEvidence, type SmokeRun } from "@pmf/core/lifecycle/smoke-evidence";
import { listed } from "@pmf/core/support/words";
import type { Command } from "commander";
import { atDesk, type DeskFlags } from "../desk.js";
import { configOption, jsonOption } from "../options.js";
import type { Session } from "../session.js";
import { printData } from "../terminal.js";

function detailOf({ status, missing = [], command, timed_out, exit_code, seconds = 0 }: SmokeRun): string {
  if (status === "blocked") return `it lacks ${listed(missing, "and")}`;
  if (status === "planned") return `it would run ${command}`;
  return timed_out ? "it ran out of time" : `exit code ${exit_code ?? "none"} after ${seconds} s`;
}

export function register(program: Command, session: Session): void {
  program
    .command("smoke")
    .description("run a configured command and store the evidence; no other command runs anything")
    .argument("<profile>", "a name under smoke.profiles in .pmf.yml")
    .option("--dry-run", "check the prerequisites and run nothing")
    .addOption(jsonOption())
    .addOption(configOption())
    .action((profile: string, flags: DeskFlags & { dryRun?: boolean }) =>
      atDesk(session, flags, async (desk) => {
        const run = await runSmoke(desk, profile, flags.dryRun ?? false, (chunk) => process.stderr.write(chunk));
        await desk.change(() => planEvidence(desk, profile, run));
        const path = evidencePath(desk, profile);
        printData(flags, { profile, ...run, path }, [
          `${profile}: ${run.status}; ${detailOf(run)}. The evidence is in ${path}.`,
        ]);
        process.exitCode = run.status === "passed" || run.status === "planned" ? 0 : 1;
      }),
    );
}
