"use strict";
exports.id = 677;
exports.ids = [677];
exports.modules = {

/***/ 5064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Ys: () => (/* binding */ whyFileLeftOut),
/* harmony export */   qC: () => (/* binding */ whyLeftOut),
/* harmony export */   wL: () => (/* binding */ isPageOfSkill)
/* harmony export */ });
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1790);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7275);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9341);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);





const FIXTURES = /(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i;
/** A folder of tests, but not a skill, plugin or group of commands that is called "test". */
const TESTS = /(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i;
const VENDORED = /(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//;
const ARCHIVED = /(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i;
/** The skills that `npx skills` has copied from elsewhere, by their folders. */
const installedSkills = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .p)((tree) => {
    const folders = tree
        .readAll(tree.filesNamed("skills-lock.json"))
        .flatMap((lock) => Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)((0,_parse_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .Z)(lock).data?.skills)).flatMap(([name, entry]) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(entry).sourceType === "local"
        ? []
        : [".agents", ".claude"].map((home) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(lock.path), home, "skills", name))));
    return new Set(folders);
});
/** Why a skill, a plugin or a project in this folder is not the repository's own to mend. */
function whyLeftOut(tree, folder) {
    const above = `${(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder)}/`;
    if (VENDORED.test(above) || installedSkills(tree).has(folder))
        return "vendored";
    if (ARCHIVED.test(above))
        return "archived";
    return FIXTURES.test(above) || TESTS.test(above) ? "a test fixture" : undefined;
}
/** As `whyLeftOut`, for an instruction file. One in a folder of tests is usually about those tests. */
function whyFileLeftOut(path) {
    if (VENDORED.test(path))
        return "vendored";
    return ARCHIVED.test(path) ? "archived" : FIXTURES.test(path) ? "a test fixture" : undefined;
}
/** Whether a file is there to be copied or shown: it lies among a skill's templates or examples, in a folder such as _template, or loose among templates. */
function isSample(tree, path) {
    for (let folder = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path); folder !== ""; folder = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder)) {
        const name = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(folder);
        if (/^_(?!_)/.test(name))
            return true;
        if (/^templates?$/.test(name) &&
            (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder)) !== "skills" &&
            !/^\/(?:skills|\.claude)\//.test(path.slice(folder.length)))
            return true;
        if (/^(?:templates?|assets|examples?|references?|resources)$/.test(name) &&
            tree.hasFile((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder), "SKILL.md")))
            return true;
    }
    return false;
}
/** Whether a SKILL.md is only a page of the skill around it, such as a translation: it has no front matter, and lies in no folder of skills. */
function isPageOfSkill(tree, path) {
    const hasSkillAbove = (folder) => folder !== "" && (tree.hasFile((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder), "SKILL.md")) || hasSkillAbove((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder)));
    const file = hasSkillAbove((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)) && !path.split("/").includes("skills") ? tree.read(path) : undefined;
    return file !== undefined && !file.unreadable && (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterOf */ .E)(file) === undefined;
}
/** Whether a file is a sample to be copied, and no page to look things up in. */
function isTemplate(tree, path) {
    return isSample(tree, path) && !path.includes("/reference");
}


/***/ }),

/***/ 9677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/parse/yaml.ts + 1 modules
var yaml = __webpack_require__(37);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/left-out.ts
var left_out = __webpack_require__(5064);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/backlog.ts







function readId(value) {
    const [, prefix = "", digits] = /^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof value === "number" ? String(value) : ((0,values/* asText */.e1)(value) ?? "")) ?? [];
    return digits === undefined ? undefined : { prefix: prefix.toLowerCase(), number: digits.replace(/\b0+(?=\d)/g, "") };
}
const idInName = (path) => readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,parse_paths/* nameOf */.Vb)(path))?.[0]);
const backlogsOf = (0,memo/* memo */.p)(({ tree }) => {
    const configs = tree.readAll([
        ...tree.filesNamed("backlog.config.yml"),
        ...["config.yml", "config.yaml"]
            .flatMap((name) => tree.filesNamed(name))
            .filter((path) => /^\.?backlog$/.test((0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(path)))),
    ]);
    const backlogs = configs.flatMap((config) => {
        // Backlog.md reads its configuration line by line, so one bad line hides no other.
        const whole = (0,yaml/* parseYaml */.h)(config.text);
        const parts = whole.error
            ? config.text
                .split(/^(?=\w)/m)
                .slice(0, 200)
                .map((part) => (0,yaml/* parseYaml */.h)(part))
            : [whole];
        const settings = Object.fromEntries(parts.flatMap(({ value }) => Object.entries((0,values/* asObject */.eB)(value))));
        const home = (0,parse_paths/* folderOf */.yS)(config.path);
        const usual = tree.hasFolder((0,parse_paths/* joinPath */.uJ)(home, ".backlog")) ? ".backlog" : "backlog";
        const folder = (0,parse_paths/* nameOf */.Vb)(config.path).startsWith("config")
            ? home
            : (0,parse_paths/* treePath */.ON)((0,values/* asText */.e1)(settings.backlog_directory) ?? usual, home);
        if (folder === undefined || (0,left_out/* whyLeftOut */.qC)(tree, folder) !== undefined)
            return [];
        const prefix = (0,values/* asText */.e1)(settings.task_prefix)?.toLowerCase() ?? "task";
        const taskPaths = ["tasks", "completed"].flatMap((name) => tree
            .children((0,parse_paths/* joinPath */.uJ)(folder, name))
            .filter((file) => (0,parse_paths/* isMarkdown */.sl)(file) &&
            idInName(file) !== undefined &&
            (file.includes(" - ") || idInName(file)?.prefix === prefix))
            .map((file) => (0,parse_paths/* joinPath */.uJ)(folder, name, file)));
        return {
            folder,
            config,
            prefix,
            statuses: (0,values/* asList */.DD)(settings.statuses).flatMap((status) => (0,values/* asText */.e1)(status) ?? []),
            taskPaths,
        };
    });
    return (0,lists/* uniqueBy */.pD)(backlogs, ({ folder }) => folder);
});
const backlogTasksOf = (0,memo/* memo */.p)((project) => backlogsOf(project).flatMap((backlog) => project.tree.readAll(backlog.taskPaths).flatMap((file) => {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const written = frontMatter?.data.id;
    // An id such as 12.a is no number, and its file's name must not make it one. A bare 1.10 would be read as 1.1.
    const id = typeof written === "string" && written.trim() !== ""
        ? (readId(written) ?? { prefix: "", number: written.toLowerCase() })
        : idInName(file.path);
    if (!id)
        return [];
    return {
        subject: (0,parse_paths/* joinPath */.uJ)(backlog.folder, /^\d/.test(id.number) ? `#${id.number}` : id.number),
        path: file.path,
        isKnownBySubject: true,
        file,
        backlog,
        id,
        frontMatter,
        status: (0,values/* asText */.e1)(frontMatter?.data.status) ?? "",
    };
})));
const FINISHED = /^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i;
const GIVEN_UP = /won['’]?t|cancel|abandon|reject|duplicate|obsolete|drop|supersed|archiv|block|hold|defer|icebox/i;
/** Where no status has a usual name for it, the last one is done, unless that is one for giving up. */
function isDone({ status, backlog: { statuses } }) {
    if (FINISHED.test(status))
        return !/closed/i.test(status) || !statuses.some((other) => FINISHED.test(other) && !/closed/i.test(other));
    return (!statuses.some((one) => FINISHED.test(one)) &&
        statuses.findLast((one) => !GIVEN_UP.test(one))?.toLowerCase() === status.toLowerCase());
}
const hasEnded = (task) => isDone(task) ||
    FINISHED.test(task.status) ||
    nameOf(folderOf(task.path)) === "completed" ||
    (GIVEN_UP.test(task.status) && !/block|hold|defer/i.test(task.status));
const showId = (task) => (0,values/* asText */.e1)(task.frontMatter?.data.id) ?? standardId(task);
/** The same for every spelling of one id. */
const standardId = ({ id, backlog }) => /^\d/.test(id.number) ? `${id.prefix || backlog.prefix}-${id.number}` : id.number;

// EXTERNAL MODULE: ./packages/core/src/parse/globs.ts
var globs = __webpack_require__(3506);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/task-files.ts




/** picomatch throws on a very long pattern. */
const MAX_GLOB = 1000;
const dataOf = (0,memo/* memo */.p)((file) => (0,values/* asObject */.eB)((0,yaml/* parseYaml */.h)(file.text).value));
/** In one batch, since a commit's files are otherwise asked of git one by one. */
const preloadChoices = (0,memo/* memo */.p)((tree) => tree.readAll(tree.filesNamed(".openspec.yaml")));
/** The name or glob under which a change's own schema keeps its tasks. */
function trackedBySchema(tree, root, folder) {
    preloadChoices(tree);
    const read = (path) => {
        const file = tree.read(path);
        return file ? dataOf(file) : {};
    };
    const [name = "spec-driven"] = [`${folder}/.openspec.yaml`, `${root}/config.yaml`, `${root}/config.yml`].flatMap((path) => (0,values/* asText */.e1)(read(path).schema) ?? []);
    const { apply, artifacts } = read(`${root}/schemas/${name}/schema.yaml`);
    const tasks = (0,values/* asList */.DD)(artifacts)
        .map(values/* asObject */.eB)
        .find(({ id }) => id === "tasks");
    return (0,values/* asText */.e1)((0,values/* asObject */.eB)(apply).tracks) ?? (0,values/* asText */.e1)(tasks?.generates);
}
/** Those of a change's files that hold its tasks. As in OpenSpec, tasks.md stands in where a schema selects none. */
function taskPathsAmong(files, tree, root, folder) {
    const tracked = tree.hasFolder(`${root}/schemas`) ? trackedBySchema(tree, root, folder) : undefined;
    const isTracked = tracked === undefined || tracked.length > MAX_GLOB ? undefined : (0,globs/* pathMatcher */.k)([tracked]);
    const selected = isTracked ? files.filter((path) => isTracked(path.slice(folder.length + 1))) : [];
    return selected.length > 0 ? selected : files.filter((path) => path === `${folder}/tasks.md`);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/openspec.ts





const IN_CHANGE = /^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//;
const specChangesOf = (0,memo/* memo */.p)(({ tree }) => {
    const paths = [...tree.source.entries.keys()]
        .filter((path) => path.includes("openspec/changes/") && (0,parse_paths/* isMarkdown */.sl)(path))
        .sort();
    return [...(0,lists/* groupBy */.$z)(paths, (path) => IN_CHANGE.exec(path)?.[0] ?? "")].flatMap(([start, files]) => {
        const [, root, archive, folderName = ""] = IN_CHANGE.exec(start) ?? [];
        if (root === undefined || (0,left_out/* whyLeftOut */.qC)(tree, root) !== undefined)
            return [];
        const name = archive ? folderName.replace(/^\d{4}-\d\d-\d\d-/, "") : folderName;
        const folder = start.slice(0, -1);
        const taskPaths = taskPathsAmong(files, tree, root, folder);
        return {
            subject: `${root}/${name}`,
            path: taskPaths[0] ?? files[0] ?? start,
            isKnownBySubject: true,
            name,
            root,
            folder,
            isArchived: archive !== undefined,
            files,
            taskPaths,
        };
    });
});
/** A change's delta files, each with the present spec that it applies to. */
function deltasOf({ root, folder, files }) {
    return files
        .filter((path) => path.startsWith(`${folder}/specs/`) && (0,parse_paths/* nameOf */.Vb)(path) === "spec.md")
        .map((path) => ({ path, specPath: root + path.slice(folder.length) }));
}

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
// EXTERNAL MODULE: ./packages/core/src/parse/markdown.ts + 13 modules
var markdown = __webpack_require__(4072);
// EXTERNAL MODULE: ./packages/core/src/parse/span.ts
var span = __webpack_require__(2961);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/boxes.ts






const boxSchema = schemas/* object */.Ikc({
    /** Excused is for an open box that says why it is open. */
    state: schemas/* enum */.k5n(["ticked", "open", "excused"]),
    /** Such as 1.2 or #3, or empty. */
    number: schemas/* string */.YjP(),
    text: schemas/* string */.YjP(),
    offset: schemas/* number */.aig(),
    isCriterion: schemas/* boolean */.zMY(),
});
const BOXES = { name: "boxes", schema: schemas/* array */.YOg(boxSchema) };
const BOX = /^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u;
const REASON = String.raw `optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`;
/** The word stands as a label, or says where the work went. In "handle the optional field" it is part of the task. */
const SAYS_WHY = new RegExp(String.raw `^~~|~~\W*$|^[^\w\x60]*(?:${REASON})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${REASON})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`, "i");
const LATER_SECTION = new RegExp(String.raw `\b(?:${REASON}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`, "i");
const MAX_TEXT = 400;
function findBoxes(file) {
    const headings = [];
    const above = [];
    return (0,markdown/* markdownOf */.R)(file).textBlocks.flatMap(({ text, start, headingLevel, listDepth, startsListItem }) => {
        if (headingLevel > 0) {
            headings.length = headingLevel;
            headings[headingLevel] = text;
        }
        if (startsListItem)
            above.length = listDepth;
        const [, mark, number = "", rest = ""] = (startsListItem && BOX.exec(text.slice(0, 5 * MAX_TEXT))) || [];
        if (mark === undefined || (0,span/* spanAt */.i)((0,code_regions/* commentsIn */.wL)(file), start))
            return [];
        const own = rest.replace(/\s*<!--[^]*/, "").replace(/\s+/g, " ");
        // The title of a file names its change, which may well be about something optional.
        const isExcused = mark !== "" ||
            SAYS_WHY.test(own) ||
            headings.slice(2).some((title) => LATER_SECTION.test(title)) ||
            above.some(({ state }) => state === "excused");
        return (above[listDepth] = {
            state: /^[x✓✔✅]$/iu.test(mark) ? "ticked" : isExcused ? "excused" : "open",
            number,
            text: own.slice(0, MAX_TEXT),
            offset: start,
            isCriterion: headings.some((title) => /^\W*acceptance criteria\b/i.test(title)),
        });
    });
}
/** The check boxes of a Markdown file, outside its code and comments. */
const boxesIn = (0,memo/* memo */.p)((file) => file.includes("[") ? file.derive(BOXES, () => findBoxes(file)) : []);
const showBox = ({ number, text }) => [number, (0,words/* quote */.hD)((0,words/* clip */.$Q)(text, 60))].filter(Boolean).join(" ");

// EXTERNAL MODULE: ./packages/core/src/parse/encoding.ts
var encoding = __webpack_require__(1796);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/scopes.ts







const isOpenSpecPath = (path) => /(?:^|\/)openspec\/(?:changes\/|specs\/|schemas\/|config\.ya?ml$)/.test(path);
const isBacklogPath = (path, project) => backlogsOf(project).some(({ folder, config }) => (0,parse_paths/* isInside */.FK)(path, folder) || path === config.path);
// Records depend on each other, so a change to one has all of that format looked at.
const specChanges = ({ project, changed }) => (changed.paths?.some(isOpenSpecPath) ?? true) ? specChangesOf(project) : [];
const allBacklogTasks = ({ project, changed }) => (changed.paths?.some((path) => isBacklogPath(path, project)) ?? true) ? backlogTasksOf(project) : [];
const whyUnreadable = (file) => file.unreadable ?? (0,encoding/* encodingFault */.KK)(file);
/** A change's tasks are judged alone, so only those that a change touches are read. */
const affectedChanges = (0,memo/* memo */.p)((context) => {
    const { project, changed } = context;
    const isAnyAffected = changed.removesFiles || changed.paths?.some((path) => isOpenSpecPath(path) && !(0,parse_paths/* isMarkdown */.sl)(path));
    const changes = specChanges(context).filter(({ files }) => isAnyAffected || files.some(changed.includes));
    project.tree.readAll(changes.flatMap(({ taskPaths }) => taskPaths));
    return changes;
});
const taskListFiles = (context) => affectedChanges(context).flatMap(({ subject, taskPaths }) => context.project.tree.readAll(taskPaths).map((file) => ({ subject, path: file.path, isKnownBySubject: true, file })));
const taskLists = (0,rule/* each */.__)(taskListFiles, (list) => [
    whyUnreadable(list.file) ? new rule/* Skip */.MO("the task list cannot be read", list.subject) : list,
]);
const changeTasks = (0,rule/* each */.__)(affectedChanges, (change, { project }) => {
    const files = project.tree.readAll(change.taskPaths);
    // An active change gets its tasks last, but an archived one may keep them where only its user's own schema knows.
    if (files.length === 0)
        return change.isArchived
            ? [new rule/* Skip */.MO("the archived change has no task list that pmf can find", change.subject)]
            : [];
    return [
        files.some(whyUnreadable)
            ? new rule/* Skip */.MO("the task list cannot be read", change.subject)
            : { ...change, boxes: files.flatMap((file) => boxesIn(file).map((box) => ({ ...box, file }))) },
    ];
});
/** Backlog.md quotes an `@name` itself before it parses. */
function frontMatterFault({ file, frontMatter }) {
    const unreadable = whyUnreadable(file);
    if (unreadable)
        return `the file ${unreadable}`;
    if (!frontMatter)
        return "the task has no front matter";
    const { error, plainFields, data } = frontMatter;
    const isOnlyNames = plainFields.length > 0 &&
        plainFields.every((key) => /^(?:assignee|reporter)$/.test(key) || /^(?:- |\[)?@/.test(String(data[key])));
    if (error && !isOnlyNames)
        return `the front matter is not valid YAML: ${error.reason}`;
    return data.id === undefined || data.id === null ? "the front matter has no id" : undefined;
}
const backlogTasks = (0,rule/* each */.__)(allBacklogTasks, (task) => [
    frontMatterFault(task) ? new rule/* Skip */.MO("the task cannot be read", task.subject) : task,
]);
const activeDeltas = (0,memo/* memo */.p)((context) => {
    const { tree } = context.project;
    const deltas = specChanges(context).flatMap((change) => change.isArchived
        ? []
        : deltasOf(change).map((delta) => ({ ...delta, subject: change.subject, isKnownBySubject: true })));
    tree.readAll(deltas.flatMap(({ path, specPath }) => [path, specPath]));
    return deltas.flatMap((delta) => {
        const file = tree.read(delta.path);
        return file ? { ...delta, file } : [];
    });
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/backlog-criterion-open.ts





const backlogCriterionOpen = (0,rule/* defineRule */.Km)({
    code: "BACKLOG_CRITERION_OPEN",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "A Backlog.md task that is done has its acceptance criteria ticked.",
    details: "Only the boxes under Acceptance Criteria count, and not one that is struck through or marked deferred or optional. Done is a status with such a name, or else the last of `statuses` that is not one like Wontfix.",
    appliesTo: (0,rule/* where */._M)(backlogTasks, isDone),
    check: (task) => {
        const open = /\[ *\]/.test(task.file.text)
            ? boxesIn(task.file).filter(({ state, isCriterion }) => state === "open" && isCriterion)
            : [];
        const [first] = open;
        if (!first)
            return [];
        return [
            {
                at: task.file.at(first.offset),
                message: `${showId(task)} is ${task.status}, but has ${(0,words/* count */.U9)(open.length, "open criterion", "open criteria")}${open.length > 1 ? ", such as" : ":"} ${showBox(first)}`,
                hint: "Tick what is met, mark the rest as deferred, or reopen the task.",
            },
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/support/circles.ts
var support_circles = __webpack_require__(3204);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/backlog-dependency-invalid.ts






/** Backlog.md's other records, which a task may name too. */
const NO_TASKS = ["doc", "decision", "draft", "m", "milestone", "pr", "issue", "adr"];
/** Whatever its prefix, an id names the task of its number: a change of prefix leaves the old one in these fields. */
function namedBy({ frontMatter, backlog }, key) {
    return [frontMatter?.data[key]].flat().flatMap((value) => {
        const id = readId(value);
        return id && (id.prefix === backlog.prefix || !NO_TASKS.includes(id.prefix))
            ? { written: String(value), number: id.number }
            : [];
    });
}
const graphsIn = (0,memo/* memo */.p)(({ project }) => new Map(backlogsOf(project).map((backlog) => {
    const tasks = backlogTasksOf(project).filter((task) => task.backlog === backlog);
    // Archived tasks, drafts and those in subfolders are known by their files' names.
    const others = project.tree
        .filesUnder(backlog.folder)
        .flatMap((path) => idInName(path) ?? [])
        .filter(({ prefix }) => prefix === backlog.prefix || !NO_TASKS.includes(prefix));
    const edges = new Map([...(0,lists/* groupBy */.$z)(tasks, ({ id }) => id.number)].map(([number, same]) => [
        number,
        same.length > 1
            ? []
            : (0,lists/* unique */.Am)(same.flatMap((task) => namedBy(task, "dependencies").map((one) => one.number))),
    ]));
    return [
        backlog,
        {
            known: new Set([...edges.keys(), ...others.map(({ number }) => number)]),
            circles: (0,lists/* groupBy */.$z)((0,support_circles/* circlesIn */.D)(edges), ([first]) => first),
        },
    ];
})));
const backlogDependencyInvalid = (0,rule/* defineRule */.Km)({
    code: "BACKLOG_DEPENDENCY_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "What a Backlog.md task depends on exists, and does not lead back to it.",
    details: "Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",
    appliesTo: backlogTasks,
    check: (task, context) => {
        const graph = graphsIn(context).get(task.backlog);
        const at = (key) => task.frontMatter?.at(key) ?? task.file.at(0);
        const missing = Object.entries({ dependencies: "depends on", parent_task_id: "has the parent" }).flatMap(([key, verb]) => namedBy(task, key)
            .filter(({ number }) => !graph?.known.has(number))
            .map(({ written, number }) => ({
            item: `${key} ${number}`,
            at: at(key),
            message: `${showId(task)} ${verb} ${written}, but there is no such task`,
            hint: "Correct the id, or remove it.",
        })));
        const circles = (graph?.circles.get(task.id.number) ?? []).map((numbers) => ({
            item: numbers.toSorted().join(" "),
            at: at("dependencies"),
            message: `tasks wait for each other: ${(0,support_circles/* showCircle */.y)(numbers.map((number) => `${task.backlog.prefix}-${number}`))}`,
            hint: "Take one of those dependencies away.",
        }));
        return [...missing, ...circles];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/twins.ts

/** Gives each record the first of those with its key. One that was there before the change comes first, so the newcomer gets the finding. */
function withFirstTwin({ change }, records, keyOf, pathOf) {
    const isNew = (record) => Number(change?.before.tree.has(pathOf(record)) === false);
    return [...(0,lists/* groupBy */.$z)(records, keyOf).values()].flatMap((same) => same.toSorted((a, b) => isNew(a) - isNew(b)).map((record, _n, [first = record]) => ({ ...record, first })));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/backlog-id-twice.ts




function tasks(context) {
    return withFirstTwin(context, allBacklogTasks(context).filter((task) => !frontMatterFault(task)), (task) => `${task.subject} ${standardId(task)}`, ({ path }) => path);
}
const backlogIdTwice = (0,rule/* defineRule */.Km)({
    code: "BACKLOG_ID_TWICE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "No two Backlog.md tasks have one id.",
    details: "Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",
    appliesTo: tasks,
    check: (task) => task.path === task.first.path
        ? []
        : [
            {
                at: task.frontMatter?.at("id") ?? task.file.at(0),
                message: `${showId(task)} is also the id of ${task.first.path}`,
                hint: "Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it.",
            },
        ],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/backlog-task-unreadable.ts


const backlogTaskUnreadable = (0,rule/* defineRule */.Km)({
    code: "BACKLOG_TASK_UNREADABLE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "Every Backlog.md task has front matter that can be read.",
    details: "Backlog.md leaves such a task out of its lists without a word. An unquoted `@name` is fine, and a file without an id in its name, such as a README, is no task.",
    appliesTo: allBacklogTasks,
    check: (task) => {
        const message = frontMatterFault(task);
        const hint = "Start the file with front matter that has id, title and status. A value with a colon needs quotes.";
        return message ? [{ at: task.frontMatter?.error?.at ?? task.file.at(0), message, hint }] : [];
    },
});

// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-archived-twice.ts




function archived(context) {
    return withFirstTwin(context, specChanges(context).filter(({ isArchived }) => isArchived), ({ subject }) => subject, ({ folder }) => folder);
}
const specArchivedTwice = (0,rule/* defineRule */.Km)({
    code: "SPEC_ARCHIVED_TWICE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "An OpenSpec change is archived once.",
    details: "Two folders in the archive differ only in their date, as when two branches archive the same change on different days.",
    appliesTo: archived,
    check: ({ name, path, folder, first }) => folder === first.folder
        ? []
        : [
            {
                at: (0,source_file/* lineIn */.W)(path),
                message: `${name} is archived twice: here and in ${first.folder}`,
                hint: "Remove one of them, or rename it if it is another change.",
            },
        ],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-archived-unfinished.ts





/** A step that can be done only once the change is archived or merged, so that nobody could have ticked it before. */
const COMES_AFTER = /\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i;
const GAVE_UP = String.raw `superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`;
const SAYS_GIVEN_UP = new RegExp(String.raw `\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${GAVE_UP})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${GAVE_UP})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${GAVE_UP}))`, "im");
function saysGivenUp({ files, folder }, { project }) {
    const pages = files.filter((path) => (0,parse_paths/* folderOf */.yS)(path) === folder && (0,parse_paths/* nameOf */.Vb)(path) !== "design.md");
    return project.tree
        .readAll(pages)
        .some(({ text, path }) => SAYS_GIVEN_UP.test(text) || SAYS_GIVEN_UP.test((0,parse_paths/* nameOf */.Vb)(path).slice(0, -3)));
}
const specArchivedUnfinished = (0,rule/* defineRule */.Km)({
    code: "SPEC_ARCHIVED_UNFINISHED",
    revision: 2,
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "An archived OpenSpec change has its tasks ticked.",
    details: "An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",
    appliesTo: (0,rule/* where */._M)(changeTasks, ({ isArchived }) => isArchived),
    check: (change, context) => {
        const { boxes } = change;
        const open = boxes.filter(({ state, text }) => state === "open" && !COMES_AFTER.test(text));
        const [first] = open;
        if (!first || saysGivenUp(change, context))
            return [];
        const isUntouched = !boxes.some(({ state }) => state === "ticked");
        const untouched = boxes.length === 1 ? "its only task open" : `none of its ${boxes.length} tasks ticked`;
        return [
            {
                severity: isUntouched ? undefined : "warning",
                at: first.file.at(first.offset),
                message: `${change.name} is archived with ${isUntouched ? untouched : `${(0,words/* count */.U9)(open.length, "open task")}, such as ${showBox(first)}`}`,
                hint: "Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal.",
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-not-archived.ts



const specNotArchived = (0,rule/* defineRule */.Km)({
    code: "SPEC_NOT_ARCHIVED",
    severity: "warning",
    layers: ["pr", "cycle"],
    offByDefault: true,
    summary: "An OpenSpec change whose tasks are all ticked is archived.",
    details: "Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",
    appliesTo: (0,rule/* where */._M)(changeTasks, ({ isArchived }) => !isArchived),
    check: ({ name, path, boxes }) => boxes.length > 0 && boxes.every(({ state }) => state === "ticked")
        ? [
            {
                at: (0,source_file/* lineIn */.W)(path),
                message: `every task of ${name} is ticked, but it is not archived`,
                hint: `Run openspec archive ${name}.`,
            },
        ]
        : [],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/requirements.ts



const requirementSchema = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    offset: schemas/* number */.aig(),
    /** What a delta does with it: added, modified, removed, or the from and to of a rename. Empty in a present spec. */
    operation: schemas/* string */.YjP(),
});
const REQUIREMENTS = { name: "requirements", schema: schemas/* array */.YOg(requirementSchema) };
function findRequirements(file) {
    let operation = "";
    return (0,markdown/* markdownOf */.R)(file).textBlocks.flatMap(({ text, start, headingLevel }) => {
        if (headingLevel === 2)
            operation = /^(added|modified|removed|renamed) +requirements$/i.exec(text)?.[1]?.toLowerCase() ?? "";
        const name = headingLevel === 3 ? /^Requirement:\s*(.+)/i.exec(text)?.[1] : undefined;
        if (name !== undefined)
            return [{ name, offset: start, operation }];
        const renames = operation === "renamed" ? [...text.matchAll(/^ *(FROM|TO): *`?### *Requirement: *(.*[^`\s])/gm)] : [];
        return renames.map(([, end = "", renamed = ""]) => ({
            name: renamed,
            offset: start,
            operation: end.toLowerCase(),
        }));
    });
}
const requirementsIn = (0,memo/* memo */.p)((file) => file.derive(REQUIREMENTS, () => findRequirements(file)));

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-requirement-missing.ts







const bySpec = (0,memo/* memo */.p)((context) => (0,lists/* groupBy */.$z)(activeDeltas(context), ({ specPath }) => specPath));
const specRequirementMissing = (0,rule/* defineRule */.Km)({
    code: "SPEC_REQUIREMENT_MISSING",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "Every requirement that an active OpenSpec change modifies or renames exists.",
    details: "`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. It is fine when an active change adds the requirement, or renames another to it.",
    appliesTo: activeDeltas,
    check: ({ file, specPath }, context) => {
        const spec = context.project.tree.read(specPath);
        if (whyUnreadable(file) ?? (spec && whyUnreadable(spec)))
            return new rule/* Skip */.MO("the spec cannot be read");
        const own = requirementsIn(file);
        const needed = own.filter(({ operation }) => operation === "modified" || operation === "from");
        if (needed.length === 0)
            return [];
        const present = spec ? requirementsIn(spec).map(({ name }) => name) : [];
        const coming = (bySpec(context).get(specPath) ?? []).flatMap((delta) => requirementsIn(delta.file).filter(({ operation }) => operation === "added" || operation === "to"));
        const known = new Set([...present, ...coming.map(({ name }) => name)]);
        return needed.flatMap((requirement) => {
            const { name, offset, operation } = requirement;
            // A rename that has been applied already is one that OpenSpec passes over.
            const isApplied = operation === "from" && present.includes(own[own.indexOf(requirement) + 1]?.name ?? "");
            if (known.has(name) || isApplied)
                return [];
            return {
                item: `${(0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(specPath))} ${name}`,
                at: file.at(offset),
                message: `the change ${operation === "from" ? "renames" : "modifies"} ${(0,words/* quote */.hD)(name)}, but ${specPath} ${spec ? "has no such requirement" : "does not exist"}, so archiving will abort`,
                hint: `Use the spec's own name for it, or move it under ADDED Requirements.${(0,words/* didYouMean */.au)(name, present)}`,
            };
        });
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-task-number-twice.ts




const specTaskNumberTwice = (0,rule/* defineRule */.Km)({
    code: "SPEC_TASK_NUMBER_TWICE",
    revision: 2,
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "No two tasks of an OpenSpec change have one number.",
    details: "Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",
    appliesTo: taskLists,
    check: ({ file }) => [
        ...(0,lists/* groupBy */.$z)(boxesIn(file).filter(({ number }) => number.includes(".")), ({ number }) => number),
    ].flatMap(([number, [first, second]]) => first && second
        ? {
            item: number,
            at: file.at(second.offset),
            message: `the task on line ${file.lineAt(first.offset)} has the number ${number} too`,
            hint: "Give each task its own number.",
        }
        : []),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-unreadable.ts


const specUnreadable = (0,rule/* defineRule */.Km)({
    code: "SPEC_UNREADABLE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "The task list and the deltas of an OpenSpec change can be read.",
    details: "A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",
    appliesTo: (context) => [...taskListFiles(context), ...activeDeltas(context)],
    check: ({ file }) => {
        const why = whyUnreadable(file);
        return why
            ? [{ at: file.at(0), message: `the file ${why}`, hint: "Make it an ordinary Markdown file in UTF-8." }]
            : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/checks.ts














const checks = {
    rules: {
        OpenSpec: [
            specArchivedTwice,
            specArchivedUnfinished,
            specNotArchived,
            specRequirementMissing,
            specTaskNumberTwice,
            specUnreadable,
        ],
        "Backlog.md": [backlogCriterionOpen, backlogDependencyInvalid, backlogIdTwice, backlogTaskUnreadable],
    },
    inventory: (project) => [
        { key: "openspec_changes", noun: "OpenSpec change", value: specChangesOf(project).length },
        {
            key: "backlog_tasks",
            noun: "Backlog.md task",
            value: (0,lists/* sum */.cz)(backlogsOf(project).map(({ taskPaths }) => taskPaths.length)),
        },
        {
            // A project that has no change or task yet is one all the same.
            key: "formats",
            noun: "format",
            value: [
                ...([...project.tree.source.entries.keys()].some((path) => /(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(path))
                    ? ["OpenSpec"]
                    : []),
                ...(backlogsOf(project).length > 0 ? ["Backlog.md"] : []),
            ],
        },
    ],
    owns: (path, project) => isOpenSpecPath(path) || isBacklogPath(path, project),
};


/***/ }),

/***/ 3204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ circlesIn),
/* harmony export */   y: () => (/* binding */ showCircle)
/* harmony export */ });
/** The circles of a graph, each from its first node in the map's order. Every edge is followed once, so a knot of circles may show only some. */
function circlesIn(edges) {
    const circles = [];
    const done = new Set();
    const order = new Map([...edges.keys()].map((node, n) => [node, n]));
    for (const start of edges.keys()) {
        const path = done.has(start) ? [] : [{ node: start, next: 0 }];
        const depthOf = new Map([[start, 0]]);
        for (let top; (top = path.at(-1));) {
            const target = edges.get(top.node)?.[top.next++];
            const depth = target === undefined ? undefined : depthOf.get(target);
            if (target === undefined) {
                done.add(top.node);
                depthOf.delete(top.node);
                path.pop();
            }
            else if (depth !== undefined) {
                const nodes = path.slice(depth).map(({ node }) => node);
                const first = nodes.indexOf(nodes.reduce((a, b) => ((order.get(a) ?? 0) <= (order.get(b) ?? 0) ? a : b)));
                circles.push([...nodes.slice(first), ...nodes.slice(0, first)]);
            }
            else if (!done.has(target) && edges.has(target))
                depthOf.set(target, path.push({ node: target, next: 0 }) - 1);
        }
    }
    return circles;
}
/** "a → b → a" */
function showCircle(nodes) {
    return [...nodes.slice(0, 10), ...(nodes.length > 10 ? ["…"] : []), nodes[0]].join(" → ");
}


/***/ })

};
;