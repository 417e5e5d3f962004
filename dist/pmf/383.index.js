"use strict";
exports.id = 383;
exports.ids = [383];
exports.modules = {

/***/ 6383:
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
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
;// CONCATENATED MODULE: ./packages/cli/src/check/trees.ts


/** The layer and the trees that the flags ask for. */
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





function register(program, session) {
    program
        .command("check")
        .description("check the working tree, or what a change adds")
        .argument("[paths...]", "report only the findings in these files and folders")
        .option("--base <ref>", "report what is new since the merge base with this ref")
        .option("--head <ref>", "with --base, judge this commit instead of the working tree")
        .addOption(new esm/* Option */.c$("--config-from <tree>", "whose configuration judges both trees")
        .choices(["head", "base"])
        .default("head"))
        .addOption(new esm/* Option */.c$("--format <name>", "the form of the report").choices(FORMAT_NAMES).default("text"))
        .addOption(new esm/* Option */.c$("--json", "the same as --format json").implies({ format: "json" }))
        .addOption(new esm/* Option */.c$("--fail-on <severity>", "the mildest finding that fails").choices(terms/* FAIL_ON */.d$).default("error"))
        .addOption(new esm/* Option */.c$("--strict", "the same as --fail-on warning").implies({ failOn: "warning" }))
        .addOption((0,options/* offlineOption */.$L)())
        .addOption((0,options/* configOption */.KJ)())
        .addHelpText("after", (0,options/* examples */.K1)({
        "pmf check --offline": "the working tree, without the network",
        "pmf check --base origin/main": "what this branch adds",
        "pmf check --json docs/case-studies": "the studies' findings, for a program",
    }))
        .action(async (paths, flags) => {
        // git lists the files while the rules load.
        const [trees, { runCheck }] = await Promise.all([
            chooseTrees(session.repository(), flags),
            Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(710), __webpack_require__.e(609), __webpack_require__.e(921)]).then(__webpack_require__.bind(__webpack_require__, 2921)),
        ]);
        await runCheck(session, trees, paths, flags);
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


/***/ })

};
;