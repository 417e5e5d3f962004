// Makes one ncc bundle: node scripts/bundle.js ENTRY FOLDER
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { minify_sync } from "terser";
import { withEagerModules } from "./eager-modules.js";
import { licences } from "./licences.js";

/** @typedef {{ code: string, assets: Record<string, { source: string | Buffer }> }} Bundle */
/** @type {(name: "@vercel/ncc") => (entry: string, options: object) => Promise<Bundle>} */
const load = createRequire(import.meta.url);
const [entry = "", folder = ""] = process.argv.slice(2);
if (existsSync(folder) && !existsSync(join(folder, "index.js")))
  throw new Error(`${folder} is no bundle, and would be deleted. Name a new folder.`);

const { code, assets } = await load("@vercel/ncc")(resolve(entry), {
  // The source is ES modules, but Node starts a CommonJS bundle noticeably faster. Only ncc's API can ask for that.
  esm: false,
  transpileOnly: true,
  cache: false,
  quiet: true,
  target: "es2022",
  // gray-matter's own engines are an `eval` and a second YAML parser. pmf uses neither, so they are not shipped.
  externals: { "./engines": "./no-engines.js", "./lib/engines": "./no-engines.js" },
});

/**
 * Start-up is most of a run's time. Dropping unused code, comments and characters past ASCII, which make V8 decode
 * a whole file slowly, shortens it. Functions keep their names, for stack traces.
 * @param {string | Buffer} source
 */
function trimmed(source) {
  return minify_sync(String(source), {
    compress: { defaults: false, unused: true, side_effects: true, dead_code: true, passes: 2 },
    mangle: { keep_fnames: true, keep_classnames: true },
    format: { ascii_only: true, comments: false, semicolons: false },
  }).code;
}

const isAction = entry.startsWith("actions/");
const isCommand = code.startsWith("#!");
/** @type {Bundle["assets"]} */
const files = {
  ...assets,
  "index.js": { source: code },
  "no-engines.js": { source: "module.exports = {};\n" },
  "licenses.txt": { source: licences(".") },
  "package.json": { source: '{\n  "type": "commonjs"\n}\n' },
};
const build = Object.keys(files)
  .sort()
  .reduce((hash, name) => hash.update(files[name]?.source ?? ""), createHash("sha256"))
  .digest("hex")
  .slice(0, 16);
/** @param {string | Buffer} source */
const stamped = (source) => String(source).replaceAll("no build of its own", build);

rmSync(folder, { recursive: true, force: true });
for (const [name, file] of Object.entries(files)) {
  const source = name.endsWith(".js") ? stamped(file.source) : file.source;
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  const script = (isCommand || isAction) && name.endsWith(".js") ? trimmed(source) : undefined;
  const content = script !== undefined && name.endsWith(".index.js") ? withEagerModules(script) : (script ?? source);
  writeFileSync(join(folder, name), content, { mode: isCommand && name === "index.js" ? 0o755 : 0o644 });
}
