"use strict"
exports.id=116
exports.ids=[116]
exports.modules={5400:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{E1:()=>tallyLines,FN:()=>newFindings,Ln:()=>gravestFirst,WE:()=>passes,XE:()=>verdictDetail,Yo:()=>skipGroups,aZ:()=>narrowedTo,on:()=>oldFindings,ur:()=>severityCounts,vk:()=>coverage,zD:()=>inventoryLine})
var _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(771)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1010)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
function newFindings(report){return report.findings.filter(finding=>finding.status!=="existing")}function oldFindings(report){return report.findings.filter(finding=>finding.status==="existing")}function passes(report,failOn){const failing={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(report).some(finding=>failing[failOn].includes(finding.severity))}function gravestFirst(findings){return _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__.oC.flatMap(severity=>findings.filter(finding=>finding.severity===severity))}function severityCounts(findings){const having=severity=>findings.filter(finding=>finding.severity===severity).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(report){const{errors:errors,warnings:warnings,advisories:advisories}=severityCounts(newFindings(report))
const fresh=report.resolved?"new ":""
const some=(number,text)=>number>0?[text]:[]
const findings=[...some(errors,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(errors,`${fresh}error`)),...some(warnings,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(warnings,`${fresh}warning`)),...some(advisories,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(advisories,`${fresh}advisory`,`${fresh}advisories`))]
const[resolved,existing]=[report.resolved?.length??0,oldFindings(report).length]
return[...findings.length>0?findings:[`no ${fresh}findings`],...some(report.silenced,`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(report.silenced,"finding")} silenced by this change`),...some(resolved,`${resolved} resolved`),...some(existing,`${existing} existing`)].join(", ")}function coverage({tallies:tallies,ignored:ignored}){const[checked,skipped]=[(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(tallies.map(tally=>tally.checked)),(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(tallies.map(tally=>tally.skips.length))]
return`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(checked,"check")} made, ${skipped} skipped${ignored.length>0?`, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(ignored.length,"finding")} ignored`:""}`}function inventoryLine({found:found}){const kinds=[[found.features,"feature"],[found.studies,"case study","case studies"],[found.skills,"skill"],[found.agents,"agent"],[found.hooks??0,"hook"],[found.workflows,"workflow"]]
const layouts=found.layouts.length>0?` (layout: ${found.layouts.join(", ")})`:""
const present=kinds.filter(([number])=>number>0).map(kind=>(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(...kind))
return((0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.KE)(present,"and")||"no records")+layouts}function tallyLines({tallies:tallies}){return tallies.flatMap(({tally:tally})=>tally?`${tally.title}: ${Object.entries(tally.figures).map(([name,value])=>`${name} ${value}`).join(", ")}`:[])}function skipGroups(tallies){const skips=tallies.flatMap(({code:code,skips:skips})=>skips.map(({reason:reason})=>({code:code,reason:reason})))
return[...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$z)(skips,({reason:reason})=>reason)].map(([reason,group])=>({reason:reason,count:group.length,codes:(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.Am)(group.map(({code:code})=>code))}))}function narrowedTo(report,paths){const isWanted=({file:file,origin:origin})=>paths.some(path=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(file,path)||(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(origin,path))
return{...report,findings:report.findings.filter(isWanted),resolved:report.resolved?.filter(isWanted)}}},7795:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{n:()=>withCache})
var external_node_fs_=__webpack_require__(3024)
var schemas=__webpack_require__(8395)
var values=__webpack_require__(2935)
var version=__webpack_require__(7157)
var private_cache=__webpack_require__(4959)
const SPARE_ENTRIES=1e3
class StoredFacts{location
isTrusted
#used=new Map
#file
#hasNews=false
constructor(location,isTrusted){this.location=location
this.isTrusted=isTrusted}get(key){const value=this.#used.get(key)??this.#stored()[key]
if(value!==void 0)this.#used.set(key,value)
return value}set(key,value){this.#used.set(key,value)
this.#hasNews=true}save(){if(!this.#hasNews&&(0,external_node_fs_.existsSync)(this.location))return
const stored=this.#stored()
const spare=Object.entries(stored).filter(([key])=>!this.#used.has(key))
const facts=Object.fromEntries([...this.#used,...spare.slice(0,SPARE_ENTRIES)]);(0,private_cache.a)(this.location,{...this.#file,pmf:version.x,facts:facts})}#stored(){this.#file??=(0,values.eB)((0,private_cache.x)(this.location,schemas.L5J()))
return this.isTrusted&&this.#file.pmf===version.x?(0,values.eB)(this.#file.facts):{}}}var locate=__webpack_require__(1701)
async function withCache({repository:repository,cache:cache},config,isWorkingTree,work){if(!cache)return work()
const moved=isWorkingTree&&!cache.isCi?config.paths.check_cache:void 0
const location=moved===void 0?repository.privatePath("facts.json"):(0,locate.x)(repository,moved)
if(location===void 0)return work()
const facts=new StoredFacts(location,!cache.full)
repository.store.facts=facts
const result=await work()
facts.save()
return result}},4116:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{checkRange:()=>checkRange,checkStaged:()=>checkStaged,checkWhole:()=>checkWhole})
var _engine_finding_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(1069)
var _engine_focus_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(1267)
var _engine_judge_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(7451)
var _engine_renames_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(1299)
var _git_commits_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(3852)
var _git_revisions_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(6176)
var _model_project_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(466)
var _report_report_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(5400)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(8128)
var _tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(6202)
var _cache_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7795)
var _load_config_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3218)
var _world_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6859)
async function checkStaged(options,{head:head,base:base,incoming:incoming}){const{repository:repository,configFile:configFile,lookUpFor:lookUpFor}=options
const config=await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.k$)((0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.OY)(repository,head,configFile,base))
const baseConfig=await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.vK)(config,base,()=>(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.OY)(repository,base,configFile,head))
return(0,_cache_js__WEBPACK_IMPORTED_MODULE_1__.n)(options,config,false,()=>(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__.s)({layer:"write",head:head,base:base,config:config,baseConfig:baseConfig,world:(0,_world_js__WEBPACK_IMPORTED_MODULE_3__.c)(repository,lookUpFor(config))},incoming))}async function checkRange({repository:repository,configFile:configFile,lookUpFor:lookUpFor},range){const[base,head]=await Promise.all([repository.commitTree(range.base),repository.commitTree(range.head)])
const configTree=range.configCommit===void 0?head:await repository.commitTree(range.configCommit)
const config=await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.k$)((0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.OY)(repository,configTree,configFile,configTree===head?base:head))
const trial={layer:"write",config:config,world:(0,_world_js__WEBPACK_IMPORTED_MODULE_3__.c)(repository,lookUpFor(config))}
const configFor=older=>(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.vK)(config,older,()=>(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.OY)(repository,older,configFile,head))
const isPerCommit=rule=>rule.perCommit===true
const ends=await(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__.S)({...trial,head:head,base:base,baseConfig:await configFor(base),only:rule=>!isPerCommit(rule)})
const end=_model_project_js__WEBPACK_IMPORTED_MODULE_4__.M.of(head,config)
const folders=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__.Am)([config.paths.features,head.realPath(config.paths.features)??config.paths.features])
const findings=[]
const replays=[]
const lastPhases=new Map
let previous={id:range.base,tree:base}
const treeOf=async id=>id===previous.id?previous.tree:repository.commitTree(id)
for(const{id:id,parents:parents,authored:authored,committed:committed}of(0,_git_commits_js__WEBPACK_IMPORTED_MODULE_6__.$q)(repository.git,range.base,range.head,folders)){const[tree=_tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__.i,parent=_tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__.i,...others]=await Promise.all([id,...parents].map(treeOf))
const replay={authored:authored,committed:committed,trustsAddedEvents:range.trustsAddedEvents??false,end:end,lastPhases:lastPhases,renamesToEnd:new _engine_renames_js__WEBPACK_IMPORTED_MODULE_8__.E(tree,head)}
const report=await(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__.s)({...trial,head:tree,base:parent,baseConfig:await configFor(parent),only:isPerCommit,replay:replay},others)
findings.push(...(0,_report_report_js__WEBPACK_IMPORTED_MODULE_9__.FN)(report).map(finding=>({...finding,commit:id,message:`in commit ${(0,_git_revisions_js__WEBPACK_IMPORTED_MODULE_10__.m_)(id)}, ${finding.message}`})))
replays.push(report)
const before=_model_project_js__WEBPACK_IMPORTED_MODULE_4__.M.of(parent,config)
for(const path of(0,_engine_focus_js__WEBPACK_IMPORTED_MODULE_11__.u)(parent,tree).changed?.filter(changed=>changed.endsWith("/state.json"))??[]){const phase=before.featureAt(path)?.phase
if(phase!==void 0)lastPhases.set(path,phase)}previous={id:id,tree:tree}}const tallies=[...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__.$z)(replays.flatMap(report=>report.tallies),({code:code})=>code)].map(([code,parts])=>({code:code,checked:(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__.cz)(parts.map(({checked:checked})=>checked)),skips:parts.flatMap(({skips:skips})=>skips)}))
return{...ends,findings:[...ends.findings,...findings].sort(_engine_finding_js__WEBPACK_IMPORTED_MODULE_12__.hz),ignored:[ends,...replays].flatMap(({ignored:ignored})=>ignored),tallies:[...ends.tallies,...tallies],notes:range.base===range.head?["The range holds no commit."]:[],isUnrelated:false}}async function checkWhole({repository:repository,configFile:configFile,lookUpFor:lookUpFor},commit){const head=await repository.commitTree(commit)
const config=await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.k$)((0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.OY)(repository,head,configFile))
return(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__.S)({layer:"write",head:head,config:config,world:(0,_world_js__WEBPACK_IMPORTED_MODULE_3__.c)(repository,lookUpFor(config))})}},4959:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{a:()=>writeCache,x:()=>readCache})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
function readCache(location,schema){try{return location===void 0?void 0:schema.safeParse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location,"utf8"))).data}catch{return}}function writeCache(location,data){if(location===void 0)return
try{const temporary=`${location}.${process.pid}`;(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary,JSON.stringify(data),{flag:"wx"});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary,location)}catch{}}}}
