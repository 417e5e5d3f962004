"use strict"
exports.id=3306
exports.ids=[3306]
exports.modules={3306:(function(t,e,n){n.d(e,{wK:()=>x,E_:()=>v,M$:()=>y,Z:()=>k})
var s=n(3506)
var i=n(7275)
var r=n(9341)
var a=n(875)
var o=n(2935)
var c=n(2345)
var l=n(4343)
var f=n(3547)
var d=n(5316)
var h=n(8284)
var u=n(1790)
const p=["date_written","date","date_created"]
const g=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const m=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#t=(0,a.R)(()=>{let t
for(const e of this.#e()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,u.E)(this.file)}get dateMarker(){return this.#t()}get date(){return this.dateMarker?.date}*#e(){const marker=(t,e)=>{const n=t.replace(/^[*_`]+/,"").trim()
return{text:n,date:(0,h.h2)(n),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const n=t?.data[e]
const s=typeof n==="number"?String(n):(0,o.e1)(n)
if(t&&s!==void 0)yield marker(s,t.at(e))}for(const t of[g,m])for(const n of e.text.matchAll(t))if(!(0,d.i3)(e,n.index))yield marker(n[1]??"",e.at(n.index))}}const v=(0,a.p)(t=>(0,a.p)(e=>{const{data:n}=(0,i.Z)(e)
return n&&new c.Xj(e,n,t)}))
const k=(0,a.p)(t=>new Study(t))
class Records{featureNames=(0,a.R)(()=>{const t=(0,f.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const n=this.tree.realPath(t)??t
return e.filter(t=>!this.tree.source.entries.has((0,r.uJ)(n,t)))}const isLink=e=>this.tree.realPath((0,r.uJ)(t,e))!==(0,r.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,r.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,r.uJ)(t,e))||this.tree.hasFile((0,l.BQ)(this.config,e)))})
studyPaths=(0,a.R)(()=>{const{paths:t,exempt_studies:e}=(0,f.S)(this.config)
const n=(0,s.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const s=e.toLowerCase()
return(0,r.YH)(e)&&![s,s.slice(t.studies.length+1),(0,r.Vb)(s),(0,r.Vb)(s).replace(/x$/,"")].some(n)})})
logPaths=(0,a.R)(()=>this.tree.filesUnder((0,f.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&v(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,l.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(k)}}const y=(0,a.p)(t=>new Records(t))
const x={fileName:"state.json",identityOf:t=>(0,o.e1)((0,i.Z)(t).data?.created??(0,i.Z)(t).data?.created_at)}}),5316:(function(t,e,n){n.d(e,{i3:()=>isFenced,iu:()=>codeBlockAt,jM:()=>isInCodeOrComment,wL:()=>d})
var s=n(8395)
var i=n(875)
var r=n(7688)
var a=n(2961)
const o={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,i.p)(t=>t.derive(o,()=>(0,r.R)(t).codeBlocks))
function codeBlockAt(t,e){return(0,a.i)(c(t),e)}const l=(0,i.p)(({text:t})=>t.includes("```")||t.includes("~~~"))
function isFenced(t,e){return l(t)&&codeBlockAt(t,e)?.language!==void 0}const f={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const d=(0,i.p)(t=>t.includes("\x3c!--")?t.derive(f,()=>findComments(t)):[])
function findComments(t){const e=[]
let n
for(const{index:s,0:i}of t.text.matchAll(/<!--|-->/g))if(i==="--\x3e"){if(n!==void 0)e.push({start:n,end:s+i.length})
n=void 0}else if(n===void 0&&!isFenced(t,s)&&!(0,r.R)(t).codeSpanAt(s))n=s
return e}function isInCodeOrComment(t,e){return(codeBlockAt(t,e)??(0,a.i)(d(t),e))!==void 0}}),1790:(function(t,e,n){n.d(e,{E:()=>m})
var s=n(9599)
var i=n.n(s)
var r=n(8395)
var a=n(875)
var o=n(2935)
var c=n(7862)
const l=r.Ikc({data:r.IeY(o.Gv),plainFields:r.YOg(r.YjP()),error:r.lqM(r.Ikc({reason:r.YjP(),offset:r.aig()}))})
const f={name:"front matter block",schema:r.mee(r.Ikc({length:r.aig(),content:l}))}
const d="\n---\n"
const h=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const g=/\n\s{500}/
const m=(0,a.p)(t=>{const e=t.bytes[0]==="-".charCodeAt(0)?t.textThrough(d):t.text
const n=e.search(/\S/)
if(!e.startsWith("---",n))return
const s=e.indexOf(d,n)
const i=e.slice(n,s<0?void 0:s+d.length)
const r=t.derive(f,()=>{const t=blockIn(i)
return t?{length:t.yaml.length,content:contentOf(t.yaml,t.language,t.isClosed)}:null},i)
if(!r)return
const o=e.indexOf("\n",n)+1
const l=o+r.length
const h=e.slice(o,l)
const{data:u,plainFields:p,error:g}=r.content
const m=(0,a.R)(()=>g?([t])=>fieldsOf(h).find(e=>e.key===t)?.offset??-1:(0,c.k)(h))
return{data:u,plainFields:p,error:g&&{reason:g.reason,at:t.at(o+g.offset)},start:o,end:l,bodyStart:e.indexOf("\n",l)+1||e.length,at:(...e)=>({file:t.path,line:()=>t.lineAt(o+m()(e))})}})
function blockIn(t){const e=t.split(g,1).join()
const{raw:n,name:s}=i().language(e)
if(!e.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const r=s||"yaml"
const a=i()(e,{engines:{[r]:()=>({})}}).matter
const o=`${a.slice(1)}\n`
const c=o.search(p)
if(c>=0)return{yaml:o.slice(0,c),language:r,isClosed:true}
if("---".length+n.length+a.length<e.length)return{yaml:a&&o,language:r,isClosed:true}
return u.test(o)?{yaml:o.slice(0,o.search(/\n\n|\n$/)),language:r,isClosed:false}:void 0}function contentOf(t,e,n){const faulty=(t,e={})=>({data:e,plainFields:[],error:{reason:t,offset:-1}})
if(!/^ya?ml$/i.test(e))return faulty(`it is marked as ${e}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(t).data)
const{value:s,error:i}=(0,c.h)(t)
if(i)return{...salvage(t),error:{reason:i.reason,offset:Math.min(i.offset,t.length-1)}}
const r=s===null||s===void 0||(0,o.Gv)(s)
return{data:(0,o.eB)(s),plainFields:[],error:r?void 0:{reason:`it is ${(0,o.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(t){let e=0
return t.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(t=>{const n=u.exec(t)?.[1]
e+=t.length
return n===void 0?[]:{key:n,block:t,offset:e-t.length}})}function salvage(t){const e=[]
const n=fieldsOf(t).slice(0,h)
const s=n.map(({key:t,block:n})=>{const{value:s,error:i}=(0,c.h)(n)
if(i)e.push(t)
return[t,i?n.slice(t.length+1).trim():(0,o.eB)(s)[t]]})
return{data:Object.fromEntries(s),plainFields:e}}}),7688:(function(t,e,n){n.d(e,{R:()=>f})
var s=n(5251)
var i=n(875)
var r=n(2935)
var a=n(1790)
var o=n(2961)
const c=new WeakMap
const l=(0,i.R)(()=>{const t=new s.A("commonmark",{html:false,maxNesting:50})
t.disable(["emphasis","newline","entity"])
t.normalizeLink=t=>t
t.validateLink=()=>true
t.inline.State=class extends t.inline.State{push(t,e,n){const s=super.push(t,e,n)
if(e==="code"||e==="a"||e==="img")c.set(s,{from:this.pos,until:this.posMax})
return s}}
return t})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#n=new Map
#s={}
inlineOf=(0,i.p)(t=>this.#i(t))
constructor(t){this.file=t
const e=(0,a.E)(t)?.bodyStart??0
const n=t.lineAt(e)
const s=[]
l().block.parse(t.text.slice(e),l(),this.#s,s)
let i=0
s.forEach(({type:e,map:a,info:o,content:c,meta:l,nesting:f},d)=>{if(e.startsWith("list_item"))i+=f
if(!a)return
const h={start:t.offsetOf(n+a[0]),end:t.offsetOf(n+a[1])}
if(e==="fence")this.codeBlocks.push({...h,language:/[\w+#-]*/.exec(o.trim().toLowerCase())?.[0]})
else if(e==="code_block")this.codeBlocks.push({...h,language:void 0})
else if(e==="reference_definition")this.#n.set(String((0,r.eB)(l).label),h.start)
else if(e==="inline")this.textBlocks.push({...h,text:c,headingLevel:s[d-1]?.type==="heading_open"?Number(s[d-1]?.tag.slice(1)):0,listDepth:i,startsListItem:s[d-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:t})=>t>0)}get links(){const t=this.textBlocks.flatMap(t=>t.text.includes("]")?this.inlineOf(t).links:[])
const e=[...this.#n].map(([t,e])=>{const n=(0,r.e1)((0,r.fK)(this.#s,["references",t,"href"]))??""
const s=this.#r(n,this.#r("]:",e))
return{start:e,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...t,...e]}codeSpanAt(t){const e=(0,o.i)(this.textBlocks,t)
return e?.text.includes("`")?(0,o.i)(this.inlineOf(e).codeSpans,t):void 0}#i(t){const{text:e}=t
const n=[]
l().inline.parse(e,l(),this.#s,n)
const s=this.#a(t)
const i=[]
const a=[]
for(const t of n){const{from:n=0,until:o=0}=c.get(t)??{}
if(t.type==="code_inline"){const r=n+t.markup.length
const a=e.slice(r,r+t.content.length).replaceAll("\n"," ")===t.content?0:1
i.push({start:s(r+a),end:s(r+a+t.content.length)})}else if(t.type==="image"||t.type==="link_open"&&t.markup!=="autolink"){const e=t.type==="image"
const i=String(t.attrGet(e?"src":"href")??"")
const c=s(e?n+"![".length+t.content.length:o)
const l=this.#n.get(String((0,r.eB)(t.meta).label))
const f=this.#r(i,l===void 0?c:this.#r("]:",l))
const d=l===void 0?f+i.length:c
a.push({start:s(n),end:d,target:i,targetOffset:f,isImage:e})}}return{codeSpans:i,links:a}}#r(t,e){return e+Math.max(this.file.text.slice(e,e+t.length+200).indexOf(t),0)}#a({text:t,start:e}){const{file:n}=this
const s=n.lineAt(e)
let i=0
const r=t.split("\n").map((t,e)=>{const r=n.offsetOf(s+e)
const a=n.text.slice(r,n.offsetOf(s+e+1)).indexOf(t.trim())
const o=i
i+=t.length+1
return{start:o,end:i,shift:r+Math.max(a,0)-o-(t.length-t.trimStart().length)}})
return t=>t+((0,o.i)(r,t)?.shift??0)}}const f=(0,i.p)(t=>new Markdown(t))}),2961:(function(t,e,n){n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,s]=[-1,t.length]
while(s-n>1){const i=n+s>>1
if((t[i]?.start??1/0)<=e)n=i
else s=i}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}}),7862:(function(t,e,n){n.d(e,{h:()=>parseYaml,k:()=>yamlOffsets})
var s=n(3243)
var i=n(875)
var r=n(9668)
var a=n(1825)
var o=n(2961)
const c=s.OU.withTags(s.LJ,s.TX)
const l=50
const f="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>a.ou*2**20)return failed(`it is larger than the limit of ${a.ou} MiB for YAML`)
let i
try{i=(0,s.gh)(t,{schema:c,json:e,maxDepth:a.M1})}catch(i){if(!(i instanceof s.tB))throw i
const r=n<l?withLineRejoined(t,i):void 0
const a=r===void 0?void 0:parseYaml(r,e,n+1)
if(a&&!a.error)return a
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[o]=noBreakSpacesIn(t)
return o===void 0?failed(i.reason,i.mark?.position):failed(f,o)}const r=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(r!==void 0)return failed(f,r)
const[o,...d]=i
if(d.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(o))return failed(`its aliases expand past the limit of ${a.Mp} values`)
return{value:o,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const s=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const i=/[[{,]\s*$/.test(t.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(t.slice(s))
if(s<0||!i)return
return`${t.slice(0,s).replace(/\r$/," ")} ${t.slice(s+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,s.PH)(t,{maxDepth:a.M1}).flatMap(t=>t.type===s.hy.SCALAR&&t.style!==s.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,o.i)(e,t))}function yamlOffsets(t){const e=(0,i.R)(()=>outlineOf(t))
return t=>(0,r.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let s=n>a.M1?1/0:e.get(t)
if(s===void 0){e.set(t,1/0)
s=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,s)}return s}
return sizeOf(t,0)>a.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,s="")=>{const i=n.at(-1)??e
const r={offset:i.key?.offset??Math.max(t,0),children:new Map}
if(i.isMapping&&!i.key)i.key={name:s,offset:t}
else{i.node.children.set(i.key?.name??String(i.node.children.size),r)
i.key=void 0}return r}
for(const e of(0,s.PH)(t,{maxDepth:a.M1}))if(e.type===s.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===s.hy.ALIAS)add(e.anchorStart)
else if(e.type===s.hy.POP)n.pop()
else if(e.type!==s.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===s.hy.MAPPING})
return(0,r.r9)(e.node,[0])}})}
