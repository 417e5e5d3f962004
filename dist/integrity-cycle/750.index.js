"use strict"
exports.id=750
exports.ids=[750]
exports.modules={2750:(function(e,t,s){s.r(t)
s.d(t,{duplicateKey:()=>duplicateKey})
var o=s(3776)
var a=s(9547)
var r=s(2935)
const n=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else if((0,r.Gv)(e))for(const s in e)t+=1+keyCount(e[s])
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const o=[]
const r=[];(0,a.visit)(e,{onObjectBegin:()=>void r.push(new Set),onObjectEnd:()=>void r.pop(),onObjectProperty:(e,t,s,a,i,c)=>{if(r.at(-1)?.has(e)&&o.length<n)o.push({keyPath:[...c(),e],offset:t})
r.at(-1)?.add(e)}})
return o}var i=s(7275)
var c=s(9668)
var l=s(8128)
const duplicateKey=e=>(0,o.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:t=>(0,l.pD)(e(t).flatMap(e=>e instanceof o.MO?[]:e),({path:e})=>e),check:({file:e})=>{const{data:t}=(0,i.Z)(e)
if(!t)return new o.MO("the file does not parse")
return duplicateKeysIn(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:s})=>({item:(0,c.kP)(t),at:e.at(s),message:`the key ${(0,c.P8)(t)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})})}
