"use strict";
exports.id = 15;
exports.ids = [15];
exports.modules = {

/***/ 666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   M3: () => (/* binding */ adoptionLedger),
/* harmony export */   PF: () => (/* binding */ adoptionChange),
/* harmony export */   Yf: () => (/* binding */ DIMENSIONS)
/* harmony export */ });
/* harmony import */ var _model_feature_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4025);
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(355);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);




const DIMENSIONS = ["timing_wall_time", "per_phase_timing", "cache_hits", "cu_v2"];
function percent(part, whole) {
    return whole === 0 ? 0 : Math.round((part / whole) * 1000) / 10;
}
const adoptionOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .p)((feature) => {
    const { data, created = "" } = feature;
    const version = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ["complexity", "cu_version"]);
    const adoption = {
        timing_wall_time: (feature.wallMinutes ?? 0) > 0,
        per_phase_timing: feature.timedPhases.some((entry) => (0,_model_feature_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(entry) !== undefined && (0,_model_feature_js__WEBPACK_IMPORTED_MODULE_2__/* .endOf */ .pJ)(entry) !== undefined),
        cache_hits: feature.cacheEntries.length > 0,
        cu_v2: version === 2 || version === "2" || version === "v2" || (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asNumber */ .i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ["cu_v2", "total"])) !== undefined,
    };
    return {
        feature: feature.subject,
        created,
        current_phase: feature.writtenPhase?.text ?? null,
        adoption,
        fully_adopted: Object.values(adoption).every(Boolean),
        any_adopted: Object.values(adoption).some(Boolean),
    };
});
function adoptionLedger(project, now) {
    const cutoff = project.config.cutoffs.measurement;
    const features = project
        .features()
        .map(adoptionOf)
        .map((feature) => ({ ...feature, post_v6: feature.created >= cutoff }));
    const readable = new Set(features.map(({ feature }) => feature));
    const recent = features.filter((feature) => feature.post_v6);
    const full = features.filter((feature) => feature.fully_adopted);
    const partial = features.filter((feature) => feature.any_adopted && !feature.fully_adopted);
    const zero = features.filter((feature) => !feature.any_adopted);
    const coverage = (dimension) => {
        const [all = 0, late = 0] = [features, recent].map((group) => group.filter(({ adoption }) => adoption[dimension]).length);
        return {
            overall_present: all,
            overall_percent: percent(all, features.length),
            post_v6_present: late,
            post_v6_percent: percent(late, recent.length),
        };
    };
    return {
        version: "1.0",
        updated: (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_3__/* .timestamp */ .vE)(now),
        v6_ship_date: cutoff,
        description: "Which features record their wall time, phase times, cache hits and complexity units.",
        summary: {
            features_total: features.length,
            features_post_v6: recent.length,
            features_pre_v6: features.length - recent.length,
            fully_adopted: full.length,
            partial_adopted: partial.length,
            zero_adopted: zero.length,
            any_adopted: full.length + partial.length,
            fully_adopted_post_v6: full.filter((feature) => feature.post_v6).length,
            tier_1_1_status: full.length === 0 ? "not_adopted" : full.length === features.length ? "shipped" : "partial",
        },
        dimension_coverage: Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, coverage(dimension)])),
        fully_adopted_features: full.map(({ feature }) => feature),
        partial_adopted_features: partial.map(({ feature, adoption }) => ({ feature, adoption })),
        zero_adopted_features: zero.map(({ feature, created, post_v6 }) => ({ feature, created, post_v6 })),
        features,
        unreadable_features: project.featureNames().filter((name) => !readable.has(name)),
    };
}
/** A sentence on how a change moves adoption, if it does. */
function adoptionChange(before, after) {
    const [oldFeatures, newFeatures] = [before.features(), after.features()];
    if (oldFeatures.length === newFeatures.length && oldFeatures.every((feature, n) => feature === newFeatures[n]))
        return [];
    const [old, now] = [adoptionLedger(before, 0), adoptionLedger(after, 0)];
    const counts = (ledger) => [
        ["fully adopted", ledger.summary.fully_adopted],
        ["any adopted", ledger.summary.any_adopted],
        ...DIMENSIONS.map((dimension) => [
            dimension,
            ledger.dimension_coverage[dimension]?.overall_present,
        ]),
    ];
    const earlier = new Map(counts(old));
    const moves = counts(now).flatMap(([name, count = 0]) => earlier.get(name) === count ? [] : `${name} ${earlier.get(name) ?? 0} → ${count}`);
    return moves.length > 0 ? [`Adoption: ${moves.join(", ")}.`] : [];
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

/***/ 3015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   requireRecords: () => (/* binding */ requireRecords)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9272);
/* harmony import */ var _engine_compare_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3583);
/* harmony import */ var _engine_judge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7451);
/* harmony import */ var _ledgers_adoption_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(666);
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(466);
/* harmony import */ var _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6343);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9438);
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7795);
/* harmony import */ var _load_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3218);
/* harmony import */ var _world_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6859);










/** Loads the configuration and judges one tree, or the change between two. */
async function check(options, { configTree, ...trees }) {
    const { repository, configFile, lookUpFor } = options;
    const { head, base } = trees;
    const fileIn = (tree) => (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configFileOf */ .OY)(repository, tree, configFile, tree === head ? base : head);
    const used = fileIn(configTree ?? head);
    const config = await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configIn */ .k$)(used);
    requireRecords(repository, config, base ? [head, base] : [head]);
    const baseConfig = base && (await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configForBase */ .vK)(config, base, () => fileIn(base)));
    const trial = { ...trees, config, baseConfig, world: (0,_world_js__WEBPACK_IMPORTED_MODULE_1__/* .worldOf */ .c)(repository, lookUpFor(config)) };
    const judged = await (0,_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .withCache */ .n)(options, config, trees.layer === "cycle", () => (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S)(trial));
    if (!base)
        return judged;
    const report = {
        ...judged,
        notes: (0,_ledgers_adoption_js__WEBPACK_IMPORTED_MODULE_4__/* .adoptionChange */ .PF)(new _model_project_js__WEBPACK_IMPORTED_MODULE_5__/* .Project */ .M(base, baseConfig ?? config), new _model_project_js__WEBPACK_IMPORTED_MODULE_5__/* .Project */ .M(head, config)),
    };
    const isUnderHead = (configTree ?? head) === head;
    const other = fileIn(isUnderHead ? base : head);
    if (other?.text === used?.text)
        return report;
    const otherConfig = await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configIn */ .k$)(other).catch(asUserError);
    if (otherConfig instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo) {
        const note = isUnderHead
            ? "The base's configuration is not valid, so silenced findings were not counted"
            : "This change breaks the configuration";
        return { ...report, notes: [...report.notes, `${note}: ${otherConfig.message}`] };
    }
    if (!isUnderHead)
        return {
            ...report,
            notes: [...report.notes, "This change edits the configuration; it was judged under the base's."],
        };
    return {
        ...report,
        silenced: countSilenced(await (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S)({ ...trial, config: otherConfig, baseConfig: otherConfig }), report),
    };
}
/** Finding nothing to check is no pass: the folder is probably the wrong one. */
function requireRecords(repository, config, trees) {
    const hasRecords = (tree) => tree.has(_config_config_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FILE */ .g2) || new _model_project_js__WEBPACK_IMPORTED_MODULE_5__/* .Project */ .M(tree, config).hasRecords();
    if (config.isFromFile || trees.some(hasRecords))
        return;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`nothing to check in ${repository.root}: no feature in ${config.paths.features}, no case study in ${config.paths.studies}, no skill, agent, hook or plugin, and no ${_config_config_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FILE */ .g2}, leaving out what git ignores. ` +
        `Run pmf in the folder that holds the records, or name their paths in ${_config_config_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FILE */ .g2}.`);
}
function countSilenced(underBase, underHead) {
    const before = underBase.findings.filter(({ code }) => code !== _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_8__/* .unusedIgnore */ .B.code);
    return (0,_engine_compare_js__WEBPACK_IMPORTED_MODULE_9__/* .compare */ .U)(before, underHead.findings, _engine_compare_js__WEBPACK_IMPORTED_MODULE_9__/* .findingKey */ .f).added.size;
}
function asUserError(error) {
    if (error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo)
        return error;
    throw error;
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