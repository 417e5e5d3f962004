#!/usr/bin/env node
import Module from "node:module";
import { plain } from "@pmf/core/report/escape";
import { codeOf, describeFailure } from "@pmf/core/support/errors";
import { CommanderError } from "commander";
import { createProgram } from "./program.js";

// Node 22 and later can keep compiled code between runs.
const enableCompileCache: unknown = Reflect.get(Module, "enableCompileCache");
if (typeof enableCompileCache === "function") Reflect.apply(enableCompileCache, Module, []);

// A reader such as `head` may stop early, which is no failure.
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") throw error;
});

try {
  const args = process.argv.slice(2);
  await (await createProgram(args)).parseAsync(args, { from: "user" });
} catch (error) {
  const isUsage = error instanceof CommanderError;
  process.exitCode = isUsage && error.exitCode === 0 ? 0 : 2;
  if (!isUsage) process.stderr.write(`pmf: ${plain(describeFailure(error))}\n`);
  if (process.env.PMF_DEBUG && error instanceof Error) process.stderr.write(`${error.stack ?? ""}\n`);
}

// Node would first wait for the compiler and the collector to finish work that nobody needs any more.
process.stderr.write("", () => process.stdout.write("", () => process.exit()));
