// Makes repositories whose AGENTS.md names many dead paths, or many files of a large move.
import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @type {<Item>(length: number, item: (n: number) => Item) => Item[]} */
const times = (length, item) => Array.from({ length }, (_, n) => item(n));

/**
 * Commits the files with a page that names these paths, and then a move of src/ to lib/, if there is one.
 * @param {string} folder
 * @param {{ files: string[], named: string[], moves?: boolean }} contents
 */
function generate(folder, { files, named, moves }) {
  for (const [n, path] of files.entries()) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `export const value${n} = ${n};\n`);
  }
  writeFileSync(join(folder, "AGENTS.md"), named.map((path) => `- Mind \`${path}\`.\n`).join(""));
  /** @param {string[]} args */
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=bench", "-c", "user.email=bench@example.com", "-c", "gc.auto=0", ...args], {
      cwd: folder,
    });
  const commit = () => {
    git("add", "--all");
    git("commit", "--quiet", "--no-verify", "--no-gpg-sign", "--allow-empty", "--message=Change");
  };
  git("init", "--quiet");
  commit();
  if (moves) renameSync(join(folder, "src"), join(folder, "lib"));
  commit();
  git("gc", "--quiet");
}

/** @param {number} count */
const deadPaths = (count) => (/** @type {string} */ folder) => {
  const files = times(count, (n) => `src/part${n}/index.ts`);
  generate(folder, { files, named: times(count, (n) => `src/old/part${n}/index.ts`) });
};

/** @type {(count: number, mentions: number) => (folder: string) => void} */
const movedFiles = (count, mentions) => (folder) => {
  const files = times(count, (n) => `src/part${n % mentions}/file${n}.ts`);
  const named = files.slice(0, mentions).map((path, n) => (n % 2 ? path : `${dirname(path)}/`));
  generate(folder, { files, named, moves: true });
};

/** @type {Record<string, (folder: string) => void>} */
export const MANY_CLAIMS = {
  "1,000 dead index.ts paths": deadPaths(1000),
  "4,000 dead index.ts paths": deadPaths(4000),
  "5,000 moved files with 125 mentions": movedFiles(5000, 125),
  "20,000 moved files with 500 mentions": movedFiles(20_000, 500),
};
