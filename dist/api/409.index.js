"use strict";
exports.id = 409;
exports.ids = [409];
exports.modules = {

/***/ 1409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/parse/globs.ts
var parse_globs = __webpack_require__(3506);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/catalogue.ts + 24 modules
var catalogue = __webpack_require__(97);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/in-use.ts
var in_use = __webpack_require__(7367);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/layouts.ts
var layouts = __webpack_require__(6954);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/left-out.ts
var left_out = __webpack_require__(5064);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs_packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/parse/markdown.ts + 13 modules
var parse_markdown = __webpack_require__(4072);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/claim.ts
/** Whether a client follows the claim, whatever the sentence around it says. */
const isLoaded = ({ form }) => form === "link" || form === "import" || form === "field";
/** Whether the claim is a word of a command. */
const isRun = ({ form }) => form === "command" || form === "shell block";
/** Whether a page speaks of the repository that it lies in. */
const isOwnPage = ({ isShipped, isSample }) => !isShipped && !isSample;
/** What a message that starts with an item calls a place. */
const wordFor = (place, item) => (item === place || item === `${place}/` ? "it" : place);
const MISSING = { is: "missing" };

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./packages/core/src/tree/tails.ts


const namesakesIn = (0,memo/* memo */.ph)(() => new Map());
/** One step further from the end. Each step is taken once, so a thousand questions about `index.ts` cost little more than one. */
const narrowed = (0,memo/* memo */.ph)(({ paths, shared }) => {
    const groups = (0,lists/* groupBy */.$z)(paths, (path) => path.split("/").at(-shared - 1));
    return new Map([...groups].map(([name, group]) => [name, { paths: group, shared: shared + 1 }]));
});
/** The files and folders that share the most last names with a path. */
function closestTails(tree, path) {
    const [name = "", ...folders] = path.split("/").reverse();
    let tails = namesakesIn(tree).get(name);
    if (!tails) {
        const paths = [...tree.filesNamed(name), ...tree.foldersNamed(name)];
        namesakesIn(tree).set(name, (tails = { paths, shared: Math.min(paths.length, 1) }));
    }
    for (const folder of folders) {
        const closer = narrowed(tails).get(folder);
        if (!closer)
            break;
        tails = closer;
    }
    return tails;
}
/** The files and folders whose path ends in this one. */
function pathsEndingIn(tree, tail) {
    const { paths, shared } = closestTails(tree, tail);
    return shared === tail.split("/").length ? paths : [];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/paths/words.ts


const LETTER = String.raw `[\w\xc0-\u1fff\u3040-\ud7ff./\\%$\{}<>*~@[\]…+-]`;
/** Parentheses belong to a path only around a whole name, as in app/(auth)/page.tsx, and a quote only after a variable. */
const PART = String.raw `(?:${LETTER}|\([\w.-]+\)(?=/)|(?<=/)\([\w.-]+\)|(?<=[\w}])"(?=/))`;
/** A word around a sign. Starting at the sign and looking back is many times quicker than trying every word. */
const wordAround = (sign) => new RegExp(`(?:${sign})(?<=(${PART}{1,200}))(${PART}{0,300})`, "g");
const ANY_WORD = wordAround(String.raw `/|\.[A-Za-z]`);
/** Leaves out `self.name` and the like, of which sample code is full. */
const SURE_WORD = wordAround(String.raw `/|\.(?:md|txt|json|ya?ml|toml|sh|py)\b`);
/** Markup and punctuation around a word, and the words of a script that has no spaces. */
const LEAD = /^(?:<\w+>|\*\*(?!\/)|\*(?=[\w$@])|\[(?![^/]*\]\/)|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/;
const TRAIL = /(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|(?<!\[[^/]*)\]|\\){1,8}$/;
const VARIABLE = /^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\/|^(mdc):/;
const PLACEHOLDER = /[{}<>*$[\]…]|\.\.\./;
/** An address, an absolute path, or dots alone. */
const NO_PATH = /^(?:~|\/\/|[a-z][\w+.-]*:|[./\\]*$)/i;
/** One path that has spaces in it, and no command with its arguments. */
const SPACED = /^(?!.* -)\S*\/[^\s.]*(?: [^\s.]+)+\.\w+$/;
function hasEnding(path) {
    return /[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(path);
}
/** Dockerfile, Makefile and their like, which have no ending. */
function isWellKnownName(name) {
    return ((name.endsWith("file") && name !== name.toLowerCase()) ||
        ["justfile", "LICENSE", "README", "CODEOWNERS"].includes(name));
}
/** The readings of one word: as it stands, and where it may hold a placeholder, the folder before that. */
function claimsOf(word, start, passage) {
    if (passage.form === "sample" && !word.includes("/"))
        return [];
    const isImport = passage.form !== "link" && word.startsWith("@");
    const variable = VARIABLE.exec(word.slice(Number(isImport)));
    const skipped = Number(isImport) + (variable?.[0].length ?? 0);
    // In code, no client imports it, and it may be a package or an alias.
    const form = isImport ? (passage.form === "prose" ? "import" : "sample") : passage.form;
    const path = form === "link" ? word.slice(skipped).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s, "") : word.slice(skipped);
    if (NO_PATH.test(path) || (path.startsWith("/") && form !== "link"))
        return [];
    const named = variable?.slice(1).join("");
    const folder = named === undefined ? passage.cd?.folder : undefined;
    const from = named ?? (passage.cd?.isOnLine ? "cd" : undefined);
    const isProgram = (isRun(passage) && passage.program === undefined) || undefined;
    const claim = { written: path, offset: start + skipped, form, from, folder, isProgram, label: passage.label };
    const placeholder = path.search(PLACEHOLDER);
    if (placeholder < 0)
        return [claim];
    const fixed = (0,parse_paths/* folderOf */.yS)(path.slice(0, placeholder));
    return [
        // Routers name real files with brackets and dollar signs.
        ...("*{}<>".split("").some((mark) => path.includes(mark)) ? [] : [claim]),
        ...(NO_PATH.test(fixed) ? [] : [{ ...claim, written: fixed, rest: path.slice(fixed.length + 1) }]),
    ];
}
/** What may be paths in a passage. Most words with a dot, such as `self.name`, turn out to be none. */
function pathsIn(passage) {
    const { form, text, offset, program } = passage;
    if (form === "link")
        return claimsOf(text, offset, passage);
    if (form === "entry")
        return [];
    const quote = Number(form !== "code" && form !== "prose" && `"'`.includes(text.charAt(0)));
    const whole = text.slice(quote, text.length - quote);
    const isWhole = form !== "prose" &&
        form !== "sample" &&
        text.length < 300 &&
        (isWellKnownName(whole) || program === "cd" || SPACED.test(whole));
    const claims = isWhole ? claimsOf(whole, offset + quote, passage) : [];
    // The words of a code span come again as those of a command.
    if (program === "cd" || (form === "code" && text.includes(" ")))
        return claims;
    const words = wordsIn(text, form === "sample" ? SURE_WORD : ANY_WORD);
    return [...claims, ...words.flatMap(({ word, start }) => claimsOf(word, offset + start, passage))];
}
function wordsIn(text, pattern) {
    const words = [];
    for (const { index, 0: fromSign, 1: toSign = "", 2: rest = "" } of text.matchAll(pattern)) {
        const [word, end] = [toSign + rest, index + fromSign.length];
        const start = end - word.length;
        // After a colon comes the rest of a URL, or a path in a container or a commit. A call names no file.
        if ((text[start - 1] === ":" && !word.startsWith("*")) || (text[end] === "(" && !word.includes("/")))
            continue;
        const lead = LEAD.exec(word)?.[0].length ?? 0;
        words.push({ word: word.slice(lead).replace(TRAIL, ""), start: start + lead });
    }
    return words;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/paths/resolve.ts







const PACKAGE_FILES = ["package.json", "pyproject.toml", "Cargo.toml", "go.mod", "composer.json", "pom.xml", "Gemfile"];
const SKILL_FOLDERS = ["references", "reference", "templates", "assets", "scripts"];
const PLUGIN_FOLDERS = ["skills", "agents", "commands", "hooks", "references"];
/** The nearest folder at or above one that is a package. */
function packageFolder(tree, start) {
    let folder = start;
    while (folder !== "" && !PACKAGE_FILES.some((name) => tree.isListed(`${folder}/${name}`)))
        folder = (0,parse_paths/* folderOf */.yS)(folder);
    return folder;
}
/** The folders that a page's paths may count from, the nearest first. Its `own` travel with it when it is installed. */
const foldersOf = (0,memo/* memo */.ph)(({ page, project: { tree } }) => {
    const { path, skillFolder, pack, projectFolder } = page;
    const beside = (0,lists/* unique */.Am)([(0,parse_paths/* folderOf */.yS)(path), (0,parse_paths/* folderOf */.yS)(tree.ownPath(path))]);
    const plugin = pack?.plugin ? [pack.root] : [];
    const own = (0,lists/* unique */.Am)([...beside, skillFolder ?? (0,parse_paths/* folderOf */.yS)(path), ...plugin, ...(pack?.layout.shared ?? [])]);
    // Skills name their neighbours, and an instruction file its own folder, by a path from the folder above.
    const homes = pack && pack.layout.name !== layouts/* LOOSE_LAYOUT */.u8 ? (pack.layout.skills ?? []).slice(0, 2) : [];
    const above = [(0,parse_paths/* folderOf */.yS)(skillFolder ?? (0,parse_paths/* folderOf */.yS)(path)), ...homes];
    return { beside, own, all: (0,lists/* unique */.Am)([...own, packageFolder(tree, (0,parse_paths/* folderOf */.yS)(path)), projectFolder, "", ...above]) };
});
const hasVariable = ({ from }) => from !== undefined && from !== "cd";
const isBare = ({ written, from, form }) => !written.includes("/") && !written.includes("\\") && from === undefined && form !== "link" && form !== "import";
/** Whether a shipped page that names this place means its own pack, and not the project of its user. */
function isOwn(place, { written }, site) {
    const { skillFolder, pack } = site.page;
    const isHidden = written.startsWith(".") && !written.startsWith("./") && !written.startsWith("../");
    if (skillFolder && (0,parse_paths/* isInside */.FK)(place, skillFolder))
        return !isHidden;
    const start = pack?.root ? pack.root.length + 1 : 0;
    const top = place.slice(start, Math.max(place.indexOf("/", start), start));
    if (skillFolder === "" && SKILL_FOLDERS.includes(top))
        return true;
    if (isHidden || !written.includes("/") || !hasEnding((0,parse_paths/* nameOf */.Vb)(place)))
        return false;
    const isAround = (folder) => folder !== "" && (0,parse_paths/* isInside */.FK)(place, folder);
    return PLUGIN_FOLDERS.includes(top) || foldersOf(site).own.some(isAround) || isAround((0,parse_paths/* folderOf */.yS)(skillFolder ?? ""));
}
/** The folders from which a claim may count. */
function basesOf({ from, folder, written, form }, site) {
    const { skillFolder, pack, projectFolder, hasImports } = site.page;
    const { beside, all } = foldersOf(site);
    const root = pack?.plugin ? pack.root : "";
    // An agent or a command gets the variable from the skill that calls it.
    const skills = () => skillFolder === undefined ? (pack?.skills ?? []).map(({ path }) => (0,parse_paths/* folderOf */.yS)(path)) : [skillFolder];
    // A skill that another has among its pages is read with that one's folder.
    if (from === "SKILL_DIR")
        return { exact: skills(), loose: all.filter((base) => site.project.tree.hasFile((0,parse_paths/* joinPath */.uJ)(base, "SKILL.md"))) };
    // No client fills {baseDir} in, and authors mean the skill or the plugin by it.
    if (from === "baseDir")
        return { exact: [...skills(), root], loose: [] };
    if (from === "PLUGIN_ROOT")
        return { exact: [root], loose: [] };
    if (from === "PROJECT_DIR" || from === "mdc" || written.startsWith("/"))
        return { exact: [projectFolder, ""], loose: [] };
    if (form === "link")
        return { exact: beside, loose: all };
    if (form === "import" && hasImports)
        return { exact: beside, loose: [] };
    if (folder === undefined)
        return { exact: all, loose: [] };
    // Each line of a block often starts again from the root, and a first `cd` enters the clone.
    const entered = folder
        .split("/")
        .flatMap((_name, n, names) => all.flatMap((base) => (0,parse_paths/* treePath */.ON)(names.slice(n).join("/"), base) ?? []));
    const isAnother = from === "cd" || !entered.some((path) => site.project.tree.has(path));
    return isAnother ? { exact: entered, loose: all } : { exact: [...entered, ...all], loose: [] };
}
/** The places that a path may mean, the likeliest first. With `within`, only the first that this tree has. */
function readingsOf(claim, site, within) {
    const { written, form, from } = claim;
    const { exact, loose } = basesOf(claim, site);
    const targets = (0,parse_paths/* linkTargets */.P1)(written.startsWith("/") ? written.slice(1) : written);
    if (form === "link" && !hasEnding(written))
        targets.push(`${written}.md`, `${written}.mdx`);
    const mayBeUsers = site.page.isShipped && form !== "link" && (from === undefined || from === "cd" || from === "PROJECT_DIR");
    const readings = [];
    for (const bases of [exact, loose])
        for (const base of bases)
            for (const target of targets) {
                const place = (0,parse_paths/* treePath */.ON)(target, base);
                if (place === undefined || within?.has(place) === false)
                    continue;
                const fit = mayBeUsers && !isOwn(place, claim, site) ? "users" : bases === exact ? "exact" : "loose";
                readings.push({ is: "found", place, base, fit });
                if (within)
                    return readings;
            }
    return readings;
}
/** A path without the dots before it and the slash after it. */
function tailOf({ written }) {
    return ((0,parse_paths/* linkTargets */.P1)(written)[0] ?? written).replace(/^(?:\.{0,2}[/\\])+|[/\\]$/g, "").replaceAll("\\", "/");
}
/** The files or folders of a tree that end in a path which may count from a folder that the text around it names. */
function tailsOf(claim, site, tree, most) {
    const { written, form, from, rest } = claim;
    const isNamed = hasEnding(written) || written.includes("/") || written.startsWith(".") || isWellKnownName(written);
    if (form === "link" || from !== undefined || (form === "import" && site.page.hasImports) || !isNamed)
        return [];
    const tail = tailOf(claim);
    const { isShipped, skillFolder, pack } = site.page;
    const tails = [];
    for (const place of pathsEndingIn(tree, tail)) {
        const isMeant = !isShipped || ((0,parse_paths/* isInside */.FK)(place, skillFolder ?? pack?.root ?? "") && isOwn(place, claim, site));
        if (!isMeant || ((written.endsWith("/") || rest !== undefined) && tree.hasFile(place)))
            continue;
        tails.push({ is: "found", place, base: place.slice(0, Math.max(place.length - tail.length - 1, 0)), fit: "tail" });
        if (tails.length === most)
            break;
    }
    return tails;
}
/** How to write a place in a claim's stead, in that claim's style. */
function spell(claim, site, place, from) {
    const { written, form, folder } = claim;
    const { exact } = basesOf(claim, site);
    const isFixed = form === "link" || form === "import" || claim.from !== undefined || folder !== undefined;
    const preferred = from !== undefined && (!isFixed || exact.includes(from)) ? from : undefined;
    const isRelative = isFixed || written.startsWith("../");
    const base = [preferred, ...exact].find((one) => one !== undefined && (isRelative || (0,parse_paths/* isInside */.FK)(place, one)));
    if (base === undefined || (hasVariable(claim) && !(0,parse_paths/* isInside */.FK)(place, base)))
        return undefined;
    const relative = external_node_path_.posix.relative(`/${base}`, `/${place}`);
    // A shell looks for a program without a slash on its PATH.
    const needed = claim.isProgram && !hasVariable(claim) && written.includes("/") && !relative.includes("/") ? "./" : "";
    const lead = ["./", "/"].find((start) => written.startsWith(start) && !relative.startsWith("../")) ?? needed;
    const text = lead + relative + (written.endsWith("/") ? "/" : "");
    if (relative === "")
        return undefined;
    return form === "link" && !written.includes(" ") ? text.replaceAll(" ", "%20") : text;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/anchor.ts








/** A line, an issue, a footnote, a name that a site's generator makes, or one that every page has. */
const NO_HEADING = /^(?:L\d+.*|\d*|fn[-:].*|top|readme|.*[.:=/{<$].*)$/;
const OWN_ID = /\b(?:id|name) *= *["']?([^"'\s>]+)|\{ *#([^\s}]+)/g;
const ANCHORS = { name: "anchors", schema: schemas/* custom */.IeY(values/* isTextList */.Sl) };
/** Hosts differ in what they make of an emoji or a dash, and a reader finds the heading all the same. */
const lettersOf = (text) => text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
/** As a link would name them. */
const anchorsIn = (0,memo/* memo */.ph)((file) => file.derive(ANCHORS, () => {
    const inHtml = [...file.text.matchAll(/<h\d[^>]*>(.*?)<\/h\d>/g)].map(([, text = ""]) => text);
    const headings = [...(0,parse_markdown/* markdownOf */.R)(file).headings.map(({ text }) => text), ...inHtml].flatMap((text) => {
        const shown = text.replace(/!\[[^\]]*\]\([^)]*\)|\]\([^)]*\)|\{ *#.*/g, "");
        // Angle brackets are a tag, or in code a placeholder.
        return [shown.replace(/<[^>]*>/g, ""), shown];
    });
    const slugs = headings.map((text) => text
        .trim()
        .toLowerCase()
        .replace(/[^\p{L}\p{N}\p{M} _-]/gu, "")
        .replaceAll(" ", "-"));
    return [...new Set(slugs), ...[...file.text.matchAll(OWN_ID)].map(([, id, marked]) => id ?? marked ?? "")];
}));
const knownIn = (0,memo/* memo */.ph)((file) => new Set(anchorsIn(file).map(lettersOf)));
/** The page that a link leads to. A dead link is BROKEN_REFERENCE's. */
function targetOf({ within = "", offset }, site) {
    if (within === "")
        return site.file;
    const [reading] = readingsOf({ written: within, offset, form: "link" }, site, site.project.tree);
    return reading && /\.mdc?$/i.test(reading.place) ? site.project.tree.read(reading.place) : undefined;
}
function lookUp(claim, site) {
    const target = targetOf(claim, site);
    if (!target)
        return MISSING;
    if (target.unreadable)
        return { is: "unknown", reason: `the linked page ${target.unreadable}` };
    const [anchor = ""] = (0,parse_paths/* linkTargets */.P1)(claim.written);
    // A second heading of one text gets a number.
    const isThere = [anchor, anchor.replace(/-\d$/, "")].some((text) => knownIn(target).has(lettersOf(text)));
    return isThere ? { is: "found", place: target.path, base: "", fit: "exact" } : MISSING;
}
function suggest(claim, site) {
    const target = targetOf(claim, site);
    return (0,words/* didYouMean */.au)(claim.written, target ? anchorsIn(target) : []);
}
/** The heading that a link to a Markdown page names. */
const anchorKind = {
    name: "anchor",
    reads: ({ isSample }) => !isSample,
    find: (passages) => passages.flatMap(({ form, text, offset }) => {
        const mark = form === "link" && !(0,parse_paths/* isUrl */.gU)(text) ? text.indexOf("#") : -1;
        const written = text.slice(mark + 1);
        return mark < 0 || NO_HEADING.test(written)
            ? []
            : { written, offset: offset + mark + 1, form, within: text.slice(0, mark) };
    }),
    itemOf: ({ within = "", written }) => `${within}#${written}`,
    lookUp,
    isEvident: (claim, site) => targetOf(claim, site) !== undefined,
    judge: (claim, site, lookup) => {
        const target = lookup.is === "missing" ? targetOf(claim, site) : undefined;
        return (target && {
            is: "broken",
            evidence: "syntax",
            severity: "warning",
            predicate: `leads to no heading of ${target === site.file ? "this page" : target.path}`,
            hint: `Correct the link, or add the heading.${suggest(claim, site)}`,
        });
    },
    fateOf: (claim, site, now, { place }) => now.is === "missing" && targetOf(claim, site)?.path === place
        ? { state: "leads to no heading any more", cause: `removes or renames it in ${place}`, isArguable: true }
        : undefined,
    suggest,
};

// EXTERNAL MODULE: ./packages/core/src/tree/difference.ts
var difference = __webpack_require__(8251);
// EXTERNAL MODULE: ./packages/core/src/tree/overlay.ts
var overlay = __webpack_require__(6202);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/page-paths.ts
/** Markdown under any of its endings. Cursor's rules end in .mdc. */
const ENDINGS = [".md", ".mdc", ".mdx"];
function isPage(path) {
    return ENDINGS.includes(path.slice(path.lastIndexOf(".")).toLowerCase());
}
const markdownPathsOf = (tree) => ENDINGS.flatMap((ending) => tree.filesEndingIn(ending));

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/paths/moves.ts








/** The share of a file's lines, by length, that must arrive at the new place. */
const MIN_KEPT = 0.75;
/** The share that may turn up in other new files before the move is a split. */
const MAX_SPLIT_OFF = 0.05;
const COMMENT_MARKS = ["#", "//", "/*", "*", "--"];
/** Unrelated source files share their licence, so its comments say nothing. */
const linesOf = (0,memo/* memo */.ph)(({ text, path }) => {
    const lines = text.split("\n").map((line) => line.trim());
    return new Set(isPage(path) ? lines : lines.filter((line) => !COMMENT_MARKS.some((mark) => line.startsWith(mark))));
});
const weightOf = (lines) => (0,lists/* sum */.cz)([...lines].map((line) => line.length));
const withoutEnding = (path) => (0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)(path), external_node_path_.posix.parse(path).name);
/** The one folder to which most of a folder's files have gone. */
function commonPlace(folder, files, newPathOf) {
    const places = files.flatMap((file) => {
        const [moved, rest] = [newPathOf(file), file.slice(folder.length)];
        return moved?.endsWith(rest) ? moved.slice(0, -rest.length) : [];
    });
    return [...(0,lists/* groupBy */.$z)(places, (place) => place)].find(([, same]) => same.length * 2 > files.length)?.[0];
}
/** Where a change has taken files and folders. Each question is answered once. */
class Moves {
    change;
    after;
    #known = new Map();
    #added = (0,memo/* lazy */.RZ)(() => (0,difference/* differenceOf */.P)(this.before, this.after).added);
    #byStem = (0,memo/* lazy */.RZ)(() => (0,lists/* groupBy */.$z)(this.#added(), withoutEnding));
    #byEnding = (0,memo/* lazy */.RZ)(() => (0,lists/* groupBy */.$z)(this.#added(), (path) => external_node_path_.posix.extname(path)));
    #contents = (0,memo/* memo */.ph)((paths) => {
        const files = this.after.readAll(paths);
        const lines = (0,memo/* lazy */.RZ)(() => new Set(files.flatMap((file) => [...linesOf(file)])));
        return { twins: (0,lists/* groupBy */.$z)(files, ({ contentId }) => contentId), lines };
    });
    #namesOf = (0,memo/* memo */.ph)((files) => (0,overlay/* treeOfNames */.wt)(files.map(({ path }) => path)));
    before;
    constructor(change, after) {
        this.change = change;
        this.after = after;
        this.before = change.before.tree;
    }
    of(path) {
        if (this.#added().length === 0)
            return undefined;
        if (!this.#known.has(path))
            this.#known.set(path, this.before.hasFolder(path) ? this.#ofFolder(path) : this.#ofFile(path));
        return this.#known.get(path);
    }
    #ofFile(path) {
        const paired = this.change.renames.newPathOf(path);
        const [retyped, rival] = this.#byStem().get(withoutEnding(path)) ?? [];
        const guess = paired === path ? retyped : paired;
        if (guess === undefined)
            return undefined;
        const added = this.#contents(this.#byEnding().get(external_node_path_.posix.extname(guess)) ?? []);
        const [old, now] = [this.before.read(path), this.after.read(guess)];
        if (!old || !now)
            return undefined;
        // Of several new files with one content, only the names can tell which is meant.
        const twins = added.twins.get(now.contentId) ?? [];
        const closest = twins.length > 1 ? closestTails(this.#namesOf(twins), path).paths : [now.path];
        const lost = [...linesOf(old)].filter((line) => !linesOf(now).has(line));
        const weight = weightOf(linesOf(old));
        const isCopy = old.contentId === now.contentId && (0,parse_paths/* nameOf */.Vb)(path) === (0,parse_paths/* nameOf */.Vb)(now.path) && !(0,parse_paths/* nameOf */.Vb)(path).startsWith("__");
        const isSame = (weight > 0 || (isCopy && old.text.trim() !== "")) &&
            weightOf(lost) <= weight * (1 - MIN_KEPT) &&
            weightOf(lost.filter((line) => added.lines().has(line))) <= weight * MAX_SPLIT_OFF;
        const isOnly = closest.length === 1 && (paired !== path || rival === undefined);
        return { place: (isOnly ? closest[0] : undefined) ?? now.path, isProven: isSame && isOnly };
    }
    #ofFolder(path) {
        const files = this.before
            .readAll(this.before.filesUnder(path))
            .flatMap((file) => (file.text.trim() || file.unreadable ? file.path : []));
        const place = commonPlace(path, files, (file) => this.of(file)?.place);
        if (place === undefined)
            return undefined;
        const proven = files.flatMap((file) => (this.of(file)?.isProven ? (this.of(file)?.place ?? []) : []));
        // A folder that was there before holds more than what the page speaks of.
        const isWhole = proven.length * 2 > files.length && proven.every((file) => (0,parse_paths/* isInside */.FK)(file, place));
        return { place, isProven: isWhole && !this.before.has(place) };
    }
}
const movesOf = (0,memo/* memo */.ph)((change) => (0,memo/* memo */.ph)((after) => new Moves(change, after)));

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/drawing.ts







/** So many of a drawing's first names tell where it starts. */
const MAX_BRANCHES = 12;
const MAX_NAMESAKES = 20;
/** Routers name real folders with brackets. */
const drawing_PLACEHOLDER = /[{}<>*,~]|\.\.\.(?!\w+\])/;
/** A top line that stands for any folder of its sort. */
const STAND_IN = /^(?:my|your|new|some|example)[-_]|[-_]name$|^\[.*\]$/i;
/** `folder` is an entry's path as drawn, `from` the top line, `within` the names below that, and `label` the drawing's start. */
function find(passages) {
    return passages.flatMap(({ text, offset, form, entry }) => {
        if (!entry || drawing_PLACEHOLDER.test(entry.path.slice(entry.drawing.top?.length ?? 0)))
            return [];
        const { top, branches } = entry.drawing;
        const within = branches
            .filter((name) => !drawing_PLACEHOLDER.test(name))
            .slice(0, MAX_BRANCHES)
            .join(" ");
        return { written: text, offset, form, folder: entry.path, from: top, within, label: entry.drawing.offset };
    });
}
/** The folder that a drawing's top line stands for: the one in which most of the names below it are found. */
function rootOf({ from: top = "", within = "" }, site, trees) {
    const { page } = site;
    const has = (path) => trees.some((tree) => tree.has(path));
    const { own, all } = foldersOf(site);
    const homes = page.isShipped ? own.filter(Boolean) : all;
    const names = within.split(" ").filter(Boolean);
    const scoreOf = (folder) => names.filter((name) => has((0,parse_paths/* joinPath */.uJ)(folder, name))).length;
    const best = (folders, share) => {
        const scored = folders.map((folder) => ({ folder, score: scoreOf(folder) })).sort((a, b) => b.score - a.score);
        return scored.find(({ score }) => score >= names.length * share)?.folder;
    };
    if (top === "")
        return names.length > 0 ? best(homes, 0.5) : undefined;
    // The top line is a folder here, the end of a deeper one, or else a name for the page's own folder.
    const direct = homes.map((home) => (0,parse_paths/* joinPath */.uJ)(home, top)).filter(has);
    const deeper = (0,lists/* unique */.Am)(trees.flatMap((tree) => pathsEndingIn(tree, top).slice(0, MAX_NAMESAKES))).filter((path) => homes.some((home) => (0,parse_paths/* isInside */.FK)(path, home)));
    const isNamedFreely = !page.isShipped && !STAND_IN.test((0,parse_paths/* nameOf */.Vb)(top)) && names.length > 1;
    const beyond = isNamedFreely ? homes : [];
    if (names.length === 0)
        return direct[0];
    return best([...direct, ...deeper, ...beyond], 0.5) ?? direct[0];
}
const rootsOn = (0,memo/* memo */.ph)(() => new Map());
function placeOf(claim, root) {
    const { folder: path = "", from: top = "" } = claim;
    if (root === undefined)
        return undefined;
    return { is: "found", place: (0,parse_paths/* joinPath */.uJ)(root, path.slice(top ? top.length + 1 : 0)), base: root, fit: "exact" };
}
function meantBy(claim, site) {
    const [known, key] = [rootsOn(site), `${claim.from ?? ""} ${claim.within ?? ""}`];
    if (!known.has(key))
        known.set(key, rootOf(claim, site, [site.project.tree]));
    return placeOf(claim, known.get(key));
}
/** An entry of a drawn directory tree, read as its full path. */
const drawingKind = {
    name: "drawing",
    reads: ({ isSample }) => !isSample,
    find,
    itemOf: ({ folder = "" }) => folder,
    needsRemoval: true,
    lookUp: (claim, site) => {
        const meant = meantBy(claim, site);
        return meant && site.project.tree.has(meant.place) ? meant : MISSING;
    },
    isEvident: (claim, site) => !site.page.isShipped && meantBy(claim, site) !== undefined,
    fateOf: (claim, site, now, was, change) => {
        const { tree } = site.project;
        // A drawing whose folder has moved as a whole is still right, if its top line still fits.
        const isCarried = now.is === "found" && (was.site.page.path !== site.page.path || !change.before.tree.has(now.place));
        if (tree.has(was.place) || isCarried)
            return undefined;
        const move = movesOf(change)(tree).of(was.place);
        const subject = wordFor(was.place, claim.folder ?? "");
        return { cause: move?.isProven ? `moves ${subject} to ${move.place}` : `removes ${subject}`, isArguable: true };
    },
    placesAmong: (claim, site, _lookup, removed) => {
        const isAsked = !site.page.isShipped && removed.hasNameLike((0,parse_paths/* nameOf */.Vb)(claim.folder ?? ""));
        const meant = isAsked
            ? (meantBy(claim, site) ?? placeOf(claim, rootOf(claim, site, [site.project.tree, removed])))
            : undefined;
        return meant && removed.has(meant.place) ? [meant] : [];
    },
};

// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/plugins.ts
var plugins = __webpack_require__(6923);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/sentence.ts

const REACH = 300;
/** The start of a paragraph, an item, a row, a heading or a fence. */
const BLOCK_START = /\n[ \t]*(?=[\n|#]|[-*+] |\d+\. |```)|(?<=^#.*|\|)\n/m;
/** That, or the end of a sentence. */
const BOUNDARY = new RegExp(String.raw `(?<!\be\.g|\bi\.e|\d)[.!?]\s|[。！？]|${BLOCK_START.source}`, "m");
const LIST_ITEM = /^\s*(?:[-*+]|\d+\.) /;
function sentenceOf({ text }, claim) {
    const { offset, written, form, label = offset } = claim;
    // What is said of a script stands around its whole command.
    const start = isRun(claim) ? label : offset;
    const boundary = form === "sample" || form === "shell block" || form === "entry" ? "\n" : BOUNDARY;
    const end = offset + written.length;
    const lead = text.slice(Math.max(start - REACH, 0), start).split(boundary);
    const [tail = ""] = text.slice(end, end + REACH).split(boundary, 1);
    return { before: (lead.at(-1) ?? "").replaceAll("\n", " "), after: tail.replaceAll("\n", " ") };
}
/** The paragraph, item or row in which a claim stands, up to this many characters on each side. */
function paragraphOf({ text }, { offset }, reach) {
    const lead = text.slice(Math.max(offset - reach, 0), offset).split(BLOCK_START);
    const [tail = ""] = text.slice(offset, offset + reach).split(BLOCK_START, 1);
    return (lead.at(-1) ?? "") + tail;
}
function lineOf(file, { offset }) {
    const line = file.lineAt(offset);
    return file.text.slice(Math.max(file.offsetOf(line), offset - REACH), Math.min(file.offsetOf(line + 1), offset + REACH));
}
/** The nearest line above a claim's that is no item of the same list. */
function introductionOf(file, { offset }) {
    const textOf = (line) => file.text.slice(file.offsetOf(line), Math.min(file.offsetOf(line + 1), file.offsetOf(line) + REACH));
    const indentOf = (line) => line.length - line.trimStart().length;
    const own = file.lineAt(offset);
    for (let line = own - 1; line > Math.max(own - 20, 0); line--) {
        const [item, above] = [textOf(own), textOf(line)];
        const isSibling = LIST_ITEM.test(item) && LIST_ITEM.test(above) && indentOf(above) >= indentOf(item);
        if (above.trim() && !isSibling)
            return above.trim();
    }
    return "";
}
/** A sentence's words, less the paths among them. In a script without spaces, each character is one. */
function wordsOf({ before, after }) {
    const tokens = `${before} ${after}`.toLowerCase().match(/[\u3040-\ud7ff]|[\w\xc0-\u1fff]+(?:[./-]\w+)*\/?/g) ?? [];
    return tokens.filter((token) => !token.includes("/") && !token.includes("."));
}
/** Whether most of a sentence's words were there before, so that it was edited and not written anew. */
function isEditOf(sentence, earlier) {
    const [words, known] = [wordsOf(sentence), new Set(wordsOf(earlier))];
    return words.filter((word) => known.has(word)).length * 2 >= words.length;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/cues.ts




const SENDS_READER = /\b(?:see|read|load|follow(?:ing)?|consult|refer to)\b/i;
const FILLERS = new Set([
    ..."was were is are has have been got now no since also and or which that it".split(" "),
    ..."file folder directory script the old legacy in at from".split(" "),
    ..."a été est wurde ist fue foi ha sido был были 已 经 被 は を が 는 은".split(" "),
]);
const REMOVAL = {
    reason: "the sentence tells of its removal",
    words: [
        ..."removed deleted retired dropped replaced replacing superseded renamed moved relocated migrated former formerly previously longer gone".split(" "),
        ..."eliminado removido movido supprimé déplacé entfernt gelöscht verschoben удалён удален 删 除 削 廃 废 삭".split(" "),
    ],
    unless: SENDS_READER,
};
const CUES = [
    {
        reason: "its name is a stand-in",
        written: /(?:^|[/:])(?:foo|bar|baz|[xyz]|file-?(?:name)?\d?|name|script|topic|something|path\/to|(?:my|your|some|other|new|example)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|\w+[-_]name)(?:[./]|$)|yyyy|\bX\.Y\b|(?<![a-z])(?:nn+|xx+)(?![a-z])|[[$…]|\.\.\./i,
        excusesLinks: true,
    },
    {
        reason: "such a file is each user's own",
        written: /(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private)(?:[._-]key)?\.(?!md$)\w+$|\.(?:env|local)$/i,
        excusesLinks: true,
        lowersHistory: true,
    },
    {
        reason: "it is given as an example",
        before: /\b(?:e\.g\b|for (?:example|instance)\b|such as\b|(?:names?|paths?|files?|something) like\b)|^\W*(?:examples?|good|bad|allowed|forbidden|avoid|wrong|right|(?:in)?correct|before|after)\W{0,2}:|\bexample\W{0,2}:|[✓✗❌]|例如|比如|例[:：]|예시?:/i,
        introduction: /(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**$/i,
        unless: SENDS_READER,
        readsLabels: true,
        unlessNamed: "example",
        excusesLinks: true,
        lowersHistory: true,
    },
    {
        reason: "the reader is to make it",
        before: /\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|add)\b(?:(?: [\w-]+){0,2}|.* (?:to|into|as|at|in|named|called))[*:]{0,3} \W*$|(?:\S >>?| -o| --out[\w-]*|\b(?:tee|touch|mkdir(?: -p)?|(?:cp|mv) (?:-\w+ )*[^\s-]\S*))[ =]"?$/i,
        introduction: /\b(?:create|move|put|split)\b.*\/(?![\w.]).*:\**$/i,
        unless: /\b(?:see|read|load|follow(?:ing)?|(?:refer|according) to|from|using|with|per|format|(?:described|defined|shown) in)\W*$/i,
        lowersHistory: true,
    },
    {
        reason: "the sentence allows that it is absent",
        before: /(?:\b(?:not|no|never|instead of|rather than)(?: use| create| an?)?|\bif(?: an?| the)?|(?:\[|\btest) -[def]) \W*$/i,
        after: /^\W*(?:file )?(?:(?:if|when) (?:it |one )?(?:exists?|(?:is )?(?:present|available))|2>|exists\b|does not exist|optional|would be|to be (?:created|written|added)|planned|coming soon|not yet|future|pending|generated|TBD\b|如果?存在|可选|待[补创建]|예정|予定)/i,
        excusesLinks: true,
        lowersHistory: true,
    },
    {
        reason: "the page teaches how to write skills, so the path is its reader's",
        topic: /(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g,
        unless: SENDS_READER,
    },
    REMOVAL,
];
const MIN_TOPIC_USES = 4;
const usesOf = (0,memo/* memo */.ph)((topic) => (0,memo/* memo */.ph)(({ text }) => text.match(topic)?.length ?? 0));
function isTopicOf({ page, file, project }, topic) {
    const skill = page.role === "support" ? project.tree.read((0,parse_paths/* joinPath */.uJ)(page.skillFolder ?? "", "SKILL.md")) : undefined;
    return [file, skill ?? file].some((one) => usesOf(topic)(one) >= MIN_TOPIC_USES);
}
function nearestWords({ before, after }) {
    const sides = [wordsOf({ before, after: "" }).reverse(), wordsOf({ before: "", after })];
    return sides.flatMap((words) => words.find((word) => !FILLERS.has(word)) ?? []);
}
/** The part of a sentence that leads to the claim. A link's text, a closed aside, another cell and a variable are none of it. */
function clauseOf({ before }) {
    return before.slice(before.lastIndexOf("|") + 1).replace(/\[[^[]*\]\($|\([^()]*\)|\$?\{?[\w}"]+\/$/g, "");
}
/** The paths that directly follow "see", which is said of no output. */
const pointedTo = (0,memo/* memo */.ph)(({ text }) => new Set([...text.matchAll(/\bsee:?[\s`*]+([\w./-]*\w)/gi)].map(([, path]) => path)));
/** The first cue that governs a claim against which there is this evidence. */
function excuseOf(claim, site, evidence) {
    const { file, project } = site;
    const sentence = sentenceOf(file, claim);
    const [clause, introduction, words] = [clauseOf(sentence), introductionOf(file, claim), nearestWords(sentence)];
    // A folder that exists is no stand-in, whatever its name.
    const names = claim.written.split("/").filter((name) => project.tree.foldersNamed(name).length === 0);
    const isLabel = wordsOf({ before: introduction, after: "" }).length === 1;
    const isOfPack = evidence === "own file" || claim.from === "PLUGIN_ROOT" || claim.from === "SKILL_DIR";
    const applies = ({ excusesLinks, lowersHistory, unlessNamed }) => (excusesLinks ?? !isLoaded(claim)) &&
        (lowersHistory ?? evidence !== "history") &&
        !(unlessNamed && claim.written.includes(unlessNamed));
    const governs = (cue) => cue.written?.test(names.join("/")) === true ||
        cue.after?.test(sentence.after) === true ||
        (cue.words?.some((word) => words.includes(word)) === true && !cue.unless?.test(clause)) ||
        (cue.before?.test(clause) === true && !cue.unless?.test(clause)) ||
        ((cue.introduction?.test(introduction) === true ||
            (cue.readsLabels && isLabel && cue.before?.test(introduction) === true)) &&
            !cue.unless?.test(introduction + clause)) ||
        (cue.topic !== undefined && isOfPack && isTopicOf(site, cue.topic) && !cue.unless?.test(clause));
    const cue = CUES.find((one) => applies(one) && governs(one));
    return cue && { is: "excused", reason: cue.reason };
}
/** Excuses a sentence that has been rewritten to tell of the removal, or to name what took the thing's place. */
function narrationIn(sentence, earlier, successor) {
    const known = new Set(earlier.flatMap(nearestWords));
    const names = ({ before, after }) => successor !== undefined && `${before} ${after}`.includes(successor);
    const isTold = nearestWords(sentence).some((word) => !known.has(word) && REMOVAL.words?.includes(word)) ||
        (names(sentence) && !earlier.some(names));
    return isTold ? { is: "excused", reason: REMOVAL.reason } : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/paths/twins.ts







const MAX_TYPOS = 3;
const twins_MAX_NAMESAKES = 500;
/** People write these in any letter case, and mean no file of the repository by it. */
const CONVENTIONAL = ["skill.md", "readme.md", "claude.md", "agents.md", "gemini.md", "changelog.md"];
/** A file or folder differs from the path only in letter case. */
function caseTwin(claim, site) {
    const { written, form } = claim;
    const tail = tailOf(claim);
    const [first = ""] = tail.split("/");
    // SCRIPTS/run.py stands for a folder, and Next.js and a name at the start of a sentence have their capital by right.
    const isStyled = isBare(claim)
        ? CONVENTIONAL.includes(tail.toLowerCase()) || (tail.slice(1) === tail.slice(1).toLowerCase() && form === "prose")
        : first !== tail && first === first.toUpperCase() && first !== first.toLowerCase();
    if (form !== "link" && (isStyled || !(hasEnding(written) || (written.endsWith("/") && first !== tail))))
        return undefined;
    for (const { place: meant, fit } of readingsOf(claim, site)) {
        const place = fit === "users" ? undefined : site.project.tree.otherCase(meant);
        const text = place && written.replace(tail, () => place.slice(-tail.length));
        if (!place || !text || text === written || text.toLowerCase() !== written.toLowerCase())
            continue;
        // A command's neighbour is another command, and a page is not its own subject.
        if (isBare(claim) && (site.page.role === "command" || place === site.page.path))
            return undefined;
        // A shipped skill's user may well have a Scripts/ or a NOTES.md of their own.
        const isAnothers = isBare(claim) || (first !== tail && !text.includes(`${first}/`) && first.toLowerCase() !== "references");
        const mayBeUsers = site.page.isShipped && !isLoaded(claim) && !hasVariable(claim) && isAnothers;
        return {
            is: "broken",
            evidence: "twin",
            severity: isBare(claim) || mayBeUsers ? "warning" : "error",
            predicate: "does not exist",
            hint: `Correct the letter case: it is ${text}.`,
            place: meant,
            successor: { place, text, isProven: !mayBeUsers },
        };
    }
    return undefined;
}
/** Only one file or folder has the path's last names. Folders in common make up for a first folder that is not there. */
function tailTwin(claim, site) {
    const { tree } = site.project;
    const tail = tailOf(claim);
    const { paths, shared } = closestTails(tree, tail);
    const [place] = paths;
    const [first = "", ...rest] = tail.split("/");
    if (place === undefined || paths.length > 1 || rest.length === 0 || (0,left_out/* whyFileLeftOut */.Ys)(place) || (0,left_out/* isTemplate */.Fl)(tree, place))
        return undefined;
    const readings = readingsOf(claim, site).filter(({ fit }) => fit === "exact");
    const rooted = readings.find((reading) => tree.hasFolder(reading.place.slice(0, -tail.length) + first));
    const isBelow = rooted && (0,parse_paths/* isInside */.FK)(place, rooted.place.slice(0, -tail.length) + first);
    const needed = (isBelow ? 1 : rooted ? 2 : 3) + Number(!hasEnding(tail));
    const text = spell(claim, site, place, rooted?.base);
    // A path that ends another one in full is right from some folder, unless a link or a variable says from which.
    const isMeant = shared > rest.length
        ? claim.form === "link" || hasVariable(claim)
        : shared >= needed && (rooted !== undefined || !site.page.isShipped);
    if (!isMeant || claim.written.includes(" ") || text === undefined || (readings.length === 0 && claim.form !== "link"))
        return undefined;
    return {
        is: "broken",
        evidence: "twin",
        severity: "warning",
        predicate: "does not exist",
        hint: `Correct the path. Did you mean "${text}"?`,
        place: (rooted ?? readings[0])?.place,
        successor: { place, text, isProven: false },
    };
}
/** From the one file of that name in the page's own folders or elsewhere, or one of a like name in the same folder. */
function twins_suggest(claim, site) {
    const { tree } = site.project;
    const { paths, shared } = closestTails(tree, tailOf(claim));
    const all = tree.filesNamed((0,parse_paths/* nameOf */.Vb)(tailOf(claim)));
    const near = foldersOf(site).own.map((folder) => folder && all.length <= twins_MAX_NAMESAKES ? all.filter((path) => (0,parse_paths/* isInside */.FK)(path, folder)) : []);
    const [namesake, second] = near.find(({ length }) => length > 0) ?? (shared > 1 || all.length === 1 ? paths : []);
    const home = readingsOf(claim, site).find(({ place }) => tree.hasFolder((0,parse_paths/* folderOf */.yS)(place)));
    const like = home && (0,words/* nearest */.pA)((0,parse_paths/* nameOf */.Vb)(home.place), tree.children((0,parse_paths/* folderOf */.yS)(home.place)).slice(0, twins_MAX_NAMESAKES), MAX_TYPOS);
    const place = second === undefined && namesake !== undefined ? namesake : home && like && (0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)(home.place), like);
    if (!place || place === site.page.path)
        return "";
    const text = spell(claim, site, place);
    return text === undefined ? ` There is ${place}, which the path cannot reach.` : ` Did you mean "${text}"?`;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/paths/evidence.ts













/** A step may write such a file, so its absence proves less than that of a page or a script. */
const DATA_ENDINGS = ".json .jsonl .yaml .yml .toml .csv .tsv .txt .log .db .sqlite .xml".split(" ");
const IMPORT_ENDINGS = [".md", ".mdc", ".txt", ".json", ".yaml", ".yml", ".toml"];
const RUNS = ["run", "runs", "execute", "call", "use"];
const WEB_ADDRESS = /^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i;
const excused = (reason) => ({ is: "excused", reason });
const unproved = (reason) => ({ is: "excused", reason, lacksEvidence: true });
const USERS = unproved("a shipped page speaks of its user's project");
function missing(claim, site, found, advice) {
    return { ...found, is: "broken", predicate: "does not exist", hint: advice + twins_suggest(claim, site) };
}
/** A link, an import or a path after a variable says by its form that the file is there. */
function bySyntax(claim, site) {
    const { written, form, from } = claim;
    const { page, project, file } = site;
    const [reading] = form === "link" || form === "import" || from !== undefined ? readingsOf(claim, site) : [];
    const error = (advice) => missing(claim, site, { evidence: "syntax", severity: "error", place: reading?.place }, advice);
    if (!reading)
        return undefined;
    if (hasVariable(claim) && from !== "mdc") {
        if (from === "PROJECT_DIR" ? page.isShipped : page.role === "instructions")
            return USERS;
        if (from === "PLUGIN_ROOT" && !(0,plugins/* isDeclared */.vo)(page.pack?.plugin))
            return excused("no manifest says where the plugin's root is");
        const isPackFile = (0,parse_paths/* isMarkdown */.sl)(written) || parse_paths/* SCRIPT_ENDING */.E5.test(written);
        if (isPackFile && (from !== "baseDir" || (0,parse_paths/* isMarkdown */.sl)(written) || project.tree.hasFolder((0,parse_paths/* folderOf */.yS)(reading.place))))
            return error("Correct the path, or add the file.");
        return hasEnding(written) ? byOwnFolder(claim, site) : undefined;
    }
    if (form === "import") {
        const isFile = IMPORT_ENDINGS.includes(external_node_path_.posix.extname(written)) || (hasEnding(written) && written.includes("/"));
        const isImport = page.role === "instructions" && isFile && file.text.charAt(claim.offset - 2).trim() === "";
        const fromRoot = isImport && page.hasImports ? (0,parse_paths/* treePath */.ON)(written, page.projectFolder) : undefined;
        if (fromRoot !== undefined && project.tree.hasFile(fromRoot))
            return {
                ...error(""),
                predicate: "is not imported, since an import counts from the folder of its own file",
                hint: `Write @${external_node_path_.posix.relative(`/${(0,parse_paths/* folderOf */.yS)(page.path)}`, `/${fromRoot}`)}.`,
            };
        return isImport ? error("Nothing is imported: correct the path, or remove the import.") : undefined;
    }
    if (form !== "link" || !(written.includes("/") || hasEnding(written) || isWellKnownName(written)))
        return undefined;
    if (written.startsWith("/") &&
        (page.isShipped || !hasEnding(written) || !project.tree.hasFolder(written.split("/")[1] ?? "")))
        return excused("it may be a page of a web site");
    if (page.isShipped && tailOf(claim).startsWith("."))
        return USERS;
    const isWebAddress = WEB_ADDRESS.test(written) && project.tree.filesNamed(written).length === 0;
    if (!isWebAddress)
        return error("Correct the link, or add the file.");
    const predicate = "is a link without https://, so it leads to a file that does not exist";
    return { ...error("If it is a web address, put https:// in front."), predicate };
}
/** By name, the folders of the skills and those that they share. */
const ownersOf = (0,memo/* memo */.ph)((project) => {
    const { skills, all } = (0,packs_packs/* packsOf */.m0)(project);
    return (0,lists/* groupBy */.$z)([...skills.map(({ path }) => (0,parse_paths/* folderOf */.yS)(path)), ...all.flatMap(({ layout }) => layout.shared ?? [])], parse_paths/* nameOf */.Vb);
});
/** A page or a script in a skill's own folders, or in those of a skill that the path names. */
function byOwnFolder(claim, site) {
    const { page, project } = site;
    const { tree } = project;
    const names = tailOf(claim).split("/");
    const at = names.findIndex((name) => SKILL_FOLDERS.includes(name));
    const [owner, folder = ""] = [names[at - 1], names[at]];
    if (at < 0 || at === names.length - 1 || !page.pack || !hasEnding(claim.written) || claim.folder !== undefined)
        return undefined;
    const homes = at === 0 ? foldersOf(site).own : claim.written.startsWith(".") ? [] : (ownersOf(project).get(owner ?? "") ?? []);
    const home = homes.find((path) => (path !== "" || page.skillFolder === "") && tree.hasFolder((0,parse_paths/* joinPath */.uJ)(path, folder)));
    const start = home ?? (at === 0 ? page.skillFolder : homes[0]);
    if (start === undefined)
        return undefined;
    const place = (0,parse_paths/* joinPath */.uJ)(start, ...names.slice(at));
    const isPage = (0,parse_paths/* isMarkdown */.sl)(claim.written) && folder !== "scripts" && (folder !== "assets" || home !== undefined);
    // Without the folder, any other file may be an output or the user's, unless the reader is sent to look at it.
    if (!isPage && home === undefined && (folder === "scripts" || !pointedTo(site.file).has(claim.written)))
        return undefined;
    if (home === undefined &&
        folder === "templates" &&
        !hasVariable(claim) &&
        site.file.text.includes(`/${claim.written}`))
        return excused("the page gives a longer path for it");
    if (namesHolder(claim, site, start))
        return excused("the line names the skill that has it");
    // The folders in front may be those of an installed copy.
    if (tree.has(place) && (at === 1 || (page.isShipped && names[at - 2] === "skills")))
        return excused("the skill that it names has the file");
    // A script that is only spoken of is as often the user's, or a plan.
    const isRunHere = claim.form === "command" || RUNS.includes(wordsOf({ ...sentenceOf(site.file, claim), after: "" }).at(-1) ?? "");
    const isScript = folder === "scripts" && parse_paths/* SCRIPT_ENDING */.E5.test(place) && page.role !== "support" && isRunHere;
    const isSource = folder.startsWith("reference") && home !== undefined && !DATA_ENDINGS.includes(external_node_path_.posix.extname(place));
    const isSure = (isPage || isScript || isSource) && claim.form !== "shell block";
    if (!isSure && (page.role === "support" || (page.role !== "skill" && !hasVariable(claim))))
        return undefined;
    const advice = "Add the file or correct the path, or remove the reference if the page has the content itself.";
    return missing(claim, site, { evidence: "own file", severity: isSure && !tree.has(place) ? "error" : "warning", place }, advice);
}
/** Whether a claim's line, or what introduces it, has the name of another skill that has the file, or that name's last word. */
function namesHolder(claim, { file, project }, own) {
    const tail = tailOf(claim);
    const nearby = `${introductionOf(file, claim)} ${lineOf(file, claim)}`.replaceAll(claim.written, "");
    const words = wordsOf({ before: nearby, after: "" });
    return pathsEndingIn(project.tree, tail)
        .map((path) => (0,parse_paths/* nameOf */.Vb)(path.slice(0, -tail.length - 1)))
        .filter((name) => name !== "" && name !== (0,parse_paths/* nameOf */.Vb)(own))
        .some((name) => nearby.includes(name) || words.includes(name.slice(name.lastIndexOf("-") + 1)));
}
/** An installed plugin has only its own folder. */
function leavesPlugin({ written, form, from }, { page }, { place }) {
    const plugin = page.pack?.plugin;
    const isLoaded = (form === "link" || from !== undefined) && written.startsWith("../") && page.role !== "support";
    if (!plugin || plugin.entries.length === 0 || !isLoaded || (0,parse_paths/* isInside */.FK)(place, plugin.root))
        return undefined;
    return {
        is: "broken",
        evidence: "syntax",
        severity: "warning",
        predicate: `lies outside the plugin, so an installed copy of ${plugin.root} does not have it`,
        hint: "Move the file into the plugin, or link to its web address.",
    };
}
/** Beside config.example.json, a config.json is each user's to make. */
function hasTemplate(place, { project: { tree } }) {
    const ending = external_node_path_.posix.extname(place);
    return [".example", ".sample", ".template"].some((mark) => tree.hasFile(place + mark) || tree.hasFile(place.slice(0, place.length - ending.length) + mark + ending));
}
/** What one tree proves of a path, with no change and no history. */
function judge(claim, site, lookup) {
    if (claim.rest !== undefined)
        return undefined;
    if (site.page.isSample)
        return unproved("its page is a template or an example");
    // A block may be a prompt for another agent, and then a variable in it is filled in.
    const twin = claim.form === "sample" && lookup.is === "missing" && hasVariable(claim) ? tailTwin(claim, site) : undefined;
    if (claim.form === "sample")
        return twin ?? unproved("it stands in sample code, a comment or a quotation");
    if (lookup.is === "found")
        return lookup.fit === "exact" ? leavesPlugin(claim, site, lookup) : undefined;
    if (lookup.is === "unknown")
        return claim.written.startsWith("../") ? tailTwin(claim, site) : undefined;
    const hasNamesake = site.project.tree.hasNameLike((0,parse_paths/* nameOf */.Vb)(tailOf(claim)));
    const fault = (hasNamesake ? caseTwin(claim, site) : undefined) ??
        bySyntax(claim, site) ??
        byOwnFolder(claim, site) ??
        (hasNamesake ? tailTwin(claim, site) : undefined);
    if (fault?.is === "broken" && fault.place !== undefined && hasTemplate(fault.place, site))
        return excused("a template for it lies beside it");
    // skills/a/templates/b.md itself is another skill's, but templates/app/docs/b.md becomes the user's docs/b.md.
    const isCopiedOut = (path) => (0,left_out/* isTemplate */.Fl)(site.project.tree, path.slice(0, -tailOf(claim).length) + (0,parse_paths/* nameOf */.Vb)(path));
    if (fault &&
        site.page.isShipped &&
        !claim.written.startsWith("../") &&
        pathsEndingIn(site.project.tree, tailOf(claim)).some(isCopiedOut))
        return excused("the pack has a template of it for its user's project");
    return fault ?? (site.page.isShipped ? USERS : undefined);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/path.ts











/** A file may have moved once. A tail that more have had is the name of a kind of file, such as tasks.md. */
const MAX_FORMER_TAILS = 2;
const path_MAX_NAMESAKES = 50;
function itemOf({ written }) {
    const path = ((0,parse_paths/* linkTargets */.P1)(written)[0] ?? written).replaceAll("\\", "/");
    return path.startsWith("./") ? path.slice("./".length) : path;
}
/** A name without a folder stays true wherever its file goes, unless it is run. */
const isNameOnly = (claim) => isBare(claim) && !isRun(claim) && claim.rest === undefined;
function path_lookUp(claim, site) {
    const { tree } = site.project;
    const { written, form } = claim;
    const tail = tailOf(claim);
    // Most words are no path of this repository. Only a first name can lead into a submodule.
    const isKnown = tree.hasNameLike((0,parse_paths/* nameOf */.Vb)(tail)) || tree.hasNameLike(tail.slice(0, Math.max(tail.indexOf("/"), 0)));
    const [found] = isKnown || form === "link" ? readingsOf(claim, site, tree) : [];
    if (!found) {
        const isOutside = written.startsWith("../") && readingsOf(claim, site).length === 0;
        if (isOutside)
            return { is: "unknown", reason: "the path leads out of the repository" };
        return (isKnown ? tailsOf(claim, site, tree, 1)[0] : undefined) ?? { is: "missing" };
    }
    if (tree.realPath(found.place) === undefined)
        return { is: "unknown", reason: "the path lies in a submodule, or behind a link that leaves the repository" };
    // A tool looks for its dotfile in one place.
    return found.fit === "exact" && isNameOnly(claim) && !written.startsWith(".") ? { ...found, fit: "loose" } : found;
}
const fateOf = (claim, site, now, was, change) => {
    const { tree } = site.project;
    const hasPageMoved = was.site.page.path !== site.page.path;
    if (!hasPageMoved && tree.has(was.place))
        return undefined;
    const mayBeAnywhere = was.fit === "tail" || isNameOnly(claim);
    if (now.is === "unknown" || (now.is === "found" && (mayBeAnywhere || (hasPageMoved && now.fit !== "tail"))))
        return undefined;
    // After a `cd` into a folder that is gone, that folder is the one fault.
    if ((claim.folder !== undefined && !tree.has(was.base)) || (was.fit === "users" && isBare(claim)))
        return undefined;
    if (was.fit === "tail" && (0,left_out/* whyFileLeftOut */.Ys)(was.place))
        return undefined;
    // `git -C web` or "in web/" makes a namesake there the one that is meant.
    const { before, after } = sentenceOf(site.file, claim);
    const named = `${before} ${after}`.split(/[^\w.-]+/);
    const isMeant = ({ place, base }) => named.includes((0,parse_paths/* nameOf */.Vb)(base)) && base !== "" && change.before.tree.has(place);
    if (tailsOf(claim, site, tree, path_MAX_NAMESAKES).some(isMeant))
        return undefined;
    const move = tree.has(was.place) ? { place: was.place, isProven: true } : movesOf(change)(tree).of(was.place);
    if (now.is === "found" && now.fit !== "tail" && now.place === move?.place)
        return undefined;
    const subject = wordFor(was.place, itemOf(claim));
    if (!move)
        return { cause: `removes ${subject}` };
    const { place } = move;
    const text = spell(claim, site, place, hasPageMoved ? undefined : was.base);
    const globMatches = (within, folder) => within
        .filesUnder(folder)
        .map((file) => file.slice(folder.length + 1))
        .some((0,parse_globs/* pathMatcher */.k)([claim.rest ?? ""]));
    const isProven = move.isProven &&
        was.fit !== "users" &&
        !(was.fit === "loose" && isRun(claim)) &&
        !(was.fit === "tail" && tailsOf(claim, was.site, change.before.tree, 2).length > 1) &&
        (claim.rest === undefined || globMatches(tree, place) || !globMatches(change.before.tree, was.place));
    const moved = place === was.place ? `moves this line from ${was.site.page.path}` : `moves ${subject} to ${place}`;
    return {
        cause: move.isProven ? moved : `removes ${subject}`,
        successor: text === undefined ? undefined : { place, text, isProven },
    };
};
function placesAmong(claim, site, lookup, removed) {
    const { written, form } = claim;
    const names = tailOf(claim).split("/");
    if (!removed.hasNameLike(names.at(-1) ?? ""))
        return [];
    // A lone name in prose, in sample code or after a slash is too often a product, an entry of a drawn tree or a web page.
    const isVague = form === "sample" || (form === "prose" && !written.endsWith("/")) || written.startsWith("/");
    if (names.length === 1 && isVague)
        return [];
    // A user's project seldom shares a file that lies two folders deep, unless a tool keeps it in a hidden one.
    const isSpecific = hasEnding(written) && names.length > 2 && !written.startsWith(".");
    const exact = readingsOf(claim, site, removed).filter(({ fit }) => fit !== "users" || isSpecific);
    if (lookup.is === "found")
        return names.length === 1 ? [] : exact;
    const mayBeTail = form !== "sample" && (names.length > 1 || (hasEnding(written) && !site.page.isShipped));
    const tails = exact.length > 0 || !mayBeTail ? [] : tailsOf(claim, site, removed, MAX_FORMER_TAILS + 1);
    return tails.length > MAX_FORMER_TAILS ? [] : [...exact, ...tails.filter(({ place }) => !(0,left_out/* whyFileLeftOut */.Ys)(place))];
}
/** A file or a folder. */
const pathKind = {
    name: "path",
    find: (passages) => passages.flatMap(pathsIn),
    itemOf,
    needsRemoval: true,
    lookUp: path_lookUp,
    isEvident: (claim, { project: { tree } }) => {
        const { written, form, rest } = claim;
        if (form === "link" || hasVariable(claim))
            return true;
        if (rest !== undefined || written.includes(" ") || !(hasEnding(written) || written.endsWith("/")))
            return isWellKnownName(written);
        return written.includes("/") || tree.hasEnding(external_node_path_.posix.extname(written));
    },
    judge: judge,
    fateOf,
    placesAmong,
    spell: spell,
    suggest: twins_suggest,
};

// EXTERNAL MODULE: ./packages/core/src/parse/code-files.ts
var code_files = __webpack_require__(9582);
// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
// EXTERNAL MODULE: ./packages/core/src/parse/shell.ts
var shell = __webpack_require__(7899);
// EXTERNAL MODULE: ./packages/core/src/parse/toml.ts
var toml = __webpack_require__(6881);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/manifests/packages.ts





const PACKAGE_MANIFESTS = ["package.json", "Cargo.toml", "pyproject.toml"];
/** The repository's own files of these names, without those of fixtures and of other people's code. */
function manifestsNamed(tree, names) {
    return names
        .flatMap((name) => tree.filesNamed(name))
        .filter((path) => !(0,left_out/* whyFileLeftOut */.Ys)(path))
        .sort();
}
/** Undefined for one that does not parse. */
function dataOf(file) {
    return (0,parse_paths/* nameOf */.Vb)(file.path) === "package.json" ? (0,json/* parseJson */.qF)(file).data : (0,toml/* parseToml */.MT)(file);
}
const unparsed = (path) => ({ is: "unknown", reason: `${path} does not parse` });
function packageNameIn(file) {
    const places = [["name"], ["package", "name"], ["project", "name"], ["tool", "poetry", "name"]];
    return places.map((keys) => (0,values/* asText */.e1)((0,values/* valueAt */.fK)(dataOf(file), keys))).find((name) => name !== undefined);
}
/** By name, what a package.json asks for. */
function dependenciesIn(data) {
    const lists = ["peerDependencies", "optionalDependencies", "devDependencies", "dependencies"];
    return Object.fromEntries(lists.flatMap((list) => Object.entries((0,values/* asObject */.eB)(data[list]))));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/scripts/runners.ts
const runners_words = (text) => text.trim().split(/\s+/);
const flags = (value, names) => Object.fromEntries(runners_words(names).map((name) => [name, value]));
const COMMON = runners_words(`
  add audit bin cache config create dedupe dlx exec help i import info init install licenses link list login logout
  outdated owner pack patch patch-commit publish rebuild remove search set team unlink up upgrade version why`);
const RUNNERS = new Map([
    [
        "npm",
        {
            family: "package",
            values: {
                ...flags("workspace", "-w --workspace"),
                ...flags("folder", "--prefix -C"),
                ...flags("other", "--loglevel"),
            },
            inAnyPackage: runners_words("--workspaces --ws -ws"),
            runsNothing: ["--if-present"],
            run: ["run", "run-script"],
            shortcuts: ["test", "start", "stop"],
        },
    ],
    [
        "pnpm",
        {
            family: "package",
            values: {
                ...flags("workspace", "--filter -F --filter-prod"),
                ...flags("folder", "--dir -C --prefix"),
                ...flags("other", "--reporter --loglevel --workspace-concurrency"),
            },
            inAnyPackage: runners_words("-r --recursive -w --workspace-root"),
            runsNothing: ["--if-present"],
            run: ["run", "run-script"],
            builtIns: [
                ...COMMON,
                ...runners_words(`
          access adduser approve-builds bugs ci deploy deprecate dist-tag docs doctor edit env fetch get install-test it ll ln ls
          patch-remove ping pkg prefix profile prune rb recursive repo rm root self-update server setup star store t token un
          uninstall unpublish update view whoami`),
            ],
            findsPrograms: "without run",
        },
    ],
    [
        "yarn",
        {
            family: "package",
            values: {
                ...flags("workspace", "workspace"),
                ...flags("folder", "--cwd"),
                ...flags("other", "--from --include --exclude -j --jobs"),
            },
            inAnyPackage: runners_words("workspaces foreach -T --top-level"),
            run: ["run"],
            builtIns: [
                ...COMMON,
                ...runners_words("autoclean constraints explain focus global node npm plugin policies stage tag unplug upgrade-interactive versions"),
            ],
            findsPrograms: "always",
        },
    ],
    [
        "bun",
        {
            family: "package",
            values: {
                ...flags("workspace", "--filter -F"),
                ...flags("folder", "--cwd"),
                ...flags("other", "--env-file --preload -r --config -c --port --elide-lines --shell"),
            },
            inAnyPackage: ["--workspaces"],
            runsNothing: runners_words("--if-present -e --eval -p --print"),
            run: ["run"],
            builtIns: [
                ...COMMON.filter((name) => !["cache", "config", "import", "pack", "set", "up", "version"].includes(name)),
                ...runners_words("a build c pm repl rm test update x"),
            ],
            findsPrograms: "always",
        },
    ],
    [
        "make",
        {
            family: "make",
            values: {
                ...flags("folder", "-C --directory"),
                ...flags("file", "-f --file --makefile"),
                ...flags("other", "-I -o -W"),
            },
            builtIns: [],
        },
    ],
    [
        "just",
        {
            family: "just",
            values: {
                ...flags("file", "-f --justfile"),
                ...flags("other", "-d --working-directory --color --shell --dotenv-path -E"),
            },
            runsNothing: runners_words("-g --global-justfile -l --list -s --show --set --evaluate --completions -c --command"),
            builtIns: [],
        },
    ],
    [
        "task",
        {
            family: "task",
            values: {
                ...flags("folder", "-d --dir"),
                ...flags("file", "-t --taskfile"),
                ...flags("other", "-C --concurrency -o --output"),
            },
            runsNothing: runners_words("-g --global -i --init --completion"),
            builtIns: [],
        },
    ],
]);

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/scripts/calls.ts


/** In `workspace`, for a choice of several packages, or one that only the running program could make. */
const ANY_PACKAGE = "*";
/** These run the rest of their command. */
const WRAPPERS = ["sudo", "time", "env", "nohup", "timeout", "corepack", "xvfb-run", "cross-env", "npx"];
const NAME = /^[\p{L}_][\p{L}\p{N}_:.+-]*(?<![:.])$/u;
/** "make sure to run the tests" is a sentence. */
const MAX_TARGETS = 3;
const isSetting = ({ text }) => /^\w+=|^\d+\w?$/.test(text);
/** The words that are no flags, and what the flags choose. Undefined when they leave nothing to check. */
function readFlags(args, runner, isDone) {
    const plain = [];
    const chosen = {};
    for (let n = 0; n < args.length && args[n]?.text !== "--" && !isDone(plain); n++) {
        const word = args[n] ?? { text: "", offset: 0 };
        const [flag = "", ...joined] = word.text.split("=");
        const role = Object.hasOwn(runner.values, flag) ? runner.values[flag] : undefined;
        if (role === "file" || runner.runsNothing?.includes(flag))
            return undefined;
        const value = role && (joined.length > 0 ? joined.join("=") : (args[++n]?.text ?? shell/* UNKNOWN */.HV));
        if (role === "folder")
            chosen.folder = value;
        else if (role === "workspace")
            chosen.workspace = chosen.workspace === undefined ? value : ANY_PACKAGE;
        else if (runner.inAnyPackage?.includes(flag))
            chosen.workspace ??= ANY_PACKAGE;
        else if (!role && !flag.startsWith("-") && !isSetting(word))
            plain.push(word);
    }
    return { plain, ...chosen };
}
function callIn(command) {
    const start = command.findIndex((word) => !WRAPPERS.includes(word.text) && !isSetting(word));
    const program = command[start]?.text ?? "";
    const runner = RUNNERS.get(program);
    if (!runner)
        return undefined;
    const { family, run = [], builtIns, shortcuts = [], findsPrograms } = runner;
    const hasRun = ([first]) => run.includes(first?.text ?? "");
    // npm, make and task read flags anywhere. For the others, what follows the name is the script's.
    const takesMany = family === "make" || family === "task";
    const isDone = (plain) => program !== "npm" && !takesMany && plain.length > Number(hasRun(plain));
    const read = readFlags(command.slice(start + 1), runner, isDone);
    if (!read)
        return undefined;
    const { plain, ...chosen } = read;
    const isExplicit = hasRun(plain);
    const isScript = ({ text }) => NAME.test(text) && (isExplicit || (builtIns ? !builtIns.includes(text) : shortcuts.includes(text)));
    const named = takesMany ? plain : plain.slice(Number(isExplicit)).slice(0, 1);
    return {
        ...chosen,
        program,
        names: named.length > MAX_TARGETS ? [] : named.filter(isScript),
        lacksRun: run.length > 0 && !isExplicit,
        mayBeProgram: findsPrograms === "always" || (findsPrograms !== undefined && !isExplicit),
    };
}

// EXTERNAL MODULE: ./packages/core/src/parse/yaml.ts + 1 modules
var yaml = __webpack_require__(37);
// EXTERNAL MODULE: ./packages/core/src/tree/ignored.ts
var ignored = __webpack_require__(1852);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/scripts/justfile.ts
// just has no parser for JavaScript. Each of its statements starts a line, and a recipe's body is indented.
const ALIAS = /^alias +([\w-]+) *:= *(.*)/;
const IMPORT = /^import\?? +['"]([^'"]+)/;
const MODULE = /^mod\?? +([\w-]+)[^:]*$/;
const RECIPE = /^(?:\[[^\]]*\] *)*@?([A-Za-z_][\w-]*)((?: +(?:[^:'"]|'[^']*'|"[^"]*")*)?:(?!=).*)/;
function readJustfile(text) {
    const scripts = new Map();
    const [patterns, includes] = [[], []];
    let current;
    for (const line of text.replace(/\\\n\s*/g, " ").split("\n")) {
        if (!/^\S/.test(line)) {
            if (current !== undefined)
                scripts.set(current, `${scripts.get(current) ?? ""}\n${line.trim()}`.trim());
            continue;
        }
        const [path, module] = [IMPORT.exec(line)?.[1], MODULE.exec(line)?.[1]];
        const [, name, rest = ""] = ALIAS.exec(line) ?? RECIPE.exec(line) ?? [];
        current = name;
        if (path !== undefined)
            includes.push({ path, prefix: "" });
        else if (module !== undefined) {
            scripts.set(module, "");
            patterns.push(`${module}::*`);
        }
        else if (name !== undefined)
            scripts.set(name, rest === ":" ? "" : rest);
    }
    return { scripts, patterns, includes };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/scripts/makefile.ts
// Make has no grammar apart from running it, and no kept parser. Whatever is computed is left open.
const ASSIGNMENT = /^(?:(?:export|override) +)*([\w.-]+) *(?::{1,3}|[?+!])?= *(.*)/;
const RULE = /^((?:[^:=#\\]|\\.)+?)&?::?(?![:=])(.*)/;
const INCLUDE = /^(?:-|s)?include +([^#]+)/;
const REFERENCE = /\$[({]([\w.-]+)[)}]/g;
/** Settings and a compiler's lists of headers. */
const HAS_NO_TARGETS = /\.env\b|\.d\b|\bDEPS?\b|ENV/;
const MAX_DEPTH = 5;
const MAX_VALUE = 5000;
/** The words of a computed text, as patterns. `$(addprefix test-,$(PARTS))` may give any `test-*`. */
function patternsIn(text) {
    return text
        .replace(/\$[({][\w.-]+[)}]|\$\w|%/g, "*")
        .replace(/\$[({][\w-]+ /g, " ")
        .split(/[\s,(){}$:=]+/)
        .map((word) => word.replace(/[-_]$/, "$&*").replace(/^[-_]/, "*$&"))
        .filter((word) => /\w/.test(word));
}
function readMakefile(text) {
    const lines = text.replace(/[ \t]*\\\n\s*/g, " ").split("\n");
    const variables = new Map();
    for (const line of lines) {
        const [, name, value = ""] = ASSIGNMENT.exec(line.replace(/^ +/, "")) ?? [];
        if (name !== undefined)
            variables.set(name, `${variables.get(name) ?? ""} ${value.replace(/#.*/, "")}`.trim());
    }
    const expand = (given, depth = 0) => depth === MAX_DEPTH || given.length > MAX_VALUE
        ? given
        : given.replace(REFERENCE, (all, name) => variables.has(name) ? expand(variables.get(name) ?? "", depth + 1) : all);
    const scripts = new Map();
    const [patterns, includes] = [[], []];
    let computesNames = false;
    let current = [];
    for (const line of lines) {
        const statement = line.trim();
        if (line.startsWith("\t") || statement === "" || statement.startsWith("#")) {
            if (!statement.startsWith("#"))
                for (const name of current)
                    scripts.set(name, `${scripts.get(name) ?? ""}\n${statement}`.trim());
            continue;
        }
        const [, included] = INCLUDE.exec(statement) ?? [];
        // The colon of `$(FILES:.c=.o)` ends no list of targets.
        const masked = statement.replace(/(\$[({][\w.-]+):[^()]*([)}])/g, "$1$2");
        const [, targets, rest = ""] = ASSIGNMENT.test(statement) ? [] : (RULE.exec(masked) ?? []);
        if (included !== undefined && !HAS_NO_TARGETS.test(included)) {
            const paths = expand(included)
                .replace(/\$\(wildcard ([^()]*)\)/g, "$1")
                .trim();
            for (const path of paths.includes("$") ? [undefined] : paths.split(/\s+/))
                includes.push({ path, prefix: "" });
        }
        else if (targets !== undefined && !/^\$[({](?:info|warning|error) /.test(targets)) {
            const names = expand(targets).replaceAll("\\", "").trim();
            current = /[$%]/.test(names) ? names.split(/\s+/).filter((name) => !/[$%(),]/.test(name)) : names.split(/\s+/);
            for (const name of current)
                scripts.set(name, `${scripts.get(name) ?? ""}\n${rest.replace(/#.*/, "").trim()}`.trim());
            if (/[$%]/.test(names))
                patterns.push(...patternsIn(names));
            computesNames ||= names.includes("$");
            // A rule for every name that only does nothing is there to let a target take arguments.
            if (names === "%" || names === ".DEFAULT")
                current = ["*"];
        }
        else if (statement.includes("$(eval")) {
            patterns.push(...patternsIn(expand(statement)));
            computesNames = true;
        }
    }
    if (!["", "@:", ":", "@true"].includes(scripts.get("*") ?? ""))
        patterns.push("*");
    return { scripts, patterns, computesNames, includes };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/scripts/manifests.ts










function readPackage(file) {
    const { data } = (0,json/* parseJson */.qF)(file);
    return (data && {
        scripts: new Map(Object.entries((0,values/* asObject */.eB)(data.scripts)).map(([name, text]) => [name, (0,values/* asText */.e1)(text) ?? ""])),
    });
}
function readTaskfile({ text }) {
    const { value } = (0,yaml/* parseYaml */.h)(text, true);
    if (!(0,values/* isObject */.Gv)(value))
        return undefined;
    const namesOf = (name, entry) => [name, ...(0,values/* asList */.DD)((0,values/* asObject */.eB)(entry).aliases).map(String)];
    const tasks = Object.entries((0,values/* asObject */.eB)(value.tasks)).flatMap(([key, task]) => {
        const { cmds, cmd, deps } = (0,values/* asObject */.eB)(task);
        return namesOf(key, task).map((name) => [
            name,
            JSON.stringify((0,values/* isObject */.Gv)(task) ? [cmds, cmd, deps] : task),
        ]);
    });
    const includes = Object.entries((0,values/* asObject */.eB)(value.includes)).flatMap(([key, entry]) => {
        const path = (0,values/* asText */.e1)(entry) ?? (0,values/* asText */.e1)((0,values/* asObject */.eB)(entry).taskfile);
        return namesOf(key, entry).map((name) => ({
            path: path?.includes("{{") || path?.includes("://") ? undefined : path,
            prefix: (0,values/* asObject */.eB)(entry).flatten === true ? "" : `${name}:`,
        }));
    });
    // A namespace alone runs its default task.
    const namespaces = includes.flatMap(({ prefix }) => (prefix ? [[prefix.slice(0, -1), ""]] : []));
    return {
        scripts: new Map([...namespaces, ...tasks]),
        patterns: tasks.flatMap(([name]) => (name.includes("*") ? name : [])),
        includes,
    };
}
const hasConflict = ({ text }) => /^<{7} /m.test(text);
const FORMATS = {
    package: { noun: "script", fileNames: ["package.json"], read: (0,memo/* memo */.ph)(readPackage) },
    make: {
        noun: "make target",
        fileNames: ["GNUmakefile", "makefile", "Makefile"],
        read: (0,memo/* memo */.ph)((file) => (hasConflict(file) ? undefined : readMakefile(file.text))),
    },
    just: {
        noun: "just recipe",
        fileNames: ["justfile", "Justfile", "JUSTFILE", ".justfile"],
        read: (0,memo/* memo */.ph)((file) => (hasConflict(file) ? undefined : readJustfile(file.text))),
    },
    task: {
        noun: "task",
        fileNames: ["Taskfile", "taskfile"].flatMap((name) => [".yml", ".yaml", ".dist.yml", ".dist.yaml"].map((ending) => name + ending)),
        read: (0,memo/* memo */.ph)(readTaskfile),
    },
};
const MAX_FILES = 100;
const fits = (name, pattern) => new RegExp(`^${pattern.split(/\*+/, 4).map(words/* escapeRegExp */.Nt).join(".*")}$`).test(name);
function filesOf(tree, place, { fileNames }) {
    if (place.includes("*"))
        return tree.filesUnder((0,parse_paths/* folderOf */.yS)(place.slice(0, place.indexOf("*")))).filter((0,parse_globs/* pathMatcher */.k)([place]));
    return tree.hasFolder(place)
        ? fileNames.map((name) => (0,parse_paths/* joinPath */.uJ)(place, name)).filter((path) => tree.hasFile(path))
        : [place];
}
function load(tree, top, format) {
    const scripts = new Map();
    const doubts = [];
    const queue = [{ place: top, prefix: "" }];
    for (const { place, prefix } of queue) {
        const leaveOpen = (patterns, reason) => {
            doubts.push({ applies: (name) => patterns.some((pattern) => fits(name, prefix + pattern)), reason });
        };
        const file = tree.read(place);
        const list = file && !file.unreadable ? format.read(file) : undefined;
        if (!list) {
            // A file that git ignores holds one user's own settings.
            if (file)
                leaveOpen(["*"], `${place} ${file.unreadable ?? "does not parse"}`);
            else if (!(0,ignored/* isIgnored */.p)(tree, place) || !/local|override/i.test((0,parse_paths/* nameOf */.Vb)(place)))
                leaveOpen(["*"], `${top} includes ${place}, which the repository does not have`);
            continue;
        }
        for (const [name, body] of list.scripts)
            if (!scripts.has(prefix + name))
                scripts.set(prefix + name, { body, place });
        const reason = `a pattern or a computed name in ${place} may supply it`;
        leaveOpen(list.patterns ?? [], reason);
        if (list.computesNames)
            doubts.push({ applies: (name) => tree.hasNameLike(name), reason });
        for (const include of list.includes ?? []) {
            // Make counts from where it runs, and the others from the file.
            const path = include.path && (0,parse_paths/* treePath */.ON)(include.path, (0,parse_paths/* folderOf */.yS)(format === FORMATS.make ? top : place));
            if (!path || queue.length > MAX_FILES)
                leaveOpen([`${include.prefix}*`], `${place} includes a file that cannot be followed`);
            for (const next of path && queue.length <= MAX_FILES ? filesOf(tree, path, format) : [])
                if (!queue.some((one) => one.place === next && one.prefix === prefix + include.prefix))
                    queue.push({ place: next, prefix: prefix + include.prefix });
        }
    }
    return { scripts, doubtAbout: (name) => doubts.find(({ applies }) => applies(name))?.reason };
}
const loadedIn = (0,memo/* memo */.ph)(() => new Map());
function manifestAt(tree, path, family) {
    const known = loadedIn(tree).get(path) ?? load(tree, path, FORMATS[family]);
    loadedIn(tree).set(path, known);
    return known;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/scripts/scope.ts








/** A script's `from` is its program, followed by these marks. */
const MAY_BE_PROGRAM = " or a program";
const MAY_BE_ARGUMENT = " or an argument";
const WITHOUT_RUN = " without run";
const IN_FOLDER = " in a folder";
const programOf = ({ from = "" }) => from.split(" ", 1).join();
const familyOf = (claim) => RUNNERS.get(programOf(claim))?.family ?? "package";
/** Whether the command itself says which manifest it means. */
const isPinned = ({ from, within = ANY_PACKAGE }) => within !== ANY_PACKAGE || from?.includes(IN_FOLDER) === true;
const allManifests = (claim, { project }) => manifestsNamed(project.tree, FORMATS[familyOf(claim)].fileNames);
/** A filter is a name, with or without its scope, a folder or a glob. Dots add the packages around it. */
function chosenBy(filter, claim, site) {
    const all = allManifests(claim, site);
    if (filter === ANY_PACKAGE || !/^[\w@.*/-]+$/.test(filter) || /\.\.\.|__/.test(filter))
        return all;
    const fits = (0,parse_globs/* pathMatcher */.k)([filter]);
    const fitsWhole = (text) => text !== undefined && (filter.includes("*") ? fits(text) : text === (0,parse_paths/* treePath */.ON)(filter));
    return site.project.tree.readAll(all).flatMap((file) => {
        const name = packageNameIn(file);
        return [name, name && (0,parse_paths/* nameOf */.Vb)(name), (0,parse_paths/* folderOf */.yS)(file.path)].some(fitsWhole) ? file.path : [];
    });
}
/** The manifests that a command would read, from where its page or a `cd` stands. */
function meantManifests(claim, site) {
    if (claim.within !== undefined)
        return chosenBy(claim.within, claim, site);
    const { tree } = site.project;
    const family = familyOf(claim);
    const { exact } = basesOf({ ...claim, from: isPinned(claim) ? "cd" : undefined }, site);
    const nearest = (folder) => {
        const here = FORMATS[family].fileNames.map((name) => (0,parse_paths/* joinPath */.uJ)(folder, name)).filter((path) => tree.hasFile(path));
        // All but make go up until they find one.
        return here.length > 0 || folder === "" || family === "make" ? here : nearest((0,parse_paths/* folderOf */.yS)(folder));
    };
    return (0,lists/* unique */.Am)(exact.filter((folder) => tree.hasFolder(folder)).flatMap(nearest));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/script.ts











/** Beside one of these, the Makefile is written by a program. */
const MAKES_MAKEFILE = ["CMakeLists.txt", "Makefile.am", "Makefile.in", "Makefile.PL", "configure"];
const STAND_INS = ["command", "cmd", "target", "recipe", "task", "script"];
function script_find(passages, file) {
    return passages.flatMap(({ form, command, cd, offset: label }) => {
        const call = command && callIn(command);
        if (!call)
            return [];
        const marks = (call.mayBeProgram ? MAY_BE_PROGRAM : "") +
            (call.lacksRun ? WITHOUT_RUN : "") +
            (call.folder !== undefined || cd?.isOnLine ? IN_FOLDER : "");
        const folder = call.folder === undefined ? cd?.folder : (0,shell/* seenFrom */.ky)(cd?.isOnLine ? cd.folder : "", call.folder);
        // A placeholder reaches the shell as underscores.
        return call.names
            .filter(({ text, offset }) => file.text.startsWith(text, offset))
            .map(({ text, offset }, n) => ({
            written: text,
            offset,
            form,
            from: call.program + marks + (n > 0 ? MAY_BE_ARGUMENT : ""),
            folder,
            within: call.workspace,
            label,
        }));
    });
}
const manifestOf = (path, claim, site) => manifestAt(site.project.tree, path, familyOf(claim));
const mayBeProgram = ({ from, written }) => from?.includes(MAY_BE_PROGRAM) === true && !written.includes(":");
/** The `base` is the manifest, and the `place` the file in which the script stands. */
function foundIn(paths, fit, claim, site) {
    site.project.tree.readAll(paths);
    for (const base of paths) {
        const place = manifestOf(base, claim, site).scripts.get(claim.written)?.place;
        if (place !== undefined)
            return { is: "found", place, base, fit };
    }
    return undefined;
}
/** What the tool would run although no manifest names it. */
function fallbackFor(claim, site, meant) {
    const { tree } = site.project;
    if (familyOf(claim) !== "package")
        return undefined;
    const place = tree.readAll(meant).find((file) => {
        if (claim.written === "start")
            return tree.hasFile((0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)(file.path), "server.js"));
        const { data = {} } = (0,json/* parseJson */.qF)(file);
        return mayBeProgram(claim) && Object.keys(dependenciesIn(data)).some((name) => (0,parse_paths/* nameOf */.Vb)(name) === claim.written);
    })?.path;
    return place === undefined ? undefined : { is: "found", place, base: place, fit: "exact" };
}
function script_lookUp(claim, site) {
    const meant = meantManifests(claim, site);
    const found = foundIn(meant, "exact", claim, site) ?? fallbackFor(claim, site, meant);
    if (found)
        return found;
    const reason = meant.map((path) => manifestOf(path, claim, site).doubtAbout(claim.written)).find(Boolean);
    if (reason !== undefined)
        return { is: "unknown", reason };
    return foundIn(allManifests(claim, site), "loose", claim, site) ?? MISSING;
}
/** The one new script that runs what the old one ran. */
function successorOf(claim, before, now) {
    const body = before.scripts.get(claim.written)?.body ?? "";
    const added = [...now.scripts].filter(([name]) => !before.scripts.has(name));
    const [same, rival] = added.filter(([, script]) => script.body === body && body !== "");
    if (same)
        return { text: same[0], place: same[1].place, isProven: !rival };
    const removed = [...before.scripts.keys()].filter((name) => !now.scripts.has(name));
    const [only] = added.length === 1 && removed.length === 1 ? added : [];
    return only && { text: only[0], isProven: false };
}
/** Whether a command without `run` would take this name for something else than a script. */
function needsRun(claim, name) {
    const words = [programOf(claim), name].map((text) => ({ text, offset: 0 }));
    return claim.from?.includes(WITHOUT_RUN) === true && callIn(words)?.names.length === 0;
}
const script_fateOf = (claim, site, now, was, { renames }) => {
    if (now.is === "unknown")
        return now;
    if (now.is === "found" && (now.fit === "exact" || was.fit !== "exact"))
        return undefined;
    const { tree } = site.project;
    const path = renames.newPathOf(was.base);
    const [old, manifest] = [
        manifestOf(was.base, claim, was.site),
        tree.hasFile(path) ? manifestOf(path, claim, site) : undefined,
    ];
    // Only the line has moved, or another manifest has come between, and the command never said where it runs.
    if (!isPinned(claim) && path === was.base && manifest?.scripts.has(claim.written))
        return undefined;
    const reason = manifest?.doubtAbout(claim.written);
    if (reason !== undefined && now.is === "missing")
        return { is: "unknown", reason };
    if (!manifest &&
        familyOf(claim) === "make" &&
        MAKES_MAKEFILE.some((name) => tree.hasFile((0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)(path), name))))
        return { is: "unknown", reason: "a program may now write the Makefile" };
    // `"tsc": "tsc -b"` only repeated a dependency's program.
    if (mayBeProgram(claim) &&
        `${old.scripts.get(claim.written)?.body ?? claim.written} `.startsWith(`${claim.written} `))
        return { is: "excused", reason: "it may be a dependency's program" };
    const meant = meantManifests(claim, site);
    // After a `cd` into a folder that is gone, that folder is the one fault.
    if (isPinned(claim) && claim.within === undefined && was.fit === "exact" && !tree.has((0,parse_paths/* folderOf */.yS)(was.base)))
        return undefined;
    const next = manifest && successorOf(claim, old, manifest);
    const cause = next?.isProven ? `renames it to ${next.text} in ${next.place ?? path}` : `removes it from ${was.place}`;
    const successor = next?.isProven && needsRun(claim, next.text) ? { text: `run ${next.text}`, isProven: false } : next;
    if (now.is === "missing") {
        const isAnothers = claim.folder !== undefined || site.page.role !== "instructions" || (0,code_files/* isAside */.Zl)(was.base);
        return { cause, successor, isArguable: was.fit !== "exact" && isAnothers };
    }
    const isSure = isPinned(claim) && meant.includes(was.base);
    return {
        state: "is no longer where the command looks",
        cause: manifest?.scripts.has(claim.written)
            ? `leaves it only in ${path}, which the command does not choose`
            : `${cause}, though ${now.place} has one`,
        isArguable: !isSure,
        successor: successor && { ...successor, isProven: successor.isProven && isSure },
    };
};
function script_suggest(claim, site) {
    const names = meantManifests(claim, site).flatMap((path) => [...manifestOf(path, claim, site).scripts.keys()]);
    return (0,words/* didYouMean */.au)(claim.written, names);
}
/** A package's script, or a target of make, just or task. */
const scriptKind = {
    name: "script",
    reads: isOwnPage,
    find: script_find,
    // `make lint` and `pnpm lint` are two things.
    itemOf: (claim) => (familyOf(claim) === "package" ? claim.written : `${familyOf(claim)} ${claim.written}`),
    describe: (_item, claim) => `the ${FORMATS[familyOf(claim)].noun} ${(0,words/* quote */.hD)(claim.written)}`,
    lookUp: script_lookUp,
    isEvident: (claim, site) => !mayBeProgram(claim) &&
        !claim.from?.includes(MAY_BE_ARGUMENT) &&
        !hasEnding(claim.written) &&
        !STAND_INS.includes(claim.written) &&
        meantManifests(claim, site).length > 0,
    judge: (claim, site, lookup) => {
        if (lookup.is !== "missing" || !scriptKind.isEvident(claim, site))
            return undefined;
        if (claim.form === "sample" || site.page.role !== "instructions" || site.page.place?.role === "rule")
            return { is: "excused", reason: "it may be an example, a plan or another project's" };
        const { tree } = site.project;
        if (tree.links().some((path) => tree.realPath(path) === undefined && site.file.text.includes((0,parse_paths/* nameOf */.Vb)(path))))
            return { is: "excused", reason: "it may be that of a submodule which the page names" };
        return {
            is: "broken",
            evidence: "manifest",
            severity: "warning",
            predicate: `is not in ${meantManifests(claim, site)[0] ?? ""} or any other manifest`,
            hint: `Correct the command, or remove the line.${script_suggest(claim, site)}`,
        };
    },
    fateOf: script_fateOf,
    suggest: script_suggest,
};

// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/span.ts
var span = __webpack_require__(2961);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/facts.ts
var facts = __webpack_require__(9008);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/rules/listings.ts
var listings = __webpack_require__(3125);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/skill-names.ts
var skill_names = __webpack_require__(4746);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/skill-name.ts











// A name that runs on as a placeholder, a file or a path is none.
const skill_name_NAME = String.raw `([a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[/-]|\*(?!\*)|[.:]\w)`;
const NOT_AFTER = String.raw `(?<![\w./:@<>}~\]-]|/\*\*?)`;
/** `/name`, `/plugin:name` or `plugin:name`. It starts at the sign and looks back, which is many times quicker. */
const CALL = new RegExp(String.raw `(?:/(?=[a-z\d])(?<=${NOT_AFTER}/)(?:([a-z][\w-]*):)?|:(?=[a-z\d])(?<=${NOT_AFTER}([a-z][\w-]*):))${skill_name_NAME}`, "g");
/** What only a layout's prefix shows to be a skill's name: a folder among the skills, or a word in a section on other skills. */
const FOLDER = /(?<=skills\/)[a-z\d]+(?:-[a-z\d]+)+(?![\w{<[*-])/g;
const HYPHENATED = new RegExp(String.raw `(?<![\w./-])(?=\w+-)${skill_name_NAME}`, "g");
const OTHER_SKILLS = ["Before This Skill", "After This Skill"];
/** In `from`, for those two and for a call with a slash. */
const BY_PREFIX = "prefix";
const BY_SLASH = "slash";
/** Whether a skill's folder or a command's file may have this name. */
const hasFileFor = (name, tree) => tree.hasNameLike(name) || tree.hasNameLike(`${name}.md`);
function callsIn(text) {
    return [...text.matchAll(CALL)].map(({ index, 0: fromSign, 2: plugin }) => plugin === undefined
        ? { name: fromSign.slice("/".length), start: index + "/".length, hasSlash: true }
        : { name: plugin + fromSign, start: index - plugin.length, hasSlash: false });
}
function skill_name_find(passages, file) {
    const { headings } = (0,parse_markdown/* markdownOf */.R)(file);
    const related = headings.flatMap(({ text, start }, n) => OTHER_SKILLS.some((title) => text.includes(title)) ? { start, end: headings[n + 1]?.start ?? Infinity } : []);
    const inText = passages.flatMap(({ form, text, offset }) => {
        // `GET /users` and `npm run test:unit` call no skill.
        const calls = (form === "link" || form === "command" || form === "entry" ? [] : callsIn(text))
            .filter(({ start, hasSlash }) => (form === "code" ? start === Number(hasSlash) : hasSlash || form === "prose"))
            .map(({ name, start, hasSlash }) => ({
            written: name,
            offset: offset + start,
            form,
            from: hasSlash ? BY_SLASH : undefined,
        }));
        const others = [
            ...(text.includes("skills/") ? text.matchAll(FOLDER) : []),
            ...((0,span/* spanAt */.i)(related, offset) ? text.matchAll(HYPHENATED) : []),
        ];
        return [
            ...calls,
            ...others.map(({ index, 0: written }) => ({ written, offset: offset + index, form, from: BY_PREFIX })),
        ];
    });
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    const inField = (frontMatter ? (0,skill_names/* preloadsOf */.OT)(frontMatter) : []).map((written) => ({
        written,
        offset: file.offsetOf(frontMatter?.at("skills").line() ?? 1),
        form: "field",
    }));
    return [...inText, ...inField];
}
function partsOf({ written }) {
    const [name = "", plugin] = written.split(":").reverse();
    return { name, plugin };
}
const hasPrefix = ({ written }, { project }) => (0,skill_names/* prefixesOf */.E3)(project).some((prefix) => written.startsWith(prefix));
/** A shipped page can count only on what is shipped with it. */
function foundAt(place, { page: { isShipped, pack } }) {
    const isUsers = isShipped && (place.startsWith(".") || !(0,parse_paths/* isInside */.FK)(place, pack?.root ?? ""));
    return { is: "found", place, base: "", fit: isUsers ? "users" : "exact" };
}
/** Only Claude Code's agents preload skills. */
const preloadsSkills = ({ page }) => page.role === "agent" && page.place === undefined;
/** The file with which another client answers to a name. */
function otherClientsCommand(name, { project: { tree } }) {
    return [".md", ".prompt.md", ".toml"]
        .flatMap((ending) => tree.filesNamed(name + ending))
        .find((path) => (0,catalogue/* pagePlaceOf */.a_)(path)?.role === "command");
}
function skill_name_lookUp(claim, site) {
    const { name, plugin } = partsOf(claim);
    const isField = claim.form === "field";
    if (isField ? !preloadsSkills(site) : claim.from === BY_PREFIX && !hasPrefix(claim, site))
        return { is: "missing" };
    const namespace = (0,skill_names/* namespaceOf */.N6)(site.project, plugin);
    if (!namespace)
        return isField ? { is: "unknown", reason: "the skill is in another plugin" } : { is: "missing" };
    const place = namespace.placeOf(name) ?? (plugin === undefined && !isField ? otherClientsCommand(name, site) : undefined);
    if (place !== undefined)
        return plugin === undefined ? foundAt(place, site) : { is: "found", place, base: "", fit: "exact" };
    if (plugin === undefined && (facts/* BUNDLED_SKILLS */.I0.includes(name) || (!isField && facts/* BUILT_IN_COMMANDS */.GX.includes(name))))
        return { is: "found", place: "Claude Code", base: "", fit: "loose" };
    if (isField && (0,packs_packs/* packsOf */.m0)(site.project).skills.length === 0)
        return { is: "unknown", reason: "the repository has no skills" };
    return namespace.mayHideNames ? { is: "unknown", reason: listings/* INVALID_MANIFEST */.G_ } : { is: "missing" };
}
function isEvident(claim, site) {
    const { plugin } = partsOf(claim);
    if (claim.form === "field")
        return preloadsSkills(site);
    return plugin === undefined ? hasPrefix(claim, site) : (0,skill_names/* namespaceOf */.N6)(site.project, plugin) !== undefined;
}
const skill_name_suggest = (claim, { project }) => (0,words/* didYouMean */.au)(partsOf(claim).name, (0,skill_names/* namespaceOf */.N6)(project, partsOf(claim).plugin)?.names ?? []);
function skill_name_judge(claim, site, lookup) {
    if (lookup.is !== "missing" || !isEvident(claim, site))
        return undefined;
    const { name, plugin } = partsOf(claim);
    const { role, pack } = site.page;
    const twin = name.length > 4 ? (0,words/* nearest */.pA)(name, (0,skill_names/* namespaceOf */.N6)(site.project, plugin)?.names ?? [], 2) : undefined;
    const isElsewhere = plugin !== undefined && (0,skill_names/* namespaceOf */.N6)(site.project, undefined)?.placeOf(name) !== undefined;
    const isCalled = plugin === undefined || claim.from === BY_SLASH || pack?.plugin?.names.includes(plugin);
    if (claim.form !== "field" &&
        (role !== "skill" || !isCalled || (plugin !== undefined && twin === undefined && !isElsewhere)))
        return undefined;
    // A project's agent may preload a skill that each of its users has installed.
    const mayBePersonal = claim.form === "field" &&
        plugin === undefined &&
        pack &&
        !pack.plugin &&
        pack.layout.prefix === undefined &&
        !name.includes("/");
    return {
        is: "broken",
        evidence: claim.form === "field" || plugin === undefined ? "syntax" : "twin",
        severity: claim.form === "sample" || claim.form === "shell block" || (mayBePersonal && twin === undefined)
            ? "warning"
            : "error",
        predicate: "does not exist",
        hint: `Correct the name, or remove the reference.${skill_name_suggest(claim, site)}`,
        successor: plugin !== undefined && twin !== undefined ? { text: `${plugin}:${twin}`, isProven: false } : undefined,
    };
}
/** A skill, a command or an agent, called by its name. */
const skillKind = {
    name: "skill",
    find: skill_name_find,
    itemOf: ({ written }) => written,
    describe: (item) => `the skill ${(0,words/* quote */.hD)(item)}`,
    needsRemoval: true,
    lookUp: skill_name_lookUp,
    isEvident,
    judge: skill_name_judge,
    fateOf: (_claim, site, lookup, { place }, { renames }) => {
        if (lookup.is !== "missing")
            return undefined;
        const now = renames.newPathOf(place);
        return {
            cause: now !== place ? `moves ${place} to ${now}` : `${site.project.tree.has(place) ? "renames" : "removes"} ${place}`,
        };
    },
    placesAmong: (claim, site, _lookup, removed) => {
        const { name, plugin } = partsOf(claim);
        if (!hasFileFor(name, removed))
            return [];
        const roots = claim.from === BY_PREFIX || claim.form === "field" ? [] : ((0,skill_names/* namespaceOf */.N6)(site.project, plugin)?.roots ?? []);
        return [`skills/${name}/SKILL.md`, `commands/${name}.md`]
            .flatMap((tail) => pathsEndingIn(removed, tail))
            .filter((place) => roots.some((root) => (0,parse_paths/* isInside */.FK)((0,parse_paths/* folderOf */.yS)(place), root)))
            .map((place) => foundAt(place, site))
            .filter(({ fit }) => fit === "exact");
    },
    suggest: skill_name_suggest,
};

// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
;// CONCATENATED MODULE: ./packages/core/src/parse/drawing.ts
/** Indentation and the lines that go down, a branch in box characters or ASCII, an icon, and then the name. */
const LINE = /^((?:[\s│┃>]|\|(?!--|─))*)([├└┣┗╰][─━┬]*|[|`+\\](?:-{2,}|─+)|[-*](?= ))?(?:\s|\p{Extended_Pictographic}|\ufe0f)*(\S*)(.*)/u;
/** What may follow a name: nothing, or a comment after a mark or a gap. */
const AFTER_NAME = /^(?:\s*$|\s\s|\t|\s[^\w\s"'])/;
const drawing_NAME = /^[\p{L}\p{N}_./@$()[\]{}<>*~+,-]+$/u;
function rowsIn(text, { start, end }) {
    let next = start;
    return text
        .slice(start, end)
        .split("\n")
        .flatMap((line) => {
        const lineStart = next;
        next += line.length + 1;
        const [, lead = "", branch = "", name = "", rest = ""] = LINE.exec(line) ?? [];
        const at = lineStart + line.length - rest.length - name.length;
        const hasBranch = branch.length > 1 || branch > "~";
        const isName = drawing_NAME.test(name) && (AFTER_NAME.test(rest) || (hasBranch && /[./]/.test(name)));
        // A branch that starts below its parent's first letter is deeper all the same.
        const column = lead.length + Number(hasBranch) / 2;
        return name === "" || (name.startsWith("#") && !hasBranch)
            ? []
            : { start: at, end: at + name.length, name, column, hasBranch, isName };
    });
}
/** Without branches, a block is a drawing if it is nearly all names, and a folder has one below it. */
function isIndented(rows) {
    return (rows.filter(({ isName }) => isName).length >= rows.length * 0.8 &&
        rows.some(({ name, column }, n) => name.endsWith("/") && (rows[n + 1]?.column ?? 0) > column));
}
/** The entries of the directory trees that a block draws, with box characters, ASCII or indentation. */
function entriesIn(text, block) {
    if (!/[├└┣┗╰]|[|`+\\]--|\/(?:\s.*)?\n\s/.test(text.slice(block.start, block.end)))
        return [];
    const rows = rowsIn(text, block);
    const hasBranches = rows.some(({ hasBranch }) => hasBranch);
    if (!hasBranches && !isIndented(rows))
        return [];
    const entries = [];
    /** The rows above the current one. Below one that is no name, nothing is a path. */
    const open = [];
    let drawing = { offset: block.start, top: undefined, branches: [] };
    rows.forEach(({ start, end, name, column, hasBranch, isName }, n) => {
        while ((open.at(-1)?.column ?? -1) >= column)
            open.pop();
        const parent = open.at(-1);
        const own = name.replace(/^\.?\/|^\.$|\/$/g, "");
        if (!parent && !hasBranch) {
            if ((rows[n + 1]?.column ?? 0) <= column && (hasBranches || !isName))
                return;
            // A sentence above a drawing is no top line.
            drawing = { offset: start, top: isName ? own : undefined, branches: [] };
            open.push({ column, path: drawing.top ?? "" });
            if (isName && own !== "")
                entries.push({ start, end, path: own, drawing });
            return;
        }
        const folder = parent ? parent.path : "";
        const isEntry = isName && own !== "" && folder !== undefined && (hasBranch || !hasBranches || /[./]/.test(name));
        const path = isEntry ? (folder ? `${folder}/${own}` : own) : undefined;
        open.push({ column, path });
        if (path === undefined)
            return;
        if (folder === (drawing.top ?? ""))
            drawing.branches.push(own);
        entries.push({ start, end, path, drawing });
    });
    return entries;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/passages.ts





/**
 * Where on a page something is written. `code` is a code span, and `command` one word of a command in such a span.
 * `shell block` is one word of a command in a block. `entry` is a name in a drawn directory tree. `sample` is all other code, comments and quotations.
 */
const FORMS = ["link", "import", "field", "prose", "code", "command", "shell block", "entry", "sample"];
const SHELLS = new Set("sh bash zsh shell console terminal fish powershell pwsh ps1 cmd bat shell-session".split(" "));
const PLAIN = new Set(" text txt plain plaintext tree none ascii markdown md yaml".split(" "));
/** In a block that names no language, these start a command. */
const COMMAND_START = /^\s*(?:\$ |\.\/|(?:cd|python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|just|task|cargo|docker) )/;
/** The parts of a span that lie outside the holes, which are in order. */
function between({ start, end }, holes) {
    const parts = [];
    let at = start;
    for (const hole of [...holes, { start: end, end }]) {
        if (hole.start > at)
            parts.push({ start: at, end: hole.start });
        at = Math.max(at, hole.end);
    }
    return parts;
}
function passageAt(file, form, { start, end }) {
    return { form, text: file.text.slice(start, end), offset: start };
}
function passages_linesOf(file, { start, end }) {
    const lines = [];
    for (let line = file.lineAt(start); file.offsetOf(line) < end; line++)
        lines.push({ start: Math.max(file.offsetOf(line), start), end: Math.min(file.offsetOf(line + 1), end) });
    return lines;
}
/** The words of a script's commands, and the rest of it as sample code. A script that does not parse is read line by line. */
function commandsIn(file, form, script) {
    // A prompt and a <placeholder> are no shell. They are masked, so that every offset stays.
    const mask = (text) => (text.endsWith("$") ? " " : "_").repeat(text.length);
    const parsed = (0,shell/* parseShell */.aV)(file.text.slice(script.start, script.end).replace(/^[ \t]*\$(?= )|<\w[^<>\n]*>/gm, mask));
    if (typeof parsed === "string") {
        const lines = passages_linesOf(file, script);
        return lines.length > 1
            ? lines.flatMap((line) => commandsIn(file, form, line))
            : [passageAt(file, "sample", script)];
    }
    let cdLine = 0;
    const words = parsed.commands.flatMap(({ words: given, spans, folder }) => {
        const [program] = given;
        const command = spans.map(({ start }, n) => {
            const at = script.start + start;
            return { text: given[n] ?? "", offset: at + Number(`"'`.includes(file.text.charAt(at))) };
        });
        const line = file.lineAt(script.start + (spans[0]?.start ?? 0));
        const cd = folder ? { folder, isOnLine: cdLine === line } : undefined;
        if (program === "cd")
            cdLine = line;
        return spans.map(({ start, end }, n) => ({
            start: script.start + start,
            end: script.start + end,
            program: n > 0 ? program : undefined,
            command: n > 0 ? undefined : command,
            cd,
        }));
    });
    // A word that holds a command, as "$(cat a.md)" does, is read whole.
    let passed = 0;
    const outer = words.sort((a, b) => a.start - b.start).filter(({ start, end }) => start >= passed && (passed = end));
    return [
        ...outer.map(({ start, end, ...rest }) => ({ ...passageAt(file, form, { start, end }), ...rest })),
        ...between(script, outer).map((span) => passageAt(file, "sample", span)),
    ];
}
function inPlainText(file, span) {
    return passages_linesOf(file, span).flatMap((line) => COMMAND_START.test(file.text.slice(line.start, line.end))
        ? commandsIn(file, "shell block", line)
        : passageAt(file, "sample", line));
}
function inBlock(file, { language = "", content }) {
    const entries = SHELLS.has(language) || PLAIN.has(language) ? entriesIn(file.text, content) : [];
    if (entries.length > 0)
        return [
            ...entries.map((entry) => ({ ...passageAt(file, "entry", entry), entry })),
            ...between(content, entries).flatMap((rest) => inPlainText(file, rest)),
        ];
    if (SHELLS.has(language))
        return commandsIn(file, "shell block", content);
    return language ? [passageAt(file, "sample", content)] : inPlainText(file, content);
}
/** Markdown does not nest fences of one length, though authors do. So parts of a sample that shows a fence come out as text. */
function spilledSamples(file, blocks) {
    const spilled = [];
    let [depth, start] = [0, 0];
    const meet = (hasLanguage, offset) => {
        if (depth === 0)
            start = offset;
        depth += hasLanguage || depth === 0 ? 1 : -1;
        if (depth === 0)
            spilled.push({ start, end: offset });
    };
    for (const { fence, language, content } of blocks.filter(({ fence }) => fence !== "")) {
        meet(language !== "", content.start);
        const text = file.text.slice(content.start, content.end);
        const inner = text.includes(fence) ? text.split("\n").filter((line) => line.trimStart().startsWith(fence)) : [];
        for (const line of inner)
            meet(line.trim() !== fence, content.start);
        meet(false, content.end);
    }
    return spilled;
}
/** The quotations of several words in a paragraph. They show what another text says. */
function quotationsIn(prose) {
    const marks = prose.flatMap(({ text, offset }) => {
        const [lead = "", ...rest] = text.split('"');
        let end = offset + lead.length;
        return rest.map((next) => {
            const at = end;
            end += 1 + next.length;
            return { at, next };
        });
    });
    return marks.flatMap(({ at, next }, n) => {
        const end = marks[n + 1]?.at;
        return marks.length % 2 === 0 && n % 2 === 0 && end !== undefined && next.includes(" ") ? { start: at, end } : [];
    });
}
/** Divides a page. A link's text is in no passage, since it only repeats or describes the target. */
function passagesOf(file) {
    const markdown = (0,parse_markdown/* markdownOf */.R)(file);
    const quotations = [];
    const inText = markdown.textBlocks.flatMap((block) => {
        const { codeSpans, links } = markdown.inlineOf(block);
        const spans = codeSpans.filter(({ start }) => !(0,span/* spanAt */.i)(links, start));
        const holes = [...spans, ...links].sort((a, b) => a.start - b.start);
        const prose = between(block, holes).map((span) => passageAt(file, "prose", span));
        if (holes.length > 0)
            quotations.push(...quotationsIn(prose));
        return [
            ...prose,
            ...spans.flatMap((span) => {
                const code = passageAt(file, "code", span);
                return code.text.includes(" ") ? [code, ...commandsIn(file, "command", span)] : code;
            }),
        ];
    });
    const links = new Map(markdown.links.map(({ target, targetOffset, start, end }) => [
        targetOffset,
        { form: "link", text: target, offset: targetOffset, label: end > targetOffset ? start : undefined },
    ]));
    const [comments, spilled] = [(0,code_regions/* commentsIn */.wL)(file), spilledSamples(file, markdown.codeBlocks)];
    const outsideComments = (passage) => {
        const span = { start: passage.offset, end: passage.offset + passage.text.length };
        if (passage.form !== "prose" || !(passage.text.includes("<!--") || passage.text.includes("-->")))
            return [passage];
        const inside = comments.filter(({ start, end }) => start < span.end && end > span.start);
        return between(span, inside).map((part) => passageAt(file, "prose", part));
    };
    return [
        ...[...inText.flatMap(outsideComments), ...links.values()].map((passage) => ((0,span/* spanAt */.i)(comments, passage.offset) ??
            (0,span/* spanAt */.i)(spilled, passage.offset) ??
            (passage.form === "prose" ? undefined : (0,span/* spanAt */.i)(quotations, passage.offset)))
            ? { ...passage, form: "sample" }
            : passage),
        ...markdown.codeBlocks.flatMap((block) => inBlock(file, block)),
    ];
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/extract.ts









/** The kinds that every run looks up share one entry of the cache. Another is looked for when a change puts it at stake. */
const USUAL_KINDS = [pathKind, skillKind, scriptKind, drawingKind, anchorKind];
/** Checked by hand, since a schema takes a twentieth of a second for a repository's few thousand. */
function isClaim(value) {
    const { written, offset, form, label = 0, isProgram = true, ...others } = (0,values/* asObject */.eB)(value);
    const hasTexts = typeof written === "string" && Object.values(others).every((text) => typeof text === "string");
    return (hasTexts &&
        isProgram === true &&
        typeof offset === "number" &&
        typeof label === "number" &&
        FORMS.some((one) => one === form));
}
const schema = schemas/* array */.YOg(schemas/* custom */.IeY((list) => Array.isArray(list) && list.every(isClaim)));
/** Of two readings of one text, the longer comes first. */
const inOrder = (a, b) => a.offset - b.offset || b.written.length - a.written.length;
const claimsOfKinds = (0,memo/* memo */.ph)((kinds) => {
    const fact = { name: `claims of ${kinds.map(({ name }) => name).join()}`, schema };
    return (0,memo/* memo */.ph)((file) => file.derive(fact, () => {
        const passages = passagesOf(file);
        return kinds.map(({ find }) => find(passages, file).sort(inOrder));
    }));
});
const groupOf = (0,memo/* memo */.ph)((kind) => (USUAL_KINDS.includes(kind) ? USUAL_KINDS : [kind]));
/** A page's claims of one kind, in their order. */
function claimsIn(file, kind) {
    return claimsOfKinds(groupOf(kind))(file)[groupOf(kind).indexOf(kind)] ?? [];
}

// EXTERNAL MODULE: ./packages/core/src/checks/claims/settings.ts
var settings = __webpack_require__(1012);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/pages.ts














const TEMPLATE_WORDS = ["template", "sample", "starter", "scaffold", "boilerplate", "skeleton"];
const SAMPLE_WORDS = [...TEMPLATE_WORDS, "example", "asset", "test", "eval", "changelog"];
/** Claude Code follows imports this far. */
const MAX_IMPORT_DEPTH = 5;
function hasWord(path, words) {
    const own = path.toLowerCase().split(/[/._-]/);
    return words.some((word) => own.includes(word) || own.includes(`${word}s`));
}
function definitionPage({ kind, subject, path, pack }) {
    return {
        subject,
        path,
        pack,
        role: kind,
        skillFolder: kind === "skill" ? (0,parse_paths/* folderOf */.yS)(path) : undefined,
        projectFolder: pack.plugin ? "" : pack.root,
        isShipped: pack.layout.name !== layouts/* PROJECT_LAYOUT */.$X.name && !(pack.layout.name === layouts/* LOOSE_LAYOUT */.u8 && path.startsWith(".")),
        isSample: false,
    };
}
function placedPage(path, isConfigured) {
    const place = (0,catalogue/* pagePlaceOf */.a_)(path) ?? (isConfigured ? { path, role: "rule", projectFolder: "" } : undefined);
    const projectFolder = place?.projectFolder ?? "";
    const isSample = hasWord(place ? projectFolder : (0,parse_paths/* folderOf */.yS)(path), TEMPLATE_WORDS);
    const role = place?.role === "agent" || place?.role === "command" ? place.role : "instructions";
    return { subject: path, path, role, place, projectFolder, isShipped: isSample, isSample };
}
/** The page as part of the nearest skill above it. A skill at the root owns only its usual folders, not the whole repository. */
function supportPage(path, skills) {
    let folder = (0,parse_paths/* folderOf */.yS)(path);
    while (folder !== "" && !skills.has(folder))
        folder = (0,parse_paths/* folderOf */.yS)(folder);
    const skill = skills.get(folder);
    if (!skill || (folder === "" && !path.startsWith("references/") && !path.startsWith("reference/")))
        return undefined;
    const inside = path.slice(folder.length);
    return (0,left_out/* whyFileLeftOut */.Ys)(inside)
        ? undefined
        : {
            ...skill,
            subject: path,
            path,
            role: "support",
            isSample: hasWord(inside, SAMPLE_WORDS) || inside.includes("/."),
        };
}
/** The pages that these import with `@`. */
function importsOf(tree, importers) {
    tree.readAll(importers.map(({ path }) => path));
    return importers.flatMap((page) => {
        const file = tree.read(page.path);
        return (file?.includes("@") ? claimsIn(file, pathKind) : []).flatMap(({ form, written }) => {
            const path = form === "import" && isPage(written) ? (0,parse_paths/* treePath */.ON)(written, (0,parse_paths/* folderOf */.yS)(page.path)) : undefined;
            return path !== undefined && tree.hasFile(path) ? { ...page, subject: path, path, place: (0,catalogue/* pagePlaceOf */.a_)(path) } : [];
        });
    });
}
/** Every file that an agent is given, each once however many links lead to it. */
const pagesOf = (0,memo/* memo */.ph)((project) => {
    const { tree, config } = project;
    const { include, exclude } = (0,settings/* referenceSettings */.b)(config).instructions;
    const [isIncluded, isExcluded] = [(0,parse_globs/* pathMatcher */.k)(include), (0,parse_globs/* pathMatcher */.k)(exclude)];
    const packs = (0,packs_packs/* packsOf */.m0)(project);
    const entries = [...packs.skills, ...packs.agents, ...packs.commands].map(definitionPage);
    const skills = new Map(entries.map((page) => [page.skillFolder === undefined ? undefined : tree.realPath(page.skillFolder), page]));
    const isInLeftOutSkill = (0,parse_globs/* pathMatcher */.k)(packs.leftOut.map(({ path, why }) => (why.startsWith("a copy") ? path : (0,parse_paths/* folderOf */.yS)(path))));
    const leftOut = packs.leftOut.filter(({ path }) => !isIncluded(path));
    const configured = new Set((0,in_use/* configuredPagesOf */.Me)(project).filter(isPage));
    // Below the root, a file such as .cursorrules is a copy for users to take.
    const withoutEnding = catalogue/* PAGE_PLACES */.Ds.map(({ path }) => path).filter((path) => !isPage(path) && tree.isListed(path));
    const others = [...markdownPathsOf(tree), ...withoutEnding].sort().flatMap((path) => {
        const role = (0,catalogue/* pagePlaceOf */.a_)(path)?.role;
        const isReadme = (role === "agent" || role === "command") && (0,parse_paths/* nameOf */.Vb)(path).toLowerCase() === "readme.md";
        const isInstructions = (role !== undefined && !isReadme) || configured.has(path);
        if (!isIncluded(path) && isInLeftOutSkill(path))
            return [];
        const support = supportPage(path, skills);
        if (support || !(isInstructions || isIncluded(path)))
            return support ?? [];
        const why = isIncluded(path) ? undefined : (0,left_out/* whyFileLeftOut */.Ys)(path);
        if (why)
            leftOut.push({ path, why });
        return why ? [] : placedPage(path, configured.has(path));
    });
    const realPathOf = ({ path }) => tree.ownPath(path);
    // Of a file and a link to it, the file's own name stays.
    const found = [...entries, ...others.filter((page) => realPathOf(page) === page.path), ...others];
    const pages = new Map((0,lists/* uniqueBy */.pD)(found, realPathOf).map((page) => [realPathOf(page), page]));
    const isNamed = (...starts) => (page) => page.role === "instructions" && starts.some((start) => (0,parse_paths/* nameOf */.Vb)(page.path).startsWith(start));
    // Codex and others read AGENTS.md but follow no import, so there an import may count from the root as well.
    const roots = [...pages.values()].filter(isNamed("CLAUDE", "GEMINI")).map((page) => ({ ...page, hasImports: true }));
    for (const page of roots)
        pages.set(realPathOf(page), page);
    let importers = [...roots, ...[...pages.values()].filter(isNamed("AGENTS"))];
    for (let depth = 0; depth < MAX_IMPORT_DEPTH && importers.length > 0; depth++) {
        importers = (0,lists/* uniqueBy */.pD)(importsOf(tree, importers), realPathOf).filter((page) => !pages.has(realPathOf(page)));
        for (const page of importers)
            pages.set(realPathOf(page), page);
    }
    const wanted = [...pages.values()].filter(({ path }) => !isExcluded(path));
    return { pages: wanted, byPath: new Map(wanted.map((page) => [page.path, page])), leftOut };
});
const siteOf = (0,memo/* memo */.ph)((project) => (0,memo/* memo */.ph)((page) => {
    const file = project.tree.read(page.path) ?? source_file/* SourceFile */.sC.unreadable(page.path, "is a link that leads nowhere");
    return { page, file, project };
}));
/** Reads pages in one batch. */
function sitesOf(project, pages) {
    project.tree.readAll(pages.map(({ path }) => path));
    return pages.map(siteOf(project));
}
const allSitesOf = (0,memo/* memo */.ph)((project) => sitesOf(project, pagesOf(project).pages));
/** Whether another tree has the page otherwise, or not at all. */
function isEdited({ page, file }, other) {
    return other.entryOf(page.path)?.id !== file.id && other.read(page.path)?.contentId !== file.contentId;
}

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
;// CONCATENATED MODULE: ./packages/core/src/tree/edited-files.ts
/** True unless git's ids show that two trees have the same file. */
function mayDiffer(one, other, path) {
    const id = one.entryOf(path)?.id;
    return id === undefined || id !== other.entryOf(path)?.id;
}
/** Those of the files that one tree has otherwise than the other, as the first has them. */
function editedFiles(from, to, paths) {
    const doubtful = paths.filter((path) => mayDiffer(from, to, path));
    to.readAll(doubtful);
    return from.readAll(doubtful).filter((file) => to.read(file.path)?.contentId !== file.contentId);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/affected.ts









/** Past this many, looking for each name takes longer than judging every page. */
const MAX_NAMES = 200;
function removedNames(from, to) {
    return from.pathsNotIn(to).flatMap((path) => {
        // A link may leave a page's ending out, and a command is called without it.
        const names = [isPage(path) && (0,parse_paths/* nameOf */.Vb)(path) !== "SKILL.md" ? external_node_path_.posix.parse(path).name : (0,parse_paths/* nameOf */.Vb)(path)];
        for (let folder = (0,parse_paths/* folderOf */.yS)(path); !to.has(folder); folder = (0,parse_paths/* folderOf */.yS)(folder))
            names.push((0,parse_paths/* nameOf */.Vb)(folder));
        return (0,parse_paths/* nameOf */.Vb)(path) === "SKILL.md" ? [...names, (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(path))] : names;
    });
}
/** The names that skills, commands and agents no longer give themselves. */
function withdrawnNames(from, to) {
    const definitions = markdownPathsOf(from).filter((path) => (0,parse_paths/* nameOf */.Vb)(path) === "SKILL.md" || path.includes("commands/") || path.includes("agents/"));
    return editedFiles(from, to, definitions).flatMap((file) => {
        const [name, now] = [(0,values/* asText */.e1)((0,front_matter/* frontMatterOf */.E)(file)?.data.name), to.read(file.path)];
        return name === undefined || name === (now && (0,front_matter/* frontMatterOf */.E)(now)?.data.name) ? [] : name;
    });
}
/** A plugin's manifest or a link can take away things of any name. */
function mayLoseAnyName(from, to) {
    const manifests = from.foldersNamed(".claude-plugin").flatMap((folder) => from.filesUnder(folder));
    return (from.links().some((path) => to.realPath(path) !== from.realPath(path)) ||
        editedFiles(from, to, manifests).length > 0);
}
/** The names of the files, folders and skills that one tree has and the other lacks. Every page has the empty name. */
const namesLost = (0,memo/* memo */.ph)((from) => (0,memo/* memo */.ph)((to) => {
    // A link may escape the other characters.
    const plain = (name) => /[\w.-]*/.exec(name)?.[0] ?? "";
    const names = (0,lists/* unique */.Am)([...removedNames(from, to), ...withdrawnNames(from, to)].map(plain));
    return names.length > MAX_NAMES || mayLoseAnyName(from, to) ? [""] : names;
}));
function namesAtStake({ project: { tree }, comparedWith, isBaseline }) {
    if (!comparedWith)
        return [];
    return isBaseline ? namesLost(tree)(comparedWith) : namesLost(comparedWith)(tree);
}
/** Whether the change edits a page, or takes away a file or a skill whose name the page spells. */
const isAtStake = (0,memo/* memo */.ph)((context) => (0,memo/* memo */.ph)((site) => {
    const { comparedWith } = context;
    return (comparedWith !== undefined &&
        (namesAtStake(context).some((name) => site.file.includes(name)) || isEdited(site, comparedWith)));
}));
const sitesFor = (0,memo/* memo */.ph)((project) => (0,memo/* memo */.ph)((kind) => allSitesOf(project).filter(({ page }) => kind.reads?.(page) ?? true)));
/** For a kind that only a change can break. The base asks too, so that the commit hook learns what concerns the kind. */
const stakesIn = (0,memo/* memo */.ph)(({ project, comparedWith, change }) => (0,memo/* memo */.ph)((kind) => {
    const pagesIn = (one) => pagesOf(one).pages.filter((page) => kind.reads?.(page) ?? true);
    const pages = comparedWith ? pagesIn(change?.before ?? project) : [];
    if (!comparedWith || !kind.stakesOf || pages.length === 0)
        return { words: [] };
    if (change)
        return kind.stakesOf(change.before.tree, project.tree, pages);
    kind.stakesOf(project.tree, comparedWith, pages);
    return { words: [] };
}));

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/fix.ts





const NEEDS_QUOTES = /[^\w./@%+,:=\x80-\uffff-]/;
function editOf({ claim, site: { file } }, { text }) {
    const { offset, written } = claim;
    const isBareArgument = isRun(claim) && " \t".includes(file.text.charAt(offset - 1));
    const quoted = isBareArgument && NEEDS_QUOTES.test(text) ? `'${text}'` : text;
    return { start: offset, end: offset + written.length, text: quoted };
}
/** A link's text that repeats its target, its path or its file's name changes with it. */
function labelEdits({ claim: { label, offset, written }, site }, old, { text, place = text }) {
    const spellings = [
        [written, text.replaceAll("%20", " ")],
        [old.place ?? written, place],
        [(0,parse_paths/* nameOf */.Vb)(written), (0,parse_paths/* nameOf */.Vb)(place)],
    ];
    for (const [from = "", to = ""] of label === undefined ? [] : spellings) {
        const whole = new RegExp(String.raw `(?<![\w./-])${(0,words/* escapeRegExp */.Nt)(from)}(?![\w./-])`);
        const at = from.includes(".") || from.includes("/") ? site.file.text.slice(label, offset).search(whole) : -1;
        if (at >= 0)
            return [{ start: (label ?? 0) + at, end: (label ?? 0) + at + from.length, text: to }];
    }
    return [];
}
/**
 * The edits that have proof. They are made on a copy of the page, which is then read again: an edit stands only if its
 * new text is a claim that leads to the new place, and to no other.
 */
function provenEdits(kind, site, verdicts) {
    const { file } = site;
    let [text, at] = ["", 0];
    const tried = verdicts.flatMap((verdict) => {
        const { claim, outcome } = verdict;
        const successor = outcome.is === "broken" ? outcome.successor : undefined;
        if (outcome.is !== "broken" || !successor?.isProven || !file.text.startsWith(claim.written, claim.offset))
            return [];
        const edit = editOf(verdict, successor);
        const offset = text.length + (edit.start - at) + edit.text.indexOf(successor.text);
        [text, at] = [text + file.text.slice(at, edit.start) + edit.text, edit.end];
        return { verdict, successor, offset, edits: [...labelEdits(verdict, outcome, successor), edit] };
    });
    if (tried.length === 0)
        return new Map();
    const edited = new source_file/* SourceFile */.sC(file.path, Buffer.from(text + file.text.slice(at)));
    const claims = new Map(claimsIn(edited, kind).map((claim) => [`${claim.offset} ${claim.written}`, claim]));
    const stands = ({ verdict, successor, offset }) => {
        if (successor.place === undefined)
            return true;
        const claim = claims.get(`${offset} ${successor.text}`);
        const found = claim?.form === verdict.claim.form ? kind.lookUp(claim, site) : undefined;
        return found?.is === "found" && found.place === successor.place;
    };
    return new Map(tried.filter(stands).map(({ verdict, edits }) => [verdict, edits]));
}

// EXTERNAL MODULE: ./packages/core/src/engine/crash.ts
var crash = __webpack_require__(5891);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/change.ts








/** A page that says one thing a thousand times is compared by its first few sentences. */
const MAX_SENTENCES = 50;
const claimsByItem = (0,memo/* memo */.ph)((kind) => (0,memo/* memo */.ph)((file) => (0,lists/* groupBy */.$z)(claimsIn(file, kind), kind.itemOf)));
const sentencesOf = (0,memo/* memo */.ph)((claims) => (0,memo/* memo */.ph)((file) => claims.slice(0, MAX_SENTENCES).map((claim) => sentenceOf(file, claim))));
/** The sentences in which another version of a page makes a claim. */
function sentencesIn(file, kind, claim) {
    const claims = claimsByItem(kind)(file).get(kind.itemOf(claim));
    return claims ? sentencesOf(claims)(file) : [];
}
const editedSites = (0,memo/* memo */.ph)(({ before }) => (0,memo/* memo */.ph)((head) => {
    const doubtful = pagesOf(before).pages.filter(({ path }) => mayDiffer(before.tree, head, path));
    return sitesOf(before, doubtful).filter((site) => isEdited(site, head));
}));
/** By item, the pages of the base from which the change takes a claim away. */
const lostClaims = (0,memo/* memo */.ph)((change) => (0,memo/* memo */.ph)((head) => (0,memo/* memo */.ph)((kind) => {
    const lost = editedSites(change)(head).flatMap((site) => {
        const now = head.read(change.renames.newPathOf(site.page.path));
        return [...claimsByItem(kind)(site.file).keys()]
            .filter((item) => !now || !claimsByItem(kind)(now).has(item))
            .map((item) => ({ item, site }));
    });
    return (0,lists/* groupBy */.$z)(lost, ({ item }) => item);
})));
const oldSiteOf = (0,memo/* memo */.ph)((change) => (0,memo/* memo */.ph)(({ page }) => {
    const old = pagesOf(change.before).byPath.get(change.renames.oldPathOf(page.path));
    return old && sitesOf(change.before, [old])[0];
}));
/** The page of the base that made a claim: the same page, or the one from which its sentence has come. */
function earlierSite(kind, claim, site, change) {
    const [own, item] = [oldSiteOf(change)(site), kind.itemOf(claim)];
    if (own && (own.file === site.file || claimsByItem(kind)(own.file).has(item)))
        return own;
    const sentence = (0,memo/* lazy */.RZ)(() => sentenceOf(site.file, claim));
    return lostClaims(change)(site.project.tree)(kind)
        .get(item)
        ?.find((lost) => sentencesIn(lost.site.file, kind, claim).some((old) => isEditOf(sentence(), old)))?.site;
}
/** The outcome of a claim that held in the base, if the change has taken away what it names. */
function brokenByChange({ kind, claim, site, lookup, earlier }, change) {
    const was = kind.lookUpBefore?.(claim, earlier, site.project.tree) ?? kind.lookUp(claim, earlier);
    const fate = was.is === "found" ? kind.fateOf(claim, site, lookup, { ...was, site: earlier }, change) : undefined;
    if (!fate || was.is !== "found")
        return undefined;
    if ("is" in fate)
        return fate;
    let isSameStatement = true;
    if (!isLoaded(claim) && earlier.file.contentId !== site.file.contentId) {
        const [sentence, old] = [sentenceOf(site.file, claim), sentencesIn(earlier.file, kind, claim)];
        const narration = narrationIn(sentence, old, fate.successor?.text);
        if (narration)
            return narration;
        // A new sentence may tell of the move in words that no cue knows, and would be false with the new name.
        isSameStatement = old.some((one) => isEditOf(sentence, one));
    }
    const successor = fate.successor && { ...fate.successor, isProven: fate.successor.isProven && isSameStatement };
    // `plans/<name>.md` says where files go, and git drops a folder with its last file.
    const mayBeEmpty = claim.rest !== undefined && !claim.rest.includes("*") && !successor;
    const isSure = !(fate.isArguable ?? was.fit !== "exact") && claim.form !== "sample" && !site.page.isSample && !mayBeEmpty;
    // Whoever removes a name from the code and writes a new sentence about it in one change is seldom unaware.
    const mayBeTold = kind.stakesOf !== undefined && !isSameStatement;
    const doubt = was.fit === "users" ? ", if the line means this repository's" : "";
    return {
        is: "broken",
        evidence: "change",
        severity: isSure && !mayBeTold ? "error" : "warning",
        predicate: `${fate.state ?? "does not exist any more"}: this change ${fate.cause}`,
        hint: successor?.isProven
            ? `Write ${successor.text}.`
            : `Update or remove the line${doubt}.${successor ? ` Did you mean "${successor.text}"?` : (kind.suggest?.(claim, site) ?? "")}`,
        place: site.project.tree.has(was.place) ? undefined : was.place,
        successor,
    };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/copied-pages.ts









// Skills often carry text from elsewhere: another project's manual, or a translation. Its paths were right there, and nobody mends them.
/** So many dead paths are no slip. */
const MIN_OF_A_COPY = 3;
const COPIED = { is: "unknown", reason: "the page seems to be copied from elsewhere, with its links" };
/** A dead link that no file of the skill accounts for. */
function isUnexplained(claim, site) {
    if (claim.form !== "link" || claim.rest !== undefined || pathKind.lookUp(claim, site).is !== "missing")
        return false;
    const namesakes = claim.written.startsWith("../") ? [] : site.project.tree.filesNamed((0,parse_paths/* nameOf */.Vb)(tailOf(claim)));
    return !namesakes.some((path) => (0,parse_paths/* isInside */.FK)(path, site.page.skillFolder ?? ""));
}
const unexplainedIn = (site) => (0,lists/* unique */.Am)(claimsIn(site.file, pathKind)
    .filter((claim) => isUnexplained(claim, site))
    .map(pathKind.itemOf));
/** By name, the skills, and by folder, their other pages. */
const skillPages = (0,memo/* memo */.ph)((project) => (0,lists/* groupBy */.$z)(pagesOf(project).pages.filter(({ skillFolder, isSample }) => skillFolder !== undefined && !isSample), ({ role, subject, skillFolder }) => (role === "skill" ? subject : `${skillFolder}/`)));
const hasManyDeadLinks = (0,memo/* memo */.ph)((project) => (0,memo/* memo */.ph)((pages) => sitesOf(project, pages).flatMap(unexplainedIn).length >= MIN_OF_A_COPY));
const hasManyDeadAnchors = (0,memo/* memo */.ph)((site) => claimsIn(site.file, anchorKind).filter((claim) => anchorKind.judge?.(claim, site, anchorKind.lookUp(claim, site)))
    .length >= MIN_OF_A_COPY);
/** What a fault that the tree alone shows comes to, where its page seems to have been written for another place. */
function unlessCopied(fault, kind, claim, site) {
    const { page, project } = site;
    const folder = page.skillFolder ?? "";
    // A skill's own pages lie one folder deep, as the Agent Skills spec asks.
    const isDeep = page.path.slice(folder ? folder.length + 1 : 0).split("/").length > 2;
    if (kind === anchorKind && page.role === "support" && (isDeep || hasManyDeadAnchors(site)))
        return COPIED;
    if (kind !== pathKind)
        return fault;
    if (page.role === "support" && isUnexplained(claim, site)) {
        const leavesSkill = !claim.written.endsWith("SKILL.md") && !(0,parse_paths/* isInside */.FK)(readingsOf(claim, site)[0]?.place ?? "", folder);
        if (leavesSkill || isDeep || hasManyDeadLinks(project)(skillPages(project).get(`${folder}/`) ?? []))
            return COPIED;
    }
    // Where no layout looks, a second skill of one name is a translation or a mirror.
    const others = page.role === "skill" && page.pack?.layout.name === layouts/* LOOSE_LAYOUT */.u8 ? skillPages(project).get(page.subject) : [];
    const original = sitesOf(project, others ?? []).find((other) => other !== site && pathKind.lookUp(claim, other).is === "found");
    if (original)
        return { is: "excused", reason: "it holds in the skill of which this one is a copy" };
    // A skill that was taken from another repository still links to that one's files.
    const isLoose = page.isShipped || page.pack?.layout.name === layouts/* LOOSE_LAYOUT */.u8;
    const isStray = claim.form === "link" && claim.written.startsWith("../../") && !project.tree.hasNameLike((0,parse_paths/* nameOf */.Vb)(tailOf(claim)));
    return page.role === "skill" && isLoose && isStray ? { ...fault, severity: "warning" } : fault;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/history.ts











// A claim is broken by history when its sentence stood on the page just before the commit that removed what it names.
// That is the test of a change, made afterwards. Only the rest is asked of git blame, which a line wrapped anew misleads.
/** A file may have been moved this often since. */
const MAX_MOVES = 5;
const MAX_PLACES = 3;
const INSTRUCTION_NAMES = ["AGENTS.md", "CLAUDE.md", ".claude/CLAUDE.md", ".github/copilot-instructions.md"];
/** Every file that history has removed, and the last removal of each file and folder. */
class Removed {
    tree;
    #last = new Map();
    constructor(removals) {
        this.tree = (0,overlay/* treeOfNames */.wt)(removals.flatMap(({ paths }) => paths));
        for (const removal of removals)
            for (const file of removal.paths)
                for (let path = file; path !== "" && !this.#last.has(path); path = (0,parse_paths/* folderOf */.yS)(path))
                    this.#last.set(path, removal);
    }
    lastRemovalOf(path) {
        return this.#last.get(path);
    }
}
/** The names that a page, or the paragraph on it, may have had. */
function formerNames({ site: { page }, earlier }, removed) {
    const tail = page.role === "skill" ? (0,parse_paths/* joinPath */.uJ)((0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(page.path)), (0,parse_paths/* nameOf */.Vb)(page.path)) : (0,parse_paths/* nameOf */.Vb)(page.path);
    const neighbours = page.role === "instructions" ? [page.projectFolder, ""] : [];
    return (0,lists/* unique */.Am)([
        page.path,
        earlier?.page.path ?? page.path,
        ...neighbours.flatMap((folder) => INSTRUCTION_NAMES.map((name) => (0,parse_paths/* joinPath */.uJ)(folder, name))),
        ...pathsEndingIn(removed, tail).slice(0, MAX_PLACES),
    ]);
}
/** Where each file or folder is now, by git's renames. */
function whereabouts(leads, removed, tree, history) {
    const found = new Map();
    let open = new Map(leads.map(({ was: { place } }) => [place, place]));
    for (let moves = 0; moves < MAX_MOVES && open.size > 0; moves++) {
        const commitOf = (path) => removed.lastRemovalOf(path)?.commit?.id;
        const renames = history.renamesIn((0,lists/* unique */.Am)([...open.values()].flatMap((path) => commitOf(path) ?? [])));
        const next = new Map();
        for (const [first, path] of open) {
            const renamed = renames.get(commitOf(path) ?? "");
            const files = removed.tree.filesUnder(path).filter((file) => commitOf(file) === commitOf(path));
            const place = renamed?.get(path) ?? commonPlace(path, files, (file) => renamed?.get(file));
            if (place !== undefined)
                (tree.has(place) ? found : next).set(first, place);
        }
        open = next;
    }
    return found;
}
function brokenBy({ verdict: { kind, claim, site, outcome }, was, removal }, place) {
    const text = place === undefined ? undefined : kind.spell?.(claim, site, place, was.base);
    const subject = wordFor(was.place, kind.itemOf(claim));
    const deed = place === undefined ? `removed ${subject}` : `moved ${subject}, and it is now ${place}`;
    const { commit } = removal;
    const cause = commit
        ? `commit ${commit.id.slice(0, 8)} of ${commit.day} ${deed}`
        : `${subject} is gone since the last commit`;
    const proved = outcome.is === "broken" ? outcome : undefined;
    return {
        ...proved,
        is: "broken",
        evidence: proved?.severity === "error" ? proved.evidence : "history",
        severity: proved?.severity ?? "warning",
        predicate: `does not exist any more: ${cause}`,
        hint: `Update or remove the line.${text === undefined ? (kind.suggest?.(claim, site) ?? "") : ` Did you mean "${text}"?`}`,
        place: proved ? proved.place : was.place,
    };
}
const unknown = (why) => ({
    is: "unknown",
    reason: `only history could tell whether it once existed, and ${why}`,
    isOfWarning: true,
});
const WRITTEN_LATER = { is: "excused", reason: "the sentence was written after its removal" };
/** A line may come from a branch that still had the file, and then no page before the removal shows it. */
function heldWhenWritten(leads, tree, history) {
    const written = [...(0,lists/* groupBy */.$z)(leads, ({ verdict }) => verdict.site.file)].flatMap(([file, own]) => {
        const lines = own.map(({ verdict }) => file.lineAt(verdict.claim.offset));
        const commits = history.blame(tree, file.path, lines);
        return own.flatMap((lead, n) => {
            const commit = commits.get(lines[n] ?? 0);
            return commit === undefined ? [] : { lead, commit, path: lead.was.place };
        });
    });
    return history.filesAt(written).flatMap((file, n) => (file && written[n]?.lead) ?? []);
}
/** Whether each lead's claim held. One that this clone cannot tell is left out. */
function investigate(leads, removed, tree, history) {
    const versionsOf = (0,memo/* memo */.ph)(({ verdict, removal: { parent } }) => formerNames(verdict, removed.tree).map((path) => ({ commit: parent, path, key: `${parent} ${path}` })));
    const wanted = (0,lists/* uniqueBy */.pD)(leads.flatMap(versionsOf), ({ key }) => key);
    const files = new Map(history.filesAt(wanted).map((file, n) => [wanted[n]?.key, file]));
    const answers = new Map();
    for (const lead of leads) {
        const { kind, claim, site } = lead.verdict;
        const pages = versionsOf(lead).flatMap(({ key }) => files.get(key) ?? []);
        const sentence = sentenceOf(site.file, claim);
        const stood = pages.some((file) => {
            const old = file.text.includes(claim.written) ? sentencesIn(file, kind, claim) : [];
            return old.some((earlier) => isEditOf(sentence, earlier)) && !narrationIn(sentence, old);
        });
        if (stood || !pages.some((file) => file.unreadable))
            answers.set(lead, stood);
    }
    const doubted = leads.filter((lead) => answers.get(lead) === false);
    for (const lead of heldWhenWritten(doubted, tree, history))
        answers.set(lead, true);
    return answers;
}
function replay(open, removed, tree, history) {
    const leads = open.flatMap((verdict) => (verdict.kind.placesAmong?.(verdict.claim, verdict.site, verdict.lookup, removed.tree) ?? [])
        .slice(0, MAX_PLACES)
        .flatMap((was) => {
        const removal = removed.lastRemovalOf(was.place);
        return removal && !tree.has(was.place) ? { verdict, was, removal } : [];
    }));
    const keyOf = ({ verdict: { site, claim, earlier }, was, removal }) => [removal.parent, was.place, site.page.path, earlier?.page.path, site.file.id, claim.offset].join(" ");
    const answers = history.remembered(leads, keyOf, (rest) => investigate(rest, removed, tree, history));
    const held = leads.filter((lead) => answers.get(lead));
    const places = whereabouts(held, removed, tree, history);
    const outcomes = new Map();
    for (const [verdict, own] of (0,lists/* groupBy */.$z)(leads, (lead) => lead.verdict)) {
        const lead = own.find((one) => answers.get(one));
        const isBroken = verdict.outcome.is === "broken";
        const excuse = lead && !isBroken ? excuseOf(verdict.claim, verdict.site, "history") : undefined;
        if (lead)
            outcomes.set(verdict, excuse ?? brokenBy(lead, places.get(lead.was.place)));
        else if (!isBroken && verdict.lookup.is === "missing")
            outcomes.set(verdict, own.every((one) => answers.has(one))
                ? WRITTEN_LATER
                : unknown("this clone lacks an earlier version of the page"));
    }
    return outcomes;
}
/** A comparison asks history only about the pages that it edits, unless its base is its head. */
function isAsked(site, { project, comparedWith }) {
    const { commit } = project.tree;
    return !comparedWith || (commit !== undefined && commit === comparedWith.commit) || isEdited(site, comparedWith);
}
const pasts = new WeakMap();
/** Has git list the removed files while other rules run. */
const loadHistory = (0,memo/* memo */.ph)(async (context) => {
    const { layer, host, project } = context;
    if (layer === "write" || !allSitesOf(project).some((site) => isAsked(site, context)))
        return;
    const answer = await host.history?.removals(project.tree);
    pasts.set(context, answer?.is === "known" ? new Removed(answer.removals) : unknown(answer?.reason ?? "this is no git checkout"));
});
function pastFor(site, context) {
    if (context.layer === "write")
        return unknown("a commit's check does not ask it");
    return (isAsked(site, context) ? pasts.get(context) : undefined) ?? unknown("the change leaves the page alone");
}
/** The files that history has removed, as far as it is asked about this page. */
function removedFor(site, context) {
    const past = pastFor(site, context);
    return past instanceof Removed ? past.tree : overlay/* emptyTree */["in"];
}
/** What history adds to these verdicts. It is asked once for all. */
function outcomesByHistory(open, context) {
    const { history } = context.host;
    return new Map([...(0,lists/* groupBy */.$z)(open, ({ site }) => pastFor(site, context))].flatMap(([past, verdicts]) => {
        if (!(past instanceof Removed))
            return verdicts.map((verdict) => [verdict, past]);
        return history ? [...replay(verdicts, past, context.project.tree, history)] : [];
    }));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/screen.ts











// A large pack has megabytes of pages, nearly all about its users' projects, and parsing them would take seconds.
// So each word of a shipped page is first judged as if it were a claim. Only if one could fail is the page parsed.
// A kind that only a change can break needs no words here: a page that the change concerns is always parsed.
/** What may be the target of a link or of a link's definition. */
const TARGET = /\](?:\(|:(?<=^[ >]*\[[^\]\n]+\]:))\s*(?![a-z]+:)(?:<([^>\n]+)|([^\s)]+))/gm;
/** What shows that a path is the pack's own, whatever files there are. */
const OWN_MARK = new RegExp(String.raw `(?:${SKILL_FOLDERS.join("|")})/|CLAUDE_|^\{`);
/** A page's links, its other paths and its calls, with one word on each line. */
const WORDS = { name: "words", schema: schemas/* custom */.IeY(values/* isTextList */.Sl) };
function scan({ text }) {
    const links = [...text.matchAll(TARGET)].map((match) => match[1] ?? match[2]);
    const paths = wordsIn(text, SURE_WORD).flatMap(({ word }) => (word.startsWith("/") ? [] : word));
    return [links, paths, callsIn(text).map(({ name }) => name)].map((list) => (0,lists/* unique */.Am)(list).join("\n"));
}
/** In the gravest form that a word may have. */
const claimsAs = (form, text) => claimsOf(text, 0, { form, text, offset: 0 });
const liesBeside = (path, { page, project }) => project.tree.isListed((0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)(page.path), path));
/** Outside a link, evidence needs a variable, a skill's folder, or a file that has or had the word's last name. */
function pathClaims(word, site, removed) {
    const { tree } = site.project;
    const isFolder = word.endsWith("/");
    const name = (0,parse_paths/* nameOf */.Vb)(isFolder ? word.slice(0, -1) : word);
    // A page's name may go on after a space.
    if (name !== word && OWN_MARK.test(word))
        return liesBeside(word, site) ? [] : claimsAs("command", hasEnding(word) || isFolder ? word : `${word}.md`);
    // A bare name or a folder is the page's own only within a skill.
    if (site.page.skillFolder === undefined && (name === word || isFolder) && !word.startsWith("../"))
        return [];
    const mayHaveTwin = tree.hasNameLike(name) && (name !== word || tree.filesNamed(name).length === 0);
    return (mayHaveTwin || removed.hasNameLike(name)) && !liesBeside(word, site) ? claimsAs("command", word) : [];
}
function mayFail(kind, claim, site, removed) {
    const lookup = kind.lookUp(claim, site);
    const judged = kind.judge?.(claim, site, lookup);
    if (judged && !(judged.is === "excused" && judged.lacksEvidence))
        return true;
    return lookup.is === "missing"
        ? kind.placesAmong?.(claim, site, lookup, removed)[0] !== undefined
        : lookup.is === "unknown";
}
/** A name can fail only in a plugin of this repository, or if a skill's folder or a command's file had it. */
function skillClaims(written, { project }, removed) {
    const [first = "", second] = written.split(":");
    const isKnown = second === undefined ? hasFileFor(first, removed) : (0,skill_names/* namespaceOf */.N6)(project, first);
    return isKnown ? [{ written, offset: 0, form: "code", from: BY_SLASH }] : [];
}
/** Whether the tree or its history may have something against a claim of this page. */
const mayHaveFault = (0,memo/* memo */.ph)((site) => (0,memo/* memo */.ph)((removed) => {
    const { file, page, project } = site;
    // Where a prefix marks the names of skills, any word may be one.
    if ((0,skill_names/* prefixesOf */.E3)(project).length > 0 || (page.role === "agent" && file.includes("\nskills:")))
        return true;
    const [links, paths, calls] = file.derive(WORDS, () => scan(file));
    const anyFails = (kind, words, claimsIn) => {
        for (const word of words ? words.split("\n") : [])
            for (const claim of claimsIn(word))
                if (mayFail(kind, claim, site, removed))
                    return true;
        return false;
    };
    return (anyFails(pathKind, links, (word) => (liesBeside(word, site) ? [] : claimsAs("link", word))) ||
        anyFails(anchorKind, links, (text) => anchorKind.find([{ form: "link", text, offset: 0 }], file)) ||
        anyFails(pathKind, paths, (word) => pathClaims(word, site, removed)) ||
        anyFails(skillKind, calls, (word) => skillClaims(word, site, removed)));
}));

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/verdict.ts











const NO_TRACE = { is: "excused", reason: "the repository has no trace of it", lacksEvidence: true };
function outcomeInTree(kind, claim, site, lookup) {
    const judged = kind.judge?.(claim, site, lookup);
    if (judged?.is === "broken") {
        const { successor } = judged;
        const namesTwin = successor && claim.form !== "link" && narrationIn(sentenceOf(site.file, claim), [], successor.text);
        return excuseOf(claim, site, judged.evidence) ?? (namesTwin || unlessCopied(judged, kind, claim, site));
    }
    if (lookup.is === "found")
        return { is: "holds", place: lookup.place };
    return judged ?? (lookup.is === "unknown" ? lookup : NO_TRACE);
}
function unlessIgnored(outcome, { page, project }) {
    // A file that has moved was no generated one.
    const place = outcome.is === "broken" && !(outcome.evidence === "change" && outcome.successor) ? outcome.place : undefined;
    return place !== undefined && (0,ignored/* isIgnored */.p)(project.tree, place, project.tree.realPath(page.path))
        ? {
            is: "unknown",
            reason: "git ignores the path",
            isOfWarning: outcome.is === "broken" && outcome.severity === "warning",
        }
        : outcome;
}
/** The strongest evidence comes first: the change, then the tree. */
function verdictOn(kind, claim, site, change) {
    const lookup = kind.lookUp(claim, site);
    const earlier = change && earlierSite(kind, claim, site, change);
    const byChange = earlier && brokenByChange({ kind, claim, site, lookup, earlier }, change);
    const outcome = unlessIgnored(byChange ?? outcomeInTree(kind, claim, site, lookup), site);
    return { kind, claim, site, lookup, outcome, earlier, isByChange: byChange !== undefined };
}
function isOpenToHistory({ kind, site, lookup, outcome }) {
    if (site.page.isSample || !kind.placesAmong)
        return false;
    if ((outcome.is === "unknown" && lookup.is !== "missing") ||
        (outcome.is === "broken" && outcome.evidence === "change"))
        return false;
    return lookup.is === "missing" || (lookup.is === "found" && lookup.fit === "tail");
}
/** Leaves out the words that turned out to be no claims, and the shorter readings of a text whose longer one is settled. */
function realClaims(verdicts, isScreened) {
    let settledUntil = 0;
    return verdicts.filter(({ kind, claim, site, outcome, isByChange }) => {
        if (claim.offset < settledUntil)
            return false;
        // What a shipped page says of its user's project is not counted, since most such pages are never parsed.
        if (isScreened && outcome.is === "excused" && outcome.lacksEvidence)
            return false;
        if (outcome.is !== "holds" && outcome.is !== "broken" && !isByChange)
            return kind.isEvident(claim, site);
        if (claim.form !== "field")
            settledUntil = claim.offset + claim.written.length;
        return true;
    });
}
const isTraced = ({ page }, { traced }) => traced?.includes(page.path) === true;
const isScreened = (site, context) => site.page.isShipped && !isTraced(site, context);
/** The claims that can fail in this run. A trace has them all. */
function claimsToJudge(kind, site, context) {
    const { file } = site;
    if (kind.stakesOf) {
        const { words } = stakesIn(context)(kind);
        if (words === "all")
            return claimsIn(file, kind);
        const isShown = isTraced(site, context) && !context.isBaseline;
        if (!isShown && !words.some((word) => file.includes(word)))
            return [];
        return claimsIn(file, kind).filter((claim) => words.includes(claim.written) || (isShown && kind.isEvident(claim, site)));
    }
    const isSafe = isScreened(site, context) && !isAtStake(context)(site) && !mayHaveFault(site)(removedFor(site, context));
    return isSafe ? [] : claimsIn(file, kind);
}
const chosenClaims = (0,memo/* memo */.ph)((context) => (0,memo/* memo */.ph)((kind) => sitesFor(context.project)(kind).map((site) => ({
    site,
    claims: (0,crash/* atFile */.kG)(site.page.path, () => claimsToJudge(kind, site, context)),
}))));
/** To be awaited before a kind's pages are judged. */
const loadFor = (0,memo/* memo */.ph)((context) => (0,memo/* memo */.ph)(async (kind) => {
    // A shipped page is screened against history for every kind.
    if (!kind.stakesOf)
        await loadHistory(context);
    await kind.prepare?.(chosenClaims(context)(kind).flatMap(({ claims }) => claims), context.project.tree, context.change?.before.tree);
}));
function judgePages(kind, context) {
    const { change } = context;
    const pages = chosenClaims(context)(kind).map(({ site, claims }) => {
        const judge = (claim) => verdictOn(kind, claim, site, change && (!kind.needsRemoval || isAtStake(context)(site)) ? change : undefined);
        return { site, verdicts: (0,crash/* atFile */.kG)(site.page.path, () => claims.map(judge)) };
    });
    const byHistory = outcomesByHistory(pages.flatMap(({ verdicts }) => verdicts.filter(isOpenToHistory)), context);
    const withHistory = (verdict) => {
        const outcome = byHistory.get(verdict);
        // A want of history matters only where nothing else has spoken.
        if (!outcome || (outcome.is === "unknown" && verdict.outcome !== NO_TRACE))
            return verdict;
        return { ...verdict, outcome: unlessIgnored(outcome, verdict.site) };
    };
    return pages.map(({ site, verdicts }) => ({
        site,
        verdicts: realClaims(verdicts.map(withHistory), isScreened(site, context)),
    }));
}
/** Every page with its claims of one kind. Whether a thing exists is asked anew in every run. */
const judgedPages = (0,memo/* memo */.ph)((context) => (0,memo/* memo */.ph)((kind) => judgePages(kind, context)));

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/findings.ts





const isError = ({ outcome }) => outcome.is === "broken" && outcome.severity === "error";
const isWarning = ({ outcome }) => outcome.is === "unknown" ? outcome.isOfWarning === true : outcome.is === "broken" && outcome.severity === "warning";
/** The page, and a skip for each thing on it that could not be checked. */
function withSkips(page) {
    const skips = page.verdicts.flatMap(({ claim, outcome }) => outcome.is === "unknown" ? new rule/* Skip */.MO(outcome.reason, page.subject, page.kind.itemOf(claim)) : []);
    return [page, ...(0,lists/* uniqueBy */.pD)(skips, ({ item = "" }) => item)];
}
/**
 * The pages with their claims of one kind. Where two rules share a kind, one takes the warnings and the other the rest.
 * A thing that a page names several times is an error if one of its claims is.
 */
function checkedPages(context, kind, part) {
    return judgedPages(context)(kind).flatMap(({ site, verdicts: all }) => {
        const errors = new Set(all.filter(isError).map(({ claim }) => kind.itemOf(claim)));
        const partOf = (verdict) => isWarning(verdict) && !errors.has(kind.itemOf(verdict.claim)) ? "warnings" : "the rest";
        const { subject, path } = site.page;
        return withSkips({ subject, path, kind, site, verdicts: part ? all.filter((one) => partOf(one) === part) : all });
    });
}
function fixCommand({ layer, project: { tree } }, { outcome }) {
    if (tree.isIndex)
        return "pmf check --fix --staged does that once the change is staged, and git add stages it";
    if (outcome.is === "broken" && outcome.evidence !== "change")
        return "pmf check --fix does that";
    return layer === "write" && tree.commit === undefined
        ? "pmf check --fix --base HEAD does that"
        : "pmf check --fix --base BRANCH does that, given the branch that you merge into";
}
/** One problem for each thing that a page names in vain, however often. */
function problemsOf({ kind, site, verdicts }, context) {
    const { file, page } = site;
    const broken = verdicts.filter(({ outcome }) => outcome.is === "broken");
    const edits = provenEdits(kind, site, broken);
    return [...(0,lists/* groupBy */.$z)(broken, ({ claim }) => kind.itemOf(claim))].flatMap(([item, group]) => {
        const errors = group.filter(isError);
        const reported = errors.find(({ claim }) => claim.form === "link") ?? errors[0] ?? group[0];
        if (reported?.outcome.is !== "broken")
            return [];
        const { predicate, hint, severity } = reported.outcome;
        const lines = (0,lists/* unique */.Am)([reported, ...group].map(({ claim }) => file.lineAt(claim.offset))).slice(1, 6);
        const own = group.flatMap((verdict) => edits.get(verdict) ?? []);
        const earlier = reported.earlier?.page;
        return {
            item,
            severity,
            at: file.at(reported.claim.offset),
            message: `${kind.describe?.(item, reported.claim) ?? item} ${predicate}${lines.length > 0 ? ` (also named on line ${(0,words/* listed */.KE)(lines.map(String), "and")})` : ""}`,
            hint: edits.has(reported) ? `${hint.slice(0, -".".length)}; ${fixCommand(context, reported)}.` : hint,
            fix: own.length > 0 ? { file: file.path, edits: own } : undefined,
            movedFrom: earlier && context.change?.renames.newPathOf(earlier.path) !== page.path ? earlier : undefined,
        };
    });
}
function reasonOf(outcome) {
    if (outcome.is === "holds")
        return `found at ${outcome.place || "the root"}`;
    return outcome.is === "broken"
        ? `${outcome.severity} by ${outcome.evidence}: it ${outcome.predicate}`
        : outcome.reason;
}
function excusesOf({ verdicts }) {
    return verdicts.flatMap(({ outcome }) => (outcome.is === "excused" ? outcome.reason : []));
}
function tracedClaims({ kind, site, verdicts }) {
    return verdicts.map(({ claim, outcome }) => ({
        file: site.file.path,
        line: site.file.lineAt(claim.offset),
        kind: kind.name,
        target: kind.itemOf(claim),
        outcome: outcome.is,
        reason: reasonOf(outcome),
    }));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/claim-rule.ts





function targetsOf(kind, context) {
    const isLookedAt = (page) => page instanceof rule/* Skip */.MO ||
        // BROKEN_REFERENCE reports a page that cannot be read.
        (!page.site.file.unreadable &&
            (!kind.stakesOf || context.comparedWith !== undefined || context.traced?.includes(page.path) === true));
    const { fault } = stakesIn(context)(kind);
    return [...checkedPages(context, kind).filter(isLookedAt), ...(fault === undefined ? [] : [new rule/* Skip */.MO(fault)])];
}
/** A manifest that a partial clone cannot fetch proves nothing, and must not end the run. */
function skipFor(error) {
    if (error instanceof errors/* FetchError */.fk)
        return new rule/* Skip */.MO(error.message);
    throw error;
}
/** The rule that answers for all claims of one kind. */
function defineClaimRule(kind, info, check = problemsOf) {
    return (0,rule/* defineRule */.Km)({
        ...info,
        layers: ["write", "pr", "cycle"],
        load: async (context) => {
            await loadFor(context)(kind).catch(skipFor);
        },
        appliesTo: (context) => {
            try {
                return targetsOf(kind, context);
            }
            catch (error) {
                return [skipFor(error)];
            }
        },
        check,
        claims: { excusesOf: excusesOf, traceOf: tracedClaims },
    });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/broken-anchor.ts


const brokenAnchor = defineClaimRule(anchorKind, {
    code: "BROKEN_ANCHOR",
    severity: "warning",
    summary: "Every link to a heading finds it.",
    details: "Reads links such as `#setup` and `docs/guide.md#setup`. An anchor holds if a heading or an `id` of that Markdown page has its letters and digits, whatever the emoji, dashes and case.",
});

// EXTERNAL MODULE: ./packages/core/src/tree/tree.ts
var tree = __webpack_require__(3628);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/broken-reference.ts







/** Nobody expects what npm has installed to be checked, so only the JSON report counts that. */
function leftOut({ project }) {
    return pagesOf(project).leftOut.map(({ path, why }) => {
        const reason = `left out as ${why}: ${(0,parse_paths/* folderOf */.yS)((0,parse_paths/* folderOf */.yS)(path)) || path}`;
        return path.split("/").includes("node_modules") ? rule/* Skip */.MO.notApplicable(reason) : new rule/* Skip */.MO(reason, path);
    });
}
function check(page, context) {
    const { file, page: { role }, } = page.site;
    if (!file.unreadable)
        return problemsOf(page, context);
    // SKILL_FRONTMATTER_INVALID reports a skill, an agent or a command, and a link may lead to a file of the user's.
    if ((role !== "instructions" && role !== "support") || file.unreadable === tree/* LEAVES */.X$)
        return new rule/* Skip */.MO(`the file ${file.unreadable}`);
    return [
        {
            at: file.at(0),
            message: `the file ${file.unreadable}`,
            hint: "Mend it, or name it under instructions.exclude in .pmf.yml.",
        },
    ];
}
const brokenReference = (0,rule/* defineRule */.Km)({
    code: "BROKEN_REFERENCE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "MISSING",
    revision: 3,
    summary: "Every file that an agent is sent to exists.",
    details: "Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that a page named and still names, and `--fix` then writes the new path where the move is proved. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, on a missing page or script of a skill's own, and on a page that cannot be read. A path that git ignores, or that lies in a submodule, is a counted skip. `pmf check --trace FILE` shows why a path passed.",
    load: loadHistory,
    appliesTo: (context) => [...checkedPages(context, pathKind, "the rest"), ...leftOut(context)],
    check,
    claims: { excusesOf: excusesOf, traceOf: tracedClaims },
});

// EXTERNAL MODULE: ./packages/core/src/checks/clients/instructions.ts
var instructions = __webpack_require__(8173);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/glob.ts









const FIELDS = (0,lists/* unique */.Am)(catalogue/* PAGE_PLACES */.Ds.flatMap(({ scopeField }) => scopeField ?? []));
const MAX_MOVES_TRIED = 20;
/** One claim for each field, since the cache does not know a page's folder. `within` has the globs, one on each line. */
function glob_find(file) {
    const frontMatter = (0,front_matter/* frontMatterOf */.E)(file);
    if (!frontMatter || (0,values/* asBoolean */.tB)(frontMatter.data.alwaysApply))
        return [];
    return FIELDS.flatMap((field) => {
        const globs = (0,instructions/* globsIn */.Lu)(frontMatter.data[field]).filter((glob) => !glob.startsWith("!"));
        const offset = file.offsetOf(frontMatter.at(field).line());
        return globs.length > 0 ? { written: field, offset, form: "field", within: globs.join("\n") } : [];
    });
}
/** Clients differ in where a glob starts, so any reading keeps a rule alive. */
function matchesOf({ written, within = "" }, { page, project }) {
    if (written !== page.place?.scopeField)
        return [];
    const globs = within.split("\n").map((glob) => glob.replace(/^\.?\//, ""));
    const readings = globs.flatMap((glob) => [
        glob,
        (0,parse_paths/* joinPath */.uJ)(page.projectFolder, glob),
        ...(glob.includes("/") ? [] : [`**/${glob}`]),
    ]);
    return project.tree.paths().filter((0,parse_globs/* pathMatcher */.k)(readings));
}
/** The globs by which a rule is loaded. All of them together are one claim. */
const globKind = {
    name: "glob",
    reads: ({ place, isSample }) => !isSample && place?.scopeField !== undefined,
    find: (_passages, file) => glob_find(file),
    itemOf: ({ written }) => written,
    describe: (item, { within = "" }) => `${item} (${within.replaceAll("\n", ", ")})`,
    stakesOf: (before, after) => ({ words: before.pathsNotIn(after).length > 0 ? "all" : [] }),
    lookUp: (claim, site) => {
        const [place] = matchesOf(claim, site);
        return place === undefined ? MISSING : { is: "found", place, base: "", fit: "exact" };
    },
    isEvident: ({ written }, { page }) => written === page.place?.scopeField,
    // A rule for files that are deleted, or yet to come, costs nothing while it waits.
    fateOf: (claim, site, now, was, change) => {
        const moves = movesOf(change)(site.project.tree);
        const matched = now.is === "missing" ? matchesOf(claim, was.site).slice(0, MAX_MOVES_TRIED) : [];
        const moved = matched.find((path) => moves.of(path) !== undefined);
        if (moved === undefined)
            return undefined;
        return {
            state: "matches no file any more, so the rule never loads",
            cause: `moves ${moved} to ${moves.of(moved)?.place ?? ""}`,
            isArguable: true,
        };
    },
};

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/dead-rule-globs.ts


const deadRuleGlobs = defineClaimRule(globKind, {
    code: "DEAD_RULE_GLOBS",
    severity: "warning",
    summary: "No move leaves a rule's globs without a file to match.",
    details: "Reads `paths` in .claude/rules and .clinerules, `globs` in .cursor/rules and .windsurf/rules, and `applyTo` in .github/instructions. It fires when the change moves the files that they matched and none of them matches another, so that the rule is never loaded. A rule that is always applied, or whose files are deleted, gives nothing.",
});

// EXTERNAL MODULE: ./packages/core/src/parse/definitions.ts
var parse_definitions = __webpack_require__(3423);
// EXTERNAL MODULE: ./packages/core/src/tree/lost-definitions.ts
var lost_definitions = __webpack_require__(5713);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/names/new-name.ts





/** How many lines below a definition show that its body is the same. */
const BODY_LINES = 3;
/** In a larger change, a definition is followed only within its own file. */
const MAX_EDITED = 200;
const indentedLinesOf = (0,memo/* memo */.ph)(({ text }) => text.split("\n"));
const new_name_linesOf = (0,memo/* memo */.ph)((file) => indentedLinesOf(file).map((line) => line.trim()));
const lineSetOf = (0,memo/* memo */.ph)((file) => new Set(new_name_linesOf(file)));
/** The first lines of a definition's body. Where it has none, its neighbours below stand in. */
function bodyAt(file, line) {
    const [own, ...below] = indentedLinesOf(file).slice(line, line + 1 + BODY_LINES);
    const end = below.findIndex((text) => text.trim() !== "" && (0,parse_definitions/* depthOf */.d1)(text) <= (0,parse_definitions/* depthOf */.d1)(own));
    return new_name_linesOf(file)
        .slice(line + 1, line + 1 + (end > 0 ? end : BODY_LINES))
        .join("\n")
        .trim();
}
/** The line that opens the type in which a definition stands. */
function ownerAt(file, line) {
    const lines = indentedLinesOf(file);
    const depth = (0,parse_definitions/* depthOf */.d1)(lines[line]);
    return lines.findLast((text, n) => n < line && (0,parse_definitions/* depthOf */.d1)(text) < depth && /^\s*\w/.test(text))?.trim();
}
const editedSources = (0,memo/* memo */.ph)(({ before: { tree: before }, renames }) => (0,memo/* memo */.ph)((after) => {
    const paths = (0,difference/* editedPaths */.e)(before.source, after.source).filter((path) => (0,code_files/* isSource */.__)(path) && after.isListed(path));
    if (paths.length > MAX_EDITED)
        return [];
    before.readAll(paths);
    return after.readAll(paths).map((now) => ({ now, old: before.read(renames.oldPathOf(now.path)) }));
}));
/** The definitions whose names are new to their file. */
const newDefinitions = (0,memo/* memo */.ph)(({ old, now }) => indentedLinesOf(now).flatMap((text, line, lines) => old && lineSetOf(old).has(text.trim())
    ? []
    : (0,parse_definitions/* definedAt */.vi)(lines, line, (0,code_files/* languageOf */.eX)(now.path)).flatMap((name) => old && (0,code_files/* hasInCode */.pW)(old, name) ? [] : { name, file: now, line })));
function new_name_successorOf({ name, file, line }, change, after) {
    const edited = editedSources(change)(after);
    const now = after.read(change.renames.newPathOf(file.path));
    const own = now ? newDefinitions({ old: file, now }) : [];
    const renamed = (text, to) => text.replace((0,code_files/* wholeWord */.SK)(name), () => to.name);
    const owner = ownerAt(file, line);
    // `Cart.load` does not become `Cart.fetch` by a move to another class.
    const hasLeft = (to) => owner !== undefined && now !== undefined && lineSetOf(now).has(owner) && ownerAt(to.file, to.line) !== owner;
    const hasLine = (to) => new_name_linesOf(to.file)[to.line] === renamed(new_name_linesOf(file)[line] ?? "", to) && !hasLeft(to);
    const hasBody = (to) => bodyAt(to.file, to.line) === renamed(bodyAt(file, line), to);
    const isUsedInstead = (to) => [{ old: file, now: to.file }, ...edited].some(({ old, now: user }) => (old?.includes(name) && user.includes(to.name) ? new_name_linesOf(old) : []).some((text) => text !== new_name_linesOf(file)[line] && (0,code_files/* wholeWord */.SK)(name).test(text) && lineSetOf(user).has(renamed(text, to))));
    const elsewhere = () => edited.filter((one) => one.now !== now && !(0,code_files/* isAside */.Zl)(one.now.path)).flatMap(newDefinitions);
    // Many functions have the same line but for their name, so the body or a caller must agree.
    const choices = [
        [true, () => own.filter((to) => hasLine(to) && hasBody(to))],
        [true, () => own.filter((to) => hasLine(to) && isUsedInstead(to))],
        [true, () => elsewhere().filter((to) => hasLine(to) && hasBody(to) && isUsedInstead(to))],
        [false, () => own.filter(isUsedInstead)],
        [false, () => own.filter((to) => hasLine(to) || (hasBody(to) && bodyAt(file, line) !== ""))],
    ];
    for (const [isProven, candidates] of choices) {
        const [text, rival] = (0,lists/* unique */.Am)(candidates().map((to) => to.name));
        if (text !== undefined && rival === undefined)
            return { text, isProven };
    }
    return undefined;
}
/** The name that has taken the place of one whose definitions a change removes. It is proved only if all of them agree. */
const newNameOf = (0,memo/* memo */.ph)((definitions) => (0,memo/* memo */.ph)((change) => (0,memo/* memo */.ph)((after) => {
    const all = definitions.map((definition) => new_name_successorOf(definition, change, after));
    const [text, rival] = (0,lists/* unique */.Am)(all.flatMap((one) => one?.text ?? []));
    if (text === undefined || rival !== undefined)
        return undefined;
    return { text, isProven: all.every((one) => one !== undefined) && all.some((one) => one.isProven) };
})));

// EXTERNAL MODULE: ./packages/core/src/tree/code-search.ts
var code_search = __webpack_require__(1594);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/names/search.ts







/** Files are read in batches of this many, so that a common word does not have the whole tree in memory. */
const BATCH = 200;
const search_knownIn = (0,memo/* memo */.ph)(() => new Map());
const search_foundAt = (place) => ({ is: "found", place, base: "", fit: "exact" });
function readInto(known, names, tree, search) {
    const { candidates, lacking } = search;
    const open = new Set(names);
    const absent = lacking.find(code_files/* isHandWritten */.Dy);
    let doubt = absent && `this clone lacks ${absent}`;
    const inOrder = [...candidates.filter(code_files/* isSource */.__), ...candidates.filter((path) => !(0,code_files/* isSource */.__)(path))];
    for (const batch of (0,lists/* chunks */.VN)(inOrder, BATCH))
        for (const file of open.size > 0 ? tree.readAll(batch) : []) {
            if (file.unreadable && (0,code_files/* isHandWritten */.Dy)(file.path))
                doubt = `${file.path} ${file.unreadable}`;
            for (const name of open)
                if ((0,code_files/* hasInCode */.pW)(file, name) && open.delete(name))
                    known.set(name, search_foundAt(file.path));
        }
    for (const name of open)
        known.set(name, doubt ? { is: "unknown", reason: `not all code could be searched: ${doubt}` } : MISSING);
}
/** Finds out which names are left in a tree's code. */
async function searchFor(claims, tree, before) {
    const known = search_knownIn(tree);
    const open = new Set(claims.flatMap(({ written }) => (known.has(written) ? [] : written)));
    if (open.size === 0)
        return;
    // A component or a module may be known by its new file alone.
    for (const path of before ? (0,difference/* differenceOf */.P)(before, tree).added.filter(code_files/* isSource */.__) : []) {
        const [stem = ""] = (0,parse_paths/* nameOf */.Vb)(path).split(".");
        if (open.delete(stem))
            known.set(stem, search_foundAt(path));
    }
    readInto(known, [...open], tree, await (0,code_search/* searchCode */.e)(tree.source, [...open]));
}
function lookUpInCode({ written }, { project: { tree } }) {
    return search_knownIn(tree).get(written) ?? { is: "unknown", reason: "the code was not searched for it" };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/names/tie.ts


const AFTER_OWNER = /\w(?:[.#]|::|->)$/;
/** A longer paragraph is often an account of past work, which stays true. */
const MAX_PARAGRAPH = 1000;
/** Whether more than the name shows that a line speaks of these definitions as they are today. */
function isTiedTo(definitions, claim, { page, file }) {
    // Rules and skills are often general advice, copied or generated.
    const isGuide = page.place?.role === "guide";
    const isAbove = isGuide && definitions.some(({ file: { path } }) => (0,parse_paths/* isInside */.FK)(path, page.projectFolder));
    const hasOwner = AFTER_OWNER.test(file.text.slice(Math.max(claim.offset - 3, 0), claim.offset));
    return (isAbove || hasOwner) && paragraphOf(file, claim, MAX_PARAGRAPH).length < MAX_PARAGRAPH;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/symbol.ts











/** An identifier that is no part of a path, a flag, a placeholder or a pattern. */
const IDENTIFIER = /(?<![\w/-]|(?<!\w)<(?=[a-z_]))[A-Za-z_]\w{2,}(?![\w/*]|-(?!>)|\.(?:md|json|ya?ml|toml|txt|html|css|[jt]sx?|py|go|rs|rb)\b)/g;
/** `Store`, `store.flush` or `@cached`. */
const ONE_NAME = /^[@#.:]?\w+(?:(?:\.|::|#|->)\w+)*[?!]?$/;
function symbol_find(passages, file, isWanted) {
    const claims = new Map();
    for (const { form, text, offset } of passages) {
        if (form !== "code" && form !== "sample" && form !== "shell block")
            continue;
        for (const { 0: written, index } of text.matchAll(IDENTIFIER)) {
            const isCalled = file.text[offset + index + written.length] === "(";
            const isName = (0,code_files/* looksLikeCode */.Fc)(written) || (form === "code" && (isCalled || ONE_NAME.test(text)));
            const at = offset + index;
            // The words of a code span come again as those of a command, or as its remains.
            if (isName && isWanted(written) && !claims.has(at))
                claims.set(at, { written, offset: at, form });
        }
    }
    return [...claims.values()];
}
/** One of each family, since a block's language is often left out. */
const LANGUAGES = ["ts", "py", "cs"];
/** What the page's own sample code declares. Without its indentation, a local variable counts too. */
const definedOn = (0,memo/* memo */.ph)((file) => {
    const blocks = (0,parse_markdown/* markdownOf */.R)(file).codeBlocks.map(({ content }) => file.text.slice(content.start, content.end));
    const lines = blocks.flatMap((text) => text.split("\n").map((line) => line.trim().replace(":=", "=")));
    // `PORT=80` sets a variable that the code reads.
    const code = lines.filter((line) => !/^(?:export )?[A-Z_\d]+[=:]/.test(line));
    return new Set(code.flatMap((line) => LANGUAGES.flatMap((language) => (0,parse_definitions/* definedIn */.bj)(line, language))));
});
const isPlainWord = ({ written, offset }, { text }) => /^(?:[a-z]+|[A-Z]+)$/.test(written) && text[offset + written.length] !== "(";
/** Why a page may have a name by chance, and not mean the definition at this place. */
function whyNotMeant(claim, { page, file }, place) {
    const { written, form } = claim;
    const isGeneral = page.role !== "instructions";
    if (isGeneral && form !== "code")
        return "the sample code of a skill is seldom the repository's";
    if (isGeneral && isPlainWord(claim, file))
        return "a skill may mean any such word";
    const home = page.pack?.plugin ? page.pack.root : page.skillFolder;
    if (isGeneral && /(?:^|\/)(?:skills|plugins)\//.test(place) && !(0,parse_paths/* isInside */.FK)(place, home ?? ""))
        return "the definition was another skill's";
    return (isGeneral || form !== "code") && definedOn(file).has(written) ? "the page defines it itself" : undefined;
}
const hasAsCode = (name, claim, { file }) => lineOf(file, claim)
    .split("`")
    .some((part, n) => n % 2 === 1 && (0,code_files/* wholeWord */.SK)(name).test(part));
const definitionsOf = ({ written }, before, after) => (0,lost_definitions/* lostDefinitions */.F)(before.source)(after.source).byName.get(written) ?? [];
function namedKind(name, isOwn) {
    return {
        name,
        reads: ({ isSample }) => !isSample,
        find: (passages, file) => symbol_find(passages, file, isOwn),
        itemOf: ({ written }) => written,
        stakesOf: (before, after, pages) => {
            const { byName, fault } = before.definitionsNotIn(after, pages.map(({ path }) => path));
            return {
                words: [...byName.keys()].filter(isOwn),
                fault: fault && `not all changed code could be read: ${fault}`,
            };
        },
        prepare: searchFor,
        lookUp: lookUpInCode,
        lookUpBefore: (claim, { page, project }, after) => {
            const [first] = definitionsOf(claim, project.tree, after);
            return first
                ? { is: "found", place: first.file.path, base: "", fit: page.isShipped ? "users" : "exact" }
                : MISSING;
        },
        isEvident: ({ written, form }) => form === "code" && (0,code_files/* looksLikeCode */.Fc)(written),
        fateOf: (claim, site, now, { place }, change) => {
            if (now.is !== "missing")
                return now.is === "unknown" ? now : undefined;
            const { written, form } = claim;
            const excuse = whyNotMeant(claim, site, place);
            if (excuse !== undefined)
                return { is: "excused", reason: excuse };
            const { tree } = site.project;
            const definitions = definitionsOf(claim, change.before.tree, tree);
            const successor = newNameOf(definitions)(change)(tree);
            return {
                cause: successor?.isProven
                    ? `renames it to ${successor.text} in ${change.renames.newPathOf(place)}`
                    : `removes it from ${place}`,
                isArguable: form !== "code" ||
                    site.page.isShipped ||
                    isPlainWord(claim, site.file) ||
                    (0,parse_definitions/* isConstantName */.Qm)(written) ||
                    !(successor?.isProven === true || isTiedTo(definitions, claim, site)) ||
                    definitions.every(({ file }) => (0,code_files/* isGenerated */.UK)(file)),
                // "Never call `old()`; use `new()`" would be spoilt by a fix.
                successor: successor && {
                    ...successor,
                    isProven: successor.isProven && !hasAsCode(successor.text, claim, site),
                },
            };
        },
    };
}
/** A function, a type or the like, whose definition a change removes while the word is left in no code. */
const symbolKind = namedKind("symbol", (name) => !(0,parse_definitions/* isConstantName */.Qm)(name));
/** The same for a name in capitals. A library or the system may still read such a variable, so it is never an error. */
const constantKind = namedKind("constant", parse_definitions/* isConstantName */.Qm);

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/missing-constant.ts


const missingConstant = defineClaimRule(constantKind, {
    code: "MISSING_CONSTANT",
    severity: "warning",
    summary: "No change removes a constant or an environment variable that a page still names.",
    details: "As MISSING_SYMBOL, for a name such as `MAX_ITEMS`. The line that reads a variable from the environment counts as its definition.",
});

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/package.ts






const SCOPED = /(?<![\w/.-])@[\w.-]+\/[\w.-]*\w(?![\w*<{-])/g;
/** A name without a scope must have a joint, since `web` and `docs` are words too. */
const JOINED = /^[a-z][a-z\d]*(?:[-_][a-z\d]+)+$/;
const CHOOSES_PACKAGE = ["-p", "--package", "--filter", "-F", "-w", "--workspace", "workspace"];
function package_find(passages) {
    const claims = passages.flatMap(({ form, text, offset, command = [] }) => [
        ...(form === "link" || form === "entry" ? [] : [...text.matchAll(SCOPED)]).map(({ 0: written, index }) => ({
            written,
            offset: offset + index,
            form,
        })),
        ...(form === "code" && JOINED.test(text) ? [{ written: text, offset, form }] : []),
        ...command.flatMap((word, n) => CHOOSES_PACKAGE.includes(command[n - 1]?.text ?? "") && JOINED.test(word.text)
            ? { written: word.text, offset: word.offset, form }
            : []),
    ]);
    return [...new Map(claims.map((claim) => [claim.offset, claim])).values()];
}
const manifestsOf = (tree) => manifestsNamed(tree, PACKAGE_MANIFESTS).filter((path) => !(0,code_files/* isAside */.Zl)(path));
function package_manifestOf(name, tree) {
    return tree.readAll(manifestsOf(tree)).find((file) => file.includes(name) && packageNameIn(file) === name)?.path;
}
function lookUpManifest({ written }, { page, project }) {
    const place = package_manifestOf(written, project.tree);
    return place === undefined ? MISSING : { is: "found", place, base: "", fit: page.isShipped ? "users" : "exact" };
}
/** A package of the workspace, whose manifest a change removes or renames while the name is left in no code. */
const packageKind = {
    name: "package",
    reads: ({ isSample }) => !isSample,
    find: package_find,
    itemOf: ({ written }) => written,
    describe: (item) => `the package ${(0,words/* quote */.hD)(item)}`,
    stakesOf: (before, after) => ({
        words: editedFiles(before, after, manifestsOf(before)).flatMap((file) => {
            const [name, now] = [packageNameIn(file), after.read(file.path)];
            return name === undefined || (now && packageNameIn(now) === name) ? [] : name;
        }),
    }),
    prepare: searchFor,
    lookUp: (claim, site) => {
        const own = lookUpManifest(claim, site);
        return own.is === "found" ? own : lookUpInCode(claim, site);
    },
    lookUpBefore: lookUpManifest,
    isEvident: (claim, site) => lookUpManifest(claim, site).is === "found" || claim.written.startsWith("@"),
    fateOf: ({ written }, { project: { tree } }, now, { place }, { renames }) => {
        const manifest = tree.read(renames.newPathOf(place));
        if (manifest && !dataOf(manifest))
            return unparsed(manifest.path);
        if (now.is === "unknown")
            return now;
        // A name without a scope often stands for the package's folder.
        if (now.is !== "missing" || tree.foldersNamed(written).length > 0)
            return undefined;
        const text = manifest && packageNameIn(manifest);
        return {
            cause: text === undefined ? `removes ${place}` : `renames it to ${text} in ${manifest?.path ?? place}`,
            isArguable: true,
            successor: text === undefined ? undefined : { text, isProven: manifest?.path === place },
        };
    },
};

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/missing-package.ts


const missingPackage = defineClaimRule(packageKind, {
    code: "MISSING_PACKAGE",
    severity: "warning",
    summary: "No change removes or renames a workspace package that a page still names.",
    details: "It fires when a package.json, Cargo.toml or pyproject.toml gives up its name, and the name is left in no code or manifest. `--fix` follows a rename within one manifest. A manifest that does not parse is a counted skip.",
});

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/missing-script.ts


const missingScript = defineClaimRule(scriptKind, {
    code: "MISSING_SCRIPT",
    severity: "error",
    summary: "Every script or target that a page tells an agent to run exists.",
    details: "Reads the commands of npm, pnpm, yarn, bun, make, just and task in code spans and shell blocks, outside shipped skills. It is an error when the change removes the script from every manifest, or from the one that the command chooses by a flag or a `cd`, and `--fix` follows a rename whose command is the same. It is a warning when only another package still has the script, and when an instruction file other than a rule names one that no manifest has. A manifest that does not parse, or whose includes or pattern rules may supply the name, is a counted skip.",
});

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/missing-symbol.ts


const missingSymbol = defineClaimRule(symbolKind, {
    code: "MISSING_SYMBOL",
    severity: "error",
    summary: "No change removes a function or a type that a page still names.",
    details: "It fires when the change removes a definition from source that is no test or example, a page has the name in a code span, and the word is left in no code. `--fix` follows a rename where the definition's line differs only in the name, and its body or a caller agrees. It is an error if the name is renamed so, or if a short paragraph has it after its owner, or in the AGENTS.md or CLAUDE.md above the code. Otherwise it is a warning, and always in a code block, on a shipped page, for a plain word and for generated code. Without a change it finds nothing. Code that cannot be searched, as in a partial clone, makes a counted skip.",
});

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/stale-drawing.ts





const MAX_LISTED = 12;
/** One problem for what the change has removed from a drawing, and one for what was gone before. */
function stale_drawing_check({ site: { file }, verdicts }) {
    const broken = verdicts.flatMap(({ claim, outcome }) => (outcome.is === "broken" ? { claim, outcome } : []));
    const groups = (0,lists/* groupBy */.$z)(broken, ({ claim, outcome }) => `${claim.label ?? 0} ${outcome.evidence}`);
    return [...groups.values()].flatMap(([first, ...rest]) => {
        if (!first)
            return [];
        const { claim, outcome } = first;
        const path = drawingKind.itemOf(claim);
        const paths = new Set([path, ...rest.map((other) => drawingKind.itemOf(other.claim))]);
        // Below a folder that is gone, everything is.
        const others = [...paths].slice(1).filter((other) => !paths.has((0,parse_paths/* folderOf */.yS)(other)));
        const shown = others.length > MAX_LISTED ? [...others.slice(0, MAX_LISTED), `${others.length - MAX_LISTED} more`] : others;
        return {
            // Mending one old entry must not make the next a new finding.
            item: outcome.evidence === "change" ? path : `${claim.from ?? ""}/`,
            at: file.at(claim.offset),
            message: `the drawn ${path} ${outcome.predicate}${others.length > 0 ? `. Gone too: ${(0,words/* listed */.KE)(shown, "and")}` : ""}`,
            hint: "Update the drawing.",
        };
    });
}
const staleDrawing = defineClaimRule(drawingKind, {
    code: "STALE_DRAWING",
    severity: "warning",
    summary: "A drawn directory tree lists nothing that has moved or was deleted.",
    details: "Reads trees in code blocks, drawn with box characters, ASCII or indentation. Each entry counts by its full path. It fires once for a drawing whose entries the change removes, and once for one whose entries history removed while they were drawn. An entry that never existed may be a plan, and gives nothing.",
}, stale_drawing_check);

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/stale-reference.ts




const staleReference = (0,rule/* defineRule */.Km)({
    code: "STALE_REFERENCE",
    severity: "warning",
    layers: ["pr", "cycle"],
    revision: 2,
    summary: "Instruction files and skills name no file that has moved or was deleted.",
    details: "As BROKEN_REFERENCE, where the evidence is weaker. History shows that the path held while its sentence stood on the page, and the finding names the commit that broke it. Or only one file has the path's last names. Or the change strands a bare name, the tail of a path, or a path in sample code. Also a missing data file in a folder that the skill has, and a link that leads out of its plugin. Where history is shallow or partial, and in a comparison on the pages that the change leaves alone, what only history could tell is a counted skip.",
    load: loadHistory,
    appliesTo: (context) => checkedPages(context, pathKind, "warnings"),
    check: (page, context) => {
        const { unreadable } = page.site.file;
        return unreadable ? new rule/* Skip */.MO(`the file ${unreadable}`) : problemsOf(page, context);
    },
    claims: { excusesOf: excusesOf, traceOf: tracedClaims },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/manifests/pins.ts







const ALIASES = new Map(Object.entries({ golang: "go", tailwind: "tailwindcss", msrv: "rust", rustc: "rust", jdk: "java" }));
/** Next.js and next, Tailwind CSS and tailwindcss, Angular and `@angular/core` each get one key. */
function toolKey(name) {
    const key = name
        .toLowerCase()
        .replace(/\/core$/, "")
        .replace(/[^a-z\d]/g, "")
        .replace(/(?<=...)js$/, "");
    return ALIASES.get(key) ?? key;
}
/** A range stands for its lower end, and for each of them if it has several. */
function pin(name, range, isFloor = false) {
    const parts = ((0,values/* asText */.e1)(range) ?? "")
        .split("||")
        .map((part) => part.split(",").find((one) => !/[<]|!=/.test(one.trim().slice(0, 2))));
    return parts.flatMap((part) => {
        const [, version] = /^[\s^~>=]*(?:v|[a-z]+-?)?(\d+(?:\.\d+){0,2})/.exec(part ?? "") ?? [];
        return version === undefined ? [] : { tool: toolKey(name), version, isFloor };
    });
}
/** A dependency is a range, or a table with one. */
const pinsOf = (table, isFloor = false) => Object.entries((0,values/* asObject */.eB)(table)).flatMap(([name, entry]) => pin(name, (0,values/* asObject */.eB)(entry).version ?? entry, isFloor));
const catalogsOf = ({ catalog, catalogs }) => [catalog, ...Object.values((0,values/* asObject */.eB)(catalogs))].flatMap((table) => pinsOf(table));
function inPackage(data) {
    const [manager = "", version] = (0,values/* asText */.e1)(data.packageManager)?.split("@") ?? [];
    return [
        ...pinsOf(data.engines, true),
        ...[data.volta, dependenciesIn(data)].flatMap((table) => pinsOf(table)),
        ...pin(manager, version),
        ...[data, (0,values/* asObject */.eB)(data.workspaces)].flatMap(catalogsOf),
    ];
}
const inCargo = (data) => [data, (0,values/* asObject */.eB)(data.workspace)].flatMap((part) => [
    ...pin("rust", (0,values/* valueAt */.fK)(part, ["package", "rust-version"]), true),
    ...pinsOf(part.dependencies),
]);
function inPyproject(data) {
    const { python, ...poetry } = (0,values/* asObject */.eB)((0,values/* valueAt */.fK)(data, ["tool", "poetry", "dependencies"]));
    const requirements = (0,values/* asList */.DD)((0,values/* valueAt */.fK)(data, ["project", "dependencies"])).flatMap((entry) => {
        const [, name = "", range] = /^([\w.-]+)(?:\[.*\])?(.*)/.exec(String(entry)) ?? [];
        return pin(name, range, range?.includes(">="));
    });
    return [
        ...pin("python", (0,values/* valueAt */.fK)(data, ["project", "requires-python"]) ?? python, true),
        ...requirements,
        ...pinsOf(poetry),
    ];
}
/** Go's directive is the oldest version that builds the module, and `toolchain` the one that is used. */
const inGoMod = ({ text }) => text.split("\n").flatMap((line) => {
    const [name = "", version] = line
        .trim()
        .replace(/^require /, "")
        .split(/\s+/);
    if (name === "go" || name === "toolchain")
        return pin("go", version, name === "go");
    return name.includes("/") && !line.includes("// indirect") ? pin((0,parse_paths/* nameOf */.Vb)(name.replace(/\/v\d+$/, "")), version) : [];
});
const wordsOfLines = ({ text }) => text.split("\n").map((line) => line.trim().split(/\s+/));
const pins_json = (read) => (file) => {
    const { data } = (0,json/* parseJson */.qF)(file);
    return data && read(data);
};
const pins_toml = (read) => (file) => {
    const data = (0,toml/* parseToml */.MT)(file);
    return data && read(data);
};
const alone = (tool) => ({ text }) => pin(tool, text.split("\n").find((line) => /^\s*\w/.test(line)));
const inToolchain = pins_toml((data) => pin("rust", (0,values/* valueAt */.fK)(data, ["toolchain", "channel"])));
const inMise = pins_toml(({ tools }) => pinsOf(tools));
const READERS = {
    "package.json": pins_json(inPackage),
    "pnpm-workspace.yaml": ({ text }) => {
        const { value, error } = (0,yaml/* parseYaml */.h)(text);
        return error ? undefined : catalogsOf((0,values/* asObject */.eB)(value));
    },
    "go.mod": inGoMod,
    "Cargo.toml": pins_toml(inCargo),
    "pyproject.toml": pins_toml(inPyproject),
    "composer.json": pins_json(({ require }) => pin("php", (0,values/* asObject */.eB)(require).php, true).concat(pin("laravel", (0,values/* asObject */.eB)(require)["laravel/framework"]))),
    "rust-toolchain.toml": inToolchain,
    "rust-toolchain": (file) => inToolchain(file) ?? alone("rust")(file),
    "mise.toml": inMise,
    ".mise.toml": inMise,
    ".tool-versions": (file) => wordsOfLines(file).flatMap(([name = "", version]) => (name.startsWith("#") ? [] : pin(name, version))),
    ".nvmrc": alone("node"),
    ...Object.fromEntries(["node", "bun", "python", "ruby", "go", "java", "swift"].map((tool) => [`.${tool}-version`, alone(tool)])),
};
const PIN_FILES = Object.keys(READERS);
/** Undefined for a file that does not parse. */
const pinsIn = (0,memo/* memo */.ph)((file) => file.unreadable ? undefined : READERS[(0,parse_paths/* nameOf */.Vb)(file.path)]?.(file));

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/kinds/version.ts








const NUMBER = /(?<![\d.,/-])\d{1,4}(?:\.\d{1,4}){0,2}(?![\w%]|[.-]\d(?!\d*\.\d))/g;
/** The one or two words before a number, with the markup and the words of a label between. */
const NAME_BEFORE = /(?<![\w@./-])(?:(?<first>[A-Za-z]+) )?(?<last>@?[A-Za-z][\w./-]*?)(?<gap>(?:[\s*_`:(|^~>=≥@：（]|\bv(?=$)|\b[Vv]ersion\b)+)$/;
/** These tell when something came, which stays true. */
const DATES_A_FEATURE = /\b(?:since|until|before|after|than|from|pre|(?:added|introduced|new|deprecated|removed|fixed|available|changed) in)\W*$/i;
const OPEN_ENDED = /^(?:\.x)?[*`]*(?: ?\+| or (?:later|newer|higher|above)|\s?以上)/;
/** Another number of a range or a list stands next to it. */
const IN_A_LIST = /^[+*`]*\s*(?:[-–/,]|to|or|and|through)\s*v?\d/;
/** The sentence says what is true of that version, and might be false of the next. */
const DESCRIBES_IT = /compatib|feature|syntax|introduc|\b(?:lacks?|adds?|added|bugs?|because|workaround|not|no|LTS|20\d\d)\b/i;
const version_REACH = 80;
/** `from` is the tool as written, and `within` is "+" after a version that is only the oldest. */
function version_find(passages, { text }) {
    return passages.flatMap(({ form, text: own, offset: start }) => (form === "prose" || form === "code" ? [...own.matchAll(NUMBER)] : []).flatMap(({ 0: written, index }) => {
        const offset = start + index;
        const lead = text.slice(Math.max(offset - version_REACH, text.lastIndexOf("\n", offset) + 1), offset);
        const { first, last, gap = "" } = NAME_BEFORE.exec(lead)?.groups ?? {};
        if (last === undefined)
            return [];
        const isOpen = gap.includes(">") || gap.includes("≥") || OPEN_ENDED.test(text.slice(offset + written.length, offset + version_REACH));
        return (first === undefined ? [last] : [`${first} ${last}`, last])
            .filter((name) => !DATES_A_FEATURE.test(lead.slice(0, lead.lastIndexOf(name))))
            .map((from) => ({ written, offset, form, from, within: isOpen ? "+" : undefined }));
    }));
}
const pinFilesOf = (tree) => manifestsNamed(tree, PIN_FILES);
/** The pins that a page speaks of: those nearest above it, or else all below. */
function pinsFor({ from = "", within }, { page, project: { tree } }) {
    const tool = toolKey(from);
    const pinsAt = (paths) => tree.readAll(paths).flatMap((file) => 
    // "React 18+" stays true when the project moves on to 19.
    (pinsIn(file) ?? []).flatMap((pin) => pin.tool === tool && (pin.isFloor || !within) ? { ...pin, place: file.path } : []));
    const all = pinFilesOf(tree);
    for (let folder = page.projectFolder;; folder = (0,parse_paths/* folderOf */.yS)(folder)) {
        const own = pinsAt(all.filter((path) => (0,parse_paths/* folderOf */.yS)(path) === folder));
        if (own.length > 0)
            return own;
        if (folder === "")
            return pinsAt(all.filter((path) => (0,parse_paths/* isInside */.FK)(path, page.projectFolder) && !(0,code_files/* isAside */.Zl)(path)));
    }
}
/** To as many digits as both give. */
function agrees(stated, pinned) {
    const digits = pinned.split(".");
    return stated.split(".").every((digit, n) => n >= digits.length || Number(digit) === Number(digits[n]));
}
function version_lookUp(claim, site) {
    const pin = pinsFor(claim, site).find(({ version }) => agrees(claim.written, version));
    return pin ? { is: "found", place: pin.place, base: "", fit: "exact" } : MISSING;
}
/** The version of a language, a tool or a dependency, as prose states it. */
const versionKind = {
    name: "version",
    reads: (page) => isOwnPage(page) && page.role === "instructions",
    find: version_find,
    itemOf: ({ from = "", written }) => `${from} ${written}`,
    stakesOf: (before, after) => ({ words: editedFiles(before, after, pinFilesOf(before)).length > 0 ? "all" : [] }),
    lookUp: version_lookUp,
    isEvident: (claim, site) => pinsFor(claim, site).length > 0,
    judge: (claim, site, lookup) => {
        const [pin] = lookup.is === "missing" ? pinsFor(claim, site) : [];
        return pin && { is: "excused", reason: "it differs from the pin, but no change shows that it meant that one" };
    },
    fateOf: (claim, site, now, was, { renames }) => {
        if (now.is !== "missing")
            return undefined;
        const file = site.project.tree.read(renames.newPathOf(was.place));
        if (file && !pinsIn(file))
            return unparsed(file.path);
        const pins = pinsFor(claim, site).filter(({ place }) => place === file?.path);
        const [text, rival] = (0,lists/* unique */.Am)(pins.map(({ version }) => version.split(".", claim.written.split(".").length).join(".")));
        if (!file || text === undefined)
            return undefined;
        const { before, after } = sentenceOf(site.file, claim);
        const isAlone = rival === undefined &&
            !IN_A_LIST.test(after) &&
            !DESCRIBES_IT.test(before + after) &&
            !`${before} ${after}`.match(/\d+(?:\.\d+)*/g)?.some((other) => other === text || other === claim.written);
        return {
            state: "is out of date",
            cause: `makes it ${text} in ${file.path}`,
            isArguable: true,
            successor: { text, isProven: isAlone },
        };
    },
};

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/stale-version.ts


const staleVersion = defineClaimRule(versionKind, {
    code: "STALE_VERSION",
    severity: "warning",
    summary: "No change moves a pinned version away from the one that an instruction file states.",
    details: "It fires when prose such as `Go 1.24` agreed with a pin in package.json, go.mod, Cargo.toml, pyproject.toml or a version file, to as many digits as it gives, and the change leaves no pin that agrees. `--fix` writes the new version. Without a change it finds nothing. A manifest that does not parse is a counted skip.",
});

// EXTERNAL MODULE: ./packages/core/src/checks/features/record-paths.ts
var record_paths = __webpack_require__(4343);
// EXTERNAL MODULE: ./packages/core/src/checks/features/routing.ts
var routing = __webpack_require__(8777);
;// CONCATENATED MODULE: ./packages/core/src/checks/claims/rules/unknown-skill-reference.ts








/** The routing file loads skills by name, as an agent's front matter does. */
function unknown_skill_reference_routing({ project, config }) {
    const path = (0,record_paths/* sharedPath */.nk)(config, "routing");
    const file = project.tree.read(path);
    if (!file)
        return [];
    const { data } = (0,json/* parseJson */.qF)(file);
    if (!data)
        return [new rule/* Skip */.MO("the routing file does not parse", path)];
    const page = { subject: path, path, role: "agent", projectFolder: "", isShipped: false, isSample: false };
    const site = { page, file, project };
    const verdicts = (0,routing/* phaseRoutes */.q)(data).flatMap(({ skills }) => skills.map(({ name, keyPath }) => {
        const claim = { written: name, offset: 0, form: "field" };
        const verdict = verdictOn(skillKind, claim, site, undefined);
        const offset = file.offsetOf((0,json/* jsonPlace */.q1)(file, keyPath).line());
        return { ...verdict, claim: { ...claim, offset } };
    }));
    return withSkips({ subject: path, path, kind: skillKind, site, verdicts });
}
const unknownSkillReference = (0,rule/* defineRule */.Km)({
    code: "UNKNOWN_SKILL_REFERENCE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "MISSING",
    revision: 2,
    summary: "Every skill that a page, an agent or the routing file calls by name exists.",
    details: "It fires when the change removes or renames a skill or a command that a page calls as `/name` or `plugin:name`, and nothing else answers to the name. Without a change, it fires on an agent's `skills:` and the routing file's `phase_skills`, and in a SKILL.md on a name with the layout's prefix, and on a `plugin:name` whose skill is there under a like name or in another plugin. It is a warning in a code block, where only history shows that the skill was there, and where a project's agent may preload a personal skill. Claude Code's own commands and skills are known. A name that a broken manifest may declare is a counted skip.",
    load: loadHistory,
    appliesTo: (context) => [...checkedPages(context, skillKind), ...unknown_skill_reference_routing(context)].filter((page) => page instanceof rule/* Skip */.MO || !page.site.file.unreadable),
    check: problemsOf,
    claims: { excusesOf: excusesOf, traceOf: tracedClaims },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/claims/checks.ts












const checks = {
    rules: {
        References: [
            brokenReference,
            staleReference,
            unknownSkillReference,
            missingScript,
            missingSymbol,
            missingConstant,
            missingPackage,
            staleDrawing,
            staleVersion,
            deadRuleGlobs,
            brokenAnchor,
        ],
    },
    inventory: (project) => [
        {
            key: "instructions",
            noun: "instruction file",
            value: pagesOf(project).pages.filter(({ role }) => role === "instructions").length,
        },
    ],
};


/***/ }),

/***/ 8777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ phaseRoutes)
/* harmony export */ });
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2935);

/** `phase_skills` in both shapes: a list of skills, or an object with `skills` and `model_tier`. */
function phaseRoutes(routing) {
    return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(routing.phase_skills))
        .filter(([key, route]) => !key.startsWith("_") && typeof route === "object")
        .map(([key, route]) => {
        const path = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(route) ? ["phase_skills", key, "skills"] : ["phase_skills", key];
        const skills = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(route) ? route.skills : route).flatMap((skill, n) => {
            const name = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(skill);
            return name === undefined ? [] : { name, keyPath: [...path, n] };
        });
        return { key, skills, modelTier: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asObject */ .eB)(route).model_tier) };
    });
}


/***/ })

};
;