exports.id = 474;
exports.ids = [474];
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

/***/ 6474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var _pmf_core_engine_active_rules__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9008);
/* harmony import */ var _pmf_core_run_load_config__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3218);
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

/***/ 9008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ activeRules),
  c: () => (/* binding */ configuredRules)
});

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/rules/scopes.ts
var scopes = __webpack_require__(3172);
;// CONCATENATED MODULE: ./packages/core/src/rules/custom.ts




/** Turns an entry of `custom_rules` into a rule like any other. */
function customRule({ code, severity, layers, summary, hint, when, require }) {
    const { field, file, pattern } = require;
    const pathFor = ({ subject }) => file === undefined ? [] : [(0,paths/* treePath */.ON)(file.replaceAll("{name}", () => subject)) ?? file];
    const demands = [
        field && `the field ${field}`,
        file && `the file ${file}`,
        pattern && `a match for \`${pattern}\` in it`,
    ].filter(Boolean);
    const isChosen = ({ phase, workType }, { config }) => (when.phase === undefined ||
        [when.phase].flat().some((wanted) => config.phaseNames.standardName(wanted) === phase)) &&
        (when.work_type === undefined || [when.work_type].flat().some((wanted) => wanted === workType));
    return (0,rule/* defineRule */.Km)({
        code,
        severity,
        layers,
        label: "WARN",
        summary: summary ?? `A feature has ${demands.join(" and ")}.`,
        details: `A custom rule of this repository. It requires ${demands.join(" and ")}. ${hint ?? ""}`.trim(),
        appliesTo: (0,rule/* where */._M)(pattern === undefined ? scopes/* featuresNamingFiles */.LN : scopes/* everyFeature */.IU, isChosen),
        prepare: (chosen, { project }) => {
            if (pattern !== undefined)
                project.tree.readAll(chosen.flatMap(pathFor));
        },
        check: (feature, { project: { tree }, config }) => {
            const problems = [];
            const keys = field?.split(".");
            if (keys && (0,values/* isEmpty */.Im)((0,values/* valueAt */.fK)(feature.data, keys))) {
                problems.push({
                    item: "field",
                    at: feature.at(...keys),
                    message: `${keys.join(".")} is missing or empty`,
                    hint: hint ?? "Fill the field in.",
                });
            }
            for (const path of pathFor(feature)) {
                const content = pattern === undefined ? undefined : tree.read(path);
                if (!tree.hasFile(path)) {
                    problems.push({
                        item: "file",
                        at: feature.phasePlace,
                        message: `${path} does not exist`,
                        hint: hint ?? "Write the file.",
                    });
                }
                else if (content?.unreadable)
                    return new rule/* Skip */.MO(`the required file ${content.unreadable}`);
                else if (content && pattern !== undefined && !config.pattern(pattern)(content.text)) {
                    problems.push({
                        item: "file",
                        at: content.at(0),
                        message: `nothing in the file matches ${pattern}`,
                        hint: hint ?? "Add what the pattern asks for.",
                    });
                }
            }
            return problems;
        },
    });
}

// EXTERNAL MODULE: ./packages/core/src/rules/index.ts + 76 modules
var rules = __webpack_require__(2033);
;// CONCATENATED MODULE: ./packages/core/src/engine/active-rules.ts


/** Every rule, the custom ones too, with the severity and layers that the configuration gives it. */
function configuredRules(config) {
    return [...rules/* builtInRules */.v, ...config.custom_rules.map(customRule)].map((rule) => {
        const setting = config.rules[rule.code];
        const { severity, layers } = typeof setting === "object" ? setting : { severity: setting, layers: undefined };
        const fixedSeverity = severity === "on" || severity === "off" ? undefined : severity;
        return {
            ...rule,
            enabled: setting === undefined ? !rule.offByDefault : severity !== "off",
            severity: fixedSeverity ?? rule.severity,
            layers: layers ?? rule.layers,
            fixedSeverity,
        };
    });
}
function activeRules(config, layer) {
    return configuredRules(config).filter((rule) => rule.enabled && rule.layers.includes(layer));
}


/***/ }),

/***/ 3218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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

/***/ 6202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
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