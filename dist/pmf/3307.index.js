"use strict"
exports.id=3307
exports.ids=[3307]
exports.modules={22345:(function(t,e,s){s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>u})
var a=s(58284)
var r=s(47275)
var i=s(49341)
var n=s(12935)
var o=s(93547)
var h=s(42271)
const c=["case_study","parent_case_study","case_study_path","case_study_link"]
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
this.subject=(0,i.Vb)((0,i.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,r.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,n.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===h.Wz}get hasEnded(){return this.isFinished||this.phase===h.gD}get hasLeftImplement(){const t=this.phases.find(({phase:t})=>t==="implement")?.status??""
return this.phase!=="implement"&&h.H9.has(t)}get pause(){const{paused:t}=this.data
const e=(0,n.Gv)(t)?t:this.data
const s=(0,n.Gv)(t)?!(0,n.Im)(t)&&(0,n.Im)(t.lifted_at??t.resumed_at):(0,n.tB)(t)===true
return s&&!this.hasEnded?{since:(0,a.aQ)(e.paused_at??e.at),reason:(0,n.e1)(e.paused_reason??(0,n.eB)(t).reason)}:void 0}get workType(){return(0,h.Fs)((0,n.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,a.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#a(this.data.phases)}get timedPhases(){return this.#s??=this.#a((0,n.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,n.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#r()}#r(){const t=this.taskListPath
return(0,n.DD)((0,n.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,n.Gv)(e))return[]
const a=typeof e.id==="number"?String(e.id):(0,n.e1)(e.id)??(0,n.e1)(e.title)??(0,n.e1)(e.name)??"without an id"
return{id:a,status:(0,h.AU)((0,n.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return c.flatMap(t=>{const e=(0,n.e1)(this.data[t])??(0,n.e1)((0,n.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,n.e1)(this.data.case_study_type)&&(0,h.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==u}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,n.i)((0,n.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,n.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#a(t){return Object.entries((0,n.eB)(t)).map(([t,e])=>{const s=(0,n.eB)(e)
const a=(0,n.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:a&&(0,h.AU)(a),data:s}})}}function startOf({data:t}){return(0,a.aQ)(t.started_at)}function endOf({data:t}){return(0,a.aQ)(t.ended_at)??(0,a.aQ)(t.completed_at)}}),3306:(function(t,e,s){s.d(e,{wK:()=>w,Wu:()=>createdIn,E_:()=>v,M$:()=>_,Z:()=>y})
var a=s(33506)
var r=s(47275)
var i=s(49341)
var n=s(875)
var o=s(12935)
var h=s(22345)
var c=s(94343)
var d=s(93547)
var u=s(55316)
var f=s(58284)
var l=s(91790)
const p=["date_written","date","date_created"]
const g=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const m=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#i=(0,n.RZ)(()=>{let t
for(const e of this.#n()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,l.E)(this.file)}get dateMarker(){return this.#i()}get date(){return this.dateMarker?.date}*#n(){const marker=(t,e)=>{const s=t.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,f.h2)(s),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const s=t?.data[e]
const a=typeof s==="number"?String(s):(0,o.e1)(s)
if(t&&a!==void 0)yield marker(a,t.at(e))}for(const t of[g,m])for(const s of e.text.matchAll(t))if(!(0,u.i3)(e,s.index))yield marker(s[1]??"",e.at(s.index))}}const v=(0,n.ph)(t=>(0,n.ph)(e=>{const{data:s}=(0,r.Z)(e)
return s&&new h.Xj(e,s,t)}))
const y=(0,n.ph)(t=>new Study(t))
class Records{featureNames=(0,n.RZ)(()=>{const t=(0,d.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const s=this.tree.ownPath(t)
return e.filter(t=>!this.tree.isListed((0,i.uJ)(s,t)))}const isLink=e=>this.tree.realPath((0,i.uJ)(t,e))!==(0,i.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,i.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,i.uJ)(t,e))||this.tree.hasFile((0,c.BQ)(this.config,e)))})
studyPaths=(0,n.RZ)(()=>{const{paths:t,exempt_studies:e}=(0,d.S)(this.config)
const s=(0,a.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const a=e.toLowerCase()
return(0,i.YH)(e)&&![a,a.slice(t.studies.length+1),(0,i.Vb)(a),(0,i.Vb)(a).replace(/x$/,"")].some(s)})})
logPaths=(0,n.RZ)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&v(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,c.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const _=(0,n.ph)(t=>new Records(t))
const createdIn=t=>(0,o.e1)((0,r.Z)(t).data?.created??(0,r.Z)(t).data?.created_at)
const w={fileName:"state.json",identityOf:createdIn}}),87724:(function(t,e,s){s.d(e,{PV:()=>o,We:()=>n,g2:()=>i})
var a=s(75666)
var r=s(37319)
const i=".pmf.yml"
const n=[i,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:a.c,at:()=>(0,r.Wg)(i)}}),1861:(function(t,e,s){s.d(e,{M:()=>Project})
var a=s(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#o=(0,a.ph)(t=>(0,a.ph)(e=>new Project(e,t)))
static of(t,e){return Project.#o(e)(t)}}}),75666:(function(t,e,s){s.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const s=e.exec(t)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await s.e(2856).then(s.bind(s,2856))
const a=e.compile(t,e.MULTILINE)
return t=>{const e=a.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),83218:(function(t,e,s){s.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var a=s(73024)
var r=s(76760)
var i=s(93547)
var n=s(87724)
var o=s(41825)
var h=s(49341)
var c=s(37319)
var d=s(49438)
var u=s(875)
var f=s(12935)
var l=s(46202)
var p=s(37505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,s,i=e){if(s===void 0)return e.readAll(n.We)[0]
const u=(0,h.ON)((0,r.relative)(t.root,s))
if(u!==void 0&&(e.hasFile(u)||i.hasFile(u)))return e.read(u)
if(!(0,a.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${n.g2}.`)
if((0,a.statSync)(s).size>o.gZ)return c.sC.unreadable(u??s,o.PH)
return t.pool.fromBytes(u??s,(0,a.readFileSync)(s))}const m=(0,u.ph)(async t=>(await Promise.all([s.e(3243),s.e(8016),s.e(1541),s.e(2907)]).then(s.bind(s,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return n.PV
return e?(await Promise.all([s.e(3243),s.e(8016),s.e(1541),s.e(2907)]).then(s.bind(s,92907))).parseConfig(t,e):m(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,l["in"],e))
const s=n.We.find(e=>(0,a.existsSync)((0,r.join)(t.root,e)))
return configIn(s===void 0?void 0:(0,p.m)(t.root,s,t.pool))}async function configForBase(t,e,s){const a=g.filter(s=>t.isFromFile&&!e.has((0,i.S)(t).paths[s]))
const r=a.length>0?await configIn(s()).catch(()=>t):t
const n=a.map(t=>[t,(0,i.S)(r).paths[t]]).filter(([,t])=>e.has(t))
const o={...(0,f.eB)(t.written.paths),...Object.fromEntries(n)}
return n.length>0?{...t,written:{...t.written,paths:o}}:t}}),43977:(function(t,e,s){s.d(e,{x:()=>locate})
var a=s(73024)
var r=s(76760)
var i=s(49341)
var n=s(49438)
function locate({root:t},e){const s=(0,r.join)(t,e)
let o=s
while(!(0,a.existsSync)(o))o=(0,r.dirname)(o)
if((0,i.ON)((0,r.relative)(t,(0,a.realpathSync)(o)))!==void 0)return s
throw new n.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}})}
