"use strict"
exports.id=697
exports.ids=[697]
exports.modules={3936:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var json_document=__webpack_require__(1202)
var vocabulary=__webpack_require__(7711)
var dates=__webpack_require__(355)
var errors=__webpack_require__(9438)
var values=__webpack_require__(2935)
var words=__webpack_require__(4040)
var log_entry=__webpack_require__(1613)
var citations=__webpack_require__(337)
var model_feature=__webpack_require__(4025)
var paths=__webpack_require__(1010)
var phases=__webpack_require__(5300)
function followStatus(document,{data:data},status){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,vocabulary.AU)((0,values.e1)(data.status)??"")))document.set(["status"],status)}function linkStudy(document,feature,path){document.set((0,values.Gv)(feature.data.case_study)?["case_study","case_study_path"]:["case_study"],path)
if(feature.data.case_study_type===model_feature.uc)document.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function recordFacts(document,feature,{pr:pr,caseStudy:caseStudy,noCaseStudy:noCaseStudy,noCacheHits:noCacheHits,cancel:cancel}){if(pr!==void 0){const number=(0,citations.lr)(pr)
if(number===void 0)throw new errors.yo(`${(0,words.hD)(pr)} is no pull request number. Give one such as 12.`)
document.set(["phases",(0,phases.or)(feature,"merge"),"pr_number"],number)}if(caseStudy!==void 0){const path=(0,paths.gU)(caseStudy)?caseStudy:(0,paths.ON)(caseStudy)
if(!path)throw new errors.yo(`${(0,words.hD)(caseStudy)} is not inside the repository. Give the study's path from its root.`)
if(!(0,paths.gU)(path)&&!/\.mdx?(?:#|$)/i.test(path))throw new errors.yo(`${(0,words.hD)(caseStudy)} is no Markdown file. Give the path of the study itself.`)
linkStudy(document,feature,path)}if(noCaseStudy!==void 0)document.set(["case_study_type"],model_feature.uc).set(["case_study_exempt_reason"],noCaseStudy)
if(noCacheHits!==void 0)document.set(["cache_hits_exempt_reason"],noCacheHits)
if(cancel!==void 0)document.set(["cancelled_reason"],cancel)}var smoke_evidence=__webpack_require__(4389)
var lists=__webpack_require__(8128)
const FROM_PHASES="phases"
const hasOurTotal=({data:data})=>(0,values.fK)(data,["timing","total_wall_time_source"])===FROM_PHASES
function minutesIn(entry,until){const[start,end=until]=[(0,model_feature.GH)(entry),(0,model_feature.pJ)(entry)]
return start===void 0||end===void 0?void 0:Math.max(end-start,0)/6e4+((0,values.i)(entry.data.earlier_minutes)??0)}const inHundredths=minutes=>Math.max(Math.ceil(minutes*100-1e-6),1)/100
function timeMove(document,feature,to,now){const entryOf=phase=>feature.timedPhases.find(entry=>entry.phase===phase)
const pathOf=(phase,key)=>["timing","phases",entryOf(phase)?.key??(0,phases.or)(feature,phase),key]
const uses=key=>feature.timedPhases.some(({data:data})=>key in data)
const left=feature.phase===void 0?void 0:entryOf(feature.phase)
if(feature.phase!==void 0&&!(left&&(0,model_feature.pJ)(left)!==void 0))document.set(pathOf(feature.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,dates.vE)(now))
const earlier=entryOf(to)
const earlierMinutes=earlier&&minutesIn(earlier)
if(earlierMinutes!==void 0)document.set(pathOf(to,"earlier_minutes"),inHundredths(earlierMinutes)).remove(pathOf(to,"ended_at")).remove(pathOf(to,"completed_at"))
document.set(pathOf(to,"started_at"),(0,dates.vE)(now))}function totalWallTime(document,feature,now,isEnd){const worked=feature.timedPhases.filter(entry=>!isEnd(entry.phase)&&((0,model_feature.GH)(entry)??(0,model_feature.pJ)(entry))!==void 0)
const spans=worked.flatMap(entry=>minutesIn(entry,entry.phase===feature.phase?now:void 0)??[])
const isWhole=spans.length===worked.length&&worked.some(({phase:phase})=>phase===feature.phase)
if(!isWhole||(feature.wallMinutes??0)>0&&!hasOurTotal(feature))return
document.set(["timing","total_wall_time_minutes"],inHundredths((0,lists.cz)(spans))).set(["timing","total_wall_time_source"],FROM_PHASES)}function dropWallTime(document,feature){if(hasOurTotal(feature))document.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}const isEnd=phase=>phase===vocabulary.Wz||phase===vocabulary.gD
function planAdvance(desk,name,move){const feature=desk.feature(name)
const{to:to,skipped:skipped,isForward:isForward}=destination(desk,feature,move)
if(isForward&&(to==="merge"||skipped.includes("merge")))(0,smoke_evidence.q6)(desk)
const now=Date.now()
const document=new json_document.q(feature.file.bytes)
const spell=phase=>(0,phases.or)(feature,phase)
const isSettled=phase=>feature.phases.some(entry=>entry.phase===phase&&vocabulary.H9.has(entry.status??""))
const mark=(phase,fields)=>{for(const[key,value]of Object.entries(fields))if(value!==void 0)document.set(["phases",spell(phase),key],value)}
document.set([feature.writtenPhase?.key??"current_phase"],spell(to))
if(feature.phase!==void 0&&!feature.hasEnded&&!isSettled(feature.phase))mark(feature.phase,isForward?{status:"complete",completed_at:(0,dates.vE)(now)}:{status:to===vocabulary.gD?vocabulary.gD:"pending"})
for(const phase of skipped.filter(one=>!isSettled(one)))mark(phase,{status:"skipped",reason:move.reason})
if((0,values.fK)(feature.data,["phases",spell(to),"status"])==="skipped"&&!isEnd(to))document.remove(["phases",spell(to),"reason"])
if(!isEnd(to))mark(to,{status:"in_progress",started_at:(0,dates.vE)(now)})
else if(!isSettled(to)&&feature.phases.some(({phase:phase})=>phase===to))mark(to,{status:"complete"})
timeMove(document,feature,to,now)
if(isEnd(to))totalWallTime(document,feature,now,isEnd)
else if(feature.hasEnded)dropWallTime(document,feature)
if(feature.hasEnded)document.remove(["cancelled_reason"])
if(isEnd(to)||feature.hasEnded)followStatus(document,feature,isEnd(to)?spell(to):"in_progress")
recordFacts(document,feature,move)
const why=move.cancel??move.reason
const summary=`Moved ${feature.phase===void 0?"":`from ${feature.phase} `}to ${to}${skipped.length>0?`, skipping ${(0,words.KE)(skipped,"and")}`:""}${why===void 0?".":`: ${why}`}`
const log=(0,log_entry.xK)(desk,name,(0,log_entry.A6)({eventType:"phase_transition",phase:spell(to),summary:summary},now),spell(to))
return{writes:new Map([...log,[feature.path,document.bytes]]),from:feature.writtenPhase?.text,to:spell(to),skipped:skipped}}function destination({config:config},feature,{to:wanted,reason:reason,cancel:cancel}){const{subject:subject,phase:from}=feature
if(from!==void 0&&wanted===void 0&&cancel===void 0)(0,phases.hV)(from,config)
const to=cancel===void 0?wanted===void 0?(0,phases.ll)(feature,config):(0,phases.hV)(wanted,config):vocabulary.gD
if(to===void 0||to===vocabulary.gD&&feature.hasEnded)throw new errors.yo(`${subject} is ${from??""} already. To reopen it, give --to PHASE and --reason.`)
if(to===from)throw new errors.yo(`${subject} is in ${to} already. Name another phase, or leave --to out.`)
if(to===vocabulary.gD){if(cancel===void 0)throw new errors.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:to,skipped:[],isForward:false}}const route=(0,phases.zo)(feature,config,from,to)
const[start,end]=[route.indexOf(from??""),route.indexOf(to)]
const isForward=start<end
const skipped=route.slice(start+1,Math.max(end,0)).filter(phase=>(0,phases.I$)(feature.workType,config).includes(phase))
if(reason===void 0&&(!isForward||skipped.length>0))throw new errors.yo(`moving ${subject} to ${to} ${isForward?`skips ${(0,words.KE)(skipped,"and")}`:"goes back"}. Say why with --reason.`)
return{to:to,skipped:skipped,isForward:isForward}}var velocity=__webpack_require__(8215)
const NOT_STATED="Not stated yet."
function figuresOf(feature,desk){const oneDecimal=number=>Number(number.toFixed(1))
const phases=feature.timedPhases.flatMap(entry=>{const minutes=minutesIn(entry)
return minutes===void 0?[]:{phase:entry.phase.replace(/\W/g,"_"),minutes:minutes}})
const measurement=(0,velocity.M8)(desk.features(),desk.config).find(one=>one.feature===feature.subject)
const misses=feature.cacheEntries.filter(entry=>(0,values.eB)(entry).type==="miss").length
const rows=[...phases.map(({phase:phase,minutes:minutes})=>[`Minutes in ${phase}`,oneDecimal(minutes),"T1"]),[feature.wallMinutes?"Minutes in all":"Minutes so far",feature.wallMinutes||(phases.length>0?oneDecimal((0,lists.cz)(phases.map(({minutes:minutes})=>minutes))):void 0),"T1"],["Tasks done",`${feature.tasks.filter(model_feature.$L).length} of ${feature.tasks.length}`,"T1"],["Cache hits",feature.cacheEntries.length-misses,"T1"],["Cache misses",misses,"T1"],["Complexity units",measurement?.cu,"T2"],["Minutes per unit",measurement?.minutes_per_cu,"T2"]]
return rows.flatMap(([name,value,tier])=>value===null||value===void 0?[]:[[name,value,tier]])}function planStudy(desk,name,fields){const feature=desk.feature(name)
const own=feature.studyLinks.find(({key:key,text:text})=>key!=="parent_case_study"&&!(0,paths.gU)(text))
const path=own&&(0,paths.ON)(own.text.split("#",1).join())||(0,paths.uJ)(desk.config.paths.studies,`${name}-case-study.md`)
if(desk.read(path))throw new errors.yo(`${path} exists already, and was left as it is. Edit it, or remove it to start again.`)
const frontMatter={date_written:(0,dates.vE)(Date.now()).slice(0,10),feature:name,work_type:feature.workType??NOT_STATED,dispatch_pattern:fields.dispatchPattern??NOT_STATED,success_metrics:fields.successMetrics??NOT_STATED,kill_criteria:fields.killCriteria??NOT_STATED}
const merged=(0,citations.Rr)(feature,desk.config).flatMap(({ref:ref})=>ref.repository===void 0?` It was merged in PR #${ref.number}.`:[])
const blocks=[["---",...Object.entries(frontMatter).map(([key,value])=>`${key}: ${JSON.stringify(value)}`),"---"].join("\n"),`# ${name}`,"## The problem\n\n\x3c!-- Who had it, and how you knew. --\x3e","## What was done\n\n\x3c!-- The approach, and what was tried and dropped. --\x3e",`## Figures\n\nThese come from the feature's state.${merged.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(feature,desk).map(row=>`| ${row.join(" | ")} |`)].join("\n"),"## Outcome\n\n\x3c!-- The success metrics against their baselines. Tag each figure with its tier. --\x3e","## What to do differently\n\n\x3c!-- What the next feature should take from this one. --\x3e"]
const writes=new Map([[path,Buffer.from(`${blocks.join("\n\n")}\n`)]])
if(!own){const document=new json_document.q(feature.file.bytes)
linkStudy(document,feature,path)
writes.set(feature.path,document.bytes)}return{writes:writes,path:path}}var gate=__webpack_require__(4631)
var record_paths=__webpack_require__(4535)
var lifecycle_desk=__webpack_require__(5261)
function planFeature(desk,name,writtenType){(0,lifecycle_desk.r)(name,"a feature")
const type=(0,vocabulary.Fs)(writtenType)
if(!type)throw new errors.yo(`${(0,words.hD)(writtenType)} is no work type.${(0,words.au)(writtenType,vocabulary.AQ)||` Use ${(0,words.KE)(vocabulary.AQ)}.`}`)
const taken=desk.featureNames().find(other=>other.toLowerCase()===name.toLowerCase())
if(taken!==void 0)throw new errors.yo(`the feature ${(0,words.hD)(taken)} exists already. Choose another name, or go on with pmf advance.`)
const now=Date.now()
const started_at=(0,dates.vE)(now)
const[phase="implement"]=(0,phases.I$)(type,desk.config)
const state={name:name,work_type:type,current_phase:phase,created:started_at,phases:{[phase]:{status:"in_progress",started_at:started_at}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:started_at,phases:{[phase]:{started_at:started_at}}},cache_hits:[]}
const log=(0,log_entry.xK)(desk,name,(0,log_entry.A6)({eventType:"phase_started",phase:phase,summary:`Started as ${type}.`},now),phase)
return{phase:phase,writes:new Map([...log,[(0,record_paths.BQ)(desk.config,name),(0,json_document.y)(state)]])}}var esm=__webpack_require__(8179)
var desk=__webpack_require__(9681)
var options=__webpack_require__(1428)
var terminal=__webpack_require__(832)
function waiver(flags,description){return Object.assign(new esm.c$(flags,description).argParser(options.aX),{negate:false})}function register(program,session){program.command("new").description("start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,words.KE)(vocabulary.AQ),"feature").addOption((0,options.Ec)()).addOption((0,options.KJ)()).addHelpText("after",(0,options.K1)({"pmf new guest-checkout --type enhancement":"starts in the phase tasks"})).action((name,flags)=>(0,desk.R)(session,flags,async desk=>{const{phase:phase,writes:writes}=await desk.change(()=>planFeature(desk,name,flags.type));(0,terminal.wV)(flags,{feature:name,phase:phase,files:[...writes.keys()]},[`Started ${name} in ${phase}. Commit ${(0,words.KE)([...writes.keys()],"and")}.`])}))
program.command("advance").description("move a feature to its next phase, unless a gate would reject that").argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",options.aX).option("--pr <number>","the pull request that merged it").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption(new esm.c$("--cancel <reason>","end the feature without finishing it").argParser(options.aX).conflicts("to")).addOption((0,options.Ec)()).addOption((0,options.$L)()).addOption((0,options.KJ)()).addHelpText("after",(0,options.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((name,flags)=>(0,desk.R)(session,flags,async desk=>{const{from:from=null,to:to,skipped:skipped,writes:writes}=await desk.change(()=>(0,gate.G)(desk,planAdvance(desk,name,flags)));(0,terminal.wV)(flags,{feature:name,from:from,to:to,skipped:skipped,files:[...writes.keys()]},[`${name}: ${from??"no phase"} \u2192 ${to}${skipped.length>0?`, skipping ${(0,words.KE)(skipped,"and")}`:""}. Commit its state and log within ${desk.config.freshness_minutes} minutes.`])}))
program.command("case-study").description("start a feature's case study from its measured figures, and link it").argument("<name>","the feature").option("--success-metrics <text>","what would show that it worked",options.aX).option("--kill-criteria <text>","what would show that it should be undone",options.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",options.aX).addOption((0,options.Ec)()).addOption((0,options.KJ)()).action((name,flags)=>(0,desk.R)(session,flags,async desk=>{const{path:path,writes:writes}=await desk.change(()=>planStudy(desk,name,flags))
const advice=writes.get(path)?.includes(NOT_STATED)?`, and the fields that say "${NOT_STATED}"`:".";(0,terminal.wV)(flags,{feature:name,path:path},[`Wrote ${path}. Fill in its sections${advice}`])}))}},771:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{RR:()=>LAYERS,d$:()=>FAIL_ON,oC:()=>SEVERITIES})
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
return{factor:entry,writes:new Map([[feature.path,(index<0?document.add(list,entry):document.set([...list,index],entry)).bytes]])}}},4631:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{G:()=>passGates})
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
return plan}},4389:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1202)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(355)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(1010)
var _read_stored_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(3539)
var _refusal_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(2226)
const VALID_HOURS=72
const CLOCK_SKEW_MS=5*6e4
const evidenceSchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({runs:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({status:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),timestamp:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),command:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.L5J())}))})
function evidencePath({config:config},profile){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(config.paths.smoke,`${profile}.json`)}function runsOf(desk,profile){const file=desk.read(evidencePath(desk,profile))
return file?(0,_read_stored_js__WEBPACK_IMPORTED_MODULE_2__.C)(file,evidenceSchema).runs:[]}function planEvidence(desk,profile,run){runsOf(desk,profile)
const path=evidencePath(desk,profile)
const bytes=desk.read(path)?.bytes??(0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__.y)({version:"1.0",profile:profile,runs:[]})
return{writes:new Map([[path,new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_3__.q(bytes).add(["runs"],run).bytes]])}}function requireSmokePasses(desk){const lacking=desk.config.smoke.before_merge.flatMap(profile=>{const wanted=desk.config.smoke.profiles[profile]?.command
const last=runsOf(desk,profile).findLast(({status:status,command:command=wanted})=>command===wanted&&(status==="passed"||status==="failed"))
const age=Date.now()-((0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.aQ)(last?.timestamp)??0)
if(last?.status==="passed"&&age<=VALID_HOURS*36e5&&age>=-CLOCK_SKEW_MS)return[]
const message=`the smoke profile ${profile} ${last?.status==="failed"?"failed in its last run":`has no pass from the last ${VALID_HOURS} hours`}`
return{code:"SMOKE_PASS_MISSING",message:message,hint:`Run pmf smoke ${profile}.`}})
if(lacking.length>0)throw new _refusal_js__WEBPACK_IMPORTED_MODULE_5__.P(lacking)}},8215:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf})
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
return`${rolling} minutes per complexity unit over the last ${latest===1?"measured feature":`${latest} measured features`}, against a historical ${historical}.`}},5400:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{E1:()=>tallyLines,FN:()=>newFindings,Ln:()=>gravestFirst,WE:()=>passes,XE:()=>verdictDetail,Yo:()=>skipGroups,aZ:()=>narrowedTo,on:()=>oldFindings,ur:()=>severityCounts,vk:()=>coverage,zD:()=>inventoryLine})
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
return{...report,findings:report.findings.filter(isWanted),resolved:report.resolved?.filter(isWanted)}}}}
