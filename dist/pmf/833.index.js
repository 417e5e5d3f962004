"use strict";
exports.id = 833;
exports.ids = [833];
exports.modules = {

/***/ 1833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ register)
});

// EXTERNAL MODULE: ./packages/core/src/edit/json-document.ts
var json_document = __webpack_require__(1202);
// EXTERNAL MODULE: ./packages/core/src/model/citations.ts
var citations = __webpack_require__(337);
// EXTERNAL MODULE: ./packages/core/src/model/feature.ts
var model_feature = __webpack_require__(4025);
// EXTERNAL MODULE: ./packages/core/src/model/vocabulary.ts
var vocabulary = __webpack_require__(7711);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/lifecycle/log-entry.ts
var log_entry = __webpack_require__(1613);
// EXTERNAL MODULE: ./packages/core/src/lifecycle/phases.ts
var phases = __webpack_require__(5300);
// EXTERNAL MODULE: ./packages/core/src/lifecycle/smoke-evidence.ts
var smoke_evidence = __webpack_require__(4389);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
;// CONCATENATED MODULE: ./packages/core/src/lifecycle/timing.ts





/** Marks a total that pmf added up, and may therefore add up again. */
const FROM_PHASES = "phases";
/** The minutes spent in a phase, over all visits. `until` stands in for a missing end. */
function minutesIn(entry, until) {
    const [start, end = until] = [(0,model_feature/* startOf */.GH)(entry), (0,model_feature/* endOf */.pJ)(entry)];
    return start === undefined || end === undefined
        ? undefined
        : Math.max(end - start, 0) / 60_000 + ((0,values/* asNumber */.i)(entry.data.earlier_minutes) ?? 0);
}
/** Rounded up, since work that was done took more than no time. */
const inHundredths = (minutes) => Math.max(Math.ceil(minutes * 100 - 1e-6), 1) / 100;
/** Records the end of the current phase and the start of the next. */
function timeMove(document, feature, to, now) {
    const entryOf = (phase) => feature.timedPhases.find((entry) => entry.phase === phase);
    const pathOf = (phase, key) => [
        "timing",
        "phases",
        entryOf(phase)?.key ?? (0,phases/* spellingIn */.or)(feature, phase),
        key,
    ];
    const uses = (key) => feature.timedPhases.some(({ data }) => key in data);
    const left = feature.phase === undefined ? undefined : entryOf(feature.phase);
    if (feature.phase !== undefined && !(left && (0,model_feature/* endOf */.pJ)(left) !== undefined)) {
        document.set(pathOf(feature.phase, uses("completed_at") && !uses("ended_at") ? "completed_at" : "ended_at"), (0,dates/* timestamp */.vE)(now));
    }
    const earlier = entryOf(to);
    const earlierMinutes = earlier && minutesIn(earlier);
    if (earlierMinutes !== undefined) {
        document
            .set(pathOf(to, "earlier_minutes"), inHundredths(earlierMinutes))
            .remove(pathOf(to, "ended_at"))
            .remove(pathOf(to, "completed_at"));
    }
    document.set(pathOf(to, "started_at"), (0,dates/* timestamp */.vE)(now));
}
/** Sets the wall time to the sum of the phases, unless a person has set it or no phase was timed. */
function totalWallTime(document, feature, now, isEnd) {
    const isOurs = (0,values/* valueAt */.fK)(feature.data, ["timing", "total_wall_time_source"]) === FROM_PHASES;
    const spans = feature.timedPhases.flatMap((entry) => isEnd(entry.phase) ? [] : (minutesIn(entry, entry.phase === feature.phase ? now : undefined) ?? []));
    if (spans.length === 0 || ((feature.wallMinutes ?? 0) > 0 && !isOurs))
        return;
    document
        .set(["timing", "total_wall_time_minutes"], inHundredths((0,lists/* sum */.cz)(spans)))
        .set(["timing", "total_wall_time_source"], FROM_PHASES);
}

;// CONCATENATED MODULE: ./packages/core/src/lifecycle/advance.ts













const isEnd = (phase) => phase === vocabulary/* COMPLETE */.Wz || phase === vocabulary/* CANCELLED */.gD;
/** Plans a phase change: state, timing and log together. */
function planAdvance(desk, name, move) {
    const feature = desk.feature(name);
    const { to, skipped, isForward } = destination(desk, feature, move);
    if (isForward && (to === "merge" || skipped.includes("merge")))
        (0,smoke_evidence/* requireSmokePasses */.q6)(desk);
    const now = Date.now();
    const document = new json_document/* JsonDocument */.q(feature.file.bytes);
    const spell = (phase) => (0,phases/* spellingIn */.or)(feature, phase);
    const isSettled = (phase) => feature.phases.some((entry) => entry.phase === phase && vocabulary/* SETTLED_STATUSES */.H9.has(entry.status ?? ""));
    const mark = (phase, fields) => {
        for (const [key, value] of Object.entries(fields))
            if (value !== undefined)
                document.set(["phases", spell(phase), key], value);
    };
    document.set([feature.writtenPhase?.key ?? "current_phase"], spell(to));
    if (feature.phase !== undefined && !feature.hasEnded && !isSettled(feature.phase)) {
        mark(feature.phase, isForward
            ? { status: "complete", completed_at: (0,dates/* timestamp */.vE)(now) }
            : { status: to === vocabulary/* CANCELLED */.gD ? vocabulary/* CANCELLED */.gD : "pending" });
    }
    for (const phase of skipped.filter((one) => !isSettled(one)))
        mark(phase, { status: "skipped", reason: move.reason });
    if (!isEnd(to))
        mark(to, { status: "in_progress", started_at: (0,dates/* timestamp */.vE)(now) });
    else if (!isSettled(to) && feature.phases.some(({ phase }) => phase === to))
        mark(to, { status: "complete" });
    timeMove(document, feature, to, now);
    if (isEnd(to))
        totalWallTime(document, feature, now, isEnd);
    recordFacts(document, feature, move);
    const why = move.cancel ?? move.reason;
    const summary = `Moved ${feature.phase === undefined ? "" : `from ${feature.phase} `}to ${to}${skipped.length > 0 ? `, skipping ${(0,words/* listed */.KE)(skipped, "and")}` : ""}${why === undefined ? "." : `: ${why}`}`;
    const log = (0,log_entry/* logWith */.xK)(desk, name, (0,log_entry/* eventOf */.A6)({ eventType: "phase_transition", phase: spell(to), summary }, now), spell(to));
    return {
        writes: new Map([...log, [feature.path, document.bytes]]),
        from: feature.writtenPhase?.text,
        to: spell(to),
        skipped,
    };
}
function destination({ config }, feature, { to: wanted, reason, cancel }) {
    const { subject, phase: from } = feature;
    if (from !== undefined && wanted === undefined && cancel === undefined)
        (0,phases/* requirePhase */.hV)(from, config);
    const to = cancel === undefined
        ? wanted === undefined
            ? (0,phases/* nextPhase */.ll)(feature, config)
            : (0,phases/* requirePhase */.hV)(wanted, config)
        : vocabulary/* CANCELLED */.gD;
    if (to === undefined)
        throw new errors/* UserError */.yo(`${subject} is ${from ?? ""} already. To reopen it, give --to PHASE and --reason.`);
    if (to === from)
        throw new errors/* UserError */.yo(`${subject} is in ${to} already. Name another phase, or leave --to out.`);
    if (to === vocabulary/* CANCELLED */.gD) {
        if (cancel === undefined)
            throw new errors/* UserError */.yo("cancelling needs a reason. Use --cancel REASON.");
        return { to, skipped: [], isForward: false };
    }
    const route = (0,phases/* routeThrough */.zo)(feature, config, from, to);
    const [start, end] = [route.indexOf(from ?? ""), route.indexOf(to)];
    const isForward = start < end;
    const skipped = route
        .slice(start + 1, Math.max(end, 0))
        .filter((phase) => (0,phases/* phasesOf */.I$)(feature.workType, config).includes(phase));
    if (reason === undefined && (!isForward || skipped.length > 0)) {
        throw new errors/* UserError */.yo(`moving ${subject} to ${to} ${isForward ? `skips ${(0,words/* listed */.KE)(skipped, "and")}` : "goes back"}. Say why with --reason.`);
    }
    return { to, skipped, isForward };
}
function linkStudy(document, feature, path) {
    document.set((0,values/* isObject */.Gv)(feature.data.case_study) ? ["case_study", "case_study_path"] : ["case_study"], path);
}
function recordFacts(document, feature, { pr, caseStudy, noCaseStudy, noCacheHits, cancel }) {
    if (pr !== undefined) {
        const number = (0,citations/* readPullNumber */.lr)(pr);
        if (number === undefined)
            throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(pr)} is no pull request number. Give one such as 12.`);
        document.set(["phases", (0,phases/* spellingIn */.or)(feature, "merge"), "pr_number"], number);
    }
    if (caseStudy !== undefined) {
        const path = (0,paths/* isUrl */.gU)(caseStudy) ? caseStudy : (0,paths/* treePath */.ON)(caseStudy);
        if (!path)
            throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(caseStudy)} is not inside the repository. Give the study's path from its root.`);
        linkStudy(document, feature, path);
    }
    if (noCaseStudy !== undefined)
        document.set(["case_study_type"], model_feature/* NO_STUDY_REQUIRED */.uc).set(["case_study_exempt_reason"], noCaseStudy);
    if (noCacheHits !== undefined)
        document.set(["cache_hits_exempt_reason"], noCacheHits);
    if (cancel !== undefined)
        document.set(["cancelled_reason"], cancel);
}

// EXTERNAL MODULE: ./packages/core/src/lifecycle/velocity.ts
var velocity = __webpack_require__(8215);
;// CONCATENATED MODULE: ./packages/core/src/lifecycle/case-study.ts











const NOT_STATED = "Not stated yet.";
/** Each figure with its tier: T1 where pmf recorded it, T2 where it rests on what someone declared. */
function figuresOf(feature, desk) {
    const oneDecimal = (number) => Number(number.toFixed(1));
    const phases = feature.timedPhases.flatMap((entry) => {
        const minutes = minutesIn(entry);
        return minutes === undefined ? [] : { phase: entry.phase.replace(/\W/g, "_"), minutes };
    });
    const measurement = (0,velocity/* measureAll */.M8)(desk.features(), desk.config).find((one) => one.feature === feature.subject);
    const misses = feature.cacheEntries.filter((entry) => (0,values/* asObject */.eB)(entry).type === "miss").length;
    const rows = [
        ...phases.map(({ phase, minutes }) => [`Minutes in ${phase}`, oneDecimal(minutes), "T1"]),
        [
            feature.wallMinutes ? "Minutes in all" : "Minutes so far",
            feature.wallMinutes || (phases.length > 0 ? oneDecimal((0,lists/* sum */.cz)(phases.map(({ minutes }) => minutes))) : undefined),
            "T1",
        ],
        ["Tasks done", `${feature.tasks.filter(model_feature/* isDone */.$L).length} of ${feature.tasks.length}`, "T1"],
        ["Cache hits", feature.cacheEntries.length - misses, "T1"],
        ["Cache misses", misses, "T1"],
        ["Complexity units", measurement?.cu, "T2"],
        ["Minutes per unit", measurement?.minutes_per_cu, "T2"],
    ];
    return rows.flatMap(([name, value, tier]) => value === null || value === undefined ? [] : [[name, value, tier]]);
}
/** Starts a study from the measured figures, and links it from the state. */
function planStudy(desk, name, fields) {
    const feature = desk.feature(name);
    const own = feature.studyLinks.find(({ key, text }) => key !== "parent_case_study" && !(0,paths/* isUrl */.gU)(text));
    const path = (own && (0,paths/* treePath */.ON)(own.text.split("#", 1).join())) || (0,paths/* joinPath */.uJ)(desk.config.paths.studies, `${name}-case-study.md`);
    if (desk.read(path))
        throw new errors/* UserError */.yo(`${path} exists already, and was left as it is. Edit it, or remove it to start again.`);
    const frontMatter = {
        date_written: (0,dates/* timestamp */.vE)(Date.now()).slice(0, 10),
        feature: name,
        work_type: feature.workType ?? NOT_STATED,
        dispatch_pattern: fields.dispatchPattern ?? NOT_STATED,
        success_metrics: fields.successMetrics ?? NOT_STATED,
        kill_criteria: fields.killCriteria ?? NOT_STATED,
    };
    const merged = (0,citations/* mergeCitations */.Rr)(feature, desk.config).flatMap(({ ref }) => ref.repository === undefined ? ` It was merged in PR #${ref.number}.` : []);
    const blocks = [
        ["---", ...Object.entries(frontMatter).map(([key, value]) => `${key}: ${JSON.stringify(value)}`), "---"].join("\n"),
        `# ${name}`,
        "## The problem\n\n<!-- Who had it, and how you knew. -->",
        "## What was done\n\n<!-- The approach, and what was tried and dropped. -->",
        `## Figures\n\nThese come from the feature's state.${merged.join("")}`,
        [
            "| Figure | Value | Tier |",
            "| --- | --- | --- |",
            ...figuresOf(feature, desk).map((row) => `| ${row.join(" | ")} |`),
        ].join("\n"),
        "## Outcome\n\n<!-- The success metrics against their baselines. Tag each figure with its tier. -->",
        "## What to do differently\n\n<!-- What the next feature should take from this one. -->",
    ];
    const writes = new Map([[path, Buffer.from(`${blocks.join("\n\n")}\n`)]]);
    if (!own) {
        const document = new json_document/* JsonDocument */.q(feature.file.bytes);
        linkStudy(document, feature, path);
        writes.set(feature.path, document.bytes);
    }
    return { writes, path };
}

// EXTERNAL MODULE: ./packages/core/src/lifecycle/gate.ts
var gate = __webpack_require__(4631);
// EXTERNAL MODULE: ./packages/core/src/model/record-paths.ts
var record_paths = __webpack_require__(4535);
// EXTERNAL MODULE: ./packages/core/src/lifecycle/desk.ts
var lifecycle_desk = __webpack_require__(5261);
;// CONCATENATED MODULE: ./packages/core/src/lifecycle/new-feature.ts









function planFeature(desk, name, writtenType) {
    (0,lifecycle_desk/* requireName */.r)(name, "a feature");
    const type = (0,vocabulary/* workTypeOf */.Fs)(writtenType);
    if (!type)
        throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(writtenType)} is no work type.${(0,words/* didYouMean */.au)(writtenType, vocabulary/* WORK_TYPES */.AQ) || ` Use ${(0,words/* listed */.KE)(vocabulary/* WORK_TYPES */.AQ)}.`}`);
    // On macOS and Windows, two names that differ in case are one folder.
    const taken = desk.featureNames().find((other) => other.toLowerCase() === name.toLowerCase());
    if (taken !== undefined)
        throw new errors/* UserError */.yo(`the feature ${(0,words/* quote */.hD)(taken)} exists already. Choose another name, or go on with pmf advance.`);
    const now = Date.now();
    const started_at = (0,dates/* timestamp */.vE)(now);
    const [phase = "implement"] = (0,phases/* phasesOf */.I$)(type, desk.config);
    const state = {
        name,
        work_type: type,
        current_phase: phase,
        created: started_at,
        phases: { [phase]: { status: "in_progress", started_at } },
        tasks: [],
        complexity: { cu_version: 2, factors_applied: [] },
        timing: { session_start: started_at, phases: { [phase]: { started_at } } },
        cache_hits: [],
    };
    const log = (0,log_entry/* logWith */.xK)(desk, name, (0,log_entry/* eventOf */.A6)({ eventType: "phase_started", phase, summary: `Started as ${type}.` }, now), phase);
    return { phase, writes: new Map([...log, [(0,record_paths/* statePath */.BQ)(desk.config, name), (0,json_document/* jsonBytes */.y)(state)]]) };
}

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./packages/cli/src/desk.ts
var desk = __webpack_require__(9681);
// EXTERNAL MODULE: ./packages/cli/src/options.ts
var options = __webpack_require__(1428);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(832);
;// CONCATENATED MODULE: ./packages/cli/src/commands/lifecycle.ts










/** commander takes --no-x for the opposite of --x. These take a reason instead. */
function waiver(flags, description) {
    return Object.assign(new esm/* Option */.c$(flags, description).argParser(options/* someText */.aX), { negate: false });
}
function register(program, session) {
    program
        .command("new")
        .description("start a feature, with its state and its log")
        .argument("<name>", "the feature's folder name")
        .option("--type <type>", (0,words/* listed */.KE)(vocabulary/* WORK_TYPES */.AQ), "feature")
        .addOption((0,options/* jsonOption */.Ec)())
        .addOption((0,options/* configOption */.KJ)())
        .addHelpText("after", (0,options/* examples */.K1)({ "pmf new guest-checkout --type enhancement": "starts in the phase tasks" }))
        .action((name, flags) => (0,desk/* atDesk */.R)(session, flags, async (desk) => {
        const { phase, writes } = await desk.change(() => planFeature(desk, name, flags.type));
        (0,terminal/* printData */.wV)(flags, { feature: name, phase, files: [...writes.keys()] }, [
            `Started ${name} in ${phase}. Commit ${(0,words/* listed */.KE)([...writes.keys()], "and")}.`,
        ]);
    }));
    program
        .command("advance")
        .description("move a feature to its next phase, unless a gate would reject that")
        .argument("<name>", "the feature")
        .option("--to <phase>", "another phase than the next")
        .option("--reason <text>", "why phases are skipped, or the feature goes back", options/* someText */.aX)
        .option("--pr <number>", "the pull request that merged it")
        .option("--case-study <path>", "its case study, from the repository's root")
        .addOption(waiver("--no-case-study <reason>", "why it needs no study").conflicts("caseStudy"))
        .addOption(waiver("--no-cache-hits <reason>", "why it has no cache entry"))
        .addOption(new esm/* Option */.c$("--cancel <reason>", "end the feature without finishing it").argParser(options/* someText */.aX).conflicts("to"))
        .addOption((0,options/* jsonOption */.Ec)())
        .addOption((0,options/* offlineOption */.$L)())
        .addOption((0,options/* configOption */.KJ)())
        .addHelpText("after", (0,options/* examples */.K1)({
        "pmf advance search": "the next phase",
        'pmf advance search --to implement --reason "no screens"': "skip some",
    }))
        .action((name, flags) => (0,desk/* atDesk */.R)(session, flags, async (desk) => {
        const { from = null, to, skipped, writes, } = await desk.change(() => (0,gate/* passGates */.G)(desk, planAdvance(desk, name, flags)));
        (0,terminal/* printData */.wV)(flags, { feature: name, from, to, skipped, files: [...writes.keys()] }, [
            `${name}: ${from ?? "no phase"} → ${to}${skipped.length > 0 ? `, skipping ${(0,words/* listed */.KE)(skipped, "and")}` : ""}. Commit its state and log within ${desk.config.freshness_minutes} minutes.`,
        ]);
    }));
    program
        .command("case-study")
        .description("start a feature's case study from its measured figures, and link it")
        .argument("<name>", "the feature")
        .option("--success-metrics <text>", "what would show that it worked", options/* someText */.aX)
        .option("--kill-criteria <text>", "what would show that it should be undone", options/* someText */.aX)
        .option("--dispatch-pattern <text>", "how the work was shared out, such as serial", options/* someText */.aX)
        .addOption((0,options/* jsonOption */.Ec)())
        .addOption((0,options/* configOption */.KJ)())
        .action((name, flags) => (0,desk/* atDesk */.R)(session, flags, async (desk) => {
        const { path, writes } = await desk.change(() => planStudy(desk, name, flags));
        const advice = writes.get(path)?.includes(NOT_STATED) ? `, and the fields that say "${NOT_STATED}"` : ".";
        (0,terminal/* printData */.wV)(flags, { feature: name, path }, [`Wrote ${path}. Fill in its sections${advice}`]);
    }));
}


/***/ }),

/***/ 1613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A6: () => (/* binding */ eventOf),
/* harmony export */   Cd: () => (/* binding */ planEntry),
/* harmony export */   D7: () => (/* binding */ planCacheHit),
/* harmony export */   xK: () => (/* binding */ logWith)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1202);
/* harmony import */ var _model_record_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4535);
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(355);
/* harmony import */ var _read_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3539);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9438);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4040);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5261);
/* harmony import */ var _phases_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5300);










const logSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    updated_at: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()),
    current_phase: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()),
    events: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J())),
});
function eventOf({ eventType, phase, summary, artifacts = [], metrics = {}, actor = "human_or_agent", status = "recorded", retroactiveReason, cacheHit, }, time) {
    return {
        timestamp: (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .timestamp */ .vE)(time),
        event_type: eventType,
        phase: phase ?? null,
        summary,
        artifacts,
        metrics,
        actor,
        status,
        recording_mode: retroactiveReason === undefined ? "contemporaneous" : "retroactive",
        retroactive_reason: retroactiveReason,
        cache_hit: cacheHit && { ...cacheHit, skill: cacheHit.skill ?? null },
    };
}
/** The feature's log with one more event. `newPhase` is given when the event moves the feature there. */
function logWith(desk, name, event, newPhase) {
    const file = desk.log(name);
    const path = (0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .logPath */ .Q2)(desk.config, name);
    const now = (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .timestamp */ .vE)(Date.now());
    if (!file)
        return new Map([
            [
                path,
                (0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonBytes */ .y)({ version: "1.0", feature: name, started_at: event.timestamp, updated_at: now, events: [event] }),
            ],
        ]);
    const log = (0,_read_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .readStored */ .C)(file, logSchema);
    const document = new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__/* .JsonDocument */ .q(file.bytes).add(["events"], event);
    if (log.updated_at !== undefined)
        document.set(["updated_at"], now);
    if (log.current_phase !== undefined && newPhase !== undefined)
        document.set(["current_phase"], newPhase);
    return new Map([[path, document.bytes]]);
}
function momentFor(desk, name, given, isRetroactive) {
    const time = given === undefined ? Date.now() : (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .readTime */ .aQ)(given);
    if (time === undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(given ?? "")} is not a time. Write it like 2026-05-04T09:30:00Z.`);
    const file = desk.log(name);
    const events = (file && (0,_read_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .readStored */ .C)(file, logSchema).events) ?? [];
    // A retroactive event at the end does not turn the log's clock back.
    const last = events.reduce((latest, event) => Math.max(latest, (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .readTime */ .aQ)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asObject */ .eB)(event).timestamp) ?? 0), 0);
    if (Math.floor(time / 1000) >= Math.floor(last / 1000) || isRetroactive)
        return time;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .timestamp */ .vE)(time)} is before the log's last event, at ${(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .timestamp */ .vE)(last)}. To record it anyway, add --retroactive and --retroactive-reason.`);
}
/** Appends an event. A cache hit goes to the state too. A log may exist without a feature, but none is started without one. */
function planEntry(desk, name, entry, givenTime) {
    const isLogOnly = !entry.cacheHit && !desk.featureNames().includes(name) && desk.log((0,_desk_js__WEBPACK_IMPORTED_MODULE_8__/* .requireName */ .r)(name, "a feature")) !== undefined;
    const feature = isLogOnly ? undefined : desk.feature(name);
    const isOwnPhase = feature?.phases.some(({ key }) => key === entry.phase);
    if (entry.phase !== undefined && feature && !isOwnPhase)
        (0,_phases_js__WEBPACK_IMPORTED_MODULE_9__/* .requirePhase */ .hV)(entry.phase, desk.config);
    const phase = entry.phase ?? feature?.writtenPhase?.text;
    const event = eventOf({ ...entry, phase }, momentFor(desk, name, givenTime, entry.retroactiveReason !== undefined));
    const writes = new Map(logWith(desk, name, event));
    if (entry.cacheHit && feature) {
        const hit = {
            timestamp: event.timestamp,
            ...(0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asObject */ .eB)(event.cache_hit),
            event_type: entry.eventType,
            phase: event.phase,
        };
        writes.set(feature.path, new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__/* .JsonDocument */ .q(feature.file.bytes).add(["cache_hits"], hit).bytes);
    }
    return { writes, event };
}
function planCacheHit(desk, name, cacheHit) {
    const isMiss = cacheHit.type === "miss";
    const summary = isMiss ? `Nothing cached for ${cacheHit.key}.` : `Reused ${cacheHit.key} from ${cacheHit.level}.`;
    return planEntry(desk, name, { eventType: isMiss ? "cache_miss" : "cache_hit", summary, cacheHit });
}


/***/ }),

/***/ 5300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I$: () => (/* binding */ phasesOf),
/* harmony export */   hV: () => (/* binding */ requirePhase),
/* harmony export */   ll: () => (/* binding */ nextPhase),
/* harmony export */   or: () => (/* binding */ spellingIn),
/* harmony export */   zo: () => (/* binding */ routeThrough)
/* harmony export */ });
/* harmony import */ var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7711);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9438);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4040);



const USUAL_PHASES = {
    feature: _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG,
    refactor: _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG,
    framework: _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG,
    enhancement: ["tasks", "implement", "test", "merge"],
    fix: ["implement", "test"],
    chore: ["implement"],
};
/** Files that use one of these spellings use the others too. */
const LONG_SPELLINGS = new Map([
    ["implement", "implementation"],
    ["test", "testing"],
    ["docs", "documentation"],
]);
/** The phases that a work type goes through, by their standard names. A feature without a type goes through all. */
function phasesOf(type, { work_types, phaseNames }) {
    return (work_types[type ?? "feature"] ?? USUAL_PHASES[type ?? "feature"])
        .map((phase) => phaseNames.standardName(phase))
        .filter((phase) => phase !== _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .COMPLETE */ .Wz);
}
function requirePhase(written, { phaseNames }) {
    if (phaseNames.knows(written))
        return phaseNames.standardName(written);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(written)} is no phase.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(written, phaseNames.standard) || ` Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(phaseNames.standard)}.`}`);
}
/** The work type's phases and the end, with these phases put where they belong if the type lacks them. */
function routeThrough(feature, config, ...included) {
    const route = [...phasesOf(feature.workType, config), _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .COMPLETE */ .Wz];
    const rank = (phase) => config.phaseNames.standard.indexOf(phase);
    for (const phase of included) {
        if (phase === undefined || route.includes(phase))
            continue;
        const next = route.findIndex((other) => rank(other) > rank(phase));
        route.splice(next < 0 ? route.length : next, 0, phase);
    }
    return route;
}
/** Undefined for a feature that has ended. */
function nextPhase(feature, config) {
    if (feature.hasEnded)
        return undefined;
    const route = routeThrough(feature, config, feature.phase);
    return route[route.indexOf(feature.phase ?? "") + 1];
}
/** How this file would write a phase: as it already does, or else in the style of its other phases. */
function spellingIn(feature, phase) {
    const entries = [...feature.phases, ...feature.timedPhases];
    const spellings = [feature.writtenPhase?.text ?? "", ...entries.map(({ key }) => key)].map(_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU);
    const isLong = [...LONG_SPELLINGS.values()].some((long) => spellings.includes(long));
    return (entries.find((entry) => entry.phase === phase)?.key ?? (isLong ? LONG_SPELLINGS.get(phase) : undefined) ?? phase);
}


/***/ }),

/***/ 4389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H0: () => (/* binding */ planEvidence),
/* harmony export */   Zz: () => (/* binding */ evidencePath),
/* harmony export */   ky: () => (/* binding */ runsOf),
/* harmony export */   q6: () => (/* binding */ requireSmokePasses)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1202);
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(355);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1010);
/* harmony import */ var _read_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3539);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2226);






const VALID_HOURS = 72;
const CLOCK_SKEW_MS = 5 * 60_000;
const evidenceSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ runs: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ status: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), timestamp: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })) });
function evidencePath({ config }, profile) {
    return (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(config.paths.smoke, `${profile}.json`);
}
/** Oldest first. A corrupt file is an error. */
function runsOf(desk, profile) {
    const file = desk.read(evidencePath(desk, profile));
    return file ? (0,_read_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .readStored */ .C)(file, evidenceSchema).runs : [];
}
function planEvidence(desk, profile, run) {
    runsOf(desk, profile);
    const path = evidencePath(desk, profile);
    const bytes = desk.read(path)?.bytes ?? (0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonBytes */ .y)({ version: "1.0", profile, runs: [] });
    return { writes: new Map([[path, new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__/* .JsonDocument */ .q(bytes).add(["runs"], run).bytes]]) };
}
/** Each profile that the configuration wants before a merge must have passed lately, and not have failed since. */
function requireSmokePasses(desk) {
    const lacking = desk.config.smoke.before_merge.flatMap((profile) => {
        const last = runsOf(desk, profile).findLast(({ status }) => status === "passed" || status === "failed");
        const age = Date.now() - ((0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readTime */ .aQ)(last?.timestamp) ?? 0);
        if (last?.status === "passed" && age <= VALID_HOURS * 3_600_000 && age >= -CLOCK_SKEW_MS)
            return [];
        const message = `the smoke profile ${profile} ${last?.status === "failed" ? "failed in its last run" : `has no pass from the last ${VALID_HOURS} hours`}`;
        return { code: "SMOKE_PASS_MISSING", message, hint: `Run pmf smoke ${profile}.` };
    });
    if (lacking.length > 0)
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P(lacking);
}


/***/ }),

/***/ 8215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ describeVelocity),
/* harmony export */   M8: () => (/* binding */ measureAll),
/* harmony export */   jO: () => (/* binding */ velocityOf)
/* harmony export */ });
/* harmony import */ var _model_feature_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4025);
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(355);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _complexity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(604);




const [ROLLING, SAME_TYPE] = [5, 3];
/** To two places, but never so that something becomes nothing. */
function rounded(number) {
    return Number(number.toFixed(2)) || Number(number.toPrecision(1));
}
/** When the work ended, as far as the state tells. */
function lastActive(feature) {
    if (!feature.hasEnded)
        return Infinity;
    const ends = [...feature.timedPhases, ...feature.phases].flatMap((entry) => (0,_model_feature_js__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(entry) ?? []);
    return ends.length > 0 ? Math.max(...ends) : ((0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .readTime */ .aQ)(feature.writtenCreated?.text) ?? 0);
}
/** Every feature's measurement, in the order in which they finished. Each is compared with those that finished before it. */
function measureAll(features, config) {
    const ordered = features
        .map((feature) => ({ feature, end: lastActive(feature) }))
        .sort((a, b) => a.end - b.end || (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.feature.subject, b.feature.subject));
    const earlier = [];
    return ordered.map(({ feature }) => {
        const units = (0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__/* .complexityUnits */ .Qb)(feature);
        const minutes = (feature.wallMinutes ?? 0) > 0 ? feature.wallMinutes : undefined;
        const velocity = typeof units === "number" && minutes !== undefined ? minutes / units : undefined;
        const against = (baseline) => ({
            minutes_per_cu: rounded(baseline),
            change_percent: velocity === undefined ? null : Number(((velocity / baseline - 1) * 100).toFixed(1)),
        });
        const meanOf = (group) => group.length > 0
            ? {
                ...against((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(group.map((other) => other.velocity)) / group.length),
                features: group.map(({ name }) => name),
            }
            : null;
        const sameType = [];
        for (let n = earlier.length - 1; n >= 0 && sameType.length < SAME_TYPE; n--)
            sameType.unshift(...earlier.slice(n, n + 1).filter(({ type }) => type === feature.workType));
        const baselines = {
            historical: against(config.baseline_minutes_per_cu),
            rolling: meanOf(earlier.slice(-ROLLING)),
            same_type: meanOf(sameType),
        };
        if (velocity !== undefined && feature.isFinished)
            earlier.push({ name: feature.subject, type: feature.workType, velocity });
        const [noUnits, noMinutes] = [
            typeof units === "number" ? undefined : units.reason,
            minutes === undefined ? "timing.total_wall_time_minutes is not set" : undefined,
        ];
        return {
            feature: feature.subject,
            work_type: feature.workType ?? null,
            finished: feature.isFinished,
            tasks: (0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__/* .taskCountOf */ .Mc)(feature),
            factors: (0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__/* .factorsOf */ .et)(feature),
            cu: typeof units === "number" ? rounded(units) : null,
            minutes: minutes ?? null,
            minutes_per_cu: velocity === undefined ? null : rounded(velocity),
            baselines,
            reasons: {
                cu: noUnits,
                minutes: noMinutes,
                minutes_per_cu: noUnits ?? noMinutes,
                rolling: baselines.rolling ? undefined : "no measured feature finished before it",
                same_type: baselines.same_type ? undefined : "no measured feature of its work type finished before it",
            },
        };
    });
}
function velocityOf(features, config) {
    const measured = measureAll(features, config).flatMap(({ minutes_per_cu, ...rest }) => rest.finished && minutes_per_cu !== null ? { ...rest, minutes_per_cu } : []);
    const latest = measured.slice(-ROLLING).map(({ minutes_per_cu }) => minutes_per_cu);
    return {
        measured,
        rolling: latest.length > 0 ? rounded((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(latest) / latest.length) : undefined,
        historical: config.baseline_minutes_per_cu,
    };
}
function describeVelocity({ measured, rolling, historical }) {
    if (rolling === undefined)
        return "No finished feature has both tasks and a wall time yet.";
    const latest = Math.min(measured.length, ROLLING);
    return `${rolling} minutes per complexity unit over the last ${latest === 1 ? "measured feature" : `${latest} measured features`}, against a historical ${historical}.`;
}


/***/ })

};
;