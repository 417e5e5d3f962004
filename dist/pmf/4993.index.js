"use strict"
exports.id=4993
exports.ids=[4993]
exports.modules={43914:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var n=s(47625)
var a=s(42271)
var o=s(84040)
var r=s(51721)
var i=s(42451)
var c=s(58284)
var d=s(67213)
var u=s(49438)
var f=s(12935)
var l=s(71245)
var p=s(41475)
var h=s(43969)
var m=s(22345)
var v=s(49341)
var g=s(65478)
function followStatus(e,{data:t},s){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,a.AU)((0,f.e1)(t.status)??"")))e.set(["status"],s)}function linkStudy(e,t,s){e.set((0,f.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],s)
if(t.data.case_study_type===m.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function recordDetails(e,t,{pr:s,caseStudy:n,noCaseStudy:a,noCacheHits:r,cancel:i}){if(s!==void 0){const n=(0,h.lr)(s)
if(n===void 0)throw new u.yo(`${(0,o.hD)(s)} is no pull request number. Give one such as 12.`)
e.set(["phases",(0,g.o)(t,"merge"),"pr_number"],n)}if(n!==void 0){const s=(0,v.gU)(n)?n:(0,v.ON)(n)
if(!s)throw new u.yo(`${(0,o.hD)(n)} is not inside the repository. Give the study's path from its root.`)
if(!(0,v.gU)(s)&&!/\.mdx?(?:#|$)/i.test(s))throw new u.yo(`${(0,o.hD)(n)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,s)}if(a!==void 0)e.set(["case_study_type"],m.uc).set(["case_study_exempt_reason"],a)
if(r!==void 0)e.set(["cache_hits_exempt_reason"],r)
if(i!==void 0)e.set(["cancelled_reason"],i)}var w=s(15722)
var y=s(94343)
var _=s(47275)
function registryWith(e,t,s){const n=e.read((0,y.nk)(e.config,"registry"))
const o=n&&(0,_.Z)(n).data
if(!n||!Array.isArray(o?.features))return new Map
const r=s===a.Wz?"shipped":s===a.gD?a.gD:"in_progress"
const i=o.features.findIndex(e=>(0,f.eB)(e).id===t)
const u=new d.q(n.bytes)
if(i<0)u.add(["features"],{id:t,name:t,status:r,phase:s})
else u.set(["features",i,"status"],r).set(["features",i,"phase"],s)
if(o.updated!==void 0)u.set(["updated"],(0,c.vE)(Date.now()))
return new Map([[n.path,u.bytes]])}var k=s(33191)
var $=s(78128)
const b="phases"
const hasOurTotal=({data:e})=>(0,f.fK)(e,["timing","total_wall_time_source"])===b
function minutesIn(e,t){const[s,n=t]=[(0,m.GH)(e),(0,m.pJ)(e)]
return s===void 0||n===void 0?void 0:Math.max((n-s)/6e4-((0,f.i)(e.data.paused_minutes)??0),0)+((0,f.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,s,n){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,s)=>["timing","phases",entryOf(e)?.key??(0,g.o)(t,e),s]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const a=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(a&&(0,m.pJ)(a)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,c.vE)(n))
const o=entryOf(s)
const r=o&&minutesIn(o)
if(r!==void 0)e.set(pathOf(s,"earlier_minutes"),inHundredths(r)).remove(pathOf(s,"paused_minutes")).remove(pathOf(s,"ended_at")).remove(pathOf(s,"completed_at"))
e.set(pathOf(s,"started_at"),(0,c.vE)(n))}function totalWallTime(e,t,s,n){const a=t.timedPhases.filter(e=>!n(e.phase)&&((0,m.GH)(e)??(0,m.pJ)(e))!==void 0)
const o=a.flatMap(e=>minutesIn(e,e.phase===t.phase?s:void 0)??[])
const r=o.length===a.length&&a.some(({phase:e})=>e===t.phase)
if(!r||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,$.cz)(o))).set(["timing","total_wall_time_source"],b)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}const isEnd=e=>e===a.Wz||e===a.gD
function planAdvance(e,t,s){const n=Date.now()
const r=(0,w.uN)(e.feature(t),n,e.config)
const{to:u,skipped:l,isForward:h}=destination(e,r,s)
if(h&&(u==="merge"||l.includes("merge")))(0,k.q6)(e)
const m=new d.q(r.file.bytes)
const spell=e=>(0,g.o)(r,e)
const isSettled=e=>r.phases.some(t=>t.phase===e&&a.H9.has(t.status??""))
const mark=(e,t)=>{for(const[s,n]of Object.entries(t))if(n!==void 0)m.set(["phases",spell(e),s],n)}
m.set([r.writtenPhase?.key??"current_phase"],spell(u))
if(r.phase!==void 0&&!r.hasEnded&&!isSettled(r.phase))mark(r.phase,h?{status:"complete",completed_at:(0,c.vE)(n)}:{status:u===a.gD?a.gD:"pending"})
if(r.phase!==void 0&&s.waive!==void 0)mark(r.phase,{waived_reason:s.waive,waived_by:e.actor()})
for(const e of l.filter(e=>!isSettled(e)))mark(e,{status:"skipped",reason:s.reason})
if((0,f.fK)(r.data,["phases",spell(u),"status"])==="skipped"&&!isEnd(u))m.remove(["phases",spell(u),"reason"])
if(!h&&u!==a.gD&&u!=="merge"&&u!=="docs")for(const e of["gate_passed","approved_by","approved_at"])if((0,i.QP)(r,"review").approved_by!==void 0)m.remove(["phases",spell("review"),e])
if(!isEnd(u))mark(u,{status:"in_progress",started_at:(0,c.vE)(n)})
else if(!isSettled(u)&&r.phases.some(({phase:e})=>e===u))mark(u,{status:"complete"})
timeMove(m,r,u,n)
if(isEnd(u))totalWallTime(m,r,n,isEnd)
else if(r.hasEnded)dropWallTime(m,r)
if(r.hasEnded)m.remove(["cancelled_reason"])
if(isEnd(u)||r.hasEnded)followStatus(m,r,isEnd(u)?spell(u):"in_progress")
recordDetails(m,r,s)
const v=s.cancel??s.reason
const y=`Moved ${r.phase===void 0?"":`from ${r.phase} `}to ${u}${l.length>0?`, skipping ${(0,o.KE)(l,"and")}`:""}${v===void 0?".":`: ${v}`}`
const _=(0,p.xK)(e,t,(0,p.A6)({eventType:"phase_transition",phase:spell(u),summary:y},n),spell(u))
return{writes:new Map([..._,...registryWith(e,t,u),[r.path,m.bytes]]),from:r.writtenPhase?.text,to:spell(u),skipped:l}}function destination({config:e},t,{to:s,reason:n,cancel:i}){const{subject:c,phase:d}=t
if(d!==void 0&&s===void 0&&i===void 0)(0,g.h)(d,e)
const f=i===void 0?s===void 0?(0,r.ll)(t,e):(0,g.h)(s,e):a.gD
if(f===void 0||f===a.gD&&t.hasEnded)throw new u.yo(`${c} is ${d??""} already. To reopen it, give --to PHASE and --reason.`)
if(f===d)throw new u.yo(`${c} is in ${f} already. Name another phase, or leave --to out.`)
if(f===a.gD){if(i===void 0)throw new u.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:f,skipped:[],isForward:false}}const l=(0,r.zo)(t,e,d,f)
const[p,h]=[l.indexOf(d??""),l.indexOf(f)]
const m=p<h
const v=l.slice(p+1,Math.max(h,0)).filter(s=>(0,r.I$)(t.workType,e).includes(s))
if(n===void 0&&(!m||v.length>0))throw new u.yo(`moving ${c} to ${f} ${m?`skips ${(0,o.KE)(v,"and")}`:"goes back"}. Say why with --reason.`)
return{to:f,skipped:v,isForward:m}}async function gatedAdvance(e,t,s){const n=await(0,l.G)(e,planAdvance(e,t,s))
const a=e.feature(t)
const o=new d.q(n.writes.get(a.path)??a.file.bytes)
for(const{code:e,item:t}of n.warnings)if(e==="PHASE_OUTPUT_MISSING")o.set(["phases",(0,g.o)(a,t),"output_missing"],true)
return{...n,writes:new Map([...n.writes,[a.path,o.bytes]])}}var x=s(93547)
var M=s(69309)
var S=s(90015)
var O=s(26554)
var E=s(78157)
function figuresOf(e,t){const oneDecimal=e=>Number(e.toFixed(1))
const s=e.timedPhases.flatMap(e=>{const t=minutesIn(e)
return t===void 0?[]:{phase:e.phase.replace(/\W/g,"_"),minutes:t}})
const n=(0,E.M8)(t.features(),t.config).find(t=>t.feature===e.subject)
const a=e.cacheEntries.filter(e=>(0,f.eB)(e).type==="miss").length
const o=[...s.map(({phase:e,minutes:t})=>[`Minutes in ${e}`,oneDecimal(t),"T1"]),[e.wallMinutes?"Minutes in all":"Minutes so far",e.wallMinutes||(s.length>0?oneDecimal((0,$.cz)(s.map(({minutes:e})=>e))):void 0),"T1"],["Tasks done",`${e.tasks.filter(M.$L).length} of ${e.tasks.length}`,"T1"],["Cache hits",e.cacheEntries.length-a,"T1"],["Cache misses",a,"T1"],["Complexity units",n?.cu,"T2"],["Minutes per unit",n?.minutes_per_cu,"T2"]]
return o.flatMap(([e,t,s])=>t===null||t===void 0?[]:[[e,t,s]])}function planStudy(e,t,s){const a=e.feature(t)
const o=a.studyLinks.find(({key:e,text:t})=>e!=="parent_case_study"&&!(0,v.gU)(t))
const r=o&&(0,v.ON)(o.text.split("#",1).join())||(0,v.uJ)((0,x.S)(e.config).paths.studies,`${t}-case-study.md`)
if(e.read(r))throw new u.yo(`${r} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{metric:i,baseline:f,target:l,kill_criteria:p}=(0,O.O6)(e,a)
const m={date_written:(0,c.vE)(Date.now()).slice(0,10),feature:t,work_type:a.workType??n.Kx,dispatch_pattern:s.dispatchPattern??n.Kx,success_metrics:s.successMetrics??(i&&l&&`${i}: from ${f??"an unknown baseline"} to ${l}`)??n.Kx,kill_criteria:s.killCriteria??p??n.Kx}
const g=(0,h.Rr)(a,e.config).flatMap(({ref:e})=>e.repository===void 0?` It was merged in PR #${e.number}.`:[])
const w=[["---",...Object.entries(m).map(([e,t])=>`${e}: ${JSON.stringify(t)}`),"---"].join("\n"),`# ${t}`,(0,S.u)("The problem","Who had it, and how you knew."),(0,S.u)("What was done","The approach, and what was tried and dropped."),`## Figures\n\nThese come from the feature's state.${g.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(a,e).map(e=>`| ${e.join(" | ")} |`)].join("\n"),(0,S.u)("Outcome","The success metrics against their baselines. Tag each figure with its tier."),(0,S.u)("What to do differently","What the next feature should take from this one.")]
const y=new Map([[r,Buffer.from(`${w.join("\n\n")}\n`)]])
if(!o){const e=new d.q(a.file.bytes)
linkStudy(e,a,r)
y.set(a.path,e.bytes)}return{writes:y,path:r}}var F=s(29175)
function planFeature(e,t,s){(0,F.r)(t,"a feature")
const n=(0,a.Fs)(s)
if(!n)throw new u.yo(`${(0,o.hD)(s)} is no work type.${(0,o.au)(s,a.AQ)||` Use ${(0,o.KE)(a.AQ)}.`}`)
const i=e.featureNames().find(e=>e.toLowerCase()===t.toLowerCase())
if(i!==void 0)throw new u.yo(`the feature ${(0,o.hD)(i)} exists already. Choose another name, or go on with pmf advance.`)
const f=Date.now()
const l=(0,c.vE)(f)
const[h="implement"]=(0,r.I$)(n,e.config)
const m={name:t,work_type:n,current_phase:h,created:l,phases:{[h]:{status:"in_progress",started_at:l}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:l,phases:{[h]:{started_at:l}}},cache_hits:[]}
const v=(0,p.xK)(e,t,(0,p.A6)({eventType:"phase_started",phase:h,summary:`Started as ${n}.`},f),h)
return{phase:h,writes:new Map([...v,...registryWith(e,t,h),[(0,y.BQ)(e.config,t),(0,d.y)(m)]])}}var A=s(73024)
var j=s(76760)
var D=s(91790)
var C=s(43977)
var T=s(63856)
var P=s(87184)
var K=s(5839)
var q=s(47163)
const I=/^(?:(?:parent|predecessor|successor|related|child)_features?|feature(?:_name)?)$/
function withNewName(e,t,s,n,a){const renamed=(e,o,r)=>{if(Array.isArray(e))return o==="events"?e:e.map(e=>renamed(e,o,r&&o==="features"))
if((0,f.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,renamed(t,e,r&&(!(0,f.Gv)(t)||e==="features"))]))
if(e===t&&(I.test(o)||r&&a.includes(o)))return s
const i=n.find(([t])=>e===t||typeof e==="string"&&e.startsWith(`${t}/`))
return i?i[1]+String(e).slice(i[0].length):e}
const{data:o}=(0,_.Z)(e)
return o?(0,q.f)(e.bytes,o,renamed(o,"",true)):e.bytes}function renameFeature(e,t,s){const{repository:a,config:r}=e
const exists=e=>(0,A.existsSync)((0,C.x)(a,e))
return(0,T.k)(a,()=>{const[i,c]=[(0,v.yS)((0,y.BQ)(r,(0,F.r)(t,"a feature"))),(0,v.yS)((0,y.BQ)(r,(0,F.r)(s,"a feature")))]
const d=e.featureNames()
const f=!d.includes(t)&&d.includes(s)&&e.log(t)!==void 0
const l=e.feature(f?s:t)
const p=[[i,c],[(0,y.Q2)(r,t),(0,y.Q2)(r,s)],...n.q6.map(e=>[(0,n.jW)(r,e,t),(0,n.jW)(r,e,s)])]
const h=p.filter(([e])=>exists(e)&&!(e.startsWith(`${i}/`)&&exists(i)))
const m=t!==s&&t.toLowerCase()===s.toLowerCase()&&!d.includes(s)
const g=h.find(([,e])=>exists(e)&&!m)
if(g)throw new u.yo(`${g[1]} exists already, so ${(0,o.hD)(t)} was left as it is. Choose another name.`)
const w=new Map
const edit=(e,t)=>{const s=e&&t(e)
if(e&&s&&!s.equals(e.bytes))w.set(e.path,s)}
const inJson=(...e)=>n=>withNewName(n,t,s,p,e)
for(const{file:t,subject:s}of e.features())edit(t,s===l.subject?inJson("name"):inJson())
edit(e.log(t),inJson())
edit(e.read((0,y.nk)(r,"registry")),inJson("id"))
edit(e.read(K.c),e=>e.text.trim()===t?Buffer.from(`${s}\n`):e.bytes)
const _=new RegExp(`^(feature: *["']?)${(0,o.Nt)(t)}(?=["']?\\r?$)`,"m")
for(const n of l.studyLinks.flatMap(({text:e})=>(0,v.ON)(e)??[]))edit(e.read(n),e=>(0,D.E)(e)?.data.feature===t&&e.bytes.toString().includes(t)&&!e.bytes.toString().includes("\ufffd")?Buffer.from(e.bytes.toString().replace(_,`$1${s}`)):e.bytes);(0,P.o)(a,w)
for(const[e,t]of h){(0,A.mkdirSync)((0,j.dirname)((0,C.x)(a,t)),{recursive:true});(0,A.renameSync)((0,C.x)(a,e),(0,C.x)(a,t))}return{moved:h,edited:[...w.keys()].filter(e=>!h.some(([t])=>e.startsWith(t)))}})}var N=s(48179)
var B=s(68316)
var W=s(11428)
var R=s(20485)
var U=s(90832)
function waiver(e,t){return Object.assign(new N.c$(e,t).argParser(W.aX),{negate:false})}function register(e,t){e.command("new").description("start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,o.KE)(a.AQ),"feature").addOption((0,W.Ec)()).addOption((0,W.KJ)()).addHelpText("after",(0,W.K1)({"pmf new guest-checkout --type enhancement":"an enhancement needs no research or PRD, so it starts with its tasks"})).action((e,s)=>(0,R.$)(t,s,async t=>{const{phase:n,writes:a}=await t.change(()=>planFeature(t,e,s.type));(0,B.se)(t);(0,U.wV)(s,{feature:e,phase:n,files:[...a.keys()]},[`Started ${e} in ${n}. Commit ${(0,o.KE)([...a.keys()],"and")}.`])}))
e.command("advance").description("move a feature to its next phase, unless that would add an error").argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",W.aX).option("--waive <reason>","why the phase that it leaves needs no output",W.aX).option("--pr <number>","the pull request that merged it").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption(new N.c$("--cancel <reason>","end the feature without finishing it").argParser(W.aX).conflicts("to")).addOption((0,W.Ec)()).addOption((0,W.$L)()).addOption((0,W.KJ)()).addHelpText("after",(0,W.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((e,s)=>(0,R.$)(t,s,async t=>{const{from:n=null,to:a,skipped:r,writes:i,warnings:c}=await t.change(()=>gatedAdvance(t,e,s));(0,B.se)(t)
for(const{code:e,message:t,hint:s}of c)(0,U.Vg)(`pmf: warning: ${e}: ${t}. ${s}`)
const d=c.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:s}));(0,U.wV)(s,{feature:e,from:n,to:a,skipped:r,files:[...i.keys()],warnings:d},[`${e}: ${n??"no phase"} \u2192 ${a}${r.length>0?`, skipping ${(0,o.KE)(r,"and")}`:""}. Commit its state and log.`])}))
e.command("rename").description("give a feature another name, with its log and what links to it").argument("<name>","the feature").argument("<new-name>","its new name").addOption((0,W.Ec)()).addOption((0,W.KJ)()).action((e,s,n)=>(0,R.$)(t,n,async t=>{const{moved:a,edited:o}=await renameFeature(t,e,s);(0,U.wV)(n,{from:e,to:s,moved:a,edited:o},[...a.map(([e,t])=>`Moved ${e} to ${t}`),...o.map(e=>`Updated ${e}`)])}))
e.command("case-study").description("start a feature's case study from its measured figures, and link it").argument("<name>","the feature").option("--success-metrics <text>","what would show that it worked",W.aX).option("--kill-criteria <text>","what would show that it should be undone",W.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",W.aX).addOption((0,W.Ec)()).addOption((0,W.KJ)()).action((e,s)=>(0,R.$)(t,s,async t=>{const{path:a}=await t.change(()=>planStudy(t,e,s));(0,U.wV)(s,{feature:e,path:a},[`Wrote ${a}. Replace each "${n.Kx}" in it.`])}))}}),68316:(function(e,t,s){s.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=s(73024)
var a=s(76760)
var o=s(59739)
var r=s(90832)
function thisInstallation(){return{node:process.execPath,script:(0,n.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,a.join)((0,a.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:s,manager:n,steps:a=[]}){const o={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,absent:`pmf is not in ${e}.`}
return[o[t],...s?[`The hook that was there is now ${s}, and runs after pmf as it did before.`]:[],...n&&t==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...a]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,o.u$)(e))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),95104:(function(e,t,s){s.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=s(49341)
var a=s(78128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,n.FK)(e,s)||(0,n.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,a.Am)(e.tallies.flatMap(e=>[...e.paths]))
const o=[...e.findings,...e.resolved??[]]
const r=t.filter(t=>!e.trace&&!s.some(e=>(0,n.FK)(e,t))&&!o.some(e=>isAbout(e,t)))
const i=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...r.map(e=>`${e||"."} was not checked: no rule applies to it, or ${i}.`)],isUnrelated:e.isUnrelated&&r.length===0&&!e.trace}}}),98959:(function(e,t,s){s.d(t,{f:()=>i})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=(0,a.h)({paths:{snapshots:n.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,r.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(o.Qq,"pmf/ledgers"))}})}),23848:(function(e,t,s){s.d(t,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var n=s(73024)
var a=s(76760)
var o=s(66895)
function idsIn(e,t){return(0,n.existsSync)((0,a.join)(e,t))?(0,n.readFileSync)((0,a.join)(e,t),"utf8").split("\n").filter(Boolean):[]}function revertedBy(e,t){const s=[...t.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,t=""])=>(0,o.fq)(e,t))
return s.length===0&&/^Revert "|^Reverts \S*#\d/m.test(t)?[void 0]:s}function revertedBetween(e,t,s){const n=e.ask(["log","-z","--format=%B","-i","--grep=revert",s,`^${t}`,"--"])??""
return n.split("\0").flatMap(t=>revertedBy(e,t))}function mergedSides(e,t,s){const[n]=s===void 0?idsIn(t,"CHERRY_PICK_HEAD"):[]
if(n!==void 0){const t=(0,o.fq)(e,`${n}^`)
return t===void 0?[]:["HEAD",n].map(e=>({commit:e,fork:t}))}const[a="",...r]=s===void 0?["HEAD",...idsIn(t,"MERGE_HEAD")]:(0,o.fY)(e,s)
return r.flatMap(t=>{const s=(0,o.fe)(e,a,t)
return s===void 0?[]:[a,t].map(e=>({commit:e,fork:s}))})}}),66895:(function(e,t,s){s.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=s(49438)
var a=s(84040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,s){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],s)}function requireCommit(e,t){const s=findCommit(e,t)
if(s===void 0||!isCommitId(s)){e.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,a.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return s}function parentsOf(e,t){const[s=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...s.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,s){return e.ask(["merge-base","--end-of-options",t,s])}function requireMergeBase(e,t,s){const o=findMergeBase(e,t,s)
if(o!==void 0)return o
for(const n of[t,s])requireCommit(e,n)
const r=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,a.hD)(t)} and ${(0,a.hD)(s)} have no merge base. ${r}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const s=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...s.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),5839:(function(e,t,s){s.d(t,{b:()=>activeFeature,c:()=>d})
var n=s(58284)
var a=s(47275)
var o=s(49341)
var r=s(49438)
var i=s(12935)
var c=s(44100)
const d=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const s=[e.read(d)?.text.trim(),(0,o.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const u=s.find(e=>t.some(({subject:t})=>t===e))
if(u!==void 0)return u
const f=t.map(t=>{const s=e.log(t.subject)
const o=(0,n.aQ)((0,i.eB)((0,i.DD)(s&&(0,a.Z)(s).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(o??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const l=f.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(l===void 0)throw new r.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return l}}),37414:(function(e,t,s){s.d(t,{LT:()=>codeAt,X7:()=>hashOfCode,lA:()=>workingCode})
var n=s(73024)
var a=s(76760)
var o=s(47625)
var r=s(93547)
var i=s(87724)
var c=s(98959)
var d=s(33506)
var u=s(78473)
var f=s(78128)
var l=s(66895)
var p=s(5839)
function withoutRecords({config:e},t){const s=(0,d.k)([...Object.values((0,r.S)(e).paths),(0,c.f)(e).paths.snapshots,...o.q6.map(t=>(0,o.jW)(e,t,"*")),i.g2,p.c])
return new Map([...t].filter(([e])=>!s(e)))}const entryOf=e=>[e.slice(e.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(e)?.[0]??""]
function workingCode(e){const t=e.repository.checkout?.git
if(!t)return
const s=new Map(t.records(["ls-files","--stage","-z"]).map(entryOf))
const o=[...withoutRecords(e,t.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(e=>[e,""])).keys()]
const r=o.filter(e=>(0,n.lstatSync)((0,a.join)(t.folder,e),{throwIfNoEntry:false})?.isFile())
for(const e of o)if(!(0,n.lstatSync)((0,a.join)(t.folder,e),{throwIfNoEntry:false}))s.delete(e)
for(const e of(0,f.VN)(r,100)){const n=t.bytes(["hash-object","--",...e]).toString().split("\n")
e.forEach((e,t)=>s.set(e,n[t]??""))}return withoutRecords(e,s)}function codeAt(e,t){const s=e.repository.checkout?.git
const n=s&&(0,l.fq)(s,t)
return s&&n!==void 0?withoutRecords(e,s.records(["ls-tree","-r","-z",n]).map(entryOf)):void 0}const hashOfCode=e=>(0,u.BC)([...e].map(e=>e.join(" ")).sort().join("\0"))}),1030:(function(e,t,s){s.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var n=s(42271)
var a=s(67213)
var o=s(49438)
var r=s(78128)
var i=s(12935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const d=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const u=.15
const f=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,s]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const a=s===void 0?(0,i.i)((0,i.eB)(e).value):Number(s)
const o=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return a===void 0||(0,n.AU)(o)==="base"?void 0:{factor:o,value:a}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:s,kind:a}=(0,i.eB)(e)
return d.find(([o])=>o.test((0,n.AU)((0,i.e1)(e)??(0,i.e1)(t??s??a)??"")))?.[1]??u})
const s=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(n.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,r.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*u},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...f.filter(({names:e})=>s.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const s=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return s.length>0?s:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,r.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,s,r){const c=s??f.find(({factor:e})=>e===(0,n.AU)(t))?.value
if(c===void 0)throw new o.yo(`the factor ${t} needs a value, such as 0.3. Only ${f.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const d=["complexity","factors_applied"]
const u=(0,i.DD)((0,i.fK)(e.data,d))
const l=u.findIndex(e=>(0,n.AU)(declaredFactor(e)?.factor??"")===(0,n.AU)(t))
const p=new a.q(e.file.bytes)
const h=u.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of h.filter(({factor:e})=>e!==(0,n.AU)(t)))p.add(d,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const m={factor:t,value:c,reason:r}
return{factor:m,writes:new Map([[e.path,(l<0?p.add(d,m):p.set([...d,l],m)).bytes]])}}}),71245:(function(e,t,s){s.d(t,{G:()=>passGates,P:()=>addedFindings})
var n=s(22578)
var a=s(95104)
var o=s(66357)
var r=s(76118)
var i=s(78128)
var c=s(46202)
var d=s(23732)
async function addedFindings({options:e,config:t},s,c){const d=(0,r.w)(e.repository,e.lookUpFor(t))
const u={checks:await(0,n.o)(),head:c,base:s,config:t,host:d,onlyChanged:true}
const f=[await(0,o.x)({...u,layer:"write"}),await(0,o.x)({...u,layer:"pr"})]
return(0,i.pD)(f.flatMap(a.FN),({file:e,message:t})=>`${e} ${t}`)}async function passGates(e,t){const s=await e.repository.workingTree()
const n=await addedFindings(e,s,(0,c.Lw)(s,t.writes))
const a=n.filter(({severity:e})=>e==="error")
if(a.length>0)throw new d.P(a)
return{...t,warnings:n.filter(({severity:e})=>e==="warning")}}}),59739:(function(e,t,s){s.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=s(73024)
var a=s(94343)
var o=s(67728)
var r=s(57709)
var i=s(63378)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,s=false){const a=(0,i.P_)(e.repository,t,s)
if(!s){(0,r.EI)(e);(0,n.rmSync)(declinedMark(e),{force:true})}return a}function clearClone(e){const t=(0,i.EQ)(e.repository)
if(!(0,r.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,o.f)(declinedMark(e),"")
return t}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,a.nk)(e.config,"manifest"))!==void 0&&!(0,n.existsSync)(declinedMark(e))&&(0,i.DG)(e.repository)==="missing"}}),47163:(function(e,t,s){s.d(t,{f:()=>rewritten})
var n=s(57975)
var a=s(67213)
var o=s(12935)
const r=50
function rewritten(e,t,s){const n=new a.q(e)
edit(n,[],t,s)
return n.bytes}function edit(e,t,s,a){if((0,n.isDeepStrictEqual)(s,a))return
if((0,o.Gv)(s)&&(0,o.Gv)(a)){for(const n of Object.keys(a))edit(e,[...t,n],(0,o.fK)(s,[n]),a[n])
for(const n of Object.keys(s))if(!Object.hasOwn(a,n))e.remove([...t,n])}else if(Array.isArray(s)&&Array.isArray(a)&&a.length>=s.length&&a.length-s.length<=r){let[r,i]=[0,a.length-s.length]
a.forEach((a,c)=>{const d=(0,o.fK)(a,["id"])!==void 0&&(0,o.fK)(a,["id"])===(0,o.fK)(s[r],["id"])
if(i>0&&!d&&!(0,n.isDeepStrictEqual)(a,s[r])){e.add(t,a,c)
i--}else edit(e,[...t,c],s[r++],a)})}else e.set(t,a)}}),33191:(function(e,t,s){s.d(t,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
var n=s(93547)
var a=s(58284)
var o=s(67213)
var r=s(49341)
var i=s(93718)
var c=s(28395)
var d=s(37414)
var u=s(23732)
const f=72
const l=5*6e4
const p=c.Ikc({runs:c.YOg(c.Ikc({status:c.YjP(),timestamp:c.YjP(),command:c.lqM(c.L5J()),commit:c.lqM(c.L5J()),code_hash:c.lqM(c.L5J())}))})
function evidencePath({config:e},t){return(0,r.uJ)((0,n.S)(e).paths.smoke,`${t}.json`)}function runsOf(e,t){const s=e.read(evidencePath(e,t))
return s?(0,i.C)(s,p).runs:[]}function planEvidence(e,t,s){runsOf(e,t)
const n=evidencePath(e,t)
const a=e.read(n)?.bytes??(0,o.y)({version:"1.0",profile:t,runs:[]})
return{writes:new Map([[n,new o.q(a).add(["runs"],s).bytes]])}}function ranOnPresentCode(e,{code_hash:t,commit:s}){const n=(0,d.lA)(e)
if(!n||t===void 0&&typeof s!=="string")return true
const a=t===void 0&&typeof s==="string"?(0,d.LT)(e,s):void 0
return(0,d.X7)(n)===(a?(0,d.X7)(a):t)}function requireSmokePasses(e){const t=(0,n.S)(e.config).smoke.before_merge.flatMap(t=>{const s=(0,n.S)(e.config).smoke.profiles[t]?.command
const o=runsOf(e,t).findLast(({status:e,command:t=s})=>t===s&&(e==="passed"||e==="failed"))
const r=Date.now()-((0,a.aQ)(o?.timestamp)??0)
const i=o?.status==="passed"&&r<=f*36e5&&r>=-l
if(i&&ranOnPresentCode(e,o))return[]
const c=o?.status==="failed"?"failed in its last run":`has no pass from the last ${f} hours`
const d=`the smoke profile ${t} ${i?"passed on other code than there is now":c}`
return{code:"SMOKE_PASS_MISSING",message:d,hint:`Run pmf smoke ${t}.`}})
if(t.length>0)throw new u.P(t)}}),78157:(function(e,t,s){s.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf,jh:()=>historicalLabel})
var n=s(22345)
var a=s(93547)
var o=s(87724)
var r=s(58284)
var i=s(78128)
var c=s(1030)
const[d,u]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,n.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,r.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const s=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const n=[]
return s.map(({feature:e})=>{const s=(0,c.Qb)(e)
const o=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const r=e.hasEnded&&!e.isFinished
const f=typeof s==="number"&&o!==void 0&&!r?o/s:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:f===void 0?null:Number(((f/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const l=[]
for(let t=n.length-1;t>=0&&l.length<u;t--)l.unshift(...n.slice(t,t+1).filter(({type:t})=>t===e.workType))
const p={rolling:meanOf(n.slice(-d)),same_type:meanOf(l),historical:against((0,a.S)(t).baseline_minutes_per_cu)}
if(f!==void 0&&e.isFinished)n.push({name:e.subject,type:e.workType,velocity:f})
const[h,m]=[typeof s==="number"?void 0:s.reason,o===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,c.Mc)(e),factors:(0,c.et)(e),cu:typeof s==="number"?rounded(s):null,minutes:o??null,minutes_per_cu:f===void 0?null:rounded(f),baselines:p,reasons:{cu:h,minutes:m,minutes_per_cu:r?"the feature was cancelled, so its work was not done":h??m,rolling:p.rolling?void 0:"no measured feature finished before it",same_type:p.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const s=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const n=s.slice(-d).map(({minutes_per_cu:e})=>e)
return{measured:s,rolling:n.length>0?rounded((0,i.cz)(n)/n.length):void 0,historical:(0,a.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,a.S)(o.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:s}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const n=Math.min(e.length,d)
return`${t} minutes per complexity unit over the last ${n===1?"measured feature":`${n} measured features`}. For comparison, ${historicalLabel(s)} is ${s}.`}})}
