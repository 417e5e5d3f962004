"use strict"
exports.id=5104
exports.ids=[5104]
exports.modules={22345:(function(t,e,s){s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>f})
var r=s(58284)
var a=s(47275)
var n=s(49341)
var i=s(12935)
var o=s(93547)
var c=s(42271)
const d=["case_study","parent_case_study","case_study_path","case_study_link"]
const h=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const f="no_case_study_required"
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
return{id:r,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return d.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return h.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==f}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#r(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const s=(0,i.eB)(e)
const r=(0,i.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:r&&(0,c.AU)(r),data:s}})}}function startOf({data:t}){return(0,r.aQ)(t.started_at)}function endOf({data:t}){return(0,r.aQ)(t.ended_at)??(0,r.aQ)(t.completed_at)}}),87724:(function(t,e,s){s.d(e,{PV:()=>o,We:()=>i,g2:()=>n})
var r=s(75666)
var a=s(37319)
const n=".pmf.yml"
const i=[n,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:r.c,at:()=>(0,a.Wg)(n)}}),1861:(function(t,e,s){s.d(e,{M:()=>Project})
var r=s(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#n=(0,r.ph)(t=>(0,r.ph)(e=>new Project(e,t)))
static of(t,e){return Project.#n(e)(t)}}}),10995:(function(t,e,s){s.d(e,{J:()=>parseAsMeant})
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
return{meant:r,issues:t.safeParse(r).error?.issues??[]}}}),75666:(function(t,e,s){s.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const s=e.exec(t)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await s.e(2856).then(s.bind(s,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),93718:(function(t,e,s){s.d(e,{C:()=>readStored,X:()=>tryStored})
var r=s(49438)
var a=s(10995)
var n=s(47275)
var i=s(19983)
function tryStored(t,e){const{data:s,fault:r}=(0,n.Z)(t)
if(r)return{why:`${t.path}:${r.at.line()}: ${r.message}`}
const o=e.safeParse((0,a.J)(e,s).meant)
if(o.success)return{data:o.data}
const[{path:c,message:d}={path:[],message:"it has the wrong shape"}]=(0,i._u)(o.error.issues,s)
return{why:`${t.path}:${(0,n.q)(t,c).line()}: ${d}`}}function readStored(t,e){const s=tryStored(t,e)
if("why"in s)throw new r.yo(`${s.why}. The file was left as it is: mend it, or restore it from git.`)
return s.data}}),49616:(function(t,e,s){s.d(e,{D:()=>noteWrites,u:()=>withJournal})
var r=s(73024)
var a=s(28395)
var n=s(78473)
var i=s(33867)
var o=s(43977)
var c=s(80803)
var d=s(67728)
const h=a.Ikc({command:a.YjP(),files:a.YOg(a.Ikc({path:a.YjP(),before:a.lqM(a.YjP()),after:a.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=t=>(0,r.existsSync)(t)?(0,r.readFileSync)(t):void 0
const f=new WeakSet
function noteWrites(t,e){if(!f.has(t)||e.size===0)return
const s=[...e].map(([e,s])=>({path:e,before:contentOf((0,o.x)(t,e))?.toString("base64"),after:(0,n.zA)(s)}));(0,d.f)(t.writersPath("journal"),JSON.stringify({command:thisCommand(),files:s}))}function halfWritten(t,{command:e,files:s}){const r=s.filter(({before:t,after:e})=>t===void 0||(0,n.zA)(Buffer.from(t,"base64"))!==e)
const a=r.map(e=>({file:e,bytes:contentOf((0,o.x)(t,e.path))}))
const c=a.flatMap(({file:t,bytes:e})=>e&&(0,n.zA)(e)===t.after?t:[])
const d=a.some(({file:t,bytes:e})=>!c.includes(t)&&e?.toString("base64")!==t.before)
const isInGit=({path:e})=>t.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,i.eu)(e)])===""
const h=c.length===r.length&&e!==thisCommand()
return d||h||c.some(isInGit)?[]:c}async function withJournal(t,e,s){if(!t.checkout)return e()
const a=t.writersPath("journal")
const n=(0,c.x)(a,h)
const i=n?halfWritten(t,n):[]
for(const{path:e,before:s}of i)if(s===void 0)(0,r.rmSync)((0,o.x)(t,e))
else(0,d.f)((0,o.x)(t,e),Buffer.from(s,"base64"));(0,r.rmSync)(a,{force:true})
if(i.length>0)s(i.map(({path:t})=>t))
f.add(t)
try{const t=await e();(0,r.rmSync)(a,{force:true})
return t}finally{f.delete(t)}}}),83218:(function(t,e,s){s.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=s(73024)
var a=s(76760)
var n=s(93547)
var i=s(87724)
var o=s(41825)
var c=s(49341)
var d=s(37319)
var h=s(49438)
var f=s(875)
var u=s(12935)
var l=s(46202)
var p=s(37505)
const v=["features","logs","studies","shared"]
function configFileOf(t,e,s,n=e){if(s===void 0)return e.readAll(i.We)[0]
const f=(0,c.ON)((0,a.relative)(t.root,s))
if(f!==void 0&&(e.hasFile(f)||n.hasFile(f)))return e.read(f)
if(!(0,r.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,r.statSync)(s).size>o.gZ)return d.sC.unreadable(f??s,o.PH)
return t.pool.fromBytes(f??s,(0,r.readFileSync)(s))}const g=(0,f.ph)(async t=>(await Promise.all([s.e(3243),s.e(8016),s.e(1541),s.e(2907)]).then(s.bind(s,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return i.PV
return e?(await Promise.all([s.e(3243),s.e(8016),s.e(1541),s.e(2907)]).then(s.bind(s,92907))).parseConfig(t,e):g(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,l["in"],e))
const s=i.We.find(e=>(0,r.existsSync)((0,a.join)(t.root,e)))
return configIn(s===void 0?void 0:(0,p.m)(t.root,s,t.pool))}async function configForBase(t,e,s){const r=v.filter(s=>t.isFromFile&&!e.has((0,n.S)(t).paths[s]))
const a=r.length>0?await configIn(s()).catch(()=>t):t
const i=r.map(t=>[t,(0,n.S)(a).paths[t]]).filter(([,t])=>e.has(t))
const o={...(0,u.eB)(t.written.paths),...Object.fromEntries(i)}
return i.length>0?{...t,written:{...t.written,paths:o}}:t}}),43977:(function(t,e,s){s.d(e,{x:()=>locate})
var r=s(73024)
var a=s(76760)
var n=s(49341)
var i=s(49438)
function locate({root:t},e){const s=(0,a.join)(t,e)
let o=s
while(!(0,r.existsSync)(o))o=(0,a.dirname)(o)
if((0,n.ON)((0,a.relative)(t,(0,r.realpathSync)(o)))!==void 0)return s
throw new i.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),87184:(function(t,e,s){s.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=s(73024)
var a=s(76760)
var n=s(37505)
var i=s(49616)
var o=s(43977)
var c=s(67728)
function readProjectFile(t,e){const s=(0,o.x)(t,e)
const i=(0,r.statSync)((0,a.dirname)(s),{throwIfNoEntry:false})
const c=i?.isDirectory()&&(0,r.lstatSync)(s,{throwIfNoEntry:false})
return c?(0,n.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const s=[...e].map(([e,s])=>({location:(0,o.x)(t,e),bytes:s}));(0,i.D)(t,e)
const r=t.privatePath("writing")
for(const{location:t,bytes:e}of s)if(r===void 0)(0,c.f)(t,e)
else(0,c.n)(r,t,e)}}),46202:(function(t,e,s){s.d(e,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>o,wt:()=>treeOfNames})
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
return new i.PH({...r,read:t=>t===n?a.sC.unreadable(t,s):r.read(t)})}})}
