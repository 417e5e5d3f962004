"use strict"
exports.id=228
exports.ids=[228]
exports.modules={5316:(function(e,t,n){n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>d})
var s=n(8395)
var o=n(875)
var r=n(7688)
var i=n(2961)
const a={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,o.ph)(e=>e.derive(a,()=>(0,r.R)(e).codeBlocks.map(({start:e,end:t,language:n})=>({start:e,end:t,language:n}))))
function codeBlockAt(e,t){return(0,i.i)(c(e),t)}const l=(0,o.ph)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return l(e)&&codeBlockAt(e,t)?.language!==void 0}const f={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const d=(0,o.ph)(e=>e.includes("\x3c!--")?e.derive(f,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:s,0:o}of e.text.matchAll(/<!--|-->/g))if(o==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+o.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,r.R)(e).codeSpanAt(s))n=s
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,i.i)(d(e),t))!==void 0}}),1790:(function(e,t,n){n.d(t,{E:()=>m})
var s=n(9599)
var o=n.n(s)
var r=n(8395)
var i=n(875)
var a=n(2935)
var c=n(7862)
const l=r.Ikc({data:r.IeY(a.Gv),plainFields:r.YOg(r.YjP()),error:r.lqM(r.Ikc({reason:r.YjP(),offset:r.aig()}))})
const f={name:"front matter block",schema:r.mee(r.Ikc({length:r.aig(),content:l}))}
const d="\n---\n"
const h=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const g=/\n\s{500}/
const m=(0,i.ph)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(d):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(d,n)
const o=t.slice(n,s<0?void 0:s+d.length)
const r=e.derive(f,()=>{const e=blockIn(o)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},o)
if(!r)return
const a=t.indexOf("\n",n)+1
const l=a+r.length
const h=t.slice(a,l)
const{data:u,plainFields:p,error:g}=r.content
const m=(0,i.RZ)(()=>g?([e])=>fieldsOf(h).find(t=>t.key===e)?.offset??-1:(0,c.h)(h).offsetOf)
return{data:u,plainFields:p,error:g&&{reason:g.reason,at:e.at(a+g.offset)},start:a,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(a+m()(t))})}})
function blockIn(e){const t=e.split(g,1).join()
const{raw:n,name:s}=o().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const r=s||"yaml"
const i=o()(t,{engines:{[r]:()=>({})}}).matter
const a=s?i:i.slice(n.length)
const c=`${a.slice(1)}\n`
const l=c.search(p)
if(l>=0)return{yaml:c.slice(0,l),language:r,isClosed:true}
if("---".length+n.length+a.length<t.length)return{yaml:a&&c,language:r,isClosed:true}
return u.test(c)?{yaml:c.slice(0,c.search(/\n\n|\n$/)),language:r,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:o}=(0,c.h)(e)
if(o)return{...salvage(e),error:{reason:o.reason,offset:Math.min(o.offset,e.length-1)}}
const r=s===null||s===void 0||(0,a.Gv)(s)
return{data:(0,a.eB)(s),plainFields:[],error:r?void 0:{reason:`it is ${(0,a.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=u.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,h)
const s=n.map(({key:e,block:n})=>{const{value:s,error:o}=(0,c.h)(n)
if(o)t.push(e)
return[e,o?n.slice(e.length+1).trim():(0,a.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}}),7275:(function(e,t,n){n.d(t,{q1:()=>jsonPlace,qF:()=>d})
var s=n(9547)
var o=n(8395)
var r=n(875)
var i=n(2935)
var a=n(1796)
var c=n(9668)
var l=n(1825)
var f
const d=(0,r.ph)(e=>{const t=parseJsonValue(e)
if(t.fault)return{fault:t.fault}
const{value:n}=t
if((0,i.Gv)(n))return{data:n}
const s=`the root is ${(0,i.I)(n)}, not an object`
return{fault:{message:s,hint:"Make the file one JSON object.",at:e.at(0)}}})
function parseJsonValue(e){const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,a.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}return hasManyBrackets(e.text)&&nestsTooDeeply(n,1)?tooDeep():{value:n}}const h=o.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(u(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:h},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let s=e.indexOf(n);s>=0&&t<=l.M1;s=e.indexOf(n,s+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let s=0;s<e.length&&t<=l.M1;s++){const o=e[s]
if(o==='"')n=!n
else if(n)s+=o==="\\"?1:0
else if(o==="["||o==="{")t++
else if(o==="]"||o==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,s)=>{const o=e.lineAt(n)
const r=n-e.offsetOf(o)+1
return{message:`not valid JSON: ${t} at line ${o}, column ${r}`,hint:s,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:o,offset:r}=firstSyntaxError(t)
const i=t.slice(0,r).trimEnd()
if(o==="InvalidCommentToken")return fault("a comment",r,"Remove the comment: JSON allows none.")
if(o==="InvalidEscapeCharacter"||o==="InvalidUnicode")return fault("a single backslash in the text",r,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(r,r+9)))return fault("a word that JSON does not have",r,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(r)))return fault("a curly quote",r,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(r)))return fault("a no-break space",r,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(t.charAt(r)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(r>=t.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(o.replace(/\B[A-Z]/g," $&").toLowerCase(),r,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,o)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:o})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const u=(0,r.ph)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#e
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#e??=this.#t()}#t(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const o=(0,s.createScanner)(e,true)
o.setPosition(t+1)
let r
for(let s=0;s>=0&&o.getPosition()<e.length;){o.scan()
const i=o.getTokenOffset()
const a=e.charAt(i)
if(a==="}"||a==="]")s--
else if(s===0&&a!==","&&a!==":")if(e[t]==="{"&&!r)r={name:o.getTokenValue(),offset:i}
else{n.set(r?.name??String(n.size),new f(e,r?.offset??i,i))
r=void 0}if(a==="{"||a==="[")s++}return n}}f=LazyOutline}),7688:(function(e,t,n){n.d(t,{R:()=>f})
var s=n(5251)
var o=n(875)
var r=n(2935)
var i=n(1790)
var a=n(2961)
const c=new WeakMap
const l=(0,o.RZ)(()=>{const e=new s.A("commonmark",{html:false,maxNesting:50})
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
#n=new Map
#s={}
inlineOf=(0,o.ph)(e=>this.#o(e))
constructor(e){this.file=e
const t=(0,i.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
l().block.parse(e.text.slice(t),l(),this.#s,s)
let o=0
s.forEach(({type:t,map:i,info:a,content:c,markup:l,meta:f,nesting:d},h)=>{if(t.startsWith("list_item"))o+=d
if(!i)return
const u={start:e.offsetOf(n+i[0]),end:e.offsetOf(n+i[1])}
if(t==="fence"){const t=e.offsetOf(n+i[1]-1)
const s=i[1]-i[0]>1&&e.text.slice(t,u.end).includes(l)
this.codeBlocks.push({...u,language:/[\w+#-]*/.exec(a.trim().toLowerCase())?.[0],fence:l,content:{start:e.offsetOf(n+i[0]+1),end:s?t:u.end}})}else if(t==="code_block")this.codeBlocks.push({...u,language:void 0,fence:"",content:u})
else if(t==="reference_definition")this.#n.set(String((0,r.eB)(f).label),u.start)
else if(t==="inline")this.textBlocks.push({...u,text:c,headingLevel:s[h-1]?.type==="heading_open"?Number(s[h-1]?.tag.slice(1)):0,listDepth:o,startsListItem:s[h-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>this.inlineOf(e).links)
const t=[...this.#n].map(([e,t])=>{const n=(0,r.e1)((0,r.fK)(this.#s,["references",e,"href"]))??""
const s=this.#r(n,this.#r("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,a.i)(this.textBlocks,e)
return t&&(0,a.i)(this.inlineOf(t).codeSpans,e)}#o(e){const{text:t}=e
if(!t.includes("`")&&!t.includes("]"))return{codeSpans:[],links:[]}
const n=[]
l().inline.parse(t,l(),this.#s,n)
const s=this.#i(e)
const o=[]
const i=[]
for(const e of n){const{from:n=0,until:a=0}=c.get(e)??{}
if(e.type==="code_inline"){const r=n+e.markup.length
const i=t.slice(r,r+e.content.length).replaceAll("\n"," ")===e.content?0:1
o.push({start:s(r+i),end:s(r+i+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const o=String(e.attrGet(t?"src":"href")??"")
const c=s(t?n+"![".length+e.content.length:a)
const l=this.#n.get(String((0,r.eB)(e.meta).label))
const f=this.#r(o,l===void 0?c:this.#r("]:",l))
const d=l===void 0?f+o.length:c
i.push({start:s(n),end:d,target:o,targetOffset:f,isImage:t})}}return{codeSpans:o,links:i}}#r(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#i({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let o=0
const r=e.split("\n").map((e,t)=>{const r=n.offsetOf(s+t)
const i=n.text.slice(r,n.offsetOf(s+t+1)).indexOf(e.trim())
const a=o
o+=e.length+1
return{start:a,end:o,shift:r+Math.max(i,0)-a-(e.length-e.trimStart().length)}})
return e=>e+((0,a.i)(r,e)?.shift??0)}}const f=(0,o.ph)(e=>new Markdown(e))}),2961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const o=n+s>>1
if((e[o]?.start??1/0)<=t)n=o
else s=o}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),7862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var s=n(3243)
var o=n(875)
var r=n(9668)
var i=n(1825)
var a=n(2961)
const c=s.OU.withTags(s.LJ,s.TX)
const l=50
const f="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let o
try{o=(0,s.gh)(e,{schema:c,json:t,maxDepth:i.M1})}catch(o){if(!(o instanceof s.tB))throw o
const r=n<l?withLineRejoined(e,o):void 0
const i=r===void 0?void 0:parseYaml(r,t,n+1)
if(i&&!i.error)return i
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(e)
return a===void 0?failed(o.reason,o.mark?.position):failed(f,a)}const r=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(r!==void 0)return failed(f,r)
const[a,...d]=o
if(d.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:a,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const s=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const o=/[[{,]\s*$/.test(e.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(e.slice(s))
if(s<0||!o)return
return`${e.slice(0,s).replace(/\r$/," ")} ${e.slice(s+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:i.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,a.i)(t,e))}function yamlOffsets(e){const t=(0,o.RZ)(()=>outlineOf(e))
return e=>(0,r.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>i.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>i.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const o=n.at(-1)??t
const r={offset:o.key?.offset??Math.max(e,0),children:new Map}
if(o.isMapping&&!o.key)o.key={name:s,offset:e}
else{o.node.children.set(o.key?.name??String(o.node.children.size),r)
o.key=void 0}return r}
for(const t of(0,s.PH)(e,{maxDepth:i.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,r.r9)(t.node,[0])}})}
