// Bundles the command, the API and each action into dist/.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
const output = join(root, "dist");

const bundles = [
  { name: "pmf", entry: "packages/cli/src/main.ts" },
  { name: "api", entry: "packages/core/src/index.ts" },
  ...readdirSync(join(root, "actions")).map((name) => ({ name, entry: `actions/${name}/main.ts` })),
];

async function work() {
  for (let bundle; (bundle = bundles.shift());) {
    const child = spawn(process.execPath, ["scripts/bundle.js", bundle.entry, join(output, bundle.name)], {
      cwd: root,
      stdio: "inherit",
    });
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

// The API's declarations, and its entry for `import`, which cannot see the names that a CommonJS bundle exports.
/** @param {string} path */
const declarationsOf = (path) =>
  ts.transpileDeclaration(readFileSync(join(root, "packages/core/src", path), "utf8"), {}).outputText;
const declarations = declarationsOf("index.ts").replaceAll("./api/types.js", "./types.js");
const names = [...declarations.matchAll(/^export declare function (\w+)/gm)].map(([, name]) => name);
const apiFiles = {
  "index.d.ts": declarations,
  "types.d.ts": declarationsOf("api/types.ts"),
  "index.mjs": `import api from "./index.js";\n\nexport const { ${names.join(", ")} } = api;\n`,
};
for (const [name, text] of Object.entries(apiFiles)) writeFileSync(join(output, "api", name), text);
