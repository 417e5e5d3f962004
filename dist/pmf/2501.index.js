"use strict"
exports.id=2501
exports.ids=[2501]
exports.modules={42501:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var a=n(38321)
var o=n(49438)
var r=n(73024)
var s=n(76760)
var i=n(95360)
var c=n(93547)
var d=n(63583)
var h=n(49341)
var l=n(21313)
var v=n(80803)
var u=n(78473)
var p=n(84040)
var f=n(66895)
var m=n(46202)
var w=n(28395)
var y=n(5839)
var g=n(71245)
var k=n(34823)
var _=n(41475)
const $=3
const E=20
const j=w.Ikc({hook_event_name:w.YjP(),session_id:w.Rvf(w.YjP(),""),cwd:w.lqM(w.YjP()),source:w.lqM(w.YjP()),stop_hook_active:w.lqM(w.zMY()),tool_name:w.lqM(w.YjP()),tool_input:w.lqM(w.Ikc({file_path:w.lqM(w.YjP())}))})
const b=w.Ikc({rounds:w.aig(),old:w.YOg(w.YjP())})
const sessionPath=({repository:e},{session_id:t})=>e.privatePath(`sessions/${(0,u.BC)(e.root+t)}.json`)??""
const hasOpenFeature=e=>e.features().some(({hasEnded:e})=>!e)
async function uncommittedErrors(e){const{repository:t}=e
if(t.git.ask(["status","--porcelain","--","."])==="")return[]
const n=(0,f.fq)(t.git,"HEAD")
const a=n===void 0?m["in"]:await t.commitTree(n)
return(await(0,g.P)(e,a,await t.workingTree())).filter(({severity:e})=>e==="error")}async function atStart(e,t){if(!(0,v.x)(sessionPath(e,t),b))(0,v.a)(sessionPath(e,t),{rounds:0,old:(await uncommittedErrors(e)).map(d.f)})
const n=await e.project()
const a=hasOpenFeature(e)?e.feature((0,y.b)(e)):void 0
const o=(0,i.Y)(n,Date.now()).map(({feature:e})=>e)
const r=[...a?[`The active feature is ${a.subject}, in ${a.phase??"no phase"}. Next: ${(0,i.s)(a,n)??""}.`]:[],...o.length>0?[`A review after launch is due for ${(0,p.KE)(o,"and")}.`]:[]]
const s=r.map(e=>(0,l.pj)((0,p.$Q)(e,500))).join("\n")
return r.length>0?{hookSpecificOutput:{hookEventName:"SessionStart",additionalContext:s}}:void 0}async function afterRead(e,{tool_name:t,tool_input:n,cwd:a="."}){if(t!=="Read"||n?.file_path===void 0)return
const o=(0,h.ON)((0,s.relative)(e.repository.root,(0,r.realpathSync)((0,s.resolve)(a,n.file_path))))
if(o===void 0||!(0,h.FK)(o,(0,c.S)(e.config).paths.cache)||!hasOpenFeature(e))return
const i=(0,k.v2)(e).find(e=>e.path===o&&e.stale===void 0)
if(i)await e.change(()=>(0,_.D7)(e,(0,y.b)(e),{level:i.level,key:i.key,type:"exact",skill:i.skill}))}async function atStop(e,t){const n=(0,v.x)(sessionPath(e,t),b)
const{old:a=[],rounds:o=0}=n??{}
const r=(await uncommittedErrors(e)).filter(e=>!a.includes((0,d.f)(e)))
const s=r.length===0?0:(t.stop_hook_active?o:0)+1;(0,v.a)(sessionPath(e,t),{rounds:s,old:a})
if(r.length===0)return
if(s>$||(0,v.x)(sessionPath(e,t),b)?.rounds!==s)return{systemMessage:`pmf: ${(0,p.U9)(r.length,"new error")} left unmended. pmf check --base HEAD shows them.`}
const i=r.slice(0,E).map(({file:e,line:t,code:n,message:a,hint:o})=>(0,l.pj)((0,p.$Q)(`${e}:${t} ${n}: ${a}. ${o}`,400)))
return{decision:"block",reason:[`pmf found ${(0,p.U9)(r.length,"new error")} in the working tree. Mend what is listed, then stop (round ${s} of ${$}):`,...i].join("\n")}}function respondTo(e,t){const n=j.safeParse(t).data
if(n?.hook_event_name==="SessionStart")return atStart(e,n)
if(n?.hook_event_name==="PostToolUse")return afterRead(e,n)
return n?.hook_event_name==="Stop"?atStop(e,n):Promise.resolve(void 0)}var M=n(29175)
var x=n(90832)
function register(e,t){e.command("agent-hook",{hidden:true}).description("answer the hook event of Claude Code that is on standard input").action(async()=>{try{const e=JSON.parse(await(0,a.text)(process.stdin))
const n=await respondTo(await M.p.open(t.runOptions({offline:true})),e)
if(n)(0,x.Q2)(n)}catch(e){(0,x.Vg)(`pmf: warning: the hook did nothing: ${(0,o.Ic)(e)}`)}})}}),5839:(function(e,t,n){n.d(t,{b:()=>activeFeature,c:()=>d})
var a=n(58284)
var o=n(47275)
var r=n(49341)
var s=n(49438)
var i=n(12935)
var c=n(44100)
const d=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const n=[e.read(d)?.text.trim(),(0,r.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const h=n.find(e=>t.some(({subject:t})=>t===e))
if(h!==void 0)return h
const l=t.map(t=>{const n=e.log(t.subject)
const r=(0,a.aQ)((0,i.eB)((0,i.DD)(n&&(0,o.Z)(n).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(r??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const v=l.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(v===void 0)throw new s.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return v}}),34823:(function(e,t,n){n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var a=n(93547)
var o=n(58284)
var r=n(47275)
var s=n(67213)
var i=n(49341)
var c=n(49438)
var d=n(78473)
var h=n(12935)
var l=n(29175)
const v={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,d.BC)(e.text)
function entryIn(e,t,n){const o=e.read((0,i.uJ)((0,a.S)(e.config).paths.cache,t,n))
if(!o)return[]
const{data:s,fault:c}=(0,r.Z)(o)
const d=Object.entries((0,h.eB)(s?.files)).find(([t,n])=>{const a=(0,i.ON)(t)
const o=a===void 0?void 0:e.read(a)
return!o||hashOf(o)!==n})
const l=t===v.L2?"L2":t===v.L3?"L3":"L1"
return[{key:(0,h.e1)(s?.key)??n.replace(/\.json$/,""),level:l,skill:l==="L1"?t:void 0,path:o.path,value:typeof s?.value==="string"?s.value:o.text,compressedView:(0,h.e1)(s?.compressed_view),stale:c?"it does not parse":d&&`${d[0]} has changed`}]}function cacheEntries(e,t){const n=(0,a.S)(e.config).paths.cache
const o=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...o,v.L2,v.L3].flatMap(t=>e.namesIn((0,i.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const a=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:a.find(({stale:e})=>e===void 0),stale:a.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:h,skill:u,files:p}){if(h==="L1"&&u===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const f=h==="L1"?(0,l.r)(u??"","a skill"):v[h]
const m=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const w=(0,i.uJ)((0,a.S)(e.config).paths.cache,f,`${m===t?m:`${m||"entry"}-${(0,d.BC)(t).slice(0,8)}`}.json`)
const y=e.read(w)
if(y&&(0,r.Z)(y).data?.key!==t)throw new c.yo(`${w} ${(0,r.Z)(y).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const g=p.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new c.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:w,writes:new Map([[w,(0,s.y)({key:t,level:h,skill:u,created:(0,o.vE)(Date.now()),files:Object.fromEntries(g),value:n})]])}}}),41475:(function(e,t,n){n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var a=n(94343)
var o=n(58284)
var r=n(67213)
var s=n(93718)
var i=n(49438)
var c=n(12935)
var d=n(84040)
var h=n(28395)
var l=n(65478)
var v=n(29175)
const u=864e5
const p=h.Ikc({updated_at:h.lqM(h.L5J()),current_phase:h.lqM(h.L5J()),events:h.cl6(h.YOg(h.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:a=[],metrics:r={},actor:s,status:i="recorded",retroactiveReason:c,cacheHit:d},h){return{timestamp:(0,o.vE)(h),event_type:e,phase:t??null,summary:n,artifacts:a,metrics:r,actor:s,status:i,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null}}}function logWith(e,t,n,i){const c={...n,actor:n.actor??e.actor()}
const d=e.log(t)
const h=(0,a.Q2)(e.config,t)
const l=(0,o.vE)(Date.now())
if(!d)return new Map([[h,(0,r.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:l,events:[c]})]])
const v=(0,s.C)(d,p)
const u=new r.q(d.bytes).add(["events"],c)
if(v.updated_at!==void 0)u.set(["updated_at"],l)
if(v.current_phase!==void 0&&i!==void 0)u.set(["current_phase"],i)
return new Map([[h,u.bytes]])}function withEvent(e,t,n,a){const o=eventOf({phase:t.writtenPhase?.text,...a},Date.now())
return{writes:new Map([...logWith(e,t.subject,o),[t.path,n.bytes]])}}function momentFor(e,t,n,a){const r=n===void 0?Date.now():(0,o.aQ)(n)
if(r===void 0)throw new i.yo(`${(0,d.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const h=Date.now()+u
if(r>h)throw new i.yo(`${(0,o.vE)(r)} is in the future. Give the time at which it happened.`)
const l=e.log(t)
const v=(l&&(0,s.C)(l,p).events)??[]
const f=v.map(e=>(0,o.aQ)((0,c.eB)(e).timestamp)??0)
const m=f.reduce((e,t)=>t>h?e:Math.max(e,t),0)
if(Math.floor(r/1e3)>=Math.floor(m/1e3)||a)return r
throw new i.yo(`${(0,o.vE)(r)} is before the log's last event, at ${(0,o.vE)(m)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,a){const o=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,v.r)(t,"a feature"))!==void 0
const s=o?void 0:e.feature(t)
const i=s?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&s&&!i)(0,l.h)(n.phase,e.config)
const d=n.phase??s?.writtenPhase?.text
const h=eventOf({...n,phase:d,actor:n.actor??e.actor()},momentFor(e,t,a,n.retroactiveReason!==void 0))
const u=new Map(logWith(e,t,h))
if(n.cacheHit&&s){const e={timestamp:h.timestamp,...(0,c.eB)(h.cache_hit),event_type:n.eventType,phase:h.phase}
u.set(s.path,new r.q(s.file.bytes).add(["cache_hits"],e).bytes)}return{writes:u,event:h}}function planCacheHit(e,t,n){const a=n.type==="miss"
const o=a?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:a?"cache_miss":"cache_hit",summary:o,cacheHit:n})}}),65478:(function(e,t,n){n.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var a=n(93547)
var o=n(42271)
var r=n(49438)
var s=n(84040)
const i=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const n=(0,a.T)(t)
if(n.knows(e))return n.standardName(e)
throw new r.yo(`${(0,s.hD)(e)} is no phase.${(0,s.au)(e,n.standard)||` Use ${(0,s.KE)(n.standard)}.`}`)}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const a=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(o.AU)
const r=[...i.values()].some(e=>a.includes(e))
return n.find(e=>e.phase===t)?.key??(r?i.get(t):void 0)??t}})}
