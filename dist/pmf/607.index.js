"use strict";
exports.id = 607;
exports.ids = [607];
exports.modules = {

/***/ 3607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var _pmf_core_edit_json_document__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1202);
/* harmony import */ var _pmf_core_pack_changelog__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8037);
/* harmony import */ var _pmf_core_read_dates__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(355);
/* harmony import */ var _pmf_core_read_json__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8902);
/* harmony import */ var _pmf_core_run_load_config__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3218);
/* harmony import */ var _pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7980);
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9438);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1428);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(832);









function register(program, session) {
    program
        .command("changelog")
        .description("refresh this repository's copy of Claude Code's changelog")
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonOption */ .Ec)())
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .configOption */ .KJ)())
        .action(async (flags) => {
        if (flags.offline)
            throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo("the changelog cannot be downloaded offline. Leave --offline and PMF_OFFLINE out.");
        const { repository, configFile } = session.runOptions(flags);
        const paths = (0,_pmf_core_pack_changelog__WEBPACK_IMPORTED_MODULE_3__/* .changelogPaths */ .v)(await (0,_pmf_core_run_load_config__WEBPACK_IMPORTED_MODULE_4__/* .configOnDisk */ .Fr)(repository, configFile));
        const { CHANGELOG, downloadChangelog } = await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(367), __webpack_require__.e(876)]).then(__webpack_require__.bind(__webpack_require__, 5876));
        const text = await downloadChangelog(process.env);
        const [latest] = (0,_pmf_core_pack_changelog__WEBPACK_IMPORTED_MODULE_3__/* .releasesIn */ .y)(text);
        if (!latest)
            throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo("what was downloaded has no release headings. The old copy is unchanged; try again later.");
        const old = (0,_pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_5__/* .readProjectFile */ .S)(repository, paths.meta);
        const meta = {
            ...(old && (0,_pmf_core_read_json__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .Z)(old).data),
            fetchedAt: (0,_pmf_core_read_dates__WEBPACK_IMPORTED_MODULE_7__/* .timestamp */ .vE)(Date.now()),
            latestVersion: latest.version,
            source: `${CHANGELOG.owner}/${CHANGELOG.repo}`,
        };
        (0,_pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_5__/* .writeProjectFiles */ .o)(repository, new Map([
            [paths.copy, Buffer.from(text)],
            [paths.meta, (0,_pmf_core_edit_json_document__WEBPACK_IMPORTED_MODULE_8__/* .jsonBytes */ .y)(meta)],
        ]));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printData */ .wV)(flags, meta, [`Wrote ${paths.copy}, up to Claude Code ${latest.version}.`]);
    });
}


/***/ }),

/***/ 832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   Vg: () => (/* binding */ remark),
/* harmony export */   nI: () => (/* binding */ paint),
/* harmony export */   tj: () => (/* binding */ printLines),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   wV: () => (/* binding */ printData),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_tty__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1313);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__);



function paint() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) && TERM !== "dumb";
    return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isWanted && !NO_COLOR);
}
/** For text that a report format has already made safe. */
function print(text) {
    process.stdout.write(text);
}
function printLines(lines) {
    print(lines.map((line) => `${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(line)}\n`).join(""));
}
function printJson(data) {
    print((0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__/* .json */ .Pq)(data));
}
/** The data under `--json`, and otherwise the lines. */
function printData(flags, data, lines) {
    if (flags.json)
        printJson(data);
    else
        printLines(lines);
}
/** For everything that is no result. */
function remark(text) {
    process.stderr.write(`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(text)}\n`);
}
/** Lines whose cells stand in columns. */
function table(rows) {
    const widths = [];
    for (const row of rows)
        row.forEach((cell, n) => (widths[n] = Math.max(widths[n] ?? 0, cell.length)));
    return rows.map((row) => row
        .map((cell, n) => cell.padEnd(widths[n] ?? 0))
        .join("  ")
        .trimEnd());
}


/***/ }),

/***/ 8037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ changelogPaths),
/* harmony export */   y: () => (/* binding */ releasesIn)
/* harmony export */ });
/** The copy of Claude Code's changelog, and the file beside it that says when it was fetched. */
function changelogPaths({ paths }) {
    return { copy: paths.changelog, meta: `${paths.changelog.replace(/\.md$/i, "")}.meta.json` };
}
/** Newest first, as the changelog has them. */
function releasesIn(text) {
    const headings = [...text.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)];
    return headings.map(({ index, 0: heading, 1: version = "" }, n) => ({
        version,
        offset: index,
        notes: text.slice(index + heading.length, headings[n + 1]?.index),
    }));
}


/***/ }),

/***/ 3218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ configOnDisk),
/* harmony export */   OY: () => (/* binding */ configFileOf),
/* harmony export */   k$: () => (/* binding */ configIn),
/* harmony export */   vK: () => (/* binding */ configForBase)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9272);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1010);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9438);
/* harmony import */ var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7505);
/* harmony import */ var _tree_overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6202);







const RECORD_FOLDERS = ["features", "logs", "studies", "shared"];
const CONFIG_NAMES = [_config_config_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_FILE */ .g2, ".pmf.yaml"];
/**
 * A tree's configuration file. `chosen` is the absolute path of a file that the user named: the trees' own versions of it
 * count where `head` or `tree` has it, and otherwise it is read from disk.
 */
function configFileOf(repository, tree, chosen, head = tree) {
    if (chosen === undefined)
        return tree.readAll(CONFIG_NAMES)[0];
    const inside = (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repository.root, chosen));
    if (inside !== undefined && (tree.hasFile(inside) || head.hasFile(inside)))
        return tree.read(inside);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(chosen, { throwIfNoEntry: false })?.isFile()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the configuration file ${chosen} does not exist. Correct the path, or leave it out to use ${_config_config_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_FILE */ .g2}.`);
    }
    return repository.store.fromBytes(inside ?? chosen, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(chosen));
}
async function configIn(file) {
    return file ? (await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(197), __webpack_require__.e(831), __webpack_require__.e(33), __webpack_require__.e(741)]).then(__webpack_require__.bind(__webpack_require__, 6741))).parseConfig(file) : (0,_config_config_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultConfig */ .sb)();
}
/** The working folder's configuration, for a command that needs no list of the files. */
async function configOnDisk(repository, chosen) {
    if (chosen !== undefined)
        return configIn(configFileOf(repository, _tree_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyTree */ .i, chosen));
    const name = CONFIG_NAMES.find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, candidate)));
    return configIn(name === undefined ? undefined : (0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readFromDisk */ .m)(repository.root, name, repository.store));
}
/**
 * Both trees are judged under one configuration, but where a change moves the records and says so in it, the base
 * still has them in the old place. Without this, every old finding would look new.
 */
async function configForBase(config, base, baseFile) {
    const moved = RECORD_FOLDERS.filter((key) => config.isFromFile && !base.has(config.paths[key]));
    const old = moved.length > 0 ? await configIn(baseFile()).catch(() => config) : config;
    const found = moved.filter((key) => base.has(old.paths[key]));
    return found.length > 0
        ? { ...config, paths: { ...config.paths, ...Object.fromEntries(found.map((key) => [key, old.paths[key]])) } }
        : config;
}


/***/ }),

/***/ 1701:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1010);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9438);




/** A project's file on disk. A link in the repository must not lead a read or a write out of it. */
function locate({ root }, path) {
    const location = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
    let existing = location;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(existing))
        existing = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(existing);
    if ((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .treePath */ .ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(existing))) !== undefined)
        return location;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${path} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`);
}


/***/ }),

/***/ 7980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readProjectFile),
/* harmony export */   o: () => (/* binding */ writeProjectFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7505);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1701);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2428);





/** A file as it is on disk now, whether or not git ignores it. Writers read this way, so that they overwrite nothing unseen. */
function readProjectFile(repository, path) {
    const location = (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x)(repository, path);
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location), { throwIfNoEntry: false });
    const isThere = folder?.isDirectory() && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(location, { throwIfNoEntry: false });
    return isThere ? (0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readFromDisk */ .m)(repository.root, path, repository.store) : undefined;
}
function writeProjectFiles(repository, writes) {
    const located = [...writes].map(([path, bytes]) => ({ location: (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x)(repository, path), bytes }));
    for (const { location, bytes } of located)
        (0,_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(location, bytes);
}


/***/ }),

/***/ 2428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ writeWhole)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(238);
/* harmony import */ var write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(write_file_atomic__WEBPACK_IMPORTED_MODULE_2__);



/** Writes beside the file and then renames, so that a kill in mid-write leaves the old file whole. */
function writeWhole(location, content, mode) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location), { recursive: true });
    write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default().sync(location, content, { mode });
}


/***/ }),

/***/ 6202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ overlay),
/* harmony export */   i: () => (/* binding */ emptyTree)
/* harmony export */ });
/* harmony import */ var _read_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1088);
/* harmony import */ var _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4708);
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8473);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3628);




const emptyTree = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .PH("an empty tree", {
    entries: new Map(),
    read: (path) => _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .s.unreadable(path, "does not exist"),
});
/** The tree as it would be with these files written, so that an edit can be judged before it is made. */
function overlay(tree, files) {
    const entries = new Map(tree.source.entries);
    for (const [path, bytes] of files)
        entries.set(path, { kind: "file", id: (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .blobId */ .zA)(bytes) });
    return new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .PH(tree.label, {
        entries,
        preload: (paths) => tree.source.preload?.(paths),
        read: (path) => {
            const bytes = files.get(path);
            if (!bytes)
                return tree.source.read(path);
            return bytes.length > _read_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_FILE_BYTES */ .gZ ? _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .s.unreadable(path, _read_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .TOO_LARGE */ .PH) : new _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .s(path, bytes);
        },
    });
}


/***/ })

};
;