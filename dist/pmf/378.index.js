exports.id = 378;
exports.ids = [378];
exports.modules = {

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 3378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

"use strict";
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

/***/ 1069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ toFinding),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   hz: () => (/* binding */ byPlace)
/* harmony export */ });
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8473);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4040);



const MAX_SENTENCE = 600;
/** The same for the same fault, whatever its line or wording. */
function fingerprintOf({ code, subject, item }) {
    return (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(JSON.stringify([code, subject, item]));
}
function toFinding(code, severity, { subject, path }, { item = "", at, message, hint, fix }) {
    return {
        code,
        severity,
        subject,
        item,
        origin: path,
        file: at.file,
        line: at.line(),
        message: (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(message, MAX_SENTENCE),
        hint: (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(hint, MAX_SENTENCE),
        fix,
    };
}
function byPlace(a, b) {
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.file, b.file) || a.line - b.line || (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.code, b.code) || (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.item, b.item);
}


/***/ }),

/***/ 774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";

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

"use strict";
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

"use strict";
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

"use strict";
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


/***/ })

};
;