"use strict"
exports.id=6780
exports.ids=[6780]
exports.modules={22345:(function(t,e,s){s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>u})
var r=s(58284)
var a=s(47275)
var n=s(49341)
var i=s(12935)
var o=s(93547)
var c=s(42271)
const h=["case_study","parent_case_study","case_study_path","case_study_link"]
const d=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const u="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#t
#e
#s
constructor(t,e,s){this.file=t
this.data=e
this.config=s
this.path=t.path
this.subject=(0,n.Vb)((0,n.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,a.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get hasLeftImplement(){const t=this.phases.find(({phase:t})=>t==="implement")?.status??""
return this.phase!=="implement"&&c.H9.has(t)}get pause(){const{paused:t}=this.data
const e=(0,i.Gv)(t)?t:this.data
const s=(0,i.Gv)(t)?!(0,i.Im)(t)&&(0,i.Im)(t.lifted_at??t.resumed_at):(0,i.tB)(t)===true
return s&&!this.hasEnded?{since:(0,r.aQ)(e.paused_at??e.at),reason:(0,i.e1)(e.paused_reason??(0,i.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,r.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#r(this.data.phases)}get timedPhases(){return this.#s??=this.#r((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#a()}#a(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,i.Gv)(e))return[]
const r=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:r,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return h.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==u}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#r(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const s=(0,i.eB)(e)
const r=(0,i.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:r&&(0,c.AU)(r),data:s}})}}function startOf({data:t}){return(0,r.aQ)(t.started_at)}function endOf({data:t}){return(0,r.aQ)(t.ended_at)??(0,r.aQ)(t.completed_at)}}),94343:(function(t,e,s){s.d(e,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var r=s(49341)
var a=s(93547)
const n={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,r.uJ)((0,a.S)(t).paths.shared,n[e])}function sharedPaths(t){return Object.values(n).map(e=>(0,r.uJ)((0,a.S)(t).paths.shared,e))}function statePath(t,e){return(0,r.uJ)((0,a.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,r.uJ)((0,a.S)(t).paths.logs,`${e}.log.json`)}function recordFolders(t){const{features:e,logs:s}=(0,a.S)(t).paths
return[e,s]}}),50196:(function(t,e,s){s.d(e,{J:()=>u,Z:()=>d})
var r=s(28395)
var a=s(19983)
const n=r.cl6(r.YjP())
const i=r.cl6(r.aig())
const o=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:n})]))
const h=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:n})
const d=r.cl6(r.Ikc({status:n}))
const u=r.Ikc({name:(0,a.WY)("The feature's folder name.",n),feature:(0,a.WY)("Another spelling of name.",n),feature_name:(0,a.WY)("Another spelling of name.",n),work_type:(0,a.WY)("feature, enhancement, fix, chore, refactor or framework.",n),current_phase:(0,a.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",n),created:(0,a.WY)("When the work began, in ISO 8601.",n),created_at:(0,a.WY)("Another spelling of created.",n),phases:(0,a.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(h),r.Ikc({task_list:r.cl6(r.YOg(h))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:i,phases:r.cl6(r.Ikc({}))})),complexity:(0,a.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:o}))),cache_hits:(0,a.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,a.WY)("Why the feature finished without a cache entry.",n),case_study:(0,a.WY)("The path of the feature's case study.",c),parent_case_study:(0,a.WY)("The path of a study that covers this feature too.",c),paused:(0,a.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,a.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,a.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",n),v2_file_path:(0,a.WY)("The file that a refactor produced.",n),partial_ship:(0,a.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,a.WY)("The repository of phases.merge.pr_number, when that is not this one.",n)})}),1861:(function(t,e,s){s.d(e,{M:()=>Project})
var r=s(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#n=(0,r.ph)(t=>(0,r.ph)(e=>new Project(e,t)))
static of(t,e){return Project.#n(e)(t)}}}),95737:(function(t,e,s){s.d(e,{d:()=>a,o:()=>r})
const r=["error","warning","advisory"]
const a=["error","warning","never"]}),10995:(function(t,e,s){s.d(e,{J:()=>parseAsMeant})
var r=s(12935)
function meaningOf(t,e){const s=t.trim().toLowerCase()
if(e.code==="invalid_value")return e.values.find(t=>String(t).toLowerCase()===s)
if(e.code!=="invalid_type")return
return e.expected==="number"?(0,r.i)(t):e.expected==="boolean"?(0,r.tB)(t):void 0}function mend(t,e,s=[]){for(const a of e){const e=[...s,...a.path]
if(a.code==="invalid_union")mend(t,a.errors.flat(),e)
const[n,i]=[(0,r.fK)(t,e.slice(0,-1)),(0,r.fK)(t,e)]
const o=typeof i==="string"?meaningOf(i,a):void 0
if(o!==void 0&&typeof n==="object"&&n!==null)Reflect.set(n,e.at(-1)??"",o)}}function parseAsMeant(t,e){const s=t.safeParse(e).error?.issues
if(!s)return{meant:e,issues:[]}
const r=structuredClone(e)
mend(r,s)
return{meant:r,issues:t.safeParse(r).error?.issues??[]}}}),93718:(function(t,e,s){s.d(e,{C:()=>readStored,X:()=>tryStored})
var r=s(49438)
var a=s(10995)
var n=s(47275)
var i=s(19983)
function tryStored(t,e){const{data:s,fault:r}=(0,n.Z)(t)
if(r)return{why:`${t.path}:${r.at.line()}: ${r.message}`}
const o=e.safeParse((0,a.J)(e,s).meant)
if(o.success)return{data:o.data}
const[{path:c,message:h}={path:[],message:"it has the wrong shape"}]=(0,i._u)(o.error.issues,s)
return{why:`${t.path}:${(0,n.q)(t,c).line()}: ${h}`}}function readStored(t,e){const s=tryStored(t,e)
if("why"in s)throw new r.yo(`${s.why}. The file was left as it is: mend it, or restore it from git.`)
return s.data}}),63856:(function(t,e,s){s.d(e,{k:()=>withLock})
var r=s(73024)
var a=s(48161)
var n=s(76760)
var i=s(83648)
var o=s(28395)
var c=s(43759)
var h=s(21313)
var d=s(49438)
var u=s(84040)
var f=s(49616)
var p=s(80803)
const l=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const y=2e3
const g=o.Ikc({host:o.YjP(),pid:o.Whr().check(c.NC())})
const say=t=>void process.stderr.write(`pmf: ${(0,h.pj)(t)}\n`)
function hasEnded(t){try{return!process.kill(t,0)}catch(t){return(0,d.$N)(t)==="ESRCH"}}function clearIfAbandoned(t,e){const s=(0,p.x)(e,g)
if(s?.host!==(0,a.hostname)()||!hasEnded(s.pid))return
try{(0,r.renameSync)(e,`${e}.ended`);(0,r.rmSync)(t,{recursive:true,force:true})}catch(t){if((0,d.$N)(t)!=="ENOENT")throw t}}async function withLock(t,e){const[s,o]=[t.writersPath("lock"),t.writersPath("owner")];(0,r.mkdirSync)((0,n.dirname)(s),{recursive:true})
clearIfAbandoned(s,o)
const c=setTimeout(say,y,`waiting for another pmf that is writing to ${t.root}.`)
const h=await(0,i.lock)(t.root,{lockfilePath:s,stale:l,retries:m}).catch(e=>{throw(0,d.$N)(e)==="ELOCKED"?new d.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e}).finally(()=>{clearTimeout(c)});(0,p.a)(o,{host:(0,a.hostname)(),pid:process.pid})
try{return await(0,f.u)(t,e,t=>{say(`an earlier command was cut short, so its change to ${(0,u.KE)(t,"and")} was undone.`)})}finally{(0,r.rmSync)(o,{force:true})
await h()}}}),46202:(function(t,e,s){s.d(e,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>o,wt:()=>treeOfNames})
var r=s(41825)
var a=s(37319)
var n=s(78473)
var i=s(73628)
function treeOfNames(t){const e=new Map
for(const s of t)e.set(s,{kind:"file"})
return new i.PH({entries:e,read:t=>a.sC.unreadable(t,"does not exist")})}const o=treeOfNames([])
function overlay(t,e){const s=new Map(t.source.entries)
for(const[t,r]of e)s.set(t,{...s.get(t),kind:"file",id:(0,n.zA)(r)})
return new i.PH({entries:s,isIndex:t.source.isIndex,preload:e=>t.source.preload?.(e),storedIdOf:t.source.storedIdOf,search:async(s,r)=>{const a=r.filter(t=>!e.has(t))
const{candidates:n=a,lacking:i=[]}=await(t.source.search?.(s,a))??{}
return{candidates:[...r.filter(t=>e.has(t)),...n],lacking:i}},read:s=>{const n=e.get(s)
if(!n)return t.source.read(s)
return n.length>r.gZ?a.sC.unreadable(s,r.PH):new a.sC(s,n)}})}function withUnreadable(t,e,s){const{source:r}=t
const n=t.realPath(e)
return new i.PH({...r,read:t=>t===n?a.sC.unreadable(t,s):r.read(t)})}}),29175:(function(t,e,s){s.d(e,{p:()=>RecordStore,r:()=>requireName})
var r=s(73024)
var a=s(76760)
var n=s(22345)
var i=s(94343)
var o=s(93547)
var c=s(50196)
var h=s(87724)
var d=s(1861)
var u=s(47275)
var f=s(93718)
var p=s(83218)
var l=s(43977)
var m=s(63856)
var y=s(87184)
var g=s(49438)
var w=s(875)
var _=s(84040)
var v=s(33867)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new g.yo(`${(0,_.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,w.RZ)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,p.Fr)(t.repository,t.configFile))}static withDefaults(t){return new RecordStore(t,h.PV)}get repository(){return this.options.repository}async project(){return d.M.of(await this.repository.workingTree(),this.config)}read(t){return(0,y.S)(this.repository,t)}modifiedAt(t){return(0,r.statSync)((0,l.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,l.x)(this.repository,t)
return(0,r.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,r.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(t=>(0,r.existsSync)((0,a.join)(this.repository.root,(0,i.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const s=e.includes(t)?this.read((0,i.BQ)(this.config,t)):void 0
if(!s){requireName(t,"a feature")
throw new g.yo(`there is no feature ${(0,_.hD)(t)} in ${(0,o.S)(this.config).paths.features}.${(0,_.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(s,c.J)
return new n.Xj(s,(0,u.Z)(s).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,i.BQ)(this.config,t))
const s=e&&(0,u.Z)(e).data
return e&&s?new n.Xj(e,s,this.config):[]})}log(t){return this.read((0,i.Q2)(this.config,t))}#i(t){const e=t.length>0?this.repository.checkout?.git:void 0
const s=e?.records(["ls-files","-z","-t","--",...t.map(v.eu)]).find(t=>t.startsWith("S "))
if(s!==void 0)throw new g.yo(`git has ${s.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(t){return(0,m.k)(this.repository,async()=>{const e=await t()
this.#i([...e.writes.keys()].filter(t=>!this.read(t)));(0,y.o)(this.repository,e.writes)
return e})}}})}
