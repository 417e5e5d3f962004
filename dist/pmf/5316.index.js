"use strict"
exports.id=5316
exports.ids=[5316]
exports.modules={55316:(function(e,t,n){n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>d})
var s=n(28395)
var i=n(875)
var o=n(7688)
var a=n(82961)
const r={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,i.ph)(e=>e.derive(r,()=>(0,o.R)(e).codeBlocks.map(({start:e,end:t,language:n})=>({start:e,end:t,language:n}))))
function codeBlockAt(e,t){return(0,a.i)(c(e),t)}const l=(0,i.ph)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return l(e)&&codeBlockAt(e,t)?.language!==void 0}const f={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const d=(0,i.ph)(e=>e.includes("\x3c!--")?e.derive(f,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:s,0:i}of e.text.matchAll(/<!--|-->/g))if(i==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+i.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,o.R)(e).codeSpanAt(s))n=s
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,a.i)(d(e),t))!==void 0}}),91790:(function(e,t,n){n.d(t,{E:()=>m})
var s=n(19599)
var i=n.n(s)
var o=n(28395)
var a=n(875)
var r=n(12935)
var c=n(17862)
const l=o.Ikc({data:o.IeY(r.Gv),plainFields:o.YOg(o.YjP()),error:o.lqM(o.Ikc({reason:o.YjP(),offset:o.aig()}))})
const f={name:"front matter block",schema:o.mee(o.Ikc({length:o.aig(),content:l}))}
const d="\n---\n"
const h=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const g=/\n\s{500}/
const m=(0,a.ph)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(d):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(d,n)
const i=t.slice(n,s<0?void 0:s+d.length)
const o=e.derive(f,()=>{const e=blockIn(i)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},i)
if(!o)return
const r=t.indexOf("\n",n)+1
const l=r+o.length
const h=t.slice(r,l)
const{data:u,plainFields:p,error:g}=o.content
const m=(0,a.RZ)(()=>g?([e])=>fieldsOf(h).find(t=>t.key===e)?.offset??-1:(0,c.h)(h).offsetOf)
return{data:u,plainFields:p,error:g&&{reason:g.reason,at:e.at(r+g.offset)},start:r,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(r+m()(t))})}})
function blockIn(e){const t=e.split(g,1).join()
const{raw:n,name:s}=i().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const o=s||"yaml"
const a=i()(t,{engines:{[o]:()=>({})}}).matter
const r=s?a:a.slice(n.length)
const c=`${r.slice(1)}\n`
const l=c.search(p)
if(l>=0)return{yaml:c.slice(0,l),language:o,isClosed:true}
if("---".length+n.length+r.length<t.length)return{yaml:r&&c,language:o,isClosed:true}
return u.test(c)?{yaml:c.slice(0,c.search(/\n\n|\n$/)),language:o,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:i}=(0,c.h)(e)
if(i)return{...salvage(e),error:{reason:i.reason,offset:Math.min(i.offset,e.length-1)}}
const o=s===null||s===void 0||(0,r.Gv)(s)
return{data:(0,r.eB)(s),plainFields:[],error:o?void 0:{reason:`it is ${(0,r.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=u.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,h)
const s=n.map(({key:e,block:n})=>{const{value:s,error:i}=(0,c.h)(n)
if(i)t.push(e)
return[e,i?n.slice(e.length+1).trim():(0,r.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}}),7688:(function(e,t,n){n.d(t,{R:()=>f})
var s=n(65251)
var i=n(875)
var o=n(12935)
var a=n(91790)
var r=n(82961)
const c=new WeakMap
const l=(0,i.RZ)(()=>{const e=new s.A("commonmark",{html:false,maxNesting:50})
e.disable(["emphasis","newline","entity"])
e.normalizeLink=e=>e
e.validateLink=()=>true
e.inline.State=class extends e.inline.State{push(e,t,n){const s=super.push(e,t,n)
if(t==="code"||t==="a"||t==="img")c.set(s,{from:this.pos,until:this.posMax})
return s}}
return e})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#e=new Map
#t={}
inlineOf=(0,i.ph)(e=>this.#n(e))
constructor(e){this.file=e
const t=(0,a.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
l().block.parse(e.text.slice(t),l(),this.#t,s)
let i=0
s.forEach(({type:t,map:a,info:r,content:c,markup:l,meta:f,nesting:d},h)=>{if(t.startsWith("list_item"))i+=d
if(!a)return
const u={start:e.offsetOf(n+a[0]),end:e.offsetOf(n+a[1])}
if(t==="fence"){const t=e.offsetOf(n+a[1]-1)
const s=a[1]-a[0]>1&&e.text.slice(t,u.end).includes(l)
this.codeBlocks.push({...u,language:/[\w+#-]*/.exec(r.trim().toLowerCase())?.[0],fence:l,content:{start:e.offsetOf(n+a[0]+1),end:s?t:u.end}})}else if(t==="code_block")this.codeBlocks.push({...u,language:void 0,fence:"",content:u})
else if(t==="reference_definition")this.#e.set(String((0,o.eB)(f).label),u.start)
else if(t==="inline")this.textBlocks.push({...u,text:c,headingLevel:s[h-1]?.type==="heading_open"?Number(s[h-1]?.tag.slice(1)):0,listDepth:i,startsListItem:s[h-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>this.inlineOf(e).links)
const t=[...this.#e].map(([e,t])=>{const n=(0,o.e1)((0,o.fK)(this.#t,["references",e,"href"]))??""
const s=this.#s(n,this.#s("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,r.i)(this.textBlocks,e)
return t&&(0,r.i)(this.inlineOf(t).codeSpans,e)}#n(e){const{text:t}=e
if(!t.includes("`")&&!t.includes("]"))return{codeSpans:[],links:[]}
const n=[]
l().inline.parse(t,l(),this.#t,n)
const s=this.#i(e)
const i=[]
const a=[]
for(const e of n){const{from:n=0,until:r=0}=c.get(e)??{}
if(e.type==="code_inline"){const o=n+e.markup.length
const a=t.slice(o,o+e.content.length).replaceAll("\n"," ")===e.content?0:1
i.push({start:s(o+a),end:s(o+a+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const i=String(e.attrGet(t?"src":"href")??"")
const c=s(t?n+"![".length+e.content.length:r)
const l=this.#e.get(String((0,o.eB)(e.meta).label))
const f=this.#s(i,l===void 0?c:this.#s("]:",l))
const d=l===void 0?f+i.length:c
a.push({start:s(n),end:d,target:i,targetOffset:f,isImage:t})}}return{codeSpans:i,links:a}}#s(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#i({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let i=0
const o=e.split("\n").map((e,t)=>{const o=n.offsetOf(s+t)
const a=n.text.slice(o,n.offsetOf(s+t+1)).indexOf(e.trim())
const r=i
i+=e.length+1
return{start:r,end:i,shift:o+Math.max(a,0)-r-(e.length-e.trimStart().length)}})
return e=>e+((0,r.i)(o,e)?.shift??0)}}const f=(0,i.ph)(e=>new Markdown(e))}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const i=n+s>>1
if((e[i]?.start??1/0)<=t)n=i
else s=i}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var s=n(33243)
var i=n(875)
var o=n(59668)
var a=n(41825)
var r=n(82961)
const c=s.OU.withTags(s.LJ,s.TX)
const l=50
const f="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>a.ou*2**20)return failed(`it is larger than the limit of ${a.ou} MiB for YAML`)
let i
try{i=(0,s.gh)(e,{schema:c,json:t,maxDepth:a.M1})}catch(i){if(!(i instanceof s.tB))throw i
const o=n<l?withLineRejoined(e,i):void 0
const a=o===void 0?void 0:parseYaml(o,t,n+1)
if(a&&!a.error)return a
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[r]=noBreakSpacesIn(e)
return r===void 0?failed(i.reason,i.mark?.position):failed(f,r)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(f,o)
const[r,...d]=i
if(d.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(r))return failed(`its aliases expand past the limit of ${a.Mp} values`)
return{value:r,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const s=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const i=/[[{,]\s*$/.test(e.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(e.slice(s))
if(s<0||!i)return
return`${e.slice(0,s).replace(/\r$/," ")} ${e.slice(s+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:a.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,r.i)(t,e))}function yamlOffsets(e){const t=(0,i.RZ)(()=>outlineOf(e))
return e=>(0,o.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>a.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>a.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const i=n.at(-1)??t
const o={offset:i.key?.offset??Math.max(e,0),children:new Map}
if(i.isMapping&&!i.key)i.key={name:s,offset:e}
else{i.node.children.set(i.key?.name??String(i.node.children.size),o)
i.key=void 0}return o}
for(const t of(0,s.PH)(e,{maxDepth:a.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,o.r9)(t.node,[0])}})}
