"use strict"
exports.id=334
exports.ids=[334]
exports.modules={1916:(__unused_webpack_module,exports)=>{exports.Io=void 0
var peq=new Uint32Array(65536)
var myers_32=function(a,b){var n=a.length
var m=b.length
var lst=1<<n-1
var pv=-1
var mv=0
var sc=n
var i=n
while(i--)peq[a.charCodeAt(i)]|=1<<i
for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)]
var xv=eq|mv
eq|=(eq&pv)+pv^pv
mv|=~(eq|pv)
pv&=eq
if(mv&lst)sc++
if(pv&lst)sc--
mv=mv<<1|1
pv=pv<<1|~(xv|mv)
mv&=xv}i=n
while(i--)peq[a.charCodeAt(i)]=0
return sc}
var myers_x=function(b,a){var n=a.length
var m=b.length
var mhc=[]
var phc=[]
var hsize=Math.ceil(n/32)
var vsize=Math.ceil(m/32)
for(var i=0;i<hsize;i++){phc[i]=-1
mhc[i]=0}var j=0
for(;j<vsize-1;j++){var mv_1=0
var pv_1=-1
var start_1=j*32
var vlen_1=Math.min(32,m)+start_1
for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=1<<k
for(i=0;i<n;i++){var eq=peq[a.charCodeAt(i)]
var pb=phc[i/32|0]>>>i&1
var mb=mhc[i/32|0]>>>i&1
var xv=eq|mv_1
var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb
var ph=mv_1|~(xh|pv_1)
var mh=pv_1&xh
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv_1=mh|~(xv|ph)
mv_1=ph&xv}for(k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}var mv=0
var pv=-1
var start=j*32
var vlen=Math.min(32,m-start)+start
for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k
var score=m
for(i=0;i<n;i++){eq=peq[a.charCodeAt(i)]
pb=phc[i/32|0]>>>i&1
mb=mhc[i/32|0]>>>i&1
xv=eq|mv
xh=((eq|mb)&pv)+pv^pv|eq|mb
ph=mv|~(xh|pv)
mh=pv&xh
score+=ph>>>m-1&1
score-=mh>>>m-1&1
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv=mh|~(xv|ph)
mv=ph&xv}for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0
return score}
var distance=function(a,b){if(a.length<b.length){var tmp=b
b=a
a=tmp}if(b.length===0)return a.length
if(a.length<=32)return myers_32(a,b)
return myers_x(a,b)}
exports.Io=distance},9681:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>atDesk})
var _pmf_core_lifecycle_desk__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(5261)
var _pmf_core_lifecycle_refusal__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2226)
var _terminal_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(832)
const PATIENCE_MS=3e3
const MENDS={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function atDesk(session,flags,work){try{await work(await _pmf_core_lifecycle_desk__WEBPACK_IMPORTED_MODULE_1__.g.open(session.runOptions(flags,PATIENCE_MS)))}catch(error){if(!(error instanceof _pmf_core_lifecycle_refusal__WEBPACK_IMPORTED_MODULE_2__.P))throw error
const reasons=error.reasons.map(({code:code,message:message,hint:hint})=>({code:code,message:message,hint:MENDS[code]??hint}))
process.exitCode=1
if(flags.json)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__.Q2)({refused:true,findings:reasons});(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__.Vg)("pmf: a gate would reject this, so nothing was written.")
for(const{code:code,message:message,hint:hint}of reasons)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__.Vg)(`  ${code}: ${message}. ${hint}`)}}},832:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var node_tty__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7066)
var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1313)
var picocolors__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7336)
var picocolors__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__)
function paint(){const{NO_COLOR:NO_COLOR,FORCE_COLOR:FORCE_COLOR,TERM:TERM}=process.env
const isWanted=FORCE_COLOR?FORCE_COLOR!=="0":(0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)&&TERM!=="dumb"
return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isWanted&&!NO_COLOR)}function print(text){process.stdout.write(text)}function printLines(lines){print(lines.map(line=>`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(line)}\n`).join(""))}function printJson(data){print((0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.Pq)(data))}function printData(flags,data,lines){if(flags.json)printJson(data)
else printLines(lines)}function remark(text){process.stderr.write(`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(text)}\n`)}function table(rows){const widths=[]
for(const row of rows)row.forEach((cell,n)=>widths[n]=Math.max(widths[n]??0,cell.length))
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},5261:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{g:()=>Desk,r:()=>requireName})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _model_feature_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(4025)
var _model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(4535)
var _model_state_schema_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(8756)
var _read_json_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(8902)
var _read_stored_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(3539)
var _run_load_config_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(3218)
var _store_locate_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(1701)
var _store_lock_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(6396)
var _store_project_files_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(7980)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9438)
var _support_words_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4040)
function requireName(name,what){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(name)&&!name.includes("..")&&!name.endsWith("."))return name
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__.hD)(name)} cannot be ${what}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class Desk{options
config
constructor(options,config){this.options=options
this.config=config}static async open(options){return new Desk(options,await(0,_run_load_config_js__WEBPACK_IMPORTED_MODULE_4__.Fr)(options.repository,options.configFile))}get repository(){return this.options.repository}read(path){return(0,_store_project_files_js__WEBPACK_IMPORTED_MODULE_5__.S)(this.repository,path)}modifiedAt(path){return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_store_locate_js__WEBPACK_IMPORTED_MODULE_6__.x)(this.repository,path)).mtimeMs}namesIn(folder){const location=(0,_store_locate_js__WEBPACK_IMPORTED_MODULE_6__.x)(this.repository,folder)
return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location,{throwIfNoEntry:false})?.isDirectory()?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(location).filter(name=>!name.startsWith(".")).sort():[]}featureNames(){return this.namesIn(this.config.paths.features).filter(name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.repository.root,(0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__.BQ)(this.config,name))))}feature(name){const names=this.featureNames()
const file=names.includes(name)?this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__.BQ)(this.config,name)):void 0
if(!file){requireName(name,"a feature")
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`there is no feature ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__.hD)(name)} in ${this.config.paths.features}.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__.au)(name,names)||" pmf status lists them, and pmf new starts one."}`)}(0,_read_stored_js__WEBPACK_IMPORTED_MODULE_8__.C)(file,_model_state_schema_js__WEBPACK_IMPORTED_MODULE_9__.J)
return new _model_feature_js__WEBPACK_IMPORTED_MODULE_10__.Xj(file,(0,_read_json_js__WEBPACK_IMPORTED_MODULE_11__.Z)(file).data??{},this.config)}features(){return this.featureNames().flatMap(name=>{const file=this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__.BQ)(this.config,name))
const data=file&&(0,_read_json_js__WEBPACK_IMPORTED_MODULE_11__.Z)(file).data
return file&&data?new _model_feature_js__WEBPACK_IMPORTED_MODULE_10__.Xj(file,data,this.config):[]})}log(name){return this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__.Q2)(this.config,name))}change(plan){return(0,_store_lock_js__WEBPACK_IMPORTED_MODULE_12__.k)(this.repository,async()=>{const planned=await plan();(0,_store_project_files_js__WEBPACK_IMPORTED_MODULE_5__.o)(this.repository,planned.writes)
return planned})}}},1613:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,xK:()=>logWith})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1202)
var _model_record_paths_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(4535)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(355)
var _read_stored_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(3539)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(9438)
var _support_values_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(2935)
var _support_words_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(4040)
var _desk_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(5261)
var _phases_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(5300)
const DAY_MS=864e5
const logSchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({updated_at:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.L5J()),current_phase:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.L5J()),events:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.L5J()))})
function eventOf({eventType:eventType,phase:phase,summary:summary,artifacts:artifacts=[],metrics:metrics={},actor:actor="human_or_agent",status:status="recorded",retroactiveReason:retroactiveReason,cacheHit:cacheHit},time){return{timestamp:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.vE)(time),event_type:eventType,phase:phase??null,summary:summary,artifacts:artifacts,metrics:metrics,actor:actor,status:status,recording_mode:retroactiveReason===void 0?"contemporaneous":"retroactive",retroactive_reason:retroactiveReason,cache_hit:cacheHit&&{...cacheHit,skill:cacheHit.skill??null}}}function logWith(desk,name,event,newPhase){const file=desk.log(name)
const path=(0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_2__.Q2)(desk.config,name)
const now=(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.vE)(Date.now())
if(!file)return new Map([[path,(0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__.y)({version:"1.0",feature:name,started_at:event.timestamp,updated_at:now,events:[event]})]])
const log=(0,_read_stored_js__WEBPACK_IMPORTED_MODULE_4__.C)(file,logSchema)
const document=new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__.q(file.bytes).add(["events"],event)
if(log.updated_at!==void 0)document.set(["updated_at"],now)
if(log.current_phase!==void 0&&newPhase!==void 0)document.set(["current_phase"],newPhase)
return new Map([[path,document.bytes]])}function momentFor(desk,name,given,isRetroactive){const time=given===void 0?Date.now():(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.aQ)(given)
if(time===void 0)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__.hD)(given??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const horizon=Date.now()+DAY_MS
if(time>horizon)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.yo(`${(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.vE)(time)} is in the future. Give the time at which it happened.`)
const file=desk.log(name)
const events=(file&&(0,_read_stored_js__WEBPACK_IMPORTED_MODULE_4__.C)(file,logSchema).events)??[]
const times=events.map(event=>(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.aQ)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__.eB)(event).timestamp)??0)
const last=times.reduce((latest,other)=>other>horizon?latest:Math.max(latest,other),0)
if(Math.floor(time/1e3)>=Math.floor(last/1e3)||isRetroactive)return time
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.yo(`${(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.vE)(time)} is before the log's last event, at ${(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.vE)(last)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(desk,name,entry,givenTime){const isLogOnly=!entry.cacheHit&&!desk.featureNames().includes(name)&&desk.log((0,_desk_js__WEBPACK_IMPORTED_MODULE_8__.r)(name,"a feature"))!==void 0
const feature=isLogOnly?void 0:desk.feature(name)
const isOwnPhase=feature?.phases.some(({key:key})=>key===entry.phase)
if(entry.phase!==void 0&&feature&&!isOwnPhase)(0,_phases_js__WEBPACK_IMPORTED_MODULE_9__.hV)(entry.phase,desk.config)
const phase=entry.phase??feature?.writtenPhase?.text
const event=eventOf({...entry,phase:phase},momentFor(desk,name,givenTime,entry.retroactiveReason!==void 0))
const writes=new Map(logWith(desk,name,event))
if(entry.cacheHit&&feature){const hit={timestamp:event.timestamp,...(0,_support_values_js__WEBPACK_IMPORTED_MODULE_7__.eB)(event.cache_hit),event_type:entry.eventType,phase:event.phase}
writes.set(feature.path,new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__.q(feature.file.bytes).add(["cache_hits"],hit).bytes)}return{writes:writes,event:event}}function planCacheHit(desk,name,cacheHit){const isMiss=cacheHit.type==="miss"
const summary=isMiss?`Nothing cached for ${cacheHit.key}.`:`Reused ${cacheHit.key} from ${cacheHit.level}.`
return planEntry(desk,name,{eventType:isMiss?"cache_miss":"cache_hit",summary:summary,cacheHit:cacheHit})}},5300:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7711)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9438)
var _support_words_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(4040)
const USUAL_PHASES={feature:_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.ZG,refactor:_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.ZG,framework:_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const LONG_SPELLINGS=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(type,{work_types:work_types,phaseNames:phaseNames}){return(work_types[type??"feature"]??USUAL_PHASES[type??"feature"]).map(phase=>phaseNames.standardName(phase)).filter(phase=>phase!==_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.Wz)}function requirePhase(written,{phaseNames:phaseNames}){if(phaseNames.knows(written))return phaseNames.standardName(written)
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__.hD)(written)} is no phase.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__.au)(written,phaseNames.standard)||` Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__.KE)(phaseNames.standard)}.`}`)}function routeThrough(feature,config,...included){const route=[...phasesOf(feature.workType,config),_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.Wz]
const rank=phase=>config.phaseNames.standard.indexOf(phase)
for(const phase of included){if(phase===void 0||route.includes(phase))continue
const next=route.findIndex(other=>rank(other)>rank(phase))
route.splice(next<0?route.length:next,0,phase)}return route}function nextPhase(feature,config){if(feature.hasEnded)return
const route=routeThrough(feature,config,feature.phase)
return route[route.indexOf(feature.phase??"")+1]}function spellingIn(feature,phase){const entries=[...feature.phases,...feature.timedPhases]
const spellings=[feature.writtenPhase?.text??"",...entries.map(({key:key})=>key)].map(_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.AU)
const isLong=[...LONG_SPELLINGS.values()].some(long=>spellings.includes(long))
return entries.find(entry=>entry.phase===phase)?.key??(isLong?LONG_SPELLINGS.get(phase):void 0)??phase}},2226:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(reasons){super(reasons.map(({message:message})=>message).join("; "))
this.reasons=reasons}}},3539:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{C:()=>readStored,X:()=>tryStored})
var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9438)
var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8902)
var _schema_issues_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9224)
function tryStored(file,schema){const{data:data,fault:fault}=(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.Z)(file)
if(fault)return{why:`${file.path}:${fault.at.line()}: ${fault.message}`}
const parsed=schema.safeParse(data)
if(parsed.success)return{data:parsed.data}
const[{path:path,message:message}={path:[],message:"it has the wrong shape"}]=(0,_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__._u)(parsed.error.issues,data)
return{why:`${file.path}:${(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.q)(file,path).line()}: ${message}`}}function readStored(file,schema){const result=tryStored(file,schema)
if("why"in result)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`${result.why}. The file was left as it is: mend it, or restore it from git.`)
return result.data}},6396:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{k:()=>withLock})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_os__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8161)
var node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6760)
var proper_lockfile__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(3648)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(9438)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(8473)
const STALE_MS=2e4
const RETRIES={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(repository,work){const name=`${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_4__.BC)(repository.root)}.lock`
const lockfilePath=repository.privatePath(name)??(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(),`pmf-${name}`);(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(lockfilePath),{recursive:true})
const release=await(0,proper_lockfile__WEBPACK_IMPORTED_MODULE_3__.lock)(repository.root,{lockfilePath:lockfilePath,stale:STALE_MS,retries:RETRIES}).catch(error=>{throw(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_5__.$N)(error)==="ELOCKED"?new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.yo(`another pmf is still writing to ${repository.root}. Try again when it has ended.`):error})
try{return await work()}finally{await release()}}},7980:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(7505)
var _locate_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1701)
var _write_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(2428)
function readProjectFile(repository,path){const location=(0,_locate_js__WEBPACK_IMPORTED_MODULE_2__.x)(repository,path)
const folder=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{throwIfNoEntry:false})
const isThere=folder?.isDirectory()&&(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(location,{throwIfNoEntry:false})
return isThere?(0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__.m)(repository.root,path,repository.store):void 0}function writeProjectFiles(repository,writes){const located=[...writes].map(([path,bytes])=>({location:(0,_locate_js__WEBPACK_IMPORTED_MODULE_2__.x)(repository,path),bytes:bytes}))
for(const{location:location,bytes:bytes}of located)(0,_write_js__WEBPACK_IMPORTED_MODULE_4__.f)(location,bytes)}},2428:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{f:()=>writeWhole})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(238)
var write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.n(write_file_atomic__WEBPACK_IMPORTED_MODULE_2__)
function writeWhole(location,content,mode){(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true})
write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default().sync(location,content,{mode:mode})}},4040:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1916)
function count(number,singular,plural=`${singular}s`){return`${number} ${number===1?singular:plural}`}function listed(words,conjunction="or"){return words.length<2?words.join(""):`${words.slice(0,-1).join(", ")} ${conjunction} ${words.at(-1)??""}`}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(text){return`"${clip(text,120)}"`}function nearest(word,known){const typed=word.slice(0,200).toLowerCase()
let best
let shortest=Math.max(2,Math.floor(typed.length/3))+1
for(const candidate of known){const lower=candidate.toLowerCase()
const edits=Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed,lower),typed.length>3&&lower.startsWith(typed)?2:1/0)
if(edits<shortest)[best,shortest]=[candidate,edits]}return best}function didYouMean(word,known){const best=nearest(word,known)
return best===void 0?"":` Did you mean "${best}"?`}function escapeRegExp(text){return text.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{L:()=>overlay,i:()=>emptyTree})
var _read_limits_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1088)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4708)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8473)
var _tree_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3628)
const emptyTree=new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:new Map,read:path=>_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,"does not exist")})
function overlay(tree,files){const entries=new Map(tree.source.entries)
for(const[path,bytes]of files)entries.set(path,{kind:"file",id:(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_2__.zA)(bytes)})
return new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:entries,preload:paths=>tree.source.preload?.(paths),read:path=>{const bytes=files.get(path)
if(!bytes)return tree.source.read(path)
return bytes.length>_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.gZ?_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.PH):new _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s(path,bytes)}})}}}
