"use strict";
exports.id = 740;
exports.ids = [740];
exports.modules = {

/***/ 6740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/claude-settings.ts
var claude_settings = __webpack_require__(7002);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs_packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/parse/dates.ts
var dates = __webpack_require__(8284);
// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/settings.ts
var settings = __webpack_require__(3953);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/changelog.ts

/** The copy of Claude Code's changelog, and the file beside it that says when it was fetched. */
function changelogPaths(config) {
    const { paths } = (0,settings/* packSettings */.J)(config);
    return { copy: paths.changelog, meta: `${paths.changelog.replace(/\.md$/i, "")}.meta.json` };
}
/** Newest first, as the changelog has them. */
function releasesIn(text) {
    const headings = [...text.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)];
    return headings.map(({ index, 0: heading, 1: version = "" }, n) => ({
        version,
        offset: index,
        notes: text.slice(index + heading.length, headings[n + 1]?.index),
    }));
}

// EXTERNAL MODULE: ./packages/core/src/checks/packs/scopes.ts
var scopes = __webpack_require__(961);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/compatibility/changelog-stale.ts





const DAY = 86_400_000;
const MAX_AGE_DAYS = 7;
/** The changelog copy, in a repository that keeps one. */
function changelogCopy({ project: { tree }, config }) {
    const { copy, meta } = changelogPaths(config);
    return tree.hasFile(copy) || tree.hasFile(meta) ? [{ subject: copy, path: copy }] : [];
}
const changelogStale = (0,scopes/* definePackRule */.N8)({
    code: "CHANGELOG_STALE",
    severity: "warning",
    summary: "The copy of Claude Code's changelog is at most a week old.",
    details: "Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",
    appliesTo: changelogCopy,
    check: ({ path }, { project: { tree }, config, host }) => {
        const hint = "Run pmf changelog.";
        const meta = tree.read(changelogPaths(config).meta);
        const fetched = (0,dates/* readTime */.aQ)(meta && (0,json/* parseJson */.Z)(meta).data?.fetchedAt);
        if (!meta || fetched === undefined)
            return [{ at: (0,source_file/* lineIn */.Wg)(meta?.path ?? path), message: "nothing says when the changelog was fetched", hint }];
        if (!tree.hasFile(path))
            return [{ at: meta.at(0), message: `${path} does not exist`, hint }];
        const days = (host.now - fetched) / DAY;
        return days > MAX_AGE_DAYS
            ? [
                {
                    at: (0,json/* jsonPlace */.q)(meta, ["fetchedAt"]),
                    message: `the changelog was fetched ${Math.floor(days)} days ago`,
                    hint,
                },
            ]
            : [];
    },
});

// EXTERNAL MODULE: ./node_modules/semver/functions/compare.js
var compare = __webpack_require__(8469);
var compare_default = /*#__PURE__*/__webpack_require__.n(compare);
// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var valid = __webpack_require__(8780);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/claude-code.ts
var claude_code = __webpack_require__(818);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/compatibility/claude-code-version-drift.ts












function verifiedVersion({ project, config }) {
    const states = project.tree.readAll((0,packs_packs/* packsOf */.m0)(project).all.flatMap(({ layout }) => layout.verified_state ?? []));
    return ((0,settings/* packSettings */.J)(config).claude_code.verified_version ??
        states.flatMap((file) => (0,values/* asText */.e1)((0,json/* parseJson */.Z)(file).data?.lastVerifiedVersion) ?? [])[0] ??
        claude_code/* KNOWN_VERSION */.RL);
}
const claudeCodeVersionDrift = (0,scopes/* definePackRule */.N8)({
    code: "CLAUDE_CODE_VERSION_DRIFT",
    severity: "advisory",
    summary: "The pack was checked with the newest Claude Code in the changelog copy.",
    details: `Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${claude_code/* KNOWN_VERSION */.RL}, which pmf's own facts follow.`,
    appliesTo: changelogCopy,
    check: ({ path }, context) => {
        const file = context.project.tree.read(path);
        const verified = verifiedVersion(context);
        if (!file || !valid_default()(verified))
            return new rule/* Skip */.MO(file ? "the verified version is no semantic version" : "the changelog copy does not exist");
        const newer = releasesIn(file.text).filter(({ version }) => valid_default()(version) && compare_default()(version, verified) > 0);
        const [latest] = newer;
        if (!latest)
            return [];
        const notes = newer
            .flatMap((release) => release.notes.split("\n"))
            .filter((line) => /\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(line));
        const quoted = notes
            .slice(0, 3)
            .map((line) => (0,words/* clip */.$Q)(line.replace(/^\W+/, ""), 120))
            .join("; ");
        const message = `${(0,words/* count */.U9)(newer.length, "release")} of Claude Code came after ${verified}${quoted && `: ${quoted}`}`;
        return [
            {
                at: file.at(latest.offset),
                message,
                hint: `Read them, then run pmf verified ${latest.version}.`,
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/compatibility/deprecated-pattern.ts



const deprecatedPattern = (0,scopes/* definePackRule */.N8)({
    code: "DEPRECATED_PATTERN",
    severity: "warning",
    summary: "Skills, agents, commands and settings use nothing that Claude Code has retired.",
    details: `pmf knows of ${claude_code/* DEPRECATIONS */.U8.map(({ what, since }) => `${what.replace("$", "\\$")} (${since})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,
    appliesTo: (context) => [...(0,scopes/* definitions */.BG)(context), ...(0,scopes/* settings */.W0)(context)],
    check: ({ file }, { config }) => {
        const builtIn = (claude_code/* DEPRECATION_CLUES */.wZ.some((clue) => file.includes(clue)) ? claude_code/* DEPRECATIONS */.U8 : []).map(({ what, since, pattern, hint }) => ({
            item: what,
            offset: file.text.search(pattern),
            message: `deprecated since Claude Code ${since}: ${what}`,
            hint,
        }));
        const configured = (0,settings/* packSettings */.J)(config).claude_code.deprecated.map(({ pattern, hint }) => ({
            item: pattern,
            offset: config.pattern(pattern)(file.text)?.offset ?? -1,
            message: `deprecated: ${pattern}`,
            hint,
        }));
        return [...builtIn, ...configured]
            .filter(({ offset }) => offset >= 0)
            .map(({ offset, ...problem }) => ({ ...problem, at: file.at(offset) }));
    },
});

// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/compatibility/feature-opportunity.ts





function uses(context) {
    const documents = { skills: (0,scopes/* skills */.HQ)(context), agents: (0,scopes/* agents */.X6)(context) };
    return claude_code/* FEATURES */.Gv.flatMap(({ name, of, field, isUsed }) => {
        const able = of.flatMap((kind) => documents[kind]).filter((item) => !(item instanceof rule/* Skip */.MO));
        const asking = able.find(({ pack }) => pack.layout.suggest_features);
        const path = asking?.pack.layout.manifest ?? (asking ?? able[0])?.path;
        const using = able.filter(({ file }) => isUsed((0,front_matter/* frontMatterOf */.E)(file)?.data[field])).length;
        return path === undefined
            ? []
            : { subject: path, path, name, field, using, able: able.length, isSuggested: asking !== undefined };
    });
}
const featureOpportunity = (0,scopes/* definePackRule */.N8)({
    code: "FEATURE_OPPORTUNITY",
    severity: "advisory",
    summary: "The pack makes use of Claude Code's newer features.",
    details: "The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",
    appliesTo: uses,
    check: ({ path, name, field, using, isSuggested }) => isSuggested && using === 0
        ? [
            {
                item: field,
                at: (0,source_file/* lineIn */.Wg)(path),
                message: `nothing in the pack uses ${name}`,
                hint: `See whether the ${field} field would help.`,
            },
        ]
        : [],
    tally: (items, context) => ({
        title: "How many skills and agents use each optional feature of Claude Code",
        figures: {
            ...Object.fromEntries(items.map(({ name, using, able }) => [name, `${using} of ${able}`])),
            "packaged as a plugin": (0,scopes/* packsIn */.kg)(context).some(({ plugin }) => plugin?.manifest ?? plugin?.entries[0])
                ? "yes"
                : "no",
        },
    }),
});

// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/hook-blocks.ts







const inJson = (file) => ({
    subject: file.path,
    path: file.path,
    data: (0,json/* parseJson */.Z)(file).data ?? {},
    placeOf: (path) => (0,json/* jsonPlace */.q)(file, path),
});
/** The objects under a key of a plugin's manifest or entries, which holds a path, an object or a list of both. */
function inlineParts(pack, key) {
    return (pack.plugin?.declarations ?? []).flatMap(({ file, keyPath, data }) => {
        const value = data[key];
        const paths = Array.isArray(value) ? value.map((_item, n) => [...keyPath, key, n]) : [[...keyPath, key]];
        const source = inJson(file);
        return paths
            .filter((path) => (0,values/* isObject */.Gv)((0,values/* valueAt */.fK)(source.data, path)))
            .map((path) => ({ ...source, pack, keyPath: path }));
    });
}
const inFiles = (0,rule/* each */.__)(scopes/* settings */.W0, ({ file, pack }) => [{ ...inJson(file), pack, keyPath: ["hooks"] }]);
const inFrontMatter = (0,rule/* each */.__)(scopes/* definitions */.BG, ({ subject, path, file, pack, kind }) => {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    // Claude Code ignores the hooks of a plugin's agent.
    if (frontMatter?.data.hooks === undefined || frontMatter.error || (kind === "agent" && pack.plugin))
        return [];
    // Other tools have a `hooks` key of their own.
    const isOurs = Object.keys((0,values/* asObject */.eB)(frontMatter.data.hooks)).some((key) => /^[A-Z]/.test(key) || key === "hooks");
    return isOurs
        ? [{ subject, path, pack, data: frontMatter.data, keyPath: ["hooks"], placeOf: (keys) => frontMatter.at(...keys) }]
        : [];
});
const hookBlocks = (0,memo/* memo */.ph)((context) => [
    ...inFiles(context),
    ...(0,scopes/* packsIn */.kg)(context).flatMap((pack) => inlineParts(pack, "hooks")),
    ...inFrontMatter(context),
]);
const handlers = (0,rule/* each */.__)(hookBlocks, (block) => (0,claude_settings/* handlersIn */.tp)((0,values/* valueAt */.fK)(block.data, block.keyPath), block.keyPath).map((handler) => ({ ...block, handler })));

// EXTERNAL MODULE: ./packages/core/src/parse/shell.ts
var shell = __webpack_require__(7899);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/programs.ts

const programs_words = (text) => text.split(" ");
const RUN = {
    kind: "runner",
    verbs: ["run"],
    valued: programs_words("-e -n -p --env --name --project"),
    folder: programs_words("-C --directory"),
};
const NODE = {
    kind: "interpreter",
    valued: programs_words("-C --conditions --env-file --input-type --tsconfig --project -P"),
    preload: programs_words("-r --require --import --loader --experimental-loader --preload"),
    inline: /^(?:-[ep]+|--eval|--print|--run)$/,
};
const PROGRAMS = [
    [/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/, { kind: "runner", inline: /^-[vV]$/ }],
    [/^env$/, { kind: "runner", valued: programs_words("-u --unset"), folder: programs_words("-C --chdir") }],
    [/^(?:nice|sudo)$/, { kind: "runner", valued: programs_words("-n -u") }],
    [/^g?timeout$/, { kind: "runner", valued: programs_words("-k -s --kill-after --signal"), operands: 1 }],
    [
        /^uv$/,
        {
            kind: "runner",
            verbs: ["run"],
            valued: programs_words("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),
            folder: ["--directory"],
            inline: /^(?:-m|--module)$/,
        },
    ],
    [/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/, RUN],
    [
        /^(?:npx|bunx|pnpx|uvx|yarn)$/,
        { kind: "runner", installs: true, valued: programs_words("-p --package --from --with"), folder: ["--cwd"] },
    ],
    [
        /^(?:npm|pnpm|bundle|mise)$/,
        {
            kind: "runner",
            installs: true,
            verbs: programs_words("exec dlx x"),
            valued: programs_words("--package --prefix"),
            folder: programs_words("-C --dir"),
        },
    ],
    [/^(?:(?:ba|z|da|k)?sh|source|\.)$/, { kind: "shell", valued: programs_words("-o -O --rcfile"), inline: /^-[a-z]*c[a-z]*$/ }],
    [/^(?:python[\d.]*|py|pypy3?)$/, { kind: "interpreter", valued: programs_words("-X -W"), inline: /^-[A-Za-z]*[cm]$/ }],
    [/^(?:node|tsx|ts-node)(?:@.*)?$/, NODE],
    [/^bun$/, { ...NODE, verbs: ["run"], folder: ["--cwd"] }],
    [/^deno$/, { kind: "interpreter", verbs: ["run"], valued: programs_words("-c --config --import-map") }],
    [/^(?:ruby|perl|php)$/, { kind: "interpreter", valued: programs_words("-I -d"), inline: /^-(?:[a-z]*e|E|r)$/ }],
    [
        /^(?:pwsh|powershell)$/i,
        {
            kind: "interpreter",
            valued: programs_words("-executionpolicy -ep -windowstyle -workingdirectory"),
            inline: /^-(?:c|command|encodedcommand)$/i,
        },
    ],
];
function programNamed(word) {
    const name = (0,parse_paths/* nameOf */.Vb)(word).replace(/\.(?:exe|cmd)$/i, "");
    return PROGRAMS.find(([names]) => names.test(name))?.[1];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/hook-command.ts




// Private-use characters stand for the two folders until a word has been found to be a script.
const [PLUGIN, PROJECT] = ["\ue001", "\ue002"];
const VARIABLES = { CLAUDE_PLUGIN_ROOT: PLUGIN, CLAUDE_PROJECT_DIR: PROJECT };
/** How many runners and inner shells may stand before a script. */
const MAX_DEPTH = 10;
const isOwnScript = (word) => word.startsWith(PLUGIN) && parse_paths/* SCRIPT_ENDING */.E5.test(word);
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
        const isScript = name.includes("/") || (!isDirect && parse_paths/* SCRIPT_ENDING */.E5.test(name));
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
            const isScript = parse_paths/* SCRIPT_ENDING */.E5.test(word) || (word.includes("/") && program.kind === "shell");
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
    return /^[.\ue001\ue002]/.test(word) && parse_paths/* SCRIPT_ENDING */.E5.test(word);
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

// EXTERNAL MODULE: ./packages/core/src/tree/ignored.ts
var ignored = __webpack_require__(1852);
// EXTERNAL MODULE: ./packages/core/src/tree/missing-path.ts
var missing_path = __webpack_require__(9820);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/layouts.ts
var layouts = __webpack_require__(6954);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/plugins.ts
var packs_plugins = __webpack_require__(602);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/script-faults.ts





/** Folders that a project builds or installs, and so does not commit. */
const GENERATED = /(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//;
/** With one of these, Claude Code installs a plugin's npm packages. */
const LOCK_FILES = ["package-lock.json", "npm-shrinkwrap.json", "bun.lock", "bun.lockb"];
/** The file of the repository that a hook or a server means, unless that is its user's or is made by a build. */
function scriptPath({ from, path: written }, { plugin, root, layout }, tree) {
    const path = (0,parse_paths/* treePath */.ON)(written, root);
    if (path === undefined)
        return undefined;
    if (from === "plugin") {
        const isInstalled = (0,parse_paths/* isInside */.FK)(path, (0,parse_paths/* joinPath */.uJ)(root, "node_modules")) && LOCK_FILES.some((name) => tree.hasFile((0,parse_paths/* joinPath */.uJ)(root, name)));
        // Without a manifest the root is a guess, and an installer may mean the hooks' own folder by it.
        const beside = (0,packs_plugins/* isDeclared */.vo)(plugin) || tree.has(path) ? undefined : (0,parse_paths/* treePath */.ON)(written, (0,parse_paths/* joinPath */.uJ)(root, "hooks"));
        if (beside !== undefined && tree.hasFile(beside))
            return beside;
        return isInstalled || layout.name === layouts/* LOOSE_LAYOUT */.u8 ? undefined : path;
    }
    if (!tree.has(path) && (GENERATED.test(path) || (!plugin && (0,ignored/* isIgnored */.p)(tree, path))))
        return undefined;
    if (!plugin)
        return layout.name === layouts/* LOOSE_LAYOUT */.u8
            ? undefined
            : ([path, (0,parse_paths/* treePath */.ON)(written)].find((one) => one !== undefined && tree.has(one)) ?? path);
    // A plugin runs in its user's project. A relative script there was most likely meant to be the plugin's own.
    return from === "session" && parse_paths/* SCRIPT_ENDING */.E5.test(path) && !/^(?:\.\/)?\.claude\//.test(written) ? path : undefined;
}
/** For a script that is not there. One that git ignores may be added by a release, so that is milder. */
function missingScript(what, path, tree) {
    return (0,ignored/* isIgnored */.p)(tree, path)
        ? {
            item: path,
            severity: "warning",
            message: `git ignores ${what} ${path}, so a plugin that is installed from git does not have it`,
            hint: "Commit the file, or publish the plugin as a package that has it.",
        }
        : {
            item: path,
            message: `${what} ${path} does not exist`,
            hint: (0,missing_path/* missingPathHint */.R)(tree, path, "Restore the script, or stop naming it."),
        };
}
/** Why a script that exists would not start. */
function whyNotRunnable(command, path, { plugin, root }, tree) {
    if (plugin && (0,packs_plugins/* isDeclared */.vo)(plugin) && command.from === "session" && !command.isOptional)
        return {
            item: path,
            message: `${command.path} is looked for in the user's project, not in the plugin`,
            hint: `Write "\${CLAUDE_PLUGIN_ROOT}/${(0,parse_paths/* treePath */.ON)(command.path) ?? command.path}".`,
        };
    if (plugin && !(0,parse_paths/* isInside */.FK)(path, root))
        return {
            item: path,
            message: `${path} lies outside the plugin, so an installed copy does not have it`,
            hint: `Move the script into ${root}.`,
        };
    const isPlainFile = tree.entryOf(path)?.isExecutable === false;
    return command.isRunDirectly && isPlainFile && !/\.(?:cmd|bat|ps1|exe)$/i.test(path)
        ? {
            item: path,
            message: `${path} is run directly, but git does not have it as executable`,
            hint: `Run chmod +x ${path} and git add --chmod=+x ${path}, or name its interpreter in the command.`,
        }
        : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/hook-scripts.ts









/** Where installers put a pack's hooks. */
const INSTALLED_HOOKS = ".claude/hooks";
/** The scripts in a pack's hooks folder, less the modules and tests beside them. */
function hookScripts({ layout: { hooks } }, { project: { tree } }) {
    if (hooks === undefined)
        return [];
    return tree
        .children(hooks)
        .filter((name) => parse_paths/* SCRIPT_ENDING */.E5.test(name) && !/^(?:_|test_)|[._]test\./.test(name))
        .map((name) => (0,parse_paths/* joinPath */.uJ)(hooks, name));
}
function summaryOf(file, { host }) {
    const summary = host.scripts.summaryOf(file);
    if (typeof summary === "string")
        return new rule/* Skip */.MO(summary);
    return summary.error ? new rule/* Skip */.MO("the script does not parse") : summary;
}
function syntaxProblems(file, { host }) {
    const summary = host.scripts.summaryOf(file);
    if (typeof summary === "string")
        return new rule/* Skip */.MO(summary);
    return summary.error
        ? [
            {
                at: (0,source_file/* lineIn */.Wg)(file.path, summary.error.line),
                message: `the script does not parse: ${summary.error.message}`,
                hint: "Correct the syntax there.",
            },
        ]
        : [];
}
function installerFiles({ layout }, { project }) {
    return project.tree.readAll((layout.installers ?? []).map(({ file }) => file));
}
/** An installer's mapping from a hook's own name to its installed one, where it has a literal one. */
function mappingOf(pack, file, context) {
    const summary = summaryOf(file, context);
    const variable = pack.layout.installers?.find((installer) => installer.file === file.path)?.mapping;
    const mapping = summary instanceof rule/* Skip */.MO || variable === undefined ? undefined : summary.values[variable];
    if (!mapping)
        return undefined;
    const entries = Array.isArray(mapping.value)
        ? mapping.value.map((name) => [String(name), name])
        : Object.entries((0,values/* asObject */.eB)(mapping.value));
    return {
        names: new Map(entries.map(([source, installed]) => [source, (0,values/* asText */.e1)(installed) ?? source])),
        isWhole: mapping.gaps.length === 0,
        line: mapping.line,
    };
}
/** The script in the hooks folder that is installed under this name. The installers' scripts must be loaded. */
function sourceOfInstalled(name, pack, context) {
    const { hooks = "", prefix = "" } = pack.layout;
    const mapped = installerFiles(pack, context)
        .flatMap((file) => [...(mappingOf(pack, file, context)?.names ?? [])])
        .filter(([, installed]) => installed === name);
    const paths = [...mapped.map(([source]) => source), name, prefix + name].map((source) => (0,parse_paths/* joinPath */.uJ)(hooks, source));
    return paths.find((path) => context.project.tree.hasFile(path)) ?? paths[0] ?? name;
}
function placeOf(command, pack, tree) {
    const { hooks } = pack.layout;
    if (hooks !== undefined && command.from !== "plugin")
        return (0,parse_paths/* treePath */.ON)(command.path)?.startsWith(`${INSTALLED_HOOKS}/`)
            ? { installedAs: (0,parse_paths/* nameOf */.Vb)(command.path) }
            : undefined;
    const path = scriptPath(command, pack, tree);
    return path === undefined ? undefined : { path };
}
const SCRIPTS = {
    name: "scripts of a handler",
    schema: schemas/* union */.KCZ([
        schemas/* string */.YjP(),
        schemas/* array */.YOg(schemas/* object */.Ikc({
            from: schemas/* enum */.k5n(["plugin", "project", "session"]),
            path: schemas/* string */.YjP(),
            isOptional: schemas/* boolean */.zMY(),
            isRunDirectly: schemas/* boolean */.zMY(),
        })),
    ]),
};
const wiredScripts = (0,memo/* memo */.ph)((0,rule/* each */.__)(handlers, ({ subject, path, pack, handler: { data, keyPath }, placeOf: placeIn }, { project }) => {
    const commands = (data.type ?? "command") === "command"
        ? (project.tree.read(path)?.derive(SCRIPTS, () => scriptsRunBy(data), JSON.stringify(data)) ?? [])
        : [];
    if (typeof commands === "string")
        return [new rule/* Skip */.MO(`in ${path}, ${commands}`, subject)];
    const wired = commands.flatMap((command) => {
        const script = placeOf(command, pack, project.tree);
        return script ? { subject, path, pack, script, command, at: placeIn([...keyPath, "command"]) } : [];
    });
    return wired.length > 0 || data.command === undefined
        ? wired
        : [rule/* Skip */.MO.notApplicable("the hook runs no script of the repository")];
}));

// EXTERNAL MODULE: ./packages/core/src/checks/packs/rules/listings.ts
var listings = __webpack_require__(3125);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/hook/hook-missing.ts










function missing(path, at, { project: { tree } }) {
    return tree.hasFile(path) ? [] : [{ ...missingScript("the hook", path, tree), at }];
}
const byCommands = (0,rule/* each */.__)(wiredScripts, ({ script, command: { isOptional }, at, ...target }) => [
    {
        ...target,
        problems: (context) => isOptional
            ? []
            : missing("path" in script ? script.path : sourceOfInstalled(script.installedAs, target.pack, context), at, context),
    },
]);
const byInstallers = (0,rule/* each */.__)((0,scopes/* packFiles */.Po)(({ hooks, installers }) => (hooks === undefined ? [] : installers?.map(({ file }) => file))), ({ file, ...target }) => {
    const { pack } = target;
    const { hooks = "", prefix } = pack.layout;
    const problems = (context) => {
        const summary = summaryOf(file, context);
        if (summary instanceof rule/* Skip */.MO)
            return summary;
        const mapped = mappingOf(pack, file, context)?.names;
        // Without a mapping, a name is taken for a hook's if it has the prefix and stands on a line about hooks.
        const isHook = ({ text, line }) => mapped
            ? mapped.has(text)
            : text.startsWith(prefix ?? "") &&
                /hook/i.test(file.text.slice(file.offsetOf(line), file.offsetOf(line + 1)));
        const named = (0,lists/* uniqueBy */.pD)(summary.scriptNames.filter(isHook), ({ line, text }) => (mapped ? text : String(line)));
        return named.flatMap(({ text, line }) => missing((0,parse_paths/* joinPath */.uJ)(hooks, (0,parse_paths/* nameOf */.Vb)(text)), (0,source_file/* lineIn */.Wg)(file.path, line), context));
    };
    return [{ ...target, problems }];
});
const bySkills = (0,rule/* each */.__)(scopes/* skills */.HQ, ({ subject, path, file, pack }) => {
    if (pack.layout.hooks === undefined)
        return [];
    const hookPath = new RegExp(String.raw `(?:${(0,words/* escapeRegExp */.Nt)(INSTALLED_HOOKS)}|${(0,words/* escapeRegExp */.Nt)(pack.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`, "g");
    const mentions = (0,lists/* uniqueBy */.pD)([...file.text.matchAll(hookPath)].filter(({ index }) => !(0,code_regions/* isInCodeOrComment */.jM)(file, index)), ([, name = ""]) => name);
    return mentions.map(({ index, 1: name = "" }) => ({
        subject,
        path,
        pack,
        problems: (context) => missing(sourceOfInstalled(name, pack, context), file.at(index), context),
    }));
});
const BARE_HOOK = /\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi;
/** "The `guard.py` hook", in a skill of a pack that has a folder of hooks. */
const byBareNames = (0,rule/* each */.__)(scopes/* skills */.HQ, ({ subject, path, file, pack }, { project: { tree } }) => {
    const folder = pack.layout.hooks ?? (0,parse_paths/* joinPath */.uJ)(pack.root, pack.plugin ? "hooks" : INSTALLED_HOOKS);
    if (!tree.hasFolder(folder) || !file.includes("ook"))
        return [];
    const mentions = [...file.text.matchAll(BARE_HOOK)].map(({ index, 1: after, 2: before = "" }) => ({
        index,
        name: after ?? before,
    }));
    return (0,lists/* uniqueBy */.pD)(mentions.filter(({ index }) => !(0,code_regions/* isInCodeOrComment */.jM)(file, index)), ({ name }) => name).map(({ index, name }) => ({
        subject,
        path,
        pack,
        problems: (context) => {
            if (tree.filesNamed(name).length > 0)
                return [];
            const script = pack.layout.hooks === undefined ? (0,parse_paths/* joinPath */.uJ)(folder, name) : sourceOfInstalled(name, pack, context);
            // Without the layout's prefix it may be a hook of the user's, unless the change has just removed it.
            const isOurs = name.startsWith(pack.layout.prefix ?? "\0") || context.change?.before.tree.hasFile(script);
            return missing(script, file.at(index), context).map((problem) => isOurs ? problem : { ...problem, severity: "warning" });
        },
    }));
});
function byConfiguration(context) {
    const at = context.config.at("layouts");
    const paths = (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { hooks = "", required_hooks = [] } }) => required_hooks.map((name) => (0,parse_paths/* joinPath */.uJ)(hooks, name)));
    return paths.map((path) => ({ subject: path, path, problems: () => missing(path, at, context) }));
}
const asHookSource = ({ subject, path, problem }) => ({
    subject,
    path,
    problems: (context) => [problem(context) ?? []].flat(),
});
const hookMissing = (0,scopes/* definePackRule */.N8)({
    code: "HOOK_MISSING",
    severity: "error",
    label: "MISSING",
    revision: 2,
    summary: "Every hook script that something names exists.",
    details: "A script is required when a hook's command, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",
    appliesTo: (context) => [
        ...byCommands(context),
        ...byInstallers(context),
        ...bySkills(context),
        ...byBareNames(context),
        ...byConfiguration(context),
        ...(0,listings/* declaredPaths */.$N)(context, "hooks").map(asHookSource),
    ],
    prepare: (sources, context) => context.host.scripts.load((0,lists/* unique */.Am)(sources.map(({ pack }) => pack)).flatMap((pack) => (pack ? installerFiles(pack, context) : []))),
    check: ({ problems }, context) => problems(context),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/hook/hook-never-runs.ts






/** A matcher of only these characters is a list of exact names. Any other is a regular expression. */
const EXACT = /^[\w ,|-]*$/;
function matcherFault(matcher) {
    if (!EXACT.test(matcher)) {
        if (/^(?:Bash|Edit|Write|Read)\(.*[*: ].*\)$/.test(matcher) || /^tool(?:_name)? *==/.test(matcher))
            return [
                "matcher",
                `the matcher ${(0,words/* quote */.hD)(matcher)} is held against the tool's name alone, and matches none`,
                "Name the tool in matcher, and put a rule such as Bash(git *) in the handler's if.",
            ];
        try {
            RegExp(matcher === "*" ? "" : matcher);
            return undefined;
        }
        catch {
            return [
                "matcher",
                `the matcher ${(0,words/* quote */.hD)(matcher)} is no regular expression`,
                "Write names with | between them, or .* for any text.",
            ];
        }
    }
    const names = matcher.split(/[|,]/).map((name) => name.trim());
    for (const name of names) {
        const tool = claude_code/* TOOLS */.It.find((known) => known.toLowerCase() === name.toLowerCase());
        if (tool !== undefined && !names.includes(tool))
            return ["matcher", `the matcher ${(0,words/* quote */.hD)(name)} matches no tool`, `Letter case counts: write ${tool}.`];
        if (/^mcp__(?!.+__.)/.test(name))
            return [
                "matcher",
                `the matcher ${(0,words/* quote */.hD)(name)} matches no tool, since a tool's name is matched whole`,
                `Write ${name.replace(/_+$/, "")}__.* for all tools of the server.`,
            ];
    }
    return undefined;
}
function* reasons({ event, matcher, data }) {
    const type = (0,values/* asText */.e1)(data.type);
    const events = claude_code/* HANDLER_EVENTS */.rj.get(type ?? "command");
    if (!events)
        yield ["type", `${(0,words/* quote */.hD)(type ?? "")} is no known type of hook`, `Use ${(0,words/* listed */.KE)([...claude_code/* HANDLER_EVENTS */.rj.keys()])}.`];
    else if (!events.includes(event))
        yield ["type", `a hook of type ${type ?? ""} does not run on ${event}`, "Use a command, or another event."];
    if (!claude_code/* TOOL_EVENTS */.pk.includes(event) && data.if !== undefined)
        yield [
            "if",
            `a hook with an if never runs on ${event}, which has no tool`,
            "Remove the if, and test in the hook itself.",
        ];
    if (Array.isArray(data.args) && /^[\w.-]+ /.test((0,values/* asText */.e1)(data.command) ?? ""))
        yield [
            "command",
            "with args there is no shell, so the whole command is taken for one program's name",
            "Move all but the program into args.",
        ];
    const fault = claude_code/* TOOL_EVENTS */.pk.includes(event) && matcherFault(matcher);
    if (fault)
        yield fault;
}
const hookNeverRuns = (0,scopes/* definePackRule */.N8)({
    code: "HOOK_NEVER_RUNS",
    severity: "warning",
    summary: "Every hook can be triggered.",
    details: "Claude Code loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`), a type that the event does not support, an `if` on an event without a tool, and a `command` with arguments in it beside `args`.",
    appliesTo: (0,rule/* where */._M)(handlers, ({ handler }) => claude_code/* HOOK_EVENTS */.CJ.includes(handler.event)),
    check: ({ handler, placeOf }) => [...reasons(handler)].flatMap(([key, message, hint]) => {
        // A matcher belongs to the group, so it is reported for the first handler alone.
        if (key === "matcher" && handler.keyPath.at(-1) !== 0)
            return [];
        const at = placeOf([...handler.keyPath.slice(0, key === "matcher" ? -2 : undefined), key]);
        return { item: `${handler.event} ${key} ${key === "matcher" ? handler.matcher : ""}`, at, message, hint };
    }),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/hook/hook-not-runnable.ts




const hookNotRunnable = (0,scopes/* definePackRule */.N8)({
    code: "HOOK_NOT_RUNNABLE",
    severity: "error",
    summary: "Every hook's script can be started where the hook runs.",
    details: "The script exists, but a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it; or it is run directly, and git has it without the executable bit.",
    appliesTo: (0,rule/* each */.__)(wiredScripts, ({ script, ...wired }, { project }) => "path" in script && project.tree.hasFile(script.path) ? [{ ...wired, script }] : []),
    check: ({ command, script, pack, at }, { project }) => {
        const fault = whyNotRunnable(command, script.path, pack, project.tree);
        return fault ? [{ ...fault, at }] : [];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/hook/hook-syntax.ts





function scripts(context) {
    const wired = wiredScripts(context).flatMap((item) => item instanceof rule/* Skip */.MO || !("path" in item.script) ? [] : item.script.path);
    const paths = (0,lists/* unique */.Am)([...(0,scopes/* packsIn */.kg)(context).flatMap((pack) => hookScripts(pack, context)), ...wired]);
    return context.project.tree.readAll(paths).map(rule/* fileTarget */.aJ);
}
const hookSyntax = (0,scopes/* definePackRule */.N8)({
    code: "HOOK_SYNTAX",
    severity: "error",
    revision: 2,
    summary: "Every hook script parses.",
    details: "JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",
    appliesTo: (0,memo/* memo */.ph)(scripts),
    prepare: (items, { host }) => host.scripts.load(items.map(({ file }) => file)),
    preparesEarly: true,
    check: ({ file }, context) => syntaxProblems(file, context),
});

// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./packages/core/src/parse/key-path.ts
var key_path = __webpack_require__(9668);
// EXTERNAL MODULE: ./packages/core/src/parse/schema-issues.ts
var schema_issues = __webpack_require__(9983);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/shapes/fields.ts




const string = schemas/* optional */.lqM(schemas/* string */.YjP());
const fields_boolean = schemas/* optional */.lqM(schemas/* boolean */.zMY());
const strings = schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* string */.YjP()));
const object = schemas/* optional */.lqM(schemas/* object */.Ikc({}));
const stringMap = schemas/* optional */.lqM(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()));
const filled = schemas/* string */.YjP().check(api/* _minLength */.m9(1));
const url = schemas/* string */.YjP()
    .check(schemas/* refine */.YPB((text) => URL.canParse(text), "must be a whole address, such as https://example.com"));
const MAX_FAULTS = 20;
/** Every way in which a value breaks a shape. `parent` leads from `data` to the value. */
function issuesIn(data, parent, shape) {
    return (0,schema_issues/* explainIssues */._u)(shape.safeParse((0,values/* valueAt */.fK)(data, parent)).error?.issues ?? [], data, parent).slice(0, MAX_FAULTS);
}
function asProblem({ path, message }, placeOf, hint = "Correct the value.") {
    return { item: (0,key_path/* itemOfPath */.kP)(path), at: placeOf(path), message, hint };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/shapes/mcp.ts




const local = schemas/* object */.Ikc({ command: filled, args: strings, env: stringMap });
/** An empty one is the usual way to leave a server for its user to set up. */
const address = schemas/* string */.YjP()
    .check(schemas/* refine */.YPB((text) => text === "" || text.includes("${") || URL.canParse(text), "must be a whole address, such as https://example.com"));
const remote = schemas/* object */.Ikc({ url: address, headers: stringMap });
const typed = schemas/* object */.Ikc({ type: schemas/* optional */.lqM(schemas/* enum */.k5n(["stdio", "http", "streamable-http", "sse", "ws"])) });
/** What is wrong with the server at `path`. */
function serverIssues(data, path) {
    const { type, url: given, command } = (0,values/* asObject */.eB)((0,values/* valueAt */.fK)(data, path));
    if (type === undefined && command === undefined && given !== undefined)
        return [{ path, message: `${(0,key_path/* showPath */.P8)(path)} has a url, so it needs a type such as http` }];
    const wrongType = issuesIn(data, path, typed);
    return wrongType.length > 0 ? wrongType : issuesIn(data, path, (type ?? "stdio") === "stdio" ? local : remote);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/hook/mcp-server-invalid.ts















function serverMaps(context) {
    const { tree } = context.project;
    const packs = (0,scopes/* packsIn */.kg)(context).filter(({ plugin, layout }) => (0,packs_plugins/* isDeclared */.vo)(plugin) || layout.name === layouts/* PROJECT_LAYOUT */.$X.name);
    const inFiles = packs.flatMap((pack) => {
        const declared = pack.plugin?.declared.flatMap(({ kind, path }) => kind === "mcpServers" && path?.endsWith(".json") ? path : []) ?? [];
        return tree.readAll([(0,parse_paths/* joinPath */.uJ)(pack.root, ".mcp.json"), ...declared]).map((file) => {
            const { data, fault } = (0,json/* parseJson */.Z)(file);
            return {
                ...inJson(file),
                pack,
                fault,
                keyPath: pack.plugin && data?.mcpServers === undefined ? [] : ["mcpServers"],
                servesProject: file.path === ".mcp.json",
            };
        });
    });
    return [...(0,lists/* uniqueBy */.pD)(inFiles, ({ path }) => path), ...packs.flatMap((pack) => inlineParts(pack, "mcpServers"))];
}
function scriptProblems({ pack, data, placeOf, servesProject }, keyPath, tree) {
    const { command, args = [], cwd } = (0,values/* asObject */.eB)((0,values/* valueAt */.fK)(data, keyPath));
    const commands = cwd === undefined ? scriptsRunBy({ command, args }) : [];
    return (typeof commands === "string" ? [] : commands).flatMap((found) => {
        const path = scriptPath(found, pack, tree);
        if (path === undefined || found.isOptional)
            return [];
        const isOwnSession = found.from === "session" && (servesProject === true || !pack.plugin);
        const fault = tree.hasFile(path)
            ? isOwnSession && pack.plugin
                ? undefined
                : whyNotRunnable(found, path, pack, tree)
            : isOwnSession && (0,ignored/* isIgnored */.p)(tree, path)
                ? undefined
                : missingScript("the server's script", path, tree);
        return fault ? { ...fault, at: placeOf(keyPath) } : [];
    });
}
/** An option that the plugin never asks its user for has no value to fill in. */
function undeclaredOptions({ pack, data, placeOf }, keyPath) {
    const declarations = pack.plugin?.declarations ?? [];
    if (declarations.length === 0 || declarations.some(({ file }) => !(0,json/* parseJson */.Z)(file).data))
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
const mcpServerInvalid = (0,scopes/* definePackRule */.N8)({
    code: "MCP_SERVER_INVALID",
    severity: "error",
    summary: "Every MCP server of a project or a plugin can be started.",
    details: "Reads .mcp.json and a plugin's `mcpServers`. A local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",
    appliesTo: serverMaps,
    check: (servers, { project }) => {
        const { data, keyPath, placeOf, fault } = servers;
        if (fault)
            return [fault];
        const map = (0,values/* valueAt */.fK)(data, keyPath);
        if (!(0,values/* isObject */.Gv)(map))
            return (0,values/* isEmpty */.Im)(data) || (Array.isArray(map) && map.length === 0)
                ? []
                : issuesIn(data, keyPath, schemas/* object */.Ikc({})).map((issue) => asProblem(issue, placeOf));
        return Object.keys(map)
            .filter((name) => !/^[_$/#]/.test(name) && (keyPath.length > 0 || (0,values/* isObject */.Gv)(map[name])))
            .flatMap((name) => [
            ...serverIssues(data, [...keyPath, name]).map((issue) => asProblem(issue, placeOf, "Correct it, or the server does not start.")),
            ...scriptProblems(servers, [...keyPath, name], project.tree),
            ...undeclaredOptions(servers, [...keyPath, name]),
        ]);
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/hook/permission-format.ts





const FORM = /^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/;
/** Why Claude Code passes a rule over, and what to write instead. */
function faultOf({ rule, list }) {
    const [tool = ""] = rule.split("(", 1);
    if (!FORM.test(rule))
        return [
            `${(0,words/* quote */.hD)(rule)} is no permission rule`,
            `Write Tool, Tool(specifier) or mcp__server__tool.${(0,words/* didYouMean */.au)(tool, claude_code/* TOOLS */.It.filter((name) => name !== tool))}`,
        ];
    if (list === "allow" && tool.includes("*") && !/^mcp__[^*]+__/.test(tool))
        return [
            `${(0,words/* quote */.hD)(rule)} is ignored in allow, where a glob must start with mcp__SERVER__`,
            "Name each tool or server.",
        ];
    if (tool === "Bash" && /:\*(?!\)$)/.test(rule))
        return [`in ${(0,words/* quote */.hD)(rule)}, :* is not at the end`, "Use * without the colon inside a command."];
    if (claude_code/* MAIN_PARAMETER */.EB.test(rule))
        return [
            `${(0,words/* quote */.hD)(rule)} is ignored, since it names the tool's main parameter`,
            tool === "WebFetch" ? "Write WebFetch(domain:HOST)." : "Leave the parameter's name and the colon out.",
        ];
    // DEPRECATED_PATTERN has the other tools that take no path any more.
    if (tool === "MultiEdit" && rule !== tool && rule !== "MultiEdit(*)")
        return [`${(0,words/* quote */.hD)(rule)} is never consulted`, "Use Edit(path), which covers every tool that edits."];
    return undefined;
}
const permissionFormat = (0,scopes/* definePackRule */.N8)({
    code: "PERMISSION_FORMAT",
    severity: "warning",
    summary: "Every permission rule has a form that Claude Code reads.",
    details: "The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`; `deny` and `ask` may have other globs too. In a Bash rule, `:*` is valid only at the end. Claude Code ignores a rule on a tool's main parameter, such as `Bash(command:rm *)`, and a path on MultiEdit.",
    appliesTo: (0,rule/* each */.__)(scopes/* settings */.W0, ({ subject, path, file, permissions }) => permissions.map((permission) => ({ subject, path, permission, at: (0,json/* jsonPlace */.q)(file, permission.keyPath) }))),
    check: ({ permission, at }) => {
        const [message, hint = ""] = faultOf(permission) ?? [];
        return message === undefined ? [] : [{ item: permission.rule, at, message, hint }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/shapes/hooks.ts






const common = {
    timeout: schemas/* optional */.lqM(schemas/* number */.aig().check(api/* _positive */.NC())),
    if: string,
    statusMessage: string,
    once: fields_boolean,
};
const HANDLERS = new Map([
    [
        "command",
        schemas/* object */.Ikc({
            ...common,
            command: schemas/* string */.YjP(),
            args: strings,
            async: fields_boolean,
            asyncRewake: fields_boolean,
            shell: schemas/* optional */.lqM(schemas/* enum */.k5n(["bash", "powershell"])),
        }),
    ],
    ["http", schemas/* object */.Ikc({ ...common, url: url, headers: stringMap, allowedEnvVars: strings })],
    ["mcp_tool", schemas/* object */.Ikc({ ...common, server: schemas/* string */.YjP(), tool: schemas/* string */.YjP(), input: object })],
    ["prompt", schemas/* object */.Ikc({ ...common, prompt: schemas/* string */.YjP(), model: string })],
    ["agent", schemas/* object */.Ikc({ ...common, prompt: schemas/* string */.YjP(), model: string })],
]);
const groups = schemas/* array */.YOg(schemas/* object */.Ikc({ matcher: string, hooks: schemas/* array */.YOg(schemas/* object */.Ikc({ type: schemas/* string */.YjP() })) }));
/** What is wrong with the map of events at `parent`. An unknown event or type may be newer than pmf, and is left to the warnings. */
function hookIssues(data, parent) {
    const events = (0,values/* valueAt */.fK)(data, parent);
    if (!(0,values/* isObject */.Gv)(events))
        return issuesIn(data, parent, object);
    if ((0,values/* isObject */.Gv)(events.hooks))
        return [
            {
                path: [...parent, "hooks"],
                message: `${(0,key_path/* showPath */.P8)(parent)} has a second hooks key inside it, so none of its hooks runs`,
            },
        ];
    return [
        ...Object.entries(events).flatMap(([event, value]) => claude_code/* HOOK_EVENTS */.CJ.includes(event) || Array.isArray(value) ? issuesIn(data, [...parent, event], groups) : []),
        ...(0,claude_settings/* handlersIn */.tp)(events, parent).flatMap((handler) => issuesIn(data, handler.keyPath, HANDLERS.get(handler.data.type) ?? schemas/* unknown */.L5J())),
    ];
}
const hooksFile = schemas/* object */.Ikc({
    modules: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* string */.YjP()).check(api/* _maxLength */.Eb(1, "may name only one module"))),
});
/** What is wrong with a plugin's hooks file, apart from its events. */
function hooksFileIssues(data) {
    const stray = Object.keys(data).find((key) => claude_code/* HOOK_EVENTS */.CJ.includes(key));
    if (stray !== undefined)
        return [{ path: [stray], message: `${stray} is at the top of the file, but must be inside a hooks key` }];
    if (data.hooks === undefined && data.modules === undefined)
        return [{ path: [], message: "the file has neither hooks nor modules" }];
    return issuesIn(data, [], hooksFile);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/shapes/settings.ts



const keysOf = (keys, shape) => Object.fromEntries(keys.split(" ").map((key) => [key, schemas/* nullish */.cl6(shape)]));
/** The types of the known keys. Claude Code ignores a whole settings file in which one is wrong. Lists of values grow, so none is held. */
const settingsShape = (0,memo/* lazy */.RZ)(() => schemas/* object */.Ikc({
    ...keysOf("$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode", schemas/* string */.YjP()),
    ...keysOf("alwaysThinkingEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showTurnDuration spinnerTipsEnabled", schemas/* boolean */.zMY()),
    ...keysOf("availableModels claudeMdExcludes companyAnnouncements enabledMcpjsonServers disabledMcpjsonServers allowedHttpHookUrls", schemas/* array */.YOg(schemas/* string */.YjP())),
    ...keysOf("cleanupPeriodDays feedbackSurveyRate autoCompactWindow", schemas/* number */.aig()),
    ...keysOf("sandbox worktree attribution spinnerVerbs", schemas/* object */.Ikc({})),
    ...keysOf("statusLine subagentStatusLine fileSuggestion", schemas/* object */.Ikc({ type: schemas/* enum */.k5n(["command"]), command: schemas/* string */.YjP() })),
    ...keysOf("env", schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* boolean */.zMY()]))),
    ...keysOf("enabledPlugins", schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* array */.YOg(schemas/* string */.YjP())]))),
    ...keysOf("extraKnownMarketplaces", schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ source: schemas/* object */.Ikc({}) }))),
    permissions: schemas/* optional */.lqM(schemas/* object */.Ikc({ additionalDirectories: strings, defaultMode: string })),
}));

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/hook/settings-invalid.ts










/** A layout that is installed from a manifest ships its first settings file. For any other, settings are optional. */
function absentSettings(context) {
    return (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { manifest, settings: [path] = [] } }) => manifest === undefined || path === undefined || context.project.tree.hasFile(path) ? [] : { subject: path, path });
}
function fileProblems({ file, pack }, { project: { tree } }) {
    const fault = (0,claude_settings/* settingsFault */.IZ)(file);
    if (fault)
        return [fault];
    const { data, placeOf } = inJson(file);
    const modules = (0,values/* asList */.DD)(data.modules).flatMap((written, n) => typeof written === "string" && !tree.hasFile((0,parse_paths/* treePath */.ON)(written, (0,parse_paths/* folderOf */.yS)(file.path)) ?? "")
        ? { path: ["modules", n], message: `the module ${written} does not exist` }
        : []);
    const issues = pack.plugin ? [...hooksFileIssues(data), ...modules] : issuesIn(data, [], settingsShape());
    return issues.map((issue) => asProblem(issue, placeOf, "Correct it, or Claude Code ignores the whole file."));
}
const settingsInvalid = (0,scopes/* definePackRule */.N8)({
    code: "SETTINGS_INVALID",
    severity: "error",
    label: "CRITICAL",
    revision: 2,
    summary: "Every settings and hooks file parses, and hooks have the right shape wherever they are declared.",
    details: "Hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file wraps its events in `hooks`, or has `modules`, and nothing else has that wrapper twice. The known keys of a settings file must have the right type. A file that does not parse gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",
    appliesTo: (context) => [
        ...(0,scopes/* settingsFiles */.pb)(context),
        ...hookBlocks(context).filter((block) => !(block instanceof rule/* Skip */.MO)),
        ...absentSettings(context),
    ],
    check: (item, context) => {
        if ("file" in item)
            return fileProblems(item, context);
        if ("keyPath" in item)
            return hookIssues(item.data, item.keyPath).map((issue) => asProblem(issue, item.placeOf, "Correct it, or the hook does not run."));
        return [
            {
                at: (0,source_file/* lineIn */.Wg)(item.path),
                message: "the settings file does not exist",
                hint: "Restore it, or change the layout's `settings`.",
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/hook/unknown-hook-event.ts







const unknownHookEvent = (0,scopes/* definePackRule */.N8)({
    code: "UNKNOWN_HOOK_EVENT",
    severity: "warning",
    summary: "Every hook event is one that Claude Code has.",
    details: "A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",
    appliesTo: (0,rule/* each */.__)(hookBlocks, ({ subject, path, data, keyPath, placeOf }) => Object.keys((0,values/* asObject */.eB)((0,values/* valueAt */.fK)(data, keyPath)))
        // A second wrapper is an error already, and the others stand for comments.
        .filter((name) => !/^(?:hooks$|description$|[_$/#])/.test(name))
        .map((name) => ({ subject, path, name, at: placeOf([...keyPath, name]) }))),
    check: ({ name, at }, { config }) => {
        const known = [...claude_code/* HOOK_EVENTS */.CJ, ...(0,settings/* packSettings */.J)(config).claude_code.hook_events];
        const hint = (0,words/* didYouMean */.au)(name, known).trim() || "If it is new, add it under claude_code.hook_events in .pmf.yml.";
        return known.includes(name) ? [] : [{ item: name, at, message: `${(0,words/* quote */.hD)(name)} is no known hook event`, hint }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/hook-not-installed.ts





const installers = (0,scopes/* packFiles */.Po)(({ installers: listed }) => listed?.map(({ file }) => file));
const hooksToInstall = (0,rule/* each */.__)(installers, ({ file, pack }, context) => hookScripts(pack, context).map((path) => ({ subject: path, path, pack, installer: file })));
const hookNotInstalled = (0,scopes/* definePackRule */.N8)({
    code: "HOOK_NOT_INSTALLED",
    severity: "error",
    summary: "Every installer copies every hook.",
    details: "Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",
    appliesTo: hooksToInstall,
    prepare: (items, { host }) => host.scripts.load(items.map(({ installer }) => installer)),
    check: ({ path, pack, installer }, context) => {
        const summary = summaryOf(installer, context);
        if (summary instanceof rule/* Skip */.MO)
            return rule/* Skip */.MO.ofItem(summary.reason, installer.path);
        const name = (0,parse_paths/* nameOf */.Vb)(path);
        const mapping = mappingOf(pack, installer, context);
        const hookNames = hookScripts(pack, context).map(parse_paths/* nameOf */.Vb);
        const named = summary.scriptNames.filter(({ text }) => hookNames.includes((0,parse_paths/* nameOf */.Vb)(text)));
        const at = (0,source_file/* lineIn */.Wg)(installer.path, mapping?.line ?? named.at(-1)?.line);
        const installedAs = mapping?.names.get(name);
        if (installedAs !== undefined) {
            const wiredAs = wiredScripts(context).flatMap((item) => item instanceof rule/* Skip */.MO || item.pack !== pack || "path" in item.script ? [] : item.script.installedAs);
            const wanted = wiredAs.find((wired) => wired !== installedAs && sourceOfInstalled(wired, pack, context) === path);
            const message = `this installs ${name} as ${installedAs}, but the settings run ${wanted ?? ""}`;
            return wanted === undefined ? [] : [{ item: installer.path, at, message, hint: "Use one name in both." }];
        }
        if (summary.copiesHookFolder || (!mapping && named.some(({ text }) => (0,parse_paths/* nameOf */.Vb)(text) === name)))
            return [];
        if (mapping ? !mapping.isWhole : named.length === 0)
            return rule/* Skip */.MO.ofItem("the installer does not name its hooks in a literal", installer.path);
        const severity = pack.layout.installers?.find(({ file }) => file === installer.path)?.only_updates
            ? "warning"
            : undefined;
        return [
            {
                item: installer.path,
                severity,
                at,
                message: `${installer.path} does not install ${name}`,
                hint: "Copy it there too, or delete the hook.",
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/copies.ts




function copiesOf(kind) {
    return (0,rule/* each */.__)((0,scopes/* packFiles */.Po)((layout) => [layout[kind]?.file]), (target, { project }) => {
        const { layout } = target.pack;
        const file = project.tree.read(layout.settings?.[0] ?? "");
        const original = file && (0,claude_settings/* settingsIn */.RV)(file);
        return [
            original
                ? { ...target, name: layout[kind]?.name ?? "", original }
                : new rule/* Skip */.MO("the settings file is not valid", target.subject),
        ];
    });
}
/** What the function returns, unless one of its gaps leaves that open. */
function literalIn({ file, name }, context, matters) {
    const summary = summaryOf(file, context);
    if (summary instanceof rule/* Skip */.MO)
        return summary;
    const literal = summary.values[name];
    return literal && !literal.gaps.some(matters)
        ? literal
        : new rule/* Skip */.MO("the installer does not keep its copy as a literal");
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/installer-hooks-drift.ts







function describe({ matcher, data }) {
    const timeout = (0,values/* asNumber */.i)(data.timeout);
    const what = (0,values/* asText */.e1)(data.command) ?? (0,values/* asText */.e1)(data.prompt) ?? (0,values/* asText */.e1)(data.url) ?? (0,values/* asText */.e1)(data.type) ?? "";
    return `"${what}"${matcher && ` on ${matcher}`}${timeout === undefined ? "" : ` with timeout ${timeout}`}`;
}
const installerHooksDrift = (0,scopes/* definePackRule */.N8)({
    code: "INSTALLER_HOOKS_DRIFT",
    severity: "error",
    summary: "An installer's copy of the hooks matches the settings.",
    details: "The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",
    appliesTo: copiesOf("hooks_copy"),
    prepare: (copies, { host }) => host.scripts.load(copies.map(({ file }) => file)),
    check: (copy, context) => {
        const literal = literalIn(copy, context, () => true);
        if (literal instanceof rule/* Skip */.MO)
            return literal;
        const [ours, theirs] = [(0,claude_settings/* handlersIn */.tp)(literal.value), copy.original.handlers];
        return (0,lists/* unique */.Am)([...theirs, ...ours].map(({ event }) => event)).flatMap((event) => {
            const [here = [], there = []] = [ours, theirs].map((handlers) => handlers.filter((handler) => handler.event === event).map(describe));
            const differences = [
                ...there.filter((one) => !here.includes(one)).map((one) => `lacks ${one}`),
                ...here.filter((one) => !there.includes(one)).map((one) => `adds ${one}`),
            ];
            const message = `for ${event}, ${copy.name} ${differences.join(" and ")}`;
            return differences.length > 0
                ? {
                    item: event,
                    at: (0,source_file/* lineIn */.Wg)(copy.path, literal.line),
                    message,
                    hint: `Make it match ${copy.original.file.path}.`,
                }
                : [];
        });
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/installer-syntax.ts



const installerSources = (0,scopes/* packFiles */.Po)(({ installers = [], installer_sources, hooks_copy, permissions_copy }, _pack, { project }) => [
    ...installers.map(({ file }) => file),
    hooks_copy?.file,
    permissions_copy?.file,
    ...(0,packs_packs/* filesMatching */.NP)(project.tree, installer_sources),
]);
const installerSyntax = (0,scopes/* definePackRule */.N8)({
    code: "INSTALLER_SYNTAX",
    severity: "error",
    summary: "Every file of an installer parses.",
    details: "The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",
    appliesTo: installerSources,
    prepare: (items, { host }) => host.scripts.load(items.map(({ file }) => file)),
    check: ({ file }, context) => syntaxProblems(file, context),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/installer-path-missing.ts





const MODULE_ENDINGS = ["", ".js", ".json", ".cjs", ".mjs", "/index.js"];
/** A pack need not have every installer of its layout, so only losing one is a finding. */
function deletedInstallers(context) {
    const { project: { tree }, change, } = context;
    return (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { installers = [] } }) => {
        // One that another installer requires is reported there.
        const required = installers.flatMap(({ file, requires = [] }) => (tree.hasFile(file) ? requires : []));
        return installers
            .filter(({ file }) => change?.before.tree.hasFile(file) && !tree.hasFile(file) && !required.includes(file))
            .map(({ file }) => ({ subject: file, path: file }));
    });
}
const installerPathMissing = (0,scopes/* definePackRule */.N8)({
    code: "INSTALLER_PATH_MISSING",
    severity: "error",
    label: "MISSING",
    summary: "Every path that an installer needs exists.",
    details: "Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",
    appliesTo: (context) => [...installerSources(context), ...deletedInstallers(context)],
    prepare: (items, { host }) => host.scripts.load(items.flatMap((item) => ("file" in item ? item.file : []))),
    check: (item, { project: { tree }, host }) => {
        if (!("file" in item))
            return [
                {
                    at: (0,source_file/* lineIn */.Wg)(item.path),
                    message: "the change deletes this installer",
                    hint: "Restore it, or take it out of the layout's `installers`.",
                },
            ];
        const { file, pack } = item;
        const required = pack.layout.installers?.find((installer) => installer.file === file.path)?.requires ?? [];
        const summary = host.scripts.summaryOf(file);
        if (typeof summary === "string" && required.length === 0)
            return new rule/* Skip */.MO(summary);
        const imported = (typeof summary === "string" ? [] : summary.imports).map(({ text, line }) => ({
            path: (0,parse_paths/* treePath */.ON)(text, (0,parse_paths/* folderOf */.yS)(file.path)) ?? text,
            line,
        }));
        const absentImports = imported.filter(({ path }) => !MODULE_ENDINGS.some((ending) => tree.hasFile(path + ending)));
        const isImported = (path) => absentImports.some((module) => MODULE_ENDINGS.some((ending) => module.path + ending === path));
        return [
            ...absentImports,
            ...required.filter((path) => !tree.has(path) && !isImported(path)).map((path) => ({ path, line: 1 })),
        ].map(({ path, line }) => ({
            item: path,
            at: (0,source_file/* lineIn */.Wg)(file.path, line),
            message: `the installer needs ${path}, which does not exist`,
            hint: "Restore it, or change the installer and the layout.",
        }));
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/installer-permissions-drift.ts






const baseRules = (permissions) => permissions.filter(({ rule }) => !rule.startsWith("Skill(")).map(({ list, rule }) => `${list} ${rule}`);
const installerPermissionsDrift = (0,scopes/* definePackRule */.N8)({
    code: "INSTALLER_PERMISSIONS_DRIFT",
    severity: "warning",
    summary: "An installer's copy of the permissions matches the settings.",
    details: "The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(…)` entries, which it may spread into the list.",
    appliesTo: copiesOf("permissions_copy"),
    prepare: (copies, { host }) => host.scripts.load(copies.map(({ file }) => file)),
    check: (copy, context) => {
        const literal = literalIn(copy, context, (gap) => gap === "" || gap === "permissions");
        if (literal instanceof rule/* Skip */.MO)
            return literal;
        const { permissions } = (0,values/* asObject */.eB)(literal.value);
        if (!Array.isArray((0,values/* asObject */.eB)(permissions).allow))
            return new rule/* Skip */.MO("the installer does not keep its copy as a literal");
        const [here, there] = [baseRules((0,claude_settings/* permissionsIn */.U7)(permissions)), baseRules(copy.original.permissions)];
        const problem = (verb) => (item) => ({
            item,
            at: (0,source_file/* lineIn */.Wg)(copy.path, literal.line),
            message: `${copy.name} ${verb} the rule ${item}`,
            hint: `Make it match ${copy.original.file.path}.`,
        });
        return [
            ...there.filter((rule) => !here.includes(rule)).map(problem("lacks")),
            ...here.filter((rule) => !there.includes(rule)).map(problem("adds")),
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/engine/fix.ts + 1 modules
var fix = __webpack_require__(6561);
// EXTERNAL MODULE: ./packages/core/src/parse/markdown.ts + 13 modules
var markdown = __webpack_require__(4072);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/counts.ts






// Between a number and its noun there may be HTML comments, tags, emphasis and white space.
const MARKUP = String.raw `(?:\s|\*|<[^<>]{0,120}>){1,12}`;
const CLAIM = new RegExp(String.raw `(?<![\w.,#/~+\u2013-])(\d{1,5})${MARKUP}(skills|agents)\b(?!-|/)`, "gi");
const PART_BEFORE = /\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i;
const LABELLED = /^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'’`-]{1,40}(?::| [—–-])\s*$/;
const PART_AFTER = /^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i;
const DONE_TO_THEM = /^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i;
const MODEL_BEFORE = /\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i;
const OTHER_TIME = /\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i;
const HAS = /(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i;
const FILLER = /(?: (?:now|currently|also|only|already|still))+$/i;
const SELF = /\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i;
const THE_PACK = /^(?:(?:this|our|the|an?) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection|toolkit)(?: with| of)?)?$/i;
/** What may follow a total: the end of its sentence, or the next figure. */
const NOTHING_MORE = /^(?: in (?:all|total)| total)?(?:[.!]?\s*$|[.!] |,? (?:and |[+·|] |\()?\d)/i;
const EARLIER_FIGURES = /(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i;
const HTML_HEADING = /<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi;
const HISTORY_TITLE = /\b(?:change ?log|history|what['’]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(—–-])|\d{4}-\d\d)/i;
/** A file with more is a table of figures. */
const MAX_COUNTS = 1000;
function hasTooManyCounts({ text }) {
    return (text.match(CLAIM)?.length ?? 0) > MAX_COUNTS;
}
const bare = (text) => text.replace(/<[^<>]*>|\*/g, "");
/** Each heading, and whether it lies in a section about other versions than the present one. */
const headingsIn = (0,memo/* memo */.ph)((file) => {
    let historyLevel = Infinity;
    const headings = [
        ...(0,markdown/* markdownOf */.R)(file).headings.map(({ start, headingLevel, text }) => ({ index: start, level: headingLevel, text })),
        ...[...file.text.matchAll(HTML_HEADING)].flatMap(({ index, 1: level, 2: text = "" }) => (0,code_regions/* isFenced */.i3)(file, index) ? [] : { index, level: Number(level), text }),
    ];
    return headings
        .sort((a, b) => a.index - b.index)
        .map(({ index, level, text }) => {
        const title = bare(text.slice(0, 200));
        if (level <= historyLevel)
            historyLevel = HISTORY_TITLE.test(title) ? level : Infinity;
        return { offset: index, title, isHistory: historyLevel < Infinity };
    });
});
/** What the file calls the thing that it describes. */
function titleOf(file) {
    return headingsIn(file)[0]?.title ?? "";
}
/** Whose total a number is, by the words of its sentence before it. */
function attribution(sentence, after, isTotal) {
    const lead = sentence.replace(EARLIER_FIGURES, "").replace(/^\W+/, "").trimEnd();
    const subject = lead.replace(HAS, "").replace(FILLER, "");
    const isSelf = SELF.test(subject);
    const isName = !isSelf && HAS.test(lead) && /[A-Z`\]]/.test(subject);
    const isOfWhole = isName || (lead !== "" && THE_PACK.test(subject)) || /^total\W*$/i.test(lead);
    return {
        isCertain: isTotal || isName || (isSelf && HAS.test(lead)),
        owner: isName ? subject : undefined,
        proof: isOfWhole && NOTHING_MORE.test(after) ? "total" : isOfWhole || isTotal || lead === "" ? "likely" : undefined,
    };
}
const COUNT_CLAIMS = {
    name: "counts and their proof",
    schema: schemas/* array */.YOg(schemas/* object */.Ikc({
        of: schemas/* enum */.k5n(["skills", "agents"]),
        digits: schemas/* string */.YjP(),
        offset: schemas/* number */.aig(),
        nearby: schemas/* string */.YjP(),
        isCertain: schemas/* boolean */.zMY(),
        owner: schemas/* optional */.lqM(schemas/* string */.YjP()),
        proof: schemas/* optional */.lqM(schemas/* enum */.k5n(["total", "likely"])),
        isListed: schemas/* boolean */.zMY(),
    })),
};
const countClaimsIn = (0,memo/* memo */.ph)((file) => file.derive(COUNT_CLAIMS, () => (0,lists/* uniqueBy */.pD)([...markedClaims(file), ...claimsInProse(file)], ({ offset }) => String(offset))));
/** A comment that names the number after it, such as `<!-- skill_count -->`, leaves no doubt. */
function markedClaims({ text }) {
    return [
        ...text.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi),
    ].map(({ index, 0: whole, 1: noun = "", 2: digits = "" }) => ({
        of: noun.toLowerCase() === "skill" ? "skills" : "agents",
        digits,
        offset: index + whole.length - digits.length,
        nearby: "",
        isCertain: true,
        proof: "total",
        isListed: false,
    }));
}
/** In a list, the nearest paragraph above may stand for a heading: `**v2.1 highlights:**`. */
function followsVersionLabel(file, offset) {
    const { textBlocks } = (0,markdown/* markdownOf */.R)(file);
    const own = textBlocks.findLastIndex(({ start }) => start <= offset);
    const label = textBlocks[own]?.listDepth
        ? textBlocks.slice(0, own).findLast(({ listDepth }) => listDepth === 0)
        : textBlocks[own];
    return (/^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(label?.text ?? "") &&
        label?.headingLevel === 0);
}
/** Totals, but no subtotal such as "(5 skills)", "Planning: 5 skills" or a table's row, and none of another time. */
function claimsInProse(file) {
    let passed = 0;
    // The claims come in order, so one walk over the headings serves them all.
    const isInHistory = (offset) => {
        const headings = headingsIn(file);
        while ((headings[passed]?.offset ?? Infinity) <= offset)
            passed++;
        return headings[passed - 1]?.isHistory ?? false;
    };
    return [...file.text.matchAll(CLAIM)].flatMap(({ index, 0: whole, 1: digits = "", 2: noun = "" }) => {
        const line = file.lineAt(index);
        const before = bare(file.text.slice(Math.max(file.offsetOf(line), index - 300), index));
        const after = bare(file.text
            .slice(index + whole.length, index + whole.length + 200)
            .split("\n", 1)
            .join());
        const isTotal = /\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(before);
        const isPart = PART_BEFORE.test(before) || LABELLED.test(before) || PART_AFTER.test(after) || /^\s*\|/.test(before);
        const spansText = whole.includes("\n") && !whole.includes("<");
        if ((isPart && !isTotal) || spansText || (0,code_regions/* isFenced */.i3)(file, index))
            return [];
        const sentence = before.split(/[.!?;] /).at(-1) ?? "";
        const isPast = OTHER_TIME.test(sentence) || /^ (?:in|as of|at) (?:v|version |release )\d/i.test(after);
        if (isPast ||
            DONE_TO_THEM.test(after) ||
            MODEL_BEFORE.test(before) ||
            isInHistory(index) ||
            followsVersionLabel(file, index))
            return [];
        const whose = attribution(sentence, after, isTotal);
        // Only the opening of a file speaks of the whole without saying so.
        if (!whose.isCertain && (0,parse_paths/* isMarkdown */.sl)(file.path) && index > (headingsIn(file)[1]?.offset ?? Infinity))
            return [];
        return {
            ...whose,
            of: noun.toLowerCase() === "skills" ? "skills" : "agents",
            digits,
            offset: index,
            nearby: `${before} ${after}`,
            isListed: /^[^.!]*[:(—–]/.test(after),
        };
    });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/count-mismatch.ts











const ROOT_FILES = ["README.md", "CLAUDE.md"];
const wordsOf = (text) => ` ${(text.toLowerCase().match(/[a-z\d]+/g) ?? []).join(" ")} `;
/** Whether a sentence's subject is the repository's own product: one of its packs, or what the file's title names. */
function isOwnName(owner, title, packs) {
    const subject = wordsOf(owner.replace(/^the /i, ""));
    const names = [title, ...packs.flatMap(({ plugin, layout }) => plugin?.names ?? [layout.name])];
    return wordsOf(title).includes(subject) || names.some((name) => subject.includes(wordsOf(name)));
}
function claims(context) {
    const all = (0,scopes/* packsIn */.kg)(context);
    // The root's files speak for what the repository ships, and for its own skills only if it ships none.
    const placed = all.filter(({ layout }) => layout.name !== layouts/* PROJECT_LAYOUT */.$X.name && layout.name !== layouts/* LOOSE_LAYOUT */.u8);
    const shipped = placed.length > 0 ? placed : all.filter(({ layout }) => layout.name === layouts/* LOOSE_LAYOUT */.u8);
    const packsFor = (path) => {
        const naming = all.filter(({ layout, plugin }) => layout.counts?.includes(path) && !(plugin && ROOT_FILES.includes(path)));
        return naming.length > 0 ? naming : shipped.length > 0 ? shipped : all;
    };
    const paths = all.length > 0 ? (0,lists/* unique */.Am)([...ROOT_FILES, ...all.flatMap(({ layout }) => layout.counts ?? [])]) : [];
    return context.project.tree.readAll(paths).flatMap((file) => {
        if (hasTooManyCounts(file))
            return [
                new rule/* Skip */.MO(`${file.path} counts skills or agents more often than the limit of ${MAX_COUNTS} times`, file.path),
            ];
        const packs = packsFor(file.path);
        const isAboutOnePlugin = ({ nearby }) => packs.length > 1 && packs.some(({ plugin }) => plugin?.names.some((name) => nearby.includes(name)));
        const own = countClaimsIn(file)
            .filter((claim) => packs.some((pack) => pack[claim.of].length > 0) && !isAboutOnePlugin(claim))
            .filter(({ owner }) => owner === undefined || isOwnName(owner, titleOf(file), packs));
        return own.map((claim) => ({ ...(0,rule/* fileTarget */.aJ)(file), ...claim, packs }));
    });
}
/** The total, and then the other ways in which authors count it. */
function totalsOf({ packs, of }, context) {
    const plugins = packs.map(({ plugin }) => plugin);
    if ((0,packs_plugins/* mayHideParts */.kB)((0,packs_packs/* packsOf */.m0)(context.project).plugins, plugins))
        return new rule/* Skip */.MO(listings/* INVALID_MANIFEST */.G_);
    let [actual, uncounted] = [0, 0];
    for (const pack of packs) {
        const names = (0,listings/* listedNames */.cr)(pack, of, context);
        if (names instanceof rule/* Skip */.MO)
            return names;
        actual += names.length;
        uncounted += names.filter((name) => pack.layout.uncounted?.includes(name)).length;
    }
    // Authors count copies of one skill once, commands as skills, and sometimes all that the repository has.
    const everywhere = packs.length > 1 || packs[0]?.root === "" ? (0,packs_packs/* packsOf */.m0)(context.project)[of] : [];
    return [
        actual,
        actual - uncounted,
        ...(packs.some(({ layout }) => layout.manifest)
            ? []
            : [
                (0,lists/* unique */.Am)(packs.flatMap((pack) => pack[of].map(({ name }) => name))).length,
                everywhere.length,
                (0,lists/* unique */.Am)(everywhere.map(({ name }) => name)).length,
                of === "skills" ? actual + (0,lists/* sum */.cz)(packs.map(({ commands }) => commands.length)) : actual,
            ]),
    ];
}
const earlierContext = (0,memo/* memo */.ph)(({ change, ...context }) => change && { ...context, project: change.before });
const earlierClaims = (0,memo/* memo */.ph)((earlier) => claims(earlier).filter((claim) => !(claim instanceof rule/* Skip */.MO)));
/** What to write instead, where the number is proved to be the total: by its wording, or by being right until this change. */
function provenTotal(claim, totals, context) {
    const earlier = earlierContext(context);
    const same = (earlier ? earlierClaims(earlier) : []).find(({ path, of, digits, nearby }) => path === claim.path && of === claim.of && digits === claim.digits && nearby === claim.nearby);
    const totalsThen = earlier && same && totalsOf(same, earlier);
    const counting = Array.isArray(totalsThen) ? totalsThen.indexOf(Number(claim.digits)) : -1;
    const isLikely = claim.proof !== undefined && !claim.isListed;
    if (counting >= 0 && isLikely)
        return totals[counting];
    // A figure that stands alone on a layout's own web page is its total.
    const isFigure = !(0,parse_paths/* isMarkdown */.sl)(claim.path) && claim.nearby.trim() === "";
    const repeatsTotal = isLikely &&
        countClaimsIn(claim.file).some(({ proof, of, digits }) => proof === "total" && of === claim.of && digits === claim.digits);
    return claim.proof === "total" || isFigure || repeatsTotal ? totals[0] : undefined;
}
const countMismatch = (0,scopes/* definePackRule */.N8)({
    code: "COUNT_MISMATCH",
    severity: "warning",
    isQuick: true,
    summary: "A stated total of skills or agents is right.",
    details: 'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that a comment marks as the total, that is plainly said of the whole pack, or that was the total until the change. It leaves one whose sentence narrows it down or lists the skills.',
    appliesTo: claims,
    check: (claim, context) => {
        const { file, of, digits, offset } = claim;
        const totals = totalsOf(claim, context);
        if (totals instanceof rule/* Skip */.MO)
            return totals;
        if (totals.includes(Number(digits)))
            return [];
        const [actual = 0] = totals;
        const proven = provenTotal(claim, totals, context);
        return [
            {
                item: of,
                at: file.at(offset),
                message: `this says ${digits} ${of}, but there ${actual === 1 ? "is" : "are"} ${actual}`,
                hint: proven === undefined ? `If it means the total, write ${actual}.` : `Write ${proven}.`,
                fix: proven === undefined ? undefined : (0,fix/* textFix */.NI)(file, [offset], digits, String(proven)),
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/versions.ts



const versionFiles = (0,scopes/* packFiles */.Po)(({ version_file }) => [version_file]);
function versionIn(file) {
    const text = file.text.trim();
    return /^\d/.test(text) && valid_default()(text) ? text : undefined;
}
const versions = (0,rule/* each */.__)(versionFiles, (target) => {
    const version = versionIn(target.file);
    return [version === undefined ? new rule/* Skip */.MO("the version file is not valid") : { ...target, version }];
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/version-invalid.ts



const versionInvalid = (0,scopes/* definePackRule */.N8)({
    code: "VERSION_INVALID",
    severity: "error",
    summary: "The version file holds a semantic version.",
    details: "White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",
    appliesTo: versionFiles,
    check: ({ file }) => versionIn(file)
        ? []
        : [
            {
                at: file.at(0),
                message: `${(0,words/* quote */.hD)(file.text.trim())} is no semantic version`,
                hint: "Write it like 1.3.0.",
            },
        ],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/version-mismatch.ts







const packagePairs = (0,rule/* each */.__)(versions, ({ path, version }, { project }) => {
    const file = project.tree.read((0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)(path), "package.json"));
    if (!file)
        return [];
    const { data, fault } = (0,json/* parseJson */.Z)(file);
    const stated = (0,values/* asText */.e1)(data?.version);
    const problem = fault ?? {
        at: (0,json/* jsonPlace */.q)(file, ["version"]),
        message: `the package's version is ${stated ?? ""}, but ${path} is ${version}`,
        hint: `Set it to ${version}.`,
        fix: (0,fix/* jsonFix */.WV)(file, (document) => document.set(["version"], version)),
    };
    return fault || stated !== undefined ? [{ ...(0,rule/* fileTarget */.aJ)(file), stated, expected: version, problem }] : [];
});
function marketplacePairs(context) {
    return (0,scopes/* packsIn */.kg)(context).flatMap(({ plugin }) => {
        const expected = (0,values/* asText */.e1)(plugin?.manifest && (0,json/* parseJson */.Z)(plugin.manifest).data?.version);
        if (!plugin?.manifest || expected === undefined)
            return [];
        const { path } = plugin.manifest;
        return plugin.entries.flatMap(({ file, keyPath, data }) => {
            const stated = (0,values/* asText */.e1)(data.version);
            const message = `the marketplace says version ${stated ?? ""}, but ${path} says ${expected}`;
            const problem = {
                item: path,
                severity: "warning",
                at: (0,json/* jsonPlace */.q)(file, [...keyPath, "version"]),
                message,
                hint: "Make them the same, or keep the version in plugin.json alone.",
            };
            return stated === undefined ? [] : { ...(0,rule/* fileTarget */.aJ)(file), stated, expected, problem };
        });
    });
}
const versionMismatch = (0,scopes/* definePackRule */.N8)({
    code: "VERSION_MISMATCH",
    severity: "error",
    summary: "The version is the same wherever it is stated.",
    details: "A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",
    appliesTo: (context) => [...packagePairs(context), ...marketplacePairs(context)],
    check: ({ stated, expected, problem }) => (stated === expected ? [] : [problem]),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/version-missing.ts


const versionMissing = (0,scopes/* definePackRule */.N8)({
    code: "VERSION_MISSING",
    severity: "error",
    label: "MISSING",
    summary: "The layout's version file exists.",
    details: "Where a layout has a `version_file`, its installers read the version from there, and fail without it.",
    appliesTo: (context) => (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { version_file: path } }) => path === undefined ? [] : { subject: path, path }),
    check: ({ path }, { project }) => project.tree.hasFile(path)
        ? []
        : [{ at: (0,source_file/* lineIn */.Wg)(path), message: `${path} does not exist`, hint: "Add it, with a version such as 1.3.0." }],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/version-tag-mismatch.ts



const versionTagMismatch = (0,scopes/* definePackRule */.N8)({
    code: "VERSION_TAG_MISMATCH",
    severity: "warning",
    summary: "The version file agrees with the latest tag.",
    details: "The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",
    appliesTo: versions,
    check: ({ file, version }, { host }) => {
        const tag = host.history?.latestTag();
        if (tag === undefined)
            return new rule/* Skip */.MO("there is no version tag");
        const message = `${file.path} is ${version}, but the latest tag is ${tag}`;
        return /\d+\.\d+\.\d+.*/.exec(tag)?.[0] === version
            ? []
            : [{ at: file.at(0), message, hint: "Tag the release, or correct the file." }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/agent-ghost.ts


const agentGhost = (0,scopes/* definePackRule */.N8)({
    code: "AGENT_GHOST",
    severity: "error",
    isQuick: true,
    summary: "Every agent that a manifest lists exists.",
    details: "Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",
    ...(0,listings/* ghostCheck */.e2)("agents", "agents"),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/agent-orphan.ts


const agentOrphan = (0,scopes/* definePackRule */.N8)({
    code: "AGENT_ORPHAN",
    severity: "error",
    isQuick: true,
    summary: "Every agent on disk is in the manifest.",
    details: "The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",
    appliesTo: (0,listings/* manifested */.fh)("agents"),
    check: listings/* orphanProblems */.vk,
});

// EXTERNAL MODULE: ./packages/core/src/parse/globs.ts
var globs = __webpack_require__(3506);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/artifacts.ts





/** Names of Markdown files that hold lists, states or counts, which are better off as JSON. */
const STRUCTURED = /status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i;
/** The files that a skill says it writes, under the convention's heading and in its folder. */
function artifactsOf(file, { folder, heading, schema, migrated = [] }, tree) {
    const { headings } = (0,markdown/* markdownOf */.R)(file);
    const title = headings.find(({ text }) => text.toLowerCase().startsWith(heading.toLowerCase()));
    if (!title)
        return [];
    const start = title.end;
    const section = file.text.slice(start, headings.find((next) => next.start >= start && next.headingLevel <= title.headingLevel)?.start);
    // The schema is often spelled out in one of the skill's references.
    const followsConvention = () => [file, ...tree.readAll(tree.filesUnder((0,parse_paths/* folderOf */.yS)(file.path)))].some(({ text }) => text.includes(schema));
    const kindOf = (path) => {
        if (path.endsWith(".md"))
            return STRUCTURED.test(path) ? "candidate" : "narrative";
        return (0,globs/* pathMatcher */.k)(migrated)(path) || followsConvention() ? "migrated" : "without convention";
    };
    const paths = [
        ...section.matchAll(new RegExp(String.raw `${(0,words/* escapeRegExp */.Nt)(folder)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`, "g")),
    ];
    // Hidden and local files are working state, and a glob names other skills' files.
    const outputs = paths.filter(([path]) => !/\/\.|\.local\.|\/\*\./.test(path.slice(folder.length)));
    return (0,lists/* uniqueBy */.pD)(outputs, ([path]) => path).map(({ index, 0: path }) => ({
        path,
        offset: start + index,
        kind: kindOf(path),
    }));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/artifact-migration-candidate.ts



const skillsWithArtifacts = (0,rule/* each */.__)(scopes/* skills */.HQ, (skill, { project }) => {
    const convention = skill.pack.layout.artifacts;
    return convention ? [{ ...skill, convention, artifacts: artifactsOf(skill.file, convention, project.tree) }] : [];
});
const artifactMigrationCandidate = (0,scopes/* definePackRule */.N8)({
    code: "ARTIFACT_MIGRATION_CANDIDATE",
    severity: "warning",
    summary: "Skills write structured data as JSON, not as Markdown.",
    details: "Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",
    appliesTo: skillsWithArtifacts,
    check: ({ file, artifacts }) => artifacts
        .filter(({ kind }) => kind === "candidate")
        .map(({ path, offset }) => ({
        item: path,
        at: file.at(offset),
        message: `${path} looks like structured data in Markdown`,
        hint: "Write it as a JSON artifact, which tools can read.",
    })),
    tally: (items) => {
        // A skill counts once, under the first kind of output that it has.
        const order = ["candidate", "without convention", "migrated", "narrative"];
        const kinds = items.map(({ artifacts }) => order.find((kind) => artifacts.some((artifact) => artifact.kind === kind)));
        const having = (kind) => kinds.filter((one) => one === kind).length;
        return {
            title: "JSON artifact migration, in skills",
            figures: {
                migrated: having("migrated"),
                candidates: having("candidate"),
                "without the convention": having("without convention"),
                "right as Markdown": having("narrative"),
                "no output": having(),
            },
        };
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/artifact-convention-missing.ts


const artifactConventionMissing = (0,scopes/* definePackRule */.N8)({
    code: "ARTIFACT_CONVENTION_MISSING",
    severity: "warning",
    summary: "A skill that writes JSON follows the pack's convention for it.",
    details: "Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",
    appliesTo: skillsWithArtifacts,
    check: ({ file, artifacts, convention: { schema } }) => artifacts
        .filter(({ kind }) => kind === "without convention")
        .map(({ path, offset }) => ({
        item: path,
        at: file.at(offset),
        message: `the skill writes ${path} without the convention`,
        hint: `Give the file "$schema": "${schema}", and say so in the skill.`,
    })),
});

// EXTERNAL MODULE: ./packages/core/src/checks/packs/manifest.ts
var manifest = __webpack_require__(5389);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/shapes/plugin.ts






const must = (test, message) => schemas/* refine */.YPB(test, { error: message, abort: true });
/** The path of a plugin's part, which must stay inside the plugin. */
function partPath(ending, what = "") {
    return schemas/* string */.YjP().check(must((path) => path.startsWith("./"), "must start with ./"), must((path) => !path.split(/[/\\]/).includes(".."), "must not have .. in it, since only the plugin's own folder is installed"), must((path) => !/[*\\]|\$\{/.test(path), "must be a plain path, with no glob, variable or backslash"), must((path) => ending?.test(path) ?? true, `must name ${what}`));
}
/** Building the shapes takes longer than using them, and a warm cache needs neither. */
const manifestShapes = (0,memo/* lazy */.RZ)(() => {
    const some = (...forms) => schemas/* optional */.lqM(schemas/* union */.KCZ([...forms, schemas/* array */.YOg(forms.length > 1 ? schemas/* union */.KCZ(forms) : forms[0])]));
    const jsonPath = partPath(/\.json$/, "a .json file");
    const anyObject = schemas/* object */.Ikc({});
    const person = schemas/* object */.Ikc({ name: filled, email: string, url: string });
    const skillsPath = schemas/* pipe */.FsL(schemas/* transform */.pdi((value) => (value === "." ? "./" : value)), partPath(/(?<!\.md)$/i, "a folder, not a file"));
    const serversPath = schemas/* pipe */.FsL(schemas/* transform */.pdi((value) => typeof value === "string" ? value.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/, "./") : value), partPath(/\.(?:json|mcpb|dxt)$/, "a .json, .mcpb or .dxt file"));
    const command = schemas/* object */.Ikc({
        source: schemas/* optional */.lqM(partPath()),
        content: string,
        description: string,
        argumentHint: string,
        model: string,
        allowedTools: strings,
    })
        .check(schemas/* refine */.YPB(({ source, content }) => (source === undefined) !== (content === undefined), "must have either source or content"));
    const userOption = (0,schema_issues/* closedObject */.YI)({
        type: schemas/* enum */.k5n(["string", "number", "boolean", "directory", "file"]),
        title: schemas/* string */.YjP(),
        description: schemas/* string */.YjP(),
        required: fields_boolean,
        default: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
        options: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* unknown */.L5J())),
        multiple: fields_boolean,
        sensitive: fields_boolean,
        min: schemas/* optional */.lqM(schemas/* number */.aig()),
        max: schemas/* optional */.lqM(schemas/* number */.aig()),
    }).check(schemas/* refine */.YPB((option) => !option.options ||
        option.required === true ||
        [option.default].flat().every((one) => option.options?.includes(one)), "has options, so it needs a default among them, or required: true"));
    const userConfig = schemas/* optional */.lqM(schemas/* record */.g1P(schemas/* string */.YjP().check(api/* _regex */.Fk(/^[A-Za-z_]\w*$/, "must be named with letters, digits and _")), userOption));
    const languageServers = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({
        command: filled.check(must((text) => !text.includes(" ") || /^[/$]/.test(text), "must be one word, with its arguments under args")),
        args: strings,
        extensionToLanguage: schemas/* record */.g1P(schemas/* string */.YjP().check(api/* _regex */.Fk(/^\./, "must start with a dot")), schemas/* string */.YjP()),
    }));
    const monitor = (0,schema_issues/* closedObject */.YI)({
        name: filled,
        command: filled,
        description: schemas/* string */.YjP(),
        when: schemas/* optional */.lqM(schemas/* string */.YjP()
            .check(api/* _regex */.Fk(/^(?:always$|on-skill-invoke:.)/, "must be always, or on-skill-invoke: with a skill's name"))),
    });
    const monitors = schemas/* optional */.lqM(schemas/* union */.KCZ([
        jsonPath,
        schemas/* array */.YOg(monitor)
            .check(schemas/* refine */.YPB((all) => new Set(all.map(({ name }) => name)).size === all.length, "has one name twice")),
    ]));
    const dependency = filled.check(must((name) => !/\s/.test(name), "must be a plugin's name, without spaces"));
    /** The keys that plugin.json and a marketplace's entry share. */
    const shared = {
        version: string,
        description: string,
        displayName: string,
        author: schemas/* optional */.lqM(person),
        homepage: schemas/* optional */.lqM(url),
        repository: string,
        license: string,
        keywords: strings,
        defaultEnabled: fields_boolean,
        dependencies: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* union */.KCZ([dependency, schemas/* object */.Ikc({ name: dependency, version: string, marketplace: string })]))),
        userConfig,
        channels: schemas/* optional */.lqM(schemas/* array */.YOg((0,schema_issues/* closedObject */.YI)({ server: filled, displayName: string, userConfig }))),
        settings: object,
        skills: some(skillsPath),
        commands: schemas/* optional */.lqM(schemas/* union */.KCZ([partPath(), schemas/* array */.YOg(partPath()), schemas/* record */.g1P(schemas/* string */.YjP(), command)])),
        agents: some(partPath(/\.md$/, "a .md file, not a folder")),
        outputStyles: some(partPath()),
        workflows: some(partPath()),
        hooks: some(jsonPath, anyObject),
        mcpServers: some(serversPath, anyObject),
        lspServers: some(jsonPath, languageServers),
    };
    const pluginShape = schemas/* object */.Ikc({
        ...shared,
        name: filled.check(must((name) => !/[\s@:/]|[^ -~]/.test(name), "must be one word of ASCII letters, digits and hyphens")),
        $schema: string,
        types: schemas/* optional */.lqM(partPath()),
        experimental: schemas/* optional */.lqM(schemas/* pipe */.FsL(schemas/* transform */.pdi(values/* asObject */.eB), schemas/* object */.Ikc({ monitors, themes: some(partPath()) }))),
    });
    const listedName = filled.check(must((name) => /^[A-Za-z\d][\w.-]*$/.test(name), "must be one word of ASCII letters, digits and hyphens"));
    const marketplaceShape = schemas/* object */.Ikc({
        name: listedName.check(must((name) => !/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(name), "is reserved, or passes for one of Anthropic's")),
        owner: person,
        description: string,
        version: string,
        metadata: schemas/* optional */.lqM(schemas/* object */.Ikc({ description: string, version: string, pluginRoot: string })),
        plugins: schemas/* array */.YOg(schemas/* object */.Ikc({
            ...shared,
            name: listedName,
            source: schemas/* union */.KCZ([schemas/* string */.YjP(), anyObject]),
            category: string,
            tags: strings,
            strict: fields_boolean,
        })),
    });
    return { plugin: pluginShape, marketplace: marketplaceShape };
});
const pinned = {
    ref: string,
    sha: schemas/* optional */.lqM(schemas/* string */.YjP().check(api/* _regex */.Fk(/^[0-9a-f]{40}$/, "must be a whole commit id, in lower case"))),
};
const sources = (0,memo/* lazy */.RZ)(() => new Map([
    ["github", schemas/* object */.Ikc({ repo: filled, ...pinned })],
    ["url", schemas/* object */.Ikc({ url: filled, ...pinned })],
    ["git-subdir", schemas/* object */.Ikc({ url: filled, path: filled, ...pinned })],
    ["npm", schemas/* object */.Ikc({ package: filled, version: string, registry: string })],
    [
        "archive",
        schemas/* object */.Ikc({
            url: url.check(must((text) => text.startsWith("https:"), "must start with https://")),
            sha256: string,
        }),
    ],
    ["command", schemas/* object */.Ikc({ command: filled, mode: schemas/* optional */.lqM(schemas/* enum */.k5n(["copy", "link"])) })],
]));
/** The shape of an entry's `source`, which depends on its kind. A bare name needs the marketplace's `pluginRoot`. */
function sourceShape(source, hasPluginRoot) {
    if ((0,values/* isObject */.Gv)(source))
        return sources().get(source.source) ?? schemas/* object */.Ikc({ source: schemas/* enum */.k5n([...sources().keys()].map(String)) });
    if (typeof source !== "string")
        return schemas/* unknown */.L5J();
    return schemas/* string */.YjP().check(must((path) => !(0,parse_paths/* isUrl */.gU)(path), 'is an address, which needs an object such as { "source": "url", "url": "…" }'), must((path) => path === "." || path.startsWith("./") || (hasPluginRoot && !path.includes("/")), "must start with ./"), must((path) => !path.split("/").includes(".."), "must not have .. in it"));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/manifest-invalid.ts













function allManifests(context) {
    const { tree } = context.project;
    const { marketplaces, plugins } = (0,packs_packs/* packsOf */.m0)(context.project).plugins;
    const as = (shape, file) => file ? [{ ...(0,rule/* fileTarget */.aJ)(file), shape }] : [];
    const absent = (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { manifest: path } }) => path === undefined || tree.hasFile(path) ? [] : [{ subject: path, path, shape: "profile" }]);
    return [
        ...absent,
        ...(0,listings/* manifests */.LN)(context).flatMap((item) => (item instanceof rule/* Skip */.MO ? [] : as("profile", item.file))),
        ...marketplaces.flatMap((file) => as("marketplace", file)),
        ...plugins.flatMap(({ manifest }) => as("plugin", manifest)),
    ];
}
const PARTS = ["commands", "agents", "skills", "hooks", "outputStyles", "themes"];
const ISSUES = schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])), message: schemas/* string */.YjP() }));
function shapeIssues(file, data, shape) {
    return file.derive({ name: `faults of a ${shape}`, schema: ISSUES }, () => {
        const hasPluginRoot = (0,values/* valueAt */.fK)(data, ["metadata", "pluginRoot"]) !== undefined;
        const entries = shape === "marketplace" ? (0,values/* asList */.DD)(data.plugins).map(values/* asObject */.eB) : [];
        return [
            ...issuesIn(data, [], manifestShapes()[shape]),
            ...entries.flatMap(({ source }, n) => issuesIn(data, ["plugins", n, "source"], sourceShape(source, hasPluginRoot))),
        ];
    });
}
function* marketplaceIssues(file, data, { project }) {
    yield* shapeIssues(file, data, "marketplace");
    const names = new Set();
    for (const [n, { name }] of (0,values/* asList */.DD)(data.plugins).map(values/* asObject */.eB).entries()) {
        if (typeof name === "string" && names.has(name))
            yield { path: ["plugins", n, "name"], message: `an earlier entry is called ${(0,words/* quote */.hD)(name)} too` };
        names.add(name);
    }
    const renames = (0,values/* asObject */.eB)(data.renames);
    for (const [name, target] of Object.entries(renames))
        if (typeof target === "string" && !names.has(target) && !Object.hasOwn(renames, target))
            yield {
                path: ["renames", name],
                message: `${(0,words/* quote */.hD)(name)} is renamed to ${(0,words/* quote */.hD)(target)}, which no entry is called`,
            };
    for (const { manifest, entries } of (0,packs_packs/* packsOf */.m0)(project).plugins.plugins)
        for (const { keyPath, data: entry } of entries.filter((one) => one.file === file)) {
            const part = PARTS.find((key) => entry[key] !== undefined);
            if (manifest && entry.strict === false && part !== undefined)
                yield {
                    path: [...keyPath, "strict"],
                    message: `with strict: false the entry alone defines the plugin, so it cannot have ${part} while ${manifest.path} exists`,
                };
        }
}
function reservedName(file, { name, author }) {
    if (typeof name !== "string" || !claude_code/* RESERVED_PLUGIN_NAME */.NQ.test(name) || /anthropic/i.test(JSON.stringify(author ?? "")))
        return [];
    const message = `the name ${(0,words/* quote */.hD)(name)} is reserved for Anthropic, so claude plugin validate refuses it`;
    return [
        {
            item: "reserved name",
            severity: "advisory",
            at: (0,json/* jsonPlace */.q)(file, ["name"]),
            message,
            hint: "Choose a name that does not start with claude or anthropic.",
        },
    ];
}
const manifestInvalid = (0,scopes/* definePackRule */.N8)({
    code: "MANIFEST_INVALID",
    severity: "error",
    label: "CRITICAL",
    isQuick: true,
    revision: 2,
    summary: "Every manifest parses, and is one that its reader accepts.",
    details: "plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",
    appliesTo: allManifests,
    check: ({ path, file, shape }, context) => {
        if (!file)
            return [{ at: (0,source_file/* lineIn */.Wg)(path), message: "the manifest does not exist", hint: "Restore it." }];
        const { data } = (0,json/* parseJson */.Z)(file);
        if (!data || shape === "profile")
            return [(0,manifest/* faultIn */._8)(file, manifest/* MANIFEST_SHAPES */.Fx[shape]) ?? []].flat();
        const issues = shape === "plugin" ? shapeIssues(file, data, shape) : [...marketplaceIssues(file, data, context)];
        return [
            ...issues.map((issue) => asProblem(issue, (keys) => (0,json/* jsonPlace */.q)(file, keys), "Correct it, or Claude Code does not load the plugin.")),
            ...(shape === "plugin" ? reservedName(file, data) : []),
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/checks/packs/skill-names.ts
var skill_names = __webpack_require__(4746);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/never-loaded.ts












const warning = (item, at, message, hint) => ({
    item,
    severity: "warning",
    at,
    message,
    hint,
});
const isOn = (value) => /^(?:true|yes|on|1)$/i.test(String(value));
/** Only Claude Code's own places are judged. Other tools and installers search more widely. */
function isClaudes({ pack, path }) {
    return pack.plugin ? (0,packs_plugins/* isDeclared */.vo)(pack.plugin) : (0,parse_paths/* isInside */.FK)(path, (0,parse_paths/* joinPath */.uJ)(pack.root, ".claude"));
}
function* skillProblems({ path, pack }, { project: { tree } }) {
    if ((0,parse_paths/* nameOf */.Vb)(path) !== "SKILL.md")
        yield {
            item: "file name",
            at: (0,source_file/* lineIn */.Wg)(path),
            message: `the skill does not load on Linux, since its file is ${(0,parse_paths/* nameOf */.Vb)(path)}`,
            hint: "Rename it to SKILL.md.",
        };
    const folder = (0,parse_paths/* folderOf */.yS)(path);
    const homes = pack.layout.skills ?? [];
    const isPlaced = homes.some((home) => [path, folder, (0,parse_paths/* folderOf */.yS)(folder)].includes(home));
    // A manifest that lists its skills leaves the others out on purpose, and a link may lift one to the right depth.
    const isChosen = pack.plugin?.declared.some(({ kind, path: listed }) => kind === "skills" && listed !== homes[0]);
    const isLinked = () => homes.some((home) => tree.children(home).some((name) => tree.realPath((0,parse_paths/* joinPath */.uJ)(home, name)) === folder));
    const isOwnPlugin = !pack.plugin && tree.hasFolder((0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)((0,parse_paths/* folderOf */.yS)(folder)), ".claude-plugin"));
    if (!isPlaced && !isChosen && !isOwnPlugin && !isLinked())
        yield warning("depth", (0,source_file/* lineIn */.Wg)(path), `the skill lies too deep for Claude Code, which looks only directly in ${homes[0] ?? ""}`, pack.plugin ? "Move it up, or list its folder under skills in plugin.json." : "Move its folder up.");
}
function* agentProblems({ file, path, pack }, { project }) {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const listed = pack.plugin?.declarations.find(({ file: manifest, data }) => manifest === pack.plugin?.manifest && data.agents !== undefined);
    if (listed &&
        frontMatter &&
        !pack.plugin?.declared.some((part) => part.kind === "agents" && (0,parse_paths/* isInside */.FK)(path, part.path ?? "\0")))
        yield warning("not listed", (0,source_file/* lineIn */.Wg)(path), `the agent does not load, since agents in ${listed.file.path} replaces the folder and leaves it out`, "List it there, or remove the list.");
    if (!frontMatter) {
        const buried = /^---\n(?:name|description):/m.exec(file.text.slice(0, 1000));
        if (buried && !(0,code_regions/* isFenced */.i3)(file, buried.index))
            yield {
                item: "front matter",
                at: file.at(buried.index),
                message: "the front matter is not at the top of the file, so the agent has no name or description",
                hint: "Move what stands above it below it.",
            };
        // Pages that agents share are usually kept in a folder of their own, or named in capitals.
        else if ((0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(path)) === "agents" && !/^[A-Z_-]+\.md$/.test((0,parse_paths/* nameOf */.Vb)(path)))
            yield warning("front matter", file.at(0), `the agent has no front matter, so Claude Code ${pack.plugin ? "cannot tell when to use it" : "skips it"}`, "Add one with name and description, or move the file out of the folder.");
        return;
    }
    if (frontMatter.error)
        return;
    const name = (0,values/* asText */.e1)(frontMatter.data.name);
    const lacking = [
        ...(name === undefined && !pack.plugin ? ["name"] : []),
        ...((0,values/* isEmpty */.Im)(frontMatter.data.description) ? ["description"] : []),
    ];
    const isSharedPage = name === undefined && (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(path)) !== "agents";
    if (lacking.length > 0 && !isSharedPage)
        yield warning("fields", frontMatter.at(), `the agent has no ${lacking.join(" and no ")}, so Claude Code ${pack.plugin ? "cannot tell when to use it" : "skips it"}`, "Add that to the front matter.");
    if (name !== undefined && !pack.plugin && /^-|:/.test(name))
        yield {
            item: "name",
            at: frontMatter.at("name"),
            message: `Claude Code skips the agent, since its name ${(0,words/* quote */.hD)(name)} has a colon or starts with a hyphen`,
            hint: "Use letters, digits and inner hyphens.",
        };
    for (const preload of (0,skill_names/* preloadsOf */.OT)(frontMatter)) {
        const skill = pack.skills.find((one) => one.name === preload.split(":").at(-1));
        const skillFile = skill && project.tree.read(skill.path);
        if (skillFile && isOn((0,front_matter/* frontMatterOf */.E)(skillFile)?.data["disable-model-invocation"]))
            yield warning(`preload ${preload}`, frontMatter.at("skills"), `the skill ${(0,words/* quote */.hD)(preload)} is not preloaded, since it has disable-model-invocation`, "Remove that from the skill, or the skill from this list.");
    }
}
/** Of two agents with one name, or two skills of a plugin, only one loads. */
function namesakes(pack, { project: { tree } }) {
    const callName = ({ kind, name, path }) => {
        const file = tree.read(path);
        const stated = (0,values/* asText */.e1)(file && (0,front_matter/* frontMatterOf */.E)(file)?.data.name);
        // A plugin's agent is called by its folder too.
        return kind === "skill" ? (stated ?? name) : `${pack.plugin ? (0,parse_paths/* folderOf */.yS)(path) : ""} ${stated ?? path}`;
    };
    return [pack.agents, pack.plugin && pack.plugin.entries.length < 2 ? pack.skills : []].flatMap((definitions) => {
        const own = definitions.filter(isClaudes);
        tree.readAll(own.map(({ path }) => path));
        return [...(0,lists/* groupBy */.$z)(own, callName)].flatMap(([name, [first, ...others]]) => others.map(({ subject, path, kind }) => ({
            subject,
            path,
            problems: () => [
                warning("name twice", (0,source_file/* lineIn */.Wg)(path), `${first?.path ?? ""} is called ${(0,words/* quote */.hD)(name.slice(name.indexOf(" ") + 1))} too, so only one of the two ${kind}s loads`, "Give each its own name."),
            ],
        })));
    });
}
/** Parts inside .claude-plugin, and skills that are loose files. */
function misplaced(pack, { project: { tree } }) {
    const candidate = (path, message, hint) => ({
        subject: path,
        path,
        problems: () => [warning("place", (0,source_file/* lineIn */.Wg)(path), message, hint)],
    });
    const inMeta = ["skills", "agents", "commands", "hooks"].flatMap((name) => {
        const folder = (0,parse_paths/* joinPath */.uJ)(pack.root, ".claude-plugin", name);
        const isListed = pack.plugin?.declared.some(({ path }) => path !== undefined && (0,parse_paths/* isInside */.FK)(path, folder));
        const [file] = pack.plugin && !isListed && tree.realPath(folder) === folder ? tree.filesUnder(folder) : [];
        return file === undefined
            ? []
            : candidate(file, `Claude Code does not look for ${name} inside .claude-plugin`, "Move the folder up, beside .claude-plugin.");
    });
    const home = (0,parse_paths/* joinPath */.uJ)(pack.root, pack.plugin ? "skills" : ".claude/skills");
    const files = (0,packs_plugins/* isDeclared */.vo)(pack.plugin) || pack.layout.name === layouts/* PROJECT_LAYOUT */.$X.name
        ? tree.children(home).filter((name) => (0,parse_paths/* isMarkdown */.sl)(name) && !/^(?:[A-Z_]+\.|_)/.test(name))
        : [];
    const loose = tree
        .readAll(files.map((name) => (0,parse_paths/* joinPath */.uJ)(home, name)))
        .filter((file) => (0,front_matter/* frontMatterOf */.E)(file)?.data.description !== undefined);
    return [
        ...inMeta,
        ...loose.map(({ path }) => candidate(path, "a skill is a folder, so this file does not load", `Move it to ${path.replace(/\.md$/i, "")}/SKILL.md.`)),
    ];
}
const neverLoaded = (0,scopes/* definePackRule */.N8)({
    code: "NEVER_LOADED",
    severity: "error",
    summary: "Claude Code loads every skill and agent that lies in its folders.",
    details: "An error for a skill whose file is not called SKILL.md, an agent whose front matter is not at the top, and a project's agent with a colon in its name. A warning for a skill that lies too deep or is a loose file, parts inside .claude-plugin, an agent without front matter, name or description, one that the manifest's `agents` leaves out, one name used twice, and a preloaded skill that has `disable-model-invocation`.",
    appliesTo: (context) => [
        ...(0,rule/* each */.__)((0,rule/* where */._M)(scopes/* skills */.HQ, isClaudes), (skill) => [{ ...skill, problems: () => [...skillProblems(skill, context)] }])(context),
        ...(0,rule/* each */.__)((0,rule/* where */._M)(scopes/* agents */.X6, isClaudes), (agent) => [{ ...agent, problems: () => [...agentProblems(agent, context)] }])(context),
        ...(0,scopes/* packsIn */.kg)(context).flatMap((pack) => [...namesakes(pack, context), ...misplaced(pack, context)]),
    ],
    check: ({ problems }) => problems(),
});

// EXTERNAL MODULE: ./packages/core/src/parse/encoding.ts
var encoding = __webpack_require__(1796);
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

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-frontmatter-invalid.ts












function* breachesOfSpec({ name: folder, file, path, pack }, frontMatter) {
    const breach = (key, message, hint) => ({
        item: `${key} spec`,
        severity: "warning",
        at: frontMatter?.at(key) ?? file.at(0),
        message,
        hint,
    });
    const { name, description } = frontMatter?.data ?? {};
    if (name !== undefined) {
        const text = typeof name === "number" ? String(name) : ((0,values/* asText */.e1)(name) ?? "");
        if (!claude_code/* SKILL_NAME_FORM */.LK.test(text) || text.length > claude_code/* MAX_SKILL_NAME */.Rl) {
            yield breach("name", `the name ${(0,words/* quote */.hD)(text)} breaks the Agent Skills spec`, `Use 1 to ${claude_code/* MAX_SKILL_NAME */.Rl} lower-case letters, digits and single inner hyphens.`);
        }
        else if (folder && folder !== "skills" && text !== folder && (0,parse_paths/* folderOf */.yS)(path) !== pack.root)
            yield breach("name", `the name is ${(0,words/* quote */.hD)(text)}, but the folder is ${(0,words/* quote */.hD)(folder)}`, "Make them the same.");
    }
    const length = ((0,values/* asText */.e1)(description) ?? "").replace(/[\u{10000}-\u{10ffff}]/gu, " ").length;
    if (length === 0)
        yield breach("description", "the skill has no description", "Say in the front matter what it does and when to use it.");
    if (length > claude_code/* MAX_SKILL_DESCRIPTION */.q$)
        yield breach("description", `the description has ${length} characters`, `Shorten it to ${claude_code/* MAX_SKILL_DESCRIPTION */.q$}.`);
}
/** A SKILL.md inside another skill is only a page of that one. */
function isPartOfSkill({ path }, tree) {
    let folder = (0,parse_paths/* folderOf */.yS)((0,parse_paths/* folderOf */.yS)(path));
    while (folder !== "" && !tree.hasFile(`${folder}/SKILL.md`))
        folder = (0,parse_paths/* folderOf */.yS)(folder);
    return folder !== "";
}
const fieldsShape = schemas/* object */.Ikc({
    name: schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])),
    description: schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* boolean */.zMY()])),
    "allowed-tools": schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())])),
    shell: schemas/* nullish */.cl6(schemas/* enum */.k5n(["bash", "powershell"])),
});
/** Claude Code reads on past a repeated key and a tab, and quotes the values of top-level keys itself. */
function skill_frontmatter_invalid_syntaxProblems({ file, kind }, frontMatter, error) {
    // Other tools read skills too, and most of them are stricter.
    const tolerated = kind === "skill" ? "warning" : "advisory";
    // Quotes would get a value past pmf's limits too, but that is no slip of the pen.
    const unquoted = /limit|maxDepth|alias.* (?:itself|expand)/.test(error.reason)
        ? undefined
        : unquotedValues(file, frontMatter);
    if (!unquoted) {
        const yaml = file.text
            .slice(frontMatter.start, frontMatter.end)
            .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
        const isRead = /^duplicated mapping key|^tab characters/.test(error.reason) && !(0,parse_yaml/* parseYaml */.h)(yaml, true).error;
        const loss = isRead ? "" : ", so Claude Code drops all of its fields";
        return [
            {
                severity: isRead ? "warning" : undefined,
                at: error.at,
                message: `the front matter is not valid YAML${loss}: ${error.reason}`,
                hint: "Correct the syntax there. A text of several lines needs | after its key, and each line indented.",
            },
        ];
    }
    return unquoted.map(({ key, value, offset, isNested }) => ({
        item: key,
        severity: isNested ? undefined : tolerated,
        at: file.at(offset),
        message: `${key} is not valid YAML without quotes, so ${isNested ? "Claude Code drops" : "stricter tools drop"} the whole front matter`,
        hint: "Put the value in quotes.",
        fix: (0,fix/* textFix */.NI)(file, [offset], value, JSON.stringify(value)),
    }));
}
const skillFrontmatterInvalid = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_FRONTMATTER_INVALID",
    severity: "error",
    revision: 2,
    summary: "The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",
    details: "An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. What Claude Code tolerates is milder: a repeated key, a tab, and a top-level value that needs quotes, which `--fix` adds and which is only an advisory outside a skill. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",
    appliesTo: (context) => [...(0,scopes/* skillFiles */.te)(context), ...(0,scopes/* agentFiles */.VI)(context), ...(0,scopes/* commandFiles */.nt)(context)],
    check: (document, { project: { tree } }) => {
        const { file, kind } = document;
        if (file.unreadable)
            return [{ at: file.at(0), message: `the file ${file.unreadable}`, hint: "Make it an ordinary Markdown file." }];
        const misread = (0,encoding/* encodingFault */.KK)(file);
        if (misread)
            return [{ at: file.at(0), message: `the file ${misread}`, hint: "Save it as UTF-8." }];
        const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
        const problems = frontMatter?.error
            ? skill_frontmatter_invalid_syntaxProblems(document, frontMatter, frontMatter.error)
            : issuesIn(frontMatter?.data ?? {}, [], fieldsShape).map((issue) => asProblem(issue, (keys) => frontMatter?.at(...keys) ?? file.at(0), "Correct the value. Text that starts with a bracket needs quotes."));
        // A repeated key or a tab leaves no fields to hold to the spec.
        const isUsable = problems.every(({ severity, item }) => severity !== undefined && item !== undefined);
        return [
            ...problems,
            ...(kind === "skill" && isUsable && !isPartOfSkill(document, tree) ? breachesOfSpec(document, frontMatter) : []),
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-ghost.ts



const skillGhost = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_GHOST",
    severity: "error",
    isQuick: true,
    revision: 2,
    summary: "Every skill that a manifest lists exists.",
    details: "Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",
    // AGENT_GHOST and HOOK_MISSING have the other two.
    ...(0,listings/* ghostCheck */.e2)("skills", "source", ...packs_plugins/* PART_KINDS */.m.filter((kind) => kind !== "agents" && kind !== "hooks")),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-not-listed.ts




function dueEntries(pack, { file: path, form = "{name}", except = [] }, context) {
    const file = context.project.tree.read(path);
    const names = (0,listings/* listedNames */.cr)(pack, "skills", context);
    if (!file)
        return context.change?.before.tree.hasFile(path) ? [new rule/* Skip */.MO(`${path} does not exist`)] : [];
    if (names instanceof rule/* Skip */.MO)
        return [names];
    const due = names
        .filter((name) => !except.includes(name))
        .map((subject) => {
        const text = form.replaceAll("{name}", () => subject);
        return {
            subject,
            path,
            file,
            text,
            isThere: new RegExp(String.raw `${(0,words/* escapeRegExp */.Nt)(text)}(?![\w-])`).test(file.text),
        };
    });
    const absent = due.filter(({ isThere }) => !isThere).length;
    if (absent <= 10 || absent <= due.length * 0.75)
        return due;
    return [
        {
            ...(0,rule/* fileTarget */.aJ)(file),
            text: `${due.length - absent} of the ${due.length} skills`,
            isThere: false,
            isEmptied: true,
        },
        ...due.flatMap(({ subject, isThere }) => isThere ? [] : new rule/* Skip */.MO(`${path} leaves out most skills, which is reported once`, subject, path)),
    ];
}
const skillNotListed = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_NOT_LISTED",
    severity: "warning",
    summary: "The files that must name every skill do.",
    details: "A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",
    appliesTo: (context) => (0,scopes/* packsIn */.kg)(context).flatMap((pack) => (pack.layout.lists ?? []).flatMap((list) => dueEntries(pack, list, context))),
    check: ({ path, file, text, isThere, isEmptied }) => {
        if (isThere)
            return [];
        const [message, hint] = isEmptied
            ? [
                `this must list every skill, but names only ${text}`,
                "Add the others, or take the file out of the layout's `lists`.",
            ]
            : [`${text} is not listed here`, "Add it."];
        return [{ item: path, at: file.at(0), message, hint }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-orphan.ts








const homeOf = ({ path }) => (0,parse_paths/* folderOf */.yS)((0,parse_paths/* folderOf */.yS)(path));
/** Entries whose source is the marketplace's own folder install only the skills that they name. Elsewhere the list adds to skills/. */
function listsSkillsOneByOne({ root, manifest, entries }) {
    return (!manifest &&
        entries.length > 0 &&
        entries.every(({ file, data }) => homeOf(file) === root && Array.isArray(data.skills)));
}
function marketplaceItems(context) {
    return (0,scopes/* packsIn */.kg)(context).flatMap(({ plugin, skills }) => {
        const path = plugin?.manifest?.path ?? skills[0]?.path;
        if (!plugin || path === undefined)
            return [];
        const nearest = (0,packs_packs/* packsOf */.m0)(context.project).plugins.marketplaces.findLast((file) => (0,parse_paths/* isInside */.FK)(plugin.root, homeOf(file)));
        if (!nearest)
            return [];
        const data = (0,json/* parseJson */.Z)(nearest).data;
        if (!data || !Array.isArray(data.plugins))
            return [new rule/* Skip */.MO(listings/* INVALID_MANIFEST */.G_)];
        const marketplace = nearest.path;
        if (!listsSkillsOneByOne(plugin)) {
            // An entry of its name may fetch it by its address, or offer a built copy of it.
            const isListed = plugin.entries.length > 0 ||
                (0,values/* asList */.DD)(data.plugins).some((entry) => plugin.names.includes((0,values/* asText */.e1)((0,values/* asObject */.eB)(entry).name) ?? ""));
            const isOtherTools = context.project.tree.children(plugin.root).some((name) => /^\.\w+-plugin$/.test(name));
            const isPlugin = plugin.manifest !== undefined || (plugin.root !== homeOf(nearest) && !isOtherTools);
            return isPlugin || isListed
                ? [{ subject: (0,parse_paths/* nameOf */.Vb)(plugin.root) || path, path, what: "plugin", marketplace, isListed }]
                : [];
        }
        const isNamed = (skill) => plugin.declared.some((part) => part.path !== undefined && (0,parse_paths/* isInside */.FK)((0,parse_paths/* folderOf */.yS)(skill.path), part.path));
        return skills.map((skill) => ({
            subject: skill.subject,
            path: skill.path,
            what: "skill",
            marketplace,
            isListed: isNamed(skill),
        }));
    });
}
const skillOrphan = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_ORPHAN",
    severity: "error",
    isQuick: true,
    summary: "Every skill on disk is in the manifest.",
    details: "A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",
    appliesTo: (context) => [...(0,listings/* manifested */.fh)("skills")(context), ...marketplaceItems(context)],
    check: (item, context) => {
        if ("pack" in item)
            return (0,listings/* orphanProblems */.vk)(item, context);
        const message = `the ${item.what} is not listed in ${item.marketplace}`;
        return item.isListed
            ? []
            : [{ severity: "warning", at: (0,source_file/* lineIn */.Wg)(item.path), message, hint: "List it there, so that it can be installed." }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-permission-missing.ts





const permissionsDue = (0,rule/* each */.__)((0,rule/* where */._M)(scopes/* settings */.W0, ({ pack, path }) => pack.layout.skill_permissions === true && path === pack.layout.settings?.[0]), ({ pack, path, file, permissions }, context) => {
    const names = (0,listings/* listedNames */.cr)(pack, "skills", context);
    const allowed = new Set(permissions.filter(({ list }) => list === "allow").map(({ rule }) => rule));
    return names instanceof rule/* Skip */.MO ? [names] : names.map((subject) => ({ subject, path, file, allowed }));
});
const skillPermissionMissing = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_PERMISSION_MISSING",
    severity: "error",
    summary: "The settings allow every skill of the manifest.",
    details: "Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",
    appliesTo: permissionsDue,
    check: ({ subject, file, allowed }) => {
        const rule = `Skill(${subject})`;
        if ([rule, `Skill(${subject} *)`, `Skill(${subject}:*)`, "Skill", "Skill(*)"].some((form) => allowed.has(form)))
            return [];
        const list = ["permissions", "allow"];
        return [
            {
                at: (0,json/* jsonPlace */.q)(file, list),
                message: `permissions.allow lacks ${rule}`,
                hint: "Add it.",
                fix: (0,fix/* jsonFix */.WV)(file, (document) => document.add(list, rule)),
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/checks.ts







































function inventory(project, isBrief) {
    const { all, layoutNames, skills, agents } = (0,packs_packs/* packsOf */.m0)(project);
    const settings = () => project.tree.readAll((0,lists/* unique */.Am)(all.flatMap((pack) => pack.settingsPaths)));
    return [
        { key: "layouts", noun: "layout", value: layoutNames },
        { key: "skills", noun: "skill", value: skills.length },
        { key: "agents", noun: "agent", value: agents.length },
        {
            key: "hooks",
            noun: "hook",
            value: isBrief ? undefined : (0,lists/* sum */.cz)(settings().map((file) => (0,claude_settings/* settingsIn */.RV)(file)?.handlers.length ?? 0)),
        },
    ];
}
function jsonFiles(context) {
    const { marketplaces, plugins } = (0,packs_packs/* packsOf */.m0)(context.project).plugins;
    const pluginFiles = [...marketplaces, ...plugins.map(({ manifest }) => manifest)];
    return [
        ...(0,scopes/* settingsFiles */.pb)(context),
        ...(0,listings/* manifests */.LN)(context),
        ...pluginFiles.flatMap((file) => (file ? (0,rule/* fileTarget */.aJ)(file) : [])),
    ];
}
const checks = {
    rules: {
        "Skills and agents": [
            agentGhost,
            agentOrphan,
            artifactConventionMissing,
            artifactMigrationCandidate,
            manifestInvalid,
            neverLoaded,
            skillFrontmatterInvalid,
            skillGhost,
            skillNotListed,
            skillOrphan,
            skillPermissionMissing,
        ],
        "Hooks and settings": [
            hookMissing,
            hookNeverRuns,
            hookNotRunnable,
            mcpServerInvalid,
            hookSyntax,
            permissionFormat,
            settingsInvalid,
            unknownHookEvent,
        ],
        Installers: [
            hookNotInstalled,
            installerHooksDrift,
            installerPathMissing,
            installerPermissionsDrift,
            installerSyntax,
        ],
        "Versions and counts": [countMismatch, versionInvalid, versionMismatch, versionMissing, versionTagMismatch],
        "Claude Code compatibility": [changelogStale, claudeCodeVersionDrift, deprecatedPattern, featureOpportunity],
    },
    inventory,
    jsonFiles,
    folderRecords: [{ fileName: "SKILL.md" }],
};


/***/ })

};
;