"use strict";
exports.id = 743;
exports.ids = [743];
exports.modules = {

/***/ 8743:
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
// EXTERNAL MODULE: ./packages/core/src/parse/yaml.ts + 1 modules
var yaml = __webpack_require__(37);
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
// EXTERNAL MODULE: ./packages/core/src/ledgers/settings.ts
var ledgers_settings = __webpack_require__(8959);
// EXTERNAL MODULE: ./packages/core/src/parse/schema-fields.ts
var schema_fields = __webpack_require__(6182);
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
    ledgers_settings/* ledgerSettings */.f,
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