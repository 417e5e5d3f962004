"use strict";
exports.id = 776;
exports.ids = [776,15];
exports.modules = {

/***/ 5851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ register)
});

// EXTERNAL MODULE: ./packages/core/src/edit/json-document.ts
var json_document = __webpack_require__(1202);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/ledgers/adoption.ts
var ledgers_adoption = __webpack_require__(666);
;// CONCATENATED MODULE: ./packages/core/src/ledgers/debt.ts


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
    return { present, missing: lacking.length, percent: (0,ledgers_adoption/* percent */.KN)(present, all), examples: lacking.slice(0, MAX_EXAMPLES) };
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
        updated: (0,dates/* timestamp */.vE)(now),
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

// EXTERNAL MODULE: ./packages/core/src/ledgers/triggers.ts
var triggers = __webpack_require__(5035);
// EXTERNAL MODULE: ./packages/core/src/model/record-paths.ts
var record_paths = __webpack_require__(4535);
// EXTERNAL MODULE: ./packages/core/src/read/json.ts
var json = __webpack_require__(8902);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/read/stored.ts
var read_stored = __webpack_require__(3539);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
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
        .flatMap((file) => (0,read_stored/* tryStored */.X)(file, storedLedger).data ?? [])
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
function digestMarkdown({ adoption, debt }, { runUrl, maxBytes }) {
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
        ...(runUrl ? [`<sub>[Run](${runUrl})</sub>`] : []),
    ], maxBytes);
}

// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
;// CONCATENATED MODULE: ./packages/core/src/ledgers/history.ts






const adoptionRegression = schemas/* object */.Ikc({
    metric: schemas/* enum */.k5n(["fully_adopted", "any_adopted"]),
    from: schemas/* number */.aig(),
    to: schemas/* number */.aig(),
    since: schemas/* string */.YjP(),
    /** A feature that is gone, or does not parse, has `gone`. */
    lost: schemas/* array */.YOg(schemas/* object */.Ikc({ feature: schemas/* string */.YjP(), dimensions: schemas/* array */.YOg(schemas/* string */.YjP()), gone: schemas/* optional */.lqM(schemas/* boolean */.zMY()) })),
});
const row = schemas/* object */.Ikc({
    date: schemas/* string */.YjP(),
    summary: schemas/* object */.Ikc({
        fully_adopted: schemas/* number */.aig(),
        partial_adopted: schemas/* _default */.Rvf(schemas/* number */.aig(), 0),
        features_total: schemas/* optional */.lqM(schemas/* number */.aig()),
    }),
    open_regressions: schemas/* _default */.Rvf(schemas/* array */.YOg(adoptionRegression), []),
});
const historySchema = schemas/* object */.Ikc({ snapshots: schemas/* array */.YOg(row) });
function rowsIn(file) {
    const stored = (0,values/* asList */.DD)((0,json/* parseJson */.Z)(file).data?.snapshots);
    return (0,read_stored/* readStored */.C)(file, historySchema).snapshots.map(({ date, summary, open_regressions }, n) => ({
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
    return (0,lists/* uniqueBy */.pD)(rows, ({ date }) => date).sort((a, b) => (0,lists/* compareText */.n6)(a.date, b.date));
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
    const document = new json_document/* JsonDocument */.q(file?.bytes ?? (0,json_document/* jsonBytes */.y)(empty));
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

;// CONCATENATED MODULE: ./packages/core/src/run/adoption.ts




/** Measures adoption and compares it with the last row of the history. It writes nothing. */
function measureAdoption({ records: { project, ledgerTrees }, trigger, history, ledger: storedLedger, acceptedUntil, }) {
    const onBranch = (file) => ledgerTrees.flatMap((tree) => tree.read((0,record_paths/* sharedPath */.nk)(project.config, file)) ?? []);
    const rows = historyRows([history, ...onBranch("history")]);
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
        appendTo: (version) => withRow(version, rows, today),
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
    // Scripts may pass --offline to every command. These two use no network anyway.
    const offline = () => new esm/* Option */.c$("--offline").hideHelp();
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
        .addOption(offline())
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
        .addOption(offline())
        .action(async (flags) => {
        const { project, snapshots } = await open(flags);
        const ledger = debtLedger(project, snapshots, Date.now());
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

/***/ 9129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ userFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pmf_core_read_source_file__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4708);
/* harmony import */ var _pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7980);
/* harmony import */ var _pmf_core_store_write__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2428);
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9438);





/** The file that a flag names, which may be anywhere, or else the project's usual one. */
function userFile(session, given, usual) {
    if (given === undefined) {
        const repository = session.repository();
        return {
            name: usual,
            read: () => (0,_pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__/* .readProjectFile */ .S)(repository, usual),
            write: (bytes) => {
                (0,_pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__/* .writeProjectFiles */ .o)(repository, new Map([[usual, bytes]]));
            },
        };
    }
    const location = session.resolve(given);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location, { throwIfNoEntry: false })?.isDirectory())
        throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${given} is a folder. Name a file.`);
    return {
        name: given,
        read: () => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(location) ? new _pmf_core_read_source_file__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .s(given, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location)) : undefined),
        write: (bytes) => {
            (0,_pmf_core_store_write__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(location, bytes);
        },
    };
}


/***/ }),

/***/ 832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   Vg: () => (/* binding */ remark),
/* harmony export */   nI: () => (/* binding */ paint),
/* harmony export */   tj: () => (/* binding */ printLines),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   wV: () => (/* binding */ printData),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_tty__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1313);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__);



function paint() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) && TERM !== "dumb";
    return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isWanted && !NO_COLOR);
}
/** For text that a report format has already made safe. */
function print(text) {
    process.stdout.write(text);
}
function printLines(lines) {
    print(lines.map((line) => `${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(line)}\n`).join(""));
}
function printJson(data) {
    print((0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__/* .json */ .Pq)(data));
}
/** The data under `--json`, and otherwise the lines. */
function printData(flags, data, lines) {
    if (flags.json)
        printJson(data);
    else
        printLines(lines);
}
/** For everything that is no result. */
function remark(text) {
    process.stderr.write(`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(text)}\n`);
}
/** Lines whose cells stand in columns. */
function table(rows) {
    const widths = [];
    for (const row of rows)
        row.forEach((cell, n) => (widths[n] = Math.max(widths[n] ?? 0, cell.length)));
    return rows.map((row) => row
        .map((cell, n) => cell.padEnd(widths[n] ?? 0))
        .join("  ")
        .trimEnd());
}


/***/ }),

/***/ 771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ LAYERS),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* unused harmony export isGraver */
/** From the gravest to the mildest. */
const SEVERITIES = ["error", "warning", "advisory"];
const LAYERS = ["write", "pr", "cycle"];
const FAIL_ON = ["error", "warning", "never"];
function isGraver(a, b) {
    return SEVERITIES.indexOf(a) < SEVERITIES.indexOf(b);
}


/***/ }),

/***/ 666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   M3: () => (/* binding */ adoptionLedger),
/* harmony export */   PF: () => (/* binding */ adoptionChange),
/* harmony export */   Yf: () => (/* binding */ DIMENSIONS)
/* harmony export */ });
/* harmony import */ var _model_feature_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4025);
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(355);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);




const DIMENSIONS = ["timing_wall_time", "per_phase_timing", "cache_hits", "cu_v2"];
function percent(part, whole) {
    return whole === 0 ? 0 : Math.round((part / whole) * 1000) / 10;
}
const adoptionOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .p)((feature) => {
    const { data, created = "" } = feature;
    const version = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ["complexity", "cu_version"]);
    const adoption = {
        timing_wall_time: (feature.wallMinutes ?? 0) > 0,
        per_phase_timing: feature.timedPhases.some((entry) => (0,_model_feature_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(entry) !== undefined && (0,_model_feature_js__WEBPACK_IMPORTED_MODULE_2__/* .endOf */ .pJ)(entry) !== undefined),
        cache_hits: feature.cacheEntries.length > 0,
        cu_v2: version === 2 || version === "2" || version === "v2" || (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asNumber */ .i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ["cu_v2", "total"])) !== undefined,
    };
    return {
        feature: feature.subject,
        created,
        current_phase: feature.writtenPhase?.text ?? null,
        adoption,
        fully_adopted: Object.values(adoption).every(Boolean),
        any_adopted: Object.values(adoption).some(Boolean),
    };
});
function adoptionLedger(project, now) {
    const cutoff = project.config.cutoffs.measurement;
    const features = project
        .features()
        .map(adoptionOf)
        .map((feature) => ({ ...feature, post_v6: feature.created >= cutoff }));
    const readable = new Set(features.map(({ feature }) => feature));
    const recent = features.filter((feature) => feature.post_v6);
    const full = features.filter((feature) => feature.fully_adopted);
    const partial = features.filter((feature) => feature.any_adopted && !feature.fully_adopted);
    const zero = features.filter((feature) => !feature.any_adopted);
    const coverage = (dimension) => {
        const [all = 0, late = 0] = [features, recent].map((group) => group.filter(({ adoption }) => adoption[dimension]).length);
        return {
            overall_present: all,
            overall_percent: percent(all, features.length),
            post_v6_present: late,
            post_v6_percent: percent(late, recent.length),
        };
    };
    return {
        version: "1.0",
        updated: (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_3__/* .timestamp */ .vE)(now),
        v6_ship_date: cutoff,
        description: "Which features record their wall time, phase times, cache hits and complexity units.",
        summary: {
            features_total: features.length,
            features_post_v6: recent.length,
            features_pre_v6: features.length - recent.length,
            fully_adopted: full.length,
            partial_adopted: partial.length,
            zero_adopted: zero.length,
            any_adopted: full.length + partial.length,
            fully_adopted_post_v6: full.filter((feature) => feature.post_v6).length,
            tier_1_1_status: full.length === 0 ? "not_adopted" : full.length === features.length ? "shipped" : "partial",
        },
        dimension_coverage: Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, coverage(dimension)])),
        fully_adopted_features: full.map(({ feature }) => feature),
        partial_adopted_features: partial.map(({ feature, adoption }) => ({ feature, adoption })),
        zero_adopted_features: zero.map(({ feature, created, post_v6 }) => ({ feature, created, post_v6 })),
        features,
        unreadable_features: project.featureNames().filter((name) => !readable.has(name)),
    };
}
/** A sentence on how a change moves adoption, if it does. */
function adoptionChange(before, after) {
    const [oldFeatures, newFeatures] = [before.features(), after.features()];
    if (oldFeatures.length === newFeatures.length && oldFeatures.every((feature, n) => feature === newFeatures[n]))
        return [];
    const [old, now] = [adoptionLedger(before, 0), adoptionLedger(after, 0)];
    const counts = (ledger) => [
        ["fully adopted", ledger.summary.fully_adopted],
        ["any adopted", ledger.summary.any_adopted],
        ...DIMENSIONS.map((dimension) => [
            dimension,
            ledger.dimension_coverage[dimension]?.overall_present,
        ]),
    ];
    const earlier = new Map(counts(old));
    const moves = counts(now).flatMap(([name, count = 0]) => earlier.get(name) === count ? [] : `${name} ${earlier.get(name) ?? 0} → ${count}`);
    return moves.length > 0 ? [`Adoption: ${moves.join(", ")}.`] : [];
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

/***/ 1460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ snapshotSchema)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _engine_terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(771);


const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "");
/** The first four keys are all that the original scripts store. */
const finding = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    feature: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    code: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    message: text,
    pmf_severity: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_engine_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC)),
    item: text,
    origin: text,
    file: text,
    line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 1),
    hint: text,
    carried_over: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
});
const regression = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** A rule's code, FEATURE_DISAPPEARED or CASE_STUDY_DISAPPEARED. */
    code: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    subject: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    item: text,
    origin: text,
    file: text,
    line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 1),
    message: text,
    hint: text,
    since: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** How many identical errors there were before. It is open while there are more. */
    tolerated: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), 0),
});
/** What pmf reads of a snapshot, be it its own or the original scripts'. */
const snapshotSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    timestamp: text,
    commit_head: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    snapshot_context: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ counts_for_trend: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()) })),
    finding_count: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    features: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), state_hash: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })),
    case_studies: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), size_bytes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()) })), []),
    findings: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(finding), []),
    /** Absent from the original scripts' snapshots, like the keys after it. */
    rules_run: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())),
    /** The fingerprints of single items that a rule had to skip. */
    unchecked: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), []),
    nested_case_studies: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), size_bytes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()) })), []),
    open_regressions: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(regression), []),
});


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

/***/ 3539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readStored),
/* harmony export */   X: () => (/* binding */ tryStored)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9438);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8902);
/* harmony import */ var _schema_issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9224);



/** Reads a JSON file that a command cannot do without, or says in one sentence why it cannot. */
function tryStored(file, schema) {
    const { data, fault } = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .Z)(file);
    if (fault)
        return { why: `${file.path}:${fault.at.line()}: ${fault.message}` };
    const parsed = schema.safeParse(data);
    if (parsed.success)
        return { data: parsed.data };
    const [{ path, message } = { path: [], message: "it has the wrong shape" }] = (0,_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .explainIssues */ ._u)(parsed.error.issues, data);
    return { why: `${file.path}:${(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q)(file, path).line()}: ${message}` };
}
function readStored(file, schema) {
    const result = tryStored(file, schema);
    if ("why" in result)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${result.why}. The file was left as it is: mend it, or restore it from git.`);
    return result.data;
}


/***/ }),

/***/ 3015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   requireRecords: () => (/* binding */ requireRecords)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9272);
/* harmony import */ var _engine_compare_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3583);
/* harmony import */ var _engine_judge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7451);
/* harmony import */ var _ledgers_adoption_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(666);
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(466);
/* harmony import */ var _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6343);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9438);
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7795);
/* harmony import */ var _load_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3218);
/* harmony import */ var _world_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6859);










/** Loads the configuration and judges one tree, or the change between two. */
async function check(options, { configTree, ...trees }) {
    const { repository, configFile, lookUpFor } = options;
    const { head, base } = trees;
    const fileIn = (tree) => (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configFileOf */ .OY)(repository, tree, configFile, tree === head ? base : head);
    const used = fileIn(configTree ?? head);
    const config = await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configIn */ .k$)(used);
    requireRecords(repository, config, base ? [head, base] : [head]);
    const baseConfig = base && (await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configForBase */ .vK)(config, base, () => fileIn(base)));
    const trial = { ...trees, config, baseConfig, world: (0,_world_js__WEBPACK_IMPORTED_MODULE_1__/* .worldOf */ .c)(repository, lookUpFor(config)) };
    const judged = await (0,_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .withCache */ .n)(options, config, trees.layer === "cycle", () => (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S)(trial));
    if (!base)
        return judged;
    const report = {
        ...judged,
        notes: (0,_ledgers_adoption_js__WEBPACK_IMPORTED_MODULE_4__/* .adoptionChange */ .PF)(new _model_project_js__WEBPACK_IMPORTED_MODULE_5__/* .Project */ .M(base, baseConfig ?? config), new _model_project_js__WEBPACK_IMPORTED_MODULE_5__/* .Project */ .M(head, config)),
    };
    const isUnderHead = (configTree ?? head) === head;
    const other = fileIn(isUnderHead ? base : head);
    if (other?.text === used?.text)
        return report;
    const otherConfig = await (0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configIn */ .k$)(other).catch(asUserError);
    if (otherConfig instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo) {
        const note = isUnderHead
            ? "The base's configuration is not valid, so silenced findings were not counted"
            : "This change breaks the configuration";
        return { ...report, notes: [...report.notes, `${note}: ${otherConfig.message}`] };
    }
    if (!isUnderHead)
        return {
            ...report,
            notes: [...report.notes, "This change edits the configuration; it was judged under the base's."],
        };
    return {
        ...report,
        silenced: countSilenced(await (0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S)({ ...trial, config: otherConfig, baseConfig: otherConfig }), report),
    };
}
/** Finding nothing to check is no pass: the folder is probably the wrong one. */
function requireRecords(repository, config, trees) {
    const hasRecords = (tree) => tree.has(_config_config_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FILE */ .g2) || new _model_project_js__WEBPACK_IMPORTED_MODULE_5__/* .Project */ .M(tree, config).hasRecords();
    if (config.isFromFile || trees.some(hasRecords))
        return;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`nothing to check in ${repository.root}: no feature in ${config.paths.features}, no case study in ${config.paths.studies}, no skill, agent, hook or plugin, and no ${_config_config_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FILE */ .g2}, leaving out what git ignores. ` +
        `Run pmf in the folder that holds the records, or name their paths in ${_config_config_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FILE */ .g2}.`);
}
function countSilenced(underBase, underHead) {
    const before = underBase.findings.filter(({ code }) => code !== _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_8__/* .unusedIgnore */ .B.code);
    return (0,_engine_compare_js__WEBPACK_IMPORTED_MODULE_9__/* .compare */ .U)(before, underHead.findings, _engine_compare_js__WEBPACK_IMPORTED_MODULE_9__/* .findingKey */ .f).added.size;
}
function asUserError(error) {
    if (error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo)
        return error;
    throw error;
}


/***/ }),

/***/ 3646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ inThisClone),
  t: () => (/* binding */ openRecords)
});

// EXTERNAL MODULE: ./packages/core/src/git/revisions.ts
var revisions = __webpack_require__(6176);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var read_paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/read/stored.ts
var stored = __webpack_require__(3539);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/ledgers/snapshot-schema.ts
var snapshot_schema = __webpack_require__(1460);
;// CONCATENATED MODULE: ./packages/core/src/ledgers/snapshot-store.ts





const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/;
function momentOf(path) {
    return NAME.test((0,read_paths/* nameOf */.Vb)(path)) ? Date.parse((0,read_paths/* nameOf */.Vb)(path).replace(NAME, "$1:$2:$3Z")) : NaN;
}
/** The snapshots of the checkout and of the ledger branch together. The first tree wins a tie. */
class StoredSnapshots {
    config;
    /** Oldest first. */
    paths;
    #treeOf = new Map();
    constructor(trees, config) {
        this.config = config;
        for (const tree of trees.toReversed()) {
            const paths = tree.children(config.paths.snapshots).map((name) => (0,read_paths/* joinPath */.uJ)(config.paths.snapshots, name));
            for (const path of paths)
                if (momentOf(path) > 0 && tree.hasFile(path))
                    this.#treeOf.set(path, tree);
        }
        this.paths = [...this.#treeOf.keys()].sort();
    }
    /** The newest that can be read, and why any newer one cannot. */
    newest() {
        const faults = [];
        for (const path of this.paths.toReversed()) {
            const file = this.#treeOf.get(path)?.read(path);
            const result = file && (0,stored/* tryStored */.X)(file, snapshot_schema/* snapshotSchema */.a);
            if (result?.data)
                return { found: { path, snapshot: result.data }, faults };
            if (result)
                faults.push(result.why);
        }
        return { faults };
    }
    /** Every one that can be read, oldest first. */
    all() {
        for (const [tree, paths] of (0,lists/* groupBy */.$z)(this.paths, (path) => this.#treeOf.get(path)))
            tree?.readAll(paths);
        const files = this.paths.flatMap((path) => this.#treeOf.get(path)?.read(path) ?? []);
        return files.flatMap((file) => {
            const { data } = (0,stored/* tryStored */.X)(file, snapshot_schema/* snapshotSchema */.a);
            return data ? { path: file.path, snapshot: data } : [];
        });
    }
    /** The path for a new snapshot. It sorts after every stored one, even when two runs share a second. */
    nextPath(now) {
        const moment = Math.max(now, momentOf(this.paths.at(-1) ?? "") + 1000 || 0);
        return (0,read_paths/* joinPath */.uJ)(this.config.paths.snapshots, `${(0,dates/* timestamp */.vE)(moment).replaceAll(":", "-")}.json`);
    }
}

// EXTERNAL MODULE: ./packages/core/src/model/project.ts + 1 modules
var project = __webpack_require__(466);
// EXTERNAL MODULE: ./packages/core/src/run/check.ts
var check = __webpack_require__(3015);
// EXTERNAL MODULE: ./packages/core/src/run/load-config.ts
var load_config = __webpack_require__(3218);
;// CONCATENATED MODULE: ./packages/core/src/run/stored-records.ts






function inThisClone({ checkout }) {
    return {
        ledgerTips: ({ ledger_branch }) => {
            const refs = [`refs/heads/${ledger_branch}`, `refs/remotes/origin/${ledger_branch}`];
            return (0,lists/* unique */.Am)((checkout?.git.ask(["for-each-ref", "--format=%(objectname)", ...refs]) ?? "").split("\n").filter(revisions/* isCommitId */.jh));
        },
        commit: (id) => checkout && (0,revisions/* findCommit */.fq)(checkout.git, id),
    };
}
async function openRecords({ repository, configFile }, elsewhere, given) {
    const tree = given ?? (await repository.workingTree());
    const config = await (0,load_config/* configIn */.k$)((0,load_config/* configFileOf */.OY)(repository, tree, configFile));
    const ledgerTrees = await Promise.all(elsewhere.ledgerTips(config).map((id) => repository.commitTree(id)));
    const snapshots = new StoredSnapshots([tree, ...ledgerTrees], config);
    // Where there are snapshots, records that are all gone are a regression and no wrong folder.
    if (snapshots.paths.length === 0)
        (0,check.requireRecords)(repository, config, [tree]);
    return { project: new project/* Project */.M(tree, config), ledgerTrees, snapshots };
}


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
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1267);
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


/***/ }),

/***/ 7980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readProjectFile),
/* harmony export */   o: () => (/* binding */ writeProjectFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7505);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1701);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2428);




/** A file as it is on disk now, whether or not git ignores it. Writers read this way, so that they overwrite nothing unseen. */
function readProjectFile(repository, path) {
    return ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_locate_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x)(repository, path), { throwIfNoEntry: false }) &&
        (0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readFromDisk */ .m)(repository.root, path, repository.store));
}
function writeProjectFiles(repository, writes) {
    const located = [...writes].map(([path, bytes]) => ({ location: (0,_locate_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x)(repository, path), bytes }));
    for (const { location, bytes } of located)
        (0,_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writeWhole */ .f)(location, bytes);
}


/***/ }),

/***/ 2428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ writeWhole)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(238);
/* harmony import */ var write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(write_file_atomic__WEBPACK_IMPORTED_MODULE_2__);



/** Writes beside the file and then renames, so that a kill in mid-write leaves the old file whole. */
function writeWhole(location, content, mode) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location), { recursive: true });
    write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default().sync(location, content, { mode });
}


/***/ }),

/***/ 6202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ overlay),
/* harmony export */   i: () => (/* binding */ emptyTree)
/* harmony export */ });
/* harmony import */ var _read_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1088);
/* harmony import */ var _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4708);
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8473);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3628);




const emptyTree = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .PH("an empty tree", {
    entries: new Map(),
    read: (path) => _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .s.unreadable(path, "does not exist"),
});
/** The tree as it would be with these files written, so that an edit can be judged before it is made. */
function overlay(tree, files) {
    const entries = new Map(tree.source.entries);
    for (const [path, bytes] of files)
        entries.set(path, { kind: "file", id: (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .blobId */ .zA)(bytes) });
    return new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .PH(tree.label, {
        entries,
        preload: (paths) => tree.source.preload?.(paths),
        read: (path) => {
            const bytes = files.get(path);
            if (!bytes)
                return tree.source.read(path);
            return bytes.length > _read_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_FILE_BYTES */ .gZ ? _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .s.unreadable(path, _read_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .TOO_LARGE */ .PH) : new _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .s(path, bytes);
        },
    });
}


/***/ })

};
;