"use strict";
exports.id = 568;
exports.ids = [568,15];
exports.modules = {

/***/ 9129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ userFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pmf_core_read_source_file__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4708);
/* harmony import */ var _pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7980);
/* harmony import */ var _pmf_core_store_write__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2428);
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9438);





/** The file that a flag names, which may be anywhere, or else the project's usual one. */
function userFile(session, given, usual) {
    if (given === undefined) {
        const repository = session.repository();
        return {
            name: usual,
            read: () => (0,_pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__/* .readProjectFile */ .S)(repository, usual),
            write: (bytes) => {
                (0,_pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__/* .writeProjectFiles */ .o)(repository, new Map([[usual, bytes]]));
            },
        };
    }
    const location = session.resolve(given);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location, { throwIfNoEntry: false })?.isDirectory())
        throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${given} is a folder. Name a file.`);
    return {
        name: given,
        read: () => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(location) ? new _pmf_core_read_source_file__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .s(given, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location)) : undefined),
        write: (bytes) => {
            (0,_pmf_core_store_write__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(location, bytes);
        },
    };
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

/***/ 771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ LAYERS),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* unused harmony export isGraver */
/** From the gravest to the mildest. */
const SEVERITIES = ["error", "warning", "advisory"];
const LAYERS = ["write", "pr", "cycle"];
const FAIL_ON = ["error", "warning", "never"];
function isGraver(a, b) {
    return SEVERITIES.indexOf(a) < SEVERITIES.indexOf(b);
}


/***/ }),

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

/***/ 1460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ snapshotSchema)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _engine_terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(771);


const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "");
/** The first four keys are all that the original scripts store. */
const finding = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    feature: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    code: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    message: text,
    pmf_severity: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_engine_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC)),
    item: text,
    origin: text,
    file: text,
    line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 1),
    hint: text,
    carried_over: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
});
const regression = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** A rule's code, FEATURE_DISAPPEARED or CASE_STUDY_DISAPPEARED. */
    code: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    subject: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    item: text,
    origin: text,
    file: text,
    line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 1),
    message: text,
    hint: text,
    since: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** How many identical errors there were before. It is open while there are more. */
    tolerated: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 0),
});
/** What pmf reads of a snapshot, be it its own or the original scripts'. */
const snapshotSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    timestamp: text,
    commit_head: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    snapshot_context: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ counts_for_trend: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()) })),
    finding_count: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    features: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), state_hash: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })),
    case_studies: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), size_bytes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()) })), []),
    findings: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(finding), []),
    /** Absent from the original scripts' snapshots, like the keys after it. */
    rules_run: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())),
    /** The fingerprints of single items that a rule had to skip. */
    unchecked: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), []),
    nested_case_studies: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), size_bytes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()) })), []),
    open_regressions: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(regression), []),
});


/***/ }),

/***/ 3539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readStored),
/* harmony export */   X: () => (/* binding */ tryStored)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9438);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8902);
/* harmony import */ var _schema_issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9224);



/** Reads a JSON file that a command cannot do without, or says in one sentence why it cannot. */
function tryStored(file, schema) {
    const { data, fault } = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .Z)(file);
    if (fault)
        return { why: `${file.path}:${fault.at.line()}: ${fault.message}` };
    const parsed = schema.safeParse(data);
    if (parsed.success)
        return { data: parsed.data };
    const [{ path, message } = { path: [], message: "it has the wrong shape" }] = (0,_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .explainIssues */ ._u)(parsed.error.issues, data);
    return { why: `${file.path}:${(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q)(file, path).line()}: ${message}` };
}
function readStored(file, schema) {
    const result = tryStored(file, schema);
    if ("why" in result)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${result.why}. The file was left as it is: mend it, or restore it from git.`);
    return result.data;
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

/***/ 3646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ inThisClone),
  t: () => (/* binding */ openRecords)
});

// EXTERNAL MODULE: ./packages/core/src/git/revisions.ts
var revisions = __webpack_require__(6176);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var read_paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/read/stored.ts
var stored = __webpack_require__(3539);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/ledgers/snapshot-schema.ts
var snapshot_schema = __webpack_require__(1460);
;// CONCATENATED MODULE: ./packages/core/src/ledgers/snapshot-store.ts





const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/;
function momentOf(path) {
    return NAME.test((0,read_paths/* nameOf */.Vb)(path)) ? Date.parse((0,read_paths/* nameOf */.Vb)(path).replace(NAME, "$1:$2:$3Z")) : NaN;
}
/** The snapshots of the checkout and of the ledger branch together. The first tree wins a tie. */
class StoredSnapshots {
    config;
    /** Oldest first. */
    paths;
    #treeOf = new Map();
    constructor(trees, config) {
        this.config = config;
        for (const tree of trees.toReversed()) {
            const paths = tree.children(config.paths.snapshots).map((name) => (0,read_paths/* joinPath */.uJ)(config.paths.snapshots, name));
            for (const path of paths)
                if (momentOf(path) > 0 && tree.hasFile(path))
                    this.#treeOf.set(path, tree);
        }
        this.paths = [...this.#treeOf.keys()].sort();
    }
    /** The newest that can be read, and why any newer one cannot. */
    newest() {
        const faults = [];
        for (const path of this.paths.toReversed()) {
            const file = this.#treeOf.get(path)?.read(path);
            const result = file && (0,stored/* tryStored */.X)(file, snapshot_schema/* snapshotSchema */.a);
            if (result?.data)
                return { found: { path, snapshot: result.data }, faults };
            if (result)
                faults.push(result.why);
        }
        return { faults };
    }
    /** Every one that can be read, oldest first. */
    all() {
        for (const [tree, paths] of (0,lists/* groupBy */.$z)(this.paths, (path) => this.#treeOf.get(path)))
            tree?.readAll(paths);
        const files = this.paths.flatMap((path) => this.#treeOf.get(path)?.read(path) ?? []);
        return files.flatMap((file) => {
            const { data } = (0,stored/* tryStored */.X)(file, snapshot_schema/* snapshotSchema */.a);
            return data ? { path: file.path, snapshot: data } : [];
        });
    }
    /** The path for a new snapshot. It sorts after every stored one, even when two runs share a second. */
    nextPath(now) {
        const moment = Math.max(now, momentOf(this.paths.at(-1) ?? "") + 1000 || 0);
        return (0,read_paths/* joinPath */.uJ)(this.config.paths.snapshots, `${(0,dates/* timestamp */.vE)(moment).replaceAll(":", "-")}.json`);
    }
}

// EXTERNAL MODULE: ./packages/core/src/model/project.ts + 1 modules
var project = __webpack_require__(466);
// EXTERNAL MODULE: ./packages/core/src/run/check.ts
var check = __webpack_require__(3015);
// EXTERNAL MODULE: ./packages/core/src/run/load-config.ts
var load_config = __webpack_require__(3218);
;// CONCATENATED MODULE: ./packages/core/src/run/stored-records.ts






function inThisClone({ checkout }) {
    return {
        ledgerTips: ({ ledger_branch }) => {
            const refs = [`refs/heads/${ledger_branch}`, `refs/remotes/origin/${ledger_branch}`];
            return (0,lists/* unique */.Am)((checkout?.git.ask(["for-each-ref", "--format=%(objectname)", ...refs]) ?? "").split("\n").filter(revisions/* isCommitId */.jh));
        },
        commit: (id) => checkout && (0,revisions/* findCommit */.fq)(checkout.git, id),
    };
}
async function openRecords({ repository, configFile }, elsewhere, given) {
    const tree = given ?? (await repository.workingTree());
    const config = await (0,load_config/* configIn */.k$)((0,load_config/* configFileOf */.OY)(repository, tree, configFile));
    const ledgerTrees = await Promise.all(elsewhere.ledgerTips(config).map((id) => repository.commitTree(id)));
    const snapshots = new StoredSnapshots([tree, ...ledgerTrees], config);
    // Where there are snapshots, records that are all gone are a regression and no wrong folder.
    if (snapshots.paths.length === 0)
        (0,check.requireRecords)(repository, config, [tree]);
    return { project: new project/* Project */.M(tree, config), ledgerTrees, snapshots };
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