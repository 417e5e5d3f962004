#!/usr/bin/env node
// Starts the bundle with V8's code cache, which saves compiling it in every run. Node has this built in
// only from version 22. The build copies this file to dist/pmf/index.js.
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");

/** The build puts a hash of the bundle here, so that code is never reused for another. */
const BUILD = "9e4c092b0e44ca9f";
const WEEK_MS = 7 * 86_400_000;
const MAX_KINDS = 200;

const { XDG_CACHE_HOME, LOCALAPPDATA, HOME, NODE_DISABLE_COMPILE_CACHE } = process.env;
const caches = NODE_DISABLE_COMPILE_CACHE
  ? undefined
  : XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, ".cache"));
const folder =
  caches && path.isAbsolute(caches)
    ? path.join(caches, "pmf", `${BUILD}-${process.version}-${process.arch}`)
    : undefined;

/** @type {Map<string, Script>} */
const scripts = new Map();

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
  scripts.set(path.basename(request), script);
  const loaded = { exports: {} };
  /** @type {unknown} */
  const run = script.runInThisContext();
  if (typeof run === "function") run.call(loaded.exports, loaded.exports, load, loaded, filename, __dirname);
  return loaded.exports;
}

/**
 * V8 keeps only the functions that ran, so the cache has more to learn from each new place, command and set of flags.
 * @param {string} list
 */
function isNewKindOfRun(list) {
  const args = process.argv.slice(2);
  const kind = JSON.stringify([
    process.cwd(),
    ...args.filter((arg, n) => n < (args[0] === "-C" ? 3 : 1) || /^--[a-z-]+$/.test(arg)),
  ]);
  const seen = fs.readFileSync(list, { encoding: "utf8", flag: "a+" }).split("\n");
  if (seen.length > MAX_KINDS || seen.includes(kind)) return false;
  fs.appendFileSync(list, `${kind}\n`);
  return true;
}

process.on("exit", () => {
  if (folder === undefined) return;
  try {
    const isNew = fs.mkdirSync(folder, { recursive: true, mode: 0o700 }) !== undefined;
    const learns = isNewKindOfRun(path.join(folder, "runs"));
    for (const [name, script] of scripts) {
      if (!learns && script.cachedDataRejected === false) continue;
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
