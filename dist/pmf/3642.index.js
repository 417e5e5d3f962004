"use strict"
exports.id=3642
exports.ids=[3642]
exports.modules={3914:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var n=s(7625)
var a=s(2271)
var o=s(4040)
var r=s(1721)
var i=s(2451)
var c=s(8284)
var d=s(7213)
var f=s(9438)
var u=s(2935)
var l=s(1245)
var p=s(1475)
var m=s(3969)
var h=s(2345)
var v=s(9341)
var g=s(5478)
function followStatus(e,{data:t},s){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,a.AU)((0,u.e1)(t.status)??"")))e.set(["status"],s)}function linkStudy(e,t,s){e.set((0,u.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],s)
if(t.data.case_study_type===h.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function recordDetails(e,t,{pr:s,caseStudy:n,noCaseStudy:a,noCacheHits:r,cancel:i}){if(s!==void 0){const n=(0,m.lr)(s)
if(n===void 0)throw new f.yo(`${(0,o.hD)(s)} is no pull request number. Give one such as 12.`)
e.set(["phases",(0,g.o)(t,"merge"),"pr_number"],n)}if(n!==void 0){const s=(0,v.gU)(n)?n:(0,v.ON)(n)
if(!s)throw new f.yo(`${(0,o.hD)(n)} is not inside the repository. Give the study's path from its root.`)
if(!(0,v.gU)(s)&&!/\.mdx?(?:#|$)/i.test(s))throw new f.yo(`${(0,o.hD)(n)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,s)}if(a!==void 0)e.set(["case_study_type"],h.uc).set(["case_study_exempt_reason"],a)
if(r!==void 0)e.set(["cache_hits_exempt_reason"],r)
if(i!==void 0)e.set(["cancelled_reason"],i)}var w=s(5722)
var y=s(4343)
var _=s(7275)
function registryWith(e,t,s){const n=e.read((0,y.nk)(e.config,"registry"))
const o=n&&(0,_.Z)(n).data
if(!n||!Array.isArray(o?.features))return new Map
const r=s===a.Wz?"shipped":s===a.gD?a.gD:"in_progress"
const i=o.features.findIndex(e=>(0,u.eB)(e).id===t)
const f=new d.q(n.bytes)
if(i<0)f.add(["features"],{id:t,name:t,status:r,phase:s})
else f.set(["features",i,"status"],r).set(["features",i,"phase"],s)
if(o.updated!==void 0)f.set(["updated"],(0,c.vE)(Date.now()))
return new Map([[n.path,f.bytes]])}var k=s(3191)
var $=s(8128)
const b="phases"
const hasOurTotal=({data:e})=>(0,u.fK)(e,["timing","total_wall_time_source"])===b
function minutesIn(e,t){const[s,n=t]=[(0,h.GH)(e),(0,h.pJ)(e)]
return s===void 0||n===void 0?void 0:Math.max((n-s)/6e4-((0,u.i)(e.data.paused_minutes)??0),0)+((0,u.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,s,n){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,s)=>["timing","phases",entryOf(e)?.key??(0,g.o)(t,e),s]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const a=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(a&&(0,h.pJ)(a)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,c.vE)(n))
const o=entryOf(s)
const r=o&&minutesIn(o)
if(r!==void 0)e.set(pathOf(s,"earlier_minutes"),inHundredths(r)).remove(pathOf(s,"paused_minutes")).remove(pathOf(s,"ended_at")).remove(pathOf(s,"completed_at"))
e.set(pathOf(s,"started_at"),(0,c.vE)(n))}function totalWallTime(e,t,s,n){const a=t.timedPhases.filter(e=>!n(e.phase)&&((0,h.GH)(e)??(0,h.pJ)(e))!==void 0)
const o=a.flatMap(e=>minutesIn(e,e.phase===t.phase?s:void 0)??[])
const r=o.length===a.length&&a.some(({phase:e})=>e===t.phase)
if(!r||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,$.cz)(o))).set(["timing","total_wall_time_source"],b)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}const isEnd=e=>e===a.Wz||e===a.gD
function planAdvance(e,t,s){const n=Date.now()
const r=(0,w.uN)(e.feature(t),n,e.config)
const{to:f,skipped:l,isForward:m}=destination(e,r,s)
if(m&&(f==="merge"||l.includes("merge")))(0,k.q6)(e)
const h=new d.q(r.file.bytes)
const spell=e=>(0,g.o)(r,e)
const isSettled=e=>r.phases.some(t=>t.phase===e&&a.H9.has(t.status??""))
const mark=(e,t)=>{for(const[s,n]of Object.entries(t))if(n!==void 0)h.set(["phases",spell(e),s],n)}
h.set([r.writtenPhase?.key??"current_phase"],spell(f))
if(r.phase!==void 0&&!r.hasEnded&&!isSettled(r.phase))mark(r.phase,m?{status:"complete",completed_at:(0,c.vE)(n)}:{status:f===a.gD?a.gD:"pending"})
if(r.phase!==void 0&&s.waive!==void 0)mark(r.phase,{waived_reason:s.waive,waived_by:e.actor()})
for(const e of l.filter(e=>!isSettled(e)))mark(e,{status:"skipped",reason:s.reason})
if((0,u.fK)(r.data,["phases",spell(f),"status"])==="skipped"&&!isEnd(f))h.remove(["phases",spell(f),"reason"])
if(!m&&f!==a.gD&&f!=="merge"&&f!=="docs")for(const e of["gate_passed","approved_by","approved_at"])if((0,i.QP)(r,"review").approved_by!==void 0)h.remove(["phases",spell("review"),e])
if(!isEnd(f))mark(f,{status:"in_progress",started_at:(0,c.vE)(n)})
else if(!isSettled(f)&&r.phases.some(({phase:e})=>e===f))mark(f,{status:"complete"})
timeMove(h,r,f,n)
if(isEnd(f))totalWallTime(h,r,n,isEnd)
else if(r.hasEnded)dropWallTime(h,r)
if(r.hasEnded)h.remove(["cancelled_reason"])
if(isEnd(f)||r.hasEnded)followStatus(h,r,isEnd(f)?spell(f):"in_progress")
recordDetails(h,r,s)
const v=s.cancel??s.reason
const y=`Moved ${r.phase===void 0?"":`from ${r.phase} `}to ${f}${l.length>0?`, skipping ${(0,o.KE)(l,"and")}`:""}${v===void 0?".":`: ${v}`}`
const _=(0,p.xK)(e,t,(0,p.A6)({eventType:"phase_transition",phase:spell(f),summary:y},n),spell(f))
return{writes:new Map([..._,...registryWith(e,t,f),[r.path,h.bytes]]),from:r.writtenPhase?.text,to:spell(f),skipped:l}}function destination({config:e},t,{to:s,reason:n,cancel:i}){const{subject:c,phase:d}=t
if(d!==void 0&&s===void 0&&i===void 0)(0,g.h)(d,e)
const u=i===void 0?s===void 0?(0,r.ll)(t,e):(0,g.h)(s,e):a.gD
if(u===void 0||u===a.gD&&t.hasEnded)throw new f.yo(`${c} is ${d??""} already. To reopen it, give --to PHASE and --reason.`)
if(u===d)throw new f.yo(`${c} is in ${u} already. Name another phase, or leave --to out.`)
if(u===a.gD){if(i===void 0)throw new f.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:u,skipped:[],isForward:false}}const l=(0,r.zo)(t,e,d,u)
const[p,m]=[l.indexOf(d??""),l.indexOf(u)]
const h=p<m
const v=l.slice(p+1,Math.max(m,0)).filter(s=>(0,r.I$)(t.workType,e).includes(s))
if(n===void 0&&(!h||v.length>0))throw new f.yo(`moving ${c} to ${u} ${h?`skips ${(0,o.KE)(v,"and")}`:"goes back"}. Say why with --reason.`)
return{to:u,skipped:v,isForward:h}}async function gatedAdvance(e,t,s){const n=await(0,l.G)(e,planAdvance(e,t,s))
const a=e.feature(t)
const o=new d.q(n.writes.get(a.path)??a.file.bytes)
for(const{code:e,item:t}of n.warnings)if(e==="PHASE_OUTPUT_MISSING")o.set(["phases",(0,g.o)(a,t),"output_missing"],true)
return{...n,writes:new Map([...n.writes,[a.path,o.bytes]])}}var x=s(3547)
var S=s(9309)
var M=s(15)
var E=s(6554)
var O=s(8157)
function figuresOf(e,t){const oneDecimal=e=>Number(e.toFixed(1))
const s=e.timedPhases.flatMap(e=>{const t=minutesIn(e)
return t===void 0?[]:{phase:e.phase.replace(/\W/g,"_"),minutes:t}})
const n=(0,O.M8)(t.features(),t.config).find(t=>t.feature===e.subject)
const a=e.cacheEntries.filter(e=>(0,u.eB)(e).type==="miss").length
const o=[...s.map(({phase:e,minutes:t})=>[`Minutes in ${e}`,oneDecimal(t),"T1"]),[e.wallMinutes?"Minutes in all":"Minutes so far",e.wallMinutes||(s.length>0?oneDecimal((0,$.cz)(s.map(({minutes:e})=>e))):void 0),"T1"],["Tasks done",`${e.tasks.filter(S.$L).length} of ${e.tasks.length}`,"T1"],["Cache hits",e.cacheEntries.length-a,"T1"],["Cache misses",a,"T1"],["Complexity units",n?.cu,"T2"],["Minutes per unit",n?.minutes_per_cu,"T2"]]
return o.flatMap(([e,t,s])=>t===null||t===void 0?[]:[[e,t,s]])}function planStudy(e,t,s){const a=e.feature(t)
const o=a.studyLinks.find(({key:e,text:t})=>e!=="parent_case_study"&&!(0,v.gU)(t))
const r=o&&(0,v.ON)(o.text.split("#",1).join())||(0,v.uJ)((0,x.S)(e.config).paths.studies,`${t}-case-study.md`)
if(e.read(r))throw new f.yo(`${r} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{metric:i,baseline:u,target:l,kill_criteria:p}=(0,E.O6)(e,a)
const h={date_written:(0,c.vE)(Date.now()).slice(0,10),feature:t,work_type:a.workType??n.Kx,dispatch_pattern:s.dispatchPattern??n.Kx,success_metrics:s.successMetrics??(i&&l&&`${i}: from ${u??"an unknown baseline"} to ${l}`)??n.Kx,kill_criteria:s.killCriteria??p??n.Kx}
const g=(0,m.Rr)(a,e.config).flatMap(({ref:e})=>e.repository===void 0?` It was merged in PR #${e.number}.`:[])
const w=[["---",...Object.entries(h).map(([e,t])=>`${e}: ${JSON.stringify(t)}`),"---"].join("\n"),`# ${t}`,(0,M.u)("The problem","Who had it, and how you knew."),(0,M.u)("What was done","The approach, and what was tried and dropped."),`## Figures\n\nThese come from the feature's state.${g.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(a,e).map(e=>`| ${e.join(" | ")} |`)].join("\n"),(0,M.u)("Outcome","The success metrics against their baselines. Tag each figure with its tier."),(0,M.u)("What to do differently","What the next feature should take from this one.")]
const y=new Map([[r,Buffer.from(`${w.join("\n\n")}\n`)]])
if(!o){const e=new d.q(a.file.bytes)
linkStudy(e,a,r)
y.set(a.path,e.bytes)}return{writes:y,path:r}}var A=s(9175)
function planFeature(e,t,s){(0,A.r)(t,"a feature")
const n=(0,a.Fs)(s)
if(!n)throw new f.yo(`${(0,o.hD)(s)} is no work type.${(0,o.au)(s,a.AQ)||` Use ${(0,o.KE)(a.AQ)}.`}`)
const i=e.featureNames().find(e=>e.toLowerCase()===t.toLowerCase())
if(i!==void 0)throw new f.yo(`the feature ${(0,o.hD)(i)} exists already. Choose another name, or go on with pmf advance.`)
const u=Date.now()
const l=(0,c.vE)(u)
const[m="implement"]=(0,r.I$)(n,e.config)
const h={name:t,work_type:n,current_phase:m,created:l,phases:{[m]:{status:"in_progress",started_at:l}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:l,phases:{[m]:{started_at:l}}},cache_hits:[]}
const v=(0,p.xK)(e,t,(0,p.A6)({eventType:"phase_started",phase:m,summary:`Started as ${n}.`},u),m)
return{phase:m,writes:new Map([...v,...registryWith(e,t,m),[(0,y.BQ)(e.config,t),(0,d.y)(h)]])}}var j=s(3024)
var D=s(6760)
var F=s(1790)
var C=s(3977)
var T=s(3856)
var P=s(7184)
var I=s(5839)
var q=s(7163)
const K=/^(?:(?:parent|predecessor|successor|related|child)_features?|feature(?:_name)?)$/
function withNewName(e,t,s,n,a){const renamed=(e,o,r)=>{if(Array.isArray(e))return o==="events"?e:e.map(e=>renamed(e,o,r&&o==="features"))
if((0,u.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,renamed(t,e,r&&(!(0,u.Gv)(t)||e==="features"))]))
if(e===t&&(K.test(o)||r&&a.includes(o)))return s
const i=n.find(([t])=>e===t||typeof e==="string"&&e.startsWith(`${t}/`))
return i?i[1]+String(e).slice(i[0].length):e}
const{data:o}=(0,_.Z)(e)
return o?(0,q.f)(e.bytes,o,renamed(o,"",true)):e.bytes}function renameFeature(e,t,s){const{repository:a,config:r}=e
const exists=e=>(0,j.existsSync)((0,C.x)(a,e))
return(0,T.k)(a,()=>{const[i,c]=[(0,v.yS)((0,y.BQ)(r,(0,A.r)(t,"a feature"))),(0,v.yS)((0,y.BQ)(r,(0,A.r)(s,"a feature")))]
const d=e.featureNames()
const u=!d.includes(t)&&d.includes(s)&&e.log(t)!==void 0
const l=e.feature(u?s:t)
const p=[[i,c],[(0,y.Q2)(r,t),(0,y.Q2)(r,s)],...n.q6.map(e=>[(0,n.jW)(r,e,t),(0,n.jW)(r,e,s)])]
const m=p.filter(([e])=>exists(e)&&!(e.startsWith(`${i}/`)&&exists(i)))
const h=t!==s&&t.toLowerCase()===s.toLowerCase()&&!d.includes(s)
const g=m.find(([,e])=>exists(e)&&!h)
if(g)throw new f.yo(`${g[1]} exists already, so ${(0,o.hD)(t)} was left as it is. Choose another name.`)
const w=new Map
const edit=(e,t)=>{const s=e&&t(e)
if(e&&s&&!s.equals(e.bytes))w.set(e.path,s)}
const inJson=(...e)=>n=>withNewName(n,t,s,p,e)
for(const{file:t,subject:s}of e.features())edit(t,s===l.subject?inJson("name"):inJson())
edit(e.log(t),inJson())
edit(e.read((0,y.nk)(r,"registry")),inJson("id"))
edit(e.read(I.c),e=>e.text.trim()===t?Buffer.from(`${s}\n`):e.bytes)
const _=new RegExp(`^(feature: *["']?)${(0,o.Nt)(t)}(?=["']?\\r?$)`,"m")
for(const n of l.studyLinks.flatMap(({text:e})=>(0,v.ON)(e)??[]))edit(e.read(n),e=>(0,F.E)(e)?.data.feature===t&&e.bytes.toString().includes(t)&&!e.bytes.toString().includes("\ufffd")?Buffer.from(e.bytes.toString().replace(_,`$1${s}`)):e.bytes);(0,P.o)(a,w)
for(const[e,t]of m){(0,j.mkdirSync)((0,D.dirname)((0,C.x)(a,t)),{recursive:true});(0,j.renameSync)((0,C.x)(a,e),(0,C.x)(a,t))}return{moved:m,edited:[...w.keys()].filter(e=>!m.some(([t])=>e.startsWith(t)))}})}var B=s(8179)
var N=s(8316)
var R=s(1428)
var H=s(485)
var U=s(832)
function waiver(e,t){return Object.assign(new B.c$(e,t).argParser(R.aX),{negate:false})}function register(e,t){e.command("new").description("start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,o.KE)(a.AQ),"feature").addOption((0,R.Ec)()).addOption((0,R.KJ)()).addHelpText("after",(0,R.K1)({"pmf new guest-checkout --type enhancement":"an enhancement needs no research or PRD, so it starts with its tasks"})).action((e,s)=>(0,H.$)(t,s,async t=>{const{phase:n,writes:a}=await t.change(()=>planFeature(t,e,s.type));(0,N.se)(t);(0,U.wV)(s,{feature:e,phase:n,files:[...a.keys()]},[`Started ${e} in ${n}. Commit ${(0,o.KE)([...a.keys()],"and")}.`])}))
e.command("advance").description("move a feature to its next phase, unless that would add an error").argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",R.aX).option("--waive <reason>","why the phase that it leaves needs no output",R.aX).option("--pr <number>","the pull request that merged it").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption(new B.c$("--cancel <reason>","end the feature without finishing it").argParser(R.aX).conflicts("to")).addOption((0,R.Ec)()).addOption((0,R.$L)()).addOption((0,R.KJ)()).addHelpText("after",(0,R.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((e,s)=>(0,H.$)(t,s,async t=>{const{from:n=null,to:a,skipped:r,writes:i,warnings:c}=await t.change(()=>gatedAdvance(t,e,s));(0,N.se)(t)
for(const{code:e,message:t,hint:s}of c)(0,U.Vg)(`pmf: warning: ${e}: ${t}. ${s}`)
const d=c.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:s}));(0,U.wV)(s,{feature:e,from:n,to:a,skipped:r,files:[...i.keys()],warnings:d},[`${e}: ${n??"no phase"} \u2192 ${a}${r.length>0?`, skipping ${(0,o.KE)(r,"and")}`:""}. Commit its state and log.`])}))
e.command("rename").description("give a feature another name, with its log and what links to it").argument("<name>","the feature").argument("<new-name>","its new name").addOption((0,R.Ec)()).addOption((0,R.KJ)()).action((e,s,n)=>(0,H.$)(t,n,async t=>{const{moved:a,edited:o}=await renameFeature(t,e,s);(0,U.wV)(n,{from:e,to:s,moved:a,edited:o},[...a.map(([e,t])=>`Moved ${e} to ${t}`),...o.map(e=>`Updated ${e}`)])}))
e.command("case-study").description("start a feature's case study from its measured figures, and link it").argument("<name>","the feature").option("--success-metrics <text>","what would show that it worked",R.aX).option("--kill-criteria <text>","what would show that it should be undone",R.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",R.aX).addOption((0,R.Ec)()).addOption((0,R.KJ)()).action((e,s)=>(0,H.$)(t,s,async t=>{const{path:a}=await t.change(()=>planStudy(t,e,s));(0,U.wV)(s,{feature:e,path:a},[`Wrote ${a}. Replace each "${n.Kx}" in it.`])}))}}),8316:(function(e,t,s){s.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=s(3024)
var a=s(6760)
var o=s(9739)
var r=s(832)
function thisInstallation(){return{node:process.execPath,script:(0,n.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,a.join)((0,a.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:s,manager:n,steps:a=[]}){const o={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,absent:`pmf is not in ${e}.`}
return[o[t],...s?[`The hook that was there is now ${s}, and runs after pmf as it did before.`]:[],...n&&t==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...a]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,o.u$)(e))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),5104:(function(e,t,s){s.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=s(9341)
var a=s(8128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,n.FK)(e,s)||(0,n.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,a.Am)(e.tallies.flatMap(e=>[...e.paths]))
const o=[...e.findings,...e.resolved??[]]
const r=t.filter(e=>!s.some(t=>(0,n.FK)(t,e))&&!o.some(t=>isAbout(t,e)))
const i=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...r.map(e=>`${e||"."} was not checked: no rule applies to it, or ${i}.`)],isUnrelated:e.isUnrelated&&r.length===0}}}),8959:(function(e,t,s){s.d(t,{f:()=>i})
var n=s(8395)
var a=s(4867)
var o=s(6182)
var r=s(9983)
const i=(0,a.h)({paths:{snapshots:n.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,r.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(o.Qq,"pmf/ledgers"))}})}),7:(function(e,t,s){s.d(t,{$q:()=>commitsBetween,Py:()=>firstCommitDays,a6:()=>pathsInHistory,jJ:()=>incomingCommits})
var n=s(3024)
var a=s(6760)
var o=s(9341)
var r=s(9438)
var i=s(8128)
var c=s(3848)
var d=s(6895)
function commitsBetween(e,t,s,n){const a=n.map(e=>`:(literal)${e||"."}`)
const o=e.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P%n%B",s,`^${t}`,"--",...a])
return o.map(t=>{const[s="",n,a,...o]=t.split("\n",1).join().trim().split(" ")
if(o.length===0&&(0,d.fE)(e))throw new r.yo(`this shallow clone ends at ${(0,d.m_)(s)}, inside the range. Run git fetch --unshallow.`)
return{id:s,parents:o,authored:Number(n)*1e3,committed:Number(a)*1e3,message:t.slice(t.indexOf("\n")+1)}})}function incomingCommits(e,t){const read=e=>(0,n.existsSync)((0,a.join)(t,e))?(0,n.readFileSync)((0,a.join)(t,e),"utf8"):""
const ids=e=>(0,c.Sd)(t,e)
const s=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(e=>`${e}^`),...(0,n.existsSync)((0,a.join)(t,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return s.flatMap(t=>(0,d.fq)(e,t)??[])}async function firstCommitDays(e,t,s){const o=new Map
if((0,n.existsSync)((0,a.join)(s,"shallow")))return o
const{ok:r,stdout:i}=await e.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${t||"."}`])
if(!r)return o
const c=i.toString().split("\0").reverse()
const d=new Map
const next=()=>c.pop()??""
for(let e="";c.length>0;){const t=next().trim()
if(/^\d/.test(t))e=t
else if(t){const s=next()
const n=t==="A"?s:next()
if(t==="A")o.set(d.get(n)??n,e)
else d.set(s,d.get(n)??n)}}return o}const f=30
function pathsInHistory(e,t,s){const n=[s,(0,i.Am)(s.map(o.yS)),(0,i.Am)(s.map(e=>e.split("/",1).join()))].find(e=>e.length<=f&&e.every(e=>/^[^\n\r]+$/.test(e)))
const a=[t,"--",...(n??[]).map(e=>`:(literal)${e}`),""].join("\n")
const r=["log","-z","--format=","--name-only","--relative","--no-renames","--no-follow","--diff-filter=A","--stdin"]
const{stdout:c}=e.attempt(r,{input:a})
const d=new Set
for(const e of c.toString().split("\0"))for(let t=e;t!=="";t=(0,o.yS)(t))d.add(t)
return new Set(s.filter(e=>d.has(e)))}}),3848:(function(e,t,s){s.d(t,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var n=s(3024)
var a=s(6760)
var o=s(6895)
function idsIn(e,t){return(0,n.existsSync)((0,a.join)(e,t))?(0,n.readFileSync)((0,a.join)(e,t),"utf8").split("\n").filter(Boolean):[]}function revertedBy(e,t){const s=[...t.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,t=""])=>(0,o.fq)(e,t))
return s.length===0&&/^Revert "|^Reverts \S*#\d/m.test(t)?[void 0]:s}function revertedBetween(e,t,s){const n=e.ask(["log","-z","--format=%B","-i","--grep=revert",s,`^${t}`,"--"])??""
return n.split("\0").flatMap(t=>revertedBy(e,t))}function mergedSides(e,t,s){const[n]=s===void 0?idsIn(t,"CHERRY_PICK_HEAD"):[]
if(n!==void 0){const t=(0,o.fq)(e,`${n}^`)
return t===void 0?[]:["HEAD",n].map(e=>({commit:e,fork:t}))}const[a="",...r]=s===void 0?["HEAD",...idsIn(t,"MERGE_HEAD")]:(0,o.fY)(e,s)
return r.flatMap(t=>{const s=(0,o.fe)(e,a,t)
return s===void 0?[]:[a,t].map(e=>({commit:e,fork:s}))})}}),6895:(function(e,t,s){s.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=s(9438)
var a=s(4040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,s){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],s)}function requireCommit(e,t){const s=findCommit(e,t)
if(s===void 0||!isCommitId(s)){e.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,a.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return s}function parentsOf(e,t){const[s=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...s.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,s){return e.ask(["merge-base","--end-of-options",t,s])}function requireMergeBase(e,t,s){const o=findMergeBase(e,t,s)
if(o!==void 0)return o
for(const n of[t,s])requireCommit(e,n)
const r=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,a.hD)(t)} and ${(0,a.hD)(s)} have no merge base. ${r}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const s=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...s.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),5839:(function(e,t,s){s.d(t,{b:()=>activeFeature,c:()=>d})
var n=s(8284)
var a=s(7275)
var o=s(9341)
var r=s(9438)
var i=s(2935)
var c=s(4100)
const d=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const s=[e.read(d)?.text.trim(),(0,o.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const f=s.find(e=>t.some(({subject:t})=>t===e))
if(f!==void 0)return f
const u=t.map(t=>{const s=e.log(t.subject)
const o=(0,n.aQ)((0,i.eB)((0,i.DD)(s&&(0,a.Z)(s).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(o??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const l=u.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(l===void 0)throw new r.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return l}}),7414:(function(e,t,s){s.d(t,{LT:()=>codeAt,X7:()=>hashOfCode,lA:()=>workingCode})
var n=s(3024)
var a=s(6760)
var o=s(7625)
var r=s(3547)
var i=s(7724)
var c=s(8959)
var d=s(3506)
var f=s(8473)
var u=s(8128)
var l=s(6895)
var p=s(5839)
function withoutRecords({config:e},t){const s=(0,d.k)([...Object.values((0,r.S)(e).paths),(0,c.f)(e).paths.snapshots,...o.q6.map(t=>(0,o.jW)(e,t,"*")),i.g2,p.c])
return new Map([...t].filter(([e])=>!s(e)))}const entryOf=e=>[e.slice(e.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(e)?.[0]??""]
function workingCode(e){const t=e.repository.checkout?.git
if(!t)return
const s=new Map(t.records(["ls-files","--stage","-z"]).map(entryOf))
const o=[...withoutRecords(e,t.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(e=>[e,""])).keys()]
const r=o.filter(e=>(0,n.lstatSync)((0,a.join)(t.folder,e),{throwIfNoEntry:false})?.isFile())
for(const e of o)if(!(0,n.lstatSync)((0,a.join)(t.folder,e),{throwIfNoEntry:false}))s.delete(e)
for(const e of(0,u.VN)(r,100)){const n=t.bytes(["hash-object","--",...e]).toString().split("\n")
e.forEach((e,t)=>s.set(e,n[t]??""))}return withoutRecords(e,s)}function codeAt(e,t){const s=e.repository.checkout?.git
const n=s&&(0,l.fq)(s,t)
return s&&n!==void 0?withoutRecords(e,s.records(["ls-tree","-r","-z",n]).map(entryOf)):void 0}const hashOfCode=e=>(0,f.BC)([...e].map(e=>e.join(" ")).sort().join("\0"))}),1030:(function(e,t,s){s.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var n=s(2271)
var a=s(7213)
var o=s(9438)
var r=s(8128)
var i=s(2935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const d=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const f=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,s]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const a=s===void 0?(0,i.i)((0,i.eB)(e).value):Number(s)
const o=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return a===void 0||(0,n.AU)(o)==="base"?void 0:{factor:o,value:a}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:s,kind:a}=(0,i.eB)(e)
return d.find(([o])=>o.test((0,n.AU)((0,i.e1)(e)??(0,i.e1)(t??s??a)??"")))?.[1]??f})
const s=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(n.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,r.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*f},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:e})=>s.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const s=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return s.length>0?s:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,r.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,s,r){const c=s??u.find(({factor:e})=>e===(0,n.AU)(t))?.value
if(c===void 0)throw new o.yo(`the factor ${t} needs a value, such as 0.3. Only ${u.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const d=["complexity","factors_applied"]
const f=(0,i.DD)((0,i.fK)(e.data,d))
const l=f.findIndex(e=>(0,n.AU)(declaredFactor(e)?.factor??"")===(0,n.AU)(t))
const p=new a.q(e.file.bytes)
const m=f.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of m.filter(({factor:e})=>e!==(0,n.AU)(t)))p.add(d,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const h={factor:t,value:c,reason:r}
return{factor:h,writes:new Map([[e.path,(l<0?p.add(d,h):p.set([...d,l],h)).bytes]])}}}),1245:(function(e,t,s){s.d(t,{G:()=>passGates,P:()=>addedFindings})
var n=s(416)
var a=s(5104)
var o=s(6471)
var r=s(7459)
var i=s(8128)
var c=s(6202)
var d=s(3732)
async function addedFindings({options:e,config:t},s,c){const d=(0,r.w)(e.repository,e.lookUpFor(t))
const f={checks:await(0,n.o)(),head:c,base:s,config:t,host:d,onlyChanged:true}
const u=[await(0,o.x)({...f,layer:"write"}),await(0,o.x)({...f,layer:"pr"})]
return(0,i.pD)(u.flatMap(a.FN),({file:e,message:t})=>`${e} ${t}`)}async function passGates(e,t){const s=await e.repository.workingTree()
const n=await addedFindings(e,s,(0,c.L)(s,t.writes))
const a=n.filter(({severity:e})=>e==="error")
if(a.length>0)throw new d.P(a)
return{...t,warnings:n.filter(({severity:e})=>e==="warning")}}}),9739:(function(e,t,s){s.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=s(3024)
var a=s(4343)
var o=s(7728)
var r=s(7709)
var i=s(3378)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,s=false){const a=(0,i.P_)(e.repository,t,s)
if(!s){(0,r.EI)(e);(0,n.rmSync)(declinedMark(e),{force:true})}return a}function clearClone(e){const t=(0,i.EQ)(e.repository)
if(!(0,r.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,o.f)(declinedMark(e),"")
return t}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,a.nk)(e.config,"manifest"))!==void 0&&!(0,n.existsSync)(declinedMark(e))&&(0,i.DG)(e.repository)==="missing"}}),7163:(function(e,t,s){s.d(t,{f:()=>rewritten})
var n=s(7975)
var a=s(7213)
var o=s(2935)
const r=50
function rewritten(e,t,s){const n=new a.q(e)
edit(n,[],t,s)
return n.bytes}function edit(e,t,s,a){if((0,n.isDeepStrictEqual)(s,a))return
if((0,o.Gv)(s)&&(0,o.Gv)(a)){for(const n of Object.keys(a))edit(e,[...t,n],(0,o.fK)(s,[n]),a[n])
for(const n of Object.keys(s))if(!Object.hasOwn(a,n))e.remove([...t,n])}else if(Array.isArray(s)&&Array.isArray(a)&&a.length>=s.length&&a.length-s.length<=r){let[r,i]=[0,a.length-s.length]
a.forEach((a,c)=>{const d=(0,o.fK)(a,["id"])!==void 0&&(0,o.fK)(a,["id"])===(0,o.fK)(s[r],["id"])
if(i>0&&!d&&!(0,n.isDeepStrictEqual)(a,s[r])){e.add(t,a,c)
i--}else edit(e,[...t,c],s[r++],a)})}else e.set(t,a)}}),3191:(function(e,t,s){s.d(t,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
var n=s(3547)
var a=s(8284)
var o=s(7213)
var r=s(9341)
var i=s(3718)
var c=s(8395)
var d=s(7414)
var f=s(3732)
const u=72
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
const i=o?.status==="passed"&&r<=u*36e5&&r>=-l
if(i&&ranOnPresentCode(e,o))return[]
const c=o?.status==="failed"?"failed in its last run":`has no pass from the last ${u} hours`
const d=`the smoke profile ${t} ${i?"passed on other code than there is now":c}`
return{code:"SMOKE_PASS_MISSING",message:d,hint:`Run pmf smoke ${t}.`}})
if(t.length>0)throw new f.P(t)}}),8157:(function(e,t,s){s.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf,jh:()=>historicalLabel})
var n=s(2345)
var a=s(3547)
var o=s(7724)
var r=s(8284)
var i=s(8128)
var c=s(1030)
const[d,f]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,n.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,r.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const s=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const n=[]
return s.map(({feature:e})=>{const s=(0,c.Qb)(e)
const o=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const r=e.hasEnded&&!e.isFinished
const u=typeof s==="number"&&o!==void 0&&!r?o/s:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:u===void 0?null:Number(((u/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const l=[]
for(let t=n.length-1;t>=0&&l.length<f;t--)l.unshift(...n.slice(t,t+1).filter(({type:t})=>t===e.workType))
const p={rolling:meanOf(n.slice(-d)),same_type:meanOf(l),historical:against((0,a.S)(t).baseline_minutes_per_cu)}
if(u!==void 0&&e.isFinished)n.push({name:e.subject,type:e.workType,velocity:u})
const[m,h]=[typeof s==="number"?void 0:s.reason,o===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,c.Mc)(e),factors:(0,c.et)(e),cu:typeof s==="number"?rounded(s):null,minutes:o??null,minutes_per_cu:u===void 0?null:rounded(u),baselines:p,reasons:{cu:m,minutes:h,minutes_per_cu:r?"the feature was cancelled, so its work was not done":m??h,rolling:p.rolling?void 0:"no measured feature finished before it",same_type:p.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const s=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const n=s.slice(-d).map(({minutes_per_cu:e})=>e)
return{measured:s,rolling:n.length>0?rounded((0,i.cz)(n)/n.length):void 0,historical:(0,a.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,a.S)(o.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:s}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const n=Math.min(e.length,d)
return`${t} minutes per complexity unit over the last ${n===1?"measured feature":`${n} measured features`}. For comparison, ${historicalLabel(s)} is ${s}.`}})}
