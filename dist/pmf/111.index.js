"use strict";
exports.id = 111;
exports.ids = [111];
exports.modules = {

/***/ 7111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var _pmf_core_lifecycle_active_feature__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4725);
/* harmony import */ var _pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9062);
/* harmony import */ var _pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1613);
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9438);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9681);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1428);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(832);








function metric(text, earlier) {
    const [, key, value = ""] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (key === undefined)
        throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .InvalidArgumentError */ .Di("Write it as KEY=VALUE.");
    // Only a number that reads back the same becomes one, so 007 and 1.10 stay text.
    const typed = String(Number(value)) === value && Number.isFinite(Number(value))
        ? Number(value)
        : value === "true" || value === "false"
            ? value === "true"
            : value;
    return { ...earlier, [key]: typed };
}
function entryFrom({ retroactive, cacheHit: level, cacheKey: key, cacheHitType: type, cacheSkill: skill, ...flags }) {
    if (Boolean(retroactive) !== (flags.retroactiveReason !== undefined))
        throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo("--retroactive and --retroactive-reason go together. Give both.");
    if ((level ?? key ?? type ?? skill) !== undefined && (level === undefined || key === undefined)) {
        throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo("a cache hit needs both --cache-hit LEVEL and --cache-key. Give both.");
    }
    return {
        ...flags,
        artifacts: flags.artifact,
        metrics: flags.metric,
        cacheHit: level && key !== undefined ? { level, key, type: type ?? "exact", skill } : undefined,
    };
}
function register(program, session) {
    program
        .command("log")
        .description("add an event to a feature's log")
        .requiredOption("--feature <name>", "the feature")
        .requiredOption("--event-type <type>", "such as code_change, test_run or phase_transition", _options_js__WEBPACK_IMPORTED_MODULE_2__/* .someText */ .aX)
        .requiredOption("--summary <text>", "what happened", _options_js__WEBPACK_IMPORTED_MODULE_2__/* .someText */ .aX)
        .option("--phase <phase>", "instead of the current one")
        .option("--artifact <path>", "a file or id that it produced; can be repeated", _options_js__WEBPACK_IMPORTED_MODULE_2__/* .repeated */ .ZD)
        .option("--metric <key=value>", "a figure; can be repeated", metric)
        .option("--actor <name>", "who did it")
        .option("--status <status>", "instead of recorded")
        .option("--timestamp <time>", "instead of now")
        .option("--retroactive", "record it after the fact, which an event older than the last needs")
        .option("--retroactive-reason <text>", "why", _options_js__WEBPACK_IMPORTED_MODULE_2__/* .someText */ .aX)
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$("--cache-hit <level>", "record a cache hit in the log and the state").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__/* .CACHE_LEVELS */ .p))
        .option("--cache-key <key>", "what was reused", _options_js__WEBPACK_IMPORTED_MODULE_2__/* .someText */ .aX)
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$("--cache-hit-type <type>", "exact by default").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__/* .CACHE_HIT_TYPES */ .T))
        .option("--cache-skill <skill>", "where it came from")
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonOption */ .Ec)())
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .configOption */ .KJ)())
        .addHelpText("after", (0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .examples */ .K1)({ 'pmf log --feature search --event-type test_run --summary "All green" --metric tests=48': "" }))
        .action((flags) => (0,_desk_js__WEBPACK_IMPORTED_MODULE_1__/* .atDesk */ .R)(session, flags, async (desk) => {
        const { event, writes } = await desk.change(() => (0,_pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_6__/* .planEntry */ .Cd)(desk, flags.feature, entryFrom(flags), flags.timestamp));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .printData */ .wV)(flags, event, [`Logged ${flags.eventType} in ${[...writes.keys()].join(" and ")}.`]);
    }));
    // Agents call this in passing, so no failure of it may stop their work.
    program
        .command("cache-hit")
        .description("record a cache hit for the active feature; it warns, but never fails")
        .requiredOption("--key <key>", "what was reused", _options_js__WEBPACK_IMPORTED_MODULE_2__/* .someText */ .aX)
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$("--layer <level>", "where it was found").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__/* .CACHE_LEVELS */ .p).makeOptionMandatory())
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$("--hit-type <type>", "how well it fitted").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__/* .CACHE_HIT_TYPES */ .T).default("exact"))
        .option("--skill <skill>", "the skill that looked")
        .option("--feature <name>", "instead of the active one")
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonOption */ .Ec)())
        .addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .configOption */ .KJ)())
        .exitOverride(({ code, message }) => {
        throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7(0, code, message);
    })
        .action((flags) => (0,_desk_js__WEBPACK_IMPORTED_MODULE_1__/* .atDesk */ .R)(session, flags, async (desk) => {
        const name = flags.feature ?? (0,_pmf_core_lifecycle_active_feature__WEBPACK_IMPORTED_MODULE_7__/* .activeFeature */ .b)(desk);
        const { event } = await desk.change(() => (0,_pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_6__/* .planCacheHit */ .D7)(desk, name, { level: flags.layer, key: flags.key, type: flags.hitType, skill: flags.skill }));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .printData */ .wV)(flags, { feature: name, ...event }, [`Recorded for ${name}.`]);
    }).catch((error) => {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .remark */ .Vg)(`pmf: warning: the cache hit was not recorded: ${(0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__/* .describeFailure */ .Ic)(error)}`);
    }));
}


/***/ })

};
;