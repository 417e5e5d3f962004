#!/usr/bin/env node
import Module from "node:module";
import { codeOf } from "@pmf/core/support/errors";
import { runCommand } from "./run-command.js";

// Node 22 and later can keep compiled code between runs.
const enableCompileCache: unknown = Reflect.get(Module, "enableCompileCache");
if (typeof enableCompileCache === "function") Reflect.apply(enableCompileCache, Module, []);

// A reader such as `head` may stop early, which is no failure.
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") throw error;
});

await runCommand(process.argv.slice(2));

// Node would first wait for the compiler and the collector to finish work that nobody needs any more.
process.stderr.write("", () => process.stdout.write("", () => process.exit()));
