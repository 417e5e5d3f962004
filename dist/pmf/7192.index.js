"use strict"
exports.id=7192
exports.ids=[7192]
exports.modules={83260:(function(e,t,s){s.d(t,{DQ:()=>o,bo:()=>r,eq:()=>isSmall,lC:()=>keepsCache,sK:()=>closingLacks})
var a=s(23859)
var n=s(93547)
const r="A fix or a chore owes no case study."
const o="The project keeps no cache."
const isSmall=({workType:e})=>e==="fix"||e==="chore"
const keepsCache=({tree:e,config:t})=>e.filesUnder((0,n.S)(t).paths.cache).some(e=>e.endsWith(".json"))
function closingLacks(e,t){const{subject:s,lacksStudy:n,lacksCacheUse:r,data:o}=e
const i={code:"STATE_NO_CASE_STUDY_LINK",what:"no case study is linked",step:"Write the case study",command:`pmf case-study ${s}`}
const c={code:"CACHE_HITS_EMPTY_POST_V6",what:"no use of the cache is recorded",step:"Say why the cache was not looked at",command:`pmf finish ${s} --no-cache-hits REASON`}
return[...n&&!isSmall(e)?[i]:[],..."cache_hits"in o&&r&&keepsCache(t)?[c]:[]].filter(({code:e})=>!(e in(0,a.I8)(t.config).rules))}}),82042:(function(e,t,s){s.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var a=s(12935)
var n=s(69309)
const r=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return r.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,a.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,n.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,n.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),58842:(function(e,t,s){s.d(t,{E:()=>describeStep})
const describeStep=({step:e,command:t})=>t===void 0?e:`${e}: ${t}`}),95360:(function(e,t,s){s.d(t,{Y:()=>dueReviews,s:()=>nextStep})
var a=s(58284)
var n=s(12935)
var r=s(83260)
var o=s(82042)
var i=s(47625)
var c=s(51721)
var d=s(36568)
var h=s(3306)
var u=s(39891)
function reviewDay(e,{tree:t,config:s}){if(!e.isFinished)return
const r=t.read((0,i.jW)(s,"prd",e.subject))
const o=(0,a.h2)((0,n.e1)(e.data.review_date)??(r&&(0,i.vM)(r,"review_date"))??"")?.day
const c=(0,n.DD)(e.data.reviews).map(n.eB).at(-1)
if(!c)return o
const d=o!==void 0&&c.decision!=="kill"&&(0,a.vE)((0,a.aQ)(c.timestamp)??0)<o
return(0,a.h2)((0,n.e1)(c.next_review)??"")?.day??(d?o:void 0)}function dueReviews(e,t){const s=(0,h.M$)(e).features().filter(({isFinished:e})=>e)
e.tree.readAll(s.map(({subject:t})=>(0,i.jW)(e.config,"prd",t)))
return s.flatMap(s=>{const n=reviewDay(s,e)
return n!==void 0&&n<=(0,a.vE)(t)?{feature:s.subject,due:n}:[]}).sort((e,t)=>e.due.localeCompare(t.due))}function nextStep(e,t,s){const{subject:a,phase:n="",pause:i}=e
if(e.hasEnded){const s=reviewDay(e,t)
return s===void 0?void 0:{step:`Review it from ${s}`,command:`pmf review ${a}`}}if(i){const e=i.reason===void 0?"":` (${i.reason.replace(/\.$/,"")})`
return{step:`End the pause${e}`,command:`pmf resume ${a}`}}const[h]=n==="implement"?(0,o.aZ)(e):[]
if(h)return{step:`Do ${h.id}`,command:`pmf task done ${a} ${h.id}`}
const[f]=(0,d.Ge)(e,n,t,s)
if(f)return f
if(!d.hZ.includes(n))return{step:`Move on when ${n||"this phase"} is done`,command:`pmf advance ${a}`}
const l=(0,c.zo)(e,t.config,n)
const p=l.slice(l.indexOf(n)+1,-1)
const lacksIn=a=>(0,d.Ge)(e,a,t,s)
const v=n==="implement"&&e.tasks.length===0&&(0,u.A)(e,t).length===0
const[m]=n==="implement"&&p[0]==="test"?lacksIn("test"):[]
if(m)return v?{...m,step:"Make the change, and test it"}:m
const w=`pmf finish ${a}`
if(p.some(e=>lacksIn(e).length>0))return{step:"Move on",command:w}
return(0,r.sK)(e,t)[0]??{step:v?"Make the change, and finish":"Finish it",command:w}}}),3306:(function(e,t,s){s.d(t,{wK:()=>_,Wu:()=>createdIn,E_:()=>w,M$:()=>g,Z:()=>y})
var a=s(33506)
var n=s(47275)
var r=s(49341)
var o=s(875)
var i=s(12935)
var c=s(22345)
var d=s(94343)
var h=s(93547)
var u=s(55316)
var f=s(58284)
var l=s(91790)
const p=["date_written","date","date_created"]
const v=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const m=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,o.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,l.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,f.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of p){const s=e?.data[t]
const a=typeof s==="number"?String(s):(0,i.e1)(s)
if(e&&a!==void 0)yield marker(a,e.at(t))}for(const e of[v,m])for(const s of t.text.matchAll(e))if(!(0,u.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const w=(0,o.ph)(e=>(0,o.ph)(t=>{const{data:s}=(0,n.qF)(t)
return s&&new c.Xj(t,s,e)}))
const y=(0,o.ph)(e=>new Study(e))
class Records{featureNames=(0,o.RZ)(()=>{const e=(0,h.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,r.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,r.uJ)(e,t))!==(0,r.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,r.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,r.uJ)(e,t))||this.tree.hasFile((0,d.BQ)(this.config,t)))})
studyPaths=(0,o.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,h.S)(this.config)
const s=(0,a.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const a=t.toLowerCase()
return(0,r.YH)(t)&&![a,a.slice(e.studies.length+1),(0,r.Vb)(a),(0,r.Vb)(a).replace(/x$/,"")].some(s)})})
logPaths=(0,o.RZ)(()=>this.tree.filesUnder((0,h.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&w(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,d.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const g=(0,o.ph)(e=>new Records(e))
const createdIn=e=>(0,i.e1)((0,n.qF)(e).data?.created??(0,n.qF)(e).data?.created_at)
const _={fileName:"state.json",identityOf:createdIn}}),82046:(function(e,t,s){s.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,j0:()=>requireSoundLog,xK:()=>logWith})
var a=s(94343)
var n=s(58284)
var r=s(67213)
var o=s(93718)
var i=s(49438)
var c=s(12935)
var d=s(84040)
var h=s(28395)
var u=s(59233)
var f=s(75700)
const l=864e5
const p=h.Ikc({updated_at:h.lqM(h.L5J()),current_phase:h.lqM(h.L5J()),events:h.cl6(h.YOg(h.L5J()))})
function eventOf({eventType:e,phase:t,summary:s,artifacts:a=[],metrics:r={},actor:o,status:i="recorded",retroactiveReason:c,cacheHit:d,measured:h},u){return{timestamp:(0,n.vE)(u),event_type:e,phase:t??null,summary:s,artifacts:a,metrics:r,actor:o,status:i,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null},measured:h}}function logWith(e,t,s,i){const c={...s,actor:s.actor??e.actor()}
const d=e.log(t)
const h=(0,a.Q2)(e.config,t)
const u=(0,n.vE)(Date.now())
if(!d)return new Map([[h,(0,r.y)({version:"1.0",feature:t,started_at:s.timestamp,updated_at:u,events:[c]})]])
const f=(0,o.C)(d,p)
const l=new r.q(d.bytes).add(["events"],c)
if(f.updated_at!==void 0)l.set(["updated_at"],u)
if(f.current_phase!==void 0&&i!==void 0)l.set(["current_phase"],i)
return new Map([[h,l.bytes]])}function withEvent(e,t,s,a){const n=eventOf({phase:t.writtenPhase?.text,...a},Date.now())
return{writes:new Map([...logWith(e,t.subject,n),[t.path,s.bytes]])}}function requireSoundLog(e,t){const s=e.log(t)
if(s)(0,o.C)(s,p)}function momentFor(e,t,s,a){const r=s===void 0?Date.now():(0,n.aQ)(s)
if(r===void 0)throw new i.yo(`${(0,d.hD)(s??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const h=Date.now()+l
if(r>h)throw new i.yo(`${(0,n.vE)(r)} is in the future. Give the time at which it happened.`)
const u=e.log(t)
const f=(u&&(0,o.C)(u,p).events)??[]
const v=f.map(e=>(0,n.aQ)((0,c.eB)(e).timestamp)??0)
const m=v.reduce((e,t)=>t>h?e:Math.max(e,t),0)
if(Math.floor(r/1e3)>=Math.floor(m/1e3)||a)return r
throw new i.yo(`${(0,n.vE)(r)} is before the log's last event, at ${(0,n.vE)(m)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,s,a){const n=!s.cacheHit&&!e.featureNames().includes(t)&&e.log((0,f.r)(t,"a feature"))!==void 0
const o=n?void 0:e.feature(t)
const i=o?.phases.some(({key:e})=>e===s.phase)
if(s.phase!==void 0&&o&&!i)(0,u.h)(s.phase,e.config)
const d=s.phase??o?.writtenPhase?.text
const h=eventOf({...s,phase:d,actor:s.actor??e.actor()},momentFor(e,t,a,s.retroactiveReason!==void 0))
const l=new Map(logWith(e,t,h))
if(s.cacheHit&&o){const e={timestamp:h.timestamp,...(0,c.eB)(h.cache_hit),event_type:s.eventType,phase:h.phase}
l.set(o.path,new r.q(o.file.bytes).add(["cache_hits"],e).bytes)}return{writes:l,event:h}}function planCacheHit(e,t,s){const a=s.type==="miss"
const n=a?`Nothing cached for ${s.key}.`:`Reused ${s.key} from ${s.level}.`
return planEntry(e,t,{eventType:a?"cache_miss":"cache_hit",summary:n,cacheHit:s})}}),59233:(function(e,t,s){s.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var a=s(93547)
var n=s(42271)
var r=s(49438)
var o=s(84040)
const i=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const s=(0,a.T)(t)
if(s.knows(e))return s.standardName(e)
throw new r.yo(`${(0,o.hD)(e)} is no phase.${(0,o.au)(e,s.standard)||` Use ${(0,o.KE)(s.standard)}.`}`)}function spellingIn(e,t){const s=[...e.phases,...e.timedPhases]
const a=[e.writtenPhase?.text??"",...s.map(({key:e})=>e)].map(n.AU)
const r=[...i.values()].some(e=>a.includes(e))
return s.find(e=>e.phase===t)?.key??(r?i.get(t):void 0)??t}}),46569:(function(e,t,s){s.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var a=s(82042)
var n=s(58842)
var r=s(95360)
var o=s(51721)
var i=s(69309)
var c=s(58284)
var d=s(12935)
function phaseStartOf(e){return e.startsOf(e.phase)[0]}function statusOf(e,t,s){const{tasks:h}=e
const u=new Set((0,a.aZ)(e).map(({id:e})=>e))
const f=(0,r.s)(e,t,s)
const l=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,o.ll)(e,t.config)??null,since:l===void 0?null:(0,c.vE)(l),tasks_total:h.length,tasks_done:h.filter(i.$L).length,open_tasks:h.filter(e=>!(0,i.Is)(e)).map(e=>({id:e.id,status:e.status,title:(0,d.e1)(e.data.title)??(0,d.e1)(e.data.name)??"",acceptance:(0,d.e1)(e.data.acceptance),waits_for:(0,a.be)(e,h),can_start:u.has(e.id)})),paused:e.pause!==void 0,paused_reason:e.pause?.reason??null,next_step:f?(0,n.E)(f):null,next_command:f?.command??null,path:e.path,cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}})}
