"use strict"
exports.id=7951
exports.ids=[7951]
exports.modules={5316:(t,e,n)=>{n.d(e,{i3:()=>isFenced,iu:()=>codeBlockAt,jM:()=>isInCodeOrComment,wL:()=>f})
var s=n(8395)
var i=n(875)
var o=n(7688)
var r=n(2961)
const a={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,i.p)(t=>t.derive(a,()=>(0,o.R)(t).codeBlocks))
function codeBlockAt(t,e){return(0,r.i)(c(t),e)}const l=(0,i.p)(({text:t})=>t.includes("```")||t.includes("~~~"))
function isFenced(t,e){return l(t)&&codeBlockAt(t,e)?.language!==void 0}const f=(0,i.p)(t=>{const e=[]
let n
for(const{index:s,0:i}of t.text.matchAll(/<!--|-->/g))if(i==="--\x3e"){if(n!==void 0)e.push({start:n,end:s+i.length})
n=void 0}else if(n===void 0&&!isFenced(t,s)&&!(0,o.R)(t).codeSpanAt(s))n=s
return e})
function isInCodeOrComment(t,e){return(codeBlockAt(t,e)??(0,r.i)(f(t),e))!==void 0}},1790:(t,e,n)=>{n.d(e,{E:()=>m})
var s=n(9599)
var i=n.n(s)
var o=n(8395)
var r=n(875)
var a=n(2935)
var c=n(7862)
const l=o.Ikc({data:o.IeY(a.Gv),plainFields:o.YOg(o.YjP()),error:o.lqM(o.Ikc({reason:o.YjP(),offset:o.aig()}))})
const f={name:"front matter block",schema:o.mee(o.Ikc({length:o.aig(),content:l}))}
const d="\n---\n"
const u=200
const h=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const g=/\n\s{500}/
const m=(0,r.p)(t=>{const e=t.bytes[0]==="-".charCodeAt(0)?t.textThrough(d):t.text
const n=e.search(/\S/)
if(!e.startsWith("---",n))return
const s=e.indexOf(d,n)
const i=e.slice(n,s<0?void 0:s+d.length)
const o=t.derive(f,()=>{const t=blockIn(i)
return t?{length:t.yaml.length,content:contentOf(t.yaml,t.language,t.isClosed)}:null},i)
if(!o)return
const a=e.indexOf("\n",n)+1
const l=a+o.length
const u=e.slice(a,l)
const{data:h,plainFields:p,error:g}=o.content
const m=(0,r.R)(()=>g?([t])=>fieldsOf(u).find(e=>e.key===t)?.offset??-1:(0,c.k)(u))
return{data:h,plainFields:p,error:g&&{reason:g.reason,at:t.at(a+g.offset)},start:a,end:l,bodyStart:e.indexOf("\n",l)+1||e.length,at:(...e)=>({file:t.path,line:()=>t.lineAt(a+m()(e))})}})
function blockIn(t){const e=t.split(g,1).join()
const{raw:n,name:s}=i().language(e)
if(!e.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const o=s||"yaml"
const r=i()(e,{engines:{[o]:()=>({})}}).matter
const a=`${r.slice(1)}\n`
const c=a.search(p)
if(c>=0)return{yaml:a.slice(0,c),language:o,isClosed:true}
if("---".length+n.length+r.length<e.length)return{yaml:r&&a,language:o,isClosed:true}
return h.test(a)?{yaml:a.slice(0,a.search(/\n\n|\n$/)),language:o,isClosed:false}:void 0}function contentOf(t,e,n){const faulty=(t,e={})=>({data:e,plainFields:[],error:{reason:t,offset:-1}})
if(!/^ya?ml$/i.test(e))return faulty(`it is marked as ${e}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(t).data)
const{value:s,error:i}=(0,c.h)(t)
if(i)return{...salvage(t),error:{reason:i.reason,offset:Math.min(i.offset,t.length-1)}}
const o=s===null||s===void 0||(0,a.Gv)(s)
return{data:(0,a.eB)(s),plainFields:[],error:o?void 0:{reason:`it is ${(0,a.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(t){let e=0
return t.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(t=>{const n=h.exec(t)?.[1]
e+=t.length
return n===void 0?[]:{key:n,block:t,offset:e-t.length}})}function salvage(t){const e=[]
const n=fieldsOf(t).slice(0,u)
const s=n.map(({key:t,block:n})=>{const{value:s,error:i}=(0,c.h)(n)
if(i)e.push(t)
return[t,i?n.slice(t.length+1).trim():(0,a.eB)(s)[t]]})
return{data:Object.fromEntries(s),plainFields:e}}},7688:(t,e,n)=>{n.d(e,{R:()=>f})
var s=n(5251)
var i=n(875)
var o=n(2935)
var r=n(1790)
var a=n(2961)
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
#t=new Map
#e={}
inlineOf=(0,i.p)(t=>this.#n(t))
constructor(t){this.file=t
const e=(0,r.E)(t)?.bodyStart??0
const n=t.lineAt(e)
const s=[]
l().block.parse(t.text.slice(e),l(),this.#e,s)
let i=0
s.forEach(({type:e,map:r,info:a,content:c,meta:l,nesting:f},d)=>{if(e.startsWith("list_item"))i+=f
if(!r)return
const u={start:t.offsetOf(n+r[0]),end:t.offsetOf(n+r[1])}
if(e==="fence")this.codeBlocks.push({...u,language:/[\w+#-]*/.exec(a.trim().toLowerCase())?.[0]})
else if(e==="code_block")this.codeBlocks.push({...u,language:void 0})
else if(e==="reference_definition")this.#t.set(String((0,o.eB)(l).label),u.start)
else if(e==="inline")this.textBlocks.push({...u,text:c,headingLevel:s[d-1]?.type==="heading_open"?Number(s[d-1]?.tag.slice(1)):0,listDepth:i,startsListItem:s[d-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:t})=>t>0)}get links(){const t=this.textBlocks.flatMap(t=>t.text.includes("]")?this.inlineOf(t).links:[])
const e=[...this.#t].map(([t,e])=>{const n=(0,o.e1)((0,o.fK)(this.#e,["references",t,"href"]))??""
const s=this.#s(n,this.#s("]:",e))
return{start:e,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...t,...e]}codeSpanAt(t){const e=(0,a.i)(this.textBlocks,t)
return e?.text.includes("`")?(0,a.i)(this.inlineOf(e).codeSpans,t):void 0}#n(t){const{text:e}=t
const n=[]
l().inline.parse(e,l(),this.#e,n)
const s=this.#i(t)
const i=[]
const r=[]
for(const t of n){const{from:n=0,until:a=0}=c.get(t)??{}
if(t.type==="code_inline"){const o=n+t.markup.length
const r=e.slice(o,o+t.content.length).replaceAll("\n"," ")===t.content?0:1
i.push({start:s(o+r),end:s(o+r+t.content.length)})}else if(t.type==="image"||t.type==="link_open"&&t.markup!=="autolink"){const e=t.type==="image"
const i=String(t.attrGet(e?"src":"href")??"")
const c=s(e?n+"![".length+t.content.length:a)
const l=this.#t.get(String((0,o.eB)(t.meta).label))
const f=this.#s(i,l===void 0?c:this.#s("]:",l))
const d=l===void 0?f+i.length:c
r.push({start:s(n),end:d,target:i,targetOffset:f,isImage:e})}}return{codeSpans:i,links:r}}#s(t,e){return e+Math.max(this.file.text.slice(e,e+t.length+200).indexOf(t),0)}#i({text:t,start:e}){const{file:n}=this
const s=n.lineAt(e)
let i=0
const o=t.split("\n").map((t,e)=>{const o=n.offsetOf(s+e)
const r=n.text.slice(o,n.offsetOf(s+e+1)).indexOf(t.trim())
const a=i
i+=t.length+1
return{start:a,end:i,shift:o+Math.max(r,0)-a-(t.length-t.trimStart().length)}})
return t=>t+((0,a.i)(o,t)?.shift??0)}}const f=(0,i.p)(t=>new Markdown(t))},2961:(t,e,n)=>{n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,s]=[-1,t.length]
while(s-n>1){const i=n+s>>1
if((t[i]?.start??1/0)<=e)n=i
else s=i}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}},7862:(t,e,n)=>{n.d(e,{h:()=>parseYaml,k:()=>yamlOffsets})
var s=n(3243)
var i=n(875)
var o=n(9668)
var r=n(1825)
var a=n(2961)
const c=s.OU.withTags(s.LJ,s.TX)
const l=50
const f="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let i
try{i=(0,s.gh)(t,{schema:c,json:e,maxDepth:r.M1})}catch(i){if(!(i instanceof s.tB))throw i
const o=n<l?withLineRejoined(t,i):void 0
const r=o===void 0?void 0:parseYaml(o,e,n+1)
if(r&&!r.error)return r
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(t)
return a===void 0?failed(i.reason,i.mark?.position):failed(f,a)}const o=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(o!==void 0)return failed(f,o)
const[a,...d]=i
if(d.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:a,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const s=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const i=/[[{,]\s*$/.test(t.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(t.slice(s))
if(s<0||!i)return
return`${t.slice(0,s).replace(/\r$/," ")} ${t.slice(s+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,s.PH)(t,{maxDepth:r.M1}).flatMap(t=>t.type===s.hy.SCALAR&&t.style!==s.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,a.i)(e,t))}function yamlOffsets(t){const e=(0,i.R)(()=>outlineOf(t))
return t=>(0,o.r)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let s=n>r.M1?1/0:e.get(t)
if(s===void 0){e.set(t,1/0)
s=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,s)}return s}
return sizeOf(t,0)>r.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,s="")=>{const i=n.at(-1)??e
const o={offset:i.key?.offset??Math.max(t,0),children:new Map}
if(i.isMapping&&!i.key)i.key={name:s,offset:t}
else{i.node.children.set(i.key?.name??String(i.node.children.size),o)
i.key=void 0}return o}
for(const e of(0,s.PH)(t,{maxDepth:r.M1}))if(e.type===s.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===s.hy.ALIAS)add(e.anchorStart)
else if(e.type===s.hy.POP)n.pop()
else if(e.type!==s.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===s.hy.MAPPING})
return(0,o.r)(e.node,[0])}},1852:(t,e,n)=>{n.d(e,{p:()=>isIgnored})
var s=n(298)
var i=n.n(s)
var o=n(9341)
var r=n(875)
const a=(0,r.p)(t=>i()({ignorecase:false}).add(t.text))
function isIgnored(t,e){for(let n=e;n!=="";){n=(0,o.yS)(n)
const s=t.read((0,o.uJ)(n,".gitignore"))
const r=e.slice(n?n.length+1:0)
if(!s||!i().isPathValid(r))continue
const[c,l]=[a(s).test(r),a(s).test(`${r}/`)]
if(c.unignored)return false
if(c.ignored||l.ignored)return true}return false}}}
