"use strict";
exports.id = 151;
exports.ids = [151,15];
exports.modules = {

/***/ 151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fix: () => (/* binding */ fix)
});

// EXTERNAL MODULE: ./packages/core/src/report/escape.ts
var report_escape = __webpack_require__(1313);
// EXTERNAL MODULE: ./packages/core/src/run/check.ts
var check = __webpack_require__(3015);
// EXTERNAL MODULE: ./packages/core/src/read/encoding.ts
var encoding = __webpack_require__(9117);
// EXTERNAL MODULE: ./packages/core/src/tree/overlay.ts
var overlay = __webpack_require__(6202);
;// CONCATENATED MODULE: ./packages/core/src/run/fix.ts


/** Applies the fixes and checks again, until a round changes nothing or `rounds` is reached. All of it happens in memory. */
async function repair(tree, rounds, check) {
    const writes = new Map();
    const fixed = [];
    let report = await check(tree);
    for (let round = 0; round < rounds; round++) {
        const before = fixed.length;
        // From the end, so that an edit does not move the place of the next.
        const isText = ({ fix }) => fix?.file.endsWith(".json") === false;
        for (const finding of [
            ...report.findings.filter(isText).reverse(),
            ...report.findings.filter((one) => !isText(one)),
        ]) {
            const path = finding.fix && tree.realPath(finding.fix.file);
            const bytes = path === undefined ? undefined : (writes.get(path) ?? tree.read(path)?.bytes);
            const mended = bytes && finding.fix?.apply(bytes);
            if (path === undefined || !bytes || !mended || mended.equals(bytes))
                continue;
            writes.set(path, mended);
            fixed.push(finding);
        }
        if (fixed.length === before)
            break;
        report = await check((0,overlay/* overlay */.L)(tree, writes));
    }
    return { report, fixed, writes };
}
/** The writes as a unified diff. */
async function diffOf(tree, writes) {
    const { structuredPatch } = await __webpack_require__.e(/* import() */ 23).then(__webpack_require__.bind(__webpack_require__, 4023));
    return [...writes].flatMap(([path, bytes]) => {
        const { hunks } = structuredPatch(path, path, tree.read(path)?.text ?? "", (0,encoding/* decode */.D)(bytes).text.replace(/\r\n?/g, "\n"), "", "", { context: 2 });
        return [
            `--- a/${path}`,
            `+++ b/${path}`,
            ...hunks.flatMap((hunk) => [
                `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
                ...hunk.lines,
            ]),
        ];
    });
}

// EXTERNAL MODULE: ./packages/core/src/store/lock.ts
var lock = __webpack_require__(6396);
// EXTERNAL MODULE: ./packages/core/src/store/project-files.ts
var project_files = __webpack_require__(7980);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/cli/src/check/flags.ts
var check_flags = __webpack_require__(9834);
// EXTERNAL MODULE: ./packages/cli/src/check/present.ts
var present = __webpack_require__(3378);
;// CONCATENATED MODULE: ./packages/cli/src/check/fix.ts









const DEFAULT_ROUNDS = 3;
async function fix(session, paths, flags) {
    if (!flags.fix && !flags.loop)
        throw new errors/* UserError */.yo("--dry-run shows what --fix would change. Add --fix.");
    const options = session.runOptions(flags);
    const { repository } = options;
    const judge = async (head) => (0,present.narrower)(session, paths)(await (0,check.check)(options, { layer: "cycle", head, only: (0,check_flags/* rulesFor */.N)(flags) }));
    // One fix can call for another, as a manifest entry does for a permission, so --fix alone takes the default rounds too.
    const rounds = typeof flags.loop === "number" ? flags.loop : DEFAULT_ROUNDS;
    await (0,lock/* withLock */.k)(repository, async () => {
        const tree = await repository.workingTree();
        const { report, fixed, writes } = await repair(tree, rounds, judge);
        const done = `${(0,words/* count */.U9)(fixed.length, "finding")} in ${(0,words/* count */.U9)(writes.size, "file")}`;
        if (!flags.dryRun) {
            (0,project_files/* writeProjectFiles */.o)(repository, writes);
            (0,present.present)(session, {
                ...report,
                notes: [
                    ...report.notes,
                    `Fixed ${done}.`,
                    ...fixed.map(({ code, file, message }) => `  ${file}: ${message}  ${code}`),
                ],
            }, flags);
            return;
        }
        // Tabs are kept, since the diff shows a file's own lines.
        const diff = (await diffOf(tree, writes)).map((line) => `${line.split("\t").map(report_escape/* plain */.pj).join("\t")}\n`).join("");
        (flags.format === "text" ? process.stdout : process.stderr).write(diff && `${diff}\n`);
        const unchanged = await judge(tree);
        (0,present.present)(session, { ...unchanged, notes: [...unchanged.notes, `--fix would mend ${done}. Nothing was written.`] }, flags);
    });
}


/***/ }),

/***/ 3378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   narrower: () => (/* binding */ narrower),
/* harmony export */   present: () => (/* binding */ present)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1010);
/* harmony import */ var _pmf_core_report_formats__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(774);
/* harmony import */ var _pmf_core_report_report__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5400);
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9438);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(832);







/** Prints the report and sets the exit code. */
function present(session, report, flags) {
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)(_pmf_core_report_formats__WEBPACK_IMPORTED_MODULE_3__/* .FORMATS */ .h[flags.format](report, {
        failOn: flags.failOn,
        prefix: session.repository().checkout?.prefix,
        paint: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .paint */ .nI)(),
    }));
    process.exitCode = (0,_pmf_core_report_report__WEBPACK_IMPORTED_MODULE_4__/* .passes */ .WE)(report, flags.failOn) ? 0 : 1;
}
/** Narrows a report to the paths on the command line, if there are any. */
function narrower(session, paths) {
    return (report) => paths.length > 0
        ? (0,_pmf_core_report_report__WEBPACK_IMPORTED_MODULE_4__/* .narrowedTo */ .aZ)(report, paths.map((path) => pathInTree(session, path, report)))
        : report;
}
/** A mistyped path would match no finding and so pass. */
function pathInTree(session, given, { findings, resolved = [] }) {
    const { root } = session.repository();
    const location = session.resolve(given.replaceAll("\\", "/"));
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(location);
    const path = (0,_pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_5__/* .treePath */ .ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, location)) ?? (exists ? (0,_pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_5__/* .treePath */ .ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(location))) : undefined);
    if (path === undefined)
        throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${given} is outside ${root}. Use -C to check another folder.`);
    if (exists || [...findings, ...resolved].some(({ file }) => (0,_pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(file, path)))
        return path;
    throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${given} does not exist. Name a file or folder of the repository.`);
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

/***/ 774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS)
});

// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/report/escape.ts
var report_escape = __webpack_require__(1313);
// EXTERNAL MODULE: ./packages/core/src/report/report.ts
var report_report = __webpack_require__(5400);
;// CONCATENATED MODULE: ./packages/core/src/report/github.ts



/** GitHub shows no more than this many annotations of one level for a step. */
const MAX_ANNOTATIONS = 10;
const ANNOTATION_LEVELS = { error: "error", warning: "warning", advisory: "notice" };
/** A workflow command that makes an annotation. */
function annotation(level, message, properties = {}) {
    const data = (text) => (0,report_escape/* plain */.pj)(text).replaceAll("%", "%25");
    const pairs = Object.entries(properties).map(([key, value]) => `${key}=${data(value).replaceAll(":", "%3A").replaceAll(",", "%2C")}`);
    return `::${level}${pairs.length > 0 ? " " : ""}${pairs.join(",")}::${data(message)}`;
}
function findingAnnotation({ severity, message, hint, file, line, code }, prefix = "") {
    return annotation(ANNOTATION_LEVELS[severity], `${message}. ${hint}`, {
        file: prefix + file,
        line: String(line),
        title: code,
    });
}
const githubFormat = (report, { failOn, prefix = "" }) => {
    const levels = [...(0,lists/* groupBy */.$z)((0,report_report/* gravestFirst */.Ln)((0,report_report/* newFindings */.FN)(report)), (finding) => finding.severity).values()];
    const lines = [
        ...levels.flatMap((findings) => findings.slice(0, MAX_ANNOTATIONS).map((finding) => findingAnnotation(finding, prefix))),
        ...levels
            .flatMap((findings) => findings.slice(MAX_ANNOTATIONS))
            .map(({ severity, file, line, message, code }) => (0,report_escape/* plain */.pj)(`${severity} ${prefix}${file}:${line}: ${message}  ${code}`)),
        ...report.notes.map(report_escape/* plain */.pj),
        `${(0,report_report/* coverage */.vk)(report)}.`,
        `${(0,report_report/* passes */.WE)(report, failOn) ? "PASS" : "FAIL"}: ${(0,report_report/* verdictDetail */.XE)(report)}`,
    ];
    return `${lines.join("\n")}\n`;
};

// EXTERNAL MODULE: ./packages/core/src/report/json.ts
var json = __webpack_require__(3092);
;// CONCATENATED MODULE: ./packages/core/src/report/markdown-document.ts
/** Room kept for a section's title, its fold and its "and N more". */
const FRAME_BYTES = 300;
/**
 * Lays out Markdown within a size limit. The opening, the closing and every title with its total always stay.
 * Rows are given room in order, and are cut only whole.
 */
function markdownDocument(opening, sections, closing, maxBytes = Infinity) {
    const filled = sections.filter((section) => section.rows.length > 0);
    let room = maxBytes - Buffer.byteLength([...opening, ...closing].join("\n\n")) - (filled.length + 1) * FRAME_BYTES;
    const bodies = filled.map(({ title, rows, folded }) => {
        let body = "";
        let shown = 0;
        for (const { group, text } of rows) {
            const heading = group !== undefined && group !== rows[shown - 1]?.group ? `${shown > 0 ? "\n" : ""}${group}\n\n` : "";
            const size = Buffer.byteLength(heading + text) + 1;
            if (size > room)
                break;
            room -= size;
            body += `${heading}${text}\n`;
            shown++;
        }
        if (shown < rows.length)
            body += `\n… and ${rows.length - shown} more.\n`;
        const total = `${title} (${rows.length})`;
        return folded
            ? `<details><summary>${total}</summary>\n\n${body}\n</details>`
            : `#### ${total}\n\n${body.trimEnd()}`;
    });
    return `${[...opening, ...bodies, ...closing].join("\n\n")}\n`;
}

;// CONCATENATED MODULE: ./packages/core/src/report/markdown.ts



function findingRows(findings, linkTo) {
    return (0,report_report/* gravestFirst */.Ln)(findings).map(({ severity, code, file, line, message, hint }) => {
        const place = linkTo ? `[line ${line}](${linkTo(file, line)})` : `line ${line}`;
        const mend = hint && `<br>${(0,report_escape/* markdown */.wD)(hint)}`;
        return {
            group: `**${(0,report_escape/* markdown */.wD)(file)}**`,
            text: `- ${severity} \`${code}\` at ${place}: ${(0,report_escape/* markdown */.wD)(message)}.${mend}`,
        };
    });
}
function skipRows({ tallies }) {
    return (0,report_report/* skipGroups */.Yo)(tallies).map(({ reason, count, codes }) => ({
        text: `- ${count} × ${(0,report_escape/* markdown */.wD)(reason)} (${codes.map((code) => `\`${code}\``).join(", ")})`,
    }));
}
function footer(report, runUrl) {
    return `<sub>${(0,report_escape/* markdown */.wD)((0,report_report/* inventoryLine */.zD)(report))}; ${(0,report_report/* coverage */.vk)(report)}.${runUrl ? ` [Run](${runUrl})` : ""}</sub>`;
}
function markdownFormat(report, { failOn, linkTo, runUrl, maxBytes }) {
    const verdict = (0,report_report/* passes */.WE)(report, failOn) ? "✅ pmf passed" : "❌ pmf failed";
    const resolved = (report.resolved ?? []).map(({ code, file, message }) => ({
        text: `- \`${code}\` in ${(0,report_escape/* markdown */.wD)(file)}: ${(0,report_escape/* markdown */.wD)(message)}.`,
    }));
    return markdownDocument([`### ${verdict}: ${(0,report_report/* verdictDetail */.XE)(report)}`, ...report.notes.map(report_escape/* markdown */.wD)], [
        { title: report.resolved ? "New findings" : "Findings", rows: findingRows((0,report_report/* newFindings */.FN)(report), linkTo) },
        { title: "Resolved", rows: resolved },
        { title: "Tallies", rows: (0,report_report/* tallyLines */.E1)(report).map((line) => ({ text: `- ${(0,report_escape/* markdown */.wD)(line)}` })), folded: true },
        { title: "Reasons for skipped checks", rows: skipRows(report), folded: true },
        { title: "Existing findings, which block nothing", rows: findingRows((0,report_report/* oldFindings */.on)(report), linkTo), folded: true },
    ], [footer(report, runUrl)], maxBytes);
}

// EXTERNAL MODULE: ./packages/core/src/engine/finding.ts
var finding = __webpack_require__(1069);
// EXTERNAL MODULE: ./packages/core/src/rules/index.ts + 76 modules
var src_rules = __webpack_require__(2033);
// EXTERNAL MODULE: ./packages/core/src/support/version.ts
var version = __webpack_require__(7157);
;// CONCATENATED MODULE: ./packages/core/src/report/sarif.ts





const MAX_RESULTS = 25_000;
const LEVELS = { error: "error", warning: "warning", advisory: "note" };
const sarifFormat = (report, { prefix = "" }) => {
    const findings = [...(0,report_report/* gravestFirst */.Ln)((0,report_report/* newFindings */.FN)(report)), ...(0,report_report/* gravestFirst */.Ln)((0,report_report/* oldFindings */.on)(report))];
    const rules = report.tallies.map(({ code }) => {
        const { summary = code, details = code } = src_rules/* builtInRules */.v.find((rule) => rule.code === code) ?? {};
        return { id: code, shortDescription: { text: summary }, help: { text: details, markdown: details } };
    });
    const notes = [
        ...report.notes,
        ...(0,report_report/* skipGroups */.Yo)(report.tallies).map(({ reason, count, codes }) => `Skipped ${count} of ${codes.join(", ")}: ${reason}`),
        ...(findings.length > MAX_RESULTS
            ? [`Only ${MAX_RESULTS} of ${findings.length} findings fit into a SARIF run.`]
            : []),
    ];
    const results = findings
        .slice(0, MAX_RESULTS)
        .map(({ code, severity, message, hint, file, line, subject, item, status }) => ({
        ruleId: code,
        level: LEVELS[severity],
        // Brackets would start a link in a SARIF message.
        message: { text: `${message}. ${hint}`.replace(/[[\]]/g, "\\$&") },
        locations: [
            { physicalLocation: { artifactLocation: { uri: (0,report_escape/* urlPath */.Lx)(prefix + file) }, region: { startLine: line } } },
        ],
        partialFingerprints: { "pmf/v1": (0,finding/* fingerprintOf */.ax)({ code, subject, item }) },
        baselineState: status && (status === "new" ? "new" : "unchanged"),
    }));
    const invocations = [
        {
            executionSuccessful: true,
            toolExecutionNotifications: notes.map((text) => ({ level: "note", message: { text } })),
        },
    ];
    return (0,report_escape/* json */.Pq)({
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [{ tool: { driver: { name: "pmf", version: version/* VERSION */.x, rules } }, invocations, results }],
    });
};

// EXTERNAL MODULE: ./packages/core/src/report/text.ts
var report_text = __webpack_require__(5129);
;// CONCATENATED MODULE: ./packages/core/src/report/formats.ts





/** By the name that `--format` takes. */
const FORMATS = {
    text: report_text/* textFormat */.j,
    json: json/* jsonFormat */.K,
    sarif: sarifFormat,
    github: githubFormat,
    markdown: markdownFormat,
};


/***/ }),

/***/ 3092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ jsonFormat),
/* harmony export */   T: () => (/* binding */ reportData)
/* harmony export */ });
/* harmony import */ var _engine_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1069);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1313);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5400);



function publicFinding({ code, severity, subject, item, file, line, message, hint, status, commit, fix, }) {
    return {
        code,
        severity,
        subject,
        file,
        line,
        message,
        hint,
        fingerprint: (0,_engine_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintOf */ .ax)({ code, subject, item }),
        status,
        commit,
        fixable: fix && true,
    };
}
/** The public JSON report. Keys may be added, but never changed or removed. */
function reportData(report, { failOn }) {
    return {
        version: 1,
        layer: report.layer,
        passed: (0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .passes */ .WE)(report, failOn),
        found: report.found,
        summary: (0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .severityCounts */ .ur)(report.findings),
        new: report.resolved && (0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .severityCounts */ .ur)((0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .newFindings */ .FN)(report)),
        ignored: report.ignored.length,
        silenced: report.silenced,
        notes: report.notes,
        findings: report.findings.map(publicFinding),
        resolved: report.resolved?.map(publicFinding),
        rules: report.tallies.map((tally) => ({
            code: tally.code,
            checked: tally.checked,
            skipped: tally.skips.length,
            tally: tally.tally?.figures,
            reasons: (0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .skipGroups */ .Yo)([tally]).map(({ reason, count }) => ({ reason, count })),
        })),
    };
}
const jsonFormat = (report, options) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .json */ .Pq)(reportData(report, options));


/***/ }),

/***/ 5400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ tallyLines),
/* harmony export */   FN: () => (/* binding */ newFindings),
/* harmony export */   Ln: () => (/* binding */ gravestFirst),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   XE: () => (/* binding */ verdictDetail),
/* harmony export */   Yo: () => (/* binding */ skipGroups),
/* harmony export */   aZ: () => (/* binding */ narrowedTo),
/* harmony export */   on: () => (/* binding */ oldFindings),
/* harmony export */   ur: () => (/* binding */ severityCounts),
/* harmony export */   vk: () => (/* binding */ coverage),
/* harmony export */   zD: () => (/* binding */ inventoryLine)
/* harmony export */ });
/* harmony import */ var _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(771);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1010);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4040);




/** The findings that can fail a run: all of them, or after a comparison the new ones. */
function newFindings(report) {
    return report.findings.filter((finding) => finding.status !== "existing");
}
function oldFindings(report) {
    return report.findings.filter((finding) => finding.status === "existing");
}
function passes(report, failOn) {
    const failing = { never: [], error: ["error"], warning: ["error", "warning"] };
    return !newFindings(report).some((finding) => failing[failOn].includes(finding.severity));
}
function gravestFirst(findings) {
    return _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
function severityCounts(findings) {
    const having = (severity) => findings.filter((finding) => finding.severity === severity).length;
    return { errors: having("error"), warnings: having("warning"), advisories: having("advisory") };
}
/** "2 new errors, 1 resolved": what follows PASS or FAIL on every surface. */
function verdictDetail(report) {
    const { errors, warnings, advisories } = severityCounts(newFindings(report));
    const fresh = report.resolved ? "new " : "";
    const some = (number, text) => (number > 0 ? [text] : []);
    const findings = [
        ...some(errors, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(errors, `${fresh}error`)),
        ...some(warnings, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warnings, `${fresh}warning`)),
        ...some(advisories, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(advisories, `${fresh}advisory`, `${fresh}advisories`)),
    ];
    const [resolved, existing] = [report.resolved?.length ?? 0, oldFindings(report).length];
    return [
        ...(findings.length > 0 ? findings : [`no ${fresh}findings`]),
        ...some(report.silenced, `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(report.silenced, "finding")} silenced by this change`),
        ...some(resolved, `${resolved} resolved`),
        ...some(existing, `${existing} existing`),
    ].join(", ");
}
/** "120 checks made, 3 skipped". */
function coverage({ tallies, ignored }) {
    const [checked, skipped] = [
        (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(tallies.map((tally) => tally.checked)),
        (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(tallies.map((tally) => tally.skips.length)),
    ];
    return `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(checked, "check")} made, ${skipped} skipped${ignored.length > 0 ? `, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(ignored.length, "finding")} ignored` : ""}`;
}
/** "45 features and 47 case studies". */
function inventoryLine({ found }) {
    const kinds = [
        [found.features, "feature"],
        [found.studies, "case study", "case studies"],
        [found.skills, "skill"],
        [found.agents, "agent"],
        [found.hooks ?? 0, "hook"],
        [found.workflows, "workflow"],
    ];
    const layouts = found.layouts.length > 0 ? ` (layout: ${found.layouts.join(", ")})` : "";
    const present = kinds.filter(([number]) => number > 0).map((kind) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(...kind));
    return ((0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(present, "and") || "no records") + layouts;
}
/** One sentence for each rule that keeps a tally. */
function tallyLines({ tallies }) {
    return tallies.flatMap(({ tally }) => tally
        ? `${tally.title}: ${Object.entries(tally.figures)
            .map(([name, value]) => `${name} ${value}`)
            .join(", ")}`
        : []);
}
function skipGroups(tallies) {
    const skips = tallies.flatMap(({ code, skips }) => skips.map(({ reason }) => ({ code, reason })));
    return [...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(skips, ({ reason }) => reason)].map(([reason, group]) => ({
        reason,
        count: group.length,
        codes: (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(group.map(({ code }) => code)),
    }));
}
/** The report with only the findings in or about these files and folders. */
function narrowedTo(report, paths) {
    const isWanted = ({ file, origin }) => paths.some((path) => (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(file, path) || (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(origin, path));
    return { ...report, findings: report.findings.filter(isWanted), resolved: report.resolved?.filter(isWanted) };
}


/***/ }),

/***/ 5129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ textReport),
/* harmony export */   j: () => (/* binding */ textFormat)
/* harmony export */ });
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8128);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1313);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5400);



const same = (text) => text;
const NO_PAINT = { red: same, yellow: same, green: same, cyan: same, dim: same, bold: same };
function findingBlocks(findings, paint) {
    const colours = { error: paint.red, warning: paint.yellow, advisory: paint.cyan };
    return [...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(findings, (finding) => finding.file)].map(([file, group]) => [
        paint.bold((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(file)),
        ...group.flatMap(({ line, severity, code, message, hint }, n) => [
            `${String(line).padStart(6)}  ${colours[severity](severity.padEnd(8))}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(message)}  ${paint.dim(code)}`,
            // A run of findings with one mend states it once.
            ...(group[n + 1]?.hint === hint ? [] : [`${" ".repeat(18)}${paint.dim((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(hint))}`]),
        ]),
    ]);
}
const textFormat = (report, { failOn, paint }) => {
    if (report.isUnrelated && (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .newFindings */ .FN)(report).length === 0)
        return "";
    return textReport(report, { sections: {}, passed: (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .passes */ .WE)(report, failOn), detail: (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictDetail */ .XE)(report) }, paint);
};
function textReport(report, { sections, passed, detail }, paint = NO_PAINT) {
    const { resolved = [], notes, tallies } = report;
    const section = (title, lines) => lines.length > 0 ? [paint.bold(title), ...lines.map((line) => `  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(line)}`)] : [];
    const verdict = passed ? paint.green("PASS") : paint.red("FAIL");
    const blocks = [
        [`Found ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)((0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .inventoryLine */ .zD)(report))}.`, ...notes.map(_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)],
        ...findingBlocks((0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .newFindings */ .FN)(report), paint),
        section("Resolved", resolved.map(({ file, message, code }) => `${file}: ${message}  ${code}`)),
        section("Tallies", (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .tallyLines */ .E1)(report)),
        section("Skipped", (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .skipGroups */ .Yo)(tallies).map(({ reason, count, codes }) => `${count} × ${reason} (${codes.length > 4 ? `${codes.length} rules` : codes.join(", ")})`)),
        ...Object.entries(sections).map(([title, lines]) => section(title, lines)),
        [paint.dim(`${(0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .coverage */ .vk)(report)}.`), `${paint.bold(verdict)}: ${detail}`],
    ];
    return `${blocks
        .filter((block) => block.length > 0)
        .map((block) => block.join("\n"))
        .join("\n\n")}\n`;
}


/***/ }),

/***/ 7795:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ withCache)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/version.ts
var version = __webpack_require__(7157);
// EXTERNAL MODULE: ./packages/core/src/store/private-cache.ts
var private_cache = __webpack_require__(4959);
;// CONCATENATED MODULE: ./packages/core/src/store/fact-cache.ts




/** Entries that this run did not use are kept up to this number, for other branches. */
const SPARE_ENTRIES = 1000;
/** The facts of earlier runs, in one JSON file that is read when the first is asked for. */
class StoredFacts {
    location;
    isTrusted;
    #used = new Map();
    #file;
    #hasNews = false;
    constructor(location, 
    /** False to work everything out again. */
    isTrusted) {
        this.location = location;
        this.isTrusted = isTrusted;
    }
    get(key) {
        const value = this.#used.get(key) ?? this.#stored()[key];
        if (value !== undefined)
            this.#used.set(key, value);
        return value;
    }
    set(key, value) {
        this.#used.set(key, value);
        this.#hasNews = true;
    }
    /** Keeps the file's other keys, since it may be a state file that something else wrote. */
    save() {
        if (!this.#hasNews)
            return;
        const spare = Object.entries(this.#stored()).filter(([key]) => !this.#used.has(key));
        const facts = Object.fromEntries([...this.#used, ...spare.slice(0, SPARE_ENTRIES)]);
        (0,private_cache/* writeCache */.a)(this.location, { ...this.#file, pmf: version/* VERSION */.x, facts });
    }
    #stored() {
        this.#file ??= (0,values/* asObject */.eB)((0,private_cache/* readCache */.x)(this.location, schemas/* unknown */.L5J()));
        return this.isTrusted && this.#file.pmf === version/* VERSION */.x ? (0,values/* asObject */.eB)(this.#file.facts) : {};
    }
}

// EXTERNAL MODULE: ./packages/core/src/store/locate.ts
var locate = __webpack_require__(1701);
;// CONCATENATED MODULE: ./packages/core/src/run/cache.ts


/** Runs a check with the cache of per-file facts, if the caller wants one. */
async function withCache({ repository, cache }, config, isWorkingTree, work) {
    if (!cache)
        return work();
    // A cache among the repository's files could be forged by a pull request, so no gate ever reads that one.
    const moved = isWorkingTree && !cache.isCi ? config.paths.check_cache : undefined;
    const location = moved === undefined ? repository.privatePath("facts.json") : (0,locate/* locate */.x)(repository, moved);
    if (location === undefined)
        return work();
    const facts = new StoredFacts(location, !cache.full);
    repository.store.facts = facts;
    const result = await work();
    facts.save();
    return result;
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


/***/ }),

/***/ 4959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ writeCache),
/* harmony export */   x: () => (/* binding */ readCache)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** A cache only saves time, so one that is absent or damaged is simply empty. */
function readCache(location, schema) {
    try {
        return location === undefined ? undefined : schema.safeParse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location, "utf8"))).data;
    }
    catch {
        return undefined;
    }
}
function writeCache(location, data) {
    if (location === undefined)
        return;
    try {
        // Not writeWhole: waiting for the disk would cost more than losing a cache does.
        const temporary = `${location}.${process.pid}`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary, JSON.stringify(data), { flag: "wx" });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, location);
    }
    catch {
        // A read-only .git costs the next run some time, and nothing else.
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7505);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1701);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2428);





/** A file as it is on disk now, whether or not git ignores it. Writers read this way, so that they overwrite nothing unseen. */
function readProjectFile(repository, path) {
    const location = (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x)(repository, path);
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location), { throwIfNoEntry: false });
    const isThere = folder?.isDirectory() && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(location, { throwIfNoEntry: false });
    return isThere ? (0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readFromDisk */ .m)(repository.root, path, repository.store) : undefined;
}
function writeProjectFiles(repository, writes) {
    const located = [...writes].map(([path, bytes]) => ({ location: (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x)(repository, path), bytes }));
    for (const { location, bytes } of located)
        (0,_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(location, bytes);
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


/***/ })

};
;