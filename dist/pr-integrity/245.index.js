"use strict"
exports.id=245
exports.ids=[245]
exports.modules={1245:(function(e,t,s){s.r(t)
s.d(t,{checksForAnyFile:()=>checksForAnyFile})
var a=s(3776)
var r=s(9547)
var o=s(2935)
const i=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else if((0,o.Gv)(e))for(const s in e)t+=1+keyCount(e[s])
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const a=[]
const o=[];(0,r.visit)(e,{onObjectBegin:()=>void o.push(new Set),onObjectEnd:()=>void o.pop(),onObjectProperty:(e,t,s,r,n,c)=>{if(o.at(-1)?.has(e)&&a.length<i)a.push({keyPath:[...c(),e],offset:t})
o.at(-1)?.add(e)}})
return a}var n=s(7275)
var c=s(9668)
var l=s(8128)
const duplicateKey=e=>(0,a.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:t=>(0,l.pD)(e(t).flatMap(e=>e instanceof a.MO?[]:e),({path:e})=>e),check:({file:e})=>{const{data:t}=(0,n.qF)(e)
if(!t)return new a.MO("the file does not parse")
return duplicateKeysIn(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:s})=>({item:(0,c.kP)(t),at:e.at(s),message:`the key ${(0,c.P8)(t)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})
var h=s(7319)
var f=s(9438)
const d=(0,a.Km)({code:"FILE_NOT_CHECKED",severity:"error",layers:["write","pr","cycle"],reportsCrashes:true,summary:"No file makes a rule crash.",details:"A crash is a fault of pmf's, whatever the file holds. The file gets this one finding, its other checks are counted skips, and every other file is checked as usual.",appliesTo:({crashes:e})=>e.flatMap(({file:e,code:t,cause:s})=>e?{subject:e.path,path:e.path,code:t,cause:s}:[]),check:({path:e,code:t,cause:s})=>[{at:(0,h.Wg)(e),message:`pmf could not check the file, since ${t} crashed on it: ${(0,f.bD)(s)}`,hint:"Please report this with the file. Until it is mended, an ignore entry in .pmf.yml lets the file pass."}]})
const checksForAnyFile=e=>({rules:{"JSON files":[duplicateKey(e)],"Any file":[d]}})})}
