"use strict";
exports.id = 881;
exports.ids = [881];
exports.modules = {

/***/ 8469:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const compare = (a, b, loose) =>
  new SemVer(a, loose).compare(new SemVer(b, loose))

module.exports = compare


/***/ }),

/***/ 7881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
// EXTERNAL MODULE: ./packages/core/src/parse/dates.ts
var dates = __webpack_require__(8284);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/scopes.ts
var scopes = __webpack_require__(961);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/settings.ts
var settings = __webpack_require__(3953);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/changelog.ts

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

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/rules/changelog-stale.ts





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
        const fetched = (0,dates/* readTime */.aQ)(meta && (0,json/* parseJson */.qF)(meta).data?.fetchedAt);
        if (!meta || fetched === undefined)
            return [{ at: (0,source_file/* lineIn */.Wg)(meta?.path ?? path), message: "nothing says when the changelog was fetched", hint }];
        if (!tree.hasFile(path))
            return [{ at: meta.at(0), message: `${path} does not exist`, hint }];
        const days = (host.now - fetched) / DAY;
        return days > MAX_AGE_DAYS
            ? [
                {
                    at: (0,json/* jsonPlace */.q1)(meta, ["fetchedAt"]),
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
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/facts.ts
var facts = __webpack_require__(9008);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/rules/claude-code-version-drift.ts












function verifiedVersion({ project, config }) {
    const states = project.tree.readAll((0,packs/* packsOf */.m0)(project).all.flatMap(({ layout }) => layout.verified_state ?? []));
    return ((0,settings/* packSettings */.J)(config).claude_code.verified_version ??
        states.flatMap((file) => (0,values/* asText */.e1)((0,json/* parseJson */.qF)(file).data?.lastVerifiedVersion) ?? [])[0] ??
        facts/* KNOWN_VERSION */.RL);
}
const claudeCodeVersionDrift = (0,scopes/* definePackRule */.N8)({
    code: "CLAUDE_CODE_VERSION_DRIFT",
    severity: "advisory",
    summary: "The pack was checked with the newest Claude Code in the changelog copy.",
    details: `Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${facts/* KNOWN_VERSION */.RL}, which pmf's own facts follow.`,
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

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/rules/deprecated-pattern.ts



const deprecatedPattern = (0,scopes/* definePackRule */.N8)({
    code: "DEPRECATED_PATTERN",
    severity: "warning",
    summary: "Skills, agents, commands and settings use nothing that Claude Code has retired.",
    details: `pmf knows of ${facts/* DEPRECATIONS */.U8.map(({ what, since }) => `${what.replace("$", "\\$")} (${since})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,
    appliesTo: (context) => [...(0,scopes/* definitions */.BG)(context), ...(0,scopes/* settings */.W0)(context)],
    check: ({ file }, { config }) => {
        const builtIn = (facts/* DEPRECATION_CLUES */.wZ.some((clue) => file.includes(clue)) ? facts/* DEPRECATIONS */.U8 : []).map(({ what, since, pattern, hint }) => ({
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
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/rules/feature-opportunity.ts





function uses(context) {
    const documents = { skills: (0,scopes/* skills */.HQ)(context), agents: (0,scopes/* agents */.X6)(context) };
    return facts/* FEATURES */.Gv.flatMap(({ name, of, field, isUsed }) => {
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

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/claude/rules/permission-format.ts





const FORM = /^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/;
/** Why Claude Code passes a rule over, and what to write instead. */
function faultOf({ rule, list }) {
    const [tool = ""] = rule.split("(", 1);
    if (!FORM.test(rule))
        return [
            `${(0,words/* quote */.hD)(rule)} is no permission rule`,
            `Write Tool, Tool(specifier) or mcp__server__tool.${(0,words/* didYouMean */.au)(tool, facts/* TOOLS */.It.filter((name) => name !== tool))}`,
        ];
    if (list === "allow" && tool.includes("*") && !/^mcp__[^*]+__/.test(tool))
        return [
            `${(0,words/* quote */.hD)(rule)} is ignored in allow, where a glob must start with mcp__SERVER__`,
            "Name each tool or server.",
        ];
    if (tool === "Bash" && /:\*(?!\)$)/.test(rule))
        return [`in ${(0,words/* quote */.hD)(rule)}, :* is not at the end`, "Use * without the colon inside a command."];
    if (facts/* MAIN_PARAMETER */.EB.test(rule))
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
    appliesTo: (0,rule/* each */.__)(scopes/* settings */.W0, ({ subject, path, file, permissions }) => permissions.map((permission) => ({ subject, path, permission, at: (0,json/* jsonPlace */.q1)(file, permission.keyPath) }))),
    check: ({ permission, at }) => {
        const [message, hint = ""] = faultOf(permission) ?? [];
        return message === undefined ? [] : [{ item: permission.rule, at, message, hint }];
    },
});

// EXTERNAL MODULE: ./packages/core/src/checks/clients/client.ts
var clients_client = __webpack_require__(6357);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/in-use.ts
var in_use = __webpack_require__(7367);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/tree/ignored.ts
var ignored = __webpack_require__(1852);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/catalogue.ts + 24 modules
var catalogue = __webpack_require__(97);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/places.ts
var clients_places = __webpack_require__(3490);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/skills.ts
var skills = __webpack_require__(5600);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/loading.ts










const MAX_HOPS = 10;
/** The path at which a row of links ends. */
function endOf(tree, link, hops = 0) {
    const target = tree.targetOf(link) ?? "";
    return tree.isListed(target) && hops < MAX_HOPS ? endOf(tree, target, hops + 1) : target;
}
/** The links among a client's files that lead nowhere. */
function danglingLinksIn({ tree, root }, { signs, hints = [], skills }) {
    const places = [...signs, ...hints, ...(skills?.folders ?? [])].map((place) => (0,parse_paths/* joinPath */.uJ)(root, place.replace(/\/\*.*/, "")));
    return tree
        .links()
        .filter((path) => places.some((place) => (0,parse_paths/* isInside */.FK)(path, place) || (0,parse_paths/* isInside */.FK)(place, path)) && !tree.has(path))
        .map((path) => {
        const target = endOf(tree, path);
        // BROKEN_REFERENCE has the instruction files and a skill's pages, and what git ignores may be made by a build.
        const isPage = ["guide", "rule"].includes((0,catalogue/* pagePlaceOf */.a_)(path)?.role ?? "") ||
            ((0,parse_paths/* nameOf */.Vb)(path) !== "SKILL.md" && (0,clients_places/* isInSkill */.$O)(tree, (0,parse_paths/* folderOf */.yS)(path)));
        const isOwn = !isPage && !(0,ignored/* isIgnored */.p)(tree, target);
        const [reason, hint] = [`it is a link to ${target} and leads to no file`, "Correct the link, or remove it."];
        const fault = { code: isOwn ? "NEVER_LOADED" : undefined, item: "link", at: (0,source_file/* lineIn */.Wg)(path), reason, hint };
        const kind = path.includes("/skill") ? "skill" : (0,parse_paths/* nameOf */.Vb)(path).endsWith(".md") ? "instructions" : "settings";
        return { kind, path, folder: root, name: (0,parse_paths/* nameOf */.Vb)(path), faults: [fault] };
    });
}
/** All that is meant for one client, whether or not it loads. */
function partsFor(project, use, more) {
    const { client } = use;
    const parts = [
        ...(0,in_use/* scenesOf */.Zi)(project, use, more).flatMap((scene) => [
            ...client.read(scene),
            ...(client.skills ? (0,skills/* skillsIn */.I3)(scene, client.skills) : []),
            ...danglingLinksIn(scene, client),
        ]),
        ...(client.readEverywhere?.(project) ?? []),
    ];
    const realPathOf = ({ path }) => project.tree.ownPath(path);
    const loaded = (0,lists/* groupBy */.$z)(parts.filter((part) => (0,clients_client/* isWholeFile */.kA)(part) && !(0,clients_client/* isDropped */.h0)(part) && !part.scope), realPathOf);
    const isLoadedAnyway = (part) => (0,clients_client/* isDropped */.h0)(part) &&
        (0,parse_paths/* isMarkdown */.sl)(part.path) &&
        (loaded.get(realPathOf(part)) ?? []).some(({ folder }) => (0,parse_paths/* isInside */.FK)(part.folder, folder));
    // A project inside another is read with both.
    return (0,lists/* uniqueBy */.pD)(parts.filter((part) => !isLoadedAnyway(part)), (part) => JSON.stringify([
        part.kind,
        (0,clients_client/* isWholeFile */.kA)(part) ? realPathOf(part) : part.path,
        part.name,
        part.command,
        part.folder,
        (0,clients_client/* isDropped */.h0)(part) && part.importedBy,
    ]));
}
const loadingOf = (0,memo/* memo */.ph)((project) => (0,memo/* memo */.ph)((use) => {
    const unread = [];
    return { ...use, parts: partsFor(project, use, { unread }), unread };
}));
const loadingsOf = (project) => (0,in_use/* usesIn */.cS)(project).map(loadingOf(project));

// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/hook-scripts.ts
var hook_scripts = __webpack_require__(3386);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/rules/listings.ts
var listings = __webpack_require__(3125);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/script-faults.ts
var script_faults = __webpack_require__(9776);
// EXTERNAL MODULE: ./packages/core/src/engine/severity.ts
var severity = __webpack_require__(5737);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/verdicts.ts







/** By its real path, each file's readers. */
const readersOf = (0,memo/* memo */.ph)((project) => (0,lists/* groupBy */.$z)(loadingsOf(project).flatMap((loading) => loading.parts.map((part) => ({ loading, part }))), ({ part }) => project.tree.ownPath(part.path)));
const isCut = ({ faults = [] }) => faults.some(({ item }) => item === "cap");
/** The file as the other clients in use load it. */
const loadedByOthers = (project, { loading, part }) => ((0,clients_client/* isWholeFile */.kA)(part) ? (readersOf(project).get(project.tree.ownPath(part.path)) ?? []) : []).flatMap((reader) => reader.loading !== loading && (0,clients_client/* isWholeFile */.kA)(reader.part) && !(0,clients_client/* isDropped */.h0)(reader.part) ? reader.part : []);
/** Whether a page that an agent is given names the file, so that the agent can open it. */
function isPointedTo(project, { kind, path }) {
    const tail = /^skill\.md$/i.test((0,parse_paths/* nameOf */.Vb)(path)) ? `${(0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(path))}/${(0,parse_paths/* nameOf */.Vb)(path)}` : (0,parse_paths/* nameOf */.Vb)(path);
    const name = kind === "instructions" ? path : tail;
    return pagesGiven(project).some((file) => file.path !== path && file.text.includes(name));
}
const pagesGiven = (0,memo/* memo */.ph)((project) => {
    const pages = loadingsOf(project).flatMap(({ parts }) => parts.filter((part) => (0,clients_client/* isWholeFile */.kA)(part) && !(0,clients_client/* isDropped */.h0)(part) && part.plugin === undefined));
    // The editor's settings can give Copilot any file.
    return project.tree.readAll((0,lists/* unique */.Am)([...pages.map(({ path }) => path), ".vscode/settings.json"]));
});
const milder = (a, b) => (severity/* SEVERITIES */.o.indexOf(a) > severity/* SEVERITIES */.o.indexOf(b) ? a : b);
/** An error when a real client was seen to drop the thing, and no client in use loads it. */
function severityOf(project, loss) {
    const { loading, part, fault } = loss;
    const isSeen = loading.client.checkedAgainst !== undefined && loading.hints === undefined;
    const isLost = fault.loses === "session" || loadedByOthers(project, loss).every(isCut);
    const severity = milder(isSeen && isLost ? "error" : "warning", fault.atMost ?? "error");
    const servesAsPage = ["place", "depth"].includes(fault.item) && (0,clients_client/* isWholeFile */.kA)(part) && isPointedTo(project, part);
    // A skill is meant to be found without being named.
    return servesAsPage ? milder(severity, part.kind === "skill" ? "warning" : "advisory") : severity;
}
function isReported(project, { loading, part, fault }) {
    const answersFor = loading.hints?.some((hint) => (0,parse_paths/* isInside */.FK)(fault.at.file, hint)) ?? true;
    const isAnothers = () => (readersOf(project).get(project.tree.ownPath(part.path)) ?? []).some((reader) => reader.loading !== loading && (!(0,clients_client/* isDropped */.h0)(reader.part) || reader.part.importedBy === undefined));
    return answersFor && !(fault.isForOthers && isAnothers());
}
const NOUNS = {
    instructions: "the instructions",
    rule: "the rule",
    skill: "the skill",
    agent: "the agent",
    command: "the command",
    hook: "the hook",
    server: "the server",
    settings: "the file",
};
/** What follows the names of the clients and "does not". */
function outcomeOf({ part, fault }) {
    if (fault.loses === "session")
        return "start";
    if (fault.loses === "file")
        return "read any of the file";
    if (part.importedBy !== undefined && fault.at.file === part.importedBy)
        return `import ${part.path}`;
    const verb = part.kind === "hook" ? "run" : part.kind === "server" ? "start" : "load";
    const thing = part.kind === "instructions" && fault.at.file !== part.path ? part.path : NOUNS[part.kind];
    return `${verb} ${thing}${fault.loses === "some of it" ? " as meant" : ""}`;
}
function sentenceOf(losses, first) {
    const titles = (0,lists/* unique */.Am)(losses.map(({ loading }) => loading.client.title));
    const isSecondHand = losses.every(({ loading }) => loading.client.checkedAgainst === undefined);
    const source = isSecondHand ? `by ${titles.length > 1 ? "their" : "its"} documentation, ` : "";
    return `${source}${(0,words/* listed */.KE)(titles, "and")} ${titles.length > 1 ? "do" : "does"} not ${outcomeOf(first)}`;
}
const gravest = (severities) => severity/* SEVERITIES */.o.find((severity) => severities.includes(severity)) ?? "advisory";
const lossesIn = (parts) => parts.flatMap((one) => (one.part.faults ?? []).map((fault) => ({ ...one, fault })));
const reportedLosses = (0,memo/* memo */.ph)((project) => lossesIn([...readersOf(project).values()].flat()).filter((loss) => loss.fault.code && isReported(project, loss)));
/** The files that have parts of these kinds, each with the faults of one code. A fault that clients share is one finding. */
function partsJudged(code, ...kinds) {
    return ({ project }) => {
        const byFile = (0,lists/* groupBy */.$z)(reportedLosses(project).filter(({ fault }) => fault.code === code), ({ fault }) => project.tree.ownPath(fault.at.file));
        const problemsIn = (path) => [
            ...(0,lists/* groupBy */.$z)(byFile.get(project.tree.ownPath(path)) ?? [], ({ fault }) => `${fault.item} ${fault.reason}`).values(),
        ].flatMap((losses) => losses.slice(0, 1).map((first) => {
            const { item, at, reason, hint } = first.fault;
            const severity = gravest(losses.map((loss) => severityOf(project, loss)));
            return { item, at, severity, message: `${sentenceOf(losses, first)}: ${reason}`, hint };
        }));
        const targets = [
            ...[...byFile.values()]
                .flat()
                .map(({ part, fault }) => (fault.at.file === part.path ? part : { path: fault.at.file, subject: undefined })),
            ...loadingsOf(project).flatMap(({ parts }) => parts.filter(({ kind }) => kinds.includes(kind))),
        ];
        return (0,lists/* uniqueBy */.pD)(targets, ({ path }) => project.tree.ownPath(path)).map(({ path, subject = path }) => ({
            subject,
            path,
            problems: () => problemsIn(path),
        }));
    };
}
/** What a flaw of a project's skill comes to with the clients in use. Undefined for a skill that is shipped to others. */
function weighFlaw(project, path, flaw) {
    const readers = (readersOf(project).get(project.tree.ownPath(path)) ?? []).filter(({ part }) => part.kind === "skill");
    if (readers.length === 0 || readers.some(({ part }) => part.plugin !== undefined))
        return undefined;
    const losses = lossesIn(readers).filter((loss) => loss.fault.item === flaw && isReported(project, loss));
    const [first] = losses;
    const severities = losses.map((loss) => milder(severityOf(project, loss), loss.fault.loses ? "warning" : "error"));
    const isSeenToLoad = readers.some(({ loading, part }) => loading.client.checkedAgainst && !part.faults?.length);
    return { severity: gravest(severities), outcome: first && sentenceOf(losses, first), isSeenToLoad };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/client-rule.ts



/** A rule that has its own way with Claude Code's plugins and packs, and takes the faults of every other client from the model. */
function defineClientRule(kinds, { appliesTo, prepare, check, ...info }) {
    return (0,scopes/* definePackRule */.N8)({
        ...info,
        appliesTo: (context) => [
            ...appliesTo(context).map((own) => own instanceof rule/* Skip */.MO ? own : { subject: own.subject, path: own.path, own, problems: () => [] }),
            ...partsJudged(info.code, ...kinds)(context),
        ],
        prepare: prepare &&
            ((items, context) => prepare(items.flatMap(({ own }) => own ?? []), context)),
        check: ({ own, problems }, context) => (own ? check(own, context) : problems()),
    });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/hook-missing.ts











function missing(path, at, { project: { tree } }) {
    return tree.hasFile(path) ? [] : [{ ...(0,script_faults/* missingScript */._Q)("the hook", path, tree), at }];
}
const byCommands = (0,rule/* each */.__)(hook_scripts/* wiredScripts */.Gc, ({ script, command: { isOptional }, at, ...target }) => [
    {
        ...target,
        problems: (context) => isOptional
            ? []
            : missing("path" in script ? script.path : (0,hook_scripts/* sourceOfInstalled */.$d)(script.installedAs, target.pack, context), at, context),
    },
]);
const byInstallers = (0,rule/* each */.__)((0,scopes/* packFiles */.Po)(({ hooks, installers }) => (hooks === undefined ? [] : installers?.map(({ file }) => file))), ({ file, ...target }) => {
    const { pack } = target;
    const { hooks = "", prefix } = pack.layout;
    const problems = (context) => {
        const summary = (0,hook_scripts/* summaryOf */.YG)(file, context);
        if (summary instanceof rule/* Skip */.MO)
            return summary;
        const mapped = (0,hook_scripts/* mappingOf */.GS)(pack, file, context)?.names;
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
    const hookPath = new RegExp(String.raw `(?:${(0,words/* escapeRegExp */.Nt)(hook_scripts/* INSTALLED_HOOKS */.az)}|${(0,words/* escapeRegExp */.Nt)(pack.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`, "g");
    const mentions = (0,lists/* uniqueBy */.pD)([...file.text.matchAll(hookPath)].filter(({ index }) => !(0,code_regions/* isInCodeOrComment */.jM)(file, index)), ([, name = ""]) => name);
    return mentions.map(({ index, 1: name = "" }) => ({
        subject,
        path,
        pack,
        problems: (context) => missing((0,hook_scripts/* sourceOfInstalled */.$d)(name, pack, context), file.at(index), context),
    }));
});
const BARE_HOOK = /\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi;
/** "The `guard.py` hook", in a skill of a pack that has a folder of hooks. */
const byBareNames = (0,rule/* each */.__)(scopes/* skills */.HQ, ({ subject, path, file, pack }, { project: { tree } }) => {
    const folder = pack.layout.hooks ?? (0,parse_paths/* joinPath */.uJ)(pack.root, pack.plugin ? "hooks" : hook_scripts/* INSTALLED_HOOKS */.az);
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
            const script = pack.layout.hooks === undefined ? (0,parse_paths/* joinPath */.uJ)(folder, name) : (0,hook_scripts/* sourceOfInstalled */.$d)(name, pack, context);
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
const hookMissing = defineClientRule(["hook"], {
    code: "HOOK_MISSING",
    severity: "error",
    label: "MISSING",
    revision: 3,
    summary: "Every hook script that something names exists.",
    details: "A script is required when a hook's command in any client, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",
    appliesTo: (context) => [
        ...byCommands(context),
        ...byInstallers(context),
        ...bySkills(context),
        ...byBareNames(context),
        ...byConfiguration(context),
        ...(0,listings/* declaredPaths */.$N)(context, "hooks").map(asHookSource),
    ],
    prepare: (sources, context) => context.host.scripts.load((0,lists/* unique */.Am)(sources.map(({ pack }) => pack)).flatMap((pack) => (pack ? (0,hook_scripts/* installerFiles */.qp)(pack, context) : []))),
    check: ({ problems }, context) => problems(context),
});

// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/hook-blocks.ts
var hook_blocks = __webpack_require__(8711);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/hook-triggers.ts
var hook_triggers = __webpack_require__(1084);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/hook-never-runs.ts





const hookNeverRuns = defineClientRule(["hook"], {
    code: "HOOK_NEVER_RUNS",
    severity: "warning",
    revision: 2,
    summary: "Every hook can be triggered.",
    details: "A client loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`, another client's name for it) or no way in which a session starts or ends, a type that the client or the event does not support, an `if` on an event without a tool, a `command` with arguments in it beside `args`, and in Gemini CLI a timeout that was meant as seconds.",
    appliesTo: (0,rule/* where */._M)(hook_blocks/* handlers */.Y9, ({ handler }) => facts/* HOOK_EVENTS */.CJ.includes(handler.event)),
    check: ({ handler, placeOf }) => [...(0,hook_triggers/* whyNeverRun */.e)(handler)].flatMap(([key, message, hint]) => {
        // A matcher belongs to the group, so it is reported for the first handler alone.
        if (key === "matcher" && handler.keyPath.at(-1) !== 0)
            return [];
        const at = placeOf([...handler.keyPath.slice(0, key === "matcher" ? -2 : undefined), key]);
        return { item: `${handler.event} ${key} ${key === "matcher" ? handler.matcher : ""}`, at, message, hint };
    }),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/hook-not-runnable.ts





const byScripts = (0,rule/* each */.__)(hook_scripts/* wiredScripts */.Gc, ({ script, command, pack, at, subject, path }, { project: { tree } }) => "path" in script && tree.hasFile(script.path)
    ? [{ subject, path, at, fault: (0,script_faults/* whyNotRunnable */.Hw)(command, script.path, pack, tree) }]
    : []);
const byVariables = (0,rule/* each */.__)(hook_blocks/* handlers */.Y9, ({ subject, path, pack, data, handler, placeOf }) => {
    const fault = (0,script_faults/* unsetVariable */.gM)(handler.data, path, data, pack);
    return fault ? [{ subject, path, at: placeOf([...handler.keyPath, "command"]), fault }] : [];
});
const hookNotRunnable = defineClientRule(["hook"], {
    code: "HOOK_NOT_RUNNABLE",
    severity: "error",
    revision: 2,
    summary: "Every hook's script can be started where the hook runs.",
    details: "The script exists, but it is run directly, and git has it without the executable bit or with CRLF line ends; or its path starts with a variable that is not set there, such as `CLAUDE_SKILL_DIR`, or `CLAUDE_PLUGIN_ROOT` outside a plugin; or a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it. A shell script with CRLF line ends that is handed to a shell is a warning.",
    appliesTo: (context) => [...byScripts(context), ...byVariables(context).filter((item) => !(item instanceof rule/* Skip */.MO))],
    check: ({ at, fault }) => (fault ? [{ ...fault, at }] : []),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/hook-syntax.ts







function scripts(context) {
    const wired = (0,hook_scripts/* wiredScripts */.Gc)(context).flatMap((item) => item instanceof rule/* Skip */.MO || !("path" in item.script) ? [] : item.script.path);
    const ofOthers = (0,in_use/* usesIn */.cS)(context.project)
        .filter(({ client }) => client.id !== "claude")
        .flatMap((use) => loadingOf(context.project)(use).parts)
        .flatMap(({ kind, command, scripts = [] }) => (kind === "hook" && command !== undefined ? scripts : []));
    const paths = (0,lists/* unique */.Am)([...(0,scopes/* packsIn */.kg)(context).flatMap((pack) => (0,hook_scripts/* hookScripts */.gY)(pack, context)), ...wired, ...ofOthers]);
    return context.project.tree.readAll(paths).map(rule/* fileTarget */.aJ);
}
const hookSyntax = (0,scopes/* definePackRule */.N8)({
    code: "HOOK_SYNTAX",
    severity: "error",
    revision: 3,
    summary: "Every hook script parses.",
    details: "JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",
    appliesTo: (0,memo/* memo */.ph)(scripts),
    prepare: (items, { host }) => host.scripts.load(items.map(({ file }) => file)),
    preparesEarly: true,
    check: ({ file }, context) => (0,hook_scripts/* syntaxProblems */.uf)(file, context),
});

// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/servers.ts + 1 modules
var claude_servers = __webpack_require__(9366);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/mcp-server-invalid.ts



const mcpServerInvalid = defineClientRule(["server"], {
    code: "MCP_SERVER_INVALID",
    severity: "error",
    revision: 2,
    summary: "Every MCP server of a project or a plugin can be started.",
    details: "Reads .mcp.json, a plugin's `mcpServers`, and the servers of every other [client in use](clients.md). Each client has a file, a key and a shape of its own, and ignores those of the others. In Claude Code a local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper, and settings.json starts no server. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",
    appliesTo: ({ project }) => (0,claude_servers/* serverMaps */.X5)(project, (0,in_use/* usesIn */.cS)(project).some(({ client }) => client.id === "claude")),
    check: (servers, { project }) => [
        ...(0,claude_servers/* serversFileProblems */.Vy)(servers),
        ...(0,claude_servers/* serverNames */.C1)(servers).flatMap((name) => (0,claude_servers/* serverProblems */.Q0)(servers, name, project.tree)),
    ],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/never-loaded.ts


const neverLoaded = (0,scopes/* definePackRule */.N8)({
    code: "NEVER_LOADED",
    severity: "error",
    revision: 2,
    summary: "Each client in use loads the instructions, rules, skills, agents and commands that are meant for it.",
    details: "Fires for a wrong name, ending or folder, a link that leads nowhere, a skill that lies too deep, a rule whose globs start with `./`, and a file whose fields [a client](clients.md) refuses. It is an error when the real client was seen to drop the file and no client in use loads it. It is a warning when another client loads it, when the fact is second-hand, when an instruction file sends the agent to it, and for most parts of a plugin. `pmf context` shows all that a client leaves out.",
    appliesTo: partsJudged("NEVER_LOADED", "instructions", "rule", "skill", "agent", "command"),
    check: ({ problems }) => problems(),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/partly-loaded.ts


const partlyLoaded = (0,scopes/* definePackRule */.N8)({
    code: "PARTLY_LOADED",
    severity: "error",
    summary: "Each client in use loads all of an instruction file, and a rule for the files that it names.",
    details: "Fires for a file past [a client's](clients.md) cap, and names the first section that is lost. That is an error when the real client was seen to cut the file and no client in use loads all of it. The rest are warnings: an `@` import of something that exists and is not imported, such as a folder, and a rule whose scope the client does not read, as with `globs` in .claude/rules. BROKEN_REFERENCE has the imports that lead to nothing.",
    appliesTo: partsJudged("PARTLY_LOADED", "instructions", "rule"),
    check: ({ problems }) => problems(),
});

// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/settings-faults.ts + 1 modules
var settings_faults = __webpack_require__(537);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/shapes/hooks.ts
var hooks = __webpack_require__(2766);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/fields.ts
var fields = __webpack_require__(9155);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/settings-invalid.ts










/** A layout that is installed from a manifest ships its first settings file. For any other, settings are optional. */
function absentSettings(context) {
    return (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { manifest, settings: [path] = [] } }) => manifest === undefined || path === undefined || context.project.tree.hasFile(path) ? [] : { subject: path, path });
}
/** The other clients' configuration that pmf cannot read. A page in Markdown is BROKEN_REFERENCE's. */
function unreadFiles({ project }) {
    const files = loadingsOf(project).flatMap(({ unread }) => unread.filter(({ path }) => /\.(?:jsonc?|toml)$/.test(path)));
    return (0,lists/* uniqueBy */.pD)(files, ({ path }) => path).map(({ path, unreadable = "" }) => new rule/* Skip */.MO(`${path} ${unreadable}`, path));
}
const settingsInvalid = defineClientRule(["settings"], {
    code: "SETTINGS_INVALID",
    severity: "error",
    label: "CRITICAL",
    revision: 3,
    summary: "Every client accepts its configuration, and hooks have the right shape wherever they are declared.",
    details: "Each file is read as [its client](clients.md) reads it: as strict JSON, with comments, or as TOML. One that does not parse gets one finding, and the rules that need it skip. The known keys must have the right type. An unknown value, or a key that a client refuses, may be newer than pmf and only warns; but an unknown `permissions.defaultMode` is an error, since Claude Code then skips the whole file with its `deny` rules. Claude Code's hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups inside `hooks`; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file may have `modules` instead. In a layout with a `manifest`, the first settings file must exist.",
    appliesTo: (context) => [
        ...(0,scopes/* settingsFiles */.pb)(context),
        ...(0,hook_blocks/* hookBlocks */.Sq)(context).filter((block) => !(block instanceof rule/* Skip */.MO)),
        ...absentSettings(context),
        ...unreadFiles(context),
    ],
    check: (item, context) => {
        if ("file" in item)
            return (0,settings_faults/* settingsFaults */.h)(item.file, item.pack, context.project.tree).map(({ item, at, reason, hint, atMost }) => {
                return { item, at, message: reason, hint, severity: atMost };
            });
        if ("keyPath" in item)
            return (0,hooks/* hookIssues */.c)(item.data, item.keyPath).map((issue) => (0,fields/* asProblem */.gr)(issue, item.placeOf, "Correct it, or the hook does not run."));
        return [
            {
                at: (0,source_file/* lineIn */.Wg)(item.path),
                message: "the settings file does not exist",
                hint: "Restore it, or change the layout's `settings`.",
            },
        ];
    },
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/engine/fix.ts + 1 modules
var fix = __webpack_require__(6561);
// EXTERNAL MODULE: ./packages/core/src/parse/encoding.ts
var encoding = __webpack_require__(1796);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/front-matter-flaws.ts + 1 modules
var front_matter_flaws = __webpack_require__(6609);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/skill-flaws.ts
var skill_flaws = __webpack_require__(4372);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/skill-frontmatter-invalid.ts














/**
 * How grave a flaw is, and who drops the file for it. A project's skill is held to the clients in use. One that is
 * shipped to others is held to every client that was run.
 */
function weigh({ path, kind }, flaw, project) {
    const weighed = kind === "skill" ? weighFlaw(project, path, flaw) : undefined;
    if (weighed)
        return { severity: weighed.severity, loss: weighed.outcome === undefined ? "" : `, so ${weighed.outcome}` };
    const droppers = catalogue/* CLIENTS */.ro.filter(({ checkedAgainst, skills }) => checkedAgainst && skills?.drops.includes(flaw));
    const titles = (0,words/* listed */.KE)(droppers.map(({ title }) => title), "and");
    return droppers.length > 0
        ? { severity: "warning", loss: `, so ${titles} would not load it` }
        : { severity: "advisory", loss: "" };
}
function* breachesOfSpec(document, frontMatter, project) {
    const { name: folder, file, path, pack } = document;
    const breach = (flaw, key, message, hint) => {
        const { severity = "advisory", loss = "" } = flaw ? weigh(document, flaw, project) : {};
        return { item: `${key} spec`, severity, at: frontMatter?.at(key) ?? file.at(0), message: message + loss, hint };
    };
    const flawAmong = (...wanted) => (0,skill_flaws/* flawsOf */.Pv)(file).find(({ item }) => wanted.includes(item))?.item;
    const { name, description } = frontMatter?.data ?? {};
    if (name !== undefined) {
        const text = typeof name === "number" ? String(name) : ((0,values/* asText */.e1)(name) ?? "");
        if (!facts/* SKILL_NAME_FORM */.LK.test(text) || text.length > skill_flaws/* MAX_SKILL_NAME */.Rl) {
            yield breach(flawAmong("long name", "odd name", "other name"), "name", `the name ${(0,words/* quote */.hD)(text)} breaks the Agent Skills spec`, `Use 1 to ${skill_flaws/* MAX_SKILL_NAME */.Rl} lower-case letters, digits and single inner hyphens.`);
        }
        else if (folder && folder !== "skills" && text !== folder && (0,parse_paths/* folderOf */.yS)(path) !== pack.root)
            yield breach("other name", "name", `the name is ${(0,words/* quote */.hD)(text)}, but the folder is ${(0,words/* quote */.hD)(folder)}`, "Make them the same.");
    }
    const { length } = (0,values/* asText */.e1)(description) ?? "";
    if (length === 0) {
        const problem = breach(frontMatter ? "no description" : "no front matter", "description", "the skill has no description", "Say in the front matter what it does and when to use it.");
        // A client that lists it all the same cannot tell when to use it.
        yield problem.severity === "advisory" ? { ...problem, severity: "warning" } : problem;
    }
    if (length > skill_flaws/* MAX_SKILL_DESCRIPTION */.q$)
        yield breach("long description", "description", `the description has ${length} characters`, `Shorten it to ${skill_flaws/* MAX_SKILL_DESCRIPTION */.q$}.`);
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
function syntaxProblems(document, frontMatter, error, project) {
    const { file, path, kind, pack } = document;
    const flaw = (0,front_matter_flaws/* syntaxFlawOf */.jf)(file, frontMatter);
    const isBroken = flaw === "broken YAML";
    const weighed = kind === "skill" ? weighFlaw(project, path, flaw) : undefined;
    const { severity, loss } = isBroken && !weighed?.isSeenToLoad
        ? { severity: undefined, loss: `, so ${weighed?.outcome ?? "Claude Code drops all of its fields"}` }
        : kind === "skill" || pack.plugin
            ? weigh(document, flaw, project)
            : { severity: "advisory", loss: "" };
    const unquoted = (0,front_matter_flaws/* valuesToQuoteIn */.zr)(file, frontMatter);
    if (!unquoted) {
        const hint = "Correct the syntax there. A text of several lines needs | after its key, and each line indented.";
        return [{ severity, at: error.at, message: `the front matter is not valid YAML${loss}: ${error.reason}`, hint }];
    }
    return unquoted.map(({ key, value, offset, isNested }) => {
        // Brackets around a command's hint are how Claude Code's own examples write it.
        const isUsual = isBroken ? !isNested : kind !== "skill" && key !== "description";
        return {
            item: key,
            severity: isUsual ? "advisory" : severity,
            at: file.at(offset),
            message: `${key} is not valid YAML without quotes${isUsual ? "" : loss}`,
            hint: "Put the value in quotes.",
            fix: (0,fix/* textFix */.NI)(file, [offset], value, JSON.stringify(value)),
        };
    });
}
const skillFrontmatterInvalid = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_FRONTMATTER_INVALID",
    severity: "error",
    revision: 3,
    summary: "The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",
    details: "An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. It also fires for a repeated key, a tab, a top-level value that needs quotes, which `--fix` adds, and front matter below the first line; for a `name` that is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder; and for a `description` that is not 1 to 1,024 characters. In a project's skill those are weighed by [the clients in use](clients.md#how-grave-a-finding-is), so what they all load is an advisory. A skill that is shipped to others gets a warning for what any client that was run drops.",
    appliesTo: (context) => [...(0,scopes/* skillFiles */.te)(context), ...(0,scopes/* agentFiles */.VI)(context), ...(0,scopes/* commandFiles */.nt)(context)],
    check: (document, { project }) => {
        const { file, kind } = document;
        if (file.unreadable)
            return [{ at: file.at(0), message: `the file ${file.unreadable}`, hint: "Make it an ordinary Markdown file." }];
        const misread = (0,encoding/* encodingFault */.KK)(file);
        if (misread)
            return [{ at: file.at(0), message: `the file ${misread}`, hint: "Save it as UTF-8." }];
        const late = kind === "skill" ? (0,skill_flaws/* flawsOf */.Pv)(file).find(({ item }) => item === "late front matter") : undefined;
        if (late && !isPartOfSkill(document, project.tree)) {
            const { severity, loss } = weigh(document, late.item, project);
            const message = `the front matter is not on the first line${loss}`;
            return [
                { item: "description spec", severity, at: late.at, message, hint: "Move what stands above it below it." },
            ];
        }
        const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
        const problems = frontMatter?.error
            ? syntaxProblems(document, frontMatter, frontMatter.error, project)
            : (0,fields/* issuesIn */.sQ)(frontMatter?.data ?? {}, [], fieldsShape).map((issue) => (0,fields/* asProblem */.gr)(issue, (keys) => frontMatter?.at(...keys) ?? file.at(0), "Correct the value. Text that starts with a bracket needs quotes."));
        // A repeated key or a tab leaves no fields to hold to the spec.
        const isUsable = problems.every(({ severity, item }) => severity !== undefined && item !== undefined);
        return [
            ...problems,
            ...(kind === "skill" && isUsable && !isPartOfSkill(document, project.tree)
                ? breachesOfSpec(document, frontMatter, project)
                : []),
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/checks/clients/documents.ts + 1 modules
var documents = __webpack_require__(8595);
;// CONCATENATED MODULE: ./packages/core/src/checks/clients/rules/unknown-hook-event.ts








const unknownHookEvent = defineClientRule(["hook"], {
    code: "UNKNOWN_HOOK_EVENT",
    severity: "warning",
    revision: 2,
    summary: "Every hook event is one that its client has.",
    details: "A hook on a misspelled event, or on another client's, never runs. If an event of Claude Code is newer than pmf, add it under `claude_code.hook_events` in the configuration.",
    appliesTo: (0,rule/* each */.__)(hook_blocks/* hookBlocks */.Sq, ({ subject, path, data, keyPath, placeOf }) => Object.keys((0,values/* asObject */.eB)((0,values/* valueAt */.fK)(data, keyPath)))
        // A second wrapper is an error already, and the others stand for comments.
        .filter((name) => name !== "hooks" && name !== "description" && !(0,documents/* isCommentKey */.Jk)(name))
        .map((name) => ({ subject, path, name, at: placeOf([...keyPath, name]) }))),
    check: ({ name, at }, { config }) => {
        const known = [...facts/* HOOK_EVENTS */.CJ, ...(0,settings/* packSettings */.J)(config).claude_code.hook_events];
        const hint = (0,words/* didYouMean */.au)(name, known).trim() || "If it is new, add it under claude_code.hook_events in .pmf.yml.";
        return known.includes(name) ? [] : [{ item: name, at, message: `${(0,words/* quote */.hD)(name)} is no known hook event`, hint }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/clients/checks.ts




















/** The configuration of the clients, as far as it is plain JSON. */
function jsonFiles({ project }) {
    const paths = loadingsOf(project).flatMap(({ parts }) => parts.flatMap((part) => part.kind === "settings" && part.path.endsWith(".json") && !(0,clients_client/* isDropped */.h0)(part) ? part.path : []));
    return project.tree.readAll(paths).flatMap((file) => ((0,json/* parseJson */.qF)(file).data ? (0,rule/* fileTarget */.aJ)(file) : []));
}
const checks = {
    rules: {
        "What an agent loads": [neverLoaded, partlyLoaded, skillFrontmatterInvalid],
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
        "Claude Code compatibility": [changelogStale, claudeCodeVersionDrift, deprecatedPattern, featureOpportunity],
    },
    inventory: (project) => [
        {
            key: "clients",
            noun: "the configuration of",
            isLastResort: true,
            value: (0,in_use/* usesIn */.cS)(project).map(({ client }) => client.id),
        },
    ],
    jsonFiles,
    folderRecords: [{ fileName: "SKILL.md" }],
};


/***/ }),

/***/ 3386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sourceOfInstalled),
/* harmony export */   GS: () => (/* binding */ mappingOf),
/* harmony export */   Gc: () => (/* binding */ wiredScripts),
/* harmony export */   YG: () => (/* binding */ summaryOf),
/* harmony export */   az: () => (/* binding */ INSTALLED_HOOKS),
/* harmony export */   gY: () => (/* binding */ hookScripts),
/* harmony export */   qp: () => (/* binding */ installerFiles),
/* harmony export */   uf: () => (/* binding */ syntaxProblems)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8395);
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3776);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9341);
/* harmony import */ var _parse_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7319);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _clients_claude_hook_blocks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8711);
/* harmony import */ var _clients_claude_script_faults_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9776);
/* harmony import */ var _clients_scripts_hook_command_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9151);









/** Where installers put a pack's hooks. */
const INSTALLED_HOOKS = ".claude/hooks";
/** The scripts in a pack's hooks folder, less the modules and tests beside them. */
function hookScripts({ layout: { hooks } }, { project: { tree } }) {
    if (hooks === undefined)
        return [];
    return tree
        .children(hooks)
        .filter((name) => _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .SCRIPT_ENDING */ .E5.test(name) && !/^(?:_|test_)|[._]test\./.test(name))
        .map((name) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(hooks, name));
}
function summaryOf(file, { host }) {
    const summary = host.scripts.summaryOf(file);
    if (typeof summary === "string")
        return new _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO(summary);
    return summary.error ? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO("the script does not parse") : summary;
}
function syntaxProblems(file, { host }) {
    const summary = host.scripts.summaryOf(file);
    if (typeof summary === "string")
        return new _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO(summary);
    return summary.error
        ? [
            {
                at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineIn */ .Wg)(file.path, summary.error.line),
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
    const mapping = summary instanceof _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO || variable === undefined ? undefined : summary.values[variable];
    if (!mapping)
        return undefined;
    const entries = Array.isArray(mapping.value)
        ? mapping.value.map((name) => [String(name), name])
        : Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(mapping.value));
    return {
        names: new Map(entries.map(([source, installed]) => [source, (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(installed) ?? source])),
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
    const paths = [...mapped.map(([source]) => source), name, prefix + name].map((source) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(hooks, source));
    return paths.find((path) => context.project.tree.hasFile(path)) ?? paths[0] ?? name;
}
function placeOf(command, pack, tree) {
    const { hooks } = pack.layout;
    if (hooks !== undefined && command.from !== "plugin")
        return (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .treePath */ .ON)(command.path)?.startsWith(`${INSTALLED_HOOKS}/`)
            ? { installedAs: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(command.path) }
            : undefined;
    const path = (0,_clients_claude_script_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .scriptPath */ .VA)(command, pack, tree);
    return path === undefined ? undefined : { path };
}
const SCRIPTS = {
    name: "scripts of a handler",
    schema: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([
        zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
            from: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(["plugin", "project", "session"]),
            path: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
            isOptional: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
            isRunDirectly: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
        })),
    ]),
};
const wiredScripts = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .memo */ .ph)((0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .each */ .__)(_clients_claude_hook_blocks_js__WEBPACK_IMPORTED_MODULE_7__/* .handlers */ .Y9, ({ subject, path, pack, data: whole, handler: { data, keyPath }, placeOf: placeIn }, { project }) => {
    if ((0,_clients_claude_script_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .unsetVariable */ .gM)(data, path, whole, pack))
        return [];
    const commands = (data.type ?? "command") === "command"
        ? (project.tree.read(path)?.derive(SCRIPTS, () => (0,_clients_scripts_hook_command_js__WEBPACK_IMPORTED_MODULE_8__/* .scriptsRunBy */ .B)(data), JSON.stringify(data)) ?? [])
        : [];
    if (typeof commands === "string")
        return [new _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO(`in ${path}, ${commands}`, subject)];
    const wired = commands.flatMap((command) => {
        const script = placeOf(command, pack, project.tree);
        return script ? { subject, path, pack, script, command, at: placeIn([...keyPath, "command"]) } : [];
    });
    return wired.length > 0 || data.command === undefined
        ? wired
        : [_engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO.notApplicable("the hook runs no script of the repository")];
}));


/***/ })

};
;