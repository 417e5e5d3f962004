"use strict";
exports.id = 55;
exports.ids = [55];
exports.modules = {

/***/ 7055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/paths.ts



/** A workflow, or a local action. */
function isWorkflowPath(path) {
    return /^\.github\/workflows\/[^/]+\.ya?ml$|^(?!.*(?:node_modules|fixtures?|test-?data|vendor)\/)(?:.*\/)?action\.ya?ml$/.test(path);
}
/** Tells the local actions among those. */
function isActionPath(path) {
    return (0,paths/* folderOf */.yS)(path) !== ".github/workflows";
}
const workflowPathsOf = (0,memo/* memo */.ph)(({ tree }) => (0,lists/* unique */.Am)([...tree.filesUnder(".github"), ...tree.filesNamed("action.yml"), ...tree.filesNamed("action.yaml")])
    .filter(isWorkflowPath)
    .sort());

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/engine/crash.ts
var crash = __webpack_require__(5891);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/index.js + 16 modules
var dist = __webpack_require__(6224);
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
        found.push({ text, offset, end: end + "}}".length, tree: end < value.length ? parseExpression(text) : undefined });
        offset = value.indexOf("${{", end);
    }
    return found;
}
function parseExpression(text) {
    try {
        return new dist/* Parser */.iX(new dist/* Lexer */.JG(text).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse();
    }
    catch {
        return undefined;
    }
}
/** An `if`, with or without its `${{ }}`. Undefined too when other text stands beside them, which makes it always true. */
function parseCondition(text) {
    const [first] = expressionsIn(text);
    if (!first)
        return parseExpression(text);
    return first.offset === 0 && first.end === text.length ? first.tree : undefined;
}
/** The path of a plain access to a context, such as `github.event['action']`. */
function pathOf(node) {
    if (node instanceof ast/* ContextAccess */.QC)
        return [node.name.lexeme.toLowerCase()];
    if (!(node instanceof ast/* IndexAccess */.p_))
        return undefined;
    return pathOf(node.expr)?.concat(keyOf(node));
}
function keyOf({ index }) {
    const key = index instanceof ast/* Literal */.uS ? index.literal.coerceString().toLowerCase() : "*";
    return /^\d+$/.test(key) ? "*" : key;
}
/** A comparison, a negation and a test give only true or false, whatever they look at. */
function sourcesOf(node, truthOf = () => undefined) {
    const within = (inner) => sourcesOf(inner, truthOf);
    if (node instanceof ast/* ContextAccess */.QC)
        return [{ path: [node.name.lexeme.toLowerCase()], isWhole: false }];
    if (node instanceof ast/* Grouping */.aU)
        return within(node.group);
    if (node instanceof ast/* IndexAccess */.p_)
        return within(node.expr).map(({ path }) => ({ path: [...path, keyOf(node)], isWhole: false }));
    if (node instanceof ast/* Logical */.oD) {
        // The left side of && is the result only when it is empty or false.
        if (node.operator.lexeme === "&&")
            return truthOf(node) === false ? [] : within(node.args.at(-1));
        const last = node.args.findIndex((arg) => truthOf(arg) === true);
        return node.args.slice(0, last < 0 ? undefined : last + 1).flatMap(within);
    }
    if (!(node instanceof ast/* FunctionCall */.R6))
        return [];
    switch (node.functionName.lexeme.toLowerCase()) {
        case "tojson":
            return within(node.args[0]).map(({ path }) => ({ path, isWhole: true }));
        case "join":
            // A list's items are written out, and a text stays as it is.
            return node.args.flatMap(within).flatMap((source) => [source, ...itemsOf(source)]);
        case "format":
        case "fromjson":
            return node.args.flatMap(within);
        case "case":
            return branchesOf(node.args, truthOf).flatMap(within);
        default:
            return [];
    }
}
function itemsOf({ path }) {
    return path.includes("*") ? [] : [{ path: [...path, "*"], isWhole: false }];
}
/** The values that `case(test, value, …, default)` can give. */
function branchesOf(args, truthOf) {
    const [test, value, ...others] = args;
    if (!test || !value)
        return [...args];
    const truth = truthOf(test);
    return [...(truth === false ? [] : [value]), ...(truth === true ? [] : branchesOf(others, truthOf))];
}

// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/parse/yaml.ts + 1 modules
var yaml = __webpack_require__(37);
;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/jobs.ts



const parsedYamlOf = (0,memo/* memo */.ph)((file) => (0,yaml/* parseYaml */.h)(file.text));
function workflowIn(file) {
    return (0,values/* asObject */.eB)(parsedYamlOf(file).value);
}
/** The events under `on`, each with its filters. */
function eventsIn(file) {
    const { on } = workflowIn(file);
    return (0,values/* isObject */.Gv)(on) ? on : Object.fromEntries(textsIn(on).map((event) => [event, null]));
}
/** The texts of a key that takes one or a list. */
function textsIn(value) {
    return [value].flat().flatMap((item) => (0,values/* asText */.e1)(item) ?? []);
}
function stepsIn(list, listPath, outer = []) {
    return (0,values/* asList */.DD)(list).flatMap((fields, n) => {
        const data = (0,values/* asObject */.eB)(fields);
        const keyPath = [...listPath, n];
        const conditions = [...outer, data.if];
        return Array.isArray(data.parallel)
            ? stepsIn(data.parallel, [...keyPath, "parallel"], conditions)
            : { keyPath, data, conditions };
    });
}
const jobsIn = (0,memo/* memo */.ph)((file) => {
    const { jobs, runs } = workflowIn(file);
    const job = (name, data, keyPath) => ({
        name,
        data,
        steps: stepsIn(data.steps, [...keyPath, "steps"]),
    });
    return [
        ...Object.entries((0,values/* asObject */.eB)(jobs)).map(([name, data]) => job(name, (0,values/* asObject */.eB)(data), ["jobs", name])),
        ...((0,values/* isObject */.Gv)(runs) ? [job(undefined, runs, ["runs"])] : []),
    ];
});
/** GitHub ignores letter case in a job's name. */
function jobAt({ file, job }) {
    return jobsIn(file).find(({ name }) => name?.toLowerCase() === job?.toLowerCase());
}
function stepAt(site) {
    return site.step === undefined ? undefined : jobAt(site)?.steps[site.step];
}
function keyOfSite({ file, job, step, isInEnv = false }) {
    return JSON.stringify([file.path, job, step, isInEnv]);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/script-actions.ts

/** The inputs that an action runs as code, in lower case. */
const SCRIPT_INPUTS = new Map([
    // Shell
    ["addnab/docker-run-action", ["run", "options"]],
    ["appleboy/ssh-action", ["script"]],
    ["azure/cli", ["inlinescript"]],
    ["devorbitus/yq-action-output", ["cmd"]],
    ["mikefarah/yq", ["cmd"]],
    ["nick-fields/retry", ["command", "new_command_on_retry", "on_retry_command"]],
    ["nick-invision/retry", ["command", "new_command_on_retry", "on_retry_command"]],
    ["reactivecircus/android-emulator-runner", ["script"]],
    ["sergeysova/jq-action", ["cmd"]],
    ["uraimo/run-on-arch-action", ["run", "setup", "install"]],
    // PowerShell and Python
    ["amadevus/pwsh-script", ["script"]],
    ["azure/powershell", ["inlinescript"]],
    ["jannekem/run-python-script-action", ["script"]],
    // JavaScript, and templates that are evaluated as JavaScript
    ["8398a7/action-slack", ["custom_payload"]],
    ["actions/github-script", ["script"]],
    ["cardinalby/js-eval-action", ["expression"]],
    ["gautamkrishnar/blog-post-workflow", ["item_exec"]],
    ["lucasbento/auto-close-issues", ["issue-close-message"]],
    ["roots/issue-closer-action", ["issue-close-message", "pr-close-message"]],
    ["skitionek/notify-microsoft-teams", ["overwrite"]],
    ["tibdex/backport", ["body_template", "head_template", "labels_template", "title_template"]],
]);
/** The action that a step uses, without its version. GitHub ignores letter case there, and in an input's name. */
function actionOf(step) {
    return ((0,values/* asText */.e1)(step.uses) ?? "").split("@", 1).join().toLowerCase();
}
/** The keys that lead from a step to each of its scripts. */
function scriptKeysOf(step) {
    if (step.uses === undefined)
        return [["run"]];
    const inputs = SCRIPT_INPUTS.get(actionOf(step)) ?? [];
    return Object.keys((0,values/* asObject */.eB)(step.with))
        .filter((input) => inputs.includes(input.toLowerCase()))
        .map((input) => ["with", input]);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/expressions.ts





const pastedSchema = schemas/* nullable */.mee(schemas/* array */.YOg(schemas/* object */.Ikc({
    text: schemas/* string */.YjP(),
    offset: schemas/* number */.aig(),
    parses: schemas/* boolean */.zMY(),
    /** Absent in a composite action. */
    job: schemas/* optional */.lqM(schemas/* string */.YjP()),
    step: schemas/* number */.aig(),
    /** Whether the script is an action's input, and not a `run`. */
    isInput: schemas/* boolean */.zMY(),
})));
const PASTED = { name: "expressions in scripts", schema: pastedSchema };
/** Every `${{ }}` that GitHub would paste into a `run:`, or into an action's script. Null when the file does not parse. */
function pastedIn(file) {
    if (file.unreadable)
        return null;
    return file.includes("${{") ? file.derive(PASTED, () => findPasted(file)) : [];
}
function findPasted(file) {
    const { error, offsetOf } = parsedYamlOf(file);
    if (error)
        return null;
    return jobsIn(file).flatMap(({ name: job, steps }) => steps.flatMap(({ keyPath, data }, step) => scriptKeysOf(data).flatMap((keys) => {
        let from;
        return expressionsIn((0,values/* asText */.e1)((0,values/* valueAt */.fK)(data, keys)) ?? "").map(({ text, tree }) => {
            from ??= offsetOf([...keyPath, ...keys]);
            const offset = Math.max(file.text.indexOf("${{", from), from);
            from = offset + 1;
            return { text, offset, parses: tree !== undefined, job, step, isInput: keys[0] === "with" };
        });
    })));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/calls.ts






const LOCAL_PREFIXES = ["./", "$/"];
/** Which of a repository's workflows and local actions use which. */
class Calls {
    files;
    #byUsedPath;
    constructor(files) {
        this.files = files;
        this.#byUsedPath = new Map(files.map((file) => [isActionPath(file.path) ? (0,paths/* folderOf */.yS)(file.path) : file.path, file]));
    }
    /** The local action or reusable workflow that a job or step uses. */
    usedBy({ uses }) {
        const name = (0,values/* asText */.e1)(uses) ?? "";
        const path = LOCAL_PREFIXES.includes(name.slice(0, 2)) ? (0,paths/* treePath */.ON)(`./${name.slice(2)}`) : undefined;
        return path === undefined ? undefined : this.#byUsedPath.get(path);
    }
    to(file) {
        return isCallable(file) ? (this.#byUsedFile().get(file) ?? []) : [];
    }
    /** Whether other repositories are taken to use the file: nothing here does, or it is an action outside .github. */
    isPublished(file) {
        return isCallable(file) && (!(0,paths/* isInside */.FK)(file.path, ".github") || this.to(file).length === 0);
    }
    #byUsedFile = (0,memo/* lazy */.RZ)(() => (0,lists/* groupBy */.$z)(this.files
        .filter((file) => LOCAL_PREFIXES.some((prefix) => file.includes(prefix)))
        .flatMap((file) => jobsIn(file).flatMap(({ name: job, data, steps }) => [
        { data, site: { file, job } },
        ...steps.map(({ data }, step) => ({ data, site: { file, job, step } })),
    ])), ({ data }) => this.usedBy(data)));
}
function isCallable(file) {
    return isActionPath(file.path) || "workflow_call" in eventsIn(file);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/event-fields.ts
function keyOfField({ name, author }) {
    return `${name} ${author ?? ""}`;
}
const PULL_REQUEST_EVENTS = [
    "pull_request",
    "pull_request_target",
    "pull_request_review",
    "pull_request_review_comment",
];
const ISSUE_EVENTS = ["issues", "issue_comment"];
/** The events that have each part of `github.event`. In any other, the part is empty. */
const EVENTS_BY_PART = new Map([
    ["answer", ["discussion"]],
    ["check_run", ["check_run"]],
    ["check_suite", ["check_suite"]],
    ["client_payload", ["repository_dispatch"]],
    ["comment", ["issue_comment", "pull_request_review_comment", "discussion_comment", "commit_comment"]],
    ["commit", ["status"]],
    ["commits", ["push"]],
    ["deployment", ["deployment", "deployment_status"]],
    ["deployment_status", ["deployment_status"]],
    ["discussion", ["discussion", "discussion_comment"]],
    ["forkee", ["fork"]],
    ["head_commit", ["push"]],
    ["issue", ISSUE_EVENTS],
    ["label", ["label", "issues", "discussion", "pull_request", "pull_request_target"]],
    ["merge_group", ["merge_group"]],
    ["milestone", ["milestone", "issues", "pull_request", "pull_request_target"]],
    ["old_answer", ["discussion"]],
    ["pages", ["gollum"]],
    ["pull_request", PULL_REQUEST_EVENTS],
    ["release", ["release"]],
    ["review", ["pull_request_review"]],
    ["workflow", ["workflow_run", "workflow_dispatch"]],
    ["workflow_run", ["workflow_run"]],
]);
const HEAD_REF_EVENTS = ["pull_request", "pull_request_target"];
/** The events in which a context's value can be set. Undefined when that is not known. */
function eventsWith([context, key, part = ""]) {
    if (context !== "github")
        return undefined;
    if (key === "head_ref")
        return HEAD_REF_EVENTS;
    return key === "event" ? EVENTS_BY_PART.get(part) : undefined;
}
/** The fields under one path of `github.event`. */
function fields(author, path, keys, events) {
    return keys.map((key) => {
        const name = `github.event.${path}.${key}`;
        return { name, author, events: events ?? eventsWith(name.split(".")) ?? [] };
    });
}
const POST = ["title", "body"];
const EDITED_POST = ["title.from", "body.from"];
const COMMIT = ["message", "author.name", "author.email", "committer.name", "committer.email"];
const REPOSITORY = ["description", "homepage", "default_branch"];
const TRIAGE = ["labels.*.name", "labels.*.description", "milestone.title", "milestone.description"];
const HEAD_REF = { name: "github.head_ref", author: "pull_request", events: HEAD_REF_EVENTS };
const FIELDS = [
    ...fields("pull_request", "pull_request", [...POST, "head.ref", "head.label"]),
    ...fields("pull_request", "pull_request.head.repo", REPOSITORY),
    ...fields("pull_request", "pull_request.auto_merge", ["commit_title", "commit_message"]),
    ...fields("pull_request", "changes", [...EDITED_POST, "head.ref.from"], HEAD_REF_EVENTS),
    ...fields("pull_request", "comment", ["diff_hunk", "path"], ["pull_request_review_comment"]),
    HEAD_REF,
    ...fields("issue", "issue", POST),
    ...fields("issue", "changes", EDITED_POST, ["issues"]),
    ...fields("issue", "changes.new_issue", POST, ["issues"]),
    ...fields("issue", "changes.old_issue", POST, ["issues"]),
    ...fields("comment", "comment", ["body"]),
    ...fields("comment", "changes", ["body.from"], ["issue_comment", "pull_request_review_comment", "discussion_comment"]),
    ...fields("review", "review", ["body"]),
    ...fields("review", "changes", ["body.from"], ["pull_request_review"]),
    ...fields("discussion", "discussion", POST),
    ...fields("discussion", "changes", EDITED_POST, ["discussion"]),
    ...fields("discussion", "changes.new_discussion", POST, ["discussion"]),
    ...fields("workflow_run", "workflow_run", ["display_title", "head_branch", "path", "referenced_workflows.*.path"]),
    ...fields("workflow_run", "workflow_run", ["head_repository.description", "pull_requests.*.head.ref"]),
    ...fields("workflow_run", "workflow_run.head_commit", COMMIT),
    ...fields("workflow_run", "workflow", ["path"], ["workflow_run"]),
    // A merged commit keeps what its author wrote.
    ...fields("other", "head_commit", COMMIT),
    ...fields("other", "commits.*", COMMIT),
    ...fields("other", "merge_group.head_commit", COMMIT),
    ...fields("other", "check_suite.head_commit", COMMIT),
    ...fields("other", "commit.commit", COMMIT),
    ...fields("other", "answer", ["body"]),
    ...fields("other", "old_answer", ["body"]),
    ...fields("other", "pages.*", ["page_name", "title", "summary"]),
    ...fields("other", "forkee", REPOSITORY),
    ...fields(undefined, "release", ["name", "body", "assets.*.name", "assets.*.label"]),
    ...fields(undefined, "client_payload", ["*"]),
    ...fields(undefined, "label", ["name", "description"]),
    ...fields(undefined, "milestone", ["title", "description"]),
    ...fields(undefined, "issue", TRIAGE),
    ...fields(undefined, "pull_request", TRIAGE),
    ...fields(undefined, "deployment", ["description", "payload"]),
    ...fields(undefined, "deployment_status", ["description"]),
    // GitHub leaves a check's branch empty when it is a fork's.
    ...fields(undefined, "check_suite", ["head_branch", "pull_requests.*.head.ref"]),
    ...fields(undefined, "check_run", ["check_suite.head_branch", "pull_requests.*.head.ref"]),
    ...fields(undefined, "check_run.output", ["title", "summary", "text"]),
];
/** Text that a step gets for itself from the pull request or issue of the event. */
function fetchedFields(name) {
    return [
        { name, author: "pull_request", events: PULL_REQUEST_EVENTS },
        { name, author: "issue", events: ISSUE_EVENTS },
        { name, author: "workflow_run", events: ["workflow_run"] },
    ];
}
/** Whether a key of a source's path can mean this name. */
function isKey(key, name) {
    return key === "*" || key === name?.toLowerCase();
}
const PATHS = FIELDS.map((field) => ({ field, keys: field.name.split(".") }));
/** The fields that a source holds. A path that goes on past a field reads a part of its text, by `fromJSON`. */
function fieldsIn({ path, isWhole }) {
    return PATHS.filter(({ keys }) => keys.every((name, n) => {
        const key = path[n];
        return key === undefined ? isWhole : name === "*" || isKey(key, name);
    })).map(({ field }) => field);
}

// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/result.js
var dist_result = __webpack_require__(6856);
;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/conditions.ts




function known(value) {
    if (value === null)
        return { kind: "known", data: new dist/* data.Null */.p.Uv() };
    return { kind: "known", data: typeof value === "string" ? new dist/* data.StringData */.p.uQ(value) : new dist/* data.BooleanData */.p.bo(value) };
}
const UNKNOWN = { kind: "unknown" };
/** Whether an expression is true or false, where the facts settle it. */
function truthOf(node, facts) {
    return agreed(valuesOf(node, facts).map(isSet));
}
function valuesOf(node, facts) {
    if (node instanceof ast/* Literal */.uS)
        return [{ kind: "known", data: node.literal }];
    if (node instanceof ast/* Grouping */.aU)
        return valuesOf(node.group, facts);
    if (node instanceof ast/* Unary */._c)
        return ofTruth(not(truthOf(node.expr, facts)));
    if (node instanceof ast/* Logical */.oD)
        return ofLogical(node, facts);
    if (node instanceof ast/* Binary */.yI) {
        const truth = forEachPair(valuesOf(node.left, facts), valuesOf(node.right, facts), areEqual);
        return ofTruth(node.operator.lexeme === "==" ? truth : node.operator.lexeme === "!=" ? not(truth) : undefined);
    }
    if (node instanceof ast/* FunctionCall */.R6)
        return ofCall(node, facts);
    const path = pathOf(node);
    return path ? facts.valuesAt(path) : [UNKNOWN];
}
/** `a || b` is the first operand that is set, and `a && b` the first that is not; or else the last. */
function ofLogical({ operator, args }, facts) {
    const endsAt = operator.lexeme === "||";
    const results = [];
    for (const arg of args) {
        const values = valuesOf(arg, facts);
        if (arg === args.at(-1) || values.every((value) => isSet(value) === endsAt))
            return [...results, ...values];
        if (values.some((value) => isSet(value) !== !endsAt))
            results.push(endsAt ? { kind: "set" } : known(false));
    }
    return results;
}
function ofCall({ functionName, args }, facts) {
    const name = functionName.lexeme.toLowerCase();
    const [first = [], second = []] = args.map((arg) => valuesOf(arg, facts));
    if (name === "success" && facts.isAfterSkip)
        return [known(false)];
    if (name === "fromjson")
        return first.map(fromJson);
    const isSearch = ["contains", "startswith", "endswith"].includes(name);
    return ofTruth(isSearch ? forEachPair(first, second, (whole, part) => search(name, whole, part)) : undefined);
}
const ofTruth = (truth) => [truth === undefined ? UNKNOWN : known(truth)];
const not = (truth) => (truth === undefined ? undefined : !truth);
const agreed = (truths) => truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
function forEachPair(left, right, test) {
    return agreed(left.map((a) => agreed(right.map((b) => test(a, b)))));
}
const isForeign = ({ kind }) => kind === "text" || kind === "theirs";
const isChosen = ({ kind }) => kind === "known" || kind === "ours";
function isSet(value) {
    if (value.kind === "known")
        return (0,dist_result/* truthy */.vN)(value.data);
    return value.kind === "set" || isForeign(value) ? true : undefined;
}
function fromJson(value) {
    if (value.kind !== "known")
        return value.kind === "ours" ? value : UNKNOWN;
    try {
        const parsed = dist/* wellKnownFunctions */.j7.fromjson?.call(value.data);
        return parsed ? { kind: "known", data: parsed } : UNKNOWN;
    }
    catch {
        return UNKNOWN;
    }
}
function areEqual(a, b) {
    if (a.kind === "known" && b.kind === "known")
        return (0,dist_result/* equals */.aI)(a.data, b.data);
    return (isForeign(a) && isChosen(b)) || (isChosen(a) && isForeign(b)) ? false : undefined;
}
function search(name, whole, part) {
    if (whole.kind === "known" && part.kind === "known") {
        const result = dist/* wellKnownFunctions */.j7[name]?.call(whole.data, part.data);
        return result && (0,dist_result/* truthy */.vN)(result);
    }
    if (isChosen(whole) && isForeign(part))
        return false;
    // An outsider can choose a name that is much like another, but not one under "owner/" or with "[bot]".
    const isReserved = part.kind === "known" && /.\/|\[bot\]/.test(part.data.coerceString());
    return whole.kind === "theirs" && isReserved ? false : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/triggers.ts





/** A file, and all that use it, however indirectly. */
function filesLeadingTo(file, calls) {
    const files = new Set([file]);
    for (const used of files)
        for (const { site } of calls.to(used))
            files.add(site.file);
    return [...files];
}
/** The triggers that lead to a file and bring a field with them. */
function triggersWith(field, used, calls) {
    return filesLeadingTo(used, calls).flatMap((file) => field.events.flatMap((event) => {
        const events = eventsIn(file);
        const filters = (0,values/* asObject */.eB)(events[event]);
        return [
            ...(event in events && !fixes(filters, field) ? [{ file, event, filters, isFromOtherRepository: false }] : []),
            ...(calls.isPublished(file) ? [{ file, event, filters: {}, isFromOtherRepository: true }] : []),
        ];
    }));
}
/** A `branches` filter without a wildcard fixes the branch's name, though a fork can have a branch of that name. */
function fixes({ branches }, field) {
    const names = textsIn(branches);
    return field.name.endsWith("workflow_run.head_branch") && names.length > 0 && !names.join().includes("*");
}
const OPEN_EVENTS = [...PULL_REQUEST_EVENTS, ...ISSUE_EVENTS, "discussion", "discussion_comment", "workflow_run"];
/** The events by which an outsider can start the workflows that a `workflow_run` follows. */
function openEventsBefore({ filters }, { files }) {
    const workflows = files.filter(({ path }) => !isActionPath(path));
    const names = textsIn(filters.workflows);
    const events = names.flatMap((name) => {
        const followed = workflows.filter((file) => ((0,values/* asText */.e1)(workflowIn(file).name) ?? file.path) === name);
        return followed.length === 0 ? "pull_request" : followed.flatMap((file) => Object.keys(eventsIn(file)));
    });
    return names.length === 0 ? ["pull_request"] : (0,lists/* unique */.Am)(events.filter((event) => OPEN_EVENTS.includes(event)));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/run.ts






const OUTSIDERS_ASSOCIATIONS = ["NONE", "CONTRIBUTOR", "FIRST_TIME_CONTRIBUTOR", "FIRST_TIMER"].map(known);
const THEIRS = [{ kind: "theirs" }];
const ACTOR = ["actor", "actor_id", "triggering_actor"];
/** Where the part of an event that its author wrote tells of the author, or of the author's fork. */
const ACCOUNTS = ["user", "head.user", "head.repo.owner", "actor", "triggering_actor", "head_repository.owner"];
const FORKS = ["head.repo", "head_repository"];
const OURS = [
    "vars",
    "github.repository",
    "github.repository_id",
    "github.repository_owner",
    "github.repository_owner_id",
    "github.event.repository",
    "github.event.organization",
    "github.event.pull_request.base",
    "github.event.workflow_run.repository",
];
/** The events that are about a comment or review, and so are not started by the author of what it is on. */
const STARTED_BY = new Map([
    ["issue_comment", "comment"],
    ["discussion_comment", "comment"],
    ["pull_request_review_comment", "comment"],
    ["pull_request_review", "review"],
]);
/** The activities of an author, unlike `labeled` or `closed`. */
const AUTHORS_TYPES = ["opened", "reopened", "created", "edited", "synchronize", "submitted", "completed", "requested"];
/** An `if` without one of these also needs `success()`. */
const STATUS_FUNCTION = /\b(?:always|cancelled|failure|success)\s*\(/i;
/** A run in which one field of the event holds code. It tells which jobs and steps the `if` keys let through. */
class Run {
    trigger;
    field;
    isByOutsider;
    calls;
    #reached = new Map();
    constructor(trigger, field, 
    /** Whether the field's author is an outsider. */
    isByOutsider, calls) {
        this.trigger = trigger;
        this.field = field;
        this.isByOutsider = isByOutsider;
        this.calls = calls;
    }
    /** False only when the job or step is certain to be skipped. */
    reaches(site) {
        const key = keyOfSite(site);
        // Set first, so that a circle of calls or `needs` ends the search.
        if (!this.#reached.has(key))
            this.#reached.set(key, false).set(key, this.#reaches(site));
        return this.#reached.get(key) ?? false;
    }
    truthOf(node, site) {
        return truthOf(node, this.#factsAt(site, false));
    }
    #reaches(site) {
        const { file, job, step } = site;
        if (step !== undefined)
            return this.reaches({ file, job }) && (stepAt(site)?.conditions ?? []).every((one) => this.#allows(one, site));
        if (job === undefined)
            return file === this.trigger.file || this.calls.to(file).some((call) => this.reaches(call.site));
        const data = jobAt(site)?.data ?? {};
        const isAfterSkip = textsIn(data.needs).some((needed) => !this.reaches({ file, job: needed }));
        return this.reaches({ file }) && this.#allows(data.if, site, isAfterSkip);
    }
    #allows(condition, site, isAfterSkip = false) {
        const text = typeof condition === "boolean" ? String(condition) : ((0,values/* asText */.e1)(condition) ?? "true");
        if (isAfterSkip && !STATUS_FUNCTION.test(text))
            return false;
        const tree = parseCondition(text);
        return !tree || truthOf(tree, this.#factsAt(site, isAfterSkip)) !== false;
    }
    #factsAt(site, isAfterSkip) {
        return { isAfterSkip, valuesAt: (path) => this.#valuesAt(path, site) };
    }
    #valuesAt(path, { file }) {
        const [context, job, part] = path;
        if (path.includes("*"))
            return [UNKNOWN];
        if (context === "needs" && job !== undefined && !this.reaches({ file, job }))
            return [known(part === "result" ? "skipped" : null)];
        const isOutsiders = this.isByOutsider && context === "github";
        return (this.#eventsValuesAt(path) ?? (isOutsiders ? this.#outsidersValuesAt(path.slice(1)) : undefined) ?? [UNKNOWN]);
    }
    /** What follows from the event alone. */
    #eventsValuesAt(path) {
        const { event, filters } = this.trigger;
        const name = path.join(".");
        if (name === "github.event_name")
            return [known(event)];
        // Only once a pull request is merged is the ref its base's.
        if (name === "github.ref" && event === "pull_request" && !textsIn(filters.types).includes("closed"))
            return [known("refs/pull/1/merge")];
        if (eventsWith(path)?.includes(event) === false)
            return [known(null)];
        if (isUnder(fullName(this.field.name), fullName(name)))
            return [{ kind: "text" }];
        return OURS.some((ours) => isUnder(name, ours)) ? [{ kind: "ours" }] : undefined;
    }
    /** What follows for a path under `github` from the author's being an outsider. */
    #outsidersValuesAt([first = "", part, ...keys]) {
        if (ACTOR.includes(first))
            return this.#isAuthorTheActor() ? THEIRS : undefined;
        const key = keys.at(-1) ?? "";
        const owner = keys.slice(0, -1).join(".");
        const ofAccount = ["login", "id"].includes(key) ? THEIRS : key === "type" ? [known("User")] : undefined;
        if (part === "sender")
            return this.#isAuthorTheActor() ? ofAccount : undefined;
        if (part !== this.field.author)
            return undefined;
        if (ACCOUNTS.includes(owner))
            return ofAccount;
        if (FORKS.includes(owner))
            return key === "fork" ? [known(true)] : ["full_name", "id", "html_url", "url"].includes(key) ? THEIRS : undefined;
        if (key === "author_association")
            return OUTSIDERS_ASSOCIATIONS;
        // A pull request can give any workflow a trigger of its own.
        if (key === "event")
            return ["pull_request", ...openEventsBefore(this.trigger, this.calls)].map(known);
        return undefined;
    }
    #isAuthorTheActor() {
        const { event, filters } = this.trigger;
        const types = textsIn(filters.types);
        return ((STARTED_BY.get(event) ?? this.field.author) === this.field.author &&
            (types.length === 0 || types.some((type) => AUTHORS_TYPES.includes(type))));
    }
}
const isUnder = (path, outer) => `${path}.`.startsWith(`${outer}.`);
/** A pull request's branch goes by two names. */
const fullName = (path) => (path === "github.head_ref" ? "github.event.pull_request.head.ref" : path);

// EXTERNAL MODULE: ./packages/core/src/parse/shell.ts
var shell = __webpack_require__(7899);
;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/step-outputs.ts






/** Commands that print a pull request's file names, or what its author wrote. */
const READS_CHANGE = /\bgit (?:diff|diff-tree|show|log)\b[^|;\n]*--name-(?:only|status)|\bgit (?:log|show)\b[^|;\n]*%[sBb]|\bgh pr diff\b|\bgh (?:pr|issue) view\b[^|;\n]*--json \S*(?:title|body|headRefName|files|comments)/;
/** What follows these is a number, a truth value or a short match, whatever went in. */
const NARROWS = /\bwc -|\bgrep -\w*[cqo]|\bsha\d*sum|\bmd5sum|\bbase64\b(?! -+d)|\btr -\w*c|\bsed\b[^|]*\[\^|\bjq\b[^|]*\blength\b|^\$\(\(|\$\{#|\/\/\[[\^!]/;
/** Actions whose outputs are a change's file names. */
const LISTS_FILES = /changed-files|paths-filter|get-diff-action|file-changes/;
const TARGETS = {
    env: { setter: "exportVariable", destination: /GITHUB_ENV/ },
    output: { setter: "setOutput", destination: /GITHUB_OUTPUT|::set-output/ },
};
const FILE_NAMES = fetchedFields("a pull request's file names");
const PRINTED = fetchedFields("a pull request's file names or text");
const FETCHED = fetchedFields("a title, a body or a branch name");
/** What a step writes to its outputs, or to the job's environment. */
function writtenBy(step, target, given) {
    const action = actionOf(step);
    if (LISTS_FILES.test(action))
        return (name) => (target === "output" && /^(?:all|.*_files|diff)$/.test(name) ? FILE_NAMES : []);
    const script = (0,values/* asText */.e1)((0,values/* valueAt */.fK)(step, scriptKeysOf(step)[0] ?? [])) ?? "";
    const { setter, destination } = TARGETS[target];
    const writes = [
        ...(action === "actions/github-script" ? writesInJavaScript(script, setter) : []),
        ...(action === "" && destination.test(script) ? writesInShell(script, given) : []),
    ];
    return (key) => writes.flatMap(({ name, field }) => (isKey(key, name) ? field : []));
}
function writesInJavaScript(script, setter) {
    const sets = /(setOutput|exportVariable)\(\s*["'`]([\w-]+)["'`]\s*,.*?(?:payload\.([\w.]+))?\.(title|body|head\.ref)\b/g;
    return [...script.matchAll(sets)].flatMap(([, called, name = "", part, key = ""]) => {
        const fields = part ? fieldsIn({ path: `github.event.${part}.${key}`.split("."), isWhole: false }) : FETCHED;
        return called === setter ? fields.map((field) => ({ name, field })) : [];
    });
}
function writesInShell(script, given) {
    // The shell never sees an expression, so each becomes a variable.
    const expressions = expressionsIn(script);
    const plain = expressions.reduceRight((text, { offset, end }, n) => `${text.slice(0, offset)}\${PASTED_${n}}${text.slice(end)}`, script);
    const held = new Map([
        ...variablesIn(plain).map((variable) => [variable, given.ofVariable(variable)]),
        ...expressions.map(({ tree }, n) => [`PASTED_${n}`, given.ofExpression(tree)]),
        ["GITHUB_HEAD_REF", [HEAD_REF]],
    ]);
    const read = (text) => [
        ...(READS_CHANGE.test(text) ? PRINTED : []),
        ...variablesIn(text).flatMap((variable) => held.get(variable) ?? []),
    ];
    if (read(plain).length === 0)
        return [];
    const { flows, commands } = (0,shell/* flowsIn */.FK)(plain);
    const carried = (text) => (NARROWS.test(text) ? [] : (0,lists/* uniqueBy */.pD)(read(text), keyOfField));
    for (let hasGrown = true; hasGrown;) {
        hasGrown = false;
        for (const { name, text } of flows) {
            const before = held.get(name) ?? [];
            const after = (0,lists/* uniqueBy */.pD)([...before, ...carried(text)], keyOfField);
            held.set(name, after);
            hasGrown ||= after.length > before.length;
        }
    }
    return commands.flatMap((command, n) => {
        const assigned = /^(?:echo|printf)\b/i.test(command) ? [...command.matchAll(/(?<![\w-])([\w-]+)(=|<<|::)/g)] : [];
        const fields = assigned.length > 0 ? carried(command) : [];
        return assigned.flatMap(([, name = "", form]) => 
        // A value of several lines comes in the command after its name.
        [...fields, ...(form === "<<" ? carried(commands[n + 1] ?? "") : [])].map((field) => ({ name, field })));
    });
}
function variablesIn(text) {
    return [...text.matchAll(/\$\{?(\w+)/g)].map(([, variable = ""]) => variable);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/tracer.ts








const CLOSED_INPUT_TYPES = ["boolean", "number", "choice", "environment"];
/** No field lies deeper, and the limit ends a circle of values that each take a part of the next. */
const MAX_KEYS = 8;
const asOutput = (traces) => traces.filter(({ field }) => field.author).map((trace) => ({ ...trace, isOutput: true }));
const isText = (declared) => !CLOSED_INPUT_TYPES.includes((0,values/* asText */.e1)((0,values/* asObject */.eB)(declared).type) ?? "");
function jobEnvAt(site) {
    return { ...(0,values/* asObject */.eB)(workflowIn(site.file).env), ...(0,values/* asObject */.eB)(jobAt(site)?.data.env) };
}
/** The entries that a key can mean. */
function entriesAt(values, key) {
    return typeof values === "object" && values !== null
        ? Object.entries(values).filter(([name]) => isKey(key, name))
        : [];
}
/** A source's next key, and what is left of it. One that is written out whole has every key. */
function split({ path: [key, ...path], isWhole }) {
    return [key ?? (isWhole ? "*" : ""), { path, isWhole }];
}
const under = (keys, { path, isWhole }) => ({ path: [...keys, ...path], isWhole });
/** Follows values back through a repository's workflows and local actions: in one run, or else wherever they may come from. */
class Tracer {
    calls;
    run;
    #known = new Map();
    #written = new Map();
    constructor(calls, run) {
        this.calls = calls;
        this.run = run;
    }
    /** What an expression holds, or with `part`, what that part of its value holds. */
    of(tree, site, part = { path: [], isWhole: false }) {
        if (this.run?.reaches(site) === false)
            return [];
        return sourcesOf(tree, (node) => this.run?.truthOf(node, site)).flatMap(({ path, isWhole }) => this.#ofSource({
            path: [...path, ...part.path].slice(0, MAX_KEYS),
            isWhole: part.isWhole || (isWhole && part.path.length === 0),
        }, site));
    }
    #ofSource(source, site) {
        const key = JSON.stringify([source, keyOfSite(site)]);
        if (!this.#known.has(key)) {
            // Set first, so that a value which refers to itself ends the search.
            this.#known.set(key, []);
            const traces = this.#trace(source, site);
            this.#known.set(key, (0,lists/* uniqueBy */.pD)(traces, ({ field, isOutput }) => `${keyOfField(field)} ${isOutput}`));
        }
        return this.#known.get(key) ?? [];
    }
    /** Looks into a value of a workflow's YAML. */
    #inValue(value, part, site) {
        if (typeof value === "string")
            return expressionsIn(value).flatMap(({ tree }) => this.of(tree, site, part));
        const [key, rest] = split(part);
        return entriesAt(value, key).flatMap(([, inner]) => this.#inValue(inner, rest, site));
    }
    #trace(source, site) {
        const [context, rest] = split(source);
        switch (context) {
            case "github":
                return this.#ofEvent(source, site.file);
            case "inputs":
                return this.#ofInput(rest, site.file);
            case "env":
                return this.#ofVariable(rest, site);
            case "matrix":
                return this.#ofMatrix(rest, site);
            case "needs":
            case "jobs":
            case "steps": {
                const [name, ofOne] = split(rest);
                const [part, output] = split(ofOne);
                if (!isKey(part, "outputs"))
                    return [];
                return asOutput(context === "steps" ? this.#ofStepOutput(name, output, site) : this.#ofJobOutput(name, output, site));
            }
            default:
                return [];
        }
    }
    #ofEvent(source, file) {
        const [, event, part, name] = source.isWhole ? [...source.path, "*", "*", "*"] : source.path;
        const hasInputs = event && part && name && isKey(event, "event") && isKey(part, "inputs");
        return [
            ...fieldsIn(source).map((field) => ({ field, isOutput: false })),
            ...(hasInputs ? filesLeadingTo(file, this.calls).flatMap((one) => this.#ofManualInput(name, one)) : []),
        ];
    }
    #ofManualInput(key, file) {
        return entriesAt((0,values/* valueAt */.fK)(eventsIn(file), ["workflow_dispatch", "inputs"]), key)
            .filter(([, declared]) => isText(declared))
            .map(([name]) => ({ field: { name: `the input ${name}`, events: ["workflow_dispatch"] }, isOutput: false }));
    }
    #ofInput(input, file) {
        const [key, rest] = split(input);
        const isAction = isActionPath(file.path);
        const inputs = isAction ? workflowIn(file).inputs : (0,values/* valueAt */.fK)(eventsIn(file), ["workflow_call", "inputs"]);
        // An action's inputs have no types.
        const declared = entriesAt(inputs, key).filter(([, fields]) => isAction || isText(fields));
        const trigger = this.run?.trigger;
        const traces = declared.flatMap(([name, fields]) => {
            const byDefault = () => this.#inValue((0,values/* asObject */.eB)(fields).default, rest, { file });
            const passed = this.calls.to(file).flatMap(({ data, site }) => {
                if (this.run?.reaches(site) === false)
                    return [];
                const [given] = entriesAt(data.with, name.toLowerCase());
                if (!given)
                    return byDefault();
                return this.#inValue(given[1], rest, site).map((trace) => ({ caller: site.file.path, ...trace }));
            });
            const isPublished = trigger
                ? trigger.isFromOtherRepository && trigger.file === file
                : this.calls.isPublished(file);
            return isPublished ? [...passed, ...byDefault()] : passed;
        });
        return [...traces, ...this.#ofManualInput(key, file)];
    }
    #ofVariable(variable, site) {
        const { file, job } = site;
        const [key, rest] = split(variable);
        const own = site.isInEnv ? [] : entriesAt(stepAt(site)?.data.env, key);
        const inOwn = own.flatMap(([, value]) => this.#inValue(value, rest, { ...site, isInEnv: true }));
        if (own.length > 0 && key !== "*")
            return inOwn;
        const earlier = jobAt(site)?.steps.slice(0, site.step) ?? [];
        const callers = isActionPath(file.path) ? this.calls.to(file) : [];
        return [
            ...inOwn,
            ...this.#inValue(jobEnvAt(site), variable, { file, job }),
            ...asOutput(earlier.flatMap((_step, step) => this.#writtenBy({ file, job, step }, "env", key))),
            ...callers.flatMap((call) => this.run?.reaches(call.site) === false ? [] : this.#ofSource(under(["env"], variable), call.site)),
        ];
    }
    #ofMatrix(value, { file, job }) {
        const matrix = (0,values/* valueAt */.fK)(jobAt({ file, job })?.data, ["strategy", "matrix"]);
        const [key, rest] = split(value);
        return [under([key, "*"], rest), under(["include", "*", key], rest)].flatMap((part) => this.#inValue(matrix, part, { file, job }));
    }
    #ofJobOutput(key, output, site) {
        const { file } = site;
        const needs = textsIn(jobAt(site)?.data.needs).map((name) => name.toLowerCase());
        return jobsIn(file).flatMap(({ name: job, data }) => {
            const isNeeded = site.job === undefined || needs.includes(job?.toLowerCase() ?? "");
            if (!isKey(key, job) || !isNeeded || this.run?.reaches({ file, job }) === false)
                return [];
            const used = this.calls.usedBy(data);
            return used
                ? this.#inOutputs((0,values/* valueAt */.fK)(eventsIn(used), ["workflow_call", "outputs"]), output, used)
                : this.#inValue(data.outputs, output, { file, job });
        });
    }
    #ofStepOutput(key, output, { file, job, step: before }) {
        return (jobAt({ file, job })?.steps.slice(0, before) ?? []).flatMap(({ data }, step) => {
            const id = (0,values/* asText */.e1)(data.id);
            if (id === undefined || !isKey(key, id) || this.run?.reaches({ file, job, step }) === false)
                return [];
            const used = this.calls.usedBy(data);
            return used
                ? this.#inOutputs(workflowIn(used).outputs, output, used)
                : this.#writtenBy({ file, job, step }, "output", split(output)[0]);
        });
    }
    /** Looks into the outputs that an action or a reusable workflow declares. */
    #inOutputs(outputs, output, file) {
        const [key, rest] = split(output);
        return this.#inValue(outputs, under([key, "value"], rest), { file });
    }
    #writtenBy(site, target, name) {
        const key = `${target} ${keyOfSite(site)}`;
        const written = this.#written.get(key) ?? this.#readStep(site, target);
        this.#written.set(key, written);
        return written(name).map((field) => ({ field, isOutput: true }));
    }
    #readStep(site, target) {
        const data = stepAt(site)?.data;
        if (!data || this.run?.reaches(site) === false)
            return () => [];
        const fieldsOf = (traces) => traces.map(({ field }) => field);
        const declared = { ...jobEnvAt(site), ...(0,values/* asObject */.eB)(data.env) };
        return writtenBy(data, target, {
            ofExpression: (tree) => fieldsOf(this.of(tree, site)),
            // Unlike an expression, a shell minds letter case, and its own variables are mostly in lower case.
            ofVariable: (variable) => Object.hasOwn(declared, variable) || variable === variable.toUpperCase()
                ? fieldsOf(this.#ofSource({ path: ["env", variable.toLowerCase()], isWhole: false }, site))
                : [],
        });
    }
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/origins.ts







/**
 * From the gravest: an outsider's text; an output that can be traced to it; a `workflow_run`'s text, after workflows that
 * no outsider can start as they stand; and free text from someone with write access.
 */
const RISKS = ["outsider", "output", "followed", "writer"];
/** Tells who can put code into the value of an expression. */
class Origins {
    #calls;
    #inAnyRun;
    #byRun = new Map();
    constructor(files) {
        this.#calls = new Calls(files);
        this.#inAnyRun = new Tracer(this.#calls);
    }
    /** The gravest origin. It finds the fields that may reach the expression, and then looks for a run in which one does. */
    of(file, { text, job, step }) {
        const tree = parseExpression(text);
        const site = { file, job, step };
        const fields = this.#inAnyRun.of(tree, site).map(({ field }) => field);
        const origins = (0,lists/* uniqueBy */.pD)(fields, keyOfField).flatMap((field) => triggersWith(field, file, this.#calls).flatMap((trigger) => (field.author ? [true, false] : [false]).flatMap((isByOutsider) => this.#tracerOf(trigger, field, isByOutsider)
            .of(tree, site)
            .filter((trace) => keyOfField(trace.field) === keyOfField(field))
            .flatMap((trace) => this.#weigh(trace, trigger, isByOutsider) ?? []))));
        return RISKS.map((risk) => origins.find((origin) => origin.risk === risk)).find(Boolean);
    }
    #tracerOf(trigger, field, isByOutsider) {
        const { file, event, isFromOtherRepository } = trigger;
        const key = JSON.stringify([file.path, event, isFromOtherRepository, keyOfField(field), isByOutsider]);
        const tracer = this.#byRun.get(key) ?? new Tracer(this.#calls, new Run(trigger, field, isByOutsider, this.#calls));
        this.#byRun.set(key, tracer);
        return tracer;
    }
    #weigh(trace, trigger, isByOutsider) {
        const isOpen = trigger.event !== "workflow_run" || openEventsBefore(trigger, this.#calls).length > 0;
        if (isByOutsider && isOpen)
            return { ...trace, risk: trace.isOutput ? "output" : "outsider" };
        return trace.isOutput ? undefined : { ...trace, risk: isByOutsider ? "followed" : "writer" };
    }
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/scopes.ts







const filesOf = (0,memo/* memo */.ph)((project) => project.tree.readAll(workflowPathsOf(project)));
const originsOf = (0,memo/* memo */.ph)((project) => new Origins(filesOf(project)));
const workflows = ({ project }) => filesOf(project).flatMap((file) => {
    const pasted = (0,crash/* atFile */.kG)(file.path, () => pastedIn(file));
    if (!pasted)
        return [new rule/* Skip */.MO("the workflow does not parse", file.path)];
    return [
        { ...(0,rule/* fileTarget */.aJ)(file), pasted: pasted.filter(({ parses }) => parses) },
        ...pasted.flatMap(({ parses, text }) => parses ? [] : new rule/* Skip */.MO("the expression does not parse", file.path, text)),
    ];
});
function pastedProblem(file, { text, offset, isInput }, danger = "") {
    return {
        item: text,
        at: file.at(offset),
        message: `\${{ ${(0,words/* clip */.$Q)(text, 120)} }} is pasted into the ${isInput ? "script" : "command"}${danger}`,
        hint: "Pass it through env:, and read the variable in the script.",
    };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/rules/workflow-expression-in-run.ts



const DANGERS = {
    outsider: "an outsider controls its text",
    output: "it is an output that can hold code",
    followed: "an outsider controls its text if a pull request adds a trigger to the workflow that this one follows",
    writer: "anyone with write access can put code in it",
};
function problemOf(file, expression, { risk, field, caller }, more = "") {
    const isNamed = !caller && expression.text.toLowerCase().endsWith(field.name.replace("the input ", "").toLowerCase());
    const from = isNamed ? "" : ` (from ${field.name}${caller ? `, passed by ${caller}` : ""})`;
    return {
        ...pastedProblem(file, expression, `, and ${DANGERS[risk]}${from}${more}`),
        severity: risk === "outsider" ? undefined : "warning",
    };
}
const workflowExpressionInRun = (0,rule/* defineRule */.Km)({
    code: "WORKFLOW_EXPRESSION_IN_RUN",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    revision: 3,
    summary: "No workflow pastes text that can hold code into a script.",
    details: "GitHub replaces `${{ }}` before a `run` or an action's script sees the text, so the value can become code. It is an error for an outsider's text (titles, bodies, branch names, commit messages, a diff), also inside `toJSON`, directly or through `env`, a matrix, an input's default or a caller in this repository. It is a warning for an output of a step or job that can be traced to an outsider's text or a pull request's file names. Free text that takes write access, such as a `workflow_dispatch` input, is one advisory for each file. What GitHub fixes, literals, numbers, choices and other outputs are fine. A field counts only in the events that have it, and where an `if` rules outsiders out, the text takes write access. Pass the value through `env`, and read the variable in the script.",
    appliesTo: workflows,
    check: ({ file, pasted }, { project }) => {
        const found = pasted.flatMap((expression) => {
            const origin = originsOf(project).of(file, expression);
            return origin ? { expression, origin } : [];
        });
        const problems = found.flatMap(({ expression, origin }) => origin.risk === "writer" ? [] : problemOf(file, expression, origin));
        const [first, ...others] = found.filter(({ origin }) => origin.risk === "writer");
        if (!first)
            return problems;
        const more = others.length > 0 ? `; the file has ${(0,words/* count */.U9)(others.length, "more such expression")}` : "";
        const advisory = problemOf(file, first.expression, first.origin, more);
        return [...problems, { ...advisory, item: "write access", severity: "advisory" }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/rules/workflow-expression-not-in-env.ts


const workflowExpressionNotInEnv = (0,rule/* defineRule */.Km)({
    code: "WORKFLOW_EXPRESSION_NOT_IN_ENV",
    severity: "warning",
    layers: ["write", "pr", "cycle"],
    offByDefault: true,
    revision: 2,
    summary: "No workflow pastes any expression into a script.",
    details: "The stricter habit: every value goes through `env`, so that nobody has to work out which are safe. It reports each expression that is no error or warning of WORKFLOW_EXPRESSION_IN_RUN. Turn it on with `WORKFLOW_EXPRESSION_NOT_IN_ENV: on` under `rules`.",
    appliesTo: workflows,
    check: ({ file, pasted }, { project }) => pasted
        .filter((expression) => (originsOf(project).of(file, expression)?.risk ?? "writer") === "writer")
        .map((expression) => pastedProblem(file, expression)),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/workflows/checks.ts



const checks = {
    rules: { Workflows: [workflowExpressionInRun, workflowExpressionNotInEnv] },
    inventory: (project) => [{ key: "workflows", noun: "workflow", value: workflowPathsOf(project).length }],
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
    const textOf = (node) => textWithoutTests(script, node);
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
/** A test prints nothing of what it looks at, as in `$([ -n "$A" ] && echo yes)`. */
function textWithoutTests(script, root) {
    let [text, from] = ["", root.pos];
    const visit = (node, depth) => {
        if (node.type === "TestCommand" || (node.type === "Command" && ["[", "test"].includes(node.name?.value ?? ""))) {
            text += script.slice(from, node.pos);
            from = Math.max(from, node.end);
        }
        else if (depth < _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1)
            (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, (child) => {
                visit(child, depth + 1);
            });
    };
    visit(root, 0);
    return text + script.slice(from, root.end);
}


/***/ })

};
;