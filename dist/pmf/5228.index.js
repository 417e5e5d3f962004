"use strict"
exports.id=5228
exports.ids=[5228]
exports.modules={55316:(function(e,t,n){n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>h})
var s=n(28395)
var o=n(875)
var i=n(7688)
var r=n(82961)
const a={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,o.ph)(e=>e.derive(a,()=>(0,i.R)(e).codeBlocks.map(({start:e,end:t,language:n})=>({start:e,end:t,language:n}))))
function codeBlockAt(e,t){return(0,r.i)(c(e),t)}const l=(0,o.ph)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return l(e)&&codeBlockAt(e,t)?.language!==void 0}const f={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const h=(0,o.ph)(e=>e.includes("\x3c!--")?e.derive(f,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:s,0:o}of e.text.matchAll(/<!--|-->/g))if(o==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+o.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,i.R)(e).codeSpanAt(s))n=s
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,r.i)(h(e),t))!==void 0}}),91790:(function(e,t,n){n.d(t,{E:()=>p})
var s=n(19599)
var o=n.n(s)
var i=n(28395)
var r=n(875)
var a=n(12935)
var c=n(17862)
const l=i.Ikc({data:i.IeY(a.Gv),plainFields:i.YOg(i.YjP()),error:i.lqM(i.Ikc({reason:i.YjP(),offset:i.aig()}))})
const f={name:"front matter block",schema:i.mee(i.Ikc({length:i.aig(),content:l}))}
const h="\n---\n"
const d=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const g=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const p=(0,r.ph)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(h):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(h,n)
const o=t.slice(n,s<0?void 0:s+h.length)
const i=e.derive(f,()=>{const e=blockIn(o)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},o)
if(!i)return
const a=t.indexOf("\n",n)+1
const l=a+i.length
const d=t.slice(a,l)
const{data:u,plainFields:g,error:m}=i.content
const p=(0,r.RZ)(()=>m?([e])=>fieldsOf(d).find(t=>t.key===e)?.offset??-1:(0,c.h)(d).offsetOf)
return{data:u,plainFields:g,error:m&&{reason:m.reason,at:e.at(a+m.offset)},start:a,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(a+p()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:n,name:s}=o().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const i=s||"yaml"
const r=o()(t,{engines:{[i]:()=>({})}}).matter
const a=s?r:r.slice(n.length)
const c=`${a.slice(1)}\n`
const l=c.search(g)
if(l>=0)return{yaml:c.slice(0,l),language:i,isClosed:true}
if("---".length+n.length+a.length<t.length)return{yaml:a&&c,language:i,isClosed:true}
return u.test(c)?{yaml:c.slice(0,c.search(/\n\n|\n$/)),language:i,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:o}=(0,c.h)(e)
if(o)return{...salvage(e),error:{reason:o.reason,offset:Math.min(o.offset,e.length-1)}}
const i=s===null||s===void 0||(0,a.Gv)(s)
return{data:(0,a.eB)(s),plainFields:[],error:i?void 0:{reason:`it is ${(0,a.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=u.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,d)
const s=n.map(({key:e,block:n})=>{const{value:s,error:o}=(0,c.h)(n)
if(o)t.push(e)
return[e,o?n.slice(e.length+1).trim():(0,a.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}}),47275:(function(e,t,n){n.d(t,{Z:()=>h,q:()=>jsonPlace})
var s=n(99547)
var o=n(28395)
var i=n(875)
var r=n(12935)
var a=n(91796)
var c=n(59668)
var l=n(41825)
var f
const h=(0,i.ph)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,a.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,r.Gv)(n)?{data:n}:fault(`the root is ${(0,r.I)(n)}, not an object`,"Make the file one JSON object.")})
const d=o.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(u(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:d},find)}}function hasManyBrackets(e){let t=0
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
const i=n-e.offsetOf(o)+1
return{message:`not valid JSON: ${t} at line ${o}, column ${i}`,hint:s,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:o,offset:i}=firstSyntaxError(t)
const r=t.slice(0,i).trimEnd()
if(o==="InvalidCommentToken")return fault("a comment",i,"Remove the comment: JSON allows none.")
if(o==="InvalidEscapeCharacter"||o==="InvalidUnicode")return fault("a single backslash in the text",i,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(i,i+9)))return fault("a word that JSON does not have",i,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(i)))return fault("a curly quote",i,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(i)))return fault("a no-break space",i,"Use an ordinary space.")
if(r.endsWith(",")&&/[\]}]/.test(t.charAt(i)))return fault("a trailing comma",r.length-1,"Remove the comma: JSON allows none after the last item.")
if(i>=t.trimEnd().length)return fault("the file ends too early",r.length,"Restore the rest from git, or close the open brackets.")
return fault(o.replace(/\B[A-Z]/g," $&").toLowerCase(),i,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,o)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:o})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const u=(0,i.ph)(({text:e})=>{const t=e.search(/\S/)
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
let i
for(let s=0;s>=0&&o.getPosition()<e.length;){o.scan()
const r=o.getTokenOffset()
const a=e.charAt(r)
if(a==="}"||a==="]")s--
else if(s===0&&a!==","&&a!==":")if(e[t]==="{"&&!i)i={name:o.getTokenValue(),offset:r}
else{n.set(i?.name??String(n.size),new f(e,i?.offset??r,r))
i=void 0}if(a==="{"||a==="[")s++}return n}}f=LazyOutline}),7688:(function(e,t,n){n.d(t,{R:()=>f})
var s=n(65251)
var o=n(875)
var i=n(12935)
var r=n(91790)
var a=n(82961)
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
const t=(0,r.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
l().block.parse(e.text.slice(t),l(),this.#s,s)
let o=0
s.forEach(({type:t,map:r,info:a,content:c,markup:l,meta:f,nesting:h},d)=>{if(t.startsWith("list_item"))o+=h
if(!r)return
const u={start:e.offsetOf(n+r[0]),end:e.offsetOf(n+r[1])}
if(t==="fence"){const t=e.offsetOf(n+r[1]-1)
const s=r[1]-r[0]>1&&e.text.slice(t,u.end).includes(l)
this.codeBlocks.push({...u,language:/[\w+#-]*/.exec(a.trim().toLowerCase())?.[0],fence:l,content:{start:e.offsetOf(n+r[0]+1),end:s?t:u.end}})}else if(t==="code_block")this.codeBlocks.push({...u,language:void 0,fence:"",content:u})
else if(t==="reference_definition")this.#n.set(String((0,i.eB)(f).label),u.start)
else if(t==="inline")this.textBlocks.push({...u,text:c,headingLevel:s[d-1]?.type==="heading_open"?Number(s[d-1]?.tag.slice(1)):0,listDepth:o,startsListItem:s[d-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>this.inlineOf(e).links)
const t=[...this.#n].map(([e,t])=>{const n=(0,i.e1)((0,i.fK)(this.#s,["references",e,"href"]))??""
const s=this.#i(n,this.#i("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,a.i)(this.textBlocks,e)
return t&&(0,a.i)(this.inlineOf(t).codeSpans,e)}#o(e){const{text:t}=e
if(!t.includes("`")&&!t.includes("]"))return{codeSpans:[],links:[]}
const n=[]
l().inline.parse(t,l(),this.#s,n)
const s=this.#r(e)
const o=[]
const r=[]
for(const e of n){const{from:n=0,until:a=0}=c.get(e)??{}
if(e.type==="code_inline"){const i=n+e.markup.length
const r=t.slice(i,i+e.content.length).replaceAll("\n"," ")===e.content?0:1
o.push({start:s(i+r),end:s(i+r+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const o=String(e.attrGet(t?"src":"href")??"")
const c=s(t?n+"![".length+e.content.length:a)
const l=this.#n.get(String((0,i.eB)(e.meta).label))
const f=this.#i(o,l===void 0?c:this.#i("]:",l))
const h=l===void 0?f+o.length:c
r.push({start:s(n),end:h,target:o,targetOffset:f,isImage:t})}}return{codeSpans:o,links:r}}#i(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#r({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let o=0
const i=e.split("\n").map((e,t)=>{const i=n.offsetOf(s+t)
const r=n.text.slice(i,n.offsetOf(s+t+1)).indexOf(e.trim())
const a=o
o+=e.length+1
return{start:a,end:o,shift:i+Math.max(r,0)-a-(e.length-e.trimStart().length)}})
return e=>e+((0,a.i)(i,e)?.shift??0)}}const f=(0,o.ph)(e=>new Markdown(e))})}
