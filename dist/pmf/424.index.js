"use strict";
exports.id = 424;
exports.ids = [424];
exports.modules = {

/***/ 9834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ rulesFor)
/* harmony export */ });
function rulesFor({ quick }) {
    return (rule) => !quick || rule.isQuick === true;
}


/***/ }),

/***/ 4424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ register)
});

// EXTERNAL MODULE: ./packages/core/src/engine/terms.ts
var terms = __webpack_require__(771);
;// CONCATENATED MODULE: ./packages/core/src/report/format.ts
const FORMAT_NAMES = ["text", "json", "sarif", "github", "markdown"];

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./packages/core/src/git/revisions.ts
var revisions = __webpack_require__(6176);
// EXTERNAL MODULE: ./packages/core/src/git/commits.ts
var commits = __webpack_require__(3852);
// EXTERNAL MODULE: ./packages/core/src/tree/overlay.ts
var overlay = __webpack_require__(6202);
;// CONCATENATED MODULE: ./packages/core/src/run/staged-trees.ts



async function stagedTrees(repository, isAmending) {
    const { git, gitFolder } = repository.requireCheckout();
    // Asking whether HEAD exists would cost every commit a process, so it is asked only after a failure.
    const lastCommit = repository.commitTree("HEAD").catch((error) => {
        if ((0,revisions/* findCommit */.fq)(git, "HEAD") === undefined)
            return overlay/* emptyTree */.i;
        throw error;
    });
    // An amended commit replaces HEAD, so what is right after HEAD's parent is right too.
    const replacedParent = isAmending ? (0,revisions/* findCommit */.fq)(git, "HEAD^") : undefined;
    const others = [...(0,commits/* incomingCommits */.jJ)(git, gitFolder), ...(replacedParent ? [replacedParent] : [])].map((id) => repository.commitTree(id));
    const [head, base, ...incoming] = await Promise.all([repository.indexTree(lastCommit), lastCommit, ...others]);
    return { head, base, incoming };
}

// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/cli/src/check/flags.ts
var check_flags = __webpack_require__(9834);
;// CONCATENATED MODULE: ./packages/cli/src/check/judge.ts





const COMMIT_PATIENCE_MS = 3000;
/** Runs the layer that the flags ask for. The rules are imported late, so that they load while git lists the files. */
async function judge(session, flags) {
    const repository = session.repository();
    if (flags.staged) {
        const [trees, { checkStaged }] = await Promise.all([
            stagedTrees(repository, process.env.PMF_AMENDING === "1"),
            Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(547), __webpack_require__.e(197), __webpack_require__.e(831), __webpack_require__.e(8), __webpack_require__.e(33), __webpack_require__.e(130), __webpack_require__.e(116)]).then(__webpack_require__.bind(__webpack_require__, 4116)),
        ]);
        return checkStaged(session.runOptions(flags, COMMIT_PATIENCE_MS), trees);
    }
    if (flags.range !== undefined) {
        const [, from, to] = /^(.+?)\.{2,3}(.*)$/.exec(flags.range) ?? [];
        if (from === undefined)
            throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(flags.range)} is no range. Write it as FROM..TO, such as main..HEAD.`);
        const range = {
            base: (0,revisions/* requireMergeBase */.nh)(repository.git, from, to || "HEAD"),
            head: (0,revisions/* requireCommit */.Fo)(repository.git, to || "HEAD"),
        };
        return (await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(547), __webpack_require__.e(197), __webpack_require__.e(831), __webpack_require__.e(8), __webpack_require__.e(33), __webpack_require__.e(130), __webpack_require__.e(116)]).then(__webpack_require__.bind(__webpack_require__, 4116))).checkRange(session.runOptions(flags), range);
    }
    const [trees, { check }] = await Promise.all([chooseTrees(repository, flags), Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(547), __webpack_require__.e(197), __webpack_require__.e(831), __webpack_require__.e(8), __webpack_require__.e(33), __webpack_require__.e(130), __webpack_require__.e(15)]).then(__webpack_require__.bind(__webpack_require__, 3015))]);
    return check(session.runOptions(flags), { ...trees, only: (0,check_flags/* rulesFor */.N)(flags) });
}
async function chooseTrees(repository, flags) {
    if (flags.base === undefined) {
        if (flags.head !== undefined || flags.configFrom === "base")
            throw new errors/* UserError */.yo("--head and --config-from need a second tree. Add --base REF.");
        return { layer: "cycle", head: await repository.workingTree() };
    }
    const { git } = repository;
    const [head, base] = await Promise.all([
        flags.head === undefined ? repository.workingTree() : repository.commitTree((0,revisions/* requireCommit */.Fo)(git, flags.head)),
        repository.commitTree((0,revisions/* requireMergeBase */.nh)(git, flags.base, flags.head ?? "HEAD")),
    ]);
    return { layer: "pr", head, base, configTree: flags.configFrom === "base" ? base : head };
}

// EXTERNAL MODULE: ./packages/cli/src/options.ts
var options = __webpack_require__(1428);
;// CONCATENATED MODULE: ./packages/cli/src/commands/check.ts





const COMPARISONS = ["base", "head", "staged", "range"];
function register(program, session) {
    program
        .command("check")
        .description("check the working tree, or what a change adds")
        .argument("[paths...]", "report only the findings in these files and folders")
        .option("--base <ref>", "report what is new since the merge base with this ref")
        .option("--head <ref>", "with --base, judge this commit instead of the working tree")
        .addOption(new esm/* Option */.c$("--staged", "judge the index, as the commit hook does").conflicts([
        "base",
        "head",
        "range",
        "configFrom",
    ]))
        .addOption(new esm/* Option */.c$("--range <from..to>", "replay these commits through the commit hook's rules").conflicts([
        "base",
        "head",
        "configFrom",
    ]))
        .addOption(new esm/* Option */.c$("--config-from <tree>", "whose configuration judges both trees")
        .choices(["head", "base"])
        .default("head"))
        .addOption(new esm/* Option */.c$("--format <name>", "the form of the report").choices(FORMAT_NAMES).default("text"))
        .addOption(new esm/* Option */.c$("--json", "the same as --format json").implies({ format: "json" }))
        .addOption(new esm/* Option */.c$("--fail-on <severity>", "the mildest finding that fails").choices(terms/* FAIL_ON */.d$).default("error"))
        .addOption(new esm/* Option */.c$("--strict", "the same as --fail-on warning").implies({ failOn: "warning" }))
        .option("--full", "ignore the cache")
        .addOption(new esm/* Option */.c$("--quick", "only compare the manifests and counts with the disk").conflicts([
        "staged",
        "range",
        "full",
    ]))
        .addOption(new esm/* Option */.c$("--fix", "make the safe, minimal edits in the working tree").conflicts(COMPARISONS))
        .addOption(new esm/* Option */.c$("--loop [rounds]", "fix and check again until nothing changes, 3 times by default")
        .argParser(options/* positiveInteger */.Cq)
        .conflicts(COMPARISONS))
        .option("--dry-run", "with --fix or --loop, show the diff and write nothing")
        .addOption((0,options/* offlineOption */.$L)())
        .addOption((0,options/* configOption */.KJ)())
        .addHelpText("after", (0,options/* examples */.K1)({
        "pmf check --offline": "the working tree, without the network",
        "pmf check --base origin/main": "what this branch adds",
        "pmf check --range main..HEAD": "commits that were made with --no-verify",
        "pmf check --fix --dry-run": "what could be mended without a person",
        "pmf check --json docs/case-studies": "the studies' findings, for a program",
    }))
        .action(async (paths, flags) => {
        if (flags.fix ?? flags.loop ?? flags.dryRun)
            return (await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(547), __webpack_require__.e(461), __webpack_require__.e(197), __webpack_require__.e(831), __webpack_require__.e(267), __webpack_require__.e(8), __webpack_require__.e(33), __webpack_require__.e(130), __webpack_require__.e(151)]).then(__webpack_require__.bind(__webpack_require__, 151))).fix(session, paths, flags);
        const [report, { narrower, present }] = await Promise.all([judge(session, flags), Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(547), __webpack_require__.e(197), __webpack_require__.e(831), __webpack_require__.e(8), __webpack_require__.e(33), __webpack_require__.e(378)]).then(__webpack_require__.bind(__webpack_require__, 3378))]);
        present(session, narrower(session, paths)(report), flags);
    });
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