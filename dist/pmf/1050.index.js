"use strict"
exports.id=1050
exports.ids=[1050,3307]
exports.modules={79795:(function(t,e,s){s.r(e)
s.d(e,{fix:()=>fix_fix})
var n=s(73543)
var r=s(21313)
var i=s(45723)
var a=s(37319)
var o=s(49438)
var c=s(87184)
async function carriedOver(t,e,n){const{applyPatch:r,diffLines:h,structuredPatch:d}=await s.e(1304).then(s.bind(s,38923))
const editsBetween=(t,e)=>{let s=0
return h(t,e).flatMap(({added:t,removed:e,value:n})=>{const r=s
s+=t?0:n.length
return t||e?{start:r,end:s,text:t?n:""}:[]})}
const carry=(s,n)=>{const[h,f]=[e.read(s)?.text??"",new a.sC(s,n).text]
const l=(0,c.S)(t,s)
if(l?.text===f)return l.bytes
const patched=t=>l!==void 0&&r(l.text,d(s,s,h,f,"","",{context:t}))
const u=patched(2)||patched(0)
if(l&&u!==false)return(0,i.ct)(l.bytes,editsBetween(l.text,u))
throw new o.yo(`${s} has changes that are not staged, where a fix belongs. Stage or stash them, and run this again. Nothing was written.`)}
return new Map([...n].map(([t,e])=>[t,carry(t,e)]))}var h=s(33015)
var d=s(31298)
var f=s(92042)
var l=s(63856)
var u=s(76173)
var p=s(84040)
var g=s(89834)
var m=s(23378)
const v=3
async function theIndex(t){const e=await(0,u.y)(t.repository,false)
return{tree:e.head,checkHead:s=>(0,d.checkStaged)(t,{...e,head:s},true)}}async function theWorkingTree(t,e){const s=await(0,f.v)(t.repository,e)
const configTreeOf=t=>e.configFrom==="base"?s.base:t
return{tree:s.head,checkHead:n=>(0,h.check)(t,{...s,head:n,configTree:configTreeOf(n),only:(0,g.N)(e)})}}async function fix_fix(t,e,s){if(!s.fix&&!s.loop)throw new o.yo("--dry-run shows what --fix would change. Add --fix.")
const i=t.runOptions(s)
const{repository:a}=i
const h=typeof s.loop==="number"?s.loop:v
await(0,l.k)(a,async()=>{const{tree:o,checkHead:d}=await(s.staged?theIndex(i):theWorkingTree(i,s))
const checkTree=async s=>(0,m.narrower)(t,e)(await d(s))
const{report:f,fixed:l,writes:u}=await(0,n.I)(o,h,checkTree)
const g=`${(0,p.U9)(l.length,"finding")} in ${(0,p.U9)(u.size,"file")}`
if(!s.dryRun){(0,c.o)(a,s.staged?await carriedOver(a,o,u):u);(0,m.present)(t,{...f,notes:[...f.notes,`Fixed ${g}.${s.staged&&u.size>0?" Stage that with git add.":""}`,...l.map(({code:t,file:e,message:s})=>`  ${e}: ${s}  ${t}`)]},s)
return}const v=(await(0,n.n)(o,u)).map(t=>`${t.split("\t").map(r.pj).join("\t")}\n`).join("");(s.format==="text"?process.stdout:process.stderr).write(v&&`${v}\n`)
const y=await checkTree(o);(0,m.present)(t,{...y,notes:[...y.notes,`--fix would mend ${g}. Nothing was written.`]},s)})}}),22345:(function(t,e,s){s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>f})
var n=s(58284)
var r=s(47275)
var i=s(49341)
var a=s(12935)
var o=s(93547)
var c=s(42271)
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
#s
constructor(t,e,s){this.file=t
this.data=e
this.config=s
this.path=t.path
this.subject=(0,i.Vb)((0,i.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,r.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,a.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get hasLeftImplement(){const t=this.phases.find(({phase:t})=>t==="implement")?.status??""
return this.phase!=="implement"&&c.H9.has(t)}get pause(){const{paused:t}=this.data
const e=(0,a.Gv)(t)?t:this.data
const s=(0,a.Gv)(t)?!(0,a.Im)(t)&&(0,a.Im)(t.lifted_at??t.resumed_at):(0,a.tB)(t)===true
return s&&!this.hasEnded?{since:(0,n.aQ)(e.paused_at??e.at),reason:(0,a.e1)(e.paused_reason??(0,a.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,a.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,n.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#n(this.data.phases)}get timedPhases(){return this.#s??=this.#n((0,a.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,a.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#r()}#r(){const t=this.taskListPath
return(0,a.DD)((0,a.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,a.Gv)(e))return[]
const n=typeof e.id==="number"?String(e.id):(0,a.e1)(e.id)??(0,a.e1)(e.title)??(0,a.e1)(e.name)??"without an id"
return{id:n,status:(0,c.AU)((0,a.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return h.flatMap(t=>{const e=(0,a.e1)(this.data[t])??(0,a.e1)((0,a.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,a.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==f}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,a.i)((0,a.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,a.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#n(t){return Object.entries((0,a.eB)(t)).map(([t,e])=>{const s=(0,a.eB)(e)
const n=(0,a.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:n&&(0,c.AU)(n),data:s}})}}function startOf({data:t}){return(0,n.aQ)(t.started_at)}function endOf({data:t}){return(0,n.aQ)(t.ended_at)??(0,n.aQ)(t.completed_at)}}),3306:(function(t,e,s){s.d(e,{wK:()=>k,Wu:()=>createdIn,E_:()=>v,M$:()=>w,Z:()=>y})
var n=s(33506)
var r=s(47275)
var i=s(49341)
var a=s(875)
var o=s(12935)
var c=s(22345)
var h=s(94343)
var d=s(93547)
var f=s(55316)
var l=s(58284)
var u=s(91790)
const p=["date_written","date","date_created"]
const g=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const m=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#i=(0,a.RZ)(()=>{let t
for(const e of this.#a()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,u.E)(this.file)}get dateMarker(){return this.#i()}get date(){return this.dateMarker?.date}*#a(){const marker=(t,e)=>{const s=t.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,l.h2)(s),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const s=t?.data[e]
const n=typeof s==="number"?String(s):(0,o.e1)(s)
if(t&&n!==void 0)yield marker(n,t.at(e))}for(const t of[g,m])for(const s of e.text.matchAll(t))if(!(0,f.i3)(e,s.index))yield marker(s[1]??"",e.at(s.index))}}const v=(0,a.ph)(t=>(0,a.ph)(e=>{const{data:s}=(0,r.Z)(e)
return s&&new c.Xj(e,s,t)}))
const y=(0,a.ph)(t=>new Study(t))
class Records{featureNames=(0,a.RZ)(()=>{const t=(0,d.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const s=this.tree.ownPath(t)
return e.filter(t=>!this.tree.isListed((0,i.uJ)(s,t)))}const isLink=e=>this.tree.realPath((0,i.uJ)(t,e))!==(0,i.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,i.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,i.uJ)(t,e))||this.tree.hasFile((0,h.BQ)(this.config,e)))})
studyPaths=(0,a.RZ)(()=>{const{paths:t,exempt_studies:e}=(0,d.S)(this.config)
const s=(0,n.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const n=e.toLowerCase()
return(0,i.YH)(e)&&![n,n.slice(t.studies.length+1),(0,i.Vb)(n),(0,i.Vb)(n).replace(/x$/,"")].some(s)})})
logPaths=(0,a.RZ)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&v(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,h.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const w=(0,a.ph)(t=>new Records(t))
const createdIn=t=>(0,o.e1)((0,r.Z)(t).data?.created??(0,r.Z)(t).data?.created_at)
const k={fileName:"state.json",identityOf:createdIn}}),87724:(function(t,e,s){s.d(e,{PV:()=>o,We:()=>a,g2:()=>i})
var n=s(75666)
var r=s(37319)
const i=".pmf.yml"
const a=[i,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:n.c,at:()=>(0,r.Wg)(i)}}),45723:(function(t,e,s){s.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var n=s(91796)
var r=s(67213)
var i=s(78128)
var a=s(875)
function textFix(t,e,s,n){const r=(0,i.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:n}:[])
return r.length>0?{file:t.path,edits:r}:void 0}function jsonFix(t,e){const s=(0,a.RZ)(()=>[e(new r.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:s,encoding:r}=(0,n.D4)(t)
const i=/\r\n?|\n/.exec(s)?.[0]??"\n"
let[a,o,c]=[0,0,""]
const readUntil=t=>{const e=a
for(;o<t&&a<s.length;o++)a+=s.startsWith("\r\n",a)?2:1
return s.slice(e,a)}
for(const{start:t,end:s,text:n}of e.toSorted((t,e)=>t.start-e.start)){c+=readUntil(t)+n.replaceAll("\n",i)
readUntil(s)}return(0,n.lF)({text:c+s.slice(a),encoding:r})}}),1861:(function(t,e,s){s.d(e,{M:()=>Project})
var n=s(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#o=(0,n.ph)(t=>(0,n.ph)(e=>new Project(e,t)))
static of(t,e){return Project.#o(e)(t)}}}),73543:(function(t,e,s){s.d(e,{I:()=>repair,n:()=>diffOf})
var n=s(91796)
var r=s(46202)
var i=s(45723)
var a=s(95104)
const o=10
function compatibleFixes(t,e){const s=new Map
const n=[]
let r=false
for(const a of e){const{fix:e}=a
const o=e&&t.realPath(e.file)
if(!e||o===void 0)continue
const c=s.get(o)??[]
if(e.edits.some(t=>c.some(e=>(0,i.EF)(t,e))))r=true
else{s.set(o,[...c,...e.edits])
n.push(a)}}return{taken:n,edits:s,hasWaiting:r}}async function repair(t,e,s){const n=new Map
const c=[]
let h=t
let d=await s(h)
for(let f=0,l=0;f<e;){const{taken:e,edits:u,hasWaiting:p}=compatibleFixes(h,(0,a.FN)(d))
if(e.length===0)break
for(const[t,e]of u)n.set(t,(0,i.ct)(h.read(t)?.bytes??Buffer.alloc(0),e))
c.push(...e)
h=(0,r.Lw)(t,new Map(n))
d=await s(h)
if(!p||++l>o)f++}return{report:d,fixed:c,writes:n}}async function diffOf(t,e){const{structuredPatch:r}=await s.e(1304).then(s.bind(s,38923))
return[...e].flatMap(([e,s])=>{const{hunks:i}=r(e,e,t.read(e)?.text??"",(0,n.D4)(s).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${e}`,`+++ b/${e}`,...i.flatMap(t=>[`@@ -${t.oldStart},${t.oldLines} +${t.newStart},${t.newLines} @@`,...t.lines])]})}}),67213:(function(t,e,s){s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var r=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#c
#h
#d
#f
#l={start:1/0,end:1/0}
#u=true
#p
constructor(t){({text:this.#c,encoding:this.#h}=(0,r.D4)(t))
this.#p=this.#c.length
this.#d=/\r\n?|\n/.exec(this.#c)?.[0]??"\n"
this.#f=/[\r\n]([ \t]+)\S/.exec(this.#c)?.[1]??(this.#c.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#c,encoding:this.#h})}get edit(){const t=Math.min(this.#l.start,this.#p)
const e=Math.min(this.#l.end,this.#p-t)
return{start:t,end:this.#p-e,text:this.#c.slice(t,this.#c.length-e),isListItem:this.#u}}set(t,e){const{node:s,rest:n}=this.#g(t)
const[r,...i]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#m(s,1/0,nest(i),String(r))
return this.#v(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:r}=this.#g(t)
return r.length===0&&n.type==="array"&&n.children?.length?this.#m(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#g(t)
const r=n.length===0?s.parent?.children?.[0]:void 0
return r?this.#v(r,e):this}remove(t){const{node:e,rest:s}=this.#g(t)
const n=e.parent?.type==="property"?e.parent:e
const r=n.parent
if(s.length>0||!r?.children)return this
const i=r.children.indexOf(n)
const[a,o]=[r.children[i-1],r.children[i+1]]
if(o)return this.#y(n.offset,o.offset,"")
return a?this.#y(endOf(a),endOf(n),""):this.#y(r.offset+1,endOf(r)-1,"")}#g(t){let e=(0,n.parseTree)(this.#c)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const r=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!r)return{node:e,rest:t.slice(s)}
e=r}return{node:e,rest:[]}}#v(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#c.slice(s.offset,endOf(s)))
return this.#y(t.offset,endOf(t),n?JSON.stringify(e):this.#w(e,this.#k(t.offset)))}#m({children:t=[]},e,s,n){const r=t[e]??t.at(-1)
if(!r)return this
const i=this.#c.slice(0,r.offset)
const a=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(a)
const c=this.#k(r.offset)
const h=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#w(s,c):JSON.stringify(s)}`
const d=o?`,${this.#d}${c}`:", "
return e<t.length?this.#y(r.offset,r.offset,h+d,n===void 0):this.#y(endOf(r),endOf(r),d+h,n===void 0)}#k(t){const e=Math.max(this.#c.lastIndexOf("\n",t),this.#c.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#c.slice(e,t))?.[0]??""}#w(t,e){return JSON.stringify(t,null,this.#f).replaceAll("\n",this.#d+e)}#y(t,e,s,n=false){this.#u&&=n
this.#l={start:Math.min(this.#l.start,t),end:Math.min(this.#l.end,this.#c.length-e)}
this.#c=this.#c.slice(0,t)+s+this.#c.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),75666:(function(t,e,s){s.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const s=e.exec(t)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await s.e(2856).then(s.bind(s,2856))
const n=e.compile(t,e.MULTILINE)
return t=>{const e=n.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),31298:(function(t,e,s){s.r(e)
s.d(e,{checkStaged:()=>checkStaged})
var n=s(21541)
var r=s(23859)
var i=s(83218)
var a=s(76760)
var o=s(28395)
var c=s(43759)
var h=s(12935)
var d=s(67157)
var f=s(49341)
var l=s(875)
var u=s(28251)
var p=s(73628)
const g={place:(t,e)=>`${t.hasFile(e)} ${t.realPath(e)??"/"}`,paths:t=>t.paths().join("\0"),named:(t,e)=>[...t.filesNamed(e),"",...t.foldersNamed(e)].join("\0"),nameLike:(t,e)=>t.hasNameLike(e),endingIn:(t,e)=>t.filesEndingIn(e).join("\0"),hasEnding:(t,e)=>t.hasEnding(e),children:(t,e)=>t.children(e).join("\0"),filesUnder:(t,e)=>t.filesUnder(e).join("\0"),otherCase:(t,e)=>t.otherCase(e)}
const m=(0,l.ph)(({source:t})=>(0,l.ph)(e=>{const{added:s,removed:n}=(0,u.P)({source:t},e)
const r=new Set([...s,...n].map(f.yS))
const i=new Map
t.entries.forEach((t,s)=>{if(t.kind!=="file"||r.has((0,f.yS)(s))&&e.isListed(s))i.set(s,t)})
const a=new Map(i)
for(const t of[...s,...n])a.set(t,{kind:"file"})
return[new p.PH({...t,entries:i}),new p.PH({...t,entries:a})]}))
class Reads{#x
constructor(t={}){this.#x=new Map(Object.entries(t).map(([t,e])=>[t,new Set(e)]))}note(t,e=""){const s=this.#x.get(t)
if(s)s.add(e)
else this.#x.set(t,new Set([e]))}noteChecked(t){if(!this.#S(t))this.note("file",t)}effectOf(t,e){const{paths:s,removed:n,added:r,altersLinks:i}=(0,u.P)(t,e)
const isAnsweredOtherwise=([s,n])=>{const[r,i]=m(t)(e)
return[...this.#x.get(s)??[]].some(s=>n(r,s)!==n(i,s)&&n(t,s)!==n(e,s))}
const a=i||s.length>0&&this.#x.has("everything")||n.length>0&&this.#x.has("removals")||s.some(t=>this.#x.get("file")?.has(t))||n.length+r.length>0&&Object.entries(g).some(isAnsweredOtherwise)
return a?{on:"everything"}:{on:"files",paths:s.filter(t=>this.#S(t))}}losesDefinition(t,e){const s=this.#x.get("definitions")
const n=s&&t.definitionsNotIn(e,[...s])
return n!==void 0&&(n.byName.size>0||n.fault!==void 0)}toJSON(){return Object.fromEntries([...this.#x].map(([t,e])=>[t,[...e]]))}#S(t){for(const e of this.#x.get("separate")??[])if((0,f.FK)(t,e))return true
return false}}var v=s(80803)
const y=o.Ikc({key:o.YjP(),commit:o.YjP().check(c.Fk(/^[0-9a-f]+$/)),subjects:o.g1P(o.YjP(),o.g1P(o.YjP(),o.IeY(h.Sl)))})
class StoredReads{location
stamp
earlier
#b=new Map
#P=false
constructor(t,e,s){this.location=t
this.stamp=e
this.earlier=s}static async open(t,e,s,n){const{gitFolder:r,prefix:i}=t.requireCheckout()
const o=(0,a.join)(r,"pmf",`reads-${encodeURIComponent(i)}.json`.replace("-.","."))
const c={key:`${d.B} ${n}`,commit:s}
const h=(0,v.x)(o,y)
if(h?.key!==c.key)return new StoredReads(o,c)
const f=h.commit===s?e:await t.commitTree(h.commit).catch(()=>{})
return new StoredReads(o,c,f&&{...h,tree:f})}workloadOf(t,e,s){const{earlier:n}=this
const r=n?.subjects[t]
const i=new Reads(r)
const a=n&&r&&i.effectOf(n.tree,e)
const o=a?.on==="files"?i.effectOf(e,s):void 0
const c=a?.on==="files"&&o?.on==="files"&&!i.losesDefinition(e,s)?{focus:[...a.paths,...o.paths],reads:i}:{reads:new Reads}
this.#b.set(t,c.reads)
this.#P||=n?.commit!==this.stamp.commit||a?.on!=="files"
return c}save(){if(this.#P)(0,v.a)(this.location,{...this.stamp,subjects:Object.fromEntries(this.#b)})}}function needsAllFindings(t){const e=(0,r.I8)(t).rules.UNUSED_IGNORE
return typeof e==="object"&&e.layers?.includes("write")===true}async function checkStaged(t,e,r){const{repository:a,configFile:o,cache:c,trace:h}=t
const{head:d,base:f,baseCommit:l,hasOtherSides:u}=e
const p=(0,i.OY)(a,d,o,f)
const g=await(0,i.k$)(p)
const m=await(0,i.vK)(g,f,()=>(0,i.OY)(a,f,o,d))
const v=!u&&h===void 0&&m===g&&!needsAllFindings(g)
const y=c&&v&&l!==void 0?await StoredReads.open(a,f,l,`${p?.path??""} ${p?.id??""}`):void 0
const w=needsAllFindings(g)?[{subjects:[...n.u.values()]}]:[...n.u].map(([t,e])=>({subjects:[e],...y?.workloadOf(t,f,d)}))
const k=r||w.some(({focus:t})=>t?.length!==0)?await(await Promise.all([s.e(9522),s.e(5681)]).then(s.bind(s,15681))).checkSubjects(t,e,{config:g,baseConfig:m},w,r):void 0
y?.save()
return k}}),49616:(function(t,e,s){s.d(e,{D:()=>noteWrites,u:()=>withJournal})
var n=s(73024)
var r=s(28395)
var i=s(78473)
var a=s(33867)
var o=s(43977)
var c=s(80803)
var h=s(67728)
const d=r.Ikc({command:r.YjP(),files:r.YOg(r.Ikc({path:r.YjP(),before:r.lqM(r.YjP()),after:r.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=t=>(0,n.existsSync)(t)?(0,n.readFileSync)(t):void 0
const f=new WeakSet
function noteWrites(t,e){if(!f.has(t)||e.size===0)return
const s=[...e].map(([e,s])=>({path:e,before:contentOf((0,o.x)(t,e))?.toString("base64"),after:(0,i.zA)(s)}));(0,h.f)(t.writersPath("journal"),JSON.stringify({command:thisCommand(),files:s}))}function halfWritten(t,{command:e,files:s}){const n=s.filter(({before:t,after:e})=>t===void 0||(0,i.zA)(Buffer.from(t,"base64"))!==e)
const r=n.map(e=>({file:e,bytes:contentOf((0,o.x)(t,e.path))}))
const c=r.flatMap(({file:t,bytes:e})=>e&&(0,i.zA)(e)===t.after?t:[])
const h=r.some(({file:t,bytes:e})=>!c.includes(t)&&e?.toString("base64")!==t.before)
const isInGit=({path:e})=>t.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,a.eu)(e)])===""
const d=c.length===n.length&&e!==thisCommand()
return h||d||c.some(isInGit)?[]:c}async function withJournal(t,e,s){if(!t.checkout)return e()
const r=t.writersPath("journal")
const i=(0,c.x)(r,d)
const a=i?halfWritten(t,i):[]
for(const{path:e,before:s}of a)if(s===void 0)(0,n.rmSync)((0,o.x)(t,e))
else(0,h.f)((0,o.x)(t,e),Buffer.from(s,"base64"));(0,n.rmSync)(r,{force:true})
if(a.length>0)s(a.map(({path:t})=>t))
f.add(t)
try{const t=await e();(0,n.rmSync)(r,{force:true})
return t}finally{f.delete(t)}}}),83218:(function(t,e,s){s.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=s(73024)
var r=s(76760)
var i=s(93547)
var a=s(87724)
var o=s(41825)
var c=s(49341)
var h=s(37319)
var d=s(49438)
var f=s(875)
var l=s(12935)
var u=s(46202)
var p=s(37505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,s,i=e){if(s===void 0)return e.readAll(a.We)[0]
const f=(0,c.ON)((0,r.relative)(t.root,s))
if(f!==void 0&&(e.hasFile(f)||i.hasFile(f)))return e.read(f)
if(!(0,n.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,n.statSync)(s).size>o.gZ)return h.sC.unreadable(f??s,o.PH)
return t.pool.fromBytes(f??s,(0,n.readFileSync)(s))}const m=(0,f.ph)(async t=>(await Promise.all([s.e(3243),s.e(8016),s.e(1541),s.e(2907)]).then(s.bind(s,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return a.PV
return e?(await Promise.all([s.e(3243),s.e(8016),s.e(1541),s.e(2907)]).then(s.bind(s,92907))).parseConfig(t,e):m(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u["in"],e))
const s=a.We.find(e=>(0,n.existsSync)((0,r.join)(t.root,e)))
return configIn(s===void 0?void 0:(0,p.m)(t.root,s,t.pool))}async function configForBase(t,e,s){const n=g.filter(s=>t.isFromFile&&!e.has((0,i.S)(t).paths[s]))
const r=n.length>0?await configIn(s()).catch(()=>t):t
const a=n.map(t=>[t,(0,i.S)(r).paths[t]]).filter(([,t])=>e.has(t))
const o={...(0,l.eB)(t.written.paths),...Object.fromEntries(a)}
return a.length>0?{...t,written:{...t.written,paths:o}}:t}}),43977:(function(t,e,s){s.d(e,{x:()=>locate})
var n=s(73024)
var r=s(76760)
var i=s(49341)
var a=s(49438)
function locate({root:t},e){const s=(0,r.join)(t,e)
let o=s
while(!(0,n.existsSync)(o))o=(0,r.dirname)(o)
if((0,i.ON)((0,r.relative)(t,(0,n.realpathSync)(o)))!==void 0)return s
throw new a.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),63856:(function(t,e,s){s.d(e,{k:()=>withLock})
var n=s(73024)
var r=s(48161)
var i=s(76760)
var a=s(83648)
var o=s(28395)
var c=s(43759)
var h=s(21313)
var d=s(49438)
var f=s(84040)
var l=s(49616)
var u=s(80803)
const p=2e4
const g={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const m=2e3
const v=o.Ikc({host:o.YjP(),pid:o.Whr().check(c.NC())})
const say=t=>void process.stderr.write(`pmf: ${(0,h.pj)(t)}\n`)
function hasEnded(t){try{return!process.kill(t,0)}catch(t){return(0,d.$N)(t)==="ESRCH"}}function clearIfAbandoned(t,e){const s=(0,u.x)(e,v)
if(s?.host!==(0,r.hostname)()||!hasEnded(s.pid))return
try{(0,n.renameSync)(e,`${e}.ended`);(0,n.rmSync)(t,{recursive:true,force:true})}catch(t){if((0,d.$N)(t)!=="ENOENT")throw t}}async function withLock(t,e){const[s,o]=[t.writersPath("lock"),t.writersPath("owner")];(0,n.mkdirSync)((0,i.dirname)(s),{recursive:true})
clearIfAbandoned(s,o)
const c=setTimeout(say,m,`waiting for another pmf that is writing to ${t.root}.`)
const h=await(0,a.lock)(t.root,{lockfilePath:s,stale:p,retries:g}).catch(e=>{throw(0,d.$N)(e)==="ELOCKED"?new d.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e}).finally(()=>{clearTimeout(c)});(0,u.a)(o,{host:(0,r.hostname)(),pid:process.pid})
try{return await(0,l.u)(t,e,t=>{say(`an earlier command was cut short, so its change to ${(0,f.KE)(t,"and")} was undone.`)})}finally{(0,n.rmSync)(o,{force:true})
await h()}}}),87184:(function(t,e,s){s.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var n=s(73024)
var r=s(76760)
var i=s(37505)
var a=s(49616)
var o=s(43977)
var c=s(67728)
function readProjectFile(t,e){const s=(0,o.x)(t,e)
const a=(0,n.statSync)((0,r.dirname)(s),{throwIfNoEntry:false})
const c=a?.isDirectory()&&(0,n.lstatSync)(s,{throwIfNoEntry:false})
return c?(0,i.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const s=[...e].map(([e,s])=>({location:(0,o.x)(t,e),bytes:s}));(0,a.D)(t,e)
const n=t.privatePath("writing")
for(const{location:t,bytes:e}of s)if(n===void 0)(0,c.f)(t,e)
else(0,c.n)(n,t,e)}}),67728:(function(t,e,s){s.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var n=s(73024)
var r=s(76760)
var i=s(30238)
var a=s.n(i)
function writeWhole(t,e,s){(0,n.mkdirSync)((0,r.dirname)(t),{recursive:true})
a().sync(t,e,{mode:s})}function writeThrough(t,e,s){const i=(0,n.statSync)(e,{throwIfNoEntry:false})
const o=(0,r.join)(t,String(process.pid));(0,n.mkdirSync)((0,r.dirname)(e),{recursive:true})
try{(0,n.mkdirSync)(t,{recursive:true})
a().sync(o,s,i&&{mode:i.mode,chown:{uid:i.uid,gid:i.gid}});(0,n.renameSync)(o,i?(0,n.realpathSync)(e):e)}catch{if((0,n.existsSync)(o))(0,n.rmSync)(o)
writeWhole(e,s)}}})}
