"use strict"
exports.id=7079
exports.ids=[7079]
exports.modules={20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var s=n(29175)
var i=n(23732)
var a=n(90832)
const r=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await s.p.open(e.runOptions(t,r)))}catch(e){if(!(e instanceof i.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:o[e]??n}))
process.exitCode=1
if(t.json)(0,a.Q2)({refused:true,findings:n});(0,a.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:s}of n)(0,a.Vg)(`  ${e}: ${t}. ${s}`)}}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var i=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#i={start:1/0,end:1/0}
#a=true
#r
constructor(e){({text:this.#e,encoding:this.#t}=(0,i.D4)(e))
this.#r=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,i.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#i.start,this.#r)
const t=Math.min(this.#i.end,this.#r-e)
return{start:e,end:this.#r-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#a}}set(e,t){const{node:n,rest:s}=this.#o(e)
const[i,...a]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(i!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(a),String(i))
return this.#d(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:i}=this.#o(e)
return i.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#o(e)
const i=s.length===0?n.parent?.children?.[0]:void 0
return i?this.#d(i,t):this}remove(e){const{node:t,rest:n}=this.#o(e)
const s=t.parent?.type==="property"?t.parent:t
const i=s.parent
if(n.length>0||!i?.children)return this
const a=i.children.indexOf(s)
const[r,o]=[i.children[a-1],i.children[a+1]]
if(o)return this.#h(s.offset,o.offset,"")
return r?this.#h(endOf(r),endOf(s),""):this.#h(i.offset+1,endOf(i)-1,"")}#o(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const i=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!i)return{node:t,rest:e.slice(n)}
t=i}return{node:t,rest:[]}}#d(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#h(e.offset,endOf(e),s?JSON.stringify(t):this.#l(t,this.#u(e.offset)))}#c({children:e=[]},t,n,s){const i=e[t]??e.at(-1)
if(!i)return this
const a=this.#e.slice(0,i.offset)
const r=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(r)
const c=this.#u(i.offset)
const d=`${s===void 0?"":`${JSON.stringify(s)}: `}${o?this.#l(n,c):JSON.stringify(n)}`
const h=o?`,${this.#n}${c}`:", "
return t<e.length?this.#h(i.offset,i.offset,d+h,s===void 0):this.#h(endOf(i),endOf(i),h+d,s===void 0)}#u(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#l(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#h(e,t,n,s=false){this.#a&&=s
this.#i={start:Math.min(this.#i.start,e),end:Math.min(this.#i.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),90015:(function(e,t,n){n.d(t,{P:()=>planDraft,u:()=>section})
var s=n(47625)
var i=n(49438)
const a={research:{title:"research",sections:{Problem:"Who has it, when, and what do they do about it today?",Evidence:"How do you know? Give each source, and say what is only assumed.",Alternatives:"At least two ways, and doing nothing: what does each cost and risk?",Recommendation:"Which one, and what would change your mind?"}},prd:{title:"requirements",sections:{Problem:"Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",Scope:"What is in, and what is left out on purpose?",Requirements:"Number them. A stranger must be able to test each.",Risks:"What could go wrong, and what must not get worse?"}},design:{title:"design",sections:{Flow:"The steps of a user or a caller, from start to end.",States:"Empty, waiting, failed and done: what is shown or returned in each?",Interfaces:"The screens, commands or calls that are added or changed.",Accessibility:"Keyboard, screen reader and contrast, or why none of them applies."}}}
const section=(e,t)=>`## ${e}\n\n\x3c!-- ${t} --\x3e\n\n${s.Kx}`
function planDraft(e,t,n){const r=(0,s.jW)(e.config,n,e.feature(t).subject)
if(e.read(r))throw new i.yo(`${r} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{title:o,sections:c}=a[n]
const d=[...n==="prd"?[["---",...s.n4.map(e=>`${e}: "${s.Kx}"`),"---"].join("\n")]:[],`# ${t}: ${o}`,...Object.entries(c).map(([e,t])=>section(e,t))]
return{path:r,writes:new Map([[r,Buffer.from(`${d.join("\n\n")}\n`)]])}}}),41475:(function(e,t,n){n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var s=n(94343)
var i=n(58284)
var a=n(67213)
var r=n(93718)
var o=n(49438)
var c=n(12935)
var d=n(84040)
var h=n(28395)
var l=n(65478)
var u=n(29175)
const p=864e5
const f=h.Ikc({updated_at:h.lqM(h.L5J()),current_phase:h.lqM(h.L5J()),events:h.cl6(h.YOg(h.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:s=[],metrics:a={},actor:r,status:o="recorded",retroactiveReason:c,cacheHit:d},h){return{timestamp:(0,i.vE)(h),event_type:e,phase:t??null,summary:n,artifacts:s,metrics:a,actor:r,status:o,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null}}}function logWith(e,t,n,o){const c={...n,actor:n.actor??e.actor()}
const d=e.log(t)
const h=(0,s.Q2)(e.config,t)
const l=(0,i.vE)(Date.now())
if(!d)return new Map([[h,(0,a.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:l,events:[c]})]])
const u=(0,r.C)(d,f)
const p=new a.q(d.bytes).add(["events"],c)
if(u.updated_at!==void 0)p.set(["updated_at"],l)
if(u.current_phase!==void 0&&o!==void 0)p.set(["current_phase"],o)
return new Map([[h,p.bytes]])}function withEvent(e,t,n,s){const i=eventOf({phase:t.writtenPhase?.text,...s},Date.now())
return{writes:new Map([...logWith(e,t.subject,i),[t.path,n.bytes]])}}function momentFor(e,t,n,s){const a=n===void 0?Date.now():(0,i.aQ)(n)
if(a===void 0)throw new o.yo(`${(0,d.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const h=Date.now()+p
if(a>h)throw new o.yo(`${(0,i.vE)(a)} is in the future. Give the time at which it happened.`)
const l=e.log(t)
const u=(l&&(0,r.C)(l,f).events)??[]
const m=u.map(e=>(0,i.aQ)((0,c.eB)(e).timestamp)??0)
const v=m.reduce((e,t)=>t>h?e:Math.max(e,t),0)
if(Math.floor(a/1e3)>=Math.floor(v/1e3)||s)return a
throw new o.yo(`${(0,i.vE)(a)} is before the log's last event, at ${(0,i.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,s){const i=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,u.r)(t,"a feature"))!==void 0
const r=i?void 0:e.feature(t)
const o=r?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&r&&!o)(0,l.h)(n.phase,e.config)
const d=n.phase??r?.writtenPhase?.text
const h=eventOf({...n,phase:d,actor:n.actor??e.actor()},momentFor(e,t,s,n.retroactiveReason!==void 0))
const p=new Map(logWith(e,t,h))
if(n.cacheHit&&r){const e={timestamp:h.timestamp,...(0,c.eB)(h.cache_hit),event_type:n.eventType,phase:h.phase}
p.set(r.path,new a.q(r.file.bytes).add(["cache_hits"],e).bytes)}return{writes:p,event:h}}function planCacheHit(e,t,n){const s=n.type==="miss"
const i=s?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:s?"cache_miss":"cache_hit",summary:i,cacheHit:n})}}),15722:(function(e,t,n){n.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var s=n(22345)
var i=n(58284)
var a=n(47275)
var r=n(67213)
var o=n(37319)
var c=n(49438)
var d=n(12935)
var h=n(41475)
function planPause(e,t,n){const s=e.feature(t)
if(s.hasEnded||s.pause)throw new c.yo(`${t} is ${s.pause?"paused already":s.phase??""}, so there is nothing to pause.`)
const a=new r.q(s.file.bytes)
if(Object.keys((0,d.eB)(s.data.paused)).length>0)a.add(["pauses"],s.data.paused)
a.set(["paused"],{paused_at:(0,i.vE)(Date.now()),paused_reason:n})
return(0,h.Rn)(e,s,a,{eventType:"paused",summary:`Paused: ${n}`})}function resumed(e,t,n){const{pause:c}=e
if(!c)return e
const h=new r.q(e.file.bytes).add(["pauses"],{timestamp:(0,i.vE)(c.since??t),...(0,d.eB)(e.data.paused),resumed_at:(0,i.vE)(t)}).set(["paused"],false)
const l=e.timedPhases.find(({phase:t})=>t===e.phase)
if(l&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,s.GH)(l)??0),0)/6e4+((0,d.i)(l.data.paused_minutes)??0)
h.set(["timing","phases",l.key,"paused_minutes"],Math.floor(e*100)/100)}const u=new o.s(e.path,h.bytes)
return new s.Xj(u,(0,a.Z)(u).data??{},n)}function planResume(e,t){const n=e.feature(t)
if(!n.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,h.Rn)(e,n,new r.q(resumed(n,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),65478:(function(e,t,n){n.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var s=n(93547)
var i=n(42271)
var a=n(49438)
var r=n(84040)
const o=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const n=(0,s.T)(t)
if(n.knows(e))return n.standardName(e)
throw new a.yo(`${(0,r.hD)(e)} is no phase.${(0,r.au)(e,n.standard)||` Use ${(0,r.KE)(n.standard)}.`}`)}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const s=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(i.AU)
const a=[...o.values()].some(e=>s.includes(e))
return n.find(e=>e.phase===t)?.key??(a?o.get(t):void 0)??t}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}}),26554:(function(e,t,n){n.d(t,{Kp:()=>planReview,O6:()=>commitmentsOf,Yv:()=>d})
var s=n(47625)
var i=n(58284)
var a=n(67213)
var r=n(49438)
var o=n(84040)
var c=n(41475)
const d=["keep","iterate","kill"]
function commitmentsOf(e,{subject:t}){const n=e.read((0,s.jW)(e.config,"prd",t))
const[i=null,a=null,r=null,o=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>n&&(0,s.vM)(n,e))
return{metric:i,baseline:a,target:r,kill_criteria:o}}function planReview(e,t,{value:n,decision:s,criteriaMet:d=false,reason:h,next:l}){const u=e.feature(t)
if(!u.isFinished)throw new r.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(d&&s!=="kill"&&h===void 0)throw new r.yo(`the kill criteria are met, so to ${s} needs a reason. Add --reason.`)
const p=(0,i.vE)(Date.now())
const f=l===void 0?void 0:(0,i.h2)(l)?.day
if(l!==void 0&&(f??"")<=p.slice(0,10))throw new r.yo(`${(0,o.hD)(l)} is no day in the future. Write it as YYYY-MM-DD.`)
const m=commitmentsOf(e,u)
const v={timestamp:p,...m,value:n,kill_criteria_met:d,decision:s,reason:h,next_review:f,by:e.actor()}
const w=`${m.metric??"The metric"} is ${n}: ${s}.${h===void 0?"":` ${h}`}`
return(0,c.Rn)(e,u,new a.q(u.file.bytes).add(["reviews"],v),{eventType:"launch_review",summary:w})}})}
