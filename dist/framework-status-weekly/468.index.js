"use strict";
exports.id = 468;
exports.ids = [468];
exports.modules = {

/***/ 1468:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   askGraphql: () => (/* binding */ askGraphql)
/* harmony export */ });
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9438);
/* harmony import */ var _pmf_core_support_lists__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8128);
/* harmony import */ var _pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2935);
/* harmony import */ var _pmf_core_support_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4040);
/* harmony import */ var _api_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1839);





const BATCH = 100;
/** Asks by number, never from a list, which would be capped. */
async function askGraphql(client, { owner, repo }, numbers) {
    const answers = new Map();
    // After one batch fails as a whole, the rest would only fail the same way.
    let failure;
    for (const batch of (0,_pmf_core_support_lists__WEBPACK_IMPORTED_MODULE_0__/* .chunks */ .VN)(numbers, BATCH)) {
        const fields = batch.map((number) => `pr${number}: pullRequest(number: ${number}) { number }`).join(" ");
        const query = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields} } }`;
        try {
            if (failure !== undefined)
                throw new Error(failure);
            const reply = await (0,_api_client_js__WEBPACK_IMPORTED_MODULE_1__.retrying)(() => client.graphql(query, { owner, repo }), client.deadline);
            if (!(0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(reply.data, ["repository"]))) {
                throw new Error(reply.errors[0]?.type === "NOT_FOUND"
                    ? `the token cannot see ${owner}/${repo}`
                    : (reply.errors[0]?.message ?? "no data"));
            }
            for (const number of batch)
                answers.set(number, answerFor(`pr${number}`, reply));
        }
        catch (error) {
            failure = client.deadline?.aborted ? "no answer in time" : (0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
            for (const number of batch)
                answers.set(number, failed(failure));
        }
    }
    return answers;
}
function answerFor(alias, { data, errors }) {
    if ((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(data, ["repository", alias])))
        return { is: "exists" };
    const error = errors.find(({ path }) => path?.[1] === alias);
    return error?.type === "NOT_FOUND" ? { is: "missing" } : failed(error?.message ?? "no data");
}
function failed(cause) {
    return { is: "unknown", reason: `the look-up failed: ${(0,_pmf_core_support_words__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(cause, 200)}` };
}


/***/ })

};
;