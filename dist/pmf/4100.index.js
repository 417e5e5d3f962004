"use strict"
exports.id=4100
exports.ids=[4100]
exports.modules={43969:(function(e,t,r){r.d(t,{Rr:()=>mergeCitations,UA:()=>g,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var n=r(55316)
var s=r(875)
var a=r(12935)
var i=r(84040)
var o=r(93547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const u=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const f=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const p=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const l=/pull\/(\d{1,15})(?![^\W_])/g
const h=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,s.ph)(e=>{const t=new Map(Object.entries((0,o.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const r=String.raw`(?<![\w-])(${[...t.keys()].map(i.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${r}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${r}#${c}`,"gi")}})
function*mentionsIn(e,t){const r=v(t)
const repositoryAt=t=>r?.repositoryOf(r.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:r},n="")=>m.exec(e.slice(t+r.length,t+600))?.[1]===n
for(const t of e.matchAll(u))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:r}of e.matchAll(f)){const n=new RegExp(p)
n.lastIndex=t+r.length
for(let r;r=n.exec(e);)yield{ref:{number:Number(r[1]),repository:repositoryAt(t)},offset:r.index+r[0].indexOf("#")}}for(const t of r?e.matchAll(r.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:r?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:r}of e.matchAll(l)){const n=e.slice(Math.max(t-250,0),t)
const s=n.endsWith("/")?h.exec(n):null
if(s)yield{ref:{number:Number(r),host:s[1]?.toLowerCase(),repository:s[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(n))yield{ref:{number:Number(r),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,a.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const g=(0,s.ph)(e=>(0,s.ph)(t=>{const{file:r,subject:a,path:i}=t
const o=(0,s.RZ)(()=>exemptNumbers(t))
return[...mentionsIn(r.text,e)].filter(({ref:e,offset:t})=>!o().has(e.number)&&!(0,n.i3)(r,t)).map(({ref:e,offset:t})=>({subject:a,path:i,ref:e,at:r.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:r})=>({value:r.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,a.e1)(r.pr_repo)??(0,a.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:r,keyPath:n,repository:s})=>{const a=readPullNumber(r)
if(a===void 0)return[]
const i={number:a,repository:v(t)?.repositoryOf(s)??s}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...n)}})}}),82042:(function(e,t,r){r.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var n=r(12935)
var s=r(69309)
const a=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return a.flatMap(t=>[e[t]].flat().flatMap(e=>{const r=typeof e==="number"?String(e):(0,n.e1)(e)
return r===void 0||/\s/.test(r)?[]:{key:t,id:r}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,s.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,s.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),47625:(function(e,t,r){r.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>o,jW:()=>documentPath,n4:()=>u,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder})
var n=r(91790)
var s=r(7688)
var a=r(12935)
var i=r(93547)
const o="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===o
function documentPath(e,t,r){return(0,i.S)(e).gates[t].replaceAll("{name}",()=>r)}function unfilledParts(e){if(!e.includes(o))return[]
const t=Object.entries((0,n.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let r="the text"
const a=(0,s.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)r=e
return e.split("\n").some(isPlaceholder)?r:[]})
return[...t,...a]}function hasText(e){return(0,s.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const d={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const u=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const r=(0,s.R)(e).textBlocks
const[n,a]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of r.entries()){const s=r[e+1]
if(n.test(t)&&s?.headingLevel===0)return s.text
const i=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const o=i[0]?.findIndex(e=>n.test(e))??-1
const c=a.exec(t)?.[1]??i[2]?.[o]??i.find(e=>n.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const r=(0,n.E)(e)?.data[t]
const s=(0,a.Im)(r)?labelledIn(e,d[t]):[r].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return s===void 0||isPlaceholder(s)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(s)?void 0:s.trim()}}),14909:(function(e,t,r){r.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var n=r(58284)
var s=r(47275)
var a=r(49341)
var i=r(78128)
var o=r(12935)
var c=r(94343)
var d=r(93547)
var u=r(42271)
function eventsOf({tree:e,config:t},r){return eventsIn(e.read((0,c.Q2)(t,r)),t)}function eventsIn(e,t){return(0,o.DD)(e&&(0,s.Z)(e).data?.events).filter(o.Gv).map(e=>{const r=(0,o.e1)(e.phase)
return{key:JSON.stringify([(0,n.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,n.aQ)(e.timestamp),type:(0,u.AU)((0,o.e1)(e.event_type)??""),phase:r&&(0,d.T)(t).standardName(r),isRetroactive:(0,u.AU)((0,o.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,o.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const r=(0,i.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>r.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,a.Vb)(e).replace(/\.log\.json$/,"")}),95360:(function(e,t,r){r.d(t,{Y:()=>dueReviews,s:()=>nextStep})
var n=r(23859)
var s=r(58284)
var a=r(12935)
var i=r(84040)
var o=r(82042)
var c=r(47625)
var d=r(51721)
var u=r(42451)
var f=r(3306)
var p=r(42271)
function reviewDay(e,{tree:t,config:r}){if(!e.isFinished)return
const n=t.read((0,c.jW)(r,"prd",e.subject))
const i=(0,s.h2)((0,a.e1)(e.data.review_date)??(n&&(0,c.vM)(n,"review_date"))??"")?.day
const o=(0,a.DD)(e.data.reviews).map(a.eB).at(-1)
if(!o)return i
const d=i!==void 0&&o.decision!=="kill"&&(0,s.vE)((0,s.aQ)(o.timestamp)??0)<i
return(0,s.h2)((0,a.e1)(o.next_review)??"")?.day??(d?i:void 0)}function dueReviews(e,t){const r=(0,f.M$)(e).features().filter(({isFinished:e})=>e)
e.tree.readAll(r.map(({subject:t})=>(0,c.jW)(e.config,"prd",t)))
return r.flatMap(r=>{const n=reviewDay(r,e)
return n!==void 0&&n<=(0,s.vE)(t)?{feature:r.subject,due:n}:[]}).sort((e,t)=>e.due.localeCompare(t.due))}function owedToFinish(e,{config:t}){const{subject:r,lacksStudy:s,lacksCacheUse:a,data:i}=e
const o=[["STATE_NO_CASE_STUDY_LINK",s,`a case study (pmf case-study ${r}, or --no-case-study REASON)`],["CACHE_HITS_EMPTY_POST_V6","cache_hits"in i&&a,"a recorded use of the cache (pmf cache get, or --no-cache-hits REASON)"]]
return o.flatMap(([e,r,s])=>r&&!(e in(0,n.I8)(t).rules)?s:[])}function nextStep(e,t){const{subject:r,phase:n,pause:s}=e
if(e.hasEnded){const n=reviewDay(e,t)
return n&&`From ${n}, run pmf review ${r}`}if(s)return`Run pmf resume ${r}${s.reason===void 0?"":`. It is paused: ${s.reason.replace(/\.$/,"")}`}`
const a=(0,d.ll)(e,t.config)===p.Wz
const c=a&&(0,u.QP)(e,"merge").pr_number===void 0
const[f]=n==="implement"?(0,o.aZ)(e):[]
if(f)return`Do ${f.id}, then pmf task done ${r} ${f.id}`
const l=(0,u.Zs)(e,n??"",t)?.step??`When ${n??"this phase"} is done, run pmf advance ${r}${c?" --pr NUMBER":""}`
const h=a?owedToFinish(e,t):[]
return h.length>0?`${l}. Before that it needs ${(0,i.KE)(h,"and")}`:l}}),51721:(function(e,t,r){r.d(t,{I$:()=>phasesOf,ll:()=>nextPhase,zo:()=>routeThrough})
var n=r(93547)
var s=r(42271)
const a={feature:s.ZG,refactor:s.ZG,framework:s.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,n.S)(t).work_types[e??"feature"]??a[e??"feature"]).map(e=>(0,n.T)(t).standardName(e)).filter(e=>e!==s.Wz)}function routeThrough(e,t,...r){const a=[...phasesOf(e.workType,t),s.Wz]
const rank=e=>(0,n.T)(t).standard.indexOf(e)
for(const e of r){if(e===void 0||a.includes(e))continue
const t=a.findIndex(t=>rank(t)>rank(e))
a.splice(t<0?a.length:t,0,e)}return a}function nextPhase(e,t){if(e.hasEnded)return
const r=routeThrough(e,t,e.phase)
return r[r.indexOf(e.phase??"")+1]}}),42451:(function(e,t,r){r.d(t,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>l})
var n=r(58284)
var s=r(49341)
var a=r(12935)
var i=r(84040)
var o=r(43969)
var c=r(47625)
var d=r(14909)
var u=r(69309)
var f=r(42271)
function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,i.$Q)((0,i.KE)(t,"and"),200)}`,step:`Replace each "${c.Kx}" in ${e}`}}function document(e){return({subject:t},{tree:r,config:n})=>{const s=(0,c.jW)(n,e,t)
const a=r.read(s)
if(!a)return{what:`${s} does not exist`,step:`Start ${s} with pmf draft ${t} ${e}`}
return unfilled(s,(0,c.Cq)(a))??((0,c.I3)(a)?void 0:{what:`${s} has no text`,step:`Write ${s}`})}}const prd=(e,t)=>{const r=document("prd")(e,t)
const s=t.tree.read((0,c.jW)(t.config,"prd",e.subject))
if(r||!s)return r
const a=c.n4.filter(e=>{const t=(0,c.vM)(s,e)
return t===void 0||e==="review_date"&&!(0,n.h2)(t)})
return a.length===0?void 0:{what:`${s.path} states no ${(0,i.KE)(a)}`,step:`Add ${(0,i.KE)(a,"and")} to the front matter of ${s.path}`}}
function hasFailed({status:e,metrics:t,summary:r}){const n=Object.entries((0,a.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,f.AU)(e))?(0,a.i)(t)??Number((0,a.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,f.AU)((0,a.e1)(e)??"")))return true
return n.length>0?n.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,a.e1)(r)??"")}const testRun=({subject:e,phase:t},r)=>{const n=(0,d.XL)(r,e).sort((e,t)=>(e.time??0)-(t.time??0))
const isRun=({type:e})=>e==="test_run"
const s=n.findLastIndex(e=>e.type==="phase_transition"&&e.phase==="test")
const a=n.findIndex((e,t)=>t>s&&e.type==="phase_transition")
const i=t==="test"||s<0||a<0?void 0:n.slice(0,a).findLast(isRun)
const o=i&&!hasFailed(i.data)?i:n.findLast(isRun)
const c=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!o)return{what:"no test run is logged",step:c}
return hasFailed(o.data)?{what:"the last test run has a failure",step:c}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:r})=>{const n=(0,s.gU)(r)||e==="parent_case_study"?void 0:(0,s.ON)(r.split("#",1).join())
const a=n===void 0?void 0:t.read(n)
return(a&&unfilled(a.path,(0,c.Cq)(a)))??[]})[0]
const p=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:e,subject:t,phase:r})=>{const isLate=({data:e})=>r!=="implement"&&(0,a.e1)(e.opened_in)!==void 0
const n=e.filter(e=>!(0,u.Is)(e)&&!isLate(e)).map(({id:e})=>e)
const s=`${(0,i.$Q)((0,i.KE)(n,"and"),200)} ${n.length>1?"are":"is"} open`
return n.length===0?void 0:{what:s,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:r}=phaseData(e,"review")
return(0,a.tB)(t)===true&&(0,a.e1)(r)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>(0,o.lr)(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const l=[...p.keys()]
function isWaived(e,t){return(0,a.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,r){return isWaived(e,t)?void 0:p.get(t)?.(e,r)}}),3306:(function(e,t,r){r.d(t,{wK:()=>y,Wu:()=>createdIn,E_:()=>g,M$:()=>_,Z:()=>w})
var n=r(33506)
var s=r(47275)
var a=r(49341)
var i=r(875)
var o=r(12935)
var c=r(22345)
var d=r(94343)
var u=r(93547)
var f=r(55316)
var p=r(58284)
var l=r(91790)
const h=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const v=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,i.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,l.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const r=e.replace(/^[*_`]+/,"").trim()
return{text:r,date:(0,p.h2)(r),at:t}}
const{frontMatter:e,file:t}=this
for(const t of h){const r=e?.data[t]
const n=typeof r==="number"?String(r):(0,o.e1)(r)
if(e&&n!==void 0)yield marker(n,e.at(t))}for(const e of[m,v])for(const r of t.text.matchAll(e))if(!(0,f.i3)(t,r.index))yield marker(r[1]??"",t.at(r.index))}}const g=(0,i.ph)(e=>(0,i.ph)(t=>{const{data:r}=(0,s.Z)(t)
return r&&new c.Xj(t,r,e)}))
const w=(0,i.ph)(e=>new Study(e))
class Records{featureNames=(0,i.RZ)(()=>{const e=(0,u.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const r=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,a.uJ)(r,e)))}const isLink=t=>this.tree.realPath((0,a.uJ)(e,t))!==(0,a.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,a.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,a.uJ)(e,t))||this.tree.hasFile((0,d.BQ)(this.config,t)))})
studyPaths=(0,i.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,u.S)(this.config)
const r=(0,n.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const n=t.toLowerCase()
return(0,a.YH)(t)&&![n,n.slice(e.studies.length+1),(0,a.Vb)(n),(0,a.Vb)(n).replace(/x$/,"")].some(r)})})
logPaths=(0,i.RZ)(()=>this.tree.filesUnder((0,u.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&g(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,d.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(w)}}const _=(0,i.ph)(e=>new Records(e))
const createdIn=e=>(0,o.e1)((0,s.Z)(e).data?.created??(0,s.Z)(e).data?.created_at)
const y={fileName:"state.json",identityOf:createdIn}}),69309:(function(e,t,r){r.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const n=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const a=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return n.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return a.has(e)||e.includes("blocked")}}),44100:(function(e,t,r){r.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var n=r(82042)
var s=r(95360)
var a=r(51721)
var i=r(69309)
var o=r(58284)
var c=r(12935)
function phaseStartOf(e){return e.startsOf(e.phase)[0]}function statusOf(e,t){const{tasks:r}=e
const d=new Set((0,n.aZ)(e).map(({id:e})=>e))
const u=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,a.ll)(e,t.config)??null,since:u===void 0?null:(0,o.vE)(u),tasks_total:r.length,tasks_done:r.filter(i.$L).length,open_tasks:r.filter(e=>!(0,i.Is)(e)).map(e=>({id:e.id,status:e.status,title:(0,c.e1)(e.data.title)??(0,c.e1)(e.data.name)??"",acceptance:(0,c.e1)(e.data.acceptance),waits_for:(0,n.be)(e,r),can_start:d.has(e.id)})),paused:e.pause!==void 0,paused_reason:e.pause?.reason??null,next_step:(0,s.s)(e,t)??null,path:e.path,cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}})}
