import { runStep } from "@pmf/github/action/step";
import { run } from "./run.js";

await runStep(run);
