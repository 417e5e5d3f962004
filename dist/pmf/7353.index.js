"use strict"
exports.id=7353
exports.ids=[7353]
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
var m=s(43969)
var h=s(22345)
var v=s(49341)
var w=s(65478)
function followStatus(e,{data:t},s){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,a.AU)((0,f.e1)(t.status)??"")))e.set(["status"],s)}function linkStudy(e,t,s){e.set((0,f.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],s)
if(t.data.case_study_type===h.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function recordDetails(e,t,{pr:s,caseStudy:n,noCaseStudy:a,noCacheHits:r,cancel:i}){if(s!==void 0){const n=(0,m.lr)(s)
if(n===void 0)throw new u.yo(`${(0,o.hD)(s)} is no pull request number. Give one such as 12.`)
e.set(["phases",(0,w.o)(t,"merge"),"pr_number"],n)}if(n!==void 0){const s=(0,v.gU)(n)?n:(0,v.ON)(n)
if(!s)throw new u.yo(`${(0,o.hD)(n)} is not inside the repository. Give the study's path from its root.`)
if(!(0,v.gU)(s)&&!/\.mdx?(?:#|$)/i.test(s))throw new u.yo(`${(0,o.hD)(n)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,s)}if(a!==void 0)e.set(["case_study_type"],h.uc).set(["case_study_exempt_reason"],a)
if(r!==void 0)e.set(["cache_hits_exempt_reason"],r)
if(i!==void 0)e.set(["cancelled_reason"],i)}var g=s(15722)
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
function minutesIn(e,t){const[s,n=t]=[(0,h.GH)(e),(0,h.pJ)(e)]
return s===void 0||n===void 0?void 0:Math.max((n-s)/6e4-((0,f.i)(e.data.paused_minutes)??0),0)+((0,f.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,s,n){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,s)=>["timing","phases",entryOf(e)?.key??(0,w.o)(t,e),s]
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
const r=(0,g.uN)(e.feature(t),n,e.config)
const{to:u,skipped:l,isForward:m}=destination(e,r,s)
if(m&&(u==="merge"||l.includes("merge")))(0,k.q6)(e)
const h=new d.q(r.file.bytes)
const spell=e=>(0,w.o)(r,e)
const isSettled=e=>r.phases.some(t=>t.phase===e&&a.H9.has(t.status??""))
const mark=(e,t)=>{for(const[s,n]of Object.entries(t))if(n!==void 0)h.set(["phases",spell(e),s],n)}
h.set([r.writtenPhase?.key??"current_phase"],spell(u))
if(r.phase!==void 0&&!r.hasEnded&&!isSettled(r.phase))mark(r.phase,m?{status:"complete",completed_at:(0,c.vE)(n)}:{status:u===a.gD?a.gD:"pending"})
if(r.phase!==void 0&&s.waive!==void 0)mark(r.phase,{waived_reason:s.waive,waived_by:e.actor()})
for(const e of l.filter(e=>!isSettled(e)))mark(e,{status:"skipped",reason:s.reason})
if((0,f.fK)(r.data,["phases",spell(u),"status"])==="skipped"&&!isEnd(u))h.remove(["phases",spell(u),"reason"])
if(!m&&u!==a.gD&&u!=="merge"&&u!=="docs")for(const e of["gate_passed","approved_by","approved_at"])if((0,i.QP)(r,"review").approved_by!==void 0)h.remove(["phases",spell("review"),e])
if(u==="implement")for(const{data:e,keyPath:t}of r.tasks)if("opened_in"in e)h.remove([...t,"opened_in"])
if(!isEnd(u))mark(u,{status:"in_progress",started_at:(0,c.vE)(n)})
else if(!isSettled(u)&&r.phases.some(({phase:e})=>e===u))mark(u,{status:"complete"})
timeMove(h,r,u,n)
if(isEnd(u))totalWallTime(h,r,n,isEnd)
else if(r.hasEnded)dropWallTime(h,r)
if(r.hasEnded)h.remove(["cancelled_reason"])
if(isEnd(u)||r.hasEnded)followStatus(h,r,isEnd(u)?spell(u):"in_progress")
recordDetails(h,r,s)
const v=s.cancel??s.reason
const y=`Moved ${r.phase===void 0?"":`from ${r.phase} `}to ${u}${l.length>0?`, skipping ${(0,o.KE)(l,"and")}`:""}${v===void 0?".":`: ${v}`}`
const _=(0,p.xK)(e,t,(0,p.A6)({eventType:"phase_transition",phase:spell(u),summary:y},n),spell(u))
return{writes:new Map([..._,...registryWith(e,t,u),[r.path,h.bytes]]),from:r.writtenPhase?.text,to:spell(u),skipped:l}}function destination({config:e},t,{to:s,reason:n,cancel:i}){const{subject:c,phase:d}=t
if(d!==void 0&&s===void 0&&i===void 0)(0,w.h)(d,e)
const f=i===void 0?s===void 0?(0,r.ll)(t,e):(0,w.h)(s,e):a.gD
if(f===void 0||f===a.gD&&t.hasEnded)throw new u.yo(`${c} is ${d??""} already. To reopen it, give --to PHASE and --reason.`)
if(f===d)throw new u.yo(`${c} is in ${f} already. Name another phase, or leave --to out.`)
if(f===a.gD){if(i===void 0)throw new u.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:f,skipped:[],isForward:false}}const l=(0,r.zo)(t,e,d,f)
const[p,m]=[l.indexOf(d??""),l.indexOf(f)]
const h=p<m
const v=l.slice(p+1,Math.max(m,0)).filter(s=>(0,r.I$)(t.workType,e).includes(s))
if(n===void 0&&(!h||v.length>0))throw new u.yo(`moving ${c} to ${f} ${h?`skips ${(0,o.KE)(v,"and")}`:"goes back"}. Say why with --reason.`)
return{to:f,skipped:v,isForward:h}}async function gatedAdvance(e,t,s){const n=await(0,l.G)(e,planAdvance(e,t,s))
const a=e.feature(t)
const o=new d.q(n.writes.get(a.path)??a.file.bytes)
for(const{code:e,item:t}of n.warnings)if(e==="PHASE_OUTPUT_MISSING")o.set(["phases",(0,w.o)(a,t),"output_missing"],true)
return{...n,writes:new Map([...n.writes,[a.path,o.bytes]])}}var x=s(93547)
var M=s(69309)
var O=s(90015)
var S=s(26554)
var j=s(78157)
function figuresOf(e,t){const oneDecimal=e=>Number(e.toFixed(1))
const s=e.timedPhases.flatMap(e=>{const t=minutesIn(e)
return t===void 0?[]:{phase:e.phase.replace(/\W/g,"_"),minutes:t}})
const n=(0,j.M8)(t.features(),t.config).find(t=>t.feature===e.subject)
const a=e.cacheEntries.filter(e=>(0,f.eB)(e).type==="miss").length
const o=[...s.map(({phase:e,minutes:t})=>[`Minutes in ${e}`,oneDecimal(t),"T1"]),[e.wallMinutes?"Minutes in all":"Minutes so far",e.wallMinutes||(s.length>0?oneDecimal((0,$.cz)(s.map(({minutes:e})=>e))):void 0),"T1"],["Tasks done",`${e.tasks.filter(M.$L).length} of ${e.tasks.length}`,"T1"],["Cache hits",e.cacheEntries.length-a,"T1"],["Cache misses",a,"T1"],["Complexity units",n?.cu,"T2"],["Minutes per unit",n?.minutes_per_cu,"T2"]]
return o.flatMap(([e,t,s])=>t===null||t===void 0?[]:[[e,t,s]])}function planStudy(e,t,s){const a=e.feature(t)
const o=a.studyLinks.find(({key:e,text:t})=>e!=="parent_case_study"&&!(0,v.gU)(t))
const r=o&&(0,v.ON)(o.text.split("#",1).join())||(0,v.uJ)((0,x.S)(e.config).paths.studies,`${t}-case-study.md`)
if(e.read(r))throw new u.yo(`${r} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{metric:i,baseline:f,target:l,kill_criteria:p}=(0,S.O6)(e,a)
const h={date_written:(0,c.vE)(Date.now()).slice(0,10),feature:t,work_type:a.workType??n.Kx,dispatch_pattern:s.dispatchPattern??n.Kx,success_metrics:s.successMetrics??(i&&l&&`${i}: from ${f??"an unknown baseline"} to ${l}`)??n.Kx,kill_criteria:s.killCriteria??p??n.Kx}
const w=(0,m.Rr)(a,e.config).flatMap(({ref:e})=>e.repository===void 0?` It was merged in PR #${e.number}.`:[])
const g=[["---",...Object.entries(h).map(([e,t])=>`${e}: ${JSON.stringify(t)}`),"---"].join("\n"),`# ${t}`,(0,O.u)("The problem","Who had it, and how you knew."),(0,O.u)("What was done","The approach, and what was tried and dropped."),`## Figures\n\nThese come from the feature's state.${w.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(a,e).map(e=>`| ${e.join(" | ")} |`)].join("\n"),(0,O.u)("Outcome","The success metrics against their baselines. Tag each figure with its tier."),(0,O.u)("What to do differently","What the next feature should take from this one.")]
const y=new Map([[r,Buffer.from(`${g.join("\n\n")}\n`)]])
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
const[m="implement"]=(0,r.I$)(n,e.config)
const h={name:t,work_type:n,current_phase:m,created:l,phases:{[m]:{status:"in_progress",started_at:l}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:l,phases:{[m]:{started_at:l}}},cache_hits:[]}
const v=(0,p.xK)(e,t,(0,p.A6)({eventType:"phase_started",phase:m,summary:`Started as ${n}.`},f),m)
return{phase:m,writes:new Map([...v,...registryWith(e,t,m),[(0,y.BQ)(e.config,t),(0,d.y)(h)]])}}var E=s(73024)
var D=s(76760)
var T=s(91790)
var A=s(43977)
var P=s(63856)
var N=s(87184)
var K=s(5839)
var C=s(17960)
var R=s(47163)
const W=/^(?:(?:parent|predecessor|successor|related|child)_features?|feature(?:_name)?)$/
function withNewName(e,t,s,n,a){const renamed=(e,o,r)=>{if(Array.isArray(e))return o==="events"?e:e.map(e=>renamed(e,o,r&&o==="features"))
if((0,f.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,renamed(t,e,r&&(!(0,f.Gv)(t)||e==="features"))]))
if(e===t&&(W.test(o)||r&&a.includes(o)))return s
const i=n.find(([t])=>e===t||typeof e==="string"&&e.startsWith(`${t}/`))
return i?i[1]+String(e).slice(i[0].length):e}
const{data:o}=(0,_.Z)(e)
return o?(0,R.f)(e.bytes,o,renamed(o,"",true)):e.bytes}function withFormerName(e,t,s,n,a){const o=(0,$.Am)([...(0,f.DD)(s.previous_names),n]).filter(e=>e!==a)
return new d.q(e).set([...t,"previous_names"],o).bytes}function joinedWith(e,t,s){if(!e)return t
const n=(0,C.P)(s,{base:Buffer.alloc(0),ours:e.bytes,theirs:t},"ours")
if(n.outcome==="merged")return n.bytes
throw new u.yo(`${s} cannot be joined with ${e.path}, since one is not valid. pmf check says why.`)}function renameFeature(e,t,s){const{repository:a,config:r}=e
const exists=e=>(0,E.existsSync)((0,A.x)(a,e))
return(0,P.k)(a,()=>{const[i,c]=[(0,v.yS)((0,y.BQ)(r,(0,F.r)(t,"a feature"))),(0,v.yS)((0,y.BQ)(r,(0,F.r)(s,"a feature")))]
const d=e.featureNames()
const l=[(0,y.Q2)(r,t),...n.q6.map(e=>(0,n.jW)(r,e,t))]
const p=!d.includes(t)&&d.includes(s)&&l.some(exists)
const m=e.feature(p?s:t)
const h=[[i,c],[(0,y.Q2)(r,t),(0,y.Q2)(r,s)],...n.q6.map(e=>[(0,n.jW)(r,e,t),(0,n.jW)(r,e,s)])]
const w=h.filter(([e])=>exists(e)&&!(e.startsWith(`${i}/`)&&exists(i)))
const g=t!==s&&t.toLowerCase()===s.toLowerCase()&&!d.includes(s)
const k=p?e.log(s):void 0
const $=w.find(([,e])=>exists(e)&&!g&&e!==k?.path)
if($)throw new u.yo(`${$[1]} exists already, so ${(0,o.hD)(t)} was left as it is. Choose another name.`)
const b=new Map
const edit=(e,t)=>{const s=e&&t(e)
if(e&&s&&!s.equals(e.bytes))b.set(e.path,s)}
const inJson=(...e)=>n=>withNewName(n,t,s,h,e)
for(const{file:n,subject:a}of e.features())edit(n,a===m.subject?e=>withFormerName(inJson("name")(e),[],m.data,t,s):inJson())
edit(e.log(t),e=>joinedWith(k,inJson()(e),e.path))
edit(e.read((0,y.nk)(r,"registry")),e=>{const n=(0,f.DD)((0,_.Z)(e).data?.features).map(f.eB)
const a=n.findIndex(({id:e})=>e===t)
return a<0?inJson("id")(e):withFormerName(inJson("id")(e),["features",a],n[a]??{},t,s)})
edit(e.read(K.c),e=>e.text.trim()===t?Buffer.from(`${s}\n`):e.bytes)
const x=new RegExp(`^(feature: *["']?)${(0,o.Nt)(t)}(?=["']?\\r?$)`,"m")
for(const n of m.studyLinks.flatMap(({text:e})=>(0,v.ON)(e)??[]))edit(e.read(n),e=>(0,T.E)(e)?.data.feature===t&&e.bytes.toString().includes(t)&&!e.bytes.toString().includes("\ufffd")?Buffer.from(e.bytes.toString().replace(x,`$1${s}`)):e.bytes);(0,N.o)(a,b)
for(const[e,t]of w){(0,E.mkdirSync)((0,D.dirname)((0,A.x)(a,t)),{recursive:true});(0,E.renameSync)((0,A.x)(a,e),(0,A.x)(a,t))}return{moved:w,edited:[...b.keys()].filter(e=>!w.some(([t])=>e.startsWith(t)))}})}var q=s(48179)
var U=s(68316)
var I=s(11428)
var B=s(20485)
var z=s(90832)
function waiver(e,t){return Object.assign(new q.c$(e,t).argParser(I.aX),{negate:false})}function register(e,t){e.command("new").description("start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,o.KE)(a.AQ),"feature").addOption((0,I.Ec)()).addOption((0,I.KJ)()).addHelpText("after",(0,I.K1)({"pmf new guest-checkout --type enhancement":"an enhancement needs no research or PRD, so it starts with its tasks"})).action((e,s)=>(0,B.$)(t,s,async t=>{const{phase:n,writes:a}=await t.change(()=>planFeature(t,e,s.type));(0,U.se)(t);(0,z.wV)(s,{feature:e,phase:n,files:[...a.keys()]},[`Started ${e} in ${n}. Commit ${(0,o.KE)([...a.keys()],"and")}.`])}))
e.command("advance").description("move a feature to its next phase, unless that would add an error").argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",I.aX).option("--waive <reason>","why the phase that it leaves needs no output",I.aX).option("--pr <number>","the pull request that merged it").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption(new q.c$("--cancel <reason>","end the feature without finishing it").argParser(I.aX).conflicts("to")).addOption((0,I.Ec)()).addOption((0,I.$L)()).addOption((0,I.KJ)()).addHelpText("after",(0,I.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((e,s)=>(0,B.$)(t,s,async t=>{const{from:n=null,to:a,skipped:r,writes:i,warnings:c}=await t.change(()=>gatedAdvance(t,e,s));(0,U.se)(t)
for(const{code:e,message:t,hint:s}of c)(0,z.Vg)(`pmf: warning: ${e}: ${t}. ${s}`)
const d=c.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:s}));(0,z.wV)(s,{feature:e,from:n,to:a,skipped:r,files:[...i.keys()],warnings:d},[`${e}: ${n??"no phase"} \u2192 ${a}${r.length>0?`, skipping ${(0,o.KE)(r,"and")}`:""}. Commit its state and log.`])}))
e.command("rename").description("give a feature another name, with its log and what links to it").argument("<name>","the feature").argument("<new-name>","its new name").addOption((0,I.Ec)()).addOption((0,I.KJ)()).action((e,s,n)=>(0,B.$)(t,n,async t=>{const{moved:a,edited:o}=await renameFeature(t,e,s);(0,z.wV)(n,{from:e,to:s,moved:a,edited:o},[...a.map(([e,t])=>`Moved ${e} to ${t}`),...o.map(e=>`Updated ${e}`)])}))
e.command("case-study").description("start a feature's case study from its measured figures, and link it").argument("<name>","the feature").option("--success-metrics <text>","what would show that it worked",I.aX).option("--kill-criteria <text>","what would show that it should be undone",I.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",I.aX).addOption((0,I.Ec)()).addOption((0,I.KJ)()).action((e,s)=>(0,B.$)(t,s,async t=>{const{path:a}=await t.change(()=>planStudy(t,e,s));(0,z.wV)(s,{feature:e,path:a},[`Wrote ${a}. Replace each "${n.Kx}" in it.`])}))}}),68316:(function(e,t,s){s.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=s(73024)
var a=s(76760)
var o=s(59739)
var r=s(90832)
function thisInstallation(){return{node:process.execPath,script:(0,n.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,a.join)((0,a.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:s,manager:n,steps:a=[]}){const o={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[o[t],...s?[`The hook that was there is now ${s}, and runs after pmf as it did before.`]:[],...n&&t==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...a]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,o.u$)(e))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),97417:(function(e,t,s){s.d(t,{Ok:()=>marksOf,mr:()=>o,xw:()=>pairTasks})
var n=s(78128)
var a=s(12935)
function marksOf({id:e,title:t,name:s,acceptance:n,added_at:o}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,a.e1)(t)??(0,a.e1)(s)??"",check:(0,a.e1)(n),stamp:(0,a.e1)(o)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const o=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const r=[...o,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=r){const a=new Map
const keyOf=({id:e,title:t,check:s,stamp:n})=>JSON.stringify([e,t,s,n])
const o=(0,n.$z)(t,keyOf)
const i=new Set(t)
const take=(e,t)=>t!==void 0&&i.delete(t)&&a.set(e,t).size>0
let c=e.filter(e=>!take(e,o.get(keyOf(e))?.shift()))
for(const e of s)c=c.filter(t=>!take(t,[...i].find(s=>e(t,s))))
return a}}),63583:(function(e,t,s){s.d(t,{U:()=>compare,f:()=>findingKey})
var n=s(78128)
var a=s(95737)
function findingKey({code:e,subject:t,item:s,origin:n}){return JSON.stringify([e,t,s,n])}function compare(e,t,s){const o=(0,n.$z)(t.toReversed(),e=>`${e.severity} ${s(e)}`)
const pair=(e,t)=>t.some(t=>o.get(`${t} ${s(e)}`)?.pop())
const rank=e=>a.o.indexOf(e.severity)
const r=e.filter(e=>!pair(e,[e.severity]))
const i=r.filter(e=>!pair(e,a.o.slice(0,rank(e))))
for(const e of i)pair(e,a.o.slice(rank(e)+1))
const c=new Set([...o.values()].flat())
return{added:new Set(i),gone:t.filter(e=>c.has(e))}}}),1069:(function(e,t,s){s.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var n=s(78473)
var a=s(78128)
var o=s(84040)
const r=600
function fingerprintOf({code:e,subject:t,item:s}){return(0,n.BC)(JSON.stringify([e,t,s]))}function toFinding(e,t,{subject:s,path:n,isKnownBySubject:a},{item:i="",at:c,message:d,hint:u,fix:f,movedFrom:l}){return{code:e,severity:t,subject:s,item:i,origin:a?s:n,file:c.file,line:c.line(),message:(0,o.$Q)(d,r),hint:(0,o.$Q)(u,r),fix:f,...l&&{movedFrom:{subject:l.subject,origin:l.path}}}}function byPlace(e,t){return(0,a.n6)(e.file,t.file)||e.line-t.line||(0,a.n6)(e.code,t.code)||(0,a.n6)(e.item,t.item)}}),95104:(function(e,t,s){s.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=s(49341)
var a=s(78128)
var o=s(63583)
var r=s(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function combineReports(e,t){const s=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,o.U)(t,e,e=>`${e.commit??""} ${(0,o.f)(e)}`).added],[])
const n=(0,a.$z)(s.flatMap(({tallies:e})=>e),({code:e})=>e)
const i=[...n.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,a.pD)(s.flatMap(({found:e})=>e),({key:e})=>e),findings:once(s.map(({findings:e})=>e)).sort(r.hz),resolved:once(s.map(({resolved:e=[]})=>e)).sort(r.hz),ignored:s.flatMap(({ignored:e})=>e),tallies:i,trace:s.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,n.FK)(e,s)||(0,n.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,a.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const o=[...e.findings,...e.resolved??[]]
const r=t.filter(t=>!e.trace&&!s.some(e=>(0,n.FK)(e,t))&&!o.some(e=>isAbout(e,t)))
const i=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...r.map(e=>`${e||"."} was not checked: no rule applies to it, or ${i}.`)],isUnrelated:e.isUnrelated&&r.length===0&&!e.trace}}}),98959:(function(e,t,s){s.d(t,{f:()=>i})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=(0,a.h)({paths:{snapshots:n.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,r.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(o.Qq,"pmf/ledgers"))}})}),23848:(function(e,t,s){s.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var n=s(66895)
function incomingSides(e,{merged:t,squashed:s,edited:a,picked:o=a,reverted:r}){const i=r&&(0,n.fq)(e,`${r}^`)
return[...[...t,...s&&(0,n.fq)(e,s)?[s]:[]].map(t=>({commit:t,fork:(0,n.fe)(e,"HEAD",t)})),...o?[{commit:o,fork:(0,n.fq)(e,`${o}^`)}]:[],...i?[{commit:i,fork:r}]:[]]}function mergedSides(e,t){const[s="HEAD",...a]=typeof t==="string"?(0,n.fY)(e,t):[]
const o=typeof t==="string"?a.map(t=>({commit:t,fork:(0,n.fe)(e,s,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return o.flatMap(({commit:e,fork:t})=>t===void 0?[]:[s,e].map(e=>({commit:e,fork:t})))}}),5839:(function(e,t,s){s.d(t,{b:()=>activeFeature,c:()=>d})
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
const m=u.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of m.filter(({factor:e})=>e!==(0,n.AU)(t)))p.add(d,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const h={factor:t,value:c,reason:r}
return{factor:h,writes:new Map([[e.path,(l<0?p.add(d,h):p.set([...d,l],h)).bytes]])}}}),90015:(function(e,t,s){s.d(t,{P:()=>planDraft,u:()=>section})
var n=s(47625)
var a=s(49438)
const o={research:{title:"research",sections:{Problem:"Who has it, when, and what do they do about it today?",Evidence:"How do you know? Give each source, and say what is only assumed.",Alternatives:"At least two ways, and doing nothing: what does each cost and risk?",Recommendation:"Which one, and what would change your mind?"}},prd:{title:"requirements",sections:{Problem:"Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",Scope:"What is in, and what is left out on purpose?",Requirements:"Number them. A stranger must be able to test each.",Risks:"What could go wrong, and what must not get worse?"}},design:{title:"design",sections:{Flow:"The steps of a user or a caller, from start to end.",States:"Empty, waiting, failed and done: what is shown or returned in each?",Interfaces:"The screens, commands or calls that are added or changed.",Accessibility:"Keyboard, screen reader and contrast, or why none of them applies."}}}
const section=(e,t)=>`## ${e}\n\n\x3c!-- ${t} --\x3e\n\n${n.Kx}`
function planDraft(e,t,s){const r=(0,n.jW)(e.config,s,e.feature(t).subject)
if(e.read(r))throw new a.yo(`${r} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{title:i,sections:c}=o[s]
const d=[...s==="prd"?[["---",...n.n4.map(e=>`${e}: "${n.Kx}"`),"---"].join("\n")]:[],`# ${t}: ${i}`,...Object.entries(c).map(([e,t])=>section(e,t))]
return{path:r,writes:new Map([[r,Buffer.from(`${d.join("\n\n")}\n`)]])}}}),71245:(function(e,t,s){s.d(t,{G:()=>passGates})
var n=s(59523)
var a=s(21541)
var o=s(95104)
var r=s(4255)
var i=s(99824)
var c=s(78128)
var d=s(46202)
var u=s(23732)
async function addedFindings({options:e,config:t},s,d,u){const f=(0,i.w)(e.repository,e.lookUpFor(t))
const l={checks:await(0,a.o)([],[n.x]),head:d,base:s,config:t,host:f,focus:u}
const p=[await(0,r.x)({...l,layer:"write"}),await(0,r.x)({...l,layer:"pr"})]
return(0,c.pD)(p.flatMap(o.FN),({file:e,message:t})=>`${e} ${t}`)}async function passGates(e,t){const s=await e.repository.workingTree()
const n=await addedFindings(e,s,(0,d.Lw)(s,t.writes),[...t.writes.keys()])
const a=n.filter(({severity:e})=>e==="error")
if(a.length>0)throw new u.P(a)
return{...t,warnings:n.filter(({severity:e})=>e==="warning")}}}),59739:(function(e,t,s){s.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=s(73024)
var a=s(94343)
var o=s(67728)
var r=s(57709)
var i=s(21369)
var c=s(63378)
var d=s(54001)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,s){const{repository:a}=e
const o=(0,c.P_)(a,t,{actionRepo:(0,i.aU)(a),...s})
if(!s.dryRun){(0,r.EI)(e);(0,n.rmSync)(declinedMark(e),{force:true})}return o}function clearClone(e,t){const s=(0,c.EQ)(e.repository,t)
if(!(0,r.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,o.f)(declinedMark(e),"")
return s}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,a.nk)(e.config,"manifest"))!==void 0&&!(0,n.existsSync)(declinedMark(e))&&(0,d.i)(e.repository).is!=="off"&&(0,c.DG)(e.repository)==="missing"}}),15722:(function(e,t,s){s.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var n=s(22345)
var a=s(58284)
var o=s(47275)
var r=s(67213)
var i=s(37319)
var c=s(49438)
var d=s(12935)
var u=s(41475)
function planPause(e,t,s){const n=e.feature(t)
if(n.hasEnded||n.pause)throw new c.yo(`${t} is ${n.pause?"paused already":n.phase??""}, so there is nothing to pause.`)
const o=new r.q(n.file.bytes)
if(Object.keys((0,d.eB)(n.data.paused)).length>0)o.add(["pauses"],n.data.paused)
o.set(["paused"],{paused_at:(0,a.vE)(Date.now()),paused_reason:s})
return(0,u.Rn)(e,n,o,{eventType:"paused",summary:`Paused: ${s}`})}function resumed(e,t,s){const{pause:c}=e
if(!c)return e
const u=new r.q(e.file.bytes).add(["pauses"],{timestamp:(0,a.vE)(c.since??t),...(0,d.eB)(e.data.paused),resumed_at:(0,a.vE)(t)}).set(["paused"],false)
const f=e.timedPhases.find(({phase:t})=>t===e.phase)
if(f&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,n.GH)(f)??0),0)/6e4+((0,d.i)(f.data.paused_minutes)??0)
u.set(["timing","phases",f.key,"paused_minutes"],Math.floor(e*100)/100)}const l=new i.sC(e.path,u.bytes)
return new n.Xj(l,(0,o.Z)(l).data??{},s)}function planResume(e,t){const s=e.feature(t)
if(!s.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,u.Rn)(e,s,new r.q(resumed(s,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),26554:(function(e,t,s){s.d(t,{Kp:()=>planReview,O6:()=>commitmentsOf,Yv:()=>d})
var n=s(47625)
var a=s(58284)
var o=s(67213)
var r=s(49438)
var i=s(84040)
var c=s(41475)
const d=["keep","iterate","kill"]
function commitmentsOf(e,{subject:t}){const s=e.read((0,n.jW)(e.config,"prd",t))
const[a=null,o=null,r=null,i=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>s&&(0,n.vM)(s,e))
return{metric:a,baseline:o,target:r,kill_criteria:i}}function planReview(e,t,{value:s,decision:n,criteriaMet:d=false,reason:u,next:f}){const l=e.feature(t)
if(!l.isFinished)throw new r.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(d&&n!=="kill"&&u===void 0)throw new r.yo(`the kill criteria are met, so to ${n} needs a reason. Add --reason.`)
const p=(0,a.vE)(Date.now())
const m=f===void 0?void 0:(0,a.h2)(f)?.day
if(f!==void 0&&(m??"")<=p.slice(0,10))throw new r.yo(`${(0,i.hD)(f)} is no day in the future. Write it as YYYY-MM-DD.`)
const h=commitmentsOf(e,l)
const v={timestamp:p,...h,value:s,kill_criteria_met:d,decision:n,reason:u,next_review:m,by:e.actor()}
const w=`${h.metric??"The metric"} is ${s}: ${n}.${u===void 0?"":` ${u}`}`
return(0,c.Rn)(e,l,new o.q(l.file.bytes).add(["reviews"],v),{eventType:"launch_review",summary:w})}}),33191:(function(e,t,s){s.d(t,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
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
const[m,h]=[typeof s==="number"?void 0:s.reason,o===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,c.Mc)(e),factors:(0,c.et)(e),cu:typeof s==="number"?rounded(s):null,minutes:o??null,minutes_per_cu:f===void 0?null:rounded(f),baselines:p,reasons:{cu:m,minutes:h,minutes_per_cu:r?"the feature was cancelled, so its work was not done":m??h,rolling:p.rolling?void 0:"no measured feature finished before it",same_type:p.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const s=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const n=s.slice(-d).map(({minutes_per_cu:e})=>e)
return{measured:s,rolling:n.length>0?rounded((0,i.cz)(n)/n.length):void 0,historical:(0,a.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,a.S)(o.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:s}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const n=Math.min(e.length,d)
return`${t} minutes per complexity unit over the last ${n===1?"measured feature":`${n} measured features`}. For comparison, ${historicalLabel(s)} is ${s}.`}})}
