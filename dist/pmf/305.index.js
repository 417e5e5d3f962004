exports.id = 305;
exports.ids = [305];
exports.modules = {

/***/ 5305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ register)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/model/record-paths.ts
var record_paths = __webpack_require__(4535);
// EXTERNAL MODULE: ./packages/core/src/model/routing.ts
var model_routing = __webpack_require__(9);
// EXTERNAL MODULE: ./packages/core/src/read/front-matter.ts
var front_matter = __webpack_require__(259);
// EXTERNAL MODULE: ./packages/core/src/read/json.ts
var json = __webpack_require__(8902);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/read/stored.ts
var stored = __webpack_require__(3539);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/lifecycle/knowledge-cache.ts
var knowledge_cache = __webpack_require__(2525);
;// CONCATENATED MODULE: ./packages/core/src/lifecycle/route.ts











const HUB = "pm-workflow";
const limit = schemas/* optional */.lqM(schemas/* number */.aig());
const variantSchema = schemas/* object */.Ikc({
    skill: schemas/* string */.YjP(),
    arch: schemas/* optional */.lqM(schemas/* string */.YjP()),
    min_cores: limit,
    max_cores: limit,
    min_memory_gb: limit,
    max_memory_gb: limit,
});
const routingSchema = schemas/* object */.Ikc({
    compressed_views: schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()), {}),
    model_tiering: schemas/* optional */.lqM(schemas/* object */.Ikc({ fallback: schemas/* optional */.lqM(schemas/* string */.YjP()) })),
    tool_budget: schemas/* optional */.lqM(schemas/* object */.Ikc({
        session: schemas/* number */.aig(),
        default_cost: schemas/* _default */.Rvf(schemas/* number */.aig(), 0),
        costs: schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* number */.aig()), {}),
    })),
    skill_variants: schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* array */.YOg(variantSchema)), {}),
});
function suits({ arch, min_cores = 0, max_cores = Infinity, min_memory_gb = 0, max_memory_gb = Infinity, }, machine) {
    const nodeName = arch
        ?.toLowerCase()
        .replace(/^(?:x86_64|amd64)$/, "x64")
        .replace("aarch64", "arm64") ?? machine.arch;
    return (nodeName === machine.arch &&
        machine.cores >= min_cores &&
        machine.cores <= max_cores &&
        machine.memory_gb >= min_memory_gb &&
        machine.memory_gb <= max_memory_gb);
}
/** The routing file's budget, or else the one that the original framework's dispatch file gives this model. */
function budgetLimit(desk, routing, tier) {
    const file = desk.read((0,paths/* joinPath */.uJ)(desk.config.paths.shared, "dispatch-intelligence.json"));
    const lanes = Object.values((0,values/* asObject */.eB)(file && (0,json/* parseJson */.Z)(file).data?.model_routing)).map(values/* asObject */.eB);
    return routing.tool_budget?.session ?? (0,values/* asNumber */.i)(lanes.find(({ model }) => model === tier)?.tool_budget);
}
/** The skills whose cache is worth loading because they are likely to come next. */
function likelyNext(data, names, phase) {
    const keys = names.flatMap((name) => [name, `${name}:${phase}`]);
    const wanted = keys.flatMap((key) => (0,values/* asList */.DD)((0,values/* valueAt */.fK)(data, ["speculative_preload", "successor_map", key, "preload"])));
    return wanted.flatMap((entry) => /^L1:(.+)/.exec((0,values/* asText */.e1)(entry) ?? "")?.[1] ?? []);
}
/** What the hub should load for a feature's current phase. */
function routeOf(desk, name, machine, toolsUsed) {
    const { phase } = desk.feature(name);
    const path = (0,record_paths/* sharedPath */.nk)(desk.config, "routing");
    const file = desk.read(path);
    if (!file)
        throw new errors/* UserError */.yo(`${path} does not exist. pmf init writes one.`);
    const [routing, data] = [(0,stored/* readStored */.C)(file, routingSchema), (0,json/* parseJson */.Z)(file).data ?? {}];
    const route = (0,model_routing/* phaseRoutes */.q)(data).find(({ key }) => desk.config.phaseNames.standardName(key) === phase);
    const names = route?.skills.map((skill) => skill.name) ?? [];
    const tier = route && (route.modelTier ?? routing.model_tiering?.fallback);
    const own = (record, key) => Object.hasOwn(record, key) ? record[key] : undefined;
    const entries = route
        ? (0,knowledge_cache/* cacheEntries */.v2)(desk, (0,lists/* unique */.Am)([...names, ...likelyNext(data, names, phase ?? "")])).filter(({ stale }) => stale === undefined)
        : [];
    const skills = names.map((skill) => {
        const load = own(routing.skill_variants, skill)?.find((variant) => suits(variant, machine))?.skill ?? skill;
        const skillPath = (0,paths/* treePath */.ON)(`.claude/skills/${load}/SKILL.md`);
        const text = skillPath === undefined ? undefined : desk.read(skillPath);
        const cached = entries.find((entry) => entry.skill === skill && entry.compressedView)?.compressedView;
        const view = own(routing.compressed_views, load) ??
            own(routing.compressed_views, skill) ??
            cached ??
            (0,values/* asText */.e1)(text && (0,front_matter/* frontMatterOf */.E)(text)?.data.description);
        return { name: skill, load, path: text?.path ?? null, compressed_view: view ?? null };
    });
    const budget = budgetLimit(desk, routing, tier);
    const needed = (0,lists/* sum */.cz)(names.map((skill) => own(routing.tool_budget?.costs ?? {}, skill) ?? routing.tool_budget?.default_cost ?? 0));
    return {
        feature: name,
        phase: phase ?? null,
        hub: HUB,
        model_tier: tier ?? null,
        skills,
        tool_budget: {
            limit: budget ?? null,
            used: toolsUsed,
            needed,
            allowed: budget === undefined ? null : toolsUsed + needed <= budget,
        },
        machine,
        preload: entries.map(({ key, level, path: entryPath }) => ({ key, level, path: entryPath })),
    };
}

// EXTERNAL MODULE: ./packages/core/src/lifecycle/status.ts
var lifecycle_status = __webpack_require__(3906);
// EXTERNAL MODULE: ./packages/core/src/lifecycle/velocity.ts
var velocity = __webpack_require__(8215);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./packages/cli/src/desk.ts
var desk = __webpack_require__(9681);
// EXTERNAL MODULE: ./packages/cli/src/options.ts
var options = __webpack_require__(1428);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(832);
;// CONCATENATED MODULE: ./packages/cli/src/commands/status.ts








const shown = (value) => String(value ?? "-");
/** Every feature whose state parses. The others are named, so that none is left out silently. */
function readableFeatures(desk) {
    const features = desk.features();
    const readable = new Set(features.map(({ subject }) => subject));
    const unreadable = desk.featureNames().filter((name) => !readable.has(name));
    for (const name of unreadable)
        (0,terminal/* remark */.Vg)(`pmf: warning: the state of ${name} does not parse, so it is left out. pmf check says where.`);
    return { features, unreadable };
}
function measurementLines({ feature, tasks, factors, cu, minutes, minutes_per_cu, baselines, reasons, }) {
    const figure = (key, value) => [
        key,
        value === null ? `none: ${reasons[key] ?? ""}` : String(value),
    ];
    const against = ([key, baseline]) => {
        const change = baseline?.change_percent ?? null;
        return change === null
            ? figure(key, baseline?.minutes_per_cu ?? null)
            : [
                key,
                `${shown(baseline?.minutes_per_cu ?? null)} (this took ${Math.abs(change)}% ${change > 0 ? "longer" : "less"})`,
            ];
    };
    const applied = factors.map(({ factor, value }) => `${factor} ${value}`).join(", ") || "none";
    return (0,terminal/* table */.tp)([
        ["feature", feature],
        ["tasks", String(tasks)],
        ["factors", applied],
        figure("cu", cu),
        figure("minutes", minutes),
        figure("minutes_per_cu", minutes_per_cu),
        ...Object.entries(baselines).map(against),
    ]);
}
function routeLines({ feature, phase, model_tier, skills, tool_budget: { limit, used, needed, allowed }, preload, }) {
    return [
        `${feature} is in ${phase ?? "no phase"}. ${skills.length > 0 ? `Model tier: ${model_tier ?? "any"}.` : "The routing file loads no skill for it."}`,
        ...skills.flatMap(({ name, load, path, compressed_view }) => [
            `Load ${load}${load === name ? "" : `, this machine's variant of ${name}`} (${path ?? "not in .claude/skills"})`,
            ...(compressed_view ? [`  ${compressed_view}`] : []),
        ]),
        limit === null
            ? "No tool budget is configured."
            : `Tool budget: ${needed} needed, ${limit - used} of ${limit} left${allowed ? "." : ". That is too little: start a new session."}`,
        ...preload.map(({ level, key }) => `Preload ${level} ${key}`),
    ];
}
function wholeNumber(text) {
    if (!/^\d{1,9}$/.test(text))
        throw new esm/* InvalidArgumentError */.Di("Give a whole number.");
    return Number(text);
}
function register(program, session) {
    const command = (name, description) => program.command(name).description(description).addOption((0,options/* jsonOption */.Ec)()).addOption((0,options/* configOption */.KJ)());
    command("status", "show where each feature stands, or one with its open tasks")
        .argument("[name]", "a feature")
        .action((name, flags) => (0,desk/* atDesk */.R)(session, flags, (desk) => {
        const { features, unreadable } = name === undefined ? readableFeatures(desk) : { features: [desk.feature(name)], unreadable: [] };
        const statuses = features
            .map((feature) => (0,lifecycle_status/* statusOf */.c)(feature, desk.config))
            .sort((a, b) => Number(a.ended) - Number(b.ended));
        const rows = statuses.map((one) => [
            one.name,
            shown(one.work_type),
            shown(one.phase),
            shown(one.since?.slice(0, 10) ?? null),
            `${one.tasks_done}/${one.tasks_total}`,
            shown(one.next_phase),
        ]);
        const tasks = name === undefined
            ? []
            : statuses.flatMap(({ open_tasks }) => open_tasks.map(({ id, status, title }) => [`  ${id}`, status, title]));
        const lines = rows.length > 0
            ? [...(0,terminal/* table */.tp)([["FEATURE", "TYPE", "PHASE", "SINCE", "TASKS", "NEXT"], ...rows]), ...(0,terminal/* table */.tp)(tasks)]
            : ["There is no feature yet. pmf new starts one."];
        (0,terminal/* printData */.wV)(flags, name === undefined ? { features: statuses, unreadable } : statuses[0], lines);
    }));
    command("measure", "give complexity units, minutes per unit and the three baselines")
        .argument("[name]", "a feature")
        .action((name, flags) => (0,desk/* atDesk */.R)(session, flags, (desk) => {
        if (name !== undefined)
            desk.feature(name);
        const { features, unreadable } = readableFeatures(desk);
        const all = (0,velocity/* measureAll */.M8)(features, desk.config);
        const one = all.find(({ feature }) => feature === name);
        const rows = all.map(({ feature, cu, minutes, minutes_per_cu, reasons }) => [
            feature,
            shown(cu),
            shown(minutes),
            shown(minutes_per_cu),
            reasons.minutes_per_cu ?? "",
        ]);
        if (one)
            (0,terminal/* printData */.wV)(flags, one, measurementLines(one));
        else
            (0,terminal/* printData */.wV)(flags, { features: all, unreadable }, [
                ...(0,terminal/* table */.tp)([["FEATURE", "CU", "MINUTES", "MIN/CU"], ...rows]),
                (0,velocity/* describeVelocity */.FR)((0,velocity/* velocityOf */.jO)(features, desk.config)),
            ]);
    }));
    command("route", "say which skills, model tier and cache entries a feature's phase needs")
        .argument("<name>", "the feature")
        .option("--tools-used <number>", "how many tool calls this session has made", wholeNumber, 0)
        .action((name, flags) => (0,desk/* atDesk */.R)(session, flags, (desk) => {
        const route = routeOf(desk, name, { arch: process.arch, cores: (0,external_node_os_.availableParallelism)(), memory_gb: Math.round((0,external_node_os_.totalmem)() / 2 ** 30) }, flags.toolsUsed);
        (0,terminal/* printData */.wV)(flags, route, routeLines(route));
    }));
}


/***/ }),

/***/ 9681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

"use strict";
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

/***/ 604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

"use strict";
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

/***/ 2525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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


/***/ }),

/***/ 5300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I$: () => (/* binding */ phasesOf),
/* harmony export */   hV: () => (/* binding */ requirePhase),
/* harmony export */   ll: () => (/* binding */ nextPhase),
/* harmony export */   or: () => (/* binding */ spellingIn),
/* harmony export */   zo: () => (/* binding */ routeThrough)
/* harmony export */ });
/* harmony import */ var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7711);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9438);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4040);



const USUAL_PHASES = {
    feature: _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG,
    refactor: _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG,
    framework: _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG,
    enhancement: ["tasks", "implement", "test", "merge"],
    fix: ["implement", "test"],
    chore: ["implement"],
};
/** Files that use one of these spellings use the others too. */
const LONG_SPELLINGS = new Map([
    ["implement", "implementation"],
    ["test", "testing"],
    ["docs", "documentation"],
]);
/** The phases that a work type goes through, by their standard names. A feature without a type goes through all. */
function phasesOf(type, { work_types, phaseNames }) {
    return (work_types[type ?? "feature"] ?? USUAL_PHASES[type ?? "feature"])
        .map((phase) => phaseNames.standardName(phase))
        .filter((phase) => phase !== _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .COMPLETE */ .Wz);
}
function requirePhase(written, { phaseNames }) {
    if (phaseNames.knows(written))
        return phaseNames.standardName(written);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(written)} is no phase.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(written, phaseNames.standard) || ` Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(phaseNames.standard)}.`}`);
}
/** The work type's phases and the end, with these phases put where they belong if the type lacks them. */
function routeThrough(feature, config, ...included) {
    const route = [...phasesOf(feature.workType, config), _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .COMPLETE */ .Wz];
    const rank = (phase) => config.phaseNames.standard.indexOf(phase);
    for (const phase of included) {
        if (phase === undefined || route.includes(phase))
            continue;
        const next = route.findIndex((other) => rank(other) > rank(phase));
        route.splice(next < 0 ? route.length : next, 0, phase);
    }
    return route;
}
/** Undefined for a feature that has ended. */
function nextPhase(feature, config) {
    if (feature.hasEnded)
        return undefined;
    const route = routeThrough(feature, config, feature.phase);
    return route[route.indexOf(feature.phase ?? "") + 1];
}
/** How this file would write a phase: as it already does, or else in the style of its other phases. */
function spellingIn(feature, phase) {
    const entries = [...feature.phases, ...feature.timedPhases];
    const spellings = [feature.writtenPhase?.text ?? "", ...entries.map(({ key }) => key)].map(_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU);
    const isLong = [...LONG_SPELLINGS.values()].some((long) => spellings.includes(long));
    return (entries.find((entry) => entry.phase === phase)?.key ?? (isLong ? LONG_SPELLINGS.get(phase) : undefined) ?? phase);
}


/***/ }),

/***/ 2226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

/***/ 3906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ phaseStartOf),
/* harmony export */   c: () => (/* binding */ statusOf)
/* harmony export */ });
/* harmony import */ var _model_feature_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4025);
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(355);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _phases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5300);




function phaseStartOf(feature) {
    return [...feature.timedPhases, ...feature.phases].flatMap((entry) => entry.phase === feature.phase ? ((0,_model_feature_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(entry) ?? []) : [])[0];
}
function statusOf(feature, config) {
    const { tasks } = feature;
    const since = phaseStartOf(feature);
    return {
        name: feature.subject,
        work_type: feature.workType ?? null,
        phase: feature.phase ?? null,
        ended: feature.hasEnded,
        next_phase: (0,_phases_js__WEBPACK_IMPORTED_MODULE_1__/* .nextPhase */ .ll)(feature, config) ?? null,
        since: since === undefined ? null : (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_2__/* .timestamp */ .vE)(since),
        tasks_total: tasks.length,
        tasks_done: tasks.filter(_model_feature_js__WEBPACK_IMPORTED_MODULE_0__/* .isDone */ .$L).length,
        open_tasks: tasks
            .filter(_model_feature_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)
            .map(({ id, status, data }) => ({ id, status, title: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(data.title) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(data.name) ?? "" })),
        cache_entries: feature.cacheEntries.length,
        case_study: feature.studyLinks[0]?.text ?? null,
    };
}


/***/ }),

/***/ 8215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ describeVelocity),
/* harmony export */   M8: () => (/* binding */ measureAll),
/* harmony export */   jO: () => (/* binding */ velocityOf)
/* harmony export */ });
/* harmony import */ var _model_feature_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4025);
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(355);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _complexity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(604);




const [ROLLING, SAME_TYPE] = [5, 3];
/** To two places, but never so that something becomes nothing. */
function rounded(number) {
    return Number(number.toFixed(2)) || Number(number.toPrecision(1));
}
/** When the work ended, as far as the state tells. */
function lastActive(feature) {
    if (!feature.hasEnded)
        return Infinity;
    const ends = [...feature.timedPhases, ...feature.phases].flatMap((entry) => (0,_model_feature_js__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(entry) ?? []);
    return ends.length > 0 ? Math.max(...ends) : ((0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .readTime */ .aQ)(feature.writtenCreated?.text) ?? 0);
}
/** Every feature's measurement, in the order in which they finished. Each is compared with those that finished before it. */
function measureAll(features, config) {
    const ordered = features
        .map((feature) => ({ feature, end: lastActive(feature) }))
        .sort((a, b) => a.end - b.end || (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.feature.subject, b.feature.subject));
    const earlier = [];
    return ordered.map(({ feature }) => {
        const units = (0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__/* .complexityUnits */ .Qb)(feature);
        const minutes = (feature.wallMinutes ?? 0) > 0 ? feature.wallMinutes : undefined;
        const velocity = typeof units === "number" && minutes !== undefined ? minutes / units : undefined;
        const against = (baseline) => ({
            minutes_per_cu: rounded(baseline),
            change_percent: velocity === undefined ? null : Number(((velocity / baseline - 1) * 100).toFixed(1)),
        });
        const meanOf = (group) => group.length > 0
            ? {
                ...against((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(group.map((other) => other.velocity)) / group.length),
                features: group.map(({ name }) => name),
            }
            : null;
        const sameType = [];
        for (let n = earlier.length - 1; n >= 0 && sameType.length < SAME_TYPE; n--)
            sameType.unshift(...earlier.slice(n, n + 1).filter(({ type }) => type === feature.workType));
        const baselines = {
            historical: against(config.baseline_minutes_per_cu),
            rolling: meanOf(earlier.slice(-ROLLING)),
            same_type: meanOf(sameType),
        };
        if (velocity !== undefined && feature.isFinished)
            earlier.push({ name: feature.subject, type: feature.workType, velocity });
        const [noUnits, noMinutes] = [
            typeof units === "number" ? undefined : units.reason,
            minutes === undefined ? "timing.total_wall_time_minutes is not set" : undefined,
        ];
        return {
            feature: feature.subject,
            work_type: feature.workType ?? null,
            finished: feature.isFinished,
            tasks: (0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__/* .taskCountOf */ .Mc)(feature),
            factors: (0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__/* .factorsOf */ .et)(feature),
            cu: typeof units === "number" ? rounded(units) : null,
            minutes: minutes ?? null,
            minutes_per_cu: velocity === undefined ? null : rounded(velocity),
            baselines,
            reasons: {
                cu: noUnits,
                minutes: noMinutes,
                minutes_per_cu: noUnits ?? noMinutes,
                rolling: baselines.rolling ? undefined : "no measured feature finished before it",
                same_type: baselines.same_type ? undefined : "no measured feature of its work type finished before it",
            },
        };
    });
}
function velocityOf(features, config) {
    const measured = measureAll(features, config).flatMap(({ minutes_per_cu, ...rest }) => rest.finished && minutes_per_cu !== null ? { ...rest, minutes_per_cu } : []);
    const latest = measured.slice(-ROLLING).map(({ minutes_per_cu }) => minutes_per_cu);
    return {
        measured,
        rolling: latest.length > 0 ? rounded((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(latest) / latest.length) : undefined,
        historical: config.baseline_minutes_per_cu,
    };
}
function describeVelocity({ measured, rolling, historical }) {
    if (rolling === undefined)
        return "No finished feature has both tasks and a wall time yet.";
    const latest = Math.min(measured.length, ROLLING);
    return `${rolling} minutes per complexity unit over the last ${latest === 1 ? "measured feature" : `${latest} measured features`}, against a historical ${historical}.`;
}


/***/ }),

/***/ 4025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ isDone),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Xj: () => (/* binding */ Feature),
/* harmony export */   nT: () => (/* binding */ isOpen),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   uc: () => (/* binding */ NO_STUDY_REQUIRED)
/* harmony export */ });
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(355);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8902);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1010);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2935);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7711);





const STUDY_LINK_KEYS = ["case_study", "parent_case_study", "case_study_path", "case_study_link"];
/** Records written after the fact, whose phases were never lived through. */
const BACKFILL_TYPES = new Set(["pre_pm_workflow_backfill", "roundup", "framework_meta_retroactive"]);
const NO_STUDY_REQUIRED = "no_case_study_required";
/** A state file, read in every spelling that real records use. A field of the wrong type reads as absent. */
class Feature {
    file;
    data;
    config;
    subject;
    path;
    /** The current phase as the file spells it. */
    writtenPhase;
    /** The current phase by its standard name. */
    phase;
    #phases;
    #timedPhases;
    constructor(file, data, config) {
        this.file = file;
        this.data = data;
        this.config = config;
        this.path = file.path;
        this.subject = (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file.path));
        this.writtenPhase = this.fields("current_phase", "phase")[0];
        this.phase = this.writtenPhase && config.phaseNames.standardName(this.writtenPhase.text);
    }
    at(...path) {
        return (0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonPlace */ .q)(this.file, path);
    }
    /** Those of these top-level keys that hold text. */
    fields(...keys) {
        return keys.flatMap((key) => {
            const text = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(this.data[key]);
            return text === undefined ? [] : { key, text };
        });
    }
    get phasePlace() {
        return this.at(this.writtenPhase?.key ?? "current_phase");
    }
    get isFinished() {
        return this.phase === _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .COMPLETE */ .Wz;
    }
    get hasEnded() {
        return this.isFinished || this.phase === _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .CANCELLED */ .gD;
    }
    get workType() {
        return (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .workTypeOf */ .Fs)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(this.data.work_type) ?? "");
    }
    get writtenCreated() {
        return this.fields("created", "created_at")[0];
    }
    get created() {
        return (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readDate */ .h2)(this.writtenCreated?.text ?? "")?.day;
    }
    get phases() {
        return (this.#phases ??= this.#phaseEntries(this.data.phases));
    }
    get timedPhases() {
        return (this.#timedPhases ??= this.#phaseEntries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(this.data, ["timing", "phases"])));
    }
    /** Where the list of tasks is, or would be. */
    get taskListPath() {
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(this.data.tasks) ? ["tasks", "task_list"] : ["tasks"];
    }
    get tasks() {
        const listPath = this.taskListPath;
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(this.data, listPath)).flatMap((data, n) => {
            if (!(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(data))
                return [];
            const id = typeof data.id === "number"
                ? String(data.id)
                : ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.id) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.title) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.name) ?? "without an id");
            return { id, status: (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.status) ?? ""), data, keyPath: [...listPath, n] };
        });
    }
    get studyLinks() {
        return STUDY_LINK_KEYS.flatMap((key) => {
            const text = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(this.data[key]) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(this.data[key]).case_study_path);
            return text === undefined ? [] : { key, text };
        });
    }
    /** Folded. */
    get studyType() {
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(this.data.case_study_type) && (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(String(this.data.case_study_type));
    }
    get isBackfilled() {
        return BACKFILL_TYPES.has(this.studyType ?? "");
    }
    get owesStudy() {
        return !this.isBackfilled && this.studyType !== NO_STUDY_REQUIRED;
    }
    get wallMinutes() {
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asNumber */ .i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(this.data, ["timing", "total_wall_time_minutes"]));
    }
    get cacheEntries() {
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)(this.data.cache_hits);
    }
    #phaseEntries(phases) {
        return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(phases)).map(([key, value]) => {
            const data = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(value);
            const status = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.status);
            return { phase: this.config.phaseNames.standardName(key), key, status: status && (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(status), data };
        });
    }
}
function startOf({ data }) {
    return (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readTime */ .aQ)(data.started_at);
}
function endOf({ data }) {
    return (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readTime */ .aQ)(data.ended_at) ?? (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readTime */ .aQ)(data.completed_at);
}
const DONE = new Set(["done", "complete", "completed"]);
const OPEN = new Set(["pending", "in_progress", "open", "queued", "todo", "to_do", "not_started"]);
function isDone(task) {
    return DONE.has(task.status);
}
function isOpen(task) {
    return OPEN.has(task.status) || task.status.includes("blocked");
}


/***/ }),

/***/ 4535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BQ: () => (/* binding */ statePath),
/* harmony export */   KQ: () => (/* binding */ sharedPaths),
/* harmony export */   Q2: () => (/* binding */ logPath),
/* harmony export */   nk: () => (/* binding */ sharedPath)
/* harmony export */ });
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1010);

const SHARED_FILES = {
    adoption: "measurement-adoption.json",
    history: "measurement-adoption-history.json",
    debt: "documentation-debt.json",
    registry: "feature-registry.json",
    routing: "skill-routing.json",
    manifest: "framework-manifest.json",
};
function sharedPath({ paths }, file) {
    return (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(paths.shared, SHARED_FILES[file]);
}
function sharedPaths({ paths }) {
    return Object.values(SHARED_FILES).map((name) => (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(paths.shared, name));
}
function statePath({ paths }, feature) {
    return (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(paths.features, feature, "state.json");
}
function logPath({ paths }, feature) {
    return (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(paths.logs, `${feature}.log.json`);
}


/***/ }),

/***/ 9:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ phaseRoutes)
/* harmony export */ });
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2935);

/** `phase_skills` in both shapes: a list of skills, or an object with `skills` and `model_tier`. */
function phaseRoutes(routing) {
    return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(routing.phase_skills))
        .filter(([key, route]) => !key.startsWith("_") && typeof route === "object")
        .map(([key, route]) => {
        const path = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(route) ? ["phase_skills", key, "skills"] : ["phase_skills", key];
        const skills = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(route) ? route.skills : route).flatMap((skill, n) => {
            const name = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(skill);
            return name === undefined ? [] : { name, keyPath: [...path, n] };
        });
        return { key, skills, modelTier: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(route).model_tier) };
    });
}


/***/ }),

/***/ 8756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ stateSchema),
/* harmony export */   Z: () => (/* binding */ phaseEntrySchema)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9224);


const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const number = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig());
const list = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()));
const studyLink = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ case_study_path: text })]));
const task = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()])), status: text });
/** The entry of a known phase under `phases`. Other keys there may hold anything. */
const phaseEntrySchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ status: text }));
/** The types of a state's known fields. Each may be absent or null, and unknown fields are kept. */
const stateSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The feature's folder name.", text),
    feature: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("Another spelling of name.", text),
    feature_name: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("Another spelling of name.", text),
    work_type: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("feature, enhancement, fix, chore, refactor or framework.", text),
    current_phase: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.", text),
    created: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("When the work began, in ISO 8601.", text),
    created_at: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("Another spelling of created.", text),
    phases: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("One entry for each phase that was entered, with its status and times.", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({}))),
    tasks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(task), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ task_list: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(task)) })])),
    timing: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ total_wall_time_minutes: number, phases: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({})) })),
    complexity: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("What the complexity units are computed from.", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ factors_applied: list }))),
    cache_hits: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("One entry for each cache hit or miss.", list),
    cache_hits_exempt_reason: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("Why the feature finished without a cache entry.", text),
    case_study: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The path of the feature's case study.", studyLink),
    parent_case_study: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The path of a study that covers this feature too.", studyLink),
    case_study_path: studyLink,
    case_study_link: studyLink,
    case_study_type: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.", text),
    v2_file_path: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The file that a refactor produced.", text),
    partial_ship: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("True while only a part has shipped.", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY())),
    pr_repo: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The repository of phases.merge.pr_number, when that is not this one.", text),
});


/***/ }),

/***/ 259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ frontMatterOf)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7155);




const contentSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    data: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY(_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv),
    plainFields: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    error: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ reason: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), offset: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })),
});
const CONTENT = { name: "front matter", schema: contentSchema };
const OPENING = /^\s*---[ \t]*(?:([A-Za-z]\w*)[ \t]*)?\n/;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/m;
const FIELD = /^([A-Za-z_][\w-]*):(?=\s|$)/;
/** The front matter of a Markdown file. It is only ever read as YAML: a `---js` block is an error, never code. */
const frontMatterOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((file) => {
    const opening = OPENING.exec(file.text);
    if (!opening)
        return undefined;
    const start = opening[0].length;
    const rest = file.text.slice(start);
    const length = rest.search(CLOSING);
    // Without a field or a closing fence, the dashes are a horizontal rule.
    if (length < 0 && !FIELD.test(rest))
        return undefined;
    const yaml = rest.slice(0, length < 0 ? rest.search(/\n\n|$/) : length);
    const { data, plainFields, error } = file.derive(CONTENT, () => {
        const language = opening[1] ?? "yaml";
        if (!/^ya?ml$/i.test(language))
            return {
                data: {},
                plainFields: [],
                error: { reason: `it is marked as ${language}, and only YAML is read`, offset: -1 },
            };
        return length < 0
            ? { data: salvage(yaml).data, plainFields: [], error: { reason: "it has no closing ---", offset: -1 } }
            : contentOf(yaml);
    }, file.text.slice(0, start + yaml.length + (length < 0 ? 0 : "---".length)));
    const offsetOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .R)(() => error ? ([key]) => fieldsOf(yaml).find((field) => field.key === key)?.offset ?? -1 : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .yamlOffsets */ .k)(yaml));
    return {
        data,
        plainFields,
        error: error && { reason: error.reason, at: file.at(start + error.offset) },
        start,
        end: start + yaml.length,
        at: (...path) => ({ file: file.path, line: () => file.lineAt(start + offsetOf()(path)) }),
    };
});
function contentOf(yaml) {
    const { value, error } = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(yaml);
    if (error)
        return { ...salvage(yaml), error: { reason: error.reason, offset: Math.min(error.offset, yaml.length - 1) } };
    const isFields = value === null || value === undefined || (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value);
    return {
        data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(value),
        plainFields: [],
        error: isFields ? undefined : { reason: `it is ${(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(value)}, not a set of fields`, offset: 0 },
    };
}
function fieldsOf(yaml) {
    let end = 0;
    return yaml.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap((block) => {
        const key = FIELD.exec(block)?.[1];
        end += block.length;
        return key === undefined ? [] : { key, block, offset: end - block.length };
    });
}
/** Reads each top-level field alone, and takes one that is not YAML as plain text. */
function salvage(yaml) {
    const plainFields = [];
    const entries = fieldsOf(yaml).map(({ key, block }) => {
        const { value, error } = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(block);
        if (error)
            plainFields.push(key);
        return [key, error ? block.slice(key.length + 1).trim() : (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(value)[key]];
    });
    return { data: Object.fromEntries(entries), plainFields };
}


/***/ }),

/***/ 9224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WY: () => (/* binding */ described),
/* harmony export */   YI: () => (/* binding */ closedObject),
/* harmony export */   _u: () => (/* binding */ explainIssues)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9396);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4040);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3609);




const TYPE_NAMES = {
    string: "text",
    number: "a number",
    int: "a whole number",
    boolean: "true or false",
    array: "a list",
    object: "an object",
    record: "an object",
};
/** An object that allows only these keys, and answers any other with a "did you mean". */
function closedObject(shape) {
    const keys = Object.keys(shape);
    const help = (key = "") => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(key, keys) || ` Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(keys)}`;
    return zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej(shape, {
        error: (issue) => (issue.code === "unrecognized_keys" ? help(issue.keys[0]) : undefined),
    });
}
/** Gives a schema the text that editors show for it. */
function described(description, schema) {
    zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .globalRegistry */ .fd.add(schema, { description });
    return schema;
}
/** Puts zod's issues in plain words. */
function explainIssues(issues, input, parent = []) {
    return issues.flatMap((issue) => {
        const path = [...parent, ...issue.path.filter((key) => typeof key !== "symbol")];
        const value = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(input, path);
        const say = (predicate) => [
            { path, message: `${(0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .showPath */ .P)(path) || "the file"} ${predicate}` },
        ];
        switch (issue.code) {
            case "unrecognized_keys": {
                const unknown = [...path, ...issue.keys.slice(0, 1)];
                return [{ path: unknown, message: `${(0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .showPath */ .P)(unknown)} is not a known key.${issue.message}` }];
            }
            case "invalid_key":
                return say(issue.issues[0]?.message ?? issue.message);
            case "invalid_union": {
                // A branch that accepted the value's type knows better what is wrong with it.
                const branch = issue.errors.find((errors) => !errors.some((error) => rejectsType(error, value)));
                return branch ? explainIssues(branch, input, path) : say(mismatch(issue.errors.flat(), value));
            }
            case "invalid_type":
            case "invalid_value":
                return say(mismatch([issue], value));
            case "too_small":
                return say(issue.origin === "number"
                    ? `must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}`
                    : "must not be empty");
            default:
                return say(issue.message);
        }
    });
}
function rejectsType(issue, value) {
    if (issue.path.length > 0)
        return false;
    return issue.code === "invalid_type" || (issue.code === "invalid_value" && typeof issue.values[0] !== typeof value);
}
function mismatch(issues, value) {
    const expected = issues.flatMap((issue) => {
        if (issue.code === "invalid_value")
            return issue.values.map(String);
        return issue.code === "invalid_type" ? (TYPE_NAMES[issue.expected] ?? issue.expected) : [];
    });
    if (value === undefined)
        return `is missing; it must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(expected)}`;
    return `must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(expected)}, not ${typeof value === "string" ? (0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value) : (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(value)}`;
}


/***/ }),

/***/ 3539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

/***/ 7155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml),
/* harmony export */   k: () => (/* binding */ yamlOffsets)
/* harmony export */ });
/* harmony import */ var _late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6878);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3609);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1088);




const schema = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .R)(() => {
    const { CORE_SCHEMA, floatJsonTag, mergeTag } = _late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__/* .yaml */ .o();
    // JSON's floats have no .inf or .nan, which the cache could not keep.
    return CORE_SCHEMA.withTags(mergeTag, floatJsonTag);
});
function parseYaml(text) {
    const failed = (reason, offset = 0) => ({
        value: undefined,
        error: { reason, offset },
        offsetOf: () => 0,
    });
    const { loadAll, YAMLException } = _late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__/* .yaml */ .o();
    let documents;
    try {
        documents = loadAll(text, { schema: schema(), maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1 });
    }
    catch (error) {
        if (error instanceof YAMLException)
            return failed(error.reason, error.mark?.position);
        throw error;
    }
    const [value, ...others] = documents;
    if (others.some((other) => other !== null))
        return failed("more than one document");
    if (text.includes("*") && expandsTooFar(value))
        return failed(`its aliases expand past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_YAML_VALUES */ .Mp} values`);
    return { value, offsetOf: yamlOffsets(text) };
}
/** Finds keys in valid YAML. */
function yamlOffsets(text) {
    const outline = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .R)(() => outlineOf(text));
    return (path) => (0,_key_path_js__WEBPACK_IMPORTED_MODULE_3__/* .findIn */ .r)(outline(), path).offset;
}
function expandsTooFar(root) {
    // Shared values are sized once, so the test is linear however far they multiply.
    const sizes = new Map();
    const sizeOf = (value, depth) => {
        if (typeof value === "string")
            return 1 + value.length / 32;
        if (typeof value !== "object" || value === null)
            return 1;
        let size = depth > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1 ? Infinity : sizes.get(value);
        if (size === undefined) {
            sizes.set(value, Infinity);
            size = Object.values(value).reduce((total, child) => total + sizeOf(child, depth + 1), 1);
            sizes.set(value, size);
        }
        return size;
    };
    return sizeOf(root, 0) > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_YAML_VALUES */ .Mp;
}
function outlineOf(text) {
    const { EVENT_ID, parseEvents } = _late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__/* .yaml */ .o();
    const root = { node: { offset: 0, children: new Map() }, isMapping: false };
    const open = [root];
    const add = (offset, name = "") => {
        const parent = open.at(-1) ?? root;
        const node = { offset: parent.key?.offset ?? Math.max(offset, 0), children: new Map() };
        if (parent.isMapping && !parent.key)
            parent.key = { name, offset };
        else {
            parent.node.children.set(parent.key?.name ?? String(parent.node.children.size), node);
            parent.key = undefined;
        }
        return node;
    };
    for (const event of parseEvents(text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1 })) {
        if (event.type === EVENT_ID.SCALAR)
            add(event.valueStart, text.slice(event.valueStart, event.valueEnd));
        else if (event.type === EVENT_ID.ALIAS)
            add(event.anchorStart);
        else if (event.type === EVENT_ID.POP)
            open.pop();
        else if (event.type !== EVENT_ID.DOCUMENT)
            open.push({ node: add(event.start), isMapping: event.type === EVENT_ID.MAPPING });
    }
    return (0,_key_path_js__WEBPACK_IMPORTED_MODULE_3__/* .findIn */ .r)(root.node, [0]);
}


/***/ }),

/***/ 3218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

"use strict";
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

/***/ 6396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

"use strict";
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

"use strict";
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

"use strict";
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


/***/ }),

/***/ 6878:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

// As support/late.cjs. These are large, so they stay apart from what every command loads first.
exports.x = () => __webpack_require__(479);
exports.o = () => __webpack_require__(2103);


/***/ })

};
;