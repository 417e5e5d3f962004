"use strict"
exports.id=2517
exports.ids=[2517]
exports.modules={5723:(t,e,n)=>{n.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var s=n(1796)
var r=n(7213)
var o=n(8128)
var i=n(875)
function textFix(t,e,n,s){const r=(0,o.Am)(e).flatMap(e=>t.text.startsWith(n,e)?{start:e,end:e+n.length,text:s}:[])
return r.length>0?{file:t.path,edits:r}:void 0}function jsonFix(t,e){const n=(0,i.R)(()=>[e(new r.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return n()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:n,encoding:r}=(0,s.D4)(t)
const o=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[i,a,c]=[0,0,""]
const readUntil=t=>{const e=i
for(;a<t&&i<n.length;a++)i+=n.startsWith("\r\n",i)?2:1
return n.slice(e,i)}
for(const{start:t,end:n,text:s}of e.toSorted((t,e)=>t.start-e.start)){c+=readUntil(t)+s.replaceAll("\n",o)
readUntil(n)}return(0,s.lF)({text:c+n.slice(i),encoding:r})}},5316:(t,e,n)=>{n.d(e,{i3:()=>isFenced,iu:()=>codeBlockAt,jM:()=>isInCodeOrComment,wL:()=>f})
var s=n(8395)
var r=n(875)
var o=n(7688)
var i=n(2961)
const a={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,r.p)(t=>t.derive(a,()=>(0,o.R)(t).codeBlocks))
function codeBlockAt(t,e){return(0,i.i)(c(t),e)}const l=(0,r.p)(({text:t})=>t.includes("```")||t.includes("~~~"))
function isFenced(t,e){return l(t)&&codeBlockAt(t,e)?.language!==void 0}const f=(0,r.p)(t=>{const e=[]
let n
for(const{index:s,0:r}of t.text.matchAll(/<!--|-->/g))if(r==="--\x3e"){if(n!==void 0)e.push({start:n,end:s+r.length})
n=void 0}else if(n===void 0&&!isFenced(t,s)&&!(0,o.R)(t).codeSpanAt(s))n=s
return e})
function isInCodeOrComment(t,e){return(codeBlockAt(t,e)??(0,i.i)(f(t),e))!==void 0}},1790:(t,e,n)=>{n.d(e,{E:()=>m})
var s=n(9599)
var r=n.n(s)
var o=n(8395)
var i=n(875)
var a=n(2935)
var c=n(7862)
const l=o.Ikc({data:o.IeY(a.Gv),plainFields:o.YOg(o.YjP()),error:o.lqM(o.Ikc({reason:o.YjP(),offset:o.aig()}))})
const f={name:"front matter block",schema:o.mee(o.Ikc({length:o.aig(),content:l}))}
const d="\n---\n"
const u=200
const h=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const g=/\n\s{500}/
const m=(0,i.p)(t=>{const e=t.bytes[0]==="-".charCodeAt(0)?t.textThrough(d):t.text
const n=e.search(/\S/)
if(!e.startsWith("---",n))return
const s=e.indexOf(d,n)
const r=e.slice(n,s<0?void 0:s+d.length)
const o=t.derive(f,()=>{const t=blockIn(r)
return t?{length:t.yaml.length,content:contentOf(t.yaml,t.language,t.isClosed)}:null},r)
if(!o)return
const a=e.indexOf("\n",n)+1
const l=a+o.length
const u=e.slice(a,l)
const{data:h,plainFields:p,error:g}=o.content
const m=(0,i.R)(()=>g?([t])=>fieldsOf(u).find(e=>e.key===t)?.offset??-1:(0,c.k)(u))
return{data:h,plainFields:p,error:g&&{reason:g.reason,at:t.at(a+g.offset)},start:a,end:l,bodyStart:e.indexOf("\n",l)+1||e.length,at:(...e)=>({file:t.path,line:()=>t.lineAt(a+m()(e))})}})
function blockIn(t){const e=t.split(g,1).join()
const{raw:n,name:s}=r().language(e)
if(!e.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const o=s||"yaml"
const i=r()(e,{engines:{[o]:()=>({})}}).matter
const a=`${i.slice(1)}\n`
const c=a.search(p)
if(c>=0)return{yaml:a.slice(0,c),language:o,isClosed:true}
if("---".length+n.length+i.length<e.length)return{yaml:i&&a,language:o,isClosed:true}
return h.test(a)?{yaml:a.slice(0,a.search(/\n\n|\n$/)),language:o,isClosed:false}:void 0}function contentOf(t,e,n){const faulty=(t,e={})=>({data:e,plainFields:[],error:{reason:t,offset:-1}})
if(!/^ya?ml$/i.test(e))return faulty(`it is marked as ${e}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(t).data)
const{value:s,error:r}=(0,c.h)(t)
if(r)return{...salvage(t),error:{reason:r.reason,offset:Math.min(r.offset,t.length-1)}}
const o=s===null||s===void 0||(0,a.Gv)(s)
return{data:(0,a.eB)(s),plainFields:[],error:o?void 0:{reason:`it is ${(0,a.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(t){let e=0
return t.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(t=>{const n=h.exec(t)?.[1]
e+=t.length
return n===void 0?[]:{key:n,block:t,offset:e-t.length}})}function salvage(t){const e=[]
const n=fieldsOf(t).slice(0,u)
const s=n.map(({key:t,block:n})=>{const{value:s,error:r}=(0,c.h)(n)
if(r)e.push(t)
return[t,r?n.slice(t.length+1).trim():(0,a.eB)(s)[t]]})
return{data:Object.fromEntries(s),plainFields:e}}},7275:(t,e,n)=>{n.d(e,{Z:()=>f,q:()=>jsonPlace})
var s=n(9547)
var r=n(875)
var o=n(2935)
var i=n(1796)
var a=n(9668)
var c=n(1825)
var l
const f=(0,r.p)(t=>{const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,i.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,o.Gv)(n)?{data:n}:fault(`the root is ${(0,o.I)(n)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(t,e){return{file:t.path,line:()=>t.lineAt((0,a.r)(d(t),e).offset)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let s=t.indexOf(n);s>=0&&e<=c.M1;s=t.indexOf(n,s+1))e++
return e>c.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>c.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let s=0;s<t.length&&e<=c.M1;s++){const r=t[s]
if(r==='"')n=!n
else if(n)s+=r==="\\"?1:0
else if(r==="["||r==="{")e++
else if(r==="]"||r==="}")e--}return e>c.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,s)=>{const r=t.lineAt(n)
const o=n-t.offsetOf(r)+1
return{message:`not valid JSON: ${e} at line ${r}, column ${o}`,hint:s,at:t.at(n)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:r,offset:o}=firstSyntaxError(e)
const i=e.slice(0,o).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",o,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",o,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(o,o+9)))return fault("a word that JSON does not have",o,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(o)))return fault("a curly quote",o,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(o)))return fault("a no-break space",o,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(o)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(o>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),o,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(t,r)=>{Object.assign(e,{code:(0,s.printParseErrorCode)(t),offset:r})
throw n}
try{(0,s.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==n)throw t}return e}const d=(0,r.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#t
constructor(t,e,n){this.text=t
this.offset=e
this.start=n}get children(){return this.#t??=this.#e()}#e(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const r=(0,s.createScanner)(t,true)
r.setPosition(e+1)
let o
for(let s=0;s>=0&&r.getPosition()<t.length;){r.scan()
const i=r.getTokenOffset()
const a=t.charAt(i)
if(a==="}"||a==="]")s--
else if(s===0&&a!==","&&a!==":")if(t[e]==="{"&&!o)o={name:r.getTokenValue(),offset:i}
else{n.set(o?.name??String(n.size),new l(t,o?.offset??i,i))
o=void 0}if(a==="{"||a==="[")s++}return n}}l=LazyOutline},7688:(t,e,n)=>{n.d(e,{R:()=>f})
var s=n(5251)
var r=n(875)
var o=n(2935)
var i=n(1790)
var a=n(2961)
const c=new WeakMap
const l=(0,r.R)(()=>{const t=new s.A("commonmark",{html:false,maxNesting:50})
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
inlineOf=(0,r.p)(t=>this.#r(t))
constructor(t){this.file=t
const e=(0,i.E)(t)?.bodyStart??0
const n=t.lineAt(e)
const s=[]
l().block.parse(t.text.slice(e),l(),this.#s,s)
let r=0
s.forEach(({type:e,map:i,info:a,content:c,meta:l,nesting:f},d)=>{if(e.startsWith("list_item"))r+=f
if(!i)return
const u={start:t.offsetOf(n+i[0]),end:t.offsetOf(n+i[1])}
if(e==="fence")this.codeBlocks.push({...u,language:/[\w+#-]*/.exec(a.trim().toLowerCase())?.[0]})
else if(e==="code_block")this.codeBlocks.push({...u,language:void 0})
else if(e==="reference_definition")this.#n.set(String((0,o.eB)(l).label),u.start)
else if(e==="inline")this.textBlocks.push({...u,text:c,headingLevel:s[d-1]?.type==="heading_open"?Number(s[d-1]?.tag.slice(1)):0,listDepth:r,startsListItem:s[d-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:t})=>t>0)}get links(){const t=this.textBlocks.flatMap(t=>t.text.includes("]")?this.inlineOf(t).links:[])
const e=[...this.#n].map(([t,e])=>{const n=(0,o.e1)((0,o.fK)(this.#s,["references",t,"href"]))??""
const s=this.#o(n,this.#o("]:",e))
return{start:e,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...t,...e]}codeSpanAt(t){const e=(0,a.i)(this.textBlocks,t)
return e?.text.includes("`")?(0,a.i)(this.inlineOf(e).codeSpans,t):void 0}#r(t){const{text:e}=t
const n=[]
l().inline.parse(e,l(),this.#s,n)
const s=this.#i(t)
const r=[]
const i=[]
for(const t of n){const{from:n=0,until:a=0}=c.get(t)??{}
if(t.type==="code_inline"){const o=n+t.markup.length
const i=e.slice(o,o+t.content.length).replaceAll("\n"," ")===t.content?0:1
r.push({start:s(o+i),end:s(o+i+t.content.length)})}else if(t.type==="image"||t.type==="link_open"&&t.markup!=="autolink"){const e=t.type==="image"
const r=String(t.attrGet(e?"src":"href")??"")
const c=s(e?n+"![".length+t.content.length:a)
const l=this.#n.get(String((0,o.eB)(t.meta).label))
const f=this.#o(r,l===void 0?c:this.#o("]:",l))
const d=l===void 0?f+r.length:c
i.push({start:s(n),end:d,target:r,targetOffset:f,isImage:e})}}return{codeSpans:r,links:i}}#o(t,e){return e+Math.max(this.file.text.slice(e,e+t.length+200).indexOf(t),0)}#i({text:t,start:e}){const{file:n}=this
const s=n.lineAt(e)
let r=0
const o=t.split("\n").map((t,e)=>{const o=n.offsetOf(s+e)
const i=n.text.slice(o,n.offsetOf(s+e+1)).indexOf(t.trim())
const a=r
r+=t.length+1
return{start:a,end:r,shift:o+Math.max(i,0)-a-(t.length-t.trimStart().length)}})
return t=>t+((0,a.i)(o,t)?.shift??0)}}const f=(0,r.p)(t=>new Markdown(t))},2961:(t,e,n)=>{n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,s]=[-1,t.length]
while(s-n>1){const r=n+s>>1
if((t[r]?.start??1/0)<=e)n=r
else s=r}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}},7862:(t,e,n)=>{n.d(e,{h:()=>parseYaml,k:()=>yamlOffsets})
var s=n(3243)
var r=n(875)
var o=n(9668)
var i=n(1825)
var a=n(2961)
const c=s.OU.withTags(s.LJ,s.TX)
const l=50
const f="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let r
try{r=(0,s.gh)(t,{schema:c,json:e,maxDepth:i.M1})}catch(r){if(!(r instanceof s.tB))throw r
const o=n<l?withLineRejoined(t,r):void 0
const i=o===void 0?void 0:parseYaml(o,e,n+1)
if(i&&!i.error)return i
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(t)
return a===void 0?failed(r.reason,r.mark?.position):failed(f,a)}const o=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(o!==void 0)return failed(f,o)
const[a,...d]=r
if(d.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:a,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const s=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const r=/[[{,]\s*$/.test(t.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(t.slice(s))
if(s<0||!r)return
return`${t.slice(0,s).replace(/\r$/," ")} ${t.slice(s+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,s.PH)(t,{maxDepth:i.M1}).flatMap(t=>t.type===s.hy.SCALAR&&t.style!==s.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,a.i)(e,t))}function yamlOffsets(t){const e=(0,r.R)(()=>outlineOf(t))
return t=>(0,o.r)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let s=n>i.M1?1/0:e.get(t)
if(s===void 0){e.set(t,1/0)
s=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,s)}return s}
return sizeOf(t,0)>i.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,s="")=>{const r=n.at(-1)??e
const o={offset:r.key?.offset??Math.max(t,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:s,offset:t}
else{r.node.children.set(r.key?.name??String(r.node.children.size),o)
r.key=void 0}return o}
for(const e of(0,s.PH)(t,{maxDepth:i.M1}))if(e.type===s.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===s.hy.ALIAS)add(e.anchorStart)
else if(e.type===s.hy.POP)n.pop()
else if(e.type!==s.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===s.hy.MAPPING})
return(0,o.r)(e.node,[0])}},1852:(t,e,n)=>{n.d(e,{p:()=>isIgnored})
var s=n(298)
var r=n.n(s)
var o=n(9341)
var i=n(875)
const a=(0,i.p)(t=>r()({ignorecase:false}).add(t.text))
function isIgnored(t,e){for(let n=e;n!=="";){n=(0,o.yS)(n)
const s=t.read((0,o.uJ)(n,".gitignore"))
const i=e.slice(n?n.length+1:0)
if(!s||!r().isPathValid(i))continue
const[c,l]=[a(s).test(i),a(s).test(`${i}/`)]
if(c.unignored)return false
if(c.ignored||l.ignored)return true}return false}}}
