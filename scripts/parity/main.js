// Holds the built pmf against the real openspec and backlog commands, on generated records. docs/specs.md has the method.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { backlogProject } from "./backlog-records.js";
import { command, errorsIn, write } from "./commands.js";
import { CHANGE, openSpecProject, OTHER_CHANGE } from "./openspec-records.js";
import { Random } from "./random.js";

/** @typedef {{ record: string, tool: boolean, pmf: boolean }} Verdicts */

const TASKS_PER_PROJECT = 20;

const [tools, count = "500", seed = "1"] = process.argv.slice(2);
if (tools === undefined) throw new Error("usage: node scripts/parity/main.js TOOLS_FOLDER [COUNT] [SEED]");
const root = mkdtempSync(join(tmpdir(), "pmf-parity-"));
const openspec = command(resolve(tools, "node_modules/@fission-ai/openspec/bin/openspec.js"), root);
const backlog = command(resolve(tools, "node_modules/backlog.md/cli.js"), root);
/** @type {(prefix: string, length: number) => string[]} */
const numbered = (prefix, length) => Array.from({ length }, (_, n) => `${prefix}-${n}`);

/** @returns {Verdicts[]} */
function archiving() {
  const projects = numbered("openspec", Number(count)).map((name) => {
    const files = openSpecProject(new Random(`${seed} ${name}`));
    write(join(root, name), files);
    return { name, hasOther: Object.keys(files).some((path) => path.includes(`/${OTHER_CHANGE}/`)) };
  });
  // A spec's own fault names the changes that it holds up.
  const aborts = errorsIn(root).filter(
    ({ subject, message }) =>
      message.includes("archiving will abort") && (subject.endsWith(`/${CHANGE}`) || message.endsWith(` ${CHANGE}`)),
  );
  return projects.map(({ name, hasOther }) => {
    /** @param {string} change */
    const archives = (change) => openspec(join(root, name), "archive", change, "--yes").isOk;
    return {
      record: join(root, name),
      tool: !archives(CHANGE) && !(hasOther && archives(OTHER_CHANGE) && archives(CHANGE)),
      pmf: aborts.some(({ file }) => file.startsWith(`${name}/`)),
    };
  });
}

/** @returns {{ unlisted: Verdicts, open?: Verdicts }[]} */
function listing() {
  return numbered("backlog", Math.ceil(Number(count) / TASKS_PER_PROJECT)).flatMap((name) => {
    const folder = join(root, name);
    const { files, tasks } = backlogProject(new Random(`${seed} ${name}`), TASKS_PER_PROJECT);
    write(folder, files);
    const errors = errorsIn(folder);
    // --json prints nothing once two tasks lack an id.
    const lines = backlog(folder, "task", "list", "--plain").stdout.split("\n");
    return tasks.map(({ id, path }) => {
      const record = join(folder, path);
      const shown = lines.find((line) => line.includes(` ${id.toUpperCase()} - `));
      const [, ticked, criteria] = /\(ac: (\d+)\/(\d+)\)/.exec(shown ?? "") ?? [];
      /** @param {string} words */
      const says = (words) => errors.some(({ file, message }) => file === path && message.includes(words));
      return {
        unlisted: { record, tool: !shown, pmf: says("not listed") },
        open: shown ? { record, tool: ticked !== criteria, pmf: says("open criteri") } : undefined,
      };
    });
  });
}

/**
 * @param {string} question
 * @param {Verdicts[]} verdicts
 */
function report(question, verdicts) {
  const differing = verdicts.filter(({ tool, pmf }) => tool !== pmf);
  for (const { record, pmf } of differing) console.log(`${pmf ? "false alarm" : "miss"}: ${record}`);
  const faulty = verdicts.filter(({ tool }) => tool).length;
  console.log(`${question}: ${faulty} of ${verdicts.length}; pmf differs on ${differing.length}`);
  if (differing.length > 0) process.exitCode = 1;
}

console.log(
  `OpenSpec ${openspec(root, "--version").stdout.trim()}, Backlog.md ${backlog(root, "--version").stdout.trim()}`,
);
report("Archiving aborts", archiving());
const tasks = listing();
report(
  "Not listed",
  tasks.map(({ unlisted }) => unlisted),
);
report(
  "An open criterion",
  tasks.flatMap(({ open }) => open ?? []),
);
// The records stay where there is a difference to look at.
if (!process.exitCode) rmSync(root, { recursive: true });
