"use strict";
exports.id = 403;
exports.ids = [403];
exports.modules = {

/***/ 7403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ register)
});

// EXTERNAL MODULE: ./packages/core/src/edit/json-document.ts
var json_document = __webpack_require__(1202);
// EXTERNAL MODULE: ./packages/core/src/ledgers/debt.ts
var debt = __webpack_require__(5335);
// EXTERNAL MODULE: ./packages/core/src/ledgers/triggers.ts
var triggers = __webpack_require__(5035);
// EXTERNAL MODULE: ./packages/core/src/model/record-paths.ts
var record_paths = __webpack_require__(4535);
// EXTERNAL MODULE: ./packages/core/src/read/json.ts
var json = __webpack_require__(8902);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/read/stored.ts
var stored = __webpack_require__(3539);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/ledgers/adoption.ts
var ledgers_adoption = __webpack_require__(666);
// EXTERNAL MODULE: ./packages/core/src/ledgers/regressions.ts
var regressions = __webpack_require__(1810);
;// CONCATENATED MODULE: ./packages/core/src/ledgers/adoption-regressions.ts






const METRICS = ["fully_adopted", "any_adopted"];
const storedLedger = schemas/* object */.Ikc({
    updated: schemas/* _default */.Rvf(schemas/* string */.YjP(), ""),
    features: schemas/* array */.YOg(schemas/* object */.Ikc({
        feature: schemas/* string */.YjP(),
        adoption: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* boolean */.zMY()),
        fully_adopted: schemas/* boolean */.zMY(),
        any_adopted: schemas/* boolean */.zMY(),
    })),
});
function adoptionRegressions(ledger, { lastRow, ledgers, acceptedUntil }, since) {
    if (!lastRow)
        return { fresh: [], open: [] };
    const [earlier] = ledgers
        .flatMap((file) => (0,stored/* tryStored */.X)(file, storedLedger).data ?? [])
        .sort((a, b) => (0,lists/* compareText */.n6)(b.updated, a.updated));
    const present = new Map(ledger.features.map((feature) => [feature.feature, feature]));
    const losers = (metric) => (earlier?.features ?? [])
        .filter((old) => old[metric] && !present.get(old.feature)?.[metric])
        .map(({ feature, adoption }) => ({
        feature,
        dimensions: ledgers_adoption/* DIMENSIONS */.Yf.filter((dimension) => adoption[dimension] && !present.get(feature)?.adoption[dimension]),
        gone: present.has(feature) ? undefined : true,
    }));
    const { summary } = ledger;
    const fresh = METRICS.filter((metric) => summary[metric] < lastRow[metric]).map((metric) => ({
        metric,
        from: lastRow[metric],
        to: summary[metric],
        since,
        lost: losers(metric),
    }));
    const carried = (0,regressions/* stillOpen */.v)(lastRow.openRegressions, acceptedUntil).filter(({ metric, from }) => summary[metric] < from);
    return { fresh, open: [...carried, ...fresh] };
}
function adoption_regressions_describeFall({ metric, from, to, since }) {
    return `${metric.replace("_", " ")} fell from ${from} to ${to} on ${since.slice(0, 10)}`;
}
function adoption_regressions_describeLoss({ feature, dimensions, gone }) {
    return `${feature} lost ${(0,words/* listed */.KE)(dimensions, "and")}${gone ? ": it is gone, renamed, or does not parse" : ""}`;
}

;// CONCATENATED MODULE: ./packages/core/src/report/digest.ts





/** Half a year of weekly rows. More labels than this overlap. */
const CHART_ROWS = 26;
function adoptionHeadline({ ledger: { summary } }) {
    return `${summary.fully_adopted} of ${(0,words/* count */.U9)(summary.features_total, "feature")} fully adopted, ${summary.any_adopted} with any measurement`;
}
function unreadableNote({ ledger: { unreadable_features: names } }) {
    return names.length > 0
        ? [`Left out, since their state is absent or does not parse: ${(0,words/* clip */.$Q)((0,words/* listed */.KE)(names, "and"), 1000)}.`]
        : [];
}
function adoptionLines(adoption) {
    return [
        `${adoptionHeadline(adoption)}.`,
        ...Object.entries(adoption.ledger.dimension_coverage).map(([name, { overall_present, overall_percent }]) => `  ${name}: ${overall_present} (${overall_percent}%)`),
        ...unreadableNote(adoption),
        ...adoption.open.flatMap((regression) => [
            `Regression: ${adoption_regressions_describeFall(regression)}.`,
            ...regression.lost.map((loss) => `  ${adoption_regressions_describeLoss(loss)}`),
        ]),
    ];
}
function debtLines({ summary, coverage, debt_items }) {
    return [
        `${(0,words/* count */.U9)(summary.open_debt_items, "debt item")} in ${(0,words/* count */.U9)(summary.case_studies_scanned, "case study", "case studies")} and ${(0,words/* count */.U9)(summary.features_scanned, "feature")}.`,
        ...Object.entries(coverage).map(([name, { present, percent }]) => `  ${name}: ${present} (${percent}%)`),
        ...debt_items.map(({ severity, title, count: missing, recommended_next_step }) => `${severity}: ${title} (${missing}). ${recommended_next_step}`),
    ];
}
function trendChart({ trend }) {
    const rows = trend.slice(-CHART_ROWS);
    const series = (metric) => `[${rows.map((row) => row[metric]).join(", ")}]`;
    return [
        "```mermaid",
        "xychart-beta",
        '  title "Features with any measurement (bars) and fully adopted (line)"',
        `  x-axis [${rows.map(({ date }) => `"${date.replace(/[^\d-]/g, "").slice(2, 10)}"`).join(", ")}]`,
        `  y-axis "Features" 0 --> ${Math.max(1, ...rows.map((row) => row.any_adopted))}`,
        `  bar ${series("any_adopted")}`,
        `  line ${series("fully_adopted")}`,
        "```",
    ].join("\n");
}
/** The weekly report, for the job summary and the issue. */
function digestMarkdown({ adoption, debt, velocity }, { runUrl, maxBytes }) {
    const dimensions = Object.entries(adoption.ledger.dimension_coverage).map(([name, coverage]) => `| ${name} | ${coverage.overall_present} (${coverage.overall_percent}%) | ${coverage.post_v6_present} (${coverage.post_v6_percent}%) |`);
    const losses = adoption.open.flatMap((regression) => {
        const lines = regression.lost.length > 0
            ? regression.lost.map(describeLoss)
            : ["the stored ledger does not say which features"];
        return lines.map((line) => ({ group: `**${markdown(describeFall(regression))}**`, text: `- ${markdown(line)}.` }));
    });
    const debts = debt.debt_items.map(({ severity, title, count: missing, recommended_next_step }) => ({
        text: `- ${severity}: ${title} (${missing}). ${recommended_next_step}`,
    }));
    return markdownDocument([
        `### ${adoption.open.length > 0 ? "❌ Adoption fell" : "✅ Framework status"}: ${adoptionHeadline(adoption)}`,
        ...unreadableNote(adoption).map(markdown),
    ], [
        { title: "Losses", rows: losses },
        { title: "Documentation debt", rows: debts },
    ], [
        "#### Adoption",
        [
            `| Dimension | All features | Since ${adoption.ledger.v6_ship_date} |`,
            "| --- | --- | --- |",
            ...dimensions,
        ].join("\n"),
        trendChart(adoption),
        "#### Velocity",
        describeVelocity(velocity),
        ...(runUrl ? [`<sub>[Run](${runUrl})</sub>`] : []),
    ], maxBytes);
}

// EXTERNAL MODULE: ./packages/core/src/ledgers/history.ts
var ledgers_history = __webpack_require__(1500);
;// CONCATENATED MODULE: ./packages/core/src/run/adoption.ts




/** Measures adoption and compares it with the last row of the history. It writes nothing. */
function measureAdoption({ records: { project, ledgerTrees }, trigger, history, ledger: storedLedger, acceptedUntil, }) {
    const onBranch = (file) => ledgerTrees.flatMap((tree) => tree.read((0,record_paths/* sharedPath */.nk)(project.config, file)) ?? []);
    const rows = (0,ledgers_history/* historyRows */.U)([history, ...onBranch("history")]);
    const now = Date.now();
    const time = new Date(now).toISOString();
    const ledger = (0,ledgers_adoption/* adoptionLedger */.M3)(project, now);
    const ledgers = [...(storedLedger ? [storedLedger] : []), ...onBranch("adoption")];
    const regressions = adoptionRegressions(ledger, { lastRow: rows.at(-1), ledgers, acceptedUntil }, time);
    const { updated, summary, dimension_coverage } = ledger;
    const today = {
        date: updated.slice(0, 10),
        generated_at: updated,
        trigger,
        summary,
        dimension_coverage,
        open_regressions: regressions.open,
    };
    return {
        ...regressions,
        ledger,
        time,
        trend: [...rows.filter(({ date }) => date !== today.date), { date: today.date, ...summary }],
        appendTo: (version) => (0,ledgers_history/* withRow */.N)(version, rows, today),
    };
}

// EXTERNAL MODULE: ./packages/core/src/run/stored-records.ts + 1 modules
var stored_records = __webpack_require__(3646);
// EXTERNAL MODULE: ./packages/core/src/store/lock.ts
var lock = __webpack_require__(6396);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./packages/cli/src/files.ts
var files = __webpack_require__(9129);
// EXTERNAL MODULE: ./packages/cli/src/options.ts
var options = __webpack_require__(1428);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(832);
;// CONCATENATED MODULE: ./packages/cli/src/commands/ledgers.ts














function register(program, session) {
    const open = (flags) => (0,stored_records/* openRecords */.t)(session.runOptions(flags), (0,stored_records/* inThisClone */.T)(session.repository()));
    program
        .command("adoption")
        .description("write the ledger of which features are measured, and add today's row to its history")
        .option("--output <file>", "write the ledger here instead")
        .option("--history-output <file>", "keep the history here instead")
        .addOption(new esm/* Option */.c$("--snapshot-trigger <name>", "what the row says started it")
        .choices(triggers/* ADOPTION_TRIGGERS */.f)
        .default("manual"))
        .addOption((0,options/* jsonOption */.Ec)())
        .addOption((0,options/* configOption */.KJ)())
        .action(async (flags) => {
        const records = await open(flags);
        const ledgerFile = ledgerTarget(session, flags.output, (0,record_paths/* sharedPath */.nk)(records.project.config, "adoption"));
        const historyFile = (0,files/* userFile */.M)(session, flags.historyOutput, (0,record_paths/* sharedPath */.nk)(records.project.config, "history"));
        if (session.resolve(ledgerFile.name) === session.resolve(historyFile.name))
            throw new errors/* UserError */.yo("the ledger and the history cannot share a file. Give each its own.");
        const adoption = await (0,lock/* withLock */.k)(session.repository(), () => {
            const history = historyFile.read();
            const measured = measureAdoption({
                records,
                trigger: flags.snapshotTrigger,
                history,
                ledger: ledgerFile.read(),
            });
            historyFile.write(measured.appendTo(history));
            ledgerFile.write((0,json_document/* jsonBytes */.y)(measured.ledger));
            return measured;
        });
        (0,terminal/* printData */.wV)(flags, { ...adoption.ledger, regression: adoption.fresh.length > 0, open_regressions: adoption.open }, adoptionLines(adoption));
        (0,terminal/* remark */.Vg)(`Wrote ${ledgerFile.name} and ${historyFile.name}.`);
    });
    program
        .command("debt")
        .description("write the ledger of what the case studies leave unsaid")
        .option("--output <file>", "write the ledger here instead")
        .addOption((0,options/* jsonOption */.Ec)())
        .addOption((0,options/* configOption */.KJ)())
        .action(async (flags) => {
        const { project, snapshots } = await open(flags);
        const ledger = (0,debt/* debtLedger */.x)(project, snapshots, Date.now());
        const file = ledgerTarget(session, flags.output, (0,record_paths/* sharedPath */.nk)(project.config, "debt"));
        file.write((0,json_document/* jsonBytes */.y)(ledger));
        (0,terminal/* printData */.wV)(flags, ledger, debtLines(ledger));
        (0,terminal/* remark */.Vg)(`Wrote ${file.name}.`);
    });
}
/** A ledger can be computed again at any time, but a history that it overwrote could not. */
function ledgerTarget(session, given, usual) {
    const target = (0,files/* userFile */.M)(session, given, usual);
    const existing = target.read();
    if (existing && (0,json/* parseJson */.Z)(existing).data?.snapshots)
        throw new errors/* UserError */.yo(`${target.name} holds a history, which the ledger would replace. Name another file.`);
    return target;
}


/***/ }),

/***/ 5335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ debtLedger)
/* harmony export */ });
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(355);
/* harmony import */ var _adoption_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(666);


const SNAPSHOTS_FOR_TREND = 3;
const MAX_EXAMPLES = 5;
const states = (phrase, ...keys) => ({ frontMatter, file }) => keys.some((key) => frontMatter && key in frontMatter.data) || phrase.test(file.text);
const STUDY_TOPICS = [
    { id: "date_written", name: "a date", isIn: (study) => study.dateMarker !== undefined },
    { id: "work_type", name: "a work type", isIn: states(/work[ -]type/i, "work_type") },
    { id: "dispatch_pattern", name: "a dispatch pattern", isIn: states(/dispatch[ -]pattern/i, "dispatch_pattern") },
    {
        id: "success_metrics",
        name: "success metrics",
        isIn: states(/(?:success|primary)[ -]metric/i, "success_metrics", "primary_metric"),
    },
    { id: "kill_criteria", name: "kill criteria", isIn: states(/kill[ -]criteri/i, "kill_criteria") },
];
function coverageOf(all, lacking) {
    const present = all - lacking.length;
    return { present, missing: lacking.length, percent: (0,_adoption_js__WEBPACK_IMPORTED_MODULE_0__/* .percent */ .KN)(present, all), examples: lacking.slice(0, MAX_EXAMPLES) };
}
function debtLedger(project, snapshots, now) {
    const studies = project.studies();
    const names = project.featureNames();
    const linked = new Set(project
        .features()
        .flatMap((feature) => (feature.studyLinks.length > 0 || feature.studyType ? feature.subject : [])));
    const topics = [
        ...STUDY_TOPICS.map(({ id, name, isIn }) => ({
            id,
            title: `Case studies without ${name}`,
            step: `Add ${id} to their front matter.`,
            highFrom: 0.5,
            coverage: coverageOf(studies.length, studies.filter((study) => !isIn(study)).map(({ path }) => path)),
        })),
        {
            id: "state_case_study_linkage",
            title: "Features without a case study link",
            step: "Set case_study or case_study_type in their state.",
            highFrom: 0.2,
            coverage: coverageOf(names.length, names.filter((name) => !linked.has(name))),
        },
    ];
    const items = topics
        .filter(({ coverage }) => coverage.missing > 0)
        .map(({ id, title, step, highFrom, coverage: { present, missing, examples } }) => {
        const share = missing / (present + missing);
        return {
            id,
            title,
            severity: share >= highFrom ? "high" : share >= 0.2 ? "medium" : "low",
            count: missing,
            examples,
            recommended_next_step: step,
        };
    });
    const readable = snapshots.all();
    const scheduled = readable.filter(({ snapshot }) => snapshot.snapshot_context?.counts_for_trend).length;
    const isReady = scheduled >= SNAPSHOTS_FOR_TREND;
    if (!isReady) {
        const [title, step] = ["Too few scheduled snapshots for a trend", "Let integrity-cycle run on its schedule."];
        items.push({
            id: "integrity_trend_window",
            title,
            severity: "medium",
            count: SNAPSHOTS_FOR_TREND - scheduled,
            examples: [],
            recommended_next_step: step,
        });
    }
    return {
        version: "1.0",
        updated: (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .timestamp */ .vE)(now),
        description: "What the case studies leave unsaid, and which features link none.",
        summary: {
            case_studies_scanned: studies.length,
            features_scanned: names.length,
            integrity_snapshot_files: snapshots.paths.length,
            integrity_cycle_snapshots: scheduled,
            trend_ready: isReady,
            open_debt_items: items.length,
        },
        coverage: Object.fromEntries(topics.map(({ id, coverage }) => [id, coverage])),
        integrity_cycle: {
            snapshot_files_available: snapshots.paths.length,
            snapshots_available: scheduled,
            legacy_snapshot_files_without_context: readable.filter(({ snapshot }) => !snapshot.snapshot_context).length,
            trend_ready: isReady,
            status: isReady ? "trend_ready" : "baseline_only",
            notes: `A trend needs ${SNAPSHOTS_FOR_TREND} scheduled snapshots. Manual ones do not count.`,
        },
        debt_items: items,
    };
}


/***/ }),

/***/ 1500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withRow),
/* harmony export */   U: () => (/* binding */ historyRows)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1202);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8902);
/* harmony import */ var _read_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3539);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8128);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);






const adoptionRegression = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    metric: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["fully_adopted", "any_adopted"]),
    from: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    to: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    since: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** A feature that is gone, or does not parse, has `gone`. */
    lost: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ feature: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), dimensions: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), gone: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()) })),
});
const row = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    date: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    summary: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        fully_adopted: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
        partial_adopted: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 0),
        features_total: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    }),
    open_regressions: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(adoptionRegression), []),
});
const historySchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ snapshots: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(row) });
function rowsIn(file) {
    const stored = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)((0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .Z)(file).data?.snapshots);
    return (0,_read_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .readStored */ .C)(file, historySchema).snapshots.map(({ date, summary, open_regressions }, n) => ({
        date,
        fully_adopted: summary.fully_adopted,
        any_adopted: summary.fully_adopted + summary.partial_adopted,
        openRegressions: open_regressions,
        stored: stored[n],
    }));
}
/** The rows of several versions of the history, oldest first. The first version wins a tie. A corrupt one is an error. */
function historyRows(versions) {
    const rows = versions.flatMap((file) => (file ? rowsIn(file).reverse() : []));
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(rows, ({ date }) => date).sort((a, b) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.date, b.date));
}
/**
 * The history with today's row, and with any known row that this version lacks. A second run on one day replaces
 * that day's row; the text of every other row stays as it is.
 */
function withRow(file, known, today) {
    const empty = {
        version: "1.0",
        description: "Measurement adoption over time, with at most one row a day.",
        snapshots: [],
    };
    const document = new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_5__/* .JsonDocument */ .q(file?.bytes ?? (0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_5__/* .jsonBytes */ .y)(empty));
    const dates = file ? rowsIn(file).map(({ date }) => date) : [];
    const insert = (date, stored) => {
        const index = dates.findLastIndex((other) => other < date) + 1;
        document.add(["snapshots"], stored, index);
        dates.splice(index, 0, date);
    };
    for (const { date, stored } of known)
        if (!dates.includes(date))
            insert(date, stored);
    if (dates.includes(today.date))
        document.set(["snapshots", dates.lastIndexOf(today.date)], today);
    else
        insert(today.date, today);
    return document.set(["updated"], today.generated_at).bytes;
}


/***/ }),

/***/ 1810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ stillOpen)
/* harmony export */ });
/** Closing the issue accepts what it listed: every regression first seen up to the moment of its last update. */
function stillOpen(regressions, acceptedUntil = "") {
    return regressions.filter(({ since }) => since > acceptedUntil);
}


/***/ }),

/***/ 5035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ CYCLE_TRIGGERS),
/* harmony export */   f: () => (/* binding */ ADOPTION_TRIGGERS)
/* harmony export */ });
/** What a snapshot or a history row says started it. */
const CYCLE_TRIGGERS = ["manual", "scheduled_cycle", "local_baseline"];
const ADOPTION_TRIGGERS = ["manual", "scheduled_cycle", "pr_bot", "weekly_status"];


/***/ }),

/***/ 6396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ withLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3648);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(proper_lockfile__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9438);
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8473);






/** The lock of a killed process is taken over after this long. Waiting lasts longer. */
const STALE_MS = 20_000;
const RETRIES = { retries: 400, minTimeout: 20, maxTimeout: 150, randomize: true };
/** Lets one pmf at a time read, change and write a project's records. */
async function withLock(repository, work) {
    const name = `${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .BC)(repository.root)}.lock`;
    const lockfilePath = repository.privatePath(name) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `pmf-${name}`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(lockfilePath), { recursive: true });
    const release = await (0,proper_lockfile__WEBPACK_IMPORTED_MODULE_3__.lock)(repository.root, { lockfilePath, stale: STALE_MS, retries: RETRIES }).catch((error) => {
        throw (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "ELOCKED"
            ? new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`another pmf is still writing to ${repository.root}. Try again when it has ended.`)
            : error;
    });
    try {
        return await work();
    }
    finally {
        await release();
    }
}


/***/ })

};
;