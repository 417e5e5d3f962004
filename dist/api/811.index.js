"use strict";
exports.id = 811;
exports.ids = [811];
exports.modules = {

/***/ 5064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Ys: () => (/* binding */ whyFileLeftOut),
/* harmony export */   qC: () => (/* binding */ whyLeftOut)
/* harmony export */ });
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


/***/ }),

/***/ 5389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fx: () => (/* binding */ MANIFEST_SHAPES),
/* harmony export */   ZX: () => (/* binding */ newListing),
/* harmony export */   _8: () => (/* binding */ faultIn),
/* harmony export */   n2: () => (/* binding */ listingsIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7275);
/* harmony import */ var _parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9983);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2935);





const entries = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })]));
const groups = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), entries);
/** What the other rules rely on. MANIFEST_INVALID holds the rest. */
const MANIFEST_SHAPES = {
    profile: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        skills: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([entries, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ mandatory: entries, optional: groups })]),
        agents: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([entries, groups]),
    }),
    plugin: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), version: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) }),
    marketplace: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        plugins: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({})]) })),
    }),
};
/** The first reason why a JSON file is of no use. One is enough: the rest often follow from it. */
function faultIn(file, shape) {
    const { data, fault } = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .Z)(file);
    const [issue] = data ? (0,_parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .explainIssues */ ._u)(shape.safeParse(data).error?.issues ?? [], data) : [];
    return fault ?? (issue && { message: issue.message, hint: "Correct the value.", at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonPlace */ .q)(file, issue.path) });
}
/** The names in a manifest, however they are grouped. Undefined when it is not valid. */
const listingsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .p)((file) => {
    if (faultIn(file, MANIFEST_SHAPES.profile))
        return undefined;
    const collect = (value, path) => {
        if ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value))
            return Object.entries(value).flatMap(([key, group]) => collect(group, [...path, key]));
        if (!Array.isArray(value))
            return [];
        return value.flatMap((entry, n) => {
            const name = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(entry) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asObject */ .eB)(entry).name);
            return name === undefined ? [] : { name, at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonPlace */ .q)(file, [...path, n]) };
        });
    };
    const { data } = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .Z)(file);
    return { skills: collect(data?.skills, ["skills"]), agents: collect(data?.agents, ["agents"]) };
});
/** The list that a new name goes into, and the entry in that list's own style. */
function newListing(file, key, name, desc) {
    const value = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)((0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .Z)(file).data, [key]);
    if (Array.isArray(value))
        return { path: [key], entry: typeof value[0] === "string" ? name : { name, desc } };
    return { path: key === "skills" ? [key, "optional", "Other"] : [key, "other"], entry: { name, desc } };
}


/***/ }),

/***/ 7928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ filesMatching),
/* harmony export */   m0: () => (/* binding */ packsOf)
/* harmony export */ });
/* unused harmony exports Pack, Packs */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _parse_globs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3506);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9341);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(875);
/* harmony import */ var _layouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6954);
/* harmony import */ var _left_out_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5064);
/* harmony import */ var _plugins_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(602);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3953);









/** Skills may be sorted into folders, but not deeper than this. */
const MAX_SKILL_DEPTH = 3;
const isSkillFile = (name) => name.toLowerCase() === "skill.md";
/** The files that one layout describes. */
class Pack {
    layout;
    root;
    plugin;
    skills;
    agents;
    commands;
    settingsPaths;
    constructor(layout, tree, 
    /** The plugin's folder, which `${CLAUDE_PLUGIN_ROOT}` stands for, or the project's. */
    root = "", plugin) {
        this.layout = layout;
        this.root = root;
        this.plugin = plugin;
        const once = (paths) => {
            const links = new Set(paths.filter((path) => tree.realPath(path) !== path));
            if (links.size === 0)
                return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(paths);
            // Of a file and a link to it, the file's own name stays.
            return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)([...paths.filter((path) => !links.has(path)), ...links], (path) => tree.realPath(path) ?? path);
        };
        const skillFiles = (path, depth) => {
            if (isSkillFile((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path)))
                return tree.hasFile(path) ? [path] : [];
            const names = tree.children(path);
            const own = names.find(isSkillFile);
            if (own !== undefined)
                return skillFiles((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(path, own), depth);
            return depth < MAX_SKILL_DEPTH
                ? names.filter((name) => !name.startsWith("_")).flatMap((name) => skillFiles((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(path, name), depth + 1))
                : [];
        };
        const documents = (kind, places = []) => once(places.flatMap((place) => (tree.hasFolder(place) ? tree.filesUnder(place) : [place])))
            .filter((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isMarkdown */ .sl)(path) && tree.hasFile(path) && !/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path)))
            .map((path) => ({ kind, name: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name, subject: path, path, pack: this }));
        // What a configuration or a manifest names is checked wherever it lies.
        const isOwn = (path) => layout.name !== _layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .PROJECT_LAYOUT */ .$X.name || (0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .whyLeftOut */ .qC)(tree, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)) === undefined;
        this.skills = once((layout.skills ?? []).flatMap((folder) => skillFiles(folder, 0)))
            .filter((path) => isOwn(path))
            .map((path) => {
            const name = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path));
            return { kind: "skill", name, subject: name || path, path, pack: this };
        });
        this.agents = documents("agent", layout.agents);
        this.commands = documents("command", layout.commands);
        this.settingsPaths = (layout.settings ?? []).filter((path) => tree.hasFile(path));
    }
}
/** Every skill pack of a tree. Finding them reads only the plugins' manifests, and agents where nothing else marks a plugin. */
class Packs {
    all;
    plugins;
    skills;
    agents;
    commands;
    leftOut;
    /** Whether a path is one that the rules about packs read. */
    owns = (path) => /(?:^|\/)(?:\.claude-plugin\/|\.mcp\.json$)/.test(path) || this.#owned()(path);
    #owned = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .R)(() => {
        const places = this.all.flatMap(({ layout, plugin }) => [
            plugin?.declared.map(({ path }) => path || undefined),
            layout.name === _layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .LOOSE_LAYOUT */ .u8 ? layout.skills?.map((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path) || path) : layout.skills,
            layout.agents,
            layout.commands,
            layout.settings,
            layout.manifest,
            layout.partial_manifests,
            layout.hooks,
            layout.installers?.map(({ file }) => file),
            layout.installer_sources,
            layout.hooks_copy?.file,
            layout.version_file && [layout.version_file, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(layout.version_file), "package.json")],
        ]);
        return (0,_parse_globs_js__WEBPACK_IMPORTED_MODULE_6__/* .pathMatcher */ .k)(places.flat().filter((place) => place !== undefined));
    });
    constructor(tree, config) {
        const configured = (layout) => ({
            ...layout,
            ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .packSettings */ .J)(config).layouts.find(({ name }) => name === layout.name),
        });
        const builtIn = [_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .PROJECT_LAYOUT */ .$X, ..._layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_LAYOUTS */ .Up, { name: "plugin" }].map(({ name }) => name);
        this.plugins = (0,_plugins_js__WEBPACK_IMPORTED_MODULE_8__/* .findPlugins */ .UC)(tree);
        const described = [
            ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .packSettings */ .J)(config).layouts.filter(({ name }) => !builtIn.includes(name)),
            ..._layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_LAYOUTS */ .Up.map(configured).filter((layout) => (0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .isMarkedIn */ .qr)(tree, layout)),
        ];
        const found = [
            ...this.plugins.plugins.map((plugin) => new Pack(configured((0,_plugins_js__WEBPACK_IMPORTED_MODULE_8__/* .layoutOf */ .aH)(plugin, tree)), tree, plugin.root, plugin)),
            new Pack(configured(_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .PROJECT_LAYOUT */ .$X), tree),
            ...nestedProjects(tree).map((root) => new Pack((0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .projectLayoutIn */ .PI)(root), tree, root)),
        ];
        const isReal = (pack) => pack.skills.length + pack.settingsPaths.length > 0 ||
            (pack.plugin
                ? (0,_plugins_js__WEBPACK_IMPORTED_MODULE_8__/* .isDeclared */ .vo)(pack.plugin) || (0,_plugins_js__WEBPACK_IMPORTED_MODULE_8__/* .hasAgents */ .XN)(tree, pack.root)
                : pack.agents.length + pack.commands.length > 0);
        const placed = [...described.map((layout) => new Pack(layout, tree)), ...found.filter(isReal)];
        const taken = new Set(placed.flatMap((pack) => pack.skills.map(({ path }) => tree.realPath(path))));
        const others = tree
            .filesNamed("SKILL.md")
            .filter((path) => !taken.has(tree.realPath(path)) && (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(tree.realPath(path) ?? "") === "SKILL.md" && !(0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .isSample */ .RN)(tree, path));
        const pluginRoots = new Set(placed.flatMap(({ plugin, root }) => ((0,_plugins_js__WEBPACK_IMPORTED_MODULE_8__/* .isDeclared */ .vo)(plugin) ? root : [])));
        const whyNot = (path) => pluginRoots.has((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)) ? "a copy that its plugin does not load" : (0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .whyLeftOut */ .qC)(tree, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path));
        this.leftOut = others.flatMap((path) => {
            const why = whyNot(path);
            return why ? { path, why } : [];
        });
        const loose = others.filter((path) => whyNot(path) === undefined).sort();
        this.all = loose.length > 0 ? [...placed, new Pack({ name: _layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .LOOSE_LAYOUT */ .u8, skills: loose }, tree)] : placed;
        // A skill that is a plugin of its own belongs to that, not to the folder of skills around it.
        const innermostFirst = this.all.toSorted((a, b) => Number((0,_plugins_js__WEBPACK_IMPORTED_MODULE_8__/* .isDeclared */ .vo)(b.plugin)) * b.root.length - Number((0,_plugins_js__WEBPACK_IMPORTED_MODULE_8__/* .isDeclared */ .vo)(a.plugin)) * a.root.length);
        const once = (pick) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(innermostFirst.flatMap(pick), ({ path }) => tree.realPath(path) ?? path);
        this.skills = once((pack) => pack.skills);
        this.agents = once((pack) => pack.agents);
        this.commands = once((pack) => pack.commands);
    }
    get isEmpty() {
        return this.all.length === 0 && this.plugins.marketplaces.length === 0;
    }
    get layoutNames() {
        return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([
            ...(this.plugins.marketplaces.length > 0 ? ["marketplace"] : []),
            ...this.all.map(({ layout }) => layout.name),
        ]);
    }
}
/** The folders below the root that have a .claude or .agents of their own. */
function nestedProjects(tree) {
    const roots = [...tree.source.entries.keys()].flatMap((path) => path.includes("/.")
        ? (/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(path)?.[1] ?? [])
        : []);
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(roots)
        .filter((root) => (0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .whyLeftOut */ .qC)(tree, `${root}/.claude`) === undefined && !(0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .isSample */ .RN)(tree, `${root}/.claude/settings.json`))
        .sort();
}
const packsOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .memo */ .p)(({ tree, config }) => new Packs(tree, config));
/** The files that a layout names by path or glob. */
function filesMatching(tree, patterns = []) {
    const matches = (0,_parse_globs_js__WEBPACK_IMPORTED_MODULE_6__/* .pathMatcher */ .k)(patterns);
    const folders = patterns.map((pattern) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(pattern.replace(/[*?[{].*/, "x")));
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(folders.flatMap((folder) => tree.filesUnder(folder).filter((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(path, folder) && matches(path))));
}


/***/ }),

/***/ 602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ mappedCommands),
/* harmony export */   UC: () => (/* binding */ findPlugins),
/* harmony export */   XN: () => (/* binding */ hasAgents),
/* harmony export */   aH: () => (/* binding */ layoutOf),
/* harmony export */   kB: () => (/* binding */ mayHideParts),
/* harmony export */   m: () => (/* binding */ PART_KINDS),
/* harmony export */   vo: () => (/* binding */ isDeclared)
/* harmony export */ });
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1790);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7275);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9341);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2935);
/* harmony import */ var _left_out_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5064);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5389);








const MARKETPLACE = ".claude-plugin/marketplace.json";
const PLUGIN_MANIFEST = ".claude-plugin/plugin.json";
const PART_KINDS = [
    "skills",
    "agents",
    "commands",
    "hooks",
    "mcpServers",
    "lspServers",
    "outputStyles",
    "workflows",
    "types",
    "monitors",
    "themes",
];
const EXPERIMENTAL_KINDS = ["monitors", "themes"];
/** Whether a broken manifest may hide parts of these plugins. A broken marketplace may hide parts of any, or whole plugins. */
function mayHideParts({ marketplaces }, plugins) {
    return (marketplaces.some(isBrokenMarketplace) ||
        plugins.some((plugin) => plugin?.manifest && !(0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .Z)(plugin.manifest).data));
}
const isBrokenMarketplace = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .faultIn */ ._8)(file, _manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_SHAPES */ .Fx.marketplace) !== undefined);
/** Many projects have an agents/ folder of code or notes. Only an agent's front matter makes it a plugin's. */
function hasAgents(tree, root) {
    return tree.readAll(tree.filesUnder((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, "agents")).filter(_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isMarkdown */ .sl)).some((file) => {
        const { name, title, description, tools, model } = (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterOf */ .E)(file)?.data ?? {};
        return title === undefined && (name ?? (description === undefined ? undefined : (tools ?? model))) !== undefined;
    });
}
function findPlugins(tree) {
    const rootsWith = (manifest) => tree
        .filesNamed((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(manifest))
        .filter((path) => `/${path}`.endsWith(`/${manifest}`) && !(0,_left_out_js__WEBPACK_IMPORTED_MODULE_5__/* .isSample */ .RN)(tree, path))
        .map((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)))
        .filter((root) => (0,_left_out_js__WEBPACK_IMPORTED_MODULE_5__/* .whyLeftOut */ .qC)(tree, root) === undefined)
        .sort();
    const marketplaces = tree.readAll((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(["", ...rootsWith(MARKETPLACE)]).map((root) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, MARKETPLACE)));
    const entries = marketplaces.flatMap(localEntries);
    const entriesByRoot = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(entries, ({ source }) => source.path && tree.realPath(source.path));
    const hasParts = (root) => [PLUGIN_MANIFEST, "hooks/hooks.json", "SKILL.md"].some((file) => tree.hasFile((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, file))) ||
        tree.hasFolder((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, "skills")) ||
        hasAgents(tree, root);
    const candidates = ["", ...tree.children("plugins").map((name) => `plugins/${name}`), ...rootsWith(PLUGIN_MANIFEST)];
    // A marketplace's own folder is a plugin only if it has parts, but a folder that it lists is one in any case.
    const roots = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([
        ...candidates.filter(hasParts).map((root) => tree.realPath(root)),
        ...entriesByRoot.keys(),
    ]).filter((root) => root !== undefined);
    tree.readAll(roots.map((root) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, PLUGIN_MANIFEST)));
    const plugins = roots.map((root) => {
        const manifest = tree.read((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, PLUGIN_MANIFEST));
        const listings = entriesByRoot.get(root) ?? [];
        const declarations = [
            ...(manifest ? [{ file: manifest, keyPath: [], data: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .Z)(manifest).data ?? {} }] : []),
            ...listings,
        ];
        const names = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(declarations.flatMap(({ data }) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(data.name) ?? []));
        return {
            root,
            names: names.length > 0 || root === "" ? names : [(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(root)],
            manifest,
            entries: listings,
            declarations,
            declared: declarations.flatMap((declaration) => declaredPaths(declaration, root)),
        };
    });
    return { marketplaces, sources: entries.map(({ source }) => source), plugins };
}
function localEntries(file) {
    const data = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .Z)(file).data ?? {};
    const base = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(data, ["metadata", "pluginRoot"])) ?? "";
    return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asList */ .DD)(data.plugins).flatMap((entry, n) => {
        const written = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asObject */ .eB)(entry).source);
        if (written === undefined || (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUrl */ .gU)(written))
            return [];
        const home = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(file.path));
        const path = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(written, written.startsWith(".") ? home : (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(base, home));
        return {
            file,
            keyPath: ["plugins", n],
            data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asObject */ .eB)(entry),
            source: { kind: "source", written, path, at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q)(file, ["plugins", n, "source"]) },
        };
    });
}
function declaredPaths({ file, keyPath, data }, root) {
    return PART_KINDS.flatMap((kind) => {
        const key = EXPERIMENTAL_KINDS.includes(kind) && data[kind] === undefined ? ["experimental", kind] : [kind];
        const value = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(data, key);
        const places = kind === "commands" && (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(value)
            ? Object.keys(value).map((name) => [kind, name, "source"])
            : Array.isArray(value)
                ? value.map((_item, n) => [...key, n])
                : [key];
        return places.flatMap((place) => {
            const written = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(data, place));
            if (written === undefined || written.includes("*") || (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUrl */ .gU)(written))
                return [];
            const path = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(written.replace("${CLAUDE_PLUGIN_ROOT}", "."), root);
            return { kind, written, path, at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q)(file, [...keyPath, ...place]) };
        });
    });
}
/** The commands that a plugin declares by name, as the keys of a map. */
function mappedCommands({ declarations }) {
    return declarations.flatMap(({ data }) => Object.keys((0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asObject */ .eB)(data.commands)));
}
function layoutOf({ root, declared }, tree) {
    const parts = (kind, ...usual) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([
        ...usual.map((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, path)),
        ...declared.flatMap((part) => (part.kind === kind ? (part.path ?? []) : [])),
    ]);
    return {
        name: "plugin",
        skills: parts("skills", tree.hasFolder((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, "skills")) || declared.some(({ kind }) => kind === "skills")
            ? "skills"
            : "SKILL.md"),
        agents: parts("agents", "agents"),
        commands: parts("commands", "commands"),
        settings: parts("hooks", "hooks/hooks.json"),
        counts: [(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, "README.md")],
    };
}
/** Whether a manifest or a marketplace says that it is a plugin. Otherwise only its folders suggest so. */
function isDeclared(plugin) {
    return (plugin?.manifest ?? plugin?.entries[0]) !== undefined;
}


/***/ }),

/***/ 6561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WV: () => (/* binding */ jsonFix),
  NI: () => (/* binding */ textFix)
});

// UNUSED EXPORTS: applyEdits, overlap

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./packages/core/src/parse/encoding.ts
var encoding = __webpack_require__(1796);
;// CONCATENATED MODULE: ./packages/core/src/parse/json-document.ts


/** As pmf writes a JSON file of its own. */
function jsonBytes(value) {
    return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}
/**
 * Edits valid JSON in place. Every byte outside an edit survives, and new text copies the indentation and line ends
 * around it. jsonc-parser's own `modify` would reformat the neighbouring lines.
 */
class JsonDocument {
    #text;
    #encoding;
    #lineEnd;
    /** Empty for a document on one line. */
    #indent;
    /** How many characters at the start and at the end no edit has touched. */
    #kept = { start: Infinity, end: Infinity };
    #onlyAddsItems = true;
    #originalLength;
    constructor(bytes) {
        ({ text: this.#text, encoding: this.#encoding } = (0,encoding/* decode */.D4)(bytes));
        this.#originalLength = this.#text.length;
        this.#lineEnd = /\r\n?|\n/.exec(this.#text)?.[0] ?? "\n";
        this.#indent = /[\r\n]([ \t]+)\S/.exec(this.#text)?.[1] ?? (this.#text.includes('"') ? "" : "  ");
    }
    get bytes() {
        return (0,encoding/* encode */.lF)({ text: this.#text, encoding: this.#encoding });
    }
    /** All that has changed, as one span of the original text and what stands there now. */
    get edit() {
        const start = Math.min(this.#kept.start, this.#originalLength);
        const tail = Math.min(this.#kept.end, this.#originalLength - start);
        return {
            start,
            end: this.#originalLength - tail,
            text: this.#text.slice(start, this.#text.length - tail),
            isListItem: this.#onlyAddsItems,
        };
    }
    /** Sets a value, creating the objects on the way to it. */
    set(path, value) {
        const { node, rest } = this.#find(path);
        const [key, ...deeper] = rest;
        const nest = (keys) => keys.reduceRight((inner, name) => ({ [name]: inner }), value);
        if (key !== undefined && node.type === "object" && node.children?.length)
            return this.#insert(node, Infinity, nest(deeper), String(key));
        return this.#replace(node, nest(rest));
    }
    /** Adds to a list, which is created if need be. The item goes last, or before the one at `index`. */
    add(path, item, index = Infinity) {
        const { node, rest } = this.#find(path);
        return rest.length === 0 && node.type === "array" && node.children?.length
            ? this.#insert(node, index, item)
            : this.set(path, [item]);
    }
    renameKey(path, name) {
        const { node, rest } = this.#find(path);
        const key = rest.length === 0 ? node.parent?.children?.[0] : undefined;
        return key ? this.#replace(key, name) : this;
    }
    /** Removes a list's item or an object's key, if it is there. */
    remove(path) {
        const { node, rest } = this.#find(path);
        const member = node.parent?.type === "property" ? node.parent : node;
        const container = member.parent;
        if (rest.length > 0 || !container?.children)
            return this;
        const index = container.children.indexOf(member);
        const [previous, next] = [container.children[index - 1], container.children[index + 1]];
        if (next)
            return this.#splice(member.offset, next.offset, "");
        return previous
            ? this.#splice(endOf(previous), endOf(member), "")
            : this.#splice(container.offset + 1, endOf(container) - 1, "");
    }
    #find(path) {
        let node = (0,main.parseTree)(this.#text);
        if (!node)
            throw new Error("JsonDocument was given text that is not JSON");
        for (const [depth, key] of path.entries()) {
            // Of two equal keys, JSON.parse takes the last.
            const child = node.type === "array"
                ? node.children?.[Number(key)]
                : node.children?.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
            if (!child)
                return { node, rest: path.slice(depth) };
            node = child;
        }
        return { node, rest: [] };
    }
    #replace(node, value) {
        const { parent } = node;
        const isInOneLineList = parent?.type === "array" && !/[\r\n]/.test(this.#text.slice(parent.offset, endOf(parent)));
        return this.#splice(node.offset, endOf(node), isInOneLineList ? JSON.stringify(value) : this.#render(value, this.#marginAt(node.offset)));
    }
    #insert({ children = [] }, index, value, key) {
        const neighbour = children[index] ?? children.at(-1);
        if (!neighbour)
            return this;
        const before = this.#text.slice(0, neighbour.offset);
        const gap = before.slice(before.trimEnd().length);
        const isOnOwnLine = /[\r\n]/.test(gap);
        const margin = this.#marginAt(neighbour.offset);
        const member = `${key === undefined ? "" : `${JSON.stringify(key)}: `}${isOnOwnLine ? this.#render(value, margin) : JSON.stringify(value)}`;
        const separator = isOnOwnLine ? `,${this.#lineEnd}${margin}` : ", ";
        return index < children.length
            ? this.#splice(neighbour.offset, neighbour.offset, member + separator, key === undefined)
            : this.#splice(endOf(neighbour), endOf(neighbour), separator + member, key === undefined);
    }
    #marginAt(offset) {
        const start = Math.max(this.#text.lastIndexOf("\n", offset), this.#text.lastIndexOf("\r", offset)) + 1;
        return /^[ \t]*/.exec(this.#text.slice(start, offset))?.[0] ?? "";
    }
    #render(value, margin) {
        return JSON.stringify(value, null, this.#indent).replaceAll("\n", this.#lineEnd + margin);
    }
    #splice(start, end, text, addsItem = false) {
        this.#onlyAddsItems &&= addsItem;
        this.#kept = { start: Math.min(this.#kept.start, start), end: Math.min(this.#kept.end, this.#text.length - end) };
        this.#text = this.#text.slice(0, start) + text + this.#text.slice(end);
        return this;
    }
}
function endOf(node) {
    return node.offset + node.length;
}

// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
;// CONCATENATED MODULE: ./packages/core/src/engine/fix.ts




/** Replaces a text at each of these offsets where it stands. */
function textFix(file, offsets, from, to) {
    const edits = (0,lists/* unique */.Am)(offsets).flatMap((start) => file.text.startsWith(from, start) ? { start, end: start + from.length, text: to } : []);
    return edits.length > 0 ? { file: file.path, edits } : undefined;
}
/** The edit is worked out only when it is asked for, since most findings are never fixed. */
function jsonFix(file, change) {
    const edits = (0,memo/* lazy */.R)(() => [change(new JsonDocument(Buffer.from(file.text))).edit]);
    return {
        file: file.path,
        get edits() {
            return edits();
        },
    };
}
/** Edits that only touch overlap too, since each was made without knowing of the other. */
function overlap(a, b) {
    return a.start <= b.end && b.start <= a.end && !(a.isListItem && b.isListItem);
}
/** Makes edits that do not overlap. Everything outside them, the encoding and the line ends stay as they are. */
function applyEdits(bytes, edits) {
    const { text: raw, encoding } = decode(bytes);
    const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
    let [at, offset, result] = [0, 0, ""];
    // Offsets count a CRLF as one character.
    const readUntil = (wanted) => {
        const from = at;
        for (; offset < wanted && at < raw.length; offset++)
            at += raw.startsWith("\r\n", at) ? 2 : 1;
        return raw.slice(from, at);
    };
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
        result += readUntil(start) + text.replaceAll("\n", lineEnd);
        readUntil(end);
    }
    return encode({ text: result + raw.slice(at), encoding });
}


/***/ }),

/***/ 1852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isIgnored)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9341);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);



const rulesIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false }).add(file.text));
/** Whether the tree's own .gitignore files cover a path, be it a file or a folder. A nearer file overrules a higher one. */
function isIgnored(tree, path) {
    for (let folder = path; folder !== "";) {
        folder = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(folder);
        const file = tree.read((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, ".gitignore"));
        const inside = path.slice(folder ? folder.length + 1 : 0);
        if (!file || !ignore__WEBPACK_IMPORTED_MODULE_0___default().isPathValid(inside))
            continue;
        const [asFile, asFolder] = [rulesIn(file).test(inside), rulesIn(file).test(`${inside}/`)];
        if (asFile.unignored)
            return false;
        if (asFile.ignored || asFolder.ignored)
            return true;
    }
    return false;
}


/***/ })

};
;