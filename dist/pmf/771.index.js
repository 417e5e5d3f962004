"use strict";
exports.id = 771;
exports.ids = [771];
exports.modules = {

/***/ 1771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ register)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./packages/core/src/git/revisions.ts
var revisions = __webpack_require__(6176);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/lifecycle/smoke-evidence.ts
var smoke_evidence = __webpack_require__(4389);
;// CONCATENATED MODULE: ./packages/core/src/lifecycle/smoke.ts









const TAIL_CHARACTERS = 4000;
const IS_WINDOWS = process.platform === "win32";
function isExecutable(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}
function missingFor({ requires }, root) {
    const endings = IS_WINDOWS ? ["", ".exe", ".cmd", ".bat"] : [""];
    const places = (command) => command.includes("/")
        ? [(0,external_node_path_.resolve)(root, command)]
        : (process.env.PATH ?? "").split(external_node_path_.delimiter).map((folder) => (0,external_node_path_.join)(folder, command));
    return [
        ...requires.env.filter((name) => !process.env[name]).map((name) => `the variable ${name}`),
        ...requires.files.filter((path) => !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, path))).map((path) => `the file ${path}`),
        ...requires.commands
            .filter((command) => !places(command).some((path) => endings.some((ending) => isExecutable(path + ending))))
            .map((command) => `the command ${command}`),
    ];
}
function execute({ command, timeout_seconds }, cwd, show) {
    return new Promise((settle, fail) => {
        // In a process group of its own, so that what it starts ends with it.
        const child = (0,external_node_child_process_.spawn)(command, { cwd, shell: true, detached: !IS_WINDOWS, stdio: ["ignore", "pipe", "pipe"] });
        let [tail, timedOut] = ["", false];
        const stop = () => {
            try {
                if (child.pid !== undefined)
                    process.kill(IS_WINDOWS ? child.pid : -child.pid, "SIGKILL");
            }
            catch {
                // Nothing of it is left.
            }
        };
        const timer = setTimeout(() => {
            timedOut = true;
            stop();
        }, timeout_seconds * 1000);
        process.once("SIGINT", stop).once("SIGTERM", stop);
        for (const stream of [child.stdout, child.stderr]) {
            stream.setEncoding("utf8").on("data", (chunk) => {
                show(chunk);
                tail = (tail + chunk).slice(-2 * TAIL_CHARACTERS);
            });
        }
        const finish = () => {
            settle({ code: child.exitCode, timedOut, tail });
        };
        child.on("error", fail).on("close", finish);
        child.on("exit", () => {
            clearTimeout(timer);
            process.off("SIGINT", stop).off("SIGTERM", stop);
            stop();
            // A daemon that left the group may hold the pipes open for ever.
            setTimeout(finish, 1000).unref();
        });
    });
}
/** Runs a configured command. This is the only place where pmf runs anything of the repository's. */
async function runSmoke(desk, name, dryRun, show) {
    const { profiles } = desk.config.smoke;
    const profile = Object.hasOwn(profiles, name) ? profiles[name] : undefined;
    if (!profile)
        throw new errors/* UserError */.yo(`there is no smoke profile ${(0,words/* quote */.hD)(name)}.${(0,words/* didYouMean */.au)(name, Object.keys(profiles)) || " Add it under smoke.profiles in .pmf.yml."}`);
    // Better to learn now that the evidence cannot be stored.
    (0,smoke_evidence/* runsOf */.ky)(desk, name);
    const { root, checkout } = desk.repository;
    const started = Date.now();
    const facts = {
        timestamp: (0,dates/* timestamp */.vE)(started),
        commit: (checkout && (0,revisions/* findCommit */.fq)(checkout.git, "HEAD")) ?? null,
        command: profile.command,
    };
    const missing = missingFor(profile, root);
    if (missing.length > 0)
        return { status: "blocked", ...facts, missing };
    if (dryRun)
        return { status: "planned", ...facts };
    const { code, timedOut, tail } = await execute(profile, root, show);
    // The evidence gets committed, and what a profile requires from the environment is often a secret.
    const secrets = profile.requires.env
        .flatMap((variable) => process.env[variable] ?? [])
        .filter((value) => value.length >= 4);
    const output_tail = secrets
        .reduce((text, secret) => text.replaceAll(secret, "***"), (0,external_node_util_.stripVTControlCharacters)(tail))
        .slice(-TAIL_CHARACTERS);
    return {
        status: code === 0 ? "passed" : "failed",
        ...facts,
        exit_code: code,
        timed_out: timedOut,
        seconds: (Date.now() - started) / 1000,
        output_tail,
    };
}

// EXTERNAL MODULE: ./packages/cli/src/desk.ts
var desk = __webpack_require__(9681);
// EXTERNAL MODULE: ./packages/cli/src/options.ts
var options = __webpack_require__(1428);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(832);
;// CONCATENATED MODULE: ./packages/cli/src/commands/smoke.ts






function detailOf({ status, missing = [], command, timed_out, exit_code, seconds = 0 }) {
    if (status === "blocked")
        return `it lacks ${(0,words/* listed */.KE)(missing, "and")}`;
    if (status === "planned")
        return `it would run ${command}`;
    return timed_out ? "it ran out of time" : `exit code ${exit_code ?? "none"} after ${seconds} s`;
}
function register(program, session) {
    program
        .command("smoke")
        .description("run a configured command and store the evidence; no other command runs anything")
        .argument("<profile>", "a name under smoke.profiles in .pmf.yml")
        .option("--dry-run", "check the prerequisites and run nothing")
        .addOption((0,options/* jsonOption */.Ec)())
        .addOption((0,options/* configOption */.KJ)())
        .action((profile, flags) => (0,desk/* atDesk */.R)(session, flags, async (desk) => {
        const run = await runSmoke(desk, profile, flags.dryRun ?? false, (chunk) => process.stderr.write(chunk));
        await desk.change(() => (0,smoke_evidence/* planEvidence */.H0)(desk, profile, run));
        const path = (0,smoke_evidence/* evidencePath */.Zz)(desk, profile);
        (0,terminal/* printData */.wV)(flags, { profile, ...run, path }, [
            `${profile}: ${run.status}; ${detailOf(run)}. The evidence is in ${path}.`,
        ]);
        process.exitCode = run.status === "passed" || run.status === "planned" ? 0 : 1;
    }));
}


/***/ }),

/***/ 9681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ atDesk)
/* harmony export */ });
/* harmony import */ var _pmf_core_lifecycle_desk__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5261);
/* harmony import */ var _pmf_core_lifecycle_refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2226);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);



const PATIENCE_MS = 3000;
/** How a command mends a finding, where that is easier than the rule's own hint. */
const MENDS = {
    STATE_NO_CASE_STUDY_LINK: "Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",
    CACHE_HITS_EMPTY_POST_V6: "Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",
    TASK_LIE: "Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to.",
};
/** Runs a command on the project's records. A gate's refusal is exit 1, with each reason and its mend. */
async function atDesk(session, flags, work) {
    try {
        await work(await _pmf_core_lifecycle_desk__WEBPACK_IMPORTED_MODULE_1__/* .Desk */ .g.open(session.runOptions(flags, PATIENCE_MS)));
    }
    catch (error) {
        if (!(error instanceof _pmf_core_lifecycle_refusal__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P))
            throw error;
        const reasons = error.reasons.map(({ code, message, hint }) => ({ code, message, hint: MENDS[code] ?? hint }));
        process.exitCode = 1;
        if (flags.json)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)({ refused: true, findings: reasons });
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .remark */ .Vg)("pmf: a gate would reject this, so nothing was written.");
        for (const { code, message, hint } of reasons)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .remark */ .Vg)(`  ${code}: ${message}. ${hint}`);
    }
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

/***/ 5261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Desk),
/* harmony export */   r: () => (/* binding */ requireName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_feature_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4025);
/* harmony import */ var _model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4535);
/* harmony import */ var _model_state_schema_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8756);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8902);
/* harmony import */ var _read_stored_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3539);
/* harmony import */ var _run_load_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3218);
/* harmony import */ var _store_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1701);
/* harmony import */ var _store_lock_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6396);
/* harmony import */ var _store_project_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7980);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9438);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4040);













/** A name becomes part of a path, so it must be one plain word. */
function requireName(name, what) {
    if (/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(name) && !name.includes("..") && !name.endsWith("."))
        return name;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} cannot be ${what}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`);
}
/** A project's records on disk, for the commands that work on one feature. It lists no more than it must. */
class Desk {
    options;
    config;
    constructor(options, config) {
        this.options = options;
        this.config = config;
    }
    static async open(options) {
        return new Desk(options, await (0,_run_load_config_js__WEBPACK_IMPORTED_MODULE_4__/* .configOnDisk */ .Fr)(options.repository, options.configFile));
    }
    get repository() {
        return this.options.repository;
    }
    read(path) {
        return (0,_store_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readProjectFile */ .S)(this.repository, path);
    }
    modifiedAt(path) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_store_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .locate */ .x)(this.repository, path)).mtimeMs;
    }
    namesIn(folder) {
        const location = (0,_store_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .locate */ .x)(this.repository, folder);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location, { throwIfNoEntry: false })?.isDirectory()
            ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(location)
                .filter((name) => !name.startsWith("."))
                .sort()
            : [];
    }
    featureNames() {
        return this.namesIn(this.config.paths.features).filter((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.repository.root, (0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .statePath */ .BQ)(this.config, name))));
    }
    /** Throws for an unknown feature, and for a state that is not safe to edit. */
    feature(name) {
        const names = this.featureNames();
        const file = names.includes(name) ? this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .statePath */ .BQ)(this.config, name)) : undefined;
        if (!file) {
            requireName(name, "a feature");
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`there is no feature ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} in ${this.config.paths.features}.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(name, names) || " pmf status lists them, and pmf new starts one."}`);
        }
        (0,_read_stored_js__WEBPACK_IMPORTED_MODULE_8__/* .readStored */ .C)(file, _model_state_schema_js__WEBPACK_IMPORTED_MODULE_9__/* .stateSchema */ .J);
        return new _model_feature_js__WEBPACK_IMPORTED_MODULE_10__/* .Feature */ .Xj(file, (0,_read_json_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJson */ .Z)(file).data ?? {}, this.config);
    }
    /** Those whose state parses. */
    features() {
        return this.featureNames().flatMap((name) => {
            const file = this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .statePath */ .BQ)(this.config, name));
            const data = file && (0,_read_json_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJson */ .Z)(file).data;
            return file && data ? new _model_feature_js__WEBPACK_IMPORTED_MODULE_10__/* .Feature */ .Xj(file, data, this.config) : [];
        });
    }
    log(name) {
        return this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .logPath */ .Q2)(this.config, name));
    }
    /** Reads, plans and writes under the project's lock. A plan that throws writes nothing. */
    change(plan) {
        return (0,_store_lock_js__WEBPACK_IMPORTED_MODULE_12__/* .withLock */ .k)(this.repository, async () => {
            const planned = await plan();
            (0,_store_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeProjectFiles */ .o)(this.repository, planned.writes);
            return planned;
        });
    }
}


/***/ }),

/***/ 2226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/** A change that a gate would reject. Nothing was written. */
class Refusal extends Error {
    reasons;
    constructor(reasons) {
        super(reasons.map(({ message }) => message).join("; "));
        this.reasons = reasons;
    }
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

/***/ 4025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ isDone),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Xj: () => (/* binding */ Feature),
/* harmony export */   nT: () => (/* binding */ isOpen),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   uc: () => (/* binding */ NO_STUDY_REQUIRED)
/* harmony export */ });
/* harmony import */ var _read_dates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(355);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8902);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1010);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2935);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7711);





const STUDY_LINK_KEYS = ["case_study", "parent_case_study", "case_study_path", "case_study_link"];
/** Records written after the fact, whose phases were never lived through. */
const BACKFILL_TYPES = new Set(["pre_pm_workflow_backfill", "roundup", "framework_meta_retroactive"]);
const NO_STUDY_REQUIRED = "no_case_study_required";
/** A state file, read in every spelling that real records use. A field of the wrong type reads as absent. */
class Feature {
    file;
    data;
    config;
    subject;
    path;
    /** The current phase as the file spells it. */
    writtenPhase;
    /** The current phase by its standard name. */
    phase;
    #phases;
    #timedPhases;
    constructor(file, data, config) {
        this.file = file;
        this.data = data;
        this.config = config;
        this.path = file.path;
        this.subject = (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file.path));
        this.writtenPhase = this.fields("current_phase", "phase")[0];
        this.phase = this.writtenPhase && config.phaseNames.standardName(this.writtenPhase.text);
    }
    at(...path) {
        return (0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonPlace */ .q)(this.file, path);
    }
    /** Those of these top-level keys that hold text. */
    fields(...keys) {
        return keys.flatMap((key) => {
            const text = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(this.data[key]);
            return text === undefined ? [] : { key, text };
        });
    }
    get phasePlace() {
        return this.at(this.writtenPhase?.key ?? "current_phase");
    }
    get isFinished() {
        return this.phase === _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .COMPLETE */ .Wz;
    }
    get hasEnded() {
        return this.isFinished || this.phase === _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .CANCELLED */ .gD;
    }
    get workType() {
        return (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .workTypeOf */ .Fs)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(this.data.work_type) ?? "");
    }
    get writtenCreated() {
        return this.fields("created", "created_at")[0];
    }
    get created() {
        return (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readDate */ .h2)(this.writtenCreated?.text ?? "")?.day;
    }
    get phases() {
        return (this.#phases ??= this.#phaseEntries(this.data.phases));
    }
    get timedPhases() {
        return (this.#timedPhases ??= this.#phaseEntries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(this.data, ["timing", "phases"])));
    }
    /** Where the list of tasks is, or would be. */
    get taskListPath() {
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(this.data.tasks) ? ["tasks", "task_list"] : ["tasks"];
    }
    get tasks() {
        const listPath = this.taskListPath;
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(this.data, listPath)).flatMap((data, n) => {
            if (!(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(data))
                return [];
            const id = typeof data.id === "number"
                ? String(data.id)
                : ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.id) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.title) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.name) ?? "without an id");
            return { id, status: (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.status) ?? ""), data, keyPath: [...listPath, n] };
        });
    }
    get studyLinks() {
        return STUDY_LINK_KEYS.flatMap((key) => {
            const text = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(this.data[key]) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(this.data[key]).case_study_path);
            return text === undefined ? [] : { key, text };
        });
    }
    /** Folded. */
    get studyType() {
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(this.data.case_study_type) && (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(String(this.data.case_study_type));
    }
    get isBackfilled() {
        return BACKFILL_TYPES.has(this.studyType ?? "");
    }
    get owesStudy() {
        return !this.isBackfilled && this.studyType !== NO_STUDY_REQUIRED;
    }
    get wallMinutes() {
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asNumber */ .i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(this.data, ["timing", "total_wall_time_minutes"]));
    }
    get cacheEntries() {
        return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)(this.data.cache_hits);
    }
    #phaseEntries(phases) {
        return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(phases)).map(([key, value]) => {
            const data = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(value);
            const status = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.status);
            return { phase: this.config.phaseNames.standardName(key), key, status: status && (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(status), data };
        });
    }
}
function startOf({ data }) {
    return (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readTime */ .aQ)(data.started_at);
}
function endOf({ data }) {
    return (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readTime */ .aQ)(data.ended_at) ?? (0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .readTime */ .aQ)(data.completed_at);
}
const DONE = new Set(["done", "complete", "completed"]);
const OPEN = new Set(["pending", "in_progress", "open", "queued", "todo", "to_do", "not_started"]);
function isDone(task) {
    return DONE.has(task.status);
}
function isOpen(task) {
    return OPEN.has(task.status) || task.status.includes("blocked");
}


/***/ }),

/***/ 4535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BQ: () => (/* binding */ statePath),
/* harmony export */   KQ: () => (/* binding */ sharedPaths),
/* harmony export */   Q2: () => (/* binding */ logPath),
/* harmony export */   nk: () => (/* binding */ sharedPath)
/* harmony export */ });
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1010);

const SHARED_FILES = {
    adoption: "measurement-adoption.json",
    history: "measurement-adoption-history.json",
    debt: "documentation-debt.json",
    registry: "feature-registry.json",
    routing: "skill-routing.json",
    manifest: "framework-manifest.json",
};
function sharedPath({ paths }, file) {
    return (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(paths.shared, SHARED_FILES[file]);
}
function sharedPaths({ paths }) {
    return Object.values(SHARED_FILES).map((name) => (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(paths.shared, name));
}
function statePath({ paths }, feature) {
    return (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(paths.features, feature, "state.json");
}
function logPath({ paths }, feature) {
    return (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(paths.logs, `${feature}.log.json`);
}


/***/ }),

/***/ 8756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ stateSchema),
/* harmony export */   Z: () => (/* binding */ phaseEntrySchema)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9224);


const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const number = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig());
const list = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()));
const studyLink = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ case_study_path: text })]));
const task = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()])), status: text });
/** The entry of a known phase under `phases`. Other keys there may hold anything. */
const phaseEntrySchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ status: text }));
/** The types of a state's known fields. Each may be absent or null, and unknown fields are kept. */
const stateSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The feature's folder name.", text),
    feature: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("Another spelling of name.", text),
    feature_name: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("Another spelling of name.", text),
    work_type: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("feature, enhancement, fix, chore, refactor or framework.", text),
    current_phase: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.", text),
    created: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("When the work began, in ISO 8601.", text),
    created_at: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("Another spelling of created.", text),
    phases: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("One entry for each phase that was entered, with its status and times.", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({}))),
    tasks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(task), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ task_list: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(task)) })])),
    timing: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ total_wall_time_minutes: number, phases: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({})) })),
    complexity: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("What the complexity units are computed from.", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ factors_applied: list }))),
    cache_hits: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("One entry for each cache hit or miss.", list),
    cache_hits_exempt_reason: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("Why the feature finished without a cache entry.", text),
    case_study: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The path of the feature's case study.", studyLink),
    parent_case_study: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The path of a study that covers this feature too.", studyLink),
    case_study_path: studyLink,
    case_study_link: studyLink,
    case_study_type: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.", text),
    v2_file_path: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The file that a refactor produced.", text),
    partial_ship: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("True while only a part has shipped.", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY())),
    pr_repo: (0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)("The repository of phases.merge.pr_number, when that is not this one.", text),
});


/***/ }),

/***/ 9224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WY: () => (/* binding */ described),
/* harmony export */   YI: () => (/* binding */ closedObject),
/* harmony export */   _u: () => (/* binding */ explainIssues)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9396);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4040);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3609);




const TYPE_NAMES = {
    string: "text",
    number: "a number",
    int: "a whole number",
    boolean: "true or false",
    array: "a list",
    object: "an object",
    record: "an object",
};
/** An object that allows only these keys, and answers any other with a "did you mean". */
function closedObject(shape) {
    const keys = Object.keys(shape);
    const help = (key = "") => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(key, keys) || ` Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(keys)}`;
    return zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej(shape, {
        error: (issue) => (issue.code === "unrecognized_keys" ? help(issue.keys[0]) : undefined),
    });
}
/** Gives a schema the text that editors show for it. */
function described(description, schema) {
    zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .globalRegistry */ .fd.add(schema, { description });
    return schema;
}
/** Puts zod's issues in plain words. */
function explainIssues(issues, input, parent = []) {
    return issues.flatMap((issue) => {
        const path = [...parent, ...issue.path.filter((key) => typeof key !== "symbol")];
        const value = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(input, path);
        const say = (predicate) => [
            { path, message: `${(0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .showPath */ .P)(path) || "the file"} ${predicate}` },
        ];
        switch (issue.code) {
            case "unrecognized_keys": {
                const unknown = [...path, ...issue.keys.slice(0, 1)];
                return [{ path: unknown, message: `${(0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .showPath */ .P)(unknown)} is not a known key.${issue.message}` }];
            }
            case "invalid_key":
                return say(issue.issues[0]?.message ?? issue.message);
            case "invalid_union": {
                // A branch that accepted the value's type knows better what is wrong with it.
                const branch = issue.errors.find((errors) => !errors.some((error) => rejectsType(error, value)));
                return branch ? explainIssues(branch, input, path) : say(mismatch(issue.errors.flat(), value));
            }
            case "invalid_type":
            case "invalid_value":
                return say(mismatch([issue], value));
            case "too_small":
                return say(issue.origin === "number"
                    ? `must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}`
                    : "must not be empty");
            default:
                return say(issue.message);
        }
    });
}
function rejectsType(issue, value) {
    if (issue.path.length > 0)
        return false;
    return issue.code === "invalid_type" || (issue.code === "invalid_value" && typeof issue.values[0] !== typeof value);
}
function mismatch(issues, value) {
    const expected = issues.flatMap((issue) => {
        if (issue.code === "invalid_value")
            return issue.values.map(String);
        return issue.code === "invalid_type" ? (TYPE_NAMES[issue.expected] ?? issue.expected) : [];
    });
    if (value === undefined)
        return `is missing; it must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(expected)}`;
    return `must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(expected)}, not ${typeof value === "string" ? (0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value) : (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(value)}`;
}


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

/***/ 3218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ configOnDisk),
/* harmony export */   OY: () => (/* binding */ configFileOf),
/* harmony export */   k$: () => (/* binding */ configIn),
/* harmony export */   vK: () => (/* binding */ configForBase)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9272);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1010);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9438);
/* harmony import */ var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7505);
/* harmony import */ var _tree_overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6202);







const RECORD_FOLDERS = ["features", "logs", "studies", "shared"];
const CONFIG_NAMES = [_config_config_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_FILE */ .g2, ".pmf.yaml"];
/**
 * A tree's configuration file. `chosen` is the absolute path of a file that the user named: the trees' own versions of it
 * count where `head` or `tree` has it, and otherwise it is read from disk.
 */
function configFileOf(repository, tree, chosen, head = tree) {
    if (chosen === undefined)
        return tree.readAll(CONFIG_NAMES)[0];
    const inside = (0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repository.root, chosen));
    if (inside !== undefined && (tree.hasFile(inside) || head.hasFile(inside)))
        return tree.read(inside);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(chosen, { throwIfNoEntry: false })?.isFile()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the configuration file ${chosen} does not exist. Correct the path, or leave it out to use ${_config_config_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_FILE */ .g2}.`);
    }
    return repository.store.fromBytes(inside ?? chosen, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(chosen));
}
async function configIn(file) {
    return file ? (await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(197), __webpack_require__.e(831), __webpack_require__.e(33), __webpack_require__.e(741)]).then(__webpack_require__.bind(__webpack_require__, 6741))).parseConfig(file) : (0,_config_config_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultConfig */ .sb)();
}
/** The working folder's configuration, for a command that needs no list of the files. */
async function configOnDisk(repository, chosen) {
    if (chosen !== undefined)
        return configIn(configFileOf(repository, _tree_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyTree */ .i, chosen));
    const name = CONFIG_NAMES.find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, candidate)));
    return configIn(name === undefined ? undefined : (0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readFromDisk */ .m)(repository.root, name, repository.store));
}
/**
 * Both trees are judged under one configuration, but where a change moves the records and says so in it, the base
 * still has them in the old place. Without this, every old finding would look new.
 */
async function configForBase(config, base, baseFile) {
    const moved = RECORD_FOLDERS.filter((key) => config.isFromFile && !base.has(config.paths[key]));
    const old = moved.length > 0 ? await configIn(baseFile()).catch(() => config) : config;
    const found = moved.filter((key) => base.has(old.paths[key]));
    return found.length > 0
        ? { ...config, paths: { ...config.paths, ...Object.fromEntries(found.map((key) => [key, old.paths[key]])) } }
        : config;
}


/***/ }),

/***/ 1701:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _read_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1010);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9438);




/** A project's file on disk. A link in the repository must not lead a read or a write out of it. */
function locate({ root }, path) {
    const location = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
    let existing = location;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(existing))
        existing = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(existing);
    if ((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .treePath */ .ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(existing))) !== undefined)
        return location;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${path} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`);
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