"use strict"
exports.id=2039
exports.ids=[2039]
exports.modules={20485:(function(t,e,s){s.d(e,{$:()=>withRecordStore})
var n=s(29175)
var r=s(23732)
var i=s(90832)
const a=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,s){try{await s(await n.p.open(t.runOptions(e,a)))}catch(t){if(!(t instanceof r.P))throw t
const s=t.reasons.map(({code:t,message:e,hint:s})=>({code:t,message:e,hint:o[t]??s}))
process.exitCode=1
if(e.json)(0,i.Q2)({refused:true,findings:s});(0,i.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:t,message:e,hint:n}of s)(0,i.Vg)(`  ${t}: ${e}. ${n}`)}}}),50196:(function(t,e,s){s.d(e,{J:()=>u,Z:()=>d})
var n=s(28395)
var r=s(19983)
const i=n.cl6(n.YjP())
const a=n.cl6(n.aig())
const o=n.cl6(n.YOg(n.L5J()))
const c=n.cl6(n.KCZ([n.YjP(),n.Ikc({case_study_path:i})]))
const h=n.Ikc({id:n.cl6(n.KCZ([n.YjP(),n.aig()])),status:i})
const d=n.cl6(n.Ikc({status:i}))
const u=n.Ikc({name:(0,r.WY)("The feature's folder name.",i),feature:(0,r.WY)("Another spelling of name.",i),feature_name:(0,r.WY)("Another spelling of name.",i),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,r.WY)("When the work began, in ISO 8601.",i),created_at:(0,r.WY)("Another spelling of created.",i),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",n.cl6(n.Ikc({}))),tasks:n.cl6(n.KCZ([n.YOg(h),n.Ikc({task_list:n.cl6(n.YOg(h))})])),timing:n.cl6(n.Ikc({total_wall_time_minutes:a,phases:n.cl6(n.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",n.cl6(n.Ikc({factors_applied:o}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",i),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",n.lqM(n.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",n.lqM(n.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,r.WY)("The file that a refactor produced.",i),partial_ship:(0,r.WY)("True while only a part has shipped.",n.cl6(n.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})}),33506:(function(t,e,s){s.d(e,{k:()=>pathMatcher})
var n=s(98016)
var r=s.n(n)
var i=s(49341)
function pathMatcher(t){const e=t.map(t=>(0,i.ON)(t)??t)
const s=e.filter(t=>/[*?[{]/.test(t))
const n=s.length>0?r()(s,{dot:true,noextglob:true}):void 0
const a=new Set(e)
const isListed=t=>a.has(t)||t!==""&&isListed((0,i.yS)(t))
return t=>isListed(t)||n?.(t)===true}}),67213:(function(t,e,s){s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var r=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#s
#n
#r={start:1/0,end:1/0}
#i=true
#a
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#a=this.#t.length
this.#s=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#a)
const e=Math.min(this.#r.end,this.#a-t)
return{start:t,end:this.#a-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:s,rest:n}=this.#o(t)
const[r,...i]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(i),String(r))
return this.#h(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:r}=this.#o(t)
return r.length===0&&n.type==="array"&&n.children?.length?this.#c(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#o(t)
const r=n.length===0?s.parent?.children?.[0]:void 0
return r?this.#h(r,e):this}remove(t){const{node:e,rest:s}=this.#o(t)
const n=e.parent?.type==="property"?e.parent:e
const r=n.parent
if(s.length>0||!r?.children)return this
const i=r.children.indexOf(n)
const[a,o]=[r.children[i-1],r.children[i+1]]
if(o)return this.#d(n.offset,o.offset,"")
return a?this.#d(endOf(a),endOf(n),""):this.#d(r.offset+1,endOf(r)-1,"")}#o(t){let e=(0,n.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const r=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!r)return{node:e,rest:t.slice(s)}
e=r}return{node:e,rest:[]}}#h(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#t.slice(s.offset,endOf(s)))
return this.#d(t.offset,endOf(t),n?JSON.stringify(e):this.#u(e,this.#f(t.offset)))}#c({children:t=[]},e,s,n){const r=t[e]??t.at(-1)
if(!r)return this
const i=this.#t.slice(0,r.offset)
const a=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(a)
const c=this.#f(r.offset)
const h=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#u(s,c):JSON.stringify(s)}`
const d=o?`,${this.#s}${c}`:", "
return e<t.length?this.#d(r.offset,r.offset,h+d,n===void 0):this.#d(endOf(r),endOf(r),d+h,n===void 0)}#f(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#u(t,e){return JSON.stringify(t,null,this.#n).replaceAll("\n",this.#s+e)}#d(t,e,s,n=false){this.#i&&=n
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+s+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),63856:(function(t,e,s){s.d(e,{k:()=>withLock})
var n=s(73024)
var r=s(48161)
var i=s(76760)
var a=s(83648)
var o=s(49438)
var c=s(78473)
const h=2e4
const d={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(t,e){const s=`${(0,c.BC)(t.root)}.lock`
const u=t.privatePath(s)??(0,i.join)((0,r.tmpdir)(),`pmf-${s}`);(0,n.mkdirSync)((0,i.dirname)(u),{recursive:true})
const f=await(0,a.lock)(t.root,{lockfilePath:u,stale:h,retries:d}).catch(e=>{throw(0,o.$N)(e)==="ELOCKED"?new o.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e})
try{return await e()}finally{await f()}}}),5839:(function(t,e,s){s.d(e,{b:()=>activeFeature,c:()=>h})
var n=s(58284)
var r=s(47275)
var i=s(49341)
var a=s(49438)
var o=s(12935)
var c=s(44100)
const h=".claude/active-feature"
function activeFeature(t){const e=t.features().filter(t=>!t.hasEnded)
const s=[t.read(h)?.text.trim(),(0,i.Vb)(t.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const d=s.find(t=>e.some(({subject:e})=>e===t))
if(d!==void 0)return d
const u=e.map(e=>{const s=t.log(e.subject)
const i=(0,n.aQ)((0,o.eB)((0,o.DD)(s&&(0,r.Z)(s).data?.events).at(-1)).timestamp)
return{name:e.subject,time:Math.max(i??0,(0,c.R)(e)??0),changed:t.modifiedAt(e.path)}})
const f=u.sort((t,e)=>e.time-t.time||e.changed-t.changed)[0]?.name
if(f===void 0)throw new a.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return f}}),76524:(function(t,e,s){s.d(e,{T:()=>r,p:()=>n})
const n=["L1","L2","L3"]
const r=["exact","adapted","miss"]}),41475:(function(t,e,s){s.d(e,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var n=s(94343)
var r=s(58284)
var i=s(67213)
var a=s(93718)
var o=s(49438)
var c=s(12935)
var h=s(84040)
var d=s(28395)
var u=s(65478)
var f=s(29175)
const p=864e5
const l=d.Ikc({updated_at:d.lqM(d.L5J()),current_phase:d.lqM(d.L5J()),events:d.cl6(d.YOg(d.L5J()))})
function eventOf({eventType:t,phase:e,summary:s,artifacts:n=[],metrics:i={},actor:a,status:o="recorded",retroactiveReason:c,cacheHit:h},d){return{timestamp:(0,r.vE)(d),event_type:t,phase:e??null,summary:s,artifacts:n,metrics:i,actor:a,status:o,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:h&&{...h,skill:h.skill??null}}}function logWith(t,e,s,o){const c={...s,actor:s.actor??t.actor()}
const h=t.log(e)
const d=(0,n.Q2)(t.config,e)
const u=(0,r.vE)(Date.now())
if(!h)return new Map([[d,(0,i.y)({version:"1.0",feature:e,started_at:s.timestamp,updated_at:u,events:[c]})]])
const f=(0,a.C)(h,l)
const p=new i.q(h.bytes).add(["events"],c)
if(f.updated_at!==void 0)p.set(["updated_at"],u)
if(f.current_phase!==void 0&&o!==void 0)p.set(["current_phase"],o)
return new Map([[d,p.bytes]])}function withEvent(t,e,s,n){const r=eventOf({phase:e.writtenPhase?.text,...n},Date.now())
return{writes:new Map([...logWith(t,e.subject,r),[e.path,s.bytes]])}}function momentFor(t,e,s,n){const i=s===void 0?Date.now():(0,r.aQ)(s)
if(i===void 0)throw new o.yo(`${(0,h.hD)(s??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const d=Date.now()+p
if(i>d)throw new o.yo(`${(0,r.vE)(i)} is in the future. Give the time at which it happened.`)
const u=t.log(e)
const f=(u&&(0,a.C)(u,l).events)??[]
const m=f.map(t=>(0,r.aQ)((0,c.eB)(t).timestamp)??0)
const v=m.reduce((t,e)=>e>d?t:Math.max(t,e),0)
if(Math.floor(i/1e3)>=Math.floor(v/1e3)||n)return i
throw new o.yo(`${(0,r.vE)(i)} is before the log's last event, at ${(0,r.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(t,e,s,n){const r=!s.cacheHit&&!t.featureNames().includes(e)&&t.log((0,f.r)(e,"a feature"))!==void 0
const a=r?void 0:t.feature(e)
const o=a?.phases.some(({key:t})=>t===s.phase)
if(s.phase!==void 0&&a&&!o)(0,u.h)(s.phase,t.config)
const h=s.phase??a?.writtenPhase?.text
const d=eventOf({...s,phase:h,actor:s.actor??t.actor()},momentFor(t,e,n,s.retroactiveReason!==void 0))
const p=new Map(logWith(t,e,d))
if(s.cacheHit&&a){const t={timestamp:d.timestamp,...(0,c.eB)(d.cache_hit),event_type:s.eventType,phase:d.phase}
p.set(a.path,new i.q(a.file.bytes).add(["cache_hits"],t).bytes)}return{writes:p,event:d}}function planCacheHit(t,e,s){const n=s.type==="miss"
const r=n?`Nothing cached for ${s.key}.`:`Reused ${s.key} from ${s.level}.`
return planEntry(t,e,{eventType:n?"cache_miss":"cache_hit",summary:r,cacheHit:s})}}),65478:(function(t,e,s){s.d(e,{h:()=>requirePhase,o:()=>spellingIn})
var n=s(93547)
var r=s(42271)
var i=s(49438)
var a=s(84040)
const o=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(t,e){const s=(0,n.T)(e)
if(s.knows(t))return s.standardName(t)
throw new i.yo(`${(0,a.hD)(t)} is no phase.${(0,a.au)(t,s.standard)||` Use ${(0,a.KE)(s.standard)}.`}`)}function spellingIn(t,e){const s=[...t.phases,...t.timedPhases]
const n=[t.writtenPhase?.text??"",...s.map(({key:t})=>t)].map(r.AU)
const i=[...o.values()].some(t=>n.includes(t))
return s.find(t=>t.phase===e)?.key??(i?o.get(e):void 0)??e}}),29175:(function(t,e,s){s.d(e,{p:()=>RecordStore,r:()=>requireName})
var n=s(73024)
var r=s(76760)
var i=s(22345)
var a=s(94343)
var o=s(93547)
var c=s(50196)
var h=s(87724)
var d=s(1861)
var u=s(47275)
var f=s(93718)
var p=s(83218)
var l=s(43977)
var m=s(63856)
var v=s(87184)
var y=s(49438)
var g=s(875)
var w=s(84040)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new y.yo(`${(0,w.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,g.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,p.Fr)(t.repository,t.configFile))}static withDefaults(t){return new RecordStore(t,h.PV)}get repository(){return this.options.repository}async project(){return d.M.of(await this.repository.workingTree(),this.config)}read(t){return(0,v.S)(this.repository,t)}modifiedAt(t){return(0,n.statSync)((0,l.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,l.x)(this.repository,t)
return(0,n.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,n.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(t=>(0,n.existsSync)((0,r.join)(this.repository.root,(0,a.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const s=e.includes(t)?this.read((0,a.BQ)(this.config,t)):void 0
if(!s){requireName(t,"a feature")
throw new y.yo(`there is no feature ${(0,w.hD)(t)} in ${(0,o.S)(this.config).paths.features}.${(0,w.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(s,c.J)
return new i.Xj(s,(0,u.Z)(s).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,a.BQ)(this.config,t))
const s=e&&(0,u.Z)(e).data
return e&&s?new i.Xj(e,s,this.config):[]})}log(t){return this.read((0,a.Q2)(this.config,t))}change(t){return(0,m.k)(this.repository,async()=>{const e=await t();(0,v.o)(this.repository,e.writes)
return e})}}}),23732:(function(t,e,s){s.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(t){super(t.map(({message:t})=>t).join("; "))
this.reasons=t}}})}
