"use strict";
exports.id = 836;
exports.ids = [836];
exports.modules = {

/***/ 9681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ atDesk)
/* harmony export */ });
/* harmony import */ var _pmf_core_lifecycle_desk__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5261);
/* harmony import */ var _pmf_core_lifecycle_refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2226);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);



const PATIENCE_MS = 3000;
/** How a command mends a finding, where that is easier than the rule's own hint. */
const MENDS = {
    STATE_NO_CASE_STUDY_LINK: "Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",
    CACHE_HITS_EMPTY_POST_V6: "Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",
    TASK_LIE: "Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to.",
};
/** Runs a command on the project's records. A gate's refusal is exit 1, with each reason and its mend. */
async function atDesk(session, flags, work) {
    try {
        await work(await _pmf_core_lifecycle_desk__WEBPACK_IMPORTED_MODULE_1__/* .Desk */ .g.open(session.runOptions(flags, PATIENCE_MS)));
    }
    catch (error) {
        if (!(error instanceof _pmf_core_lifecycle_refusal__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P))
            throw error;
        const reasons = error.reasons.map(({ code, message, hint }) => ({ code, message, hint: MENDS[code] ?? hint }));
        process.exitCode = 1;
        if (flags.json)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)({ refused: true, findings: reasons });
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .remark */ .Vg)("pmf: a gate would reject this, so nothing was written.");
        for (const { code, message, hint } of reasons)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .remark */ .Vg)(`  ${code}: ${message}. ${hint}`);
    }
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

/***/ 604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ taskCountOf),
/* harmony export */   Qb: () => (/* binding */ complexityUnits),
/* harmony export */   R_: () => (/* binding */ planFactor),
/* harmony export */   et: () => (/* binding */ factorsOf)
/* harmony export */ });
/* harmony import */ var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1202);
/* harmony import */ var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7711);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9438);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2935);





/** Framework work has no weight of its own, and takes a refactor's. */
const WEIGHTS = {
    feature: 1,
    enhancement: 0.8,
    fix: 0.5,
    chore: 0.3,
    refactor: 0.9,
    framework: 0.9,
};
const ROUNDS = [
    [/redesign|full/, 0.25],
    [/interaction/, 0.2],
    [/layout/, 0.15],
    [/text|copy/, 0.1],
];
const USUAL_ROUND = 0.15;
const FLAGS = [
    { factor: "auth_external", value: 0.5, names: /(?:^|_)(?:auth|external)(?:_|$)/ },
    { factor: "runtime_testing", value: 0.4, names: /runtime/ },
    { factor: "cross_feature", value: 0.2, names: /cross_feature/ },
    { factor: "architectural_novelty", value: 0.2, names: /novel|first_of_kind/ },
];
function declaredFactor(entry) {
    const [, name, digits] = /^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(entry) ?? "") ?? [];
    const value = digits === undefined ? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(entry).value) : Number(digits);
    const factor = name?.trim() ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(entry).factor) ?? "unnamed";
    return value === undefined || (0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(factor) === "base" ? undefined : { factor, value };
}
function derivedFactors(complexity) {
    const stepped = (count, steps) => steps.findLast(([from]) => ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)(count) ?? 0) >= from)?.[1] ?? 0;
    const details = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(complexity.design_iteration_details).map((round) => {
        const { scope, type, kind } = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(round);
        return (ROUNDS.find(([name]) => name.test((0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(round) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(scope ?? type ?? kind) ?? "")))?.[1] ?? USUAL_ROUND);
    });
    const raised = [
        ...Object.keys(complexity).filter((key) => complexity[key] === true),
        ...(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(complexity.factors_applied).flatMap((name) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(name) ?? []),
    ].map(_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU);
    return [
        {
            factor: "ui",
            value: stepped(complexity.view_count, [
                [1, 0.15],
                [2, 0.3],
                [4, 0.45],
            ]),
        },
        {
            factor: "design_iteration",
            value: details.length > 0 ? (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(details) : ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)(complexity.design_iteration_rounds) ?? 0) * USUAL_ROUND,
        },
        {
            factor: "new_model",
            value: stepped(complexity.new_types_count, [
                [1, 0.1],
                [3, 0.2],
                [6, 0.3],
            ]),
        },
        ...FLAGS.filter(({ names }) => raised.some((name) => names.test(name))).map(({ factor, value }) => ({
            factor,
            value,
        })),
    ].filter(({ value }) => value > 0);
}
/** The declared factors where there are any, and otherwise those that the counts and flags give. Never both: they overlap. */
function factorsOf({ data }) {
    const complexity = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(data.complexity);
    const declared = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(complexity.factors_applied).flatMap((entry) => declaredFactor(entry) ?? []);
    return declared.length > 0 ? declared : derivedFactors(complexity);
}
function taskCountOf(feature) {
    return feature.tasks.length || ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(feature.data, ["tasks", "total"])) ?? 0);
}
/** Tasks × the work type's weight × (1 + the factors), or why that cannot be computed. */
function complexityUnits(feature) {
    if (!feature.workType)
        return { reason: "the feature has no known work type" };
    if (taskCountOf(feature) <= 0)
        return { reason: "the feature has no tasks" };
    const units = taskCountOf(feature) * WEIGHTS[feature.workType] * (1 + (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(factorsOf(feature).map(({ value }) => value)));
    return units > 0 ? units : { reason: "the factors add up to -1 or less" };
}
/** Declares a factor, or replaces the one of that name. A flag's name needs no value. */
function planFactor(feature, name, given, reason) {
    const value = given ?? FLAGS.find(({ factor }) => factor === (0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name))?.value;
    if (value === undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`the factor ${name} needs a value, such as 0.3. Only ${FLAGS.map(({ factor }) => factor).join(", ")} have a fixed one.`);
    const list = ["complexity", "factors_applied"];
    const index = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(feature.data, list)).findIndex((entry) => (0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(declaredFactor(entry)?.factor ?? "") === (0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name));
    const document = new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_4__/* .JsonDocument */ .q(feature.file.bytes);
    if ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(feature.data, ["complexity", "cu_version"]) === undefined)
        document.set(["complexity", "cu_version"], 2);
    const entry = { factor: name, value, reason };
    return {
        factor: entry,
        writes: new Map([
            [feature.path, (index < 0 ? document.add(list, entry) : document.set([...list, index], entry)).bytes],
        ]),
    };
}


/***/ }),

/***/ 5261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Desk),
/* harmony export */   r: () => (/* binding */ requireName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_feature_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4025);
/* harmony import */ var _model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4535);
/* harmony import */ var _model_state_schema_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8756);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8902);
/* harmony import */ var _read_stored_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3539);
/* harmony import */ var _run_load_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3218);
/* harmony import */ var _store_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1701);
/* harmony import */ var _store_lock_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6396);
/* harmony import */ var _store_project_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7980);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9438);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4040);













/** A name becomes part of a path, so it must be one plain word. */
function requireName(name, what) {
    if (/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(name) && !name.includes("..") && !name.endsWith("."))
        return name;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} cannot be ${what}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`);
}
/** A project's records on disk, for the commands that work on one feature. It lists no more than it must. */
class Desk {
    options;
    config;
    constructor(options, config) {
        this.options = options;
        this.config = config;
    }
    static async open(options) {
        return new Desk(options, await (0,_run_load_config_js__WEBPACK_IMPORTED_MODULE_4__/* .configOnDisk */ .Fr)(options.repository, options.configFile));
    }
    get repository() {
        return this.options.repository;
    }
    read(path) {
        return (0,_store_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readProjectFile */ .S)(this.repository, path);
    }
    modifiedAt(path) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_store_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .locate */ .x)(this.repository, path)).mtimeMs;
    }
    namesIn(folder) {
        const location = (0,_store_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .locate */ .x)(this.repository, folder);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location, { throwIfNoEntry: false })?.isDirectory()
            ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(location)
                .filter((name) => !name.startsWith("."))
                .sort()
            : [];
    }
    featureNames() {
        return this.namesIn(this.config.paths.features).filter((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.repository.root, (0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .statePath */ .BQ)(this.config, name))));
    }
    /** Throws for an unknown feature, and for a state that is not safe to edit. */
    feature(name) {
        const names = this.featureNames();
        const file = names.includes(name) ? this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .statePath */ .BQ)(this.config, name)) : undefined;
        if (!file) {
            requireName(name, "a feature");
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`there is no feature ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} in ${this.config.paths.features}.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(name, names) || " pmf status lists them, and pmf new starts one."}`);
        }
        (0,_read_stored_js__WEBPACK_IMPORTED_MODULE_8__/* .readStored */ .C)(file, _model_state_schema_js__WEBPACK_IMPORTED_MODULE_9__/* .stateSchema */ .J);
        return new _model_feature_js__WEBPACK_IMPORTED_MODULE_10__/* .Feature */ .Xj(file, (0,_read_json_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJson */ .Z)(file).data ?? {}, this.config);
    }
    /** Those whose state parses. */
    features() {
        return this.featureNames().flatMap((name) => {
            const file = this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .statePath */ .BQ)(this.config, name));
            const data = file && (0,_read_json_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJson */ .Z)(file).data;
            return file && data ? new _model_feature_js__WEBPACK_IMPORTED_MODULE_10__/* .Feature */ .Xj(file, data, this.config) : [];
        });
    }
    log(name) {
        return this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .logPath */ .Q2)(this.config, name));
    }
    /** Reads, plans and writes under the project's lock. A plan that throws writes nothing. */
    change(plan) {
        return (0,_store_lock_js__WEBPACK_IMPORTED_MODULE_12__/* .withLock */ .k)(this.repository, async () => {
            const planned = await plan();
            (0,_store_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeProjectFiles */ .o)(this.repository, planned.writes);
            return planned;
        });
    }
}


/***/ }),

/***/ 4631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ passGates)
/* harmony export */ });
/* harmony import */ var _engine_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7451);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5400);
/* harmony import */ var _run_world_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6859);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8128);
/* harmony import */ var _tree_overlay_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6202);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2226);






/** Judges the writes by the commit hook's and the pull request's rules, before they are made. */
async function passGates({ options, config }, plan) {
    const base = await options.repository.workingTree();
    const trial = {
        head: (0,_tree_overlay_js__WEBPACK_IMPORTED_MODULE_0__/* .overlay */ .L)(base, plan.writes),
        base,
        config,
        world: (0,_run_world_js__WEBPACK_IMPORTED_MODULE_1__/* .worldOf */ .c)(options.repository, options.lookUpFor(config)),
        isFocused: true,
    };
    const reports = [await (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judge */ .S)({ ...trial, layer: "write" }), await (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judge */ .S)({ ...trial, layer: "pr" })];
    const errors = reports.flatMap(_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .newFindings */ .FN).filter(({ severity }) => severity === "error");
    if (errors.length > 0)
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(errors, ({ message }) => message));
    return plan;
}


/***/ }),

/***/ 2226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/** A change that a gate would reject. Nothing was written. */
class Refusal extends Error {
    reasons;
    constructor(reasons) {
        super(reasons.map(({ message }) => message).join("; "));
        this.reasons = reasons;
    }
}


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

/***/ 6396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ withLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3648);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(proper_lockfile__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9438);
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8473);






/** The lock of a killed process is taken over after this long. Waiting lasts longer. */
const STALE_MS = 20_000;
const RETRIES = { retries: 400, minTimeout: 20, maxTimeout: 150, randomize: true };
/** Lets one pmf at a time read, change and write a project's records. */
async function withLock(repository, work) {
    const name = `${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .BC)(repository.root)}.lock`;
    const lockfilePath = repository.privatePath(name) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `pmf-${name}`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(lockfilePath), { recursive: true });
    const release = await (0,proper_lockfile__WEBPACK_IMPORTED_MODULE_3__.lock)(repository.root, { lockfilePath, stale: STALE_MS, retries: RETRIES }).catch((error) => {
        throw (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "ELOCKED"
            ? new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`another pmf is still writing to ${repository.root}. Try again when it has ended.`)
            : error;
    });
    try {
        return await work();
    }
    finally {
        await release();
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