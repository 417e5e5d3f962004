"use strict"
exports.id=1279
exports.ids=[1279]
exports.modules={51279:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var s=n(76760)
var i=n(38321)
var r=n(49341)
var a=n(49438)
var o=n(5839)
var c=n(76524)
var l=n(34823)
var h=n(41475)
var d=n(48179)
var f=n(11428)
var p=n(20485)
var u=n(90832)
async function record(e,t,n){try{const s=t??(0,o.b)(e)
await e.change(()=>(0,h.D7)(e,s,n))
return s}catch(e){(0,u.Vg)(`pmf: warning: the look-up was not recorded: ${(0,a.Ic)(e)}`)
return null}}function register(e,t){const n=e.command("cache").description("store and look up notes that agents can reuse").addHelpText("after",(0,f.K1)({'pmf cache put test-command "npm test" --file package.json':"stale once that file changes","pmf cache get test-command":"prints it, and records the hit"}))
const subcommand=(e,t)=>n.command(e).description(t).addOption((0,f.Ec)()).addOption((0,f.KJ)())
subcommand("put","store an entry").argument("<key>","a stable name for it",f.aX).argument("[value]","its text; standard input by default").addOption(new d.c$("--layer <level>","L1 is one skill's, L2 is shared by skills, L3 is the project's; L1 with --skill, else L3").choices(c.p)).option("--skill <skill>","the skill that it belongs to").option("--file <path>","a file that it was worked out from; can be repeated",f.ZD).action((e,n,o)=>(0,p.$)(t,o,async c=>{const h=n??(process.stdin.isTTY?"":await(0,i.text)(process.stdin))
if(h.trim()==="")throw new a.yo("the entry has no text. Give it after the key, or on standard input.")
const d=(o.file??[]).map(e=>{const n=(0,r.ON)((0,s.relative)(c.repository.root,t.resolve(e)))
if(!n)throw new a.yo(`${e} is not a file inside ${c.repository.root}. Name files of the repository.`)
return n})
const f=o.layer??(o.skill===void 0?"L3":"L1")
const{path:p}=await c.change(()=>(0,l.gH)(c,{key:e,value:h,level:f,skill:o.skill,files:d}));(0,u.wV)(o,{key:e,level:f,path:p},[`Stored ${e} in ${f}, as ${p}.`])}))
subcommand("get","print an entry, and record the hit or miss for the active feature; a miss is exit 1").argument("<key>","its name",f.aX).option("--skill <skill>","look among this skill's own entries first").option("--feature <name>","record the hit for this feature, not the active one").action((e,n)=>(0,p.$)(t,n,async t=>{const{hit:s,stale:i}=(0,l.dQ)(t,e,n.skill)
const r=await record(t,n.feature,{key:e,level:s?.level??"L3",type:s?"exact":"miss",skill:n.skill})
for(const e of i)(0,u.Vg)(`The ${e.level} entry is stale: ${e.stale??""}.`)
process.exitCode=s?0:1
if(n.json)(0,u.Q2)({key:e,hit:s!==void 0,level:s?.level??null,value:s?.value??null,stale:i.map(e=>({level:e.level,reason:e.stale})),recorded_in:r})
else if(s)(0,u.yy)(s.value.endsWith("\n")?s.value:`${s.value}\n`)
else(0,u.Vg)(`Nothing is cached for ${e}.`)}))
subcommand("list","list the entries, and say which are stale").action(e=>(0,p.$)(t,e,t=>{const n=(0,l.v2)(t).map(({key:e,level:t,skill:n=null,path:s,stale:i})=>({key:e,level:t,skill:n,path:s,stale:i!==void 0,reason:i}))
const s=n.map(({key:e,level:t,skill:n,reason:s})=>[t,n??"",e,s===void 0?"":`stale: ${s}`]);(0,u.wV)(e,{entries:n},s.length>0?(0,u.tp)(s):["The cache is empty."])}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var s=n(29175)
var i=n(23732)
var r=n(90832)
const a=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await s.p.open(e.runOptions(t,a)))}catch(e){if(!(e instanceof i.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:o[e]??n}))
process.exitCode=1
if(t.json)(0,r.Q2)({refused:true,findings:n});(0,r.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:s}of n)(0,r.Vg)(`  ${e}: ${t}. ${s}`)}}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var i=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#i={start:1/0,end:1/0}
#r=true
#a
constructor(e){({text:this.#e,encoding:this.#t}=(0,i.D4)(e))
this.#a=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,i.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#i.start,this.#a)
const t=Math.min(this.#i.end,this.#a-e)
return{start:e,end:this.#a-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#r}}set(e,t){const{node:n,rest:s}=this.#o(e)
const[i,...r]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(i!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(r),String(i))
return this.#l(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:i}=this.#o(e)
return i.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#o(e)
const i=s.length===0?n.parent?.children?.[0]:void 0
return i?this.#l(i,t):this}remove(e){const{node:t,rest:n}=this.#o(e)
const s=t.parent?.type==="property"?t.parent:t
const i=s.parent
if(n.length>0||!i?.children)return this
const r=i.children.indexOf(s)
const[a,o]=[i.children[r-1],i.children[r+1]]
if(o)return this.#h(s.offset,o.offset,"")
return a?this.#h(endOf(a),endOf(s),""):this.#h(i.offset+1,endOf(i)-1,"")}#o(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const i=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!i)return{node:t,rest:e.slice(n)}
t=i}return{node:t,rest:[]}}#l(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#h(e.offset,endOf(e),s?JSON.stringify(t):this.#d(t,this.#f(e.offset)))}#c({children:e=[]},t,n,s){const i=e[t]??e.at(-1)
if(!i)return this
const r=this.#e.slice(0,i.offset)
const a=r.slice(r.trimEnd().length)
const o=/[\r\n]/.test(a)
const c=this.#f(i.offset)
const l=`${s===void 0?"":`${JSON.stringify(s)}: `}${o?this.#d(n,c):JSON.stringify(n)}`
const h=o?`,${this.#n}${c}`:", "
return t<e.length?this.#h(i.offset,i.offset,l+h,s===void 0):this.#h(endOf(i),endOf(i),h+l,s===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#d(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#h(e,t,n,s=false){this.#r&&=s
this.#i={start:Math.min(this.#i.start,e),end:Math.min(this.#i.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),5839:(function(e,t,n){n.d(t,{b:()=>activeFeature,c:()=>l})
var s=n(58284)
var i=n(47275)
var r=n(49341)
var a=n(49438)
var o=n(12935)
var c=n(44100)
const l=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const n=[e.read(l)?.text.trim(),(0,r.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const h=n.find(e=>t.some(({subject:t})=>t===e))
if(h!==void 0)return h
const d=t.map(t=>{const n=e.log(t.subject)
const r=(0,s.aQ)((0,o.eB)((0,o.DD)(n&&(0,i.Z)(n).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(r??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const f=d.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(f===void 0)throw new a.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return f}}),76524:(function(e,t,n){n.d(t,{T:()=>i,p:()=>s})
const s=["L1","L2","L3"]
const i=["exact","adapted","miss"]}),34823:(function(e,t,n){n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var s=n(93547)
var i=n(58284)
var r=n(47275)
var a=n(67213)
var o=n(49341)
var c=n(49438)
var l=n(78473)
var h=n(12935)
var d=n(29175)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,l.BC)(e.text)
function entryIn(e,t,n){const i=e.read((0,o.uJ)((0,s.S)(e.config).paths.cache,t,n))
if(!i)return[]
const{data:a,fault:c}=(0,r.Z)(i)
const l=Object.entries((0,h.eB)(a?.files)).find(([t,n])=>{const s=(0,o.ON)(t)
const i=s===void 0?void 0:e.read(s)
return!i||hashOf(i)!==n})
const d=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,h.e1)(a?.key)??n.replace(/\.json$/,""),level:d,skill:d==="L1"?t:void 0,path:i.path,value:typeof a?.value==="string"?a.value:i.text,compressedView:(0,h.e1)(a?.compressed_view),stale:c?"it does not parse":l&&`${l[0]} has changed`}]}function cacheEntries(e,t){const n=(0,s.S)(e.config).paths.cache
const i=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...i,f.L2,f.L3].flatMap(t=>e.namesIn((0,o.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const s=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:s.find(({stale:e})=>e===void 0),stale:s.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:h,skill:p,files:u}){if(h==="L1"&&p===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const v=h==="L1"?(0,d.r)(p??"","a skill"):f[h]
const m=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const y=(0,o.uJ)((0,s.S)(e.config).paths.cache,v,`${m===t?m:`${m||"entry"}-${(0,l.BC)(t).slice(0,8)}`}.json`)
const g=e.read(y)
if(g&&(0,r.Z)(g).data?.key!==t)throw new c.yo(`${y} ${(0,r.Z)(g).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const w=u.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new c.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:y,writes:new Map([[y,(0,a.y)({key:t,level:h,skill:p,created:(0,i.vE)(Date.now()),files:Object.fromEntries(w),value:n})]])}}}),41475:(function(e,t,n){n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var s=n(94343)
var i=n(58284)
var r=n(67213)
var a=n(93718)
var o=n(49438)
var c=n(12935)
var l=n(84040)
var h=n(28395)
var d=n(65478)
var f=n(29175)
const p=864e5
const u=h.Ikc({updated_at:h.lqM(h.L5J()),current_phase:h.lqM(h.L5J()),events:h.cl6(h.YOg(h.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:s=[],metrics:r={},actor:a,status:o="recorded",retroactiveReason:c,cacheHit:l},h){return{timestamp:(0,i.vE)(h),event_type:e,phase:t??null,summary:n,artifacts:s,metrics:r,actor:a,status:o,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:l&&{...l,skill:l.skill??null}}}function logWith(e,t,n,o){const c={...n,actor:n.actor??e.actor()}
const l=e.log(t)
const h=(0,s.Q2)(e.config,t)
const d=(0,i.vE)(Date.now())
if(!l)return new Map([[h,(0,r.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:d,events:[c]})]])
const f=(0,a.C)(l,u)
const p=new r.q(l.bytes).add(["events"],c)
if(f.updated_at!==void 0)p.set(["updated_at"],d)
if(f.current_phase!==void 0&&o!==void 0)p.set(["current_phase"],o)
return new Map([[h,p.bytes]])}function withEvent(e,t,n,s){const i=eventOf({phase:t.writtenPhase?.text,...s},Date.now())
return{writes:new Map([...logWith(e,t.subject,i),[t.path,n.bytes]])}}function momentFor(e,t,n,s){const r=n===void 0?Date.now():(0,i.aQ)(n)
if(r===void 0)throw new o.yo(`${(0,l.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const h=Date.now()+p
if(r>h)throw new o.yo(`${(0,i.vE)(r)} is in the future. Give the time at which it happened.`)
const d=e.log(t)
const f=(d&&(0,a.C)(d,u).events)??[]
const v=f.map(e=>(0,i.aQ)((0,c.eB)(e).timestamp)??0)
const m=v.reduce((e,t)=>t>h?e:Math.max(e,t),0)
if(Math.floor(r/1e3)>=Math.floor(m/1e3)||s)return r
throw new o.yo(`${(0,i.vE)(r)} is before the log's last event, at ${(0,i.vE)(m)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,s){const i=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,f.r)(t,"a feature"))!==void 0
const a=i?void 0:e.feature(t)
const o=a?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&a&&!o)(0,d.h)(n.phase,e.config)
const l=n.phase??a?.writtenPhase?.text
const h=eventOf({...n,phase:l,actor:n.actor??e.actor()},momentFor(e,t,s,n.retroactiveReason!==void 0))
const p=new Map(logWith(e,t,h))
if(n.cacheHit&&a){const e={timestamp:h.timestamp,...(0,c.eB)(h.cache_hit),event_type:n.eventType,phase:h.phase}
p.set(a.path,new r.q(a.file.bytes).add(["cache_hits"],e).bytes)}return{writes:p,event:h}}function planCacheHit(e,t,n){const s=n.type==="miss"
const i=s?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:s?"cache_miss":"cache_hit",summary:i,cacheHit:n})}}),65478:(function(e,t,n){n.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var s=n(93547)
var i=n(42271)
var r=n(49438)
var a=n(84040)
const o=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const n=(0,s.T)(t)
if(n.knows(e))return n.standardName(e)
throw new r.yo(`${(0,a.hD)(e)} is no phase.${(0,a.au)(e,n.standard)||` Use ${(0,a.KE)(n.standard)}.`}`)}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const s=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(i.AU)
const r=[...o.values()].some(e=>s.includes(e))
return n.find(e=>e.phase===t)?.key??(r?o.get(t):void 0)??t}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
