"use strict"
exports.id=527
exports.ids=[527]
exports.modules={7111:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var _pmf_core_lifecycle_active_feature__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(4725)
var _pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(9062)
var _pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(1613)
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(9438)
var commander__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8179)
var _desk_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9681)
var _options_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1428)
var _terminal_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(832)
function metric(text,earlier){const[,key,value=""]=/^([^=]+)=(.*)$/s.exec(text)??[]
if(key===void 0)throw new commander__WEBPACK_IMPORTED_MODULE_0__.Di("Write it as KEY=VALUE.")
const typed=String(Number(value))===value&&Number.isFinite(Number(value))?Number(value):value==="true"||value==="false"?value==="true":value
return{...earlier,[key]:typed}}function entryFrom({retroactive:retroactive,cacheHit:level,cacheKey:key,cacheHitType:type,cacheSkill:skill,...flags}){if(Boolean(retroactive)!==(flags.retroactiveReason!==void 0))throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__.yo("--retroactive and --retroactive-reason go together. Give both.")
if((level??key??type??skill)!==void 0&&(level===void 0||key===void 0))throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__.yo("a cache hit needs both --cache-hit LEVEL and --cache-key. Give both.")
return{...flags,artifacts:flags.artifact,metrics:flags.metric,cacheHit:level&&key!==void 0?{level:level,key:key,type:type??"exact",skill:skill}:void 0}}function register(program,session){program.command("log").description("add an event to a feature's log").requiredOption("--feature <name>","the feature").requiredOption("--event-type <type>","such as code_change, test_run or phase_transition",_options_js__WEBPACK_IMPORTED_MODULE_2__.aX).requiredOption("--summary <text>","what happened",_options_js__WEBPACK_IMPORTED_MODULE_2__.aX).option("--phase <phase>","instead of the current one").option("--artifact <path>","a file or id that it produced; can be repeated",_options_js__WEBPACK_IMPORTED_MODULE_2__.ZD).option("--metric <key=value>","a figure; can be repeated",metric).option("--actor <name>","who did it").option("--status <status>","instead of recorded").option("--timestamp <time>","instead of now").option("--retroactive","record it after the fact, which an event older than the last needs").option("--retroactive-reason <text>","why",_options_js__WEBPACK_IMPORTED_MODULE_2__.aX).addOption(new commander__WEBPACK_IMPORTED_MODULE_0__.c$("--cache-hit <level>","record a cache hit in the log and the state").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__.p)).option("--cache-key <key>","what was reused",_options_js__WEBPACK_IMPORTED_MODULE_2__.aX).addOption(new commander__WEBPACK_IMPORTED_MODULE_0__.c$("--cache-hit-type <type>","exact by default").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__.T)).option("--cache-skill <skill>","where it came from").addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_2__.Ec)()).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_2__.KJ)()).addHelpText("after",(0,_options_js__WEBPACK_IMPORTED_MODULE_2__.K1)({'pmf log --feature search --event-type test_run --summary "All green" --metric tests=48':""})).action(flags=>(0,_desk_js__WEBPACK_IMPORTED_MODULE_1__.R)(session,flags,async desk=>{const{event:event,writes:writes}=await desk.change(()=>(0,_pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_6__.Cd)(desk,flags.feature,entryFrom(flags),flags.timestamp));(0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__.wV)(flags,event,[`Logged ${flags.eventType} in ${[...writes.keys()].join(" and ")}.`])}))
program.command("cache-hit").description("record a cache hit for the active feature; it warns, but never fails").requiredOption("--key <key>","what was reused",_options_js__WEBPACK_IMPORTED_MODULE_2__.aX).addOption(new commander__WEBPACK_IMPORTED_MODULE_0__.c$("--layer <level>","where it was found").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__.p).makeOptionMandatory()).addOption(new commander__WEBPACK_IMPORTED_MODULE_0__.c$("--hit-type <type>","how well it fitted").choices(_pmf_core_lifecycle_cache_terms__WEBPACK_IMPORTED_MODULE_5__.T).default("exact")).option("--skill <skill>","the skill that looked").option("--feature <name>","instead of the active one").addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_2__.Ec)()).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_2__.KJ)()).exitOverride(({code:code,message:message})=>{throw new commander__WEBPACK_IMPORTED_MODULE_0__.b7(0,code,message)}).action(flags=>(0,_desk_js__WEBPACK_IMPORTED_MODULE_1__.R)(session,flags,async desk=>{const name=flags.feature??(0,_pmf_core_lifecycle_active_feature__WEBPACK_IMPORTED_MODULE_7__.b)(desk)
const{event:event}=await desk.change(()=>(0,_pmf_core_lifecycle_log_entry__WEBPACK_IMPORTED_MODULE_6__.D7)(desk,name,{level:flags.layer,key:flags.key,type:flags.hitType,skill:flags.skill}));(0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__.wV)(flags,{feature:name,...event},[`Recorded for ${name}.`])}).catch(error=>{(0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__.Vg)(`pmf: warning: the cache hit was not recorded: ${(0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__.Ic)(error)}`)
if(flags.json)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__.Q2)({feature:null,error:(0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__.Ic)(error)})}))}},4725:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{b:()=>activeFeature})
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
const CACHE_HIT_TYPES=["exact","adapted","miss"]},3906:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>phaseStartOf,c:()=>statusOf})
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
