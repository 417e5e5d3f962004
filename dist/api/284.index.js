"use strict";
exports.id = 284;
exports.ids = [284];
exports.modules = {

/***/ 5903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/checks/workflows/paths.ts
var paths = __webpack_require__(7078);
// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/engine/crash.ts
var crash = __webpack_require__(5891);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/index.js + 27 modules
var dist = __webpack_require__(2506);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/ast.js
var ast = __webpack_require__(2049);
;// CONCATENATED MODULE: ./packages/core/src/parse/expressions.ts


const CONTEXTS = [
    "github",
    "env",
    "vars",
    "job",
    "jobs",
    "steps",
    "runner",
    "secrets",
    "strategy",
    "matrix",
    "needs",
    "inputs",
];
const RUNNER_FUNCTIONS = ["success", "failure", "always", "cancelled", "hashFiles"].map((name) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
}));
/** The `${{ }}` in a workflow's text value. As on GitHub, `}}` inside a string literal does not end one. */
function expressionsIn(value) {
    const found = [];
    for (let offset = value.indexOf("${{"); offset >= 0;) {
        let end = offset + "${{".length;
        for (let isInString = false; end < value.length && (isInString || !value.startsWith("}}", end)); end++)
            if (value[end] === "'")
                isInString = !isInString;
        const text = value.slice(offset + "${{".length, end).trim();
        found.push({ text, offset, end: end + "}}".length, sources: end < value.length ? parseSources(text) : undefined });
        offset = value.indexOf("${{", end);
    }
    return found;
}
function parseSources(text) {
    try {
        return sourcesOf(new dist/* Parser */.iX(new dist/* Lexer */.JG(text).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse());
    }
    catch {
        return undefined;
    }
}
/** A comparison, a negation and a test give only true or false, whatever they look at. */
function sourcesOf(node) {
    if (node instanceof ast/* ContextAccess */.QC)
        return [node.name.lexeme.toLowerCase()];
    if (node instanceof ast/* Grouping */.aU)
        return sourcesOf(node.group);
    if (node instanceof ast/* IndexAccess */.p_) {
        const key = node.index instanceof ast/* Literal */.uS && node.index.token.lexeme.match(/\D/) ? node.index.literal.coerceString() : "*";
        return sourcesOf(node.expr).map((path) => `${path.replace(/\.\*\*$/, "")}.${key.toLowerCase()}`);
    }
    // The left side of && is the result only when it is empty or false.
    if (node instanceof ast/* Logical */.oD)
        return (node.operator.lexeme === "&&" ? node.args.slice(-1) : node.args).flatMap(sourcesOf);
    if (!(node instanceof ast/* FunctionCall */.R6))
        return [];
    switch (node.functionName.lexeme.toLowerCase()) {
        case "tojson":
            return sourcesOf(node.args[0]).map((path) => `${path}.**`);
        case "format":
        case "join":
        case "fromjson":
            return node.args.flatMap(sourcesOf);
        case "case":
            return node.args.filter((_arg, n) => n % 2 === 1 || n === node.args.length - 1).flatMap(sourcesOf);
        default:
            return [];
    }
}

// EXTERNAL MODULE: ./packages/core/src/parse/yaml.ts + 1 modules
var yaml = __webpack_require__(37);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var support_values = __webpack_require__(2935);
;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/expressions.ts





const pastedSchema = schemas/* nullable */.mee(schemas/* array */.YOg(schemas/* object */.Ikc({
    text: schemas/* string */.YjP(),
    offset: schemas/* number */.aig(),
    sources: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* string */.YjP())),
    /** Absent in a composite action. */
    job: schemas/* optional */.lqM(schemas/* string */.YjP()),
    step: schemas/* number */.aig(),
    isGithubScript: schemas/* boolean */.zMY(),
})));
const PASTED = { name: "pasted expressions", schema: pastedSchema };
const parsedYamlOf = (0,memo/* memo */.p)((file) => (0,yaml/* parseYaml */.h)(file.text));
function workflowIn(file) {
    return (0,support_values/* asObject */.eB)(parsedYamlOf(file).value);
}
/** Each job with the keys that lead to it. A composite action's `runs` counts as a job without a name. */
function jobsIn(file) {
    const { jobs, runs } = workflowIn(file);
    return [
        ...Object.entries((0,support_values/* asObject */.eB)(jobs)).map(([job, data]) => ({ job, keyPath: ["jobs", job], data: (0,support_values/* asObject */.eB)(data) })),
        ...((0,support_values/* isObject */.Gv)(runs) ? [{ job: undefined, keyPath: ["runs"], data: runs }] : []),
    ];
}
/** Every `${{ }}` that GitHub would paste into a `run:` or into github-script's `script:`. Null when the file does not parse. */
function pastedIn(file) {
    if (file.unreadable)
        return null;
    return file.includes("${{") ? file.derive(PASTED, () => findPasted(file)) : [];
}
function findPasted(file) {
    const { error, offsetOf } = parsedYamlOf(file);
    if (error)
        return null;
    return jobsIn(file).flatMap(({ job, keyPath, data }) => (0,support_values/* asList */.DD)(data.steps).flatMap((fields, step) => {
        const isGithubScript = (0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(fields).uses)?.startsWith("actions/github-script") ?? false;
        const keys = isGithubScript ? ["with", "script"] : ["run"];
        let from;
        return expressionsIn((0,support_values/* asText */.e1)((0,support_values/* valueAt */.fK)(fields, keys)) ?? "").map(({ text, sources }) => {
            from ??= offsetOf([...keyPath, "steps", step, ...keys]);
            const offset = Math.max(file.text.indexOf("${{", from), from);
            from = offset + 1;
            return { text, offset, sources, job, step, isGithubScript };
        });
    }));
}

// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/parse/shell.ts
var shell = __webpack_require__(7899);
;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/step-outputs.ts



/** Commands that print a pull request's file names, or what its author wrote. */
const READS_CHANGE = /\bgit (?:diff|diff-tree|show|log)\b[^|;\n]*--name-(?:only|status)|\bgit (?:log|show)\b[^|;\n]*%[sBb]|\bgh pr diff\b|\bgh (?:pr|issue) view\b[^|;\n]*--json \S*(?:title|body|headRefName|files|comments)/;
/** What follows these is a number, a truth value or a short match, whatever went in. */
const NARROWS = /\bwc -|\bgrep -\w*[cqo]|\bsha\d*sum|\bmd5sum|\bbase64\b(?! -+d)|\btr -\w*c|\bsed\b[^|]*\[\^|\bjq\b[^|]*\blength\b|^\$\(\(|\$\{#|\/\/\[[\^!]/;
/**
 * Whether a script writes an outsider's text under a name, to its outputs or its environment. `isTainted` knows the
 * expressions in it, and `variables` are those of its environment that hold such text.
 */
function writesTaint(script, name, variables, isTainted, isOnChange) {
    // The shell never sees an expression, so each becomes a variable.
    const plain = expressionsIn(script).reduceRight((text, { offset, end }) => text.slice(0, offset) + (isTainted(script.slice(offset, end)) ? "${PASTED}" : "fixed") + text.slice(end), script);
    const tainted = new Set(["PASTED", "GITHUB_HEAD_REF", ...variables]);
    const reads = (text) => (isOnChange && READS_CHANGE.test(text)) ||
        [...text.matchAll(/\$\{?(\w+)/g)].some(([, variable = ""]) => tainted.has(variable));
    if (!reads(plain))
        return false;
    const { flows, commands } = (0,shell/* flowsIn */.FK)(plain);
    const carries = (text) => !NARROWS.test(text) && reads(text);
    for (let size = 0; size < tainted.size;) {
        size = tainted.size;
        for (const flow of flows)
            if (carries(flow.text))
                tainted.add(flow.name);
    }
    const writes = new RegExp(String.raw `^(?:echo|printf)\b.*?(?<![\w-])${(0,words/* escapeRegExp */.Nt)(name)}(=|<<|::)`, "is");
    return commands.some((command, n) => {
        const form = writes.exec(command)?.[1];
        // A value of several lines comes in the command after its name.
        return form !== undefined && (carries(command) || (form === "<<" && carries(commands[n + 1] ?? "")));
    });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/origins.ts








/** From the gravest: an outsider's text, an output that can be traced to it, and free text from someone with write access. */
const RISKS = ["outsider", "traced", "writer"];
const OUTSIDERS_FIELD = /^github\.(?:head_ref|event\.(?!release\.|inputs\.|client_payload\.|.*\bmilestone\.)(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/;
const HOLDS_OUTSIDERS_FIELDS = /^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?\.\*\*$/;
const WRITERS_FIELD = /^github\.event\.(?:release\.(?:name|body)|client_payload\..*(?:title|body|message|text|name|branch))$/;
const CLOSED_INPUT_TYPES = ["boolean", "number", "choice", "environment"];
const CHANGE_EVENTS = /\b(?:pull_request|pull_request_target|issue_comment|issues|workflow_run|workflow_call|pull_request_review\w*)\b/;
/** Actions whose outputs are a change's file names. */
const LISTS_FILES = /changed-files|paths-filter|get-diff-action|file-changes/;
/** GitHub ignores letter case in the names of a context. */
function named(values, name = "") {
    return Object.entries((0,support_values/* asObject */.eB)(values)).find(([key]) => key.toLowerCase() === name)?.[1];
}
function gravest(origins) {
    return RISKS.map((risk) => origins.find((origin) => origin?.risk === risk)).find(Boolean);
}
/** An output is only as sure as the reading of the script that made it. */
const traced = (origin) => origin && origin.risk !== "writer" ? { ...origin, risk: "traced" } : undefined;
function textsIn(value) {
    if (typeof value === "string")
        return [value];
    return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}
/** Follows values back through a repository's workflows and local actions. */
class Origins {
    files;
    #known = new Map();
    constructor(files) {
        this.files = files;
    }
    of(sources, site) {
        return gravest(sources.map((source) => {
            const key = JSON.stringify([source, site.file.path, site.job, site.step]);
            // Set first, so that a value which refers to itself ends the search.
            if (!this.#known.has(key))
                this.#known.set(key, undefined).set(key, this.#trace(source, site));
            return this.#known.get(key);
        }));
    }
    #inValue(value, site) {
        return this.of(textsIn(value)
            .flatMap(expressionsIn)
            .flatMap(({ sources = [] }) => sources), site);
    }
    #trace(source, site) {
        const path = source.replace(/\.\*\*$/, "");
        if (OUTSIDERS_FIELD.test(path) || HOLDS_OUTSIDERS_FIELDS.test(source))
            return { risk: "outsider", source: path };
        if (WRITERS_FIELD.test(path))
            return { risk: "writer", source: path };
        const [context, name = "", part, output] = path.replace(/^github\.event\.inputs\./, "inputs.").split(".");
        if (context === "inputs")
            return this.#ofInput(name, site.file);
        if (context === "env")
            return this.#ofVariable(name, site);
        if (context === "matrix")
            return this.#ofMatrix(name, site);
        if (part !== "outputs" || output === undefined)
            return undefined;
        if (context === "needs" || context === "jobs")
            return this.#ofJobOutput(name, output, site.file);
        const step = this.#steps(site).findIndex(({ id }) => (0,support_values/* asText */.e1)(id)?.toLowerCase() === name);
        return context === "steps" && step >= 0 ? this.#ofStepOutput(output, { ...site, step }) : undefined;
    }
    #job({ file, job }) {
        return jobsIn(file).find((one) => one.job === job)?.data ?? {};
    }
    #steps(site) {
        return (0,support_values/* asList */.DD)(this.#job(site).steps).map(support_values/* asObject */.eB);
    }
    #environment(site) {
        return {
            ...(0,support_values/* asObject */.eB)(workflowIn(site.file).env),
            ...(0,support_values/* asObject */.eB)(this.#job(site).env),
            ...(0,support_values/* asObject */.eB)(this.#steps(site)[site.step ?? -1]?.env),
        };
    }
    /** The local action or reusable workflow that a `uses` names. */
    #used(uses) {
        const path = (0,support_values/* asText */.e1)(uses)?.startsWith("./") ? (0,parse_paths/* treePath */.ON)(String(uses)) : undefined;
        return path === undefined
            ? undefined
            : this.files.find((file) => file.path === path || ((0,parse_paths/* folderOf */.yS)(file.path) === path && (0,parse_paths/* nameOf */.Vb)(file.path).startsWith("action.")));
    }
    #calls = (0,memo/* lazy */.R)(() => (0,lists/* groupBy */.$z)(this.files
        .filter((file) => file.includes("./"))
        .flatMap((file) => jobsIn(file).flatMap(({ job, data }) => [
        { data, site: { file, job } },
        ...(0,support_values/* asList */.DD)(data.steps).map((fields, step) => ({ data: (0,support_values/* asObject */.eB)(fields), site: { file, job, step } })),
    ])), ({ data }) => this.#used(data.uses)));
    #ofInput(name, file) {
        const workflow = workflowIn(file);
        const isText = (declared) => declared !== undefined && !CLOSED_INPUT_TYPES.includes((0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(declared).type) ?? "");
        const manual = named((0,support_values/* valueAt */.fK)(workflow, ["on", "workflow_dispatch", "inputs"]), name);
        const called = named((0,support_values/* valueAt */.fK)(workflow, ["on", "workflow_call", "inputs"]) ?? workflow.inputs, name);
        const passed = (isText(called) ? (this.#calls().get(file) ?? []) : []).map(({ data, site }) => {
            const origin = this.#inValue(named(data.with, name) ?? (0,support_values/* asObject */.eB)(called).default, site);
            return origin && { ...origin, source: `${origin.source}, passed by ${site.file.path}` };
        });
        return gravest([...passed, isText(manual) ? { risk: "writer", source: `the input ${name}` } : undefined]);
    }
    #ofVariable(name, site) {
        const value = named(this.#environment(site), name);
        if (value !== undefined)
            return this.#inValue(value, site);
        const earlier = this.#steps(site).slice(0, site.step);
        return gravest(earlier.map(({ run }, step) => (0,support_values/* asText */.e1)(run)?.includes("GITHUB_ENV") ? this.#ofStepOutput(name, { ...site, step }) : undefined));
    }
    #ofMatrix(name, site) {
        const matrix = (0,support_values/* valueAt */.fK)(this.#job(site), ["strategy", "matrix"]);
        const { include } = (0,support_values/* asObject */.eB)(matrix);
        const values = (0,support_values/* isObject */.Gv)(matrix)
            ? [named(matrix, name), Array.isArray(include) ? include.map((row) => named(row, name)) : include]
            : matrix;
        return this.#inValue(values, { file: site.file, job: site.job });
    }
    #ofJobOutput(name, output, file) {
        const { job, data } = jobsIn(file).find((one) => one.job?.toLowerCase() === name) ?? {};
        const used = this.#used(data?.uses);
        return traced(used
            ? this.#inValue(named((0,support_values/* valueAt */.fK)(workflowIn(used), ["on", "workflow_call", "outputs"]), output), { file: used })
            : this.#inValue(named(data?.outputs, output), { file, job }));
    }
    #ofStepOutput(name, site) {
        const { run, uses, with: given } = this.#steps(site)[site.step ?? -1] ?? {};
        const used = this.#used(uses);
        if (used)
            return traced(this.#inValue(named(workflowIn(used).outputs, name), { file: used }));
        const { on } = workflowIn(site.file);
        const isOnChange = on === undefined || CHANGE_EVENTS.test(JSON.stringify((0,support_values/* isObject */.Gv)(on) ? Object.keys(on) : on));
        if (LISTS_FILES.test((0,support_values/* asText */.e1)(uses) ?? ""))
            return isOnChange && /^(?:all|.*_files|diff)$/.test(name)
                ? { risk: "traced", source: "a pull request's file names" }
                : undefined;
        const script = (0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(given).script);
        if (script !== undefined) {
            const sets = new RegExp(String.raw `setOutput\(\s*["'\x60]${(0,words/* escapeRegExp */.Nt)(name)}["'\x60]\s*,[^\n]*\.(?:title|body|head\.ref)\b`, "i");
            return sets.test(script) ? { risk: "traced", source: "a title, a body or a branch name" } : undefined;
        }
        const isTainted = (value) => traced(this.#inValue(value, site)) !== undefined;
        const variables = Object.entries(this.#environment(site)).flatMap(([variable, value]) => isTainted(value) ? variable : []);
        return writesTaint((0,support_values/* asText */.e1)(run) ?? "", name, variables, isTainted, isOnChange)
            ? { risk: "traced", source: "an outsider's text or a pull request's file names" }
            : undefined;
    }
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/scopes.ts







const filesOf = (0,memo/* memo */.p)((project) => project.tree.readAll((0,paths/* workflowPathsOf */.p)(project)));
const originsOf = (0,memo/* memo */.p)((project) => new Origins(filesOf(project)));
/** All of them or none, since a change to a caller can make an untouched action unsafe. */
const workflows = ({ project, changed }) => ((changed.paths?.some(paths/* isWorkflowPath */.$) ?? true) ? filesOf(project) : []).flatMap((file) => {
    const pasted = (0,crash/* atFile */.k)(file.path, () => pastedIn(file));
    if (!pasted)
        return [new rule/* Skip */.MO("the workflow does not parse", file.path)];
    return [
        { ...(0,rule/* fileTarget */.aJ)(file), pasted: pasted.filter(({ sources }) => sources) },
        ...pasted.flatMap(({ sources, text }) => sources ? [] : new rule/* Skip */.MO("the expression does not parse", file.path, text)),
    ];
});
function pastedProblem(file, { text, offset, isGithubScript }, danger = "") {
    return {
        item: text,
        at: file.at(offset),
        message: `\${{ ${(0,words/* clip */.$Q)(text, 120)} }} is pasted into the ${isGithubScript ? "script" : "command"}${danger}`,
        hint: "Pass it through env:, and read the variable in the script.",
    };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/rules/workflow-expression-in-run.ts


const DANGERS = {
    outsider: "an outsider controls its text",
    traced: "it is an output that can hold code",
    writer: "anyone with write access can put code in it",
};
const workflowExpressionInRun = (0,rule/* defineRule */.Km)({
    code: "WORKFLOW_EXPRESSION_IN_RUN",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    revision: 2,
    summary: "No workflow pastes text that can hold code into a script.",
    details: "GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for an outsider's text (titles, bodies, branch names, commit messages), directly or through `env`, a matrix, or an input that a caller in this repository fills with it. It is a warning for free text that takes write access, such as a `workflow_dispatch` input, and for an output of a step or job that can be traced to an outsider's text or a pull request's file names. What GitHub fixes, literals, numbers, choices and other outputs are fine.",
    appliesTo: workflows,
    check: ({ file, pasted }, { project }) => pasted.flatMap((expression) => {
        const origin = originsOf(project).of(expression.sources ?? [], { ...expression, file });
        if (!origin)
            return [];
        const from = expression.text.toLowerCase().endsWith(origin.source.replace("the input ", ""))
            ? ""
            : ` (from ${origin.source})`;
        return {
            ...pastedProblem(file, expression, `, and ${DANGERS[origin.risk]}${from}`),
            severity: origin.risk === "outsider" ? undefined : "warning",
        };
    }),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/rules/workflow-expression-not-in-env.ts


const workflowExpressionNotInEnv = (0,rule/* defineRule */.Km)({
    code: "WORKFLOW_EXPRESSION_NOT_IN_ENV",
    severity: "warning",
    layers: ["write", "pr", "cycle"],
    offByDefault: true,
    summary: "No workflow pastes any expression into a script.",
    details: "The stricter habit: every value goes through `env`, so that nobody has to work out which are safe. It reports the expressions that WORKFLOW_EXPRESSION_IN_RUN leaves alone. Turn it on with `WORKFLOW_EXPRESSION_NOT_IN_ENV: on` under `rules`.",
    appliesTo: workflows,
    check: ({ file, pasted }, { project }) => pasted
        .filter((expression) => !originsOf(project).of(expression.sources ?? [], { ...expression, file }))
        .map((expression) => pastedProblem(file, expression)),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/checks.ts



const checks = {
    rules: { Workflows: [workflowExpressionInRun, workflowExpressionNotInEnv] },
    inventory: (project) => [
        { key: "workflows", noun: "workflow", value: (0,paths/* workflowPathsOf */.p)(project).length, isIncidental: true },
    ],
    owns: paths/* isWorkflowPath */.$,
};


/***/ }),

/***/ 7899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ flowsIn),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   aV: () => (/* binding */ parseShell),
/* harmony export */   ky: () => (/* binding */ seenFrom)
/* harmony export */ });
/* harmony import */ var unbash__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8989);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4040);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1825);



/** Stands in a word for what only a running shell would know. It is a private-use character. */
const UNKNOWN = "\ue000";
const FILE_TEST = /^-[defrsx]$/;
const SUBSHELLS = new Set(["Subshell", "CommandExpansion", "ProcessSubstitution"]);
/** Each assignment can double a value, and copies the variables. */
const [MAX_VALUE, MAX_VARIABLES] = [1000, 100];
/** A path as seen from outside the folder in which it is used. An expanded variable may be absolute. */
function seenFrom(folder, path) {
    return folder === "" || /^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(path) ? path : `${folder}/${path}`;
}
/** Reads a command line from its syntax tree, with these variables set. Gives a reason when it cannot. */
function parseShell(line, variables = {}) {
    if (line.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SHELL_CHARACTERS */ .VG)
        return `is longer than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SHELL_CHARACTERS */ .VG} characters`;
    const script = (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(line);
    if (script.errors?.[0])
        return `is not valid shell (${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(script.errors[0].message, 80)})`;
    const commands = [];
    const madeExecutable = new Set();
    const testedFiles = new Set();
    const run = (command, state) => {
        const written = [command.name, ...command.args].filter((word) => word?.type === "Word");
        const [program, ...args] = written.map((word) => expand(word, state));
        for (const item of program === undefined ? command.prefix : command.args)
            if (item.type === "Assignment" && item.value.type === "Word" && state.variables.size < MAX_VARIABLES)
                state.variables = new Map([...state.variables, [item.name, expand(item.value, state)]]);
        if (program === undefined)
            return;
        const spans = written.map(({ pos, end }) => ({ start: pos, end }));
        commands.push({ words: [program, ...args], spans, folder: state.folder });
        if (program === "cd" || program === "pushd")
            state.folder = bounded(seenFrom(state.folder, args.find((arg) => !arg.startsWith("-")) ?? UNKNOWN));
        else if (program === "popd")
            state.folder = UNKNOWN;
        else if (program === "chmod")
            for (const arg of args)
                madeExecutable.add(arg);
        else if (program === "[" || program === "test")
            for (const arg of args.filter((_arg, n) => FILE_TEST.test(args[n - 1] ?? "")))
                testedFiles.add(arg);
    };
    const visit = (node, state, depth) => {
        const isPipe = node.type === "Pipeline" && node.commands.length > 1;
        const inner = SUBSHELLS.has(node.type) ? { ...state } : state;
        if (depth < _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1)
            (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, (child) => {
                visit(child, isPipe ? { ...inner } : inner, depth + 1);
            });
        if (node.type === "Command")
            run(node, state);
        else if (node.type === "TestUnary" && FILE_TEST.test(node.operator))
            testedFiles.add(expand(node.operand, state));
    };
    visit(script, { folder: "", variables: new Map(Object.entries(variables)) }, 0);
    return { commands, testedFiles, madeExecutable };
}
const bounded = (value) => (value.length > MAX_VALUE ? UNKNOWN : value);
function expand(word, { variables }) {
    const valueOf = (part) => {
        switch (part.type) {
            case "Literal":
            case "SingleQuoted":
            case "AnsiCQuoted":
                return part.value;
            case "DoubleQuoted":
                return part.parts.map(valueOf).join("");
            case "SimpleExpansion":
                return bounded(variables.get(part.text.slice(1)) ?? UNKNOWN);
            case "ParameterExpansion": {
                const { parameter, prefix, operation } = part;
                const isPlain = !prefix && (!operation || (operation.type === "Default" && !operation.operator.endsWith("+")));
                return bounded((isPlain ? variables.get(parameter) : undefined) ?? UNKNOWN);
            }
            default:
                return UNKNOWN;
        }
    };
    return word.parts ? word.parts.map(valueOf).join("") : word.value;
}
/** How values move through a script: by assignments, loops and `read`. The text of each command comes with them. */
function flowsIn(script) {
    const flows = [];
    const commands = [];
    const textOf = ({ pos, end }) => script.slice(pos, end);
    const visit = (node, input, depth) => {
        if (node.type === "Assignment")
            flows.push({ name: node.name, text: textOf(node.value) });
        else if (node.type === "For")
            flows.push({ name: node.name.value, text: (node.wordlist ?? []).map(textOf).join(" ") });
        else if (node.type === "Command") {
            commands.push(textOf(node));
            if (/^(?:read|mapfile|readarray)$/.test(node.name?.value ?? ""))
                for (const arg of node.args)
                    flows.push({ name: arg.text, text: `${input} ${node.redirects.map(textOf).join(" ")}` });
        }
        const given = node.type === "Redirected" ? node.redirects : node.type === "Pipeline" ? node.commands.slice(0, -1) : [];
        const inner = given.length > 0 ? given.map(textOf).join(" ") : input;
        if (depth < _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1)
            (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, (child) => {
                visit(child, inner, depth + 1);
            });
    };
    if (script.length <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SHELL_CHARACTERS */ .VG)
        visit((0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(script), "", 0);
    return { flows, commands };
}


/***/ })

};
;