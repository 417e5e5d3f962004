"use strict";
exports.id = 261;
exports.ids = [261];
exports.modules = {

/***/ 261:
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
        found.push({ text, offset, sources: end < value.length ? parseSources(text) : undefined });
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




const expressionsSchema = schemas/* nullable */.mee(schemas/* array */.YOg(schemas/* object */.Ikc({ expression: schemas/* string */.YjP(), offset: schemas/* number */.aig(), key: schemas/* string */.YjP(), isOutsiders: schemas/* optional */.lqM(schemas/* boolean */.zMY()) })));
const EXPRESSIONS = { name: "expressions in scripts", schema: expressionsSchema };
const OUTSIDERS_FIELD = /^github\.(?:head_ref|event\.(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/;
const HOLDS_OUTSIDERS_FIELDS = /^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?\.\*\*$/;
const CLOSED_INPUT_TYPES = ["boolean", "number", "choice", "environment"];
/** Every `${{ }}` that GitHub would paste into a `run:` or into github-script's `script:`. */
function expressionsInScripts(file) {
    return file.includes("${{") ? file.derive(EXPRESSIONS, () => findExpressions(file.text)) : [];
}
function findExpressions(text) {
    const { value, error, offsetOf } = (0,yaml/* parseYaml */.h)(text);
    if (error)
        return null;
    const workflow = (0,support_values/* asObject */.eB)(value);
    const jobs = Object.entries((0,support_values/* asObject */.eB)(workflow.jobs)).map(([id, job]) => [["jobs", id], job]);
    return [...jobs, [["runs"], workflow.runs]].flatMap(([path, job]) => (0,support_values/* asList */.DD)((0,support_values/* asObject */.eB)(job).steps).flatMap((step, n) => {
        const keys = (0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(step).uses)?.startsWith("actions/github-script") ? ["with", "script"] : ["run"];
        const env = { ...(0,support_values/* asObject */.eB)(workflow.env), ...(0,support_values/* asObject */.eB)((0,support_values/* asObject */.eB)(job).env), ...(0,support_values/* asObject */.eB)((0,support_values/* asObject */.eB)(step).env) };
        let from;
        return expressionsIn((0,support_values/* asText */.e1)((0,support_values/* valueAt */.fK)(step, keys)) ?? "").map(({ text: expression, sources }) => {
            from ??= offsetOf([...path, "steps", n, ...keys]);
            const offset = Math.max(text.indexOf("${{", from), from);
            from = offset + 1;
            return {
                expression,
                offset,
                key: keys.at(-1) ?? "",
                isOutsiders: sources?.some((source) => isOutsidersText(source, workflow, env)),
            };
        });
    }));
}
function isOutsidersText(source, workflow, env) {
    const name = source.replace(/\.\*\*$/, "");
    const input = /^(?:github\.event\.)?inputs\.([\w-]+)$/.exec(name)?.[1];
    if (input !== undefined)
        return isFreeText(input, workflow);
    if (!name.startsWith("env."))
        return OUTSIDERS_FIELD.test(name) || HOLDS_OUTSIDERS_FIELDS.test(source);
    return expressionsIn((0,support_values/* asText */.e1)(inAnyCase(env, name.slice("env.".length))) ?? "").some(({ sources }) => sources?.some((inner) => isOutsidersText(inner, workflow, {})));
}
/** GitHub ignores letter case in the names of a context. */
function inAnyCase(values, name) {
    return Object.entries((0,support_values/* asObject */.eB)(values)).find(([key]) => key.toLowerCase() === name)?.[1];
}
function isFreeText(input, workflow) {
    const declarations = ["workflow_dispatch", "workflow_call"].map((event) => inAnyCase((0,support_values/* valueAt */.fK)(workflow, ["on", event, "inputs"]), input));
    return [...declarations, inAnyCase(workflow.inputs, input)].some((declared) => declared !== undefined && !CLOSED_INPUT_TYPES.includes((0,support_values/* asText */.e1)((0,support_values/* asObject */.eB)(declared).type) ?? ""));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/rules/workflow-expression-in-run.ts




function workflows({ project, changed }) {
    return project.tree.readAll((0,paths/* workflowPathsOf */.p)(project).filter(changed.includes)).map(rule/* fileTarget */.aJ);
}
const workflowExpressionInRun = (0,rule/* defineRule */.Km)({
    code: "WORKFLOW_EXPRESSION_IN_RUN",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    revision: 2,
    summary: "No workflow pastes an expression into a script.",
    details: "GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for text that an outsider controls (titles, bodies, branch names, commit messages and free-text inputs, also by way of `env`), and a warning for any other expression. Workflows and the composite actions under `.github/` are read.",
    appliesTo: (0,rule/* each */.__)(workflows, (workflow) => {
        const unread = workflow.file.unreadable
            ? []
            : (expressionsInScripts(workflow.file) ?? []).filter(({ isOutsiders }) => isOutsiders === undefined);
        return [
            workflow,
            ...unread.map(({ expression }) => new rule/* Skip */.MO("the expression does not parse", workflow.subject, expression)),
        ];
    }),
    check: ({ file }) => (file.unreadable ? undefined : expressionsInScripts(file))
        ?.filter(({ isOutsiders }) => isOutsiders !== undefined)
        .map(({ expression, offset, key, isOutsiders }) => ({
        item: expression,
        severity: isOutsiders ? undefined : "warning",
        at: file.at(offset),
        message: `\${{ ${(0,words/* clip */.$Q)(expression, 120)} }} is pasted into the ${key === "run" ? "command" : "script"}${isOutsiders ? ", and an outsider controls its text" : ""}`,
        hint: "Pass it through env:, and read the variable in the script.",
    })) ?? new rule/* Skip */.MO("the workflow does not parse"),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/checks.ts


const checks = {
    rules: { Workflows: [workflowExpressionInRun] },
    inventory: (project) => [
        { key: "workflows", noun: "workflow", value: (0,paths/* workflowPathsOf */.p)(project).length, isIncidental: true },
    ],
    owns: paths/* isWorkflowPath */.$,
};


/***/ })

};
;