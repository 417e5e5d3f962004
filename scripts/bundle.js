// Makes one ncc bundle: node scripts/bundle.js ENTRY FOLDER
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

/** @typedef {{ code: string, assets: Record<string, { source: string | Buffer }> }} Bundle */
/** @type {(name: "@vercel/ncc") => (entry: string, options: object) => Promise<Bundle>} */
const load = createRequire(import.meta.url);
const [entry = "", folder = ""] = process.argv.slice(2);

const { code, assets } = await load("@vercel/ncc")(resolve(entry), {
  // The source is ES modules, but Node starts a CommonJS bundle noticeably faster. Only ncc's API can ask for that.
  esm: false,
  transpileOnly: true,
  cache: false,
  quiet: true,
  target: "es2022",
  license: "licenses.txt",
});

rmSync(folder, { recursive: true, force: true });
const files = { ...assets, "index.js": { source: code }, "package.json": { source: '{\n  "type": "commonjs"\n}\n' } };
for (const [name, { source }] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), source, { mode: name === "index.js" && code.startsWith("#!") ? 0o755 : 0o644 });
}
