"use strict";
exports.id = 654;
exports.ids = [654];
exports.modules = {

/***/ 9272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DU: () => (/* binding */ configFrom),
/* harmony export */   g2: () => (/* binding */ CONFIG_FILE),
/* harmony export */   sb: () => (/* binding */ defaultConfig)
/* harmony export */ });
/* harmony import */ var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7711);
/* harmony import */ var _read_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4708);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(875);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9305);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8086);





const CONFIG_FILE = ".pmf.yml";
function configFrom(settings, file) {
    return {
        ...settings,
        isFromFile: file !== undefined,
        phaseNames: new _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .PhaseNames */ .aK(settings.phase_aliases),
        pattern: file?.pattern ?? _patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .nativePattern */ .c,
        at: file?.at ?? (() => (0,_read_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineIn */ .W)(CONFIG_FILE)),
    };
}
const defaultConfig = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => configFrom(_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsSchema */ .d.parse({})));


/***/ }),

/***/ 9305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ linearPattern),
/* harmony export */   c: () => (/* binding */ nativePattern)
/* harmony export */ });
/** Only for pmf's own patterns, which are known not to backtrack. */
function nativePattern(source) {
    const expression = new RegExp(source, "m");
    return (text) => {
        const match = expression.exec(text);
        return match ? { offset: match.index, captured: match[1] ?? match[0] } : undefined;
    };
}
/** For a user's pattern. RE2 matches in linear time, so none can hang a run. Throws on bad syntax. */
async function linearPattern(source) {
    const { RE2JS } = await __webpack_require__.e(/* import() */ 856).then(__webpack_require__.bind(__webpack_require__, 2856));
    const expression = RE2JS.compile(source, RE2JS.MULTILINE);
    return (text) => {
        const matcher = expression.matcher(text);
        if (!matcher.find())
            return undefined;
        return { offset: matcher.start(), captured: matcher.group(Math.min(matcher.groupCount(), 1)) ?? "" };
    };
}


/***/ }),

/***/ 8086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ DEFAULT_SURFACES),
  d: () => (/* binding */ settingsSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./packages/core/src/engine/terms.ts
var terms = __webpack_require__(771);
// EXTERNAL MODULE: ./packages/core/src/model/vocabulary.ts
var vocabulary = __webpack_require__(7711);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/read/schema-issues.ts
var schema_issues = __webpack_require__(9224);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
;// CONCATENATED MODULE: ./packages/core/src/config/fields.ts



const fields_text = schemas/* string */.YjP().check(api/* _trim */.WN(), api/* _minLength */.m9(1));
const path = fields_text.check(schemas/* refine */.YPB((written) => (0,paths/* treePath */.ON)(written) !== undefined, "must be a path inside the repository"), api/* _overwrite */.bS((written) => (0,paths/* treePath */.ON)(written) ?? written));
const day = fields_text.check(schemas/* refine */.YPB((written) => (0,dates/* dateFault */.d9)(written) === undefined, {
    error: ({ input }) => `${(0,dates/* dateFault */.d9)(String(input)) ?? ""}. Write it as YYYY-MM-DD`,
}), api/* _overwrite */.bS((written) => (0,dates/* readDate */.h2)(written)?.day ?? written));
const repositoryName = fields_text.check(api/* _regex */.Fk(/^[\w.-]+\/[\w.-]+$/, "must be OWNER/NAME"));
function oneOrMore(item) {
    return schemas/* union */.KCZ([item, schemas/* array */.YOg(item)]);
}

;// CONCATENATED MODULE: ./packages/core/src/config/schema.ts






const schema_layers = schemas/* array */.YOg(schemas/* enum */.k5n(terms/* LAYERS */.RR));
const ruleSetting = schemas/* union */.KCZ([
    schemas/* enum */.k5n([...terms/* SEVERITIES */.oC, "on", "off"]),
    (0,schema_issues/* closedObject */.YI)({ severity: schemas/* optional */.lqM(schemas/* enum */.k5n([...terms/* SEVERITIES */.oC, "off"])), layers: schemas/* optional */.lqM(schema_layers) }),
]);
const ignoreEntry = (0,schema_issues/* closedObject */.YI)({
    code: (0,schema_issues/* described */.WY)("The rule's code.", fields_text),
    path: (0,schema_issues/* described */.WY)("A file, a folder or a glob.", fields_text),
    reason: (0,schema_issues/* described */.WY)("Why the finding is accepted.", fields_text),
});
const customRule = (0,schema_issues/* closedObject */.YI)({
    code: schemas/* string */.YjP().check(api/* _regex */.Fk(/^[A-Z][A-Z0-9_]*$/, "must be in capitals, such as MISSING_METRIC_BASELINE")),
    summary: schemas/* optional */.lqM(fields_text),
    hint: (0,schema_issues/* described */.WY)("What the author should do about a finding.", schemas/* optional */.lqM(fields_text)),
    severity: schemas/* _default */.Rvf(schemas/* enum */.k5n(terms/* SEVERITIES */.oC), "error"),
    layers: schemas/* _default */.Rvf(schema_layers, ["pr", "cycle"]),
    when: (0,schema_issues/* described */.WY)("Which features the rule judges. Absent, all of them.", schemas/* prefault */.SdS((0,schema_issues/* closedObject */.YI)({ phase: schemas/* optional */.lqM(oneOrMore(fields_text)), work_type: schemas/* optional */.lqM(oneOrMore(schemas/* enum */.k5n(vocabulary/* WORK_TYPES */.AQ))) }), {})),
    require: (0,schema_issues/* closedObject */.YI)({
        field: (0,schema_issues/* described */.WY)("A field of the state that must not be empty, with dots between the keys.", schemas/* optional */.lqM(fields_text)),
        file: (0,schema_issues/* described */.WY)("A file that must exist. {name} stands for the feature's name.", schemas/* optional */.lqM(fields_text.check(schemas/* refine */.YPB((file) => (0,paths/* treePath */.ON)(file) !== undefined, "must be a path inside the repository")))),
        pattern: (0,schema_issues/* described */.WY)("A regular expression (RE2) that the file must match.", schemas/* optional */.lqM(fields_text)),
    }).check(schemas/* refine */.YPB(({ field, file }) => field !== undefined || file !== undefined, "must name a field or a file"), schemas/* refine */.YPB(({ file, pattern }) => pattern === undefined || file !== undefined, "has a pattern, so it must name a file")),
});
const DEFAULT_SURFACES = [
    { file: "CLAUDE.md", pattern: String.raw `^## Data Integrity Framework.*\bv(\d+(?:\.\d+)+)` },
    { file: "docs/skills/evolution.md", pattern: String.raw `^> \*\*Status:\*\* v(\d+(?:\.\d+)+)` },
];
const settingsSchema = (0,schema_issues/* closedObject */.YI)({
    paths: (0,schema_issues/* described */.WY)("Where the records are.", schemas/* prefault */.SdS((0,schema_issues/* closedObject */.YI)({
        features: schemas/* _default */.Rvf(path, ".claude/features"),
        logs: schemas/* _default */.Rvf(path, ".claude/logs"),
        studies: schemas/* _default */.Rvf(path, "docs/case-studies"),
        shared: (0,schema_issues/* described */.WY)("The ledgers, the registry, the manifest and the routing file.", schemas/* _default */.Rvf(path, ".claude/shared")),
        snapshots: schemas/* _default */.Rvf(path, ".claude/integrity/snapshots"),
    }), {})),
    cutoffs: (0,schema_issues/* described */.WY)("The first day to which each dated rule applies.", schemas/* prefault */.SdS((0,schema_issues/* closedObject */.YI)({
        measurement: schemas/* _default */.Rvf(day, "2026-04-16"),
        tier_tags: schemas/* _default */.Rvf(day, "2026-04-21"),
        study_fields: schemas/* _default */.Rvf(day, "2026-04-28"),
    }), {})),
    freshness_minutes: (0,schema_issues/* described */.WY)("How old a log event may be to vouch for a phase change.", schemas/* _default */.Rvf(schemas/* number */.aig().check(api/* _positive */.NC()), 15)),
    phase_aliases: (0,schema_issues/* described */.WY)("Your own spellings, each with the phase that it means.", schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), fields_text), {})),
    exempt_studies: (0,schema_issues/* described */.WY)("Files and folders under paths.studies that are no case studies: names, paths or globs. Replaces the default list.", schemas/* _default */.Rvf(schemas/* array */.YOg(fields_text), [
        "meta-analysis/",
        "README.md",
        "case-study-template.md",
        "data-quality-tiers.md",
        "normalization-framework.md",
        "pm-workflow-skill.md",
        "pm-workflow-evolution-v1-to-v4.md",
        "fittracker-evolution-walkthrough.md",
    ])),
    repository: (0,schema_issues/* described */.WY)("The OWNER/NAME in which pull request numbers are looked up.", schemas/* optional */.lqM(repositoryName)),
    repository_aliases: (0,schema_issues/* described */.WY)("Words that stand for another repository before a citation, each with its OWNER/NAME.", schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), repositoryName), {})),
    version_surfaces: (0,schema_issues/* described */.WY)("Files that state the framework's version, each with a regular expression (RE2) whose first group is that version.", schemas/* _default */.Rvf(schemas/* array */.YOg((0,schema_issues/* closedObject */.YI)({ file: path, pattern: fields_text })), DEFAULT_SURFACES)),
    ledger_branch: (0,schema_issues/* described */.WY)("The branch that takes the ledgers when the checked-out one is protected.", schemas/* _default */.Rvf(fields_text, "pmf/ledgers")),
    rules: (0,schema_issues/* described */.WY)("Each rule's severity and layers, by code.", schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), ruleSetting), {})),
    ignore: (0,schema_issues/* described */.WY)("Findings that are accepted.", schemas/* _default */.Rvf(schemas/* array */.YOg(ignoreEntry), [])),
    custom_rules: (0,schema_issues/* described */.WY)("Rules of your own about features.", schemas/* _default */.Rvf(schemas/* array */.YOg(customRule), [])),
});


/***/ }),

/***/ 3776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ defineRule),
/* harmony export */   MO: () => (/* binding */ Skip),
/* harmony export */   _M: () => (/* binding */ where),
/* harmony export */   __: () => (/* binding */ each)
/* harmony export */ });
/** A check that could not be made. It is counted and shown, and is neither a pass nor a finding. */
class Skip {
    reason;
    subject;
    item;
    constructor(reason, 
    /** Absent when it concerns every subject. */
    subject, 
    /** Absent when it concerns every item of the subject. */
    item) {
        this.reason = reason;
        this.subject = subject;
        this.item = item;
    }
    /** For a rule that has nothing to check in this repository. No earlier finding is carried over on its account. */
    static idle(reason) {
        return new Skip(reason, "");
    }
    get isIdle() {
        return this.subject === "";
    }
    /** For a `check` that leaves one item open. The engine fills the subject in. */
    static ofItem(reason, item) {
        return new Skip(reason, undefined, item);
    }
}
function defineRule({ appliesTo, prepare, check, ...info }) {
    return {
        ...info,
        run: async (context) => {
            const items = [];
            const skips = [];
            for (const item of appliesTo(context)) {
                if (item instanceof Skip)
                    skips.push(item);
                else
                    items.push(item);
            }
            if (items.length > 0)
                await prepare?.(items, context);
            let checked = 0;
            const problems = [];
            for (const target of items) {
                const result = check(target, context);
                if (result instanceof Skip)
                    skips.push(new Skip(result.reason, target.subject, result.item));
                else {
                    checked++;
                    for (const problem of result)
                        problems.push({ target, problem });
                }
            }
            return { checked, skips, problems };
        },
    };
}
/** Narrows a scope. Its skips stay, since nobody knows whether they would have fitted. */
function where(scope, fits) {
    return (context) => scope(context).filter((item) => item instanceof Skip || fits(item, context));
}
/** Turns each item of a scope into its parts, such as a study into its citations. */
function each(scope, partsOf) {
    return (context) => scope(context).flatMap((item) => (item instanceof Skip ? [item] : partsOf(item, context)));
}


/***/ }),

/***/ 337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rr: () => (/* binding */ mergeCitations),
/* harmony export */   UA: () => (/* binding */ citationsIn),
/* harmony export */   hz: () => (/* binding */ mergeNumbers),
/* harmony export */   lr: () => (/* binding */ readPullNumber)
/* harmony export */ });
/* harmony import */ var _read_fences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6018);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4040);




// A number that runs on as a date, a version, a hash or a share is something else.
const NUMBER = String.raw `(\d{1,15})(?![^\W_]|%|[.:/]\d|-\d\d-\d)`;
// Looking behind only after the letters have matched lets the search skip ahead.
const AT_WORD_START = String.raw `(?<![A-Za-z\d\xc0-\u024f]_?..)`;
const SINGLE = new RegExp(String.raw `(?:[Pp][Rr]${AT_WORD_START}[ \xa0]?#|PR${AT_WORD_START}[ \xa0])${NUMBER}`, "g");
const PLURAL = new RegExp(String.raw `PR${AT_WORD_START}s[ \xa0]?(?=#\d)`, "g");
const NEXT_IN_LIST = new RegExp(String.raw `[ ,+&/–-]{0,4}(?:(?:and|or|to|through) )?#${NUMBER}(?: \([^()\n]{0,80}\))?`, "y");
const PULL_PATH = /pull\/(\d{1,15})(?![^\W_])/g;
const URL_BEFORE = /(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/;
const LINK_TO_PULL = /^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/;
const aliasesOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .p)(({ repository_aliases }) => {
    const repositories = new Map(Object.entries(repository_aliases).map(([alias, repository]) => [alias.toLowerCase(), repository]));
    if (repositories.size === 0)
        return undefined;
    const alias = String.raw `(?<![\w-])(${[...repositories.keys()].map(_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt).join("|")})`;
    return {
        repositoryOf: (written = "") => repositories.get(written.toLowerCase()),
        before: new RegExp(`${alias}(?:['’]s)?[*_\`]{0,2} [*_\`[]{0,2}$`, "i"),
        attached: new RegExp(`${alias}#${NUMBER}`, "gi"),
    };
});
function* mentionsIn(text, config) {
    const aliases = aliasesOf(config);
    const repositoryAt = (offset) => aliases?.repositoryOf(aliases.before.exec(text.slice(Math.max(offset - 120, 0), offset))?.[1]);
    // In `[PR #8](…/pull/8)` the URL knows the repository, so it alone counts.
    const labelsItsUrl = ({ index, 0: written }, number = "") => LINK_TO_PULL.exec(text.slice(index + written.length, index + 600))?.[1] === number;
    for (const match of text.matchAll(SINGLE)) {
        if (!labelsItsUrl(match, match[1]))
            yield { ref: { number: Number(match[1]), repository: repositoryAt(match.index) }, offset: match.index };
    }
    for (const { index, 0: word } of text.matchAll(PLURAL)) {
        const list = new RegExp(NEXT_IN_LIST);
        list.lastIndex = index + word.length;
        for (let match; (match = list.exec(text));)
            yield { ref: { number: Number(match[1]), repository: repositoryAt(index) }, offset: index };
    }
    for (const match of aliases ? text.matchAll(aliases.attached) : []) {
        if (!labelsItsUrl(match, match[2]))
            yield { ref: { number: Number(match[2]), repository: aliases?.repositoryOf(match[1]) }, offset: match.index };
    }
    for (const { index, 1: digits } of text.matchAll(PULL_PATH)) {
        const before = text.slice(Math.max(index - 250, 0), index);
        const url = before.endsWith("/") ? URL_BEFORE.exec(before) : null;
        if (url)
            yield { ref: { number: Number(digits), host: url[1]?.toLowerCase(), repository: url[2] }, offset: index };
        else if (!/(?:[\w-]|\w\/)$/.test(before))
            yield { ref: { number: Number(digits), repository: repositoryAt(index) }, offset: index };
    }
}
function exemptNumbers(study) {
    const entries = [study.frontMatter?.data.pr_citation_exempt].flat();
    return new Set(entries.flatMap((entry) => {
        const written = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(entry) ? (entry.pr_number ?? Object.keys(entry)[0]) : entry;
        if (typeof written !== "string")
            return typeof written === "number" ? written : [];
        // A list that is not valid YAML comes as one text, with an item on each line.
        return written.split("\n").flatMap((line) => {
            const digits = /#(\d+)/.exec(line.split("(", 1).join())?.[1] ?? /\d+/.exec(line)?.[0];
            return digits === undefined ? [] : Number(digits);
        });
    }));
}
const citationsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .p)((config) => (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .p)((study) => {
    const { file, subject, path } = study;
    const exempt = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .R)(() => exemptNumbers(study));
    return [...mentionsIn(file.text, config)]
        .filter(({ ref, offset }) => !exempt().has(ref.number) && !(0,_read_fences_js__WEBPACK_IMPORTED_MODULE_3__/* .isFenced */ .i)(file, offset))
        .map(({ ref, offset }) => ({ subject, path, ref, at: file.at(offset) }));
}));
/** `phases.merge.pr_number` as it is written, wherever it is set. */
function mergeNumbers(feature) {
    return feature.phases
        .filter(({ phase, data }) => phase === "merge" && (data.pr_number ?? "") !== "")
        .map(({ key, data }) => ({
        value: data.pr_number,
        keyPath: ["phases", key, "pr_number"],
        repository: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.pr_repo) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(feature.data.pr_repo),
    }));
}
/** Reads 12, "12" and "#12". */
function readPullNumber(value) {
    const digits = typeof value === "string" || typeof value === "number"
        ? /^#?(\d{1,15})$/.exec(String(value).trim())?.[1]
        : undefined;
    return digits === undefined ? undefined : Number(digits);
}
function mergeCitations(feature, config) {
    return mergeNumbers(feature).flatMap(({ value, keyPath, repository }) => {
        const number = readPullNumber(value);
        if (number === undefined)
            return [];
        const ref = { number, repository: aliasesOf(config)?.repositoryOf(repository) ?? repository };
        return { subject: feature.subject, path: feature.path, ref, at: feature.at(...keyPath) };
    });
}


/***/ }),

/***/ 4025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ isDone),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Xj: () => (/* binding */ Feature),
/* harmony export */   nT: () => (/* binding */ isOpen),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/* unused harmony export NO_STUDY_REQUIRED */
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
        return this.#phaseEntries(this.data.phases);
    }
    get timedPhases() {
        return this.#phaseEntries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(this.data, ["timing", "phases"]));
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

/***/ 7089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project),
  Z: () => (/* binding */ studyIn)
});

// EXTERNAL MODULE: ./packages/core/src/config/config.ts
var config = __webpack_require__(9272);
// EXTERNAL MODULE: ./packages/core/src/read/json.ts
var json = __webpack_require__(8902);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var read_paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/model/feature.ts
var feature = __webpack_require__(4025);
// EXTERNAL MODULE: ./packages/core/src/model/record-paths.ts
var record_paths = __webpack_require__(4535);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/read/fences.ts
var fences = __webpack_require__(6018);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/read/yaml.ts
var read_yaml = __webpack_require__(7155);
;// CONCATENATED MODULE: ./packages/core/src/read/front-matter.ts



const OPENING = /^\s*---[ \t]*([A-Za-z]\w*)?[ \t]*\n/;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/m;
const FIELD = /^([A-Za-z_][\w-]*):(?=\s|$)/;
/** The front matter of a Markdown file. It is only ever read as YAML: a `---js` block is an error, never code. */
const frontMatterOf = (0,memo/* memo */.p)((file) => {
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
    const span = { start, end: start + yaml.length };
    const invalid = (reason, offset, fields = salvage(yaml)) => ({
        ...span,
        data: Object.fromEntries([...fields].map(([key, field]) => [key, field.value])),
        error: { reason, at: file.at(start + offset) },
        at: (key) => file.at(start + (fields.get(String(key))?.offset ?? -1)),
    });
    const language = opening[1];
    if (language && !/^ya?ml$/i.test(language))
        return invalid(`it is marked as ${language}, and only YAML is read`, -1, new Map());
    if (length < 0)
        return invalid("it has no closing ---", -1);
    const { value, error, offsetOf } = (0,read_yaml/* parseYaml */.h)(yaml);
    if (error)
        return invalid(error.reason, Math.min(error.offset, yaml.length - 1));
    if (value !== null && value !== undefined && !(0,values/* isObject */.Gv)(value))
        return invalid(`it is ${(0,values/* kindOf */.I)(value)}, not a set of fields`, 0);
    return {
        ...span,
        data: (0,values/* asObject */.eB)(value),
        at: (...path) => ({ file: file.path, line: () => file.lineAt(start + offsetOf(path)) }),
    };
});
/** Reads each top-level field alone, and takes one that is not YAML as plain text. */
function salvage(yaml) {
    const fields = new Map();
    let offset = 0;
    for (const block of yaml.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m)) {
        const key = FIELD.exec(block)?.[1];
        if (key !== undefined) {
            const { value, error } = (0,read_yaml/* parseYaml */.h)(block);
            fields.set(key, { value: error ? block.slice(key.length + 1).trim() : (0,values/* asObject */.eB)(value)[key], offset });
        }
        offset += block.length;
    }
    return fields;
}

;// CONCATENATED MODULE: ./packages/core/src/model/study.ts





const DATE_KEYS = ["date_written", "date", "date_created"];
const BOLD_LABEL = /^[ \t>*+-]{0,12}?\*\*(?:date written|date|generated)(?::\*\*|\*\*:?)[ \t]*(.{0,60})/gim;
const TABLE_ROW = /^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim;
class Study {
    file;
    subject;
    path;
    #marker = (0,memo/* lazy */.R)(() => {
        let first;
        for (const marker of this.#markers()) {
            if (marker.date)
                return marker;
            first ??= marker;
        }
        return first;
    });
    constructor(file) {
        this.file = file;
        this.subject = this.path = file.path;
    }
    get frontMatter() {
        return frontMatterOf(this.file);
    }
    /** The first marker that holds a date, or else the first that does not. */
    get dateMarker() {
        return this.#marker();
    }
    get date() {
        return this.dateMarker?.date;
    }
    *#markers() {
        const marker = (written, at) => {
            const text = written.replace(/^[*_`]+/, "").trim();
            return { text, date: (0,dates/* readDate */.h2)(text), at };
        };
        const { frontMatter, file } = this;
        for (const key of DATE_KEYS) {
            const value = frontMatter?.data[key];
            const text = typeof value === "number" ? String(value) : (0,values/* asText */.e1)(value);
            if (frontMatter && text !== undefined)
                yield marker(text, frontMatter.at(key));
        }
        for (const form of [BOLD_LABEL, TABLE_ROW]) {
            for (const match of file.text.matchAll(form)) {
                if (!(0,fences/* isFenced */.i)(file, match.index))
                    yield marker(match[1] ?? "", file.at(match.index));
            }
        }
    }
}

;// CONCATENATED MODULE: ./packages/core/src/model/project.ts







const featureReader = (0,memo/* memo */.p)((config) => (0,memo/* memo */.p)((file) => {
    const { data } = (0,json/* parseJson */.Z)(file);
    return data && new feature/* Feature */.Xj(file, data, config);
}));
const studyIn = (0,memo/* memo */.p)((file) => new Study(file));
/** A tree's records. Listing them reads no file, and each is parsed when first asked for. */
class Project {
    tree;
    config;
    featureNames = (0,memo/* lazy */.R)(() => {
        const folder = this.config.paths.features;
        const isLink = (name) => this.tree.realPath((0,read_paths/* joinPath */.uJ)(folder, name)) !== (0,read_paths/* joinPath */.uJ)(this.tree.realPath(folder) ?? "", name);
        const isSecondName = (name) => isLink(name) && this.tree.realPath((0,read_paths/* joinPath */.uJ)(folder, name))?.startsWith(`${folder}/`) === true;
        return this.tree
            .children(folder)
            .filter((name) => !name.startsWith(".") && !isSecondName(name))
            .filter((name) => this.tree.hasFolder((0,read_paths/* joinPath */.uJ)(folder, name)) || this.tree.hasFile((0,record_paths/* statePath */.BQ)(this.config, name)));
    });
    studyPaths = (0,memo/* lazy */.R)(() => {
        const { paths, exempt_studies } = this.config;
        const isExempt = (0,read_paths/* pathMatcher */.kZ)(exempt_studies.map((pattern) => pattern.toLowerCase()));
        return this.tree.filesUnder(paths.studies).filter((path) => {
            const lower = path.toLowerCase();
            return (0,read_paths/* isMarkdown */.sl)(path) && ![lower, lower.slice(paths.studies.length + 1), (0,read_paths/* nameOf */.Vb)(lower)].some(isExempt);
        });
    });
    logPaths = (0,memo/* lazy */.R)(() => this.tree.filesUnder(this.config.paths.logs).filter((path) => path.endsWith(".log.json")));
    constructor(tree, config) {
        this.tree = tree;
        this.config = config;
    }
    /** Undefined when the state is absent or does not parse. */
    featureAt(path) {
        const file = this.tree.read(path);
        return file && featureReader(this.config)(file);
    }
    /** Every feature whose state parses. */
    features() {
        const states = this.tree.readAll(this.featureNames().map((name) => (0,record_paths/* statePath */.BQ)(this.config, name)));
        return states.flatMap((file) => this.featureAt(file.path) ?? []);
    }
    studies() {
        return this.tree.readAll(this.studyPaths()).map(studyIn);
    }
    /** Whether a path is one that rules read. */
    owns(path) {
        return path === config/* CONFIG_FILE */.g2 || Object.values(this.config.paths).some((folder) => (0,read_paths/* isInside */.FK)(path, folder));
    }
    hasRecords() {
        return this.featureNames().length > 0 || this.studyPaths().length > 0;
    }
    inventory() {
        return { features: this.featureNames().length, studies: this.studyPaths().length };
    }
}


/***/ }),

/***/ 4535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 7711:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ WORK_TYPES),
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Fs: () => (/* binding */ workTypeOf),
/* harmony export */   Wz: () => (/* binding */ COMPLETE),
/* harmony export */   aK: () => (/* binding */ PhaseNames),
/* harmony export */   gD: () => (/* binding */ CANCELLED)
/* harmony export */ });
/* unused harmony export PHASES */
/** The phases of the full lifecycle, in order, by their standard names. */
const PHASES = [
    "research",
    "prd",
    "tasks",
    "ux_or_integration",
    "implement",
    "test",
    "review",
    "merge",
    "docs",
];
const COMPLETE = "complete";
const CANCELLED = "cancelled";
const WORK_TYPES = ["feature", "enhancement", "fix", "chore", "refactor", "framework"];
const PHASE_ALIASES = {
    implementation: "implement",
    testing: "test",
    documentation: "docs",
    tasks_phase: "tasks",
    integration: "ux_or_integration",
    completed: COMPLETE,
    closed: COMPLETE,
    done: COMPLETE,
    canceled: CANCELLED,
};
/** Folds the ways in which people type one word: `In Progress`, `in-progress` and `in_progress ` are the same. */
function fold(word) {
    return word
        .trim()
        .toLowerCase()
        .replace(/[\s-]+/g, "_");
}
function workTypeOf(written) {
    const folded = fold(written);
    return WORK_TYPES.find((type) => type === folded);
}
/** The phases that a project knows, under every spelling. */
class PhaseNames {
    standard;
    #bySpelling;
    constructor(aliases = {}, extraPhases = []) {
        const bySpelling = new Map(Object.entries(PHASE_ALIASES));
        const add = ([alias, phase]) => void bySpelling.set(fold(alias), bySpelling.get(fold(phase)) ?? fold(phase));
        Object.entries(aliases).forEach(add);
        this.#bySpelling = bySpelling;
        this.standard = [
            ...new Set([...PHASES, ...extraPhases.map((phase) => this.standardName(phase)), COMPLETE, CANCELLED]),
        ];
    }
    /** An unknown phase is only folded. */
    standardName(written) {
        const folded = fold(written);
        return this.#bySpelling.get(folded) ?? folded;
    }
    knows(written) {
        return this.standard.includes(this.standardName(written));
    }
}


/***/ }),

/***/ 355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aQ: () => (/* binding */ readTime),
/* harmony export */   d9: () => (/* binding */ dateFault),
/* harmony export */   h2: () => (/* binding */ readDate),
/* harmony export */   vE: () => (/* binding */ timestamp)
/* harmony export */ });
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?!\d)/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})(?!\d)/;
const MONTH_FIRST = /^([a-z]{3,9})\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})(?!\d)/i;
const DAY_FIRST = /^(\d{1,2})(?:st|nd|rd|th)?[ -]([a-z]{3,9})\.?,?[ -](\d{4})(?!\d)/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? /i;
const CLOCK = /^,?[T ](\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
/** The date at the start of a text, in any common spelling. */
function readDate(text) {
    const [day, otherDay] = split(text).days;
    return day === undefined ? undefined : { day, otherDay };
}
/** A moment, in milliseconds. A time with no zone is UTC, so that no result depends on the machine. */
function readTime(value) {
    if (typeof value !== "string")
        return undefined;
    const { days, rest } = split(value);
    if (days.length !== 1)
        return undefined;
    const midnight = Date.parse(`${days.join()}T00:00:00Z`);
    if (rest === "")
        return midnight;
    const clock = CLOCK.exec(rest);
    if (!clock)
        return undefined;
    const [, hours, minutes, seconds = "0", half, sign, zoneHours = "0", zoneMinutes = "0"] = clock;
    if (Number(hours) > 23 || Number(minutes) > 59)
        return undefined;
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
    return midnight + ((hour * 60 + Number(minutes) - zone) * 60 + Number(seconds.replace(",", "."))) * 1000;
}
/** As the stored formats write a moment: UTC, to the second. */
function timestamp(time) {
    return new Date(time).toISOString().replace(/\.\d+Z$/, "Z");
}
/** Why a written date cannot be relied on, as the end of a sentence about it. */
function dateFault(text) {
    const date = readDate(text);
    if (!date)
        return "is not a date";
    return date.otherDay && `is ambiguous: it can mean ${date.day} or ${date.otherDay}`;
}
function split(written) {
    const text = written.trim().replace(WEEKDAY, "");
    const found = (match, ...readings) => ({
        days: [...new Set(readings.filter((day) => day !== undefined))].sort(),
        rest: text.slice(match[0].length),
    });
    let match;
    if ((match = YEAR_FIRST.exec(text)))
        return found(match, dayOf(match[1], match[2], match[3]));
    if ((match = MONTH_FIRST.exec(text)))
        return found(match, dayOf(match[3], match[1], match[2]));
    if ((match = DAY_FIRST.exec(text)))
        return found(match, dayOf(match[3], match[2], match[1]));
    if ((match = YEAR_LAST.exec(text)))
        return found(match, dayOf(match[3], match[1], match[2]), dayOf(match[3], match[2], match[1]));
    return { days: [], rest: text };
}
function dayOf(year = "", month = "", day = "") {
    const monthIndex = /\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month.slice(0, 3).toLowerCase());
    const date = new Date(Date.UTC(Number(year), monthIndex, Number(day)));
    return date.getUTCMonth() === monthIndex && date.getUTCFullYear() === Number(year)
        ? date.toISOString().slice(0, 10)
        : undefined;
}


/***/ }),

/***/ 6018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ isFenced)
/* harmony export */ });
/* unused harmony export parsedFences */
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _support_late_cjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9642);


// Only the block structure matters, and leaving out the inline pass saves most of the time.
const blockParser = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .R)(() => new (_support_late_cjs__WEBPACK_IMPORTED_MODULE_1__/* .markdownIt */ .xA())("commonmark", { html: false }).disable(["inline", "text_join", "reference", "lheading"]));
/** The fenced blocks of a file, by the full Markdown grammar. */
const parsedFences = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .p)((file) => blockParser()
    .parse(file.text, {})
    .flatMap(({ type, map }) => type === "fence" && map ? [[file.offsetOf(map[0] + 1), file.offsetOf(map[1] + 1)]] : []));
/** The fences that start at the margin, which is nearly all, up to the first one in a list or quote. */
const marginFences = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .p)(({ text }) => {
    const spans = [];
    let open;
    for (const { index, 0: line, 1: mark = "", 2: rest = "" } of text.matchAll(/(```+|~~~+)([^\n]*)\n?/g)) {
        const indent = text.slice(text.lastIndexOf("\n", index) + 1, index);
        if (/[^ \t>*+.)\d-]/.test(indent))
            continue;
        if (open) {
            if (!/^ {0,3}$/.test(indent) || !mark.startsWith(open.mark) || !/^[ \t]*$/.test(rest))
                continue;
            spans.push([open.start, index + line.length]);
            open = undefined;
        }
        else if (indent)
            return { spans, sureUntil: index - indent.length };
        else if (mark.startsWith("~") || !rest.includes("`"))
            open = { start: index, mark };
    }
    if (open)
        spans.push([open.start, text.length]);
    return { spans, sureUntil: Infinity };
});
/** Whether an offset of a Markdown file lies in a fenced block, at any depth of lists and quotes. */
function isFenced(file, offset) {
    const { spans, sureUntil } = marginFences(file);
    return covers(offset < sureUntil ? spans : parsedFences(file), offset);
}
function covers(spans, offset) {
    let [low, high] = [0, spans.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        const [start = 0, end = 0] = spans[middle] ?? [];
        if (offset < start)
            high = middle;
        else if (offset >= end)
            low = middle + 1;
        else
            return true;
    }
    return false;
}


/***/ }),

/***/ 8902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ parseJson),
/* harmony export */   q: () => (/* binding */ jsonPlace)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3609);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1088);





/** Reads a file that must hold one strict JSON object. */
const parseJson = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => {
    const fault = (message, hint) => ({ fault: { message, hint, at: file.at(0) } });
    if (file.unreadable)
        return fault(`the file ${file.unreadable}`, "Replace it with an ordinary JSON file.");
    const tooDeep = () => fault(`the JSON nests deeper than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1} levels`, "Flatten the data.");
    // Megabytes of nothing but brackets would cost the parser gigabytes.
    if (file.text.length > 1_000_000 && textNestsTooDeeply(file.text))
        return tooDeep();
    let data;
    try {
        data = JSON.parse(file.text);
    }
    catch {
        return textNestsTooDeeply(file.text) ? tooDeep() : { fault: diagnose(file) };
    }
    if (nestsTooDeeply(data, 1))
        return tooDeep();
    return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(data)
        ? { data }
        : fault(`the root is ${(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(data)}, not an object`, "Make the file one JSON object.");
});
/** The place of a key in a valid JSON file, or of its nearest parent when the key is absent. */
function jsonPlace(file, path) {
    return { file: file.path, line: () => file.lineAt((0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .findIn */ .r)(outlineOf(file), path).offset) };
}
function nestsTooDeeply(value, depth) {
    if (typeof value !== "object" || value === null)
        return false;
    return depth > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1 || Object.values(value).some((child) => nestsTooDeeply(child, depth + 1));
}
/** The same test for text that is not parsed. It is several times slower. */
function textNestsTooDeeply(text) {
    let depth = 0;
    let inString = false;
    for (let at = 0; at < text.length && depth <= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1; at++) {
        const character = text[at];
        if (character === '"')
            inString = !inString;
        else if (inString)
            at += character === "\\" ? 1 : 0;
        else if (character === "[" || character === "{")
            depth++;
        else if (character === "]" || character === "}")
            depth--;
    }
    return depth > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1;
}
function diagnose(file) {
    const { text } = file;
    const fault = (cause, offset, hint) => {
        const line = file.lineAt(offset);
        const column = offset - file.offsetOf(line) + 1;
        return { message: `not valid JSON: ${cause} at line ${line}, column ${column}`, hint, at: file.at(offset) };
    };
    if (text.trim() === "")
        return fault("the file is empty", 0, "Restore it from git, or write a JSON object.");
    const marker = text.search(/^(?:<{7}|={7}|>{7})(?: |$)/m);
    if (marker >= 0)
        return fault("merge-conflict markers", marker, "Resolve the conflict and remove the markers.");
    const { code, offset } = firstSyntaxError(text);
    const before = text.slice(0, offset).trimEnd();
    if (code === "InvalidCommentToken")
        return fault("a comment", offset, "Remove the comment: JSON allows none.");
    if (before.endsWith(",") && /[\]}]/.test(text.charAt(offset))) {
        return fault("a trailing comma", before.length - 1, "Remove the comma: JSON allows none after the last item.");
    }
    if (offset >= text.trimEnd().length) {
        return fault("the file ends too early", before.length, "Restore the rest from git, or close the open brackets.");
    }
    return fault(code.replace(/\B[A-Z]/g, " $&").toLowerCase(), offset, "Correct the syntax there.");
}
function firstSyntaxError(text) {
    const first = { code: "UnexpectedText", offset: 0 };
    const stop = new Error("the first error is enough");
    const onError = (code, offset) => {
        Object.assign(first, { code: (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code), offset });
        throw stop;
    };
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text, { onError }, { disallowComments: true });
    }
    catch (error) {
        if (error !== stop)
            throw error;
    }
    return first;
}
const outlineOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => {
    const document = { offset: 0, children: new Map() };
    const open = [document];
    let property;
    const add = (offset) => {
        const { children } = open.at(-1) ?? document;
        const node = { offset: property?.offset ?? offset, children: new Map() };
        children.set(property?.key ?? String(children.size), node);
        property = undefined;
        return node;
    };
    const begin = (offset) => void open.push(add(offset));
    const end = () => void open.pop();
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(file.text, {
        onObjectProperty: (key, offset) => void (property = { key, offset }),
        onLiteralValue: (_value, offset) => void add(offset),
        onObjectBegin: begin,
        onArrayBegin: begin,
        onObjectEnd: end,
        onArrayEnd: end,
    });
    return (0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .findIn */ .r)(document, [0]);
});


/***/ }),

/***/ 3609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ showPath),
/* harmony export */   r: () => (/* binding */ findIn)
/* harmony export */ });
/** The deepest part of the path that the document has. */
function findIn(root, path) {
    let node = root;
    for (const key of path) {
        const child = node.children.get(String(key));
        if (!child)
            break;
        node = child;
    }
    return node;
}
/** `phases.merge` or `tasks[2].status`. */
function showPath(path) {
    return path.map((key, n) => (typeof key === "number" ? `[${key}]` : `${n ? "." : ""}${String(key)}`)).join("");
}


/***/ }),

/***/ 9224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 7155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var _support_late_cjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9642);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3609);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1088);




const schema = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .R)(() => _support_late_cjs__WEBPACK_IMPORTED_MODULE_1__/* .yaml */ .oQ().CORE_SCHEMA.withTags(_support_late_cjs__WEBPACK_IMPORTED_MODULE_1__/* .yaml */ .oQ().mergeTag));
function parseYaml(text) {
    const failed = (reason, offset = 0) => ({
        value: undefined,
        error: { reason, offset },
        offsetOf: () => 0,
    });
    const { loadAll, YAMLException } = _support_late_cjs__WEBPACK_IMPORTED_MODULE_1__/* .yaml */ .oQ();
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
    const outline = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .R)(() => outlineOf(text));
    return { value, offsetOf: (path) => (0,_key_path_js__WEBPACK_IMPORTED_MODULE_3__/* .findIn */ .r)(outline(), path).offset };
}
function expandsTooFar(root) {
    // Shared values are sized once, so the test is linear however far they multiply.
    const sizes = new Map();
    const sizeOf = (value, depth) => {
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
    const { EVENT_ID, parseEvents } = _support_late_cjs__WEBPACK_IMPORTED_MODULE_1__/* .yaml */ .oQ();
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

/***/ 6589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ citationCheck)
/* harmony export */ });
/* harmony import */ var _engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2512);
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3776);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);



/** The look-up and the verdict that the two rules about pull request numbers share. */
function citationCheck(citationsAt, hint) {
    return {
        prepare: (citations, context) => {
            const wanted = context.layer === "write" ? added(citations, citationsAt, context) : citations;
            return context.world.pullRequests.ask(wanted.map(({ ref }) => ref));
        },
        check: ({ ref, at }, { world }) => {
            const answer = world.pullRequests.answer(ref);
            if (answer.is === "unknown")
                return _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO.ofItem(answer.reason, (0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(ref));
            return answer.is === "exists" ? [] : [{ item: (0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(ref), at, message: `${(0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .showRef */ .tO)(ref)} does not exist`, hint }];
        },
    };
}
/** A commit waits for the network only over the numbers that it adds. */
function added(citations, citationsAt, { change, isBaseline }) {
    if (!change)
        return isBaseline ? [] : citations;
    const byFile = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(citations, ({ path }) => change.renames.oldPathOf(path));
    change.before.tree.readAll([...byFile.keys()]);
    return [...byFile].flatMap(([oldPath, cited]) => {
        const known = new Set(citationsAt(change.before, oldPath).map(({ ref }) => (0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(ref)));
        return cited.filter(({ ref }) => !known.has((0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(ref)));
    });
}


/***/ }),

/***/ 6343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ unusedIgnore),
/* harmony export */   c: () => (/* binding */ unusedIgnoreProblem)
/* harmony export */ });
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3776);

/** Its findings depend on those of all other rules, so the engine reports them, with `unusedIgnoreProblem`. */
const unusedIgnore = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    code: "UNUSED_IGNORE",
    severity: "warning",
    layers: ["pr", "cycle"],
    summary: "Every ignore entry of the configuration matches a finding.",
    details: "An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",
    appliesTo: ({ config }) => config.ignore.map(() => ({ subject: config.at().file, path: config.at().file })),
    check: () => [],
});
function unusedIgnoreProblem(config, index) {
    const { code = "", path = "" } = config.ignore[index] ?? {};
    return {
        item: `${code} ${path}`,
        at: config.at("ignore", index),
        message: `the ignore entry for ${code} in ${path} matches no finding`,
        hint: "Remove the entry.",
    };
}


/***/ }),

/***/ 7654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ builtInRules)
});

// UNUSED EXPORTS: ruleGroups

// EXTERNAL MODULE: ./packages/core/src/rules/config/unused-ignore.ts
var unused_ignore = __webpack_require__(6343);
// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/rules/scopes.ts
var scopes = __webpack_require__(3172);
;// CONCATENATED MODULE: ./packages/core/src/rules/transitions.ts



/** The features whose phase the change alters. A respelled phase and a renamed folder are no transitions. */
const transitions = (0,memo/* memo */.p)((context) => {
    const { change } = context;
    if (!change)
        return [];
    const oldPathOf = ({ path }) => change.renames.oldPathOf(path);
    change.before.tree.readAll((0,scopes/* features */.qT)(context).flatMap((feature) => (feature instanceof rule/* Skip */.MO ? [] : oldPathOf(feature))));
    return (0,rule/* each */.__)(scopes/* features */.qT, (feature) => {
        const { subject, path, phase: to } = feature;
        const from = change.before.featureAt(oldPathOf(feature))?.phase;
        if (to === undefined || from === to)
            return [];
        if (from === undefined && change.before.tree.has(oldPathOf(feature)))
            return [new rule/* Skip */.MO("the earlier state has no readable phase", subject)];
        return [{ subject, path, feature, from, to }];
    })(context);
});
/** The feature as the end of a replayed range has it, and otherwise as it is. Undefined when it is gone by then. */
function latestOf({ feature }, { change }) {
    const replay = change?.replay;
    return replay ? replay.end.featureAt(replay.renamesToEnd.newPathOf(feature.path)) : feature;
}
function describeMove({ from, to }) {
    return from === undefined ? `the feature starts in ${to}` : `the phase changes from ${from} to ${to}`;
}

;// CONCATENATED MODULE: ./packages/core/src/rules/state/cache-hits-empty-post-v6.ts


const cacheHitsEmptyPostV6 = (0,rule/* defineRule */.Km)({
    code: "CACHE_HITS_EMPTY_POST_V6",
    severity: "error",
    layers: ["write", "pr"],
    summary: "A feature is not finished without a cache entry, or a reason for having none.",
    details: "Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty or absent. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",
    appliesTo: (0,rule/* where */._M)(transitions, ({ feature }) => feature.isFinished),
    check: ({ feature }, { config }) => {
        if (feature.cacheEntries.length > 0 || feature.fields("cache_hits_exempt_reason").length > 0)
            return [];
        if (feature.created === undefined)
            return new rule/* Skip */.MO("the feature has no creation date");
        if (feature.created < config.cutoffs.measurement)
            return [];
        return [
            {
                at: "cache_hits" in feature.data ? feature.at("cache_hits") : feature.phasePlace,
                message: "this change finishes the feature, but cache_hits has no entry",
                hint: "Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason.",
            },
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var read_paths = __webpack_require__(1010);
;// CONCATENATED MODULE: ./packages/core/src/rules/missing-path.ts

/** A state's path in the form that trees use. A leading slash means the repository's root, as on GitHub. */
function rootedPath(written) {
    return (0,read_paths/* treePath */.ON)(written.replace(/^[/\\]/, ""));
}
/** The hint for a path that names nothing: the right letter case where that is all that is wrong. */
function missingPathHint(tree, path, otherwise) {
    if (path === undefined)
        return "Give a path inside the repository, from its root.";
    const other = tree.otherCase(path);
    return other === undefined ? otherwise : `Correct the letter case: it is ${other}.`;
}

;// CONCATENATED MODULE: ./packages/core/src/rules/state/case-study-link-broken.ts




const studyLinks = (0,rule/* each */.__)((0,rule/* where */._M)(scopes/* featuresNamingFiles */.LN, scopes/* isFinished */.$g), (feature) => feature.studyLinks.map(({ key, text }) => ({
    subject: feature.subject,
    path: feature.path,
    key,
    text,
    at: feature.at(key),
})));
const caseStudyLinkBroken = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_LINK_BROKEN",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "MISSING",
    summary: "The case study that a finished feature links exists.",
    details: "The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",
    appliesTo: studyLinks,
    check: ({ key, text, at }, { project: { tree } }) => {
        if ((0,read_paths/* isUrl */.gU)(text))
            return rule/* Skip */.MO.ofItem("the link is a URL", text);
        const paths = (0,read_paths/* linkTargets */.P1)(text).map(rootedPath);
        if (paths.some((path) => path !== undefined && tree.hasFile(path)))
            return [];
        const hint = missingPathHint(tree, paths[0], "Restore or write the study, or correct the path.");
        return [{ item: paths[0] ?? text, at, message: `${key} names ${text}, which does not exist`, hint }];
    },
});

// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var support_values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
;// CONCATENATED MODULE: ./packages/core/src/rules/state/cu-v2-invalid.ts





const FACTORS = ["complexity", "blast_radius", "novelty", "verification_difficulty"];
const TIER_CLASSES = ["A_high", "B_medium", "C_low"];
/** 0.01, and room for the rounding of binary fractions. */
const TOLERANCE = 0.01 + 1e-9;
function* problemsIn(feature) {
    const problem = (keys, fault, hint) => ({
        item: keys.at(-1),
        at: feature.at("cu_v2", ...keys),
        message: `${["cu_v2", ...keys].join(".")} ${fault}`,
        hint,
    });
    const notANumber = (value) => value === undefined ? "is missing" : `is ${(0,support_values/* kindOf */.I)(value)}, not a number`;
    const cu = feature.data.cu_v2;
    if (!(0,support_values/* isObject */.Gv)(cu)) {
        yield problem([], `is ${(0,support_values/* kindOf */.I)(cu)}, not an object`, "Give it factors, total and tier_class, or remove it.");
        return;
    }
    const factors = (0,support_values/* asObject */.eB)(cu.factors);
    for (const name of FACTORS) {
        const value = (0,support_values/* asNumber */.i)(factors[name]);
        if (value !== undefined && value >= 0 && value <= 1)
            continue;
        yield problem(["factors", name], value === undefined ? notANumber(factors[name]) : `is ${value}, outside 0 to 1`, "Set it to a number from 0 to 1.");
    }
    const values = FACTORS.flatMap((name) => (0,support_values/* asNumber */.i)(factors[name]) ?? []);
    const total = (0,support_values/* asNumber */.i)(cu.total);
    if (total === undefined)
        yield problem(["total"], notANumber(cu.total), "Set it to the sum of the four factors.");
    else if (values.length === FACTORS.length && Math.abs(total - (0,lists/* sum */.cz)(values)) > TOLERANCE) {
        yield problem(["total"], `is ${total}, but the factors add up to ${Number((0,lists/* sum */.cz)(values).toFixed(4))}`, "Set it to their sum.");
    }
    if (!TIER_CLASSES.some((tier) => tier === cu.tier_class)) {
        yield problem(["tier_class"], cu.tier_class === undefined ? "is missing" : "is no known class", `Use ${(0,words/* listed */.KE)(TIER_CLASSES)}.`);
    }
}
const cuV2Invalid = (0,rule/* defineRule */.Km)({
    code: "CU_V2_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A `cu_v2` block is whole and adds up.",
    details: "Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",
    appliesTo: (0,rule/* where */._M)(scopes/* features */.qT, ({ data }) => data.cu_v2 !== undefined && data.cu_v2 !== null),
    check: (feature) => [...problemsIn(feature)],
});

// EXTERNAL MODULE: ./packages/core/src/model/record-paths.ts
var record_paths = __webpack_require__(4535);
// EXTERNAL MODULE: ./packages/core/src/read/json.ts
var json = __webpack_require__(8902);
;// CONCATENATED MODULE: ./packages/core/src/rules/state/framework-version-drift.ts






function claims({ project: { tree }, config }) {
    const file = tree.read((0,record_paths/* sharedPath */.nk)(config, "manifest"));
    if (!file)
        return [];
    const manifest = (0,json/* parseJson */.Z)(file).data;
    if (!manifest)
        return [new rule/* Skip */.MO("the framework manifest does not parse")];
    tree.readAll(config.version_surfaces.map((surface) => surface.file));
    const surfaces = config.version_surfaces.map(({ file: path, pattern }) => {
        const surface = tree.read(path);
        return surface
            ? { ...(0,scopes/* fileTarget */.aJ)(file), manifest, surface: { file: surface, pattern } }
            : new rule/* Skip */.MO("a version surface does not exist", path);
    });
    return [...surfaces, { ...(0,scopes/* fileTarget */.aJ)(file), manifest }];
}
/** 7.8.1 agrees with a manifest that says 7.8, which claims no more than that. */
function agrees(stated, declared) {
    const parts = (version) => version.replace(/^v/i, "").split(".").map(Number);
    return stated === declared || parts(declared).every((part, n) => part === (parts(stated)[n] ?? 0));
}
function checkSurface(manifest, { file, pattern }, { config }) {
    const declared = (0,support_values/* asText */.e1)(manifest.framework_version) ?? (0,support_values/* asNumber */.i)(manifest.framework_version)?.toString();
    if (declared === undefined)
        return new rule/* Skip */.MO("the framework manifest has no framework_version");
    const stated = config.pattern(pattern)(file.text);
    if (!stated)
        return rule/* Skip */.MO.ofItem("a version surface states no version", file.path);
    if (agrees(stated.captured, declared))
        return [];
    const message = `this says version ${stated.captured}, but the framework manifest says ${declared}`;
    return [{ item: file.path, at: file.at(stated.offset), message, hint: "Update whichever is behind." }];
}
function checkStructure({ file, manifest }, { project: { tree } }) {
    const onDisk = tree
        .children(".claude/skills")
        .filter((name) => tree.hasFile(`.claude/skills/${name}/SKILL.md`)).length;
    if (onDisk === 0)
        return rule/* Skip */.MO.ofItem("there are no skills to count", "structure");
    const structure = (0,support_values/* asObject */.eB)(manifest.structure);
    const [hubs = 1, spokes, total] = [structure.hub_skills, structure.spoke_skills, structure.total_skills].map(support_values/* asNumber */.i);
    return [
        { key: "total_skills", stated: total, actual: onDisk },
        { key: "spoke_skills", stated: spokes, actual: onDisk - hubs },
    ]
        .filter(({ stated, actual }) => stated !== undefined && stated !== actual)
        .map(({ key, stated = 0, actual }) => ({
        item: "structure",
        at: (0,json/* jsonPlace */.q)(file, ["structure", key]),
        message: `structure.${key} is ${stated}, but .claude/skills holds ${(0,words/* count */.U9)(onDisk, "skill")}`,
        hint: `Set it to ${actual}.`,
    }));
}
const frameworkVersionDrift = (0,rule/* defineRule */.Km)({
    code: "FRAMEWORK_VERSION_DRIFT",
    severity: "warning",
    layers: ["pr", "cycle"],
    label: "WARN",
    summary: "The framework manifest agrees with the documents and with the skills on disk.",
    details: "Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`. An absent surface, and a repository without skills, are counted skips.",
    appliesTo: claims,
    check: (claim, context) => claim.surface ? checkSurface(claim.manifest, claim.surface, context) : checkStructure(claim, context),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/invalid-json.ts



const invalidJson = (0,rule/* defineRule */.Km)({
    code: "INVALID_JSON",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "CRITICAL",
    summary: "Every state, log, ledger, registry and framework manifest is one JSON object.",
    details: "Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",
    appliesTo: scopes/* jsonRecords */.dr,
    check: ({ file }) => {
        const { fault } = (0,json/* parseJson */.Z)(file);
        return fault ? [fault] : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/no-cs-link.ts


function missingStudyLink(feature) {
    if (feature.studyLinks.length > 0 || !feature.owesStudy)
        return [];
    const hint = 'Set case_study to the study\'s path, or case_study_type to "no_case_study_required".';
    return [{ at: feature.phasePlace, message: "the feature is complete, but links no case study", hint }];
}
const noCsLink = (0,rule/* defineRule */.Km)({
    code: "NO_CS_LINK",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "MISSING",
    summary: "A finished feature links a case study, or says why it needs none.",
    details: "A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",
    appliesTo: scopes/* finishedFeatures */.or,
    check: missingStudyLink,
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/no-phase.ts



const noPhase = (0,rule/* defineRule */.Km)({
    code: "NO_PHASE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "WARN",
    summary: "A state names its phase.",
    details: "Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",
    appliesTo: scopes/* features */.qT,
    check: (feature) => (0,support_values/* isEmpty */.Im)(feature.data.current_phase) && (0,support_values/* isEmpty */.Im)(feature.data.phase)
        ? [
            {
                at: feature.phasePlace,
                message: "the state has no current_phase",
                hint: 'Add it, as in "current_phase": "implement".',
            },
        ]
        : [],
});

// EXTERNAL MODULE: ./packages/core/src/read/source-file.ts
var source_file = __webpack_require__(4708);
;// CONCATENATED MODULE: ./packages/core/src/rules/state/no-state.ts







function expectedFeatures({ project, config }) {
    const folders = project.featureNames().map((subject) => {
        const state = (0,record_paths/* statePath */.BQ)(config, subject);
        return { subject, path: project.tree.has(state) ? state : (project.tree.filesUnder((0,read_paths/* folderOf */.yS)(state))[0] ?? state) };
    });
    const registry = project.tree.read((0,record_paths/* sharedPath */.nk)(config, "registry"));
    if (!registry)
        return folders;
    const { data } = (0,json/* parseJson */.Z)(registry);
    if (!data)
        return [...folders, new rule/* Skip */.MO("the registry does not parse")];
    const registered = (0,support_values/* asList */.DD)(data.features).flatMap((entry, n) => {
        const subject = (0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(entry).id);
        return subject === undefined
            ? []
            : { subject, path: registry.path, registeredAt: (0,json/* jsonPlace */.q)(registry, ["features", n, "id"]) };
    });
    return [...folders, ...registered];
}
const noState = (0,rule/* defineRule */.Km)({
    code: "NO_STATE",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "CRITICAL",
    summary: "Every feature has a state.json.",
    details: "A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",
    appliesTo: expectedFeatures,
    check: ({ subject, path, registeredAt }, { project: { tree }, config }) => {
        const state = (0,record_paths/* statePath */.BQ)(config, subject);
        if (registeredAt) {
            if (tree.has((0,read_paths/* folderOf */.yS)(state)))
                return [];
            const message = `the registry lists ${(0,words/* quote */.hD)(subject)}, but there is no such feature folder`;
            return [
                {
                    item: "registry",
                    severity: "warning",
                    at: registeredAt,
                    message,
                    hint: "Correct the id, or remove the entry.",
                },
            ];
        }
        return tree.hasFile(state)
            ? []
            : [
                {
                    at: (0,source_file/* lineIn */.W)(path),
                    message: `the feature ${(0,words/* quote */.hD)(subject)} has no state.json`,
                    hint: `Add ${state}, or remove the folder.`,
                },
            ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/partial-ship-terminal.ts


const partialShipTerminal = (0,rule/* defineRule */.Km)({
    code: "PARTIAL_SHIP_TERMINAL",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A finished feature is not also marked as partly shipped.",
    details: "Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",
    appliesTo: scopes/* finishedFeatures */.or,
    check: (feature) => feature.data.partial_ship === true
        ? [
            {
                at: feature.at("partial_ship"),
                message: "partial_ship is true, but the feature is complete",
                hint: "Set partial_ship to false, or reopen the feature.",
            },
        ]
        : [],
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/phase-lie.ts



const SETTLED = new Set(["approved", "complete", "completed", "done", "skipped", "closed", "pending_na"]);
const phaseLie = (0,rule/* defineRule */.Km)({
    code: "PHASE_LIE",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A finished feature has no unfinished phase.",
    details: "Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",
    appliesTo: (0,rule/* where */._M)(scopes/* finishedFeatures */.or, (feature) => !feature.isBackfilled),
    check: (feature) => {
        const stated = feature.phases.filter(({ status }) => status !== undefined);
        return [...(0,lists/* groupBy */.$z)(stated, ({ phase }) => phase).values()]
            .filter((spellings) => !spellings.some(({ status = "" }) => SETTLED.has(status)))
            .flatMap((spellings) => spellings.slice(0, 1))
            .map(({ phase, key, status = "" }) => ({
            item: phase,
            at: feature.at("phases", key, "status"),
            message: `phase ${key} is ${status}, but the feature is complete`,
            hint: "Mark the phase complete or skipped, or reopen the feature.",
        }));
    },
});

// EXTERNAL MODULE: ./packages/core/src/model/citations.ts
var citations = __webpack_require__(337);
// EXTERNAL MODULE: ./packages/core/src/rules/citation-check.ts
var citation_check = __webpack_require__(6589);
;// CONCATENATED MODULE: ./packages/core/src/rules/state/pr-number-unresolved.ts




const prNumberUnresolved = (0,rule/* defineRule */.Km)({
    code: "PR_NUMBER_UNRESOLVED",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "The pull request that merged a feature exists.",
    details: "`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",
    appliesTo: (0,rule/* each */.__)(scopes/* features */.qT, (feature, { config }) => (0,citations/* mergeCitations */.Rr)(feature, config)),
    ...(0,citation_check/* citationCheck */.i)((project, path) => {
        const feature = project.featureAt(path);
        return feature ? (0,citations/* mergeCitations */.Rr)(feature, project.config) : [];
    }, "Correct the number, or set pr_repo beside it if it belongs to another repository."),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/schema-drift.ts



const schemaDrift = (0,rule/* defineRule */.Km)({
    code: "SCHEMA_DRIFT",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "WARN",
    summary: "A state keeps its phase in `current_phase`, not in `phase`.",
    details: "`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning.",
    appliesTo: scopes/* features */.qT,
    check: (feature) => {
        const at = feature.at("phase");
        if ((0,support_values/* isEmpty */.Im)(feature.data.phase))
            return [];
        if ((0,support_values/* isEmpty */.Im)(feature.data.current_phase))
            return [{ at, message: "the phase is under the old key phase", hint: "Rename the key to current_phase." }];
        return [{ severity: "warning", at, message: "the state has both phase and current_phase", hint: "Remove phase." }];
    },
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/read/schema-issues.ts
var schema_issues = __webpack_require__(9224);
;// CONCATENATED MODULE: ./packages/core/src/model/state-schema.ts


const state_schema_text = schemas/* nullish */.cl6(schemas/* string */.YjP());
const number = schemas/* nullish */.cl6(schemas/* number */.aig());
const list = schemas/* nullish */.cl6(schemas/* array */.YOg(schemas/* unknown */.L5J()));
const studyLink = schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ case_study_path: state_schema_text })]));
const task = schemas/* object */.Ikc({ id: schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])), status: state_schema_text });
/** The entry of a known phase under `phases`. Other keys there may hold anything. */
const phaseEntrySchema = schemas/* nullish */.cl6(schemas/* object */.Ikc({ status: state_schema_text }));
/** The types of a state's known fields. Each may be absent or null, and unknown fields are kept. */
const stateSchema = schemas/* object */.Ikc({
    name: (0,schema_issues/* described */.WY)("The feature's folder name.", state_schema_text),
    feature: (0,schema_issues/* described */.WY)("Another spelling of name.", state_schema_text),
    feature_name: (0,schema_issues/* described */.WY)("Another spelling of name.", state_schema_text),
    work_type: (0,schema_issues/* described */.WY)("feature, enhancement, fix, chore, refactor or framework.", state_schema_text),
    current_phase: (0,schema_issues/* described */.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.", state_schema_text),
    created: (0,schema_issues/* described */.WY)("When the work began, in ISO 8601.", state_schema_text),
    created_at: (0,schema_issues/* described */.WY)("Another spelling of created.", state_schema_text),
    phases: (0,schema_issues/* described */.WY)("One entry for each phase that was entered, with its status and times.", schemas/* nullish */.cl6(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()))),
    tasks: schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* array */.YOg(task), schemas/* object */.Ikc({ task_list: schemas/* nullish */.cl6(schemas/* array */.YOg(task)) })])),
    timing: schemas/* nullish */.cl6(schemas/* object */.Ikc({ total_wall_time_minutes: number, phases: schemas/* nullish */.cl6(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J())) })),
    complexity: (0,schema_issues/* described */.WY)("What the complexity units are computed from.", schemas/* nullish */.cl6(schemas/* object */.Ikc({ factors_applied: list }))),
    cache_hits: (0,schema_issues/* described */.WY)("One entry for each cache hit or miss.", list),
    cache_hits_exempt_reason: (0,schema_issues/* described */.WY)("Why the feature finished without a cache entry.", state_schema_text),
    case_study: (0,schema_issues/* described */.WY)("The path of the feature's case study.", studyLink),
    parent_case_study: (0,schema_issues/* described */.WY)("The path of a study that covers this feature too.", studyLink),
    case_study_path: studyLink,
    case_study_link: studyLink,
    case_study_type: (0,schema_issues/* described */.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.", state_schema_text),
    v2_file_path: (0,schema_issues/* described */.WY)("The file that a refactor produced.", state_schema_text),
    partial_ship: (0,schema_issues/* described */.WY)("True while only a part has shipped.", schemas/* nullish */.cl6(schemas/* boolean */.zMY())),
    pr_repo: (0,schema_issues/* described */.WY)("The repository of phases.merge.pr_number, when that is not this one.", state_schema_text),
});

// EXTERNAL MODULE: ./packages/core/src/model/vocabulary.ts
var vocabulary = __webpack_require__(7711);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/read/key-path.ts
var key_path = __webpack_require__(3609);
;// CONCATENATED MODULE: ./packages/core/src/rules/state/state-invalid.ts










function wrongTypes(feature, { config }) {
    const { data } = feature;
    const phases = Object.entries((0,support_values/* asObject */.eB)(data.phases)).filter(([key, entry]) => !(0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(entry).status) && config.phaseNames.knows(key));
    const issues = [
        ...(0,schema_issues/* explainIssues */._u)(stateSchema.safeParse(data).error?.issues ?? [], data),
        ...phases.flatMap(([key, entry]) => (0,schema_issues/* explainIssues */._u)(phaseEntrySchema.safeParse(entry).error?.issues ?? [], data, ["phases", key])),
        ...(typeof data.phase === "string" || (0,support_values/* isEmpty */.Im)(data.phase) || !(0,support_values/* isEmpty */.Im)(data.current_phase)
            ? []
            : [{ path: ["phase"], message: `phase must be text, not ${(0,support_values/* kindOf */.I)(data.phase)}` }]),
        ...(0,citations/* mergeNumbers */.hz)(feature)
            .filter(({ value }) => (0,citations/* readPullNumber */.lr)(value) === undefined)
            .map(({ keyPath }) => ({ path: keyPath, message: `${(0,key_path/* showPath */.P)(keyPath)} must be a number such as 12 or "#12"` })),
    ];
    return issues.map(({ path, message }) => ({
        // Without list positions, so that inserting a task does not make an old finding new.
        item: (0,key_path/* showPath */.P)(path.filter((key) => typeof key === "string")),
        at: feature.at(...path),
        message,
        hint: "Correct the value, or remove the field.",
    }));
}
function* wrongValues(feature, { config: { phaseNames } }) {
    const unknown = (what, key, text, known) => ({
        item: what,
        at: feature.at(key),
        message: `${(0,words/* quote */.hD)(text)} is no ${what}`,
        hint: `${(0,words/* didYouMean */.au)(text, known)} Use ${(0,words/* listed */.KE)(known)}.`.trim(),
    });
    const { writtenPhase, writtenCreated } = feature;
    if (writtenPhase && !phaseNames.knows(writtenPhase.text))
        yield unknown("phase", writtenPhase.key, writtenPhase.text, phaseNames.standard);
    for (const { key, text } of feature.workType ? [] : feature.fields("work_type"))
        yield unknown("work type", key, text, vocabulary/* WORK_TYPES */.AQ);
    for (const { key, text } of feature.fields("name", "feature", "feature_name")) {
        if (text.normalize() === feature.subject.normalize())
            continue;
        const message = `${key} is ${(0,words/* quote */.hD)(text)}, but the folder is ${(0,words/* quote */.hD)(feature.subject)}`;
        yield { item: key, at: feature.at(key), message, hint: `Set ${key} to the folder's name.` };
    }
    const fault = writtenCreated && (0,dates/* dateFault */.d9)(writtenCreated.text);
    if (writtenCreated && fault) {
        const { key, text } = writtenCreated;
        yield {
            item: "created",
            at: feature.at(key),
            message: `${key} ${(0,words/* quote */.hD)(text)} ${fault}`,
            hint: "Write it as YYYY-MM-DD, or as an ISO 8601 time.",
        };
    }
}
const stateInvalid = (0,rule/* defineRule */.Km)({
    code: "STATE_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A state's known fields hold usable values.",
    details: "Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",
    appliesTo: scopes/* features */.qT,
    check: (feature, context) => [...wrongTypes(feature, context), ...wrongValues(feature, context)],
});

// EXTERNAL MODULE: ./packages/core/src/model/feature.ts
var model_feature = __webpack_require__(4025);
;// CONCATENATED MODULE: ./packages/core/src/rules/state/task-commit-unknown.ts




const taskCommits = (0,rule/* each */.__)(scopes/* features */.qT, (feature) => feature.tasks.filter(model_feature/* isDone */.$L).flatMap((task) => {
    const ids = (0,support_values/* asText */.e1)(task.data.commit)
        ?.toLowerCase()
        .match(/\b[0-9a-f]{7,64}\b/g) ?? [];
    return ids.map((id) => ({
        subject: feature.subject,
        path: feature.path,
        task,
        id,
        at: feature.at(...task.keyPath, "commit"),
    }));
}));
const taskCommitUnknown = (0,rule/* defineRule */.Km)({
    code: "TASK_COMMIT_UNKNOWN",
    severity: "advisory",
    layers: ["cycle"],
    offByDefault: true,
    summary: "The commit that a done task names exists.",
    details: "Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",
    appliesTo: taskCommits,
    prepare: (commits, { world }) => void world.history?.absentCommits(commits.map(({ id }) => id)),
    check: ({ task, id, at }, { world }) => {
        const absent = world.history?.absentCommits([id]);
        if (!absent)
            return new rule/* Skip */.MO("commits can only be looked up in a full clone");
        const message = `task ${task.id} names the commit ${id}, which this repository does not have`;
        return absent.has(id)
            ? [{ item: `${task.id} ${id}`, at, message, hint: "Name the commit that reached the main branch." }]
            : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/task-lie.ts



const taskLie = (0,rule/* defineRule */.Km)({
    code: "TASK_LIE",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A finished feature has no open task.",
    details: 'Fires for each task that is pending, in_progress, open, queued, todo or not_started, or has "blocked" in its status. Deferred, skipped and not_needed are fine.',
    appliesTo: scopes/* finishedFeatures */.or,
    check: (feature) => feature.tasks.filter(model_feature/* isOpen */.nT).map((task) => ({
        item: task.id,
        at: feature.at(...task.keyPath, "status"),
        message: `task ${task.id} is ${task.status}, but the feature is complete`,
        hint: "Finish or defer the task, or reopen the feature.",
    })),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/v2-file-missing.ts



const v2FileMissing = (0,rule/* defineRule */.Km)({
    code: "V2_FILE_MISSING",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "MISSING",
    summary: "The file that a finished refactor names exists.",
    details: "Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",
    appliesTo: (0,rule/* where */._M)(scopes/* featuresNamingFiles */.LN, scopes/* isFinished */.$g),
    check: (feature, { project: { tree } }) => feature.fields("v2_file_path").flatMap(({ key, text }) => {
        const path = rootedPath(text);
        if (path !== undefined && tree.has(path))
            return [];
        const hint = missingPathHint(tree, path, "Correct the path, or restore the file.");
        return { item: path ?? text, at: feature.at(key), message: `${key} names ${text}, which does not exist`, hint };
    }),
});

// EXTERNAL MODULE: ./packages/core/src/rules/study/broken-pr-citation.ts
var broken_pr_citation = __webpack_require__(1835);
;// CONCATENATED MODULE: ./packages/core/src/rules/study/case-study-date-invalid.ts




const caseStudyDateInvalid = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_DATE_INVALID",
    severity: "warning",
    layers: ["write", "pr", "cycle"],
    summary: "A case study's date can be read in one way.",
    details: "A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",
    appliesTo: (0,rule/* where */._M)(scopes/* studies */.iV, ({ dateMarker }) => /\d/.test(dateMarker?.text ?? "")),
    check: ({ dateMarker }) => {
        const fault = dateMarker && (0,dates/* dateFault */.d9)(dateMarker.text);
        return fault
            ? [{ at: dateMarker.at, message: `the date ${(0,words/* quote */.hD)(dateMarker.text)} ${fault}`, hint: "Write it as YYYY-MM-DD." }]
            : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/study/case-study-missing-fields.ts




const FIELDS = ["work_type", "success_metrics", "kill_criteria", "dispatch_pattern"];
const caseStudyMissingFields = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_MISSING_FIELDS",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "MISSING",
    summary: "A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",
    details: "For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning. An undated study is a counted skip.",
    appliesTo: (0,scopes/* studiesSince */.G4)("study_fields"),
    check: ({ frontMatter, file }) => {
        if (!frontMatter) {
            return [
                {
                    severity: "warning",
                    at: file.at(0),
                    message: "the study has no front matter",
                    hint: `Add one with ${(0,words/* listed */.KE)(FIELDS, "and")}.`,
                },
            ];
        }
        return FIELDS.filter((field) => (0,support_values/* isEmpty */.Im)(frontMatter.data[field])).map((field) => ({
            item: field,
            at: field in frontMatter.data ? frontMatter.at(field) : file.at(frontMatter.start - 1),
            message: field in frontMatter.data ? `${field} is empty` : `the front matter has no ${field}`,
            hint: `Give ${field} a value in the front matter.`,
        }));
    },
});

// EXTERNAL MODULE: ./packages/core/src/read/fences.ts
var fences = __webpack_require__(6018);
;// CONCATENATED MODULE: ./packages/core/src/model/tier-tags.ts

const TAG = /(?<![\p{L}\p{N}])T[123](?![\p{L}\p{N}])/gu;
/** What stands before a task id in a table's first column. */
const ROW_START = /(?:^|\n)[ \t>]*\|[ \t*_`]*$/;
function hasTierTag({ file: { text } }) {
    for (const { index } of text.matchAll(TAG)) {
        const isInName = /[^\W_]_$/.test(text.slice(Math.max(index - 2, 0), index)) || /^_[^\W_]/.test(text.slice(index + 2, index + 4));
        const before = index > 40 ? `.${text.slice(index - 40, index)}` : text.slice(0, index);
        if (!isInName && !ROW_START.test(before))
            return true;
    }
    return false;
}
// A version, a date, a hash, a duration or a bound is no such figure.
const FIGURE = String.raw `(?<![\w.#§/:≥≤<>~+-]|[≥≤<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`;
const FORMS = [
    new RegExp(String.raw `(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${FIGURE}`, "g"),
    new RegExp(String.raw `${FIGURE}[^\d|.;,\n]{0,40}[[(]T1\b`, "g"),
    new RegExp(String.raw `\|[ *]{0,20}${FIGURE}[ *]{0,20}\|[ *[]{0,20}T1\b`, "g"),
];
const LEDGER_TOPIC = /fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i;
const NOT_MEASURED = /\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i;
const REACH = 70;
function ledgerClaims({ file, frontMatter }) {
    const { text } = file;
    const claims = new Map();
    // Front matter states targets, not measurements.
    for (const line of linesWith(text, "T1", frontMatter?.end ?? 0)) {
        if (!/adopt|debt|linkage|feature|coverage/i.test(line.text))
            continue;
        for (const { index, 0: whole, 1: digits = "", 2: unit = "" } of FORMS.flatMap((form) => [
            ...line.text.matchAll(form),
        ])) {
            const lead = line.text
                .slice(Math.max(index - REACH, 0), index)
                .split(/[.;] /)
                .at(-1) ?? "";
            const trail = line.text
                .slice(index + whole.length, index + whole.length + REACH)
                .split(/[.;,|]/, 1)
                .join();
            const clause = (lead + whole + trail).replace(/^[\s>-]+/, "").replaceAll("`", "");
            const offset = line.start + index + whole.lastIndexOf(digits + unit);
            const isOnTopic = LEDGER_TOPIC.test(clause) ||
                (unit === " features" && /\b(?:total|tracked|scanned|adopted|all)\b/i.test(clause));
            if (isOnTopic && !NOT_MEASURED.test(clause) && !(0,fences/* isFenced */.i)(file, offset))
                claims.set(offset, { written: digits + unit, value: Number(digits), offset });
        }
    }
    return [...claims.values()];
}
function* linesWith(text, word, from) {
    for (let at = text.indexOf(word, from); at >= 0;) {
        const start = text.lastIndexOf("\n", at) + 1;
        const end = text.indexOf("\n", at);
        yield { text: text.slice(start, end < 0 ? undefined : end), start };
        at = end < 0 ? -1 : text.indexOf(word, end);
    }
}

;// CONCATENATED MODULE: ./packages/core/src/rules/study/case-study-missing-tier-tags.ts



const caseStudyMissingTierTags = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_MISSING_TIER_TAGS",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "WARN",
    summary: "A case study says where its figures come from.",
    details: "A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id in a table's first column does not. An undated study is a counted skip.",
    appliesTo: (0,scopes/* studiesSince */.G4)("tier_tags"),
    check: (study) => hasTierTag(study)
        ? []
        : [
            {
                at: study.file.at(0),
                message: "the study has no T1, T2 or T3 tag",
                hint: "Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative.",
            },
        ],
});

;// CONCATENATED MODULE: ./packages/core/src/rules/study/case-study-unreadable.ts


const caseStudyUnreadable = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_UNREADABLE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "CRITICAL",
    summary: "Every case study can be read.",
    details: "Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it.",
    appliesTo: scopes/* studyFiles */.jh,
    check: ({ file }) => file.unreadable
        ? [
            {
                at: file.at(0),
                message: `the study ${file.unreadable}`,
                hint: "Make it an ordinary Markdown file, or list it under exempt_studies.",
            },
        ]
        : [],
});

;// CONCATENATED MODULE: ./packages/core/src/rules/study/frontmatter-invalid.ts


const frontmatterInvalid = (0,rule/* defineRule */.Km)({
    code: "FRONTMATTER_INVALID",
    severity: "warning",
    layers: ["write", "pr", "cycle"],
    label: "WARN",
    summary: "A case study's front matter is valid YAML.",
    details: "The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",
    appliesTo: (0,rule/* where */._M)(scopes/* studies */.iV, (study) => study.frontMatter !== undefined),
    check: ({ frontMatter }) => {
        const error = frontMatter?.error;
        return error
            ? [
                {
                    at: error.at,
                    message: `the front matter is not valid YAML: ${error.reason}`,
                    hint: 'Correct it. A value that holds ": " needs quotes.',
                },
            ]
            : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/study/tier-tag-likely-incorrect.ts






const tier_tag_likely_incorrect_TOLERANCE = 0.05;
function numbersIn(value) {
    if (typeof value === "number")
        return [value];
    return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}
const ledgerNumbers = (0,memo/* memo */.p)(({ tree, config }) => {
    const ledgers = tree.readAll([
        (0,record_paths/* sharedPath */.nk)(config, "adoption"),
        (0,record_paths/* sharedPath */.nk)(config, "debt"),
        (0,record_paths/* sharedPath */.nk)(config, "history"),
    ]);
    return [...new Set(ledgers.flatMap((file) => numbersIn((0,json/* parseJson */.Z)(file).data)))];
});
const tierTagLikelyIncorrect = (0,rule/* defineRule */.Km)({
    code: "TIER_TAG_LIKELY_INCORRECT",
    severity: "advisory",
    layers: ["cycle"],
    summary: "A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",
    details: "T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",
    appliesTo: (0,rule/* each */.__)((0,scopes/* studiesSince */.G4)("tier_tags"), (study) => ledgerClaims(study).map((claim) => ({
        ...claim,
        subject: study.subject,
        path: study.path,
        at: study.file.at(claim.offset),
    }))),
    check: ({ written, value, at }, { project }) => {
        const numbers = ledgerNumbers(project);
        if (numbers.length === 0)
            return new rule/* Skip */.MO("there is no ledger to compare with");
        if (numbers.some((number) => Math.abs(number - value) <= tier_tag_likely_incorrect_TOLERANCE * Math.max(number, value)))
            return [];
        return [
            {
                item: written,
                at,
                message: `${written} is tagged T1, but no ledger has a number near it`,
                hint: "Correct the figure, or tag it T2 or T3.",
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/model/log.ts





/** A feature's events, in the order of the file. There are none when the log is absent or does not parse. */
function eventsOf({ tree, config }, feature) {
    const file = tree.read((0,record_paths/* logPath */.Q2)(config, feature));
    return (0,support_values/* asList */.DD)(file && (0,json/* parseJson */.Z)(file).data?.events)
        .filter(support_values/* isObject */.Gv)
        .map((event) => {
        const phase = (0,support_values/* asText */.e1)(event.phase);
        return {
            time: (0,dates/* readTime */.aQ)(event.timestamp),
            type: (0,vocabulary/* fold */.AU)((0,support_values/* asText */.e1)(event.event_type) ?? ""),
            phase: phase && config.phaseNames.standardName(phase),
            isRetroactive: (0,vocabulary/* fold */.AU)((0,support_values/* asText */.e1)(event.recording_mode) ?? "") === "retroactive" || event.retroactive === true,
            retroactiveReason: (0,support_values/* asText */.e1)(event.retroactive_reason),
        };
    });
}

;// CONCATENATED MODULE: ./packages/core/src/rules/transition/phase-transition-no-log.ts





const MINUTE = 60_000;
const CLOCK_SKEW = 5 * MINUTE;
const VOUCHING_TYPES = new Set([
    "phase_started",
    "phase_approved",
    "phase_transition",
    "phase_completed",
    "tier_closure",
    "harness_closure",
    "runtime_verification",
    "implementation_checkpoint",
    "test_run",
    "merge_recorded",
    "docs_published",
]);
function hasFreshEvent({ subject, path, to }, { project, config, world, change }) {
    const vouches = ({ isRetroactive, type, phase = to }) => !isRetroactive && VOUCHING_TYPES.has(type) && phase === to;
    const events = eventsOf(project, subject).filter(vouches);
    const { authored = world.now, committed = world.now, trustsAddedEvents } = change?.replay ?? {};
    const [from, until] = [Math.min(authored, committed) - config.freshness_minutes * MINUTE, committed + CLOCK_SKEW];
    if (events.some(({ time }) => time !== undefined && time >= from && time <= until))
        return true;
    if (!change || !trustsAddedEvents)
        return false;
    return (events.length > eventsOf(change.before, (0,read_paths/* nameOf */.Vb)((0,read_paths/* folderOf */.yS)(change.renames.oldPathOf(path)))).filter(vouches).length);
}
const phaseTransitionNoLog = (0,rule/* defineRule */.Km)({
    code: "PHASE_TRANSITION_NO_LOG",
    severity: "error",
    layers: ["write"],
    perCommit: true,
    summary: "A phase change comes with a fresh event in the feature's log.",
    details: `A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...VOUCHING_TYPES].join(", ")}. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,
    appliesTo: transitions,
    prepare: (moves, { project, config }) => void project.tree.readAll(moves.map(({ subject }) => (0,record_paths/* logPath */.Q2)(config, subject))),
    check: (move, context) => {
        const latest = latestOf(move, context);
        if (!latest || hasFreshEvent(move, context))
            return [];
        const end = context.change?.replay?.end;
        if (end &&
            eventsOf(end, latest.subject).some((event) => event.isRetroactive && event.retroactiveReason && event.phase === move.to))
            return [];
        const log = (0,record_paths/* logPath */.Q2)(context.config, latest.subject);
        const event = `a phase_transition event with "phase": "${move.to}"`;
        const hint = end
            ? `In a new commit, add ${event}, "recording_mode": "retroactive" and a "retroactive_reason".`
            : `Add ${event} and the current time, and stage the log.`;
        return [
            {
                item: move.to,
                at: latest.phasePlace,
                message: `${describeMove(move)}, but ${log} has no fresh event for it`,
                hint,
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/transition/phase-transition-no-timing.ts



const phaseTransitionNoTiming = (0,rule/* defineRule */.Km)({
    code: "PHASE_TRANSITION_NO_TIMING",
    severity: "error",
    layers: ["write"],
    perCommit: true,
    summary: "A phase change records when the old phase ended and the new one began.",
    details: "`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",
    appliesTo: transitions,
    check: (move, context) => {
        const latest = latestOf(move, context);
        if (!latest)
            return [];
        const edges = [
            { phase: move.from, key: "ended_at", timeOf: model_feature/* endOf */.pJ },
            { phase: move.to, key: "started_at", timeOf: model_feature/* startOf */.GH },
        ];
        return edges.flatMap(({ phase, key, timeOf }) => {
            const isTimed = ({ timedPhases }) => timedPhases.some((entry) => entry.phase === phase && timeOf(entry) !== undefined);
            if (phase === undefined || isTimed(move.feature) || isTimed(latest))
                return [];
            const spelling = latest.timedPhases.find((entry) => entry.phase === phase)?.key;
            return {
                item: `${phase}.${key}`,
                at: spelling === undefined ? latest.phasePlace : latest.at("timing", "phases", spelling, key),
                message: `${describeMove(move)}, but timing.phases.${spelling ?? phase}.${key} is missing or not a time`,
                hint: "Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z.",
            };
        });
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/transition/state-no-case-study-link.ts



const stateNoCaseStudyLink = (0,rule/* defineRule */.Km)({
    code: "STATE_NO_CASE_STUDY_LINK",
    severity: "error",
    layers: ["write"],
    summary: "A feature is not committed as finished without a case study, or a reason for having none.",
    details: `The same test as NO_CS_LINK, at commit time. ${noCsLink.details}`,
    appliesTo: scopes/* finishedFeatures */.or,
    check: missingStudyLink,
});

;// CONCATENATED MODULE: ./packages/core/src/rules/index.ts



























/** The built-in rules, under the headings of the rule reference. */
const ruleGroups = {
    "Feature states": [
        cacheHitsEmptyPostV6,
        caseStudyLinkBroken,
        cuV2Invalid,
        frameworkVersionDrift,
        invalidJson,
        noCsLink,
        noPhase,
        noState,
        partialShipTerminal,
        phaseLie,
        prNumberUnresolved,
        schemaDrift,
        stateInvalid,
        taskCommitUnknown,
        taskLie,
        v2FileMissing,
    ],
    "Phase changes": [phaseTransitionNoLog, phaseTransitionNoTiming, stateNoCaseStudyLink],
    "Case studies": [
        broken_pr_citation/* brokenPrCitation */.N,
        caseStudyDateInvalid,
        caseStudyMissingFields,
        caseStudyMissingTierTags,
        caseStudyUnreadable,
        frontmatterInvalid,
        tierTagLikelyIncorrect,
    ],
    Configuration: [unused_ignore/* unusedIgnore */.B],
};
const builtInRules = Object.values(ruleGroups).flat();


/***/ }),

/***/ 3172:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isFinished),
/* harmony export */   G4: () => (/* binding */ studiesSince),
/* harmony export */   IU: () => (/* binding */ everyFeature),
/* harmony export */   LN: () => (/* binding */ featuresNamingFiles),
/* harmony export */   aJ: () => (/* binding */ fileTarget),
/* harmony export */   dr: () => (/* binding */ jsonRecords),
/* harmony export */   iV: () => (/* binding */ studies),
/* harmony export */   jh: () => (/* binding */ studyFiles),
/* harmony export */   or: () => (/* binding */ finishedFeatures),
/* harmony export */   qT: () => (/* binding */ features)
/* harmony export */ });
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3776);
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7089);
/* harmony import */ var _model_record_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4535);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1010);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(875);





function fileTarget(file) {
    return { subject: file.path, path: file.path, file };
}
function readStates({ project, config }, wanted) {
    const paths = project.featureNames().map((name) => (0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .statePath */ .BQ)(config, name));
    return project.tree
        .readAll(paths.filter(wanted))
        .map((file) => ({ ...fileTarget(file), subject: (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file.path)) }));
}
function parseStates(states, { project }) {
    return states.map(({ path, subject }) => project.featureAt(path) ?? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .Skip */ .MO("the state does not parse", subject));
}
const stateFiles = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .p)((context) => readStates(context, context.focus.includes));
const features = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .p)((context) => parseStates(stateFiles(context), context));
/** Untouched features too, for a rule that reads the content of other files. */
const everyFeature = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .p)((context) => parseStates(readStates(context, () => true), context));
/** For a rule about whether the files that a feature names exist. Removing one can break an untouched feature. */
const featuresNamingFiles = (context) => (context.focus.removesFiles ? everyFeature : features)(context);
const isFinished = (feature) => feature.isFinished;
const finishedFeatures = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .where */ ._M)(features, isFinished);
/** States, logs, ledgers, the registry and the manifest. */
const jsonRecords = (context) => {
    const { project, config, focus } = context;
    const others = [...project.logPaths(), ...(0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .sharedPaths */ .KQ)(config)].filter(focus.includes);
    return [...stateFiles(context), ...project.tree.readAll(others).map(fileTarget)];
};
const studyFiles = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .p)(({ project, focus }) => project.tree.readAll(project.studyPaths().filter(focus.includes)).map(fileTarget));
const studies = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .each */ .__)(studyFiles, ({ file }) => [
    file.unreadable ? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .Skip */ .MO("the study cannot be read", file.path) : (0,_model_project_js__WEBPACK_IMPORTED_MODULE_4__/* .studyIn */ .Z)(file),
]);
/** The studies written on or after one of the cutoff days. */
function studiesSince(cutoff) {
    return (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .each */ .__)(studies, (study, { config }) => {
        const { date } = study;
        const first = config.cutoffs[cutoff];
        if (!date)
            return [new _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .Skip */ .MO("the study has no date", study.subject)];
        if (date.day >= first)
            return [study];
        return (date.otherDay ?? "") >= first ? [new _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .Skip */ .MO("the study's date is ambiguous", study.subject)] : [];
    });
}


/***/ }),

/***/ 1835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ brokenPrCitation)
/* harmony export */ });
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3776);
/* harmony import */ var _model_citations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(337);
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7089);
/* harmony import */ var _citation_check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6589);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3172);





const brokenPrCitation = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
    code: "BROKEN_PR_CITATION",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "Every pull request that a case study cites exists.",
    details: "Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",
    appliesTo: (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .each */ .__)(_scopes_js__WEBPACK_IMPORTED_MODULE_1__/* .studies */ .iV, (study, { config }) => (0,_model_citations_js__WEBPACK_IMPORTED_MODULE_2__/* .citationsIn */ .UA)(config)(study)),
    ...(0,_citation_check_js__WEBPACK_IMPORTED_MODULE_3__/* .citationCheck */ .i)((project, path) => {
        const file = project.tree.read(path);
        return file ? (0,_model_citations_js__WEBPACK_IMPORTED_MODULE_2__/* .citationsIn */ .UA)(project.config)((0,_model_project_js__WEBPACK_IMPORTED_MODULE_4__/* .studyIn */ .Z)(file)) : [];
    }, "Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter."),
});


/***/ }),

/***/ 2935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Im: () => (/* binding */ isEmpty),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   eB: () => (/* binding */ asObject),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   i: () => (/* binding */ asNumber)
/* harmony export */ });
function isObject(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function asObject(value) {
    return isObject(value) ? value : {};
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
/** The trimmed text, unless the value is no string or a blank one. */
function asText(value) {
    return typeof value === "string" ? value.trim() || undefined : undefined;
}
function asNumber(value) {
    return typeof value === "number" && Number.isFinite(value) ? value : undefined;
}
function isEmpty(value) {
    if (typeof value === "string")
        return value.trim() === "";
    if (Array.isArray(value))
        return value.length === 0;
    return isObject(value) ? Object.keys(value).length === 0 : value === undefined || value === null;
}
/** The value at a path of own keys, or undefined where the path leads nowhere. */
function valueAt(root, path) {
    let value = root;
    for (const key of path) {
        if (typeof value !== "object" || value === null || !Object.hasOwn(value, key))
            return undefined;
        value = Reflect.get(value, key);
    }
    return value;
}
/** "a list", "null" and so on, for a message about a wrong type. */
function kindOf(value) {
    if (value === null || value === undefined)
        return "null";
    if (Array.isArray(value))
        return "a list";
    if (typeof value === "string")
        return "text";
    return typeof value === "object" ? "an object" : `a ${typeof value}`;
}


/***/ })

};
;