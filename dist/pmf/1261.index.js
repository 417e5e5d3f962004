"use strict"
exports.id=1261
exports.ids=[1261]
exports.modules={1261:(function(e,t,r){r.r(t)
r.d(t,{duplicateKey:()=>duplicateKey})
var n=r(83776)
var s=r(83553)
var o=r(47275)
var a=r(59668)
var i=r(78128)
const duplicateKey=e=>(0,n.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:t=>(0,i.pD)(e(t).flatMap(e=>e instanceof n.MO?[]:e),({path:e})=>e),check:({file:e})=>{const{data:t}=(0,o.Z)(e)
if(!t)return new n.MO("the file does not parse")
return(0,s.F)(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:r})=>({item:(0,a.kP)(t),at:e.at(r),message:`the key ${(0,a.P8)(t)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})}),83553:(function(e,t,r){r.d(t,{F:()=>duplicateKeysIn})
var n=r(99547)
var s=r(12935)
const o=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const r of e)t+=keyCount(r)
else if((0,s.Gv)(e))for(const r in e)t+=1+keyCount(e[r])
return t}function duplicateKeysIn({text:e},t){let r=0
for(const t=/"\s*:/g;t.test(e);)r++
if(r===keyCount(t))return[]
const s=[]
const a=[];(0,n.visit)(e,{onObjectBegin:()=>void a.push(new Set),onObjectEnd:()=>void a.pop(),onObjectProperty:(e,t,r,n,i,c)=>{if(a.at(-1)?.has(e)&&s.length<o)s.push({keyPath:[...c(),e],offset:t})
a.at(-1)?.add(e)}})
return s}}),47275:(function(e,t,r){r.d(t,{Z:()=>h,q:()=>jsonPlace})
var n=r(99547)
var s=r(28395)
var o=r(875)
var a=r(12935)
var i=r(91796)
var c=r(59668)
var l=r(41825)
var f
const h=(0,o.p)(e=>{const fault=(t,r)=>({fault:{message:t,hint:r,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let r
try{r=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(r,1))return tooDeep()
return(0,a.Gv)(r)?{data:r}:fault(`the root is ${(0,a.I)(r)}, not an object`,"Make the file one JSON object.")})
const u=s.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(d(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:u},find)}}function hasManyBrackets(e){let t=0
for(const r of"[{")for(let n=e.indexOf(r);n>=0&&t<=l.M1;n=e.indexOf(r,n+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let r=false
for(let n=0;n<e.length&&t<=l.M1;n++){const s=e[n]
if(s==='"')r=!r
else if(r)n+=s==="\\"?1:0
else if(s==="["||s==="{")t++
else if(s==="]"||s==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,r,n)=>{const s=e.lineAt(r)
const o=r-e.offsetOf(s)+1
return{message:`not valid JSON: ${t} at line ${s}, column ${o}`,hint:n,at:e.at(r)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const r=t.search(/^(?:```|~~~)/m)
if(r>=0)return fault("a Markdown code fence",r,"Remove the fence, and any text around it.")
const n=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(n>=0)return fault("merge-conflict markers",n,"Resolve the conflict and remove the markers.")
const{code:s,offset:o}=firstSyntaxError(t)
const a=t.slice(0,o).trimEnd()
if(s==="InvalidCommentToken")return fault("a comment",o,"Remove the comment: JSON allows none.")
if(s==="InvalidEscapeCharacter"||s==="InvalidUnicode")return fault("a single backslash in the text",o,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(o,o+9)))return fault("a word that JSON does not have",o,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(o)))return fault("a curly quote",o,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(o)))return fault("a no-break space",o,"Use an ordinary space.")
if(a.endsWith(",")&&/[\]}]/.test(t.charAt(o)))return fault("a trailing comma",a.length-1,"Remove the comma: JSON allows none after the last item.")
if(o>=t.trimEnd().length)return fault("the file ends too early",a.length,"Restore the rest from git, or close the open brackets.")
return fault(s.replace(/\B[A-Z]/g," $&").toLowerCase(),o,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const r=new Error("the first error is enough")
const onError=(e,s)=>{Object.assign(t,{code:(0,n.printParseErrorCode)(e),offset:s})
throw r}
try{(0,n.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==r)throw e}return t}const d=(0,o.p)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#e
constructor(e,t,r){this.text=e
this.offset=t
this.start=r}get children(){return this.#e??=this.#t()}#t(){const{text:e,start:t}=this
const r=new Map
if(e[t]!=="{"&&e[t]!=="[")return r
const s=(0,n.createScanner)(e,true)
s.setPosition(t+1)
let o
for(let n=0;n>=0&&s.getPosition()<e.length;){s.scan()
const a=s.getTokenOffset()
const i=e.charAt(a)
if(i==="}"||i==="]")n--
else if(n===0&&i!==","&&i!==":")if(e[t]==="{"&&!o)o={name:s.getTokenValue(),offset:a}
else{r.set(o?.name??String(r.size),new f(e,o?.offset??a,a))
o=void 0}if(i==="{"||i==="[")n++}return r}}f=LazyOutline})}
