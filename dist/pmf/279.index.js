"use strict";
exports.id = 279;
exports.ids = [279];
exports.modules = {

/***/ 1279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _pmf_core_lifecycle_active_feature__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4725);
/* harmony import */ var _pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9062);
/* harmony import */ var _pmf_core_lifecycle_knowledge_cache__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2525);
/* harmony import */ var _pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1613);
/* harmony import */ var _pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1010);
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9438);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8179);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9681);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1428);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(832);












/** The answer matters more than its record, so a failure here is only a warning. Gives the feature that got it. */
async function record(desk, feature, hit) {
    try {
        const name = feature ?? (0,_pmf_core_lifecycle_active_feature__WEBPACK_IMPORTED_MODULE_6__/* .activeFeature */ .b)(desk);
        await desk.change(() => (0,_pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_7__/* .planCacheHit */ .D7)(desk, name, hit));
        return name;
    }
    catch (error) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .remark */ .Vg)(`pmf: warning: the look-up was not recorded: ${(0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_8__/* .describeFailure */ .Ic)(error)}`);
        return null;
    }
}
function register(program, session) {
    const cache = program
        .command("cache")
        .description("keep what was worked out once, for skills to reuse")
        .addHelpText("after", (0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .examples */ .K1)({
        'pmf cache put test-command "npm test" --file package.json': "stale once that file changes",
        "pmf cache get test-command": "prints it, and records the hit",
    }));
    const subcommand = (name, description) => cache.command(name).description(description).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonOption */ .Ec)()).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .configOption */ .KJ)());
    subcommand("put", "store an entry")
        .argument("<key>", "a stable name for it", _options_js__WEBPACK_IMPORTED_MODULE_4__/* .someText */ .aX)
        .argument("[value]", "its text; standard input by default")
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("--layer <level>", "L1 with --skill, and otherwise L3").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_9__/* .CACHE_LEVELS */ .p))
        .option("--skill <skill>", "the skill that it belongs to")
        .option("--file <path>", "a file that it was worked out from; can be repeated", _options_js__WEBPACK_IMPORTED_MODULE_4__/* .repeated */ .ZD)
        .action((key, given, flags) => (0,_desk_js__WEBPACK_IMPORTED_MODULE_3__/* .atDesk */ .R)(session, flags, async (desk) => {
        const value = given ?? (process.stdin.isTTY ? "" : await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.text)(process.stdin));
        if (value.trim() === "")
            throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo("the entry has no text. Give it after the key, or on standard input.");
        const files = (flags.file ?? []).map((file) => {
            const path = (0,_pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_10__/* .treePath */ .ON)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(desk.repository.root, session.resolve(file)));
            if (!path)
                throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`${file} is not a file inside ${desk.repository.root}. Name files of the repository.`);
            return path;
        });
        const level = flags.layer ?? (flags.skill === undefined ? "L3" : "L1");
        const { path } = await desk.change(() => (0,_pmf_core_lifecycle_knowledge_cache__WEBPACK_IMPORTED_MODULE_11__/* .planCacheEntry */ .gH)(desk, { key, value, level, skill: flags.skill, files }));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printData */ .wV)(flags, { key, level, path }, [`Stored ${key} in ${level}, as ${path}.`]);
    }));
    subcommand("get", "print an entry, and record the hit or miss for the active feature; a miss is exit 1")
        .argument("<key>", "its name", _options_js__WEBPACK_IMPORTED_MODULE_4__/* .someText */ .aX)
        .option("--skill <skill>", "look in this skill's L1 first")
        .option("--feature <name>", "record it here instead")
        .action((key, flags) => (0,_desk_js__WEBPACK_IMPORTED_MODULE_3__/* .atDesk */ .R)(session, flags, async (desk) => {
        const { hit, stale } = (0,_pmf_core_lifecycle_knowledge_cache__WEBPACK_IMPORTED_MODULE_11__/* .lookUpEntry */ .dQ)(desk, key, flags.skill);
        const recordedIn = await record(desk, flags.feature, {
            key,
            level: hit?.level ?? "L3",
            type: hit ? "exact" : "miss",
            skill: flags.skill,
        });
        for (const entry of stale)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .remark */ .Vg)(`The ${entry.level} entry is stale: ${entry.stale ?? ""}.`);
        process.exitCode = hit ? 0 : 1;
        if (flags.json)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printJson */ .Q2)({
                key,
                hit: hit !== undefined,
                level: hit?.level ?? null,
                value: hit?.value ?? null,
                recorded_in: recordedIn,
            });
        else if (hit)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(hit.value.endsWith("\n") ? hit.value : `${hit.value}\n`);
        else
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .remark */ .Vg)(`Nothing is cached for ${key}.`);
    }));
    subcommand("list", "list the entries, and say which are stale").action((flags) => (0,_desk_js__WEBPACK_IMPORTED_MODULE_3__/* .atDesk */ .R)(session, flags, (desk) => {
        const entries = (0,_pmf_core_lifecycle_knowledge_cache__WEBPACK_IMPORTED_MODULE_11__/* .cacheEntries */ .v2)(desk).map(({ key, level, skill = null, path, stale }) => ({
            key,
            level,
            skill,
            path,
            stale: stale !== undefined,
            reason: stale,
        }));
        const rows = entries.map(({ key, level, skill, reason }) => [
            level,
            skill ?? "",
            key,
            reason === undefined ? "" : `stale: ${reason}`,
        ]);
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printData */ .wV)(flags, { entries }, rows.length > 0 ? (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .table */ .tp)(rows) : ["The cache is empty."]);
    }));
}


/***/ }),

/***/ 2525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dQ: () => (/* binding */ lookUpEntry),
/* harmony export */   gH: () => (/* binding */ planCacheEntry),
/* harmony export */   v2: () => (/* binding */ cacheEntries)
/* harmony export */ });
/* harmony import */ var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1202);
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(355);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8902);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1010);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9438);
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8473);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5261);








const FOLDERS = { L2: "_shared", L3: "_project" };
/** By its text, so that line ends and a BOM, which differ between checkouts, do not count as changes. */
const hashOf = (file) => (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(file.text);
function entryIn(desk, folder, name) {
    const file = desk.read((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(desk.config.paths.cache, folder, name));
    if (!file)
        return [];
    const { data, fault } = (0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .Z)(file);
    const changed = Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(data?.files)).find(([path, hash]) => {
        const inside = (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .treePath */ .ON)(path);
        const named = inside === undefined ? undefined : desk.read(inside);
        return !named || hashOf(named) !== hash;
    });
    const level = folder === FOLDERS.L2 ? "L2" : folder === FOLDERS.L3 ? "L3" : "L1";
    return [
        {
            key: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(data?.key) ?? name.replace(/\.json$/, ""),
            level,
            skill: level === "L1" ? folder : undefined,
            path: file.path,
            value: typeof data?.value === "string" ? data.value : file.text,
            compressedView: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(data?.compressed_view),
            stale: fault ? "it does not parse" : changed && `${changed[0]} has changed`,
        },
    ];
}
/** The entries of these skills, or of all, and then the shared and the project's. */
function cacheEntries(desk, skills) {
    const root = desk.config.paths.cache;
    const owners = desk
        .namesIn(root)
        .filter((name) => !name.startsWith("_") && !name.endsWith(".json") && (skills?.includes(name) ?? true));
    return [...owners, FOLDERS.L2, FOLDERS.L3].flatMap((folder) => desk
        .namesIn((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, folder))
        .flatMap((name) => (name.endsWith(".json") && !name.startsWith("_") ? entryIn(desk, folder, name) : [])));
}
/** Looks from the skill's L1 outward, past any entry that is stale. */
function lookUpEntry(desk, key, skill) {
    const entries = cacheEntries(desk, skill === undefined ? [] : [skill]).filter((entry) => entry.key === key);
    return {
        hit: entries.find(({ stale }) => stale === undefined),
        stale: entries.filter(({ stale }) => stale !== undefined),
    };
}
function planCacheEntry(desk, { key, value, level, skill, files }) {
    if (level === "L1" && skill === undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo("an L1 entry belongs to one skill. Name it with --skill.");
    const folder = level === "L1" ? (0,_desk_js__WEBPACK_IMPORTED_MODULE_5__/* .requireName */ .r)(skill ?? "", "a skill") : FOLDERS[level];
    const slug = key
        .toLowerCase()
        .replace(/[^a-z\d]+/g, "-")
        .replace(/^-|-$/g, "")
        .slice(0, 60);
    const path = (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(desk.config.paths.cache, folder, `${slug === key ? slug : `${slug || "entry"}-${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(key).slice(0, 8)}`}.json`);
    const existing = desk.read(path);
    if (existing && (0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .Z)(existing).data?.key !== key)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${path} was not written by pmf cache put, and was left as it is. Choose another key, or remove the file.`);
    const hashes = files.map((named) => {
        const file = desk.read(named);
        if (!file || file.unreadable)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${named} ${file?.unreadable ?? "does not exist"}. Name files of the repository.`);
        return [named, hashOf(file)];
    });
    return {
        path,
        writes: new Map([
            [
                path,
                (0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_6__/* .jsonBytes */ .y)({ key, level, skill, created: (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_7__/* .timestamp */ .vE)(Date.now()), files: Object.fromEntries(hashes), value }),
            ],
        ]),
    };
}


/***/ })

};
;