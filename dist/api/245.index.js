"use strict";
exports.id = 245;
exports.ids = [245];
exports.modules = {

/***/ 1245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checksForAnyFile: () => (/* binding */ checksForAnyFile)
});

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
;// CONCATENATED MODULE: ./packages/core/src/parse/duplicate-keys.ts


const MAX_REPORTED = 100;
function keyCount(value) {
    let count = 0;
    if (Array.isArray(value))
        for (const item of value)
            count += keyCount(item);
    else if ((0,values/* isObject */.Gv)(value))
        for (const key in value)
            count += 1 + keyCount(value[key]);
    return count;
}
/** The keys that an object of a valid JSON file has twice. JSON.parse drops the first of each without a word. */
function duplicateKeysIn({ text }, data) {
    // Every key ends in a quote and a colon. Where there are no more of those than keys, none was dropped.
    let written = 0;
    for (const keyEnd = /"\s*:/g; keyEnd.test(text);)
        written++;
    if (written === keyCount(data))
        return [];
    const duplicates = [];
    const open = [];
    (0,main.visit)(text, {
        onObjectBegin: () => void open.push(new Set()),
        onObjectEnd: () => void open.pop(),
        onObjectProperty: (key, offset, _length, _line, _column, pathOfObject) => {
            if (open.at(-1)?.has(key) && duplicates.length < MAX_REPORTED)
                duplicates.push({ keyPath: [...pathOfObject(), key], offset });
            open.at(-1)?.add(key);
        },
    });
    return duplicates;
}

// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
// EXTERNAL MODULE: ./packages/core/src/parse/key-path.ts
var key_path = __webpack_require__(9668);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
;// CONCATENATED MODULE: ./packages/core/src/checks/any-file/rules/duplicate-key.ts





/** The files belong to the subjects that read them, so it is handed those. */
const duplicateKey = (files) => (0,rule/* defineRule */.Km)({
    code: "DUPLICATE_KEY",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "No JSON object has one key twice.",
    details: 'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',
    appliesTo: (context) => (0,lists/* uniqueBy */.pD)(files(context).flatMap((item) => (item instanceof rule/* Skip */.MO ? [] : item)), ({ path }) => path),
    check: ({ file }) => {
        const { data } = (0,json/* parseJson */.qF)(file);
        if (!data)
            return new rule/* Skip */.MO("the file does not parse");
        return duplicateKeysIn(file, data)
            .filter(({ keyPath }) => !/^(?:\/\/|#|[_$]+comment)/.test(String(keyPath.at(-1))))
            .map(({ keyPath, offset }) => ({
            item: (0,key_path/* itemOfPath */.kP)(keyPath),
            at: file.at(offset),
            message: `the key ${(0,key_path/* showPath */.P8)(keyPath)} is written twice, so its first value is lost`,
            hint: "Keep one value, or merge them. If two list items have run together, separate them.",
        }));
    },
});

// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
;// CONCATENATED MODULE: ./packages/core/src/checks/any-file/rules/file-not-checked.ts



const fileNotChecked = (0,rule/* defineRule */.Km)({
    code: "FILE_NOT_CHECKED",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    reportsCrashes: true,
    summary: "No file makes a rule crash.",
    details: "A crash is a fault of pmf's, whatever the file holds. The file gets this one finding, its other checks are counted skips, and every other file is checked as usual.",
    appliesTo: ({ crashes }) => crashes.flatMap(({ file, code, cause }) => (file ? { subject: file.path, path: file.path, code, cause } : [])),
    check: ({ path, code, cause }) => [
        {
            at: (0,source_file/* lineIn */.Wg)(path),
            message: `pmf could not check the file, since ${code} crashed on it: ${(0,errors/* messageOf */.bD)(cause)}`,
            hint: "Please report this with the file. Until it is mended, an ignore entry in .pmf.yml lets the file pass.",
        },
    ],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/any-file/checks.ts


/** The rules that hold for the files of every subject. */
const checksForAnyFile = (jsonFiles) => ({
    rules: { "JSON files": [duplicateKey(jsonFiles)], "Any file": [fileNotChecked] },
});


/***/ })

};
;