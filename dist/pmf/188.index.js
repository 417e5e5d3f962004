"use strict";
exports.id = 188;
exports.ids = [188];
exports.modules = {

/***/ 9008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ activeRules),
  c: () => (/* binding */ configuredRules)
});

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/rules/scopes.ts
var scopes = __webpack_require__(3172);
;// CONCATENATED MODULE: ./packages/core/src/rules/custom.ts




/** Turns an entry of `custom_rules` into a rule like any other. */
function customRule({ code, severity, layers, summary, hint, when, require }) {
    const { field, file, pattern } = require;
    const pathFor = ({ subject }) => file === undefined ? [] : [(0,paths/* treePath */.ON)(file.replaceAll("{name}", () => subject)) ?? file];
    const demands = [
        field && `the field ${field}`,
        file && `the file ${file}`,
        pattern && `a match for \`${pattern}\` in it`,
    ].filter(Boolean);
    const isChosen = ({ phase, workType }, { config }) => (when.phase === undefined ||
        [when.phase].flat().some((wanted) => config.phaseNames.standardName(wanted) === phase)) &&
        (when.work_type === undefined || [when.work_type].flat().some((wanted) => wanted === workType));
    return (0,rule/* defineRule */.Km)({
        code,
        severity,
        layers,
        label: "WARN",
        summary: summary ?? `A feature has ${demands.join(" and ")}.`,
        details: `A custom rule of this repository. It requires ${demands.join(" and ")}. ${hint ?? ""}`.trim(),
        appliesTo: (0,rule/* where */._M)(pattern === undefined ? scopes/* featuresNamingFiles */.LN : scopes/* everyFeature */.IU, isChosen),
        prepare: (chosen, { project }) => {
            if (pattern !== undefined)
                project.tree.readAll(chosen.flatMap(pathFor));
        },
        check: (feature, { project: { tree }, config }) => {
            const problems = [];
            const keys = field?.split(".");
            if (keys && (0,values/* isEmpty */.Im)((0,values/* valueAt */.fK)(feature.data, keys))) {
                problems.push({
                    item: "field",
                    at: feature.at(...keys),
                    message: `${keys.join(".")} is missing or empty`,
                    hint: hint ?? "Fill the field in.",
                });
            }
            for (const path of pathFor(feature)) {
                const content = pattern === undefined ? undefined : tree.read(path);
                if (!tree.hasFile(path)) {
                    problems.push({
                        item: "file",
                        at: feature.phasePlace,
                        message: `${path} does not exist`,
                        hint: hint ?? "Write the file.",
                    });
                }
                else if (content?.unreadable)
                    return new rule/* Skip */.MO(`the required file ${content.unreadable}`);
                else if (content && pattern !== undefined && !config.pattern(pattern)(content.text)) {
                    problems.push({
                        item: "file",
                        at: content.at(0),
                        message: `nothing in the file matches ${pattern}`,
                        hint: hint ?? "Add what the pattern asks for.",
                    });
                }
            }
            return problems;
        },
    });
}

// EXTERNAL MODULE: ./packages/core/src/rules/index.ts + 30 modules
var rules = __webpack_require__(7654);
;// CONCATENATED MODULE: ./packages/core/src/engine/active-rules.ts


/** Every rule, the custom ones too, with the severity and layers that the configuration gives it. */
function configuredRules(config) {
    return [...rules/* builtInRules */.v, ...config.custom_rules.map(customRule)].map((rule) => {
        const setting = config.rules[rule.code];
        const { severity, layers } = typeof setting === "object" ? setting : { severity: setting, layers: undefined };
        const fixedSeverity = severity === "on" || severity === "off" ? undefined : severity;
        return {
            ...rule,
            enabled: setting === undefined ? !rule.offByDefault : severity !== "off",
            severity: fixedSeverity ?? rule.severity,
            layers: layers ?? rule.layers,
            fixedSeverity,
        };
    });
}
function activeRules(config, layer) {
    return configuredRules(config).filter((rule) => rule.enabled && rule.layers.includes(layer));
}


/***/ }),

/***/ 3583:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ compare),
/* harmony export */   f: () => (/* binding */ findingKey)
/* harmony export */ });
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8128);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(771);


/** Two plugins may each have a skill of one name, so the key has the file besides the fingerprint's parts. */
function findingKey({ code, subject, item, origin, }) {
    return JSON.stringify([code, subject, item, origin]);
}
/**
 * Compares two multisets of findings by key. A finding is added when no earlier one of the same key and at least
 * its severity is left to pair it with.
 */
function compare(now, before, keyOf) {
    const unpaired = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(before.toReversed(), (finding) => `${finding.severity} ${keyOf(finding)}`);
    const pair = (finding, severities) => severities.some((severity) => unpaired.get(`${severity} ${keyOf(finding)}`)?.pop());
    const rank = (finding) => _terms_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.indexOf(finding.severity);
    const changed = now.filter((finding) => !pair(finding, [finding.severity]));
    const added = changed.filter((finding) => !pair(finding, _terms_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.slice(0, rank(finding))));
    // A finding whose severity rose is new, but its milder self was not resolved.
    for (const finding of added)
        pair(finding, _terms_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.slice(rank(finding) + 1));
    const gone = new Set([...unpaired.values()].flat());
    return { added: new Set(added), gone: before.filter((finding) => gone.has(finding)) };
}


/***/ }),

/***/ 3817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ evaluate),
/* harmony export */   k: () => (/* binding */ uncheckedIn)
/* harmony export */ });
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1010);
/* harmony import */ var _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6343);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(875);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1069);





async function evaluate(rules, context) {
    const found = [];
    const tallies = [];
    for (const rule of rules) {
        const { checked, skips, problems } = await rule.run(context);
        tallies.push({ code: rule.code, checked, skips });
        for (const { target, problem } of problems) {
            found.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .toFinding */ .N6)(rule.code, rule.fixedSeverity ?? problem.severity ?? rule.severity, target, problem));
        }
    }
    const byCode = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(found, (finding) => finding.code);
    const covered = context.config.ignore.map(({ code, path }) => {
        const matches = (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathMatcher */ .kZ)([path]);
        return (byCode.get(code) ?? []).filter((finding) => matches(finding.file) || matches(finding.origin));
    });
    const ignored = new Set(covered.flat());
    const findings = found.filter((finding) => !ignored.has(finding));
    const reporter = rules.find((rule) => rule.code === _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_3__/* .unusedIgnore */ .B.code);
    context.config.ignore.forEach(({ code }, n) => {
        // An entry is only known to be unused when its rule ran and left nothing unchecked.
        const ranWhole = tallies.find((tally) => tally.code === code)?.skips.length === 0;
        if (!reporter || !ranWhole || covered[n]?.length)
            return;
        const problem = (0,_rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_3__/* .unusedIgnoreProblem */ .c)(context.config, n);
        findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .toFinding */ .N6)(reporter.code, reporter.severity, { subject: problem.at.file, path: problem.at.file }, problem));
    });
    return { findings: findings.sort(_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .byPlace */ .hz), ignored: [...ignored], tallies };
}
/** Tells whether an evaluation had to leave something unchecked, so that an absent finding proves nothing. */
function uncheckedIn(tallies) {
    const key = (...parts) => JSON.stringify(parts);
    const skipped = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .R)(() => new Set(tallies.flatMap(({ code, skips }) => skips.map(({ subject, item }) => key(code, subject, item)))));
    return ({ code, subject, item }) => [key(code, subject, item), key(code, subject, undefined), key(code, undefined, undefined)].some((one) => skipped().has(one));
}


/***/ }),

/***/ 1069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ toFinding),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   hz: () => (/* binding */ byPlace)
/* harmony export */ });
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8473);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4040);



const MAX_SENTENCE = 600;
/** The same for the same fault, whatever its line or wording. */
function fingerprintOf({ code, subject, item }) {
    return (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .B)(JSON.stringify([code, subject, item]));
}
function toFinding(code, severity, { subject, path }, { item = "", at, message, hint }) {
    return {
        code,
        severity,
        subject,
        item,
        origin: path,
        file: at.file,
        line: at.line(),
        message: (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(message, MAX_SENTENCE),
        hint: (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(hint, MAX_SENTENCE),
    };
}
function byPlace(a, b) {
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.file, b.file) || a.line - b.line || (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.code, b.code) || (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.item, b.item);
}


/***/ }),

/***/ 6201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ judge),
  s: () => (/* binding */ judgeMerge)
});

// EXTERNAL MODULE: ./packages/core/src/model/project.ts + 2 modules
var model_project = __webpack_require__(7089);
// EXTERNAL MODULE: ./packages/core/src/engine/active-rules.ts + 1 modules
var active_rules = __webpack_require__(9008);
// EXTERNAL MODULE: ./packages/core/src/engine/compare.ts
var compare = __webpack_require__(3583);
// EXTERNAL MODULE: ./packages/core/src/engine/evaluate.ts
var evaluate = __webpack_require__(3817);
;// CONCATENATED MODULE: ./packages/core/src/engine/focus.ts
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

// EXTERNAL MODULE: ./packages/core/src/engine/renames.ts
var engine_renames = __webpack_require__(1299);
;// CONCATENATED MODULE: ./packages/core/src/engine/judge.ts






/** Runs a layer's rules on a tree, and compares the findings with those of the base. */
async function judge({ layer, head, base, config, world, only = () => true, replay }) {
    const rules = (0,active_rules/* activeRules */.I)(config, layer).filter(only);
    const project = new model_project/* Project */.M(head, config);
    const focus = base && layer === "write" ? focusOnChange(base, head) : EVERYTHING;
    const context = { project, config, layer, world, focus };
    const report = (evaluation) => ({
        ...evaluation,
        layer,
        found: project.inventory(),
        silenced: 0,
        notes: [],
    });
    if (!base)
        return report(await (0,evaluate/* evaluate */._)(rules, context));
    const before = new model_project/* Project */.M(base, config);
    const renames = new engine_renames/* Renames */.E(base, head);
    const now = await (0,evaluate/* evaluate */._)(rules, { ...context, change: { before, renames, replay } });
    const then = await (0,evaluate/* evaluate */._)(rules, { ...context, project: before, isBaseline: true });
    const earlier = then.findings.map((finding) => (0,engine_renames/* followRename */.c)(finding, (path) => renames.newPathOf(path)));
    const { added, gone } = (0,compare/* compare */.U)(now.findings, earlier, compare/* findingKey */.f);
    const isUnchecked = (0,evaluate/* uncheckedIn */.k)(now.tallies);
    return {
        ...report(now),
        findings: now.findings.map((finding) => ({ ...finding, status: added.has(finding) ? "new" : "existing" })),
        resolved: gone.filter((finding) => !isUnchecked(finding)),
        isUnrelated: focus.changed?.every((path) => !project.owns(path) && !before.owns(path)),
    };
}
/** Judges a merge against each of its parents. What it takes over from any of them is not new. */
async function judgeMerge(trial, otherParents) {
    let report = await judge(trial);
    for (const base of otherParents) {
        const alsoNew = (await judge({ ...trial, base })).findings.filter(({ status }) => status === "new");
        const inherited = (0,compare/* compare */.U)(report.findings.filter(({ status }) => status === "new"), alsoNew, compare/* findingKey */.f).added;
        report = {
            ...report,
            findings: report.findings.map((finding) => inherited.has(finding) ? { ...finding, status: "existing" } : finding),
        };
    }
    return report;
}


/***/ }),

/***/ 1299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ Renames),
/* harmony export */   c: () => (/* binding */ followRename)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8902);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1010);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2935);






/** Files that take their identity from their folder. */
const FOLDER_FILES = new Set(["state.json", "SKILL.md"]);
const MIN_SIMILARITY = 0.5;
/** A line that more files than this share says nothing about which of them is meant. */
const COMMON_LINE = 25;
/**
 * Which removed file became which added one. It needs no git, so it also sees a move that is not yet staged, and it
 * discounts the record's own name, which a rename changes throughout.
 */
class Renames {
    before;
    after;
    #byKind = new Map();
    #removed = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .R)(() => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(pathsOnlyIn(this.before, this.after), kindOf));
    #added = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .R)(() => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(pathsOnlyIn(this.after, this.before), kindOf));
    constructor(before, after) {
        this.before = before;
        this.after = after;
    }
    newPathOf(path) {
        return this.after.has(path) ? path : (this.#pairs(kindOf(path)).forward.get(path) ?? path);
    }
    oldPathOf(path) {
        return this.before.has(path) ? path : (this.#pairs(kindOf(path)).backward.get(path) ?? path);
    }
    #pairs(kind) {
        let pairs = this.#byKind.get(kind);
        if (!pairs) {
            const [removed, added] = [this.#removed().get(kind), this.#added().get(kind)];
            const forward = removed && added ? pairUp(this.before.readAll(removed), this.after.readAll(added)) : new Map();
            pairs = { forward, backward: new Map([...forward].map(([from, to]) => [to, from])) };
            this.#byKind.set(kind, pairs);
        }
        return pairs;
    }
}
/** An earlier finding as it would read now that its file has moved. */
function followRename(item, newPathOf) {
    const origin = newPathOf(item.origin);
    if (item.subject === item.origin)
        return { ...item, origin, subject: origin };
    return {
        ...item,
        origin,
        subject: item.subject === (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(item.origin)) ? (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(origin)) : item.subject,
    };
}
function pathsOnlyIn(tree, other) {
    return [...tree.source.entries.keys()].filter((path) => !other.source.entries.has(path));
}
function kindOf(path) {
    return FOLDER_FILES.has((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path)) ? (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path) : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).toLowerCase();
}
function ownName(path) {
    return FOLDER_FILES.has((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path)) ? (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)) : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name;
}
function withoutOwnName(file) {
    const name = ownName(file.path);
    const isWordAt = (offset) => /\w/.test(file.text.charAt(offset));
    return name
        ? file.text.replaceAll(name, (_name, at) => (isWordAt(at - 1) || isWordAt(at + name.length) ? name : ""))
        : file.text;
}
function pairUp(removed, added) {
    const pairs = new Map();
    const free = new Set(added);
    const take = (from, to) => {
        if (to && !pairs.has(from.path) && free.delete(to))
            pairs.set(from.path, to.path);
    };
    const unpaired = () => removed.filter((file) => !pairs.has(file.path));
    const movedWithFolder = (file) => FOLDER_FILES.has((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(file.path)) ? ownName(file.path) : file.path;
    for (const keyOf of [movedWithFolder, (file) => file.id, withoutOwnName]) {
        const candidates = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)([...free].reverse(), keyOf);
        for (const file of unpaired())
            take(file, candidates.get(keyOf(file))?.pop());
    }
    for (const { from, to } of similarPairs(unpaired(), [...free]))
        take(from, to);
    return pairs;
}
const linesOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => new Set(withoutOwnName(file)
    .split(/[\n,]/)
    .map((line) => line.trim())));
const weightOf = (lines) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)([...lines].map((line) => line.length));
/** The likely pairs, the most similar first. */
function similarPairs(removed, added) {
    const holders = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(added.flatMap((file) => [...linesOf(file)].map((line) => ({ file, line }))), ({ line }) => line);
    const scored = removed.flatMap((from) => {
        const lines = [...linesOf(from)];
        const telling = lines.map((line) => holders.get(line) ?? []).filter((files) => files.length <= COMMON_LINE);
        return [...new Set(telling.flat().map(({ file }) => file))].map((to) => {
            const shared = weightOf(lines.filter((line) => linesOf(to).has(line)));
            return { from, to, similarity: shared / Math.max(weightOf(lines), weightOf(linesOf(to))) };
        });
    });
    return scored
        .filter(({ from, to, similarity }) => similarity >= MIN_SIMILARITY && !createdApart(from, to))
        .sort((a, b) => b.similarity - a.similarity);
}
/** Two young features look alike, but a rename keeps the moment of creation. */
function createdApart(...files) {
    const moments = files
        .map((file) => ((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(file.path) === "state.json" ? (0,_read_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .Z)(file).data : undefined))
        .map((state) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(state?.created ?? state?.created_at));
    return !moments.includes(undefined) && new Set(moments).size > 1;
}


/***/ }),

/***/ 3042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  OY: () => (/* binding */ configFileOf),
  k$: () => (/* binding */ configIn),
  Fr: () => (/* binding */ configOnDisk)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/config/config.ts
var config_config = __webpack_require__(9272);
// EXTERNAL MODULE: ./packages/core/src/read/key-path.ts
var key_path = __webpack_require__(3609);
// EXTERNAL MODULE: ./packages/core/src/read/schema-issues.ts
var schema_issues = __webpack_require__(9224);
// EXTERNAL MODULE: ./packages/core/src/read/yaml.ts
var yaml = __webpack_require__(7155);
// EXTERNAL MODULE: ./packages/core/src/rules/index.ts + 30 modules
var rules = __webpack_require__(7654);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/config/patterns.ts
var config_patterns = __webpack_require__(9305);
// EXTERNAL MODULE: ./packages/core/src/config/schema.ts + 1 modules
var schema = __webpack_require__(8086);
;// CONCATENATED MODULE: ./packages/core/src/config/parse.ts










/** Reads a configuration file, or throws a UserError with the line of its first mistake. */
async function parseConfig(file) {
    if (file.unreadable)
        throw new errors/* UserError */.yo(`${file.path} ${file.unreadable}. Replace it with an ordinary YAML file.`);
    const { value, error, offsetOf } = (0,yaml/* parseYaml */.h)(file.text);
    if (error)
        throw new errors/* UserError */.yo(`${file.path}:${file.lineAt(error.offset)}: not valid YAML: ${error.reason}. Correct the syntax there.`);
    const refuse = ({ path, message }) => {
        throw new errors/* UserError */.yo(`${file.path}:${file.lineAt(offsetOf(path))}: ${message}${/[.?]$/.test(message) ? "" : "."}`);
    };
    const written = (0,values/* isObject */.Gv)(value) ? withoutEmptySections(value) : (value ?? {});
    const parsed = schema/* settingsSchema */.d.safeParse(written);
    if (!parsed.success)
        return refuse((0,schema_issues/* explainIssues */._u)(parsed.error.issues, written)[0] ?? { path: [], message: "is not valid" });
    const patterns = new Map();
    for (const { path, source } of userPatterns(parsed.data)) {
        const invalid = (cause) => refuse({ path, message: `${(0,key_path/* showPath */.P)(path)} is not an RE2 pattern: ${(0,errors/* messageOf */.bD)(cause)}` });
        patterns.set(source, await (0,config_patterns/* linearPattern */.G)(source).catch(invalid));
    }
    const config = (0,config_config/* configFrom */.DU)(parsed.data, {
        pattern: (source) => patterns.get(source) ?? (0,config_patterns/* nativePattern */.c)(source),
        at: (...path) => ({ file: file.path, line: () => file.lineAt(offsetOf(path)) }),
    });
    [...unknownCodes(config), ...unknownPhases(config)].forEach(refuse);
    return config;
}
/** A section whose lines are all commented out reads as null, and means the default. */
function withoutEmptySections(value) {
    return Object.fromEntries(Object.entries((0,values/* asObject */.eB)(value)).filter(([key, section]) => section !== null || !(key in schema/* settingsSchema */.d.shape)));
}
function userPatterns(settings) {
    return [
        ...settings.custom_rules.flatMap(({ require: { pattern } }, n) => pattern ? { path: ["custom_rules", n, "require", "pattern"], source: pattern } : []),
        ...settings.version_surfaces.map(({ pattern }, n) => ({
            path: ["version_surfaces", n, "pattern"],
            source: pattern,
        })),
    ].filter(({ source }) => !schema/* DEFAULT_SURFACES */.r.some(({ pattern }) => pattern === source));
}
function* unknownCodes(config) {
    const codes = rules/* builtInRules */.v.map((rule) => rule.code);
    for (const [n, { code }] of config.custom_rules.entries()) {
        if (codes.includes(code))
            yield { path: ["custom_rules", n, "code"], message: `the code ${code} is taken. Choose another` };
        codes.push(code);
    }
    const uses = [
        ...Object.keys(config.rules).map((code) => [["rules", code], code]),
        ...config.ignore.map(({ code }, n) => [["ignore", n, "code"], code]),
    ];
    for (const [path, code] of uses) {
        if (!codes.includes(code))
            yield { path, message: `${(0,words/* quote */.hD)(code)} is no rule's code.${(0,words/* didYouMean */.au)(code, codes) || " pmf rules lists them"}` };
    }
}
function* unknownPhases({ phaseNames, phase_aliases, custom_rules }) {
    const uses = [
        ...Object.entries(phase_aliases).map(([alias, phase]) => ({ path: ["phase_aliases", alias], phase })),
        ...custom_rules.flatMap(({ when }, n) => [when.phase ?? []].flat().map((phase) => ({ path: ["custom_rules", n, "when", "phase"], phase }))),
    ];
    for (const { path, phase } of uses) {
        if (phaseNames.knows(phase))
            continue;
        yield {
            path,
            message: `${(0,words/* quote */.hD)(phase)} is no phase.${(0,words/* didYouMean */.au)(phase, phaseNames.standard) || ` Use ${(0,words/* listed */.KE)(phaseNames.standard)}`}`,
        };
    }
}

// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/tree/sources/disk-source.ts
var disk_source = __webpack_require__(5330);
// EXTERNAL MODULE: ./packages/core/src/tree/overlay.ts
var overlay = __webpack_require__(6202);
;// CONCATENATED MODULE: ./packages/core/src/run/load-config.ts








const CONFIG_NAMES = [config_config/* CONFIG_FILE */.g2, ".pmf.yaml"];
/**
 * A tree's configuration file. `chosen` is the absolute path of a file that the user named: the trees' own versions of it
 * count where `head` or `tree` has it, and otherwise it is read from disk.
 */
function configFileOf(repository, tree, chosen, head = tree) {
    if (chosen === undefined)
        return tree.readAll(CONFIG_NAMES)[0];
    const inside = (0,paths/* treePath */.ON)((0,external_node_path_.relative)(repository.root, chosen));
    if (inside !== undefined && (tree.hasFile(inside) || head.hasFile(inside)))
        return tree.read(inside);
    if (!(0,external_node_fs_.statSync)(chosen, { throwIfNoEntry: false })?.isFile()) {
        throw new errors/* UserError */.yo(`the configuration file ${chosen} does not exist. Correct the path, or leave it out to use ${config_config/* CONFIG_FILE */.g2}.`);
    }
    return repository.store.fromBytes(inside ?? chosen, (0,external_node_fs_.readFileSync)(chosen));
}
async function configIn(file) {
    return file ? parseConfig(file) : (0,config_config/* defaultConfig */.sb)();
}
/** The working folder's configuration, for a command that needs no list of the files. */
async function configOnDisk(repository, chosen) {
    if (chosen !== undefined)
        return configIn(configFileOf(repository, overlay/* emptyTree */.i, chosen));
    const name = CONFIG_NAMES.find((candidate) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(repository.root, candidate)));
    return configIn(name === undefined ? undefined : (0,disk_source/* readFromDisk */.m)(repository.root, name, repository.store));
}


/***/ }),

/***/ 2907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ worldOf)
/* harmony export */ });
/* harmony import */ var _engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2512);
/* harmony import */ var _git_revisions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6176);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);



function worldOf(repository, lookUp) {
    return {
        now: Date.now(),
        pullRequests: new _engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_0__/* .PullRequests */ .uA(lookUp),
        history: repository?.checkout && historyOf(repository.git),
    };
}
function historyOf(git) {
    const shallow = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .R)(() => (0,_git_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .isShallow */ .fE)(git));
    const asked = new Set();
    const absent = new Set();
    return {
        absentCommits: (ids) => {
            if (shallow())
                return undefined;
            const open = ids.filter((id) => asked.size < asked.add(id).size);
            if (open.length > 0)
                for (const id of (0,_git_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .absentObjects */ .oD)(git, open))
                    absent.add(id);
            return absent;
        },
    };
}


/***/ })

};
;