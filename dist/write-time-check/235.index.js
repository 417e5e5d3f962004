"use strict";
exports.id = 235;
exports.ids = [235];
exports.modules = {

/***/ 995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ parseAsMeant)
/* harmony export */ });
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2935);


/** What a text stands for where a number, a switch or one of some words is expected, if it can be read in one way. */
function meaningOf(text, issue) {
    const word = text.trim().toLowerCase();
    if (issue.code === "invalid_value")
        return issue.values.find((value) => String(value).toLowerCase() === word);
    if (issue.code !== "invalid_type")
        return undefined;
    return issue.expected === "number" ? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)(text) : issue.expected === "boolean" ? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asBoolean */ .tB)(text) : undefined;
}
function mend(root, issues, parent = []) {
    for (const issue of issues) {
        const path = [...parent, ...issue.path];
        if (issue.code === "invalid_union")
            mend(root, issue.errors.flat(), path);
        const [holder, text] = [(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(root, path.slice(0, -1)), (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(root, path)];
        const meant = typeof text === "string" ? meaningOf(text, issue) : undefined;
        if (meant !== undefined && typeof holder === "object" && holder !== null)
            Reflect.set(holder, path.at(-1) ?? "", meant);
    }
}
/** Checks a value that a person typed, after reading `"60"` as 60 and `Warning` as warning. It leaves `written` as it is. */
function parseAsMeant(schema, written) {
    const first = schema.safeParse(written).error?.issues;
    if (!first)
        return { meant: written, issues: [] };
    const meant = structuredClone(written);
    mend(meant, first);
    return { meant, issues: schema.safeParse(meant).error?.issues ?? [] };
}


/***/ }),

/***/ 2961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ spanAt)
/* harmony export */ });
/** The position of the last span that starts at or before an offset, or -1. The spans are in order. */
function lastStartingBy(spans, offset) {
    let [low, high] = [-1, spans.length];
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if ((spans[middle]?.start ?? Infinity) <= offset)
            low = middle;
        else
            high = middle;
    }
    return low;
}
/** The span that holds an offset. The spans are in order, and do not overlap. */
function spanAt(spans, offset) {
    const span = spans[lastStartingBy(spans, offset)];
    return span && offset < span.end ? span : undefined;
}


/***/ }),

/***/ 7862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml),
/* harmony export */   k: () => (/* binding */ yamlOffsets)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(875);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9668);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1825);
/* harmony import */ var _span_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2961);





// JSON's floats have no .inf or .nan, which the cache could not keep.
const SCHEMA = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mergeTag */ .LJ, js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .floatJsonTag */ .TX);
/** Each costs a parse of its own. */
const MAX_REJOINED_LINES = 50;
const NO_BREAK_SPACE = "a no-break space (U+00A0) stands where an ordinary space is needed";
function parseYaml(text, allowsRepeatedKeys = false, rejoined = 0) {
    const failed = (reason, offset = 0) => ({
        value: undefined,
        error: { reason, offset },
        offsetOf: () => 0,
    });
    if (text.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_MIB */ .ou * 2 ** 20)
        return failed(`it is larger than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_MIB */ .ou} MiB for YAML`);
    let documents;
    try {
        documents = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .loadAll */ .gh)(text, { schema: SCHEMA, json: allowsRepeatedKeys, maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1 });
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        const joined = rejoined < MAX_REJOINED_LINES ? withLineRejoined(text, error) : undefined;
        const retried = joined === undefined ? undefined : parseYaml(joined, allowsRepeatedKeys, rejoined + 1);
        if (retried && !retried.error)
            return retried;
        if (text.trimStart().startsWith("```"))
            return failed("it is wrapped in a Markdown code fence");
        const [space] = noBreakSpacesIn(text);
        return space === undefined ? failed(error.reason, error.mark?.position) : failed(NO_BREAK_SPACE, space);
    }
    const space = text.includes("\xa0") ? misleadingSpaceIn(text) : undefined;
    if (space !== undefined)
        return failed(NO_BREAK_SPACE, space);
    const [value, ...others] = documents;
    if (others.some((other) => other !== null))
        return failed("more than one document");
    if (text.includes("*") && expandsTooFar(value))
        return failed(`its aliases expand past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_VALUES */ .Mp} values`);
    return { value, offsetOf: yamlOffsets(text) };
}
/**
 * The specification wants every line of a bracketed value indented, but nearly all readers take a closing `]` at its key's
 * margin. A space in place of the line break before it keeps the meaning and every offset.
 */
function withLineRejoined(text, { reason, mark }) {
    const lineBreak = reason === "deficient indentation" && mark ? text.lastIndexOf("\n", mark.position - 1) : -1;
    const isInBrackets = /[[{,]\s*$/.test(text.slice(Math.max(lineBreak - 80, 0), lineBreak)) || /^\s*[\]}]/.test(text.slice(lineBreak));
    if (lineBreak < 0 || !isInBrackets)
        return undefined;
    return `${text.slice(0, lineBreak).replace(/\r$/, " ")} ${text.slice(lineBreak + 1)}`;
}
/** The no-break spaces that stand where YAML needs a plain one: in the indentation, around a key, or before a comment. */
function noBreakSpacesIn(text) {
    return [...text.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({ index, 0: lead }) => index + lead.length - 1);
}
/** YAML takes such a space for a letter, so the text often parses, into other keys than the author sees. */
function misleadingSpaceIn(text) {
    const literals = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1 }).flatMap((event) => event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR && event.style !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .SCALAR_STYLE */ .jK.PLAIN
        ? { start: event.valueStart, end: event.valueEnd }
        : []);
    return noBreakSpacesIn(text).find((offset) => !(0,_span_js__WEBPACK_IMPORTED_MODULE_2__/* .spanAt */ .i)(literals, offset));
}
/** Finds keys in valid YAML. */
function yamlOffsets(text) {
    const outline = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => outlineOf(text));
    return (path) => (0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .findIn */ .r)(outline(), path).offset;
}
function expandsTooFar(root) {
    // Shared values are sized once, so the test is linear however far they multiply.
    const sizes = new Map();
    const sizeOf = (value, depth) => {
        if (typeof value === "string")
            return 1 + value.length / 32;
        if (typeof value !== "object" || value === null)
            return 1;
        let size = depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1 ? Infinity : sizes.get(value);
        if (size === undefined) {
            sizes.set(value, Infinity);
            size = Object.values(value).reduce((total, child) => total + sizeOf(child, depth + 1), 1);
            sizes.set(value, size);
        }
        return size;
    };
    return sizeOf(root, 0) > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_VALUES */ .Mp;
}
function outlineOf(text) {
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
    for (const event of (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1 })) {
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
            add(event.valueStart, text.slice(event.valueStart, event.valueEnd));
        else if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS)
            add(event.anchorStart);
        else if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP)
            open.pop();
        else if (event.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT)
            open.push({ node: add(event.start), isMapping: event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING });
    }
    return (0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .findIn */ .r)(root.node, [0]);
}


/***/ }),

/***/ 4235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./packages/core/src/checks/features/settings.ts + 2 modules
var settings = __webpack_require__(3547);
// EXTERNAL MODULE: ./packages/core/src/checks/index.ts + 10 modules
var checks = __webpack_require__(7226);
// EXTERNAL MODULE: ./packages/core/src/engine/rule-settings.ts + 1 modules
var rule_settings = __webpack_require__(3859);
// EXTERNAL MODULE: ./packages/core/src/parse/as-meant.ts
var as_meant = __webpack_require__(995);
// EXTERNAL MODULE: ./packages/core/src/parse/encoding.ts
var encoding = __webpack_require__(1796);
// EXTERNAL MODULE: ./packages/core/src/parse/key-path.ts
var key_path = __webpack_require__(9668);
// EXTERNAL MODULE: ./packages/core/src/parse/patterns.ts
var parse_patterns = __webpack_require__(5666);
// EXTERNAL MODULE: ./packages/core/src/parse/schema-issues.ts
var schema_issues = __webpack_require__(9983);
// EXTERNAL MODULE: ./packages/core/src/parse/yaml.ts
var yaml = __webpack_require__(7862);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/engine/settings.ts
var engine_settings = __webpack_require__(4867);
// EXTERNAL MODULE: ./packages/core/src/parse/schema-fields.ts
var schema_fields = __webpack_require__(6182);
;// CONCATENATED MODULE: ./packages/core/src/ledgers/settings.ts




const ledgerSettings = (0,engine_settings/* defineSettings */.h)({
    paths: { snapshots: schemas/* _default */.Rvf(schema_fields/* path */.Ae, ".claude/integrity/snapshots") },
    keys: {
        ledger_branch: (0,schema_issues/* described */.WY)("The branch that takes the ledgers when the checked-out one is protected.", schemas/* _default */.Rvf(schema_fields/* text */.Qq, "pmf/ledgers")),
    },
});

// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
;// CONCATENATED MODULE: ./packages/core/src/run/config-schema.ts








const cacheSettings = (0,engine_settings/* defineSettings */.h)({
    paths: {
        check_cache: (0,schema_issues/* described */.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.", schemas/* optional */.lqM(schema_fields/* path */.Ae)),
    },
    keys: {},
});
const SETTINGS_PARTS = [
    ...checks/* SUBJECTS */.u.flatMap(({ settings }) => settings ?? []),
    ledgerSettings,
    cacheSettings,
    rule_settings/* ruleSettings */.I8,
];
/** The whole configuration file. */
const configSchema = (0,memo/* lazy */.R)(() => {
    const merged = (part) => Object.fromEntries(SETTINGS_PARTS.flatMap((settings) => Object.entries(settings[part])));
    return (0,schema_issues/* closedObject */.YI)({
        paths: (0,schema_issues/* described */.WY)("Where the records are.", schemas/* prefault */.SdS((0,schema_issues/* closedObject */.YI)(merged("paths")), {})),
        ...merged("keys"),
    });
});

;// CONCATENATED MODULE: ./packages/core/src/run/parse-config.ts













/** Reads a configuration file, or throws a UserError with the line of its first mistake. */
async function parseConfig(file, extraRules = []) {
    if (file.unreadable)
        throw new errors/* UserError */.yo(`${file.path} ${file.unreadable}. Replace it with an ordinary YAML file.`);
    const misread = (0,encoding/* encodingFault */.KK)(file);
    if (misread)
        throw new errors/* UserError */.yo(`${file.path} ${misread}. Save it as UTF-8.`);
    const { value, error, offsetOf } = (0,yaml/* parseYaml */.h)(file.text);
    if (error)
        throw new errors/* UserError */.yo(`${file.path}:${file.lineAt(error.offset)}: not valid YAML: ${error.reason}. Correct the syntax there.`);
    const refuse = ({ path, message }) => {
        throw new errors/* UserError */.yo(`${file.path}:${file.lineAt(offsetOf(path))}: ${message}${/[.?]$/.test(message) ? "" : "."}`);
    };
    const { meant, issues } = (0,as_meant/* parseAsMeant */.J)(configSchema(), (0,values/* isObject */.Gv)(value) ? withoutEmptySections(value) : (value ?? {}));
    (0,schema_issues/* explainIssues */._u)(issues, meant).forEach(refuse);
    const patterns = new Map();
    const config = {
        written: (0,values/* asObject */.eB)(meant),
        isFromFile: true,
        pattern: (source) => patterns.get(source) ?? (0,parse_patterns/* nativePattern */.c)(source),
        at: (...path) => ({ file: file.path, line: () => file.lineAt(offsetOf(path)) }),
    };
    for (const { keyPath, text } of SETTINGS_PARTS.flatMap((part) => part.patterns(config))) {
        const invalid = (cause) => refuse({ path: keyPath, message: `${(0,key_path/* showPath */.P)(keyPath)} is not an RE2 pattern: ${(0,errors/* messageOf */.bD)(cause)}` });
        patterns.set(text, await (0,parse_patterns/* linearPattern */.G)(text).catch(invalid));
    }
    (await unknownCodes(config, extraRules)).forEach(refuse);
    SETTINGS_PARTS.flatMap((part) => part.mistakes(config)).forEach(refuse);
    return config;
}
/** A section whose lines are all commented out reads as null, and means the default. */
function withoutEmptySections(value) {
    return Object.fromEntries(Object.entries(value).filter(([key, section]) => section !== null || !(key in configSchema().shape)));
}
async function unknownCodes(config, extraRules) {
    const { rules, ignore } = (0,rule_settings/* ruleSettings */.I8)(config);
    const { custom_rules } = (0,settings/* featureSettings */.S)(config);
    const uses = [
        ...Object.keys(rules).map((code) => ({ path: ["rules", code], code })),
        ...ignore.map(({ code }, n) => ({ path: ["ignore", n, "code"], code })),
    ];
    if (uses.length + custom_rules.length === 0)
        return [];
    const codes = Object.values((await (0,checks/* loadChecks */.o)(extraRules)).rules).flatMap((group) => group.map(({ code }) => code));
    const issues = [];
    for (const [n, { code }] of custom_rules.entries()) {
        if (codes.includes(code))
            issues.push({ path: ["custom_rules", n, "code"], message: `the code ${code} is taken. Choose another` });
        codes.push(code);
    }
    for (const { path, code } of uses.filter((use) => !codes.includes(use.code)))
        issues.push({
            path,
            message: `${(0,words/* quote */.hD)(code)} is no rule's code.${(0,words/* didYouMean */.au)(code, codes) || " pmf rules lists them"}`,
        });
    return issues;
}


/***/ })

};
;