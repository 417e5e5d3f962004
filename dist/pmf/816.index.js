"use strict"
exports.id=816
exports.ids=[816]
exports.modules={2840:(e,t,n)=>{n.r(t)
n.d(t,{register:()=>register})
var s=n(3547)
var a=n(2271)
var o=n(4040)
var i=n(8284)
var r=n(7213)
var c=n(9438)
var l=n(2935)
var d=n(1475)
var u=n(3969)
var f=n(2345)
var p=n(9341)
var h=n(5478)
function followStatus(e,{data:t},n){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,a.AU)((0,l.e1)(t.status)??"")))e.set(["status"],n)}function linkStudy(e,t,n){e.set((0,l.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],n)
if(t.data.case_study_type===f.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function recordDetails(e,t,{pr:n,caseStudy:s,noCaseStudy:a,noCacheHits:i,cancel:r}){if(n!==void 0){const s=(0,u.lr)(n)
if(s===void 0)throw new c.yo(`${(0,o.hD)(n)} is no pull request number. Give one such as 12.`)
e.set(["phases",(0,h.or)(t,"merge"),"pr_number"],s)}if(s!==void 0){const n=(0,p.gU)(s)?s:(0,p.ON)(s)
if(!n)throw new c.yo(`${(0,o.hD)(s)} is not inside the repository. Give the study's path from its root.`)
if(!(0,p.gU)(n)&&!/\.mdx?(?:#|$)/i.test(n))throw new c.yo(`${(0,o.hD)(s)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,n)}if(a!==void 0)e.set(["case_study_type"],f.uc).set(["case_study_exempt_reason"],a)
if(i!==void 0)e.set(["cache_hits_exempt_reason"],i)
if(r!==void 0)e.set(["cancelled_reason"],r)}var m=n(3191)
var v=n(8128)
const g="phases"
const hasOurTotal=({data:e})=>(0,l.fK)(e,["timing","total_wall_time_source"])===g
function minutesIn(e,t){const[n,s=t]=[(0,f.GH)(e),(0,f.pJ)(e)]
return n===void 0||s===void 0?void 0:Math.max(s-n,0)/6e4+((0,l.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,n,s){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,n)=>["timing","phases",entryOf(e)?.key??(0,h.or)(t,e),n]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const a=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(a&&(0,f.pJ)(a)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,i.vE)(s))
const o=entryOf(n)
const r=o&&minutesIn(o)
if(r!==void 0)e.set(pathOf(n,"earlier_minutes"),inHundredths(r)).remove(pathOf(n,"ended_at")).remove(pathOf(n,"completed_at"))
e.set(pathOf(n,"started_at"),(0,i.vE)(s))}function totalWallTime(e,t,n,s){const a=t.timedPhases.filter(e=>!s(e.phase)&&((0,f.GH)(e)??(0,f.pJ)(e))!==void 0)
const o=a.flatMap(e=>minutesIn(e,e.phase===t.phase?n:void 0)??[])
const i=o.length===a.length&&a.some(({phase:e})=>e===t.phase)
if(!i||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,v.cz)(o))).set(["timing","total_wall_time_source"],g)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}const isEnd=e=>e===a.Wz||e===a.gD
function planAdvance(e,t,n){const s=e.feature(t)
const{to:c,skipped:u,isForward:f}=destination(e,s,n)
if(f&&(c==="merge"||u.includes("merge")))(0,m.q6)(e)
const p=Date.now()
const v=new r.q(s.file.bytes)
const spell=e=>(0,h.or)(s,e)
const isSettled=e=>s.phases.some(t=>t.phase===e&&a.H9.has(t.status??""))
const mark=(e,t)=>{for(const[n,s]of Object.entries(t))if(s!==void 0)v.set(["phases",spell(e),n],s)}
v.set([s.writtenPhase?.key??"current_phase"],spell(c))
if(s.phase!==void 0&&!s.hasEnded&&!isSettled(s.phase))mark(s.phase,f?{status:"complete",completed_at:(0,i.vE)(p)}:{status:c===a.gD?a.gD:"pending"})
for(const e of u.filter(e=>!isSettled(e)))mark(e,{status:"skipped",reason:n.reason})
if((0,l.fK)(s.data,["phases",spell(c),"status"])==="skipped"&&!isEnd(c))v.remove(["phases",spell(c),"reason"])
if(!isEnd(c))mark(c,{status:"in_progress",started_at:(0,i.vE)(p)})
else if(!isSettled(c)&&s.phases.some(({phase:e})=>e===c))mark(c,{status:"complete"})
timeMove(v,s,c,p)
if(isEnd(c))totalWallTime(v,s,p,isEnd)
else if(s.hasEnded)dropWallTime(v,s)
if(s.hasEnded)v.remove(["cancelled_reason"])
if(isEnd(c)||s.hasEnded)followStatus(v,s,isEnd(c)?spell(c):"in_progress")
recordDetails(v,s,n)
const g=n.cancel??n.reason
const y=`Moved ${s.phase===void 0?"":`from ${s.phase} `}to ${c}${u.length>0?`, skipping ${(0,o.KE)(u,"and")}`:""}${g===void 0?".":`: ${g}`}`
const w=(0,d.xK)(e,t,(0,d.A6)({eventType:"phase_transition",phase:spell(c),summary:y},p),spell(c))
return{writes:new Map([...w,[s.path,v.bytes]]),from:s.writtenPhase?.text,to:spell(c),skipped:u}}function destination({config:e},t,{to:n,reason:s,cancel:i}){const{subject:r,phase:l}=t
if(l!==void 0&&n===void 0&&i===void 0)(0,h.hV)(l,e)
const d=i===void 0?n===void 0?(0,h.ll)(t,e):(0,h.hV)(n,e):a.gD
if(d===void 0||d===a.gD&&t.hasEnded)throw new c.yo(`${r} is ${l??""} already. To reopen it, give --to PHASE and --reason.`)
if(d===l)throw new c.yo(`${r} is in ${d} already. Name another phase, or leave --to out.`)
if(d===a.gD){if(i===void 0)throw new c.yo("cancelling needs a reason. Use --cancel REASON.")
return{to:d,skipped:[],isForward:false}}const u=(0,h.zo)(t,e,l,d)
const[f,p]=[u.indexOf(l??""),u.indexOf(d)]
const m=f<p
const v=u.slice(f+1,Math.max(p,0)).filter(n=>(0,h.I$)(t.workType,e).includes(n))
if(s===void 0&&(!m||v.length>0))throw new c.yo(`moving ${r} to ${d} ${m?`skips ${(0,o.KE)(v,"and")}`:"goes back"}. Say why with --reason.`)
return{to:d,skipped:v,isForward:m}}var y=n(9309)
var w=n(8157)
const _="Not stated yet."
function figuresOf(e,t){const oneDecimal=e=>Number(e.toFixed(1))
const n=e.timedPhases.flatMap(e=>{const t=minutesIn(e)
return t===void 0?[]:{phase:e.phase.replace(/\W/g,"_"),minutes:t}})
const s=(0,w.M8)(t.features(),t.config).find(t=>t.feature===e.subject)
const a=e.cacheEntries.filter(e=>(0,l.eB)(e).type==="miss").length
const o=[...n.map(({phase:e,minutes:t})=>[`Minutes in ${e}`,oneDecimal(t),"T1"]),[e.wallMinutes?"Minutes in all":"Minutes so far",e.wallMinutes||(n.length>0?oneDecimal((0,v.cz)(n.map(({minutes:e})=>e))):void 0),"T1"],["Tasks done",`${e.tasks.filter(y.$L).length} of ${e.tasks.length}`,"T1"],["Cache hits",e.cacheEntries.length-a,"T1"],["Cache misses",a,"T1"],["Complexity units",s?.cu,"T2"],["Minutes per unit",s?.minutes_per_cu,"T2"]]
return o.flatMap(([e,t,n])=>t===null||t===void 0?[]:[[e,t,n]])}function planStudy(e,t,n){const a=e.feature(t)
const o=a.studyLinks.find(({key:e,text:t})=>e!=="parent_case_study"&&!(0,p.gU)(t))
const l=o&&(0,p.ON)(o.text.split("#",1).join())||(0,p.uJ)((0,s.S)(e.config).paths.studies,`${t}-case-study.md`)
if(e.read(l))throw new c.yo(`${l} exists already, and was left as it is. Edit it, or remove it to start again.`)
const d={date_written:(0,i.vE)(Date.now()).slice(0,10),feature:t,work_type:a.workType??_,dispatch_pattern:n.dispatchPattern??_,success_metrics:n.successMetrics??_,kill_criteria:n.killCriteria??_}
const f=(0,u.Rr)(a,e.config).flatMap(({ref:e})=>e.repository===void 0?` It was merged in PR #${e.number}.`:[])
const h=[["---",...Object.entries(d).map(([e,t])=>`${e}: ${JSON.stringify(t)}`),"---"].join("\n"),`# ${t}`,"## The problem\n\n\x3c!-- Who had it, and how you knew. --\x3e","## What was done\n\n\x3c!-- The approach, and what was tried and dropped. --\x3e",`## Figures\n\nThese come from the feature's state.${f.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(a,e).map(e=>`| ${e.join(" | ")} |`)].join("\n"),"## Outcome\n\n\x3c!-- The success metrics against their baselines. Tag each figure with its tier. --\x3e","## What to do differently\n\n\x3c!-- What the next feature should take from this one. --\x3e"]
const m=new Map([[l,Buffer.from(`${h.join("\n\n")}\n`)]])
if(!o){const e=new r.q(a.file.bytes)
linkStudy(e,a,l)
m.set(a.path,e.bytes)}return{writes:m,path:l}}var k=n(1245)
var x=n(4343)
var b=n(9175)
function planFeature(e,t,n){(0,b.r)(t,"a feature")
const s=(0,a.Fs)(n)
if(!s)throw new c.yo(`${(0,o.hD)(n)} is no work type.${(0,o.au)(n,a.AQ)||` Use ${(0,o.KE)(a.AQ)}.`}`)
const l=e.featureNames().find(e=>e.toLowerCase()===t.toLowerCase())
if(l!==void 0)throw new c.yo(`the feature ${(0,o.hD)(l)} exists already. Choose another name, or go on with pmf advance.`)
const u=Date.now()
const f=(0,i.vE)(u)
const[p="implement"]=(0,h.I$)(s,e.config)
const m={name:t,work_type:s,current_phase:p,created:f,phases:{[p]:{status:"in_progress",started_at:f}},tasks:[],complexity:{cu_version:2,factors_applied:[]},timing:{session_start:f,phases:{[p]:{started_at:f}}},cache_hits:[]}
const v=(0,d.xK)(e,t,(0,d.A6)({eventType:"phase_started",phase:p,summary:`Started as ${s}.`},u),p)
return{phase:p,writes:new Map([...v,[(0,x.BQ)(e.config,t),(0,r.y)(m)]])}}var $=n(8179)
var M=n(1428)
var O=n(485)
var S=n(832)
function waiver(e,t){return Object.assign(new $.c$(e,t).argParser(M.aX),{negate:false})}function register(e,t){e.command("new").description("start a feature, with its state and its log").argument("<name>","the feature's folder name").option("--type <type>",(0,o.KE)(a.AQ),"feature").addOption((0,M.Ec)()).addOption((0,M.KJ)()).addHelpText("after",(0,M.K1)({"pmf new guest-checkout --type enhancement":"starts in the phase tasks"})).action((e,n)=>(0,O.$)(t,n,async t=>{const{phase:s,writes:a}=await t.change(()=>planFeature(t,e,n.type));(0,S.wV)(n,{feature:e,phase:s,files:[...a.keys()]},[`Started ${e} in ${s}. Commit ${(0,o.KE)([...a.keys()],"and")}.`])}))
e.command("advance").description("move a feature to its next phase, unless that would add an error").argument("<name>","the feature").option("--to <phase>","another phase than the next").option("--reason <text>","why phases are skipped, or the feature goes back",M.aX).option("--pr <number>","the pull request that merged it").option("--case-study <path>","its case study, from the repository's root").addOption(waiver("--no-case-study <reason>","why it needs no study").conflicts("caseStudy")).addOption(waiver("--no-cache-hits <reason>","why it has no cache entry")).addOption(new $.c$("--cancel <reason>","end the feature without finishing it").argParser(M.aX).conflicts("to")).addOption((0,M.Ec)()).addOption((0,M.$L)()).addOption((0,M.KJ)()).addHelpText("after",(0,M.K1)({"pmf advance search":"the next phase",'pmf advance search --to implement --reason "no screens"':"skip some"})).action((e,n)=>(0,O.$)(t,n,async t=>{const{from:a=null,to:i,skipped:r,writes:c}=await t.change(()=>(0,k.G)(t,planAdvance(t,e,n)));(0,S.wV)(n,{feature:e,from:a,to:i,skipped:r,files:[...c.keys()]},[`${e}: ${a??"no phase"} \u2192 ${i}${r.length>0?`, skipping ${(0,o.KE)(r,"and")}`:""}. Commit its state and log within ${(0,s.S)(t.config).freshness_minutes} minutes.`])}))
e.command("case-study").description("start a feature's case study from its measured figures, and link it").argument("<name>","the feature").option("--success-metrics <text>","what would show that it worked",M.aX).option("--kill-criteria <text>","what would show that it should be undone",M.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",M.aX).addOption((0,M.Ec)()).addOption((0,M.KJ)()).action((e,n)=>(0,O.$)(t,n,async t=>{const{path:s,writes:a}=await t.change(()=>planStudy(t,e,n))
const o=a.get(s)?.includes(_)?`, and the fields that say "${_}"`:".";(0,S.wV)(n,{feature:e,path:s},[`Wrote ${s}. Fill in its sections${o}`])}))}},3969:(e,t,n)=>{n.d(t,{Rr:()=>mergeCitations,UA:()=>g,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var s=n(5316)
var a=n(875)
var o=n(2935)
var i=n(4040)
var r=n(3547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const l=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const d=new RegExp(String.raw`(?:[Pp][Rr]${l}\s?[*_[]{0,2}#|PR${l}[ \xa0](?!\d+/\d))${c}`,"g")
const u=new RegExp(String.raw`PR${l}s\s?(?=#\d)`,"g")
const f=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const p=/pull\/(\d{1,15})(?![^\W_])/g
const h=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,a.p)(e=>{const t=new Map(Object.entries((0,r.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(i.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(e,t){const n=v(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},s="")=>m.exec(e.slice(t+n.length,t+600))?.[1]===s
for(const t of e.matchAll(d))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(u)){const s=new RegExp(f)
s.lastIndex=t+n.length
for(let n;n=s.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(p)){const s=e.slice(Math.max(t-250,0),t)
const a=s.endsWith("/")?h.exec(s):null
if(a)yield{ref:{number:Number(n),host:a[1]?.toLowerCase(),repository:a[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(s))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,o.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const g=(0,a.p)(e=>(0,a.p)(t=>{const{file:n,subject:o,path:i}=t
const r=(0,a.R)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!r().has(e.number)&&!(0,s.i3)(n,t)).map(({ref:e,offset:t})=>({subject:o,path:i,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,o.e1)(n.pr_repo)??(0,o.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:s,repository:a})=>{const o=readPullNumber(n)
if(o===void 0)return[]
const i={number:o,repository:v(t)?.repositoryOf(a)??a}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...s)}})}},9309:(e,t,n)=>{n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const s=words("done complete completed")
const a=words("done complete completed deferred skipped not_needed cancelled canceled")
const o=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return s.has(e)}function isSettled({status:e}){return[...a].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return o.has(e)||e.includes("blocked")}},5104:(e,t,n)=>{n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=n(9341)
var a=n(8128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,s.FK)(e,n)||(0,s.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,a.Am)(e.tallies.flatMap(e=>[...e.paths]))
const o=[...e.findings,...e.resolved??[]]
const i=t.filter(e=>!n.some(t=>(0,s.FK)(t,e))&&!o.some(t=>isAbout(t,e)))
const r=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${r}.`)],isUnrelated:e.isUnrelated&&i.length===0}}},5316:(e,t,n)=>{n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>r})
var s=n(875)
var a=n(7688)
var o=n(2961)
const i=(0,s.p)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return i(e)&&(0,o.i)((0,a.R)(e).codeBlocks,t)?.language!==void 0}const r=(0,s.p)(e=>{const t=[]
let n
for(const{index:s,0:o}of e.text.matchAll(/<!--|-->/g))if(o==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+o.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,a.R)(e).codeSpanAt(s))n=s
return t})
function isInCodeOrComment(e,t){return((0,o.i)((0,a.R)(e).codeBlocks,t)??(0,o.i)(r(e),t))!==void 0}},1790:(e,t,n)=>{n.d(t,{E:()=>m})
var s=n(9599)
var a=n.n(s)
var o=n(8395)
var i=n(875)
var r=n(2935)
var c=n(7862)
const l=o.Ikc({data:o.IeY(r.Gv),plainFields:o.YOg(o.YjP()),error:o.lqM(o.Ikc({reason:o.YjP(),offset:o.aig()}))})
const d={name:"front matter",schema:l}
const u=200
const f=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const h=/\n\s{500}/
const m=(0,i.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough("\n---\n"):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=blockIn(t.slice(n))
if(!s)return
const{yaml:a,language:o,isClosed:r}=s
const l=t.indexOf("\n",n)+1
const u=l+a.length
const{data:f,plainFields:p,error:h}=e.derive(d,()=>contentOf(a,o,r),`${o} ${r} ${a}`)
const m=(0,i.R)(()=>h?([e])=>fieldsOf(a).find(t=>t.key===e)?.offset??-1:(0,c.k)(a))
return{data:f,plainFields:p,error:h&&{reason:h.reason,at:e.at(l+h.offset)},start:l,end:u,bodyStart:t.indexOf("\n",u)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(l+m()(t))})}})
function blockIn(e){const t=e.split(h,1).join()
const{raw:n,name:s}=a().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const o=s||"yaml"
const i=a()(t,{engines:{[o]:()=>({})}}).matter
const r=`${i.slice(1)}\n`
const c=r.search(p)
if(c>=0)return{yaml:r.slice(0,c),language:o,isClosed:true}
if("---".length+n.length+i.length<t.length)return{yaml:i&&r,language:o,isClosed:true}
return f.test(r)?{yaml:r.slice(0,r.search(/\n\n|\n$/)),language:o,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:a}=(0,c.h)(e)
if(a)return{...salvage(e),error:{reason:a.reason,offset:Math.min(a.offset,e.length-1)}}
const o=s===null||s===void 0||(0,r.Gv)(s)
return{data:(0,r.eB)(s),plainFields:[],error:o?void 0:{reason:`it is ${(0,r.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=f.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,u)
const s=n.map(({key:e,block:n})=>{const{value:s,error:a}=(0,c.h)(n)
if(a)t.push(e)
return[e,a?n.slice(e.length+1).trim():(0,r.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}},7688:(e,t,n)=>{n.d(t,{R:()=>d})
var s=n(5251)
var a=n(875)
var o=n(2935)
var i=n(1790)
var r=n(2961)
const c=new WeakMap
const l=(0,a.R)(()=>{const e=new s.A("commonmark",{html:false,maxNesting:50})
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
const t=(0,i.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
l().block.parse(e.text.slice(t),l(),this.#t,s)
let a=0
s.forEach(({type:t,map:i,info:r,content:c,meta:l,nesting:d},u)=>{if(t.startsWith("list_item"))a+=d
if(!i)return
const f={start:e.offsetOf(n+i[0]),end:e.offsetOf(n+i[1])}
if(t==="fence")this.codeBlocks.push({...f,language:/[\w+#-]*/.exec(r.trim().toLowerCase())?.[0]})
else if(t==="code_block")this.codeBlocks.push({...f,language:void 0})
else if(t==="reference_definition")this.#e.set(String((0,o.eB)(l).label),f.start)
else if(t==="inline")this.textBlocks.push({...f,text:c,headingLevel:s[u-1]?.type==="heading_open"?Number(s[u-1]?.tag.slice(1)):0,listDepth:a,startsListItem:s[u-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>e.text.includes("]")?this.inlineOf(e).links:[])
const t=[...this.#e].map(([e,t])=>{const n=(0,o.e1)((0,o.fK)(this.#t,["references",e,"href"]))??""
const s=this.#s(n,this.#s("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,r.i)(this.textBlocks,e)
return t?.text.includes("`")?(0,r.i)(this.inlineOf(t).codeSpans,e):void 0}#n(e){const{text:t}=e
const n=[]
l().inline.parse(t,l(),this.#t,n)
const s=this.#a(e)
const a=[]
const i=[]
for(const e of n){const{from:n=0,until:r=0}=c.get(e)??{}
if(e.type==="code_inline"){const o=n+e.markup.length
const i=t.slice(o,o+e.content.length).replaceAll("\n"," ")===e.content?0:1
a.push({start:s(o+i),end:s(o+i+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const a=String(e.attrGet(t?"src":"href")??"")
const c=s(t?n+"![".length+e.content.length:r)
const l=this.#e.get(String((0,o.eB)(e.meta).label))
const d=this.#s(a,l===void 0?c:this.#s("]:",l))
const u=l===void 0?d+a.length:c
i.push({start:s(n),end:u,target:a,targetOffset:d,isImage:t})}}return{codeSpans:a,links:i}}#s(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#a({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let a=0
const o=e.split("\n").map((e,t)=>{const o=n.offsetOf(s+t)
const i=n.text.slice(o,n.offsetOf(s+t+1)).indexOf(e.trim())
const r=a
a+=e.length+1
return{start:r,end:a,shift:o+Math.max(i,0)-r-(e.length-e.trimStart().length)}})
return e=>e+((0,r.i)(o,e)?.shift??0)}}const d=(0,a.p)(e=>new Markdown(e))},2961:(e,t,n)=>{n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const a=n+s>>1
if((e[a]?.start??1/0)<=t)n=a
else s=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}},7862:(e,t,n)=>{n.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var s=n(3243)
var a=n(875)
var o=n(9668)
var i=n(1825)
var r=n(2961)
const c=s.OU.withTags(s.LJ,s.TX)
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let t
try{t=(0,s.gh)(e,{schema:c,maxDepth:i.M1})}catch(t){if(!(t instanceof s.tB))throw t
const[n]=noBreakSpacesIn(e)
return n===void 0?failed(t.reason,t.mark?.position):failed(l,n)}const n=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(n!==void 0)return failed(l,n)
const[a,...o]=t
if(o.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:a,offsetOf:yamlOffsets(e)}}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:)?\xa0/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:i.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,r.i)(t,e))}function yamlOffsets(e){const t=(0,a.R)(()=>outlineOf(e))
return e=>(0,o.r)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>i.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>i.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const a=n.at(-1)??t
const o={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:s,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),o)
a.key=void 0}return o}
for(const t of(0,s.PH)(e,{maxDepth:i.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,o.r)(t.node,[0])}},6895:(e,t,n)=>{n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(9438)
var a=n(4040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n))throw new s.yo(`${(0,a.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)
return n}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const o=findMergeBase(e,t,n)
if(o!==void 0)return o
for(const s of[t,n])requireCommit(e,s)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,a.hD)(t)} and ${(0,a.hD)(n)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}},1030:(e,t,n)=>{n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(2271)
var a=n(7213)
var o=n(9438)
var i=n(8128)
var r=n(2935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const l=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,r.e1)(e)??"")??[]
const a=n===void 0?(0,r.i)((0,r.eB)(e).value):Number(n)
const o=t?.trim()??(0,r.e1)((0,r.eB)(e).factor)??"unnamed"
return a===void 0||(0,s.AU)(o)==="base"?void 0:{factor:o,value:a}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,r.i)(e)??0)>=t)?.[1]??0
const t=(0,r.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:a}=(0,r.eB)(e)
return l.find(([o])=>o.test((0,s.AU)((0,r.e1)(e)??(0,r.e1)(t??n??a)??"")))?.[1]??d})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,r.DD)(e.factors_applied).flatMap(e=>(0,r.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,i.cz)(t):((0,r.i)(e.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,r.eB)(e.complexity)
const n=(0,r.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,r.i)((0,r.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,i.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,i){const c=n??u.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(c===void 0)throw new o.yo(`the factor ${t} needs a value, such as 0.3. Only ${u.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const l=["complexity","factors_applied"]
const d=(0,r.DD)((0,r.fK)(e.data,l)).findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const f=new a.q(e.file.bytes)
if((0,r.fK)(e.data,["complexity","cu_version"])===void 0)f.set(["complexity","cu_version"],2)
const p={factor:t,value:c,reason:i}
return{factor:p,writes:new Map([[e.path,(d<0?f.add(l,p):f.set([...l,d],p)).bytes]])}}},1245:(e,t,n)=>{n.d(t,{G:()=>passGates})
var s=n(77)
var a=n(5104)
var o=n(6471)
var i=n(7459)
var r=n(8128)
var c=n(6202)
var l=n(3732)
async function passGates({options:e,config:t},n){const d=await e.repository.workingTree()
const u={checks:await(0,s.o)(),head:(0,c.L)(d,n.writes),base:d,config:t,host:(0,i.w)(e.repository,e.lookUpFor(t)),onlyChanged:true}
const f=[await(0,o.x)({...u,layer:"write"}),await(0,o.x)({...u,layer:"pr"})]
const p=f.flatMap(a.FN).filter(({severity:e})=>e==="error")
if(p.length>0)throw new l.P((0,r.pD)(p,({message:e})=>e))
return n}},1475:(e,t,n)=>{n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,xK:()=>logWith})
var s=n(4343)
var a=n(8284)
var o=n(7213)
var i=n(3718)
var r=n(9438)
var c=n(2935)
var l=n(4040)
var d=n(8395)
var u=n(5478)
var f=n(9175)
const p=864e5
const h=d.Ikc({updated_at:d.lqM(d.L5J()),current_phase:d.lqM(d.L5J()),events:d.cl6(d.YOg(d.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:s=[],metrics:o={},actor:i="human_or_agent",status:r="recorded",retroactiveReason:c,cacheHit:l},d){return{timestamp:(0,a.vE)(d),event_type:e,phase:t??null,summary:n,artifacts:s,metrics:o,actor:i,status:r,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:l&&{...l,skill:l.skill??null}}}function logWith(e,t,n,r){const c=e.log(t)
const l=(0,s.Q2)(e.config,t)
const d=(0,a.vE)(Date.now())
if(!c)return new Map([[l,(0,o.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:d,events:[n]})]])
const u=(0,i.C)(c,h)
const f=new o.q(c.bytes).add(["events"],n)
if(u.updated_at!==void 0)f.set(["updated_at"],d)
if(u.current_phase!==void 0&&r!==void 0)f.set(["current_phase"],r)
return new Map([[l,f.bytes]])}function momentFor(e,t,n,s){const o=n===void 0?Date.now():(0,a.aQ)(n)
if(o===void 0)throw new r.yo(`${(0,l.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const d=Date.now()+p
if(o>d)throw new r.yo(`${(0,a.vE)(o)} is in the future. Give the time at which it happened.`)
const u=e.log(t)
const f=(u&&(0,i.C)(u,h).events)??[]
const m=f.map(e=>(0,a.aQ)((0,c.eB)(e).timestamp)??0)
const v=m.reduce((e,t)=>t>d?e:Math.max(e,t),0)
if(Math.floor(o/1e3)>=Math.floor(v/1e3)||s)return o
throw new r.yo(`${(0,a.vE)(o)} is before the log's last event, at ${(0,a.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,s){const a=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,f.r)(t,"a feature"))!==void 0
const i=a?void 0:e.feature(t)
const r=i?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&i&&!r)(0,u.hV)(n.phase,e.config)
const l=n.phase??i?.writtenPhase?.text
const d=eventOf({...n,phase:l},momentFor(e,t,s,n.retroactiveReason!==void 0))
const p=new Map(logWith(e,t,d))
if(n.cacheHit&&i){const e={timestamp:d.timestamp,...(0,c.eB)(d.cache_hit),event_type:n.eventType,phase:d.phase}
p.set(i.path,new o.q(i.file.bytes).add(["cache_hits"],e).bytes)}return{writes:p,event:d}}function planCacheHit(e,t,n){const s=n.type==="miss"
const a=s?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:s?"cache_miss":"cache_hit",summary:a,cacheHit:n})}},5478:(e,t,n)=>{n.d(t,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var s=n(3547)
var a=n(2271)
var o=n(9438)
var i=n(4040)
const r={feature:a.ZG,refactor:a.ZG,framework:a.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const c=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(e,t){return((0,s.S)(t).work_types[e??"feature"]??r[e??"feature"]).map(e=>(0,s.T)(t).standardName(e)).filter(e=>e!==a.Wz)}function requirePhase(e,t){const n=(0,s.T)(t)
if(n.knows(e))return n.standardName(e)
throw new o.yo(`${(0,i.hD)(e)} is no phase.${(0,i.au)(e,n.standard)||` Use ${(0,i.KE)(n.standard)}.`}`)}function routeThrough(e,t,...n){const o=[...phasesOf(e.workType,t),a.Wz]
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
var i=n(9341)
var r=n(3718)
var c=n(8395)
var l=n(3732)
const d=72
const u=5*6e4
const f=c.Ikc({runs:c.YOg(c.Ikc({status:c.YjP(),timestamp:c.YjP(),command:c.lqM(c.L5J())}))})
function evidencePath({config:e},t){return(0,i.uJ)((0,s.S)(e).paths.smoke,`${t}.json`)}function runsOf(e,t){const n=e.read(evidencePath(e,t))
return n?(0,r.C)(n,f).runs:[]}function planEvidence(e,t,n){runsOf(e,t)
const s=evidencePath(e,t)
const a=e.read(s)?.bytes??(0,o.y)({version:"1.0",profile:t,runs:[]})
return{writes:new Map([[s,new o.q(a).add(["runs"],n).bytes]])}}function requireSmokePasses(e){const t=(0,s.S)(e.config).smoke.before_merge.flatMap(t=>{const n=(0,s.S)(e.config).smoke.profiles[t]?.command
const o=runsOf(e,t).findLast(({status:e,command:t=n})=>t===n&&(e==="passed"||e==="failed"))
const i=Date.now()-((0,a.aQ)(o?.timestamp)??0)
if(o?.status==="passed"&&i<=d*36e5&&i>=-u)return[]
const r=`the smoke profile ${t} ${o?.status==="failed"?"failed in its last run":`has no pass from the last ${d} hours`}`
return{code:"SMOKE_PASS_MISSING",message:r,hint:`Run pmf smoke ${t}.`}})
if(t.length>0)throw new l.P(t)}},8157:(e,t,n)=>{n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf})
var s=n(2345)
var a=n(3547)
var o=n(8284)
var i=n(8128)
var r=n(1030)
const[c,l]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const s=[]
return n.map(({feature:e})=>{const n=(0,r.Qb)(e)
const o=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const d=typeof n==="number"&&o!==void 0?o/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:d===void 0?null:Number(((d/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const u=[]
for(let t=s.length-1;t>=0&&u.length<l;t--)u.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const f={historical:against((0,a.S)(t).baseline_minutes_per_cu),rolling:meanOf(s.slice(-c)),same_type:meanOf(u)}
if(d!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:d})
const[p,h]=[typeof n==="number"?void 0:n.reason,o===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,r.Mc)(e),factors:(0,r.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:o??null,minutes_per_cu:d===void 0?null:rounded(d),baselines:f,reasons:{cu:p,minutes:h,minutes_per_cu:p??h,rolling:f.rolling?void 0:"no measured feature finished before it",same_type:f.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=n.slice(-c).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:s.length>0?rounded((0,i.cz)(s)/s.length):void 0,historical:(0,a.S)(t).baseline_minutes_per_cu}}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,c)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}, against a historical ${n}.`}}}
