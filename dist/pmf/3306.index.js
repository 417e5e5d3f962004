"use strict"
exports.id=3306
exports.ids=[3306]
exports.modules={2345:(t,e,s)=>{s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>f})
var n=s(8284)
var a=s(7275)
var i=s(9341)
var r=s(2935)
var o=s(3547)
var c=s(2271)
const l=["case_study","parent_case_study","case_study_path","case_study_link"]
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
constructor(t,e,s){this.file=t
this.data=e
this.config=s
this.path=t.path
this.subject=(0,i.Vb)((0,i.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,a.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,r.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get workType(){return(0,c.Fs)((0,r.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,n.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#t??=this.#s(this.data.phases)}get timedPhases(){return this.#e??=this.#s((0,r.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,r.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){const t=this.taskListPath
return(0,r.DD)((0,r.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,r.Gv)(e))return[]
const n=typeof e.id==="number"?String(e.id):(0,r.e1)(e.id)??(0,r.e1)(e.title)??(0,r.e1)(e.name)??"without an id"
return{id:n,status:(0,c.AU)((0,r.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return l.flatMap(t=>{const e=(0,r.e1)(this.data[t])??(0,r.e1)((0,r.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,r.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return h.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==f}get wallMinutes(){return(0,r.i)((0,r.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,r.DD)(this.data.cache_hits)}#s(t){return Object.entries((0,r.eB)(t)).map(([t,e])=>{const s=(0,r.eB)(e)
const n=(0,r.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:n&&(0,c.AU)(n),data:s}})}}function startOf({data:t}){return(0,n.aQ)(t.started_at)}function endOf({data:t}){return(0,n.aQ)(t.ended_at)??(0,n.aQ)(t.completed_at)}},3306:(t,e,s)=>{s.d(e,{wK:()=>x,E_:()=>v,M$:()=>k,Z:()=>y})
var n=s(3506)
var a=s(7275)
var i=s(9341)
var r=s(875)
var o=s(2935)
var c=s(2345)
var l=s(4343)
var h=s(3547)
var f=s(5316)
var d=s(8284)
var u=s(1790)
const p=["date_written","date","date_created"]
const g=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const m=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#n=(0,r.R)(()=>{let t
for(const e of this.#a()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,u.E)(this.file)}get dateMarker(){return this.#n()}get date(){return this.dateMarker?.date}*#a(){const marker=(t,e)=>{const s=t.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,d.h2)(s),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const s=t?.data[e]
const n=typeof s==="number"?String(s):(0,o.e1)(s)
if(t&&n!==void 0)yield marker(n,t.at(e))}for(const t of[g,m])for(const s of e.text.matchAll(t))if(!(0,f.i3)(e,s.index))yield marker(s[1]??"",e.at(s.index))}}const v=(0,r.p)(t=>(0,r.p)(e=>{const{data:s}=(0,a.Z)(e)
return s&&new c.Xj(e,s,t)}))
const y=(0,r.p)(t=>new Study(t))
class Records{featureNames=(0,r.R)(()=>{const t=(0,h.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const s=this.tree.realPath(t)??t
return e.filter(t=>!this.tree.source.entries.has((0,i.uJ)(s,t)))}const isLink=e=>this.tree.realPath((0,i.uJ)(t,e))!==(0,i.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,i.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,i.uJ)(t,e))||this.tree.hasFile((0,l.BQ)(this.config,e)))})
studyPaths=(0,r.R)(()=>{const{paths:t,exempt_studies:e}=(0,h.S)(this.config)
const s=(0,n.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const n=e.toLowerCase()
return(0,i.YH)(e)&&![n,n.slice(t.studies.length+1),(0,i.Vb)(n),(0,i.Vb)(n).replace(/x$/,"")].some(s)})})
logPaths=(0,r.R)(()=>this.tree.filesUnder((0,h.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&v(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,l.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const k=(0,r.p)(t=>new Records(t))
const x={fileName:"state.json",identityOf:t=>(0,o.e1)((0,a.Z)(t).data?.created??(0,a.Z)(t).data?.created_at)}},5316:(t,e,s)=>{s.d(e,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>o})
var n=s(875)
var a=s(7688)
var i=s(2961)
const r=(0,n.p)(({text:t})=>t.includes("```")||t.includes("~~~"))
function isFenced(t,e){return r(t)&&(0,i.i)((0,a.R)(t).codeBlocks,e)?.language!==void 0}const o=(0,n.p)(t=>{const e=[]
let s
for(const{index:n,0:i}of t.text.matchAll(/<!--|-->/g))if(i==="--\x3e"){if(s!==void 0)e.push({start:s,end:n+i.length})
s=void 0}else if(s===void 0&&!isFenced(t,n)&&!(0,a.R)(t).codeSpanAt(n))s=n
return e})
function isInCodeOrComment(t,e){return((0,i.i)((0,a.R)(t).codeBlocks,e)??(0,i.i)(o(t),e))!==void 0}},1790:(t,e,s)=>{s.d(e,{E:()=>g})
var n=s(9599)
var a=s.n(n)
var i=s(8395)
var r=s(875)
var o=s(2935)
var c=s(7862)
const l=i.Ikc({data:i.IeY(o.Gv),plainFields:i.YOg(i.YjP()),error:i.lqM(i.Ikc({reason:i.YjP(),offset:i.aig()}))})
const h={name:"front matter",schema:l}
const f=200
const d=/^([A-Za-z_][\w-]*):(?=\s|$)/
const u=/^\.\.\.[ \t]*$/m
const p=/\n\s{500}/
const g=(0,r.p)(t=>{const e=t.bytes[0]==="-".charCodeAt(0)?t.textThrough("\n---\n"):t.text
const s=e.search(/\S/)
if(!e.startsWith("---",s))return
const n=blockIn(e.slice(s))
if(!n)return
const{yaml:a,language:i,isClosed:o}=n
const l=e.indexOf("\n",s)+1
const f=l+a.length
const{data:d,plainFields:u,error:p}=t.derive(h,()=>contentOf(a,i,o),`${i} ${o} ${a}`)
const g=(0,r.R)(()=>p?([t])=>fieldsOf(a).find(e=>e.key===t)?.offset??-1:(0,c.k)(a))
return{data:d,plainFields:u,error:p&&{reason:p.reason,at:t.at(l+p.offset)},start:l,end:f,bodyStart:e.indexOf("\n",f)+1||e.length,at:(...e)=>({file:t.path,line:()=>t.lineAt(l+g()(e))})}})
function blockIn(t){const e=t.split(p,1).join()
const{raw:s,name:n}=a().language(e)
if(!e.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(n))return
const i=n||"yaml"
const r=a()(e,{engines:{[i]:()=>({})}}).matter
const o=`${r.slice(1)}\n`
const c=o.search(u)
if(c>=0)return{yaml:o.slice(0,c),language:i,isClosed:true}
if("---".length+s.length+r.length<e.length)return{yaml:r&&o,language:i,isClosed:true}
return d.test(o)?{yaml:o.slice(0,o.search(/\n\n|\n$/)),language:i,isClosed:false}:void 0}function contentOf(t,e,s){const faulty=(t,e={})=>({data:e,plainFields:[],error:{reason:t,offset:-1}})
if(!/^ya?ml$/i.test(e))return faulty(`it is marked as ${e}, and only YAML is read`)
if(!s)return faulty("it has no closing ---",salvage(t).data)
const{value:n,error:a}=(0,c.h)(t)
if(a)return{...salvage(t),error:{reason:a.reason,offset:Math.min(a.offset,t.length-1)}}
const i=n===null||n===void 0||(0,o.Gv)(n)
return{data:(0,o.eB)(n),plainFields:[],error:i?void 0:{reason:`it is ${(0,o.I)(n)}, not a set of fields`,offset:0}}}function fieldsOf(t){let e=0
return t.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(t=>{const s=d.exec(t)?.[1]
e+=t.length
return s===void 0?[]:{key:s,block:t,offset:e-t.length}})}function salvage(t){const e=[]
const s=fieldsOf(t).slice(0,f)
const n=s.map(({key:t,block:s})=>{const{value:n,error:a}=(0,c.h)(s)
if(a)e.push(t)
return[t,a?s.slice(t.length+1).trim():(0,o.eB)(n)[t]]})
return{data:Object.fromEntries(n),plainFields:e}}},7688:(t,e,s)=>{s.d(e,{R:()=>h})
var n=s(5251)
var a=s(875)
var i=s(2935)
var r=s(1790)
var o=s(2961)
const c=new WeakMap
const l=(0,a.R)(()=>{const t=new n.A("commonmark",{html:false,maxNesting:50})
t.disable(["emphasis","newline","entity"])
t.normalizeLink=t=>t
t.validateLink=()=>true
t.inline.State=class extends t.inline.State{push(t,e,s){const n=super.push(t,e,s)
if(e==="code"||e==="a"||e==="img")c.set(n,{from:this.pos,until:this.posMax})
return n}}
return t})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#i=new Map
#r={}
inlineOf=(0,a.p)(t=>this.#o(t))
constructor(t){this.file=t
const e=(0,r.E)(t)?.bodyStart??0
const s=t.lineAt(e)
const n=[]
l().block.parse(t.text.slice(e),l(),this.#r,n)
let a=0
n.forEach(({type:e,map:r,info:o,content:c,meta:l,nesting:h},f)=>{if(e.startsWith("list_item"))a+=h
if(!r)return
const d={start:t.offsetOf(s+r[0]),end:t.offsetOf(s+r[1])}
if(e==="fence")this.codeBlocks.push({...d,language:/[\w+#-]*/.exec(o.trim().toLowerCase())?.[0]})
else if(e==="code_block")this.codeBlocks.push({...d,language:void 0})
else if(e==="reference_definition")this.#i.set(String((0,i.eB)(l).label),d.start)
else if(e==="inline")this.textBlocks.push({...d,text:c,headingLevel:n[f-1]?.type==="heading_open"?Number(n[f-1]?.tag.slice(1)):0,listDepth:a,startsListItem:n[f-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:t})=>t>0)}get links(){const t=this.textBlocks.flatMap(t=>t.text.includes("]")?this.inlineOf(t).links:[])
const e=[...this.#i].map(([t,e])=>{const s=(0,i.e1)((0,i.fK)(this.#r,["references",t,"href"]))??""
const n=this.#c(s,this.#c("]:",e))
return{start:e,end:n+s.length,target:s,targetOffset:n,isImage:false}})
return[...t,...e]}codeSpanAt(t){const e=(0,o.i)(this.textBlocks,t)
return e?.text.includes("`")?(0,o.i)(this.inlineOf(e).codeSpans,t):void 0}#o(t){const{text:e}=t
const s=[]
l().inline.parse(e,l(),this.#r,s)
const n=this.#l(t)
const a=[]
const r=[]
for(const t of s){const{from:s=0,until:o=0}=c.get(t)??{}
if(t.type==="code_inline"){const i=s+t.markup.length
const r=e.slice(i,i+t.content.length).replaceAll("\n"," ")===t.content?0:1
a.push({start:n(i+r),end:n(i+r+t.content.length)})}else if(t.type==="image"||t.type==="link_open"&&t.markup!=="autolink"){const e=t.type==="image"
const a=String(t.attrGet(e?"src":"href")??"")
const c=n(e?s+"![".length+t.content.length:o)
const l=this.#i.get(String((0,i.eB)(t.meta).label))
const h=this.#c(a,l===void 0?c:this.#c("]:",l))
const f=l===void 0?h+a.length:c
r.push({start:n(s),end:f,target:a,targetOffset:h,isImage:e})}}return{codeSpans:a,links:r}}#c(t,e){return e+Math.max(this.file.text.slice(e,e+t.length+200).indexOf(t),0)}#l({text:t,start:e}){const{file:s}=this
const n=s.lineAt(e)
let a=0
const i=t.split("\n").map((t,e)=>{const i=s.offsetOf(n+e)
const r=s.text.slice(i,s.offsetOf(n+e+1)).indexOf(t.trim())
const o=a
a+=t.length+1
return{start:o,end:a,shift:i+Math.max(r,0)-o-(t.length-t.trimStart().length)}})
return t=>t+((0,o.i)(i,t)?.shift??0)}}const h=(0,a.p)(t=>new Markdown(t))},2961:(t,e,s)=>{s.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[s,n]=[-1,t.length]
while(n-s>1){const a=s+n>>1
if((t[a]?.start??1/0)<=e)s=a
else n=a}return s}function spanAt(t,e){const s=t[lastStartingBy(t,e)]
return s&&e<s.end?s:void 0}},7862:(t,e,s)=>{s.d(e,{h:()=>parseYaml,k:()=>yamlOffsets})
var n=s(3243)
var a=s(875)
var i=s(9668)
var r=s(1825)
var o=s(2961)
const c=n.OU.withTags(n.LJ,n.TX)
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let e
try{e=(0,n.gh)(t,{schema:c,maxDepth:r.M1})}catch(e){if(!(e instanceof n.tB))throw e
const[s]=noBreakSpacesIn(t)
return s===void 0?failed(e.reason,e.mark?.position):failed(l,s)}const s=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(s!==void 0)return failed(l,s)
const[a,...i]=e
if(i.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:a,offsetOf:yamlOffsets(t)}}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:)?\xa0/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,n.PH)(t,{maxDepth:r.M1}).flatMap(t=>t.type===n.hy.SCALAR&&t.style!==n.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,o.i)(e,t))}function yamlOffsets(t){const e=(0,a.R)(()=>outlineOf(t))
return t=>(0,i.r)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,s)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let n=s>r.M1?1/0:e.get(t)
if(n===void 0){e.set(t,1/0)
n=Object.values(t).reduce((t,e)=>t+sizeOf(e,s+1),1)
e.set(t,n)}return n}
return sizeOf(t,0)>r.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const s=[e]
const add=(t,n="")=>{const a=s.at(-1)??e
const i={offset:a.key?.offset??Math.max(t,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:n,offset:t}
else{a.node.children.set(a.key?.name??String(a.node.children.size),i)
a.key=void 0}return i}
for(const e of(0,n.PH)(t,{maxDepth:r.M1}))if(e.type===n.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===n.hy.ALIAS)add(e.anchorStart)
else if(e.type===n.hy.POP)s.pop()
else if(e.type!==n.hy.DOCUMENT)s.push({node:add(e.start),isMapping:e.type===n.hy.MAPPING})
return(0,i.r)(e.node,[0])}}}
