// npm run bench -- [--sizes 1000,10000 | --in FOLDER | --limits | --claims] [--runs 11] [--base REF] [--cold] [--vs "COMMAND"]...
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { MANY_CLAIMS } from "./claims.js";
import { generate } from "./generate.js";
import { generateWithState, STATES_AT_LIMITS } from "./limits.js";
import { measure } from "./measure.js";

const PMF = fileURLToPath(new URL("../../dist/pmf/index.js", import.meta.url));

const { values: flags } = parseArgs({
  options: {
    sizes: { type: "string", default: "1000,10000" },
    in: { type: "string" },
    limits: { type: "boolean", default: false },
    claims: { type: "boolean", default: false },
    runs: { type: "string", default: "11" },
    base: { type: "string", default: "HEAD~1" },
    cold: { type: "boolean", default: false },
    vs: { type: "string", multiple: true, default: [] },
  },
});
const [runs, sizes] = [Number(flags.runs), flags.sizes.split(",").map(Number)];
if (![runs, ...sizes].every((number) => Number.isInteger(number) && number > 0))
  throw new Error("--runs and --sizes take whole numbers above 0.");

const scratch = mkdtempSync(join(tmpdir(), "pmf-bench-"));

/**
 * @param {string} title
 * @param {string} cwd
 */
function report(title, cwd) {
  const forget = () => {
    rmSync(join(cwd, ".git/pmf"), { recursive: true, force: true });
  };
  /** @type {(label: string, ...more: string[]) => import("./measure.js").Command} */
  const pmf = (label, ...more) => ({
    label: `pmf ${label}`,
    program: process.execPath,
    args: [PMF, ...label.split(" "), ...more, "--offline"],
    prepare: flags.cold ? forget : undefined,
  });
  const results = measure(
    [
      { label: "node -e 0", program: process.execPath, args: ["-e", "0"] },
      pmf("check"),
      pmf("check --base", flags.base),
      pmf("check --staged"),
      pmf("cycle --snapshot", join(scratch, "snapshot.json")),
      ...flags.vs.map((program) => ({ label: program, program })),
    ],
    { cwd, runs, scratch },
  );
  const bare = results[0]?.median ?? NaN;
  console.log(`\n${title}\n  median  × node  memory`);
  for (const { label, median, memory } of results) {
    const figures = [`${median.toFixed(0)} ms`, (median / bare).toFixed(1), memory ? `${memory.toFixed(0)} MiB` : "-"];
    console.log(`${figures.map((figure) => figure.padStart(8)).join("")}  ${label}`);
  }
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? "?"}, ${runs} runs`);
try {
  if (flags.in !== undefined) report(flags.in, resolve(process.env.INIT_CWD ?? ".", flags.in));
  else if (flags.limits)
    for (const [title, text] of Object.entries(STATES_AT_LIMITS)) {
      generateWithState(join(scratch, title), text());
      report(`A state with ${title}`, join(scratch, title));
    }
  else if (flags.claims)
    for (const [title, make] of Object.entries(MANY_CLAIMS)) {
      make(join(scratch, title));
      report(title, join(scratch, title));
    }
  else
    for (const size of sizes) {
      generate(join(scratch, String(size)), size);
      report(`${size} features, logs and studies`, join(scratch, String(size)));
    }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
