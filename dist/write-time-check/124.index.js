"use strict";
exports.id = 124;
exports.ids = [124];
exports.modules = {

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

/***/ 5316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i3: () => (/* binding */ isFenced),
/* harmony export */   iu: () => (/* binding */ codeBlockAt),
/* harmony export */   jM: () => (/* binding */ isInCodeOrComment),
/* harmony export */   wL: () => (/* binding */ commentsIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8395);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7688);
/* harmony import */ var _span_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2961);




const CODE_BLOCKS = {
    name: "code blocks",
    schema: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ start: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), end: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), language: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })),
};
const codeBlocksOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => file.derive(CODE_BLOCKS, () => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownOf */ .R)(file).codeBlocks));
function codeBlockAt(file, offset) {
    return (0,_span_js__WEBPACK_IMPORTED_MODULE_3__/* .spanAt */ .i)(codeBlocksOf(file), offset);
}
const hasFenceMarks = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)(({ text }) => text.includes("```") || text.includes("~~~"));
/** Whether an offset of a Markdown file lies in a fenced block, at any depth of lists and quotes. */
function isFenced(file, offset) {
    return hasFenceMarks(file) && codeBlockAt(file, offset)?.language !== undefined;
}
/** The HTML comments. A mark inside code opens none. */
const commentsIn = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => {
    const comments = [];
    let start;
    for (const { index, 0: mark } of file.text.matchAll(/<!--|-->/g)) {
        if (mark === "-->") {
            if (start !== undefined)
                comments.push({ start, end: index + mark.length });
            start = undefined;
        }
        else if (start === undefined && !isFenced(file, index) && !(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownOf */ .R)(file).codeSpanAt(index))
            start = index;
    }
    return comments;
});
/** Whether an offset lies in a fenced or indented code block, or in an HTML comment. */
function isInCodeOrComment(file, offset) {
    return (codeBlockAt(file, offset) ?? (0,_span_js__WEBPACK_IMPORTED_MODULE_3__/* .spanAt */ .i)(commentsIn(file), offset)) !== undefined;
}


/***/ }),

/***/ 1790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ frontMatterOf)
/* harmony export */ });
/* harmony import */ var gray_matter__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9599);
/* harmony import */ var gray_matter__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(gray_matter__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8395);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2935);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7862);





const contentSchema = zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    data: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .custom */ .IeY(_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv),
    plainFields: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    error: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ reason: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), offset: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })),
});
const BLOCK = {
    name: "front matter block",
    schema: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ length: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), content: contentSchema })),
};
const CLOSING_FENCE = "\n---\n";
/** Each field of a broken block costs a parse of its own. */
const MAX_SALVAGED = 200;
const FIELD = /^([A-Za-z_][\w-]*):(?=\s|$)/;
const DOCUMENT_END = /^\.\.\.[ \t]*$/m;
/** gray-matter takes quadratic time over a run of white space, so it is given the text only up to such a run. */
const LONG_GAP = /\n\s{500}/;
/** The front matter of a Markdown file. It is only ever read as YAML: a `---js` block is an error, never code. */
const frontMatterOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .memo */ .p)((file) => {
    const whole = file.bytes[0] === "-".charCodeAt(0) ? file.textThrough(CLOSING_FENCE) : file.text;
    const fence = whole.search(/\S/);
    if (!whole.startsWith("---", fence))
        return undefined;
    const close = whole.indexOf(CLOSING_FENCE, fence);
    const head = whole.slice(fence, close < 0 ? undefined : close + CLOSING_FENCE.length);
    const block = file.derive(BLOCK, () => {
        const found = blockIn(head);
        return found
            ? { length: found.yaml.length, content: contentOf(found.yaml, found.language, found.isClosed) }
            : null;
    }, head);
    if (!block)
        return undefined;
    const start = whole.indexOf("\n", fence) + 1;
    const end = start + block.length;
    const yaml = whole.slice(start, end);
    const { data, plainFields, error } = block.content;
    const offsetOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => error ? ([key]) => fieldsOf(yaml).find((field) => field.key === key)?.offset ?? -1 : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .yamlOffsets */ .k)(yaml));
    return {
        data,
        plainFields,
        error: error && { reason: error.reason, at: file.at(start + error.offset) },
        start,
        end,
        bodyStart: whole.indexOf("\n", end) + 1 || whole.length,
        at: (...path) => ({ file: file.path, line: () => file.lineAt(start + offsetOf()(path)) }),
    };
});
/** The text between the fences, in a text that starts with the first of them. */
function blockIn(whole) {
    const text = whole.split(LONG_GAP, 1).join();
    const { raw, name } = gray_matter__WEBPACK_IMPORTED_MODULE_0___default().language(text);
    if (!text.includes("\n") || !/^(?:[A-Za-z]\w*)?$/.test(name))
        return undefined;
    const language = name || "yaml";
    // An engine of ours under the block's own language keeps gray-matter's from running. Options also keep its cache off.
    const found = gray_matter__WEBPACK_IMPORTED_MODULE_0___default()(text, { engines: { [language]: () => ({}) } }).matter;
    const rest = `${found.slice(1)}\n`;
    const documentEnd = rest.search(DOCUMENT_END);
    if (documentEnd >= 0)
        return { yaml: rest.slice(0, documentEnd), language, isClosed: true };
    if ("---".length + raw.length + found.length < text.length)
        return { yaml: found && rest, language, isClosed: true };
    // Without a field or a closing fence, the dashes are a horizontal rule.
    return FIELD.test(rest) ? { yaml: rest.slice(0, rest.search(/\n\n|\n$/)), language, isClosed: false } : undefined;
}
function contentOf(yaml, language, isClosed) {
    const faulty = (reason, data = {}) => ({
        data,
        plainFields: [],
        error: { reason, offset: -1 },
    });
    if (!/^ya?ml$/i.test(language))
        return faulty(`it is marked as ${language}, and only YAML is read`);
    if (!isClosed)
        return faulty("it has no closing ---", salvage(yaml).data);
    const { value, error } = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .h)(yaml);
    if (error)
        return { ...salvage(yaml), error: { reason: error.reason, offset: Math.min(error.offset, yaml.length - 1) } };
    const isFields = value === null || value === undefined || (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value);
    return {
        data: (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(value),
        plainFields: [],
        error: isFields ? undefined : { reason: `it is ${(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(value)}, not a set of fields`, offset: 0 },
    };
}
function fieldsOf(yaml) {
    let end = 0;
    return yaml.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap((block) => {
        const key = FIELD.exec(block)?.[1];
        end += block.length;
        return key === undefined ? [] : { key, block, offset: end - block.length };
    });
}
/** Reads each top-level field alone, and takes one that is not YAML as plain text. */
function salvage(yaml) {
    const plainFields = [];
    const fields = fieldsOf(yaml).slice(0, MAX_SALVAGED);
    const entries = fields.map(({ key, block }) => {
        const { value, error } = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .h)(block);
        if (error)
            plainFields.push(key);
        return [key, error ? block.slice(key.length + 1).trim() : (0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(value)[key]];
    });
    return { data: Object.fromEntries(entries), plainFields };
}


/***/ }),

/***/ 7275:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ parseJson),
/* harmony export */   q: () => (/* binding */ jsonPlace)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2935);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1796);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9668);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1825);
var _a;






/** Reads a file that must hold one strict JSON object. */
const parseJson = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => {
    const fault = (message, hint) => ({ fault: { message, hint, at: file.at(0) } });
    if (file.unreadable)
        return fault(`the file ${file.unreadable}`, "Replace it with an ordinary JSON file.");
    const misread = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .encodingFault */ .KK)(file);
    if (misread)
        return fault(`the file ${misread}`, "Save it as UTF-8.");
    const tooDeep = () => fault(`the JSON nests deeper than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_NESTING */ .M1} levels`, "Flatten the data.");
    // Megabytes of nothing but brackets would cost the parser gigabytes.
    if (file.text.length > 1_000_000 && textNestsTooDeeply(file.text))
        return tooDeep();
    let data;
    try {
        data = JSON.parse(file.text);
    }
    catch {
        return textNestsTooDeeply(file.text) ? tooDeep() : { fault: diagnose(file) };
    }
    if (hasManyBrackets(file.text) && nestsTooDeeply(data, 1))
        return tooDeep();
    return (0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(data)
        ? { data }
        : fault(`the root is ${(0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(data)}, not an object`, "Make the file one JSON object.");
});
/** The place of a key in a valid JSON file, or of its nearest parent when the key is absent. */
function jsonPlace(file, path) {
    return { file: file.path, line: () => file.lineAt((0,_key_path_js__WEBPACK_IMPORTED_MODULE_5__/* .findIn */ .r)(outlineOf(file), path).offset) };
}
function hasManyBrackets(text) {
    let opened = 0;
    for (const bracket of "[{")
        for (let at = text.indexOf(bracket); at >= 0 && opened <= _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_NESTING */ .M1; at = text.indexOf(bracket, at + 1))
            opened++;
    return opened > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_NESTING */ .M1;
}
function nestsTooDeeply(value, depth) {
    if (typeof value !== "object" || value === null)
        return false;
    return depth > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_NESTING */ .M1 || Object.values(value).some((child) => nestsTooDeeply(child, depth + 1));
}
/** The same test for text that is not parsed. It is several times slower. */
function textNestsTooDeeply(text) {
    let depth = 0;
    let inString = false;
    for (let at = 0; at < text.length && depth <= _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_NESTING */ .M1; at++) {
        const character = text[at];
        if (character === '"')
            inString = !inString;
        else if (inString)
            at += character === "\\" ? 1 : 0;
        else if (character === "[" || character === "{")
            depth++;
        else if (character === "]" || character === "}")
            depth--;
    }
    return depth > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_NESTING */ .M1;
}
function diagnose(file) {
    const { text } = file;
    const fault = (cause, offset, hint) => {
        const line = file.lineAt(offset);
        const column = offset - file.offsetOf(line) + 1;
        return { message: `not valid JSON: ${cause} at line ${line}, column ${column}`, hint, at: file.at(offset) };
    };
    if (text.trim() === "")
        return {
            message: "not valid JSON: the file is empty",
            hint: "Restore it from git, or write a JSON object.",
            at: file.at(0),
        };
    const fence = text.search(/^(?:```|~~~)/m);
    if (fence >= 0)
        return fault("a Markdown code fence", fence, "Remove the fence, and any text around it.");
    const marker = text.search(/^(?:<{7}|={7}|>{7})(?: |$)/m);
    if (marker >= 0)
        return fault("merge-conflict markers", marker, "Resolve the conflict and remove the markers.");
    const { code, offset } = firstSyntaxError(text);
    const before = text.slice(0, offset).trimEnd();
    if (code === "InvalidCommentToken")
        return fault("a comment", offset, "Remove the comment: JSON allows none.");
    if (code === "InvalidEscapeCharacter" || code === "InvalidUnicode")
        return fault("a single backslash in the text", offset, "Write a path with /, or double each backslash.");
    if (/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(text.slice(offset, offset + 9)))
        return fault("a word that JSON does not have", offset, "Write null, true, false or a number.");
    if (/[“”‘’]/.test(text.charAt(offset)))
        return fault("a curly quote", offset, 'Use the straight quote ".');
    if (/[\xa0\u202f]/.test(text.charAt(offset)))
        return fault("a no-break space", offset, "Use an ordinary space.");
    if (before.endsWith(",") && /[\]}]/.test(text.charAt(offset))) {
        return fault("a trailing comma", before.length - 1, "Remove the comma: JSON allows none after the last item.");
    }
    if (offset >= text.trimEnd().length) {
        return fault("the file ends too early", before.length, "Restore the rest from git, or close the open brackets.");
    }
    return fault(code.replace(/\B[A-Z]/g, " $&").toLowerCase(), offset, "Correct the syntax there.");
}
function firstSyntaxError(text) {
    const first = { code: "UnexpectedText", offset: 0 };
    const stop = new Error("the first error is enough");
    const onError = (code, offset) => {
        Object.assign(first, { code: (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code), offset });
        throw stop;
    };
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text, { onError }, { disallowComments: true });
    }
    catch (error) {
        if (error !== stop)
            throw error;
    }
    return first;
}
const outlineOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)(({ text }) => {
    const start = text.search(/\S/);
    return new LazyOutline(text, start, start);
});
/** Only the lists and objects on the way to a finding are outlined: all of a large file would take gigabytes. */
class LazyOutline {
    text;
    offset;
    start;
    #children;
    /** `offset` is that of the value's key, if it has one, and `start` that of the value. */
    constructor(text, offset, start) {
        this.text = text;
        this.offset = offset;
        this.start = start;
    }
    get children() {
        return (this.#children ??= this.#scan());
    }
    #scan() {
        const { text, start } = this;
        const children = new Map();
        if (text[start] !== "{" && text[start] !== "[")
            return children;
        const scanner = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.createScanner)(text, true);
        scanner.setPosition(start + 1);
        let key;
        for (let depth = 0; depth >= 0 && scanner.getPosition() < text.length;) {
            scanner.scan();
            const at = scanner.getTokenOffset();
            const mark = text.charAt(at);
            if (mark === "}" || mark === "]")
                depth--;
            else if (depth === 0 && mark !== "," && mark !== ":") {
                if (text[start] === "{" && !key)
                    key = { name: scanner.getTokenValue(), offset: at };
                else {
                    children.set(key?.name ?? String(children.size), new _a(text, key?.offset ?? at, at));
                    key = undefined;
                }
            }
            if (mark === "{" || mark === "[")
                depth++;
        }
        return children;
    }
}
_a = LazyOutline;


/***/ }),

/***/ 7688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ markdownOf)
/* harmony export */ });
/* unused harmony export Markdown */
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5251);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1790);
/* harmony import */ var _span_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2961);





/** markdown-it keeps no offsets inside a block, so they are noted as it makes each token. */
const positions = new WeakMap();
const parser = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .R)(() => {
    // Without HTML, what stands between tags such as <rules> is read like any other text, as an agent reads it.
    const markdown = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A("commonmark", { html: false, maxNesting: 50 });
    markdown.disable(["emphasis", "newline", "entity"]);
    markdown.normalizeLink = (url) => url;
    markdown.validateLink = () => true;
    markdown.inline.State = class extends markdown.inline.State {
        push(type, tag, nesting) {
            const token = super.push(type, tag, nesting);
            if (tag === "code" || tag === "a" || tag === "img")
                positions.set(token, { from: this.pos, until: this.posMax });
            return token;
        }
    };
    return markdown;
});
/** A Markdown file after its front matter. The blocks are parsed at once, and the inside of each when it is first asked for. */
class Markdown {
    file;
    codeBlocks = [];
    textBlocks = [];
    #definitions = new Map();
    #env = {};
    inlineOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((block) => this.#parseInline(block));
    constructor(file) {
        this.file = file;
        const bodyStart = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_2__/* .frontMatterOf */ .E)(file)?.bodyStart ?? 0;
        const firstLine = file.lineAt(bodyStart);
        const tokens = [];
        parser().block.parse(file.text.slice(bodyStart), parser(), this.#env, tokens);
        let listDepth = 0;
        tokens.forEach(({ type, map, info, content, meta, nesting }, n) => {
            if (type.startsWith("list_item"))
                listDepth += nesting;
            if (!map)
                return;
            const span = { start: file.offsetOf(firstLine + map[0]), end: file.offsetOf(firstLine + map[1]) };
            if (type === "fence")
                this.codeBlocks.push({ ...span, language: /[\w+#-]*/.exec(info.trim().toLowerCase())?.[0] });
            else if (type === "code_block")
                this.codeBlocks.push({ ...span, language: undefined });
            else if (type === "reference_definition")
                this.#definitions.set(String((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(meta).label), span.start);
            else if (type === "inline")
                this.textBlocks.push({
                    ...span,
                    text: content,
                    headingLevel: tokens[n - 1]?.type === "heading_open" ? Number(tokens[n - 1]?.tag.slice(1)) : 0,
                    listDepth,
                    startsListItem: tokens[n - 2]?.type === "list_item_open",
                });
        });
    }
    get headings() {
        return this.textBlocks.filter(({ headingLevel }) => headingLevel > 0);
    }
    /** A definition counts too, whether or not a link uses it. */
    get links() {
        const used = this.textBlocks.flatMap((block) => (block.text.includes("]") ? this.inlineOf(block).links : []));
        const defined = [...this.#definitions].map(([label, start]) => {
            const target = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(this.#env, ["references", label, "href"])) ?? "";
            const targetOffset = this.#find(target, this.#find("]:", start));
            return { start, end: targetOffset + target.length, target, targetOffset, isImage: false };
        });
        return [...used, ...defined];
    }
    codeSpanAt(offset) {
        const block = (0,_span_js__WEBPACK_IMPORTED_MODULE_4__/* .spanAt */ .i)(this.textBlocks, offset);
        return block?.text.includes("`") ? (0,_span_js__WEBPACK_IMPORTED_MODULE_4__/* .spanAt */ .i)(this.inlineOf(block).codeSpans, offset) : undefined;
    }
    #parseInline(block) {
        const { text } = block;
        const tokens = [];
        parser().inline.parse(text, parser(), this.#env, tokens);
        const inFile = this.#offsetsOf(block);
        const codeSpans = [];
        const links = [];
        for (const token of tokens) {
            const { from = 0, until = 0 } = positions.get(token) ?? {};
            if (token.type === "code_inline") {
                const inner = from + token.markup.length;
                const padding = text.slice(inner, inner + token.content.length).replaceAll("\n", " ") === token.content ? 0 : 1;
                codeSpans.push({ start: inFile(inner + padding), end: inFile(inner + padding + token.content.length) });
            }
            else if (token.type === "image" || (token.type === "link_open" && token.markup !== "autolink")) {
                const isImage = token.type === "image";
                const target = String(token.attrGet(isImage ? "src" : "href") ?? "");
                const labelEnd = inFile(isImage ? from + "![".length + token.content.length : until);
                const definition = this.#definitions.get(String((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(token.meta).label));
                const targetOffset = this.#find(target, definition === undefined ? labelEnd : this.#find("]:", definition));
                const end = definition === undefined ? targetOffset + target.length : labelEnd;
                links.push({ start: inFile(from), end, target, targetOffset, isImage });
            }
        }
        return { codeSpans, links };
    }
    /** Where a text stands just after an offset. One that was written with escapes is not found, and gets the offset. */
    #find(text, from) {
        return from + Math.max(this.file.text.slice(from, from + text.length + 200).indexOf(text), 0);
    }
    /** Maps an offset into a block's text to one into the file, whose lines have list and quote marks in front. */
    #offsetsOf({ text, start }) {
        const { file } = this;
        const firstLine = file.lineAt(start);
        let end = 0;
        const lines = text.split("\n").map((line, n) => {
            const lineStart = file.offsetOf(firstLine + n);
            const column = file.text.slice(lineStart, file.offsetOf(firstLine + n + 1)).indexOf(line.trim());
            const from = end;
            end += line.length + 1;
            return {
                start: from,
                end,
                shift: lineStart + Math.max(column, 0) - from - (line.length - line.trimStart().length),
            };
        });
        return (offset) => offset + ((0,_span_js__WEBPACK_IMPORTED_MODULE_4__/* .spanAt */ .i)(lines, offset)?.shift ?? 0);
    }
}
/** One parse for each file, which all rules share. */
const markdownOf = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memo */ .p)((file) => new Markdown(file));


/***/ }),

/***/ 2961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ spanAt)
/* harmony export */ });
/** The position of the last span that starts at or before an offset, or -1. The spans are in order. */
function lastStartingBy(spans, offset) {
    let [low, high] = [-1, spans.length];
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if ((spans[middle]?.start ?? Infinity) <= offset)
            low = middle;
        else
            high = middle;
    }
    return low;
}
/** The span that holds an offset. The spans are in order, and do not overlap. */
function spanAt(spans, offset) {
    const span = spans[lastStartingBy(spans, offset)];
    return span && offset < span.end ? span : undefined;
}


/***/ }),

/***/ 7862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml),
/* harmony export */   k: () => (/* binding */ yamlOffsets)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(875);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9668);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1825);
/* harmony import */ var _span_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2961);





// JSON's floats have no .inf or .nan, which the cache could not keep.
const SCHEMA = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mergeTag */ .LJ, js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .floatJsonTag */ .TX);
/** Each costs a parse of its own. */
const MAX_REJOINED_LINES = 50;
const NO_BREAK_SPACE = "a no-break space (U+00A0) stands where an ordinary space is needed";
function parseYaml(text, allowsRepeatedKeys = false, rejoined = 0) {
    const failed = (reason, offset = 0) => ({
        value: undefined,
        error: { reason, offset },
        offsetOf: () => 0,
    });
    if (text.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_MIB */ .ou * 2 ** 20)
        return failed(`it is larger than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_MIB */ .ou} MiB for YAML`);
    let documents;
    try {
        documents = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .loadAll */ .gh)(text, { schema: SCHEMA, json: allowsRepeatedKeys, maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1 });
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        const joined = rejoined < MAX_REJOINED_LINES ? withLineRejoined(text, error) : undefined;
        const retried = joined === undefined ? undefined : parseYaml(joined, allowsRepeatedKeys, rejoined + 1);
        if (retried && !retried.error)
            return retried;
        if (text.trimStart().startsWith("```"))
            return failed("it is wrapped in a Markdown code fence");
        const [space] = noBreakSpacesIn(text);
        return space === undefined ? failed(error.reason, error.mark?.position) : failed(NO_BREAK_SPACE, space);
    }
    const space = text.includes("\xa0") ? misleadingSpaceIn(text) : undefined;
    if (space !== undefined)
        return failed(NO_BREAK_SPACE, space);
    const [value, ...others] = documents;
    if (others.some((other) => other !== null))
        return failed("more than one document");
    if (text.includes("*") && expandsTooFar(value))
        return failed(`its aliases expand past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_VALUES */ .Mp} values`);
    return { value, offsetOf: yamlOffsets(text) };
}
/**
 * The specification wants every line of a bracketed value indented, but nearly all readers take a closing `]` at its key's
 * margin. A space in place of the line break before it keeps the meaning and every offset.
 */
function withLineRejoined(text, { reason, mark }) {
    const lineBreak = reason === "deficient indentation" && mark ? text.lastIndexOf("\n", mark.position - 1) : -1;
    const isInBrackets = /[[{,]\s*$/.test(text.slice(Math.max(lineBreak - 80, 0), lineBreak)) || /^\s*[\]}]/.test(text.slice(lineBreak));
    if (lineBreak < 0 || !isInBrackets)
        return undefined;
    return `${text.slice(0, lineBreak).replace(/\r$/, " ")} ${text.slice(lineBreak + 1)}`;
}
/** The no-break spaces that stand where YAML needs a plain one: in the indentation, around a key, or before a comment. */
function noBreakSpacesIn(text) {
    return [...text.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({ index, 0: lead }) => index + lead.length - 1);
}
/** YAML takes such a space for a letter, so the text often parses, into other keys than the author sees. */
function misleadingSpaceIn(text) {
    const literals = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1 }).flatMap((event) => event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR && event.style !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .SCALAR_STYLE */ .jK.PLAIN
        ? { start: event.valueStart, end: event.valueEnd }
        : []);
    return noBreakSpacesIn(text).find((offset) => !(0,_span_js__WEBPACK_IMPORTED_MODULE_2__/* .spanAt */ .i)(literals, offset));
}
/** Finds keys in valid YAML. */
function yamlOffsets(text) {
    const outline = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => outlineOf(text));
    return (path) => (0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .findIn */ .r)(outline(), path).offset;
}
function expandsTooFar(root) {
    // Shared values are sized once, so the test is linear however far they multiply.
    const sizes = new Map();
    const sizeOf = (value, depth) => {
        if (typeof value === "string")
            return 1 + value.length / 32;
        if (typeof value !== "object" || value === null)
            return 1;
        let size = depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1 ? Infinity : sizes.get(value);
        if (size === undefined) {
            sizes.set(value, Infinity);
            size = Object.values(value).reduce((total, child) => total + sizeOf(child, depth + 1), 1);
            sizes.set(value, size);
        }
        return size;
    };
    return sizeOf(root, 0) > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_VALUES */ .Mp;
}
function outlineOf(text) {
    const root = { node: { offset: 0, children: new Map() }, isMapping: false };
    const open = [root];
    const add = (offset, name = "") => {
        const parent = open.at(-1) ?? root;
        const node = { offset: parent.key?.offset ?? Math.max(offset, 0), children: new Map() };
        if (parent.isMapping && !parent.key)
            parent.key = { name, offset };
        else {
            parent.node.children.set(parent.key?.name ?? String(parent.node.children.size), node);
            parent.key = undefined;
        }
        return node;
    };
    for (const event of (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1 })) {
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
            add(event.valueStart, text.slice(event.valueStart, event.valueEnd));
        else if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS)
            add(event.anchorStart);
        else if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP)
            open.pop();
        else if (event.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT)
            open.push({ node: add(event.start), isMapping: event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING });
    }
    return (0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .findIn */ .r)(root.node, [0]);
}


/***/ })

};
;