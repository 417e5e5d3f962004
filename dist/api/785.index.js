"use strict";
exports.id = 785;
exports.ids = [785];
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
const installedSkills = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .ph)((tree) => {
    const folders = tree
        .readAll(tree.filesNamed("skills-lock.json"))
        .flatMap((lock) => Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)((0,_parse_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(lock).data?.skills)).flatMap(([name, entry]) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(entry).sourceType === "local"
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

/***/ 785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/left-out.ts
var left_out = __webpack_require__(5064);
// EXTERNAL MODULE: ./packages/core/src/parse/yaml.ts + 1 modules
var parse_yaml = __webpack_require__(37);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/backlog-config.ts




const ROOT_CONFIG = "backlog.config.yml";
/** In the order in which Backlog.md looks for them. */
const FOLDER_CONFIGS = ["backlog/config.yml", "backlog/config.yaml", ".backlog/config.yml", ".backlog/config.yaml"];
/** Backlog.md reads its configuration key by key, so one bad line hides no other, and the last of two counts. */
function setting({ text }, ...keys) {
    const block = text.split(/^(?=\w)/m).findLast((one) => keys.some((key) => one.startsWith(`${key}:`)));
    return block && Object.values((0,values/* asObject */.eB)((0,parse_yaml/* parseYaml */.h)(block).value))[0];
}
const isRoot = ({ path }) => (0,parse_paths/* nameOf */.Vb)(path) === ROOT_CONFIG;
const projectOf = (config) => (0,parse_paths/* folderOf */.yS)(isRoot(config) ? config.path : (0,parse_paths/* folderOf */.yS)(config.path));
function folderNamedBy(config, tree) {
    if (!isRoot(config))
        return (0,parse_paths/* folderOf */.yS)(config.path);
    const inProject = (path) => (0,parse_paths/* joinPath */.uJ)(projectOf(config), path);
    const named = (0,parse_paths/* treePath */.ON)((0,values/* asText */.e1)(setting(config, "backlog_directory", "backlogDirectory")) ?? "");
    const usual = [...FOLDER_CONFIGS, "backlog", ".backlog"].find((path) => tree.has(inProject(path)));
    return inProject(named || (usual?.split("/")[0] ?? "backlog"));
}
/** The one configuration that Backlog.md takes for each project. One at the root comes first, if it names the project. */
function backlogConfigsIn(tree) {
    const atRoots = tree.readAll(tree.filesNamed(ROOT_CONFIG));
    const inFolders = tree.readAll(FOLDER_CONFIGS.flatMap((end) => tree.filesNamed((0,parse_paths/* nameOf */.Vb)(end)).filter((path) => `/${path}`.endsWith(`/${end}`))));
    const named = atRoots.filter((config) => /^(?:project_name|projectName): *[^\s#]/m.test(config.text));
    const configs = (0,lists/* uniqueBy */.pD)([...named, ...inFolders, ...atRoots], projectOf).map((config) => ({
        folder: folderNamedBy(config, tree),
        config,
        prefix: (0,values/* asText */.e1)(setting(config, "task_prefix"))?.toLowerCase() ?? "task",
        statuses: (0,values/* asList */.DD)(setting(config, "statuses")).flatMap((status) => (0,values/* asText */.e1)(status) ?? []),
    }));
    return (0,lists/* uniqueBy */.pD)(configs, ({ folder }) => folder);
}

// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/backlog-fields.ts





const FENCE = "---";
/** Each costs a parse of its own. */
const MAX_INDENTED = 30;
const QUOTED_FIELD = /^([ \t]*(?:assignee:|reporter:|(["']?)due_date\2 *:)[ \t]*)(\S.*)/gm;
/** Backlog.md puts quotes around the names on these two fields' own lines, and around a due date, before it parses. */
function withQuotes(yaml) {
    return yaml.replace(QUOTED_FIELD, (line, key, _quote, written) => {
        const value = written.trimEnd();
        if (/^["']/.test(value))
            return line;
        if (key.includes("due_date")) {
            const date = value.split(/\s#/, 1).join().trim();
            return /^(?:null|~)$/i.test(date) ? line : key + JSON.stringify(date);
        }
        if (value.startsWith("["))
            return key + value.replace(/(?<=(?:^\[|,) *)@[^,\]]*/g, (name) => JSON.stringify(name));
        return value.startsWith("-") ? line : key + JSON.stringify(value);
    });
}
/** Backlog.md's YAML reader passes over tabs in the indentation, and lets a quoted or bracketed value go on at the margin. */
function parseLoosely(yaml, indented = 0) {
    const lines = yaml.replace(/^( *)\t[ \t]*/gm, "$1").split("\n");
    const text = lines.join("\n");
    const parsed = (0,parse_yaml/* parseYaml */.h)(text);
    const errorLine = text.slice(0, Math.min(parsed.error?.offset ?? 0, text.length - 1)).split("\n").length - 1;
    if (parsed.error?.reason !== "deficient indentation" || indented >= MAX_INDENTED)
        return { ...parsed, errorLine };
    const retried = parseLoosely(lines.with(errorLine, `    ${lines[errorLine] ?? ""}`).join("\n"), indented + 1);
    return retried.error ? { ...parsed, errorLine } : retried;
}
/** Undefined when the file does not start with front matter. */
const taskFieldsOf = (0,memo/* memo */.ph)((file) => {
    const written = (0,front_matter/* frontMatterOf */.E)(file);
    const text = file.textThrough(`\n${FENCE}`);
    if (!written || !text.startsWith(FENCE))
        return undefined;
    if (!/^---[ \t]*(?:ya?ml)?[ \t]*\n/i.test(text))
        return written;
    // Only dashes close it. Without them, the whole file is taken for YAML.
    const close = text.indexOf(`\n${FENCE}`);
    const block = text.slice(written.start, close < 0 ? undefined : close + 1);
    const yaml = close >= 0 && text.startsWith(`${FENCE}\n`) ? withQuotes(block) : block;
    if (!written.error && yaml === text.slice(written.start, written.end))
        return written;
    const { value, error, errorLine } = parseLoosely(yaml);
    if (!error)
        return { data: (0,values/* asObject */.eB)(value), at: written.at };
    // Backlog.md makes text of a key that is a list or a map, as in `title: {{name}}`.
    if (error.reason.includes("complex keys"))
        return { data: written.data, at: written.at };
    const fault = close < 0
        ? { reason: `it has no closing ${FENCE}`, at: file.at(0) }
        : { reason: error.reason, at: (0,source_file/* lineIn */.Wg)(file.path, file.lineAt(written.start) + errorLine) };
    return { data: written.data, error: fault, at: written.at };
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/backlog.ts






function readId(value) {
    const [, prefix = "", digits] = /^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof value === "number" ? String(value) : ((0,values/* asText */.e1)(value) ?? "")) ?? [];
    return digits === undefined ? undefined : { prefix: prefix.toLowerCase(), number: digits.replace(/\b0+(?=\d)/g, "") };
}
const idInName = (path) => readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,parse_paths/* nameOf */.Vb)(path))?.[0]);
/** By its name, or else by the id in its front matter. */
function isTask(path, prefix, tree) {
    const name = (0,parse_paths/* nameOf */.Vb)(path);
    const id = idInName(name);
    if (id?.prefix === prefix)
        return true;
    if (name.includes(" - ") && (id !== undefined || name.startsWith(`${prefix}-`)))
        return true;
    const file = /readme|template|example/i.test(name) ? undefined : tree.read(path);
    return readId(file && taskFieldsOf(file)?.data.id)?.prefix === prefix;
}
const backlogsOf = (0,memo/* memo */.ph)(({ tree }) => backlogConfigsIn(tree)
    .filter(({ folder }) => (0,left_out/* whyLeftOut */.qC)(tree, folder) === undefined)
    .map((config) => ({
    ...config,
    taskPaths: ["tasks", "completed"]
        .map((name) => (0,parse_paths/* joinPath */.uJ)(config.folder, name))
        .flatMap((folder) => tree.children(folder).map((name) => (0,parse_paths/* joinPath */.uJ)(folder, name)))
        .filter((path) => (0,parse_paths/* isMarkdown */.sl)(path) && isTask(path, config.prefix, tree)),
})));
const backlogTasksOf = (0,memo/* memo */.ph)((project) => backlogsOf(project).flatMap((backlog) => project.tree.readAll(backlog.taskPaths).map((file) => {
    const frontMatter = taskFieldsOf(file);
    // An id such as 12.a is no number, and its file's name must not make it one. A bare 1.10 would be read as 1.1.
    const written = (0,values/* asText */.e1)(frontMatter?.data.id);
    const id = (written ? readId(written) : idInName(file.path)) ?? {
        prefix: "",
        number: (written ?? (0,parse_paths/* nameOf */.Vb)(file.path).split(" - ", 1).join()).toLowerCase(),
    };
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
const showId = (task) => (0,values/* asText */.e1)(task.frontMatter?.data.id) ?? standardId(task);
/** The same for every spelling of one id. */
const standardId = ({ id, backlog }) => /^\d/.test(id.number) ? `${id.prefix || backlog.prefix}-${id.number}` : id.number;

// EXTERNAL MODULE: ./packages/core/src/parse/globs.ts
var globs = __webpack_require__(3506);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/metadata.ts



const METADATA_FILE = ".openspec.yaml";
const filled = schemas/* string */.YjP().check(api/* _minLength */.m9(1));
const metadataSchema = schemas/* object */.Ikc({
    schema: filled,
    created: schemas/* optional */.lqM(schemas/* string */.YjP().check(api/* _regex */.Fk(/^\d{4}-\d\d-\d\d$/))),
    goal: schemas/* optional */.lqM(filled),
    affected_areas: schemas/* optional */.lqM(schemas/* array */.YOg(filled)),
    skip_specs: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    retire_capabilities: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
});
/** OpenSpec honours a switch of a change's metadata only when the whole file is valid. */
function switchIn(file, key) {
    const offset = file?.text.search(new RegExp(`^ *["']?${key}\\b`, "m")) ?? -1;
    if (!file || offset < 0)
        return { is: "off" };
    const at = file.at(offset);
    const { value, error } = (0,parse_yaml/* parseYaml */.h)(file.text);
    if (error)
        return { is: "refused", at, reason: `the file is not valid YAML: ${error.reason}` };
    if ([false, undefined].some((off) => (0,values/* asObject */.eB)(value)[key] === off))
        return { is: "off" };
    const [issue] = metadataSchema.safeParse(value).error?.issues ?? [];
    return issue ? { is: "refused", at, reason: `the file has no valid ${String(issue.path[0])}` } : { is: "on", at };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/task-files.ts





/** picomatch throws on a very long pattern. */
const MAX_GLOB = 1000;
const dataOf = (0,memo/* memo */.ph)((file) => (0,values/* asObject */.eB)((0,parse_yaml/* parseYaml */.h)(file.text).value));
/** In one batch, since a commit's files are otherwise asked of git one by one. */
const preloadMetadata = (0,memo/* memo */.ph)((tree) => tree.readAll(tree.filesNamed(METADATA_FILE)));
/** The fields of one of OpenSpec's YAML files, or none. */
function yamlAt(tree, path) {
    const file = tree.read(path);
    return file ? dataOf(file) : {};
}
/** The name or glob under which a change's own schema keeps its tasks. */
function trackedBySchema(tree, root, folder) {
    preloadMetadata(tree);
    const [name = "spec-driven"] = [`${folder}/${METADATA_FILE}`, `${root}/config.yaml`, `${root}/config.yml`].flatMap((path) => (0,values/* asText */.e1)(yamlAt(tree, path).schema) ?? []);
    const { apply, artifacts } = yamlAt(tree, `${root}/schemas/${name}/schema.yaml`);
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





const DATES = /^(?:\d{4}-\d\d-\d\d-)+/;
/** Archiving puts the date before a change's name, unless that starts with one. */
const isDated = (name) => DATES.test(name);
const IN_CHANGE = /^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//;
const specChangesOf = (0,memo/* memo */.ph)(({ tree }) => {
    const paths = (0,lists/* unique */.Am)(tree.foldersNamed("openspec").flatMap((root) => tree.filesUnder(`${root}/changes`)))
        .filter(parse_paths/* isMarkdown */.sl)
        .sort();
    return [...(0,lists/* groupBy */.$z)(paths, (path) => IN_CHANGE.exec(path)?.[0] ?? "")].flatMap(([start, files]) => {
        const [, root, archive, folderName = ""] = IN_CHANGE.exec(start) ?? [];
        if (root === undefined || (0,left_out/* whyLeftOut */.qC)(tree, root) !== undefined)
            return [];
        const undated = folderName.replace(DATES, "");
        const folder = start.slice(0, -1);
        const taskPaths = taskPathsAmong(files, tree, root, folder);
        return {
            subject: `${root}/${undated}`,
            path: taskPaths[0] ?? files[0] ?? start,
            isKnownBySubject: true,
            name: archive ? undated : folderName,
            root,
            folder,
            isArchived: archive !== undefined,
            files,
            taskPaths,
        };
    });
});
/** Whether a path is in a change's specs folder, and not hidden. */
const isReadInSpecs = (path, { folder }) => path.startsWith(`${folder}/specs/`) && !path.includes("/.", folder.length);
/** A change's delta files, each with the present spec that it applies to. */
function deltasOf(change) {
    const { root, folder, files } = change;
    return files
        .filter((path) => isReadInSpecs(path, change) && (0,parse_paths/* nameOf */.Vb)(path) === "spec.md" && path !== `${folder}/specs/spec.md`)
        .map((path) => ({ path, specPath: root + path.slice(folder.length) }));
}

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var support_words = __webpack_require__(4040);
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
const boxesIn = (0,memo/* memo */.ph)((file) => file.includes("[") ? file.derive(BOXES, () => findBoxes(file)) : []);
const showBox = ({ number, text }) => [number, (0,support_words/* quote */.hD)((0,support_words/* clip */.$Q)(text, 60))].filter(Boolean).join(" ");

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/backlog-criteria.ts





const criterionSchema = schemas/* extend */.X$i(boxSchema, {
    /** False for a box that a reader would take for a criterion, but Backlog.md does not show as one. */
    isCounted: schemas/* boolean */.zMY(),
});
const CRITERIA = { name: "criteria", schema: schemas/* array */.YOg(criterionSchema) };
const MARK = /^<!-- (SECTION:[A-Z][A-Z\d_]*|COMMENTS?|AC|DOD):(BEGIN|END) -->[\t ]*$/gm;
const TITLE = /^##[\t ]+acceptance criteria\s*$/i;
function between(marks) {
    return [...(0,lists/* groupBy */.$z)(marks, ({ section }) => section).values()].flatMap((same) => {
        const open = [];
        return same.flatMap(({ isBegin, offset }) => {
            if (isBegin)
                open.push(offset);
            const start = isBegin ? undefined : open.pop();
            return start === undefined ? [] : { start, end: offset };
        });
    });
}
function findCriteria(file) {
    const { text } = file;
    const marks = [...text.matchAll(MARK)].map(({ 1: section = "", 2: end, index }) => ({
        section,
        isBegin: end === "BEGIN",
        offset: index,
    }));
    const otherSections = between(marks.filter(({ section }) => section !== "AC"));
    const isOwn = ({ offset }) => !otherSections.some(({ start, end }) => start <= offset && offset < end);
    const ownMarks = marks.filter((mark) => mark.section === "AC" && isOwn(mark));
    const arePaired = ownMarks.length % 2 === 0 && ownMarks.every(({ isBegin }, n) => isBegin === (n % 2 === 0));
    const headed = [...text.matchAll(/^##[\t ].*/gm)]
        .map(({ 0: line, index }) => ({ line, offset: index }))
        .filter(isOwn)
        .flatMap(({ line, offset }, n, headings) => TITLE.test(line) ? { start: offset + line.length, end: headings[n + 1]?.offset ?? text.length } : []);
    const marked = between(ownMarks).filter((pair) => headed.some(({ start }) => start < pair.start && text.slice(start, pair.start).trim() === ""));
    // Each is parsed alone, so that a fence left open in the description does not hide it.
    const boxesOf = ({ start, end }) => boxesIn(new source_file/* SourceFile */.sC(file.path, Buffer.from(text.slice(start, end)))).map((box) => ({
        ...box,
        offset: start + box.offset,
    }));
    const spans = arePaired ? (marked.length > 0 ? marked : headed) : [];
    const criteria = spans
        .flatMap(boxesOf)
        .filter(isOwn)
        .map((box) => ({ ...box, isCounted: /^- \[[ x]\] /.test(text.slice(box.offset, box.offset + 6)) }));
    return criteria.length > 0
        ? criteria
        : boxesIn(file).flatMap((box) => (box.isCriterion ? { ...box, isCounted: false } : []));
}
/** The boxes between AC:BEGIN and AC:END, or else under `## Acceptance Criteria`, or else under any such heading. */
const criteriaIn = (0,memo/* memo */.ph)((file) => file.includes("[") ? file.derive(CRITERIA, () => findCriteria(file)) : []);

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/backlog-status.ts

const FINISHED = /^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i;
const GIVEN_UP = /won['’]?t|will not|not (?:planned|needed|doing)|cancel|abandon|reject|declin|discard|duplicate|invalid|obsolete|deprecat|drop|supersed|archiv|skip|out of scope|descop|withdr|remov|delet|trash/i;
const SET_ASIDE = /block|fail|hold|defer|icebox|park|paus|postpon|shelv|suspend|stale|someday|maybe|later|future|frozen/i;
/** A column that was added to a board lands after Done, though its tasks are not finished. */
const UNDER_WAY = /to.?do|backlog|draft|idea|inbox|triage|\b(?:not|new|open|next|ready|review|test|qa|bugs?|wip|active)\b|reopen|plan|progress|need|wait|ing\b/i;
/** A status with a usual name for it is done. So is one after that, or else the last, unless its name says otherwise. */
function isDone({ status, backlog: { statuses } }) {
    if (FINISHED.test(status))
        return !/closed/i.test(status) || !statuses.some((other) => FINISHED.test(other) && !/closed/i.test(other));
    const stages = statuses.filter((one) => !GIVEN_UP.test(one) && !SET_ASIDE.test(one));
    const done = stages.findIndex((one) => FINISHED.test(one));
    const final = done < 0 ? stages.slice(-1) : stages.slice(done).filter((one) => !UNDER_WAY.test(one));
    return final.some((one) => one.toLowerCase() === status.toLowerCase());
}
const hasEnded = (task) => isDone(task) ||
    FINISHED.test(task.status) ||
    nameOf(folderOf(task.path)) === "completed" ||
    GIVEN_UP.test(task.status);

// EXTERNAL MODULE: ./packages/core/src/parse/encoding.ts
var encoding = __webpack_require__(1796);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/scopes.ts






const specChanges = ({ project }) => specChangesOf(project);
const allBacklogTasks = ({ project }) => backlogTasksOf(project);
const whyUnreadable = (file) => file.unreadable ?? (0,encoding/* encodingFault */.KK)(file);
/** The changes, with their task lists read in one batch. */
const changesWithTasks = (0,memo/* memo */.ph)(({ project }) => {
    const changes = specChangesOf(project);
    project.tree.readAll(changes.flatMap(({ taskPaths }) => taskPaths));
    return changes;
});
const taskListFiles = (context) => changesWithTasks(context).flatMap(({ subject, taskPaths }) => context.project.tree.readAll(taskPaths).map((file) => ({ subject, path: file.path, isKnownBySubject: true, file })));
const taskLists = (0,rule/* each */.__)(taskListFiles, (list) => [
    whyUnreadable(list.file) ? new rule/* Skip */.MO("the task list cannot be read", list.subject) : list,
]);
const changeTasks = (0,rule/* each */.__)(changesWithTasks, (change, { project }) => {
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
function frontMatterFault({ file, frontMatter }) {
    const unreadable = whyUnreadable(file);
    if (unreadable)
        return `the file ${unreadable}`;
    if (!frontMatter)
        return "the task has no front matter at its start";
    if (frontMatter.error)
        return `the front matter is not valid YAML: ${frontMatter.error.reason}`;
    return frontMatter.data.id ? undefined : "the front matter has no id";
}
const backlogTasks = (0,rule/* each */.__)(allBacklogTasks, (task) => [
    frontMatterFault(task) ? new rule/* Skip */.MO("the task cannot be read", task.subject) : task,
]);
const activeDeltas = (0,memo/* memo */.ph)((context) => {
    const { tree } = context.project;
    const deltas = specChanges(context).flatMap((change) => change.isArchived
        ? []
        : deltasOf(change).map((delta) => ({ ...delta, change, subject: change.subject, isKnownBySubject: true })));
    tree.readAll(deltas.flatMap(({ path, specPath }) => [path, specPath]));
    return deltas.flatMap((delta) => {
        const file = tree.read(delta.path);
        return file ? { ...delta, file } : [];
    });
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/backlog-criterion-open.ts







const HINT = "Tick what is met, mark the rest as deferred, or reopen the task.";
const backlogCriterionOpen = (0,rule/* defineRule */.Km)({
    code: "BACKLOG_CRITERION_OPEN",
    revision: 2,
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "A Backlog.md task that is done has its acceptance criteria ticked.",
    details: "The criteria are the boxes between `AC:BEGIN` and `AC:END`, or else under Acceptance Criteria. One that is struck through or marked deferred or optional is not open. It is a warning when Backlog.md shows none of the open boxes as a criterion, as with a nested one. Done is a status with such a name, one after it such as Released, or else the last of `statuses`; never one like Wontfix or Blocked.",
    appliesTo: (0,rule/* where */._M)(backlogTasks, isDone),
    check: (task) => {
        const boxes = /\[ *\]/.test(task.file.text) ? criteriaIn(task.file).filter(({ state }) => state === "open") : [];
        const counted = boxes.filter(({ isCounted }) => isCounted);
        const open = counted.length > 0 ? counted : boxes;
        const [first] = open;
        if (!first)
            return [];
        return [
            {
                severity: first.isCounted ? undefined : "warning",
                at: task.file.at(first.offset),
                message: `${showId(task)} is ${task.status}, but has ${(0,support_words/* count */.U9)(open.length, "open criterion", "open criteria")}${open.length > 1 ? ", such as" : ":"} ${showBox(first)}`,
                hint: first.isCounted
                    ? HINT
                    : `${HINT} Backlog.md shows only the lines that start with "- [ ]" in the task's own "## Acceptance Criteria".`,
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
const graphsIn = (0,memo/* memo */.ph)(({ project }) => new Map(backlogsOf(project).map((backlog) => {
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
    revision: 2,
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

/** A record is compared with no more than this many, so that a thousand with one key cost no million comparisons. */
const MAX_EARLIER = 50;
/** Gives each record those with its key that come before it. One that was there before the change comes first, so the newcomer gets the finding. */
function withEarlierTwins({ change }, records, keyOf, pathOf) {
    const isNew = (record) => Number(change?.before.tree.has(pathOf(record)) === false);
    return [...(0,lists/* groupBy */.$z)(records, keyOf).values()].flatMap((same) => same
        .toSorted((a, b) => isNew(a) - isNew(b))
        .map((record, n, sorted) => ({ ...record, earlier: sorted.slice(0, Math.min(n, MAX_EARLIER)) })));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/backlog-id-twice.ts




function tasks(context) {
    return withEarlierTwins(context, allBacklogTasks(context).filter((task) => !frontMatterFault(task)), (task) => `${task.subject} ${standardId(task)}`, ({ path }) => path);
}
const backlogIdTwice = (0,rule/* defineRule */.Km)({
    code: "BACKLOG_ID_TWICE",
    revision: 2,
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "No two Backlog.md tasks have one id.",
    details: "Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",
    appliesTo: tasks,
    check: (task) => task.earlier.slice(0, 1).map((first) => ({
        at: task.frontMatter?.at("id") ?? task.file.at(0),
        message: `${showId(task)} is also the id of ${first.path}`,
        hint: "Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it.",
    })),
});

// EXTERNAL MODULE: ./packages/core/src/parse/dates.ts
var dates = __webpack_require__(8284);
;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/backlog-task-unreadable.ts






const DUE_DATE = /^(\d{4}-\d\d-\d\d)(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;
const unlisted = (cause) => `${cause}, so the task is not listed`;
function unreadable(task) {
    const fault = frontMatterFault(task);
    if (fault === undefined)
        return undefined;
    const error = task.frontMatter?.error;
    return {
        at: error?.at ?? task.file.at(0),
        message: error ? unlisted(fault) : `${fault}, so it is not listed under its id`,
        hint: error
            ? "Put quotes around a value that has a colon or starts with @, and close the front matter with ---."
            : "Start the file, on its first line, with front matter that has id, title and status.",
    };
}
function wrongDueDate({ frontMatter }) {
    const value = frontMatter?.data.due_date ?? "";
    const written = typeof value === "string" ? value.trim() : JSON.stringify(value);
    if (!frontMatter || written === "" || (0,dates/* readDate */.h2)(DUE_DATE.exec(written)?.[1] ?? ""))
        return undefined;
    return {
        item: "due_date",
        at: frontMatter.at("due_date"),
        message: unlisted(`due_date is ${(0,support_words/* quote */.hD)(written)}, which Backlog.md does not read as a date`),
        hint: "Write the day as YYYY-MM-DD, or remove the field.",
    };
}
function wrongName(task) {
    const { prefix } = task.backlog;
    const name = (0,parse_paths/* nameOf */.Vb)(task.path);
    // A change of prefix may leave finished tasks behind, which nobody looks for in a list.
    const isFromOldPrefix = (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(task.path)) === "completed" && idInName(name)?.prefix !== prefix;
    if ((name.startsWith(`${prefix}-`) && name.endsWith(".md")) || isFromOldPrefix)
        return undefined;
    return {
        item: "name",
        at: task.file.at(0),
        message: unlisted(`the file of ${showId(task)} is not named ${prefix}-….md, in lower case`),
        hint: `Rename it, as in "${prefix}-1 - Title.md". The configuration's task_prefix says how it must start.`,
    };
}
const backlogTaskUnreadable = (0,rule/* defineRule */.Km)({
    code: "BACKLOG_TASK_UNREADABLE",
    revision: 2,
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "Backlog.md can read and list every task.",
    details: "Backlog.md says nothing of a task that it leaves out: one whose front matter is not YAML, whose `due_date` is no date, or whose file name does not start with the prefix in lower case. Without front matter or an id, a task is listed without its id. An unquoted `@name` is fine only on the line of `assignee` or `reporter` itself. A README or a template is no task.",
    appliesTo: allBacklogTasks,
    check: (task) => [unreadable(task) ?? wrongDueDate(task) ?? [], wrongName(task) ?? []].flat(),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-archived-twice.ts








/** Of the shorter text's lines. Two changes that were written from one template share fewer. */
const MIN_SHARED = 0.75;
function archived(context) {
    return withEarlierTwins(context, specChanges(context).filter(({ isArchived }) => isArchived), ({ subject }) => subject, ({ folder }) => folder);
}
/** The lines of a change's proposal, or else of all its pages, without headings and ticks. */
function linesOf({ folder, files }, tree, isProposalOnly) {
    const lines = tree
        .readAll(isProposalOnly ? [`${folder}/proposal.md`] : files)
        .flatMap(({ text }) => text.split("\n"));
    return new Set(lines.map((line) => line.replace(/\[.\]/, "").trim()).filter((line) => /^[^#]/.test(line)));
}
/** The names cannot tell: one that starts with a date is kept in the archive, and any may be used again. */
function isOneChange(a, b, { project: { tree }, change }) {
    if ([a, b].some(({ root, folder }) => change?.before.tree.has(`${root}/changes/${(0,parse_paths/* nameOf */.Vb)(folder)}`)))
        return false;
    const [created, otherCreated] = [a, b].map(({ folder }) => (0,values/* asText */.e1)(yamlAt(tree, `${folder}/${METADATA_FILE}`).created));
    if (created && otherCreated && created !== otherCreated)
        return false;
    const haveProposals = [a, b].every(({ folder }) => tree.has(`${folder}/proposal.md`));
    const [ours, theirs] = [linesOf(a, tree, haveProposals), linesOf(b, tree, haveProposals)];
    return [...ours].filter((line) => theirs.has(line)).length >= MIN_SHARED * Math.min(ours.size, theirs.size);
}
const specArchivedTwice = (0,rule/* defineRule */.Km)({
    code: "SPEC_ARCHIVED_TWICE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "An OpenSpec change is archived once.",
    details: "Two folders in the archive differ only in their date and hold much the same proposal, as when two branches archive the same change on different days. With another proposal, or another `created` date in `.openspec.yaml`, they are two changes.",
    appliesTo: archived,
    check: (change, context) => {
        const first = change.earlier.find((other) => isOneChange(other, change, context));
        return first
            ? [
                {
                    at: (0,source_file/* lineIn */.Wg)(change.path),
                    message: `${change.name} is archived twice: here and in ${first.folder}`,
                    hint: "Remove one of them, or rename it if it is another change.",
                },
            ]
            : [];
    },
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
                message: `${change.name} is archived with ${isUntouched ? untouched : `${(0,support_words/* count */.U9)(open.length, "open task")}, such as ${showBox(first)}`}`,
                hint: "Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal.",
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/outline.ts

const HEADING = /^(?:(#{1,6})\s|###(?=Requirement:))/i;
const outline_FENCE = /^(?:`{3,}|~{3,})/;
/**
 * OpenSpec reads lines, not CommonMark, and only its reading says what archiving does: a heading counts at the margin
 * alone, even in a comment, and a fence counts at any indentation and outlasts its list.
 */
function sectionsIn(file) {
    const found = [];
    let fence;
    let start = 0;
    for (const line of file.text.split("\n")) {
        const text = line.trim();
        const marks = outline_FENCE.exec(text)?.[0];
        const heading = HEADING.exec(line);
        if (fence !== undefined)
            fence = marks === text && text.startsWith(fence) ? undefined : fence;
        else if (marks !== undefined)
            fence = marks;
        else if (heading) {
            const [level, isHeading] = heading[1] ? [heading[1].length, true] : [3, false];
            found.push({ level, isHeading, title: line.slice(level).trim(), at: file.at(start), lines: [], start });
        }
        else if (text !== "")
            found.at(-1)?.lines.push({ text, at: file.at(start) });
        start += line.length + 1;
    }
    return found.map((section, n) => ({ ...section, text: file.text.slice(section.start, found[n + 1]?.start) }));
}
const withoutClosingMarks = (title) => title.replace(/(?<=[ \t])#+$/, "").trim();
function named(written, at) {
    const name = withoutClosingMarks(written.trim());
    return { name, folded: name.toLowerCase().replace(/\s+/g, " "), at };
}
const requirementNameOf = ({ level, title }) => level === 3 ? /^Requirement:\s*(.+)/i.exec(title)?.[1] : undefined;
const hasBody = ({ text }) => text.trimEnd().includes("\n");
const partsOf = (0,memo/* memo */.ph)((file) => {
    let part = {
        title: "",
        intro: [],
        requirements: [],
    };
    const parts = [part];
    for (const section of sectionsIn(file)) {
        const name = requirementNameOf(section);
        if (section.level === 2)
            parts.push((part = { title: section.title, intro: [section], requirements: [] }));
        else if (name !== undefined)
            part.requirements.push({ ...named(name, section.at), sections: [section] });
        else
            (part.requirements.at(-1)?.sections ?? part.intro).push(section);
    }
    return parts;
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/delta.ts


const LISTED_NAME = /^(?:[-*+]\s*|(?=FROM:|TO:))(?:(FROM|TO):\s*)?`?###\s*Requirement:\s*(.+?)`?$/;
const delta_linesOf = ({ intro, requirements }) => [...intro, ...requirements.flatMap(({ sections }) => sections)].flatMap(({ lines }) => lines);
/** The requirements that a part names in a list, as in "- FROM: `### Requirement: Pay`". */
function listedIn(part) {
    return delta_linesOf(part).flatMap(({ text, at }) => {
        const [, label, name] = LISTED_NAME.exec(text) ?? [];
        return name === undefined ? [] : { ...named(name, at), label };
    });
}
const deltaOf = (0,memo/* memo */.ph)((file) => {
    const [added = [], modified = [], removed = [], renamed = []] = ["added", "modified", "removed", "renamed"].map((operation) => partsOf(file).filter(({ title }) => title.toLowerCase() === `${operation} requirements`));
    const ends = renamed.map((part) => listedIn(part).filter(({ label }) => label !== undefined));
    const pairs = ends.flatMap((list) => list.flatMap((from, n) => {
        const to = list[n + 1];
        return from.label === "FROM" && to?.label === "TO" ? { from, to } : [];
    }));
    const paired = new Set(pairs.flatMap(({ from, to }) => [from, to]));
    return {
        hasParts: [added, modified, removed, renamed].flat().length > 0,
        added: added.flatMap(({ requirements }) => requirements),
        modified: modified.flatMap(({ requirements }) => requirements),
        removed: removed.flatMap((part) => [
            ...part.requirements,
            ...listedIn(part).filter(({ label }) => label === undefined),
        ]),
        renamed: pairs,
        unpaired: ends.flat().filter((end) => !paired.has(end)),
    };
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/obstacle.ts

const aborts = (cause) => `${cause}, so archiving will abort`;
/** "a, b, c and 2 more". */
const firstFew = (words) => (0,support_words/* listed */.KE)(words.length > 4 ? [...words.slice(0, 3), `${words.length - 3} more`] : words, "and");

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-change-invalid.ts








function misplacedDeltas(change, { project }) {
    const deltas = new Set(deltasOf(change).map(({ path }) => path));
    return project.tree
        .readAll(change.files.filter((path) => isReadInSpecs(path, change) && !deltas.has(path)))
        .filter((file) => (0,parse_paths/* nameOf */.Vb)(file.path) === "spec.md" || deltaOf(file).hasParts)
        .map((file) => ({
        item: file.path.slice(change.folder.length + 1),
        at: file.at(0),
        message: aborts("the delta is not at specs/CAPABILITY/spec.md"),
        hint: "Move its requirements to a file spec.md, in a folder that has the capability's name.",
    }));
}
function wrongSkip(change, { project: { tree } }) {
    const skip = switchIn(tree.read(`${change.folder}/${METADATA_FILE}`), "skip_specs");
    if (skip.is === "off")
        return [];
    const about = { item: "skip_specs", at: skip.at };
    if (skip.is === "refused")
        return [
            {
                ...about,
                message: aborts(`skip_specs is set, but ${skip.reason}`),
                hint: "Write skip_specs: true beside a line such as schema: spec-driven. A date is YYYY-MM-DD.",
            },
        ];
    const file = tree.filesUnder(`${change.folder}/specs`).find((path) => isReadInSpecs(path, change));
    return file === undefined
        ? []
        : [{ ...about, message: aborts(`skip_specs is set, but there is ${file}`), hint: "Remove one of the two." }];
}
function takenName({ name, root, path }, { project }) {
    const destination = `${root}/changes/archive/${name}`;
    return isDated(name) && project.tree.has(destination)
        ? [
            {
                item: "name",
                at: (0,source_file/* lineIn */.Wg)(path),
                message: aborts(`${destination} exists already`),
                hint: "Remove this folder if it is a leftover, or else rename it.",
            },
        ]
        : [];
}
const specChangeInvalid = (0,rule/* defineRule */.Km)({
    code: "SPEC_CHANGE_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "The folder of an active OpenSpec change is one that can be archived.",
    details: "`openspec archive` aborts for a delta that is not at `specs/CAPABILITY/spec.md`; for `skip_specs` beside files in `specs/`, or in a `.openspec.yaml` that is not valid; and for a name that starts with a date and is in the archive already.",
    appliesTo: (0,rule/* where */._M)(specChanges, ({ isArchived }) => !isArchived),
    // In one batch, since a commit's files are otherwise asked of git one by one.
    prepare: (changes, { project }) => {
        project.tree.readAll(changes.map(({ folder }) => `${folder}/${METADATA_FILE}`));
    },
    check: (change, context) => [misplacedDeltas, wrongSkip, takenName].flatMap((find) => find(change, context)),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/contradictions.ts


/** Renames are applied first, so these pairs may name one requirement. No other two operations may. */
const COMPATIBLE = {
    renames: ["adds", "renames another to"],
    "renames another to": ["modifies", "removes"],
};
/** Each entry of a delta that names the same requirement as an earlier one. */
function contradictionsIn({ added, modified, removed, renamed }) {
    const operations = [
        ["renames", renamed.map(({ from }) => from)],
        ["renames another to", renamed.map(({ to }) => to)],
        ["adds", added],
        ["modifies", modified],
        ["removes", removed],
    ];
    const uses = operations.flatMap(([operation, names]) => names.map((one) => ({ ...one, operation })));
    return [...(0,lists/* groupBy */.$z)(uses, ({ folded }) => folded).values()].flatMap((alike) => alike.flatMap((use) => {
        const { name, operation, at } = use;
        const first = alike.find((other) => !COMPATIBLE[other.operation]?.includes(operation) &&
            (other.name === name || (other.operation === "renames" && operation === "removes")));
        if (!first || first === use)
            return [];
        const isOldName = first.operation === "renames" && operation === "modifies";
        return {
            kind: "delta",
            item: `twice ${name}`,
            name,
            at,
            message: `the change ${first.operation} ${(0,support_words/* quote */.hD)(first.name)}${first.operation === operation ? " twice" : ` and also ${operation} it`}`,
            hint: isOldName ? "Use the new name under MODIFIED." : "Keep one entry, which says how it ends up.",
        };
    }));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/requirement-faults.ts


const requirement_faults_nameOf = (head) => withoutClosingMarks(requirementNameOf(head) ?? head.title);
function withoutText(head, kind) {
    const name = requirement_faults_nameOf(head);
    return {
        kind,
        item: `text ${name}`,
        name,
        at: head.at,
        message: `the requirement ${(0,support_words/* quote */.hD)(name)} has no text`,
        hint: "Say what the system SHALL do, between the heading and the first scenario.",
    };
}
function withoutScenario(head, kind) {
    const name = requirement_faults_nameOf(head);
    const about = { kind, item: `scenario ${name}`, name, at: head.at };
    return requirementNameOf(head) === undefined
        ? {
            ...about,
            message: `OpenSpec takes the heading ${(0,support_words/* quote */.hD)(name)} for a requirement, and it has no scenario`,
            hint: 'Make it plain text, or move it away from the requirements. If it is a scenario, its requirement must start with "### Requirement:".',
        }
        : {
            ...about,
            message: `the requirement ${(0,support_words/* quote */.hD)(name)} has no scenario with a body`,
            hint: 'Give it a heading "#### Scenario: NAME", with its steps below.',
        };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/delta-faults.ts




const hasScenario = ({ sections }) => sections.some((section, n) => section.level === 4 && (hasBody(section) || (sections[n + 1]?.level ?? 0) > 4));
/** The entries of a delta that are not written as OpenSpec wants them. */
function deltaFaults(file) {
    const delta = deltaOf(file);
    const blocks = [...delta.added, ...delta.modified];
    if (blocks.length + delta.removed.length + delta.renamed.length + delta.unpaired.length === 0)
        return [
            {
                kind: "delta",
                item: "empty",
                at: file.at(0),
                message: delta.hasParts
                    ? "the delta names no requirement in a form that OpenSpec reads"
                    : "the delta has no heading ## ADDED, MODIFIED, REMOVED or RENAMED Requirements",
                hint: 'Put each requirement as "### Requirement: NAME" under a heading such as "## ADDED Requirements", or move the file out of specs/.',
            },
        ];
    return [
        ...delta.unpaired.map(({ name, at, label }) => ({
            kind: "delta",
            item: `unpaired ${name}`,
            at,
            message: `the rename ${label === "FROM" ? `of ${(0,support_words/* quote */.hD)(name)} has no TO` : `to ${(0,support_words/* quote */.hD)(name)} has no FROM`}`,
            hint: "Write each rename as two lines: - FROM: `### Requirement: OLD` and - TO: `### Requirement: NEW`.",
        })),
        ...blocks.flatMap((block) => {
            const [head] = block.sections;
            return [
                ...(head.lines.length > 0 ? [] : [withoutText(head, "delta")]),
                ...(hasScenario(block) ? [] : [withoutScenario(head, "delta")]),
            ];
        }),
    ];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/merge.ts




const textOf = ({ sections }) => sections
    .map(({ text }) => text)
    .join("")
    .trim();
const scenariosOf = ({ sections }) => sections.flatMap(({ level, title }) => (level === 4 ? withoutClosingMarks(title).replace(/^Scenario:\s*/i, "") : []));
/** A name that occurs twice must be kept twice. */
function droppedScenarios(present, modified) {
    const kept = (0,lists/* groupBy */.$z)(scenariosOf(modified), (name) => name);
    return scenariosOf(present).filter((name) => kept.get(name)?.pop() === undefined);
}
function withName({ sections: [head, ...rest], at }, { name, folded }) {
    const text = head.text.replace(/.*/, () => `### Requirement: ${name}`);
    return { name, folded, at, sections: [{ ...head, text, isHeading: true }, ...rest] };
}
/**
 * Applies a delta in OpenSpec's order, and goes on past each obstacle. What has been applied already is none. `present`
 * is undefined where the spec does not exist. `others` are the deltas that other active changes have for that spec:
 * one of them may be meant to be archived first.
 */
function merge(delta, present, specPath, others) {
    const requirements = [...(present ?? [])];
    const obstacles = [];
    const namesIn = (pick) => new Set(others.flatMap(pick).map(({ name }) => name));
    const coming = namesIn(({ added, renamed }) => [...added, ...renamed.map(({ to }) => to)]);
    const going = namesIn(({ removed, renamed }) => [...removed, ...renamed.map(({ from }) => from)]);
    const exactly = ({ name }) => requirements.find((one) => one.name === name);
    const alike = ({ folded }, except) => requirements.find((one) => one.folded === folded && one !== except);
    const replace = (old, ...replacement) => {
        requirements.splice(requirements.indexOf(old), 1, ...replacement);
    };
    const missing = (verb, { name, at }) => {
        if (coming.has(name))
            return;
        const known = requirements.map((one) => one.name);
        obstacles.push({
            kind: "missing",
            item: name,
            name,
            at,
            message: `the change ${verb} ${(0,support_words/* quote */.hD)(name)}, but ${specPath} ${present ? "has no such requirement" : "does not exist"}`,
            hint: `Use the spec's own name for it${verb === "removes" ? "" : ", or move it under ADDED Requirements"}.${(0,support_words/* didYouMean */.au)(name, known)}`,
        });
    };
    const taken = (verb, { name, at }, holder, hint) => {
        if (going.has(holder.name))
            return;
        const owner = holder.at.file === at.file ? "it also adds" : `${specPath} already has`;
        const message = `the change ${verb} ${(0,support_words/* quote */.hD)(name)}, but ${owner} ${holder.name === name ? "a requirement of that name" : (0,support_words/* quote */.hD)(holder.name)}`;
        obstacles.push({ kind: "conflict", item: `taken ${name}`, name, at, message, hint });
    };
    for (const { from, to } of delta.renamed) {
        const old = exactly(from);
        if (old) {
            const holder = exactly(to) ?? alike(to, old);
            if (holder)
                taken("renames a requirement to", to, holder, "Choose a name that the spec does not have.");
            replace(old, withName(old, to));
        }
        else if (!exactly(to) || alike(from, exactly(to))) {
            missing("renames", from);
            // A use of the new name is no second fault.
            coming.add(to.name);
        }
    }
    for (const removed of delta.removed) {
        const old = exactly(removed);
        if (old)
            replace(old);
        else if (alike(removed))
            missing("removes", removed);
    }
    for (const modified of delta.modified) {
        const { name, at } = modified;
        // What one other change adds is what this one will meet.
        const [awaited, rival] = others.flatMap(({ added }) => added.filter((one) => one.name === name));
        if (awaited && !rival && !exactly(modified))
            requirements.push(awaited);
        const old = exactly(modified);
        const dropped = old ? droppedScenarios(old, modified) : [];
        if (old)
            replace(old, modified);
        else
            missing("modifies", modified);
        if (dropped.length > 0)
            obstacles.push({
                kind: "conflict",
                item: `scenarios ${name}`,
                name,
                at,
                message: `the change modifies ${(0,support_words/* quote */.hD)(name)}, but leaves out its ${dropped.length > 1 ? "scenarios" : "scenario"} ${firstFew(dropped.map(support_words/* quote */.hD))}`,
                hint: `A MODIFIED block replaces the whole requirement: copy every scenario from ${specPath}, under the same name.`,
            });
    }
    for (const added of delta.added) {
        const holder = exactly(added) ?? alike(added);
        if (!holder)
            requirements.push(added);
        else if (textOf(holder) !== textOf(added))
            taken("adds", added, holder, "Move it under MODIFIED Requirements, or give it another name. If the spec has this change already, archive with --skip-specs.");
    }
    return { requirements, obstacles };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/spec.ts





const hasHeading = ({ sections: [head] }) => head.isHeading;
function misplaced({ title, intro: [head], requirements }) {
    const outside = requirements.filter(hasHeading);
    const names = firstFew(outside.map(({ name }) => (0,support_words/* quote */.hD)(name)));
    const about = { kind: "spec", item: `part ${title}` };
    if (head && /^(?:added|modified|removed|renamed)\s+requirements$/i.test(title))
        return [
            {
                ...about,
                at: head.at,
                message: `the spec has a delta's heading, ${(0,support_words/* quote */.hD)(title)}${names && `, over ${names}`}`,
                hint: 'Only a change has such headings. Put the requirements that hold today under one "## Requirements".',
            },
        ];
    return outside.slice(0, 1).map(({ at }) => ({
        ...about,
        at,
        message: `the spec has ${names} ${title ? `under ${(0,support_words/* quote */.hD)(title)}, ` : ""}outside its Requirements section`,
        hint: 'Put every requirement under the first "## Requirements". Any other "##" heading ends that section.',
    }));
}
function repeated(home) {
    return [...(0,lists/* groupBy */.$z)(home.requirements.filter(hasHeading), ({ name }) => name)].flatMap(([name, [first, second]]) => first && second
        ? {
            kind: "spec",
            item: `twice ${name}`,
            at: second.at,
            message: `the spec has the requirement ${(0,support_words/* quote */.hD)(name)} on line ${first.at.line()} too`,
            hint: "Join the two, or rename one.",
        }
        : []);
}
const specOf = (0,memo/* memo */.ph)((file) => {
    const parts = partsOf(file);
    const home = parts.find(({ title }) => title.toLowerCase() === "requirements");
    return {
        parts,
        home,
        requirements: parts.flatMap((part) => (part === home ? part.requirements : part.requirements.filter(hasHeading))),
        faults: parts.flatMap((part) => (part === home ? repeated(part) : misplaced(part))),
    };
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/merged-faults.ts



/** Every heading in order, each with those directly under it. */
function nested(sections) {
    const open = [];
    return sections.flatMap((section) => {
        while (section.isHeading && (open.at(-1)?.section.level ?? 0) >= section.level)
            open.pop();
        const parent = open.at(-1);
        if (parent)
            parent.hasContent = true;
        if (!section.isHeading)
            return [];
        const node = { section, children: [], hasContent: hasBody(section) };
        parent?.children.push(node);
        open.push(node);
        return node;
    });
}
/** The headings of the spec as archiving would write it. One without a Requirements section gets it at its end. */
function mergedSections(file, requirements, blank) {
    const { parts = [], home } = file ? specOf(file) : {};
    const blocks = requirements.flatMap(({ sections }) => sections);
    const kept = parts.flatMap((part) => (part === home ? [...part.intro, ...blocks] : part.intro));
    return home ? kept : [...kept, blank, ...blocks];
}
/** OpenSpec validates a spec after the merge, so a fault in a requirement that the delta leaves alone counts too. */
function mergedFaults(delta, spec, requirements) {
    const blank = { level: 2, title: "Requirements", isHeading: true, at: delta.at(0), text: "", lines: [] };
    const nodes = nested(mergedSections(spec, requirements, blank));
    const titled = (title) => nodes.find(({ section }) => section.title.toLowerCase() === title);
    const kindOf = ({ at }) => (at.file === delta.path ? "delta" : "spec");
    const [purpose, list] = [titled("purpose"), titled("requirements")];
    const faults = [
        ...requirements.flatMap(({ sections: [head] }) => (head.lines.length > 0 ? [] : withoutText(head, kindOf(head)))),
        ...(list?.children ?? []).flatMap(({ section, children }) => children.some(({ hasContent }) => hasContent) ? [] : withoutScenario(section, kindOf(section))),
    ];
    if (spec && !purpose?.hasContent)
        faults.push({
            kind: "spec",
            item: "purpose",
            at: purpose?.section.at ?? spec.at(0),
            message: purpose ? "the spec's Purpose is empty" : "the spec has no Purpose",
            hint: 'Say what the capability is for, under "## Purpose".',
        });
    if (list?.children.length === 0 && requirements.length > 0)
        faults.push({
            kind: kindOf(list.section),
            item: "requirements",
            at: list.section.at,
            message: "OpenSpec looks for the requirements under the first heading of that name, and finds none",
            hint: 'Keep one heading "## Requirements", with "### Requirement: NAME" directly under it.',
        });
    return faults;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/archiving/tried-deltas.ts














const bySpec = (0,memo/* memo */.ph)((context) => (0,lists/* groupBy */.$z)(activeDeltas(context), ({ specPath }) => specPath));
/** A spec may end up without requirements only if the change retires it, and nothing else would be deleted with it. */
function emptied({ file, specPath, change }, spec, context) {
    const [removed] = deltaOf(file).removed;
    if (!removed)
        return [];
    const about = { kind: "conflict", item: "emptied", at: removed.at };
    if (switchIn(context.project.tree.read(`${change.folder}/${METADATA_FILE}`), "retire_capabilities").is !== "on")
        return [
            {
                ...about,
                message: spec
                    ? `the change leaves ${specPath} without requirements`
                    : `the change only removes requirements, and ${specPath} does not exist`,
                hint: `To retire the capability, put retire_capabilities: true beside schema in the change's ${METADATA_FILE}.`,
            },
        ];
    const { parts = [], home, requirements = [] } = spec ? specOf(spec) : {};
    const hasOtherText = parts.some((part) => part === home
        ? part.intro.length > 1 || part.intro.some(({ lines }) => lines.length > 0)
        : part.title.toLowerCase() !== "purpose" && part.intro.some(({ level, lines }) => level > 1 || lines.length > 0));
    return hasOtherText || (spec && requirements.length === 0)
        ? [
            {
                ...about,
                message: `the change retires ${specPath}, but that has ${hasOtherText ? "text besides its Purpose and requirements" : "no requirement to remove"}`,
                hint: "Delete the spec by hand.",
            },
        ]
        : [];
}
function inUtf16(file, kind) {
    if (!file || !(0,encoding/* decode */.D4)(file.bytes.subarray(0, 2)).encoding.startsWith("utf-16"))
        return [];
    return [{ kind, item: "encoding", at: file.at(0), message: "the file is in UTF-16", hint: "Save it as UTF-8." }];
}
function obstaclesTo(target, spec, context) {
    const { file, specPath } = target;
    const others = (bySpec(context).get(specPath) ?? []).flatMap((other) => other === target ? [] : deltaOf(other.file));
    const contradictions = contradictionsIn(deltaOf(file));
    const { requirements, obstacles } = merge(deltaOf(file), spec && specOf(spec).requirements, specPath, others);
    const contradicted = new Set(contradictions.map(({ name }) => name));
    // Another change may be meant to be archived first: one that rewrites a faulty requirement, or adds to an emptied spec.
    const rewritten = new Set(others.flatMap(({ modified, removed }) => [...modified, ...removed]).map(({ name }) => name));
    const isEmptied = requirements.length === 0 && others.every(({ added }) => added.length === 0);
    return (0,lists/* uniqueBy */.pD)([
        ...inUtf16(file, "delta"),
        ...inUtf16(spec, "spec"),
        ...deltaFaults(file),
        ...contradictions,
        ...obstacles.filter(({ name }) => !contradicted.has(name)),
        ...(spec ? specOf(spec).faults : []),
        ...mergedFaults(file, spec, requirements).filter(({ kind, name }) => kind !== "spec" || !rewritten.has(name)),
        ...(isEmptied && obstacles.length === 0 ? emptied(target, spec, context) : []),
    ], ({ kind, item }) => `${kind} ${item}`);
}
const triedDeltas = (0,memo/* memo */.ph)((0,rule/* each */.__)(activeDeltas, (target, context) => {
    const spec = context.project.tree.read(target.specPath);
    return (whyUnreadable(target.file) ?? (spec && whyUnreadable(spec)))
        ? [new rule/* Skip */.MO("the spec cannot be read", target.subject)]
        : [{ ...target, obstacles: obstaclesTo(target, spec, context) }];
}));
/** A rule's `check`, for the obstacles of one kind. */
const problemsOfKind = (wanted) => ({ obstacles, specPath }) => obstacles
    .filter(({ kind }) => kind === wanted)
    .map(({ item, at, message, hint }) => ({
    item: `${(0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(specPath))} ${item}`,
    at,
    message: aborts(message),
    hint,
}));

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-delta-conflict.ts


const specDeltaConflict = (0,rule/* defineRule */.Km)({
    code: "SPEC_DELTA_CONFLICT",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "The deltas of an active OpenSpec change fit what the present specs hold.",
    details: "`openspec archive` aborts when a MODIFIED block leaves out a scenario that the spec has; when an added or renamed requirement takes a name that the spec has, whatever its letter case and spacing; and when no requirement is left, unless the change sets `retire_capabilities`. An addition that the spec has word for word is fine, and so is a name that another active change frees.",
    appliesTo: triedDeltas,
    check: problemsOfKind("conflict"),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-delta-invalid.ts


const specDeltaInvalid = (0,rule/* defineRule */.Km)({
    code: "SPEC_DELTA_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "The deltas of an active OpenSpec change are well formed.",
    details: "`openspec archive` aborts for a delta that names no requirement; a requirement without text, or without a scenario that has a body; another `###` heading among the requirements; a FROM or a TO alone; and two entries for one requirement, such as modifying the change's own addition or a renamed requirement's old name.",
    appliesTo: triedDeltas,
    check: problemsOfKind("delta"),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-invalid.ts




/** A spec's fault is one finding, however many changes it holds up. */
function changedSpecs(context) {
    const tried = triedDeltas(context);
    const bySpec = (0,lists/* groupBy */.$z)(tried.flatMap((delta) => (delta instanceof rule/* Skip */.MO || !context.project.tree.has(delta.specPath) ? [] : delta)), ({ specPath }) => specPath);
    return [
        ...tried.filter((delta) => delta instanceof rule/* Skip */.MO),
        ...[...bySpec].map(([path, deltas]) => ({ subject: path, path, deltas })),
    ];
}
const specInvalid = (0,rule/* defineRule */.Km)({
    code: "SPEC_INVALID",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "A present spec that an active OpenSpec change applies to is well formed.",
    details: "`openspec archive` aborts when the spec has a requirement outside `## Requirements`, a delta's heading, one name twice or no Purpose, or when a requirement lacks its text or a scenario with a body. It is fine when an active change rewrites or removes that requirement. A spec that no active change applies to is not checked.",
    appliesTo: changedSpecs,
    check: ({ deltas }) => {
        const faults = deltas.flatMap(({ obstacles, change }) => obstacles.filter(({ kind }) => kind === "spec").map((fault) => ({ ...fault, change })));
        return [...(0,lists/* groupBy */.$z)(faults, ({ item }) => item).values()].flatMap((same) => same.slice(0, 1).map(({ item, at, message, hint }) => ({
            item,
            at,
            message: `${aborts(message)} for ${firstFew(same.map(({ change }) => change.name))}`,
            hint,
        })));
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-not-archived.ts



const specNotArchived = (0,rule/* defineRule */.Km)({
    code: "SPEC_NOT_ARCHIVED",
    revision: 2,
    severity: "warning",
    layers: ["pr", "cycle"],
    offByDefault: true,
    summary: "An OpenSpec change whose tasks are all ticked is archived.",
    details: "Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",
    appliesTo: (0,rule/* where */._M)(changeTasks, ({ isArchived }) => !isArchived),
    check: ({ name, path, boxes }) => boxes.length > 0 && boxes.every(({ state }) => state === "ticked")
        ? [
            {
                at: (0,source_file/* lineIn */.Wg)(path),
                message: `every task of ${name} is ticked, but it is not archived`,
                hint: `Run openspec archive ${name}.`,
            },
        ]
        : [],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-requirement-missing.ts


const specRequirementMissing = (0,rule/* defineRule */.Km)({
    code: "SPEC_REQUIREMENT_MISSING",
    revision: 2,
    severity: "error",
    layers: ["write", "pr", "cycle"],
    summary: "Every requirement that an active OpenSpec change modifies or renames exists.",
    details: "`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. One under REMOVED may be gone, but may not differ from the spec's in letter case or spacing alone. It is fine when another active change adds the requirement, or renames another to it.",
    appliesTo: triedDeltas,
    check: problemsOfKind("missing"),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/specs/rules/spec-task-number-twice.ts




const specTaskNumberTwice = (0,rule/* defineRule */.Km)({
    code: "SPEC_TASK_NUMBER_TWICE",
    revision: 3,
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
    revision: 2,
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
            specChangeInvalid,
            specDeltaConflict,
            specDeltaInvalid,
            specInvalid,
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
                ...(project.tree.paths().some((path) => /(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(path))
                    ? ["OpenSpec"]
                    : []),
                ...(backlogsOf(project).length > 0 ? ["Backlog.md"] : []),
            ],
        },
    ],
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