"use strict";
exports.id = 809;
exports.ids = [809];
exports.modules = {

/***/ 9008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ HOOK_EVENTS),
/* harmony export */   EB: () => (/* binding */ MAIN_PARAMETER),
/* harmony export */   GX: () => (/* binding */ BUILT_IN_COMMANDS),
/* harmony export */   Gv: () => (/* binding */ FEATURES),
/* harmony export */   I0: () => (/* binding */ BUNDLED_SKILLS),
/* harmony export */   It: () => (/* binding */ TOOLS),
/* harmony export */   LK: () => (/* binding */ SKILL_NAME_FORM),
/* harmony export */   NQ: () => (/* binding */ RESERVED_PLUGIN_NAME),
/* harmony export */   Qc: () => (/* binding */ GUARDING_EVENTS),
/* harmony export */   RL: () => (/* binding */ KNOWN_VERSION),
/* harmony export */   U8: () => (/* binding */ DEPRECATIONS),
/* harmony export */   iK: () => (/* binding */ MATCHER_VALUES),
/* harmony export */   pk: () => (/* binding */ TOOL_EVENTS),
/* harmony export */   rj: () => (/* binding */ HANDLER_EVENTS),
/* harmony export */   wZ: () => (/* binding */ DEPRECATION_CLUES)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9155);
// What pmf knows about Claude Code. `claude_code` in the configuration adds to it.

/** The version whose documentation these facts follow. */
const KNOWN_VERSION = "2.1.240";
const HOOK_EVENTS = [
    "SessionStart",
    "Setup",
    "InstructionsLoaded",
    "UserPromptSubmit",
    "UserPromptExpansion",
    "MessageDisplay",
    "PreToolUse",
    "PermissionRequest",
    "PermissionDenied",
    "PostToolUse",
    "PostToolUseFailure",
    "PostToolBatch",
    "Notification",
    "SubagentStart",
    "SubagentStop",
    "TaskCreated",
    "TaskCompleted",
    "Stop",
    "StopFailure",
    "TeammateIdle",
    "ConfigChange",
    "CwdChanged",
    "DirectoryAdded",
    "FileChanged",
    "WorktreeCreate",
    "WorktreeRemove",
    "PreCompact",
    "PostCompact",
    "SessionEnd",
    "Elicitation",
    "ElicitationResult",
    "PreModelSwitch",
    "PostModelSwitch",
    "Interrupt",
    "PreSkillShellCommand",
];
/** The events whose matcher names a tool, and the only ones on which a handler's `if` works. */
const TOOL_EVENTS = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied");
/** The events whose matcher is held against a few known values. */
const MATCHER_VALUES = new Map([
    ["SessionStart", (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("startup resume clear compact fork")],
    ["SessionEnd", (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("clear resume logout prompt_input_exit bypass_permissions_disabled other")],
    ["PreCompact", (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("manual auto")],
    ["PostCompact", (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("manual auto")],
    ["Setup", (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("init maintenance")],
]);
/** A hook of the wrong shape on one of these costs the whole settings file, and on any other only itself. */
const GUARDING_EVENTS = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("PreToolUse PermissionRequest");
const PROMPT_EVENTS = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion");
/** Each type of handler, with the events on which it runs. */
const HANDLER_EVENTS = new Map([
    ["command", HOOK_EVENTS],
    ["mcp_tool", HOOK_EVENTS.filter((event) => event !== "Setup")],
    ["http", HOOK_EVENTS.filter((event) => event !== "Setup" && event !== "SessionStart")],
    ["prompt", [...PROMPT_EVENTS, "PermissionRequest"]],
    ["agent", PROMPT_EVENTS],
]);
/** Not all there are: a name is only held against these for its letter case. */
const TOOLS = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write");
/** A permission rule on a tool's main parameter is ignored, since the bare specifier already means that. */
const MAIN_PARAMETER = /^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/;
const BUNDLED_SKILLS = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring");
/** Claude Code answers to these itself, whether or not a repository has a command of that name. */
const BUILT_IN_COMMANDS = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)("add-dir agents bug clear compact config context cost diff exit export fast feedback help hooks ide init login logout mcp memory model permissions plan plugin pr-comments release-notes rename resume rewind sandbox skills stats status statusline tasks theme todos upgrade usage vim");
/** The validator refuses these for a plugin that is not Anthropic's. */
const RESERVED_PLUGIN_NAME = /^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i;
const SKILL_NAME_FORM = /^[a-z\d]+(?:-[a-z\d]+)*$/;
const DEPRECATIONS = [
    {
        what: "options in .claude.json",
        since: "2.0.8",
        pattern: /\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,
        hint: "Put them in settings.json.",
    },
    {
        what: "the old SDK entry point",
        since: "2.0.25",
        pattern: /(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,
        hint: "Use the Claude Agent SDK.",
    },
    {
        what: "includeCoAuthoredBy",
        since: "2.0.62",
        pattern: /includeCoAuthoredBy/,
        hint: "Use the attribution setting.",
    },
    { what: "$ARGUMENTS.0", since: "2.1.19", pattern: /\$ARGUMENTS\.\d/, hint: "Write $ARGUMENTS[0]." },
    {
        what: "a path rule on Write, Glob or NotebookEdit",
        since: "2.1.210",
        pattern: /^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,
        hint: "Use Edit(path) or Read(path), which cover those tools.",
    },
];
/** Every deprecation has one of these texts in it. Most files have none, which spares them the patterns. */
const DEPRECATION_CLUES = [
    ".claude.json",
    "@anthropic-ai/",
    "_code_sdk",
    "CoAuthoredBy",
    "$ARGUMENTS.",
    "Write(",
    "Glob(",
    "NotebookEdit(",
];
/** Newer features that a pack may use, by a field of its skills' or agents' front matter. */
const FEATURES = [
    { name: "agent memory", of: ["agents"], field: "memory", isUsed: Boolean },
    { name: "a forked context", of: ["skills"], field: "context", isUsed: (value) => value === "fork" },
    { name: "hooks in front matter", of: ["skills", "agents"], field: "hooks", isUsed: Boolean },
    { name: "allowed-tools as a list", of: ["skills"], field: "allowed-tools", isUsed: Array.isArray },
];


/***/ }),

/***/ 8711:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eg: () => (/* binding */ inlineParts),
/* harmony export */   Sq: () => (/* binding */ hookBlocks),
/* harmony export */   Y9: () => (/* binding */ handlers),
/* harmony export */   kD: () => (/* binding */ inJson)
/* harmony export */ });
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3776);
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1790);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7275);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);
/* harmony import */ var _packs_scopes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(961);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1638);







const inJson = (file) => ({
    subject: file.path,
    path: file.path,
    data: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(file).data ?? {},
    placeOf: (path) => (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q1)(file, path),
});
/** The objects under a key of a plugin's manifest or entries, which holds a path, an object or a list of both. */
function inlineParts(pack, key) {
    return (pack.plugin?.declarations ?? []).flatMap(({ file, keyPath, data }) => {
        const value = data[key];
        const paths = Array.isArray(value) ? value.map((_item, n) => [...keyPath, key, n]) : [[...keyPath, key]];
        const source = inJson(file);
        return paths
            .filter((path) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(source.data, path)))
            .map((path) => ({ ...source, pack, keyPath: path }));
    });
}
const inFiles = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .each */ .__)(_packs_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .settings */ .W0, ({ file, pack }) => [{ ...inJson(file), pack, keyPath: ["hooks"] }]);
const inFrontMatter = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .each */ .__)(_packs_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .definitions */ .BG, ({ subject, path, file, pack, kind }) => {
    const frontMatter = (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterOf */ .E)(file);
    // Claude Code ignores the hooks of a plugin's agent.
    if (frontMatter?.data.hooks === undefined || frontMatter.error || (kind === "agent" && pack.plugin))
        return [];
    // Other tools have a `hooks` key of their own.
    const isOurs = Object.keys((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(frontMatter.data.hooks)).some((key) => /^[A-Z]/.test(key) || key === "hooks");
    return isOurs
        ? [{ subject, path, pack, data: frontMatter.data, keyPath: ["hooks"], placeOf: (keys) => frontMatter.at(...keys) }]
        : [];
});
const hookBlocks = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .memo */ .ph)((context) => [
    ...inFiles(context),
    ...(0,_packs_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .packsIn */ .kg)(context).flatMap((pack) => inlineParts(pack, "hooks")),
    ...inFrontMatter(context),
]);
const handlers = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .each */ .__)(hookBlocks, (block) => (0,_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .handlersIn */ .tp)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(block.data, block.keyPath), block.keyPath).map((handler) => ({ ...block, handler })));


/***/ }),

/***/ 6923:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ mappedCommands),
/* harmony export */   UC: () => (/* binding */ findPlugins),
/* harmony export */   XN: () => (/* binding */ hasAgents),
/* harmony export */   aH: () => (/* binding */ layoutOf),
/* harmony export */   iv: () => (/* binding */ declares),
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
/* harmony import */ var _packs_left_out_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5064);
/* harmony import */ var _packs_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5389);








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
        plugins.some((plugin) => plugin?.manifest && !(0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(plugin.manifest).data));
}
const isBrokenMarketplace = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .ph)((file) => (0,_packs_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .faultIn */ ._8)(file, _packs_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_SHAPES */ .Fx.marketplace) !== undefined);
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
        .filter((path) => `/${path}`.endsWith(`/${manifest}`) && !(0,_packs_left_out_js__WEBPACK_IMPORTED_MODULE_5__/* .isSample */ .RN)(tree, path))
        .map((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)))
        .filter((root) => (0,_packs_left_out_js__WEBPACK_IMPORTED_MODULE_5__/* .whyLeftOut */ .qC)(tree, root) === undefined)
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
            ...(manifest ? [{ file: manifest, keyPath: [], data: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(manifest).data ?? {} }] : []),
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
    const data = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(file).data ?? {};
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
            source: { kind: "source", written, path, at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q1)(file, ["plugins", n, "source"]) },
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
            return { kind, written, path, at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonPlace */ .q1)(file, [...keyPath, ...place]) };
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
/** Whether a plugin's manifest names a place that holds this path, as a part of one kind. */
const declares = (plugin, path, kind) => plugin?.declared.some((part) => (kind ?? part.kind) === part.kind && part.path !== undefined && (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(path, part.path)) === true;


/***/ }),

/***/ 9776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hw: () => (/* binding */ whyNotRunnable),
/* harmony export */   VA: () => (/* binding */ scriptPath),
/* harmony export */   _Q: () => (/* binding */ missingScript),
/* harmony export */   gM: () => (/* binding */ unsetVariable)
/* harmony export */ });
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9341);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2935);
/* harmony import */ var _tree_ignored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1852);
/* harmony import */ var _tree_missing_path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9820);
/* harmony import */ var _packs_layouts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6954);
/* harmony import */ var _scripts_scripts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(643);
/* harmony import */ var _plugins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6923);







/** With one of these, Claude Code installs a plugin's npm packages. */
const LOCK_FILES = ["package-lock.json", "npm-shrinkwrap.json", "bun.lock", "bun.lockb"];
/** The file of the repository that a hook or a server means, unless that is its user's or is made by a build. */
function scriptPath({ from, path: written }, { plugin, root, layout }, tree) {
    const path = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .treePath */ .ON)(written, root);
    if (path === undefined)
        return undefined;
    if (from === "plugin") {
        const isInstalled = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(path, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, "node_modules")) && LOCK_FILES.some((name) => tree.hasFile((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, name)));
        // Without a manifest the root is a guess, and an installer may mean the hooks' own folder by it.
        const beside = (0,_plugins_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeclared */ .vo)(plugin) || tree.has(path) ? undefined : (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .treePath */ .ON)(written, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, "hooks"));
        if (beside !== undefined && tree.hasFile(beside))
            return beside;
        return isInstalled || layout.name === _packs_layouts_js__WEBPACK_IMPORTED_MODULE_2__/* .LOOSE_LAYOUT */ .u8 ? undefined : path;
    }
    if (!tree.has(path) && (_scripts_scripts_js__WEBPACK_IMPORTED_MODULE_3__/* .GENERATED */ .KB.test(path) || (!plugin && (0,_tree_ignored_js__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p)(tree, path))))
        return undefined;
    if (!plugin)
        return layout.name === _packs_layouts_js__WEBPACK_IMPORTED_MODULE_2__/* .LOOSE_LAYOUT */ .u8
            ? undefined
            : ([path, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .treePath */ .ON)(written)].find((one) => one !== undefined && tree.has(one)) ?? path);
    // A plugin runs in its user's project. A relative script there was most likely meant to be the plugin's own.
    return from === "session" && _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .SCRIPT_ENDING */ .E5.test(path) && !/^(?:\.\/)?\.claude\//.test(written) ? path : undefined;
}
/** For a script that is not there. One that git ignores may be added by a release, so that is milder. */
function missingScript(what, path, tree) {
    return (0,_tree_ignored_js__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p)(tree, path)
        ? {
            item: path,
            severity: "warning",
            message: `git ignores ${what} ${path}, so a plugin that is installed from git does not have it`,
            hint: "Commit the file, or publish the plugin as a package that has it.",
        }
        : {
            item: path,
            message: `${what} ${path} does not exist`,
            hint: (0,_tree_missing_path_js__WEBPACK_IMPORTED_MODULE_5__/* .missingPathHint */ .R)(tree, path, "Restore the script, or stop naming it."),
        };
}
/** Why a script that exists would not start. */
function whyNotRunnable(command, path, { plugin, root }, tree) {
    if (plugin && (0,_plugins_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeclared */ .vo)(plugin) && command.from === "session" && !command.isOptional)
        return {
            item: path,
            message: `${command.path} is looked for in the user's project, not in the plugin`,
            hint: `Write "\${CLAUDE_PLUGIN_ROOT}/${(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .treePath */ .ON)(command.path) ?? command.path}".`,
        };
    if (plugin && !(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(path, root))
        return {
            item: path,
            message: `${path} lies outside the plugin, so an installed copy does not have it`,
            hint: `Move the script into ${root}.`,
        };
    const complaint = (0,_scripts_scripts_js__WEBPACK_IMPORTED_MODULE_3__/* .whyNotStarted */ .hb)(command, path, tree);
    return (complaint && { item: complaint.item, message: complaint.reason, hint: complaint.hint, severity: complaint.atMost });
}
/** For a hook in this file whose script's path starts with a variable that Claude Code does not set there. */
function unsetVariable(handler, path, data, { layout }) {
    const isInSettings = layout.name === _packs_layouts_js__WEBPACK_IMPORTED_MODULE_2__/* .PROJECT_LAYOUT */ .$X.name && path.endsWith(".json");
    const unset = ["CLAUDE_SKILL_DIR", ...(isInSettings ? ["CLAUDE_PLUGIN_ROOT"] : [])];
    const item = (0,_scripts_scripts_js__WEBPACK_IMPORTED_MODULE_3__/* .unsetVariableIn */ .d)(handler, unset.filter((name) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)(data.env)[name] === undefined));
    if (item === undefined)
        return undefined;
    const where = item === "CLAUDE_SKILL_DIR" ? "in a skill's text, and not for a hook" : "only for a plugin's hooks";
    return {
        item,
        message: `Claude Code sets ${item} ${where}, so the script is not found`,
        hint: 'Count the path from "${CLAUDE_PROJECT_DIR}", or in a plugin from "${CLAUDE_PLUGIN_ROOT}".',
    };
}


/***/ }),

/***/ 1638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ settingsFault),
/* harmony export */   RV: () => (/* binding */ settingsIn),
/* harmony export */   U7: () => (/* binding */ permissionsIn),
/* harmony export */   tp: () => (/* binding */ handlersIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7275);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _packs_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5389);





const rules = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
/** What every rule about settings relies on. SETTINGS_INVALID holds the rest. */
const readableShape = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({})),
    permissions: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ allow: rules, ask: rules, deny: rules })),
});
const settingsFault = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .ph)((file) => (0,_packs_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .faultIn */ ._8)(file, readableShape));
function handlersIn(events, path = []) {
    return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(events)).flatMap(([event, groups]) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asList */ .DD)(groups).flatMap((group, g) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(group).hooks).map((data, h) => ({
        event,
        matcher: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(group).matcher) ?? "",
        data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(data),
        keyPath: [...path, event, g, "hooks", h],
    }))));
}
function permissionsIn(permissions) {
    return ["allow", "ask", "deny"].flatMap((list) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(permissions)[list]).flatMap((rule, n) => typeof rule === "string" ? { rule, list, keyPath: ["permissions", list, n] } : []));
}
/** Undefined when the file is not valid. */
const settingsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .ph)((file) => {
    const { data } = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(file);
    return settingsFault(file)
        ? undefined
        : { file, handlers: handlersIn(data?.hooks, ["hooks"]), permissions: permissionsIn(data?.permissions) };
});


/***/ }),

/***/ 1383:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ sourceShape),
/* harmony export */   k: () => (/* binding */ manifestShapes)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3759);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9341);
/* harmony import */ var _parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9983);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2935);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9155);






const must = (test, message) => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB(test, { error: message, abort: true });
/** The path of a plugin's part, which must stay inside the plugin. */
function partPath(ending, what = "") {
    return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(must((path) => path.startsWith("./"), "must start with ./"), must((path) => !path.split(/[/\\]/).includes(".."), "must not have .. in it, since only the plugin's own folder is installed"), must((path) => !/[*\\]|\$\{/.test(path), "must be a plain path, with no glob, variable or backslash"), must((path) => ending?.test(path) ?? true, `must name ${what}`));
}
/** Building the shapes takes longer than using them, and a warm cache needs neither. */
const manifestShapes = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => {
    const some = (...forms) => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([...forms, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(forms.length > 1 ? zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ(forms) : forms[0])]));
    const jsonPath = partPath(/\.json$/, "a .json file");
    const anyObject = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({});
    const person = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq, email: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj, url: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj });
    const skillsPath = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => (value === "." ? "./" : value)), partPath(/(?<!\.md)$/i, "a folder, not a file"));
    const serversPath = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => typeof value === "string" ? value.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/, "./") : value), partPath(/\.(?:json|mcpb|dxt)$/, "a .json, .mcpb or .dxt file"));
    const command = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(partPath()),
        content: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        description: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        argumentHint: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        model: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        allowedTools: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .strings */ .P$,
    })
        .check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB(({ source, content }) => (source === undefined) !== (content === undefined), "must have either source or content"));
    const userOption = (0,_parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .closedObject */ .YI)({
        type: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["string", "number", "boolean", "directory", "file"]),
        title: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        description: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        required: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        default: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()),
        options: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J())),
        multiple: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        sensitive: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        min: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
        max: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    }).check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((option) => !option.options ||
        option.required === true ||
        [option.default].flat().every((one) => option.options?.includes(one)), "has options, so it needs a default among them, or required: true"));
    const userConfig = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._regex */ .Fk(/^[A-Za-z_]\w*$/, "must be named with letters, digits and _")), userOption));
    const languageServers = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        command: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq.check(must((text) => !text.includes(" ") || /^[/$]/.test(text), "must be one word, with its arguments under args")),
        args: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .strings */ .P$,
        extensionToLanguage: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._regex */ .Fk(/^\./, "must start with a dot")), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    }));
    const monitor = (0,_parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .closedObject */ .YI)({
        name: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq,
        command: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq,
        description: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        when: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
            .check(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._regex */ .Fk(/^(?:always$|on-skill-invoke:.)/, "must be always, or on-skill-invoke: with a skill's name"))),
    });
    const monitors = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([
        jsonPath,
        zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(monitor)
            .check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((all) => new Set(all.map(({ name }) => name)).size === all.length, "has one name twice")),
    ]));
    const dependency = _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq.check(must((name) => !/\s/.test(name), "must be a plugin's name, without spaces"));
    /** The keys that plugin.json and a marketplace's entry share. */
    const shared = {
        version: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        description: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        displayName: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        author: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(person),
        homepage: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .url */ .OZ),
        repository: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        license: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        keywords: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .strings */ .P$,
        defaultEnabled: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        dependencies: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([dependency, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: dependency, version: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj, marketplace: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj })]))),
        userConfig,
        channels: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg((0,_parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .closedObject */ .YI)({ server: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq, displayName: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj, userConfig }))),
        settings: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ik,
        skills: some(skillsPath),
        commands: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([partPath(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(partPath()), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), command)])),
        agents: some(partPath(/\.md$/, "a .md file, not a folder")),
        outputStyles: some(partPath()),
        workflows: some(partPath()),
        hooks: some(jsonPath, anyObject),
        mcpServers: some(serversPath, anyObject),
        lspServers: some(jsonPath, languageServers),
    };
    const pluginShape = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        ...shared,
        name: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq.check(must((name) => !/[\s@:/]|[^ -~]/.test(name), "must be one word of ASCII letters, digits and hyphens")),
        $schema: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        types: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(partPath()),
        experimental: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(_support_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asObject */ .eB), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ monitors, themes: some(partPath()) }))),
    });
    const listedName = _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq.check(must((name) => /^[A-Za-z\d][\w.-]*$/.test(name), "must be one word of ASCII letters, digits and hyphens"));
    const marketplaceShape = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        name: listedName.check(must((name) => !/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(name), "is reserved, or passes for one of Anthropic's")),
        owner: person,
        description: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        version: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        metadata: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ description: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj, version: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj, pluginRoot: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj })),
        plugins: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
            ...shared,
            name: listedName,
            source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), anyObject]),
            category: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
            tags: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .strings */ .P$,
            strict: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        })),
    });
    return { plugin: pluginShape, marketplace: marketplaceShape };
});
const pinned = {
    ref: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
    sha: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._regex */ .Fk(/^[0-9a-f]{40}$/, "must be a whole commit id, in lower case"))),
};
const sources = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => new Map([
    ["github", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ repo: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq, ...pinned })],
    ["url", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ url: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq, ...pinned })],
    ["git-subdir", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ url: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq, path: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq, ...pinned })],
    ["npm", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ package: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq, version: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj, registry: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj })],
    [
        "archive",
        zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
            url: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .url */ .OZ.check(must((text) => text.startsWith("https:"), "must start with https://")),
            sha256: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
        }),
    ],
    ["command", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ command: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq, mode: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["copy", "link"])) })],
]));
/** The shape of an entry's `source`, which depends on its kind. A bare name needs the marketplace's `pluginRoot`. */
function sourceShape(source, hasPluginRoot) {
    if ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(source))
        return sources().get(source.source) ?? zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n([...sources().keys()].map(String)) });
    if (typeof source !== "string")
        return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J();
    return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(must((path) => !(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isUrl */ .gU)(path), 'is an address, which needs an object such as { "source": "url", "url": "…" }'), must((path) => path === "." || path.startsWith("./") || (hasPluginRoot && !path.includes("/")), "must start with ./"), must((path) => !path.split("/").includes(".."), "must not have .. in it"));
}


/***/ }),

/***/ 9155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ filled),
/* harmony export */   Ik: () => (/* binding */ object),
/* harmony export */   OZ: () => (/* binding */ url),
/* harmony export */   P$: () => (/* binding */ strings),
/* harmony export */   Qi: () => (/* binding */ stringMap),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   Yj: () => (/* binding */ string),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   gr: () => (/* binding */ asProblem),
/* harmony export */   sQ: () => (/* binding */ issuesIn),
/* harmony export */   zM: () => (/* binding */ boolean)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3759);
/* harmony import */ var _parse_key_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9668);
/* harmony import */ var _parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9983);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);




const string = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const boolean = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY());
const strings = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const object = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({}));
const stringMap = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const filled = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._minLength */ .m9(1));
const url = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
    .check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((text) => URL.canParse(text), "must be a whole address, such as https://example.com"));
const words = (text) => text.split(" ");
/** One optional shape for several keys, which are written with spaces between them. */
const keysOf = (keys, shape) => Object.fromEntries(words(keys).map((key) => [key, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(shape)]));
const MAX_FAULTS = 20;
/** Every way in which a value breaks a shape. `parent` leads from `data` to the value. */
function issuesIn(data, parent, shape) {
    return (0,_parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .explainIssues */ ._u)(shape.safeParse((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(data, parent)).error?.issues ?? [], data, parent).slice(0, MAX_FAULTS);
}
function asProblem({ path, message }, placeOf, hint = "Correct the value.") {
    return { item: (0,_parse_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .itemOfPath */ .kP)(path), at: placeOf(path), message, hint };
}


/***/ }),

/***/ 9151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ scriptsRunBy)
});

// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/parse/shell.ts
var shell = __webpack_require__(7899);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/fields.ts
var fields = __webpack_require__(9155);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/scripts/programs.ts


const RUN = {
    kind: "runner",
    verbs: ["run"],
    valued: (0,fields/* words */.aL)("-e -n -p --env --name --project"),
    folder: (0,fields/* words */.aL)("-C --directory"),
};
const NODE = {
    kind: "interpreter",
    valued: (0,fields/* words */.aL)("-C --conditions --env-file --input-type --tsconfig --project -P"),
    preload: (0,fields/* words */.aL)("-r --require --import --loader --experimental-loader --preload"),
    inline: /^(?:-[ep]+|--eval|--print|--run)$/,
};
const PROGRAMS = [
    [/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/, { kind: "runner", inline: /^-[vV]$/ }],
    [/^env$/, { kind: "runner", valued: (0,fields/* words */.aL)("-u --unset"), folder: (0,fields/* words */.aL)("-C --chdir") }],
    [/^(?:nice|sudo)$/, { kind: "runner", valued: (0,fields/* words */.aL)("-n -u") }],
    [/^g?timeout$/, { kind: "runner", valued: (0,fields/* words */.aL)("-k -s --kill-after --signal"), operands: 1 }],
    [
        /^uv$/,
        {
            kind: "runner",
            verbs: ["run"],
            valued: (0,fields/* words */.aL)("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),
            folder: ["--directory"],
            inline: /^(?:-m|--module)$/,
        },
    ],
    [/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/, RUN],
    [
        /^(?:npx|bunx|pnpx|uvx|yarn)$/,
        { kind: "runner", installs: true, valued: (0,fields/* words */.aL)("-p --package --from --with"), folder: ["--cwd"] },
    ],
    [
        /^(?:npm|pnpm|bundle|mise)$/,
        {
            kind: "runner",
            installs: true,
            verbs: (0,fields/* words */.aL)("exec dlx x"),
            valued: (0,fields/* words */.aL)("--package --prefix"),
            folder: (0,fields/* words */.aL)("-C --dir"),
        },
    ],
    [/^(?:(?:ba|z|da|k)?sh|source|\.)$/, { kind: "shell", valued: (0,fields/* words */.aL)("-o -O --rcfile"), inline: /^-[a-z]*c[a-z]*$/ }],
    [/^(?:python[\d.]*|py|pypy3?)$/, { kind: "interpreter", valued: (0,fields/* words */.aL)("-X -W"), inline: /^-[A-Za-z]*[cm]$/ }],
    [/^(?:node|tsx|ts-node)(?:@.*)?$/, NODE],
    [/^bun$/, { ...NODE, verbs: ["run"], folder: ["--cwd"] }],
    [/^deno$/, { kind: "interpreter", verbs: ["run"], valued: (0,fields/* words */.aL)("-c --config --import-map") }],
    [/^(?:ruby|perl|php)$/, { kind: "interpreter", valued: (0,fields/* words */.aL)("-I -d"), inline: /^-(?:[a-z]*e|E|r)$/ }],
    [
        /^(?:pwsh|powershell)$/i,
        {
            kind: "interpreter",
            valued: (0,fields/* words */.aL)("-executionpolicy -ep -windowstyle -workingdirectory"),
            inline: /^-(?:c|command|encodedcommand)$/i,
        },
    ],
];
function programNamed(word) {
    const name = (0,paths/* nameOf */.Vb)(word).replace(/\.(?:exe|cmd)$/i, "");
    return PROGRAMS.find(([names]) => names.test(name))?.[1];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/scripts/hook-command.ts




// Private-use characters stand for the two folders until a word has been found to be a script.
const [PLUGIN, PROJECT] = ["\ue001", "\ue002"];
const VARIABLES = { CLAUDE_PLUGIN_ROOT: PLUGIN, CLAUDE_PROJECT_DIR: PROJECT };
/** How many runners and inner shells may stand before a script. */
const MAX_DEPTH = 10;
const isOwnScript = (word) => word.startsWith(PLUGIN) && paths/* SCRIPT_ENDING */.E5.test(word);
function runsOfLine(line, folder, depth) {
    const parsed = (0,shell/* parseShell */.aV)(line, VARIABLES);
    if (typeof parsed === "string")
        return parsed;
    return parsed.commands.flatMap((command) => runsOf(command.words, command.folder ? (0,shell/* seenFrom */.ky)(folder, command.folder) : folder, depth).map((run) => ({
        ...run,
        isRunDirectly: run.isRunDirectly && !parsed.madeExecutable.has(run.path),
        isOptional: run.isOptional ||
            [...parsed.testedFiles].some((tested) => [tested, (0,shell/* seenFrom */.ky)(command.folder, tested)].includes(run.path)),
    })));
}
function runsOf([name = "", ...args], start, depth, isDirect = true) {
    let folder = start;
    const run = (word, isRunDirectly = false) => ({
        path: (0,shell/* seenFrom */.ky)(folder, word),
        isOptional: false,
        isRunDirectly,
    });
    // A wrapper script is often handed the real one.
    const handedOn = (rest) => rest.filter(isOwnScript).map((word) => run(word));
    const program = programNamed(name);
    if (!program) {
        const isScript = name.includes("/") || (!isDirect && paths/* SCRIPT_ENDING */.E5.test(name));
        return isScript ? [run(name, isDirect), ...handedOn(args)] : [];
    }
    if (depth > MAX_DEPTH)
        return [];
    const preloads = [];
    let [needsVerb, operands] = [program.verbs !== undefined, program.operands ?? 0];
    for (let n = 0; n < args.length; n++) {
        const word = args[n] ?? "";
        if (word.startsWith("-")) {
            const [option = "", attached] = word.split(/=(.*)/s);
            if (program.inline?.test(option)) {
                const inner = program.kind === "shell" ? runsOfLine(args[n + 1] ?? "", folder, depth + 1) : [];
                return typeof inner === "string" ? preloads : [...preloads, ...inner];
            }
            const value = () => attached ?? args[++n] ?? shell/* UNKNOWN */.HV;
            if (program.folder?.includes(option))
                folder = (0,shell/* seenFrom */.ky)(folder, value());
            else if (program.preload?.includes(option))
                preloads.push(...[value()].filter(isLocalModule).map((path) => run(path)));
            else if ([option, option.toLowerCase()].some((form) => program.valued?.includes(form)))
                value();
        }
        else if (needsVerb && program.verbs?.includes(word))
            needsVerb = false;
        else if (program.kind !== "runner") {
            const isScript = paths/* SCRIPT_ENDING */.E5.test(word) || (word.includes("/") && program.kind === "shell");
            return isScript ? [...preloads, run(word), ...handedOn(args.slice(n + 1))] : preloads;
        }
        else if (needsVerb)
            return [];
        else if (!/^\w+=/.test(word) && operands-- <= 0) {
            // A package runner is given names such as @scope/tool, which are no paths.
            if (program.installs && !programNamed(word) && !isLocalModule(word))
                return [];
            return runsOf(args.slice(n), folder, depth + 1, isDirect && !program.verbs && !program.installs);
        }
    }
    return preloads;
}
function isLocalModule(word) {
    return /^[.\ue001\ue002]/.test(word) && paths/* SCRIPT_ENDING */.E5.test(word);
}
/** Claude Code replaces `${NAME}` itself, before any shell sees the text, so quotes do not protect it. */
function withFolders(text, form = /\$\{(\w+)\}/g, otherwise) {
    return text.replace(form, (whole, name) => (Object.hasOwn(VARIABLES, name) ? VARIABLES[name] : otherwise) ?? whole);
}
/** Where PowerShell only calls a script, it differs from a POSIX shell in its variables, slashes and call operator. */
function fromPowerShell(line) {
    return withFolders(line, /\$\{?env:(\w+)\}?/gi, shell/* UNKNOWN */.HV)
        .replaceAll("\\", "/")
        .replace(/(^|;)\s*&\s*/g, "$1pwsh ");
}
/**
 * The scripts of the repository that a handler runs, found as a shell would. `~/`, absolute paths and programs on PATH
 * are none. Gives a reason when the command cannot be read.
 */
function scriptsRunBy(handler) {
    const line = (0,values/* asText */.e1)(handler.command);
    if (line === undefined)
        return [];
    // With `args` no shell is involved, so each text is one word.
    const runs = Array.isArray(handler.args)
        ? runsOf([line, ...(0,values/* asList */.DD)(handler.args)].map((word) => withFolders(typeof word === "string" ? word : JSON.stringify(word), /\$\{?(\w+)(?::-[^{}]*)?\}?/g, shell/* UNKNOWN */.HV)), "", 0)
        : runsOfLine(withFolders(handler.shell === "powershell" ? fromPowerShell(line) : line), "", 0);
    if (typeof runs === "string")
        return `the command ${runs}`;
    return runs.flatMap(({ path: full, ...run }) => {
        const from = full.startsWith(PLUGIN) ? "plugin" : full.startsWith(PROJECT) ? "project" : "session";
        const path = from === "session" ? full : `.${full.slice(1)}`;
        return /[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(path) ? [] : { ...run, from, path };
    });
}


/***/ }),

/***/ 643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ started),
/* harmony export */   KB: () => (/* binding */ GENERATED),
/* harmony export */   d: () => (/* binding */ unsetVariableIn),
/* harmony export */   hb: () => (/* binding */ whyNotStarted)
/* harmony export */ });
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9341);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2935);
/* harmony import */ var _tree_ignored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1852);
/* harmony import */ var _tree_missing_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9820);
/* harmony import */ var _hook_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9151);
// The scripts of the repository that a hook or a server starts, and why one would not start.





/** Folders that a project builds or installs, and so does not commit. */
const GENERATED = /(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//;
/** Why the system would not start a script that exists. */
function whyNotStarted(command, path, tree, needsMode = true) {
    if (/\.(?:cmd|bat|ps1|exe)$/i.test(path))
        return undefined;
    if (needsMode && command.isRunDirectly && tree.entryOf(path)?.isExecutable === false)
        return {
            item: path,
            reason: `${path} is run directly, but git does not have it as executable`,
            hint: `Run chmod +x ${path} and git add --chmod=+x ${path}, or name its interpreter in the command.`,
        };
    const file = command.isRunDirectly || /\.(?:ba)?sh$/.test(path) ? tree.read(path) : undefined;
    const firstLine = file?.bytes.toString("latin1", 0, file.bytes.indexOf("\n") + 1) ?? "";
    const isStartedByIt = command.isRunDirectly && firstLine.startsWith("#!");
    if (!firstLine.endsWith("\r\n") || !(isStartedByIt || /sh$/.test(path)) || !tree.isAsStored(path))
        return undefined;
    return {
        item: `${path} line ends`,
        reason: `${path} has CRLF line ends, ${isStartedByIt ? "so the system does not find its interpreter" : "which a shell takes for part of each command"}`,
        hint: `Convert them to LF, and put "${path} text eol=lf" in .gitattributes.`,
        atMost: isStartedByIt ? undefined : "warning",
    };
}
const textsOf = ({ command, args }) => [command, ...(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(args)].flatMap((one) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(one) ?? []);
function withFolders(handler, replace) {
    const args = Array.isArray(handler.args) ? { args: handler.args.map((arg) => replace(String(arg))) } : {};
    return { ...handler, command: replace((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(handler.command) ?? ""), ...args };
}
const withValue = (text, name, value) => text.replace(new RegExp(String.raw `\$\{${name}\}|\$${name}\b`, "g"), () => value);
/** The first of these variables from which a handler takes a script's folder, with no value to fall back on. */
function unsetVariableIn(handler, names) {
    const text = textsOf(handler).join(" ");
    return names.find((name) => {
        // After `cd "$NAME"` the shell stays where it is, which may be the right place.
        if (!["/", "}/", '"/', '}"/'].some((end) => text.includes(name + end)) || text.includes(`${name}=`))
            return false;
        // The variable's own name stands in for the folder, so that it shows in the path of a script.
        const scripts = (0,_hook_command_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptsRunBy */ .B)(withFolders(handler, (word) => withValue(word, name, `./${name}`)));
        return typeof scripts !== "string" && scripts.some(({ path, isOptional }) => path.includes(name) && !isOptional);
    });
}
const PROJECT = "${CLAUDE_PROJECT_DIR}";
/** Commands are read with Claude Code's name for the project's folder. */
const asProjectFolder = (text, names) => names.reduce((line, name) => withValue(line, name, PROJECT), text.replaceAll("$(git rev-parse --show-toplevel)", PROJECT));
/** A handler's command and scripts, and why they would not start. With `args`, no shell reads the command. */
function started({ tree, root }, kind, handler, at, { projectVariables = [], unset = [], alsoFrom, ignoresMode }) {
    const command = textsOf(handler).join(" ");
    const fault = (complaint, isMissing = false) => {
        return {
            ...complaint,
            at,
            code: kind === "server" ? "MCP_SERVER_INVALID" : isMissing ? "HOOK_MISSING" : "HOOK_NOT_RUNNABLE",
        };
    };
    const variable = unsetVariableIn(handler, unset);
    if (variable !== undefined) {
        const instead = projectVariables[0] === undefined ? "$(git rev-parse --show-toplevel)" : `$${projectVariables[0]}`;
        const reason = `it does not set ${variable}, so the script is not found`;
        return { command, faults: [fault({ item: variable, reason, hint: `Count the path from "${instead}".` })] };
    }
    const inProject = (text) => asProjectFolder(text, projectVariables);
    const found = (0,_hook_command_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptsRunBy */ .B)(withFolders(handler, inProject));
    const cwd = inProject((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(handler.cwd) ?? ".").replace(PROJECT, ".");
    const [scripts, faults] = [[], []];
    for (const script of typeof found === "string" ? [] : found) {
        if (script.from === "plugin" || (script.from === "session" && /[$~]/.test(cwd)))
            continue;
        const folders = script.from === "project" ? [root, ""] : [cwd, alsoFrom].map((one) => one && (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .treePath */ .ON)(one, root));
        const paths = folders.flatMap((folder) => (folder === undefined ? [] : ((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .treePath */ .ON)(script.path, folder) ?? [])));
        const [first, path] = [paths[0], paths.find((one) => tree.has(one))];
        if (path !== undefined) {
            scripts.push(path);
            const complaint = tree.hasFile(path) ? whyNotStarted(script, path, tree, !ignoresMode) : undefined;
            if (complaint)
                faults.push(fault(complaint));
        }
        else if (first !== undefined && !script.isOptional && !GENERATED.test(first) && !(0,_tree_ignored_js__WEBPACK_IMPORTED_MODULE_3__/* .isIgnored */ .p)(tree, first)) {
            const hint = (0,_tree_missing_path_js__WEBPACK_IMPORTED_MODULE_4__/* .missingPathHint */ .R)(tree, first, "Restore the script, or stop naming it.");
            faults.push(fault({ item: first, reason: `its script ${first} does not exist`, hint }, true));
        }
    }
    return { command, scripts, faults };
}


/***/ }),

/***/ 6954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ PROJECT_LAYOUT),
/* harmony export */   PI: () => (/* binding */ projectLayoutIn),
/* harmony export */   Up: () => (/* binding */ MANIFEST_LAYOUTS),
/* harmony export */   qr: () => (/* binding */ isMarkedIn),
/* harmony export */   u8: () => (/* binding */ LOOSE_LAYOUT)
/* harmony export */ });
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9341);

const PROJECT_LAYOUT = {
    name: "project",
    skills: [".claude/skills", ".agents/skills"],
    agents: [".claude/agents"],
    commands: [".claude/commands"],
    settings: [".claude/settings.json", ".claude/settings.local.json"],
};
/** The same layout for a project in a folder of a monorepo. */
function projectLayoutIn(root) {
    const inRoot = (paths = []) => paths.map((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, path));
    const { name, skills, agents, commands, settings } = PROJECT_LAYOUT;
    return {
        name,
        skills: inRoot(skills),
        agents: inRoot(agents),
        commands: inRoot(commands),
        settings: inRoot(settings),
    };
}
/** Skills that lie where no other layout looks. */
const LOOSE_LAYOUT = "other skills";
const INSTALLED_FOLDERS = [
    "install/shared",
    "install/shared/hooks",
    "install/skills",
    "install/agents",
    "install/settings",
    "install/claude-md",
    "install/profiles",
    "docs/generated",
];
/** Layouts that are known by their manifest. So that deleting the manifest is a finding, their settings mark them too. */
const MANIFEST_LAYOUTS = [
    {
        name: "shipkit",
        skills: ["install/skills"],
        agents: ["install/agents"],
        prefix: "shipkit-",
        shared: ["install", "install/shared"],
        manifest: "install/profiles/shipkit.manifest.json",
        partial_manifests: ["install/profiles/*.manifest.json"],
        settings: ["install/settings/shipkit.settings.json"],
        skill_permissions: true,
        hooks: "install/shared/hooks",
        installers: [
            { file: "installers/install.py", requires: INSTALLED_FOLDERS },
            {
                file: "cli/src/init.js",
                mapping: "HOOK_FILES",
                requires: [
                    ...INSTALLED_FOLDERS,
                    "cli/bin/shipkit.js",
                    "cli/src/index.js",
                    "cli/src/update.js",
                    "cli/src/settings.js",
                    "package.json",
                ],
            },
            { file: "cli/src/update.js", mapping: "HOOK_FILES", only_updates: true },
        ],
        installer_sources: ["installers/*.py", "cli/{bin,src}/*.js"],
        hooks_copy: { file: "cli/src/hooks.js", name: "buildHooksConfig" },
        permissions_copy: { file: "cli/src/settings.js", name: "generateSettings" },
        version_file: "VERSION",
        lists: [
            { file: "docs/generated/shipkit-overview.html" },
            { file: "install/rules/shipkit.md", form: "/{name}", except: ["shipkit-detect", "shipkit-master"] },
            { file: "install/skills/shipkit-master/SKILL.md", except: ["shipkit-detect", "shipkit-master"] },
        ],
        counts: ["README.md", "CLAUDE.md", "docs/generated/shipkit-overview.html"],
        uncounted: ["shipkit-detect"],
        artifacts: {
            folder: ".shipkit",
            heading: "Context Files This Skill Writes",
            schema: "shipkit-artifact",
            migrated: [".shipkit/specs", ".shipkit/plans", ".shipkit/architecture.json", ".shipkit/why.json"],
        },
        verified_state: ".claude/skills/shipkit-framework-integrity/.integrity-state.json",
        suggest_features: true,
    },
];
function isMarkedIn(tree, { manifest, settings = [] }) {
    return [manifest, ...settings].some((path) => path !== undefined && tree.hasFile(path));
}


/***/ }),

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
    const { data, fault } = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(file);
    const [issue] = data ? (0,_parse_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .explainIssues */ ._u)(shape.safeParse(data).error?.issues ?? [], data) : [];
    return fault ?? (issue && { message: issue.message, hint: "Correct the value.", at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonPlace */ .q1)(file, issue.path) });
}
/** The names in a manifest, however they are grouped. Undefined when it is not valid. */
const listingsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .ph)((file) => {
    if (faultIn(file, MANIFEST_SHAPES.profile))
        return undefined;
    const collect = (value, path) => {
        if ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value))
            return Object.entries(value).flatMap(([key, group]) => collect(group, [...path, key]));
        if (!Array.isArray(value))
            return [];
        return value.flatMap((entry, n) => {
            const name = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(entry) ?? (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asObject */ .eB)(entry).name);
            return name === undefined ? [] : { name, at: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonPlace */ .q1)(file, [...path, n]) };
        });
    };
    const { data } = (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(file);
    return { skills: collect(data?.skills, ["skills"]), agents: collect(data?.agents, ["agents"]) };
});
/** The list that a new name goes into, and the entry in that list's own style. */
function newListing(file, key, name, desc) {
    const value = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)((0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(file).data, [key]);
    if (Array.isArray(value))
        return { path: [key], entry: typeof value[0] === "string" ? name : { name, desc } };
    return { path: key === "skills" ? [key, "optional", "Other"] : [key, "other"], entry: { name, desc } };
}


/***/ }),

/***/ 7928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ filesMatching),
/* harmony export */   m0: () => (/* binding */ packsOf),
/* harmony export */   mM: () => (/* binding */ Pack)
/* harmony export */ });
/* unused harmony export Packs */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _parse_globs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3506);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9341);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(875);
/* harmony import */ var _clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6923);
/* harmony import */ var _layouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6954);
/* harmony import */ var _left_out_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5064);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3953);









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
            return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)([...paths.filter((path) => !links.has(path)), ...links], (path) => tree.ownPath(path));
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
    constructor(tree, config) {
        const configured = (layout) => ({
            ...layout,
            ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .packSettings */ .J)(config).layouts.find(({ name }) => name === layout.name),
        });
        const builtIn = [_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .PROJECT_LAYOUT */ .$X, ..._layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_LAYOUTS */ .Up, { name: "plugin" }].map(({ name }) => name);
        this.plugins = (0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_6__/* .findPlugins */ .UC)(tree);
        const described = [
            ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .packSettings */ .J)(config).layouts.filter(({ name }) => !builtIn.includes(name)),
            ..._layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_LAYOUTS */ .Up.map(configured).filter((layout) => (0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .isMarkedIn */ .qr)(tree, layout)),
        ];
        const found = [
            ...this.plugins.plugins.map((plugin) => new Pack(configured((0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_6__/* .layoutOf */ .aH)(plugin, tree)), tree, plugin.root, plugin)),
            new Pack(configured(_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .PROJECT_LAYOUT */ .$X), tree),
            ...nestedProjects(tree).map((root) => new Pack((0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .projectLayoutIn */ .PI)(root), tree, root)),
        ];
        const isReal = (pack) => pack.skills.length + pack.settingsPaths.length > 0 ||
            (pack.plugin
                ? (0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_6__/* .isDeclared */ .vo)(pack.plugin) || (0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_6__/* .hasAgents */ .XN)(tree, pack.root)
                : pack.agents.length + pack.commands.length > 0);
        const placed = [...described.map((layout) => new Pack(layout, tree)), ...found.filter(isReal)];
        const taken = new Set(placed.flatMap((pack) => pack.skills.map(({ path }) => tree.realPath(path))));
        const others = tree
            .filesNamed("SKILL.md")
            .filter((path) => !taken.has(tree.realPath(path)) &&
            (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(tree.realPath(path) ?? "") === "SKILL.md" &&
            !(0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .isSample */ .RN)(tree, path) &&
            !(0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .isPageOfSkill */ .wL)(tree, path));
        const pluginRoots = new Set(placed.flatMap(({ plugin, root }) => ((0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_6__/* .isDeclared */ .vo)(plugin) ? root : [])));
        const whyNot = (path) => pluginRoots.has((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)) ? "a copy that its plugin does not load" : (0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .whyLeftOut */ .qC)(tree, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path));
        this.leftOut = others.flatMap((path) => {
            const why = whyNot(path);
            return why ? { path, why } : [];
        });
        const loose = others.filter((path) => whyNot(path) === undefined).sort();
        this.all = loose.length > 0 ? [...placed, new Pack({ name: _layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .LOOSE_LAYOUT */ .u8, skills: loose }, tree)] : placed;
        // A skill that is a plugin of its own belongs to that, not to the folder of skills around it.
        const innermostFirst = this.all.toSorted((a, b) => Number((0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_6__/* .isDeclared */ .vo)(b.plugin)) * b.root.length - Number((0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_6__/* .isDeclared */ .vo)(a.plugin)) * a.root.length);
        const once = (pick) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(innermostFirst.flatMap(pick), ({ path }) => tree.ownPath(path));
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
const PROJECT_PART = /^(?:skills|agents|commands|settings\.json)\b/;
/** The folders below the root that have a .claude or .agents of their own. */
function nestedProjects(tree) {
    const roots = [".claude", ".agents"]
        .flatMap((name) => tree.foldersNamed(name))
        .filter((folder) => folder.includes("/") && tree.children(folder).some((name) => PROJECT_PART.test(name)))
        .map(_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS);
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(roots)
        .filter((root) => (0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .whyLeftOut */ .qC)(tree, `${root}/.claude`) === undefined && !(0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .isSample */ .RN)(tree, `${root}/.claude/settings.json`))
        .sort();
}
const packsOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_7__/* .memo */ .ph)(({ tree, config }) => new Packs(tree, config));
/** The files that a layout names by path or glob. */
function filesMatching(tree, patterns = []) {
    const matches = (0,_parse_globs_js__WEBPACK_IMPORTED_MODULE_8__/* .pathMatcher */ .k)(patterns);
    const folders = patterns.map((pattern) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(pattern.replace(/[*?[{].*/, "x")));
    return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(folders.flatMap((folder) => tree.filesUnder(folder).filter((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(path, folder) && matches(path))));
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
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(961);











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
            at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_7__/* .lineIn */ .Wg)(path),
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
        problem: ({ project: { tree } }) => path !== undefined && tree.has(path) && !(kind === "source" && tree.hasFile(path))
            ? undefined
            : {
                item: path ?? written,
                at,
                message: `${kind} names ${written}, which ${path !== undefined && tree.hasFile(path) ? "is no folder" : "does not exist"}`,
                hint: (0,_tree_missing_path_js__WEBPACK_IMPORTED_MODULE_10__/* .missingPathHint */ .R)(tree, path, "Correct the path, or remove it."),
            },
    };
}
function declaredPaths(context, ...kinds) {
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

/***/ 961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ definitions),
/* harmony export */   HQ: () => (/* binding */ skills),
/* harmony export */   N8: () => (/* binding */ definePackRule),
/* harmony export */   Po: () => (/* binding */ packFiles),
/* harmony export */   VI: () => (/* binding */ agentFiles),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   X6: () => (/* binding */ agents),
/* harmony export */   kg: () => (/* binding */ packsIn),
/* harmony export */   nt: () => (/* binding */ commandFiles),
/* harmony export */   pb: () => (/* binding */ settingsFiles),
/* harmony export */   te: () => (/* binding */ skillFiles)
/* harmony export */ });
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3776);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _clients_claude_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1638);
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
const packsIn = ({ project }) => (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(project).all;
/** The files that each pack's layout names, as far as they exist. */
function packFiles(pathsOf) {
    return (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .ph)((context) => {
        const { tree } = context.project;
        const wanted = packsIn(context).flatMap((pack) => (pathsOf(pack.layout, pack, context) ?? []).flatMap((path) => (path === undefined ? [] : { pack, path })));
        tree.readAll(wanted.map(({ path }) => path));
        return (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(wanted, ({ path }) => tree.ownPath(path)).flatMap(({ pack, path }) => {
            const file = tree.read(path);
            return file ? { ...(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .fileTarget */ .aJ)(file), pack } : [];
        });
    });
}
function documents(kind) {
    return (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .memo */ .ph)(({ project }) => {
        const definitions = (0,_packs_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(project)[kind];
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
const commandFiles = documents("commands");
const readable = (scope) => (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .each */ .__)(scope, (document) => [
    document.file.unreadable ? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO("the file cannot be read", document.subject) : document,
]);
const skills = readable(skillFiles);
const agents = readable(agentFiles);
const commands = readable(commandFiles);
const definitions = (context) => [...skills(context), ...agents(context), ...commands(context)];
const settingsFiles = packFiles((_layout, pack) => pack.settingsPaths);
/** A file that is not valid has its one finding, and every other rule skips it. */
const settings = (0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .each */ .__)(settingsFiles, (target) => {
    const valid = (0,_clients_claude_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsIn */ .RV)(target.file);
    return [valid ? { ...target, ...valid } : new _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .Skip */ .MO("the settings file is not valid")];
});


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
    const edits = (0,memo/* lazy */.RZ)(() => [change(new JsonDocument(Buffer.from(file.text))).edit]);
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



/** To git, a range such as [z-a] matches nothing. The library throws on it. */
function isUsable(line) {
    try {
        if (line.includes("[") || line.includes("\\"))
            ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false }).add(line).test("a");
        return true;
    }
    catch {
        return false;
    }
}
const linesIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .ph)((file) => file.text.split("\n").filter(isUsable));
const rulesIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .ph)((file) => ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false }).add(linesIn(file)));
const eachRuleIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .ph)((file) => linesIn(file).map((line) => ({ line, rule: ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false }).add(line) })));
function rulesThatSpare(file, tracked) {
    const folder = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(file.path);
    if (tracked === undefined || !(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(tracked, folder))
        return rulesIn(file);
    const inside = tracked.slice(folder ? folder.length + 1 : 0);
    const kept = eachRuleIn(file).filter(({ rule }) => !ignore__WEBPACK_IMPORTED_MODULE_0___default().isPathValid(inside) || !rule.ignores(inside));
    return kept.length === eachRuleIn(file).length
        ? rulesIn(file)
        : ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false }).add(kept.map(({ line }) => line));
}
/**
 * Whether the tree's own .gitignore files cover a path, be it a file or a folder. A nearer file overrules a higher one.
 * A pattern that also covers the file `tracked` does not count: it opens an allow list, and marks nothing as generated.
 */
function isIgnored(tree, path, tracked) {
    if (tracked !== undefined && !isIgnored(tree, path))
        return false;
    for (let folder = path; folder !== "";) {
        folder = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(folder);
        const file = tree.read((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, ".gitignore"));
        const inside = path.slice(folder ? folder.length + 1 : 0);
        if (!file || !ignore__WEBPACK_IMPORTED_MODULE_0___default().isPathValid(inside))
            continue;
        const rules = rulesThatSpare(file, tracked);
        const [asFile, asFolder] = [rules.test(inside), rules.test(`${inside}/`)];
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