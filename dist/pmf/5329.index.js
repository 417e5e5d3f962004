"use strict"
exports.id=5329
exports.ids=[5329]
exports.modules={83260:(function(t,e,s){s.d(e,{DQ:()=>i,bo:()=>a,eq:()=>isSmall,lC:()=>keepsCache,sK:()=>closingLacks})
var n=s(23859)
var r=s(93547)
const a="A fix or a chore owes no case study."
const i="The project keeps no cache."
const isSmall=({workType:t})=>t==="fix"||t==="chore"
const keepsCache=({tree:t,config:e})=>t.filesUnder((0,r.S)(e).paths.cache).some(t=>t.endsWith(".json"))
function closingLacks(t,e){const{subject:s,lacksStudy:r,lacksCacheUse:a,data:i}=t
const o={code:"STATE_NO_CASE_STUDY_LINK",what:"no case study is linked",step:"Write the case study",command:`pmf case-study ${s}`}
const c={code:"CACHE_HITS_EMPTY_POST_V6",what:"no use of the cache is recorded",step:"Say why the cache was not looked at",command:`pmf finish ${s} --no-cache-hits REASON`}
return[...r&&!isSmall(t)?[o]:[],..."cache_hits"in i&&a&&keepsCache(e)?[c]:[]].filter(({code:t})=>!(t in(0,n.I8)(e.config).rules))}}),82042:(function(t,e,s){s.d(e,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var n=s(12935)
var r=s(69309)
const a=["depends_on","deps","blocked_by"]
function awaitedBy({data:t}){return a.flatMap(e=>[t[e]].flat().flatMap(t=>{const s=typeof t==="number"?String(t):(0,n.e1)(t)
return s===void 0||/\s/.test(s)?[]:{key:e,id:s}}))}function blockersOf(t,e){return awaitedBy(t).flatMap(({id:t})=>e.some(e=>e.id===t&&!(0,r.Is)(e))?t:[])}function readyTasks({tasks:t}){return t.filter(e=>!(0,r.Is)(e)&&!e.status.includes("blocked")&&blockersOf(e,t).length===0)}}),58842:(function(t,e,s){s.d(e,{E:()=>describeStep})
const describeStep=({step:t,command:e})=>e===void 0?t:`${t}: ${e}`}),95360:(function(t,e,s){s.d(e,{Y:()=>dueReviews,s:()=>nextStep})
var n=s(58284)
var r=s(12935)
var a=s(83260)
var i=s(82042)
var o=s(47625)
var c=s(51721)
var d=s(36568)
var h=s(3306)
var u=s(39891)
function reviewDay(t,{tree:e,config:s}){if(!t.isFinished)return
const a=e.read((0,o.jW)(s,"prd",t.subject))
const i=(0,n.h2)((0,r.e1)(t.data.review_date)??(a&&(0,o.vM)(a,"review_date"))??"")?.day
const c=(0,r.DD)(t.data.reviews).map(r.eB).at(-1)
if(!c)return i
const d=i!==void 0&&c.decision!=="kill"&&(0,n.vE)((0,n.aQ)(c.timestamp)??0)<i
return(0,n.h2)((0,r.e1)(c.next_review)??"")?.day??(d?i:void 0)}function dueReviews(t,e){const s=(0,h.M$)(t).features().filter(({isFinished:t})=>t)
t.tree.readAll(s.map(({subject:e})=>(0,o.jW)(t.config,"prd",e)))
return s.flatMap(s=>{const r=reviewDay(s,t)
return r!==void 0&&r<=(0,n.vE)(e)?{feature:s.subject,due:r}:[]}).sort((t,e)=>t.due.localeCompare(e.due))}function nextStep(t,e,s){const{subject:n,phase:r="",pause:o}=t
if(t.hasEnded){const s=reviewDay(t,e)
return s===void 0?void 0:{step:`Review it from ${s}`,command:`pmf review ${n}`}}if(o){const t=o.reason===void 0?"":` (${o.reason.replace(/\.$/,"")})`
return{step:`End the pause${t}`,command:`pmf resume ${n}`}}const[h]=r==="implement"?(0,i.aZ)(t):[]
if(h)return{step:`Do ${h.id}`,command:`pmf task done ${n} ${h.id}`}
const[l]=(0,d.Ge)(t,r,e,s)
if(l)return l
if(!d.hZ.includes(r))return{step:`Move on when ${r||"this phase"} is done`,command:`pmf advance ${n}`}
const f=(0,c.zo)(t,e.config,r)
const p=f.slice(f.indexOf(r)+1,-1)
const lacksIn=n=>(0,d.Ge)(t,n,e,s)
const m=r==="implement"&&t.tasks.length===0&&(0,u.A)(t,e).length===0
const[v]=r==="implement"&&p[0]==="test"?lacksIn("test"):[]
if(v)return m?{...v,step:"Make the change, and test it"}:v
const g=`pmf finish ${n}`
if(p.some(t=>lacksIn(t).length>0))return{step:"Move on",command:g}
return(0,a.sK)(t,e)[0]??{step:m?"Make the change, and finish":"Finish it",command:g}}}),3306:(function(t,e,s){s.d(e,{wK:()=>x,Wu:()=>createdIn,E_:()=>g,M$:()=>w,Z:()=>y})
var n=s(33506)
var r=s(47275)
var a=s(49341)
var i=s(875)
var o=s(12935)
var c=s(22345)
var d=s(94343)
var h=s(93547)
var u=s(55316)
var l=s(58284)
var f=s(91790)
const p=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const v=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#t=(0,i.RZ)(()=>{let t
for(const e of this.#e()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,f.E)(this.file)}get dateMarker(){return this.#t()}get date(){return this.dateMarker?.date}*#e(){const marker=(t,e)=>{const s=t.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,l.h2)(s),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const s=t?.data[e]
const n=typeof s==="number"?String(s):(0,o.e1)(s)
if(t&&n!==void 0)yield marker(n,t.at(e))}for(const t of[m,v])for(const s of e.text.matchAll(t))if(!(0,u.i3)(e,s.index))yield marker(s[1]??"",e.at(s.index))}}const g=(0,i.ph)(t=>(0,i.ph)(e=>{const{data:s}=(0,r.qF)(e)
return s&&new c.Xj(e,s,t)}))
const y=(0,i.ph)(t=>new Study(t))
class Records{featureNames=(0,i.RZ)(()=>{const t=(0,h.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const s=this.tree.ownPath(t)
return e.filter(t=>!this.tree.isListed((0,a.uJ)(s,t)))}const isLink=e=>this.tree.realPath((0,a.uJ)(t,e))!==(0,a.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,a.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,a.uJ)(t,e))||this.tree.hasFile((0,d.BQ)(this.config,e)))})
studyPaths=(0,i.RZ)(()=>{const{paths:t,exempt_studies:e}=(0,h.S)(this.config)
const s=(0,n.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const n=e.toLowerCase()
return(0,a.YH)(e)&&![n,n.slice(t.studies.length+1),(0,a.Vb)(n),(0,a.Vb)(n).replace(/x$/,"")].some(s)})})
logPaths=(0,i.RZ)(()=>this.tree.filesUnder((0,h.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&g(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,d.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const w=(0,i.ph)(t=>new Records(t))
const createdIn=t=>(0,o.e1)((0,r.qF)(t).data?.created??(0,r.qF)(t).data?.created_at)
const x={fileName:"state.json",identityOf:createdIn}}),67213:(function(t,e,s){s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var r=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#s
#n
#r
#a
#i={start:1/0,end:1/0}
#o=true
#c
constructor(t){({text:this.#s,encoding:this.#n}=(0,r.D4)(t))
this.#c=this.#s.length
this.#r=/\r\n?|\n/.exec(this.#s)?.[0]??"\n"
this.#a=/[\r\n]([ \t]+)\S/.exec(this.#s)?.[1]??(this.#s.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#s,encoding:this.#n})}get edit(){const t=Math.min(this.#i.start,this.#c)
const e=Math.min(this.#i.end,this.#c-t)
return{start:t,end:this.#c-e,text:this.#s.slice(t,this.#s.length-e),isListItem:this.#o}}set(t,e){const{node:s,rest:n}=this.#d(t)
const[r,...a]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#h(s,1/0,nest(a),String(r))
return this.#u(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:r}=this.#d(t)
return r.length===0&&n.type==="array"&&n.children?.length?this.#h(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#d(t)
const r=n.length===0?s.parent?.children?.[0]:void 0
return r?this.#u(r,e):this}remove(t){const{node:e,rest:s}=this.#d(t)
const n=e.parent?.type==="property"?e.parent:e
const r=n.parent
if(s.length>0||!r?.children)return this
const a=r.children.indexOf(n)
const[i,o]=[r.children[a-1],r.children[a+1]]
if(o)return this.#l(n.offset,o.offset,"")
return i?this.#l(endOf(i),endOf(n),""):this.#l(r.offset+1,endOf(r)-1,"")}#d(t){let e=(0,n.parseTree)(this.#s)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const r=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!r)return{node:e,rest:t.slice(s)}
e=r}return{node:e,rest:[]}}#u(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#s.slice(s.offset,endOf(s)))
return this.#l(t.offset,endOf(t),n?JSON.stringify(e):this.#f(e,this.#p(t.offset)))}#h({children:t=[]},e,s,n){const r=t[e]??t.at(-1)
if(!r)return this
const a=this.#s.slice(0,r.offset)
const i=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#p(r.offset)
const d=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#f(s,c):JSON.stringify(s)}`
const h=o?`,${this.#r}${c}`:", "
return e<t.length?this.#l(r.offset,r.offset,d+h,n===void 0):this.#l(endOf(r),endOf(r),h+d,n===void 0)}#p(t){const e=Math.max(this.#s.lastIndexOf("\n",t),this.#s.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#s.slice(e,t))?.[0]??""}#f(t,e){return JSON.stringify(t,null,this.#a).replaceAll("\n",this.#r+e)}#l(t,e,s,n=false){this.#o&&=n
this.#i={start:Math.min(this.#i.start,t),end:Math.min(this.#i.end,this.#s.length-e)}
this.#s=this.#s.slice(0,t)+s+this.#s.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),64392:(function(t,e,s){s.d(e,{b:()=>activeFeature})
var n=s(94343)
var r=s(58284)
var a=s(47275)
var i=s(49341)
var o=s(49438)
var c=s(12935)
var d=s(46569)
function activeFeature(t){const e=t.features().filter(t=>!t.hasEnded)
const s=[t.read(n.cu)?.text.trim(),(0,i.Vb)(t.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const h=s.find(t=>e.some(({subject:e})=>e===t))
if(h!==void 0)return h
const u=e.map(e=>{const s=t.log(e.subject)
const n=(0,r.aQ)((0,c.eB)((0,c.DD)(s&&(0,a.qF)(s).data?.events).at(-1)).timestamp)
return{name:e.subject,time:Math.max(n??0,(0,d.R)(e)??0),changed:t.modifiedAt(e.path)}})
const l=u.sort((t,e)=>e.time-t.time||e.changed-t.changed)[0]?.name
if(l===void 0)throw new o.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return l}}),82046:(function(t,e,s){s.d(e,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,j0:()=>requireSoundLog,xK:()=>logWith})
var n=s(94343)
var r=s(58284)
var a=s(67213)
var i=s(93718)
var o=s(49438)
var c=s(12935)
var d=s(84040)
var h=s(28395)
var u=s(59233)
var l=s(75700)
const f=864e5
const p=h.Ikc({updated_at:h.lqM(h.L5J()),current_phase:h.lqM(h.L5J()),events:h.cl6(h.YOg(h.L5J()))})
function eventOf({eventType:t,phase:e,summary:s,artifacts:n=[],metrics:a={},actor:i,status:o="recorded",retroactiveReason:c,cacheHit:d,measured:h},u){return{timestamp:(0,r.vE)(u),event_type:t,phase:e??null,summary:s,artifacts:n,metrics:a,actor:i,status:o,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null},measured:h}}function logWith(t,e,s,o){const c={...s,actor:s.actor??t.actor()}
const d=t.log(e)
const h=(0,n.Q2)(t.config,e)
const u=(0,r.vE)(Date.now())
if(!d)return new Map([[h,(0,a.y)({version:"1.0",feature:e,started_at:s.timestamp,updated_at:u,events:[c]})]])
const l=(0,i.C)(d,p)
const f=new a.q(d.bytes).add(["events"],c)
if(l.updated_at!==void 0)f.set(["updated_at"],u)
if(l.current_phase!==void 0&&o!==void 0)f.set(["current_phase"],o)
return new Map([[h,f.bytes]])}function withEvent(t,e,s,n){const r=eventOf({phase:e.writtenPhase?.text,...n},Date.now())
return{writes:new Map([...logWith(t,e.subject,r),[e.path,s.bytes]])}}function requireSoundLog(t,e){const s=t.log(e)
if(s)(0,i.C)(s,p)}function momentFor(t,e,s,n){const a=s===void 0?Date.now():(0,r.aQ)(s)
if(a===void 0)throw new o.yo(`${(0,d.hD)(s??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const h=Date.now()+f
if(a>h)throw new o.yo(`${(0,r.vE)(a)} is in the future. Give the time at which it happened.`)
const u=t.log(e)
const l=(u&&(0,i.C)(u,p).events)??[]
const m=l.map(t=>(0,r.aQ)((0,c.eB)(t).timestamp)??0)
const v=m.reduce((t,e)=>e>h?t:Math.max(t,e),0)
if(Math.floor(a/1e3)>=Math.floor(v/1e3)||n)return a
throw new o.yo(`${(0,r.vE)(a)} is before the log's last event, at ${(0,r.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(t,e,s,n){const r=!s.cacheHit&&!t.featureNames().includes(e)&&t.log((0,l.r)(e,"a feature"))!==void 0
const i=r?void 0:t.feature(e)
const o=i?.phases.some(({key:t})=>t===s.phase)
if(s.phase!==void 0&&i&&!o)(0,u.h)(s.phase,t.config)
const d=s.phase??i?.writtenPhase?.text
const h=eventOf({...s,phase:d,actor:s.actor??t.actor()},momentFor(t,e,n,s.retroactiveReason!==void 0))
const f=new Map(logWith(t,e,h))
if(s.cacheHit&&i){const t={timestamp:h.timestamp,...(0,c.eB)(h.cache_hit),event_type:s.eventType,phase:h.phase}
f.set(i.path,new a.q(i.file.bytes).add(["cache_hits"],t).bytes)}return{writes:f,event:h}}function planCacheHit(t,e,s){const n=s.type==="miss"
const r=n?`Nothing cached for ${s.key}.`:`Reused ${s.key} from ${s.level}.`
return planEntry(t,e,{eventType:n?"cache_miss":"cache_hit",summary:r,cacheHit:s})}}),59233:(function(t,e,s){s.d(e,{h:()=>requirePhase,o:()=>spellingIn})
var n=s(93547)
var r=s(42271)
var a=s(49438)
var i=s(84040)
const o=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(t,e){const s=(0,n.T)(e)
if(s.knows(t))return s.standardName(t)
throw new a.yo(`${(0,i.hD)(t)} is no phase.${(0,i.au)(t,s.standard)||` Use ${(0,i.KE)(s.standard)}.`}`)}function spellingIn(t,e){const s=[...t.phases,...t.timedPhases]
const n=[t.writtenPhase?.text??"",...s.map(({key:t})=>t)].map(r.AU)
const a=[...o.values()].some(t=>n.includes(t))
return s.find(t=>t.phase===e)?.key??(a?o.get(e):void 0)??e}}),46569:(function(t,e,s){s.d(e,{R:()=>phaseStartOf,c:()=>statusOf})
var n=s(82042)
var r=s(58842)
var a=s(95360)
var i=s(51721)
var o=s(69309)
var c=s(58284)
var d=s(12935)
function phaseStartOf(t){return t.startsOf(t.phase)[0]}function statusOf(t,e,s){const{tasks:h}=t
const u=new Set((0,n.aZ)(t).map(({id:t})=>t))
const l=(0,a.s)(t,e,s)
const f=phaseStartOf(t)
return{name:t.subject,work_type:t.workType??null,phase:t.phase??null,ended:t.hasEnded,next_phase:(0,i.ll)(t,e.config)??null,since:f===void 0?null:(0,c.vE)(f),tasks_total:h.length,tasks_done:h.filter(o.$L).length,open_tasks:h.filter(t=>!(0,o.Is)(t)).map(t=>({id:t.id,status:t.status,title:(0,d.e1)(t.data.title)??(0,d.e1)(t.data.name)??"",acceptance:(0,d.e1)(t.data.acceptance),waits_for:(0,n.be)(t,h),can_start:u.has(t.id)})),paused:t.pause!==void 0,paused_reason:t.pause?.reason??null,next_step:l?(0,r.E)(l):null,next_command:l?.command??null,path:t.path,cache_entries:t.cacheEntries.length,case_study:t.studyLinks[0]?.text??null}}})}
