"use strict"
exports.id=7688
exports.ids=[7688]
exports.modules={85307:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var n=s(51721)
var a=s(42271)
var o=s(84040)
var r=s(97298)
var i=s(74297)
var c=s(58284)
var d=s(67213)
var p=s(49438)
var u=s(12935)
var h=s(82046)
var f=s(59233)
var l=s(83970)
var m=s(42462)
var v=s(9764)
var g=s(10506)
var w=s(11356)
const isEnd=e=>e===a.Wz||e===a.gD
function planMove(e,t,s,n=Date.now()){const r=(0,g.uN)(e.feature(t),n,e.config)
const{to:p,skipped:l,isForward:y}=destination(e,r,s)
const k=y&&(p==="merge"||l.includes("merge"))?(0,m.sD)(e):[]
if(k.length>0)throw new i.P(k)
const $=new d.q(r.file.bytes)
const spell=e=>(0,f.o)(r,e)
const isSettled=e=>r.phases.some(t=>t.phase===e&&a.H9.has(t.status??""))
const mark=(e,t)=>{for(const[s,n]of Object.entries(t))if(n!==void 0)$.set(["phases",spell(e),s],n)}
$.set([r.writtenPhase?.key??"current_phase"],spell(p))
if(r.phase!==void 0&&!r.hasEnded&&!isSettled(r.phase))mark(r.phase,y?{status:"complete",completed_at:(0,c.vE)(n)}:{status:p===a.gD?a.gD:"pending"})
if(r.phase!==void 0&&s.waive!==void 0)mark(r.phase,{waived_reason:s.waive,waived_by:e.actor()})
for(const e of l.filter(e=>!isSettled(e)))mark(e,{status:"skipped",reason:s.reason})
if((0,u.fK)(r.data,["phases",spell(p),"status"])==="skipped"&&!isEnd(p))$.remove(["phases",spell(p),"reason"])
if(!y&&p!==a.gD&&p!=="merge"&&p!=="docs")for(const e of["gate_passed","approved_by","approved_at"])if(r.phaseData("review").approved_by!==void 0)$.remove(["phases",spell("review"),e])
if(p==="implement")for(const{data:e,keyPath:t}of r.tasks)if("opened_in"in e)$.remove([...t,"opened_in"])
if(!isEnd(p))mark(p,{status:"in_progress",started_at:(0,c.vE)(n)})
else if(!isSettled(p)&&r.phases.some(({phase:e})=>e===p))mark(p,{status:"complete"});(0,w.F_)($,r,p,n)
if(isEnd(p))(0,w.ic)($,r,n,isEnd)
else if(r.hasEnded)(0,w.XZ)($,r)
if(r.hasEnded)$.remove(["cancelled_reason"])
if(isEnd(p)||r.hasEnded)(0,v.Qk)($,r,isEnd(p)?spell(p):"in_progress");(0,v._3)($,r,s)
const _=s.cancel??s.reason
const b=`Moved ${r.phase===void 0?"":`from ${r.phase} `}to ${p}${l.length>0?`, skipping ${(0,o.KE)(l,"and")}`:""}${_===void 0?".":`: ${_}`}`
const S=(0,h.xK)(e,t,(0,h.A6)({eventType:"phase_transition",phase:spell(p),summary:b},n),spell(p))
return{writes:new Map([...S,[r.path,$.bytes]]),from:r.writtenPhase?.text,to:spell(p),skipped:l}}function planAdvance(e,t,s){const n=planMove(e,t,s)
return{...n,writes:(0,l.F)(e,t,n.writes)}}function destination({config:e},t,{to:s,reason:r,cancel:i}){const{subject:c,phase:d}=t
if(d!==void 0&&s===void 0&&i===void 0)(0,f.h)(d,e)
const u=i===void 0?s===void 0?(0,n.ll)(t,e):(0,f.h)(s,e):a.gD
if(u===void 0||u===a.gD&&t.hasEnded)throw new p.yo(`${c} is ${d??""} already. To reopen it, give --to PHASE and --reason.`)
if(u===d)throw new p.yo(`${c} is in ${u} already. Name another phase, or leave --to out.`)
if(u===a.gD){if(i===void 0)throw new p.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:u,skipped:[],isForward:false}}const h=(0,n.zo)(t,e,d,u)
const[l,m]=[h.indexOf(d??""),h.indexOf(u)]
const v=l<m
const g=h.slice(l+1,Math.max(m,0)).filter(s=>(0,n.I$)(t.workType,e).includes(s))
if(r===void 0&&(!v||g.length>0))throw new p.yo(`moving ${c} to ${u} ${v?`skips ${(0,o.KE)(g,"and")}`:"goes back"}. Say why with --reason.`)
return{to:u,skipped:g,isForward:v}}async function gatedAdvance(e,t,s){const n=await(0,r.G)(e,planAdvance(e,t,s))
const a=e.feature(t)
const o=new d.q(n.writes.get(a.path)??a.file.bytes)
for(const{code:e,item:t}of n.warnings)if(e==="PHASE_OUTPUT_MISSING")o.set(["phases",(0,f.o)(a,t),"output_missing"],true)
return{...n,writes:new Map([...n.writes,[a.path,o.bytes]])}}var y=s(83260)
var k=s(58842)
var $=s(36568)
var _=s(49405)
var b=s(78128)
const asReason=e=>({code:e.code??_.J.code,message:e.what,hint:`${(0,k.E)(e)}.`})
function unjudged(e,t){if($.hZ.includes(t)||(0,$.SZ)(e,t)||e.waiverOf(t)!==void 0)return[]
const s=`pmf approve ${e.subject} --phase ${t} --by WHO`
return[{what:`nothing shows that ${t} is done`,step:"Get a person's approval",command:s}]}function obstaclesIn(e,t,s,n){const lacksIn=n=>[...(0,$.Ge)(t,n,s,e.presentCode),...unjudged(t,n)]
const a=n.flatMap((a,o)=>{const r=o===n.length-1?[...lacksIn("docs"),...(0,y.sK)(t,s)]:[]
const i=n[o+1]==="merge"?(0,m.sD)(e):[]
return[...[...lacksIn(a),...r].map(asReason),...i].map(e=>({...e,phase:a}))})
return(0,b.pD)(a,({message:e})=>e)}function exemptionsOf(e,t){return{noCaseStudy:(0,y.eq)(e)&&e.lacksStudy?y.bo:void 0,noCacheHits:e.lacksCacheUse&&!(0,y.lC)(t)?y.DQ:void 0}}async function planFinish(e,t,s){const o=e.feature(t)
if(o.hasEnded)throw new p.yo(`${t} is ${o.phase??""} already. pmf pr records a pull request, and pmf advance --to PHASE --reason reopens it.`)
if(o.phase===void 0)throw new p.yo(`${t} has no phase. Give it one with pmf advance --to PHASE.`)
const i=(0,f.h)(o.phase,e.config)
const c=new d.q(o.file.bytes);(0,v._3)(c,o,s)
const u=e.after(new Map(c.bytes.equals(o.file.bytes)?[]:[[o.path,c.bytes]]))
const[h,m]=[u.feature(t),await u.project()]
const g=(0,n.zo)(h,e.config,i)
const w=g.slice(g.indexOf(i),g.indexOf(a.Wz))
const movingTo=s=>{const n=Date.now()
let o=u
for(const e of g.slice(g.indexOf(i)+1,g.indexOf(s)+1))o=o.after(planMove(o,t,e===a.Wz?exemptionsOf(h,m):{},n).writes)
return(0,l.F)(e,t,o.pending)}
let y=obstaclesIn(u,h,m,w)
if(y.length===0){const t=movingTo(a.Wz)
const s=await(0,r.P)(e,t)
const[n,o]=[ofSeverity(s,"error"),ofSeverity(s,"warning")]
if(n.length===0)return{writes:t,from:i,to:a.Wz,missing:y,warnings:o}
y=n.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:s,phase:w.at(-1)??i}))}const k=y[0]?.phase??i
return(0,r.G)(e,{writes:movingTo(k),from:i,to:k,missing:y})}const ofSeverity=(e,t)=>e.filter(({severity:e})=>e===t)
var S=s(94343)
var x=s(75700)
function planFeature(e,t,s){(0,x.r)(t,"a feature")
const r=(0,a.Fs)(s)
if(!r)throw new p.yo(`${(0,o.hD)(s)} is no work type.${(0,o.au)(s,a.AQ)||` Use ${(0,o.KE)(a.AQ)}.`}`)
const i=e.featureNames().find(e=>e.toLowerCase()===t.toLowerCase())
if(i!==void 0)throw new p.yo(`the feature ${(0,o.hD)(i)} exists already. Choose another name, or go on with pmf advance.`)
const u=Date.now()
const f=(0,c.vE)(u)
const[m="implement"]=(0,n.I$)(r,e.config)
const v={name:t,work_type:r,current_phase:m,created:f,phases:{[m]:{status:"in_progress",started_at:f}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:f,phases:{[m]:{started_at:f}}},cache_hits:[]}
const g=(0,h.xK)(e,t,(0,h.A6)({eventType:"phase_started",phase:m,summary:`Started as ${r}.`},u),m)
return{phase:m,writes:(0,l.F)(e,t,new Map([...g,[(0,S.BQ)(e.config,t),(0,d.y)(v)]]))}}var O=s(49567)
var P=s(48179)
var E=s(68316)
var M=s(11428)
var T=s(20485)
var D=s(90832)
var F=s(25971)
function waiver(e,t){return Object.assign(new P.c$(e,t).argParser(M.aX),{negate:false})}function withDetails(e){return e.option("--pr <number>","its pull request").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption((0,M.$L)())}function warnOf(e){for(const{code:t,message:s,hint:n}of e)(0,D.Vg)(`pmf: warning: ${t}: ${s}. ${n}`)
return e.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:s}))}async function keepPullNumber(e,t,{pr:s},o){const c=e.feature(t)
const d=c.phase!=="merge"&&(0,n.ll)(c,e.config)!==a.Wz
if(!(o instanceof i.P)||s===void 0||!d)return o
await e.change(()=>(0,r.G)(e,(0,O.KH)(e,t,s)))
return new i.P(o.reasons,"the pull request's number was recorded, and the move was refused")}async function advance(e,t,s){const{from:n,to:a,skipped:r,writes:i,warnings:c}=await e.change(()=>gatedAdvance(e,t,s)).catch(async n=>{throw await keepPullNumber(e,t,s,n)});(0,E.se)(e)
const d={feature:t,from:n??null,to:a,skipped:r,files:[...i.keys()],warnings:warnOf(c)};(0,D.wV)(s,d,[`${t}: ${n??"no phase"} \u2192 ${a}${r.length>0?`, skipping ${(0,o.KE)(r,"and")}`:""}. Commit its state and log.`,...(0,F.V)(e,t),...await(0,F.s)(e,t)])}async function finish(e,t,s){const{from:n,to:a,missing:r,writes:i,warnings:c}=await e.change(()=>planFinish(e,t,s));(0,E.se)(e)
const[d,p]=[r.length===0,[...i.keys()]]
if(!d)process.exitCode=1;(0,D.wV)(s,{feature:t,from:n,to:a,finished:d,missing:r,files:p,warnings:warnOf(c)},[`${t}: ${n===a?`stays in ${a}`:`${n} \u2192 ${a}`}.${p.length>0?` Commit ${(0,o.KE)(p,"and")}.`:""}`,...d?await(0,F.s)(e,t):[...(0,F.V)(e,t),"To finish, it still lacks:",...r.map(({phase:e,message:t,hint:s})=>`  ${e}: ${t}. ${s}`)]])}function register(e,t){(0,M.t6)(e,"new","start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,o.KE)(a.AQ),"feature").addHelpText("after",(0,M.K1)({"pmf new guest-checkout --type enhancement":"an enhancement needs no research or PRD, so it starts with its tasks"})).action((e,s)=>(0,T.$)(t,s,async t=>{const{phase:n,writes:a}=await t.change(()=>planFeature(t,e,s.type));(0,E.se)(t);(0,D.wV)(s,{feature:e,phase:n,files:[...a.keys()]},[`Started ${e} in ${n}. Commit ${(0,o.KE)([...a.keys()],"and")}.`,...(0,F.V)(t,e),...await(0,F.s)(t,e)])}))
withDetails((0,M.t6)(e,"advance","move a feature to its next phase, unless that would add an error")).argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",M.aX).option("--waive <reason>","why the phase that it leaves needs no output",M.aX).addOption(new P.c$("--cancel <reason>","end the feature without finishing it").argParser(M.aX).conflicts("to")).addHelpText("after",(0,M.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((e,s)=>(0,T.$)(t,s,t=>advance(t,e,s)))
withDetails((0,M.t6)(e,"finish","take a feature as far as its evidence allows, and say all that is missing; exit 1 until it is complete")).argument("<name>","the feature").action((e,s)=>(0,T.$)(t,s,t=>finish(t,e,s)));(0,M.t6)(e,"pr","record a feature's pull request, in any phase and with no move").argument("<name>","the feature").argument("<number>","the pull request").addOption((0,M.$L)()).action((e,s,n)=>(0,T.$)(t,n,async t=>{const{number:a}=await t.change(()=>(0,r.G)(t,(0,O.KH)(t,e,s)));(0,D.wV)(n,{feature:e,pr_number:a},[`${e}: its pull request is number ${a}.`])}))}}),68316:(function(e,t,s){s.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=s(9393)
var a=s(73024)
var o=s(76760)
var r=s(90832)
function thisInstallation(){return{node:process.execPath,script:(0,a.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,o.join)((0,o.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:s,manager:n,steps:a=[]}){const o={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[o[t],...s?[`The hook that was there is now ${s}, and runs after pmf as it did before.`]:[],...n&&t==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...a]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,n.u$)(e))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),91132:(function(e,t,s){s.d(t,{L:()=>c})
var n=s(83776)
var a=s(22345)
var o=s(51721)
var r=s(57379)
var i=s(42271)
function howPassed(e,t,s){const n=e.skipOf(t)
if(n?.reason!==void 0)return"skipped"
const o=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const r=!n&&o.some(e=>(0,a.GH)(e)!==void 0||i.H9.has(e.status??""))
return t===s||r||e.waiverOf(t)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,n){if(s===i.gD||t===i.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const a=(0,o.zo)(e,n,t,s)
const r=e.workType?(0,o.I$)(e.workType,n):[]
const c=a.slice(t===void 0?0:a.indexOf(t),a.indexOf(s)).filter(e=>e===t||r.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const d=s===i.Wz&&!c.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...c,...d].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const c=(0,n.__)(r.bm,({feature:e,from:t,to:s},{config:n})=>phasesPassed(e,t,s,n))}),49405:(function(e,t,s){s.d(t,{J:()=>p})
var n=s(83776)
var a=s(58842)
var o=s(91132)
var r=s(36568)
var i=s(99994)
var c=s(93547)
const d=(0,n.__)(i.qT,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const p=(0,n.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",revision:2,details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?d:o.L)(e),check:({feature:e,phase:t,how:s},{project:n,config:o,layer:i,host:d})=>{const p=s==="worked"?(0,r.Ge)(e,t,n,d.presentCode):[]
if(p.length===0)return[]
return[{item:t,severity:(0,c.S)(o).gates.enforce&&i!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${p.map(({what:e})=>e).join(", and ")}`,hint:`${p.map(a.E).join(". ")}. Or say why not: pmf waive ${e.subject} ${t} --reason TEXT.`}]}})}),99994:(function(e,t,s){s.d(t,{qT:()=>m,or:()=>v,$g:()=>isFinished,dr:()=>jsonRecords,eO:()=>logFiles,iV:()=>g,G4:()=>studiesSince,jh:()=>studyFiles})
var n=s(83776)
var a=s(49341)
var o=s(90365)
var r=s(1861)
function separateFiles({project:e,focus:t},s,n){const i=e.tree.isPlain(s)&&e.tree.ownPath(s)===s
const c=i&&e.tree instanceof o.$?e.tree.forSeparateFiles(s):e.tree
const listed=()=>n(r.M.of(c,e.config))
if(!t||!i)return{tree:c,paths:listed()}
const d=new Set(t.filter(e=>(0,a.FK)(e,s)))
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
const[s=[],o=[],r=[],i=[]]=t.map(({tree:e,paths:t})=>t.flatMap(t=>e.read(t)??[]).map(n.aJ))
return{features:s.map(e=>({...e,subject:(0,a.Vb)((0,a.yS)(e.path))})),logs:o,shared:r,studies:i}})
const m=(0,d.ph)(e=>l(e).features.map(({file:t,subject:s})=>(0,u.E_)(e.config)(t)??new n.MO("the state does not parse",s)))
const logFiles=e=>l(e).logs
const isFinished=e=>e.isFinished
const v=(0,n._M)(m,isFinished)
const jsonRecords=e=>{const{features:t,logs:s,shared:n}=l(e)
return[...t,...s,...n]}
const studyFiles=e=>l(e).studies
const g=(0,n.__)(studyFiles,({file:e})=>[e.unreadable??(0,i.KK)(e)?new n.MO("the study cannot be read",e.path):(0,u.Z)(e)])
function studiesSince(e){return(0,n.__)(g,(t,{config:s})=>{const{date:a}=t
const o=(0,h.S)(s).cutoffs[e]
if(!a)return[new n.MO("the study has no date",t.subject)]
if(a.day>=o)return[t]
return(a.otherDay??"")>=o?[new n.MO("the study's date is ambiguous",t.subject)]:[]})}}),57379:(function(e,t,s){s.d(t,{Te:()=>latestOf,bm:()=>i,xS:()=>describeMove})
var n=s(83776)
var a=s(875)
var o=s(3306)
var r=s(99994)
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,o.E_)(s)(e)?.phase??[]).at(-1)}const i=(0,a.ph)(e=>{const{change:t}=e
const s=(0,r.qT)(e)
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll(s.flatMap(e=>e instanceof n.MO?[]:oldPathOf(e)))
return(0,n.__)(r.qT,s=>{const{subject:a,path:r,phase:i}=s
const c=(0,o.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(i===void 0||c===i)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new n.MO("the earlier state has no readable phase",a)]
return[{subject:a,path:r,feature:s,from:c,to:i}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,o.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}}),83970:(function(e,t,s){s.d(t,{F:()=>withSharedFiles})
var n=s(43969)
var a=s(94343)
var o=s(3306)
var r=s(69309)
var i=s(42271)
var c=s(58284)
var d=s(47275)
var p=s(67213)
var u=s(12935)
var h=s(84040)
const statusOf=({isFinished:e,hasEnded:t},s)=>e?s:t?i.gD:"in_progress"
const registry=(e,t,{before:s,after:n})=>{const{subject:a,phase:o}=n
if(s?.phase===o)return
const r=statusOf(n,"shipped")
const i=t.findIndex(({id:e})=>e===a)
if(i<0)e.add(["features"],{id:a,name:a,status:r,phase:o})
else e.set(["features",i,"status"],r).set(["features",i,"phase"],o)}
const isMerged=e=>e!==void 0&&(e.isFinished||e.phase==="docs"&&!e.skipOf("merge")&&i.H9.has(String(e.phaseData("merge").status)))
const changeLog=(e,t,{before:s,after:a,now:o})=>{if(!isMerged(a))return
const[{subject:i,workType:c="feature"},d]=[a,(0,n.ez)(a)]
const p=t.findLastIndex(({feature:e})=>e===i)
const f=t[p]?.pr_number
if(p>=0&&f===void 0&&isMerged(s)){if(d!==void 0)e.set(["events",p,"pr_number"],d)
return}if(p>=0?f===d:isMerged(s))return
const l=a.tasks.filter(r.$L).flatMap(({data:e})=>(0,u.e1)(e.title)??[])
e.add(["events"],{timestamp:o,event_type:"merge",change_type:c,title:(0,u.e1)(a.data.title)??i,summary:(0,h.$Q)(`The ${c} ${i} is done${l.length>0?`: ${(0,h.KE)(l,"and")}`:""}.`,500),feature:i,pr_number:d})}
const monitoring=(e,t,{before:s,after:n,now:a})=>{const{subject:o,phase:c="no phase",tasks:d}=n
if(s?.phase===c)return
const p={timestamp:a,label:c,summary:s?`Moved from ${s.phase??"no phase"} to ${c}.`:`Started in ${c}.`,metrics:{tasks_total:d.length,tasks_done:d.filter(r.$L).length}}
const h={feature:o,status:statusOf(n,i.Wz),updated_at:a}
const isNamed=({feature:e,case_id:t})=>e===void 0?[t,(0,u.e1)(t)?.replace(/-\d{4}(?:-\d\d){1,2}$/,"")].includes(o):e===o
const f=t.findLastIndex(isNamed)
if(f<0){const[t,s]=[n.workType,n.writtenCreated?.text??a]
e.add(["cases"],{case_id:o,title:o,work_type:t,started_at:s,...h,snapshots:[p]})
return}for(const[t,s]of Object.entries(h))e.set(["cases",f,t],s)
if(Array.isArray(t[f]?.snapshots??[]))e.add(["cases",f,"snapshots"],p)}
const f=[["registry","features",registry],["changeLog","events",changeLog],["monitoring","cases",monitoring]]
function withSharedFiles(e,t,s){const[n,r]=[e,e.after(s)].map(s=>{const n=s.read((0,a.BQ)(e.config,t))
return n&&(0,o.E_)(e.config)(n)})
const i=(0,c.vE)(Date.now())
const h=f.flatMap(([t,s,o])=>{const c=e.read((0,a.nk)(e.config,t))
const h=c&&(0,d.qF)(c).data
const f=h?.[s]
if(!c||!r||!Array.isArray(f))return[]
const l=new p.q(c.bytes)
o(l,f.map(u.eB),{before:n,after:r,now:i})
if(l.bytes.equals(c.bytes))return[]
if(h?.updated!==void 0)l.set(["updated"],i)
return[[c.path,l.bytes]]})
return new Map([...s,...h])}}),9393:(function(e,t,s){s.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=s(94343)
var a=s(67728)
var o=s(73024)
var r=s(57709)
var i=s(19363)
var c=s(14237)
var d=s(44179)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,s){const{repository:n}=e
const a=(0,c.P_)(n,t,{actionRepo:(0,i.aU)(n),...s})
if(!s.dryRun){(0,r.EI)(e);(0,o.rmSync)(declinedMark(e),{force:true})}return a}function clearClone(e,t){const s=(0,c.EQ)(e.repository,t)
if(!(0,r.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,a.f)(declinedMark(e),"")
return s}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,n.nk)(e.config,"manifest"))!==void 0&&!(0,o.existsSync)(declinedMark(e))&&(0,d.i)(e.repository).is!=="off"&&(0,c.DG)(e.repository)==="missing"}}),14237:(function(e,t,s){s.d(t,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var n=s(67728)
var a=s(49438)
var o=s(73024)
var r=s(76760)
var i=s(17862)
var c=s(12935)
var d=s(57975)
const p=".pmf-hook.sh"
const u=`sh ${p} # pmf check --staged`
const h=["lefthook",".lefthook",".config/lefthook"].flatMap(e=>["yml","yaml","toml","json"].map(t=>`${e}.${t}`))
function hookManagerOf(e){const{git:t,top:s}=e.requireCheckout()
const has=e=>(0,o.existsSync)((0,r.join)(s,e))
const n=t.ask(["config","--local","core.hooksPath"])??""
const a=n===""?has(".husky")&&has("package.json")&&(0,o.readFileSync)((0,r.join)(s,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(n)
if(a)return{name:"husky",script:`${n.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const i=h.find(has)
if(i!==void 0)return{name:"lefthook",script:p,config:i,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:p,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(e,t)=>e.replace(/^(?=.)/gm,t)
const f=`pmf:\n  run: ${u}\n`
const l=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${u}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:e}){return e==="lefthook"?`pre-commit:\n  commands:\n${indented(f,"    ")}`:`repos:\n${indented(l,"  ")}`}const callsPmf=e=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(e)
function withLefthookCommand(e,t){const s=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(e)
if(!s)return e+linesFor(t)
const[n="",a]=[s[1],s.index+s[0].indexOf("\n")+1]
const o=e.slice(a).split(/^[^\s#]/m,1).join()
const r=new RegExp(`^${n}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(o)
const[i,c]=r?[a+r.index+r[0].length,indented(f,r[1]??"")]:[a,indented(`commands:\n${indented(f,"  ")}`,n)]
return e.slice(0,i)+c+e.slice(i)}function withPreCommitRepo(e){return e.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(e,t)=>e+indented(l,t))}function withCall(e,t){if(!/\.ya?ml$/.test(t.config??"")||e.includes("\r"))return
const s=e.replace(/(?<=[^\n])$/,"\n")
const n=t.name==="lefthook"?withLefthookCommand(s,t):withPreCommitRepo(s)
const[a,o]=[(0,i.h)(s),(0,i.h)(n)]
const[r,u]=[(0,c.eB)(a.value),(0,c.eB)(o.value)]
const h=t.name==="lefthook"?{...r,"pre-commit":{...(0,c.eB)(r["pre-commit"]),commands:{...(0,c.eB)((0,c.fK)(r,["pre-commit","commands"])),pmf:{run:`sh ${p}`}}}}:{...r,repos:[...(0,c.DD)((0,i.h)(l).value),...(0,c.DD)(r.repos)]}
return!a.error&&(0,d.isDeepStrictEqual)(JSON.parse(JSON.stringify(u)),JSON.parse(JSON.stringify(h)))?n:void 0}function withoutCall(e){const anyMargin=e=>new RegExp(e.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return e.replace(anyMargin(l),"").replace(anyMargin(f),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var m=s(44179)
var v=s(94341)
const hookPath=e=>(0,m.i)(e).path
const isOutside=e=>["outside","shared"].includes((0,m.i)(e).is)
const statsOf=e=>(0,o.statSync)((0,r.dirname)(e),{throwIfNoEntry:false})?.isDirectory()?(0,o.lstatSync)(e,{throwIfNoEntry:false}):void 0
const textOf=e=>statsOf(e)?.isFile()?(0,o.readFileSync)(e,"utf8"):""
function installInGitsHook(e,t,s){const{dryRun:i,shared:c}=s
const{prefix:d}=e.requireCheckout()
const{path:p,is:u}=(0,m.i)(e)
const h=u==="shared"&&(c===true||(0,v.hL)(textOf(p),d,true)!=="missing")
const f=h?void 0:(0,m.z)(e)
if(f!==void 0)return{path:p,outcome:"not installed",steps:[f]}
const l=statsOf(p)
const g=l?.isFile()?(0,o.readFileSync)(p,"utf8"):void 0
const w=g!==void 0&&(0,v.EI)(g)&&(process.platform==="win32"||(Number(l?.mode)&64)!==0)
const y=l&&!w?(0,r.join)((0,r.dirname)(p),v.CO):void 0
if(y&&statsOf(y))throw new a.yo(`${p} is no shell script, and ${y} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const k=(0,v.su)(w?g:y?v.Av:v.N8,{prefix:d,actionRepo:s.actionRepo,installation:u==="clone"?t:void 0,isGuarded:isOutside(e)})
if(!i){if(y)(0,o.renameSync)(p,y)
if(k!==g)(0,n.f)(p,k,w?void 0:493)}return{path:p,outcome:k===g?"unchanged":"installed",setAside:y}}function removeFrom(e,t){const s=textOf(e)
const a=(0,v.E5)(s,t)
if(a===s)return{path:e,outcome:"absent"}
const i=(0,r.join)((0,r.dirname)(e),v.CO)
if(a===v.Av&&statsOf(i))(0,o.renameSync)(i,e)
else if(["",v.N8,v.Av].includes(a))(0,o.rmSync)(e)
else(0,n.f)(e,a)
return{path:e,outcome:"removed"}}function isActive(e,{name:t}){return t==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(e))&&(0,o.existsSync)(hookPath(e)):textOf(hookPath(e)).includes(t==="lefthook"?t:"pre-commit.com")}function installThrough(e,t,{dryRun:s,actionRepo:a}){const{top:o,prefix:i}=t.requireCheckout()
const[c,d]=[(0,r.resolve)(o,e.script),(0,r.resolve)(o,e.config??e.script)]
const[p,u]=[textOf(c),textOf(d)]
const h=isActive(t,e)?[]:[`Run ${e.activation}, or git will not call it.`]
const f=callsPmf((0,v.E5)(u,i))&&!u.includes(e.script)&&!u.includes("# >>> pmf")
if(f)return{path:d,outcome:"unchanged",manager:e.name,steps:h}
const l=(0,v.su)(p||(e.config===void 0?"":v.N8),{prefix:i,actionRepo:a})
const g=e.config===void 0||callsPmf(u)?u:withCall(u,e)
if(!s){if(l!==p)(0,n.f)(c,l)
if(g!==void 0&&g!==u)(0,n.f)(d,g)
if(h.length===0&&(0,m.i)(t).is!=="shared")removeFrom(hookPath(t),i)}const w=g===void 0?[`Add this to ${e.config??""}:`,...linesFor(e).trimEnd().split("\n")]:[]
const y=l!==p||g!==u
return{path:c,outcome:y?"installed":"unchanged",manager:e.name,steps:[...w,...h]}}function installHook(e,t,s){const n=hookManagerOf(e)
if(!s.dryRun){e.git.bytes(["config","--local","pmf.node",t.node])
e.git.bytes(["config","--local","pmf.script",t.script])}return n?installThrough(n,e,s):installInGitsHook(e,t,s)}function uninstallHook(e,{shared:t}){const{top:s,prefix:a}=e.requireCheckout()
const i=hookManagerOf(e)
const{path:c,is:d}=(0,m.i)(e)
const p=d==="shared"&&!t&&(0,v.hL)(textOf(c),a,true)==="current"
const u=p?{path:c,outcome:"left"}:removeFrom(c,a)
if(!i)return u
const h=removeFrom((0,r.resolve)(s,i.script),a)
if(i.config!==void 0&&!(0,o.existsSync)(h.path)){const e=textOf((0,r.resolve)(s,i.config))
if(e.includes(i.script))(0,n.f)((0,r.resolve)(s,i.config),withoutCall(e))}return h.outcome==="removed"?h:u}function hookState(e){const{top:t,prefix:s}=e.requireCheckout()
const n=hookManagerOf(e)
const callsOwn=e=>callsPmf(textOf(e))&&!textOf(e).includes("# >>> pmf")
const stateOf=t=>{const n=t===hookPath(e)&&isOutside(e)
if(n&&e.git.ask(["config","--local","pmf.script"])===void 0&&!callsOwn(t))return"missing"
const a=(0,v.hL)(textOf(t),s,n)
return a==="missing"&&callsOwn(t)?"current":a}
const a=stateOf(hookPath(e))
if(!n||!isActive(e,n))return a
const o=n.config===void 0?void 0:textOf((0,r.resolve)(t,n.config))
if(o!==void 0&&!o.includes(n.script))return callsPmf(o)?"current":a==="missing"?a:"outdated"
return stateOf((0,r.resolve)(t,n.script))}}),44179:(function(e,t,s){s.d(t,{i:()=>i,z:()=>obstacleTo})
var n=s(49341)
var a=s(875)
var o=s(73024)
var r=s(76760)
const i=(0,a.ph)(e=>{const{git:t,top:s,commonFolder:a}=e.requireCheckout()
const i=(0,r.resolve)(e.root,t.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())
const[c,d]=t.ask(["config","--show-scope","core.hooksPath"])?.split("\t")??[]
const p=(0,o.statSync)((0,r.dirname)(i),{throwIfNoEntry:false})?.isDirectory()===false
if(p||c!==void 0&&/^(?:|nul|\/dev\/null)$/i.test(d??""))return{path:i,is:"off"}
const real=e=>(0,o.existsSync)(e)?(0,o.realpathSync)(e):(0,r.join)(real((0,r.dirname)(e)),(0,r.basename)(e))
const liesIn=e=>(0,n.ON)((0,r.relative)(real(e),real((0,r.dirname)(i))))!==void 0
if(liesIn(a))return{path:i,is:"clone"}
if(liesIn(s))return{path:i,is:"tree"}
return{path:i,is:c===void 0||c==="local"||c==="worktree"?"outside":"shared"}})
function obstacleTo(e){const{path:t,is:s}=i(e)
const n=`git config core.hooksPath ${JSON.stringify((0,r.resolve)(e.requireCheckout().commonFolder,"hooks"))}`
if(s==="off")return`core.hooksPath switches git's hooks off. To have them in this clone, run ${n}, then pmf hook install.`
return s==="shared"?`core.hooksPath sends all of your repositories to ${(0,r.dirname)(t)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`:void 0}}),9764:(function(e,t,s){s.d(t,{Qk:()=>followStatus,_3:()=>recordDetails,iz:()=>requirePullNumber,ou:()=>linkStudy})
var n=s(43969)
var a=s(22345)
var o=s(42271)
var r=s(49341)
var i=s(49438)
var c=s(12935)
var d=s(84040)
var p=s(59233)
function followStatus(e,{data:t},s){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,o.AU)((0,c.e1)(t.status)??"")))e.set(["status"],s)}function linkStudy(e,t,s){e.set((0,c.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],s)
if(t.data.case_study_type===a.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function requirePullNumber(e){const t=(0,n.lr)(e)
if(t===void 0)throw new i.yo(`${(0,d.hD)(e)} is no pull request number. Give one such as 12.`)
return t}function recordDetails(e,t,{pr:s,caseStudy:n,noCaseStudy:o,noCacheHits:c,cancel:u}){if(s!==void 0)e.set(["phases",(0,p.o)(t,"merge"),"pr_number"],requirePullNumber(s))
if(n!==void 0){const s=(0,r.gU)(n)?n:(0,r.ON)(n)
if(!s)throw new i.yo(`${(0,d.hD)(n)} is not inside the repository. Give the study's path from its root.`)
if(!(0,r.gU)(s)&&!/\.mdx?(?:#|$)/i.test(s))throw new i.yo(`${(0,d.hD)(n)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,s)}if(o!==void 0)e.set(["case_study_type"],a.uc).set(["case_study_exempt_reason"],o)
if(c!==void 0)e.set(["cache_hits_exempt_reason"],c)
if(u!==void 0)e.set(["cancelled_reason"],u)}}),10506:(function(e,t,s){s.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var n=s(22345)
var a=s(58284)
var o=s(47275)
var r=s(67213)
var i=s(37319)
var c=s(49438)
var d=s(12935)
var p=s(82046)
function planPause(e,t,s){const n=e.feature(t)
if(n.hasEnded||n.pause)throw new c.yo(`${t} is ${n.pause?"paused already":n.phase??""}, so there is nothing to pause.`)
const o=new r.q(n.file.bytes)
if(Object.keys((0,d.eB)(n.data.paused)).length>0)o.add(["pauses"],n.data.paused)
o.set(["paused"],{paused_at:(0,a.vE)(Date.now()),paused_reason:s})
return(0,p.Rn)(e,n,o,{eventType:"paused",summary:`Paused: ${s}`})}function resumed(e,t,s){const{pause:c}=e
if(!c)return e
const p=new r.q(e.file.bytes).add(["pauses"],{timestamp:(0,a.vE)(c.since??t),...(0,d.eB)(e.data.paused),resumed_at:(0,a.vE)(t)}).set(["paused"],false)
const u=e.timedPhases.find(({phase:t})=>t===e.phase)
if(u&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,n.GH)(u)??0),0)/6e4+((0,d.i)(u.data.paused_minutes)??0)
p.set(["timing","phases",u.key,"paused_minutes"],Math.floor(e*100)/100)}const h=new i.sC(e.path,p.bytes)
return new n.Xj(h,(0,o.qF)(h).data??{},s)}function planResume(e,t){const s=e.feature(t)
if(!s.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,p.Rn)(e,s,new r.q(resumed(s,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),49567:(function(e,t,s){s.d(t,{G$:()=>planWaiver,KH:()=>planPullRequest,lC:()=>planApproval})
var n=s(51721)
var a=s(36568)
var o=s(58284)
var r=s(67213)
var i=s(49438)
var c=s(82046)
var d=s(59233)
var p=s(83970)
var u=s(9764)
function planApproval(e,t,s,n="review"){const a=e.feature(t)
const i=(0,d.o)(a,(0,d.h)(n,e.config))
const p=new r.q(a.file.bytes)
for(const[e,t]of Object.entries({gate_passed:true,approved_by:s,approved_at:(0,o.vE)(Date.now())}))p.set(["phases",i,e],t)
return(0,c.Rn)(e,a,p,{eventType:"gate_passed",summary:`${s} approved ${i}.`})}function planWaiver(e,t,s,o){const p=e.feature(t)
const u=(0,d.h)(s,e.config)
if(![...a.hZ,...(0,n.I$)(p.workType,e.config)].includes(u))throw new i.yo(`${u} has no gate, so there is nothing to waive.`)
const h=["phases",(0,d.o)(p,u)]
const f=new r.q(p.file.bytes).set([...h,"waived_reason"],o).set([...h,"waived_by"],e.actor())
return(0,c.Rn)(e,p,f,{eventType:"gate_waived",summary:`Waived ${u}: ${o}`})}function planPullRequest(e,t,s){const[n,a]=[e.feature(t),(0,u.iz)(s)]
const o=new r.q(n.file.bytes);(0,u._3)(o,n,{pr:s})
const{writes:i}=(0,c.Rn)(e,n,o,{eventType:"pr_recorded",summary:`Its pull request is number ${a}.`})
return{writes:(0,p.F)(e,t,i),number:a}}}),11356:(function(e,t,s){s.d(t,{F_:()=>timeMove,HR:()=>minutesIn,XZ:()=>dropWallTime,ic:()=>totalWallTime})
var n=s(22345)
var a=s(58284)
var o=s(78128)
var r=s(12935)
var i=s(59233)
const c="phases"
const hasOurTotal=({data:e})=>(0,r.fK)(e,["timing","total_wall_time_source"])===c
function minutesIn(e,t){const[s,a=t]=[(0,n.GH)(e),(0,n.pJ)(e)]
return s===void 0||a===void 0?void 0:Math.max((a-s)/6e4-((0,r.i)(e.data.paused_minutes)??0),0)+((0,r.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,s,o){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,s)=>["timing","phases",entryOf(e)?.key??(0,i.o)(t,e),s]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const r=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(r&&(0,n.pJ)(r)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,a.vE)(o))
const c=entryOf(s)
const d=c&&minutesIn(c)
if(d!==void 0)e.set(pathOf(s,"earlier_minutes"),inHundredths(d)).remove(pathOf(s,"paused_minutes")).remove(pathOf(s,"ended_at")).remove(pathOf(s,"completed_at"))
e.set(pathOf(s,"started_at"),(0,a.vE)(o))}function totalWallTime(e,t,s,a){const r=t.timedPhases.filter(e=>!a(e.phase)&&((0,n.GH)(e)??(0,n.pJ)(e))!==void 0)
const i=r.flatMap(e=>minutesIn(e,e.phase===t.phase?s:void 0)??[])
const d=i.length===r.length&&r.some(({phase:e})=>e===t.phase)
if(!d||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,o.cz)(i))).set(["timing","total_wall_time_source"],c)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}})}
