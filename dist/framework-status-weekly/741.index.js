"use strict";
exports.id = 741;
exports.ids = [741];
exports.modules = {

/***/ 6741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./packages/core/src/read/key-path.ts
var key_path = __webpack_require__(3609);
// EXTERNAL MODULE: ./packages/core/src/read/schema-issues.ts
var schema_issues = __webpack_require__(9224);
// EXTERNAL MODULE: ./packages/core/src/read/yaml.ts
var yaml = __webpack_require__(7155);
// EXTERNAL MODULE: ./packages/core/src/rules/index.ts + 83 modules
var rules = __webpack_require__(7274);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/config/config.ts
var config_config = __webpack_require__(9272);
// EXTERNAL MODULE: ./packages/core/src/config/defaults.ts
var defaults = __webpack_require__(2940);
// EXTERNAL MODULE: ./packages/core/src/config/patterns.ts
var config_patterns = __webpack_require__(9305);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./packages/core/src/engine/terms.ts
var terms = __webpack_require__(771);
// EXTERNAL MODULE: ./packages/core/src/model/vocabulary.ts
var vocabulary = __webpack_require__(7711);
// EXTERNAL MODULE: ./packages/core/src/read/paths.ts
var paths = __webpack_require__(1010);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
;// CONCATENATED MODULE: ./packages/core/src/config/fields.ts



const fields_text = schemas/* string */.YjP().check(api/* _trim */.WN(), api/* _minLength */.m9(1));
const path = fields_text.check(schemas/* refine */.YPB((written) => (0,paths/* treePath */.ON)(written) !== undefined, "must be a path inside the repository"), api/* _overwrite */.bS((written) => (0,paths/* treePath */.ON)(written) ?? written));
const day = fields_text.check(schemas/* refine */.YPB((written) => (0,dates/* dateFault */.d9)(written) === undefined, {
    error: ({ input }) => `${(0,dates/* dateFault */.d9)(String(input)) ?? ""}. Write it as YYYY-MM-DD`,
}), api/* _overwrite */.bS((written) => (0,dates/* readDate */.h2)(written)?.day ?? written));
const repositoryName = fields_text.check(api/* _regex */.Fk(/^[\w.-]+\/[\w.-]+$/, "must be OWNER/NAME"));
function oneOrMore(item) {
    return schemas/* union */.KCZ([item, schemas/* array */.YOg(item)]);
}

;// CONCATENATED MODULE: ./packages/core/src/config/layout-schema.ts



const layout_schema_paths = schemas/* array */.YOg(path);
const layoutFields = {
    skills: (0,schema_issues/* described */.WY)("Folders that hold one folder for each skill.", layout_schema_paths),
    agents: (0,schema_issues/* described */.WY)("Folders that hold one Markdown file for each agent.", layout_schema_paths),
    commands: (0,schema_issues/* described */.WY)("Folders that hold one Markdown file for each command.", layout_schema_paths),
    prefix: (0,schema_issues/* described */.WY)("What every skill's name starts with, so that /PREFIXname can be checked.", fields_text),
    shared: (0,schema_issues/* described */.WY)("Further folders from which a skill's references may count.", layout_schema_paths),
    manifest: (0,schema_issues/* described */.WY)("A JSON file that lists every skill and agent.", path),
    partial_manifests: (0,schema_issues/* described */.WY)("Files or globs for manifests that list only some.", layout_schema_paths),
    settings: (0,schema_issues/* described */.WY)("Settings and hooks files.", layout_schema_paths),
    skill_permissions: (0,schema_issues/* described */.WY)("Whether the settings must allow Skill(NAME) for every skill.", schemas/* boolean */.zMY()),
    hooks: (0,schema_issues/* described */.WY)("The folder of hook scripts that the installers copy to .claude/hooks.", path),
    required_hooks: (0,schema_issues/* described */.WY)("Scripts that this folder must have.", schemas/* array */.YOg(fields_text)),
    installers: (0,schema_issues/* described */.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.", schemas/* array */.YOg((0,schema_issues/* closedObject */.YI)({
        file: path,
        mapping: schemas/* optional */.lqM(fields_text),
        requires: schemas/* optional */.lqM(layout_schema_paths),
        only_updates: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    }))),
    installer_sources: (0,schema_issues/* described */.WY)("Further files or globs whose syntax is checked.", layout_schema_paths),
    hooks_copy: (0,schema_issues/* described */.WY)("A JavaScript function that returns a copy of the settings' hooks.", (0,schema_issues/* closedObject */.YI)({ file: path, name: fields_text })),
    permissions_copy: (0,schema_issues/* described */.WY)("A JavaScript function that returns a copy of the settings, with their permissions.", (0,schema_issues/* closedObject */.YI)({ file: path, name: fields_text })),
    version_file: (0,schema_issues/* described */.WY)("A file that holds the version.", path),
    lists: (0,schema_issues/* described */.WY)("Files that must name every skill, in a form such as /{name}.", schemas/* array */.YOg((0,schema_issues/* closedObject */.YI)({ file: path, form: schemas/* optional */.lqM(fields_text), except: schemas/* optional */.lqM(schemas/* array */.YOg(fields_text)) }))),
    counts: (0,schema_issues/* described */.WY)("Files whose totals of skills and agents must be right.", layout_schema_paths),
    uncounted: (0,schema_issues/* described */.WY)("Skills that such a total may leave out.", schemas/* array */.YOg(fields_text)),
    artifacts: (0,schema_issues/* described */.WY)("The convention for the files that skills write.", (0,schema_issues/* closedObject */.YI)({ folder: path, heading: fields_text, schema: fields_text, migrated: schemas/* optional */.lqM(schemas/* array */.YOg(fields_text)) })),
    verified_state: (0,schema_issues/* described */.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.", path),
    suggest_features: (0,schema_issues/* described */.WY)("Whether to point out features of Claude Code that the pack does not use.", schemas/* boolean */.zMY()),
};
const layoutSchema = (0,schema_issues/* closedObject */.YI)({
    name: (0,schema_issues/* described */.WY)("A built-in layout's name changes that layout; any other adds one.", fields_text),
    ...schemas/* partial */.OH3(schemas/* object */.Ikc(layoutFields)).shape,
});
const claudeCodeSchema = (0,schema_issues/* closedObject */.YI)({
    verified_version: (0,schema_issues/* described */.WY)("The Claude Code version that the pack was last checked with.", schemas/* optional */.lqM(fields_text)),
    hook_events: (0,schema_issues/* described */.WY)("Hook events that pmf does not know yet.", schemas/* _default */.Rvf(schemas/* array */.YOg(fields_text), [])),
    deprecated: (0,schema_issues/* described */.WY)("Further patterns (RE2) to warn of.", schemas/* _default */.Rvf(schemas/* array */.YOg((0,schema_issues/* closedObject */.YI)({ pattern: fields_text, hint: fields_text })), [])),
});

;// CONCATENATED MODULE: ./packages/core/src/config/lifecycle-schema.ts



const phases = schemas/* optional */.lqM(schemas/* array */.YOg(fields_text).check(api/* _minLength */.m9(1), schemas/* refine */.YPB((list) => new Set(list).size === list.length, "must not repeat a phase")));
const workTypesSchema = (0,schema_issues/* closedObject */.YI)({
    feature: phases,
    enhancement: phases,
    fix: phases,
    chore: phases,
    refactor: phases,
    framework: phases,
});
const profile = (0,schema_issues/* closedObject */.YI)({
    command: (0,schema_issues/* described */.WY)("Run by the shell, in the project's root.", fields_text),
    timeout_seconds: schemas/* _default */.Rvf(schemas/* number */.aig().check(api/* _positive */.NC(), api/* _lte */.Zm(86_400, "must be at most 86400")), 600),
    requires: (0,schema_issues/* described */.WY)("What must be there. Without it the run is blocked, not failed.", schemas/* prefault */.SdS((0,schema_issues/* closedObject */.YI)({
        env: schemas/* _default */.Rvf(schemas/* array */.YOg(fields_text), []),
        files: schemas/* _default */.Rvf(schemas/* array */.YOg(path), []),
        commands: schemas/* _default */.Rvf(schemas/* array */.YOg(fields_text), []),
    }), {})),
});
const smokeSchema = (0,schema_issues/* closedObject */.YI)({
    profiles: schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP().check(api/* _regex */.Fk(/^\w[\w-]*$/, "must be named with letters, digits and hyphens")), profile), {}),
    before_merge: (0,schema_issues/* described */.WY)("The profiles that must have passed in the last 72 hours before pmf advance enters merge.", schemas/* _default */.Rvf(schemas/* array */.YOg(fields_text), [])),
}).check(schemas/* refine */.YPB(({ profiles, before_merge }) => before_merge.every((name) => Object.hasOwn(profiles, name)), "names a profile under before_merge that is not under profiles"));

;// CONCATENATED MODULE: ./packages/core/src/config/schema.ts









const schema_layers = schemas/* array */.YOg(schemas/* enum */.k5n(terms/* LAYERS */.RR));
const ruleSetting = schemas/* union */.KCZ([
    schemas/* enum */.k5n([...terms/* SEVERITIES */.oC, "on", "off"]),
    (0,schema_issues/* closedObject */.YI)({ severity: schemas/* optional */.lqM(schemas/* enum */.k5n([...terms/* SEVERITIES */.oC, "off"])), layers: schemas/* optional */.lqM(schema_layers) }),
]);
const ignoreEntry = (0,schema_issues/* closedObject */.YI)({
    code: (0,schema_issues/* described */.WY)("The rule's code.", fields_text),
    path: (0,schema_issues/* described */.WY)("A file, a folder or a glob.", fields_text),
    reason: (0,schema_issues/* described */.WY)("Why the finding is accepted.", fields_text),
});
const customRule = (0,schema_issues/* closedObject */.YI)({
    code: schemas/* string */.YjP().check(api/* _regex */.Fk(/^[A-Z][A-Z0-9_]*$/, "must be in capitals, such as MISSING_METRIC_BASELINE")),
    summary: schemas/* optional */.lqM(fields_text),
    hint: (0,schema_issues/* described */.WY)("What the author should do about a finding.", schemas/* optional */.lqM(fields_text)),
    severity: schemas/* _default */.Rvf(schemas/* enum */.k5n(terms/* SEVERITIES */.oC), "error"),
    layers: schemas/* _default */.Rvf(schema_layers, ["pr", "cycle"]),
    when: (0,schema_issues/* described */.WY)("Which features the rule judges. Absent, all of them.", schemas/* prefault */.SdS((0,schema_issues/* closedObject */.YI)({ phase: schemas/* optional */.lqM(oneOrMore(fields_text)), work_type: schemas/* optional */.lqM(oneOrMore(schemas/* enum */.k5n(vocabulary/* WORK_TYPES */.AQ))) }), {})),
    require: (0,schema_issues/* closedObject */.YI)({
        field: (0,schema_issues/* described */.WY)("A field of the state that must not be empty, with dots between the keys.", schemas/* optional */.lqM(fields_text)),
        file: (0,schema_issues/* described */.WY)("A file that must exist. {name} stands for the feature's name.", schemas/* optional */.lqM(fields_text.check(schemas/* refine */.YPB((file) => (0,paths/* treePath */.ON)(file) !== undefined, "must be a path inside the repository")))),
        pattern: (0,schema_issues/* described */.WY)("A regular expression (RE2) that the file must match.", schemas/* optional */.lqM(fields_text)),
    }).check(schemas/* refine */.YPB(({ field, file }) => field !== undefined || file !== undefined, "must name a field or a file"), schemas/* refine */.YPB(({ file, pattern }) => pattern === undefined || file !== undefined, "has a pattern, so it must name a file")),
});
const settingsSchema = (0,schema_issues/* closedObject */.YI)({
    paths: (0,schema_issues/* described */.WY)("Where the records are.", schemas/* prefault */.SdS((0,schema_issues/* closedObject */.YI)({
        features: schemas/* _default */.Rvf(path, defaults/* DEFAULTS */.z.paths.features),
        logs: schemas/* _default */.Rvf(path, defaults/* DEFAULTS */.z.paths.logs),
        studies: schemas/* _default */.Rvf(path, defaults/* DEFAULTS */.z.paths.studies),
        shared: (0,schema_issues/* described */.WY)("The ledgers, the registry, the manifest and the routing file.", schemas/* _default */.Rvf(path, defaults/* DEFAULTS */.z.paths.shared)),
        snapshots: schemas/* _default */.Rvf(path, defaults/* DEFAULTS */.z.paths.snapshots),
        cache: (0,schema_issues/* described */.WY)("What pmf cache keeps.", schemas/* _default */.Rvf(path, defaults/* DEFAULTS */.z.paths.cache)),
        smoke: (0,schema_issues/* described */.WY)("The evidence of smoke runs.", schemas/* _default */.Rvf(path, defaults/* DEFAULTS */.z.paths.smoke)),
        changelog: (0,schema_issues/* described */.WY)("The copy of Claude Code's changelog.", schemas/* _default */.Rvf(path, defaults/* DEFAULTS */.z.paths.changelog)),
        check_cache: (0,schema_issues/* described */.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.", schemas/* optional */.lqM(path)),
    }), {})),
    cutoffs: (0,schema_issues/* described */.WY)("The first day to which each dated rule applies.", schemas/* prefault */.SdS((0,schema_issues/* closedObject */.YI)({
        measurement: schemas/* _default */.Rvf(day, defaults/* DEFAULTS */.z.cutoffs.measurement),
        tier_tags: schemas/* _default */.Rvf(day, defaults/* DEFAULTS */.z.cutoffs.tier_tags),
        study_fields: schemas/* _default */.Rvf(day, defaults/* DEFAULTS */.z.cutoffs.study_fields),
    }), {})),
    freshness_minutes: (0,schema_issues/* described */.WY)("How old a log event may be to vouch for a phase change.", schemas/* _default */.Rvf(schemas/* number */.aig().check(api/* _positive */.NC()), defaults/* DEFAULTS */.z.freshness_minutes)),
    phase_aliases: (0,schema_issues/* described */.WY)("Your own spellings, each with the phase that it means.", schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), fields_text), {})),
    exempt_studies: (0,schema_issues/* described */.WY)("Files and folders under paths.studies that are no case studies: names, paths or globs. Replaces the default list.", schemas/* _default */.Rvf(schemas/* array */.YOg(fields_text), defaults/* DEFAULTS */.z.exempt_studies)),
    repository: (0,schema_issues/* described */.WY)("The OWNER/NAME in which pull request numbers are looked up.", schemas/* optional */.lqM(repositoryName)),
    repository_aliases: (0,schema_issues/* described */.WY)("Words that stand for another repository before a citation, each with its OWNER/NAME.", schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), repositoryName), {})),
    version_surfaces: (0,schema_issues/* described */.WY)("Files that state the framework's version, each with a regular expression (RE2) whose first group is that version.", schemas/* _default */.Rvf(schemas/* array */.YOg((0,schema_issues/* closedObject */.YI)({ file: path, pattern: fields_text })), defaults/* DEFAULTS */.z.version_surfaces)),
    ledger_branch: (0,schema_issues/* described */.WY)("The branch that takes the ledgers when the checked-out one is protected.", schemas/* _default */.Rvf(fields_text, defaults/* DEFAULTS */.z.ledger_branch)),
    work_types: (0,schema_issues/* described */.WY)("The phases that pmf advance takes each work type through. A name of your own becomes a phase.", schemas/* _default */.Rvf(workTypesSchema, {})),
    baseline_minutes_per_cu: (0,schema_issues/* described */.WY)("The historical baseline of pmf measure.", schemas/* _default */.Rvf(schemas/* number */.aig().check(api/* _positive */.NC()), defaults/* DEFAULTS */.z.baseline_minutes_per_cu)),
    smoke: (0,schema_issues/* described */.WY)("Commands for pmf smoke.", schemas/* prefault */.SdS(smokeSchema, {})),
    layouts: (0,schema_issues/* described */.WY)("Skill layouts of your own, and changes to the built-in ones.", schemas/* _default */.Rvf(schemas/* array */.YOg(layoutSchema), [])),
    claude_code: (0,schema_issues/* described */.WY)("Additions to what pmf knows about Claude Code.", schemas/* prefault */.SdS(claudeCodeSchema, {})),
    rules: (0,schema_issues/* described */.WY)("Each rule's severity and layers, by code.", schemas/* _default */.Rvf(schemas/* record */.g1P(schemas/* string */.YjP(), ruleSetting), {})),
    ignore: (0,schema_issues/* described */.WY)("Findings that are accepted.", schemas/* _default */.Rvf(schemas/* array */.YOg(ignoreEntry), [])),
    custom_rules: (0,schema_issues/* described */.WY)("Rules of your own about features.", schemas/* _default */.Rvf(schemas/* array */.YOg(customRule), [])),
});

;// CONCATENATED MODULE: ./packages/core/src/config/parse.ts











/** Reads a configuration file, or throws a UserError with the line of its first mistake. */
async function parseConfig(file) {
    if (file.unreadable)
        throw new errors/* UserError */.yo(`${file.path} ${file.unreadable}. Replace it with an ordinary YAML file.`);
    const { value, error, offsetOf } = (0,yaml/* parseYaml */.h)(file.text);
    if (error)
        throw new errors/* UserError */.yo(`${file.path}:${file.lineAt(error.offset)}: not valid YAML: ${error.reason}. Correct the syntax there.`);
    const refuse = ({ path, message }) => {
        throw new errors/* UserError */.yo(`${file.path}:${file.lineAt(offsetOf(path))}: ${message}${/[.?]$/.test(message) ? "" : "."}`);
    };
    const written = (0,values/* isObject */.Gv)(value) ? withoutEmptySections(value) : (value ?? {});
    const parsed = settingsSchema.safeParse(written);
    if (!parsed.success)
        return refuse((0,schema_issues/* explainIssues */._u)(parsed.error.issues, written)[0] ?? { path: [], message: "is not valid" });
    const patterns = new Map();
    for (const { path, source } of userPatterns(parsed.data)) {
        const invalid = (cause) => refuse({ path, message: `${(0,key_path/* showPath */.P)(path)} is not an RE2 pattern: ${(0,errors/* messageOf */.bD)(cause)}` });
        patterns.set(source, await (0,config_patterns/* linearPattern */.G)(source).catch(invalid));
    }
    const config = (0,config_config/* configFrom */.DU)(parsed.data, {
        pattern: (source) => patterns.get(source) ?? (0,config_patterns/* nativePattern */.c)(source),
        at: (...path) => ({ file: file.path, line: () => file.lineAt(offsetOf(path)) }),
    });
    [...unknownCodes(config), ...unknownPhases(config)].forEach(refuse);
    return config;
}
/** A section whose lines are all commented out reads as null, and means the default. */
function withoutEmptySections(value) {
    return Object.fromEntries(Object.entries((0,values/* asObject */.eB)(value)).filter(([key, section]) => section !== null || !(key in settingsSchema.shape)));
}
function userPatterns(settings) {
    return [
        ...settings.custom_rules.flatMap(({ require: { pattern } }, n) => pattern ? { path: ["custom_rules", n, "require", "pattern"], source: pattern } : []),
        ...settings.claude_code.deprecated.map(({ pattern }, n) => ({
            path: ["claude_code", "deprecated", n, "pattern"],
            source: pattern,
        })),
        ...settings.version_surfaces.map(({ pattern }, n) => ({
            path: ["version_surfaces", n, "pattern"],
            source: pattern,
        })),
    ].filter(({ source }) => !defaults/* DEFAULTS */.z.version_surfaces.some(({ pattern }) => pattern === source));
}
function* unknownCodes(config) {
    const codes = rules/* builtInRules */.v.map((rule) => rule.code);
    for (const [n, { code }] of config.custom_rules.entries()) {
        if (codes.includes(code))
            yield { path: ["custom_rules", n, "code"], message: `the code ${code} is taken. Choose another` };
        codes.push(code);
    }
    const uses = [
        ...Object.keys(config.rules).map((code) => [["rules", code], code]),
        ...config.ignore.map(({ code }, n) => [["ignore", n, "code"], code]),
    ];
    for (const [path, code] of uses) {
        if (!codes.includes(code))
            yield { path, message: `${(0,words/* quote */.hD)(code)} is no rule's code.${(0,words/* didYouMean */.au)(code, codes) || " pmf rules lists them"}` };
    }
}
function* unknownPhases({ phaseNames, phase_aliases, custom_rules }) {
    const uses = [
        ...Object.entries(phase_aliases).map(([alias, phase]) => ({ path: ["phase_aliases", alias], phase })),
        ...custom_rules.flatMap(({ when }, n) => [when.phase ?? []].flat().map((phase) => ({ path: ["custom_rules", n, "when", "phase"], phase }))),
    ];
    for (const { path, phase } of uses) {
        if (phaseNames.knows(phase))
            continue;
        yield {
            path,
            message: `${(0,words/* quote */.hD)(phase)} is no phase.${(0,words/* didYouMean */.au)(phase, phaseNames.standard) || ` Use ${(0,words/* listed */.KE)(phaseNames.standard)}`}`,
        };
    }
}


/***/ })

};
;