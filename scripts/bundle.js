// Makes one ncc bundle: node scripts/bundle.js ENTRY FOLDER [LAUNCHER]
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { minify_sync } from "terser";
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
 * Start-up is most of the command's time. Dropping unused code, comments and characters past ASCII, which make V8 decode
 * a whole file slowly, shortens it. Names stay, for stack traces.
 * @param {string | Buffer} source
 */
function trimmed(source) {
  return minify_sync(String(source), {
    compress: { defaults: false, unused: true, side_effects: true, dead_code: true, passes: 2 },
    mangle: false,
    format: { ascii_only: true, comments: false, semicolons: false },
  }).code;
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
  const built = files[name]?.source ?? "";
  const source = launcher && name.endsWith(".js") ? (trimmed(built) ?? built) : built;
  hash.update(source);
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), source);
}
if (launcher) {
  const stamped = readFileSync(launcher, "utf8").replace('"unbuilt"', `"${hash.digest("hex").slice(0, 16)}"`);
  writeFileSync(join(folder, "index.js"), stamped, { mode: 0o755 });
}
