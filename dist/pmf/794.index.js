"use strict";
exports.id = 794;
exports.ids = [794];
exports.modules = {

/***/ 7794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var _pmf_core_hook_install__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2673);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8316);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(832);



function register(program, session) {
    const hook = program.command("hook").description("install or remove the commit hook");
    hook
        .command("install")
        .description("run pmf check --staged before each commit; a hook that is already there keeps running")
        .action(() => {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printLines */ .tj)((0,_installation_js__WEBPACK_IMPORTED_MODULE_0__/* .describeHookChange */ .n)((0,_pmf_core_hook_install__WEBPACK_IMPORTED_MODULE_2__/* .installHook */ .P)(session.repository(), (0,_installation_js__WEBPACK_IMPORTED_MODULE_0__/* .thisInstallation */ .r)())));
    });
    hook
        .command("uninstall")
        .description("take pmf out of the hook, and leave the rest as it was")
        .action(() => {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printLines */ .tj)((0,_installation_js__WEBPACK_IMPORTED_MODULE_0__/* .describeHookChange */ .n)((0,_pmf_core_hook_install__WEBPACK_IMPORTED_MODULE_2__/* .uninstallHook */ .E)(session.repository())));
    });
}


/***/ }),

/***/ 8316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ describeHookChange),
/* harmony export */   r: () => (/* binding */ thisInstallation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/** This very pmf, for a hook to call. */
function thisInstallation() {
    return { node: process.execPath, script: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "") };
}
function describeHookChange({ path, outcome, setAside }) {
    const sentences = {
        installed: `Installed the commit hook in ${path}.`,
        unchanged: `The commit hook is already in ${path}.`,
        removed: `Removed pmf from ${path}.`,
        absent: `pmf is not in ${path}.`,
    };
    return [
        sentences[outcome],
        ...(setAside ? [`The hook that was there is now ${setAside}, and runs after pmf as it did before.`] : []),
    ];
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

/***/ 2673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ installHook),
  E: () => (/* binding */ uninstallHook)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/store/write.ts
var write = __webpack_require__(2428);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
;// CONCATENATED MODULE: ./packages/core/src/hook/script.ts

const SET_ASIDE = "pre-commit.before-pmf";
const NEW_HOOK = "#!/bin/sh\n";
const CHAINING_HOOK = `${NEW_HOOK}earlier="$(dirname "$0")/${SET_ASIDE}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`;
const shellQuote = (text) => `'${text.replaceAll("'", "'\\''")}'`;
/** Each project of a monorepo has its own block. */
const markOf = (prefix) => `pmf ${JSON.stringify(prefix || ".")}`;
/** Without an installation, the block reads it from git's configuration, so that a committed hook names no machine's paths. */
function block(prefix, installation) {
    const [node, script] = installation
        ? [installation.node, installation.script].map(shellQuote)
        : ["$(git config pmf.node || :)", "$(git config pmf.script || :)"];
    return `# >>> ${markOf(prefix)}: written by "pmf hook install", removed by "pmf hook uninstall"
(
  folder=${shellQuote(`./${prefix}`)}
  node=${node ?? ""}
  script=${script ?? ""}
  [ -d "$folder" ] || exit 0
  # git does not tell a hook about --amend, but its command line does.
  case " $(ps -o args= -p "$PPID" 2>/dev/null) " in *" --amend "*) export PMF_AMENDING=1 ;; esac
  if command -v node >/dev/null; then node=node; fi
  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do
    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi
  done
  if [ -f "$script" ]; then exec "$node" "$script" -C "$folder" check --staged; fi
  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi
  echo 'pmf: the commit hook cannot find pmf. Install it and run "pmf hook install" again, or commit with --no-verify.' >&2
  exit 2
) || exit $?
# <<< ${markOf(prefix)}
`;
}
function withoutBlock(hook, prefix) {
    const mark = (0,words/* escapeRegExp */.Nt)(markOf(prefix));
    return hook.replace(new RegExp(`^# >>> ${mark}:[^]*?^# <<< ${mark}\\n?`, "m"), "");
}
/** The block goes first, since the rest of a hook may end in `exec` or `exit`. */
function withBlock(hook, prefix, installation) {
    const ours = block(prefix, installation);
    return hook.includes(ours)
        ? hook
        : withoutBlock(hook, prefix).replace(/^(.*)\n?/, (_line, shebang) => `${shebang}\n${ours}`);
}
function isShellScript(hook) {
    return /^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(hook) && !hook.includes("\ufffd");
}

;// CONCATENATED MODULE: ./packages/core/src/hook/install.ts






/** git knows about core.hooksPath and linked worktrees. */
function hookPath(repository) {
    return (0,external_node_path_.resolve)(repository.root, repository.git.bytes(["rev-parse", "--git-path", "hooks/pre-commit"]).toString().trim());
}
const statsOf = (path) => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
function installHook(repository, installation, dryRun = false) {
    const { git, top, commonFolder, prefix } = repository.requireCheckout();
    const path = hookPath(repository);
    const stats = statsOf(path);
    const existing = stats?.isFile() ? (0,external_node_fs_.readFileSync)(path, "utf8") : undefined;
    // A link's target may be a tracked file, and a hook that is not executable is switched off. Neither is edited.
    const isEditable = existing !== undefined &&
        isShellScript(existing) &&
        (process.platform === "win32" || (Number(stats?.mode) & 0o100) !== 0);
    const setAside = stats && !isEditable ? (0,external_node_path_.join)((0,external_node_path_.dirname)(path), SET_ASIDE) : undefined;
    if (setAside && statsOf(setAside))
        throw new errors/* UserError */.yo(`${path} is no shell script, and ${setAside} is taken. Remove one of them, or call pmf check --staged from your hook.`);
    const lies = (folder) => (0,paths/* treePath */.ON)((0,external_node_path_.relative)(folder, path)) !== undefined;
    const mayBeCommitted = lies(top) && !lies(commonFolder);
    const hook = withBlock(isEditable ? existing : setAside ? CHAINING_HOOK : NEW_HOOK, prefix, mayBeCommitted ? undefined : installation);
    if (!dryRun) {
        if (mayBeCommitted) {
            git.bytes(["config", "--local", "pmf.node", installation.node]);
            git.bytes(["config", "--local", "pmf.script", installation.script]);
        }
        if (setAside)
            (0,external_node_fs_.renameSync)(path, setAside);
        if (hook !== existing)
            (0,write/* writeWhole */.f)(path, hook, isEditable ? undefined : 0o755);
    }
    return { path, outcome: hook === existing ? "unchanged" : "installed", setAside };
}
function uninstallHook(repository) {
    const { git, prefix } = repository.requireCheckout();
    const path = hookPath(repository);
    const existing = statsOf(path)?.isFile() ? (0,external_node_fs_.readFileSync)(path, "utf8") : "";
    const rest = withoutBlock(existing, prefix);
    if (rest === existing)
        return { path, outcome: "absent" };
    const setAside = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), SET_ASIDE);
    if (rest === CHAINING_HOOK && statsOf(setAside))
        (0,external_node_fs_.renameSync)(setAside, path);
    else if (rest === NEW_HOOK || rest === CHAINING_HOOK)
        (0,external_node_fs_.rmSync)(path);
    else
        (0,write/* writeWhole */.f)(path, rest);
    if (!rest.includes("pmf.script"))
        git.attempt(["config", "--local", "--remove-section", "pmf"]);
    return { path, outcome: "removed" };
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