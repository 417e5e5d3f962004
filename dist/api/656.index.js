"use strict";
exports.id = 656;
exports.ids = [656];
exports.modules = {

/***/ 3656:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/checks/features/records.ts + 1 modules
var records = __webpack_require__(3306);
// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var support_values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/tree/watched-tree.ts
var watched_tree = __webpack_require__(365);
// EXTERNAL MODULE: ./packages/core/src/engine/project.ts
var engine_project = __webpack_require__(1861);
;// CONCATENATED MODULE: ./packages/core/src/engine/separate-files.ts



/**
 * The files of a folder that rules judge each apart from the others, such as feature states, with the tree to read them
 * from. While a change affects nothing else, only those that it touches are given. A rule that also looks at a second
 * one asks the project's own tree for it.
 */
function separateFiles({ project, focus }, folder, list) {
    // Through a link, a file is changed under one name and judged under another.
    const isPlain = project.tree.isPlain(folder) && project.tree.ownPath(folder) === folder;
    const tree = isPlain && project.tree instanceof watched_tree/* WatchedTree */.$ ? project.tree.forSeparateFiles(folder) : project.tree;
    const listed = () => list(engine_project/* Project */.M.of(tree, project.config));
    if (!focus || !isPlain)
        return { tree, paths: listed() };
    const touched = new Set(focus.filter((path) => (0,parse_paths/* isInside */.FK)(path, folder)));
    return { tree, paths: touched.size > 0 ? listed().filter((path) => touched.has(path)) : [] };
}

// EXTERNAL MODULE: ./packages/core/src/parse/encoding.ts
var encoding = __webpack_require__(1796);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var support_lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/checks/features/record-paths.ts
var record_paths = __webpack_require__(4343);
// EXTERNAL MODULE: ./packages/core/src/checks/features/settings.ts + 2 modules
var settings = __webpack_require__(3547);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/scopes.ts









const LISTS = {
    features: (project) => (0,records/* recordsOf */.M$)(project)
        .featureNames()
        .map((name) => (0,record_paths/* statePath */.BQ)(project.config, name)),
    logs: (project) => (0,records/* recordsOf */.M$)(project).logPaths(),
    shared: ({ config }) => (0,record_paths/* sharedPaths */.KQ)(config),
    studies: (project) => (0,records/* recordsOf */.M$)(project).studyPaths(),
};
/** The records to look at, by their folder. git is asked for all of them at once. */
const recordFiles = (0,memo/* memo */.ph)((context) => {
    const listed = (key) => separateFiles(context, (0,settings/* featureSettings */.S)(context.config).paths[key], LISTS[key]);
    const all = [listed("features"), listed("logs"), listed("shared"), listed("studies")];
    for (const [tree, lists] of (0,support_lists/* groupBy */.$z)(all, (list) => list.tree))
        tree.readAll(lists.flatMap(({ paths }) => paths));
    const [features = [], logs = [], shared = [], studies = []] = all.map(({ tree, paths }) => paths.flatMap((path) => tree.read(path) ?? []).map(rule/* fileTarget */.aJ));
    return {
        features: features.map((state) => ({ ...state, subject: (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(state.path)) })),
        logs,
        shared,
        studies,
    };
});
const features = (0,memo/* memo */.ph)((context) => recordFiles(context).features.map(({ file, subject }) => (0,records/* featureIn */.E_)(context.config)(file) ?? new rule/* Skip */.MO("the state does not parse", subject)));
const logFiles = (context) => recordFiles(context).logs;
const isFinished = (feature) => feature.isFinished;
const finishedFeatures = (0,rule/* where */._M)(features, isFinished);
/** States, logs, and the shared files that pmf writes or reads. */
const jsonRecords = (context) => {
    const { features: states, logs, shared } = recordFiles(context);
    return [...states, ...logs, ...shared];
};
const studyFiles = (context) => recordFiles(context).studies;
const studies = (0,rule/* each */.__)(studyFiles, ({ file }) => [
    (file.unreadable ?? (0,encoding/* encodingFault */.KK)(file)) ? new rule/* Skip */.MO("the study cannot be read", file.path) : (0,records/* studyIn */.Z)(file),
]);
/** The studies written on or after one of the cutoff days. */
function studiesSince(cutoff) {
    return (0,rule/* each */.__)(studies, (study, { config }) => {
        const { date } = study;
        const first = (0,settings/* featureSettings */.S)(config).cutoffs[cutoff];
        if (!date)
            return [new rule/* Skip */.MO("the study has no date", study.subject)];
        if (date.day >= first)
            return [study];
        return (date.otherDay ?? "") >= first ? [new rule/* Skip */.MO("the study's date is ambiguous", study.subject)] : [];
    });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/custom.ts






/** Turns an entry of `custom_rules` into a rule like any other. */
function customRule({ code, severity, layers, summary, hint, when, require }) {
    const { field, file, pattern } = require;
    const pathFor = ({ subject }) => file === undefined ? [] : [(0,parse_paths/* treePath */.ON)(file.replaceAll("{name}", () => subject)) ?? file];
    const demands = [
        field && `the field ${field}`,
        file && `the file ${file}`,
        pattern && `a match for \`${pattern}\` in it`,
    ].filter(Boolean);
    const isChosen = ({ phase, workType }, { config }) => (when.phase === undefined ||
        [when.phase].flat().some((wanted) => (0,settings/* phaseNamesOf */.T)(config).standardName(wanted) === phase)) &&
        (when.work_type === undefined || [when.work_type].flat().some((wanted) => wanted === workType));
    const chosenFeatures = (0,rule/* where */._M)(features, isChosen);
    return (0,rule/* defineRule */.Km)({
        code,
        severity,
        layers,
        label: "WARN",
        summary: summary ?? `A feature has ${demands.join(" and ")}.`,
        details: `A custom rule of this repository. It requires ${demands.join(" and ")}. ${hint ?? ""}`.trim(),
        appliesTo: (context) => (0,records/* recordsOf */.M$)(context.project).featureNames().length === 0
            ? [new rule/* Skip */.MO("a custom rule judges features, and there is none")]
            : chosenFeatures(context),
        prepare: (chosen, { project }) => {
            if (pattern !== undefined)
                project.tree.readAll(chosen.flatMap(pathFor));
        },
        check: (feature, { project: { tree }, config }) => {
            const problems = [];
            const keys = field?.split(".");
            if (keys && (0,support_values/* isEmpty */.Im)((0,support_values/* valueAt */.fK)(feature.data, keys))) {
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

// EXTERNAL MODULE: ./packages/core/src/parse/dates.ts
var dates = __webpack_require__(8284);
// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/renamed.ts



/**
 * What a feature that is gone is called now. `pmf rename` leaves the old name in the state. After any other rename, the
 * moment of creation has to tell, which a day alone does not.
 */
function newNameOf(name, oldState, features) {
    const data = oldState && (0,json/* parseJson */.qF)(oldState).data;
    const created = oldState && (0,records/* createdIn */.Wu)(oldState);
    const isAsOld = ({ writtenCreated }) => writtenCreated?.text === created;
    const named = features.filter((feature) => (0,support_values/* asList */.DD)(feature.data.previous_names).includes(name));
    // A name may have been used again since, by a feature that was then removed.
    const heirs = named.length > 0
        ? named.filter((one) => !data || isAsOld(one))
        : created?.includes(":")
            ? features.filter(isAsOld)
            : [];
    return heirs.length === 1 ? heirs[0]?.subject : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/features/dropped.ts








const sidesIn = (0,memo/* memo */.ph)(({ host, project, config }) => host.history?.mergedSides(project.tree, (0,record_paths/* recordFolders */.di)(config)) ?? []);
const revertedIn = (0,memo/* memo */.ph)(({ host, change, project, config }) => (change && host.history?.revertedIn(change.before.tree, project.tree, (0,record_paths/* recordFolders */.di)(config))) ?? []);
/** The name that a feature has in a later tree. Undefined when it is gone with its record. */
function nameIn(later, guard, name, renames, oldState) {
    const { tree, config } = later;
    const state = (0,record_paths/* statePath */.BQ)(config, name);
    if (tree.hasFile(guard.pathOf(config, name)) || tree.hasFile(state))
        return name;
    const moved = renames.newPathOf(state);
    return (newNameOf(name, oldState(), (0,records/* recordsOf */.M$)(later).features()) ?? (moved === state ? undefined : (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(moved))));
}
/** The records that the change or a side of its merge has altered. `inBase` are those of the base that may be among them. */
function changedRecords(guard, context, inBase) {
    const { project, config, host, change, focus } = context;
    // Listed for one tree too, which is how the commit hook learns that the records matter.
    jsonRecords(context);
    if (!change)
        return [];
    const { before, renames } = change;
    const wanted = focus && new Set(focus);
    const isAltered = (path) => wanted?.has(path) !== false && (project.tree.entryOf(path)?.id ?? "") !== before.tree.entryOf(path)?.id;
    // A merge that keeps our side of a record changes nothing, and still drops what the other side has added.
    const sides = project.tree.hasFolder((0,settings/* featureSettings */.S)(config).paths.features) ? sidesIn(context) : [];
    const isRecord = (path) => guard.pathOf(config, guard.featureOf(path)) === path;
    const paths = (0,support_lists/* unique */.Am)([...inBase(before).filter(isAltered), ...sides.flatMap(({ paths }) => paths.filter(isRecord))]);
    before.tree.readAll(paths);
    const pathNow = (path) => {
        if (project.tree.hasFile(path))
            return path;
        const state = (0,record_paths/* statePath */.BQ)(config, guard.featureOf(path));
        const oldState = () => before.tree.read(state) ?? sides.flatMap(({ commit }) => host.history?.fileAt(commit, state) ?? [])[0];
        const name = nameIn(project, guard, guard.featureOf(path), renames, oldState);
        return name === undefined ? undefined : guard.pathOf(config, name);
    };
    return [...(0,support_lists/* groupBy */.$z)(paths, pathNow)].flatMap(([path, oldPaths]) => path === undefined ? [] : { subject: guard.featureOf(path), path, oldPaths });
}
/** What a record loses, less what a revert or a side's own commit took out, and what the end of a range has again. */
function droppedFrom(guard, { subject, path, oldPaths }, context) {
    const { project, config, host, change } = context;
    const { notIn } = guard;
    const itemsBy = (read) => (0,support_lists/* unique */.Am)([...oldPaths, path]).reduce((all, one) => [...all, ...notIn(guard.itemsIn(read(one), config), all)], []);
    const at = (commit) => itemsBy((one) => host.history?.fileAt(commit, one));
    const [before, after] = [
        itemsBy((one) => change?.before.tree.read(one)),
        guard.itemsIn(project.tree.read(path), config),
    ];
    const sides = sidesIn(context)
        .filter(({ paths }) => oldPaths.some((one) => paths.includes(one)))
        .map(({ commit, fork }) => ({ own: at(commit), shared: at(fork) }));
    const added = sides.map(({ own, shared }) => notIn(own, shared));
    const byMerge = added.flatMap((own) => notIn(own, after, added.filter((other) => other !== own).flat()));
    const lost = [...byMerge, ...notIn(notIn(before, after), byMerge)];
    const none = { items: [], byMerge: new Set() };
    if (lost.length === 0)
        return none;
    const reverted = revertedIn(context);
    const replay = change?.replay;
    const oldState = () => project.tree.read((0,record_paths/* statePath */.BQ)(config, subject));
    const nameAtEnd = replay && nameIn(replay.end, guard, subject, replay.renamesToEnd, oldState);
    if (reverted.includes(undefined) || (replay && nameAtEnd === undefined))
        return none;
    const atEnd = nameAtEnd === undefined ? undefined : replay?.end.tree.read(guard.pathOf(config, nameAtEnd));
    const excused = [
        ...reverted.flatMap((commit = "") => notIn(at(commit), at(`${commit}^`))),
        // A side that took an item out was judged for that when it did.
        ...sides.flatMap(({ own, shared }) => notIn(shared, own)),
        ...notIn(guard.itemsIn(atEnd, config), after),
    ];
    return { items: notIn(lost, excused), byMerge: new Set(byMerge) };
}

// EXTERNAL MODULE: ./packages/core/src/checks/features/log.ts
var log = __webpack_require__(4909);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/log/log-events-dropped.ts











const EVENTS = { pathOf: record_paths/* logPath */.Q2, featureOf: log/* featureOfLog */["in"], itemsIn: log/* eventsIn */.pd, notIn: log/* eventsNotIn */.uz };
/** A revert takes the last events away and turns the log's own clock back. That has to do where no history can be had. */
function looksReverted(earlier, later, config) {
    const [before, after] = [(0,log/* eventsIn */.pd)(earlier, config), (0,log/* eventsIn */.pd)(later, config)];
    const updated = (0,dates/* readTime */.aQ)(later && (0,json/* parseJson */.qF)(later).data?.updated_at);
    const isStart = after.every(({ key }, n) => key === before[n]?.key);
    return (isStart &&
        updated !== undefined &&
        (updated < ((0,dates/* readTime */.aQ)(earlier && (0,json/* parseJson */.qF)(earlier).data?.updated_at) ?? 0) || updated === after.at(-1)?.time));
}
const logEventsDropped = (0,rule/* defineRule */.Km)({
    code: "LOG_EVENTS_DROPPED",
    severity: "error",
    layers: ["write", "pr"],
    perCommit: true,
    summary: "A log is only added to.",
    details: "Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides, also when one of them has renamed the feature. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",
    appliesTo: (context) => changedRecords(EVENTS, context, (base) => (0,records/* recordsOf */.M$)(base).logPaths()),
    check: (log, context) => {
        const { project, config, host, change } = context;
        const later = project.tree.read(log.path);
        if (later && !(0,json/* parseJson */.qF)(later).data)
            return new rule/* Skip */.MO("the log does not parse");
        const dropped = (0,support_lists/* uniqueBy */.pD)(droppedFrom(EVENTS, log, context).items, ({ key }) => key);
        const first = dropped[0]?.data;
        if (!first ||
            (host.history?.isShallow() && looksReverted(change?.before.tree.readAll(log.oldPaths)[0], later, config)))
            return [];
        const example = `${(0,words/* quote */.hD)((0,words/* clip */.$Q)((0,support_values/* asText */.e1)(first.summary) ?? (0,support_values/* asText */.e1)(first.event_type) ?? "", 60))} of ${(0,support_values/* asText */.e1)(first.timestamp) ?? "no date"}`;
        return [
            {
                at: (0,source_file/* lineIn */.Wg)(log.path),
                message: later
                    ? `the log loses ${(0,words/* count */.U9)(dropped.length, "event")}${dropped.length > 1 ? ", such as" : ":"} ${example}`
                    : `the log is deleted with its ${(0,words/* count */.U9)(dropped.length, "event")}, but the feature stays`,
                hint: "Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides.",
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/log/log-without-feature.ts








const logWithoutFeature = (0,rule/* defineRule */.Km)({
    code: "LOG_WITHOUT_FEATURE",
    severity: "warning",
    layers: ["write", "pr", "cycle"],
    summary: "Every log belongs to a feature.",
    details: "A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",
    appliesTo: (context) => logFiles(context).map(({ path }) => ({ subject: (0,log/* featureOfLog */["in"])(path), path })),
    check: ({ subject, path }, { project, config }) => project.tree.has((0,parse_paths/* folderOf */.yS)((0,record_paths/* statePath */.BQ)(config, subject)))
        ? []
        : [
            {
                at: (0,source_file/* lineIn */.Wg)(path),
                message: `there is no feature ${(0,words/* quote */.hD)(subject)} for this log`,
                hint: `If the feature has another name now, run pmf rename ${subject} NAME. If it is gone, remove the log.${(0,words/* didYouMean */.au)(subject, (0,records/* recordsOf */.M$)(project).featureNames())}`,
            },
        ],
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/parse/schema-fields.ts
var schema_fields = __webpack_require__(6182);
// EXTERNAL MODULE: ./packages/core/src/parse/schema-issues.ts
var schema_issues = __webpack_require__(9983);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/adapters/data-path.ts
const STEP = /(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy;
/** Undefined for text that is no such path. `$` is the whole reply. */
function readDataPath(text) {
    if (text === "$")
        return [];
    const matches = [...text.matchAll(STEP)];
    if (matches.map(([whole]) => whole).join("") !== text)
        return undefined;
    return matches.map(([, key, index, field, value = ""]) => {
        if (key !== undefined)
            return { is: "key", key };
        if (field !== undefined)
            return { is: "where", key: field, value };
        return index ? { is: "index", index: Number(index) } : { is: "each" };
    });
}
function showDataPath(steps) {
    const show = (step, n) => {
        if (step.is === "key")
            return n > 0 ? `.${step.key}` : step.key;
        return step.is === "each" ? "[]" : `[${step.is === "index" ? step.index : `${step.key}=${step.value}`}]`;
    };
    return steps.map(show).join("");
}

;// CONCATENATED MODULE: ./packages/core/src/checks/features/adapters/mapping.ts









const ADAPTER_FILES = { page: "adapter.md", schema: "schema.json", mapping: "mapping.json" };
const TRANSFORMS = [
    "direct",
    "percentage",
    "timestamp",
    "count",
    "ga4_report",
    "sentry_groups",
    "custom",
];
const entrySchema = schemas/* object */.Ikc({
    source_path: schema_fields/* text */.Qq,
    target_file: schema_fields/* text */.Qq,
    target_path: schema_fields/* text */.Qq,
    match_on: schemas/* nullish */.cl6(schema_fields/* text */.Qq),
    transform: schemas/* nullish */.cl6(schema_fields/* text */.Qq),
    transform_note: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
    data_type: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
});
const mappingSchema = schemas/* object */.Ikc({ time_path: schemas/* optional */.lqM(schema_fields/* text */.Qq), field_mappings: schemas/* array */.YOg(entrySchema) });
/** `list[].key == 'text'`, or `list[].key == source.key`. */
const MATCH = /\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/;
function targetFileOf(written, config) {
    const { shared } = (0,settings/* featureSettings */.S)(config).paths;
    const path = written.startsWith(`${shared}/`) ? (0,parse_paths/* treePath */.ON)(written) : (0,parse_paths/* treePath */.ON)(written, shared);
    if (path === undefined || /^[/\\~]|^\w:/.test(written) || !(0,parse_paths/* isInside */.FK)(path, shared))
        return { why: `leads out of ${shared}` };
    if (!path.endsWith(".json"))
        return { why: "is no JSON file" };
    const isOwn = path !== (0,record_paths/* sharedPath */.nk)(config, "registry") && (0,record_paths/* sharedPaths */.KQ)(config).includes(path);
    return isOwn ? { why: "is a file that pmf keeps itself" } : { path };
}
/** The target with its `[]` settled by `match_on`. Undefined where the two do not fit. */
function targetOf({ target_path, match_on, }) {
    const steps = readDataPath(target_path);
    if (steps?.[0]?.is !== "key")
        return undefined;
    const lists = steps.filter(({ is }) => is === "each").length;
    if (!match_on)
        return lists === 0 || (lists === 1 && steps.at(-1)?.is === "each")
            ? { target: steps.filter(({ is }) => is !== "each") }
            : undefined;
    const { key, sourceKey, literal = "" } = MATCH.exec(match_on)?.groups ?? {};
    if (key === undefined || lists !== 1)
        return undefined;
    return sourceKey === undefined
        ? { target: steps.map((step) => (step.is === "each" ? { is: "where", key, value: literal } : step)) }
        : { target: steps, pairing: { key, sourceKey } };
}
function readEntry(written, keyPath, from, config) {
    const fault = (key, why, hint, isFatal = false) => ({
        item: `${key} of ${written.source_path} to ${written.target_path}`,
        at: (0,json/* jsonPlace */.q1)(from, [...keyPath, key]),
        message: `the ${key} ${(0,words/* quote */.hD)(String(written[key]))} ${why}`,
        hint,
        isFatal,
    });
    const [file, source, target] = [
        targetFileOf(written.target_file, config),
        readDataPath(written.source_path),
        targetOf(written),
    ];
    const transform = TRANSFORMS.find((name) => name === (written.transform ?? "direct"));
    if ("why" in file)
        return fault("target_file", file.why, "Name a JSON file of your own in the shared folder.", true);
    if (!source)
        return fault("source_path", "is no path", "Write it as data.rows[0].value.");
    if (!target || (target.pairing && !source.some(({ is }) => is === "each")))
        return fault("target_path", "names no single place", "Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.");
    if (!transform)
        return fault("transform", "is unknown", (0,words/* didYouMean */.au)(written.transform ?? "", TRANSFORMS).trim() || `Use ${(0,words/* listed */.KE)(TRANSFORMS)}.`);
    return { written, keyPath, source, file: file.path, ...target, transform };
}
function readMapping(file, config) {
    const failed = (faults) => ({
        fields: [],
        time: undefined,
        faults: faults.map((fault) => ({ ...fault, isFatal: true })),
    });
    const { data, fault } = (0,json/* parseJson */.qF)(file);
    if (fault)
        return failed([{ ...fault, item: ADAPTER_FILES.mapping }]);
    const parsed = mappingSchema.safeParse(data);
    if (!parsed.success) {
        const hint = "field_mappings is a list, and each entry has a source_path, a target_file and a target_path.";
        return failed((0,schema_issues/* explainIssues */._u)(parsed.error.issues, data).map(({ path, message }) => ({
            item: message,
            at: (0,json/* jsonPlace */.q1)(file, path),
            message,
            hint,
        })));
    }
    const { field_mappings, time_path = "_meta.timestamp" } = parsed.data;
    const entries = field_mappings.map((entry, n) => readEntry(entry, ["field_mappings", n], file, config));
    return {
        fields: entries.filter((entry) => "source" in entry),
        time: readDataPath(time_path),
        faults: entries.filter((entry) => "isFatal" in entry),
    };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/shared/adapter-invalid.ts








/** Other tools keep other things in such a folder, so one file of the three makes no adapter, unless it maps fields. */
function adapters({ project: { tree }, config }) {
    const { integrations } = (0,settings/* featureSettings */.S)(config).paths;
    return tree.children(integrations).flatMap((name) => {
        const folder = (0,parse_paths/* joinPath */.uJ)(integrations, name);
        const [path, ...others] = Object.values(ADAPTER_FILES)
            .map((file) => (0,parse_paths/* joinPath */.uJ)(folder, file))
            .filter((one) => tree.hasFile(one));
        if (path === undefined || /^[_.]/.test(name))
            return [];
        const [mapping, schema] = [ADAPTER_FILES.mapping, ADAPTER_FILES.schema].map((file) => tree.read((0,parse_paths/* joinPath */.uJ)(folder, file)));
        const isAdapter = others.length > 0 || mapping?.includes("field_mappings") === true;
        return isAdapter ? { subject: folder, path: mapping?.path ?? path, folder, mapping, schema } : [];
    });
}
/** Whether a schema lists the properties at some step of a path, and not that one. */
function lacksPath(schema, [step, ...rest]) {
    const { properties, items, additionalProperties, patternProperties, allOf, anyOf, oneOf, $ref } = (0,support_values/* asObject */.eB)(schema);
    if (!step || [additionalProperties, patternProperties, allOf, anyOf, oneOf, $ref].some(Boolean))
        return false;
    if (step.is !== "key")
        return lacksPath(items, rest);
    const inner = (0,support_values/* valueAt */.fK)(properties, [step.key]);
    return inner === undefined ? !(0,support_values/* isEmpty */.Im)(properties) : lacksPath(inner, rest);
}
const adapterInvalid = (0,rule/* defineRule */.Km)({
    code: "ADAPTER_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "`pmf ingest` can follow each integration adapter.",
    details: "An adapter is a folder under `paths.integrations` with adapter.md, schema.json and mapping.json. One whose name starts with `_` is a template. It is an error when a JSON file does not parse, the mapping has the wrong shape, or a `target_file` leads out of `paths.shared`, is no JSON or is one of pmf's own. It is a warning when one of the three is missing, a path or a transform cannot be read, or a `source_path` is not in the schema.",
    appliesTo: adapters,
    check: ({ path, folder, mapping, schema }, { project: { tree }, config }) => {
        const absent = Object.values(ADAPTER_FILES)
            .filter((name) => !tree.hasFile((0,parse_paths/* joinPath */.uJ)(folder, name)))
            .map((name) => ({
            item: `no ${name}`,
            severity: "warning",
            at: (0,source_file/* lineIn */.Wg)(path),
            message: `the adapter has no ${name}`,
            hint: "Add it.",
        }));
        const { data, fault } = schema ? (0,json/* parseJson */.qF)(schema) : {};
        const { fields = [], faults = [] } = mapping ? readMapping(mapping, config) : {};
        const unknown = fields
            .filter(({ source }) => lacksPath(data, source))
            .map(({ written: { source_path }, keyPath }) => ({
            item: source_path,
            severity: "warning",
            at: mapping ? (0,json/* jsonPlace */.q1)(mapping, [...keyPath, "source_path"]) : (0,source_file/* lineIn */.Wg)(path),
            message: `the source_path ${(0,words/* quote */.hD)(source_path)} is not in ${ADAPTER_FILES.schema}`,
            hint: "Correct the path, or describe it there.",
        }));
        return [
            ...absent,
            ...(fault ? [{ ...fault, item: ADAPTER_FILES.schema }] : []),
            ...faults.map(({ isFatal, ...one }) => ({ ...one, severity: isFatal ? undefined : "warning" })),
            ...unknown,
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/checks/features/routing.ts
var features_routing = __webpack_require__(8777);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/shared/skill-page-missing.ts







function routingWithPages({ project: { tree }, config }) {
    const file = tree.hasFolder((0,settings/* featureSettings */.S)(config).paths.skill_pages) && tree.read((0,record_paths/* sharedPath */.nk)(config, "routing"));
    return file ? [(0,rule/* fileTarget */.aJ)(file)] : [];
}
const skillPageMissing = (0,rule/* defineRule */.Km)({
    code: "SKILL_PAGE_MISSING",
    severity: "warning",
    layers: ["pr", "cycle"],
    label: "WARN",
    summary: "Each routed skill has its page for people.",
    details: "Only for a repository that has the folder `paths.skill_pages`. Each skill that the routing file loads in some phase needs NAME.md or NAME.mdx there, or a folder of its name.",
    appliesTo: routingWithPages,
    check: ({ file }, { project: { tree }, config }) => {
        const pageOf = (name) => (0,parse_paths/* joinPath */.uJ)((0,settings/* featureSettings */.S)(config).paths.skill_pages, name);
        const routed = (0,features_routing/* phaseRoutes */.q)((0,json/* parseJson */.qF)(file).data ?? {}).flatMap(({ skills }) => skills);
        return (0,support_lists/* uniqueBy */.pD)(routed, ({ name }) => name)
            .filter(({ name }) => ![".md", ".mdx", ""].some((ending) => tree.has(pageOf(name) + ending)))
            .map(({ name, keyPath }) => ({
            item: name,
            at: (0,json/* jsonPlace */.q1)(file, keyPath),
            message: `the skill ${name} is routed, but has no page at ${pageOf(name)}.md`,
            hint: "Write one that says what it does and when it is loaded.",
        }));
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/transitions.ts




/** Otherwise a commit that breaks a state, and a later one that mends it, could change the phase unseen. */
function lastReadablePhase(path, { change, config }) {
    return change?.replay?.replaced
        .get(path)
        ?.flatMap((file) => (0,records/* featureIn */.E_)(config)(file)?.phase ?? [])
        .at(-1);
}
/** The features whose phase the change alters. A respelled phase and a renamed folder are no transitions. */
const transitions = (0,memo/* memo */.ph)((context) => {
    const { change } = context;
    // Listed for one tree too, which is how the commit hook learns that a state matters.
    const all = features(context);
    if (!change)
        return [];
    const oldPathOf = ({ path }) => change.renames.oldPathOf(path);
    change.before.tree.readAll(all.flatMap((feature) => (feature instanceof rule/* Skip */.MO ? [] : oldPathOf(feature))));
    return (0,rule/* each */.__)(features, (feature) => {
        const { subject, path, phase: to } = feature;
        const from = (0,records/* recordsOf */.M$)(change.before).featureAt(oldPathOf(feature))?.phase ?? lastReadablePhase(oldPathOf(feature), context);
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
    return replay ? (0,records/* recordsOf */.M$)(replay.end).featureAt(replay.renamesToEnd.newPathOf(feature.path)) : feature;
}
function describeMove({ from, to }) {
    return from === undefined ? `the feature starts in ${to}` : `the phase changes from ${from} to ${to}`;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/cache-hits-empty-post-v6.ts




const cacheHitsEmptyPostV6 = (0,rule/* defineRule */.Km)({
    code: "CACHE_HITS_EMPTY_POST_V6",
    severity: "error",
    layers: ["write", "pr"],
    summary: "A feature is not finished without a cache entry, or a reason for having none.",
    details: "Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",
    appliesTo: (0,rule/* where */._M)(transitions, ({ feature }) => feature.isFinished),
    check: ({ feature }, { config }) => {
        if (!feature.lacksCacheUse)
            return [];
        const created = (0,dates/* readDate */.h2)(feature.writtenCreated?.text ?? "");
        if (!created)
            return new rule/* Skip */.MO("the feature has no creation date");
        const first = (0,settings/* featureSettings */.S)(config).cutoffs.measurement;
        if (created.day < first)
            return (created.otherDay ?? "") >= first ? new rule/* Skip */.MO("the feature's creation date is ambiguous") : [];
        return [
            {
                severity: "cache_hits" in feature.data ? undefined : "warning",
                at: "cache_hits" in feature.data ? feature.at("cache_hits") : feature.phasePlace,
                message: "this change finishes the feature, but cache_hits has no entry",
                hint: "Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason.",
            },
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/tree/missing-path.ts
var missing_path = __webpack_require__(9820);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/case-study-link-broken.ts




const studyLinks = (0,rule/* each */.__)((0,rule/* where */._M)(features, isFinished), (feature) => feature.studyLinks.map(({ key, text }) => ({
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
        if ((0,parse_paths/* isUrl */.gU)(text))
            return rule/* Skip */.MO.ofItem("the link is a URL", text);
        const paths = (0,parse_paths/* linkTargets */.P1)(text).map(missing_path/* rootedPath */.j);
        if (paths.some((path) => path !== undefined && tree.hasFile(path)))
            return [];
        const hint = (0,missing_path/* missingPathHint */.R)(tree, paths[0], "Restore or write the study, or correct the path.");
        return [{ item: paths[0] ?? text, at, message: `${key} names ${text}, which does not exist`, hint }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/cu-v2-invalid.ts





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
    else if (values.length === FACTORS.length && Math.abs(total - (0,support_lists/* sum */.cz)(values)) > TOLERANCE) {
        yield problem(["total"], `is ${total}, but the factors add up to ${Number((0,support_lists/* sum */.cz)(values).toFixed(4))}`, "Set it to their sum.");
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
    appliesTo: (0,rule/* where */._M)(features, ({ data }) => data.cu_v2 !== undefined && data.cu_v2 !== null),
    check: (feature) => [...problemsIn(feature)],
});

// EXTERNAL MODULE: ./packages/core/src/support/circles.ts
var support_circles = __webpack_require__(3204);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/dependencies.ts


const KEYS = ["depends_on", "deps", "blocked_by"];
/** The ids that a task waits for, each with its key. Real states also have sentences there, which name no task. */
function awaitedBy({ data }) {
    return KEYS.flatMap((key) => [data[key]].flat().flatMap((value) => {
        const id = typeof value === "number" ? String(value) : (0,support_values/* asText */.e1)(value);
        return id === undefined || /\s/.test(id) ? [] : { key, id };
    }));
}
/** The ids of the unsettled tasks that a task waits for. */
function blockersOf(task, tasks) {
    return awaitedBy(task).flatMap(({ id }) => (tasks.some((other) => other.id === id && !isSettled(other)) ? id : []));
}
function readyTasks({ tasks }) {
    return tasks.filter((task) => !isSettled(task) && !task.status.includes("blocked") && blockersOf(task, tasks).length === 0);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/dependency-invalid.ts









const formOf = (id) => id.toLowerCase().replace(/\d+/g, "0");
function taskProblems(feature) {
    const { tasks } = feature;
    const waits = tasks.map((task) => ({ task, awaited: awaitedBy(task) }));
    const edges = new Map(waits.map(({ task, awaited }) => [task.id, (0,support_lists/* unique */.Am)(awaited.map(({ id }) => id))]));
    const forms = new Set(tasks.map(({ id }) => formOf(id)));
    // Nobody waits for anything in a feature that has ended.
    const severity = feature.hasEnded ? "warning" : undefined;
    const missing = waits.flatMap(({ task, awaited }) => awaited
        .filter(({ id }) => !edges.has(id) && forms.has(formOf(id)))
        .map(({ key, id }) => ({
        item: `${task.id} ${id}`,
        severity,
        at: feature.at(...task.keyPath, key),
        message: `task ${task.id} waits for ${id}, but there is no such task`,
        hint: "Correct the id, or add the task.",
    })));
    const circles = (0,support_circles/* circlesIn */.D)(edges).map((ids) => ({
        item: ids.toSorted().join(" "),
        severity,
        at: feature.at(...(tasks.find(({ id }) => id === ids[0])?.keyPath ?? [])),
        message: `tasks wait for each other: ${(0,support_circles/* showCircle */.y)(ids)}`,
        hint: "Take one of those dependencies away.",
    }));
    return [...missing, ...circles];
}
function parentProblems(feature, { project, config }) {
    const parent = (0,support_values/* asText */.e1)(feature.data.parent_feature);
    if (parent === undefined || /[\s/]/.test(parent))
        return [];
    const at = feature.at("parent_feature");
    if (!project.tree.hasFile((0,record_paths/* statePath */.BQ)(config, parent))) {
        const hint = `Correct the name, or remove the field.${(0,words/* didYouMean */.au)(parent, (0,records/* recordsOf */.M$)(project).featureNames())}`;
        return [
            {
                item: "parent",
                severity: "warning",
                at,
                message: `parent_feature is ${(0,words/* quote */.hD)(parent)}, but there is no such feature`,
                hint,
            },
        ];
    }
    const line = new Set([feature.subject]);
    let name = parent;
    for (; name !== undefined && !line.has(name); name = (0,support_values/* asText */.e1)((0,records/* recordsOf */.M$)(project).featureAt((0,record_paths/* statePath */.BQ)(config, name))?.data.parent_feature))
        line.add(name);
    return name === feature.subject
        ? [
            {
                item: "parent circle",
                at,
                message: `the feature is its own ancestor: ${(0,support_circles/* showCircle */.y)([...line])}`,
                hint: "Remove parent_feature from one of them.",
            },
        ]
        : [];
}
const dependencyInvalid = (0,rule/* defineRule */.Km)({
    code: "DEPENDENCY_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "What a task or a feature depends on exists, and does not lead back to it.",
    details: "Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",
    appliesTo: features,
    check: (feature, context) => [...taskProblems(feature), ...parentProblems(feature, context)],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/duplicate-task-id.ts




const duplicateTaskId = (0,rule/* defineRule */.Km)({
    code: "DUPLICATE_TASK_ID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "No two tasks of a feature have one id.",
    details: "Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",
    appliesTo: features,
    check: (feature) => [
        ...(0,support_lists/* groupBy */.$z)(feature.tasks.filter(({ data }) => !(0,support_values/* isEmpty */.Im)(data.id)), ({ id }) => id).values(),
    ]
        .flatMap((same) => same.slice(1))
        .map(({ id, keyPath }) => ({
        item: id,
        at: feature.at(...keyPath, "id"),
        message: `an earlier task has the id ${id} too`,
        hint: "Give this task a new id, or remove it if it is a copy.",
    })),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/framework-version-drift.ts







function claims({ project: { tree }, config }) {
    const file = tree.read((0,record_paths/* sharedPath */.nk)(config, "manifest"));
    if (!file)
        return [];
    const manifest = (0,json/* parseJson */.qF)(file).data;
    if (!manifest)
        return [new rule/* Skip */.MO("the framework manifest does not parse")];
    tree.readAll((0,settings/* featureSettings */.S)(config).version_surfaces.map((surface) => surface.file));
    const surfaces = (0,settings/* featureSettings */.S)(config).version_surfaces.map(({ file: path, pattern }) => {
        const surface = tree.read(path);
        if (surface)
            return { ...(0,rule/* fileTarget */.aJ)(file), manifest, surface: { file: surface, pattern } };
        const reason = "a version surface does not exist";
        // Most repositories never had the default ones.
        return config.written.version_surfaces === undefined ? rule/* Skip */.MO.notApplicable(reason) : new rule/* Skip */.MO(reason, path);
    });
    return [...surfaces, { ...(0,rule/* fileTarget */.aJ)(file), manifest }];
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
function checkStructure({ file, manifest }, { project: { tree }, config }) {
    const names = tree.children(".claude/skills").filter((name) => tree.hasFile(`.claude/skills/${name}/SKILL.md`));
    const onDisk = names.length;
    // A skill that the routing file does not know is the team's own, and the manifest need not count it.
    const routing = tree.read((0,record_paths/* sharedPath */.nk)(config, "routing"));
    const routed = routing && (0,json/* parseJson */.qF)(routing).data;
    const known = routed && [
        "pm-workflow",
        ...Object.keys((0,support_values/* asObject */.eB)(routed.compressed_views)),
        ...(0,features_routing/* phaseRoutes */.q)(routed).flatMap(({ skills }) => skills.map(({ name }) => name)),
    ];
    const own = known ? names.filter((name) => !known.includes(name)).length : 0;
    if (onDisk === 0)
        return rule/* Skip */.MO.ofItem("there are no skills to count", "structure");
    const structure = (0,support_values/* asObject */.eB)(manifest.structure);
    const [hubs = 1, spokes, total] = [structure.hub_skills, structure.spoke_skills, structure.total_skills].map(support_values/* asNumber */.i);
    return [
        { key: "total_skills", stated: total, actual: onDisk },
        { key: "spoke_skills", stated: spokes, actual: onDisk - hubs },
    ]
        .filter(({ stated, actual }) => stated !== undefined && (stated > actual || stated < actual - own))
        .map(({ key, stated = 0, actual }) => ({
        item: "structure",
        at: (0,json/* jsonPlace */.q1)(file, ["structure", key]),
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
    details: "Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",
    appliesTo: claims,
    check: (claim, context) => claim.surface ? checkSurface(claim.manifest, claim.surface, context) : checkStructure(claim, context),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/invalid-json.ts



const invalidJson = (0,rule/* defineRule */.Km)({
    code: "INVALID_JSON",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "CRITICAL",
    revision: 2,
    summary: "Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",
    details: "Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",
    appliesTo: jsonRecords,
    check: ({ file }) => {
        const { fault } = (0,json/* parseJson */.qF)(file);
        return fault ? [fault] : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/no-cs-link.ts


function missingStudyLink(feature) {
    if (!feature.lacksStudy)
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
    appliesTo: finishedFeatures,
    check: missingStudyLink,
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/no-phase.ts



const noPhase = (0,rule/* defineRule */.Km)({
    code: "NO_PHASE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "WARN",
    summary: "A state names its phase.",
    details: "Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",
    appliesTo: features,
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

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/no-state.ts








function expectedFeatures({ project, config }) {
    const folders = (0,records/* recordsOf */.M$)(project)
        .featureNames()
        .map((subject) => {
        const state = (0,record_paths/* statePath */.BQ)(config, subject);
        return {
            subject,
            path: project.tree.has(state) ? state : (project.tree.filesUnder((0,parse_paths/* folderOf */.yS)(state))[0] ?? state),
        };
    });
    const registry = project.tree.read((0,record_paths/* sharedPath */.nk)(config, "registry"));
    if (!registry)
        return folders;
    const { data } = (0,json/* parseJson */.qF)(registry);
    if (!data)
        return [...folders, new rule/* Skip */.MO("the registry does not parse")];
    const registered = (0,support_values/* asList */.DD)(data.features).flatMap((entry, n) => {
        const subject = (0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(entry).id);
        return subject === undefined
            ? []
            : { subject, path: registry.path, registeredAt: (0,json/* jsonPlace */.q1)(registry, ["features", n, "id"]) };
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
            if (tree.has((0,parse_paths/* folderOf */.yS)(state)))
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
                    at: (0,source_file/* lineIn */.Wg)(path),
                    message: `the feature ${(0,words/* quote */.hD)(subject)} has no state.json`,
                    hint: `Add ${state}, or remove the folder.`,
                },
            ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/partial-ship-terminal.ts



const partialShipTerminal = (0,rule/* defineRule */.Km)({
    code: "PARTIAL_SHIP_TERMINAL",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A finished feature is not also marked as partly shipped.",
    details: "Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",
    appliesTo: finishedFeatures,
    check: (feature) => (0,support_values/* asBoolean */.tB)(feature.data.partial_ship)
        ? [
            {
                at: feature.at("partial_ship"),
                message: "partial_ship is true, but the feature is complete",
                hint: "Set partial_ship to false, or reopen the feature.",
            },
        ]
        : [],
});

// EXTERNAL MODULE: ./packages/core/src/checks/features/vocabulary.ts
var vocabulary = __webpack_require__(2271);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/phase-lie.ts




const phaseLie = (0,rule/* defineRule */.Km)({
    code: "PHASE_LIE",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A finished feature has no unfinished phase.",
    details: "Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",
    appliesTo: (0,rule/* where */._M)(finishedFeatures, (feature) => !feature.isBackfilled),
    check: (feature) => {
        const stated = feature.phases.filter(({ status }) => status !== undefined);
        return [...(0,support_lists/* groupBy */.$z)(stated, ({ phase }) => phase).values()]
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

// EXTERNAL MODULE: ./packages/core/src/checks/features/citations.ts
var citations = __webpack_require__(3969);
// EXTERNAL MODULE: ./packages/core/src/engine/pull-requests.ts
var pull_requests = __webpack_require__(2512);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/citation-check.ts



/** The look-up and the verdict that the two rules about pull request numbers share. */
function citationCheck(citationsAt, hint) {
    return {
        prepare: (citations, context) => {
            const wanted = context.layer === "write" ? added(citations, citationsAt, context) : citations;
            return context.host.pullRequests.ask(wanted.map(({ ref }) => ref));
        },
        check: ({ ref, at }, { host }) => {
            const answer = host.pullRequests.answer(ref);
            if (answer.is === "unknown")
                return rule/* Skip */.MO.ofItem(answer.reason, (0,pull_requests/* keyOf */.TN)(ref));
            return answer.is === "exists" ? [] : [{ item: (0,pull_requests/* keyOf */.TN)(ref), at, message: `${(0,pull_requests/* showRef */.tO)(ref)} does not exist`, hint }];
        },
    };
}
/** A commit waits for the network only over the numbers that it adds. */
function added(citations, citationsAt, { change, isBaseline }) {
    if (!change)
        return isBaseline ? [] : citations;
    const byFile = (0,support_lists/* groupBy */.$z)(citations, ({ path }) => change.renames.oldPathOf(path));
    change.before.tree.readAll([...byFile.keys()]);
    return [...byFile].flatMap(([oldPath, cited]) => {
        const known = new Set(citationsAt(change.before, oldPath).map(({ ref }) => (0,pull_requests/* keyOf */.TN)(ref)));
        return cited.filter(({ ref }) => !known.has((0,pull_requests/* keyOf */.TN)(ref)));
    });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/pr-number-unresolved.ts





const prNumberUnresolved = (0,rule/* defineRule */.Km)({
    code: "PR_NUMBER_UNRESOLVED",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "The pull request that merged a feature exists.",
    details: "`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",
    appliesTo: (0,rule/* each */.__)(features, (feature, { config }) => (0,citations/* mergeCitations */.Rr)(feature, config)),
    ...citationCheck((project, path) => {
        const feature = (0,records/* recordsOf */.M$)(project).featureAt(path);
        return feature ? (0,citations/* mergeCitations */.Rr)(feature, project.config) : [];
    }, "Correct the number, or set pr_repo beside it if it belongs to another repository."),
});

// EXTERNAL MODULE: ./packages/core/src/engine/fix.ts + 1 modules
var engine_fix = __webpack_require__(6561);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/schema-drift.ts




const schemaDrift = (0,rule/* defineRule */.Km)({
    code: "SCHEMA_DRIFT",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "WARN",
    summary: "A state keeps its phase in `current_phase`, not in `phase`.",
    details: "`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",
    appliesTo: features,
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
                    fix: (0,engine_fix/* jsonFix */.WV)(feature.file, (document) => document.remove(["current_phase"]).renameKey(["phase"], "current_phase")),
                },
            ];
        // Which of two different phases is true is not for a program to say.
        const fix = feature.data.phase === feature.data.current_phase
            ? (0,engine_fix/* jsonFix */.WV)(feature.file, (document) => document.remove(["phase"]))
            : undefined;
        return [
            { severity: "warning", at, message: "the state has both phase and current_phase", hint: "Remove phase.", fix },
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/parse/as-meant.ts
var as_meant = __webpack_require__(995);
// EXTERNAL MODULE: ./packages/core/src/parse/key-path.ts
var key_path = __webpack_require__(9668);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/state-schema.ts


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
    phases: (0,schema_issues/* described */.WY)("One entry for each phase that was entered, with its status and times.", schemas/* nullish */.cl6(schemas/* object */.Ikc({}))),
    tasks: schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* array */.YOg(task), schemas/* object */.Ikc({ task_list: schemas/* nullish */.cl6(schemas/* array */.YOg(task)) })])),
    timing: schemas/* nullish */.cl6(schemas/* object */.Ikc({ total_wall_time_minutes: number, phases: schemas/* nullish */.cl6(schemas/* object */.Ikc({})) })),
    complexity: (0,schema_issues/* described */.WY)("What the complexity units are computed from.", schemas/* nullish */.cl6(schemas/* object */.Ikc({ factors_applied: list }))),
    cache_hits: (0,schema_issues/* described */.WY)("One entry for each cache hit or miss.", list),
    cache_hits_exempt_reason: (0,schema_issues/* described */.WY)("Why the feature finished without a cache entry.", state_schema_text),
    case_study: (0,schema_issues/* described */.WY)("The path of the feature's case study.", studyLink),
    parent_case_study: (0,schema_issues/* described */.WY)("The path of a study that covers this feature too.", studyLink),
    paused: (0,schema_issues/* described */.WY)("true, or an object with paused_at and paused_reason.", schemas/* optional */.lqM(schemas/* unknown */.L5J())),
    reviews: (0,schema_issues/* described */.WY)("What pmf review has recorded after the launch.", schemas/* optional */.lqM(schemas/* unknown */.L5J())),
    case_study_path: studyLink,
    case_study_link: studyLink,
    case_study_type: (0,schema_issues/* described */.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.", state_schema_text),
    v2_file_path: (0,schema_issues/* described */.WY)("The file that a refactor produced.", state_schema_text),
    partial_ship: (0,schema_issues/* described */.WY)("True while only a part has shipped.", schemas/* nullish */.cl6(schemas/* boolean */.zMY())),
    pr_repo: (0,schema_issues/* described */.WY)("The repository of phases.merge.pr_number, when that is not this one.", state_schema_text),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/state-invalid.ts













function wrongTypes(feature, config) {
    const { data } = feature;
    const phases = Object.entries((0,support_values/* asObject */.eB)(data.phases)).filter(([key, entry]) => !(0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(entry).status) && (0,settings/* phaseNamesOf */.T)(config).knows(key));
    const issues = [
        ...(0,schema_issues/* explainIssues */._u)((0,as_meant/* parseAsMeant */.J)(stateSchema, data).issues, data),
        ...phases.flatMap(([key, entry]) => (0,schema_issues/* explainIssues */._u)(phaseEntrySchema.safeParse(entry).error?.issues ?? [], data, ["phases", key])),
        ...(typeof data.phase === "string" || (0,support_values/* isEmpty */.Im)(data.phase) || !(0,support_values/* isEmpty */.Im)(data.current_phase)
            ? []
            : [{ path: ["phase"], message: `phase must be text, not ${(0,support_values/* kindOf */.I)(data.phase)}` }]),
        ...(0,citations/* mergeNumbers */.hz)(feature)
            .filter(({ value }) => (0,citations/* readPullNumber */.lr)(value) === undefined)
            .map(({ keyPath }) => ({ path: keyPath, message: `${(0,key_path/* showPath */.P8)(keyPath)} must be a number such as 12 or "#12"` })),
    ];
    return issues.map(({ path, message }) => ({
        item: (0,key_path/* itemOfPath */.kP)(path),
        at: feature.at(...path),
        message,
        hint: "Correct the value, or remove the field.",
    }));
}
function* wrongValues(feature, config) {
    const phaseNames = (0,settings/* phaseNamesOf */.T)(config);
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
const problemsOf = (0,memo/* memo */.ph)((config) => (0,memo/* memo */.ph)((feature) => [...wrongTypes(feature, config), ...wrongValues(feature, config)]));
const stateInvalid = (0,rule/* defineRule */.Km)({
    code: "STATE_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    revision: 2,
    summary: "A state's known fields hold usable values.",
    details: "Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",
    appliesTo: features,
    check: (feature, { config }) => problemsOf(config)(feature),
});

// EXTERNAL MODULE: ./packages/core/src/checks/features/task-status.ts
var task_status = __webpack_require__(9309);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/task-commit-unknown.ts




const taskCommits = (0,rule/* each */.__)(features, (feature) => feature.tasks.filter(task_status/* isDone */.$L).flatMap((task) => {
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
    prepare: (commits, { host }) => void host.history?.absentCommits(commits.map(({ id }) => id)),
    check: ({ task, id, at }, { host }) => {
        const absent = host.history?.absentCommits([id]);
        if (!absent)
            return new rule/* Skip */.MO("commits can only be looked up in a full clone");
        const message = `task ${task.id} names the commit ${id}, which this repository does not have`;
        return absent.has(id)
            ? [{ item: `${task.id} ${id}`, at, message, hint: "Name the commit that reached the main branch." }]
            : [];
    },
});

// EXTERNAL MODULE: ./packages/core/src/checks/features/task-identity.ts
var task_identity = __webpack_require__(7417);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/task-dropped.ts







const TASKS = {
    pathOf: record_paths/* statePath */.BQ,
    featureOf: (path) => (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(path)),
    itemsIn: (file, config) => (file && (0,records/* featureIn */.E_)(config)(file))?.tasks.map(({ id, data }) => ({ ...(0,task_identity/* marksOf */.Ok)(data), id })) ?? [],
    notIn: (tasks, others, rivals = []) => {
        const own = new Set((0,task_identity/* pairTasks */.xw)(tasks, others, task_identity/* SAME_NEW_TASK */.mr).values());
        const theirs = new Set((0,task_identity/* pairTasks */.xw)(rivals, others, task_identity/* SAME_NEW_TASK */.mr).values());
        const kept = (0,task_identity/* pairTasks */.xw)(tasks, others.filter((other) => own.has(other) || !theirs.has(other)));
        return tasks.filter((task) => !kept.has(task));
    },
};
const taskDropped = (0,rule/* defineRule */.Km)({
    code: "TASK_DROPPED",
    severity: "error",
    layers: ["write", "pr"],
    perCommit: true,
    summary: "A task is closed, and never deleted.",
    details: 'Fires when a change takes a task out of a feature that stays. A merge must keep the tasks of both sides, so a conflict that is settled with "ours" or "theirs" fails. A task is known by its `added_at`, which `pmf task add` writes, and otherwise by its title or its id. One without `added_at` is guarded only in a merge, since elsewhere it may have been reworded. A revert may take away what the reverted commit added; where a shallow clone cannot rule one out, the finding is a warning. In a range, a later commit that puts the task back repairs the finding.',
    appliesTo: (context) => changedRecords(TASKS, context, (base) => (0,records/* recordsOf */.M$)(base)
        .featureNames()
        .map((name) => (0,record_paths/* statePath */.BQ)(base.config, name))),
    check: (state, context) => {
        const feature = (0,records/* recordsOf */.M$)(context.project).featureAt(state.path);
        if (!feature)
            return new rule/* Skip */.MO("the state does not parse");
        const { items, byMerge } = droppedFrom(TASKS, state, context);
        const lost = items.filter((task) => byMerge.has(task) || task.stamp !== undefined);
        // A revert takes the newest tasks away, and a shallow clone may lack the commit that shows it.
        const mayBeRevert = (task) => !byMerge.has(task) &&
            feature.tasks.every(({ data }) => ((0,task_identity/* marksOf */.Ok)(data).stamp ?? "") < (task.stamp ?? "")) &&
            context.host.history?.isShallow() === true;
        return lost.map((task) => ({
            item: task.title || task.id,
            severity: mayBeRevert(task) ? "warning" : undefined,
            at: feature.at(...feature.taskListPath),
            message: `the state loses the task ${task.id}${task.title && ` ${(0,words/* quote */.hD)((0,words/* clip */.$Q)(task.title, 60))}`}`,
            hint: `Restore it from git; in a conflict, pmf resolve keeps both sides. To give a task up, run pmf task defer ${feature.subject} ID --reason TEXT.`,
        }));
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/task-lie.ts



const taskLie = (0,rule/* defineRule */.Km)({
    code: "TASK_LIE",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "INCONSISTENT",
    summary: "A finished feature has no open task.",
    revision: 2,
    details: 'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',
    appliesTo: finishedFeatures,
    check: (feature) => feature.tasks
        .filter((task) => !(0,task_status/* isSettled */.Is)(task))
        .map((task) => ({
        item: task.id,
        severity: (0,task_status/* isOpen */.nT)(task) ? undefined : "warning",
        at: feature.at(...task.keyPath, "status"),
        message: `task ${task.id} ${task.status ? `is ${task.status}` : "has no status"}, but the feature is complete`,
        hint: (0,task_status/* isOpen */.nT)(task)
            ? "Finish or defer the task, or reopen the feature."
            : "If no work is left, set its status to done, deferred, skipped, not_needed or cancelled.",
    })),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/state/v2-file-missing.ts



const v2FileMissing = (0,rule/* defineRule */.Km)({
    code: "V2_FILE_MISSING",
    severity: "error",
    layers: ["pr", "cycle"],
    label: "MISSING",
    summary: "The file that a finished refactor names exists.",
    details: "Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",
    appliesTo: (0,rule/* where */._M)(features, isFinished),
    check: (feature, { project: { tree } }) => feature.fields("v2_file_path").flatMap(({ key, text }) => {
        const path = (0,missing_path/* rootedPath */.j)(text);
        if (path !== undefined && tree.has(path))
            return [];
        const hint = (0,missing_path/* missingPathHint */.R)(tree, path, "Correct the path, or restore the file.");
        return { item: path ?? text, at: feature.at(key), message: `${key} names ${text}, which does not exist`, hint };
    }),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/study/broken-pr-citation.ts





const brokenPrCitation = (0,rule/* defineRule */.Km)({
    code: "BROKEN_PR_CITATION",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    revision: 2,
    summary: "Every pull request that a case study cites exists.",
    details: "Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",
    appliesTo: (0,rule/* each */.__)(studies, (study, { config }) => (0,citations/* citationsIn */.UA)(config)(study)),
    ...citationCheck((project, path) => {
        const file = project.tree.read(path);
        return file ? (0,citations/* citationsIn */.UA)(project.config)((0,records/* studyIn */.Z)(file)) : [];
    }, "Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter."),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/study/case-study-date-invalid.ts




const caseStudyDateInvalid = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_DATE_INVALID",
    severity: "warning",
    layers: ["write", "pr", "cycle"],
    summary: "A case study's date can be read in one way.",
    details: "A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",
    appliesTo: (0,rule/* where */._M)(studies, ({ dateMarker }) => /\d/.test(dateMarker?.text ?? "")),
    check: ({ dateMarker }) => {
        const fault = dateMarker && (0,dates/* dateFault */.d9)(dateMarker.text);
        return fault
            ? [{ at: dateMarker.at, message: `the date ${(0,words/* quote */.hD)(dateMarker.text)} ${fault}`, hint: "Write it as YYYY-MM-DD." }]
            : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/study/case-study-empty.ts





/** A finished feature may link a study that lies outside the folder, or is exempt from the other rules. */
function studiesAndLinked(context) {
    const linked = finishedFeatures(context).flatMap((feature) => feature instanceof rule/* Skip */.MO
        ? []
        : feature.studyLinks.flatMap(({ text }) => (0,parse_paths/* linkTargets */.P1)(text).flatMap((target) => (0,missing_path/* rootedPath */.j)(target) ?? [])));
    const files = [...studyFiles(context), ...context.project.tree.readAll((0,support_lists/* unique */.Am)(linked)).map(rule/* fileTarget */.aJ)];
    return (0,support_lists/* uniqueBy */.pD)(files, ({ path }) => path);
}
const caseStudyEmpty = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_EMPTY",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "MISSING",
    summary: "A case study has something in it.",
    details: "An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",
    appliesTo: studiesAndLinked,
    check: ({ file }) => {
        if (file.unreadable)
            return new rule/* Skip */.MO("the study cannot be read");
        return /\S/.test(file.text)
            ? []
            : [{ at: file.at(0), message: "the study is empty", hint: "Write it, or remove it and the links to it." }];
    },
});

// EXTERNAL MODULE: ./packages/core/src/checks/features/documents.ts
var documents = __webpack_require__(7625);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/study/case-study-missing-fields.ts





const FIELDS = ["work_type", "success_metrics", "kill_criteria", "dispatch_pattern"];
const caseStudyMissingFields = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_MISSING_FIELDS",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "MISSING",
    revision: 2,
    summary: "A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",
    details: "For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",
    appliesTo: studiesSince("study_fields"),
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
        // A warning, so that a draft can be committed. PHASE_OUTPUT_MISSING holds the feature back.
        const unfilled = (0,documents/* unfilledParts */.Cq)(file).map((part) => ({
            item: `${part} unfilled`,
            severity: "warning",
            at: part in frontMatter.data ? frontMatter.at(part) : file.at(Math.max(file.text.indexOf(`# ${part}`), 0)),
            message: `${part} still says "${documents/* PLACEHOLDER */.Kx}"`,
            hint: "Fill it in.",
        }));
        const absent = FIELDS.filter((field) => (0,support_values/* isEmpty */.Im)(frontMatter.data[field])).map((field) => ({
            item: field,
            at: field in frontMatter.data ? frontMatter.at(field) : file.at(frontMatter.start - 1),
            message: field in frontMatter.data ? `${field} is empty` : `the front matter has no ${field}`,
            hint: `Give ${field} a value in the front matter.`,
        }));
        return [...absent, ...unfilled];
    },
});

// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
// EXTERNAL MODULE: ./packages/core/src/parse/span.ts
var span = __webpack_require__(2961);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/tier-tags.ts


const TAG = /(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g;
/** What stands before a task id in a table's first column. */
const ROW_START = /(?:^|\n)[ \t>]*\|[ \t*_`]*$/;
/** "Task T1", and the rest of a list such as "tasks T1, T2 and T3". */
const AFTER_TASK = /\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i;
function hasTierTag({ file }) {
    const { text } = file;
    for (const { index } of text.matchAll(TAG)) {
        const isInName = /[^\W_]_$/.test(text.slice(Math.max(index - 2, 0), index)) || /^_[^\W_]/.test(text.slice(index + 2, index + 4));
        const before = index > 40 ? `.${text.slice(index - 40, index)}` : text.slice(0, index);
        const isTaskId = ROW_START.test(before) || (/(?:^|\n)[ *]*$/.test(before) && /^[ *]*\|/.test(text.slice(index + 2, index + 40)));
        if (!isInName && !isTaskId && !AFTER_TASK.test(before) && !(0,span/* spanAt */.i)((0,code_regions/* commentsIn */.wL)(file), index))
            return true;
    }
    return false;
}
// A version, a date, a hash, a duration or a bound is no such figure.
const FIGURE = String.raw `(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`;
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
            if (isOnTopic && !NOT_MEASURED.test(clause) && !(0,code_regions/* isFenced */.i3)(file, offset))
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

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/study/case-study-missing-tier-tags.ts



const caseStudyMissingTierTags = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_MISSING_TIER_TAGS",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "WARN",
    revision: 2,
    summary: "A case study says where its figures come from.",
    details: "A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",
    appliesTo: studiesSince("tier_tags"),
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

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/study/case-study-unreadable.ts



const caseStudyUnreadable = (0,rule/* defineRule */.Km)({
    code: "CASE_STUDY_UNREADABLE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "CRITICAL",
    revision: 2,
    summary: "Every case study can be read.",
    details: "Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",
    appliesTo: studyFiles,
    check: ({ file }) => {
        const misread = (0,encoding/* encodingFault */.KK)(file);
        if (misread)
            return [{ at: file.at(0), message: `the study ${misread}`, hint: "Save it as UTF-8." }];
        return file.unreadable
            ? [
                {
                    at: file.at(0),
                    message: `the study ${file.unreadable}`,
                    hint: "Make it an ordinary Markdown file, or list it under exempt_studies.",
                },
            ]
            : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/study/frontmatter-invalid.ts


const frontmatterInvalid = (0,rule/* defineRule */.Km)({
    code: "FRONTMATTER_INVALID",
    severity: "warning",
    layers: ["write", "pr", "cycle"],
    label: "WARN",
    summary: "A case study's front matter is valid YAML.",
    details: "The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",
    appliesTo: (0,rule/* where */._M)(studies, (study) => study.frontMatter !== undefined),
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

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/study/tier-tag-likely-incorrect.ts






const tier_tag_likely_incorrect_TOLERANCE = 0.05;
function collectNumbers(value, numbers) {
    if (typeof value === "number")
        numbers.add(value);
    else if (typeof value === "object" && value !== null)
        for (const child of Object.values(value))
            collectNumbers(child, numbers);
}
const ledgerNumbers = (0,memo/* memo */.ph)(({ tree, config }) => {
    const ledgers = tree.readAll([
        (0,record_paths/* sharedPath */.nk)(config, "adoption"),
        (0,record_paths/* sharedPath */.nk)(config, "debt"),
        (0,record_paths/* sharedPath */.nk)(config, "history"),
    ]);
    const numbers = new Set();
    for (const file of ledgers)
        collectNumbers((0,json/* parseJson */.qF)(file).data, numbers);
    return [...numbers];
});
const tierTagLikelyIncorrect = (0,rule/* defineRule */.Km)({
    code: "TIER_TAG_LIKELY_INCORRECT",
    severity: "advisory",
    layers: ["cycle"],
    summary: "A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",
    details: "T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",
    appliesTo: (0,rule/* each */.__)(studiesSince("tier_tags"), (study) => ledgerClaims(study).map((claim) => ({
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

;// CONCATENATED MODULE: ./packages/core/src/checks/features/lack.ts
/** As a sentence without its full stop. */
const describeStep = ({ step, command }) => (command === undefined ? step : `${step}: ${command}`);

// EXTERNAL MODULE: ./packages/core/src/checks/features/feature.ts
var features_feature = __webpack_require__(2345);
// EXTERNAL MODULE: ./packages/core/src/checks/features/phase-order.ts
var phase_order = __webpack_require__(1721);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/passed-phases.ts





function howPassed(feature, phase, from) {
    const skip = feature.skipOf(phase);
    if (skip?.reason !== undefined)
        return "skipped";
    const entries = [...feature.phases, ...feature.timedPhases].filter((entry) => entry.phase === phase);
    const wasEntered = !skip && entries.some((entry) => (0,features_feature/* startOf */.GH)(entry) !== undefined || vocabulary/* SETTLED_STATUSES */.H9.has(entry.status ?? ""));
    return phase === from || wasEntered || feature.waiverOf(phase) !== undefined ? "worked" : "jumped";
}
/** The phases between two, the first included. Finishing also passes docs, where a study must be filled in whatever the work type. */
function phasesPassed(feature, from, to, config) {
    if (to === vocabulary/* CANCELLED */.gD || from === vocabulary/* CANCELLED */.gD || feature.isBackfilled || (from === undefined && !feature.workType))
        return [];
    const route = (0,phase_order/* routeThrough */.zo)(feature, config, from, to);
    const own = feature.workType ? (0,phase_order/* phasesOf */.I$)(feature.workType, config) : [];
    const passed = route
        .slice(from === undefined ? 0 : route.indexOf(from), route.indexOf(to))
        .filter((phase) => phase === from || own.includes(phase))
        .map((phase) => ({ phase, how: howPassed(feature, phase, from) }));
    const closing = to === vocabulary/* COMPLETE */.Wz && !passed.some(({ phase, how }) => phase === "docs" && how === "worked")
        ? [{ phase: "docs", how: "worked" }]
        : [];
    return [...passed, ...closing].map((one) => ({ ...one, feature, subject: feature.subject, path: feature.path }));
}
const passedPhases = (0,rule/* each */.__)(transitions, ({ feature, from, to }, { config }) => phasesPassed(feature, from, to, config));

// EXTERNAL MODULE: ./packages/core/src/checks/features/phase-outputs.ts + 3 modules
var phase_outputs = __webpack_require__(2068);
;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/transition/phase-output-missing.ts






/** With no change to look at, the phases that pmf advance has marked as left without their output. */
const markedPhases = (0,rule/* each */.__)(features, (feature) => feature.phases
    .filter(({ phase, data }) => data.output_missing === true && phase !== feature.phase && (feature.isFinished || !feature.hasEnded))
    .map(({ phase }) => ({ subject: feature.subject, path: feature.path, feature, phase, how: "worked" })));
const phaseOutputMissing = (0,rule/* defineRule */.Km)({
    code: "PHASE_OUTPUT_MISSING",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "A feature leaves each phase with that phase's output.",
    revision: 2,
    details: "A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",
    appliesTo: (context) => (context.layer === "cycle" ? markedPhases : passedPhases)(context),
    check: ({ feature, phase, how }, { project, config, layer, host }) => {
        const lacks = how === "worked" ? (0,phase_outputs/* lacksOf */.Ge)(feature, phase, project, host.presentCode) : [];
        if (lacks.length === 0)
            return [];
        return [
            {
                item: phase,
                severity: (0,settings/* featureSettings */.S)(config).gates.enforce && layer !== "cycle" ? undefined : "warning",
                at: feature.phasePlace,
                message: `${phase === "docs" ? "the case study is not ready" : `${phase} is left without its output`}: ${lacks.map(({ what }) => what).join(", and ")}`,
                hint: `${lacks.map(describeStep).join(". ")}. Or say why not: pmf waive ${feature.subject} ${phase} --reason TEXT.`,
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/transition/phase-skipped.ts



const phaseSkipped = (0,rule/* defineRule */.Km)({
    code: "PHASE_SKIPPED",
    severity: "error",
    layers: ["write", "pr"],
    summary: "A feature jumps over a phase of its work type only with a recorded reason.",
    details: "A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",
    appliesTo: passedPhases,
    check: ({ feature, phase, how }, { config }) => how === "jumped"
        ? [
            {
                item: phase,
                severity: (0,settings/* featureSettings */.S)(config).gates.enforce ? undefined : "warning",
                at: feature.phasePlace,
                message: `the feature jumps over ${phase}, and no reason is recorded`,
                hint: `Record one with pmf waive ${feature.subject} ${phase} --reason TEXT.`,
            },
        ]
        : [],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/transition/phase-transition-no-log.ts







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
    return change ? (0,log/* eventsOf */.XL)(change.before, (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(change.renames.oldPathOf(path)))) : [];
}
const vouchesFor = ({ isRetroactive, type, phase, time }, to) => !isRetroactive && VOUCHING_TYPES.has(type) && (phase ?? to) === to && time !== undefined;
/** Whether the change adds the event, logged when the phase began, and slips it in behind no later one. */
function wasLoggedAtTheTime(event, events, move, context) {
    const { time = 0 } = event;
    const earlier = earlierEvents(move, context);
    const added = (0,log/* eventsNotIn */.uz)(events, earlier);
    // A merge may put a teammate's later event behind it, but not a later phase change.
    const mustPrecede = [
        ...events.slice(0, events.indexOf(event)).filter((other) => !added.includes(other)),
        ...earlier.filter(({ type }) => type.startsWith("phase_")),
    ];
    const starts = move.feature.startsOf(move.to);
    return (added.includes(event) &&
        mustPrecede.every((other) => (other.time ?? 0) <= time) &&
        starts.some((start) => Math.abs(time - start) <= (0,settings/* featureSettings */.S)(context.config).freshness_minutes * MINUTE));
}
function duration(milliseconds) {
    const minutes = Math.round(milliseconds / MINUTE);
    if (minutes < 120)
        return (0,words/* count */.U9)(minutes, "minute");
    return minutes < 48 * 60 ? (0,words/* count */.U9)(Math.round(minutes / 60), "hour") : (0,words/* count */.U9)(Math.round(minutes / 1440), "day");
}
/** Why no event vouches for the move, as the end of a sentence. Undefined when one does. */
function whyNotFresh(move, context) {
    const { project, config, host, change } = context;
    const events = (0,log/* eventsOf */.XL)(project, move.subject);
    const candidates = events.filter((event) => vouchesFor(event, move.to));
    const { authored = host.now, committed = host.now, trustsAddedEvents = false } = change?.replay ?? {};
    const made = Math.min(authored, committed);
    const isFresh = (event) => (event.time ?? 0) <= committed + CLOCK_SKEW &&
        ((event.time ?? 0) >= made - (0,settings/* featureSettings */.S)(config).freshness_minutes * MINUTE ||
            (trustsAddedEvents && (0,log/* eventsNotIn */.uz)(candidates, earlierEvents(move, context)).includes(event)) ||
            wasLoggedAtTheTime(event, events, move, context));
    if (candidates.some(isFresh))
        return undefined;
    const latest = candidates.reduce((time, event) => Math.max(time, event.time ?? 0), -Infinity);
    if (candidates.length === 0)
        return "no event of a phase change names that phase";
    return latest > committed
        ? `its latest is ${duration(latest - committed)} in the future`
        : `its latest is ${duration(made - latest)} old, and was not logged with this change when the phase began`;
}
/** Only an event that was logged since counts: an old one was about an earlier visit to the phase. */
function isRepaired(move, latestName, context) {
    const end = context.change?.replay?.end;
    const repairsIn = (events) => events.filter(({ isRetroactive, retroactiveReason, phase }) => isRetroactive && retroactiveReason && phase === move.to).length;
    return end !== undefined && repairsIn((0,log/* eventsOf */.XL)(end, latestName)) > repairsIn(earlierEvents(move, context));
}
const phaseTransitionNoLog = (0,rule/* defineRule */.Km)({
    code: "PHASE_TRANSITION_NO_LOG",
    severity: "error",
    layers: ["write"],
    perCommit: true,
    summary: "A phase change comes with a fresh event in the feature's log.",
    details: `A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...VOUCHING_TYPES].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,
    appliesTo: transitions,
    prepare: (moves, { project, config }) => void project.tree.readAll(moves.map(({ subject }) => (0,record_paths/* logPath */.Q2)(config, subject))),
    check: (move, context) => {
        const latest = latestOf(move, context);
        const why = whyNotFresh(move, context);
        if (!latest || why === undefined || isRepaired(move, latest.subject, context))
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
                message: `${describeMove(move)}, but ${log} has no fresh event for it: ${why}`,
                hint,
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/transition/phase-transition-no-timing.ts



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
            { phase: move.from, key: "ended_at", timeOf: features_feature/* endOf */.pJ },
            { phase: move.to, key: "started_at", timeOf: features_feature/* startOf */.GH },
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

;// CONCATENATED MODULE: ./packages/core/src/checks/features/rules/transition/state-no-case-study-link.ts



const stateNoCaseStudyLink = (0,rule/* defineRule */.Km)({
    code: "STATE_NO_CASE_STUDY_LINK",
    severity: "error",
    layers: ["write"],
    summary: "A feature is not committed as finished without a case study, or a reason for having none.",
    details: `The same test as NO_CS_LINK, at commit time. ${noCsLink.details}`,
    appliesTo: finishedFeatures,
    check: missingStudyLink,
});

;// CONCATENATED MODULE: ./packages/core/src/checks/features/checks.ts








































const checks = {
    rules: {
        "Feature states": [
            cacheHitsEmptyPostV6,
            caseStudyLinkBroken,
            cuV2Invalid,
            dependencyInvalid,
            duplicateTaskId,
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
            taskDropped,
            taskLie,
            v2FileMissing,
        ],
        "Phase changes": [
            phaseOutputMissing,
            phaseSkipped,
            phaseTransitionNoLog,
            phaseTransitionNoTiming,
            stateNoCaseStudyLink,
        ],
        Logs: [logEventsDropped, logWithoutFeature],
        "Adapters and routing": [adapterInvalid, skillPageMissing],
        "Case studies": [
            brokenPrCitation,
            caseStudyDateInvalid,
            caseStudyEmpty,
            caseStudyMissingFields,
            caseStudyMissingTierTags,
            caseStudyUnreadable,
            frontmatterInvalid,
            tierTagLikelyIncorrect,
        ],
    },
    rulesFrom: (config) => (0,settings/* featureSettings */.S)(config).custom_rules.map(customRule),
    inventory: (project) => [
        { key: "features", noun: "feature", value: (0,records/* recordsOf */.M$)(project).featureNames().length },
        { key: "studies", noun: "case study", plural: "case studies", value: (0,records/* recordsOf */.M$)(project).studyPaths().length },
    ],
    jsonFiles: jsonRecords,
    folderRecords: [records/* STATE_RECORD */.wK],
};


/***/ }),

/***/ 8777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 6561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WV: () => (/* binding */ jsonFix),
  NI: () => (/* binding */ textFix)
});

// UNUSED EXPORTS: applyEdits, overlap

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./packages/core/src/parse/encoding.ts
var encoding = __webpack_require__(1796);
;// CONCATENATED MODULE: ./packages/core/src/parse/json-document.ts


/** As pmf writes a JSON file of its own. */
function jsonBytes(value) {
    return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}
/**
 * Edits valid JSON in place. Every byte outside an edit survives, and new text copies the indentation and line ends
 * around it. jsonc-parser's own `modify` would reformat the neighbouring lines.
 */
class JsonDocument {
    #text;
    #encoding;
    #lineEnd;
    /** Empty for a document on one line. */
    #indent;
    /** How many characters at the start and at the end no edit has touched. */
    #kept = { start: Infinity, end: Infinity };
    #onlyAddsItems = true;
    #originalLength;
    constructor(bytes) {
        ({ text: this.#text, encoding: this.#encoding } = (0,encoding/* decode */.D4)(bytes));
        this.#originalLength = this.#text.length;
        this.#lineEnd = /\r\n?|\n/.exec(this.#text)?.[0] ?? "\n";
        this.#indent = /[\r\n]([ \t]+)\S/.exec(this.#text)?.[1] ?? (this.#text.includes('"') ? "" : "  ");
    }
    get bytes() {
        return (0,encoding/* encode */.lF)({ text: this.#text, encoding: this.#encoding });
    }
    /** All that has changed, as one span of the original text and what stands there now. */
    get edit() {
        const start = Math.min(this.#kept.start, this.#originalLength);
        const tail = Math.min(this.#kept.end, this.#originalLength - start);
        return {
            start,
            end: this.#originalLength - tail,
            text: this.#text.slice(start, this.#text.length - tail),
            isListItem: this.#onlyAddsItems,
        };
    }
    /** Sets a value, creating the objects on the way to it. */
    set(path, value) {
        const { node, rest } = this.#find(path);
        const [key, ...deeper] = rest;
        const nest = (keys) => keys.reduceRight((inner, name) => ({ [name]: inner }), value);
        if (key !== undefined && node.type === "object" && node.children?.length)
            return this.#insert(node, Infinity, nest(deeper), String(key));
        return this.#replace(node, nest(rest));
    }
    /** Adds to a list, which is created if need be. The item goes last, or before the one at `index`. */
    add(path, item, index = Infinity) {
        const { node, rest } = this.#find(path);
        return rest.length === 0 && node.type === "array" && node.children?.length
            ? this.#insert(node, index, item)
            : this.set(path, [item]);
    }
    renameKey(path, name) {
        const { node, rest } = this.#find(path);
        const key = rest.length === 0 ? node.parent?.children?.[0] : undefined;
        return key ? this.#replace(key, name) : this;
    }
    /** Removes a list's item or an object's key, if it is there. */
    remove(path) {
        const { node, rest } = this.#find(path);
        const member = node.parent?.type === "property" ? node.parent : node;
        const container = member.parent;
        if (rest.length > 0 || !container?.children)
            return this;
        const index = container.children.indexOf(member);
        const [previous, next] = [container.children[index - 1], container.children[index + 1]];
        if (next)
            return this.#splice(member.offset, next.offset, "");
        return previous
            ? this.#splice(endOf(previous), endOf(member), "")
            : this.#splice(container.offset + 1, endOf(container) - 1, "");
    }
    #find(path) {
        let node = (0,main.parseTree)(this.#text);
        if (!node)
            throw new Error("JsonDocument was given text that is not JSON");
        for (const [depth, key] of path.entries()) {
            // Of two equal keys, JSON.parse takes the last.
            const child = node.type === "array"
                ? node.children?.[Number(key)]
                : node.children?.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
            if (!child)
                return { node, rest: path.slice(depth) };
            node = child;
        }
        return { node, rest: [] };
    }
    #replace(node, value) {
        const { parent } = node;
        const isInOneLineList = parent?.type === "array" && !/[\r\n]/.test(this.#text.slice(parent.offset, endOf(parent)));
        return this.#splice(node.offset, endOf(node), isInOneLineList ? JSON.stringify(value) : this.#render(value, this.#marginAt(node.offset)));
    }
    #insert({ children = [] }, index, value, key) {
        const neighbour = children[index] ?? children.at(-1);
        if (!neighbour)
            return this;
        const before = this.#text.slice(0, neighbour.offset);
        const gap = before.slice(before.trimEnd().length);
        const isOnOwnLine = /[\r\n]/.test(gap);
        const margin = this.#marginAt(neighbour.offset);
        const member = `${key === undefined ? "" : `${JSON.stringify(key)}: `}${isOnOwnLine ? this.#render(value, margin) : JSON.stringify(value)}`;
        const separator = isOnOwnLine ? `,${this.#lineEnd}${margin}` : ", ";
        return index < children.length
            ? this.#splice(neighbour.offset, neighbour.offset, member + separator, key === undefined)
            : this.#splice(endOf(neighbour), endOf(neighbour), separator + member, key === undefined);
    }
    #marginAt(offset) {
        const start = Math.max(this.#text.lastIndexOf("\n", offset), this.#text.lastIndexOf("\r", offset)) + 1;
        return /^[ \t]*/.exec(this.#text.slice(start, offset))?.[0] ?? "";
    }
    #render(value, margin) {
        return JSON.stringify(value, null, this.#indent).replaceAll("\n", this.#lineEnd + margin);
    }
    #splice(start, end, text, addsItem = false) {
        this.#onlyAddsItems &&= addsItem;
        this.#kept = { start: Math.min(this.#kept.start, start), end: Math.min(this.#kept.end, this.#text.length - end) };
        this.#text = this.#text.slice(0, start) + text + this.#text.slice(end);
        return this;
    }
}
function endOf(node) {
    return node.offset + node.length;
}

// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
;// CONCATENATED MODULE: ./packages/core/src/engine/fix.ts




/** Replaces a text at each of these offsets where it stands. */
function textFix(file, offsets, from, to) {
    const edits = (0,lists/* unique */.Am)(offsets).flatMap((start) => file.text.startsWith(from, start) ? { start, end: start + from.length, text: to } : []);
    return edits.length > 0 ? { file: file.path, edits } : undefined;
}
/** The edit is worked out only when it is asked for, since most findings are never fixed. */
function jsonFix(file, change) {
    const edits = (0,memo/* lazy */.RZ)(() => [change(new JsonDocument(Buffer.from(file.text))).edit]);
    return {
        file: file.path,
        get edits() {
            return edits();
        },
    };
}
/** Edits that only touch overlap too, since each was made without knowing of the other. */
function overlap(a, b) {
    return a.start <= b.end && b.start <= a.end && !(a.isListItem && b.isListItem);
}
/** Makes edits that do not overlap. Everything outside them, the encoding and the line ends stay as they are. */
function applyEdits(bytes, edits) {
    const { text: raw, encoding } = decode(bytes);
    const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
    let [at, offset, result] = [0, 0, ""];
    // Offsets count a CRLF as one character.
    const readUntil = (wanted) => {
        const from = at;
        for (; offset < wanted && at < raw.length; offset++)
            at += raw.startsWith("\r\n", at) ? 2 : 1;
        return raw.slice(from, at);
    };
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
        result += readUntil(start) + text.replaceAll("\n", lineEnd);
        readUntil(end);
    }
    return encode({ text: result + raw.slice(at), encoding });
}


/***/ }),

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

/***/ 3204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ circlesIn),
/* harmony export */   y: () => (/* binding */ showCircle)
/* harmony export */ });
/** The circles of a graph, each from its first node in the map's order. Every edge is followed once, so a knot of circles may show only some. */
function circlesIn(edges) {
    const circles = [];
    const done = new Set();
    const order = new Map([...edges.keys()].map((node, n) => [node, n]));
    for (const start of edges.keys()) {
        const path = done.has(start) ? [] : [{ node: start, next: 0 }];
        const depthOf = new Map([[start, 0]]);
        for (let top; (top = path.at(-1));) {
            const target = edges.get(top.node)?.[top.next++];
            const depth = target === undefined ? undefined : depthOf.get(target);
            if (target === undefined) {
                done.add(top.node);
                depthOf.delete(top.node);
                path.pop();
            }
            else if (depth !== undefined) {
                const nodes = path.slice(depth).map(({ node }) => node);
                const first = nodes.indexOf(nodes.reduce((a, b) => ((order.get(a) ?? 0) <= (order.get(b) ?? 0) ? a : b)));
                circles.push([...nodes.slice(first), ...nodes.slice(0, first)]);
            }
            else if (!done.has(target) && edges.has(target))
                depthOf.set(target, path.push({ node: target, next: 0 }) - 1);
        }
    }
    return circles;
}
/** "a → b → a" */
function showCircle(nodes) {
    return [...nodes.slice(0, 10), ...(nodes.length > 10 ? ["…"] : []), nodes[0]].join(" → ");
}


/***/ })

};
;