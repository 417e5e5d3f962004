"use strict";
exports.id = 130;
exports.ids = [130];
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

// EXTERNAL MODULE: ./packages/core/src/rules/index.ts + 76 modules
var rules = __webpack_require__(2033);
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
        const { problems, ...counts } = await rule.run(context);
        tallies.push({ code: rule.code, ...counts });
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
    return (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(JSON.stringify([code, subject, item]));
}
function toFinding(code, severity, { subject, path }, { item = "", at, message, hint, fix }) {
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
        fix,
    };
}
function byPlace(a, b) {
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.file, b.file) || a.line - b.line || (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.code, b.code) || (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.item, b.item);
}


/***/ }),

/***/ 7451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge),
/* harmony export */   s: () => (/* binding */ judgeMerge)
/* harmony export */ });
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(466);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1010);
/* harmony import */ var _tree_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3628);
/* harmony import */ var _active_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9008);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3583);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3817);
/* harmony import */ var _focus_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1267);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1299);








/** Runs a layer's rules on a tree, and compares the findings with those of the base. */
async function judge({ layer, head, base, config, baseConfig = config, world, only = () => true, replay, isFocused = layer === "write", }) {
    const rules = (0,_active_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .activeRules */ .I)(config, layer).filter(only);
    const project = new _model_project_js__WEBPACK_IMPORTED_MODULE_1__/* .Project */ .M(head, config);
    const focus = base && isFocused ? (0,_focus_js__WEBPACK_IMPORTED_MODULE_2__/* .focusOnChange */ .u)(base, head) : _focus_js__WEBPACK_IMPORTED_MODULE_2__/* .EVERYTHING */ .Q;
    if (base && focus.changed)
        (0,_tree_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .preloadTogether */ .sl)([head, base], focus.changed.filter((path) => (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(path, config.paths.features) || (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(path, config.paths.logs)));
    const context = { project, config, layer, world, focus };
    const report = (evaluation) => ({
        ...evaluation,
        layer,
        found: project.inventory(!isFocused),
        silenced: 0,
        notes: [],
    });
    if (!base)
        return report(await (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .evaluate */ ._)(rules, context));
    const before = new _model_project_js__WEBPACK_IMPORTED_MODULE_1__/* .Project */ .M(base, baseConfig);
    const renames = new _renames_js__WEBPACK_IMPORTED_MODULE_6__/* .Renames */ .E(base, head);
    const now = await (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .evaluate */ ._)(rules, { ...context, change: { before, renames, replay } });
    const then = await (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .evaluate */ ._)(rules, { ...context, project: before, config: baseConfig, isBaseline: true });
    const earlier = then.findings.map((finding) => (0,_renames_js__WEBPACK_IMPORTED_MODULE_6__/* .followRename */ .c)(finding, (path) => renames.newPathOf(path)));
    const { added, gone } = (0,_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compare */ .U)(now.findings, earlier, _compare_js__WEBPACK_IMPORTED_MODULE_7__/* .findingKey */ .f);
    const isUnchecked = (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_5__/* .uncheckedIn */ .k)(now.tallies);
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
        const inherited = (0,_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compare */ .U)(report.findings.filter(({ status }) => status === "new"), alsoNew, _compare_js__WEBPACK_IMPORTED_MODULE_7__/* .findingKey */ .f).added;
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

/***/ 6426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ NO_FACTS),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   mf: () => (/* binding */ SCRIPT_FACTS)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);

const located = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ text: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
const factsSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** A syntax error. With one, the rest is empty. */
    error: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ message: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })),
    /** The string literals that name a script. */
    scriptNames: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(located),
    /** Relative paths that the file requires or imports. */
    imports: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(located),
    /** Whether it copies a hooks folder whole, so that it need not name each hook. */
    copiesHookFolder: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    /** What each top-level constant holds, or function returns. `value` has the literal parts, `gaps` the key paths of the others. */
    values: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ value: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J(), gaps: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })),
});
const SCRIPT_FACTS = { name: "script", schema: factsSchema };
const NO_FACTS = { scriptNames: [], imports: [], copiesHookFolder: false, values: {} };
function languageOf({ path, text }) {
    const interpreter = /\.[^./]+$/.test(path) ? "" : (/^#!.*/.exec(text)?.[0] ?? "");
    if (/\.py$/i.test(path) || interpreter.includes("python"))
        return "python";
    return /\.[cm]?js$/i.test(path) || interpreter.includes("node") ? "javascript" : undefined;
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

/***/ 6859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ worldOf)
});

// EXTERNAL MODULE: ./packages/core/src/engine/pull-requests.ts
var pull_requests = __webpack_require__(2512);
// EXTERNAL MODULE: ./packages/core/src/git/revisions.ts
var revisions = __webpack_require__(6176);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/pack/script-facts.ts
var script_facts = __webpack_require__(6426);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
;// CONCATENATED MODULE: ./packages/core/src/run/python.ts




// The sources arrive as data on standard input, and only ever reach ast.parse.
const READER = String.raw `
import ast, json, re, sys, warnings
warnings.simplefilter("ignore")

def words(node):
    return " ".join(str(getattr(n, "id", None) or getattr(n, "attr", None) or (n.value if isinstance(n, ast.Constant) else "")) for n in ast.walk(node)).lower()

def copies_folder(node):
    if isinstance(node, ast.Call) and node.args:
        return getattr(node.func, "attr", getattr(node.func, "id", "")) == "copytree" and "hook" in words(node.args[0])
    if isinstance(node, ast.For):
        source = words(node.iter)
        return "hook" in source and bool(re.search("glob|iterdir|listdir|scandir", source)) and any("copy" in words(part) for part in node.body)
    return False

def read(source):
    facts = {"scriptNames": [], "imports": [], "copiesHookFolder": False, "values": {}}
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = "%s (Python %d.%d)" % (getattr(error, "msg", None) or type(error).__name__, *sys.version_info[:2])
        return dict(facts, error={"message": message, "line": getattr(error, "lineno", None) or 1})
    texts = sorted((n.lineno, n.col_offset, n.value) for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str))
    facts["scriptNames"] = [{"text": text, "line": line} for line, _, text in texts if re.fullmatch(r"\S+\.(py|sh|[cm]?js)", text)]
    facts["copiesHookFolder"] = any(map(copies_folder, nodes))
    return facts

json.dump([read(source) for source in json.loads(sys.stdin.buffer.read())], sys.stdout)
`;
/** Reads Python sources in one process, which is isolated from the repository and the environment. Undefined without a usable python3. */
function pythonFacts(sources) {
    const { status, stdout } = (0,external_node_child_process_.spawnSync)("python3", ["-I", "-S", "-c", READER], {
        cwd: (0,external_node_os_.tmpdir)(),
        input: JSON.stringify(sources),
        timeout: 60_000,
        maxBuffer: 2 ** 28,
    });
    return status === 0 ? schemas/* array */.YOg(script_facts/* SCRIPT_FACTS */.mf.schema).safeParse(JSON.parse(stdout.toString())).data : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/run/scripts.ts



/** Parses scripts in batches, each at most once. */
function scriptReader() {
    const results = new Map();
    return {
        load: async (files) => {
            const open = (0,lists/* unique */.Am)(files).filter((file) => {
                const known = results.get(file) ??
                    (file.unreadable && `the script ${file.unreadable}`) ??
                    ((0,script_facts/* languageOf */.eX)(file) && file.recall(script_facts/* SCRIPT_FACTS */.mf));
                if (known)
                    results.set(file, known);
                return !known;
            });
            const keep = (file, facts) => {
                results.set(file, facts);
                // Another Python may accept what this one does not, so an error is never cached.
                if (!facts.error)
                    file.remember(script_facts/* SCRIPT_FACTS */.mf, facts);
            };
            for (const file of open.filter((one) => (0,script_facts/* languageOf */.eX)(one) === "javascript"))
                keep(file, (await Promise.all(/* import() */[__webpack_require__.e(559), __webpack_require__.e(632)]).then(__webpack_require__.bind(__webpack_require__, 2632))).javascriptFacts(file.text));
            const python = open.filter((file) => (0,script_facts/* languageOf */.eX)(file) === "python");
            const parsed = python.length > 0 ? pythonFacts(python.map(({ text }) => text)) : [];
            python.forEach((file, n) => {
                const facts = parsed?.[n];
                if (facts)
                    keep(file, facts);
                else
                    results.set(file, "python3 is not on PATH, so Python is not parsed");
            });
        },
        factsOf: (file) => results.get(file) ?? "only Python and JavaScript are parsed",
    };
}

;// CONCATENATED MODULE: ./packages/core/src/run/world.ts




function worldOf(repository, lookUp) {
    return {
        now: Date.now(),
        pullRequests: new pull_requests/* PullRequests */.uA(lookUp),
        scripts: scriptReader(),
        history: repository?.checkout && historyOf(repository.git),
    };
}
function historyOf(git) {
    const shallow = (0,memo/* lazy */.R)(() => (0,revisions/* isShallow */.fE)(git));
    const asked = new Set();
    const absent = new Set();
    return {
        latestTag: (0,memo/* lazy */.R)(() => git.ask(["describe", "--tags", "--abbrev=0", "--match", "*[0-9].[0-9]*.[0-9]*"])),
        absentCommits: (ids) => {
            if (shallow())
                return undefined;
            const open = ids.filter((id) => asked.size < asked.add(id).size);
            if (open.length > 0)
                for (const id of (0,revisions/* absentObjects */.oD)(git, open))
                    absent.add(id);
            return absent;
        },
    };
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


/***/ })

};
;