// Bundles the command and each action into dist/.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const output = join(root, "dist");

const bundles = [
  { name: "pmf", entry: "packages/cli/src/main.ts", launcher: ["packages/cli/launcher.cjs"] },
  ...readdirSync(join(root, "actions")).map((name) => ({ name, entry: `actions/${name}/main.ts`, launcher: [] })),
];

async function work() {
  for (let bundle; (bundle = bundles.shift());) {
    const child = spawn(
      process.execPath,
      ["scripts/bundle.js", bundle.entry, join(output, bundle.name), ...bundle.launcher],
      {
        cwd: root,
        stdio: "inherit",
      },
    );
    await once(child, "exit");
    if (child.exitCode !== 0) throw new Error(`ncc could not build ${bundle.name}`);
    console.log(`built ${bundle.name}`);
  }
}

rmSync(output, { recursive: true, force: true });
await Promise.all(Array.from({ length: availableParallelism() }, work));

// What pmf init writes.
cpSync(join(root, "starter"), join(output, "pmf/starter"), { recursive: true });
cpSync(join(root, "workflows-templates"), join(output, "pmf/starter/workflows"), {
  recursive: true,
  filter: (path) => !path.endsWith(".json"),
});
