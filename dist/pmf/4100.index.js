"use strict"
exports.id=4100
exports.ids=[4100]
exports.modules={3969:(function(e,t,n){n.d(t,{Rr:()=>mergeCitations,UA:()=>g,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var r=n(5316)
var s=n(875)
var a=n(2935)
var o=n(4040)
var i=n(3547)
const d=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const c=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const u=new RegExp(String.raw`(?:[Pp][Rr]${c}\s?[*_[]{0,2}#|PR${c}[ \xa0](?!\d+/\d))${d}`,"g")
const p=new RegExp(String.raw`PR${c}s\s?(?=#\d)`,"g")
const l=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${d}(?: \([^()\n]{0,80}\))?`,"y")
const f=/pull\/(\d{1,15})(?![^\W_])/g
const m=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const h=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,s.p)(e=>{const t=new Map(Object.entries((0,i.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(o.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${d}`,"gi")}})
function*mentionsIn(e,t){const n=v(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},r="")=>h.exec(e.slice(t+n.length,t+600))?.[1]===r
for(const t of e.matchAll(u))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(p)){const r=new RegExp(l)
r.lastIndex=t+n.length
for(let n;n=r.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(f)){const r=e.slice(Math.max(t-250,0),t)
const s=r.endsWith("/")?m.exec(r):null
if(s)yield{ref:{number:Number(n),host:s[1]?.toLowerCase(),repository:s[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(r))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,a.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const g=(0,s.p)(e=>(0,s.p)(t=>{const{file:n,subject:a,path:o}=t
const i=(0,s.R)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!i().has(e.number)&&!(0,r.i3)(n,t)).map(({ref:e,offset:t})=>({subject:a,path:o,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,a.e1)(n.pr_repo)??(0,a.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:r,repository:s})=>{const a=readPullNumber(n)
if(a===void 0)return[]
const o={number:a,repository:v(t)?.repositoryOf(s)??s}
return{subject:e.subject,path:e.path,ref:o,at:e.at(...r)}})}}),9661:(function(e,t,n){n.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var r=n(2935)
var s=n(9309)
const a=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return a.flatMap(t=>[e[t]].flat().flatMap(e=>{const n=typeof e==="number"?String(e):(0,r.e1)(e)
return n===void 0||/\s/.test(n)?[]:{key:t,id:n}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,s.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,s.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),7625:(function(e,t,n){n.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>i,jW:()=>documentPath,n4:()=>u,q6:()=>d,vM:()=>prdField,wK:()=>isPlaceholder})
var r=n(1790)
var s=n(7688)
var a=n(2935)
var o=n(3547)
const i="Not stated yet."
const d=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===i
function documentPath(e,t,n){return(0,o.S)(e).gates[t].replaceAll("{name}",()=>n)}function unfilledParts(e){if(!e.includes(i))return[]
const t=Object.entries((0,r.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let n="the text"
const a=(0,s.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)n=e
return e.split("\n").some(isPlaceholder)?n:[]})
return[...t,...a]}function hasText(e){return(0,s.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const c={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const u=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const n=(0,s.R)(e).textBlocks
const[r,a]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of n.entries()){const s=n[e+1]
if(r.test(t)&&s?.headingLevel===0)return s.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const i=o[0]?.findIndex(e=>r.test(e))??-1
const d=a.exec(t)?.[1]??o[2]?.[i]??o.find(e=>r.test(e[1]??""))?.[2]
if(d)return d}return}function prdField(e,t){const n=(0,r.E)(e)?.data[t]
const s=(0,a.Im)(n)?labelledIn(e,c[t]):[n].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return s===void 0||isPlaceholder(s)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(s)?void 0:s.trim()}}),7290:(function(e,t,n){n.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var r=n(8284)
var s=n(7275)
var a=n(9341)
var o=n(8128)
var i=n(2935)
var d=n(4343)
var c=n(3547)
var u=n(2271)
function eventsOf({tree:e,config:t},n){return eventsIn(e.read((0,d.Q2)(t,n)),t)}function eventsIn(e,t){return(0,i.DD)(e&&(0,s.Z)(e).data?.events).filter(i.Gv).map(e=>{const n=(0,i.e1)(e.phase)
return{key:JSON.stringify([(0,r.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,r.aQ)(e.timestamp),type:(0,u.AU)((0,i.e1)(e.event_type)??""),phase:n&&(0,c.T)(t).standardName(n),isRetroactive:(0,u.AU)((0,i.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,i.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const n=(0,o.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>n.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,a.Vb)(e).replace(/\.log\.json$/,"")}),5360:(function(e,t,n){n.d(t,{Y:()=>dueReviews,s:()=>nextStep})
var r=n(3859)
var s=n(8284)
var a=n(2935)
var o=n(4040)
var i=n(9661)
var d=n(7625)
var c=n(1721)
var u=n(2451)
var p=n(3306)
var l=n(2271)
function reviewDay(e,{tree:t,config:n}){if(!e.isFinished)return
const r=t.read((0,d.jW)(n,"prd",e.subject))
const o=(0,s.h2)((0,a.e1)(e.data.review_date)??(r&&(0,d.vM)(r,"review_date"))??"")?.day
const i=(0,a.DD)(e.data.reviews).map(a.eB).at(-1)
if(!i)return o
const c=o!==void 0&&i.decision!=="kill"&&(0,s.vE)((0,s.aQ)(i.timestamp)??0)<o
return(0,s.h2)((0,a.e1)(i.next_review)??"")?.day??(c?o:void 0)}function dueReviews(e,t){const n=(0,p.M$)(e).features().filter(({isFinished:e})=>e)
e.tree.readAll(n.map(({subject:t})=>(0,d.jW)(e.config,"prd",t)))
return n.flatMap(n=>{const r=reviewDay(n,e)
return r!==void 0&&r<=(0,s.vE)(t)?{feature:n.subject,due:r}:[]}).sort((e,t)=>e.due.localeCompare(t.due))}function owedToFinish(e,{config:t}){const{subject:n,lacksStudy:s,lacksCacheUse:a,data:o}=e
const i=[["STATE_NO_CASE_STUDY_LINK",s,`a case study (pmf case-study ${n}, or --no-case-study REASON)`],["CACHE_HITS_EMPTY_POST_V6","cache_hits"in o&&a,"a recorded use of the cache (pmf cache get, or --no-cache-hits REASON)"]]
return i.flatMap(([e,n,s])=>n&&!(e in(0,r.I8)(t).rules)?s:[])}function nextStep(e,t){const{subject:n,phase:r,pause:s}=e
if(e.hasEnded){const r=reviewDay(e,t)
return r&&`From ${r}, run pmf review ${n}`}if(s)return`Run pmf resume ${n}${s.reason===void 0?"":`. It is paused: ${s.reason.replace(/\.$/,"")}`}`
const a=(0,c.ll)(e,t.config)===l.Wz
const d=a&&(0,u.QP)(e,"merge").pr_number===void 0
const[p]=r==="implement"?(0,i.aZ)(e):[]
if(p)return`Do ${p.id}, then pmf task done ${n} ${p.id}`
const f=(0,u.Zs)(e,r??"",t)?.step??`When ${r??"this phase"} is done, run pmf advance ${n}${d?" --pr NUMBER":""}`
const m=a?owedToFinish(e,t):[]
return m.length>0?`${f}. Before that it needs ${(0,o.KE)(m,"and")}`:f}}),1721:(function(e,t,n){n.d(t,{I$:()=>phasesOf,ll:()=>nextPhase,zo:()=>routeThrough})
var r=n(3547)
var s=n(2271)
const a={feature:s.ZG,refactor:s.ZG,framework:s.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,r.S)(t).work_types[e??"feature"]??a[e??"feature"]).map(e=>(0,r.T)(t).standardName(e)).filter(e=>e!==s.Wz)}function routeThrough(e,t,...n){const a=[...phasesOf(e.workType,t),s.Wz]
const rank=e=>(0,r.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||a.includes(e))continue
const t=a.findIndex(t=>rank(t)>rank(e))
a.splice(t<0?a.length:t,0,e)}return a}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}}),2451:(function(e,t,n){n.d(t,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>f})
var r=n(8284)
var s=n(9341)
var a=n(2935)
var o=n(4040)
var i=n(3969)
var d=n(7625)
var c=n(7290)
var u=n(9309)
var p=n(2271)
function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,o.$Q)((0,o.KE)(t,"and"),200)}`,step:`Replace each "${d.Kx}" in ${e}`}}function document(e){return({subject:t},{tree:n,config:r})=>{const s=(0,d.jW)(r,e,t)
const a=n.read(s)
if(!a)return{what:`${s} does not exist`,step:`Start ${s} with pmf draft ${t} ${e}`}
return unfilled(s,(0,d.Cq)(a))??((0,d.I3)(a)?void 0:{what:`${s} has no text`,step:`Write ${s}`})}}const prd=(e,t)=>{const n=document("prd")(e,t)
const s=t.tree.read((0,d.jW)(t.config,"prd",e.subject))
if(n||!s)return n
const a=d.n4.filter(e=>{const t=(0,d.vM)(s,e)
return t===void 0||e==="review_date"&&!(0,r.h2)(t)})
return a.length===0?void 0:{what:`${s.path} states no ${(0,o.KE)(a)}`,step:`Add ${(0,o.KE)(a,"and")} to the front matter of ${s.path}`}}
function hasFailed({status:e,metrics:t,summary:n}){const r=Object.entries((0,a.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,p.AU)(e))?(0,a.i)(t)??Number((0,a.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,p.AU)((0,a.e1)(e)??"")))return true
return r.length>0?r.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,a.e1)(n)??"")}const testRun=({subject:e},t)=>{const n=(0,c.XL)(t,e).filter(({type:e})=>e==="test_run").sort((e,t)=>(e.time??0)-(t.time??0)).at(-1)
const r=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!n)return{what:"no test run is logged",step:r}
return hasFailed(n.data)?{what:"the last test run has a failure",step:r}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:n})=>{const r=(0,s.gU)(n)||e==="parent_case_study"?void 0:(0,s.ON)(n.split("#",1).join())
const a=r===void 0?void 0:t.read(r)
return(a&&unfilled(a.path,(0,d.Cq)(a)))??[]})[0]
const l=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:e,subject:t})=>{const n=e.filter(e=>!(0,u.Is)(e)).map(({id:e})=>e)
const r=`${(0,o.$Q)((0,o.KE)(n,"and"),200)} ${n.length>1?"are":"is"} open`
return n.length===0?void 0:{what:r,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:n}=phaseData(e,"review")
return(0,a.tB)(t)===true&&(0,a.e1)(n)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>(0,i.lr)(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const f=[...l.keys()]
function isWaived(e,t){return(0,a.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,n){return isWaived(e,t)?void 0:l.get(t)?.(e,n)}}),9309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const a=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const o=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!o.test(e.slice(t.length)))}function isOpen({status:e}){return a.has(e)||e.includes("blocked")}}),4100:(function(e,t,n){n.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var r=n(9661)
var s=n(5360)
var a=n(1721)
var o=n(9309)
var i=n(8284)
var d=n(2935)
function phaseStartOf(e){return e.startsOf(e.phase)[0]}function statusOf(e,t){const{tasks:n}=e
const c=new Set((0,r.aZ)(e).map(({id:e})=>e))
const u=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,a.ll)(e,t.config)??null,since:u===void 0?null:(0,i.vE)(u),tasks_total:n.length,tasks_done:n.filter(o.$L).length,open_tasks:n.filter(e=>!(0,o.Is)(e)).map(e=>({id:e.id,status:e.status,title:(0,d.e1)(e.data.title)??(0,d.e1)(e.data.name)??"",acceptance:(0,d.e1)(e.data.acceptance),waits_for:(0,r.be)(e,n),can_start:c.has(e.id)})),paused:e.pause!==void 0,paused_reason:e.pause?.reason??null,next_step:(0,s.s)(e,t)??null,path:e.path,cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}})}
