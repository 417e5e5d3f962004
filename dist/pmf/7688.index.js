"use strict"
exports.id=7688
exports.ids=[7688]
exports.modules={85307:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var a=s(51721)
var n=s(42271)
var r=s(84040)
var o=s(97298)
var i=s(74297)
var c=s(58284)
var d=s(67213)
var p=s(49438)
var u=s(12935)
var h=s(82046)
var f=s(59233)
var l=s(83970)
var v=s(42462)
var m=s(9764)
var w=s(10506)
var g=s(11356)
const isEnd=e=>e===n.Wz||e===n.gD
function planMove(e,t,s,a=Date.now()){const o=(0,w.uN)(e.feature(t),a,e.config)
const{to:p,skipped:l,isForward:y}=destination(e,o,s)
const _=y&&(p==="merge"||l.includes("merge"))?(0,v.sD)(e):[]
if(_.length>0)throw new i.P(_)
const $=new d.q(o.file.bytes)
const spell=e=>(0,f.o)(o,e)
const isSettled=e=>o.phases.some(t=>t.phase===e&&n.H9.has(t.status??""))
const mark=(e,t)=>{for(const[s,a]of Object.entries(t))if(a!==void 0)$.set(["phases",spell(e),s],a)}
$.set([o.writtenPhase?.key??"current_phase"],spell(p))
if(o.phase!==void 0&&!o.hasEnded&&!isSettled(o.phase))mark(o.phase,y?{status:"complete",completed_at:(0,c.vE)(a)}:{status:p===n.gD?n.gD:"pending"})
if(o.phase!==void 0&&s.waive!==void 0)mark(o.phase,{waived_reason:s.waive,waived_by:e.actor()})
for(const e of l.filter(e=>!isSettled(e)))mark(e,{status:"skipped",reason:s.reason})
if((0,u.fK)(o.data,["phases",spell(p),"status"])==="skipped"&&!isEnd(p))$.remove(["phases",spell(p),"reason"])
if(!y&&p!==n.gD&&p!=="merge"&&p!=="docs")for(const e of["gate_passed","approved_by","approved_at"])if(o.phaseData("review").approved_by!==void 0)$.remove(["phases",spell("review"),e])
if(p==="implement")for(const{data:e,keyPath:t}of o.tasks)if("opened_in"in e)$.remove([...t,"opened_in"])
if(!isEnd(p))mark(p,{status:"in_progress",started_at:(0,c.vE)(a)})
else if(!isSettled(p)&&o.phases.some(({phase:e})=>e===p))mark(p,{status:"complete"});(0,g.F_)($,o,p,a)
if(isEnd(p))(0,g.ic)($,o,a,isEnd)
else if(o.hasEnded)(0,g.XZ)($,o)
if(o.hasEnded)$.remove(["cancelled_reason"])
if(isEnd(p)||o.hasEnded)(0,m.Qk)($,o,isEnd(p)?spell(p):"in_progress");(0,m._3)($,o,s)
const b=s.cancel??s.reason
const k=`Moved ${o.phase===void 0?"":`from ${o.phase} `}to ${p}${l.length>0?`, skipping ${(0,r.KE)(l,"and")}`:""}${b===void 0?".":`: ${b}`}`
const P=(0,h.xK)(e,t,(0,h.A6)({eventType:"phase_transition",phase:spell(p),summary:k},a),spell(p))
return{writes:new Map([...P,[o.path,$.bytes]]),from:o.writtenPhase?.text,to:spell(p),skipped:l}}function planAdvance(e,t,s){const a=planMove(e,t,s)
return{...a,writes:(0,l.F)(e,t,a.writes)}}function destination({config:e},t,{to:s,reason:o,cancel:i}){const{subject:c,phase:d}=t
if(d!==void 0&&s===void 0&&i===void 0)(0,f.h)(d,e)
const u=i===void 0?s===void 0?(0,a.ll)(t,e):(0,f.h)(s,e):n.gD
if(u===void 0||u===n.gD&&t.hasEnded)throw new p.yo(`${c} is ${d??""} already. To reopen it, give --to PHASE and --reason.`)
if(u===d)throw new p.yo(`${c} is in ${u} already. Name another phase, or leave --to out.`)
if(u===n.gD){if(i===void 0)throw new p.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:u,skipped:[],isForward:false}}const h=(0,a.zo)(t,e,d,u)
const[l,v]=[h.indexOf(d??""),h.indexOf(u)]
const m=l<v
const w=h.slice(l+1,Math.max(v,0)).filter(s=>(0,a.I$)(t.workType,e).includes(s))
if(o===void 0&&(!m||w.length>0))throw new p.yo(`moving ${c} to ${u} ${m?`skips ${(0,r.KE)(w,"and")}`:"goes back"}. Say why with --reason.`)
return{to:u,skipped:w,isForward:m}}async function gatedAdvance(e,t,s){const a=await(0,o.G)(e,planAdvance(e,t,s))
const n=e.feature(t)
const r=new d.q(a.writes.get(n.path)??n.file.bytes)
for(const{code:e,item:t}of a.warnings)if(e==="PHASE_OUTPUT_MISSING")r.set(["phases",(0,f.o)(n,t),"output_missing"],true)
return{...a,writes:new Map([...a.writes,[n.path,r.bytes]])}}var y=s(83260)
var _=s(58842)
var $=s(36568)
var b=s(49405)
var k=s(78128)
const asReason=e=>({code:e.code??b.J.code,message:e.what,hint:`${(0,_.E)(e)}.`})
function unjudged(e,t){if($.hZ.includes(t)||(0,$.SZ)(e,t)||e.waiverOf(t)!==void 0)return[]
const s=`pmf approve ${e.subject} --phase ${t} --by WHO`
return[{what:`nothing shows that ${t} is done`,step:"Get a person's approval",command:s}]}function obstaclesIn(e,t,s,a){const lacksIn=a=>[...(0,$.Ge)(t,a,s,e.presentCode),...unjudged(t,a)]
const n=a.flatMap((n,r)=>{const o=r===a.length-1?[...lacksIn("docs"),...(0,y.sK)(t,s)]:[]
const i=a[r+1]==="merge"?(0,v.sD)(e):[]
return[...[...lacksIn(n),...o].map(asReason),...i].map(e=>({...e,phase:n}))})
return(0,k.pD)(n,({message:e})=>e)}function exemptionsOf(e,t){return{noCaseStudy:(0,y.eq)(e)&&e.lacksStudy?y.bo:void 0,noCacheHits:e.lacksCacheUse&&!(0,y.lC)(t)?y.DQ:void 0}}async function planFinish(e,t,s){const r=e.feature(t)
if(r.hasEnded)throw new p.yo(`${t} is ${r.phase??""} already. pmf pr records a pull request, and pmf advance --to PHASE --reason reopens it.`)
if(r.phase===void 0)throw new p.yo(`${t} has no phase. Give it one with pmf advance --to PHASE.`)
const i=(0,f.h)(r.phase,e.config)
const c=new d.q(r.file.bytes);(0,m._3)(c,r,s)
const u=e.after(new Map(c.bytes.equals(r.file.bytes)?[]:[[r.path,c.bytes]]))
const[h,v]=[u.feature(t),await u.project()]
const w=(0,a.zo)(h,e.config,i)
const g=w.slice(w.indexOf(i),w.indexOf(n.Wz))
const movingTo=s=>{const a=Date.now()
let r=u
for(const e of w.slice(w.indexOf(i)+1,w.indexOf(s)+1))r=r.after(planMove(r,t,e===n.Wz?exemptionsOf(h,v):{},a).writes)
return(0,l.F)(e,t,r.pending)}
let y=obstaclesIn(u,h,v,g)
if(y.length===0){const t=movingTo(n.Wz)
const s=await(0,o.P)(e,t)
const[a,r]=[ofSeverity(s,"error"),ofSeverity(s,"warning")]
if(a.length===0)return{writes:t,from:i,to:n.Wz,missing:y,warnings:r}
y=a.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:s,phase:g.at(-1)??i}))}const _=y[0]?.phase??i
return(0,o.G)(e,{writes:movingTo(_),from:i,to:_,missing:y})}const ofSeverity=(e,t)=>e.filter(({severity:e})=>e===t)
var P=s(94343)
var M=s(75700)
function planFeature(e,t,s){(0,M.r)(t,"a feature")
const o=(0,n.Fs)(s)
if(!o)throw new p.yo(`${(0,r.hD)(s)} is no work type.${(0,r.au)(s,n.AQ)||` Use ${(0,r.KE)(n.AQ)}.`}`)
const i=e.featureNames().find(e=>e.toLowerCase()===t.toLowerCase())
if(i!==void 0)throw new p.yo(`the feature ${(0,r.hD)(i)} exists already. Choose another name, or go on with pmf advance.`)
const u=Date.now()
const f=(0,c.vE)(u)
const[v="implement"]=(0,a.I$)(o,e.config)
const m={name:t,work_type:o,current_phase:v,created:f,phases:{[v]:{status:"in_progress",started_at:f}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:f,phases:{[v]:{started_at:f}}},cache_hits:[]}
const w=(0,h.xK)(e,t,(0,h.A6)({eventType:"phase_started",phase:v,summary:`Started as ${o}.`},u),v)
return{phase:v,writes:(0,l.F)(e,t,new Map([...w,[(0,P.BQ)(e.config,t),(0,d.y)(m)]]))}}var O=s(49567)
var x=s(48179)
var E=s(68316)
var T=s(11428)
var D=s(20485)
var S=s(90832)
var q=s(25971)
function waiver(e,t){return Object.assign(new x.c$(e,t).argParser(T.aX),{negate:false})}function withDetails(e){return e.option("--pr <number>","its pull request").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption((0,T.$L)())}function warnOf(e){for(const{code:t,message:s,hint:a}of e)(0,S.Vg)(`pmf: warning: ${t}: ${s}. ${a}`)
return e.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:s}))}async function keepPullNumber(e,t,{pr:s},r){const c=e.feature(t)
const d=c.phase!=="merge"&&(0,a.ll)(c,e.config)!==n.Wz
if(!(r instanceof i.P)||s===void 0||!d)return r
await e.change(()=>(0,o.G)(e,(0,O.KH)(e,t,s)))
return new i.P(r.reasons,"the pull request's number was recorded, and the move was refused")}async function advance(e,t,s){const{from:a,to:n,skipped:o,writes:i,warnings:c}=await e.change(()=>gatedAdvance(e,t,s)).catch(async a=>{throw await keepPullNumber(e,t,s,a)});(0,E.se)(e)
const d={feature:t,from:a??null,to:n,skipped:o,files:[...i.keys()],warnings:warnOf(c)};(0,S.wV)(s,d,[`${t}: ${a??"no phase"} \u2192 ${n}${o.length>0?`, skipping ${(0,r.KE)(o,"and")}`:""}. Commit its state and log.`,...(0,q.V)(e,t),...await(0,q.s)(e,t)])}async function finish(e,t,s){const{from:a,to:n,missing:o,writes:i,warnings:c}=await e.change(()=>planFinish(e,t,s));(0,E.se)(e)
const[d,p]=[o.length===0,[...i.keys()]]
if(!d)process.exitCode=1;(0,S.wV)(s,{feature:t,from:a,to:n,finished:d,missing:o,files:p,warnings:warnOf(c)},[`${t}: ${a===n?`stays in ${n}`:`${a} \u2192 ${n}`}.${p.length>0?` Commit ${(0,r.KE)(p,"and")}.`:""}`,...d?await(0,q.s)(e,t):[...(0,q.V)(e,t),"To finish, it still lacks:",...o.map(({phase:e,message:t,hint:s})=>`  ${e}: ${t}. ${s}`)]])}function register(e,t){(0,T.t6)(e,"new","start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,r.KE)(n.AQ),"feature").addHelpText("after",(0,T.K1)({"pmf new guest-checkout --type enhancement":"an enhancement needs no research or PRD, so it starts with its tasks"})).action((e,s)=>(0,D.$)(t,s,async t=>{const{phase:a,writes:n}=await t.change(()=>planFeature(t,e,s.type));(0,E.se)(t);(0,S.wV)(s,{feature:e,phase:a,files:[...n.keys()]},[`Started ${e} in ${a}. Commit ${(0,r.KE)([...n.keys()],"and")}.`,...(0,q.V)(t,e),...await(0,q.s)(t,e)])}))
withDetails((0,T.t6)(e,"advance","move a feature to its next phase, unless that would add an error")).argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",T.aX).option("--waive <reason>","why the phase that it leaves needs no output",T.aX).addOption(new x.c$("--cancel <reason>","end the feature without finishing it").argParser(T.aX).conflicts("to")).addHelpText("after",(0,T.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((e,s)=>(0,D.$)(t,s,t=>advance(t,e,s)))
withDetails((0,T.t6)(e,"finish","take a feature as far as its evidence allows, and say all that is missing; exit 1 until it is complete")).argument("<name>","the feature").action((e,s)=>(0,D.$)(t,s,t=>finish(t,e,s)));(0,T.t6)(e,"pr","record a feature's pull request, in any phase and with no move").argument("<name>","the feature").argument("<number>","the pull request").addOption((0,T.$L)()).action((e,s,a)=>(0,D.$)(t,a,async t=>{const{number:n}=await t.change(()=>(0,o.G)(t,(0,O.KH)(t,e,s)));(0,S.wV)(a,{feature:e,pr_number:n},[`${e}: its pull request is number ${n}.`])}))}}),91132:(function(e,t,s){s.d(t,{L:()=>c})
var a=s(83776)
var n=s(22345)
var r=s(51721)
var o=s(57379)
var i=s(42271)
function howPassed(e,t,s){const a=e.skipOf(t)
if(a?.reason!==void 0)return"skipped"
const r=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const o=!a&&r.some(e=>(0,n.GH)(e)!==void 0||i.H9.has(e.status??""))
return t===s||o||e.waiverOf(t)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===i.gD||t===i.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const n=(0,r.zo)(e,a,t,s)
const o=e.workType?(0,r.I$)(e.workType,a):[]
const c=n.slice(t===void 0?0:n.indexOf(t),n.indexOf(s)).filter(e=>e===t||o.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const d=s===i.Wz&&!c.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...c,...d].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const c=(0,a.__)(o.bm,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))}),49405:(function(e,t,s){s.d(t,{J:()=>p})
var a=s(83776)
var n=s(58842)
var r=s(91132)
var o=s(36568)
var i=s(99994)
var c=s(93547)
const d=(0,a.__)(i.qT,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const p=(0,a.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",revision:2,details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?d:r.L)(e),check:({feature:e,phase:t,how:s},{project:a,config:r,layer:i,host:d})=>{const p=s==="worked"?(0,o.Ge)(e,t,a,d.presentCode):[]
if(p.length===0)return[]
return[{item:t,severity:(0,c.S)(r).gates.enforce&&i!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${p.map(({what:e})=>e).join(", and ")}`,hint:`${p.map(n.E).join(". ")}. Or say why not: pmf waive ${e.subject} ${t} --reason TEXT.`}]}})}),99994:(function(e,t,s){s.d(t,{qT:()=>v,or:()=>m,$g:()=>isFinished,dr:()=>jsonRecords,eO:()=>logFiles,iV:()=>w,G4:()=>studiesSince,jh:()=>studyFiles})
var a=s(83776)
var n=s(49341)
var r=s(90365)
var o=s(1861)
function separateFiles({project:e,focus:t},s,a){const i=e.tree.isPlain(s)&&e.tree.ownPath(s)===s
const c=i&&e.tree instanceof r.$?e.tree.forSeparateFiles(s):e.tree
const listed=()=>a(o.M.of(c,e.config))
if(!t||!i)return{tree:c,paths:listed()}
const d=new Set(t.filter(e=>(0,n.FK)(e,s)))
return{tree:c,paths:d.size>0?listed().filter(e=>d.has(e)):[]}}var i=s(91796)
var c=s(78128)
var d=s(875)
var p=s(94343)
var u=s(3306)
var h=s(93547)
const f={features:e=>(0,u.M$)(e).featureNames().map(t=>(0,p.BQ)(e.config,t)),logs:e=>(0,u.M$)(e).logPaths(),shared:({config:e})=>(0,p.KQ)(e),studies:e=>(0,u.M$)(e).studyPaths()}
const l=(0,d.ph)(e=>{const listed=t=>separateFiles(e,(0,h.S)(e.config).paths[t],f[t])
const t=[listed("features"),listed("logs"),listed("shared"),listed("studies")]
for(const[e,s]of(0,c.$z)(t,e=>e.tree))e.readAll(s.flatMap(({paths:e})=>e))
const[s=[],r=[],o=[],i=[]]=t.map(({tree:e,paths:t})=>t.flatMap(t=>e.read(t)??[]).map(a.aJ))
return{features:s.map(e=>({...e,subject:(0,n.Vb)((0,n.yS)(e.path))})),logs:r,shared:o,studies:i}})
const v=(0,d.ph)(e=>l(e).features.map(({file:t,subject:s})=>(0,u.E_)(e.config)(t)??new a.MO("the state does not parse",s)))
const logFiles=e=>l(e).logs
const isFinished=e=>e.isFinished
const m=(0,a._M)(v,isFinished)
const jsonRecords=e=>{const{features:t,logs:s,shared:a}=l(e)
return[...t,...s,...a]}
const studyFiles=e=>l(e).studies
const w=(0,a.__)(studyFiles,({file:e})=>[e.unreadable??(0,i.KK)(e)?new a.MO("the study cannot be read",e.path):(0,u.Z)(e)])
function studiesSince(e){return(0,a.__)(w,(t,{config:s})=>{const{date:n}=t
const r=(0,h.S)(s).cutoffs[e]
if(!n)return[new a.MO("the study has no date",t.subject)]
if(n.day>=r)return[t]
return(n.otherDay??"")>=r?[new a.MO("the study's date is ambiguous",t.subject)]:[]})}}),57379:(function(e,t,s){s.d(t,{Te:()=>latestOf,bm:()=>i,xS:()=>describeMove})
var a=s(83776)
var n=s(875)
var r=s(3306)
var o=s(99994)
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,r.E_)(s)(e)?.phase??[]).at(-1)}const i=(0,n.ph)(e=>{const{change:t}=e
const s=(0,o.qT)(e)
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll(s.flatMap(e=>e instanceof a.MO?[]:oldPathOf(e)))
return(0,a.__)(o.qT,s=>{const{subject:n,path:o,phase:i}=s
const c=(0,r.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(i===void 0||c===i)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new a.MO("the earlier state has no readable phase",n)]
return[{subject:n,path:o,feature:s,from:c,to:i}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,r.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}}),83970:(function(e,t,s){s.d(t,{F:()=>withSharedFiles})
var a=s(43969)
var n=s(94343)
var r=s(3306)
var o=s(69309)
var i=s(42271)
var c=s(58284)
var d=s(47275)
var p=s(67213)
var u=s(12935)
var h=s(84040)
const statusOf=({isFinished:e,hasEnded:t},s)=>e?s:t?i.gD:"in_progress"
const registry=(e,t,{before:s,after:a})=>{const{subject:n,phase:r}=a
if(s?.phase===r)return
const o=statusOf(a,"shipped")
const i=t.findIndex(({id:e})=>e===n)
if(i<0)e.add(["features"],{id:n,name:n,status:o,phase:r})
else e.set(["features",i,"status"],o).set(["features",i,"phase"],r)}
const isMerged=e=>e!==void 0&&(e.isFinished||e.phase==="docs"&&!e.skipOf("merge")&&i.H9.has(String(e.phaseData("merge").status)))
const changeLog=(e,t,{before:s,after:n,now:r})=>{if(!isMerged(n))return
const[{subject:i,workType:c="feature"},d]=[n,(0,a.ez)(n)]
const p=t.findLastIndex(({feature:e})=>e===i)
const f=t[p]?.pr_number
if(p>=0&&f===void 0&&isMerged(s)){if(d!==void 0)e.set(["events",p,"pr_number"],d)
return}if(p>=0?f===d:isMerged(s))return
const l=n.tasks.filter(o.$L).flatMap(({data:e})=>(0,u.e1)(e.title)??[])
e.add(["events"],{timestamp:r,event_type:"merge",change_type:c,title:(0,u.e1)(n.data.title)??i,summary:(0,h.$Q)(`The ${c} ${i} is done${l.length>0?`: ${(0,h.KE)(l,"and")}`:""}.`,500),feature:i,pr_number:d})}
const monitoring=(e,t,{before:s,after:a,now:n})=>{const{subject:r,phase:c="no phase",tasks:d}=a
if(s?.phase===c)return
const p={timestamp:n,label:c,summary:s?`Moved from ${s.phase??"no phase"} to ${c}.`:`Started in ${c}.`,metrics:{tasks_total:d.length,tasks_done:d.filter(o.$L).length}}
const h={feature:r,status:statusOf(a,i.Wz),updated_at:n}
const isNamed=({feature:e,case_id:t})=>e===void 0?[t,(0,u.e1)(t)?.replace(/-\d{4}(?:-\d\d){1,2}$/,"")].includes(r):e===r
const f=t.findLastIndex(isNamed)
if(f<0){const[t,s]=[a.workType,a.writtenCreated?.text??n]
e.add(["cases"],{case_id:r,title:r,work_type:t,started_at:s,...h,snapshots:[p]})
return}for(const[t,s]of Object.entries(h))e.set(["cases",f,t],s)
if(Array.isArray(t[f]?.snapshots??[]))e.add(["cases",f,"snapshots"],p)}
const f=[["registry","features",registry],["changeLog","events",changeLog],["monitoring","cases",monitoring]]
function withSharedFiles(e,t,s){const[a,o]=[e,e.after(s)].map(s=>{const a=s.read((0,n.BQ)(e.config,t))
return a&&(0,r.E_)(e.config)(a)})
const i=(0,c.vE)(Date.now())
const h=f.flatMap(([t,s,r])=>{const c=e.read((0,n.nk)(e.config,t))
const h=c&&(0,d.qF)(c).data
const f=h?.[s]
if(!c||!o||!Array.isArray(f))return[]
const l=new p.q(c.bytes)
r(l,f.map(u.eB),{before:a,after:o,now:i})
if(l.bytes.equals(c.bytes))return[]
if(h?.updated!==void 0)l.set(["updated"],i)
return[[c.path,l.bytes]]})
return new Map([...s,...h])}}),9764:(function(e,t,s){s.d(t,{Qk:()=>followStatus,_3:()=>recordDetails,iz:()=>requirePullNumber,ou:()=>linkStudy})
var a=s(43969)
var n=s(22345)
var r=s(42271)
var o=s(49341)
var i=s(49438)
var c=s(12935)
var d=s(84040)
var p=s(59233)
function followStatus(e,{data:t},s){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,r.AU)((0,c.e1)(t.status)??"")))e.set(["status"],s)}function linkStudy(e,t,s){e.set((0,c.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],s)
if(t.data.case_study_type===n.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function requirePullNumber(e){const t=(0,a.lr)(e)
if(t===void 0)throw new i.yo(`${(0,d.hD)(e)} is no pull request number. Give one such as 12.`)
return t}function recordDetails(e,t,{pr:s,caseStudy:a,noCaseStudy:r,noCacheHits:c,cancel:u}){if(s!==void 0)e.set(["phases",(0,p.o)(t,"merge"),"pr_number"],requirePullNumber(s))
if(a!==void 0){const s=(0,o.gU)(a)?a:(0,o.ON)(a)
if(!s)throw new i.yo(`${(0,d.hD)(a)} is not inside the repository. Give the study's path from its root.`)
if(!(0,o.gU)(s)&&!/\.mdx?(?:#|$)/i.test(s))throw new i.yo(`${(0,d.hD)(a)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,s)}if(r!==void 0)e.set(["case_study_type"],n.uc).set(["case_study_exempt_reason"],r)
if(c!==void 0)e.set(["cache_hits_exempt_reason"],c)
if(u!==void 0)e.set(["cancelled_reason"],u)}}),10506:(function(e,t,s){s.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var a=s(22345)
var n=s(58284)
var r=s(47275)
var o=s(67213)
var i=s(37319)
var c=s(49438)
var d=s(12935)
var p=s(82046)
function planPause(e,t,s){const a=e.feature(t)
if(a.hasEnded||a.pause)throw new c.yo(`${t} is ${a.pause?"paused already":a.phase??""}, so there is nothing to pause.`)
const r=new o.q(a.file.bytes)
if(Object.keys((0,d.eB)(a.data.paused)).length>0)r.add(["pauses"],a.data.paused)
r.set(["paused"],{paused_at:(0,n.vE)(Date.now()),paused_reason:s})
return(0,p.Rn)(e,a,r,{eventType:"paused",summary:`Paused: ${s}`})}function resumed(e,t,s){const{pause:c}=e
if(!c)return e
const p=new o.q(e.file.bytes).add(["pauses"],{timestamp:(0,n.vE)(c.since??t),...(0,d.eB)(e.data.paused),resumed_at:(0,n.vE)(t)}).set(["paused"],false)
const u=e.timedPhases.find(({phase:t})=>t===e.phase)
if(u&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,a.GH)(u)??0),0)/6e4+((0,d.i)(u.data.paused_minutes)??0)
p.set(["timing","phases",u.key,"paused_minutes"],Math.floor(e*100)/100)}const h=new i.sC(e.path,p.bytes)
return new a.Xj(h,(0,r.qF)(h).data??{},s)}function planResume(e,t){const s=e.feature(t)
if(!s.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,p.Rn)(e,s,new o.q(resumed(s,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),49567:(function(e,t,s){s.d(t,{G$:()=>planWaiver,KH:()=>planPullRequest,lC:()=>planApproval})
var a=s(51721)
var n=s(36568)
var r=s(58284)
var o=s(67213)
var i=s(49438)
var c=s(82046)
var d=s(59233)
var p=s(83970)
var u=s(9764)
function planApproval(e,t,s,a="review"){const n=e.feature(t)
const i=(0,d.o)(n,(0,d.h)(a,e.config))
const p=new o.q(n.file.bytes)
for(const[e,t]of Object.entries({gate_passed:true,approved_by:s,approved_at:(0,r.vE)(Date.now())}))p.set(["phases",i,e],t)
return(0,c.Rn)(e,n,p,{eventType:"gate_passed",summary:`${s} approved ${i}.`})}function planWaiver(e,t,s,r){const p=e.feature(t)
const u=(0,d.h)(s,e.config)
if(![...n.hZ,...(0,a.I$)(p.workType,e.config)].includes(u))throw new i.yo(`${u} has no gate, so there is nothing to waive.`)
const h=["phases",(0,d.o)(p,u)]
const f=new o.q(p.file.bytes).set([...h,"waived_reason"],r).set([...h,"waived_by"],e.actor())
return(0,c.Rn)(e,p,f,{eventType:"gate_waived",summary:`Waived ${u}: ${r}`})}function planPullRequest(e,t,s){const[a,n]=[e.feature(t),(0,u.iz)(s)]
const r=new o.q(a.file.bytes);(0,u._3)(r,a,{pr:s})
const{writes:i}=(0,c.Rn)(e,a,r,{eventType:"pr_recorded",summary:`Its pull request is number ${n}.`})
return{writes:(0,p.F)(e,t,i),number:n}}}),11356:(function(e,t,s){s.d(t,{F_:()=>timeMove,HR:()=>minutesIn,XZ:()=>dropWallTime,ic:()=>totalWallTime})
var a=s(22345)
var n=s(58284)
var r=s(78128)
var o=s(12935)
var i=s(59233)
const c="phases"
const hasOurTotal=({data:e})=>(0,o.fK)(e,["timing","total_wall_time_source"])===c
function minutesIn(e,t){const[s,n=t]=[(0,a.GH)(e),(0,a.pJ)(e)]
return s===void 0||n===void 0?void 0:Math.max((n-s)/6e4-((0,o.i)(e.data.paused_minutes)??0),0)+((0,o.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,s,r){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,s)=>["timing","phases",entryOf(e)?.key??(0,i.o)(t,e),s]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const o=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(o&&(0,a.pJ)(o)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,n.vE)(r))
const c=entryOf(s)
const d=c&&minutesIn(c)
if(d!==void 0)e.set(pathOf(s,"earlier_minutes"),inHundredths(d)).remove(pathOf(s,"paused_minutes")).remove(pathOf(s,"ended_at")).remove(pathOf(s,"completed_at"))
e.set(pathOf(s,"started_at"),(0,n.vE)(r))}function totalWallTime(e,t,s,n){const o=t.timedPhases.filter(e=>!n(e.phase)&&((0,a.GH)(e)??(0,a.pJ)(e))!==void 0)
const i=o.flatMap(e=>minutesIn(e,e.phase===t.phase?s:void 0)??[])
const d=i.length===o.length&&o.some(({phase:e})=>e===t.phase)
if(!d||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,r.cz)(i))).set(["timing","total_wall_time_source"],c)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}})}
