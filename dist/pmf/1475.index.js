"use strict"
exports.id=1475
exports.ids=[1475]
exports.modules={50196:(function(t,e,s){s.d(e,{J:()=>l,Z:()=>d})
var r=s(28395)
var n=s(19983)
const i=r.cl6(r.YjP())
const a=r.cl6(r.aig())
const o=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:i})]))
const h=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:i})
const d=r.cl6(r.Ikc({status:i}))
const l=r.Ikc({name:(0,n.WY)("The feature's folder name.",i),feature:(0,n.WY)("Another spelling of name.",i),feature_name:(0,n.WY)("Another spelling of name.",i),work_type:(0,n.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,n.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,n.WY)("When the work began, in ISO 8601.",i),created_at:(0,n.WY)("Another spelling of created.",i),phases:(0,n.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(h),r.Ikc({task_list:r.cl6(r.YOg(h))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:a,phases:r.cl6(r.Ikc({}))})),complexity:(0,n.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:o}))),cache_hits:(0,n.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,n.WY)("Why the feature finished without a cache entry.",i),case_study:(0,n.WY)("The path of the feature's case study.",c),parent_case_study:(0,n.WY)("The path of a study that covers this feature too.",c),paused:(0,n.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,n.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,n.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,n.WY)("The file that a refactor produced.",i),partial_ship:(0,n.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,n.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})}),67213:(function(t,e,s){s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=s(99547)
var n=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#s
#r
#n={start:1/0,end:1/0}
#i=true
#a
constructor(t){({text:this.#t,encoding:this.#e}=(0,n.D4)(t))
this.#a=this.#t.length
this.#s=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,n.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#n.start,this.#a)
const e=Math.min(this.#n.end,this.#a-t)
return{start:t,end:this.#a-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:s,rest:r}=this.#o(t)
const[n,...i]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(n!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(i),String(n))
return this.#h(s,nest(r))}add(t,e,s=1/0){const{node:r,rest:n}=this.#o(t)
return n.length===0&&r.type==="array"&&r.children?.length?this.#c(r,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:r}=this.#o(t)
const n=r.length===0?s.parent?.children?.[0]:void 0
return n?this.#h(n,e):this}remove(t){const{node:e,rest:s}=this.#o(t)
const r=e.parent?.type==="property"?e.parent:e
const n=r.parent
if(s.length>0||!n?.children)return this
const i=n.children.indexOf(r)
const[a,o]=[n.children[i-1],n.children[i+1]]
if(o)return this.#d(r.offset,o.offset,"")
return a?this.#d(endOf(a),endOf(r),""):this.#d(n.offset+1,endOf(n)-1,"")}#o(t){let e=(0,r.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,r]of t.entries()){const n=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!n)return{node:e,rest:t.slice(s)}
e=n}return{node:e,rest:[]}}#h(t,e){const{parent:s}=t
const r=s?.type==="array"&&!/[\r\n]/.test(this.#t.slice(s.offset,endOf(s)))
return this.#d(t.offset,endOf(t),r?JSON.stringify(e):this.#l(e,this.#u(t.offset)))}#c({children:t=[]},e,s,r){const n=t[e]??t.at(-1)
if(!n)return this
const i=this.#t.slice(0,n.offset)
const a=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(a)
const c=this.#u(n.offset)
const h=`${r===void 0?"":`${JSON.stringify(r)}: `}${o?this.#l(s,c):JSON.stringify(s)}`
const d=o?`,${this.#s}${c}`:", "
return e<t.length?this.#d(n.offset,n.offset,h+d,r===void 0):this.#d(endOf(n),endOf(n),d+h,r===void 0)}#u(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#l(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#s+e)}#d(t,e,s,r=false){this.#i&&=r
this.#n={start:Math.min(this.#n.start,t),end:Math.min(this.#n.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+s+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),63856:(function(t,e,s){s.d(e,{k:()=>withLock})
var r=s(73024)
var n=s(48161)
var i=s(76760)
var a=s(83648)
var o=s(28395)
var c=s(43759)
var h=s(21313)
var d=s(49438)
var l=s(84040)
var u=s(49616)
var f=s(80803)
const p=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const v=2e3
const y=o.Ikc({host:o.YjP(),pid:o.Whr().check(c.NC())})
const say=t=>void process.stderr.write(`pmf: ${(0,h.pj)(t)}\n`)
function hasEnded(t){try{return!process.kill(t,0)}catch(t){return(0,d.$N)(t)==="ESRCH"}}function clearIfAbandoned(t,e){const s=(0,f.x)(e,y)
if(s?.host!==(0,n.hostname)()||!hasEnded(s.pid))return
try{(0,r.renameSync)(e,`${e}.ended`);(0,r.rmSync)(t,{recursive:true,force:true})}catch(t){if((0,d.$N)(t)!=="ENOENT")throw t}}async function withLock(t,e){const[s,o]=[t.writersPath("lock"),t.writersPath("owner")];(0,r.mkdirSync)((0,i.dirname)(s),{recursive:true})
clearIfAbandoned(s,o)
const c=setTimeout(say,v,`waiting for another pmf that is writing to ${t.root}.`)
const h=await(0,a.lock)(t.root,{lockfilePath:s,stale:p,retries:m}).catch(e=>{throw(0,d.$N)(e)==="ELOCKED"?new d.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e}).finally(()=>{clearTimeout(c)});(0,f.a)(o,{host:(0,n.hostname)(),pid:process.pid})
try{return await(0,u.u)(t,e,t=>{say(`an earlier command was cut short, so its change to ${(0,l.KE)(t,"and")} was undone.`)})}finally{(0,r.rmSync)(o,{force:true})
await h()}}}),41475:(function(t,e,s){s.d(e,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var r=s(94343)
var n=s(58284)
var i=s(67213)
var a=s(93718)
var o=s(49438)
var c=s(12935)
var h=s(84040)
var d=s(28395)
var l=s(65478)
var u=s(29175)
const f=864e5
const p=d.Ikc({updated_at:d.lqM(d.L5J()),current_phase:d.lqM(d.L5J()),events:d.cl6(d.YOg(d.L5J()))})
function eventOf({eventType:t,phase:e,summary:s,artifacts:r=[],metrics:i={},actor:a,status:o="recorded",retroactiveReason:c,cacheHit:h},d){return{timestamp:(0,n.vE)(d),event_type:t,phase:e??null,summary:s,artifacts:r,metrics:i,actor:a,status:o,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:h&&{...h,skill:h.skill??null}}}function logWith(t,e,s,o){const c={...s,actor:s.actor??t.actor()}
const h=t.log(e)
const d=(0,r.Q2)(t.config,e)
const l=(0,n.vE)(Date.now())
if(!h)return new Map([[d,(0,i.y)({version:"1.0",feature:e,started_at:s.timestamp,updated_at:l,events:[c]})]])
const u=(0,a.C)(h,p)
const f=new i.q(h.bytes).add(["events"],c)
if(u.updated_at!==void 0)f.set(["updated_at"],l)
if(u.current_phase!==void 0&&o!==void 0)f.set(["current_phase"],o)
return new Map([[d,f.bytes]])}function withEvent(t,e,s,r){const n=eventOf({phase:e.writtenPhase?.text,...r},Date.now())
return{writes:new Map([...logWith(t,e.subject,n),[e.path,s.bytes]])}}function momentFor(t,e,s,r){const i=s===void 0?Date.now():(0,n.aQ)(s)
if(i===void 0)throw new o.yo(`${(0,h.hD)(s??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const d=Date.now()+f
if(i>d)throw new o.yo(`${(0,n.vE)(i)} is in the future. Give the time at which it happened.`)
const l=t.log(e)
const u=(l&&(0,a.C)(l,p).events)??[]
const m=u.map(t=>(0,n.aQ)((0,c.eB)(t).timestamp)??0)
const v=m.reduce((t,e)=>e>d?t:Math.max(t,e),0)
if(Math.floor(i/1e3)>=Math.floor(v/1e3)||r)return i
throw new o.yo(`${(0,n.vE)(i)} is before the log's last event, at ${(0,n.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(t,e,s,r){const n=!s.cacheHit&&!t.featureNames().includes(e)&&t.log((0,u.r)(e,"a feature"))!==void 0
const a=n?void 0:t.feature(e)
const o=a?.phases.some(({key:t})=>t===s.phase)
if(s.phase!==void 0&&a&&!o)(0,l.h)(s.phase,t.config)
const h=s.phase??a?.writtenPhase?.text
const d=eventOf({...s,phase:h,actor:s.actor??t.actor()},momentFor(t,e,r,s.retroactiveReason!==void 0))
const f=new Map(logWith(t,e,d))
if(s.cacheHit&&a){const t={timestamp:d.timestamp,...(0,c.eB)(d.cache_hit),event_type:s.eventType,phase:d.phase}
f.set(a.path,new i.q(a.file.bytes).add(["cache_hits"],t).bytes)}return{writes:f,event:d}}function planCacheHit(t,e,s){const r=s.type==="miss"
const n=r?`Nothing cached for ${s.key}.`:`Reused ${s.key} from ${s.level}.`
return planEntry(t,e,{eventType:r?"cache_miss":"cache_hit",summary:n,cacheHit:s})}}),65478:(function(t,e,s){s.d(e,{h:()=>requirePhase,o:()=>spellingIn})
var r=s(93547)
var n=s(42271)
var i=s(49438)
var a=s(84040)
const o=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(t,e){const s=(0,r.T)(e)
if(s.knows(t))return s.standardName(t)
throw new i.yo(`${(0,a.hD)(t)} is no phase.${(0,a.au)(t,s.standard)||` Use ${(0,a.KE)(s.standard)}.`}`)}function spellingIn(t,e){const s=[...t.phases,...t.timedPhases]
const r=[t.writtenPhase?.text??"",...s.map(({key:t})=>t)].map(n.AU)
const i=[...o.values()].some(t=>r.includes(t))
return s.find(t=>t.phase===e)?.key??(i?o.get(e):void 0)??e}}),29175:(function(t,e,s){s.d(e,{p:()=>RecordStore,r:()=>requireName})
var r=s(73024)
var n=s(76760)
var i=s(22345)
var a=s(94343)
var o=s(93547)
var c=s(50196)
var h=s(87724)
var d=s(1861)
var l=s(47275)
var u=s(93718)
var f=s(83218)
var p=s(43977)
var m=s(63856)
var v=s(87184)
var y=s(49438)
var g=s(875)
var w=s(84040)
var _=s(33867)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new y.yo(`${(0,w.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,g.RZ)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,f.Fr)(t.repository,t.configFile))}static withDefaults(t){return new RecordStore(t,h.PV)}get repository(){return this.options.repository}async project(){return d.M.of(await this.repository.workingTree(),this.config)}read(t){return(0,v.S)(this.repository,t)}modifiedAt(t){return(0,r.statSync)((0,p.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,p.x)(this.repository,t)
return(0,r.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,r.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(t=>(0,r.existsSync)((0,n.join)(this.repository.root,(0,a.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const s=e.includes(t)?this.read((0,a.BQ)(this.config,t)):void 0
if(!s){requireName(t,"a feature")
throw new y.yo(`there is no feature ${(0,w.hD)(t)} in ${(0,o.S)(this.config).paths.features}.${(0,w.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,u.C)(s,c.J)
return new i.Xj(s,(0,l.Z)(s).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,a.BQ)(this.config,t))
const s=e&&(0,l.Z)(e).data
return e&&s?new i.Xj(e,s,this.config):[]})}log(t){return this.read((0,a.Q2)(this.config,t))}#f(t){const e=t.length>0?this.repository.checkout?.git:void 0
const s=e?.records(["ls-files","-z","-t","--",...t.map(_.eu)]).find(t=>t.startsWith("S "))
if(s!==void 0)throw new y.yo(`git has ${s.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(t){return(0,m.k)(this.repository,async()=>{const e=await t()
this.#f([...e.writes.keys()].filter(t=>!this.read(t)));(0,v.o)(this.repository,e.writes)
return e})}}})}
