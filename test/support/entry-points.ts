import { join } from "node:path";
import { runCommand } from "@pmf/cli/run-command";
import { runStep, type Step } from "@pmf/github/action/step";
import { beforeAll, vi } from "vitest";
import { type Env, installed, run } from "./process.js";

const ALWAYS_BUNDLES = Boolean(process.env.TEST_BUNDLES);
/** Node, its libraries and the time zone read these once, as a process starts. */
const READ_AT_START = /^(?:NODE_|TZ$|LANG$|LC_|FORCE_COLOR$|NO_COLOR$)/;

let usesBundles = ALWAYS_BUNDLES;
let isBusy = false;

/** Has every command and action of a test file run as its own process, from the committed bundle. */
export function testTheBundle() {
  beforeAll(() => {
    usesBundles = true;
    return () => (usesBundles = ALWAYS_BUNDLES);
  });
}

function setEnvironment(env: Env) {
  for (const [name, value] of Object.entries(env)) {
    if (value === undefined) Reflect.deleteProperty(process.env, name);
    else process.env[name] = value;
  }
}

/**
 * Runs an entry point's source in this process, which saves most of a short test's time. The bundle runs instead where
 * that would differ, and while another runs here, since they would share the folder, the environment and the output.
 */
async function start(source: () => Promise<void>, argv: string[], cwd: string, env: Env) {
  if (usesBundles || isBusy || Object.keys(env).some((name) => READ_AT_START.test(name)))
    return run(process.execPath, argv, cwd, env);
  isBusy = true;
  const before = { folder: process.cwd(), argv: process.argv, env: { ...process.env } };
  const output = { stdout: "", stderr: "" };
  const writers = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => Boolean((output[name] += String(text)))),
  );
  try {
    process.argv = [process.execPath, ...argv];
    process.chdir(cwd);
    setEnvironment(env);
    await source();
    return { code: Number(process.exitCode ?? 0), ...output };
  } finally {
    for (const writer of writers) writer.mockRestore();
    setEnvironment({ ...Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined])), ...before.env });
    process.chdir(before.folder);
    [process.argv, process.exitCode, isBusy] = [before.argv, undefined, false];
  }
}

export function startCommand(args: string[], cwd: string, env: Env) {
  return start(() => runCommand(args), [join(installed(), "dist/pmf/index.js"), ...args], cwd, env);
}

export async function startAction(action: string, bundle: string, cwd: string, env: Env) {
  const source = (await import(`../../actions/${action}/run.ts`)) as { run: (step: Step) => Promise<boolean> };
  return start(() => runStep(source.run), [bundle], cwd, env);
}
