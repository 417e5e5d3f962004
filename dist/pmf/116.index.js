"use strict";
exports.id = 116;
exports.ids = [116];
exports.modules = {

/***/ 5400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ tallyLines),
/* harmony export */   FN: () => (/* binding */ newFindings),
/* harmony export */   Ln: () => (/* binding */ gravestFirst),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   XE: () => (/* binding */ verdictDetail),
/* harmony export */   Yo: () => (/* binding */ skipGroups),
/* harmony export */   aZ: () => (/* binding */ narrowedTo),
/* harmony export */   on: () => (/* binding */ oldFindings),
/* harmony export */   ur: () => (/* binding */ severityCounts),
/* harmony export */   vk: () => (/* binding */ coverage),
/* harmony export */   zD: () => (/* binding */ inventoryLine)
/* harmony export */ });
/* harmony import */ var _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(771);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1010);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4040);




/** The findings that can fail a run: all of them, or after a comparison the new ones. */
function newFindings(report) {
    return report.findings.filter((finding) => finding.status !== "existing");
}
function oldFindings(report) {
    return report.findings.filter((finding) => finding.status === "existing");
}
function passes(report, failOn) {
    const failing = { never: [], error: ["error"], warning: ["error", "warning"] };
    return !newFindings(report).some((finding) => failing[failOn].includes(finding.severity));
}
function gravestFirst(findings) {
    return _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
function severityCounts(findings) {
    const having = (severity) => findings.filter((finding) => finding.severity === severity).length;
    return { errors: having("error"), warnings: having("warning"), advisories: having("advisory") };
}
/** "2 new errors, 1 resolved": what follows PASS or FAIL on every surface. */
function verdictDetail(report) {
    const { errors, warnings, advisories } = severityCounts(newFindings(report));
    const fresh = report.resolved ? "new " : "";
    const some = (number, text) => (number > 0 ? [text] : []);
    const findings = [
        ...some(errors, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(errors, `${fresh}error`)),
        ...some(warnings, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warnings, `${fresh}warning`)),
        ...some(advisories, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(advisories, `${fresh}advisory`, `${fresh}advisories`)),
    ];
    const [resolved, existing] = [report.resolved?.length ?? 0, oldFindings(report).length];
    return [
        ...(findings.length > 0 ? findings : [`no ${fresh}findings`]),
        ...some(report.silenced, `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(report.silenced, "finding")} silenced by this change`),
        ...some(resolved, `${resolved} resolved`),
        ...some(existing, `${existing} existing`),
    ].join(", ");
}
/** "120 checks made, 3 skipped". */
function coverage({ tallies, ignored }) {
    const [checked, skipped] = [
        (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(tallies.map((tally) => tally.checked)),
        (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(tallies.map((tally) => tally.skips.length)),
    ];
    return `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(checked, "check")} made, ${skipped} skipped${ignored.length > 0 ? `, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(ignored.length, "finding")} ignored` : ""}`;
}
/** "45 features and 47 case studies". */
function inventoryLine({ found }) {
    const kinds = [
        [found.features, "feature"],
        [found.studies, "case study", "case studies"],
        [found.skills, "skill"],
        [found.agents, "agent"],
        [found.hooks ?? 0, "hook"],
        [found.workflows, "workflow"],
    ];
    const layouts = found.layouts.length > 0 ? ` (layout: ${found.layouts.join(", ")})` : "";
    const present = kinds.filter(([number]) => number > 0).map((kind) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(...kind));
    return ((0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(present, "and") || "no records") + layouts;
}
/** One sentence for each rule that keeps a tally. */
function tallyLines({ tallies }) {
    return tallies.flatMap(({ tally }) => tally
        ? `${tally.title}: ${Object.entries(tally.figures)
            .map(([name, value]) => `${name} ${value}`)
            .join(", ")}`
        : []);
}
function skipGroups(tallies) {
    const skips = tallies.flatMap(({ code, skips }) => skips.map(({ reason }) => ({ code, reason })));
    return [...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(skips, ({ reason }) => reason)].map(([reason, group]) => ({
        reason,
        count: group.length,
        codes: (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(group.map(({ code }) => code)),
    }));
}
/** The report with only the findings in or about these files and folders. */
function narrowedTo(report, paths) {
    const isWanted = ({ file, origin }) => paths.some((path) => (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(file, path) || (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(origin, path));
    return { ...report, findings: report.findings.filter(isWanted), resolved: report.resolved?.filter(isWanted) };
}


/***/ }),

/***/ 7795:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ withCache)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/version.ts
var version = __webpack_require__(7157);
// EXTERNAL MODULE: ./packages/core/src/store/private-cache.ts
var private_cache = __webpack_require__(4959);
;// CONCATENATED MODULE: ./packages/core/src/store/fact-cache.ts




/** Entries that this run did not use are kept up to this number, for other branches. */
const SPARE_ENTRIES = 1000;
/** The facts of earlier runs, in one JSON file that is read when the first is asked for. */
class StoredFacts {
    location;
    isTrusted;
    #used = new Map();
    #file;
    #hasNews = false;
    constructor(location, 
    /** False to work everything out again. */
    isTrusted) {
        this.location = location;
        this.isTrusted = isTrusted;
    }
    get(key) {
        const value = this.#used.get(key) ?? this.#stored()[key];
        if (value !== undefined)
            this.#used.set(key, value);
        return value;
    }
    set(key, value) {
        this.#used.set(key, value);
        this.#hasNews = true;
    }
    /** Keeps the file's other keys, since it may be a state file that something else wrote. */
    save() {
        if (!this.#hasNews)
            return;
        const spare = Object.entries(this.#stored()).filter(([key]) => !this.#used.has(key));
        const facts = Object.fromEntries([...this.#used, ...spare.slice(0, SPARE_ENTRIES)]);
        (0,private_cache/* writeCache */.a)(this.location, { ...this.#file, pmf: version/* VERSION */.x, facts });
    }
    #stored() {
        this.#file ??= (0,values/* asObject */.eB)((0,private_cache/* readCache */.x)(this.location, schemas/* unknown */.L5J()));
        return this.isTrusted && this.#file.pmf === version/* VERSION */.x ? (0,values/* asObject */.eB)(this.#file.facts) : {};
    }
}

// EXTERNAL MODULE: ./packages/core/src/store/locate.ts
var locate = __webpack_require__(1701);
;// CONCATENATED MODULE: ./packages/core/src/run/cache.ts


/** Runs a check with the cache of per-file facts, if the caller wants one. */
async function withCache({ repository, cache }, config, isWorkingTree, work) {
    if (!cache)
        return work();
    // A cache among the repository's files could be forged by a pull request, so no gate ever reads that one.
    const moved = isWorkingTree && !cache.isCi ? config.paths.check_cache : undefined;
    const location = moved === undefined ? repository.privatePath("facts.json") : (0,locate/* locate */.x)(repository, moved);
    if (location === undefined)
        return work();
    const facts = new StoredFacts(location, !cache.full);
    repository.store.facts = facts;
    const result = await work();
    facts.save();
    return result;
}


/***/ }),

/***/ 4116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkRange: () => (/* binding */ checkRange),
/* harmony export */   checkStaged: () => (/* binding */ checkStaged),
/* harmony export */   checkWhole: () => (/* binding */ checkWhole)
/* harmony export */ });
/* harmony import */ var _engine_finding_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1069);
/* harmony import */ var _engine_focus_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1267);
/* harmony import */ var _engine_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7451);
/* harmony import */ var _engine_renames_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1299);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3852);
/* harmony import */ var _git_revisions_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6176);
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(466);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5400);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8128);
/* harmony import */ var _tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6202);
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7795);
/* harmony import */ var _load_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3218);
/* harmony import */ var _world_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6859);













/** The write layer on the index: what this commit would add. */
async function checkStaged(options, { head, base, incoming }) {
    const { repository, configFile, lookUpFor } = options;
    const config = await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configIn */ .k$)((0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configFileOf */ .OY)(repository, head, configFile, base));
    const baseConfig = await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configForBase */ .vK)(config, base, () => (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configFileOf */ .OY)(repository, base, configFile, head));
    return (0,_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .withCache */ .n)(options, config, false, () => (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeMerge */ .s)({ layer: "write", head, base, config, baseConfig, world: (0,_world_js__WEBPACK_IMPORTED_MODULE_3__/* .worldOf */ .c)(repository, lookUpFor(config)) }, incoming));
}
/** The write layer on commits that exist already: the range's two ends, and its phase changes commit by commit. */
async function checkRange({ repository, configFile, lookUpFor }, range) {
    const [base, head] = await Promise.all([repository.commitTree(range.base), repository.commitTree(range.head)]);
    const configTree = range.configCommit === undefined ? head : await repository.commitTree(range.configCommit);
    const config = await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configIn */ .k$)((0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configFileOf */ .OY)(repository, configTree, configFile, configTree === head ? base : head));
    const trial = { layer: "write", config, world: (0,_world_js__WEBPACK_IMPORTED_MODULE_3__/* .worldOf */ .c)(repository, lookUpFor(config)) };
    const configFor = (older) => (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configForBase */ .vK)(config, older, () => (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configFileOf */ .OY)(repository, older, configFile, head));
    const isPerCommit = (rule) => rule.perCommit === true;
    const ends = await (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judge */ .S)({
        ...trial,
        head,
        base,
        baseConfig: await configFor(base),
        only: (rule) => !isPerCommit(rule),
    });
    const end = new _model_project_js__WEBPACK_IMPORTED_MODULE_4__/* .Project */ .M(head, config);
    const folders = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([config.paths.features, head.realPath(config.paths.features) ?? config.paths.features]);
    const findings = [];
    const replays = [];
    const lastPhases = new Map();
    let previous = { id: range.base, tree: base };
    const treeOf = async (id) => (id === previous.id ? previous.tree : repository.commitTree(id));
    for (const { id, parents, authored, committed } of (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_6__/* .commitsBetween */ .$q)(repository.git, range.base, range.head, folders)) {
        const [tree = _tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__/* .emptyTree */ .i, parent = _tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__/* .emptyTree */ .i, ...others] = await Promise.all([id, ...parents].map(treeOf));
        const replay = {
            authored,
            committed,
            trustsAddedEvents: range.trustsAddedEvents ?? false,
            end,
            lastPhases,
            renamesToEnd: new _engine_renames_js__WEBPACK_IMPORTED_MODULE_8__/* .Renames */ .E(tree, head),
        };
        const report = await (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeMerge */ .s)({ ...trial, head: tree, base: parent, baseConfig: await configFor(parent), only: isPerCommit, replay }, others);
        findings.push(...(0,_report_report_js__WEBPACK_IMPORTED_MODULE_9__/* .newFindings */ .FN)(report).map((finding) => ({
            ...finding,
            commit: id,
            message: `in commit ${(0,_git_revisions_js__WEBPACK_IMPORTED_MODULE_10__/* .shortId */ .m_)(id)}, ${finding.message}`,
        })));
        replays.push(report);
        // Otherwise a commit that breaks a state, and one that mends it, could change the phase unseen.
        const before = new _model_project_js__WEBPACK_IMPORTED_MODULE_4__/* .Project */ .M(parent, config);
        for (const path of (0,_engine_focus_js__WEBPACK_IMPORTED_MODULE_11__/* .focusOnChange */ .u)(parent, tree).changed?.filter((changed) => changed.endsWith("/state.json")) ??
            []) {
            const phase = before.featureAt(path)?.phase;
            if (phase !== undefined)
                lastPhases.set(path, phase);
        }
        previous = { id, tree };
    }
    const tallies = [
        ...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(replays.flatMap((report) => report.tallies), ({ code }) => code),
    ].map(([code, parts]) => ({
        code,
        checked: (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .sum */ .cz)(parts.map(({ checked }) => checked)),
        skips: parts.flatMap(({ skips }) => skips),
    }));
    return {
        ...ends,
        findings: [...ends.findings, ...findings].sort(_engine_finding_js__WEBPACK_IMPORTED_MODULE_12__/* .byPlace */ .hz),
        ignored: [ends, ...replays].flatMap(({ ignored }) => ignored),
        tallies: [...ends.tallies, ...tallies],
        notes: range.base === range.head ? ["The range holds no commit."] : [],
        isUnrelated: false,
    };
}
/** The write layer's rules on a whole commit, for an event that leaves nothing to compare with. */
async function checkWhole({ repository, configFile, lookUpFor }, commit) {
    const head = await repository.commitTree(commit);
    const config = await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configIn */ .k$)((0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configFileOf */ .OY)(repository, head, configFile));
    return (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judge */ .S)({ layer: "write", head, config, world: (0,_world_js__WEBPACK_IMPORTED_MODULE_3__/* .worldOf */ .c)(repository, lookUpFor(config)) });
}


/***/ }),

/***/ 4959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ writeCache),
/* harmony export */   x: () => (/* binding */ readCache)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** A cache only saves time, so one that is absent or damaged is simply empty. */
function readCache(location, schema) {
    try {
        return location === undefined ? undefined : schema.safeParse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location, "utf8"))).data;
    }
    catch {
        return undefined;
    }
}
function writeCache(location, data) {
    if (location === undefined)
        return;
    try {
        // Not writeWhole: waiting for the disk would cost more than losing a cache does.
        const temporary = `${location}.${process.pid}`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary, JSON.stringify(data), { flag: "wx" });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, location);
    }
    catch {
        // A read-only .git costs the next run some time, and nothing else.
    }
}


/***/ })

};
;