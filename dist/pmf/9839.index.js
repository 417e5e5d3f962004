"use strict"
exports.id=9839
exports.ids=[9839]
exports.modules={61187:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(47625)
var a=n(49438)
var s=n(90015)
var o=n(15722)
var i=n(26554)
var c=n(51721)
var d=n(42451)
var u=n(58284)
var p=n(67213)
var f=n(41475)
var l=n(65478)
function planApproval(e,t,n,r="review"){const a=e.feature(t)
const s=(0,l.o)(a,(0,l.h)(r,e.config))
const o=new p.q(a.file.bytes)
for(const[e,t]of Object.entries({gate_passed:true,approved_by:n,approved_at:(0,u.vE)(Date.now())}))o.set(["phases",s,e],t)
return(0,f.Rn)(e,a,o,{eventType:"gate_passed",summary:`${n} approved ${s}.`})}function planWaiver(e,t,n,r){const s=e.feature(t)
const o=(0,l.h)(n,e.config)
if(![...d.hZ,...(0,c.I$)(s.workType,e.config)].includes(o))throw new a.yo(`${o} has no gate, so there is nothing to waive.`)
const i=["phases",(0,l.o)(s,o)]
const u=new p.q(s.file.bytes).set([...i,"waived_reason"],r).set([...i,"waived_by"],e.actor())
return(0,f.Rn)(e,s,u,{eventType:"gate_waived",summary:`Waived ${o}: ${r}`})}var h=n(48179)
var m=n(11428)
var v=n(20485)
var w=n(90832)
function register(e,t){const command=(t,n)=>(0,m.t6)(e,t,n).argument("<name>","the feature")
command("draft","start a feature's research page, PRD or design spec").addArgument(new h.ef("<kind>","the document").choices(r.q6)).action((e,n,a)=>(0,v.$)(t,a,async t=>{const{path:o}=await t.change(()=>(0,s.P)(t,e,n));(0,w.wV)(a,{feature:e,path:o},[`Wrote ${o}. Replace each "${r.Kx}" in it.`])}))
command("approve","record that a person has approved a feature's work").requiredOption("--by <who>","who approved it",m.aX).option("--phase <phase>","the phase that is approved","review").action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>planApproval(t,e,n.by,n.phase));(0,w.wV)(n,{feature:e,phase:n.phase,approved_by:n.by},[`${e}: ${n.by} approved ${n.phase}.`])}))
command("waive","record why a phase needs no output").argument("<phase>","the phase").requiredOption("--reason <text>","why",m.aX).action((e,n,r)=>(0,v.$)(t,r,async t=>{await t.change(()=>planWaiver(t,e,n,r.reason));(0,w.wV)(r,{feature:e,phase:n,reason:r.reason},[`${e}: ${n} is waived.`])}))
command("pause","stop a feature's clock").requiredOption("--reason <text>","what it waits for",m.aX).action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>(0,o.GI)(t,e,n.reason));(0,w.wV)(n,{feature:e,paused:true},[`${e} is paused.`])}))
command("resume","start a paused feature's clock again").action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>(0,o.$J)(t,e));(0,w.wV)(n,{feature:e,paused:false},[`${e} is resumed.`])}))
command("review","hold a launched feature against its PRD, and record whether to keep it").option("--value <value>","what the primary metric is now",m.aX).addOption(new h.c$("--decision <decision>","what happens to the feature").choices(i.Yv)).option("--criteria-met","the kill criteria are met, so any decision but kill needs a reason").option("--reason <text>","why",m.aX).option("--next <date>","when to look again").addHelpText("after",(0,m.K1)({"pmf review search":"what the PRD promised",'pmf review search --value "41%" --decision keep':"record the outcome"})).action((e,n)=>(0,v.$)(t,n,async t=>{const{value:r,decision:s,criteriaMet:o,reason:c,next:d}=n
const u=(0,i.O6)(t,t.feature(e))
const p=(0,w.tp)(Object.entries(u).map(([e,t])=>[e.replace("_"," "),t??"not stated in a PRD"]))
if((r??s??o??c??d)===void 0){(0,w.wV)(n,{feature:e,...u},[...p,`Record the outcome with pmf review ${e} --value VALUE --decision ${i.Yv.join("|")}`])
return}if(r===void 0||s===void 0)throw new a.yo("a review needs both --value and --decision. Give both.")
await t.change(()=>(0,i.Kp)(t,e,{...n,value:r,decision:s}));(0,w.wV)(n,{feature:e,...u,value:r,decision:s},[...p,`${e}: recorded ${r}, and the decision to ${s}.`])}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var r=n(29175)
var a=n(23732)
var s=n(90832)
const o=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await r.p.open(e.runOptions(t,o)))}catch(e){if(!(e instanceof a.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:i[e]??n}))
process.exitCode=1
if(t.json)(0,s.Q2)({refused:true,findings:n});(0,s.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:r}of n)(0,s.Vg)(`  ${e}: ${t}. ${r}`)}}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var a=n(21313)
var s=n(57336)
var o=n.n(s)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const a=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return o().createColors(a&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,a.pj)(e)}\n`).join(""))}function printJson(e){print((0,a.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,a.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),43969:(function(e,t,n){n.d(t,{Rr:()=>mergeCitations,UA:()=>w,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var r=n(55316)
var a=n(875)
var s=n(12935)
var o=n(84040)
var i=n(93547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const u=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const p=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const f=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const l=/pull\/(\d{1,15})(?![^\W_])/g
const h=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,a.ph)(e=>{const t=new Map(Object.entries((0,i.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(o.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(e,t){const n=v(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},r="")=>m.exec(e.slice(t+n.length,t+600))?.[1]===r
for(const t of e.matchAll(u))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(p)){const r=new RegExp(f)
r.lastIndex=t+n.length
for(let n;n=r.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(l)){const r=e.slice(Math.max(t-250,0),t)
const a=r.endsWith("/")?h.exec(r):null
if(a)yield{ref:{number:Number(n),host:a[1]?.toLowerCase(),repository:a[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(r))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,s.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const w=(0,a.ph)(e=>(0,a.ph)(t=>{const{file:n,subject:s,path:o}=t
const i=(0,a.RZ)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!i().has(e.number)&&!(0,r.i3)(n,t)).map(({ref:e,offset:t})=>({subject:s,path:o,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,s.e1)(n.pr_repo)??(0,s.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:r,repository:a})=>{const s=readPullNumber(n)
if(s===void 0)return[]
const o={number:s,repository:v(t)?.repositoryOf(a)??a}
return{subject:e.subject,path:e.path,ref:o,at:e.at(...r)}})}}),47625:(function(e,t,n){n.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>i,jW:()=>documentPath,n4:()=>u,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder})
var r=n(91790)
var a=n(7688)
var s=n(12935)
var o=n(93547)
const i="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===i
function documentPath(e,t,n){return(0,o.S)(e).gates[t].replaceAll("{name}",()=>n)}function unfilledParts(e){if(!e.includes(i))return[]
const t=Object.entries((0,r.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let n="the text"
const s=(0,a.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)n=e
return e.split("\n").some(isPlaceholder)?n:[]})
return[...t,...s]}function hasText(e){return(0,a.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const d={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const u=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const n=(0,a.R)(e).textBlocks
const[r,s]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of n.entries()){const a=n[e+1]
if(r.test(t)&&a?.headingLevel===0)return a.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const i=o[0]?.findIndex(e=>r.test(e))??-1
const c=s.exec(t)?.[1]??o[2]?.[i]??o.find(e=>r.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const n=(0,r.E)(e)?.data[t]
const a=(0,s.Im)(n)?labelledIn(e,d[t]):[n].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return a===void 0||isPlaceholder(a)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(a)?void 0:a.trim()}}),14909:(function(e,t,n){n.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var r=n(58284)
var a=n(47275)
var s=n(49341)
var o=n(78128)
var i=n(12935)
var c=n(94343)
var d=n(93547)
var u=n(42271)
function eventsOf({tree:e,config:t},n){return eventsIn(e.read((0,c.Q2)(t,n)),t)}function eventsIn(e,t){return(0,i.DD)(e&&(0,a.Z)(e).data?.events).filter(i.Gv).map(e=>{const n=(0,i.e1)(e.phase)
return{key:JSON.stringify([(0,r.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,r.aQ)(e.timestamp),type:(0,u.AU)((0,i.e1)(e.event_type)??""),phase:n&&(0,d.T)(t).standardName(n),isRetroactive:(0,u.AU)((0,i.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,i.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const n=(0,o.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>n.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,s.Vb)(e).replace(/\.log\.json$/,"")}),51721:(function(e,t,n){n.d(t,{I$:()=>phasesOf,ll:()=>nextPhase,zo:()=>routeThrough})
var r=n(93547)
var a=n(42271)
const s={feature:a.ZG,refactor:a.ZG,framework:a.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,r.S)(t).work_types[e??"feature"]??s[e??"feature"]).map(e=>(0,r.T)(t).standardName(e)).filter(e=>e!==a.Wz)}function routeThrough(e,t,...n){const s=[...phasesOf(e.workType,t),a.Wz]
const rank=e=>(0,r.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||s.includes(e))continue
const t=s.findIndex(t=>rank(t)>rank(e))
s.splice(t<0?s.length:t,0,e)}return s}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}}),42451:(function(e,t,n){n.d(t,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>l})
var r=n(58284)
var a=n(49341)
var s=n(12935)
var o=n(84040)
var i=n(43969)
var c=n(47625)
var d=n(14909)
var u=n(69309)
var p=n(42271)
function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,o.$Q)((0,o.KE)(t,"and"),200)}`,step:`Replace each "${c.Kx}" in ${e}`}}function document(e){return({subject:t},{tree:n,config:r})=>{const a=(0,c.jW)(r,e,t)
const s=n.read(a)
if(!s)return{what:`${a} does not exist`,step:`Start ${a} with pmf draft ${t} ${e}`}
return unfilled(a,(0,c.Cq)(s))??((0,c.I3)(s)?void 0:{what:`${a} has no text`,step:`Write ${a}`})}}const prd=(e,t)=>{const n=document("prd")(e,t)
const a=t.tree.read((0,c.jW)(t.config,"prd",e.subject))
if(n||!a)return n
const s=c.n4.filter(e=>{const t=(0,c.vM)(a,e)
return t===void 0||e==="review_date"&&!(0,r.h2)(t)})
return s.length===0?void 0:{what:`${a.path} states no ${(0,o.KE)(s)}`,step:`Add ${(0,o.KE)(s,"and")} to the front matter of ${a.path}`}}
function hasFailed({status:e,metrics:t,summary:n}){const r=Object.entries((0,s.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,p.AU)(e))?(0,s.i)(t)??Number((0,s.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,p.AU)((0,s.e1)(e)??"")))return true
return r.length>0?r.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,s.e1)(n)??"")}const testRun=({subject:e,phase:t},n)=>{const r=(0,d.XL)(n,e).sort((e,t)=>(e.time??0)-(t.time??0))
const isRun=({type:e})=>e==="test_run"
const a=r.findLastIndex(e=>e.type==="phase_transition"&&e.phase==="test")
const s=r.findIndex((e,t)=>t>a&&e.type==="phase_transition")
const o=t==="test"||a<0||s<0?void 0:r.slice(0,s).findLast(isRun)
const i=o&&!hasFailed(o.data)?o:r.findLast(isRun)
const c=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!i)return{what:"no test run is logged",step:c}
return hasFailed(i.data)?{what:"the last test run has a failure",step:c}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:n})=>{const r=(0,a.gU)(n)||e==="parent_case_study"?void 0:(0,a.ON)(n.split("#",1).join())
const s=r===void 0?void 0:t.read(r)
return(s&&unfilled(s.path,(0,c.Cq)(s)))??[]})[0]
const f=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:e,subject:t,phase:n})=>{const isLate=({data:e})=>n!=="implement"&&(0,s.e1)(e.opened_in)!==void 0
const r=e.filter(e=>!(0,u.Is)(e)&&!isLate(e)).map(({id:e})=>e)
const a=`${(0,o.$Q)((0,o.KE)(r,"and"),200)} ${r.length>1?"are":"is"} open`
return r.length===0?void 0:{what:a,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:n}=phaseData(e,"review")
return(0,s.tB)(t)===true&&(0,s.e1)(n)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>(0,i.lr)(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const l=[...f.keys()]
function isWaived(e,t){return(0,s.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,n){return isWaived(e,t)?void 0:f.get(t)?.(e,n)}}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var a=n(93547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,r.uJ)((0,a.S)(e).paths.shared,s[t])}function sharedPaths(e){return Object.values(s).map(t=>(0,r.uJ)((0,a.S)(e).paths.shared,t))}function statePath(e,t){return(0,r.uJ)((0,a.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,r.uJ)((0,a.S)(e).paths.logs,`${t}.log.json`)}function recordFolders(e){const{features:t,logs:n}=(0,a.S)(e).paths
return[t,n]}}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const a=words("done complete completed deferred skipped not_needed cancelled canceled")
const s=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const o=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...a].some(t=>e===t||e.startsWith(`${t}_`)&&!o.test(e.slice(t.length)))}function isOpen({status:e}){return s.has(e)||e.includes("blocked")}}),95737:(function(e,t,n){n.d(t,{d:()=>a,o:()=>r})
const r=["error","warning","advisory"]
const a=["error","warning","never"]}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,r]=[-1,e.length]
while(r-n>1){const a=n+r>>1
if((e[a]?.start??1/0)<=t)n=a
else r=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var r=n(33243)
var a=n(875)
var s=n(59668)
var o=n(41825)
var i=n(82961)
const c=r.OU.withTags(r.LJ,r.TX)
const d=50
const u="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let a
try{a=(0,r.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(a){if(!(a instanceof r.tB))throw a
const s=n<d?withLineRejoined(e,a):void 0
const o=s===void 0?void 0:parseYaml(s,t,n+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(a.reason,a.mark?.position):failed(u,i)}const s=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(s!==void 0)return failed(u,s)
const[i,...p]=a
if(p.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const r=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const a=/[[{,]\s*$/.test(e.slice(Math.max(r-80,0),r))||/^\s*[\]}]/.test(e.slice(r))
if(r<0||!a)return
return`${e.slice(0,r).replace(/\r$/," ")} ${e.slice(r+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,r.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===r.hy.SCALAR&&e.style!==r.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,a.RZ)(()=>outlineOf(e))
return e=>(0,s.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let r=n>o.M1?1/0:t.get(e)
if(r===void 0){t.set(e,1/0)
r=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,r)}return r}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,r="")=>{const a=n.at(-1)??t
const s={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:r,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),s)
a.key=void 0}return s}
for(const t of(0,r.PH)(e,{maxDepth:o.M1}))if(t.type===r.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===r.hy.ALIAS)add(t.anchorStart)
else if(t.type===r.hy.POP)n.pop()
else if(t.type!==r.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===r.hy.MAPPING})
return(0,s.r9)(t.node,[0])}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var a=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,a.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var a=n(76760)
var s=n(30238)
var o=n.n(s)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,a.dirname)(e),{recursive:true})
o().sync(e,t,{mode:n})}function writeThrough(e,t,n){const s=(0,r.statSync)(t,{throwIfNoEntry:false})
const i=(0,a.join)(e,String(process.pid));(0,r.mkdirSync)((0,a.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
o().sync(i,n,s&&{mode:s.mode,chown:{uid:s.uid,gid:s.gid}});(0,r.renameSync)(i,s?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(i))(0,r.rmSync)(i)
writeWhole(t,n)}}}),90015:(function(e,t,n){n.d(t,{P:()=>planDraft,u:()=>section})
var r=n(47625)
var a=n(49438)
const s={research:{title:"research",sections:{Problem:"Who has it, when, and what do they do about it today?",Evidence:"How do you know? Give each source, and say what is only assumed.",Alternatives:"At least two ways, and doing nothing: what does each cost and risk?",Recommendation:"Which one, and what would change your mind?"}},prd:{title:"requirements",sections:{Problem:"Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",Scope:"What is in, and what is left out on purpose?",Requirements:"Number them. A stranger must be able to test each.",Risks:"What could go wrong, and what must not get worse?"}},design:{title:"design",sections:{Flow:"The steps of a user or a caller, from start to end.",States:"Empty, waiting, failed and done: what is shown or returned in each?",Interfaces:"The screens, commands or calls that are added or changed.",Accessibility:"Keyboard, screen reader and contrast, or why none of them applies."}}}
const section=(e,t)=>`## ${e}\n\n\x3c!-- ${t} --\x3e\n\n${r.Kx}`
function planDraft(e,t,n){const o=(0,r.jW)(e.config,n,e.feature(t).subject)
if(e.read(o))throw new a.yo(`${o} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{title:i,sections:c}=s[n]
const d=[...n==="prd"?[["---",...r.n4.map(e=>`${e}: "${r.Kx}"`),"---"].join("\n")]:[],`# ${t}: ${i}`,...Object.entries(c).map(([e,t])=>section(e,t))]
return{path:o,writes:new Map([[o,Buffer.from(`${d.join("\n\n")}\n`)]])}}}),15722:(function(e,t,n){n.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var r=n(22345)
var a=n(58284)
var s=n(47275)
var o=n(67213)
var i=n(37319)
var c=n(49438)
var d=n(12935)
var u=n(41475)
function planPause(e,t,n){const r=e.feature(t)
if(r.hasEnded||r.pause)throw new c.yo(`${t} is ${r.pause?"paused already":r.phase??""}, so there is nothing to pause.`)
const s=new o.q(r.file.bytes)
if(Object.keys((0,d.eB)(r.data.paused)).length>0)s.add(["pauses"],r.data.paused)
s.set(["paused"],{paused_at:(0,a.vE)(Date.now()),paused_reason:n})
return(0,u.Rn)(e,r,s,{eventType:"paused",summary:`Paused: ${n}`})}function resumed(e,t,n){const{pause:c}=e
if(!c)return e
const u=new o.q(e.file.bytes).add(["pauses"],{timestamp:(0,a.vE)(c.since??t),...(0,d.eB)(e.data.paused),resumed_at:(0,a.vE)(t)}).set(["paused"],false)
const p=e.timedPhases.find(({phase:t})=>t===e.phase)
if(p&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,r.GH)(p)??0),0)/6e4+((0,d.i)(p.data.paused_minutes)??0)
u.set(["timing","phases",p.key,"paused_minutes"],Math.floor(e*100)/100)}const f=new i.sC(e.path,u.bytes)
return new r.Xj(f,(0,s.Z)(f).data??{},n)}function planResume(e,t){const n=e.feature(t)
if(!n.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,u.Rn)(e,n,new o.q(resumed(n,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}}),26554:(function(e,t,n){n.d(t,{Kp:()=>planReview,O6:()=>commitmentsOf,Yv:()=>d})
var r=n(47625)
var a=n(58284)
var s=n(67213)
var o=n(49438)
var i=n(84040)
var c=n(41475)
const d=["keep","iterate","kill"]
function commitmentsOf(e,{subject:t}){const n=e.read((0,r.jW)(e.config,"prd",t))
const[a=null,s=null,o=null,i=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>n&&(0,r.vM)(n,e))
return{metric:a,baseline:s,target:o,kill_criteria:i}}function planReview(e,t,{value:n,decision:r,criteriaMet:d=false,reason:u,next:p}){const f=e.feature(t)
if(!f.isFinished)throw new o.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(d&&r!=="kill"&&u===void 0)throw new o.yo(`the kill criteria are met, so to ${r} needs a reason. Add --reason.`)
const l=(0,a.vE)(Date.now())
const h=p===void 0?void 0:(0,a.h2)(p)?.day
if(p!==void 0&&(h??"")<=l.slice(0,10))throw new o.yo(`${(0,i.hD)(p)} is no day in the future. Write it as YYYY-MM-DD.`)
const m=commitmentsOf(e,f)
const v={timestamp:l,...m,value:n,kill_criteria_met:d,decision:r,reason:u,next_review:h,by:e.actor()}
const w=`${m.metric??"The metric"} is ${n}: ${r}.${u===void 0?"":` ${u}`}`
return(0,c.Rn)(e,f,new s.q(f.file.bytes).add(["reviews"],v),{eventType:"launch_review",summary:w})}})}
