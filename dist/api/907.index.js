"use strict";
exports.id = 907;
exports.ids = [907];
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

/***/ 2907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var _checks_features_settings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3547);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2745);
/* harmony import */ var _engine_rule_settings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7528);
/* harmony import */ var _parse_as_meant_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(995);
/* harmony import */ var _parse_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1796);
/* harmony import */ var _parse_key_path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9668);
/* harmony import */ var _parse_patterns_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5666);
/* harmony import */ var _parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9983);
/* harmony import */ var _parse_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9438);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4040);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5905);













/** Reads a configuration file, or throws a UserError with the line of its first mistake. */
async function parseConfig(file, extraRules = []) {
    if (file.unreadable)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file.path} ${file.unreadable}. Replace it with an ordinary YAML file.`);
    const misread = (0,_parse_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encodingFault */ .KK)(file);
    if (misread)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file.path} ${misread}. Save it as UTF-8.`);
    const { value, error, offsetOf } = (0,_parse_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(file.text);
    if (error)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file.path}:${file.lineAt(error.offset)}: not valid YAML: ${error.reason}. Correct the syntax there.`);
    const refuse = ({ path, message }) => {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file.path}:${file.lineAt(offsetOf(path))}: ${message}${/[.?]$/.test(message) ? "" : "."}`);
    };
    const { meant, issues } = (0,_parse_as_meant_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAsMeant */ .J)((0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .configSchema */ .Qn)(), (0,_support_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(value) ? withoutEmptySections(value) : (value ?? {}));
    (0,_parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_6__/* .explainIssues */ ._u)(issues, meant).forEach(refuse);
    const patterns = new Map();
    const config = {
        written: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asObject */ .eB)(meant),
        isFromFile: true,
        pattern: (source) => patterns.get(source) ?? (0,_parse_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .nativePattern */ .c)(source),
        at: (...path) => ({ file: file.path, line: () => file.lineAt(offsetOf(path)) }),
    };
    for (const { keyPath, text } of _config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .SETTINGS_PARTS */ .jH.flatMap((part) => part.patterns(config))) {
        const invalid = (cause) => refuse({ path: keyPath, message: `${(0,_parse_key_path_js__WEBPACK_IMPORTED_MODULE_8__/* .showPath */ .P8)(keyPath)} is not an RE2 pattern: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)}` });
        patterns.set(text, await (0,_parse_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .linearPattern */ .G)(text).catch(invalid));
    }
    (await unknownCodes(config, extraRules)).forEach(refuse);
    _config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .SETTINGS_PARTS */ .jH.flatMap((part) => part.mistakes(config)).forEach(refuse);
    return config;
}
/** A section whose lines are all commented out reads as null, and means the default. */
function withoutEmptySections(value) {
    return Object.fromEntries(Object.entries(value).filter(([key, section]) => section !== null || !(key in (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .configSchema */ .Qn)().shape)));
}
async function unknownCodes(config, extraRules) {
    const { rules, ignore } = (0,_engine_rule_settings_js__WEBPACK_IMPORTED_MODULE_9__/* .ruleSettings */ .I8)(config);
    const { custom_rules } = (0,_checks_features_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .featureSettings */ .S)(config);
    const uses = [
        ...Object.keys(rules).map((code) => ({ path: ["rules", code], code })),
        ...ignore.map(({ code }, n) => ({ path: ["ignore", n, "code"], code })),
    ];
    if (uses.length + custom_rules.length === 0)
        return [];
    const codes = Object.values((await (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_11__/* .loadChecks */ .o)(extraRules)).rules).flatMap((group) => group.map(({ code }) => code));
    const issues = [];
    for (const [n, { code }] of custom_rules.entries()) {
        if (codes.includes(code))
            issues.push({ path: ["custom_rules", n, "code"], message: `the code ${code} is taken. Choose another` });
        codes.push(code);
    }
    for (const { path, code } of uses.filter((use) => !codes.includes(use.code)))
        issues.push({
            path,
            message: `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(code)} is no rule's code.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_12__/* .didYouMean */ .au)(code, codes) || " pmf rules lists them"}`,
        });
    return issues;
}


/***/ })

};
;