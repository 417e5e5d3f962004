"use strict"
exports.id=9618
exports.ids=[9618]
exports.modules={33506:(function(e,t,a){a.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var n=a(98016)
var r=a.n(n)
var o=a(875)
var s=a(49341)
function pathMatcher(e){const t=e.map(e=>(0,s.ON)(e)??e)
const a=t.filter(e=>/[*?[{]/.test(e))
const n=a.length>0?r()(a,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,s.yS)(e))
return e=>isListed(e)||n?.(e)===true}function globMatcher(e,t=false){const a=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const n=(0,o.RZ)(()=>r()(a,{dot:true,noextglob:true,nocase:t}))
return e=>n()(e)}}),5839:(function(e,t,a){a.d(t,{b:()=>activeFeature,c:()=>l})
var n=a(58284)
var r=a(47275)
var o=a(49341)
var s=a(49438)
var i=a(12935)
var c=a(44100)
const l=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const a=[e.read(l)?.text.trim(),(0,o.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const d=a.find(e=>t.some(({subject:t})=>t===e))
if(d!==void 0)return d
const h=t.map(t=>{const a=e.log(t.subject)
const o=(0,n.aQ)((0,i.eB)((0,i.DD)(a&&(0,r.Z)(a).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(o??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const u=h.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(u===void 0)throw new s.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return u}}),81695:(function(e,t,a){a.r(t)
a.d(t,{briefing:()=>briefing,recordCacheRead:()=>recordCacheRead})
var n=a(95360)
var r=a(93547)
var o=a(49341)
var s=a(21313)
var i=a(84040)
var c=a(73024)
var l=a(76760)
var d=a(5839)
var h=a(34823)
var u=a(41475)
var f=a(29175)
const hasOpenFeature=e=>e.features().some(({hasEnded:e})=>!e)
async function briefing(e,t){const a=await f.p.open(e)
if(a.featureNames().length===0)return
const r=await a.project()
const o=hasOpenFeature(a)?a.feature((0,d.b)(a)):void 0
const c=(0,n.Y)(r,Date.now()).map(({feature:e})=>e)
const l=[...o?[`The active feature is ${o.subject}, in ${o.phase??"no phase"}. Next: ${(0,n.s)(o,r)??""}.`]:[],...c.length>0?[`A review after launch is due for ${(0,i.KE)(c,"and")}.`]:[]]
const h=l.map(e=>t((0,s.pj)((0,i.$Q)(e,500)))).join("\n")
return l.length>0?{hookSpecificOutput:{hookEventName:"SessionStart",additionalContext:h}}:void 0}async function recordCacheRead(e,{tool_name:t,tool_input:a,cwd:n}){if(t!=="Read"||a?.file_path===void 0)return
const s=await f.p.open(e)
const i=(0,o.ON)((0,l.relative)(s.repository.root,(0,c.realpathSync)((0,l.resolve)(n,a.file_path))))
if(i===void 0||!(0,o.FK)(i,(0,r.S)(s.config).paths.cache)||!hasOpenFeature(s))return
const v=(0,h.v2)(s).find(e=>e.path===i&&e.stale===void 0)
if(v)await s.change(()=>(0,u.D7)(s,(0,d.b)(s),{level:v.level,key:v.key,type:"exact",skill:v.skill}))}}),34823:(function(e,t,a){a.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var n=a(93547)
var r=a(58284)
var o=a(47275)
var s=a(67213)
var i=a(49341)
var c=a(49438)
var l=a(78473)
var d=a(12935)
var h=a(29175)
const u={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,l.BC)(e.text)
function entryIn(e,t,a){const r=e.read((0,i.uJ)((0,n.S)(e.config).paths.cache,t,a))
if(!r)return[]
const{data:s,fault:c}=(0,o.Z)(r)
const l=Object.entries((0,d.eB)(s?.files)).find(([t,a])=>{const n=(0,i.ON)(t)
const r=n===void 0?void 0:e.read(n)
return!r||hashOf(r)!==a})
const h=t===u.L2?"L2":t===u.L3?"L3":"L1"
return[{key:(0,d.e1)(s?.key)??a.replace(/\.json$/,""),level:h,skill:h==="L1"?t:void 0,path:r.path,value:typeof s?.value==="string"?s.value:r.text,compressedView:(0,d.e1)(s?.compressed_view),stale:c?"it does not parse":l&&`${l[0]} has changed`}]}function cacheEntries(e,t){const a=(0,n.S)(e.config).paths.cache
const r=e.namesIn(a).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...r,u.L2,u.L3].flatMap(t=>e.namesIn((0,i.uJ)(a,t)).flatMap(a=>a.endsWith(".json")&&!a.startsWith("_")?entryIn(e,t,a):[]))}function lookUpEntry(e,t,a){const n=cacheEntries(e,a===void 0?[]:[a]).filter(e=>e.key===t)
return{hit:n.find(({stale:e})=>e===void 0),stale:n.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:a,level:d,skill:f,files:v}){if(d==="L1"&&f===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const p=d==="L1"?(0,h.r)(f??"","a skill"):u[d]
const m=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const y=(0,i.uJ)((0,n.S)(e.config).paths.cache,p,`${m===t?m:`${m||"entry"}-${(0,l.BC)(t).slice(0,8)}`}.json`)
const g=e.read(y)
if(g&&(0,o.Z)(g).data?.key!==t)throw new c.yo(`${y} ${(0,o.Z)(g).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const w=v.map(t=>{const a=e.read(t)
if(!a||a.unreadable)throw new c.yo(`${t} ${a?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(a)]})
return{path:y,writes:new Map([[y,(0,s.y)({key:t,level:d,skill:f,created:(0,r.vE)(Date.now()),files:Object.fromEntries(w),value:a})]])}}})}
