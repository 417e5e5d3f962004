"use strict";
exports.id = 698;
exports.ids = [698];
exports.modules = {

/***/ 698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   summariseJavaScript: () => (/* binding */ summariseJavaScript)
/* harmony export */ });
/* harmony import */ var acorn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4559);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9438);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9341);
/* harmony import */ var _script_summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(207);





const FOLDER_COPY = /readdir|cpSync|\bcp$|copy(?:Dir|Folder|Tree)|glob/i;
/** Reads JavaScript from its syntax tree. */
function summariseJavaScript(source) {
    const program = parseEitherWay(source);
    if (!("type" in program))
        return { ..._script_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY_SUMMARY */ .fB, error: program };
    const summary = { scriptNames: [], imports: [], copiesHookFolder: false, values: {} };
    const textOf = (node) => source.slice(node.start, node.end);
    const noteImport = (target) => {
        if (target?.type === "Literal" && typeof target.value === "string" && target.value.startsWith("."))
            summary.imports.push({ text: target.value, line: lineOf(target) });
    };
    // A require inside `try` is allowed to fail.
    const optional = [];
    for (const node of nodesOf(program)) {
        if (node.type === "TryStatement")
            optional.push(node.block);
        else if (node.type === "ImportDeclaration")
            noteImport(node.source);
        else if (node.type === "Literal" &&
            typeof node.value === "string" &&
            /^\S+$/.test(node.value) &&
            _paths_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPT_ENDING */ .E5.test(node.value)) {
            summary.scriptNames.push({ text: node.value, line: lineOf(node) });
        }
        else if (node.type === "CallExpression" && node.arguments[0] && node.callee.end - node.callee.start < 100) {
            const callee = textOf(node.callee);
            if (callee === "require" && !optional.some(({ start, end }) => start < node.start && node.end < end))
                noteImport(node.arguments[0]);
            summary.copiesHookFolder ||=
                FOLDER_COPY.test(callee) &&
                    /hook/i.test(textOf(node.arguments[0])) &&
                    !/dest|target/i.test(textOf(node.arguments[0]));
        }
    }
    summary.scriptNames.sort((a, b) => a.line - b.line);
    summary.values = Object.fromEntries(topLevelValues(program).map(([name, node]) => {
        const gaps = [];
        return [name, { value: literalOf(node, "", gaps), gaps, line: lineOf(node) }];
    }));
    return summary;
}
function parseEitherWay(source) {
    let furthest = { message: "", line: 1, offset: -1 };
    for (const sourceType of ["module", "script"]) {
        try {
            return (0,acorn__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(source, {
                ecmaVersion: "latest",
                sourceType,
                locations: true,
                allowHashBang: true,
                allowReturnOutsideFunction: true,
            });
        }
        catch (error) {
            const offset = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asNumber */ .i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(error, ["pos"])) ?? 0;
            const line = (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asNumber */ .i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(error, ["loc", "line"])) ?? 1;
            if (offset > furthest.offset)
                furthest = { message: (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).replace(/ \(\d+:\d+\)$/, ""), line, offset };
        }
    }
    return { message: furthest.message, line: furthest.line };
}
function lineOf(node) {
    return node.loc?.start.line ?? 1;
}
function isNode(value) {
    return typeof (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(value, ["type"]) === "string";
}
/** Parents come before their children. */
function* nodesOf(root) {
    const waiting = [root];
    for (let node; (node = waiting.pop());) {
        yield node;
        for (const child of Object.values(node).flat())
            if (isNode(child))
                waiting.push(child);
    }
}
function topLevelValues({ body }) {
    const resultOf = (node) => {
        if (node.type !== "FunctionDeclaration" &&
            node.type !== "FunctionExpression" &&
            node.type !== "ArrowFunctionExpression")
            return node;
        if (node.body.type !== "BlockStatement")
            return node.body;
        const [only, ...others] = node.body.body.filter((statement) => statement.type === "ReturnStatement");
        return (others.length === 0 ? only?.argument : undefined) ?? node;
    };
    return body.flatMap((statement) => {
        const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
        if (node?.type === "FunctionDeclaration")
            return [[node.id.name, resultOf(node)]];
        if (node?.type !== "VariableDeclaration")
            return [];
        return node.declarations.flatMap(({ id, init }) => id.type === "Identifier" && init ? [[id.name, resultOf(init)]] : []);
    });
}
/** The literal parts of an expression. The key path of every other part goes to `gaps`. */
function literalOf(node, path, gaps) {
    const gap = () => (gaps.push(path), []);
    if (node.type === "Literal" && !node.regex && !node.bigint)
        return node.value;
    if (node.type === "TemplateLiteral" && node.expressions.length === 0)
        return node.quasis[0]?.value.cooked;
    if (node.type === "ArrayExpression") {
        return node.elements.flatMap((element) => !element || element.type === "SpreadElement" ? gap() : [literalOf(element, `${path}[]`, gaps)]);
    }
    if (node.type === "ObjectExpression") {
        const entries = node.properties.flatMap((property) => {
            if (property.type === "SpreadElement" || property.computed)
                return gap();
            const key = property.key.type === "Identifier" ? property.key.name : String(literalOf(property.key, path, gaps));
            return [[key, literalOf(property.value, path ? `${path}.${key}` : key, gaps)]];
        });
        return Object.fromEntries(entries);
    }
    gap();
    return null;
}


/***/ })

};
;