"use strict"
exports.id=342
exports.ids=[342]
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
exports.Io=distance},3827:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var complexity=__webpack_require__(604)
var gate=__webpack_require__(4631)
var json_document=__webpack_require__(1202)
var model_feature=__webpack_require__(4025)
var dates=__webpack_require__(355)
var errors=__webpack_require__(9438)
var values=__webpack_require__(2935)
var words=__webpack_require__(4040)
function countUp(document,feature,key,by){const count=(0,values.i)((0,values.fK)(feature.data,["tasks",key]))
if(count!==void 0&&by!==0)document.set(["tasks",key],count+by)}function planTask(feature,title,givenId){const ids=feature.tasks.map(task=>task.id)
const id=givenId??`T${ids.reduce((highest,other)=>Math.max(highest,Number(/^T(\d{1,9})$/i.exec(other)?.[1]??0)),0)+1}`
if(ids.includes(id))throw new errors.yo(`${feature.subject} has a task ${id} already. Choose another id, or leave --id out.`)
const document=new json_document.q(feature.file.bytes).add(feature.taskListPath,{id:id,title:title,status:"pending"})
countUp(document,feature,"total",1)
return{id:id,writes:new Map([[feature.path,document.bytes]])}}function planTaskEnd(feature,givenId,end){const task=feature.tasks.find(({id:id})=>id===givenId)??feature.tasks.find(({id:id})=>id.toLowerCase()===givenId.toLowerCase())
if(!task){const help=(0,words.au)(givenId,feature.tasks.map(({id:id})=>id))||` pmf status ${feature.subject} lists them.`
throw new errors.yo(`${feature.subject} has no task ${(0,words.hD)(givenId)}.${help}`)}const document=new json_document.q(feature.file.bytes)
const{status:status,...facts}=end
const isNewlyDone=status==="done"&&!(0,model_feature.$L)(task)
const word=status==="done"?feature.tasks.find(model_feature.$L)?.data.status??status:status
const fields={...isNewlyDone||status==="deferred"?{status:word}:{},...isNewlyDone&&{completed_at:(0,dates.vE)(Date.now())},...facts}
for(const[key,value]of Object.entries(fields))if(value!==void 0)document.set([...task.keyPath,key],value)
countUp(document,feature,"completed",Number(status==="done")-Number((0,model_feature.$L)(task)))
return{id:task.id,writes:new Map([[feature.path,document.bytes]])}}var esm=__webpack_require__(8179)
var desk=__webpack_require__(9681)
var options=__webpack_require__(1428)
var terminal=__webpack_require__(832)
function share(text){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(text))throw new esm.Di("Give a number from 0 to 1.")
return Number(text)}function register(program,session){const task=program.command("task").description("add, finish or defer a feature's tasks")
const subcommand=(name,description)=>task.command(name).description(description).argument("<name>","the feature").addOption((0,options.Ec)()).addOption((0,options.KJ)())
const end=(name,given,flags,change)=>(0,desk.R)(session,flags,async desk=>{const{id:id}=await desk.change(()=>planTaskEnd(desk.feature(name),given,change));(0,terminal.wV)(flags,{feature:name,id:id,status:change.status},[`${name}: ${id} is ${change.status}.`])})
subcommand("add","add a pending task").argument("<title>","what is to be done",options.aX).option("--id <id>","instead of the next T number",options.aX).action((name,title,flags)=>(0,desk.R)(session,flags,async desk=>{const{id:id}=await desk.change(()=>(0,gate.G)(desk,planTask(desk.feature(name),title,flags.id)));(0,terminal.wV)(flags,{feature:name,id:id,status:"pending"},[`${name}: added ${id}.`])}))
subcommand("done","mark a task done").argument("<id>","the task").option("--commit <id>","the commit that did it",options.aX).action((name,id,flags)=>end(name,id,flags,{status:"done",commit:flags.commit}))
subcommand("defer","leave a task for later, so that the feature can finish").argument("<id>","the task").option("--reason <text>","why",options.aX).action((name,id,flags)=>end(name,id,flags,{status:"deferred",reason:flags.reason}))
program.command("factor").description("declare what makes a feature harder, for its complexity units").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",options.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",options.aX).addOption((0,options.Ec)()).addOption((0,options.KJ)()).addHelpText("after",(0,options.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((name,factorName,value,flags)=>(0,desk.R)(session,flags,async desk=>{const{factor:factor}=await desk.change(()=>(0,complexity.R_)(desk.feature(name),factorName,value,flags.reason));(0,terminal.wV)(flags,{feature:name,...factor},[`${name}: ${factor.factor} adds ${factor.value}.`])}))}},9681:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>atDesk})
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
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},771:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{RR:()=>LAYERS,d$:()=>FAIL_ON,oC:()=>SEVERITIES})
const SEVERITIES=["error","warning","advisory"]
const LAYERS=["write","pr","cycle"]
const FAIL_ON=["error","warning","never"]},6176:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fo:()=>requireCommit,fE:()=>isShallow,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9438)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
function isCommitId(text){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text)}function shortId(id){return id.slice(0,8)}function findCommit(git,ref){return git.ask(["rev-parse","--verify","--quiet","--end-of-options",`${ref}^{commit}`])}function requireCommit(git,ref){const id=findCommit(git,ref)
if(id===void 0||!isCommitId(id))throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(ref)} names no commit in this repository. Check its spelling, or fetch it first.`)
return id}function findMergeBase(git,a,b){return git.ask(["merge-base","--end-of-options",a,b])}function requireMergeBase(git,baseRef,headRef){const base=findMergeBase(git,baseRef,headRef)
if(base!==void 0)return base
for(const ref of[baseRef,headRef])requireCommit(git,ref)
const mend=isShallow(git)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(baseRef)} and ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(headRef)} have no merge base. ${mend}`)}function isShallow(git){return git.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(git,ids){const answers=git.bytes(["cat-file","--batch-check","--buffer"],{input:ids.map(id=>`${id}\n`).join("")})
return new Set([...answers.toString().matchAll(/^(\w+) missing$/gm)].flatMap(match=>match[1]??[]))}},604:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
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
return planned})}}},4631:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{G:()=>passGates})
var _engine_judge_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(7451)
var _report_report_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(5400)
var _run_world_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6859)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(8128)
var _tree_overlay_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6202)
var _refusal_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(2226)
async function passGates({options:options,config:config},plan){const base=await options.repository.workingTree()
const trial={head:(0,_tree_overlay_js__WEBPACK_IMPORTED_MODULE_0__.L)(base,plan.writes),base:base,config:config,world:(0,_run_world_js__WEBPACK_IMPORTED_MODULE_1__.c)(options.repository,options.lookUpFor(config)),isFocused:true}
const reports=[await(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__.S)({...trial,layer:"write"}),await(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_2__.S)({...trial,layer:"pr"})]
const errors=reports.flatMap(_report_report_js__WEBPACK_IMPORTED_MODULE_3__.FN).filter(({severity:severity})=>severity==="error")
if(errors.length>0)throw new _refusal_js__WEBPACK_IMPORTED_MODULE_4__.P((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__.pD)(errors,({message:message})=>message))
return plan}},2226:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{P:()=>Refusal})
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
return result.data}},5400:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{E1:()=>tallyLines,FN:()=>newFindings,Ln:()=>gravestFirst,WE:()=>passes,XE:()=>verdictDetail,Yo:()=>skipGroups,aZ:()=>narrowedTo,on:()=>oldFindings,ur:()=>severityCounts,vk:()=>coverage,zD:()=>inventoryLine})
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
return{...report,findings:report.findings.filter(isWanted),resolved:report.resolved?.filter(isWanted)}}},6396:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{k:()=>withLock})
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
