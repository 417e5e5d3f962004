"use strict"
exports.id=8090
exports.ids=[8090]
exports.modules={8090:(e,t,n)=>{n.r(t)
n.d(t,{register:()=>register})
var s=n(2271)
var a=n(4040)
var o=n(8284)
var r=n(7213)
var i=n(9438)
var c=n(2935)
var d=n(1475)
var l=n(3969)
var u=n(2345)
var f=n(9341)
var h=n(5478)
function followStatus(e,{data:t},n){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,s.AU)((0,c.e1)(t.status)??"")))e.set(["status"],n)}function linkStudy(e,t,n){e.set((0,c.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],n)
if(t.data.case_study_type===u.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function recordDetails(e,t,{pr:n,caseStudy:s,noCaseStudy:o,noCacheHits:r,cancel:c}){if(n!==void 0){const s=(0,l.lr)(n)
if(s===void 0)throw new i.yo(`${(0,a.hD)(n)} is no pull request number. Give one such as 12.`)
e.set(["phases",(0,h.or)(t,"merge"),"pr_number"],s)}if(s!==void 0){const n=(0,f.gU)(s)?s:(0,f.ON)(s)
if(!n)throw new i.yo(`${(0,a.hD)(s)} is not inside the repository. Give the study's path from its root.`)
if(!(0,f.gU)(n)&&!/\.mdx?(?:#|$)/i.test(n))throw new i.yo(`${(0,a.hD)(s)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,n)}if(o!==void 0)e.set(["case_study_type"],u.uc).set(["case_study_exempt_reason"],o)
if(r!==void 0)e.set(["cache_hits_exempt_reason"],r)
if(c!==void 0)e.set(["cancelled_reason"],c)}var p=n(3191)
var m=n(8128)
const v="phases"
const hasOurTotal=({data:e})=>(0,c.fK)(e,["timing","total_wall_time_source"])===v
function minutesIn(e,t){const[n,s=t]=[(0,u.GH)(e),(0,u.pJ)(e)]
return n===void 0||s===void 0?void 0:Math.max(s-n,0)/6e4+((0,c.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,n,s){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,n)=>["timing","phases",entryOf(e)?.key??(0,h.or)(t,e),n]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const a=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(a&&(0,u.pJ)(a)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,o.vE)(s))
const r=entryOf(n)
const i=r&&minutesIn(r)
if(i!==void 0)e.set(pathOf(n,"earlier_minutes"),inHundredths(i)).remove(pathOf(n,"ended_at")).remove(pathOf(n,"completed_at"))
e.set(pathOf(n,"started_at"),(0,o.vE)(s))}function totalWallTime(e,t,n,s){const a=t.timedPhases.filter(e=>!s(e.phase)&&((0,u.GH)(e)??(0,u.pJ)(e))!==void 0)
const o=a.flatMap(e=>minutesIn(e,e.phase===t.phase?n:void 0)??[])
const r=o.length===a.length&&a.some(({phase:e})=>e===t.phase)
if(!r||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,m.cz)(o))).set(["timing","total_wall_time_source"],v)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}const isEnd=e=>e===s.Wz||e===s.gD
function planAdvance(e,t,n){const i=e.feature(t)
const{to:l,skipped:u,isForward:f}=destination(e,i,n)
if(f&&(l==="merge"||u.includes("merge")))(0,p.q6)(e)
const m=Date.now()
const v=new r.q(i.file.bytes)
const spell=e=>(0,h.or)(i,e)
const isSettled=e=>i.phases.some(t=>t.phase===e&&s.H9.has(t.status??""))
const mark=(e,t)=>{for(const[n,s]of Object.entries(t))if(s!==void 0)v.set(["phases",spell(e),n],s)}
v.set([i.writtenPhase?.key??"current_phase"],spell(l))
if(i.phase!==void 0&&!i.hasEnded&&!isSettled(i.phase))mark(i.phase,f?{status:"complete",completed_at:(0,o.vE)(m)}:{status:l===s.gD?s.gD:"pending"})
for(const e of u.filter(e=>!isSettled(e)))mark(e,{status:"skipped",reason:n.reason})
if((0,c.fK)(i.data,["phases",spell(l),"status"])==="skipped"&&!isEnd(l))v.remove(["phases",spell(l),"reason"])
if(!isEnd(l))mark(l,{status:"in_progress",started_at:(0,o.vE)(m)})
else if(!isSettled(l)&&i.phases.some(({phase:e})=>e===l))mark(l,{status:"complete"})
timeMove(v,i,l,m)
if(isEnd(l))totalWallTime(v,i,m,isEnd)
else if(i.hasEnded)dropWallTime(v,i)
if(i.hasEnded)v.remove(["cancelled_reason"])
if(isEnd(l)||i.hasEnded)followStatus(v,i,isEnd(l)?spell(l):"in_progress")
recordDetails(v,i,n)
const g=n.cancel??n.reason
const y=`Moved ${i.phase===void 0?"":`from ${i.phase} `}to ${l}${u.length>0?`, skipping ${(0,a.KE)(u,"and")}`:""}${g===void 0?".":`: ${g}`}`
const w=(0,d.xK)(e,t,(0,d.A6)({eventType:"phase_transition",phase:spell(l),summary:y},m),spell(l))
return{writes:new Map([...w,[i.path,v.bytes]]),from:i.writtenPhase?.text,to:spell(l),skipped:u}}function destination({config:e},t,{to:n,reason:o,cancel:r}){const{subject:c,phase:d}=t
if(d!==void 0&&n===void 0&&r===void 0)(0,h.hV)(d,e)
const l=r===void 0?n===void 0?(0,h.ll)(t,e):(0,h.hV)(n,e):s.gD
if(l===void 0||l===s.gD&&t.hasEnded)throw new i.yo(`${c} is ${d??""} already. To reopen it, give --to PHASE and --reason.`)
if(l===d)throw new i.yo(`${c} is in ${l} already. Name another phase, or leave --to out.`)
if(l===s.gD){if(r===void 0)throw new i.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:l,skipped:[],isForward:false}}const u=(0,h.zo)(t,e,d,l)
const[f,p]=[u.indexOf(d??""),u.indexOf(l)]
const m=f<p
const v=u.slice(f+1,Math.max(p,0)).filter(n=>(0,h.I$)(t.workType,e).includes(n))
if(o===void 0&&(!m||v.length>0))throw new i.yo(`moving ${c} to ${l} ${m?`skips ${(0,a.KE)(v,"and")}`:"goes back"}. Say why with --reason.`)
return{to:l,skipped:v,isForward:m}}var g=n(3547)
var y=n(9309)
var w=n(8157)
const _="Not stated yet."
function figuresOf(e,t){const oneDecimal=e=>Number(e.toFixed(1))
const n=e.timedPhases.flatMap(e=>{const t=minutesIn(e)
return t===void 0?[]:{phase:e.phase.replace(/\W/g,"_"),minutes:t}})
const s=(0,w.M8)(t.features(),t.config).find(t=>t.feature===e.subject)
const a=e.cacheEntries.filter(e=>(0,c.eB)(e).type==="miss").length
const o=[...n.map(({phase:e,minutes:t})=>[`Minutes in ${e}`,oneDecimal(t),"T1"]),[e.wallMinutes?"Minutes in all":"Minutes so far",e.wallMinutes||(n.length>0?oneDecimal((0,m.cz)(n.map(({minutes:e})=>e))):void 0),"T1"],["Tasks done",`${e.tasks.filter(y.$L).length} of ${e.tasks.length}`,"T1"],["Cache hits",e.cacheEntries.length-a,"T1"],["Cache misses",a,"T1"],["Complexity units",s?.cu,"T2"],["Minutes per unit",s?.minutes_per_cu,"T2"]]
return o.flatMap(([e,t,n])=>t===null||t===void 0?[]:[[e,t,n]])}function planStudy(e,t,n){const s=e.feature(t)
const a=s.studyLinks.find(({key:e,text:t})=>e!=="parent_case_study"&&!(0,f.gU)(t))
const c=a&&(0,f.ON)(a.text.split("#",1).join())||(0,f.uJ)((0,g.S)(e.config).paths.studies,`${t}-case-study.md`)
if(e.read(c))throw new i.yo(`${c} exists already, and was left as it is. Edit it, or remove it to start again.`)
const d={date_written:(0,o.vE)(Date.now()).slice(0,10),feature:t,work_type:s.workType??_,dispatch_pattern:n.dispatchPattern??_,success_metrics:n.successMetrics??_,kill_criteria:n.killCriteria??_}
const u=(0,l.Rr)(s,e.config).flatMap(({ref:e})=>e.repository===void 0?` It was merged in PR #${e.number}.`:[])
const h=[["---",...Object.entries(d).map(([e,t])=>`${e}: ${JSON.stringify(t)}`),"---"].join("\n"),`# ${t}`,"## The problem\n\n\x3c!-- Who had it, and how you knew. --\x3e","## What was done\n\n\x3c!-- The approach, and what was tried and dropped. --\x3e",`## Figures\n\nThese come from the feature's state.${u.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(s,e).map(e=>`| ${e.join(" | ")} |`)].join("\n"),"## Outcome\n\n\x3c!-- The success metrics against their baselines. Tag each figure with its tier. --\x3e","## What to do differently\n\n\x3c!-- What the next feature should take from this one. --\x3e"]
const p=new Map([[c,Buffer.from(`${h.join("\n\n")}\n`)]])
if(!a){const e=new r.q(s.file.bytes)
linkStudy(e,s,c)
p.set(s.path,e.bytes)}return{writes:p,path:c}}var k=n(1245)
var x=n(4343)
var b=n(9175)
function planFeature(e,t,n){(0,b.r)(t,"a feature")
const c=(0,s.Fs)(n)
if(!c)throw new i.yo(`${(0,a.hD)(n)} is no work type.${(0,a.au)(n,s.AQ)||` Use ${(0,a.KE)(s.AQ)}.`}`)
const l=e.featureNames().find(e=>e.toLowerCase()===t.toLowerCase())
if(l!==void 0)throw new i.yo(`the feature ${(0,a.hD)(l)} exists already. Choose another name, or go on with pmf advance.`)
const u=Date.now()
const f=(0,o.vE)(u)
const[p="implement"]=(0,h.I$)(c,e.config)
const m={name:t,work_type:c,current_phase:p,created:f,phases:{[p]:{status:"in_progress",started_at:f}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:f,phases:{[p]:{started_at:f}}},cache_hits:[]}
const v=(0,d.xK)(e,t,(0,d.A6)({eventType:"phase_started",phase:p,summary:`Started as ${c}.`},u),p)
return{phase:p,writes:new Map([...v,[(0,x.BQ)(e.config,t),(0,r.y)(m)]])}}var $=n(3024)
var O=n(6760)
var M=n(1790)
var S=n(7275)
var E=n(3977)
var A=n(3856)
var P=n(7184)
var j=n(5839)
var T=n(7163)
const C=/^(?:(?:parent|predecessor|successor|related|child)_features?|feature(?:_name)?)$/
function withNewName(e,t,n,s,a){const renamed=(e,o,r)=>{if(Array.isArray(e))return o==="events"?e:e.map(e=>renamed(e,o,r&&o==="features"))
if((0,c.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,renamed(t,e,r&&(!(0,c.Gv)(t)||e==="features"))]))
if(e===t&&(C.test(o)||r&&a.includes(o)))return n
const i=s.find(([t])=>e===t||typeof e==="string"&&e.startsWith(`${t}/`))
return i?i[1]+String(e).slice(i[0].length):e}
const{data:o}=(0,S.Z)(e)
return o?(0,T.f)(e.bytes,o,renamed(o,"",true)):e.bytes}function renameFeature(e,t,n){const{repository:s,config:o}=e
const exists=e=>(0,$.existsSync)((0,E.x)(s,e))
return(0,A.k)(s,()=>{const[r,c]=[(0,f.yS)((0,x.BQ)(o,(0,b.r)(t,"a feature"))),(0,f.yS)((0,x.BQ)(o,(0,b.r)(n,"a feature")))]
const d=e.featureNames()
const l=!d.includes(t)&&d.includes(n)&&e.log(t)!==void 0
const u=e.feature(l?n:t)
const h=[[r,c],[(0,x.Q2)(o,t),(0,x.Q2)(o,n)]]
const p=h.filter(([e])=>exists(e))
const m=t!==n&&t.toLowerCase()===n.toLowerCase()&&!d.includes(n)
const v=p.find(([,e])=>exists(e)&&!m)
if(v)throw new i.yo(`${v[1]} exists already, so ${(0,a.hD)(t)} was left as it is. Choose another name.`)
const g=new Map
const edit=(e,t)=>{const n=e&&t(e)
if(e&&n&&!n.equals(e.bytes))g.set(e.path,n)}
const inJson=(...e)=>s=>withNewName(s,t,n,h,e)
for(const{file:t,subject:n}of e.features())edit(t,n===u.subject?inJson("name"):inJson())
edit(e.log(t),inJson())
edit(e.read((0,x.nk)(o,"registry")),inJson("id"))
edit(e.read(j.c),e=>e.text.trim()===t?Buffer.from(`${n}\n`):e.bytes)
const y=new RegExp(`^(feature: *["']?)${(0,a.Nt)(t)}(?=["']?\\r?$)`,"m")
for(const s of u.studyLinks.flatMap(({text:e})=>(0,f.ON)(e)??[]))edit(e.read(s),e=>(0,M.E)(e)?.data.feature===t&&e.bytes.toString().includes(t)&&!e.bytes.toString().includes("\ufffd")?Buffer.from(e.bytes.toString().replace(y,`$1${n}`)):e.bytes);(0,P.o)(s,g)
for(const[e,t]of p){(0,$.mkdirSync)((0,O.dirname)((0,E.x)(s,t)),{recursive:true});(0,$.renameSync)((0,E.x)(s,e),(0,E.x)(s,t))}return{moved:p,edited:[...g.keys()].filter(e=>!p.some(([t])=>e.startsWith(t)))}})}var N=n(8179)
var I=n(8316)
var F=n(1428)
var D=n(485)
var R=n(832)
function waiver(e,t){return Object.assign(new N.c$(e,t).argParser(F.aX),{negate:false})}function register(e,t){e.command("new").description("start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,a.KE)(s.AQ),"feature").addOption((0,F.Ec)()).addOption((0,F.KJ)()).addHelpText("after",(0,F.K1)({"pmf new guest-checkout --type enhancement":"an enhancement needs no research or PRD, so it starts with its tasks"})).action((e,n)=>(0,D.$)(t,n,async t=>{const{phase:s,writes:o}=await t.change(()=>planFeature(t,e,n.type));(0,I.se)(t);(0,R.wV)(n,{feature:e,phase:s,files:[...o.keys()]},[`Started ${e} in ${s}. Commit ${(0,a.KE)([...o.keys()],"and")}.`])}))
e.command("advance").description("move a feature to its next phase, unless that would add an error").argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",F.aX).option("--pr <number>","the pull request that merged it").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption(new N.c$("--cancel <reason>","end the feature without finishing it").argParser(F.aX).conflicts("to")).addOption((0,F.Ec)()).addOption((0,F.$L)()).addOption((0,F.KJ)()).addHelpText("after",(0,F.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((e,n)=>(0,D.$)(t,n,async t=>{const{from:s=null,to:o,skipped:r,writes:i}=await t.change(()=>(0,k.G)(t,planAdvance(t,e,n)));(0,I.se)(t);(0,R.wV)(n,{feature:e,from:s,to:o,skipped:r,files:[...i.keys()]},[`${e}: ${s??"no phase"} \u2192 ${o}${r.length>0?`, skipping ${(0,a.KE)(r,"and")}`:""}. Commit its state and log.`])}))
e.command("rename").description("give a feature another name, with its log and what links to it").argument("<name>","the feature").argument("<new-name>","its new name").addOption((0,F.Ec)()).addOption((0,F.KJ)()).action((e,n,s)=>(0,D.$)(t,s,async t=>{const{moved:a,edited:o}=await renameFeature(t,e,n);(0,R.wV)(s,{from:e,to:n,moved:a,edited:o},[...a.map(([e,t])=>`Moved ${e} to ${t}`),...o.map(e=>`Updated ${e}`)])}))
e.command("case-study").description("start a feature's case study from its measured figures, and link it").argument("<name>","the feature").option("--success-metrics <text>","what would show that it worked",F.aX).option("--kill-criteria <text>","what would show that it should be undone",F.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",F.aX).addOption((0,F.Ec)()).addOption((0,F.KJ)()).action((e,n)=>(0,D.$)(t,n,async t=>{const{path:s,writes:a}=await t.change(()=>planStudy(t,e,n))
const o=a.get(s)?.includes(_)?`, and the fields that say "${_}"`:".";(0,R.wV)(n,{feature:e,path:s},[`Wrote ${s}. Fill in its sections${o}`])}))}},8316:(e,t,n)=>{n.d(t,{nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var s=n(3024)
var a=n(9739)
var o=n(832)
function thisInstallation(){return{node:process.execPath,script:(0,s.realpathSync)(process.argv[1]??"")}}function describeHookChange({path:e,outcome:t,setAside:n,manager:s,steps:a=[]}){const o={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,absent:`pmf is not in ${e}.`}
return[o[t],...n?[`The hook that was there is now ${n}, and runs after pmf as it did before.`]:[],...s&&t==="installed"?[`${s} runs it from there, so commit what has changed.`]:[],...a]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,a.u$)(e))(0,o.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}},3969:(e,t,n)=>{n.d(t,{Rr:()=>mergeCitations,UA:()=>g,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var s=n(5316)
var a=n(875)
var o=n(2935)
var r=n(4040)
var i=n(3547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const l=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const u=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const f=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const h=/pull\/(\d{1,15})(?![^\W_])/g
const p=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,a.p)(e=>{const t=new Map(Object.entries((0,i.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(r.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(e,t){const n=v(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},s="")=>m.exec(e.slice(t+n.length,t+600))?.[1]===s
for(const t of e.matchAll(l))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(u)){const s=new RegExp(f)
s.lastIndex=t+n.length
for(let n;n=s.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(h)){const s=e.slice(Math.max(t-250,0),t)
const a=s.endsWith("/")?p.exec(s):null
if(a)yield{ref:{number:Number(n),host:a[1]?.toLowerCase(),repository:a[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(s))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,o.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const g=(0,a.p)(e=>(0,a.p)(t=>{const{file:n,subject:o,path:r}=t
const i=(0,a.R)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!i().has(e.number)&&!(0,s.i3)(n,t)).map(({ref:e,offset:t})=>({subject:o,path:r,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,o.e1)(n.pr_repo)??(0,o.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:s,repository:a})=>{const o=readPullNumber(n)
if(o===void 0)return[]
const r={number:o,repository:v(t)?.repositoryOf(a)??a}
return{subject:e.subject,path:e.path,ref:r,at:e.at(...s)}})}},5316:(e,t,n)=>{n.d(t,{i3:()=>isFenced,iu:()=>codeBlockAt,jM:()=>isInCodeOrComment,wL:()=>l})
var s=n(8395)
var a=n(875)
var o=n(7688)
var r=n(2961)
const i={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,a.p)(e=>e.derive(i,()=>(0,o.R)(e).codeBlocks))
function codeBlockAt(e,t){return(0,r.i)(c(e),t)}const d=(0,a.p)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return d(e)&&codeBlockAt(e,t)?.language!==void 0}const l=(0,a.p)(e=>{const t=[]
let n
for(const{index:s,0:a}of e.text.matchAll(/<!--|-->/g))if(a==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+a.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,o.R)(e).codeSpanAt(s))n=s
return t})
function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,r.i)(l(e),t))!==void 0}},1790:(e,t,n)=>{n.d(t,{E:()=>v})
var s=n(9599)
var a=n.n(s)
var o=n(8395)
var r=n(875)
var i=n(2935)
var c=n(7862)
const d=o.Ikc({data:o.IeY(i.Gv),plainFields:o.YOg(o.YjP()),error:o.lqM(o.Ikc({reason:o.YjP(),offset:o.aig()}))})
const l={name:"front matter block",schema:o.mee(o.Ikc({length:o.aig(),content:d}))}
const u="\n---\n"
const f=200
const h=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const v=(0,r.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(u):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(u,n)
const a=t.slice(n,s<0?void 0:s+u.length)
const o=e.derive(l,()=>{const e=blockIn(a)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},a)
if(!o)return
const i=t.indexOf("\n",n)+1
const d=i+o.length
const f=t.slice(i,d)
const{data:h,plainFields:p,error:m}=o.content
const v=(0,r.R)(()=>m?([e])=>fieldsOf(f).find(t=>t.key===e)?.offset??-1:(0,c.k)(f))
return{data:h,plainFields:p,error:m&&{reason:m.reason,at:e.at(i+m.offset)},start:i,end:d,bodyStart:t.indexOf("\n",d)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(i+v()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:n,name:s}=a().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const o=s||"yaml"
const r=a()(t,{engines:{[o]:()=>({})}}).matter
const i=`${r.slice(1)}\n`
const c=i.search(p)
if(c>=0)return{yaml:i.slice(0,c),language:o,isClosed:true}
if("---".length+n.length+r.length<t.length)return{yaml:r&&i,language:o,isClosed:true}
return h.test(i)?{yaml:i.slice(0,i.search(/\n\n|\n$/)),language:o,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:a}=(0,c.h)(e)
if(a)return{...salvage(e),error:{reason:a.reason,offset:Math.min(a.offset,e.length-1)}}
const o=s===null||s===void 0||(0,i.Gv)(s)
return{data:(0,i.eB)(s),plainFields:[],error:o?void 0:{reason:`it is ${(0,i.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=h.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,f)
const s=n.map(({key:e,block:n})=>{const{value:s,error:a}=(0,c.h)(n)
if(a)t.push(e)
return[e,a?n.slice(e.length+1).trim():(0,i.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}},7688:(e,t,n)=>{n.d(t,{R:()=>l})
var s=n(5251)
var a=n(875)
var o=n(2935)
var r=n(1790)
var i=n(2961)
const c=new WeakMap
const d=(0,a.R)(()=>{const e=new s.A("commonmark",{html:false,maxNesting:50})
e.disable(["emphasis","newline","entity"])
e.normalizeLink=e=>e
e.validateLink=()=>true
e.inline.State=class extends e.inline.State{push(e,t,n){const s=super.push(e,t,n)
if(t==="code"||t==="a"||t==="img")c.set(s,{from:this.pos,until:this.posMax})
return s}}
return e})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#e=new Map
#t={}
inlineOf=(0,a.p)(e=>this.#n(e))
constructor(e){this.file=e
const t=(0,r.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
d().block.parse(e.text.slice(t),d(),this.#t,s)
let a=0
s.forEach(({type:t,map:r,info:i,content:c,meta:d,nesting:l},u)=>{if(t.startsWith("list_item"))a+=l
if(!r)return
const f={start:e.offsetOf(n+r[0]),end:e.offsetOf(n+r[1])}
if(t==="fence")this.codeBlocks.push({...f,language:/[\w+#-]*/.exec(i.trim().toLowerCase())?.[0]})
else if(t==="code_block")this.codeBlocks.push({...f,language:void 0})
else if(t==="reference_definition")this.#e.set(String((0,o.eB)(d).label),f.start)
else if(t==="inline")this.textBlocks.push({...f,text:c,headingLevel:s[u-1]?.type==="heading_open"?Number(s[u-1]?.tag.slice(1)):0,listDepth:a,startsListItem:s[u-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>e.text.includes("]")?this.inlineOf(e).links:[])
const t=[...this.#e].map(([e,t])=>{const n=(0,o.e1)((0,o.fK)(this.#t,["references",e,"href"]))??""
const s=this.#s(n,this.#s("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,i.i)(this.textBlocks,e)
return t?.text.includes("`")?(0,i.i)(this.inlineOf(t).codeSpans,e):void 0}#n(e){const{text:t}=e
const n=[]
d().inline.parse(t,d(),this.#t,n)
const s=this.#a(e)
const a=[]
const r=[]
for(const e of n){const{from:n=0,until:i=0}=c.get(e)??{}
if(e.type==="code_inline"){const o=n+e.markup.length
const r=t.slice(o,o+e.content.length).replaceAll("\n"," ")===e.content?0:1
a.push({start:s(o+r),end:s(o+r+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const a=String(e.attrGet(t?"src":"href")??"")
const c=s(t?n+"![".length+e.content.length:i)
const d=this.#e.get(String((0,o.eB)(e.meta).label))
const l=this.#s(a,d===void 0?c:this.#s("]:",d))
const u=d===void 0?l+a.length:c
r.push({start:s(n),end:u,target:a,targetOffset:l,isImage:t})}}return{codeSpans:a,links:r}}#s(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#a({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let a=0
const o=e.split("\n").map((e,t)=>{const o=n.offsetOf(s+t)
const r=n.text.slice(o,n.offsetOf(s+t+1)).indexOf(e.trim())
const i=a
a+=e.length+1
return{start:i,end:a,shift:o+Math.max(r,0)-i-(e.length-e.trimStart().length)}})
return e=>e+((0,i.i)(o,e)?.shift??0)}}const l=(0,a.p)(e=>new Markdown(e))},5839:(e,t,n)=>{n.d(t,{b:()=>activeFeature,c:()=>d})
var s=n(8284)
var a=n(7275)
var o=n(9341)
var r=n(9438)
var i=n(2935)
var c=n(4100)
const d=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const n=[e.read(d)?.text.trim(),(0,o.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const l=n.find(e=>t.some(({subject:t})=>t===e))
if(l!==void 0)return l
const u=t.map(t=>{const n=e.log(t.subject)
const o=(0,s.aQ)((0,i.eB)((0,i.DD)(n&&(0,a.Z)(n).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(o??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const f=u.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(f===void 0)throw new r.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return f}},9739:(e,t,n)=>{n.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var s=n(3024)
var a=n(4343)
var o=n(7728)
var r=n(7709)
var i=n(3378)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,n=false){const a=(0,i.P_)(e.repository,t,n)
if(!n){(0,r.EI)(e);(0,s.rmSync)(declinedMark(e),{force:true})}return a}function clearClone(e){const t=(0,i.EQ)(e.repository)
if(!(0,r.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,o.f)(declinedMark(e),"")
return t}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,a.nk)(e.config,"manifest"))!==void 0&&!(0,s.existsSync)(declinedMark(e))&&(0,i.DG)(e.repository)==="missing"}},1475:(e,t,n)=>{n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,xK:()=>logWith})
var s=n(4343)
var a=n(8284)
var o=n(7213)
var r=n(3718)
var i=n(9438)
var c=n(2935)
var d=n(4040)
var l=n(8395)
var u=n(5478)
var f=n(9175)
const h=864e5
const p=l.Ikc({updated_at:l.lqM(l.L5J()),current_phase:l.lqM(l.L5J()),events:l.cl6(l.YOg(l.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:s=[],metrics:o={},actor:r="human_or_agent",status:i="recorded",retroactiveReason:c,cacheHit:d},l){return{timestamp:(0,a.vE)(l),event_type:e,phase:t??null,summary:n,artifacts:s,metrics:o,actor:r,status:i,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null}}}function logWith(e,t,n,i){const c=e.log(t)
const d=(0,s.Q2)(e.config,t)
const l=(0,a.vE)(Date.now())
if(!c)return new Map([[d,(0,o.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:l,events:[n]})]])
const u=(0,r.C)(c,p)
const f=new o.q(c.bytes).add(["events"],n)
if(u.updated_at!==void 0)f.set(["updated_at"],l)
if(u.current_phase!==void 0&&i!==void 0)f.set(["current_phase"],i)
return new Map([[d,f.bytes]])}function momentFor(e,t,n,s){const o=n===void 0?Date.now():(0,a.aQ)(n)
if(o===void 0)throw new i.yo(`${(0,d.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const l=Date.now()+h
if(o>l)throw new i.yo(`${(0,a.vE)(o)} is in the future. Give the time at which it happened.`)
const u=e.log(t)
const f=(u&&(0,r.C)(u,p).events)??[]
const m=f.map(e=>(0,a.aQ)((0,c.eB)(e).timestamp)??0)
const v=m.reduce((e,t)=>t>l?e:Math.max(e,t),0)
if(Math.floor(o/1e3)>=Math.floor(v/1e3)||s)return o
throw new i.yo(`${(0,a.vE)(o)} is before the log's last event, at ${(0,a.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,s){const a=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,f.r)(t,"a feature"))!==void 0
const r=a?void 0:e.feature(t)
const i=r?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&r&&!i)(0,u.hV)(n.phase,e.config)
const d=n.phase??r?.writtenPhase?.text
const l=eventOf({...n,phase:d},momentFor(e,t,s,n.retroactiveReason!==void 0))
const h=new Map(logWith(e,t,l))
if(n.cacheHit&&r){const e={timestamp:l.timestamp,...(0,c.eB)(l.cache_hit),event_type:n.eventType,phase:l.phase}
h.set(r.path,new o.q(r.file.bytes).add(["cache_hits"],e).bytes)}return{writes:h,event:l}}function planCacheHit(e,t,n){const s=n.type==="miss"
const a=s?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:s?"cache_miss":"cache_hit",summary:a,cacheHit:n})}},7163:(e,t,n)=>{n.d(t,{f:()=>rewritten})
var s=n(7975)
var a=n(7213)
var o=n(2935)
const r=50
function rewritten(e,t,n){const s=new a.q(e)
edit(s,[],t,n)
return s.bytes}function edit(e,t,n,a){if((0,s.isDeepStrictEqual)(n,a))return
if((0,o.Gv)(n)&&(0,o.Gv)(a)){for(const s of Object.keys(a))edit(e,[...t,s],(0,o.fK)(n,[s]),a[s])
for(const s of Object.keys(n))if(!Object.hasOwn(a,s))e.remove([...t,s])}else if(Array.isArray(n)&&Array.isArray(a)&&a.length>=n.length&&a.length-n.length<=r){let[r,i]=[0,a.length-n.length]
a.forEach((a,c)=>{const d=(0,o.fK)(a,["id"])!==void 0&&(0,o.fK)(a,["id"])===(0,o.fK)(n[r],["id"])
if(i>0&&!d&&!(0,s.isDeepStrictEqual)(a,n[r])){e.add(t,a,c)
i--}else edit(e,[...t,c],n[r++],a)})}else e.set(t,a)}},5478:(e,t,n)=>{n.d(t,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var s=n(3547)
var a=n(2271)
var o=n(9438)
var r=n(4040)
const i={feature:a.ZG,refactor:a.ZG,framework:a.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const c=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(e,t){return((0,s.S)(t).work_types[e??"feature"]??i[e??"feature"]).map(e=>(0,s.T)(t).standardName(e)).filter(e=>e!==a.Wz)}function requirePhase(e,t){const n=(0,s.T)(t)
if(n.knows(e))return n.standardName(e)
throw new o.yo(`${(0,r.hD)(e)} is no phase.${(0,r.au)(e,n.standard)||` Use ${(0,r.KE)(n.standard)}.`}`)}function routeThrough(e,t,...n){const o=[...phasesOf(e.workType,t),a.Wz]
const rank=e=>(0,s.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||o.includes(e))continue
const t=o.findIndex(t=>rank(t)>rank(e))
o.splice(t<0?o.length:t,0,e)}return o}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const s=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(a.AU)
const o=[...c.values()].some(e=>s.includes(e))
return n.find(e=>e.phase===t)?.key??(o?c.get(t):void 0)??t}},3191:(e,t,n)=>{n.d(t,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
var s=n(3547)
var a=n(8284)
var o=n(7213)
var r=n(9341)
var i=n(3718)
var c=n(8395)
var d=n(3732)
const l=72
const u=5*6e4
const f=c.Ikc({runs:c.YOg(c.Ikc({status:c.YjP(),timestamp:c.YjP(),command:c.lqM(c.L5J())}))})
function evidencePath({config:e},t){return(0,r.uJ)((0,s.S)(e).paths.smoke,`${t}.json`)}function runsOf(e,t){const n=e.read(evidencePath(e,t))
return n?(0,i.C)(n,f).runs:[]}function planEvidence(e,t,n){runsOf(e,t)
const s=evidencePath(e,t)
const a=e.read(s)?.bytes??(0,o.y)({version:"1.0",profile:t,runs:[]})
return{writes:new Map([[s,new o.q(a).add(["runs"],n).bytes]])}}function requireSmokePasses(e){const t=(0,s.S)(e.config).smoke.before_merge.flatMap(t=>{const n=(0,s.S)(e.config).smoke.profiles[t]?.command
const o=runsOf(e,t).findLast(({status:e,command:t=n})=>t===n&&(e==="passed"||e==="failed"))
const r=Date.now()-((0,a.aQ)(o?.timestamp)??0)
if(o?.status==="passed"&&r<=l*36e5&&r>=-u)return[]
const i=`the smoke profile ${t} ${o?.status==="failed"?"failed in its last run":`has no pass from the last ${l} hours`}`
return{code:"SMOKE_PASS_MISSING",message:i,hint:`Run pmf smoke ${t}.`}})
if(t.length>0)throw new d.P(t)}},4100:(e,t,n)=>{n.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var s=n(2345)
var a=n(9309)
var o=n(8284)
var r=n(2935)
var i=n(5478)
function phaseStartOf(e){return[...e.timedPhases,...e.phases].flatMap(t=>t.phase===e.phase?(0,s.GH)(t)??[]:[])[0]}function statusOf(e,t){const{tasks:n}=e
const s=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,i.ll)(e,t)??null,since:s===void 0?null:(0,o.vE)(s),tasks_total:n.length,tasks_done:n.filter(a.$L).length,open_tasks:n.filter(e=>!(0,a.Is)(e)).map(({id:e,status:t,data:n})=>({id:e,status:t,title:(0,r.e1)(n.title)??(0,r.e1)(n.name)??""})),cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}},8157:(e,t,n)=>{n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf})
var s=n(2345)
var a=n(3547)
var o=n(8284)
var r=n(8128)
var i=n(1030)
const[c,d]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,r.n6)(e.feature.subject,t.feature.subject))
const s=[]
return n.map(({feature:e})=>{const n=(0,i.Qb)(e)
const o=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const l=typeof n==="number"&&o!==void 0?o/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:l===void 0?null:Number(((l/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,r.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const u=[]
for(let t=s.length-1;t>=0&&u.length<d;t--)u.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const f={historical:against((0,a.S)(t).baseline_minutes_per_cu),rolling:meanOf(s.slice(-c)),same_type:meanOf(u)}
if(l!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:l})
const[h,p]=[typeof n==="number"?void 0:n.reason,o===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,i.Mc)(e),factors:(0,i.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:o??null,minutes_per_cu:l===void 0?null:rounded(l),baselines:f,reasons:{cu:h,minutes:p,minutes_per_cu:h??p,rolling:f.rolling?void 0:"no measured feature finished before it",same_type:f.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=n.slice(-c).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:s.length>0?rounded((0,r.cz)(s)/s.length):void 0,historical:(0,a.S)(t).baseline_minutes_per_cu}}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,c)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}, against a historical ${n}.`}}}
