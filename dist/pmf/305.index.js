"use strict"
exports.id=305
exports.ids=[305]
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
exports.Io=distance},5305:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var external_node_os_=__webpack_require__(8161)
var schemas=__webpack_require__(8395)
var record_paths=__webpack_require__(4535)
var model_routing=__webpack_require__(9)
var front_matter=__webpack_require__(594)
var json=__webpack_require__(8902)
var paths=__webpack_require__(1010)
var stored=__webpack_require__(3539)
var errors=__webpack_require__(9438)
var lists=__webpack_require__(8128)
var values=__webpack_require__(2935)
var knowledge_cache=__webpack_require__(2525)
const HUB="pm-workflow"
const limit=schemas.lqM(schemas.aig())
const variantSchema=schemas.Ikc({skill:schemas.YjP(),arch:schemas.lqM(schemas.YjP()),min_cores:limit,max_cores:limit,min_memory_gb:limit,max_memory_gb:limit})
const routingSchema=schemas.Ikc({compressed_views:schemas.Rvf(schemas.g1P(schemas.YjP(),schemas.YjP()),{}),model_tiering:schemas.lqM(schemas.Ikc({fallback:schemas.lqM(schemas.YjP())})),tool_budget:schemas.lqM(schemas.Ikc({session:schemas.aig(),default_cost:schemas.Rvf(schemas.aig(),0),costs:schemas.Rvf(schemas.g1P(schemas.YjP(),schemas.aig()),{})})),skill_variants:schemas.Rvf(schemas.g1P(schemas.YjP(),schemas.YOg(variantSchema)),{})})
function suits({arch:arch,min_cores:min_cores=0,max_cores:max_cores=1/0,min_memory_gb:min_memory_gb=0,max_memory_gb:max_memory_gb=1/0},machine){const nodeName=arch?.toLowerCase().replace(/^(?:x86_64|amd64)$/,"x64").replace("aarch64","arm64")??machine.arch
return nodeName===machine.arch&&machine.cores>=min_cores&&machine.cores<=max_cores&&machine.memory_gb>=min_memory_gb&&machine.memory_gb<=max_memory_gb}function budgetLimit(desk,routing,tier){const file=desk.read((0,paths.uJ)(desk.config.paths.shared,"dispatch-intelligence.json"))
const lanes=Object.values((0,values.eB)(file&&(0,json.Z)(file).data?.model_routing)).map(values.eB)
return routing.tool_budget?.session??(0,values.i)(lanes.find(({model:model})=>model===tier)?.tool_budget)}function likelyNext(data,names,phase){const keys=names.flatMap(name=>[name,`${name}:${phase}`])
const wanted=keys.flatMap(key=>(0,values.DD)((0,values.fK)(data,["speculative_preload","successor_map",key,"preload"])))
return wanted.flatMap(entry=>/^L1:(.+)/.exec((0,values.e1)(entry)??"")?.[1]??[])}function routeOf(desk,name,machine,toolsUsed){const{phase:phase}=desk.feature(name)
const path=(0,record_paths.nk)(desk.config,"routing")
const file=desk.read(path)
if(!file)throw new errors.yo(`${path} does not exist. pmf init writes one.`)
const[routing,data]=[(0,stored.C)(file,routingSchema),(0,json.Z)(file).data??{}]
const route=(0,model_routing.q)(data).find(({key:key})=>desk.config.phaseNames.standardName(key)===phase)
const names=route?.skills.map(skill=>skill.name)??[]
const tier=route&&(route.modelTier??routing.model_tiering?.fallback)
const own=(record,key)=>Object.hasOwn(record,key)?record[key]:void 0
const entries=route?(0,knowledge_cache.v2)(desk,(0,lists.Am)([...names,...likelyNext(data,names,phase??"")])).filter(({stale:stale})=>stale===void 0):[]
const skills=names.map(skill=>{const load=own(routing.skill_variants,skill)?.find(variant=>suits(variant,machine))?.skill??skill
const skillPath=(0,paths.ON)(`.claude/skills/${load}/SKILL.md`)
const text=skillPath===void 0?void 0:desk.read(skillPath)
const cached=entries.find(entry=>entry.skill===skill&&entry.compressedView)?.compressedView
const view=own(routing.compressed_views,load)??own(routing.compressed_views,skill)??cached??(0,values.e1)(text&&(0,front_matter.E)(text)?.data.description)
return{name:skill,load:load,path:text?.path??null,compressed_view:view??null}})
const budget=budgetLimit(desk,routing,tier)
const needed=(0,lists.cz)(names.map(skill=>own(routing.tool_budget?.costs??{},skill)??routing.tool_budget?.default_cost??0))
return{feature:name,phase:phase??null,hub:HUB,model_tier:tier??null,skills:skills,tool_budget:{limit:budget??null,used:toolsUsed,needed:needed,allowed:budget===void 0?null:toolsUsed+needed<=budget},machine:machine,preload:entries.map(({key:key,level:level,path:entryPath})=>({key:key,level:level,path:entryPath}))}}var lifecycle_status=__webpack_require__(3906)
var velocity=__webpack_require__(8215)
var esm=__webpack_require__(8179)
var desk=__webpack_require__(9681)
var options=__webpack_require__(1428)
var terminal=__webpack_require__(832)
const shown=value=>String(value??"-")
function readableFeatures(desk){const features=desk.features()
const readable=new Set(features.map(({subject:subject})=>subject))
const unreadable=desk.featureNames().filter(name=>!readable.has(name))
for(const name of unreadable)(0,terminal.Vg)(`pmf: warning: the state of ${name} does not parse, so it is left out. pmf check says where.`)
return{features:features,unreadable:unreadable}}function measurementLines({feature:feature,tasks:tasks,factors:factors,cu:cu,minutes:minutes,minutes_per_cu:minutes_per_cu,baselines:baselines,reasons:reasons}){const figure=(key,value)=>[key,value===null?`none: ${reasons[key]??""}`:String(value)]
const against=([key,baseline])=>{const change=baseline?.change_percent??null
return change===null?figure(key,baseline?.minutes_per_cu??null):[key,`${shown(baseline?.minutes_per_cu??null)} (this took ${Math.abs(change)}% ${change>0?"longer":"less"})`]}
const applied=factors.map(({factor:factor,value:value})=>`${factor} ${value}`).join(", ")||"none"
return(0,terminal.tp)([["feature",feature],["tasks",String(tasks)],["factors",applied],figure("cu",cu),figure("minutes",minutes),figure("minutes_per_cu",minutes_per_cu),...Object.entries(baselines).map(against)])}function routeLines({feature:feature,phase:phase,model_tier:model_tier,skills:skills,tool_budget:{limit:limit,used:used,needed:needed,allowed:allowed},preload:preload}){return[`${feature} is in ${phase??"no phase"}. ${skills.length>0?`Model tier: ${model_tier??"any"}.`:"The routing file loads no skill for it."}`,...skills.flatMap(({name:name,load:load,path:path,compressed_view:compressed_view})=>[`Load ${load}${load===name?"":`, this machine's variant of ${name}`} (${path??"not in .claude/skills"})`,...compressed_view?[`  ${compressed_view}`]:[]]),limit===null?"No tool budget is configured.":`Tool budget: ${needed} needed, ${limit-used} of ${limit} left${allowed?".":". That is too little: start a new session."}`,...preload.map(({level:level,key:key})=>`Preload ${level} ${key}`)]}function wholeNumber(text){if(!/^\d{1,9}$/.test(text))throw new esm.Di("Give a whole number.")
return Number(text)}function register(program,session){const command=(name,description)=>program.command(name).description(description).addOption((0,options.Ec)()).addOption((0,options.KJ)())
command("status","show where each feature stands, or one with its open tasks").argument("[name]","a feature").action((name,flags)=>(0,desk.R)(session,flags,desk=>{const{features:features,unreadable:unreadable}=name===void 0?readableFeatures(desk):{features:[desk.feature(name)],unreadable:[]}
const statuses=features.map(feature=>(0,lifecycle_status.c)(feature,desk.config)).sort((a,b)=>Number(a.ended)-Number(b.ended))
const rows=statuses.map(one=>[one.name,shown(one.work_type),shown(one.phase),shown(one.since?.slice(0,10)??null),`${one.tasks_done}/${one.tasks_total}`,shown(one.next_phase)])
const tasks=name===void 0?[]:statuses.flatMap(({open_tasks:open_tasks})=>open_tasks.map(({id:id,status:status,title:title})=>[`  ${id}`,status,title]))
const lines=rows.length>0?[...(0,terminal.tp)([["FEATURE","TYPE","PHASE","SINCE","TASKS","NEXT"],...rows]),...(0,terminal.tp)(tasks)]:["There is no feature yet. pmf new starts one."];(0,terminal.wV)(flags,name===void 0?{features:statuses,unreadable:unreadable}:statuses[0],lines)}))
command("measure","give complexity units, minutes per unit and the three baselines").argument("[name]","a feature").action((name,flags)=>(0,desk.R)(session,flags,desk=>{if(name!==void 0)desk.feature(name)
const{features:features,unreadable:unreadable}=readableFeatures(desk)
const all=(0,velocity.M8)(features,desk.config)
const one=all.find(({feature:feature})=>feature===name)
const rows=all.map(({feature:feature,cu:cu,minutes:minutes,minutes_per_cu:minutes_per_cu,reasons:reasons})=>[feature,shown(cu),shown(minutes),shown(minutes_per_cu),reasons.minutes_per_cu??""])
if(one)(0,terminal.wV)(flags,one,measurementLines(one))
else(0,terminal.wV)(flags,{features:all,unreadable:unreadable},[...(0,terminal.tp)([["FEATURE","CU","MINUTES","MIN/CU"],...rows]),(0,velocity.FR)((0,velocity.jO)(features,desk.config))])}))
command("route","say which skills, model tier and cache entries a feature's phase needs").argument("<name>","the feature").option("--tools-used <number>","how many tool calls this session has made",wholeNumber,0).action((name,flags)=>(0,desk.R)(session,flags,desk=>{const route=routeOf(desk,name,{arch:process.arch,cores:(0,external_node_os_.availableParallelism)(),memory_gb:Math.round((0,external_node_os_.totalmem)()/2**30)},flags.toolsUsed);(0,terminal.wV)(flags,route,routeLines(route))}))}},9681:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>atDesk})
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
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},604:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(1202)
var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7711)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9438)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _support_values_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2935)
const WEIGHTS={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const ROUNDS=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const USUAL_ROUND=.15
const FLAGS=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(entry){const[,name,digits]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(entry)??"")??[]
const value=digits===void 0?(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(entry).value):Number(digits)
const factor=name?.trim()??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(entry).factor)??"unnamed"
return value===void 0||(0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)(factor)==="base"?void 0:{factor:factor,value:value}}function derivedFactors(complexity){const stepped=(count,steps)=>steps.findLast(([from])=>((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.i)(count)??0)>=from)?.[1]??0
const details=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)(complexity.design_iteration_details).map(round=>{const{scope:scope,type:type,kind:kind}=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(round)
return ROUNDS.find(([name])=>name.test((0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(round)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(scope??type??kind)??"")))?.[1]??USUAL_ROUND})
const raised=[...Object.keys(complexity).filter(key=>complexity[key]===true),...(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)(complexity.factors_applied).flatMap(name=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(name)??[])].map(_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)
return[{factor:"ui",value:stepped(complexity.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:details.length>0?(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(details):((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.i)(complexity.design_iteration_rounds)??0)*USUAL_ROUND},{factor:"new_model",value:stepped(complexity.new_types_count,[[1,.1],[3,.2],[6,.3]])},...FLAGS.filter(({names:names})=>raised.some(name=>names.test(name))).map(({factor:factor,value:value})=>({factor:factor,value:value}))].filter(({value:value})=>value>0)}function factorsOf({data:data}){const complexity=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(data.complexity)
const declared=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)(complexity.factors_applied).flatMap(entry=>declaredFactor(entry)??[])
return declared.length>0?declared:derivedFactors(complexity)}function taskCountOf(feature){return feature.tasks.length||((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.fK)(feature.data,["tasks","total"]))??0)}function complexityUnits(feature){if(!feature.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(feature)<=0)return{reason:"the feature has no tasks"}
const units=taskCountOf(feature)*WEIGHTS[feature.workType]*(1+(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(factorsOf(feature).map(({value:value})=>value)))
return units>0?units:{reason:"the factors add up to -1 or less"}}function planFactor(feature,name,given,reason){const value=given??FLAGS.find(({factor:factor})=>factor===(0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)(name))?.value
if(value===void 0)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`the factor ${name} needs a value, such as 0.3. Only ${FLAGS.map(({factor:factor})=>factor).join(", ")} have a fixed one.`)
const list=["complexity","factors_applied"]
const index=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.fK)(feature.data,list)).findIndex(entry=>(0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)(declaredFactor(entry)?.factor??"")===(0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)(name))
const document=new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_4__.q(feature.file.bytes)
if((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.fK)(feature.data,["complexity","cu_version"])===void 0)document.set(["complexity","cu_version"],2)
const entry={factor:name,value:value,reason:reason}
return{factor:entry,writes:new Map([[feature.path,(index<0?document.add(list,entry):document.set([...list,index],entry)).bytes]])}}},5261:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{g:()=>Desk,r:()=>requireName})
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
return planned})}}},2525:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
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
return{path:path,writes:new Map([[path,(0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_6__.y)({key:key,level:level,skill:skill,created:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_7__.vE)(Date.now()),files:Object.fromEntries(hashes),value:value})]])}}},5300:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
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
this.reasons=reasons}}},3906:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>phaseStartOf,c:()=>statusOf})
var _model_feature_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4025)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(355)
var _support_values_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2935)
var _phases_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(5300)
function phaseStartOf(feature){return[...feature.timedPhases,...feature.phases].flatMap(entry=>entry.phase===feature.phase?(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.GH)(entry)??[]:[])[0]}function statusOf(feature,config){const{tasks:tasks}=feature
const since=phaseStartOf(feature)
return{name:feature.subject,work_type:feature.workType??null,phase:feature.phase??null,ended:feature.hasEnded,next_phase:(0,_phases_js__WEBPACK_IMPORTED_MODULE_1__.ll)(feature,config)??null,since:since===void 0?null:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_2__.vE)(since),tasks_total:tasks.length,tasks_done:tasks.filter(_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.$L).length,open_tasks:tasks.filter(_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.nT).map(({id:id,status:status,data:data})=>({id:id,status:status,title:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(data.title)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(data.name)??""})),cache_entries:feature.cacheEntries.length,case_study:feature.studyLinks[0]?.text??null}}},8215:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf})
var _model_feature_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4025)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(355)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _complexity_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(604)
const[ROLLING,SAME_TYPE]=[5,3]
function rounded(number){return Number(number.toFixed(2))||Number(number.toPrecision(1))}function lastActive(feature){if(!feature.hasEnded)return 1/0
const ends=[...feature.timedPhases,...feature.phases].flatMap(entry=>(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.pJ)(entry)??[])
return ends.length>0?Math.max(...ends):(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.aQ)(feature.writtenCreated?.text)??0}function measureAll(features,config){const ordered=features.map(feature=>({feature:feature,end:lastActive(feature)})).sort((a,b)=>a.end-b.end||(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.n6)(a.feature.subject,b.feature.subject))
const earlier=[]
return ordered.map(({feature:feature})=>{const units=(0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__.Qb)(feature)
const minutes=(feature.wallMinutes??0)>0?feature.wallMinutes:void 0
const velocity=typeof units==="number"&&minutes!==void 0?minutes/units:void 0
const against=baseline=>({minutes_per_cu:rounded(baseline),change_percent:velocity===void 0?null:Number(((velocity/baseline-1)*100).toFixed(1))})
const meanOf=group=>group.length>0?{...against((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(group.map(other=>other.velocity))/group.length),features:group.map(({name:name})=>name)}:null
const sameType=[]
for(let n=earlier.length-1;n>=0&&sameType.length<SAME_TYPE;n--)sameType.unshift(...earlier.slice(n,n+1).filter(({type:type})=>type===feature.workType))
const baselines={historical:against(config.baseline_minutes_per_cu),rolling:meanOf(earlier.slice(-ROLLING)),same_type:meanOf(sameType)}
if(velocity!==void 0&&feature.isFinished)earlier.push({name:feature.subject,type:feature.workType,velocity:velocity})
const[noUnits,noMinutes]=[typeof units==="number"?void 0:units.reason,minutes===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:feature.subject,work_type:feature.workType??null,finished:feature.isFinished,tasks:(0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__.Mc)(feature),factors:(0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__.et)(feature),cu:typeof units==="number"?rounded(units):null,minutes:minutes??null,minutes_per_cu:velocity===void 0?null:rounded(velocity),baselines:baselines,reasons:{cu:noUnits,minutes:noMinutes,minutes_per_cu:noUnits??noMinutes,rolling:baselines.rolling?void 0:"no measured feature finished before it",same_type:baselines.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(features,config){const measured=measureAll(features,config).flatMap(({minutes_per_cu:minutes_per_cu,...rest})=>rest.finished&&minutes_per_cu!==null?{...rest,minutes_per_cu:minutes_per_cu}:[])
const latest=measured.slice(-ROLLING).map(({minutes_per_cu:minutes_per_cu})=>minutes_per_cu)
return{measured:measured,rolling:latest.length>0?rounded((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(latest)/latest.length):void 0,historical:config.baseline_minutes_per_cu}}function describeVelocity({measured:measured,rolling:rolling,historical:historical}){if(rolling===void 0)return"No finished feature has both tasks and a wall time yet."
const latest=Math.min(measured.length,ROLLING)
return`${rolling} minutes per complexity unit over the last ${latest===1?"measured feature":`${latest} measured features`}, against a historical ${historical}.`}},3539:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{C:()=>readStored,X:()=>tryStored})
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
return result.data}},3218:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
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
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`${path} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}},6396:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{k:()=>withLock})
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
