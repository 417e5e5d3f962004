// A small tree has a mark, such as zqone, in each thing that may load. A client has loaded those whose marks it shows.
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {string | { link: string } | { executable: string }} Content
 *
 * @typedef {object} SmallTree
 * @property {Record<string, Content>} files
 * @property {string} [at] The file at which the agent works.
 * @property {string} [starts] The name of an agent to start (Claude Code), or of a command (Gemini CLI, OpenCode).
 * @property {boolean} [isSound] Whether nothing is wrong with it, so that pmf must not warn.
 *
 * @typedef {{ clients: string[], trees: Record<string, SmallTree> }} Collection
 */

export const USUAL_FILE = "notes.txt";
export const TREES = fileURLToPath(new URL("trees", import.meta.url));

/** @param {string} text */
export const marksIn = (text) => [...new Set(text.match(/zq[a-z]+/g))].sort();

/**
 * Every tree of a folder, once for each client that it is meant for.
 * @param {string} folder
 */
export async function trialsIn(folder) {
  /** @type {(path: string) => Promise<Collection>} */
  const load = (path) => import(path);
  const trials = [];
  for (const file of readdirSync(folder).sort()) {
    const { clients, trees } = await load(join(folder, file));
    for (const [name, tree] of Object.entries(trees))
      for (const client of clients) trials.push({ name: `${parse(file).name}/${name}`, client, tree });
  }
  return trials;
}

/**
 * @param {string} root
 * @param {SmallTree} tree
 */
export function writeTree(root, { files, at = USUAL_FILE }) {
  for (const [path, content] of Object.entries({ [at]: "Some text.\n", ...files })) {
    const place = join(root, path);
    mkdirSync(dirname(place), { recursive: true });
    if (typeof content === "string") writeFileSync(place, content);
    else if ("link" in content) symlinkSync(content.link, place);
    else writeFileSync(place, content.executable, { mode: 0o755 });
  }
}
