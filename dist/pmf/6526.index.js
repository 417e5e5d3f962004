"use strict"
exports.id=6526
exports.ids=[6526]
exports.modules={1916:(t,e)=>{e.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(t,e){var a=t.length
var s=e.length
var n=1<<a-1
var i=-1
var o=0
var c=a
var h=a
while(h--)r[t.charCodeAt(h)]|=1<<h
for(h=0;h<s;h++){var d=r[e.charCodeAt(h)]
var u=d|o
d|=(d&i)+i^i
o|=~(d|i)
i&=d
if(o&n)c++
if(i&n)c--
o=o<<1|1
i=i<<1|~(u|o)
o&=u}h=a
while(h--)r[t.charCodeAt(h)]=0
return c}
var myers_x=function(t,e){var a=e.length
var s=t.length
var n=[]
var i=[]
var o=Math.ceil(a/32)
var c=Math.ceil(s/32)
for(var h=0;h<o;h++){i[h]=-1
n[h]=0}var d=0
for(;d<c-1;d++){var u=0
var f=-1
var p=d*32
var l=Math.min(32,s)+p
for(var v=p;v<l;v++)r[t.charCodeAt(v)]|=1<<v
for(h=0;h<a;h++){var m=r[e.charCodeAt(h)]
var y=i[h/32|0]>>>h&1
var g=n[h/32|0]>>>h&1
var _=m|u
var w=((m|g)&f)+f^f|m|g
var k=u|~(w|f)
var S=f&w
if(k>>>31^y)i[h/32|0]^=1<<h
if(S>>>31^g)n[h/32|0]^=1<<h
k=k<<1|y
S=S<<1|g
f=S|~(_|k)
u=k&_}for(v=p;v<l;v++)r[t.charCodeAt(v)]=0}var $=0
var A=-1
var P=d*32
var Y=Math.min(32,s-P)+P
for(v=P;v<Y;v++)r[t.charCodeAt(v)]|=1<<v
var C=s
for(h=0;h<a;h++){m=r[e.charCodeAt(h)]
y=i[h/32|0]>>>h&1
g=n[h/32|0]>>>h&1
_=m|$
w=((m|g)&A)+A^A|m|g
k=$|~(w|A)
S=A&w
C+=k>>>s-1&1
C-=S>>>s-1&1
if(k>>>31^y)i[h/32|0]^=1<<h
if(S>>>31^g)n[h/32|0]^=1<<h
k=k<<1|y
S=S<<1|g
A=S|~(_|k)
$=k&_}for(v=P;v<Y;v++)r[t.charCodeAt(v)]=0
return C}
var distance=function(t,e){if(t.length<e.length){var r=e
e=t
t=r}if(e.length===0)return t.length
if(t.length<=32)return myers_32(t,e)
return myers_x(t,e)}
e.Io=distance},485:(t,e,r)=>{r.d(e,{$:()=>withRecordStore})
var a=r(9175)
var s=r(3732)
var n=r(832)
const i=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,r){try{await r(await a.p.open(t.runOptions(e,i)))}catch(t){if(!(t instanceof s.P))throw t
const r=t.reasons.map(({code:t,message:e,hint:r})=>({code:t,message:e,hint:o[t]??r}))
process.exitCode=1
if(e.json)(0,n.Q2)({refused:true,findings:r});(0,n.Vg)("pmf: a gate would reject this, so nothing was written.")
for(const{code:t,message:e,hint:a}of r)(0,n.Vg)(`  ${t}: ${e}. ${a}`)}}},2345:(t,e,r)=>{r.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>u})
var a=r(8284)
var s=r(7275)
var n=r(9341)
var i=r(2935)
var o=r(3547)
var c=r(2271)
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
constructor(t,e,r){this.file=t
this.data=e
this.config=r
this.path=t.path
this.subject=(0,n.Vb)((0,n.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(r).standardName(this.writtenPhase.text)}at(...t){return(0,s.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,a.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#t??=this.#r(this.data.phases)}get timedPhases(){return this.#e??=this.#r((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,r)=>{if(!(0,i.Gv)(e))return[]
const a=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:a,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,r]}})}get studyLinks(){return h.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==u}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}#r(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const r=(0,i.eB)(e)
const a=(0,i.e1)(r.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:a&&(0,c.AU)(a),data:r}})}}function startOf({data:t}){return(0,a.aQ)(t.started_at)}function endOf({data:t}){return(0,a.aQ)(t.ended_at)??(0,a.aQ)(t.completed_at)}},196:(t,e,r)=>{r.d(e,{J:()=>u,Z:()=>d})
var a=r(8395)
var s=r(9983)
const n=a.cl6(a.YjP())
const i=a.cl6(a.aig())
const o=a.cl6(a.YOg(a.L5J()))
const c=a.cl6(a.KCZ([a.YjP(),a.Ikc({case_study_path:n})]))
const h=a.Ikc({id:a.cl6(a.KCZ([a.YjP(),a.aig()])),status:n})
const d=a.cl6(a.Ikc({status:n}))
const u=a.Ikc({name:(0,s.WY)("The feature's folder name.",n),feature:(0,s.WY)("Another spelling of name.",n),feature_name:(0,s.WY)("Another spelling of name.",n),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",n),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",n),created:(0,s.WY)("When the work began, in ISO 8601.",n),created_at:(0,s.WY)("Another spelling of created.",n),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",a.cl6(a.Ikc({}))),tasks:a.cl6(a.KCZ([a.YOg(h),a.Ikc({task_list:a.cl6(a.YOg(h))})])),timing:a.cl6(a.Ikc({total_wall_time_minutes:i,phases:a.cl6(a.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",a.cl6(a.Ikc({factors_applied:o}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",n),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",n),v2_file_path:(0,s.WY)("The file that a refactor produced.",n),partial_ship:(0,s.WY)("True while only a part has shipped.",a.cl6(a.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",n)})},5737:(t,e,r)=>{r.d(e,{d:()=>s,o:()=>a})
const a=["error","warning","advisory"]
const s=["error","warning","never"]},995:(t,e,r)=>{r.d(e,{J:()=>parseAsMeant})
var a=r(2935)
function meaningOf(t,e){const r=t.trim().toLowerCase()
if(e.code==="invalid_value")return e.values.find(t=>String(t).toLowerCase()===r)
if(e.code!=="invalid_type")return
return e.expected==="number"?(0,a.i)(t):e.expected==="boolean"?(0,a.tB)(t):void 0}function mend(t,e,r=[]){for(const s of e){const e=[...r,...s.path]
if(s.code==="invalid_union")mend(t,s.errors.flat(),e)
const[n,i]=[(0,a.fK)(t,e.slice(0,-1)),(0,a.fK)(t,e)]
const o=typeof i==="string"?meaningOf(i,s):void 0
if(o!==void 0&&typeof n==="object"&&n!==null)Reflect.set(n,e.at(-1)??"",o)}}function parseAsMeant(t,e){const r=t.safeParse(e).error?.issues
if(!r)return{meant:e,issues:[]}
const a=structuredClone(e)
mend(a,r)
return{meant:a,issues:t.safeParse(a).error?.issues??[]}}},3718:(t,e,r)=>{r.d(e,{C:()=>readStored,X:()=>tryStored})
var a=r(9438)
var s=r(995)
var n=r(7275)
var i=r(9983)
function tryStored(t,e){const{data:r,fault:a}=(0,n.Z)(t)
if(a)return{why:`${t.path}:${a.at.line()}: ${a.message}`}
const o=e.safeParse((0,s.J)(e,r).meant)
if(o.success)return{data:o.data}
const[{path:c,message:h}={path:[],message:"it has the wrong shape"}]=(0,i._u)(o.error.issues,r)
return{why:`${t.path}:${(0,n.q)(t,c).line()}: ${h}`}}function readStored(t,e){const r=tryStored(t,e)
if("why"in r)throw new a.yo(`${r.why}. The file was left as it is: mend it, or restore it from git.`)
return r.data}},3856:(t,e,r)=>{r.d(e,{k:()=>withLock})
var a=r(3024)
var s=r(8161)
var n=r(6760)
var i=r(3648)
var o=r(9438)
var c=r(8473)
const h=2e4
const d={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(t,e){const r=`${(0,c.BC)(t.root)}.lock`
const u=t.privatePath(r)??(0,n.join)((0,s.tmpdir)(),`pmf-${r}`);(0,a.mkdirSync)((0,n.dirname)(u),{recursive:true})
const f=await(0,i.lock)(t.root,{lockfilePath:u,stale:h,retries:d}).catch(e=>{throw(0,o.$N)(e)==="ELOCKED"?new o.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e})
try{return await e()}finally{await f()}}},4040:(t,e,r)=>{r.d(e,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var a=r(1916)
function count(t,e,r=`${e}s`){return`${t} ${t===1?e:r}`}function listed(t,e="or"){return t.length<2?t.join(""):`${t.slice(0,-1).join(", ")} ${e} ${t.at(-1)??""}`}function clip(t,e){return t.length<=e?t:`${t.slice(0,e-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(t){return`"${clip(t,120)}"`}function nearest(t,e){const r=t.slice(0,200).toLowerCase()
let s
let n=Math.max(2,Math.floor(r.length/3))+1
for(const t of e){const e=t.toLowerCase()
const i=Math.min((0,a.Io)(r,e),r.length>3&&e.startsWith(r)?2:1/0)
if(i<n)[s,n]=[t,i]}return s}function didYouMean(t,e){const r=nearest(t,e)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(t){return t.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(t,e,r)=>{r.d(e,{L:()=>overlay,i:()=>o})
var a=r(1825)
var s=r(7319)
var n=r(8473)
var i=r(3628)
const o=new i.PH({entries:new Map,read:t=>s.s.unreadable(t,"does not exist")})
function overlay(t,e){const r=new Map(t.source.entries)
for(const[t,a]of e)r.set(t,{kind:"file",id:(0,n.zA)(a)})
return new i.PH({entries:r,preload:e=>t.source.preload?.(e),read:r=>{const n=e.get(r)
if(!n)return t.source.read(r)
return n.length>a.gZ?s.s.unreadable(r,a.PH):new s.s(r,n)}})}},9175:(t,e,r)=>{r.d(e,{p:()=>RecordStore,r:()=>requireName})
var a=r(3024)
var s=r(6760)
var n=r(2345)
var i=r(4343)
var o=r(3547)
var c=r(196)
var h=r(7275)
var d=r(3718)
var u=r(3218)
var f=r(3977)
var p=r(3856)
var l=r(7184)
var v=r(9438)
var m=r(4040)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new v.yo(`${(0,m.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,u.Fr)(t.repository,t.configFile))}get repository(){return this.options.repository}read(t){return(0,l.S)(this.repository,t)}modifiedAt(t){return(0,a.statSync)((0,f.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,f.x)(this.repository,t)
return(0,a.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,a.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(t=>(0,a.existsSync)((0,s.join)(this.repository.root,(0,i.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const r=e.includes(t)?this.read((0,i.BQ)(this.config,t)):void 0
if(!r){requireName(t,"a feature")
throw new v.yo(`there is no feature ${(0,m.hD)(t)} in ${(0,o.S)(this.config).paths.features}.${(0,m.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,d.C)(r,c.J)
return new n.Xj(r,(0,h.Z)(r).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,i.BQ)(this.config,t))
const r=e&&(0,h.Z)(e).data
return e&&r?new n.Xj(e,r,this.config):[]})}log(t){return this.read((0,i.Q2)(this.config,t))}change(t){return(0,p.k)(this.repository,async()=>{const e=await t();(0,l.o)(this.repository,e.writes)
return e})}}},3732:(t,e,r)=>{r.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(t){super(t.map(({message:t})=>t).join("; "))
this.reasons=t}}}}
