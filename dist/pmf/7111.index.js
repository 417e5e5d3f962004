"use strict"
exports.id=7111
exports.ids=[7111]
exports.modules={47111:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var i=n(49438)
var s=n(5839)
var r=n(76524)
var a=n(41475)
var o=n(48179)
var c=n(11428)
var h=n(20485)
var d=n(90832)
function metric(e,t){const[,n,i=""]=/^([^=]+)=(.*)$/s.exec(e)??[]
if(n===void 0)throw new o.Di("Write it as KEY=VALUE.")
const s=String(Number(i))===i&&Number.isFinite(Number(i))?Number(i):i==="true"||i==="false"?i==="true":i
return{...t,[n]:s}}function entryFrom({retroactive:e,cacheHit:t,cacheKey:n,cacheHitType:s,cacheSkill:r,...a}){if(Boolean(e)!==(a.retroactiveReason!==void 0))throw new i.yo("--retroactive and --retroactive-reason go together. Give both.")
if((t??n??s??r)!==void 0&&(t===void 0||n===void 0))throw new i.yo("a cache hit needs both --cache-hit LEVEL and --cache-key. Give both.")
return{...a,artifacts:a.artifact,metrics:a.metric,cacheHit:t&&n!==void 0?{level:t,key:n,type:s??"exact",skill:r}:void 0}}function register(e,t){e.command("log").description("add an event to a feature's log").requiredOption("--feature <name>","the feature").requiredOption("--event-type <type>","such as code_change, test_run or phase_transition",c.aX).requiredOption("--summary <text>","what happened",c.aX).option("--phase <phase>","its phase; the feature's current one by default").option("--artifact <path>","a file or id that it produced; can be repeated",c.ZD).option("--metric <key=value>","a figure; can be repeated",metric).option("--actor <name>","who did it; git's user by default").option("--status <status>",'the event\'s status; "recorded" by default').option("--timestamp <time>","when it happened; now by default").option("--retroactive","mark it as recorded after the fact; needed when --timestamp is before the last event").option("--retroactive-reason <text>","why it was not logged at the time",c.aX).addOption(new o.c$("--cache-hit <level>","record a cache hit in the log and the state").choices(r.p)).option("--cache-key <key>","what was reused",c.aX).addOption(new o.c$("--cache-hit-type <type>","exact by default").choices(r.T)).option("--cache-skill <skill>","where it came from").addOption((0,c.Ec)()).addOption((0,c.KJ)()).addHelpText("after",(0,c.K1)({'pmf log --feature search --event-type test_run --summary "All green" --metric failed=0':""})).action(e=>(0,h.$)(t,e,async t=>{const{event:n,writes:i}=await t.change(()=>(0,a.Cd)(t,e.feature,entryFrom(e),e.timestamp));(0,d.wV)(e,n,[`Logged ${e.eventType} in ${[...i.keys()].join(" and ")}.`])}))
e.command("cache-hit").description("record a cache hit for the active feature; it warns, but never fails").requiredOption("--key <key>","what was reused",c.aX).addOption(new o.c$("--layer <level>","where it was found").choices(r.p).makeOptionMandatory()).addOption(new o.c$("--hit-type <type>","how well it fitted").choices(r.T).default("exact")).option("--skill <skill>","the skill that looked").option("--feature <name>","the feature; the active one by default").addOption((0,c.Ec)()).addOption((0,c.KJ)()).exitOverride(({code:e,message:t})=>{throw new o.b7(0,e,t)}).action(e=>(0,h.$)(t,e,async t=>{const n=e.feature??(0,s.b)(t)
const{event:i}=await t.change(()=>(0,a.D7)(t,n,{level:e.layer,key:e.key,type:e.hitType,skill:e.skill}));(0,d.wV)(e,{feature:n,...i},[`Recorded for ${n}.`])}).catch(t=>{(0,d.Vg)(`pmf: warning: the cache hit was not recorded: ${(0,i.Ic)(t)}`)
if(e.json)(0,d.Q2)({feature:null,error:(0,i.Ic)(t)})}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var i=n(29175)
var s=n(23732)
var r=n(90832)
const a=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await i.p.open(e.runOptions(t,a)))}catch(e){if(!(e instanceof s.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:o[e]??n}))
process.exitCode=1
if(t.json)(0,r.Q2)({refused:true,findings:n});(0,r.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:i}of n)(0,r.Vg)(`  ${e}: ${t}. ${i}`)}}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var i=n(99547)
var s=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#i
#s={start:1/0,end:1/0}
#r=true
#a
constructor(e){({text:this.#e,encoding:this.#t}=(0,s.D4)(e))
this.#a=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#i=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#s.start,this.#a)
const t=Math.min(this.#s.end,this.#a-e)
return{start:e,end:this.#a-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#r}}set(e,t){const{node:n,rest:i}=this.#o(e)
const[s,...r]=i
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(r),String(s))
return this.#h(n,nest(i))}add(e,t,n=1/0){const{node:i,rest:s}=this.#o(e)
return s.length===0&&i.type==="array"&&i.children?.length?this.#c(i,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:i}=this.#o(e)
const s=i.length===0?n.parent?.children?.[0]:void 0
return s?this.#h(s,t):this}remove(e){const{node:t,rest:n}=this.#o(e)
const i=t.parent?.type==="property"?t.parent:t
const s=i.parent
if(n.length>0||!s?.children)return this
const r=s.children.indexOf(i)
const[a,o]=[s.children[r-1],s.children[r+1]]
if(o)return this.#d(i.offset,o.offset,"")
return a?this.#d(endOf(a),endOf(i),""):this.#d(s.offset+1,endOf(s)-1,"")}#o(e){let t=(0,i.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,i]of e.entries()){const s=t.type==="array"?t.children?.[Number(i)]:t.children?.findLast(e=>e.children?.[0]?.value===i)?.children?.[1]
if(!s)return{node:t,rest:e.slice(n)}
t=s}return{node:t,rest:[]}}#h(e,t){const{parent:n}=e
const i=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#d(e.offset,endOf(e),i?JSON.stringify(t):this.#l(t,this.#f(e.offset)))}#c({children:e=[]},t,n,i){const s=e[t]??e.at(-1)
if(!s)return this
const r=this.#e.slice(0,s.offset)
const a=r.slice(r.trimEnd().length)
const o=/[\r\n]/.test(a)
const c=this.#f(s.offset)
const h=`${i===void 0?"":`${JSON.stringify(i)}: `}${o?this.#l(n,c):JSON.stringify(n)}`
const d=o?`,${this.#n}${c}`:", "
return t<e.length?this.#d(s.offset,s.offset,h+d,i===void 0):this.#d(endOf(s),endOf(s),d+h,i===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#l(e,t){return JSON.stringify(e,null,this.#i).replaceAll("\n",this.#n+t)}#d(e,t,n,i=false){this.#r&&=i
this.#s={start:Math.min(this.#s.start,e),end:Math.min(this.#s.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),5839:(function(e,t,n){n.d(t,{b:()=>activeFeature,c:()=>h})
var i=n(58284)
var s=n(47275)
var r=n(49341)
var a=n(49438)
var o=n(12935)
var c=n(44100)
const h=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const n=[e.read(h)?.text.trim(),(0,r.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const d=n.find(e=>t.some(({subject:t})=>t===e))
if(d!==void 0)return d
const l=t.map(t=>{const n=e.log(t.subject)
const r=(0,i.aQ)((0,o.eB)((0,o.DD)(n&&(0,s.Z)(n).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(r??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const f=l.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(f===void 0)throw new a.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return f}}),76524:(function(e,t,n){n.d(t,{T:()=>s,p:()=>i})
const i=["L1","L2","L3"]
const s=["exact","adapted","miss"]}),41475:(function(e,t,n){n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var i=n(94343)
var s=n(58284)
var r=n(67213)
var a=n(93718)
var o=n(49438)
var c=n(12935)
var h=n(84040)
var d=n(28395)
var l=n(65478)
var f=n(29175)
const p=864e5
const u=d.Ikc({updated_at:d.lqM(d.L5J()),current_phase:d.lqM(d.L5J()),events:d.cl6(d.YOg(d.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:i=[],metrics:r={},actor:a,status:o="recorded",retroactiveReason:c,cacheHit:h},d){return{timestamp:(0,s.vE)(d),event_type:e,phase:t??null,summary:n,artifacts:i,metrics:r,actor:a,status:o,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:h&&{...h,skill:h.skill??null}}}function logWith(e,t,n,o){const c={...n,actor:n.actor??e.actor()}
const h=e.log(t)
const d=(0,i.Q2)(e.config,t)
const l=(0,s.vE)(Date.now())
if(!h)return new Map([[d,(0,r.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:l,events:[c]})]])
const f=(0,a.C)(h,u)
const p=new r.q(h.bytes).add(["events"],c)
if(f.updated_at!==void 0)p.set(["updated_at"],l)
if(f.current_phase!==void 0&&o!==void 0)p.set(["current_phase"],o)
return new Map([[d,p.bytes]])}function withEvent(e,t,n,i){const s=eventOf({phase:t.writtenPhase?.text,...i},Date.now())
return{writes:new Map([...logWith(e,t.subject,s),[t.path,n.bytes]])}}function momentFor(e,t,n,i){const r=n===void 0?Date.now():(0,s.aQ)(n)
if(r===void 0)throw new o.yo(`${(0,h.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const d=Date.now()+p
if(r>d)throw new o.yo(`${(0,s.vE)(r)} is in the future. Give the time at which it happened.`)
const l=e.log(t)
const f=(l&&(0,a.C)(l,u).events)??[]
const m=f.map(e=>(0,s.aQ)((0,c.eB)(e).timestamp)??0)
const v=m.reduce((e,t)=>t>d?e:Math.max(e,t),0)
if(Math.floor(r/1e3)>=Math.floor(v/1e3)||i)return r
throw new o.yo(`${(0,s.vE)(r)} is before the log's last event, at ${(0,s.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,i){const s=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,f.r)(t,"a feature"))!==void 0
const a=s?void 0:e.feature(t)
const o=a?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&a&&!o)(0,l.h)(n.phase,e.config)
const h=n.phase??a?.writtenPhase?.text
const d=eventOf({...n,phase:h,actor:n.actor??e.actor()},momentFor(e,t,i,n.retroactiveReason!==void 0))
const p=new Map(logWith(e,t,d))
if(n.cacheHit&&a){const e={timestamp:d.timestamp,...(0,c.eB)(d.cache_hit),event_type:n.eventType,phase:d.phase}
p.set(a.path,new r.q(a.file.bytes).add(["cache_hits"],e).bytes)}return{writes:p,event:d}}function planCacheHit(e,t,n){const i=n.type==="miss"
const s=i?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:i?"cache_miss":"cache_hit",summary:s,cacheHit:n})}}),65478:(function(e,t,n){n.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var i=n(93547)
var s=n(42271)
var r=n(49438)
var a=n(84040)
const o=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const n=(0,i.T)(t)
if(n.knows(e))return n.standardName(e)
throw new r.yo(`${(0,a.hD)(e)} is no phase.${(0,a.au)(e,n.standard)||` Use ${(0,a.KE)(n.standard)}.`}`)}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const i=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(s.AU)
const r=[...o.values()].some(e=>i.includes(e))
return n.find(e=>e.phase===t)?.key??(r?o.get(t):void 0)??t}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
