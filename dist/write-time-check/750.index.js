"use strict"
exports.id=750
exports.ids=[750]
exports.modules={2750:(function(e,t,n){n.r(t)
n.d(t,{duplicateKey:()=>duplicateKey})
var r=n(3776)
var s=n(9547)
var o=n(2935)
const a=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const n of e)t+=keyCount(n)
else if((0,o.Gv)(e))for(const n in e)t+=1+keyCount(e[n])
return t}function duplicateKeysIn({text:e},t){let n=0
for(const t=/"\s*:/g;t.test(e);)n++
if(n===keyCount(t))return[]
const r=[]
const o=[];(0,s.visit)(e,{onObjectBegin:()=>void o.push(new Set),onObjectEnd:()=>void o.pop(),onObjectProperty:(e,t,n,s,i,c)=>{if(o.at(-1)?.has(e)&&r.length<a)r.push({keyPath:[...c(),e],offset:t})
o.at(-1)?.add(e)}})
return r}var i=n(7275)
var c=n(9668)
var l=n(8128)
const duplicateKey=e=>(0,r.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:t=>(0,l.pD)(e(t).flatMap(e=>e instanceof r.MO?[]:e),({path:e})=>e),check:({file:e})=>{const{data:t}=(0,i.Z)(e)
if(!t)return new r.MO("the file does not parse")
return duplicateKeysIn(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:n})=>({item:(0,c.kP)(t),at:e.at(n),message:`the key ${(0,c.P8)(t)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})}),7275:(function(e,t,n){n.d(t,{Z:()=>h,q:()=>jsonPlace})
var r=n(9547)
var s=n(8395)
var o=n(875)
var a=n(2935)
var i=n(1796)
var c=n(9668)
var l=n(1825)
var f
const h=(0,o.p)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,a.Gv)(n)?{data:n}:fault(`the root is ${(0,a.I)(n)}, not an object`,"Make the file one JSON object.")})
const u=s.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(d(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:u},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let r=e.indexOf(n);r>=0&&t<=l.M1;r=e.indexOf(n,r+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let r=0;r<e.length&&t<=l.M1;r++){const s=e[r]
if(s==='"')n=!n
else if(n)r+=s==="\\"?1:0
else if(s==="["||s==="{")t++
else if(s==="]"||s==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,r)=>{const s=e.lineAt(n)
const o=n-e.offsetOf(s)+1
return{message:`not valid JSON: ${t} at line ${s}, column ${o}`,hint:r,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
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
const n=new Error("the first error is enough")
const onError=(e,s)=>{Object.assign(t,{code:(0,r.printParseErrorCode)(e),offset:s})
throw n}
try{(0,r.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const d=(0,o.p)(({text:e})=>{const t=e.search(/\S/)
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
const s=(0,r.createScanner)(e,true)
s.setPosition(t+1)
let o
for(let r=0;r>=0&&s.getPosition()<e.length;){s.scan()
const a=s.getTokenOffset()
const i=e.charAt(a)
if(i==="}"||i==="]")r--
else if(r===0&&i!==","&&i!==":")if(e[t]==="{"&&!o)o={name:s.getTokenValue(),offset:a}
else{n.set(o?.name??String(n.size),new f(e,o?.offset??a,a))
o=void 0}if(i==="{"||i==="[")r++}return n}}f=LazyOutline})}
