"use strict"
exports.id=9189
exports.ids=[9189]
exports.modules={25971:(function(e,t,s){s.d(t,{V:()=>skillsLine,s:()=>nextLine})
var n=s(58842)
var a=s(95360)
var r=s(84040)
var o=s(64034)
function skillsLine(e,t){const{phase:s=""}=e.feature(t)
const n=(0,o.M)(e,s)
return n.length>0?[`Skills for ${s}: ${(0,r.KE)(n,"and")}.`]:[]}async function nextLine(e,t){const s=(0,a.s)(e.feature(t),await e.project(),e.presentCode)
return s?[`Next: ${(0,n.E)(s)}`]:[]}}),83260:(function(e,t,s){s.d(t,{DQ:()=>o,bo:()=>r,eq:()=>isSmall,lC:()=>keepsCache,sK:()=>closingLacks})
var n=s(23859)
var a=s(93547)
const r="A fix or a chore owes no case study."
const o="The project keeps no cache."
const isSmall=({workType:e})=>e==="fix"||e==="chore"
const keepsCache=({tree:e,config:t})=>e.filesUnder((0,a.S)(t).paths.cache).some(e=>e.endsWith(".json"))
function closingLacks(e,t){const{subject:s,lacksStudy:a,lacksCacheUse:r,data:o}=e
const i={code:"STATE_NO_CASE_STUDY_LINK",what:"no case study is linked",step:"Write the case study",command:`pmf case-study ${s}`}
const c={code:"CACHE_HITS_EMPTY_POST_V6",what:"no use of the cache is recorded",step:"Say why the cache was not looked at",command:`pmf finish ${s} --no-cache-hits REASON`}
return[...a&&!isSmall(e)?[i]:[],..."cache_hits"in o&&r&&keepsCache(t)?[c]:[]].filter(({code:e})=>!(e in(0,n.I8)(t.config).rules))}}),82042:(function(e,t,s){s.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var n=s(12935)
var a=s(69309)
const r=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return r.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,n.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,a.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,a.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),58842:(function(e,t,s){s.d(t,{E:()=>describeStep})
const describeStep=({step:e,command:t})=>t===void 0?e:`${e}: ${t}`}),95360:(function(e,t,s){s.d(t,{Y:()=>dueReviews,s:()=>nextStep})
var n=s(58284)
var a=s(12935)
var r=s(83260)
var o=s(82042)
var i=s(47625)
var c=s(51721)
var d=s(36568)
var l=s(3306)
var u=s(39891)
function reviewDay(e,{tree:t,config:s}){if(!e.isFinished)return
const r=t.read((0,i.jW)(s,"prd",e.subject))
const o=(0,n.h2)((0,a.e1)(e.data.review_date)??(r&&(0,i.vM)(r,"review_date"))??"")?.day
const c=(0,a.DD)(e.data.reviews).map(a.eB).at(-1)
if(!c)return o
const d=o!==void 0&&c.decision!=="kill"&&(0,n.vE)((0,n.aQ)(c.timestamp)??0)<o
return(0,n.h2)((0,a.e1)(c.next_review)??"")?.day??(d?o:void 0)}function dueReviews(e,t){const s=(0,l.M$)(e).features().filter(({isFinished:e})=>e)
e.tree.readAll(s.map(({subject:t})=>(0,i.jW)(e.config,"prd",t)))
return s.flatMap(s=>{const a=reviewDay(s,e)
return a!==void 0&&a<=(0,n.vE)(t)?{feature:s.subject,due:a}:[]}).sort((e,t)=>e.due.localeCompare(t.due))}function nextStep(e,t,s){const{subject:n,phase:a="",pause:i}=e
if(e.hasEnded){const s=reviewDay(e,t)
return s===void 0?void 0:{step:`Review it from ${s}`,command:`pmf review ${n}`}}if(i){const e=i.reason===void 0?"":` (${i.reason.replace(/\.$/,"")})`
return{step:`End the pause${e}`,command:`pmf resume ${n}`}}const[l]=a==="implement"?(0,o.aZ)(e):[]
if(l)return{step:`Do ${l.id}`,command:`pmf task done ${n} ${l.id}`}
const[h]=(0,d.Ge)(e,a,t,s)
if(h)return h
if(!d.hZ.includes(a))return{step:`Move on when ${a||"this phase"} is done`,command:`pmf advance ${n}`}
const f=(0,c.zo)(e,t.config,a)
const p=f.slice(f.indexOf(a)+1,-1)
const lacksIn=n=>(0,d.Ge)(e,n,t,s)
const v=a==="implement"&&e.tasks.length===0&&(0,u.A)(e,t).length===0
const[m]=a==="implement"&&p[0]==="test"?lacksIn("test"):[]
if(m)return v?{...m,step:"Make the change, and test it"}:m
const g=`pmf finish ${n}`
if(p.some(e=>lacksIn(e).length>0))return{step:"Move on",command:g}
return(0,r.sK)(e,t)[0]??{step:v?"Make the change, and finish":"Finish it",command:g}}}),3306:(function(e,t,s){s.d(t,{wK:()=>w,Wu:()=>createdIn,E_:()=>g,M$:()=>y,Z:()=>k})
var n=s(33506)
var a=s(47275)
var r=s(49341)
var o=s(875)
var i=s(12935)
var c=s(22345)
var d=s(94343)
var l=s(93547)
var u=s(55316)
var h=s(58284)
var f=s(91790)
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
this.subject=this.path=e.path}get frontMatter(){return(0,f.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,h.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of p){const s=e?.data[t]
const n=typeof s==="number"?String(s):(0,i.e1)(s)
if(e&&n!==void 0)yield marker(n,e.at(t))}for(const e of[v,m])for(const s of t.text.matchAll(e))if(!(0,u.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const g=(0,o.ph)(e=>(0,o.ph)(t=>{const{data:s}=(0,a.qF)(t)
return s&&new c.Xj(t,s,e)}))
const k=(0,o.ph)(e=>new Study(e))
class Records{featureNames=(0,o.RZ)(()=>{const e=(0,l.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,r.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,r.uJ)(e,t))!==(0,r.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,r.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,r.uJ)(e,t))||this.tree.hasFile((0,d.BQ)(this.config,t)))})
studyPaths=(0,o.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,l.S)(this.config)
const s=(0,n.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const n=t.toLowerCase()
return(0,r.YH)(t)&&![n,n.slice(e.studies.length+1),(0,r.Vb)(n),(0,r.Vb)(n).replace(/x$/,"")].some(s)})})
logPaths=(0,o.RZ)(()=>this.tree.filesUnder((0,l.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&g(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,d.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(k)}}const y=(0,o.ph)(e=>new Records(e))
const createdIn=e=>(0,i.e1)((0,a.qF)(e).data?.created??(0,a.qF)(e).data?.created_at)
const w={fileName:"state.json",identityOf:createdIn}}),98777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
var n=s(12935)
function phaseRoutes(e){return Object.entries((0,n.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,n.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const a=(0,n.DD)((0,n.Gv)(t)?t.skills:t).flatMap((e,t)=>{const a=(0,n.e1)(e)
return a===void 0?[]:{name:a,keyPath:[...s,t]}})
return{key:e,skills:a,modelTier:(0,n.e1)((0,n.eB)(t).model_tier)}})}}),82046:(function(e,t,s){s.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,j0:()=>requireSoundLog,xK:()=>logWith})
var n=s(94343)
var a=s(58284)
var r=s(67213)
var o=s(93718)
var i=s(49438)
var c=s(12935)
var d=s(84040)
var l=s(28395)
var u=s(59233)
var h=s(75700)
const f=864e5
const p=l.Ikc({updated_at:l.lqM(l.L5J()),current_phase:l.lqM(l.L5J()),events:l.cl6(l.YOg(l.L5J()))})
function eventOf({eventType:e,phase:t,summary:s,artifacts:n=[],metrics:r={},actor:o,status:i="recorded",retroactiveReason:c,cacheHit:d,measured:l},u){return{timestamp:(0,a.vE)(u),event_type:e,phase:t??null,summary:s,artifacts:n,metrics:r,actor:o,status:i,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null},measured:l}}function logWith(e,t,s,i){const c={...s,actor:s.actor??e.actor()}
const d=e.log(t)
const l=(0,n.Q2)(e.config,t)
const u=(0,a.vE)(Date.now())
if(!d)return new Map([[l,(0,r.y)({version:"1.0",feature:t,started_at:s.timestamp,updated_at:u,events:[c]})]])
const h=(0,o.C)(d,p)
const f=new r.q(d.bytes).add(["events"],c)
if(h.updated_at!==void 0)f.set(["updated_at"],u)
if(h.current_phase!==void 0&&i!==void 0)f.set(["current_phase"],i)
return new Map([[l,f.bytes]])}function withEvent(e,t,s,n){const a=eventOf({phase:t.writtenPhase?.text,...n},Date.now())
return{writes:new Map([...logWith(e,t.subject,a),[t.path,s.bytes]])}}function requireSoundLog(e,t){const s=e.log(t)
if(s)(0,o.C)(s,p)}function momentFor(e,t,s,n){const r=s===void 0?Date.now():(0,a.aQ)(s)
if(r===void 0)throw new i.yo(`${(0,d.hD)(s??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const l=Date.now()+f
if(r>l)throw new i.yo(`${(0,a.vE)(r)} is in the future. Give the time at which it happened.`)
const u=e.log(t)
const h=(u&&(0,o.C)(u,p).events)??[]
const v=h.map(e=>(0,a.aQ)((0,c.eB)(e).timestamp)??0)
const m=v.reduce((e,t)=>t>l?e:Math.max(e,t),0)
if(Math.floor(r/1e3)>=Math.floor(m/1e3)||n)return r
throw new i.yo(`${(0,a.vE)(r)} is before the log's last event, at ${(0,a.vE)(m)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,s,n){const a=!s.cacheHit&&!e.featureNames().includes(t)&&e.log((0,h.r)(t,"a feature"))!==void 0
const o=a?void 0:e.feature(t)
const i=o?.phases.some(({key:e})=>e===s.phase)
if(s.phase!==void 0&&o&&!i)(0,u.h)(s.phase,e.config)
const d=s.phase??o?.writtenPhase?.text
const l=eventOf({...s,phase:d,actor:s.actor??e.actor()},momentFor(e,t,n,s.retroactiveReason!==void 0))
const f=new Map(logWith(e,t,l))
if(s.cacheHit&&o){const e={timestamp:l.timestamp,...(0,c.eB)(l.cache_hit),event_type:s.eventType,phase:l.phase}
f.set(o.path,new r.q(o.file.bytes).add(["cache_hits"],e).bytes)}return{writes:f,event:l}}function planCacheHit(e,t,s){const n=s.type==="miss"
const a=n?`Nothing cached for ${s.key}.`:`Reused ${s.key} from ${s.level}.`
return planEntry(e,t,{eventType:n?"cache_miss":"cache_hit",summary:a,cacheHit:s})}}),59233:(function(e,t,s){s.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var n=s(93547)
var a=s(42271)
var r=s(49438)
var o=s(84040)
const i=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const s=(0,n.T)(t)
if(s.knows(e))return s.standardName(e)
throw new r.yo(`${(0,o.hD)(e)} is no phase.${(0,o.au)(e,s.standard)||` Use ${(0,o.KE)(s.standard)}.`}`)}function spellingIn(e,t){const s=[...e.phases,...e.timedPhases]
const n=[e.writtenPhase?.text??"",...s.map(({key:e})=>e)].map(a.AU)
const r=[...i.values()].some(e=>n.includes(e))
return s.find(e=>e.phase===t)?.key??(r?i.get(t):void 0)??t}}),60402:(function(e,t,s){s.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var n=s(93547)
var a=s(58284)
var r=s(47275)
var o=s(67213)
var i=s(49341)
var c=s(49438)
var d=s(78473)
var l=s(12935)
var u=s(75700)
const h={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,d.BC)(e.text)
function entryIn(e,t,s){const a=e.read((0,i.uJ)((0,n.S)(e.config).paths.cache,t,s))
if(!a)return[]
const{data:o,fault:c}=(0,r.qF)(a)
const d=Object.entries((0,l.eB)(o?.files)).find(([t,s])=>{const n=(0,i.ON)(t)
const a=n===void 0?void 0:e.read(n)
return!a||hashOf(a)!==s})
const u=t===h.L2?"L2":t===h.L3?"L3":"L1"
return[{key:(0,l.e1)(o?.key)??s.replace(/\.json$/,""),level:u,skill:u==="L1"?t:void 0,path:a.path,value:typeof o?.value==="string"?o.value:a.text,compressedView:(0,l.e1)(o?.compressed_view),stale:c?"it does not parse":d&&`${d[0]} has changed`}]}function cacheEntries(e,t){const s=(0,n.S)(e.config).paths.cache
const a=e.namesIn(s).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...a,h.L2,h.L3].flatMap(t=>e.namesIn((0,i.uJ)(s,t)).flatMap(s=>s.endsWith(".json")&&!s.startsWith("_")?entryIn(e,t,s):[]))}function lookUpEntry(e,t,s){const n=cacheEntries(e,s===void 0?[]:[s]).filter(e=>e.key===t)
return{hit:n.find(({stale:e})=>e===void 0),stale:n.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:s,level:l,skill:f,files:p}){if(l==="L1"&&f===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const v=l==="L1"?(0,u.r)(f??"","a skill"):h[l]
const m=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const g=(0,i.uJ)((0,n.S)(e.config).paths.cache,v,`${m===t?m:`${m||"entry"}-${(0,d.BC)(t).slice(0,8)}`}.json`)
const k=e.read(g)
if(k&&(0,r.qF)(k).data?.key!==t)throw new c.yo(`${g} ${(0,r.qF)(k).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const y=p.map(t=>{const s=e.read(t)
if(!s||s.unreadable)throw new c.yo(`${t} ${s?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(s)]})
return{path:g,writes:new Map([[g,(0,o.y)({key:t,level:l,skill:f,created:(0,a.vE)(Date.now()),files:Object.fromEntries(y),value:s})]])}}}),64034:(function(e,t,s){s.d(t,{L:()=>routeOf,M:()=>routedSkills})
var n=s(94343)
var a=s(98777)
var r=s(93547)
var o=s(91790)
var i=s(47275)
var c=s(49341)
var d=s(93718)
var l=s(49438)
var u=s(78128)
var h=s(12935)
var f=s(28395)
var p=s(20345)
var v=s(43969)
var m=s(82042)
var g=s(47625)
var k=s(14909)
var y=s(51721)
var w=s(36568)
var _=s(69309)
var b=s(84040)
function batchesOf({tasks:e}){const t=[]
for(let s=e.filter(e=>!(0,_.Is)(e));;){const e=s.filter(e=>!e.status.includes("blocked")&&(0,m.be)(e,s).length===0)
if(e.length===0)return{batches:t,held:s.map(({id:e})=>e)}
t.push(e.map(({id:e})=>e))
s=s.filter(t=>!e.includes(t))}}function outputsBefore(e,t){const{config:s}=e
const n=(0,k.pd)(e.log(t.subject),s)
const a=(0,v.ez)(t)
const r=t.approverOf("review")
const o=new Map([["tasks",(0,b.U9)(t.tasks.length,"task")],["implement",`${t.tasks.filter(_.$L).length} of ${(0,b.U9)(t.tasks.length,"task")} done`],["test",(0,h.e1)(n.findLast(({type:e})=>e==="test_run")?.data.summary)],["review",r&&`approved by ${r}`],["merge",a===void 0?void 0:`pull request ${a}`]])
const i=(0,y.zo)(t,s,t.phase)
return i.slice(0,Math.max(i.indexOf(t.phase??""),0)).flatMap(a=>{const r=w.kB.get(a)
const i=r&&e.read((0,g.jW)(s,r,t.subject))?.path
const c=n.flatMap(e=>e.phase===a?(0,h.DD)(e.data.artifacts):[])
const d=(0,u.Am)([i,...c].flatMap(e=>(0,h.e1)(e)??[]))
const[l,f]=[t.waiverOf(a),t.skipOf(a)]
const p=f?`skipped: ${f.reason??"no reason is recorded"}`:l===void 0?o.get(a):`waived: ${l}`
return d.length>0||p!==void 0?{phase:a,files:d,summary:p??null}:[]})}var $=s(60402)
const M="pm-workflow"
const L=f.lqM(f.aig())
const j=f.Ikc({skill:f.YjP(),arch:f.lqM(f.YjP()),min_cores:L,max_cores:L,min_memory_gb:L,max_memory_gb:L})
const S=f.Ikc({compressed_views:f.Rvf(f.g1P(f.YjP(),f.YjP()),{}),model_tiering:f.lqM(f.Ikc({fallback:f.lqM(f.YjP())})),tool_budget:f.lqM(f.Ikc({session:f.aig(),default_cost:f.Rvf(f.aig(),0),costs:f.Rvf(f.g1P(f.YjP(),f.aig()),{})})),skill_variants:f.Rvf(f.g1P(f.YjP(),f.YOg(j)),{})})
function suits({arch:e,min_cores:t=0,max_cores:s=1/0,min_memory_gb:n=0,max_memory_gb:a=1/0},r){const o=e?.toLowerCase().replace(/^(?:x86_64|amd64)$/,"x64").replace("aarch64","arm64")??r.arch
return o===r.arch&&r.cores>=t&&r.cores<=s&&r.memory_gb>=n&&r.memory_gb<=a}function budgetLimit(e,t,s){const n=e.read((0,c.uJ)((0,r.S)(e.config).paths.shared,"dispatch-intelligence.json"))
const a=Object.values((0,h.eB)(n&&(0,i.qF)(n).data?.model_routing)).map(h.eB)
return t.tool_budget?.session??(0,h.i)(a.find(({model:e})=>e===s)?.tool_budget)}function likelyNext(e,t,s){const n=t.flatMap(e=>[e,`${e}:${s}`])
const a=n.flatMap(t=>(0,h.DD)((0,h.fK)(e,["speculative_preload","successor_map",t,"preload"])))
return a.flatMap(e=>/^L1:(.+)/.exec((0,h.e1)(e)??"")?.[1]??[])}const routeFor=({config:e},t,s)=>(0,a.q)(t).find(({key:t})=>(0,r.T)(e).standardName(t)===s)
function routedSkills(e,t){const s=e.read((0,n.nk)(e.config,"routing"))
return routeFor(e,(s&&(0,i.qF)(s).data)??{},t)?.skills.map(({name:e})=>e)??[]}function routeOf(e,t,s,a,r){const f=e.feature(t)
const{phase:v}=f
const m=(0,n.nk)(e.config,"routing")
const g=e.read(m)
if(!g)throw new l.yo(`${m} does not exist. pmf init writes one.`)
const[k,y]=[(0,d.C)(g,S),(0,i.qF)(g).data??{}]
const w=routeFor(e,y,v)
const _=w?.skills.map(e=>e.name)??[]
const b=w&&(w.modelTier??k.model_tiering?.fallback)
const own=(e,t)=>Object.hasOwn(e,t)?e[t]:void 0
const L=w?(0,$.v2)(e,(0,u.Am)([..._,...likelyNext(y,_,v??"")])).filter(({stale:e})=>e===void 0):[]
const j=e.read(`.claude/skills/${M}/SKILL.md`)
const x=j!==void 0&&!(0,p.v)(j)
const O=_.map(t=>{const n=own(k.skill_variants,t)?.find(e=>suits(e,s))?.skill??t
const a=(0,c.ON)(`.claude/skills/${n}/SKILL.md`)
const i=a===void 0?void 0:e.read(a)
const d=L.find(e=>e.skill===t&&e.compressedView)?.compressedView
const l=(0,h.e1)(i&&(0,o.E)(i)?.data.description)
const u=own(k.compressed_views,n)??own(k.compressed_views,t)
const f=i!==void 0&&(0,p.v)(i)&&r.includes(n)&&x
const v=(f?void 0:u)??d??l
return{name:t,load:n,path:i?.path??null,compressed_view:v??null,teams_own:f}})
const E=budgetLimit(e,k,b)
const P=(0,u.cz)(_.map(e=>own(k.tool_budget?.costs??{},e)??k.tool_budget?.default_cost??0))
return{feature:t,phase:v??null,hub:M,model_tier:b??null,skills:O,tool_budget:{limit:E??null,used:a,needed:P,allowed:E===void 0?null:a+P<=E},machine:s,preload:L.map(({key:e,level:t,path:s})=>({key:e,level:t,path:s})),...batchesOf(f),outputs:outputsBefore(e,f)}}}),42462:(function(e,t,s){s.d(t,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,sD:()=>smokeLacks})
var n=s(93547)
var a=s(39891)
var r=s(58284)
var o=s(67213)
var i=s(49341)
var c=s(93718)
var d=s(56527)
var l=s(28395)
const u=72
const h=5*6e4
const f=l.Ikc({runs:l.YOg(l.Ikc({status:l.YjP(),timestamp:l.YjP(),command:l.lqM(l.L5J()),commit:l.lqM(l.L5J()),code_hash:l.lqM(l.L5J()),left_behind:l.lqM(l.L5J())}))})
function evidencePath({config:e},t){return(0,i.uJ)((0,n.S)(e).paths.smoke,`${t}.json`)}function runsOf(e,t){const s=e.read(evidencePath(e,t))
return s?(0,c.C)(s,f).runs:[]}function planEvidence(e,t,s){runsOf(e,t)
const n=evidencePath(e,t)
const a=e.read(n)?.bytes??(0,o.y)({version:"1.0",profile:t,runs:[]})
return{writes:new Map([[n,new o.q(a).add(["runs"],s).bytes]])}}function ranOnPresentCode(e,t){const{commit:s,code_hash:n=(typeof s==="string"?(0,d.ag)(e,s)()??"":void 0)}=t
return(0,a.FL)({...t,code_hash:n},e.presentCode)??true}function smokeLacks(e){return(0,n.S)(e.config).smoke.before_merge.flatMap(t=>{const s=(0,n.S)(e.config).smoke.profiles[t]?.command
const a=runsOf(e,t).findLast(({status:e,command:t=s})=>t===s&&(e==="passed"||e==="failed"))
const o=Date.now()-((0,r.aQ)(a?.timestamp)??0)
const i=a?.status==="passed"&&o<=u*36e5&&o>=-h
if(i&&ranOnPresentCode(e,a))return[]
const c=a?.status==="failed"?"failed in its last run":`has no pass from the last ${u} hours`
const d=`the smoke profile ${t} ${i?"passed on other code than there is now":c}`
return{code:"SMOKE_PASS_MISSING",message:d,hint:`Run pmf smoke ${t}.`}})}}),20345:(function(e,t,s){s.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var n=s(78473)
var a=s(12935)
var r=s(73024)
var o=s(76760)
function filesIn(e){return(0,r.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,r.statSync)((0,o.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,r.readdirSync)((0,o.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,n.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,a.eB)(JSON.parse((0,r.readFileSync)((0,o.join)(e,"released.json"),"utf8")))).flatMap(a.DD))}})}
