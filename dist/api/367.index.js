"use strict";
exports.id = 367;
exports.ids = [367];
exports.modules = {

/***/ 97:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ro: () => (/* binding */ CLIENTS),
  Ds: () => (/* binding */ PAGE_PLACES),
  a_: () => (/* binding */ pagePlaceOf)
});

// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/fields.ts
var fields = __webpack_require__(9155);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/places.ts
var places = __webpack_require__(3490);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/skills.ts
var skills = __webpack_require__(5600);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/definitions.ts + 1 modules
var definitions = __webpack_require__(702);
// EXTERNAL MODULE: ./packages/core/src/parse/key-path.ts
var key_path = __webpack_require__(9668);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/settings.ts
var settings = __webpack_require__(3953);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/documents.ts + 1 modules
var documents = __webpack_require__(8595);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/scripts/hook-command.ts + 1 modules
var hook_command = __webpack_require__(9151);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/facts.ts
var facts = __webpack_require__(9008);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/hook-blocks.ts
var hook_blocks = __webpack_require__(8711);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/hook-triggers.ts
var hook_triggers = __webpack_require__(1084);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/plugins.ts
var plugins = __webpack_require__(6923);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/script-faults.ts
var script_faults = __webpack_require__(9776);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/servers.ts + 1 modules
var claude_servers = __webpack_require__(9366);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/settings-faults.ts + 1 modules
var settings_faults = __webpack_require__(537);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/settings.ts
var claude_settings = __webpack_require__(1638);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/shapes/hooks.ts
var hooks = __webpack_require__(2766);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/shapes/plugin.ts
var shapes_plugin = __webpack_require__(1383);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/hooks-and-servers.ts

















const asFault = ({ item = "", at, message, hint }) => ({ item, at, reason: message, hint });
const placeOf = ({ path, pack }) => {
    return { path, folder: pack.root, plugin: pack.plugin && (pack.plugin.names[0] ?? pack.root) };
};
function runOf(handler, pack, tree) {
    const found = (0,hook_command/* scriptsRunBy */.B)(handler);
    const runs = (typeof found === "string" ? [] : found).flatMap((script) => {
        const path = (0,script_faults/* scriptPath */.VA)(script, pack, tree);
        return path === undefined ? [] : { script, path };
    });
    return {
        command: [handler.command ?? handler.url ?? handler.prompt, ...(0,values/* asList */.DD)(handler.args)]
            .flatMap((word) => (0,values/* asText */.e1)(word) ?? [])
            .join(" "),
        scripts: runs.map(({ path }) => path).filter((path) => tree.hasFile(path)),
        problems: runs.flatMap(({ script, path }) => {
            if (tree.hasFile(path))
                return (0,script_faults/* whyNotRunnable */.Hw)(script, path, pack, tree) ?? [];
            return script.isOptional ? [] : (0,script_faults/* missingScript */._Q)("its script", path, tree);
        }),
    };
}
function hook(project, block, handler, isOff) {
    const { event, data, keyPath } = handler;
    const { problems, ...run } = runOf(data, block.pack, project.tree);
    const isKnown = [...facts/* HOOK_EVENTS */.CJ, ...(0,settings/* packSettings */.J)(project.config).claude_code.hook_events].includes(event);
    const isOwn = (path) => (0,key_path/* showPath */.P8)(path).startsWith((0,key_path/* showPath */.P8)(keyPath)) || (0,key_path/* showPath */.P8)(path) === (0,key_path/* showPath */.P8)([...keyPath.slice(0, -2), "matcher"]);
    const reasons = [
        ...(isOff ? ["disableAllHooks is set"] : []),
        ...(isKnown ? [...(0,hook_triggers/* whyNeverRun */.e)(handler)].map(([, reason]) => reason) : [`${(0,words/* quote */.hD)(event)} is none of its events`]),
        ...(0,hooks/* hookIssues */.c)(block.data, block.keyPath).flatMap(({ path, message }) => (isOwn(path) ? message : [])),
        ...[(0,script_faults/* unsetVariable */.gM)(data, block.path, block.data, block.pack) ?? problems].flat().map(({ message }) => message),
    ];
    const faults = reasons.map((reason) => ({ item: "", at: block.placeOf(keyPath), reason, hint: "" }));
    return { kind: "hook", ...placeOf(block), name: event, ...run, faults };
}
function hooksOf(project, pack) {
    const { tree } = project;
    const files = tree.readAll(pack.settingsPaths).map((file) => {
        const block = { ...(0,hook_blocks/* inJson */.kD)(file), pack, keyPath: ["hooks"] };
        const misshapen = (0,hooks/* hookIssues */.c)(block.data, block.keyPath).map(({ path, message }) => {
            const loses = facts/* GUARDING_EVENTS */.Qc.includes(String(path[1])) ? "file" : "some of it";
            return { item: "", at: block.placeOf(path), reason: message, hint: "", loses };
        });
        const part = {
            kind: "settings",
            ...placeOf(block),
            faults: [...(0,settings_faults/* settingsFaults */.h)(file, pack, tree), ...misshapen],
        };
        return { block, part };
    });
    const isOff = files.some(({ block }) => block.data.disableAllHooks === true);
    return [
        ...files.map(({ part }) => part),
        ...[...files.map(({ block }) => block), ...(0,hook_blocks/* inlineParts */.Eg)(pack, "hooks")].flatMap((block) => (0,claude_settings/* handlersIn */.tp)((0,values/* valueAt */.fK)(block.data, block.keyPath), block.keyPath).map((handler) => hook(project, block, handler, isOff))),
    ];
}
function serversOf(project) {
    const { tree } = project;
    return (0,claude_servers/* serverMaps */.X5)(project, true).flatMap((servers) => {
        const place = { kind: "server", ...placeOf(servers) };
        const faults = (0,claude_servers/* serversFileProblems */.Vy)(servers).map(asFault);
        if (faults.length > 0)
            return [{ ...place, faults }];
        const off = tree
            .readAll(servers.pack.settingsPaths)
            .flatMap((file) => (0,values/* asList */.DD)((0,hook_blocks/* inJson */.kD)(file).data.disabledMcpjsonServers));
        return (0,claude_servers/* serverNames */.C1)(servers).map((name) => {
            const { command, scripts } = runOf({ args: [], ...(0,values/* asObject */.eB)((0,values/* valueAt */.fK)(servers.data, [...servers.keyPath, name])) }, servers.pack, tree);
            const switchedOff = {
                at: servers.placeOf(servers.keyPath),
                message: "disabledMcpjsonServers names it",
                hint: "",
            };
            const problems = off.includes(name) ? [switchedOff] : (0,claude_servers/* serverProblems */.Q0)(servers, name, tree);
            return { ...place, name, command, scripts, faults: problems.map(asFault) };
        });
    });
}
function manifestOf(pack) {
    const file = pack.plugin?.manifest;
    if (!file)
        return [];
    const cost = { code: "SETTINGS_INVALID", loses: "plugin" };
    // A slip in what only describes the plugin fails its validation, and it still loads from a folder.
    const faults = (0,documents/* shapeFaults */.Pm)((0,documents/* readJson */.Vh)(file, ["byte order mark"]), [], (0,shapes_plugin/* manifestShapes */.k)().plugin, cost).map((fault) => (["", "name", ...plugins/* PART_KINDS */.m].includes(fault.item) ? fault : { ...fault, loses: "some of it" }));
    return [{ kind: "settings", ...placeOf({ path: file.path, pack }), faults }];
}
const hooksAndServersIn = (project) => [
    ...(0,definitions/* claudesPacks */.U)(project).flatMap((pack) => [...manifestOf(pack), ...hooksOf(project, pack)]),
    ...serversOf(project),
];

// EXTERNAL MODULE: ./packages/core/src/parse/globs.ts
var parse_globs = __webpack_require__(3506);
// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/client.ts
var client = __webpack_require__(6357);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/front-matter-flaws.ts + 1 modules
var front_matter_flaws = __webpack_require__(6609);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
// EXTERNAL MODULE: ./packages/core/src/parse/markdown.ts + 13 modules
var parse_markdown = __webpack_require__(4072);
// EXTERNAL MODULE: ./packages/core/src/parse/span.ts
var span = __webpack_require__(2961);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/imports.ts
// The files that an instruction file brings in with `@`.







const MENTION = schemas/* object */.Ikc({
    word: schemas/* string */.YjP(),
    offset: schemas/* number */.aig(),
    /** All that follows the `@`, where it starts a line or an item of a list. */
    wholeLine: schemas/* optional */.lqM(schemas/* string */.YjP()),
    isInTable: schemas/* boolean */.zMY(),
});
const MENTIONS = { name: "words after an @", schema: schemas/* array */.YOg(MENTION) };
const AFTER_AT = /(?<=^|[\s*[])@((?:\\ |[^\s*\]])+)/g;
const MAX_LINE = 300;
function mentionsIn(file) {
    if (!file.includes("@"))
        return [];
    return file.derive(MENTIONS, () => [...file.text.matchAll(AFTER_AT)].flatMap(({ index: offset, 1: word = "" }) => {
        const markdown = (0,parse_markdown/* markdownOf */.R)(file);
        if (!(0,span/* spanAt */.i)(markdown.textBlocks, offset) || markdown.codeSpanAt(offset) || (0,span/* spanAt */.i)((0,code_regions/* commentsIn */.wL)(file), offset))
            return [];
        const start = file.offsetOf(file.lineAt(offset));
        const line = file.text
            .slice(start, start + MAX_LINE)
            .split("\n", 1)
            .join();
        const wholeLine = /^[ *+-]*$/.test(line.slice(0, offset - start))
            ? line.slice(offset - start + 1).trim()
            : undefined;
        return { word: word.replaceAll("\\ ", " "), offset, wholeLine, isInTable: line.startsWith("|") };
    }));
}
const withoutPunctuation = (word) => word.replace(/(?<=[^./])[.,:;!?)]{1,5}$/, "");
/** The agent can still open a file that a sentence names, and authors often mean no more than that. */
const mildness = ({ word, wholeLine }) => ({
    atMost: wholeLine === undefined || (wholeLine !== word && wholeLine.includes(" ")) ? "advisory" : "warning",
});
/** For a path at which the client finds no file. One that leads to nothing at all is BROKEN_REFERENCE's. */
function nearMiss({ tree, root }, importer, from, mention) {
    const { word, wholeLine = word } = mention;
    const written = withoutPunctuation(word).split("#", 1).join();
    const [meant, spaced] = [(0,paths/* treePath */.ON)(written, from), (0,paths/* treePath */.ON)(wholeLine, from)];
    const fromRoot = (0,paths/* treePath */.ON)(written.replace(/^\//, ""), root);
    if (spaced && wholeLine !== word && tree.isListed(spaced))
        return {
            path: spaced,
            fault: { reason: "a path ends at its first space", hint: "Give the file a name without spaces." },
        };
    // @name alone is a person or a package.
    if (!/[./]/.test(written))
        return undefined;
    if (meant && tree.hasFolder(meant))
        return {
            path: meant,
            fault: { reason: "a folder or a glob imports nothing", hint: "Import each file.", ...mildness(mention) },
        };
    if (meant && tree.realPath(meant) !== undefined && written === word)
        return { path: meant, fault: { reason: "it takes no path that starts so", hint: `Write @./${word}.` } };
    if (meant && tree.realPath(meant) !== undefined)
        return {
            path: meant,
            fault: { reason: `it takes all of ${word} for the path`, hint: "Put a space after the path." },
        };
    if (!fromRoot || !tree.hasFile(fromRoot))
        return undefined;
    const isBrokenReference = (/^(?:CLAUDE|GEMINI)\./.test((0,paths/* nameOf */.Vb)(importer.path)) || importer.importedBy !== undefined) &&
        !written.startsWith("/");
    const hint = `Write @${external_node_path_.posix.relative(`/${from}`, `/${fromRoot}`)}.`;
    const weight = isBrokenReference ? { code: undefined } : mildness(mention);
    return { path: fromRoot, fault: { reason: "an import counts from the folder of its own file", hint, ...weight } };
}
function refusal(path, mention, importing, hop) {
    if (!importing) {
        const weight = mildness(mention).atMost === "warning" ? { isForOthers: true } : { code: undefined };
        return { reason: "it follows no @ import", hint: "Put the text itself there.", ...weight };
    }
    const ending = external_node_path_.posix.extname(path);
    if (importing.refuses?.includes(ending))
        return {
            reason: `it imports no ${ending} file`,
            hint: "Import a .md file, or link to this one.",
            ...mildness(mention),
        };
    if (mention.isInTable && !importing.readsTables)
        return { reason: "a table's cell imports nothing", hint: "", code: undefined };
    return hop > importing.hops
        ? { reason: `it follows imports only ${importing.hops} deep`, hint: "Import the file from higher up." }
        : undefined;
}
function importsOf(scene, importer, importing, hop) {
    const { tree } = scene;
    const file = tree.read(importer.path);
    if (!file)
        return [];
    const from = (0,paths/* folderOf */.yS)(tree.ownPath(importer.path));
    return mentionsIn(file).flatMap((mention) => {
        const path = (0,paths/* treePath */.ON)((importing?.pathIn ?? withoutPunctuation)(mention.word), from);
        const outcome = path !== undefined && tree.realPath(path) !== undefined && tree.hasFile(path)
            ? { path, fault: refusal(path, mention, importing, hop) }
            : importing && nearMiss(scene, importer, from, mention);
        if (!outcome)
            return [];
        const usual = {
            code: "PARTLY_LOADED",
            item: `import ${outcome.path}`,
            at: file.at(mention.offset),
            atMost: "warning",
        };
        const faults = outcome.fault ? [{ ...usual, ...outcome.fault }] : [];
        return { kind: "instructions", path: outcome.path, folder: importer.folder, importedBy: importer.path, faults };
    });
}
/** Each file, followed by what it imports. Without `importing`, by what it imports in vain. */
function withImports(scene, files, importing) {
    scene.tree.readAll(files.map(({ path }) => path));
    return files.flatMap((first) => {
        const seen = new Set([first.path]);
        const follow = (part, hop) => {
            const imports = (0,client/* isDropped */.h0)(part) ? [] : importsOf(scene, part, importing, hop);
            const fresh = imports.filter((one) => !seen.has(one.path) && ((0,client/* isDropped */.h0)(one) || seen.add(one.path)));
            return [part, ...fresh.flatMap((one) => follow(one, hop + 1))];
        };
        return follow(first, 1);
    });
}

// EXTERNAL MODULE: ./packages/core/src/checks/clients/instructions.ts
var instructions = __webpack_require__(8173);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/instructions.ts













const MAX_BYTES = 4 * 2 ** 20;
/** A shorter CLAUDE.md that names AGENTS.md is there only to lead to it. */
const MAX_SIGNPOST = 400;
const IMPORTING = {
    hops: 4,
    pathIn: (word) => {
        const path = word.split("#", 1).join();
        return withoutPunctuation(path).endsWith(".md") ? withoutPunctuation(path) : path;
    },
    refuses: (0,fields/* words */.aL)(".mdc .mdx .markdown .jsonc .json5 .jsonl .prisma .tf .hcl .nix .ipynb .svg .png .pdf .example"),
};
/** AGENTS.md counts only where no CLAUDE.md stands at the root or beside it. */
function guides(scene) {
    const { tree } = scene;
    const all = (0,instructions/* guidesCalled */.Ju)(scene, (0,fields/* words */.aL)("CLAUDE.md .claude/CLAUDE.md CLAUDE.local.md AGENTS.md .claude/AGENTS.md"));
    tree.readAll(all.map(({ path }) => path));
    const isShared = ({ path }) => (0,paths/* nameOf */.Vb)(path) === "AGENTS.md";
    const own = new Map(all
        .filter((one) => !isShared(one) && tree.read(one.path)?.text.trim())
        .reverse()
        .map((one) => [one.folder, one.path]));
    const excludes = (0,places/* readIn */.Wx)(scene, ".claude/settings.json").flatMap((file) => (0,values/* asList */.DD)((0,json/* parseJson */.qF)(file).data?.claudeMdExcludes));
    const isExcluded = (0,parse_globs/* globMatcher */.f)(excludes.map(String));
    return all.map((part) => {
        const { path } = part;
        const at = (0,source_file/* lineIn */.Wg)(path);
        if (isExcluded(path))
            return (0,client/* withFaults */.iO)(part, [{ item: "off", at, reason: "claudeMdExcludes names it", hint: "" }]);
        if ((tree.read(path)?.bytes.length ?? 0) > MAX_BYTES)
            return (0,client/* withFaults */.iO)(part, [
                { code: "NEVER_LOADED", item: "cap", at, reason: "it is over 4 MiB", hint: "Shorten it." },
            ]);
        const winner = isShared(part) ? (own.get(part.folder) ?? own.get("")) : undefined;
        if (winner === undefined)
            return part;
        const text = own.has(part.folder) ? (tree.read(winner)?.text ?? "") : "";
        const fault = (0,instructions/* hiddenBy */.W0)(winner, part, `Put the line @AGENTS.md in ${(0,paths/* joinPath */.uJ)(part.folder, "CLAUDE.md")}.`);
        if (text.length > MAX_SIGNPOST || !text.includes("AGENTS.md") || /@\S*AGENTS\.md/.test(text))
            return (0,client/* withFaults */.iO)(part, [fault]);
        const reason = `${winner} only names it, which imports nothing`;
        return (0,client/* withFaults */.iO)(part, [{ ...fault, at: (0,source_file/* lineIn */.Wg)(winner), reason, isForOthers: false, atMost: "warning" }]);
    });
}
/** A glob is read as a line of .gitignore is, in any letter case. */
function scopeOf(globs, root) {
    const readings = globs
        .filter((glob) => !glob.startsWith("./"))
        .map((glob) => glob.replace(/\/(?:\*\*)?$/, ""))
        .map((glob) => (0,paths/* joinPath */.uJ)(root, glob.includes("/") || glob.startsWith("!") ? glob.replace(/^\//, "") : `**/${glob}`));
    return {
        globs,
        fits: (0,parse_globs/* globMatcher */.f)(readings.flatMap((glob) => [glob, `${glob}/**`]), true),
    };
}
function rule({ root }, file) {
    const part = { kind: "rule", path: file.path, folder: root };
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const always = (at, cause, hint) => {
        const reason = `${cause}, so it loads in every session`;
        return (0,client/* withFaults */.iO)(part, [
            { code: "PARTLY_LOADED", item: "scope", at, reason, hint, loses: "some of it", atMost: "warning" },
        ]);
    };
    const late = file.includes("\npaths:") ? (0,front_matter_flaws/* lateFrontMatterIn */.WX)(file) : undefined;
    if (late !== undefined)
        return always(file.at(late), "its front matter is not on the first line", "Move what stands above it below it.");
    const paths = frontMatter?.data.paths;
    if (frontMatter?.plainFields.includes("paths") && String(paths).startsWith("- "))
        return always(frontMatter.at("paths"), "its paths are not valid YAML", "Put each glob in quotes.");
    const globs = (0,instructions/* globsIn */.Lu)(paths);
    if (!frontMatter || globs.every(instructions/* coversAll */.c9))
        return (0,client/* withFaults */.iO)(part, (0,instructions/* wrongScopeFaults */.f4)(file, "paths", "it loads in every session"));
    const dead = globs.filter((glob) => glob.startsWith("./") || glob.includes("|"));
    const faults = dead.slice(0, 1).map((glob) => ({
        ...(dead.length < globs.length ? { code: "PARTLY_LOADED", loses: "some of it" } : { code: "NEVER_LOADED" }),
        item: "scope",
        at: frontMatter.at("paths"),
        ...(glob.startsWith("./")
            ? { reason: `${(0,words/* quote */.hD)(glob)} starts with ./, and so fits no file`, hint: `Write ${glob.slice("./".length)}.` }
            : { reason: `${(0,words/* quote */.hD)(glob)} has a |, and so fits no file`, hint: "Write alternatives as in {ts,tsx}." }),
    }));
    return { ...part, scope: scopeOf(globs, root), faults };
}
function instructionsIn(scene) {
    // A link to another client's .mdc file is passed over too.
    const rules = (0,places/* filesIn */.nG)(scene, [".claude/rules"], ".md").map((file) => {
        if (scene.tree.realPath(file.path)?.endsWith(".md") !== false)
            return rule(scene, file);
        const [reason, hint] = [
            "it is a link to a file that does not end in .md",
            "Keep the text in a .md file, and link to that.",
        ];
        return (0,client/* withFaults */.iO)({ kind: "rule", path: file.path, folder: scene.root }, [
            { code: "NEVER_LOADED", item: "link", at: file.at(0), reason, hint },
        ]);
    });
    return withImports(scene, [...guides(scene), ...rules], IMPORTING);
}

// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/skills.ts
var claude_skills = __webpack_require__(4249);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/index.ts










const MISNAMED = (0,fields/* words */.aL)("claude.md Claude.md CLAUDE.MD");
/** The files in a folder whose name lacks its s. */
function inSingularFolders(scene) {
    return ["skill", "agent", "command", "rule"].flatMap((kind) => (0,places/* filesIn */.nG)(scene, [`.claude/${kind}`], kind === "skill" ? "SKILL.md" : ".md")
        .filter((file) => kind !== "agent" || (0,front_matter/* frontMatterOf */.E)(file)?.data.description !== undefined)
        .map(({ path }) => (0,places/* misplaced */.j5)(kind, scene, path, {
        reason: `it looks in .claude/${kind}s, and not in .claude/${kind}`,
        hint: `Rename the folder to ${(0,paths/* joinPath */.uJ)(scene.root, `.claude/${kind}s`)}.`,
    })));
}
function read(scene) {
    const parts = [
        ...instructionsIn(scene),
        ...inSingularFolders(scene),
        ...(0,skills/* looseSkillsIn */._2)(scene, (0,paths/* joinPath */.uJ)(scene.root, ".claude/skills")),
        ...(0,places/* wrongEndingsIn */.Hz)(scene, [
            { kind: "rule", folder: ".claude/rules", wrong: [".mdc", ".MD", ".markdown"], right: ".md" },
            {
                kind: "agent",
                folder: ".claude/agents",
                wrong: (0,fields/* words */.aL)(".yaml .yml .toml .json"),
                right: ".md",
                isMeant: (file) => file.includes("description"),
                atMost: "warning",
            },
            {
                kind: "command",
                folder: ".claude/commands",
                wrong: [".toml", ".mdc"],
                right: ".md",
                isMeant: (file) => (0,places/* hasFrontMatter */.xx)(file) || file.includes("prompt"),
            },
        ]),
        ...(0,places/* straysIn */.ML)(scene, [
            { kind: "instructions", paths: [...MISNAMED, ".claude/claude.md"], right: "CLAUDE.md" },
            { kind: "instructions", paths: [".claude/CLAUDE.local.md"], right: "CLAUDE.local.md", atMost: "warning" },
            { kind: "settings", paths: (0,fields/* words */.aL)(".claude/settings.jsonc .claude/setting.json"), right: ".claude/settings.json" },
            { kind: "server", paths: (0,fields/* words */.aL)(".claude/mcp.json .claude/.mcp.json"), right: ".mcp.json" },
            {
                kind: "hook",
                paths: (0,fields/* words */.aL)(".claude/hooks.json .claude/hooks/hooks.json"),
                right: ".claude/settings.json",
                clue: '"hooks"',
            },
        ]),
    ];
    // A plugin's manifest or a layout may name a file wherever it lies.
    const isNamed = ({ path, faults = [] }) => faults.some(({ item }) => item === "place") &&
        (0,packs/* packsOf */.m0)(scene.project).all.some(({ plugin, settingsPaths }) => settingsPaths.includes(path) || plugin?.declared.some((one) => one.path === path));
    return parts.filter((part) => !isNamed(part));
}
const claude = {
    id: "claude",
    title: "Claude Code",
    checkedAgainst: "2.1.358",
    // The lifecycle's own folders in .claude show nothing.
    signs: [
        "CLAUDE.md",
        "CLAUDE.local.md",
        ".claude-plugin",
        ...(0,places/* within */.ux)(".claude", "CLAUDE.md AGENTS.md settings.json settings.local.json skills agents commands rules"),
        ...(0,places/* within */.ux)(".claude", "claude.md CLAUDE.local.md settings.jsonc setting.json hooks.json hooks/hooks.json mcp.json .mcp.json skill agent command rule"),
    ],
    hints: [...MISNAMED, ".mcp.json"],
    pages: [
        ...(0,fields/* words */.aL)(".claude/CLAUDE.md .claude/CLAUDE.local.md .claude/AGENTS.md CLAUDE.md CLAUDE.local.md").map((path) => ({ path, role: "guide" })),
        { path: ".claude/rules/", role: "rule", scopeField: "paths" },
    ],
    // Its skills are found with the plugins'.
    skills: { ...claude_skills/* SKILLS */.J3, folders: [] },
    takesFromBelow: ["instructions", "rule", "skill"],
    read,
    readEverywhere: definitions/* definitionsIn */.k,
    readForContext: hooksAndServersIn,
};

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/cline.ts
// From Cline's documentation, and only its rules and skills.



function cline_rule({ root }, file) {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const paths = frontMatter?.data.paths;
    const part = { kind: "rule", path: file.path, folder: root };
    if (frontMatter?.error && paths !== undefined) {
        const [reason, hint] = [
            "its front matter is not valid YAML, so it loads in every session",
            "Put each glob in quotes.",
        ];
        const fault = {
            code: "PARTLY_LOADED",
            item: "scope",
            at: frontMatter.error.at,
            reason,
            hint,
            loses: "some of it",
        };
        return { ...part, faults: [fault] };
    }
    if (frontMatter && Array.isArray(paths) && paths.length === 0) {
        const [reason, hint] = ["an empty list of paths fits no file", "List some, or remove the field."];
        return { ...part, faults: [{ code: "NEVER_LOADED", item: "scope", at: frontMatter.at("paths"), reason, hint }] };
    }
    return {
        ...part,
        scope: (0,instructions/* scopeByName */.J6)((0,instructions/* globsIn */.Lu)(paths), root),
        faults: (0,instructions/* wrongScopeFaults */.f4)(file, "paths", "it loads in every session"),
    };
}
const cline = {
    id: "cline",
    title: "Cline",
    signs: [".clinerules", ".cline/skills"],
    alsoReads: ["AGENTS.md"],
    pages: [
        { path: ".clinerules", role: "rule" },
        { path: ".clinerules/workflows/", role: "command" },
        { path: ".clinerules/", role: "rule", scopeField: "paths" },
    ],
    skills: {
        folders: [".cline/skills", ".clinerules/skills", ".claude/skills"],
        depth: 6,
        drops: ["other name", "long description"],
    },
    read: (scene) => [
        ...(0,instructions/* guidesCalled */.Ju)(scene, ["AGENTS.md"]),
        ...(0,instructions/* guidesAtRoot */.Dp)(scene, ".clinerules", ".cursorrules", ".windsurfrules"),
        ...(0,places/* filesIn */.nG)(scene, [".clinerules"], ".md", ".txt")
            .filter(({ path }) => !/\.clinerules\/(?:workflows|hooks|skills)\//.test(path))
            .map((file) => cline_rule(scene, file)),
    ],
};

// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/tree/ignored.ts
var ignored = __webpack_require__(1852);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/hooks.ts
var clients_hooks = __webpack_require__(2116);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/servers.ts
var clients_servers = __webpack_require__(2976);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/codex/hooks.ts






const SOURCES = (0,fields/* words */.aL)("startup resume clear compact fork");
const HOOKS = {
    events: (0,fields/* words */.aL)("PreToolUse PermissionRequest PostToolUse PreCompact PostCompact SessionStart SessionEnd UserPromptSubmit SubagentStart SubagentStop Stop Interrupt PreModelRequest PostModelRequest"),
    otherKeys: ["state"],
    unset: (0,fields/* words */.aL)("CLAUDE_PROJECT_DIR CLAUDE_PLUGIN_ROOT CODEX_PROJECT_DIR"),
    handler: () => schemas/* unknown */.L5J(),
    whyNever: ({ event, matcher, handler: { type } }) => {
        if (type === "prompt" || type === "agent")
            return ["type", `it runs no hook of type ${type}`, "Use a command."];
        return event === "SessionStart" && (0,clients_hooks/* namesNone */.l)(matcher, SOURCES, /\|/)
            ? ["matcher", `no session starts by ${(0,words/* quote */.hD)(matcher ?? "")}`, `Use ${(0,words/* listed */.KE)(SOURCES)}, with | between them.`]
            : undefined;
    },
};
const hooksShape = (0,memo/* lazy */.RZ)(() => {
    const handler = schemas/* object */.Ikc({ type: schemas/* string */.YjP(), command: fields/* string */.Yj, timeout: schemas/* optional */.lqM(schemas/* int */.Whr()) })
        .check(schemas/* refine */.YPB(({ type, command }) => type !== "command" || command !== undefined, "has no command"));
    const groups = schemas/* array */.YOg(schemas/* object */.Ikc({ matcher: schemas/* nullish */.cl6(schemas/* string */.YjP()), hooks: schemas/* optional */.lqM(schemas/* array */.YOg(handler)) }));
    return schemas/* object */.Ikc({ hooks: schemas/* optional */.lqM(schemas/* object */.Ikc((0,fields/* keysOf */.YD)(HOOKS.events.join(" "), groups))) });
});
function fromHooksFile(scene, document) {
    const faults = [
        ...(0,documents/* shapeFaults */.Pm)(document, [], hooksShape(), documents/* WHOLE_FILE */.JZ),
        ...(0,documents/* unknownKeyFaults */.dk)(document, [], ["description", "hooks", ...HOOKS.events], documents/* WHOLE_FILE */.JZ),
    ];
    const isMisshapen = faults.some(({ atMost }) => atMost === undefined);
    return [(0,documents/* settingsPart */.hy)(scene, document, faults), ...(isMisshapen ? [] : (0,clients_hooks/* hooksIn */.a)(scene, document, HOOKS))];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/codex/config.ts











const CONFIG = ".codex/config.toml";
const TOP_KEYS = (0,fields/* words */.aL)("model approval_policy sandbox_mode developer_instructions model_instructions_file project_doc_max_bytes project_doc_fallback_filenames");
const configShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({
    ...(0,fields/* keysOf */.YD)("model review_model model_reasoning_effort sandbox_mode web_search model_verbosity personality developer_instructions model_instructions_file", schemas/* string */.YjP()),
    ...(0,fields/* keysOf */.YD)("project_doc_max_bytes model_context_window model_auto_compact_token_limit tool_output_token_limit", schemas/* int */.Whr()),
    ...(0,fields/* keysOf */.YD)("project_doc_fallback_filenames project_root_markers", schemas/* array */.YOg(schemas/* string */.YjP())),
    ...(0,fields/* keysOf */.YD)("agents history hooks mcp_servers permissions sandbox_workspace_write shell_environment_policy skills tools tui", schemas/* object */.Ikc({})),
    features: schemas/* optional */.lqM(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* object */.Ikc({})]))),
}));
const CHOICES = {
    approval_policy: "on-request never on-failure",
    sandbox_mode: "read-only workspace-write danger-full-access",
    web_search: "disabled cached indexed live",
    model_verbosity: "low medium high",
    model_reasoning_summary: "auto concise detailed none",
    personality: "none friendly pragmatic",
    "shell_environment_policy.inherit": "core all none",
};
const serverShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ command: fields/* string */.Yj, url: fields/* string */.Yj, args: fields/* strings */.P$, env: fields/* stringMap */.Qi }));
/** A project's own configuration, if it has one. */
const ownConfigsOf = (scene) => (0,places/* readIn */.Wx)(scene, CONFIG).map((file) => (0,documents/* readToml */.D7)(file, ["byte order mark"]));
/** The configurations from the root down to a folder. */
function configsOf(scene, folder) {
    const own = ownConfigsOf({ ...scene, root: folder });
    return folder === "" ? own : [...configsOf(scene, (0,paths/* folderOf */.yS)(folder)), ...own];
}
/** The file that a key of the configuration names. It counts from the .codex folder. */
function fileNamedAt({ tree }, config, value) {
    const written = (0,values/* asText */.e1)(value);
    const path = written && !written.startsWith("~") ? (0,paths/* treePath */.ON)(written, (0,paths/* folderOf */.yS)(config.file.path)) : undefined;
    return path === undefined ? undefined : { path, isMissing: !tree.has(path) && !(0,ignored/* isIgnored */.p)(tree, path) };
}
const missingFile = (config, key, path, cost) => (0,documents/* faultAt */.ux)(config, key, cost, `${key.at(-1) ?? ""} names ${path}, which does not exist`, "The path counts from the .codex folder.");
/** In TOML, a key that is written below a table's header belongs to that table. */
function keysUnderTables(config) {
    const servers = Object.keys((0,values/* asObject */.eB)(config.data.mcp_servers)).map((name) => ["mcp_servers", name]);
    const cost = { code: "SETTINGS_INVALID", loses: "some of it", atMost: "warning" };
    return [...servers, ["sandbox_workspace_write"], ["shell_environment_policy"], ["tools"], ["tui"]].flatMap((table) => TOP_KEYS.filter((key) => (0,values/* valueAt */.fK)(config.data, [...table, key]) !== undefined).map((key) => (0,documents/* faultAt */.ux)(config, [...table, key], cost, `${key} stands under [${table.join(".")}], where it does nothing`, "Move it above the first table.")));
}
function fromConfig(scene, config) {
    const { data, file } = config;
    const part = { kind: "settings", path: file.path, folder: scene.root };
    const base = fileNamedAt(scene, config, data.model_instructions_file);
    const faults = [
        ...(0,documents/* shapeFaults */.Pm)(config, [], configShape(), documents/* FATAL */.t0),
        ...(config.syntaxFault ? [] : (0,documents/* shapeFaults */.Pm)(config, [], hooksShape(), documents/* FATAL */.t0)),
        ...(0,documents/* choiceFaults */.PK)(config, [], CHOICES, documents/* FATAL */.t0),
        ...(base?.isMissing ? [missingFile(config, ["model_instructions_file"], base.path, documents/* FATAL */.t0)] : []),
    ];
    const outer = configsOf(scene, scene.root).slice(0, -1);
    const servers = (0,clients_servers/* serversIn */.AX)(scene, config, {
        key: ["mcp_servers"],
        isOff: ({ enabled }) => enabled === false,
        faultsOf: (document, keyPath, server) => {
            const { command, url, args, type } = server;
            const cost = { ...clients_servers/* BAD_SERVER */.az, loses: "session" };
            const name = String(keyPath.at(-1));
            const inner = (command ?? url) === undefined ? Object.keys(server).find((key) => (0,clients_servers/* isServer */.S$)(server[key])) : undefined;
            if (inner !== undefined)
                return [
                    (0,documents/* faultAt */.ux)(document, keyPath, cost, `the dot in ${name}.${inner} makes two tables`, "Put the name in quotes."),
                ];
            if (name.includes(" "))
                return [(0,documents/* faultAt */.ux)(document, keyPath, clients_servers/* BAD_SERVER */.az, "its name has a space", "Use a hyphen.")];
            if (command !== undefined && url !== undefined)
                return [(0,documents/* faultAt */.ux)(document, keyPath, cost, `${name} has both a command and a url`, "Keep one.")];
            // A table that only adjusts a server leaves the rest to an outer configuration, or to each user's own.
            const isInherited = (args ?? type) === undefined || outer.some((one) => (0,values/* asObject */.eB)(one.data.mcp_servers)[name] !== undefined);
            const hint = "Add one, unless each user's own configuration has it.";
            return (command ?? url) !== undefined || isInherited
                ? (0,documents/* shapeFaults */.Pm)(document, keyPath, serverShape(), cost)
                : [(0,documents/* faultAt */.ux)(document, keyPath, { ...cost, atMost: "warning" }, `${name} has no command and no url`, hint)];
        },
    });
    return [
        { ...part, faults: [...faults, ...keysUnderTables(config)] },
        ...(base && !base.isMissing ? [{ ...part, kind: "instructions", path: base.path }] : []),
        ...[(0,values/* asText */.e1)(data.developer_instructions) ?? []]
            .flat()
            .map((text) => ({ ...part, kind: "instructions", name: "developer_instructions", text })),
        ...servers.map((server) => {
            const inherited = outer.map((one) => (0,values/* asObject */.eB)((0,values/* asObject */.eB)(one.data.mcp_servers)[server.name ?? ""]).command);
            return { ...server, command: [inherited.findLast(values/* asText */.e1), server.command].join(" ").trim() };
        }),
        ...(0,clients_servers/* strayServersIn */.ZG)(scene, config, [["mcp_servers"]], "[mcp_servers.NAME]"),
        ...(faults.length > 0 ? [] : (0,clients_hooks/* hooksIn */.a)(scene, config, HOOKS)),
    ];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/codex/agents.ts









/** An agent may have any key of the configuration, so only those that are known to come from other clients are held against it. */
const FOREIGN_AGENT_KEYS = (0,fields/* words */.aL)("color prompt system_prompt max_turns maxTurns reasoning_effort sandbox temperature mode");
const agentShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ name: fields/* filled */.Bq, description: fields/* filled */.Bq, developer_instructions: fields/* filled */.Bq }));
function agentsIn(scene, configs) {
    const cost = { code: "NEVER_LOADED" };
    const described = (path, name, data) => {
        return {
            kind: "agent",
            path,
            folder: scene.root,
            name: (0,values/* asText */.e1)(data.name) ?? name,
            description: (0,values/* asText */.e1)(data.description),
        };
    };
    const declared = configs.flatMap((config) => Object.entries((0,values/* asObject */.eB)(config.data.agents))
        .filter(([, role]) => !(0,values/* isEmpty */.Im)((0,values/* asObject */.eB)(role)))
        .map(([name, role]) => {
        const own = fileNamedAt(scene, config, (0,values/* asObject */.eB)(role).config_file);
        const part = described(own && !own.isMissing ? own.path : config.file.path, name, (0,values/* asObject */.eB)(role));
        return own?.isMissing
            ? (0,client/* withFaults */.iO)(part, [missingFile(config, ["agents", name, "config_file"], own.path, cost)])
            : part;
    }));
    const found = (0,places/* filesIn */.nG)(scene, [".codex/agents"], ".toml").map((file) => {
        const document = (0,documents/* readToml */.D7)(file, ["byte order mark"]);
        const declaration = declared.find(({ path }) => path === file.path);
        const usual = Object.keys(document.data).filter((key) => !FOREIGN_AGENT_KEYS.includes(key));
        const faults = [
            ...(0,documents/* shapeFaults */.Pm)(document, [], configShape(), cost),
            ...(declaration || document.syntaxFault ? [] : (0,documents/* shapeFaults */.Pm)(document, [], agentShape(), cost)),
            ...(0,documents/* choiceFaults */.PK)(document, [], CHOICES, cost),
            ...(0,documents/* unknownKeyFaults */.dk)(document, [], usual, cost),
        ];
        return (0,client/* withFaults */.iO)(declaration ?? described(file.path, (0,paths/* nameOf */.Vb)(file.path), document.data), faults);
    });
    return [...found, ...declared.filter(({ path }) => !found.some((one) => one.path === path))];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/codex/instructions.ts






const USUAL_CAP = 32_768;
const settingIn = (configs, key) => configs.map(({ data }) => data[key]).findLast((value) => value !== undefined);
const fallbackNames = (scene) => (0,values/* asList */.DD)(settingIn(configsOf(scene, scene.root), "project_doc_fallback_filenames"))
    .flatMap((name) => (0,values/* asText */.e1)(name) ?? [])
    .filter((name) => !name.includes("/"));
/** One budget serves all files from the root down to the working folder. */
function instructions_instructionsIn(scene) {
    const guides = (0,instructions/* firstGuidesCalled */.Bg)({ ...scene, root: "" }, [
        "AGENTS.override.md",
        "AGENTS.md",
        ...fallbackNames(scene),
    ]);
    const sizes = new Map(scene.tree.readAll(guides.map(({ path }) => path)).map(({ path, bytes }) => [path, bytes.length]));
    const taken = new Map(guides.flatMap((part) => ((0,client/* isDropped */.h0)(part) ? [] : [[part.folder, sizes.get(part.path) ?? 0]])));
    const spentAbove = (folder) => folder === "" ? 0 : (taken.get((0,paths/* folderOf */.yS)(folder)) ?? 0) + spentAbove((0,paths/* folderOf */.yS)(folder));
    const capped = guides
        .filter(({ folder }) => (0,paths/* isInside */.FK)(folder, scene.root))
        .map((part) => {
        const file = scene.tree.read(part.path);
        if (!file || (0,client/* isDropped */.h0)(part))
            return part;
        const limit = (0,values/* asNumber */.i)(settingIn(configsOf(scene, scene.at ?? part.folder), "project_doc_max_bytes")) ?? USUAL_CAP;
        const spent = spentAbove(part.folder);
        const cap = { limit, unit: "bytes", keptBytes: Math.min(Math.max(limit - spent, 0), file.bytes.length) };
        const why = `it stops at ${limit} bytes, and this has ${file.bytes.length}${spent > 0 ? ` after ${spent} from the folders above` : ""}`;
        const cut = (0,instructions/* cutAt */.og)(part, file, cap, why, `Shorten it, or raise project_doc_max_bytes at the top of ${CONFIG}.`);
        // A cap of nothing is meant, and a file above that is too long has its own finding.
        return limit === 0 || spent > limit ? (0,client/* unreported */.B8)(cut) : cut;
    });
    return withImports(scene, capped);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/codex/index.ts








function codex_read(scene) {
    const configs = ownConfigsOf(scene);
    return [
        ...instructions_instructionsIn(scene),
        ...configs.flatMap((config) => fromConfig(scene, config)),
        ...(0,places/* readIn */.Wx)(scene, ".codex/hooks.json").flatMap((file) => fromHooksFile(scene, (0,documents/* readJson */.Vh)(file))),
        ...agentsIn(scene, configs),
        ...(0,places/* wrongEndingsIn */.Hz)(scene, [
            { kind: "agent", folder: ".codex/agents", wrong: [".md"], right: ".toml", isMeant: places/* hasFrontMatter */.xx },
        ]),
        ...(0,places/* unreadRulesIn */._5)(scene, ".codex/rules", ".codex/rules holds rules for commands, and no prose", "Put the text in AGENTS.md, or name the file there."),
        ...(0,places/* straysIn */.ML)(scene, [
            // A repository of dotfiles keeps the user's own file in .codex.
            {
                kind: "instructions",
                paths: (0,fields/* words */.aL)("agents.md Agents.md AGENTS.MD .codex/AGENTS.md"),
                right: "AGENTS.md",
                atMost: "warning",
            },
            {
                kind: "settings",
                paths: (0,fields/* words */.aL)(".codex/config.json .codex/config.yaml .codex/settings.json"),
                right: CONFIG,
                atMost: "warning",
            },
            { kind: "server", paths: [".codex/mcp.json"], right: CONFIG },
            { kind: "hook", paths: [".codex/hooks/hooks.json"], right: ".codex/hooks.json" },
        ]),
    ];
}
const codex = {
    id: "codex",
    title: "Codex",
    checkedAgainst: "0.177.3",
    signs: [
        ...(0,places/* within */.ux)(".codex", "config.toml hooks.json agents skills rules AGENTS.md config.json config.yaml settings.json mcp.json hooks/hooks.json"),
        "AGENTS.override.md",
    ],
    hints: ["AGENTS.md", ".agents/skills", "agents.md", "Agents.md", "AGENTS.MD"],
    pages: [
        { path: "AGENTS.md", role: "guide" },
        { path: "AGENTS.override.md", role: "guide" },
    ],
    configuredPages: (scene) => fallbackNames(scene).map((name) => (0,paths/* joinPath */.uJ)(scene.root, name)),
    skills: {
        folders: [".agents/skills", ".codex/skills"],
        depth: 5,
        cutsAt: 1024,
        drops: [
            "byte order mark",
            "link",
            "no front matter",
            "late front matter",
            "broken YAML",
            "tab",
            "long name",
            "no description",
            "description type",
            "metadata type",
        ],
    },
    read: codex_read,
};

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/copilot/hooks.ts






const COMMAND_KEYS = (0,fields/* words */.aL)("bash command linux exec powershell windows osx");
const hooks_HOOKS = {
    events: (0,fields/* words */.aL)("sessionStart sessionEnd userPromptSubmitted userPromptTransformed preToolUse preMcpToolCall postToolUse postToolUseFailure agentStop subagentStart subagentStop errorOccurred preCompact permissionRequest notification SessionStart SessionEnd UserPromptSubmit PreToolUse PreMcpToolCall PostToolUse PostToolUseFailure Stop PreCompact SubagentStart SubagentStop PermissionRequest ErrorOccurred Notification"),
    renamed: {
        stop: "agentStop",
        userPromptSubmit: "userPromptSubmitted",
        AgentStop: "Stop",
        UserPromptSubmitted: "UserPromptSubmit",
    },
    takesBareHandlers: true,
    commandKeys: COMMAND_KEYS,
    ignoresMode: true,
    handler: (0,memo/* lazy */.RZ)(() => schemas/* looseObject */._H3({ ...(0,fields/* keysOf */.YD)("timeout timeoutSec", schemas/* number */.aig()), ...(0,fields/* keysOf */.YD)("bash command", fields/* filled */.Bq), env: fields/* stringMap */.Qi })
        .check(schemas/* refine */.YPB((handler) => (handler.type ?? "command") !== "command" || COMMAND_KEYS.some((key) => handler[key] !== undefined), "has no command under bash or command"))),
};
const hooks_hooksShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({
    version: schemas/* optional */.lqM(schemas/* number */.aig()),
    hooks: schemas/* optional */.lqM(schemas/* object */.Ikc((0,fields/* keysOf */.YD)(hooks_HOOKS.events.join(" "), schemas/* array */.YOg(schemas/* unknown */.L5J())))),
}));
function hooks_fromHooksFile(scene, document) {
    const faults = (0,documents/* shapeFaults */.Pm)(document, [], hooks_hooksShape(), documents/* WHOLE_FILE */.JZ);
    if (typeof document.data.version === "number" && document.data.version !== 1)
        faults.push((0,documents/* faultAt */.ux)(document, ["version"], { ...documents/* WHOLE_FILE */.JZ, atMost: "warning" }, "version must be 1", "Write 1."));
    return [(0,documents/* settingsPart */.hy)(scene, document, faults), ...(0,clients_hooks/* hooksIn */.a)(scene, document, hooks_HOOKS)];
}
/** In a file of settings one hook that it refuses costs all, and it refuses some that Claude Code runs. */
function fromSettingsFile(scene, document) {
    const { text } = document.file;
    const hasEmptyMatcher = (0,fields/* words */.aL)("PreToolUse PostToolUse Notification PreCompact SubagentStart PermissionRequest").some((event) => [(0,values/* asObject */.eB)(document.data.hooks)[event]].flat().some((group) => (0,values/* asObject */.eB)(group).matcher === ""));
    const reason = "it refuses an empty matcher on some events, and a hook of type prompt or agent";
    const isRefused = hasEmptyMatcher || /"type": *"(?:prompt|agent)"/.test(text);
    const faults = isRefused
        ? [(0,documents/* faultAt */.ux)(document, ["hooks"], documents/* WHOLE_FILE */.JZ, reason, "Leave those out.")]
        : (0,documents/* syntaxFaults */.Rp)(document, documents/* WHOLE_FILE */.JZ);
    return [(0,documents/* settingsPart */.hy)(scene, document, faults), ...(0,clients_hooks/* hooksIn */.a)(scene, document, hooks_HOOKS)];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/copilot/pages.ts










const textOrList = schemas/* optional */.lqM(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())]));
const pages_agentShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({
    name: fields/* string */.Yj,
    description: schemas/* string */.YjP(),
    tools: textOrList,
    "mcp-servers": fields/* object */.Ik,
    "user-invocable": fields/* boolean */.zM,
}));
const commandShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ description: fields/* string */.Yj, "argument-hint": fields/* string */.Yj }));
function ruleIn(scene, file) {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const { applyTo, paths, description, excludeAgent } = frontMatter?.data ?? {};
    const scope = (0,instructions/* scopeByName */.J6)((0,instructions/* globsIn */.Lu)(applyTo ?? paths), "");
    const at = frontMatter?.at("applyTo") ?? file.at(0);
    const faults = paths === undefined ? (0,instructions/* wrongScopeFaults */.f4)(file, "applyTo", "the CLI loads it in every session") : [];
    if (Array.isArray(applyTo)) {
        const [reason, hint] = ["VS Code takes one text under applyTo, and drops a list", "Join the globs with commas."];
        faults.push({ code: "PARTLY_LOADED", item: "scope", at, reason, hint, loses: "some of it", atMost: "warning" });
    }
    if ([excludeAgent].flat().includes("coding-agent"))
        faults.push({ item: "off", at, reason: "excludeAgent leaves it out", hint: "" });
    return { kind: "rule", path: file.path, folder: scene.root, description: (0,values/* asText */.e1)(description), scope, faults };
}
function agentIn(scene, file) {
    const document = (0,documents/* readFrontMatter */.Xz)(file);
    const cost = {
        code: "NEVER_LOADED",
        atMost: (0,places/* hasFrontMatter */.xx)(file) || file.path.endsWith(".agent.md") ? "warning" : "advisory",
    };
    const faults = (0,documents/* shapeFaults */.Pm)(document, [], pages_agentShape(), cost).map((one) => ({
        ...one,
        reason: `in the CLI, ${one.reason}`,
    }));
    const isHidden = (0,skills/* isOn */.Mp)(document.data["disable-model-invocation"]) || document.data.infer === false;
    return { ...(0,places/* definitionIn */.rY)("agent", scene, file, faults), loadedWhen: isHidden ? "when the user calls it" : undefined };
}
function claudesCommandIn(scene, file) {
    const faults = (0,places/* hasFrontMatter */.xx)(file)
        ? (0,documents/* shapeFaults */.Pm)((0,documents/* readFrontMatter */.Xz)(file), [], commandShape(), { code: "NEVER_LOADED" })
        : [];
    const part = (0,places/* definitionIn */.rY)("command", scene, file, faults);
    return (0,client/* unreported */.B8)({ ...part, description: part.description ?? (0,places/* firstLineOf */.Qy)(file) });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/copilot/servers.ts








const servers_serverShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ command: fields/* string */.Yj, args: fields/* strings */.P$, env: fields/* stringMap */.Qi, tools: fields/* strings */.P$, timeout: schemas/* optional */.lqM(schemas/* number */.aig()) }));
const serverHabits = (key) => ({
    key,
    projectVariables: ["workspaceFolder"],
    isOff: ({ disabled }) => disabled === true,
    faultsOf: (document, keyPath) => (0,documents/* shapeFaults */.Pm)(document, keyPath, servers_serverShape(), clients_servers/* BAD_SERVER */.az),
});
const secondHand = (part) => ({
    ...part,
    faults: part.faults?.map((one) => ({ atMost: "warning", ...one })),
});
function servers_serversOf(scene) {
    const [first, ...hidden] = (0,places/* readIn */.Wx)(scene, ".mcp.json", ".github/mcp.json");
    const forCli = [first ?? []].flat().flatMap((file) => {
        const document = (0,documents/* readJson */.Vh)(file);
        const key = (document.data.mcpServers ?? document.data.servers) ? ["mcpServers"] : [];
        const parts = [
            (0,clients_servers/* serversFilePart */.Q3)(scene, document),
            ...(0,clients_servers/* serversIn */.AX)(scene, document, serverHabits(key)),
            ...(0,clients_servers/* strayServersIn */.ZG)(scene, document, [["mcpServers"]], "mcpServers"),
        ];
        return (0,paths/* nameOf */.Vb)(file.path) === ".mcp.json" && scene.uses("claude") ? parts.map(client/* unreported */.B8) : parts;
    });
    const forEditor = (0,places/* readIn */.Wx)(scene, ".vscode/mcp.json").flatMap((file) => {
        const document = (0,documents/* readJson */.Vh)(file, documents/* JSONC */.y0);
        const own = (0,clients_servers/* serversIn */.AX)(scene, document, serverHabits(["servers"]));
        return [
            (0,clients_servers/* serversFilePart */.Q3)(scene, document),
            ...own.map((part) => ({ ...part, loadedWhen: "in VS Code" })),
            ...(own.length > 0 ? [] : (0,clients_servers/* strayServersIn */.ZG)(scene, document, [["servers"]], "servers")),
        ];
    });
    const fault = {
        reason: "it takes .mcp.json instead",
        hint: "Keep the servers in one file.",
        atMost: "warning",
    };
    return [
        ...forCli,
        ...hidden.map(({ path }) => (0,places/* misplaced */.j5)("server", scene, path, fault)),
        ...forEditor.map(secondHand),
    ];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/copilot/index.ts
// Copilot CLI was run. What only VS Code does is second-hand, and what VS Code may still load only warns.













const MAIN = ".github/copilot-instructions.md";
const copilot_MISNAMED = (0,fields/* words */.aL)("copilot-instructions.md .github/copilot_instructions.md .github/copilot-instruction.md .github/copilot.instructions.md .github/copilot/instructions.md .copilot/copilot-instructions.md .vscode/copilot-instructions.md");
function copilot_read(scene) {
    const guides = (0,instructions/* guidesCalled */.Ju)(scene, [MAIN, "AGENTS.md", "CLAUDE.md", "GEMINI.md", ".claude/CLAUDE.md"]);
    const atRoot = (0,instructions/* guidesAtRoot */.Dp)(scene, "agents.md", "claude.md");
    const meantForCopilot = (file) => ["mode", "agent", "tools", "description"].some((key) => (0,front_matter/* frontMatterOf */.E)(file)?.data[key] !== undefined);
    const importing = { hops: 6, pathIn: withoutPunctuation, readsTables: true };
    return [
        ...[...guides, ...atRoot].flatMap((guide) => {
            if (guide.path === ".claude/CLAUDE.md")
                return (0,client/* withFaults */.iO)(guide, [
                    { item: "place", at: (0,source_file/* lineIn */.Wg)(guide.path), reason: "it reads that file only below the root", hint: "" },
                ]);
            const parts = guide.path.endsWith("GEMINI.md") ? [guide] : withImports(scene, [guide], importing);
            return guide.path.endsWith(MAIN) ? parts : parts.map(client/* unreported */.B8);
        }),
        ...(0,places/* filesIn */.nG)(scene, [".github/instructions"], ".instructions.md").map((file) => ruleIn(scene, file)),
        ...(0,places/* filesIn */.nG)(scene, [".claude/rules"], ".md").map((file) => (0,client/* unreported */.B8)(ruleIn(scene, file))),
        ...(0,places/* filesIn */.nG)(scene, [".github/agents"], ".md").flatMap((file) => (0,places/* isAside */.Zl)(file.path) || (!(0,places/* hasFrontMatter */.xx)(file) && !(0,paths/* folderOf */.yS)(file.path).endsWith(".github/agents"))
            ? []
            : agentIn(scene, file)),
        ...(0,places/* filesIn */.nG)(scene, [".claude/agents"], ".md").map((file) => (0,client/* unreported */.B8)(agentIn(scene, file))),
        ...(0,places/* filesIn */.nG)(scene, [".github/prompts"], ".prompt.md").map((file) => ({
            ...(0,places/* definitionIn */.rY)("command", scene, file),
            loadedWhen: "in VS Code",
        })),
        ...(0,places/* filesIn */.nG)(scene, [".github/chatmodes"], ".chatmode.md").map((file) => ({
            ...(0,places/* definitionIn */.rY)("agent", scene, file),
            loadedWhen: "in VS Code",
        })),
        ...(0,places/* filesIn */.nG)(scene, [".claude/commands"], ".md")
            .filter(({ path }) => (0,paths/* folderOf */.yS)(path) === (0,paths/* joinPath */.uJ)(scene.root, ".claude/commands"))
            .map((file) => claudesCommandIn(scene, file)),
        ...(0,places/* filesIn */.nG)(scene, [".github/hooks"], ".json")
            .map((file) => (0,documents/* readJson */.Vh)(file))
            // The folder may also hold git's hooks, with their data.
            .filter(({ file, data }) => file.includes('"hooks"') || hooks_HOOKS.events.some((event) => !(0,values/* isEmpty */.Im)(data[event])))
            .flatMap((document) => hooks_fromHooksFile(scene, document)),
        ...(0,places/* readIn */.Wx)(scene, ".github/copilot/settings.json").flatMap((file) => fromSettingsFile(scene, (0,documents/* readJson */.Vh)(file))),
        ...(0,places/* readIn */.Wx)(scene, ".claude/settings.json").flatMap((file) => fromSettingsFile(scene, (0,documents/* readJson */.Vh)(file)).map(client/* unreported */.B8)),
        ...servers_serversOf(scene),
        ...(0,places/* wrongEndingsIn */.Hz)(scene, [
            {
                kind: "rule",
                folder: ".github/instructions",
                wrong: [".instruction.md", ".md", ".mdc"],
                right: ".instructions.md",
            },
            {
                kind: "command",
                folder: ".github/prompts",
                wrong: [".prompts.md", ".md"],
                right: ".prompt.md",
                isMeant: meantForCopilot,
                atMost: "warning",
            },
        ]),
        ...scene.tree
            .children((0,paths/* joinPath */.uJ)(scene.root, ".github"))
            .filter((name) => name.endsWith(".instructions.md") && !copilot_MISNAMED.includes(`.github/${name}`))
            .map((name) => (0,places/* misplaced */.j5)("rule", scene, (0,paths/* joinPath */.uJ)(scene.root, ".github", name), {
            reason: "it looks for such files in .github/instructions",
            hint: "Move it there.",
            atMost: "warning",
        })),
        ...(0,places/* straysIn */.ML)(scene, [
            { kind: "instructions", paths: copilot_MISNAMED, right: MAIN },
            { kind: "hook", paths: [".github/hooks.json"], right: ".github/hooks/hooks.json", clue: '"hooks"' },
        ]),
    ];
}
const copilot = {
    id: "copilot",
    title: "Copilot",
    checkedAgainst: "1.0.102",
    signs: [
        MAIN,
        ...(0,fields/* words */.aL)(".github/instructions .github/skills .github/chatmodes .github/mcp.json .github/copilot/settings.json .vscode/mcp.json .github/prompts/*.prompt.md .github/agents/*.md .github/hooks/*.json"),
    ],
    hints: [...copilot_MISNAMED, ".github/prompts", ".github/hooks.json"],
    alsoReads: ["AGENTS.md", "agents.md", "claude.md", ".agents/skills", ".mcp.json"],
    pages: [
        { path: MAIN, role: "guide" },
        { path: ".github/instructions/", role: "rule", scopeField: "applyTo" },
        { path: ".github/prompts/", role: "command" },
        { path: ".github/agents/", role: "agent" },
    ],
    skills: {
        folders: [".github/skills", ".agents/skills", ".claude/skills"],
        depth: 6,
        drops: [
            "no front matter",
            "late front matter",
            "broken YAML",
            "unquoted colon",
            "unquoted value",
            "repeated key",
            "tab",
            "long name",
            "odd name",
            "long description",
            "description type",
            "field type",
        ],
        stopsAtTop: true,
        fallsBack: true,
        hides: true,
    },
    takesFromBelow: ["instructions", "rule"],
    read: copilot_read,
};

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/cursor.ts
// Cursor has no client that runs without an account, so all of this is from its documentation.











const cursor_HOOKS = {
    events: (0,fields/* words */.aL)("sessionStart sessionEnd preToolUse postToolUse postToolUseFailure subagentStart subagentStop beforeShellExecution afterShellExecution beforeMCPExecution afterMCPExecution beforeReadFile afterFileEdit beforeSubmitPrompt preCompact stop afterAgentResponse afterAgentThought beforeTabFileRead afterTabFileEdit workspaceOpen"),
    renamed: { UserPromptSubmit: "beforeSubmitPrompt" },
    takesBareHandlers: true,
    projectVariables: ["CURSOR_PROJECT_DIR"],
    alsoFrom: ".cursor",
    handler: (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ command: fields/* string */.Yj })),
};
const cursor_serverShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ command: fields/* string */.Yj, args: fields/* strings */.P$ }));
function ruleFaults(file) {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const fault = (item, reason, hint) => {
        return [
            { code: "PARTLY_LOADED", item, at: frontMatter?.at(item) ?? file.at(0), reason, hint, loses: "some of it" },
        ];
    };
    const manual = "so it is applied only when somebody names it";
    if (!frontMatter)
        return (0,front_matter_flaws/* lateFrontMatterIn */.WX)(file) === undefined
            ? fault("front matter", `it has no front matter, ${manual}`, "Add one with alwaysApply, globs or description.")
            : fault("front matter", `its front matter is not on the first line, ${manual}`, "Move what stands above it below it.");
    const { alwaysApply, globs, description } = frontMatter.data;
    if (alwaysApply === "true")
        return fault("alwaysApply", '"true" in quotes is a text, and does not count', "Remove the quotes.");
    const wrongScope = (0,instructions/* wrongScopeFaults */.f4)(file, "globs", "no file brings it in");
    return wrongScope.length > 0 || [alwaysApply, globs, description].some((value) => value !== undefined)
        ? wrongScope
        : fault("front matter", `it has no alwaysApply, globs or description, ${manual}`, "Add one of them.");
}
function cursor_rule({ root }, file) {
    const { alwaysApply, globs: written, description } = (0,front_matter/* frontMatterOf */.E)(file)?.data ?? {};
    const globs = (0,instructions/* globsIn */.Lu)(written);
    const onRequest = (0,values/* asText */.e1)(description) ? "when the agent finds its description apt" : "when somebody names it";
    return {
        kind: "rule",
        path: file.path,
        folder: root,
        description: (0,values/* asText */.e1)(description),
        scope: alwaysApply === true ? undefined : (0,instructions/* scopeByName */.J6)(globs, root),
        loadedWhen: alwaysApply === true || globs.length > 0 ? undefined : onRequest,
        faults: ruleFaults(file),
    };
}
function cursor_read(scene) {
    const isForCursor = ({ path }) => !path.endsWith("/RULE.md");
    return [
        ...(0,instructions/* guidesCalled */.Ju)(scene, ["AGENTS.md"]),
        ...(0,instructions/* guidesAtRoot */.Dp)(scene, ".cursorrules"),
        ...(0,places/* filesIn */.nG)(scene, [".cursor/rules"], ".mdc").map((file) => cursor_rule(scene, file)),
        ...(0,places/* filesIn */.nG)(scene, [".cursor/commands"], ".md").map((file) => (0,places/* definitionIn */.rY)("command", scene, file)),
        ...(0,places/* filesIn */.nG)(scene, [".cursor/agents"], ".md").map((file) => (0,places/* definitionIn */.rY)("agent", scene, file)),
        ...(0,places/* readIn */.Wx)(scene, ".cursor/hooks.json").flatMap((file) => {
            const document = (0,documents/* readJson */.Vh)(file, documents/* JSONC */.y0);
            return [(0,documents/* settingsPart */.hy)(scene, document, (0,documents/* syntaxFaults */.Rp)(document, documents/* WHOLE_FILE */.JZ)), ...(0,clients_hooks/* hooksIn */.a)(scene, document, cursor_HOOKS)];
        }),
        ...(0,places/* readIn */.Wx)(scene, ".cursor/mcp.json").flatMap((file) => {
            const document = (0,documents/* readJson */.Vh)(file, documents/* JSONC */.y0);
            return [
                (0,clients_servers/* serversFilePart */.Q3)(scene, document),
                ...(0,clients_servers/* serversIn */.AX)(scene, document, {
                    key: ["mcpServers"],
                    projectVariables: ["workspaceFolder"],
                    isOff: ({ disabled }) => disabled === true,
                    splitsCommand: true,
                    faultsOf: (_document, keyPath) => (0,documents/* shapeFaults */.Pm)(document, keyPath, cursor_serverShape(), clients_servers/* BAD_SERVER */.az),
                }),
                ...(0,clients_servers/* strayServersIn */.ZG)(scene, document, [["mcpServers"]], "mcpServers"),
            ];
        }),
        ...(0,places/* wrongEndingsIn */.Hz)(scene, [
            { kind: "rule", folder: ".cursor/rules", wrong: [".md"], right: ".mdc", isMeant: isForCursor },
        ]),
        ...(0,places/* straysIn */.ML)(scene, [{ kind: "hook", paths: [".cursor/hooks/hooks.json"], right: ".cursor/hooks.json" }]),
    ];
}
const cursor = {
    id: "cursor",
    title: "Cursor",
    signs: [...(0,places/* within */.ux)(".cursor", "rules commands agents skills mcp.json hooks.json hooks/hooks.json"), ".cursorrules"],
    alsoReads: ["AGENTS.md", ".agents/skills"],
    pages: [
        { path: ".cursor/rules/", role: "rule", scopeField: "globs" },
        { path: ".cursorrules", role: "rule" },
        { path: ".cursor/commands/", role: "command" },
        { path: ".cursor/agents/", role: "agent" },
    ],
    skills: {
        folders: [".cursor/skills", ".agents/skills", ".claude/skills", ".codex/skills"],
        depth: 6,
        drops: ["other name"],
        hides: true,
    },
    read: cursor_read,
};

// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/gemini/tools.ts

const TOOLS = (0,fields/* words */.aL)("glob grep_search search_file_content list_directory read_file read_many_files write_file replace run_shell_command google_web_search web_fetch write_todos activate_skill ask_user get_internal_docs enter_plan_mode exit_plan_mode update_topic complete_task invoke_agent read_mcp_resource list_mcp_resources *");
const CLAUDES_TOOLS = (0,fields/* words */.aL)("Bash Edit MultiEdit Write Read Grep Glob WebFetch WebSearch Task");

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/gemini/definitions.ts











const DROPPED = { code: "NEVER_LOADED" };
const AGENT_KEYS = (0,fields/* words */.aL)("name description kind display_name tools mcp_servers model temperature max_turns timeout_mins");
const definitions_commandShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ prompt: schemas/* string */.YjP(), description: fields/* string */.Yj }));
const definitions_agentShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({
    name: schemas/* string */.YjP().check(api/* _regex */.Fk(/^[a-z\d_-]+$/, "must have only lower-case letters, digits, - and _")),
    description: fields/* filled */.Bq,
    tools: fields/* strings */.P$,
    mcp_servers: fields/* object */.Ik,
    model: fields/* string */.Yj,
}));
function commandIn(scene, file) {
    const document = (0,documents/* readToml */.D7)(file);
    const name = file.path.slice((0,paths/* joinPath */.uJ)(scene.root, ".gemini/commands/").length, -".toml".length).replaceAll("/", ":");
    const faults = (0,documents/* shapeFaults */.Pm)(document, [], definitions_commandShape(), DROPPED).map((fault) => fault.item === "prompt" ? { ...fault, hint: "Put prompt at the top, above any [table]." } : fault);
    return {
        kind: "command",
        path: file.path,
        folder: scene.root,
        name,
        description: (0,values/* asText */.e1)(document.data.description),
        faults,
    };
}
function agentFaults({ tree, root }, file) {
    const { path } = file;
    const place = { ...DROPPED, item: "place", at: (0,source_file/* lineIn */.Wg)(path) };
    if ((0,paths/* folderOf */.yS)(path) !== (0,paths/* joinPath */.uJ)(root, ".gemini/agents"))
        return [{ ...place, reason: "it looks in no folder below .gemini/agents", hint: "Move the file up." }];
    if (tree.links().includes(path))
        return [{ ...place, reason: "the file is a link", hint: "Copy the file there." }];
    const document = (0,documents/* readFrontMatter */.Xz)(file);
    // An agent that runs elsewhere has other keys, and several may share a file.
    if (document.data.kind === "remote" || (0,front_matter/* frontMatterOf */.E)(file)?.error?.reason.startsWith("it is a list"))
        return [];
    const misshapen = (0,documents/* shapeFaults */.Pm)(document, [], definitions_agentShape(), (0,places/* hasFrontMatter */.xx)(file) ? DROPPED : { ...DROPPED, atMost: "warning" });
    if (document.syntaxFault)
        return misshapen;
    const strange = (0,values/* asList */.DD)(document.data.tools)
        .map(String)
        .filter((tool) => !TOOLS.includes(tool) && !/^(?:mcp_[^_]|discovered_tool_|tracker_)/.test(tool));
    const cost = strange.some((tool) => CLAUDES_TOOLS.includes(tool))
        ? DROPPED
        : { ...DROPPED, atMost: "warning" };
    return [
        ...misshapen,
        ...(0,documents/* unknownKeyFaults */.dk)(document, [], AGENT_KEYS, DROPPED),
        ...(strange.length > 0
            ? [
                (0,documents/* faultAt */.ux)(document, ["tools"], cost, `it has no tool called ${(0,words/* listed */.KE)(strange)}`, "Use its own names, such as read_file."),
            ]
            : []),
    ];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/gemini/settings.ts











const SETTINGS = ".gemini/settings.json";
const settings_SOURCES = (0,fields/* words */.aL)("startup resume clear");
/** Nobody means so few milliseconds. */
const MAX_SECONDS = 120;
const settingsShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ context: schemas/* optional */.lqM(schemas/* object */.Ikc({ fileName: schemas/* optional */.lqM(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())])) })) }));
const settings_serverShape = (0,memo/* lazy */.RZ)(() => schemas/* looseObject */._H3({ command: fields/* string */.Yj, args: fields/* strings */.P$, env: fields/* stringMap */.Qi })
    .check(schemas/* refine */.YPB((server) => (0,fields/* words */.aL)("command url httpUrl tcp").some((key) => key in server), "has no command, url or httpUrl")));
const settings_HOOKS = {
    events: (0,fields/* words */.aL)("SessionStart SessionEnd BeforeAgent AfterAgent BeforeModel AfterModel BeforeToolSelection BeforeTool AfterTool PreCompress Notification"),
    renamed: {
        PreToolUse: "BeforeTool",
        PostToolUse: "AfterTool",
        UserPromptSubmit: "BeforeAgent",
        Stop: "AfterAgent",
        PreCompact: "PreCompress",
    },
    otherKeys: (0,fields/* words */.aL)("enabled disabled notifications"),
    projectVariables: ["GEMINI_PROJECT_DIR", "GEMINI_CWD"],
    unset: ["CLAUDE_PLUGIN_ROOT"],
    handler: (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({ type: schemas/* string */.YjP(), command: fields/* string */.Yj })),
    whyNever: ({ event, matcher, handler: { type, timeout } }) => {
        if (type !== "command")
            return ["type", `it runs no hook of type ${(0,words/* quote */.hD)(String(type))}`, "Use a command."];
        if (event === "SessionStart" && ![undefined, "*", ...settings_SOURCES].includes(matcher))
            return [
                "matcher",
                `${(0,words/* quote */.hD)(matcher ?? "")} is no source of a session`,
                `Write one of ${(0,words/* listed */.KE)(settings_SOURCES)}, or none.`,
            ];
        if (event.endsWith("Tool") &&
            (0,clients_hooks/* namesNone */.l)(matcher, TOOLS, /\|/) &&
            matcher?.split("|").every((name) => CLAUDES_TOOLS.includes(name)))
            return [
                "matcher",
                `${(0,words/* quote */.hD)(matcher)} names Claude Code's tools`,
                "Use its own, such as run_shell_command, write_file or replace.",
            ];
        return typeof timeout === "number" && timeout > 0 && timeout <= MAX_SECONDS
            ? [
                "timeout",
                `its timeout is in milliseconds, so the hook is ended after ${timeout} ms`,
                `Write ${timeout * 1000}.`,
            ]
            : undefined;
    },
};
const settingsOf = (scene) => (0,places/* readIn */.Wx)(scene, SETTINGS).map((file) => (0,documents/* readJson */.Vh)(file, ["comments"]));
const configuredNames = (scene) => settingsOf(scene)
    .flatMap(({ data }) => [(0,values/* valueAt */.fK)(data, ["context", "fileName"])].flat())
    .flatMap((name) => (0,paths/* treePath */.ON)((0,values/* asText */.e1)(name) ?? "/") ?? []);
function fromSettings(scene, settings) {
    const faults = [
        ...(0,documents/* shapeFaults */.Pm)(settings, [], settingsShape(), documents/* FATAL */.t0),
        ...(0,documents/* choiceFaults */.PK)(settings, [], { "general.defaultApprovalMode": "default auto_edit plan yolo" }, documents/* FATAL */.t0),
    ];
    const cost = { code: "SETTINGS_INVALID", loses: "some of it", atMost: "warning" };
    for (const key of configuredNames(scene).length > 0
        ? []
        : [["contextFileName"], ["context.fileName"], ["context", "filename"]])
        if ([(0,values/* valueAt */.fK)(settings.data, key) ?? []].flat().some((name) => name !== "GEMINI.md"))
            faults.push((0,documents/* faultAt */.ux)(settings, key, cost, `it does not read ${key.at(-1) ?? ""}`, 'Write "context": { "fileName": … }.'));
    const allowed = (0,values/* asList */.DD)((0,values/* valueAt */.fK)(settings.data, ["mcp", "allowed"]));
    const excluded = (0,values/* asList */.DD)((0,values/* valueAt */.fK)(settings.data, ["mcp", "excluded"]));
    return [
        (0,documents/* settingsPart */.hy)(scene, settings, faults),
        ...(0,clients_hooks/* hooksIn */.a)(scene, settings, settings_HOOKS),
        ...(0,clients_servers/* serversIn */.AX)(scene, settings, {
            key: ["mcpServers"],
            faultsOf: (document, keyPath) => excluded.includes(keyPath.at(-1)) || (allowed.length > 0 && !allowed.includes(keyPath.at(-1)))
                ? [
                    {
                        item: "off",
                        at: document.placeOf(keyPath),
                        reason: "mcp.allowed or mcp.excluded leaves it out",
                        hint: "",
                    },
                ]
                : (0,documents/* shapeFaults */.Pm)(document, keyPath, settings_serverShape(), clients_servers/* BAD_SERVER */.az),
        }),
        ...(0,clients_servers/* strayServersIn */.ZG)(scene, settings, [["mcpServers"]], "mcpServers"),
    ];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/gemini/index.ts







function gemini_read(scene) {
    const importing = { hops: 5, pathIn: (word) => (/^[A-Za-z./]/.test(word) ? word : "/"), readsTables: true };
    const guides = withImports(scene, (0,instructions/* guidesCalled */.Ju)(scene, [...configuredNames(scene), "GEMINI.md"]), importing);
    return [
        ...guides,
        ...settingsOf(scene).flatMap((settings) => fromSettings(scene, settings)),
        ...(0,places/* filesIn */.nG)(scene, [".gemini/commands"], ".toml").map((file) => commandIn(scene, file)),
        ...(0,places/* filesIn */.nG)(scene, [".gemini/agents"], ".md")
            .filter((file) => !(0,places/* isAside */.Zl)(file.path) && ((0,places/* hasFrontMatter */.xx)(file) || (0,paths/* folderOf */.yS)(file.path).endsWith(".gemini/agents")))
            .map((file) => (0,places/* definitionIn */.rY)("agent", scene, file, agentFaults(scene, file))),
        ...(0,places/* wrongEndingsIn */.Hz)(scene, [{ kind: "command", folder: ".gemini/commands", wrong: [".md"], right: ".toml" }]),
        ...(0,places/* unreadRulesIn */._5)(scene, ".gemini/rules", "it has no folder of rules", "Import the file in GEMINI.md."),
        ...(0,places/* straysIn */.ML)(scene, [
            // A repository of dotfiles keeps the user's own file in .gemini.
            {
                kind: "instructions",
                paths: (0,fields/* words */.aL)("gemini.md Gemini.md .gemini/GEMINI.md"),
                right: "GEMINI.md",
                atMost: "warning",
            },
            { kind: "hook", paths: [".gemini/hooks.json"], right: SETTINGS },
            { kind: "server", paths: [".gemini/mcp.json"], right: SETTINGS },
        ]),
    ];
}
const gemini = {
    id: "gemini",
    title: "Gemini CLI",
    checkedAgainst: "0.72.0",
    // The rest of .gemini may be for Gemini Code Assist.
    signs: ["GEMINI.md", SETTINGS, ".gemini/commands", ".gemini/agents", ".gemini/skills"],
    hints: (0,fields/* words */.aL)("gemini.md Gemini.md .gemini/GEMINI.md .gemini/hooks.json .gemini/mcp.json"),
    alsoReads: [".agents/skills"],
    pages: [
        { path: "GEMINI.md", role: "guide" },
        { path: ".gemini/agents/", role: "agent" },
        { path: ".gemini/commands/", role: "command" },
    ],
    configuredPages: (scene) => configuredNames(scene).map((name) => (0,paths/* joinPath */.uJ)(scene.root, name)),
    skills: {
        folders: [".agents/skills", ".gemini/skills"],
        depth: 0,
        drops: ["no front matter", "late front matter", "no name", "no description"],
    },
    takesFromBelow: ["instructions"],
    read: gemini_read,
};

// EXTERNAL MODULE: ./packages/core/src/checks/clients/scripts/scripts.ts
var scripts = __webpack_require__(643);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/opencode/shapes.ts



const COLOUR = /^(?:#[\da-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$/;
const MODES = { mode: "subagent primary all" };
const shapes = (0,memo/* lazy */.RZ)(() => {
    const action = schemas/* enum */.k5n(["ask", "allow", "deny"]);
    const permission = schemas/* union */.KCZ([action, schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([action, schemas/* record */.g1P(schemas/* string */.YjP(), action)]))]);
    const tools = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* boolean */.zMY());
    const agent = schemas/* object */.Ikc({
        ...(0,fields/* keysOf */.YD)("description model variant prompt mode", schemas/* string */.YjP()),
        ...(0,fields/* keysOf */.YD)("temperature top_p steps maxSteps", schemas/* number */.aig()),
        ...(0,fields/* keysOf */.YD)("disable hidden", schemas/* boolean */.zMY()),
        ...(0,fields/* keysOf */.YD)("tools", tools),
        ...(0,fields/* keysOf */.YD)("permission", permission),
        ...(0,fields/* keysOf */.YD)("color", schemas/* string */.YjP().check(api/* _regex */.Fk(COLOUR, 'must be a theme\'s colour such as accent, or one such as "#44AA88" in quotes'))),
    });
    const commandKeys = { ...(0,fields/* keysOf */.YD)("description agent model variant", schemas/* string */.YjP()), ...(0,fields/* keysOf */.YD)("subtask", schemas/* boolean */.zMY()) };
    const config = schemas/* object */.Ikc({
        ...(0,fields/* keysOf */.YD)("$schema shell small_model default_agent username share logLevel", schemas/* string */.YjP()),
        ...(0,fields/* keysOf */.YD)("instructions disabled_providers enabled_providers", schemas/* array */.YOg(schemas/* string */.YjP())),
        ...(0,fields/* keysOf */.YD)("server mode provider mcp watcher compaction experimental", schemas/* object */.Ikc({})),
        ...(0,fields/* keysOf */.YD)("plugin", schemas/* array */.YOg(schemas/* unknown */.L5J())),
        ...(0,fields/* keysOf */.YD)("tools", tools),
        ...(0,fields/* keysOf */.YD)("permission", permission),
        ...(0,fields/* keysOf */.YD)("agent", schemas/* record */.g1P(schemas/* string */.YjP(), agent)),
        ...(0,fields/* keysOf */.YD)("command", schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ ...commandKeys, template: schemas/* string */.YjP() }))),
        ...(0,fields/* keysOf */.YD)("permissions", schemas/* unknown */.L5J().check(schemas/* refine */.YPB(() => false, "must be called permission"))),
    });
    const local = schemas/* object */.Ikc({ type: schemas/* enum */.k5n(["local", "remote"]), command: schemas/* array */.YOg(schemas/* string */.YjP()), environment: fields/* stringMap */.Qi });
    const remote = schemas/* object */.Ikc({ type: schemas/* enum */.k5n(["local", "remote"]), url: schemas/* string */.YjP(), headers: fields/* stringMap */.Qi });
    return { agent, command: schemas/* object */.Ikc(commandKeys), config, local, remote };
});

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/opencode/config.ts











const CONFIGS = (0,fields/* words */.aL)("opencode.json opencode.jsonc .opencode/opencode.json .opencode/opencode.jsonc");
const SKILLS = {
    folders: [".opencode/skills", ".opencode/skill", ".agents/skills", ".claude/skills"],
    depth: 6,
    listsDespite: ["no description"],
    drops: [
        "no front matter",
        "late front matter",
        "broken YAML",
        "unquoted value",
        "repeated key",
        "no name",
        "no description",
        "description type",
    ],
};
/** Variables are filled in before the text is parsed. One that stands outside quotes may be any value. */
function configIn(file) {
    const document = (0,documents/* readJson */.Vh)(file, documents/* JSONC */.y0);
    const filled = file.text.replace(/(?<=:\s{0,9})\{(?:env|file):[^}"]+\}/g, "null");
    const isFilledLater = document.syntaxFault && !(0,documents/* readJson */.Vh)(new source_file/* SourceFile */.sC(file.path, Buffer.from(filled)), documents/* JSONC */.y0).syntaxFault;
    return isFilledLater ? { ...document, syntaxFault: undefined } : document;
}
function missingFiles({ tree }, { file }) {
    return [...file.text.matchAll(/\{file:([^}~]+)\}/g)].flatMap(({ index, 1: written = "" }) => {
        const path = (0,paths/* treePath */.ON)(written, (0,paths/* folderOf */.yS)(file.path));
        const isComment = file.text
            .slice(file.offsetOf(file.lineAt(index)), index)
            .trimStart()
            .startsWith("//");
        if (path === undefined || isComment || tree.has(path) || (0,ignored/* isIgnored */.p)(tree, path))
            return [];
        const [reason, hint] = [`${path} does not exist`, "The path in {file:…} counts from this file's folder."];
        return { ...documents/* FATAL */.t0, item: path, at: file.at(index), reason, hint };
    });
}
/** The files that `instructions` names. It passes over one that is missing, and some lists name every guide that there might be. */
function namedInstructions({ tree, root }, config) {
    return (0,values/* asList */.DD)(config.data.instructions).flatMap((entry, n) => {
        const written = (0,values/* asText */.e1)(entry) ?? "";
        const path = (0,paths/* isUrl */.gU)(written) || /^[~{]/.test(written) ? undefined : (0,paths/* treePath */.ON)(written, root);
        if (!path)
            return [];
        const part = { kind: "instructions", path, folder: root };
        if (/[*?[{]/.test(path)) {
            const files = tree.filesUnder((0,paths/* folderOf */.yS)(path.replace(/[*?[{].*/, "x"))).filter((0,parse_globs/* globMatcher */.f)([path]));
            return files.map((one) => ({ ...part, path: one }));
        }
        if (tree.hasFile(path))
            return [part];
        if ((0,ignored/* isIgnored */.p)(tree, path))
            return [];
        const [reason, hint] = tree.has(path)
            ? [`${path} is a folder`, `Write ${written.replace(/\/$/, "")}/*.md.`]
            : [`${path} does not exist`, "Correct the path, which counts from the project's folder."];
        const fault = (0,documents/* faultAt */.ux)(config, ["instructions", n], { code: "NEVER_LOADED", atMost: "warning" }, reason, hint);
        return [{ ...part, path: config.file.path, name: written, faults: [{ ...fault, item: path }] }];
    });
}
/** Any other entry is a package. */
function namedPlugins({ tree, root }, config) {
    return (0,values/* asList */.DD)(config.data.plugin).flatMap((entry, n) => {
        const written = (0,values/* asText */.e1)([entry].flat()[0]) ?? "";
        const path = written.startsWith(".") ? (0,paths/* treePath */.ON)(written, (0,paths/* folderOf */.yS)(config.file.path)) : undefined;
        if (path === undefined)
            return [];
        const part = { kind: "hook", path: config.file.path, folder: root, name: "plugin", command: written };
        if (tree.has(path) || (0,ignored/* isIgnored */.p)(tree, path) || scripts/* GENERATED */.KB.test(path))
            return { ...part, scripts: tree.hasFile(path) ? [path] : [] };
        const [reason, hint] = [`its script ${path} does not exist`, "The path counts from this file's folder."];
        return {
            ...part,
            faults: [{ ...(0,documents/* faultAt */.ux)(config, ["plugin", n], { code: "HOOK_MISSING" }, reason, hint), item: path }],
        };
    });
}
const namedSkillFolders = ({ data: { skills } }) => (0,values/* asList */.DD)((0,values/* asObject */.eB)(skills).paths ?? skills).flatMap((entry) => (0,paths/* treePath */.ON)((0,values/* asText */.e1)(entry)?.replace(/^~/, "/") ?? "/") || []);
function serverFaults(document, keyPath, server) {
    if (Object.keys(server).join() === "enabled" || keyPath.at(-1) === "servers")
        return [];
    const cost = typeof server.enabled === "boolean" ? clients_servers/* BAD_SERVER */.az : { ...clients_servers/* BAD_SERVER */.az, loses: "session" };
    const isRemote = server.type === "remote" || server.url !== undefined;
    const ignored = Object.entries({ env: "Call it environment.", args: "Put them in the list under command." })
        .filter(([key]) => server[key] !== undefined && !isRemote)
        .map(([key, hint]) => (0,documents/* faultAt */.ux)(document, [...keyPath, key], { ...clients_servers/* BAD_SERVER */.az, loses: "some of it", atMost: "warning" }, `it ignores ${key}`, hint));
    const misshapen = (0,documents/* shapeFaults */.Pm)(document, keyPath, isRemote ? shapes().remote : shapes().local, cost);
    return misshapen.length > 0 ? misshapen : ignored;
}
function config_fromConfig(scene, config) {
    const faults = [
        ...(0,documents/* shapeFaults */.Pm)(config, [], shapes().config, documents/* FATAL */.t0),
        ...(0,documents/* choiceFaults */.PK)(config, [], { share: "manual auto disabled", logLevel: "DEBUG INFO WARN ERROR" }, documents/* FATAL */.t0),
        ...missingFiles(scene, config),
    ];
    const place = { path: config.file.path, folder: scene.root };
    const isOff = ({ enabled, disabled }) => enabled === false || disabled === true;
    const hasNewerForm = (0,values/* isObject */.Gv)((0,values/* asObject */.eB)(config.data.mcp).servers);
    return [
        (0,documents/* settingsPart */.hy)(scene, config, faults),
        ...namedInstructions(scene, config),
        ...namedPlugins(scene, config),
        ...(0,skills/* skillsIn */.I3)(scene, { ...SKILLS, folders: namedSkillFolders(config) }),
        ...["agent", "command"].flatMap((kind) => Object.entries((0,values/* asObject */.eB)(config.data[kind])).map(([name, one]) => ({
            kind,
            ...place,
            name,
            description: (0,values/* asText */.e1)((0,values/* asObject */.eB)(one).description),
        }))),
        ...(0,clients_servers/* serversIn */.AX)(scene, config, {
            key: hasNewerForm ? ["mcp", "servers"] : ["mcp"],
            isOff,
            faultsOf: hasNewerForm ? () => [] : serverFaults,
        }),
        ...(0,clients_servers/* strayServersIn */.ZG)(scene, config, [["mcp"], ["mcp", "servers"]], 'mcp, each with a type of "local" or "remote"'),
    ];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/opencode/definitions.ts










const BUILT_IN_AGENTS = (0,fields/* words */.aL)("build plan general explore");
/** It mends an unquoted colon by itself. After any other slip it goes on without the front matter. */
function definitionOf(scene, kind, file, shape) {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const document = (0,documents/* readFrontMatter */.Xz)(file);
    const name = file.path.replace(/^.*?\.opencode\/\w+\/|\.md$/g, "");
    const isLate = frontMatter !== undefined && !file.text.startsWith("---");
    if (isLate || (frontMatter?.error && (0,front_matter_flaws/* syntaxFlawOf */.jf)(file, frontMatter) !== "unquoted colon")) {
        const cost = { code: "PARTLY_LOADED", loses: "some of it", atMost: "warning" };
        return { kind, path: file.path, folder: scene.root, name, faults: (0,documents/* shapeFaults */.Pm)(document, [], shape, cost) };
    }
    const mended = { ...document, syntaxFault: undefined };
    const faults = [
        ...(0,documents/* shapeFaults */.Pm)(mended, [], shape, documents/* FATAL */.t0),
        ...(0,documents/* choiceFaults */.PK)(mended, [], kind === "agent" ? MODES : {}, documents/* FATAL */.t0),
    ];
    const { mode, disable } = document.data;
    const loadedWhen = mode === "primary" || disable === true ? "when the user chooses it" : undefined;
    return { ...(0,places/* definitionIn */.rY)(kind, scene, file, faults), name: (0,values/* asText */.e1)(document.data.name) ?? name, loadedWhen };
}
/** A user or a plugin may bring an agent, so only a near miss of one of the project's is held against a command. */
function withAgentChecked({ tree }, part, agents) {
    const file = part.kind === "command" && (0,paths/* isMarkdown */.sl)(part.path) ? tree.read(part.path) : undefined;
    const document = file && (0,documents/* readFrontMatter */.Xz)(file);
    const wanted = (0,values/* asText */.e1)(document?.data.agent);
    if (!document || wanted === undefined || [...agents, ...BUILT_IN_AGENTS].includes(wanted))
        return part;
    const meant = (0,words/* nearest */.pA)(wanted, agents) ?? agents.find((name) => name.endsWith(wanted));
    if (meant === undefined)
        return part;
    const cost = { code: "NEVER_LOADED", atMost: "warning" };
    return (0,client/* withFaults */.iO)(part, [
        (0,documents/* faultAt */.ux)(document, ["agent"], cost, `no agent is called ${(0,words/* quote */.hD)(wanted)}`, `Did you mean "${meant}"?`),
    ]);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/opencode/index.ts








function opencode_read(scene) {
    const { root } = scene;
    const parts = [
        ...withImports(scene, (0,instructions/* firstGuidesCalled */.Bg)(scene, ["AGENTS.md", "CLAUDE.md", "CONTEXT.md"])),
        ...(0,places/* readIn */.Wx)(scene, ...CONFIGS).flatMap((file) => config_fromConfig(scene, configIn(file))),
        ...["agent", "command"].flatMap((kind) => (0,places/* filesIn */.nG)(scene, [`.opencode/${kind}`, `.opencode/${kind}s`], ".md")
            .filter((file) => !(0,places/* isAside */.Zl)(file.path) || (0,front_matter/* frontMatterOf */.E)(file))
            .map((file) => definitionOf(scene, kind, file, shapes()[kind]))),
        ...[".opencode/plugin", ".opencode/plugins"].flatMap((folder) => {
            const isOnTop = ({ path }) => (0,paths/* folderOf */.yS)(path) === (0,paths/* joinPath */.uJ)(root, folder);
            const plugins = (0,places/* filesIn */.nG)(scene, [folder], ".js", ".ts").filter(isOnTop);
            // A configuration or another plugin may load it by its path.
            const isMeant = (file) => isOnTop(file) &&
                ![...plugins, ...(0,places/* readIn */.Wx)(scene, ...CONFIGS)].some(({ text }) => text.includes((0,paths/* nameOf */.Vb)(file.path)));
            return [
                ...plugins.map(({ path }) => ({ kind: "hook", path, folder: root, name: "plugin", scripts: [path] })),
                ...(0,places/* wrongEndingsIn */.Hz)(scene, [
                    { kind: "hook", folder, wrong: [".mjs", ".cjs"], right: ".js", isMeant, atMost: "warning" },
                ]),
            ];
        }),
        ...(0,places/* unreadRulesIn */._5)(scene, ".opencode/rules", "it has no folder of rules", "List the file under instructions in opencode.json."),
        ...(0,places/* straysIn */.ML)(scene, [
            { kind: "instructions", paths: [".opencode/AGENTS.md"], right: "AGENTS.md", atMost: "warning" },
            {
                kind: "settings",
                paths: [".opencode.json", ".opencode/config.json"],
                right: "opencode.json",
                atMost: "warning",
            },
        ]),
    ];
    const agents = parts.flatMap(({ kind, name }) => (kind === "agent" ? (name ?? []) : []));
    return parts.map((part) => withAgentChecked(scene, part, agents));
}
const opencode = {
    id: "opencode",
    title: "OpenCode",
    checkedAgainst: "1.19.5",
    signs: [
        ...CONFIGS,
        ...(0,places/* within */.ux)(".opencode", "agent agents command commands skill skills plugin plugins rules AGENTS.md config.json"),
    ],
    hints: [".opencode.json"],
    alsoReads: ["AGENTS.md", ".agents/skills"],
    pages: ["agent", "command"].flatMap((role) => ["", "s"].map((end) => ({ path: `.opencode/${role}${end}/`, role }))),
    configuredPages: (scene) => (0,places/* readIn */.Wx)(scene, ...CONFIGS).flatMap((file) => namedInstructions(scene, configIn(file)).map(({ path }) => path)),
    skills: SKILLS,
    takesFromBelow: ["instructions"],
    read: opencode_read,
};

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/windsurf.ts




const LIMIT = 12_000;
const LOADED_WHEN = new Map([
    ["model_decision", "when the agent finds its description apt"],
    ["manual", "when somebody names it"],
]);
function windsurf_rule({ root }, file) {
    const document = (0,documents/* readFrontMatter */.Xz)(file);
    const { trigger, globs } = document.data;
    const choices = { trigger: "always_on glob model_decision manual" };
    const part = {
        kind: "rule",
        path: file.path,
        folder: root,
        scope: trigger === "glob" ? (0,instructions/* scopeByName */.J6)((0,instructions/* globsIn */.Lu)(globs), root) : undefined,
        loadedWhen: LOADED_WHEN.get((0,values/* asText */.e1)(trigger) ?? ""),
        faults: trigger === "glob" && (0,values/* isEmpty */.Im)(globs)
            ? [
                (0,documents/* faultAt */.ux)(document, ["trigger"], { code: "PARTLY_LOADED" }, "its trigger is glob, and it has no globs", "Add some."),
            ]
            : (0,documents/* choiceFaults */.PK)(document, [], choices, { code: "NEVER_LOADED" }),
    };
    const keptBytes = file.text.length > LIMIT ? Buffer.byteLength(file.text.slice(0, LIMIT)) : file.bytes.length;
    const why = `it stops at ${LIMIT} characters, and this has ${file.text.length}`;
    return (0,instructions/* cutAt */.og)(part, file, { limit: LIMIT, unit: "characters", keptBytes }, why, "Divide it among several rules.");
}
const windsurf = {
    id: "windsurf",
    title: "Windsurf",
    signs: [".windsurf/rules", ".windsurfrules", ".devin/rules"],
    alsoReads: ["AGENTS.md"],
    pages: [
        { path: ".windsurf/rules/", role: "rule", scopeField: "globs" },
        { path: ".devin/rules/", role: "rule", scopeField: "globs" },
        { path: ".windsurfrules", role: "rule" },
    ],
    read: (scene) => {
        const [newer, older] = [(0,places/* filesIn */.nG)(scene, [".devin/rules"], ".md"), (0,places/* filesIn */.nG)(scene, [".windsurf/rules"], ".md")];
        return [
            ...(0,instructions/* guidesCalled */.Ju)(scene, ["AGENTS.md"]),
            ...(0,instructions/* guidesAtRoot */.Dp)(scene, ".windsurfrules"),
            ...(newer.length > 0 ? newer : older).map((file) => windsurf_rule(scene, file)),
            ...(newer.length > 0 ? older : []).map(({ path }) => (0,places/* misplaced */.j5)("rule", scene, path, {
                reason: "it takes .devin/rules instead",
                hint: "Move it there.",
                atMost: "advisory",
            })),
        ];
    },
};

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/catalogue.ts








const CLIENTS = [claude, codex, copilot, cursor, gemini, opencode, windsurf, cline];
const PAGE_PLACES = CLIENTS.flatMap(({ pages }) => pages);
/** Where a place starts in a path, or -1. */
function startOf({ path: place }, path) {
    if (place.endsWith("/"))
        return path.includes(place) ? `/${path}`.indexOf(`/${place}`) : -1;
    return path.endsWith(place) && `/${path}`.endsWith(`/${place}`) ? path.length - place.length : -1;
}
/** The place that makes a file a page, whichever clients are in use, and the folder of its project. */
function pagePlaceOf(path) {
    const place = PAGE_PLACES.find((one) => startOf(one, path) >= 0);
    return place && { ...place, projectFolder: path.slice(0, Math.max(startOf(place, path) - 1, 0)) };
}


/***/ }),

/***/ 702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ claudesPacks),
  k: () => (/* binding */ definitionsIn)
});

// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/layouts.ts
var layouts = __webpack_require__(6954);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/client.ts
var client = __webpack_require__(6357);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/front-matter-flaws.ts + 1 modules
var front_matter_flaws = __webpack_require__(6609);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/places.ts
var places = __webpack_require__(3490);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/skills.ts
var clients_skills = __webpack_require__(5600);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/skill-names.ts
var skill_names = __webpack_require__(4746);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/facts.ts
var facts = __webpack_require__(9008);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/faults.ts
var faults = __webpack_require__(3238);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/plugins.ts
var plugins = __webpack_require__(6923);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/agents.ts











/** Every tool of its own starts with a capital. */
function toolFaults(frontMatter) {
    const names = [frontMatter.data.tools].flat().flatMap((value) => (0,values/* asText */.e1)(value)
        ?.replace(/\(.*?\)/g, "")
        .split(/[\s,]+/) ?? []);
    const strange = names.filter((name) => /^[a-z]/.test(name) && !name.startsWith("mcp__"));
    const twins = facts/* TOOLS */.It.filter((tool) => strange.includes(tool.toLowerCase()));
    const hint = twins.length > 0
        ? `Letter case counts: write ${(0,words/* listed */.KE)(twins, "and")}.`
        : "Name tools such as Read and Grep, or remove the field.";
    const at = frontMatter.at("tools");
    if (names.length > 0 && strange.length === names.length)
        return [
            (0,faults/* neverLoads */.EK)("tools", at, "it knows none of the agent's tools, and so refuses to start it", hint, twins.length > 0 ? {} : faults/* WARNING */.Nz),
        ];
    return twins.length > 0
        ? [(0,faults/* neverLoads */.EK)("tools", at, "it leaves out the tools that it does not know", hint, faults/* IN_PART */.c0)]
        : [];
}
function* agentFaults({ tree }, { path, pack }, file) {
    const { plugin } = pack;
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const list = plugin?.declarations.find((one) => one.file === plugin.manifest && one.data.agents !== undefined);
    if (list && frontMatter && !(0,plugins/* declares */.iv)(pack.plugin, path, "agents")) {
        const reason = `agents in ${list.file.path} replaces the folder and leaves it out`;
        yield (0,faults/* neverLoads */.EK)("not listed", (0,source_file/* lineIn */.Wg)(path), reason, "List it there, or remove the list.", faults/* WARNING */.Nz);
    }
    // Pages that agents share are usually kept in a folder of their own, or named in capitals.
    const isOnTop = (0,paths/* nameOf */.Vb)((0,paths/* folderOf */.yS)(path)) === "agents";
    const late = (0,front_matter_flaws/* lateFrontMatterIn */.WX)(file);
    if (late !== undefined)
        yield (0,faults/* neverLoads */.EK)("front matter", file.at(late), "its front matter is not at the top of the file", "Move what stands above it below it.");
    else if (!frontMatter) {
        const hint = "Add one with name and description, or move the file out of the folder.";
        const isMeant = isOnTop && !/^[A-Z_-]+\.md$/.test((0,paths/* nameOf */.Vb)(path));
        yield (0,faults/* neverLoads */.EK)("front matter", file.at(0), "it has no front matter", hint, {
            ...(plugin ? faults/* IN_PART */.c0 : faults/* WARNING */.Nz),
            ...(!isMeant && { code: undefined }),
        });
    }
    if (!frontMatter || late !== undefined)
        return;
    if (frontMatter.error) {
        const isBroken = (0,front_matter_flaws/* syntaxFlawOf */.jf)(file, frontMatter) === "broken YAML";
        if (isBroken)
            yield (0,faults/* neverLoads */.EK)("YAML", frontMatter.error.at, "its front matter is not valid YAML", "", { code: undefined });
        return;
    }
    const name = (0,values/* asText */.e1)(frontMatter.data.name);
    const lacking = [
        ...(name === undefined && !plugin ? ["name"] : []),
        ...((0,values/* isEmpty */.Im)(frontMatter.data.description) ? ["description"] : []),
    ];
    if (lacking.length > 0) {
        const more = name === undefined && !isOnTop ? { code: undefined } : plugin && faults/* IN_PART */.c0;
        yield (0,faults/* neverLoads */.EK)("fields", frontMatter.at(), `it has no ${lacking.join(" and no ")}`, "Add that to the front matter.", more);
    }
    if (name !== undefined && !plugin && /^-|:/.test(name)) {
        const reason = `its name ${(0,words/* quote */.hD)(name)} has a colon or starts with a hyphen`;
        yield (0,faults/* neverLoads */.EK)("name", frontMatter.at("name"), reason, "Use letters, digits and inner hyphens.");
    }
    yield* toolFaults(frontMatter);
    for (const preload of (0,skill_names/* preloadsOf */.OT)(frontMatter)) {
        const preloaded = tree.read(pack.skills.find((one) => one.name === preload.split(":").at(-1))?.path ?? "");
        if (preloaded && (0,clients_skills/* isOn */.Mp)((0,front_matter/* frontMatterOf */.E)(preloaded)?.data["disable-model-invocation"])) {
            const reason = `the skill ${(0,words/* quote */.hD)(preload)} is not preloaded, since it has disable-model-invocation`;
            yield (0,faults/* neverLoads */.EK)(`preload ${preload}`, frontMatter.at("skills"), reason, "Remove that from the skill, or the skill from this list.", faults/* IN_PART */.c0);
        }
    }
}

// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/skills.ts
var claude_skills = __webpack_require__(4249);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/definitions.ts















function command(scene, { path, pack }, file) {
    const part = (0,places/* definitionIn */.rY)("command", scene, file);
    const late = (0,front_matter_flaws/* lateFrontMatterIn */.WX)(file);
    const isReplaced = pack.plugin?.declarations.some(({ data }) => data.commands !== undefined) &&
        !(0,plugins/* declares */.iv)(pack.plugin, path, "commands");
    return {
        ...part,
        description: late === undefined ? (part.description ?? (0,places/* firstLineOf */.Qy)(file)) : undefined,
        loadedWhen: (0,clients_skills/* isOn */.Mp)((0,front_matter/* frontMatterOf */.E)(file)?.data["disable-model-invocation"]) ? "when the user calls it" : undefined,
        faults: [
            ...(late === undefined
                ? []
                : [
                    (0,faults/* neverLoads */.EK)("front matter", file.at(late), "its front matter is not at the top of the file", "Move what stands above it below it.", faults/* IN_PART */.c0),
                ]),
            ...(isReplaced
                ? [
                    (0,faults/* neverLoads */.EK)("not listed", (0,source_file/* lineIn */.Wg)(path), "commands in the manifest replaces the folder and leaves it out", "", {
                        code: undefined,
                    }),
                ]
                : []),
        ],
    };
}
/** A command is often kept beside its skill for other tools, so this is seldom worth mending. */
function unlessSkillsHaveNames(commands, skills) {
    const twins = (0,lists/* groupBy */.$z)(skills, ({ path }) => `${(0,paths/* folderOf */.yS)(path).replace("/skills/", "/commands/")}.md`);
    return commands.map((part) => {
        const [twin] = twins.get(part.path) ?? [];
        if (!twin)
            return part;
        const reason = `it takes the skill ${twin.path} instead`;
        return (0,client/* withFaults */.iO)(part, [
            (0,faults/* neverLoads */.EK)("name twice", (0,source_file/* lineIn */.Wg)(part.path), reason, "Remove one of the two.", { atMost: "advisory" }),
        ]);
    });
}
/** Of two agents with one name, or two skills of a plugin, only one loads. */
function withoutNamesakes(parts, { plugin }) {
    // A plugin's agent is called by its folder too.
    const callName = ({ kind, name = "", path }) => kind === "agent" && plugin ? `${(0,paths/* folderOf */.yS)(path)} ${name}` : name;
    const groups = (0,lists/* groupBy */.$z)(parts, callName);
    return parts.map((part) => {
        const [first = part] = groups.get(callName(part)) ?? [];
        const reason = `${first.path} is called ${(0,words/* quote */.hD)(part.name ?? "")} too, and only one of the two loads`;
        const isTwin = first !== part && first.description !== undefined;
        return isTwin
            ? (0,client/* withFaults */.iO)(part, [(0,faults/* neverLoads */.EK)("name twice", (0,source_file/* lineIn */.Wg)(part.path), reason, "Give each its own name.", faults/* WARNING */.Nz)])
            : part;
    });
}
/** A plugin's parts inside .claude-plugin, and its hooks outside hooks/. */
function besideTheManifest(scene, pack) {
    const { tree, root } = scene;
    const inside = ["skill", "agent", "command", "hook"].flatMap((kind) => {
        const folder = (0,paths/* joinPath */.uJ)(root, `.claude-plugin/${kind}s`);
        const isListed = pack.plugin?.declared.some(({ path }) => path !== undefined && (0,paths/* isInside */.FK)(path, folder));
        const [file] = !isListed && tree.realPath(folder) === folder ? tree.filesUnder(folder) : [];
        const [reason, hint] = [
            `it does not look for ${kind}s inside .claude-plugin`,
            "Move the folder up, beside .claude-plugin.",
        ];
        return file === undefined ? [] : (0,places/* misplaced */.j5)(kind, scene, file, { reason, hint, ...faults/* WARNING */.Nz });
    });
    const hasHooks = pack.settingsPaths.length > 0 || pack.plugin?.declarations.some(({ data }) => data.hooks !== undefined);
    const [reason, hint] = [
        "it reads a plugin's hooks from hooks/hooks.json",
        "Move the file there, or name it under hooks in plugin.json.",
    ];
    const strays = hasHooks
        ? []
        : tree.readAll(["hooks.json", ".claude-plugin/hooks.json"].map((name) => (0,paths/* joinPath */.uJ)(root, name)));
    return [...inside, ...strays.map(({ path }) => (0,places/* misplaced */.j5)("hook", scene, path, { reason, hint, ...faults/* WARNING */.Nz }))];
}
/** Only Claude Code's own places are judged. Other tools and installers search more widely. */
const claudesPacks = (project) => (0,packs/* packsOf */.m0)(project).all.filter(({ plugin, layout }) => (0,plugins/* isDeclared */.vo)(plugin) || layout.name === layouts/* PROJECT_LAYOUT */.$X.name);
function definitionsIn(project) {
    const { tree } = project;
    return claudesPacks(project).flatMap((pack) => {
        const { root, plugin } = pack;
        const scene = { project, tree, root, uses: () => true };
        const read = (definitions, partOf) => {
            const own = definitions.filter(({ path }) => plugin !== undefined || (0,paths/* isInside */.FK)(path, (0,paths/* joinPath */.uJ)(root, ".claude")));
            tree.readAll(own.map(({ path }) => path));
            return own.flatMap((one) => {
                const file = tree.read(one.path);
                return file && !file.unreadable ? partOf(one, file) : [];
            });
        };
        const skills = read(plugin ? pack.skills : (0,claude_skills/* projectSkills */.C8)(scene, pack), (one, file) => (0,clients_skills/* unlessOthers */.pG)(tree, (0,claude_skills/* skillOf */.zk)(scene, one, file)));
        const agents = read(pack.agents, (one, file) => (0,places/* definitionIn */.rY)("agent", scene, file, [...agentFaults(scene, one, file)]));
        const commands = read(pack.commands, (one, file) => command(scene, one, file));
        const loose = plugin ? (0,clients_skills/* looseSkillsIn */._2)(scene, (0,paths/* joinPath */.uJ)(root, "skills")) : [];
        const parts = [
            ...(plugin && plugin.entries.length < 2 ? withoutNamesakes(skills, pack) : skills),
            ...withoutNamesakes(agents, pack),
            ...unlessSkillsHaveNames(commands, skills),
            ...loose.map((part) => ({
                ...part,
                faults: part.faults?.map((one) => ({ ...one, atMost: one.atMost ?? "warning" })),
            })),
            ...(plugin ? besideTheManifest(scene, pack) : []),
        ];
        return parts.map((part) => ({ ...part, plugin: plugin && (plugin.names[0] ?? root) }));
    });
}


/***/ }),

/***/ 3238:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ neverLoads),
/* harmony export */   Nz: () => (/* binding */ WARNING),
/* harmony export */   c0: () => (/* binding */ IN_PART)
/* harmony export */ });
const neverLoads = (item, at, reason, hint, more) => {
    return { code: "NEVER_LOADED", item, at, reason, hint, ...more };
};
const WARNING = { atMost: "warning" };
const IN_PART = { ...WARNING, loses: "some of it" };


/***/ }),

/***/ 1084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ whyNeverRun)
/* harmony export */ });
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4040);
/* harmony import */ var _hooks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2116);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9008);
// The hooks that Claude Code loads and never triggers.




/** A matcher of only these characters is a list of exact names. Any other is a regular expression. */
const EXACT = /^[\w ,|-]*$/;
function matcherFault(matcher) {
    if (!EXACT.test(matcher)) {
        if (/^(?:Bash|Edit|Write|Read)\(.*[*: ].*\)$/.test(matcher) || /^tool(?:_name)? *==/.test(matcher))
            return [
                "matcher",
                `the matcher ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(matcher)} is held against the tool's name alone, and matches none`,
                "Name the tool in matcher, and put a rule such as Bash(git *) in the handler's if.",
            ];
        try {
            RegExp(matcher === "*" ? "" : matcher);
            return undefined;
        }
        catch {
            return [
                "matcher",
                `the matcher ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(matcher)} is no regular expression`,
                "Write names with | between them, or .* for any text.",
            ];
        }
    }
    const names = matcher.split(/[|,]/).map((name) => name.trim());
    for (const name of names) {
        const tool = _facts_js__WEBPACK_IMPORTED_MODULE_1__/* .TOOLS */ .It.find((known) => known.toLowerCase() === name.toLowerCase());
        if (tool !== undefined && !names.includes(tool))
            return ["matcher", `the matcher ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} matches no tool`, `Letter case counts: write ${tool}.`];
        if (/^mcp__(?!.+__.)/.test(name))
            return [
                "matcher",
                `the matcher ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} matches no tool, since a tool's name is matched whole`,
                `Write ${name.replace(/_+$/, "")}__.* for all tools of the server.`,
            ];
    }
    return undefined;
}
function* whyNeverRun({ event, matcher, data }) {
    const type = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.type);
    const events = _facts_js__WEBPACK_IMPORTED_MODULE_1__/* .HANDLER_EVENTS */ .rj.get(type ?? "command");
    if (!events)
        yield ["type", `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(type ?? "")} is no known type of hook`, `Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)([..._facts_js__WEBPACK_IMPORTED_MODULE_1__/* .HANDLER_EVENTS */ .rj.keys()])}.`];
    else if (!events.includes(event))
        yield ["type", `a hook of type ${type ?? ""} does not run on ${event}`, "Use a command, or another event."];
    if (!_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .TOOL_EVENTS */ .pk.includes(event) && data.if !== undefined)
        yield [
            "if",
            `a hook with an if never runs on ${event}, which has no tool`,
            "Remove the if, and test in the hook itself.",
        ];
    if (Array.isArray(data.args) && /^[\w.-]+ /.test((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(data.command) ?? ""))
        yield [
            "command",
            "with args there is no shell, so the whole command is taken for one program's name",
            "Move all but the program into args.",
        ];
    const fault = _facts_js__WEBPACK_IMPORTED_MODULE_1__/* .TOOL_EVENTS */ .pk.includes(event) && matcherFault(matcher);
    if (fault)
        yield fault;
    const values = _facts_js__WEBPACK_IMPORTED_MODULE_1__/* .MATCHER_VALUES */ .iK.get(event);
    if (values && (0,_hooks_js__WEBPACK_IMPORTED_MODULE_3__/* .namesNone */ .l)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(matcher), values, /[|,]/))
        yield ["matcher", `the matcher ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(matcher)} fits no ${event}`, `Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(values)}, or no matcher.`];
}


/***/ }),

/***/ 9366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X5: () => (/* binding */ serverMaps),
  C1: () => (/* binding */ serverNames),
  Q0: () => (/* binding */ serverProblems),
  Vy: () => (/* binding */ serversFileProblems)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/tree/ignored.ts
var ignored = __webpack_require__(1852);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/layouts.ts
var layouts = __webpack_require__(6954);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs_packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/documents.ts + 1 modules
var documents = __webpack_require__(8595);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/fields.ts
var fields = __webpack_require__(9155);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/scripts/hook-command.ts + 1 modules
var hook_command = __webpack_require__(9151);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/servers.ts
var clients_servers = __webpack_require__(2976);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/definitions.ts + 1 modules
var definitions = __webpack_require__(702);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/hook-blocks.ts
var hook_blocks = __webpack_require__(8711);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/script-faults.ts
var script_faults = __webpack_require__(9776);
// EXTERNAL MODULE: ./packages/core/src/parse/key-path.ts
var key_path = __webpack_require__(9668);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/shapes/mcp.ts




const local = schemas/* object */.Ikc({ command: fields/* filled */.Bq, args: fields/* strings */.P$, env: fields/* stringMap */.Qi });
/** An empty one is the usual way to leave a server for its user to set up. */
const address = schemas/* string */.YjP()
    .check(schemas/* refine */.YPB((text) => text === "" || text.includes("${") || URL.canParse(text), "must be a whole address, such as https://example.com"));
const remote = schemas/* object */.Ikc({ url: address, headers: fields/* stringMap */.Qi });
const typed = schemas/* object */.Ikc({ type: schemas/* optional */.lqM(schemas/* enum */.k5n(["stdio", "http", "streamable-http", "sse", "ws"])) });
/** What is wrong with the server at `path`. */
function serverIssues(data, path) {
    const { type, url: given, command } = (0,values/* asObject */.eB)((0,values/* valueAt */.fK)(data, path));
    if (type === undefined && command === undefined && given !== undefined)
        return [{ path, message: `${(0,key_path/* showPath */.P8)(path)} has a url, so it needs a type such as http` }];
    const wrongType = (0,fields/* issuesIn */.sQ)(data, path, typed);
    return wrongType.length > 0 ? wrongType : (0,fields/* issuesIn */.sQ)(data, path, (type ?? "stdio") === "stdio" ? local : remote);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/servers.ts

















/** With `isInUse`, the root's .mcp.json counts even where there is no .claude beside it. */
function serverMaps(project, isInUse) {
    const { tree } = project;
    const packs = [...(0,definitions/* claudesPacks */.U)(project), ...(isInUse ? [new packs_packs/* Pack */.mM({ name: layouts/* PROJECT_LAYOUT */.$X.name }, tree)] : [])];
    const inFiles = packs.flatMap((pack) => {
        const declared = pack.plugin?.declared.flatMap(({ kind, path }) => kind === "mcpServers" && path?.endsWith(".json") ? path : []) ?? [];
        return tree.readAll([(0,paths/* joinPath */.uJ)(pack.root, ".mcp.json"), ...declared]).map((file) => {
            const { data, fault } = (0,json/* parseJson */.qF)(file);
            return {
                ...(0,hook_blocks/* inJson */.kD)(file),
                pack,
                fault,
                keyPath: pack.plugin && data?.mcpServers === undefined ? [] : ["mcpServers"],
                servesProject: file.path === ".mcp.json",
            };
        });
    });
    const inSettings = packs.flatMap((pack) => tree
        .readAll(pack.plugin ? [] : pack.settingsPaths)
        .filter((file) => (0,json/* parseJson */.qF)(file).data?.mcpServers !== undefined &&
        (0,clients_servers/* hasOwnServers */.He)(file, tree.read((0,paths/* joinPath */.uJ)(pack.root, ".mcp.json"))))
        .map((file) => {
        const source = (0,hook_blocks/* inJson */.kD)(file);
        const [message, hint] = ["Claude Code starts no server from its settings", "Move mcpServers to .mcp.json."];
        return {
            ...source,
            pack,
            keyPath: ["mcpServers"],
            fault: { message, hint, at: source.placeOf(["mcpServers"]) },
        };
    }));
    return [
        ...(0,lists/* uniqueBy */.pD)(inFiles, ({ path }) => path),
        ...inSettings,
        ...packs.flatMap((pack) => (0,hook_blocks/* inlineParts */.Eg)(pack, "mcpServers")),
    ];
}
function scriptProblems({ pack, data, placeOf, servesProject }, keyPath, tree) {
    const { command, args = [], cwd } = (0,values/* asObject */.eB)((0,values/* valueAt */.fK)(data, keyPath));
    const commands = cwd === undefined ? (0,hook_command/* scriptsRunBy */.B)({ command, args }) : [];
    return (typeof commands === "string" ? [] : commands).flatMap((found) => {
        const path = (0,script_faults/* scriptPath */.VA)(found, pack, tree);
        if (path === undefined || found.isOptional)
            return [];
        const isOwnSession = found.from === "session" && (servesProject === true || !pack.plugin);
        const fault = tree.hasFile(path)
            ? isOwnSession && pack.plugin
                ? undefined
                : (0,script_faults/* whyNotRunnable */.Hw)(found, path, pack, tree)
            : isOwnSession && (0,ignored/* isIgnored */.p)(tree, path)
                ? undefined
                : (0,script_faults/* missingScript */._Q)("the server's script", path, tree);
        return fault ? { ...fault, at: placeOf(keyPath) } : [];
    });
}
/** An option that the plugin never asks its user for has no value to fill in. */
function undeclaredOptions({ pack, data, placeOf }, keyPath) {
    const declarations = pack.plugin?.declarations ?? [];
    if (declarations.length === 0 || declarations.some(({ file }) => !(0,json/* parseJson */.qF)(file).data))
        return [];
    const options = declarations
        .flatMap((one) => [one.data, ...(0,values/* asList */.DD)(one.data.channels).map(values/* asObject */.eB)])
        .flatMap(({ userConfig }) => Object.keys((0,values/* asObject */.eB)(userConfig)));
    const used = [...JSON.stringify((0,values/* valueAt */.fK)(data, keyPath)).matchAll(/\$\{user_config\.(\w+)\}/g)];
    return (0,lists/* unique */.Am)(used.map(([, key = ""]) => key))
        .filter((key) => !options.includes(key))
        .map((key) => ({
        item: key,
        at: placeOf(keyPath),
        message: `the server uses user_config.${key}, which the plugin does not declare`,
        hint: `Add it under userConfig in plugin.json.${(0,words/* didYouMean */.au)(key, options)}`,
    }));
}
/** What costs all the servers of a map. */
function serversFileProblems({ data, keyPath, placeOf, fault }) {
    if (fault)
        return [fault];
    const map = (0,values/* valueAt */.fK)(data, keyPath);
    if ((0,values/* isObject */.Gv)(map) || (0,values/* isEmpty */.Im)(data) || (Array.isArray(map) && map.length === 0))
        return [];
    const hint = data.servers === undefined ? undefined : "Call the key mcpServers: servers is VS Code's.";
    return (0,fields/* issuesIn */.sQ)(data, keyPath, schemas/* object */.Ikc({})).map((issue) => (0,fields/* asProblem */.gr)(issue, placeOf, hint));
}
function serverNames({ data, keyPath, fault }) {
    const map = fault ? {} : (0,values/* asObject */.eB)((0,values/* valueAt */.fK)(data, keyPath));
    return Object.keys(map).filter((name) => !(0,documents/* isCommentKey */.Jk)(name) && (keyPath.length > 0 || (0,values/* isObject */.Gv)(map[name])));
}
function serverProblems(servers, name, tree) {
    const { data, placeOf } = servers;
    const keyPath = [...servers.keyPath, name];
    return [
        ...serverIssues(data, keyPath).map((issue) => (0,fields/* asProblem */.gr)(issue, placeOf, "Correct it, or the server does not start.")),
        ...(0,clients_servers/* unsplitCommand */.dv)(servers, keyPath, (0,values/* valueAt */.fK)(data, [...keyPath, "command"])).map(({ item, at, reason, hint }) => {
            return { item, at, message: `Claude Code does not start the server: ${reason}`, hint };
        }),
        ...scriptProblems(servers, keyPath, tree),
        ...undeclaredOptions(servers, keyPath),
    ];
}


/***/ }),

/***/ 537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ settingsFaults)
});

// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/documents.ts + 1 modules
var documents = __webpack_require__(8595);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/facts.ts
var facts = __webpack_require__(9008);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/settings.ts
var settings = __webpack_require__(1638);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/shapes/hooks.ts
var hooks = __webpack_require__(2766);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/fields.ts
var fields = __webpack_require__(9155);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/shapes/settings.ts



const nullable = (keys, shape) => (0,fields/* keysOf */.YD)(keys, schemas/* nullable */.mee(shape));
const command = () => schemas/* object */.Ikc({ type: schemas/* enum */.k5n(["command"]), command: schemas/* string */.YjP() });
/** The types of the known keys. Claude Code ignores a whole settings file in which one is wrong. */
const settingsShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({
    ...nullable("$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode", schemas/* string */.YjP()),
    ...nullable("alwaysThinkingEnabled autoCompactEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showThinkingSummaries showTurnDuration spinnerTipsEnabled verbose", schemas/* boolean */.zMY()),
    ...nullable("availableModels claudeMdExcludes companyAnnouncements allowedHttpHookUrls", schemas/* array */.YOg(schemas/* string */.YjP())),
    ...nullable("feedbackSurveyRate autoCompactWindow", schemas/* number */.aig()),
    ...nullable("cleanupPeriodDays", schemas/* number */.aig().check(api/* _positive */.NC())),
    ...nullable("worktree spinnerVerbs modelOverrides autoMode", schemas/* object */.Ikc({})),
    ...nullable("sandbox", schemas/* object */.Ikc((0,fields/* keysOf */.YD)("enabled", schemas/* boolean */.zMY()))),
    ...nullable("attribution", schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* object */.Ikc({ commit: fields/* string */.Yj })])),
    ...nullable("statusLine fileSuggestion", command()),
    ...nullable("env", schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* boolean */.zMY()]))),
    ...nullable("enabledPlugins", schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* array */.YOg(schemas/* string */.YjP())]))),
    permissions: schemas/* optional */.lqM(schemas/* object */.Ikc({
        additionalDirectories: fields/* strings */.P$,
        // This list could grow too, but a slip here switches every deny rule off.
        defaultMode: schemas/* optional */.lqM(schemas/* enum */.k5n(["acceptEdits", "auto", "bypassPermissions", "default", "dontAsk", "manual", "plan"])),
        disableBypassPermissionsMode: fields/* string */.Yj,
    })),
}));
/** Where one of these is wrong, only that key is lost. */
const separateKeysShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({
    ...nullable("enabledMcpjsonServers disabledMcpjsonServers", schemas/* array */.YOg(schemas/* string */.YjP())),
    ...nullable("subagentStatusLine", command()),
    ...nullable("extraKnownMarketplaces", schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ source: schemas/* object */.Ikc({}) }))),
}));
/** An unknown value of one of these costs the whole file too. */
const SETTINGS_CHOICES = {
    "permissions.disableBypassPermissionsMode": "disable",
    defaultShell: "bash powershell",
    autoUpdatesChannel: "latest stable rc",
    tui: "default fullscreen",
    "spinnerVerbs.mode": "append replace",
    "worktree.baseRef": "fresh head",
};

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/settings-faults.ts







const IN_PART = { code: "SETTINGS_INVALID", loses: "some of it" };
const HINT = "Correct it, or Claude Code ignores the whole file.";
/** What is wrong with a settings file or a plugin's hooks file, apart from the events under its `hooks`. */
function settingsFaults(file, { plugin }, tree) {
    const document = { ...(0,documents/* readJson */.Vh)(file, ["byte order mark"]), syntaxFault: (0,settings/* settingsFault */.IZ)(file) };
    if (document.syntaxFault)
        return (0,documents/* syntaxFaults */.Rp)(document, documents/* WHOLE_FILE */.JZ);
    const { data } = document;
    if (plugin) {
        const modules = (0,values/* asList */.DD)(data.modules).flatMap((written, n) => typeof written === "string" && !tree.hasFile((0,paths/* treePath */.ON)(written, (0,paths/* folderOf */.yS)(file.path)) ?? "")
            ? { path: ["modules", n], message: `the module ${written} does not exist` }
            : []);
        return [...(0,hooks/* hooksFileIssues */.H)(data), ...modules].map(({ path, message }) => (0,documents/* faultAt */.ux)(document, path, documents/* WHOLE_FILE */.JZ, message, HINT));
    }
    const unwrapped = Object.keys(data)
        .filter((key) => facts/* HOOK_EVENTS */.CJ.includes(key))
        .map((event) => {
        const cost = facts/* GUARDING_EVENTS */.Qc.includes(event) ? documents/* WHOLE_FILE */.JZ : IN_PART;
        return (0,documents/* faultAt */.ux)(document, [event], cost, `${event} is at the top of the file, so its hooks do not run`, "Put it inside a hooks key.");
    });
    return [
        ...(0,documents/* shapeFaults */.Pm)(document, [], settingsShape(), documents/* WHOLE_FILE */.JZ).map((fault) => ({ ...fault, hint: HINT })),
        ...(0,documents/* choiceFaults */.PK)(document, [], SETTINGS_CHOICES, documents/* WHOLE_FILE */.JZ),
        ...(0,documents/* shapeFaults */.Pm)(document, [], separateKeysShape(), { ...IN_PART, atMost: "warning" }),
        ...unwrapped,
    ];
}


/***/ }),

/***/ 2766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ hooksFileIssues),
/* harmony export */   c: () => (/* binding */ hookIssues)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3759);
/* harmony import */ var _parse_key_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9668);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9155);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9008);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1638);






const common = {
    timeout: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._positive */ .NC())),
    if: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
    statusMessage: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj,
    once: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
};
const HANDLERS = new Map([
    [
        "command",
        zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
            ...common,
            command: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
            args: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .strings */ .P$,
            async: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            asyncRewake: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            shell: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["bash", "powershell"])),
        }),
    ],
    ["http", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...common, url: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .url */ .OZ, headers: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .stringMap */ .Qi, allowedEnvVars: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .strings */ .P$ })],
    ["mcp_tool", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...common, server: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), tool: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), input: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ik })],
    ["prompt", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...common, prompt: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), model: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj })],
    ["agent", zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...common, prompt: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), model: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj })],
]);
const groups = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ matcher: _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .string */ .Yj, hooks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })) }));
/** What is wrong with the map of events at `parent`. An unknown event or type may be newer than pmf, and is left to the warnings. */
function hookIssues(data, parent) {
    const events = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(data, parent);
    if (!(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(events))
        return (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .issuesIn */ .sQ)(data, parent, _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ik);
    if ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(events.hooks))
        return [
            {
                path: [...parent, "hooks"],
                message: `${(0,_parse_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .showPath */ .P8)(parent)} has a second hooks key inside it, so none of its hooks runs`,
            },
        ];
    return [
        ...Object.entries(events).flatMap(([event, value]) => _facts_js__WEBPACK_IMPORTED_MODULE_5__/* .HOOK_EVENTS */ .CJ.includes(event) || Array.isArray(value) ? (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .issuesIn */ .sQ)(data, [...parent, event], groups) : []),
        ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .handlersIn */ .tp)(events, parent).flatMap((handler) => (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .issuesIn */ .sQ)(data, handler.keyPath, HANDLERS.get(handler.data.type) ?? zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J())),
    ];
}
const hooksFile = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    modules: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._maxLength */ .Eb(1, "may name only one module"))),
});
/** What is wrong with a plugin's hooks file, apart from its events. */
function hooksFileIssues(data) {
    const stray = Object.keys(data).find((key) => _facts_js__WEBPACK_IMPORTED_MODULE_5__/* .HOOK_EVENTS */ .CJ.includes(key));
    if (stray !== undefined)
        return [{ path: [stray], message: `${stray} is at the top of the file, but must be inside a hooks key` }];
    if (data.hooks === undefined && data.modules === undefined)
        return [{ path: [], message: "the file has neither hooks nor modules" }];
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .issuesIn */ .sQ)(data, [], hooksFile);
}


/***/ }),

/***/ 4249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ projectSkills),
/* harmony export */   J3: () => (/* binding */ SKILLS),
/* harmony export */   zk: () => (/* binding */ skillOf)
/* harmony export */ });
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9341);
/* harmony import */ var _skills_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5600);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3238);



const SKILLS = {
    folders: [".claude/skills"],
    depth: 0,
    drops: ["late front matter", "broken YAML", "description type"],
    cutsAt: 1536,
    fallsBack: true,
    hides: true,
};
function skillOf({ tree }, { path, pack }, file) {
    const found = (0,_skills_js__WEBPACK_IMPORTED_MODULE_0__/* .skillIn */ .Pt)(tree, file, SKILLS);
    // It lists a skill whose front matter it cannot read, under the file's first line.
    const faults = (found.faults ?? []).map((one) => (one.code ? one : { ...one, loses: "some of it" }));
    const description = faults.some(({ loses }) => loses)
        ? file.text.trimStart().split("\n", 1).join()
        : found.description;
    const folder = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path);
    const homes = pack.layout.skills ?? [];
    const isPlaced = homes.some((home) => [path, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder), ...(pack.plugin ? [folder] : [])].includes(home));
    const isLinked = () => homes.some((home) => tree.children(home).some((name) => tree.realPath((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(home, name)) === folder));
    const isOwnPlugin = !pack.plugin && tree.hasFolder((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder)), ".claude-plugin"));
    if (!isPlaced && !isOwnPlugin && !isLinked()) {
        // A manifest that lists its skills leaves the others out on purpose.
        const isChosen = pack.plugin?.declared.some(({ kind, path: listed }) => kind === "skills" && listed !== homes[0]);
        const hint = pack.plugin && "Move it up, or list its folder under skills in plugin.json.";
        faults.push({
            ...(0,_skills_js__WEBPACK_IMPORTED_MODULE_0__/* .tooDeep */ .DI)(path, homes[0] ?? "", hint),
            ...(pack.plugin && _faults_js__WEBPACK_IMPORTED_MODULE_2__/* .WARNING */ .Nz),
            ...(isChosen && { code: undefined }),
        });
    }
    return { ...found, folder: pack.root, description, faults };
}
/** A pack has a linked skill under its file's own name. Claude Code finds it by the link. */
function projectSkills({ tree, root }, pack) {
    const home = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, ".claude/skills");
    return (0,_skills_js__WEBPACK_IMPORTED_MODULE_0__/* .skillFilesIn */ .QU)(tree, home).map((path) => ({
        kind: "skill",
        name: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path)),
        subject: path,
        path,
        pack,
    }));
}


/***/ }),

/***/ 6357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B8: () => (/* binding */ unreported),
/* harmony export */   h0: () => (/* binding */ isDropped),
/* harmony export */   iO: () => (/* binding */ withFaults),
/* harmony export */   kA: () => (/* binding */ isWholeFile)
/* harmony export */ });
const isDropped = ({ faults = [] }) => faults.some(({ loses }) => loses !== "some of it");
/** Whether a part is a file, and not one of several entries in a file of configuration. */
const isWholeFile = ({ kind }) => kind !== "hook" && kind !== "server" && kind !== "settings";
const withFaults = (part, faults) => faults.length > 0 ? { ...part, faults: [...(part.faults ?? []), ...faults] } : part;
/** For a file that the client reads, though it is another's: its faults are shown in a context, and are no findings. */
const unreported = (part) => ({
    ...part,
    faults: part.faults?.map((fault) => ({ ...fault, code: undefined })),
});


/***/ }),

/***/ 8595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t0: () => (/* binding */ FATAL),
  y0: () => (/* binding */ JSONC),
  JZ: () => (/* binding */ WHOLE_FILE),
  PK: () => (/* binding */ choiceFaults),
  ux: () => (/* binding */ faultAt),
  ke: () => (/* binding */ hasByteOrderMark),
  Jk: () => (/* binding */ isCommentKey),
  Xz: () => (/* binding */ readFrontMatter),
  Vh: () => (/* binding */ readJson),
  D7: () => (/* binding */ readToml),
  hy: () => (/* binding */ settingsPart),
  Pm: () => (/* binding */ shapeFaults),
  Rp: () => (/* binding */ syntaxFaults),
  dk: () => (/* binding */ unknownKeyFaults)
});

// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
;// CONCATENATED MODULE: ./packages/core/src/parse/jsonc.ts


/** A JSON file with spaces in place of its comments, and if wanted of its trailing commas. Every offset stays. */
function asPlainJson(file, dropsTrailingCommas) {
    const { text } = file;
    const scanner = (0,main.createScanner)(text);
    const pieces = [];
    let comma;
    while (scanner.getPosition() < text.length) {
        scanner.scan();
        const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
        const isComment = token.startsWith("//") || (token.startsWith("/*") && token.endsWith("*/"));
        if (comma !== undefined && dropsTrailingCommas && (token === "}" || token === "]"))
            pieces[comma] = " ";
        if (!isComment && token.trim() !== "")
            comma = token === "," ? pieces.length : undefined;
        pieces.push(isComment ? token.replace(/[^\n]/g, " ") : token);
    }
    const plain = pieces.join("");
    return plain === text ? file : new source_file/* SourceFile */.sC(file.path, Buffer.from(plain));
}

// EXTERNAL MODULE: ./packages/core/src/parse/key-path.ts
var key_path = __webpack_require__(9668);
// EXTERNAL MODULE: ./packages/core/src/parse/toml.ts
var toml = __webpack_require__(6881);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var support_words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/fields.ts
var fields = __webpack_require__(9155);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/documents.ts
// A client's configuration, read as that client reads it.








const JSONC = ["byte order mark", "comments", "trailing commas", "empty file"];
const hasByteOrderMark = ({ bytes }) => bytes[0] === 0xef && bytes[1] === 0xbb;
function markFault(file, takes) {
    return hasByteOrderMark(file) && !takes.includes("byte order mark")
        ? { message: "the file starts with a byte order mark", hint: "Save it as UTF-8 without one.", at: file.at(0) }
        : undefined;
}
function readJson(file, takes = []) {
    const plain = takes.includes("comments") ? asPlainJson(file, takes.includes("trailing commas")) : file;
    const isEmpty = takes.includes("empty file") && plain.text.trim() === "";
    const { data = {}, fault } = isEmpty ? { data: {}, fault: undefined } : (0,json/* parseJson */.qF)(plain);
    return { file, data, placeOf: (path) => (0,json/* jsonPlace */.q1)(plain, path), syntaxFault: fault ?? markFault(file, takes) };
}
function readToml(file, takes = []) {
    const syntaxFault = (0,toml/* tomlFault */.rI)(file) ?? markFault(file, takes);
    return { file, data: (0,toml/* parseToml */.MT)(file) ?? {}, placeOf: (path) => (0,toml/* tomlPlace */.gT)(file, path), syntaxFault };
}
/** For a reader that wants strict YAML, from the first line on. */
function readFrontMatter(file) {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const { error, data = {} } = frontMatter ?? {};
    const placeOf = (path) => frontMatter?.at(...path) ?? file.at(0);
    if (!frontMatter || !file.text.startsWith("---")) {
        const message = "the file does not start with front matter";
        return { file, data, placeOf, syntaxFault: { message, hint: "Put it on the first line.", at: file.at(0) } };
    }
    const hint = "Correct the syntax there. A value with a colon or brackets needs quotes.";
    const syntaxFault = error && { message: `the front matter is not valid YAML: ${error.reason}`, hint, at: error.at };
    return { file, data, placeOf, syntaxFault };
}
const FATAL = { code: "SETTINGS_INVALID", loses: "session" };
const WHOLE_FILE = { code: "SETTINGS_INVALID", loses: "file" };
const settingsPart = ({ root }, { file }, faults) => ({
    kind: "settings",
    path: file.path,
    folder: root,
    faults,
});
/** Whether a key stands for a comment, which JSON lacks. */
const isCommentKey = (key) => /^[_$/#]/.test(key);
function faultAt(document, path, cost, reason, hint) {
    return { ...cost, item: (0,key_path/* itemOfPath */.kP)(path), at: document.placeOf(path), reason, hint };
}
function syntaxFaults({ syntaxFault }, cost) {
    return syntaxFault
        ? [{ ...cost, item: "", at: syntaxFault.at, reason: syntaxFault.message, hint: syntaxFault.hint }]
        : [];
}
/** What breaks a shape. One fault is all that a file gets which does not parse. */
function shapeFaults(document, path, shape, cost) {
    if (document.syntaxFault)
        return syntaxFaults(document, cost);
    return (0,fields/* issuesIn */.sQ)(document.data, path, shape).map((issue) => faultAt(document, issue.path, cost, issue.message, "Correct the value."));
}
const letters = (word) => word.toLowerCase().replace(/[^a-z\d]/g, "");
/** An unknown value may be newer than pmf, unless it is a known one in another spelling. */
function choiceFaults(document, parent, choices, cost) {
    return Object.entries(choices).flatMap(([key, words]) => {
        const [path, known] = [[...parent, ...key.split(".")], words.split(" ")];
        const value = (0,values/* valueAt */.fK)(document.data, path);
        if (typeof value !== "string" || known.includes(value))
            return [];
        const meant = known.find((word) => letters(word) === letters(value));
        const reason = `${(0,key_path/* showPath */.P8)(path)} must be ${(0,support_words/* listed */.KE)(known)}, not ${(0,support_words/* quote */.hD)(value)}`;
        return meant === undefined
            ? faultAt(document, path, { atMost: "warning", ...cost }, reason, "Use one of those, unless it is newer than pmf.")
            : faultAt(document, path, cost, reason, `Write ${meant}.`);
    });
}
/** For a reader that refuses a key which it does not know. Such a key may be newer than pmf. */
function unknownKeyFaults(document, path, known, cost) {
    return Object.keys((0,values/* asObject */.eB)((0,values/* valueAt */.fK)(document.data, path)))
        .filter((key) => !known.includes(key))
        .map((key) => {
        const meant = (0,support_words/* nearest */.pA)(key, known);
        const hint = meant === undefined ? "Remove it, unless it is newer than pmf." : `Did you mean "${meant}"?`;
        return faultAt(document, [...path, key], { ...cost, atMost: "warning" }, `it knows no key ${(0,support_words/* quote */.hD)(key)}`, hint);
    });
}


/***/ }),

/***/ 6609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WX: () => (/* binding */ lateFrontMatterIn),
  jf: () => (/* binding */ syntaxFlawOf),
  zr: () => (/* binding */ valuesToQuoteIn)
});

// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/yaml.ts + 1 modules
var parse_yaml = __webpack_require__(37);
;// CONCATENATED MODULE: ./packages/core/src/parse/unquoted-values.ts

/** Each costs a parse of its own. */
const MAX_VALUES = 200;
const FIELD_LINE = /^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm;
/** A comment stays outside the quotes, but only where the text has visibly ended. Any other `#` is part of the text. */
const COMMENT = /(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/;
/** A value in quotes, or with a bracket that is never closed, has another fault than missing quotes. */
function needsQuotes(key, value) {
    return !/^(?:["'|>]|[[{][^\]}]*$|$)|:$/.test(value) && (0,parse_yaml/* parseYaml */.h)(`${key}: ${value}`).error !== undefined;
}
/** The values that keep a front matter from being YAML for want of quotes. Undefined when something else is wrong too. */
function unquotedValues(file, { start, end, plainFields }) {
    const found = [];
    let field = "";
    const mended = file.text
        .slice(start, end)
        .replace(FIELD_LINE, (line, indent, key, rest = "", at) => {
        const value = rest.split(COMMENT, 1).join().trimEnd();
        if (!indent)
            field = key;
        if (!plainFields.includes(field) || found.length > MAX_VALUES || !needsQuotes(key, value))
            return line;
        found.push({ key, value, offset: start + at + line.length - rest.length, isNested: indent !== "" });
        return `${indent}${key}: ${JSON.stringify(value)}`;
    });
    return found.length > 0 && !(0,parse_yaml/* parseYaml */.h)(mended).error ? found : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/front-matter-flaws.ts




/** Where front matter starts that has something above it. */
function lateFrontMatterIn(file) {
    if (file.bytes[0] === "-".charCodeAt(0) || file.text.startsWith("---"))
        return undefined;
    const found = /^---\n(?:name|description|paths):/m.exec(file.text.slice(0, 1000));
    if (found)
        return (0,code_regions/* isFenced */.i3)(file, found.index) ? undefined : found.index;
    return (0,front_matter/* frontMatterOf */.E)(file) && file.text.indexOf("---");
}
/** Quotes would get a value past pmf's limits too, but that is no slip of the pen. */
function valuesToQuoteIn(file, frontMatter) {
    const isPastLimit = /limit|maxDepth|alias.* (?:itself|expand)/.test(frontMatter.error?.reason ?? "");
    return isPastLimit ? undefined : unquotedValues(file, frontMatter);
}
/** The kind of slip that keeps a front matter from being YAML. */
function syntaxFlawOf(file, frontMatter) {
    const reason = frontMatter.error?.reason ?? "";
    const unquoted = valuesToQuoteIn(file, frontMatter);
    if (unquoted?.every(({ isNested }) => !isNested))
        return unquoted.every(({ value }) => value.includes(":")) ? "unquoted colon" : "unquoted value";
    const yaml = file.text
        .slice(frontMatter.start, frontMatter.end)
        .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
    if (unquoted || !/^duplicated mapping key|^tab characters/.test(reason) || (0,parse_yaml/* parseYaml */.h)(yaml, true).error)
        return "broken YAML";
    return reason.startsWith("tab") ? "tab" : "repeated key";
}


/***/ }),

/***/ 2116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ hooksIn),
/* harmony export */   l: () => (/* binding */ namesNone)
/* harmony export */ });
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4040);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8595);
/* harmony import */ var _scripts_scripts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(643);




const NEVER_RUNS = { code: "HOOK_NEVER_RUNS", atMost: "warning" };
function hooksOf(event, entries) {
    const listed = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(entries)
        ? [[[], entries]]
        : (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(entries).map((one, n) => [[n], one]);
    return listed.flatMap(([place, value]) => {
        const [entry, keyPath] = [(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(value), ["hooks", event, ...place]];
        const matcher = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(entry.matcher);
        return Array.isArray(entry.hooks)
            ? entry.hooks.map((one, n) => ({
                event,
                matcher,
                handler: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(one),
                keyPath: [...keyPath, "hooks", n],
                isBare: false,
            }))
            : { event, matcher, handler: entry, keyPath, isBare: true };
    });
}
function unknownEvent(document, event, { events, renamed = {} }) {
    const own = Object.hasOwn(renamed, event)
        ? `It calls that ${renamed[event] ?? ""}.`
        : (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(event, events).trim();
    const hint = own || "Remove the hook, unless the event is newer than pmf.";
    const cost = { code: "UNKNOWN_HOOK_EVENT", atMost: "warning" };
    return (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .faultAt */ .ux)(document, ["hooks", event], cost, `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(event)} is none of its events`, hint);
}
/** Events that stand at the top of a file, where no client looks for them. */
function unwrapped(scene, document, { events }) {
    return Object.keys(document.data)
        .filter((key) => events.includes(key))
        .map((event) => {
        const [reason, hint] = [`${event} is at the top of the file`, "Put the events inside a hooks key."];
        const faults = [(0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .faultAt */ .ux)(document, [event], { code: "SETTINGS_INVALID" }, reason, hint)];
        return { kind: "hook", path: document.file.path, folder: scene.root, name: event, faults };
    });
}
function hooksIn(scene, document, habits) {
    const { events, otherKeys = [], takesBareHandlers, commandKeys = ["command"], whyNever } = habits;
    const hooks = Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(document.data.hooks))
        .filter(([event]) => !otherKeys.includes(event) && !(0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isCommentKey */ .Jk)(event))
        .flatMap(([event, entries]) => hooksOf(event, entries));
    const parts = hooks.map((hook) => {
        const { event, handler, keyPath, isBare } = hook;
        const key = commandKeys.find((one) => handler[one] !== undefined) ?? "command";
        const line = { command: handler[key], cwd: handler.cwd, ...(key === "exec" && { args: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(handler.args) }) };
        const run = (0,_scripts_scripts_js__WEBPACK_IMPORTED_MODULE_3__/* .started */ .A4)(scene, "hook", line, document.placeOf([...keyPath, key]), habits);
        const part = { kind: "hook", path: document.file.path, folder: scene.root, name: event, ...run };
        if (!events.includes(event))
            return { ...part, faults: [unknownEvent(document, event, habits)] };
        const invalid = { code: "SETTINGS_INVALID" };
        if (isBare && !takesBareHandlers) {
            const [reason, hint] = ["the handler has no group around it", 'Wrap it as in { "hooks": [ … ] }.'];
            return { ...part, faults: [(0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .faultAt */ .ux)(document, keyPath, invalid, reason, hint)] };
        }
        const misshapen = (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .shapeFaults */ .Pm)(document, keyPath, habits.handler(), invalid);
        if (misshapen.length > 0)
            return { ...part, faults: misshapen };
        const [field, reason = "", hint = ""] = whyNever?.(hook) ?? [];
        if (field === undefined)
            return part;
        const owner = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(document.data, [...keyPath, field]) === undefined && !isBare ? keyPath.slice(0, -2) : keyPath;
        return { ...part, faults: [(0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .faultAt */ .ux)(document, [...owner, field], NEVER_RUNS, reason, hint), ...(run.faults ?? [])] };
    });
    return [...unwrapped(scene, document, habits), ...parts];
}
/** Whether a matcher of plain words, with `separator` between them, names none of these values. Any other is a pattern. */
function namesNone(matcher, values, separator) {
    if (matcher === undefined || !/^[\w ,|-]+$/.test(matcher))
        return false;
    return !matcher.split(separator).some((word) => values.includes(word.trim()));
}


/***/ }),

/***/ 7367:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Me: () => (/* binding */ configuredPagesOf),
/* harmony export */   Zi: () => (/* binding */ scenesOf),
/* harmony export */   cS: () => (/* binding */ usesIn)
/* harmony export */ });
/* harmony import */ var _parse_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3506);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9341);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(875);
/* harmony import */ var _packs_left_out_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5064);
/* harmony import */ var _catalogue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3490);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1991);








function isThere(tree, path) {
    if (!path.includes("*"))
        return tree.has(path) || tree.isListed(path);
    return tree.filesUnder((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)).some((0,_parse_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .f)([path]));
}
/** Each sign with its project. A guide in a lower folder belongs to the root's, and a hidden folder makes one of its own. */
function signsIn(tree, signs) {
    return signs.flatMap((sign) => {
        const top = sign.split("/", 1).join();
        const isGuide = /^[A-Z]+\.md$/.test(sign);
        const below = isGuide
            ? tree
                .filesNamed(sign)
                .filter((path) => (0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isRepositorysOwn */ .AE)(tree, path))
                .map((path) => ({ root: "", path }))
            : (top.startsWith(".") ? tree.foldersNamed(top) : [])
                .filter((folder) => folder !== top && (0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isRepositorysOwn */ .AE)(tree, `${folder}/x`) && !(0,_packs_left_out_js__WEBPACK_IMPORTED_MODULE_3__/* .whyLeftOut */ .qC)(tree, folder))
                .map((folder) => ({ root: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(folder), path: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(folder), sign) }));
        return [{ root: "", path: sign }, ...below].filter(({ path }) => isThere(tree, path));
    });
}
const usesIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .memo */ .ph)(({ tree, config }) => {
    const chosen = (0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .clientSettings */ .r)(config).clients;
    const shown = _catalogue_js__WEBPACK_IMPORTED_MODULE_6__/* .CLIENTS */ .ro.filter(({ id }) => chosen?.includes(id) ?? true).flatMap((client) => {
        const signs = signsIn(tree, client.signs);
        const isAtRoot = chosen !== undefined || signs.some(({ root }) => root === "");
        const hinted = isAtRoot ? signsIn(tree, client.hints ?? []) : [];
        const roots = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...(isAtRoot ? [""] : []), ...[...signs, ...hinted].map(({ root }) => root)]).sort();
        const shownBy = chosen ? config.at().file : (signs.find(({ root }) => root === roots[0])?.path ?? "");
        return roots.length > 0 ? { client, roots, shownBy } : [];
    });
    if (chosen)
        return shown;
    const explained = shown.flatMap(({ client, roots }) => (roots.includes("") ? (client.alsoReads ?? []) : []));
    return _catalogue_js__WEBPACK_IMPORTED_MODULE_6__/* .CLIENTS */ .ro.flatMap((client) => {
        const use = shown.find((one) => one.client === client);
        if (use?.roots.includes(""))
            return use;
        const signs = signsIn(tree, client.hints?.filter((hint) => !explained.includes(hint)) ?? []);
        const [first] = signs;
        if (!first)
            return use ?? [];
        const roots = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...signs.map(({ root }) => root), ...(use?.roots ?? [])]).sort();
        return { client, roots, shownBy: first.path, hints: [...signs.map(({ path }) => path), ...(use?.roots ?? [])] };
    });
});
function scenesOf(project, { roots }, more) {
    const uses = (id) => usesIn(project).some(({ client }) => client.id === id);
    return roots.map((root) => ({ project, tree: project.tree, root, uses, ...more }));
}
/** The pages that the configuration of a client in use names. */
function configuredPagesOf(project) {
    return usesIn(project)
        .flatMap((use) => scenesOf(project, use).flatMap((scene) => use.client.configuredPages?.(scene) ?? []))
        .filter((path) => project.tree.hasFile(path));
}


/***/ }),

/***/ 8173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ firstGuidesCalled),
/* harmony export */   Dp: () => (/* binding */ guidesAtRoot),
/* harmony export */   J6: () => (/* binding */ scopeByName),
/* harmony export */   Ju: () => (/* binding */ guidesCalled),
/* harmony export */   Lu: () => (/* binding */ globsIn),
/* harmony export */   W0: () => (/* binding */ hiddenBy),
/* harmony export */   c9: () => (/* binding */ coversAll),
/* harmony export */   f4: () => (/* binding */ wrongScopeFaults),
/* harmony export */   og: () => (/* binding */ cutAt)
/* harmony export */ });
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1790);
/* harmony import */ var _parse_globs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3506);
/* harmony import */ var _parse_markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4072);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9341);
/* harmony import */ var _parse_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7319);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8128);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4040);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6357);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3490);
// The instruction files of a client: which it takes in each folder, for which files a rule loads, and what a cap cuts off.










/** The files of these names, from the root downwards, and in each folder in the order of the names. */
function guidesCalled(scene, names) {
    const guides = names.flatMap((name) => (0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .filesCalled */ .fv)(scene, name).map((path) => {
        return { kind: "instructions", path, folder: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(`${path.slice(0, -name.length)}x`) };
    }));
    // .claude/CLAUDE.md speaks for the folder above its own.
    const nearest = new Map(guides.toSorted((a, b) => b.folder.length - a.folder.length).map((one) => [one.path, one]));
    return guides.filter((one) => nearest.get(one.path) === one).sort((a, b) => (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.folder, b.folder));
}
/** The files of these names in a project's own folder. */
const guidesAtRoot = (scene, ...names) => (0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .readIn */ .Wx)(scene, ...names).map(({ path }) => ({ kind: "instructions", path, folder: scene.root }));
function hiddenBy(winner, { path }, hint) {
    const reason = `it takes ${winner} instead`;
    return { code: "NEVER_LOADED", item: "hidden", at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .lineIn */ .Wg)(path), reason, hint, isForOthers: true };
}
/** As `guidesCalled`, for a client that takes only the first in each folder. */
function firstGuidesCalled(scene, names) {
    return [...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(guidesCalled(scene, names), ({ folder }) => folder).values()].flatMap(([first, ...others]) => {
        if (!first)
            return [];
        const isBlank = others.length > 0 && scene.tree.read(first.path)?.text.trim() === "";
        const hidden = others.map((other) => {
            const fault = hiddenBy(first.path, other, `${first.path} is empty: remove it.`);
            return (0,_client_js__WEBPACK_IMPORTED_MODULE_4__/* .withFaults */ .iO)(other, [isBlank ? { ...fault, isForOthers: false } : { ...fault, code: undefined }]);
        });
        return [first, ...hidden];
    });
}
/** The part with only its first bytes, and a fault that names the first section to be lost. */
function cutAt(part, file, cap, why, hint) {
    if (cap.keptBytes >= file.bytes.length)
        return { ...part, cap };
    const kept = file.bytes.subarray(0, cap.keptBytes).toString().replaceAll("\r\n", "\n").length;
    if (file.text.slice(kept).trim() === "")
        return { ...part, cap };
    const { headings } = (0,_parse_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownOf */ .R)(file);
    const [inside, next] = [headings.findLast(({ start }) => start < kept), headings.find(({ start }) => start >= kept)];
    const lost = [
        ...(inside ? [`the rest of ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(inside.text)}`] : []),
        ...(next ? [`everything from ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(next.text)} on`] : []),
    ];
    const reason = `${why}, which loses ${lost.join(" and ") || "everything from this line on"}`;
    const loses = cap.keptBytes > 0 ? "some of it" : undefined;
    return (0,_client_js__WEBPACK_IMPORTED_MODULE_4__/* .withFaults */ .iO)({ ...part, cap }, [{ code: "PARTLY_LOADED", item: "cap", at: file.at(kept), reason, hint, loses }]);
}
/** The globs of a field, which is a list or has commas between them. A comma between braces belongs to its glob. */
function globsIn(value) {
    return (typeof value === "string" ? [value] : (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asList */ .DD)(value).map(String))
        .flatMap((text) => text.split(/,(?![^{]*\})/))
        .map((glob) => glob.replace(/^[\s"']+|[\s"']+$/g, ""))
        .filter((glob) => glob !== "");
}
/** The scope of a client for which a glob without a slash fits a name in any folder. */
function scopeByName(globs, folder) {
    if (globs.length === 0 || globs.some(coversAll))
        return undefined;
    const readings = globs.map((glob) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, glob.includes("/") ? glob.replace(/^\.\//, "") : `**/${glob}`));
    return { globs, fits: (0,_parse_globs_js__WEBPACK_IMPORTED_MODULE_8__/* .globMatcher */ .f)(readings) };
}
const coversAll = (glob) => ["**", "**/*", "*", "**/**"].includes(glob);
const SCOPE_FIELDS = ["paths", "globs", "applyTo", "applyto", "apply_to", "glob", "path", "fileMatchPattern"];
/** For a rule without the client's own field: the fault of having another client's in its place. */
function wrongScopeFaults(file, right, outcome) {
    const frontMatter = (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_9__/* .frontMatterOf */ .E)(file);
    if (!frontMatter || (0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asBoolean */ .tB)(frontMatter.data.alwaysApply) || !(0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__/* .isEmpty */ .Im)(frontMatter.data[right]))
        return [];
    return SCOPE_FIELDS.filter((field) => !globsIn(frontMatter.data[field]).every(coversAll))
        .slice(0, 1)
        .map((field) => ({
        code: "PARTLY_LOADED",
        item: "scope",
        at: frontMatter.at(field),
        reason: `it scopes a rule by ${right}, so with ${field} ${outcome}`,
        hint: `Call the field ${right}.`,
        loses: "some of it",
        atMost: "warning",
    }));
}


/***/ }),

/***/ 3490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ isInSkill),
/* harmony export */   AE: () => (/* binding */ isRepositorysOwn),
/* harmony export */   Hz: () => (/* binding */ wrongEndingsIn),
/* harmony export */   ML: () => (/* binding */ straysIn),
/* harmony export */   Qy: () => (/* binding */ firstLineOf),
/* harmony export */   Wx: () => (/* binding */ readIn),
/* harmony export */   Zl: () => (/* binding */ isAside),
/* harmony export */   _5: () => (/* binding */ unreadRulesIn),
/* harmony export */   fv: () => (/* binding */ filesCalled),
/* harmony export */   j5: () => (/* binding */ misplaced),
/* harmony export */   nG: () => (/* binding */ filesIn),
/* harmony export */   rY: () => (/* binding */ definitionIn),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   xx: () => (/* binding */ hasFrontMatter)
/* harmony export */ });
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1790);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9341);
/* harmony import */ var _parse_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7319);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2935);
/* harmony import */ var _packs_left_out_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5064);
/* harmony import */ var _servers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2976);
// Where a client looks, and the files that lie just beside it.






/** The paths of some names in one folder, which are written with spaces between them. */
const within = (folder, names) => names.split(" ").map((name) => `${folder}/${name}`);
const isRepositorysOwn = (tree, path) => (0,_packs_left_out_js__WEBPACK_IMPORTED_MODULE_0__/* .whyFileLeftOut */ .Ys)(path) === undefined && !(0,_packs_left_out_js__WEBPACK_IMPORTED_MODULE_0__/* .isSample */ .RN)(tree, path);
/** A page for people, or one that the others share. */
const isAside = (path) => /^(?:[._]|(?:[A-Z_-]+|readme|index)\.\w+$)/.test((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path));
function readable({ tree, unread }, paths) {
    const files = tree.readAll(paths);
    unread?.push(...files.filter(({ unreadable }) => unreadable));
    return files.filter(({ unreadable }) => !unreadable);
}
function readIn(scene, ...paths) {
    return readable(scene, paths.map((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(scene.root, path)));
}
/** The files below these folders of a project that have one of the endings. */
function filesIn(scene, folders, ...endings) {
    const paths = folders.flatMap((folder) => scene.tree.filesUnder((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(scene.root, folder)));
    return readable(scene, paths.filter((path) => endings.some((ending) => path.endsWith(ending))));
}
/** Whether a folder is a skill's, or lies in one. Even an AGENTS.md there is only a page of that skill. */
const isInSkill = (tree, folder) => folder !== "" && (tree.isListed(`${folder}/SKILL.md`) || isInSkill(tree, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder)));
/** The files of a name anywhere in a project. A name may start with folders. */
function filesCalled({ tree, root }, name) {
    return tree
        .filesNamed((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(name))
        .filter((path) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, root) && `/${path}`.endsWith(`/${name}`) && tree.hasFile(path))
        .filter((path) => isRepositorysOwn(tree, path) && !isInSkill(tree, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path)));
}
/** A file that the client passes over for its name or place. */
function misplaced(kind, { root }, path, fault) {
    return { kind, path, folder: root, faults: [{ code: "NEVER_LOADED", item: "place", at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineIn */ .Wg)(path), ...fault }] };
}
/** The pages in a folder that looks like another client's folder of rules. */
function unreadRulesIn(scene, folder, reason, hint) {
    return filesIn(scene, [folder], ".md")
        .filter(({ path }) => !isAside(path) && (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path) === (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(scene.root, folder))
        .map(({ path }) => misplaced("rule", scene, path, { reason, hint, atMost: "warning" }));
}
function straysIn(scene, strays) {
    const { tree, root } = scene;
    return strays.flatMap(({ kind, paths, right, clue = "", atMost }) => readIn(scene, ...paths).flatMap((file) => {
        const { path } = file;
        const proper = tree.read((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, right));
        const isLost = kind === "server" ? (0,_servers_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOwnServers */ .He)(file, proper) : file.includes(clue) && proper?.contentId !== file.contentId;
        if (!isLost || tree.realPath(path) !== path)
            return [];
        return misplaced(kind, scene, path, {
            reason: `it reads ${right}, and not ${path.slice(root ? root.length + 1 : 0)}`,
            hint: `Move what it holds to ${(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, right)}.`,
            // Beside the right one, it may be a page for people.
            atMost: proper && kind === "instructions" ? "warning" : atMost,
        });
    }));
}
const hasFrontMatter = (file) => (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterOf */ .E)(file) !== undefined;
function wrongEndingsIn(scene, all) {
    return all.flatMap(({ kind, folder, wrong, right, isMeant = () => true, atMost }) => filesIn(scene, [folder], ...wrong).flatMap((file) => {
        const { path } = file;
        const ending = wrong.find((one) => path.endsWith(one)) ?? "";
        const mended = path.slice(0, -ending.length) + right;
        if (path.endsWith(right) || isAside(path) || scene.tree.hasFile(mended) || !isMeant(file))
            return [];
        // A plain page may be for people, and a folder inside may hold what the others refer to.
        const isPlainPage = ending === ".md" && !hasFrontMatter(file);
        const isSameFormat = [right, ending].every((one) => one.toLowerCase().includes(".md"));
        return misplaced(kind, scene, path, {
            reason: `it reads only ${right} files in ${folder}`,
            hint: `${isSameFormat ? "Rename it to" : "Rewrite it as"} ${(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(mended)}.`,
            atMost: !isPlainPage ? atMost : (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path) === (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(scene.root, folder) ? "warning" : "advisory",
        });
    }));
}
function firstLineOf(file) {
    return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(file.text.slice((0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterOf */ .E)(file)?.bodyStart).trimStart().split("\n", 1).join());
}
/** An agent or a command in Markdown. */
function definitionIn(kind, { root }, file, faults = []) {
    const { name, description } = (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterOf */ .E)(file)?.data ?? {};
    const stem = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file.path).split(".", 1).join();
    return { kind, path: file.path, folder: root, name: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(name) ?? stem, description: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(description), faults };
}


/***/ }),

/***/ 2976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AX: () => (/* binding */ serversIn),
/* harmony export */   He: () => (/* binding */ hasOwnServers),
/* harmony export */   Q3: () => (/* binding */ serversFilePart),
/* harmony export */   S$: () => (/* binding */ isServer),
/* harmony export */   ZG: () => (/* binding */ strayServersIn),
/* harmony export */   az: () => (/* binding */ BAD_SERVER),
/* harmony export */   dv: () => (/* binding */ unsplitCommand)
/* harmony export */ });
/* harmony import */ var _parse_key_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9668);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2935);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8595);
/* harmony import */ var _scripts_scripts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(643);




const BAD_SERVER = { code: "MCP_SERVER_INVALID" };
/** A file that holds only servers, all of which are lost if it does not parse. */
const serversFilePart = (scene, document) => (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsPart */ .hy)(scene, document, (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxFaults */ .Rp)(document, { ...BAD_SERVER, loses: "file" }));
/** Where the clients keep their servers. */
const KEYS = [
    ["mcpServers"],
    ["servers"],
    ["mcp_servers"],
    ["mcp-servers"],
    ["mcp", "servers"],
    ["mcp"],
];
const isServer = (value) => ["command", "url", "httpUrl", "serverUrl"].some((key) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(value)[key] !== undefined);
function serverNamesIn(file) {
    const { data } = file.path.endsWith(".toml") ? (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .readToml */ .D7)(file) : (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(file, _documents_js__WEBPACK_IMPORTED_MODULE_0__/* .JSONC */ .y0);
    return KEYS.flatMap((key) => Object.keys((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, key))));
}
/** Whether a file names a server that another does not. */
function hasOwnServers(file, other) {
    const known = other ? serverNamesIn(other) : [];
    return serverNamesIn(file).some((name) => !known.includes(name));
}
/** With no shell to split it, a whole command line is taken for one program's name. */
function unsplitCommand(document, keyPath, program) {
    const reason = "its command has arguments in it, and no shell splits them";
    return /^[\w.-]+ +\S/.test((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(program) ?? "")
        ? [(0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .faultAt */ .ux)(document, [...keyPath, "command"], BAD_SERVER, reason, "Give each argument as an item of its own.")]
        : [];
}
/** The servers that a file has under a key which the client does not read. `right` says where they belong. */
function strayServersIn(scene, document, own, right) {
    return KEYS.filter((key) => !own.some((one) => (0,_parse_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .showPath */ .P8)(one) === (0,_parse_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .showPath */ .P8)(key))).flatMap((key) => Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(document.data, key)))
        .filter(([, server]) => isServer(server))
        .map(([name]) => {
        const fault = (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .faultAt */ .ux)(document, key, BAD_SERVER, `it reads no servers under ${(0,_parse_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .showPath */ .P8)(key)} here`, `Move them to ${right}.`);
        return { kind: "server", path: document.file.path, folder: scene.root, name, faults: [fault] };
    }));
}
function serversIn(scene, document, habits) {
    const { key, faultsOf, splitsCommand, isOff } = habits;
    return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(document.data, key)))
        .filter(([name, server]) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(server) && !(0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommentKey */ .Jk)(name))
        .map(([name, value]) => {
        const [server, keyPath] = [(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(value), [...key, name]];
        const [command, ...rest] = [server.command].flat();
        const at = document.placeOf(keyPath);
        const args = Array.isArray(server.command) ? rest : [server.args ?? []].flat();
        const line = splitsCommand && args.length === 0 ? { command } : { command, args };
        const run = (0,_scripts_scripts_js__WEBPACK_IMPORTED_MODULE_3__/* .started */ .A4)(scene, "server", { ...line, cwd: server.cwd }, at, habits);
        const part = { kind: "server", path: document.file.path, folder: scene.root, name, ...run };
        const misshapen = faultsOf(document, keyPath, server);
        if (isOff?.(server)) {
            const off = { item: "off", at, reason: "it is switched off", hint: "" };
            return { ...part, faults: [off, ...misshapen.filter(({ loses }) => loses === "session")] };
        }
        const faults = misshapen.length > 0 || splitsCommand ? misshapen : unsplitCommand(document, keyPath, command);
        return faults.length > 0 ? { ...part, faults } : part;
    });
}


/***/ }),

/***/ 4372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pv: () => (/* binding */ flawsOf),
/* harmony export */   Rl: () => (/* binding */ MAX_SKILL_NAME),
/* harmony export */   q$: () => (/* binding */ MAX_SKILL_DESCRIPTION)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8395);
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1790);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9341);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2935);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4040);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8595);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9155);
/* harmony import */ var _front_matter_flaws_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6609);









const MAX_SKILL_NAME = 64;
const MAX_SKILL_DESCRIPTION = 1024;
const typedFields = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZ)(() => zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...(0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .keysOf */ .YD)("name description argument-hint", zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    ...(0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .keysOf */ .YD)("disable-model-invocation user-invocable", zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY()),
    ...(0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .keysOf */ .YD)("allowed-tools", zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())])),
}));
function* flawsIn(file) {
    const frontMatter = (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .frontMatterOf */ .E)(file);
    // SKILL_FRONTMATTER_INVALID reports the flaws that have no hint here.
    const flaw = (item, key, reason, hint = "") => {
        return { item, at: frontMatter?.at(key) ?? file.at(0), reason, hint, code: hint ? "NEVER_LOADED" : undefined };
    };
    if ((0,_documents_js__WEBPACK_IMPORTED_MODULE_4__/* .hasByteOrderMark */ .ke)(file))
        yield flaw("byte order mark", "", "the file starts with a byte order mark", "Save it as UTF-8 without one.");
    const late = (0,_front_matter_flaws_js__WEBPACK_IMPORTED_MODULE_5__/* .lateFrontMatterIn */ .WX)(file);
    if (late !== undefined) {
        const reason = "its front matter is not on the first line";
        yield { ...flaw("late front matter", "", reason), at: file.at(late) };
        return;
    }
    if (!frontMatter)
        yield flaw("no front matter", "", "it has no front matter");
    if (frontMatter?.error)
        yield flaw((0,_front_matter_flaws_js__WEBPACK_IMPORTED_MODULE_5__/* .syntaxFlawOf */ .jf)(file, frontMatter), "", "its front matter is not valid YAML");
    const { data = {}, plainFields = [] } = frontMatter ?? {};
    const { name, description, metadata } = data;
    if ((0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isEmpty */ .Im)(description))
        yield flaw("no description", "description", "it has no description");
    else if (typeof description === "object")
        yield flaw("description type", "description", "its description is no text");
    else {
        if (name === undefined)
            yield flaw("no name", "name", "it has no name", "Add name to the front matter.");
        for (const { path, message } of (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .issuesIn */ .sQ)(data, [], typedFields()).slice(0, 1))
            if (!plainFields.includes(String(path[0])))
                yield flaw("field type", String(path[0]), message, "Correct the value. Text in brackets needs quotes.");
    }
    if (typeof description === "string" && description.trim().length > MAX_SKILL_DESCRIPTION)
        yield flaw("long description", "description", `its description has over ${MAX_SKILL_DESCRIPTION} characters`);
    if (typeof name === "string") {
        if (name.length > MAX_SKILL_NAME)
            yield flaw("long name", "name", `its name has over ${MAX_SKILL_NAME} characters`);
        if (!/^[A-Za-z\d][\w .:-]*$/.test(name))
            yield flaw("odd name", "name", `its name is ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)}`);
        if (name !== (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .nameOf */ .Vb)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .folderOf */ .yS)(file.path)))
            yield flaw("other name", "name", "its name is not its folder's");
    }
    if (metadata !== undefined && metadata !== null && !(0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(metadata) && !plainFields.includes("metadata"))
        yield flaw("metadata type", "metadata", "its metadata is no map", "Write keys and values under metadata.");
}
/** All that some client drops a skill for. */
const flawsOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .ph)((file) => (file.unreadable ? [] : [...flawsIn(file)]));


/***/ }),

/***/ 5600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   I3: () => (/* binding */ skillsIn),
/* harmony export */   Mp: () => (/* binding */ isOn),
/* harmony export */   Pt: () => (/* binding */ skillIn),
/* harmony export */   QU: () => (/* binding */ skillFilesIn),
/* harmony export */   _2: () => (/* binding */ looseSkillsIn),
/* harmony export */   pG: () => (/* binding */ unlessOthers)
/* harmony export */ });
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1790);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9341);
/* harmony import */ var _parse_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7319);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2935);
/* harmony import */ var _packs_left_out_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5064);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6357);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3490);
/* harmony import */ var _skill_flaws_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4372);








const MAX_DEPTH = 6;
const isOn = (value) => /^(?:true|yes|on|1)$/i.test(String(value));
/** The first SKILL.md on each way down, in any letter case. One inside another skill is only a page of that. */
function skillFilesIn(tree, folder, depth = 0) {
    const names = tree.children(folder);
    const own = names.find((name) => name === "SKILL.md") ?? names.find((name) => name.toLowerCase() === "skill.md");
    const found = own === undefined ? [] : [(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, own)];
    if ((own !== undefined && depth > 0) || depth > MAX_DEPTH)
        return found;
    // A link to a folder above would lead round in a circle.
    const below = names.map((name) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)).filter((path) => depth === 0 || !tree.isListed(path));
    return [...found, ...below.flatMap((path) => skillFilesIn(tree, path, depth + 1))];
}
/** A skill as a client with these habits takes it, wherever it lies. */
function skillIn(tree, file, { drops, listsDespite, cutsAt, fallsBack, hides }) {
    const { path } = file;
    const data = (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .frontMatterOf */ .E)(file)?.data ?? {};
    const faults = (0,_skill_flaws_js__WEBPACK_IMPORTED_MODULE_2__/* .flawsOf */ .Pv)(file)
        .filter(({ item }) => drops.includes(item))
        .map((flaw) => (listsDespite?.includes(flaw.item) ? { ...flaw, atMost: "warning" } : flaw));
    const fault = { code: "NEVER_LOADED", at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .lineIn */ .Wg)(path) };
    if ((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path) !== "SKILL.md") {
        const reason = `on Linux the file must be called SKILL.md, and not ${(0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)}`;
        faults.unshift({ ...fault, item: "file name", reason, hint: "Rename it to SKILL.md." });
    }
    if (drops.includes("link") && tree.links().includes((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(tree.realPath((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)) ?? "", (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path))))
        faults.push({ ...fault, item: "link", reason: "its SKILL.md is a link", hint: "Link the skill's folder instead." });
    return {
        kind: "skill",
        path,
        subject: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)) || path,
        name: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(data.name) ?? (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)),
        description: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(data.description)?.slice(0, cutsAt) ?? (fallsBack ? (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .firstLineOf */ .Qy)(file) : undefined),
        loadedWhen: hides && isOn(data["disable-model-invocation"]) ? "when the user calls it" : undefined,
        faults,
    };
}
function tooDeep(path, home, hint = "Move its folder up.") {
    const reason = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) === home ? "it has no folder of its own" : `it lies too deep in ${home}`;
    return { code: "NEVER_LOADED", item: "depth", at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .lineIn */ .Wg)(path), reason, hint };
}
/** The Markdown files directly in a folder of skills that are written as skills. */
function looseSkillsIn(scene, home) {
    const { tree } = scene;
    const folderFor = (path) => path.slice(0, -".md".length);
    const paths = tree.children(home).filter((name) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(name) && !(0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .isAside */ .Zl)(name) && name !== "skill.md");
    return tree
        .readAll(paths.map((name) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(home, name)))
        .filter((file) => (0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .frontMatterOf */ .E)(file)?.data.description !== undefined)
        .map(({ path }) => (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .misplaced */ .j5)("skill", scene, path, {
        reason: "a skill is a folder with a SKILL.md",
        hint: `Move it to ${folderFor(path)}/SKILL.md.`,
        atMost: tree.hasFile(`${folderFor(path)}/SKILL.md`) ? "advisory" : undefined,
    }));
}
/** A sample, or a skill that was installed from elsewhere, is not the repository's to mend. */
function unlessOthers(tree, skill) {
    if (!skill.faults?.length)
        return skill;
    const { path } = skill;
    return (0,_packs_left_out_js__WEBPACK_IMPORTED_MODULE_6__/* .isSample */ .RN)(tree, path) || (0,_packs_left_out_js__WEBPACK_IMPORTED_MODULE_6__/* .whyLeftOut */ .qC)(tree, (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(tree.ownPath(path))) ? (0,_client_js__WEBPACK_IMPORTED_MODULE_7__/* .unreported */ .B8)(skill) : skill;
}
function skillsIn(scene, habits) {
    const { tree, root } = scene;
    return habits.folders.flatMap((name) => {
        const home = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(root, name);
        const skills = tree.readAll(skillFilesIn(tree, home)).map((file) => {
            const { path } = file;
            const part = { ...skillIn(tree, file, habits), folder: root };
            const top = (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(home, "SKILL.md");
            const between = path.slice(home.length).split("/").length - "/NAME/SKILL.md".split("/").length;
            const [reason, hint] = [`it takes ${top} for the only skill there`, "Give that one a folder of its own."];
            const faults = habits.stopsAtTop && path !== top && tree.hasFile(top)
                ? [{ code: "NEVER_LOADED", item: "hidden", at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .lineIn */ .Wg)(path), reason, hint }]
                : between > habits.depth
                    ? [tooDeep(path, home)]
                    : part.faults;
            return unlessOthers(tree, { ...part, faults });
        });
        return [...skills, ...looseSkillsIn(scene, home)];
    });
}


/***/ }),

/***/ 4746:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ prefixesOf),
/* harmony export */   N6: () => (/* binding */ namespaceOf),
/* harmony export */   OT: () => (/* binding */ preloadsOf)
/* harmony export */ });
/* harmony import */ var _parse_front_matter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1790);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9341);
/* harmony import */ var _support_lists_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8128);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2935);
/* harmony import */ var _clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6923);
/* harmony import */ var _packs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7928);







function namespaceFrom(project, definitions, plugins) {
    const { tree } = project;
    const byName = new Map(definitions.map(({ name, path }) => [name, path]));
    // Claude Code calls a skill by the name in its front matter, and a workflow script by that in its `meta`.
    const declared = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZ)(() => {
        const scripts = (plugins ?? []).flatMap(({ root }) => tree.filesUnder((0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(root, "workflows")));
        return new Map([
            ...tree
                .readAll(definitions.map(({ path }) => path))
                .map((file) => [(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)((0,_parse_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .frontMatterOf */ .E)(file)?.data.name), file.path]),
            ...tree.readAll(scripts).map(({ text, path }) => [/\bname\s*:\s*["'`]([\w-]+)/.exec(text)?.[1], path]),
            ...(plugins ?? []).flatMap((plugin) => (0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_4__/* .mappedCommands */ .C_)(plugin).map((name) => [name, plugin.manifest?.path ?? plugin.root])),
        ]);
    });
    const all = (0,_packs_js__WEBPACK_IMPORTED_MODULE_5__/* .packsOf */ .m0)(project).plugins;
    return {
        names: [...byName.keys()],
        roots: plugins?.map(({ root }) => root) ?? [""],
        placeOf: (name) => byName.get(name) ?? declared().get(name),
        mayHideNames: (0,_clients_claude_plugins_js__WEBPACK_IMPORTED_MODULE_4__/* .mayHideParts */ .kB)(all, plugins ?? all.plugins),
    };
}
const namespacesOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .ph)((project) => {
    const packs = (0,_packs_js__WEBPACK_IMPORTED_MODULE_5__/* .packsOf */ .m0)(project);
    const ofPlugin = (name) => {
        const own = packs.all.filter(({ plugin }) => plugin?.names.includes(name));
        const definitions = own.flatMap((pack) => [...pack.agents, ...pack.commands, ...pack.skills]);
        return namespaceFrom(project, definitions, packs.plugins.plugins.filter(({ names }) => names.includes(name)));
    };
    const names = (0,_support_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(packs.plugins.plugins.flatMap((plugin) => plugin.names));
    return new Map([
        [undefined, (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZ)(() => namespaceFrom(project, [...packs.agents, ...packs.commands, ...packs.skills]))],
        ...names.map((name) => [name, (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZ)(() => ofPlugin(name))]),
    ]);
});
/** Undefined for a plugin that is not this repository's. */
function namespaceOf(project, plugin) {
    return namespacesOf(project).get(plugin)?.();
}
/** What the layouts put before the names of their skills. */
const prefixesOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .memo */ .ph)((project) => (0,_packs_js__WEBPACK_IMPORTED_MODULE_5__/* .packsOf */ .m0)(project).all.flatMap(({ layout }) => layout.prefix ?? []));
/** The skills that an agent's front matter preloads. */
function preloadsOf({ data, plainFields }) {
    return plainFields.includes("skills")
        ? []
        : [data.skills].flat().flatMap((value) => (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value)
            ?.split(/[\s,]+/)
            .filter(Boolean) ?? []);
}


/***/ }),

/***/ 6881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MT: () => (/* binding */ parseToml),
/* harmony export */   gT: () => (/* binding */ tomlPlace),
/* harmony export */   rI: () => (/* binding */ tomlFault)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1825);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7319);




const parsed = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .ph)((file) => {
    try {
        return file.unreadable ? {} : { data: (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(file.text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1, integersAsBigInt: "asNeeded" }) };
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        const cause = error.message.split("\n", 1).join().replace("Invalid TOML document: ", "");
        const at = (0,_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .lineIn */ .Wg)(file.path, error.line);
        return { fault: { message: `not valid TOML: ${cause}`, hint: "Correct the syntax there.", at } };
    }
});
/** Undefined for a file that cannot be read or is not valid. */
const parseToml = (file) => parsed(file).data;
const tomlFault = (file) => parsed(file).fault;
/** The parser keeps no positions, so this is the first line that starts to spell the path's keys in their order. */
function tomlPlace(file, path) {
    const line = () => {
        const lines = file.text.split("\n").map((text) => text.replace(/[=#].*/, "").split(/[^\w-]+/));
        return (path.reduce((from, key) => {
            const found = lines.findIndex((words, n) => n >= from && typeof key === "string" && words.includes(key));
            return Math.max(found, from);
        }, 0) + 1);
    };
    return { file: file.path, line };
}


/***/ })

};
;