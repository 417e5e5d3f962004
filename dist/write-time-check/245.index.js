"use strict"
exports.id=245
exports.ids=[245]
exports.modules={1245:(function(e,t,s){s.r(t)
s.d(t,{checksForAnyFile:()=>checksForAnyFile})
var r=s(3776)
var n=s(9547)
var a=s(2935)
const o=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else if((0,a.Gv)(e))for(const s in e)t+=1+keyCount(e[s])
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const r=[]
const a=[];(0,n.visit)(e,{onObjectBegin:()=>void a.push(new Set),onObjectEnd:()=>void a.pop(),onObjectProperty:(e,t,s,n,i,c)=>{if(a.at(-1)?.has(e)&&r.length<o)r.push({keyPath:[...c(),e],offset:t})
a.at(-1)?.add(e)}})
return r}var i=s(7275)
var c=s(9668)
var l=s(8128)
const duplicateKey=e=>(0,r.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:t=>(0,l.pD)(e(t).flatMap(e=>e instanceof r.MO?[]:e),({path:e})=>e),check:({file:e})=>{const{data:t}=(0,i.qF)(e)
if(!t)return new r.MO("the file does not parse")
return duplicateKeysIn(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:s})=>({item:(0,c.kP)(t),at:e.at(s),message:`the key ${(0,c.P8)(t)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})
var f=s(7319)
var h=s(9438)
const u=(0,r.Km)({code:"FILE_NOT_CHECKED",severity:"error",layers:["write","pr","cycle"],reportsCrashes:true,summary:"No file makes a rule crash.",details:"A crash is a fault of pmf's, whatever the file holds. The file gets this one finding, its other checks are counted skips, and every other file is checked as usual.",appliesTo:({crashes:e})=>e.flatMap(({file:e,code:t,cause:s})=>e?{subject:e.path,path:e.path,code:t,cause:s}:[]),check:({path:e,code:t,cause:s})=>[{at:(0,f.Wg)(e),message:`pmf could not check the file, since ${t} crashed on it: ${(0,h.bD)(s)}`,hint:"Please report this with the file. Until it is mended, an ignore entry in .pmf.yml lets the file pass."}]})
const checksForAnyFile=e=>({rules:{"JSON files":[duplicateKey(e)],"Any file":[u]}})}),7275:(function(e,t,s){s.d(t,{q1:()=>jsonPlace,qF:()=>h})
var r=s(9547)
var n=s(8395)
var a=s(875)
var o=s(2935)
var i=s(1796)
var c=s(9668)
var l=s(1825)
var f
const h=(0,a.ph)(e=>{const t=parseJsonValue(e)
if(t.fault)return{fault:t.fault}
const{value:s}=t
if((0,o.Gv)(s))return{data:s}
const r=`the root is ${(0,o.I)(s)}, not an object`
return{fault:{message:r,hint:"Make the file one JSON object.",at:e.at(0)}}})
function parseJsonValue(e){const fault=(t,s)=>({fault:{message:t,hint:s,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let s
try{s=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}return hasManyBrackets(e.text)&&nestsTooDeeply(s,1)?tooDeep():{value:s}}const u=n.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(d(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:u},find)}}function hasManyBrackets(e){let t=0
for(const s of"[{")for(let r=e.indexOf(s);r>=0&&t<=l.M1;r=e.indexOf(s,r+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let s=false
for(let r=0;r<e.length&&t<=l.M1;r++){const n=e[r]
if(n==='"')s=!s
else if(s)r+=n==="\\"?1:0
else if(n==="["||n==="{")t++
else if(n==="]"||n==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,s,r)=>{const n=e.lineAt(s)
const a=s-e.offsetOf(n)+1
return{message:`not valid JSON: ${t} at line ${n}, column ${a}`,hint:r,at:e.at(s)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const s=t.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const r=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:n,offset:a}=firstSyntaxError(t)
const o=t.slice(0,a).trimEnd()
if(n==="InvalidCommentToken")return fault("a comment",a,"Remove the comment: JSON allows none.")
if(n==="InvalidEscapeCharacter"||n==="InvalidUnicode")return fault("a single backslash in the text",a,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(a,a+9)))return fault("a word that JSON does not have",a,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(a)))return fault("a curly quote",a,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(a)))return fault("a no-break space",a,"Use an ordinary space.")
if(o.endsWith(",")&&/[\]}]/.test(t.charAt(a)))return fault("a trailing comma",o.length-1,"Remove the comma: JSON allows none after the last item.")
if(a>=t.trimEnd().length)return fault("the file ends too early",o.length,"Restore the rest from git, or close the open brackets.")
return fault(n.replace(/\B[A-Z]/g," $&").toLowerCase(),a,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(e,n)=>{Object.assign(t,{code:(0,r.printParseErrorCode)(e),offset:n})
throw s}
try{(0,r.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==s)throw e}return t}const d=(0,a.ph)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#e
constructor(e,t,s){this.text=e
this.offset=t
this.start=s}get children(){return this.#e??=this.#t()}#t(){const{text:e,start:t}=this
const s=new Map
if(e[t]!=="{"&&e[t]!=="[")return s
const n=(0,r.createScanner)(e,true)
n.setPosition(t+1)
let a
for(let r=0;r>=0&&n.getPosition()<e.length;){n.scan()
const o=n.getTokenOffset()
const i=e.charAt(o)
if(i==="}"||i==="]")r--
else if(r===0&&i!==","&&i!==":")if(e[t]==="{"&&!a)a={name:n.getTokenValue(),offset:o}
else{s.set(a?.name??String(s.size),new f(e,a?.offset??o,o))
a=void 0}if(i==="{"||i==="[")r++}return s}}f=LazyOutline})}
