"use strict"
exports.id=2633
exports.ids=[2633]
exports.modules={60402:(function(e,t,a){a.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var n=a(93547)
var r=a(58284)
var o=a(47275)
var s=a(67213)
var i=a(49341)
var c=a(49438)
var l=a(78473)
var d=a(12935)
var v=a(75700)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,l.BC)(e.text)
function entryIn(e,t,a){const r=e.read((0,i.uJ)((0,n.S)(e.config).paths.cache,t,a))
if(!r)return[]
const{data:s,fault:c}=(0,o.qF)(r)
const l=Object.entries((0,d.eB)(s?.files)).find(([t,a])=>{const n=(0,i.ON)(t)
const r=n===void 0?void 0:e.read(n)
return!r||hashOf(r)!==a})
const v=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,d.e1)(s?.key)??a.replace(/\.json$/,""),level:v,skill:v==="L1"?t:void 0,path:r.path,value:typeof s?.value==="string"?s.value:r.text,compressedView:(0,d.e1)(s?.compressed_view),stale:c?"it does not parse":l&&`${l[0]} has changed`}]}function cacheEntries(e,t){const a=(0,n.S)(e.config).paths.cache
const r=e.namesIn(a).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...r,f.L2,f.L3].flatMap(t=>e.namesIn((0,i.uJ)(a,t)).flatMap(a=>a.endsWith(".json")&&!a.startsWith("_")?entryIn(e,t,a):[]))}function lookUpEntry(e,t,a){const n=cacheEntries(e,a===void 0?[]:[a]).filter(e=>e.key===t)
return{hit:n.find(({stale:e})=>e===void 0),stale:n.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:a,level:d,skill:h,files:p}){if(d==="L1"&&h===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const u=d==="L1"?(0,v.r)(h??"","a skill"):f[d]
const y=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const w=(0,i.uJ)((0,n.S)(e.config).paths.cache,u,`${y===t?y:`${y||"entry"}-${(0,l.BC)(t).slice(0,8)}`}.json`)
const k=e.read(w)
if(k&&(0,o.qF)(k).data?.key!==t)throw new c.yo(`${w} ${(0,o.qF)(k).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const g=p.map(t=>{const a=e.read(t)
if(!a||a.unreadable)throw new c.yo(`${t} ${a?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(a)]})
return{path:w,writes:new Map([[w,(0,s.y)({key:t,level:d,skill:h,created:(0,r.vE)(Date.now()),files:Object.fromEntries(g),value:a})]])}}}),72633:(function(e,t,a){a.r(t)
a.d(t,{briefing:()=>briefing,recordCacheRead:()=>recordCacheRead})
var n=a(95360)
var r=a(93547)
var o=a(49341)
var s=a(21313)
var i=a(84040)
var c=a(73024)
var l=a(76760)
var d=a(64392)
var v=a(82046)
var f=a(75700)
var h=a(60402)
var p=a(46569)
const hasOpenFeature=e=>e.features().some(({hasEnded:e})=>!e)
async function briefing(e,t){const a=await f.p.open(e)
if(a.featureNames().length===0)return
const r=await a.project()
const o=hasOpenFeature(a)?a.feature((0,d.b)(a)):void 0
const c=(0,n.Y)(r,Date.now()).map(({feature:e})=>e)
const l=[...o?[`The active feature is ${o.subject}, in ${o.phase??"no phase"}. Next: ${(0,p.c)(o,r,a.presentCode).next_step??""}.`]:[],...c.length>0?[`A review after launch is due for ${(0,i.KE)(c,"and")}.`]:[]]
const v=l.map(e=>t((0,s.pj)((0,i.$Q)(e,500)))).join("\n")
return l.length>0?{hookSpecificOutput:{hookEventName:"SessionStart",additionalContext:v}}:void 0}async function recordCacheRead(e,{tool_name:t,tool_input:a,cwd:n}){if(t!=="Read"||a?.file_path===void 0)return
const s=await f.p.open(e)
const i=(0,o.ON)((0,l.relative)(s.repository.root,(0,c.realpathSync)((0,l.resolve)(n,a.file_path))))
if(i===void 0||!(0,o.FK)(i,(0,r.S)(s.config).paths.cache)||!hasOpenFeature(s))return
const p=(0,h.v2)(s).find(e=>e.path===i&&e.stale===void 0)
if(p)await s.change(()=>(0,v.D7)(s,(0,d.b)(s),{level:p.level,key:p.key,type:"exact",skill:p.skill}))}})}
