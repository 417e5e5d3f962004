"use strict";
exports.id = 125;
exports.ids = [125];
exports.modules = {

/***/ 7002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ settingsFault),
/* harmony export */   RV: () => (/* binding */ settingsIn),
/* harmony export */   U7: () => (/* binding */ permissionsIn),
/* harmony export */   tp: () => (/* binding */ handlersIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7275);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5389);





const rules = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const handler = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), command: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })
    .check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB(({ type, command }) => type !== "command" || Boolean(command), "is of type command, but has no command"));
const hooks = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(handler) })));
const settingsShape = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(hooks),
    permissions: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ allow: rules, ask: rules, deny: rules })),
});
/** A plugin's manifest may hold the events one level deeper, as a hooks file does. */
const nestedShape = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hooks }) });
const hooksPathOf = (data) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ["hooks", "hooks"])) ? ["hooks", "hooks"] : ["hooks"];
const settingsFault = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((file) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .faultIn */ ._8)(file, hooksPathOf((0,_parse_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .Z)(file).data).length > 1 ? nestedShape : settingsShape));
function handlersIn(events, path = []) {
    return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(events)).flatMap(([event, groups]) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(groups).flatMap((group, g) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(group).hooks).map((data, h) => ({
        event,
        matcher: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(group).matcher) ?? "",
        data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(data),
        keyPath: [...path, event, g, "hooks", h],
    }))));
}
function permissionsIn(permissions) {
    return ["allow", "ask", "deny"].flatMap((list) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(permissions)[list]).flatMap((rule, n) => typeof rule === "string" ? { rule, list, keyPath: ["permissions", list, n] } : []));
}
/** Undefined when the file is not valid. */
const settingsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((file) => {
    if (settingsFault(file))
        return undefined;
    const { data } = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .Z)(file);
    const path = hooksPathOf(data);
    const events = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, path));
    return {
        file,
        events: Object.keys(events).map((name) => ({ name, keyPath: [...path, name] })),
        handlers: handlersIn(events, path),
        permissions: permissionsIn(data?.permissions),
    };
});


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
/* harmony import */ var _parse_globs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3506);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9341);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(875);
/* harmony import */ var _layouts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6954);
/* harmony import */ var _plugins_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(602);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3953);








/** Skills may be sorted into folders, but not deeper than this. */
const MAX_SKILL_DEPTH = 3;
const isSkillFile = (name) => name.toLowerCase() === "skill.md";
/** The files that one layout describes. */
class Pack {
    layout;
    plugin;
    skills;
    agents;
    commands;
    settingsPaths;
    constructor(layout, tree, plugin) {
        this.layout = layout;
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
        this.skills = once((layout.skills ?? []).flatMap((folder) => skillFiles(folder, 0))).map((path) => {
            const name = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path));
            return { kind: "skill", name, subject: name || path, path, pack: this };
        });
        this.agents = documents("agent", layout.agents);
        this.commands = documents("command", layout.commands);
        this.settingsPaths = (layout.settings ?? []).filter((path) => tree.hasFile(path));
    }
    /** The folder that `${CLAUDE_PLUGIN_ROOT}` stands for. */
    get root() {
        return this.plugin?.root ?? "";
    }
}
/** Every skill pack of a tree. Finding them reads only the plugins' manifests, and agents where nothing else marks a plugin. */
class Packs {
    all;
    plugins;
    skills;
    agents;
    commands;
    /** Whether a path is one that the rules about packs read. */
    owns = (path) => /(?:^|\/)\.claude-plugin\//.test(path) || this.#owned()(path);
    #owned = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => {
        const places = this.all.flatMap(({ layout }) => [
            layout.skills,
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
        return (0,_parse_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .pathMatcher */ .k)(places.flat().filter((place) => place !== undefined));
    });
    constructor(tree, config) {
        const configured = (layout) => ({
            ...layout,
            ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .packSettings */ .J)(config).layouts.find(({ name }) => name === layout.name),
        });
        const builtIn = [_layouts_js__WEBPACK_IMPORTED_MODULE_6__/* .PROJECT_LAYOUT */ .$X, ..._layouts_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_LAYOUTS */ .Up, { name: "plugin" }].map(({ name }) => name);
        this.plugins = (0,_plugins_js__WEBPACK_IMPORTED_MODULE_7__/* .findPlugins */ .UC)(tree);
        const described = [
            ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .packSettings */ .J)(config).layouts.filter(({ name }) => !builtIn.includes(name)),
            ..._layouts_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_LAYOUTS */ .Up.map(configured).filter((layout) => (0,_layouts_js__WEBPACK_IMPORTED_MODULE_6__/* .isMarkedIn */ .qr)(tree, layout)),
        ];
        const found = [
            ...this.plugins.plugins.map((plugin) => new Pack(configured((0,_plugins_js__WEBPACK_IMPORTED_MODULE_7__/* .layoutOf */ .aH)(plugin)), tree, plugin)),
            new Pack(configured(_layouts_js__WEBPACK_IMPORTED_MODULE_6__/* .PROJECT_LAYOUT */ .$X), tree),
        ];
        const isReal = (pack) => pack.skills.length + pack.settingsPaths.length > 0 ||
            (pack.plugin
                ? (pack.plugin.manifest ?? pack.plugin.entries[0]) !== undefined || (0,_plugins_js__WEBPACK_IMPORTED_MODULE_7__/* .hasAgents */ .XN)(tree, pack.root)
                : pack.agents.length + pack.commands.length > 0);
        this.all = [...described.map((layout) => new Pack(layout, tree)), ...found.filter(isReal)];
        const once = (pick) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(this.all.flatMap(pick), ({ path }) => tree.realPath(path) ?? path);
        this.skills = once((pack) => pack.skills);
        this.agents = once((pack) => pack.agents);
        this.commands = once((pack) => pack.commands);
    }
    get isEmpty() {
        return this.all.length === 0 && !this.plugins.marketplace;
    }
    get layoutNames() {
        return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...(this.plugins.marketplace ? ["marketplace"] : []), ...this.all.map(({ layout }) => layout.name)]);
    }
}
const packsOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .p)(({ tree, config }) => new Packs(tree, config));
/** The files that a layout names by path or glob. */
function filesMatching(tree, patterns = []) {
    const matches = (0,_parse_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .pathMatcher */ .k)(patterns);
    const folders = patterns.map((pattern) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(pattern.replace(/[*?[{].*/, "x")));
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(folders.flatMap((folder) => tree.filesUnder(folder).filter((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(path, folder) && matches(path))));
}


/***/ }),

/***/ 602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OC: () => (/* binding */ MARKETPLACE),
/* harmony export */   UC: () => (/* binding */ findPlugins),
/* harmony export */   XN: () => (/* binding */ hasAgents),
/* harmony export */   aH: () => (/* binding */ layoutOf),
/* harmony export */   kB: () => (/* binding */ mayHideParts)
/* harmony export */ });
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1790);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7275);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9341);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2935);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5389);







const MARKETPLACE = ".claude-plugin/marketplace.json";
const PLUGIN_MANIFEST = ".claude-plugin/plugin.json";
const PART_KINDS = ["skills", "agents", "commands", "hooks"];
/** Whether a broken manifest may hide parts of these plugins. A broken marketplace may hide parts of any, or whole plugins. */
function mayHideParts({ marketplace }, plugins) {
    return ((marketplace !== undefined && isBrokenMarketplace(marketplace)) ||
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
    const marketplace = tree.read(MARKETPLACE);
    const entries = marketplace ? localEntries(marketplace) : [];
    const entriesByRoot = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(entries, ({ source }) => source.path && tree.realPath(source.path));
    const hasParts = (root) => [PLUGIN_MANIFEST, "hooks/hooks.json", "SKILL.md"].some((file) => tree.hasFile((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, file))) ||
        tree.hasFolder((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, "skills")) ||
        hasAgents(tree, root);
    const candidates = ["", ...tree.children("plugins").map((name) => `plugins/${name}`)];
    // A marketplace's own folder is a plugin only if it has parts, but a folder that it lists is one in any case.
    const roots = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([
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
        const names = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(declarations.flatMap(({ data }) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(data.name) ?? []));
        return {
            root,
            names: names.length > 0 || root === "" ? names : [(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(root)],
            manifest,
            entries: listings,
            declared: declarations.flatMap((declaration) => declaredPaths(declaration, root)),
        };
    });
    return { marketplace, sources: entries.map(({ source }) => source), plugins };
}
function localEntries(file) {
    const data = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .Z)(file).data ?? {};
    const base = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(data, ["metadata", "pluginRoot"])) ?? "";
    return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asList */ .DD)(data.plugins).flatMap((entry, n) => {
        const written = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)(entry).source);
        if (written === undefined || (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUrl */ .gU)(written))
            return [];
        const path = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(written, written.startsWith(".") ? "" : (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(base));
        return {
            file,
            keyPath: ["plugins", n],
            data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)(entry),
            source: { kind: "source", written, path, at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q)(file, ["plugins", n, "source"]) },
        };
    });
}
function declaredPaths({ file, keyPath, data }, root) {
    return PART_KINDS.flatMap((kind) => [data[kind]].flat().flatMap((value, n) => {
        const written = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(value);
        if (written === undefined || written.includes("*"))
            return [];
        return {
            kind,
            written,
            path: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(written.replace("${CLAUDE_PLUGIN_ROOT}", "."), root),
            at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q)(file, [...keyPath, kind, n]),
        };
    }));
}
function layoutOf({ root, declared, manifest }) {
    const parts = (kind, ...usual) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([
        ...usual.map((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, path)),
        ...declared.flatMap((part) => (part.kind === kind ? (part.path ?? []) : [])),
    ]);
    const hasInlineHooks = manifest && (0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)((0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .Z)(manifest).data?.hooks);
    return {
        name: "plugin",
        skills: parts("skills", "skills", "SKILL.md"),
        agents: parts("agents", "agents"),
        commands: parts("commands", "commands"),
        settings: [...parts("hooks", "hooks/hooks.json"), ...(hasInlineHooks ? [manifest.path] : [])],
        counts: [(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(root, "README.md")],
    };
}


/***/ }),

/***/ 3125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ declaredPaths),
/* harmony export */   G_: () => (/* binding */ INVALID_MANIFEST),
/* harmony export */   LN: () => (/* binding */ manifests),
/* harmony export */   cr: () => (/* binding */ listedNames),
/* harmony export */   e2: () => (/* binding */ ghostCheck),
/* harmony export */   fh: () => (/* binding */ manifested),
/* harmony export */   vk: () => (/* binding */ orphanProblems)
/* harmony export */ });
/* harmony import */ var _engine_fix_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6561);
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3776);
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1790);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9341);
/* harmony import */ var _parse_source_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7319);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4040);
/* harmony import */ var _tree_missing_path_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9820);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5389);
/* harmony import */ var _packs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7928);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3342);











const INVALID_MANIFEST = "the manifest is not valid";
const manifests = (0,_scopes_js__WEBPACK_IMPORTED_MODULE_0__/* .packFiles */ .Po)(({ manifest, partial_manifests }, _pack, { project }) => [
    manifest,
    ...(0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .filesMatching */ .NP)(project.tree, partial_manifests),
]);
/** The names of a pack's skills or agents that both the disk and the manifest have. Orphans and ghosts have their own findings. */
function listedNames(pack, kind, { project }) {
    const names = pack[kind].map(({ name }) => name);
    if (pack.layout.manifest === undefined)
        return names;
    const file = project.tree.read(pack.layout.manifest);
    const listed = file && (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .listingsIn */ .n2)(file)?.[kind];
    return listed ? names.filter((name) => listed.some((entry) => entry.name === name)) : new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO(INVALID_MANIFEST);
}
/** The skills or agents of the packs that have a manifest. */
function manifested(kind) {
    return (context) => (0,_scopes_js__WEBPACK_IMPORTED_MODULE_0__/* .packsIn */ .kg)(context).flatMap((pack) => (pack.layout.manifest === undefined ? [] : pack[kind]));
}
function orphanProblems(definition, context) {
    const { pack, name, path } = definition;
    const kind = definition.kind === "skill" ? "skills" : "agents";
    const listed = listedNames(pack, kind, context);
    const manifest = context.project.tree.read(pack.layout.manifest ?? "");
    if (listed instanceof _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO || !manifest)
        return new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO(INVALID_MANIFEST);
    if (listed.includes(name))
        return [];
    const file = context.project.tree.read(path);
    const description = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(file && (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_5__/* .frontMatterOf */ .E)(file)?.data.description) ?? "";
    const listing = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .newListing */ .ZX)(manifest, kind, name, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(description.split(/(?<=\.)\s/, 1).join(), 100));
    return [
        {
            at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_7__/* .lineIn */ .W)(path),
            message: `the ${definition.kind} ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} is not in ${manifest.path}, so it is never installed`,
            hint: "Add it to the manifest, or delete it.",
            fix: (0,_engine_fix_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonFix */ .WV)(manifest, (document) => document.add(listing.path, listing.entry)),
        },
    ];
}
function declaredTarget({ kind, written, path, at }) {
    const isSkillFolder = kind === "skills" && !/^(?:skills|\.)?$/.test((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .nameOf */ .Vb)(path ?? written));
    return {
        subject: isSkillFolder ? (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .nameOf */ .Vb)(path ?? written) : at.file,
        path: at.file,
        problem: ({ project: { tree } }) => path !== undefined && tree.has(path)
            ? undefined
            : {
                item: path ?? written,
                at,
                message: `${kind} names ${written}, which does not exist`,
                hint: (0,_tree_missing_path_js__WEBPACK_IMPORTED_MODULE_10__/* .missingPathHint */ .R)(tree, path, "Correct the path, or remove it."),
            },
    };
}
function declaredPaths(context, ...kinds) {
    if (!(0,_scopes_js__WEBPACK_IMPORTED_MODULE_0__/* .affectsPacks */ .nN)(context))
        return [];
    const { sources, plugins } = (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(context.project).plugins;
    return [...sources, ...plugins.flatMap(({ declared }) => declared)]
        .filter(({ kind }) => kinds.includes(kind))
        .map(declaredTarget);
}
/** The scope and the check that the two rules about ghosts share. */
function ghostCheck(kind, ...pathKinds) {
    const ghost = (pack, name, at) => {
        const names = pack[kind].map((definition) => definition.name);
        if (names.includes(name))
            return undefined;
        const message = `the manifest lists ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)}, but there is no such ${kind.slice(0, -1)}`;
        return { item: name, at, message, hint: `Restore it, or remove the entry.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .didYouMean */ .au)(name, names)}` };
    };
    const listed = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .each */ .__)(manifests, ({ file, path, pack }) => {
        const listings = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .listingsIn */ .n2)(file)?.[kind];
        return (listings?.map(({ name, at }) => ({
            subject: kind === "skills" ? name : path,
            path,
            problem: () => ghost(pack, name, at),
        })) ?? [new _engine_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .Skip */ .MO(INVALID_MANIFEST)]);
    });
    return {
        appliesTo: (context) => [...listed(context), ...declaredPaths(context, ...pathKinds)],
        check: ({ problem }, context) => [problem(context) ?? []].flat(),
    };
}


/***/ }),

/***/ 3342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HQ: () => (/* binding */ skills),
/* harmony export */   N8: () => (/* binding */ definePackRule),
/* harmony export */   Pi: () => (/* binding */ commands),
/* harmony export */   Po: () => (/* binding */ packFiles),
/* harmony export */   VI: () => (/* binding */ agentFiles),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   X6: () => (/* binding */ agents),
/* harmony export */   kg: () => (/* binding */ packsIn),
/* harmony export */   nN: () => (/* binding */ affectsPacks),
/* harmony export */   pb: () => (/* binding */ settingsFiles),
/* harmony export */   te: () => (/* binding */ skillFiles)
/* harmony export */ });
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3776);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _claude_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7002);
/* harmony import */ var _packs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7928);





/** A rule about skill packs. Errors run at write time too, and where it finds nothing to check, it says that it does not apply. */
function definePackRule(definition) {
    return (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
        ...definition,
        layers: definition.severity === "error" ? ["write", "pr", "cycle"] : ["pr", "cycle"],
        appliesTo: (context) => {
            const items = definition.appliesTo(context);
            const isNotApplicable = items.length === 0 && context.layer !== "write" && !(0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(context.project).isEmpty;
            return isNotApplicable ? [_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO.notApplicable("the repository has no file that this rule checks")] : items;
        },
    });
}
/** Whether the change can have affected a pack. Any removal can, since a skill may refer to any file. */
const affectsPacks = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)(({ changed, project, change }) => {
    const packs = [project, ...(change ? [change.before] : [])].map((one) => (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(one));
    return !changed.paths || changed.removesFiles || changed.paths.some((path) => packs.some(({ owns }) => owns(path)));
});
function packsIn(context) {
    return affectsPacks(context) ? (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(context.project).all : [];
}
/** The files that each pack's layout names, as far as they exist. */
function packFiles(pathsOf) {
    return (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((context) => {
        const { tree } = context.project;
        const wanted = packsIn(context).flatMap((pack) => (pathsOf(pack.layout, pack, context) ?? []).flatMap((path) => (path === undefined ? [] : { pack, path })));
        tree.readAll(wanted.map(({ path }) => path));
        return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(wanted, ({ path }) => tree.realPath(path) ?? path).flatMap(({ pack, path }) => {
            const file = tree.read(path);
            return file ? { ...(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .fileTarget */ .aJ)(file), pack } : [];
        });
    });
}
function documents(kind) {
    return (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .p)((context) => {
        const { project, changed } = context;
        const definitions = affectsPacks(context)
            ? (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(project)[kind].filter(({ path }) => changed.removesFiles || changed.includes(path))
            : [];
        project.tree.readAll(definitions.map(({ path }) => path));
        return definitions.flatMap((definition) => {
            const file = project.tree.read(definition.path);
            return file ? { ...definition, file } : [];
        });
    });
}
/** With the files that cannot be read, for the one rule that reports them. */
const skillFiles = documents("skills");
const agentFiles = documents("agents");
const readable = (scope) => (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .each */ .__)(scope, (document) => [
    document.file.unreadable ? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO("the file cannot be read", document.subject) : document,
]);
const skills = readable(skillFiles);
const agents = readable(agentFiles);
const commands = readable(documents("commands"));
const settingsFiles = packFiles((_layout, pack) => pack.settingsPaths);
/** A file that is not valid has its one finding, and every other rule skips it. */
const settings = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .each */ .__)(settingsFiles, (target) => {
    const valid = (0,_claude_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsIn */ .RV)(target.file);
    return [valid ? { ...target, ...valid } : new _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO("the settings file is not valid")];
});


/***/ })

};
;