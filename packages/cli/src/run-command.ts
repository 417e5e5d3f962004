import { plain } from "@pmf/core/report/escape";
import { describeFailure } from "@pmf/core/support/errors";
import { CommanderError } from "commander";
import { createProgram } from "./program.js";

/** Runs one command line. The result is in `process.exitCode`. */
export async function runCommand(args: readonly string[]): Promise<void> {
  try {
    const { program, session } = await createProgram(args);
    await program.parseAsync(args, { from: "user" }).finally(async () => {
      const fault = await session.gitFault;
      if (fault !== undefined) process.stderr.write(`pmf: ${plain(fault)}\n`);
    });
  } catch (error) {
    const isUsage = error instanceof CommanderError;
    process.exitCode = isUsage && error.exitCode === 0 ? 0 : 2;
    if (!isUsage) process.stderr.write(`pmf: ${plain(describeFailure(error))}\n`);
    if (process.env.PMF_DEBUG && error instanceof Error) process.stderr.write(`${error.stack ?? ""}\n`);
  }
}
