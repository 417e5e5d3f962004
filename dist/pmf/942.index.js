"use strict";
exports.id = 942;
exports.ids = [942];
exports.modules = {

/***/ 6474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var _pmf_core_engine_active_rules__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9008);
/* harmony import */ var _pmf_core_run_load_config__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2567);
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9438);
/* harmony import */ var _pmf_core_support_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4040);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1428);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(832);






function register(program, session) {
    program
        .command("rules")
        .description("list the rules, as this repository has configured them")
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonOption */ .Ec)())
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .configOption */ .KJ)())
        .action(async (flags) => {
        const rules = await rulesHere(session, flags);
        if (flags.json)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printJson */ .Q2)(rules.map(ruleData));
        else
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printLines */ .tj)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(rules.map((rule) => [rule.code, severityOf(rule), rule.layers.join(","), rule.summary])));
    });
    program
        .command("explain")
        .description("say when a rule fires, and how to mend it")
        .argument("<code>", "a rule's code")
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonOption */ .Ec)())
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .configOption */ .KJ)())
        .addHelpText("after", (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .examples */ .K1)({ "pmf explain TASK_LIE": "the rule about open tasks" }))
        .action(async (code, flags) => {
        const rules = await rulesHere(session, flags);
        const rule = rules.find((candidate) => candidate.code === code.toUpperCase().replaceAll("-", "_"));
        if (!rule) {
            const codes = rules.map((candidate) => candidate.code);
            throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_pmf_core_support_words__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(code)} is no rule's code.${(0,_pmf_core_support_words__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(code, codes) || " pmf rules lists them."}`);
        }
        if (flags.json)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printJson */ .Q2)(ruleData(rule));
        else
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printLines */ .tj)([
                `${rule.code} (${severityOf(rule)}; layers: ${rule.layers.join(", ")})`,
                "",
                rule.summary,
                "",
                rule.details,
            ]);
    });
}
async function rulesHere(session, flags) {
    const { repository, configFile } = session.runOptions(flags);
    return (0,_pmf_core_engine_active_rules__WEBPACK_IMPORTED_MODULE_4__/* .configuredRules */ .c)(await (0,_pmf_core_run_load_config__WEBPACK_IMPORTED_MODULE_5__/* .configOnDisk */ .Fr)(repository, configFile));
}
function severityOf({ enabled, severity }) {
    return enabled ? severity : "off";
}
function ruleData({ code, severity, enabled, layers, summary, details }) {
    return { code, severity, enabled, layers, summary, details };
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