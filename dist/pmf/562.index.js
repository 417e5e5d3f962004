"use strict"
exports.id=562
exports.ids=[562]
exports.modules={832:(t,e,n)=>{n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var i=n(1313)
var s=n(7336)
var o=n.n(s)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const i=e?e!=="0":(0,r.isatty)(1)&&n!=="dumb"
return o().createColors(i&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,i.pj)(t)}\n`).join(""))}function printJson(t){print((0,i.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,i.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}},7724:(t,e,n)=>{n.d(e,{PV:()=>a,We:()=>o,g2:()=>s})
var r=n(5666)
var i=n(7319)
const s=".pmf.yml"
const o=[s,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:r.c,at:()=>(0,i.W)(s)}},7213:(t,e,n)=>{n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(9547)
var i=n(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#r
#i={start:1/0,end:1/0}
#s=true
#o
constructor(t){({text:this.#t,encoding:this.#e}=(0,i.D4)(t))
this.#o=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,i.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#i.start,this.#o)
const e=Math.min(this.#i.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#s}}set(t,e){const{node:n,rest:r}=this.#a(t)
const[i,...s]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(i!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(s),String(i))
return this.#l(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:i}=this.#a(t)
return i.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#a(t)
const i=r.length===0?n.parent?.children?.[0]:void 0
return i?this.#l(i,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const r=e.parent?.type==="property"?e.parent:e
const i=r.parent
if(n.length>0||!i?.children)return this
const s=i.children.indexOf(r)
const[o,a]=[i.children[s-1],i.children[s+1]]
if(a)return this.#f(r.offset,a.offset,"")
return o?this.#f(endOf(o),endOf(r),""):this.#f(i.offset+1,endOf(i)-1,"")}#a(t){let e=(0,r.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const i=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!i)return{node:e,rest:t.slice(n)}
e=i}return{node:e,rest:[]}}#l(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#f(t.offset,endOf(t),r?JSON.stringify(e):this.#h(e,this.#d(t.offset)))}#c({children:t=[]},e,n,r){const i=t[e]??t.at(-1)
if(!i)return this
const s=this.#t.slice(0,i.offset)
const o=s.slice(s.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#d(i.offset)
const l=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#h(n,c):JSON.stringify(n)}`
const f=a?`,${this.#n}${c}`:", "
return e<t.length?this.#f(i.offset,i.offset,l+f,r===void 0):this.#f(endOf(i),endOf(i),f+l,r===void 0)}#d(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#n+e)}#f(t,e,n,r=false){this.#s&&=r
this.#i={start:Math.min(this.#i.start,t),end:Math.min(this.#i.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}},7275:(t,e,n)=>{n.d(e,{Z:()=>f,q:()=>jsonPlace})
var r=n(9547)
var i=n(875)
var s=n(2935)
var o=n(1796)
var a=n(9668)
var c=n(1825)
var l
const f=(0,i.p)(t=>{const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,o.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,s.Gv)(n)?{data:n}:fault(`the root is ${(0,s.I)(n)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(t,e){return{file:t.path,line:()=>t.lineAt((0,a.r)(h(t),e).offset)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let r=t.indexOf(n);r>=0&&e<=c.M1;r=t.indexOf(n,r+1))e++
return e>c.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>c.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let r=0;r<t.length&&e<=c.M1;r++){const i=t[r]
if(i==='"')n=!n
else if(n)r+=i==="\\"?1:0
else if(i==="["||i==="{")e++
else if(i==="]"||i==="}")e--}return e>c.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,r)=>{const i=t.lineAt(n)
const s=n-t.offsetOf(i)+1
return{message:`not valid JSON: ${e} at line ${i}, column ${s}`,hint:r,at:t.at(n)}}
if(e.trim()==="")return fault("the file is empty",0,"Restore it from git, or write a JSON object.")
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:i,offset:s}=firstSyntaxError(e)
const o=e.slice(0,s).trimEnd()
if(i==="InvalidCommentToken")return fault("a comment",s,"Remove the comment: JSON allows none.")
if(i==="InvalidEscapeCharacter"||i==="InvalidUnicode")return fault("a single backslash in the text",s,"Write a path with /, or double each backslash.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(s)))return fault("a curly quote",s,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(s)))return fault("a no-break space",s,"Use an ordinary space.")
if(o.endsWith(",")&&/[\]}]/.test(e.charAt(s)))return fault("a trailing comma",o.length-1,"Remove the comma: JSON allows none after the last item.")
if(s>=e.trimEnd().length)return fault("the file ends too early",o.length,"Restore the rest from git, or close the open brackets.")
return fault(i.replace(/\B[A-Z]/g," $&").toLowerCase(),s,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(t,i)=>{Object.assign(e,{code:(0,r.printParseErrorCode)(t),offset:i})
throw n}
try{(0,r.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==n)throw t}return e}const h=(0,i.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#u
constructor(t,e,n){this.text=t
this.offset=e
this.start=n}get children(){return this.#u??=this.#p()}#p(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const i=(0,r.createScanner)(t,true)
i.setPosition(e+1)
let s
for(let r=0;r>=0&&i.getPosition()<t.length;){i.scan()
const o=i.getTokenOffset()
const a=t.charAt(o)
if(a==="}"||a==="]")r--
else if(r===0&&a!==","&&a!==":")if(t[e]==="{"&&!s)s={name:i.getTokenValue(),offset:o}
else{n.set(s?.name??String(n.size),new l(t,s?.offset??o,o))
s=void 0}if(a==="{"||a==="[")r++}return n}}l=LazyOutline},5666:(t,e,n)=>{n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}},3218:(t,e,n)=>{n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(3024)
var i=n(6760)
var s=n(3547)
var o=n(7724)
var a=n(1825)
var c=n(9341)
var l=n(7319)
var f=n(9438)
var h=n(875)
var d=n(2935)
var u=n(6202)
var p=n(7505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,n,s=e){if(n===void 0)return e.readAll(o.We)[0]
const h=(0,c.ON)((0,i.relative)(t.root,n))
if(h!==void 0&&(e.hasFile(h)||s.hasFile(h)))return e.read(h)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new f.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${o.g2}.`)
if((0,r.statSync)(n).size>a.gZ)return l.s.unreadable(h??n,a.PH)
return t.pool.fromBytes(h??n,(0,r.readFileSync)(n))}const m=(0,h.p)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(77),n.e(2907)]).then(n.bind(n,5288))).parseConfig(t))
async function configIn(t,e){if(!t)return o.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(77),n.e(2907)]).then(n.bind(n,5288))).parseConfig(t,e):m(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u.i,e))
const n=o.We.find(e=>(0,r.existsSync)((0,i.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,p.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const r=g.filter(n=>t.isFromFile&&!e.has((0,s.S)(t).paths[n]))
const i=r.length>0?await configIn(n()).catch(()=>t):t
const o=r.map(t=>[t,(0,s.S)(i).paths[t]]).filter(([,t])=>e.has(t))
const a={...(0,d.eB)(t.written.paths),...Object.fromEntries(o)}
return o.length>0?{...t,written:{...t.written,paths:a}}:t}},3977:(t,e,n)=>{n.d(e,{x:()=>locate})
var r=n(3024)
var i=n(6760)
var s=n(9341)
var o=n(9438)
function locate({root:t},e){const n=(0,i.join)(t,e)
let a=n
while(!(0,r.existsSync)(a))a=(0,i.dirname)(a)
if((0,s.ON)((0,i.relative)(t,(0,r.realpathSync)(a)))!==void 0)return n
throw new o.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}},7184:(t,e,n)=>{n.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(3024)
var i=n(6760)
var s=n(7505)
var o=n(3977)
var a=n(7728)
function readProjectFile(t,e){const n=(0,o.x)(t,e)
const a=(0,r.statSync)((0,i.dirname)(n),{throwIfNoEntry:false})
const c=a?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,s.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const n=[...e].map(([e,n])=>({location:(0,o.x)(t,e),bytes:n}))
for(const{location:t,bytes:e}of n)(0,a.f)(t,e)}},7728:(t,e,n)=>{n.d(e,{f:()=>writeWhole})
var r=n(3024)
var i=n(6760)
var s=n(238)
var o=n.n(s)
function writeWhole(t,e,n){(0,r.mkdirSync)((0,i.dirname)(t),{recursive:true})
o().sync(t,e,{mode:n})}}}
