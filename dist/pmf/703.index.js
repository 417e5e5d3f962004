"use strict"
exports.id=703
exports.ids=[703]
exports.modules={1279:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6760)
var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8321)
var _pmf_core_lifecycle_active_feature__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(4725)
var _pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(9062)
var _pmf_core_lifecycle_knowledge_cache__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(2525)
var _pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(1613)
var _pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(1010)
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(9438)
var commander__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8179)
var _desk_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9681)
var _options_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(1428)
var _terminal_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(832)
async function record(desk,feature,hit){try{const name=feature??(0,_pmf_core_lifecycle_active_feature__WEBPACK_IMPORTED_MODULE_6__.b)(desk)
await desk.change(()=>(0,_pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_7__.D7)(desk,name,hit))
return name}catch(error){(0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__.Vg)(`pmf: warning: the look-up was not recorded: ${(0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_8__.Ic)(error)}`)
return null}}function register(program,session){const cache=program.command("cache").description("keep what was worked out once, for skills to reuse").addHelpText("after",(0,_options_js__WEBPACK_IMPORTED_MODULE_4__.K1)({'pmf cache put test-command "npm test" --file package.json':"stale once that file changes","pmf cache get test-command":"prints it, and records the hit"}))
const subcommand=(name,description)=>cache.command(name).description(description).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_4__.Ec)()).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_4__.KJ)())
subcommand("put","store an entry").argument("<key>","a stable name for it",_options_js__WEBPACK_IMPORTED_MODULE_4__.aX).argument("[value]","its text; standard input by default").addOption(new commander__WEBPACK_IMPORTED_MODULE_2__.c$("--layer <level>","L1 with --skill, and otherwise L3").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_9__.p)).option("--skill <skill>","the skill that it belongs to").option("--file <path>","a file that it was worked out from; can be repeated",_options_js__WEBPACK_IMPORTED_MODULE_4__.ZD).action((key,given,flags)=>(0,_desk_js__WEBPACK_IMPORTED_MODULE_3__.R)(session,flags,async desk=>{const value=given??(process.stdin.isTTY?"":await(0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.text)(process.stdin))
if(value.trim()==="")throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_8__.yo("the entry has no text. Give it after the key, or on standard input.")
const files=(flags.file??[]).map(file=>{const path=(0,_pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_10__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(desk.repository.root,session.resolve(file)))
if(!path)throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_8__.yo(`${file} is not a file inside ${desk.repository.root}. Name files of the repository.`)
return path})
const level=flags.layer??(flags.skill===void 0?"L3":"L1")
const{path:path}=await desk.change(()=>(0,_pmf_core_lifecycle_knowledge_cache__WEBPACK_IMPORTED_MODULE_11__.gH)(desk,{key:key,value:value,level:level,skill:flags.skill,files:files}));(0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__.wV)(flags,{key:key,level:level,path:path},[`Stored ${key} in ${level}, as ${path}.`])}))
subcommand("get","print an entry, and record the hit or miss for the active feature; a miss is exit 1").argument("<key>","its name",_options_js__WEBPACK_IMPORTED_MODULE_4__.aX).option("--skill <skill>","look in this skill's L1 first").option("--feature <name>","record it here instead").action((key,flags)=>(0,_desk_js__WEBPACK_IMPORTED_MODULE_3__.R)(session,flags,async desk=>{const{hit:hit,stale:stale}=(0,_pmf_core_lifecycle_knowledge_cache__WEBPACK_IMPORTED_MODULE_11__.dQ)(desk,key,flags.skill)
const recordedIn=await record(desk,flags.feature,{key:key,level:hit?.level??"L3",type:hit?"exact":"miss",skill:flags.skill})
for(const entry of stale)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__.Vg)(`The ${entry.level} entry is stale: ${entry.stale??""}.`)
process.exitCode=hit?0:1
if(flags.json)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__.Q2)({key:key,hit:hit!==void 0,level:hit?.level??null,value:hit?.value??null,stale:stale.map(entry=>({level:entry.level,reason:entry.stale})),recorded_in:recordedIn})
else if(hit)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__.yy)(hit.value.endsWith("\n")?hit.value:`${hit.value}\n`)
else(0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__.Vg)(`Nothing is cached for ${key}.`)}))
subcommand("list","list the entries, and say which are stale").action(flags=>(0,_desk_js__WEBPACK_IMPORTED_MODULE_3__.R)(session,flags,desk=>{const entries=(0,_pmf_core_lifecycle_knowledge_cache__WEBPACK_IMPORTED_MODULE_11__.v2)(desk).map(({key:key,level:level,skill:skill=null,path:path,stale:stale})=>({key:key,level:level,skill:skill,path:path,stale:stale!==void 0,reason:stale}))
const rows=entries.map(({key:key,level:level,skill:skill,reason:reason})=>[level,skill??"",key,reason===void 0?"":`stale: ${reason}`]);(0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__.wV)(flags,{entries:entries},rows.length>0?(0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__.tp)(rows):["The cache is empty."])}))}},4725:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{b:()=>activeFeature})
var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(355)
var _read_json_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(8902)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1010)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(9438)
var _support_values_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2935)
var _status_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(3906)
const MARKER_FILE=".claude/active-feature"
function activeFeature(desk){const open=desk.features().filter(feature=>!feature.hasEnded)
const hints=[desk.read(MARKER_FILE)?.text.trim(),(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.Vb)(desk.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const named=hints.find(hint=>open.some(({subject:subject})=>subject===hint))
if(named!==void 0)return named
const touched=open.map(feature=>{const log=desk.log(feature.subject)
const lastEvent=(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.aQ)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.eB)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(log&&(0,_read_json_js__WEBPACK_IMPORTED_MODULE_3__.Z)(log).data?.events).at(-1)).timestamp)
return{name:feature.subject,time:Math.max(lastEvent??0,(0,_status_js__WEBPACK_IMPORTED_MODULE_4__.R)(feature)??0),changed:desk.modifiedAt(feature.path)}})
const name=touched.sort((a,b)=>b.time-a.time||b.changed-a.changed)[0]?.name
if(name===void 0)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return name}},9062:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{T:()=>CACHE_HIT_TYPES,p:()=>CACHE_LEVELS})
const CACHE_LEVELS=["L1","L2","L3"]
const CACHE_HIT_TYPES=["exact","adapted","miss"]},2525:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(1202)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(355)
var _read_json_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8902)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(1010)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(9438)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8473)
var _support_values_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2935)
var _desk_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(5261)
const FOLDERS={L2:"_shared",L3:"_project"}
const hashOf=file=>(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__.BC)(file.text)
function entryIn(desk,folder,name){const file=desk.read((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(desk.config.paths.cache,folder,name))
if(!file)return[]
const{data:data,fault:fault}=(0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__.Z)(file)
const changed=Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.eB)(data?.files)).find(([path,hash])=>{const inside=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.ON)(path)
const named=inside===void 0?void 0:desk.read(inside)
return!named||hashOf(named)!==hash})
const level=folder===FOLDERS.L2?"L2":folder===FOLDERS.L3?"L3":"L1"
return[{key:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(data?.key)??name.replace(/\.json$/,""),level:level,skill:level==="L1"?folder:void 0,path:file.path,value:typeof data?.value==="string"?data.value:file.text,compressedView:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(data?.compressed_view),stale:fault?"it does not parse":changed&&`${changed[0]} has changed`}]}function cacheEntries(desk,skills){const root=desk.config.paths.cache
const owners=desk.namesIn(root).filter(name=>!name.startsWith("_")&&!name.endsWith(".json")&&(skills?.includes(name)??true))
return[...owners,FOLDERS.L2,FOLDERS.L3].flatMap(folder=>desk.namesIn((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(root,folder)).flatMap(name=>name.endsWith(".json")&&!name.startsWith("_")?entryIn(desk,folder,name):[]))}function lookUpEntry(desk,key,skill){const entries=cacheEntries(desk,skill===void 0?[]:[skill]).filter(entry=>entry.key===key)
return{hit:entries.find(({stale:stale})=>stale===void 0),stale:entries.filter(({stale:stale})=>stale!==void 0)}}function planCacheEntry(desk,{key:key,value:value,level:level,skill:skill,files:files}){if(level==="L1"&&skill===void 0)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.yo("an L1 entry belongs to one skill. Name it with --skill.")
const folder=level==="L1"?(0,_desk_js__WEBPACK_IMPORTED_MODULE_5__.r)(skill??"","a skill"):FOLDERS[level]
const slug=key.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const path=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(desk.config.paths.cache,folder,`${slug===key?slug:`${slug||"entry"}-${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__.BC)(key).slice(0,8)}`}.json`)
const existing=desk.read(path)
if(existing&&(0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__.Z)(existing).data?.key!==key)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.yo(`${path} ${(0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__.Z)(existing).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const hashes=files.map(named=>{const file=desk.read(named)
if(!file||file.unreadable)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.yo(`${named} ${file?.unreadable??"does not exist"}. Name files of the repository.`)
return[named,hashOf(file)]})
return{path:path,writes:new Map([[path,(0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_6__.y)({key:key,level:level,skill:skill,created:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_7__.vE)(Date.now()),files:Object.fromEntries(hashes),value:value})]])}}},3906:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>phaseStartOf,c:()=>statusOf})
var _model_feature_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4025)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(355)
var _support_values_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2935)
var _phases_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(5300)
function phaseStartOf(feature){return[...feature.timedPhases,...feature.phases].flatMap(entry=>entry.phase===feature.phase?(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.GH)(entry)??[]:[])[0]}function statusOf(feature,config){const{tasks:tasks}=feature
const since=phaseStartOf(feature)
return{name:feature.subject,work_type:feature.workType??null,phase:feature.phase??null,ended:feature.hasEnded,next_phase:(0,_phases_js__WEBPACK_IMPORTED_MODULE_1__.ll)(feature,config)??null,since:since===void 0?null:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_2__.vE)(since),tasks_total:tasks.length,tasks_done:tasks.filter(_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.$L).length,open_tasks:tasks.filter(_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.nT).map(({id:id,status:status,data:data})=>({id:id,status:status,title:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(data.title)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(data.name)??""})),cache_entries:feature.cacheEntries.length,case_study:feature.studyLinks[0]?.text??null}}},4025:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$L:()=>isDone,GH:()=>startOf,Xj:()=>Feature,nT:()=>isOpen,pJ:()=>endOf,uc:()=>NO_STUDY_REQUIRED})
var _read_dates_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(355)
var _read_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8902)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1010)
var _support_values_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2935)
var _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(7711)
const STUDY_LINK_KEYS=["case_study","parent_case_study","case_study_path","case_study_link"]
const BACKFILL_TYPES=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const NO_STUDY_REQUIRED="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#phases
#timedPhases
constructor(file,data,config){this.file=file
this.data=data
this.config=config
this.path=file.path
this.subject=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.yS)(file.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&config.phaseNames.standardName(this.writtenPhase.text)}at(...path){return(0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__.q)(this.file,path)}fields(...keys){return keys.flatMap(key=>{const text=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(this.data[key])
return text===void 0?[]:{key:key,text:text}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.Wz}get hasEnded(){return this.isFinished||this.phase===_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.gD}get workType(){return(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.Fs)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#phases??=this.#phaseEntries(this.data.phases)}get timedPhases(){return this.#timedPhases??=this.#phaseEntries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){const listPath=this.taskListPath
return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.fK)(this.data,listPath)).flatMap((data,n)=>{if(!(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(data))return[]
const id=typeof data.id==="number"?String(data.id):(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.id)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.title)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.name)??"without an id"
return{id:id,status:(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.AU)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.status)??""),data:data,keyPath:[...listPath,n]}})}get studyLinks(){return STUDY_LINK_KEYS.flatMap(key=>{const text=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(this.data[key])??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.eB)(this.data[key]).case_study_path)
return text===void 0?[]:{key:key,text:text}})}get studyType(){return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(this.data.case_study_type)&&(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.AU)(String(this.data.case_study_type))}get isBackfilled(){return BACKFILL_TYPES.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==NO_STUDY_REQUIRED}get wallMinutes(){return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(this.data.cache_hits)}#phaseEntries(phases){return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.eB)(phases)).map(([key,value])=>{const data=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.eB)(value)
const status=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.status)
return{phase:this.config.phaseNames.standardName(key),key:key,status:status&&(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.AU)(status),data:data}})}}function startOf({data:data}){return(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.aQ)(data.started_at)}function endOf({data:data}){return(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.aQ)(data.ended_at)??(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.aQ)(data.completed_at)}const DONE=new Set(["done","complete","completed"])
const OPEN=new Set(["pending","in_progress","open","queued","todo","to_do","not_started"])
function isDone(task){return DONE.has(task.status)}function isOpen(task){return OPEN.has(task.status)||task.status.includes("blocked")}},4535:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1010)
const SHARED_FILES={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath({paths:paths},file){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.shared,SHARED_FILES[file])}function sharedPaths({paths:paths}){return Object.values(SHARED_FILES).map(name=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.shared,name))}function statePath({paths:paths},feature){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.features,feature,"state.json")}function logPath({paths:paths},feature){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.logs,`${feature}.log.json`)}},8756:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{J:()=>stateSchema,Z:()=>phaseEntrySchema})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9224)
const text=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())
const number=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig())
const list=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.L5J()))
const studyLink=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({case_study_path:text})]))
const task=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({id:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig()])),status:text})
const phaseEntrySchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({status:text}))
const stateSchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({name:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The feature's folder name.",text),feature:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of name.",text),feature_name:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of name.",text),work_type:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("feature, enhancement, fix, chore, refactor or framework.",text),current_phase:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",text),created:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("When the work began, in ISO 8601.",text),created_at:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of created.",text),phases:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("One entry for each phase that was entered, with its status and times.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({}))),tasks:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(task),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({task_list:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(task))})])),timing:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({total_wall_time_minutes:number,phases:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({}))})),complexity:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("What the complexity units are computed from.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({factors_applied:list}))),cache_hits:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("One entry for each cache hit or miss.",list),cache_hits_exempt_reason:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Why the feature finished without a cache entry.",text),case_study:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The path of the feature's case study.",studyLink),parent_case_study:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The path of a study that covers this feature too.",studyLink),case_study_path:studyLink,case_study_link:studyLink,case_study_type:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",text),v2_file_path:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The file that a refactor produced.",text),partial_ship:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("True while only a part has shipped.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY())),pr_repo:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The repository of phases.merge.pr_number, when that is not this one.",text)})},9224:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{WY:()=>described,YI:()=>closedObject,_u:()=>explainIssues})
var zod_mini__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8395)
var zod_mini__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9396)
var _support_values_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2935)
var _support_words_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4040)
var _key_path_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(3609)
const TYPE_NAMES={string:"text",number:"a number",int:"a whole number",boolean:"true or false",array:"a list",object:"an object",record:"an object"}
function closedObject(shape){const keys=Object.keys(shape)
const help=(key="")=>(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.au)(key,keys)||` Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.KE)(keys)}`
return zod_mini__WEBPACK_IMPORTED_MODULE_1__.rej(shape,{error:issue=>issue.code==="unrecognized_keys"?help(issue.keys[0]):void 0})}function described(description,schema){zod_mini__WEBPACK_IMPORTED_MODULE_2__.fd.add(schema,{description:description})
return schema}function explainIssues(issues,input,parent=[]){return issues.flatMap(issue=>{const path=[...parent,...issue.path.filter(key=>typeof key!=="symbol")]
const value=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.fK)(input,path)
const say=predicate=>[{path:path,message:`${(0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__.P)(path)||"the file"} ${predicate}`}]
switch(issue.code){case"unrecognized_keys":{const unknown=[...path,...issue.keys.slice(0,1)]
return[{path:unknown,message:`${(0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__.P)(unknown)} is not a known key.${issue.message}`}]}case"invalid_key":return say(issue.issues[0]?.message??issue.message)
case"invalid_union":{const branch=issue.errors.find(errors=>!errors.some(error=>rejectsType(error,value)))
return branch?explainIssues(branch,input,path):say(mismatch(issue.errors.flat(),value))}case"invalid_type":case"invalid_value":return say(mismatch([issue],value))
case"too_small":return say(issue.origin==="number"?`must be ${issue.inclusive?"at least":"above"} ${issue.minimum}`:"must not be empty")
default:return say(issue.message)}})}function rejectsType(issue,value){if(issue.path.length>0)return false
return issue.code==="invalid_type"||issue.code==="invalid_value"&&typeof issue.values[0]!==typeof value}function mismatch(issues,value){const expected=issues.flatMap(issue=>{if(issue.code==="invalid_value")return issue.values.map(String)
return issue.code==="invalid_type"?TYPE_NAMES[issue.expected]??issue.expected:[]})
if(value===void 0)return`is missing; it must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.KE)(expected)}`
return`must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.KE)(expected)}, not ${typeof value==="string"?(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.hD)(value):(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.I)(value)}`}},3218:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _config_config_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9272)
var _read_limits_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(1088)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1010)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(4708)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(9438)
var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(7505)
var _tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(6202)
const RECORD_FOLDERS=["features","logs","studies","shared"]
const CONFIG_NAMES=[_config_config_js__WEBPACK_IMPORTED_MODULE_2__.g2,".pmf.yaml"]
function configFileOf(repository,tree,chosen,head=tree){if(chosen===void 0)return tree.readAll(CONFIG_NAMES)[0]
const inside=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repository.root,chosen))
if(inside!==void 0&&(tree.hasFile(inside)||head.hasFile(inside)))return tree.read(inside)
if(!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(chosen,{throwIfNoEntry:false})?.isFile())throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.yo(`the configuration file ${chosen} does not exist. Correct the path, or leave it out to use ${_config_config_js__WEBPACK_IMPORTED_MODULE_2__.g2}.`)
if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(chosen).size>_read_limits_js__WEBPACK_IMPORTED_MODULE_5__.gZ)return _read_source_file_js__WEBPACK_IMPORTED_MODULE_6__.s.unreadable(inside??chosen,_read_limits_js__WEBPACK_IMPORTED_MODULE_5__.PH)
return repository.store.fromBytes(inside??chosen,(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(chosen))}async function configIn(file){return file?(await Promise.all([__webpack_require__.e(395),__webpack_require__.e(805),__webpack_require__.e(831),__webpack_require__.e(707),__webpack_require__.e(96),__webpack_require__.e(741)]).then(__webpack_require__.bind(__webpack_require__,6741))).parseConfig(file):(0,_config_config_js__WEBPACK_IMPORTED_MODULE_2__.sb)()}async function configOnDisk(repository,chosen){if(chosen!==void 0)return configIn(configFileOf(repository,_tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__.i,chosen))
const name=CONFIG_NAMES.find(candidate=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root,candidate)))
return configIn(name===void 0?void 0:(0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_8__.m)(repository.root,name,repository.store))}async function configForBase(config,base,baseFile){const moved=RECORD_FOLDERS.filter(key=>config.isFromFile&&!base.has(config.paths[key]))
const old=moved.length>0?await configIn(baseFile()).catch(()=>config):config
const found=moved.filter(key=>base.has(old.paths[key]))
return found.length>0?{...config,paths:{...config.paths,...Object.fromEntries(found.map(key=>[key,old.paths[key]]))}}:config}},1701:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{x:()=>locate})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1010)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9438)
function locate({root:root},path){const location=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root,path)
let existing=location
while(!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(existing))existing=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(existing)
if((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_2__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root,(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(existing)))!==void 0)return location
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`${path} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}}
