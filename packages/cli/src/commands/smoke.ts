import { listed } from "@pmf/core/support/words";
import { runSmoke } from "@pmf/lifecycle/runs/smoke";
import { evidencePath, planEvidence, type SmokeRun } from "@pmf/lifecycle/runs/smoke-evidence";
import type { Command } from "commander";
import { configOption, jsonOption } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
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
    .description("run a smoke test from .pmf.yml and store its result")
    .argument("<profile>", "a name under smoke.profiles in .pmf.yml")
    .option("--dry-run", "check the prerequisites and run nothing")
    .addOption(jsonOption())
    .addOption(configOption())
    .action((profile: string, flags: StoreFlags & { dryRun?: boolean }) =>
      withRecordStore(session, flags, async (store) => {
        const run = await runSmoke(store, profile, flags.dryRun ?? false, (chunk) => process.stderr.write(chunk));
        await store.change(() => planEvidence(store, profile, run));
        const path = evidencePath(store, profile);
        printData(flags, { profile, ...run, path }, [
          `${profile}: ${run.status}; ${detailOf(run)}. The evidence is in ${path}.`,
        ]);
        process.exitCode = run.status === "passed" || run.status === "planned" ? 0 : 1;
      }),
    );
}
