"use strict"
exports.id=331
exports.ids=[331]
exports.modules={331:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var _pmf_core_ledgers_triggers__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(5035)
var commander__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8179)
var _options_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(1428)
function register(program,session){program.command("cycle").description("check the working tree, and compare it with the last snapshot").option("--snapshot [file]","write a snapshot; without a file, beside the stored ones").option("--compare-to <file>","compare with this snapshot, and exit 1 on a regression").addOption(new commander__WEBPACK_IMPORTED_MODULE_0__.c$("--snapshot-trigger <name>","only scheduled_cycle counts for the trend").choices(_pmf_core_ledgers_triggers__WEBPACK_IMPORTED_MODULE_2__.H).default("manual")).option("--findings-only","print the findings; neither compare nor write").option("--strict","exit 1 on any error").addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_1__.Ec)()).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_1__.$L)()).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_1__.KJ)()).addHelpText("after",(0,_options_js__WEBPACK_IMPORTED_MODULE_1__.K1)({"pmf cycle --snapshot":"compare with the last snapshot, and store a new one"})).action(async flags=>{const[tree,{cycle:cycle}]=await Promise.all([session.repository().workingTree(),Promise.all([__webpack_require__.e(395),__webpack_require__.e(547),__webpack_require__.e(461),__webpack_require__.e(805),__webpack_require__.e(831),__webpack_require__.e(8),__webpack_require__.e(707),__webpack_require__.e(96),__webpack_require__.e(130),__webpack_require__.e(568),__webpack_require__.e(946)]).then(__webpack_require__.bind(__webpack_require__,4946))])
await cycle(session,tree,flags)})}},5035:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{H:()=>CYCLE_TRIGGERS,f:()=>ADOPTION_TRIGGERS})
const CYCLE_TRIGGERS=["manual","scheduled_cycle","local_baseline"]
const ADOPTION_TRIGGERS=["manual","scheduled_cycle","pr_bot","weekly_status"]}}
