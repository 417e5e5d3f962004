"use strict"
exports.id=6914
exports.ids=[6914]
exports.modules={43914:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var a=s(47625)
var n=s(42271)
var o=s(84040)
var r=s(51721)
var i=s(42451)
var c=s(58284)
var d=s(67213)
var u=s(49438)
var f=s(12935)
var l=s(71245)
var h=s(41475)
var p=s(43969)
var m=s(22345)
var v=s(49341)
var w=s(65478)
function followStatus(e,{data:t},s){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,n.AU)((0,f.e1)(t.status)??"")))e.set(["status"],s)}function linkStudy(e,t,s){e.set((0,f.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],s)
if(t.data.case_study_type===m.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function recordDetails(e,t,{pr:s,caseStudy:a,noCaseStudy:n,noCacheHits:r,cancel:i}){if(s!==void 0){const a=(0,p.lr)(s)
if(a===void 0)throw new u.yo(`${(0,o.hD)(s)} is no pull request number. Give one such as 12.`)
e.set(["phases",(0,w.o)(t,"merge"),"pr_number"],a)}if(a!==void 0){const s=(0,v.gU)(a)?a:(0,v.ON)(a)
if(!s)throw new u.yo(`${(0,o.hD)(a)} is not inside the repository. Give the study's path from its root.`)
if(!(0,v.gU)(s)&&!/\.mdx?(?:#|$)/i.test(s))throw new u.yo(`${(0,o.hD)(a)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,s)}if(n!==void 0)e.set(["case_study_type"],m.uc).set(["case_study_exempt_reason"],n)
if(r!==void 0)e.set(["cache_hits_exempt_reason"],r)
if(i!==void 0)e.set(["cancelled_reason"],i)}var y=s(15722)
var g=s(94343)
var _=s(47275)
function registryWith(e,t,s){const a=e.read((0,g.nk)(e.config,"registry"))
const o=a&&(0,_.Z)(a).data
if(!a||!Array.isArray(o?.features))return new Map
const r=s===n.Wz?"shipped":s===n.gD?n.gD:"in_progress"
const i=o.features.findIndex(e=>(0,f.eB)(e).id===t)
const u=new d.q(a.bytes)
if(i<0)u.add(["features"],{id:t,name:t,status:r,phase:s})
else u.set(["features",i,"status"],r).set(["features",i,"phase"],s)
if(o.updated!==void 0)u.set(["updated"],(0,c.vE)(Date.now()))
return new Map([[a.path,u.bytes]])}var k=s(33191)
var $=s(78128)
const b="phases"
const hasOurTotal=({data:e})=>(0,f.fK)(e,["timing","total_wall_time_source"])===b
function minutesIn(e,t){const[s,a=t]=[(0,m.GH)(e),(0,m.pJ)(e)]
return s===void 0||a===void 0?void 0:Math.max((a-s)/6e4-((0,f.i)(e.data.paused_minutes)??0),0)+((0,f.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,s,a){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,s)=>["timing","phases",entryOf(e)?.key??(0,w.o)(t,e),s]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const n=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(n&&(0,m.pJ)(n)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,c.vE)(a))
const o=entryOf(s)
const r=o&&minutesIn(o)
if(r!==void 0)e.set(pathOf(s,"earlier_minutes"),inHundredths(r)).remove(pathOf(s,"paused_minutes")).remove(pathOf(s,"ended_at")).remove(pathOf(s,"completed_at"))
e.set(pathOf(s,"started_at"),(0,c.vE)(a))}function totalWallTime(e,t,s,a){const n=t.timedPhases.filter(e=>!a(e.phase)&&((0,m.GH)(e)??(0,m.pJ)(e))!==void 0)
const o=n.flatMap(e=>minutesIn(e,e.phase===t.phase?s:void 0)??[])
const r=o.length===n.length&&n.some(({phase:e})=>e===t.phase)
if(!r||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,$.cz)(o))).set(["timing","total_wall_time_source"],b)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}const isEnd=e=>e===n.Wz||e===n.gD
function planAdvance(e,t,s){const a=Date.now()
const r=(0,y.uN)(e.feature(t),a,e.config)
const{to:u,skipped:l,isForward:p}=destination(e,r,s)
if(p&&(u==="merge"||l.includes("merge")))(0,k.q6)(e)
const m=new d.q(r.file.bytes)
const spell=e=>(0,w.o)(r,e)
const isSettled=e=>r.phases.some(t=>t.phase===e&&n.H9.has(t.status??""))
const mark=(e,t)=>{for(const[s,a]of Object.entries(t))if(a!==void 0)m.set(["phases",spell(e),s],a)}
m.set([r.writtenPhase?.key??"current_phase"],spell(u))
if(r.phase!==void 0&&!r.hasEnded&&!isSettled(r.phase))mark(r.phase,p?{status:"complete",completed_at:(0,c.vE)(a)}:{status:u===n.gD?n.gD:"pending"})
if(r.phase!==void 0&&s.waive!==void 0)mark(r.phase,{waived_reason:s.waive,waived_by:e.actor()})
for(const e of l.filter(e=>!isSettled(e)))mark(e,{status:"skipped",reason:s.reason})
if((0,f.fK)(r.data,["phases",spell(u),"status"])==="skipped"&&!isEnd(u))m.remove(["phases",spell(u),"reason"])
if(!p&&u!==n.gD&&u!=="merge"&&u!=="docs")for(const e of["gate_passed","approved_by","approved_at"])if((0,i.QP)(r,"review").approved_by!==void 0)m.remove(["phases",spell("review"),e])
if(u==="implement")for(const{data:e,keyPath:t}of r.tasks)if("opened_in"in e)m.remove([...t,"opened_in"])
if(!isEnd(u))mark(u,{status:"in_progress",started_at:(0,c.vE)(a)})
else if(!isSettled(u)&&r.phases.some(({phase:e})=>e===u))mark(u,{status:"complete"})
timeMove(m,r,u,a)
if(isEnd(u))totalWallTime(m,r,a,isEnd)
else if(r.hasEnded)dropWallTime(m,r)
if(r.hasEnded)m.remove(["cancelled_reason"])
if(isEnd(u)||r.hasEnded)followStatus(m,r,isEnd(u)?spell(u):"in_progress")
recordDetails(m,r,s)
const v=s.cancel??s.reason
const g=`Moved ${r.phase===void 0?"":`from ${r.phase} `}to ${u}${l.length>0?`, skipping ${(0,o.KE)(l,"and")}`:""}${v===void 0?".":`: ${v}`}`
const _=(0,h.xK)(e,t,(0,h.A6)({eventType:"phase_transition",phase:spell(u),summary:g},a),spell(u))
return{writes:new Map([..._,...registryWith(e,t,u),[r.path,m.bytes]]),from:r.writtenPhase?.text,to:spell(u),skipped:l}}function destination({config:e},t,{to:s,reason:a,cancel:i}){const{subject:c,phase:d}=t
if(d!==void 0&&s===void 0&&i===void 0)(0,w.h)(d,e)
const f=i===void 0?s===void 0?(0,r.ll)(t,e):(0,w.h)(s,e):n.gD
if(f===void 0||f===n.gD&&t.hasEnded)throw new u.yo(`${c} is ${d??""} already. To reopen it, give --to PHASE and --reason.`)
if(f===d)throw new u.yo(`${c} is in ${f} already. Name another phase, or leave --to out.`)
if(f===n.gD){if(i===void 0)throw new u.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:f,skipped:[],isForward:false}}const l=(0,r.zo)(t,e,d,f)
const[h,p]=[l.indexOf(d??""),l.indexOf(f)]
const m=h<p
const v=l.slice(h+1,Math.max(p,0)).filter(s=>(0,r.I$)(t.workType,e).includes(s))
if(a===void 0&&(!m||v.length>0))throw new u.yo(`moving ${c} to ${f} ${m?`skips ${(0,o.KE)(v,"and")}`:"goes back"}. Say why with --reason.`)
return{to:f,skipped:v,isForward:m}}async function gatedAdvance(e,t,s){const a=await(0,l.G)(e,planAdvance(e,t,s))
const n=e.feature(t)
const o=new d.q(a.writes.get(n.path)??n.file.bytes)
for(const{code:e,item:t}of a.warnings)if(e==="PHASE_OUTPUT_MISSING")o.set(["phases",(0,w.o)(n,t),"output_missing"],true)
return{...a,writes:new Map([...a.writes,[n.path,o.bytes]])}}var x=s(93547)
var M=s(69309)
var O=s(90015)
var E=s(26554)
var D=s(78157)
function figuresOf(e,t){const oneDecimal=e=>Number(e.toFixed(1))
const s=e.timedPhases.flatMap(e=>{const t=minutesIn(e)
return t===void 0?[]:{phase:e.phase.replace(/\W/g,"_"),minutes:t}})
const a=(0,D.M8)(t.features(),t.config).find(t=>t.feature===e.subject)
const n=e.cacheEntries.filter(e=>(0,f.eB)(e).type==="miss").length
const o=[...s.map(({phase:e,minutes:t})=>[`Minutes in ${e}`,oneDecimal(t),"T1"]),[e.wallMinutes?"Minutes in all":"Minutes so far",e.wallMinutes||(s.length>0?oneDecimal((0,$.cz)(s.map(({minutes:e})=>e))):void 0),"T1"],["Tasks done",`${e.tasks.filter(M.$L).length} of ${e.tasks.length}`,"T1"],["Cache hits",e.cacheEntries.length-n,"T1"],["Cache misses",n,"T1"],["Complexity units",a?.cu,"T2"],["Minutes per unit",a?.minutes_per_cu,"T2"]]
return o.flatMap(([e,t,s])=>t===null||t===void 0?[]:[[e,t,s]])}function planStudy(e,t,s){const n=e.feature(t)
const o=n.studyLinks.find(({key:e,text:t})=>e!=="parent_case_study"&&!(0,v.gU)(t))
const r=o&&(0,v.ON)(o.text.split("#",1).join())||(0,v.uJ)((0,x.S)(e.config).paths.studies,`${t}-case-study.md`)
if(e.read(r))throw new u.yo(`${r} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{metric:i,baseline:f,target:l,kill_criteria:h}=(0,E.O6)(e,n)
const m={date_written:(0,c.vE)(Date.now()).slice(0,10),feature:t,work_type:n.workType??a.Kx,dispatch_pattern:s.dispatchPattern??a.Kx,success_metrics:s.successMetrics??(i&&l&&`${i}: from ${f??"an unknown baseline"} to ${l}`)??a.Kx,kill_criteria:s.killCriteria??h??a.Kx}
const w=(0,p.Rr)(n,e.config).flatMap(({ref:e})=>e.repository===void 0?` It was merged in PR #${e.number}.`:[])
const y=[["---",...Object.entries(m).map(([e,t])=>`${e}: ${JSON.stringify(t)}`),"---"].join("\n"),`# ${t}`,(0,O.u)("The problem","Who had it, and how you knew."),(0,O.u)("What was done","The approach, and what was tried and dropped."),`## Figures\n\nThese come from the feature's state.${w.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(n,e).map(e=>`| ${e.join(" | ")} |`)].join("\n"),(0,O.u)("Outcome","The success metrics against their baselines. Tag each figure with its tier."),(0,O.u)("What to do differently","What the next feature should take from this one.")]
const g=new Map([[r,Buffer.from(`${y.join("\n\n")}\n`)]])
if(!o){const e=new d.q(n.file.bytes)
linkStudy(e,n,r)
g.set(n.path,e.bytes)}return{writes:g,path:r}}var j=s(29175)
function planFeature(e,t,s){(0,j.r)(t,"a feature")
const a=(0,n.Fs)(s)
if(!a)throw new u.yo(`${(0,o.hD)(s)} is no work type.${(0,o.au)(s,n.AQ)||` Use ${(0,o.KE)(n.AQ)}.`}`)
const i=e.featureNames().find(e=>e.toLowerCase()===t.toLowerCase())
if(i!==void 0)throw new u.yo(`the feature ${(0,o.hD)(i)} exists already. Choose another name, or go on with pmf advance.`)
const f=Date.now()
const l=(0,c.vE)(f)
const[p="implement"]=(0,r.I$)(a,e.config)
const m={name:t,work_type:a,current_phase:p,created:l,phases:{[p]:{status:"in_progress",started_at:l}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:l,phases:{[p]:{started_at:l}}},cache_hits:[]}
const v=(0,h.xK)(e,t,(0,h.A6)({eventType:"phase_started",phase:p,summary:`Started as ${a}.`},f),p)
return{phase:p,writes:new Map([...v,...registryWith(e,t,p),[(0,g.BQ)(e.config,t),(0,d.y)(m)]])}}var S=s(73024)
var T=s(76760)
var P=s(91790)
var A=s(43977)
var F=s(63856)
var C=s(87184)
var W=s(5839)
var q=s(17960)
var N=s(47163)
const R=/^(?:(?:parent|predecessor|successor|related|child)_features?|feature(?:_name)?)$/
function withNewName(e,t,s,a,n){const renamed=(e,o,r)=>{if(Array.isArray(e))return o==="events"?e:e.map(e=>renamed(e,o,r&&o==="features"))
if((0,f.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,renamed(t,e,r&&(!(0,f.Gv)(t)||e==="features"))]))
if(e===t&&(R.test(o)||r&&n.includes(o)))return s
const i=a.find(([t])=>e===t||typeof e==="string"&&e.startsWith(`${t}/`))
return i?i[1]+String(e).slice(i[0].length):e}
const{data:o}=(0,_.Z)(e)
return o?(0,N.f)(e.bytes,o,renamed(o,"",true)):e.bytes}function withFormerName(e,t,s,a,n){const o=(0,$.Am)([...(0,f.DD)(s.previous_names),a]).filter(e=>e!==n)
return new d.q(e).set([...t,"previous_names"],o).bytes}function joinedWith(e,t,s){if(!e)return t
const a=(0,q.P)(s,{base:Buffer.alloc(0),ours:e.bytes,theirs:t},"ours")
if(a.outcome==="merged")return a.bytes
throw new u.yo(`${s} cannot be joined with ${e.path}, since one is not valid. pmf check says why.`)}function renameFeature(e,t,s){const{repository:n,config:r}=e
const exists=e=>(0,S.existsSync)((0,A.x)(n,e))
return(0,F.k)(n,()=>{const[i,c]=[(0,v.yS)((0,g.BQ)(r,(0,j.r)(t,"a feature"))),(0,v.yS)((0,g.BQ)(r,(0,j.r)(s,"a feature")))]
const d=e.featureNames()
const l=[(0,g.Q2)(r,t),...a.q6.map(e=>(0,a.jW)(r,e,t))]
const h=!d.includes(t)&&d.includes(s)&&l.some(exists)
const p=e.feature(h?s:t)
const m=[[i,c],[(0,g.Q2)(r,t),(0,g.Q2)(r,s)],...a.q6.map(e=>[(0,a.jW)(r,e,t),(0,a.jW)(r,e,s)])]
const w=m.filter(([e])=>exists(e)&&!(e.startsWith(`${i}/`)&&exists(i)))
const y=t!==s&&t.toLowerCase()===s.toLowerCase()&&!d.includes(s)
const k=h?e.log(s):void 0
const $=w.find(([,e])=>exists(e)&&!y&&e!==k?.path)
if($)throw new u.yo(`${$[1]} exists already, so ${(0,o.hD)(t)} was left as it is. Choose another name.`)
const b=new Map
const edit=(e,t)=>{const s=e&&t(e)
if(e&&s&&!s.equals(e.bytes))b.set(e.path,s)}
const inJson=(...e)=>a=>withNewName(a,t,s,m,e)
for(const{file:a,subject:n}of e.features())edit(a,n===p.subject?e=>withFormerName(inJson("name")(e),[],p.data,t,s):inJson())
edit(e.log(t),e=>joinedWith(k,inJson()(e),e.path))
edit(e.read((0,g.nk)(r,"registry")),e=>{const a=(0,f.DD)((0,_.Z)(e).data?.features).map(f.eB)
const n=a.findIndex(({id:e})=>e===t)
return n<0?inJson("id")(e):withFormerName(inJson("id")(e),["features",n],a[n]??{},t,s)})
edit(e.read(W.c),e=>e.text.trim()===t?Buffer.from(`${s}\n`):e.bytes)
const x=new RegExp(`^(feature: *["']?)${(0,o.Nt)(t)}(?=["']?\\r?$)`,"m")
for(const a of p.studyLinks.flatMap(({text:e})=>(0,v.ON)(e)??[]))edit(e.read(a),e=>(0,P.E)(e)?.data.feature===t&&e.bytes.toString().includes(t)&&!e.bytes.toString().includes("\ufffd")?Buffer.from(e.bytes.toString().replace(x,`$1${s}`)):e.bytes);(0,C.o)(n,b)
for(const[e,t]of w){(0,S.mkdirSync)((0,T.dirname)((0,A.x)(n,t)),{recursive:true});(0,S.renameSync)((0,A.x)(n,e),(0,A.x)(n,t))}return{moved:w,edited:[...b.keys()].filter(e=>!w.some(([t])=>e.startsWith(t)))}})}var K=s(48179)
var I=s(68316)
var H=s(11428)
var U=s(20485)
var B=s(90832)
function waiver(e,t){return Object.assign(new K.c$(e,t).argParser(H.aX),{negate:false})}function register(e,t){e.command("new").description("start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,o.KE)(n.AQ),"feature").addOption((0,H.Ec)()).addOption((0,H.KJ)()).addHelpText("after",(0,H.K1)({"pmf new guest-checkout --type enhancement":"an enhancement needs no research or PRD, so it starts with its tasks"})).action((e,s)=>(0,U.$)(t,s,async t=>{const{phase:a,writes:n}=await t.change(()=>planFeature(t,e,s.type));(0,I.se)(t);(0,B.wV)(s,{feature:e,phase:a,files:[...n.keys()]},[`Started ${e} in ${a}. Commit ${(0,o.KE)([...n.keys()],"and")}.`])}))
e.command("advance").description("move a feature to its next phase, unless that would add an error").argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",H.aX).option("--waive <reason>","why the phase that it leaves needs no output",H.aX).option("--pr <number>","the pull request that merged it").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption(new K.c$("--cancel <reason>","end the feature without finishing it").argParser(H.aX).conflicts("to")).addOption((0,H.Ec)()).addOption((0,H.$L)()).addOption((0,H.KJ)()).addHelpText("after",(0,H.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((e,s)=>(0,U.$)(t,s,async t=>{const{from:a=null,to:n,skipped:r,writes:i,warnings:c}=await t.change(()=>gatedAdvance(t,e,s));(0,I.se)(t)
for(const{code:e,message:t,hint:s}of c)(0,B.Vg)(`pmf: warning: ${e}: ${t}. ${s}`)
const d=c.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:s}));(0,B.wV)(s,{feature:e,from:a,to:n,skipped:r,files:[...i.keys()],warnings:d},[`${e}: ${a??"no phase"} \u2192 ${n}${r.length>0?`, skipping ${(0,o.KE)(r,"and")}`:""}. Commit its state and log.`])}))
e.command("rename").description("give a feature another name, with its log and what links to it").argument("<name>","the feature").argument("<new-name>","its new name").addOption((0,H.Ec)()).addOption((0,H.KJ)()).action((e,s,a)=>(0,U.$)(t,a,async t=>{const{moved:n,edited:o}=await renameFeature(t,e,s);(0,B.wV)(a,{from:e,to:s,moved:n,edited:o},[...n.map(([e,t])=>`Moved ${e} to ${t}`),...o.map(e=>`Updated ${e}`)])}))
e.command("case-study").description("start a feature's case study from its measured figures, and link it").argument("<name>","the feature").option("--success-metrics <text>","what would show that it worked",H.aX).option("--kill-criteria <text>","what would show that it should be undone",H.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",H.aX).addOption((0,H.Ec)()).addOption((0,H.KJ)()).action((e,s)=>(0,U.$)(t,s,async t=>{const{path:n}=await t.change(()=>planStudy(t,e,s));(0,B.wV)(s,{feature:e,path:n},[`Wrote ${n}. Replace each "${a.Kx}" in it.`])}))}}),68316:(function(e,t,s){s.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var a=s(73024)
var n=s(76760)
var o=s(59739)
var r=s(90832)
function thisInstallation(){return{node:process.execPath,script:(0,a.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,n.join)((0,n.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:s,manager:a,steps:n=[]}){const o={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[o[t],...s?[`The hook that was there is now ${s}, and runs after pmf as it did before.`]:[],...a&&t==="installed"?[`${a} runs it from there, so commit what has changed.`]:[],...n]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,o.u$)(e))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),97417:(function(e,t,s){s.d(t,{Ok:()=>marksOf,mr:()=>o,xw:()=>pairTasks})
var a=s(78128)
var n=s(12935)
function marksOf({id:e,title:t,name:s,acceptance:a,added_at:o}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,n.e1)(t)??(0,n.e1)(s)??"",check:(0,n.e1)(a),stamp:(0,n.e1)(o)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const o=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const r=[...o,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=r){const n=new Map
const keyOf=({id:e,title:t,check:s,stamp:a})=>JSON.stringify([e,t,s,a])
const o=(0,a.$z)(t,keyOf)
const i=new Set(t)
const take=(e,t)=>t!==void 0&&i.delete(t)&&n.set(e,t).size>0
let c=e.filter(e=>!take(e,o.get(keyOf(e))?.shift()))
for(const e of s)c=c.filter(t=>!take(t,[...i].find(s=>e(t,s))))
return n}}),98959:(function(e,t,s){s.d(t,{f:()=>i})
var a=s(28395)
var n=s(24867)
var o=s(46182)
var r=s(19983)
const i=(0,n.h)({paths:{snapshots:a.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,r.WY)("The branch that takes the ledgers when the checked-out one is protected.",a.Rvf(o.Qq,"pmf/ledgers"))}})}),5839:(function(e,t,s){s.d(t,{b:()=>activeFeature,c:()=>d})
var a=s(58284)
var n=s(47275)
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
const o=(0,a.aQ)((0,i.eB)((0,i.DD)(s&&(0,n.Z)(s).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(o??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const l=f.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(l===void 0)throw new r.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return l}}),37414:(function(e,t,s){s.d(t,{LT:()=>codeAt,X7:()=>hashOfCode,lA:()=>workingCode})
var a=s(73024)
var n=s(76760)
var o=s(47625)
var r=s(93547)
var i=s(87724)
var c=s(98959)
var d=s(33506)
var u=s(78473)
var f=s(78128)
var l=s(66895)
var h=s(5839)
function withoutRecords({config:e},t){const s=(0,d.k)([...Object.values((0,r.S)(e).paths),(0,c.f)(e).paths.snapshots,...o.q6.map(t=>(0,o.jW)(e,t,"*")),i.g2,h.c])
return new Map([...t].filter(([e])=>!s(e)))}const entryOf=e=>[e.slice(e.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(e)?.[0]??""]
function workingCode(e){const t=e.repository.checkout?.git
if(!t)return
const s=new Map(t.records(["ls-files","--stage","-z"]).map(entryOf))
const o=[...withoutRecords(e,t.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(e=>[e,""])).keys()]
const r=o.filter(e=>(0,a.lstatSync)((0,n.join)(t.folder,e),{throwIfNoEntry:false})?.isFile())
for(const e of o)if(!(0,a.lstatSync)((0,n.join)(t.folder,e),{throwIfNoEntry:false}))s.delete(e)
for(const e of(0,f.VN)(r,100)){const a=t.bytes(["hash-object","--",...e]).toString().split("\n")
e.forEach((e,t)=>s.set(e,a[t]??""))}return withoutRecords(e,s)}function codeAt(e,t){const s=e.repository.checkout?.git
const a=s&&(0,l.fq)(s,t)
return s&&a!==void 0?withoutRecords(e,s.records(["ls-tree","-r","-z",a]).map(entryOf)):void 0}const hashOfCode=e=>(0,u.BC)([...e].map(e=>e.join(" ")).sort().join("\0"))}),1030:(function(e,t,s){s.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var a=s(42271)
var n=s(67213)
var o=s(49438)
var r=s(78128)
var i=s(12935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const d=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const u=.15
const f=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,s]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const n=s===void 0?(0,i.i)((0,i.eB)(e).value):Number(s)
const o=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return n===void 0||(0,a.AU)(o)==="base"?void 0:{factor:o,value:n}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:s,kind:n}=(0,i.eB)(e)
return d.find(([o])=>o.test((0,a.AU)((0,i.e1)(e)??(0,i.e1)(t??s??n)??"")))?.[1]??u})
const s=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(a.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,r.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*u},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...f.filter(({names:e})=>s.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const s=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return s.length>0?s:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,r.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,s,r){const c=s??f.find(({factor:e})=>e===(0,a.AU)(t))?.value
if(c===void 0)throw new o.yo(`the factor ${t} needs a value, such as 0.3. Only ${f.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const d=["complexity","factors_applied"]
const u=(0,i.DD)((0,i.fK)(e.data,d))
const l=u.findIndex(e=>(0,a.AU)(declaredFactor(e)?.factor??"")===(0,a.AU)(t))
const h=new n.q(e.file.bytes)
const p=u.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of p.filter(({factor:e})=>e!==(0,a.AU)(t)))h.add(d,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)h.set(["complexity","cu_version"],2)
const m={factor:t,value:c,reason:r}
return{factor:m,writes:new Map([[e.path,(l<0?h.add(d,m):h.set([...d,l],m)).bytes]])}}}),90015:(function(e,t,s){s.d(t,{P:()=>planDraft,u:()=>section})
var a=s(47625)
var n=s(49438)
const o={research:{title:"research",sections:{Problem:"Who has it, when, and what do they do about it today?",Evidence:"How do you know? Give each source, and say what is only assumed.",Alternatives:"At least two ways, and doing nothing: what does each cost and risk?",Recommendation:"Which one, and what would change your mind?"}},prd:{title:"requirements",sections:{Problem:"Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",Scope:"What is in, and what is left out on purpose?",Requirements:"Number them. A stranger must be able to test each.",Risks:"What could go wrong, and what must not get worse?"}},design:{title:"design",sections:{Flow:"The steps of a user or a caller, from start to end.",States:"Empty, waiting, failed and done: what is shown or returned in each?",Interfaces:"The screens, commands or calls that are added or changed.",Accessibility:"Keyboard, screen reader and contrast, or why none of them applies."}}}
const section=(e,t)=>`## ${e}\n\n\x3c!-- ${t} --\x3e\n\n${a.Kx}`
function planDraft(e,t,s){const r=(0,a.jW)(e.config,s,e.feature(t).subject)
if(e.read(r))throw new n.yo(`${r} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{title:i,sections:c}=o[s]
const d=[...s==="prd"?[["---",...a.n4.map(e=>`${e}: "${a.Kx}"`),"---"].join("\n")]:[],`# ${t}: ${i}`,...Object.entries(c).map(([e,t])=>section(e,t))]
return{path:r,writes:new Map([[r,Buffer.from(`${d.join("\n\n")}\n`)]])}}}),59739:(function(e,t,s){s.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var a=s(73024)
var n=s(94343)
var o=s(67728)
var r=s(57709)
var i=s(21369)
var c=s(63378)
var d=s(54001)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,s){const{repository:n}=e
const o=(0,c.P_)(n,t,{actionRepo:(0,i.aU)(n),...s})
if(!s.dryRun){(0,r.EI)(e);(0,a.rmSync)(declinedMark(e),{force:true})}return o}function clearClone(e,t){const s=(0,c.EQ)(e.repository,t)
if(!(0,r.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,o.f)(declinedMark(e),"")
return s}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,n.nk)(e.config,"manifest"))!==void 0&&!(0,a.existsSync)(declinedMark(e))&&(0,d.i)(e.repository).is!=="off"&&(0,c.DG)(e.repository)==="missing"}}),41475:(function(e,t,s){s.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var a=s(94343)
var n=s(58284)
var o=s(67213)
var r=s(93718)
var i=s(49438)
var c=s(12935)
var d=s(84040)
var u=s(28395)
var f=s(65478)
var l=s(29175)
const h=864e5
const p=u.Ikc({updated_at:u.lqM(u.L5J()),current_phase:u.lqM(u.L5J()),events:u.cl6(u.YOg(u.L5J()))})
function eventOf({eventType:e,phase:t,summary:s,artifacts:a=[],metrics:o={},actor:r,status:i="recorded",retroactiveReason:c,cacheHit:d},u){return{timestamp:(0,n.vE)(u),event_type:e,phase:t??null,summary:s,artifacts:a,metrics:o,actor:r,status:i,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null}}}function logWith(e,t,s,i){const c={...s,actor:s.actor??e.actor()}
const d=e.log(t)
const u=(0,a.Q2)(e.config,t)
const f=(0,n.vE)(Date.now())
if(!d)return new Map([[u,(0,o.y)({version:"1.0",feature:t,started_at:s.timestamp,updated_at:f,events:[c]})]])
const l=(0,r.C)(d,p)
const h=new o.q(d.bytes).add(["events"],c)
if(l.updated_at!==void 0)h.set(["updated_at"],f)
if(l.current_phase!==void 0&&i!==void 0)h.set(["current_phase"],i)
return new Map([[u,h.bytes]])}function withEvent(e,t,s,a){const n=eventOf({phase:t.writtenPhase?.text,...a},Date.now())
return{writes:new Map([...logWith(e,t.subject,n),[t.path,s.bytes]])}}function momentFor(e,t,s,a){const o=s===void 0?Date.now():(0,n.aQ)(s)
if(o===void 0)throw new i.yo(`${(0,d.hD)(s??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const u=Date.now()+h
if(o>u)throw new i.yo(`${(0,n.vE)(o)} is in the future. Give the time at which it happened.`)
const f=e.log(t)
const l=(f&&(0,r.C)(f,p).events)??[]
const m=l.map(e=>(0,n.aQ)((0,c.eB)(e).timestamp)??0)
const v=m.reduce((e,t)=>t>u?e:Math.max(e,t),0)
if(Math.floor(o/1e3)>=Math.floor(v/1e3)||a)return o
throw new i.yo(`${(0,n.vE)(o)} is before the log's last event, at ${(0,n.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,s,a){const n=!s.cacheHit&&!e.featureNames().includes(t)&&e.log((0,l.r)(t,"a feature"))!==void 0
const r=n?void 0:e.feature(t)
const i=r?.phases.some(({key:e})=>e===s.phase)
if(s.phase!==void 0&&r&&!i)(0,f.h)(s.phase,e.config)
const d=s.phase??r?.writtenPhase?.text
const u=eventOf({...s,phase:d,actor:s.actor??e.actor()},momentFor(e,t,a,s.retroactiveReason!==void 0))
const h=new Map(logWith(e,t,u))
if(s.cacheHit&&r){const e={timestamp:u.timestamp,...(0,c.eB)(u.cache_hit),event_type:s.eventType,phase:u.phase}
h.set(r.path,new o.q(r.file.bytes).add(["cache_hits"],e).bytes)}return{writes:h,event:u}}function planCacheHit(e,t,s){const a=s.type==="miss"
const n=a?`Nothing cached for ${s.key}.`:`Reused ${s.key} from ${s.level}.`
return planEntry(e,t,{eventType:a?"cache_miss":"cache_hit",summary:n,cacheHit:s})}}),15722:(function(e,t,s){s.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var a=s(22345)
var n=s(58284)
var o=s(47275)
var r=s(67213)
var i=s(37319)
var c=s(49438)
var d=s(12935)
var u=s(41475)
function planPause(e,t,s){const a=e.feature(t)
if(a.hasEnded||a.pause)throw new c.yo(`${t} is ${a.pause?"paused already":a.phase??""}, so there is nothing to pause.`)
const o=new r.q(a.file.bytes)
if(Object.keys((0,d.eB)(a.data.paused)).length>0)o.add(["pauses"],a.data.paused)
o.set(["paused"],{paused_at:(0,n.vE)(Date.now()),paused_reason:s})
return(0,u.Rn)(e,a,o,{eventType:"paused",summary:`Paused: ${s}`})}function resumed(e,t,s){const{pause:c}=e
if(!c)return e
const u=new r.q(e.file.bytes).add(["pauses"],{timestamp:(0,n.vE)(c.since??t),...(0,d.eB)(e.data.paused),resumed_at:(0,n.vE)(t)}).set(["paused"],false)
const f=e.timedPhases.find(({phase:t})=>t===e.phase)
if(f&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,a.GH)(f)??0),0)/6e4+((0,d.i)(f.data.paused_minutes)??0)
u.set(["timing","phases",f.key,"paused_minutes"],Math.floor(e*100)/100)}const l=new i.sC(e.path,u.bytes)
return new a.Xj(l,(0,o.Z)(l).data??{},s)}function planResume(e,t){const s=e.feature(t)
if(!s.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,u.Rn)(e,s,new r.q(resumed(s,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),65478:(function(e,t,s){s.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var a=s(93547)
var n=s(42271)
var o=s(49438)
var r=s(84040)
const i=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const s=(0,a.T)(t)
if(s.knows(e))return s.standardName(e)
throw new o.yo(`${(0,r.hD)(e)} is no phase.${(0,r.au)(e,s.standard)||` Use ${(0,r.KE)(s.standard)}.`}`)}function spellingIn(e,t){const s=[...e.phases,...e.timedPhases]
const a=[e.writtenPhase?.text??"",...s.map(({key:e})=>e)].map(n.AU)
const o=[...i.values()].some(e=>a.includes(e))
return s.find(e=>e.phase===t)?.key??(o?i.get(t):void 0)??t}}),26554:(function(e,t,s){s.d(t,{Kp:()=>planReview,O6:()=>commitmentsOf,Yv:()=>d})
var a=s(47625)
var n=s(58284)
var o=s(67213)
var r=s(49438)
var i=s(84040)
var c=s(41475)
const d=["keep","iterate","kill"]
function commitmentsOf(e,{subject:t}){const s=e.read((0,a.jW)(e.config,"prd",t))
const[n=null,o=null,r=null,i=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>s&&(0,a.vM)(s,e))
return{metric:n,baseline:o,target:r,kill_criteria:i}}function planReview(e,t,{value:s,decision:a,criteriaMet:d=false,reason:u,next:f}){const l=e.feature(t)
if(!l.isFinished)throw new r.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(d&&a!=="kill"&&u===void 0)throw new r.yo(`the kill criteria are met, so to ${a} needs a reason. Add --reason.`)
const h=(0,n.vE)(Date.now())
const p=f===void 0?void 0:(0,n.h2)(f)?.day
if(f!==void 0&&(p??"")<=h.slice(0,10))throw new r.yo(`${(0,i.hD)(f)} is no day in the future. Write it as YYYY-MM-DD.`)
const m=commitmentsOf(e,l)
const v={timestamp:h,...m,value:s,kill_criteria_met:d,decision:a,reason:u,next_review:p,by:e.actor()}
const w=`${m.metric??"The metric"} is ${s}: ${a}.${u===void 0?"":` ${u}`}`
return(0,c.Rn)(e,l,new o.q(l.file.bytes).add(["reviews"],v),{eventType:"launch_review",summary:w})}}),33191:(function(e,t,s){s.d(t,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
var a=s(93547)
var n=s(58284)
var o=s(67213)
var r=s(49341)
var i=s(93718)
var c=s(28395)
var d=s(37414)
var u=s(23732)
const f=72
const l=5*6e4
const h=c.Ikc({runs:c.YOg(c.Ikc({status:c.YjP(),timestamp:c.YjP(),command:c.lqM(c.L5J()),commit:c.lqM(c.L5J()),code_hash:c.lqM(c.L5J())}))})
function evidencePath({config:e},t){return(0,r.uJ)((0,a.S)(e).paths.smoke,`${t}.json`)}function runsOf(e,t){const s=e.read(evidencePath(e,t))
return s?(0,i.C)(s,h).runs:[]}function planEvidence(e,t,s){runsOf(e,t)
const a=evidencePath(e,t)
const n=e.read(a)?.bytes??(0,o.y)({version:"1.0",profile:t,runs:[]})
return{writes:new Map([[a,new o.q(n).add(["runs"],s).bytes]])}}function ranOnPresentCode(e,{code_hash:t,commit:s}){const a=(0,d.lA)(e)
if(!a||t===void 0&&typeof s!=="string")return true
const n=t===void 0&&typeof s==="string"?(0,d.LT)(e,s):void 0
return(0,d.X7)(a)===(n?(0,d.X7)(n):t)}function requireSmokePasses(e){const t=(0,a.S)(e.config).smoke.before_merge.flatMap(t=>{const s=(0,a.S)(e.config).smoke.profiles[t]?.command
const o=runsOf(e,t).findLast(({status:e,command:t=s})=>t===s&&(e==="passed"||e==="failed"))
const r=Date.now()-((0,n.aQ)(o?.timestamp)??0)
const i=o?.status==="passed"&&r<=f*36e5&&r>=-l
if(i&&ranOnPresentCode(e,o))return[]
const c=o?.status==="failed"?"failed in its last run":`has no pass from the last ${f} hours`
const d=`the smoke profile ${t} ${i?"passed on other code than there is now":c}`
return{code:"SMOKE_PASS_MISSING",message:d,hint:`Run pmf smoke ${t}.`}})
if(t.length>0)throw new u.P(t)}}),78157:(function(e,t,s){s.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf,jh:()=>historicalLabel})
var a=s(22345)
var n=s(93547)
var o=s(87724)
var r=s(58284)
var i=s(78128)
var c=s(1030)
const[d,u]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,a.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,r.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const s=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const a=[]
return s.map(({feature:e})=>{const s=(0,c.Qb)(e)
const o=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const r=e.hasEnded&&!e.isFinished
const f=typeof s==="number"&&o!==void 0&&!r?o/s:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:f===void 0?null:Number(((f/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const l=[]
for(let t=a.length-1;t>=0&&l.length<u;t--)l.unshift(...a.slice(t,t+1).filter(({type:t})=>t===e.workType))
const h={rolling:meanOf(a.slice(-d)),same_type:meanOf(l),historical:against((0,n.S)(t).baseline_minutes_per_cu)}
if(f!==void 0&&e.isFinished)a.push({name:e.subject,type:e.workType,velocity:f})
const[p,m]=[typeof s==="number"?void 0:s.reason,o===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,c.Mc)(e),factors:(0,c.et)(e),cu:typeof s==="number"?rounded(s):null,minutes:o??null,minutes_per_cu:f===void 0?null:rounded(f),baselines:h,reasons:{cu:p,minutes:m,minutes_per_cu:r?"the feature was cancelled, so its work was not done":p??m,rolling:h.rolling?void 0:"no measured feature finished before it",same_type:h.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const s=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const a=s.slice(-d).map(({minutes_per_cu:e})=>e)
return{measured:s,rolling:a.length>0?rounded((0,i.cz)(a)/a.length):void 0,historical:(0,n.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,n.S)(o.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:s}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const a=Math.min(e.length,d)
return`${t} minutes per complexity unit over the last ${a===1?"measured feature":`${a} measured features`}. For comparison, ${historicalLabel(s)} is ${s}.`}})}
