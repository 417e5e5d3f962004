"use strict"
exports.id=2633
exports.ids=[2633]
exports.modules={50196:(function(e,t,r){r.d(t,{J:()=>u,Z:()=>d})
var a=r(28395)
var s=r(19983)
const n=a.cl6(a.YjP())
const o=a.cl6(a.aig())
const i=a.cl6(a.YOg(a.L5J()))
const c=a.cl6(a.KCZ([a.YjP(),a.Ikc({case_study_path:n})]))
const h=a.Ikc({id:a.cl6(a.KCZ([a.YjP(),a.aig()])),status:n})
const d=a.cl6(a.Ikc({status:n}))
const u=a.Ikc({name:(0,s.WY)("The feature's folder name.",n),feature:(0,s.WY)("Another spelling of name.",n),feature_name:(0,s.WY)("Another spelling of name.",n),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",n),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",n),created:(0,s.WY)("When the work began, in ISO 8601.",n),created_at:(0,s.WY)("Another spelling of created.",n),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",a.cl6(a.Ikc({}))),tasks:a.cl6(a.KCZ([a.YOg(h),a.Ikc({task_list:a.cl6(a.YOg(h))})])),timing:a.cl6(a.Ikc({total_wall_time_minutes:o,phases:a.cl6(a.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",a.cl6(a.Ikc({factors_applied:i}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",n),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",a.lqM(a.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",a.lqM(a.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",n),v2_file_path:(0,s.WY)("The file that a refactor produced.",n),partial_ship:(0,s.WY)("True while only a part has shipped.",a.cl6(a.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",n)})}),63856:(function(e,t,r){r.d(t,{k:()=>withLock})
var a=r(73024)
var s=r(48161)
var n=r(76760)
var o=r(83648)
var i=r(28395)
var c=r(43759)
var h=r(21313)
var d=r(49438)
var u=r(84040)
var l=r(49616)
var p=r(80803)
const f=2e4
const v={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const m=2e3
const y=i.Ikc({host:i.YjP(),pid:i.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,h.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,d.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const r=(0,p.x)(t,y)
if(r?.host!==(0,s.hostname)()||!hasEnded(r.pid))return
try{(0,a.renameSync)(t,`${t}.ended`);(0,a.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,d.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[r,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,a.mkdirSync)((0,n.dirname)(r),{recursive:true})
clearIfAbandoned(r,i)
const c=setTimeout(say,m,`waiting for another pmf that is writing to ${e.root}.`)
const h=await(0,o.lock)(e.root,{lockfilePath:r,stale:f,retries:v}).catch(t=>{throw(0,d.$N)(t)==="ELOCKED"?new d.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,p.a)(i,{host:(0,s.hostname)(),pid:process.pid})
try{return await(0,l.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,u.KE)(e,"and")} was undone.`)})}finally{(0,a.rmSync)(i,{force:true})
await h()}}}),64392:(function(e,t,r){r.d(t,{b:()=>activeFeature})
var a=r(94343)
var s=r(58284)
var n=r(47275)
var o=r(49341)
var i=r(49438)
var c=r(12935)
var h=r(46569)
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const r=[e.read(a.cu)?.text.trim(),(0,o.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const d=r.find(e=>t.some(({subject:t})=>t===e))
if(d!==void 0)return d
const u=t.map(t=>{const r=e.log(t.subject)
const a=(0,s.aQ)((0,c.eB)((0,c.DD)(r&&(0,n.qF)(r).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(a??0,(0,h.R)(t)??0),changed:e.modifiedAt(t.path)}})
const l=u.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(l===void 0)throw new i.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return l}}),75700:(function(e,t,r){r.d(t,{p:()=>RecordStore,r:()=>requireName})
var a=r(22345)
var s=r(94343)
var n=r(93547)
var o=r(50196)
var i=r(87724)
var c=r(1861)
var h=r(47275)
var d=r(37319)
var u=r(93718)
var l=r(56527)
var p=r(83218)
var f=r(43977)
var v=r(63856)
var m=r(87184)
var y=r(49438)
var w=r(875)
var g=r(84040)
var k=r(33867)
var _=r(46202)
var W=r(73024)
var $=r(76760)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new y.yo(`${(0,g.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
pending
actor
presentCode
constructor(e,t,r=new Map,a=(0,w.RZ)(()=>e.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent"),s=(0,l.ag)({repository:e.repository,config:t})){this.options=e
this.config=t
this.pending=r
this.actor=a
this.presentCode=s}static async open(e){return new RecordStore(e,await(0,p.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,i.PV)}after(e){const t=new Map([...this.pending,...e])
return new RecordStore(this.options,this.config,t,this.actor,this.presentCode)}get repository(){return this.options.repository}async project(){const e=await this.repository.workingTree()
return c.M.of(this.pending.size>0?(0,_.Lw)(e,this.pending):e,this.config)}read(e){const t=this.pending.get(e)
return t?new d.sC(e,t):(0,m.S)(this.repository,e)}modifiedAt(e){return(0,W.statSync)((0,f.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,f.x)(this.repository,e)
return(0,W.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,W.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,n.S)(this.config).paths.features).filter(e=>(0,W.existsSync)((0,$.join)(this.repository.root,(0,s.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const r=t.includes(e)?this.read((0,s.BQ)(this.config,e)):void 0
if(!r){requireName(e,"a feature")
throw new y.yo(`there is no feature ${(0,g.hD)(e)} in ${(0,n.S)(this.config).paths.features}.${(0,g.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,u.C)(r,o.J)
return new a.Xj(r,(0,h.qF)(r).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,s.BQ)(this.config,e))
const r=t&&(0,h.qF)(t).data
return t&&r?new a.Xj(t,r,this.config):[]})}log(e){return this.read((0,s.Q2)(this.config,e))}#e(e){const t=e.length>0?this.repository.checkout?.git:void 0
const r=t?.records(["ls-files","-z","-t","--",...e.map(k.eu)]).find(e=>e.startsWith("S "))
if(r!==void 0)throw new y.yo(`git has ${r.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,v.k)(this.repository,async()=>{const t=await e()
this.#e([...t.writes.keys()].filter(e=>!this.read(e)));(0,m.o)(this.repository,t.writes)
return t})}}}),60402:(function(e,t,r){r.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var a=r(93547)
var s=r(58284)
var n=r(47275)
var o=r(67213)
var i=r(49341)
var c=r(49438)
var h=r(78473)
var d=r(12935)
var u=r(75700)
const l={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,h.BC)(e.text)
function entryIn(e,t,r){const s=e.read((0,i.uJ)((0,a.S)(e.config).paths.cache,t,r))
if(!s)return[]
const{data:o,fault:c}=(0,n.qF)(s)
const h=Object.entries((0,d.eB)(o?.files)).find(([t,r])=>{const a=(0,i.ON)(t)
const s=a===void 0?void 0:e.read(a)
return!s||hashOf(s)!==r})
const u=t===l.L2?"L2":t===l.L3?"L3":"L1"
return[{key:(0,d.e1)(o?.key)??r.replace(/\.json$/,""),level:u,skill:u==="L1"?t:void 0,path:s.path,value:typeof o?.value==="string"?o.value:s.text,compressedView:(0,d.e1)(o?.compressed_view),stale:c?"it does not parse":h&&`${h[0]} has changed`}]}function cacheEntries(e,t){const r=(0,a.S)(e.config).paths.cache
const s=e.namesIn(r).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...s,l.L2,l.L3].flatMap(t=>e.namesIn((0,i.uJ)(r,t)).flatMap(r=>r.endsWith(".json")&&!r.startsWith("_")?entryIn(e,t,r):[]))}function lookUpEntry(e,t,r){const a=cacheEntries(e,r===void 0?[]:[r]).filter(e=>e.key===t)
return{hit:a.find(({stale:e})=>e===void 0),stale:a.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:r,level:d,skill:p,files:f}){if(d==="L1"&&p===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const v=d==="L1"?(0,u.r)(p??"","a skill"):l[d]
const m=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const y=(0,i.uJ)((0,a.S)(e.config).paths.cache,v,`${m===t?m:`${m||"entry"}-${(0,h.BC)(t).slice(0,8)}`}.json`)
const w=e.read(y)
if(w&&(0,n.qF)(w).data?.key!==t)throw new c.yo(`${y} ${(0,n.qF)(w).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const g=f.map(t=>{const r=e.read(t)
if(!r||r.unreadable)throw new c.yo(`${t} ${r?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(r)]})
return{path:y,writes:new Map([[y,(0,o.y)({key:t,level:d,skill:p,created:(0,s.vE)(Date.now()),files:Object.fromEntries(g),value:r})]])}}}),72633:(function(e,t,r){r.r(t)
r.d(t,{briefing:()=>briefing,recordCacheRead:()=>recordCacheRead})
var a=r(95360)
var s=r(93547)
var n=r(49341)
var o=r(21313)
var i=r(84040)
var c=r(73024)
var h=r(76760)
var d=r(64392)
var u=r(82046)
var l=r(75700)
var p=r(60402)
var f=r(46569)
const hasOpenFeature=e=>e.features().some(({hasEnded:e})=>!e)
async function briefing(e,t){const r=await l.p.open(e)
if(r.featureNames().length===0)return
const s=await r.project()
const n=hasOpenFeature(r)?r.feature((0,d.b)(r)):void 0
const c=(0,a.Y)(s,Date.now()).map(({feature:e})=>e)
const h=[...n?[`The active feature is ${n.subject}, in ${n.phase??"no phase"}. Next: ${(0,f.c)(n,s,r.presentCode).next_step??""}.`]:[],...c.length>0?[`A review after launch is due for ${(0,i.KE)(c,"and")}.`]:[]]
const u=h.map(e=>t((0,o.pj)((0,i.$Q)(e,500)))).join("\n")
return h.length>0?{hookSpecificOutput:{hookEventName:"SessionStart",additionalContext:u}}:void 0}async function recordCacheRead(e,{tool_name:t,tool_input:r,cwd:a}){if(t!=="Read"||r?.file_path===void 0)return
const o=await l.p.open(e)
const i=(0,n.ON)((0,h.relative)(o.repository.root,(0,c.realpathSync)((0,h.resolve)(a,r.file_path))))
if(i===void 0||!(0,n.FK)(i,(0,s.S)(o.config).paths.cache)||!hasOpenFeature(o))return
const f=(0,p.v2)(o).find(e=>e.path===i&&e.stale===void 0)
if(f)await o.change(()=>(0,u.D7)(o,(0,d.b)(o),{level:f.level,key:f.key,type:"exact",skill:f.skill}))}})}
