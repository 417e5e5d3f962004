"use strict"
exports.id=750
exports.ids=[750]
exports.modules={2750:(e,t,s)=>{s.r(t)
s.d(t,{duplicateKey:()=>duplicateKey})
var o=s(3776)
var a=s(9547)
const r=100
function keyCount(e){if(typeof e!=="object"||e===null)return 0
let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else for(const s of Object.values(e))t+=1+keyCount(s)
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const o=[]
const n=[];(0,a.visit)(e,{onObjectBegin:()=>void n.push(new Set),onObjectEnd:()=>void n.pop(),onObjectProperty:(e,t,s,a,i,l)=>{if(n.at(-1)?.has(e)&&o.length<r)o.push({keyPath:[...l(),e],offset:t})
n.at(-1)?.add(e)}})
return o}var n=s(7275)
var i=s(9668)
var l=s(8128)
const duplicateKey=e=>(0,o.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:t=>(0,l.pD)(e(t).flatMap(e=>e instanceof o.MO?[]:e),({path:e})=>e),check:({file:e})=>{const{data:t}=(0,n.Z)(e)
if(!t)return new o.MO("the file does not parse")
return duplicateKeysIn(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:s})=>({item:(0,i.P)(t.filter(e=>typeof e==="string")),at:e.at(s),message:`the key ${(0,i.P)(t)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})}}
