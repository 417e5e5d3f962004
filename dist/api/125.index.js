"use strict";
exports.id = 125;
exports.ids = [125];
exports.modules = {

/***/ 7506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs_packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/engine/fix.ts + 1 modules
var fix = __webpack_require__(6561);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/scopes.ts
var scopes = __webpack_require__(961);
// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/markdown.ts + 13 modules
var markdown = __webpack_require__(4072);
;// CONCATENATED MODULE: ./packages/core/src/checks/references/mentions.ts




const VARIABLE = /^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT)\}?|\{(baseDir)\})\//;
const ENDING = /\.[A-Za-z][A-Za-z\d]{0,9}(?![\w/{<-]|\.\w)/g;
const PATH_BEFORE = /(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@:[\]…-]{0,200}))/y;
const PACK_FOLDER = /^(?:\.{1,2}\/)*(?:(?:references?|templates|assets)|(?:[\w.-]+\/)?[\w-]+\/references)\//;
const MAYBE_PACK_FOLDER = /^(?:\.{1,2}\/)*(?:scripts|examples|resources)\//;
/** A whole code span that is one path with spaces in its last name. */
const SPACED_BEFORE = /(?<=`((?:[\w.${}-]{1,60}\/){1,6}[\w-]{1,40}(?: \w[\w-]{0,40}){1,5}))/y;
/** Claude Code's way to include a file. `@assets/a.png` without a verb is more often a bundler's alias. */
const INCLUDED = /@(?:(?=(?:\.\/)?references?\/)|(?<=\b(?:see|read|load):? `?@)(?=(?:\.\/)?(?:templates|assets)\/))/iy;
const STAND_IN = /(?:^|\/)(?:file-?name|foo|bar|baz|[XYZ]|xxx+|path\/to|(?:your|my|some|other)-[\w-]*|(?:skill|plugin)-name)(?:[./]|$)|[{}<>*$[\]…]|\.\.\./;
const mentionsIn = (0,memo/* memo */.p)((file) => {
    const { text } = file;
    const start = (0,front_matter/* frontMatterOf */.E)(file)?.end ?? 0;
    const mentions = [];
    const add = (target, offset, form) => {
        const variable = VARIABLE.exec(target);
        const written = target.slice(variable?.[0].length).replace(/[#?].*/s, "");
        const isStandIn = STAND_IN.test(written);
        const ifSkill = isStandIn
            ? written
                .split("/")
                .slice(0, -1)
                .find((name) => STAND_IN.test(name))
            : undefined;
        if (offset < start ||
            !written ||
            (isStandIn && (ifSkill === undefined || STAND_IN.test(written.replace(ifSkill, "skill")))) ||
            (0,paths/* isUrl */.gU)(written) ||
            /^(?:[/~@]|[a-z][\w+.-]*:)/i.test(written))
            return;
        const slashed = written.replaceAll("\\", "/");
        const isSure = variable !== null || (form === "link" ? /[/.]/.test(slashed) : PACK_FOLDER.test(slashed));
        const claim = isSure ? "sure" : MAYBE_PACK_FOLDER.test(slashed) ? "likely" : "loose";
        const from = variable ? (variable[1] === "PLUGIN_ROOT" ? "plugin" : "skill") : undefined;
        mentions.push({ written, offset: offset + (variable?.[0].length ?? 0), form, from, claim, ifSkill });
    };
    // A link's text often repeats its path, so all of a link is taken by its target.
    const taken = new Uint8Array(text.length);
    for (const { start: from, end, target, targetOffset } of /\][(:]/.test(text) ? (0,markdown/* markdownOf */.R)(file).links : []) {
        taken.fill(1, from, end).fill(1, targetOffset, targetOffset + target.length);
        add(target, targetOffset, "link");
    }
    for (const { index, 0: ending } of text.matchAll(ENDING)) {
        if (taken[index])
            continue;
        PATH_BEFORE.lastIndex = index;
        const word = PATH_BEFORE.exec(text)?.[1] ?? "";
        // Emphasis and a label in front are no part of the path.
        let stem = word.replace(/^(?:\**\w+:\*\*|\*\*|[[*](?=[\w.$]))/, "");
        if (stem.startsWith("@")) {
            INCLUDED.lastIndex = index - stem.length;
            if (INCLUDED.test(text))
                stem = stem.slice(1);
        }
        else if (text[index + ending.length] === "`" && text[index - stem.length - 1] === " ") {
            SPACED_BEFORE.lastIndex = index;
            const spaced = SPACED_BEFORE.exec(text)?.[1] ?? "";
            // CommitFinder, as in `scripts/build out.txt`, it is a command and its argument.
            if (PACK_FOLDER.test(spaced.replace(VARIABLE, "")))
                stem = spaced;
        }
        // With a colon it is a pair, such as a volume's host and container paths. The first has its own ending.
        if (stem && !stem.includes(":") && text[index + ending.length] !== "(")
            add(stem + ending, index - stem.length, (0,markdown/* markdownOf */.R)(file).codeSpanAt(index) ? "code" : "bare");
    }
    return mentions.sort((a, b) => a.offset - b.offset);
});
function namesPackFolder(written) {
    return PACK_FOLDER.test(written);
}
/** Whether the skill says that its files are in another repository, where pmf cannot look. */
const keepsFilesElsewhere = (0,memo/* memo */.p)(({ text }) => /\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(text));
const CUE = /\b(see|read|load)\b/i;
const EXAMPLE = /\bexamples?(?:\*\*)?:|\be\.g\.|\bfor (?:example|instance)\b|\bsuch as\b/i;
const EXAMPLES_FOLLOW = /(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i;
const LIST_ITEM = /^\s*(?:[-*+]|\d+\.) /;
const TO_BE_MADE = /\b(?:creates?|generates?|writes?|saves?|outputs?|produces?)\b(?: [\w-]+){0,4}:? [`*"]*$/i;
const INPUT = /\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i;
const FILLS_A_FOLDER = /\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i;
/** In "Write the report from `a.md`" the verb makes something else, and the file is its input. */
function isToBeMade(sentence) {
    const phrase = TO_BE_MADE.exec(sentence)?.[0];
    return phrase !== undefined && !INPUT.test(phrase);
}
/** Whether "Example:" ends the text above a line, or above the list that the line is an item of. */
function followsExample(line, lineText) {
    const own = lineText(line);
    for (let number = line - 1; number > Math.max(line - 20, 0); number--) {
        const above = lineText(number);
        const isSibling = LIST_ITEM.test(own) && LIST_ITEM.test(above) && above.search(/\S/) >= own.search(/\S/);
        if (above.trim() && !isSibling)
            return EXAMPLES_FOLLOW.test(above.trim().slice(-60)) && !CUE.test(above);
    }
    return false;
}
function wordingOf(file, { offset, written, form }) {
    const { text } = file;
    const line = file.lineAt(offset);
    const lineText = (number) => text.slice(file.offsetOf(number), Math.min(file.offsetOf(number + 1), file.offsetOf(number) + 500));
    const before = text.slice(Math.max(file.offsetOf(line), offset - 300), offset);
    const after = text.slice(offset + written.length, Math.min(file.offsetOf(line + 1), offset + written.length + 300));
    const sentence = before.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1) ?? "";
    const verb = CUE.exec(sentence)?.[1]?.toLowerCase();
    let introduction = line;
    while (introduction > Math.max(line - 20, 1) && LIST_ITEM.test(lineText(introduction)))
        introduction--;
    const isImaginedList = () => FILLS_A_FOLDER.test(lineText(introduction)) ||
        /`[^`]{0,40} would be (?:helpful|useful)/.test(text.slice(file.offsetOf(introduction + 1), offset));
    // "Examples:" before examples/auth.md labels a real file.
    const holdsExamples = /example|sample/i.test(written);
    // A link's own text, a closed aside and another cell of the table do not bring the link in.
    const leadToLink = () => sentence
        .replace(/\[[^[]*$|\([^()]*\)/g, "")
        .split("|")
        .at(-1) ?? "";
    const isExample = () => !holdsExamples && ((form === "link" && EXAMPLE.test(leadToLink())) || followsExample(line, lineText));
    const isImagined = () => form !== "link" &&
        (EXAMPLE.test(sentence) ||
            isToBeMade(sentence) ||
            /^[^.]*\bwould\b/.test(after.replace(/`[^` ]+`/g, "")) ||
            (introduction < line && isImaginedList()));
    return {
        cue: verb === undefined ? undefined : verb === "see" ? "see" : "load",
        isIllustration: verb === undefined && (isExample() || isImagined()),
        nearby: `${line > 1 ? lineText(line - 1) : ""} ${before} ${after}`,
    };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/missing-files.ts






const skillFoldersByName = (0,memo/* memo */.p)((packs) => (0,lists/* groupBy */.$z)(packs.skills, ({ name }) => name));
/** The folders that a mention may count from. */
function basesOf({ path, pack }, { from }) {
    const folder = (0,paths/* folderOf */.yS)(path);
    if (from === "plugin")
        return [pack.root];
    // {baseDir} means the skill's folder, but is often taken for the plugin's.
    return from === "skill"
        ? [folder, pack.root]
        : (0,lists/* unique */.Am)([folder, pack.root, ...(pack.layout.shared ?? []), "", (0,paths/* folderOf */.yS)(folder)]);
}
function candidatesOf(written, bases) {
    return bases.flatMap((base) => (0,paths/* linkTargets */.P1)(written).flatMap((target) => (0,paths/* treePath */.ON)(target, base) ?? []));
}
function rightCaseOf(tree, written, candidates) {
    const real = candidates.map((path) => tree.otherCase(path)).find((path) => path !== undefined);
    const tail = written.replace(/^(?:\.{1,2}[/\\])+/, "");
    const mended = real && written.slice(0, written.length - tail.length) + real.slice(-tail.length);
    return mended?.toLowerCase() === written.toLowerCase() && mended !== written ? mended : undefined;
}
function missingFiles(skill, file, { project, change }) {
    const { tree } = project;
    const folder = (0,paths/* folderOf */.yS)(skill.path);
    const packs = (0,packs_packs/* packsOf */.m0)(project);
    const ownFiles = (0,memo/* lazy */.R)(() => new Set(tree.filesUnder(folder).map((path) => path.toLowerCase())));
    const hasFolder = (written) => tree.hasFolder((0,paths/* treePath */.ON)(written.split("/", 1).join(), folder) ?? "");
    const missing = mentionsIn(file).flatMap((mention) => {
        const { written, form, claim, from, ifSkill } = mention;
        if (ifSkill !== undefined && !skillFoldersByName(packs).has(ifSkill))
            return [];
        if (claim === "loose" && form === "bare")
            return [];
        const own = candidatesOf(written, claim === "loose" ? [folder] : basesOf(skill, mention));
        const wasThere = own.some((path) => change?.before.tree.hasFile(path));
        if (claim === "loose" && !wasThere && !own.some((path) => ownFiles().has(path.toLowerCase())))
            return [];
        const candidates = candidatesOf(written, basesOf(skill, mention));
        // A path that leaves the repository cannot be looked up, and one in a hidden folder is the user's project's.
        if (candidates.length === 0 || candidates.some((path) => tree.has(path)))
            return [];
        if (skill.pack.layout.artifacts && (0,paths/* isInside */.FK)((0,paths/* treePath */.ON)(written) ?? "", skill.pack.layout.artifacts.folder))
            return [];
        // Names in capitals, such as AGENTS.md, are conventions of the user's project.
        const rightCase = claim === "loose" && /^[A-Z_]+\./.test(written) ? undefined : rightCaseOf(tree, written, own);
        const isSure = claim === "sure" || wasThere || rightCase !== undefined;
        if (!isSure && (claim === "loose" || (!hasFolder(written) && (0,code_regions/* isInCodeOrComment */.jM)(file, mention.offset))))
            return [];
        if (from === undefined && !wasThere && /^\.[\w-]/.test(written))
            return [];
        const { cue, isIllustration, nearby } = wordingOf(file, mention);
        const named = (nearby.match(/[\w-]+/g) ?? [])
            .flatMap((word) => skillFoldersByName(packs).get(word) ?? [])
            .map(({ path }) => (0,paths/* folderOf */.yS)(path));
        if ((isIllustration && !wasThere) ||
            candidatesOf(written, [...named, ...named.map(paths/* folderOf */.yS)]).some((path) => tree.has(path)))
            return [];
        // A link in a fence belongs to a document that the skill only shows.
        if (form === "link" && !wasThere && !namesPackFolder(written) && (0,code_regions/* isInCodeOrComment */.jM)(file, mention.offset))
            return [];
        const isOwn = hasFolder(written) ||
            wasThere ||
            (isSure && (form === "link" || from !== undefined || !keepsFilesElsewhere(file)));
        const isRelied = isOwn && (form !== "bare" || cue !== undefined || from !== undefined) && !(0,code_regions/* isInCodeOrComment */.jM)(file, mention.offset);
        return {
            mention,
            isRelied,
            cue,
            rightCase,
            target: (0,paths/* linkTargets */.P1)(written)[0]?.replaceAll("\\", "/").replace(/^\.\//, "") ?? written,
        };
    });
    return [...(0,lists/* groupBy */.$z)(missing, ({ target }) => target).values()].flatMap((group) => {
        const reported = group.find(({ isRelied }) => isRelied) ?? group[0];
        if (!reported)
            return [];
        const others = group.filter((one) => one !== reported).map(({ mention }) => mention);
        return {
            ...reported,
            cue: group.some(({ cue }) => cue === "load") ? "load" : reported.cue,
            mentions: [reported.mention, ...others],
        };
    });
}
/** Each missing file of a skill once, however often it is named. Whether a file exists is asked anew in every run. */
const missingFilesOf = (0,memo/* memo */.p)((context) => (0,memo/* memo */.p)((skill) => missingFiles(skill, skill.file, context)));

;// CONCATENATED MODULE: ./packages/core/src/checks/references/rules/broken-reference.ts






/** Whether to write the file or drop the reference depends on how the skill uses it. */
function triage({ target, cue, isRelied, rightCase }, skill, { project: { tree } }) {
    if (rightCase !== undefined)
        return `Correct the letter case: it is ${rightCase}.`;
    const own = tree
        .filesUnder((0,paths/* folderOf */.yS)(skill.path))
        .filter((path) => path !== skill.path)
        .slice(0, 500)
        .map((path) => path.slice((0,paths/* folderOf */.yS)(skill.path).length).replace(/^\//, ""));
    const named = (name) => own.find((path) => (0,paths/* nameOf */.Vb)(path) === name);
    const similar = named((0,paths/* nameOf */.Vb)(target)) ?? named((0,words/* nearest */.pA)((0,paths/* nameOf */.Vb)(target), own.map(paths/* nameOf */.Vb)));
    const suggestion = similar === undefined ? "" : ` The skill does have ${similar}.`;
    if (!isRelied)
        return `It is only mentioned: remove the mention, or add the file.${suggestion}`;
    if (cue === "load")
        return `The skill loads it: create the file, or correct the path.${suggestion}`;
    return `It is there for information: remove the reference if the skill has the content inline, and otherwise create the file.${suggestion}`;
}
function referenceProblems(skill, context, isRelied) {
    const { file } = skill;
    return missingFilesOf(context)(skill)
        .filter((missing) => missing.isRelied === isRelied)
        .map((missing) => {
        const { target, mentions, rightCase } = missing;
        const [{ offset, written }] = mentions;
        const lines = (0,lists/* unique */.Am)(mentions.map((mention) => file.lineAt(mention.offset)))
            .slice(1, 6)
            .map(String);
        return {
            item: target,
            at: file.at(offset),
            message: `${target} does not exist${lines.length > 0 ? ` (also named on line ${(0,words/* listed */.KE)(lines, "and")})` : ""}`,
            hint: triage(missing, skill, context),
            fix: rightCase === undefined
                ? undefined
                : (0,fix/* textFix */.NI)(file, mentions.map((mention) => mention.offset), written, rightCase),
        };
    });
}
const brokenReference = (0,scopes/* definePackRule */.N8)({
    code: "BROKEN_REFERENCE",
    severity: "error",
    label: "MISSING",
    revision: 2,
    summary: "Every file that a skill sends its reader to exists.",
    details: "Reads SKILL.md for Markdown links, for paths after `${CLAUDE_SKILL_DIR}`, `${CLAUDE_PLUGIN_ROOT}` or `{baseDir}`, and for paths under `references/`, `templates/` and `assets/` that stand in backticks or after See, Read or Load. A file counts if it exists from the skill's folder, its plugin's root, a shared root or the repository's root, or in a skill that is named beside it. Letter case must match, and `--fix` corrects it. A change that deletes any file which a skill names in backticks is reported too. Stand-in names, placeholders, URLs, examples and files that the reader is told to create are left alone.",
    appliesTo: scopes/* skills */.HQ,
    check: (skill, context) => referenceProblems(skill, context, true),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/references/rules/stale-reference.ts


const staleReference = (0,scopes/* definePackRule */.N8)({
    code: "STALE_REFERENCE",
    severity: "warning",
    summary: "A skill does not mention files that are gone.",
    details: "As BROKEN_REFERENCE, for a missing file that is named only in a code block, in an HTML comment or in passing. Also for one under `scripts/`, `examples/` or `resources/` when the skill has no such folder, since that may be a file of the user's project.",
    appliesTo: scopes/* skills */.HQ,
    check: (skill, context) => referenceProblems(skill, context, false),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/references/checks.ts



const checks = {
    rules: { References: [brokenReference, staleReference] },
    owns: (path, project) => (0,packs_packs/* packsOf */.m0)(project).owns(path),
};


/***/ })

};
;