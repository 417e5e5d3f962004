"use strict";
exports.id = 921;
exports.ids = [921];
exports.modules = {

/***/ 2921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCheck: () => (/* binding */ runCheck)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var read_paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/report/escape.ts
var report_escape = __webpack_require__(1313);
// EXTERNAL MODULE: ./packages/core/src/engine/terms.ts
var terms = __webpack_require__(771);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
;// CONCATENATED MODULE: ./packages/core/src/report/report.ts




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
    return terms/* SEVERITIES */.oC.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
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
        ...some(errors, (0,words/* count */.U9)(errors, `${fresh}error`)),
        ...some(warnings, (0,words/* count */.U9)(warnings, `${fresh}warning`)),
        ...some(advisories, (0,words/* count */.U9)(advisories, `${fresh}advisory`, `${fresh}advisories`)),
    ];
    const [resolved, existing] = [report.resolved?.length ?? 0, oldFindings(report).length];
    return [
        ...(findings.length > 0 ? findings : [`no ${fresh}findings`]),
        ...some(report.silenced, `${(0,words/* count */.U9)(report.silenced, "finding")} silenced by this change`),
        ...some(resolved, `${resolved} resolved`),
        ...some(existing, `${existing} existing`),
    ].join(", ");
}
/** "120 checks made, 3 skipped". */
function coverage({ tallies, ignored }) {
    const [checked, skipped] = [
        (0,lists/* sum */.cz)(tallies.map((tally) => tally.checked)),
        (0,lists/* sum */.cz)(tallies.map((tally) => tally.skips.length)),
    ];
    return `${(0,words/* count */.U9)(checked, "check")} made, ${skipped} skipped${ignored.length > 0 ? `, ${(0,words/* count */.U9)(ignored.length, "finding")} ignored` : ""}`;
}
/** "45 features and 47 case studies". */
function inventoryLine({ found }) {
    const kinds = [
        [found.features, "feature"],
        [found.studies, "case study", "case studies"],
    ];
    return ((0,words/* listed */.KE)(kinds.filter(([number]) => number > 0).map((kind) => (0,words/* count */.U9)(...kind)), "and") || "no records");
}
function skipGroups(tallies) {
    const skips = tallies.flatMap(({ code, skips }) => skips.map(({ reason }) => ({ code, reason })));
    return [...(0,lists/* groupBy */.$z)(skips, ({ reason }) => reason)].map(([reason, group]) => ({
        reason,
        count: group.length,
        codes: (0,lists/* unique */.Am)(group.map(({ code }) => code)),
    }));
}
/** The report with only the findings in or about these files and folders. */
function narrowedTo(report, paths) {
    const isWanted = ({ file, origin }) => paths.some((path) => (0,read_paths/* isInside */.FK)(file, path) || (0,read_paths/* isInside */.FK)(origin, path));
    return { ...report, findings: report.findings.filter(isWanted), resolved: report.resolved?.filter(isWanted) };
}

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
    const levels = [...(0,lists/* groupBy */.$z)(gravestFirst(newFindings(report)), (finding) => finding.severity).values()];
    const lines = [
        ...levels.flatMap((findings) => findings.slice(0, MAX_ANNOTATIONS).map((finding) => findingAnnotation(finding, prefix))),
        ...levels
            .flatMap((findings) => findings.slice(MAX_ANNOTATIONS))
            .map(({ severity, file, line, message, code }) => (0,report_escape/* plain */.pj)(`${severity} ${prefix}${file}:${line}: ${message}  ${code}`)),
        ...report.notes.map(report_escape/* plain */.pj),
        `${coverage(report)}.`,
        `${passes(report, failOn) ? "PASS" : "FAIL"}: ${verdictDetail(report)}`,
    ];
    return `${lines.join("\n")}\n`;
};

// EXTERNAL MODULE: ./packages/core/src/support/hash.ts
var hash = __webpack_require__(8473);
;// CONCATENATED MODULE: ./packages/core/src/engine/finding.ts



const MAX_SENTENCE = 600;
/** The same for the same fault, whatever its line or wording. */
function fingerprintOf({ code, subject, item }) {
    return (0,hash/* shortHash */.B)(JSON.stringify([code, subject, item]));
}
function toFinding(code, severity, { subject, path }, { item = "", at, message, hint }) {
    return {
        code,
        severity,
        subject,
        item,
        origin: path,
        file: at.file,
        line: at.line(),
        message: (0,words/* clip */.$Q)(message, MAX_SENTENCE),
        hint: (0,words/* clip */.$Q)(hint, MAX_SENTENCE),
    };
}
function byPlace(a, b) {
    return (0,lists/* compareText */.n6)(a.file, b.file) || a.line - b.line || (0,lists/* compareText */.n6)(a.code, b.code) || (0,lists/* compareText */.n6)(a.item, b.item);
}

;// CONCATENATED MODULE: ./packages/core/src/report/json.ts



function publicFinding({ code, severity, subject, item, file, line, message, hint, status }) {
    return {
        code,
        severity,
        subject,
        file,
        line,
        message,
        hint,
        fingerprint: fingerprintOf({ code, subject, item }),
        status,
    };
}
/** The public JSON report. Keys may be added, but never changed or removed. */
function reportData(report, { failOn }) {
    return {
        version: 1,
        layer: report.layer,
        passed: passes(report, failOn),
        found: report.found,
        summary: severityCounts(report.findings),
        new: report.resolved && severityCounts(newFindings(report)),
        ignored: report.ignored.length,
        silenced: report.silenced,
        notes: report.notes,
        findings: report.findings.map(publicFinding),
        resolved: report.resolved?.map(publicFinding),
        rules: report.tallies.map((tally) => ({
            code: tally.code,
            checked: tally.checked,
            skipped: tally.skips.length,
            reasons: skipGroups([tally]).map(({ reason, count }) => ({ reason, count })),
        })),
    };
}
const jsonFormat = (report, options) => (0,report_escape/* json */.Pq)(reportData(report, options));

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
    return gravestFirst(findings).map(({ severity, code, file, line, message, hint }) => {
        const place = linkTo ? `[line ${line}](${linkTo(file, line)})` : `line ${line}`;
        const mend = hint && `<br>${(0,report_escape/* markdown */.wD)(hint)}`;
        return {
            group: `**${(0,report_escape/* markdown */.wD)(file)}**`,
            text: `- ${severity} \`${code}\` at ${place}: ${(0,report_escape/* markdown */.wD)(message)}.${mend}`,
        };
    });
}
function skipRows({ tallies }) {
    return skipGroups(tallies).map(({ reason, count, codes }) => ({
        text: `- ${count} × ${(0,report_escape/* markdown */.wD)(reason)} (${codes.map((code) => `\`${code}\``).join(", ")})`,
    }));
}
function footer(report, runUrl) {
    return `<sub>${(0,report_escape/* markdown */.wD)(inventoryLine(report))}; ${coverage(report)}.${runUrl ? ` [Run](${runUrl})` : ""}</sub>`;
}
function markdownFormat(report, { failOn, linkTo, runUrl, maxBytes }) {
    const verdict = passes(report, failOn) ? "✅ pmf passed" : "❌ pmf failed";
    const resolved = (report.resolved ?? []).map(({ code, file, message }) => ({
        text: `- \`${code}\` in ${(0,report_escape/* markdown */.wD)(file)}: ${(0,report_escape/* markdown */.wD)(message)}.`,
    }));
    return markdownDocument([`### ${verdict}: ${verdictDetail(report)}`, ...report.notes.map(report_escape/* markdown */.wD)], [
        { title: report.resolved ? "New findings" : "Findings", rows: findingRows(newFindings(report), linkTo) },
        { title: "Resolved", rows: resolved },
        { title: "Reasons for skipped checks", rows: skipRows(report), folded: true },
        { title: "Existing findings, which block nothing", rows: findingRows(oldFindings(report), linkTo), folded: true },
    ], [footer(report, runUrl)], maxBytes);
}

// EXTERNAL MODULE: ./packages/core/src/rules/index.ts + 28 modules
var src_rules = __webpack_require__(4414);
// EXTERNAL MODULE: ./packages/core/src/support/version.ts
var version = __webpack_require__(7157);
;// CONCATENATED MODULE: ./packages/core/src/report/sarif.ts





const MAX_RESULTS = 25_000;
const LEVELS = { error: "error", warning: "warning", advisory: "note" };
const sarifFormat = (report, { prefix = "" }) => {
    const findings = [...gravestFirst(newFindings(report)), ...gravestFirst(oldFindings(report))];
    const rules = report.tallies.map(({ code }) => {
        const { summary = code, details = code } = src_rules/* builtInRules */.v.find((rule) => rule.code === code) ?? {};
        return { id: code, shortDescription: { text: summary }, help: { text: details, markdown: details } };
    });
    const notes = [
        ...report.notes,
        ...skipGroups(report.tallies).map(({ reason, count, codes }) => `Skipped ${count} of ${codes.join(", ")}: ${reason}`),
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
        partialFingerprints: { "pmf/v1": fingerprintOf({ code, subject, item }) },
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

;// CONCATENATED MODULE: ./packages/core/src/report/text.ts



const same = (text) => text;
const NO_PAINT = { red: same, yellow: same, green: same, cyan: same, dim: same, bold: same };
function findingBlocks(findings, paint = NO_PAINT) {
    const colours = { error: paint.red, warning: paint.yellow, advisory: paint.cyan };
    return [...(0,lists/* groupBy */.$z)(findings, (finding) => finding.file)].map(([file, group]) => [
        paint.bold((0,report_escape/* plain */.pj)(file)),
        ...group.flatMap(({ line, severity, code, message, hint }, n) => [
            `${String(line).padStart(6)}  ${colours[severity](severity.padEnd(8))}  ${(0,report_escape/* plain */.pj)(message)}  ${paint.dim(code)}`,
            // A run of findings with one mend states it once.
            ...(group[n + 1]?.hint === hint ? [] : [`${" ".repeat(18)}${paint.dim((0,report_escape/* plain */.pj)(hint))}`]),
        ]),
    ]);
}
const textFormat = (report, { failOn, paint = NO_PAINT }) => {
    const { resolved = [], notes, tallies } = report;
    const section = (title, lines) => lines.length > 0 ? [paint.bold(title), ...lines.map((line) => `  ${(0,report_escape/* plain */.pj)(line)}`)] : [];
    const verdict = passes(report, failOn) ? paint.green("PASS") : paint.red("FAIL");
    const blocks = [
        [`Found ${(0,report_escape/* plain */.pj)(inventoryLine(report))}.`, ...notes.map(report_escape/* plain */.pj)],
        ...findingBlocks(newFindings(report), paint),
        section("Resolved", resolved.map(({ file, message, code }) => `${file}: ${message}  ${code}`)),
        section("Skipped", skipGroups(tallies).map(({ reason, count, codes }) => `${count} × ${reason} (${codes.join(", ")})`)),
        [paint.dim(`${coverage(report)}.`), `${paint.bold(verdict)}: ${verdictDetail(report)}`],
    ];
    return `${blocks
        .filter((block) => block.length > 0)
        .map((block) => block.join("\n"))
        .join("\n\n")}\n`;
};

;// CONCATENATED MODULE: ./packages/core/src/report/formats.ts





/** By the name that `--format` takes. */
const FORMATS = {
    text: textFormat,
    json: jsonFormat,
    sarif: sarifFormat,
    github: githubFormat,
    markdown: markdownFormat,
};

// EXTERNAL MODULE: ./packages/core/src/config/config.ts
var config_config = __webpack_require__(9272);
;// CONCATENATED MODULE: ./packages/core/src/engine/compare.ts


/**
 * Compares two multisets of findings by key. A finding is added when no earlier one of the same key and at least
 * its severity is left to pair it with.
 */
function compare(now, before, keyNow, keyBefore) {
    const unpaired = (0,lists/* groupBy */.$z)(before.toReversed(), (finding) => `${finding.severity} ${keyBefore(finding)}`);
    const pair = (finding, severities) => severities.some((severity) => unpaired.get(`${severity} ${keyNow(finding)}`)?.pop());
    const rank = (finding) => terms/* SEVERITIES */.oC.indexOf(finding.severity);
    const changed = now.filter((finding) => !pair(finding, [finding.severity]));
    const added = changed.filter((finding) => !pair(finding, terms/* SEVERITIES */.oC.slice(0, rank(finding))));
    // A finding whose severity rose is new, but its milder self was not resolved.
    for (const finding of added)
        pair(finding, terms/* SEVERITIES */.oC.slice(rank(finding) + 1));
    const gone = new Set([...unpaired.values()].flat());
    return { added: new Set(added), gone: before.filter((finding) => gone.has(finding)) };
}

// EXTERNAL MODULE: ./packages/core/src/model/project.ts + 2 modules
var model_project = __webpack_require__(7089);
// EXTERNAL MODULE: ./packages/core/src/engine/active-rules.ts + 1 modules
var active_rules = __webpack_require__(9008);
// EXTERNAL MODULE: ./packages/core/src/rules/config/unused-ignore.ts
var unused_ignore = __webpack_require__(6343);
;// CONCATENATED MODULE: ./packages/core/src/engine/evaluate.ts




async function evaluate(rules, context) {
    const found = [];
    const tallies = [];
    for (const rule of rules) {
        const { checked, skips, problems } = await rule.run(context);
        tallies.push({ code: rule.code, checked, skips });
        for (const { target, problem } of problems) {
            found.push(toFinding(rule.code, rule.fixedSeverity ?? problem.severity ?? rule.severity, target, problem));
        }
    }
    const byCode = (0,lists/* groupBy */.$z)(found, (finding) => finding.code);
    const covered = context.config.ignore.map(({ code, path }) => {
        const matches = (0,read_paths/* pathMatcher */.kZ)([path]);
        return (byCode.get(code) ?? []).filter((finding) => matches(finding.file) || matches(finding.origin));
    });
    const ignored = new Set(covered.flat());
    const findings = found.filter((finding) => !ignored.has(finding));
    const reporter = rules.find((rule) => rule.code === unused_ignore/* unusedIgnore */.B.code);
    context.config.ignore.forEach(({ code }, n) => {
        // An entry is only known to be unused when its rule ran and left nothing unchecked.
        const ranWhole = tallies.find((tally) => tally.code === code)?.skips.length === 0;
        if (!reporter || !ranWhole || covered[n]?.length)
            return;
        const problem = (0,unused_ignore/* unusedIgnoreProblem */.c)(context.config, n);
        findings.push(toFinding(reporter.code, reporter.severity, { subject: problem.at.file, path: problem.at.file }, problem));
    });
    return { findings: findings.sort(byPlace), ignored: [...ignored], tallies };
}
/** Tells whether an evaluation had to leave a rule's subject unchecked, so that an absent finding proves nothing. */
function uncheckedIn(tallies) {
    const skipped = new Map(tallies.map(({ code, skips }) => [code, new Set(skips.map((skip) => skip.subject))]));
    return (code, subject) => skipped.get(code)?.has(subject) === true || skipped.get(code)?.has(undefined) === true;
}

// EXTERNAL MODULE: ./packages/core/src/read/json.ts
var json = __webpack_require__(8902);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
;// CONCATENATED MODULE: ./packages/core/src/engine/renames.ts







/** Files that take their identity from their folder. */
const FOLDER_FILES = new Set(["state.json", "SKILL.md"]);
const MIN_SIMILARITY = 0.5;
/** A line that more files than this share says nothing about which of them is meant. */
const COMMON_LINE = 25;
/**
 * Which removed file became which added one. It needs no git, so it also sees a move that is not yet staged, and it
 * discounts the record's own name, which a rename changes throughout.
 */
class Renames {
    before;
    after;
    #byKind = new Map();
    #removed = (0,memo/* lazy */.R)(() => (0,lists/* groupBy */.$z)(pathsOnlyIn(this.before, this.after), kindOf));
    #added = (0,memo/* lazy */.R)(() => (0,lists/* groupBy */.$z)(pathsOnlyIn(this.after, this.before), kindOf));
    constructor(before, after) {
        this.before = before;
        this.after = after;
    }
    newPathOf(path) {
        return this.after.has(path) ? path : (this.#pairs(kindOf(path)).forward.get(path) ?? path);
    }
    oldPathOf(path) {
        return this.before.has(path) ? path : (this.#pairs(kindOf(path)).backward.get(path) ?? path);
    }
    /** What a subject of the earlier tree is called now. `origin` is the file that stood for it. */
    newSubjectOf(subject, origin) {
        if (subject === origin)
            return this.newPathOf(origin);
        return subject === (0,read_paths/* nameOf */.Vb)((0,read_paths/* folderOf */.yS)(origin)) ? (0,read_paths/* nameOf */.Vb)((0,read_paths/* folderOf */.yS)(this.newPathOf(origin))) : subject;
    }
    #pairs(kind) {
        let pairs = this.#byKind.get(kind);
        if (!pairs) {
            const [removed, added] = [this.#removed().get(kind), this.#added().get(kind)];
            const forward = removed && added ? pairUp(this.before.readAll(removed), this.after.readAll(added)) : new Map();
            pairs = { forward, backward: new Map([...forward].map(([from, to]) => [to, from])) };
            this.#byKind.set(kind, pairs);
        }
        return pairs;
    }
}
/** A hash of a record that its renaming leaves unchanged. */
function namelessHash(file) {
    return (0,hash/* shortHash */.B)(withoutOwnName(file));
}
function pathsOnlyIn(tree, other) {
    return [...tree.source.entries.keys()].filter((path) => !other.source.entries.has(path));
}
function kindOf(path) {
    return FOLDER_FILES.has((0,read_paths/* nameOf */.Vb)(path)) ? (0,read_paths/* nameOf */.Vb)(path) : external_node_path_.posix.extname(path).toLowerCase();
}
function ownName(path) {
    return FOLDER_FILES.has((0,read_paths/* nameOf */.Vb)(path)) ? (0,read_paths/* nameOf */.Vb)((0,read_paths/* folderOf */.yS)(path)) : external_node_path_.posix.parse(path).name;
}
function withoutOwnName(file) {
    const name = ownName(file.path);
    const isWordAt = (offset) => /\w/.test(file.text.charAt(offset));
    return name
        ? file.text.replaceAll(name, (_name, at) => (isWordAt(at - 1) || isWordAt(at + name.length) ? name : ""))
        : file.text;
}
function pairUp(removed, added) {
    const pairs = new Map();
    const free = new Set(added);
    const take = (from, to) => {
        if (to && !pairs.has(from.path) && free.delete(to))
            pairs.set(from.path, to.path);
    };
    const unpaired = () => removed.filter((file) => !pairs.has(file.path));
    const movedWithFolder = (file) => FOLDER_FILES.has((0,read_paths/* nameOf */.Vb)(file.path)) ? ownName(file.path) : file.path;
    for (const keyOf of [movedWithFolder, (file) => file.id, namelessHash]) {
        const candidates = (0,lists/* groupBy */.$z)([...free].reverse(), keyOf);
        for (const file of unpaired())
            take(file, candidates.get(keyOf(file))?.pop());
    }
    for (const { from, to } of similarPairs(unpaired(), [...free]))
        take(from, to);
    return pairs;
}
const linesOf = (0,memo/* memo */.p)((file) => new Set(withoutOwnName(file)
    .split(/[\n,]/)
    .map((line) => line.trim())));
const weightOf = (lines) => (0,lists/* sum */.cz)([...lines].map((line) => line.length));
/** The likely pairs, the most similar first. */
function similarPairs(removed, added) {
    const holders = (0,lists/* groupBy */.$z)(added.flatMap((file) => [...linesOf(file)].map((line) => ({ file, line }))), ({ line }) => line);
    const scored = removed.flatMap((from) => {
        const lines = [...linesOf(from)];
        const telling = lines.map((line) => holders.get(line) ?? []).filter((files) => files.length <= COMMON_LINE);
        return [...new Set(telling.flat().map(({ file }) => file))].map((to) => {
            const shared = weightOf(lines.filter((line) => linesOf(to).has(line)));
            return { from, to, similarity: shared / Math.max(weightOf(lines), weightOf(linesOf(to))) };
        });
    });
    return scored
        .filter(({ from, to, similarity }) => similarity >= MIN_SIMILARITY && !createdApart(from, to))
        .sort((a, b) => b.similarity - a.similarity);
}
/** Two young features look alike, but a rename keeps the moment of creation. */
function createdApart(...files) {
    const moments = files
        .map((file) => ((0,read_paths/* nameOf */.Vb)(file.path) === "state.json" ? (0,json/* parseJson */.Z)(file).data : undefined))
        .map((state) => (0,values/* asText */.e1)(state?.created ?? state?.created_at));
    return !moments.includes(undefined) && new Set(moments).size > 1;
}

;// CONCATENATED MODULE: ./packages/core/src/engine/judge.ts





/** Runs a layer's rules on a tree, and compares the findings with those of the base. */
async function judge({ layer, head, base, config, world }) {
    const rules = (0,active_rules/* activeRules */.I)(config, layer);
    const project = new model_project/* Project */.M(head, config);
    const context = { project, config, layer, world, concerns: () => true };
    const report = ({ findings, ignored, tallies }) => ({
        layer,
        found: project.inventory(),
        findings,
        ignored,
        tallies,
        silenced: 0,
        notes: [],
    });
    if (!base)
        return report(await evaluate(rules, context));
    const before = new model_project/* Project */.M(base, config);
    const renames = new Renames(base, head);
    const now = await evaluate(rules, { ...context, change: { before, renames } });
    const then = await evaluate(rules, { ...context, project: before });
    const subjectNow = ({ subject, origin }) => renames.newSubjectOf(subject, origin);
    // Two plugins may each have a skill of one name, so the file is part of the key.
    const key = (finding, subject, origin) => JSON.stringify([finding.code, subject, finding.item, origin]);
    const { added, gone } = compare(now.findings, then.findings, (finding) => key(finding, finding.subject, finding.origin), (finding) => key(finding, subjectNow(finding), renames.newPathOf(finding.origin)));
    const isUnchecked = uncheckedIn(now.tallies);
    return {
        ...report(now),
        findings: now.findings.map((finding) => ({ ...finding, status: added.has(finding) ? "new" : "existing" })),
        resolved: gone.filter((finding) => !isUnchecked(finding.code, subjectNow(finding))),
    };
}

// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/run/load-config.ts + 2 modules
var load_config = __webpack_require__(2567);
// EXTERNAL MODULE: ./packages/core/src/engine/pull-requests.ts
var pull_requests = __webpack_require__(2512);
// EXTERNAL MODULE: ./packages/core/src/git/revisions.ts
var revisions = __webpack_require__(6176);
;// CONCATENATED MODULE: ./packages/core/src/run/world.ts



function worldOf(repository, lookUp) {
    return {
        now: Date.now(),
        pullRequests: new pull_requests/* PullRequests */.uA(lookUp),
        history: repository?.checkout && historyOf(repository.git),
    };
}
function historyOf(git) {
    const shallow = (0,memo/* lazy */.R)(() => (0,revisions/* isShallow */.fE)(git));
    const asked = new Set();
    const absent = new Set();
    return {
        absentCommits: (ids) => {
            if (shallow())
                return undefined;
            const open = ids.filter((id) => asked.size < asked.add(id).size);
            if (open.length > 0)
                for (const id of (0,revisions/* absentObjects */.oD)(git, open))
                    absent.add(id);
            return absent;
        },
    };
}

;// CONCATENATED MODULE: ./packages/core/src/run/check.ts









/** Loads the configuration and judges one tree, or the change between two. */
async function check({ repository, configFile, lookUpFor }, { configTree, ...trees }) {
    const { layer, head, base } = trees;
    const fileIn = (tree) => (0,load_config/* configFileOf */.OY)(repository, tree, configFile, tree === head ? base : head);
    const used = fileIn(configTree ?? head);
    const config = await (0,load_config/* configIn */.k$)(used);
    if (layer !== "write")
        requireRecords(repository, config, base ? [head, base] : [head]);
    const trial = { ...trees, config, world: worldOf(repository, lookUpFor(config)) };
    const report = await judge(trial);
    if (!base || layer === "write")
        return report;
    const isUnderHead = (configTree ?? head) === head;
    const other = fileIn(isUnderHead ? base : head);
    if (other?.text === used?.text)
        return report;
    const otherConfig = await (0,load_config/* configIn */.k$)(other).catch(asUserError);
    if (otherConfig instanceof errors/* UserError */.yo) {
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
    return { ...report, silenced: countSilenced(await judge({ ...trial, config: otherConfig }), report) };
}
/** Finding nothing to check is no pass: the folder is probably the wrong one. */
function requireRecords(repository, config, trees) {
    const hasRecords = (tree) => tree.has(config_config/* CONFIG_FILE */.g2) || new model_project/* Project */.M(tree, config).hasRecords();
    if (config.isFromFile || trees.some(hasRecords))
        return;
    throw new errors/* UserError */.yo(`nothing to check in ${repository.root}: no feature in ${config.paths.features}, no case study in ${config.paths.studies}, no skill and no ${config_config/* CONFIG_FILE */.g2}, leaving out what git ignores. ` +
        `Run pmf in the folder that holds the records, or name their paths in ${config_config/* CONFIG_FILE */.g2}.`);
}
function countSilenced(underBase, underHead) {
    const before = underBase.findings.filter(({ code }) => code !== unused_ignore/* unusedIgnore */.B.code);
    return compare(before, underHead.findings, fingerprintOf, fingerprintOf).added.size;
}
function asUserError(error) {
    if (error instanceof errors/* UserError */.yo)
        return error;
    throw error;
}

// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(832);
;// CONCATENATED MODULE: ./packages/cli/src/check/run.ts








async function runCheck(session, trees, paths, flags) {
    const whole = await check(session.runOptions(flags), trees);
    const report = paths.length > 0
        ? narrowedTo(whole, paths.map((path) => pathInTree(session, path, whole)))
        : whole;
    (0,terminal/* print */.yy)(FORMATS[flags.format](report, {
        failOn: flags.failOn,
        prefix: session.repository().checkout?.prefix,
        paint: (0,terminal/* paint */.nI)(),
    }));
    process.exitCode = passes(report, flags.failOn) ? 0 : 1;
}
/** A mistyped path would match no finding and so pass. */
function pathInTree(session, given, { findings, resolved = [] }) {
    const { root } = session.repository();
    const location = session.resolve(given.replaceAll("\\", "/"));
    const exists = (0,external_node_fs_.existsSync)(location);
    const path = (0,read_paths/* treePath */.ON)((0,external_node_path_.relative)(root, location)) ?? (exists ? (0,read_paths/* treePath */.ON)((0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)(location))) : undefined);
    if (path === undefined)
        throw new errors/* UserError */.yo(`${given} is outside ${root}. Use -C to check another folder.`);
    if (exists || [...findings, ...resolved].some(({ file }) => (0,read_paths/* isInside */.FK)(file, path)))
        return path;
    throw new errors/* UserError */.yo(`${given} does not exist. Name a file or folder of the repository.`);
}


/***/ })

};
;