"use strict"
exports.id=9795
exports.ids=[9795,9332,3015]
exports.modules={79795:(function(t,e,n){n.r(e)
n.d(e,{fix:()=>fix_fix})
var r=n(73543)
var s=n(21313)
var a=n(45723)
var i=n(37319)
var o=n(49438)
var c=n(87184)
async function carriedOver(t,e,r){const{applyPatch:s,diffLines:h,structuredPatch:d}=await n.e(1304).then(n.bind(n,38923))
const editsBetween=(t,e)=>{let n=0
return h(t,e).flatMap(({added:t,removed:e,value:r})=>{const s=n
n+=t?0:r.length
return t||e?{start:s,end:n,text:t?r:""}:[]})}
const carry=(n,r)=>{const[h,f]=[e.read(n)?.text??"",new i.s(n,r).text]
const l=(0,c.S)(t,n)
if(l?.text===f)return l.bytes
const patched=t=>l!==void 0&&s(l.text,d(n,n,h,f,"","",{context:t}))
const u=patched(2)||patched(0)
if(l&&u!==false)return(0,a.ct)(l.bytes,editsBetween(l.text,u))
throw new o.yo(`${n} has changes that are not staged, where a fix belongs. Stage or stash them, and run this again. Nothing was written.`)}
return new Map([...r].map(([t,e])=>[t,carry(t,e)]))}var h=n(33015)
var d=n(91302)
var f=n(92042)
var l=n(63856)
var u=n(76173)
var p=n(84040)
var g=n(89834)
var v=n(23378)
const m=3
async function theIndex(t){const e=await(0,u.y)(t.repository,false)
return{tree:e.head,checkHead:n=>(0,d.checkStaged)(t,{...e,head:n})}}async function theWorkingTree(t,e){const n=await(0,f.v)(t.repository,e)
const configTreeOf=t=>e.configFrom==="base"?n.base:t
return{tree:n.head,checkHead:r=>(0,h.check)(t,{...n,head:r,configTree:configTreeOf(r),only:(0,g.N)(e)})}}async function fix_fix(t,e,n){if(!n.fix&&!n.loop)throw new o.yo("--dry-run shows what --fix would change. Add --fix.")
const a=t.runOptions(n)
const{repository:i}=a
const h=typeof n.loop==="number"?n.loop:m
await(0,l.k)(i,async()=>{const{tree:o,checkHead:d}=await(n.staged?theIndex(a):theWorkingTree(a,n))
const checkTree=async n=>(0,v.narrower)(t,e)(await d(n))
const{report:f,fixed:l,writes:u}=await(0,r.I)(o,h,checkTree)
const g=`${(0,p.U9)(l.length,"finding")} in ${(0,p.U9)(u.size,"file")}`
if(!n.dryRun){(0,c.o)(i,n.staged?await carriedOver(i,o,u):u);(0,v.present)(t,{...f,notes:[...f.notes,`Fixed ${g}.${n.staged&&u.size>0?" Stage that with git add.":""}`,...l.map(({code:t,file:e,message:n})=>`  ${e}: ${n}  ${t}`)]},n)
return}const m=(await(0,r.n)(o,u)).map(t=>`${t.split("\t").map(s.pj).join("\t")}\n`).join("");(n.format==="text"?process.stdout:process.stderr).write(m&&`${m}\n`)
const y=await checkTree(o);(0,v.present)(t,{...y,notes:[...y.notes,`--fix would mend ${g}. Nothing was written.`]},n)})}}),22345:(function(t,e,n){n.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>f})
var r=n(58284)
var s=n(47275)
var a=n(49341)
var i=n(12935)
var o=n(93547)
var c=n(42271)
const h=["case_study","parent_case_study","case_study_path","case_study_link"]
const d=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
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
#n
constructor(t,e,n){this.file=t
this.data=e
this.config=n
this.path=t.path
this.subject=(0,a.Vb)((0,a.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(n).standardName(this.writtenPhase.text)}at(...t){return(0,s.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:t}=this.data
const e=(0,i.Gv)(t)?t:this.data
const n=(0,i.Gv)(t)?!(0,i.Im)(t)&&(0,i.Im)(t.lifted_at??t.resumed_at):(0,i.tB)(t)===true
return n&&!this.hasEnded?{since:(0,r.aQ)(e.paused_at??e.at),reason:(0,i.e1)(e.paused_reason??(0,i.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,r.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#r(this.data.phases)}get timedPhases(){return this.#n??=this.#r((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#s()}#s(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,n)=>{if(!(0,i.Gv)(e))return[]
const r=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:r,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,n]}})}get studyLinks(){return h.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==f}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#r(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const n=(0,i.eB)(e)
const r=(0,i.e1)(n.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:r&&(0,c.AU)(r),data:n}})}}function startOf({data:t}){return(0,r.aQ)(t.started_at)}function endOf({data:t}){return(0,r.aQ)(t.ended_at)??(0,r.aQ)(t.completed_at)}}),94343:(function(t,e,n){n.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var r=n(49341)
var s=n(93547)
const a={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.shared,a[e])}function sharedPaths(t){return Object.values(a).map(e=>(0,r.uJ)((0,s.S)(t).paths.shared,e))}function statePath(t,e){return(0,r.uJ)((0,s.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:n,logs:a,studies:i,shared:o}=(0,s.S)(e).paths
return[n,a,i,o].some(e=>(0,r.FK)(t,e))}}),3306:(function(t,e,n){n.d(e,{wK:()=>x,E_:()=>m,M$:()=>w,Z:()=>y})
var r=n(33506)
var s=n(47275)
var a=n(49341)
var i=n(875)
var o=n(12935)
var c=n(22345)
var h=n(94343)
var d=n(93547)
var f=n(55316)
var l=n(58284)
var u=n(91790)
const p=["date_written","date","date_created"]
const g=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const v=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#a=(0,i.R)(()=>{let t
for(const e of this.#i()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,u.E)(this.file)}get dateMarker(){return this.#a()}get date(){return this.dateMarker?.date}*#i(){const marker=(t,e)=>{const n=t.replace(/^[*_`]+/,"").trim()
return{text:n,date:(0,l.h2)(n),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const n=t?.data[e]
const r=typeof n==="number"?String(n):(0,o.e1)(n)
if(t&&r!==void 0)yield marker(r,t.at(e))}for(const t of[g,v])for(const n of e.text.matchAll(t))if(!(0,f.i3)(e,n.index))yield marker(n[1]??"",e.at(n.index))}}const m=(0,i.p)(t=>(0,i.p)(e=>{const{data:n}=(0,s.Z)(e)
return n&&new c.Xj(e,n,t)}))
const y=(0,i.p)(t=>new Study(t))
class Records{featureNames=(0,i.R)(()=>{const t=(0,d.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const n=this.tree.realPath(t)??t
return e.filter(t=>!this.tree.source.entries.has((0,a.uJ)(n,t)))}const isLink=e=>this.tree.realPath((0,a.uJ)(t,e))!==(0,a.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,a.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,a.uJ)(t,e))||this.tree.hasFile((0,h.BQ)(this.config,e)))})
studyPaths=(0,i.R)(()=>{const{paths:t,exempt_studies:e}=(0,d.S)(this.config)
const n=(0,r.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const r=e.toLowerCase()
return(0,a.YH)(e)&&![r,r.slice(t.studies.length+1),(0,a.Vb)(r),(0,a.Vb)(r).replace(/x$/,"")].some(n)})})
logPaths=(0,i.R)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&m(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,h.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const w=(0,i.p)(t=>new Records(t))
const x={fileName:"state.json",identityOf:t=>(0,o.e1)((0,s.Z)(t).data?.created??(0,s.Z)(t).data?.created_at)}}),87724:(function(t,e,n){n.d(e,{PV:()=>o,We:()=>i,g2:()=>a})
var r=n(75666)
var s=n(37319)
const a=".pmf.yml"
const i=[a,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:r.c,at:()=>(0,s.W)(a)}}),45723:(function(t,e,n){n.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var r=n(91796)
var s=n(67213)
var a=n(78128)
var i=n(875)
function textFix(t,e,n,r){const s=(0,a.Am)(e).flatMap(e=>t.text.startsWith(n,e)?{start:e,end:e+n.length,text:r}:[])
return s.length>0?{file:t.path,edits:s}:void 0}function jsonFix(t,e){const n=(0,i.R)(()=>[e(new s.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return n()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:n,encoding:s}=(0,r.D4)(t)
const a=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[i,o,c]=[0,0,""]
const readUntil=t=>{const e=i
for(;o<t&&i<n.length;o++)i+=n.startsWith("\r\n",i)?2:1
return n.slice(e,i)}
for(const{start:t,end:n,text:r}of e.toSorted((t,e)=>t.start-e.start)){c+=readUntil(t)+r.replaceAll("\n",a)
readUntil(n)}return(0,r.lF)({text:c+n.slice(i),encoding:s})}}),1861:(function(t,e,n){n.d(e,{M:()=>Project})
var r=n(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#o=(0,r.p)(t=>(0,r.p)(e=>new Project(e,t)))
static of(t,e){return Project.#o(e)(t)}}}),73543:(function(t,e,n){n.d(e,{I:()=>repair,n:()=>diffOf})
var r=n(91796)
var s=n(46202)
var a=n(45723)
var i=n(95104)
const o=10
function compatibleFixes(t,e){const n=new Map
const r=[]
let s=false
for(const i of e){const{fix:e}=i
const o=e&&t.realPath(e.file)
if(!e||o===void 0)continue
const c=n.get(o)??[]
if(e.edits.some(t=>c.some(e=>(0,a.EF)(t,e))))s=true
else{n.set(o,[...c,...e.edits])
r.push(i)}}return{taken:r,edits:n,hasWaiting:s}}async function repair(t,e,n){const r=new Map
const c=[]
let h=t
let d=await n(h)
for(let f=0,l=0;f<e;){const{taken:e,edits:u,hasWaiting:p}=compatibleFixes(h,(0,i.FN)(d))
if(e.length===0)break
for(const[t,e]of u)r.set(t,(0,a.ct)(h.read(t)?.bytes??Buffer.alloc(0),e))
c.push(...e)
h=(0,s.Lw)(t,new Map(r))
d=await n(h)
if(!p||++l>o)f++}return{report:d,fixed:c,writes:r}}async function diffOf(t,e){const{structuredPatch:s}=await n.e(1304).then(n.bind(n,38923))
return[...e].flatMap(([e,n])=>{const{hunks:a}=s(e,e,t.read(e)?.text??"",(0,r.D4)(n).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${e}`,`+++ b/${e}`,...a.flatMap(t=>[`@@ -${t.oldStart},${t.oldLines} +${t.newStart},${t.newLines} @@`,...t.lines])]})}}),80666:(function(t,e,n){n.d(e,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>h})
var r=n(22345)
var s=n(3306)
var a=n(93547)
var i=n(58284)
var o=n(875)
var c=n(12935)
const h=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(t,e){return e===0?0:Math.round(t/e*1e3)/10}const d=(0,o.p)(t=>{const{data:e,created:n=""}=t
const s=(0,c.fK)(e,["complexity","cu_version"])
const a={timing_wall_time:(t.wallMinutes??0)>0,per_phase_timing:t.timedPhases.some(t=>(0,r.GH)(t)!==void 0&&(0,r.pJ)(t)!==void 0),cache_hits:t.cacheEntries.length>0,cu_v2:s===2||s==="2"||s==="v2"||(0,c.i)((0,c.fK)(e,["cu_v2","total"]))!==void 0}
return{feature:t.subject,created:n,current_phase:t.writtenPhase?.text??null,adoption:a,fully_adopted:Object.values(a).every(Boolean),any_adopted:Object.values(a).some(Boolean)}})
function adoptionLedger(t,e){const n=(0,a.S)(t.config).cutoffs.measurement
const r=(0,s.M$)(t).features().map(d).map(t=>({...t,post_v6:t.created>=n}))
const o=new Set(r.map(({feature:t})=>t))
const c=r.filter(t=>t.post_v6)
const f=r.filter(t=>t.fully_adopted)
const l=r.filter(t=>t.any_adopted&&!t.fully_adopted)
const u=r.filter(t=>!t.any_adopted)
const coverage=t=>{const[e=0,n=0]=[r,c].map(e=>e.filter(({adoption:e})=>e[t]).length)
return{overall_present:e,overall_percent:percent(e,r.length),post_v6_present:n,post_v6_percent:percent(n,c.length)}}
return{version:"1.0",updated:(0,i.vE)(e),v6_ship_date:n,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:r.length,features_post_v6:c.length,features_pre_v6:r.length-c.length,fully_adopted:f.length,partial_adopted:l.length,zero_adopted:u.length,any_adopted:f.length+l.length,fully_adopted_post_v6:f.filter(t=>t.post_v6).length,tier_1_1_status:f.length===0?"not_adopted":f.length===r.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(h.map(t=>[t,coverage(t)])),fully_adopted_features:f.map(({feature:t})=>t),partial_adopted_features:l.map(({feature:t,adoption:e})=>({feature:t,adoption:e})),zero_adopted_features:u.map(({feature:t,created:e,post_v6:n})=>({feature:t,created:e,post_v6:n})),features:r,unreadable_features:(0,s.M$)(t).featureNames().filter(t=>!o.has(t))}}function adoptionChange(t,e){const[n,r]=[(0,s.M$)(t).features(),(0,s.M$)(e).features()]
if(n.length===r.length&&n.every((t,e)=>t===r[e]))return[]
const[a,i]=[adoptionLedger(t,0),adoptionLedger(e,0)]
const counts=t=>[["fully adopted",t.summary.fully_adopted],["any adopted",t.summary.any_adopted],...h.map(e=>[e,t.dimension_coverage[e]?.overall_present])]
const o=new Map(counts(a))
const c=counts(i).flatMap(([t,e=0])=>o.get(t)===e?[]:`${t} ${o.get(t)??0} \u2192 ${e}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),98959:(function(t,e,n){n.d(e,{f:()=>o})
var r=n(28395)
var s=n(24867)
var a=n(46182)
var i=n(19983)
const o=(0,s.h)({paths:{snapshots:r.Rvf(a.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,i.WY)("The branch that takes the ledgers when the checked-out one is protected.",r.Rvf(a.Qq,"pmf/ledgers"))}})}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#c
#h
#d
#f
#l={start:1/0,end:1/0}
#u=true
#p
constructor(t){({text:this.#c,encoding:this.#h}=(0,s.D4)(t))
this.#p=this.#c.length
this.#d=/\r\n?|\n/.exec(this.#c)?.[0]??"\n"
this.#f=/[\r\n]([ \t]+)\S/.exec(this.#c)?.[1]??(this.#c.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#c,encoding:this.#h})}get edit(){const t=Math.min(this.#l.start,this.#p)
const e=Math.min(this.#l.end,this.#p-t)
return{start:t,end:this.#p-e,text:this.#c.slice(t,this.#c.length-e),isListItem:this.#u}}set(t,e){const{node:n,rest:r}=this.#g(t)
const[s,...a]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#v(n,1/0,nest(a),String(s))
return this.#m(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:s}=this.#g(t)
return s.length===0&&r.type==="array"&&r.children?.length?this.#v(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#g(t)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#m(s,e):this}remove(t){const{node:e,rest:n}=this.#g(t)
const r=e.parent?.type==="property"?e.parent:e
const s=r.parent
if(n.length>0||!s?.children)return this
const a=s.children.indexOf(r)
const[i,o]=[s.children[a-1],s.children[a+1]]
if(o)return this.#y(r.offset,o.offset,"")
return i?this.#y(endOf(i),endOf(r),""):this.#y(s.offset+1,endOf(s)-1,"")}#g(t){let e=(0,r.parseTree)(this.#c)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const s=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#m(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#c.slice(n.offset,endOf(n)))
return this.#y(t.offset,endOf(t),r?JSON.stringify(e):this.#w(e,this.#x(t.offset)))}#v({children:t=[]},e,n,r){const s=t[e]??t.at(-1)
if(!s)return this
const a=this.#c.slice(0,s.offset)
const i=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#x(s.offset)
const h=`${r===void 0?"":`${JSON.stringify(r)}: `}${o?this.#w(n,c):JSON.stringify(n)}`
const d=o?`,${this.#d}${c}`:", "
return e<t.length?this.#y(s.offset,s.offset,h+d,r===void 0):this.#y(endOf(s),endOf(s),d+h,r===void 0)}#x(t){const e=Math.max(this.#c.lastIndexOf("\n",t),this.#c.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#c.slice(e,t))?.[0]??""}#w(t,e){return JSON.stringify(t,null,this.#f).replaceAll("\n",this.#d+e)}#y(t,e,n,r=false){this.#u&&=r
this.#l={start:Math.min(this.#l.start,t),end:Math.min(this.#l.end,this.#c.length-e)}
this.#c=this.#c.slice(0,t)+n+this.#c.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),47275:(function(t,e,n){n.d(e,{Z:()=>f,q:()=>jsonPlace})
var r=n(99547)
var s=n(28395)
var a=n(875)
var i=n(12935)
var o=n(91796)
var c=n(59668)
var h=n(41825)
var d
const f=(0,a.p)(t=>{const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,o.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${h.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,i.Gv)(n)?{data:n}:fault(`the root is ${(0,i.I)(n)}, not an object`,"Make the file one JSON object.")})
const l=s.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(u(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:l},find)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let r=t.indexOf(n);r>=0&&e<=h.M1;r=t.indexOf(n,r+1))e++
return e>h.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>h.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let r=0;r<t.length&&e<=h.M1;r++){const s=t[r]
if(s==='"')n=!n
else if(n)r+=s==="\\"?1:0
else if(s==="["||s==="{")e++
else if(s==="]"||s==="}")e--}return e>h.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,r)=>{const s=t.lineAt(n)
const a=n-t.offsetOf(s)+1
return{message:`not valid JSON: ${e} at line ${s}, column ${a}`,hint:r,at:t.at(n)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:s,offset:a}=firstSyntaxError(e)
const i=e.slice(0,a).trimEnd()
if(s==="InvalidCommentToken")return fault("a comment",a,"Remove the comment: JSON allows none.")
if(s==="InvalidEscapeCharacter"||s==="InvalidUnicode")return fault("a single backslash in the text",a,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(a,a+9)))return fault("a word that JSON does not have",a,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(a)))return fault("a curly quote",a,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(a)))return fault("a no-break space",a,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(a)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(a>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(s.replace(/\B[A-Z]/g," $&").toLowerCase(),a,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(t,s)=>{Object.assign(e,{code:(0,r.printParseErrorCode)(t),offset:s})
throw n}
try{(0,r.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==n)throw t}return e}const u=(0,a.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#_
constructor(t,e,n){this.text=t
this.offset=e
this.start=n}get children(){return this.#_??=this.#k()}#k(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const s=(0,r.createScanner)(t,true)
s.setPosition(e+1)
let a
for(let r=0;r>=0&&s.getPosition()<t.length;){s.scan()
const i=s.getTokenOffset()
const o=t.charAt(i)
if(o==="}"||o==="]")r--
else if(r===0&&o!==","&&o!==":")if(t[e]==="{"&&!a)a={name:s.getTokenValue(),offset:i}
else{n.set(a?.name??String(n.size),new d(t,a?.offset??i,i))
a=void 0}if(o==="{"||o==="[")r++}return n}}d=LazyOutline}),75666:(function(t,e,n){n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),85182:(function(t,e,n){n.d(e,{n:()=>withCache})
var r=n(15905)
var s=n(43977)
var a=n(73024)
var i=n(28395)
var o=n(12935)
var c=n(67157)
var h=n(80803)
const d=`${c.x} 3`
const f=1e3
class StoredParseCache{location
#S=new Map
#b
#O=false
constructor(t){this.location=t}get hasNews(){return this.#O}get(t){const e=this.#S.get(t)??this.#P()[t]
if(e!==void 0)this.#S.set(t,e)
return e}set(t,e){this.#S.set(t,e)
this.#O=true}save(){if(!this.#O&&(0,a.existsSync)(this.location))return
const t=this.#P()
const e=Object.entries(t).filter(([t])=>!this.#S.has(t))
const n=Object.fromEntries([...this.#S,...e.slice(0,f)]);(0,h.a)(this.location,{...this.#b,pmf:d,facts:n})}#P(){this.#b??=(0,o.eB)((0,h.x)(this.location,i.L5J()))
return this.#b.pmf===d?(0,o.eB)(this.#b.facts):{}}}async function withCache({repository:t,cache:e},n,a,i){if(!e)return i()
const o=a&&!e.isCi?(0,r.cP)(n).paths.check_cache:void 0
const c=o===void 0?t.privatePath("facts.json"):(0,s.x)(t,o)
if(c===void 0)return i()
const h=new StoredParseCache(c)
t.pool.parseCache=h
const d=t.privatePath("history.json")
const f=d===void 0?void 0:new StoredParseCache(d)
t.historyCache=f
const l=await i()
h.save()
if(f?.hasNews)f.save()
return l}}),91302:(function(t,e,n){n.d(e,{checkStaged:()=>checkStaged})
var r=n(22578)
var s=n(66357)
var a=n(85182)
var i=n(76118)
var o=n(83218)
var c=n(64144)
async function checkStaged(t,e,n){const{repository:h,configFile:d,lookUpFor:f,extraRules:l,trace:u}=t
const{head:p,base:g,incoming:v}=e
const m=await(0,c.stagedConfig)(t,e)
const y=await(0,o.vK)(m,g,()=>(0,o.OY)(h,g,d,p))
const w=await(0,r.o)(l,n)
const x=(0,i.w)(h,f(m))
return(0,a.n)(t,m,false,()=>(0,s.E)({checks:w,layer:"write",head:p,base:g,config:m,baseConfig:y,host:x,trace:u},v))}}),33015:(function(t,e,n){n.r(e)
n.d(e,{check:()=>check,requireRecords:()=>requireRecords})
var r=n(3821)
var s=n(93547)
var a=n(22578)
var i=n(63583)
var o=n(87724)
var c=n(1861)
var h=n(66357)
var d=n(80666)
var f=n(49438)
var l=n(12935)
var u=n(85182)
var p=n(76118)
var g=n(83218)
async function check(t,{configTree:e,...n}){const{repository:r,configFile:s,lookUpFor:i,extraRules:o,trace:l}=t
const{head:v,base:m}=n
const fileIn=t=>(0,g.OY)(r,t,s,t===v?m:v)
const y=fileIn(e??v)
const w=await(0,g.k$)(y,o)
const x=await(0,a.o)(o)
const _=m&&await(0,g.vK)(w,m,()=>fileIn(m))
const k={...n,checks:x,trace:l,config:w,baseConfig:_,host:(0,p.w)(r,i(w))}
const S=await(0,u.n)(t,w,n.layer==="cycle",()=>{if(!o?.length)requireRecords(r,x,w,m?[v,m]:[v])
return(0,h.x)(k)})
if(!m)return S
const b={...S,notes:(0,d.PF)(c.M.of(m,_??w),c.M.of(v,w))}
const O=(e??v)===v
const P=fileIn(O?m:v)
if(P?.text===y?.text)return b
const $=await(0,g.k$)(P,o).catch(asUserError)
if($ instanceof f.yo){const t=O?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...b,notes:[...b.notes,`${t}: ${$.message}`]}}if(!O)return{...b,notes:[...b.notes,"This change edits the configuration; it was judged under the base's."]}
return{...b,silenced:countSilenced(await(0,h.x)({...k,config:$,baseConfig:$}),b)}}function requireRecords(t,e,n,r){const hasRecords=t=>t.has(o.g2)||e.inventory(c.M.of(t,n),true).some(({value:t,isIncidental:e})=>!e&&!(0,l.Im)(t)&&t!==0)
if(n.isFromFile||r.some(hasRecords))return
throw new f.yo(`nothing to check in ${t.root}: no feature in ${(0,s.S)(n).paths.features}, no case study in ${(0,s.S)(n).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, and no ${o.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${o.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(t,e){const n=t.findings.filter(({code:t})=>t!==r.B.code)
return(0,i.U)(n,e.findings,i.f).added.size}function asUserError(t){if(t instanceof f.yo)return t
throw t}}),15905:(function(t,e,n){n.d(e,{Qn:()=>u,cP:()=>f,jH:()=>l})
var r=n(28395)
var s=n(22578)
var a=n(23859)
var i=n(24867)
var o=n(98959)
var c=n(46182)
var h=n(19983)
var d=n(875)
const f=(0,i.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",r.lqM(c.Ae))},keys:{}})
const l=[...s.u.flatMap(({settings:t})=>t??[]),o.f,f,a.I8]
const u=(0,d.R)(()=>{const merged=t=>Object.fromEntries(l.flatMap(e=>Object.entries(e[t])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",r.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),83218:(function(t,e,n){n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(73024)
var s=n(76760)
var a=n(93547)
var i=n(87724)
var o=n(41825)
var c=n(49341)
var h=n(37319)
var d=n(49438)
var f=n(875)
var l=n(12935)
var u=n(46202)
var p=n(37505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,n,a=e){if(n===void 0)return e.readAll(i.We)[0]
const f=(0,c.ON)((0,s.relative)(t.root,n))
if(f!==void 0&&(e.hasFile(f)||a.hasFile(f)))return e.read(f)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,r.statSync)(n).size>o.gZ)return h.s.unreadable(f??n,o.PH)
return t.pool.fromBytes(f??n,(0,r.readFileSync)(n))}const v=(0,f.p)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(2578),n.e(4593)]).then(n.bind(n,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return i.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(2578),n.e(4593)]).then(n.bind(n,92907))).parseConfig(t,e):v(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u["in"],e))
const n=i.We.find(e=>(0,r.existsSync)((0,s.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,p.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const r=g.filter(n=>t.isFromFile&&!e.has((0,a.S)(t).paths[n]))
const s=r.length>0?await configIn(n()).catch(()=>t):t
const i=r.map(t=>[t,(0,a.S)(s).paths[t]]).filter(([,t])=>e.has(t))
const o={...(0,l.eB)(t.written.paths),...Object.fromEntries(i)}
return i.length>0?{...t,written:{...t.written,paths:o}}:t}}),43977:(function(t,e,n){n.d(e,{x:()=>locate})
var r=n(73024)
var s=n(76760)
var a=n(49341)
var i=n(49438)
function locate({root:t},e){const n=(0,s.join)(t,e)
let o=n
while(!(0,r.existsSync)(o))o=(0,s.dirname)(o)
if((0,a.ON)((0,s.relative)(t,(0,r.realpathSync)(o)))!==void 0)return n
throw new i.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),63856:(function(t,e,n){n.d(e,{k:()=>withLock})
var r=n(73024)
var s=n(48161)
var a=n(76760)
var i=n(83648)
var o=n(49438)
var c=n(78473)
const h=2e4
const d={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(t,e){const n=`${(0,c.BC)(t.root)}.lock`
const f=t.privatePath(n)??(0,a.join)((0,s.tmpdir)(),`pmf-${n}`);(0,r.mkdirSync)((0,a.dirname)(f),{recursive:true})
const l=await(0,i.lock)(t.root,{lockfilePath:f,stale:h,retries:d}).catch(e=>{throw(0,o.$N)(e)==="ELOCKED"?new o.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e})
try{return await e()}finally{await l()}}}),80803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var s=n(76760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,r.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,r.renameSync)(n,t)}catch{}}}),87184:(function(t,e,n){n.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(73024)
var s=n(76760)
var a=n(37505)
var i=n(43977)
var o=n(67728)
function readProjectFile(t,e){const n=(0,i.x)(t,e)
const o=(0,r.statSync)((0,s.dirname)(n),{throwIfNoEntry:false})
const c=o?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,a.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const n=[...e].map(([e,n])=>({location:(0,i.x)(t,e),bytes:n}))
for(const{location:t,bytes:e}of n)(0,o.f)(t,e)}}),64144:(function(t,e,n){n.r(e)
n.d(e,{concernedSubjects:()=>concernedSubjects,stagedConfig:()=>stagedConfig})
var r=n(22578)
var s=n(27685)
var a=n(87724)
var i=n(1861)
var o=n(83218)
function stagedConfig({repository:t,configFile:e,extraRules:n},{head:r,base:s}){return(0,o.k$)((0,o.OY)(t,r,e,s),n)}async function concernedSubjects(t,e){const n=i.M.of(e.head,await stagedConfig(t,e))
const{paths:o=[],removesFiles:c}=(0,s.j)(e.base,e.head)
if(c||e.incoming.length>0||o.some(t=>a.We.includes(t)))return r.u
const h=o.flatMap(t=>e.head.namesOf(t))
return r.u.filter(({mayRead:t})=>h.some(e=>t(e,n)))}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole})
var r=n(73024)
var s=n(76760)
var a=n(30238)
var i=n.n(a)
function writeWhole(t,e,n){(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
i().sync(t,e,{mode:n})}})}
