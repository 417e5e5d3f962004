#!/usr/bin/env node
// Starts the bundle with V8's code cache, which saves about a third of a commit hook's time. Node has this built in
// only from version 22. The build copies this file to dist/pmf/index.js.
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");

/** The build puts a hash of the bundle here, so that code is never reused for another. */
const BUILD = "202f00534ac4aa9d";
const WEEK_MS = 7 * 86_400_000;

const { XDG_CACHE_HOME, LOCALAPPDATA, HOME, NODE_DISABLE_COMPILE_CACHE } = process.env;
const caches = NODE_DISABLE_COMPILE_CACHE
  ? undefined
  : XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, ".cache"));
const folder =
  caches && path.isAbsolute(caches)
    ? path.join(caches, "pmf", `${BUILD}-${process.version}-${process.arch}`)
    : undefined;

/** @type {Map<string, Script>} */
const uncached = new Map();

/** @param {string} name */
function cachedCode(name) {
  try {
    return folder === undefined ? undefined : fs.readFileSync(path.join(folder, `${name}.v8`));
  } catch {
    return undefined;
  }
}

/**
 * Loads a file of the bundle as Node would.
 * @param {string} request
 * @returns {unknown}
 */
function load(request) {
  if (!request.startsWith("./")) return require(request);
  const filename = path.join(__dirname, request);
  const source = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData: cachedCode(path.basename(request)) });
  if (script.cachedDataRejected !== false) uncached.set(path.basename(request), script);
  const loaded = { exports: {} };
  /** @type {unknown} */
  const run = script.runInThisContext();
  if (typeof run === "function") run.call(loaded.exports, loaded.exports, load, loaded, filename, __dirname);
  return loaded.exports;
}

// At the end, the cache also gets the functions that were compiled on the way.
process.on("exit", () => {
  if (folder === undefined || uncached.size === 0) return;
  try {
    const isNew = fs.mkdirSync(folder, { recursive: true, mode: 0o700 }) !== undefined;
    for (const [name, script] of uncached) {
      const temporary = path.join(folder, `${name}.${process.pid}`);
      fs.writeFileSync(temporary, script.createCachedData());
      fs.renameSync(temporary, path.join(folder, `${name}.v8`));
    }
    for (const other of isNew ? fs.readdirSync(path.dirname(folder)) : []) {
      const old = path.join(path.dirname(folder), other);
      if (/^[0-9a-f]{16}-v\d/.test(other) && Date.now() - fs.statSync(old).mtimeMs > WEEK_MS)
        fs.rmSync(old, { recursive: true });
    }
  } catch {
    // Without a cache, the next start is only slower.
  }
});

load("./main.js");
