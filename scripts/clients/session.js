// Runs one client on one tree. observe.js starts it in a network namespace of its own, where there is only loopback.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { CLIENTS } from "./clients.js";
import { startStandIn } from "./stand-in.js";
import { USUAL_FILE, writeTree } from "./tree.js";
/** @import { SmallTree } from "./tree.js" */

/** @type {(text: string) => { tools: string, work: string, client: string, tree: SmallTree }} */
const parse = JSON.parse;
const { tools, work, client: name, tree } = parse(await text(process.stdin));
const client = CLIENTS[name];
if (!client) throw new Error(`There is no client called ${name}.`);
execFileSync("ip", ["link", "set", "lo", "up"]);
if (Object.keys(networkInterfaces()).join() !== "lo") throw new Error("A client must not be run with a network.");

const [root, home, bin, log] = [join(work, "tree"), join(work, "home"), join(work, "bin"), join(work, "marks")];
const file = join(root, tree.at ?? USUAL_FILE);
writeTree(root, tree);
// A hook or a server shows that it was started by running `mark zqname`.
writeTree(work, { files: { marks: "", "bin/mark": { executable: `#!/bin/sh\necho "$@" >>'${log}'\n` } } });
mkdirSync(home, { recursive: true });
execFileSync("git", ["init", "--quiet", "--initial-branch", "main", root]);

const { address, requests } = await startStandIn(client.calls?.(file, tree) ?? []);
let output = "";
await client.ask({
  root,
  file,
  address,
  tree,
  atHome: (path, content) => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), content);
  },
  run: (args, { env, cwd = root } = {}) =>
    new Promise((resolve) => {
      const bare = { PATH: `${bin}:${process.env.PATH ?? ""}`, HOME: home, SHELL: "/bin/bash", PWD: cwd };
      const options = { cwd, env: { ...bare, ...env }, timeout: 120_000, maxBuffer: 2 ** 28 };
      execFile(join(tools, "node_modules", client.program), args, options, (error, stdout, stderr) => {
        if (error?.killed) throw new Error(`${name} did not end in time.`);
        output += stdout + stderr;
        resolve();
      }).stdin?.end();
    }),
});
writeFileSync(join(work, "requests.jsonl"), requests.join("\n"));
writeFileSync(join(work, "output.txt"), output);
writeFileSync(join(work, "shown.txt"), [...requests, readFileSync(log, "utf8")].join("\n"));
process.exit(0);
