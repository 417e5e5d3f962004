// Makes one ncc bundle: node scripts/bundle.js ENTRY FOLDER [LAUNCHER]
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { licences } from "./licences.js";

/** @typedef {{ code: string, assets: Record<string, { source: string | Buffer }> }} Bundle */
/** @type {(name: "@vercel/ncc") => (entry: string, options: object) => Promise<Bundle>} */
const load = createRequire(import.meta.url);
const [entry = "", folder = "", launcher] = process.argv.slice(2);

const { code, assets } = await load("@vercel/ncc")(resolve(entry), {
  // The source is ES modules, but Node starts a CommonJS bundle noticeably faster. Only ncc's API can ask for that.
  esm: false,
  transpileOnly: true,
  cache: false,
  quiet: true,
  target: "es2022",
});

/**
 * One character past ASCII makes V8 decode a whole file slowly, and hold it at twice the size. An escape means the same
 * in a string, a pattern and a comment, though not in a `String.raw` that is no pattern.
 * @param {string} source
 */
function asAscii(source) {
  return source.replace(
    /(\\*)([\x80-\uffff])/g,
    (whole, /** @type {string} */ slashes, /** @type {string} */ character) =>
      slashes.length % 2 === 1 ? whole : `${slashes}\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

rmSync(folder, { recursive: true, force: true });
/** @type {Bundle["assets"]} */
const files = {
  ...assets,
  [launcher ? "main.js" : "index.js"]: { source: code },
  "licenses.txt": { source: licences(".") },
  "package.json": { source: '{\n  "type": "commonjs"\n}\n' },
};
const hash = createHash("sha256");
for (const name of Object.keys(files).sort()) {
  const source = name.endsWith(".js") ? asAscii(String(files[name]?.source)) : (files[name]?.source ?? "");
  hash.update(source);
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), source);
}
if (launcher) {
  const stamped = readFileSync(launcher, "utf8").replace('"unbuilt"', `"${hash.digest("hex").slice(0, 16)}"`);
  writeFileSync(join(folder, "index.js"), stamped, { mode: 0o755 });
}
