"use strict";
exports.id = 177;
exports.ids = [177];
exports.modules = {

/***/ 9034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isFinished),
/* harmony export */   G4: () => (/* binding */ studiesSince),
/* harmony export */   IU: () => (/* binding */ everyFeature),
/* harmony export */   LN: () => (/* binding */ featuresNamingFiles),
/* harmony export */   dr: () => (/* binding */ jsonRecords),
/* harmony export */   iV: () => (/* binding */ studies),
/* harmony export */   jh: () => (/* binding */ studyFiles),
/* harmony export */   or: () => (/* binding */ finishedFeatures),
/* harmony export */   qT: () => (/* binding */ features)
/* harmony export */ });
/* harmony import */ var _engine_changed_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7685);
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3776);
/* harmony import */ var _parse_encoding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1796);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9341);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(875);
/* harmony import */ var _record_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4343);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3306);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3547);








function readStates({ project, config }, changed) {
    const paths = changed.among((0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .featureSettings */ .S)(config).paths.features, () => (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .recordsOf */ .M$)(project)
        .featureNames()
        .map((name) => (0,_record_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statePath */ .BQ)(config, name)));
    return project.tree.readAll(paths).map((file) => ({ ...(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .fileTarget */ .aJ)(file), subject: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(file.path)) }));
}
function parseStates(states, { project }) {
    return states.map(({ path, subject }) => (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .recordsOf */ .M$)(project).featureAt(path) ?? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO("the state does not parse", subject));
}
const stateFiles = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .memo */ .p)((context) => readStates(context, context.changed));
const features = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .memo */ .p)((context) => parseStates(stateFiles(context), context));
/** Untouched features too, for a rule that reads the content of other files. */
const everyFeature = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .memo */ .p)((context) => parseStates(readStates(context, _engine_changed_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .ALL_PATHS */ .f), context));
/** For a rule about whether the files that a feature names exist. Removing one can break an untouched feature. */
const featuresNamingFiles = (context) => (context.changed.removesFiles ? everyFeature : features)(context);
const isFinished = (feature) => feature.isFinished;
const finishedFeatures = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .where */ ._M)(features, isFinished);
/** States, logs, ledgers, the registry, the routing file and the manifest. */
const jsonRecords = (context) => {
    const { project, config, changed } = context;
    const others = [
        ...changed.among((0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .featureSettings */ .S)(config).paths.logs, (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .recordsOf */ .M$)(project).logPaths),
        ...(0,_record_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedPaths */ .KQ)(config).filter(changed.includes),
    ];
    return [...stateFiles(context), ...project.tree.readAll(others).map(_engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .fileTarget */ .aJ)];
};
const studyFiles = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .memo */ .p)(({ project, config, changed }) => project.tree
    .readAll(changed.among((0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .featureSettings */ .S)(config).paths.studies, (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .recordsOf */ .M$)(project).studyPaths))
    .map(_engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .fileTarget */ .aJ));
const studies = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .each */ .__)(studyFiles, ({ file }) => [
    (file.unreadable ?? (0,_parse_encoding_js__WEBPACK_IMPORTED_MODULE_7__/* .encodingFault */ .KK)(file)) ? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO("the study cannot be read", file.path) : (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .studyIn */ .Z)(file),
]);
/** The studies written on or after one of the cutoff days. */
function studiesSince(cutoff) {
    return (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .each */ .__)(studies, (study, { config }) => {
        const { date } = study;
        const first = (0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .featureSettings */ .S)(config).cutoffs[cutoff];
        if (!date)
            return [new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO("the study has no date", study.subject)];
        if (date.day >= first)
            return [study];
        return (date.otherDay ?? "") >= first ? [new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO("the study's date is ambiguous", study.subject)] : [];
    });
}


/***/ }),

/***/ 9177:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
;// CONCATENATED MODULE: ./packages/core/src/parse/duplicate-keys.ts

const MAX_REPORTED = 100;
function keyCount(value) {
    if (typeof value !== "object" || value === null)
        return 0;
    let count = 0;
    if (Array.isArray(value))
        for (const item of value)
            count += keyCount(item);
    else
        for (const child of Object.values(value))
            count += 1 + keyCount(child);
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
// EXTERNAL MODULE: ./packages/core/src/checks/features/scopes.ts
var scopes = __webpack_require__(9034);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/rules/listings.ts
var listings = __webpack_require__(3125);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/scopes.ts
var packs_scopes = __webpack_require__(3342);
;// CONCATENATED MODULE: ./packages/core/src/checks/json/rules/duplicate-key.ts









function jsonFiles(context) {
    const { marketplaces, plugins } = (0,packs/* packsOf */.m0)(context.project).plugins;
    const pluginFiles = (0,packs_scopes/* affectsPacks */.nN)(context) ? [...marketplaces, ...plugins.map(({ manifest }) => manifest)] : [];
    const files = [
        ...(0,scopes/* jsonRecords */.dr)(context),
        ...(0,packs_scopes/* settingsFiles */.pb)(context),
        ...(0,listings/* manifests */.LN)(context),
        ...pluginFiles.flatMap((file) => (file ? (0,rule/* fileTarget */.aJ)(file) : [])),
    ];
    return (0,lists/* uniqueBy */.pD)(files.flatMap((item) => (item instanceof rule/* Skip */.MO ? [] : item)), ({ path }) => path);
}
const duplicateKey = (0,rule/* defineRule */.Km)({
    code: "DUPLICATE_KEY",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "No JSON object has one key twice.",
    details: 'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',
    appliesTo: jsonFiles,
    check: ({ file }) => {
        const { data } = (0,json/* parseJson */.Z)(file);
        if (!data)
            return new rule/* Skip */.MO("the file does not parse");
        return duplicateKeysIn(file, data)
            .filter(({ keyPath }) => !/^(?:\/\/|#|[_$]+comment)/.test(String(keyPath.at(-1))))
            .map(({ keyPath, offset }) => ({
            // Without list positions, so that inserting a task does not make an old finding new.
            item: (0,key_path/* showPath */.P)(keyPath.filter((key) => typeof key === "string")),
            at: file.at(offset),
            message: `the key ${(0,key_path/* showPath */.P)(keyPath)} is written twice, so its first value is lost`,
            hint: "Keep one value, or merge them. If two list items have run together, separate them.",
        }));
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/json/checks.ts

/** The files belong to the subjects that read them. */
const checks = { rules: { "JSON files": [duplicateKey] }, owns: () => false };


/***/ }),

/***/ 7002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ settingsFault),
/* harmony export */   RV: () => (/* binding */ settingsIn),
/* harmony export */   U7: () => (/* binding */ permissionsIn),
/* harmony export */   tp: () => (/* binding */ handlersIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7275);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5389);





const rules = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
/** What every rule about settings relies on. SETTINGS_INVALID holds the rest. */
const readableShape = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({})),
    permissions: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ allow: rules, ask: rules, deny: rules })),
});
const settingsFault = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .faultIn */ ._8)(file, readableShape));
function handlersIn(events, path = []) {
    return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(events)).flatMap(([event, groups]) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asList */ .DD)(groups).flatMap((group, g) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(group).hooks).map((data, h) => ({
        event,
        matcher: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(group).matcher) ?? "",
        data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(data),
        keyPath: [...path, event, g, "hooks", h],
    }))));
}
function permissionsIn(permissions) {
    return ["allow", "ask", "deny"].flatMap((list) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(permissions)[list]).flatMap((rule, n) => typeof rule === "string" ? { rule, list, keyPath: ["permissions", list, n] } : []));
}
/** Undefined when the file is not valid. */
const settingsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => {
    const { data } = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .Z)(file);
    return settingsFault(file)
        ? undefined
        : { file, handlers: handlersIn(data?.hooks, ["hooks"]), permissions: permissionsIn(data?.permissions) };
});


/***/ }),

/***/ 3125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ declaredPaths),
/* harmony export */   G_: () => (/* binding */ INVALID_MANIFEST),
/* harmony export */   LN: () => (/* binding */ manifests),
/* harmony export */   cr: () => (/* binding */ listedNames),
/* harmony export */   e2: () => (/* binding */ ghostCheck),
/* harmony export */   fh: () => (/* binding */ manifested),
/* harmony export */   vk: () => (/* binding */ orphanProblems)
/* harmony export */ });
/* harmony import */ var _engine_fix_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5723);
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3776);
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1790);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9341);
/* harmony import */ var _parse_source_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7319);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4040);
/* harmony import */ var _tree_missing_path_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9820);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5389);
/* harmony import */ var _packs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7928);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3342);











const INVALID_MANIFEST = "the manifest is not valid";
const manifests = (0,_scopes_js__WEBPACK_IMPORTED_MODULE_0__/* .packFiles */ .Po)(({ manifest, partial_manifests }, _pack, { project }) => [
    manifest,
    ...(0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .filesMatching */ .NP)(project.tree, partial_manifests),
]);
/** The names of a pack's skills or agents that both the disk and the manifest have. Orphans and ghosts have their own findings. */
function listedNames(pack, kind, { project }) {
    const names = pack[kind].map(({ name }) => name);
    if (pack.layout.manifest === undefined)
        return names;
    const file = project.tree.read(pack.layout.manifest);
    const listed = file && (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .listingsIn */ .n2)(file)?.[kind];
    return listed ? names.filter((name) => listed.some((entry) => entry.name === name)) : new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO(INVALID_MANIFEST);
}
/** The skills or agents of the packs that have a manifest. */
function manifested(kind) {
    return (context) => (0,_scopes_js__WEBPACK_IMPORTED_MODULE_0__/* .packsIn */ .kg)(context).flatMap((pack) => (pack.layout.manifest === undefined ? [] : pack[kind]));
}
function orphanProblems(definition, context) {
    const { pack, name, path } = definition;
    const kind = definition.kind === "skill" ? "skills" : "agents";
    const listed = listedNames(pack, kind, context);
    const manifest = context.project.tree.read(pack.layout.manifest ?? "");
    if (listed instanceof _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO || !manifest)
        return new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO(INVALID_MANIFEST);
    if (listed.includes(name))
        return [];
    const file = context.project.tree.read(path);
    const description = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(file && (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_5__/* .frontMatterOf */ .E)(file)?.data.description) ?? "";
    const listing = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .newListing */ .ZX)(manifest, kind, name, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(description.split(/(?<=\.)\s/, 1).join(), 100));
    return [
        {
            at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_7__/* .lineIn */ .W)(path),
            message: `the ${definition.kind} ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} is not in ${manifest.path}, so it is never installed`,
            hint: "Add it to the manifest, or delete it.",
            fix: (0,_engine_fix_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonFix */ .WV)(manifest, (document) => document.add(listing.path, listing.entry)),
        },
    ];
}
function declaredTarget({ kind, written, path, at }) {
    const isSkillFolder = kind === "skills" && !/^(?:skills|\.)?$/.test((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .nameOf */ .Vb)(path ?? written));
    return {
        subject: isSkillFolder ? (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .nameOf */ .Vb)(path ?? written) : at.file,
        path: at.file,
        problem: ({ project: { tree } }) => path !== undefined && tree.has(path) && !(kind === "source" && tree.hasFile(path))
            ? undefined
            : {
                item: path ?? written,
                at,
                message: `${kind} names ${written}, which ${path !== undefined && tree.hasFile(path) ? "is no folder" : "does not exist"}`,
                hint: (0,_tree_missing_path_js__WEBPACK_IMPORTED_MODULE_10__/* .missingPathHint */ .R)(tree, path, "Correct the path, or remove it."),
            },
    };
}
function declaredPaths(context, ...kinds) {
    if (!(0,_scopes_js__WEBPACK_IMPORTED_MODULE_0__/* .affectsPacks */ .nN)(context))
        return [];
    const { sources, plugins } = (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(context.project).plugins;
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
        const message = `the manifest lists ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)}, but there is no such ${kind.slice(0, -1)}`;
        return { item: name, at, message, hint: `Restore it, or remove the entry.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .didYouMean */ .au)(name, names)}` };
    };
    const listed = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .each */ .__)(manifests, ({ file, path, pack }) => {
        const listings = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .listingsIn */ .n2)(file)?.[kind];
        return (listings?.map(({ name, at }) => ({
            subject: kind === "skills" ? name : path,
            path,
            problem: () => ghost(pack, name, at),
        })) ?? [new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO(INVALID_MANIFEST)]);
    });
    return {
        appliesTo: (context) => [...listed(context), ...declaredPaths(context, ...pathKinds)],
        check: ({ problem }, context) => [problem(context) ?? []].flat(),
    };
}


/***/ }),

/***/ 3342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ definitions),
/* harmony export */   HQ: () => (/* binding */ skills),
/* harmony export */   N8: () => (/* binding */ definePackRule),
/* harmony export */   Po: () => (/* binding */ packFiles),
/* harmony export */   VI: () => (/* binding */ agentFiles),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   X6: () => (/* binding */ agents),
/* harmony export */   kg: () => (/* binding */ packsIn),
/* harmony export */   nN: () => (/* binding */ affectsPacks),
/* harmony export */   nt: () => (/* binding */ commandFiles),
/* harmony export */   pb: () => (/* binding */ settingsFiles),
/* harmony export */   te: () => (/* binding */ skillFiles)
/* harmony export */ });
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3776);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _claude_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7002);
/* harmony import */ var _packs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7928);





/** A rule about skill packs. Errors run at write time too, and where it finds nothing to check, it says that it does not apply. */
function definePackRule(definition) {
    return (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
        ...definition,
        layers: definition.severity === "error" ? ["write", "pr", "cycle"] : ["pr", "cycle"],
        appliesTo: (context) => {
            const items = definition.appliesTo(context);
            const isNotApplicable = items.length === 0 && context.layer !== "write" && !(0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(context.project).isEmpty;
            return isNotApplicable ? [_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO.notApplicable("the repository has no file that this rule checks")] : items;
        },
    });
}
/** Whether the change can have affected a pack. Any removal can, since a skill may refer to any file. */
const affectsPacks = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)(({ changed, project, change }) => {
    const packs = [project, ...(change ? [change.before] : [])].map((one) => (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(one));
    return !changed.paths || changed.removesFiles || changed.paths.some((path) => packs.some(({ owns }) => owns(path)));
});
function packsIn(context) {
    return affectsPacks(context) ? (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(context.project).all : [];
}
/** The files that each pack's layout names, as far as they exist. */
function packFiles(pathsOf) {
    return (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((context) => {
        const { tree } = context.project;
        const wanted = packsIn(context).flatMap((pack) => (pathsOf(pack.layout, pack, context) ?? []).flatMap((path) => (path === undefined ? [] : { pack, path })));
        tree.readAll(wanted.map(({ path }) => path));
        return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(wanted, ({ path }) => tree.realPath(path) ?? path).flatMap(({ pack, path }) => {
            const file = tree.read(path);
            return file ? { ...(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .fileTarget */ .aJ)(file), pack } : [];
        });
    });
}
function documents(kind) {
    return (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((context) => {
        const { project, changed } = context;
        const definitions = affectsPacks(context)
            ? (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(project)[kind].filter(({ path }) => changed.removesFiles || changed.includes(path))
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
const commandFiles = documents("commands");
const readable = (scope) => (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .each */ .__)(scope, (document) => [
    document.file.unreadable ? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO("the file cannot be read", document.subject) : document,
]);
const skills = readable(skillFiles);
const agents = readable(agentFiles);
const commands = readable(commandFiles);
const definitions = (context) => [...skills(context), ...agents(context), ...commands(context)];
const settingsFiles = packFiles((_layout, pack) => pack.settingsPaths);
/** A file that is not valid has its one finding, and every other rule skips it. */
const settings = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .each */ .__)(settingsFiles, (target) => {
    const valid = (0,_claude_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsIn */ .RV)(target.file);
    return [valid ? { ...target, ...valid } : new _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO("the settings file is not valid")];
});


/***/ })

};
;