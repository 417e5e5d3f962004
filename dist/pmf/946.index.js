"use strict";
exports.id = 946;
exports.ids = [946];
exports.modules = {

/***/ 4946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cycle: () => (/* binding */ cycle)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/ledgers/snapshot-schema.ts
var snapshot_schema = __webpack_require__(1460);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var read_paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/read/stored.ts
var stored = __webpack_require__(3539);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/report/json.ts
var json = __webpack_require__(3092);
// EXTERNAL MODULE: ./packages/core/src/report/report.ts
var report_report = __webpack_require__(5400);
// EXTERNAL MODULE: ./packages/core/src/report/text.ts
var report_text = __webpack_require__(5129);
;// CONCATENATED MODULE: ./packages/core/src/report/cycle.ts








function regressionDetail({ fresh, open }) {
    const earlier = open.length - fresh.length;
    const parts = [
        ...(fresh.length > 0 ? [(0,words/* count */.U9)(fresh.length, "new regression")] : []),
        ...(earlier > 0 ? [`${(0,words/* count */.U9)(earlier, "regression")} still open`] : []),
    ];
    return parts.join(", ") || "no regression";
}
function cycleText(cycle, passed, paint) {
    const line = ({ file, message, code }) => `${file}: ${message}  ${code}`;
    const fresh = new Set(cycle.fresh);
    const sections = {
        "New regressions": cycle.fresh.map(line),
        "Regressions that are still open": cycle.open.filter((regression) => !fresh.has(regression)).map(line),
        "Newly checked, and so no regressions": cycle.newlyChecked.map(line),
        "Carried over, since they could not be checked": cycle.carriedOver.map(line),
    };
    return (0,report_text/* textReport */.M)(cycle.report, { sections, passed, detail: `${regressionDetail(cycle)}; ${(0,report_report/* verdictDetail */.XE)(cycle.report)}` }, paint);
}
function cycleData(cycle, passed, snapshotPath) {
    const brief = ({ code, subject, file, line, message }) => ({
        code,
        subject,
        file,
        line,
        message,
    });
    return {
        ...(0,json/* reportData */.T)(cycle.report, { failOn: "error" }),
        passed,
        regression: cycle.fresh.length > 0,
        regressions: cycle.fresh.map(brief),
        open_regressions: cycle.open.map((regression) => ({ ...brief(regression), since: regression.since })),
        newly_checked: cycle.newlyChecked.map(brief),
        carried_over: cycle.carriedOver.map(brief),
        compared_to: cycle.comparedTo ?? null,
        snapshot_path: snapshotPath ?? null,
    };
}
function cycleMarkdown(cycle, { linkTo, runUrl, maxBytes }) {
    const { report, open, newlyChecked, carriedOver } = cycle;
    const regressionRows = open.flatMap((regression) => {
        const { code, file, message, hint, since } = regression;
        const dated = `${message} (since ${since.slice(0, 10)})`;
        // What has disappeared has no line to link.
        if (isDisappearance(code))
            return [{ group: `**${markdown(file)}**`, text: `- \`${code}\`: ${markdown(dated)}.<br>${markdown(hint)}` }];
        return findingRows([{ ...regression, severity: "error", message: dated }], linkTo);
    });
    return markdownDocument([`### ${open.length > 0 ? "❌" : "✅"} Integrity cycle: ${regressionDetail(cycle)}`, ...report.notes.map(markdown)], [
        { title: "Open regressions", rows: regressionRows },
        { title: "Newly checked, and so no regressions", rows: findingRows(newlyChecked, linkTo) },
        { title: "Reasons for skipped checks", rows: skipRows(report), folded: true },
        { title: "Carried over, since they could not be checked", rows: findingRows(carriedOver, linkTo), folded: true },
        { title: "All findings", rows: findingRows(report.findings, linkTo), folded: true },
    ], [footer(report, runUrl)], maxBytes);
}

// EXTERNAL MODULE: ./packages/core/src/report/formats.ts + 4 modules
var formats = __webpack_require__(774);
// EXTERNAL MODULE: ./packages/core/src/run/check.ts
var check = __webpack_require__(3015);
// EXTERNAL MODULE: ./packages/core/src/edit/json-document.ts
var json_document = __webpack_require__(1202);
// EXTERNAL MODULE: ./packages/core/src/engine/finding.ts
var engine_finding = __webpack_require__(1069);
// EXTERNAL MODULE: ./packages/core/src/engine/judge.ts
var judge = __webpack_require__(7451);
// EXTERNAL MODULE: ./packages/core/src/git/commits.ts
var commits = __webpack_require__(3852);
// EXTERNAL MODULE: ./packages/core/src/git/revisions.ts
var revisions = __webpack_require__(6176);
// EXTERNAL MODULE: ./packages/core/src/engine/compare.ts
var compare = __webpack_require__(3583);
// EXTERNAL MODULE: ./packages/core/src/engine/evaluate.ts
var evaluate = __webpack_require__(3817);
// EXTERNAL MODULE: ./packages/core/src/engine/renames.ts
var renames = __webpack_require__(1299);
// EXTERNAL MODULE: ./packages/core/src/model/record-paths.ts
var record_paths = __webpack_require__(4535);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/ledgers/regressions.ts
var regressions = __webpack_require__(1810);
;// CONCATENATED MODULE: ./packages/core/src/ledgers/cycle-regressions.ts








const FEATURE_GONE = "FEATURE_DISAPPEARED";
const STUDY_GONE = "CASE_STUDY_DISAPPEARED";
function compareWithSnapshot(facts) {
    const { project, report, previous, newPathOf, time, acceptedUntil } = facts;
    const earlier = previous.findings.flatMap(({ feature, pmf_severity, ...finding }) => pmf_severity ? [(0,renames/* followRename */.c)({ ...finding, subject: feature, severity: pmf_severity }, newPathOf)] : []);
    const { added, gone } = (0,compare/* compare */.U)(report.findings, earlier, compare/* findingKey */.f);
    const earlierOpen = (0,regressions/* stillOpen */.v)(previous.open_regressions, acceptedUntil);
    const vanished = disappeared(facts);
    // A record that is restored brings its old findings back, and they are not new.
    const awaited = new Set([...earlierOpen, ...vanished].flatMap(({ code, subject, origin }) => cycle_regressions_isDisappearance(code) && !project.tree.has(origin) ? subject : []));
    const isUnchecked = (0,evaluate/* uncheckedIn */.k)(report.tallies);
    const carriedOver = gone.filter((finding) => isUnchecked(finding) || awaited.has(finding.subject));
    const errorsByKey = (findings) => (0,lists/* groupBy */.$z)(findings.filter(isError), compare/* findingKey */.f);
    const [errorsBefore, errorsNow] = [errorsByKey(earlier), errorsByKey([...report.findings, ...carriedOver])];
    const skipped = new Set(previous.unchecked);
    const wasChecked = previous.rules_run
        ? (finding) => previous.rules_run?.includes(finding.code) === true && !skipped.has((0,engine_finding/* fingerprintOf */.ax)(finding))
        : wasCheckedByOriginal(facts);
    const newErrors = [...added]
        .filter(isError)
        .filter((finding) => previous.rules_run !== undefined || !isStoredByOriginal(finding, facts));
    const fresh = [
        ...newErrors.filter(wasChecked).map(({ severity, status, commit, fix, ...finding }) => ({
            ...finding,
            since: time,
            tolerated: errorsBefore.get((0,compare/* findingKey */.f)(finding))?.length ?? 0,
        })),
        ...vanished,
    ];
    const carried = earlierOpen.flatMap((stored) => {
        if (cycle_regressions_isDisappearance(stored.code))
            return project.tree.has(stored.origin) ? [] : stored;
        const regression = (0,renames/* followRename */.c)(stored, newPathOf);
        const current = errorsNow.get((0,compare/* findingKey */.f)(regression))?.[regression.tolerated];
        return current ? { ...regression, file: current.file, line: current.line, message: current.message } : [];
    });
    return {
        fresh,
        open: [...carried, ...fresh],
        newlyChecked: newErrors.filter((finding) => !wasChecked(finding)),
        carriedOver,
    };
}
function cycle_regressions_isDisappearance(code) {
    return code === FEATURE_GONE || code === STUDY_GONE;
}
function isError({ severity }) {
    return severity === "error";
}
/** The earlier name of a feature or study. */
function oldSubjects({ previous, project: { config }, newPathOf }) {
    const features = previous.features.map(({ name }) => [
        (0,read_paths/* nameOf */.Vb)((0,read_paths/* folderOf */.yS)(newPathOf((0,record_paths/* statePath */.BQ)(config, name)))),
        name,
    ]);
    return new Map([...features, ...previous.case_studies.map(({ path }) => [newPathOf(path), path])]);
}
function isStoredByOriginal({ code, subject }, facts) {
    const stored = facts.previous.findings.filter((finding) => finding.code === code);
    const old = stored.length > 0 ? (oldSubjects(facts).get(subject) ?? subject) : subject;
    return stored.some(({ feature }) => feature === old || feature === (0,read_paths/* nameOf */.Vb)(old));
}
/** pmf's rules are stricter than the original scripts', so only an error in what changed since their snapshot is new. */
function wasCheckedByOriginal(facts) {
    const { previous, holdings, project } = facts;
    const oldSubject = oldSubjects(facts);
    const hashBefore = new Map(previous.features.map(({ name, state_hash }) => [name, state_hash ?? null]));
    const hashNow = new Map(holdings.features.map(({ name, state_hash }) => [name, state_hash]));
    const listed = new Set(holdings.topStudies.map(({ path }) => path));
    return ({ subject, origin }) => {
        if ((0,read_paths/* isInside */.FK)(origin, project.config.paths.features))
            return hashBefore.get(oldSubject.get(subject) ?? subject) !== hashNow.get(subject);
        return listed.has(subject) && !oldSubject.has(subject);
    };
}
function disappeared({ project: { tree, config }, previous, newPathOf, time }) {
    const records = [
        ...previous.features.map(({ name }) => ({
            code: FEATURE_GONE,
            subject: name,
            file: (0,record_paths/* statePath */.BQ)(config, name),
            origin: (0,read_paths/* folderOf */.yS)((0,record_paths/* statePath */.BQ)(config, name)),
            what: `feature ${name}`,
        })),
        ...[...previous.case_studies, ...previous.nested_case_studies].map(({ path }) => ({
            code: STUDY_GONE,
            subject: path,
            file: path,
            origin: path,
            what: "case study",
        })),
    ];
    return (0,lists/* uniqueBy */.pD)(records, ({ origin }) => origin)
        .filter(({ file, origin }) => !tree.has(origin) && !tree.has(newPathOf(file)))
        .map(({ what, ...record }) => ({
        ...record,
        item: "",
        line: 1,
        message: `the ${what} has disappeared`,
        hint: "Restore it, or close the issue to accept that it is gone.",
        since: time,
        tolerated: 0,
    }));
}

// EXTERNAL MODULE: ./packages/core/src/engine/active-rules.ts + 1 modules
var active_rules = __webpack_require__(9008);
// EXTERNAL MODULE: ./packages/core/src/model/feature.ts
var model_feature = __webpack_require__(4025);
// EXTERNAL MODULE: ./packages/core/src/support/hash.ts
var hash = __webpack_require__(8473);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
;// CONCATENATED MODULE: ./packages/core/src/ledgers/snapshot.ts







const UNLISTED = new Set(["readme.md", "case-study-template.md"]);
function holdingsOf(project) {
    const { tree, config } = project;
    const folder = config.paths.studies;
    const records = (paths) => tree.readAll(paths).map(({ path, bytes }) => ({ path, size_bytes: bytes.length }));
    const top = tree.children(folder).map((name) => (0,read_paths/* joinPath */.uJ)(folder, name));
    return {
        features: project.featureNames().map((name) => {
            const file = tree.read((0,record_paths/* statePath */.BQ)(config, name));
            const feature = project.featureAt((0,record_paths/* statePath */.BQ)(config, name));
            const tasks = feature?.tasks ?? [];
            return {
                name,
                phase: feature?.writtenPhase?.text ?? null,
                case_study: feature?.studyLinks[0]?.text ?? null,
                case_study_type: (0,values/* asText */.e1)(feature?.data.case_study_type) ?? null,
                task_total: tasks.length,
                task_completed: tasks.filter(model_feature/* isDone */.$L).length,
                state_hash: file && !file.unreadable ? (0,hash/* shortHash */.BC)(file.bytes) : null,
            };
        }),
        topStudies: records(top.filter((path) => (0,read_paths/* isMarkdown */.sl)(path) && !UNLISTED.has((0,read_paths/* nameOf */.Vb)(path).toLowerCase()))),
        nestedStudies: records(project.studyPaths().filter((path) => (0,read_paths/* folderOf */.yS)(path) !== folder)),
    };
}
/** A snapshot as it is stored. It has every key that the original scripts write, with the same meaning. */
function snapshotData({ project, holdings, trigger, carriedOver, ...parts }) {
    const labels = new Map((0,active_rules/* configuredRules */.c)(project.config).map(({ code, label }) => [code, label]));
    const stored = (finding, carried) => {
        const { subject, severity, code, message, item, origin, file, line, hint } = finding;
        const label = severity === "error" ? (labels.get(code) ?? "INCONSISTENT") : "ADVISORY";
        return {
            feature: subject,
            severity: label,
            code,
            message,
            pmf_severity: severity,
            fingerprint: (0,engine_finding/* fingerprintOf */.ax)(finding),
            item,
            origin,
            file,
            line,
            hint,
            carried_over: carried,
        };
    };
    const findings = [
        ...parts.findings.map((finding) => stored(finding)),
        ...carriedOver.map((finding) => stored(finding, true)),
    ];
    const bySeverity = { CRITICAL: 0, INCONSISTENT: 0, MISSING: 0, WARN: 0, ADVISORY: 0 };
    for (const { severity } of findings)
        bySeverity[severity]++;
    return {
        timestamp: parts.time,
        commit_head: parts.commit ?? null,
        snapshot_context: { trigger, counts_for_trend: trigger === "scheduled_cycle" },
        feature_count: holdings.features.length,
        case_study_count: holdings.topStudies.length,
        finding_count: findings.length - bySeverity.ADVISORY,
        advisory_finding_count: bySeverity.ADVISORY,
        findings_by_severity: bySeverity,
        // pmf asks by number, so it never learns how many pull requests there are.
        auditor_agent: { citation_check_ran: parts.citationsChecked, known_pr_count: null },
        features: holdings.features,
        case_studies: holdings.topStudies.map((study) => ({
            ...study,
            first_commit_date: parts.firstCommitDays.get(study.path) ?? null,
        })),
        findings,
        nested_case_studies: holdings.nestedStudies,
        rules_run: parts.rulesRun,
        unchecked: parts.unchecked,
        open_regressions: parts.openRegressions,
    };
}

;// CONCATENATED MODULE: ./packages/core/src/ledgers/snapshot-renames.ts




/** Past this many pairs of a lost and a new feature, hashing each pair would take too long. */
const MAX_PAIRS = 10_000;
/**
 * Where the files of a snapshot are now. The snapshot's own commit tells best. Without it, a feature is known by its
 * hash under its old name, and a study by its size.
 */
async function renamesSince(previous, project, treeAt) {
    const { tree, config } = project;
    const studies = [...previous.case_studies, ...previous.nested_case_studies];
    const paths = [
        ...previous.features.map(({ name }) => (0,record_paths/* statePath */.BQ)(config, name)),
        ...studies.map(({ path }) => path),
        ...previous.findings.map(({ origin }) => origin),
    ];
    if (paths.every((path) => tree.has(path)))
        return (path) => path;
    const then = previous.commit_head ? await treeAt(previous.commit_head) : undefined;
    const byCommit = then && new renames/* Renames */.E(then, tree);
    const moves = new Map(paths.map((path) => [path, byCommit?.newPathOf(path) ?? path]));
    const isLost = (path) => !tree.has(moves.get(path) ?? path);
    const taken = new Set(moves.values());
    const move = (from, to) => {
        if (to !== undefined)
            taken.add(moves.set(from, to).get(from) ?? to);
    };
    const lostFeatures = previous.features.filter(({ name }) => isLost((0,record_paths/* statePath */.BQ)(config, name)));
    const newFeatures = project.features().filter(({ path }) => !taken.has(path));
    for (const { name, state_hash } of lostFeatures.length * newFeatures.length > MAX_PAIRS ? [] : lostFeatures) {
        const match = newFeatures.find(({ path, subject, file }) => {
            const texts = [
                file.bytes,
                file.text.replaceAll(`"${subject}"`, () => `"${name}"`),
                file.text.replaceAll(subject, () => name),
            ];
            return !taken.has(path) && texts.some((text) => (0,hash/* shortHash */.BC)(text) === state_hash);
        });
        move((0,record_paths/* statePath */.BQ)(config, name), match?.path);
    }
    const newStudies = tree.readAll(tree.filesUnder(config.paths.studies).filter((path) => (0,read_paths/* isMarkdown */.sl)(path) && !taken.has(path)));
    for (const { path, size_bytes } of studies.filter((study) => isLost(study.path) && !then?.has(study.path))) {
        move(path, newStudies.find((file) => !taken.has(file.path) && file.bytes.length === size_bytes)?.path);
    }
    return (path) => moves.get(path) ?? path;
}

// EXTERNAL MODULE: ./packages/core/src/rules/study/broken-pr-citation.ts
var broken_pr_citation = __webpack_require__(1835);
// EXTERNAL MODULE: ./packages/core/src/run/cache.ts + 1 modules
var cache = __webpack_require__(7795);
// EXTERNAL MODULE: ./packages/core/src/run/world.ts + 2 modules
var run_world = __webpack_require__(6859);
;// CONCATENATED MODULE: ./packages/core/src/run/cycle.ts












/** Judges the working tree and compares it with a snapshot. It writes nothing. */
async function runCycle(options, { records, elsewhere, trigger, compareTo, acceptedUntil }) {
    const { repository, lookUpFor } = options;
    const { project, snapshots } = records;
    const { tree, config } = project;
    const checkout = trigger && repository.checkout;
    // git walks the history while the rules run.
    const history = Promise.all([
        checkout && (0,commits/* firstCommitDays */.Py)(checkout.git, config.paths.studies, checkout.commonFolder),
        checkout?.git.start(["rev-parse", "--verify", "--quiet", "HEAD"]),
    ]);
    const world = (0,run_world/* worldOf */.c)(repository, lookUpFor(config));
    const judged = await (0,cache/* withCache */.n)(options, config, true, () => (0,judge/* judge */.S)({ layer: "cycle", head: tree, config, world }));
    const time = new Date(world.now).toISOString();
    const holdings = holdingsOf(project);
    const { found, faults } = compareTo ? { found: compareTo, faults: [] } : snapshots.newest();
    const notes = faults.map((why) => `A snapshot cannot be read and was passed over: ${why}.`);
    const report = {
        ...judged,
        notes: [...notes, found ? `Compared with ${found.path}.` : "There is no earlier snapshot to compare with."],
    };
    const treeAt = async (id) => {
        const commit = (0,revisions/* isCommitId */.jh)(id) ? elsewhere.commit(id) : undefined;
        return commit === undefined ? undefined : repository.commitTree(commit);
    };
    const previous = found?.snapshot;
    const comparison = previous
        ? compareWithSnapshot({
            project,
            holdings,
            report,
            previous,
            time,
            acceptedUntil,
            newPathOf: await renamesSince(previous, project, treeAt),
        })
        : { fresh: [], open: [], newlyChecked: [], carriedOver: [] };
    // A rule that had to skip everything has not run, unless its earlier findings are carried over.
    const ranNow = report.tallies.filter(({ checked, skips }) => checked > 0 || skips.every((skip) => skip.isIdle));
    const rulesRun = report.tallies
        .filter((tally) => ranNow.includes(tally) || previous?.rules_run?.includes(tally.code))
        .map(({ code }) => code);
    const [days, head] = await history;
    const snapshot = trigger &&
        snapshotData({
            project,
            holdings,
            time,
            trigger,
            commit: head?.ok ? head.stdout.toString().trim() : undefined,
            findings: report.findings,
            carriedOver: comparison.carriedOver,
            rulesRun,
            unchecked: (0,lists/* unique */.Am)(report.tallies.filter(({ code }) => rulesRun.includes(code)).flatMap(skippedItems)),
            citationsChecked: ranNow.some(({ code }) => code === broken_pr_citation/* brokenPrCitation */.N.code),
            openRegressions: comparison.open,
            firstCommitDays: days ?? new Map(),
        });
    return { ...comparison, report, time, comparedTo: found?.path, snapshot: snapshot && (0,json_document/* jsonBytes */.y)(snapshot) };
}
function skippedItems({ code, skips }) {
    return skips.flatMap(({ subject = "", item }) => (item === undefined ? [] : (0,engine_finding/* fingerprintOf */.ax)({ code, subject, item })));
}

// EXTERNAL MODULE: ./packages/core/src/run/stored-records.ts + 1 modules
var stored_records = __webpack_require__(3646);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/cli/src/files.ts
var files = __webpack_require__(9129);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(832);
;// CONCATENATED MODULE: ./packages/cli/src/cycle/cycle.ts














async function cycle(session, tree, flags) {
    const options = session.runOptions(flags);
    const failOn = flags.strict ? "error" : "never";
    if (flags.findingsOnly) {
        if (flags.snapshot ?? flags.compareTo)
            (0,terminal/* remark */.Vg)("With --findings-only, no snapshot is written or compared.");
        const report = await (0,check.check)(options, { layer: "cycle", head: tree });
        (0,terminal/* print */.yy)(formats/* FORMATS */.h[flags.json ? "json" : "text"](report, { failOn, paint: (0,terminal/* paint */.nI)() }));
        process.exitCode = (0,report_report/* passes */.WE)(report, failOn) ? 0 : 1;
        return;
    }
    const elsewhere = (0,stored_records/* inThisClone */.T)(options.repository);
    const records = await (0,stored_records/* openRecords */.t)(options, elsewhere, tree);
    const compareTo = flags.compareTo === undefined ? undefined : chosenSnapshot(session, flags.compareTo);
    const result = await runCycle(options, {
        records,
        elsewhere,
        compareTo,
        trigger: flags.snapshot ? flags.snapshotTrigger : undefined,
    });
    let written;
    if (result.snapshot) {
        const usual = records.snapshots.nextPath(Date.parse(result.time));
        const given = typeof flags.snapshot === "string" ? flags.snapshot : undefined;
        const isFolder = given !== undefined && (0,external_node_fs_.statSync)(session.resolve(given), { throwIfNoEntry: false })?.isDirectory();
        const file = (0,files/* userFile */.M)(session, isFolder ? (0,external_node_path_.join)(given, (0,read_paths/* nameOf */.Vb)(usual)) : given, usual);
        file.write(result.snapshot);
        (0,terminal/* remark */.Vg)(`Wrote ${(written = file.name)}.`);
    }
    const passed = (0,report_report/* passes */.WE)(result.report, failOn) && !(compareTo && result.fresh.length > 0);
    if (flags.json)
        (0,terminal/* printJson */.Q2)(cycleData(result, passed, written));
    else
        (0,terminal/* print */.yy)(cycleText(result, passed, (0,terminal/* paint */.nI)()));
    process.exitCode = passed ? 0 : 1;
}
function chosenSnapshot(session, path) {
    const file = (0,files/* userFile */.M)(session, path, path).read();
    if (!file)
        throw new errors/* UserError */.yo(`the snapshot ${path} does not exist. Correct the path, or leave --compare-to out to use the newest.`);
    return { path, snapshot: (0,stored/* readStored */.C)(file, snapshot_schema/* snapshotSchema */.a) };
}


/***/ }),

/***/ 3852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ commitsBetween),
/* harmony export */   Py: () => (/* binding */ firstCommitDays),
/* harmony export */   jJ: () => (/* binding */ incomingCommits)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9438);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6176);




/** The commits after `base` up to `head` that touch one of the paths, oldest first. */
function commitsBetween(git, base, head, paths) {
    const literal = paths.map((path) => `:(literal)${path || "."}`);
    const lines = git.records([
        "log",
        "-z",
        "--reverse",
        "--full-history",
        "--no-follow",
        "--format=%H %at %ct %P",
        head,
        `^${base}`,
        "--",
        ...literal,
    ]);
    return lines.map((line) => {
        const [id = "", authored, committed, ...parents] = line.trim().split(" ");
        if (parents.length === 0 && (0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .isShallow */ .fE)(git)) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`this shallow clone ends at ${(0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .shortId */ .m_)(id)}, inside the range. Run git fetch --unshallow.`);
        }
        return { id, parents, authored: Number(authored) * 1000, committed: Number(committed) * 1000 };
    });
}
/** The commits that a merge, squash, cherry-pick, rebase or revert in progress takes its content from, besides HEAD. */
function incomingCommits(git, gitFolder) {
    const read = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, name)) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, name), "utf8") : "";
    const ids = (name) => read(name).split("\n").filter(Boolean);
    const refs = [
        ...ids("MERGE_HEAD"),
        ...ids("CHERRY_PICK_HEAD"),
        ...ids("REVERT_HEAD").map((id) => `${id}^`),
        // git can leave REBASE_HEAD behind after the rebase.
        ...((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, "rebase-merge")) ? ids("REBASE_HEAD") : []),
        ...(/^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1) ?? []),
    ];
    return refs.flatMap((ref) => (0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .findCommit */ .fq)(git, ref) ?? []);
}
/** The day on which each file of a folder was first committed, following renames inside it. Empty in a shallow clone. */
async function firstCommitDays(git, folder, gitFolder) {
    const days = new Map();
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, "shallow")))
        return days;
    const { ok, stdout } = await git.start([
        "log",
        "-z",
        "--no-follow",
        "--relative",
        "--name-status",
        "--find-renames",
        "--diff-filter=AR",
        "--format=%as",
        "--",
        `:(literal)${folder || "."}`,
    ]);
    if (!ok)
        return days;
    // The fields are DAY, then for each file "A" PATH or "R…" OLD NEW, from the newest commit to the oldest.
    const fields = stdout.toString().split("\0").reverse();
    const presentName = new Map();
    const next = () => fields.pop() ?? "";
    for (let day = ""; fields.length > 0;) {
        const field = next().trim();
        if (/^\d/.test(field))
            day = field;
        else if (field) {
            const first = next();
            const path = field === "A" ? first : next();
            if (field === "A")
                days.set(presentName.get(path) ?? path, day);
            else
                presentName.set(first, presentName.get(path) ?? path);
        }
    }
    return days;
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


/***/ })

};
;