exports.id=707
exports.ids=[707]
exports.modules={4025:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{$L:()=>isDone,GH:()=>startOf,Xj:()=>Feature,nT:()=>isOpen,pJ:()=>endOf,uc:()=>NO_STUDY_REQUIRED})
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
function isDone(task){return DONE.has(task.status)}function isOpen(task){return OPEN.has(task.status)||task.status.includes("blocked")}},4535:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1010)
const SHARED_FILES={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath({paths:paths},file){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.shared,SHARED_FILES[file])}function sharedPaths({paths:paths}){return Object.values(SHARED_FILES).map(name=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.shared,name))}function statePath({paths:paths},feature){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.features,feature,"state.json")}function logPath({paths:paths},feature){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.logs,`${feature}.log.json`)}},9:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{q:()=>phaseRoutes})
var _support_values_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2935)
function phaseRoutes(routing){return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(routing.phase_skills)).filter(([key,route])=>!key.startsWith("_")&&typeof route==="object").map(([key,route])=>{const path=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.Gv)(route)?["phase_skills",key,"skills"]:["phase_skills",key]
const skills=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.Gv)(route)?route.skills:route).flatMap((skill,n)=>{const name=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(skill)
return name===void 0?[]:{name:name,keyPath:[...path,n]}})
return{key:key,skills:skills,modelTier:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(route).model_tier)}})}},8756:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{J:()=>stateSchema,Z:()=>phaseEntrySchema})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9224)
const text=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())
const number=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig())
const list=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.L5J()))
const studyLink=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({case_study_path:text})]))
const task=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({id:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig()])),status:text})
const phaseEntrySchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({status:text}))
const stateSchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({name:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The feature's folder name.",text),feature:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of name.",text),feature_name:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of name.",text),work_type:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("feature, enhancement, fix, chore, refactor or framework.",text),current_phase:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",text),created:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("When the work began, in ISO 8601.",text),created_at:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of created.",text),phases:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("One entry for each phase that was entered, with its status and times.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({}))),tasks:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(task),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({task_list:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(task))})])),timing:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({total_wall_time_minutes:number,phases:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({}))})),complexity:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("What the complexity units are computed from.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({factors_applied:list}))),cache_hits:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("One entry for each cache hit or miss.",list),cache_hits_exempt_reason:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Why the feature finished without a cache entry.",text),case_study:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The path of the feature's case study.",studyLink),parent_case_study:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The path of a study that covers this feature too.",studyLink),case_study_path:studyLink,case_study_link:studyLink,case_study_type:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",text),v2_file_path:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The file that a refactor produced.",text),partial_ship:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("True while only a part has shipped.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY())),pr_repo:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The repository of phases.merge.pr_number, when that is not this one.",text)})},594:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{E:()=>frontMatterOf})
var schemas=__webpack_require__(8395)
var memo=__webpack_require__(875)
var values=__webpack_require__(2935)
const PLAIN_LINE=/^([A-Za-z][\w-]{0,63}): ([A-Za-z][ -~\xa1-\u2027\u202a-\ud7ff]*)$/
const SPECIAL=/: | #|[: ]$/
const KEYWORD=/^(?:true|false|null)$/i
function plainFieldsIn(yaml){if(yaml.length>1e4)return
const fields=new Map
for(const line of yaml.split("\n")){if(line==="")continue
const[,key,value=""]=PLAIN_LINE.exec(line)??[]
if(key===void 0||fields.has(key)||SPECIAL.test(value)||KEYWORD.test(key)||KEYWORD.test(value))return
fields.set(key,value)}return Object.fromEntries(fields)}var read_yaml=__webpack_require__(7155)
const contentSchema=schemas.Ikc({data:schemas.IeY(values.Gv),plainFields:schemas.YOg(schemas.YjP()),error:schemas.lqM(schemas.Ikc({reason:schemas.YjP(),offset:schemas.aig()}))})
const CONTENT={name:"front matter",schema:contentSchema}
const MAX_SALVAGED=200
const OPENING=/^\s*---[ \t]*(?:([A-Za-z]\w*)[ \t]*)?\n/
const CLOSING=/^(?:---|\.\.\.)[ \t]*$/m
const FIELD=/^([A-Za-z_][\w-]*):(?=\s|$)/
const frontMatterOf=(0,memo.p)(file=>{const text=file.bytes[0]==="-".charCodeAt(0)?file.textThrough("\n---\n"):file.text
const opening=OPENING.exec(text)
if(!opening)return
const start=opening[0].length
const rest=text.slice(start)
const length=rest.search(CLOSING)
if(length<0&&!FIELD.test(rest))return
const yaml=rest.slice(0,length<0?rest.search(/\n\n|$/):length)
const[language="yaml",isClosed]=[opening[1],length>=0]
const plain=isClosed&&language==="yaml"?plainFieldsIn(yaml):void 0
const{data:data,plainFields:plainFields,error:error}=plain?{data:plain,plainFields:[]}:file.derive(CONTENT,()=>contentOf(yaml,language,isClosed),text.slice(0,start+yaml.length+(isClosed?"---".length:0)))
const offsetOf=(0,memo.R)(()=>error?([key])=>fieldsOf(yaml).find(field=>field.key===key)?.offset??-1:(0,read_yaml.k)(yaml))
return{data:data,plainFields:plainFields,error:error&&{reason:error.reason,at:file.at(start+error.offset)},start:start,end:start+yaml.length,at:(...path)=>({file:file.path,line:()=>file.lineAt(start+offsetOf()(path))})}})
function contentOf(yaml,language,isClosed){const faulty=(reason,data={})=>({data:data,plainFields:[],error:{reason:reason,offset:-1}})
if(!/^ya?ml$/i.test(language))return faulty(`it is marked as ${language}, and only YAML is read`)
if(!isClosed)return faulty("it has no closing ---",salvage(yaml).data)
const{value:value,error:error}=(0,read_yaml.h)(yaml)
if(error)return{...salvage(yaml),error:{reason:error.reason,offset:Math.min(error.offset,yaml.length-1)}}
const isFields=value===null||value===void 0||(0,values.Gv)(value)
return{data:(0,values.eB)(value),plainFields:[],error:isFields?void 0:{reason:`it is ${(0,values.I)(value)}, not a set of fields`,offset:0}}}function fieldsOf(yaml){let end=0
return yaml.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(block=>{const key=FIELD.exec(block)?.[1]
end+=block.length
return key===void 0?[]:{key:key,block:block,offset:end-block.length}})}function salvage(yaml){const plainFields=[]
const fields=fieldsOf(yaml).slice(0,MAX_SALVAGED)
const entries=fields.map(({key:key,block:block})=>{const{value:value,error:error}=(0,read_yaml.h)(block)
if(error)plainFields.push(key)
return[key,error?block.slice(key.length+1).trim():(0,values.eB)(value)[key]]})
return{data:Object.fromEntries(entries),plainFields:plainFields}}},9224:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{WY:()=>described,YI:()=>closedObject,_u:()=>explainIssues})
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
return`must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.KE)(expected)}, not ${typeof value==="string"?(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.hD)(value):(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.I)(value)}`}},7155:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{h:()=>parseYaml,k:()=>yamlOffsets})
var _late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6878)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(875)
var _key_path_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(3609)
var _limits_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1088)
const schema=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.R)(()=>{const{CORE_SCHEMA:CORE_SCHEMA,floatJsonTag:floatJsonTag,mergeTag:mergeTag}=_late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__.o()
return CORE_SCHEMA.withTags(mergeTag,floatJsonTag)})
function parseYaml(text){const failed=(reason,offset=0)=>({value:void 0,error:{reason:reason,offset:offset},offsetOf:()=>0})
if(text.length>_limits_js__WEBPACK_IMPORTED_MODULE_2__.ou*2**20)return failed(`it is larger than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_2__.ou} MiB for YAML`)
const{loadAll:loadAll,YAMLException:YAMLException}=_late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__.o()
let documents
try{documents=loadAll(text,{schema:schema(),maxDepth:_limits_js__WEBPACK_IMPORTED_MODULE_2__.M1})}catch(error){if(error instanceof YAMLException)return failed(error.reason,error.mark?.position)
throw error}const[value,...others]=documents
if(others.some(other=>other!==null))return failed("more than one document")
if(text.includes("*")&&expandsTooFar(value))return failed(`its aliases expand past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_2__.Mp} values`)
return{value:value,offsetOf:yamlOffsets(text)}}function yamlOffsets(text){const outline=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.R)(()=>outlineOf(text))
return path=>(0,_key_path_js__WEBPACK_IMPORTED_MODULE_3__.r)(outline(),path).offset}function expandsTooFar(root){const sizes=new Map
const sizeOf=(value,depth)=>{if(typeof value==="string")return 1+value.length/32
if(typeof value!=="object"||value===null)return 1
let size=depth>_limits_js__WEBPACK_IMPORTED_MODULE_2__.M1?1/0:sizes.get(value)
if(size===void 0){sizes.set(value,1/0)
size=Object.values(value).reduce((total,child)=>total+sizeOf(child,depth+1),1)
sizes.set(value,size)}return size}
return sizeOf(root,0)>_limits_js__WEBPACK_IMPORTED_MODULE_2__.Mp}function outlineOf(text){const{EVENT_ID:EVENT_ID,parseEvents:parseEvents}=_late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__.o()
const root={node:{offset:0,children:new Map},isMapping:false}
const open=[root]
const add=(offset,name="")=>{const parent=open.at(-1)??root
const node={offset:parent.key?.offset??Math.max(offset,0),children:new Map}
if(parent.isMapping&&!parent.key)parent.key={name:name,offset:offset}
else{parent.node.children.set(parent.key?.name??String(parent.node.children.size),node)
parent.key=void 0}return node}
for(const event of parseEvents(text,{maxDepth:_limits_js__WEBPACK_IMPORTED_MODULE_2__.M1}))if(event.type===EVENT_ID.SCALAR)add(event.valueStart,text.slice(event.valueStart,event.valueEnd))
else if(event.type===EVENT_ID.ALIAS)add(event.anchorStart)
else if(event.type===EVENT_ID.POP)open.pop()
else if(event.type!==EVENT_ID.DOCUMENT)open.push({node:add(event.start),isMapping:event.type===EVENT_ID.MAPPING})
return(0,_key_path_js__WEBPACK_IMPORTED_MODULE_3__.r)(root.node,[0])}},6878:(__unused_webpack_module,exports,__webpack_require__)=>{exports.x=()=>__webpack_require__(479)
exports.o=()=>__webpack_require__(3095)},3095:(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{CORE_SCHEMA:()=>js_yaml__WEBPACK_IMPORTED_MODULE_0__.OU,EVENT_ID:()=>js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy,YAMLException:()=>js_yaml__WEBPACK_IMPORTED_MODULE_0__.tB,floatJsonTag:()=>js_yaml__WEBPACK_IMPORTED_MODULE_0__.TX,loadAll:()=>js_yaml__WEBPACK_IMPORTED_MODULE_0__.gh,mergeTag:()=>js_yaml__WEBPACK_IMPORTED_MODULE_0__.LJ,parseEvents:()=>js_yaml__WEBPACK_IMPORTED_MODULE_0__.PH})
var js_yaml__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3243)}}
