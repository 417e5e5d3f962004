exports.id = 33;
exports.ids = [33];
exports.modules = {

/***/ 1267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ EVERYTHING),
/* harmony export */   u: () => (/* binding */ focusOnChange)
/* harmony export */ });
const EVERYTHING = { includes: () => true, removesFiles: false };
function focusOnChange(base, head) {
    const [before, after] = [base.source.entries, head.source.entries];
    const changed = new Set();
    let kept = 0;
    for (const [path, { id, kind }] of after) {
        const old = before.get(path);
        if (old)
            kept++;
        if (!old || old.id !== id || old.kind !== kind)
            changed.add(path);
    }
    const removesFiles = kept < before.size;
    if (removesFiles)
        for (const path of before.keys())
            if (!after.has(path))
                changed.add(path);
    // A link that changes alters files under other names.
    const altersLink = [...changed].some((path) => before.get(path)?.kind === "link" || after.get(path)?.kind === "link");
    const includes = (path) => altersLink || changed.has(path) || changed.has(head.realPath(path) ?? path);
    return { includes, changed: [...changed], removesFiles: removesFiles || altersLink };
}


/***/ }),

/***/ 3776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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
function defineRule({ appliesTo, prepare, check, tally, ...info }) {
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
            return { checked, skips, problems, tally: items.length > 0 ? tally?.(items, context) : undefined };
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

"use strict";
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
const NUMBER = String.raw `(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`;
// Looking behind only after the letters have matched lets the search skip ahead.
const AT_WORD_START = String.raw `(?<![A-Za-z\d\xc0-\u024f]_?..)`;
const SINGLE = new RegExp(String.raw `(?:[Pp][Rr]${AT_WORD_START}\s?[*_[]{0,2}#|PR${AT_WORD_START}[ \xa0](?!\d+/\d))${NUMBER}`, "g");
const PLURAL = new RegExp(String.raw `PR${AT_WORD_START}s\s?(?=#\d)`, "g");
const NEXT_IN_LIST = new RegExp(String.raw `[ ,+&/–-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${NUMBER}(?: \([^()\n]{0,80}\))?`, "y");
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
            yield {
                ref: { number: Number(match[1]), repository: repositoryAt(index) },
                offset: match.index + match[0].indexOf("#"),
            };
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

/***/ 466:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project),
  Z: () => (/* binding */ studyIn)
});

// EXTERNAL MODULE: ./packages/core/src/config/config.ts
var config = __webpack_require__(9272);
// EXTERNAL MODULE: ./packages/core/src/pack/packs.ts + 1 modules
var packs = __webpack_require__(3772);
// EXTERNAL MODULE: ./packages/core/src/pack/settings.ts
var settings = __webpack_require__(6342);
// EXTERNAL MODULE: ./packages/core/src/read/json.ts
var json = __webpack_require__(8902);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var read_paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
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
// EXTERNAL MODULE: ./packages/core/src/read/front-matter.ts
var front_matter = __webpack_require__(259);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
;// CONCATENATED MODULE: ./packages/core/src/model/study.ts





const DATE_KEYS = ["date_written", "date", "date_created"];
const BOLD_LABEL = /\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim;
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
        return (0,front_matter/* frontMatterOf */.E)(this.file);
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
    workflowPaths = (0,memo/* lazy */.R)(() => this.tree.filesUnder(".github").filter((path) => /^\.github\/(?:workflows\/[^/]+|.+\/action)\.ya?ml$/.test(path)));
    packs = (0,memo/* lazy */.R)(() => new packs/* Packs */.hU(this.tree, this.config));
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
        const { features, logs, studies, shared } = this.config.paths;
        const isRecord = [features, logs, studies, shared].some((folder) => (0,read_paths/* isInside */.FK)(path, folder));
        return isRecord || path === config/* CONFIG_FILE */.g2 || this.workflowPaths().includes(path) || this.packs().owns(path);
    }
    hasRecords() {
        return this.featureNames().length > 0 || this.studyPaths().length > 0 || !this.packs().isEmpty;
    }
    inventory(countsHooks) {
        const packs = this.packs();
        const handlers = () => (0,lists/* sum */.cz)(this.tree
            .readAll((0,lists/* unique */.Am)(packs.all.flatMap((pack) => pack.settingsPaths)))
            .map((file) => (0,settings/* settingsIn */.RV)(file)?.handlers.length ?? 0));
        return {
            features: this.featureNames().length,
            studies: this.studyPaths().length,
            layouts: packs.layoutNames,
            skills: packs.skills.length,
            agents: packs.agents.length,
            hooks: countsHooks ? handlers() : undefined,
            workflows: this.workflowPaths().length,
        };
    }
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

/***/ 8037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

/***/ 9992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ scriptsRunBy),
/* harmony export */   E: () => (/* binding */ SCRIPT_ENDING)
/* harmony export */ });
/* harmony import */ var shell_quote_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2696);
/* harmony import */ var shell_quote_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(shell_quote_parse_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1010);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2935);



// Private-use characters stand for what the shell would expand.
const [PLUGIN, PROJECT, UNKNOWN] = ["\ue000", "\ue001", "\ue002"];
const INTERPRETER = /^(?:(?:ba|z|da)?sh|source|\.|python[\d.]*|py|node|bun|deno|tsx|ts-node|ruby|perl|php|pwsh|powershell|uv|npx)(?:\.exe)?$/;
const WRAPPER = /^(?:env|exec|nohup|time|timeout|then|else|do|\{|!|\d+s?|\w+=.*)$/s;
const INLINE_CODE = /^-(?:l?c|e|m|p|-eval|Command)$/;
const SCRIPT_ENDING = /\.(?:py|sh|bash|zsh|[cm]?[jt]s|rb|pl|php|ps1|cmd|bat)$/i;
function expand(variable) {
    if (variable.startsWith("CLAUDE_PLUGIN_ROOT"))
        return PLUGIN;
    return variable.startsWith("CLAUDE_PROJECT_DIR") ? PROJECT : UNKNOWN;
}
/** What `$(…)` or backticks give is not known, and the quotes inside them would confuse the split. */
function withoutSubstitutions(line) {
    let kept = "";
    let depth = 0;
    for (const part of line.replace(/`[^`]*`/g, UNKNOWN).split(/(\$\(|[()])/)) {
        if (depth === 0)
            kept += part === "$(" ? UNKNOWN : part;
        if (part === "$(" || (depth > 0 && part === "("))
            depth++;
        else if (depth > 0 && part === ")")
            depth--;
    }
    return kept;
}
/** Each simple command's words, without redirections. Undefined when the text cannot be split. */
function simpleCommands(line) {
    let tokens;
    try {
        tokens = shell_quote_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(withoutSubstitutions(line).replaceAll("\\\n", " ").replaceAll("\n", " ; "), expand);
    }
    catch {
        return undefined;
    }
    const commands = [[]];
    let isRedirection = false;
    for (const token of tokens) {
        const word = typeof token === "string" ? token : "pattern" in token ? UNKNOWN : undefined;
        if (word !== undefined && !isRedirection)
            commands.at(-1)?.push(word);
        isRedirection = typeof token !== "string" && "op" in token && /[<>]/.test(token.op);
        if (word === undefined && !isRedirection)
            commands.push([]);
    }
    return commands;
}
function scriptWords(command) {
    const start = command.findIndex((word) => !WRAPPER.test(word));
    const [program = "", ...args] = start < 0 ? [] : command.slice(start);
    const isOwnScript = (word) => (word.startsWith(PLUGIN) || word.startsWith(PROJECT)) && SCRIPT_ENDING.test(word);
    // A wrapper script is often handed the real one.
    if (!INTERPRETER.test((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(program)))
        return program.includes("/")
            ? [program, ...args.filter((word) => word.startsWith(PLUGIN) && isOwnScript(word))]
            : [];
    for (const [n, word] of args.entries()) {
        if (INLINE_CODE.test(word) && !(program.endsWith("sh") && word === "-e")) {
            return program.endsWith("sh") ? (simpleCommands(args[n + 1] ?? "") ?? []).flatMap(scriptWords) : [];
        }
        const isFile = SCRIPT_ENDING.test(word) || (word.includes("/") && program.endsWith("sh"));
        if (!word.startsWith("-") && isFile)
            return [word, ...args.slice(n + 1).filter((arg) => arg.startsWith(PLUGIN) && isOwnScript(arg))];
        // npx runs a package, and what follows belongs to that.
        if (program === "npx" && !word.startsWith("-") && !INTERPRETER.test(word))
            return [];
    }
    return [];
}
/** The scripts of the repository that a handler runs, found as a shell would. `~/`, absolute paths and programs on PATH are none. */
function scriptsRunBy(handler) {
    const line = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(handler.command);
    if (line === undefined || (handler.type ?? "command") !== "command")
        return [];
    const args = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)(handler.args).flatMap((arg) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(arg) ?? []);
    // With `args` no shell is involved, so each text is one word.
    const asWord = (text) => text.replace(/\$\{?(\w+)\}?/g, (_match, variable) => expand(variable));
    const commands = args.length > 0 ? [[line, ...args].map(asWord)] : (simpleCommands(line) ?? []);
    const tested = new Set(commands
        .filter((words) => words.some((word) => /^-[efrsx]$/.test(word)) && words.some((word) => /^(?:\[\[?|test)$/.test(word)))
        .flat());
    let folder = "";
    return commands.flatMap((words) => {
        if (words[0] === "cd")
            folder = `${words[1] ?? UNKNOWN}/`;
        return scriptWords(words).flatMap((word) => {
            const full = /^[\ue000-\ue002/~]/.test(word) ? word : folder + word;
            const from = full.startsWith(PLUGIN) ? "plugin" : full.startsWith(PROJECT) ? "project" : "session";
            const path = from === "session" ? full : `.${full.slice(1)}`;
            return /[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(path) ? [] : { from, path, isOptional: tested.has(word) };
        });
    });
}


/***/ }),

/***/ 8002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fx: () => (/* binding */ MANIFEST_SHAPES),
/* harmony export */   ZX: () => (/* binding */ newListing),
/* harmony export */   _8: () => (/* binding */ faultIn),
/* harmony export */   n2: () => (/* binding */ listingsIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8902);
/* harmony import */ var _read_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9224);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2935);





const entries = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })]));
const groups = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), entries);
const MANIFEST_SHAPES = {
    profile: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        skills: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([entries, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ mandatory: entries, optional: groups })]),
        agents: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([entries, groups]),
    }),
    plugin: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), version: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) }),
    marketplace: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        plugins: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({})]) })),
    }),
};
/** The first reason why a JSON file is of no use. One is enough: the rest often follow from it. */
function faultIn(file, shape) {
    const { data, fault } = (0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .Z)(file);
    const [issue] = data ? (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .explainIssues */ ._u)(shape.safeParse(data).error?.issues ?? [], data) : [];
    return fault ?? (issue && { message: issue.message, hint: "Correct the value.", at: (0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonPlace */ .q)(file, issue.path) });
}
/** The names in a manifest, however they are grouped. Undefined when it is not valid. */
const listingsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .p)((file) => {
    if (faultIn(file, MANIFEST_SHAPES.profile))
        return undefined;
    const collect = (value, path) => {
        if ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value))
            return Object.entries(value).flatMap(([key, group]) => collect(group, [...path, key]));
        if (!Array.isArray(value))
            return [];
        return value.flatMap((entry, n) => {
            const name = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(entry) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asObject */ .eB)(entry).name);
            return name === undefined ? [] : { name, at: (0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonPlace */ .q)(file, [...path, n]) };
        });
    };
    const { data } = (0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .Z)(file);
    return { skills: collect(data?.skills, ["skills"]), agents: collect(data?.agents, ["agents"]) };
});
/** The list that a new name goes into, and the entry in that list's own style. */
function newListing(file, key, name, desc) {
    const value = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)((0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .Z)(file).data, [key]);
    if (Array.isArray(value))
        return { path: [key], entry: typeof value[0] === "string" ? name : { name, desc } };
    return { path: key === "skills" ? [key, "optional", "Other"] : [key, "other"], entry: { name, desc } };
}


/***/ }),

/***/ 3772:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hU: () => (/* binding */ Packs),
  NP: () => (/* binding */ filesMatching)
});

// UNUSED EXPORTS: Pack

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
;// CONCATENATED MODULE: ./packages/core/src/pack/layouts.ts
const PROJECT_LAYOUT = {
    name: "project",
    skills: [".claude/skills", ".agents/skills"],
    agents: [".claude/agents"],
    commands: [".claude/commands"],
    settings: [".claude/settings.json", ".claude/settings.local.json"],
};
const INSTALLED_FOLDERS = [
    "install/shared",
    "install/shared/hooks",
    "install/skills",
    "install/agents",
    "install/settings",
    "install/claude-md",
    "install/profiles",
    "docs/generated",
];
/** Layouts that are known by their manifest. So that deleting the manifest is a finding, their settings mark them too. */
const MANIFEST_LAYOUTS = [
    {
        name: "shipkit",
        skills: ["install/skills"],
        agents: ["install/agents"],
        prefix: "shipkit-",
        shared: ["install", "install/shared"],
        manifest: "install/profiles/shipkit.manifest.json",
        partial_manifests: ["install/profiles/*.manifest.json"],
        settings: ["install/settings/shipkit.settings.json"],
        skill_permissions: true,
        hooks: "install/shared/hooks",
        installers: [
            { file: "installers/install.py", requires: INSTALLED_FOLDERS },
            {
                file: "cli/src/init.js",
                mapping: "HOOK_FILES",
                requires: [
                    ...INSTALLED_FOLDERS,
                    "cli/bin/shipkit.js",
                    "cli/src/index.js",
                    "cli/src/update.js",
                    "cli/src/settings.js",
                    "package.json",
                ],
            },
            { file: "cli/src/update.js", mapping: "HOOK_FILES", only_updates: true },
        ],
        installer_sources: ["installers/*.py", "cli/{bin,src}/*.js"],
        hooks_copy: { file: "cli/src/hooks.js", name: "buildHooksConfig" },
        permissions_copy: { file: "cli/src/settings.js", name: "generateSettings" },
        version_file: "VERSION",
        lists: [
            { file: "docs/generated/shipkit-overview.html" },
            { file: "install/rules/shipkit.md", form: "/{name}", except: ["shipkit-detect", "shipkit-master"] },
            { file: "install/skills/shipkit-master/SKILL.md", except: ["shipkit-detect", "shipkit-master"] },
        ],
        counts: ["README.md", "CLAUDE.md", "docs/generated/shipkit-overview.html"],
        uncounted: ["shipkit-detect"],
        artifacts: {
            folder: ".shipkit",
            heading: "Context Files This Skill Writes",
            schema: "shipkit-artifact",
            migrated: [".shipkit/specs", ".shipkit/plans", ".shipkit/architecture.json", ".shipkit/why.json"],
        },
        verified_state: ".claude/skills/shipkit-framework-integrity/.integrity-state.json",
        suggest_features: true,
    },
];

// EXTERNAL MODULE: ./packages/core/src/pack/plugins.ts
var plugins = __webpack_require__(2603);
;// CONCATENATED MODULE: ./packages/core/src/pack/packs.ts






/** Skills may be sorted into folders, but not deeper than this. */
const MAX_SKILL_DEPTH = 3;
const isSkillFile = (name) => name.toLowerCase() === "skill.md";
/** The files that one layout describes. */
class Pack {
    layout;
    plugin;
    skills;
    agents;
    commands;
    settingsPaths;
    constructor(layout, tree, plugin) {
        this.layout = layout;
        this.plugin = plugin;
        const once = (paths) => {
            // Of a file and a link to it, the file's own name stays.
            const ownNamesFirst = paths.toSorted((a, b) => Number(tree.realPath(b) === b) - Number(tree.realPath(a) === a));
            return (0,lists/* uniqueBy */.pD)(ownNamesFirst, (path) => tree.realPath(path) ?? path);
        };
        const skillFiles = (path, depth) => {
            if (isSkillFile((0,paths/* nameOf */.Vb)(path)))
                return tree.hasFile(path) ? [path] : [];
            const names = tree.children(path);
            const own = names.find(isSkillFile);
            if (own !== undefined)
                return skillFiles((0,paths/* joinPath */.uJ)(path, own), depth);
            return depth < MAX_SKILL_DEPTH
                ? names.filter((name) => !name.startsWith("_")).flatMap((name) => skillFiles((0,paths/* joinPath */.uJ)(path, name), depth + 1))
                : [];
        };
        const documents = (kind, places = []) => once(places.flatMap((place) => (tree.hasFolder(place) ? tree.filesUnder(place) : [place])))
            .filter((path) => (0,paths/* isMarkdown */.sl)(path) && tree.hasFile(path) && !/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,paths/* nameOf */.Vb)(path)))
            .map((path) => ({ kind, name: external_node_path_.posix.parse(path).name, subject: path, path, pack: this }));
        this.skills = once((layout.skills ?? []).flatMap((folder) => skillFiles(folder, 0))).map((path) => {
            const name = (0,paths/* nameOf */.Vb)((0,paths/* folderOf */.yS)(path));
            return { kind: "skill", name, subject: name || path, path, pack: this };
        });
        this.agents = documents("agent", layout.agents);
        this.commands = documents("command", layout.commands);
        this.settingsPaths = (layout.settings ?? []).filter((path) => tree.hasFile(path));
    }
    /** The folder that `${CLAUDE_PLUGIN_ROOT}` stands for. */
    get root() {
        return this.plugin?.root ?? "";
    }
}
/** Every skill pack of a tree. Finding them reads only the plugins' manifests. */
class Packs {
    all;
    plugins;
    skills;
    agents;
    commands;
    /** Whether a path is one that the rules about packs read. */
    owns = (path) => /(?:^|\/)\.claude-plugin\//.test(path) || this.#owned()(path);
    #owned = (0,memo/* lazy */.R)(() => {
        const places = this.all.flatMap(({ layout }) => [
            layout.skills,
            layout.agents,
            layout.commands,
            layout.settings,
            layout.manifest,
            layout.partial_manifests,
            layout.hooks,
            layout.installers?.map(({ file }) => file),
            layout.installer_sources,
            layout.hooks_copy?.file,
            layout.version_file && [layout.version_file, (0,paths/* joinPath */.uJ)((0,paths/* folderOf */.yS)(layout.version_file), "package.json")],
        ]);
        return (0,paths/* pathMatcher */.kZ)(places.flat().filter((place) => place !== undefined));
    });
    constructor(tree, config) {
        const configured = (layout) => ({
            ...layout,
            ...config.layouts.find(({ name }) => name === layout.name),
        });
        const builtIn = [PROJECT_LAYOUT, ...MANIFEST_LAYOUTS, { name: "plugin" }].map(({ name }) => name);
        const isMarked = ({ manifest, settings = [] }) => [manifest, ...settings].some((path) => path !== undefined && tree.hasFile(path));
        this.plugins = (0,plugins/* findPlugins */.UC)(tree);
        const described = [
            ...config.layouts.filter(({ name }) => !builtIn.includes(name)),
            ...MANIFEST_LAYOUTS.map(configured).filter(isMarked),
        ];
        const found = [
            ...this.plugins.plugins.map((plugin) => new Pack(configured((0,plugins/* layoutOf */.aH)(plugin)), tree, plugin)),
            new Pack(configured(PROJECT_LAYOUT), tree),
        ];
        const isReal = (pack) => pack.skills.length + pack.settingsPaths.length > 0 ||
            (pack.plugin
                ? (pack.plugin.manifest ?? pack.plugin.entries[0]) !== undefined
                : pack.agents.length + pack.commands.length > 0);
        this.all = [...described.map((layout) => new Pack(layout, tree)), ...found.filter(isReal)];
        const once = (pick) => (0,lists/* uniqueBy */.pD)(this.all.flatMap(pick), ({ path }) => tree.realPath(path) ?? path);
        this.skills = once((pack) => pack.skills);
        this.agents = once((pack) => pack.agents);
        this.commands = once((pack) => pack.commands);
    }
    get isEmpty() {
        return this.all.length === 0 && !this.plugins.marketplace;
    }
    get layoutNames() {
        return [
            ...new Set([...(this.plugins.marketplace ? ["marketplace"] : []), ...this.all.map(({ layout }) => layout.name)]),
        ];
    }
}
/** The files that a layout names by path or glob. */
function filesMatching(tree, patterns = []) {
    const matches = (0,paths/* pathMatcher */.kZ)(patterns);
    const folders = patterns.map((pattern) => (0,paths/* folderOf */.yS)(pattern.replace(/[*?[{].*/, "x")));
    return [
        ...new Set(folders.flatMap((folder) => tree.filesUnder(folder).filter((path) => (0,paths/* isInside */.FK)(path, folder) && matches(path)))),
    ];
}


/***/ }),

/***/ 2603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OC: () => (/* binding */ MARKETPLACE),
/* harmony export */   UC: () => (/* binding */ findPlugins),
/* harmony export */   aH: () => (/* binding */ layoutOf)
/* harmony export */ });
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8902);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1010);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8128);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);




const MARKETPLACE = ".claude-plugin/marketplace.json";
const PLUGIN_MANIFEST = ".claude-plugin/plugin.json";
const PART_KINDS = ["skills", "agents", "commands", "hooks"];
function findPlugins(tree) {
    const marketplace = tree.read(MARKETPLACE);
    const entries = marketplace ? localEntries(marketplace) : [];
    const entriesByRoot = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(entries, ({ source }) => source.path && tree.realPath(source.path));
    const hasParts = (root) => [PLUGIN_MANIFEST, "hooks/hooks.json", "SKILL.md"].some((file) => tree.hasFile((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, file))) ||
        tree.hasFolder((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, "skills"));
    const candidates = ["", ...tree.children("plugins").map((name) => `plugins/${name}`)];
    // A marketplace's own folder is a plugin only if it has parts, but a folder that it lists is one in any case.
    const roots = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([
        ...candidates.filter(hasParts).map((root) => tree.realPath(root)),
        ...entriesByRoot.keys(),
    ]).filter((root) => root !== undefined);
    tree.readAll(roots.map((root) => (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, PLUGIN_MANIFEST)));
    const plugins = roots.map((root) => {
        const manifest = tree.read((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, PLUGIN_MANIFEST));
        const listings = entriesByRoot.get(root) ?? [];
        const declarations = [
            ...(manifest ? [{ file: manifest, keyPath: [], data: (0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .Z)(manifest).data ?? {} }] : []),
            ...listings,
        ];
        const names = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(declarations.flatMap(({ data }) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(data.name) ?? []));
        return {
            root,
            names: names.length > 0 || root === "" ? names : [(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(root)],
            manifest,
            entries: listings,
            declared: declarations.flatMap((declaration) => declaredPaths(declaration, root)),
        };
    });
    return { marketplace, sources: entries.map(({ source }) => source), plugins };
}
function localEntries(file) {
    const data = (0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .Z)(file).data ?? {};
    const base = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(data, ["metadata", "pluginRoot"])) ?? "";
    return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asList */ .DD)(data.plugins).flatMap((entry, n) => {
        const written = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(entry).source);
        if (written === undefined || (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isUrl */ .gU)(written))
            return [];
        const path = (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .treePath */ .ON)(written, written.startsWith(".") ? "" : (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .treePath */ .ON)(base));
        return {
            file,
            keyPath: ["plugins", n],
            data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(entry),
            source: { kind: "source", written, path, at: (0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonPlace */ .q)(file, ["plugins", n, "source"]) },
        };
    });
}
function declaredPaths({ file, keyPath, data }, root) {
    return PART_KINDS.flatMap((kind) => [data[kind]].flat().flatMap((value, n) => {
        const written = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(value);
        if (written === undefined || written.includes("*"))
            return [];
        return {
            kind,
            written,
            path: (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .treePath */ .ON)(written.replace("${CLAUDE_PLUGIN_ROOT}", "."), root),
            at: (0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonPlace */ .q)(file, [...keyPath, kind, n]),
        };
    }));
}
function layoutOf({ root, declared, manifest }) {
    const parts = (kind, ...usual) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([
        ...usual.map((path) => (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, path)),
        ...declared.flatMap((part) => (part.kind === kind ? (part.path ?? []) : [])),
    ]);
    const hasInlineHooks = manifest && (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)((0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .Z)(manifest).data?.hooks);
    return {
        name: "plugin",
        skills: parts("skills", "skills", "SKILL.md"),
        agents: parts("agents", "agents"),
        commands: parts("commands", "commands"),
        settings: [...parts("hooks", "hooks/hooks.json"), ...(hasInlineHooks ? [manifest.path] : [])],
        counts: [(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, "README.md")],
    };
}


/***/ }),

/***/ 6342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ settingsFault),
/* harmony export */   RV: () => (/* binding */ settingsIn),
/* harmony export */   U7: () => (/* binding */ permissionsIn),
/* harmony export */   tp: () => (/* binding */ handlersIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8902);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8002);





const rules = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const handler = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), command: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })
    .check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB(({ type, command }) => type !== "command" || Boolean(command), "is of type command, but has no command"));
const hooks = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(handler) })));
const settingsShape = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(hooks),
    permissions: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ allow: rules, ask: rules, deny: rules })),
});
/** A plugin's manifest may hold the events one level deeper, as a hooks file does. */
const nestedShape = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hooks }) });
const hooksPathOf = (data) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ["hooks", "hooks"])) ? ["hooks", "hooks"] : ["hooks"];
const settingsFault = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((file) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .faultIn */ ._8)(file, hooksPathOf((0,_read_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .Z)(file).data).length > 1 ? nestedShape : settingsShape));
function handlersIn(events, path = []) {
    return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(events)).flatMap(([event, groups]) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(groups).flatMap((group, g) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(group).hooks).map((data, h) => ({
        event,
        matcher: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(group).matcher) ?? "",
        data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(data),
        keyPath: [...path, event, g, "hooks", h],
    }))));
}
function permissionsIn(permissions) {
    return ["allow", "ask", "deny"].flatMap((list) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(permissions)[list]).flatMap((rule, n) => typeof rule === "string" ? { rule, list, keyPath: ["permissions", list, n] } : []));
}
/** Undefined when the file is not valid. */
const settingsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((file) => {
    if (settingsFault(file))
        return undefined;
    const { data } = (0,_read_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .Z)(file);
    const path = hooksPathOf(data);
    const events = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, path));
    return {
        file,
        events: Object.keys(events).map((name) => ({ name, keyPath: [...path, name] })),
        handlers: handlersIn(events, path),
        permissions: permissionsIn(data?.permissions),
    };
});


/***/ }),

/***/ 6018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ isFenced)
/* harmony export */ });
/* unused harmony export parsedFences */
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6878);


// Only the block structure matters, and leaving out the inline pass saves most of the time.
const blockParser = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .R)(() => new (_late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__/* .markdownIt */ .x())("commonmark", { html: false }).disable(["inline", "text_join", "reference", "lheading"]));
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

/***/ 6589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

"use strict";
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

/***/ 2033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ builtInRules)
});

// UNUSED EXPORTS: ruleGroups

// EXTERNAL MODULE: ./packages/core/src/pack/changelog.ts
var changelog = __webpack_require__(8037);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/read/json.ts
var json = __webpack_require__(8902);
// EXTERNAL MODULE: ./packages/core/src/read/source-file.ts
var source_file = __webpack_require__(4708);
// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/pack/settings.ts
var settings = __webpack_require__(6342);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/rules/scopes.ts
var scopes = __webpack_require__(3172);
;// CONCATENATED MODULE: ./packages/core/src/rules/pack-scopes.ts





/** A rule about skill packs. Errors run at write time too, and a layout that gives it nothing to check is a counted skip. */
function definePackRule(definition) {
    return (0,rule/* defineRule */.Km)({
        ...definition,
        layers: definition.severity === "error" ? ["write", "pr", "cycle"] : ["pr", "cycle"],
        appliesTo: (context) => {
            const items = definition.appliesTo(context);
            const isIdle = items.length === 0 && context.layer !== "write" && !context.project.packs().isEmpty;
            return isIdle ? [rule/* Skip */.MO.idle("the layout has nothing for the rule to check")] : items;
        },
    });
}
/** Whether the change can have affected a pack. Any removal can, since a skill may refer to any file. */
const affectsPacks = (0,memo/* memo */.p)(({ focus, project, change }) => {
    const packs = [project, ...(change ? [change.before] : [])].map((one) => one.packs());
    return !focus.changed || focus.removesFiles || focus.changed.some((path) => packs.some(({ owns }) => owns(path)));
});
function packsIn(context) {
    return affectsPacks(context) ? context.project.packs().all : [];
}
/** The files that each pack's layout names, as far as they exist. */
function packFiles(pathsOf) {
    return (0,memo/* memo */.p)((context) => {
        const { tree } = context.project;
        const wanted = packsIn(context).flatMap((pack) => (pathsOf(pack.layout, pack, context) ?? []).flatMap((path) => (path === undefined ? [] : { pack, path })));
        tree.readAll(wanted.map(({ path }) => path));
        return (0,lists/* uniqueBy */.pD)(wanted, ({ path }) => tree.realPath(path) ?? path).flatMap(({ pack, path }) => {
            const file = tree.read(path);
            return file ? { ...(0,scopes/* fileTarget */.aJ)(file), pack } : [];
        });
    });
}
function documents(kind) {
    return (0,memo/* memo */.p)((context) => {
        const { project, focus } = context;
        const definitions = affectsPacks(context)
            ? project.packs()[kind].filter(({ path }) => focus.removesFiles || focus.includes(path))
            : [];
        project.tree.readAll(definitions.map(({ path }) => path));
        return definitions.flatMap((definition) => {
            const file = project.tree.read(definition.path);
            return file ? { ...definition, file } : [];
        });
    });
}
/** With the files that cannot be read, for the one rule that reports them. */
const skillFiles = documents("skills");
const agentFiles = documents("agents");
const readable = (scope) => (0,rule/* each */.__)(scope, (document) => [
    document.file.unreadable ? new rule/* Skip */.MO("the file cannot be read", document.subject) : document,
]);
const skills = readable(skillFiles);
const agents = readable(agentFiles);
const commands = readable(documents("commands"));
const settingsFiles = packFiles((_layout, pack) => pack.settingsPaths);
/** A file that is not valid has its one finding, and every other rule skips it. */
const pack_scopes_settings = (0,rule/* each */.__)(settingsFiles, (target) => {
    const valid = (0,settings/* settingsIn */.RV)(target.file);
    return [valid ? { ...target, ...valid } : new rule/* Skip */.MO("the settings file is not valid")];
});

;// CONCATENATED MODULE: ./packages/core/src/rules/compatibility/changelog-stale.ts





const DAY = 86_400_000;
const MAX_AGE_DAYS = 7;
/** The changelog copy, in a repository that keeps one. */
function changelogCopy({ project: { tree }, config }) {
    const { copy, meta } = (0,changelog/* changelogPaths */.v)(config);
    return tree.hasFile(copy) || tree.hasFile(meta) ? [{ subject: copy, path: copy }] : [];
}
const changelogStale = definePackRule({
    code: "CHANGELOG_STALE",
    severity: "warning",
    summary: "The copy of Claude Code's changelog is at most a week old.",
    details: "Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",
    appliesTo: changelogCopy,
    check: ({ path }, { project: { tree }, config, world }) => {
        const hint = "Run pmf changelog.";
        const meta = tree.read((0,changelog/* changelogPaths */.v)(config).meta);
        const fetched = (0,dates/* readTime */.aQ)(meta && (0,json/* parseJson */.Z)(meta).data?.fetchedAt);
        if (!meta || fetched === undefined)
            return [{ at: (0,source_file/* lineIn */.W)(meta?.path ?? path), message: "nothing says when the changelog was fetched", hint }];
        if (!tree.hasFile(path))
            return [{ at: meta.at(0), message: `${path} does not exist`, hint }];
        const days = (world.now - fetched) / DAY;
        return days > MAX_AGE_DAYS
            ? [
                {
                    at: (0,json/* jsonPlace */.q)(meta, ["fetchedAt"]),
                    message: `the changelog was fetched ${Math.floor(days)} days ago`,
                    hint,
                },
            ]
            : [];
    },
});

// EXTERNAL MODULE: ./node_modules/semver/functions/compare.js
var compare = __webpack_require__(8469);
var compare_default = /*#__PURE__*/__webpack_require__.n(compare);
// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var valid = __webpack_require__(8780);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
;// CONCATENATED MODULE: ./packages/core/src/pack/claude-code.ts
// What pmf knows about Claude Code. `claude_code` in the configuration adds to it.
/** The version whose documentation these facts follow. */
const KNOWN_VERSION = "2.1.240";
const HOOK_EVENTS = [
    "SessionStart",
    "Setup",
    "InstructionsLoaded",
    "UserPromptSubmit",
    "UserPromptExpansion",
    "MessageDisplay",
    "PreToolUse",
    "PermissionRequest",
    "PermissionDenied",
    "PostToolUse",
    "PostToolUseFailure",
    "PostToolBatch",
    "Notification",
    "SubagentStart",
    "SubagentStop",
    "TaskCreated",
    "TaskCompleted",
    "Stop",
    "StopFailure",
    "TeammateIdle",
    "ConfigChange",
    "CwdChanged",
    "DirectoryAdded",
    "FileChanged",
    "WorktreeCreate",
    "WorktreeRemove",
    "PreCompact",
    "PostCompact",
    "SessionEnd",
    "Elicitation",
    "ElicitationResult",
    "PreModelSwitch",
    "PostModelSwitch",
];
/** `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`. */
const PERMISSION_FORM = /^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.-]+\*?)$/;
const SKILL_NAME_FORM = /^[a-z\d]+(?:-[a-z\d]+)*$/;
const MAX_SKILL_NAME = 64;
const MAX_SKILL_DESCRIPTION = 1024;
const DEPRECATIONS = [
    {
        what: "options in .claude.json",
        since: "2.0.8",
        pattern: /\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,
        hint: "Put them in settings.json.",
    },
    {
        what: "the old SDK entry point",
        since: "2.0.25",
        pattern: /(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,
        hint: "Use the Claude Agent SDK.",
    },
    {
        what: "includeCoAuthoredBy",
        since: "2.0.62",
        pattern: /includeCoAuthoredBy/,
        hint: "Use the attribution setting.",
    },
    { what: "$ARGUMENTS.0", since: "2.1.19", pattern: /\$ARGUMENTS\.\d/, hint: "Write $ARGUMENTS[0]." },
    {
        what: "a path rule on Write, Glob or NotebookEdit",
        since: "2.1.210",
        pattern: /^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|.{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,
        hint: "Use Edit(path) or Read(path), which cover those tools.",
    },
];
/** Every deprecation has one of these texts in it. Most files have none, which spares them the patterns. */
const DEPRECATION_CLUES = [
    ".claude.json",
    "@anthropic-ai/",
    "_code_sdk",
    "CoAuthoredBy",
    "$ARGUMENTS.",
    "Write(",
    "Glob(",
    "NotebookEdit(",
];
/** Newer features that a pack may use, by a field of its skills' or agents' front matter. */
const FEATURES = [
    { name: "agent memory", of: ["agents"], field: "memory", isUsed: Boolean },
    { name: "a forked context", of: ["skills"], field: "context", isUsed: (value) => value === "fork" },
    { name: "hooks in front matter", of: ["skills", "agents"], field: "hooks", isUsed: Boolean },
    { name: "allowed-tools as a list", of: ["skills"], field: "allowed-tools", isUsed: Array.isArray },
];

// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var support_values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
;// CONCATENATED MODULE: ./packages/core/src/rules/compatibility/claude-code-version-drift.ts










function verifiedVersion({ project, config }) {
    const states = project.tree.readAll(project.packs().all.flatMap(({ layout }) => layout.verified_state ?? []));
    return (config.claude_code.verified_version ??
        states.flatMap((file) => (0,support_values/* asText */.e1)((0,json/* parseJson */.Z)(file).data?.lastVerifiedVersion) ?? [])[0] ??
        KNOWN_VERSION);
}
const claudeCodeVersionDrift = definePackRule({
    code: "CLAUDE_CODE_VERSION_DRIFT",
    severity: "advisory",
    summary: "The pack was checked with the newest Claude Code in the changelog copy.",
    details: `Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${KNOWN_VERSION}, which pmf's own facts follow.`,
    appliesTo: changelogCopy,
    check: ({ path }, context) => {
        const file = context.project.tree.read(path);
        const verified = verifiedVersion(context);
        if (!file || !valid_default()(verified))
            return new rule/* Skip */.MO(file ? "the verified version is no semantic version" : "the changelog copy does not exist");
        const newer = (0,changelog/* releasesIn */.y)(file.text).filter(({ version }) => valid_default()(version) && compare_default()(version, verified) > 0);
        const [latest] = newer;
        if (!latest)
            return [];
        const notes = newer
            .flatMap((release) => release.notes.split("\n"))
            .filter((line) => /\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(line));
        const quoted = notes
            .slice(0, 3)
            .map((line) => (0,words/* clip */.$Q)(line.replace(/^\W+/, ""), 120))
            .join("; ");
        const message = `${(0,words/* count */.U9)(newer.length, "release")} of Claude Code came after ${verified}${quoted && `: ${quoted}`}`;
        return [
            {
                at: file.at(latest.offset),
                message,
                hint: `Read them, then set claude_code.verified_version to ${latest.version} in .pmf.yml.`,
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/compatibility/deprecated-pattern.ts


const deprecatedPattern = definePackRule({
    code: "DEPRECATED_PATTERN",
    severity: "warning",
    summary: "Skills, agents, commands and settings use nothing that Claude Code has retired.",
    details: `pmf knows of ${DEPRECATIONS.map(({ what, since }) => `${what.replace("$", "\\$")} (${since})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,
    appliesTo: (context) => [...skills(context), ...agents(context), ...commands(context), ...pack_scopes_settings(context)],
    check: ({ file }, { config }) => {
        const builtIn = (DEPRECATION_CLUES.some((clue) => file.includes(clue)) ? DEPRECATIONS : []).map(({ what, since, pattern, hint }) => ({
            item: what,
            offset: file.text.search(pattern),
            message: `deprecated since Claude Code ${since}: ${what}`,
            hint,
        }));
        const configured = config.claude_code.deprecated.map(({ pattern, hint }) => ({
            item: pattern,
            offset: config.pattern(pattern)(file.text)?.offset ?? -1,
            message: `deprecated: ${pattern}`,
            hint,
        }));
        return [...builtIn, ...configured]
            .filter(({ offset }) => offset >= 0)
            .map(({ offset, ...problem }) => ({ ...problem, at: file.at(offset) }));
    },
});

// EXTERNAL MODULE: ./packages/core/src/read/front-matter.ts
var front_matter = __webpack_require__(259);
;// CONCATENATED MODULE: ./packages/core/src/rules/compatibility/feature-opportunity.ts





function uses(context) {
    const documents = { skills: skills(context), agents: agents(context) };
    return FEATURES.flatMap(({ name, of, field, isUsed }) => {
        const able = of.flatMap((kind) => documents[kind]).filter((item) => !(item instanceof rule/* Skip */.MO));
        const asking = able.find(({ pack }) => pack.layout.suggest_features);
        const path = asking?.pack.layout.manifest ?? (asking ?? able[0])?.path;
        const using = able.filter(({ file }) => isUsed((0,front_matter/* frontMatterOf */.E)(file)?.data[field])).length;
        return path === undefined
            ? []
            : { subject: path, path, name, field, using, able: able.length, isSuggested: asking !== undefined };
    });
}
const featureOpportunity = definePackRule({
    code: "FEATURE_OPPORTUNITY",
    severity: "advisory",
    summary: "The pack makes use of Claude Code's newer features.",
    details: "The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",
    appliesTo: uses,
    check: ({ path, name, field, using, isSuggested }) => isSuggested && using === 0
        ? [
            {
                item: field,
                at: (0,source_file/* lineIn */.W)(path),
                message: `nothing in the pack uses ${name}`,
                hint: `See whether the ${field} field would help.`,
            },
        ]
        : [],
    tally: (items, context) => ({
        title: "Claude Code features in use",
        figures: {
            ...Object.fromEntries(items.map(({ name, using, able }) => [name, `${using} of ${able}`])),
            "packaged as a plugin": packsIn(context).some(({ plugin }) => plugin?.manifest ?? plugin?.entries[0])
                ? "yes"
                : "no",
        },
    }),
});

// EXTERNAL MODULE: ./packages/core/src/rules/config/unused-ignore.ts
var unused_ignore = __webpack_require__(6343);
// EXTERNAL MODULE: ./packages/core/src/read/fences.ts
var fences = __webpack_require__(6018);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var read_paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/pack/hook-command.ts
var hook_command = __webpack_require__(9992);
;// CONCATENATED MODULE: ./packages/core/src/rules/hooks.ts







/** Where installers put a pack's hooks. */
const INSTALLED_HOOKS = ".claude/hooks";
/** Folders that a project builds or installs, and so does not commit. */
const GENERATED = /(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//;
/** The scripts in a pack's hooks folder, less the modules and tests beside them. */
function hookScripts({ layout: { hooks } }, { project: { tree } }) {
    if (hooks === undefined)
        return [];
    return tree
        .children(hooks)
        .filter((name) => hook_command/* SCRIPT_ENDING */.E.test(name) && !/^(?:_|test_)|[._]test\./.test(name))
        .map((name) => (0,read_paths/* joinPath */.uJ)(hooks, name));
}
function factsOf(file, { world }) {
    const facts = world.scripts.factsOf(file);
    if (typeof facts === "string")
        return new rule/* Skip */.MO(facts);
    return facts.error ? new rule/* Skip */.MO("the script does not parse") : facts;
}
function syntaxProblems(file, { world }) {
    const facts = world.scripts.factsOf(file);
    if (typeof facts === "string")
        return new rule/* Skip */.MO(facts);
    return facts.error
        ? [
            {
                at: (0,source_file/* lineIn */.W)(file.path, facts.error.line),
                message: `the script does not parse: ${facts.error.message}`,
                hint: "Correct the syntax there.",
            },
        ]
        : [];
}
function installerFiles({ layout }, { project }) {
    return project.tree.readAll((layout.installers ?? []).map(({ file }) => file));
}
/** An installer's mapping from a hook's own name to its installed one, where it has a literal one. */
function mappingOf(pack, file, context) {
    const facts = factsOf(file, context);
    const variable = pack.layout.installers?.find((installer) => installer.file === file.path)?.mapping;
    const mapping = facts instanceof rule/* Skip */.MO || variable === undefined ? undefined : facts.values[variable];
    if (!mapping)
        return undefined;
    const entries = Array.isArray(mapping.value)
        ? mapping.value.map((name) => [String(name), name])
        : Object.entries((0,support_values/* asObject */.eB)(mapping.value));
    return {
        names: new Map(entries.map(([source, installed]) => [source, (0,support_values/* asText */.e1)(installed) ?? source])),
        isWhole: mapping.gaps.length === 0,
        line: mapping.line,
    };
}
/** The script in the hooks folder that is installed under this name. The installers' scripts must be loaded. */
function sourceOfInstalled(name, pack, context) {
    const { hooks = "", prefix = "" } = pack.layout;
    const mapped = installerFiles(pack, context)
        .flatMap((file) => [...(mappingOf(pack, file, context)?.names ?? [])])
        .filter(([, installed]) => installed === name);
    const paths = [...mapped.map(([source]) => source), name, prefix + name].map((source) => (0,read_paths/* joinPath */.uJ)(hooks, source));
    return paths.find((path) => context.project.tree.hasFile(path)) ?? paths[0] ?? name;
}
function placeOf({ from, path: written }, { pack }, { project: { tree } }) {
    const path = (0,read_paths/* treePath */.ON)(written, from === "plugin" ? pack.root : "");
    if (path === undefined)
        return undefined;
    if (from === "plugin")
        return { path };
    if (pack.layout.hooks !== undefined)
        return path.startsWith(`${INSTALLED_HOOKS}/`) ? { installedAs: (0,read_paths/* nameOf */.Vb)(path) } : undefined;
    if (GENERATED.test(path) && !tree.has(path))
        return undefined;
    if (!pack.plugin)
        return { path };
    // A plugin's hook runs in its user's project. A relative script there was most likely meant to be the plugin's own.
    return from === "session" && hook_command/* SCRIPT_ENDING */.E.test(path)
        ? { path: tree.has(path) ? path : (0,read_paths/* joinPath */.uJ)(pack.root, path) }
        : undefined;
}
function scriptsWiredIn(file, context) {
    const { subject, path, pack } = file;
    return file.handlers.flatMap(({ data, keyPath }) => {
        const wired = (0,hook_command/* scriptsRunBy */.B)(data).flatMap((found) => {
            const script = placeOf(found, file, context);
            return script
                ? {
                    subject,
                    path,
                    pack,
                    script,
                    isOptional: found.isOptional,
                    at: (0,json/* jsonPlace */.q)(file.file, [...keyPath, "command"]),
                }
                : [];
        });
        return wired.length > 0 || data.command === undefined
            ? wired
            : [rule/* Skip */.MO.idle("the hook runs no script of the repository")];
    });
}
const wiredScripts = (0,rule/* each */.__)(pack_scopes_settings, scriptsWiredIn);

// EXTERNAL MODULE: ./packages/core/src/read/encoding.ts
var read_encoding = __webpack_require__(9117);
// EXTERNAL MODULE: ./packages/core/src/edit/json-document.ts
var json_document = __webpack_require__(1202);
;// CONCATENATED MODULE: ./packages/core/src/edit/fix.ts


function jsonFix({ path }, edit) {
    return { file: path, apply: (bytes) => edit(new json_document/* JsonDocument */.q(bytes)).bytes };
}
/**
 * Replaces a text at each of these offsets, and keeps the encoding and line ends. It adds no line, so other fixes
 * still find theirs; where one has shifted this line, the text is left for the next round.
 */
function textFix(file, offsets, from, to) {
    const apply = (bytes) => {
        const { text, encoding } = (0,read_encoding/* decode */.D)(bytes);
        const lines = text.split(/(?<=\n|\r(?!\n))/);
        for (const offset of offsets.toSorted((a, b) => b - a)) {
            const number = file.lineAt(offset);
            const [line = "", column] = [lines[number - 1], offset - file.offsetOf(number)];
            if (line.startsWith(from, column))
                lines[number - 1] = line.slice(0, column) + to + line.slice(column + from.length);
        }
        return (0,read_encoding/* encode */.l)({ text: lines.join(""), encoding });
    };
    return { file: file.path, apply };
}

// EXTERNAL MODULE: ./packages/core/src/pack/manifest.ts
var pack_manifest = __webpack_require__(8002);
// EXTERNAL MODULE: ./packages/core/src/pack/packs.ts + 1 modules
var packs = __webpack_require__(3772);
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

;// CONCATENATED MODULE: ./packages/core/src/rules/manifests.ts











const BROKEN = "the manifest is not valid";
const manifests = packFiles(({ manifest, partial_manifests }, _pack, { project }) => [
    manifest,
    ...(0,packs/* filesMatching */.NP)(project.tree, partial_manifests),
]);
/** The names of a pack's skills or agents that both the disk and the manifest have. Orphans and ghosts have their own findings. */
function listedNames(pack, kind, { project }) {
    const names = pack[kind].map(({ name }) => name);
    if (pack.layout.manifest === undefined)
        return names;
    const file = project.tree.read(pack.layout.manifest);
    const listed = file && (0,pack_manifest/* listingsIn */.n2)(file)?.[kind];
    return listed ? names.filter((name) => listed.some((entry) => entry.name === name)) : new rule/* Skip */.MO(BROKEN);
}
/** The skills or agents of the packs that have a manifest. */
function manifested(kind) {
    return (context) => packsIn(context).flatMap((pack) => (pack.layout.manifest === undefined ? [] : pack[kind]));
}
function orphanProblems(definition, context) {
    const { pack, name, path } = definition;
    const kind = definition.kind === "skill" ? "skills" : "agents";
    const listed = listedNames(pack, kind, context);
    const manifest = context.project.tree.read(pack.layout.manifest ?? "");
    if (listed instanceof rule/* Skip */.MO || !manifest)
        return new rule/* Skip */.MO(BROKEN);
    if (listed.includes(name))
        return [];
    const file = context.project.tree.read(path);
    const description = (0,support_values/* asText */.e1)(file && (0,front_matter/* frontMatterOf */.E)(file)?.data.description) ?? "";
    const listing = (0,pack_manifest/* newListing */.ZX)(manifest, kind, name, (0,words/* clip */.$Q)(description.split(/(?<=\.)\s/, 1).join(), 100));
    return [
        {
            at: (0,source_file/* lineIn */.W)(path),
            message: `the ${definition.kind} ${(0,words/* quote */.hD)(name)} is not in ${manifest.path}, so it is never installed`,
            hint: "Add it to the manifest, or delete it.",
            fix: jsonFix(manifest, (document) => document.add(listing.path, listing.entry)),
        },
    ];
}
function declaredTarget({ kind, written, path, at }) {
    const isSkillFolder = kind === "skills" && !/^(?:skills|\.)?$/.test((0,read_paths/* nameOf */.Vb)(path ?? written));
    return {
        subject: isSkillFolder ? (0,read_paths/* nameOf */.Vb)(path ?? written) : at.file,
        path: at.file,
        problem: ({ project: { tree } }) => path !== undefined && tree.has(path)
            ? undefined
            : {
                item: path ?? written,
                at,
                message: `${kind} names ${written}, which does not exist`,
                hint: missingPathHint(tree, path, "Correct the path, or remove it."),
            },
    };
}
function declaredPaths(context, ...kinds) {
    if (!affectsPacks(context))
        return [];
    const { sources, plugins } = context.project.packs().plugins;
    return [...sources, ...plugins.flatMap(({ declared }) => declared)]
        .filter(({ kind }) => kinds.includes(kind))
        .map(declaredTarget);
}
/** The scope and the check that the two rules about ghosts share. */
function ghostCheck(kind, ...pathKinds) {
    const ghost = (pack, name, at) => {
        const names = pack[kind].map((definition) => definition.name);
        if (names.includes(name))
            return undefined;
        const message = `the manifest lists ${(0,words/* quote */.hD)(name)}, but there is no such ${kind.slice(0, -1)}`;
        return { item: name, at, message, hint: `Restore it, or remove the entry.${(0,words/* didYouMean */.au)(name, names)}` };
    };
    const listed = (0,rule/* each */.__)(manifests, ({ file, path, pack }) => {
        const listings = (0,pack_manifest/* listingsIn */.n2)(file)?.[kind];
        return (listings?.map(({ name, at }) => ({
            subject: kind === "skills" ? name : path,
            path,
            problem: () => ghost(pack, name, at),
        })) ?? [new rule/* Skip */.MO(BROKEN)]);
    });
    return {
        appliesTo: (context) => [...listed(context), ...declaredPaths(context, ...pathKinds)],
        check: ({ problem }, context) => [problem(context) ?? []].flat(),
    };
}

;// CONCATENATED MODULE: ./packages/core/src/rules/hook/hook-missing.ts










function missing(path, at, { project: { tree } }) {
    return tree.hasFile(path)
        ? []
        : [
            {
                item: path,
                at,
                message: `the hook ${path} does not exist`,
                hint: missingPathHint(tree, path, "Restore the script, or stop naming it."),
            },
        ];
}
const byCommands = (0,rule/* each */.__)(wiredScripts, ({ script, isOptional, at, ...target }) => [
    {
        ...target,
        problems: (context) => isOptional
            ? []
            : missing("path" in script ? script.path : sourceOfInstalled(script.installedAs, target.pack, context), at, context),
    },
]);
const byInstallers = (0,rule/* each */.__)(packFiles(({ hooks, installers }) => (hooks === undefined ? [] : installers?.map(({ file }) => file))), ({ file, ...target }) => {
    const { pack } = target;
    const { hooks = "", prefix } = pack.layout;
    const problems = (context) => {
        const facts = factsOf(file, context);
        if (facts instanceof rule/* Skip */.MO)
            return facts;
        const mapped = mappingOf(pack, file, context)?.names;
        // Without a mapping, a name is taken for a hook's if it has the prefix and stands on a line about hooks.
        const isHook = ({ text, line }) => mapped
            ? mapped.has(text)
            : text.startsWith(prefix ?? "") &&
                /hook/i.test(file.text.slice(file.offsetOf(line), file.offsetOf(line + 1)));
        const named = (0,lists/* uniqueBy */.pD)(facts.scriptNames.filter(isHook), ({ line, text }) => (mapped ? text : String(line)));
        return named.flatMap(({ text, line }) => missing((0,read_paths/* joinPath */.uJ)(hooks, (0,read_paths/* nameOf */.Vb)(text)), (0,source_file/* lineIn */.W)(file.path, line), context));
    };
    return [{ ...target, problems }];
});
const bySkills = (0,rule/* each */.__)(skills, ({ subject, path, file, pack }) => {
    if (pack.layout.hooks === undefined)
        return [];
    const hookPath = new RegExp(String.raw `(?:${(0,words/* escapeRegExp */.Nt)(INSTALLED_HOOKS)}|${(0,words/* escapeRegExp */.Nt)(pack.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`, "g");
    const mentions = (0,lists/* uniqueBy */.pD)([...file.text.matchAll(hookPath)].filter(({ index }) => !(0,fences/* isFenced */.i)(file, index)), ([, name = ""]) => name);
    return mentions.map(({ index, 1: name = "" }) => ({
        subject,
        path,
        pack,
        problems: (context) => missing(sourceOfInstalled(name, pack, context), file.at(index), context),
    }));
});
function byConfiguration(context) {
    const at = context.config.at("layouts");
    const paths = packsIn(context).flatMap(({ layout: { hooks = "", required_hooks = [] } }) => required_hooks.map((name) => (0,read_paths/* joinPath */.uJ)(hooks, name)));
    return paths.map((path) => ({ subject: path, path, problems: () => missing(path, at, context) }));
}
const asNamer = ({ subject, path, problem }) => ({
    subject,
    path,
    problems: (context) => [problem(context) ?? []].flat(),
});
const hookMissing = definePackRule({
    code: "HOOK_MISSING",
    severity: "error",
    label: "MISSING",
    summary: "Every hook script that something names exists.",
    details: "A script is required when a hook's command, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is split as a shell would, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone.",
    appliesTo: (context) => [
        ...byCommands(context),
        ...byInstallers(context),
        ...bySkills(context),
        ...byConfiguration(context),
        ...declaredPaths(context, "hooks").map(asNamer),
    ],
    prepare: (namers, context) => context.world.scripts.load([...new Set(namers.map(({ pack }) => pack))].flatMap((pack) => (pack ? installerFiles(pack, context) : []))),
    check: ({ problems }, context) => problems(context),
});

// EXTERNAL MODULE: ./packages/core/src/engine/focus.ts
var engine_focus = __webpack_require__(1267);
;// CONCATENATED MODULE: ./packages/core/src/rules/hook/hook-syntax.ts







function scripts(context) {
    const { project, focus } = context;
    // A hook's script can lie anywhere, so a change to any script needs a look at what the settings run.
    if (!affectsPacks(context) && !focus.changed?.some((path) => hook_command/* SCRIPT_ENDING */.E.test(path)))
        return [];
    const whole = focus.changed ? { ...context, focus: engine_focus/* EVERYTHING */.Q } : context;
    const wired = wiredScripts(whole).flatMap((item) => item instanceof rule/* Skip */.MO || !("path" in item.script) ? [] : item.script.path);
    const paths = (0,lists/* unique */.Am)([...packsIn(whole).flatMap((pack) => hookScripts(pack, whole)), ...wired]);
    return project.tree.readAll(paths.filter((path) => affectsPacks(context) || focus.includes(path))).map(scopes/* fileTarget */.aJ);
}
const hookSyntax = definePackRule({
    code: "HOOK_SYNTAX",
    severity: "error",
    summary: "Every hook script parses.",
    details: "JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",
    appliesTo: scripts,
    prepare: (items, { world }) => world.scripts.load(items.map(({ file }) => file)),
    check: ({ file }, context) => syntaxProblems(file, context),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/hook/permission-format.ts





const permissionFormat = definePackRule({
    code: "PERMISSION_FORMAT",
    severity: "warning",
    summary: "Every permission rule has a form that Claude Code reads.",
    details: "The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`. In a Bash rule, `:*` is valid only at the end.",
    appliesTo: (0,rule/* each */.__)(pack_scopes_settings, ({ subject, path, file, permissions }) => permissions.map(({ rule, keyPath }) => ({ subject, path, rule, at: (0,json/* jsonPlace */.q)(file, keyPath) }))),
    check: ({ rule, at }) => {
        if (!PERMISSION_FORM.test(rule))
            return [
                {
                    item: rule,
                    at,
                    message: `${(0,words/* quote */.hD)(rule)} is no permission rule`,
                    hint: "Write Tool, Tool(specifier) or mcp__server__tool.",
                },
            ];
        const isMisplaced = rule.startsWith("Bash(") && /:\*(?!\)$)/.test(rule);
        return isMisplaced
            ? [
                {
                    item: rule,
                    at,
                    message: `in ${(0,words/* quote */.hD)(rule)}, :* is not at the end`,
                    hint: "Use * without the colon inside a command.",
                },
            ]
            : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/hook/settings-invalid.ts


const settingsInvalid = definePackRule({
    code: "SETTINGS_INVALID",
    severity: "error",
    label: "CRITICAL",
    summary: "Every settings and hooks file parses, and its hooks and permissions have the right shape.",
    details: "Each event under `hooks` is a list of groups, each with a list of `hooks`; the permission lists hold text. A hook needs no matcher, and may be of any type. A file gets one finding, and the rules that need it skip.",
    appliesTo: settingsFiles,
    check: ({ file }) => [(0,settings/* settingsFault */.IZ)(file) ?? []].flat(),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/hook/unknown-hook-event.ts





const unknownHookEvent = definePackRule({
    code: "UNKNOWN_HOOK_EVENT",
    severity: "warning",
    summary: "Every hook event is one that Claude Code has.",
    details: "A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",
    appliesTo: (0,rule/* each */.__)(pack_scopes_settings, ({ subject, path, file, events }) => events.map(({ name, keyPath }) => ({ subject, path, name, at: (0,json/* jsonPlace */.q)(file, keyPath) }))),
    check: ({ name, at }, { config }) => {
        const known = [...HOOK_EVENTS, ...config.claude_code.hook_events];
        const hint = (0,words/* didYouMean */.au)(name, known).trim() || "If it is new, add it under claude_code.hook_events in .pmf.yml.";
        return known.includes(name) ? [] : [{ item: name, at, message: `${(0,words/* quote */.hD)(name)} is no known hook event`, hint }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/installer/hook-not-installed.ts





const installers = packFiles(({ installers: listed }) => listed?.map(({ file }) => file));
const hooksToInstall = (0,rule/* each */.__)(installers, ({ file, pack }, context) => hookScripts(pack, context).map((path) => ({ subject: path, path, pack, installer: file })));
const hookNotInstalled = definePackRule({
    code: "HOOK_NOT_INSTALLED",
    severity: "error",
    summary: "Every installer copies every hook.",
    details: "Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",
    appliesTo: hooksToInstall,
    prepare: (items, { world }) => world.scripts.load(items.map(({ installer }) => installer)),
    check: ({ path, pack, installer }, context) => {
        const facts = factsOf(installer, context);
        if (facts instanceof rule/* Skip */.MO)
            return rule/* Skip */.MO.ofItem(facts.reason, installer.path);
        const name = (0,read_paths/* nameOf */.Vb)(path);
        const mapping = mappingOf(pack, installer, context);
        const hookNames = hookScripts(pack, context).map(read_paths/* nameOf */.Vb);
        const named = facts.scriptNames.filter(({ text }) => hookNames.includes((0,read_paths/* nameOf */.Vb)(text)));
        const at = (0,source_file/* lineIn */.W)(installer.path, mapping?.line ?? named.at(-1)?.line);
        const installedAs = mapping?.names.get(name);
        if (installedAs !== undefined) {
            const wiredAs = wiredScripts(context).flatMap((item) => item instanceof rule/* Skip */.MO || item.pack !== pack || "path" in item.script ? [] : item.script.installedAs);
            const wanted = wiredAs.find((wired) => wired !== installedAs && sourceOfInstalled(wired, pack, context) === path);
            const message = `this installs ${name} as ${installedAs}, but the settings run ${wanted ?? ""}`;
            return wanted === undefined ? [] : [{ item: installer.path, at, message, hint: "Use one name in both." }];
        }
        if (facts.copiesHookFolder || (!mapping && named.some(({ text }) => (0,read_paths/* nameOf */.Vb)(text) === name)))
            return [];
        if (mapping ? !mapping.isWhole : named.length === 0)
            return rule/* Skip */.MO.ofItem("the installer does not name its hooks in a literal", installer.path);
        const severity = pack.layout.installers?.find(({ file }) => file === installer.path)?.only_updates
            ? "warning"
            : undefined;
        return [
            {
                item: installer.path,
                severity,
                at,
                message: `${installer.path} does not install ${name}`,
                hint: "Copy it there too, or delete the hook.",
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/installer/copies.ts




function copiesOf(kind) {
    return (0,rule/* each */.__)(packFiles((layout) => [layout[kind]?.file]), (target, { project }) => {
        const { layout } = target.pack;
        const file = project.tree.read(layout.settings?.[0] ?? "");
        const original = file && (0,settings/* settingsIn */.RV)(file);
        return [
            original
                ? { ...target, name: layout[kind]?.name ?? "", original }
                : new rule/* Skip */.MO("the settings file is not valid", target.subject),
        ];
    });
}
/** What the function returns, unless one of its gaps leaves that open. */
function literalIn({ file, name }, context, matters) {
    const facts = factsOf(file, context);
    if (facts instanceof rule/* Skip */.MO)
        return facts;
    const literal = facts.values[name];
    return literal && !literal.gaps.some(matters)
        ? literal
        : new rule/* Skip */.MO("the installer does not keep its copy as a literal");
}

;// CONCATENATED MODULE: ./packages/core/src/rules/installer/installer-hooks-drift.ts







function describe({ matcher, data }) {
    const timeout = (0,support_values/* asNumber */.i)(data.timeout);
    const what = (0,support_values/* asText */.e1)(data.command) ?? (0,support_values/* asText */.e1)(data.prompt) ?? (0,support_values/* asText */.e1)(data.url) ?? (0,support_values/* asText */.e1)(data.type) ?? "";
    return `"${what}"${matcher && ` on ${matcher}`}${timeout === undefined ? "" : ` with timeout ${timeout}`}`;
}
const installerHooksDrift = definePackRule({
    code: "INSTALLER_HOOKS_DRIFT",
    severity: "error",
    summary: "An installer's copy of the hooks matches the settings.",
    details: "The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",
    appliesTo: copiesOf("hooks_copy"),
    prepare: (copies, { world }) => world.scripts.load(copies.map(({ file }) => file)),
    check: (copy, context) => {
        const literal = literalIn(copy, context, () => true);
        if (literal instanceof rule/* Skip */.MO)
            return literal;
        const [ours, theirs] = [(0,settings/* handlersIn */.tp)(literal.value), copy.original.handlers];
        return (0,lists/* unique */.Am)([...theirs, ...ours].map(({ event }) => event)).flatMap((event) => {
            const [here = [], there = []] = [ours, theirs].map((handlers) => handlers.filter((handler) => handler.event === event).map(describe));
            const differences = [
                ...there.filter((one) => !here.includes(one)).map((one) => `lacks ${one}`),
                ...here.filter((one) => !there.includes(one)).map((one) => `adds ${one}`),
            ];
            const message = `for ${event}, ${copy.name} ${differences.join(" and ")}`;
            return differences.length > 0
                ? {
                    item: event,
                    at: (0,source_file/* lineIn */.W)(copy.path, literal.line),
                    message,
                    hint: `Make it match ${copy.original.file.path}.`,
                }
                : [];
        });
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/installer/installer-syntax.ts



const installerSources = packFiles(({ installers = [], installer_sources, hooks_copy, permissions_copy }, _pack, { project }) => [
    ...installers.map(({ file }) => file),
    hooks_copy?.file,
    permissions_copy?.file,
    ...(0,packs/* filesMatching */.NP)(project.tree, installer_sources),
]);
const installerSyntax = definePackRule({
    code: "INSTALLER_SYNTAX",
    severity: "error",
    summary: "Every file of an installer parses.",
    details: "The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",
    appliesTo: installerSources,
    prepare: (items, { world }) => world.scripts.load(items.map(({ file }) => file)),
    check: ({ file }, context) => syntaxProblems(file, context),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/installer/installer-path-missing.ts





const MODULE_ENDINGS = ["", ".js", ".json", ".cjs", ".mjs", "/index.js"];
const installerPathMissing = definePackRule({
    code: "INSTALLER_PATH_MISSING",
    severity: "error",
    label: "MISSING",
    summary: "Every path that an installer needs exists.",
    details: "Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path.",
    appliesTo: installerSources,
    prepare: (items, { world }) => world.scripts.load(items.map(({ file }) => file)),
    check: ({ file, pack }, { project: { tree }, world }) => {
        const required = pack.layout.installers?.find((installer) => installer.file === file.path)?.requires ?? [];
        const facts = world.scripts.factsOf(file);
        if (typeof facts === "string" && required.length === 0)
            return new rule/* Skip */.MO(facts);
        const imported = (typeof facts === "string" ? [] : facts.imports).map(({ text, line }) => ({
            path: (0,read_paths/* treePath */.ON)(text, (0,read_paths/* folderOf */.yS)(file.path)) ?? text,
            line,
        }));
        const absentImports = imported.filter(({ path }) => !MODULE_ENDINGS.some((ending) => tree.hasFile(path + ending)));
        const isImported = (path) => absentImports.some((module) => MODULE_ENDINGS.some((ending) => module.path + ending === path));
        return [
            ...absentImports,
            ...required.filter((path) => !tree.has(path) && !isImported(path)).map((path) => ({ path, line: 1 })),
        ].map(({ path, line }) => ({
            item: path,
            at: (0,source_file/* lineIn */.W)(file.path, line),
            message: `the installer needs ${path}, which does not exist`,
            hint: "Restore it, or change the installer and the layout.",
        }));
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/installer/installer-permissions-drift.ts






const baseRules = (permissions) => permissions.filter(({ rule }) => !rule.startsWith("Skill(")).map(({ list, rule }) => `${list} ${rule}`);
const installerPermissionsDrift = definePackRule({
    code: "INSTALLER_PERMISSIONS_DRIFT",
    severity: "warning",
    summary: "An installer's copy of the permissions matches the settings.",
    details: "The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(…)` entries, which it may spread into the list.",
    appliesTo: copiesOf("permissions_copy"),
    prepare: (copies, { world }) => world.scripts.load(copies.map(({ file }) => file)),
    check: (copy, context) => {
        const literal = literalIn(copy, context, (gap) => gap === "" || gap === "permissions");
        if (literal instanceof rule/* Skip */.MO)
            return literal;
        const { permissions } = (0,support_values/* asObject */.eB)(literal.value);
        if (!Array.isArray((0,support_values/* asObject */.eB)(permissions).allow))
            return new rule/* Skip */.MO("the installer does not keep its copy as a literal");
        const [here, there] = [baseRules((0,settings/* permissionsIn */.U7)(permissions)), baseRules(copy.original.permissions)];
        const problem = (verb) => (item) => ({
            item,
            at: (0,source_file/* lineIn */.W)(copy.path, literal.line),
            message: `${copy.name} ${verb} the rule ${item}`,
            hint: `Make it match ${copy.original.file.path}.`,
        });
        return [
            ...there.filter((rule) => !here.includes(rule)).map(problem("lacks")),
            ...here.filter((rule) => !there.includes(rule)).map(problem("adds")),
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/pack/counts.ts



// Between a number and its noun there may be HTML comments, tags, emphasis and white space.
const MARKUP = String.raw `(?:\s|\*|<[^<>]{0,120}>){1,12}`;
const CLAIM = new RegExp(String.raw `(?<![\w.,#/~+–-])(\d{1,5})${MARKUP}(skills|agents)\b(?!-|/)`, "gi");
const PART_BEFORE = /\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|and \w+|phase|step|tier|level|wave|v)\s$/i;
const LABELLED = /^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'’`-]{1,40}(?::| [—–-])\s*$/;
const PART_AFTER = /^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i;
const countClaimsIn = (0,memo/* memo */.p)((file) => (0,lists/* uniqueBy */.pD)([...markedClaims(file), ...claimsInProse(file)], ({ offset }) => String(offset)));
/** A comment that names the number after it, such as `<!-- skill_count -->`, leaves no doubt. */
function markedClaims({ text }) {
    return [
        ...text.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi),
    ].map(({ index, 0: whole, 1: noun = "", 2: digits = "" }) => ({
        of: noun.toLowerCase() === "skill" ? "skills" : "agents",
        digits,
        offset: index + whole.length - digits.length,
        nearby: "",
    }));
}
/** Totals, but no subtotal such as "(5 skills)", "Planning: 5 skills" or a table's row. */
function claimsInProse(file) {
    return [...file.text.matchAll(CLAIM)].flatMap(({ index, 0: whole, 1: digits = "", 2: noun = "" }) => {
        const line = file.lineAt(index);
        const bare = (text) => text.replace(/<[^<>]*>|\*/g, "");
        const before = bare(file.text.slice(Math.max(file.offsetOf(line), index - 300), index));
        const after = bare(file.text
            .slice(index + whole.length, index + whole.length + 200)
            .split("\n", 1)
            .join());
        const isTotal = /\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(before);
        const isPart = PART_BEFORE.test(before) || LABELLED.test(before) || PART_AFTER.test(after) || /^\s*\|/.test(before);
        const spansText = whole.includes("\n") && !whole.includes("<");
        if ((isPart && !isTotal) || spansText || (0,fences/* isFenced */.i)(file, index))
            return [];
        return {
            of: noun.toLowerCase() === "skills" ? "skills" : "agents",
            digits,
            offset: index,
            nearby: `${before} ${after}`,
        };
    });
}

;// CONCATENATED MODULE: ./packages/core/src/rules/release/count-mismatch.ts







const ROOT_FILES = ["README.md", "CLAUDE.md"];
function claims(context) {
    const all = packsIn(context);
    // The root's files speak for what the repository ships, and for its own skills only if it ships none.
    const shipped = all.filter(({ layout }) => layout.name !== "project");
    const packsFor = (path) => {
        const naming = all.filter(({ layout, plugin }) => layout.counts?.includes(path) && !(plugin && ROOT_FILES.includes(path)));
        return naming.length > 0 ? naming : shipped.length > 0 ? shipped : all;
    };
    const paths = all.length > 0 ? (0,lists/* unique */.Am)([...ROOT_FILES, ...all.flatMap(({ layout }) => layout.counts ?? [])]) : [];
    return context.project.tree.readAll(paths).flatMap((file) => {
        const packs = packsFor(file.path);
        const isAboutOnePlugin = ({ nearby }) => packs.length > 1 && packs.some(({ plugin }) => plugin?.names.some((name) => nearby.includes(name)));
        return countClaimsIn(file)
            .filter((claim) => packs.some((pack) => pack[claim.of].length > 0) && !isAboutOnePlugin(claim))
            .map((claim) => ({ ...(0,scopes/* fileTarget */.aJ)(file), ...claim, packs }));
    });
}
const countMismatch = definePackRule({
    code: "COUNT_MISMATCH",
    severity: "warning",
    isQuick: true,
    summary: "A stated total of skills or agents is right.",
    details: 'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Where there is a manifest, its skills count. `--fix` corrects the number.',
    appliesTo: claims,
    check: ({ file, packs, of, digits, offset }, context) => {
        let [actual, uncounted] = [0, 0];
        for (const pack of packs) {
            const names = listedNames(pack, of, context);
            if (names instanceof rule/* Skip */.MO)
                return names;
            actual += names.length;
            uncounted += names.filter((name) => pack.layout.uncounted?.includes(name)).length;
        }
        if (Number(digits) === actual || Number(digits) === actual - uncounted)
            return [];
        return [
            {
                item: of,
                at: file.at(offset),
                message: `this says ${digits} ${of}, but there ${actual === 1 ? "is" : "are"} ${actual}`,
                hint: `Write ${actual}.`,
                fix: textFix(file, [offset], digits, String(actual)),
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/release/versions.ts



const versionFiles = packFiles(({ version_file }) => [version_file]);
function versionIn(file) {
    const text = file.text.trim();
    return /^\d/.test(text) && valid_default()(text) ? text : undefined;
}
const versions = (0,rule/* each */.__)(versionFiles, (target) => {
    const version = versionIn(target.file);
    return [version === undefined ? new rule/* Skip */.MO("the version file is not valid") : { ...target, version }];
});

;// CONCATENATED MODULE: ./packages/core/src/rules/release/version-invalid.ts



const versionInvalid = definePackRule({
    code: "VERSION_INVALID",
    severity: "error",
    summary: "The version file holds a semantic version.",
    details: "White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",
    appliesTo: versionFiles,
    check: ({ file }) => versionIn(file)
        ? []
        : [
            {
                at: file.at(0),
                message: `${(0,words/* quote */.hD)(file.text.trim())} is no semantic version`,
                hint: "Write it like 1.3.0.",
            },
        ],
});

;// CONCATENATED MODULE: ./packages/core/src/rules/release/version-mismatch.ts








const packagePairs = (0,rule/* each */.__)(versions, ({ path, version }, { project }) => {
    const file = project.tree.read((0,read_paths/* joinPath */.uJ)((0,read_paths/* folderOf */.yS)(path), "package.json"));
    if (!file)
        return [];
    const { data, fault } = (0,json/* parseJson */.Z)(file);
    const stated = (0,support_values/* asText */.e1)(data?.version);
    const problem = fault ?? {
        at: (0,json/* jsonPlace */.q)(file, ["version"]),
        message: `the package's version is ${stated ?? ""}, but ${path} is ${version}`,
        hint: `Set it to ${version}.`,
        fix: jsonFix(file, (document) => document.set(["version"], version)),
    };
    return fault || stated !== undefined ? [{ ...(0,scopes/* fileTarget */.aJ)(file), stated, expected: version, problem }] : [];
});
function marketplacePairs(context) {
    return packsIn(context).flatMap(({ plugin }) => {
        const expected = (0,support_values/* asText */.e1)(plugin?.manifest && (0,json/* parseJson */.Z)(plugin.manifest).data?.version);
        if (!plugin?.manifest || expected === undefined)
            return [];
        const { path } = plugin.manifest;
        return plugin.entries.flatMap(({ file, keyPath, data }) => {
            const stated = (0,support_values/* asText */.e1)(data.version);
            const message = `the marketplace says version ${stated ?? ""}, but ${path} says ${expected}`;
            const problem = {
                item: path,
                severity: "warning",
                at: (0,json/* jsonPlace */.q)(file, [...keyPath, "version"]),
                message,
                hint: "Make them the same, or keep the version in plugin.json alone.",
            };
            return stated === undefined ? [] : { ...(0,scopes/* fileTarget */.aJ)(file), stated, expected, problem };
        });
    });
}
const versionMismatch = definePackRule({
    code: "VERSION_MISMATCH",
    severity: "error",
    summary: "The version is the same wherever it is stated.",
    details: "A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",
    appliesTo: (context) => [...packagePairs(context), ...marketplacePairs(context)],
    check: ({ stated, expected, problem }) => (stated === expected ? [] : [problem]),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/release/version-missing.ts


const versionMissing = definePackRule({
    code: "VERSION_MISSING",
    severity: "error",
    label: "MISSING",
    summary: "The layout's version file exists.",
    details: "Where a layout has a `version_file`, its installers read the version from there, and fail without it.",
    appliesTo: (context) => packsIn(context).flatMap(({ layout: { version_file: path } }) => path === undefined ? [] : { subject: path, path }),
    check: ({ path }, { project }) => project.tree.hasFile(path)
        ? []
        : [{ at: (0,source_file/* lineIn */.W)(path), message: `${path} does not exist`, hint: "Add it, with a version such as 1.3.0." }],
});

;// CONCATENATED MODULE: ./packages/core/src/rules/release/version-tag-mismatch.ts



const versionTagMismatch = definePackRule({
    code: "VERSION_TAG_MISMATCH",
    severity: "warning",
    summary: "The version file agrees with the latest tag.",
    details: "The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",
    appliesTo: versions,
    check: ({ file, version }, { world }) => {
        const tag = world.history?.latestTag();
        if (tag === undefined)
            return new rule/* Skip */.MO("there is no version tag");
        const message = `${file.path} is ${version}, but the latest tag is ${tag}`;
        return /\d+\.\d+\.\d+.*/.exec(tag)?.[0] === version
            ? []
            : [{ at: file.at(0), message, hint: "Tag the release, or correct the file." }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/agent-ghost.ts


const agentGhost = definePackRule({
    code: "AGENT_GHOST",
    severity: "error",
    isQuick: true,
    summary: "Every agent that a manifest lists exists.",
    details: "Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",
    ...ghostCheck("agents", "agents"),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/agent-orphan.ts


const agentOrphan = definePackRule({
    code: "AGENT_ORPHAN",
    severity: "error",
    isQuick: true,
    summary: "Every agent on disk is in the manifest.",
    details: "The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",
    appliesTo: manifested("agents"),
    check: orphanProblems,
});

;// CONCATENATED MODULE: ./packages/core/src/pack/artifacts.ts



/** Names of Markdown files that hold lists, states or counts, which are better off as JSON. */
const STRUCTURED = /status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i;
/** The files that a skill says it writes, under the convention's heading and in its folder. */
function artifactsOf(file, { folder, heading, schema, migrated = [] }, tree) {
    const title = new RegExp(`^(#+) ${(0,words/* escapeRegExp */.Nt)(heading)}.*`, "im").exec(file.text);
    if (!title)
        return [];
    const start = title.index + title[0].length;
    const [section = ""] = file.text.slice(start).split(new RegExp(`^#{1,${title[1]?.length ?? 1}} `, "m"), 1);
    // The schema is often spelled out in one of the skill's references.
    const followsConvention = () => [file, ...tree.readAll(tree.filesUnder((0,read_paths/* folderOf */.yS)(file.path)))].some(({ text }) => text.includes(schema));
    const kindOf = (path) => {
        if (path.endsWith(".md"))
            return STRUCTURED.test(path) ? "candidate" : "narrative";
        return (0,read_paths/* pathMatcher */.kZ)(migrated)(path) || followsConvention() ? "migrated" : "without convention";
    };
    const paths = [
        ...section.matchAll(new RegExp(String.raw `${(0,words/* escapeRegExp */.Nt)(folder)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`, "g")),
    ];
    // Hidden and local files are working state, and a glob names other skills' files.
    const outputs = paths.filter(([path]) => !/\/\.|\.local\.|\/\*\./.test(path.slice(folder.length)));
    return (0,lists/* uniqueBy */.pD)(outputs, ([path]) => path).map(({ index, 0: path }) => ({
        path,
        offset: start + index,
        kind: kindOf(path),
    }));
}

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/artifact-migration-candidate.ts



const skillsWithArtifacts = (0,rule/* each */.__)(skills, (skill, { project }) => {
    const convention = skill.pack.layout.artifacts;
    return convention ? [{ ...skill, convention, artifacts: artifactsOf(skill.file, convention, project.tree) }] : [];
});
const artifactMigrationCandidate = definePackRule({
    code: "ARTIFACT_MIGRATION_CANDIDATE",
    severity: "warning",
    summary: "Skills write structured data as JSON, not as Markdown.",
    details: "Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",
    appliesTo: skillsWithArtifacts,
    check: ({ file, artifacts }) => artifacts
        .filter(({ kind }) => kind === "candidate")
        .map(({ path, offset }) => ({
        item: path,
        at: file.at(offset),
        message: `${path} looks like structured data in Markdown`,
        hint: "Write it as a JSON artifact, which tools can read.",
    })),
    tally: (items) => {
        // A skill counts once, under the first kind of output that it has.
        const order = ["candidate", "without convention", "migrated", "narrative"];
        const kinds = items.map(({ artifacts }) => order.find((kind) => artifacts.some((artifact) => artifact.kind === kind)));
        const having = (kind) => kinds.filter((one) => one === kind).length;
        return {
            title: "JSON artifact migration, in skills",
            figures: {
                migrated: having("migrated"),
                candidates: having("candidate"),
                "without the convention": having("without convention"),
                "right as Markdown": having("narrative"),
                "no output": having(),
            },
        };
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/artifact-convention-missing.ts


const artifactConventionMissing = definePackRule({
    code: "ARTIFACT_CONVENTION_MISSING",
    severity: "warning",
    summary: "A skill that writes JSON follows the pack's convention for it.",
    details: "Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",
    appliesTo: skillsWithArtifacts,
    check: ({ file, artifacts, convention: { schema } }) => artifacts
        .filter(({ kind }) => kind === "without convention")
        .map(({ path, offset }) => ({
        item: path,
        at: file.at(offset),
        message: `the skill writes ${path} without the convention`,
        hint: `Give the file "$schema": "${schema}", and say so in the skill.`,
    })),
});

;// CONCATENATED MODULE: ./packages/core/src/pack/mentions.ts



const VARIABLE = /^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT)\}?|\{(baseDir)\})\//;
const LINK = /\]\((?:<([^<>\n]{1,300})>|((?:[^\s()<>]|\([^\s()]{0,50}\)){1,300}))(?: +"[^"\n]{0,200}")?\)|^ {0,3}\[[^\]^\n]{1,100}\]: +(\S{1,300}) *$/gm;
const ENDING = /\.[A-Za-z][A-Za-z\d]{0,4}(?![\w/{<-]|\.\w)/g;
const PATH_BEFORE = /(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@:[\]…-]{0,200}))/y;
const PACK_FOLDER = /^(?:\.{1,2}\/)*(?:(?:references?|templates|assets)|(?:[\w.-]+\/)?[\w-]+\/references)\//;
const MAYBE_PACK_FOLDER = /^(?:\.{1,2}\/)*(?:scripts|examples|resources)\//;
const STAND_IN = /(?:^|\/)(?:file-?name|foo|bar|baz|[XYZ]|xxx+|path\/to|(?:your|my|some|other)-[\w-]*|(?:skill|plugin)-name)(?:[./]|$)|[{}<>*$[\]…]|\.\.\./;
const mentionsIn = (0,memo/* memo */.p)((file) => {
    const { text } = file;
    const start = (0,front_matter/* frontMatterOf */.E)(file)?.end ?? 0;
    const mentions = [];
    const add = (target, offset, form) => {
        const variable = VARIABLE.exec(target);
        const written = target.slice(variable?.[0].length).replace(/[#?].*/s, "");
        if (offset < start ||
            !written ||
            STAND_IN.test(written) ||
            (0,read_paths/* isUrl */.gU)(written) ||
            /^(?:[/~@]|[a-z][\w+.-]*:)/i.test(written))
            return;
        const slashed = written.replaceAll("\\", "/");
        const isSure = variable !== null || (form === "link" ? /[/.]/.test(slashed) : PACK_FOLDER.test(slashed));
        const claim = isSure ? "sure" : MAYBE_PACK_FOLDER.test(slashed) ? "likely" : "loose";
        const from = variable ? (variable[1] === "PLUGIN_ROOT" ? "plugin" : "skill") : undefined;
        mentions.push({ written, offset: offset + (variable?.[0].length ?? 0), form, from, claim });
    };
    // A link's text often repeats its path, so all of a link is taken by its target.
    const taken = new Uint8Array(text.length);
    for (const { index, 0: whole, 1: angled, 2: plain, 3: defined } of text.matchAll(LINK)) {
        const target = angled ?? plain ?? defined ?? "";
        const lead = text.slice(Math.max(index - 300, 0), index);
        const opening = defined === undefined ? lead.search(/\[[^[\n]*$/) : lead.length;
        if (opening < 0)
            continue;
        taken.fill(1, index - lead.length + opening, index + whole.length);
        add(target, index + whole.lastIndexOf(target), isInCodeSpan(text, index - lead.length + opening) ? "bare" : "link");
    }
    for (const { index, 0: ending } of text.matchAll(ENDING)) {
        if (taken[index])
            continue;
        PATH_BEFORE.lastIndex = index;
        const word = PATH_BEFORE.exec(text)?.[1] ?? "";
        // Emphasis and a label in front are no part of the path.
        const stem = word.replace(/^(?:\**\w+:\*\*|\*\*|[[*](?=[\w.$]))/, "");
        if (stem && text[index + ending.length] !== "(")
            add(stem + ending, index - stem.length, isInCodeSpan(text, index) ? "code" : "bare");
    }
    return mentions.sort((a, b) => a.offset - b.offset);
});
function namesPackFolder(written) {
    return PACK_FOLDER.test(written);
}
/** Whether the skill says that its files are in another repository, where pmf cannot look. */
const keepsFilesElsewhere = (0,memo/* memo */.p)(({ text }) => /\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(text));
function isInCodeSpan(text, offset) {
    const lead = text.slice(Math.max(offset - 1000, 0), offset);
    return (lead.slice(lead.lastIndexOf("\n") + 1).match(/`+/g)?.length ?? 0) % 2 === 1;
}
const CUE = /\b(see|read|load)\b/i;
const EXAMPLE = /\bexamples?(?:\*\*)?:|\be\.g\.|\bfor (?:example|instance)\b|\bsuch as\b/i;
const TO_BE_MADE = /\b(?:creates?|generates?|writes?|saves?|outputs?|produces?)\b(?: [\w-]+){0,4}:? [`*"]*$/i;
const FILLS_A_FOLDER = /\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i;
function wordingOf(file, { offset, written }) {
    const { text } = file;
    const line = file.lineAt(offset);
    const lineText = (number) => text.slice(file.offsetOf(number), Math.min(file.offsetOf(number + 1), file.offsetOf(number) + 500));
    const before = text.slice(Math.max(file.offsetOf(line), offset - 300), offset);
    const after = text.slice(offset + written.length, Math.min(file.offsetOf(line + 1), offset + written.length + 300));
    const sentence = before.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1) ?? "";
    const verb = CUE.exec(sentence)?.[1]?.toLowerCase();
    let introduction = line;
    while (introduction > Math.max(line - 20, 1) && /^\s*(?:[-*+]|\d+\.) /.test(lineText(introduction)))
        introduction--;
    const isImaginedList = () => FILLS_A_FOLDER.test(lineText(introduction)) ||
        /`[^`]{0,40} would be (?:helpful|useful)/.test(text.slice(file.offsetOf(introduction + 1), offset));
    const isIllustration = verb === undefined &&
        (EXAMPLE.test(sentence) ||
            TO_BE_MADE.test(sentence) ||
            /^[^.]*\bwould\b/.test(after.replace(/`[^` ]+`/g, "")) ||
            (introduction < line && isImaginedList()));
    return {
        cue: verb === undefined ? undefined : verb === "see" ? "see" : "load",
        isIllustration,
        nearby: `${line > 1 ? lineText(line - 1) : ""} ${before} ${after}`,
    };
}

;// CONCATENATED MODULE: ./packages/core/src/pack/references.ts





const skillFoldersByName = (0,memo/* memo */.p)((packs) => (0,lists/* groupBy */.$z)(packs.skills, ({ name }) => name));
/** The folders that a mention may count from. */
function basesOf({ path, pack }, { from }) {
    const folder = (0,read_paths/* folderOf */.yS)(path);
    if (from === "plugin")
        return [pack.root];
    // {baseDir} means the skill's folder, but is often taken for the plugin's.
    return from === "skill"
        ? [folder, pack.root]
        : (0,lists/* unique */.Am)([folder, pack.root, ...(pack.layout.shared ?? []), "", (0,read_paths/* folderOf */.yS)(folder)]);
}
function candidatesOf(written, bases) {
    return bases.flatMap((base) => (0,read_paths/* linkTargets */.P1)(written).flatMap((target) => (0,read_paths/* treePath */.ON)(target, base) ?? []));
}
function rightCaseOf(tree, written, candidates) {
    const real = candidates.map((path) => tree.otherCase(path)).find((path) => path !== undefined);
    const tail = written.replace(/^(?:\.{1,2}[/\\])+/, "");
    const mended = real && written.slice(0, written.length - tail.length) + real.slice(-tail.length);
    return mended?.toLowerCase() === written.toLowerCase() && mended !== written ? mended : undefined;
}
function missingFiles(skill, file, { project, change }) {
    const { tree } = project;
    const folder = (0,read_paths/* folderOf */.yS)(skill.path);
    const packs = project.packs();
    const ownFiles = (0,memo/* lazy */.R)(() => new Set(tree.filesUnder(folder).map((path) => path.toLowerCase())));
    const hasFolder = (written) => tree.hasFolder((0,read_paths/* treePath */.ON)(written.split("/", 1).join(), folder) ?? "");
    const missing = mentionsIn(file).flatMap((mention) => {
        const { written, form, claim, from } = mention;
        if (claim === "loose" && form === "bare")
            return [];
        const own = candidatesOf(written, claim === "loose" ? [folder] : basesOf(skill, mention));
        const wasThere = own.some((path) => change?.before.tree.hasFile(path));
        if (claim === "loose" && !wasThere && !own.some((path) => ownFiles().has(path.toLowerCase())))
            return [];
        const candidates = candidatesOf(written, basesOf(skill, mention));
        // A path that leaves the repository cannot be looked up, and one in a hidden folder is the user's project's.
        if (candidates.length === 0 || candidates.some((path) => tree.has(path)))
            return [];
        if (skill.pack.layout.artifacts && (0,read_paths/* isInside */.FK)((0,read_paths/* treePath */.ON)(written) ?? "", skill.pack.layout.artifacts.folder))
            return [];
        // Names in capitals, such as AGENTS.md, are conventions of the user's project.
        const rightCase = claim === "loose" && /^[A-Z_]+\./.test(written) ? undefined : rightCaseOf(tree, written, own);
        const isSure = claim === "sure" || wasThere || rightCase !== undefined;
        if (!isSure && (claim === "loose" || (!hasFolder(written) && (0,fences/* isFenced */.i)(file, mention.offset))))
            return [];
        if (from === undefined && !wasThere && /^\.[\w-]/.test(written))
            return [];
        const { cue, isIllustration, nearby } = wordingOf(file, mention);
        const named = (nearby.match(/[\w-]+/g) ?? [])
            .flatMap((word) => skillFoldersByName(packs).get(word) ?? [])
            .map(({ path }) => (0,read_paths/* folderOf */.yS)(path));
        if ((isIllustration && form !== "link" && !wasThere) ||
            candidatesOf(written, [...named, ...named.map(read_paths/* folderOf */.yS)]).some((path) => tree.has(path)))
            return [];
        // A link in a fence belongs to a document that the skill only shows.
        if (form === "link" && !wasThere && !namesPackFolder(written) && (0,fences/* isFenced */.i)(file, mention.offset))
            return [];
        const isOwn = hasFolder(written) ||
            wasThere ||
            (isSure && (form === "link" || from !== undefined || !keepsFilesElsewhere(file)));
        const isRelied = isOwn && (form !== "bare" || cue !== undefined || from !== undefined) && !(0,fences/* isFenced */.i)(file, mention.offset);
        return {
            mention,
            isRelied,
            cue,
            rightCase,
            target: (0,read_paths/* linkTargets */.P1)(written)[0]?.replaceAll("\\", "/").replace(/^\.\//, "") ?? written,
        };
    });
    return [...(0,lists/* groupBy */.$z)(missing, ({ target }) => target).values()].flatMap((group) => {
        const telling = group.find(({ isRelied }) => isRelied) ?? group[0];
        if (!telling)
            return [];
        const others = group.filter((one) => one !== telling).map(({ mention }) => mention);
        return {
            ...telling,
            cue: group.some(({ cue }) => cue === "load") ? "load" : telling.cue,
            mentions: [telling.mention, ...others],
        };
    });
}
/** Each missing file of a skill once, however often it is named. Whether a file exists is asked anew in every run. */
const missingFilesOf = (0,memo/* memo */.p)((context) => (0,memo/* memo */.p)((skill) => missingFiles(skill, skill.file, context)));

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/broken-reference.ts






/** Whether to write the file or drop the reference depends on how the skill uses it. */
function triage({ target, cue, isRelied, rightCase }, skill, { project: { tree } }) {
    if (rightCase !== undefined)
        return `Correct the letter case: it is ${rightCase}.`;
    const own = tree
        .filesUnder((0,read_paths/* folderOf */.yS)(skill.path))
        .filter((path) => path !== skill.path)
        .slice(0, 500)
        .map((path) => path.slice((0,read_paths/* folderOf */.yS)(skill.path).length).replace(/^\//, ""));
    const similar = own.find((path) => (0,read_paths/* nameOf */.Vb)(path) === (0,read_paths/* nameOf */.Vb)(target)) ??
        own.find((path) => (0,read_paths/* nameOf */.Vb)(path) === (0,words/* nearest */.pA)((0,read_paths/* nameOf */.Vb)(target), own.map(read_paths/* nameOf */.Vb)));
    const suggestion = similar === undefined ? "" : ` The skill does have ${similar}.`;
    if (!isRelied)
        return `It is only mentioned: remove the mention, or add the file.${suggestion}`;
    if (cue === "load")
        return `The skill loads it: create the file, or correct the path.${suggestion}`;
    return `It is there for information: remove the reference if the skill has the content inline, and otherwise create the file.${suggestion}`;
}
function referenceProblems(skill, context, isRelied) {
    const { file } = skill;
    return missingFilesOf(context)(skill)
        .filter((missing) => missing.isRelied === isRelied)
        .map((missing) => {
        const { target, mentions, rightCase } = missing;
        const [{ offset, written }] = mentions;
        const lines = (0,lists/* unique */.Am)(mentions.map((mention) => file.lineAt(mention.offset)))
            .slice(1, 6)
            .map(String);
        return {
            item: target,
            at: file.at(offset),
            message: `${target} does not exist${lines.length > 0 ? ` (also named on line ${(0,words/* listed */.KE)(lines, "and")})` : ""}`,
            hint: triage(missing, skill, context),
            fix: rightCase === undefined
                ? undefined
                : textFix(file, mentions.map((mention) => mention.offset), written, rightCase),
        };
    });
}
const brokenReference = definePackRule({
    code: "BROKEN_REFERENCE",
    severity: "error",
    label: "MISSING",
    summary: "Every file that a skill sends its reader to exists.",
    details: "Reads SKILL.md for Markdown links, for paths after `${CLAUDE_SKILL_DIR}`, `${CLAUDE_PLUGIN_ROOT}` or `{baseDir}`, and for paths under `references/`, `templates/` and `assets/` that stand in backticks or after See, Read or Load. A file counts if it exists from the skill's folder, its plugin's root, a shared root or the repository's root, or in a skill that is named beside it. Letter case must match, and `--fix` corrects it. A change that deletes any file which a skill names in backticks is reported too. Stand-in names, placeholders, URLs, examples and files that the reader is told to create are left alone.",
    appliesTo: skills,
    check: (skill, context) => referenceProblems(skill, context, true),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/manifest-invalid.ts






function allManifests(context) {
    const { tree } = context.project;
    const { marketplace, plugins } = context.project.packs().plugins;
    const as = (shape, file) => file && affectsPacks(context) ? [{ ...(0,scopes/* fileTarget */.aJ)(file), shape }] : [];
    const absent = packsIn(context).flatMap(({ layout: { manifest: path } }) => path === undefined || tree.hasFile(path) ? [] : [{ subject: path, path, shape: "profile" }]);
    return [
        ...absent,
        ...manifests(context).flatMap((item) => (item instanceof rule/* Skip */.MO ? [] : as("profile", item.file))),
        ...as("marketplace", marketplace),
        ...plugins.flatMap(({ manifest }) => as("plugin", manifest)),
    ];
}
const manifestInvalid = definePackRule({
    code: "MANIFEST_INVALID",
    severity: "error",
    label: "CRITICAL",
    isQuick: true,
    summary: "Every manifest parses and has the keys that its readers need.",
    details: "A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`; plugin.json needs `name`; marketplace.json needs `plugins`, each with `name` and `source`. A file gets one finding, and the rules that need it skip.",
    appliesTo: allManifests,
    check: ({ path, file, shape }) => {
        if (!file)
            return [{ at: (0,source_file/* lineIn */.W)(path), message: "the manifest does not exist", hint: "Restore it." }];
        return [(0,pack_manifest/* faultIn */._8)(file, pack_manifest/* MANIFEST_SHAPES */.Fx[shape]) ?? []].flat();
    },
});

// EXTERNAL MODULE: ./packages/core/src/read/yaml.ts
var yaml = __webpack_require__(7155);
;// CONCATENATED MODULE: ./packages/core/src/read/unquoted-values.ts


const FIELD_LINE = /^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm;
const isPlainWithColon = (value) => /^[^"'[{|>&!#]/.test(value) && /:(?:\s|$)/.test(value);
/**
 * The values of a front matter that Claude Code reads as text although YAML wants quotes around them. Undefined when
 * something else is wrong with it too.
 */
function unquotedValues(file, { start, end, plainFields, data }) {
    const found = [];
    let field = "";
    const mended = file.text
        .slice(start, end)
        .replace(FIELD_LINE, (line, indent, key, rest = "", at) => {
        // A comment stays outside the quotes.
        const value = rest
            .split(/ #(?: |$)/, 1)
            .join()
            .trimEnd();
        if (!indent)
            field = key;
        if (!plainFields.includes(field) || !(isPlainWithColon(value) || key === "argument-hint"))
            return line;
        found.push({ key, value, offset: start + at + line.length - rest.length, isOneLine: true });
        return `${indent}${key}: ${JSON.stringify(value)}`;
    });
    if (found.length > 0 && !(0,yaml/* parseYaml */.h)(mended).error)
        return found;
    // A text that runs over several lines cannot be quoted by one safe edit.
    const texts = plainFields.map((key) => ({ key, value: (0,support_values/* asText */.e1)(data[key]) ?? "" }));
    const offsetOf = ({ key, value }) => file.text.indexOf(`${key}: ${value.slice(0, 20)}`, start);
    // After a short value such as a name, a further line is a field that was indented by mistake.
    const isProse = ({ key, value }) => isPlainWithColon(value) && (key === "description" || !value.includes("\n"));
    const areTexts = texts.length > 0 && texts.every((text) => offsetOf(text) >= 0 && (isProse(text) || text.key === "argument-hint"));
    return areTexts ? texts.map((text) => ({ ...text, offset: offsetOf(text), isOneLine: false })) : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/skill-frontmatter-invalid.ts







function* breachesOfSpec({ name: folder, file }, frontMatter) {
    const breach = (key, message, hint) => ({
        item: `${key} spec`,
        severity: "warning",
        at: frontMatter?.at(key) ?? file.at(0),
        message,
        hint,
    });
    const { name, description } = frontMatter?.data ?? {};
    if (name !== undefined) {
        const text = typeof name === "number" ? String(name) : ((0,support_values/* asText */.e1)(name) ?? "");
        if (!SKILL_NAME_FORM.test(text) || text.length > MAX_SKILL_NAME) {
            yield breach("name", `the name ${(0,words/* quote */.hD)(text)} breaks the Agent Skills spec`, `Use 1 to ${MAX_SKILL_NAME} lower-case letters, digits and single inner hyphens.`);
        }
        else if (folder && text !== folder)
            yield breach("name", `the name is ${(0,words/* quote */.hD)(text)}, but the folder is ${(0,words/* quote */.hD)(folder)}`, "Make them the same.");
    }
    const length = Array.from((0,support_values/* asText */.e1)(description) ?? "").length;
    if (length === 0)
        yield breach("description", "the skill has no description", "Say in the front matter what it does and when to use it.");
    if (length > MAX_SKILL_DESCRIPTION)
        yield breach("description", `the description has ${length} characters`, `Shorten it to ${MAX_SKILL_DESCRIPTION}.`);
}
const skillFrontmatterInvalid = definePackRule({
    code: "SKILL_FRONTMATTER_INVALID",
    severity: "error",
    summary: "A skill's or agent's front matter parses, and a skill's follows the Agent Skills spec.",
    details: "An error when the file cannot be read or its front matter does not parse. A warning for an unquoted `: ` or `argument-hint`, which Claude Code tolerates and `--fix` quotes. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",
    appliesTo: (context) => [...skillFiles(context), ...agentFiles(context)],
    check: (document) => {
        const { file, kind } = document;
        if (file.unreadable)
            return [{ at: file.at(0), message: `the file ${file.unreadable}`, hint: "Make it an ordinary Markdown file." }];
        const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
        const error = frontMatter?.error;
        const unquoted = frontMatter && error ? unquotedValues(file, frontMatter) : [];
        if (error && !unquoted)
            return [
                {
                    at: error.at,
                    message: `the front matter is not valid YAML: ${error.reason}`,
                    hint: "Correct the syntax there.",
                },
            ];
        const warnings = (unquoted ?? []).map(({ key, value, offset, isOneLine }) => ({
            item: key,
            severity: "warning",
            at: file.at(offset),
            message: `${key} is not valid YAML without quotes, so stricter tools drop the whole front matter`,
            hint: "Put the value in quotes.",
            fix: isOneLine ? textFix(file, [offset], value, JSON.stringify(value)) : undefined,
        }));
        return [...warnings, ...(kind === "skill" ? breachesOfSpec(document, frontMatter) : [])];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/skill-ghost.ts


const skillGhost = definePackRule({
    code: "SKILL_GHOST",
    severity: "error",
    isQuick: true,
    summary: "Every skill that a manifest lists exists.",
    details: "Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",
    ...ghostCheck("skills", "skills", "commands", "source"),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/skill-not-listed.ts




const mentionsDue = (0,rule/* each */.__)(packFiles(({ lists }) => lists?.map(({ file }) => file)), ({ pack, path, file }, context) => {
    const names = listedNames(pack, "skills", context);
    if (names instanceof rule/* Skip */.MO)
        return [names];
    const { form = "{name}", except = [] } = pack.layout.lists?.find((list) => list.file === path) ?? {};
    const due = names
        .filter((name) => !except.includes(name))
        .map((subject) => {
        const text = form.replaceAll("{name}", () => subject);
        return {
            subject,
            path,
            file,
            text,
            isThere: new RegExp(String.raw `${(0,words/* escapeRegExp */.Nt)(text)}(?![\w-])`).test(file.text),
        };
    });
    const absent = due.filter(({ isThere }) => !isThere).length;
    return absent > 10 && absent > due.length * 0.75
        ? [rule/* Skip */.MO.idle(`${path} names so few skills that it is no list of them`)]
        : due;
});
const skillNotListed = definePackRule({
    code: "SKILL_NOT_LISTED",
    severity: "warning",
    summary: "The files that must name every skill do.",
    details: "A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that does not exist is not checked, and one that lacks more than ten skills and three quarters of them all is taken to be no list any more.",
    appliesTo: mentionsDue,
    check: ({ path, file, text, isThere }) => isThere ? [] : [{ item: path, at: file.at(0), message: `${text} is not listed here`, hint: "Add it." }],
});

// EXTERNAL MODULE: ./packages/core/src/pack/plugins.ts
var plugins = __webpack_require__(2603);
;// CONCATENATED MODULE: ./packages/core/src/rules/skill/skill-orphan.ts







/** Entries that define their plugin alone, and name its skills one by one, install no others. */
function listsSkillsOneByOne({ manifest, entries }) {
    return !manifest && entries.length > 0 && entries.every(({ data }) => Array.isArray(data.skills));
}
function offers(context) {
    const { marketplace } = context.project.packs().plugins;
    if (!marketplace)
        return [];
    if (!(0,json/* parseJson */.Z)(marketplace).data)
        return [new rule/* Skip */.MO("the manifest is not valid")];
    return packsIn(context).flatMap(({ plugin, skills }) => {
        const path = plugin?.manifest?.path ?? skills[0]?.path;
        if (!plugin || path === undefined)
            return [];
        if (!listsSkillsOneByOne(plugin))
            return [{ subject: (0,read_paths/* nameOf */.Vb)(plugin.root) || path, path, what: "plugin", isListed: plugin.entries.length > 0 }];
        const isDeclared = (skill) => plugin.declared.some((part) => part.path !== undefined && (0,read_paths/* isInside */.FK)((0,read_paths/* folderOf */.yS)(skill.path), part.path));
        return skills.map((skill) => ({
            subject: skill.subject,
            path: skill.path,
            what: "skill",
            isListed: isDeclared(skill),
        }));
    });
}
const skillOrphan = definePackRule({
    code: "SKILL_ORPHAN",
    severity: "error",
    isQuick: true,
    summary: "Every skill on disk is in the manifest.",
    details: "A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",
    appliesTo: (context) => [...manifested("skills")(context), ...offers(context)],
    check: (item, context) => {
        if ("pack" in item)
            return orphanProblems(item, context);
        const message = `the ${item.what} is not listed in ${plugins/* MARKETPLACE */.OC}`;
        return item.isListed
            ? []
            : [{ severity: "warning", at: (0,source_file/* lineIn */.W)(item.path), message, hint: "List it there, so that it can be installed." }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/skill-permission-missing.ts





const permissionsDue = (0,rule/* each */.__)((0,rule/* where */._M)(pack_scopes_settings, ({ pack, path }) => pack.layout.skill_permissions === true && path === pack.layout.settings?.[0]), ({ pack, path, file, permissions }, context) => {
    const names = listedNames(pack, "skills", context);
    const allowed = new Set(permissions.filter(({ list }) => list === "allow").map(({ rule }) => rule));
    return names instanceof rule/* Skip */.MO ? [names] : names.map((subject) => ({ subject, path, file, allowed }));
});
const skillPermissionMissing = definePackRule({
    code: "SKILL_PERMISSION_MISSING",
    severity: "error",
    summary: "The settings allow every skill of the manifest.",
    details: "Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",
    appliesTo: permissionsDue,
    check: ({ subject, file, allowed }) => {
        const rule = `Skill(${subject})`;
        if ([rule, `Skill(${subject} *)`, `Skill(${subject}:*)`, "Skill", "Skill(*)"].some((form) => allowed.has(form)))
            return [];
        const list = ["permissions", "allow"];
        return [
            {
                at: (0,json/* jsonPlace */.q)(file, list),
                message: `permissions.allow lacks ${rule}`,
                hint: "Add it.",
                fix: jsonFix(file, (document) => document.add(list, rule)),
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/stale-reference.ts


const staleReference = definePackRule({
    code: "STALE_REFERENCE",
    severity: "warning",
    summary: "A skill does not mention files that are gone.",
    details: "As BROKEN_REFERENCE, for a missing file that is named only in a fenced block or in passing. Also for one under `scripts/`, `examples/` or `resources/` when the skill has no such folder, since that may be a file of the user's project.",
    appliesTo: skills,
    check: (skill, context) => referenceProblems(skill, context, false),
});

// EXTERNAL MODULE: ./packages/core/src/model/record-paths.ts
var record_paths = __webpack_require__(4535);
// EXTERNAL MODULE: ./packages/core/src/model/routing.ts
var routing = __webpack_require__(9);
;// CONCATENATED MODULE: ./packages/core/src/pack/skill-calls.ts


// A name that runs on as a placeholder, a file or a path is none.
const NAME = String.raw `[a-z\d]+(?:-[a-z\d]+)*(?![\w{<[/-]|\*(?!\*)|[.:]\w)`;
const skill_calls_STAND_IN = /(?:^|-)(?:foo|bar|baz|x+|name|(?:my|your|some|other|example)-.*)$/;
// It starts at the colon and looks back, which is many times quicker than starting at every word.
const NAMESPACED = new RegExp(String.raw `:(?=[a-z\d])(?<=(?<![\w./:@-])(/?)([a-z\d][\w-]{0,63}):)(${NAME})`, "g");
const RELATED_SECTION = /^#+ .{0,20}(?:Before|After) This Skill.*\n(?:(?!#).*\n?){0,100}/gim;
/** The names with one of the layouts' prefixes: as a slash command, as a path, or in a section on what comes before and after. */
function prefixedCalls(file, packs) {
    const calls = packs.flatMap(({ layout: { prefix, skills = [] } }) => {
        if (prefix === undefined)
            return [];
        const name = `(${(0,words/* escapeRegExp */.Nt)(prefix)}${NAME})`;
        const find = (pattern, text = file.text, start = 0) => [...text.matchAll(new RegExp(pattern, "g"))].map(({ index, 1: found = "" }) => ({
            name: found,
            offset: start + index,
        }));
        return [
            ...find(String.raw `(?<![\w./}>~\]-]|/\*{1,2})/${name}`),
            ...skills.flatMap((folder) => find(String.raw `${(0,words/* escapeRegExp */.Nt)(folder)}/(${(0,words/* escapeRegExp */.Nt)(prefix)}[a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[*-])`)),
            ...[...file.text.matchAll(RELATED_SECTION)].flatMap((section) => find(String.raw `(?<![\w./-])${name}`, section[0], section.index)),
        ];
    });
    return calls.filter(({ name }) => !skill_calls_STAND_IN.test(name));
}
/** `plugin:name`. Another plugin's namespace counts only after a slash, since `word:word` has many uses. */
function namespacedCalls(file, own, all) {
    if (all.size === 0)
        return [];
    return [...file.text.matchAll(NAMESPACED)]
        .filter(({ index, 1: slash, 2: namespace = "", 3: name = "" }) => !skill_calls_STAND_IN.test(name) && (slash ? all.has(namespace) : own.includes(namespace) && !(0,fences/* isFenced */.i)(file, index)))
        .map(({ index, 2: namespace, 3: name = "" }) => ({ name, namespace, offset: index }));
}

;// CONCATENATED MODULE: ./packages/core/src/rules/skill/unknown-skill-reference.ts













const namespacesOf = (0,memo/* memo */.p)(({ project }) => new Set(project.packs().plugins.plugins.flatMap(({ names }) => names)));
const inSkills = (0,rule/* each */.__)(skills, ({ subject, path, file, pack }, context) => {
    const calls = [
        ...prefixedCalls(file, context.project.packs().all),
        ...namespacedCalls(file, pack.plugin?.names ?? [], namespacesOf(context)),
    ];
    const uses = calls.map(({ name, namespace, offset }) => ({
        subject,
        path,
        name,
        namespace,
        at: file.at(offset),
        isFenced: (0,fences/* isFenced */.i)(file, offset),
    }));
    return (0,lists/* uniqueBy */.pD)(uses.toSorted((a, b) => Number(a.isFenced) - Number(b.isFenced)), ({ namespace = "", name }) => `${namespace}:${name}`);
});
const inAgents = (0,rule/* each */.__)(agents, ({ subject, path, file }, context) => {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const written = [frontMatter?.data.skills].flat().flatMap((value) => (0,support_values/* asText */.e1)(value)?.split(/[\s,]+/) ?? []);
    if (!frontMatter || frontMatter.plainFields.includes("skills"))
        return [];
    return written.filter(Boolean).map((text) => {
        const [name = "", namespace] = text.split(":").reverse();
        if (namespace !== undefined && !namespacesOf(context).has(namespace))
            return new rule/* Skip */.MO("the skill is in another plugin", subject, text);
        return { subject, path, name, namespace, at: frontMatter.at("skills") };
    });
});
function inRouting(context) {
    const path = (0,record_paths/* sharedPath */.nk)(context.config, "routing");
    const file = affectsPacks(context) || context.focus.includes(path) ? context.project.tree.read(path) : undefined;
    if (!file)
        return [];
    const { data } = (0,json/* parseJson */.Z)(file);
    if (!data)
        return [new rule/* Skip */.MO("the routing file does not parse", path)];
    return (0,routing/* phaseRoutes */.q)(data).flatMap((route) => route.skills.map(({ name, keyPath }) => ({ subject: path, path, name, at: (0,json/* jsonPlace */.q)(file, keyPath) })));
}
function unknownUse({ name, namespace, at, isFenced }, { project }) {
    const packs = project.packs();
    if (packs.skills.length === 0)
        return new rule/* Skip */.MO("the repository has no skills");
    const pool = namespace === undefined ? [packs] : packs.all.filter(({ plugin }) => plugin?.names.includes(namespace));
    const known = pool.flatMap((pack) => [...pack.skills, ...pack.commands, ...pack.agents]);
    if (known.some((definition) => definition.name === name))
        return [];
    // Claude Code calls a skill by the name in its front matter, where that differs.
    if (project.tree.readAll(known.map(({ path }) => path)).some((file) => (0,front_matter/* frontMatterOf */.E)(file)?.data.name === name))
        return [];
    const scripts = packs.all.flatMap(({ plugin }) => plugin?.names.includes(namespace ?? "") ? project.tree.filesUnder((0,read_paths/* joinPath */.uJ)(plugin.root, "workflows")) : []);
    // A plugin's workflow scripts are called in its namespace too, by the name in their `meta`.
    if (project.tree.readAll(scripts).some(({ text }) => /\bname\s*:\s*["'`]([\w-]+)/.exec(text)?.[1] === name))
        return [];
    const written = namespace === undefined ? name : `${namespace}:${name}`;
    const hint = `Correct the name, or remove the reference.${(0,words/* didYouMean */.au)(name, known.map((definition) => definition.name))}`;
    return [
        {
            item: written,
            severity: isFenced ? "warning" : undefined,
            at,
            message: `there is no skill ${(0,words/* quote */.hD)(written)}`,
            hint,
        },
    ];
}
const unknownSkillReference = definePackRule({
    code: "UNKNOWN_SKILL_REFERENCE",
    severity: "error",
    label: "MISSING",
    summary: "Every skill that a skill, an agent or the routing file names exists.",
    details: "Checks the names that must be the repository's own: those with the layout's prefix (as `/name`, as a path, or under Before or After This Skill), those in a plugin's namespace (`plugin:name`), an agent's `skills:`, and the routing file's `phase_skills`. A name that stands only in a fenced block is a warning. A repository without skills is a counted skip.",
    appliesTo: (context) => [...inSkills(context), ...inAgents(context), ...inRouting(context)],
    check: unknownUse,
});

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
        const from = change.before.featureAt(oldPathOf(feature))?.phase ?? change.replay?.lastPhases.get(oldPathOf(feature));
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

;// CONCATENATED MODULE: ./packages/core/src/rules/state/framework-version-drift.ts






function framework_version_drift_claims({ project: { tree }, config }) {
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
    appliesTo: framework_version_drift_claims,
    check: (claim, context) => claim.surface ? checkSurface(claim.manifest, claim.surface, context) : checkStructure(claim, context),
});

;// CONCATENATED MODULE: ./packages/core/src/rules/state/invalid-json.ts



const invalidJson = (0,rule/* defineRule */.Km)({
    code: "INVALID_JSON",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "CRITICAL",
    summary: "Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",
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

// EXTERNAL MODULE: ./packages/core/src/model/vocabulary.ts
var vocabulary = __webpack_require__(7711);
;// CONCATENATED MODULE: ./packages/core/src/rules/state/phase-lie.ts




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
            .filter((spellings) => !spellings.some(({ status = "" }) => vocabulary/* SETTLED_STATUSES */.H9.has(status)))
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
    details: "`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",
    appliesTo: scopes/* features */.qT,
    check: (feature) => {
        const at = feature.at("phase");
        if ((0,support_values/* isEmpty */.Im)(feature.data.phase))
            return [];
        if ((0,support_values/* isEmpty */.Im)(feature.data.current_phase))
            return [
                {
                    at,
                    message: "the phase is under the old key phase",
                    hint: "Rename the key to current_phase.",
                    fix: jsonFix(feature.file, (document) => document.remove(["current_phase"]).renameKey(["phase"], "current_phase")),
                },
            ];
        // Which of two different phases is true is not for a program to say.
        const fix = feature.data.phase === feature.data.current_phase
            ? jsonFix(feature.file, (document) => document.remove(["phase"]))
            : undefined;
        return [
            { severity: "warning", at, message: "the state has both phase and current_phase", hint: "Remove phase.", fix },
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/model/state-schema.ts
var state_schema = __webpack_require__(8756);
// EXTERNAL MODULE: ./packages/core/src/read/key-path.ts
var key_path = __webpack_require__(3609);
// EXTERNAL MODULE: ./packages/core/src/read/schema-issues.ts
var schema_issues = __webpack_require__(9224);
;// CONCATENATED MODULE: ./packages/core/src/rules/state/state-invalid.ts











function wrongTypes(feature, config) {
    const { data } = feature;
    const phases = Object.entries((0,support_values/* asObject */.eB)(data.phases)).filter(([key, entry]) => !(0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(entry).status) && config.phaseNames.knows(key));
    // Tasks are most of a state, and nearly always so plainly right that the schema need not walk them.
    const hasUsualTasks = Array.isArray(data.tasks) &&
        data.tasks.every((task) => typeof (0,support_values/* asObject */.eB)(task).id === "string" && typeof (0,support_values/* asObject */.eB)(task).status === "string");
    const issues = [
        ...(0,schema_issues/* explainIssues */._u)(state_schema/* stateSchema */.J.safeParse(hasUsualTasks ? { ...data, tasks: [] } : data).error?.issues ?? [], data),
        ...phases.flatMap(([key, entry]) => (0,schema_issues/* explainIssues */._u)(state_schema/* phaseEntrySchema */.Z.safeParse(entry).error?.issues ?? [], data, ["phases", key])),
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
function* wrongValues(feature, { phaseNames }) {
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
const problemsOf = (0,memo/* memo */.p)((config) => (0,memo/* memo */.p)((feature) => [...wrongTypes(feature, config), ...wrongValues(feature, config)]));
const stateInvalid = (0,rule/* defineRule */.Km)({
    code: "STATE_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A state's known fields hold usable values.",
    details: "Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",
    appliesTo: scopes/* features */.qT,
    check: (feature, { config }) => problemsOf(config)(feature),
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

;// CONCATENATED MODULE: ./packages/core/src/model/tier-tags.ts

const TAG = /(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g;
/** What stands before a task id in a table's first column. */
const ROW_START = /(?:^|\n)[ \t>]*\|[ \t*_`]*$/;
function hasTierTag({ file: { text } }) {
    for (const { index } of text.matchAll(TAG)) {
        const isInName = /[^\W_]_$/.test(text.slice(Math.max(index - 2, 0), index)) || /^_[^\W_]/.test(text.slice(index + 2, index + 4));
        const before = index > 40 ? `.${text.slice(index - 40, index)}` : text.slice(0, index);
        const isTaskId = ROW_START.test(before) || (/(?:^|\n)[ *]*$/.test(before) && /^[ *]*\|/.test(text.slice(index + 2, index + 40)));
        if (!isInName && !isTaskId)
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
function collectNumbers(value, numbers) {
    if (typeof value === "number")
        numbers.add(value);
    else if (typeof value === "object" && value !== null)
        for (const child of Object.values(value))
            collectNumbers(child, numbers);
}
const ledgerNumbers = (0,memo/* memo */.p)(({ tree, config }) => {
    const ledgers = tree.readAll([
        (0,record_paths/* sharedPath */.nk)(config, "adoption"),
        (0,record_paths/* sharedPath */.nk)(config, "debt"),
        (0,record_paths/* sharedPath */.nk)(config, "history"),
    ]);
    const numbers = new Set();
    for (const file of ledgers)
        collectNumbers((0,json/* parseJson */.Z)(file).data, numbers);
    return [...numbers];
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
/** The feature's events before the change. */
function earlierEvents({ path }, { change }) {
    return change ? eventsOf(change.before, (0,read_paths/* nameOf */.Vb)((0,read_paths/* folderOf */.yS)(change.renames.oldPathOf(path)))) : [];
}
function hasFreshEvent(move, context) {
    const { project, config, world, change } = context;
    const timesIn = (events) => events.flatMap(({ isRetroactive, type, phase = move.to, time }) => !isRetroactive && VOUCHING_TYPES.has(type) && phase === move.to ? (time ?? []) : []);
    const times = timesIn(eventsOf(project, move.subject));
    const { authored = world.now, committed = world.now, trustsAddedEvents = false } = change?.replay ?? {};
    const [from, until] = [Math.min(authored, committed) - config.freshness_minutes * MINUTE, committed + CLOCK_SKEW];
    return (times.some((time) => time >= from && time <= until) ||
        (trustsAddedEvents && times.length > timesIn(earlierEvents(move, context)).length));
}
/** Only an event that was logged since counts: an old one was about an earlier visit to the phase. */
function isRepaired(move, latestName, context) {
    const end = context.change?.replay?.end;
    const repairsIn = (events) => events.filter(({ isRetroactive, retroactiveReason, phase }) => isRetroactive && retroactiveReason && phase === move.to).length;
    return end !== undefined && repairsIn(eventsOf(end, latestName)) > repairsIn(earlierEvents(move, context));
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
        if (!latest || hasFreshEvent(move, context) || isRepaired(move, latest.subject, context))
            return [];
        const log = (0,record_paths/* logPath */.Q2)(context.config, latest.subject);
        const command = `pmf log --feature ${latest.subject} --event-type phase_transition --phase ${move.to} --summary TEXT`;
        const hint = context.change?.replay
            ? `In a new commit, record it: ${command} --retroactive --retroactive-reason TEXT`
            : `Stage the log after pmf advance, or after ${command}`;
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
                hint: "Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you.",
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

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
;// CONCATENATED MODULE: ./packages/core/src/pack/workflow.ts



const expressionsSchema = schemas/* nullable */.mee(schemas/* array */.YOg(schemas/* object */.Ikc({ expression: schemas/* string */.YjP(), offset: schemas/* number */.aig(), key: schemas/* string */.YjP(), isOutsiders: schemas/* boolean */.zMY() })));
const EXPRESSIONS = { name: "expressions in scripts", schema: expressionsSchema };
const EXPRESSION = /\$\{\{((?:[^}]|\}(?!\})){0,1000})\}\}/g;
const OUTSIDERS_FIELD = /^github\.(?:head_ref|event\.(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/;
const HOLDS_OUTSIDERS_FIELDS = /^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?$/;
const CLOSED_INPUT_TYPES = ["boolean", "number", "choice", "environment"];
/** Every `${{ }}` that GitHub would paste into a `run:` or into github-script's `script:`. */
function expressionsInScripts(file) {
    return mayHaveOne(file.text) ? file.derive(EXPRESSIONS, () => findExpressions(file.text)) : [];
}
/** Most workflows have none, and this is far quicker than parsing them. It errs only towards yes. */
function mayHaveOne(text) {
    let scriptIndent = Infinity;
    for (const line of text.split("\n")) {
        const indent = line.search(/\S/);
        if (indent >= 0 && indent <= scriptIndent)
            scriptIndent = line.search(/\b(?:run|script)["']? *:/) < 0 ? Infinity : line.search(/[^\s-]/);
        if (scriptIndent < Infinity && /\$\{\{|: +\*/.test(line))
            return true;
    }
    return false;
}
function findExpressions(text) {
    const { value, error, offsetOf } = (0,yaml/* parseYaml */.h)(text);
    if (error)
        return null;
    const workflow = (0,support_values/* asObject */.eB)(value);
    const jobs = Object.entries((0,support_values/* asObject */.eB)(workflow.jobs)).map(([id, job]) => [["jobs", id], job]);
    return [...jobs, [["runs"], workflow.runs]].flatMap(([path, job]) => (0,support_values/* asList */.DD)((0,support_values/* asObject */.eB)(job).steps).flatMap((step, n) => {
        const keys = (0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(step).uses)?.startsWith("actions/github-script") ? ["with", "script"] : ["run"];
        const env = { ...(0,support_values/* asObject */.eB)(workflow.env), ...(0,support_values/* asObject */.eB)((0,support_values/* asObject */.eB)(job).env), ...(0,support_values/* asObject */.eB)((0,support_values/* asObject */.eB)(step).env) };
        let from;
        return [...((0,support_values/* asText */.e1)((0,support_values/* valueAt */.fK)(step, keys)) ?? "").matchAll(EXPRESSION)].map(([whole, inner = ""]) => {
            from ??= offsetOf([...path, "steps", n, ...keys]);
            const offset = Math.max(text.indexOf(whole, from), from);
            from = offset + 1;
            return {
                expression: inner.trim(),
                offset,
                key: keys.at(-1) ?? "",
                isOutsiders: yieldsOutsidersText(inner, workflow, env),
            };
        });
    }));
}
function yieldsOutsidersText(expression, workflow, env) {
    // A test gives only true or false, whatever it looks at.
    const yielded = expression
        .replace(/\[\s*'([\w-]+)'\s*\]/g, ".$1")
        .replace(/\[[^[\]]*\]/g, ".*")
        .replace(/'[^']*'/g, "''")
        .replace(/\b(?:contains|startsWith|endsWith|hashFiles)\((?:[^()]|\([^()]*\))*\)|[\w.*'-]+\s*(?:[=!]=|[<>]=?)\s*[\w.*'-]+|![\w.*-]+|[\w.*-]+\s*&&/gi, "");
    return (yielded.match(/[A-Za-z][\w.*-]*/g) ?? []).some((name) => {
        const input = /^(?:github\.event\.)?inputs\.([\w-]+)$/.exec(name)?.[1];
        if (input !== undefined)
            return isFreeText(input, workflow);
        if (name.startsWith("env."))
            return [...((0,support_values/* asText */.e1)(env[name.slice(4)]) ?? "").matchAll(EXPRESSION)].some(([, inner = ""]) => yieldsOutsidersText(inner, workflow, {}));
        return OUTSIDERS_FIELD.test(name.toLowerCase()) || (HOLDS_OUTSIDERS_FIELDS.test(name) && /tojson/i.test(yielded));
    });
}
function isFreeText(input, workflow) {
    const declarations = ["workflow_dispatch", "workflow_call"].map((event) => (0,support_values/* valueAt */.fK)(workflow, ["on", event, "inputs", input]));
    return [...declarations, (0,support_values/* valueAt */.fK)(workflow, ["inputs", input])].some((declared) => declared !== undefined && !CLOSED_INPUT_TYPES.includes((0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(declared).type) ?? ""));
}

;// CONCATENATED MODULE: ./packages/core/src/rules/workflow/workflow-expression-in-run.ts




function workflows({ project, focus }) {
    return project.tree.readAll(project.workflowPaths().filter(focus.includes)).map(scopes/* fileTarget */.aJ);
}
const workflowExpressionInRun = (0,rule/* defineRule */.Km)({
    code: "WORKFLOW_EXPRESSION_IN_RUN",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "No workflow pastes an expression into a script.",
    details: "GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for text that an outsider controls (titles, bodies, branch names, commit messages and free-text inputs, also by way of `env`), and a warning for any other expression. Workflows and the composite actions under `.github/` are read.",
    appliesTo: workflows,
    check: ({ file }) => (file.unreadable ? undefined : expressionsInScripts(file))?.map(({ expression, offset, key, isOutsiders }) => ({
        item: expression,
        severity: isOutsiders ? undefined : "warning",
        at: file.at(offset),
        message: `\${{ ${(0,words/* clip */.$Q)(expression, 120)} }} is pasted into the ${key === "run" ? "command" : "script"}${isOutsiders ? ", and an outsider controls its text" : ""}`,
        hint: "Pass it through env:, and read the variable in the script.",
    })) ?? new rule/* Skip */.MO("the workflow does not parse"),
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
    "Skills and agents": [
        agentGhost,
        agentOrphan,
        artifactConventionMissing,
        artifactMigrationCandidate,
        brokenReference,
        manifestInvalid,
        skillFrontmatterInvalid,
        skillGhost,
        skillNotListed,
        skillOrphan,
        skillPermissionMissing,
        staleReference,
        unknownSkillReference,
    ],
    "Hooks and settings": [hookMissing, hookSyntax, permissionFormat, settingsInvalid, unknownHookEvent],
    Installers: [hookNotInstalled, installerHooksDrift, installerPathMissing, installerPermissionsDrift, installerSyntax],
    "Versions and counts": [countMismatch, versionInvalid, versionMismatch, versionMissing, versionTagMismatch],
    "Claude Code compatibility": [changelogStale, claudeCodeVersionDrift, deprecatedPattern, featureOpportunity],
    Workflows: [workflowExpressionInRun],
    Configuration: [unused_ignore/* unusedIgnore */.B],
};
const builtInRules = Object.values(ruleGroups).flat();


/***/ }),

/***/ 3172:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(466);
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
/** States, logs, ledgers, the registry, the routing file and the manifest. */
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

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ brokenPrCitation)
/* harmony export */ });
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3776);
/* harmony import */ var _model_citations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(337);
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(466);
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

/***/ 6878:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

// As support/late.cjs. These are large, so they stay apart from what every command loads first.
exports.x = () => __webpack_require__(479);
exports.o = () => __webpack_require__(2103);


/***/ })

};
;