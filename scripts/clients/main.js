// Holds the built pmf's model against the real clients, on small trees. docs/clients.md has the method.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { CLIENTS } from "./clients.js";
import { observe } from "./observe.js";
import { predict } from "./predict.js";
import { TREES, trialsIn, USUAL_FILE, writeTree } from "./tree.js";
/** @import { Report } from "../../packages/core/src/api/types.js" */
/** @import { ClientContext } from "../../packages/core/src/checks/clients/context.js" */

const PMF = fileURLToPath(new URL("../../dist/pmf/index.js", import.meta.url));
const RECORD = fileURLToPath(new URL("seen.json", import.meta.url));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    trees: { type: "string", default: TREES },
    only: { type: "string", default: "" },
    install: { type: "boolean" },
    record: { type: "boolean" },
  },
});
if (positionals[0] === undefined || (values.record && (values.only || values.trees !== TREES)))
  throw new Error("usage: npm run clients -- TOOLS_FOLDER [--install] [--record | [--trees FOLDER] [--only TEXT]]");
const tools = resolve(positionals[0]);

if (values.install) {
  mkdirSync(tools, { recursive: true });
  const packages = Object.values(CLIENTS).map(({ packageName }) => `${packageName}@latest`);
  // Each ships its program in a package of its own, so none needs its install script.
  execFileSync("npm", ["install", "--prefix", tools, "--ignore-scripts", ...packages], { stdio: "inherit" });
}

/** @type {(text: string) => { version: string }} */
const parseManifest = JSON.parse;
/** @type {(text: string) => Partial<Pick<Report, "findings"> & { clients: ClientContext[] }>} */
const parseAnswer = JSON.parse;
const versions = Object.fromEntries(
  Object.entries(CLIENTS).map(([name, { packageName }]) => [
    name,
    parseManifest(readFileSync(join(tools, "node_modules", packageName, "package.json"), "utf8")).version,
  ]),
);
const scratch = mkdtempSync(join(tmpdir(), "pmf-clients-"));

/** @param {Awaited<ReturnType<typeof trialsIn>>[number]} trial */
async function compare({ name, client, tree }) {
  const work = join(scratch, client, name);
  const seen = await observe({ tools, work, client, tree });
  // A client may write into its tree, so pmf gets a copy of its own.
  const root = join(work, "copy");
  writeTree(root, tree);
  for (const args of [
    ["init", "--quiet"],
    ["add", "--all"],
  ])
    execFileSync("git", args, { cwd: root, stdio: "ignore" });
  /** @param {string[]} args */
  const pmf = (...args) =>
    parseAnswer(
      spawnSync(process.execPath, [PMF, ...args, "--offline", "--json"], { cwd: root, encoding: "utf8" }).stdout ||
        "{}",
    );
  const context = pmf("context", tree.at ?? USUAL_FILE).clients?.find((one) => one.client === client);
  const expected = predict(context, root, tree);
  const findings = pmf("check").findings?.filter(({ severity }) => severity !== "advisory") ?? [];
  const differs = expected.join() !== seen.join();
  const failsSound = tree.isSound === true && findings.some(({ severity }) => severity === "error");
  if (differs)
    console.log(`${client} differs on ${name}: it shows [${seen.join(" ")}], and pmf says [${expected.join(" ")}]`);
  if (tree.isSound && findings.length > 0) console.log(`pmf ${failsSound ? "fails" : "warns of"} the sound ${name}`);
  if (!tree.isSound && findings.length === 0) console.log(`pmf has no finding for ${name} in ${client}`);
  if (differs || failsSound) process.exitCode = 1;
  else rmSync(work, { recursive: true });
  return { name, client, isSound: tree.isSound === true, seen, differs, failsSound, isReported: findings.length > 0 };
}

const waiting = (await trialsIn(resolve(values.trees))).filter(({ name, client }) =>
  `${name} ${client}`.includes(values.only),
);
/** @type {Awaited<ReturnType<typeof compare>>[]} */
const results = [];
async function work() {
  for (let trial; (trial = waiting.shift());) results.push(await compare(trial));
}
await Promise.all(Array.from({ length: availableParallelism() }, work));

/** @param {(result: (typeof results)[number]) => boolean} fits */
const treesThat = (fits) => new Set(results.filter(fits).map(({ name }) => name)).size;
for (const [client, version] of Object.entries(versions))
  console.log(
    `${client} ${version}: agrees on ${treesThat((one) => one.client === client && !one.differs)} of ${treesThat((one) => one.client === client)}`,
  );
console.log(`${treesThat(() => true)} trees: the model differs on ${treesThat(({ differs }) => differs)}`);
console.log(`${treesThat(({ isSound }) => isSound)} are sound: pmf fails ${treesThat(({ failsSound }) => failsSound)}`);
console.log(
  `${treesThat(({ isSound }) => !isSound)} are not: pmf reports ${treesThat((one) => !one.isSound && one.isReported)}`,
);
if (process.exitCode) console.log(`The requests and the output of those that differ are in ${scratch}.`);
else rmSync(scratch, { recursive: true });

if (values.record) {
  const marks = results
    .map(({ name, client, seen }) => /** @type {const} */ ([`${name} ${client}`, seen.join(" ")]))
    .sort();
  writeFileSync(RECORD, `${JSON.stringify({ versions, marks: Object.fromEntries(marks) }, null, 2)}\n`);
}
